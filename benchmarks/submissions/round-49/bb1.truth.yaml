project: Wohnhaus mit Keller
positions:
- id: '3'
  title: Traufwand Nord im EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    l: 5,49 m
    l_f: 4,7 m
    n_Gk: 18,1 kN/m
    n_Qk: 6,8 kN/m
    masonry: PP 2-0,40 / DM
    t: 0,365 m
    a: 0,25 m
    g_wall: 2,2 kN/m²
    w_k: 0,91 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7,3 m
    q_k: 2,7 kN/m²
    h: 2,625 m
  claimed:
    f_k: '1,8 N/mm²'
    n_Ed.foot: '42,4 kN/m'
    f_d: '1,02 N/mm²'
    slenderness: '7,19'
    Phi_1.foot: '0,559'
    Phi_2: '0,525'
    n_Rd.mid: '196 kN/m'
    n_wind_min: '7,3 kN/m'
    n_G.mid: '21,0 kN/m'
    verdict: pass
- id: '4'
  title: Mittelwand im EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,60 / DM
    t: 0,175 m
    l: 3,885 m
    l_f: 4,7 m
    l_f2: 4,1 m
    g_wall: 1,6 kN/m²
    n_Gk: 45,9 kN/m
    n_Qk: 17,9 kN/m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,3 m
    q_k: 2,7 kN/m²
    h: 2,625 m
  claimed:
    f_k: '3,0 N/mm²'
    n_Ed.foot: '94,5 kN/m'
    f_d: '1,70 N/mm²'
    rho_2: '0,75'
    h_ef: '1,97 m'
    slenderness: '11,25'
    Phi_1.foot: '0,90'
    Phi_2: '0,838'
    n_Rd.mid: '249 kN/m'
    verdict: pass
- id: '5'
  title: Pfeiler zwischen den Terrassentüren
  member: wall
  method: ec6-simplified@2019
  inputs:
    l: 0,74 m
    l_f: 4,1 m
    b_wind: 2,5 m
    n_Gk: 55,81081 kN/m
    n_Qk: 19,59459 kN/m
    masonry: PP 2-0,40 / DM
    t: 0,365 m
    a: 0,25 m
    g_wall: 2,2 kN/m²
    w_k: 0,91 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7,3 m
    q_k: 2,7 kN/m²
    h: 2,625 m
  claimed:
    A: '0,270 m²'
    Phi_1.foot: '0,616'
    Phi_2: '0,525'
    n_Ed.foot: '112,5 kN/m'
    n_Rd.mid: '196 kN/m'
    n_wind_min: '24,7 kN/m'
    n_G.mid: '58,7 kN/m'
    verdict: pass
- id: '6'
  title: Kelleraußenwand Nord
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0,3 m
    h: 2,375 m
    l: 5,49 m
    b_c: 5,49 m
    h_e: 2,35 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,7 kN/m²
    n_Gk: 35,8 kN/m
    n_Qk: 11,7 kN/m
  claimed:
    f_k: '7,0 N/mm²'
    beta: '20'
    n_Ed_min: '42,6 kN/m'
    n_Ed_max: '75,1 kN/m'
    f_d: '3,97 N/mm²'
    n_required: '17,7 kN/m'
    n_Rd_max: '397 kN/m'
    verdict: pass
