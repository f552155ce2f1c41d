project: Einfamilienhaus Birkenstieg
positions:
- id: 'E1'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-annex-a@2019
  inputs:
    masonry: HLzB 6 / NM IIa
    t: 0.3650 m
    a: 0.3650 m
    l: 3.0 m
    l_f: 4.6 m
    g_wall: 3.7 kN/m²
    w_k: 0.85 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7.8 m
    building_depth: 9.2 m
    storeys: 2
    q_k: 2.3 kN/m²
    h: 2.6 m
    n_Gk: 23.2 kN/m
    n_Qk: 7.3 kN/m
  claimed:
    f_k: '3,1 MN/m²'
    f_d: '1,76 MN/m²'
    h_ef: '2,60 m'
    slenderness: '7,1'
    c_A: '0,50'
    n_G.foot: '32,8 kN/m'
    n_Ed.foot: '55,3 kN/m'
    n_Rd.foot: '320,6 kN/m'
    compression.foot: '17 %'
    n_wind_min: '4,5 kN/m'
    n_G.mid: '28,0 kN/m'
    verdict: pass
- id: 'E2'
  title: Innenwand Erdgeschoss
  member: wall
  method: ec6-annex-a@2019
  inputs:
    masonry: HLzB 12 / NM IIa
    t: 0.1750 m
    l: 3.6 m
    l_f: 4.6 m
    l_f2: 4.0 m
    g_wall: 2.6 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7.8 m
    building_depth: 9.2 m
    storeys: 2
    q_k: 2.3 kN/m²
    h: 2.6 m
    n_Gk: 48.7 kN/m
    n_Qk: 17.4 kN/m
  claimed:
    f_k: '5,0 MN/m²'
    f_d: '2,83 MN/m²'
    h_ef: '1,95 m'
    slenderness: '11,1'
    c_A: '0,50'
    n_G.foot: '31,6 kN/m'
    n_Ed.foot: '55,1 kN/m'
    n_Rd.foot: '247,9 kN/m'
    compression.foot: '22 %'
    verdict: pass
- id: 'K1'
  title: Kellerwand Achse A
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12 / NM IIa
    density_class: 1.8
    t: 0.3650 m
    h: 2.4 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6.9 kN/m²
    l: 4.2 m
    b_c: 4.2 m
    h_e: 2.2 m
    n_Gk: 43.5 kN/m
    n_Qk: 11.4 kN/m
  claimed:
    f_k: '6,0 MN/m²'
    f_d: '3,40 MN/m²'
    n_G1: '52,5 kN/m'
    n_Ed_max: '87,9 kN/m'
    n_Rd_max: '413,7 kN/m'
    beta: '25,0'
    n_Ed_min: '52,5 kN/m'
    n_required: '24,2 kN/m'
    verdict: pass
- id: 'K2'
  title: Kellerwand Achse C
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12 / NM IIa
    density_class: 1.8
    t: 0.3650 m
    h: 2.4 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6.9 kN/m²
    l: 5.5 m
    b_c: 5.5 m
    h_e: 2.7 m
    n_Gk: 39.1 kN/m
    n_Qk: 9.8 kN/m
  claimed:
    f_k: '6,0 MN/m²'
    f_d: '3,40 MN/m²'
    n_G1: '46,3 kN/m'
    n_Ed_max: '77,3 kN/m'
    n_Rd_max: '413,7 kN/m'
    verdict: pass
