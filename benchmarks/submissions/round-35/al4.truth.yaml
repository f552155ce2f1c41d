project: Sechsfamilienhaus Lindenhof
positions:
- id: '7'
  title: Außenwand Hof
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 365 mm
    h: 2,62 m
    l: 2,5 m
    n_Gk: 66,2 kN/m
    n_Qk: 21,8 kN/m
    g_wall: 4,8 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11,2 m
    l_f: 5,25 m
    q_k: 2,75 kN/m²
    a: 365 mm
  claimed:
    sigma_0: 1,2 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 7,2
    k_1: 1,00
    k_2: 1,00
    k_3.head: 0,83
    k.foot: 0,83
    n_Ek.foot: 100,6 kN/m
    sigma.foot: 0,28 N/mm²
    sigma_zul.foot: 0,99 N/mm²
    verdict: pass
- id: '8'
  title: Mittelwand
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12 / MG IIa
    t: 175 mm
    h: 2,62 m
    l: 4,2 m
    n_Gk: 115,3 kN/m
    n_Qk: 48,3 kN/m
    g_wall: 3,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 11,2 m
    l_f: 5,25 m
    q_k: 2,75 kN/m²
    l_f2: 4 m
  claimed:
    sigma_0: 1,6 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,2
    k_1: 1,00
    k_2: 1,00
    k_3.head: 1,00
    k.foot: 1,00
    n_Ek.foot: 172,8 kN/m
    sigma.foot: 0,99 N/mm²
    sigma_zul.foot: 1,60 N/mm²
    verdict: pass
- id: '9'
  title: Türpfeiler innen
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20 / MG III
    t: 240 mm
    h: 2,62 m
    l: 0,49 m
    n_Gk: 258,5714 kN/m
    n_Qk: 108,3673 kN/m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 11,2 m
    l_f: 5,25 m
    q_k: 2,75 kN/m²
    l_f2: 4 m
  claimed:
    sigma_0: 2,4 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,8
    k_1: 1,00
    k_2: 1,00
    k_3.head: 1,00
    k.foot: 1,00
    sigma.foot: 1,58 N/mm²
    sigma_zul.foot: 2,40 N/mm²
    verdict: pass
- id: '10'
  title: Fensterpfeiler Straße
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    t: 365 mm
    h: 2,62 m
    l: 0,615 m
    n_Gk: 150,8943 kN/m
    n_Qk: 51,0569 kN/m
    g_wall: 4,8 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11,2 m
    l_f: 4 m
    q_k: 2,75 kN/m²
    a: 365 mm
  claimed:
    sigma_0: 1,6 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 7,2
    k_1: 1,00
    k_2: 1,00
    k_3.head: 1,00
    k.foot: 1,00
    sigma.foot: 0,59 N/mm²
    sigma_zul.foot: 1,60 N/mm²
    verdict: pass
