project: Einfamilienhaus mit Flachdach
positions:
- id: '3'
  title: Außenwand Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,35 / DM
    t: 365 mm
    h: 2,55 m
    l: 2,25 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 6,6 m
    q_k: 1 kN/m²
    top_storey: true
    a: 250 mm
    l_f: 5,4 m
    w_k: 0,72 kN/m²
    n_Gk: 15,36 kN/m
    n_Qk: 2,16 kN/m
    g_wall: 2 kN/m²
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 6,99
    Phi_1.head: 0,48
    Phi_1.foot: 0,48
    Phi_2: 0,53
    n_Ed.head: 24,0 kN/m
    n_Rd.head: 178,5 kN/m
    compression.head: 0,13
    n_Ed.mid: 27,4 kN/m
    n_Rd.mid: 196,8 kN/m
    compression.mid: 0,14
    n_Ed.foot: 30,9 kN/m
    n_Rd.foot: 178,5 kN/m
    compression.foot: 0,17
    n_G.mid: 17,9 kN/m
    w_Ed: 1,08 kN/m²
    n_wind_min: 5,5 kN/m
    verdict: pass
- id: '4'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,35 / DM
    t: 365 mm
    h: 2,7 m
    l: 2,25 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 6,6 m
    q_k: 2,3 kN/m²
    top_storey: false
    a: 250 mm
    l_f: 5,4 m
    w_k: 0,72 kN/m²
    n_Gk: 34,5 kN/m
    n_Qk: 7,13 kN/m
    g_wall: 2 kN/m²
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 7,40
    Phi_1.head: 0,48
    Phi_1.foot: 0,48
    Phi_2: 0,52
    n_Ed.head: 57,3 kN/m
    n_Rd.head: 178,5 kN/m
    compression.head: 0,32
    n_Ed.mid: 60,9 kN/m
    n_Rd.mid: 194,3 kN/m
    compression.mid: 0,31
    n_Ed.foot: 64,6 kN/m
    n_Rd.foot: 178,5 kN/m
    compression.foot: 0,36
    n_G.mid: 37,2 kN/m
    w_Ed: 1,08 kN/m²
    n_wind_min: 6,1 kN/m
    verdict: pass
- id: '5'
  title: Mittelwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,55 / DM
    t: 175 mm
    h: 2,7 m
    l: 3,5 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 6,6 m
    q_k: 2,3 kN/m²
    l_f: 5,4 m
    l_f2: 3,9 m
    n_Gk: 78,01 kN/m
    n_Qk: 19,59 kN/m
    g_wall: 1,5 kN/m²
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,57
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,70
    n_Ed.head: 134,7 kN/m
    n_Rd.head: 267,8 kN/m
    compression.head: 0,50
    n_Ed.mid: 137,4 kN/m
    n_Rd.mid: 209,1 kN/m
    compression.mid: 0,66
    n_Ed.foot: 140,2 kN/m
    n_Rd.foot: 267,8 kN/m
    compression.foot: 0,52
    verdict: pass
- id: '6'
  title: Pfeiler am Essplatz
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 2,7 m
    l: 0,49 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 6,6 m
    q_k: 2,3 kN/m²
    l_f: 5,4 m
    l_f2: 3,9 m
    n_Gk: 254,7347 kN/m
    n_Qk: 63,9592 kN/m
    g_wall: 3,5 kN/m²
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,57
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,70
    compression.head: 0,70
    compression.mid: 0,91
    compression.foot: 0,72
    verdict: pass
