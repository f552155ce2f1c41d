project: Doppelhaus Finkenschlag 9a
positions:
- id: '5'
  title: Außenwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: exterior
    slab_support: end
    slab: concrete
    top_storey: false
    a: 0.24 m
    masonry: HLzB 8 / NM II
    t: 0.24 m
    h: 2.5 m
    l: 1.99 m
    building_height: 8.7 m
    g_wall: 3.1 kN/m²
    l_f: 4.1 m
    q_k: 2.3 kN/m²
    t_slab: 0.16 m
    n_Gk: 31.19 kN/m
    n_Qk: 10.48 kN/m
    combination: shortcut
  claimed:
    n_Ed.head: '58,3 kN/m'
    n_Ed.mid: '63,8 kN/m'
    n_Ed.foot: '69,2 kN/m'
    f_k: '3,1 N/mm²'
    f_d: '1,76 N/mm²'
    rho_2: '0,90'
    h_ef: '2,25 m'
    slenderness: '9,4'
    Phi_1.foot: '0,90'
    Phi_2: '0,753'
    n_Rd.mid: '318 kN/m'
    n_Rd.foot: '379 kN/m'
    Phi_1.head: '0,90'
    n_Rd.head: '379 kN/m'
    verdict: pass
- id: '6'
  title: Innenwand EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: HLzB 12 / NM IIa
    t: 0.115 m
    h: 2.5 m
    l: 2.6 m
    building_height: 8.7 m
    g_wall: 1.9 kN/m²
    l_f: 4.1 m
    q_k: 2.3 kN/m²
    t_slab: 0.16 m
    n_Gk: 64.21 kN/m
    n_Qk: 23.58 kN/m
    combination: shortcut
  claimed:
    n_Ed.head: '122,9 kN/m'
    n_Ed.mid: '126,2 kN/m'
    n_Ed.foot: '129,6 kN/m'
    f_k: '5,0 N/mm²'
    f_d: '2,83 N/mm²'
    rho_2: '0,75'
    h_ef: '1,88 m'
    slenderness: '16,3'
    Phi_1.foot: '0,90'
    Phi_2: '0,832'
    n_Rd.mid: '271 kN/m'
    n_Rd.foot: '293 kN/m'
    Phi_1.head: '0,90'
    n_Rd.head: '293 kN/m'
    verdict: pass
- id: '7'
  title: Innenpfeiler EG
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: Mz 12 / NM IIa
    t: 0.24 m
    h: 2.5 m
    l: 0.615 m
    building_height: 8.7 m
    g_wall: 4.8 kN/m²
    l_f: 4.1 m
    q_k: 2.3 kN/m²
    t_slab: 0.16 m
    n_Gk: 186.11 kN/m
    n_Qk: 67.11 kN/m
    combination: shortcut
  claimed:
    n_Ed.head: '354,5 kN/m'
    n_Ed.mid: '362,9 kN/m'
    n_Ed.foot: '371,4 kN/m'
    f_k: '6,0 N/mm²'
    f_d: '3,40 N/mm²'
    rho_2: '0,90'
    h_ef: '2,25 m'
    slenderness: '9,4'
    Phi_1.foot: '0,90'
    Phi_2: '0,753'
    n_Rd.mid: '614,6 kN/m'
    n_Rd.foot: '735,0 kN/m'
    Phi_1.head: '0,90'
    n_Rd.head: '735,0 kN/m'
    verdict: pass
- id: '8'
  title: Innenwand KG
  member: wall
  method: ec6-simplified@2012
  inputs:
    wall_type: interior
    slab_support: intermediate
    slab: concrete
    masonry: KS L 12 / NM II
    t: 0.175 m
    h: 2.25 m
    l: 3.3 m
    building_height: 8.7 m
    g_wall: 2.9 kN/m²
    l_f: 4.1 m
    q_k: 2.3 kN/m²
    t_slab: 0.16 m
    n_Gk: 103.69 kN/m
    n_Qk: 35.37 kN/m
    combination: shortcut
  claimed:
    n_Ed.head: '194,7 kN/m'
    n_Ed.mid: '199,3 kN/m'
    n_Ed.foot: '203,8 kN/m'
    f_k: '3,9 N/mm²'
    f_d: '2,55 N/mm²'
    rho_2: '0,75'
    h_ef: '1,69 m'
    slenderness: '9,6'
    Phi_1.foot: '0,90'
    Phi_2: '0,748'
    n_Rd.mid: '334 kN/m'
    n_Rd.foot: '402 kN/m'
    Phi_1.head: '0,90'
    n_Rd.head: '402 kN/m'
    verdict: pass
