project: EFH Holunderweg 5
positions:
- id: '03'
  title: Aussenwand EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: PP 2-0,40 / DM
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,2 m
    l: 2,875 m
    g_wall: 1,85 kN/m²
    w_k: 0,6 kN/m²
    building_height: 6,5 m
    q_k: 2,3 kN/m²
    h: 2,51 m
    l_f: 4,2 m
    n_Gk: 16,77 kN/m
    n_Qk: 7,53 kN/m
  claimed:
    f_k: 1,80 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,51 m
    slenderness: 8,4
    n_Ed.head: 33,93 kN/m
    Phi_1.head: 0,600
    n_Rd.head: 183,6 kN/m
    compression.head: 0,18
    n_Ed.mid: 37,07 kN/m
    Phi_2: 0,490
    n_Rd.mid: 149,8 kN/m
    compression.mid: 0,25
    n_Ed.foot: 40,20 kN/m
    Phi_1.foot: 0,600
    n_Rd.foot: 183,6 kN/m
    compression.foot: 0,22
    n_wind_min: 5,55 kN/m
    n_G.mid: 19,09 kN/m
    verdict: pass
- id: '04'
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: PP 4-0,60 / DM
    slab: concrete
    top_storey: false
    t: 0,115 m
    l: 3,125 m
    l_f2: 4,2 m
    g_wall: 1,15 kN/m²
    building_height: 6,5 m
    q_k: 2,3 kN/m²
    h: 2,51 m
    l_f: 4,2 m
    n_Gk: 45,85 kN/m
    n_Qk: 17,98 kN/m
  claimed:
    f_k: 3,00 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 16,4
    n_Ed.head: 88,87 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 176,0 kN/m
    compression.head: 0,51
    n_Ed.mid: 90,82 kN/m
    Phi_2: 0,832
    n_Rd.mid: 162,7 kN/m
    compression.mid: 0,56
    n_Ed.foot: 92,76 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 176,0 kN/m
    compression.foot: 0,53
    verdict: pass
- id: '05'
  title: Kelleraussenwand
  member: basement_wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    t: 0,365 m
    h: 2,3 m
    l: 3,45 m
    b_c: 3,45 m
    h_e: 1,8 m
    gamma_e: 18 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,6 kN/m²
    n_Gk: 31,18 kN/m
    n_Qk: 11,76 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    beta: 30,0
    n_Ed_min: 39,02 kN/m
    n_required: 12,25 kN/m
    min_load: 0,31
    n_Ed_max: 70,32 kN/m
    n_Rd_max: 344,72 kN/m
    max_load: 0,20
    verdict: pass
- id: '06'
  title: Innenwand KG
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS L 12-1,4 / NM IIa
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 3,125 m
    l_f2: 4,2 m
    g_wall: 2,8 kN/m²
    building_height: 6,5 m
    q_k: 2,3 kN/m²
    h: 2,3 m
    l_f: 4,2 m
    n_Gk: 81,29 kN/m
    n_Qk: 30,06 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,73 m
    slenderness: 9,9
    n_Ed.head: 127,86 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 446,3 kN/m
    compression.head: 0,29
    n_Ed.mid: 132,21 kN/m
    Phi_2: 0,743
    n_Rd.mid: 368,5 kN/m
    compression.mid: 0,36
    n_Ed.foot: 136,56 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 446,3 kN/m
    compression.foot: 0,31
    verdict: pass
