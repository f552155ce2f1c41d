project: Wohn- und Geschäftshaus
positions:
- id: '11'
  title: Außenwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 365 mm
    h: 2,875 m
    l: 1,99 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 11,5 m
    q_k: 2,75 kN/m²
    top_storey: false
    a: 365 mm
    l_f: 5,6 m
    n_Gk: 81,1 kN/m
    n_Qk: 23,6 kN/m
    g_wall: 4,2 kN/m²
  claimed:
    sigma_0: 1,20 MN/m²
    rho_2: 1,00
    h_ef: 2,88 m
    slenderness: 7,88
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 0,77
    k_3.head: 0,77
    n_Ek.head: 104,7 kN/m
    sigma.head: 0,29 MN/m²
    sigma_zul.head: 0,92 MN/m²
    n_Ek.mid: 110,7 kN/m
    sigma.mid: 0,30 MN/m²
    sigma_zul.mid: 1,20 MN/m²
    n_Ek.foot: 116,8 kN/m
    sigma.foot: 0,32 MN/m²
    sigma_zul.foot: 0,92 MN/m²
    verdict: pass
- id: '12'
  title: Mittelwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12 / MG IIa
    t: 240 mm
    h: 2,875 m
    l: 3,26 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 11,5 m
    q_k: 2,75 kN/m²
    l_f: 5,6 m
    l_f2: 4,4 m
    n_Gk: 144,9 kN/m
    n_Qk: 51,6 kN/m
    g_wall: 3,9 kN/m²
  claimed:
    sigma_0: 1,60 MN/m²
    rho_2: 0,90
    h_ef: 2,59 m
    slenderness: 10,78
    k_1: 1,00
    k_2: 0,95
    n_Ek.mid: 182,1 kN/m
    sigma.mid: 0,76 MN/m²
    sigma_zul.mid: 1,52 MN/m²
    n_Ek.foot: 187,7 kN/m
    sigma.foot: 0,78 MN/m²
    sigma_zul.foot: 1,52 MN/m²
    n_Ek.head: 176,5 kN/m
    sigma.head: 0,74 MN/m²
    sigma_zul.head: 1,52 MN/m²
    verdict: pass
- id: '13'
  title: Treppenhauswand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12 / MG IIa
    t: 175 mm
    h: 2,625 m
    l: 4,01 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 11,5 m
    q_k: 2,75 kN/m²
    l_f: 4,4 m
    l_f2: 2,6 m
    n_Gk: 92,4 kN/m
    n_Qk: 33 kN/m
    g_wall: 3,6 kN/m²
  claimed:
    sigma_0: 2,20 MN/m²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,25
    k_1: 1,00
    k_2: 0,92
    n_Ek.mid: 130,1 kN/m
    sigma.mid: 0,74 MN/m²
    sigma_zul.mid: 2,02 MN/m²
    n_Ek.foot: 134,9 kN/m
    sigma.foot: 0,77 MN/m²
    sigma_zul.foot: 2,02 MN/m²
    n_Ek.head: 125,4 kN/m
    sigma.head: 0,72 MN/m²
    sigma_zul.head: 2,02 MN/m²
    verdict: pass
- id: '14'
  title: Innenpfeiler Laden
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20 / MG III
    t: 240 mm
    h: 2,875 m
    l: 0,74 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 11,5 m
    q_k: 2,75 kN/m²
    l_f: 5,6 m
    l_f2: 4,4 m
    n_Gk: 312,1622 kN/m
    n_Qk: 110,8108 kN/m
    g_wall: 5,2 kN/m²
  claimed:
    sigma_0: 2,40 MN/m²
    rho_2: 0,90
    h_ef: 2,59 m
    slenderness: 10,78
    k_1: 1,00
    k_2: 0,95
    sigma.mid: 1,79 MN/m²
    sigma_zul.mid: 2,28 MN/m²
    sigma.foot: 1,82 MN/m²
    sigma_zul.foot: 2,28 MN/m²
    sigma.head: 1,76 MN/m²
    sigma_zul.head: 2,28 MN/m²
    verdict: pass
