project: Wohnhaus Mühlgasse, 2. Nachtrag
positions:
- id: "N2"
  title: "Mittelwand im Erdgeschoss"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12-1,4 / MG IIa
    building_height: 9,8 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t_slab: 0,18 m
    t: 0,175 m
    h: 2,6 m
    l: 3,8 m
    l_f: 4,75 m
    g_wall: 2,8 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 93,74 kN/m
    n_Qk: 32,52 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,95 m"
    slenderness: "11,1"
    Phi_2: "0,71"
    Phi_3.head: "0,90"
    Phi_3.foot: "0,90"
    n_Ed.head: "175 kN/m"
    n_Rd.head: "446 kN/m"
    n_Ed.mid: "180 kN/m"
    n_Rd.mid: "354 kN/m"
    n_Ed.foot: "185 kN/m"
    n_Rd.foot: "446 kN/m"
    verdict: pass
- id: "N3"
  title: "Außenwand zum Hof im Erdgeschoss"
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 8-0,9 / MG IIa
    building_height: 9,8 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t_slab: 0,18 m
    t: 0,3 m
    a: 0,3 m
    h: 2,6 m
    l: 1,75 m
    l_f: 4,75 m
    g_wall: 3,4 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 47,74 kN/m
    n_Qk: 11,3 kN/m
  claimed:
    f_k: "3,7 N/mm²"
    f_d: "2,10 N/mm²"
    rho_2: "0,75"
    h_ef: "1,95 m"
    slenderness: "6,5"
    Phi_2: "0,80"
    Phi_3.head: "0,81"
    Phi_3.foot: "0,81"
    n_Ed.head: "81 kN/m"
    n_Rd.head: "508 kN/m"
    n_Ed.mid: "87 kN/m"
    n_Rd.mid: "505 kN/m"
    n_Ed.foot: "93 kN/m"
    n_Rd.foot: "508 kN/m"
    verdict: pass
- id: "N4"
  title: "Mittelwand im Keller"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12-1,8 / MG III
    building_height: 9,8 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t_slab: 0,18 m
    t: 0,24 m
    h: 2,3 m
    l: 3,8 m
    l_f: 4,75 m
    g_wall: 4,6 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 137,24 kN/m
    n_Qk: 46,18 kN/m
  claimed:
    f_k: "5,6 N/mm²"
    f_d: "3,17 N/mm²"
    rho_2: "0,90"
    h_ef: "2,07 m"
    slenderness: "8,6"
    Phi_2: "0,77"
    Phi_3.head: "0,90"
    Phi_3.foot: "0,90"
    n_Ed.head: "185 kN/m"
    n_Rd.head: "685 kN/m"
    n_Ed.mid: "192 kN/m"
    n_Rd.mid: "585 kN/m"
    n_Ed.foot: "199 kN/m"
    n_Rd.foot: "685 kN/m"
    verdict: pass
- id: "N5"
  title: "Treppenhauswand im Erdgeschoss"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20-2,0 / MG IIa
    building_height: 9,8 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t_slab: 0,18 m
    t: 0,24 m
    a: 0,24 m
    h: 2,6 m
    l: 4,2 m
    l_f: 4,75 m
    g_wall: 5,1 kN/m²
    wall_type: "interior"
    slab_support: "end"
    top_storey: false
    n_Gk: 62,14 kN/m
    n_Qk: 16,8 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    rho_2: "0,90"
    h_ef: "2,34 m"
    slenderness: "9,8"
    Phi_2: "0,75"
    Phi_3.head: "0,81"
    Phi_3.foot: "0,81"
    n_Ed.head: "109 kN/m"
    n_Rd.head: "660 kN/m"
    n_Ed.mid: "118 kN/m"
    n_Rd.mid: "608 kN/m"
    n_Ed.foot: "127 kN/m"
    n_Rd.foot: "660 kN/m"
    verdict: pass
