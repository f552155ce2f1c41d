project: Einfamilienhaus Lerchenfeld 3
positions:
- id: 'W1'
  title: Traufwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.24 m
    masonry: PP 2 / DM
    density_class: 0.4
    t: 0.365 m
    h: 2.55 m
    l: 2.6 m
    building_height: 8.2 m
    g_wall: 2.15 kN/m²
    l_f: 4.35 m
    q_k: 2.3 kN/m²
    t_slab: 0.18 m
    w_k: 0.72 kN/m²
    n_Gk: 19.29 kN/m
    n_Qk: 6.85 kN/m
  claimed:
    f_k: '1,8 N/mm²'
    f_d: '1,02 N/mm²'
    rho_2: '1,00'
    h_ef: '2,55 m'
    slenderness: '7,0'
    Phi_2: '0,505'
    Phi_1.head: '0,575'
    Phi_1.foot: '0,575'
    n_Ed.head: '36,3 kN/m'
    n_Ed.mid: '40,0 kN/m'
    n_Ed.foot: '43,7 kN/m'
    n_Rd.head: '214,2 kN/m'
    n_Rd.mid: '188,1 kN/m'
    n_Rd.foot: '214,2 kN/m'
    compression.head: '17 %'
    compression.mid: '21 %'
    compression.foot: '20 %'
    n_wind_min: '5,7 kN/m'
    n_G.mid: '22,0 kN/m'
    verdict: pass
- id: 'W2'
  title: Mittelwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: PP 4 / DM
    density_class: 0.6
    t: 0.175 m
    h: 2.55 m
    l: 3.4 m
    building_height: 8.2 m
    g_wall: 1.5 kN/m²
    l_f: 4.35 m
    q_k: 2.3 kN/m²
    t_slab: 0.18 m
    n_Gk: 36.53 kN/m
    n_Qk: 12.51 kN/m
  claimed:
    f_k: '4,1 N/mm²'
    f_d: '2,32 N/mm²'
    rho_2: '0,75'
    h_ef: '1,91 m'
    slenderness: '10,9'
    Phi_2: '0,719'
    Phi_1.head: '0,900'
    Phi_1.foot: '0,900'
    n_Ed.head: '68,1 kN/m'
    n_Ed.mid: '70,7 kN/m'
    n_Ed.foot: '73,2 kN/m'
    n_Rd.head: '365,9 kN/m'
    n_Rd.mid: '292,2 kN/m'
    n_Rd.foot: '365,9 kN/m'
    compression.head: '19 %'
    compression.mid: '24 %'
    compression.foot: '20 %'
    verdict: pass
- id: 'W3'
  title: Dielenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS P 12 / DM
    density_class: 1.8
    t: 0.115 m
    h: 2.55 m
    l: 2.1 m
    building_height: 8.2 m
    g_wall: 2.35 kN/m²
    l_f: 4.35 m
    q_k: 2.3 kN/m²
    t_slab: 0.18 m
    n_Gk: 43.53 kN/m
    n_Qk: 16.71 kN/m
  claimed:
    f_k: '7,0 N/mm²'
    f_d: '3,97 N/mm²'
    rho_2: '0,75'
    h_ef: '1,91 m'
    slenderness: '16,6'
    Phi_2: '0,546'
    Phi_1.head: '0,900'
    Phi_1.foot: '0,900'
    n_Ed.head: '83,8 kN/m'
    n_Ed.mid: '87,9 kN/m'
    n_Ed.foot: '91,9 kN/m'
    n_Rd.head: '410,6 kN/m'
    n_Rd.mid: '249,0 kN/m'
    n_Rd.foot: '410,6 kN/m'
    compression.head: '20 %'
    compression.mid: '35 %'
    compression.foot: '22 %'
    verdict: pass
- id: 'W4'
  title: Außenwand Küche EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.2 m
    masonry: PP 2 / DM
    density_class: 0.4
    t: 0.3 m
    h: 2.55 m
    l: 3.75 m
    building_height: 8.2 m
    g_wall: 1.85 kN/m²
    l_f: 4.35 m
    q_k: 2.3 kN/m²
    t_slab: 0.18 m
    w_k: 0.72 kN/m²
    n_Gk: 21.39 kN/m
    n_Qk: 6.85 kN/m
  claimed:
    f_k: '1,8 N/mm²'
    f_d: '1,02 N/mm²'
    rho_2: '1,00'
    h_ef: '2,55 m'
    slenderness: '8,5'
    Phi_2: '0,487'
    Phi_1.head: '0,583'
    Phi_1.foot: '0,583'
    n_Ed.head: '32,4 kN/m'
    n_Ed.mid: '35,6 kN/m'
    n_Ed.foot: '38,8 kN/m'
    n_Rd.head: '178,5 kN/m'
    n_Rd.mid: '149,1 kN/m'
    n_Rd.foot: '178,5 kN/m'
    compression.head: '18 %'
    compression.mid: '24 %'
    compression.foot: '22 %'
    n_wind_min: '6,9 kN/m'
    n_G.mid: '18,7 kN/m'
    verdict: pass
