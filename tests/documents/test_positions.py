"""Positions, methods, and what is done where the reading is not certain."""

import pytest

import lotrecht
from support.documents import as_text

# Φ2 = 0.85 · 240/240 − 0.0011 · (0.9 · 2.5/0.24)² = 0.753; n_Rd = 0.753 · 240 · 2.833 = 512 kN/m.
WALL = """Pos. W1 Innenwand, Zwischenauflager der Stahlbetondecke im Normalgeschoss
Nachweis nach DIN EN 1996-3/NA:2019-12, vereinfachtes Verfahren
t = 24 cm, h = 2,50 m, Wandlänge 3,0 m, l_f = 4,5 m, Gebäudehöhe 9 m, q_k = 2,3 kN/m², f_k = 5,0 N/mm²
n_Ed,Kopf = 300 kN/m, n_Ed,Mitte = 305 kN/m, n_Ed,Fuß = 310 kN/m
Φ2 = 0,753
n_Rd,Mitte = 512 kN/m
"""
# With a = 175 mm, the slab no longer clamps the wall: Φ2 = 0.85 · 175/365 − 0.0011 · (2.5/0.365)² = 0.356.
OUTER = """Pos. A1 Außenwand unter einer Stahlbetondecke im Normalgeschoss
DIN EN 1996-3/NA:2012-01, vereinfachtes Verfahren
t = 36,5 cm, h = 2,50 m, Wandlänge 3,0 m, l_f = 4,5 m, Gebäudehöhe 9 m, q_k = 2,3 kN/m², f_k = 5,0 N/mm²
n_Ed,Kopf = 100 kN/m, n_Ed,Mitte = 105 kN/m, n_Ed,Fuß = 110 kN/m
"""


def audit(text, **options):
    return lotrecht.audit(as_text(text), **options)


def errors(result):
    return [remark.name for remark in result.remarks if remark.kind != "omitted"]


def values(result):
    return {value.name: value for value in result.project.extraction.positions[0].values}


def test_a_complete_calculation_passes_and_a_wrong_figure_is_located():
    assert audit(WALL).clean
    result = audit(WALL.replace("512 kN/m", "612 kN/m"))
    assert (errors(result), result.remarks[0].place.line) == (["n_Rd.mid"], 6)


def test_a_presumed_input_lets_figures_be_judged_but_not_the_wall_pass():
    result = audit(WALL.replace("Wandlänge 3,0 m, ", ""))
    (position,) = result.positions
    assert (position.verdict, position.missing, position.claims["n_Rd.mid"].status) == ("incomplete", ("l",), "agrees")
    assert values(result)["l"].doubt


@pytest.mark.parametrize(
    "text",
    [
        WALL.replace("Wandlänge 3,0 m, ", ""),
        # Under a timber floor, Φ2 = 0.85 − 0.0011 · (2.5/0.24)² = 0.731, and n_Rd = 497 kN/m is too little.
        WALL.replace(" der Stahlbetondecke", "").replace("305 kN/m", "505 kN/m"),
        WALL + "Ein Schlitz schwächt die Wand.",
    ],
    ids=["number", "choice", "with a default"],
)
def test_an_extracted_project_does_not_pass_on_a_presumed_input(text):
    document = as_text(text)
    draft = lotrecht.Upload("draft.yaml", lotrecht.render(lotrecht.extract(document), "yaml"))
    for source in (document, draft, lotrecht.load(document)):
        assert lotrecht.check(source).positions[0].verdict == "incomplete"


def test_a_choice_that_cannot_change_the_verdict_withholds_no_pass():
    result = audit(WALL.replace(" der Stahlbetondecke", ""))
    assert result.positions[0].verdict == "pass"
    assert values(result)["slab"].doubt


def test_a_limit_that_only_a_presumed_input_breaks_does_not_make_the_verdict_wrong():
    draft = lotrecht.render(lotrecht.extract(as_text(WALL + "Nachweis erfüllt")), "yaml").decode()
    for q_k, names in (("12 kN/m²?", set()), ("12 kN/m²", {"limit", "error"})):
        result = lotrecht.audit(lotrecht.Upload("draft.yaml", draft.replace("q_k: 2,3 kN/m²", f"q_k: {q_k}").encode()))
        assert {remark.kind for remark in result.remarks} - {"omitted"} == names


def test_forces_whose_loads_stand_elsewhere_are_no_inputs():
    assert audit(WALL + "Lasten nach Abschnitt 4.").positions[0].verdict == "incomplete"


def test_a_tabled_strength_is_no_input_where_the_masonry_was_not_found():
    document = "Vorbemerkungen\n\nDie Kellerwände bestehen aus KS 12-1,8 in NM IIa.\n\n" + WALL
    assert audit(document).positions[0].verdict == "incomplete"


