project: Zweifamilienhaus Ginsterhang
positions:
- id: "10"
  title: "Außenwand EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: Hbl 4 / MG II
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    t: 0,3 m
    a: 0,3 m
    l: 1,615 m
    l_f: 4,8 m
    g_wall: 3,2 kN/m²
    building_height: 9,2 m
    q_k: 2,75 kN/m²
    h: 2,55 m
    n_Gk: 21,2 kN/m
    n_Qk: 9,3 kN/m
  claimed:
    sigma_0: "0,7 N/mm²"
    n_Ek.foot: "38,7 kN/m"
    rho_2: "1,00"
    h_ef: "2,55 m"
    slenderness: "8,5"
    k_1: "1,0"
    k_2: "1,00"
    k_3.foot: "0,90"
    k.foot: "0,90"
    sigma.foot: "0,13 N/mm²"
    sigma_zul.foot: "0,63 N/mm²"
    verdict: pass
- id: "11"
  title: "Innenwand EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS L 12 / MG II
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,115 m
    l: 2,385 m
    l_f: 4,8 m
    l_f2: 3,9 m
    g_wall: 2 kN/m²
    building_height: 9,2 m
    q_k: 2,75 kN/m²
    h: 2,55 m
    n_Gk: 38,6 kN/m
    n_Qk: 15,1 kN/m
  claimed:
    sigma_0: "1,2 N/mm²"
    n_Ek.foot: "58,8 kN/m"
    rho_2: "0,75"
    h_ef: "1,91 m"
    slenderness: "16,6"
    k_1: "1,0"
    k_2: "1,00"
    k.foot: "1,00"
    sigma.foot: "0,51 N/mm²"
    sigma_zul.foot: "1,20 N/mm²"
    verdict: pass
- id: "12"
  title: "Innenpfeiler EG"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 20 / MG III
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 0,365 m
    l_f: 4,8 m
    l_f2: 3,9 m
    g_wall: 4,7 kN/m²
    building_height: 9,2 m
    q_k: 2,75 kN/m²
    h: 2,55 m
    n_Gk: 282,19 kN/m
    n_Qk: 107,4 kN/m
  claimed:
    sigma_0: "2,4 N/mm²"
    rho_2: "0,90"
    h_ef: "2,30 m"
    slenderness: "9,6"
    k_1: "0,8"
    k_2: "1,00"
    k.foot: "0,80"
    sigma.foot: "1,67 N/mm²"
    sigma_zul.foot: "1,92 N/mm²"
    verdict: pass
- id: "13"
  title: "Innenwand KG"
  member: wall
  method: din1053-1
  inputs:
    masonry: KS 12 / MG II
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    t: 0,24 m
    l: 2,385 m
    l_f: 4,8 m
    l_f2: 3,9 m
    g_wall: 4,7 kN/m²
    building_height: 9,2 m
    q_k: 2,75 kN/m²
    h: 2,25 m
    n_Gk: 75,2 kN/m
    n_Qk: 30,2 kN/m
  claimed:
    sigma_0: "1,2 N/mm²"
    n_Ek.foot: "69,4 kN/m"
    rho_2: "0,90"
    h_ef: "2,03 m"
    slenderness: "8,4"
    k_1: "1,0"
    k_2: "1,00"
    k.foot: "1,00"
    sigma.foot: "0,29 N/mm²"
    sigma_zul.foot: "1,20 N/mm²"
    verdict: pass
