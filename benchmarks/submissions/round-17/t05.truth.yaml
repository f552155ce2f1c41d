project: Umbau Siedlungshaus
positions:
- id: U2
  title: Mittelwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,2 m
    h: 2,7 m
    wall_type: interior
    slab_support: intermediate
    masonry: Mz 12-1,8 / NM II
    slab: timber
    top_storey: false
    t: 0,175 m
    l: 3,8 m
    l_f: 4,2 m
    l_f2: 4,2 m
    q_k: 2,3 kN/m²
    g_wall: 3,6 kN/m²
    n_Gk: 46,9 kN/m
    n_Qk: 18,1 kN/m
  claimed:
    f_k: 5,4 N/mm²
    f_d: 3,06 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_1.head: 0,900
    n_Ed.head: 90,5 kN/m
    n_Rd.head: 482,0 kN/m
    Phi_2: 0,703
    n_Ed.mid: 97,0 kN/m
    n_Rd.mid: 376,3 kN/m
    Phi_1.foot: 0,900
    n_Ed.foot: 103,6 kN/m
    n_Rd.foot: 482,0 kN/m
    verdict: pass
- id: U3
  title: Außenwand des Anbaus
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,2 m
    h: 2,7 m
    wall_type: exterior
    slab_support: end
    masonry: PP 2-0,40 / DM
    slab: concrete
    top_storey: true
    t: 0,3 m
    a: 0,2 m
    l: 4,2 m
    l_f: 4,8 m
    q_k: 1 kN/m²
    g_wall: 1,9 kN/m²
    w_k: 0,65 kN/m²
    n_Gk: 18,8 kN/m
    n_Qk: 2,4 kN/m
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 9,0
    Phi_1.head: 0,222
    n_Ed.head: 29,0 kN/m
    n_Rd.head: 67,9 kN/m
    Phi_2: 0,478
    n_Ed.mid: 32,4 kN/m
    n_Rd.mid: 146,1 kN/m
    Phi_1.foot: 0,533
    n_Ed.foot: 35,9 kN/m
    n_Rd.foot: 163,2 kN/m
    n_wind_min: 7,0 kN/m
    n_G.mid: 21,4 kN/m
    verdict: pass
- id: U4
  title: Giebelfeld des Wintergartens
  member: infill_wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,2 m
    masonry: PP 4-0,55 / DM
    t: 0,24 m
    h: 3 m
    l: 6 m
    top_height: 3,6 m
    support_case: E
    wind_zone: 1
    site: inland
  claimed:
    A: 18,0 m²
    A_max: 25,0 m²
    verdict: pass
- id: U5
  title: Gartenwand des Anbaus
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,2 m
    h: 2,7 m
    wall_type: exterior
    slab_support: end
    masonry: PP 2-0,40 / DM
    slab: concrete
    top_storey: true
    t: 0,365 m
    a: 0,14 m
    l: 2,6 m
    l_f: 4,8 m
    q_k: 1 kN/m²
    g_wall: 2,2 kN/m²
    w_k: 0,65 kN/m²
    n_Gk: 18,8 kN/m
    n_Qk: 2,4 kN/m
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 7,4
    Phi_1.head: 0,128
    n_Ed.head: 29,0 kN/m
    n_Rd.head: 47,6 kN/m
    Phi_2: 0,266
    n_Ed.mid: 33,0 kN/m
    n_Rd.mid: 99,0 kN/m
    Phi_1.foot: 0,307
    n_Ed.foot: 37,0 kN/m
    n_Rd.foot: 114,2 kN/m
    n_wind_min: 10,2 kN/m
    n_G.mid: 21,8 kN/m
    verdict: pass
