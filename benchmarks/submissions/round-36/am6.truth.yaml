project: Wohnhaus mit Anbau, Mühlbachstraße
positions:
- id: '31'
  title: AW Nord EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.2 m
    t: 0.3 m
    a: 0.3 m
    h: 2.625 m
    l: 3.125 m
    l_f: 6.4 m
    q_k: 2.7 kN/m²
    g_wall: 3.2 kN/m²
    n_Gk: 48.58 kN/m
    n_Qk: 14.15 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,63 m
    slenderness: 8,8
    Phi_1.head: 0,533
    n_Ed.head: 86,8 kN/m
    n_Rd.head: 453,3 kN/m
    compression.head: 0,19
    Phi_2: 0,766
    n_Ed.mid: 92,5 kN/m
    n_Rd.mid: 650,9 kN/m
    compression.mid: 0,14
    Phi_1.foot: 0,533
    n_Ed.foot: 98,1 kN/m
    n_Rd.foot: 453,3 kN/m
    compression.foot: 0,22
    verdict: pass
- id: '32'
  title: AW Sued EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.2 m
    t: 0.3 m
    a: 0.2 m
    h: 2.625 m
    l: 1.49 m
    l_f: 4.3 m
    q_k: 2.7 kN/m²
    g_wall: 3.2 kN/m²
    n_Gk: 32.16 kN/m
    n_Qk: 10.32 kN/m
  claimed:
    f_k: 5,00 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,63 m
    slenderness: 8,8
    Phi_1.head: 0,600
    n_Ed.head: 58,9 kN/m
    n_Rd.head: 510,0 kN/m
    compression.head: 0,12
    Phi_2: 0,482
    n_Ed.mid: 64,6 kN/m
    n_Rd.mid: 410,1 kN/m
    compression.mid: 0,16
    Phi_1.foot: 0,600
    n_Ed.foot: 70,2 kN/m
    n_Rd.foot: 510,0 kN/m
    compression.foot: 0,14
    verdict: pass
- id: '33'
  title: IW Anbau EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-1,2 / NM II
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.2 m
    t: 0.115 m
    h: 2.625 m
    l: 2.24 m
    l_f: 3.6 m
    q_k: 2.7 kN/m²
    g_wall: 1.85 kN/m²
    n_Gk: 38.06 kN/m
    n_Qk: 15.25 kN/m
  claimed:
    f_k: 3,90 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 17,1
    Phi_1.head: 0,900
    n_Ed.head: 74,3 kN/m
    n_Rd.head: 228,7 kN/m
    compression.head: 0,32
    Phi_2: 0,528
    n_Ed.mid: 77,5 kN/m
    n_Rd.mid: 134,1 kN/m
    compression.mid: 0,58
    Phi_1.foot: 0,900
    n_Ed.foot: 80,8 kN/m
    n_Rd.foot: 228,7 kN/m
    compression.foot: 0,35
    verdict: pass
- id: '34'
  title: Pfeiler Anbau EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: Mz 20-1,8 / NM III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.2 m
    t: 0.24 m
    h: 2.625 m
    l: 0.365 m
    l_f: 3.6 m
    q_k: 2.7 kN/m²
    g_wall: 4.7 kN/m²
    n_Gk: 135.70 kN/m
    n_Qk: 56.40 kN/m
  claimed:
    f_k: 9,10 N/mm²
    f_d: 5,16 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,8
    Phi_1.head: 0,900
    n_Ed.head: 267,8 kN/m
    n_Rd.head: 1113,8 kN/m
    compression.head: 0,24
    Phi_2: 0,743
    n_Ed.mid: 276,1 kN/m
    n_Rd.mid: 920,0 kN/m
    compression.mid: 0,30
    Phi_1.foot: 0,900
    n_Ed.foot: 284,5 kN/m
    n_Rd.foot: 1113,8 kN/m
    compression.foot: 0,26
    verdict: pass
