project: Wohnhaus in der Baulücke
positions:
- id: M 1
  title: Straßenwand 3. OG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    masonry: HLz 8 / MG IIa
    building_height: 12,1 m
    q_k: 2,3 kN/m²
    t: 0,24 m
    h: 2,62 m
    l: 3,49 m
    l_f: 5,7 m
    g_wall: 3 kN/m²
    a: 0,24 m
    n_Gk: 18,30 kN/m
    n_Qk: 5,10 kN/m
  claimed:
    f_k: 3,7 N/mm²
    f_d: 2,10 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,8
    Phi_2: 0,74
    Phi_3.head: 0,33
    Phi_3.foot: 0,65
    n_Ed.head: 32,4 kN/m
    n_Rd.head: 167,7 kN/m
    compression.head: 19 %
    n_Ed.mid: 37,7 kN/m
    n_Rd.mid: 374,3 kN/m
    compression.mid: 10 %
    n_Ed.foot: 43,0 kN/m
    n_Rd.foot: 327,1 kN/m
    compression.foot: 13 %
    verdict: pass
- id: M 2
  title: Straßenwand EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: HLz 12 / MG IIa
    building_height: 12,1 m
    q_k: 2,3 kN/m²
    t: 0,3 m
    h: 2,74 m
    l: 1,99 m
    l_f: 5,7 m
    g_wall: 3,7 kN/m²
    a: 0,3 m
    n_Gk: 85,40 kN/m
    n_Qk: 20,40 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,74 m
    slenderness: 9,1
    Phi_2: 0,76
    Phi_3.head: 0,90
    Phi_3.foot: 0,90
    n_Ed.head: 145,9 kN/m
    n_Rd.head: 765,0 kN/m
    compression.head: 19 %
    n_Ed.mid: 152,7 kN/m
    n_Rd.mid: 644,5 kN/m
    compression.mid: 24 %
    n_Ed.foot: 159,6 kN/m
    n_Rd.foot: 765,0 kN/m
    compression.foot: 21 %
    verdict: pass
- id: M 3
  title: Mittelwand EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    masonry: KS 20 / MG IIa
    building_height: 12,1 m
    q_k: 2,3 kN/m²
    t: 0,24 m
    h: 2,74 m
    l: 5,24 m
    l_f: 5,7 m
    l_f2: 4,8 m
    g_wall: 4,6 kN/m²
    n_Gk: 207,80 kN/m
    n_Qk: 60,80 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,90
    h_ef: 2,47 m
    slenderness: 10,3
    Phi_2: 0,73
    Phi_3.head: 0,90
    Phi_3.foot: 0,90
    n_Ed.head: 371,7 kN/m
    n_Rd.head: 734,4 kN/m
    compression.head: 51 %
    n_Ed.mid: 380,2 kN/m
    n_Rd.mid: 598,8 kN/m
    compression.mid: 63 %
    n_Ed.foot: 388,7 kN/m
    n_Rd.foot: 734,4 kN/m
    compression.foot: 53 %
    verdict: pass
- id: M 4
  title: Hofwand EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    masonry: HLz 12 / MG IIa
    building_height: 12,1 m
    q_k: 2,3 kN/m²
    t: 0,24 m
    h: 2,74 m
    l: 1,49 m
    l_f: 4,8 m
    g_wall: 3 kN/m²
    a: 0,24 m
    n_Gk: 70,60 kN/m
    n_Qk: 15,20 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,47 m
    slenderness: 10,3
    Phi_2: 0,73
    Phi_3.head: 0,80
    Phi_3.foot: 0,80
    n_Ed.head: 97,8 kN/m
    n_Rd.head: 544,0 kN/m
    compression.head: 18 %
    n_Ed.mid: 103,4 kN/m
    n_Rd.mid: 499,0 kN/m
    compression.mid: 21 %
    n_Ed.foot: 108,9 kN/m
    n_Rd.foot: 544,0 kN/m
    compression.foot: 20 %
    verdict: pass
