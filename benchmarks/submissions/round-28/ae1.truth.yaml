project: Neubau Wohnhaus Am Lerchenfeld
positions:
- id: "301"
  title: "Außenwand 2.OG, Achse A"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    t: 0,175 m
    a: 0,175 m
    l: 3,74 m
    l_f: 5,4 m
    g_wall: 3,5 kN/m²
    w_k: 0,78 kN/m²
    building_height: 9,6 m
    q_k: 1 kN/m²
    h: 2,62 m
    n_Gk: 18,44 kN/m
    n_Qk: 2,33 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "1,97 m"
    slenderness: "11,23"
    Phi_1.head: "0,700"
    n_Ed.head: "28,4 kN/m"
    n_Rd.head: "485,9 kN/m"
    compression.head: "0,06"
    Phi_2: "0,711"
    n_Ed.mid: "34,6 kN/m"
    n_Rd.mid: "493,8 kN/m"
    compression.mid: "0,07"
    Phi_1.foot: "0,700"
    n_Ed.foot: "40,8 kN/m"
    n_Rd.foot: "485,9 kN/m"
    compression.foot: "0,08"
    w_Ed: "1,17 kN/m²"
    n_G.mid: "23,03 kN/m"
    n_wind_min: "9,06 kN/m"
    wind_min_load: "0,39"
    verdict: pass
- id: "302"
  title: "Außenwand EG, Achse C"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,175 m
    a: 0,175 m
    l: 2,49 m
    l_f: 4,35 m
    g_wall: 3,5 kN/m²
    w_k: 0,78 kN/m²
    building_height: 9,6 m
    q_k: 2,7 kN/m²
    h: 2,62 m
    n_Gk: 51,97 kN/m
    n_Qk: 12,37 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "1,97 m"
    slenderness: "11,23"
    Phi_1.head: "0,875"
    n_Ed.head: "88,7 kN/m"
    n_Rd.head: "607,4 kN/m"
    compression.head: "0,15"
    Phi_2: "0,711"
    n_Ed.mid: "94,9 kN/m"
    n_Rd.mid: "493,8 kN/m"
    compression.mid: "0,19"
    Phi_1.foot: "0,875"
    n_Ed.foot: "101,1 kN/m"
    n_Rd.foot: "607,4 kN/m"
    compression.foot: "0,17"
    w_Ed: "1,17 kN/m²"
    n_G.mid: "56,56 kN/m"
    n_wind_min: "9,06 kN/m"
    wind_min_load: "0,16"
    verdict: pass
- id: "303"
  title: "Innenwand EG, Achse B/1-2"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 4,115 m
    l_f: 5,4 m
    l_f2: 4,35 m
    g_wall: 3,8 kN/m²
    building_height: 9,6 m
    q_k: 2,7 kN/m²
    h: 2,62 m
    n_Gk: 147,86 kN/m
    n_Qk: 39,37 kN/m
  claimed:
    f_k: "10,50 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,75"
    h_ef: "1,97 m"
    slenderness: "11,23"
    Phi_1.head: "0,900"
    n_Ed.head: "258,7 kN/m"
    n_Rd.head: "937,1 kN/m"
    compression.head: "0,28"
    Phi_2: "0,711"
    n_Ed.mid: "265,4 kN/m"
    n_Rd.mid: "740,7 kN/m"
    compression.mid: "0,36"
    Phi_1.foot: "0,900"
    n_Ed.foot: "272,1 kN/m"
    n_Rd.foot: "937,1 kN/m"
    compression.foot: "0,29"
    verdict: pass
- id: "304"
  title: "Innenwand EG, Achse B/3-4"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 1,99 m
    l_f: 5,4 m
    l_f2: 4,35 m
    g_wall: 3,5 kN/m²
    building_height: 9,6 m
    q_k: 2,7 kN/m²
    h: 2,62 m
    n_Gk: 146,29 kN/m
    n_Qk: 39,37 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "1,97 m"
    slenderness: "11,23"
    Phi_1.head: "0,900"
    n_Ed.head: "204,1 kN/m"
    n_Rd.head: "624,8 kN/m"
    compression.head: "0,33"
    Phi_2: "0,711"
    n_Ed.mid: "210,3 kN/m"
    n_Rd.mid: "493,8 kN/m"
    compression.mid: "0,43"
    Phi_1.foot: "0,900"
    n_Ed.foot: "216,5 kN/m"
    n_Rd.foot: "624,8 kN/m"
    compression.foot: "0,35"
    verdict: pass
