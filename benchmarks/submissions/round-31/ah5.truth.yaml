project: Aufstockung eines Wohnhauses
positions:
- id: B1
  title: Außenwand Straßenseite, EG
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 300 mm
    h: 2,55 m
    l: 1,51 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 12,1 m
    q_k: 2,75 kN/m²
    top_storey: false
    a: 300 mm
    l_f: 4,9 m
    n_Gk: 68,3 kN/m
    n_Qk: 19,6 kN/m
    g_wall: 4,6 kN/m²
  claimed:
    k_3.head: 0,88
    sigma_0: 1,20 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,50
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 0,88
    n_Ek.head: 87,9 kN/m
    sigma.head: 0,29 N/mm²
    sigma_zul.head: 1,06 N/mm²
    compression.head: 28 %
    n_Ek.mid: 93,8 kN/m
    sigma.mid: 0,31 N/mm²
    sigma_zul.mid: 1,20 N/mm²
    compression.mid: 26 %
    n_Ek.foot: 99,6 kN/m
    sigma.foot: 0,33 N/mm²
    sigma_zul.foot: 1,06 N/mm²
    compression.foot: 31 %
    verdict: pass
- id: B2
  title: Mittelwand, EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12 / MG II
    t: 240 mm
    h: 2,55 m
    l: 3,76 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 12,1 m
    q_k: 2,75 kN/m²
    l_f: 4,9 m
    l_f2: 4,3 m
    n_Gk: 121,8 kN/m
    n_Qk: 46,2 kN/m
    g_wall: 3,8 kN/m²
  claimed:
    k_3.head: 1,00
    sigma_0: 1,20 N/mm²
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,56
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 1,00
    n_Ek.head: 168,0 kN/m
    sigma.head: 0,70 N/mm²
    sigma_zul.head: 1,20 N/mm²
    compression.head: 58 %
    n_Ek.mid: 172,8 kN/m
    sigma.mid: 0,72 N/mm²
    sigma_zul.mid: 1,20 N/mm²
    compression.mid: 60 %
    n_Ek.foot: 177,7 kN/m
    sigma.foot: 0,74 N/mm²
    sigma_zul.foot: 1,20 N/mm²
    compression.foot: 62 %
    verdict: pass
- id: B3
  title: Innenpfeiler am Durchbruch, EG
  member: wall
  method: din1053-1
  inputs:
    masonry: Mz 20 / MG IIa
    t: 240 mm
    h: 2,55 m
    l: 0,365 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 12,1 m
    q_k: 2,75 kN/m²
    l_f: 4,9 m
    l_f2: 4,3 m
    n_Gk: 263,0137 kN/m
    n_Qk: 101,3699 kN/m
    g_wall: 4,8 kN/m²
    sound_pier: false
  claimed:
    k_3.head: 1,00
    sigma_0: 1,90 N/mm²
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,56
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 1,00
    sigma.head: 1,52 N/mm²
    sigma_zul.head: 1,90 N/mm²
    compression.head: 80 %
    sigma.mid: 1,54 N/mm²
    sigma_zul.mid: 1,90 N/mm²
    compression.mid: 81 %
    sigma.foot: 1,57 N/mm²
    sigma_zul.foot: 1,90 N/mm²
    compression.foot: 83 %
    verdict: pass
- id: B4
  title: Außenwand Hofseite, EG
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 300 mm
    h: 2,55 m
    l: 1,26 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 12,1 m
    q_k: 2,75 kN/m²
    top_storey: false
    a: 300 mm
    l_f: 4,3 m
    n_Gk: 64,4 kN/m
    n_Qk: 17,4 kN/m
    g_wall: 4,6 kN/m²
  claimed:
    k_3.head: 0,98
    sigma_0: 1,20 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,50
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 0,98
    n_Ek.head: 69,3 kN/m
    sigma.head: 0,23 N/mm²
    sigma_zul.head: 1,18 N/mm²
    compression.head: 20 %
    n_Ek.mid: 75,2 kN/m
    sigma.mid: 0,25 N/mm²
    sigma_zul.mid: 1,20 N/mm²
    compression.mid: 21 %
    n_Ek.foot: 81,0 kN/m
    sigma.foot: 0,27 N/mm²
    sigma_zul.foot: 1,18 N/mm²
    compression.foot: 23 %
    verdict: pass
