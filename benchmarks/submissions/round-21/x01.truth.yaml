project: Stadtvilla mit 5 Wohnungen
positions:
- id: WA-301
  title: Außenwand 2. OG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 10,2 m
    slab: concrete
    q_k: 2,3 kN/m²
    w_k: 0,95 kN/m²
    t: 0,175 m
    a: 0,175 m
    h: 2,6 m
    l: 3,2 m
    l_f: 5,3 m
    g_wall: 3,4 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: true
    masonry: KS XL 12-1,8 / DM
    n_Gk: 23,28 kN/m
    n_Qk: 2,12 kN/m
  claimed:
    verdict: pass
    compression.head: 11 %
    compression.mid: 6 %
    compression.foot: 7 %
    f_k: 9,4 N/mm²
    f_d: 5,33 N/mm²
    h_ef: 1950 mm
    rho_2: 0,75
    slenderness: 11,1
    Phi_1.head: 0,333
    n_Ed.head: 34,6 kN/m
    n_Rd.head: 310,4 kN/m
    Phi_2: 0,713
    n_Ed.mid: 40,6 kN/m
    n_Rd.mid: 665,0 kN/m
    Phi_1.foot: 0,717
    n_Ed.foot: 46,5 kN/m
    n_Rd.foot: 668,1 kN/m
    n_wind_min: 10,9 kN/m
    n_G.mid: 27,7 kN/m
    wind_min_load: 39 %
- id: WA-101
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 10,2 m
    slab: concrete
    q_k: 2,3 kN/m²
    w_k: 0,95 kN/m²
    t: 0,175 m
    a: 0,175 m
    h: 2,7 m
    l: 3,2 m
    l_f: 5,3 m
    g_wall: 3,4 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: KS XL 12-1,8 / DM
    n_Gk: 69,56 kN/m
    n_Qk: 11,66 kN/m
  claimed:
    verdict: pass
    compression.head: 14 %
    compression.mid: 15 %
    compression.foot: 16 %
    f_k: 9,4 N/mm²
    f_d: 6,27 N/mm²
    h_ef: 2025 mm
    rho_2: 0,75
    slenderness: 11,6
    Phi_1.head: 0,717
    n_Ed.head: 111,4 kN/m
    n_Rd.head: 785,9 kN/m
    Phi_2: 0,703
    n_Ed.mid: 117,6 kN/m
    n_Rd.mid: 770,6 kN/m
    Phi_1.foot: 0,717
    n_Ed.foot: 123,8 kN/m
    n_Rd.foot: 785,9 kN/m
    n_wind_min: 11,7 kN/m
    n_G.mid: 74,2 kN/m
    wind_min_load: 16 %
- id: WI-102
  title: Wohnungstrennwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 10,2 m
    slab: concrete
    q_k: 2,3 kN/m²
    t: 0,24 m
    h: 2,7 m
    l: 5,5 m
    l_f: 5,3 m
    l_f2: 4,5 m
    g_wall: 5,1 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS XL 20-2,0 / DM
    n_Gk: 149,64 kN/m
    n_Qk: 32,56 kN/m
  claimed:
    verdict: pass
    compression.head: 16 %
    compression.mid: 20 %
    compression.foot: 17 %
    f_k: 12,9 N/mm²
    f_d: 7,31 N/mm²
    h_ef: 2430 mm
    rho_2: 0,90
    slenderness: 10,1
    Phi_1.head: 0,900
    n_Ed.head: 250,9 kN/m
    n_Rd.head: 1579,0 kN/m
    Phi_2: 0,737
    n_Ed.mid: 260,1 kN/m
    n_Rd.mid: 1293,4 kN/m
    Phi_1.foot: 0,900
    n_Ed.foot: 269,4 kN/m
    n_Rd.foot: 1579,0 kN/m
- id: PF-103
  title: Innenpfeiler EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 10,2 m
    slab: concrete
    q_k: 2,3 kN/m²
    t: 0,175 m
    h: 2,7 m
    l: 0,5 m
    l_f: 5,3 m
    l_f2: 4,5 m
    g_wall: 3,8 kN/m²
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    masonry: KS P 20-2,0 / DM
    n_Gk: 324 kN/m
    n_Qk: 112 kN/m
  claimed:
    verdict: pass
    compression.head: 65 %
    compression.mid: 84 %
    compression.foot: 66 %
    f_k: 10,5 N/mm²
    f_d: 5,95 N/mm²
    h_ef: 2025 mm
    rho_2: 0,75
    slenderness: 11,6
    Phi_1.head: 0,900
    Phi_2: 0,703
    Phi_1.foot: 0,900
