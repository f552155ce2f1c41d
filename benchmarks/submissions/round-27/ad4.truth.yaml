project: Pflegeheim Lindenhöhe
positions:
- id: '410'
  title: Zimmertrennwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 13,8 m
    slab: concrete
    q_k: 3,2 kN/m²
    h: 2,72 m
    wall_type: interior
    slab_support: intermediate
    masonry: KS XL 20 / DM
    t: 0,15 m
    l: 4,2 m
    held: four_sides
    b_c: 4,2 m
    l_f: 5,9 m
    g_wall: 3,2 kN/m²
    n_Gk: 227,1 kN/m
    n_Qk: 73,8 kN/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    h_ef: 1,65 m
    slenderness: 11,00
    Phi_1.head: 0,900
    n_Rd.head: 986,9 kN/m
    n_Ed.head: 417,3 kN/m
    compression.head: 42,3 %
    Phi_2: 0,717
    n_Rd.mid: 786,0 kN/m
    n_Ed.mid: 423,2 kN/m
    compression.mid: 53,8 %
    Phi_1.foot: 0,900
    n_Rd.foot: 986,9 kN/m
    n_Ed.foot: 429,0 kN/m
    compression.foot: 43,5 %
    verdict: pass
- id: '420'
  title: Außenwand Achse 1 EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 13,8 m
    slab: concrete
    q_k: 3,2 kN/m²
    h: 2,72 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS XL 12 / DM
    t: 0,175 m
    a: 0,175 m
    l: 1,75 m
    l_f: 5,9 m
    g_wall: 3,7 kN/m²
    w_k: 1,05 kN/m²
    n_Gk: 97,1 kN/m
    n_Qk: 24,3 kN/m
  claimed:
    f_k: 9,40 N/mm²
    f_d: 5,33 N/mm²
    h_ef: 2,04 m
    slenderness: 11,66
    Phi_1.head: 0,900
    n_Rd.head: 839,0 kN/m
    n_Ed.head: 167,5 kN/m
    compression.head: 20,0 %
    Phi_2: 0,701
    n_Rd.mid: 653,0 kN/m
    n_Ed.mid: 174,3 kN/m
    compression.mid: 26,7 %
    Phi_1.foot: 0,900
    n_Rd.foot: 839,0 kN/m
    n_Ed.foot: 181,1 kN/m
    compression.foot: 21,6 %
    n_G.mid: 102,1 kN/m
    n_wind_min: 13,2 kN/m
    wind_min_load: 12,9 %
    verdict: pass
- id: '430'
  title: Außenwand Achse 3 EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 13,8 m
    slab: concrete
    q_k: 3,2 kN/m²
    h: 2,72 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS XL 12 / DM
    t: 0,175 m
    a: 0,175 m
    l: 2,25 m
    l_f: 5,2 m
    g_wall: 3,7 kN/m²
    w_k: 1,05 kN/m²
    n_Gk: 84,7 kN/m
    n_Qk: 19,7 kN/m
  claimed:
    f_k: 9,40 N/mm²
    f_d: 5,33 N/mm²
    h_ef: 2,04 m
    slenderness: 11,66
    Phi_1.head: 0,733
    n_Rd.head: 683,6 kN/m
    n_Ed.head: 143,9 kN/m
    compression.head: 21,0 %
    Phi_2: 0,701
    n_Rd.mid: 653,0 kN/m
    n_Ed.mid: 150,7 kN/m
    compression.mid: 23,1 %
    Phi_1.foot: 0,733
    n_Rd.foot: 683,6 kN/m
    n_Ed.foot: 157,5 kN/m
    compression.foot: 23,0 %
    n_G.mid: 89,7 kN/m
    n_wind_min: 13,2 kN/m
    wind_min_load: 14,7 %
    verdict: pass
- id: '440'
  title: Wand Speisesaal EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 13,8 m
    slab: concrete
    q_k: 3,2 kN/m²
    h: 2,72 m
    wall_type: interior
    slab_support: intermediate
    masonry: KS XL 20 / DM
    t: 0,175 m
    l: 2,5 m
    l_f: 5,9 m
    g_wall: 3,7 kN/m²
    n_Gk: 227,1 kN/m
    n_Qk: 73,8 kN/m
  claimed:
    f_k: 12,90 N/mm²
    f_d: 7,31 N/mm²
    h_ef: 2,04 m
    slenderness: 11,66
    Phi_1.head: 0,900
    n_Rd.head: 1151,3 kN/m
    n_Ed.head: 344,2 kN/m
    compression.head: 29,9 %
    Phi_2: 0,701
    n_Rd.mid: 896,1 kN/m
    n_Ed.mid: 351,0 kN/m
    compression.mid: 39,2 %
    Phi_1.foot: 0,900
    n_Rd.foot: 1151,3 kN/m
    n_Ed.foot: 357,7 kN/m
    compression.foot: 31,1 %
    verdict: pass
