project: Dreifamilienhaus Zechenweg
positions:
- id: "12a"
  title: "Aussenwand Gartenseite EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 8-0,8 / LM21
    t: 0.3 m
    a: 0.3 m
    l: 1.99 m
    l_f: 5.25 m
    g_wall: 3.2 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 10.4 m
    slab: concrete
    q_k: 2.75 kN/m²
    h: 2.6 m
    n_Gk: 50.4 kN/m
    n_Qk: 15.6 kN/m
  claimed:
    f_k: "2,5 N/mm²"
    f_d: "1,42 N/mm²"
    rho_2: "1,00"
    h_ef: "2,60 m"
    slenderness: "8,7"
    Phi_2: "0,767"
    Phi_3.head: "0,725"
    Phi_3.foot: "0,725"
    n_Ed.head: "91,4 kN/m"
    n_Rd.head: "308,1 kN/m"
    compression.head: "30 %"
    n_Ed.mid: "97,1 kN/m"
    n_Rd.mid: "326,1 kN/m"
    compression.mid: "30 %"
    n_Ed.foot: "102,7 kN/m"
    n_Rd.foot: "308,1 kN/m"
    compression.foot: "33 %"
    verdict: pass
- id: "13a"
  title: "Mittelwand EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12-1,2 / MG IIa
    t: 0.1750 m
    l: 3.1 m
    l_f: 5.25 m
    l_f2: 4.5 m
    g_wall: 2.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 10.4 m
    slab: concrete
    q_k: 2.75 kN/m²
    h: 2.6 m
    n_Gk: 99.5 kN/m
    n_Qk: 40.4 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,95 m"
    slenderness: "11,1"
    Phi_2: "0,713"
    n_Ed.foot: "130,0 kN/m"
    n_Rd.mid: "353,7 kN/m"
    verdict: pass
- id: "14a"
  title: "Pfeiler Kueche/Essen EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: Mz 20-1,8 / MG III
    t: 0.24 m
    l: 0.49 m
    l_f: 5.25 m
    l_f2: 4.5 m
    g_wall: 4.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 10.4 m
    slab: concrete
    q_k: 2.75 kN/m²
    h: 2.6 m
    n_Gk: 206.9390 kN/m
    n_Qk: 76.3270 kN/m
  claimed:
    f_k: "7,5 N/mm²"
    f_d: "4,25 N/mm²"
    rho_2: "0,90"
    h_ef: "2,34 m"
    slenderness: "9,8"
    Phi_2: "0,745"
    n_Ed.foot: "410,7 kN/m"
    n_Rd.mid: "760,3 kN/m"
    verdict: pass
- id: "15a"
  title: "Treppenhauswand EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12-1,2 / MG II
    t: 0.24 m
    a: 0.24 m
    l: 4.3 m
    l_f: 4.5 m
    g_wall: 3.7 kN/m²
    wall_type: interior
    slab_support: end
    top_storey: false
    building_height: 10.4 m
    slab: concrete
    q_k: 2.75 kN/m²
    h: 2.6 m
    n_Gk: 55.6 kN/m
    n_Qk: 20.5 kN/m
  claimed:
    f_k: "5,6 N/mm²"
    f_d: "3,17 N/mm²"
    rho_2: "0,90"
    h_ef: "2,34 m"
    slenderness: "9,8"
    Phi_2: "0,745"
    Phi_3.head: "0,850"
    Phi_3.foot: "0,850"
    n_Ed.head: "105,8 kN/m"
    n_Rd.head: "647,4 kN/m"
    compression.head: "16 %"
    n_Ed.mid: "112,3 kN/m"
    n_Rd.mid: "567,7 kN/m"
    compression.mid: "20 %"
    n_Ed.foot: "118,8 kN/m"
    n_Rd.foot: "647,4 kN/m"
    compression.foot: "18 %"
    verdict: pass
