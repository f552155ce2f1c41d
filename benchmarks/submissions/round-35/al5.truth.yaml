project: Reihenendhaus Parzelle 7
positions:
- id: N3
  title: Außenwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 2-0,4 / DM
    t: 365 mm
    h: 2,7 m
    l: 3,4 m
    n_Gk: 34,4 kN/m
    n_Qk: 14 kN/m
    g_wall: 2,1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9,9 m
    l_f: 4,8 m
    q_k: 2,7 kN/m²
    a: 240 mm
    w_k: 0,8 kN/m²
    combination: shortcut
  claimed:
    f_k: 1,8 N/mm²
    f_d: 1,02 N/mm²
    h_ef: 2,70 m
    rho_2: 1,00
    slenderness: 7,4
    n_Ed.head: 67,8 kN/m
    n_Rd.head: 195,8 kN/m
    Phi_1.head: 0,53
    compression.head: 35 %
    n_Ed.mid: 71,7 kN/m
    n_Rd.mid: 185,7 kN/m
    Phi_2: 0,50
    compression.mid: 39 %
    n_Ed.foot: 75,7 kN/m
    n_Rd.foot: 195,8 kN/m
    Phi_1.foot: 0,53
    compression.foot: 39 %
    n_wind_min: 7,1 kN/m
    n_G.mid: 37,2 kN/m
    verdict: pass
- id: N4
  title: Mittelwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 6-0,7 / DM
    t: 175 mm
    h: 2,7 m
    l: 3,8 m
    n_Gk: 75,2 kN/m
    n_Qk: 30,4 kN/m
    g_wall: 1,6 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,9 m
    l_f: 4,8 m
    q_k: 2,7 kN/m²
    l_f2: 4,2 m
    combination: shortcut
  claimed:
    f_k: 4,1 N/mm²
    f_d: 2,32 N/mm²
    h_ef: 2,03 m
    rho_2: 0,75
    slenderness: 11,6
    n_Ed.head: 126,6 kN/m
    n_Rd.head: 365,9 kN/m
    Phi_1.head: 0,90
    compression.head: 35 %
    n_Ed.mid: 129,6 kN/m
    n_Rd.mid: 285,7 kN/m
    Phi_2: 0,70
    compression.mid: 45 %
    n_Ed.foot: 132,6 kN/m
    n_Rd.foot: 365,9 kN/m
    Phi_1.foot: 0,90
    compression.foot: 36 %
    verdict: pass
- id: N5
  title: Innenpfeiler im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 175 mm
    h: 2,7 m
    l: 0,615 m
    n_Gk: 173,6585 kN/m
    n_Qk: 69,2683 kN/m
    g_wall: 3,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,9 m
    l_f: 4,8 m
    q_k: 2,7 kN/m²
    l_f2: 4,2 m
    combination: shortcut
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    h_ef: 2,03 m
    rho_2: 0,75
    slenderness: 11,6
    Phi_1.head: 0,90
    compression.head: 36 %
    Phi_2: 0,70
    compression.mid: 47 %
    Phi_1.foot: 0,90
    compression.foot: 38 %
    verdict: pass
- id: N6
  title: Mittelwand im Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,6 / DM
    t: 115 mm
    h: 2,7 m
    l: 3,8 m
    n_Gk: 36,1 kN/m
    n_Qk: 15,2 kN/m
    g_wall: 1,1 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,9 m
    l_f: 4,8 m
    q_k: 2,7 kN/m²
    l_f2: 4,2 m
    combination: shortcut
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    h_ef: 2,03 m
    rho_2: 0,75
    slenderness: 17,6
    n_Ed.head: 71,8 kN/m
    n_Rd.head: 176,0 kN/m
    Phi_1.head: 0,90
    compression.head: 41 %
    n_Ed.mid: 73,9 kN/m
    n_Rd.mid: 128,3 kN/m
    Phi_2: 0,66
    compression.mid: 58 %
    n_Ed.foot: 76,0 kN/m
    n_Rd.foot: 176,0 kN/m
    Phi_1.foot: 0,90
    compression.foot: 43 %
    verdict: pass
