project: Kindertagesstätte
positions:
- id: '4.1'
  title: Außenwand Obergeschoss
  member: wall
  method: ec6-simplified@2015
  inputs:
    building_height: 7,3 m
    slab: concrete
    h: 2,75 m
    wall_type: exterior
    slab_support: end
    masonry: HLzB 6-0,8 / NM IIa
    top_storey: true
    t: 0,365 m
    a: 0,245 m
    l: 4,5 m
    l_f: 5,6 m
    q_k: 1 kN/m²
    g_wall: 3,8 kN/m²
    w_k: 0,82 kN/m²
    n_Gk: 22,8 kN/m
    n_Qk: 2,8 kN/m
  claimed:
    f_k: 3,1 N/mm²
    f_d: 1,76 N/mm²
    h_ef: 2,75 m
    rho_2: 1,0
    slenderness: 7,5
    Phi_1.head: 0,333
    n_Ed.head: 35,0 kN/m
    n_Rd.head: 213,5 kN/m
    compression.head: 16 %
    Phi_2: 0,508
    n_Ed.mid: 42,0 kN/m
    n_Rd.mid: 325,8 kN/m
    compression.mid: 13 %
    Phi_1.foot: 0,604
    n_Ed.foot: 49,1 kN/m
    n_Rd.foot: 387,3 kN/m
    compression.foot: 13 %
    n_wind_min: 7,4 kN/m
    n_G.mid: 28,0 kN/m
    verdict: pass
- id: '4.2'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2015
  inputs:
    building_height: 7,3 m
    slab: concrete
    h: 2,75 m
    wall_type: exterior
    slab_support: end
    masonry: HLzB 6-0,8 / NM IIa
    top_storey: false
    t: 0,365 m
    a: 0,245 m
    l: 4,5 m
    l_f: 5,6 m
    q_k: 3,8 kN/m²
    g_wall: 3,8 kN/m²
    w_k: 0,82 kN/m²
    n_Gk: 53,5 kN/m
    n_Qk: 13,4 kN/m
  claimed:
    f_k: 3,1 N/mm²
    f_d: 1,76 N/mm²
    h_ef: 2,75 m
    rho_2: 1,0
    slenderness: 7,5
    Phi_1.head: 0,667
    n_Ed.head: 92,3 kN/m
    n_Rd.head: 427,5 kN/m
    compression.head: 22 %
    Phi_2: 0,788
    n_Ed.mid: 99,4 kN/m
    n_Rd.mid: 505,0 kN/m
    compression.mid: 20 %
    Phi_1.foot: 0,667
    n_Ed.foot: 106,4 kN/m
    n_Rd.foot: 427,5 kN/m
    compression.foot: 25 %
    n_wind_min: 7,4 kN/m
    n_G.mid: 58,7 kN/m
    verdict: pass
- id: '4.3'
  title: Auflager des Unterzugs
  member: bearing
  method: ec6-general@2015
  inputs:
    masonry: Mz 20-1,8 / NM IIa
    t: 0,24 m
    h: 2,75 m
    l: 2,99 m
    l_1: 0,25 m
    t_1: 0,24 m
    a_1: 0,375 m
    h_c: 2,35 m
    beam_direction: across
    F_Gk: 92,4 kN
    F_Qk: 44,1 kN
    g_wall: 4,7 kN/m²
    n_Gk: 31 kN/m
    n_Qk: 8,5 kN/m
  claimed:
    N_Edc: 190,9 kN
    f_k: 8,1 N/mm²
    f_d: 4,59 N/mm²
    A_b: 600 cm²
    beta: 1,15
    N_Rdc: 316,7 kN
    pressure: 60 %
    l_efm: 1,30 m
    Phi_2: 0,706
    n_Edm: 211,1 kN/m
    n_Rdm: 777,3 kN/m
    verdict: pass
- id: '4.4'
  title: Außenwand des Teilkellers
  member: basement_wall
  method: ec6-simplified@2015
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0,365 m
    h: 2,4 m
    l: 5,2 m
    b_c: 5,2 m
    h_e: 2,3 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,4 kN/m²
    n_Gk: 48 kN/m
    n_Qk: 12 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    n_Ed_max: 91,9 kN/m
    n_Rd_max: 344,7 kN/m
    verdict: pass
