project: Wohn- und Geschäftshaus Marktgasse
positions:
- id: W 10
  title: Aussenwand Garten, EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 9,4 m
    slab: concrete
    h: 2,63 m
    q_k: 2,75 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    masonry: PP 4 / DM
    t: 0,3 m
    a: 0,3 m
    l: 1,49 m
    l_f: 5,7 m
    g_wall: 2,8 kN/m²
    n_Gk: 42 kN/m
    n_Qk: 15,6 kN/m
  claimed:
    sigma_0: 0,110 kN/cm²
    n_Ek.foot: 64,96 kN/m
    rho_2: 1,00
    h_ef: 263,0 cm
    slenderness: 8,77
    k_1: 1,00
    k_2: 1,000
    k_3.foot: 0,750
    k.foot: 0,750
    sigma.foot: 0,0217 kN/cm²
    sigma_zul.foot: 0,0825 kN/cm²
    compression.foot: 26 %
    verdict: pass
- id: W 11
  title: Mittelwand, EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 9,4 m
    slab: concrete
    h: 2,63 m
    q_k: 2,75 kN/m²
    wall_type: interior
    slab_support: intermediate
    masonry: KS 12 / MG IIa
    t: 0,175 m
    l: 2,76 m
    l_f: 5,7 m
    g_wall: 3,4 kN/m²
    n_Gk: 90,5 kN/m
    n_Qk: 38 kN/m
  claimed:
    sigma_0: 0,190 kN/cm²
    n_Ek.foot: 137,44 kN/m
    rho_2: 0,75
    h_ef: 197,3 cm
    slenderness: 11,27
    k_1: 1,00
    k_2: 0,915
    k.foot: 0,915
    sigma.foot: 0,0785 kN/cm²
    sigma_zul.foot: 0,1739 kN/cm²
    compression.foot: 45 %
    verdict: pass
- id: W 12
  title: Mittelwand, OG
  member: wall
  method: din1053-1
  inputs:
    building_height: 9,4 m
    slab: concrete
    h: 2,63 m
    q_k: 2,75 kN/m²
    wall_type: interior
    slab_support: intermediate
    masonry: KS 12 / MG IIa
    t: 0,175 m
    l: 3,51 m
    l_f: 5,7 m
    g_wall: 3,4 kN/m²
    n_Gk: 43,8 kN/m
    n_Qk: 20,7 kN/m
  claimed:
    sigma_0: 0,160 kN/cm²
    n_Ek.foot: 73,44 kN/m
    rho_2: 0,75
    h_ef: 197,3 cm
    slenderness: 11,27
    k_1: 1,00
    k_2: 0,915
    k.foot: 0,915
    sigma.foot: 0,0420 kN/cm²
    sigma_zul.foot: 0,1464 kN/cm²
    compression.foot: 29 %
    verdict: pass
- id: W 13
  title: Mittelwand Laden, EG
  member: wall
  method: din1053-1
  inputs:
    building_height: 9,4 m
    slab: concrete
    h: 3,1 m
    q_k: 2,75 kN/m²
    wall_type: interior
    slab_support: intermediate
    masonry: KS 12 / MG IIa
    t: 0,175 m
    l: 2,26 m
    l_f: 5,7 m
    g_wall: 3,4 kN/m²
    n_Gk: 90,5 kN/m
    n_Qk: 38 kN/m
  claimed:
    sigma_0: 0,160 kN/cm²
    n_Ek.foot: 139,04 kN/m
    rho_2: 0,75
    h_ef: 232,5 cm
    slenderness: 13,29
    k_1: 1,00
    k_2: 0,781
    k.foot: 0,781
    sigma.foot: 0,0795 kN/cm²
    sigma_zul.foot: 0,1250 kN/cm²
    compression.foot: 64 %
    verdict: pass
