project: Wohn- und Geschäftshaus Färbergasse 9
positions:
- id: '2.01'
  title: Fassadenwand Hof
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: HLzB 12-1,0 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10,6 m
    q_k: 2,7 kN/m²
    t: 0,3 m
    a: 0,2 m
    h: 2,8 m
    l: 2,24 m
    l_f: 4,8 m
    g_wall: 4,05 kN/m²
    w_k: 0,85 kN/m²
    n_Gk: 58,5 kN/m
    n_Qk: 13,5 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,80 m
    slenderness: 9,3
    Phi_2: 0,471
    Phi_1.head: 0,600
    Phi_1.foot: 0,600
    n_Ed.head: 99 kN/m
    n_Rd.head: 510 kN/m
    compression.head: 0,19
    n_Ed.mid: 107 kN/m
    n_Rd.mid: 400 kN/m
    compression.mid: 0,27
    n_Ed.foot: 115 kN/m
    n_Rd.foot: 510 kN/m
    compression.foot: 0,22
    n_wind_min: 9,8 kN/m
    verdict: pass
- id: '2.02'
  title: Fassadenwand Straße, Laden
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: HLzB 12-1,0 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10,6 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 3,3 m
    l: 2,99 m
    l_f: 5,7 m
    g_wall: 3,35 kN/m²
    w_k: 0,85 kN/m²
    n_Gk: 66,6 kN/m
    n_Qk: 15,9 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,97 m
    slenderness: 12,4
    Phi_2: 0,682
    Phi_1.head: 0,650
    Phi_1.foot: 0,650
    n_Ed.head: 114 kN/m
    n_Rd.head: 442 kN/m
    compression.head: 0,26
    n_Ed.mid: 121 kN/m
    n_Rd.mid: 463 kN/m
    compression.mid: 0,26
    n_Ed.foot: 129 kN/m
    n_Rd.foot: 442 kN/m
    compression.foot: 0,29
    n_wind_min: 11,4 kN/m
    verdict: pass
- id: '2.03'
  title: Längswand innen
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS 20-2,0 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10,6 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,8 m
    l: 4,49 m
    l_f: 5,7 m
    l_f2: 4,8 m
    g_wall: 5,1 kN/m²
    n_Gk: 162,5 kN/m
    n_Qk: 42,2 kN/m
  claimed:
    f_k: 8,1 N/mm²
    f_d: 4,59 N/mm²
    rho_2: 0,90
    h_ef: 2,52 m
    slenderness: 10,5
    Phi_2: 0,729
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    n_Ed.head: 283 kN/m
    n_Rd.head: 991 kN/m
    compression.head: 0,29
    n_Ed.mid: 292 kN/m
    n_Rd.mid: 803 kN/m
    compression.mid: 0,36
    n_Ed.foot: 302 kN/m
    n_Rd.foot: 991 kN/m
    compression.foot: 0,30
    verdict: pass
- id: '2.04'
  title: Pfeiler am Durchgang
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS 20-2,0 / NM III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10,6 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,8 m
    l: 0,615 m
    l_f: 5,7 m
    l_f2: 4,8 m
    g_wall: 5,1 kN/m²
    n_Gk: 396,423 kN/m
    n_Qk: 102,927 kN/m
  claimed:
    f_k: 9,1 N/mm²
    f_d: 5,16 N/mm²
    rho_2: 0,90
    h_ef: 2,52 m
    slenderness: 10,5
    Phi_2: 0,729
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    compression.head: 0,48
    compression.mid: 0,60
    compression.foot: 0,50
    verdict: pass
