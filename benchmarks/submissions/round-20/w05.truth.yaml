project: Umbau Wohn- und Geschäftshaus
positions:
- id: '7'
  title: Straßenwand EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 11,8 m
    slab: concrete
    q_k: 2,75 kN/m²
    t: 0,365 m
    a: 0,365 m
    h: 2,9 m
    l: 2,24 m
    l_f: 5,1 m
    g_wall: 5,6 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLz 12-1,2 / MG II
    n_Gk: 69,59 kN/m
    n_Qk: 21,03 kN/m
  claimed:
    sigma_0: 1,2 MN/m²
    n_Ek.head: 90,62 kN/m
    n_Ek.foot: 106,86 kN/m
    rho_2: 1,00
    h_ef: 2,90 m
    slenderness: 7,9
    k_2: 1,00
    k_1: 1,0
    k_3.foot: 0,85
    k_3.head: 0,85
    k.foot: 0,85
    sigma_zul.foot: 1,02 MN/m²
    sigma.foot: 0,29 MN/m²
    verdict: pass
- id: '8'
  title: Mittelwand EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 11,8 m
    slab: concrete
    q_k: 2,75 kN/m²
    t: 0,24 m
    h: 2,9 m
    l: 3,5 m
    l_f: 5,1 m
    l_f2: 4,2 m
    g_wall: 4,3 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS 12-1,6 / MG II
    n_Gk: 125,63 kN/m
    n_Qk: 51,83 kN/m
  claimed:
    sigma_0: 1,6 MN/m²
    n_Ek.head: 177,46 kN/m
    n_Ek.foot: 189,93 kN/m
    rho_2: 0,90
    h_ef: 2,61 m
    slenderness: 10,9
    k_2: 0,94
    k_1: 1,0
    k.foot: 0,94
    sigma_zul.foot: 1,51 MN/m²
    sigma.foot: 0,79 MN/m²
    verdict: pass
- id: '9'
  title: Neuer Pfeiler am Durchbruch
  member: wall
  method: din1053-1
  inputs:
    building_height: 11,8 m
    slab: concrete
    q_k: 2,75 kN/m²
    t: 0,24 m
    h: 2,9 m
    l: 0,49 m
    l_f: 5,1 m
    l_f2: 4,2 m
    g_wall: 4,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: Mz 20-1,8 / MG III
    n_Gk: 248,5714 kN/m
    n_Qk: 93,4694 kN/m
  claimed:
    sigma_0: 2,4 MN/m²
    rho_2: 0,90
    h_ef: 2,61 m
    slenderness: 10,9
    k_2: 0,94
    k_1: 1,0
    k.foot: 0,94
    sigma_zul.foot: 2,26 MN/m²
    sigma.foot: 1,48 MN/m²
    verdict: pass
- id: '10'
  title: Hofwand EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 11,8 m
    slab: concrete
    q_k: 2,75 kN/m²
    t: 0,3 m
    a: 0,3 m
    h: 2,9 m
    l: 2,6 m
    l_f: 4,2 m
    g_wall: 4,1 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLz 8-1,0 / MG II
    n_Gk: 55,23 kN/m
    n_Qk: 16,38 kN/m
  claimed:
    sigma_0: 1,0 MN/m²
    n_Ek.head: 48,61 kN/m
    n_Ek.foot: 60,50 kN/m
    rho_2: 1,00
    h_ef: 2,90 m
    slenderness: 9,7
    k_2: 1,00
    k_1: 1,0
    k_3.foot: 1,00
    k_3.head: 1,00
    k.foot: 1,00
    sigma_zul.foot: 1,00 MN/m²
    sigma.foot: 0,20 MN/m²
    verdict: pass
