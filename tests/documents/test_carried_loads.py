"""Loads that a document carries from one position to the next."""

import pytest

from support.layouts import WALL, WEIGHT, audit, head_loads, inputs, table

SLAB = table("Auflager|g [kN/m]|q [kN/m];;A|14,8|5,0;;B|40,0|15,0;;C|10,0|4,0")
HEADER = "Last|g [kN/m]|q [kN/m];;"


def load_remarks(result):
    return {(one.position, one.kind, one.name) for one in result.remarks if one.kind in ("load_path", "arithmetic")}


def test_the_weight_of_the_wall_above_is_not_all_that_it_hands_down():
    upper = table(HEADER + "aus Pos. 1, Auflager B|40,0|15,0")
    # Position 2 weighs 4.7 · 2.6 = 12.22 kN/m, and carries a slab as position 3 does.
    lower = table(HEADER + "Wand Pos. 2|12,22|0,0;;aus Pos. 1, Auflager B|40,0|15,0;;Summe|52,22|15,0")
    result = audit(f"{WALL}{WEIGHT}\n{upper}\nPos. 3 Innenwand KG\n\n{WALL}{WEIGHT}\n{lower}", SLAB)
    assert load_remarks(result) == {("3", "load_path", "n_Gk"), ("3", "load_path", "n_Qk")}
    assert [result.positions[1].values[name].outcome for name in ("n_Gk", "n_Qk")] == pytest.approx([92.22, 30])


@pytest.mark.parametrize(("words", "loads"), [("liegt der Unterzug", [20, 10]), ("liegen beide Unterzüge", [40, 20])])
def test_two_beams_hand_down_two_reactions(words, loads):
    beam = "\nPos. 5 Unterzug\n\nC25/30\nAuflagerkraft: A_g = 60,0 kN, A_q = 30,0 kN\n"
    listed = table("Last|G [kN]|Q [kN];;aus Pos. 5|60,0|30,0")
    result = audit(f"{WALL}{WEIGHT}Hier {words} Pos. 5 auf.\n\n{listed}", beam)
    assert (head_loads(result), bool(load_remarks(result))) == (loads, "beide" in words)


@pytest.mark.parametrize(("row", "loads"), [("Decke|40,0|15,0", [47.5, 19]), ("Decke und Treppe|40,0|15,0", [40, 15])])
def test_a_load_that_its_source_puts_on_the_wall_is_due(row, loads):
    stair = "\nPos. 5 Treppe\n\nC25/30. Der Lauf liegt auf Pos. 2 auf.\nAuflagerkraft: g = 7,5 kN/m, q = 4,0 kN/m\n"
    result = audit(f"{WALL}{WEIGHT}\n{table(HEADER + row)}", stair)
    assert (head_loads(result), bool(load_remarks(result))) == (loads, "Treppe" not in row)


def test_the_reaction_of_another_support_does_not_count_as_a_least_load():
    wall = WALL.replace("Innenwand, Zwischenauflager", "Außenwand, Endauflager")
    result = audit(f"{wall}{WEIGHT}\n{table(HEADER + 'aus Pos. 1, Auflager C|40,0|15,0')}", SLAB)
    assert head_loads(result) == [10, 4]


@pytest.mark.parametrize(
    ("rows", "loads"),
    [
        # 29.6 is twice the reaction at A only by chance.
        ("Deckenstreifen Pos. 1|29,6|3,0;;Dach|10,0|2,0;;Summe|39,6|5,0", [39.6, 5]),
        ("Dach|20,0|3,0;;Pos. 1, Auflager B|40,0|15,0;;Summe|60,0|18,0;;auf die Wand · 1,50|90,0|27,0", [90, 27]),
    ],
    ids=["strip", "scaled sum"],
)
def test_a_sound_list_gets_no_remark(rows, loads):
    result = audit(f"{WALL}{WEIGHT}\n{table(HEADER + rows)}", SLAB)
    assert (head_loads(result), load_remarks(result)) == (loads, set())


def test_the_printed_force_tells_the_wall_above_from_the_own_weight():
    # n_Ed = 1.35 · (40 + 12.2) + 1.5 · 15 at the head, and 1.35 · 12.2 more at the foot.
    loads = table(HEADER + "Decke|40,0|15,0;;Mauerwerk|12,2|0,0")
    result = audit(f"{WALL}{WEIGHT}\n{loads}\nn_Ed,o = 93,0 kN/m\nn_Ed,u = 109,5 kN/m\n")
    assert head_loads(result) == [52.2, 15]


def test_a_sum_below_its_only_part_is_wrong():
    result = audit(f"{WALL}{WEIGHT}\n{table(HEADER + 'Wände OG|20,0|-;;Decken|80,0|30,0;;Summe|100,0|10,0')}")
    assert (inputs(result)["n_Qk"], load_remarks(result)) == ("30,0 kN/m", {("2", "arithmetic", "n_Qk")})
