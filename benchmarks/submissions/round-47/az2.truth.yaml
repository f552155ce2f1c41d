project: Kindertagesstätte Sonnenblumenweg
positions:
- id: A3
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: KS L-P 12-1,4 / DM
    slab: concrete
    top_storey: false
    t: 0,175 m
    a: 0,175 m
    l: 3,1 m
    g_wall: 2,8 kN/m²
    w_k: 0,7 kN/m²
    building_height: 7,4 m
    q_k: 2,8 kN/m²
    h: 2,75 m
    l_f: 5,5 m
    n_Gk: 47,58 kN/m
    n_Qk: 10,45 kN/m
  claimed:
    f_k: 5,60 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 2,06 m
    slenderness: 11,8
    n_Ed.head: 79,9 kN/m
    n_Ed.mid: 85,1 kN/m
    n_Ed.foot: 90,3 kN/m
    Phi_1.head: 0,683
    Phi_2: 0,697
    Phi_1.foot: 0,683
    n_Rd.head: 379,5 kN/m
    n_Rd.mid: 387,2 kN/m
    n_Rd.foot: 379,5 kN/m
    compression.head: 0,21
    compression.mid: 0,22
    compression.foot: 0,24
    n_wind_min: 9,0 kN/m
    n_G.mid: 51,4 kN/m
    verdict: pass
- id: A4
  title: Außenpfeiler EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: KS P 20-2,0 / DM
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 0,75 m
    g_wall: 5,1 kN/m²
    w_k: 0,7 kN/m²
    building_height: 7,4 m
    q_k: 2,8 kN/m²
    h: 2,75 m
    l_f: 5,5 m
    n_Gk: 147,04 kN/m
    n_Qk: 31,35 kN/m
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,3
    n_Ed.head: 170,5 kN/m
    n_Ed.mid: 179,9 kN/m
    n_Ed.foot: 189,4 kN/m
    Phi_1.head: 0,683
    Phi_2: 0,733
    Phi_1.foot: 0,683
    n_Rd.head: 975,8 kN/m
    n_Rd.mid: 1046,7 kN/m
    n_Rd.foot: 975,8 kN/m
    compression.head: 0,17
    compression.mid: 0,17
    compression.foot: 0,19
    n_wind_min: 6,4 kN/m
    n_G.mid: 115,6 kN/m
    verdict: pass
- id: A5
  title: Kellerwand
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0,24 m
    h: 2,35 m
    l: 6 m
    b_c: 6 m
    h_e: 2,25 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 4,65 kN/m²
    n_Gk: 74,53 kN/m
    n_Qk: 18,15 kN/m
  claimed:
    f_k: 6,00 N/mm²
    f_d: 3,40 N/mm²
    beta: '20'
    n_Ed_min: 80,2 kN/m
    n_required: 20,9 kN/m
    n_Ed_max: 135,5 kN/m
    n_Rd_max: 272,0 kN/m
    verdict: pass
