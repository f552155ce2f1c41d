project: Umbau und Dachausbau eines Siedlungshauses
positions:
- id: N3
  title: Vorhandene Mittelwand im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: Mz 12-1,8 / NM II
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,65 m
    l_f: 4,5 m
    q_k: 2,75 kN/m²
    building_height: 9,2 m
    t: 0,24 m
    l: 3,1 m
    g_wall: 4,7 kN/m²
    l_f2: 4,5 m
    n_Gk: 80,30 kN/m
    n_Qk: 35,50 kN/m
  claimed:
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 10,0
    sigma_0: 1,2 N/mm²
    n_Ek.foot: 128,3 kN/m
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 1,00
    k.foot: 1,00
    sigma.foot: 0,53 N/mm²
    sigma_zul.foot: 1,20 N/mm²
    verdict: pass
- id: N4
  title: Neuer Pfeiler am Durchbruch
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20-2,0 / NM III
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,65 m
    l_f: 4,5 m
    q_k: 2,75 kN/m²
    building_height: 9,2 m
    t: 0,24 m
    l: 0,365 m
    g_wall: 5,1 kN/m²
    l_f2: 4,5 m
    n_Gk: 203,01 kN/m
    n_Qk: 109,32 kN/m
  claimed:
    rho_2: 0,90
    h_ef: 2,39 m
    slenderness: 10,0
    sigma_0: 3,0 N/mm²
    n_Ek.foot: 325,8 kN/m
    k_1: 0,8
    k_2: 1,00
    k_3.foot: 1,00
    k.foot: 0,80
    sigma.foot: 1,36 N/mm²
    sigma_zul.foot: 2,40 N/mm²
    verdict: pass
- id: N5
  title: Vorhandene Außenwand zum Hof im Erdgeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 6-1,0 / NM II
    wall_type: exterior
    slab_support: end
    top_storey: false
    slab: concrete
    h: 2,65 m
    l_f: 4,5 m
    q_k: 2,75 kN/m²
    building_height: 9,2 m
    t: 0,365 m
    a: 0,365 m
    l: 1,49 m
    g_wall: 4,2 kN/m²
    n_Gk: 37,20 kN/m
    n_Qk: 15,80 kN/m
  claimed:
    rho_2: 1,00
    h_ef: 2,65 m
    slenderness: 7,3
    sigma_0: 0,9 N/mm²
    n_Ek.foot: 64,1 kN/m
    k_1: 1,0
    k_2: 1,00
    k_3.foot: 0,95
    k.foot: 0,95
    sigma.foot: 0,18 N/mm²
    sigma_zul.foot: 0,86 N/mm²
    verdict: pass
- id: N6
  title: Vorhandene Flurwand im Obergeschoss
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12-1,2 / NM II
    wall_type: interior
    slab_support: intermediate
    top_storey: false
    slab: concrete
    h: 2,65 m
    l_f: 4,5 m
    q_k: 2,75 kN/m²
    building_height: 9,2 m
    t: 0,115 m
    l: 2,6 m
    g_wall: 1,9 kN/m²
    l_f2: 4,5 m
    n_Gk: 36,90 kN/m
    n_Qk: 20,00 kN/m
  claimed:
    rho_2: 0,75
    h_ef: 1,99 m
    slenderness: 17,3
    sigma_0: 1,2 N/mm²
    n_Ek.foot: 51,9 kN/m
    k_1: 1,0
    k_2: 0,51
    k_3.foot: 1,00
    k.foot: 0,51
    sigma.foot: 0,45 N/mm²
    sigma_zul.foot: 0,61 N/mm²
    verdict: pass
