project: Erweiterung Grundschule
positions:
- id: M 01
  title: Flurwand EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    t: 200 mm
    h: 3,2 m
    l: 5,5 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,2 m
    q_k: 3,8 kN/m²
    t_slab: 22 cm
    l_f: 5,8 m
    l_f2: 3 m
    n_Gk: 100,74 kN/m
    n_Qk: 28,78 kN/m
    g_wall: 4,3 kN/m²
  claimed:
    f_k: 12,9 MPa
    f_d: 7,31 MPa
    rho_2: 0,90
    h_ef: 288 cm
    slenderness: 14,40
    n_Ed.head: 179,2 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 1315,8 kN/m
    compression.head: 13,6 %
    n_Ed.mid: 188,5 kN/m
    Phi_2: 0,622
    n_Rd.mid: 909,2 kN/m
    compression.mid: 20,7 %
    n_Ed.foot: 197,7 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 1315,8 kN/m
    compression.foot: 15,0 %
    verdict: pass
- id: M 02
  title: Außenwand Klassenraum EG
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 240 mm
    h: 2,85 m
    l: 1,75 m
    wall_type: exterior
    slab_support: end
    slab: concrete
    building_height: 8,2 m
    q_k: 3,8 kN/m²
    t_slab: 22 cm
    top_storey: false
    a: 240 mm
    l_f: 5,8 m
    w_k: 0,78 kN/m²
    n_Gk: 48,66 kN/m
    n_Qk: 11,31 kN/m
    g_wall: 5,1 kN/m²
  claimed:
    f_k: 10,5 MPa
    f_d: 5,95 MPa
    rho_2: 0,90
    h_ef: 257 cm
    slenderness: 10,69
    n_Ed.head: 82,7 kN/m
    Phi_1.head: 0,900
    n_Rd.head: 1285,2 kN/m
    compression.head: 6,4 %
    n_Ed.mid: 92,5 kN/m
    Phi_2: 0,724
    n_Rd.mid: 1034,4 kN/m
    compression.mid: 8,9 %
    n_Ed.foot: 102,3 kN/m
    Phi_1.foot: 0,900
    n_Rd.foot: 1285,2 kN/m
    compression.foot: 8,0 %
    n_wind_min: 7,7 kN/m
    wind_min_load: 13,8 %
    verdict: pass
- id: M 03
  title: Innenwand Aula
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 240 mm
    h: 3,75 m
    l: 2,5 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,2 m
    q_k: 3,8 kN/m²
    t_slab: 22 cm
    n_Ed:
      head: 418 kN/m
      mid: 431 kN/m
      foot: 444 kN/m
    m_Ed:
      head: 12,6 kNm/m
      mid: 3,4 kNm/m
      foot: -5,8 kNm/m
  claimed:
    f_k: 10,5 MPa
    f_d: 5,95 MPa
    rho_2: 0,75
    h_ef: 281 cm
    slenderness: 11,72
    e_i.head: 3,01 cm
    Phi_i.head: 0,749
    n_Rd.head: 1069,3 kN/m
    compression.head: 39,1 %
    e_init: 0,63 cm
    e_mk: 1,41 cm
    Phi_m: 0,724
    n_Rd.mid: 1034,5 kN/m
    compression.mid: 41,7 %
    e_i.foot: 1,31 cm
    Phi_i.foot: 0,891
    n_Rd.foot: 1272,5 kN/m
    compression.foot: 34,9 %
    verdict: pass
- id: M 04
  title: Innenwand Musikraum
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 12-1,8 / DM
    t: 200 mm
    h: 3 m
    l: 3 m
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    building_height: 8,2 m
    q_k: 3,8 kN/m²
    t_slab: 22 cm
    n_Ed:
      head: 236 kN/m
      mid: 244 kN/m
      foot: 252 kN/m
    m_Ed:
      head: 6,1 kNm/m
      mid: 1,7 kNm/m
      foot: -2,7 kNm/m
  claimed:
    f_k: 7,0 MPa
    f_d: 3,97 MPa
    rho_2: 0,75
    h_ef: 225 cm
    slenderness: 11,25
    e_i.head: 2,58 cm
    Phi_i.head: 0,871
    n_Rd.head: 690,8 kN/m
    compression.head: 34,2 %
    e_init: 0,50 cm
    e_mk: 1,20 cm
    Phi_m: 0,734
    n_Rd.mid: 582,0 kN/m
    compression.mid: 41,9 %
    e_i.foot: 1,07 cm
    Phi_i.foot: 0,893
    n_Rd.foot: 708,3 kN/m
    compression.foot: 35,6 %
    verdict: pass
