project: Neubau Pfarrhaus
positions:
- id: '3.1'
  title: Traufwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: PP 4-0,55 / DM
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    t: 0,365 m
    a: 0,245 m
    h: 2,68 m
    l: 3,74 m
    l_f: 5,4 m
    g_wall: 2,6 kN/m²
    w_k: 0,88 kN/m²
    n_Gk: 45,70 kN/m
    n_Qk: 15,70 kN/m
  claimed:
    n_Ed.foot: 94,7 kN/m
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,68 m
    slenderness: 7,3
    Phi_1.foot: 0,470
    Phi_2: 0,511
    n_Rd.foot: 291,6 kN/m
    w_Ed: 1,32 kN/m²
    n_wind_min: 7,5 kN/m
    verdict: pass
- id: '3.2'
  title: Tragende Flurwand
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS P 12-1,8 / DM
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,68 m
    l: 4,12 m
    l_f: 5,4 m
    l_f2: 4,3 m
    g_wall: 3,5 kN/m²
    n_Gk: 100,30 kN/m
    n_Qk: 38,20 kN/m
  claimed:
    n_Ed.foot: 178,4 kN/m
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,01 m
    slenderness: 11,5
    Phi_2: 0,705
    n_Rd.mid: 489,3 kN/m
    verdict: pass
- id: '3.3'
  title: Pfeiler am Essplatz
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS P 20-2,0 / DM
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    t: 0,24 m
    h: 2,68 m
    l: 0,49 m
    l_f: 5,4 m
    l_f2: 4,3 m
    g_wall: 5,1 kN/m²
    n_Gk: 314,69 kN/m
    n_Qk: 126,73 kN/m
  claimed:
    n_Ed.foot: 633,4 kN/m
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    rho_2: 0,90
    h_ef: 2,41 m
    slenderness: 10,1
    Phi_2: 0,739
    n_Rd.mid: 1055,1 kN/m
    verdict: pass
- id: '3.4'
  title: Hofwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: PP 2-0,40 / DM
    building_height: 9,4 m
    q_k: 2,7 kN/m²
    t: 0,365 m
    a: 0,245 m
    h: 2,68 m
    l: 2,24 m
    l_f: 4,3 m
    g_wall: 2,1 kN/m²
    w_k: 0,88 kN/m²
    n_Gk: 35,00 kN/m
    n_Qk: 11,90 kN/m
  claimed:
    n_Ed.foot: 72,7 kN/m
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,68 m
    slenderness: 7,3
    Phi_1.foot: 0,593
    Phi_2: 0,511
    n_Rd.mid: 317,2 kN/m
    w_Ed: 1,32 kN/m²
    n_wind_min: 7,5 kN/m
    verdict: pass
