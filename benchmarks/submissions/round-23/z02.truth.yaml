project: Wohnhaus mit Flachdach
positions:
- id: '6'
  title: Außenwand OG
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    masonry: Hbl 4 / MG IIa
    building_height: 6,5 m
    q_k: 2,25 kN/m²
    t: 0,3 m
    h: 2,5 m
    l: 2,2 m
    l_f: 5,2 m
    g_wall: 3,1 kN/m²
    a: 0,3 m
    n_Gk: 14,20 kN/m
    n_Qk: 4,60 kN/m
  claimed:
    sigma_0: 0,80 MN/m²
    n_Ek.head: 18,8 kN/m
    n_Ek.foot: 26,6 kN/m
    rho_2: 1,00
    h_ef: 2,50 m
    slenderness: 8,3
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 0,83
    sigma.head: 0,063 MN/m²
    k.head: 0,83
    sigma_zul.head: 0,667 MN/m²
    sigma.foot: 0,089 MN/m²
    k.foot: 0,83
    sigma_zul.foot: 0,667 MN/m²
    k_3.head: 0,83
    verdict: pass
- id: '7'
  title: Außenwand EG
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: Hbl 4 / MG IIa
    building_height: 6,5 m
    q_k: 2,25 kN/m²
    t: 0,3 m
    h: 2,6 m
    l: 1,75 m
    l_f: 5,2 m
    g_wall: 3,1 kN/m²
    a: 0,3 m
    n_Gk: 33,70 kN/m
    n_Qk: 9,20 kN/m
  claimed:
    sigma_0: 0,80 MN/m²
    n_Ek.head: 42,9 kN/m
    n_Ek.foot: 51,0 kN/m
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,7
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 0,83
    sigma.head: 0,143 MN/m²
    k.head: 0,83
    sigma_zul.head: 0,667 MN/m²
    sigma.foot: 0,170 MN/m²
    k.foot: 0,83
    sigma_zul.foot: 0,667 MN/m²
    k_3.head: 0,83
    verdict: pass
- id: '8'
  title: Mittelwand EG
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS 12 / MG II
    building_height: 6,5 m
    q_k: 2,25 kN/m²
    t: 0,175 m
    h: 2,6 m
    l: 3 m
    l_f: 5,2 m
    l_f2: 4,5 m
    g_wall: 3,5 kN/m²
    n_Gk: 79,40 kN/m
    n_Qk: 27,40 kN/m
  claimed:
    sigma_0: 1,20 MN/m²
    n_Ek.head: 106,8 kN/m
    n_Ek.foot: 115,9 kN/m
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    k_1: 1,0
    k_2: 0,92
    sigma.head: 0,610 MN/m²
    k.head: 0,92
    sigma_zul.head: 1,109 MN/m²
    sigma.foot: 0,662 MN/m²
    k.foot: 0,92
    sigma_zul.foot: 1,109 MN/m²
    verdict: pass
- id: '9'
  title: Mittelwand KG
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS 12 / MG II
    building_height: 6,5 m
    q_k: 2,25 kN/m²
    t: 0,24 m
    h: 2,3 m
    l: 4 m
    l_f: 5,2 m
    l_f2: 4,5 m
    g_wall: 4,7 kN/m²
    n_Gk: 123,80 kN/m
    n_Qk: 41,10 kN/m
  claimed:
    sigma_0: 1,20 MN/m²
    n_Ek.head: 144,9 kN/m
    n_Ek.foot: 155,7 kN/m
    rho_2: 0,90
    h_ef: 2,07 m
    slenderness: 8,6
    k_1: 1,0
    k_2: 1,00
    sigma.head: 0,604 MN/m²
    k.head: 1,00
    sigma_zul.head: 1,200 MN/m²
    sigma.foot: 0,649 MN/m²
    k.foot: 1,00
    sigma_zul.foot: 1,200 MN/m²
    verdict: pass
