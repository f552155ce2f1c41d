project: Wohnheim Birkenhof
positions:
- id: '3.1'
  title: Außenwand Hofseite (EG)
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12-1,0 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.1 m
    t: 0.3 m
    a: 0.3 m
    h: 2.7 m
    l: 3.49 m
    l_f: 5.3 m
    q_k: 2.7 kN/m²
    g_wall: 3.7 kN/m²
    n_Gk: 44.63 kN/m
    n_Qk: 15.90 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,70 m
    slenderness: 9,0
    n_Ed.head: 84,1 kN/m
    Phi_3.head: 0,72
    n_Rd.head: 611,3 kN/m
    compression.head: 0,14
    n_Ed.mid: 90,8 kN/m
    Phi_2: 0,76
    n_Rd.mid: 645,2 kN/m
    compression.mid: 0,14
    n_Ed.foot: 97,6 kN/m
    Phi_3.foot: 0,72
    n_Rd.foot: 611,3 kN/m
    compression.foot: 0,16
    verdict: pass
- id: '3.2'
  title: Mittelwand (EG)
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.1 m
    t: 0.175 m
    h: 2.7 m
    l: 4.74 m
    l_f: 5.3 m
    q_k: 2.7 kN/m²
    g_wall: 2.8 kN/m²
    n_Gk: 96.74 kN/m
    n_Qk: 38.04 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    n_Ed.head: 187,7 kN/m
    Phi_3.head: 0,90
    n_Rd.head: 445,7 kN/m
    compression.head: 0,42
    n_Ed.mid: 192,8 kN/m
    Phi_2: 0,70
    n_Rd.mid: 346,7 kN/m
    compression.mid: 0,56
    n_Ed.foot: 197,9 kN/m
    Phi_3.foot: 0,90
    n_Rd.foot: 445,7 kN/m
    compression.foot: 0,44
    verdict: pass
- id: '3.3'
  title: Innenpfeiler Gruppenraum (EG)
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.1 m
    t: 0.24 m
    h: 2.7 m
    l: 0.865 m
    l_f: 5.3 m
    q_k: 2.7 kN/m²
    g_wall: 4.7 kN/m²
    n_Gk: 212.84 kN/m
    n_Qk: 83.70 kN/m
  claimed:
    f_k: 7,5 N/mm²
    f_d: 4,25 N/mm²
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,1
    n_Ed.head: 412,9 kN/m
    Phi_3.head: 0,90
    n_Rd.head: 918,0 kN/m
    compression.head: 0,45
    n_Ed.mid: 421,4 kN/m
    Phi_2: 0,74
    n_Rd.mid: 754,8 kN/m
    compression.mid: 0,56
    n_Ed.foot: 430,0 kN/m
    Phi_3.foot: 0,90
    n_Rd.foot: 918,0 kN/m
    compression.foot: 0,47
    verdict: pass
- id: '3.4'
  title: Außenwand Gartenseite (EG)
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12-1,0 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.1 m
    t: 0.24 m
    a: 0.24 m
    h: 2.7 m
    l: 2.24 m
    l_f: 4.1 m
    q_k: 2.7 kN/m²
    g_wall: 3.1 kN/m²
    n_Gk: 33.13 kN/m
    n_Qk: 13.46 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,1
    n_Ed.head: 53,6 kN/m
    Phi_3.head: 0,90
    n_Rd.head: 611,3 kN/m
    compression.head: 0,09
    n_Ed.mid: 59,3 kN/m
    Phi_2: 0,74
    n_Rd.mid: 502,6 kN/m
    compression.mid: 0,12
    n_Ed.foot: 64,9 kN/m
    Phi_3.foot: 0,90
    n_Rd.foot: 611,3 kN/m
    compression.foot: 0,11
    verdict: pass
