project: Doppelhaus mit Vollkeller
positions:
- id: '3.1'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 10-0,8 / NM IIa
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    l_f: 4,15 m
    q_k: 2,7 kN/m²
    building_height: 8,9 m
    w_k: 0,78 kN/m²
    t: 0,365 m
    a: 0,245 m
    h: 2,73 m
    l: 2,74 m
    g_wall: 3,6 kN/m²
    n_Gk: 36,76 kN/m
    n_Qk: 15,00 kN/m
  claimed:
    f_k: 4,5 N/mm²
    f_d: 2,55 N/mm²
    rho_2: 1,00
    h_ef: 2,73 m
    slenderness: 7,5
    Phi_1.head: 0,60
    n_Ed.head: 72,1 kN/m
    n_Rd.head: 558,5 kN/m
    compression.head: 0,13
    Phi_2: 0,51
    n_Ed.mid: 78,8 kN/m
    n_Rd.mid: 474,7 kN/m
    compression.mid: 0,17
    Phi_1.foot: 0,60
    n_Ed.foot: 85,4 kN/m
    n_Rd.foot: 558,5 kN/m
    compression.foot: 0,15
    n_wind_min: 6,9 kN/m
    n_G.mid: 41,7 kN/m
    verdict: pass
- id: '3.2'
  title: Innenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    l_f: 4,15 m
    q_k: 2,7 kN/m²
    building_height: 8,9 m
    t: 0,115 m
    h: 2,73 m
    l: 2,99 m
    g_wall: 2 kN/m²
    l_f2: 4,15 m
    n_Gk: 70,34 kN/m
    n_Qk: 28,02 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,05 m
    slenderness: 17,8
    Phi_1.head: 0,90
    n_Ed.head: 137,0 kN/m
    n_Rd.head: 292,9 kN/m
    compression.head: 0,47
    Phi_2: 0,83
    n_Ed.mid: 140,7 kN/m
    n_Rd.mid: 270,1 kN/m
    compression.mid: 0,52
    Phi_1.foot: 0,90
    n_Ed.foot: 144,4 kN/m
    n_Rd.foot: 292,9 kN/m
    compression.foot: 0,49
    verdict: pass
- id: '4.1'
  title: Kelleraußenwand Eingangsseite
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    slab: concrete
    l_f: 4,15 m
    q_k: 2,7 kN/m²
    building_height: 8,9 m
    t: 0,365 m
    h: 2,45 m
    l: 5,2 m
    b_c: 5,2 m
    h_e: 2,2 m
    g_wall: 6,9 kN/m²
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    a: 0,365 m
    n_Gk: 56,32 kN/m
    n_Qk: 19,90 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: 20,0
    n_Ed_min: 65,6 kN/m
    n_required: 30,9 kN/m
    min_load: 0,47
    n_Ed_max: 118,5 kN/m
    n_Rd_max: 413,7 kN/m
    max_load: 0,29
    n_Ed.head: 105,9 kN/m
    compression.head: 0,09
    n_Ed.mid: 117,3 kN/m
    compression.mid: 0,12
    n_Ed.foot: 128,7 kN/m
    compression.foot: 0,12
    verdict: pass
- id: '4.2'
  title: Kelleraußenwand an der Zufahrt
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    slab: concrete
    l_f: 4,15 m
    q_k: 2,7 kN/m²
    building_height: 8,9 m
    t: 0,365 m
    h: 2,45 m
    l: 3,6 m
    b_c: 3,6 m
    h_e: 2,6 m
    g_wall: 6,9 kN/m²
    gamma_e: 19 kN/m³
    q_surface: 10 kN/m²
    a: 0,365 m
    n_Gk: 56,32 kN/m
    n_Qk: 19,90 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: 30,6
    n_Ed_min: 64,3 kN/m
    n_required: 28,2 kN/m
    min_load: 0,44
    n_Ed_max: 116,6 kN/m
    n_Rd_max: 413,7 kN/m
    max_load: 0,28
    n_Ed.head: 105,9 kN/m
    compression.head: 0,09
    n_Ed.mid: 117,3 kN/m
    compression.mid: 0,12
    n_Ed.foot: 128,7 kN/m
    compression.foot: 0,12
    verdict: pass
