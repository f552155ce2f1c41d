project: Buerohaus Bauteil West
positions:
- id: W-101
  title: Flurwand EG
  member: wall
  method: ec6-general@2019
  inputs:
    slab: concrete
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 20-2,0 / DM
    t: 0,24 m
    h: 3,25 m
    l: 4,12 m
    g_wall: 5,1 kN/m²
    m_Ed:
      head: 11,8 kNm/m
      mid: 2,9 kNm/m
      foot: -6 kNm/m
    n_Gk: 260,4 kN/m
    n_Qk: 92,4 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 2,44 m
    slenderness: 10,16
    e_init: 5,4 mm
    n_Ed.head: 490,1 kN/m
    e_d.head: 24,1 mm
    e_i.head: 24,1 mm
    Phi_i.head: 0,799
    n_Rd.head: 1141,5 kN/m
    compression.head: 0,429
    n_Ed.mid: 501,3 kN/m
    e_d.mid: 5,8 mm
    e_mk: 12,0 mm
    Phi_m: 0,782
    n_Rd.mid: 1117,1 kN/m
    compression.mid: 0,449
    n_Ed.foot: 512,5 kN/m
    e_d.foot: 11,7 mm
    e_i.foot: 12,0 mm
    Phi_i.foot: 0,900
    n_Rd.foot: 1285,2 kN/m
    compression.foot: 0,399
    verdict: pass
- id: W-201
  title: Flurwand 1. OG
  member: wall
  method: ec6-general@2019
  inputs:
    slab: concrete
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 12-1,8 / DM
    t: 0,2 m
    h: 3 m
    l: 4,12 m
    g_wall: 3,9 kN/m²
    m_Ed:
      head: 10,6 kNm/m
      mid: 0,7 kNm/m
      foot: -9,2 kNm/m
    n_Gk: 187,6 kN/m
    n_Qk: 64,6 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 11,25
    e_init: 5,0 mm
    n_Ed.head: 350,2 kN/m
    e_d.head: 30,3 mm
    e_i.head: 30,3 mm
    Phi_i.head: 0,697
    n_Rd.head: 553,2 kN/m
    compression.head: 0,633
    n_Ed.mid: 358,1 kN/m
    e_d.mid: 2,0 mm
    e_mk: 10,0 mm
    Phi_m: 0,900
    n_Rd.mid: 714,0 kN/m
    compression.mid: 0,501
    n_Ed.foot: 366,0 kN/m
    e_d.foot: 25,1 mm
    e_i.foot: 25,1 mm
    Phi_i.foot: 0,749
    n_Rd.foot: 593,9 kN/m
    compression.foot: 0,616
    verdict: pass
- id: W-102
  title: Wand am Aufzug EG
  member: wall
  method: ec6-general@2019
  inputs:
    slab: concrete
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 20-2,0 / DM
    t: 0,24 m
    h: 3,25 m
    l: 2,37 m
    g_wall: 5,1 kN/m²
    m_Ed:
      head: 17,4 kNm/m
      mid: 4,4 kNm/m
      foot: -8,6 kNm/m
    n_Gk: 270,9 kN/m
    n_Qk: 103,4 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 2,44 m
    slenderness: 10,16
    e_init: 5,4 mm
    n_Ed.head: 520,8 kN/m
    e_d.head: 33,4 mm
    e_i.head: 33,4 mm
    Phi_i.head: 0,722
    n_Rd.head: 1030,4 kN/m
    compression.head: 0,505
    n_Ed.mid: 532,0 kN/m
    e_d.mid: 8,3 mm
    e_mk: 13,7 mm
    Phi_m: 0,766
    n_Rd.mid: 1094,2 kN/m
    compression.mid: 0,486
    n_Ed.foot: 543,2 kN/m
    e_d.foot: 15,8 mm
    e_i.foot: 15,8 mm
    Phi_i.foot: 0,868
    n_Rd.foot: 1239,6 kN/m
    compression.foot: 0,438
    verdict: pass
- id: W-103
  title: Wandscheibe Empfang EG
  member: wall
  method: ec6-general@2019
  inputs:
    slab: concrete
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 12-1,8 / DM
    t: 0,24 m
    h: 3,25 m
    l: 1,49 m
    g_wall: 4,6 kN/m²
    m_Ed:
      head: 7,2 kNm/m
      mid: 1,8 kNm/m
      foot: -3,6 kNm/m
    n_Gk: 260,4 kN/m
    n_Qk: 92,4 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,44 m
    slenderness: 10,16
    e_init: 5,4 mm
    n_Ed.head: 226,7 kN/m
    e_d.head: 31,8 mm
    e_i.head: 31,8 mm
    Phi_i.head: 0,735
    n_Rd.head: 700,0 kN/m
    compression.head: 0,324
    n_Ed.mid: 236,8 kN/m
    e_d.mid: 7,6 mm
    e_mk: 13,0 mm
    Phi_m: 0,773
    n_Rd.mid: 735,5 kN/m
    compression.mid: 0,322
    n_Ed.foot: 246,9 kN/m
    e_d.foot: 14,6 mm
    e_i.foot: 14,6 mm
    Phi_i.foot: 0,878
    n_Rd.foot: 836,3 kN/m
    compression.foot: 0,295
    verdict: pass
