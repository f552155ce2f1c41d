project: Doppelhaushälfte mit Keller
positions:
- id: '4.1'
  title: Traufwand Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t: 0.3000 m
    h: 2.5500 m
    l: 3.5000 m
    n_Gk: 12.2000 kN/m
    n_Qk: 4.4000 kN/m
    g_wall: 2.3500 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 8.9000 m
    l_f: 4.4000 m
    q_k: 1.5000 kN/m²
    a: 0.2000 m
    w_k: 0.7200 kN/m²
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,5
    Phi_1.head: 0,222
    Phi_1.foot: 0,578
    Phi_2: 0,487
    n_Ed.head: 23,1 kN/m
    n_Ed.mid: 27,1 kN/m
    n_Ed.foot: 31,2 kN/m
    n_Rd.head: 113 kN/m
    n_Rd.mid: 248 kN/m
    n_Rd.foot: 295 kN/m
    compression.head: 0,20
    compression.mid: 0,11
    compression.foot: 0,11
    n_wind_min: 6,9 kN/m
    verdict: pass
- id: '4.2'
  title: Traufwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t: 0.3000 m
    h: 2.7000 m
    l: 2.2500 m
    n_Gk: 28.3000 kN/m
    n_Qk: 9.6000 kN/m
    g_wall: 2.3500 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8.9000 m
    l_f: 4.4000 m
    q_k: 2.7000 kN/m²
    a: 0.2000 m
    w_k: 0.7200 kN/m²
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 9,0
    Phi_1.head: 0,578
    Phi_1.foot: 0,578
    Phi_2: 0,761
    n_Ed.head: 52,6 kN/m
    n_Ed.mid: 56,9 kN/m
    n_Ed.foot: 61,2 kN/m
    n_Rd.head: 295 kN/m
    n_Rd.mid: 388 kN/m
    n_Rd.foot: 295 kN/m
    compression.head: 0,18
    compression.mid: 0,15
    compression.foot: 0,21
    n_wind_min: 7,7 kN/m
    verdict: pass
- id: '4.3'
  title: Mittelwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 0.1750 m
    h: 2.7000 m
    l: 3.0000 m
    n_Gk: 77.5000 kN/m
    n_Qk: 26.2000 kN/m
    g_wall: 2.8000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.9000 m
    l_f: 4.4000 m
    q_k: 2.7000 kN/m²
    l_f2: 4.4000 m
  claimed:
    f_k: 5,6 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,703
    n_Ed.head: 143,9 kN/m
    n_Ed.mid: 149,0 kN/m
    n_Ed.foot: 154,1 kN/m
    n_Rd.head: 500 kN/m
    n_Rd.mid: 390 kN/m
    n_Rd.foot: 500 kN/m
    compression.head: 0,29
    compression.mid: 0,38
    compression.foot: 0,31
    verdict: pass
- id: '4.4'
  title: Kelleraußenwand Traufseite
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0.3000 m
    h: 2.4500 m
    l: 5.2000 m
    n_Gk: 44.7000 kN/m
    n_Qk: 14.8000 kN/m
    g_wall: 5.7000 kN/m²
    h_e: 2.4500 m
    b_c: 5.2000 m
    gamma_e: 20.0000 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    n_G1: 51,7 kN/m
    n_Ed_max: 92,0 kN/m
    n_Rd_max: 340 kN/m
    n_Ed_min: 66,5 kN/m
    beta: '20'
    n_required: 49,0 kN/m
    verdict: pass
