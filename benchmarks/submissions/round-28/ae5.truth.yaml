project: Doppelhaushälfte Schlehenring
positions:
- id: "3.1"
  title: "Außenwand Obergeschoss"
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 2-0,4 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    t: 0,365 m
    a: 0,365 m
    l: 3 m
    l_f: 4,6 m
    g_wall: 2,15 kN/m²
    w_k: 0,95 kN/m²
    q_k: 1 kN/m²
    building_height: 6,5 m
    h: 2,6 m
    n_Gk: 13,2 kN/m
    n_Qk: 2 kN/m
  claimed:
    f_k: "1,8 N/mm²"
    f_d: "1,02 N/mm²"
    rho_2: "1,00"
    h_ef: "2,60 m"
    slenderness: "7,1"
    n_Ed.head: "20,8 kN/m"
    Phi_1.head: "0,333"
    n_Rd.head: "124,0 kN/m"
    compression.head: "17 %"
    n_Ed.mid: "24,6 kN/m"
    Phi_2: "0,794"
    n_Rd.mid: "295,7 kN/m"
    compression.mid: "8 %"
    n_Ed.foot: "28,4 kN/m"
    Phi_1.foot: "0,833"
    n_Rd.foot: "310,3 kN/m"
    compression.foot: "9 %"
    verdict: pass
- id: "3.2"
  title: "Außenwand Erdgeschoss"
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 2-0,4 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,365 m
    a: 0,365 m
    l: 1,75 m
    l_f: 4,6 m
    g_wall: 2,15 kN/m²
    w_k: 0,95 kN/m²
    q_k: 2,3 kN/m²
    building_height: 6,5 m
    h: 2,6 m
    n_Gk: 29,47 kN/m
    n_Qk: 6,59 kN/m
  claimed:
    f_k: "1,8 N/mm²"
    f_d: "1,02 N/mm²"
    rho_2: "1,00"
    h_ef: "2,60 m"
    slenderness: "7,1"
    n_Ed.head: "49,7 kN/m"
    Phi_1.head: "0,833"
    n_Rd.head: "310,3 kN/m"
    compression.head: "16 %"
    n_Ed.mid: "53,4 kN/m"
    Phi_2: "0,794"
    n_Rd.mid: "295,7 kN/m"
    compression.mid: "18 %"
    n_Ed.foot: "57,2 kN/m"
    Phi_1.foot: "0,833"
    n_Rd.foot: "310,3 kN/m"
    compression.foot: "18 %"
    w_Ed: "1,43 kN/m²"
    n_wind_min: "5,1 kN/m"
    n_G.mid: "32,3 kN/m"
    verdict: pass
- id: "3.3"
  title: "Innenwand Obergeschoss"
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 6-0,7 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: true
    t: 0,175 m
    l: 3,6 m
    l_f: 4,6 m
    l_f2: 4,1 m
    g_wall: 1,7 kN/m²
    q_k: 1 kN/m²
    building_height: 6,5 m
    h: 2,6 m
    n_Gk: 34,89 kN/m
    n_Qk: 5,45 kN/m
  claimed:
    f_k: "4,1 N/mm²"
    f_d: "2,32 N/mm²"
    rho_2: "0,75"
    h_ef: "1,95 m"
    slenderness: "11,1"
    n_Ed.head: "55,3 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "365,9 kN/m"
    compression.head: "15 %"
    n_Ed.mid: "58,3 kN/m"
    Phi_2: "0,713"
    n_Rd.mid: "290,1 kN/m"
    compression.mid: "20 %"
    n_Ed.foot: "61,2 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "365,9 kN/m"
    compression.foot: "17 %"
    verdict: pass
- id: "3.4"
  title: "Innenwand Erdgeschoss"
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 6-0,7 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 3,6 m
    l_f: 4,6 m
    l_f2: 4,1 m
    g_wall: 1,7 kN/m²
    q_k: 2,3 kN/m²
    building_height: 6,5 m
    h: 2,6 m
    n_Gk: 72,02 kN/m
    n_Qk: 17,99 kN/m
  claimed:
    f_k: "4,1 N/mm²"
    f_d: "2,32 N/mm²"
    rho_2: "0,75"
    h_ef: "1,95 m"
    slenderness: "11,1"
    n_Ed.head: "68,9 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "365,9 kN/m"
    compression.head: "19 %"
    n_Ed.mid: "71,9 kN/m"
    Phi_2: "0,713"
    n_Rd.mid: "290,1 kN/m"
    compression.mid: "25 %"
    n_Ed.foot: "74,9 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "365,9 kN/m"
    compression.foot: "20 %"
    verdict: pass
