project: Wohnanlage Am Mühlgraben, Haus 2
positions:
- id: A-01
  title: Außenwand Achse A, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 12-1,8 / DM
    t: 175 mm
    h: 2,7 m
    l: 3,25 m
    n_Gk: 89,1 kN/m
    n_Qk: 21,9 kN/m
    g_wall: 3,75 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    l_f: 5,6 m
    q_k: 2,7 kN/m²
    a: 175 mm
    w_k: 0,95 kN/m²
  claimed:
    f_k: 9,4 N/mm²
    f_d: 5,33 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    n_Ed.head: 153,1 kN/m
    n_Ed.mid: 160,0 kN/m
    n_Ed.foot: 166,8 kN/m
    Phi_1.head: 0,900
    Phi_2: 0,703
    Phi_1.foot: 0,900
    n_Rd.head: 839,0 kN/m
    n_Rd.mid: 655,0 kN/m
    n_Rd.foot: 839,0 kN/m
    compression.head: 0,18
    compression.mid: 0,24
    compression.foot: 0,20
    n_wind_min: 11,7 kN/m
    n_G.mid: 94,2 kN/m
    wind_min_load: 0,12
    verdict: pass
- id: B-01
  title: Innenwand Achse B, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-1,8 / DM
    t: 240 mm
    h: 2,7 m
    l: 6,1 m
    n_Gk: 189,8 kN/m
    n_Qk: 56,3 kN/m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    l_f: 5,6 m
    q_k: 2,7 kN/m²
    l_f2: 4,1 m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,1
    n_Ed.head: 340,7 kN/m
    n_Ed.mid: 349,2 kN/m
    n_Ed.foot: 357,8 kN/m
    Phi_1.head: 0,900
    Phi_2: 0,737
    Phi_1.foot: 0,900
    n_Rd.head: 1285,2 kN/m
    n_Rd.mid: 1052,8 kN/m
    n_Rd.foot: 1285,2 kN/m
    compression.head: 0,27
    compression.mid: 0,33
    compression.foot: 0,28
    verdict: pass
- id: B-21
  title: Innenwand Achse B, 2. OG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 175 mm
    h: 2,7 m
    l: 6,1 m
    n_Gk: 88 kN/m
    n_Qk: 22,9 kN/m
    g_wall: 2,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    l_f: 5,6 m
    q_k: 2,7 kN/m²
    l_f2: 4,1 m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    n_Ed.head: 153,2 kN/m
    n_Ed.mid: 158,3 kN/m
    n_Ed.foot: 163,4 kN/m
    Phi_1.head: 0,900
    Phi_2: 0,703
    Phi_1.foot: 0,900
    n_Rd.head: 624,8 kN/m
    n_Rd.mid: 487,8 kN/m
    n_Rd.foot: 624,8 kN/m
    compression.head: 0,25
    compression.mid: 0,32
    compression.foot: 0,26
    verdict: pass
- id: C-01
  title: Fassadenpfeiler Achse C, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-1,8 / DM
    t: 240 mm
    h: 2,7 m
    l: 0,625 m
    n_Gk: 169,28 kN/m
    n_Qk: 44,48 kN/m
    g_wall: 4,7 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    l_f: 4,1 m
    q_k: 2,7 kN/m²
    a: 240 mm
    w_k: 0,95 kN/m²
    b_wind: 1,65 m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,1
    Phi_1.head: 0,900
    Phi_2: 0,737
    Phi_1.foot: 0,900
    compression.head: 0,23
    compression.mid: 0,29
    compression.foot: 0,24
    wind_min_load: 0,13
    verdict: pass
