project: Mehrfamilienhaus BA II
positions:
- id: MW 31
  title: Außenwand 2. OG
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 9 m
    slab: concrete
    h: 2,625 m
    wall_type: exterior
    slab_support: end
    masonry: Hbl 4-0,8 / NM IIa
    top_storey: true
    t: 0,3 m
    a: 0,3 m
    l: 3,5 m
    l_f: 4,9 m
    q_k: 1 kN/m²
    g_wall: 3,4 kN/m²
    n_Gk: 15 kN/m
    n_Qk: 1,8 kN/m
  claimed:
    f_k: 2,40 N/mm²
    f_d: 1,36 N/mm²
    rho_2: 1,00
    h_ef: 2,63 m
    slenderness: 8,75
    Phi_1.head: 0,783
    n_Ed.head: 23,0 kN/m
    n_Rd.head: 319,6 kN/m
    compression.head: 7 %
    Phi_2: 0,766
    n_Ed.mid: 29,0 kN/m
    n_Rd.mid: 312,4 kN/m
    compression.mid: 9 %
    Phi_1.foot: 0,783
    n_Ed.foot: 35,0 kN/m
    n_Rd.foot: 319,6 kN/m
    compression.foot: 11 %
    verdict: pass
- id: MW 11
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 9 m
    slab: concrete
    h: 2,625 m
    wall_type: exterior
    slab_support: end
    masonry: Hbl 4-0,8 / NM IIa
    top_storey: false
    t: 0,3 m
    a: 0,3 m
    l: 3,5 m
    l_f: 4,9 m
    q_k: 2,7 kN/m²
    g_wall: 3,4 kN/m²
    n_Gk: 55,7 kN/m
    n_Qk: 11,8 kN/m
  claimed:
    f_k: 2,40 N/mm²
    f_d: 1,36 N/mm²
    rho_2: 1,00
    h_ef: 2,63 m
    slenderness: 8,75
    Phi_1.head: 0,783
    n_Ed.head: 92,9 kN/m
    n_Rd.head: 319,6 kN/m
    compression.head: 29 %
    Phi_2: 0,766
    n_Ed.mid: 98,9 kN/m
    n_Rd.mid: 312,4 kN/m
    compression.mid: 32 %
    Phi_1.foot: 0,783
    n_Ed.foot: 104,9 kN/m
    n_Rd.foot: 319,6 kN/m
    compression.foot: 33 %
    verdict: pass
- id: MW 12
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 9 m
    slab: concrete
    h: 2,625 m
    wall_type: interior
    slab_support: intermediate
    masonry: Vbl 12-1,6 / NM IIa
    top_storey: false
    t: 0,24 m
    l: 4,25 m
    l_f: 4,9 m
    l_f2: 4,9 m
    q_k: 2,7 kN/m²
    g_wall: 4 kN/m²
    n_Gk: 138,7 kN/m
    n_Qk: 39,1 kN/m
  claimed:
    f_k: 6,10 N/mm²
    f_d: 3,46 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,84
    Phi_1.head: 0,900
    n_Ed.head: 245,9 kN/m
    n_Rd.head: 746,6 kN/m
    compression.head: 33 %
    Phi_2: 0,743
    n_Ed.mid: 253,0 kN/m
    n_Rd.mid: 616,7 kN/m
    compression.mid: 41 %
    Phi_1.foot: 0,900
    n_Ed.foot: 260,1 kN/m
    n_Rd.foot: 746,6 kN/m
    compression.foot: 35 %
    verdict: pass
- id: MW 13
  title: Innenwand EG am Bad
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 9 m
    slab: concrete
    h: 2,625 m
    wall_type: interior
    slab_support: intermediate
    masonry: Vbl 12-1,6 / NM IIa
    top_storey: false
    t: 0,175 m
    l: 1,75 m
    l_f: 4,9 m
    l_f2: 4,9 m
    q_k: 2,7 kN/m²
    g_wall: 3,1 kN/m²
    n_Gk: 138,7 kN/m
    n_Qk: 39,1 kN/m
  claimed:
    f_k: 6,10 N/mm²
    f_d: 3,46 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,25
    Phi_1.head: 0,900
    n_Ed.head: 197,3 kN/m
    n_Rd.head: 544,4 kN/m
    compression.head: 36 %
    Phi_2: 0,711
    n_Ed.mid: 202,8 kN/m
    n_Rd.mid: 430,0 kN/m
    compression.mid: 47 %
    Phi_1.foot: 0,900
    n_Ed.foot: 208,3 kN/m
    n_Rd.foot: 544,4 kN/m
    compression.foot: 38 %
    verdict: pass
