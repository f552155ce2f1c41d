project: Wohnhaus mit Einliegerwohnung
positions:
- id: '11'
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 240 mm
    h: 2,55 m
    l: 2,6 m
    n_Gk: 38,9 kN/m
    n_Qk: 13,6 kN/m
    g_wall: 3,5 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8,9 m
    l_f: 5 m
    q_k: 2,3 kN/m²
    a: 240 mm
    w_k: 0,75 kN/m²
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,6
    n_Ed.head: 72,9 kN/m
    Phi_1.head: 0,767
    n_Rd.head: 521,3 kN/m
    compression.head: 0,14
    n_Ed.mid: 78,9 kN/m
    Phi_2: 0,749
    n_Rd.mid: 509,6 kN/m
    compression.mid: 0,15
    n_Ed.foot: 85,0 kN/m
    Phi_1.foot: 0,767
    n_Rd.foot: 521,3 kN/m
    compression.foot: 0,16
    n_wind_min: 5,9 kN/m
    n_G.mid: 43,4 kN/m
    verdict: pass
- id: '12'
  title: Mittelwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 175 mm
    h: 2,55 m
    l: 3,9 m
    n_Gk: 80,7 kN/m
    n_Qk: 27,4 kN/m
    g_wall: 2,45 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8,9 m
    l_f: 5 m
    q_k: 2,3 kN/m²
    l_f2: 4,5 m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 1,91 m
    slenderness: 10,9
    n_Ed.head: 49,6 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 446,3 kN/m
    compression.head: 0,11
    n_Ed.mid: 53,8 kN/m
    Phi_2: 0,719
    n_Rd.mid: 356,3 kN/m
    compression.mid: 0,15
    n_Ed.foot: 58,0 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 446,3 kN/m
    compression.foot: 0,13
    verdict: pass
- id: '13'
  title: Mittelwand KG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    t: 240 mm
    h: 2,3 m
    l: 3,9 m
    n_Gk: 124,2 kN/m
    n_Qk: 41,1 kN/m
    g_wall: 4,6 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8,9 m
    l_f: 5 m
    q_k: 2,3 kN/m²
    l_f2: 4,5 m
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    rho_2: 0,90
    h_ef: 2,07 m
    slenderness: 8,6
    n_Ed.head: 229,3 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 734,4 kN/m
    compression.head: 0,31
    n_Ed.mid: 236,5 kN/m
    Phi_2: 0,768
    n_Rd.mid: 626,8 kN/m
    compression.mid: 0,38
    n_Ed.foot: 243,6 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 734,4 kN/m
    compression.foot: 0,33
    verdict: pass
- id: '14'
  title: Kelleraußenwand
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    t: 300 mm
    h: 2,3 m
    l: 4,9 m
    n_Gk: 59,9 kN/m
    n_Qk: 18,6 kN/m
    g_wall: 5,8 kN/m²
    h_e: 2,4 m
    b_c: 4,9 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 6,0 N/mm²
    f_d: 3,40 N/mm²
    beta: '30'
    n_Ed_min: 66,3 kN/m
    n_required: 29,4 kN/m
    n_Ed_max: 117,4 kN/m
    n_Rd_max: 340,0 kN/m
    verdict: pass
