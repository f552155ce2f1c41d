"""What one position can learn from the rest of its document."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Protocol

from ..layout.passage import Passage
from ..mentions.mention import Mention
from ..mentions.outline import Segment
from ..mentions.references import References
from ..mentions.statements import Statements
from ..mentions.tokens import Token
from .candidates import Candidate
from .lexicon import Lexicon
from .load_path import Source
from .load_symbols import Defined
from .preliminaries import Preliminaries


class Surroundings(Protocol):
    mark: str
    """The decimal mark."""
    statements: Mapping[Passage, Statements]
    references: References
    corrected: Mapping[Token, float]
    """The right values of results that their own arithmetic contradicts, in their printed units."""
    general_text: str
    whole_text: str
    storeys: Sequence[str]
    """All that the document names, from the bottom up."""
    slabs: Sequence[Segment]
    foreign: set[Segment]
    of_other_members: Sequence[Mention]

    def preliminaries(self, lexicon: Lexicon) -> Preliminaries: ...

    def segment(self, id: str) -> Segment | None: ...

    def before(self, segment: Segment) -> Segment | None: ...

    def has_figures_elsewhere(self, segment: Segment) -> bool:
        """A table that belongs to no position has a row for it."""

    def said_of(self, id: str) -> Sequence[str]:
        """The sentences on a position in the remarks and in other members, which then name those members too."""

    def source(self, id: str) -> Source | None: ...

    def reactions_before(self, segment: Segment) -> Defined: ...

    def inputs_elsewhere(self, segment: Segment) -> Sequence[Candidate]:
        """Those of the same member under the standards before this one."""
