project: Wohnhof Süd, Haus B
positions:
- id: "WA.3.01"
  title: "Fassade 3. OG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t_slab: 0,22 m
    t: 0,2 m
    a: 0,2 m
    h: 2,6 m
    l: 3,4 m
    l_f: 5,2 m
    g_wall: 3,1 kN/m²
    w_k: 1,04 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: true
    n_Gk: 17,93 kN/m
    n_Qk: 1,95 kN/m
  claimed:
    f_k: "5,60 N/mm²"
    f_d: "3,17 N/mm²"
    rho_2: "0,90"
    h_ef: "2,34 m"
    slenderness: "11,7"
    Phi_1.head: "0,333"
    n_Ed.head: "27,1 kN/m"
    n_Rd.head: "211,3 kN/m"
    compression.head: "13 %"
    Phi_2: "0,699"
    n_Ed.mid: "32,6 kN/m"
    n_Rd.mid: "443,9 kN/m"
    compression.mid: "7 %"
    Phi_1.foot: "0,733"
    n_Ed.foot: "38,0 kN/m"
    n_Rd.foot: "465,4 kN/m"
    compression.foot: "8 %"
    n_wind_min: "10,3 kN/m"
    n_G.mid: "22,0 kN/m"
    wind_min_load: "47 %"
    verdict: pass
- id: "WA.0.01"
  title: "Fassade EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t_slab: 0,22 m
    t: 0,2 m
    a: 0,2 m
    h: 2,6 m
    l: 3,4 m
    l_f: 5,2 m
    g_wall: 3,1 kN/m²
    w_k: 1,04 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 80,72 kN/m
    n_Qk: 17,76 kN/m
  claimed:
    f_k: "5,60 N/mm²"
    f_d: "3,73 N/mm²"
    rho_2: "0,90"
    h_ef: "2,34 m"
    slenderness: "11,7"
    Phi_1.head: "0,733"
    n_Ed.head: "135,6 kN/m"
    n_Rd.head: "547,6 kN/m"
    compression.head: "25 %"
    Phi_2: "0,699"
    n_Ed.mid: "141,1 kN/m"
    n_Rd.mid: "522,2 kN/m"
    compression.mid: "27 %"
    Phi_1.foot: "0,733"
    n_Ed.foot: "146,5 kN/m"
    n_Rd.foot: "547,6 kN/m"
    compression.foot: "27 %"
    n_wind_min: "10,3 kN/m"
    n_G.mid: "84,8 kN/m"
    wind_min_load: "12 %"
    verdict: pass
- id: "WI.0.04"
  title: "Mittelwand EG"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t_slab: 0,22 m
    t: 0,175 m
    h: 2,6 m
    l: 5 m
    l_f: 5,2 m
    g_wall: 3,8 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 206,44 kN/m
    n_Qk: 59,15 kN/m
  claimed:
    f_k: "12,90 N/mm²"
    f_d: "7,31 N/mm²"
    rho_2: "0,75"
    h_ef: "1,95 m"
    slenderness: "11,1"
    Phi_1.head: "0,900"
    n_Ed.head: "367,4 kN/m"
    n_Rd.head: "1151,3 kN/m"
    compression.head: "32 %"
    Phi_2: "0,713"
    n_Ed.mid: "374,1 kN/m"
    n_Rd.mid: "912,6 kN/m"
    compression.mid: "41 %"
    Phi_1.foot: "0,900"
    n_Ed.foot: "380,8 kN/m"
    n_Rd.foot: "1151,3 kN/m"
    compression.foot: "33 %"
    verdict: pass
- id: "WI.0.07"
  title: "Wandpfeiler Eingang"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t_slab: 0,22 m
    t: 0,24 m
    h: 2,6 m
    l: 0,875 m
    l_f: 5,2 m
    g_wall: 5,1 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 310,44 kN/m
    n_Qk: 88,65 kN/m
  claimed:
    f_k: "10,50 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,90"
    h_ef: "2,34 m"
    slenderness: "9,8"
    Phi_1.head: "0,900"
    n_Ed.head: "399,1 kN/m"
    n_Rd.head: "1285,2 kN/m"
    compression.head: "31 %"
    Phi_2: "0,745"
    n_Ed.mid: "408,0 kN/m"
    n_Rd.mid: "1064,5 kN/m"
    compression.mid: "38 %"
    Phi_1.foot: "0,900"
    n_Ed.foot: "417,0 kN/m"
    n_Rd.foot: "1285,2 kN/m"
    compression.foot: "32 %"
    verdict: pass
