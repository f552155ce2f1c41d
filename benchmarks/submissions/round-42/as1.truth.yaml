project: Stadthaus mit sechs Wohnungen
positions:
- id: '3'
  title: Mittelwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,62 m
    l_f: 4,85 m
    q_k: 2,7 kN/m²
    building_height: 9,4 m
    t: 0,175 m
    l: 4,24 m
    g_wall: 3,8 kN/m²
    l_f2: 4,85 m
    n_Gk: 142,97 kN/m
    n_Qk: 38,80 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,3
    n_Ed.head: 251,2 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 625,3 kN/m
    compression.head: 0,40
    n_Ed.mid: 257,9 kN/m
    Phi_2: 0,710
    n_Rd.mid: 493,3 kN/m
    compression.mid: 0,52
    n_Ed.foot: 264,7 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 625,3 kN/m
    compression.foot: 0,42
    verdict: pass
- id: '4'
  title: Traufwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,60 / DM
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,62 m
    l_f: 4,85 m
    q_k: 2,7 kN/m²
    building_height: 9,4 m
    w_k: 0,85 kN/m²
    t: 0,365 m
    a: 0,24 m
    l: 3,11 m
    g_wall: 2,65 kN/m²
    n_Gk: 54,30 kN/m
    n_Qk: 13,58 kN/m
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 7,2
    n_Ed.head: 93,7 kN/m
    Phi_1.head: 0,521
    n_Rd.head: 323,3 kN/m
    compression.head: 0,29
    n_Ed.mid: 98,4 kN/m
    Phi_2: 0,793
    n_Rd.mid: 492,1 kN/m
    compression.mid: 0,20
    n_Ed.foot: 103,0 kN/m
    Phi_1.foot: 0,521
    n_Rd.foot: 323,3 kN/m
    compression.foot: 0,32
    w_Ed: 1,28 kN/m²
    n_wind_min: 7,1 kN/m
    n_G.mid: 57,8 kN/m
    verdict: pass
- id: '5'
  title: Traufwand 2. Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,60 / DM
    wall_type: exterior
    slab_support: end
    top_storey: true
    slab: concrete
    h: 2,62 m
    l_f: 4,85 m
    q_k: 1 kN/m²
    building_height: 9,4 m
    w_k: 0,85 kN/m²
    t: 0,365 m
    a: 0,24 m
    l: 3,11 m
    g_wall: 2,65 kN/m²
    n_Gk: 16,41 kN/m
    n_Qk: 2,12 kN/m
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 7,2
    n_Ed.head: 25,3 kN/m
    Phi_1.head: 0,219
    n_Rd.head: 135,9 kN/m
    compression.head: 0,19
    n_Ed.mid: 30,0 kN/m
    Phi_2: 0,502
    n_Rd.mid: 311,5 kN/m
    compression.mid: 0,10
    n_Ed.foot: 34,7 kN/m
    Phi_1.foot: 0,521
    n_Rd.foot: 323,3 kN/m
    compression.foot: 0,11
    w_Ed: 1,28 kN/m²
    n_wind_min: 7,1 kN/m
    n_G.mid: 19,9 kN/m
    verdict: pass
- id: '6'
  title: Mittelwand Kellergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-2,0 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,31 m
    l_f: 4,85 m
    q_k: 2,7 kN/m²
    building_height: 9,4 m
    t: 0,24 m
    l: 4,24 m
    g_wall: 4,8 kN/m²
    l_f2: 4,85 m
    n_Gk: 192,94 kN/m
    n_Qk: 55,17 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,90
    h_ef: 2,08 m
    slenderness: 8,7
    n_Ed.head: 289,2 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 734,4 kN/m
    compression.head: 0,39
    n_Ed.mid: 296,7 kN/m
    Phi_2: 0,767
    n_Rd.mid: 625,9 kN/m
    compression.mid: 0,47
    n_Ed.foot: 304,2 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 734,4 kN/m
    compression.foot: 0,41
    verdict: pass
