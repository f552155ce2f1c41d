project: Studentenwohnheim Campus West
positions:
- id: 'EG-01'
  title: Fassadenwand Nord
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.25 m
    masonry: HLzB 12 / NM IIa
    density_class: 1.0
    t: 0.365 m
    h: 2.58 m
    l: 2.88 m
    building_height: 12.9 m
    g_wall: 4.9 kN/m²
    l_f: 4.6 m
    q_k: 2.7 kN/m²
    t_slab: 0.2 m
    w_k: 0.95 kN/m²
    n_Gk: 81.41 kN/m
    n_Qk: 18.64 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '1,00'
    h_ef: '2,58 m'
    slenderness: '7,1'
    Phi_1.head: '0,57'
    n_Ed.head: '137,9 kN/m'
    n_Rd.head: '590,3 kN/m'
    compression.head: '0,23'
    Phi_2: '0,53'
    n_Ed.mid: '146,4 kN/m'
    n_Rd.mid: '545,2 kN/m'
    compression.mid: '0,27'
    Phi_1.foot: '0,57'
    n_Ed.foot: '154,9 kN/m'
    n_Rd.foot: '590,3 kN/m'
    compression.foot: '0,26'
    n_wind_min: '7,4 kN/m'
    n_G.mid: '87,7 kN/m'
    verdict: pass
- id: 'EG-02'
  title: Mittellängswand
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS XL 20 / DM
    density_class: 2.0
    t: 0.15 m
    h: 2.58 m
    l: 3.6 m
    building_height: 12.9 m
    g_wall: 3.3 kN/m²
    l_f: 4.6 m
    q_k: 2.7 kN/m²
    t_slab: 0.2 m
    n_Gk: 170.46 kN/m
    n_Qk: 62.12 kN/m
  claimed:
    f_k: '12,9 N/mm²'
    f_d: '7,31 N/mm²'
    rho_2: '0,75'
    h_ef: '1,94 m'
    slenderness: '12,9'
    Phi_1.head: '0,90'
    n_Ed.head: '121,1 kN/m'
    n_Rd.head: '986,9 kN/m'
    compression.head: '0,12'
    Phi_2: '0,67'
    n_Ed.mid: '126,9 kN/m'
    n_Rd.mid: '731,3 kN/m'
    compression.mid: '0,17'
    Phi_1.foot: '0,90'
    n_Ed.foot: '132,6 kN/m'
    n_Rd.foot: '986,9 kN/m'
    compression.foot: '0,13'
    verdict: pass
- id: 'EG-03'
  title: Wand am Aufzugsvorraum
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS XL 20 / DM
    density_class: 2.0
    t: 0.2 m
    h: 2.58 m
    l: 1.5 m
    building_height: 12.9 m
    g_wall: 4.3 kN/m²
    l_f: 4.6 m
    q_k: 2.7 kN/m²
    t_slab: 0.2 m
    n_Gk: 215.00 kN/m
    n_Qk: 86.12 kN/m
  claimed:
    f_k: '12,9 N/mm²'
    f_d: '7,31 N/mm²'
    rho_2: '0,90'
    h_ef: '2,32 m'
    slenderness: '11,6'
    Phi_1.head: '0,90'
    n_Ed.head: '419,4 kN/m'
    n_Rd.head: '1315,8 kN/m'
    compression.head: '0,32'
    Phi_2: '0,70'
    n_Ed.mid: '426,9 kN/m'
    n_Rd.mid: '1025,9 kN/m'
    compression.mid: '0,42'
    Phi_1.foot: '0,90'
    n_Ed.foot: '434,4 kN/m'
    n_Rd.foot: '1315,8 kN/m'
    compression.foot: '0,33'
    verdict: pass
- id: 'OG3-01'
  title: Fassadenwand Süd, oberstes Geschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    a: 0.24 m
    masonry: KS L 12 / NM IIa
    density_class: 1.4
    t: 0.24 m
    h: 2.58 m
    l: 2.1 m
    building_height: 12.9 m
    g_wall: 3.95 kN/m²
    l_f: 4.6 m
    q_k: 2.7 kN/m²
    t_slab: 0.2 m
    w_k: 0.95 kN/m²
    n_Gk: 13.67 kN/m
    n_Qk: 4.66 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,90'
    h_ef: '2,32 m'
    slenderness: '9,7'
    Phi_1.head: '0,33'
    n_Ed.head: '25,4 kN/m'
    n_Rd.head: '226,4 kN/m'
    compression.head: '0,11'
    Phi_2: '0,75'
    n_Ed.mid: '32,3 kN/m'
    n_Rd.mid: '508,0 kN/m'
    compression.mid: '0,06'
    Phi_1.foot: '0,83'
    n_Ed.foot: '39,2 kN/m'
    n_Rd.foot: '566,7 kN/m'
    compression.foot: '0,07'
    verdict: pass
