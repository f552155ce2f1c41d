project: Quartier Alte Ziegelei, Haus 3
positions:
- id: '1.01'
  title: Außenwand Nord, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    t: 365 mm
    h: 262,00 cm
    l: 212,00 cm
    n_Gk: 83,10 kN/m
    n_Qk: 23,60 kN/m
    g_wall: 4,1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 245 mm
    building_height: 13,1 m
    l_f: 5,8 m
    q_k: 2,7 kN/m²
    w_k: 1,04 kN/m²
    t_slab: 22 cm
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 7,2
    Phi_1.head: 0,425
    Phi_2: 0,514
    Phi_1.foot: 0,425
    n_Ed.head: 147,6 kN/m
    n_Ed.mid: 154,8 kN/m
    n_Ed.foot: 162,1 kN/m
    n_Rd.head: 439,6 kN/m
    n_Rd.mid: 531,4 kN/m
    n_Rd.foot: 439,6 kN/m
    compression.head: 34 %
    compression.mid: 29 %
    compression.foot: 37 %
    n_wind_min: 8,5 kN/m
    verdict: pass
- id: '1.02'
  title: Mittelwand, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 175 mm
    h: 262,00 cm
    l: 462,00 cm
    n_Gk: 188,30 kN/m
    n_Qk: 60,70 kN/m
    g_wall: 3,9 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 13,1 m
    l_f: 5,8 m
    l_f2: 4,7 m
    q_k: 2,7 kN/m²
    t_slab: 22 cm
  claimed:
    f_k: 12,9 N/mm²
    f_d: 7,31 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,2
    Phi_1.head: 0,900
    Phi_2: 0,711
    Phi_1.foot: 0,900
    n_Ed.head: 345,3 kN/m
    n_Ed.mid: 352,2 kN/m
    n_Ed.foot: 359,0 kN/m
    n_Rd.head: 1151,3 kN/m
    n_Rd.mid: 909,9 kN/m
    n_Rd.foot: 1151,3 kN/m
    compression.head: 30 %
    compression.mid: 39 %
    compression.foot: 31 %
    verdict: pass
- id: '1.03'
  title: Außenwand Süd, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    t: 365 mm
    h: 262,00 cm
    l: 137,00 cm
    n_Gk: 84,10 kN/m
    n_Qk: 34,20 kN/m
    g_wall: 4,1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 245 mm
    building_height: 13,1 m
    l_f: 4,7 m
    q_k: 2,7 kN/m²
    w_k: 1,04 kN/m²
    t_slab: 22 cm
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 7,2
    Phi_1.head: 0,548
    Phi_2: 0,514
    Phi_1.foot: 0,548
    n_Ed.head: 118,9 kN/m
    n_Ed.mid: 126,2 kN/m
    n_Ed.foot: 133,4 kN/m
    n_Rd.head: 566,9 kN/m
    n_Rd.mid: 531,4 kN/m
    n_Rd.foot: 566,9 kN/m
    compression.head: 21 %
    compression.mid: 24 %
    compression.foot: 24 %
    n_wind_min: 8,5 kN/m
    verdict: pass
- id: '1.04'
  title: Kellerwand Giebel
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 300 mm
    h: 250,00 cm
    l: 600,00 cm
    n_Gk: 73,60 kN/m
    n_Qk: 8,10 kN/m
    g_wall: 5,7 kN/m²
    h_e: 2,6 m
    b_c: 6 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: '20'
    n_Ed_min: 80,4 kN/m
    n_required: 21,7 kN/m
    n_Ed_max: 120,7 kN/m
    n_Rd_max: 340,0 kN/m
    verdict: pass
