project: Wohnanlage Mühlgraben Haus 2
positions:
- id: '310'
  title: AUSSENWAND WEST EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: KS 12 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    h: 2,6 m
    l: 2,74 m
    l_f: 5,2 m
    g_wall: 4,7 kN/m²
    building_height: 11,8 m
    q_k: 2,7 kN/m²
    n_Gk: 89,27 kN/m
    n_Qk: 21,86 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,75
    n_Ed.head: 153,3 kN/m
    Phi_3.head: 0,733
    n_Rd.head: 498,7 kN/m
    compression.head: 0,307
    n_Ed.mid: 161,6 kN/m
    Phi_2: 0,745
    n_Rd.mid: 506,9 kN/m
    compression.mid: 0,319
    n_Ed.foot: 169,8 kN/m
    Phi_3.foot: 0,733
    n_Rd.foot: 498,7 kN/m
    compression.foot: 0,341
    verdict: pass
- id: '320'
  title: MITTELWAND EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS 12 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,24 m
    h: 2,6 m
    l: 4,49 m
    l_f: 5,2 m
    l_f2: 5,2 m
    g_wall: 4,7 kN/m²
    building_height: 11,8 m
    q_k: 2,7 kN/m²
    n_Gk: 210,75 kN/m
    n_Qk: 62,4 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,75
    n_Ed.head: 327,9 kN/m
    Phi_3.head: 0,900
    n_Rd.head: 612,0 kN/m
    compression.head: 0,536
    n_Ed.mid: 336,1 kN/m
    Phi_2: 0,745
    n_Rd.mid: 506,9 kN/m
    compression.mid: 0,663
    n_Ed.foot: 344,4 kN/m
    Phi_3.foot: 0,900
    n_Rd.foot: 612,0 kN/m
    compression.foot: 0,563
    verdict: pass
- id: '330'
  title: MITTELWAND TREPPE EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS 20 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,175 m
    h: 2,6 m
    l: 2,24 m
    l_f: 5,2 m
    l_f2: 5,2 m
    g_wall: 3,6 kN/m²
    building_height: 11,8 m
    q_k: 2,7 kN/m²
    n_Gk: 210,75 kN/m
    n_Qk: 62,4 kN/m
  claimed:
    f_k: 6,00 N/mm²
    f_d: 4,00 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,14
    n_Ed.head: 378,1 kN/m
    Phi_3.head: 0,900
    n_Rd.head: 630,0 kN/m
    compression.head: 0,600
    n_Ed.mid: 384,4 kN/m
    Phi_2: 0,713
    n_Rd.mid: 499,4 kN/m
    compression.mid: 0,770
    n_Ed.foot: 390,7 kN/m
    Phi_3.foot: 0,900
    n_Rd.foot: 630,0 kN/m
    compression.foot: 0,620
    verdict: pass
- id: '340'
  title: FENSTERPFEILER WEST EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: KS 20 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    h: 2,6 m
    l: 0,865 m
    l_f: 5,2 m
    g_wall: 4,7 kN/m²
    building_height: 11,8 m
    q_k: 2,7 kN/m²
    n_Gk: 165,64 kN/m
    n_Qk: 43,72 kN/m
  claimed:
    f_k: 6,00 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,75
    n_Ed.head: 289,2 kN/m
    Phi_3.head: 0,733
    n_Rd.head: 598,4 kN/m
    compression.head: 0,483
    n_Ed.mid: 297,4 kN/m
    Phi_2: 0,745
    n_Rd.mid: 608,3 kN/m
    compression.mid: 0,489
    n_Ed.foot: 305,7 kN/m
    Phi_3.foot: 0,733
    n_Rd.foot: 598,4 kN/m
    compression.foot: 0,511
    verdict: pass
