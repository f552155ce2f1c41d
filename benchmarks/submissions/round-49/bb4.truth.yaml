project: Wohn- und Geschäftshaus
positions:
- id: '201'
  title: Außenwand Hofseite EG
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12-1,2 / MG IIa
    t: 0,3 m
    a: 0,3 m
    l: 3,24 m
    l_f: 5,25 m
    g_wall: 4,55 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    h: 2,75 m
    n_Gk: 66,1 kN/m
    n_Qk: 20,1 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '1,00'
    h_ef: '2,75 m'
    slenderness: '9,17'
    Phi_3.head: '0,725'
    Phi_2: '0,758'
    Phi_3.foot: '0,725'
    n_Ed.head: '119,4 kN/m'
    n_Ed.mid: '127,8 kN/m'
    n_Ed.foot: '136,3 kN/m'
    n_Rd.head: '616,3 kN/m'
    n_Rd.mid: '643,9 kN/m'
    n_Rd.foot: '616,3 kN/m'
    compression.head: '0,19'
    compression.mid: '0,20'
    compression.foot: '0,22'
    verdict: pass
- id: '202'
  title: Mittelwand EG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20-1,8 / MG IIa
    t: 0,175 m
    l: 4,115 m
    l_f: 5,25 m
    l_f2: 4,5 m
    g_wall: 3,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    h: 2,75 m
    n_Gk: 147,2 kN/m
    n_Qk: 54 kN/m
  claimed:
    f_k: '7,5 N/mm²'
    f_d: '4,25 N/mm²'
    rho_2: '0,75'
    h_ef: '2,06 m'
    slenderness: '11,79'
    Phi_3.head: '0,900'
    Phi_2: '0,697'
    Phi_3.foot: '0,900'
    n_Ed.head: '279,7 kN/m'
    n_Ed.mid: '286,2 kN/m'
    n_Ed.foot: '292,7 kN/m'
    n_Rd.head: '669,4 kN/m'
    n_Rd.mid: '518,5 kN/m'
    n_Rd.foot: '669,4 kN/m'
    compression.head: '0,42'
    compression.mid: '0,55'
    compression.foot: '0,44'
    verdict: pass
- id: '203'
  title: Schaufensterpfeiler EG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20-1,8 / MG III
    t: 0,3 m
    a: 0,3 m
    l: 0,615 m
    l_f: 4,5 m
    g_wall: 5,8 kN/m²
    n_Gk: 256,5244 kN/m
    n_Qk: 70,42683 kN/m
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    h: 2,75 m
  claimed:
    f_k: '7,5 N/mm²'
    f_d: '4,25 N/mm²'
    rho_2: '1,00'
    h_ef: '2,75 m'
    slenderness: '9,17'
    A: '1845 cm²'
    Phi_3.head: '0,850'
    Phi_2: '0,758'
    Phi_3.foot: '0,850'
    compression.head: '0,32'
    compression.mid: '0,37'
    compression.foot: '0,34'
    verdict: pass
- id: '204'
  title: Kelleraußenwand Hofseite
  member: basement_wall
  method: din1053-100
  inputs:
    masonry: KS 12-1,8 / MG IIa
    t: 0,365 m
    h: 2,3 m
    l: 6,1 m
    b_c: 6,1 m
    h_e: 2,1 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,9 kN/m²
    n_Gk: 91,9 kN/m
    n_Qk: 25,6 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    n_Ed_min: '100,5 kN/m'
    n_required: '26,4 kN/m'
    n_Ed_max: '174,1 kN/m'
    n_Rd_max: '341,3 kN/m'
    min_load: '0,26'
    max_load: '0,51'
    verdict: pass
