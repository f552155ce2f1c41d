project: Wohnanlage Kiefernweg Haus 2
positions:
- id: '21'
  title: AUSSENWAND EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.24 m
    masonry: KS 12 / MG IIa
    t: 0.24 m
    h: 2.65 m
    l: 2.99 m
    building_height: 12.4 m
    g_wall: 4.7 kN/m²
    l_f: 4.9 m
    q_k: 2.7 kN/m²
    t_slab: 0.18 m
    n_Gk: 65.20 kN/m
    n_Qk: 18.98 kN/m
  claimed:
    f_k: '5,00 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,90'
    h_ef: '2,39 m'
    slenderness: '9,94'
    Phi_3.head: '0,783'
    n_Ed.head: '0,1165 MN/m'
    n_Rd.head: '0,5327 MN/m'
    compression.head: '0,22'
    Phi_2: '0,741'
    n_Ed.mid: '0,1249 MN/m'
    n_Rd.mid: '0,5041 MN/m'
    compression.mid: '0,25'
    Phi_3.foot: '0,783'
    n_Ed.foot: '0,1333 MN/m'
    n_Rd.foot: '0,5327 MN/m'
    compression.foot: '0,25'
    verdict: pass
- id: '22'
  title: INNENWAND EG
  member: wall
  method: din1053-100
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS 20 / MG IIa
    t: 0.175 m
    h: 2.65 m
    l: 3.87 m
    building_height: 12.4 m
    g_wall: 3.8 kN/m²
    l_f: 4.9 m
    q_k: 2.7 kN/m²
    t_slab: 0.18 m
    n_Gk: 130.39 kN/m
    n_Qk: 49.62 kN/m
  claimed:
    f_k: '6,00 N/mm²'
    f_d: '3,40 N/mm²'
    rho_2: '0,75'
    h_ef: '1,99 m'
    slenderness: '11,36'
    Phi_3.head: '0,900'
    n_Ed.head: '0,2256 MN/m'
    n_Rd.head: '0,5355 MN/m'
    compression.head: '0,42'
    Phi_2: '0,708'
    n_Ed.mid: '0,2324 MN/m'
    n_Rd.mid: '0,4213 MN/m'
    compression.mid: '0,55'
    Phi_3.foot: '0,900'
    n_Ed.foot: '0,2392 MN/m'
    n_Rd.foot: '0,5355 MN/m'
    compression.foot: '0,45'
    verdict: pass
- id: '23'
  title: INNENWAND KG
  member: wall
  method: din1053-100
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS 12 / MG IIa
    t: 0.24 m
    h: 2.3 m
    l: 4.49 m
    building_height: 12.4 m
    g_wall: 4.7 kN/m²
    l_f: 4.9 m
    q_k: 2.7 kN/m²
    t_slab: 0.18 m
    n_Gk: 177.21 kN/m
    n_Qk: 66.16 kN/m
  claimed:
    f_k: '5,00 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,90'
    h_ef: '2,07 m'
    slenderness: '8,63'
    Phi_3.head: '0,900'
    n_Ed.head: '0,3385 MN/m'
    n_Rd.head: '0,6120 MN/m'
    compression.head: '0,55'
    Phi_2: '0,768'
    n_Ed.mid: '0,3458 MN/m'
    n_Rd.mid: '0,5224 MN/m'
    compression.mid: '0,66'
    Phi_3.foot: '0,900'
    n_Ed.foot: '0,3531 MN/m'
    n_Rd.foot: '0,6120 MN/m'
    compression.foot: '0,58'
    verdict: pass
- id: '24'
  title: AUSSENWAND 1.OG
  member: wall
  method: din1053-100
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.24 m
    masonry: KS 12 / MG II
    t: 0.24 m
    h: 2.65 m
    l: 1.74 m
    building_height: 12.4 m
    g_wall: 4.7 kN/m²
    l_f: 4.9 m
    q_k: 2.7 kN/m²
    t_slab: 0.18 m
    n_Gk: 55.22 kN/m
    n_Qk: 23.62 kN/m
  claimed:
    f_k: '3,70 N/mm²'
    f_d: '2,10 N/mm²'
    rho_2: '0,90'
    h_ef: '2,39 m'
    slenderness: '9,94'
    Phi_3.head: '0,783'
    n_Ed.head: '0,0774 MN/m'
    n_Rd.head: '0,3942 MN/m'
    compression.head: '0,20'
    Phi_2: '0,741'
    n_Ed.mid: '0,0858 MN/m'
    n_Rd.mid: '0,3731 MN/m'
    compression.mid: '0,23'
    Phi_3.foot: '0,783'
    n_Ed.foot: '0,0942 MN/m'
    n_Rd.foot: '0,3942 MN/m'
    compression.foot: '0,24'
    verdict: pass
