project: Erweiterung Gesamtschule Süd
positions:
- id: 'MW.101'
  title: Flurwand EG
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS XL 20 / DM
    density_class: 2.0
    t: 0.24 m
    h: 3.1 m
    l: 4.8 m
    building_height: 14.2 m
    g_wall: 5.1 kN/m²
    l_f: 6.8 m
    q_k: 3.8 kN/m²
    t_slab: 0.26 m
    n_Gk: 319.43 kN/m
    n_Qk: 129.20 kN/m
    m_Ed.head: 11.8 kNm/m
    m_Ed.mid: 3 kNm/m
    m_Ed.foot: -5.8 kNm/m
  claimed:
    f_k: '12,90 N/mm²'
    f_d: '7,31 N/mm²'
    rho_2: '0,75'
    h_ef: '2325 mm'
    slenderness: '9,69'
    e_init: '5,2 mm'
    n_Ed.head: '625,03 kN/m'
    e_i.head: '18,9 mm'
    Phi_i.head: '0,843'
    n_Rd.head: '1478,39 kN/m'
    compression.head: '0,423'
    n_Ed.mid: '635,70 kN/m'
    e_mk: '12,0 mm'
    Phi_m: '0,794'
    n_Rd.mid: '1392,12 kN/m'
    compression.mid: '0,457'
    n_Ed.foot: '646,37 kN/m'
    e_i.foot: '12,0 mm'
    Phi_i.foot: '0,900'
    n_Rd.foot: '1578,96 kN/m'
    compression.foot: '0,409'
    verdict: pass
- id: 'MW.102'
  title: Wand Sanitärkern EG
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS P 20 / DM
    density_class: 2.0
    t: 0.24 m
    h: 3.1 m
    l: 2.4 m
    building_height: 14.2 m
    g_wall: 5.1 kN/m²
    l_f: 6.8 m
    q_k: 3.8 kN/m²
    t_slab: 0.26 m
    n_Gk: 337.43 kN/m
    n_Qk: 141.20 kN/m
    m_Ed.head: 17.5 kNm/m
    m_Ed.mid: 4.5 kNm/m
    m_Ed.foot: -8.5 kNm/m
  claimed:
    f_k: '10,50 N/mm²'
    f_d: '5,95 N/mm²'
    rho_2: '0,75'
    h_ef: '2325 mm'
    slenderness: '9,69'
    e_init: '5,2 mm'
    n_Ed.head: '667,33 kN/m'
    e_i.head: '26,2 mm'
    Phi_i.head: '0,900'
    n_Rd.head: '1285,20 kN/m'
    compression.head: '0,519'
    n_Ed.mid: '678,00 kN/m'
    e_mk: '12,0 mm'
    Phi_m: '0,794'
    n_Rd.mid: '1133,12 kN/m'
    compression.mid: '0,598'
    n_Ed.foot: '688,67 kN/m'
    e_i.foot: '12,3 mm'
    Phi_i.foot: '0,897'
    n_Rd.foot: '1281,12 kN/m'
    compression.foot: '0,538'
    verdict: pass
- id: 'MW.201'
  title: Flurwand 2. OG
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS P 12 / DM
    density_class: 1.8
    t: 0.2 m
    h: 3.1 m
    l: 4.8 m
    building_height: 14.2 m
    g_wall: 3.9 kN/m²
    l_f: 6.8 m
    q_k: 3.8 kN/m²
    t_slab: 0.26 m
    n_Gk: 148.09 kN/m
    n_Qk: 64.60 kN/m
    m_Ed.head: 6.4 kNm/m
    m_Ed.mid: 0.6 kNm/m
    m_Ed.foot: -5.2 kNm/m
  claimed:
    f_k: '7,00 N/mm²'
    f_d: '3,97 N/mm²'
    rho_2: '0,75'
    h_ef: '2325 mm'
    slenderness: '11,63'
    e_init: '5,2 mm'
    n_Ed.head: '296,82 kN/m'
    e_i.head: '21,6 mm'
    Phi_i.head: '0,784'
    n_Rd.head: '622,28 kN/m'
    compression.head: '0,477'
    n_Ed.mid: '304,98 kN/m'
    e_mk: '10,0 mm'
    Phi_m: '0,747'
    n_Rd.mid: '592,62 kN/m'
    compression.mid: '0,515'
    n_Ed.foot: '313,14 kN/m'
    e_i.foot: '16,6 mm'
    Phi_i.foot: '0,834'
    n_Rd.foot: '661,59 kN/m'
    compression.foot: '0,473'
    verdict: pass
- id: 'MW.001'
  title: Kelleraußenwand Lichthof
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 20 / NM IIa
    density_class: 2.0
    t: 0.365 m
    h: 2.55 m
    l: 7.2 m
    building_height: 14.2 m
    g_wall: 7.5 kN/m²
    h_e: 2.6 m
    b_c: 7.2 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 56.61 kN/m
    n_Qk: 19.38 kN/m
  claimed:
    f_k: '8,10 N/mm²'
    f_d: '4,59 N/mm²'
    beta: '20,0'
    n_Ed_min: '65,99 kN/m'
    n_required: '26,55 kN/m'
    min_load: '0,402'
    n_Ed_max: '118,15 kN/m'
    n_Rd_max: '558,45 kN/m'
    max_load: '0,212'
    verdict: pass
