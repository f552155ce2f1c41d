project: Atelierhaus Am Weiher
positions:
- id: IW1
  title: Innenwand EG, Achse C
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 6.85 m
    t: 0.175 m
    h: 2.68 m
    l: 2.6 m
    n_Ed:
      head: 352.7 kN/m
      mid: 359.5 kN/m
      foot: 366.3 kN/m
    m_Ed:
      head: 4.6 kNm/m
      mid: 1.2 kNm/m
      foot: -2.2 kNm/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,75
    h_ef: 2,01 m
    slenderness: 11,5
    e_init: 0,45 cm
    e_i.head: 1,30 cm
    Phi_i.head: 0,851
    n_Rd.head: 886,0 kN/m
    compression.head: 39,8 %
    e_mk: 0,88 cm
    Phi_m: 0,750
    n_Rd.mid: 781,3 kN/m
    compression.mid: 46,0 %
    e_i.foot: 0,88 cm
    Phi_i.foot: 0,900
    n_Rd.foot: 937,1 kN/m
    compression.foot: 39,1 %
    verdict: pass
- id: AW1
  title: Außenwand OG, Achse A
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 6.85 m
    t: 0.175 m
    a: 0.175 m
    h: 2.7 m
    l: 3.3 m
    l_f: 4.75 m
    q_k: 1 kN/m²
    g_wall: 3.4 kN/m²
    w_k: 0.7 kN/m²
    n_Gk: 15.53 kN/m
    n_Qk: 2.08 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    n_Ed.head: 24,1 kN/m
    Phi_1.head: 0,333
    n_Rd.head: 231,2 kN/m
    compression.head: 10,4 %
    n_Ed.mid: 30,3 kN/m
    Phi_2: 0,703
    n_Rd.mid: 487,8 kN/m
    compression.mid: 6,2 %
    n_Ed.foot: 36,5 kN/m
    Phi_1.foot: 0,808
    n_Rd.foot: 561,1 kN/m
    compression.foot: 6,5 %
    n_G.mid: 20,1 kN/m
    n_wind_min: 8,6 kN/m
    verdict: pass
- id: IW2
  title: Innenwand OG, Achse B
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: true
    building_height: 6.85 m
    t: 0.115 m
    h: 2.7 m
    l: 2.8 m
    l_f: 4.75 m
    q_k: 1 kN/m²
    g_wall: 1.7 kN/m²
    n_Gk: 37.11 kN/m
    n_Qk: 5.94 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 17,6
    n_Ed.head: 59,0 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 293,3 kN/m
    compression.head: 20,1 %
    n_Ed.mid: 62,1 kN/m
    Phi_2: 0,831
    n_Rd.mid: 270,6 kN/m
    compression.mid: 22,9 %
    n_Ed.foot: 65,2 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 293,3 kN/m
    compression.foot: 22,2 %
    verdict: pass
- id: KW1
  title: Kelleraußenwand, Achse A
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    building_height: 6.85 m
    t: 0.3 m
    h: 2.45 m
    l: 4.2 m
    g_wall: 5.6 kN/m²
    h_e: 2.35 m
    b_c: 4.2 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 57.86 kN/m
    n_Qk: 13.30 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: 25,7
    n_Ed_min: 78,3 kN/m
    n_required: 35,1 kN/m
    min_load: 0,45
    n_Ed_max: 107,7 kN/m
    n_Rd_max: 340,0 kN/m
    max_load: 0,32
    verdict: pass
