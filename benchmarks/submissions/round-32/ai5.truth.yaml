project: Stadtvilla Lindenhöhe 5
positions:
- id: M 1
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 12-1,8 / DM
    t: 175 mm
    h: 270,00 cm
    l: 350,00 cm
    n_Gk: 59,83 kN/m
    n_Qk: 17,08 kN/m
    g_wall: 3,5 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 175 mm
    building_height: 9,3 m
    l_f: 5,4 m
    q_k: 2,3 kN/m²
    w_k: 0,8 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 9,4 N/mm²
    f_d: 5,33 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_1.head: 0,70
    Phi_2: 0,703
    Phi_1.foot: 0,70
    n_Ed.head: 106,4 kN/m
    n_Rd.head: 652,5 kN/m
    n_Ed.mid: 112,8 kN/m
    n_Rd.mid: 655,0 kN/m
    n_Ed.foot: 119,1 kN/m
    n_Rd.foot: 652,5 kN/m
    n_wind_min: 9,9 kN/m
    compression.foot: 18 %
    verdict: pass
- id: M 2
  title: Innenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 150 mm
    h: 270,00 cm
    l: 290,00 cm
    n_Gk: 108,89 kN/m
    n_Qk: 34,77 kN/m
    g_wall: 2,45 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 9,3 m
    l_f: 5,4 m
    l_f2: 3,6 m
    q_k: 2,3 kN/m²
    t_slab: 20 cm
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,73 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 13,5
    Phi_1.head: 0,90
    Phi_2: 0,650
    Phi_1.foot: 0,90
    n_Ed.head: 199,2 kN/m
    n_Rd.head: 504,0 kN/m
    n_Ed.mid: 203,6 kN/m
    n_Rd.mid: 363,7 kN/m
    n_Ed.foot: 208,1 kN/m
    n_Rd.foot: 504,0 kN/m
    compression.mid: 56 %
    verdict: pass
- id: M 3
  title: Fensterpfeiler Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 12-1,8 / DM
    t: 175 mm
    h: 270,00 cm
    l: 75 cm
    n_Gk: 167,23 kN/m
    n_Qk: 47,28 kN/m
    g_wall: 3,5 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 175 mm
    building_height: 9,3 m
    l_f: 5,4 m
    q_k: 2,3 kN/m²
    w_k: 0,8 kN/m²
    b_wind: 3,15 m
    t_slab: 20 cm
  claimed:
    f_k: 9,4 N/mm²
    f_d: 5,33 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_1.head: 0,70
    Phi_2: 0,703
    Phi_1.foot: 0,70
    n_wind_min: 41,5 kN/m
    compression.foot: 40 %
    verdict: pass
- id: M 4
  title: Kelleraußenwand
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 365 mm
    h: 240,00 cm
    l: 420,00 cm
    n_Gk: 76,30 kN/m
    n_Qk: 18,80 kN/m
    g_wall: 6,9 kN/m²
    h_e: 2,3 m
    b_c: 4,2 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: 25,0
    n_Ed_min: 84,9 kN/m
    n_required: 26,4 kN/m
    n_Ed_max: 142,8 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
