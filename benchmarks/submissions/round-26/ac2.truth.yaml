project: Dreifamilienhaus
positions:
- id: '31'
  title: Außenwand Hofseite EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,6 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLz 8 / MG IIa
    t: 0,3 m
    a: 0,3 m
    l: 2,24 m
    l_f: 5,6 m
    g_wall: 3,7 kN/m²
    n_Gk: 48,4 kN/m
    n_Qk: 14,3 kN/m
  claimed:
    f_k: 3,7 MN/m²
    f_d: 2,10 MN/m²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,7
    Phi_2: 0,767
    Phi_3.head: 0,667
    n_Ed.head: 86,8 kN/m
    n_Rd.head: 419,3 kN/m
    compression.head: 0,21
    n_Ed.mid: 93,3 kN/m
    n_Rd.mid: 482,7 kN/m
    compression.mid: 0,19
    n_Ed.foot: 99,8 kN/m
    n_Rd.foot: 419,3 kN/m
    compression.foot: 0,24
    verdict: pass
- id: '32'
  title: Tragwand Diele EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,6 m
    wall_type: interior
    slab_support: intermediate
    masonry: HLz 12 / MG IIa
    t: 0,175 m
    l: 3,12 m
    l_f: 5,6 m
    g_wall: 2,8 kN/m²
    n_Gk: 94,1 kN/m
    n_Qk: 33,6 kN/m
  claimed:
    f_k: 5,6 MN/m²
    f_d: 3,17 MN/m²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_2: 0,713
    n_Ed.foot: 187,3 kN/m
    n_Rd.mid: 396,2 kN/m
    verdict: pass
- id: '33'
  title: Außenwand Straße EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,6 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLz 8 / MG IIa
    t: 0,3 m
    a: 0,3 m
    l: 1,74 m
    l_f: 4,4 m
    g_wall: 3,7 kN/m²
    n_Gk: 38,8 kN/m
    n_Qk: 10,9 kN/m
  claimed:
    f_k: 3,7 MN/m²
    f_d: 2,10 MN/m²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,7
    Phi_2: 0,767
    Phi_3.head: 0,867
    n_Ed.head: 51,5 kN/m
    n_Rd.head: 545,1 kN/m
    compression.head: 0,09
    n_Ed.mid: 58,0 kN/m
    n_Rd.mid: 482,7 kN/m
    compression.mid: 0,12
    n_Ed.foot: 64,5 kN/m
    n_Rd.foot: 545,1 kN/m
    compression.foot: 0,12
    verdict: pass
- id: '34'
  title: Tragwand Diele 1. OG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,6 m
    wall_type: interior
    slab_support: intermediate
    masonry: HLz 12 / MG IIa
    t: 0,175 m
    l: 4,49 m
    l_f: 5,6 m
    g_wall: 2,8 kN/m²
    n_Gk: 47,6 kN/m
    n_Qk: 19,1 kN/m
  claimed:
    f_k: 5,0 MN/m²
    f_d: 2,83 MN/m²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_2: 0,713
    n_Ed.foot: 102,7 kN/m
    n_Rd.mid: 353,7 kN/m
    verdict: pass
