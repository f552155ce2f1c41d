project: Sechsfamilienhaus
positions:
- id: "7"
  title: "Außenwand Straßenseite, EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 8-0,8 / MG IIa
    building_height: 11,2 m
    q_k: 2,75 kN/m²
    slab: "concrete"
    t: 0,3 m
    a: 0,3 m
    h: 2,55 m
    l: 2,24 m
    l_f: 4,95 m
    g_wall: 3,45 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 58,61 kN/m
    n_Qk: 18,9 kN/m
  claimed:
    sigma_0: "1,2 N/mm²"
    rho_2: "1,00"
    h_ef: "2,55 m"
    slenderness: "8,5"
    k_1: "1,0"
    k_2: "1,00"
    k_3.head: "0,875"
    k_3.foot: "0,875"
    n_Ek.head: "77,5 kN/m"
    n_Ek.mid: "81,9 kN/m"
    n_Ek.foot: "86,3 kN/m"
    sigma.head: "0,26 N/mm²"
    sigma.mid: "0,27 N/mm²"
    sigma.foot: "0,29 N/mm²"
    k.head: "0,88"
    k.mid: "1,00"
    k.foot: "0,88"
    sigma_zul.head: "1,05 N/mm²"
    sigma_zul.mid: "1,20 N/mm²"
    sigma_zul.foot: "1,05 N/mm²"
    verdict: pass
- id: "8"
  title: "Mittelwand, EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12-1,4 / MG IIa
    building_height: 11,2 m
    q_k: 2,75 kN/m²
    slab: "concrete"
    t: 0,175 m
    h: 2,55 m
    l: 3,76 m
    l_f: 4,95 m
    g_wall: 2,95 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 128,24 kN/m
    n_Qk: 55,16 kN/m
  claimed:
    sigma_0: "1,6 N/mm²"
    rho_2: "0,75"
    h_ef: "1,91 m"
    slenderness: "10,9"
    k_1: "1,0"
    k_2: "0,94"
    k_3.head: "1,000"
    k_3.foot: "1,000"
    n_Ek.head: "163,4 kN/m"
    n_Ek.mid: "167,2 kN/m"
    n_Ek.foot: "170,9 kN/m"
    sigma.head: "0,93 N/mm²"
    sigma.mid: "0,96 N/mm²"
    sigma.foot: "0,98 N/mm²"
    k.head: "0,94"
    k.mid: "0,94"
    k.foot: "0,94"
    sigma_zul.head: "1,50 N/mm²"
    sigma_zul.mid: "1,50 N/mm²"
    sigma_zul.foot: "1,50 N/mm²"
    verdict: pass
- id: "9"
  title: "Mittelwand, KG"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / MG IIa
    building_height: 11,2 m
    q_k: 2,75 kN/m²
    slab: "concrete"
    t: 0,24 m
    h: 2,26 m
    l: 4,01 m
    l_f: 4,95 m
    g_wall: 4,6 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 171,32 kN/m
    n_Qk: 72,18 kN/m
  claimed:
    sigma_0: "1,6 N/mm²"
    rho_2: "0,90"
    h_ef: "2,03 m"
    slenderness: "8,5"
    k_1: "1,0"
    k_2: "1,00"
    k_3.head: "1,000"
    k_3.foot: "1,000"
    n_Ek.head: "243,5 kN/m"
    n_Ek.mid: "248,7 kN/m"
    n_Ek.foot: "253,9 kN/m"
    sigma.head: "1,01 N/mm²"
    sigma.mid: "1,04 N/mm²"
    sigma.foot: "1,06 N/mm²"
    k.head: "1,00"
    k.mid: "1,00"
    k.foot: "1,00"
    sigma_zul.head: "1,60 N/mm²"
    sigma_zul.mid: "1,60 N/mm²"
    sigma_zul.foot: "1,60 N/mm²"
    verdict: pass
- id: "10"
  title: "Flurwand, 1. OG"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / MG III
    building_height: 11,2 m
    q_k: 2,75 kN/m²
    slab: "concrete"
    t: 0,115 m
    h: 2,55 m
    l: 2,51 m
    l_f: 4,95 m
    g_wall: 2,35 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 81,66 kN/m
    n_Qk: 36,54 kN/m
  claimed:
    sigma_0: "1,8 N/mm²"
    k_1: "1,0"
    k_3.head: "1,000"
    k_3.foot: "1,000"
    n_Ek.head: "118,2 kN/m"
    n_Ek.foot: "124,2 kN/m"
    sigma.head: "1,03 N/mm²"
    sigma.foot: "1,08 N/mm²"
    k.head: "1,00"
    k.foot: "1,00"
    sigma_zul.head: "1,80 N/mm²"
    sigma_zul.foot: "1,80 N/mm²"
    verdict: pass
