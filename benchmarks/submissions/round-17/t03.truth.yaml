project: Ärztehaus
positions:
- id: '5.2'
  title: Innenwand Praxis
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 11,2 m
    slab: concrete
    q_k: 3 kN/m²
    h: 2,7 m
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    masonry: KS L-P 20-1,4 / DM
    t: 0,175 m
    l: 3 m
    l_f: 5,3 m
    l_f2: 4,6 m
    g_wall: 2,8 kN/m²
    n_Gk: 168 kN/m
    n_Qk: 54 kN/m
  claimed:
    f_k: 7,6 N/mm²
    f_d: 4,307 N/mm²
    rho_2: 0,75
    h_ef: 2,025 m
    Phi_1.head: 0,9
    Phi_1.foot: 0,9
    Phi_2: 0,703
    n_Ed.head: 307,8 kN/m
    n_Rd.head: 678,3 kN/m
    compression.head: 0,454
    n_Ed.mid: 312,9 kN/m
    n_Rd.mid: 529,6 kN/m
    compression.mid: 0,591
    n_Ed.foot: 318,0 kN/m
    n_Rd.foot: 678,3 kN/m
    compression.foot: 0,469
    verdict: pass
- id: '5.3'
  title: Außenwand Wartebereich
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 11,2 m
    slab: concrete
    q_k: 3 kN/m²
    h: 2,7 m
    top_storey: false
    wall_type: exterior
    slab_support: end
    masonry: KS L-P 12-1,4 / DM
    t: 0,175 m
    a: 0,175 m
    l: 2 m
    l_f: 5,3 m
    g_wall: 2,9 kN/m²
    w_k: 0,95 kN/m²
    n_Gk: 92 kN/m
    n_Qk: 27,5 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,173 N/mm²
    rho_2: 0,75
    h_ef: 2,025 m
    Phi_1.head: 0,9
    Phi_1.foot: 0,9
    Phi_2: 0,703
    n_Ed.head: 165,5 kN/m
    n_Rd.head: 499,8 kN/m
    compression.head: 0,331
    n_Ed.mid: 170,7 kN/m
    n_Rd.mid: 390,2 kN/m
    compression.mid: 0,438
    n_Ed.foot: 176,0 kN/m
    n_Rd.foot: 499,8 kN/m
    compression.foot: 0,352
    n_wind_min: 11,73 kN/m
    n_G.mid: 95,92 kN/m
    verdict: pass
- id: '5.4'
  title: Teilflächenlast unter Träger 5.1
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0,24 m
    h: 2,7 m
    l: 3,2 m
    l_1: 0,16 m
    t_1: 0,24 m
    a_1: 0,3 m
    h_c: 2,4 m
    beam_direction: across
    F_Gk: 68,2 kN
    F_Qk: 30,8 kN
    g_wall: 5 kN/m²
    n_Gk: 45 kN/m
    n_Qk: 12 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,950 N/mm²
    N_Edc: 112,8 kN
    A_b: 0,0384 m²
    beta: 1,188
    N_Rdc: 271,3 kN
    pressure: 0,416
    l_efm: 1,153 m
    n_Edm: 186,7 kN/m
    Phi_2: 0,711
    n_Rdm: 1015,0 kN/m
    verdict: pass
- id: '5.5'
  title: Erdberührte Wand im Untergeschoss
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0,24 m
    h: 2,5 m
    l: 3,6 m
    b_c: 3,6 m
    h_e: 2,6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 4,6 kN/m²
    n_Gk: 74 kN/m
    n_Qk: 22 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,967 N/mm²
    beta: 31,2
    n_Ed_min: 79,5 kN/m
    n_required: 45,1 kN/m
    n_Ed_max: 140,4 kN/m
    n_Rd_max: 317,3 kN/m
    verdict: pass
