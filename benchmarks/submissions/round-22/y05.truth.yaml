project: Ladenumbau
positions:
- id: U-3
  title: Außenwand Laden
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: Mz 12 / MG II
    building_height: 11,3 m
    q_k: 2,75 kN/m²
    t: 0,365 m
    h: 3,1 m
    l: 2,4 m
    l_f: 4,8 m
    g_wall: 7,1 kN/m²
    a: 0,365 m
    n_Gk: 75,60 kN/m
    n_Qk: 19,00 kN/m
  claimed:
    sigma_0: 1,2 MN/m²
    n_Ek.head: 94,6 kN/m
    n_Ek.foot: 116,6 kN/m
    rho_2: 1,00
    h_ef: 3,10 m
    slenderness: 8,5
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 0,90
    k.foot: 0,90
    sigma_zul.foot: 1,08 MN/m²
    sigma.foot: 0,32 MN/m²
    verdict: pass
- id: U-4
  title: Mittelwand Laden
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS L 12 / MG IIa
    building_height: 11,3 m
    q_k: 2,75 kN/m²
    t: 0,175 m
    h: 3,1 m
    l: 3,2 m
    l_f: 4,8 m
    l_f2: 4,1 m
    g_wall: 2,9 kN/m²
    n_Gk: 109,70 kN/m
    n_Qk: 46,20 kN/m
  claimed:
    sigma_0: 1,6 MN/m²
    n_Ek.head: 155,9 kN/m
    n_Ek.foot: 164,9 kN/m
    rho_2: 0,75
    h_ef: 2,33 m
    slenderness: 13,3
    k_1: 1,00
    k_2: 0,78
    k.foot: 0,78
    sigma_zul.foot: 1,25 MN/m²
    sigma.foot: 0,94 MN/m²
    verdict: pass
- id: U-5
  title: Trägerauflager links
  member: bearing
  method: din1053-1
  inputs:
    masonry: Mz 12 / MG II
    building_height: 11,3 m
    t: 0,365 m
    h: 3,1 m
    l: 3,5 m
    l_1: 0,25 m
    t_1: 0,365 m
    a_1: 1,1 m
    h_c: 2,8 m
    F_Gk: 52,8 kN
    F_Qk: 24,2 kN
    beam_direction: across
    g_wall: 7,1 kN/m²
    n_Gk: 38,00 kN/m
    n_Qk: 9,00 kN/m
  claimed:
    sigma_0: 1,2 MN/m²
    N_Ekc: 77,0 kN
    A_b: 913 cm²
    sigma_1: 0,84 MN/m²
    sigma_zul_1: 1,56 MN/m²
    l_efm: 1,87 m
    n_Ekm: 100,3 kN/m
    sigma_m: 0,27 MN/m²
    slenderness: 8,5
    k_2: 1,00
    sigma_zul: 1,20 MN/m²
    verdict: pass
- id: U-6
  title: Trägerauflager rechts
  member: bearing
  method: din1053-1
  inputs:
    masonry: Mz 12 / MG II
    building_height: 11,3 m
    t: 0,24 m
    h: 3,1 m
    l: 2,9 m
    l_1: 0,18 m
    t_1: 0,24 m
    a_1: 0,95 m
    h_c: 2,8 m
    F_Gk: 52,8 kN
    F_Qk: 24,2 kN
    beam_direction: across
    g_wall: 4,8 kN/m²
    n_Gk: 26,00 kN/m
    n_Qk: 6,50 kN/m
  claimed:
    sigma_0: 1,2 MN/m²
    N_Ekc: 52,8 kN
    A_b: 432 cm²
    sigma_1: 1,22 MN/m²
    sigma_zul_1: 1,56 MN/m²
    l_efm: 1,80 m
    n_Ekm: 70,0 kN/m
    sigma_m: 0,29 MN/m²
    slenderness: 12,9
    k_2: 0,81
    sigma_zul: 0,97 MN/m²
    verdict: pass
