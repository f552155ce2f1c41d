project: Bürogebäude Am Stellwerk
positions:
- id: "MW-1"
  title: "Flurwand EG"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,2 m
    l: 4,5 m
    l_f: 6,6 m
    l_f2: 5,4 m
    g_wall: 4,3 kN/m²
    m_Ed.head: 7,8 kNm/m
    m_Ed.mid: 1,9 kNm/m
    m_Ed.foot: -4 kNm/m
    h: 3 m
    n_Gk: 261,72 kN/m
    n_Qk: 93,75 kN/m
  claimed:
    f_k: "12,90 N/mm²"
    f_d: "7,31 N/mm²"
    rho_2: "0,75"
    h_ef: "2250 mm"
    slenderness: "11,25"
    e_init: "5,0 mm"
    e_k: "0,0 mm"
    n_Ed.head: "493,9 kN/m"
    e_d.head: "15,8 mm"
    e_i.head: "15,8 mm"
    Phi_i.head: "0,842"
    n_Rd.head: "1231,1 kN/m"
    compression.head: "0,401"
    n_Ed.mid: "502,7 kN/m"
    e_d.mid: "3,8 mm"
    e_mk: "10,0 mm"
    Phi_m: "0,756"
    n_Rd.mid: "1105,3 kN/m"
    compression.mid: "0,455"
    n_Ed.foot: "511,4 kN/m"
    e_d.foot: "7,8 mm"
    e_i.foot: "10,0 mm"
    Phi_i.foot: "0,900"
    n_Rd.foot: "1315,8 kN/m"
    compression.foot: "0,389"
    verdict: pass
- id: "MW-2"
  title: "Außenwand EG Nord"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 12-1,8 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 2 m
    l_f: 6,6 m
    g_wall: 4,6 kN/m²
    m_Ed.head: 8,6 kNm/m
    m_Ed.mid: 1,2 kNm/m
    m_Ed.foot: -7,4 kNm/m
    h: 3 m
    n_Gk: 118,02 kN/m
    n_Qk: 35,31 kN/m
  claimed:
    f_k: "9,40 N/mm²"
    f_d: "5,33 N/mm²"
    rho_2: "0,75"
    h_ef: "2250 mm"
    slenderness: "9,38"
    e_init: "5,0 mm"
    e_k: "0,0 mm"
    n_Ed.head: "212,3 kN/m"
    e_d.head: "40,5 mm"
    e_i.head: "40,5 mm"
    Phi_i.head: "0,662"
    n_Rd.head: "846,8 kN/m"
    compression.head: "0,251"
    n_Ed.mid: "221,6 kN/m"
    e_d.mid: "5,4 mm"
    e_mk: "12,0 mm"
    Phi_m: "0,801"
    n_Rd.mid: "1024,0 kN/m"
    compression.mid: "0,216"
    n_Ed.foot: "230,9 kN/m"
    e_d.foot: "32,0 mm"
    e_i.foot: "32,0 mm"
    Phi_i.foot: "0,733"
    n_Rd.foot: "937,0 kN/m"
    compression.foot: "0,246"
    verdict: pass
- id: "MW-3"
  title: "Flurwand 1.OG"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 3,25 m
    l_f: 6,6 m
    l_f2: 5,4 m
    g_wall: 3,5 kN/m²
    m_Ed.head: 5,2 kNm/m
    m_Ed.mid: 1,6 kNm/m
    m_Ed.foot: -2 kNm/m
    h: 3 m
    n_Gk: 187,32 kN/m
    n_Qk: 65,02 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "4,67 N/mm²"
    rho_2: "0,75"
    h_ef: "2250 mm"
    slenderness: "12,86"
    e_init: "5,0 mm"
    e_k: "1,6 mm"
    n_Ed.head: "350,4 kN/m"
    e_d.head: "14,8 mm"
    e_i.head: "14,8 mm"
    Phi_i.head: "0,830"
    n_Rd.head: "678,2 kN/m"
    compression.head: "0,517"
    n_Ed.mid: "357,5 kN/m"
    e_d.mid: "4,5 mm"
    e_mk: "11,0 mm"
    Phi_m: "0,688"
    n_Rd.mid: "561,5 kN/m"
    compression.mid: "0,637"
    n_Ed.foot: "364,6 kN/m"
    e_d.foot: "5,5 mm"
    e_i.foot: "8,8 mm"
    Phi_i.foot: "0,900"
    n_Rd.foot: "735,0 kN/m"
    compression.foot: "0,496"
    verdict: pass
