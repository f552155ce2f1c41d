project: Doppelhaushälfte
positions:
- id: '2.1'
  title: Traufwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,8 / NM IIa
    t: 365 mm
    h: 2,6 m
    l: 2,6 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 8,9 m
    q_k: 2,7 kN/m²
    top_storey: false
    a: 245 mm
    l_f: 4,8 m
    w_k: 0,7 kN/m²
    combination: shortcut
    n_Gk: 39,12 kN/m
    n_Qk: 13,42 kN/m
    g_wall: 3,7 kN/m²
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 7,12
    Phi_1.head: 0,54
    Phi_1.foot: 0,54
    Phi_2: 0,51
    n_Ed.head: 73,6 kN/m
    n_Rd.head: 433,2 kN/m
    n_Ed.mid: 80,3 kN/m
    n_Rd.mid: 415,2 kN/m
    n_Ed.foot: 87,0 kN/m
    n_Rd.foot: 433,2 kN/m
    n_wind_min: 5,6 kN/m
    n_G.mid: 43,9 kN/m
    verdict: pass
- id: '2.2'
  title: Tragende Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 175 mm
    h: 2,6 m
    l: 3,1 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,9 m
    q_k: 2,7 kN/m²
    l_f: 4,8 m
    l_f2: 3,6 m
    combination: shortcut
    n_Gk: 72,98 kN/m
    n_Qk: 28,82 kN/m
    g_wall: 2,6 kN/m²
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,14
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,71
    n_Ed.head: 76,0 kN/m
    n_Rd.head: 446,3 kN/m
    n_Ed.mid: 80,8 kN/m
    n_Rd.mid: 353,7 kN/m
    n_Ed.foot: 85,5 kN/m
    n_Rd.foot: 446,3 kN/m
    verdict: pass
- id: '2.3'
  title: Innenwand KG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 175 mm
    h: 2,3 m
    l: 3,1 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,9 m
    q_k: 2,7 kN/m²
    l_f: 4,8 m
    l_f2: 3,6 m
    combination: shortcut
    n_Gk: 112,87 kN/m
    n_Qk: 43,23 kN/m
    g_wall: 3,5 kN/m²
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,75
    h_ef: 1,73 m
    slenderness: 9,86
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,74
    n_Ed.head: 218,5 kN/m
    n_Rd.head: 535,5 kN/m
    n_Ed.mid: 224,2 kN/m
    n_Rd.mid: 442,2 kN/m
    n_Ed.foot: 229,8 kN/m
    n_Rd.foot: 535,5 kN/m
    verdict: pass
- id: '2.4'
  title: Kelleraußenwand
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 365 mm
    h: 2,3 m
    l: 5,2 m
    h_e: 2,4 m
    b_c: 5,2 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 60,6 kN/m
    n_Qk: 18,58 kN/m
    g_wall: 4,9 kN/m²
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    beta: 20,0
    n_Ed_min: 66,0 kN/m
    n_required: 15,1 kN/m
    n_Ed_max: 117,0 kN/m
    n_Rd_max: 344,7 kN/m
    verdict: pass
