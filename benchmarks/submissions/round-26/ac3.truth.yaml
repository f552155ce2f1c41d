project: Ärztehaus Am Wall
positions:
- id: IW-2.1
  title: Flurwand 2. OG
  member: wall
  method: ec6-general@2019
  inputs:
    slab: concrete
    wall_type: interior
    slab_support: intermediate
    h: 2,75 m
    m_Ed.head: 1,6 kNm/m
    m_Ed.mid: 0,3 kNm/m
    m_Ed.foot: 1,1 kNm/m
    masonry: KS P 12 / DM
    t: 0,175 m
    l: 3,5 m
    g_wall: 3,5 kN/m²
    n_Gk: 100,9 kN/m
    n_Qk: 27,5 kN/m
  claimed:
    verdict: pass
    f_k: 7,0 MPa
    f_d: 3,97 MPa
    h_ef: 2063 mm
    rho_2: 0,75
    slenderness: 11,8
    n_Ed.head: 177,5 kN/m
    n_Ed.mid: 184,0 kN/m
    n_Ed.foot: 190,5 kN/m
    e_init: 4,6 mm
    e_i.head: 9,0 mm
    e_mk: 8,8 mm
    e_i.foot: 8,8 mm
    Phi_i.head: 0,897
    Phi_m: 0,743
    Phi_i.foot: 0,900
    n_Rd.head: 622,6 kN/m
    n_Rd.mid: 515,9 kN/m
    n_Rd.foot: 624,8 kN/m
    compression.head: 29 %
    compression.mid: 36 %
    compression.foot: 30 %
- id: IW-1.1
  title: Flurwand 1. OG
  member: wall
  method: ec6-general@2019
  inputs:
    slab: concrete
    wall_type: interior
    slab_support: intermediate
    h: 2,75 m
    m_Ed.head: 2,3 kNm/m
    m_Ed.mid: 0,3 kNm/m
    m_Ed.foot: 1,8 kNm/m
    masonry: KS P 12 / DM
    t: 0,175 m
    l: 3,5 m
    g_wall: 3,5 kN/m²
    n_Gk: 157,8 kN/m
    n_Qk: 48,5 kN/m
  claimed:
    verdict: pass
    f_k: 7,0 MPa
    f_d: 4,67 MPa
    h_ef: 2063 mm
    rho_2: 0,75
    slenderness: 11,8
    n_Ed.head: 285,8 kN/m
    n_Ed.mid: 292,3 kN/m
    n_Ed.foot: 298,8 kN/m
    e_init: 4,6 mm
    e_i.head: 8,8 mm
    e_mk: 8,8 mm
    e_i.foot: 8,8 mm
    Phi_i.head: 0,900
    Phi_m: 0,743
    Phi_i.foot: 0,900
    n_Rd.head: 735,0 kN/m
    n_Rd.mid: 606,9 kN/m
    n_Rd.foot: 735,0 kN/m
    compression.head: 39 %
    compression.mid: 48 %
    compression.foot: 41 %
- id: IW-0.1
  title: Flurwand EG
  member: wall
  method: ec6-general@2019
  inputs:
    slab: concrete
    wall_type: interior
    slab_support: intermediate
    h: 2,75 m
    m_Ed.head: 3,4 kNm/m
    m_Ed.mid: 0,6 kNm/m
    m_Ed.foot: 2,2 kNm/m
    masonry: KS P 20 / DM
    t: 0,2 m
    l: 3,5 m
    g_wall: 4,3 kN/m²
    n_Gk: 214,8 kN/m
    n_Qk: 69,5 kN/m
  claimed:
    verdict: pass
    f_k: 10,5 MPa
    f_d: 5,95 MPa
    h_ef: 2063 mm
    rho_2: 0,75
    slenderness: 10,3
    n_Ed.head: 394,2 kN/m
    n_Ed.mid: 402,2 kN/m
    n_Ed.foot: 410,2 kN/m
    e_init: 4,6 mm
    e_i.head: 10,0 mm
    e_mk: 10,0 mm
    e_i.foot: 10,0 mm
    Phi_i.head: 0,900
    Phi_m: 0,779
    Phi_i.foot: 0,900
    n_Rd.head: 1071,0 kN/m
    n_Rd.mid: 926,4 kN/m
    n_Rd.foot: 1071,0 kN/m
    compression.head: 37 %
    compression.mid: 43 %
    compression.foot: 38 %
- id: IW-0.2
  title: Wand am Foyer EG
  member: wall
  method: ec6-general@2019
  inputs:
    slab: concrete
    wall_type: interior
    slab_support: intermediate
    h: 2,75 m
    m_Ed.head: 1,7 kNm/m
    m_Ed.mid: 0,2 kNm/m
    m_Ed.foot: 1,3 kNm/m
    masonry: KS P 20 / DM
    t: 0,2 m
    l: 1,75 m
    g_wall: 4,3 kN/m²
    n_Gk: 214,8 kN/m
    n_Qk: 69,5 kN/m
  claimed:
    verdict: pass
    f_k: 10,5 MPa
    f_d: 5,95 MPa
    h_ef: 2063 mm
    rho_2: 0,75
    slenderness: 10,3
    n_Ed.head: 175,2 kN/m
    n_Ed.mid: 183,2 kN/m
    n_Ed.foot: 191,1 kN/m
    e_init: 4,6 mm
    e_i.head: 10,0 mm
    e_mk: 10,0 mm
    e_i.foot: 10,0 mm
    Phi_i.head: 0,900
    Phi_m: 0,779
    Phi_i.foot: 0,900
    n_Rd.head: 1071,0 kN/m
    n_Rd.mid: 926,4 kN/m
    n_Rd.foot: 1071,0 kN/m
    compression.head: 16 %
    compression.mid: 20 %
    compression.foot: 18 %
