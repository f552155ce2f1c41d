project: Reihenhausanlage Elbblick
positions:
- id: "2.1"
  title: "Haustrennwand EG (eine Schale)"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 0.1750 m
    a: 0.1750 m
    l: 5.2 m
    l_f: 5.6 m
    g_wall: 3.35 kN/m²
    combination: shortcut
    wall_type: party_wall
    slab_support: end
    top_storey: false
    building_height: 9.1 m
    slab: concrete
    q_k: 2.3 kN/m²
    h: 2.55 m
    n_Gk: 54.8 kN/m
    n_Qk: 15.78 kN/m
  claimed:
    n_G.foot: "63,34 kN/m"
    f_k: "6,90 N/mm²"
    f_d: "3,91 N/mm²"
    rho_2: "0,75"
    h_ef: "1,91 m"
    slenderness: "10,93"
    Phi_2: "0,719"
    Phi_3.head: "0,667"
    Phi_3.foot: "0,667"
    n_Ed.head: "98,81 kN/m"
    n_Rd.head: "456,17 kN/m"
    compression.head: "22 %"
    n_Ed.mid: "104,79 kN/m"
    n_Rd.mid: "491,72 kN/m"
    compression.mid: "21 %"
    n_Ed.foot: "110,77 kN/m"
    n_Rd.foot: "456,17 kN/m"
    compression.foot: "24 %"
    verdict: pass
- id: "2.2"
  title: "Giebelwand Endhaus EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: PP 2-0,40 / DM
    t: 0.3 m
    a: 0.3 m
    l: 3 m
    l_f: 5.6 m
    g_wall: 1.9 kN/m²
    combination: shortcut
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 9.1 m
    slab: concrete
    q_k: 2.3 kN/m²
    h: 2.55 m
    n_Gk: 48.6 kN/m
    n_Qk: 15.78 kN/m
  claimed:
    n_G.foot: "53,45 kN/m"
    f_k: "1,80 N/mm²"
    f_d: "1,02 N/mm²"
    rho_2: "1,00"
    h_ef: "2,55 m"
    slenderness: "8,50"
    Phi_2: "0,771"
    Phi_3.head: "0,900"
    Phi_3.foot: "0,900"
    n_Ed.head: "90,13 kN/m"
    n_Rd.head: "275,40 kN/m"
    compression.head: "33 %"
    n_Ed.mid: "93,52 kN/m"
    n_Rd.mid: "235,78 kN/m"
    compression.mid: "40 %"
    n_Ed.foot: "96,92 kN/m"
    n_Rd.foot: "275,40 kN/m"
    compression.foot: "35 %"
    verdict: pass
- id: "2.3"
  title: "Treppenwand EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12-1,8 / MG IIa
    t: 0.1150 m
    l: 2.6 m
    l_f: 2.9 m
    l_f2: 2.3 m
    g_wall: 2.35 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 9.1 m
    slab: concrete
    q_k: 2.3 kN/m²
    h: 2.55 m
    n_Gk: 46.7 kN/m
    n_Qk: 20.4 kN/m
  claimed:
    n_G.foot: "52,69 kN/m"
    f_k: "5,00 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,91 m"
    slenderness: "16,63"
    Phi_2: "0,546"
    n_Ed.foot: "101,73 kN/m"
    n_Rd.mid: "177,83 kN/m"
    verdict: pass
- id: "2.4"
  title: "Wandpfeiler Wohnraum EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12-1,8 / MG IIa
    t: 0.1750 m
    l: 0.6150 m
    l_f: 2.9 m
    l_f2: 2.3 m
    g_wall: 3.45 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 9.1 m
    slab: concrete
    q_k: 2.3 kN/m²
    h: 2.55 m
    n_Gk: 164.2280 kN/m
    n_Qk: 60 kN/m
  claimed:
    f_k: "5,00 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,91 m"
    slenderness: "10,93"
    Phi_2: "0,719"
    n_Ed.foot: "203,22 kN/m"
    n_Rd.mid: "356,32 kN/m"
    verdict: pass
