project: Stadthaus Fleetstieg
positions:
- id: "301"
  title: "Hintermauerschale im Staffelgeschoss"
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 0.1750 m
    a: 0.1750 m
    l: 2.4 m
    l_f: 4.75 m
    g_wall: 2.8 kN/m²
    w_k: 1.14 kN/m²
    top_storey: true
    wall_type: cavity_leaf
    slab_support: end
    building_height: 11.3 m
    slab: concrete
    q_k: 2.8 kN/m²
    h: 2.72 m
    n_Gk: 17.2 kN/m
    n_Qk: 2.4 kN/m
  claimed:
    n_Ed.head: "26,8 kN/m"
    n_Ed.mid: "32,0 kN/m"
    n_Ed.foot: "37,1 kN/m"
    f_k: "5,6 N/mm²"
    f_d: "3,17 N/mm²"
    rho_2: "0,75"
    h_ef: "2,04 m"
    slenderness: "11,7"
    Phi_1.head: "0,333"
    Phi_2: "0,701"
    Phi_1.foot: "0,808"
    n_Rd.head: "185 kN/m"
    n_Rd.mid: "389 kN/m"
    n_Rd.foot: "449 kN/m"
    compression.head: "0,15"
    compression.mid: "0,08"
    compression.foot: "0,08"
    w_Ed: "1,71 kN/m²"
    n_wind_min: "14,3 kN/m"
    n_G.mid: "21,0 kN/m"
    verdict: pass
- id: "102"
  title: "Hintermauerschale im Erdgeschoss"
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 0.1750 m
    a: 0.1750 m
    l: 1.6 m
    l_f: 4.75 m
    g_wall: 2.8 kN/m²
    w_k: 1.14 kN/m²
    top_storey: false
    wall_type: cavity_leaf
    slab_support: end
    building_height: 11.3 m
    slab: concrete
    q_k: 2.8 kN/m²
    h: 2.72 m
    n_Gk: 55.6 kN/m
    n_Qk: 12.4 kN/m
  claimed:
    n_Ed.head: "93,7 kN/m"
    n_Ed.mid: "98,8 kN/m"
    n_Ed.foot: "103,9 kN/m"
    f_k: "5,6 N/mm²"
    f_d: "3,73 N/mm²"
    rho_2: "0,75"
    h_ef: "2,04 m"
    slenderness: "11,7"
    Phi_1.head: "0,808"
    Phi_2: "0,701"
    Phi_1.foot: "0,808"
    n_Rd.head: "528 kN/m"
    n_Rd.mid: "458 kN/m"
    n_Rd.foot: "528 kN/m"
    compression.head: "0,18"
    compression.mid: "0,22"
    compression.foot: "0,20"
    w_Ed: "1,71 kN/m²"
    n_wind_min: "14,3 kN/m"
    n_G.mid: "59,4 kN/m"
    verdict: pass
- id: "103"
  title: "Mittellängswand im Erdgeschoss"
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0.1750 m
    l: 3.85 m
    l_f: 4.75 m
    l_f2: 4.75 m
    g_wall: 3.5 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 11.3 m
    slab: concrete
    q_k: 2.8 kN/m²
    h: 2.72 m
    n_Gk: 125.6 kN/m
    n_Qk: 38 kN/m
  claimed:
    n_Ed.head: "226,6 kN/m"
    n_Ed.mid: "233,0 kN/m"
    n_Ed.foot: "239,4 kN/m"
    f_k: "7,0 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "2,04 m"
    slenderness: "11,7"
    Phi_1.head: "0,900"
    Phi_2: "0,701"
    Phi_1.foot: "0,900"
    n_Rd.head: "625 kN/m"
    n_Rd.mid: "486 kN/m"
    n_Rd.foot: "625 kN/m"
    compression.head: "0,36"
    compression.mid: "0,48"
    compression.foot: "0,38"
    verdict: pass
- id: "104"
  title: "Innenwand an der Durchfahrt"
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0.1750 m
    l: 4.6 m
    l_f: 4.75 m
    l_f2: 4.75 m
    g_wall: 3.5 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 11.3 m
    slab: concrete
    q_k: 2.8 kN/m²
    h: 3.35 m
    n_Gk: 100.6 kN/m
    n_Qk: 31.1 kN/m
  claimed:
    n_Ed.head: "182,5 kN/m"
    n_Ed.mid: "190,4 kN/m"
    n_Ed.foot: "198,3 kN/m"
    f_k: "7,0 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "2,51 m"
    slenderness: "14,4"
    Phi_1.head: "0,900"
    Phi_2: "0,623"
    Phi_1.foot: "0,900"
    n_Rd.head: "625 kN/m"
    n_Rd.mid: "433 kN/m"
    n_Rd.foot: "625 kN/m"
    compression.head: "0,29"
    compression.mid: "0,44"
    compression.foot: "0,32"
    verdict: pass
