project: Stadthaus Kanalufer
positions:
- id: '0410'
  title: Giebelwand 1.OG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12 / DM
    density_class: 1.8
    t: 0.1750 m
    a: 0.1750 m
    l: 3.75 m
    l_f: 5.1 m
    g_wall: 3.6 kN/m²
    w_k: 1.04 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 13.4 m
    q_k: 2.8 kN/m²
    h: 2.7 m
    combination: shortcut
    n_Gk: 58.58 kN/m
    n_Qk: 12.82 kN/m
  claimed:
    f_k: '7.00 N/mm²'
    f_d: '3.97 N/mm²'
    A: '0.656 m²'
    rho_2: '0.75'
    h_ef: '2.025 m'
    slenderness: '11.57'
    Phi_1.head: '0.750'
    n_Ed.head: '100.0 kN/m'
    n_Rd.head: '520.6 kN/m'
    compression.head: '0.19'
    Phi_2: '0.703'
    n_Ed.mid: '106.8 kN/m'
    n_Rd.mid: '487.8 kN/m'
    compression.mid: '0.22'
    Phi_1.foot: '0.750'
    n_Ed.foot: '113.6 kN/m'
    n_Rd.foot: '520.6 kN/m'
    compression.foot: '0.22'
    n_wind_min: '12.85 kN/m'
    n_G.mid: '63.44 kN/m'
    wind_min_load: '0.20'
    verdict: pass
- id: '0420'
  title: Mittelwand 1.OG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 20 / DM
    density_class: 2.0
    t: 0.24 m
    l: 2.5 m
    l_f: 5.1 m
    l_f2: 5.1 m
    g_wall: 5.2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 13.4 m
    q_k: 2.8 kN/m²
    h: 2.7 m
    combination: shortcut
    n_Gk: 158.76 kN/m
    n_Qk: 42.7 kN/m
  claimed:
    f_k: '10.50 N/mm²'
    f_d: '5.95 N/mm²'
    A: '0.600 m²'
    rho_2: '0.90'
    h_ef: '2.430 m'
    slenderness: '10.13'
    Phi_1.head: '0.900'
    n_Ed.head: '282.0 kN/m'
    n_Rd.head: '1285.2 kN/m'
    compression.head: '0.22'
    Phi_2: '0.737'
    n_Ed.mid: '291.9 kN/m'
    n_Rd.mid: '1052.8 kN/m'
    compression.mid: '0.28'
    Phi_1.foot: '0.900'
    n_Ed.foot: '301.7 kN/m'
    n_Rd.foot: '1285.2 kN/m'
    compression.foot: '0.23'
    verdict: pass
- id: '0430'
  title: Pfeiler Wohnraum 1.OG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 20 / DM
    density_class: 2.0
    t: 0.1750 m
    l: 0.49 m
    l_f: 5.1 m
    l_f2: 5.1 m
    g_wall: 3.9 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 13.4 m
    q_k: 2.8 kN/m²
    h: 2.7 m
    combination: shortcut
    n_Gk: 266.1224 kN/m
    n_Qk: 100.2041 kN/m
  claimed:
    f_k: '10.50 N/mm²'
    f_d: '5.95 N/mm²'
    A: '0.086 m²'
    rho_2: '0.75'
    h_ef: '2.025 m'
    slenderness: '11.57'
    Phi_1.head: '0.900'
    compression.head: '0.55'
    Phi_2: '0.703'
    compression.mid: '0.71'
    Phi_1.foot: '0.900'
    compression.foot: '0.56'
    verdict: pass
- id: '0440'
  title: Giebelwand Rueckseite 1.OG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12 / DM
    density_class: 1.8
    t: 0.1750 m
    a: 0.1750 m
    l: 2.0 m
    l_f: 5.1 m
    g_wall: 3.6 kN/m²
    w_k: 1.04 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 13.4 m
    q_k: 2.8 kN/m²
    h: 2.7 m
    combination: shortcut
    n_Gk: 58.58 kN/m
    n_Qk: 12.82 kN/m
  claimed:
    f_k: '7.00 N/mm²'
    f_d: '3.97 N/mm²'
    A: '0.350 m²'
    rho_2: '0.75'
    h_ef: '2.025 m'
    slenderness: '11.57'
    Phi_1.head: '0.750'
    n_Ed.head: '100.0 kN/m'
    n_Rd.head: '520.6 kN/m'
    compression.head: '0.19'
    Phi_2: '0.703'
    n_Ed.mid: '106.8 kN/m'
    n_Rd.mid: '487.8 kN/m'
    compression.mid: '0.22'
    Phi_1.foot: '0.750'
    n_Ed.foot: '113.6 kN/m'
    n_Rd.foot: '520.6 kN/m'
    compression.foot: '0.22'
    verdict: pass
