project: Mehrfamilienhaus, 8 Wohnungen
positions:
- id: MW-11
  title: Außenwand Achse C, EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0.1750 m
    h: 2.6500 m
    l: 3.2000 m
    n_Gk: 62.2100 kN/m
    n_Qk: 10.7500 kN/m
    g_wall: 3.9000 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12.4000 m
    l_f: 4.2000 m
    q_k: 2.7000 kN/m²
    a: 0.1750 m
    w_k: 0.6400 kN/m²
    node_method: frame
    moment_reduction: eta
    t_slab: 200 mm
    E_slab: 31000 N/mm²
    n_3: 4
    g_slab:
      head: 6.5 kN/m²
      foot: 6.5 kN/m²
    typical_storey: true
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,36
    e_init: 0,44 cm
    n_Ed.head: 100,1 kN/m
    n_Ed.mid: 107,1 kN/m
    n_Ed.foot: 114,1 kN/m
    m_Ed.head: 2,43 kNm/m
    m_Ed.mid: 1,03 kNm/m
    m_Ed.foot: -2,04 kNm/m
    e_i.head: 2,42 cm
    e_i.foot: 1,79 cm
    e_mk: 1,41 cm
    Phi_i.head: 0,723
    Phi_i.foot: 0,795
    eccentricity.mid: 0,18
    Phi_m: 0,684
    n_Rd.head: 752,8 kN/m
    n_Rd.mid: 712,3 kN/m
    n_Rd.foot: 828,1 kN/m
    compression.head: 0,13
    compression.mid: 0,15
    compression.foot: 0,14
    verdict: pass
- id: MW-12
  title: Innenwand Achse B, EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    t: 0.1750 m
    h: 2.6500 m
    l: 2.4000 m
    n_Gk: 210.0500 kN/m
    n_Qk: 61.7100 kN/m
    g_wall: 3.9000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12.4000 m
    l_f: 6.3000 m
    q_k: 2.7000 kN/m²
    l_f2: 4.2000 m
    node_method: frame
    moment_reduction: eta
    t_slab: 200 mm
    E_slab: 31000 N/mm²
    n_3: 4
    n_4: 4
    g_slab:
      head: 6.5 kN/m²
      foot: 6.5 kN/m²
    typical_storey: true
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,36
    e_init: 0,44 cm
    n_Ed.head: 376,1 kN/m
    n_Ed.mid: 383,1 kN/m
    n_Ed.foot: 390,1 kN/m
    m_Ed.head: 1,93 kNm/m
    m_Ed.mid: 0,35 kNm/m
    m_Ed.foot: -1,23 kNm/m
    e_i.head: 0,88 cm
    e_i.foot: 0,88 cm
    e_mk: 0,88 cm
    Phi_i.head: 0,900
    Phi_i.foot: 0,900
    eccentricity.mid: 0,02
    Phi_m: 0,753
    n_Rd.head: 937,1 kN/m
    n_Rd.mid: 784,5 kN/m
    n_Rd.foot: 937,1 kN/m
    compression.head: 0,40
    compression.mid: 0,49
    compression.foot: 0,42
    verdict: pass
- id: MW-13
  title: Wohnungstrennwand Achse B, EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0.2400 m
    h: 2.6500 m
    l: 2.8000 m
    n_Gk: 220.3700 kN/m
    n_Qk: 61.7100 kN/m
    g_wall: 5.2000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12.4000 m
    l_f: 6.3000 m
    q_k: 2.7000 kN/m²
    l_f2: 4.2000 m
    node_method: frame
    moment_reduction: eta
    t_slab: 200 mm
    E_slab: 31000 N/mm²
    n_3: 4
    n_4: 4
    g_slab:
      head: 6.5 kN/m²
      foot: 6.5 kN/m²
    typical_storey: true
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 8,28
    e_init: 0,44 cm
    n_Ed.head: 334,3 kN/m
    n_Ed.mid: 343,6 kN/m
    n_Ed.foot: 352,9 kN/m
    m_Ed.head: 5,21 kNm/m
    m_Ed.mid: 0,95 kNm/m
    m_Ed.foot: -3,31 kNm/m
    e_i.head: 1,56 cm
    e_i.foot: 1,20 cm
    e_mk: 1,20 cm
    Phi_i.head: 0,870
    Phi_i.foot: 0,900
    eccentricity.mid: 0,04
    Phi_m: 0,827
    n_Rd.head: 1242,6 kN/m
    n_Rd.mid: 1181,3 kN/m
    n_Rd.foot: 1285,2 kN/m
    compression.head: 0,27
    compression.mid: 0,29
    compression.foot: 0,27
    verdict: pass
- id: MW-22
  title: Innenwand Achse B, 1. OG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    t: 0.1750 m
    h: 2.6500 m
    l: 2.4000 m
    n_Gk: 155.6300 kN/m
    n_Qk: 43.4000 kN/m
    g_wall: 3.9000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12.4000 m
    l_f: 6.3000 m
    q_k: 2.7000 kN/m²
    l_f2: 4.2000 m
    node_method: frame
    moment_reduction: eta
    t_slab: 200 mm
    E_slab: 31000 N/mm²
    n_3: 4
    n_4: 4
    g_slab:
      head: 6.5 kN/m²
      foot: 6.5 kN/m²
    typical_storey: true
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,36
    e_init: 0,44 cm
    n_Ed.head: 275,2 kN/m
    n_Ed.mid: 282,2 kN/m
    n_Ed.foot: 289,2 kN/m
    m_Ed.head: 1,42 kNm/m
    m_Ed.mid: 0,26 kNm/m
    m_Ed.foot: -0,91 kNm/m
    e_i.head: 0,88 cm
    e_i.foot: 0,88 cm
    e_mk: 0,88 cm
    Phi_i.head: 0,900
    Phi_i.foot: 0,900
    eccentricity.mid: 0,02
    Phi_m: 0,753
    n_Rd.head: 624,8 kN/m
    n_Rd.mid: 523,0 kN/m
    n_Rd.foot: 624,8 kN/m
    compression.head: 0,44
    compression.mid: 0,54
    compression.foot: 0,46
    verdict: pass
