project: Zweifamilienhaus mit Einliegerwohnung
positions:
- id: '3'
  title: Außenwand im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: HLzB 8-0,8 / LM 21
    t: 0.3650 m
    h: 2.6250 m
    l: 2.0100 m
    n_Gk: 34.5000 kN/m
    n_Qk: 13.1000 kN/m
    g_wall: 3.7500 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.3000 m
    l_f: 4.8000 m
    q_k: 2.7500 kN/m²
    a: 0.3650 m
  claimed:
    sigma_0: 0,8 MN/m²
    n_Ek.foot: 57,4 kN/m
    k_1: 1,0
    k_2: 1,00
    sigma.foot: 0,16 MN/m²
    h_ef: 2,63 m
    slenderness: 7,2
    sigma_zul.foot: 0,72 MN/m²
    k_3.head: 0,90
    k_3.foot: 0,90
    verdict: pass
- id: '4'
  title: Mittelwand im Obergeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: HLzB 12-1,0 / MG IIa
    t: 0.1150 m
    h: 2.6250 m
    l: 3.2600 m
    n_Gk: 42.8000 kN/m
    n_Qk: 19.8000 kN/m
    g_wall: 1.8000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: true
    building_height: 9.3000 m
    l_f: 4.8000 m
    q_k: 2.7500 kN/m²
    l_f2: 4.8000 m
  claimed:
    sigma_0: 1,6 MN/m²
    n_Ek.foot: 67,3 kN/m
    k_1: 1,0
    k_2: 1,00
    sigma.foot: 0,59 MN/m²
    h_ef: 1,97 m
    slenderness: 17,1
    sigma_zul.mid: 1,60 MN/m²
    verdict: pass
- id: '5'
  title: Mittelwand im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: HLzB 12-1,0 / MG IIa
    t: 0.1750 m
    h: 2.6250 m
    l: 3.2600 m
    n_Gk: 83.5000 kN/m
    n_Qk: 36.3000 kN/m
    g_wall: 2.5000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.3000 m
    l_f: 4.8000 m
    q_k: 2.7500 kN/m²
    l_f2: 4.8000 m
  claimed:
    sigma_0: 1,6 MN/m²
    n_Ek.foot: 126,4 kN/m
    k_1: 1,0
    k_2: 0,92
    sigma.foot: 0,72 MN/m²
    h_ef: 1,97 m
    slenderness: 11,3
    sigma_zul.mid: 1,47 MN/m²
    verdict: pass
- id: '6'
  title: Mittelwand im Keller
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / MG II
    t: 0.2400 m
    h: 2.3000 m
    l: 2.7600 m
    n_Gk: 126.1000 kN/m
    n_Qk: 52.8000 kN/m
    g_wall: 4.6000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.3000 m
    l_f: 4.8000 m
    q_k: 2.7500 kN/m²
    l_f2: 4.8000 m
  claimed:
    sigma_0: 1,6 MN/m²
    n_Ek.foot: 189,5 kN/m
    k_1: 1,0
    k_2: 1,00
    sigma.foot: 0,79 MN/m²
    h_ef: 2,07 m
    slenderness: 8,6
    sigma_zul.mid: 1,60 MN/m²
    verdict: pass
