project: Wohnhaus mit 8 WE, Am Mühlgraben
positions:
- id: E-10
  title: Außenwand Straßenseite
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t: 365 mm
    h: 266,00 cm
    l: 224,00 cm
    n_Gk: 84,68 kN/m
    n_Qk: 20,55 kN/m
    g_wall: 2,75 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 245 mm
    building_height: 10,4 m
    l_f: 5,1 m
    q_k: 2,7 kN/m²
    w_k: 0,88 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 3,00 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,660 m
    slenderness: 7,29
    n_Ed.head: 145,14 kN/m
    Phi_1.head: 0,503
    n_Rd.head: 312,38 kN/m
    compression.head: 0,46
    n_Ed.mid: 150,08 kN/m
    Phi_2: 0,792
    n_Rd.mid: 491,17 kN/m
    compression.mid: 0,31
    n_Ed.foot: 155,02 kN/m
    Phi_1.foot: 0,503
    n_Rd.foot: 312,38 kN/m
    compression.foot: 0,50
    n_wind_min: 7,42 kN/m
    verdict: pass
- id: E-11
  title: Tragende Flurwand
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 266,00 cm
    l: 386,00 cm
    n_Gk: 152,39 kN/m
    n_Qk: 52,36 kN/m
    g_wall: 3,51 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 10,4 m
    l_f: 5,1 m
    l_f2: 4,3 m
    q_k: 2,7 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,995 m
    slenderness: 11,40
    n_Ed.head: 284,27 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 624,75 kN/m
    compression.head: 0,46
    n_Ed.mid: 290,57 kN/m
    Phi_2: 0,707
    n_Rd.mid: 490,81 kN/m
    compression.mid: 0,59
    n_Ed.foot: 296,87 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 624,75 kN/m
    compression.foot: 0,48
    verdict: pass
- id: E-12
  title: Innenpfeiler Wohnen/Essen
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 240 mm
    h: 266,00 cm
    l: 50 cm
    n_Gk: 361,40 kN/m
    n_Qk: 125,48 kN/m
    g_wall: 5,16 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 10,4 m
    l_f: 5,1 m
    l_f2: 4,3 m
    q_k: 2,7 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 10,50 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,90
    h_ef: 2,394 m
    slenderness: 9,98
    Phi_1.head: 0,900
    compression.head: 0,53
    Phi_2: 0,741
    compression.mid: 0,65
    Phi_1.foot: 0,900
    compression.foot: 0,54
    verdict: pass
- id: K-10
  title: Kelleraußenwand Giebel
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 300 mm
    h: 242,00 cm
    l: 560,00 cm
    n_Gk: 65,10 kN/m
    n_Qk: 6,90 kN/m
    g_wall: 5,6 kN/m²
    h_e: 2,7 m
    b_c: 5,6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    beta: 20,0
    n_Ed_min: 95,97 kN/m
    n_required: 58,81 kN/m
    min_load: 0,61
    n_Ed_max: 106,32 kN/m
    n_Rd_max: 396,67 kN/m
    max_load: 0,27
    verdict: pass
