"""Recognises the text of a picture, offline, and hands it on as the characters of a page. Needs the extra `ocr`."""

from __future__ import annotations

import math
import statistics
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from itertools import pairwise
from typing import Any

import numpy as np

from .confusions import mended
from .glyphs import Glyph
from .pdf_page import UNKNOWN

DOTS_PER_INCH = 200
_LEGIBLE = 0.75
"""The recogniser's own confidence, below which a piece of text with digits counts as not read."""
_STEEPEST = 0.05
_BOLD = 1.25
_ENGINE = threading.Lock()


@dataclass(frozen=True, slots=True)
class Recognised:
    """Measured in pixels, after `turns` quarter turns clockwise have set the text upright."""

    glyphs: list[Glyph]
    turns: int
    illegible: bool


def is_installed() -> bool:
    return find_spec("rapidocr") is not None and find_spec("onnxruntime") is not None


@cache
def _engine() -> Any:
    from rapidocr import RapidOCR

    settings = {"log_level": "critical", "use_cls": False, "max_side_len": 2600, "text_score": 0.0}
    return RapidOCR(params={f"Global.{name}": value for name, value in settings.items()})


def recognise(picture: Any) -> Recognised:
    pieces, turns = _pieces(picture), 0
    tall = sum(_height(corners) > 1.5 * _width(corners) for corners, *_ in pieces)
    if tall > len(pieces) / 2 or (len(pieces) > 5 and _confidence(pieces) < _LEGIBLE):
        tried = {turns: _pieces(picture.rotate(-90 * turns, expand=True)) for turns in ((1, 3) if tall else (2,))}
        if not tall:
            tried[0] = pieces
        turns = max(tried, key=lambda turns: _confidence(tried[turns]))
        pieces = tried[turns]
    if not pieces:
        return Recognised([], turns, False)
    size = 0.78 * statistics.median(_height(corners) for corners, *_ in pieces)
    bold = _bold(picture.rotate(-90 * turns, expand=True), pieces)
    glyphs = []
    for baseline, members in _lines(pieces, size):
        words = [glyph._replace(bold=bold[at]) for at in members for glyph in _glyphs(pieces[at], baseline, size)]
        words.sort(key=lambda glyph: glyph.left)
        # The boxes of two pieces may overlap, though a space parts them.
        limits = [*(after.left - 0.2 * size for after in words[1:]), math.inf]
        words = [
            one._replace(right=max(min(one.right, limit), one.left)) for one, limit in zip(words, limits, strict=True)
        ]
        gaps = [False, *(after.left - before.right > size for before, after in pairwise(words))]
        texts = mended([glyph.text for glyph in words], gaps)
        glyphs += [glyph._replace(text=text) for glyph, text in zip(words, texts, strict=True) if text]
    return Recognised(glyphs, turns, any(glyph.text == UNKNOWN for glyph in glyphs))


Piece = tuple[Any, str, float, list[tuple[float, float]]]
"""Corners, text, confidence, and the left and right edge of each character that is not a space."""


def _pieces(picture: Any) -> list[Piece]:
    with _ENGINE:
        result = _engine()(np.asarray(picture.convert("RGB")), return_word_box=True, return_single_char_box=True)
    if not getattr(result, "txts", None):
        return []
    return [
        (corners.tolist(), text, score, [(box[0][0], box[1][0]) for _, _, box in characters if box])
        for corners, text, score, characters in zip(
            result.boxes, result.txts, result.scores, result.word_results, strict=False
        )
        if text.strip()
    ]


def _width(corners: Any) -> float:
    return math.dist(corners[0], corners[1])


def _height(corners: Any) -> float:
    return math.dist(corners[0], corners[3])


def _confidence(pieces: list[Piece]) -> float:
    return sum(score * len(text) for _, text, score, _ in pieces) / (sum(len(piece[1]) for piece in pieces) or 1)


def _lines(pieces: list[Piece], size: float) -> Iterator[tuple[float, list[int]]]:
    """Each baseline with its pieces. The page's slant is that at which most pieces stand level with others."""
    x, y = np.array([np.mean(corners, axis=0) for corners, *_ in pieces]).T
    apart, higher = x[:, None] - x, y[:, None] - y
    slopes = sorted(np.linspace(-_STEEPEST, _STEEPEST, 81), key=abs)
    slope = max(slopes, key=lambda slope: np.exp(-(((higher - slope * apart) / (0.25 * size)) ** 2)).sum())
    levels = y - slope * x
    line: list[int] = []
    for at in (*np.argsort(levels).tolist(), None):
        if line and (at is None or levels[at] - np.median(levels[line]) > 0.5 * size):
            yield float(np.median(levels[line])) + 0.3 * size, line
            line = []
        line += [] if at is None else [at]


def _bold(picture: Any, pieces: list[Piece]) -> list[bool]:
    """By the width of the strokes, which is their ink over half their outline."""
    ink = 1 - np.asarray(picture.convert("L"), dtype=np.float32) / 255
    widths = []
    for corners, *_ in pieces:
        (left, top), (right, bottom) = np.min(corners, axis=0).astype(int), np.max(corners, axis=0).astype(int)
        crop = ink[max(top, 0) : bottom + 1, max(left, 0) : right + 1]
        # Shading and the rules of a table are no strokes.
        crop = np.clip(crop - np.median(crop), 0, 1) / max(1 - float(np.median(crop)), 0.1)
        crop = crop[crop.mean(axis=1) < 0.75]
        widths.append(2 * crop.sum() / max(np.abs(np.diff(crop, axis=1)).sum(), 1.0))
    usual = statistics.median(width for width, piece in zip(widths, pieces, strict=True) for _ in piece[1])
    return [bool(width > _BOLD * usual) for width in widths]


def _glyphs(piece: Piece, baseline: float, size: float) -> Iterator[Glyph]:
    """One for each word. A wide gap inside a piece parts two cells; the recogniser may not have put a space there."""
    corners, text, score, edges = piece
    left, right = corners[0][0] + 0.2 * size, corners[1][0] - 0.2 * size
    if score < _LEGIBLE and any(character.isdigit() for character in text):
        yield Glyph(UNKNOWN, left, right, baseline, size)
        return
    printed = [(at, character) for at, character in enumerate(text) if not character.isspace()]
    if len(edges) != len(printed):
        step = (right - left) / len(text)
        edges = [(left + at * step, left + (at + 1) * step) for at, _ in printed]
    middles = [(start + end) / 2 for start, end in edges]
    word, start = "", left
    for index, (at, character) in enumerate(printed):
        word += character
        if index + 1 == len(printed):
            yield Glyph(word, start, max(right, start), baseline, size)
        elif (wide := middles[index + 1] - middles[index] > 1.7 * size) or text[at + 1].isspace():
            between = (middles[index] + middles[index + 1]) / 2
            half = middles[index + 1] - between - 0.25 * size if wide else 0.15 * size
            yield Glyph(word, start, max(between - half, start), baseline, size)
            word, start = "", between + half
