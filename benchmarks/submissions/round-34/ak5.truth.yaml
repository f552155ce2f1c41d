project: Mietwohnhaus mit 9 Wohnungen
positions:
- id: '3'
  title: Außenwand Hofseite im EG
  member: wall
  method: din1053-100
  inputs:
    masonry: HLzB 12-1,2 / MG IIa
    t: 240 mm
    h: 2,65 m
    l: 3 m
    n_Gk: 65,5 kN/m
    n_Qk: 23,2 kN/m
    g_wall: 3,7 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11,5 m
    l_f: 5,4 m
    q_k: 2,75 kN/m²
    a: 240 mm
  claimed:
    n_G.foot: 75,3 kN/m
    n_Ed.foot: 136,5 kN/m
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 9,9
    Phi_2: 0,741
    Phi_3.foot: 0,700
    n_Rd.foot: 476,0 kN/m
    verdict: pass
- id: '4'
  title: Mittelwand im EG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12-1,8 / MG II
    t: 240 mm
    h: 2,65 m
    l: 4,75 m
    n_Gk: 128,6 kN/m
    n_Qk: 50,1 kN/m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 11,5 m
    l_f: 5,4 m
    q_k: 2,75 kN/m²
    l_f2: 4,2 m
  claimed:
    n_G.foot: 141,1 kN/m
    n_Ed.foot: 265,6 kN/m
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 9,9
    Phi_2: 0,741
    n_Rd.mid: 504,1 kN/m
    verdict: pass
- id: '5'
  title: Mittelwand im 1. OG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12-1,8 / MG IIa
    t: 175 mm
    h: 2,65 m
    l: 4,75 m
    n_Gk: 82,5 kN/m
    n_Qk: 33,4 kN/m
    g_wall: 3,6 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 11,5 m
    l_f: 5,4 m
    q_k: 2,75 kN/m²
    l_f2: 4,2 m
  claimed:
    n_G.foot: 92,0 kN/m
    n_Ed.foot: 174,4 kN/m
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,4
    Phi_2: 0,708
    n_Rd.mid: 351,1 kN/m
    verdict: pass
- id: '6'
  title: Fensterpfeiler Straßenseite im EG
  member: wall
  method: din1053-100
  inputs:
    masonry: Mz 20-1,8 / MG IIa
    t: 240 mm
    h: 2,65 m
    l: 0,74 m
    n_Gk: 139,7297 kN/m
    n_Qk: 54,7297 kN/m
    g_wall: 4,9 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11,5 m
    l_f: 4,2 m
    q_k: 2,75 kN/m²
    a: 240 mm
  claimed:
    n_G.foot: 152,7 kN/m
    n_Ed.foot: 207,4 kN/m
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 9,9
    Phi_2: 0,741
    Phi_3.foot: 0,900
    n_Rd.mid: 605,0 kN/m
    verdict: pass
