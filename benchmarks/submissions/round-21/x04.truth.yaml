project: Ärztehaus Nordring
positions:
- id: '110'
  title: Außenwand EG Achse 1
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 11 m
    slab: concrete
    q_k: 3,2 kN/m²
    w_k: 1 kN/m²
    t: 0,3 m
    a: 0,22 m
    h: 2,9 m
    l: 3 m
    l_f: 5 m
    g_wall: 3,9 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: Vbl 6-1,0 / NM IIa
    n_Gk: 65,59 kN/m
    n_Qk: 19,5 kN/m
  claimed:
    f_k: 3,70 N/mm²
    f_d: 2,10 N/mm²
    rho_2: 1,00
    h_ef: 2,90 m
    slenderness: 9,67
    n_Ed.head: 117,80 kN/m
    n_Rd.head: 353,64 kN/m
    Phi_1.head: 0,562
    compression.head: 0,33
    n_Ed.mid: 125,43 kN/m
    n_Rd.mid: 327,42 kN/m
    Phi_2: 0,521
    compression.mid: 0,38
    n_Ed.foot: 133,07 kN/m
    n_Rd.foot: 353,64 kN/m
    Phi_1.foot: 0,562
    compression.foot: 0,38
    n_G.mid: 71,25 kN/m
    n_wind_min: 11,25 kN/m
    wind_min_load: 0,16
    verdict: pass
- id: '111'
  title: Innenwand EG Achse 2
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 11 m
    slab: concrete
    q_k: 3,2 kN/m²
    t: 0,24 m
    h: 2,9 m
    l: 4,2 m
    l_f: 5 m
    l_f2: 5 m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS 16-1,8 / NM IIa
    n_Gk: 163,31 kN/m
    n_Qk: 61 kN/m
  claimed:
    f_k: 7,10 N/mm²
    f_d: 4,02 N/mm²
    rho_2: 0,90
    h_ef: 2,61 m
    slenderness: 10,88
    n_Ed.head: 281,47 kN/m
    n_Rd.head: 869,04 kN/m
    Phi_1.head: 0,900
    compression.head: 0,32
    n_Ed.mid: 290,67 kN/m
    n_Rd.mid: 695,14 kN/m
    Phi_2: 0,720
    compression.mid: 0,42
    n_Ed.foot: 299,87 kN/m
    n_Rd.foot: 869,04 kN/m
    Phi_1.foot: 0,900
    compression.foot: 0,35
    verdict: pass
- id: '010'
  title: Kellerwand Achse 1
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    building_height: 11 m
    t: 0,3 m
    h: 2,55 m
    l: 3,8 m
    h_e: 2,5 m
    b_c: 3,8 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,7 kN/m²
    masonry: KS 12-1,8 / NM IIa
    n_Gk: 90,49 kN/m
    n_Qk: 25,5 kN/m
  claimed:
    f_k: 6,00 N/mm²
    f_d: 3,40 N/mm²
    beta: 30,2
    n_Ed_min: 97,90 kN/m
    n_required: 33,43 kN/m
    min_load: 0,34
    n_Ed_max: 170,42 kN/m
    n_Rd_max: 340,00 kN/m
    max_load: 0,50
    verdict: pass
- id: '011'
  title: Kellerwand Achse A
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    building_height: 11 m
    t: 0,365 m
    h: 2,85 m
    l: 6,2 m
    h_e: 2,5 m
    b_c: 6,2 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,9 kN/m²
    masonry: KS 12-1,8 / NM IIa
    n_Gk: 65,25 kN/m
    n_Qk: 7,2 kN/m
  claimed:
    f_k: 6,00 N/mm²
    f_d: 3,40 N/mm²
    beta: 20,0
    n_Ed_min: 76,29 kN/m
    n_required: 46,36 kN/m
    min_load: 0,61
    n_Ed_max: 113,79 kN/m
    n_Rd_max: 413,67 kN/m
    max_load: 0,28
    verdict: pass
