project: Wohnanlage Hafenblick, Haus 2
positions:
- id: EG.A1
  title: Außenwand Nord
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12.1 m
    t: 0.175 m
    a: 0.175 m
    h: 2.6 m
    l: 3.75 m
    l_f: 5.75 m
    q_k: 2.7 kN/m²
    g_wall: 3.75 kN/m²
    w_k: 1.12 kN/m²
    n_Gk: 94.98 kN/m
    n_Qk: 22.68 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_1.head: 0,642
    Phi_2: 0,713
    Phi_1.foot: 0,642
    n_Ed.head: 162,2 kN/m
    n_Rd.head: 668,1 kN/m
    compression.head: 0,24
    n_Ed.mid: 168,8 kN/m
    n_Rd.mid: 742,8 kN/m
    compression.mid: 0,23
    n_Ed.foot: 175,4 kN/m
    n_Rd.foot: 668,1 kN/m
    compression.foot: 0,26
    w_Ed: 1,68 kN/m²
    n_wind_min: 12,8 kN/m
    n_G.mid: 99,9 kN/m
    verdict: pass
- id: EG.A2
  title: Außenwand Süd
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12.1 m
    t: 0.15 m
    a: 0.15 m
    h: 2.6 m
    l: 1.5 m
    l_f: 5.1 m
    q_k: 2.7 kN/m²
    g_wall: 3.25 kN/m²
    w_k: 1.12 kN/m²
    n_Gk: 79.08 kN/m
    n_Qk: 20.49 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 13,0
    Phi_1.head: 0,750
    Phi_2: 0,664
    Phi_1.foot: 0,750
    n_Ed.head: 82,4 kN/m
    n_Rd.head: 669,4 kN/m
    compression.head: 0,12
    n_Ed.mid: 88,1 kN/m
    n_Rd.mid: 592,7 kN/m
    compression.mid: 0,15
    n_Ed.foot: 93,8 kN/m
    n_Rd.foot: 669,4 kN/m
    compression.foot: 0,14
    w_Ed: 1,68 kN/m²
    n_wind_min: 15,1 kN/m
    n_G.mid: 56,0 kN/m
    verdict: pass
- id: EG.I1
  title: Flurwand
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12.1 m
    t: 0.2 m
    h: 2.6 m
    l: 4.5 m
    l_f: 5.75 m
    q_k: 2.7 kN/m²
    g_wall: 4.25 kN/m²
    n_Gk: 233.79 kN/m
    n_Qk: 61.88 kN/m
  claimed:
    f_k: 12,9 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 9,8
    Phi_1.head: 0,900
    Phi_2: 0,745
    Phi_1.foot: 0,900
    n_Ed.head: 408,4 kN/m
    n_Rd.head: 1315,8 kN/m
    compression.head: 0,31
    n_Ed.mid: 415,9 kN/m
    n_Rd.mid: 1089,8 kN/m
    compression.mid: 0,38
    n_Ed.foot: 423,4 kN/m
    n_Rd.foot: 1315,8 kN/m
    compression.foot: 0,32
    verdict: pass
- id: EG.I2
  title: Trennwand
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12.1 m
    t: 0.24 m
    h: 2.6 m
    l: 6.25 m
    l_f: 5.75 m
    q_k: 2.7 kN/m²
    g_wall: 5.05 kN/m²
    n_Gk: 240.03 kN/m
    n_Qk: 61.88 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,8
    Phi_1.head: 0,900
    Phi_2: 0,745
    Phi_1.foot: 0,900
    n_Ed.head: 416,9 kN/m
    n_Rd.head: 856,8 kN/m
    compression.head: 0,49
    n_Ed.mid: 425,7 kN/m
    n_Rd.mid: 709,7 kN/m
    compression.mid: 0,60
    n_Ed.foot: 434,6 kN/m
    n_Rd.foot: 856,8 kN/m
    compression.foot: 0,51
    verdict: pass
