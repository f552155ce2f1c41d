project: Kontorhaus Am Güterbahnhof
positions:
- id: "510"
  title: "Innenwand Achse 3, EG"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 0.2 m
    h: 2.8 m
    l: 5 m
    slab: concrete
    m_Ed: {head: 9.6 kNm/m, mid: 2.2 kNm/m, foot: -5.2 kNm/m}
    wall_type: interior
    slab_support: intermediate
    n_Gk: 357.37 kN/m
    n_Qk: 133.11 kN/m
    g_wall: 4.3 kN/m²
  claimed:
    n_Ed.head: "682,1 kN/m"
    n_Ed.mid: "690,2 kN/m"
    n_Ed.foot: "698,4 kN/m"
    f_k: "12,90 N/mm²"
    f_d: "7,31 N/mm²"
    rho_2: "0,75"
    h_ef: "2,10 m"
    slenderness: "10,50"
    e_init: "4,7 mm"
    e_d.head: "14,1 mm"
    e_i.head: "14,1 mm"
    Phi_i.head: "0,859"
    n_Rd.head: "1256,2 kN/m"
    compression.head: "0,54"
    e_d.mid: "3,2 mm"
    e_mk: "10,0 mm"
    Phi_m: "0,774"
    n_Rd.mid: "1131,6 kN/m"
    compression.mid: "0,61"
    e_d.foot: "7,4 mm"
    e_i.foot: "10,0 mm"
    Phi_i.foot: "0,900"
    n_Rd.foot: "1315,8 kN/m"
    compression.foot: "0,53"
    verdict: pass
- id: "511"
  title: "Innenwand Achse 5, EG"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 0.1750 m
    h: 2.8 m
    l: 3.2 m
    slab: concrete
    m_Ed: {head: 12.4 kNm/m, mid: 4.7 kNm/m, foot: -3 kNm/m}
    wall_type: interior
    slab_support: intermediate
    n_Gk: 299.97 kN/m
    n_Qk: 115.41 kN/m
    g_wall: 3.8 kN/m²
  claimed:
    n_Ed.head: "578,1 kN/m"
    n_Ed.mid: "585,3 kN/m"
    n_Ed.foot: "592,4 kN/m"
    f_k: "12,90 N/mm²"
    f_d: "7,31 N/mm²"
    rho_2: "0,75"
    h_ef: "2,10 m"
    slenderness: "12,00"
    e_init: "4,7 mm"
    e_d.head: "21,4 mm"
    e_i.head: "21,4 mm"
    Phi_i.head: "0,877"
    n_Rd.head: "1122,4 kN/m"
    compression.head: "0,52"
    e_d.mid: "8,0 mm"
    e_mk: "12,7 mm"
    Phi_m: "0,687"
    n_Rd.mid: "878,3 kN/m"
    compression.mid: "0,67"
    e_d.foot: "5,1 mm"
    e_i.foot: "8,8 mm"
    Phi_i.foot: "0,900"
    n_Rd.foot: "1151,3 kN/m"
    compression.foot: "0,51"
    verdict: pass
- id: "520"
  title: "Auflager Abfangträger"
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0.24 m
    h: 2.8 m
    l: 3.6 m
    l_1: 0.25 m
    t_1: 0.24 m
    a_1: 0.25 m
    h_c: 2.4 m
    beam_direction: across
    F_Gk: 148.5 kN
    F_Qk: 67.5 kN
    g_wall: 5.1 kN/m²
    n_Gk: 64 kN/m
    n_Qk: 21 kN/m
  claimed:
    f_k: "10,50 N/mm²"
    f_d: "5,95 N/mm²"
    A_b: "600 cm²"
    beta: "1,50"
    N_Edc: "301,7 kN"
    N_Rdc: "535,5 kN"
    pressure: "0,56"
    l_efm: "1,19 m"
    slenderness: "11,67"
    Phi_2: "0,700"
    n_Edm: "381,9 kN/m"
    n_Rdm: "1000,0 kN/m"
    mid_height: "0,38"
    verdict: pass
- id: "530"
  title: "Kelleraußenwand Achse A"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0.3 m
    h: 2.55 m
    l: 6 m
    b_c: 6 m
    h_e: 2.6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5.6 kN/m²
    n_Gk: 118 kN/m
    n_Qk: 31 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    beta: "20,0"
    n_Ed_min: "125,0 kN/m"
    n_required: "57,5 kN/m"
    min_load: "0,46"
    n_Ed_max: "215,3 kN/m"
    n_Rd_max: "396,7 kN/m"
    max_load: "0,54"
    verdict: pass
