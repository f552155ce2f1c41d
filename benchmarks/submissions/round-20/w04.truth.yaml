project: Doppelhaushälfte Lerchenweg
positions:
- id: AW-OG
  title: Außenwand Obergeschoss
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    w_k: 0,78 kN/m²
    storeys: 2
    building_depth: 8,5 m
    t: 0,3 m
    a: 0,3 m
    h: 2,55 m
    l: 2,8 m
    l_f: 4,4 m
    g_wall: 1,85 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: true
    masonry: PP 2-0,40 / DM
    n_Gk: 13,37 kN/m
    n_Qk: 1,29 kN/m
  claimed:
    f_k: 1,80 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,50
    c_A: 0,50
    n_Ed.foot: 26,35 kN/m
    n_Rd.foot: 153,00 kN/m
    compression.foot: 17,2 %
    n_wind_min: 4,89 kN/m
    n_G.mid: 15,73 kN/m
    verdict: pass
- id: AW-EG
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    w_k: 0,78 kN/m²
    storeys: 2
    building_depth: 8,5 m
    t: 0,3 m
    a: 0,3 m
    h: 2,6 m
    l: 2,8 m
    l_f: 4,4 m
    g_wall: 1,85 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: PP 2-0,40 / DM
    n_Gk: 28,38 kN/m
    n_Qk: 5,23 kN/m
  claimed:
    f_k: 1,80 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,67
    c_A: 0,50
    n_Ed.foot: 52,65 kN/m
    n_Rd.foot: 153,00 kN/m
    compression.foot: 34,4 %
    n_wind_min: 5,09 kN/m
    n_G.mid: 30,79 kN/m
    verdict: pass
- id: IW-EG
  title: Innenwand Erdgeschoss
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    storeys: 2
    building_depth: 8,5 m
    t: 0,175 m
    h: 2,6 m
    l: 3,3 m
    l_f: 4,4 m
    l_f2: 3,8 m
    g_wall: 1,6 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: PP 4-0,60 / DM
    n_Gk: 67,92 kN/m
    n_Qk: 15,7 kN/m
  claimed:
    f_k: 3,00 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,14
    c_A: 0,50
    n_Ed.foot: 120,86 kN/m
    n_Rd.foot: 148,75 kN/m
    compression.foot: 81,2 %
    verdict: pass
- id: AW-EG2
  title: Außenwand Erdgeschoss Garten
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    w_k: 0,78 kN/m²
    storeys: 2
    building_depth: 8,5 m
    t: 0,3 m
    a: 0,3 m
    h: 2,6 m
    l: 1,9 m
    l_f: 3,8 m
    g_wall: 1,85 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: PP 2-0,40 / DM
    n_Gk: 23,71 kN/m
    n_Qk: 4,08 kN/m
  claimed:
    f_k: 1,80 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 8,67
    c_A: 0,50
    n_Ed.foot: 44,62 kN/m
    n_Rd.foot: 153,00 kN/m
    compression.foot: 29,2 %
    verdict: pass
