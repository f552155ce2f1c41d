project: Verwaltungsbau Betriebshof Nord
positions:
- id: 'E-M1'
  title: Flurwand Verwaltung
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20 / DM
    density_class: 2.0
    t: 0.2 m
    h: 3.0 m
    l: 4.5 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    n_Ed.head: 684.0 kN/m
    n_Ed.mid: 692.7 kN/m
    n_Ed.foot: 701.4 kN/m
    m_Ed.head: 12.6 kNm/m
    m_Ed.mid: 2.9 kNm/m
    m_Ed.foot: -6.8 kNm/m
  claimed:
    f_k: '12.90 MPa'
    f_d: '7.31 MPa'
    rho_2: '0.75'
    h_ef: '2250 mm'
    slenderness: '11.25'
    e_d.head: '18.4 mm'
    e_i.head: '18.4 mm'
    e_d.mid: '4.2 mm'
    e_init: '5.0 mm'
    e_mk: '10.0 mm'
    e_d.foot: '9.7 mm'
    e_i.foot: '10.0 mm'
    Phi_i.head: '0.816'
    n_Rd.head: '1192.7 kN/m'
    compression.head: '57 %'
    Phi_m: '0.756'
    n_Rd.mid: '1105.3 kN/m'
    compression.mid: '63 %'
    Phi_i.foot: '0.900'
    n_Rd.foot: '1315.8 kN/m'
    compression.foot: '53 %'
    verdict: pass
- id: 'E-M2'
  title: Wand am Archiv
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12 / DM
    density_class: 1.8
    t: 0.24 m
    h: 3.0 m
    l: 2.25 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    n_Ed.head: 455.0 kN/m
    n_Ed.mid: 464.5 kN/m
    n_Ed.foot: 474.0 kN/m
    m_Ed.head: 16.4 kNm/m
    m_Ed.mid: 4.1 kNm/m
    m_Ed.foot: -8.2 kNm/m
  claimed:
    f_k: '7.00 MPa'
    f_d: '4.67 MPa'
    rho_2: '0.75'
    h_ef: '2250 mm'
    slenderness: '9.38'
    e_d.head: '36.0 mm'
    e_i.head: '36.0 mm'
    e_d.mid: '8.8 mm'
    e_init: '5.0 mm'
    e_mk: '13.8 mm'
    e_d.foot: '17.3 mm'
    e_i.foot: '17.3 mm'
    Phi_i.head: '0.700'
    n_Rd.head: '783.6 kN/m'
    compression.head: '58 %'
    Phi_m: '0.784'
    n_Rd.mid: '877.7 kN/m'
    compression.mid: '53 %'
    Phi_i.foot: '0.856'
    n_Rd.foot: '958.5 kN/m'
    compression.foot: '49 %'
    verdict: pass
- id: 'E-M3'
  title: Trägerauflager Achse 2
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: HLzB 12 / NM IIa
    density_class: 1.2
    t: 0.24 m
    h: 3.0 m
    beam_direction: across
    t_1: 0.24 m
    h_c: 2.7 m
    g_wall: 3.7 kN/m²
    F_Gk: 74.4 kN
    F_Qk: 35.7 kN
    l: 4.0 m
    l_1: 0.3 m
    a_1: 0.75 m
    n_Gk: 28.0 kN/m
    n_Qk: 8.5 kN/m
  claimed:
    f_k: '5.00 MPa'
    f_d: '2.83 MPa'
    A_b: '720 cm²'
    beta: '1.00'
    N_Edc: '154.0 kN'
    N_Rdc: '204.0 kN'
    pressure: '75 %'
    l_efm: '1.83 m'
    Phi_2: '0.678'
    n_Edm: '143.0 kN/m'
    n_Rdm: '461.1 kN/m'
    mid_height: '31 %'
    verdict: pass
- id: 'E-M4'
  title: Trägerauflager Achse 3
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: HLzB 12 / NM IIa
    density_class: 1.2
    t: 0.24 m
    h: 3.0 m
    beam_direction: across
    t_1: 0.24 m
    h_c: 2.7 m
    g_wall: 3.7 kN/m²
    F_Gk: 74.4 kN
    F_Qk: 35.7 kN
    l: 3.25 m
    l_1: 0.25 m
    a_1: 0.5 m
    n_Gk: 31.0 kN/m
    n_Qk: 9.0 kN/m
  claimed:
    f_k: '5.00 MPa'
    f_d: '2.83 MPa'
    A_b: '600 cm²'
    beta: '1.00'
    N_Edc: '124.0 kN'
    N_Rdc: '170.0 kN'
    pressure: '73 %'
    l_efm: '1.53 m'
    Phi_2: '0.678'
    n_Edm: '144.7 kN/m'
    n_Rdm: '461.1 kN/m'
    mid_height: '31 %'
    verdict: pass
