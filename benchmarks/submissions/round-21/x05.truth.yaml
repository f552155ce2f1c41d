project: Einfamilienhaus mit Einliegerwohnung
positions:
- id: N3
  title: Außenwand zur Terrasse
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    w_k: 0,72 kN/m²
    t: 0,365 m
    a: 0,24 m
    h: 2,56 m
    l: 1,8 m
    l_f: 4,8 m
    g_wall: 2 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: PP 2-0,35 / DM
    n_Gk: 22,45 kN/m
    n_Qk: 8 kN/m
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,56 m
    slenderness: 7,0
    Phi_1.head: 0,53
    Phi_2: 0,50
    Phi_1.foot: 0,53
    n_Ed.head: 42,3 kN/m
    n_Ed.mid: 45,8 kN/m
    n_Ed.foot: 49,2 kN/m
    n_Rd.head: 195,8 kN/m
    n_Rd.mid: 187,9 kN/m
    n_Rd.foot: 195,8 kN/m
    compression.head: 22 %
    compression.mid: 24 %
    compression.foot: 25 %
    n_wind_min: 5,7 kN/m
    n_G.mid: 25,0 kN/m
    verdict: pass
- id: N4
  title: Innenwand zur Diele
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    t: 0,175 m
    h: 2,56 m
    l: 2,9 m
    l_f: 4,8 m
    l_f2: 3,6 m
    g_wall: 1,55 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: PP 4-0,60 / DM
    n_Gk: 37,36 kN/m
    n_Qk: 12,28 kN/m
  claimed:
    f_k: 4,1 N/mm²
    f_d: 2,32 N/mm²
    rho_2: 0,75
    h_ef: 1,92 m
    slenderness: 11,0
    Phi_1.head: 0,90
    Phi_2: 0,72
    Phi_1.foot: 0,90
    n_Ed.head: 68,9 kN/m
    n_Ed.mid: 71,5 kN/m
    n_Ed.foot: 74,2 kN/m
    n_Rd.head: 365,9 kN/m
    n_Rd.mid: 291,8 kN/m
    n_Rd.foot: 365,9 kN/m
    compression.head: 19 %
    compression.mid: 25 %
    compression.foot: 20 %
    verdict: pass
- id: N5
  title: Innenpfeiler unter dem Unterzug
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,4 m
    slab: concrete
    q_k: 2,3 kN/m²
    t: 0,24 m
    h: 2,56 m
    l: 0,365 m
    l_f: 4,8 m
    l_f2: 3,6 m
    g_wall: 4,6 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS P 12-1,8 / DM
    n_Gk: 194,5205 kN/m
    n_Qk: 82,1918 kN/m
  claimed:
    f_k: 7,0 N/mm²
    A: 0,088 m²
    f_d: 3,17 N/mm²
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,6
    Phi_1.head: 0,90
    Phi_2: 0,75
    Phi_1.foot: 0,90
    compression.head: 56 %
    compression.mid: 69 %
    compression.foot: 59 %
    verdict: pass
- id: N6
  title: Kelleraußenwand am Garten
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,4 m
    t: 0,3 m
    h: 2,35 m
    l: 5 m
    h_e: 2,3 m
    b_c: 5 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,7 kN/m²
    masonry: KS P 12-1,8 / DM
    n_Gk: 39,52 kN/m
    n_Qk: 12,4 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    n_Ed_max: 81,2 kN/m
    n_Rd_max: 396,7 kN/m
    max_load: 20 %
    verdict: pass
