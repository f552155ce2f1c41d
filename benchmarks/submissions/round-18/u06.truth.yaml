project: Ferienhaus Am Bodden
positions:
- id: "w1"
  title: "Traufwand EG"
  member: wall
  method: ec6-annex-a@2019
  inputs:
    masonry: PP 2-0,35 / DM
    t: 0.3650 m
    a: 0.3650 m
    l: 2 m
    l_f: 4.4 m
    g_wall: 1.95 kN/m²
    w_k: 0.65 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 6.8 m
    building_depth: 8.5 m
    storeys: 2
    slab: concrete
    q_k: 2.3 kN/m²
    h: 2.6 m
    n_Gk: 18.7 kN/m
    n_Qk: 7.6 kN/m
  claimed:
    f_k: "1,8 N/mm²"
    f_d: "1,02 N/mm²"
    rho_2: "1,00"
    h_ef: "2,60 m"
    slenderness: "7,1"
    c_A: "0,50"
    n_G.foot: "23,8 kN/m"
    n_Ed.foot: "43,5 kN/m"
    n_Rd.foot: "186,2 kN/m"
    compression.foot: "0,23"
    n_wind_min: "3,5 kN/m"
    n_G.mid: "21,2 kN/m"
    verdict: pass
- id: "w2"
  title: "Mittelwand EG"
  member: wall
  method: ec6-annex-a@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t: 0.1750 m
    l: 3.25 m
    l_f: 4.4 m
    l_f2: 3.7 m
    g_wall: 1.45 kN/m²
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    building_height: 6.8 m
    building_depth: 8.5 m
    storeys: 2
    slab: concrete
    q_k: 2.3 kN/m²
    h: 2.6 m
    n_Gk: 43.4 kN/m
    n_Qk: 18.9 kN/m
  claimed:
    f_k: "3,0 N/mm²"
    f_d: "1,70 N/mm²"
    rho_2: "0,75"
    h_ef: "1,95 m"
    slenderness: "11,1"
    c_A: "0,50"
    n_G.foot: "47,2 kN/m"
    n_Ed.foot: "66,1 kN/m"
    n_Rd.foot: "148,8 kN/m"
    compression.foot: "0,44"
    verdict: pass
- id: "w3"
  title: "Kellerwand Gartenseite"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0.3650 m
    h: 2.35 m
    l: 5.5 m
    b_c: 5.5 m
    h_e: 1.9 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6.9 kN/m²
    n_Gk: 33.8 kN/m
    n_Qk: 11.6 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    beta: "20"
    n_Ed_min: "43,5 kN/m"
    n_required: "22,1 kN/m"
    n_Ed_max: "76,1 kN/m"
    n_Rd_max: "414 kN/m"
    verdict: pass
- id: "w4"
  title: "Kellerwand Straßenseite"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0.3 m
    h: 2.35 m
    l: 5.5 m
    b_c: 5.5 m
    h_e: 2.3 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5.7 kN/m²
    n_Gk: 28.5 kN/m
    n_Qk: 9.6 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    beta: "20"
    n_Ed_min: "35,3 kN/m"
    n_required: "17,1 kN/m"
    n_Ed_max: "62,1 kN/m"
    n_Rd_max: "340 kN/m"
    verdict: pass
