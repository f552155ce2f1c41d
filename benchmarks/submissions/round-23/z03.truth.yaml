project: Einfamilienhaus, Flurstück 212
positions:
- id: 4a
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: PP 4-0,55 / DM
    building_height: 8,4 m
    q_k: 2,7 kN/m²
    t: 0,3 m
    a: 0,2 m
    h: 2,63 m
    l: 2 m
    l_f: 5,5 m
    g_wall: 2,2 kN/m²
    w_k: 0,8 kN/m²
    n_Gk: 44,30 kN/m
    n_Qk: 15,80 kN/m
  claimed:
    Phi_1.head: 0,600
    n_Ed.head: 83,5 kN/m
    n_Rd.head: 306,0 kN/m
    compression.head: 0,27
    Phi_2: 0,482
    n_Ed.mid: 87,4 kN/m
    n_Rd.mid: 245,9 kN/m
    compression.mid: 0,36
    Phi_1.foot: 0,600
    n_Ed.foot: 91,3 kN/m
    n_Rd.foot: 306,0 kN/m
    compression.foot: 0,30
    f_k: 3,00 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    slenderness: 8,77
    n_wind_min: 8,1 kN/m
    verdict: pass
- id: 4b
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: PP 6-0,65 / DM
    building_height: 8,4 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,63 m
    l: 3,8 m
    l_f: 5,5 m
    l_f2: 3,9 m
    g_wall: 2 kN/m²
    n_Gk: 91,30 kN/m
    n_Qk: 37,00 kN/m
  claimed:
    Phi_1.head: 0,900
    n_Ed.head: 128,3 kN/m
    n_Rd.head: 501,8 kN/m
    compression.head: 0,26
    Phi_2: 0,743
    n_Ed.mid: 130,9 kN/m
    n_Rd.mid: 414,3 kN/m
    compression.mid: 0,32
    Phi_1.foot: 0,900
    n_Ed.foot: 133,6 kN/m
    n_Rd.foot: 501,8 kN/m
    compression.foot: 0,27
    f_k: 4,10 N/mm²
    f_d: 2,32 N/mm²
    rho_2: 0,90
    slenderness: 9,86
    verdict: pass
- id: 5a
  title: Kellerwand Straße
  member: basement_wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    l: 3,6 m
    b_c: 3,6 m
    h_e: 2,3 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    h: 2,35 m
    t: 0,365 m
    g_wall: 5,5 kN/m²
    n_Gk: 64,60 kN/m
    n_Qk: 21,80 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    beta: 29,4
    n_Ed_min: 71,2 kN/m
    n_required: 23,2 kN/m
    min_load: 0,33
    n_Ed_max: 128,8 kN/m
    n_Rd_max: 344,7 kN/m
    max_load: 0,37
    verdict: pass
- id: 5b
  title: Kellerwand Terrasse
  member: basement_wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    l: 4,9 m
    b_c: 4,9 m
    h_e: 2,2 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    h: 2,35 m
    t: 0,365 m
    g_wall: 5,5 kN/m²
    n_Gk: 10,20 kN/m
    n_Qk: 3,20 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    beta: 20,0
    n_Ed_min: 49,0 kN/m
    n_required: 31,2 kN/m
    min_load: 0,64
    n_Ed_max: 90,4 kN/m
    n_Rd_max: 344,7 kN/m
    max_load: 0,26
    verdict: pass
