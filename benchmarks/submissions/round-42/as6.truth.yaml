project: Wohnanlage Haus C
positions:
- id: E01
  title: Mittelwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,8 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,62 m
    l_f: 5,2 m
    q_k: 2,75 kN/m²
    building_height: 11,3 m
    t: 0,24 m
    l: 4,5 m
    g_wall: 4,6 kN/m²
    l_f2: 5,2 m
    n_Gk: 150,85 kN/m
    n_Qk: 53,64 kN/m
  claimed:
    sigma_0: 1,60 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,8
    k_1: 1,00
    k_2: 1,00
    k_3.head: 1,00
    n_Ek.head: 204,5 kN/m
    sigma.head: 0,852 N/mm²
    k.head: 1,00
    sigma_zul.head: 1,600 N/mm²
    compression.head: 0,53
    n_Ek.mid: 210,5 kN/m
    sigma.mid: 0,877 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 1,600 N/mm²
    compression.mid: 0,55
    n_Ek.foot: 216,5 kN/m
    sigma.foot: 0,902 N/mm²
    k.foot: 1,00
    sigma_zul.foot: 1,600 N/mm²
    compression.foot: 0,56
    verdict: pass
- id: E02
  title: Außenwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 8-0,9 / NM IIa
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,62 m
    l_f: 5,2 m
    q_k: 2,75 kN/m²
    building_height: 11,3 m
    t: 0,365 m
    a: 0,365 m
    l: 1,99 m
    g_wall: 3,9 kN/m²
    n_Gk: 65,24 kN/m
    n_Qk: 22,98 kN/m
  claimed:
    sigma_0: 1,20 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 7,2
    k_1: 1,00
    k_2: 1,00
    k_3.head: 0,83
    n_Ek.head: 88,2 kN/m
    sigma.head: 0,242 N/mm²
    k.head: 0,83
    sigma_zul.head: 1,000 N/mm²
    compression.head: 0,24
    n_Ek.mid: 93,3 kN/m
    sigma.mid: 0,256 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 1,200 N/mm²
    compression.mid: 0,21
    n_Ek.foot: 98,4 kN/m
    sigma.foot: 0,270 N/mm²
    k.foot: 0,83
    sigma_zul.foot: 1,000 N/mm²
    compression.foot: 0,27
    verdict: pass
- id: E03
  title: Flurwand 1.OG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12-1,4 / NM IIa
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,62 m
    l_f: 5,2 m
    q_k: 2,75 kN/m²
    building_height: 11,3 m
    t: 0,115 m
    l: 3 m
    g_wall: 1,9 kN/m²
    l_f2: 5,2 m
    n_Gk: 89,50 kN/m
    n_Qk: 35,76 kN/m
  claimed:
    sigma_0: 1,60 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 17,1
    k_1: 1,00
    k_2: 1,00
    k_3.head: 1,00
    n_Ek.head: 125,3 kN/m
    sigma.head: 1,089 N/mm²
    k.head: 1,00
    sigma_zul.head: 1,600 N/mm²
    compression.head: 0,68
    n_Ek.mid: 127,7 kN/m
    sigma.mid: 1,111 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 1,600 N/mm²
    compression.mid: 0,69
    n_Ek.foot: 130,2 kN/m
    sigma.foot: 1,133 N/mm²
    k.foot: 1,00
    sigma_zul.foot: 1,600 N/mm²
    compression.foot: 0,71
    verdict: pass
- id: E04
  title: Pfeiler EG zwischen zwei Stürzen U01
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20-2,0 / NM III
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,62 m
    l_f: 5,2 m
    q_k: 2,75 kN/m²
    building_height: 11,3 m
    t: 0,24 m
    l: 0,49 m
    g_wall: 5,1 kN/m²
    l_f2: 5,2 m
    n_Gk: 233,47 kN/m
    n_Qk: 94,98 kN/m
  claimed:
    sigma_0: 2,40 N/mm²
    rho_2: 0,90
    h_ef: 2,36 m
    slenderness: 9,8
    k_1: 1,00
    k_2: 1,00
    k_3.head: 1,00
    n_Ek.head: 164,3 kN/m
    sigma.head: 0,684 N/mm²
    k.head: 1,00
    sigma_zul.head: 2,400 N/mm²
    compression.head: 0,29
    n_Ek.mid: 170,8 kN/m
    sigma.mid: 0,712 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 2,400 N/mm²
    compression.mid: 0,30
    n_Ek.foot: 177,6 kN/m
    sigma.foot: 0,740 N/mm²
    k.foot: 1,00
    sigma_zul.foot: 2,400 N/mm²
    compression.foot: 0,31
    verdict: pass
