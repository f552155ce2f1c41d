project: Einfamilienhaus mit Flachdach
positions:
- id: M1
  title: Außenwand OG Süd
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,4 / DM
    t: 365 mm
    h: 2,55 m
    l: 3,2 m
    n_Gk: 12,6 kN/m
    n_Qk: 2 kN/m
    g_wall: 2,1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 6,4 m
    l_f: 4,6 m
    q_k: 1 kN/m²
    a: 250 mm
    w_k: 0,72 kN/m²
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 6,99
    n_Ed.head: 20,0 kN/m
    Phi_1.head: 0,616
    n_Rd.head: 229,5 kN/m
    compression.head: 0,09
    n_Ed.mid: 23,6 kN/m
    Phi_2: 0,529
    n_Rd.mid: 196,8 kN/m
    compression.mid: 0,12
    n_Ed.foot: 27,2 kN/m
    Phi_1.foot: 0,571
    n_Rd.foot: 212,5 kN/m
    compression.foot: 0,13
    n_wind_min: 5,5 kN/m
    n_G.mid: 15,3 kN/m
    wind_min_load: 0,36
    verdict: pass
- id: M2
  title: Außenwand EG Nord
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,4 / DM
    t: 365 mm
    h: 2,65 m
    l: 4,5 m
    n_Gk: 23,7 kN/m
    n_Qk: 5,7 kN/m
    g_wall: 2,1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 6,4 m
    l_f: 3,9 m
    q_k: 2,3 kN/m²
    a: 250 mm
    w_k: 0,72 kN/m²
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,65 m
    slenderness: 7,26
    n_Ed.head: 40,5 kN/m
    Phi_1.head: 0,616
    n_Rd.head: 229,5 kN/m
    compression.head: 0,18
    n_Ed.mid: 44,3 kN/m
    Phi_2: 0,524
    n_Rd.mid: 195,2 kN/m
    compression.mid: 0,23
    n_Ed.foot: 48,1 kN/m
    Phi_1.foot: 0,616
    n_Rd.foot: 229,5 kN/m
    compression.foot: 0,21
    n_wind_min: 5,9 kN/m
    n_G.mid: 26,5 kN/m
    wind_min_load: 0,22
    verdict: pass
- id: M3
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,6 / DM
    t: 175 mm
    h: 2,65 m
    l: 3,6 m
    n_Gk: 68,9 kN/m
    n_Qk: 17,6 kN/m
    g_wall: 1,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 6,4 m
    l_f: 4,6 m
    q_k: 2,3 kN/m²
    l_f2: 3,9 m
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,36
    n_Ed.head: 119,4 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 267,8 kN/m
    compression.head: 0,45
    n_Ed.mid: 122,1 kN/m
    Phi_2: 0,708
    n_Rd.mid: 210,7 kN/m
    compression.mid: 0,58
    n_Ed.foot: 124,8 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 267,8 kN/m
    compression.foot: 0,47
    verdict: pass
- id: M4
  title: Pfeiler Wohnen/Essen EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 6-0,7 / DM
    t: 240 mm
    h: 2,65 m
    l: 0,375 m
    n_Gk: 229,8667 kN/m
    n_Qk: 58,6667 kN/m
    g_wall: 2,2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 6,4 m
    l_f: 4,6 m
    q_k: 2,3 kN/m²
    l_f2: 3,9 m
  claimed:
    f_k: 4,1 N/mm²
    f_d: 2,32 N/mm²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 9,94
    Phi_1.head: 0,900
    compression.head: 0,79
    Phi_2: 0,741
    compression.mid: 0,97
    Phi_1.foot: 0,900
    compression.foot: 0,81
    verdict: pass
