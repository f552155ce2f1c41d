project: Kindertagesstätte, Personalhaus
positions:
- id: '03'
  title: Außenwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,65 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    building_height: 7,8 m
    w_k: 0,72 kN/m²
    t: 0,175 m
    a: 0,175 m
    l: 2,5 m
    g_wall: 3,4 kN/m²
    n_Gk: 40,62 kN/m
    n_Qk: 16,04 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,988 m
    slenderness: 11,36
    Phi_1.head: 0,750
    n_Ed.head: 78,9 kN/m
    n_Rd.head: 520,6 kN/m
    compression.head: 0,15
    Phi_2: 0,708
    n_Ed.mid: 85,0 kN/m
    n_Rd.mid: 491,6 kN/m
    compression.mid: 0,17
    Phi_1.foot: 0,750
    n_Ed.foot: 91,1 kN/m
    n_Rd.foot: 520,6 kN/m
    compression.foot: 0,17
    n_wind_min: 8,6 kN/m
    n_G.mid: 45,1 kN/m
    verdict: pass
- id: '04'
  title: Außenwand Anbau unter Dachdecke
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    top_storey: true
    slab: concrete
    h: 2,65 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    building_height: 7,8 m
    w_k: 0,72 kN/m²
    t: 0,175 m
    a: 0,175 m
    l: 3 m
    g_wall: 3,4 kN/m²
    n_Gk: 15,41 kN/m
    n_Qk: 6,02 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,988 m
    slenderness: 11,36
    Phi_1.head: 0,750
    n_Ed.head: 29,8 kN/m
    n_Rd.head: 520,6 kN/m
    compression.head: 0,06
    Phi_2: 0,708
    n_Ed.mid: 35,9 kN/m
    n_Rd.mid: 491,6 kN/m
    compression.mid: 0,07
    Phi_1.foot: 0,750
    n_Ed.foot: 42,0 kN/m
    n_Rd.foot: 520,6 kN/m
    compression.foot: 0,08
    n_wind_min: 8,6 kN/m
    n_G.mid: 19,9 kN/m
    verdict: pass
- id: '05'
  title: Innenpfeiler im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,65 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    building_height: 7,8 m
    t: 0,175 m
    l: 0,5 m
    g_wall: 3,8 kN/m²
    l_f2: 5,1 m
    n_Gk: 328,80 kN/m
    n_Qk: 124,76 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,988 m
    slenderness: 11,36
    Phi_1.head: 0,900
    n_Ed.head: 631,0 kN/m
    n_Rd.head: 937,2 kN/m
    compression.head: 0,67
    Phi_2: 0,708
    n_Ed.mid: 637,8 kN/m
    n_Rd.mid: 737,4 kN/m
    compression.mid: 0,87
    Phi_1.foot: 0,900
    n_Ed.foot: 644,6 kN/m
    n_Rd.foot: 937,2 kN/m
    compression.foot: 0,69
    verdict: pass
- id: '06'
  title: Innenwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,65 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    building_height: 7,8 m
    t: 0,15 m
    l: 3,75 m
    g_wall: 3 kN/m²
    l_f2: 5,1 m
    n_Gk: 94,60 kN/m
    n_Qk: 34,42 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,988 m
    slenderness: 13,25
    Phi_1.head: 0,900
    n_Ed.head: 179,3 kN/m
    n_Rd.head: 535,5 kN/m
    compression.head: 0,33
    Phi_2: 0,657
    n_Ed.mid: 184,7 kN/m
    n_Rd.mid: 390,8 kN/m
    compression.mid: 0,47
    Phi_1.foot: 0,900
    n_Ed.foot: 190,1 kN/m
    n_Rd.foot: 535,5 kN/m
    compression.foot: 0,35
    verdict: pass
