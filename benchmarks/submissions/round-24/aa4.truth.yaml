project: Jugendwohnheim Am Anger
positions:
- id: 'MW 1'
  title: Fassade West
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12 / MG IIa
    t: 0.24 m
    a: 0.24 m
    l: 2.5 m
    l_f: 5.7 m
    g_wall: 3.9 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12.6 m
    q_k: 3.0 kN/m²
    h: 2.75 m
    n_Gk: 67.6 kN/m
    n_Qk: 15.8 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,90'
    h_ef: '2,48 m'
    slenderness: '10,3'
    Phi_2: '0,733'
    Phi_3.head: '0,900'
    Phi_3.foot: '0,900'
    n_Ed.head: '115,0 kN/m'
    n_Rd.head: '612,0 kN/m'
    compression.head: '0,19'
    n_Ed.mid: '122,2 kN/m'
    n_Rd.mid: '498,5 kN/m'
    compression.mid: '0,25'
    n_Ed.foot: '129,4 kN/m'
    n_Rd.foot: '612,0 kN/m'
    compression.foot: '0,21'
    verdict: pass
- id: 'MW 2'
  title: Flurwand
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20 / MG IIa
    t: 0.1750 m
    l: 4.0 m
    l_f: 5.7 m
    l_f2: 4.5 m
    g_wall: 3.6 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12.6 m
    q_k: 3.0 kN/m²
    h: 2.75 m
    n_Gk: 150.4 kN/m
    n_Qk: 44.9 kN/m
  claimed:
    f_k: '6,0 N/mm²'
    f_d: '3,40 N/mm²'
    rho_2: '0,75'
    h_ef: '2,06 m'
    slenderness: '11,8'
    Phi_2: '0,697'
    n_Ed.head: '270,4 kN/m'
    n_Rd.head: '535,5 kN/m'
    compression.head: '0,50'
    n_Ed.mid: '277,1 kN/m'
    n_Rd.mid: '414,8 kN/m'
    compression.mid: '0,67'
    n_Ed.foot: '283,8 kN/m'
    n_Rd.foot: '535,5 kN/m'
    compression.foot: '0,53'
    verdict: pass
- id: 'MW 3'
  title: Fassade Ost
  member: wall
  method: din1053-100
  inputs:
    masonry: KS L 12 / MG IIa
    t: 0.24 m
    a: 0.24 m
    l: 1.75 m
    l_f: 4.5 m
    g_wall: 3.9 kN/m²
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    building_height: 12.6 m
    q_k: 3.0 kN/m²
    h: 2.75 m
    n_Gk: 52.0 kN/m
    n_Qk: 10.5 kN/m
  claimed:
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,90'
    h_ef: '2,48 m'
    slenderness: '10,3'
    Phi_2: '0,733'
    Phi_3.head: '0,850'
    Phi_3.foot: '0,850'
    n_Ed.head: '86,0 kN/m'
    n_Rd.head: '578,0 kN/m'
    compression.head: '0,15'
    n_Ed.mid: '93,2 kN/m'
    n_Rd.mid: '498,5 kN/m'
    compression.mid: '0,19'
    n_Ed.foot: '100,4 kN/m'
    n_Rd.foot: '578,0 kN/m'
    compression.foot: '0,17'
    verdict: pass
- id: 'MW 4'
  title: Wand Gruppenraum
  member: wall
  method: din1053-100
  inputs:
    masonry: KS 20 / MG IIa
    t: 0.1750 m
    l: 3.0 m
    l_f: 5.7 m
    l_f2: 4.5 m
    g_wall: 3.6 kN/m²
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    top_storey: false
    building_height: 12.6 m
    q_k: 3.0 kN/m²
    h: 3.2 m
    n_Gk: 150.4 kN/m
    n_Qk: 44.9 kN/m
  claimed:
    f_k: '6,0 N/mm²'
    f_d: '3,40 N/mm²'
    rho_2: '0,75'
    h_ef: '2,40 m'
    slenderness: '13,7'
    Phi_2: '0,643'
    n_Ed.head: '270,4 kN/m'
    n_Rd.head: '535,5 kN/m'
    compression.head: '0,50'
    n_Ed.mid: '278,2 kN/m'
    n_Rd.mid: '382,7 kN/m'
    compression.mid: '0,73'
    n_Ed.foot: '285,9 kN/m'
    n_Rd.foot: '535,5 kN/m'
    compression.foot: '0,53'
    verdict: pass
