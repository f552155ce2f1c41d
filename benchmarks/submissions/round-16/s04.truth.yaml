project: Tischlerei mit Büroanbau
positions:
- id: '3'
  title: Außenwand Büro, EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 7,4 m
    wall_type: exterior
    slab_support: end
    masonry: Hbl 4 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,3 m
    h: 2,88 m
    l: 3 m
    l_f: 5,1 m
    q_k: 3,5 kN/m²
    g_wall: 3,6 kN/m²
    n_Gk: 32,7 kN/m
    n_Qk: 11,5 kN/m
  claimed:
    n_Ek.foot: 54,6 kN/m
    h_ef: 2,88 m
    slenderness: 9,6
    k_2: 1,0
    k_1: 1,0
    k_3.foot: 0,85
    k_3.head: 0,85
    sigma_0: 0,8 N/mm²
    sigma_zul.foot: 0,68 N/mm²
    sigma_zul.head: 0,68 N/mm²
    sigma.foot: 0,18 N/mm²
    verdict: pass
- id: '4'
  title: Auflager Stahlträger
  member: bearing
  method: din1053-1
  inputs:
    building_height: 7,4 m
    masonry: KS 12 / MG IIa
    t: 0,24 m
    h: 2,88 m
    l: 2,5 m
    l_1: 0,18 m
    t_1: 0,24 m
    a_1: 0,5 m
    h_c: 2,6 m
    beam_direction: across
    F_Gk: 50,7 kN
    F_Qk: 32,5 kN
    g_wall: 4,7 kN/m²
    n_Gk: 12 kN/m
    n_Qk: 2 kN/m
  claimed:
    N_Ekc: 83,2 kN
    sigma_0: 1,9 N/mm²
    A_b: 432 cm²
    sigma_1: 1,93 N/mm²
    sigma_zul_1: 2,47 N/mm²
    l_efm: 1,43 m
    n_Ekm: 79,6 kN/m
    slenderness: 12,0
    k_2: 0,87
    sigma_m: 0,33 N/mm²
    sigma_zul: 1,65 N/mm²
    verdict: pass
- id: '5'
  title: Innenpfeiler Werkstatt
  member: wall
  method: din1053-1
  inputs:
    building_height: 7,4 m
    wall_type: interior
    slab_support: intermediate
    masonry: KS 12 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,24 m
    h: 2,88 m
    l: 0,615 m
    l_f: 5,1 m
    q_k: 3,5 kN/m²
    g_wall: 4,7 kN/m²
    n_Gk: 144,2276 kN/m
    n_Qk: 76,4228 kN/m
  claimed:
    A: 1476 cm²
    k_1: 1,0
    rho_2: 0,9
    h_ef: 2,59 m
    slenderness: 10,8
    k_2: 0,947
    sigma_0: 1,6 N/mm²
    sigma_zul.foot: 1,51 N/mm²
    sigma_zul.head: 1,51 N/mm²
    sigma_zul.mid: 1,51 N/mm²
    sigma.foot: 0,98 N/mm²
    verdict: pass
- id: '6'
  title: Ausfachung Hallengiebel
  member: infill_wall
  method: din1053-1
  inputs:
    building_height: 7,4 m
    masonry: KS 12 / MG IIa
    t: 0,175 m
    h: 3,6 m
    l: 5,4 m
    top_height: 6,8 m
    support_case: E
  claimed:
    A_max: 20,0 m²
    A: 19,4 m²
    verdict: pass
