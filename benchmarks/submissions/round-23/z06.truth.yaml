project: Siedlungshaus Typ 3
positions:
- id: '2'
  title: Außenwand Nord EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: Hbl 6 / NM IIa
    building_height: 8,1 m
    q_k: 2,7 kN/m²
    t: 0,3 m
    a: 0,2 m
    h: 2,55 m
    l: 2,75 m
    l_f: 4,4 m
    g_wall: 3,4 kN/m²
    n_Gk: 36,80 kN/m
    n_Qk: 12,10 kN/m
  claimed:
    f_k: 3,1 N/mm²
    f_d: 1,76 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,5
    Phi_1.head: 0,60
    Phi_1.foot: 0,60
    Phi_2: 0,49
    n_Ed.head: 67,8 kN/m
    n_Rd.head: 316,2 kN/m
    compression.head: 0,21
    n_Ed.mid: 73,7 kN/m
    n_Rd.mid: 256,8 kN/m
    compression.mid: 0,29
    n_Ed.foot: 79,5 kN/m
    n_Rd.foot: 316,2 kN/m
    compression.foot: 0,25
    verdict: pass
- id: '3'
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: V 12 / NM IIa
    building_height: 8,1 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,55 m
    l: 3,5 m
    l_f: 5,3 m
    l_f2: 4,4 m
    g_wall: 3,1 kN/m²
    n_Gk: 91,20 kN/m
    n_Qk: 38,50 kN/m
  claimed:
    f_k: 6,1 N/mm²
    f_d: 3,46 N/mm²
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 10,9
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,72
    n_Ed.head: 180,9 kN/m
    n_Rd.head: 544,4 kN/m
    compression.head: 0,33
    n_Ed.mid: 186,2 kN/m
    n_Rd.mid: 434,7 kN/m
    compression.mid: 0,43
    n_Ed.foot: 191,5 kN/m
    n_Rd.foot: 544,4 kN/m
    compression.foot: 0,35
    verdict: pass
- id: '4'
  title: Außenwand Süd EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: Hbl 6 / NM IIa
    building_height: 8,1 m
    q_k: 2,7 kN/m²
    t: 0,3 m
    a: 0,2 m
    h: 2,55 m
    l: 1,5 m
    l_f: 5,3 m
    g_wall: 3,4 kN/m²
    n_Gk: 44,00 kN/m
    n_Qk: 15,10 kN/m
  claimed:
    f_k: 3,1 N/mm²
    f_d: 1,76 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,5
    Phi_1.head: 0,60
    Phi_1.foot: 0,60
    Phi_2: 0,49
    n_Ed.head: 56,0 kN/m
    n_Rd.head: 316,2 kN/m
    compression.head: 0,18
    n_Ed.mid: 61,8 kN/m
    n_Rd.mid: 256,8 kN/m
    compression.mid: 0,24
    n_Ed.foot: 67,7 kN/m
    n_Rd.foot: 316,2 kN/m
    compression.foot: 0,21
    verdict: pass
- id: '5'
  title: Innenwand Bad EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: V 12 / NM IIa
    building_height: 8,1 m
    q_k: 2,7 kN/m²
    t: 0,115 m
    h: 2,55 m
    l: 2,6 m
    l_f: 5,3 m
    l_f2: 4,4 m
    g_wall: 2,1 kN/m²
    n_Gk: 86,60 kN/m
    n_Qk: 35,00 kN/m
  claimed:
    f_k: 6,1 N/mm²
    f_d: 3,46 N/mm²
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 16,6
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,83
    n_Ed.head: 169,4 kN/m
    n_Rd.head: 357,8 kN/m
    compression.head: 0,47
    n_Ed.mid: 173,0 kN/m
    n_Rd.mid: 330,6 kN/m
    compression.mid: 0,52
    n_Ed.foot: 176,6 kN/m
    n_Rd.foot: 357,8 kN/m
    compression.foot: 0,49
    verdict: pass
