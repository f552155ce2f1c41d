project: Jugendherberge Am Steinbruch
positions:
- id: '3.1'
  title: Innenwand Erdgeschoss
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 16-1,8 / DM
    slab: concrete
    t: 0,175 m
    h: 2,75 m
    l: 3,8 m
    n_Ed:
      head: 278,1 kN/m
      mid: 284,5 kN/m
      foot: 290,9 kN/m
    m_Ed:
      head: 3,9 kNm/m
      mid: 0,9 kNm/m
      foot: -2,1 kNm/m
  claimed:
    f_k: 8,8 N/mm²
    f_d: 4,99 N/mm²
    rho_2: 0,75
    h_ef: 2,06 m
    slenderness: 11,8
    e_i.head: 1,40 cm
    Phi_i.head: 0,840
    n_Rd.head: 732,8 kN/m
    compression.head: 0,38
    e_mk: 0,88 cm
    Phi_m: 0,743
    n_Rd.mid: 648,5 kN/m
    compression.mid: 0,44
    e_i.foot: 0,88 cm
    Phi_i.foot: 0,900
    n_Rd.foot: 785,4 kN/m
    compression.foot: 0,37
    verdict: pass
- id: '3.2'
  title: Innenwand Speisesaal
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: HLzB 12-1,2 / NM IIa
    slab: concrete
    t: 0,24 m
    h: 3,4 m
    l: 2,6 m
    n_Ed:
      head: 278,1 kN/m
      mid: 285,7 kN/m
      foot: 293,2 kN/m
    m_Ed:
      head: 5,4 kNm/m
      mid: 1,3 kNm/m
      foot: -2,8 kNm/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,55 m
    slenderness: 10,6
    e_i.head: 1,94 cm
    Phi_i.head: 0,838
    n_Rd.head: 570,0 kN/m
    compression.head: 0,49
    e_mk: 1,20 cm
    Phi_m: 0,900
    n_Rd.mid: 612,0 kN/m
    compression.mid: 0,47
    e_i.foot: 1,20 cm
    Phi_i.foot: 0,900
    n_Rd.foot: 612,0 kN/m
    compression.foot: 0,48
    verdict: pass
- id: '3.3'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: HLzB 12-0,9 / NM IIa
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,3 m
    h: 2,75 m
    l: 2,25 m
    l_f: 5,6 m
    g_wall: 3,5 kN/m²
    w_k: 0,8 kN/m²
    building_height: 10,5 m
    q_k: 2,7 kN/m²
    n_Gk: 60,2 kN/m
    n_Qk: 18,9 kN/m
  claimed:
    Phi_1.foot: 0,667
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,75 m
    slenderness: 9,2
    Phi_1.head: 0,667
    Phi_2: 0,758
    n_Ed.head: 109,6 kN/m
    n_Rd.head: 566,7 kN/m
    compression.head: 0,19
    n_Ed.mid: 116,1 kN/m
    n_Rd.mid: 643,9 kN/m
    compression.mid: 0,18
    n_Ed.foot: 122,6 kN/m
    n_Rd.foot: 566,7 kN/m
    compression.foot: 0,22
    n_wind_min: 5,9 kN/m
    n_G.mid: 65,0 kN/m
    verdict: pass
