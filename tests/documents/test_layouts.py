"""The same wall as different offices set it out."""

import pytest

import lotrecht
from lotrecht.documents.opening.confusions import mended
from support.documents import as_text
from support.layouts import LOADS, PREFACE, WALL, WEIGHT, audit, head_loads, inputs, table


@pytest.mark.parametrize(
    ("heading", "id"),
    [
        ("Bauteil {}: Flur", "{}"),
        ("Innenwand W{}", "W{}"),
        ("Innenwand EG (Pos. {})", "{}"),
        ("Nachweis der Wand W{}", "W{}"),
        ("Statik-Pos. {} Innenwand", "{}"),
        ("{}) Innenwand EG", "{}"),
        ("Pos. EG.W{} Innenwand", "EG.W{}"),
        ("Bezeichnung: W{} Flur", "W{}"),
        ("Position     1.0{}     Innenwand", "1.0{}"),
    ],
)
def test_a_series_of_headings_gives_the_positions(heading, id):
    text = PREFACE + "\n".join(f"{heading.format(number)}\n\n{WALL}{WEIGHT}{LOADS}" for number in (3, 4))
    assert [one.id for one in lotrecht.extract(as_text(text)).positions] == [id.format(3), id.format(4)]


@pytest.mark.parametrize(
    "loads",
    [
        "aus Dach|20,0|5,0 kN/m;;aus Decke|80,0|25,0 kN/m;;Summe|100,0|30,0 kN/m",
        "Last|Dach|Decke|Summe;;gk [kN/m]|20,0|80,0|100,0;;qk [kN/m]|5,0|25,0|30,0",
        "Einw.|f_z [kN/m];;Gk|100,0;;Qk.N|25,0;;Qk.S|5,0",
        "Nr|Typ|EW|p [kN/m];;1|Linienlast|g|100,0;;2|Linienlast|q|30,0",
        "Last aus|Anzahl|g [kN/m]|q [kN/m];;Dach|1|20,0|5,0;;Decke|2|40,0|12,5;;Summe||100,0|30,0",
        "Last [kN/m]|Anzahl|gk|qk|Σ gk|Σ qk;;Dach|1|20,0|5,0|20,0|5,0;;Decke|2|40,0|12,5|80,0|25,0",
        "Last [kN/m]|gk|qk|Σgk|Σqk;;Dach|20,0|5,0|20,0|5,0;;Decke|40,0|12,5|60,0|17,5;;Decke|40,0|12,5|100,0|30,0",
        "Belastung (g + p);;aus Dach|20,0 + 5,0 = 25,0 kN/m;;aus Decke|80,0 + 25,0 = 105,0 kN/m",
        "Decke|g_1 = 40,0 kN/m|q_1 = 12,5 kN/m;;Dach|g_2 = 20,0 kN/m|q_2 = 5,0 kN/m;;"
        "gesamt|g = 2 · g_1 + g_2 = 100,0 kN/m|q = 2 · q_1 + q_2 = 30,0 kN/m",
        "G_k = 300,0 kN, Q_k = 90,0 kN",
        "n_Ed = 1,35 · 100,0 + 1,5 · 30,0 = 180,0 kN/m",
    ],
)
def test_loads_add_up_to_100_and_30(loads):
    result = audit(WALL + WEIGHT + "\n" + table(loads))
    assert head_loads(result) == pytest.approx([100, 30])
    assert not [one for one in result.remarks if one.kind != "omitted"]


def test_a_wrong_sum_is_a_remark_and_the_right_one_is_used():
    result = audit(
        WALL + WEIGHT + "\n" + table("Last|g [kN/m]|q [kN/m];;Dach|20,0|5,0;;Decke|80,0|25,0;;Summe|90,0|30,0")
    )
    assert head_loads(result) == pytest.approx([100, 30])
    assert "arithmetic" in {one.kind for one in result.remarks}


ROOF = "aus Dach|g = 20,0 kN/m|q = 5,0 kN/m;;"
THREE_SUPPORTS = "A_g = 12,0 kN/m, A_q = 4,0 kN/m\nB_g = 40,0 kN/m, B_q = 12,5 kN/m\nC_g = 13,0 kN/m, C_q = 4,5 kN/m\n"


