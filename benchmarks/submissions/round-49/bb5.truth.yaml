project: Zweifamilienhaus
positions:
- id: 'M 1'
  title: Außenwand Gartenseite, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,8 / LM21
    t: 0,365 m
    a: 0,225 m
    l: 2,865 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    g_wall: 3,7 kN/m²
    w_k: 0,8 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9,1 m
    h: 2,55 m
    n_Gk: 43,9 kN/m
    n_Qk: 14,1 kN/m
  claimed:
    f_k: '2,8 N/mm²'
    f_d: '1,59 N/mm²'
    slenderness: '6,99'
    Phi_1.head: '0,462'
    Phi_2: '0,796'
    n_wind_min: '6,8 kN/m'
    n_G.mid: '48,6 kN/m'
    Phi_1.foot: '0,462'
    n_Ed.head: '80,4 kN/m'
    n_Ed.mid: '86,8 kN/m'
    n_Ed.foot: '93,2 kN/m'
    n_Rd.head: '267,8 kN/m'
    n_Rd.mid: '461,2 kN/m'
    n_Rd.foot: '267,8 kN/m'
    compression.head: '0,30'
    compression.mid: '0,19'
    compression.foot: '0,35'
    verdict: pass
- id: 'M 2'
  title: Tragende Innenwand, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0,175 m
    l: 3,01 m
    l_f: 5,1 m
    l_f2: 3,9 m
    q_k: 2,7 kN/m²
    g_wall: 2,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 9,1 m
    h: 2,55 m
    n_Gk: 88,6 kN/m
    n_Qk: 33,6 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,75'
    h_ef: '1,91 m'
    slenderness: '10,93'
    Phi_1.head: '0,900'
    Phi_2: '0,719'
    Phi_1.foot: '0,900'
    n_Ed.head: '143,0 kN/m'
    n_Ed.mid: '147,3 kN/m'
    n_Ed.foot: '151,6 kN/m'
    n_Rd.head: '446,3 kN/m'
    n_Rd.mid: '356,3 kN/m'
    n_Rd.foot: '446,3 kN/m'
    compression.head: '0,32'
    compression.mid: '0,41'
    compression.foot: '0,34'
    verdict: pass
- id: 'M 3'
  title: Auflager des Unterzugs U 1
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: Mz 20-1,8 / NM IIa
    t: 0,24 m
    l: 2,24 m
    g_wall: 4,7 kN/m²
    l_1: 0,24 m
    t_1: 0,24 m
    a_1: 0,5 m
    h_c: 2,15 m
    beam_direction: across
    F_Gk: 61,8 kN
    F_Qk: 23,1 kN
    n_Gk: 21 kN/m
    n_Qk: 5,4 kN/m
    building_height: 9,1 m
    h: 2,55 m
  claimed:
    f_k: '8,1 N/mm²'
    N_Edc: '118,1 kN'
    f_d: '4,59 N/mm²'
    beta: '1,21'
    N_Rdc: '319,5 kN'
    pressure: '0,37'
    l_efm: '1,36 m'
    n_Edm: '132,6 kN/m'
    Phi_2: '0,726'
    n_Rdm: '799,6 kN/m'
    verdict: pass
- id: 'M 4'
  title: Kellerwand Gartenseite
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0,365 m
    h: 2,3 m
    l: 4,9 m
    b_c: 4,9 m
    h_e: 2,2 m
    gamma_e: 18 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,5 kN/m²
    n_Gk: 67,1 kN/m
    n_Qk: 19,6 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    n_Ed_min: '73,7 kN/m'
    beta: '20'
    n_required: '27,4 kN/m'
    n_Ed_max: '128,9 kN/m'
    f_d: '2,83 N/mm²'
    n_Rd_max: '344,7 kN/m'
    verdict: pass
