project: Arzthaus Marktgasse
positions:
- id: '3.1'
  title: Außenwand Praxis
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 8 / MG II
    t: 0.3 m
    a: 0.3 m
    l: 2.0 m
    l_f: 4.8 m
    g_wall: 4.0 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10.0 m
    q_k: 2.8 kN/m²
    h: 2.7 m
    n_Gk: 47.66 kN/m
    n_Qk: 16.44 kN/m
  claimed:
    f_k: '3.1 N/mm²'
    f_d: '1.757 N/mm²'
    rho_2: '1.00'
    h_ef: '2.700 m'
    Phi_2: '0.761'
    Phi_3.head: '0.800'
    Phi_3.foot: '0.800'
    n_Ed.head: '89.0 kN/m'
    n_Rd.head: '421.6 kN/m'
    compression.head: '0.211'
    n_Ed.mid: '96.3 kN/m'
    n_Rd.mid: '401.0 kN/m'
    compression.mid: '0.240'
    n_Ed.foot: '103.6 kN/m'
    n_Rd.foot: '421.6 kN/m'
    compression.foot: '0.246'
    verdict: pass
- id: '3.2'
  title: Innenwand Wartezimmer
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12 / MG IIa
    t: 0.1750 m
    l: 2.6 m
    l_f: 4.8 m
    l_f2: 4.8 m
    g_wall: 2.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10.0 m
    q_k: 2.8 kN/m²
    h: 2.7 m
    n_Gk: 67.12 kN/m
    n_Qk: 26.88 kN/m
  claimed:
    f_k: '5.0 N/mm²'
    f_d: '2.833 N/mm²'
    rho_2: '0.75'
    h_ef: '2.025 m'
    Phi_2: '0.703'
    n_Ed.head: '94.0 kN/m'
    n_Rd.head: '446.3 kN/m'
    compression.head: '0.211'
    n_Ed.mid: '97.8 kN/m'
    n_Rd.mid: '348.4 kN/m'
    compression.mid: '0.281'
    n_Ed.foot: '101.6 kN/m'
    n_Rd.foot: '446.3 kN/m'
    compression.foot: '0.228'
    verdict: pass
- id: '3.3'
  title: Pfeiler am Empfang
  member: wall
  method: din1053-100
  inputs:
    masonry: Mz 20 / MG III
    t: 0.24 m
    l: 0.6150 m
    l_f: 4.8 m
    l_f2: 4.8 m
    g_wall: 4.8 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 10.0 m
    q_k: 2.8 kN/m²
    h: 2.7 m
    n_Gk: 239.0244 kN/m
    n_Qk: 97.5610 kN/m
  claimed:
    f_k: '7.5 N/mm²'
    f_d: '4.250 N/mm²'
    rho_2: '0.90'
    h_ef: '2.430 m'
    Phi_2: '0.737'
    compression.head: '0.511'
    compression.mid: '0.635'
    compression.foot: '0.530'
    verdict: pass
- id: '3.4'
  title: Außenwand Labor
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 8 / MG II
    t: 0.3 m
    a: 0.3 m
    l: 1.25 m
    l_f: 4.8 m
    g_wall: 4.0 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 10.0 m
    q_k: 2.8 kN/m²
    h: 2.7 m
    n_Gk: 47.66 kN/m
    n_Qk: 16.44 kN/m
  claimed:
    f_k: '3.1 N/mm²'
    f_d: '1.757 N/mm²'
    rho_2: '1.00'
    h_ef: '2.700 m'
    Phi_2: '0.761'
    Phi_3.head: '0.800'
    Phi_3.foot: '0.800'
    n_Ed.head: '116.0 kN/m'
    n_Rd.head: '421.6 kN/m'
    compression.head: '0.275'
    n_Ed.mid: '123.3 kN/m'
    n_Rd.mid: '401.0 kN/m'
    compression.mid: '0.307'
    n_Ed.foot: '130.6 kN/m'
    n_Rd.foot: '421.6 kN/m'
    compression.foot: '0.310'
    verdict: pass
