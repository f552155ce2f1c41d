project: Bürogebäude mit Lager
positions:
- id: M 1
  title: Außenwand 2. OG unter Dachdecke
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,6 m
    slab: concrete
    q_k: 2,8 kN/m²
    t: 0,175 m
    a: 0,175 m
    h: 2,7 m
    l: 2,5 m
    l_f: 5,4 m
    g_wall: 3,6 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: true
    masonry: KS 12-1,8 / MG IIa
    n_Gk: 20,34 kN/m
    n_Qk: 2,43 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_3.head: 0,70
    n_Ed.head: 31,1 kN/m
    n_Rd.head: 347,1 kN/m
    compression.head: 0,09
    Phi_2: 0,70
    n_Ed.mid: 37,7 kN/m
    n_Rd.mid: 348,4 kN/m
    compression.mid: 0,11
    Phi_3.foot: 0,70
    n_Ed.foot: 44,2 kN/m
    n_Rd.foot: 347,1 kN/m
    compression.foot: 0,13
    verdict: pass
- id: M 2
  title: Außenwand EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,6 m
    slab: concrete
    q_k: 2,8 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,75 m
    l: 3 m
    l_f: 5,4 m
    g_wall: 4,75 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS 12-1,8 / MG IIa
    n_Gk: 67,32 kN/m
    n_Qk: 13,77 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,3
    Phi_3.head: 0,70
    n_Ed.head: 111,5 kN/m
    n_Rd.head: 476,0 kN/m
    compression.head: 0,23
    Phi_2: 0,73
    n_Ed.mid: 120,4 kN/m
    n_Rd.mid: 498,5 kN/m
    compression.mid: 0,24
    Phi_3.foot: 0,70
    n_Ed.foot: 129,2 kN/m
    n_Rd.foot: 476,0 kN/m
    compression.foot: 0,27
    verdict: pass
- id: M 3
  title: Flurwand EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,6 m
    slab: concrete
    q_k: 2,8 kN/m²
    t: 0,175 m
    h: 2,75 m
    l: 4,5 m
    l_f: 5,4 m
    l_f2: 5,4 m
    g_wall: 3,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS 20-1,8 / MG IIa
    n_Gk: 144,72 kN/m
    n_Qk: 42,66 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,75
    h_ef: 2,06 m
    slenderness: 11,8
    Phi_3.head: 0,90
    n_Ed.head: 259,4 kN/m
    n_Rd.head: 535,5 kN/m
    compression.head: 0,48
    Phi_2: 0,70
    n_Ed.mid: 265,9 kN/m
    n_Rd.mid: 414,8 kN/m
    compression.mid: 0,64
    Phi_3.foot: 0,90
    n_Ed.foot: 272,4 kN/m
    n_Rd.foot: 535,5 kN/m
    compression.foot: 0,51
    verdict: pass
- id: M 4
  title: Flurwand 1. OG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,6 m
    slab: concrete
    q_k: 2,8 kN/m²
    t: 0,175 m
    h: 2,7 m
    l: 4,5 m
    l_f: 5,4 m
    l_f2: 5,4 m
    g_wall: 3,6 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS 12-1,8 / MG IIa
    n_Gk: 89,1 kN/m
    n_Qk: 23,76 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_3.head: 0,90
    n_Ed.head: 92,7 kN/m
    n_Rd.head: 446,3 kN/m
    compression.head: 0,21
    Phi_2: 0,70
    n_Ed.mid: 99,3 kN/m
    n_Rd.mid: 348,4 kN/m
    compression.mid: 0,28
    Phi_3.foot: 0,90
    n_Ed.foot: 105,8 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.foot: 0,24
    verdict: pass
