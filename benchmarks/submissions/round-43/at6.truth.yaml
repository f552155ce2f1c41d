project: Reihenendhaus Parzelle 14
positions:
- id: MW-1
  title: Aussenwand EG Strasse
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,6 m
    l_f: 4,75 m
    q_k: 2,3 kN/m²
    building_height: 9,8 m
    w_k: 0,9 kN/m²
    t: 0,365 m
    a: 0,2 m
    l: 2,12 m
    g_wall: 3,7 kN/m²
    n_Gk: 34,29 kN/m
    n_Qk: 11,09 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 7,1
    n_Ed.head: 62,9 kN/m
    n_Ed.mid: 69,4 kN/m
    n_Ed.foot: 75,9 kN/m
    Phi_1.head: 0,44
    Phi_2: 0,41
    Phi_1.foot: 0,44
    n_Rd.head: 458,1 kN/m
    n_Rd.mid: 423,9 kN/m
    n_Rd.foot: 458,1 kN/m
    compression.head: 0,14
    compression.mid: 0,16
    compression.foot: 0,17
    n_wind_min: 8,9 kN/m
    n_G.mid: 39,1 kN/m
    verdict: pass
- id: MW-2
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,6 m
    l_f: 4,75 m
    q_k: 2,3 kN/m²
    building_height: 9,8 m
    t: 0,175 m
    l: 3,37 m
    g_wall: 2,5 kN/m²
    l_f2: 4,75 m
    n_Gk: 83,57 kN/m
    n_Qk: 28,85 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,95 m
    slenderness: 11,1
    n_Ed.head: 156,1 kN/m
    n_Ed.mid: 160,5 kN/m
    n_Ed.foot: 164,9 kN/m
    Phi_1.head: 0,90
    Phi_2: 0,71
    Phi_1.foot: 0,90
    n_Rd.head: 446,3 kN/m
    n_Rd.mid: 353,7 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.head: 0,35
    compression.mid: 0,45
    compression.foot: 0,37
    verdict: pass
- id: MW-3
  title: Innenwand KG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,3 m
    l_f: 4,75 m
    q_k: 2,3 kN/m²
    building_height: 9,8 m
    t: 0,24 m
    l: 3,37 m
    g_wall: 4,6 kN/m²
    l_f2: 4,75 m
    n_Gk: 127,48 kN/m
    n_Qk: 42,51 kN/m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,90
    h_ef: 2,07 m
    slenderness: 8,6
    n_Ed.head: 194,9 kN/m
    n_Ed.mid: 202,0 kN/m
    n_Ed.foot: 209,2 kN/m
    Phi_1.head: 0,90
    Phi_2: 0,77
    Phi_1.foot: 0,90
    n_Rd.head: 734,4 kN/m
    n_Rd.mid: 626,8 kN/m
    n_Rd.foot: 734,4 kN/m
    compression.head: 0,27
    compression.mid: 0,32
    compression.foot: 0,28
    verdict: pass
- id: MW-4
  title: Aussenwand EG Garten
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,6 m
    l_f: 4,75 m
    q_k: 2,3 kN/m²
    building_height: 9,8 m
    w_k: 0,9 kN/m²
    t: 0,365 m
    a: 0,15 m
    l: 1,62 m
    g_wall: 3,7 kN/m²
    n_Gk: 34,29 kN/m
    n_Qk: 11,09 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,60 m
    slenderness: 7,1
    n_Ed.head: 62,9 kN/m
    n_Ed.mid: 69,4 kN/m
    n_Ed.foot: 75,9 kN/m
    Phi_1.head: 0,33
    Phi_2: 0,29
    Phi_1.foot: 0,33
    n_Rd.head: 343,5 kN/m
    n_Rd.mid: 303,5 kN/m
    n_Rd.foot: 343,5 kN/m
    compression.head: 0,18
    compression.mid: 0,23
    compression.foot: 0,22
    n_wind_min: 12,1 kN/m
    n_G.mid: 39,1 kN/m
    verdict: pass
