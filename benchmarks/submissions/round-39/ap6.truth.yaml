project: Reihenhaus Erlenkamp 14
positions:
- id: '7a'
  title: Außenwand Obergeschoss
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    a: 0.24 m
    masonry: HLz 8 / MG II
    t: 0.24 m
    h: 2.52 m
    l: 2.74 m
    building_height: 9.3 m
    g_wall: 3 kN/m²
    l_f: 3.9 m
    q_k: 2.75 kN/m²
    t_slab: 0.16 m
    n_Gk: 14.29 kN/m
    n_Qk: 7.52 kN/m
  claimed:
    n_Ek.foot: '29,4 kN/m'
    rho_2: '0,90'
    h_ef: '2,27 m'
    slenderness: '9,5'
    k_1: '1,0'
    k_2: '1,00'
    k_3.head: '1,0'
    sigma_0: '1,0 N/mm²'
    sigma_zul.foot: '1,00 N/mm²'
    sigma.foot: '0,12 N/mm²'
    sigma_zul.head: '1,00 N/mm²'
    sigma_zul.mid: '1,00 N/mm²'
    verdict: pass
- id: '7b'
  title: Außenwand Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.24 m
    masonry: HLz 12 / MG II
    t: 0.24 m
    h: 2.52 m
    l: 2.74 m
    building_height: 9.3 m
    g_wall: 3.4 kN/m²
    l_f: 3.9 m
    q_k: 2.75 kN/m²
    t_slab: 0.16 m
    n_Gk: 30.04 kN/m
    n_Qk: 11.54 kN/m
  claimed:
    n_Ek.foot: '50,1 kN/m'
    rho_2: '0,90'
    h_ef: '2,27 m'
    slenderness: '9,5'
    k_1: '1,0'
    k_2: '1,00'
    k_3.head: '1,0'
    sigma_0: '1,2 N/mm²'
    sigma_zul.foot: '1,20 N/mm²'
    sigma.foot: '0,21 N/mm²'
    sigma_zul.head: '1,20 N/mm²'
    sigma_zul.mid: '1,20 N/mm²'
    verdict: pass
- id: '8'
  title: Mittelwand Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS 20 / MG IIa
    t: 0.115 m
    h: 2.52 m
    l: 3.12 m
    building_height: 9.3 m
    g_wall: 2.5 kN/m²
    l_f: 3.9 m
    q_k: 2.75 kN/m²
    t_slab: 0.16 m
    n_Gk: 60.90 kN/m
    n_Qk: 26.82 kN/m
  claimed:
    n_Ek.foot: '94,0 kN/m'
    rho_2: '0,75'
    h_ef: '1,89 m'
    slenderness: '16,4'
    k_1: '1,0'
    k_2: '0,57'
    sigma_0: '1,9 N/mm²'
    sigma_zul.foot: '1,08 N/mm²'
    sigma.foot: '0,82 N/mm²'
    sigma_zul.head: '1,08 N/mm²'
    sigma_zul.mid: '1,08 N/mm²'
    verdict: pass
- id: '9'
  title: Mittelwand Keller
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS 12 / MG II
    t: 0.175 m
    h: 2.2 m
    l: 3.12 m
    building_height: 9.3 m
    g_wall: 3.4 kN/m²
    l_f: 3.9 m
    q_k: 2.75 kN/m²
    t_slab: 0.16 m
    n_Gk: 94.50 kN/m
    n_Qk: 40.23 kN/m
  claimed:
    n_Ek.foot: '101,5 kN/m'
    rho_2: '0,75'
    h_ef: '1,65 m'
    slenderness: '9,4'
    k_1: '1,0'
    k_2: '1,00'
    sigma_0: '1,2 N/mm²'
    sigma_zul.foot: '1,20 N/mm²'
    sigma.foot: '0,58 N/mm²'
    sigma_zul.head: '1,20 N/mm²'
    sigma_zul.mid: '1,20 N/mm²'
    verdict: pass
