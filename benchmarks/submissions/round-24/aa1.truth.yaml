project: Zweifamilienhaus am Mühlgraben
positions:
- id: '2.1'
  title: Traufwand Gartenseite
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4 / DM
    density_class: 0.55
    t: 0.3650 m
    a: 0.24 m
    l: 3.2 m
    l_f: 5.4 m
    g_wall: 2.6 kN/m²
    w_k: 0.91 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.4 m
    q_k: 2.7 kN/m²
    h: 2.68 m
    n_Gk: 40.04 kN/m
    n_Qk: 14.16 kN/m
  claimed:
    n_Ed.head: '75,3 kN/m'
    n_Ed.mid: '80,0 kN/m'
    n_Ed.foot: '84,7 kN/m'
    f_k: '3,0 N/mm²'
    f_d: '1,70 N/mm²'
    rho_2: '1,00'
    h_ef: '2,68 m'
    slenderness: '7,3'
    Phi_1.head: '0,460'
    Phi_1.foot: '0,460'
    Phi_2: '0,500'
    n_Rd.head: '285,6 kN/m'
    compression.head: '0,26'
    n_Rd.mid: '310,0 kN/m'
    compression.mid: '0,26'
    n_Rd.foot: '285,6 kN/m'
    compression.foot: '0,30'
    w_Ed: '1,365 kN/m²'
    n_wind_min: '8,0 kN/m'
    n_G.mid: '43,5 kN/m'
    verdict: pass
- id: '2.2'
  title: Längswand Diele
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12 / DM
    density_class: 1.4
    t: 0.1750 m
    l: 2.75 m
    l_f: 5.4 m
    l_f2: 4.2 m
    g_wall: 2.9 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.4 m
    q_k: 2.7 kN/m²
    h: 2.68 m
    n_Gk: 86.8 kN/m
    n_Qk: 32.82 kN/m
  claimed:
    n_Ed.head: '166,4 kN/m'
    n_Ed.mid: '171,7 kN/m'
    n_Ed.foot: '176,9 kN/m'
    f_k: '7,6 N/mm²'
    f_d: '4,31 N/mm²'
    rho_2: '0,75'
    h_ef: '2,01 m'
    slenderness: '11,5'
    Phi_1.head: '0,900'
    Phi_1.foot: '0,900'
    Phi_2: '0,705'
    n_Rd.head: '678,3 kN/m'
    compression.head: '0,25'
    n_Rd.mid: '531,2 kN/m'
    compression.mid: '0,32'
    n_Rd.foot: '678,3 kN/m'
    compression.foot: '0,26'
    verdict: pass
- id: '2.3'
  title: Traufwand Straßenseite
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4 / DM
    density_class: 0.55
    t: 0.3 m
    a: 0.2 m
    l: 2.4 m
    l_f: 4.2 m
    g_wall: 2.2 kN/m²
    w_k: 0.91 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.4 m
    q_k: 2.7 kN/m²
    h: 2.68 m
    n_Gk: 29.06 kN/m
    n_Qk: 10.06 kN/m
  claimed:
    n_Ed.head: '54,3 kN/m'
    n_Ed.mid: '58,3 kN/m'
    n_Ed.foot: '62,3 kN/m'
    f_k: '3,0 N/mm²'
    f_d: '1,70 N/mm²'
    rho_2: '1,00'
    h_ef: '2,68 m'
    slenderness: '8,9'
    Phi_1.head: '0,600'
    Phi_1.foot: '0,600'
    Phi_2: '0,762'
    n_Rd.head: '306,0 kN/m'
    compression.head: '0,18'
    n_Rd.mid: '388,7 kN/m'
    compression.mid: '0,15'
    n_Rd.foot: '306,0 kN/m'
    compression.foot: '0,20'
    w_Ed: '1,365 kN/m²'
    n_wind_min: '9,6 kN/m'
    n_G.mid: '32,0 kN/m'
    verdict: pass
- id: '2.4'
  title: Wandstück an der Treppe
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20 / DM
    density_class: 2.0
    t: 0.15 m
    l: 1.25 m
    l_f: 5.4 m
    l_f2: 4.2 m
    g_wall: 3.4 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.4 m
    q_k: 2.7 kN/m²
    h: 2.68 m
    n_Gk: 109.6 kN/m
    n_Qk: 44.82 kN/m
  claimed:
    n_Ed.head: '215,2 kN/m'
    n_Ed.mid: '221,3 kN/m'
    n_Ed.foot: '227,5 kN/m'
    f_k: '10,5 N/mm²'
    f_d: '5,95 N/mm²'
    rho_2: '0,75'
    h_ef: '2,01 m'
    slenderness: '13,4'
    Phi_1.head: '0,900'
    Phi_1.foot: '0,900'
    Phi_2: '0,652'
    n_Rd.head: '803,3 kN/m'
    compression.head: '0,27'
    n_Rd.mid: '582,3 kN/m'
    compression.mid: '0,38'
    n_Rd.foot: '803,3 kN/m'
    compression.foot: '0,28'
    verdict: pass
