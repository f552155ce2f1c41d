project: Bürogebäude Gewerbering 8
positions:
- id: '301'
  title: Außenwand EG Hofseite
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 6,8 m
    q_k: 2,8 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,75 m
    l: 3,49 m
    l_f: 5,6 m
    g_wall: 3,8 kN/m²
    n_Gk: 37,7 kN/m
    n_Qk: 8,6 kN/m
  claimed:
    f_k: 5,00 MN/m²
    f_d: 2,83 MN/m²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,3
    n_Ed.head: 0,0638 MN/m
    n_Ed.mid: 0,0708 MN/m
    n_Ed.foot: 0,0779 MN/m
    Phi_2: 0,733
    Phi_3.head: 0,900
    Phi_3.foot: 0,900
    n_Rd.head: 0,6120 MN/m
    n_Rd.mid: 0,4985 MN/m
    n_Rd.foot: 0,6120 MN/m
    compression.head: 10,4 %
    compression.mid: 14,2 %
    compression.foot: 12,7 %
    verdict: pass
- id: '302'
  title: Innenwand EG Flur
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 6,8 m
    q_k: 2,8 kN/m²
    t: 0,175 m
    h: 2,75 m
    l: 4,74 m
    l_f: 5,6 m
    l_f2: 4,4 m
    g_wall: 2,85 kN/m²
    n_Gk: 85,2 kN/m
    n_Qk: 22,8 kN/m
  claimed:
    f_k: 5,00 MN/m²
    f_d: 2,83 MN/m²
    rho_2: 0,75
    h_ef: 2,06 m
    slenderness: 11,8
    n_Ed.head: 0,1492 MN/m
    n_Ed.mid: 0,1545 MN/m
    n_Ed.foot: 0,1598 MN/m
    Phi_2: 0,697
    Phi_3.head: 0,900
    Phi_3.foot: 0,900
    n_Rd.head: 0,4463 MN/m
    n_Rd.mid: 0,3457 MN/m
    n_Rd.foot: 0,4463 MN/m
    compression.head: 33,4 %
    compression.mid: 44,7 %
    compression.foot: 35,8 %
    verdict: pass
- id: '303'
  title: Innenwand EG Empfang
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 6,8 m
    q_k: 2,8 kN/m²
    t: 0,175 m
    h: 2,75 m
    l: 1,99 m
    l_f: 5,6 m
    l_f2: 4,4 m
    g_wall: 3,5 kN/m²
    n_Gk: 98,7 kN/m
    n_Qk: 31,8 kN/m
  claimed:
    f_k: 6,00 MN/m²
    f_d: 3,40 MN/m²
    rho_2: 0,75
    h_ef: 2,06 m
    slenderness: 11,8
    n_Ed.head: 0,1492 MN/m
    n_Ed.mid: 0,1557 MN/m
    n_Ed.foot: 0,1622 MN/m
    Phi_2: 0,697
    Phi_3.head: 0,900
    Phi_3.foot: 0,900
    n_Rd.head: 0,5355 MN/m
    n_Rd.mid: 0,4148 MN/m
    n_Rd.foot: 0,5355 MN/m
    compression.head: 27,9 %
    compression.mid: 37,5 %
    compression.foot: 30,3 %
    verdict: pass
- id: '304'
  title: Außenwand EG Straßenseite
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 6,8 m
    q_k: 2,8 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,75 m
    l: 1,74 m
    l_f: 4,4 m
    g_wall: 3,8 kN/m²
    n_Gk: 28,4 kN/m
    n_Qk: 7,1 kN/m
  claimed:
    f_k: 5,00 MN/m²
    f_d: 2,83 MN/m²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,3
    n_Ed.head: 0,0490 MN/m
    n_Ed.mid: 0,0560 MN/m
    n_Ed.foot: 0,0631 MN/m
    Phi_2: 0,733
    Phi_3.head: 0,867
    Phi_3.foot: 0,867
    n_Rd.head: 0,5893 MN/m
    n_Rd.mid: 0,4985 MN/m
    n_Rd.foot: 0,5893 MN/m
    compression.head: 8,3 %
    compression.mid: 11,2 %
    compression.foot: 10,7 %
    verdict: pass
