project: Einfamilienhaus mit Flachdach
positions:
- id: '110'
  title: Außenwand Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,40 / DM
    wall_type: exterior
    slab_support: end
    top_storey: true
    slab: concrete
    h: 2,66 m
    l_f: 4,3 m
    q_k: 0,8 kN/m²
    building_height: 6,7 m
    w_k: 0,7 kN/m²
    l: 2,88 m
    t: 0,365 m
    a: 0,245 m
    g_wall: 2,4 kN/m²
    n_Gk: 12,84 kN/m
    n_Qk: 1,51 kN/m
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,66 m
    slenderness: 7,3
    Phi_1.head: 0,224
    n_Ed.head: 19,6 kN/m
    n_Rd.head: 83,4 kN/m
    compression.head: 0,24
    Phi_2: 0,512
    n_Ed.mid: 23,9 kN/m
    n_Rd.mid: 190,6 kN/m
    compression.mid: 0,13
    Phi_1.foot: 0,593
    n_Ed.foot: 28,2 kN/m
    n_Rd.foot: 220,8 kN/m
    compression.foot: 0,13
    verdict: pass
- id: '210'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,40 / DM
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,66 m
    l_f: 4,3 m
    q_k: 2,7 kN/m²
    building_height: 6,7 m
    w_k: 0,7 kN/m²
    l: 2,88 m
    t: 0,365 m
    a: 0,245 m
    g_wall: 2,4 kN/m²
    n_Gk: 29,08 kN/m
    n_Qk: 6,59 kN/m
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,66 m
    slenderness: 7,3
    Phi_1.head: 0,593
    n_Ed.head: 49,1 kN/m
    n_Rd.head: 220,8 kN/m
    compression.head: 0,22
    Phi_2: 0,512
    n_Ed.mid: 53,5 kN/m
    n_Rd.mid: 190,6 kN/m
    compression.mid: 0,28
    Phi_1.foot: 0,593
    n_Ed.foot: 57,8 kN/m
    n_Rd.foot: 220,8 kN/m
    compression.foot: 0,26
    n_wind_min: 5,9 kN/m
    n_G.mid: 32,3 kN/m
    verdict: pass
- id: '220'
  title: Innenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,66 m
    l_f: 4,3 m
    q_k: 2,7 kN/m²
    building_height: 6,7 m
    t: 0,175 m
    l: 3,63 m
    g_wall: 3 kN/m²
    l_f2: 4,3 m
    n_Gk: 76,27 kN/m
    n_Qk: 18,81 kN/m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 2,00 m
    slenderness: 11,4
    Phi_1.head: 0,900
    n_Ed.head: 131,2 kN/m
    n_Rd.head: 499,3 kN/m
    compression.head: 0,26
    Phi_2: 0,707
    n_Ed.mid: 136,6 kN/m
    n_Rd.mid: 392,2 kN/m
    compression.mid: 0,35
    Phi_1.foot: 0,900
    n_Ed.foot: 142,0 kN/m
    n_Rd.foot: 499,3 kN/m
    compression.foot: 0,28
    verdict: pass
- id: '310'
  title: Kelleraußenwand
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    slab: concrete
    h: 2,4 m
    l_f: 4,3 m
    q_k: 2,7 kN/m²
    building_height: 6,7 m
    t: 0,3 m
    a: 0,3 m
    l: 6,1 m
    b_c: 6,1 m
    h_e: 2,35 m
    g_wall: 5,7 kN/m²
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 45,32 kN/m
    n_Qk: 11,67 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    n_Ed.head: 78,7 kN/m
    compression.head: 0,09
    n_Ed.mid: 87,9 kN/m
    compression.mid: 0,11
    n_Ed.foot: 97,2 kN/m
    compression.foot: 0,11
    beta: '20'
    n_Ed_min: 52,3 kN/m
    n_required: 18,8 kN/m
    n_Ed_max: 88,1 kN/m
    n_Rd_max: 340,0 kN/m
    verdict: pass
