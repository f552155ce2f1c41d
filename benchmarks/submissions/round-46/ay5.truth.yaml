project: Praxisgebäude Lindenplatz
positions:
- id: E.1
  title: Außenwand Gartenseite
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: KS P 12-1,8 / DM
    slab: concrete
    top_storey: false
    t: 0,175 m
    a: 0,175 m
    h: 3,15 m
    l: 3,5 m
    l_f: 4,9 m
    g_wall: 3,5 kN/m²
    building_height: 7,8 m
    q_k: 2,8 kN/m²
    n_Gk: 25,53 kN/m
    n_Qk: 10,46 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 2,36 m
    slenderness: 13,5
    Phi_1.foot: 0,783
    Phi_2: 0,650
    n_Ed.head: 50,2 kN/m
    n_Rd.head: 543,8 kN/m
    n_Ed.mid: 57,6 kN/m
    n_Rd.mid: 450,9 kN/m
    n_Ed.foot: 65,0 kN/m
    n_Rd.foot: 543,8 kN/m
    compression.head: 9 %
    compression.mid: 13 %
    compression.foot: 12 %
    verdict: pass
- id: E.2
  title: Innenwand Wartezimmer
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: end
    masonry: KS P 12-1,8 / DM
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    h: 3,15 m
    l: 2,75 m
    l_f: 4,9 m
    g_wall: 4,65 kN/m²
    building_height: 7,8 m
    q_k: 2,8 kN/m²
    n_Gk: 34,33 kN/m
    n_Qk: 13,36 kN/m
  claimed:
    f_k: 7,0 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,90
    h_ef: 2,84 m
    slenderness: 11,8
    Phi_1.foot: 0,783
    Phi_2: 0,697
    n_Ed.head: 66,4 kN/m
    n_Rd.head: 745,7 kN/m
    n_Ed.mid: 76,3 kN/m
    n_Rd.mid: 663,1 kN/m
    n_Ed.foot: 86,2 kN/m
    n_Rd.foot: 745,7 kN/m
    compression.head: 9 %
    compression.mid: 12 %
    compression.foot: 12 %
    verdict: pass
- id: K.1
  title: Kelleraußenwand Gartenseite
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 12-1,8 / NM IIa
    t: 0,3 m
    h: 2,4 m
    l: 5,3 m
    b_c: 5,3 m
    h_e: 2,3 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,7 kN/m²
    n_Gk: 52,49 kN/m
    n_Qk: 17,32 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: '20'
    n_Ed_min: 76,9 kN/m
    n_required: 40,2 kN/m
    n_Ed_max: 106,5 kN/m
    n_Rd_max: 340,0 kN/m
    verdict: pass
