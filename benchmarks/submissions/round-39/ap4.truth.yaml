project: Ärztehaus Lindenplatz
positions:
- id: 'B.1'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.2 m
    masonry: KS XL 12 / DM
    t: 0.2 m
    h: 2.7 m
    l: 3.25 m
    building_height: 10.1 m
    g_wall: 4 kN/m²
    l_f: 5.4 m
    q_k: 2.8 kN/m²
    t_slab: 0.22 m
    n_Gk: 63.51 kN/m
    n_Qk: 17.01 kN/m
  claimed:
    f_k: '9,4 N/mm²'
    f_d: '5,327 N/mm²'
    rho_2: '0,90'
    h_ef: '2,430 m'
    slenderness: '12,15'
    Phi_1.head: '0,700'
    Phi_2: '0,688'
    Phi_1.foot: '0,700'
    n_Ed.head: '111,3 kN/m'
    n_Rd.head: '745,7 kN/m'
    compression.head: '0,15'
    n_Ed.mid: '118,5 kN/m'
    n_Rd.mid: '732,5 kN/m'
    compression.mid: '0,16'
    n_Ed.foot: '125,8 kN/m'
    n_Rd.foot: '745,7 kN/m'
    compression.foot: '0,17'
    verdict: pass
- id: 'B.2'
  title: Innenwand Foyer
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS P 20 / DM
    t: 0.175 m
    h: 3.3 m
    l: 2.75 m
    building_height: 10.1 m
    g_wall: 3.75 kN/m²
    l_f: 5.4 m
    q_k: 2.8 kN/m²
    t_slab: 0.22 m
    n_Gk: 159.99 kN/m
    n_Qk: 56.70 kN/m
  claimed:
    f_k: '10,5 N/mm²'
    f_d: '5,950 N/mm²'
    rho_2: '0,75'
    h_ef: '2,475 m'
    slenderness: '14,14'
    Phi_1.head: '0,900'
    Phi_2: '0,630'
    Phi_1.foot: '0,900'
    n_Ed.head: '301,0 kN/m'
    n_Rd.head: '937,1 kN/m'
    compression.head: '0,32'
    n_Ed.mid: '309,4 kN/m'
    n_Rd.mid: '656,0 kN/m'
    compression.mid: '0,47'
    n_Ed.foot: '317,7 kN/m'
    n_Rd.foot: '937,1 kN/m'
    compression.foot: '0,34'
    verdict: pass
- id: 'B.3'
  title: Innenwand 1. Obergeschoss
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS L-P 12 / DM
    t: 0.24 m
    h: 2.7 m
    l: 4.1 m
    building_height: 10.1 m
    g_wall: 3.65 kN/m²
    l_f: 5.4 m
    q_k: 2.8 kN/m²
    t_slab: 0.22 m
    n_Gk: 103.02 kN/m
    n_Qk: 37.80 kN/m
  claimed:
    f_k: '5,6 N/mm²'
    f_d: '3,173 N/mm²'
    rho_2: '0,90'
    h_ef: '2,430 m'
    slenderness: '10,13'
    Phi_1.head: '0,900'
    Phi_2: '0,737'
    Phi_1.foot: '0,900'
    n_Ed.head: '195,8 kN/m'
    n_Rd.head: '685,4 kN/m'
    compression.head: '0,29'
    n_Ed.mid: '202,4 kN/m'
    n_Rd.mid: '561,5 kN/m'
    compression.mid: '0,36'
    n_Ed.foot: '209,1 kN/m'
    n_Rd.foot: '685,4 kN/m'
    compression.foot: '0,31'
    verdict: pass
- id: 'B.4'
  title: Außenwand 1. Obergeschoss
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.175 m
    masonry: KS P 12 / DM
    t: 0.175 m
    h: 2.7 m
    l: 2.2 m
    building_height: 10.1 m
    g_wall: 3.5 kN/m²
    l_f: 5.4 m
    q_k: 2.8 kN/m²
    t_slab: 0.22 m
    n_Gk: 37.39 kN/m
    n_Qk: 11.34 kN/m
  claimed:
    f_k: '7,0 N/mm²'
    f_d: '4,667 N/mm²'
    rho_2: '0,75'
    h_ef: '2,025 m'
    slenderness: '11,57'
    Phi_1.head: '0,700'
    Phi_2: '0,703'
    Phi_1.foot: '0,700'
    n_Ed.head: '67,5 kN/m'
    n_Rd.head: '571,7 kN/m'
    compression.head: '0,12'
    n_Ed.mid: '73,9 kN/m'
    n_Rd.mid: '573,9 kN/m'
    compression.mid: '0,13'
    n_Ed.foot: '80,2 kN/m'
    n_Rd.foot: '571,7 kN/m'
    compression.foot: '0,14'
    verdict: pass
