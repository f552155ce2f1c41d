"""The sum of the loads of one action, and what is found wrong with it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ...model.text import Text
from ...quantities.printing import format_number, with_unit
from ..mentions.mention import Mention
from .load import PERMANENT, VARIABLE, Load

ACTIONS = {PERMANENT: Text("ständige Last", "permanent load"), VARIABLE: Text("veränderliche Last", "variable load")}


class LoadFinding(NamedTuple):
    kind: Literal["arithmetic", "load_path"]
    text: Text
    mention: Mention
    right: Text
    action: str
    too_low: bool
    at_foot: bool = False


@dataclass(slots=True)
class Sum:
    """Of one action. All amounts are in the unit of the first load."""

    shown: Load
    """Its printed sum, or else its last part."""
    parts: list[Load] = field(default_factory=list)
    true: float = 0.0
    believed: float = 0.0
    with_own_weight: list[Load] = field(default_factory=list)
    """Printed sums that hold further down."""
    rivals: list[Load] = field(default_factory=list)
    perhaps_own: float = 0.0
    """A part that may be the member's own weight."""
    excess: float = 0.0
    """By how much it holds more than its sources hand down."""
    variable_share: float = 0.0
    """Of loads that the document does not split, as far as their sources tell."""


def amount_text(amount: float, load: Load) -> Text:
    return with_unit(format_number(amount), "kN" if load.is_total else "kN/m")


def misplaced(text: Text, load: Load, right: float, printed: float, action: str = "") -> LoadFinding:
    """A load that is not carried as it should be."""
    return LoadFinding(
        "load_path", text, load.mention, amount_text(right, load), action or load.action, printed < right
    )
