project: Geschäftsstelle mit Büros
positions:
- id: 'W1'
  title: Aussenwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 8-0,9 / MG II
    t: 0,3 m
    a: 0,3 m
    l: 4,49 m
    l_f: 4,8 m
    q_k: 2,75 kN/m²
    g_wall: 3,5 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7,8 m
    h: 2,75 m
    n_Gk: 24,6 kN/m
    n_Qk: 7,9 kN/m
  claimed:
    sigma_0: '1,00 N/mm²'
    rho_2: '1,00'
    h_ef: '2,75 m'
    slenderness: '9,2'
    k_1: '1,00'
    k_2: '1,00'
    k_3.head: '0,90'
    k_3.foot: '0,90'
    n_Ek.head: '32,5 kN/m'
    k.head: '0,90'
    sigma.head: '0,11 N/mm²'
    sigma_zul.head: '0,90 N/mm²'
    n_Ek.mid: '37,3 kN/m'
    k.mid: '1,00'
    sigma.mid: '0,12 N/mm²'
    sigma_zul.mid: '1,00 N/mm²'
    n_Ek.foot: '42,1 kN/m'
    k.foot: '0,90'
    sigma.foot: '0,14 N/mm²'
    sigma_zul.foot: '0,90 N/mm²'
    verdict: pass
- id: 'W2'
  title: Flurwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12-1,4 / MG IIa
    t: 0,115 m
    l: 3,26 m
    l_f: 4,8 m
    l_f2: 4,8 m
    q_k: 2,75 kN/m²
    g_wall: 1,9 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,8 m
    h: 2,75 m
    n_Gk: 45,8 kN/m
    n_Qk: 18,9 kN/m
  claimed:
    sigma_0: '1,60 N/mm²'
    rho_2: '0,75'
    h_ef: '2,06 m'
    slenderness: '17,9'
    k_1: '1,00'
    k_2: '1,00'
    k_3.head: '1,00'
    k_3.foot: '1,00'
    n_Ek.head: '64,7 kN/m'
    k.head: '1,00'
    sigma.head: '0,56 N/mm²'
    sigma_zul.head: '1,60 N/mm²'
    n_Ek.mid: '67,3 kN/m'
    k.mid: '1,00'
    sigma.mid: '0,59 N/mm²'
    sigma_zul.mid: '1,60 N/mm²'
    n_Ek.foot: '69,9 kN/m'
    k.foot: '1,00'
    sigma.foot: '0,61 N/mm²'
    sigma_zul.foot: '1,60 N/mm²'
    verdict: pass
- id: 'W3'
  title: Pfeiler Schalterraum
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / MG IIa
    t: 0,24 m
    l: 0,49 m
    l_f: 4,8 m
    l_f2: 4,8 m
    q_k: 2,75 kN/m²
    g_wall: 4,6 kN/m²
    n_Gk: 111,6327 kN/m
    n_Qk: 49,18367 kN/m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,8 m
    h: 2,75 m
  claimed:
    sigma_0: '1,60 N/mm²'
    rho_2: '0,90'
    h_ef: '2,48 m'
    slenderness: '10,3'
    A: '1176 cm²'
    k_1: '1,00'
    k_2: '0,98'
    k_3.head: '1,00'
    k_3.foot: '1,00'
    k.head: '0,98'
    sigma.head: '0,67 N/mm²'
    sigma_zul.head: '1,57 N/mm²'
    k.mid: '0,98'
    sigma.mid: '0,70 N/mm²'
    sigma_zul.mid: '1,57 N/mm²'
    k.foot: '0,98'
    sigma.foot: '0,72 N/mm²'
    sigma_zul.foot: '1,57 N/mm²'
    verdict: pass
- id: 'W4'
  title: Traegerauflager T1 rechts
  member: bearing
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / MG IIa
    t: 0,24 m
    l: 3,74 m
    g_wall: 4,6 kN/m²
    l_1: 0,2 m
    t_1: 0,24 m
    a_1: 1,1 m
    h_c: 2,5 m
    beam_direction: across
    F_Gk: 44,9 kN
    F_Qk: 17,4 kN
    n_Gk: 18,5 kN/m
    n_Qk: 4 kN/m
    building_height: 7,8 m
    h: 2,75 m
  claimed:
    sigma_0: '1,60 N/mm²'
    N_Ekc: '44,9 kN'
    A_b: '480 cm²'
    sigma_1: '0,94 N/mm²'
    sigma_zul_1: '2,08 N/mm²'
    l_efm: '1,64 m'
    n_Ekm: '56,7 kN/m'
    slenderness: '11,5'
    k_2: '0,90'
    sigma_m: '0,24 N/mm²'
    sigma_zul: '1,44 N/mm²'
    verdict: pass
