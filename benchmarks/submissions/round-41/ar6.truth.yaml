project: Reihenendhaus Lerchenfeld 17
positions:
- id: '3'
  title: Aussenwand EG Nord
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12-1,0 / MG IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8,6 m
    q_k: 2,75 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,5 m
    l: 1,49 m
    l_f: 5,4 m
    g_wall: 3,3 kN/m²
    n_Gk: 34,2 kN/m
    n_Qk: 14,5 kN/m
  claimed:
    n_Ek.foot: 57,0 kN/m
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    k_2: 1,00
    k_1: 1,0
    k_3.head: 1,00
    k_3.foot: 1,00
    sigma_0: 1,6 N/mm²
    sigma_zul.foot: 1,60 N/mm²
    sigma.foot: 0,24 N/mm²
    verdict: pass
- id: '4'
  title: Innenwand EG
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12-1,4 / MG IIa
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8,6 m
    q_k: 2,75 kN/m²
    t: 0,175 m
    h: 2,5 m
    l: 2,99 m
    l_f: 5,4 m
    l_f2: 4,1 m
    g_wall: 3 kN/m²
    n_Gk: 78,5 kN/m
    n_Qk: 36,6 kN/m
  claimed:
    n_Ek.foot: 122,6 kN/m
    rho_2: 0,75
    h_ef: 1,88 m
    slenderness: 10,7
    k_2: 0,95
    k_1: 1,0
    k_3.head: 1,00
    k_3.foot: 1,00
    sigma_0: 1,6 N/mm²
    sigma_zul.foot: 1,52 N/mm²
    sigma.foot: 0,70 N/mm²
    verdict: pass
- id: '5'
  title: Pfeiler EG Essplatz
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 20-1,2 / MG III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 8,6 m
    q_k: 2,75 kN/m²
    t: 0,24 m
    h: 2,5 m
    l: 0,365 m
    l_f: 5,4 m
    l_f2: 4,1 m
    g_wall: 3,8 kN/m²
    n_Gk: 269,041 kN/m
    n_Qk: 125,753 kN/m
    sound_pier: false
  claimed:
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    k_2: 1,00
    k_1: 1,0
    k_3.head: 1,00
    k_3.foot: 1,00
    sigma_0: 2,4 N/mm²
    sigma_zul.foot: 2,40 N/mm²
    sigma.foot: 1,68 N/mm²
    verdict: pass
- id: '6'
  title: Aussenwand EG Sued
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12-1,0 / MG IIa
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 8,6 m
    q_k: 2,75 kN/m²
    t: 0,24 m
    a: 0,24 m
    h: 2,5 m
    l: 2,24 m
    l_f: 4,1 m
    g_wall: 3,3 kN/m²
    n_Gk: 25,2 kN/m
    n_Qk: 11,7 kN/m
  claimed:
    n_Ek.foot: 45,2 kN/m
    rho_2: 0,90
    h_ef: 2,25 m
    slenderness: 9,4
    k_2: 1,00
    k_1: 1,0
    k_3.head: 1,00
    k_3.foot: 1,00
    sigma_0: 1,6 N/mm²
    sigma_zul.foot: 1,60 N/mm²
    sigma.foot: 0,19 N/mm²
    verdict: pass
