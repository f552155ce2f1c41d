project: Stadtvilla Haus B
positions:
- id: MW-101
  title: Aussenwand Nord EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: KS XL 20-2,0 / DM
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,6 m
    l: 2,75 m
    l_f: 5,1 m
    g_wall: 3,8 kN/m²
    w_k: 1,04 kN/m²
    a: 0,175 m
    n_Gk: 82,80 kN/m
    n_Qk: 20,00 kN/m
  claimed:
    f_k: 12,90 MPa
    f_d: 7,31 MPa
    rho_2: 0,75
    h_ef: 1950 mm
    slenderness: 11,14
    Phi_1.head: 0,750
    n_Ed.head: 141,8 kN/m
    n_Rd.head: 959,4 kN/m
    compression.head: 0,148
    Phi_2: 0,713
    n_Ed.mid: 148,4 kN/m
    n_Rd.mid: 912,6 kN/m
    compression.mid: 0,163
    Phi_1.foot: 0,750
    n_Ed.foot: 155,1 kN/m
    n_Rd.foot: 959,4 kN/m
    compression.foot: 0,162
    n_wind_min: 11,9 kN/m
    wind_min_load: 0,135
    verdict: pass
- id: MW-102
  title: Wohnungstrennwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS XL 12-2,0 / DM
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,6 m
    l: 6,5 m
    l_f: 5,6 m
    l_f2: 5,1 m
    g_wall: 5,1 kN/m²
    n_Gk: 227,40 kN/m
    n_Qk: 72,40 kN/m
  claimed:
    f_k: 9,40 MPa
    f_d: 6,27 MPa
    rho_2: 0,90
    h_ef: 2340 mm
    slenderness: 9,75
    Phi_1.head: 0,900
    n_Ed.head: 415,6 kN/m
    n_Rd.head: 1353,6 kN/m
    compression.head: 0,307
    Phi_2: 0,745
    n_Ed.mid: 424,5 kN/m
    n_Rd.mid: 1121,1 kN/m
    compression.mid: 0,379
    Phi_1.foot: 0,900
    n_Ed.foot: 433,5 kN/m
    n_Rd.foot: 1353,6 kN/m
    compression.foot: 0,320
    verdict: pass
- id: MW-103
  title: Aussenwand Sued 3.OG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    masonry: KS P 12-1,8 / DM
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,6 m
    l: 3,5 m
    l_f: 5,6 m
    g_wall: 3,5 kN/m²
    w_k: 1,04 kN/m²
    a: 0,175 m
    n_Gk: 19,60 kN/m
    n_Qk: 5,80 kN/m
  claimed:
    f_k: 7,00 MPa
    f_d: 3,97 MPa
    rho_2: 0,75
    h_ef: 1950 mm
    slenderness: 11,14
    Phi_1.head: 0,333
    n_Ed.head: 35,2 kN/m
    n_Rd.head: 231,2 kN/m
    compression.head: 0,152
    Phi_2: 0,713
    n_Ed.mid: 41,3 kN/m
    n_Rd.mid: 495,2 kN/m
    compression.mid: 0,083
    Phi_1.foot: 0,667
    n_Ed.foot: 47,4 kN/m
    n_Rd.foot: 462,8 kN/m
    compression.foot: 0,103
    n_wind_min: 11,9 kN/m
    wind_min_load: 0,492
    verdict: pass
- id: MW-001
  title: Kelleraussenwand Nord
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0,3 m
    h: 2,85 m
    l: 6 m
    b_c: 6 m
    h_e: 2,55 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,7 kN/m²
    n_Gk: 105,60 kN/m
    n_Qk: 25,00 kN/m
  claimed:
    f_k: 7,00 MPa
    f_d: 3,97 MPa
    beta: 20,0
    n_Ed_min: 114,6 kN/m
    n_required: 61,8 kN/m
    min_load: 0,539
    n_Ed_max: 192,2 kN/m
    n_Rd_max: 396,7 kN/m
    max_load: 0,484
    verdict: pass
