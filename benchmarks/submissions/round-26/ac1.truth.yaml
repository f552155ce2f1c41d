project: Stadtvilla am Obstgarten
positions:
- id: M.1
  title: Traufwand Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,9 m
    slab: concrete
    q_k: 1 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: true
    masonry: PP 4 / DM
    density_class: 0.55
    t: 0,3 m
    a: 0,2 m
    h: 2,55 m
    l: 3,4 m
    l_f: 5,1 m
    g_wall: 2,3 kN/m²
    w_k: 0,78 kN/m²
    n_Gk: 19,1 kN/m
    n_Qk: 2,6 kN/m
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,55 m
    slenderness: 8,5
    Phi_1.head: 0,222
    Phi_1.foot: 0,500
    Phi_2: 0,487
    n_Ed.head: 29,7 kN/m
    n_Rd.head: 113,2 kN/m
    n_Ed.mid: 33,6 kN/m
    n_Rd.mid: 248,5 kN/m
    n_Ed.foot: 37,6 kN/m
    n_Rd.foot: 255,0 kN/m
    w_Ed: 1,17 kN/m²
    n_wind_min: 7,4 kN/m
    n_G.mid: 22,0 kN/m
    verdict: pass
- id: M.2
  title: Traufwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,9 m
    slab: concrete
    q_k: 2,7 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: PP 4 / DM
    density_class: 0.55
    t: 0,3 m
    a: 0,2 m
    h: 2,7 m
    l: 3,4 m
    l_f: 5,1 m
    g_wall: 2,3 kN/m²
    w_k: 0,78 kN/m²
    n_Gk: 38,4 kN/m
    n_Qk: 8,1 kN/m
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 9,0
    Phi_1.head: 0,500
    Phi_2: 0,761
    n_Ed.head: 64,0 kN/m
    n_Rd.head: 255,0 kN/m
    n_Ed.mid: 68,2 kN/m
    n_Rd.mid: 388,1 kN/m
    n_Ed.foot: 72,4 kN/m
    n_Rd.foot: 255,0 kN/m
    w_Ed: 1,17 kN/m²
    n_wind_min: 8,4 kN/m
    n_G.mid: 41,5 kN/m
    verdict: pass
- id: M.3
  title: Längswand innen, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,9 m
    slab: concrete
    q_k: 2,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 12 / DM
    t: 0,15 m
    h: 2,7 m
    l: 4,2 m
    l_f: 5,1 m
    g_wall: 2,8 kN/m²
    n_Gk: 73,6 kN/m
    n_Qk: 19,9 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 13,5
    Phi_1.head: 0,900
    Phi_2: 0,650
    n_Ed.head: 129,2 kN/m
    n_Rd.head: 535,5 kN/m
    n_Ed.mid: 134,3 kN/m
    n_Rd.mid: 386,5 kN/m
    n_Ed.foot: 139,4 kN/m
    n_Rd.foot: 535,5 kN/m
    verdict: pass
- id: M.4
  title: Wandstück neben Küchentür
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 8,9 m
    slab: concrete
    q_k: 2,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 12 / DM
    t: 0,175 m
    h: 2,7 m
    l: 1,25 m
    l_f: 5,1 m
    g_wall: 3,3 kN/m²
    n_Gk: 117,8 kN/m
    n_Qk: 31,8 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_1.head: 0,900
    Phi_2: 0,703
    n_Ed.head: 179,7 kN/m
    n_Rd.head: 624,8 kN/m
    n_Ed.mid: 185,7 kN/m
    n_Rd.mid: 487,8 kN/m
    n_Ed.foot: 191,8 kN/m
    n_Rd.foot: 624,8 kN/m
    verdict: pass
