project: Verwaltungsgebäude Bauhof
positions:
- id: "21"
  title: "Fensterpfeiler Süd EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-0,9 / NM IIa
    building_height: 10,5 m
    q_k: 2,8 kN/m²
    slab: "concrete"
    t_slab: 0,2 m
    t: 0,365 m
    a: 0,365 m
    h: 2,75 m
    l: 0,99 m
    l_f: 5 m
    g_wall: 4 kN/m²
    w_k: 0,8 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    b_wind: "2,25 m"
    n_Gk: 123,727 kN/m
    n_Qk: 33,4091 kN/m
  claimed:
    f_k: "5,00 N/mm²"
    A: "0,361 m²"
    f_d: "2,83 N/mm²"
    rho_2: "1,00"
    h_ef: "275 cm"
    slenderness: "7,53"
    Phi_1.head: "0,767"
    Phi_2: "0,788"
    Phi_1.foot: "0,767"
    compression.head: "27,4 %"
    compression.mid: "27,6 %"
    compression.foot: "29,3 %"
    wind_min_load: "8,4 %"
    verdict: pass
- id: "22"
  title: "Flurwand EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 16-1,4 / NM IIa
    building_height: 10,5 m
    q_k: 2,8 kN/m²
    slab: "concrete"
    t_slab: 0,2 m
    t: 0,24 m
    h: 2,75 m
    l: 4,49 m
    l_f: 5 m
    g_wall: 3,85 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 100,62 kN/m
    n_Qk: 40,6 kN/m
  claimed:
    f_k: "5,90 N/mm²"
    A: "1,078 m²"
    f_d: "3,34 N/mm²"
    rho_2: "0,90"
    h_ef: "248 cm"
    slenderness: "10,31"
    n_Ed.head: "158,0 kN/m"
    n_Ed.mid: "165,1 kN/m"
    n_Ed.foot: "172,3 kN/m"
    Phi_1.head: "0,900"
    Phi_2: "0,733"
    Phi_1.foot: "0,900"
    n_Rd.head: "722,2 kN/m"
    n_Rd.mid: "588,2 kN/m"
    n_Rd.foot: "722,2 kN/m"
    compression.head: "21,9 %"
    compression.mid: "28,1 %"
    compression.foot: "23,9 %"
    verdict: pass
- id: "23"
  title: "Treppenhauswand EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,4 / NM III
    building_height: 10,5 m
    q_k: 2,8 kN/m²
    slab: "concrete"
    t_slab: 0,2 m
    t: 0,175 m
    a: 0,175 m
    h: 2,75 m
    l: 3,24 m
    l_f: 5 m
    g_wall: 2,9 kN/m²
    wall_type: "interior"
    slab_support: "end"
    top_storey: false
    n_Gk: 60,94 kN/m
    n_Qk: 20,9 kN/m
  claimed:
    f_k: "5,60 N/mm²"
    A: "0,567 m²"
    f_d: "3,17 N/mm²"
    rho_2: "0,75"
    h_ef: "206 cm"
    slenderness: "11,79"
    n_Ed.head: "113,6 kN/m"
    n_Ed.mid: "119,0 kN/m"
    n_Ed.foot: "124,4 kN/m"
    Phi_1.head: "0,767"
    Phi_2: "0,697"
    Phi_1.foot: "0,767"
    n_Rd.head: "425,8 kN/m"
    n_Rd.mid: "387,2 kN/m"
    n_Rd.foot: "425,8 kN/m"
    compression.head: "26,7 %"
    compression.mid: "30,7 %"
    compression.foot: "29,2 %"
    verdict: pass
- id: "24"
  title: "Türpfeiler Flur EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 20-2,0 / NM III
    building_height: 10,5 m
    q_k: 2,8 kN/m²
    slab: "concrete"
    t_slab: 0,2 m
    t: 0,24 m
    h: 2,75 m
    l: 0,365 m
    l_f: 5 m
    g_wall: 5,1 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 239,834 kN/m
    n_Qk: 96,7726 kN/m
  claimed:
    f_k: "9,10 N/mm²"
    A: "0,088 m²"
    f_d: "5,16 N/mm²"
    rho_2: "0,90"
    h_ef: "248 cm"
    slenderness: "10,31"
    Phi_1.head: "0,900"
    Phi_2: "0,733"
    Phi_1.foot: "0,900"
    compression.head: "42,1 %"
    compression.mid: "52,7 %"
    compression.foot: "43,8 %"
    verdict: pass
