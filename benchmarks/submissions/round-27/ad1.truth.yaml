project: Wohnanlage Gleisbogen, Haus C
positions:
- id: P-01
  title: Fassadenpfeiler Süd
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 12,6 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,65 m
    combination: shortcut
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS P 16 / DM
    t: 0,2 m
    a: 0,2 m
    l: 0,99 m
    l_f: 5,4 m
    g_wall: 4,2 kN/m²
    w_k: 0,9 kN/m²
    b_wind: 2,5 m
    n_Gk: 206,4646 kN/m
    n_Qk: 47,4747 kN/m
  claimed:
    f_k: 8,8 N/mm²
    f_d: 4,99 N/mm²
    A: 0,198 m²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 11,9
    Phi_1.head: 0,70
    Phi_2: 0,69
    Phi_1.foot: 0,70
    compression.head: 0,51
    compression.mid: 0,53
    compression.foot: 0,53
    n_wind_min: 23,5 kN/m
    verdict: pass
- id: P-02
  title: Innenpfeiler Wohnen/Essen
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 12,6 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,65 m
    combination: shortcut
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 20 / DM
    t: 0,24 m
    l: 0,365 m
    l_f: 5,4 m
    g_wall: 5 kN/m²
    n_Gk: 508,2192 kN/m
    n_Qk: 146,3014 kN/m
  claimed:
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    A: 0,088 m²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 9,9
    Phi_1.head: 0,90
    Phi_2: 0,74
    Phi_1.foot: 0,90
    compression.head: 0,71
    compression.mid: 0,87
    compression.foot: 0,73
    verdict: pass
- id: P-03
  title: Wandscheibe am Treppenhaus
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 12,6 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,65 m
    combination: shortcut
    wall_type: interior
    slab_support: intermediate
    masonry: KS P 16 / DM
    t: 0,175 m
    l: 2 m
    l_f: 5,4 m
    g_wall: 3,7 kN/m²
    n_Gk: 267,95 kN/m
    n_Qk: 77,1 kN/m
  claimed:
    f_k: 8,8 N/mm²
    f_d: 4,99 N/mm²
    A: 0,350 m²
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 11,4
    Phi_1.head: 0,90
    Phi_2: 0,71
    Phi_1.foot: 0,90
    compression.head: 0,62
    compression.mid: 0,79
    compression.foot: 0,63
    verdict: pass
- id: P-04
  title: Fassadenpfeiler Nord
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 12,6 m
    slab: concrete
    q_k: 2,7 kN/m²
    h: 2,65 m
    combination: shortcut
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS P 16 / DM
    t: 0,2 m
    a: 0,2 m
    l: 0,74 m
    l_f: 5 m
    g_wall: 4,2 kN/m²
    w_k: 0,9 kN/m²
    b_wind: 2,2 m
    n_Gk: 225 kN/m
    n_Qk: 49,5946 kN/m
  claimed:
    f_k: 8,8 N/mm²
    f_d: 4,99 N/mm²
    A: 0,148 m²
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 11,9
    Phi_1.head: 0,77
    Phi_2: 0,69
    Phi_1.foot: 0,77
    compression.head: 0,43
    compression.mid: 0,48
    compression.foot: 0,45
    n_wind_min: 27,6 kN/m
    verdict: pass
