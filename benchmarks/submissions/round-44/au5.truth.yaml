project: Kindertagesstätte Wiesengrund
positions:
- id: "OG-1"
  title: "Außenwand unter der Dachdecke"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    building_height: 7,1 m
    q_k: 3,2 kN/m²
    slab: "concrete"
    t: 0,175 m
    a: 0,175 m
    h: 2,7 m
    l: 3 m
    l_f: 5,6 m
    g_wall: 3,5 kN/m²
    w_k: 0,96 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: true
    n_Gk: 22,68 kN/m
    n_Qk: 2,8 kN/m
  claimed:
    f_k: "7,0 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "2,03 m"
    slenderness: "11,6"
    n_G.head: "22,68 kN/m"
    n_Ed.head: "34,8 kN/m"
    Phi_1.head: "0,667"
    n_Rd.head: "462,8 kN/m"
    compression.head: "0,08"
    n_G.mid: "27,41 kN/m"
    n_Ed.mid: "41,2 kN/m"
    Phi_2: "0,703"
    n_Rd.mid: "487,8 kN/m"
    compression.mid: "0,08"
    n_G.foot: "32,13 kN/m"
    n_Ed.foot: "47,6 kN/m"
    Phi_1.foot: "0,667"
    n_Rd.foot: "462,8 kN/m"
    compression.foot: "0,10"
    w_Ed: "1,44 kN/m²"
    n_wind_min: "11,9 kN/m"
    verdict: pass
- id: "EG-1"
  title: "Außenwand Gruppenraum"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    building_height: 7,1 m
    q_k: 3,2 kN/m²
    slab: "concrete"
    t: 0,175 m
    a: 0,175 m
    h: 2,75 m
    l: 2,5 m
    l_f: 4,5 m
    g_wall: 3,5 kN/m²
    w_k: 0,96 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 42,93 kN/m
    n_Qk: 8,2 kN/m
  claimed:
    f_k: "7,0 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "2,06 m"
    slenderness: "11,8"
    n_G.head: "42,93 kN/m"
    n_Ed.head: "70,3 kN/m"
    Phi_1.head: "0,850"
    n_Rd.head: "590,0 kN/m"
    compression.head: "0,12"
    n_G.mid: "47,74 kN/m"
    n_Ed.mid: "76,8 kN/m"
    Phi_2: "0,697"
    n_Rd.mid: "484,0 kN/m"
    compression.mid: "0,16"
    n_G.foot: "52,56 kN/m"
    n_Ed.foot: "83,2 kN/m"
    Phi_1.foot: "0,850"
    n_Rd.foot: "590,0 kN/m"
    compression.foot: "0,14"
    w_Ed: "1,44 kN/m²"
    n_wind_min: "12,3 kN/m"
    verdict: pass
- id: "EG-2"
  title: "Innenwand Spielflur"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    building_height: 7,1 m
    q_k: 3,2 kN/m²
    slab: "concrete"
    t: 0,15 m
    h: 2,75 m
    l: 4,75 m
    l_f: 4,5 m
    g_wall: 2,4 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 43,4 kN/m
    n_Qk: 18 kN/m
  claimed:
    f_k: "5,6 N/mm²"
    f_d: "3,17 N/mm²"
    rho_2: "0,75"
    h_ef: "2,06 m"
    slenderness: "13,8"
    n_G.head: "43,40 kN/m"
    n_Ed.head: "85,6 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "428,4 kN/m"
    compression.head: "0,20"
    n_G.mid: "46,70 kN/m"
    n_Ed.mid: "90,0 kN/m"
    Phi_2: "0,642"
    n_Rd.mid: "305,6 kN/m"
    compression.mid: "0,29"
    n_G.foot: "50,00 kN/m"
    n_Ed.foot: "94,5 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "428,4 kN/m"
    compression.foot: "0,22"
    verdict: pass
- id: "EG-3"
  title: "Innenpfeiler Garderobe"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    building_height: 7,1 m
    q_k: 3,2 kN/m²
    slab: "concrete"
    t: 0,175 m
    h: 2,75 m
    l: 0,75 m
    l_f: 4,5 m
    g_wall: 3,8 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 130,2 kN/m
    n_Qk: 54 kN/m
  claimed:
    f_k: "10,5 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,75"
    h_ef: "2,06 m"
    slenderness: "11,8"
    n_G.head: "43,40 kN/m"
    n_Ed.head: "85,6 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "937,1 kN/m"
    compression.head: "0,09"
    n_G.mid: "48,63 kN/m"
    n_Ed.mid: "92,6 kN/m"
    Phi_2: "0,697"
    n_Rd.mid: "726,0 kN/m"
    compression.mid: "0,13"
    n_G.foot: "53,85 kN/m"
    n_Ed.foot: "99,7 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "937,1 kN/m"
    compression.foot: "0,11"
    verdict: pass
