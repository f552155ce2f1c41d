project: Aufstockung Färbergasse
positions:
- id: 'N3'
  title: Vorderwand im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: Mz 12 / MG II
    t: 0.3650 m
    a: 0.3650 m
    l: 1.74 m
    l_f: 5.4 m
    g_wall: 7.0 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12.4 m
    q_k: 2.0 kN/m²
    h: 2.7 m
    n_Gk: 89.8 kN/m
    n_Qk: 21.5 kN/m
  claimed:
    sigma_0: '0,12 kN/cm²'
    n_Ek.head: '111,3 kN/m'
    rho_2: '1,00'
    slenderness: '7,4'
    k_1: '1,0'
    k_2: '1,00'
    k_3.foot: '0,80'
    n_Ek.foot: '130,2 kN/m'
    sigma.foot: '0,0357 kN/cm²'
    sigma_zul.foot: '0,0960 kN/cm²'
    verdict: pass
- id: 'N4'
  title: Mittelwand im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: Mz 12 / MG II
    t: 0.24 m
    l: 3.24 m
    l_f: 5.4 m
    l_f2: 4.5 m
    g_wall: 4.7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12.4 m
    q_k: 2.0 kN/m²
    h: 2.7 m
    n_Gk: 148.6 kN/m
    n_Qk: 53.1 kN/m
  claimed:
    sigma_0: '0,12 kN/cm²'
    n_Ek.head: '158,1 kN/m'
    rho_2: '0,90'
    slenderness: '10,1'
    k_1: '1,0'
    k_2: '0,99'
    n_Ek.foot: '170,8 kN/m'
    sigma.foot: '0,0712 kN/cm²'
    sigma_zul.foot: '0,1190 kN/cm²'
    verdict: pass
- id: 'N5'
  title: Auflager des Trägers N2
  member: bearing
  method: din1053-1
  inputs:
    masonry: Mz 12 / MG II
    t: 0.24 m
    h: 2.7 m
    l: 2.4 m
    building_height: 12.4 m
    l_1: 0.25 m
    t_1: 0.24 m
    a_1: 0.9 m
    h_c: 2.3 m
    beam_direction: across
    F_Gk: 61.2 kN
    F_Qk: 19.8 kN
    n_Gk: 35.0 kN/m
    n_Qk: 8.0 kN/m
    g_wall: 4.7 kN/m²
  claimed:
    sigma_0: '0,12 kN/cm²'
    N_Ekc: '81,0 kN'
    A_b: '750 cm²'
    sigma_1: '0,108 kN/cm²'
    sigma_zul_1: '0,156 kN/cm²'
    l_efm: '1,58 m'
    n_Ekm: '101,6 kN/m'
    k_2: '0,92'
    sigma_m: '0,0423 kN/cm²'
    sigma_zul: '0,1100 kN/cm²'
    verdict: pass
- id: 'N6'
  title: Rückwand im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: Mz 12 / MG II
    t: 0.3650 m
    a: 0.3650 m
    l: 1.24 m
    l_f: 4.5 m
    g_wall: 7.0 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12.4 m
    q_k: 2.0 kN/m²
    h: 2.7 m
    n_Gk: 80.0 kN/m
    n_Qk: 16.4 kN/m
  claimed:
    sigma_0: '0,12 kN/cm²'
    n_Ek.head: '96,4 kN/m'
    rho_2: '1,00'
    slenderness: '7,4'
    k_1: '1,0'
    k_2: '1,00'
    k_3.foot: '0,95'
    n_Ek.foot: '115,3 kN/m'
    sigma.foot: '0,0316 kN/cm²'
    sigma_zul.foot: '0,1140 kN/cm²'
    verdict: pass
