project: Gemeindehaus
positions:
- id: EG.W1
  title: Fassade West
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: HLzB 8-0,9 / NM IIa
    building_height: 9,2 m
    q_k: 2,7 kN/m²
    t: 0,365 m
    a: 0,25 m
    h: 2,75 m
    l: 2,6 m
    l_f: 5,8 m
    g_wall: 3,9 kN/m²
    w_k: 0,95 kN/m²
    n_Gk: 55,10 kN/m
    n_Qk: 16,80 kN/m
  claimed:
    n_Ed.head: 99,6 kN/m
    n_Rd.head: 510,9 kN/m
    compression.head: 19 %
    n_Ed.mid: 106,8 kN/m
    n_Rd.mid: 419,3 kN/m
    compression.mid: 25 %
    n_Ed.foot: 114,1 kN/m
    n_Rd.foot: 510,9 kN/m
    compression.foot: 22 %
    n_wind_min: 8,4 kN/m
    wind_min_load: 14 %
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 1,00
    h_ef: 2,75 m
    slenderness: 7,5
    Phi_1.head: 0,633
    Phi_1.foot: 0,633
    Phi_2: 0,520
    verdict: pass
- id: EG.W2
  title: Längswand innen
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: HLzB 12-1,2 / NM IIa
    building_height: 9,2 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,75 m
    l: 5,1 m
    l_f: 5,8 m
    l_f2: 4,5 m
    g_wall: 3,6 kN/m²
    n_Gk: 103,90 kN/m
    n_Qk: 35,20 kN/m
  claimed:
    n_Ed.head: 193,1 kN/m
    n_Rd.head: 612,0 kN/m
    compression.head: 32 %
    n_Ed.mid: 199,7 kN/m
    n_Rd.mid: 498,5 kN/m
    compression.mid: 40 %
    n_Ed.foot: 206,4 kN/m
    n_Rd.foot: 612,0 kN/m
    compression.foot: 34 %
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,3
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,733
    verdict: pass
- id: EG.P1
  title: Pfeiler Foyer
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: Mz 20-1,8 / NM III
    building_height: 9,2 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,75 m
    l: 0,365 m
    l_f: 5,8 m
    l_f2: 4,5 m
    g_wall: 4,7 kN/m²
    n_Gk: 356,16 kN/m
    n_Qk: 136,99 kN/m
  claimed:
    compression.head: 62 %
    compression.mid: 77 %
    compression.foot: 63 %
    f_k: 9,1 N/mm²
    f_d: 5,16 N/mm²
    rho_2: 0,90
    h_ef: 2,48 m
    slenderness: 10,3
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,733
    verdict: pass
- id: EG.A1
  title: Trägerauflager Foyer
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    building_height: 9,2 m
    t: 0,24 m
    h: 2,75 m
    l: 3,2 m
    l_1: 0,25 m
    t_1: 0,24 m
    a_1: 0,5 m
    h_c: 2,4 m
    beam_direction: across
    F_Gk: 65 kN
    F_Qk: 25 kN
    g_wall: 3,6 kN/m²
    n_Gk: 34,00 kN/m
    n_Qk: 8,50 kN/m
  claimed:
    N_Edc: 125,3 kN
    N_Rdc: 170,0 kN
    pressure: 74 %
    n_Edm: 153,0 kN/m
    n_Rdm: 479,8 kN/m
    mid_height: 32 %
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    A_b: 0,060 m²
    beta: 1,00
    l_efm: 1,44 m
    Phi_2: 0,706
    verdict: pass
