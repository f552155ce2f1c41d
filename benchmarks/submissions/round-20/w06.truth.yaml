project: Anbau Pflegewohngruppe
positions:
- id: E.10
  title: Außenwand Zimmerseite EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 7,1 m
    slab: concrete
    q_k: 2,7 kN/m²
    w_k: 0,7 kN/m²
    t: 0,175 m
    a: 0,175 m
    h: 2,7 m
    l: 2,2 m
    l_f: 5,6 m
    g_wall: 2,8 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS L-P 12-1,4 / DM
    n_Gk: 31,02 kN/m
    n_Qk: 10,5 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 2,025 m
    slenderness: 11,6
    Phi_1.head: 0,667
    Phi_2: 0,703
    Phi_1.foot: 0,667
    n_Ed.head: 57,6 kN/m
    n_Ed.mid: 62,7 kN/m
    n_Ed.foot: 67,8 kN/m
    n_Rd.head: 370,2 kN/m
    n_Rd.mid: 390,2 kN/m
    n_Rd.foot: 370,2 kN/m
    compression.head: 0,16
    compression.mid: 0,16
    compression.foot: 0,18
    n_wind_min: 8,6 kN/m
    n_G.mid: 34,8 kN/m
    verdict: pass
- id: E.11
  title: Flurwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 7,1 m
    slab: concrete
    q_k: 2,7 kN/m²
    t: 0,115 m
    h: 2,7 m
    l: 3,6 m
    l_f: 5,6 m
    l_f2: 4,8 m
    g_wall: 1,95 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS L-P 12-1,4 / DM
    n_Gk: 51,67 kN/m
    n_Qk: 17,63 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 2,025 m
    slenderness: 17,6
    Phi_1.head: 0,900
    Phi_2: 0,831
    Phi_1.foot: 0,900
    n_Ed.head: 96,2 kN/m
    n_Ed.mid: 99,8 kN/m
    n_Ed.foot: 103,3 kN/m
    n_Rd.head: 328,4 kN/m
    n_Rd.mid: 303,1 kN/m
    n_Rd.foot: 328,4 kN/m
    compression.head: 0,29
    compression.mid: 0,33
    compression.foot: 0,31
    verdict: pass
- id: K.10
  title: Kellerwand Zimmerseite
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    building_height: 7,1 m
    t: 0,3 m
    h: 2,5 m
    l: 6 m
    h_e: 2,6 m
    b_c: 6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,8 kN/m²
    masonry: KS 12-1,8 / NM IIa
    n_Gk: 54,1 kN/m
    n_Qk: 16,4 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: '20'
    n_Ed_min: 61,1 kN/m
    n_required: 21,7 kN/m
    min_load: 0,35
    n_Ed_max: 107,0 kN/m
    n_Rd_max: 340,0 kN/m
    max_load: 0,31
    verdict: pass
- id: O.12
  title: Giebelausfachung OG
  member: infill_wall
  method: ec6-simplified@2019
  inputs:
    building_height: 7,1 m
    t: 0,175 m
    h: 2,4 m
    l: 4,8 m
    top_height: 6,1 m
    wind_zone: 2
    site: inland
    support_case: E
    masonry: KS L-P 12-1,4 / DM
  claimed:
    A: 11,52 m²
    A_max: 14,0 m²
    verdict: pass
