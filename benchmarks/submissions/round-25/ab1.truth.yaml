project: Wohnhaus am Hang
positions:
- id: 'O-1'
  title: Außenwand unter dem Flachdach
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 8 / LM21
    t: 0.3650 m
    a: 0.3650 m
    l: 2.25 m
    l_f: 5.25 m
    g_wall: 3.3 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 8.9 m
    q_k: 0.75 kN/m²
    h: 2.5 m
    n_Gk: 19.11 kN/m
    n_Qk: 1.57 kN/m
  claimed:
    f_k: '2,5 N/mm²'
    f_d: '1,42 N/mm²'
    rho_2: '1,00'
    h_ef: '2,50 m'
    slenderness: '6,8'
    Phi_1.head: '0,725'
    Phi_2: '0,798'
    Phi_1.foot: '0,725'
    n_Ed.head: '28,2 kN/m'
    n_Ed.mid: '33,7 kN/m'
    n_Ed.foot: '39,3 kN/m'
    n_Rd.head: '374,9 kN/m'
    n_Rd.mid: '412,8 kN/m'
    n_Rd.foot: '374,9 kN/m'
    compression.head: '0,08'
    compression.mid: '0,08'
    compression.foot: '0,10'
    verdict: pass
- id: 'E-1'
  title: Außenwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 8 / LM21
    t: 0.3650 m
    a: 0.2450 m
    l: 2.25 m
    l_f: 5.25 m
    g_wall: 3.3 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8.9 m
    q_k: 2.3 kN/m²
    h: 2.5 m
    n_Gk: 40.45 kN/m
    n_Qk: 6.39 kN/m
  claimed:
    f_k: '2,5 N/mm²'
    f_d: '1,42 N/mm²'
    rho_2: '1,00'
    h_ef: '2,50 m'
    slenderness: '6,8'
    Phi_1.head: '0,604'
    Phi_2: '0,519'
    Phi_1.foot: '0,604'
    n_Ed.head: '64,2 kN/m'
    n_Ed.mid: '69,8 kN/m'
    n_Ed.foot: '75,3 kN/m'
    n_Rd.head: '312,4 kN/m'
    n_Rd.mid: '268,3 kN/m'
    n_Rd.foot: '312,4 kN/m'
    compression.head: '0,21'
    compression.mid: '0,26'
    compression.foot: '0,24'
    verdict: pass
- id: 'E-2'
  title: Tragende Innenwand
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12 / NM IIa
    t: 0.1150 m
    l: 3.1 m
    l_f: 5.25 m
    l_f2: 3.9 m
    g_wall: 1.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.9 m
    q_k: 2.3 kN/m²
    h: 2.5 m
    n_Gk: 84.53 kN/m
    n_Qk: 17.76 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,75'
    h_ef: '1,88 m'
    slenderness: '16,3'
    Phi_1.head: '0,900'
    Phi_2: '0,558'
    Phi_1.foot: '0,900'
    n_Ed.head: '140,8 kN/m'
    n_Ed.mid: '143,8 kN/m'
    n_Ed.foot: '146,8 kN/m'
    n_Rd.head: '293,3 kN/m'
    n_Rd.mid: '181,7 kN/m'
    n_Rd.foot: '293,3 kN/m'
    compression.head: '0,48'
    compression.mid: '0,79'
    compression.foot: '0,50'
    verdict: pass
- id: 'K-1'
  title: Kellerwand zum Hang
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12 / NM IIa
    t: 0.3650 m
    h: 2.35 m
    l: 5.0 m
    b_c: 5.0 m
    h_e: 2.6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 4.8 kN/m²
    n_Gk: 61.79 kN/m
    n_Qk: 11.21 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    n_Ed_min: '66,8 kN/m'
    beta: '20'
    n_required: '16,7 kN/m'
    n_Ed_max: '107,0 kN/m'
    n_Rd_max: '344,7 kN/m'
    verdict: pass
