project: Arztpraxis Am Stadtgraben
positions:
- id: '3'
  title: Außenwand Praxis EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7.6 m
    t: 0.24 m
    a: 0.24 m
    h: 2.72 m
    l: 3.365 m
    l_f: 4.95 m
    q_k: 2.8 kN/m²
    g_wall: 3.7 kN/m²
    w_k: 0.81 kN/m²
    n_Gk: 53.08 kN/m
    n_Qk: 16.96 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,45 m
    slenderness: 10,20
    Phi_1.foot: 0,775
    Phi_1.head: 0,775
    Phi_2: 0,736
    n_Ed.head: 97,1 kN/m
    n_Rd.head: 527,0 kN/m
    compression.head: 0,18
    n_Ed.mid: 103,9 kN/m
    n_Rd.mid: 500,2 kN/m
    compression.mid: 0,21
    n_Ed.foot: 110,7 kN/m
    n_Rd.foot: 527,0 kN/m
    compression.foot: 0,21
    n_wind_min: 7,3 kN/m
    n_G.mid: 58,1 kN/m
    wind_min_load: 0,13
    verdict: pass
- id: '4'
  title: Treppenhauswand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: interior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7.6 m
    t: 0.175 m
    a: 0.175 m
    h: 2.72 m
    l: 2.99 m
    l_f: 4.95 m
    q_k: 2.8 kN/m²
    g_wall: 2.8 kN/m²
    n_Gk: 45.24 kN/m
    n_Qk: 15.26 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,04 m
    slenderness: 11,66
    Phi_1.foot: 0,900
    Phi_1.head: 0,900
    Phi_2: 0,701
    n_Ed.head: 84,0 kN/m
    n_Rd.head: 446,3 kN/m
    compression.head: 0,19
    n_Ed.mid: 89,1 kN/m
    n_Rd.mid: 347,3 kN/m
    compression.mid: 0,26
    n_Ed.foot: 94,2 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.foot: 0,21
    verdict: pass
- id: '5'
  title: Innenpfeiler Empfang EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 20-2,0 / NM III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7.6 m
    t: 0.24 m
    h: 2.72 m
    l: 0.74 m
    l_f: 3.9 m
    q_k: 2.8 kN/m²
    g_wall: 5.1 kN/m²
    n_Gk: 204.86 kN/m
    n_Qk: 76.09 kN/m
  claimed:
    A: 0,178 m²
    f_k: 9,1 N/mm²
    f_d: 5,16 N/mm²
    rho_2: 0,90
    h_ef: 2,45 m
    slenderness: 10,20
    Phi_1.foot: 0,900
    Phi_1.head: 0,900
    Phi_2: 0,736
    n_Ed.head: 390,7 kN/m
    n_Rd.head: 1113,8 kN/m
    compression.head: 0,35
    n_Ed.mid: 400,0 kN/m
    n_Rd.mid: 910,3 kN/m
    compression.mid: 0,44
    n_Ed.foot: 409,5 kN/m
    n_Rd.foot: 1113,8 kN/m
    compression.foot: 0,37
    verdict: pass
- id: '6'
  title: Innenwand Wartezimmer EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7.6 m
    t: 0.115 m
    h: 2.72 m
    l: 2.49 m
    l_f: 3.2 m
    q_k: 2.8 kN/m²
    g_wall: 1.95 kN/m²
    n_Gk: 56.20 kN/m
    n_Qk: 20.42 kN/m
  claimed:
    A: 0,286 m²
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,70 m
    slenderness: 14,80
    Phi_1.foot: 0,900
    Phi_1.head: 0,900
    Phi_2: 0,609
    n_Ed.head: 106,5 kN/m
    n_Rd.head: 293,3 kN/m
    compression.head: 0,36
    n_Ed.mid: 110,1 kN/m
    n_Rd.mid: 198,4 kN/m
    compression.mid: 0,55
    n_Ed.foot: 113,7 kN/m
    n_Rd.foot: 293,3 kN/m
    compression.foot: 0,39
    verdict: pass
