project: Stadthaus mit 8 Wohnungen
positions:
- id: '1.20'
  title: Außenwand Achse A, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 12,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,69 m
    top_storey: false
    wall_type: exterior
    slab_support: end
    masonry: KS XL 12-2,0 / DM
    t: 0,175 m
    a: 0,175 m
    l: 3,875 m
    l_f: 5,45 m
    g_wall: 3,8 kN/m²
    w_k: 0,88 kN/m²
    n_Gk: 92,77 kN/m
    n_Qk: 20,2 kN/m
  claimed:
    f_k: 9,40 N/mm²
    f_d: 5,33 N/mm²
    rho_2: 0,75
    h_ef: 2,018 m
    slenderness: 11,53
    n_Ed.head: 155,54 kN/m
    Phi_1.head: 0,692
    n_Rd.head: 644,75 kN/m
    compression.head: 0,24
    n_Ed.mid: 162,44 kN/m
    Phi_2: 0,704
    n_Rd.mid: 656,06 kN/m
    compression.mid: 0,25
    n_Ed.foot: 169,34 kN/m
    Phi_1.foot: 0,692
    n_Rd.foot: 644,75 kN/m
    compression.foot: 0,26
    w_Ed: 1,32 kN/m²
    n_wind_min: 10,79 kN/m
    n_G.mid: 97,88 kN/m
    wind_min_load: 0,11
    verdict: pass
- id: '1.21'
  title: Innenwand Achse B, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 12,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,69 m
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    masonry: KS XL 12-2,0 / DM
    t: 0,15 m
    l: 2,25 m
    l_f: 5,45 m
    l_f2: 4,85 m
    g_wall: 3,3 kN/m²
    n_Gk: 204,8 kN/m
    n_Qk: 59,69 kN/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 2,018 m
    slenderness: 13,45
    n_Ed.head: 366,02 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 986,85 kN/m
    compression.head: 0,37
    n_Ed.mid: 372,01 kN/m
    Phi_2: 0,651
    n_Rd.mid: 713,83 kN/m
    compression.mid: 0,52
    n_Ed.foot: 378,00 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 986,85 kN/m
    compression.foot: 0,38
    verdict: pass
- id: '1.22'
  title: Außenwand Achse C, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 12,4 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,69 m
    top_storey: false
    wall_type: exterior
    slab_support: end
    masonry: KS XL 12-2,0 / DM
    t: 0,2 m
    a: 0,2 m
    l: 1,5 m
    l_f: 4,85 m
    g_wall: 4,3 kN/m²
    w_k: 0,88 kN/m²
    n_Gk: 86,02 kN/m
    n_Qk: 16,64 kN/m
  claimed:
    f_k: 9,40 N/mm²
    f_d: 5,33 N/mm²
    rho_2: 0,90
    h_ef: 2,421 m
    slenderness: 12,11
    n_Ed.head: 94,27 kN/m
    Phi_1.head: 0,792
    n_Rd.head: 843,39 kN/m
    compression.head: 0,11
    n_Ed.mid: 102,08 kN/m
    Phi_2: 0,689
    n_Rd.mid: 733,82 kN/m
    compression.mid: 0,14
    n_Ed.foot: 109,88 kN/m
    Phi_1.foot: 0,792
    n_Rd.foot: 843,39 kN/m
    compression.foot: 0,13
    w_Ed: 1,32 kN/m²
    n_wind_min: 9,37 kN/m
    n_G.mid: 67,52 kN/m
    wind_min_load: 0,14
    verdict: pass
- id: '0.20'
  title: Kellerwand Achse A
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 0,3 m
    h: 2,52 m
    l: 4,4 m
    b_c: 4,4 m
    h_e: 2,7 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,2 kN/m²
    n_Gk: 116,39 kN/m
    n_Qk: 25,4 kN/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    beta: 25,08
    n_Ed_min: 123,64 kN/m
    n_required: 46,39 kN/m
    min_load: 0,38
    n_Ed_max: 205,02 kN/m
    n_Rd_max: 731,00 kN/m
    max_load: 0,28
    verdict: pass
