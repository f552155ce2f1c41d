project: Reihenendhaus Kleeweg
positions:
- id: '0201'
  title: Haustrennwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,1 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,58 m
    wall_type: party_wall
    slab_support: end
    top_storey: false
    masonry: KS P 12 / DM
    t: 0,175 m
    a: 0,175 m
    l: 5,5 m
    l_f: 4,4 m
    g_wall: 3,4 kN/m²
    n_Gk: 41,9 kN/m
    n_Qk: 9,6 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    rho_2: 0,75
    h_ef: 1,935 m
    slenderness: 11,06
    Phi_1.head: 0,867
    n_Ed.head: 71,0 kN/m
    n_Rd.head: 601,6 kN/m
    compression.head: 0,12
    Phi_2: 0,716
    n_Ed.mid: 76,9 kN/m
    n_Rd.mid: 496,7 kN/m
    compression.mid: 0,15
    Phi_1.foot: 0,867
    n_Ed.foot: 82,8 kN/m
    n_Rd.foot: 601,6 kN/m
    compression.foot: 0,14
    verdict: pass
- id: '0202'
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,1 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,58 m
    wall_type: interior
    slab_support: intermediate
    masonry: KS L-P 12 / DM
    t: 0,24 m
    l: 2,9 m
    l_f: 5,6 m
    g_wall: 3,6 kN/m²
    n_Gk: 93,8 kN/m
    n_Qk: 33,2 kN/m
  claimed:
    f_k: 5,60 N/mm²
    f_d: 3,17 N/mm²
    rho_2: 0,75
    h_ef: 1,935 m
    slenderness: 8,06
    Phi_1.head: 0,900
    n_Ed.head: 176,4 kN/m
    n_Rd.head: 685,4 kN/m
    compression.head: 0,26
    Phi_2: 0,778
    n_Ed.mid: 182,7 kN/m
    n_Rd.mid: 592,9 kN/m
    compression.mid: 0,31
    Phi_1.foot: 0,900
    n_Ed.foot: 189,0 kN/m
    n_Rd.foot: 685,4 kN/m
    compression.foot: 0,28
    verdict: pass
- id: '0203'
  title: Giebelwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    building_height: 9,1 m
    slab: concrete
    q_k: 2,3 kN/m²
    h: 2,58 m
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: PP 2 / DM
    t: 0,365 m
    a: 0,25 m
    l: 3,1 m
    l_f: 5,6 m
    g_wall: 2,1 kN/m²
    w_k: 0,65 kN/m²
    n_Gk: 45 kN/m
    n_Qk: 13 kN/m
  claimed:
    f_k: 1,80 N/mm²
    f_d: 1,02 N/mm²
    rho_2: 1,00
    h_ef: 2,580 m
    slenderness: 7,07
    Phi_1.head: 0,457
    n_Ed.head: 80,3 kN/m
    n_Rd.head: 170,0 kN/m
    compression.head: 0,47
    Phi_2: 0,527
    n_Ed.mid: 83,9 kN/m
    n_Rd.mid: 196,3 kN/m
    compression.mid: 0,43
    Phi_1.foot: 0,457
    n_Ed.foot: 87,6 kN/m
    n_Rd.foot: 170,0 kN/m
    compression.foot: 0,52
    n_wind_min: 5,0 kN/m
    n_G.mid: 47,7 kN/m
    wind_min_load: 0,11
    verdict: pass
- id: '0301'
  title: Kellerwand Giebel
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12 / DM
    t: 0,3 m
    h: 2,35 m
    l: 6 m
    b_c: 6 m
    h_e: 2,4 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,7 kN/m²
    n_Gk: 64,4 kN/m
    n_Qk: 18,1 kN/m
  claimed:
    f_k: 7,00 N/mm²
    f_d: 3,97 N/mm²
    beta: '20'
    n_Ed_min: 71,0 kN/m
    n_required: 22,6 kN/m
    min_load: 0,32
    n_Ed_max: 122,9 kN/m
    n_Rd_max: 396,7 kN/m
    max_load: 0,31
    verdict: pass
