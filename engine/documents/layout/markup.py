"""Brings LaTeX, Markdown and typographic variants to one plain form: `n_Ed,Kopf = (1,4 · 2^2)/3 kN/m`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress

from ..mentions.tokens import UNIT
from ..opening.lines import Piece, Traced
from .choices import only_ticked

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_SIGNS = {
    **dict.fromkeys("−–‐‑‒", "-"),
    **dict.fromkeys("×⋅∙∗", "·"),
    **dict.fromkeys("\u00ad\u200b\u2060\u2061\u2062\ufe00", ""),
    **{"≦": "≤", "⩽": "≤", "≧": "≥", "⩾": "≥", "≅": "≈", "≃": "≈", "º": "°", "∘": "°", "⁄": "/", "∕": "/", "÷": "/"},
    **{"ɸ": "Φ", "│": "\t", "…": "...", "´": "'", "≔": "=", "≙": "="},
}
_COMMANDS = {
    **dict.fromkeys(("cdot", "times", "ast"), " · "),
    **dict.fromkeys(("quad", "qquad"), "\t"),
    **dict.fromkeys(("le", "leq", "leqslant"), "≤"),
    **dict.fromkeys(("ge", "geq", "geqslant"), "≥"),
    **dict.fromkeys(("to", "rightarrow", "Rightarrow", "implies"), "→"),
    **dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "displaystyle", "rm", "bf", "limits"), ""),
    **{"approx": "≈", "pm": "±", "circ": "°", "degree": "°", "div": "/", "sqrt": "√", "ell": "l", "sum": "Σ"},
    **{"%": "%", "_": "_", "{": "(", "}": ")", ",": " ", ";": " ", ":": " ", " ": " ", "!": "", "\\": "\t", "*": "·"},
    **dict.fromkeys("()[]", ""),
}
_WRAPPERS = r"text(?:rm|bf|it)?|math(?:rm|bf|it)|operatorname|underline|boxed|mbox|boldsymbol|si|unit|num"
_GROUP = re.compile(
    rf"\\[dt]?frac\s*\{{(?P<above>[^{{}}]*)\}}\s*\{{(?P<below>[^{{}}]*)\}}"
    rf"|(?P<opener>\\(?:{_WRAPPERS})\s*|[_^√]) ?\{{(?P<inner>[^{{}}]*)\}}"
)
_COMMAND = re.compile(rf"\\(?:begin|end)\{{\w+\*?\}}|\\(?![dt]?frac|(?:{_WRAPPERS})\s*\{{)([A-Za-z]+|.)")
_ODD_CHARACTER = re.compile(rf"[{_RAISED}]+|[₀-₉ₐ-ₜᵢ-ᵥ]+|[A-Za-z][\u0300-\u036f]|[^\t -~äöüÄÖÜß·°]")
_HTML_SCRIPT = re.compile(r"<(su[bp])>([^<]{0,40})</\1>")
_EMPHASIS = re.compile(r"(?<![\w)*])(\*\*?|__|`)(?=[^\s*])([^*`]{1,200}?)(?<=\S)\1(?![\w(*])")
_SIMPLE = re.compile(r"\s*(?:[\d.,]+|[^\W\d][\w,]*)\s*")
_BRACED_COMMA = re.compile(r"\{,\}")
_FRAMED = re.compile(r"(?P<rule>[I!:]|[*#=-]+)[ \t](?P<inner>.*\S.*)[ \t](?P=rule)")
_BLANK_CELLS = re.compile(r"\s*\t\s*")
_SPACED_LETTERS = re.compile(r"(?<!\S)[A-ZÄÖÜ](?: [A-Za-zÄÖÜäöüß]){4,}(?!\S)")
_AFTER_UNIT = re.compile(rf"([\[(](?:{UNIT})[\])]) (?=\S{{1,6}} [\[(])")
"""Between two headers that have run into each other."""
_AFTER_IN_UNIT = re.compile(rf"(?<![^\t])(\S{{1,6}} in (?:{UNIT})) (?=\S{{1,6}} in (?:{UNIT})(?:\t|$))")
_LAST_TWO = re.compile(r"^((?:(?!\d[.,]\d)[^=])*\w)[ \t]+(\d+[.,]\d+|[gG]_?k?) (\d+[.,]\d+|[qQpP]_?k?)$")
"""Two narrow columns after a label."""
_DECIMAL = r"\d+[.,]\d+"
_SECOND_IN_BRACKETS = re.compile(rf"(?<![\w.,·/+(-])(?<![·/+-] )({_DECIMAL})[ \t]\(({_DECIMAL})\)(?=[ \t]kN|\t|$)")
"""The permanent load, and the variable one after it."""
_LOAD_IN_BRACKETS = re.compile(rf"({_DECIMAL}) (kN(?:/m)?) \(({_DECIMAL} \2)\)")
_FIELD_NUMBER = re.compile(r"(?<![^\t])\d\d? (?=[^\W\d])")
"""A form may number its captions."""
_PAIR_IN_BRACKETS = re.compile(rf"\(({_DECIMAL})(?:;|\t) ?({_DECIMAL})\)(?= ?kN)")
_TWO_IN_CELL = re.compile(rf"(?<=\t)([1-9]\d*[.,]\d+) ({_DECIMAL})(?=\t|$)")
_SYMBOL = r"[^\W\d]\w{0,2}(?:_\w+)?"
_LIST_CELL = re.compile(
    rf"(?:(?<![^\t])|(?<=: ))(?:{_DECIMAL}(?:(?:;| →) {_DECIMAL})+(?=\t|$| (?:{UNIT})$)"
    rf"|{_SYMBOL}(?:(?:;| →) {_SYMBOL})+(?=\t|,| in ))"
)
_ABSOLUTE = re.compile(r"(?<![\w|])\|([^\W\d]_[\w,]+) ?\|(?![\w|])")
_BARRED_PAIR = re.compile(rf"(?<![^\t]){_DECIMAL} ?\| ?{_DECIMAL}(?![^\t ])")
_BAR = re.compile(r"(?<=\w) ?\| ?(?=\w)")
_SPACES = re.compile(" {2,}")
_SPLIT_SUBSCRIPT = re.compile(r"(_\{[^{}]*)\}_\{")
_AFTER_GROUPS = [
    (re.compile(old), new)
    for old, new in (
        (r"^ *P o s(?: ?\.)?(?= )", "Pos."),
        (r"\$ +\$", "\t"),
        (r"\$|&(?= ?=)", ""),
        (r"\^ ?°", "°"),
        (r"(?<=(?<![\w.,])[^\W\d])\.(?=[^\W\d]\w{0,3}(?:,\w+)? ?:?=)", "_"),
        (r"[Ø∅](?=_?[123mis]\b)", "Φ"),
        (r"(?:(?<=\b[Ss]igma)|(?<=\b[Pp]hi|\b[Rr]ho))\.(?=\w)", "_"),
        (r"(?:(?<=\b[Ss]igma)|(?<=\bPhi|\bRho)|(?<=\bBeta)|(?<=[σΦρβ])) (?=[\doR][ \t]*=)", "_"),
        (r"^[\s│]*[├└][─ ]*|(?<![^ \t])// ?", ""),
        (r"&nbsp;|(?<=\S)~(?=\S)", " "),
        (r"^ *(?:[-*+•▪◦] +(?=\D)|[•▪◦▌▐█▶►] *|>+ +(?=[A-ZÄÖÜ][A-Za-zäöü]{2}))", ""),
        (r"(?<=kN) (?:je|pro) (?:Quadratmeter|m\^?2|qm)\b", "/m^2"),
        (r"(?<=kN) (?:je|pro) (?:laufende[nm] |lfd\. ?)?(?:Meter|lfm|m)\b", "/m"),
        (r"(?<=\d)er(?= (?:\w*[wW]and|Mauerwerk)\b)", " cm dicke"),
        (r"(?<=N)/\(mm\^2\)", "/mm^2"),
        (r"(?<=N)/\(m\^2\)", "/m^2"),
        (r"(?<=N)/\(m\^3\)", "/m^3"),
        (r"(?<=\bin )v\. ?H\.|(?<=\d )v\. ?H\.", "%"),
        (r"<=|=<", "≤"),
        (r">>", ">"),
        (r"<<", "<"),
        (r">=", "≥"),
        (r"[-=]{1,2}>", "→"),
        (r": ?=", "="),
        (r"\*\*", "^"),
        (r"\*", "·"),
        (r" *(?:(?:\. ?){3,}|_{3,}|(?<!\S)\|(?!\S)|\t) *| {2,}", "\t"),
        (r"\t:[ \t]", ":\t"),
        (r"(?<=\d /)\t(?=\d)", " "),
        (rf"(?<=\d)\t; ?(?=(?:{UNIT})(?![\w/]))", " "),
        (r"(?<=\d / )-+(?= ?kN)", "0"),
        (rf"(?<=[m²³23-][\])]) (?=[\[(](?:{UNIT}|-)[\])])", "\t"),
        (r'(?<=\d) (?=["„“”〃]$)', "\t"),
    )
]


def plain(content: Traced) -> Traced:
    is_latex = "\\" in content.text or "$" in content.text
    content = _unframed(content).rewritten(_ODD_CHARACTER, _character)
    content = only_ticked(content)
    content = content.rewritten(_SPACED_LETTERS, lambda match: ((at, at + 1) for at in range(*match.span(), 2)))
    content = content.rewritten(_EMPHASIS, lambda match: (match.span(2),))
    content = content.rewritten(_HTML_SCRIPT, lambda m: ("_{" if m[1] == "sub" else "^{", m.span(2), "}"))
    content = content.rewritten(_BRACED_COMMA, ",").rewritten(_COMMAND, _command)
    for _ in range(12):
        before = content
        content = content.rewritten(_SPLIT_SUBSCRIPT, lambda match: (match.span(1),)).rewritten(_GROUP, _group)
        if content is before:
            break
    if is_latex:
        content = content.rewritten(_SPACES, " ")
    if "\t" in content.text and _BARRED_PAIR.search(content.text) and not content.text.lstrip().startswith("|"):
        content = content.rewritten(_BAR, " / ")
    content = content.rewritten(_ABSOLUTE, lambda match: (match.span(1),))
    for pattern, new in _AFTER_GROUPS:
        content = content.rewritten(pattern, new)
    if len(_AFTER_UNIT.findall(content.text)) > 1 and not re.search(r"=|\d[.,]\d", content.text):
        content = content.rewritten(_AFTER_UNIT, lambda match: (match.span(1), "\t"))
    content = content.rewritten(_AFTER_IN_UNIT, lambda match: (match.span(1), "\t"))
    content = content.rewritten(_SECOND_IN_BRACKETS, lambda match: (match.span(1), " / ", match.span(2)))
    if "=" not in content.text:
        content = content.rewritten(_LOAD_IN_BRACKETS, lambda match: (match.span(1), " / ", match.span(3)))
    numbers = [int(match[0]) for match in _FIELD_NUMBER.finditer(content.text)]
    if len(numbers) == content.text.count("\t") + 1 > 2 and numbers == list(range(numbers[0], numbers[-1] + 1)):
        content = content.rewritten(_FIELD_NUMBER, "")
    content = content.rewritten(_PAIR_IN_BRACKETS, lambda match: (match.span(1), " / ", match.span(2)))
    content = content.rewritten(_TWO_IN_CELL, lambda match: (match.span(1), "\t", match.span(2)))
    content = content.rewritten(_LIST_CELL, _with_slashes)
    return content.rewritten(_LAST_TWO, lambda m: (m.span(1), "\t", m.span(2), "\t", m.span(3))).stripped()


def _with_slashes(match: re.Match[str]) -> Iterator[Piece]:
    for at, member in enumerate(re.finditer(r"[^\s;→]+", match[0])):
        yield from (" / " * bool(at), (match.start() + member.start(), match.start() + member.end()))


def _unframed(content: Traced) -> Traced:
    """Old printouts rule their tables and boxes with letters and signs."""
    if frame := _FRAMED.fullmatch(content.text):
        inner = content.cut(*frame.span("inner"))
        content = inner.rewritten(re.compile(rf"(?<!\S){re.escape(frame['rule'][0])}(?!\S)"), "\t")
        return content.rewritten(_BLANK_CELLS, "\t").stripped(" \t")
    return content


def _character(match: re.Match[str]) -> tuple[str]:
    text = match[0]
    ordinary = "".join(_SIGNS.get(char, char) for char in unicodedata.normalize("NFKC", _SIGNS.get(text, text)))
    if text[0] in _RAISED:
        return ("^" + ordinary,)
    if text in "½¼¾⅓⅔":
        return (f"({ordinary})",)
    return (ordinary if ordinary.isprintable() or ordinary == "\t" else " ",)


def _command(match: re.Match[str]) -> tuple[str]:
    name = match[1] or "rm"
    if name in _COMMANDS:
        return (_COMMANDS[name],)
    letter = name.removeprefix("var")
    case = "CAPITAL" if letter[0].isupper() else "SMALL"
    with suppress(KeyError):
        return (unicodedata.lookup(f"GREEK {case} LETTER {letter.upper().replace('LAMBDA', 'LAMDA')}"),)
    return (f" {name}",)


def _group(match: re.Match[str]) -> Iterator[Piece]:
    if match["above"] is not None:
        enclosed = match.string[: match.start()].rstrip().endswith("/") or match.string.startswith("^", match.end())
        yield "(" * enclosed
        for part, after in (("above", "/"), ("below", ")" * enclosed)):
            yield from (match.span(part),) if _SIMPLE.fullmatch(match[part]) else ("(", match.span(part), ")")
            yield after
    elif match["opener"] == "_":
        start = match.start("inner")
        yield "_"
        yield from ((start + word.start(), start + word.end()) for word in re.finditer(r"[^\s.]+", match["inner"]))
        yield " " * match.string[match.end() : match.end() + 1].isalnum()
    elif match["opener"] in "^√":
        bare = match["opener"] == "^" and re.fullmatch(r"-?\d+|°", match["inner"].strip())
        yield from (match["opener"], match.span("inner")) if bare else (match["opener"] + "(", match.span("inner"), ")")
    else:
        yield match.span("inner")
