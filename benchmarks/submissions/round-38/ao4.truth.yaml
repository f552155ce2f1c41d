project: Wohnhaus Brunnenstraße 18
positions:
- id: '10'
  title: Außenwand Hofseite EG
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.3 m
    masonry: HLz 8 / MG IIa
    t: 0.3 m
    h: 2.6 m
    l: 2.24 m
    building_height: 11.8 m
    g_wall: 3.6 kN/m²
    l_f: 5.1 m
    q_k: 2.75 kN/m²
    t_slab: 0.16 m
    n_Gk: 56.78 kN/m
    n_Qk: 19.58 kN/m
  claimed:
    sigma_0: '1,2 N/mm²'
    h_ef: '2,60 m'
    rho_2: '1,00'
    slenderness: '8,67'
    k_1: '1,00'
    k_2: '1,00'
    k_3.head: '0,85'
    k_3.foot: '0,85'
    sigma.head: '0,25 N/mm²'
    n_Ek.head: '76,4 kN/m'
    sigma_zul.head: '1,02 N/mm²'
    sigma.mid: '0,27 N/mm²'
    n_Ek.mid: '81,0 kN/m'
    sigma_zul.mid: '1,20 N/mm²'
    sigma.foot: '0,29 N/mm²'
    n_Ek.foot: '85,7 kN/m'
    sigma_zul.foot: '1,02 N/mm²'
    verdict: pass
- id: '11'
  title: Mittelwand EG
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: HLz 12 / MG II
    t: 0.24 m
    h: 2.6 m
    l: 4.74 m
    building_height: 11.8 m
    g_wall: 3.4 kN/m²
    l_f: 5.1 m
    q_k: 2.75 kN/m²
    t_slab: 0.16 m
    n_Gk: 122.86 kN/m
    n_Qk: 52.59 kN/m
  claimed:
    sigma_0: '1,6 N/mm²'
    h_ef: '2,34 m'
    rho_2: '0,90'
    slenderness: '9,75'
    k_1: '1,00'
    k_2: '1,00'
    sigma.head: '0,73 N/mm²'
    n_Ek.head: '175,5 kN/m'
    sigma_zul.head: '1,60 N/mm²'
    sigma.mid: '0,75 N/mm²'
    n_Ek.mid: '179,9 kN/m'
    sigma_zul.mid: '1,60 N/mm²'
    sigma.foot: '0,77 N/mm²'
    n_Ek.foot: '184,3 kN/m'
    sigma_zul.foot: '1,60 N/mm²'
    verdict: pass
- id: '12'
  title: Treppenhauswand 1. OG
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS 12 / MG IIa
    t: 0.175 m
    h: 2.6 m
    l: 3.26 m
    building_height: 11.8 m
    g_wall: 3.55 kN/m²
    l_f: 5.1 m
    q_k: 2.75 kN/m²
    t_slab: 0.16 m
    n_Gk: 90.75 kN/m
    n_Qk: 43.46 kN/m
  claimed:
    sigma_0: '1,6 N/mm²'
    h_ef: '1,95 m'
    rho_2: '0,75'
    slenderness: '11,14'
    k_1: '1,00'
    k_2: '0,92'
    sigma.head: '0,77 N/mm²'
    n_Ek.head: '134,2 kN/m'
    sigma_zul.head: '1,48 N/mm²'
    sigma.mid: '0,79 N/mm²'
    n_Ek.mid: '138,8 kN/m'
    sigma_zul.mid: '1,48 N/mm²'
    sigma.foot: '0,82 N/mm²'
    n_Ek.foot: '143,4 kN/m'
    sigma_zul.foot: '1,48 N/mm²'
    verdict: pass
- id: '13'
  title: Innenpfeiler 2. OG
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS 20 / MG III
    t: 0.175 m
    h: 2.6 m
    l: 0.49 m
    building_height: 11.8 m
    g_wall: 3.55 kN/m²
    l_f: 5.1 m
    q_k: 2.75 kN/m²
    t_slab: 0.16 m
    n_Gk: 118.98 kN/m
    n_Qk: 57.24 kN/m
    sound_pier: false
  claimed:
    sigma_0: '2,4 N/mm²'
    h_ef: '1,95 m'
    rho_2: '0,75'
    slenderness: '11,14'
    k_1: '1,00'
    k_2: '0,92'
    sigma.head: '1,01 N/mm²'
    n_Ek.head: '176,3 kN/m'
    sigma_zul.head: '2,22 N/mm²'
    sigma.mid: '1,03 N/mm²'
    n_Ek.mid: '180,8 kN/m'
    sigma_zul.mid: '2,22 N/mm²'
    sigma.foot: '1,06 N/mm²'
    n_Ek.foot: '185,5 kN/m'
    sigma_zul.foot: '2,22 N/mm²'
    verdict: pass
