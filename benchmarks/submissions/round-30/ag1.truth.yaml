project: Stadtvilla mit 5 Wohneinheiten
positions:
- id: E-W1
  title: Außenwand Achse A
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 2,65 m
    l: 3,74 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 10,4 m
    q_k: 2,7 kN/m²
    top_storey: false
    a: 175 mm
    l_f: 5,1 m
    w_k: 0,88 kN/m²
    n_Gk: 63,46 kN/m
    n_Qk: 18,21 kN/m
    g_wall: 3,6 kN/m²
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,36
    n_Ed.head: 112,99 kN/m
    Phi_1.head: 0,750
    n_Rd.head: 520,63 kN/m
    compression.head: 22 %
    n_Ed.mid: 119,43 kN/m
    Phi_2: 0,708
    n_Rd.mid: 491,55 kN/m
    compression.mid: 24 %
    n_Ed.foot: 125,87 kN/m
    Phi_1.foot: 0,750
    n_Rd.foot: 520,63 kN/m
    compression.foot: 24 %
    w_Ed: 1,32 kN/m²
    n_wind_min: 10,46 kN/m
    n_G.mid: 68,23 kN/m
    wind_min_load: 15 %
    verdict: pass
- id: E-W2
  title: Innenwand Achse B
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 2,65 m
    l: 2,87 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 10,4 m
    q_k: 2,7 kN/m²
    l_f: 5,1 m
    l_f2: 4,4 m
    n_Gk: 137,33 kN/m
    n_Qk: 48,3 kN/m
    g_wall: 3,5 kN/m²
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,36
    n_Ed.head: 257,85 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 937,13 kN/m
    compression.head: 28 %
    n_Ed.mid: 264,11 kN/m
    Phi_2: 0,708
    n_Rd.mid: 737,33 kN/m
    compression.mid: 36 %
    n_Ed.foot: 270,37 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 937,13 kN/m
    compression.foot: 29 %
    verdict: pass
- id: E-W3
  title: Außenwand Achse C
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 240 mm
    h: 2,65 m
    l: 1,49 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 10,4 m
    q_k: 2,7 kN/m²
    top_storey: false
    a: 180 mm
    l_f: 4,4 m
    w_k: 0,88 kN/m²
    n_Gk: 71,26 kN/m
    n_Qk: 24,54 kN/m
    g_wall: 4,8 kN/m²
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 9,94
    n_Ed.head: 133,01 kN/m
    Phi_1.head: 0,650
    n_Rd.head: 618,80 kN/m
    compression.head: 21 %
    n_Ed.mid: 141,60 kN/m
    Phi_2: 0,741
    n_Rd.mid: 705,78 kN/m
    compression.mid: 20 %
    n_Ed.foot: 150,18 kN/m
    Phi_1.foot: 0,650
    n_Rd.foot: 618,80 kN/m
    compression.foot: 24 %
    w_Ed: 1,32 kN/m²
    n_wind_min: 10,15 kN/m
    n_G.mid: 77,62 kN/m
    wind_min_load: 13 %
    verdict: pass
- id: U-W1
  title: Kelleraußenwand Achse A
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 300 mm
    h: 2,4 m
    l: 4,2 m
    h_e: 2,3 m
    b_c: 4,2 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 86,12 kN/m
    n_Qk: 23,58 kN/m
    g_wall: 5,6 kN/m²
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    beta: 25,0
    n_Ed_max: 161,08 kN/m
    n_Rd_max: 396,67 kN/m
    max_load: 41 %
    n_Ed_min: 93,12 kN/m
    n_required: 32,16 kN/m
    min_load: 35 %
    verdict: pass
