project: Wohnanlage am Stadtpark, Haus B
positions:
- id: W101
  title: Aussenwand Nord EG
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12 / MG II
    t: 300 mm
    h: 275,00 cm
    l: 299,00 cm
    n_Gk: 91,21 kN/m
    n_Qk: 24,03 kN/m
    g_wall: 4,1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 300 mm
    building_height: 12,3 m
    l_f: 5,25 m
    q_k: 2,7 kN/m²
    t_slab: 19 cm
  claimed:
    f_k: 3.70 MN/m2
    f_d: 2.097 MN/m2
    rho_2: '1.00'
    h_ef: 2.750 m
    slenderness: '9.17'
    n_Ed.head: 159.18 kN/m
    Phi_3.head: '0.725'
    n_Rd.head: 456.03 kN/m
    compression.head: '0.349'
    n_Ed.mid: 166.79 kN/m
    Phi_2: '0.758'
    n_Rd.mid: 476.51 kN/m
    compression.mid: '0.350'
    n_Ed.foot: 174.40 kN/m
    Phi_3.foot: '0.725'
    n_Rd.foot: 456.03 kN/m
    compression.foot: '0.382'
    verdict: pass
- id: W102
  title: Mittelwand EG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12 / MG IIa
    t: 175 mm
    h: 275,00 cm
    l: 449,00 cm
    n_Gk: 169,97 kN/m
    n_Qk: 60,63 kN/m
    g_wall: 3,5 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 12,3 m
    l_f: 5,25 m
    l_f2: 4,5 m
    q_k: 2,7 kN/m²
    t_slab: 19 cm
  claimed:
    f_k: 5.00 MN/m2
    f_d: 2.833 MN/m2
    rho_2: '0.75'
    h_ef: 2.063 m
    slenderness: '11.79'
    n_Ed.head: 320.40 kN/m
    Phi_3.head: '0.900'
    n_Rd.head: 446.25 kN/m
    compression.head: '0.718'
    n_Ed.mid: 326.90 kN/m
    Phi_2: '0.697'
    n_Rd.mid: 345.70 kN/m
    compression.mid: '0.946'
    n_Ed.foot: 333.40 kN/m
    Phi_3.foot: '0.900'
    n_Rd.foot: 446.25 kN/m
    compression.foot: '0.747'
    verdict: pass
- id: W103
  title: Treppenhauswand EG
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 12 / MG IIa
    t: 240 mm
    h: 275,00 cm
    l: 274,00 cm
    n_Gk: 146,97 kN/m
    n_Qk: 59,83 kN/m
    g_wall: 4,7 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 12,3 m
    l_f: 5,25 m
    l_f2: 4,5 m
    q_k: 2,7 kN/m²
    t_slab: 19 cm
  claimed:
    f_k: 5.00 MN/m2
    f_d: 2.833 MN/m2
    rho_2: '0.90'
    h_ef: 2.475 m
    slenderness: '10.31'
    n_Ed.head: 258.24 kN/m
    Phi_3.head: '0.900'
    n_Rd.head: 612.00 kN/m
    compression.head: '0.422'
    n_Ed.mid: 266.96 kN/m
    Phi_2: '0.733'
    n_Rd.mid: 498.45 kN/m
    compression.mid: '0.536'
    n_Ed.foot: 275.69 kN/m
    Phi_3.foot: '0.900'
    n_Rd.foot: 612.00 kN/m
    compression.foot: '0.450'
    verdict: pass
- id: W104
  title: Aussenwand Sued EG
  member: wall
  method: din1053-100
  inputs:
    masonry: HLz 12 / MG II
    t: 300 mm
    h: 275,00 cm
    l: 149,00 cm
    n_Gk: 79,36 kN/m
    n_Qk: 20,77 kN/m
    g_wall: 4,1 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 300 mm
    building_height: 12,3 m
    l_f: 4,5 m
    q_k: 2,7 kN/m²
    t_slab: 19 cm
  claimed:
    f_k: 3.70 MN/m2
    f_d: 2.097 MN/m2
    rho_2: '0.75'
    h_ef: 2.063 m
    slenderness: '6.88'
    n_Ed.head: 138.29 kN/m
    Phi_3.head: '0.850'
    n_Rd.head: 534.65 kN/m
    compression.head: '0.259'
    n_Ed.mid: 145.90 kN/m
    Phi_2: '0.798'
    n_Rd.mid: 501.95 kN/m
    compression.mid: '0.291'
    n_Ed.foot: 153.51 kN/m
    Phi_3.foot: '0.850'
    n_Rd.foot: 534.65 kN/m
    compression.foot: '0.287'
    verdict: pass
