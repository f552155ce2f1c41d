project: EFH mit Keller
positions:
- id: "3"
  title: "Außenwand EG, Traufe"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,40 / DM
    building_height: 7,6 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t_slab: 0,18 m
    t: 0,365 m
    a: 0,25 m
    h: 2,55 m
    l: 2 m
    l_f: 4,3 m
    g_wall: 2,15 kN/m²
    w_k: 0,7 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 15,56 kN/m
    n_Qk: 5,37 kN/m
  claimed:
    f_k: "1,8 N/mm²"
    f_d: "1,02 N/mm²"
    rho_2: "1,00"
    h_ef: "2,55 m"
    slenderness: "7,0"
    Phi_1.foot: "0,605"
    Phi_2: "0,529"
    n_G.head: "15,56 kN/m"
    n_Ed.head: "29,1 kN/m"
    Phi_1.head: "0,605"
    n_Rd.head: "225,3 kN/m"
    compression.head: "0,13"
    n_G.mid: "18,30 kN/m"
    n_Ed.mid: "32,8 kN/m"
    n_Rd.mid: "196,8 kN/m"
    compression.mid: "0,17"
    n_G.foot: "21,04 kN/m"
    n_Ed.foot: "36,5 kN/m"
    n_Rd.foot: "225,3 kN/m"
    compression.foot: "0,16"
    n_wind_min: "5,3 kN/m"
    verdict: pass
- id: "4"
  title: "Tragende Innenwand EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,60 / DM
    building_height: 7,6 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t_slab: 0,18 m
    t: 0,175 m
    h: 2,55 m
    l: 3,1 m
    l_f: 4,3 m
    g_wall: 1,5 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 40,61 kN/m
    n_Qk: 15,68 kN/m
  claimed:
    f_k: "3,0 N/mm²"
    f_d: "1,70 N/mm²"
    rho_2: "0,75"
    h_ef: "1,91 m"
    slenderness: "10,9"
    Phi_1.foot: "0,900"
    Phi_2: "0,719"
    n_G.head: "18,41 kN/m"
    n_Ed.head: "35,4 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "267,8 kN/m"
    compression.head: "0,13"
    n_G.mid: "20,32 kN/m"
    n_Ed.mid: "38,0 kN/m"
    n_Rd.mid: "213,8 kN/m"
    compression.mid: "0,18"
    n_G.foot: "22,24 kN/m"
    n_Ed.foot: "40,6 kN/m"
    n_Rd.foot: "267,8 kN/m"
    compression.foot: "0,15"
    verdict: pass
- id: "5"
  title: "Innenwand KG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    building_height: 7,6 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t_slab: 0,18 m
    t: 0,175 m
    h: 2,25 m
    l: 3,1 m
    l_f: 4,3 m
    g_wall: 2,75 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 76,12 kN/m
    n_Qk: 28,04 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,69 m"
    slenderness: "9,6"
    Phi_1.foot: "0,900"
    Phi_2: "0,748"
    n_G.head: "76,12 kN/m"
    n_Ed.head: "144,8 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "446,3 kN/m"
    compression.head: "0,32"
    n_G.mid: "79,21 kN/m"
    n_Ed.mid: "149,0 kN/m"
    n_Rd.mid: "370,7 kN/m"
    compression.mid: "0,40"
    n_G.foot: "82,31 kN/m"
    n_Ed.foot: "153,2 kN/m"
    n_Rd.foot: "446,3 kN/m"
    compression.foot: "0,34"
    verdict: pass
- id: "6"
  title: "Kellerwand Hangseite"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0,3 m
    h: 2,25 m
    l: 5,2 m
    b_c: 5,2 m
    h_e: 2,25 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,7 kN/m²
    n_Gk: 30,52 kN/m
    n_Qk: 9,08 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    beta: "20"
    n_required: "36,1 kN/m"
    n_Ed_min: "46,0 kN/m"
    n_G1: "36,93 kN/m"
    n_Ed_max: "63,5 kN/m"
    n_Rd_max: "340 kN/m"
    verdict: pass
