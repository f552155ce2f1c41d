project: Baugemeinschaft Am Rebhang
positions:
- id: "M-1"
  title: "Giebelwand West, Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0.1750 m
    a: 0.1750 m
    l: 3.75 m
    l_f: 5.4 m
    g_wall: 3.9 kN/m²
    w_k: 0.91 kN/m²
    wall_type: exterior
    slab_support: end
    top_storey: false
    building_height: 12.4 m
    slab: concrete
    q_k: 2.7 kN/m²
    h: 2.62 m
    n_Gk: 92.6 kN/m
    n_Qk: 20.5 kN/m
  claimed:
    f_k: "10,5 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,75"
    h_ef: "1,97 m"
    slenderness: "11,2"
    Phi_1.head: "0,70"
    Phi_1.foot: "0,70"
    Phi_2: "0,711"
    n_Ed.head: "155,8 kN/m"
    n_Rd.head: "728,9 kN/m"
    compression.head: "0,21"
    n_Ed.mid: "162,7 kN/m"
    n_Rd.mid: "740,7 kN/m"
    compression.mid: "0,22"
    n_Ed.foot: "169,6 kN/m"
    n_Rd.foot: "728,9 kN/m"
    compression.foot: "0,23"
    w_Ed: "1,37 kN/m²"
    n_wind_min: "10,6 kN/m"
    n_G.mid: "97,7 kN/m"
    verdict: pass
- id: "M-2"
  title: "Mittelwand, Erdgeschoss"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 12-2,0 / DM
    t: 0.15 m
    l: 4.5 m
    l_f: 5.4 m
    l_f2: 4.2 m
    g_wall: 3.3 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 12.4 m
    slab: concrete
    q_k: 2.7 kN/m²
    h: 2.62 m
    n_Gk: 187.6 kN/m
    n_Qk: 57 kN/m
  claimed:
    f_k: "9,4 N/mm²"
    f_d: "5,33 N/mm²"
    rho_2: "0,75"
    h_ef: "1,97 m"
    slenderness: "13,1"
    Phi_1.head: "0,90"
    Phi_1.foot: "0,90"
    Phi_2: "0,661"
    n_Ed.head: "338,8 kN/m"
    n_Rd.head: "719,1 kN/m"
    compression.head: "0,47"
    n_Ed.mid: "344,6 kN/m"
    n_Rd.mid: "528,3 kN/m"
    compression.mid: "0,65"
    n_Ed.foot: "350,4 kN/m"
    n_Rd.foot: "719,1 kN/m"
    compression.foot: "0,49"
    verdict: pass
- id: "M-3"
  title: "Wandstück am Gemeinschaftsraum"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0.24 m
    l: 0.6250 m
    l_f: 5.4 m
    l_f2: 4.2 m
    g_wall: 5.1 kN/m²
    wall_type: interior
    slab_support: intermediate
    building_height: 12.4 m
    slab: concrete
    q_k: 2.7 kN/m²
    h: 2.62 m
    n_Gk: 415.36 kN/m
    n_Qk: 123.52 kN/m
  claimed:
    f_k: "10,5 N/mm²"
    f_d: "5,95 N/mm²"
    rho_2: "0,90"
    h_ef: "2,36 m"
    slenderness: "9,8"
    Phi_1.head: "0,90"
    Phi_1.foot: "0,90"
    Phi_2: "0,744"
    compression.head: "0,48"
    compression.mid: "0,58"
    compression.foot: "0,49"
    verdict: pass
- id: "M-4"
  title: "Rechtes Auflager von U-1"
  member: bearing
  method: ec6-general@2019
  inputs:
    masonry: KS P 20-2,0 / DM
    t: 0.24 m
    h: 2.62 m
    l: 3.1 m
    l_1: 0.3 m
    t_1: 0.24 m
    a_1: 0.5 m
    h_c: 2.25 m
    beam_direction: across
    F_Gk: 171.6 kN
    F_Qk: 56.2 kN
    g_wall: 5.1 kN/m²
    n_Gk: 48 kN/m
    n_Qk: 12 kN/m
  claimed:
    N_Edc: "316,0 kN"
    f_k: "10,5 N/mm²"
    f_d: "5,95 N/mm²"
    beta: "1,167"
    A_b: "0,072 m²"
    N_Rdc: "499,8 kN"
    pressure: "0,63"
    l_efm: "1,45 m"
    slenderness: "10,9"
    Phi_2: "0,719"
    n_Edm: "311,1 kN/m"
    n_Rdm: "1026,6 kN/m"
    mid_height: "0,30"
    verdict: pass
