project: Mehrfamilienhaus Gerbergasse 8
positions:
- id: '4'
  title: Tragende Flurwand im Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    wall_type: interior
    slab_support: intermediate
    masonry: KS 12 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,175 m
    h: 2,62 m
    l: 3,76 m
    l_f: 5,4 m
    l_f2: 2,1 m
    g_wall: 3,7 kN/m²
    building_height: 10,6 m
    q_k: 2,75 kN/m²
    n_Gk: 105,3 kN/m
    n_Qk: 47,7 kN/m
  claimed:
    sigma_0: 1,6 N/mm²
    rho_2: 0,75
    h_ef: 1,97 m
    slenderness: 11,2
    k_1: 1,0
    k_2: 0,92
    k_3.foot: 1,00
    n_Ek.mid: 157,8 kN/m
    sigma.mid: 0,90 N/mm²
    k.mid: 0,92
    sigma_zul.mid: 1,47 N/mm²
    n_Ek.foot: 162,7 kN/m
    sigma.foot: 0,93 N/mm²
    k.foot: 0,92
    sigma_zul.foot: 1,47 N/mm²
    verdict: pass
- id: '5'
  title: Straßenwand im Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: HLz 12 / MG II
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,3 m
    h: 2,62 m
    l: 2,49 m
    l_f: 5,4 m
    g_wall: 4,4 kN/m²
    building_height: 10,6 m
    q_k: 2,75 kN/m²
    n_Gk: 69,5 kN/m
    n_Qk: 23,7 kN/m
  claimed:
    sigma_0: 1,2 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 8,7
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 1,00
    n_Ek.mid: 99,0 kN/m
    sigma.mid: 0,33 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 1,20 N/mm²
    n_Ek.foot: 104,7 kN/m
    sigma.foot: 0,35 N/mm²
    k.foot: 1,00
    sigma_zul.foot: 1,20 N/mm²
    verdict: pass
- id: '6'
  title: Fensterpfeiler im Erdgeschoß
  member: wall
  method: din1053-1
  inputs:
    wall_type: exterior
    slab_support: end
    masonry: HLz 20 / MG IIa
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,3 m
    h: 2,62 m
    l: 0,74 m
    l_f: 5,4 m
    g_wall: 4,4 kN/m²
    building_height: 10,6 m
    q_k: 2,75 kN/m²
    n_Gk: 164,6 kN/m
    n_Qk: 59,25 kN/m
  claimed:
    sigma_0: 1,9 N/mm²
    rho_2: 1,00
    h_ef: 2,62 m
    slenderness: 8,7
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 0,80
    n_Ek.mid: 199,6 kN/m
    sigma.mid: 0,67 N/mm²
    k.mid: 1,00
    sigma_zul.mid: 1,90 N/mm²
    n_Ek.foot: 205,4 kN/m
    sigma.foot: 0,68 N/mm²
    k.foot: 0,80
    sigma_zul.foot: 1,52 N/mm²
    verdict: pass
- id: '7'
  title: Kelleraußenwand
  member: basement_wall
  method: din1053-1
  inputs:
    masonry: KS 12 / MG IIa
    t: 0,365 m
    h: 2,3 m
    l: 5,2 m
    b_c: 5,2 m
    h_e: 1,9 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    g_wall: 7 kN/m²
    n_Gk: 94,23 kN/m
    n_Qk: 30,3 kN/m
  claimed:
    sigma_0: 1,6 N/mm²
    n_Ed_min: 103,7 kN/m
    n_Ed_max: 134,0 kN/m
    n_required: 22,7 kN/m
    n_Rd_max: 260 kN/m
    beta_R: 4,27 N/mm²
    verdict: pass
