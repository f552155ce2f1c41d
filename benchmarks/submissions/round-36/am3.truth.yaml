project: Bürohaus am Gleisbogen
positions:
- id: W 101
  title: Flurwand Erdgeschoss
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 10.8 m
    t: 0.2 m
    h: 2.95 m
    l: 3.5 m
    n_Ed:
      head: 438.5 kN/m
      mid: 447.1 kN/m
      foot: 455.6 kN/m
    m_Ed:
      head: 7.9 kNm/m
      mid: 2.1 kNm/m
      foot: -3.7 kNm/m
  claimed:
    f_k: 12,9 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 2213 mm
    slenderness: 11,1
    e_init: 4,9 mm
    e_d.head: 18,0 mm
    e_d.mid: 4,7 mm
    e_d.foot: 8,1 mm
    e_i.head: 18,0 mm
    e_mk: 10,0 mm
    e_i.foot: 10,0 mm
    Phi_i.head: 0,820
    Phi_m: 0,761
    Phi_i.foot: 0,900
    n_Rd.head: 1198,6 kN/m
    n_Rd.mid: 1111,9 kN/m
    n_Rd.foot: 1315,8 kN/m
    compression.head: 37 %
    compression.mid: 40 %
    compression.foot: 35 %
    verdict: pass
- id: W 102
  title: Außenwand West Erdgeschoss
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 10.8 m
    t: 0.24 m
    a: 0.24 m
    h: 2.95 m
    l: 2.25 m
    n_Ed:
      head: 196.4 kN/m
      mid: 205.6 kN/m
      foot: 214.7 kN/m
    m_Ed:
      head: 11.8 kNm/m
      mid: 2.4 kNm/m
      foot: -9.6 kNm/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,88
    h_ef: 2583 mm
    slenderness: 10,8
    e_init: 5,7 mm
    e_d.head: 60,1 mm
    e_d.mid: 11,7 mm
    e_d.foot: 44,7 mm
    e_i.head: 60,1 mm
    e_mk: 17,4 mm
    e_i.foot: 44,7 mm
    Phi_i.head: 0,750
    Phi_m: 0,716
    Phi_i.foot: 0,814
    n_Rd.head: 713,7 kN/m
    n_Rd.mid: 681,9 kN/m
    n_Rd.foot: 774,6 kN/m
    compression.head: 28 %
    compression.mid: 30 %
    compression.foot: 28 %
    verdict: pass
- id: W 201
  title: Flurwand 1. Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10.8 m
    t: 0.175 m
    h: 2.7 m
    l: 3.5 m
    l_f: 5.6 m
    q_k: 3.2 kN/m²
    g_wall: 3.45 kN/m²
    n_Gk: 104.62 kN/m
    n_Qk: 27.85 kN/m
  claimed:
    f_k: 9,4 N/mm²
    f_d: 5,33 N/mm²
    rho_2: 0,75
    h_ef: 2025 mm
    slenderness: 11,6
    n_Ed.head: 183,0 kN/m
    n_Ed.mid: 189,3 kN/m
    n_Ed.foot: 195,6 kN/m
    Phi_1.head: 0,900
    Phi_2: 0,703
    Phi_1.foot: 0,900
    n_Rd.head: 839,0 kN/m
    n_Rd.mid: 655,0 kN/m
    n_Rd.foot: 839,0 kN/m
    compression.head: 22 %
    compression.mid: 29 %
    compression.foot: 23 %
    verdict: pass
- id: W 202
  title: Außenwand Ost 1. Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10.8 m
    t: 0.175 m
    a: 0.175 m
    h: 2.7 m
    l: 2 m
    l_f: 5 m
    q_k: 3.2 kN/m²
    g_wall: 3.45 kN/m²
    w_k: 0.95 kN/m²
    n_Gk: 39.73 kN/m
    n_Qk: 9.16 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2025 mm
    slenderness: 11,6
    n_Ed.head: 67,4 kN/m
    n_Ed.mid: 73,7 kN/m
    n_Ed.foot: 80,0 kN/m
    Phi_1.head: 0,767
    Phi_2: 0,703
    Phi_1.foot: 0,767
    n_Rd.head: 532,2 kN/m
    n_Rd.mid: 487,8 kN/m
    n_Rd.foot: 532,2 kN/m
    compression.head: 13 %
    compression.mid: 15 %
    compression.foot: 15 %
    n_wind_min: 11,7 kN/m
    n_G.mid: 44,4 kN/m
    wind_min_load: 26 %
    verdict: pass
