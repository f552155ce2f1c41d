"""The printout of a frame program: materials by number, and forces at coordinates along the wall."""

import lotrecht
from support.documents import as_text
from support.layouts import PREFACE, WALL, inputs, table

MATERIALS = table("Mat.|Stein|Mörtel|f_k [N/mm²];;1|KS XL 20-2.0|DM|12.90;;2|KS P 20-2.0|DM|10.50")
WALLS = table("Pos.|Bezeichnung|Mat.|t [mm]|h [m]|l [m];;S1|Innenwand|2|240|3.20|4.50;;S2|Innenwand|1|175|3.20|3.00")
FORCES = table(
    "Pos.|x|n|v|m;;|[m]|[kN/m]|[kN/m]|[kNm/m];;"
    "S1|0.00|-375.2|4.44|-4.80;;|1.60|-364.2|4.44|2.30;;|3.20|-353.2|4.44|9.40;;"
    "S2|0.00|-269.1|3.44|-3.80;;|1.60|-261.2|3.44|1.70;;|3.20|-253.2|3.44|7.20"
)
CHECKS = table(
    "Pos.|x|n_Ed|Φ|Nachweis;;|[m]|[kN/m]|[-];;"
    "S1|0.00|375.2|0.893|Druck am Wandfuß;;|1.60|364.2|0.786|Druck in Wandmitte;;|3.20|353.2|0.778|Druck am Wandkopf;;"
    "S2|0.00|269.1|0.839|Druck am Wandfuß;;|1.60|261.2|0.684|Druck in Wandmitte;;|3.20|253.2|0.675|Druck am Wandkopf"
)


def printout():
    chapters = {"1 Materialien": MATERIALS, "2 Wände": WALLS, "3 Schnittgrößen": FORCES, "4 Nachweise": CHECKS}
    body = "\n".join(f"{title}\n\n{rows}" for title, rows in chapters.items())
    return lotrecht.audit(as_text(f"Nachweise nach DIN EN 1996-1-1/NA:2019-12, genaueres Verfahren.\n\n{body}"))


def test_a_material_is_found_by_its_number():
    read = [one.position.entries()["masonry"].text for one in printout().positions]
    assert read == ["KS P 20-2.0", "KS XL 20-2.0"]


def test_a_coordinate_has_the_section_that_another_table_gives_it():
    entries = printout().positions[0].position.entries()
    moments = [entries[f"m_Ed.{section}"].text for section in ("head", "mid", "foot")]
    assert moments == ["9.40 kNm/m", "2.30 kNm/m", "-4.80 kNm/m"]


def test_a_shear_force_is_no_load():
    assert "n_Qk" not in printout().positions[0].position.entries()


def test_a_heading_that_refers_to_another_position_is_no_header_of_columns():
    result = lotrecht.audit(as_text(f"{PREFACE}Pos. 9 Wand unter dem Träger    Pos. 6\n\n{WALL}"))
    assert [one.id for one in result.positions] == ["9"]
    assert inputs(result)["h"] == "2,60 m"
