project: Mehrfamilienhaus, Haus 2
positions:
- id: A1
  title: Außenwand Nord EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-1,0 / NM II
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,6 m
    q_k: 2,3 kN/m²
    building_height: 11,6 m
    t: 0,24 m
    a: 0,24 m
    l: 2,26 m
    l_f: 4,6 m
    g_wall: 2,8 kN/m²
    n_Gk: 54,22 kN/m
    n_Qk: 18,39 kN/m
  claimed:
    f_k: 3,90 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,75
    n_Ed.head: 100,78 kN/m
    Phi_1.head: 0,833
    n_Rd.head: 442,00 kN/m
    compression.head: 23 %
    n_Ed.mid: 105,70 kN/m
    Phi_2: 0,745
    n_Rd.mid: 395,38 kN/m
    compression.mid: 27 %
    n_Ed.foot: 110,61 kN/m
    Phi_1.foot: 0,833
    n_Rd.foot: 442,00 kN/m
    compression.foot: 25 %
    verdict: pass
- id: A2
  title: Außenwand West EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 8-0,9 / NM II
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,6 m
    q_k: 2,3 kN/m²
    building_height: 11,6 m
    t: 0,3 m
    a: 0,3 m
    l: 1,51 m
    l_f: 3,8 m
    g_wall: 3,2 kN/m²
    n_Gk: 53,30 kN/m
    n_Qk: 14,11 kN/m
  claimed:
    f_k: 3,10 N/mm²
    f_d: 1,76 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,67
    n_Ed.head: 67,41 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 474,30 kN/m
    compression.head: 14 %
    n_Ed.mid: 71,57 kN/m
    Phi_2: 0,767
    n_Rd.mid: 404,41 kN/m
    compression.mid: 18 %
    n_Ed.foot: 75,73 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 474,30 kN/m
    compression.foot: 16 %
    verdict: pass
- id: I1
  title: Mittelwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 20-1,4 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,6 m
    q_k: 2,3 kN/m²
    building_height: 11,6 m
    t: 0,175 m
    l: 4,01 m
    l_f: 4,6 m
    l_f2: 4,6 m
    g_wall: 2,9 kN/m²
    n_Gk: 132,50 kN/m
    n_Qk: 45,19 kN/m
  claimed:
    f_k: 6,70 N/mm²
    f_d: 3,80 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,14
    n_Ed.head: 246,66 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 597,98 kN/m
    compression.head: 41 %
    n_Ed.mid: 251,75 kN/m
    Phi_2: 0,713
    n_Rd.mid: 474,01 kN/m
    compression.mid: 53 %
    n_Ed.foot: 256,84 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 597,98 kN/m
    compression.foot: 43 %
    verdict: pass
- id: I2
  title: Mittelwand 1. OG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,6 m
    q_k: 2,3 kN/m²
    building_height: 11,6 m
    t: 0,175 m
    l: 4,01 m
    l_f: 4,6 m
    l_f2: 4,6 m
    g_wall: 2,5 kN/m²
    n_Gk: 87,10 kN/m
    n_Qk: 31,96 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,14
    n_Ed.head: 70,17 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 446,25 kN/m
    compression.head: 16 %
    n_Ed.mid: 74,56 kN/m
    Phi_2: 0,713
    n_Rd.mid: 353,74 kN/m
    compression.mid: 21 %
    n_Ed.foot: 78,95 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 446,25 kN/m
    compression.foot: 18 %
    verdict: pass
