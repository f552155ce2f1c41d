project: Dachausbau Gartenstraße 14
positions:
- id: B.1
  title: Hofwand im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 300 mm
    h: 270,00 cm
    l: 350,00 cm
    n_Gk: 56,30 kN/m
    n_Qk: 14,10 kN/m
    g_wall: 4,6 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 300 mm
    building_height: 11,8 m
    l_f: 4,5 m
    q_k: 2 kN/m²
    t_slab: 14 cm
  claimed:
    n_Ek.foot: 82,8 kN/m
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 9,0
    k_2: 1,00
    k_1: 1,0
    k_3.foot: 0,95
    sigma_0: 1,2 N/mm²
    sigma.foot: 0,28 N/mm²
    k.foot: 0,95
    sigma_zul.foot: 1,14 N/mm²
    verdict: pass
- id: B.2
  title: Mittelwand im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 240 mm
    h: 270,00 cm
    l: 480,00 cm
    n_Gk: 114,20 kN/m
    n_Qk: 39,90 kN/m
    g_wall: 3,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 11,8 m
    l_f: 4,5 m
    l_f2: 4,5 m
    q_k: 2 kN/m²
    t_slab: 14 cm
  claimed:
    n_Ek.foot: 144,4 kN/m
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,1
    k_2: 0,99
    k_1: 1,0
    sigma_0: 1,2 N/mm²
    sigma.foot: 0,60 N/mm²
    k.foot: 0,99
    sigma_zul.foot: 1,19 N/mm²
    verdict: pass
- id: B.3
  title: Fensterpfeiler Straßenseite
  member: wall
  method: din1053-1
  inputs:
    masonry: Mz 12 / MG II
    t: 365 mm
    h: 270,00 cm
    l: 74 cm
    n_Gk: 168,90 kN/m
    n_Qk: 42,30 kN/m
    g_wall: 7 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 365 mm
    building_height: 11,8 m
    l_f: 4,5 m
    q_k: 2 kN/m²
    t_slab: 14 cm
  claimed:
    n_Ek.foot: 230,1 kN/m
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 7,4
    k_2: 1,00
    k_1: 1,0
    k_3.foot: 0,95
    sigma_0: 1,2 N/mm²
    sigma.foot: 0,63 N/mm²
    k.foot: 0,95
    sigma_zul.foot: 1,14 N/mm²
    verdict: pass
- id: B.4
  title: Innenwand am Bad
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 175 mm
    h: 270,00 cm
    l: 220,00 cm
    n_Gk: 98,90 kN/m
    n_Qk: 33,90 kN/m
    g_wall: 2,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 11,8 m
    l_f: 4,5 m
    l_f2: 4,5 m
    q_k: 2 kN/m²
    t_slab: 14 cm
  claimed:
    n_Ek.foot: 140,4 kN/m
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    k_2: 0,90
    k_1: 1,0
    sigma_0: 1,6 N/mm²
    sigma.foot: 0,80 N/mm²
    k.foot: 0,90
    sigma_zul.foot: 1,44 N/mm²
    verdict: pass
