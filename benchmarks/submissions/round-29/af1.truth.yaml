project: Stadtvilla Uferpromenade
positions:
- id: "AW.1"
  title: "Fassade Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 2,75 m
    l_f: 5,25 m
    g_wall: 3,7 kN/m²
    w_k: 1,04 kN/m²
    building_height: 9,9 m
    q_k: 2,7 kN/m²
    h: 2,7 m
    n_Gk: 63,53 kN/m
    n_Qk: 14,6 kN/m
  claimed:
    f_k: "5,6 N/mm²"
    f_d: "3,17 N/mm²"
    rho_2: "0,90"
    h_ef: "2,43 m"
    slenderness: "10,1"
    Phi_1.head: "0,725"
    Phi_2: "0,737"
    Phi_1.foot: "0,725"
    n_Ed.head: "107,7 kN/m"
    n_Rd.head: "552,2 kN/m"
    compression.head: "19 %"
    n_Ed.mid: "114,4 kN/m"
    n_Rd.mid: "561,5 kN/m"
    compression.mid: "20 %"
    n_Ed.foot: "121,2 kN/m"
    n_Rd.foot: "552,2 kN/m"
    compression.foot: "22 %"
    n_wind_min: "9,2 kN/m"
    n_G.mid: "68,5 kN/m"
    verdict: pass
- id: "IW.1"
  title: "Längswand Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 5,5 m
    l_f: 5,25 m
    l_f2: 4,75 m
    g_wall: 2,8 kN/m²
    building_height: 9,9 m
    q_k: 2,7 kN/m²
    h: 2,7 m
    n_Gk: 149,77 kN/m
    n_Qk: 40,08 kN/m
  claimed:
    f_k: "5,6 N/mm²"
    f_d: "3,17 N/mm²"
    rho_2: "0,75"
    h_ef: "2,03 m"
    slenderness: "11,6"
    Phi_1.head: "0,900"
    Phi_2: "0,703"
    Phi_1.foot: "0,900"
    n_Ed.head: "189,9 kN/m"
    n_Rd.head: "499,8 kN/m"
    compression.head: "38 %"
    n_Ed.mid: "193,6 kN/m"
    n_Rd.mid: "390,2 kN/m"
    compression.mid: "50 %"
    n_Ed.foot: "197,4 kN/m"
    n_Rd.foot: "499,8 kN/m"
    compression.foot: "39 %"
    verdict: pass
- id: "IW.2"
  title: "Wandstück am Treppenhaus"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,15 m
    l: 1,25 m
    l_f: 5,25 m
    l_f2: 4,75 m
    g_wall: 3,3 kN/m²
    building_height: 9,9 m
    q_k: 2,7 kN/m²
    h: 2,7 m
    n_Gk: 152,47 kN/m
    n_Qk: 40,08 kN/m
  claimed:
    f_k: "10,5 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,75"
    h_ef: "2,03 m"
    slenderness: "13,5"
    Phi_1.head: "0,900"
    Phi_2: "0,650"
    Phi_1.foot: "0,900"
    n_Ed.head: "266,0 kN/m"
    n_Rd.head: "803,3 kN/m"
    compression.head: "33 %"
    n_Ed.mid: "272,0 kN/m"
    n_Rd.mid: "579,7 kN/m"
    compression.mid: "47 %"
    n_Ed.foot: "278,0 kN/m"
    n_Rd.foot: "803,3 kN/m"
    compression.foot: "35 %"
    verdict: pass
- id: "KW.1"
  title: "Kellerwand Gartenseite"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0,3 m
    h: 2,5 m
    l: 6,25 m
    b_c: 6,25 m
    h_e: 2,4 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5,7 kN/m²
    n_Gk: 78,78 kN/m
    n_Qk: 19,04 kN/m
  claimed:
    f_k: "7,0 N/mm²"
    f_d: "3,97 N/mm²"
    beta: "40"
    n_Ed_min: "86,2 kN/m"
    n_required: "24,0 kN/m"
    min_load: "28 %"
    n_Ed_max: "144,9 kN/m"
    n_Rd_max: "396,7 kN/m"
    max_load: "37 %"
    verdict: pass
