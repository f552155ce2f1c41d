project: Zweifamilienhaus Rebenweg 14
positions:
- id: W1
  title: Traufwand EG
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: HLz 8 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,3 m
    l: 3,01 m
    g_wall: 3,9 kN/m²
    building_height: 8,7 m
    q_k: 2,75 kN/m²
    l_f: 4,5 m
    h: 2,5 m
    n_Gk: 35,66 kN/m
    n_Qk: 14,64 kN/m
  claimed:
    sigma_0: 1,20 N/mm²
    rho_2: 1,00
    h_ef: 2,50 m
    slenderness: 8,3
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 0,95
    n_Ek.head: 50,3 kN/m
    n_Ek.mid: 55,2 kN/m
    n_Ek.foot: 60,1 kN/m
    sigma.head: 0,17 N/mm²
    sigma.mid: 0,18 N/mm²
    sigma.foot: 0,20 N/mm²
    k.head: 0,95
    k.mid: 1,00
    k.foot: 0,95
    sigma_zul.head: 1,14 N/mm²
    sigma_zul.mid: 1,20 N/mm²
    sigma_zul.foot: 1,14 N/mm²
    verdict: pass
- id: W2
  title: Mittelwand EG
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS L 12 / MG II
    slab: concrete
    top_storey: false
    t: 0,175 m
    l: 3,26 m
    l_f2: 4,5 m
    g_wall: 2,8 kN/m²
    building_height: 8,7 m
    q_k: 2,75 kN/m²
    l_f: 4,5 m
    h: 2,5 m
    n_Gk: 74,5 kN/m
    n_Qk: 30,94 kN/m
  claimed:
    sigma_0: 1,60 N/mm²
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 10,7
    k_1: 1,00
    k_2: 0,95
    k_3.foot: 1,00
    n_Ek.head: 105,4 kN/m
    n_Ek.mid: 108,9 kN/m
    n_Ek.foot: 112,4 kN/m
    sigma.head: 0,60 N/mm²
    sigma.mid: 0,62 N/mm²
    sigma.foot: 0,64 N/mm²
    k.head: 0,95
    k.mid: 0,95
    k.foot: 0,95
    sigma_zul.head: 1,52 N/mm²
    sigma_zul.mid: 1,52 N/mm²
    sigma_zul.foot: 1,52 N/mm²
    verdict: pass
- id: W3
  title: Innenpfeiler EG
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS L 12 / MG III
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 0,365 m
    l_f2: 4,5 m
    g_wall: 3,7 kN/m²
    sound_pier: false
    building_height: 8,7 m
    q_k: 2,75 kN/m²
    l_f: 4,5 m
    h: 2,5 m
    n_Gk: 190,25 kN/m
    n_Qk: 77,35 kN/m
  claimed:
    sigma_0: 1,80 N/mm²
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 1,00
    n_Ek.head: 267,6 kN/m
    n_Ek.mid: 272,2 kN/m
    n_Ek.foot: 276,9 kN/m
    sigma.head: 1,12 N/mm²
    sigma.mid: 1,13 N/mm²
    sigma.foot: 1,15 N/mm²
    k.head: 1,00
    k.mid: 1,00
    k.foot: 1,00
    sigma_zul.head: 1,80 N/mm²
    sigma_zul.mid: 1,80 N/mm²
    sigma_zul.foot: 1,80 N/mm²
    verdict: pass
- id: W4
  title: Mittelwand KG
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS 12 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 4,01 m
    l_f2: 4,5 m
    g_wall: 4,7 kN/m²
    building_height: 8,7 m
    q_k: 2,75 kN/m²
    l_f: 4,5 m
    h: 2,25 m
    n_Gk: 115,25 kN/m
    n_Qk: 46,41 kN/m
  claimed:
    sigma_0: 1,60 N/mm²
    rho_2: 0,90
    h_ef: 2,03 m
    slenderness: 8,4
    k_1: 1,00
    k_2: 1,00
    k_3.foot: 1,00
    n_Ek.head: 161,7 kN/m
    n_Ek.mid: 166,9 kN/m
    n_Ek.foot: 172,2 kN/m
    sigma.head: 0,67 N/mm²
    sigma.mid: 0,70 N/mm²
    sigma.foot: 0,72 N/mm²
    k.head: 1,00
    k.mid: 1,00
    k.foot: 1,00
    sigma_zul.head: 1,60 N/mm²
    sigma_zul.mid: 1,60 N/mm²
    sigma_zul.foot: 1,60 N/mm²
    verdict: pass
