"""One wall under one slab, for tests that vary how a document sets it out."""

import lotrecht
from support.documents import as_text

PREFACE = "Vorbemerkungen\n\nNachweise nach DIN EN 1996-3/NA:2019-12. Gebäudehöhe 9,40 m. Stahlbetondecken.\n\n"
WALL = (
    "Innenwand, Zwischenauflager\nKS P 12-1,8, DM\nt = 24 cm, h = 2,60 m, l = 3,00 m, l_f = 4,50 m, q_k = 2,7 kN/m²\n"
)
WEIGHT = "Wandgewicht 4,70 kN/m²\n"
LOADS = "n_Gk = 100,0 kN/m, n_Qk = 30,0 kN/m\n"


def table(text):
    """Cells parted by `|` and rows by `;;`, set in columns."""
    rows = [row.split("|") for row in text.split(";;")]
    widths = [max(len(row[at]) for row in rows if len(row) > at) + 3 for at in range(max(map(len, rows)))]
    return "".join("".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in rows)


def audit(body, slab=""):
    return lotrecht.audit(as_text(f"{PREFACE}Pos. 1 Decke über EG\n\nC25/30\n{slab}\nPos. 2 Wand EG\n\n{body}"))


def inputs(result):
    entries = result.positions[0].position.entries()
    return {name: entry.text for name, entry in entries.items() if not entry.presumed}


def head_loads(result):
    return [float(inputs(result)[name].split()[0].replace(",", ".")) for name in ("n_Gk", "n_Qk")]
