project: Erweiterung Grundschule Ost
positions:
- id: T.02
  title: Flurwand EG
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 200 mm
    h: 330,00 cm
    l: 550,00 cm
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    m_Ed:
      head: 11,8 kNm/m
      mid: 3,2 kNm/m
      foot: -5,4 kNm/m
    n_Gk: 217.1 kN/m
    n_Qk: 106.7 kN/m
    g_wall: 4.30 kN/m²
  claimed:
    f_k: 12.90 MPa
    f_d: 7.31 MPa
    n_Ed.head: 453.1 kN/m
    n_Ed.mid: 462.7 kN/m
    n_Ed.foot: 472.3 kN/m
    e_i.head: 26.0 mm
    Phi_i.head: '0.740'
    n_Rd.head: 1081.3 kN/m
    compression.head: '0.419'
    e_i.foot: 11.4 mm
    Phi_i.foot: '0.886'
    n_Rd.foot: 1294.8 kN/m
    compression.foot: '0.365'
    rho_2: '0.75'
    h_ef: 2475 mm
    slenderness: '12.38'
    e_init: 5.5 mm
    e_m: 12.4 mm
    e_mk: 14.3 mm
    Phi_m: '0.680'
    n_Rd.mid: 994.7 kN/m
    compression.mid: '0.465'
    e_k: 1.8 mm
    verdict: pass
- id: T.03
  title: Innenwand Mensa
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 175 mm
    h: 330,00 cm
    l: 300,00 cm
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    m_Ed:
      head: 7,7 kNm/m
      mid: 2,8 kNm/m
      foot: -2,1 kNm/m
    n_Gk: 136.1 kN/m
    n_Qk: 62.7 kN/m
    g_wall: 3.50 kN/m²
  claimed:
    f_k: 7.00 MPa
    f_d: 3.97 MPa
    n_Ed.head: 277.8 kN/m
    n_Ed.mid: 285.6 kN/m
    n_Ed.foot: 293.4 kN/m
    e_i.head: 27.7 mm
    Phi_i.head: '0.683'
    n_Rd.head: 474.3 kN/m
    compression.head: '0.586'
    e_i.foot: 8.8 mm
    Phi_i.foot: '0.900'
    n_Rd.foot: 624.8 kN/m
    compression.foot: '0.470'
    rho_2: '0.75'
    h_ef: 2475 mm
    slenderness: '14.14'
    e_m: 9.8 mm
    e_mk: 11.6 mm
    Phi_m: '0.650'
    n_Rd.mid: 451.2 kN/m
    compression.mid: '0.633'
    e_k: 1.8 mm
    verdict: pass
- id: T.04
  title: Wandpfeiler Foyer
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 240 mm
    h: 330,00 cm
    l: 75 cm
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    m_Ed:
      head: 21 kNm/m
      mid: 5,7 kNm/m
      foot: -9,6 kNm/m
    n_Gk: 385.3 kN/m
    n_Qk: 182.1 kN/m
    g_wall: 5.10 kN/m²
  claimed:
    f_k: 10.50 MPa
    f_d: 5.95 MPa
    n_Ed.head: 793.3 kN/m
    n_Ed.mid: 804.7 kN/m
    n_Ed.foot: 816.0 kN/m
    e_i.head: 26.5 mm
    Phi_i.head: '0.779'
    n_Rd.head: 1113.0 kN/m
    compression.head: '0.713'
    e_i.foot: 12.0 mm
    Phi_i.foot: '0.900'
    n_Rd.foot: 1285.2 kN/m
    compression.foot: '0.635'
    rho_2: '0.75'
    h_ef: 2475 mm
    slenderness: '10.31'
    e_init: 5.5 mm
    e_m: 12.6 mm
    e_mk: 12.6 mm
    Phi_m: '0.773'
    n_Rd.mid: 1103.8 kN/m
    compression.mid: '0.729'
    e_k: 0.0 mm
    verdict: pass
- id: T.05
  title: Innenwand Lehrmittel
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 240 mm
    h: 330,00 cm
    l: 425,00 cm
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    m_Ed:
      head: 13,4 kNm/m
      mid: 3,6 kNm/m
      foot: -6,2 kNm/m
    n_Gk: 183.1 kN/m
    n_Qk: 81.7 kN/m
    g_wall: 4.60 kN/m²
  claimed:
    f_k: 10.50 MPa
    f_d: 5.95 MPa
    n_Ed.head: 369.7 kN/m
    n_Ed.mid: 380.0 kN/m
    n_Ed.foot: 390.2 kN/m
    e_i.head: 36.2 mm
    Phi_i.head: '0.698'
    n_Rd.head: 996.7 kN/m
    compression.head: '0.371'
    e_i.foot: 15.9 mm
    Phi_i.foot: '0.868'
    n_Rd.foot: 1238.9 kN/m
    compression.foot: '0.315'
    rho_2: '0.75'
    h_ef: 2475 mm
    slenderness: '10.31'
    e_init: 5.5 mm
    e_m: 15.0 mm
    e_mk: 15.0 mm
    Phi_m: '0.750'
    n_Rd.mid: 1071.4 kN/m
    compression.mid: '0.355'
    e_k: 0.0 mm
    verdict: pass
