project: Zweifamilienhaus
positions:
- id: '4'
  title: IW EG Wohnen
  member: wall
  method: ec6-annex-a@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t: 240 mm
    h: 2,6 m
    l: 3,2 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,3 m
    q_k: 2,7 kN/m²
    l_f: 4,6 m
    l_f2: 4,2 m
    n_Gk: 71,2 kN/m
    n_Qk: 25,4 kN/m
    g_wall: 1,8 kN/m²
    storeys: 2
    top_storey: false
    building_depth: 9,1 m
  claimed:
    n_Rd.head: 204,0 kN/m
    n_Rd.mid: 204,0 kN/m
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,90
    h_ef: 2,34 m
    slenderness: 9,75
    c_A: 0,50
    n_Ed.foot: 140,5 kN/m
    n_Rd.foot: 204,0 kN/m
    compression.foot: 0,69
    verdict: pass
- id: 4a
  title: IW EG Küche
  member: wall
  method: ec6-annex-a@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t: 175 mm
    h: 2,6 m
    l: 2,1 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,3 m
    q_k: 2,7 kN/m²
    l_f: 4,6 m
    l_f2: 4,2 m
    n_Gk: 69,9 kN/m
    n_Qk: 25,4 kN/m
    g_wall: 1,4 kN/m²
    storeys: 2
    top_storey: false
    building_depth: 9,1 m
  claimed:
    n_Rd.head: 208,3 kN/m
    n_Rd.mid: 208,3 kN/m
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,14
    c_A: 0,70
    n_Ed.foot: 137,4 kN/m
    n_Rd.foot: 208,3 kN/m
    compression.foot: 0,66
    verdict: pass
- id: '5'
  title: AW EG Traufseite
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,35 / DM
    t: 365 mm
    h: 2,6 m
    l: 1,9 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 8,3 m
    q_k: 2,7 kN/m²
    top_storey: false
    a: 240 mm
    l_f: 4,6 m
    w_k: 0,65 kN/m²
    n_Gk: 38,6 kN/m
    n_Qk: 15,3 kN/m
    g_wall: 2 kN/m²
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 7,12
    Phi_1.head: 0,55
    n_Ed.head: 75,1 kN/m
    n_Rd.head: 204,0 kN/m
    compression.head: 0,37
    Phi_2: 0,50
    n_Ed.mid: 78,6 kN/m
    n_Rd.mid: 187,3 kN/m
    compression.mid: 0,42
    Phi_1.foot: 0,55
    n_Ed.foot: 82,1 kN/m
    n_Rd.foot: 204,0 kN/m
    compression.foot: 0,40
    n_wind_min: 5,3 kN/m
    n_G.mid: 41,2 kN/m
    verdict: pass
- id: '6'
  title: Kelleraußenwand Giebel
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 365 mm
    h: 2,35 m
    l: 4,9 m
    h_e: 2,6 m
    b_c: 4,9 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 31,5 kN/m
    n_Qk: 4,2 kN/m
    g_wall: 6,9 kN/m²
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: 20,0
    n_Ed_min: 38,7 kN/m
    n_required: 28,4 kN/m
    n_Ed_max: 58,6 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
