project: Seniorenwohnanlage Haus B
positions:
- id: W10
  title: AUSSENWAND EG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12 / MG IIa
    t: 240 mm
    h: 2,62 m
    l: 2,99 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    top_storey: false
    a: 240 mm
    l_f: 5,3 m
    n_Gk: 91,28 kN/m
    n_Qk: 21,96 kN/m
    g_wall: 4,7 kN/m²
  claimed:
    f_k: 5,00 MN/m²
    f_d: 2,833 MN/m²
    rho_2: 0,90
    h_ef: 2,358 m
    slenderness: 9,83
    n_Ed.head: 156,2 kN/m
    Phi_3.head: 0,717
    n_Rd.head: 487,3 kN/m
    compression.head: 0,320
    n_Ed.mid: 164,5 kN/m
    Phi_2: 0,744
    n_Rd.mid: 505,8 kN/m
    compression.mid: 0,325
    n_Ed.foot: 172,8 kN/m
    Phi_3.foot: 0,717
    n_Rd.foot: 487,3 kN/m
    compression.foot: 0,355
    verdict: pass
- id: W11
  title: FLURWAND EG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20 / MG IIa
    t: 240 mm
    h: 2,62 m
    l: 4,49 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    l_f: 5,3 m
    l_f2: 4,9 m
    n_Gk: 203,16 kN/m
    n_Qk: 68,92 kN/m
    g_wall: 4,7 kN/m²
  claimed:
    f_k: 6,00 MN/m²
    f_d: 3,400 MN/m²
    rho_2: 0,90
    h_ef: 2,358 m
    slenderness: 9,83
    n_Ed.head: 306,5 kN/m
    Phi_3.head: 0,900
    n_Rd.head: 734,4 kN/m
    compression.head: 0,417
    n_Ed.mid: 312,7 kN/m
    Phi_2: 0,744
    n_Rd.mid: 607,0 kN/m
    compression.mid: 0,515
    n_Ed.foot: 318,9 kN/m
    Phi_3.foot: 0,900
    n_Rd.foot: 734,4 kN/m
    compression.foot: 0,434
    verdict: pass
- id: W12
  title: INNENWAND 2.OG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12 / MG IIa
    t: 175 mm
    h: 2,62 m
    l: 3,24 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    l_f: 5,3 m
    l_f2: 4,9 m
    n_Gk: 92,18 kN/m
    n_Qk: 34,46 kN/m
    g_wall: 3,5 kN/m²
  claimed:
    f_k: 5,00 MN/m²
    f_d: 2,833 MN/m²
    rho_2: 0,75
    h_ef: 1,965 m
    slenderness: 11,23
    n_Ed.head: 176,1 kN/m
    Phi_3.head: 0,900
    n_Rd.head: 446,3 kN/m
    compression.head: 0,395
    n_Ed.mid: 182,3 kN/m
    Phi_2: 0,711
    n_Rd.mid: 352,7 kN/m
    compression.mid: 0,517
    n_Ed.foot: 188,5 kN/m
    Phi_3.foot: 0,900
    n_Rd.foot: 446,3 kN/m
    compression.foot: 0,422
    verdict: pass
- id: W13
  title: AUSSENWAND SPEISERAUM
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12 / MG IIa
    t: 240 mm
    h: 2,75 m
    l: 2,24 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    top_storey: false
    a: 240 mm
    l_f: 6,6 m
    n_Gk: 74,5 kN/m
    n_Qk: 18,2 kN/m
    g_wall: 4,7 kN/m²
  claimed:
    f_k: 5,00 MN/m²
    f_d: 2,833 MN/m²
    rho_2: 0,90
    h_ef: 2,475 m
    slenderness: 10,31
    n_Ed.head: 127,9 kN/m
    Phi_3.head: 0,500
    n_Rd.head: 340,0 kN/m
    compression.head: 0,376
    n_Ed.mid: 136,6 kN/m
    Phi_2: 0,733
    n_Rd.mid: 498,5 kN/m
    compression.mid: 0,274
    n_Ed.foot: 145,3 kN/m
    Phi_3.foot: 0,500
    n_Rd.foot: 340,0 kN/m
    compression.foot: 0,427
    verdict: pass
