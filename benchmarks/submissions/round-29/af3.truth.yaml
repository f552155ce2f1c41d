project: Wohnriegel Gerberwiese, Haus 2
positions:
- id: "5.01"
  title: "Außenwand West"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 12-1,8 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 1,99 m
    l_f: 5,8 m
    g_wall: 4,8 kN/m²
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    h: 2,5 m
    n_Gk: 99,3 kN/m
    n_Qk: 22,6 kN/m
  claimed:
    f_k: "6,0 N/mm²"
    f_d: "3,40 N/mm²"
    rho_2: "0,90"
    h_ef: "2,25 m"
    slenderness: "9,4"
    n_Ed.head: "168,0 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "734,4 kN/m"
    compression.head: "23 %"
    n_Ed.mid: "176,1 kN/m"
    Phi_2: "0,753"
    n_Rd.mid: "614,7 kN/m"
    compression.mid: "29 %"
    n_Ed.foot: "184,2 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "734,4 kN/m"
    compression.foot: "25 %"
    verdict: pass
- id: "5.02"
  title: "Außenwand Ost"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 2,99 m
    l_f: 4 m
    g_wall: 3,8 kN/m²
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    h: 2,5 m
    n_Gk: 60,5 kN/m
    n_Qk: 16,2 kN/m
  claimed:
    f_k: "5,0 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,90"
    h_ef: "2,25 m"
    slenderness: "9,4"
    n_Ed.head: "106,0 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "612,0 kN/m"
    compression.head: "17 %"
    n_Ed.mid: "112,4 kN/m"
    Phi_2: "0,753"
    n_Rd.mid: "512,3 kN/m"
    compression.mid: "22 %"
    n_Ed.foot: "118,8 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "612,0 kN/m"
    compression.foot: "19 %"
    verdict: pass
- id: "5.03"
  title: "Mittelwand"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 20-2,0 / NM IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 6,24 m
    l_f: 5,8 m
    l_f2: 4 m
    g_wall: 5,2 kN/m²
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    h: 2,5 m
    n_Gk: 210,3 kN/m
    n_Qk: 57,3 kN/m
  claimed:
    f_k: "8,1 N/mm²"
    f_d: "4,59 N/mm²"
    rho_2: "0,90"
    h_ef: "2,25 m"
    slenderness: "9,4"
    n_Ed.head: "369,9 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "991,4 kN/m"
    compression.head: "37 %"
    n_Ed.mid: "378,6 kN/m"
    Phi_2: "0,753"
    n_Rd.mid: "829,9 kN/m"
    compression.mid: "46 %"
    n_Ed.foot: "387,4 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "991,4 kN/m"
    compression.foot: "39 %"
    verdict: pass
- id: "5.04"
  title: "Badwand"
  member: wall
  method: ec6-simplified@2012
  inputs:
    masonry: KS 20-2,0 / NM III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,115 m
    l: 2,01 m
    l_f: 5,8 m
    l_f2: 4 m
    g_wall: 2,6 kN/m²
    building_height: 12,6 m
    q_k: 2,7 kN/m²
    h: 2,5 m
    n_Gk: 190,8 kN/m
    n_Qk: 57,3 kN/m
  claimed:
    f_k: "9,1 N/mm²"
    f_d: "5,16 N/mm²"
    rho_2: "0,75"
    h_ef: "1,88 m"
    slenderness: "16,3"
    n_Ed.head: "298,5 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "533,7 kN/m"
    compression.head: "56 %"
    n_Ed.mid: "302,9 kN/m"
    Phi_2: "0,558"
    n_Rd.mid: "330,7 kN/m"
    compression.mid: "92 %"
    n_Ed.foot: "307,3 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "533,7 kN/m"
    compression.foot: "58 %"
    verdict: pass
