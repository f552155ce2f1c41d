project: Umbau Wohnhaus Färbergasse
positions:
- id: "M1"
  title: "Außenwand Straßenseite EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,3 m
    l: 1,74 m
    l_f: 5,1 m
    g_wall: 4,2 kN/m²
    building_height: 11,8 m
    q_k: 2,75 kN/m²
    h: 2,5 m
    n_Gk: 61,59 kN/m
    n_Qk: 22,65 kN/m
  claimed:
    sigma_0: "1,20 N/mm²"
    rho_2: "1,00"
    h_ef: "2,50 m"
    slenderness: "8,33"
    k_1: "1,00"
    k_2: "1,00"
    k_3.head: "0,85"
    k_3.foot: "0,85"
    n_Ek.head: "84,24 kN/m"
    n_Ek.mid: "89,49 kN/m"
    n_Ek.foot: "94,74 kN/m"
    k.head: "0,85"
    k.mid: "1,00"
    k.foot: "0,85"
    sigma.head: "0,281 N/mm²"
    sigma.mid: "0,298 N/mm²"
    sigma.foot: "0,316 N/mm²"
    sigma_zul.head: "1,020 N/mm²"
    sigma_zul.mid: "1,200 N/mm²"
    sigma_zul.foot: "1,020 N/mm²"
    compression.head: "28 %"
    compression.mid: "25 %"
    compression.foot: "31 %"
    verdict: pass
- id: "M2"
  title: "Mittelwand EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12 / MG II
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 3,51 m
    l_f: 5,1 m
    l_f2: 4,2 m
    g_wall: 3,8 kN/m²
    building_height: 11,8 m
    q_k: 2,75 kN/m²
    h: 2,5 m
    n_Gk: 123,13 kN/m
    n_Qk: 52,83 kN/m
  claimed:
    sigma_0: "1,60 N/mm²"
    rho_2: "0,90"
    h_ef: "2,25 m"
    slenderness: "9,38"
    k_1: "1,00"
    k_2: "1,00"
    k_3.head: "1,00"
    k_3.foot: "1,00"
    n_Ek.head: "175,96 kN/m"
    n_Ek.mid: "180,71 kN/m"
    n_Ek.foot: "185,46 kN/m"
    k.head: "1,00"
    k.mid: "1,00"
    k.foot: "1,00"
    sigma.head: "0,733 N/mm²"
    sigma.mid: "0,753 N/mm²"
    sigma.foot: "0,773 N/mm²"
    sigma_zul.head: "1,600 N/mm²"
    sigma_zul.mid: "1,600 N/mm²"
    sigma_zul.foot: "1,600 N/mm²"
    compression.head: "46 %"
    compression.mid: "47 %"
    compression.foot: "48 %"
    verdict: pass
- id: "M3"
  title: "Flurwand EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20 / MG IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 2,26 m
    l_f: 5,1 m
    l_f2: 4,2 m
    g_wall: 3,5 kN/m²
    building_height: 11,8 m
    q_k: 2,75 kN/m²
    h: 2,5 m
    n_Gk: 121,63 kN/m
    n_Qk: 52,83 kN/m
  claimed:
    sigma_0: "1,90 N/mm²"
    rho_2: "0,75"
    h_ef: "1,88 m"
    slenderness: "10,71"
    k_1: "1,00"
    k_2: "0,95"
    k_3.head: "1,00"
    k_3.foot: "1,00"
    n_Ek.head: "174,46 kN/m"
    n_Ek.mid: "178,84 kN/m"
    n_Ek.foot: "183,21 kN/m"
    k.head: "0,95"
    k.mid: "0,95"
    k.foot: "0,95"
    sigma.head: "0,997 N/mm²"
    sigma.mid: "1,022 N/mm²"
    sigma.foot: "1,047 N/mm²"
    sigma_zul.head: "1,810 N/mm²"
    sigma_zul.mid: "1,810 N/mm²"
    sigma_zul.foot: "1,810 N/mm²"
    compression.head: "55 %"
    compression.mid: "56 %"
    compression.foot: "58 %"
    verdict: pass
- id: "M4"
  title: "Außenwand Hofseite EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12 / MG II
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,24 m
    a: 0,24 m
    l: 1,49 m
    l_f: 4,2 m
    g_wall: 3,5 kN/m²
    building_height: 11,8 m
    q_k: 2,75 kN/m²
    h: 2,5 m
    n_Gk: 48,73 kN/m
    n_Qk: 19,86 kN/m
  claimed:
    sigma_0: "1,20 N/mm²"
    rho_2: "0,90"
    h_ef: "2,25 m"
    slenderness: "9,38"
    k_1: "1,00"
    k_2: "1,00"
    k_3.head: "1,00"
    k_3.foot: "1,00"
    n_Ek.head: "48,59 kN/m"
    n_Ek.mid: "52,97 kN/m"
    n_Ek.foot: "57,34 kN/m"
    k.head: "1,00"
    k.mid: "1,00"
    k.foot: "1,00"
    sigma.head: "0,202 N/mm²"
    sigma.mid: "0,221 N/mm²"
    sigma.foot: "0,239 N/mm²"
    sigma_zul.head: "1,200 N/mm²"
    sigma_zul.mid: "1,200 N/mm²"
    sigma_zul.foot: "1,200 N/mm²"
    compression.head: "17 %"
    compression.mid: "18 %"
    compression.foot: "20 %"
    verdict: pass
