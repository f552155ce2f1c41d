project: Wohnanlage Haus C
positions:
- id: A1
  title: Außenwand Straße
  member: wall
  method: ec6-simplified@2015
  inputs:
    building_height: 12,6 m
    slab: concrete
    q_k: 2,7 kN/m²
    w_k: 0,9 kN/m²
    t: 0,365 m
    a: 0,2 m
    h: 2,62 m
    l: 2,5 m
    l_f: 5,5 m
    g_wall: 4,2 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLzB 12-0,9 / NM IIa
    n_Gk: 90,08 kN/m
    n_Qk: 20,5 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 7,2
    Phi_1.foot: 0,493
    Phi_1.head: 0,493
    Phi_2: 0,409
    n_Ed.head: 152 kN/m
    n_Rd.head: 510 kN/m
    compression.head: 0,30
    n_Ed.mid: 160 kN/m
    n_Rd.mid: 423 kN/m
    compression.mid: 0,38
    n_Ed.foot: 167 kN/m
    n_Rd.foot: 510 kN/m
    compression.foot: 0,33
    n_wind_min: 9,1 kN/m
    n_G.mid: 95,6 kN/m
    verdict: pass
- id: A2
  title: Außenwand Hof
  member: wall
  method: ec6-simplified@2015
  inputs:
    building_height: 12,6 m
    slab: concrete
    q_k: 2,7 kN/m²
    w_k: 0,9 kN/m²
    t: 0,24 m
    a: 0,16 m
    h: 2,62 m
    l: 2 m
    l_f: 4,7 m
    g_wall: 2,95 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLzB 12-0,9 / NM IIa
    n_Gk: 70,5 kN/m
    n_Qk: 16,02 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 8,2
    Phi_1.foot: 0,600
    Phi_1.head: 0,600
    Phi_2: 0,493
    n_Ed.head: 119 kN/m
    n_Rd.head: 408 kN/m
    compression.head: 0,29
    n_Ed.mid: 124 kN/m
    n_Rd.mid: 335 kN/m
    compression.mid: 0,37
    n_Ed.foot: 130 kN/m
    n_Rd.foot: 408 kN/m
    compression.foot: 0,32
    n_wind_min: 11,5 kN/m
    n_G.mid: 74,4 kN/m
    verdict: pass
- id: I1
  title: Innenwand Treppenhaus
  member: wall
  method: ec6-simplified@2015
  inputs:
    building_height: 12,6 m
    slab: concrete
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,62 m
    l: 4,8 m
    l_f: 5,5 m
    l_f2: 4,7 m
    g_wall: 5,1 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS 20-2,0 / NM III
    n_Gk: 197,42 kN/m
    n_Qk: 58,3 kN/m
  claimed:
    f_k: 9,1 N/mm²
    f_d: 5,16 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,8
    Phi_1.foot: 0,900
    Phi_1.head: 0,900
    Phi_2: 0,744
    n_Ed.head: 354 kN/m
    n_Rd.head: 1114 kN/m
    compression.head: 0,32
    n_Ed.mid: 363 kN/m
    n_Rd.mid: 921 kN/m
    compression.mid: 0,39
    n_Ed.foot: 372 kN/m
    n_Rd.foot: 1114 kN/m
    compression.foot: 0,33
    verdict: pass
- id: I2
  title: Innenwand Flur
  member: wall
  method: ec6-simplified@2015
  inputs:
    building_height: 12,6 m
    slab: concrete
    q_k: 2,7 kN/m²
    t: 0,2 m
    h: 2,62 m
    l: 3,4 m
    l_f: 5,5 m
    l_f2: 4,7 m
    g_wall: 3,1 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS L 12-1,4 / NM IIa
    n_Gk: 170,72 kN/m
    n_Qk: 58,3 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 11,8
    Phi_1.foot: 0,900
    Phi_1.head: 0,900
    Phi_2: 0,697
    n_Ed.head: 236 kN/m
    n_Rd.head: 510 kN/m
    compression.head: 0,46
    n_Ed.mid: 241 kN/m
    n_Rd.mid: 395 kN/m
    compression.mid: 0,61
    n_Ed.foot: 247 kN/m
    n_Rd.foot: 510 kN/m
    compression.foot: 0,48
    verdict: pass
