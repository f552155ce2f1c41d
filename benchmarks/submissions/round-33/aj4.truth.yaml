project: Einfamilienhaus Rebenweg
positions:
- id: '2'
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 258,00 cm
    l: 220,00 cm
    n_Gk: 50,11 kN/m
    n_Qk: 15,18 kN/m
    g_wall: 3,55 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 175 mm
    building_height: 8,8 m
    l_f: 4,95 m
    q_k: 2,7 kN/m²
    w_k: 0,78 kN/m²
    t_slab: 18 cm
  claimed:
    f_k: 7.0 MPa
    f_d: 3.967 MPa
    rho_2: '0.75'
    h_ef: 1.935 m
    slenderness: '11.06'
    Phi_1.head: '0.775'
    Phi_2: '0.716'
    Phi_1.foot: '0.775'
    n_Ed.head: 90.42 kN/m
    n_Rd.head: 537.98 kN/m
    compression.head: '0.168'
    n_Ed.mid: 96.60 kN/m
    n_Rd.mid: 496.69 kN/m
    compression.mid: '0.194'
    n_Ed.foot: 102.78 kN/m
    n_Rd.foot: 537.98 kN/m
    compression.foot: '0.191'
    n_wind_min: 8.78 kN/m
    verdict: pass
- id: '3'
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    t: 115 mm
    h: 258,00 cm
    l: 260,00 cm
    n_Gk: 78,50 kN/m
    n_Qk: 30,02 kN/m
    g_wall: 1,95 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,8 m
    l_f: 4,95 m
    l_f2: 4,2 m
    q_k: 2,7 kN/m²
    t_slab: 18 cm
  claimed:
    f_k: 5.6 MPa
    f_d: 3.173 MPa
    rho_2: '0.75'
    h_ef: 1.935 m
    slenderness: '16.83'
    Phi_1.head: '0.900'
    Phi_2: '0.831'
    Phi_1.foot: '0.900'
    n_Ed.head: 151.01 kN/m
    n_Rd.head: 328.44 kN/m
    compression.head: '0.460'
    n_Ed.mid: 154.40 kN/m
    n_Rd.mid: 303.44 kN/m
    compression.mid: '0.509'
    n_Ed.foot: 157.80 kN/m
    n_Rd.foot: 328.44 kN/m
    compression.foot: '0.480'
    verdict: pass
- id: '4'
  title: Innenpfeiler EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 175 mm
    h: 258,00 cm
    l: 62,5 cm
    n_Gk: 217,76 kN/m
    n_Qk: 83,10 kN/m
    g_wall: 3,85 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,8 m
    l_f: 4,95 m
    l_f2: 4,2 m
    q_k: 2,7 kN/m²
    t_slab: 18 cm
  claimed:
    f_k: 10.5 MPa
    f_d: 5.950 MPa
    rho_2: '0.75'
    h_ef: 1.935 m
    slenderness: '11.06'
    Phi_1.head: '0.900'
    Phi_2: '0.716'
    Phi_1.foot: '0.900'
    n_Ed.head: 418.62 kN/m
    n_Rd.head: 937.13 kN/m
    compression.head: '0.447'
    n_Ed.mid: 425.33 kN/m
    n_Rd.mid: 745.03 kN/m
    compression.mid: '0.571'
    n_Ed.foot: 432.03 kN/m
    n_Rd.foot: 937.13 kN/m
    compression.foot: '0.461'
    verdict: pass
- id: '5'
  title: Kelleraußenwand
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 240 mm
    h: 235,00 cm
    l: 500,00 cm
    n_Gk: 70,88 kN/m
    n_Qk: 20,96 kN/m
    g_wall: 4,6 kN/m²
    h_e: 2,4 m
    b_c: 5 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
  claimed:
    f_k: 7.0 MPa
    f_d: 3.967 MPa
    n_Ed_max: 134.27 kN/m
    n_Rd_max: 317.33 kN/m
    max_load: '0.423'
    verdict: pass
