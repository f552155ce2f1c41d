project: Einfamilienhaus Heidkamp 22
positions:
- id: E.1
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,4 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7,4 m
    q_k: 2,3 kN/m²
    t: 0,365 m
    a: 0,245 m
    h: 2,55 m
    l: 3 m
    l_f: 4,4 m
    g_wall: 2,2 kN/m²
    w_k: 0,65 kN/m²
    n_Gk: 15,6 kN/m
    n_Qk: 5,68 kN/m
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,020 N/mm²
    rho_2: 1,00
    h_ef: 2,550 m
    slenderness: 6,99
    Phi_1.head: 0,582
    Phi_1.foot: 0,582
    Phi_2: 0,517
    n_Ed.head: 29,58 kN/m
    n_Rd.head: 216,58 kN/m
    compression.head: 0,137
    n_Ed.mid: 33,37 kN/m
    n_Rd.mid: 192,43 kN/m
    compression.mid: 0,173
    n_Ed.foot: 37,15 kN/m
    n_Rd.foot: 216,58 kN/m
    compression.foot: 0,172
    n_wind_min: 5,03 kN/m
    verdict: pass
- id: E.2
  title: Innenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,6 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7,4 m
    q_k: 2,3 kN/m²
    t: 0,175 m
    h: 2,55 m
    l: 2,4 m
    l_f: 4,4 m
    l_f2: 3,8 m
    g_wall: 1,5 kN/m²
    n_Gk: 40,83 kN/m
    n_Qk: 14,44 kN/m
  claimed:
    f_k: 4,1 N/mm²
    f_d: 2,323 N/mm²
    rho_2: 0,75
    h_ef: 1,913 m
    slenderness: 10,93
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,719
    n_Ed.head: 76,78 kN/m
    n_Rd.head: 365,93 kN/m
    compression.head: 0,210
    n_Ed.mid: 79,36 kN/m
    n_Rd.mid: 292,18 kN/m
    compression.mid: 0,272
    n_Ed.foot: 81,94 kN/m
    n_Rd.foot: 365,93 kN/m
    compression.foot: 0,224
    verdict: pass
- id: K.1
  title: Kelleraußenwand
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0,3 m
    h: 2,45 m
    l: 6 m
    g_wall: 5,7 kN/m²
    h_e: 2,5 m
    b_c: 6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 32 kN/m
    n_Qk: 10,06 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,400 N/mm²
    n_Ed_max: 67,52 kN/m
    n_Rd_max: 340,00 kN/m
    max_load: 0,199
    verdict: pass
