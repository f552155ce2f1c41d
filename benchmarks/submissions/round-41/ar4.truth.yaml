project: Grundschule Am Anger, Anbau
positions:
- id: W1
  title: Außenwand Klassenraum EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7,6 m
    q_k: 3,8 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 3,1 m
    l: 3 m
    l_f: 5,8 m
    g_wall: 4,6 kN/m²
    m_Ed.head: 3,3 kNm/m
    m_Ed.mid: 1,1 kNm/m
    m_Ed.foot: -2,9 kNm/m
    n_Gk: 48,9 kN/m
    n_Qk: 12,05 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,325 m
    slenderness: 9,69
    n_Ed.foot: 103,34 kN/m
    e_i.foot: 28,1 mm
    Phi_i.foot: 0,766
    n_Rd.foot: 729,37 kN/m
    compression.foot: 0,14
    n_Ed.mid: 93,72 kN/m
    e_mk: 16,9 mm
    Phi_m: 0,747
    n_Rd.mid: 711,06 kN/m
    compression.mid: 0,13
    n_Ed.head: 84,09 kN/m
    e_i.head: 39,2 mm
    Phi_i.head: 0,673
    n_Rd.head: 640,67 kN/m
    compression.head: 0,13
    verdict: pass
- id: W2
  title: Flurwand EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7,6 m
    q_k: 3,8 kN/m²
    t: 0,175 m
    h: 3,1 m
    l: 4 m
    l_f: 5,8 m
    l_f2: 5 m
    g_wall: 3,45 kN/m²
    m_Ed.head: 4,2 kNm/m
    m_Ed.mid: 2,1 kNm/m
    m_Ed.foot: 0 kNm/m
    n_Gk: 114,43 kN/m
    n_Qk: 32,54 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,325 m
    slenderness: 13,29
    n_Ed.foot: 217,73 kN/m
    e_i.foot: 8,8 mm
    Phi_i.foot: 0,900
    n_Rd.foot: 624,75 kN/m
    compression.foot: 0,35
    n_Ed.mid: 210,51 kN/m
    e_mk: 10,0 mm
    Phi_m: 0,691
    n_Rd.mid: 479,79 kN/m
    compression.mid: 0,44
    n_Ed.head: 203,29 kN/m
    e_i.head: 20,7 mm
    Phi_i.head: 0,764
    n_Rd.head: 530,26 kN/m
    compression.head: 0,38
    verdict: pass
- id: W3
  title: Wand Lehrmittelraum EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7,6 m
    q_k: 3,8 kN/m²
    t: 0,24 m
    h: 3,1 m
    l: 2,25 m
    l_f: 5,8 m
    l_f2: 5 m
    g_wall: 3,7 kN/m²
    n_Gk: 118,03 kN/m
    n_Qk: 32,54 kN/m
  claimed:
    f_k: 5,60 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,90
    h_ef: 2,790 m
    slenderness: 11,63
    n_Ed.foot: 223,64 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 685,44 kN/m
    compression.foot: 0,33
    n_Ed.mid: 215,89 kN/m
    Phi_2: 0,701
    n_Rd.mid: 534,14 kN/m
    compression.mid: 0,40
    n_Ed.head: 208,15 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 685,44 kN/m
    compression.head: 0,30
    verdict: pass
- id: W4
  title: Kellerwand Technik
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0,365 m
    h: 2,55 m
    l: 4 m
    g_wall: 6,8 kN/m²
    h_e: 2,6 m
    b_c: 4 m
    gamma_e: 19 kN/m³
    q_surface: 10 kN/m²
    n_Gk: 80,16 kN/m
    n_Qk: 21,59 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    beta: 28,6
    n_Ed_min: 88,66 kN/m
    n_required: 31,34 kN/m
    min_load: 0,35
    n_Ed_max: 152,08 kN/m
    n_Rd_max: 482,61 kN/m
    max_load: 0,32
    verdict: pass
