project: Stadtvilla mit 5 WE
positions:
- id: "M310"
  title: "Traufwand Staffelgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t_slab: 0,2 m
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t: 0,3 m
    a: 0,2 m
    h: 2,6 m
    l: 3,75 m
    l_f: 4,85 m
    g_wall: 2,3 kN/m²
    w_k: 0,88 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: true
    n_Gk: 15,29 kN/m
    n_Qk: 1,82 kN/m
  claimed:
    f_k: "3,00 N/mm²"
    f_d: "1,70 N/mm²"
    rho_2: "1,00"
    h_ef: "2,60 m"
    slenderness: "8,67"
    n_Ed.head: "23,37 kN/m"
    Phi_1.head: "0,222"
    n_Rd.head: "113,22 kN/m"
    compression.head: "0,21"
    n_Ed.mid: "27,41 kN/m"
    Phi_2: "0,484"
    n_Rd.mid: "246,86 kN/m"
    compression.mid: "0,11"
    n_Ed.foot: "31,44 kN/m"
    Phi_1.foot: "0,528"
    n_Rd.foot: "269,17 kN/m"
    compression.foot: "0,12"
    w_Ed: "1,32 kN/m²"
    n_G.mid: "18,28 kN/m"
    n_wind_min: "8,74 kN/m"
    wind_min_load: "0,48"
    verdict: pass
- id: "M120"
  title: "Mittelwand Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t_slab: 0,2 m
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t: 0,175 m
    h: 2,85 m
    l: 4,25 m
    l_f: 4,85 m
    g_wall: 3,45 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 137,38 kN/m
    n_Qk: 38,8 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "2,14 m"
    slenderness: "12,21"
    n_Ed.head: "243,66 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "624,75 kN/m"
    compression.head: "0,39"
    n_Ed.mid: "250,30 kN/m"
    Phi_2: "0,837"
    n_Rd.mid: "580,72 kN/m"
    compression.mid: "0,43"
    n_Ed.foot: "256,94 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "624,75 kN/m"
    compression.foot: "0,41"
    verdict: pass
- id: "M130"
  title: "Außenwand Erdgeschoss Hofseite"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t_slab: 0,2 m
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t: 0,3 m
    a: 0,2 m
    h: 2,85 m
    l: 2,5 m
    l_f: 4,85 m
    g_wall: 2,3 kN/m²
    w_k: 0,88 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 50,89 kN/m
    n_Qk: 11,64 kN/m
  claimed:
    f_k: "3,00 N/mm²"
    f_d: "1,70 N/mm²"
    rho_2: "1,00"
    h_ef: "2,85 m"
    slenderness: "9,50"
    n_Ed.head: "62,84 kN/m"
    Phi_1.head: "0,528"
    n_Rd.head: "269,17 kN/m"
    compression.head: "0,23"
    n_Ed.mid: "67,26 kN/m"
    Phi_2: "0,467"
    n_Rd.mid: "238,37 kN/m"
    compression.mid: "0,28"
    n_Ed.foot: "71,69 kN/m"
    Phi_1.foot: "0,528"
    n_Rd.foot: "269,17 kN/m"
    compression.foot: "0,27"
    w_Ed: "1,32 kN/m²"
    n_G.mid: "42,35 kN/m"
    n_wind_min: "10,55 kN/m"
    wind_min_load: "0,25"
    verdict: pass
- id: "M010"
  title: "Kellerwand Hofseite"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0,3 m
    h: 2,4 m
    l: 6,1 m
    b_c: 6,1 m
    h_e: 2,15 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,6 kN/m²
    n_Gk: 69,27 kN/m
    n_Qk: 16,55 kN/m
  claimed:
    f_k: "6,00 N/mm²"
    f_d: "3,40 N/mm²"
    beta: "20,0"
    n_Ed_min: "76,69 kN/m"
    n_required: "35,13 kN/m"
    min_load: "0,46"
    n_Ed_max: "128,36 kN/m"
    n_Rd_max: "340,00 kN/m"
    max_load: "0,38"
    verdict: pass
