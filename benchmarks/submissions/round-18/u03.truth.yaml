project: Ärztehaus Lindenplatz
positions:
- id: "EG.W01"
  title: "Fassade Nord"
  member: wall
  method: ec6-simplified@2019
  inputs:
    f_k: 3.6 N/mm²
    unit_material: clay
    t: 0.4250 m
    a: 0.25 m
    h: 2.9 m
    l: 2.25 m
    l_f: 5.8 m
    g_wall: 3.9 kN/m²
    w_k: 0.78 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 9.6 m
    slab: concrete
    q_k: 3.8 kN/m²
    n_Gk: 62.9 kN/m
    n_Qk: 20 kN/m
  claimed:
    f_d: "2,04 N/mm²"
    rho_2: "1,00"
    h_ef: "2900 mm"
    slenderness: "6,8"
    Phi_1.head: "0,633"
    Phi_1.foot: "0,633"
    Phi_2: "0,799"
    n_Ed.head: "114,9 kN/m"
    n_Rd.head: "549,1 kN/m"
    compression.head: "21 %"
    n_Ed.mid: "122,5 kN/m"
    n_Rd.mid: "692,5 kN/m"
    compression.mid: "18 %"
    n_Ed.foot: "130,2 kN/m"
    n_Rd.foot: "549,1 kN/m"
    compression.foot: "24 %"
    n_wind_min: "7,7 kN/m"
    n_G.mid: "68,6 kN/m"
    wind_min_load: "11 %"
    verdict: pass
- id: "EG.W07"
  title: "Flurwand Wartebereich"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: HLzB 20-1,4 / NM IIa
    t: 0.24 m
    h: 2.9 m
    l: 3.4 m
    slab: concrete
    n_Ed: {head: 352 kN/m, mid: 359.6 kN/m, foot: 367.3 kN/m}
    m_Ed: {head: 7.8 kNm/m, mid: 1.7 kNm/m, foot: -4.4 kNm/m}
    wall_type: interior
    slab_support: intermediate
  claimed:
    f_k: "6,7 N/mm²"
    f_d: "3,80 N/mm²"
    rho_2: "0,75"
    slenderness: "9,1"
    e_i.head: "22,2 mm"
    e_mk: "12,0 mm"
    e_i.foot: "12,0 mm"
    Phi_i.head: "0,815"
    Phi_m: "0,809"
    Phi_i.foot: "0,900"
    n_Rd.head: "742,9 kN/m"
    compression.head: "47 %"
    n_Rd.mid: "736,7 kN/m"
    compression.mid: "49 %"
    n_Rd.foot: "820,1 kN/m"
    compression.foot: "45 %"
    verdict: pass
- id: "EG.W09"
  title: "Trennwand Labor"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0.24 m
    h: 2.9 m
    l: 4.1 m
    l_f: 5.8 m
    l_f2: 5 m
    g_wall: 3.7 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 9.6 m
    slab: concrete
    q_k: 3.8 kN/m²
    n_Gk: 138.6 kN/m
    n_Qk: 53.3 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,90"
    h_ef: "2610 mm"
    slenderness: "10,9"
    Phi_1.head: "0,900"
    Phi_1.foot: "0,900"
    Phi_2: "0,720"
    n_Ed.head: "188,2 kN/m"
    n_Rd.head: "612,0 kN/m"
    compression.head: "31 %"
    n_Ed.mid: "195,4 kN/m"
    n_Rd.mid: "489,5 kN/m"
    compression.mid: "40 %"
    n_Ed.foot: "202,7 kN/m"
    n_Rd.foot: "612,0 kN/m"
    compression.foot: "33 %"
    verdict: pass
- id: "UG.W02"
  title: "Kellerwand Hangseite"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0.3650 m
    h: 2.5 m
    l: 4.25 m
    b_c: 4.25 m
    h_e: 2.3 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5.4 kN/m²
    n_Gk: 50.7 kN/m
    n_Qk: 14.4 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    beta: "26,0"
    n_required: "27,9 kN/m"
    n_Ed_min: "58,0 kN/m"
    min_load: "48 %"
    n_Ed_max: "99,9 kN/m"
    n_Rd_max: "344,7 kN/m"
    max_load: "29 %"
    verdict: pass
