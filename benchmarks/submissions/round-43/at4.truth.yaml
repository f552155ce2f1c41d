project: Studierendenwohnheim Bauteil B
positions:
- id: 2/M
  title: Innenwand 1. OG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    t: 0,175 m
    h: 2,7 m
    l: 5 m
    g_wall: 3,78 kN/m²
    l_f: 5,4 m
    l_f2: 5,4 m
    q_k: 3,2 kN/m²
    building_height: 15,4 m
    n_Gk: 225,00 kN/m
    n_Qk: 86,40 kN/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,57
    Phi_1.head: 0,900
    n_Ed.head: 433,35 kN/m
    n_Rd.head: 1151,33 kN/m
    compression.head: 0,38
    Phi_2: 0,703
    n_Ed.mid: 440,24 kN/m
    n_Rd.mid: 898,94 kN/m
    compression.mid: 0,49
    Phi_1.foot: 0,900
    n_Ed.foot: 447,13 kN/m
    n_Rd.foot: 1151,33 kN/m
    compression.foot: 0,39
    verdict: pass
- id: 3/M
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    t: 0,24 m
    a: 0,24 m
    h: 2,7 m
    l: 1,75 m
    g_wall: 4,6 kN/m²
    l_f: 5,4 m
    q_k: 3,2 kN/m²
    building_height: 15,4 m
    w_k: 1,04 kN/m²
    n_Gk: 122,60 kN/m
    n_Qk: 37,80 kN/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,13
    Phi_1.head: 0,700
    n_Ed.head: 222,21 kN/m
    n_Rd.head: 1228,08 kN/m
    compression.head: 0,18
    Phi_2: 0,737
    n_Ed.mid: 230,59 kN/m
    n_Rd.mid: 1293,40 kN/m
    compression.mid: 0,18
    Phi_1.foot: 0,700
    n_Ed.foot: 238,98 kN/m
    n_Rd.foot: 1228,08 kN/m
    compression.foot: 0,19
    w_Ed: 1,56 kN/m²
    n_wind_min: 9,23 kN/m
    n_G.mid: 128,81 kN/m
    wind_min_load: 0,07
    verdict: pass
- id: 4/M
  title: Innenwand EG Halle
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    t: 0,24 m
    h: 3,5 m
    l: 4 m
    n_Ed:
      head: 545,10 kN/m
      mid: 557,10 kN/m
      foot: 569,10 kN/m
    m_Ed:
      head: 12,40 kNm/m
      mid: 1,80 kNm/m
      foot: -8,80 kNm/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 2,63 m
    slenderness: 10,94
    e_i.head: 2,27 cm
    Phi_i.head: 0,810
    n_Rd.head: 1421,82 kN/m
    compression.head: 0,38
    e_mk: 1,20 cm
    Phi_m: 0,764
    n_Rd.mid: 1339,48 kN/m
    compression.mid: 0,42
    e_i.foot: 1,55 cm
    Phi_i.foot: 0,871
    n_Rd.foot: 1528,33 kN/m
    compression.foot: 0,37
    verdict: pass
- id: 5/M
  title: Innenwand EG Treppenhaus
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    t: 0,2 m
    h: 3,5 m
    l: 2,5 m
    n_Ed:
      head: 447,10 kN/m
      mid: 457,10 kN/m
      foot: 467,10 kN/m
    m_Ed:
      head: 9,60 kNm/m
      mid: 2,70 kNm/m
      foot: -4,20 kNm/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 1,75 m
    slenderness: 8,75
    e_i.head: 2,15 cm
    Phi_i.head: 0,785
    n_Rd.head: 1148,08 kN/m
    compression.head: 0,39
    e_mk: 1,00 cm
    Phi_m: 0,816
    n_Rd.mid: 1192,99 kN/m
    compression.mid: 0,38
    e_i.foot: 1,00 cm
    Phi_i.foot: 0,900
    n_Rd.foot: 1315,80 kN/m
    compression.foot: 0,35
    verdict: pass
