project: Schulerweiterung Nord
positions:
- id: "S1"
  title: "Mittelwand Achse B"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    building_height: 11,8 m
    q_k: 3,8 kN/m²
    slab: "concrete"
    t_slab: 0,24 m
    t: 0,24 m
    h: 3,2 m
    l: 4,5 m
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Ed:
      head: 353,2 kN/m
      mid: 364,2 kN/m
      foot: 375,2 kN/m
    m_Ed:
      head: 9,4 kNm/m
      mid: 2,3 kNm/m
      foot: -4,8 kNm/m
  claimed:
    f_k: "10,50 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,75"
    h_ef: "2,400 m"
    slenderness: "10,00"
    e_init: "5,3 mm"
    e_i.foot: "12,8 mm"
    Phi_i.foot: "0,893"
    n_Rd.foot: "1275,76 kN/m"
    compression.foot: "0,29"
    e_mk: "12,0 mm"
    Phi_m: "0,786"
    n_Rd.mid: "1122,41 kN/m"
    compression.mid: "0,32"
    e_i.head: "26,6 mm"
    Phi_i.head: "0,778"
    n_Rd.head: "1111,30 kN/m"
    compression.head: "0,32"
    verdict: pass
- id: "S2"
  title: "Mittelwand Achse C"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS L-P 12-1,4 / DM
    building_height: 11,8 m
    q_k: 3,8 kN/m²
    slab: "concrete"
    t_slab: 0,24 m
    t: 0,24 m
    h: 3,2 m
    l: 3 m
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Ed:
      head: 353,2 kN/m
      mid: 361,2 kN/m
      foot: 369,1 kN/m
    m_Ed:
      head: 7,2 kNm/m
      mid: 1,7 kNm/m
      foot: -3,8 kNm/m
  claimed:
    f_k: "7,00 N/mm²"
    f_d: "3,97 N/mm²"
    rho_2: "0,75"
    h_ef: "2,400 m"
    slenderness: "10,00"
    e_init: "5,3 mm"
    e_i.foot: "12,0 mm"
    Phi_i.foot: "0,900"
    n_Rd.foot: "856,80 kN/m"
    compression.foot: "0,43"
    e_mk: "12,0 mm"
    Phi_m: "0,786"
    n_Rd.mid: "748,27 kN/m"
    compression.mid: "0,48"
    e_i.head: "20,4 mm"
    Phi_i.head: "0,830"
    n_Rd.head: "790,28 kN/m"
    compression.head: "0,45"
    verdict: pass
- id: "S3"
  title: "Wandpfeiler Achse B/4"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS XL 20-2,0 / DM
    building_height: 11,8 m
    q_k: 3,8 kN/m²
    slab: "concrete"
    t_slab: 0,24 m
    t: 0,24 m
    h: 3,2 m
    l: 1,25 m
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Ed:
      head: 706,3 kN/m
      mid: 717,3 kN/m
      foot: 728,4 kN/m
    m_Ed:
      head: 16,5 kNm/m
      mid: 4 kNm/m
      foot: -8,5 kNm/m
  claimed:
    f_k: "12,90 N/mm²"
    f_d: "7,31 N/mm²"
    rho_2: "0,75"
    h_ef: "2,400 m"
    slenderness: "10,00"
    e_init: "5,3 mm"
    e_i.foot: "12,0 mm"
    Phi_i.foot: "0,900"
    n_Rd.foot: "1578,96 kN/m"
    compression.foot: "0,46"
    e_mk: "12,0 mm"
    Phi_m: "0,786"
    n_Rd.mid: "1378,96 kN/m"
    compression.mid: "0,52"
    e_i.head: "23,4 mm"
    Phi_i.head: "0,805"
    n_Rd.head: "1412,86 kN/m"
    compression.head: "0,50"
    verdict: pass
- id: "S4"
  title: "Innenwand Achse D"
  member: wall
  method: ec6-general@2019
  inputs:
    masonry: KS P 16-1,8 / DM
    building_height: 11,8 m
    q_k: 3,8 kN/m²
    slab: "concrete"
    t_slab: 0,24 m
    t: 0,175 m
    h: 2,75 m
    l: 3,75 m
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Ed:
      head: 230,9 kN/m
      mid: 237,3 kN/m
      foot: 243,7 kN/m
    m_Ed:
      head: 6,1 kNm/m
      mid: 1,5 kNm/m
      foot: -3,1 kNm/m
  claimed:
    f_k: "8,80 N/mm²"
    f_d: "4,99 N/mm²"
    rho_2: "0,75"
    h_ef: "2,063 m"
    slenderness: "11,79"
    e_init: "4,6 mm"
    e_i.foot: "12,7 mm"
    Phi_i.foot: "0,855"
    n_Rd.foot: "745,80 kN/m"
    compression.foot: "0,33"
    e_mk: "10,9 mm"
    Phi_m: "0,900"
    n_Rd.mid: "785,40 kN/m"
    compression.mid: "0,30"
    e_i.head: "26,4 mm"
    Phi_i.head: "0,698"
    n_Rd.head: "609,19 kN/m"
    compression.head: "0,38"
    verdict: pass
