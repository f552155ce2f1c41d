project: Bürohaus Gewerbering 4
positions:
- id: 'M10'
  title: Wand Achse 1
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 6 / DM
    density_class: 0.65
    t: 0.3 m
    a: 0.22 m
    l: 2.9 m
    l_f: 4.75 m
    g_wall: 2.6 kN/m²
    w_k: 0.98 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11.0 m
    q_k: 3.8 kN/m²
    h: 2.75 m
    n_Gk: 39.08 kN/m
    n_Qk: 15.62 kN/m
  claimed:
    f_k: '4,10 MN/m²'
    f_d: '2,32 MN/m²'
    rho_2: '1,00'
    h_ef: '2,75 m'
    slenderness: '9,17'
    Phi_1.head: '0,593'
    Phi_2: '0,531'
    Phi_1.foot: '0,593'
    n_Ed.head: '76,2 kN/m'
    n_Ed.mid: '81,0 kN/m'
    n_Ed.foot: '85,8 kN/m'
    n_Rd.head: '413,2 kN/m'
    n_Rd.mid: '370,0 kN/m'
    n_Rd.foot: '413,2 kN/m'
    compression.head: '18,4 %'
    compression.mid: '21,9 %'
    compression.foot: '20,8 %'
    n_wind_min: '9,9 kN/m'
    n_G.mid: '42,7 kN/m'
    verdict: pass
- id: 'M11'
  title: Wand Achse 2
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 20 / NM IIa
    density_class: 1.8
    t: 0.24 m
    l: 4.4 m
    l_f: 5.5 m
    l_f2: 4.75 m
    g_wall: 4.7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 11.0 m
    q_k: 3.8 kN/m²
    h: 2.75 m
    n_Gk: 111.82 kN/m
    n_Qk: 53.1 kN/m
  claimed:
    f_k: '8,10 MN/m²'
    f_d: '4,59 MN/m²'
    rho_2: '0,90'
    h_ef: '2,48 m'
    slenderness: '10,31'
    Phi_1.head: '0,900'
    Phi_2: '0,733'
    Phi_1.foot: '0,900'
    n_Ed.head: '230,6 kN/m'
    n_Ed.mid: '239,3 kN/m'
    n_Ed.foot: '248,1 kN/m'
    n_Rd.head: '991,4 kN/m'
    n_Rd.mid: '807,5 kN/m'
    n_Rd.foot: '991,4 kN/m'
    compression.head: '23,3 %'
    compression.mid: '29,6 %'
    compression.foot: '25,0 %'
    verdict: pass
- id: 'M12'
  title: Wand Achse 3
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 6 / DM
    density_class: 0.65
    t: 0.3 m
    a: 0.13 m
    l: 3.3 m
    l_f: 5.5 m
    g_wall: 2.6 kN/m²
    w_k: 0.98 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 11.0 m
    q_k: 3.8 kN/m²
    h: 2.75 m
    n_Gk: 45.3 kN/m
    n_Qk: 19.2 kN/m
  claimed:
    f_k: '4,10 MN/m²'
    f_d: '2,32 MN/m²'
    rho_2: '1,00'
    h_ef: '2,75 m'
    slenderness: '9,17'
    Phi_1.head: '0,296'
    Phi_2: '0,276'
    Phi_1.foot: '0,296'
    n_Ed.head: '90,0 kN/m'
    n_Ed.mid: '94,8 kN/m'
    n_Ed.foot: '99,6 kN/m'
    n_Rd.head: '206,4 kN/m'
    n_Rd.mid: '192,3 kN/m'
    n_Rd.foot: '206,4 kN/m'
    compression.head: '43,6 %'
    compression.mid: '49,3 %'
    compression.foot: '48,3 %'
    n_wind_min: '17,3 kN/m'
    n_G.mid: '48,9 kN/m'
    verdict: pass
- id: 'M13'
  title: Auflager Träger T01
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: HLzB 12 / NM IIa
    t: 0.24 m
    h: 2.75 m
    l: 3.0 m
    l_1: 0.25 m
    t_1: 0.24 m
    a_1: 0.6 m
    h_c: 2.45 m
    beam_direction: across
    F_Gk: 61.6 kN
    F_Qk: 33.6 kN
    n_Gk: 18.0 kN/m
    n_Qk: 5.0 kN/m
    g_wall: 3.7 kN/m²
  claimed:
    f_k: '6,00 MN/m²'
    f_d: '3,40 MN/m²'
    A_b: '0,060 m²'
    beta: '1,00'
    N_Edc: '133,6 kN'
    N_Rdc: '204,0 kN'
    pressure: '65,5 %'
    l_efm: '1,56 m'
    Phi_2: '0,706'
    n_Edm: '125,2 kN/m'
    n_Rdm: '575,8 kN/m'
    mid_height: '21,7 %'
    verdict: pass
