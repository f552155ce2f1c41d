project: Einfamilienhaus Quittenweg
positions:
- id: "4"
  title: "Außenwand im Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,8 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,365 m
    a: 0,245 m
    l: 2,24 m
    l_f: 4,9 m
    g_wall: 4,1 kN/m²
    w_k: 0,72 kN/m²
    building_height: 8,4 m
    q_k: 2,3 kN/m²
    h: 2,55 m
    n_Gk: 24,2 kN/m
    n_Qk: 8,7 kN/m
  claimed:
    f_k: "3,9 N/mm²"
    f_d: "2,21 N/mm²"
    rho_2: "1,00"
    h_ef: "2,55 m"
    slenderness: "7,0"
    Phi_1.foot: "0,526"
    Phi_2: "0,796"
    n_Ed.foot: "59,8 kN/m"
    n_Rd.foot: "424,1 kN/m"
    Phi_1.head: "0,526"
    n_Rd.mid: "642,3 kN/m"
    n_Ed.mid: "52,8 kN/m"
    n_Rd.head: "424,1 kN/m"
    n_Ed.head: "45,7 kN/m"
    w_Ed: "1,08 kN/m²"
    n_wind_min: "5,6 kN/m"
    n_G.mid: "29,4 kN/m"
    verdict: pass
- id: "5"
  title: "Tragende Innenwand im Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 3,135 m
    l_f: 4,9 m
    l_f2: 3,8 m
    g_wall: 2,8 kN/m²
    building_height: 8,4 m
    q_k: 2,3 kN/m²
    h: 2,55 m
    n_Gk: 45 kN/m
    n_Qk: 12,7 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,91 m"
    slenderness: "10,9"
    Phi_1.foot: "0,90"
    Phi_2: "0,719"
    n_Ed.foot: "89,4 kN/m"
    n_Rd.mid: "356,3 kN/m"
    Phi_1.head: "0,90"
    verdict: pass
- id: "6"
  title: "Innenpfeiler unter Pos. 3"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 20-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 0,365 m
    l_f: 4,9 m
    l_f2: 3,8 m
    g_wall: 4,7 kN/m²
    building_height: 8,4 m
    q_k: 2,3 kN/m²
    h: 2,55 m
    n_Gk: 407,67 kN/m
    n_Qk: 111,23 kN/m
  claimed:
    f_k: "8,1 N/mm²"
    f_d: "4,59 N/mm²"
    rho_2: "0,90"
    h_ef: "2,30 m"
    slenderness: "9,6"
    Phi_1.foot: "0,90"
    Phi_2: "0,749"
    Phi_1.head: "0,90"
    compression.mid: "0,88"
    compression.foot: "0,74"
    compression.head: "0,72"
    verdict: pass
- id: "7"
  title: "Kelleraußenwand"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    t: 0,365 m
    h: 2,35 m
    l: 4,1 m
    b_c: 4,1 m
    h_e: 2,1 m
    gamma_e: 19 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,9 kN/m²
    n_Gk: 47,3 kN/m
    n_Qk: 13,5 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    beta: "25,1"
    n_Ed_min: "56,3 kN/m"
    n_required: "21,5 kN/m"
    n_Ed_max: "96,2 kN/m"
    n_Rd_max: "414 kN/m"
    verdict: pass
