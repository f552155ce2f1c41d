project: Einfamilienhaus Am Weiher
positions:
- id: IV
  title: Außenwand im Obergeschoß
  member: wall
  method: din1053-100
  inputs:
    building_height: 6,9 m
    slab: concrete
    h: 2,5 m
    wall_type: exterior
    slab_support: end
    top_storey: true
    q_k: 0,75 kN/m²
    masonry: PP 4 / DM
    t: 0,24 m
    a: 0,24 m
    l: 2 m
    l_f: 5,3 m
    g_wall: 1,9 kN/m²
    n_Gk: 17,9 kN/m
    n_Qk: 2 kN/m
  claimed:
    n_Rd.foot: 331 kN/m
    n_Ed.head: 27,2 kN/m
    n_Ed.mid: 30,4 kN/m
    n_Ed.foot: 33,6 kN/m
    f_k: 3,4 N/mm²
    f_d: 1,93 N/mm²
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    Phi_2: 0,753
    n_Rd.mid: 348 kN/m
    Phi_3.head: 0,717
    Phi_3.foot: 0,717
    n_Rd.head: 331 kN/m
    verdict: pass
- id: V
  title: Außenwand im Erdgeschoß
  member: wall
  method: din1053-100
  inputs:
    building_height: 6,9 m
    slab: concrete
    h: 2,5 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    q_k: 2,3 kN/m²
    masonry: PP 4 / DM
    t: 0,24 m
    a: 0,24 m
    l: 2 m
    l_f: 5,3 m
    g_wall: 1,9 kN/m²
    n_Gk: 35,3 kN/m
    n_Qk: 6,7 kN/m
  claimed:
    n_Rd.foot: 331 kN/m
    n_Ed.head: 57,7 kN/m
    n_Ed.mid: 60,9 kN/m
    n_Ed.foot: 64,1 kN/m
    f_k: 3,4 N/mm²
    f_d: 1,93 N/mm²
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    Phi_2: 0,753
    n_Rd.mid: 348 kN/m
    Phi_3.head: 0,717
    Phi_3.foot: 0,717
    n_Rd.head: 331 kN/m
    verdict: pass
- id: VI
  title: Mittelwand im Erdgeschoß
  member: wall
  method: din1053-100
  inputs:
    building_height: 6,9 m
    slab: concrete
    h: 2,5 m
    wall_type: interior
    slab_support: intermediate
    q_k: 2,3 kN/m²
    masonry: PP 6 / DM
    t: 0,175 m
    l: 3,6 m
    l_f: 5,3 m
    g_wall: 1,7 kN/m²
    n_Gk: 70,9 kN/m
    n_Qk: 18 kN/m
  claimed:
    n_Ed.head: 122,7 kN/m
    n_Ed.mid: 125,6 kN/m
    n_Ed.foot: 128,5 kN/m
    f_k: 4,7 N/mm²
    f_d: 2,66 N/mm²
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 10,7
    Phi_2: 0,724
    n_Rd.mid: 337 kN/m
    verdict: pass
- id: VII
  title: Wand im Hauswirtschaftsraum
  member: wall
  method: din1053-100
  inputs:
    building_height: 6,9 m
    slab: concrete
    h: 2,5 m
    wall_type: interior
    slab_support: intermediate
    q_k: 2,3 kN/m²
    masonry: PP 6 / DM
    t: 0,115 m
    l: 2,4 m
    l_f: 5,3 m
    g_wall: 1,2 kN/m²
    n_Gk: 70,9 kN/m
    n_Qk: 18 kN/m
  claimed:
    n_Ed.head: 122,7 kN/m
    n_Ed.mid: 124,7 kN/m
    n_Ed.foot: 126,8 kN/m
    f_k: 4,7 N/mm²
    f_d: 2,66 N/mm²
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 10,7
    Phi_2: 0,724
    n_Rd.mid: 222 kN/m
    verdict: pass
