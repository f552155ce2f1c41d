project: Bürohaus Gewerbering 12
positions:
- id: 'E-11'
  title: Außenwand Achse A
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.245 m
    masonry: HLzB 8 / NM IIa
    density_class: 0.9
    t: 0.365 m
    h: 2.7 m
    l: 3.12 m
    building_height: 10.6 m
    g_wall: 4.15 kN/m²
    l_f: 5.25 m
    q_k: 3.2 kN/m²
    t_slab: 0.22 m
    w_k: 0.88 kN/m²
    n_Gk: 62.96 kN/m
    n_Qk: 14.96 kN/m
  claimed:
    f_k: '3,90 N/mm²'
    f_d: '2,21 N/mm²'
    rho_2: '1,00'
    h_ef: '2,70 m'
    slenderness: '7,40'
    n_Ed.head: '107,44 kN/m'
    Phi_1.head: '0,725'
    n_Rd.head: '584,82 kN/m'
    compression.head: '0,18'
    n_Ed.mid: '115,00 kN/m'
    Phi_2: '0,790'
    n_Rd.mid: '637,10 kN/m'
    compression.mid: '0,18'
    n_Ed.foot: '122,56 kN/m'
    Phi_1.foot: '0,725'
    n_Rd.foot: '584,82 kN/m'
    compression.foot: '0,21'
    w_Ed: '1,32 kN/m²'
    n_wind_min: '7,65 kN/m'
    n_G.mid: '68,56 kN/m'
    verdict: pass
- id: 'E-12'
  title: Flurwand Achse B
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: HLzB 12 / NM IIa
    density_class: 1.2
    t: 0.24 m
    h: 2.7 m
    l: 5.5 m
    building_height: 10.6 m
    g_wall: 3.7 kN/m²
    l_f: 5.25 m
    q_k: 3.2 kN/m²
    t_slab: 0.22 m
    n_Gk: 155.17 kN/m
    n_Qk: 49.88 kN/m
  claimed:
    f_k: '5,00 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,90'
    h_ef: '2,43 m'
    slenderness: '10,13'
    n_Ed.head: '284,30 kN/m'
    Phi_1.head: '0,900'
    n_Rd.head: '612,00 kN/m'
    compression.head: '0,46'
    n_Ed.mid: '291,04 kN/m'
    Phi_2: '0,737'
    n_Rd.mid: '501,32 kN/m'
    compression.mid: '0,58'
    n_Ed.foot: '297,79 kN/m'
    Phi_1.foot: '0,900'
    n_Rd.foot: '612,00 kN/m'
    compression.foot: '0,49'
    verdict: pass
- id: 'E-13'
  title: Wand am Empfang Achse B
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: Mz 20 / NM III
    density_class: 1.8
    t: 0.175 m
    h: 2.7 m
    l: 1.87 m
    building_height: 10.6 m
    g_wall: 3.5 kN/m²
    l_f: 5.25 m
    q_k: 3.2 kN/m²
    t_slab: 0.22 m
    n_Gk: 166.69 kN/m
    n_Qk: 57.38 kN/m
  claimed:
    f_k: '9,10 N/mm²'
    f_d: '5,16 N/mm²'
    rho_2: '0,75'
    h_ef: '2,03 m'
    slenderness: '11,57'
    n_Ed.head: '217,58 kN/m'
    Phi_1.head: '0,900'
    n_Rd.head: '812,18 kN/m'
    compression.head: '0,27'
    n_Ed.mid: '223,96 kN/m'
    Phi_2: '0,703'
    n_Rd.mid: '634,14 kN/m'
    compression.mid: '0,35'
    n_Ed.foot: '230,34 kN/m'
    Phi_1.foot: '0,900'
    n_Rd.foot: '812,18 kN/m'
    compression.foot: '0,28'
    verdict: pass
- id: 'E-14'
  title: Außenwand Achse C
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.3 m
    masonry: HLzB 12 / NM II
    density_class: 1.0
    t: 0.3 m
    h: 2.7 m
    l: 4 m
    building_height: 10.6 m
    g_wall: 3.95 kN/m²
    l_f: 5.25 m
    q_k: 3.2 kN/m²
    t_slab: 0.22 m
    w_k: 0.88 kN/m²
    n_Gk: 61.88 kN/m
    n_Qk: 14.96 kN/m
  claimed:
    f_k: '3,90 N/mm²'
    f_d: '2,21 N/mm²'
    rho_2: '1,00'
    h_ef: '2,70 m'
    slenderness: '9,00'
    n_Ed.head: '105,98 kN/m'
    Phi_1.head: '0,725'
    n_Rd.head: '480,68 kN/m'
    compression.head: '0,22'
    n_Ed.mid: '113,18 kN/m'
    Phi_2: '0,761'
    n_Rd.mid: '504,48 kN/m'
    compression.mid: '0,22'
    n_Ed.foot: '120,38 kN/m'
    Phi_1.foot: '0,725'
    n_Rd.foot: '480,68 kN/m'
    compression.foot: '0,25'
    w_Ed: '1,32 kN/m²'
    n_wind_min: '6,20 kN/m'
    n_G.mid: '67,21 kN/m'
    verdict: pass
