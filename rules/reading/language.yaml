# How German and English calculations are worded. docs/reading-words.md explains each key.
language:
  position:
    - '(?:[\d.]+\s+|(?-i:[A-Z]|[IVX]+\.)\s+|[Zz]u |Statik-?|Wand(?=pos)|(?:Nachweis|Bemessung) (?:de[rs] )?)?(?:Pos(?:ition|\b\.?)(?:[ -]*Nr\.?)?|Item)[ \t:]*(?P<id>(?-i:[A-ZÄÖÜ][A-Za-z]{0,3}(?:[-.][A-Z]{1,3})?[ .\-_/]?)?\d[\w./\-]*(?<![./\-])|(?-i:[A-Z]{1,3}(?:[-./][A-Z]{1,3})?)\b)'
  position_word: ['Pos(?:ition(?:en)?|\b\.?)(?:[ -]*Nr\.?)?', 'Item']
  position_columns: ['(?:für |auf )?Pos(?:ition(?:en)?)?\.?(?:[ -]*Nr\.?)?', 'Wand(?:[ -]?(?:Nr\.?|pos\w*\.?))?', 'Bauteil', 'Item', 'Wall']
  case_columns: ['Fall', 'Variante', 'Case']
  listing: ['Ausn', 'Ausl', 'η', '\beta\b', 'Rd', '\bzul', 'Ergebnis', 'Nachweis', '\b[td]\b', 'dicke', 'utili']
  general: ['Vorbem', 'Allgemein', 'Grundlagen', 'Baustoffe', 'Material', 'Lastannahmen', 'Einwirkungen$', 'Voreinstell', 'Projektdaten', 'Baubeschreibung', 'Deckblatt', 'Titelblatt', 'Inhalt', 'general', 'preliminar']
  closing: ['Zusammen(?:fassung|stellung)', 'Schluss', 'Ergebnisübersicht', 'Literatur', 'Anlage', 'Anhang(?! [A-Z]\b| NA)', 'summary', 'conclusion']
  waived: ['o\. ?w\. ?N\b', 'ohne (?:weiteren|rechnerischen|besonderen)? ?Nachweis', '\bkonstr(?:\.|uktiv)', 'nicht Gegenstand']
  like: ['(?:\bwie|analog(?: zu)?|entspricht|entsprechen|entsprechend|identisch mit|\bas|like)(?: (?:bei|in|unter|die|der|Wand))*']
  # Words before the bare number of a position, and before that of something else.
  origins: ['\b(?:aus|von|v\.|wie|siehe|from)']
  clauses: [Abschn, Abs, Kap, Gl, 'Z\b', Zeile, Tafel, Anlage, Blatt, Seite]
  references:
    - '\b(?:DIN|EN|ISO|Eurocode|EC)(?: ?(?:EN|V|ISO))* ?\d+(?:[-/]\d+)*(?:,? T(?:eil)? ?\d+)?(?:/\w+)*(?::\d{4}(?:-\d\d)?)?(?:, \d+(?:\.\d+)+(?! ?[kMcm]))?'
    - '\b(?:NA|A[12]):\d{4}(?:-\d\d)?'
    - '\b(?:Pos|Position|Bild|Abb|Abbildung|Tabelle|Tab|Tafel|Abschnitt|Abschn|Abs|Kapitel|Anlage|Anhang|Gl|Gleichung|Seite|Blatt|Teil|Zeile|(?-i:Z)|Nr|Projekt|Liste|NCI|NDP|Figure|Table|Section|Clause|page)\b[.:]? ?\(?(?:NA\.(?:[A-Z]\.)?|(?-i:[A-Z]{1,3})[ .-]?)?\d+(?:[.\-/]\d+)*(?![,\d]\d)(?:(?<=\(\d)\)|(?<=\(\d\.\d)\))?'
    - '\b(?:Feld|Lager|Auflager|Aufl\.|Achse|Lastfall|LF|LK|Kombination) ?\d{1,2}\b(?![.,]\d| ?(?-i:[kM]?N|[cm]?m)\b)'
    - '\b\d{1,2}\.\d{1,2}\.(?:\d{4}|\d{1,2}(?:\.\d{1,2})*)\b'
    - '(?<![\w)])\[\d+(?:, ?\d+)*\]'
    - '(?<![\d,.=·/(+\t-])(?<![=·/+-] )\b(?:19|20)\d\d(?:-\d\d)?\b(?![,.]\d|\s*[·/=+]|\s*(?-i:[kM]?N|[cm]?m)(?![a-zäöü]{2}))'
    - '\(\d\d[./]\d\d\)|\b[01]\d/(?:19|20)\d\d\b'
    - '(?-i:\b[A-Z]{1,3}[.-]\d{1,3}\b)(?![,.]\d| ?[kcm][Nm]?\b)'
    - '(?:^|(?<=\t))\([1-9]\d?(?:\.\d\d?)?\)$'
    - '\bZ-\d+\.\d+-\d+'
    - '^\d+(?:\.\d+)*\.?(?= (?-i:[A-ZÄÖÜ][a-zäöüß]{3}|Pos))'
    - '\b[1-9]\.(?: ?(?:und|u\.|bis|\+|-|,|/) ?[1-9]\.)* ?(?-i:[OUD]G|Ober|Unter)'
    - '(?-i:\b(?:C ?\d\d/\d\d|B ?(?:15|25|35|500) ?[AB]?|BSt ?\d{3}|S ?(?:235|355)|St ?37|(?:HE[ABM]|IPE|IPB) ?\d{2,3}|LM ?(?:21|36)|[RQK] ?\d{3} ?A?)\b)(?![,.]\d)'
    - '\b[1-4]-(?:seitig|Feld|schalig|geschossig|achsig)\w*'
  furniture: ['(?<=[a-z] )S\. ?\d{1,3}$', '\b(?:Seite|\w*blatt|(?<=· )Bogen|Page|Bl\.|(?<=[/\t|] )S\.|(?<=\t)S\.|(?<=\d{4} )S\.)[:\t -]+[A-Z]{0,2}[-.]?\d+(?:[.-]\d+)?(?: ?(?:von|of|/) ?\d+)?[ -]*(?=\t|$)', '\t- \d{1,3} -$', '(?<=[·|\t]) ?\d{1,3} von \d{1,3}$', '(?<=[·|\t]) ?\d{1,2} ?/ ?\d{1,3}$(?<![\d]{2}/\d\d)']
  captions: ['Bild\b', 'Abb', 'Tab(?:elle|le|\.)', 'Fig']
  cases: ['Lastfall', 'Kombination', 'Schritt', 'Schnitt', 'Feld', 'Seite', 'Anlage', 'Teil', 'Eurocode', 'Windzone', 'Material', 'Typ', 'Achse', 'Haus', 'aus', 'wie', 'von', 'unter', 'über', 'auf', 'siehe', 'nach', 'gem']
  codes: ['(?-i:(?:DIN|EN|EC|NA|ISO|MG|NM|LM|LF|LK|REI|HE[ABM]|IPE|[OUEKD]G)[ .-]?\d|[CS] ?\d\d(?:/|\d)|(?:C|GL) ?(?:24|28|30)[hc]?\b)']
  verification: ['Bemessung', 'Nachweis', 'Berechnung', 'Variante', 'Vergleich', 'design', 'check', 'verification', '^\W*(?:\w\W+)?nach ']
  abbreviations: [ca, bzw, char, ges, inkl, einschl, vgl, gem, zul, vorh, erf, max, min, rd, ständ, veränd, veränderl, approx, aufl, stb, gew, eigengew, wandgew, zusätzl, endaufl, mittelaufl, vereinf, verf, gel, tab, lt]
  fillers:
    - 'von|mit|zu|ist|sind|wird|werden|beträgt|betragen|betrug|ergibt|sich|liegt|bei|hier|ca|rd|rund|etwa|je|jeweils|also|somit|damit|dabei|nur|gewählt|angesetzt|vorh|vorhanden|insgesamt|am|an|in|im|auf|folglich|demnach|wiederum|einheitlich|einschl|einschließlich|inkl|und'
    - 'of|is|are|was|with|about|approx|at|equals|amounts|to'
  articles: ['de[rsnm]', die, das, 'eine?[rsnm]?', the, an]
  limiting:
    - 'zulässig\w*|maximal\w*|minimal\w*|erforderlich\w*|Mindest\w*|höchstens|bis|größer|kleiner|Grenz\w*|Bemessungswert\w*|effektiv\w*|wirksam\w*|statt|anstelle|ursprünglich\w*|bisher\w*|nicht|kein\w*|darf|muss|müsste|wäre|begrenzt|beschränkt'
    - 'zul|erf|max|min|lim|maximum|minimum|limit|required|permissible|least|most|not|instead'
  greatest: ['höchstens', 'bis', 'max\w*']
  bounds: ['\b(?:über|unter|mehr als|weniger als|above|below|more than|less than) $']
  refusals: ['\w*(?: \([^()/]*\))?[ ?:]*(?:\((?:j/n|ja/nein|y/n)\))?[ \t:]*(?:(?<=\t)n|(?<=[?:)] )n|nein|no|☐)(?=\t|$|[,;.])']
  negation: ['\b(?:kein\w*|nicht|ohne|weder|noch|statt|not|no|without)\b(?:\s+(?!(?<=[a-zäöü]{6} )(?:auf|über) )[^\s,.;]+){0,3}\s*$']
  qualifiers: [vorh, aufn, zul, erf, max, min, gew, lim, grenz]
  actual: [vorh, gew]
  utilisation: ['Aus(?:nutz|last)\w*', '^Grad$', '^Verhältnis$', '(?:Nachweis|^)kriterium', 'Aus[nl]\b', 'ausgenutzt', 'ausgelastet', 'utili[sz]ation(?: ratio)?', 'η', '\beta\b', 'vorh\.? ?/ ?zul', 'erf\.? ?/ ?vorh', '\bE_?d ?/ ?R_?d']
  governing: ['maßgebend\w*(?: (?:Bemessungs|Nachweis)?(?:stelle|schnitt))?(?: ist| wird|:)', 'governing section(?: is|:)']
  passed:
    - '(?<!nicht )\b(?:erfüllt|erbracht|eingehalten|standsicher|tragfähig|bestanden|nachgewiesen(?= ?[.!]?$)|ausreichend(?= bemessen| tragf|[.!]?$))\b'
    - '(?<!nicht )(?<!n\. )(?<!n\.)\b(?:(?-i:OK|ok|Ok)\b(?![ -](?:Wand|Decke|Gel|Attika|Roh|F))|o\. ?k\.|i\. ?O\.|in Ordnung)|[✓✔]'
    - 'keine Bedenken|Nachweis geführt|Tragfähigkeit (?:ist )?gegeben|\bpasst$|(?:Spannung|Last|Tragfähigkeit)\w* (?:\w+ ){1,2}nicht überschritten|\treicht aus$|\tzulässig$'
    - '(?:check|verification) (?:is )?(?:satisfied|passed|met)'
  failed:
    - '\bnicht (?:erfüllt|erbracht|eingehalten|standsicher|tragfähig|bestanden|ok\b|in Ordnung)|\bn\. ?i\. ?O\.|[✗✘]|\bversagt\b'
    - '(?:check|verification) (?:is not (?:satisfied|met)|fail(?:s|ed))'
  conditions: ['\b(?:wenn|if) ?\([^=]*$', '\b(?:wenn|falls|sofern|sonst|andernfalls|if|otherwise)\b[^.;=]*(?:[≤<>≥]=?[^.;=]*)?$']
  demands: ['[ES]d', '\bvorh', '\berf', '_d\b', 'η', '\beta\b', 'Ausnutz', 'Auslast']
  resistances: ['Rd', '\bzul']
  acting: ['^(?:Einwirkung|Beanspruchung|Bedarf|Ist(?:wert)?|E_?d|S_?d)$']
  resisting: ['^(?:Widerstand|Beanspruchbarkeit|Kapazität|Tragfähigkeit|aufnehmbar|Grenzwert|Grenzlast|R_?d)$']
  counts: {zwei: 2, beide: 2, drei: 3, vier: 4, fünf: 5, sechs: 6, two: 2, three: 3, four: 4}

  # From the bottom up.
  storeys:
    KG: ['(?-i:\b[KU]G\b)', '(?<!ohne )Keller(?!decke)', 'Untergeschoss', 'basement']
    EG: ['(?-i:\bEG\b)', 'Erdgeschos', 'Erdgeschoß', '\bErd-(?= u|,| bis)', 'ground.floor']
    1.OG: ['(?<!\d\.)(?<!\d\. )(?:(?-i:\bOG\b)|Obergescho[sß])', '\b(?:1\. ?|erste[nsm]? )(?:(?:und|u\.|bis|\+|-|,|/) ?\d\. ?)*(?:OG|Obergescho)', '\bOG ?1\b']
    2.OG: ['\b(?:2\. ?|zweite[nsm]? )(?:(?:und|u\.|bis|\+|-|,|/) ?\d\. ?)*(?:OG|Obergescho)', '\bOG ?2\b']
    3.OG: ['\b(?:3\. ?|dritte[nsm]? )(?:(?:und|u\.|bis|\+|-|,|/) ?\d\. ?)*(?:OG|Obergescho)', '\bOG ?3\b']
    4.OG: ['\b(?:4\. ?|vierte[nsm]? )(?:OG|Obergescho)', '\bOG ?4\b']
    5.OG: ['\b5\. ?(?:OG|Obergescho)']
    DG: ['(?-i:\b[DS]G\b)', 'Dachgescho[sß]', 'Staffelgescho[sß]']

  loads:
    symbols:
      design: ['(?:max|min)?\.? ?[A-Za-z]\d?(?:_?,?(?:[ESGQgq],?)?d|_\w{1,2},?[ES]?d)(?:,\S*)?', '[nNmM]_[ESR]d\w+']
      total: ['Σ? ?\(?(?:\w_?)?[gG](?:_?k)? ?\+ ?(?:\w_?)?[qQpP](?:_?k)?\)?']
      permanent: ['(?:Σ ?)?_?(?:[nNfFAaBbCvVRPpq]_?,?(?:k,)?)?[gG](?:_?,?k)?\d?(?:[,._]\S*)?', '[A-D]_?k,[gG]', '[A-Z]_gk?']
      variable: ['(?:Σ ?)?_?(?:[nNfFAaBbCvVRpq]_?,?(?:k,)?)?[qQpPsS](?:_?,?k)?\d?(?:[,._]\S*)?', '[A-D]_?k,[qQ]', '[A-Z]_qk?']
    words:
      design: ['Bemessungs', '1[,.]35 ?·? ?[gGnN]\w* ?\+ ?1[,.]5', '^Bemessung$', '^design$']
      total: ['ständig\w* (?:und|u\.|\+) (?:veränderlich|Verkehr)\w*', 'Volll?ast', 'Gesamtlast']
      permanent: ['\bständ', '^Eigen(?:last|gewicht)$', '^LF ?1(?: Kopf)?$', '^\W*Ausbau(?:last)?\W*$', 'permanent', 'dead load']
      variable: ['veränd', '^LF ?2(?: Kopf)?$', 'Nutzlast', 'Verkehr', 'Schnee', 'variable', 'imposed', 'live load']
    # What a load is where nothing says so.
    natures:
      permanent: ['Eigen(?:gew|last)', 'W[aä]nd(?!kopf|fuß|mitte)', 'Mauerwerk', 'Attika', 'Ringbalken', 'Ringanker', 'Kniestock', 'Drempel', 'St[uü]rz', 'self-weight']
    # The factors of the permanent and the variable load in a printed force.
    combinations: [[1.35, 1.5], [1.4, 1.4], [1.0, 1.0]]
    sums: ['Σ', '\bZ(?:eilen?|\.) ?\d+ ?(?:bis|\+|und|-) ?(?:Z\S* )?\d', '^= ', '∑', '\bSumme(?! (?:aus|von) (?!Zeile))', '\bsum\b', 'gesamt', '\bges\.', '\bzusammen\b(?! mit)', '\bdaraus\b', '\bso ?dass\b', '\btotal', 'Resultierende']
    parts:
      - '\baus\b|\bv\. |\bPos\b|\bfrom\b|\bzusätzl|\bweitere|\bhinzu'
      - '(?-i:\b(?:MW|[AI]W)\b)'
      - 'dach|decke|wände|^mauerwerk|wand(?!kopf|fuß|mitte)|träger|unterzug|st[uü]rz|treppe|attika|balkon|bestand|schnee|stütze|pfeiler(?!kopf|fuß|mitte)|pfosten|stiel|ring(?:balken|anker)|kniestock|drempel|giebel|fassade|eigen|fenster|podest|pfette|sparren|slab|roof|beam'
    neutral: ['last', 'kopf', '(?:wand|pfeiler|mauer)(?:fuß|mitte)', '\bfuß\b', 'unten', 'charakt', 'Einwirkung', 'kraft', 'kräfte', 'Wert', 'Anteil', 'oben', 'vertikal', 'load']
    counts: ['Anz', '^n$', 'Stück', 'Faktor', 'Geschosse', 'number']
    widths: ['Ein(?:fluss|fluß|zugs)(?:breite|länge)', 'Belastungsbreite', 'Lastbreite']
    openings: ['Öffnung', 'Fenster(?!pfeiler)', '\bTür']
    included: ['\bdavon\b', '\bdarin\b', 'of which']
    further: ['\bzusätzlich', '\bhinzu\b', '\baußerdem', '\bin addition']
    own_weight: ['Eigen(?:gew|last)', '(?:Wand|Pfeiler) (?:bis|selbst)', 'Wandgew', '(?-i:\bEG[ -]Wand)', 'self-weight']
    walls: ['w[aä]nd(?!kopf|fuß|mitte)', 'pfeiler', 'mauerwerk', '(?-i:\b[AI]W\b|\bMW\b)', '\bwall']
    slabs: ['decke', 'slab']
    # Words before and after the number of a beam, of which two rest on the position.
    two_beams: ['\b(?:beiden?|zwei|2) (?:\w+ )?\w*(?:unterzüge|träger|stürze|balken)n? (?:der )?\(?(?:Pos\w*\.? ?)?{}', '{}\)?,? (?:\w+ )?(?:von |je )?(?:links und (?:von )?rechts|beid(?:er)?seit|beiden Seiten)', '(?:links und rechts|beid(?:er)?seit\w+|beiden Seiten) (?:\w+ ){1,4}\(?(?:Pos\w*\.? ?)?{}']
    both: ['\bbeiden? (?:\w+ )?(?:liegen|lagern|ruhen)', 'links und rechts', 'beid(?:er)?seit']
    roof: ['dach', 'sparren', 'pfette', 'binder', 'roof']
    at_head: ['Kopflast']
    from_outside: ['Rahmen(?:berechnung|modell|system|programm)', '(?:Gebäude|Gesamt|FEM?|Stabwerks?)-?modell', 'Schnittgrößen (?:\w+ ){0,2}aus', 'frame analysis']
    elsewhere: ['(?:Last|Belastung|Einwirkung)\w*:? (?:nach|siehe|s\.|gemäß|gem\.|laut|lt\.) (?:Abs|Kap|Tab|Seite|Blatt|Last)']
    roof_slab: ['^(?:\d+ |aus (?:der )?)?Dachdecke\b(?!.*(?:decke|\+| und ))']
    above: ['darüber', 'darüberlieg', 'aufgehend', 'von oben', 'ober(?:e|halb)', 'Geschosse', 'above']
    reactions: ['Aufl', 'Lager', 'Stützkr', 'Reaktion', 'Weiterleit', 'Lastabgabe', 'gibt\b.*\b(?:an|ab)\b', 'entf[aä]ll', 'Stiel', 'Pfosten', 'Traufe', 'reaction', 'support']
    supports:
      - '(?:lager|aufl\.?|Achse|Stütze|support)(?:kr\w+)?[ :]*(?P<name>(?-i:[A-F](?: ?(?:=|und|u\.|/|,) ?[A-F])*)|[1-6](?![.,]\d))(?![\w])'
      - 'Pos\. ?[\w.-]+[,/] ?(?P<name>(?-i:[A-F]))(?![\w.-])'
      - '\((?P<name>(?-i:[A-F]))\)'
      - '(?-i:^[A-Z][A-Z\d]\d?\.(?P<name>[A-F]))(?![\w.])'
      - '^(?P<name>(?-i:[A-F])) \([^\W\d]{4}'
    support_sides:
      first: ['\blinks\b', '\blinke']
      last: ['\brechts\b', '\brechte']
      middle: ['\bMitte\b', '(?:Mittel|Zwischen|Innen)(?:aufl|wand|wände|lager|stütz)', '\binnen\b']
      end: ['(?:End|Rand|Außen)(?:aufl|wand|wände|lager)', '\baußen\b', '\bRand\b', '\bTraufe']
    factors: ['(?<![\w.,])(?<![\d.,] )[x·] ?(?P<count>[2-9])\b(?![,.]\d| ?[·x])', 'Faktor:? ?(?P<count>\d+(?:[.,]\d+)?)', '(?<![\w,.])(?:(?<!\w )|(?<=aus ))(?<!Pos\. )(?P<count>[2-9]|zwei|drei|vier|fünf|beide)n? ?(?:[x·] ?(?!\d)|-?(?:mal|fach)|\w*decken|Geschosse|Etagen)']
    carries: ['\b(?:unter(?:halb)?(?: von| der Wand)?(?= Pos)|hinzu|zusätzlich|außerdem|trägt|tragen|belastet|(?:liegt|liegen|lagert|lagern|ruht|ruhen) .{0,40}auf|auf .{0,40}gelagert|steht .{0,30}auf|nimmt .{0,60}auf)\b']
    slabs_over: ['(?:trägt|tragen|Lasten? (?:aus|von)) (?:die |den )?\w*decken (?:über|ü\.) [^;\n]*']
    slab_count: ['(?:Decken über de[mr] \w+|Anzahl (?:der )?(?:\w+ )?\w*decken)\W{1,4}(?P<count>[2-9])\b(?![,.]\d)', '(?:trägt|tragen|belastet durch|Lasten? (?:aus|von)) (?:die \w*dach\w* und )?(?:die |je |jeweils |alle |sämtliche )?(?P<count>[2-9]|zwei|drei|vier|fünf|beiden?) (?:\w*decken)']

  several_storeys: ['(?:zwei|drei|vier|fünf|sechs|mehr|[2-9])[ -]?(?:Voll|Ober)?geschoss', '(?-i:\bMFH\b)', 'Mehrfamilien', 'Aufstockung']

  slabs:
    title: ['decke', '(?<!balkon)(?<!podest)(?<!boden)platte(?!\w*(?:binder|balken))', 'slab']
    span: ['(?:Stütz|Spann)weite', '\bspann', '\bspan\b', 'Feldl[äa]nge', '\bFeld\b', 'Felde?r?n? (?:von|mit|zu|à|a |je)', 'feld(?:platte|decke|system)\W+(?:\w+ )?$', '(?-i:(?<![\w/])[lL](?:_?(?:\d|f|eff|x)(?:,?\d)?)?(?![\w/]))']
    thickness: ['dick', 'st[aä]rk', '(?-i:(?<![\w/])[hd](?![\w/]))', 'thickness']
    permanent: ['ständig\w*(?: Last)?$', '(?-i:(?<![\w/])g(?:_?k)?(?![\w/,]))']
    imposed: ['Nutzl', 'Verkehr', 'veränderl', 'imposed', '(?-i:(?<![\w/])[qps](?:_?k)?(?:,\w+)?(?![\w/]))']
