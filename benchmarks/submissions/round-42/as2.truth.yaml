project: Wohnhaus mit Ladenlokal
positions:
- id: M 10
  title: Straßenwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    q_k: 2,3 kN/m²
    building_height: 8,6 m
    t: 0,3 m
    a: 0,3 m
    h: 2,7 m
    l: 2,49 m
    l_f: 5,55 m
    g_wall: 3,2 kN/m²
    n_Gk: 53,46 kN/m
    n_Qk: 16,86 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 9,0
    n_Ed.head: 97,5 kN/m
    Phi_1.head: 0,90
    n_Rd.head: 765,0 kN/m
    compression.head: 13 %
    n_Ed.mid: 103,3 kN/m
    Phi_2: 0,76
    n_Rd.mid: 646,8 kN/m
    compression.mid: 16 %
    n_Ed.foot: 109,1 kN/m
    Phi_1.foot: 0,90
    n_Rd.foot: 765,0 kN/m
    compression.foot: 14 %
    verdict: pass
- id: M 11
  title: Flurwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    q_k: 2,3 kN/m²
    building_height: 8,6 m
    t: 0,175 m
    h: 2,7 m
    l: 3,74 m
    l_f: 3,9 m
    l_f2: 3,9 m
    g_wall: 2,75 kN/m²
    n_Gk: 65,70 kN/m
    n_Qk: 22,42 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    n_Ed.head: 122,3 kN/m
    Phi_1.head: 0,90
    n_Rd.head: 446,3 kN/m
    compression.head: 27 %
    n_Ed.mid: 127,3 kN/m
    Phi_2: 0,70
    n_Rd.mid: 348,4 kN/m
    compression.mid: 37 %
    n_Ed.foot: 132,3 kN/m
    Phi_1.foot: 0,90
    n_Rd.foot: 446,3 kN/m
    compression.foot: 30 %
    verdict: pass
- id: M 12
  title: Hofwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 8-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    q_k: 2,3 kN/m²
    building_height: 8,6 m
    t: 0,3 m
    a: 0,3 m
    h: 2,7 m
    l: 1,86 m
    l_f: 3,9 m
    g_wall: 3,2 kN/m²
    n_Gk: 32,16 kN/m
    n_Qk: 11,94 kN/m
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 9,0
    n_Ed.head: 61,3 kN/m
    Phi_1.head: 0,90
    n_Rd.head: 596,7 kN/m
    compression.head: 10 %
    n_Ed.mid: 67,2 kN/m
    Phi_2: 0,76
    n_Rd.mid: 504,5 kN/m
    compression.mid: 13 %
    n_Ed.foot: 73,0 kN/m
    Phi_1.foot: 0,90
    n_Rd.foot: 596,7 kN/m
    compression.foot: 12 %
    verdict: pass
- id: M 13
  title: Innenwand Laden EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 20-1,4 / NM III
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    q_k: 2,3 kN/m²
    building_height: 8,6 m
    t: 0,115 m
    h: 3,2 m
    l: 2,24 m
    l_f: 3,9 m
    l_f2: 3,9 m
    g_wall: 2 kN/m²
    n_Gk: 65,70 kN/m
    n_Qk: 22,42 kN/m
  claimed:
    f_k: 7,5 N/mm²
    f_d: 4,25 N/mm²
    rho_2: 0,75
    h_ef: 2,40 m
    slenderness: 20,9
    n_Ed.head: 122,3 kN/m
    Phi_1.head: 0,90
    n_Rd.head: 439,9 kN/m
    compression.head: 28 %
    n_Ed.mid: 126,6 kN/m
    Phi_2: 0,37
    n_Rd.mid: 181,3 kN/m
    compression.mid: 70 %
    n_Ed.foot: 131,0 kN/m
    Phi_1.foot: 0,90
    n_Rd.foot: 439,9 kN/m
    compression.foot: 30 %
    verdict: pass
