project: Pfarrhaus mit Gemeindebüro
positions:
- id: "3.1"
  title: "Außenwand Obergeschoß"
  member: wall
  method: din1053-1
  inputs:
    masonry: Hbl 4-0,8 / MG II
    building_height: 6,4 m
    q_k: 2,75 kN/m²
    slab: "concrete"
    t_slab: 0,16 m
    t: 0,3 m
    a: 0,3 m
    h: 2,5 m
    l: 2,49 m
    l_f: 4,1 m
    g_wall: 3,5 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: true
    n_Gk: 11,32 kN/m
    n_Qk: 1,15 kN/m
  claimed:
    rho_2: "1,00"
    h_ef: "250 cm"
    slenderness: "8,3"
    k_1: "1,0"
    k_2: "1,00"
    k_3.head: "0,50"
    k_3.foot: "1,00"
    sigma_0: "0,070 kN/cm²"
    n_Ek.head: "12,5 kN/m"
    sigma.head: "0,0042 kN/cm²"
    k.head: "0,50"
    sigma_zul.head: "0,0350 kN/cm²"
    n_Ek.mid: "16,8 kN/m"
    sigma.mid: "0,0056 kN/cm²"
    k.mid: "1,00"
    sigma_zul.mid: "0,0700 kN/cm²"
    n_Ek.foot: "21,2 kN/m"
    sigma.foot: "0,0071 kN/cm²"
    k.foot: "1,00"
    sigma_zul.foot: "0,0700 kN/cm²"
    verdict: pass
- id: "3.2"
  title: "Außenwand Erdgeschoß"
  member: wall
  method: din1053-1
  inputs:
    masonry: Hbl 4-0,8 / MG II
    building_height: 6,4 m
    q_k: 2,75 kN/m²
    slab: "concrete"
    t_slab: 0,16 m
    t: 0,3 m
    a: 0,3 m
    h: 2,5 m
    l: 1,49 m
    l_f: 4,1 m
    g_wall: 3,5 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 28,53 kN/m
    n_Qk: 5,38 kN/m
  claimed:
    rho_2: "1,00"
    h_ef: "250 cm"
    slenderness: "8,3"
    k_1: "1,0"
    k_2: "1,00"
    k_3.head: "1,00"
    k_3.foot: "1,00"
    sigma_0: "0,090 kN/cm²"
    n_Ek.head: "33,9 kN/m"
    sigma.head: "0,0113 kN/cm²"
    k.head: "1,00"
    sigma_zul.head: "0,0900 kN/cm²"
    n_Ek.mid: "38,3 kN/m"
    sigma.mid: "0,0128 kN/cm²"
    k.mid: "1,00"
    sigma_zul.mid: "0,0900 kN/cm²"
    n_Ek.foot: "42,7 kN/m"
    sigma.foot: "0,0142 kN/cm²"
    k.foot: "1,00"
    sigma_zul.foot: "0,0900 kN/cm²"
    verdict: pass
- id: "3.3"
  title: "Mittelwand Erdgeschoß"
  member: wall
  method: din1053-1
  inputs:
    masonry: HLz 12-1,2 / MG II
    building_height: 6,4 m
    q_k: 2,75 kN/m²
    slab: "concrete"
    t_slab: 0,16 m
    t: 0,175 m
    h: 2,5 m
    l: 3,99 m
    l_f: 4,1 m
    g_wall: 2,6 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 64,42 kN/m
    n_Qk: 17,93 kN/m
  claimed:
    rho_2: "0,75"
    h_ef: "188 cm"
    slenderness: "10,7"
    k_1: "1,0"
    k_2: "0,95"
    k_3.head: "1,00"
    k_3.foot: "1,00"
    sigma_0: "0,120 kN/cm²"
    n_Ek.head: "82,4 kN/m"
    sigma.head: "0,0471 kN/cm²"
    k.head: "0,95"
    sigma_zul.head: "0,1143 kN/cm²"
    n_Ek.mid: "85,6 kN/m"
    sigma.mid: "0,0489 kN/cm²"
    k.mid: "0,95"
    sigma_zul.mid: "0,1143 kN/cm²"
    n_Ek.foot: "88,9 kN/m"
    sigma.foot: "0,0508 kN/cm²"
    k.foot: "0,95"
    sigma_zul.foot: "0,1143 kN/cm²"
    verdict: pass
- id: "3.4"
  title: "Mittelwand Keller"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12-1,6 / MG IIa
    building_height: 6,4 m
    q_k: 2,75 kN/m²
    slab: "concrete"
    t_slab: 0,16 m
    t: 0,175 m
    h: 2,25 m
    l: 3,99 m
    l_f: 4,1 m
    g_wall: 3,25 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 99,11 kN/m
    n_Qk: 32,02 kN/m
  claimed:
    rho_2: "0,75"
    h_ef: "169 cm"
    slenderness: "9,6"
    k_1: "1,0"
    k_2: "1,00"
    k_3.head: "1,00"
    k_3.foot: "1,00"
    sigma_0: "0,160 kN/cm²"
    n_Ek.head: "117,0 kN/m"
    sigma.head: "0,0669 kN/cm²"
    k.head: "1,00"
    sigma_zul.head: "0,1600 kN/cm²"
    n_Ek.mid: "120,7 kN/m"
    sigma.mid: "0,0690 kN/cm²"
    k.mid: "1,00"
    sigma_zul.mid: "0,1600 kN/cm²"
    n_Ek.foot: "124,4 kN/m"
    sigma.foot: "0,0711 kN/cm²"
    k.foot: "1,00"
    sigma_zul.foot: "0,1600 kN/cm²"
    verdict: pass
