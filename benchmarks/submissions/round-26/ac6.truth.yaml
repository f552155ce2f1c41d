project: Wohnhaus Lerchenfeld
positions:
- id: E1
  title: Außenwand West, EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    building_height: 11,2 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,62 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS L 12 / NM IIa
    t: 0,24 m
    a: 0,24 m
    l: 2,99 m
    l_f: 5,5 m
    g_wall: 3,7 kN/m²
    w_k: 0,85 kN/m²
    n_Gk: 71,2 kN/m
    n_Qk: 18,9 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,83
    Phi_1.foot: 0,683
    Phi_2: 0,744
    n_Ed.foot: 137,6 kN/m
    n_Rd.foot: 464,7 kN/m
    verdict: pass
    n_wind_min: 7,1 kN/m
- id: E2
  title: Außenwand Ost, EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    building_height: 11,2 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,62 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS L 12 / NM IIa
    t: 0,175 m
    a: 0,175 m
    l: 2,49 m
    l_f: 4,25 m
    g_wall: 2,8 kN/m²
    w_k: 0,85 kN/m²
    n_Gk: 51,2 kN/m
    n_Qk: 13,5 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,23
    Phi_1.foot: 0,892
    Phi_2: 0,711
    n_Ed.foot: 99,3 kN/m
    n_Rd.mid: 352,7 kN/m
    verdict: pass
- id: U1
  title: Kellerwand West
  member: basement_wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS 12 / NM IIa
    t: 0,365 m
    h: 2,4 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,8 kN/m²
    l: 5,6 m
    b_c: 5,6 m
    h_e: 2,3 m
    n_Gk: 94,9 kN/m
    n_Qk: 23,9 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: '20'
    n_Ed_min: 103,4 kN/m
    n_required: 33,0 kN/m
    n_Ed_max: 175,4 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
- id: U2
  title: Kellerwand unter der Terrassentür
  member: basement_wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS 12 / NM IIa
    t: 0,365 m
    h: 2,4 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,8 kN/m²
    l: 5,1 m
    b_c: 5,1 m
    h_e: 2,35 m
    n_Gk: 25,4 kN/m
    n_Qk: 3,2 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: '20'
    n_Ed_min: 33,7 kN/m
    n_required: 14,7 kN/m
    n_Ed_max: 50,3 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
