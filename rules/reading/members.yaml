# How documents speak of each member. Where a title fits several, the first of them counts.
members:
  reinforced_section:
    title: ['(?<!un)bewehrt', '(?<!un)reinforced']
    body: ['(?<!un)bewehrte[sm]? Mauerwerk']
    may_be_given: [M_Ed, N_Ed]

  bearing:
    title: ['Auflagerpressung', 'Teilflächen', 'concentrated load', '^(?:\w+es )?(?!End|Zwischen|Mittel|Decken)\w*auflager(?:nachweis|ung)?\b', 'Einzellast', 'Lasteinleitung']
    body: ['Auflagerpressung', 'Teilflächen']
    symbols:
      l_1: [l_A, l_L]
      t_1: [t_A, l_2]
      h_c: [h_1]
      e_1: [e]
      N_Edc: [N_Ed, A_d, A_Ed, V_Ed]
      N_Ekc: [F, A, N, F_k]
      N_Rdc: [N_Rd]
      A_b: [A]
      l_efm: [b_m, l_m, b, l_ef, l_eff]
      n_Edm: [n_Ed]
      n_Ekm: [N, n, n_m, n_Ek]
      n_Rdm: [n_Rd]
      n_Gm: [n_G, "n_G,m"]
      Phi_2: [Φ, Φ_m]
      Phi_m: [Φ]
      sigma_1: [σ]
      sigma_m: [σ]
      sigma_zul_1: [zul σ, zul, zul σ_1]
      sigma_zul: [zul]
      g_wall: [g]
    section_of: {n_Edm: mid, n_Rdm: mid, n_Ekm: mid, sigma_m: mid, sigma_zul: mid, mid_height: mid, n_Gm: mid}
    cues:
      l_1: ['(?:Auflager|Platten|Lager|Polster)länge(?: in Wand\w+)?', '(?:Träger|Balken|Unterzugs?)breite', '(?:fläche|platte|polster):? Länge', '\blängs\b', 'in Wand(?:längs)?richtung']
      t_1: ['(?:Auflager|Platten|Lager|Polster)(?:tiefe|breite)', '\bquer\b(?! z)']
      a_1: ['(?:Abstand|Überstand)[^.;=]{0,20}(?:Wand)?(?:ende|rand|öffnung|laibung|leibung)', 'Wandende[^.;=]{0,12}Abstand', 'bis zum (?:\w+ )?Wand(?:ende|rand)', '(?:Rand|End)abstand', 'Wandüberstand']
      h_c: ['Höhe (?:des Auflagers|der Last\w*)', 'Last(?:einleitungs|angriffs)höhe', 'höhe (?:bis|unter) (?:zu[mr] |de[mr] |UK )?(?:Auflager|Träger|Unterzug|Last)\w*', 'über (?:dem )?(?:Wand)?fuß']
      l_efm: ['(?:Verteilungs|Ausbreitungs)(?:länge|breite)', 'verteilt sich', '[Vv]erteil(?:ung|t) auf', 'wirksame (?:Wand)?(?:länge|breite)']
      N_Ekc: ['Auflagerkraft']
      n_Rdm: ['Widerstand']
      A_b: ['(?:Auflager|Lager|Last|auf der )fläche']
      sigma_1: ['(?:vorh\w*\.? )?Pressung']
      sigma_zul_1: ['zul\w*\.? (?:Auflager|Teilflächen)?pressung']
    prose:
      l_1: ['\bauf {} Breite', '{} \(?(?:längs\b|in Wand(?:längs)?richtung)', '(?:platte|Auflager|Polster)\w* (?:\S+ ){0,3}{} (?:lang|Länge|breit(?=.{1,16}tief))', '(?:Träger|Unterzug|Balken) (?:\S+ ){0,3}{} breit']
      t_1: ['{} Tiefe', '{} \(?quer\b', '(?:längs|Wandrichtung)\) [·x] {}', 'liegt {} (?:tief )?auf', '(?:fläche|platte|polster)[^.;]{0,25}, Breite {}', '(?:platte|Auflager|Polster)\w* (?:\S+ ){0,7}{} tief', 'platte\w* (?:\S+ ){0,7}{} breit(?!.{1,16}tief)']
      h_c: ['{} (?:über|ü\.) (?:dem |deren |ihrem )?(?:Wandfuß|Mauerfuß|Fuß|Rohdecke|Sohle)']
      a_1: ['{} (?:vom|zum|neben dem) (?:\w+ )?(?:Wandende|Mauerende|Rand)']
    phrases:
      beam_direction:
        across: ['\b(?:quer|rechtwinklig|senkrecht) (?:z\.|zu\w*|auf\w*) (?:\w+ )?\w*wand', 'Träger\w*\W+(?:liegt )?quer']
        along: ['\b(?:längs|parallel) (?:z\.|zu\w*|der|auf) (?:\w+ )?\w*wand', '(?:Träger|Unterzug|Sturz)\w* (?:\w+ ){0,2}in (?:der )?Wand(?:ebene|achse|(?:längs)?richtung)']
    same_as:
      h_c: {h: ['auf der (?:Wand|Mauer)?krone', 'auf dem Wandkopf']}
      t_1: {t: ['(?:ganze[rn]?|volle[rn]?|gesamten?) (?:Wand)?(?:dicke|stärke|breite)']}
    loads:
      - {permanent: F_Gk, variable: F_Qk, total: N_Ekc}
      - {permanent: n_Gk, variable: n_Qk, lower_down: [n_Gm], weight: g_wall, height: h}
    yields: {b: [l_efm, l]}
    sizes: {'platte|Auflager|Polster': [l_1, t_1]}
    inputs: [e_1]
    may_be_given: [N_Edc, N_Ekc]

  # Its walls are read one by one, with the forces that the document gives them.
  bracing: {}

  shear_wall:
    title: ['Aussteifungswand', 'aussteifende Wand', 'Wandscheibe', 'Windscheibe', 'Schubwand', 'shear wall']
    body: ['Scheibenschub', 'überdrückte (?:Wand)?länge']
    inputs: [h_ef]
    ignored: ['part_of|direction|x|y|EI\w*|E_bracing|r_s|share_\w+|V_wind']
    symbols: {V_Qk: [V, H, V_k, H_k, H_w], M_Qk: [M, M_k], h_total: [h_tot, h_ges]}
    cues: {V_Qk: [Wind], M_Qk: [Wind], N_Ed_max: ['max\.? N'], h_total: ['Gesamthöhe der \w+']}
    needs_cue: [V_Qk, M_Qk]
    phrases: {wind_cantilever: {"yes": [Kragarm]}}
    loads: [{permanent: N_Gk, variable: N_Qk}]
    may_be_given: [N_Ed, N_Ed_max, V_Ed, M_Ed, V_Ed_across, N_Ek, N_Ek_max, V_Ek, M_Ek, V_Ek_across]

  basement_wall:
    title: ['Keller-?(?:außen)?w[aä]nd', '(?:Keller|[KU]G)-AW\b', 'Außenwand\W+(?:im |des )?(?:KG|UG|\w*keller)', '[KU]G-Außenwand', 'Erddruck', 'basement wall']
    body: ['Anschütt', 'angeschüttet', 'Erddruck', '(?:Erd|Verfüll|Auffüll)höhe', 'Bodenwichte', '\bh_?e ?=']
    kind: basement
    # Calculations check the slab's bearing on it as a wall of its own, and use these symbols for the earth pressure.
    ignored: [n_Ed, n_Rd, n_Ek]
    symbols:
      n_Ed_min: [min n_Ed, "n_Ed,inf", n_Ed, min n, "n_1,min", n_1, n]
      n_Ed_max: [max n_Ed, "n_Ed,sup", n_Ed, max n, "n_1,max", n_1]
      n_required: [erf n, erf n_Ed, "n_Ed,erf", n_lim, "n_Rd,min", "n_Ed,lim", "n_lim,d", erf n_1]
      n_Rd_max: [n_Rd, n_lim, zul n, "n_Rd,sup"]
      gamma_e: [γ_E, γ, ρ, γ_B, γ_k]
      q_surface: [p, q, q_k, p_k, q_Gelände, q_G, q_0, p_0, q_e]
      b_c: [b]
      g_wall: [g]
      n_G1: [n_G, n_Gk]
    sections:
      mid: ['halbe[rn]? Anschütt\w*', 'h_?e ?/ ?2']
    cues:
      q_surface: ['(?:Verkehrs|Nutz|Auf)last\w*(?: (?:auf|neben) (?:dem|der) \w+)?', '(?:Gelände|Oberflächen)\w*last', 'last (?:auf )?(?:de[rm] |ebenem )*(?:GOK|Gelände)', 'Verkehr\b(?: neben (?:dem|der) \w+)?']
      h_e: ['Anschütt\w*', '^angeschüttet$', '(?:Verfüll|Erd|Auffüll|Erddruck|Gelände)höhe', '(?:Ver|Hinter|Auf|An)füllung', 'Einbindetiefe']
      gamma_e: ['Wichte', '\bBoden\w*', 'Raumgewicht', 'Erdreich', 'Baugrund', '\bKies', '\bSand', '(?:an|ver)gefüllt|angeschüttet', '(?:Ver|Hinter|Auf)füll\w*']
      b_c: ['(?:zwischen|zw\.) (?:den )?(?:aussteifenden )?Querwänden', 'Abstand (?:der )?(?:aussteifenden |Quer|Aussteifung)\w*', '(?:Aussteifung|Querw)\w* (?:\w+ )?(?:alle|im Abstand)', 'horizontale Stützweite', 'Querw[aä]nd\w*(?: im)?[ -]?abstand']
      n_Ed_min: ['\bmin\.? ?N\b', '(?:kleinste|minimale|min\.|vorh\w*\.?) (?:Normalkraft|Auflast)', '^vorh\w*\.?$']
      n_Ed_max: ['\bmax\.? ?N\b', '(?:größte|maximale|max\.) (?:Normalkraft|Auflast|Last)', '^vorh\w*\.?$']
      n_required: ['unterer? Grenzwert', 'Mindest(?:auf)?last', 'erforderlich\w*', 'min\. Auflast', '^Grenzwert$']
      n_Rd_max: ['oberer? Grenzwert', 'Tragfähigkeit', 'Widerstand', 'max\. Auflast', 'zulässig\w*']
      min_load: ['Mindest', '\bmin\b', 'inf\b', 'unter']
      max_load: ['Höchst', '\bmax\b', 'sup\b', 'ober']
    unless:
      q_surface: ['^Auflast\b(?!.*(?:Gel|Boden|Erd))', 'Decke', 'Trennwand', 'Wind']
      q_k: ['^(?!.*(?:Decke|Trennwand))']
    same_as:
      b_c: {l: ['b_?c ?= ?l\b', '(?:länge|\bL) ?= ?Querwand', '\(= ?Querwand', 'zwischen (?:den|zwei) Querwänden .{0,12}lang', 'lang zwischen (?:\w+ )?Querwänden', 'Querwände an (?:den|beiden) (?:Wand)?enden']}
      l: {b_c: ['von Querwand zu Querwand', 'länge (?:zwischen|zw\.)', '(?:Wand|\b)länge (?:=|ist gleich|entspricht|gleich|und)', 'l ?= ?b_?c']}
    hints: {b_c: ['Querw']}
    loads:
      - {permanent: n_Gk, variable: n_Qk, lower_down: [n_G1], weight: g_wall, height: h, displaces: [g_k, b_load, A_load, k_above, n_wall, n_Gk_slab, n_Qk_slab, n_Gk_add, n_Qk_add]}
    prose:
      q_surface: ['(?:Verkehrs|Nutz|Auf)last[^.;]{0,50}(?:höchstens|≤|bis zu|maximal) {}', 'Gelände[^.;]{0,60} {}']
      b_c: ['{} von Querwand zu Querwand', 'Querwände (?:\w+ ){0,2}{} (?:auseinander|voneinander)']
      h_e: ['{} (?:tief )?im (?:Erdreich|Boden)', 'Gelände\w* (?:\w+ ){0,2}{} über (?:dem )?Wandfuß', '(?:Anschütt|Verfüll|Auffüll)\w* (?:\S+ ){0,3}{} hoch', '{} (?:hoch )?(?:angeschüttet|verfüllt|angefüllt)', '(?:angeschüttet|verfüllt|angefüllt) (?:\w+ ){0,2}{}']
    may_be_given: [n_Ed_min, n_Ed_max]
    presumed:
      l: {values: [1 m]}

  infill_wall:
    title: ['Ausfachung', 'nicht ?tragende Außenwand', 'infill']
    body: ['Ausfachung']
    kind: infill
    own_nouns: [Feld]
    cues:
      A: ['vorhanden\w*', 'Ausfachungsfläche', '\bFläche']
      h: ['Feldhöhe']
      l: ['Feld(?:länge|breite)']
      A_max: ['^zul\w*\.?$', 'zul\w*\.? (?:Ausfachungs)?fläche', 'Größtwert', 'Tabellenwert']
      top_height: ['Oberkante', 'Höhe (?:über|ü\.) Gel\w*']
    prose:
      A_max: ['lässt .{0,200}{} zu\b']
      top_height: ['Oberkante (?:\S+ ){0,3}{} über']
    phrases:
      edge:
        simple: ['(?:vier|4-|all)seitig,? (?:gehalten|gelenkig|gelagert)', 'an (?:allen|allen vier|vier) (?:Rändern|Seiten) (?:gehalten|gelenkig|gelagert)']
    inputs: [overlap_ratio, sigma_d, A_wind, h_over_d]

  parapet:
    title: ['Brüstung', 'frei ?stehende', 'parapet']
    body: ['Brüstung']
    other_nouns: ['\w*brüstung\w*', '\w*schale']
    labels:
      h_B: [Höhe der Brüstung, Brüstung der Höhe]
      w_Ed: [Windsog, Windsog Bemessungswert, Bemessungswert des Windsogs]
      e_F: [Ausmitte des Fensters]
    prose:
      h_B: ['Brüstung (?:ist )?{} hoch', '{} hohe[n]? (?:Fenster)?brüstung']
      t_R: ['schale (?:ist )?{} (?:dick|stark)']
    inputs: [e_F, gamma_MW_min, gamma_MW_max, f_k_R]

  arch:
    title: ['bogen', 'bögen', '\barch\b', 'Gewölbe']
    body: ['Dreigelenkbogen', 'Stützlinie']
    other_nouns: ['\w*bogen\w*']
    symbols:
      d_arch: [d_Bogen]
    labels:
      h_above: [Übermauerung]
      t: [Bogenbreite]
    prose:
      d_arch: ['Bogen (?:ist )?{} (?:dick|stark)', '{} (?:dicke|starke)[nr]? \w*bogen']
      b_beam: ['balken (?:ist|sind) {} breit', '{} breite[nr]? \w*balken']

  lintel_beam:
    title: ['Sturz', 'Stahlträger', 'Mauerlatte', 'lintel']
    needs: [W_y]
    inputs: [l_eff, A_v]
    may_be_given: [W_y]

  wall:
    title: ['w[aä]nde?\b', 'Fassade\b', 'Giebel\b', 'Pfeiler', 'Mauerwerk', '(?:Trag|Innen|Hintermauer)schale', 'mauer\b', '\bwall\b', '\bpier\b', '\bWand(?:abschnitt|stück|streifen|teil|nachweis|ende|bereich)', '(?-i:\b[AI]W\b)']
    body: ['Wandkopf', 'Wandmitte', 'Wandfuß', 'Knicklänge', 'Schlankheit', '(?:Innen|Außen)wand', 'Wanddicke', '\bwall\b']
    section_of: {Phi_2: mid, Phi_m: mid, k_2: mid, e_mk: mid}
    symbols:
      # The factor for the slab's rotation is Φ1 in Eurocode 6 and Φ3 in DIN 1053-100.
      Phi_1: [Φ_3, Φ, Φ_i, Φ_s]
      Phi_3: [Φ_1, Φ, Φ_i]
      Phi_2: [Φ, Φ_m, Φ_s, min Φ]
      Phi_i: [Φ]
      Phi_m: [Φ]
      e_i: [e]
      e_mk: [e]
      e_d: [e, M/N, m/n, M_Ed/N_Ed, m_Ed/n_Ed]
      l: [b, b_Pf]
      l_f: [l_D, l_Decke, l_eff, "l_f,1", "l_f,li", "l_f,l", max l_f, l_St, l_x]
      l_f2: ["l_f,2", "l_f,re", "l_f,r"]
      g_wall: [g, g_k]
      n_Ed: [max n_Ed, vorh N]
      m_Ed: [m]
      m_Ek: [m_k]
      n_Rd: [min n_Rd, zul N, aufn N, aufn n_d, aufn n, zul n_d, n_R, n_Rd aufn]
      n_Ek: [n_k, g+q, G+Q, g+p, G+P]
      n_G: ["n_Ed,min", "n_Ed,inf", n_hm, "n_hm,vorh", vorh g, vorh n, "n_Ed,hm", min n, "n_G,k", n_k]
      n_wind_min: [erf n, "n_hm,erf", "n_hm,min", min n, "n_Ed,erf", "n_min,erf"]
      sigma: [σ_D, max σ, Sig]
      sigma_zul: [zul Sig, zul σ_D, "σ_D,zul", zul]
    under:
      ec6-simplified: &two_spans {symbols: {l_f: [l_1], l_f2: [l_2]}}
      ec6-annex-a: *two_spans
      ec6-general: {symbols: {n_Ed: [n]}}
      din1053-100: *two_spans
      # It knows no design values, so a plain load is the characteristic one.
      din1053-1:
        symbols: {n_Ek: [N, n, max N], l_f: [l_1], l_f2: [l_2]}
        labels: {n_Ek: [Normalkraft, Gesamtlast]}
        sum_suffices: yes
    unless:
      n_Ed: &one_load_case ['\bLF ?\d\)']
      m_Ed: *one_load_case
      e_d: &in_service [Gebrauchstaug]
      e_i: *in_service
      e_mk: *in_service
    sizes: {'Querschnitt|pfeiler|Abmessung|Stütze': [l, t]}
    ranked: [[l_f, l_f2]]
    yields: {l: [l, l_f]}
    # Their figures are rivals for w_k and building_height, between which the results decide.
    ignored: [w_k_pressure, ridge_height]
    labels:
      l_f: [slab span]
      n_Ed: [design load]
      n_Rd: [resistance]
      Phi_1: &reduction [Abminderungsfaktor, Abminderungsbeiwert, Traglastfaktor, reduction factor]
      Phi_2: *reduction
      Phi_3: *reduction
      Phi_i: *reduction
      Phi_m: *reduction
    cues:
      l_f: ['(?:Decken)?(?:stütz|spann)weiten?(?: der Decke)?', 'Decken(?:feld|länge)', 'Feld(?:weite|länge)(?: der Decke)?', 'Stützw\b', '^Decke (?:links|rechts)', 'Feldweite\(n\)', '\bFelder$', '^Feld 1$']
      l_f2: ['^Nachbarfeld', '^Feld 2$', '(?:Decken)?(?:stütz|spann)weite\W+(?:Nachbarfeld|Feld 2|rechts|des (?:zweiten|anderen|Nachbar) ?\w*)']
      a: ['(?:Decken)?auflager(?:tiefe|breite|länge)', 'Deckenauflager\b', 'Einbind(?:etiefe|ung)', '^Auflager$', 'Aufl\.?[- ]tiefe']
      t_slab: ['Dicke der Decke']
      eta: ['\bk_?m\b']
      n_Ed: ['Bemessungs(?:last|normalkraft|einwirkung|kraft)', 'Bemessungswert der (?:Einwirkung|Normalkraft|\w*last)', '^Einwirkung$', 'einwirkende', '1[,.]35 ?·? ?[gG]\w* ?\+ ?1[,.]50? ?·? ?[qQ]\w*', '(?<=\t)Einwirkung$', '^Normalkraft$']
      m_Ed: ['^(?:Biege)?moment(?: Kopf| Mitte| Fuß)?(?=$|\t)']
      e_i: ['Ausmitte$']
      e_mk: ['Ausmitte$']
      n_Rd: ['Trag(?:fähigkeit|widerstand|last\b)', '(?:Bemessungs)?widerstand', 'aufnehmbar\w*(?: \w*(?:kraft|last))?', 'Bemessungswert des \w*widerstands']
      n_wind_min: ['Mindest(?:auf)?last\w*', '\berf\.$', '(?:\b|be)nötig\w*(?: \w*last)?', 'erforderlich\w*(?: \w*last)?']
      n_G: ['\bvorh\.$', 'vorh\w*\.? (?:\w+ )?Auflast', '^vorhanden$']
      sigma: ['vorh\w*\.? (?:Druck)?spannung', '^(?:Druck)?spannung (?:am|in)\b']
      sigma_zul: ['zul\w*\.? (?:Druck)?spannung']
      wind_min_load: ['Mindest', 'Wind', '_w\b']
    prose:
      a: ['lieg(?:t|en) (?:\w+ ){0,4}{} (?:tief |breit |weit )?auf\b', '{} (?:tief )?(?:aufl(?:ieg|ager)|aufgelagert)', 'Decke bindet (?:\w+ ){0,2}{}']
      l_f:
        - 'decken?(?: \w+){0,2}\W{1,3}l ?= ?(?:[\d,.]+ ?/ ?)?{}'
        - '(?:Pos\. ?\S+|aufl\w*\.?(?: \w)?) \(l ?= ?{}'
        - 'aufl\w*\.?(?: \w)?\)?[,:] (?:max\.? )?l ?= ?{}'
        - 'decke[^.;]{0,40}(?:laufend|läuft|gespannt) über (?:[\d,.]+ m und )?{}'
        - '(?:(?:Felder|l[äa]uft)[^.;]{0,50}|laufende\w* \w*decke )\((?:[\d,.]+ m(?: und |\t))?{}'
        - 'Feld(?:e[sr]?n?)? (?:von|mit|zu|à|a) (?:je(?:weils)? )?{}'
        - 'spann(?:t|en),? (?:\w+ ){0,3}{}'
        - '{} (?:(?:und|u\.|bzw\.) [\d,.]+ m )?(?:weit (?:ge)?spann|Stützweite|Spannweite)'
        - '(?:Stütz|Spann)weiten? von höchstens {}'
      t_slab: ['\bDecken?: (?:[^.;]|\d\.\d){0,60}\b(?:Dicke|Stärke) {}']
      n_wind_min: ['{} (?:benötigt|nötig|erforderlich)(?![ :]*(?:sind |ist )?\d)']
      n_G: ['(?:benötigt|nötig|erforderlich), {} vorhanden', '^Mindestauflast.{0,70}\bvorh\.? [nN] ?= ?{}']
      n_Rd: ['{} aufnehmbar', '(?:kann|können) .{0,90}{} .{0,50}(?:tragen|aufnehmen|aufgenommen)']
    phrases:
      wall_type:
        interior: ['(?:art|typ|Lage): ?innen\b', 'Innen(?:w[aä]nd|pfeiler)', '(?:Mittel(?:längs)?|Flur|Wohnungstrenn|Treppenhaus)wand', '(?:Innen|Mittel)mauer', '(?-i:\bIW\b|\bIW\d)', 'inter(?:ior|nal) (?:load-?bearing )?wall']
        exterior: ['(?:art|typ|Lage): ?außen\b', '(?:^|\d:? |ische )(?:Fassade|Giebel)\b', '(?<!zweischalige )(?<!zweischaligen )Außen(?:w[aä]nd|pfeiler)', '(?:Giebel|Trauf|Fassaden|Hof|Straßen|Garten)wand', '(?:Fenster|Fassaden)pfeiler', 'Außenmauer', 'fassade\b(?<=\w{10})', '(?-i:\bAW\b|\bAW\d)', 'exter(?:ior|nal) (?:load-?bearing )?wall']
        cavity_leaf: ['(?:Trag|Innen|Hintermauer)schale', 'zweischalige', 'Haustrennwand', 'cavity wall']
      slab_support:
        end: ['(?:End|Rand)(?:aufl|lager)', 'Decken(?:rand|ende)\b', '\bendet (?:hier|auf|an|in)|(?:hier|Wand) endet', 'Decke\w*:? (?:\S+ ){0,2}einseitig', 'Decke\w* (?:\S+ ){0,3}endet', 'end support']
        intermediate: ['(?:Zwischen|Mittel|Innen)(?:aufl|lager)', 'kein\s+Endaufl', 'Decke\w*:? +(?:\S+ ){0,5}(?:durch|hinweg)l[äa]uf', '\b(?:läuft|laufen) (?:\S+ ){0,3}(?:durch|hinweg)\b', 'Mittelachse der Decke', '(?:unter|Innenwand\W)[^.;]{0,20}Durchlauf(?:decke|platte)', '(?:mittlere|innere)[sn]? Aufl', 'Decke\w*:? (?:\S+ ){0,2}beid(?:er)?seit', 'Decke\w*\b[^.;]{0,40}über (?:alle|die) \w*wände\w* (?:durch|hinweg)l', 'Decke\w* (?:\S+ ){0,4}(?:läuft|laufen) .{0,70}(?:durch|hinweg)', '(?:läuft|laufen) (?:\w+ ){0,2}\w*decken? .{0,40}durch', 'durchlaufende\w* \w*decke', '(?:decke\w*|Pos\. ?\S+) durchl(?:aufend|fd|\.)', 'intermediate support']
      slab:
        concrete: ['Decke\w*\W+(?:Stahl|Ort)beton', '(?:Beton|Massiv|Stb\.?[- ]?|Filigran|Element)-?(?:voll|flach)?decke', 'decken?\b[^.;]{0,45}(?:(?:Stahl|Ort)beton|\bStb\b)', '(?:Stahl|Ort)beton-?(?:voll)?platte', 'concrete (?:slab|floor)']
        timber: ['Holz(?:balken)?decke', 'timber floor']
      top_storey:
        "yes": ['oberste[nsr]? (?:Gescho[sß]|Decke)', 'darüber \w+ kein\w* (?:weitere\w* )?(?:Gescho|Wand)', 'top storey']
        "no": ['(?:Normal|Regel|Zwischen|anderes )gescho[sß]', 'Zwischendecke', 'zwischen (?:den |zwei )?Geschossen', '(?:nicht (?:im|das|die|unter der)|keine?) (?:oberste|Dachdecke)', 'Dachdecke\W+nein', 'darüber (?:steh|folg)\w+ (?!kein)(?:\w+ ){1,2}\w*(?:wand|gescho)', 'not (?:in )?the top storey']
      held:
        three_sides: ['gehaltene\w* (?:Ränder|Seiten)\W+3\b', '(?:drei|3)-?seitig\w*,? (?:geh|gelag|ausgest|Halt)']
        four_sides: ['gehaltene\w* (?:Ränder|Seiten)\W+4\b', '(?:vier|4)-?seitig\w*,? (?:geh|gelag|ausgest|Halt)']
      node_method:
        frame: ['(?:Teil|Ersatz)rahmen', 'Anhang NA\.C\b', 'Knotenmomente\W[^.;]{0,40}NA\.C\b']
      moment_reduction:
        eta: ['η ?= ?1 ?- ?k_?m ?/ ?4']
      typical_storey:
        "yes": ['Regelgescho[sß]']
      n_3: &far_ends
        "4": ['(?:abliegend|fern|entfernt)\w* \w*enden? (?:\w+ ){0,3}eingespannt']
        "3": ['(?:abliegend|fern|entfernt)\w* (?:Decken|Feld)enden? (?:\w+ ){0,3}(?:gelenkig|frei drehbar)']
      n_4: *far_ends
      centring_strip:
        "yes": ['(?:mit|durch|erhält) (?:eine[rn]? )?Zentrier']
      sound_pier:
        "no": ['(?<!un)(?:geteilte|geschnittene|getrennte)\w* \w*steine']
    # Cells of a table that mean a choice only under their header or beside their label.
    cells:
      slab_support:
        end: ['(?:auflager|lagerung)\w*\W+(?:Ende?|Rand|einseitig)\b']
        intermediate: ['(?:auflager|lagerung)\w*\W+(?:Mitte|Zwischen(?!gesch|decke)|durchl|beidseitig)']
      wall_type:
        interior: ['(?:Wand)?(?:art|typ|Lage|position|Ort)\W+innen\b']
        exterior: ['(?:Wand)?(?:art|typ|Lage|position|Ort)\W+außen\b']
    same_as:
      l_f2: {l_f: ['beid(?:er)?seit\w* (?:je(?:weils)? )?(?:l|Stütz|Spann)\S* ?=? ?\d', 'zwei gleiche\w* Felder']}
      t: {a: ['\ba ?= ?[td] ?=']}
      a: {t: ['auflager\w* ?(?:=|gleich|entspricht|wie) ?(?:der )?Wand(?:dicke|stärke)', '(?:ganze[rn]?|volle[rn]?|gesamten?) (?:Wand|Mauer)(?:dicke|stärke|breite)', '\bvoll(?:flächig|ständig)? ?auf(?:\b|l|gel)', 'Vollauflager', 'lieg\w+ (?:\w+ )?ganz auf', 'volle\w* (?:Decken)?auflager', '(?:ganzer?|volle[rn]?) (?:Breite|Dicke|Tiefe) auf', '\ba ?= ?[td]\b(?! ?[-/·])', '\b[td] ?= ?a\b', '\ba/[td] ?= ?1(?:[,.]0+)?(?![,.]?\d)']}
    implied:
      - {given: {wall_type: exterior}, then: {slab_support: end}}
      - {given: {slab_support: intermediate}, then: {wall_type: interior}}
    inputs: [a, g_slab]
    hints:
      a: ['\b(?:Decken)?auflager(?!kr|last|reak|press| (?-i:[A-F])\b)', 'lieg\w* .{0,40}\bauf\b|aufl?ieg', 'einbind|bindet', 'Übersta?nd|übersteh', '\bbear', '\ba ?=']
    may_be_given: [n_Ek, n_Ed, m_Ed, h_ef]
    moment_steps: ['(?:Voll|Fest|Starr)einsp', 'Knotenmoment', 'Steifigkeit', '(?-i:E ?·? ?I ?/ ?[hl])']
    all_sections: [sigma_zul]
    loads:
      - {permanent: n_Gk, variable: n_Qk, total: n_Ek, lower_down: [n_G.mid, n_G.foot], weight: g_wall, height: h, displaces: [g_k, b_load, A_load, k_above, n_wall, n_Gk_slab, n_Qk_slab, n_Gk_add, n_Qk_add]}
    from_slab:
      span: l_f
      imposed: q_k
      thickness: t_slab
      permanent: [g_slab.head, g_slab.foot]
      support: slab_support
      supports: [end, intermediate]
      top: top_storey
      roof: ['Dach(?:decke|platte)', 'Flachdach']
      material: slab
      materials:
        timber: ['Holz(?:balken)?decke', 'Balkenlage', 'Brettsperrholz']
        concrete: ['(?:Stahl|Ort)beton', '\bStb\b', '\bC ?\d\d/\d\d', '\bB ?(?:25|500)', '(?-i:\b[QR] ?\d{3})']
    presumed:
      # A calculation per metre treats the wall as at least that long.
      l: {values: [1 m], unless: [Pfeiler, '\bpier']}
      slab: {values: [concrete, timber]}
      slab_support: {values: [end, intermediate]}
      top_storey: {values: ["no", "yes"]}
      wall_type: {values: [interior, exterior]}
      a: {values: [t]}
