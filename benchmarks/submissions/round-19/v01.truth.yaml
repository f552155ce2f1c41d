project: Massivhaus Typ 148
positions:
- id: "A1"
  title: "Außenwand Wohnen"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: Vbl 4-0,7 / LM21
    t: 0.3650 m
    a: 0.2450 m
    l: 1.75 m
    l_f: 5.1 m
    g_wall: 3.3 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 8.4 m
    slab: concrete
    q_k: 2.7 kN/m²
    h: 2.51 m
    n_Gk: 42.2 kN/m
    n_Qk: 15.1 kN/m
  claimed:
    f_k: "2,3 N/mm²"
    f_d: "1,30 N/mm²"
    rho_2: "1,00"
    h_ef: "2,51 m"
    slenderness: "6,9"
    Phi_1.head: "0,604"
    Phi_2: "0,519"
    Phi_1.foot: "0,604"
    n_Ed.head: "79,6 kN/m"
    n_Ed.mid: "85,2 kN/m"
    n_Ed.foot: "90,8 kN/m"
    n_Rd.head: "287,4 kN/m"
    n_Rd.mid: "246,7 kN/m"
    n_Rd.foot: "287,4 kN/m"
    compression.head: "0,28"
    compression.mid: "0,35"
    compression.foot: "0,32"
    verdict: pass
- id: "I1"
  title: "Innenwand Diele"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: Vbl 12-1,6 / NM IIa
    t: 0.1750 m
    a: 0.1750 m
    l: 2.9 m
    l_f: 5.1 m
    l_f2: 3.9 m
    g_wall: 3.2 kN/m²
    top_storey: false
    wall_type: interior
    slab_support: intermediate
    building_height: 8.4 m
    slab: concrete
    q_k: 2.7 kN/m²
    h: 2.51 m
    n_Gk: 80 kN/m
    n_Qk: 30.8 kN/m
  claimed:
    f_k: "6,1 N/mm²"
    f_d: "3,46 N/mm²"
    rho_2: "0,75"
    h_ef: "1,88 m"
    slenderness: "10,8"
    Phi_1.head: "0,900"
    Phi_2: "0,723"
    Phi_1.foot: "0,900"
    n_Ed.head: "154,2 kN/m"
    n_Ed.mid: "159,6 kN/m"
    n_Ed.foot: "165,0 kN/m"
    n_Rd.head: "544,4 kN/m"
    n_Rd.mid: "437,2 kN/m"
    n_Rd.foot: "544,4 kN/m"
    compression.head: "0,28"
    compression.mid: "0,37"
    compression.foot: "0,30"
    verdict: pass
- id: "A2"
  title: "Außenwand unter Flachdach Anbau"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: Vbl 4-0,7 / LM21
    t: 0.3 m
    a: 0.3 m
    l: 1.25 m
    l_f: 4.8 m
    g_wall: 2.8 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: true
    building_height: 8.4 m
    slab: concrete
    q_k: 2.7 kN/m²
    h: 2.51 m
    n_Gk: 22 kN/m
    n_Qk: 4.8 kN/m
  claimed:
    f_k: "2,3 N/mm²"
    f_d: "1,30 N/mm²"
    rho_2: "1,00"
    h_ef: "2,51 m"
    slenderness: "8,4"
    Phi_1.head: "0,800"
    Phi_2: "0,773"
    Phi_1.foot: "0,800"
    n_Ed.head: "36,9 kN/m"
    n_Ed.mid: "41,6 kN/m"
    n_Ed.foot: "46,4 kN/m"
    n_Rd.head: "312,8 kN/m"
    n_Rd.mid: "302,2 kN/m"
    n_Rd.foot: "312,8 kN/m"
    compression.head: "0,12"
    compression.mid: "0,14"
    compression.foot: "0,15"
    verdict: pass
- id: "G1"
  title: "Ausfachung Carport-Rückwand"
  member: infill_wall
  method: ec6-simplified@2012
  inputs:
    masonry: Vbl 12-1,6 / NM IIa
    t: 0.1750 m
    h: 3.1 m
    l: 6.2 m
    top_height: 3.4 m
    wind_zone: 1
    site: inland
    edge.top: simple
    edge.bottom: simple
    edge.left: simple
    edge.right: simple
  claimed:
    A: "19,2 m²"
    A_max: "25,0 m²"
    area: "0,77"
    verdict: pass
