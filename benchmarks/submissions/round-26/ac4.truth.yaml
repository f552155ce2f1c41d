project: Wohnhaus Birkenstieg
positions:
- id: '7'
  title: Giebelwand EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 7,8 m
    h: 2,5 m
    slab: concrete
    q_k: 2,75 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: Hbl 6 / MG II
    t: 0,3 m
    a: 0,3 m
    l: 2 m
    l_f: 4,9 m
    g_wall: 3,6 kN/m²
    n_Gk: 21,6 kN/m
    n_Qk: 6,9 kN/m
  claimed:
    sigma_0: 0,9 MN/m²
    n_Ek.foot: 37,5 kN/m
    rho_2: 1,00
    h_ef: 2,50 m
    slenderness: 8,3
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 0,88
    k.foot: 0,88
    sigma.foot: 0,13 MN/m²
    sigma_zul.foot: 0,80 MN/m²
    verdict: pass
- id: '8'
  title: Innenwand EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 7,8 m
    h: 2,5 m
    slab: concrete
    q_k: 2,75 kN/m²
    wall_type: interior
    slab_support: intermediate
    masonry: KS L 12 / MG II
    t: 0,115 m
    l: 3,25 m
    l_f: 4,9 m
    g_wall: 2 kN/m²
    n_Gk: 42,3 kN/m
    n_Qk: 20,2 kN/m
  claimed:
    sigma_0: 1,2 MN/m²
    n_Ek.foot: 67,5 kN/m
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 16,3
    k_1: 1,0
    k_2: 1,00
    k.foot: 1,00
    sigma.foot: 0,59 MN/m²
    sigma_zul.foot: 1,20 MN/m²
    verdict: pass
- id: '9'
  title: Auflager des Trägers Pos. 6
  member: bearing
  method: din1053-1
  inputs:
    building_height: 7,8 m
    h: 2,5 m
    masonry: KS 12 / MG II
    t: 0,24 m
    l: 2,75 m
    l_1: 0,2 m
    t_1: 0,24 m
    a_1: 0,8 m
    h_c: 2,3 m
    beam_direction: across
    F_Gk: 44,1 kN
    F_Qk: 18,9 kN
    g_wall: 4,7 kN/m²
    n_Gk: 16 kN/m
    n_Qk: 4 kN/m
  claimed:
    sigma_0: 1,2 MN/m²
    N_Ekc: 63,0 kN
    A_b: 480 cm²
    sigma_1: 1,31 MN/m²
    sigma_zul_1: 1,56 MN/m²
    l_efm: 1,53 m
    n_Ekm: 67,6 kN/m
    slenderness: 10,4
    k_2: 0,97
    sigma_m: 0,28 MN/m²
    sigma_zul: 1,17 MN/m²
    verdict: pass
- id: '10'
  title: Pfeiler Terrasse
  member: wall
  method: din1053-1
  inputs:
    building_height: 7,8 m
    h: 2,5 m
    slab: concrete
    q_k: 2,75 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: Mz 12 / MG IIa
    t: 0,24 m
    a: 0,24 m
    l: 0,49 m
    l_f: 3,7 m
    g_wall: 4,7 kN/m²
    n_Gk: 114,4898 kN/m
    n_Qk: 38,5714 kN/m
  claimed:
    sigma_0: 1,6 MN/m²
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 1,00
    k.foot: 1,00
    sigma.foot: 0,53 MN/m²
    sigma_zul.foot: 1,60 MN/m²
    verdict: pass
