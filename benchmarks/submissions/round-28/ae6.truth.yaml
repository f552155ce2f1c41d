project: Wohn- und Geschäftshaus Salzmarkt
positions:
- id: "11"
  title: "Aussenwand EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12 / MG IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 2,115 m
    l_f: 5,7 m
    g_wall: 3,4 kN/m²
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    h: 2,635 m
    n_Gk: 68,2 kN/m
    n_Qk: 25,3 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,90"
    h_ef: "2,37 m"
    slenderness: "9,9"
    Phi_3.head: "0,650"
    n_Ed.head: "130,0 kN/m"
    n_Rd.head: "442,0 kN/m"
    compression.head: "0,29"
    Phi_2: "0,743"
    n_Ed.mid: "136,1 kN/m"
    n_Rd.mid: "505,0 kN/m"
    compression.mid: "0,27"
    Phi_3.foot: "0,650"
    n_Ed.foot: "142,1 kN/m"
    n_Rd.foot: "442,0 kN/m"
    compression.foot: "0,32"
    verdict: pass
- id: "12"
  title: "Mittelwand EG"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20 / MG IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 4,76 m
    l_f: 5,7 m
    l_f2: 4,5 m
    g_wall: 4,7 kN/m²
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    h: 2,635 m
    n_Gk: 153,7 kN/m
    n_Qk: 57,7 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    rho_2: "0,90"
    h_ef: "2,37 m"
    slenderness: "9,9"
    Phi_3.head: "0,900"
    n_Ed.head: "294,0 kN/m"
    n_Rd.head: "734,4 kN/m"
    compression.head: "0,40"
    Phi_2: "0,743"
    n_Ed.mid: "302,4 kN/m"
    n_Rd.mid: "606,0 kN/m"
    compression.mid: "0,50"
    Phi_3.foot: "0,900"
    n_Ed.foot: "310,8 kN/m"
    n_Rd.foot: "734,4 kN/m"
    compression.foot: "0,42"
    verdict: pass
- id: "13"
  title: "Hallenwand EG innen"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20 / MG III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 2,51 m
    l_f: 5,7 m
    l_f2: 4,5 m
    g_wall: 3,5 kN/m²
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    h: 3,26 m
    n_Gk: 147,3 kN/m
    n_Qk: 57,7 kN/m
  claimed:
    f_k: "7,5 N/mm²"
    f_d: "4,25 N/mm²"
    rho_2: "0,75"
    h_ef: "2,45 m"
    slenderness: "14,0"
    Phi_3.head: "0,900"
    n_Ed.head: "285,4 kN/m"
    n_Rd.head: "669,4 kN/m"
    compression.head: "0,43"
    Phi_2: "0,635"
    n_Ed.mid: "293,1 kN/m"
    n_Rd.mid: "472,5 kN/m"
    compression.mid: "0,62"
    Phi_3.foot: "0,900"
    n_Ed.foot: "300,8 kN/m"
    n_Rd.foot: "669,4 kN/m"
    compression.foot: "0,45"
    verdict: pass
- id: "14"
  title: "Mittelwand 1.OG"
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12 / MG IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 3,385 m
    l_f: 5,7 m
    l_f2: 4,5 m
    g_wall: 2,8 kN/m²
    building_height: 12,4 m
    q_k: 2,7 kN/m²
    h: 2,635 m
    n_Gk: 96 kN/m
    n_Qk: 40,3 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,98 m"
    slenderness: "11,3"
    Phi_3.head: "0,900"
    n_Ed.head: "190,1 kN/m"
    n_Rd.head: "446,3 kN/m"
    compression.head: "0,43"
    Phi_2: "0,838"
    n_Ed.mid: "195,0 kN/m"
    n_Rd.mid: "415,3 kN/m"
    compression.mid: "0,47"
    Phi_3.foot: "0,900"
    n_Ed.foot: "200,0 kN/m"
    n_Rd.foot: "446,3 kN/m"
    compression.foot: "0,45"
    verdict: pass
