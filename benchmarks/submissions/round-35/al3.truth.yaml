project: Verwaltungsgebäude Bauhof
positions:
- id: '4.1'
  title: Flurwand 1. OG
  member: wall
  method: ec6-general@2012
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 240 mm
    h: 2,85 m
    l: 4,8 m
    n_Gk: 114,9 kN/m
    n_Qk: 43,5 kN/m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10,5 m
    l_f: 5,8 m
    q_k: 3 kN/m²
    l_f2: 5,8 m
    m_Ed.head: 4,8 kNm/m
    m_Ed.mid: 1,2 kNm/m
    m_Ed.foot: -2,4 kNm/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,400 N/mm²
    rho_2: 0,75
    h_ef: 2,138 m
    slenderness: 8,91
    n_Ed.head: 220,37 kN/m
    e_i.head: 2,18 cm
    Phi_i.head: 0,818
    n_Rd.head: 667,88 kN/m
    compression.head: 0,330
    n_Ed.mid: 229,41 kN/m
    e_mk: 1,20 cm
    Phi_m: 0,812
    n_Rd.mid: 662,80 kN/m
    compression.mid: 0,346
    n_Ed.foot: 238,45 kN/m
    e_i.foot: 1,20 cm
    Phi_i.foot: 0,900
    n_Rd.foot: 734,40 kN/m
    compression.foot: 0,325
    verdict: pass
- id: '4.2'
  title: Flurwand EG
  member: wall
  method: ec6-general@2012
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 240 mm
    h: 2,85 m
    l: 4,8 m
    n_Gk: 179,05 kN/m
    n_Qk: 65,25 kN/m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10,5 m
    l_f: 5,8 m
    q_k: 3 kN/m²
    l_f2: 5,8 m
    m_Ed.head: 12,4 kNm/m
    m_Ed.mid: 3,1 kNm/m
    m_Ed.foot: -6,2 kNm/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,400 N/mm²
    rho_2: 0,75
    h_ef: 2,138 m
    slenderness: 8,91
    n_Ed.head: 339,59 kN/m
    e_i.head: 3,65 cm
    Phi_i.head: 0,848
    n_Rd.head: 691,85 kN/m
    compression.head: 0,491
    n_Ed.mid: 348,63 kN/m
    e_mk: 1,36 cm
    Phi_m: 0,797
    n_Rd.mid: 650,07 kN/m
    compression.mid: 0,536
    n_Ed.foot: 357,68 kN/m
    e_i.foot: 1,73 cm
    Phi_i.foot: 0,856
    n_Rd.foot: 698,13 kN/m
    compression.foot: 0,512
    verdict: pass
- id: '4.3'
  title: Innenpfeiler Foyer EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 20-1,8 / NM IIa
    t: 240 mm
    h: 2,85 m
    l: 0,99 m
    n_Gk: 271,2929 kN/m
    n_Qk: 98,8687 kN/m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10,5 m
    l_f: 5,8 m
    q_k: 3 kN/m²
    l_f2: 5,8 m
  claimed:
    f_k: 8,1 N/mm²
    f_d: 4,590 N/mm²
    rho_2: 0,90
    h_ef: 2,565 m
    slenderness: 10,69
    Phi_1.head: 0,900
    compression.head: 0,519
    Phi_2: 0,724
    compression.mid: 0,656
    Phi_1.foot: 0,900
    compression.foot: 0,537
    verdict: pass
- id: '4.4'
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 240 mm
    h: 2,85 m
    l: 3,1 m
    n_Gk: 72,49 kN/m
    n_Qk: 22,83 kN/m
    g_wall: 4,7 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10,5 m
    l_f: 5,8 m
    q_k: 3 kN/m²
    a: 240 mm
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,400 N/mm²
    rho_2: 0,90
    h_ef: 2,565 m
    slenderness: 10,69
    n_Ed.head: 95,93 kN/m
    Phi_1.head: 0,633
    n_Rd.head: 516,80 kN/m
    compression.head: 0,186
    n_Ed.mid: 104,97 kN/m
    Phi_2: 0,724
    n_Rd.mid: 591,07 kN/m
    compression.mid: 0,178
    n_Ed.foot: 114,01 kN/m
    Phi_1.foot: 0,633
    n_Rd.foot: 516,80 kN/m
    compression.foot: 0,221
    verdict: pass