@pytest.mark.parametrize(
    ("lines", "verdict"),
    [
        ("", "pass"),
        ("zusätzlich aus dem Unterzug: 300 kN/m", "incomplete"),
        ("zusätzlich aus der Stütze: 300 kN", "incomplete"),
        # 1.35 · 150 + 1.5 · 40
        ("davon aus dem Unterzug: 30 kN/m\nn_Ed,Kopf = 262,5 kN/m", "pass"),
    ],
)
def test_an_unread_load_prevents_a_pass_unless_a_result_confirms_the_total(lines, verdict):
    loads = "n_Gk = 150 kN/m, n_Qk = 40 kN/m, g_wall = 4 kN/m²\n"
    assert audit(WALL.partition("n_Ed")[0] + loads + lines).positions[0].verdict == verdict


@pytest.mark.parametrize(
    ("line", "missing"),
    [
        ("Ein waagerechter Schlitz schwächt die Wand.", ("chases",)),
        ("Ausgeführt wird Verbandsmauerwerk.", ("one_unit_thick",)),
        ("Die Wand hat keine Schlitze.", ()),
    ],
)
def test_words_against_an_assumption_prevent_a_pass(line, missing):
    assert audit(WALL + line).positions[0].missing == missing


def test_the_longer_of_two_spans_counts_against_the_limit():
    (position,) = audit(WALL.replace("l_f = 4,5 m", "Stützweiten l1 = 4,5 m, l2 = 7,0 m")).positions
    assert position.verdict == "out_of_scope"


def test_colour_codes_of_a_terminal_are_ignored():
    assert audit(WALL.replace("Pos. W1", "\x1b[1;32mPos. W1\x1b[0m")).positions[0].id == "W1"


def test_what_a_demand_is_compared_with_is_its_resistance():
    result = audit(WALL.replace("n_Rd,Mitte =", "n_Ed,Mitte = 305 kN/m ≤ 0,753 · 240 · 2,833 ="))
    assert result.positions[0].claims["n_Rd.mid"].status == "agrees"


def test_rival_loads_that_no_result_confirms_prevent_a_pass():
    loads = "n_Gk = 150 kN/m\nn_Gk = 175 kN/m\nn_Qk = 40 kN/m, g_wall = 4 kN/m²"
    assert audit(WALL.partition("n_Ed")[0] + loads).positions[0].missing == ("n_Gk",)


def test_a_method_is_not_chosen_for_finding_an_error():
    """Without t, Eurocode 6 cannot judge the factor; DIN 1053-100 would ask for 1.6 - 4.4/6 = 0.87."""
    result = audit(
        "Pos. 1 Außenwand im Normalgeschoss\nh = 2,6 m, l_f = 4,4 m, a = 28 cm, f_k = 2,2 N/mm²\nΦ1,Kopf = 0,571"
    )
    assert (errors(result), result.positions[0].claims["Phi_1.head"].status) == ([], "unchecked")


def test_the_length_of_a_pier_is_not_presumed():
    assert "l" not in values(audit(WALL.replace("Wandlänge 3,0 m, ", "").replace("Innenwand", "Pfeiler")))


def test_a_factor_that_cannot_be_recomputed_is_not_taken_on_trust():
    (position,) = audit(WALL.replace("h = 2,50 m, ", "")).positions
    assert (position.verdict, position.claims["Phi_2"].status) == ("incomplete", "unchecked")


def test_of_conflicting_inputs_that_which_the_figures_fit_is_used():
    result = audit(WALL.replace("t = 24 cm", "Wanddicke 30 cm, t = 24 cm"))
    (conflict,) = result.project.extraction.conflicts
    assert [value.text for value in conflict.values] == ["24 cm", "30 cm"]
    assert (errors(result), result.clean, result.passed) == ([], False, False)


def test_a_conflicting_input_that_fails_the_wall_is_used():
    (position,) = audit(WALL + "n_Ed,Mitte = 530 kN/m").positions
    assert position.verdict == "fail"


def test_a_figure_copied_wrongly_is_a_conflict():
    result = audit(WALL + "n_Rd,Mitte = 521 kN/m > n_Ed,Mitte = 305 kN/m")
    assert ([conflict.name for conflict in result.project.extraction.conflicts], result.clean) == (["n_Rd.mid"], False)


def test_an_unnamed_input_is_found_by_the_figures():
    result = audit(OUTER + "Kontaktmaß 17,5 cm\nΦ2 = 0,356")
    assert (errors(result), values(result)["a"].text) == ([], "17,5 cm")
    assert values(result)["a"].doubt


def test_a_line_that_may_name_a_missed_input_prevents_both_pass_and_error():
    result = audit(WALL.replace("0,753", "0,356") + "Auflager a = 0,48 · t")
    assert (errors(result), result.positions[0].verdict, result.positions[0].missing) == ([], "incomplete", ("a",))


