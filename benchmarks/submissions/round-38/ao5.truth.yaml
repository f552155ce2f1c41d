project: Kindertagesstätte Mühlwiese
positions:
- id: '3'
  title: Innenwand zwischen den Gruppenräumen
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS XL 12 / DM
    t: 0.175 m
    h: 2.75 m
    l: 5.2 m
    building_height: 7.6 m
    g_wall: 3.8 kN/m²
    l_f: 5.6 m
    q_k: 3 kN/m²
    n_Gk: 75.35 kN/m
    n_Qk: 27.20 kN/m
  claimed:
    f_k: '9,4 N/mm²'
    f_d: '5,33 N/mm²'
    rho_2: '0,75'
    h_ef: '2,06 m'
    slenderness: '11,8'
    Phi_2: '0,697'
    n_Rd.mid: '650 kN/m'
    n_Ed.mid: '149,6 kN/m'
    Phi_1.foot: '0,900'
    n_Rd.foot: '839 kN/m'
    n_Ed.foot: '156,6 kN/m'
    n_Ed.head: '142,5 kN/m'
    n_Rd.head: '839 kN/m'
    compression.mid: '23 %'
    verdict: pass
- id: '4'
  title: Außenwand des Mehrzweckraums
  member: wall
  method: ec6-simplified@2019
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.24 m
    masonry: KS P 12 / DM
    t: 0.24 m
    h: 2.75 m
    l: 3.5 m
    building_height: 7.6 m
    g_wall: 4.7 kN/m²
    l_f: 6.5 m
    q_k: 3 kN/m²
    w_k: 0.81 kN/m²
    n_Gk: 44.76 kN/m
    n_Qk: 12.65 kN/m
  claimed:
    f_k: '7,0 N/mm²'
    f_d: '3,97 N/mm²'
    rho_2: '0,90'
    h_ef: '2,48 m'
    slenderness: '10,3'
    Phi_2: '0,733'
    n_Rd.mid: '698 kN/m'
    n_Ed.mid: '88,1 kN/m'
    Phi_1.foot: '0,517'
    n_Rd.foot: '492 kN/m'
    n_Ed.foot: '96,8 kN/m'
    n_Ed.head: '79,4 kN/m'
    n_Rd.head: '492 kN/m'
    n_wind_min: '7,5 kN/m'
    n_G.mid: '51,2 kN/m'
    compression.foot: '20 %'
    verdict: pass
- id: '5'
  title: Flurwand an der Halle
  member: wall
  method: ec6-general@2019
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS 20 / NM IIa
    t: 0.24 m
    h: 3.4 m
    l: 2.25 m
    building_height: 7.6 m
    g_wall: 5.1 kN/m²
    l_f: 5.6 m
    q_k: 3 kN/m²
    n_Gk: 99.93 kN/m
    n_Qk: 42.20 kN/m
    m_Ed.head: 4.6 kNm/m
    m_Ed.mid: 1.2 kNm/m
    m_Ed.foot: -2.2 kNm/m
  claimed:
    f_k: '8,1 N/mm²'
    f_d: '4,59 N/mm²'
    rho_2: '0,75'
    h_ef: '2,55 m'
    e_init: '5,7 mm'
    n_Ed.head: '198,2 kN/m'
    e_i.head: '23,2 mm'
    Phi_i.head: '0,807'
    n_Rd.head: '889 kN/m'
    n_Ed.mid: '209,9 kN/m'
    e_mk: '12,0 mm'
    Phi_m: '0,771'
    n_Rd.mid: '849 kN/m'
    n_Ed.foot: '221,6 kN/m'
    e_i.foot: '12,0 mm'
    Phi_i.foot: '0,900'
    n_Rd.foot: '991 kN/m'
    compression.mid: '25 %'
    verdict: pass
- id: '6'
  title: Kelleraußenwand am Technikraum
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS 12 / NM IIa
    t: 0.3 m
    h: 2.5 m
    l: 5.4 m
    building_height: 7.6 m
    g_wall: 5.7 kN/m²
    h_e: 2.45 m
    b_c: 5.4 m
    gamma_e: 20 kN/m³
    q_surface: 5 kN/m²
    n_Gk: 40.82 kN/m
    n_Qk: 8.90 kN/m
  claimed:
    f_k: '6,0 N/mm²'
    f_d: '3,40 N/mm²'
    beta: '20'
    n_Ed_min: '57,0 kN/m'
    n_required: '50,0 kN/m'
    n_Ed_max: '78,3 kN/m'
    n_Rd_max: '340,0 kN/m'
    verdict: pass
