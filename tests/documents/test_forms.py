"""Forms, spreadsheets and tables whose lines are not their rows."""

import pytest

import lotrecht
from support.documents import as_text, typeset
from support.layouts import LOADS, PREFACE, WALL, WEIGHT, audit, head_loads, inputs, table

SIZES = {"t": "24 cm", "h": "2,60 m", "l": "3,00 m"}
OPENING = "Nachweise nach DIN EN 1996-3/NA:2019-12.\n\n= Pos. 2 Innenwand EG\n\nKS P 12-1,8, DM\n\n"


def read(source):
    return lotrecht.audit(lotrecht.Upload("statik.pdf", typeset(f"#set text(9pt)\n{source}")))


def cells(text):
    return ", ".join(f"[{cell}]" for cell in text.split("|"))


@pytest.mark.parametrize(("stroke", "align"), [("0.5pt", "top"), ("0.5pt", "horizon"), ("none", "horizon")])
def test_a_wrapped_cell_stays_in_its_row(stroke, align):
    header = r"Wand- \ dicke \[cm\]|lichte \ Höhe \[m\]|Länge \[m\]|Mörtel"
    rows = f"{cells(header)}, {cells('24|2,60|3,00|DM')}"
    result = read(f"{OPENING}#table(columns: 4, inset: 7pt, stroke: {stroke}, align: {align}, {rows})")
    assert SIZES.items() <= inputs(result).items()


def test_tiles_have_their_captions_above():
    def tiles(captions, entries):
        small = "|".join(f"#text(7pt)[{caption}]" for caption in captions)
        return f"{cells(small)}, {cells('|'.join(f'*{entry}*' for entry in entries))}"

    words = tiles(("Wandtyp", "Decke", "Mörtel"), ("Innenwand", "Zwischenauflager", "Dünnbettmörtel"))
    sizes = tiles(("Dicke", "Lichte Höhe", "Länge"), SIZES.values())
    assert SIZES.items() <= inputs(read(f"{OPENING}#grid(columns: (4cm,) * 3, gutter: 6pt, {words}, {sizes})")).items()


def test_lists_side_by_side_keep_their_own_sections():
    rows = [
        "Wanddicke|24|cm|Festigkeit f_k|7,0|MPa",
        "Lichte Höhe|2,60|m|Knicklänge|2,34|m",
        "Wandlänge|3,00|m|Schlankheit|9,75|",
        "Stützweite|4,50|m|Wandfuß||",
        "Last am Kopf G_k|100,0|kN/m|Einwirkung|196,5|kN/m",
        "Last am Kopf Q_k|30,0|kN/m|Widerstand|856,8|kN/m",
        "|||Ausnutzung|23|%",
    ]
    grid = ", ".join(cells(row.replace("_", r"\_")) for row in rows)
    result = read(f"{OPENING}Wandgewicht 4,70 kN/m²\n\n#grid(columns: 6, column-gutter: 14pt, row-gutter: 6pt, {grid})")
    # n_Ed = 1.35 · (100 + 4.7 · 2.6) + 1.5 · 30.
    assert (head_loads(result), result.positions[0].claims["n_Ed.foot"].status) == ([100, 30], "agrees")


@pytest.mark.parametrize(
    "line",
    [
        "☐ Endauflager   ☒ Zwischenauflager",
        "Endauflager        X  Zwischenauflager",
        "Endauflager          Zwischenauflager  X",
    ],
)
def test_only_the_ticked_option_counts(line):
    result = audit(WALL.replace("Innenwand, Zwischenauflager", line) + WEIGHT + LOADS)
    assert inputs(result)["slab_support"] == "intermediate"


def test_a_form_names_its_position_in_a_field():
    forms = (table(f"Position|Bauteil;;{id}|Wand EG") + f"\n1 Angaben\n\n{WALL}{WEIGHT}{LOADS}\n" for id in (21, 22))
    assert [one.id for one in lotrecht.audit(as_text(PREFACE + "".join(forms))).positions] == ["21", "22"]


def test_a_formula_in_a_column_of_its_own_names_no_value():
    rows = table("Größe|Ansatz|mit Zahlen|Ergebnis;;hef|ρ2 · h|0,90 · 2,60|2,34 m;;λ|hef / t|2,34 / 0,24|9,75")
    result = audit(WALL.replace(" h = 2,60 m,", "") + WEIGHT + LOADS + rows)
    assert (inputs(result)["h"], result.positions[0].claims["h_ef"].status) == ("2,60 m", "agrees")


def test_a_row_without_a_header_is_known_as_a_check_by_its_ratio():
    # n_Ed = 1.35 · 100 + 1.5 · 30, and n_Rd = 0.9 · 240 · 0.85 · 7/1.5.
    result = audit(WALL + WEIGHT + LOADS + "\nDruck am Kopf    180,0 kN/m    856,8 kN/m    21 %\n")
    assert {result.positions[0].claims[name].status for name in ("n_Ed.head", "n_Rd.head")} == {"agrees"}


@pytest.mark.parametrize(
    ("figure", "verdict", "wrong"), [("0,900", "incomplete", []), ("956,8", "pass", ["n_Rd.head"])]
)
def test_a_figure_that_is_far_off_its_column_is_a_question(figure, verdict, wrong):
    result = audit(WALL + WEIGHT + LOADS + "\n" + table(f"Stelle|n_Ed [kN/m]|n_Rd [kN/m];;Kopf|180,0|{figure}"))
    assert (result.positions[0].verdict, [one.name for one in result.remarks if one.kind == "error"]) == (
        verdict,
        wrong,
    )


def test_a_result_after_an_operand_belongs_to_the_formula():
    result = audit(WALL + WEIGHT + LOADS + "f_d = 0,85 · f_k / 1,5 mit f_k = 7,0 N/mm² = 3,97 N/mm²\n")
    assert [result.positions[0].claims[name].status for name in ("f_k", "f_d")] == ["agrees"] * 2


def test_a_pair_of_forces_at_the_end_of_a_row_is_no_page_number():
    result = audit(WALL + WEIGHT + LOADS + "\nn_Ed / n_Rd oben    kN/m    180 / 857\n")
    assert result.positions[0].claims["n_Rd.head"].status == "agrees"


def test_a_unit_after_the_last_column_holds_for_all():
    rows = table("Belastung|gk|qk|(kN/m);;Dach|5,8|3,6;;Decke|20,4|8,0;;am Kopf|26,2|11,6")
    assert head_loads(audit(WALL + WEIGHT + rows)) == [26.2, 11.6]


def test_the_height_of_the_house_is_not_that_of_its_walls():
    remarks = "Vorbemerkungen\n\nDIN EN 1996-3. Es ist 9,10 m hoch. Sonst beträgt die lichte Wandhöhe 2,55 m.\n\n"
    read = inputs(lotrecht.audit(as_text(f"{remarks}Pos. 2 Wand EG\n\n{WALL.replace('h = 2,60 m, ', '')}{LOADS}")))
    assert (read["h"], read["building_height"]) == ("2,55 m", "9,10 m")
