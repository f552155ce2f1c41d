project: Wohnanlage Mühlgraben, Haus 2
positions:
- id: MW-101
  title: Außenwand Achse A, EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    a: 0,175 m
    h: 2,65 m
    l: 3,5 m
    l_f: 5,4 m
    g_wall: 3,75 kN/m²
    m_Ed.head: 3,9 kNm/m
    m_Ed.mid: 0,75 kNm/m
    m_Ed.foot: -3,6 kNm/m
    n_Gk: 90,1 kN/m
    n_Qk: 21,3 kN/m
  claimed:
    f_k: 12,90 MN/m²
    f_d: 7,31 MN/m²
    rho_2: 0,75
    h_ef: 1,988 m
    slenderness: 11,36
    e_init: 0,44 cm
    n_Ed.head: 153,6 kN/m
    e_i.head: 2,54 cm
    Phi_i.head: 0,710
    n_Rd.head: 908,0 kN/m
    compression.head: 0,17
    n_Ed.mid: 160,3 kN/m
    e_mk: 0,91 cm
    Phi_m: 0,749
    n_Rd.mid: 958,1 kN/m
    compression.mid: 0,17
    n_Ed.foot: 167,0 kN/m
    e_i.foot: 2,16 cm
    Phi_i.foot: 0,754
    n_Rd.foot: 964,1 kN/m
    compression.foot: 0,17
    verdict: pass
- id: MW-102
  title: Flurwand Achse B, EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,65 m
    l: 4,25 m
    l_f: 5,4 m
    l_f2: 4,7 m
    g_wall: 3,75 kN/m²
    m_Ed.head: 5,1 kNm/m
    m_Ed.mid: 1,3 kNm/m
    m_Ed.foot: -2,5 kNm/m
    n_Gk: 211,24 kN/m
    n_Qk: 57,67 kN/m
  claimed:
    f_k: 12,90 MN/m²
    f_d: 7,31 MN/m²
    rho_2: 0,75
    h_ef: 1,988 m
    slenderness: 11,36
    e_init: 0,44 cm
    n_Ed.head: 317,7 kN/m
    e_i.head: 1,61 cm
    Phi_i.head: 0,817
    n_Rd.head: 1044,5 kN/m
    compression.head: 0,30
    n_Ed.mid: 324,4 kN/m
    e_mk: 0,88 cm
    Phi_m: 0,753
    n_Rd.mid: 963,8 kN/m
    compression.mid: 0,34
    n_Ed.foot: 331,1 kN/m
    e_i.foot: 0,88 cm
    Phi_i.foot: 0,900
    n_Rd.foot: 1151,3 kN/m
    compression.foot: 0,29
    verdict: pass
- id: MW-103
  title: Außenwand Achse C, EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    a: 0,175 m
    h: 2,65 m
    l: 2,75 m
    l_f: 4,7 m
    g_wall: 3,4 kN/m²
    m_Ed.head: 3,05 kNm/m
    m_Ed.mid: 0,7 kNm/m
    m_Ed.foot: -2,8 kNm/m
    n_Gk: 74,52 kN/m
    n_Qk: 18,91 kN/m
  claimed:
    f_k: 9,40 MN/m²
    f_d: 5,33 MN/m²
    rho_2: 0,75
    h_ef: 1,988 m
    slenderness: 11,36
    e_init: 0,44 cm
    n_Ed.head: 129,0 kN/m
    e_i.head: 2,36 cm
    Phi_i.head: 0,730
    n_Rd.head: 680,2 kN/m
    compression.head: 0,19
    n_Ed.mid: 135,0 kN/m
    e_mk: 0,96 cm
    Phi_m: 0,742
    n_Rd.mid: 692,0 kN/m
    compression.mid: 0,20
    n_Ed.foot: 141,1 kN/m
    e_i.foot: 1,98 cm
    Phi_i.foot: 0,773
    n_Rd.foot: 720,8 kN/m
    compression.foot: 0,20
    verdict: pass
- id: MW-001
  title: Kelleraußenwand Achse A
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0,3 m
    h: 2,5 m
    l: 5,6 m
    g_wall: 5,6 kN/m²
    h_e: 2,3 m
    b_c: 5,6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 114,81 kN/m
    n_Qk: 27,62 kN/m
  claimed:
    f_k: 7,00 MN/m²
    f_d: 3,97 MN/m²
    beta: 20,0
    n_Ed_min: 122,4 kN/m
    n_required: 44,1 kN/m
    min_load: 0,36
    n_Ed_max: 206,6 kN/m
    n_Rd_max: 396,7 kN/m
    max_load: 0,52
    verdict: pass
