project: Doppelhaushälfte Birkenstieg
positions:
- id: '3.1'
  title: Außenwand Obergeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,9 / NM IIa
    t: 240 mm
    h: 255,00 cm
    l: 300,00 cm
    n_Gk: 14,20 kN/m
    n_Qk: 2,10 kN/m
    g_wall: 2,9 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    a: 240 mm
    building_height: 6,9 m
    l_f: 4,8 m
    q_k: 1 kN/m²
    w_k: 0,75 kN/m²
    t_slab: 18 cm
    combination: shortcut
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,90
    h_ef: 2,30 m
    slenderness: 9,6
    Phi_1.head: 0,80
    n_Rd.head: 424 kN/m
    n_Ed.head: 22,8 kN/m
    Phi_2: 0,75
    n_Rd.mid: 398 kN/m
    n_Ed.mid: 28,0 kN/m
    Phi_1.foot: 0,80
    n_Rd.foot: 424 kN/m
    n_Ed.foot: 33,2 kN/m
    n_wind_min: 5,9 kN/m
    verdict: pass
- id: '3.2'
  title: Außenwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,9 / NM IIa
    t: 240 mm
    h: 270,00 cm
    l: 300,00 cm
    n_Gk: 32,40 kN/m
    n_Qk: 6,90 kN/m
    g_wall: 2,9 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 240 mm
    building_height: 6,9 m
    l_f: 4,8 m
    q_k: 2,3 kN/m²
    w_k: 0,75 kN/m²
    t_slab: 18 cm
    combination: shortcut
  claimed:
    f_k: 3,9 N/mm²
    f_d: 2,21 N/mm²
    rho_2: 0,90
    h_ef: 2,43 m
    slenderness: 10,1
    Phi_1.head: 0,80
    n_Rd.head: 424 kN/m
    n_Ed.head: 55,0 kN/m
    Phi_2: 0,74
    n_Rd.mid: 392 kN/m
    n_Ed.mid: 60,5 kN/m
    Phi_1.foot: 0,80
    n_Rd.foot: 424 kN/m
    n_Ed.foot: 66,0 kN/m
    n_wind_min: 6,7 kN/m
    verdict: pass
- id: '3.3'
  title: Mittelwand Erdgeschoss
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 175 mm
    h: 270,00 cm
    l: 410,00 cm
    n_Gk: 81,40 kN/m
    n_Qk: 19,80 kN/m
    g_wall: 2,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 6,9 m
    l_f: 4,8 m
    l_f2: 4,8 m
    q_k: 2,3 kN/m²
    t_slab: 18 cm
    combination: shortcut
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_1.head: 0,90
    n_Rd.head: 446 kN/m
    n_Ed.head: 113,7 kN/m
    Phi_2: 0,70
    n_Rd.mid: 347 kN/m
    n_Ed.mid: 118,4 kN/m
    Phi_1.foot: 0,90
    n_Rd.foot: 446 kN/m
    n_Ed.foot: 123,1 kN/m
    verdict: pass
- id: '3.4'
  title: Wandstück neben der Dielentür
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 175 mm
    h: 270,00 cm
    l: 75 cm
    n_Gk: 135,67 kN/m
    n_Qk: 33,00 kN/m
    g_wall: 2,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 6,9 m
    l_f: 4,8 m
    l_f2: 4,8 m
    q_k: 2,3 kN/m²
    t_slab: 18 cm
    combination: shortcut
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    rho_2: 0,75
    h_ef: 2,03 m
    slenderness: 11,6
    Phi_1.head: 0,90
    n_Rd.head: 446 kN/m
    n_Ed.head: 236,1 kN/m
    Phi_2: 0,70
    n_Rd.mid: 347 kN/m
    n_Ed.mid: 240,9 kN/m
    Phi_1.foot: 0,90
    n_Rd.foot: 446 kN/m
    n_Ed.foot: 245,6 kN/m
    verdict: pass
