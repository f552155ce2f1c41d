project: Pflegeheim Sonnenhang Haus B
positions:
- id: '4.01'
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.245 m
    masonry: PP 4 / DM
    density_class: 0.6
    t: 0.365 m
    h: 2.6 m
    l: 2.5 m
    building_height: 9.8 m
    g_wall: 2.75 kN/m²
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    t_slab: 0.18 m
    w_k: 0.9 kN/m²
    n_Gk: 32.97 kN/m
    n_Qk: 11.92 kN/m
  claimed:
    f_k: '3,0 N/mm²'
    f_d: '1,70 N/mm²'
    h_ef: '2,60 m'
    slenderness: '7,1'
    Phi_1.head: '0,571'
    n_Ed.head: '62,4 kN/m'
    n_Rd.head: '354,0 kN/m'
    Phi_2: '0,515'
    n_Ed.mid: '67,2 kN/m'
    n_Rd.mid: '319,4 kN/m'
    Phi_1.foot: '0,571'
    n_Ed.foot: '72,0 kN/m'
    n_Rd.foot: '354,0 kN/m'
    n_wind_min: '7,2 kN/m'
    n_G.mid: '36,5 kN/m'
    verdict: pass
- id: '4.02'
  title: Außenwand OG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: true
    a: 0.15 m
    masonry: PP 2 / DM
    density_class: 0.4
    t: 0.365 m
    h: 2.6 m
    l: 2.5 m
    building_height: 9.8 m
    g_wall: 2.05 kN/m²
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    t_slab: 0.18 m
    w_k: 0.9 kN/m²
    n_Gk: 17.36 kN/m
    n_Qk: 7.36 kN/m
  claimed:
    f_k: '1,8 N/mm²'
    f_d: '1,02 N/mm²'
    h_ef: '2,60 m'
    slenderness: '7,1'
    Phi_1.head: '0,137'
    n_Ed.head: '34,5 kN/m'
    n_Rd.head: '50,9 kN/m'
    Phi_2: '0,293'
    n_Ed.mid: '38,1 kN/m'
    n_Rd.mid: '109,3 kN/m'
    Phi_1.foot: '0,349'
    n_Ed.foot: '41,7 kN/m'
    n_Rd.foot: '130,1 kN/m'
    n_wind_min: '12,1 kN/m'
    n_G.mid: '20,0 kN/m'
    verdict: pass
- id: '4.03'
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS L 12 / NM IIa
    density_class: 1.4
    t: 0.24 m
    h: 2.6 m
    l: 3.9 m
    building_height: 9.8 m
    g_wall: 3.9 kN/m²
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    t_slab: 0.18 m
    n_Gk: 88.30 kN/m
    n_Qk: 35.98 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    h_ef: '2,34 m'
    slenderness: '9,8'
    Phi_1.head: '0,900'
    n_Ed.head: '146,2 kN/m'
    n_Rd.head: '612,0 kN/m'
    Phi_2: '0,745'
    n_Ed.mid: '153,0 kN/m'
    n_Rd.mid: '506,9 kN/m'
    Phi_1.foot: '0,900'
    n_Ed.foot: '159,9 kN/m'
    n_Rd.foot: '612,0 kN/m'
    verdict: pass
- id: '4.04'
  title: Innenpfeiler EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS 20 / NM III
    density_class: 2.0
    t: 0.3 m
    h: 2.6 m
    l: 0.75 m
    building_height: 9.8 m
    g_wall: 6.3 kN/m²
    l_f: 4.5 m
    q_k: 2.7 kN/m²
    t_slab: 0.18 m
    n_Gk: 176.60 kN/m
    n_Qk: 71.96 kN/m
  claimed:
    f_k: '9,1 N/mm²'
    f_d: '5,16 N/mm²'
    h_ef: '2,60 m'
    slenderness: '8,7'
    Phi_1.head: '0,900'
    n_Ed.head: '346,4 kN/m'
    n_Rd.head: '1392,3 kN/m'
    Phi_2: '0,767'
    n_Ed.mid: '357,4 kN/m'
    n_Rd.mid: '1187,1 kN/m'
    Phi_1.foot: '0,900'
    n_Ed.foot: '368,5 kN/m'
    n_Rd.foot: '1392,3 kN/m'
    verdict: pass
