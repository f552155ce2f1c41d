project: Doppelhaus Lerchenfeld
positions:
- id: '11'
  title: Außenwand West, EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 4-0,60 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8.9 m
    t: 0.3 m
    a: 0.2 m
    h: 2.55 m
    l: 2.87 m
    l_f: 4.9 m
    q_k: 2.3 kN/m²
    g_wall: 2.4 kN/m²
    w_k: 0.65 kN/m²
    n_Gk: 36.90 kN/m
    n_Qk: 12.96 kN/m
    combination: shortcut
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,5
    Phi_1.head: 0,60
    n_Ed.head: 69,8 kN/m
    n_Rd.head: 306,0 kN/m
    compression.head: 0,23
    Phi_2: 0,49
    n_Ed.mid: 74,1 kN/m
    n_Rd.mid: 249,9 kN/m
    compression.mid: 0,30
    Phi_1.foot: 0,60
    n_Ed.foot: 78,4 kN/m
    n_Rd.foot: 306,0 kN/m
    compression.foot: 0,26
    n_wind_min: 6,2 kN/m
    n_G.mid: 40,0 kN/m
    verdict: pass
- id: '12'
  title: Innenwand Küche, EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.9 m
    t: 0.175 m
    h: 2.55 m
    l: 3.12 m
    l_f: 4.9 m
    q_k: 2.3 kN/m²
    g_wall: 3.45 kN/m²
    n_Gk: 86.86 kN/m
    n_Qk: 30.32 kN/m
    combination: shortcut
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 10,9
    Phi_1.head: 0,90
    n_Ed.head: 164,1 kN/m
    n_Rd.head: 625,3 kN/m
    compression.head: 0,26
    Phi_2: 0,72
    n_Ed.mid: 170,2 kN/m
    n_Rd.mid: 500,2 kN/m
    compression.mid: 0,34
    Phi_1.foot: 0,90
    n_Ed.foot: 176,4 kN/m
    n_Rd.foot: 625,3 kN/m
    compression.foot: 0,28
    verdict: pass
- id: '13'
  title: Außenwand Ost, EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: PP 4-0,60 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8.9 m
    t: 0.3 m
    a: 0.2 m
    h: 2.55 m
    l: 1.62 m
    l_f: 3.7 m
    q_k: 2.3 kN/m²
    g_wall: 2.4 kN/m²
    w_k: 0.65 kN/m²
    n_Gk: 27.38 kN/m
    n_Qk: 10.90 kN/m
    combination: shortcut
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,5
    Phi_1.head: 0,60
    n_Ed.head: 53,6 kN/m
    n_Rd.head: 306,0 kN/m
    compression.head: 0,18
    Phi_2: 0,49
    n_Ed.mid: 57,9 kN/m
    n_Rd.mid: 249,9 kN/m
    compression.mid: 0,23
    Phi_1.foot: 0,60
    n_Ed.foot: 62,2 kN/m
    n_Rd.foot: 306,0 kN/m
    compression.foot: 0,20
    verdict: pass
- id: '14'
  title: Innenwand KG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS 12-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.9 m
    t: 0.24 m
    h: 2.3 m
    l: 3.12 m
    l_f: 4.9 m
    q_k: 2.3 kN/m²
    g_wall: 4.6 kN/m²
    n_Gk: 129.79 kN/m
    n_Qk: 42.88 kN/m
    combination: shortcut
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,90
    h_ef: 2,07 m
    slenderness: 8,6
    Phi_1.head: 0,90
    n_Ed.head: 194,0 kN/m
    n_Rd.head: 734,4 kN/m
    compression.head: 0,26
    Phi_2: 0,77
    n_Ed.mid: 201,4 kN/m
    n_Rd.mid: 628,3 kN/m
    compression.mid: 0,32
    Phi_1.foot: 0,90
    n_Ed.foot: 208,8 kN/m
    n_Rd.foot: 734,4 kN/m
    compression.foot: 0,28
    verdict: pass
