project: Mehrfamilienhaus Am Weidengrund 7
positions:
- id: '3.1'
  title: Mittelwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS P 12 / DM
    density_class: 1.8
    t: 0.175 m
    h: 2.62 m
    l: 4.25 m
    building_height: 9.4 m
    g_wall: 3.45 kN/m²
    l_f: 4.8 m
    q_k: 2.7 kN/m²
    t_slab: 0.2 m
    n_Gk: 136.88 kN/m
    n_Qk: 38.40 kN/m
  claimed:
    f_k: '7,0 N/mm²'
    f_d: '3,97 N/mm²'
    rho_2: '0,75'
    h_ef: '1,97 m'
    slenderness: '11,2'
    Phi_1.head: '0,90'
    Phi_1.foot: '0,90'
    Phi_2: '0,71'
    n_Ed.head: '242,4 kN/m'
    n_Rd.head: '624,8 kN/m'
    compression.head: '0,39'
    n_Ed.mid: '248,5 kN/m'
    n_Rd.mid: '493,8 kN/m'
    compression.mid: '0,50'
    n_Ed.foot: '254,6 kN/m'
    n_Rd.foot: '624,8 kN/m'
    compression.foot: '0,41'
    verdict: pass
- id: '3.2'
  title: Außenwand Gartenseite, 2. Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    a: 0.175 m
    masonry: KS L-P 12 / DM
    density_class: 1.4
    t: 0.175 m
    h: 2.62 m
    l: 2.37 m
    building_height: 9.4 m
    g_wall: 2.95 kN/m²
    l_f: 4.8 m
    q_k: 1 kN/m²
    t_slab: 0.2 m
    w_k: 0.78 kN/m²
    n_Gk: 15.34 kN/m
    n_Qk: 1.80 kN/m
  claimed:
    f_k: '5,6 N/mm²'
    f_d: '3,17 N/mm²'
    rho_2: '0,75'
    h_ef: '1,97 m'
    slenderness: '11,2'
    Phi_1.head: '0,80'
    Phi_1.foot: '0,80'
    Phi_2: '0,71'
    n_Ed.head: '23,4 kN/m'
    n_Rd.head: '444,3 kN/m'
    compression.head: '0,05'
    n_Ed.mid: '28,6 kN/m'
    n_Rd.mid: '395,0 kN/m'
    compression.mid: '0,07'
    n_Ed.foot: '33,8 kN/m'
    n_Rd.foot: '444,3 kN/m'
    compression.foot: '0,08'
    n_wind_min: '9,1 kN/m'
    n_G.mid: '19,2 kN/m'
    verdict: pass
- id: '3.3'
  title: Innenpfeiler Wohnraum Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS P 20 / DM
    density_class: 2.0
    t: 0.24 m
    h: 2.62 m
    l: 0.365 m
    building_height: 9.4 m
    g_wall: 5.1 kN/m²
    l_f: 4.8 m
    q_k: 2.7 kN/m²
    t_slab: 0.2 m
    n_Gk: 209.59 kN/m
    n_Qk: 84.33 kN/m
  claimed:
    f_k: '10,5 N/mm²'
    f_d: '5,95 N/mm²'
    rho_2: '0,90'
    h_ef: '2,36 m'
    slenderness: '9,8'
    Phi_1.head: '0,90'
    Phi_1.foot: '0,90'
    Phi_2: '0,74'
    n_Ed.head: '409,3 kN/m'
    n_Rd.head: '1285,2 kN/m'
    compression.head: '0,32'
    n_Ed.mid: '418,4 kN/m'
    n_Rd.mid: '1062,2 kN/m'
    compression.mid: '0,39'
    n_Ed.foot: '427,4 kN/m'
    n_Rd.foot: '1285,2 kN/m'
    compression.foot: '0,33'
    verdict: pass
- id: '3.4'
  title: Kelleraußenwand Straßenseite
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12 / NM IIa
    density_class: 1.8
    t: 0.365 m
    h: 2.4 m
    l: 6.1 m
    building_height: 9.4 m
    g_wall: 6.85 kN/m²
    h_e: 2.25 m
    b_c: 6.1 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 73.63 kN/m
    n_Qk: 16.38 kN/m
  claimed:
    f_k: '6,0 N/mm²'
    f_d: '3,40 N/mm²'
    beta: '20'
    n_Ed_min: '82,4 kN/m'
    n_required: '31,6 kN/m'
    n_Ed_max: '135,8 kN/m'
    n_Rd_max: '413,7 kN/m'
    verdict: pass
