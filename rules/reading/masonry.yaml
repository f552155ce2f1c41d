# What documents say about any masonry member, beyond the vocabulary's labels and aliases.
language:
  other_members:
    - '\w*(?:decke|fundament|platte|sparren|pfette|treppe|treppenlauf|podest|dach|dachstuhl|dachkonstruktion|dachtragwerk|binder|stütze|träger|unterzug|unterzüge|überzug|balken|balkenlage|ringanker|balkon|sohle|gründung)[ens]?\b'
    - '(?:Stahl)?beton\w*|\bStb\b|Holz(?:rahmen|ständer|tafel|bau)\w*|Stahlbau|slab|foundation|footing|roof|stair|\bbeam\b'
  columns: ['(?:Mauerwerks|Innen|Außen|Mittel|Eck)?(?:stütze|säule)n?']
  other_materials: ['\bC ?\d\d/\d\d', '\bf_?,?ck\b', 'EN ?199[235]\b', '\bS ?(?:235|355)\b', '\b(?:NH|BSH|KVH|GL ?24)\b', '\bconcrete \[']
  materials: [Mauerwerk]
  material_words: [Mauerwerk, Stein, Baustoff, Material]
  masonry_figures: ['\bf_?[kd] ?=', 'Φ', 'σ_?0', 'Rdc', 'l_?efm']
  designation: ['(?<![\w-])(?:[VKP]?Mz|[VKPL]?HLz|LLz|KS|PP|Hbl|Hbn|Vbl|Vbn|Vn|(?-i:V)(?= \d\d?-\d,\d)|Vollziegel|Hochlochziegel|Planziegel|Porenbeton-?Planstein)(?![a-z]{3})']
  foreign_standards: ['\b(?:BS|ÖNORM|OENORM|SN|NEN|NF|UNI|PN|SS|DS|NBN|I\.S\.)[ -]?(?:EN|B)\b', '\bSIA ?266', '\bBS ?5628', '(?:UK|British|Irish|Dutch|French|Austrian|Swiss) National Annex', '(?:österreichische|schweizer\w*|britische)[nmr]? (?:Nationale[nmr]? )?Anhang']
  # Factors of the standards, which are no rounded results.
  exact: [0.0011, 0.5, 0.75, 0.85, 0.9, 1.0, 1.14, 1.35, 1.4, 1.5, 1.6, 1.7, 2.0]
  # What the preliminary remarks tell apart.
  kinds:
    basement: ['Keller(?:außen|innen|mittel)?w[aä]nd\w*', 'Kellermauerwerk', '(?:^|\b(?:im|für den) )Keller\b(?! ?,| und)', '(?-i:\bKA?W\b|\b[KU]G-(?:Außen)?[wW][aä]nd\w*)']
    pier: ['pfeiler']
    infill: ['Ausfachung\w*', 'nicht ?tragende']
    party: ['(?:Haus|Wohnungs)trennw[aä]nd\w*', 'Treppenhausw[aä]nd\w*']
    exterior: ['(?<!Keller)Außen(?:w[aä]nd\w*|mauerwerk|-)', '\baußen\b(?! mit)', '(?-i:\bAW\b)', 'Giebelw[aä]nd\w*', 'exterior']
    interior: ['(?<!Keller)Innen(?:w[aä]nd\w*|mauerwerk|-)', '\binnen\b', '(?-i:\bIW\b)', '(?:Mittel|Flur)w[aä]nd\w*', 'interior']
  # Statements that could undo a pass, unless a figure in their sentence was understood.
  alarms: ['exzentri', 'ausmittig', 'auskrag', 'Konsole', '\bRiss', 'gerissen', 'Schiefstellung', 'Durchbruch', '\bHorizontal(?:last|kraft)', 'zusätzlich\w* .{0,40}(?:Last|steht|wirkt|liegt)']

