project: Wohnhaus Am Schlehenhang
positions:
- id: W-11
  title: Außenwand Hofseite EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: PP 4-0,50 / DM
    slab: concrete
    top_storey: false
    t: 0,365 m
    a: 0,245 m
    h: 2,66 m
    l: 3,24 m
    l_f: 4,8 m
    g_wall: 2,55 kN/m²
    w_k: 0,78 kN/m²
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    n_Gk: 43,54 kN/m
    n_Qk: 14,51 kN/m
  claimed:
    f_k: 2,60 N/mm²
    f_d: 1,47 N/mm²
    rho_2: 1,00
    h_ef: 2,66 m
    slenderness: 7,3
    n_Ed.head: 80,5 kN/m
    Phi_1.head: 0,537
    n_Rd.head: 288,8 kN/m
    compression.head: 28 %
    n_Ed.mid: 85,1 kN/m
    Phi_2: 0,512
    n_Rd.mid: 275,4 kN/m
    compression.mid: 31 %
    n_Ed.foot: 89,7 kN/m
    Phi_1.foot: 0,537
    n_Rd.foot: 288,8 kN/m
    compression.foot: 31 %
    w_Ed: 1,17 kN/m²
    n_wind_min: 6,6 kN/m
    n_G.mid: 46,9 kN/m
    verdict: pass
- id: W-12
  title: Mittelwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 12-1,8 / DM
    slab: concrete
    top_storey: false
    t: 0,175 m
    h: 2,66 m
    l: 4,11 m
    l_f: 4,8 m
    l_f2: 4,8 m
    g_wall: 3,45 kN/m²
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    n_Gk: 128 kN/m
    n_Qk: 41,4 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,00 m
    slenderness: 11,4
    n_Ed.head: 182,3 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 624,8 kN/m
    compression.head: 29 %
    n_Ed.mid: 188,5 kN/m
    Phi_2: 0,707
    n_Rd.mid: 490,8 kN/m
    compression.mid: 38 %
    n_Ed.foot: 194,7 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 624,8 kN/m
    compression.foot: 31 %
    verdict: pass
- id: W-13
  title: Türpfeiler Flur EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 20-2,0 / DM
    slab: concrete
    top_storey: false
    t: 0,175 m
    h: 2,66 m
    l: 0,49 m
    l_f: 4,8 m
    l_f2: 4,8 m
    g_wall: 3,8 kN/m²
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    n_Gk: 258,4 kN/m
    n_Qk: 82,8 kN/m
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 2,00 m
    slenderness: 11,4
    n_Ed.head: 473,0 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 937,1 kN/m
    compression.head: 50 %
    n_Ed.mid: 479,9 kN/m
    Phi_2: 0,707
    n_Rd.mid: 736,2 kN/m
    compression.mid: 65 %
    n_Ed.foot: 486,7 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 937,1 kN/m
    compression.foot: 52 %
    verdict: pass
- id: W-01
  title: Kellerwand Hofseite
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0,365 m
    h: 2,45 m
    l: 5,6 m
    b_c: 5,6 m
    h_e: 2,2 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,7 kN/m²
    n_Gk: 62,02 kN/m
    n_Qk: 20,19 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    beta: '20'
    n_Ed_min: 71,1 kN/m
    n_required: 30,9 kN/m
    min_load: 43 %
    n_Ed_max: 126,2 kN/m
    n_Rd_max: 482,6 kN/m
    max_load: 26 %
    verdict: pass
