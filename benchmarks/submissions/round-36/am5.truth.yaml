project: Einfamilienhaus Am Rebhang
positions:
- id: E1
  title: Außenwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,40 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7.9 m
    t: 0.365 m
    a: 0.24 m
    h: 2.6 m
    l: 2.5 m
    l_f: 4.5 m
    q_k: 2.3 kN/m²
    g_wall: 2.5 kN/m²
    w_k: 0.72 kN/m²
    n_Gk: 29.28 kN/m
    n_Qk: 10.49 kN/m
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    Phi_1.foot: 0,56
    Phi_1.head: 0,56
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 7,1
    Phi_2: 0,50
    n_Ed.head: 55,3 kN/m
    n_Rd.head: 208,5 kN/m
    compression.head: 27 %
    n_Ed.mid: 59,7 kN/m
    n_Rd.mid: 186,2 kN/m
    compression.mid: 32 %
    n_Ed.foot: 64,0 kN/m
    n_Rd.foot: 208,5 kN/m
    compression.foot: 31 %
    n_wind_min: 5,9 kN/m
    n_G.mid: 32,5 kN/m
    verdict: pass
- id: E2
  title: Mittelwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,60 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7.9 m
    t: 0.24 m
    h: 2.6 m
    l: 3.75 m
    l_f: 4.5 m
    q_k: 2.3 kN/m²
    g_wall: 2 kN/m²
    n_Gk: 72.70 kN/m
    n_Qk: 25.88 kN/m
  claimed:
    f_k: 3,0 N/mm²
    f_d: 2,00 N/mm²
    Phi_1.foot: 0,90
    Phi_1.head: 0,90
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,8
    Phi_2: 0,75
    n_Ed.head: 137,0 kN/m
    n_Rd.head: 432,0 kN/m
    compression.head: 32 %
    n_Ed.mid: 140,5 kN/m
    n_Rd.mid: 360,0 kN/m
    compression.mid: 39 %
    n_Ed.foot: 144,0 kN/m
    n_Rd.foot: 432,0 kN/m
    compression.foot: 33 %
    verdict: pass
- id: K1
  title: Kelleraußenwand an der Hangseite
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    building_height: 7.9 m
    t: 0.365 m
    h: 2.35 m
    l: 3.9 m
    g_wall: 6.8 kN/m²
    h_e: 2.2 m
    b_c: 3.9 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 45.91 kN/m
    n_Qk: 15.02 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    n_Ed_min: 54,4 kN/m
    beta: 26,8
    n_required: 23,2 kN/m
    n_Ed_max: 96,0 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
- id: K2
  title: Mittelwand im Keller
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7.9 m
    t: 0.24 m
    h: 2.35 m
    l: 3.75 m
    l_f: 4.5 m
    q_k: 2.3 kN/m²
    g_wall: 3.7 kN/m²
    n_Gk: 111.65 kN/m
    n_Qk: 38.82 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    Phi_1.foot: 0,90
    Phi_1.head: 0,90
    n_Ed.head: 209,0 kN/m
    n_Rd.head: 611,3 kN/m
    compression.head: 34 %
    n_Ed.foot: 220,7 kN/m
    n_Rd.foot: 611,3 kN/m
    compression.foot: 36 %
    verdict: pass
