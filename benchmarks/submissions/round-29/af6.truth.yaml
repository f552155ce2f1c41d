project: Reihenhaus Kiebitzweg 14
positions:
- id: "EG-A1"
  title: "Aussenwand Nord"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 12-2,0 / DM
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,175 m
    a: 0,175 m
    l: 3,5 m
    l_f: 4,95 m
    g_wall: 3,9 kN/m²
    w_k: 0,65 kN/m²
    q_k: 2,7 kN/m²
    building_height: 6,9 m
    h: 2,66 m
    n_Gk: 36,51 kN/m
    n_Qk: 7,92 kN/m
  claimed:
    f_k: "9,40 N/mm²"
    f_d: "5,33 N/mm²"
    rho_2: "0,75"
    h_ef: "1,995 m"
    slenderness: "11,40"
    Phi_1.head: "0,775"
    n_Ed.head: "61,17 kN/m"
    n_Rd.head: "722,43 kN/m"
    compression.head: "0,08"
    Phi_2: "0,707"
    n_Ed.mid: "68,17 kN/m"
    n_Rd.mid: "659,08 kN/m"
    compression.mid: "0,10"
    Phi_1.foot: "0,775"
    n_Ed.foot: "75,17 kN/m"
    n_Rd.foot: "722,43 kN/m"
    compression.foot: "0,10"
    n_G.mid: "41,70 kN/m"
    n_wind_min: "7,79 kN/m"
    wind_min_load: "0,19"
    verdict: pass
- id: "EG-I1"
  title: "Innenwand Kueche"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,115 m
    l: 2,25 m
    l_f: 4,95 m
    l_f2: 4,2 m
    g_wall: 2,4 kN/m²
    q_k: 2,7 kN/m²
    building_height: 6,9 m
    h: 2,66 m
    n_Gk: 84 kN/m
    n_Qk: 21,27 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    Phi_1.head: "0,900"
    n_Ed.head: "145,31 kN/m"
    n_Rd.head: "410,55 kN/m"
    compression.head: "0,35"
    Phi_1.foot: "0,900"
    n_Ed.foot: "153,92 kN/m"
    n_Rd.foot: "410,55 kN/m"
    compression.foot: "0,37"
    verdict: pass
- id: "KG-A1"
  title: "Kelleraussenwand Nord"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    t: 0,3 m
    h: 2,4 m
    l: 5,5 m
    b_c: 5,5 m
    h_e: 2,3 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,2 kN/m²
    n_Gk: 60,24 kN/m
    n_Qk: 13,7 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    beta: "20,0"
    n_Ed_min: "67,99 kN/m"
    n_required: "40,20 kN/m"
    min_load: "0,59"
    n_Ed_max: "112,34 kN/m"
    n_Rd_max: "396,67 kN/m"
    max_load: "0,28"
    verdict: pass
- id: "KG-A2"
  title: "Kelleraussenwand Sued"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    t: 0,24 m
    h: 2,4 m
    l: 5 m
    b_c: 5 m
    h_e: 2,55 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 5 kN/m²
    n_Gk: 50,63 kN/m
    n_Qk: 11,9 kN/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    beta: "20,0"
    n_Ed_min: "68,16 kN/m"
    n_required: "61,77 kN/m"
    min_load: "0,91"
    n_Ed_max: "93,79 kN/m"
    n_Rd_max: "317,33 kN/m"
    max_load: "0,30"
    verdict: pass
