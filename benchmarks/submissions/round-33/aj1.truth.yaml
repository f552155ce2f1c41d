project: Praxishaus Uferweg
positions:
- id: OG-1
  title: Außenwand unter Flachdach
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 2-0,40 / DM
    t: 300 mm
    h: 275,00 cm
    l: 400,00 cm
    n_Gk: 17,54 kN/m
    n_Qk: 2,30 kN/m
    g_wall: 2 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    a: 300 mm
    building_height: 7,4 m
    l_f: 4,6 m
    q_k: 1 kN/m²
    w_k: 0,9 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,75 m
    slenderness: 9,2
    Phi_1.head: 0,333
    Phi_2: 0,758
    Phi_1.foot: 0,833
    n_Ed.head: 27,1 kN/m
    n_Rd.head: 102,0 kN/m
    compression.head: 27 %
    n_Ed.mid: 30,8 kN/m
    n_Rd.mid: 231,8 kN/m
    compression.mid: 13 %
    n_Ed.foot: 34,6 kN/m
    n_Rd.foot: 255,0 kN/m
    compression.foot: 14 %
    verdict: pass
- id: EG-1
  title: Außenwand West
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 2-0,40 / DM
    t: 300 mm
    h: 260,00 cm
    l: 250,00 cm
    n_Gk: 33,54 kN/m
    n_Qk: 8,01 kN/m
    g_wall: 2 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 300 mm
    building_height: 7,4 m
    l_f: 4,6 m
    q_k: 2,8 kN/m²
    w_k: 0,9 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,7
    Phi_1.head: 0,833
    Phi_2: 0,767
    Phi_1.foot: 0,833
    n_Ed.head: 57,3 kN/m
    n_Rd.head: 255,0 kN/m
    compression.head: 22 %
    n_Ed.mid: 60,8 kN/m
    n_Rd.mid: 234,8 kN/m
    compression.mid: 26 %
    n_Ed.foot: 64,3 kN/m
    n_Rd.foot: 255,0 kN/m
    compression.foot: 25 %
    n_wind_min: 5,9 kN/m
    verdict: pass
- id: EG-2
  title: Innenwand Küche/Flur
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 4-0,55 / DM
    t: 175 mm
    h: 260,00 cm
    l: 325,00 cm
    n_Gk: 84,23 kN/m
    n_Qk: 22,89 kN/m
    g_wall: 1,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,4 m
    l_f: 5,5 m
    l_f2: 4,6 m
    q_k: 2,8 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_1.head: 0,900
    Phi_2: 0,713
    Phi_1.foot: 0,900
    n_Ed.head: 148,0 kN/m
    n_Rd.head: 267,8 kN/m
    compression.head: 55 %
    n_Ed.mid: 150,7 kN/m
    n_Rd.mid: 212,2 kN/m
    compression.mid: 71 %
    n_Ed.foot: 153,3 kN/m
    n_Rd.foot: 267,8 kN/m
    compression.foot: 57 %
    verdict: pass
- id: EG-3
  title: Innenpfeiler
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 260,00 cm
    l: 50 cm
    n_Gk: 193,80 kN/m
    n_Qk: 60,50 kN/m
    g_wall: 3,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,4 m
    l_f: 5,5 m
    l_f2: 4,6 m
    q_k: 2,8 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_1.head: 0,900
    Phi_2: 0,713
    Phi_1.foot: 0,900
    compression.head: 56 %
    compression.mid: 72 %
    compression.foot: 58 %
    verdict: pass
