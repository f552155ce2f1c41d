project: Ärztehaus am Markt
positions:
- id: "2.1"
  title: "Flurwand im Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 16-2,0 / DM
    t_slab: 0,22 m
    building_height: 11,6 m
    q_k: 3,8 kN/m²
    slab: "concrete"
    t: 0,2 m
    h: 3 m
    l: 5,5 m
    l_f: 5,4 m
    g_wall: 4,3 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 152,9 kN/m
    n_Qk: 58,1 kN/m
  claimed:
    f_k: "11,2 N/mm²"
    f_d: "6,347 N/mm²"
    rho_2: "0,90"
    h_ef: "2,700 m"
    slenderness: "13,50"
    n_Ed.head: "293,6 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "1142,4 kN/m"
    compression.head: "0,257"
    n_Ed.mid: "302,3 kN/m"
    Phi_2: "0,650"
    n_Rd.mid: "824,5 kN/m"
    compression.mid: "0,367"
    n_Ed.foot: "311,0 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "1142,4 kN/m"
    compression.foot: "0,272"
    verdict: pass
- id: "2.2"
  title: "Außenwand Westseite EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t_slab: 0,22 m
    building_height: 11,6 m
    q_k: 3,8 kN/m²
    slab: "concrete"
    t: 0,175 m
    a: 0,175 m
    h: 3,45 m
    l: 2,25 m
    l_f: 5,4 m
    g_wall: 2,85 kN/m²
    w_k: 0,78 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 56,26 kN/m
    n_Qk: 17,5 kN/m
  claimed:
    f_k: "5,6 N/mm²"
    f_d: "3,173 N/mm²"
    rho_2: "0,75"
    h_ef: "2,588 m"
    slenderness: "14,79"
    n_Ed.head: "102,2 kN/m"
    Phi_1.head: "0,700"
    n_Rd.head: "388,7 kN/m"
    compression.head: "0,263"
    n_Ed.mid: "108,8 kN/m"
    Phi_2: "0,610"
    n_Rd.mid: "338,5 kN/m"
    compression.mid: "0,322"
    n_Ed.foot: "115,5 kN/m"
    Phi_1.foot: "0,700"
    n_Rd.foot: "388,7 kN/m"
    compression.foot: "0,297"
    n_wind_min: "16,0 kN/m"
    n_G.mid: "61,2 kN/m"
    verdict: pass
- id: "2.3"
  title: "Wandscheibe am Wartebereich"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t_slab: 0,22 m
    building_height: 11,6 m
    q_k: 3,8 kN/m²
    slab: "concrete"
    t: 0,24 m
    h: 3,65 m
    l: 1,5 m
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Ed:
      head: 486 kN/m
      mid: 498,6 kN/m
      foot: 511,2 kN/m
    m_Ed:
      head: 11,8 kNm/m
      mid: 2,9 kNm/m
      foot: -6 kNm/m
  claimed:
    f_k: "10,5 N/mm²"
    f_d: "5,950 N/mm²"
    rho_2: "0,75"
    h_ef: "2,738 m"
    slenderness: "11,41"
    e_i.head: "24,3 mm"
    Phi_i.head: "0,798"
    n_Rd.head: "1139,1 kN/m"
    compression.head: "0,427"
    e_init: "6,1 mm"
    e_mk: "12,0 mm"
    Phi_m: "0,752"
    n_Rd.mid: "1074,2 kN/m"
    compression.mid: "0,464"
    e_i.foot: "12,0 mm"
    Phi_i.foot: "0,900"
    n_Rd.foot: "1285,2 kN/m"
    compression.foot: "0,398"
    verdict: pass
- id: "2.4"
  title: "Innenwand am Aufzugsvorraum"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t_slab: 0,22 m
    building_height: 11,6 m
    q_k: 3,8 kN/m²
    slab: "concrete"
    t: 0,175 m
    h: 2,75 m
    l: 2 m
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Ed:
      head: 298 kN/m
      mid: 305 kN/m
      foot: 312 kN/m
    m_Ed:
      head: 7,6 kNm/m
      mid: 1,9 kNm/m
      foot: -3,8 kNm/m
  claimed:
    f_k: "7,0 N/mm²"
    f_d: "3,967 N/mm²"
    rho_2: "0,75"
    h_ef: "2,063 m"
    slenderness: "11,79"
    e_i.head: "25,5 mm"
    Phi_i.head: "0,854"
    n_Rd.head: "593,0 kN/m"
    compression.head: "0,503"
    e_init: "4,6 mm"
    e_mk: "10,8 mm"
    Phi_m: "0,716"
    n_Rd.mid: "497,2 kN/m"
    compression.mid: "0,613"
    e_i.foot: "12,2 mm"
    Phi_i.foot: "0,861"
    n_Rd.foot: "597,5 kN/m"
    compression.foot: "0,522"
    verdict: pass
