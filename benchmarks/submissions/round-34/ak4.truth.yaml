project: Doppelhaushälfte Flurstück 412
positions:
- id: '210'
  title: Außenwand EG West
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,8 / LM21
    t: 365 mm
    h: 2,6 m
    l: 3,5 m
    n_Gk: 39,6 kN/m
    n_Qk: 14,5 kN/m
    g_wall: 3,7 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9,2 m
    l_f: 4,9 m
    q_k: 2,7 kN/m²
    a: 245 mm
    w_k: 0,78 kN/m²
  claimed:
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 7,1
    f_k: 2,50 N/mm²
    f_d: 1,42 N/mm²
    n_Ed.head: 75,2 kN/m
    Phi_1.head: 0,783
    n_Rd.head: 405,0 kN/m
    compression.head: 19 %
    n_Ed.mid: 81,7 kN/m
    Phi_2: 0,794
    n_Rd.mid: 410,7 kN/m
    compression.mid: 20 %
    n_Ed.foot: 88,2 kN/m
    Phi_1.foot: 0,783
    n_Rd.foot: 405,0 kN/m
    compression.foot: 22 %
    n_wind_min: 6,3 kN/m
    n_G.mid: 44,4 kN/m
    verdict: pass
- id: '220'
  title: Mittelwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 175 mm
    h: 2,6 m
    l: 4,25 m
    n_Gk: 82 kN/m
    n_Qk: 31,4 kN/m
    g_wall: 2,4 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,2 m
    l_f: 4,9 m
    q_k: 2,7 kN/m²
    l_f2: 4,4 m
  claimed:
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    n_Ed.head: 157,8 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 446,3 kN/m
    compression.head: 35 %
    n_Ed.mid: 162,0 kN/m
    Phi_2: 0,713
    n_Rd.mid: 353,7 kN/m
    compression.mid: 46 %
    n_Ed.foot: 166,2 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 446,3 kN/m
    compression.foot: 37 %
    verdict: pass
- id: '310'
  title: Mittelwand KG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 240 mm
    h: 2,35 m
    l: 4,25 m
    n_Gk: 126,1 kN/m
    n_Qk: 47,1 kN/m
    g_wall: 3,2 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,2 m
    l_f: 4,9 m
    q_k: 2,7 kN/m²
    l_f2: 4,4 m
  claimed:
    rho_2: 0,90
    h_ef: 2,12 m
    slenderness: 8,8
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    n_Ed.head: 166,2 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 612,0 kN/m
    compression.head: 27 %
    n_Ed.mid: 171,2 kN/m
    Phi_2: 0,765
    n_Rd.mid: 519,9 kN/m
    compression.mid: 33 %
    n_Ed.foot: 176,3 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 612,0 kN/m
    compression.foot: 29 %
    verdict: pass
- id: '320'
  title: Kelleraußenwand Ost
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 365 mm
    h: 2,35 m
    l: 4 m
    n_Gk: 55,5 kN/m
    n_Qk: 18,7 kN/m
    g_wall: 4,7 kN/m²
    h_e: 2,2 m
    b_c: 4 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    beta: 26,0
    n_Ed_min: 61,4 kN/m
    n_required: 22,8 kN/m
    min_load: 37 %
    n_Ed_max: 110,9 kN/m
    n_Rd_max: 344,7 kN/m
    max_load: 32 %
    verdict: pass
