project: Bungalow mit Keller
positions:
- id: M01
  title: Aussenwand EG Nord
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: Hbl 4-0,8 / NM IIa
    t: 0.3000 m
    h: 2.5000 m
    l: 3.7500 m
    n_Gk: 17.3000 kN/m
    n_Qk: 7.0000 kN/m
    g_wall: 3.3000 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 6.4000 m
    l_f: 5.5000 m
    q_k: 1.5000 kN/m²
    a: 0.3000 m
  claimed:
    f_k: 2,40 N/mm²
    zeta: 0,85
    f_d: 1,36 N/mm²
    rho_2: 1,00
    h_ef: 2,50 m
    slenderness: 8,33
    Phi_1.head: 0,333
    Phi_1.foot: 0,683
    Phi_2: 0,774
    n_Ed.head: 33,9 kN/m
    n_Ed.mid: 39,4 kN/m
    n_Ed.foot: 45,0 kN/m
    n_Rd.head: 135,9 kN/m
    n_Rd.mid: 315,6 kN/m
    n_Rd.foot: 278,8 kN/m
    compression.head: 24,9 %
    compression.mid: 12,5 %
    compression.foot: 16,1 %
    verdict: pass
- id: M02
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: V 6-1,2 / NM IIa
    t: 0.1750 m
    h: 2.5000 m
    l: 2.5000 m
    n_Gk: 41.3000 kN/m
    n_Qk: 10.3000 kN/m
    g_wall: 2.7000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: true
    building_height: 6.4000 m
    l_f: 5.5000 m
    q_k: 1.5000 kN/m²
    l_f2: 5.5000 m
  claimed:
    f_k: 3,70 N/mm²
    zeta: 1,00
    f_d: 2,47 N/mm²
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 10,71
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,724
    n_Ed.head: 71,2 kN/m
    n_Ed.mid: 75,8 kN/m
    n_Ed.foot: 80,3 kN/m
    n_Rd.head: 388,5 kN/m
    n_Rd.mid: 312,4 kN/m
    n_Rd.foot: 388,5 kN/m
    compression.head: 18,3 %
    compression.mid: 24,3 %
    compression.foot: 20,7 %
    verdict: pass
- id: M03
  title: Innenwand KG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0.1750 m
    h: 2.3500 m
    l: 2.5000 m
    n_Gk: 92.8000 kN/m
    n_Qk: 28.9000 kN/m
    g_wall: 3.4000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 6.4000 m
    l_f: 5.5000 m
    q_k: 2.7000 kN/m²
    l_f2: 5.5000 m
  claimed:
    f_k: 6,00 N/mm²
    zeta: 0,85
    f_d: 3,40 N/mm²
    rho_2: 0,75
    h_ef: 1,76 m
    slenderness: 10,07
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,738
    n_Ed.head: 168,6 kN/m
    n_Ed.mid: 174,0 kN/m
    n_Ed.foot: 179,4 kN/m
    n_Rd.head: 535,5 kN/m
    n_Rd.mid: 439,4 kN/m
    n_Rd.foot: 535,5 kN/m
    compression.head: 31,5 %
    compression.mid: 39,6 %
    compression.foot: 33,5 %
    verdict: pass
- id: M04
  title: Kelleraussenwand Nord
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0.3650 m
    h: 2.3500 m
    l: 4.0000 m
    n_Gk: 39.0000 kN/m
    n_Qk: 13.5000 kN/m
    g_wall: 6.9000 kN/m²
    h_e: 2.3000 m
    b_c: 4.0000 m
    gamma_e: 19.0000 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 6,00 N/mm²
    zeta: 0,85
    f_d: 3,40 N/mm²
    beta: 26,0
    n_Ed_min: 57,3 kN/m
    n_required: 24,9 kN/m
    n_Ed_max: 97,6 kN/m
    n_Rd_max: 413,7 kN/m
    verdict: pass
