project: Studentenwohnheim
positions:
- id: '110'
  title: AW EG NORDSEITE
  member: wall
  method: din1053-100
  inputs:
    building_height: 13,5 m
    slab: concrete
    q_k: 2,8 kN/m²
    top_storey: false
    h: 2,635 m
    wall_type: exterior
    slab_support: end
    masonry: KS L 12 / MG III
    t: 0,24 m
    a: 0,24 m
    l: 2,615 m
    l_f: 5,55 m
    g_wall: 3,9 kN/m²
    n_Gk: 78,2 kN/m
    n_Qk: 22,2 kN/m
  claimed:
    f_k: 5,60 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,90
    h_ef: 2,37 m
    slenderness: 9,88
    Phi_3.head: 0,675
    n_Ed.head: 138,9 kN/m
    n_Rd.head: 514,1 kN/m
    compression.head: 27 %
    Phi_2: 0,743
    n_Ed.mid: 145,8 kN/m
    n_Rd.mid: 565,6 kN/m
    compression.mid: 26 %
    Phi_3.foot: 0,675
    n_Ed.foot: 152,7 kN/m
    n_Rd.foot: 514,1 kN/m
    compression.foot: 30 %
    verdict: pass
- id: '120'
  title: IW EG LAENGSWAND
  member: wall
  method: din1053-100
  inputs:
    building_height: 13,5 m
    slab: concrete
    q_k: 2,8 kN/m²
    top_storey: false
    h: 2,635 m
    wall_type: interior
    slab_support: intermediate
    masonry: KS 20 / MG IIa
    t: 0,175 m
    l: 3,115 m
    l_f: 5,55 m
    l_f2: 5,1 m
    g_wall: 3,8 kN/m²
    n_Gk: 173,5 kN/m
    n_Qk: 74,3 kN/m
  claimed:
    f_k: 6,00 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,75
    h_ef: 1,98 m
    slenderness: 11,29
    n_Ed.head: 308,5 kN/m
    n_Rd.head: 535,5 kN/m
    compression.head: 58 %
    Phi_2: 0,710
    n_Ed.mid: 315,3 kN/m
    n_Rd.mid: 422,3 kN/m
    compression.mid: 75 %
    n_Ed.foot: 322,0 kN/m
    n_Rd.foot: 535,5 kN/m
    compression.foot: 60 %
    verdict: pass
- id: '130'
  title: AW EG SUEDSEITE
  member: wall
  method: din1053-100
  inputs:
    building_height: 13,5 m
    slab: concrete
    q_k: 2,8 kN/m²
    top_storey: false
    h: 2,635 m
    wall_type: exterior
    slab_support: end
    masonry: KS L 12 / MG III
    t: 0,175 m
    a: 0,175 m
    l: 1,365 m
    l_f: 5,1 m
    g_wall: 3 kN/m²
    n_Gk: 73,1 kN/m
    n_Qk: 19,8 kN/m
  claimed:
    f_k: 5,60 N/mm²
    f_d: 3,17 N/mm²
    Phi_3.head: 0,750
    n_Ed.head: 128,4 kN/m
    n_Rd.head: 416,5 kN/m
    compression.head: 31 %
    Phi_3.foot: 0,750
    n_Ed.foot: 139,1 kN/m
    n_Rd.foot: 416,5 kN/m
    compression.foot: 33 %
    verdict: pass
- id: '210'
  title: KELLERAUSSENWAND NORD
  member: basement_wall
  method: din1053-100
  inputs:
    masonry: KS 12 / MG IIa
    t: 0,3 m
    h: 2,45 m
    l: 5,5 m
    b_c: 5,5 m
    h_e: 2,3 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,8 kN/m²
    n_Gk: 101,9 kN/m
    n_Qk: 28,2 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    n_Ed_min: 109,4 kN/m
    n_required: 41,0 kN/m
    n_Ed_max: 190,0 kN/m
    n_Rd_max: 280,5 kN/m
    verdict: pass
