project: Vereinsheim Am Sportpark
positions:
- id: "W1"
  title: "Außenwand EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,2 m
    l: 2 m
    l_f: 5,5 m
    g_wall: 3,7 kN/m²
    w_k: 0,88 kN/m²
    building_height: 7,8 m
    q_k: 3,8 kN/m²
    h: 2,74 m
    n_Gk: 37,5 kN/m
    n_Qk: 14,1 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,833 N/mm²"
    rho_2: "1,00"
    h_ef: "2,740 m"
    slenderness: "9,133"
    Phi_1.head: "0,456"
    Phi_1.foot: "0,456"
    Phi_2: "0,475"
    n_Ed.head: "71,78 kN/m"
    n_Rd.head: "387,22 kN/m"
    compression.head: "0,185"
    n_Ed.mid: "78,62 kN/m"
    n_Rd.mid: "403,67 kN/m"
    compression.mid: "0,195"
    n_Ed.foot: "85,46 kN/m"
    n_Rd.foot: "387,22 kN/m"
    compression.foot: "0,221"
    n_wind_min: "9,74 kN/m"
    n_G.mid: "42,57 kN/m"
    wind_min_load: "0,229"
    verdict: pass
- id: "W2"
  title: "Innenwand EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM II
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 3 m
    l_f: 5,5 m
    l_f2: 3,5 m
    g_wall: 2,8 kN/m²
    building_height: 7,8 m
    q_k: 3,8 kN/m²
    h: 2,74 m
    n_Gk: 37 kN/m
    n_Qk: 17,2 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,833 N/mm²"
    rho_2: "0,75"
    h_ef: "2,055 m"
    slenderness: "11,743"
    Phi_1.head: "0,9"
    Phi_1.foot: "0,9"
    Phi_2: "0,698"
    n_Ed.head: "75,75 kN/m"
    n_Rd.head: "446,25 kN/m"
    compression.head: "0,170"
    n_Ed.mid: "80,93 kN/m"
    n_Rd.mid: "346,25 kN/m"
    compression.mid: "0,234"
    n_Ed.foot: "86,11 kN/m"
    n_Rd.foot: "446,25 kN/m"
    compression.foot: "0,193"
    verdict: pass
- id: "W3"
  title: "Innenpfeiler EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 20-1,8 / NM III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 0,615 m
    l_f: 5,5 m
    l_f2: 3,5 m
    g_wall: 4,7 kN/m²
    building_height: 7,8 m
    q_k: 3,8 kN/m²
    h: 2,74 m
    n_Gk: 203,58 kN/m
    n_Qk: 111,87 kN/m
  claimed:
    f_k: "9,1 N/mm²"
    f_d: "5,157 N/mm²"
    rho_2: "0,90"
    h_ef: "2,466 m"
    slenderness: "10,275"
    Phi_1.head: "0,9"
    Phi_1.foot: "0,9"
    Phi_2: "0,734"
    compression.head: "0,199"
    compression.mid: "0,253"
    compression.foot: "0,214"
    verdict: pass
