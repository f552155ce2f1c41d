project: Zweifamilienhaus
positions:
- id: E.3
  title: Straßenfassade
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,6 m
    top_storey: false
    wall_type: exterior
    slab_support: end
    masonry: HLzB 8-0,8 / LM21
    t: 0,365 m
    a: 0,25 m
    l: 2,365 m
    l_f: 5,1 m
    g_wall: 3,5 kN/m²
    w_k: 0,7 kN/m²
    n_Gk: 46,2 kN/m
    n_Qk: 14,9 kN/m
  claimed:
    f_k: 2,5 N/mm²
    f_d: 1,42 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 7,1
    Phi_1.head: 0,514
    Phi_1.foot: 0,514
    Phi_2: 0,526
    n_Ed.head: 84,7 kN/m
    n_Rd.head: 265,6 kN/m
    compression.head: 0,32
    n_Ed.mid: 90,9 kN/m
    n_Rd.mid: 272,2 kN/m
    compression.mid: 0,33
    n_Ed.foot: 97,0 kN/m
    n_Rd.foot: 265,6 kN/m
    compression.foot: 0,37
    n_wind_min: 5,5 kN/m
    n_G.mid: 50,8 kN/m
    verdict: pass
- id: E.4
  title: Tragende Dielenwand
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,6 m
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    masonry: HLzB 12-1,2 / NM IIa
    t: 0,175 m
    l: 3,365 m
    l_f: 5,1 m
    l_f2: 3,9 m
    g_wall: 2,8 kN/m²
    n_Gk: 86,8 kN/m
    n_Qk: 34 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,713
    n_Ed.head: 168,2 kN/m
    n_Rd.head: 446,3 kN/m
    compression.head: 0,38
    n_Ed.mid: 173,1 kN/m
    n_Rd.mid: 353,7 kN/m
    compression.mid: 0,49
    n_Ed.foot: 178,0 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.foot: 0,40
    verdict: pass
- id: E.5
  title: Pfeiler am Durchgang
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,6 m
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    masonry: Mz 12-1,8 / NM IIa
    t: 0,24 m
    l: 0,365 m
    l_f: 5,1 m
    l_f2: 3,9 m
    g_wall: 4,7 kN/m²
    n_Gk: 259,4521 kN/m
    n_Qk: 98,0822 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,8
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,745
    compression.head: 0,68
    compression.mid: 0,83
    compression.foot: 0,70
    verdict: pass
- id: K.1
  title: Kellerwand zur Straße
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0,365 m
    h: 2,25 m
    l: 4,8 m
    b_c: 4,8 m
    h_e: 2,8 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,3 kN/m²
    n_Gk: 68,3 kN/m
    n_Qk: 20,4 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    beta: '20'
    n_Ed_min: 72,8 kN/m
    n_required: 45,9 kN/m
    n_Ed_max: 128,9 kN/m
    n_Rd_max: 344,7 kN/m
    verdict: pass
