project: Wohnanlage Südpark
positions:
- id: 'W.01'
  title: Außenwand Achse A, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 12 / DM
    density_class: 2.0
    t: 0.2 m
    a: 0.2 m
    l: 2.8 m
    l_f: 5.8 m
    g_wall: 4.2 kN/m²
    w_k: 1.12 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 15.5 m
    q_k: 2.7 kN/m²
    h: 2.62 m
    n_Gk: 128.6 kN/m
    n_Qk: 27.2 kN/m
  claimed:
    f_k: '9,4 N/mm²'
    f_d: '5,33 N/mm²'
    rho_2: '0,90'
    h_ef: '2,36 m'
    slenderness: '11,8'
    Phi_1.head: '0,633'
    n_Ed.head: '214 kN/m'
    n_Rd.head: '675 kN/m'
    compression.head: '0,32'
    Phi_2: '0,697'
    n_Ed.mid: '222 kN/m'
    n_Rd.mid: '743 kN/m'
    compression.mid: '0,30'
    Phi_1.foot: '0,633'
    n_Ed.foot: '229 kN/m'
    n_Rd.foot: '675 kN/m'
    compression.foot: '0,34'
    n_wind_min: '11,3 kN/m'
    n_G.mid: '134,1 kN/m'
    verdict: pass
- id: 'W.02'
  title: Innenwand Achse B, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 20 / DM
    density_class: 2.0
    t: 0.1750 m
    l: 3.4 m
    l_f: 5.8 m
    l_f2: 4.4 m
    g_wall: 3.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 15.5 m
    q_k: 2.7 kN/m²
    h: 2.62 m
    n_Gk: 276.3 kN/m
    n_Qk: 76.6 kN/m
  claimed:
    f_k: '12,9 N/mm²'
    f_d: '7,31 N/mm²'
    rho_2: '0,75'
    h_ef: '1,97 m'
    slenderness: '11,2'
    Phi_1.head: '0,900'
    n_Ed.head: '399 kN/m'
    n_Rd.head: '1151 kN/m'
    compression.head: '0,35'
    Phi_2: '0,711'
    n_Ed.mid: '405 kN/m'
    n_Rd.mid: '910 kN/m'
    compression.mid: '0,45'
    Phi_1.foot: '0,900'
    n_Ed.foot: '412 kN/m'
    n_Rd.foot: '1151 kN/m'
    compression.foot: '0,36'
    verdict: pass
- id: 'W.03'
  title: Außenwand Achse C, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 12 / DM
    density_class: 2.0
    t: 0.2 m
    a: 0.2 m
    l: 1.5 m
    l_f: 4.4 m
    g_wall: 4.2 kN/m²
    w_k: 1.12 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 15.5 m
    q_k: 2.7 kN/m²
    h: 2.62 m
    n_Gk: 96.4 kN/m
    n_Qk: 16.7 kN/m
  claimed:
    f_k: '9,4 N/mm²'
    f_d: '5,33 N/mm²'
    rho_2: '0,75'
    h_ef: '1,97 m'
    slenderness: '9,8'
    Phi_1.head: '0,867'
    n_Ed.head: '155 kN/m'
    n_Rd.head: '923 kN/m'
    compression.head: '0,17'
    Phi_2: '0,744'
    n_Ed.mid: '163 kN/m'
    n_Rd.mid: '792 kN/m'
    compression.mid: '0,21'
    Phi_1.foot: '0,867'
    n_Ed.foot: '170 kN/m'
    n_Rd.foot: '923 kN/m'
    compression.foot: '0,18'
    n_wind_min: '11,3 kN/m'
    n_G.mid: '101,9 kN/m'
    verdict: pass
- id: 'W.04'
  title: Treppenhauswand Achse B, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20 / DM
    density_class: 2.0
    t: 0.24 m
    l: 5.2 m
    l_f: 5.8 m
    l_f2: 4.4 m
    g_wall: 5.1 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 15.5 m
    q_k: 2.7 kN/m²
    h: 2.62 m
    n_Gk: 289.9 kN/m
    n_Qk: 76.6 kN/m
  claimed:
    f_k: '10,5 N/mm²'
    f_d: '5,95 N/mm²'
    rho_2: '0,90'
    h_ef: '2,36 m'
    slenderness: '9,8'
    Phi_1.head: '0,900'
    n_Ed.head: '506 kN/m'
    n_Rd.head: '1285 kN/m'
    compression.head: '0,39'
    Phi_2: '0,744'
    n_Ed.mid: '515 kN/m'
    n_Rd.mid: '1062 kN/m'
    compression.mid: '0,49'
    Phi_1.foot: '0,900'
    n_Ed.foot: '524 kN/m'
    n_Rd.foot: '1285 kN/m'
    compression.foot: '0,41'
    verdict: pass
