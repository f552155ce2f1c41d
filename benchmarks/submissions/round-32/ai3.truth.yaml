project: Verwaltungsgebäude Bauhof
positions:
- id: IW 1
  title: Flurwand Achse B
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 20-2,0 / NM IIa
    t: 240 mm
    h: 285,00 cm
    l: 625,00 cm
    n_Gk: 197,80 kN/m
    n_Qk: 73,80 kN/m
    g_wall: 5,2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 11,2 m
    l_f: 5,6 m
    l_f2: 5 m
    q_k: 3,2 kN/m²
    t_slab: 22 cm
  claimed:
    f_k: 8,1 MN/m²
    f_d: 4,59 MN/m²
    rho_2: 0,90
    h_ef: 2,57 m
    slenderness: 10,7
    n_Ed.head: 377,7 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 991,4 kN/m
    compression.head: 38 %
    n_Ed.mid: 387,7 kN/m
    Phi_2: 0,724
    n_Rd.mid: 797,9 kN/m
    compression.mid: 49 %
    n_Ed.foot: 397,7 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 991,4 kN/m
    compression.foot: 40 %
    verdict: pass
- id: IW 2
  title: Wand Sitzungsraum
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 20-2,0 / NM IIa
    t: 175 mm
    h: 285,00 cm
    l: 275,00 cm
    n_Gk: 178,70 kN/m
    n_Qk: 67,30 kN/m
    g_wall: 3,9 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 11,2 m
    l_f: 6,6 m
    l_f2: 4 m
    q_k: 3,2 kN/m²
    t_slab: 22 cm
  claimed:
    f_k: 8,1 MN/m²
    f_d: 4,59 MN/m²
    rho_2: 0,75
    h_ef: 2,14 m
    slenderness: 12,2
    n_Ed.head: 342,2 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 722,9 kN/m
    compression.head: 47 %
    n_Ed.mid: 349,7 kN/m
    Phi_2: 0,686
    n_Rd.mid: 550,9 kN/m
    compression.mid: 63 %
    n_Ed.foot: 357,2 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 722,9 kN/m
    compression.foot: 49 %
    verdict: pass
- id: AW 1
  title: Fassade Achse A
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L 12-1,4 / NM II
    t: 240 mm
    h: 285,00 cm
    l: 175,00 cm
    n_Gk: 90,50 kN/m
    n_Qk: 27,10 kN/m
    g_wall: 3,9 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 240 mm
    building_height: 11,2 m
    l_f: 5,6 m
    q_k: 3,2 kN/m²
    w_k: 0,96 kN/m²
    t_slab: 22 cm
  claimed:
    f_k: 5,6 MN/m²
    f_d: 3,17 MN/m²
    rho_2: 0,90
    h_ef: 2,57 m
    slenderness: 10,7
    n_Ed.head: 162,8 kN/m
    Phi_1.head: 0,667
    n_Rd.head: 507,7 kN/m
    compression.head: 32 %
    n_Ed.mid: 170,3 kN/m
    Phi_2: 0,724
    n_Rd.mid: 551,7 kN/m
    compression.mid: 31 %
    n_Ed.foot: 177,8 kN/m
    Phi_1.foot: 0,667
    n_Rd.foot: 507,7 kN/m
    compression.foot: 35 %
    w_Ed: 1,44 kN/m²
    n_wind_min: 9,5 kN/m
    wind_min_load: 10 %
    verdict: pass
- id: AW 2
  title: Fassade Achse C
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    t: 240 mm
    h: 285,00 cm
    l: 250,00 cm
    n_Gk: 82,30 kN/m
    n_Qk: 24,70 kN/m
    g_wall: 3,9 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 240 mm
    building_height: 11,2 m
    l_f: 5 m
    q_k: 3,2 kN/m²
    w_k: 0,96 kN/m²
    t_slab: 22 cm
  claimed:
    f_k: 5,0 MN/m²
    f_d: 2,83 MN/m²
    rho_2: 0,90
    h_ef: 2,57 m
    slenderness: 10,7
    n_Ed.head: 148,2 kN/m
    Phi_1.head: 0,767
    n_Rd.head: 521,3 kN/m
    compression.head: 28 %
    n_Ed.mid: 155,7 kN/m
    Phi_2: 0,724
    n_Rd.mid: 492,6 kN/m
    compression.mid: 32 %
    n_Ed.foot: 163,2 kN/m
    Phi_1.foot: 0,767
    n_Rd.foot: 521,3 kN/m
    compression.foot: 31 %
    w_Ed: 1,44 kN/m²
    n_wind_min: 9,5 kN/m
    wind_min_load: 11 %
    verdict: pass
