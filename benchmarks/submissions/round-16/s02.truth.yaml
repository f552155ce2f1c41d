project: Einfamilienhaus mit Pultdach
positions:
- id: OG-1
  title: Traufwand Obergeschoss
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,1 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,55 m
    storeys: 2
    building_depth: 9,24 m
    wall_type: exterior
    slab_support: end
    top_storey: true
    masonry: PP 2-0,35 / DM
    t: 0,365 m
    a: 0,365 m
    l: 3,25 m
    l_f: 4,6 m
    g_wall: 2 kN/m²
    w_k: 0,75 kN/m²
    n_Gk: 16 kN/m
    n_Qk: 7,8 kN/m
  claimed:
    n_Ed.foot: 40,2 kN/m
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    slenderness: 7,0
    c_A: 0,50
    n_Rd.foot: 186,2 kN/m
    n_Rd.head: 186,2 kN/m
    n_Rd.mid: 186,2 kN/m
    compression.foot: 0,22
    n_wind_min: 3,8 kN/m
    n_G.mid: 18,6 kN/m
    verdict: pass
- id: EG-1
  title: Traufwand Erdgeschoss
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,1 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,55 m
    storeys: 2
    building_depth: 9,24 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: PP 2-0,35 / DM
    t: 0,365 m
    a: 0,365 m
    l: 3,25 m
    l_f: 4,6 m
    g_wall: 2 kN/m²
    w_k: 0,75 kN/m²
    n_Gk: 31,8 kN/m
    n_Qk: 11,9 kN/m
  claimed:
    n_Ed.foot: 67,7 kN/m
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    slenderness: 7,0
    c_A: 0,50
    n_Rd.foot: 186,2 kN/m
    n_Rd.head: 186,2 kN/m
    n_Rd.mid: 186,2 kN/m
    compression.foot: 0,36
    n_wind_min: 3,8 kN/m
    n_G.mid: 34,4 kN/m
    verdict: pass
- id: EG-2
  title: Mittelwand Erdgeschoss
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,1 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,55 m
    storeys: 2
    building_depth: 9,24 m
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: PP 4-0,55 / DM
    t: 0,175 m
    l: 2,9 m
    l_f: 4,6 m
    l_f2: 4,1 m
    g_wall: 1,5 kN/m²
    n_Gk: 69,2 kN/m
    n_Qk: 25 kN/m
  claimed:
    n_Ed.foot: 136,1 kN/m
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,75
    slenderness: 10,9
    c_A: 0,50
    n_Rd.foot: 148,8 kN/m
    n_Rd.head: 148,8 kN/m
    n_Rd.mid: 148,8 kN/m
    compression.foot: 0,91
    verdict: pass
- id: EG-3
  title: Wandstück neben der Küchentür
  member: wall
  method: ec6-annex-a@2019
  inputs:
    building_height: 7,1 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,55 m
    storeys: 2
    building_depth: 9,24 m
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: PP 4-0,55 / DM
    t: 0,24 m
    l: 1,25 m
    l_f: 4,6 m
    l_f2: 4,1 m
    g_wall: 1,9 kN/m²
    n_Gk: 105,6 kN/m
    n_Qk: 41,6 kN/m
  claimed:
    n_Ed.foot: 184,5 kN/m
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,90
    slenderness: 9,6
    c_A: 0,50
    n_Rd.foot: 204,0 kN/m
    n_Rd.head: 204,0 kN/m
    n_Rd.mid: 204,0 kN/m
    compression.foot: 0,90
    verdict: pass
