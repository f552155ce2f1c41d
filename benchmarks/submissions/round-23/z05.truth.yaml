project: Anbau Wohnhaus, 1. Nachtrag
positions:
- id: N2
  title: Wand zur Einfahrt, EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: KS 12 / MG IIa
    building_height: 7,6 m
    q_k: 2,3 kN/m²
    t: 0,24 m
    h: 2,6 m
    l: 3,1 m
    l_f: 6,3 m
    g_wall: 4,7 kN/m²
    a: 0,24 m
    n_Gk: 54,40 kN/m
    n_Qk: 15,80 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    Phi_2: 0,75
    h_ef: 2,34 m
    Phi_3.foot: 0,55
    n_Ed.foot: 113,6 kN/m
    n_Rd.foot: 374,0 kN/m
    verdict: pass
- id: N3
  title: Wand zum Garten, EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: KS 12 / MG IIa
    building_height: 7,6 m
    q_k: 2,3 kN/m²
    t: 0,175 m
    h: 2,6 m
    l: 2,4 m
    l_f: 4,2 m
    g_wall: 3,5 kN/m²
    a: 0,175 m
    n_Gk: 32,90 kN/m
    n_Qk: 9,60 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    Phi_2: 0,71
    h_ef: 1,95 m
    Phi_3.foot: 0,90
    n_Ed.foot: 71,1 kN/m
    n_Rd.mid: 353,7 kN/m
    verdict: pass
- id: N4
  title: Kellerwand zum Garten
  member: basement_wall
  method: din1053-100
  inputs:
    masonry: KS 12 / MG III
    t: 0,3 m
    l: 5 m
    b_c: 5 m
    h_e: 2,1 m
    g_wall: 5,7 kN/m²
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    h: 2,3 m
    n_Gk: 50,20 kN/m
    n_Qk: 12,30 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    n_Ed_min: 57,3 kN/m
    n_required: 32,1 kN/m
    n_Ed_max: 95,8 kN/m
    n_Rd_max: 314,2 kN/m
    verdict: pass
- id: N5
  title: Kellerwand zur Einfahrt
  member: basement_wall
  method: din1053-100
  inputs:
    masonry: KS 12 / MG III
    t: 0,24 m
    l: 6,2 m
    b_c: 6,2 m
    h_e: 2,25 m
    g_wall: 4,6 kN/m²
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    h: 2,3 m
    n_Gk: 84,10 kN/m
    n_Qk: 21,60 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    n_Ed_min: 89,5 kN/m
    n_required: 30,3 kN/m
    n_Ed_max: 153,2 kN/m
    n_Rd_max: 251,3 kN/m
    verdict: pass
