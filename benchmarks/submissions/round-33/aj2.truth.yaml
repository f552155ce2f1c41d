project: Dreifamilienhaus Kapellenstraße
positions:
- id: '21'
  title: Außenwand EG Hofseite
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Hbl 4-0,8 / NM IIa
    t: 300 mm
    h: 260,00 cm
    l: 200,00 cm
    n_Gk: 62,40 kN/m
    n_Qk: 18,60 kN/m
    g_wall: 3,4 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 300 mm
    building_height: 9,9 m
    l_f: 5,7 m
    q_k: 2,7 kN/m²
    w_k: 0,85 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 2,4 N/mm²
    f_d: 1,36 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,67
    Phi_1.head: 0,900
    n_Ed.head: 112,1 kN/m
    n_Rd.head: 367,2 kN/m
    compression.head: 0,31
    Phi_2: 0,767
    n_Ed.mid: 118,1 kN/m
    n_Rd.mid: 313,1 kN/m
    compression.mid: 0,38
    Phi_1.foot: 0,900
    n_Ed.foot: 124,1 kN/m
    n_Rd.foot: 367,2 kN/m
    compression.foot: 0,34
    n_wind_min: 5,5 kN/m
    verdict: pass
- id: '22'
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM III
    t: 175 mm
    h: 260,00 cm
    l: 450,00 cm
    n_Gk: 128,10 kN/m
    n_Qk: 44,20 kN/m
    g_wall: 2,6 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 9,9 m
    l_f: 5,7 m
    l_f2: 3,9 m
    q_k: 2,7 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,14
    Phi_1.head: 0,900
    n_Ed.head: 239,2 kN/m
    n_Rd.head: 499,8 kN/m
    compression.head: 0,48
    Phi_2: 0,713
    n_Ed.mid: 243,8 kN/m
    n_Rd.mid: 396,2 kN/m
    compression.mid: 0,62
    Phi_1.foot: 0,900
    n_Ed.foot: 248,4 kN/m
    n_Rd.foot: 499,8 kN/m
    compression.foot: 0,50
    verdict: pass
- id: '23'
  title: Wohnungstrennwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 20-1,8 / NM IIa
    t: 240 mm
    h: 260,00 cm
    l: 520,00 cm
    n_Gk: 144,60 kN/m
    n_Qk: 45,70 kN/m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 9,9 m
    l_f: 5,7 m
    l_f2: 3,9 m
    q_k: 2,7 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 8,1 N/mm²
    f_d: 4,59 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,75
    Phi_1.head: 0,900
    n_Ed.head: 201,6 kN/m
    n_Rd.head: 991,4 kN/m
    compression.head: 0,20
    Phi_2: 0,745
    n_Ed.mid: 209,9 kN/m
    n_Rd.mid: 821,2 kN/m
    compression.mid: 0,26
    Phi_1.foot: 0,900
    n_Ed.foot: 218,1 kN/m
    n_Rd.foot: 991,4 kN/m
    compression.foot: 0,22
    verdict: pass
- id: '24'
  title: Außenwand EG Straßenseite
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Hbl 4-0,8 / NM IIa
    t: 300 mm
    h: 260,00 cm
    l: 150,00 cm
    n_Gk: 48,40 kN/m
    n_Qk: 14,20 kN/m
    g_wall: 3,4 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 300 mm
    building_height: 9,9 m
    l_f: 3,9 m
    q_k: 2,7 kN/m²
    w_k: 0,85 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 2,4 N/mm²
    f_d: 1,36 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,67
    Phi_1.head: 0,900
    n_Ed.head: 86,6 kN/m
    n_Rd.head: 367,2 kN/m
    compression.head: 0,24
    Phi_2: 0,767
    n_Ed.mid: 92,6 kN/m
    n_Rd.mid: 313,1 kN/m
    compression.mid: 0,30
    Phi_1.foot: 0,900
    n_Ed.foot: 98,6 kN/m
    n_Rd.foot: 367,2 kN/m
    compression.foot: 0,27
    n_wind_min: 5,5 kN/m
    verdict: pass
