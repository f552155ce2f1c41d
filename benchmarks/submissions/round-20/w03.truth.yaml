project: Kindertagesstätte mit Wohnung
positions:
- id: W-1
  title: Außenwand Gruppenraum
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 8,2 m
    slab: concrete
    q_k: 3 kN/m²
    combination: shortcut
    t: 0,365 m
    a: 0,24 m
    h: 2,875 m
    l: 2,75 m
    l_f: 5,7 m
    g_wall: 3,9 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLzB 8-0,8 / LM21
    n_Gk: 36,44 kN/m
    n_Qk: 10,27 kN/m
  claimed:
    f_k: 2,5 N/mm²
    f_d: 1,42 N/mm²
    rho_2: 1,00
    h_ef: 2,88 m
    slenderness: 7,9
    Phi_1.head: 0,59
    Phi_2: 0,49
    Phi_1.foot: 0,59
    n_Ed.head: 65,4 kN/m
    n_Rd.head: 306,0 kN/m
    compression.head: 21 %
    n_Ed.mid: 73,2 kN/m
    n_Rd.mid: 253,7 kN/m
    compression.mid: 29 %
    n_Ed.foot: 81,1 kN/m
    n_Rd.foot: 306,0 kN/m
    compression.foot: 27 %
    verdict: pass
- id: W-2
  title: Innenwand zum Spielflur
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 8,2 m
    slab: concrete
    q_k: 3 kN/m²
    combination: shortcut
    t: 0,175 m
    h: 3 m
    l: 4 m
    l_f: 5,7 m
    l_f2: 3,9 m
    g_wall: 2,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: HLzB 12-1,2 / NM II
    n_Gk: 62,82 kN/m
    n_Qk: 23,62 kN/m
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 12,9
    Phi_1.head: 0,90
    Phi_2: 0,67
    Phi_1.foot: 0,90
    n_Ed.head: 121,0 kN/m
    n_Rd.head: 348,1 kN/m
    compression.head: 35 %
    n_Ed.mid: 126,9 kN/m
    n_Rd.mid: 258,4 kN/m
    compression.mid: 49 %
    n_Ed.foot: 132,8 kN/m
    n_Rd.foot: 348,1 kN/m
    compression.foot: 38 %
    verdict: pass
- id: W-3
  title: Pfeiler im Foyer
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 8,2 m
    slab: concrete
    q_k: 3 kN/m²
    combination: shortcut
    t: 0,24 m
    h: 2,875 m
    l: 0,49 m
    l_f: 5,7 m
    l_f2: 3,9 m
    g_wall: 4,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: Mz 20-1,8 / NM IIa
    n_Gk: 293,4694 kN/m
    n_Qk: 112,6531 kN/m
  claimed:
    f_k: 8,1 N/mm²
    f_d: 4,59 N/mm²
    rho_2: 0,90
    h_ef: 2,59 m
    slenderness: 10,8
    Phi_1.head: 0,90
    Phi_2: 0,72
    Phi_1.foot: 0,90
    compression.head: 57 %
    compression.mid: 73 %
    compression.foot: 59 %
    verdict: pass
- id: W-4
  title: Außenwand Nebenräume
  member: wall
  method: ec6-simplified@2012
  inputs:
    building_height: 8,2 m
    slab: concrete
    q_k: 3 kN/m²
    combination: shortcut
    t: 0,3 m
    a: 0,2 m
    h: 2,875 m
    l: 3,5 m
    l_f: 3,9 m
    g_wall: 3,4 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLzW 8-0,8 / NM IIa
    n_Gk: 26,84 kN/m
    n_Qk: 6,8 kN/m
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 1,00
    h_ef: 2,88 m
    slenderness: 9,6
    Phi_1.head: 0,60
    Phi_2: 0,47
    Phi_1.foot: 0,60
    n_Ed.head: 47,1 kN/m
    n_Rd.head: 397,8 kN/m
    compression.head: 12 %
    n_Ed.mid: 53,9 kN/m
    n_Rd.mid: 308,7 kN/m
    compression.mid: 17 %
    n_Ed.foot: 60,8 kN/m
    n_Rd.foot: 397,8 kN/m
    compression.foot: 15 %
    verdict: pass
