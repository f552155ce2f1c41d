project: Wohnhaus Lindenhof
positions:
- id: '7'
  title: Hofwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 0.3 m
    a: 0.3 m
    l: 1.99 m
    l_f: 4.9 m
    g_wall: 4.2 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11.2 m
    h: 2.55 m
    q_k: 2.75 kN/m²
    n_Gk: 58.0 kN/m
    n_Qk: 18.7 kN/m
  claimed:
    sigma_0: '1,2 MN/m²'
    n_Ek.foot: '87,4 kN/m'
    rho_2: '1,00'
    h_ef: '2,55 m'
    slenderness: '8,5'
    k_1: '1,0'
    k_2: '1,00'
    k_3.foot: '0,88'
    k.foot: '0,88'
    sigma.foot: '0,29 MN/m²'
    sigma_zul.foot: '1,06 MN/m²'
    verdict: pass
- id: '8'
  title: Mittelwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12 / MG IIa
    t: 0.1750 m
    l: 3.5 m
    l_f: 4.9 m
    l_f2: 3.7 m
    g_wall: 3.0 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 11.2 m
    h: 2.55 m
    q_k: 2.75 kN/m²
    n_Gk: 113.3 kN/m
    n_Qk: 49.5 kN/m
  claimed:
    sigma_0: '1,6 MN/m²'
    n_Ek.foot: '150,5 kN/m'
    rho_2: '0,75'
    h_ef: '1,91 m'
    slenderness: '10,9'
    k_1: '1,0'
    k_2: '0,94'
    k.foot: '0,94'
    sigma.foot: '0,86 MN/m²'
    sigma_zul.foot: '1,50 MN/m²'
    verdict: pass
- id: '9'
  title: Auflager für Pos. 4
  member: bearing
  method: din1053-1
  inputs:
    masonry: Mz 12 / MG III
    t: 0.24 m
    h: 2.55 m
    l: 2.6 m
    building_height: 11.2 m
    l_1: 0.2 m
    t_1: 0.24 m
    a_1: 0.8 m
    h_c: 2.3 m
    beam_direction: across
    F_Gk: 54.6 kN
    F_Qk: 25.2 kN
    n_Gk: 22.0 kN/m
    n_Qk: 6.0 kN/m
    g_wall: 4.8 kN/m²
  claimed:
    sigma_0: '1,8 MN/m²'
    N_Ekc: '79,8 kN'
    A_b: '480 cm²'
    sigma_1: '1,66 MN/m²'
    sigma_zul_1: '2,34 MN/m²'
    l_efm: '1,53 m'
    n_Ekm: '86,9 kN/m'
    k_2: '0,96'
    sigma_m: '0,36 MN/m²'
    sigma_zul: '1,73 MN/m²'
    verdict: pass
- id: '10'
  title: Straßenwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 6 / MG II
    t: 0.24 m
    a: 0.24 m
    l: 1.49 m
    l_f: 3.7 m
    g_wall: 3.5 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11.2 m
    h: 2.55 m
    q_k: 2.75 kN/m²
    n_Gk: 41.9 kN/m
    n_Qk: 12.4 kN/m
  claimed:
    sigma_0: '1,2 MN/m²'
    n_Ek.foot: '63,2 kN/m'
    rho_2: '0,90'
    h_ef: '2,30 m'
    slenderness: '9,6'
    k_1: '1,0'
    k_2: '1,00'
    k_3.foot: '1,00'
    k.foot: '1,00'
    sigma.foot: '0,26 MN/m²'
    sigma_zul.foot: '1,20 MN/m²'
    verdict: pass