all_members:
  own_nouns: ['\w*(?:wand|wände|mauerwerk|pfeiler|mauer)\w*', 'walls?', 'piers?']
  other_nouns:
    - '\w*(?:decke|putz|dämm|estrich|belag|fundament|platte|balken|sturz|fenster|tür|öffnung|gebäude|vorsatz|verblend|querwand|querwände|stütze|träger|unterzug|ringanker|attika|gelände|auflager|steinhöhe|fuge|schlitz|trennwand|kniestock|drempel|brüstung|wdvs|endaufl|haus|anschütt|verfüll)(?:e|en|n|s|es|ung|ungen|schale|anlage)?'
    - '\w*(?:slab|plaster|insulation|screed|footing|beam|lintel|window|door|opening|building)s?'
  generic: [t, h, l]
  # Calculations treat fire apart, and print the loads that these would derive.
  ignored:
    - 'fire_\w+|\w+_fi(?:re\w*)?|building_class|separating|in_basement|plastered|t_unplastered|t_rows|minutes_\w+|kappa_rows'
    - 'use|\w+_use|use_\w+|(?:q_)?partitions|storey_reduction|alpha_n|n_Qk_full|n_Q_relief|(?:g_)?plaster|gamma_wall'
    - '(?-i:r_[GQ]k|R_[GQH]k|dn_\w+)|l_handed|l_contact\w*|h_stack|h_storeys_above'
    - 'chase_\w+|recess_\w+|chases_\w+|level_\w+|t_left_min|section_loss|t_rel'
  per_length: l
  keys: [t, unit_type, unit_class]
  depends_on: {g_wall: t, a: t}
  sections:
    head: ['(?:Wand|Pfeiler|Mauer)?kopf(?:es|bereich)?', '(?:wall )?head', 'top of the wall', '(?:OK|Oberkante)[ -]Wand', 'Wandoberkante', 'obere[rnms]? (?:Rand|Wandende|Knoten|Schnitt)', '(?:Wand|Mauer)krone', '^unter der Decke:?$', '^UK Decke$', '^Oberkante$', 'oben(?!(?: und unten)? gehalten)(?<!von oben)', '(?:den|beiden) (?:Wand)?enden']
    mid: ['(?:Wand|Pfeiler)?mitte', 'halbe[rn]? (?:Wand|Geschoss|Pfeiler)?höhe', 'mid-?height', 'h/2', '(?:(?<![^\t])|(?<=[a-z,] )(?<!Last )(?<!liegt ))mittig(?![^\t:])']
    foot: ['(?:Wand|Pfeiler|Mauer)?fuß(?:es|punkt)?', '(?:wall )?foot', '(?:base|bottom) of the wall', 'Kimmschicht', '^OK (?:Roh)?Decke$', 'untersten? Fuge', '^Unterkante$', '(?:UK|Unterkante)[ -]Wand', 'Wandunterkante', 'untere[rnms]? (?:Rand|Wandende|Knoten|Schnitt)', 'unten(?! gehalten)', '(?:den|beiden) (?:Wand)?enden']
  subscripts: {o: [head], ob: [head], K: [head], m: [mid], M: [mid], u: [foot], F: [foot], i: [head, foot], "1": [head, foot], "2": [mid], "3": [head, foot]}
  section_of: {n_Gk: head, n_Qk: head}
  symbols:
    t: [d_0, d_W, t_W, t_ef, d_Wand, t_Wand]
    h: [h_0, h_W, h_licht, h_Wand, h_l, h_li]
    l: [L, L_s, l_W, L_W, l_Wand, b_W]
    building_height: [H, H_Geb, H_ges, h_G, H_G, h_ges]
    g_wall: [g_0, g_Wand, g_MW, "g_k,W", "g_k,Wand", g_Wk, "g_k,MW", g_M]
    n_Gk: [G_k, n_G, "n_G,k"]
    n_Qk: [Q_k, n_Q]
    h_ef: [s_k]
    rho_2: [ρ, ρ_n, β_k]
    slenderness: [h_ef/t, h_ef/t_ef, h_k/d, h_k/t, h_ef/d, h_eff/t, h_K/d, λ_vorh]
    n_Ed: [n_d, n_Sd]
    sigma_0: [σ_o, Sig_0]
    zeta: [η]
    w_k: [w, w_e, q_w, q_wk, "w_e,k"]
    w_Ed: [q_Ewd, q_wd, "q_Ed,w"]
    q_k: [q, p_k, "q_k,N", q_N]
  labels:
    t: [wall thickness]
    h: [clear height, wall height]
    f_k: [compressive strength]
    g_wall: [self-weight of the wall]
    slenderness: [slenderness ratio]
    building_height: [building height]
  cues:
    t: ['(?:Wand|Pfeiler|Mauer(?:werks)?|Bauteil|Rohbau)(?:dicke|stärke)n?', 'Steinbreite', '\b(?-i:Dicke|Stärke)\b']
    h: ['\b(?:lichte[rn]?|li\.) (?:Wand|Raum|Geschoss|Geschoß|Pfeiler|Keller|Rohbau)?höhen?', '(?:Wand|Pfeiler|Raum|Geschoss|Geschoß|Rohbau)höhen?', 'Lichtmaß', 'Rohbaulichte', '(?-i:\b[lL]\.? ?H\b)', '\bHöhe\b(?! (?:über|ü\.))']
    l: ['(?:Wand|Pfeiler)(?:länge|breite)n?', '\b(?-i:Länge|Breite)\b', '(?:Wand|Mauer)(?:abschnitt|stück)', '(?:Abschnitts|Nachweis|Rest|Bauteil)länge', 'Länge zwischen (?:den )?\w+']
    building_height: ['Gebäudehöhe(?: (?:über|ü\.) \w+)?', 'Höhe des (?:Gebäudes|Hauses)', 'Firsthöhe', 'Höhe (?:über|ü\.) (?:Gel|OK|GOK|Grund|Terrain|Boden)\w*', '(?:Bau|Bauwerks|Haus)höhe', 'Geb\.?[-_ ]?höhe', '\bOK (?:First|Attika)', 'Gesamthöhe', '(?:Attika|First) (?:über|ü\.) Gel\w*']
    f_k: ['(?:char\w*\.? )?(?:Mauerwerks)?druckfestigkeit(?!sklasse)']
    f_d: ['Bemessungs(?:druck)?festigkeit', 'Bemessungswert der (?:Mauerwerks)?(?:Druck)?festigkeit', 'Druckfestigkeit\W{1,3}Bemessungswert']
    sigma_0: ['Grundwert(?: der zul\w*\.? (?:Druck)?spannung)?']
    g_wall: ['Wand(?:eigen)?(?:gew|last)\w*', '(?:Eigen|Flächen)(?:gew|last)\w*(?: der (?:Wand|Wände))?', '\bwieg(?:t|en)\b', '\bverputzt\b', '^(?:EG )?(?:Wand|Mauerwerk)(?: (?:\+|und) Putz)?$', '\bGewicht\b', '(?:einschl\.?|inkl\.?|mit|m\.) Putz', 'Mauer(?:werks)?(?:eigen)?(?:gewicht|last)']
    q_k: ['Nutzlast\w*', 'Verkehrslast\w*', 'Trennwandzuschlag', 'Wohnräume', 'veränderliche Deckenlast']
    w_k: ['\bWind(?:last|sog|druck)?\b', 'Windeinwirkung']
    w_Ed: ['Wind\w*\W{1,3}Bemessungswert', 'Bemessungswind\w*', 'Bemessungswert (?:der|des) Wind\w*']
    b_wind: ['Wind\w*\W+(?:Einzugs|Einfluss)breite', '(?:Einzugs|Einfluss)breite\W+(?:\w+\W+){0,3}Wind']
    unit_class: ['(?:Stein|Druck|Steindruck)?festigkeitsklasse', 'Festigkeits-(?= ?/| und)', '\bSFK\b']
    zeta: ['Langzeit\w*', 'Dauerstand\w*']
    density_class: ['Rohdichte(?:klasse)?', '\bRDK\b']
    rho_2: ['Knick(?:längen)?(?:beiwert|faktor)', 'Knicklänge mit dem (?:Beiwert|Faktor)', 'Abminderung\w* (?:der|für die) Knicklänge']
    slenderness: ['Schlankheit\w*']
    A: ['Querschnitt\w*']
    gamma_M: ['Teilsicherheitsbeiwert (?:des|für(?: das)?) (?:Mauerwerk|Material)\w*']
  unless:
    l: ['\bi\. ?L\.']
    building_height: ['Grundriss[^,;]*$']
    mortar: ['Platte', 'Polster', 'Unterfütter', 'Mörtelbett\b', 'Kimm']
    beta: ['Schlank', 'Knick']
    g_wall: ['(?:decke|dach|belag|estrich|platte|trennwandzuschlag)\w*(?:(?!wand|wände)\D)*$']
    q_k: ['Gelände', 'Schnee', '\bDach(?!decke)', 'Treppe', 'Balkon', 'Wind', 'Erddruck']
    f_k: ['Stein(?:druck)?festigkeit', 'Mörtel(?:druck)?festigkeit', '\bBeton']
    h: ['Höhe (?:des Auflagers|der Anschüttung)', '\bhalber? (?:\w+)?höhe\s*(?:$|\S+$)', 'über (?:dem )?(?:Gelände|Wandfuß)']
  # Values that a look at the position's other figures could not confirm, and whose symbols are common.
  needs_cue: [zeta, altitude, ridge_height, building_depth, storeys, E, k_w, t_slab, g_k, b_load, A_load, k_above, a_load, l_spread, b_wind, A_wind, n_Gk_add, n_Qk_add, h_over_d]
  prose:
    building_height:
      - '(?:Gebäude|Haus|Häuser|Bauwerk|Baukörper|Neubau|Anbau)\w* (?:\S+ ){0,9}{} (?:hoch|Höhe)'
      - '(?:gescho|Gebäude|haus|bau)\w*[^.;]{0,40}\bHöhe (?:von |ca\. )*{}(?:(?<=[5-9][,.]\d\d m)|(?<=\d\d[,.]\d\d m)|(?<=[5-9][,.]\d m)|(?<=\d\d[,.]\d m))'
      - '(?:höhe[^.;]{0,40}(?:First|Traufe|Attika)|(?:First|Traufe|Attika)[^.;]{0,40}höhe)[^.;\d]{0,30}{}'
      - '(?:First|Attika) (?:\w+ ){0,3}\+ ?{}'
      - '{} (?:Gebäude)?höhe [^.;]{0,30}(?:Haus|Gebäude)'
      - 'geschossig[^.;]{0,70} {} hoch'
      - '{} (?:First|Gebäude|Gesamt|Attika|Bauwerks)höhe'
      - '(?:haus|Gebäude|bau)\w*[^.;]{0,90} {}(?:(?<=[5-9][,.]\d\d m)|(?<=\d\d[,.]\d\d m)) (?:hoch|Höhe|über (?:de[mr] |das )?(?:Gel|OK|GOK))'
      - '{} hohe[nms]? (?:Gebäude|\w*haus)'
      - '(?:Höhe|First|Attika)\b[^.;]{0,30}{} (?:über|ü\.) ?(?:de[mr] )?(?:Gel|OK|GOK)'
    t: ['{}(?<=cm) (?-i:KS|[VP]?HLz|Mz|PP|Hbl|Vbl)', 'kN/m\^2 (?:bei|für) {}(?<=[cm]m)', '^(?:\w*wand|Mauerwerk|MW)[,:]? {}(?<=[cm]m)', '{} (?:dick|stark|thick)', '{} (?:Wand)?(?:dicke|stärke)\b']
    h: ['\b(?-i:H) ?= ?{}(?<= [23][,.]\d\d m)', '{} (?:hoch|hohe|high)(?! (?:angeschüttet|verfüllt|angefüllt))', '{} (?:lichter? )?(?:Wand)?höhe\b', '{} (?:i\. ?L\.|im Lichten)', '(?:\bi\. ?L\.|im Lichten) {}']
    l: ['{} (?:lang|long|breit)', '{} (?:Wand)?länge\b']
    q_k: ['Decke[^.;]{0,60} {} (?:Nutz|Verkehrs)last\b(?! ?[:=\d])', '(?:zzgl\.|zuzüglich|\+) {} (?:für |als |\()?(?:leichte )?Trennw']
    g_wall: ['{} (?:schwer|verputzt)', '\bWand {}(?<=/m\^2)', '(?:\d [cm]m|mörtel|\bDM|\bII+a?|\d-\d,\d+)(?:, | \(){}(?! [a-zäöü]*[A-ZÄÖÜ])']
    gamma_M: ['{} (?:\(|für (?:das )?)Mauerwerk']
  last_resort:
    building_height:
      between: [4.5, 60]
      near: ['hoch\b|\bhohe|höhe\b|First|Attika|Traufe|Oberkante|\bragt|(?:über|ü\.) (?:de[mr] |das )?(?:Gel|Terrain|GOK|OK|Grund)']
      unless: ['Grundriss', 'Länge', 'Breite', 'weite', 'Feld']
    building_depth:
      between: [3, 200]
      near: ['Grundriss\b|Grundriss(?:abmessung|maß|breite)|Grundfläche|Außenmaße|Gebäude(?:breite|tiefe|abmessung)|Haus(?:breite|tiefe)|\{\} (?:breit|tief)']
      unless: ['hoch', 'höhe', 'ragt', 'First']
      least: yes
    q_k:
      between: [0.5, 12]
      near: ['Nutzl|Verkehr|veränderl|Wohn(?:en|räum|fläch|nutz)|Kat(?:egorie|\.) ?[A-C]|Büro(?:nutz|fläch)']
      unless: ['Wind', 'Gelände', 'ständ', 'Eigen', 'Ausbau', 'Belag', 'gewicht', 'Putz', '\bg', 'Bemessung', 'd$']
    w_k:
      between: [0.3, 3]
      near: ['Wind(?!zone)', '\bSog']
      unless: ['Bemessung', 'Schnee', 'Nutz', 'd$', 'Geschwindigkeit', 'Staudruck', 'q_?[pb]']
    gamma_e:
      between: [16, 22]
      near: ['Boden|Erd|füll|schütt|Kies|Sand|Lehm']
      unless: ['Mauer', 'Wand', 'Stein']
  phrases:
    storeys:
      "1": ['(?:\bein|\b1)[ -]?(?:Voll)?geschoss(?:ig)']
      "2": ['(?:zwei|\b2)[ -]?(?:oberirdische\w* )?(?:Voll)?geschoss(?:ig|en?\b)']
      "3": ['(?:drei|\b3)[ -]?(?:oberirdische\w* )?(?:Voll)?geschoss(?:ig|en?\b)']
      "4": ['(?:vier|\b4)[ -]?(?:oberirdische\w* )?(?:Voll)?geschoss(?:ig|en?\b)']
    n_Qk:
      0 kN/m: ['keine (?:veränderliche\w*|Nutz|Verkehrs) ?last']
    head_joints_filled:
      "yes": ['Stoßfugen:? (?:sind |werden )?(?:voll)?vermörtelt', '(?<!un)vermörtelte[nr]? Stoßfugen', 'Stoßfugenvermörtelung']
      "no": ['Stoßfugen:? (?:sind |werden |bleiben )?(?:unvermörtelt|nicht vermörtelt|knirsch|mörtelfrei)', 'unvermörtelte[nr]? Stoßfugen', 'ohne Stoßfugenvermörtelung']
    site:
      inland: [Binnenland]
      coast: ['Küste', 'Ostseeinsel']
      north_sea_island: ['Nordseeinsel', 'Inseln? der Nordsee']
    design_situation:
      accidental: ['außergewöhnliche[rn]? (?:Bemessungssituation|Einwirkung)']
    combination:
      shortcut: ['\b1[,.]40? ?[·x]? ?\((?![^)]*[·/])', '[nN]_?,?[ES]d[^=]{0,14}=\s*1[,.]40? ?[·x]']
    mortar:
      DM: ['Dünnbett', '(?-i:\bDB?M\b)']
      LM21: ['\bLM ?-?21\b']
      LM36: ['\bLM ?-?36\b']
      MG_II: ['(?:\b(?:MG|NM)|gr(?:uppe:?|\.)|mörtel) ?II\b(?! ?a\b)', '(?-i:\bM ?2[,.]5\b)']
      MG_IIa: ['\bII ?a\b', '(?:MG|NM)IIa\b', '(?:mörtel\w*|NM):? \(?(?-i:M ?5)\b']
      MG_III: ['(?:\b(?:MG|NM)|gr(?:uppe:?|\.)|mörtel) ?III\b(?! ?a\b)', '(?:mörtel\w*|NM):? \(?(?-i:M ?10)\b']
      MG_IIIa: ['\bIII ?a\b', '(?:mörtel\w*|NM):? \(?(?-i:M ?20)\b']
    unit_type:
      HLzB: ['Hochlochziegel\w* (?:mit|der) Lochung B']
      HLzA: ['Hochlochziegel\w* (?:mit|der) Lochung A']
      HLzW: ['Hochlochziegel\w* (?:mit|der) Lochung W']
      HLz: ['Hochlochziegel\w*(?!\w| (?:mit|der) Lochung)']
      Mz: ['Vollziegel']
      PP: ['Porenbeton']
      KS: ['(?:Kalksand|KS)-?(?:Voll|Block)stein']
      KS_P: ['(?:Kalksand|KS)-?Plan(?:voll)?stein']
      KS_L: ['(?:Kalksand|KS)-?(?:Loch|Hohlblock)stein']
      KS_XL: ['(?:Kalksand|KS)-?Planelement']
  inputs: [n_Gk, n_Qk, F_Gk, F_Qk, N_Gk, N_Qk, V_Gk, V_Qk, M_Gk, M_Qk, q_k, g_wall, b_load, k_above, w_k]
  may_be_given: [f_k, sigma_0, f_xk1, f_xk2, f_vk0, K_E, f_d, q_p, w_Ed, w_Ed_pressure]
  # A figure is the document's own result if it also gives one of these.
  derived_from:
    f_k: [unit_type]
    sigma_0: [unit_type]
    f_d: [f_k, unit_type]
    h_ef: [h]
    n_Ed: &loads [n_Gk, n_Qk]
    n_Ek: *loads
    n_Ed_min: *loads
    n_Ed_max: *loads
    N_Edc: [F_Gk, F_Qk]
    N_Ekc: [F_Gk, F_Qk]
  inputs_if:
    # Such strengths are in no table.
    'Zulassung|\bZ-17|\baBG\b|\babZ\b|Bauartgenehmigung|Leistungserklärung|Prüfzeugnis|Hersteller(?!stat)|approval': [f_k, sigma_0, f_xk1, f_xk2, f_vk0, K_E]
  totals: {n_Gk: [kN/m, kN], n_Qk: [kN/m, kN]}
  denials:
    chases: ['Schlitz', 'Aussparung', 'Nische', '\bchases?\b', '\brecess']
    one_unit_thick: ['Verbandsmauerwerk']
    category_I: ['(?:Kategorie|Category) II\b']
    shell_bedding: ['Randstreifenvermörtel', 'shell bedd']
    water_pressure: ['Grundwasser', '(?<!nicht)drückende[smn]? Wasser', 'Wasserdruck', 'ground ?water']
    rising_ground: ['Böschung', 'Hanglage', 'ansteigende[smn]? Gelände', 'Gelände steigt(?! nicht)']
    lateral_load: ['Erddruck', 'Anprall', 'Holmlast']
    held: ['frei ?stehend', 'free[- ]standing', '(?:nicht|un) ?gehalten', 'ohne (?:\w+ )?Halterung', 'keine (?:\w+ )?Halterung', 'freie[rmn]? obere[rmn]? Rand', 'not (?:held|restrained)']
  # An allowance that is stated apart is added to the other value.
  allowances: {q_k: ['Trennw']}
  shared: [building_height, wind_zone, site, altitude]
  # Figures that are printed for information, and on which no check rests.
  incidental: ['^x$', '^z$', 'Nr\b', 'γ', 'gamma', 'ψ', 'Faktor', 'beiwert', 'putz', 'dämm', 'decke', 'Ein(?:fluss|fluß|zugs)', 'grenz', 'höchstens']
