project: Studentenwohnheim Nordhang
positions:
- id: M101
  title: Außenwand EG Achse 1
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 200 mm
    h: 2,6 m
    l: 4,4 m
    n_Gk: 90,08 kN/m
    n_Qk: 26,56 kN/m
    g_wall: 4 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12,9 m
    l_f: 5,5 m
    q_k: 2,8 kN/m²
    a: 200 mm
    w_k: 0,9 kN/m²
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 11,70
    n_Ed.head: 161,45 kN/m
    Phi_1.head: 0,683
    n_Rd.head: 542,11 kN/m
    compression.head: 0,30
    n_Ed.mid: 168,47 kN/m
    Phi_2: 0,699
    n_Rd.mid: 554,87 kN/m
    compression.mid: 0,30
    n_Ed.foot: 175,49 kN/m
    Phi_1.foot: 0,683
    n_Rd.foot: 542,11 kN/m
    compression.foot: 0,32
    n_wind_min: 8,94 kN/m
    n_G.mid: 95,28 kN/m
    verdict: pass
- id: M102
  title: Innenwand EG Achse 2
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 175 mm
    h: 2,6 m
    l: 5,2 m
    n_Gk: 200,96 kN/m
    n_Qk: 70,56 kN/m
    g_wall: 3,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12,9 m
    l_f: 5,5 m
    q_k: 2,8 kN/m²
    l_f2: 4,5 m
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,14
    n_Ed.head: 341,86 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 937,13 kN/m
    compression.head: 0,36
    n_Ed.mid: 348,53 kN/m
    Phi_2: 0,713
    n_Rd.mid: 742,85 kN/m
    compression.mid: 0,47
    n_Ed.foot: 355,19 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 937,13 kN/m
    compression.foot: 0,38
    verdict: pass
- id: M103
  title: Außenwand EG Achse 6
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 240 mm
    h: 2,6 m
    l: 3,6 m
    n_Gk: 106,44 kN/m
    n_Qk: 30,56 kN/m
    g_wall: 5,1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12,9 m
    l_f: 6,3 m
    q_k: 2,8 kN/m²
    a: 240 mm
    w_k: 0,9 kN/m²
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,75
    n_Ed.head: 189,53 kN/m
    Phi_1.head: 0,550
    n_Rd.head: 785,40 kN/m
    compression.head: 0,24
    n_Ed.mid: 198,48 kN/m
    Phi_2: 0,745
    n_Rd.mid: 1064,48 kN/m
    compression.mid: 0,19
    n_Ed.foot: 207,44 kN/m
    Phi_1.foot: 0,550
    n_Rd.foot: 785,40 kN/m
    compression.foot: 0,26
    n_wind_min: 7,40 kN/m
    n_G.mid: 113,07 kN/m
    verdict: pass
- id: M001
  title: Kelleraußenwand Achse 3
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 300 mm
    h: 2,45 m
    l: 3,9 m
    n_Gk: 93,8 kN/m
    n_Qk: 27,95 kN/m
    g_wall: 5,7 kN/m²
    h_e: 2,3 m
    b_c: 3,9 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    beta: 28,2
    n_Ed_min: 101,21 kN/m
    n_required: 29,15 kN/m
    min_load: 0,29
    n_Ed_max: 178,56 kN/m
    n_Rd_max: 396,67 kN/m
    max_load: 0,45
    verdict: pass
