project: Mehrfamilienhaus Ulmenplatz
positions:
- id: 'U21'
  title: INNENWAND FAHRRADRAUM
  member: wall
  method: ec6-general@2012
  inputs:
    masonry: KS P 16 / DM
    t: 0.1750 m
    h: 2.6 m
    l: 3.0 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    n_Ed.head: 402.0 kN/m
    n_Ed.mid: 408.1 kN/m
    n_Ed.foot: 414.2 kN/m
    m_Ed.head: 6.1 kNm/m
    m_Ed.mid: 1.5 kNm/m
    m_Ed.foot: -3.1 kNm/m
  claimed:
    f_k: '8,80 N/mm²'
    f_d: '4,99 N/mm²'
    rho_2: '0,75'
    h_ef: '1,95 m'
    slenderness: '11,14'
    e_init: '0,43 cm'
    e_i.head: '1,52 cm'
    Phi_i.head: '0,827'
    n_Rd.head: '721,3 kN/m'
    compression.head: '0,56'
    e_mk: '0,88 cm'
    Phi_m: '0,759'
    n_Rd.mid: '662,0 kN/m'
    compression.mid: '0,62'
    e_i.foot: '0,88 cm'
    Phi_i.foot: '0,900'
    n_Rd.foot: '785,4 kN/m'
    compression.foot: '0,53'
    verdict: pass
- id: 'U22'
  title: INNENWAND TECHNIK
  member: wall
  method: ec6-general@2012
  inputs:
    masonry: KS P 12 / DM
    t: 0.24 m
    h: 2.6 m
    l: 2.2 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    n_Ed.head: 388.0 kN/m
    n_Ed.mid: 396.2 kN/m
    n_Ed.foot: 404.5 kN/m
    m_Ed.head: 14.7 kNm/m
    m_Ed.mid: 3.7 kNm/m
    m_Ed.foot: -7.3 kNm/m
  claimed:
    f_k: '7,00 N/mm²'
    f_d: '3,97 N/mm²'
    rho_2: '0,75'
    h_ef: '1,95 m'
    slenderness: '8,13'
    e_init: '0,43 cm'
    e_i.head: '3,79 cm'
    Phi_i.head: '0,842'
    n_Rd.head: '801,7 kN/m'
    compression.head: '0,48'
    e_mk: '1,37 cm'
    Phi_m: '0,815'
    n_Rd.mid: '776,0 kN/m'
    compression.mid: '0,51'
    e_i.foot: '1,80 cm'
    Phi_i.foot: '0,850'
    n_Rd.foot: '808,8 kN/m'
    compression.foot: '0,50'
    verdict: pass
- id: 'U23'
  title: AUSSENWAND NORD
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS P 12 / DM
    t: 0.3 m
    h: 2.5 m
    gamma_e: 18 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5.7 kN/m²
    l: 3.8 m
    b_c: 3.8 m
    h_e: 2.4 m
    n_Gk: 70.8 kN/m
    n_Qk: 17.8 kN/m
  claimed:
    f_k: '7,00 N/mm²'
    f_d: '3,97 N/mm²'
    beta: '29,6'
    n_Ed_min: '78,2 kN/m'
    n_required: '29,2 kN/m'
    min_load: '0,37'
    n_Ed_max: '132,3 kN/m'
    n_Rd_max: '396,7 kN/m'
    max_load: '0,33'
    verdict: pass
- id: 'U24'
  title: AUSSENWAND SUED (TERRASSE)
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS P 12 / DM
    t: 0.3 m
    h: 2.5 m
    gamma_e: 18 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5.7 kN/m²
    l: 6.0 m
    b_c: 6.0 m
    h_e: 2.5 m
    n_Gk: 29.0 kN/m
    n_Qk: 8.4 kN/m
  claimed:
    f_k: '7,00 N/mm²'
    f_d: '3,97 N/mm²'
    beta: '40,0'
    n_Ed_min: '36,1 kN/m'
    n_required: '23,4 kN/m'
    min_load: '0,65'
    n_Ed_max: '61,4 kN/m'
    n_Rd_max: '396,7 kN/m'
    max_load: '0,15'
    verdict: pass
