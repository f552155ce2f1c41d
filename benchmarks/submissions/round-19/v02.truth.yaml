project: Kindertagesstätte Wiesengrund
positions:
- id: "W 10"
  title: "Außenwand Gruppenraum"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,50 / DM
    t: 0.3650 m
    a: 0.25 m
    l: 2.5 m
    l_f: 5.9 m
    g_wall: 2.55 kN/m²
    w_k: 0.88 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 7.4 m
    slab: concrete
    q_k: 3.8 kN/m²
    h: 2.85 m
    n_Gk: 36.1 kN/m
    n_Qk: 13.7 kN/m
  claimed:
    f_k: "2,6 N/mm²"
    f_d: "1,47 N/mm²"
    rho_2: "1,00"
    h_ef: "2,85 m"
    slenderness: "7,8"
    n_Ed.head: "69,3 kN/m"
    Phi_1.head: "0,422"
    n_Rd.head: "227,1 kN/m"
    compression.head: "0,31"
    n_Ed.mid: "74,2 kN/m"
    Phi_2: "0,515"
    n_Rd.mid: "277,0 kN/m"
    compression.mid: "0,27"
    n_Ed.foot: "79,1 kN/m"
    Phi_1.foot: "0,422"
    n_Rd.foot: "227,1 kN/m"
    compression.foot: "0,35"
    n_wind_min: "8,4 kN/m"
    n_G.mid: "39,7 kN/m"
    verdict: pass
- id: "W 11"
  title: "Flurwand"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 0.24 m
    l: 4 m
    l_f: 5.9 m
    l_f2: 3.2 m
    g_wall: 3.7 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 7.4 m
    slab: concrete
    q_k: 3.8 kN/m²
    h: 2.85 m
    n_Gk: 70.7 kN/m
    n_Qk: 31.4 kN/m
  claimed:
    f_k: "5,6 N/mm²"
    f_d: "3,17 N/mm²"
    rho_2: "0,90"
    h_ef: "2,57 m"
    slenderness: "10,7"
    n_Ed.head: "142,5 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "685,4 kN/m"
    compression.head: "0,21"
    n_Ed.mid: "149,7 kN/m"
    Phi_2: "0,724"
    n_Rd.mid: "551,7 kN/m"
    compression.mid: "0,27"
    n_Ed.foot: "156,8 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "685,4 kN/m"
    compression.foot: "0,23"
    verdict: pass
- id: "W 12"
  title: "Außenwand Windfang"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,50 / DM
    t: 0.24 m
    a: 0.14 m
    l: 3 m
    l_f: 2.4 m
    g_wall: 1.8 kN/m²
    w_k: 1.3 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: true
    building_height: 7.4 m
    slab: concrete
    q_k: 3.8 kN/m²
    h: 2.85 m
    n_Gk: 5.4 kN/m
    n_Qk: 1.4 kN/m
  claimed:
    f_k: "2,6 N/mm²"
    f_d: "1,47 N/mm²"
    rho_2: "1,00"
    h_ef: "2,85 m"
    slenderness: "11,9"
    n_Ed.head: "9,4 kN/m"
    Phi_1.head: "0,194"
    n_Rd.head: "68,7 kN/m"
    compression.head: "0,14"
    n_Ed.mid: "12,9 kN/m"
    Phi_2: "0,341"
    n_Rd.mid: "120,5 kN/m"
    compression.mid: "0,11"
    n_Ed.foot: "16,3 kN/m"
    Phi_1.foot: "0,525"
    n_Rd.foot: "185,6 kN/m"
    compression.foot: "0,09"
    verdict: pass
- id: "W 13"
  title: "Pfeiler Mehrzweckraum"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0.24 m
    l: 0.3650 m
    l_f: 5.9 m
    l_f2: 3.2 m
    g_wall: 4.7 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 7.4 m
    slab: concrete
    q_k: 3.8 kN/m²
    h: 2.85 m
    n_Gk: 290.4110 kN/m
    n_Qk: 116.4380 kN/m
  claimed:
    f_k: "7,0 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,90"
    h_ef: "2,57 m"
    slenderness: "10,7"
    n_Ed.head: "566,7 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "856,8 kN/m"
    compression.head: "0,66"
    n_Ed.mid: "575,8 kN/m"
    Phi_2: "0,724"
    n_Rd.mid: "689,6 kN/m"
    compression.mid: "0,83"
    n_Ed.foot: "584,8 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "856,8 kN/m"
    compression.foot: "0,68"
    verdict: pass
