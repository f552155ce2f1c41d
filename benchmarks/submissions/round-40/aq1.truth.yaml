project: Doppelhaushälfte Am Schlehenrain 14
positions:
- id: '3.1'
  title: Traufwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,6 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9,1 m
    q_k: 2,7 kN/m²
    t: 0,3 m
    a: 0,2 m
    h: 2,56 m
    l: 3,75 m
    l_f: 4,85 m
    g_wall: 2,5 kN/m²
    w_k: 0,72 kN/m²
    n_Gk: 34,14 kN/m
    n_Qk: 12,82 kN/m
  claimed:
    n_Ed.head: 65,3 kN/m
    n_Ed.mid: 69,6 kN/m
    n_Ed.foot: 74,0 kN/m
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,56 m
    slenderness: 8,5
    Phi_1.head: 0,528
    Phi_1.foot: 0,528
    Phi_2: 0,487
    n_Rd.head: 269,2 kN/m
    compression.head: 0,24
    n_Rd.mid: 248,1 kN/m
    compression.mid: 0,28
    n_Rd.foot: 269,2 kN/m
    compression.foot: 0,27
    w_Ed: 1,08 kN/m²
    n_wind_min: 6,9 kN/m
    verdict: pass
- id: '3.2'
  title: Mittelwand im Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,6 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9,1 m
    q_k: 2,7 kN/m²
    t: 0,175 m
    h: 2,56 m
    l: 2,875 m
    l_f: 4,85 m
    l_f2: 3,9 m
    g_wall: 1,5 kN/m²
    n_Gk: 83,44 kN/m
    n_Qk: 32,9 kN/m
  claimed:
    n_Ed.head: 162,0 kN/m
    n_Ed.mid: 164,6 kN/m
    n_Ed.foot: 167,2 kN/m
    f_k: 3,0 N/mm²
    f_d: 2,00 N/mm²
    rho_2: 0,75
    h_ef: 1,92 m
    slenderness: 11,0
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,718
    n_Rd.head: 315,0 kN/m
    compression.head: 0,51
    n_Rd.mid: 251,2 kN/m
    compression.mid: 0,66
    n_Rd.foot: 315,0 kN/m
    compression.foot: 0,53
    verdict: pass
- id: '3.3'
  title: Pfeiler zwischen den Terrassentüren
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,6 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9,1 m
    q_k: 2,7 kN/m²
    t: 0,3 m
    a: 0,2 m
    h: 2,56 m
    l: 0,75 m
    l_f: 3,9 m
    g_wall: 2,5 kN/m²
    w_k: 0,72 kN/m²
    n_Gk: 81,4933 kN/m
    n_Qk: 32,7067 kN/m
    b_wind: 2,25 m
  claimed:
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 1,00
    h_ef: 2,56 m
    slenderness: 8,5
    Phi_1.head: 0,600
    Phi_1.foot: 0,600
    Phi_2: 0,770
    compression.head: 0,52
    compression.mid: 0,42
    compression.foot: 0,55
    w_Ed: 1,08 kN/m²
    wind_min_load: 0,25
    verdict: pass
- id: '3.4'
  title: Wand am Treppenhaus im Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: PP 4-0,6 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: true
    building_height: 9,1 m
    q_k: 2,7 kN/m²
    t: 0,15 m
    h: 2,56 m
    l: 2,25 m
    l_f: 4,85 m
    l_f2: 3,9 m
    g_wall: 1,3 kN/m²
    n_Gk: 43,71 kN/m
    n_Qk: 17,99 kN/m
  claimed:
    n_Ed.head: 86,0 kN/m
    n_Ed.mid: 88,2 kN/m
    n_Ed.foot: 90,5 kN/m
    f_k: 3,0 N/mm²
    f_d: 1,70 N/mm²
    rho_2: 0,75
    h_ef: 1,92 m
    slenderness: 12,8
    Phi_1.head: 0,900
    Phi_1.foot: 0,900
    Phi_2: 0,670
    n_Rd.head: 229,5 kN/m
    compression.head: 0,37
    n_Rd.mid: 170,8 kN/m
    compression.mid: 0,52
    n_Rd.foot: 229,5 kN/m
    compression.foot: 0,39
    verdict: pass
