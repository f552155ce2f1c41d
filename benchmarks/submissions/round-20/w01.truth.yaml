project: Dreifamilienhaus am Mühlgraben
positions:
- id: '3.1'
  title: Außenwand Erdgeschoss Süd
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    w_k: 0,85 kN/m²
    t: 0,365 m
    a: 0,245 m
    h: 2,65 m
    l: 3,4 m
    l_f: 4,9 m
    g_wall: 2,7 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: PP 4-0,55 / DM
    n_Gk: 49,62 kN/m
    n_Qk: 14,48 kN/m
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,65 m
    slenderness: 7,26
    Phi_1.head: 0,783
    Phi_2: 0,792
    Phi_1.foot: 0,783
    n_Ed.head: 88,7 kN/m
    n_Rd.head: 486,1 kN/m
    compression.head: 0,18
    n_Ed.mid: 93,5 kN/m
    n_Rd.mid: 491,4 kN/m
    compression.mid: 0,19
    n_Ed.foot: 98,4 kN/m
    n_Rd.foot: 486,1 kN/m
    compression.foot: 0,20
    n_wind_min: 7,11 kN/m
    n_G.mid: 53,2 kN/m
    verdict: pass
- id: '3.2'
  title: Tragende Innenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    t: 0,15 m
    h: 2,65 m
    l: 3,75 m
    l_f: 4,9 m
    l_f2: 4,3 m
    g_wall: 3,05 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS P 12-1,8 / DM
    n_Gk: 103,96 kN/m
    n_Qk: 36,76 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 13,25
    Phi_1.head: 0,900
    Phi_2: 0,657
    Phi_1.foot: 0,900
    n_Ed.head: 195,5 kN/m
    n_Rd.head: 535,5 kN/m
    compression.head: 0,37
    n_Ed.mid: 200,9 kN/m
    n_Rd.mid: 390,8 kN/m
    compression.mid: 0,51
    n_Ed.foot: 206,4 kN/m
    n_Rd.foot: 535,5 kN/m
    compression.foot: 0,39
    verdict: pass
- id: '3.3'
  title: Innenpfeiler Wohnküche
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,65 m
    l: 0,625 m
    l_f: 4,9 m
    l_f2: 4,3 m
    g_wall: 3,85 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS P 20-2,0 / DM
    n_Gk: 244,16 kN/m
    n_Qk: 79,6 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,36
    Phi_1.head: 0,900
    Phi_2: 0,708
    Phi_1.foot: 0,900
    compression.head: 0,41
    compression.mid: 0,53
    compression.foot: 0,42
    verdict: pass
- id: '3.4'
  title: Kelleraußenwand Süd
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,4 m
    t: 0,365 m
    h: 2,4 m
    l: 5,2 m
    h_e: 2,2 m
    b_c: 5,2 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,9 kN/m²
    masonry: KS P 12-1,8 / DM
    n_Gk: 69,34 kN/m
    n_Qk: 19,62 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    beta: '20'
    n_Ed_min: 78,3 kN/m
    n_required: 30,2 kN/m
    min_load: 0,39
    n_Ed_max: 135,1 kN/m
    n_Rd_max: 482,6 kN/m
    max_load: 0,28
    verdict: pass
