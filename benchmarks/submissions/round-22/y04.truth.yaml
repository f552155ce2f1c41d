project: Praxisgebäude
positions:
- id: '21'
  title: Ostwand OG
  member: wall
  method: ec6-annex-a@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    masonry: KS L-P 12-1,4 / DM
    building_height: 6,8 m
    q_k: 2,8 kN/m²
    storeys: 2
    building_depth: 9,8 m
    t: 0,175 m
    h: 2,65 m
    l: 3,25 m
    l_f: 4,6 m
    g_wall: 2,8 kN/m²
    w_k: 0,78 kN/m²
    a: 0,175 m
    n_Gk: 14,70 kN/m
    n_Qk: 1,70 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,4
    c_A: 0,50
    n_Ed.foot: 32,4 kN/m
    n_Rd.foot: 277,7 kN/m
    compression.foot: 0,12
    w_Ed: 1,17 kN/m²
    n_wind_min: 9,3 kN/m
    wind_min_load: 0,50
    verdict: pass
- id: '22'
  title: Ostwand EG
  member: wall
  method: ec6-annex-a@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: KS L-P 12-1,4 / DM
    building_height: 6,8 m
    q_k: 2,8 kN/m²
    storeys: 2
    building_depth: 9,8 m
    t: 0,175 m
    h: 2,7 m
    l: 2,5 m
    l_f: 4,6 m
    g_wall: 2,8 kN/m²
    w_k: 0,78 kN/m²
    a: 0,175 m
    n_Gk: 32,80 kN/m
    n_Qk: 6,40 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    c_A: 0,50
    n_Ed.foot: 64,1 kN/m
    n_Rd.foot: 277,7 kN/m
    compression.foot: 0,23
    w_Ed: 1,17 kN/m²
    n_wind_min: 9,6 kN/m
    wind_min_load: 0,26
    verdict: pass
- id: '23'
  title: Flurwand EG
  member: wall
  method: ec6-annex-a@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS P 12-1,8 / DM
    building_height: 6,8 m
    q_k: 2,8 kN/m²
    storeys: 2
    building_depth: 9,8 m
    t: 0,15 m
    h: 2,7 m
    l: 4,75 m
    l_f: 5 m
    l_f2: 4,6 m
    g_wall: 3 kN/m²
    n_Gk: 88,00 kN/m
    n_Qk: 22,80 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 13,5
    c_A: 0,50
    n_Ed.foot: 163,9 kN/m
    n_Rd.foot: 297,5 kN/m
    compression.foot: 0,55
    verdict: pass
- id: '24'
  title: Westwand EG
  member: wall
  method: ec6-annex-a@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: KS L-P 12-1,4 / DM
    building_height: 6,8 m
    q_k: 2,8 kN/m²
    storeys: 2
    building_depth: 9,8 m
    t: 0,175 m
    h: 2,7 m
    l: 1,75 m
    l_f: 5 m
    g_wall: 2,8 kN/m²
    w_k: 0,78 kN/m²
    a: 0,175 m
    n_Gk: 36,20 kN/m
    n_Qk: 7,30 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    c_A: 0,50
    n_Ed.foot: 70,0 kN/m
    n_Rd.foot: 277,7 kN/m
    compression.foot: 0,25
    verdict: pass
