project: Neubau Schulhort
positions:
- id: W1
  title: Außenwand Gartenseite
  member: wall
  method: ec6-general@2015
  inputs:
    masonry: HLzB 12-1,0 / NM IIa
    t: 0.3000 m
    h: 3.0000 m
    l: 2.5000 m
    n_Gk: 66.6000 kN/m
    n_Qk: 22.5000 kN/m
    g_wall: 3.6000 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.6000 m
    l_f: 6.0000 m
    q_k: 3.8000 kN/m²
    a: 0.3000 m
    m_Ed:
      head: 3.10 kNm/m
      mid: 1.20 kNm/m
      foot: -2.80 kNm/m
  claimed:
    f_k: 5,0 MPa
    f_d: 2,83 MPa
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 7,5
    n_Ed.head: 123,7 kN/m
    n_Ed.mid: 131,0 kN/m
    n_Ed.foot: 138,2 kN/m
    n_Rd.head: 708 kN/m
    n_Rd.mid: 719 kN/m
    n_Rd.foot: 735 kN/m
    compression.head: 0,17
    compression.mid: 0,18
    compression.foot: 0,19
    e_i.head: 25,1 mm
    e_i.foot: 20,3 mm
    e_mk: 15,0 mm
    Phi_i.head: 0,833
    Phi_i.foot: 0,865
    Phi_m: 0,846
    verdict: pass
- id: W2
  title: Mittelwand Gruppenräume
  member: wall
  method: ec6-general@2015
  inputs:
    masonry: HLzB 20-1,2 / NM III
    t: 0.1750 m
    h: 3.0000 m
    l: 4.2000 m
    n_Gk: 166.9000 kN/m
    n_Qk: 64.5000 kN/m
    g_wall: 2.8000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.6000 m
    l_f: 6.0000 m
    q_k: 3.8000 kN/m²
    l_f2: 6.0000 m
    m_Ed:
      head: 2.40 kNm/m
      mid: 0.30 kNm/m
      foot: -1.80 kNm/m
  claimed:
    f_k: 7,5 MPa
    f_d: 4,25 MPa
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 12,9
    n_Ed.head: 322,1 kN/m
    n_Ed.mid: 327,7 kN/m
    n_Ed.foot: 333,4 kN/m
    n_Rd.head: 669 kN/m
    n_Rd.mid: 669 kN/m
    n_Rd.foot: 669 kN/m
    compression.head: 0,48
    compression.mid: 0,49
    compression.foot: 0,50
    e_i.head: 8,8 mm
    e_i.foot: 8,8 mm
    e_mk: 8,8 mm
    Phi_i.head: 0,900
    Phi_i.foot: 0,900
    Phi_m: 0,900
    verdict: pass
- id: W3
  title: Mittelwand Speiseraum
  member: wall
  method: ec6-general@2015
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0.2400 m
    h: 3.0000 m
    l: 3.6000 m
    n_Gk: 172.3000 kN/m
    n_Qk: 64.5000 kN/m
    g_wall: 3.7000 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 9.6000 m
    l_f: 6.0000 m
    q_k: 3.8000 kN/m²
    l_f2: 6.0000 m
    m_Ed:
      head: 3.20 kNm/m
      mid: 0.40 kNm/m
      foot: -2.40 kNm/m
  claimed:
    f_k: 5,0 MPa
    f_d: 2,83 MPa
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 9,4
    n_Ed.head: 329,4 kN/m
    n_Ed.mid: 336,8 kN/m
    n_Ed.foot: 344,3 kN/m
    n_Rd.head: 612 kN/m
    n_Rd.mid: 545 kN/m
    n_Rd.foot: 612 kN/m
    compression.head: 0,54
    compression.mid: 0,62
    compression.foot: 0,56
    e_i.head: 12,0 mm
    e_i.foot: 12,0 mm
    e_mk: 12,0 mm
    Phi_i.head: 0,900
    Phi_i.foot: 0,900
    Phi_m: 0,801
    verdict: pass
- id: W4
  title: Außenwand Straßenseite
  member: wall
  method: ec6-simplified@2015
  inputs:
    masonry: HLzB 12-1,0 / NM IIa
    t: 0.1750 m
    h: 3.0000 m
    l: 3.0000 m
    n_Gk: 58.8000 kN/m
    n_Qk: 22.5000 kN/m
    g_wall: 2.3000 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 9.6000 m
    l_f: 6.0000 m
    q_k: 3.8000 kN/m²
    a: 0.1750 m
    w_k: 0.6800 kN/m²
  claimed:
    f_k: 5,0 MPa
    f_d: 2,83 MPa
    rho_2: 0,75
    h_ef: 2,25 m
    slenderness: 12,9
    n_Ed.head: 113,1 kN/m
    n_Ed.mid: 117,8 kN/m
    n_Ed.foot: 122,4 kN/m
    n_Rd.head: 298 kN/m
    n_Rd.mid: 331 kN/m
    n_Rd.foot: 298 kN/m
    compression.head: 0,38
    compression.mid: 0,36
    compression.foot: 0,41
    Phi_1.head: 0,600
    Phi_1.foot: 0,600
    Phi_2: 0,668
    n_wind_min: 10,4 kN/m
    verdict: pass
