project: Wohnanlage Haus B
positions:
- id: 'MW-01'
  title: Außenwand Straßenseite, 3.OG
  member: wall
  method: ec6-simplified@2019
  inputs:
    q_k: 1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 11,9 m
    h: 2,57 m
    l_f: 5,6 m
    masonry: KS P 12-1,8 / DM
    t: 0,175 m
    a: 0,175 m
    l: 3,74 m
    g_wall: 3,6 kN/m²
    w_k: 1,04 kN/m²
    n_Gk: 19,67 kN/m
    n_Qk: 2,17 kN/m
  claimed:
    f_k: '7,00 N/mm²'
    f_d: '3,97 N/mm²'
    rho_2: '0,75'
    h_ef: '1,93 m'
    slenderness: '11,01'
    n_Ed.head: '29,81 kN/m'
    Phi_1.head: '0,667'
    n_Rd.head: '462,78 kN/m'
    compression.head: '0,06'
    n_Ed.mid: '36,05 kN/m'
    Phi_2: '0,717'
    n_Rd.mid: '497,41 kN/m'
    compression.mid: '0,07'
    n_Ed.foot: '42,30 kN/m'
    Phi_1.foot: '0,667'
    n_Rd.foot: '462,78 kN/m'
    compression.foot: '0,09'
    w_Ed: '1,56 kN/m²'
    n_wind_min: '11,61 kN/m'
    n_G.mid: '24,30 kN/m'
    wind_min_load: '0,48'
    verdict: pass
- id: 'MW-02'
  title: Außenwand Straßenseite, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    q_k: 2,7 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11,9 m
    h: 2,57 m
    l_f: 5,6 m
    masonry: KS P 12-1,8 / DM
    t: 0,175 m
    a: 0,175 m
    l: 3,74 m
    g_wall: 3,6 kN/m²
    w_k: 1,04 kN/m²
    n_Gk: 93,59 kN/m
    n_Qk: 19,72 kN/m
  claimed:
    f_k: '7,00 N/mm²'
    f_d: '3,97 N/mm²'
    rho_2: '0,75'
    h_ef: '1,93 m'
    slenderness: '11,01'
    n_Ed.head: '155,93 kN/m'
    Phi_1.head: '0,667'
    n_Rd.head: '462,78 kN/m'
    compression.head: '0,34'
    n_Ed.mid: '162,17 kN/m'
    Phi_2: '0,717'
    n_Rd.mid: '497,41 kN/m'
    compression.mid: '0,33'
    n_Ed.foot: '168,42 kN/m'
    Phi_1.foot: '0,667'
    n_Rd.foot: '462,78 kN/m'
    compression.foot: '0,36'
    w_Ed: '1,56 kN/m²'
    n_wind_min: '11,61 kN/m'
    n_G.mid: '98,22 kN/m'
    wind_min_load: '0,12'
    verdict: pass
- id: 'MW-03'
  title: Flurwand, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0,2 m
    l: 2,87 m
    l_f2: 5 m
    g_wall: 4,3 kN/m²
    q_k: 2,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 11,9 m
    h: 2,57 m
    l_f: 5,6 m
    n_Gk: 225,11 kN/m
    n_Qk: 60,43 kN/m
  claimed:
    f_k: '10,50 N/mm²'
    f_d: '5,95 N/mm²'
    rho_2: '0,90'
    h_ef: '2,31 m'
    slenderness: '11,57'
    n_Ed.head: '303,98 kN/m'
    Phi_1.head: '0,900'
    n_Rd.head: '1071,00 kN/m'
    compression.head: '0,28'
    n_Ed.mid: '311,44 kN/m'
    Phi_2: '0,703'
    n_Rd.mid: '836,42 kN/m'
    compression.mid: '0,37'
    n_Ed.foot: '318,90 kN/m'
    Phi_1.foot: '0,900'
    n_Rd.foot: '1071,00 kN/m'
    compression.foot: '0,30'
    verdict: pass
- id: 'MW-04'
  title: Außenwand Straßenseite, UG
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0,24 m
    h: 2,4 m
    l: 3,98 m
    b_c: 3,98 m
    h_e: 2,55 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 4,7 kN/m²
    n_Gk: 118,23 kN/m
    n_Qk: 25,57 kN/m
  claimed:
    f_k: '7,00 N/mm²'
    f_d: '3,97 N/mm²'
    beta: '26,83'
    n_Ed_min: '123,52 kN/m'
    n_required: '48,47 kN/m'
    min_load: '0,39'
    n_Ed_max: '205,10 kN/m'
    n_Rd_max: '317,33 kN/m'
    max_load: '0,65'
    verdict: pass