@pytest.mark.parametrize(
    ("slab", "loads"),
    [
        (THREE_SUPPORTS, ROOF + "aus Pos. 1, 2 Decken|g = 40,0 kN/m|q = 12,5 kN/m"),
        (THREE_SUPPORTS, ROOF + "2 · Pos. 1, Auflager A|g = 24,0 kN/m|q = 8,0 kN/m"),
        (THREE_SUPPORTS, ROOF + "2 · Pos. 1|g = 80,0 kN/m|q = 0,0 kN/m"),
        (
            THREE_SUPPORTS,
            "Dach|g_o = 20,0 kN/m|q_o = 5,0 kN/m;;n_Gk = 2 · C_g + g_o = 46,0 kN/m;;n_Qk = 2 · C_q + q_o = 14,0 kN/m",
        ),
        (
            table("Wandlasten|g [kN/m]|q [kN/m];;auf Pos. 2|80,0|25,0;;Fassade|12,0|4,0"),
            ROOF + "aus Pos. 1|g = 50,0 kN/m|q = 25,0 kN/m",
        ),
        ("Auflager: g = 80,0 kN/m, q = 25,0 kN/m\n", ROOF + "Decke über EG|g = 50,0 kN/m|q = 25,0 kN/m"),
    ],
)
def test_a_load_carried_too_low_is_a_remark_and_the_reaction_is_used(slab, loads):
    result = audit(WALL + WEIGHT + "\n" + table(loads), slab)
    assert head_loads(result) == pytest.approx([100, 30])
    assert "load_path" in {one.kind for one in result.remarks}


@pytest.mark.parametrize(
    ("lines", "name", "text"),
    [
        ("☐ Dachdecke ☒ Geschossdecke\nOberstes Geschoss? (j/n)   n", "top_storey", "no"),
        ("☒ Dünnbettmörtel ☐ Leichtmörtel LM 21", "masonry", "KS P 12-1,8, DM"),
        (table("ta [cm]|gx [kN/m²];;24,0|4,70") + "ta Wanddicke, gx Eigengewicht der Wand", "g_wall", "4,70 kN/m²"),
        ("Windsog w_k = -0,80 kN/m²", "w_k", "0,80 kN/m²"),
    ],
)
def test_forms_legends_and_signs(lines, name, text):
    assert inputs(audit(f"{WALL}{LOADS}\n{lines}\n"))[name] == text


def test_an_allowance_for_partitions_is_added():
    wall = WALL.replace(", q_k = 2,7 kN/m²", "\nNutzlast 1,50 kN/m² zzgl. 1,20 kN/m² für leichte Trennwände")
    assert inputs(audit(wall + WEIGHT + LOADS))["q_k"] == "2,70 kN/m²"


def test_an_unnamed_figure_is_known_by_the_results():
    # 1.35 · (100 + 4.70 · 2.60) + 1.5 · 30
    result = audit(f"{WALL}Kennwert: 4,70 kN/m²\n{LOADS}n_Ed,u = 196,5 kN/m\n")
    assert inputs(result)["g_wall"] == "4,70 kN/m²"


def test_a_conditional_is_no_verdict():
    result = audit(f'{WALL}{WEIGHT}{LOADS}Nachweis = wenn(η ≤ 1, "erfüllt", "nicht erfüllt") = "erfüllt"\n')
    assert result.positions[0].claims["verdict"].claim.value == "pass"


def test_a_force_above_the_listed_loads_is_a_question_and_no_remark():
    result = audit(WALL + WEIGHT + table(ROOF + "aus Decke|g = 80,0 kN/m|q = 25,0 kN/m") + "n_Ed,o = 230,0 kN/m\n")
    assert (result.positions[0].verdict, result.remarks) == ("incomplete", ())


def test_a_load_that_may_be_counted_twice_gives_no_pass():
    # The last row repeats the first, and n_Ed = 1.35 · 50 + 1.5 · 15.
    loads = table("Last|g [kN/m]|q [kN/m];;Decke|50,0|15,0;;Kopfwert Decke|50,0|15,0")
    result = audit(WALL + WEIGHT + "\n" + loads + "\nn_Ed,o = 90,0 kN/m\n")
    assert (result.positions[0].verdict, result.remarks) == ("incomplete", ())


def test_the_row_numbers_of_a_sheet_are_no_data():
    lines = f"{PREFACE}Pos. 2 Wand EG\n{WALL}{WEIGHT}{LOADS}Ende".split("\n")
    result = lotrecht.audit(as_text("\n".join(f"{at:<4}{line}" for at, line in enumerate(lines, 1))))
    assert (result.positions[0].id, head_loads(result)) == ("2", [100, 30])


@pytest.mark.parametrize(
    ("recognised", "printed"),
    [
        ("Lasten 9k [kN/m] 9k [kN/m]", "Lasten gk [kN/m] qk [kN/m]"),
        ("If = 5,60 m", "lf = 5,60 m"),
        ("YM = 1,5", "γM = 1,5"),
        ("NEd,0 = 79,7", "NEd,o = 79,7"),
        ("mit Putz1,50 kN/m²", "mit Putz 1,50 kN/m²"),
        ("Mörtel NM Ila", "Mörtel NM IIa"),
        ("1071,00,32", "1071,0 0,32"),
        ("MG I und 9 kN", "MG I und 9 kN"),
    ],
)
def test_letters_that_a_recogniser_confuses(recognised, printed):
    words = recognised.split()
    assert " ".join(mended(words, [False] * len(words))) == printed
