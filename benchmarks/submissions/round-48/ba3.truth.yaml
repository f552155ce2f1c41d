project: Neubau Praxisgebäude
positions:
- id: O-2
  title: Außenwand Hofseite, Obergeschoss
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    t: 0.3650 m
    h: 2.9000 m
    l: 4.0000 m
    n_Gk: 18.9000 kN/m
    n_Qk: 2.7000 kN/m
    g_wall: 4.2000 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 7.2000 m
    l_f: 5.4000 m
    q_k: 1.0000 kN/m²
    a: 0.3650 m
    w_k: 0.6500 kN/m²
  claimed:
    f_k: 5,0 MN/m²
    f_d: 2,83 MN/m²
    rho_2: 1,00
    h_ef: 2,90 m
    slenderness: 7,9
    Phi_1.head: 0,70
    Phi_1.foot: 0,70
    Phi_2: 0,78
    compression.head: 4 %
    compression.mid: 5 %
    compression.foot: 6 %
    n_Ed.head: 29,6 kN/m
    n_Ed.mid: 37,8 kN/m
    n_Ed.foot: 46,0 kN/m
    n_Rd.head: 723,9 kN/m
    n_Rd.mid: 807,2 kN/m
    n_Rd.foot: 723,9 kN/m
    n_wind_min: 4,3 kN/m
    verdict: pass
- id: E-3
  title: Außenwand Hofseite, Erdgeschoss
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    t: 0.3650 m
    h: 2.9000 m
    l: 4.0000 m
    n_Gk: 49.5000 kN/m
    n_Qk: 13.0000 kN/m
    g_wall: 4.2000 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7.2000 m
    l_f: 5.4000 m
    q_k: 3.8000 kN/m²
    a: 0.3650 m
    w_k: 0.6500 kN/m²
  claimed:
    f_k: 5,0 MN/m²
    f_d: 2,83 MN/m²
    rho_2: 1,00
    h_ef: 2,90 m
    slenderness: 7,9
    Phi_1.head: 0,70
    Phi_1.foot: 0,70
    Phi_2: 0,78
    compression.head: 12 %
    compression.mid: 12 %
    compression.foot: 14 %
    n_Ed.head: 86,3 kN/m
    n_Ed.mid: 94,5 kN/m
    n_Ed.foot: 102,8 kN/m
    n_Rd.head: 723,9 kN/m
    n_Rd.mid: 807,2 kN/m
    n_Rd.foot: 723,9 kN/m
    n_wind_min: 4,3 kN/m
    verdict: pass
- id: E-4
  title: Flurwand, Erdgeschoss
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0.2400 m
    h: 2.9000 m
    l: 3.5000 m
    n_Gk: 85.3000 kN/m
    n_Qk: 26.0000 kN/m
    g_wall: 3.7000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7.2000 m
    l_f: 5.4000 m
    q_k: 3.8000 kN/m²
    l_f2: 5.4000 m
  claimed:
    f_k: 5,0 MN/m²
    f_d: 2,83 MN/m²
    rho_2: 0,90
    h_ef: 2,61 m
    slenderness: 10,9
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,72
    compression.head: 25 %
    compression.mid: 33 %
    compression.foot: 28 %
    n_Ed.head: 154,2 kN/m
    n_Ed.mid: 161,4 kN/m
    n_Ed.foot: 168,6 kN/m
    n_Rd.head: 612,0 kN/m
    n_Rd.mid: 489,5 kN/m
    n_Rd.foot: 612,0 kN/m
    verdict: pass
- id: E-5
  title: Innenpfeiler Wartebereich
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: Mz 20-1,8 / NM III
    t: 0.2400 m
    h: 2.9000 m
    l: 0.4900 m
    n_Gk: 274.3510 kN/m
    n_Qk: 146.7224 kN/m
    g_wall: 4.7000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7.2000 m
    l_f: 5.4000 m
    q_k: 3.8000 kN/m²
    l_f2: 5.4000 m
  claimed:
    f_k: 9,1 MN/m²
    f_d: 5,16 MN/m²
    rho_2: 0,90
    h_ef: 2,61 m
    slenderness: 10,9
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,72
    compression.head: 30 %
    compression.mid: 39 %
    compression.foot: 32 %
    verdict: pass
