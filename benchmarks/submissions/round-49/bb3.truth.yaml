project: Betriebsgebäude mit Werkstatt
positions:
- id: '3.1'
  title: Trägerauflager Achse B/2
  member: bearing
  method: ec6-general@2015
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0,24 m
    l: 4,25 m
    g_wall: 5,1 kN/m²
    l_1: 0,2 m
    t_1: 0,24 m
    a_1: 0,3 m
    h_c: 2,95 m
    beam_direction: along
    F_Gk: 78,8 kN
    F_Qk: 31 kN
    n_Gk: 42,9 kN/m
    n_Qk: 17,2 kN/m
    building_height: 6,9 m
    h: 3,25 m
  claimed:
    f_k: '10,5 N/mm²'
    f_d: '7,00 N/mm²'
    N_Edc: '152,9 kN'
    A_b: '480 cm²'
    beta: '1,15'
    N_Rdc: '386,4 kN'
    pressure: '40 %'
    l_efm: '1352 mm'
    n_Edm: '209,0 kN/m'
    Phi_2: '0,648'
    n_Rdm: '1089,1 kN/m'
    mid_height: '19 %'
    verdict: pass
- id: '3.2'
  title: Pfeiler Achse B/3
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0,24 m
    l: 0,49 m
    g_wall: 5,1 kN/m²
    l_f: 4,9 m
    l_f2: 4,9 m
    q_k: 2,8 kN/m²
    n_Gk: 334,898 kN/m
    n_Qk: 135,102 kN/m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 6,9 m
    h: 3,25 m
  claimed:
    f_k: '10,5 N/mm²'
    A: '0,1176 m²'
    f_d: '5,95 N/mm²'
    rho_2: '0,90'
    h_ef: '2925 mm'
    slenderness: '12,2'
    Phi_1.head: '0,900'
    compression.head: '51 %'
    Phi_2: '0,687'
    compression.mid: '68 %'
    Phi_1.foot: '0,900'
    compression.foot: '53 %'
    verdict: pass
- id: '3.3'
  title: Außenwand Achse A
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 0,175 m
    a: 0,175 m
    l: 6,24 m
    g_wall: 2,8 kN/m²
    l_f: 4,9 m
    q_k: 2,8 kN/m²
    w_k: 0,85 kN/m²
    n_Gk: 24,4 kN/m
    n_Qk: 8,4 kN/m
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 6,9 m
    h: 3,25 m
  claimed:
    f_k: '5,6 N/mm²'
    f_d: '3,17 N/mm²'
    rho_2: '0,75'
    h_ef: '2438 mm'
    slenderness: '13,9'
    Phi_1.head: '0,783'
    n_Ed.head: '45,5 kN/m'
    n_Rd.head: '435,0 kN/m'
    compression.head: '10 %'
    Phi_2: '0,637'
    n_Ed.mid: '51,7 kN/m'
    n_Rd.mid: '353,5 kN/m'
    compression.mid: '15 %'
    Phi_1.foot: '0,783'
    n_Ed.foot: '57,8 kN/m'
    n_Rd.foot: '435,0 kN/m'
    compression.foot: '13 %'
    n_wind_min: '15,4 kN/m'
    n_G.mid: '29,0 kN/m'
    wind_min_load: '53 %'
    verdict: pass
- id: '3.4'
  title: Außenwand Achse C
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 0,3 m
    a: 0,3 m
    l: 3,49 m
    g_wall: 4,5 kN/m²
    l_f: 4,9 m
    q_k: 2,8 kN/m²
    w_k: 0,85 kN/m²
    n_Gk: 24,4 kN/m
    n_Qk: 8,4 kN/m
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 6,9 m
    h: 3,25 m
  claimed:
    f_k: '5,6 N/mm²'
    f_d: '3,17 N/mm²'
    rho_2: '1,00'
    h_ef: '3250 mm'
    slenderness: '10,8'
    Phi_1.head: '0,783'
    n_Ed.head: '45,5 kN/m'
    n_Rd.head: '745,7 kN/m'
    compression.head: '6 %'
    Phi_2: '0,721'
    n_Ed.mid: '55,4 kN/m'
    n_Rd.mid: '686,3 kN/m'
    compression.mid: '8 %'
    Phi_1.foot: '0,783'
    n_Ed.foot: '65,3 kN/m'
    n_Rd.foot: '745,7 kN/m'
    compression.foot: '9 %'
    n_wind_min: '8,7 kN/m'
    n_G.mid: '31,7 kN/m'
    wind_min_load: '28 %'
    verdict: pass
