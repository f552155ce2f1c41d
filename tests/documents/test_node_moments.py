"""Calculations that work out their moments at the nodes of wall and slab."""

import pytest

import lotrecht
from support.documents import as_text
from support.layouts import inputs, table

PREFACE = """Vorbemerkungen

Genaueres Verfahren nach DIN EN 1996-1-1/NA:2019-12. Gebäudehöhe 9,40 m. {}
Decken: Stahlbeton, Ecm = 31000 N/mm², Dicke 20 cm.

Pos. 1 Decke über EG

C25/30, gk = 6,50 kN/m², qk = 2,70 kN/m²

Pos. 2 Innenwand EG

Zwischenauflager der Decke Pos. 1, l_f1 = 6,30 m, l_f2 = 4,20 m. KS P 20-2,0, DM
t = 24 cm, h = 2,65 m, l = 3,00 m, Wandgewicht 5,2 kN/m²
n_Gk = 200,0 kN/m, n_Qk = 60,0 kN/m
"""
FRAME = "Momente am Teilrahmen, mit η = 1 - km/4. Regelgeschoss. Die abliegenden Stabenden sind eingespannt."
MOMENTS = "m_Ed,o = 4,0 kNm/m, m_Ed,m = 1,0 kNm/m, m_Ed,u = -2,0 kNm/m\n"


def test_the_frame_is_read_from_the_remarks_and_the_slab():
    read = inputs(lotrecht.audit(as_text(PREFACE.format(FRAME))))
    expected = {"node_method": "frame", "moment_reduction": "eta", "g_slab.head": "6,50 kN/m²", "t_slab": "20 cm"}
    assert expected.items() <= read.items()


def test_a_reduction_that_does_not_go_with_given_moments_does_not_lose_the_position():
    result = lotrecht.audit(as_text(PREFACE.format("Abgemindert mit η = 1 - km/4.") + MOMENTS))
    assert inputs(result)["m_Ed.head"] == "4,0 kNm/m"


@pytest.mark.parametrize(
    ("further", "verdict"),
    [
        (table("Knoten|M Volleinsp. [kNm/m]|M Wand [kNm/m];;oben|26,54|6,82;;unten|-16,87|-4,33"), "pass"),
        ("Aus dem Vordach kommen 45,0 kNm/m hinzu.\n", "incomplete"),
        ("Kragarm Balkon: 45,0 kNm/m\n", "incomplete"),
        (table("Anbauteil|M Konsole [kNm/m];;Vordach|45,0;;Schild|3,0"), "incomplete"),
    ],
    ids=["steps of the frame", "sentence", "label", "table"],
)
def test_a_moment_beside_the_frame_withholds_the_pass(further, verdict):
    printed = "m_Ed,o = 5,21 kNm/m, m_Ed,m = 0,95 kNm/m, m_Ed,u = -5,21 kNm/m\n"
    assert lotrecht.audit(as_text(PREFACE.format(FRAME) + printed + further)).positions[0].verdict == verdict
