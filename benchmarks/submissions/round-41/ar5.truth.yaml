project: Haus mit drei Wohnungen, Birkenhof 5
positions:
- id: AW1
  title: Außenwand Gartenseite EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,8 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    t: 0,365 m
    a: 0,245 m
    h: 2,7 m
    l: 1,99 m
    l_f: 4,75 m
    g_wall: 3,85 kN/m²
    w_k: 0,78 kN/m²
    n_Gk: 37,1 kN/m
    n_Qk: 13,3 kN/m
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 7,4
    n_Ed.head: 70,0 kN/m
    Phi_1.head: 0,54
    n_Rd.head: 437,7 kN/m
    compression.head: 16 %
    n_Ed.mid: 77,1 kN/m
    Phi_2: 0,51
    n_Rd.mid: 411,7 kN/m
    compression.mid: 19 %
    n_Ed.foot: 84,1 kN/m
    Phi_1.foot: 0,54
    n_Rd.foot: 437,7 kN/m
    compression.foot: 19 %
    n_wind_min: 6,8 kN/m
    wind_min_load: 16 %
    verdict: pass
- id: IW1
  title: Tragende Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,7 m
    l: 3,365 m
    l_f: 4,75 m
    l_f2: 4,75 m
    g_wall: 2,75 kN/m²
    n_Gk: 92 kN/m
    n_Qk: 36,2 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    n_Ed.head: 178,5 kN/m
    Phi_1.head: 0,90
    n_Rd.head: 446,3 kN/m
    compression.head: 40 %
    n_Ed.mid: 183,5 kN/m
    Phi_2: 0,70
    n_Rd.mid: 348,4 kN/m
    compression.mid: 53 %
    n_Ed.foot: 188,5 kN/m
    Phi_1.foot: 0,90
    n_Rd.foot: 446,3 kN/m
    compression.foot: 42 %
    verdict: pass
- id: IW2
  title: Innenwand Bad EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    t: 0,115 m
    h: 2,7 m
    l: 2,115 m
    l_f: 4,75 m
    l_f2: 4,75 m
    g_wall: 1,9 kN/m²
    n_Gk: 89,7 kN/m
    n_Qk: 36,2 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    n_Ed.head: 175,4 kN/m
    Phi_1.head: 0,90
    n_Rd.head: 293,3 kN/m
    compression.head: 60 %
    n_Ed.mid: 178,9 kN/m
    Phi_2: 0,70
    n_Rd.mid: 229,0 kN/m
    compression.mid: 78 %
    n_Ed.foot: 182,3 kN/m
    Phi_1.foot: 0,90
    n_Rd.foot: 293,3 kN/m
    compression.foot: 62 %
    verdict: pass
- id: PF1
  title: Pfeiler unter dem Unterzug EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 20-1,8 / NM III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,7 m
    l: 0,49 m
    l_f: 4,75 m
    l_f2: 4,75 m
    g_wall: 4,7 kN/m²
    n_Gk: 609,184 kN/m
    n_Qk: 228,367 kN/m
  claimed:
    f_k: 9,1 N/mm²
    f_d: 5,16 N/mm²
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,1
    Phi_1.head: 0,90
    compression.head: 61 %
    Phi_2: 0,74
    compression.mid: 75 %
    Phi_1.foot: 0,90
    compression.foot: 62 %
    verdict: pass
