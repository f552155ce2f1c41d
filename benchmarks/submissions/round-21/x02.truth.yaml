project: Zweifamilienhaus Flurstück 212
positions:
- id: '14'
  title: Traufwand im Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    building_height: 8,9 m
    slab: concrete
    q_k: 2,25 kN/m²
    t: 0,3 m
    a: 0,3 m
    h: 2,5 m
    l: 2 m
    l_f: 4,6 m
    g_wall: 3,45 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: Hbl 4-0,8 / MG II
    n_Gk: 35,46 kN/m
    n_Qk: 11,96 kN/m
  claimed:
    n_Ek.foot: 56,05 kN/m
    sigma_0: 0,70 MN/m²
    rho_2: 1,00
    h_ef: 250,0 cm
    slenderness: 8,3
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 0,93
    k.foot: 0,93
    sigma.foot: 0,19 MN/m²
    sigma_zul.foot: 0,65 MN/m²
    verdict: pass
- id: '15'
  title: Mittelwand im Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    building_height: 8,9 m
    slab: concrete
    q_k: 2,25 kN/m²
    t: 0,175 m
    h: 2,5 m
    l: 3,1 m
    l_f: 4,6 m
    l_f2: 4 m
    g_wall: 2,95 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS L 12-1,4 / MG II
    n_Gk: 73,04 kN/m
    n_Qk: 27,28 kN/m
  claimed:
    n_Ek.foot: 107,70 kN/m
    sigma_0: 1,20 MN/m²
    rho_2: 0,75
    h_ef: 187,5 cm
    slenderness: 10,7
    k_1: 1,0
    k_2: 0,95
    k.foot: 0,95
    sigma.foot: 0,62 MN/m²
    sigma_zul.foot: 1,14 MN/m²
    verdict: pass
- id: '16'
  title: Außenwand Wohnzimmer
  member: wall
  method: din1053-1
  inputs:
    building_height: 8,9 m
    slab: concrete
    q_k: 2,25 kN/m²
    t: 0,3 m
    a: 0,3 m
    h: 2,5 m
    l: 2,4 m
    l_f: 6,3 m
    g_wall: 3,45 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: Hbl 4-0,8 / MG II
    n_Gk: 28,76 kN/m
    n_Qk: 7,09 kN/m
  claimed:
    n_Ek.foot: 44,48 kN/m
    sigma_0: 0,70 MN/m²
    rho_2: 1,00
    h_ef: 250,0 cm
    slenderness: 8,3
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 0,65
    k.foot: 0,65
    sigma.foot: 0,15 MN/m²
    sigma_zul.foot: 0,46 MN/m²
    verdict: pass
- id: '17'
  title: Dielenwand im Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    building_height: 8,9 m
    slab: concrete
    q_k: 2,25 kN/m²
    t: 0,115 m
    h: 2,5 m
    l: 2,8 m
    l_f: 4,6 m
    l_f2: 4 m
    g_wall: 2,1 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS L 12-1,4 / MG II
    n_Gk: 35,52 kN/m
    n_Qk: 12,14 kN/m
  claimed:
    n_Ek.foot: 52,91 kN/m
    sigma_0: 1,20 MN/m²
    rho_2: 0,75
    h_ef: 187,5 cm
    slenderness: 16,3
    k_1: 1,0
    k_2: 1,00
    k.foot: 1,00
    sigma.foot: 0,46 MN/m²
    sigma_zul.foot: 1,20 MN/m²
    verdict: pass
