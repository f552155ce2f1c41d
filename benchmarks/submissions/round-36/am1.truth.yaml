project: Zweifamilienhaus am Obstanger
positions:
- id: '4.1'
  title: Traufwand Gartenseite, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,8 / LM 21
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8.4 m
    t: 0.365 m
    a: 0.245 m
    h: 2.635 m
    l: 3.24 m
    l_f: 4.85 m
    q_k: 2.7 kN/m²
    g_wall: 3.6 kN/m²
    w_k: 0.88 kN/m²
    n_Gk: 41.58 kN/m
    n_Qk: 12.94 kN/m
  claimed:
    n_Ed.head: 75,5 kN/m
    n_Ed.mid: 81,9 kN/m
    n_Ed.foot: 88,3 kN/m
    f_k: 2,5 N/mm²
    f_d: 1,42 N/mm²
    rho_2: 1,00
    h_ef: 2,64 m
    slenderness: 7,2
    Phi_1.foot: 0,53
    Phi_1.head: 0,53
    Phi_2: 0,51
    n_Rd.head: 274,7 kN/m
    compression.head: 0,28
    n_Rd.mid: 264,3 kN/m
    compression.mid: 0,31
    n_Rd.foot: 274,7 kN/m
    compression.foot: 0,32
    n_wind_min: 7,3 kN/m
    n_G.mid: 46,3 kN/m
    verdict: pass
- id: '4.2'
  title: Mittelwand, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.4 m
    t: 0.175 m
    h: 2.635 m
    l: 4.115 m
    l_f: 4.85 m
    q_k: 2.7 kN/m²
    g_wall: 2.8 kN/m²
    n_Gk: 79.16 kN/m
    n_Qk: 29.82 kN/m
  claimed:
    n_Ed.head: 106,0 kN/m
    n_Ed.mid: 111,0 kN/m
    n_Ed.foot: 116,0 kN/m
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,98 m
    slenderness: 11,3
    Phi_1.foot: 0,90
    Phi_1.head: 0,90
    Phi_2: 0,71
    n_Rd.head: 445,7 kN/m
    compression.head: 0,24
    n_Rd.mid: 351,6 kN/m
    compression.mid: 0,32
    n_Rd.foot: 445,7 kN/m
    compression.foot: 0,26
    verdict: pass
- id: '4.3'
  title: Traufwand Straßenseite, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,8 / LM 21
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8.4 m
    t: 0.3 m
    a: 0.2 m
    h: 2.635 m
    l: 1.865 m
    l_f: 3.9 m
    q_k: 2.7 kN/m²
    g_wall: 3 kN/m²
    w_k: 0.88 kN/m²
    n_Gk: 32.22 kN/m
    n_Qk: 11.02 kN/m
  claimed:
    n_Ed.head: 60,0 kN/m
    n_Ed.mid: 65,4 kN/m
    n_Ed.foot: 70,7 kN/m
    f_k: 2,5 N/mm²
    f_d: 1,42 N/mm²
    rho_2: 1,00
    h_ef: 2,64 m
    slenderness: 8,8
    Phi_1.foot: 0,60
    Phi_1.head: 0,60
    Phi_2: 0,77
    n_Rd.head: 255,6 kN/m
    compression.head: 0,23
    n_Rd.mid: 328,0 kN/m
    compression.mid: 0,20
    n_Rd.foot: 255,6 kN/m
    compression.foot: 0,28
    n_wind_min: 9,0 kN/m
    n_G.mid: 36,2 kN/m
    verdict: pass
- id: '4.4'
  title: Innenpfeiler Wohnen/Essen, EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 20-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.4 m
    t: 0.24 m
    h: 2.635 m
    l: 0.99 m
    l_f: 4.85 m
    q_k: 2.7 kN/m²
    g_wall: 4.7 kN/m²
    n_Gk: 144.80 kN/m
    n_Qk: 53.68 kN/m
  claimed:
    n_Ed.head: 276,0 kN/m
    n_Ed.mid: 284,4 kN/m
    n_Ed.foot: 292,7 kN/m
    f_k: 8,1 N/mm²
    f_d: 4,59 N/mm²
    rho_2: 0,90
    h_ef: 2,37 m
    slenderness: 9,9
    Phi_1.foot: 0,90
    Phi_1.head: 0,90
    Phi_2: 0,74
    n_Rd.head: 991,4 kN/m
    compression.head: 0,28
    n_Rd.mid: 815,2 kN/m
    compression.mid: 0,35
    n_Rd.foot: 991,4 kN/m
    compression.foot: 0,30
    verdict: pass
