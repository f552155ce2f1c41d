project: Stadtvilla mit fünf Wohnungen
positions:
- id: '2.1'
  title: Außenwand Straßenseite EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 2,68 m
    l: 3,74 m
    n_Gk: 63,87 kN/m
    n_Qk: 14,1 kN/m
    g_wall: 3,7 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9,6 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    a: 175 mm
    w_k: 0,85 kN/m²
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,01 m
    slenderness: 11,5
    Phi_1.head: 0,750
    Phi_1.foot: 0,750
    Phi_2: 0,705
    n_G.head: 63,87 kN/m
    n_Ed.head: 107,4 kN/m
    n_Rd.head: 520,6 kN/m
    compression.head: 0,21
    n_G.mid: 68,83 kN/m
    n_Ed.mid: 114,1 kN/m
    n_Rd.mid: 489,3 kN/m
    compression.mid: 0,23
    n_G.foot: 73,79 kN/m
    n_Ed.foot: 120,8 kN/m
    n_Rd.foot: 520,6 kN/m
    compression.foot: 0,23
    n_wind_min: 10,3 kN/m
    verdict: pass
- id: '2.2'
  title: Tragende Flurwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 150 mm
    h: 2,68 m
    l: 4,12 m
    n_Gk: 137,64 kN/m
    n_Qk: 37,83 kN/m
    g_wall: 3,3 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,6 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    l_f2: 4,3 m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,01 m
    slenderness: 13,4
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,652
    n_G.head: 107,64 kN/m
    n_Ed.head: 202,1 kN/m
    n_Rd.head: 535,5 kN/m
    compression.head: 0,38
    n_G.mid: 112,06 kN/m
    n_Ed.mid: 208,0 kN/m
    n_Rd.mid: 388,2 kN/m
    compression.mid: 0,54
    n_G.foot: 116,48 kN/m
    n_Ed.foot: 214,0 kN/m
    n_Rd.foot: 535,5 kN/m
    compression.foot: 0,40
    verdict: pass
- id: '2.3'
  title: Pfeiler zwischen den Wohnungstüren EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 240 mm
    h: 2,68 m
    l: 0,62 m
    n_Gk: 425,6613 kN/m
    n_Qk: 115,9355 kN/m
    g_wall: 5,2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,6 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    l_f2: 4,3 m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,90
    h_ef: 2,41 m
    slenderness: 10,1
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,739
    compression.head: 0,58
    compression.mid: 0,72
    compression.foot: 0,60
    verdict: pass
- id: '3.1'
  title: Kellerwand Giebel
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 300 mm
    h: 2,5 m
    l: 5,6 m
    n_Gk: 60,25 kN/m
    n_Qk: 9,1 kN/m
    g_wall: 5,6 kN/m²
    h_e: 2,45 m
    b_c: 5,6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    n_Ed_min: 68,4 kN/m
    n_Ed_max: 105,9 kN/m
    beta: '20'
    n_required: 36,8 kN/m
    n_Rd_max: 396,7 kN/m
    min_load: 0,54
    max_load: 0,27
    verdict: pass
