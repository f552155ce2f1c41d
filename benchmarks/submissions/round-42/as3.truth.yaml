project: Verwaltungsgebäude Wertstoffhof
positions:
- id: W-101
  title: Innenwand Achse B
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    t: 0,24 m
    h: 3,05 m
    l: 3,5 m
    n_Ed:
      head: 376,30 kN/m
      mid: 386,80 kN/m
      foot: 397,30 kN/m
    m_Ed:
      head: 9,80 kNm/m
      mid: 1,70 kNm/m
      foot: -6,40 kNm/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 2288 mm
    slenderness: 9,53
    e_init: 5,1 mm
    e_d.head: 26,0 mm
    e_i.head: 26,0 mm
    Phi_i.head: 0,783
    n_Rd.head: 1118,1 kN/m
    compression.head: 33,7 %
    e_d.mid: 4,4 mm
    e_mk: 12,0 mm
    Phi_m: 0,797
    n_Rd.mid: 1138,5 kN/m
    compression.mid: 34,0 %
    e_d.foot: 16,1 mm
    e_i.foot: 16,1 mm
    Phi_i.foot: 0,866
    n_Rd.foot: 1236,3 kN/m
    compression.foot: 32,1 %
    verdict: pass
- id: W-102
  title: Innenwand Achse D
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    t: 0,2 m
    h: 3,05 m
    l: 2,75 m
    n_Ed:
      head: 240,20 kN/m
      mid: 249,50 kN/m
      foot: 258,80 kN/m
    m_Ed:
      head: 8,60 kNm/m
      mid: 1,70 kNm/m
      foot: -5,20 kNm/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 4,67 N/mm²
    rho_2: 0,77
    h_ef: 2344 mm
    slenderness: 11,72
    e_init: 5,2 mm
    e_d.head: 35,8 mm
    e_i.head: 35,8 mm
    Phi_i.head: 0,642
    n_Rd.head: 599,2 kN/m
    compression.head: 40,1 %
    e_d.mid: 6,8 mm
    e_mk: 12,0 mm
    Phi_m: 0,722
    n_Rd.mid: 673,6 kN/m
    compression.mid: 37,0 %
    e_d.foot: 20,1 mm
    e_i.foot: 20,1 mm
    Phi_i.foot: 0,799
    n_Rd.foot: 745,8 kN/m
    compression.foot: 34,7 %
    verdict: pass
- id: W-103
  title: Wandabschnitt unter Unterzug
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    t: 0,24 m
    h: 3,05 m
    l: 0,75 m
    n_Ed:
      head: 577,30 kN/m
      mid: 587,80 kN/m
      foot: 598,30 kN/m
    m_Ed:
      head: 7,20 kNm/m
      mid: 1,80 kNm/m
      foot: -3,60 kNm/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 2288 mm
    slenderness: 9,53
    e_init: 5,1 mm
    e_d.head: 12,5 mm
    e_i.head: 12,5 mm
    Phi_i.head: 0,896
    n_Rd.head: 1279,6 kN/m
    compression.head: 45,1 %
    e_d.mid: 3,1 mm
    e_mk: 12,0 mm
    Phi_m: 0,797
    n_Rd.mid: 1138,5 kN/m
    compression.mid: 51,6 %
    e_d.foot: 6,0 mm
    e_i.foot: 12,0 mm
    Phi_i.foot: 0,900
    n_Rd.foot: 1285,2 kN/m
    compression.foot: 46,6 %
    verdict: pass
- id: W-104
  title: Innenwand Technikraum
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    t: 0,24 m
    h: 3,05 m
    l: 4 m
    n_Ed:
      head: 156,70 kN/m
      mid: 164,20 kN/m
      foot: 171,70 kN/m
    m_Ed:
      head: 7,90 kNm/m
      mid: 2,90 kNm/m
      foot: -2,10 kNm/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,82
    h_ef: 2486 mm
    slenderness: 10,36
    e_init: 5,5 mm
    e_d.head: 50,4 mm
    e_i.head: 50,4 mm
    Phi_i.head: 0,790
    n_Rd.head: 537,2 kN/m
    compression.head: 29,2 %
    e_d.mid: 17,7 mm
    e_mk: 23,2 mm
    Phi_m: 0,671
    n_Rd.mid: 456,4 kN/m
    compression.mid: 36,0 %
    e_d.foot: 12,2 mm
    e_i.foot: 12,2 mm
    Phi_i.foot: 0,898
    n_Rd.foot: 610,7 kN/m
    compression.foot: 28,1 %
    verdict: pass
