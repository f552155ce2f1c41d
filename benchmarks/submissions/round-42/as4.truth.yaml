project: Zweifamilienhaus
positions:
- id: '3'
  title: Tragende Innenwand EG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12-1,4 / NM II
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,5 m
    l_f: 4,4 m
    q_k: 2,75 kN/m²
    building_height: 8,1 m
    t: 0,175 m
    l: 3,25 m
    g_wall: 2,8 kN/m²
    l_f2: 4,4 m
    n_Gk: 75,30 kN/m
    n_Qk: 33,80 kN/m
  claimed:
    f_k: 3,7 N/mm²
    f_d: 2,10 N/mm²
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 10,7
    Phi_2: 0,72
    Phi_3.head: 0,90
    n_Ed.head: 152,4 kN/m
    n_Rd.head: 331 kN/m
    n_Ed.mid: 157,1 kN/m
    n_Rd.mid: 265 kN/m
    n_Ed.foot: 161,8 kN/m
    n_Rd.foot: 331 kN/m
    Phi_3.foot: 0,90
    verdict: pass
- id: '4'
  title: Außenwand EG Gartenseite
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12-1,4 / NM II
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,5 m
    l_f: 4,4 m
    q_k: 2,75 kN/m²
    building_height: 8,1 m
    t: 0,24 m
    a: 0,24 m
    l: 2 m
    g_wall: 3,8 kN/m²
    n_Gk: 34,50 kN/m
    n_Qk: 15,00 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    Phi_2: 0,75
    Phi_3.head: 0,87
    n_Ed.head: 69,1 kN/m
    n_Rd.head: 591 kN/m
    n_Ed.mid: 75,5 kN/m
    n_Rd.mid: 509 kN/m
    n_Ed.foot: 81,9 kN/m
    n_Rd.foot: 591 kN/m
    Phi_3.foot: 0,87
    verdict: pass
- id: '5'
  title: Innenpfeiler EG am Durchgang
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20-2,0 / NM III
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,5 m
    l_f: 4,4 m
    q_k: 2,75 kN/m²
    building_height: 8,1 m
    t: 0,24 m
    l: 0,49 m
    g_wall: 5,1 kN/m²
    l_f2: 4,4 m
    n_Gk: 134,49 kN/m
    n_Qk: 71,22 kN/m
  claimed:
    f_k: 7,5 N/mm²
    f_d: 4,25 N/mm²
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    Phi_2: 0,75
    Phi_3.head: 0,90
    n_Ed.head: 288,4 kN/m
    n_Rd.head: 918 kN/m
    n_Ed.mid: 296,9 kN/m
    n_Rd.mid: 765 kN/m
    n_Ed.foot: 305,5 kN/m
    n_Rd.foot: 918 kN/m
    Phi_3.foot: 0,90
    verdict: pass
- id: '6'
  title: Innenwand KG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,25 m
    l_f: 4,4 m
    q_k: 2,75 kN/m²
    building_height: 8,1 m
    t: 0,175 m
    l: 3,25 m
    g_wall: 3,2 kN/m²
    l_f2: 4,4 m
    n_Gk: 114,20 kN/m
    n_Qk: 48,90 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,69 m
    slenderness: 9,7
    Phi_2: 0,75
    Phi_3.head: 0,90
    n_Ed.head: 187,0 kN/m
    n_Rd.head: 446 kN/m
    n_Ed.mid: 191,9 kN/m
    n_Rd.mid: 371 kN/m
    n_Ed.foot: 196,7 kN/m
    n_Rd.foot: 446 kN/m
    Phi_3.foot: 0,90
    verdict: pass
