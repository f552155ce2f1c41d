project: Zweifamilienhaus Lerchenfeld
positions:
- id: "W 1"
  title: "Außenwand Gartenseite EG"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    building_height: 8,3 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t: 0,365 m
    a: 0,245 m
    h: 2,63 m
    l: 3,1 m
    l_f: 5,1 m
    g_wall: 4,1 kN/m²
    combination: "shortcut"
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 41,05 kN/m
    n_Qk: 10,34 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "1,00"
    h_ef: "2,63 m"
    slenderness: "7,2"
    Phi_1.head: "0,60"
    Phi_2: "0,51"
    Phi_1.foot: "0,60"
    n_Ed.head: "71,9 kN/m"
    n_Ed.mid: "79,5 kN/m"
    n_Ed.foot: "87,0 kN/m"
    n_Rd.head: "625 kN/m"
    n_Rd.mid: "531 kN/m"
    n_Rd.foot: "625 kN/m"
    compression.head: "12 %"
    compression.mid: "15 %"
    compression.foot: "14 %"
    verdict: pass
- id: "W 2"
  title: "Mittelwand EG"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: HLzB 12-1,2 / NM II
    building_height: 8,3 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t: 0,175 m
    h: 2,63 m
    l: 3,6 m
    l_f: 5,1 m
    g_wall: 2,75 kN/m²
    combination: "shortcut"
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 93,02 kN/m
    n_Qk: 32,4 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,97 m"
    slenderness: "11,3"
    Phi_1.head: "0,90"
    Phi_2: "0,71"
    Phi_1.foot: "0,90"
    n_Ed.head: "175,6 kN/m"
    n_Ed.mid: "180,7 kN/m"
    n_Ed.foot: "185,7 kN/m"
    n_Rd.head: "446 kN/m"
    n_Rd.mid: "352 kN/m"
    n_Rd.foot: "446 kN/m"
    compression.head: "39 %"
    compression.mid: "51 %"
    compression.foot: "42 %"
    verdict: pass
- id: "W 3"
  title: "Mittelwand KG"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    building_height: 8,3 m
    q_k: 2,3 kN/m²
    slab: "concrete"
    t: 0,24 m
    h: 2,3 m
    l: 4,4 m
    l_f: 5,1 m
    g_wall: 4,6 kN/m²
    combination: "shortcut"
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 140,38 kN/m
    n_Qk: 47,06 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    rho_2: "0,90"
    h_ef: "2,07 m"
    slenderness: "8,6"
    Phi_1.head: "0,90"
    Phi_2: "0,77"
    Phi_1.foot: "0,90"
    n_Ed.head: "262,4 kN/m"
    n_Ed.mid: "269,8 kN/m"
    n_Ed.foot: "277,2 kN/m"
    n_Rd.head: "734 kN/m"
    n_Rd.mid: "627 kN/m"
    n_Rd.foot: "734 kN/m"
    compression.head: "36 %"
    compression.mid: "43 %"
    compression.foot: "38 %"
    verdict: pass
- id: "W 4"
  title: "Kelleraußenwand Giebelseite"
  member: basement_wall
  method: ec6-simplified@2012
  inputs:
    masonry: Mz 12-1,8 / NM IIa
    t: 0,365 m
    h: 2,3 m
    l: 5 m
    b_c: 5 m
    h_e: 2,2 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 6,85 kN/m²
    n_Gk: 38,95 kN/m
    n_Qk: 3,45 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    beta: "20"
    n_required: "13,9 kN/m"
    n_Ed_min: "47,2 kN/m"
    n_Ed_max: "68,9 kN/m"
    n_Rd_max: "414 kN/m"
    verdict: pass
