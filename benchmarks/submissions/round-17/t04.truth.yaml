project: Wohnblock 7
positions:
- id: '14'
  title: Außenwand Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    building_height: 11,8 m
    q_k: 2,75 kN/m²
    h: 2,5 m
    slab: concrete
    top_storey: false
    wall_type: exterior
    slab_support: end
    masonry: PP 4 / DM
    t: 0,3 m
    a: 0,3 m
    l: 1,99 m
    l_f: 5,4 m
    g_wall: 2,4 kN/m²
    n_Gk: 56,9 kN/m
    n_Qk: 20,2 kN/m
  claimed:
    sigma_0: 1,1 N/mm²
    n_G.foot: 62,9 kN/m
    rho_2: 1,00
    h_ef: 2,50 m
    slenderness: 8,3
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 0,80
    k_3.head: 0,80
    k.foot: 0,80
    k.head: 0,80
    n_Ek.foot: 83,1 kN/m
    sigma.foot: 0,28 N/mm²
    sigma_zul.foot: 0,88 N/mm²
    sigma_zul.head: 0,88 N/mm²
    verdict: pass
- id: '15'
  title: Mittelwand Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    building_height: 11,8 m
    q_k: 2,75 kN/m²
    h: 2,5 m
    slab: concrete
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    masonry: KS L 12 / MG II
    t: 0,175 m
    l: 3,49 m
    l_f: 5,4 m
    l_f2: 4,2 m
    g_wall: 2,8 kN/m²
    n_Gk: 125,2 kN/m
    n_Qk: 52,6 kN/m
  claimed:
    sigma_0: 1,6 N/mm²
    n_G.foot: 132,2 kN/m
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 10,7
    k_1: 1,00
    k_2: 0,95
    k.foot: 0,95
    k.head: 0,95
    n_Ek.foot: 184,8 kN/m
    sigma.foot: 1,06 N/mm²
    sigma_zul.foot: 1,52 N/mm²
    sigma_zul.head: 1,52 N/mm²
    sigma_zul.mid: 1,52 N/mm²
    verdict: pass
- id: '16'
  title: Außenwand Hofseite
  member: wall
  method: din1053-1
  inputs:
    building_height: 11,8 m
    q_k: 2,75 kN/m²
    h: 2,5 m
    slab: concrete
    top_storey: false
    wall_type: exterior
    slab_support: end
    masonry: PP 2 / DM
    t: 0,3 m
    a: 0,3 m
    l: 2,74 m
    l_f: 4,2 m
    g_wall: 2,1 kN/m²
    n_Gk: 44,3 kN/m
    n_Qk: 13,9 kN/m
  claimed:
    sigma_0: 0,6 N/mm²
    n_G.foot: 49,6 kN/m
    rho_2: 1,00
    h_ef: 2,50 m
    slenderness: 8,3
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 1,00
    k_3.head: 1,00
    k.foot: 1,00
    k.head: 1,00
    n_Ek.foot: 63,5 kN/m
    sigma.foot: 0,21 N/mm²
    sigma_zul.foot: 0,60 N/mm²
    sigma_zul.head: 0,60 N/mm²
    sigma_zul.mid: 0,60 N/mm²
    verdict: pass
- id: '17'
  title: Wand zum Treppenraum
  member: wall
  method: din1053-1
  inputs:
    building_height: 11,8 m
    q_k: 2,75 kN/m²
    h: 2,5 m
    slab: concrete
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    masonry: KS L 12 / MG IIa
    t: 0,24 m
    l: 2,49 m
    l_f: 5,4 m
    l_f2: 4,2 m
    g_wall: 3,7 kN/m²
    n_Gk: 154,5 kN/m
    n_Qk: 66,7 kN/m
  claimed:
    sigma_0: 1,6 N/mm²
    n_G.foot: 139,5 kN/m
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    k_1: 1,00
    k_2: 1,00
    k.foot: 1,00
    k.head: 1,00
    n_Ek.foot: 192,1 kN/m
    sigma.foot: 0,80 N/mm²
    sigma_zul.foot: 1,60 N/mm²
    sigma_zul.head: 1,60 N/mm²
    sigma_zul.mid: 1,60 N/mm²
    verdict: pass
