project: MFH Kastanienallee
positions:
- id: '210'
  title: Außenwand Achse 1
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzW 8-0,8 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10.35 m
    t: 0.365 m
    a: 0.25 m
    h: 2.66 m
    l: 4.24 m
    l_f: 5.45 m
    q_k: 2.7 kN/m²
    g_wall: 3.8 kN/m²
    w_k: 1.04 kN/m²
    n_Gk: 59.30 kN/m
    n_Qk: 17.64 kN/m
  claimed:
    f_k: 3,2 N/mm²
    f_d: 1,81 N/mm²
    rho_2: 1,00
    h_ef: 2,66 m
    slenderness: 7,3
    Phi_1.head: 0,474
    n_Ed.head: 106,5 kN/m
    n_Rd.head: 313,6 kN/m
    compression.head: 0,34
    Phi_2: 0,524
    n_Ed.mid: 113,3 kN/m
    n_Rd.mid: 346,7 kN/m
    compression.mid: 0,33
    Phi_1.foot: 0,474
    n_Ed.foot: 120,2 kN/m
    n_Rd.foot: 313,6 kN/m
    compression.foot: 0,38
    n_G.mid: 64,4 kN/m
    n_wind_min: 8,6 kN/m
    verdict: pass
- id: '220'
  title: Wohnungstrennwand Achse 2
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 20-2,0 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10.35 m
    t: 0.24 m
    h: 2.66 m
    l: 5.6 m
    l_f: 5.45 m
    q_k: 2.7 kN/m²
    g_wall: 5.1 kN/m²
    n_Gk: 146.56 kN/m
    n_Qk: 48.70 kN/m
  claimed:
    f_k: 8,1 N/mm²
    f_d: 4,59 N/mm²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 10,0
    Phi_1.head: 0,900
    n_Ed.head: 246,6 kN/m
    n_Rd.head: 991,4 kN/m
    compression.head: 0,25
    Phi_2: 0,741
    n_Ed.mid: 255,7 kN/m
    n_Rd.mid: 815,8 kN/m
    compression.mid: 0,31
    Phi_1.foot: 0,900
    n_Ed.foot: 264,9 kN/m
    n_Rd.foot: 991,4 kN/m
    compression.foot: 0,27
    verdict: pass
- id: '230'
  title: Fensterpfeiler Achse 3
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzW 8-0,8 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10.35 m
    t: 0.365 m
    a: 0.25 m
    h: 2.66 m
    l: 1.24 m
    l_f: 4.7 m
    q_k: 2.7 kN/m²
    g_wall: 3.8 kN/m²
    w_k: 1.04 kN/m²
    n_Gk: 98.64 kN/m
    n_Qk: 30.64 kN/m
    b_wind: 2.48 m
  claimed:
    f_k: 3,2 N/mm²
    f_d: 1,81 N/mm²
    rho_2: 1,00
    h_ef: 2,66 m
    slenderness: 7,3
    Phi_1.head: 0,559
    n_Ed.head: 179,1 kN/m
    n_Rd.head: 370,2 kN/m
    compression.head: 0,48
    Phi_2: 0,524
    n_Ed.mid: 185,9 kN/m
    n_Rd.mid: 346,7 kN/m
    compression.mid: 0,54
    Phi_1.foot: 0,559
    n_Ed.foot: 192,8 kN/m
    n_Rd.foot: 370,2 kN/m
    compression.foot: 0,52
    n_G.mid: 103,7 kN/m
    n_wind_min: 17,2 kN/m
    verdict: pass
- id: '240'
  title: Kellerwand Achse 1
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    building_height: 10.35 m
    t: 0.365 m
    h: 2.5 m
    l: 5.3 m
    g_wall: 6.9 kN/m²
    h_e: 2.45 m
    b_c: 5.3 m
    gamma_e: 19 kN/m³
    q_surface: 10 kN/m²
    n_Gk: 84.70 kN/m
    n_Qk: 24.01 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: '20'
    n_Ed_min: 93,5 kN/m
    n_required: 39,1 kN/m
    n_Ed_max: 162,2 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
