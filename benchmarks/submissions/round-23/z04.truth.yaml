project: Bürohaus am Kanal
positions:
- id: '310'
  title: Innenwand 2. OG
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS P 12-1,8 / DM
    building_height: 13,4 m
    t: 0,175 m
    h: 2,7 m
    l: 4,2 m
    n_Ed.head: 231,8 kN/m
    m_Ed.head: 4,6 kNm/m
    n_Ed.mid: 238,2 kN/m
    m_Ed.mid: 0,4 kNm/m
    n_Ed.foot: 244,6 kN/m
    m_Ed.foot: 3,8 kNm/m
  claimed:
    f_k: 7,00 MPa
    f_d: 3,97 MPa
    rho_2: 0,750
    h_ef: 2,025 m
    slenderness: 11,57
    e_init: 4,5 mm
    e_i.head: 19,8 mm
    e_mk: 8,8 mm
    e_i.foot: 15,5 mm
    Phi_i.head: 0,773
    Phi_m: 0,748
    Phi_i.foot: 0,822
    n_Rd.head: 536,7 kN/m
    n_Rd.mid: 519,4 kN/m
    n_Rd.foot: 570,9 kN/m
    compression.head: 0,43
    compression.mid: 0,46
    compression.foot: 0,43
    verdict: pass
- id: '210'
  title: Innenwand 1. OG
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS P 12-1,8 / DM
    building_height: 13,4 m
    t: 0,175 m
    h: 2,7 m
    l: 4,2 m
    n_Ed.head: 353,7 kN/m
    m_Ed.head: 7,9 kNm/m
    n_Ed.mid: 360,1 kN/m
    m_Ed.mid: 0,9 kNm/m
    n_Ed.foot: 366,5 kN/m
    m_Ed.foot: 6,1 kNm/m
  claimed:
    f_k: 7,00 MPa
    f_d: 3,97 MPa
    rho_2: 0,750
    h_ef: 2,025 m
    slenderness: 11,57
    e_init: 4,5 mm
    e_i.head: 22,3 mm
    e_mk: 8,8 mm
    e_i.foot: 16,6 mm
    Phi_i.head: 0,900
    Phi_m: 0,748
    Phi_i.foot: 0,810
    n_Rd.head: 624,8 kN/m
    n_Rd.mid: 519,4 kN/m
    n_Rd.foot: 562,1 kN/m
    compression.head: 0,57
    compression.mid: 0,69
    compression.foot: 0,65
    verdict: pass
- id: '110'
  title: Innenwand EG
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS P 20-2,0 / DM
    building_height: 13,4 m
    t: 0,24 m
    h: 3,3 m
    l: 3,6 m
    n_Ed.head: 475,5 kN/m
    m_Ed.head: 9,8 kNm/m
    n_Ed.mid: 486,8 kN/m
    m_Ed.mid: 1,2 kNm/m
    n_Ed.foot: 498,2 kN/m
    m_Ed.foot: 7,4 kNm/m
  claimed:
    f_k: 10,50 MPa
    f_d: 5,95 MPa
    rho_2: 0,750
    h_ef: 2,475 m
    slenderness: 10,31
    e_init: 5,5 mm
    e_i.head: 20,6 mm
    e_mk: 12,0 mm
    e_i.foot: 14,9 mm
    Phi_i.head: 0,828
    Phi_m: 0,779
    Phi_i.foot: 0,876
    n_Rd.head: 1182,7 kN/m
    n_Rd.mid: 1111,7 kN/m
    n_Rd.foot: 1251,2 kN/m
    compression.head: 0,40
    compression.mid: 0,44
    compression.foot: 0,40
    verdict: pass
- id: '010'
  title: Innenwand UG
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS P 20-2,0 / DM
    building_height: 13,4 m
    t: 0,24 m
    h: 2,9 m
    l: 3,6 m
    n_Ed.head: 607,2 kN/m
    m_Ed.head: 10,4 kNm/m
    n_Ed.mid: 617,2 kN/m
    m_Ed.mid: 2,6 kNm/m
    n_Ed.foot: 627,2 kN/m
    m_Ed.foot: 5,2 kNm/m
  claimed:
    f_k: 10,50 MPa
    f_d: 5,95 MPa
    rho_2: 0,750
    h_ef: 2,175 m
    slenderness: 9,06
    e_init: 4,8 mm
    e_i.head: 17,1 mm
    e_mk: 12,0 mm
    e_i.foot: 12,0 mm
    Phi_i.head: 0,857
    Phi_m: 0,900
    Phi_i.foot: 0,900
    n_Rd.head: 1224,2 kN/m
    n_Rd.mid: 1285,2 kN/m
    n_Rd.foot: 1285,2 kN/m
    compression.head: 0,50
    compression.mid: 0,48
    compression.foot: 0,49
    verdict: pass
