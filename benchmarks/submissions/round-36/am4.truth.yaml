project: Wohnhaus Schlehenweg
positions:
- id: '7'
  title: Außenwand EG Südseite
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 8-0,9 / MG IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8.75 m
    t: 0.3 m
    a: 0.3 m
    h: 2.51 m
    l: 2.76 m
    l_f: 5.1 m
    q_k: 2.75 kN/m²
    g_wall: 3.7 kN/m²
    n_Gk: 37.55 kN/m
    n_Qk: 15.00 kN/m
  claimed:
    n_Ek.head: 52,55 kN/m
    sigma_0: 1,2 N/mm²
    rho_2: 1,00
    h_ef: 2,51 m
    slenderness: 8,37
    k_1: 1,00
    k_2: 1,00
    k_3.head: 0,85
    sigma.head: 0,175 N/mm²
    k.head: 0,85
    sigma_zul.head: 1,020 N/mm²
    compression.head: 0,17
    n_Ek.mid: 57,2 kN/m
    sigma.mid: 0,191 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 1,200 N/mm²
    compression.mid: 0,16
    n_Ek.foot: 61,8 kN/m
    sigma.foot: 0,206 N/mm²
    k.foot: 0,85
    sigma_zul.foot: 1,020 N/mm²
    compression.foot: 0,20
    verdict: pass
- id: '8'
  title: Tragende Innenwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12-1,4 / MG II
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.75 m
    t: 0.175 m
    h: 2.51 m
    l: 3.51 m
    l_f: 5.1 m
    q_k: 2.75 kN/m²
    g_wall: 2.8 kN/m²
    n_Gk: 82.77 kN/m
    n_Qk: 36.92 kN/m
  claimed:
    n_Ek.head: 119,69 kN/m
    sigma_0: 1,6 N/mm²
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 10,76
    k_1: 1,00
    k_2: 0,95
    sigma.head: 0,684 N/mm²
    k.head: 0,95
    sigma_zul.head: 1,519 N/mm²
    compression.head: 0,45
    n_Ek.mid: 123,2 kN/m
    sigma.mid: 0,704 N/mm²
    k.mid: 0,95
    sigma_zul.mid: 1,519 N/mm²
    compression.mid: 0,46
    n_Ek.foot: 126,7 kN/m
    sigma.foot: 0,724 N/mm²
    k.foot: 0,95
    sigma_zul.foot: 1,519 N/mm²
    compression.foot: 0,48
    verdict: pass
- id: '9'
  title: Türpfeiler Diele EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20-1,8 / MG III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.75 m
    t: 0.24 m
    h: 2.51 m
    l: 0.615 m
    l_f: 5.1 m
    q_k: 2.75 kN/m²
    g_wall: 4.65 kN/m²
    n_Gk: 165.58 kN/m
    n_Qk: 73.84 kN/m
  claimed:
    n_Ek.head: 239,42 kN/m
    sigma_0: 2,4 N/mm²
    rho_2: 0,90
    h_ef: 2,26 m
    slenderness: 9,41
    k_1: 1,00
    k_2: 1,00
    sigma.head: 0,998 N/mm²
    k.head: 1,00
    sigma_zul.head: 2,400 N/mm²
    compression.head: 0,42
    n_Ek.mid: 245,3 kN/m
    sigma.mid: 1,022 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 2,400 N/mm²
    compression.mid: 0,43
    n_Ek.foot: 251,1 kN/m
    sigma.foot: 1,046 N/mm²
    k.foot: 1,00
    sigma_zul.foot: 2,400 N/mm²
    compression.foot: 0,44
    verdict: pass
- id: '10'
  title: Innenwand KG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / MG IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8.75 m
    t: 0.24 m
    h: 2.26 m
    l: 4.01 m
    l_f: 5.1 m
    q_k: 2.75 kN/m²
    g_wall: 4.65 kN/m²
    n_Gk: 123.47 kN/m
    n_Qk: 53.03 kN/m
  claimed:
    n_Ek.head: 146,50 kN/m
    sigma_0: 1,6 N/mm²
    rho_2: 0,90
    h_ef: 2,03 m
    slenderness: 8,48
    k_1: 1,00
    k_2: 1,00
    sigma.head: 0,610 N/mm²
    k.head: 1,00
    sigma_zul.head: 1,600 N/mm²
    compression.head: 0,38
    n_Ek.mid: 151,8 kN/m
    sigma.mid: 0,632 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 1,600 N/mm²
    compression.mid: 0,40
    n_Ek.foot: 157,0 kN/m
    sigma.foot: 0,654 N/mm²
    k.foot: 1,00
    sigma_zul.foot: 1,600 N/mm²
    compression.foot: 0,41
    verdict: pass
