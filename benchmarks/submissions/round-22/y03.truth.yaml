project: Zweifamilienhaus am Hang
positions:
- id: A1
  title: Gartenwand des Erdgeschosses
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: HLzB 8 / NM IIa
    building_height: 8,9 m
    q_k: 2,3 kN/m²
    t: 0,24 m
    h: 2,55 m
    l: 2,99 m
    l_f: 4,9 m
    g_wall: 3,2 kN/m²
    combination: shortcut
    a: 0,24 m
    n_Gk: 40,40 kN/m
    n_Qk: 12,40 kN/m
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    Phi_1.head: 0,78
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,6
    Phi_2: 0,75
    Phi_1.foot: 0,78
    n_Ed.head: 73,9 kN/m
    n_Rd.head: 415,5 kN/m
    n_Ed.mid: 79,6 kN/m
    n_Rd.mid: 397,5 kN/m
    n_Ed.foot: 85,3 kN/m
    n_Rd.foot: 415,5 kN/m
    verdict: pass
- id: I1
  title: Treppenhauswand des Erdgeschosses
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: HLzB 12 / NM II
    building_height: 8,9 m
    q_k: 2,3 kN/m²
    t: 0,175 m
    h: 2,55 m
    l: 3,6 m
    l_f: 4,9 m
    l_f2: 4,4 m
    g_wall: 2,4 kN/m²
    combination: shortcut
    n_Gk: 78,60 kN/m
    n_Qk: 26,80 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    Phi_1.head: 0,90
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 10,9
    Phi_2: 0,72
    Phi_1.foot: 0,90
    n_Ed.head: 147,6 kN/m
    n_Rd.head: 446,3 kN/m
    n_Ed.mid: 151,8 kN/m
    n_Rd.mid: 356,3 kN/m
    n_Ed.foot: 156,1 kN/m
    n_Rd.foot: 446,3 kN/m
    verdict: pass
- id: K1
  title: Kellerwand zum Garten
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 12 / NM IIa
    t: 0,365 m
    l: 4,1 m
    b_c: 4,1 m
    h_e: 2,2 m
    g_wall: 6,9 kN/m²
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    h: 2,4 m
    n_Gk: 60,30 kN/m
    n_Qk: 16,80 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: 25,8
    n_Ed_min: 69,3 kN/m
    n_required: 23,4 kN/m
    n_Ed_max: 118,7 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
- id: K2
  title: Kellerwand am Giebel
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 12 / NM IIa
    t: 0,3 m
    l: 5,3 m
    b_c: 5,3 m
    h_e: 2,5 m
    g_wall: 5,7 kN/m²
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    h: 2,4 m
    n_Gk: 28,80 kN/m
    n_Qk: 3,50 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: 20,0
    n_Ed_min: 35,4 kN/m
    n_required: 19,0 kN/m
    n_Ed_max: 53,0 kN/m
    n_Rd_max: 340,0 kN/m
    verdict: pass
