project: Zweifamilienhaus, Flur 4, Flurstück 212
positions:
- id: '7'
  title: Außenwand im EG
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 8 / MG IIa
    t: 300 mm
    h: 262,50 cm
    l: 249,00 cm
    n_Gk: 38,10 kN/m
    n_Qk: 15,70 kN/m
    g_wall: 3,9 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 300 mm
    building_height: 8,6 m
    l_f: 4,9 m
    q_k: 2,75 kN/m²
    t_slab: 16 cm
  claimed:
    sigma_0: 1,2 MN/m²
    rho_2: 1,00
    h_ef: 2,63 m
    slenderness: 8,8
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 0,88
    k_3.head: 0,88
    n_Ek.mid: 58,9 kN/m
    sigma.mid: 0,20 MN/m²
    k.mid: 1,00
    sigma_zul.mid: 1,20 MN/m²
    n_Ek.foot: 64,0 kN/m
    sigma.foot: 0,21 MN/m²
    k.foot: 0,88
    sigma_zul.foot: 1,06 MN/m²
    verdict: pass
- id: '8'
  title: Mittelwand im EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12 / MG IIa
    t: 175 mm
    h: 262,50 cm
    l: 374,00 cm
    n_Gk: 76,50 kN/m
    n_Qk: 36,20 kN/m
    g_wall: 2,95 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,6 m
    l_f: 4,9 m
    l_f2: 4,1 m
    q_k: 2,75 kN/m²
    t_slab: 16 cm
  claimed:
    sigma_0: 1,6 MN/m²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,3
    k_1: 1,0
    k_2: 0,92
    n_Ek.mid: 116,6 kN/m
    sigma.mid: 0,67 MN/m²
    k.mid: 0,92
    sigma_zul.mid: 1,47 MN/m²
    n_Ek.foot: 120,4 kN/m
    sigma.foot: 0,69 MN/m²
    k.foot: 0,92
    sigma_zul.foot: 1,47 MN/m²
    verdict: pass
- id: '9'
  title: Pfeiler im EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12 / MG IIa
    t: 240 mm
    h: 262,50 cm
    l: 36,5 cm
    n_Gk: 160,27 kN/m
    n_Qk: 75,07 kN/m
    g_wall: 3,9 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,6 m
    l_f: 4,9 m
    l_f2: 4,1 m
    q_k: 2,75 kN/m²
    t_slab: 16 cm
    sound_pier: false
  claimed:
    sigma_0: 1,6 MN/m²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,8
    k_1: 1,0
    k_2: 1,00
    sigma.mid: 1,00 MN/m²
    k.mid: 1,00
    sigma_zul.mid: 1,60 MN/m²
    sigma.foot: 1,02 MN/m²
    k.foot: 1,00
    sigma_zul.foot: 1,60 MN/m²
    verdict: pass
- id: '10'
  title: Mittelwand im KG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12 / MG II
    t: 240 mm
    h: 230,00 cm
    l: 374,00 cm
    n_Gk: 115,30 kN/m
    n_Qk: 51,80 kN/m
    g_wall: 3,9 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,6 m
    l_f: 4,9 m
    l_f2: 4,1 m
    q_k: 2,75 kN/m²
    t_slab: 16 cm
  claimed:
    sigma_0: 1,2 MN/m²
    rho_2: 0,90
    h_ef: 2,07 m
    slenderness: 8,6
    k_1: 1,0
    k_2: 1,00
    n_Ek.mid: 124,9 kN/m
    sigma.mid: 0,52 MN/m²
    k.mid: 1,00
    sigma_zul.mid: 1,20 MN/m²
    n_Ek.foot: 129,4 kN/m
    sigma.foot: 0,54 MN/m²
    k.foot: 1,00
    sigma_zul.foot: 1,20 MN/m²
    verdict: pass
