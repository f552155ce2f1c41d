project: Studentenwohnheim
positions:
- id: A1
  title: Außenwand Süd EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 2,55 m
    l: 2,1 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 13,2 m
    q_k: 2,3 kN/m²
    top_storey: false
    a: 175 mm
    l_f: 5 m
    w_k: 0,96 kN/m²
    n_Gk: 77 kN/m
    n_Qk: 18 kN/m
    g_wall: 3,5 kN/m²
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 10,93
    Phi_1.head: 0,767
    Phi_1.foot: 0,767
    Phi_2: 0,719
    n_Ed.head: 131 kN/m
    n_Rd.head: 532 kN/m
    compression.head: 0,25
    n_Ed.mid: 137 kN/m
    n_Rd.mid: 499 kN/m
    compression.mid: 0,27
    n_Ed.foot: 143 kN/m
    n_Rd.foot: 532 kN/m
    compression.foot: 0,27
    w_Ed: 1,44 kN/m²
    n_wind_min: 10,5 kN/m
    n_G.mid: 81,5 kN/m
    wind_min_load: 0,13
    verdict: pass
- id: A2
  title: Außenwand Nord EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 2,55 m
    l: 1,35 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 13,2 m
    q_k: 2,3 kN/m²
    top_storey: false
    a: 175 mm
    l_f: 4,2 m
    w_k: 0,96 kN/m²
    n_Gk: 64,1 kN/m
    n_Qk: 13,4 kN/m
    g_wall: 3,5 kN/m²
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 10,93
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,719
    n_Ed.head: 87 kN/m
    n_Rd.head: 625 kN/m
    compression.head: 0,14
    n_Ed.mid: 93 kN/m
    n_Rd.mid: 499 kN/m
    compression.mid: 0,19
    n_Ed.foot: 99 kN/m
    n_Rd.foot: 625 kN/m
    compression.foot: 0,16
    w_Ed: 1,44 kN/m²
    n_wind_min: 10,5 kN/m
    n_G.mid: 68,6 kN/m
    wind_min_load: 0,15
    verdict: pass
- id: I1
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 240 mm
    h: 2,55 m
    l: 4,8 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 13,2 m
    q_k: 2,3 kN/m²
    l_f: 5 m
    l_f2: 4,2 m
    n_Gk: 179,6 kN/m
    n_Qk: 53,2 kN/m
    g_wall: 5,1 kN/m²
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,56
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,749
    n_Ed.head: 322 kN/m
    n_Rd.head: 1285 kN/m
    compression.head: 0,25
    n_Ed.mid: 331 kN/m
    n_Rd.mid: 1070 kN/m
    compression.mid: 0,31
    n_Ed.foot: 340 kN/m
    n_Rd.foot: 1285 kN/m
    compression.foot: 0,26
    verdict: pass
- id: I2
  title: Innenwand 2. OG
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 115 mm
    h: 2,55 m
    l: 4,8 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 13,2 m
    q_k: 2,3 kN/m²
    l_f: 5 m
    l_f2: 4,2 m
    n_Gk: 80,1 kN/m
    n_Qk: 26,6 kN/m
    g_wall: 2,4 kN/m²
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 16,63
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,832
    n_Ed.head: 148 kN/m
    n_Rd.head: 411 kN/m
    compression.head: 0,36
    n_Ed.mid: 152 kN/m
    n_Rd.mid: 379 kN/m
    compression.mid: 0,40
    n_Ed.foot: 156 kN/m
    n_Rd.foot: 411 kN/m
    compression.foot: 0,38
    verdict: pass
