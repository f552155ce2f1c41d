project: Bürogebäude mit Lager
positions:
- id: B.1
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 16-1,8 / DM
    t: 175 mm
    h: 2,75 m
    l: 2,5 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 7,8 m
    q_k: 3,2 kN/m²
    top_storey: false
    a: 175 mm
    l_f: 5,7 m
    w_k: 0,75 kN/m²
    n_Gk: 44,29 kN/m
    n_Qk: 9,62 kN/m
    g_wall: 3,5 kN/m²
  claimed:
    f_k: 8,8 N/mm²
    f_d: 4,987 N/mm²
    rho_2: 0,75
    h_ef: 2,06 m
    slenderness: 11,79
    Phi_1.head: 0,650
    Phi_1.foot: 0,650
    Phi_2: 0,697
    n_Ed.head: 74,22 kN/m
    n_Rd.head: 567,23 kN/m
    compression.head: 0,131
    n_Ed.mid: 80,72 kN/m
    n_Rd.mid: 608,43 kN/m
    compression.mid: 0,133
    n_Ed.foot: 87,22 kN/m
    n_Rd.foot: 567,23 kN/m
    compression.foot: 0,154
    n_wind_min: 9,62 kN/m
    n_G.mid: 49,10 kN/m
    verdict: pass
- id: B.2
  title: Innenpfeiler EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 240 mm
    h: 2,75 m
    l: 0,615 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,8 m
    q_k: 3,2 kN/m²
    l_f: 5,7 m
    l_f2: 4,5 m
    n_Gk: 481,5285 kN/m
    n_Qk: 163,6423 kN/m
    g_wall: 5,1 kN/m²
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,950 N/mm²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,31
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,733
    compression.head: 0,444
    compression.mid: 0,554
    compression.foot: 0,458
    verdict: pass
- id: B.3
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 16-1,8 / DM
    t: 150 mm
    h: 2,75 m
    l: 3,6 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,8 m
    q_k: 3,2 kN/m²
    l_f: 5,7 m
    l_f2: 4,5 m
    n_Gk: 94,13 kN/m
    n_Qk: 27,13 kN/m
    g_wall: 3 kN/m²
  claimed:
    f_k: 8,8 N/mm²
    f_d: 5,867 N/mm²
    rho_2: 0,75
    h_ef: 2,06 m
    slenderness: 13,75
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,642
    n_Ed.head: 167,77 kN/m
    n_Rd.head: 792,00 kN/m
    compression.head: 0,212
    n_Ed.mid: 173,34 kN/m
    n_Rd.mid: 564,99 kN/m
    compression.mid: 0,307
    n_Ed.foot: 178,91 kN/m
    n_Rd.foot: 792,00 kN/m
    compression.foot: 0,226
    verdict: pass
- id: B.4
  title: Kelleraußenwand
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 16-1,8 / DM
    t: 300 mm
    h: 2,5 m
    l: 3,75 m
    h_e: 2,45 m
    b_c: 3,75 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 69,71 kN/m
    n_Qk: 16,84 kN/m
    g_wall: 5,7 kN/m²
  claimed:
    f_k: 8,8 N/mm²
    f_d: 4,987 N/mm²
    beta: 30,0
    n_Ed_min: 76,98 kN/m
    n_required: 31,68 kN/m
    n_Ed_max: 129,18 kN/m
    n_Rd_max: 498,67 kN/m
    min_load: 0,412
    max_load: 0,259
    verdict: pass
