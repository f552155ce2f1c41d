project: Sechsfamilienhaus Erlenbruch
positions:
- id: '10'
  title: Außenwand Süd
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: HLzB 8-0,8 / LM 21
    slab: concrete
    top_storey: false
    t: 0,365 m
    a: 0,25 m
    l: 2,24 m
    g_wall: 3,6 kN/m²
    w_k: 0,75 kN/m²
    building_height: 9,2 m
    q_k: 2,7 kN/m²
    h: 2,625 m
    l_f: 5 m
    n_Gk: 55,47 kN/m
    n_Qk: 17,73 kN/m
  claimed:
    f_k: 2,5 N/mm²
    f_d: 1,42 N/mm²
    h_ef: 2,63 m
    slenderness: 7,2
    Phi_1.head: 0,53
    Phi_1.foot: 0,53
    Phi_2: 0,53
    n_Ed.head: 101 kN/m
    n_Rd.head: 272 kN/m
    n_Ed.mid: 108 kN/m
    n_Rd.mid: 272 kN/m
    n_Ed.foot: 114 kN/m
    n_Rd.foot: 272 kN/m
    n_wind_min: 6,0 kN/m
    n_G.mid: 60,2 kN/m
    verdict: pass
- id: '11'
  title: Flurwand
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: HLzB 12-1,2 / NM IIa
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 3,99 m
    l_f2: 5 m
    g_wall: 3,3 kN/m²
    building_height: 9,2 m
    q_k: 2,7 kN/m²
    h: 2,625 m
    l_f: 5 m
    n_Gk: 139,19 kN/m
    n_Qk: 50,64 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    h_ef: 2,36 m
    slenderness: 9,8
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,74
    n_Ed.head: 190 kN/m
    n_Rd.head: 612 kN/m
    n_Ed.mid: 194 kN/m
    n_Rd.mid: 506 kN/m
    n_Ed.foot: 198 kN/m
    n_Rd.foot: 612 kN/m
    verdict: pass
- id: '12'
  title: Wand Bad/Küche
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: HLzB 20-1,2 / NM III
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 2,49 m
    l_f2: 5 m
    g_wall: 2,55 kN/m²
    building_height: 9,2 m
    q_k: 2,7 kN/m²
    h: 2,625 m
    l_f: 5 m
    n_Gk: 135,29 kN/m
    n_Qk: 50,64 kN/m
  claimed:
    f_k: 7,5 N/mm²
    f_d: 4,25 N/mm²
    h_ef: 1,97 m
    slenderness: 11,3
    Phi_1.head: 0,90
    Phi_1.foot: 0,90
    Phi_2: 0,71
    n_Ed.head: 259 kN/m
    n_Rd.head: 669 kN/m
    n_Ed.mid: 263 kN/m
    n_Rd.mid: 529 kN/m
    n_Ed.foot: 268 kN/m
    n_Rd.foot: 669 kN/m
    verdict: pass
- id: '13'
  title: Fensterpfeiler Süd
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: HLzB 12-0,9 / LM 36
    slab: concrete
    top_storey: false
    t: 0,365 m
    a: 0,25 m
    l: 0,99 m
    g_wall: 3,95 kN/m²
    w_k: 0,75 kN/m²
    building_height: 9,2 m
    q_k: 2,7 kN/m²
    h: 2,625 m
    l_f: 5 m
    n_Gk: 106,64 kN/m
    n_Qk: 35,46 kN/m
  claimed:
    f_k: 5,0 N/mm²
    f_d: 2,83 N/mm²
    h_ef: 2,63 m
    slenderness: 7,2
    Phi_1.head: 0,53
    Phi_1.foot: 0,53
    Phi_2: 0,53
    n_Ed.head: 197 kN/m
    n_Rd.head: 543 kN/m
    n_Ed.mid: 204 kN/m
    n_Rd.mid: 543 kN/m
    n_Ed.foot: 211 kN/m
    n_Rd.foot: 543 kN/m
    n_wind_min: 6,0 kN/m
    n_G.mid: 111,8 kN/m
    verdict: pass
