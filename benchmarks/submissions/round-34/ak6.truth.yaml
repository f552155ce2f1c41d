project: Zweifamilienhaus Hanggrundstueck
positions:
- id: W/1
  title: Aussenwand EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 175 mm
    h: 2,55 m
    l: 2,9 m
    n_Gk: 35,8 kN/m
    n_Qk: 13 kN/m
    g_wall: 2,85 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8,7 m
    l_f: 4,75 m
    q_k: 2,3 kN/m²
    a: 175 mm
    w_k: 0,8 kN/m²
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 10,9
    n_Ed.head: 67,8 kN/m
    Phi_1.head: 0,808
    n_Rd.head: 448,9 kN/m
    compression.head: 0,15
    n_Ed.mid: 72,7 kN/m
    Phi_2: 0,719
    n_Rd.mid: 399,1 kN/m
    compression.mid: 0,18
    n_Ed.foot: 77,6 kN/m
    Phi_1.foot: 0,808
    n_Rd.foot: 448,9 kN/m
    compression.foot: 0,17
    n_wind_min: 8,8 kN/m
    n_G.mid: 39,4 kN/m
    verdict: pass
- id: W/2
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 20-1,8 / DM
    t: 115 mm
    h: 2,9 m
    l: 3,4 m
    n_Gk: 79,8 kN/m
    n_Qk: 27,4 kN/m
    g_wall: 2,3 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8,7 m
    l_f: 4,75 m
    q_k: 2,3 kN/m²
    l_f2: 4,75 m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 2,18 m
    slenderness: 18,9
    n_Ed.head: 148,8 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 615,8 kN/m
    compression.head: 0,24
    n_Ed.mid: 153,3 kN/m
    Phi_2: 0,457
    n_Rd.mid: 312,4 kN/m
    compression.mid: 0,49
    n_Ed.foot: 157,8 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 615,8 kN/m
    compression.foot: 0,26
    verdict: pass
- id: W/3
  title: Innenpfeiler KG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 240 mm
    h: 2,55 m
    l: 0,5 m
    n_Gk: 238 kN/m
    n_Qk: 82,4 kN/m
    g_wall: 4,6 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8,7 m
    l_f: 4,75 m
    q_k: 2,3 kN/m²
    l_f2: 4,75 m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,6
    Phi_1.head: 0,900
    compression.head: 0,52
    Phi_2: 0,749
    compression.mid: 0,63
    Phi_1.foot: 0,900
    compression.foot: 0,54
    verdict: pass
- id: W/4
  title: Kelleraussenwand
  member: basement_wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 240 mm
    h: 2,55 m
    l: 5,2 m
    n_Gk: 54,3 kN/m
    n_Qk: 17,8 kN/m
    g_wall: 4,6 kN/m²
    h_e: 2,85 m
    b_c: 5,2 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    n_Ed_max: 107,0 kN/m
    n_Rd_max: 317,3 kN/m
    max_load: 0,34
    verdict: pass
