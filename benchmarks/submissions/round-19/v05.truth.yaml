project: Ersatzneubau Gerbergasse 9
positions:
- id: "MW 1"
  title: "Straßenwand"
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12-1,2 / MG II
    t: 0.3650 m
    a: 0.3650 m
    h: 2.65 m
    l: 1.24 m
    l_f: 4.8 m
    g_wall: 5.5 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 13.5 m
    slab: concrete
    q_k: 2.75 kN/m²
    n_Gk: 99.5 kN/m
    n_Qk: 29.9 kN/m
  claimed:
    sigma_0: "1,2 N/mm²"
    k_1: "1,0"
    rho_2: "1,00"
    h_ef: "2,65 m"
    slenderness: "7,3"
    k_2: "1,00"
    k_3.head: "0,90"
    k_3.foot: "0,90"
    k.foot: "0,90"
    n_Ek.foot: "144,0 kN/m"
    sigma.foot: "0,39 N/mm²"
    sigma_zul.foot: "1,08 N/mm²"
    compression.foot: "37 %"
    verdict: pass
- id: "MW 2"
  title: "Mittelwand"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / MG IIa
    t: 0.24 m
    h: 2.65 m
    l: 3.74 m
    l_f: 4.8 m
    l_f2: 4.8 m
    g_wall: 4.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 13.5 m
    slab: concrete
    q_k: 2.75 kN/m²
    n_Gk: 147.2 kN/m
    n_Qk: 58.8 kN/m
  claimed:
    sigma_0: "1,6 N/mm²"
    k_1: "1,0"
    rho_2: "0,90"
    h_ef: "2,39 m"
    slenderness: "9,9"
    k_2: "1,00"
    k.foot: "1,00"
    n_Ek.foot: "218,7 kN/m"
    sigma.foot: "0,91 N/mm²"
    sigma_zul.foot: "1,60 N/mm²"
    compression.foot: "57 %"
    verdict: pass
- id: "MW 3"
  title: "Hofwand am Laden"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / MG IIa
    t: 0.24 m
    a: 0.24 m
    h: 3.4 m
    l: 2.49 m
    l_f: 4.8 m
    g_wall: 4.8 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 13.5 m
    slab: concrete
    q_k: 2.75 kN/m²
    n_Gk: 87 kN/m
    n_Qk: 29.9 kN/m
  claimed:
    sigma_0: "1,6 N/mm²"
    k_1: "1,0"
    rho_2: "0,90"
    h_ef: "3,06 m"
    slenderness: "12,8"
    k_2: "0,82"
    k_3.head: "0,90"
    k_3.foot: "0,90"
    k.foot: "0,82"
    n_Ek.foot: "133,2 kN/m"
    sigma.foot: "0,56 N/mm²"
    sigma_zul.foot: "1,31 N/mm²"
    compression.foot: "42 %"
    verdict: pass
- id: "MW 4"
  title: "Wand am Hausflur"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20-1,8 / MG IIa
    t: 0.1750 m
    h: 2.65 m
    l: 2.24 m
    l_f: 4.8 m
    l_f2: 4.8 m
    g_wall: 3.6 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 13.5 m
    slab: concrete
    q_k: 2.75 kN/m²
    n_Gk: 136 kN/m
    n_Qk: 58.8 kN/m
  claimed:
    sigma_0: "1,9 N/mm²"
    k_1: "1,0"
    rho_2: "0,75"
    h_ef: "1,99 m"
    slenderness: "11,4"
    k_2: "1,00"
    k.foot: "1,00"
    n_Ek.foot: "204,3 kN/m"
    sigma.foot: "1,17 N/mm²"
    sigma_zul.foot: "1,90 N/mm²"
    compression.foot: "61 %"
    verdict: pass
