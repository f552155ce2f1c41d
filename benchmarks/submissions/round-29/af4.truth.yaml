project: Erweiterung Grundschule Am Mühlbach
positions:
- id: "210"
  title: "Flurwand Erdgeschoss"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 6 m
    l_f: 6,4 m
    l_f2: 3,2 m
    g_wall: 5,1 kN/m²
    m_Ed.head: 11,5 kNm/m
    m_Ed.mid: 2,8 kNm/m
    m_Ed.foot: -5,9 kNm/m
    h: 3,1 m
    n_Gk: 178,8 kN/m
    n_Qk: 56,76 kN/m
  claimed:
    f_k: "10,5 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,75"
    h_ef: "2,33 m"
    slenderness: "9,69"
    n_Ed.head: "326,5 kN/m"
    e_i.head: "3,52 cm"
    Phi_i.head: "0,707"
    n_Rd.head: "1008,9 kN/m"
    compression.head: "0,32"
    n_Ed.mid: "337,2 kN/m"
    e_init: "0,52 cm"
    e_mk: "1,35 cm"
    Phi_m: "0,780"
    n_Rd.mid: "1113,2 kN/m"
    compression.mid: "0,30"
    n_Ed.foot: "347,9 kN/m"
    e_i.foot: "1,70 cm"
    Phi_i.foot: "0,859"
    n_Rd.foot: "1226,2 kN/m"
    compression.foot: "0,28"
    verdict: pass
- id: "220"
  title: "Außenwand Klassenraum"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 1,5 m
    l_f: 6,4 m
    g_wall: 4,7 kN/m²
    m_Ed.head: 5,2 kNm/m
    m_Ed.mid: 1,1 kNm/m
    m_Ed.foot: -3,8 kNm/m
    h: 3,1 m
    n_Gk: 87,12 kN/m
    n_Qk: 22,93 kN/m
  claimed:
    f_k: "7,0 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "2,33 m"
    slenderness: "9,69"
    n_Ed.head: "152,0 kN/m"
    e_i.head: "3,42 cm"
    Phi_i.head: "0,857"
    n_Rd.head: "816,3 kN/m"
    compression.head: "0,19"
    n_Ed.mid: "161,8 kN/m"
    e_init: "0,52 cm"
    e_mk: "1,20 cm"
    Phi_m: "0,794"
    n_Rd.mid: "755,4 kN/m"
    compression.mid: "0,21"
    n_Ed.foot: "171,7 kN/m"
    e_i.foot: "2,21 cm"
    Phi_i.foot: "0,816"
    n_Rd.foot: "776,4 kN/m"
    compression.foot: "0,22"
    verdict: pass
- id: "230"
  title: "Außenwand Flur"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 3 m
    l_f: 3,2 m
    g_wall: 4,7 kN/m²
    w_k: 0,85 kN/m²
    building_height: 10,9 m
    q_k: 3,8 kN/m²
    h: 3,1 m
    n_Gk: 38,06 kN/m
    n_Qk: 12,61 kN/m
  claimed:
    f_k: "7,0 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,90"
    h_ef: "2,79 m"
    slenderness: "11,63"
    n_Ed.head: "70,3 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "856,8 kN/m"
    compression.head: "0,08"
    n_Ed.mid: "80,1 kN/m"
    Phi_2: "0,701"
    n_Rd.mid: "667,7 kN/m"
    compression.mid: "0,12"
    n_Ed.foot: "90,0 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "856,8 kN/m"
    compression.foot: "0,11"
    n_wind_min: "10,0 kN/m"
    n_G.mid: "45,3 kN/m"
    verdict: pass
- id: "240"
  title: "Flurwand 1. Obergeschoss"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 6 m
    l_f: 6,4 m
    l_f2: 3,2 m
    g_wall: 5,1 kN/m²
    m_Ed.head: 7 kNm/m
    m_Ed.mid: 0,4 kNm/m
    m_Ed.foot: -6,2 kNm/m
    h: 3,1 m
    n_Gk: 115,14 kN/m
    n_Qk: 31,68 kN/m
  claimed:
    f_k: "10,5 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,75"
    h_ef: "2,33 m"
    slenderness: "9,69"
    n_Ed.head: "203,0 kN/m"
    e_i.head: "3,45 cm"
    Phi_i.head: "0,713"
    n_Rd.head: "1017,6 kN/m"
    compression.head: "0,20"
    n_Ed.mid: "213,6 kN/m"
    e_init: "0,52 cm"
    e_mk: "1,20 cm"
    Phi_m: "0,794"
    n_Rd.mid: "1133,1 kN/m"
    compression.mid: "0,19"
    n_Ed.foot: "224,3 kN/m"
    e_i.foot: "2,76 cm"
    Phi_i.foot: "0,770"
    n_Rd.foot: "1099,1 kN/m"
    compression.foot: "0,20"
    verdict: pass
