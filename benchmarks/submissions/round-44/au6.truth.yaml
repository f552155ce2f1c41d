project: Doppelhaus Am Anger
positions:
- id: "A/01"
  title: "Aussenwand EG Nord"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 8-0,8 / NM IIa
    building_height: 8,75 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t: 0,365 m
    a: 0,2 m
    h: 2,5 m
    l: 2,75 m
    l_f: 4,6 m
    g_wall: 3,7 kN/m²
    w_k: 0,65 kN/m²
    wall_type: "exterior"
    slab_support: "end"
    top_storey: false
    n_Gk: 45,3 kN/m
    n_Qk: 12,72 kN/m
  claimed:
    f_k: "3,90 N/mm²"
    f_d: "2,21 N/mm²"
    rho_2: "1,00"
    h_ef: "2,500 m"
    slenderness: "6,85"
    n_Ed.head: "80,2 kN/m"
    Phi_1.head: "0,457"
    n_Rd.head: "368,3 kN/m"
    compression.head: "0,218"
    n_Ed.mid: "86,5 kN/m"
    Phi_2: "0,798"
    n_Rd.mid: "644,0 kN/m"
    compression.mid: "0,134"
    n_Ed.foot: "92,7 kN/m"
    Phi_1.foot: "0,457"
    n_Rd.foot: "368,3 kN/m"
    compression.foot: "0,252"
    n_wind_min: "6,0 kN/m"
    n_G.mid: "49,9 kN/m"
    verdict: pass
- id: "I/01"
  title: "Innenwand EG Achse 2"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    building_height: 8,75 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t: 0,175 m
    h: 2,5 m
    l: 3,25 m
    l_f: 4,6 m
    g_wall: 2,7 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 85,9 kN/m
    n_Qk: 35,86 kN/m
  claimed:
    f_k: "5,00 N/mm²"
    f_d: "2,83 N/mm²"
    rho_2: "0,75"
    h_ef: "1,875 m"
    slenderness: "10,71"
    n_Ed.head: "169,8 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "446,3 kN/m"
    compression.head: "0,380"
    n_Ed.mid: "174,3 kN/m"
    Phi_2: "0,724"
    n_Rd.mid: "358,8 kN/m"
    compression.mid: "0,486"
    n_Ed.foot: "178,9 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "446,3 kN/m"
    compression.foot: "0,401"
    verdict: pass
- id: "I/02"
  title: "Innenpfeiler KG Achse 2"
  member: wall
  method: ec6-simplified@2019
  inputs:
    masonry: Mz 20-2,0 / NM IIa
    building_height: 8,75 m
    q_k: 2,7 kN/m²
    slab: "concrete"
    t: 0,24 m
    h: 2,35 m
    l: 0,615 m
    l_f: 4,6 m
    g_wall: 5,1 kN/m²
    wall_type: "interior"
    slab_support: "intermediate"
    top_storey: false
    n_Gk: 315,2 kN/m
    n_Qk: 122,93 kN/m
  claimed:
    f_k: "8,10 N/mm²"
    f_d: "4,59 N/mm²"
    rho_2: "0,90"
    h_ef: "2,115 m"
    slenderness: "8,81"
    n_Ed.head: "609,9 kN/m"
    Phi_1.head: "0,900"
    n_Rd.head: "991,4 kN/m"
    compression.head: "0,615"
    n_Ed.mid: "618,0 kN/m"
    Phi_2: "0,765"
    n_Rd.mid: "842,3 kN/m"
    compression.mid: "0,734"
    n_Ed.foot: "626,1 kN/m"
    Phi_1.foot: "0,900"
    n_Rd.foot: "991,4 kN/m"
    compression.foot: "0,632"
    verdict: pass
- id: "K/01"
  title: "Kellerwand Sued"
  member: basement_wall
  method: ec6-simplified@2019
  inputs:
    masonry: HLzB 12-1,2 / NM IIa
    t: 0,365 m
    h: 2,35 m
    l: 7,2 m
    b_c: 7,2 m
    h_e: 2,3 m
    gamma_e: 19 kN/m³
    q_surface: 10 kN/m²
    g_wall: 5 kN/m²
    n_Gk: 64,95 kN/m
    n_Qk: 17,38 kN/m
  claimed:
    f_k: "5,00 N/mm²"
    f_d: "2,83 N/mm²"
    beta: "20,0"
    n_Ed_min: "71,0 kN/m"
    n_required: "32,4 kN/m"
    min_load: "0,456"
    n_Ed_max: "121,9 kN/m"
    n_Rd_max: "344,7 kN/m"
    max_load: "0,353"
    verdict: pass
