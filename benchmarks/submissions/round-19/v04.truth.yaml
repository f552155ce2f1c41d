project: Wohn- und Werkstatthaus Kirchsteig
positions:
- id: "3.1"
  title: "Hofwand, Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,8 / NM IIa
    t: 0.3 m
    a: 0.2 m
    l: 2.1 m
    l_f: 4.6 m
    g_wall: 3.1 kN/m²
    w_k: 0.72 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 7.2 m
    slab: timber
    q_k: 2 kN/m²
    h: 2.65 m
    n_Gk: 21.84 kN/m
    n_Qk: 9.1 kN/m
  claimed:
    n_Ed.foot: "54,22 kN/m"
    f_k: "3,9 N/mm²"
    f_d: "2,210 N/mm²"
    rho_2: "1,00"
    h_ef: "2,650 m"
    slenderness: "8,833"
    Phi_1.head: "0,556"
    Phi_1.foot: "0,556"
    Phi_2: "0,481"
    n_Rd.mid: "318,79 kN/m"
    n_wind_min: "7,44 kN/m"
    n_G.mid: "25,95 kN/m"
    verdict: pass
- id: "3.2"
  title: "Längswand innen, Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0.1750 m
    l: 3.4 m
    l_f: 4.6 m
    l_f2: 4.6 m
    g_wall: 2.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 7.2 m
    slab: timber
    q_k: 2 kN/m²
    h: 2.65 m
    n_Gk: 25.88 kN/m
    n_Qk: 16.8 kN/m
  claimed:
    n_Ed.foot: "70,16 kN/m"
    f_k: "5,0 N/mm²"
    f_d: "2,833 N/mm²"
    rho_2: "0,75"
    h_ef: "1,988 m"
    slenderness: "11,357"
    Phi_1.head: "0,900"
    Phi_1.foot: "0,900"
    Phi_2: "0,708"
    n_Rd.mid: "351,11 kN/m"
    verdict: pass
- id: "3.3"
  title: "Auflager der Mittelpfette"
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    t: 0.24 m
    h: 2.65 m
    l: 3 m
    l_1: 0.18 m
    t_1: 0.24 m
    a_1: 0.45 m
    h_c: 2.4 m
    beam_direction: across
    F_Gk: 31.2 kN
    F_Qk: 23.4 kN
    g_wall: 4.8 kN/m²
    n_Gk: 2.5 kN/m
    n_Qk: 0 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,400 N/mm²"
    N_Edc: "77,22 kN"
    beta: "1,25"
    N_Rdc: "183,60 kN"
    pressure: "0,421"
    l_efm: "1,323 m"
    n_Edm: "71,15 kN/m"
    Phi_2: "0,716"
    n_Rdm: "584,17 kN/m"
    mid_height: "0,122"
    verdict: pass
- id: "3.4"
  title: "Werkstattwand, Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    t: 0.24 m
    l: 1.5 m
    l_f: 4.6 m
    l_f2: 4.6 m
    g_wall: 4.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 7.2 m
    slab: timber
    q_k: 2 kN/m²
    h: 2.65 m
    n_Gk: 31.18 kN/m
    n_Qk: 16.8 kN/m
  claimed:
    n_Ed.foot: "70,97 kN/m"
    f_k: "6,0 N/mm²"
    f_d: "3,400 N/mm²"
    rho_2: "1,00"
    h_ef: "2,650 m"
    slenderness: "11,042"
    Phi_1.head: "0,900"
    Phi_1.foot: "0,900"
    Phi_2: "0,716"
    n_Rd.mid: "584,17 kN/m"
    verdict: pass
