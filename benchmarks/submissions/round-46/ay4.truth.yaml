project: Verwaltungsgebäude Am Wasserwerk
positions:
- id: M1
  title: Flurwand Achse B
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 20-2,0 / DM
    slab: concrete
    t: 0,2 m
    h: 3,05 m
    l: 5,5 m
    n_Ed:
      head: 445,7 kN/m
      mid: 454,5 kN/m
      foot: 463,4 kN/m
    m_Ed:
      head: 5,8 kNm/m
      mid: 1,4 kNm/m
      foot: -3 kNm/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    e_d.head: 13,0 mm
    e_d.mid: 3,1 mm
    e_d.foot: 6,5 mm
    rho_2: 0,75
    h_ef: 2,29 m
    slenderness: 11,4
    e_init: 5,1 mm
    e_i.head: 13,0 mm
    e_mk: 10,0 mm
    e_i.foot: 10,0 mm
    Phi_i.head: 0,870
    Phi_m: 0,752
    Phi_i.foot: 0,900
    n_Rd.head: 1035 kN/m
    n_Rd.mid: 894 kN/m
    n_Rd.foot: 1071 kN/m
    compression.head: 0,43
    compression.mid: 0,51
    compression.foot: 0,43
    verdict: pass
- id: M2
  title: Flurwand Achse C
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS L-P 12-1,4 / DM
    slab: concrete
    t: 0,24 m
    h: 3,05 m
    l: 4,25 m
    n_Ed:
      head: 438,9 kN/m
      mid: 446,5 kN/m
      foot: 454,1 kN/m
    m_Ed:
      head: 6,6 kNm/m
      mid: 1,7 kNm/m
      foot: -3,2 kNm/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    e_d.head: 15,0 mm
    e_d.mid: 3,8 mm
    e_d.foot: 7,0 mm
    rho_2: 0,75
    h_ef: 2,29 m
    slenderness: 9,5
    e_init: 5,1 mm
    e_i.head: 15,0 mm
    e_mk: 12,0 mm
    e_i.foot: 12,0 mm
    Phi_i.head: 0,875
    Phi_m: 0,797
    Phi_i.foot: 0,900
    n_Rd.head: 833 kN/m
    n_Rd.mid: 759 kN/m
    n_Rd.foot: 857 kN/m
    compression.head: 0,53
    compression.mid: 0,59
    compression.foot: 0,53
    verdict: pass
- id: M3
  title: Wandscheibe Teeküche
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 20-2,0 / DM
    slab: concrete
    t: 0,175 m
    h: 2,95 m
    l: 1,75 m
    n_Ed:
      head: 440,3 kN/m
      mid: 447,8 kN/m
      foot: 455,4 kN/m
    m_Ed:
      head: 3,4 kNm/m
      mid: 0,8 kNm/m
      foot: -1,8 kNm/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    e_d.head: 7,7 mm
    e_d.foot: 4,0 mm
    e_i.head: 8,8 mm
    e_i.foot: 8,8 mm
    Phi_i.head: 0,900
    Phi_i.foot: 0,900
    n_Rd.head: 937 kN/m
    n_Rd.foot: 937 kN/m
    compression.head: 0,47
    compression.foot: 0,49
    verdict: pass
- id: M4
  title: Pfeiler Foyer
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 20-2,0 / DM
    slab: concrete
    t: 0,24 m
    h: 3,05 m
    l: 1 m
    n_Ed:
      head: 869,7 kN/m
      mid: 880,2 kN/m
      foot: 890,7 kN/m
    m_Ed:
      head: 15,2 kNm/m
      mid: 4,1 kNm/m
      foot: -7 kNm/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    e_d.head: 17,5 mm
    e_d.mid: 4,7 mm
    e_d.foot: 7,9 mm
    rho_2: 0,75
    h_ef: 2,29 m
    slenderness: 9,5
    e_init: 5,1 mm
    e_i.head: 17,5 mm
    e_mk: 12,0 mm
    e_i.foot: 12,0 mm
    Phi_i.head: 0,854
    Phi_m: 0,797
    Phi_i.foot: 0,900
    n_Rd.head: 1220 kN/m
    n_Rd.mid: 1138 kN/m
    n_Rd.foot: 1285 kN/m
    compression.head: 0,71
    compression.mid: 0,77
    compression.foot: 0,69
    verdict: pass
