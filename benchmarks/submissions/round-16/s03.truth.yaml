project: Wohnanlage Haus 2
positions:
- id: M 1
  title: Giebelseitige Außenwand EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,6 m
    slab: concrete
    q_k: 2,3 kN/m²
    combination: shortcut
    top_storey: false
    wall_type: exterior
    slab_support: end
    masonry: HLz 8-0,9 / LM36
    t: 0,365 m
    a: 0,365 m
    h: 2,75 m
    l: 2,49 m
    l_f: 5,8 m
    g_wall: 4,2 kN/m²
    n_Gk: 81,4 kN/m
    n_Qk: 20,7 kN/m
  claimed:
    f_k: 3,10 N/mm²
    f_d: 1,76 N/mm²
    rho_2: 1,00
    h_ef: 275 cm
    slenderness: 7,5
    Phi_2: 0,788
    Phi_3.head: 0,633
    Phi_3.foot: 0,633
    n_Ed.head: 142,9 kN/m
    n_Ed.mid: 151,0 kN/m
    n_Ed.foot: 159,1 kN/m
    n_Rd.head: 406,1 kN/m
    n_Rd.mid: 505,0 kN/m
    n_Rd.foot: 406,1 kN/m
    compression.head: 35 %
    compression.mid: 30 %
    compression.foot: 39 %
    verdict: pass
- id: M 2
  title: Innenwand Eingangshalle
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,6 m
    slab: concrete
    q_k: 2,3 kN/m²
    combination: shortcut
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    masonry: HLz 12-1,2 / MG IIa
    t: 0,175 m
    h: 3,12 m
    l: 3,74 m
    l_f: 5,8 m
    l_f2: 4,4 m
    g_wall: 2,75 kN/m²
    n_Gk: 153,8 kN/m
    n_Qk: 50,3 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 234 cm
    slenderness: 13,4
    Phi_2: 0,653
    n_Ed.head: 285,7 kN/m
    n_Ed.mid: 291,7 kN/m
    n_Ed.foot: 297,8 kN/m
    n_Rd.head: 446,3 kN/m
    n_Rd.mid: 323,9 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.head: 64 %
    compression.mid: 90 %
    compression.foot: 67 %
    verdict: pass
- id: M 3
  title: Treppenhauswand EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,6 m
    slab: concrete
    q_k: 2,3 kN/m²
    combination: shortcut
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    masonry: HLz 12-1,2 / MG IIa
    t: 0,24 m
    h: 2,75 m
    l: 4,99 m
    l_f: 5,8 m
    l_f2: 4,4 m
    g_wall: 3,65 kN/m²
    n_Gk: 174,8 kN/m
    n_Qk: 62,9 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 248 cm
    slenderness: 10,3
    Phi_2: 0,733
    n_Ed.head: 332,8 kN/m
    n_Ed.mid: 339,8 kN/m
    n_Ed.foot: 346,8 kN/m
    n_Rd.head: 612,0 kN/m
    n_Rd.mid: 498,5 kN/m
    n_Rd.foot: 612,0 kN/m
    compression.head: 54 %
    compression.mid: 68 %
    compression.foot: 57 %
    verdict: pass
- id: M 4
  title: Hofseitige Außenwand EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 10,6 m
    slab: concrete
    q_k: 2,3 kN/m²
    combination: shortcut
    top_storey: false
    wall_type: exterior
    slab_support: end
    masonry: HLz 8-0,9 / LM36
    t: 0,3 m
    a: 0,3 m
    h: 2,75 m
    l: 1,24 m
    l_f: 4,4 m
    g_wall: 3,55 kN/m²
    n_Gk: 61,5 kN/m
    n_Qk: 14,7 kN/m
  claimed:
    f_k: 3,10 N/mm²
    f_d: 2,07 N/mm²
    rho_2: 1,00
    h_ef: 275 cm
    slenderness: 9,2
    Phi_2: 0,758
    Phi_3.head: 0,867
    Phi_3.foot: 0,867
    n_Ed.head: 106,7 kN/m
    n_Ed.mid: 113,5 kN/m
    n_Ed.foot: 120,3 kN/m
    n_Rd.head: 537,3 kN/m
    n_Rd.mid: 469,7 kN/m
    n_Rd.foot: 537,3 kN/m
    compression.head: 20 %
    compression.mid: 24 %
    compression.foot: 22 %
    verdict: pass
