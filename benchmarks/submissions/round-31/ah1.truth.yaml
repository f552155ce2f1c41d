project: Kindertagesstätte
positions:
- id: MW-1
  title: Außenwand Gruppenraum EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    t: 365 mm
    h: 3 m
    l: 1,5 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 7,4 m
    q_k: 3,0 kN/m²
    t_slab: 22 cm
    top_storey: false
    a: 240 mm
    l_f: 5,5 m
    w_k: 0,68 kN/m²
    n_Gk: 56,2 kN/m
    n_Qk: 11 kN/m
    g_wall: 4 kN/m²
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 3,00 m
    slenderness: 8,22
    n_Ed.head: 92,4 kN/m
    n_Ed.mid: 100,5 kN/m
    n_Ed.foot: 108,6 kN/m
    Phi_1.head: 0,449
    Phi_2: 0,485
    Phi_1.foot: 0,449
    n_Rd.head: 464,7 kN/m
    n_Rd.mid: 501,2 kN/m
    n_Rd.foot: 464,7 kN/m
    compression.head: 0,20
    compression.mid: 0,20
    compression.foot: 0,23
    n_wind_min: 7,5 kN/m
    n_G.mid: 62,2 kN/m
    verdict: pass
- id: MW-2
  title: Außenwand Schlafraum OG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    t: 365 mm
    h: 2,8 m
    l: 1,25 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 7,4 m
    q_k: 1 kN/m²
    t_slab: 22 cm
    top_storey: true
    a: 240 mm
    l_f: 5,5 m
    w_k: 0,68 kN/m²
    n_Gk: 21,6 kN/m
    n_Qk: 2,75 kN/m
    g_wall: 4 kN/m²
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 1,00
    h_ef: 2,80 m
    slenderness: 7,67
    n_Ed.head: 33,3 kN/m
    n_Ed.mid: 40,8 kN/m
    n_Ed.foot: 48,4 kN/m
    Phi_1.head: 0,219
    Phi_2: 0,494
    Phi_1.foot: 0,449
    n_Rd.head: 226,4 kN/m
    n_Rd.mid: 511,1 kN/m
    n_Rd.foot: 464,7 kN/m
    compression.head: 0,15
    compression.mid: 0,08
    compression.foot: 0,10
    verdict: pass
- id: MW-3
  title: Flurwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 175 mm
    h: 3 m
    l: 4,25 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,4 m
    q_k: 3,0 kN/m²
    t_slab: 22 cm
    l_f: 5,5 m
    l_f2: 2,5 m
    n_Gk: 65,7 kN/m
    n_Qk: 16 kN/m
    g_wall: 2,5 kN/m²
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 12,86
    n_Ed.head: 99,2 kN/m
    n_Ed.mid: 104,3 kN/m
    n_Ed.foot: 109,3 kN/m
    Phi_1.head: 0,900
    Phi_2: 0,668
    Phi_1.foot: 0,900
    n_Rd.head: 446,3 kN/m
    n_Rd.mid: 331,3 kN/m
    n_Rd.foot: 446,3 kN/m
    compression.head: 0,22
    compression.mid: 0,31
    compression.foot: 0,24
    verdict: pass
- id: MW-4
  title: Innenwand Mehrzweckraum EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 240 mm
    h: 3 m
    l: 2,75 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 7,4 m
    q_k: 3,0 kN/m²
    t_slab: 22 cm
    l_f: 5,5 m
    l_f2: 4 m
    n_Gk: 78,7 kN/m
    n_Qk: 19 kN/m
    g_wall: 3,3 kN/m²
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,70 m
    slenderness: 11,25
    n_Ed.head: 134,7 kN/m
    n_Ed.mid: 141,4 kN/m
    n_Ed.foot: 148,1 kN/m
    Phi_1.head: 0,900
    Phi_2: 0,711
    Phi_1.foot: 0,900
    n_Rd.head: 612,0 kN/m
    n_Rd.mid: 483,3 kN/m
    n_Rd.foot: 612,0 kN/m
    compression.head: 0,22
    compression.mid: 0,29
    compression.foot: 0,24
    verdict: pass
