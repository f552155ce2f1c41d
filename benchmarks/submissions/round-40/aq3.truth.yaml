project: Kita Lindenwiese
positions:
- id: W-1
  title: Außenwand Nord, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 7,2 m
    q_k: 3 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,75 m
    l: 4,49 m
    l_f: 5,1 m
    g_wall: 2,95 kN/m²
    w_k: 0,8 kN/m²
    n_Gk: 33,3 kN/m
    n_Qk: 8,7 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    h_ef: 2475 mm
    slenderness: 10,3
    Phi_1.head: 0,750
    n_Ed.head: 58,0 kN/m
    n_Rd.head: 510,0 kN/m
    compression.head: 11 %
    Phi_2: 0,733
    n_Ed.mid: 63,5 kN/m
    n_Rd.mid: 498,5 kN/m
    compression.mid: 13 %
    Phi_1.foot: 0,750
    n_Ed.foot: 69,0 kN/m
    n_Rd.foot: 510,0 kN/m
    compression.foot: 14 %
    n_wind_min: 7,4 kN/m
    verdict: pass
- id: W-2
  title: Innenwand Gruppenraum, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7,2 m
    q_k: 3 kN/m²
    t: 0,175 m
    h: 2,75 m
    l: 3,99 m
    l_f: 5,1 m
    l_f2: 5,1 m
    g_wall: 2,75 kN/m²
    n_Gk: 91,8 kN/m
    n_Qk: 24,8 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    h_ef: 2063 mm
    slenderness: 11,8
    Phi_1.head: 0,900
    n_Ed.head: 101,5 kN/m
    n_Rd.head: 446,3 kN/m
    compression.head: 23 %
    Phi_2: 0,697
    n_Ed.mid: 106,6 kN/m
    n_Rd.mid: 345,7 kN/m
    compression.mid: 31 %
    Phi_1.foot: 0,900
    n_Ed.foot: 111,7 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.foot: 25 %
    verdict: pass
- id: W-3
  title: Pfeiler im Foyer, Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 20-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 7,2 m
    q_k: 3 kN/m²
    t: 0,24 m
    h: 2,75 m
    l: 0,49 m
    l_f: 5,1 m
    l_f2: 5,1 m
    g_wall: 4,7 kN/m²
    n_Gk: 405,918 kN/m
    n_Qk: 105,918 kN/m
  claimed:
    f_k: 8,1 N/mm²
    f_d: 4,59 N/mm²
    h_ef: 2475 mm
    slenderness: 10,3
    Phi_1.head: 0,900
    compression.head: 71 %
    Phi_2: 0,733
    compression.mid: 89 %
    Phi_1.foot: 0,900
    compression.foot: 73 %
    verdict: pass
- id: W-4
  title: Außenwand Süd, Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    building_height: 7,2 m
    q_k: 3 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,75 m
    l: 2,99 m
    l_f: 5,1 m
    g_wall: 2,95 kN/m²
    w_k: 0,8 kN/m²
    n_Gk: 15,2 kN/m
    n_Qk: 2 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    h_ef: 2475 mm
    slenderness: 10,3
    Phi_1.head: 0,750
    n_Ed.head: 23,5 kN/m
    n_Rd.head: 510,0 kN/m
    compression.head: 5 %
    Phi_2: 0,733
    n_Ed.mid: 29,0 kN/m
    n_Rd.mid: 498,5 kN/m
    compression.mid: 6 %
    Phi_1.foot: 0,750
    n_Ed.foot: 34,5 kN/m
    n_Rd.foot: 510,0 kN/m
    compression.foot: 7 %
    n_wind_min: 7,4 kN/m
    verdict: pass
