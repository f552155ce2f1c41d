project: Werkstatt mit Betriebswohnung
positions:
- id: W/01
  title: Aussenwand EG West
  member: wall
  method: din1053-100
  inputs:
    building_height: 7,8 m
    slab: concrete
    q_k: 2,75 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,75 m
    l: 2,6 m
    l_f: 5,8 m
    g_wall: 3,1 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLz 12-1,0 / MG IIa
    n_Gk: 32,17 kN/m
    n_Qk: 10,15 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,833 N/mm²
    rho_2: 0,90
    h_ef: 2,475 m
    slenderness: 10,31
    Phi_3.head: 0,900
    n_Ed.head: 58,7 kN/m
    n_Rd.head: 612,0 kN/m
    compression.head: 0,096
    Phi_2: 0,733
    n_Ed.mid: 64,4 kN/m
    n_Rd.mid: 498,5 kN/m
    compression.mid: 0,129
    Phi_3.foot: 0,900
    n_Ed.foot: 70,2 kN/m
    n_Rd.foot: 612,0 kN/m
    compression.foot: 0,115
    verdict: pass
- id: W/02
  title: Innenwand EG
  member: wall
  method: din1053-100
  inputs:
    building_height: 7,8 m
    slab: concrete
    q_k: 2,75 kN/m²
    t: 0,175 m
    h: 2,75 m
    l: 3,9 m
    l_f: 5,8 m
    l_f2: 4,4 m
    g_wall: 2,75 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: HLz 12-1,2 / MG IIa
    n_Gk: 57,33 kN/m
    n_Qk: 22,2 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,833 N/mm²
    rho_2: 0,75
    h_ef: 2,063 m
    slenderness: 11,79
    Phi_3.head: 0,900
    n_Ed.head: 110,7 kN/m
    n_Rd.head: 446,3 kN/m
    compression.head: 0,248
    Phi_2: 0,697
    n_Ed.mid: 115,8 kN/m
    n_Rd.mid: 345,7 kN/m
    compression.mid: 0,335
    Phi_3.foot: 0,900
    n_Ed.foot: 120,9 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.foot: 0,271
    verdict: pass
- id: W/03
  title: Aussenwand EG Ost
  member: wall
  method: din1053-100
  inputs:
    building_height: 7,8 m
    slab: concrete
    q_k: 2,75 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,75 m
    l: 1,5 m
    l_f: 4,4 m
    g_wall: 3,1 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: HLz 12-1,0 / MG IIa
    n_Gk: 26,48 kN/m
    n_Qk: 7,7 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,833 N/mm²
    rho_2: 0,90
    h_ef: 2,475 m
    slenderness: 10,31
    Phi_3.head: 0,867
    n_Ed.head: 47,3 kN/m
    n_Rd.head: 589,3 kN/m
    compression.head: 0,080
    Phi_2: 0,733
    n_Ed.mid: 53,1 kN/m
    n_Rd.mid: 498,5 kN/m
    compression.mid: 0,106
    Phi_3.foot: 0,867
    n_Ed.foot: 58,8 kN/m
    n_Rd.foot: 589,3 kN/m
    compression.foot: 0,100
    verdict: pass
- id: W/04
  title: Innenwand EG Lager
  member: wall
  method: din1053-100
  inputs:
    building_height: 7,8 m
    slab: concrete
    q_k: 2,75 kN/m²
    t: 0,175 m
    h: 2,75 m
    l: 2,1 m
    l_f: 5,8 m
    l_f2: 4,4 m
    g_wall: 2,75 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: HLz 12-1,2 / MG IIa
    n_Gk: 75,33 kN/m
    n_Qk: 22,2 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,833 N/mm²
    rho_2: 0,75
    h_ef: 2,063 m
    slenderness: 11,79
    Phi_3.head: 0,900
    n_Ed.head: 113,1 kN/m
    n_Rd.head: 446,3 kN/m
    compression.head: 0,254
    Phi_2: 0,697
    n_Ed.mid: 118,2 kN/m
    n_Rd.mid: 345,7 kN/m
    compression.mid: 0,342
    Phi_3.foot: 0,900
    n_Ed.foot: 123,3 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.foot: 0,276
    verdict: pass
