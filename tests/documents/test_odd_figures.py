"""Figures that are zero, missing, or equal to another by chance."""

import pytest

import lotrecht
from support.documents import as_text
from support.layouts import LOADS, PREFACE, WALL, WEIGHT, audit, head_loads, inputs, table

HEADER = "Last|g [kN/m]|q [kN/m];;"


@pytest.mark.parametrize("imposed", ["5,0", "2 · 2,5 = 5,0"])
def test_a_load_above_a_reaction_of_zero_is_left_as_it_is(imposed):
    slab = table("Auflager|g [kN/m]|q [kN/m];;A|14,8|0,0;;B|40,0|0,0")
    result = audit(f"{WALL}{WEIGHT}\n{table(f'{HEADER}aus Pos. 1, Auflager B|40,0|{imposed}')}", slab)
    assert (head_loads(result), result.remarks) == ([40, 5], ())


def test_a_slab_that_is_taken_no_times_is_no_measure_for_the_others():
    slab = table("Auflager|g [kN/m]|q [kN/m];;A|14,8|5,0;;B|40,0|15,0")
    loads = table(HEADER + "aus Pos. 1, Auflager B|2 · 40,0 = 80,0|0 · 15,0 = 0,0")
    result = audit(f"{WALL}{WEIGHT}Die Wand trägt zwei Decken.\n\n{loads}", slab)
    assert head_loads(result)[0] == 80


def test_two_lengths_that_are_only_said_to_be_equal_are_both_missing():
    wall = "KS 12-1,8, MG IIa\nt = 36,5 cm, h = 2,30 m, Anschütthöhe 2,00 m\nWandlänge = Querwandabstand\n"
    result = lotrecht.audit(as_text(f"{PREFACE}Pos. 1 Kelleraußenwand\n\n{wall}{WEIGHT}{LOADS}"))
    assert not {"l", "b_c"} & inputs(result).keys()
    assert result.positions[0].verdict == "incomplete"


# The wall is 3 m long and carries 100 and 30 kN/m.
@pytest.mark.parametrize("load", ["300 kN", "90 kN", "30,0 kN/m"])
def test_a_further_load_is_no_repeat_of_an_equal_one(load):
    result = audit(f"{WALL}{WEIGHT}{LOADS}Zusätzlich wirken {load} aus dem Kran.\n")
    assert result.positions[0].verdict == "incomplete"


def test_a_position_that_is_like_another_needs_one_figure_only():
    result = audit(f"{WALL}{WEIGHT}{LOADS}\nPos. 3 Innenwand\n\nwie Pos. 2, jedoch h = 2,40 m\n")
    assert [result.positions[1].values[name].outcome for name in ("h", "t")] == pytest.approx([2.4, 0.24])
