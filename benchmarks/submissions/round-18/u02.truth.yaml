project: Austragshaus mit Tenne
positions:
- id: "6"
  title: "Außenmauer Erdgeschoß"
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 6-0,8 / LM21
    t: 0.3650 m
    a: 0.3650 m
    l: 1.49 m
    l_f: 4.9 m
    g_wall: 3.75 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 7.9 m
    slab: concrete
    q_k: 2.75 kN/m²
    h: 2.7 m
    n_Gk: 37.7 kN/m
    n_Qk: 16.3 kN/m
  claimed:
    n_G.foot: "47,8 kN/m"
    n_Ek.foot: "64,1 kN/m"
    rho_2: "1,00"
    h_ef: "2,70 m"
    slenderness: "7,4"
    k_2: "1,00"
    k_3.head: "0,88"
    k_3.foot: "0,88"
    sigma_0: "0,07 kN/cm²"
    sigma_zul.foot: "0,062 kN/cm²"
    k.foot: "0,88"
    sigma.foot: "0,018 kN/cm²"
    verdict: pass
- id: "7"
  title: "Mittelmauer Erdgeschoß"
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12-1,2 / MG II
    t: 0.1750 m
    l: 3.6 m
    l_f: 4.9 m
    l_f2: 4.4 m
    g_wall: 2.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 7.9 m
    slab: concrete
    q_k: 2.75 kN/m²
    h: 2.7 m
    n_Gk: 71.6 kN/m
    n_Qk: 32 kN/m
  claimed:
    n_G.foot: "79,2 kN/m"
    n_Ek.foot: "111,2 kN/m"
    rho_2: "0,75"
    h_ef: "2,03 m"
    slenderness: "11,6"
    k_2: "0,90"
    sigma_0: "0,16 kN/cm²"
    sigma_zul.foot: "0,143 kN/cm²"
    k.foot: "0,90"
    sigma.foot: "0,064 kN/cm²"
    verdict: pass
- id: "8"
  title: "Mauerpfeiler in der Stube"
  member: wall
  method: din1053-1
  inputs:
    masonry: Mz 12-1,8 / MG III
    t: 0.24 m
    l: 0.49 m
    l_f: 4.9 m
    l_f2: 4.4 m
    g_wall: 4.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 7.9 m
    slab: concrete
    q_k: 2.75 kN/m²
    h: 2.7 m
    n_Gk: 160.4080 kN/m
    n_Qk: 92.8570 kN/m
  claimed:
    rho_2: "0,90"
    h_ef: "2,43 m"
    slenderness: "10,1"
    k_2: "0,99"
    A: "1176 cm²"
    k_1: "1,0"
    sigma_0: "0,18 kN/cm²"
    sigma_zul.foot: "0,179 kN/cm²"
    k.foot: "0,99"
    sigma.foot: "0,111 kN/cm²"
    verdict: pass
- id: "9"
  title: "Trägerauflager Tennenmauer"
  member: bearing
  method: din1053-1
  inputs:
    masonry: HLz 12-1,2 / MG IIa
    t: 0.24 m
    h: 2.7 m
    l: 4.2 m
    building_height: 7.9 m
    l_1: 0.16 m
    t_1: 0.24 m
    a_1: 1.1 m
    h_c: 2.5 m
    beam_direction: across
    F_Gk: 57.6 kN
    F_Qk: 27 kN
    g_wall: 3.8 kN/m²
    n_Gk: 12 kN/m
    n_Qk: 4 kN/m
  claimed:
    N_Ekc: "57,6 kN"
    sigma_0: "0,16 kN/cm²"
    sigma_zul_1: "0,208 kN/cm²"
    A_b: "384 cm²"
    sigma_1: "0,150 kN/cm²"
    l_efm: "1,60 m"
    n_Ekm: "57,4 kN/m"
    slenderness: "11,3"
    k_2: "0,92"
    sigma_zul: "0,147 kN/cm²"
    sigma_m: "0,024 kN/cm²"
    verdict: pass
