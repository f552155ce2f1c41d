project: Stadtvilla Uferweg 3
positions:
- id: MW 1
  title: Fassadenwand Nord, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: PP 4-0,50 / DM
    slab: concrete
    top_storey: false
    t: 0,365 m
    a: 0,2 m
    l: 2,5 m
    g_wall: 2,9 kN/m²
    w_k: 0,85 kN/m²
    building_height: 9,9 m
    q_k: 2,7 kN/m²
    l_f: 5,1 m
    h: 2,7 m
    n_Gk: 55,49 kN/m
    n_Qk: 14,29 kN/m
  claimed:
    f_k: 2,6 N/mm²
    f_d: 1,47 N/mm²
    h_ef: 2700 mm
    slenderness: 7,4
    Phi_1.head: 0,75
    Phi_2: 0,79
    Phi_1.foot: 0,75
    n_Ed.head: 96,3 kN/m
    n_Rd.head: 403,3 kN/m
    compression.head: 0,24
    n_Ed.mid: 101,6 kN/m
    n_Rd.mid: 424,7 kN/m
    compression.mid: 0,24
    n_Ed.foot: 106,9 kN/m
    n_Rd.foot: 403,3 kN/m
    compression.foot: 0,27
    n_wind_min: 9,1 kN/m
    n_G.mid: 59,4 kN/m
    verdict: pass
- id: MW 2
  title: Mittellängswand, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS XL 20-2,0 / DM
    slab: concrete
    top_storey: false
    t: 0,15 m
    l: 4,6 m
    l_f2: 5,1 m
    g_wall: 3,3 kN/m²
    building_height: 9,9 m
    q_k: 2,7 kN/m²
    l_f: 5,1 m
    h: 2,7 m
    n_Gk: 150,4 kN/m
    n_Qk: 40,8 kN/m
  claimed:
    f_k: 12,9 N/mm²
    f_d: 7,31 N/mm²
    h_ef: 2025 mm
    slenderness: 13,5
    Phi_1.head: 0,90
    Phi_2: 0,65
    Phi_1.foot: 0,90
    n_Ed.head: 264,2 kN/m
    n_Rd.head: 986,9 kN/m
    compression.head: 0,27
    n_Ed.mid: 270,3 kN/m
    n_Rd.mid: 712,2 kN/m
    compression.mid: 0,38
    n_Ed.foot: 276,3 kN/m
    n_Rd.foot: 986,9 kN/m
    compression.foot: 0,28
    verdict: pass
- id: MW 3
  title: Wand am Aufzug, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 12-2,0 / DM
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 2,1 m
    l_f2: 5,1 m
    g_wall: 5,1 kN/m²
    building_height: 9,9 m
    q_k: 2,7 kN/m²
    l_f: 5,1 m
    h: 2,7 m
    n_Gk: 160,1 kN/m
    n_Qk: 40,8 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    h_ef: 2430 mm
    slenderness: 10,1
    Phi_1.head: 0,90
    Phi_2: 0,74
    Phi_1.foot: 0,90
    n_Ed.head: 223,3 kN/m
    n_Rd.head: 856,8 kN/m
    compression.head: 0,26
    n_Ed.mid: 232,6 kN/m
    n_Rd.mid: 701,8 kN/m
    compression.mid: 0,33
    n_Ed.foot: 241,9 kN/m
    n_Rd.foot: 856,8 kN/m
    compression.foot: 0,28
    verdict: pass
- id: MW 4
  title: Kelleraußenwand Nord
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    t: 0,3 m
    h: 2,5 m
    l: 4 m
    b_c: 4 m
    h_e: 2,4 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,2 kN/m²
    n_Gk: 76,33 kN/m
    n_Qk: 20,32 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    beta: 28,0
    n_Ed_min: 84,4 kN/m
    n_required: 34,3 kN/m
    min_load: 0,41
    n_Ed_max: 144,4 kN/m
    n_Rd_max: 396,7 kN/m
    max_load: 0,36
    verdict: pass
