project: Stadtvilla Weidenufer 3
positions:
- id: M1
  title: Außenwand West, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11,2 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    a: 0,175 m
    h: 2,6 m
    l: 2,5 m
    l_f: 5,25 m
    g_wall: 2,8 kN/m²
    w_k: 0,88 kN/m²
    n_Gk: 59,1 kN/m
    n_Qk: 20,3 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_1.head: 0,725
    Phi_2: 0,713
    Phi_1.foot: 0,725
    n_Ed.head: 110,2 kN/m
    n_Ed.mid: 115,1 kN/m
    n_Ed.foot: 120,1 kN/m
    n_Rd.head: 402,6 kN/m
    n_Rd.mid: 396,2 kN/m
    n_Rd.foot: 402,6 kN/m
    compression.head: 0,27
    compression.mid: 0,29
    compression.foot: 0,30
    n_wind_min: 10,1 kN/m
    verdict: pass
- id: M2
  title: Wohnungstrennwand, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 11,2 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,6 m
    l: 5 m
    l_f: 5,25 m
    l_f2: 4,5 m
    g_wall: 5,1 kN/m²
    n_Gk: 156,3 kN/m
    n_Qk: 53,5 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,8
    Phi_1.head: 0,900
    Phi_2: 0,745
    Phi_1.foot: 0,900
    n_Ed.head: 250,8 kN/m
    n_Ed.mid: 259,7 kN/m
    n_Ed.foot: 268,7 kN/m
    n_Rd.head: 856,8 kN/m
    n_Rd.mid: 709,7 kN/m
    n_Rd.foot: 856,8 kN/m
    compression.head: 0,29
    compression.mid: 0,37
    compression.foot: 0,31
    verdict: pass
- id: M3
  title: Wandpfeiler Küche, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 11,2 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,6 m
    l: 0,5 m
    l_f: 5,25 m
    l_f2: 4,5 m
    g_wall: 3,8 kN/m²
    n_Gk: 149,6 kN/m
    n_Qk: 53,5 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_1.head: 0,900
    Phi_2: 0,713
    Phi_1.foot: 0,900
    n_Ed.head: 282,2 kN/m
    n_Ed.mid: 288,9 kN/m
    n_Ed.foot: 295,5 kN/m
    n_Rd.head: 937,1 kN/m
    n_Rd.mid: 742,8 kN/m
    n_Rd.foot: 937,1 kN/m
    compression.head: 0,30
    compression.mid: 0,39
    compression.foot: 0,32
    verdict: pass
- id: M4
  title: Außenwand Ost, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11,2 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    a: 0,175 m
    h: 2,6 m
    l: 3 m
    l_f: 4,5 m
    g_wall: 2,8 kN/m²
    w_k: 0,88 kN/m²
    n_Gk: 49,8 kN/m
    n_Qk: 18,2 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    Phi_1.head: 0,850
    Phi_2: 0,713
    Phi_1.foot: 0,850
    n_Ed.head: 94,5 kN/m
    n_Ed.mid: 99,4 kN/m
    n_Ed.foot: 104,4 kN/m
    n_Rd.head: 472,0 kN/m
    n_Rd.mid: 396,2 kN/m
    n_Rd.foot: 472,0 kN/m
    compression.head: 0,20
    compression.mid: 0,25
    compression.foot: 0,22
    n_wind_min: 10,1 kN/m
    verdict: pass