@pytest.mark.parametrize(("figure", "status"), [("0,798", "agrees"), ("0,356", "unchecked")])
def test_full_bearing_is_presumed_only_if_the_figures_bear_it_out(figure, status):
    (position,) = audit(f"{OUTER}Φ2 = {figure}").positions
    assert (position.claims["Phi_2"].status, position.verdict) == (status, "incomplete")


def test_a_figure_rounded_inside_a_formula_is_no_error():
    # Φ1 = 0.9 · 175/365 = 0.4315, and 0.4315 · 365 · 2.833 = 446.2.
    result = audit(OUTER + "a = 17,5 cm\nn_Rd,Kopf = 0,43 · 365 · 2,8 = 439,5 kN/m")
    assert errors(result) == []


def test_the_capped_value_counts():
    result = audit(OUTER + "a = 17,5 cm\nΦ1,Kopf = 1,6 - 4,5/6 = 0,85 > 0,9 · a/t = 0,43")
    assert (errors(result), values(result)["Phi_1.head"].text) == ([], "0,43")


def test_a_strength_is_checked_against_the_table_unless_an_approval_gives_it():
    named = WALL + "Mauerwerk HLzB 6 / NM IIa"
    assert errors(audit(named))[0] == "f_k"
    assert errors(audit(named + " nach Zulassung")) == []


def test_contradictory_inputs_keep_only_their_position_from_being_computed():
    result = audit(WALL + OUTER + "a = 50 cm")
    assert ([position.id for position in result.positions], result.clean) == (["W1"], False)
    assert "Position A1 was not recomputed" in lotrecht.render(result).decode()


@pytest.mark.parametrize(("figure", "method"), [("0,43", "ec6-simplified@2012"), ("0,408", "ec6-simplified@2019")])
def test_an_edition_that_is_not_named_is_the_one_the_figures_fit(figure, method):
    # Until 2015 min(0.85; 0.9 · 175/365) = 0.43; since 2019, 0.85 · 175/365 = 0.408.
    (position,) = audit(OUTER.replace("/NA:2012-01", "") + f"a = 17,5 cm\nΦ1,Kopf = {figure}").positions
    assert position.method == method
    assert any("not clearly named" in warning.en for warning in position.warnings)


def test_method_overrides_and_factors_are_matched_by_meaning():
    (position,) = audit(WALL + "Φ1,Kopf = 1,0", method="din1053-100").positions
    assert (position.method, "Phi_3.head" in position.claims) == ("din1053-100", True)
    with pytest.raises(lotrecht.InputError, match="no method"):
        audit(WALL, method="three-hinged")


def test_contents_other_members_and_loads_from_other_positions():
    contents = "Inhalt\nPos. D1 Decke ....... 2\nPos. W1 Innenwand ....... 3\nAußenwände d = 36,5 cm, h = 3,0 m\n"
    slab = "Pos. D1 Decke über der Innenwand\nh = 20 cm, l = 4,5 m\n"
    result = audit(contents + slab + WALL + "Pos. D1    31,2 kN/m\n")
    assert [position.id for position in result.positions] == ["W1"]
    assert [(one.id, one.foreign) for one in result.project.extraction.skipped] == [("D1", True)]
    # The load from D1 stands beside design forces that may or may not hold it.
    assert (result.positions[0].verdict, audit(contents + slab + WALL).clean) == ("incomplete", True)


def test_a_position_that_is_not_recognised_keeps_the_document_from_passing():
    result = audit(WALL + "Pos. X9 Sonderbauteil\nk = 3,0; u = 2,5 m")
    assert (result.positions[0].verdict, result.passed) == ("pass", False)


def test_nor_does_its_summary_pass():
    assert lotrecht.check(as_text(WALL), summary=True).passed
    result = lotrecht.check(as_text(WALL + "Pos. X9 Sonderbauteil\nk = 3,0; u = 2,5 m"), summary=True)
    assert (result.positions[0].verdict, result.passed) == ("pass", False)


def test_the_front_matter_gives_what_the_position_does_not():
    result = audit(
        "Gebäudehöhe 11 m, Wanddicke 30 cm\n" + WALL.replace("Gebäudehöhe 9 m, ", "").replace("t = 24 cm", "")
    )
    assert (values(result)["building_height"].text, values(result)["t"].text) == ("11 m", "30 cm")
    assert values(audit("Wanddicke 30 cm\n" + WALL))["t"].text == "24 cm"


def test_headings_that_name_members_start_positions():
    text = WALL.replace("Pos. W1", "# 3.1") + OUTER.replace("Pos. A1", "# 3.2")
    assert [position.id for position in audit(text).positions] == ["3.1", "3.2"]
