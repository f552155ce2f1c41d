project: Zweifamilienhaus Kastanienstieg 6
positions:
- id: '10'
  title: Außenwand EG Straße
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 8-0,8 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8,9 m
    q_k: 2,3 kN/m²
    combination: shortcut
    t: 0,365 m
    a: 0,365 m
    h: 2,625 m
    l: 3,24 m
    l_f: 4,6 m
    g_wall: 3,85 kN/m²
    n_Gk: 35,9 kN/m
    n_Qk: 10,7 kN/m
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 1,00
    h_ef: 2,63 m
    slenderness: 7,2
    Phi_1.head: 0,83
    Phi_1.foot: 0,83
    Phi_2: 0,79
    n_Ed.head: 65 kN/m
    n_Rd.head: 672 kN/m
    compression.head: 0,10
    n_Ed.mid: 72 kN/m
    n_Rd.mid: 640 kN/m
    compression.mid: 0,11
    n_Ed.foot: 79 kN/m
    n_Rd.foot: 672 kN/m
    compression.foot: 0,12
    verdict: pass
- id: '11'
  title: Innenwand EG Wohnen
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8,9 m
    q_k: 2,3 kN/m²
    combination: shortcut
    t: 0,175 m
    h: 2,625 m
    l: 3,115 m
    l_f: 4,6 m
    l_f2: 4,2 m
    g_wall: 2,75 kN/m²
    n_Gk: 84,4 kN/m
    n_Qk: 28,4 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,3
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,71
    n_Ed.head: 158 kN/m
    n_Rd.head: 446 kN/m
    compression.head: 0,35
    n_Ed.mid: 163 kN/m
    n_Rd.mid: 352 kN/m
    compression.mid: 0,46
    n_Ed.foot: 168 kN/m
    n_Rd.foot: 446 kN/m
    compression.foot: 0,38
    verdict: pass
- id: '12'
  title: Innenwand EG Halle
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 20-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8,9 m
    q_k: 2,3 kN/m²
    combination: shortcut
    t: 0,115 m
    h: 2,95 m
    l: 2,49 m
    l_f: 4,6 m
    l_f2: 4,2 m
    g_wall: 1,9 kN/m²
    n_Gk: 82,2 kN/m
    n_Qk: 28,4 kN/m
  claimed:
    f_k: 6,7 N/mm²
    f_d: 3,80 N/mm²
    rho_2: 0,75
    h_ef: 2,21 m
    slenderness: 19,2
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,44
    n_Ed.head: 155 kN/m
    n_Rd.head: 393 kN/m
    compression.head: 0,39
    n_Ed.mid: 159 kN/m
    n_Rd.mid: 193 kN/m
    compression.mid: 0,82
    n_Ed.foot: 163 kN/m
    n_Rd.foot: 393 kN/m
    compression.foot: 0,41
    verdict: pass
- id: '13'
  title: Kelleraußenwand Straße
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0,365 m
    h: 2,4 m
    l: 5,5 m
    g_wall: 6,9 kN/m²
    h_e: 2,35 m
    b_c: 5,5 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 57,5 kN/m
    n_Qk: 15,3 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    n_Ed_min: 66,0 kN/m
    n_required: 18,2 kN/m
    beta: '40'
    n_Ed_max: 112,0 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
