project: Doppelhaushälfte Finkenstieg
positions:
- id: '2.1'
  title: Außenwand Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: HLzB 8-0,9 / NM IIa
    slab: concrete
    top_storey: true
    t: 0,24 m
    a: 0,24 m
    h: 2,55 m
    l: 2,99 m
    l_f: 4,6 m
    g_wall: 2,85 kN/m²
    q_k: 1,5 kN/m²
    building_height: 6,9 m
    w_k: 0,65 kN/m²
    n_Gk: 14,68 kN/m
    n_Qk: 3,02 kN/m
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,6
    n_G.head: 14,68 kN/m
    n_Ed.head: 24,3 kN/m
    Phi_1.head: 0,833
    n_Rd.head: 442 kN/m
    compression.head: 0,06
    n_G.mid: 18,31 kN/m
    n_Ed.mid: 29,3 kN/m
    Phi_2: 0,749
    n_Rd.mid: 397 kN/m
    compression.mid: 0,07
    n_G.foot: 21,95 kN/m
    n_Ed.foot: 34,2 kN/m
    Phi_1.foot: 0,833
    n_Rd.foot: 442 kN/m
    compression.foot: 0,08
    w_Ed: 0,975 kN/m²
    n_wind_min: 5,1 kN/m
    verdict: pass
- id: '2.2'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: HLzB 8-0,9 / NM IIa
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    h: 2,7 m
    l: 1,99 m
    l_f: 4,6 m
    g_wall: 2,85 kN/m²
    q_k: 2,3 kN/m²
    building_height: 6,9 m
    w_k: 0,65 kN/m²
    n_Gk: 32,3 kN/m
    n_Qk: 7,65 kN/m
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,1
    n_G.head: 32,30 kN/m
    n_Ed.head: 55,1 kN/m
    Phi_1.head: 0,833
    n_Rd.head: 442 kN/m
    compression.head: 0,12
    n_G.mid: 36,15 kN/m
    n_Ed.mid: 60,3 kN/m
    Phi_2: 0,737
    n_Rd.mid: 391 kN/m
    compression.mid: 0,15
    n_G.foot: 40,00 kN/m
    n_Ed.foot: 65,5 kN/m
    Phi_1.foot: 0,833
    n_Rd.foot: 442 kN/m
    compression.foot: 0,15
    w_Ed: 0,975 kN/m²
    n_wind_min: 5,8 kN/m
    verdict: pass
- id: '2.3'
  title: Innenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: HLzB 12-1,2 / NM IIa
    slab: concrete
    top_storey: false
    t: 0,175 m
    h: 2,7 m
    l: 3,49 m
    l_f: 4,6 m
    l_f2: 4,6 m
    g_wall: 2,55 kN/m²
    q_k: 2,3 kN/m²
    building_height: 6,9 m
    n_Gk: 81,25 kN/m
    n_Qk: 21,86 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    n_G.head: 81,25 kN/m
    n_Ed.head: 142,5 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 446 kN/m
    compression.head: 0,32
    n_G.mid: 84,69 kN/m
    n_Ed.mid: 147,1 kN/m
    Phi_2: 0,703
    n_Rd.mid: 348 kN/m
    compression.mid: 0,42
    n_G.foot: 88,14 kN/m
    n_Ed.foot: 151,8 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 446 kN/m
    compression.foot: 0,34
    verdict: pass
