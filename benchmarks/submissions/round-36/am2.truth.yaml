project: Stadthaus Färbergasse
positions:
- id: M-31
  title: Außenwand Hof 2.OG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 9.6 m
    t: 0.175 m
    a: 0.175 m
    h: 2.58 m
    l: 4.5 m
    l_f: 5.2 m
    q_k: 0.75 kN/m²
    g_wall: 3.45 kN/m²
    w_k: 0.78 kN/m²
    n_Gk: 16.63 kN/m
    n_Qk: 1.69 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,935 m
    slenderness: 11,06
    n_Ed.head: 24,99 kN/m
    Phi_1.head: 0,733
    n_Rd.head: 509,06 kN/m
    compression.head: 0,05
    n_Ed.mid: 30,99 kN/m
    Phi_2: 0,716
    n_Rd.mid: 496,69 kN/m
    compression.mid: 0,06
    n_Ed.foot: 37,00 kN/m
    Phi_1.foot: 0,733
    n_Rd.foot: 509,06 kN/m
    compression.foot: 0,07
    n_wind_min: 8,78 kN/m
    n_G.mid: 21,08 kN/m
    wind_min_load: 0,42
    verdict: pass
- id: M-11
  title: Außenwand Hof EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.6 m
    t: 0.175 m
    a: 0.175 m
    h: 2.58 m
    l: 4.5 m
    l_f: 5.2 m
    q_k: 2.3 kN/m²
    g_wall: 3.45 kN/m²
    w_k: 0.78 kN/m²
    n_Gk: 62.91 kN/m
    n_Qk: 12.03 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,935 m
    slenderness: 11,06
    n_Ed.head: 102,97 kN/m
    Phi_1.head: 0,733
    n_Rd.head: 509,06 kN/m
    compression.head: 0,20
    n_Ed.mid: 108,98 kN/m
    Phi_2: 0,716
    n_Rd.mid: 496,69 kN/m
    compression.mid: 0,22
    n_Ed.foot: 114,99 kN/m
    Phi_1.foot: 0,733
    n_Rd.foot: 509,06 kN/m
    compression.foot: 0,23
    n_wind_min: 8,78 kN/m
    n_G.mid: 67,36 kN/m
    wind_min_load: 0,13
    verdict: pass
- id: M-12
  title: Innenwand Achse B EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.6 m
    t: 0.15 m
    h: 2.58 m
    l: 2.875 m
    l_f: 5.2 m
    q_k: 2.3 kN/m²
    g_wall: 3.3 kN/m²
    n_Gk: 141.30 kN/m
    n_Qk: 32.29 kN/m
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,935 m
    slenderness: 12,90
    n_Ed.head: 239,19 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 803,25 kN/m
    compression.head: 0,30
    n_Ed.mid: 244,94 kN/m
    Phi_2: 0,667
    n_Rd.mid: 595,25 kN/m
    compression.mid: 0,41
    n_Ed.foot: 250,68 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 803,25 kN/m
    compression.foot: 0,31
    verdict: pass
- id: M-01
  title: Kellerwand Straße
  member: basement_wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS 12-1,8 / NM IIa
    building_height: 9.6 m
    t: 0.3 m
    h: 2.42 m
    l: 6.1 m
    g_wall: 5.6 kN/m²
    h_e: 2.3 m
    b_c: 6.1 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 72.17 kN/m
    n_Qk: 14.90 kN/m
  claimed:
    f_k: 6,00 N/mm²
    f_d: 3,40 N/mm²
    beta: 20,0
    n_Ed_min: 79,28 kN/m
    n_required: 17,63 kN/m
    min_load: 0,22
    n_Ed_max: 129,38 kN/m
    n_Rd_max: 340,00 kN/m
    max_load: 0,38
    verdict: pass
