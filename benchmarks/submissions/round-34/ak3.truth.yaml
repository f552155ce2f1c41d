project: Bürohaus am Gewerbepark
positions:
- id: MW-21
  title: Mittelwand 2.OG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    t: 240 mm
    h: 3 m
    l: 5,5 m
    n_Gk: 125,3 kN/m
    n_Qk: 55,58 kN/m
    g_wall: 5,2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 13,8 m
    l_f: 6,4 m
    q_k: 3,8 kN/m²
    l_f2: 5,2 m
    m_Ed.head: 6,4 kNm/m
    m_Ed.mid: 0,6 kNm/m
    m_Ed.foot: -5,2 kNm/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,250 m
    slenderness: 9,38
    e_init: 5,0 mm
    n_Ed.head: 252,53 kN/m
    e_i.head: 25,3 mm
    Phi_i.head: 0,789
    n_Rd.head: 750,94 kN/m
    compression.head: 33,6 %
    n_Ed.mid: 263,06 kN/m
    e_mk: 12,0 mm
    Phi_m: 0,801
    n_Rd.mid: 762,55 kN/m
    compression.mid: 34,5 %
    n_Ed.foot: 273,59 kN/m
    e_i.foot: 19,0 mm
    Phi_i.foot: 0,842
    n_Rd.foot: 801,21 kN/m
    compression.foot: 34,1 %
    verdict: pass
- id: MW-11
  title: Mittelwand 1.OG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    t: 240 mm
    h: 3 m
    l: 5,5 m
    n_Gk: 195,75 kN/m
    n_Qk: 83,37 kN/m
    g_wall: 5,2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 13,8 m
    l_f: 6,4 m
    q_k: 3,8 kN/m²
    l_f2: 5,2 m
    m_Ed.head: 7,1 kNm/m
    m_Ed.mid: 0,4 kNm/m
    m_Ed.foot: -6,3 kNm/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 4,67 N/mm²
    rho_2: 0,75
    h_ef: 2,250 m
    slenderness: 9,38
    e_init: 5,0 mm
    n_Ed.head: 389,32 kN/m
    e_i.head: 18,2 mm
    Phi_i.head: 0,848
    n_Rd.head: 949,79 kN/m
    compression.head: 41,0 %
    n_Ed.mid: 399,85 kN/m
    e_mk: 12,0 mm
    Phi_m: 0,801
    n_Rd.mid: 897,12 kN/m
    compression.mid: 44,6 %
    n_Ed.foot: 410,38 kN/m
    e_i.foot: 15,4 mm
    Phi_i.foot: 0,872
    n_Rd.foot: 976,72 kN/m
    compression.foot: 42,0 %
    verdict: pass
- id: MW-01
  title: Mittelwand EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 240 mm
    h: 3,3 m
    l: 5,5 m
    n_Gk: 266,2 kN/m
    n_Qk: 111,16 kN/m
    g_wall: 5,2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 13,8 m
    l_f: 6,4 m
    q_k: 3,8 kN/m²
    l_f2: 5,2 m
    m_Ed.head: 11,8 kNm/m
    m_Ed.mid: 2,95 kNm/m
    m_Ed.foot: -5,9 kNm/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 2,475 m
    slenderness: 10,31
    e_init: 5,5 mm
    n_Ed.head: 526,11 kN/m
    e_i.head: 22,4 mm
    Phi_i.head: 0,813
    n_Rd.head: 1426,49 kN/m
    compression.head: 36,9 %
    n_Ed.mid: 537,69 kN/m
    e_mk: 12,0 mm
    Phi_m: 0,779
    n_Rd.mid: 1365,80 kN/m
    compression.mid: 39,4 %
    n_Ed.foot: 549,28 kN/m
    e_i.foot: 12,0 mm
    Phi_i.foot: 0,900
    n_Rd.foot: 1578,96 kN/m
    compression.foot: 34,8 %
    verdict: pass
- id: MW-02
  title: Innenwand am Treppenhaus EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 240 mm
    h: 3,3 m
    l: 2,75 m
    n_Gk: 284,7 kN/m
    n_Qk: 120,16 kN/m
    g_wall: 5,2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 13,8 m
    l_f: 6,4 m
    q_k: 3,8 kN/m²
    l_f2: 5,2 m
    m_Ed.head: 13,2 kNm/m
    m_Ed.mid: 3,3 kNm/m
    m_Ed.foot: -6,6 kNm/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 2,475 m
    slenderness: 10,31
    e_init: 5,5 mm
    n_Ed.head: 564,59 kN/m
    e_i.head: 23,4 mm
    Phi_i.head: 0,805
    n_Rd.head: 1412,58 kN/m
    compression.head: 40,0 %
    n_Ed.mid: 576,17 kN/m
    e_mk: 12,0 mm
    Phi_m: 0,900
    n_Rd.mid: 1578,96 kN/m
    compression.mid: 36,5 %
    n_Ed.foot: 587,75 kN/m
    e_i.foot: 12,0 mm
    Phi_i.foot: 0,900
    n_Rd.foot: 1578,96 kN/m
    compression.foot: 37,2 %
    verdict: pass
