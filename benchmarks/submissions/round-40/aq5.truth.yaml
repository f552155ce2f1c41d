project: Sechsfamilienhaus Talstraße 31
positions:
- id: '5'
  title: Außenwand Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 8-0,9 / MG II
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10,5 m
    q_k: 2,75 kN/m²
    t: 0,3 m
    a: 0,3 m
    h: 2,6 m
    l: 2,49 m
    l_f: 4,9 m
    g_wall: 3,7 kN/m²
    n_Gk: 54,5 kN/m
    n_Qk: 19,1 kN/m
  claimed:
    n_Ek.head: 73,6 kN/m
    n_Ek.mid: 78,4 kN/m
    n_Ek.foot: 83,2 kN/m
    sigma_0: 1,0 MN/m²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,7
    k_1: 1,0
    k_2: 1,00
    k_3.head: 0,88
    k_3.foot: 0,88
    sigma.mid: 0,26 MN/m²
    k.mid: 1,00
    sigma_zul.mid: 1,00 MN/m²
    sigma.foot: 0,28 MN/m²
    k.foot: 0,88
    sigma_zul.foot: 0,88 MN/m²
    verdict: pass
- id: '6'
  title: Mittelwand Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12-1,4 / MG II
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10,5 m
    q_k: 2,75 kN/m²
    t: 0,175 m
    h: 2,6 m
    l: 3,74 m
    l_f: 4,9 m
    l_f2: 4,3 m
    g_wall: 3 kN/m²
    n_Gk: 120,2 kN/m
    n_Qk: 51,1 kN/m
  claimed:
    n_Ek.head: 171,3 kN/m
    n_Ek.mid: 175,2 kN/m
    n_Ek.foot: 179,1 kN/m
    sigma_0: 1,6 MN/m²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    k_1: 1,0
    k_2: 0,92
    k_3.head: 1,00
    k_3.foot: 1,00
    sigma.mid: 1,00 MN/m²
    k.mid: 0,92
    sigma_zul.mid: 1,48 MN/m²
    sigma.foot: 1,02 MN/m²
    k.foot: 0,92
    sigma_zul.foot: 1,48 MN/m²
    verdict: pass
- id: '7'
  title: Türpfeiler Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20-1,8 / MG III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10,5 m
    q_k: 2,75 kN/m²
    t: 0,24 m
    h: 2,6 m
    l: 0,49 m
    l_f: 4,9 m
    l_f2: 4,3 m
    g_wall: 4,7 kN/m²
    n_Gk: 270 kN/m
    n_Qk: 114,694 kN/m
  claimed:
    sigma_0: 2,4 MN/m²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,8
    A: 1176 cm²
    k_1: 1,0
    k_2: 1,00
    k_3.head: 1,00
    k_3.foot: 1,00
    sigma.mid: 1,63 MN/m²
    k.mid: 1,00
    sigma_zul.mid: 2,40 MN/m²
    sigma.foot: 1,65 MN/m²
    k.foot: 1,00
    sigma_zul.foot: 2,40 MN/m²
    verdict: pass
