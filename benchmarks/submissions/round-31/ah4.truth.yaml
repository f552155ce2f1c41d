project: Ärztehaus
positions:
- id: '410'
  title: Innenwand EG, Achse 2
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 240 mm
    h: 3,3 m
    l: 3,25 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    l_f: 6,6 m
    l_f2: 5,4 m
    n_Ed:
      head: 384,8 kN/m
      mid: 396,2 kN/m
      foot: 407,5 kN/m
    m_Ed:
      head: 11,07 kNm/m
      mid: 2,77 kNm/m
      foot: -5,54 kNm/m
  claimed:
    rho_2: 0,75
    h_ef: 2,48 m
    slenderness: 10,31
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    e_d.head: 28,8 mm
    e_d.mid: 7,0 mm
    e_d.foot: 13,6 mm
    e_i.head: 28,8 mm
    Phi_i.head: 0,760
    n_Rd.head: 1333,8 kN/m
    compression.head: 0,29
    e_init: 5,5 mm
    e_mk: 12,5 mm
    Phi_m: 0,774
    n_Rd.mid: 1357,6 kN/m
    compression.mid: 0,29
    e_i.foot: 13,6 mm
    Phi_i.foot: 0,887
    n_Rd.foot: 1555,6 kN/m
    compression.foot: 0,26
    verdict: pass
- id: '420'
  title: Innenwand EG, Achse 3
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 200 mm
    h: 3,15 m
    l: 2,4 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    l_f: 6,6 m
    l_f2: 5,4 m
    n_Ed:
      head: 378,1 kN/m
      mid: 387,3 kN/m
      foot: 396,3 kN/m
    m_Ed:
      head: 8,24 kNm/m
      mid: 2,13 kNm/m
      foot: -3,98 kNm/m
  claimed:
    rho_2: 0,50
    h_ef: 1,58 m
    slenderness: 7,88
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    e_d.head: 21,8 mm
    e_d.mid: 5,5 mm
    e_d.foot: 10,0 mm
    e_i.head: 21,8 mm
    Phi_i.head: 0,782
    n_Rd.head: 930,7 kN/m
    compression.head: 0,41
    e_init: 3,5 mm
    e_mk: 10,0 mm
    Phi_m: 0,837
    n_Rd.mid: 996,0 kN/m
    compression.mid: 0,39
    e_i.foot: 10,0 mm
    Phi_i.foot: 0,900
    n_Rd.foot: 1070,5 kN/m
    compression.foot: 0,37
    verdict: pass
- id: '430'
  title: Innenwand 1. OG, Achse 2
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 200 mm
    h: 3 m
    l: 3,25 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    l_f: 6,6 m
    l_f2: 5,4 m
    n_Ed:
      head: 243,9 kN/m
      mid: 251,9 kN/m
      foot: 259,7 kN/m
    m_Ed:
      head: 7,22 kNm/m
      mid: 1,77 kNm/m
      foot: -3,68 kNm/m
  claimed:
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 11,25
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    e_d.head: 29,6 mm
    e_d.mid: 7,0 mm
    e_d.foot: 14,2 mm
    e_i.head: 29,6 mm
    Phi_i.head: 0,704
    n_Rd.head: 558,5 kN/m
    compression.head: 0,44
    e_init: 5,0 mm
    e_mk: 12,0 mm
    Phi_m: 0,733
    n_Rd.mid: 581,4 kN/m
    compression.mid: 0,43
    e_i.foot: 14,2 mm
    Phi_i.foot: 0,858
    n_Rd.foot: 680,9 kN/m
    compression.foot: 0,38
    verdict: pass
- id: '440'
  title: Innenwand 1. OG, Achse 3
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 240 mm
    h: 3 m
    l: 2,4 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    l_f: 6,6 m
    l_f2: 5,4 m
    n_Ed:
      head: 243,9 kN/m
      mid: 251,5 kN/m
      foot: 258,9 kN/m
    m_Ed:
      head: 8,91 kNm/m
      mid: 2,12 kNm/m
      foot: -4,67 kNm/m
  claimed:
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 9,38
    f_k: 5,60 N/mm²
    f_d: 3,66 N/mm²
    e_d.head: 36,5 mm
    e_d.mid: 8,4 mm
    e_d.foot: 18,0 mm
    e_i.head: 36,5 mm
    Phi_i.head: 0,696
    n_Rd.head: 611,2 kN/m
    compression.head: 0,40
    e_init: 5,0 mm
    e_mk: 13,4 mm
    Phi_m: 0,787
    n_Rd.mid: 692,0 kN/m
    compression.mid: 0,36
    e_i.foot: 18,0 mm
    Phi_i.foot: 0,850
    n_Rd.foot: 746,7 kN/m
    compression.foot: 0,35
    verdict: pass
