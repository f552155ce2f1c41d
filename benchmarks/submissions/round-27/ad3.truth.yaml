project: Umbau Siedlungshaus, 2. Nachtrag
positions:
- id: N2
  title: Auflager des Abfangträgers
  member: bearing
  method: ec6-general@2012
  inputs:
    building_height: 7,5 m
    masonry: Mz 12 / NM IIa
    t: 0,24 m
    h: 2,7 m
    l: 3,2 m
    l_1: 0,18 m
    t_1: 0,24 m
    a_1: 0,6 m
    h_c: 2,4 m
    beam_direction: across
    F_Gk: 55,2 kN
    F_Qk: 20,7 kN
    g_wall: 4,8 kN/m²
    n_Gk: 22 kN/m
    n_Qk: 6 kN/m
  claimed:
    N_Edc: 105,6 kN
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    A_b: 432 cm²
    l_efm: 1,47 m
    beta: 1,38
    N_Rdc: 202,0 kN
    pressure: 52 %
    n_Edm: 120,1 kN/m
    n_Rdm: 580 kN/m
    Phi_2: 0,71
    verdict: pass
- id: N3
  title: Neuer Pfeiler
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 7,5 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    q_k: 2,3 kN/m²
    masonry: Mz 20 / NM IIa
    t: 0,24 m
    h: 2,7 m
    l: 0,49 m
    l_f: 4,4 m
    g_wall: 4,8 kN/m²
    n_Gk: 141,2245 kN/m
    n_Qk: 50,4082 kN/m
  claimed:
    f_k: 8,1 N/mm²
    f_d: 4,59 N/mm²
    h_ef: 2,43 m
    rho_2: 0,90
    slenderness: 10,1
    Phi_2: 0,74
    Phi_1.head: 0,90
    compression.mid: 0,25
    compression.head: 0,19
    compression.foot: 0,21
    verdict: pass
- id: N4
  title: Außenwand des Anbaus
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 7,5 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    q_k: 2,3 kN/m²
    masonry: HLzB 8 / LM 21
    t: 0,365 m
    a: 0,245 m
    h: 2,7 m
    l: 2,6 m
    l_f: 4,4 m
    g_wall: 3,6 kN/m²
    n_Gk: 31,5 kN/m
    n_Qk: 8,2 kN/m
  claimed:
    f_k: 2,5 N/mm²
    f_d: 1,42 N/mm²
    Phi_1.foot: 0,604
    n_Rd.foot: 312,4 kN/m
    n_Ed.head: 54,8 kN/m
    n_Ed.foot: 67,9 kN/m
    h_ef: 2,70 m
    Phi_2: 0,510
    n_Rd.mid: 263,9 kN/m
    n_Ed.mid: 61,4 kN/m
    verdict: pass
- id: N5
  title: Kellerwand des Anbaus
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12 / NM IIa
    t: 0,365 m
    h: 2,3 m
    l: 4 m
    b_c: 4 m
    h_e: 2,1 m
    gamma_e: 20 kN/m³
    q_surface: 10 kN/m²
    g_wall: 4,9 kN/m²
    n_Gk: 52 kN/m
    n_Qk: 13,3 kN/m
  claimed:
    beta: 25,2
    n_required: 22,0 kN/m
    n_Ed_min: 58,1 kN/m
    n_Ed_max: 98,4 kN/m
    n_Rd_max: 344,7 kN/m
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    verdict: pass
