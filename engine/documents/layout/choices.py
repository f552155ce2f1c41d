"""Keeps, of the options that a form prints, only those that are ticked."""

from __future__ import annotations

import re

from ..opening.lines import Traced

_BOX = r"[☐□❑○]|\[ ?\]|\( \)"
_TICK = r"[☒☑■●⊠]|\[[xX]\]|\([xX]\)"
_TICKED = re.compile(rf"\s*(?:{_BOX}|{_TICK}) ?")
_UNTICKED = re.compile(rf"(?:{_BOX})[ \t]*[^\t]*?(?={_BOX}|{_TICK}|\t|$)")
_CROSS = re.compile(r"(?<![^\t])X(?=[\t ][^\W\d]{4}|$)")
_OPTION = re.compile(r"(?:(?<![^\t])(?!X\b)|(?<=^X )|(?<=\tX ))[^\W\d][^\t]{3,}")


def only_ticked(content: Traced) -> Traced:
    text = content.text
    if (
        (re.search(_BOX, text) and re.search(_TICK, text))
        or _TICKED.match(text)
        or _TICKED.match(text.partition(":")[2])
    ):
        return content.rewritten(_UNTICKED, "").rewritten(_TICKED, "\t").stripped(" \t")
    return content if re.search(r"\d[.,]\d|=", text) else _only_crossed(content)


def _only_crossed(content: Traced) -> Traced:
    """Where the boxes are drawn, the text holds only the crosses. Each belongs to the nearer option."""
    options, origins = list(_OPTION.finditer(content.text)), content.origins
    crosses = [origins[cross.start()] for cross in _CROSS.finditer(content.text)]
    if not 0 < len(crosses) < len(options):
        return content
    chosen = [
        min(
            options,
            key=lambda one: max(origins[one.start()].left - cross.right, cross.left - origins[one.end() - 1].right),
        )
        for cross in crosses
    ]
    kept = content.cut(*chosen[0].span())
    for option in chosen[1:]:
        kept += Traced("\t", kept.origins[-1:]) + content.cut(*option.span())
    return kept
