project: Kindertagesstätte Mühlwiese
positions:
- id: '3.1'
  title: Außenwand Gruppenraum, OG
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,2 m
    storeys: 2
    building_depth: 10,5 m
    slab: concrete
    q_k: 1 kN/m²
    h: 2,75 m
    wall_type: exterior
    slab_support: end
    top_storey: true
    masonry: HLzB 8 / NM IIa
    t: 0,24 m
    a: 0,24 m
    l: 2,5 m
    l_f: 4,8 m
    g_wall: 2,9 kN/m²
    w_k: 0,7 kN/m²
    n_Gk: 16,1 kN/m
    n_Qk: 1,8 kN/m
  claimed:
    n_Ed.foot: 35,2 kN/m
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,3
    c_A: 0,50
    n_Rd.foot: 265,2 kN/m
    compression.foot: 0,13
    n_wind_min: 6,4 kN/m
    n_G.mid: 20,1 kN/m
    verdict: pass
- id: '3.2'
  title: Außenwand Gruppenraum, EG
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,2 m
    storeys: 2
    building_depth: 10,5 m
    slab: concrete
    q_k: 2,8 kN/m²
    h: 2,75 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLzB 8 / NM IIa
    t: 0,24 m
    a: 0,24 m
    l: 2,5 m
    l_f: 4,8 m
    g_wall: 2,9 kN/m²
    w_k: 0,7 kN/m²
    n_Gk: 36,3 kN/m
    n_Qk: 6,8 kN/m
  claimed:
    n_Ed.foot: 70,0 kN/m
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,3
    c_A: 0,50
    n_Rd.foot: 265,2 kN/m
    compression.foot: 0,26
    n_wind_min: 6,4 kN/m
    n_G.mid: 40,3 kN/m
    verdict: pass
- id: '3.3'
  title: Flurwand, EG
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,2 m
    storeys: 2
    building_depth: 10,5 m
    slab: concrete
    q_k: 2,8 kN/m²
    h: 2,75 m
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: HLzB 12 / NM IIa
    t: 0,175 m
    l: 5,2 m
    l_f: 4,8 m
    g_wall: 2,7 kN/m²
    n_Gk: 90,2 kN/m
    n_Qk: 22,8 kN/m
  claimed:
    n_Ed.foot: 166,0 kN/m
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,06 m
    slenderness: 11,8
    c_A: 0,50
    n_Rd.foot: 247,9 kN/m
    compression.foot: 0,67
    verdict: pass
- id: '3.4'
  title: Außenwand Mehrzweckraum, EG
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,2 m
    storeys: 2
    building_depth: 10,5 m
    slab: concrete
    q_k: 2,8 kN/m²
    h: 3,25 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLzB 8 / NM IIa
    t: 0,3 m
    a: 0,3 m
    l: 3 m
    l_f: 4,8 m
    g_wall: 3,5 kN/m²
    w_k: 0,7 kN/m²
    n_Gk: 36,3 kN/m
    n_Qk: 6,8 kN/m
  claimed:
    n_Ed.foot: 74,6 kN/m
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 1,00
    h_ef: 3,25 m
    slenderness: 10,8
    c_A: 0,50
    n_Rd.foot: 331,5 kN/m
    compression.foot: 0,22
    n_wind_min: 7,2 kN/m
    n_G.mid: 42,0 kN/m
    verdict: pass
