"""What PDFium finds on one page: characters, rules, pictures and comments, turned so that the text is upright."""

from __future__ import annotations

import ctypes
import math
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from ...model.documents import Box
from .glyphs import Bar, Glyph, Upright
from .lines import Page
from .symbol_font import PRIVATE_USE

UNKNOWN = "\ufffd"
_CHARACTERS = {**PRIVATE_USE, 0xAD: "-", 0x02: "-", 0xFFFE: "-"}
"""PDFium reports a hyphen at the end of a line as a control character."""
_LEVEL = 6
"""Degrees by which text may slant and still be part of the flow."""
_STAMP_SIZE = 3.0
"""Times the size of the body text."""
_THIN = 1.6
_MOST_SEGMENTS = 4000
_DEEPEST_FORM = 8

Matrix = tuple[float, float, float, float, float, float]


class _Font(NamedTuple):
    angle: int
    size: float
    bold: bool


class _Character(NamedTuple):
    text: str
    x: float
    y: float
    box: tuple[float, float, float, float]
    font: _Font


@dataclass(slots=True)
class PageContent:
    page: Page
    glyphs: list[Glyph] = field(default_factory=list)
    bars: list[Bar] = field(default_factory=list)
    uprights: list[Upright] = field(default_factory=list)
    pictures: list[Box] = field(default_factory=list)
    curves: list[Box] = field(default_factory=list)
    """Small filled outlines, which may be letters that were turned into drawings."""
    asides: list[tuple[str, Box]] = field(default_factory=list)
    """Stamps, comments and text in other directions."""

    @property
    def size(self) -> tuple[float, float]:
        return (self.page.height, self.page.width) if self.page.turns % 2 else (self.page.width, self.page.height)


def content_of(page: Any) -> PageContent:
    characters = list(_characters(page))
    directions = Counter(round(character.font.angle / 90) % 4 for character in characters)
    rotation = page.get_rotation() // 90
    direction = directions.most_common(1)[0][0] if directions else rotation
    width, height = page.get_size()
    content = PageContent(Page(round(width, 1), round(height, 1), (direction - rotation) % 4))
    upright = _upright(page.get_bbox(), direction)
    _add_text(content, characters, upright, direction)
    for index in range(pdfium.FPDFPage_CountObjects(page)):
        _add_object(content, pdfium.FPDFPage_GetObject(page, index), upright, 0)
    content.asides += _comments(page, upright)
    return content


def _upright(frame: tuple[float, float, float, float], direction: int) -> Matrix:
    """From the PDF's coordinates to points from the top left corner, with text of that direction level."""
    left, bottom, right, top = frame
    return (
        (1, 0, 0, -1, -left, top),
        (0, 1, 1, 0, -bottom, -left),
        (-1, 0, 0, 1, right, -bottom),
        (0, -1, -1, 0, top, right),
    )[direction]


def _point(matrix: Matrix, x: float, y: float) -> tuple[float, float]:
    return matrix[0] * x + matrix[2] * y + matrix[4], matrix[1] * x + matrix[3] * y + matrix[5]


def _box(matrix: Matrix, left: float, bottom: float, right: float, top: float) -> Box:
    (x0, y0), (x1, y1) = _point(matrix, left, bottom), _point(matrix, right, top)
    return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


def _characters(page: Any) -> Iterator[_Character]:
    textpage = page.get_textpage()
    handle, x, y, box = textpage.raw, ctypes.c_double(), ctypes.c_double(), pdfium.FS_RECTF()
    fonts: dict[bytes, _Font] = {}
    pending = 0
    for index in range(textpage.count_chars()):
        code = pdfium.FPDFText_GetUnicode(handle, index)
        if code in (32, 10, 13, 9, 0xA0):
            continue
        if 0xD800 <= code < 0xDC00:
            pending = code
            continue
        if 0xDC00 <= code < 0xE000:
            code = 0x10000 + ((pending & 0x3FF) << 10) + (code & 0x3FF)
        text = chr(code).translate(_CHARACTERS) if code < 0x110000 else UNKNOWN
        if text < " " or pdfium.FPDFText_HasUnicodeMapError(handle, index) == 1:
            text = UNKNOWN
        if text.isspace():
            continue
        owner = bytes(pdfium.FPDFText_GetTextObject(handle, index))
        font = fonts.get(owner) or fonts.setdefault(owner, _font(handle, index))
        pdfium.FPDFText_GetCharOrigin(handle, index, x, y)
        pdfium.FPDFText_GetLooseCharBox(handle, index, box)
        if font.size > 0:
            yield _Character(text, x.value, y.value, (box.left, box.bottom, box.right, box.top), font)
    textpage.close()


def _font(handle: Any, index: int) -> _Font:
    matrix, name = pdfium.FS_MATRIX(), ctypes.create_string_buffer(128)
    pdfium.FPDFText_GetMatrix(handle, index, matrix)
    pdfium.FPDFText_GetFontInfo(handle, index, name, len(name), None)
    size, across = pdfium.FPDFText_GetFontSize(handle, index), math.hypot(matrix.a, matrix.b)
    # The height across the baseline, which neither slanted nor narrowed type changes.
    height = abs(matrix.a * matrix.d - matrix.b * matrix.c) / across if across else 0.0
    angle = math.degrees(math.atan2(matrix.b, matrix.a)) + (180 if size < 0 else 0)
    return _Font(round(angle) % 360, abs(size) * height, b"bold" in name.value.lower())


def _add_text(content: PageContent, characters: list[_Character], upright: Matrix, direction: int) -> None:
    width, height = content.size
    sizes = sorted(character.font.size for character in characters)
    largest = _STAMP_SIZE * sizes[len(sizes) // 2] if sizes else 0.0
    turned: defaultdict[int, list[_Character]] = defaultdict(list)
    seen: defaultdict[tuple[str, int], list[int]] = defaultdict(list)
    glyphs = content.glyphs
    for character in characters:
        font = character.font
        left, baseline = _point(upright, character.x, character.y)
        if not (-1 < left < width + 1 and -1 < baseline < height + font.size):
            continue
        if _LEVEL < (font.angle - 90 * direction) % 360 < 360 - _LEVEL or font.size > largest:
            turned[font.angle].append(character)
            continue
        x0, y0, x1, y1 = character.box
        right = max(upright[0] * x0 + upright[2] * y0, upright[0] * x1 + upright[2] * y1) + upright[4]
        glyph = Glyph(character.text, left, max(right, left), baseline, font.size, font.bold)
        if (
            glyphs
            and (glyphs[-1].left, glyphs[-1].baseline) == (glyph.left, glyph.baseline)
            and (glyphs[-1].text + glyph.text) in ("ff", "fi", "fl", "ffi", "ffl")
        ):
            glyphs[-1] = glyph._replace(text=glyphs[-1].text + glyph.text)
        elif glyphs and glyphs[-1].text == "¨":
            # TeX prints an umlaut as two characters.
            glyphs[-1] = glyph._replace(text=unicodedata.normalize("NFC", glyph.text + "\u0308"))
        elif (twin := _twin(glyph, glyphs, seen)) is not None:
            glyphs[twin] = glyphs[twin]._replace(bold=True)
        else:
            seen[glyph.text, int(left // 4)].append(len(glyphs))
            glyphs.append(glyph)
    for angle, run in turned.items():
        content.asides += _runs(run, angle, upright)


def _twin(glyph: Glyph, glyphs: list[Glyph], seen: dict[tuple[str, int], list[int]]) -> int | None:
    """Some programs make bold type by printing twice, slightly shifted."""
    reach = min(0.12 * glyph.size, max(0.45 * (glyph.right - glyph.left), 0.05))
    for slot in {int((glyph.left - reach) // 4), int((glyph.left + reach) // 4)}:
        for index in seen.get((glyph.text, slot), ()):
            other = glyphs[index]
            if abs(other.baseline - glyph.baseline) < 0.12 * glyph.size and abs(other.left - glyph.left) < reach:
                return index
    return None


def _runs(characters: list[_Character], angle: int, upright: Matrix) -> Iterator[tuple[str, Box]]:
    """Each stretch of text in one direction, in the order of printing."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    runs = [(characters[0].text, [characters[0]])]
    for before, after in pairwise(characters):
        dx, dy, size = after.x - before.x, after.y - before.y, before.font.size
        along, across = dx * cos + dy * sin, dy * cos - dx * sin
        if abs(across) > 0.6 * size or not -0.2 * size < along < 2 * size:
            runs.append((after.text, [after]))
            continue
        left, bottom, right, top = before.box
        advance = (right - left) * abs(cos) + (top - bottom) * abs(sin) if angle % 90 == 0 else 0.8 * size
        runs[-1] = (runs[-1][0] + " " * (along > advance + 0.14 * size) + after.text, [*runs[-1][1], after])
    for text, run in runs:
        lefts, bottoms, rights, tops = zip(*(character.box for character in run), strict=True)
        yield text, _box(upright, min(lefts), min(bottoms), max(rights), max(tops))


def _add_object(content: PageContent, item: Any, outer: Matrix, depth: int) -> None:
    kind = pdfium.FPDFPageObj_GetType(item)
    if kind == pdfium.FPDF_PAGEOBJ_TEXT:
        return
    edges = [ctypes.c_float() for _ in range(4)]
    pdfium.FPDFPageObj_GetBounds(item, *edges)
    box = _box(outer, *(edge.value for edge in edges))
    own = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, own)
    linear = (*outer[:4], 0.0, 0.0)
    matrix = (*_point(linear, own.a, own.b), *_point(linear, own.c, own.d), *_point(outer, own.e, own.f))
    if kind == pdfium.FPDF_PAGEOBJ_IMAGE:
        content.pictures.append(box)
    elif kind == pdfium.FPDF_PAGEOBJ_PATH:
        _add_path(content, item, matrix, box)
    elif kind == pdfium.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
        for index in range(pdfium.FPDFFormObj_CountObjects(item)):
            _add_object(content, pdfium.FPDFFormObj_GetObject(item, index), matrix, depth + 1)


def _add_path(content: PageContent, path: Any, matrix: Matrix, box: Box) -> None:
    fill, stroke, x, y = ctypes.c_int(), ctypes.c_int(), ctypes.c_float(), ctypes.c_float()
    pdfium.FPDFPath_GetDrawMode(path, fill, stroke)
    outlines: list[list[tuple[float, float]]] = []
    curved = 0
    for index in range(min(pdfium.FPDFPath_CountSegments(path), _MOST_SEGMENTS)):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        kind = pdfium.FPDFPathSegment_GetType(segment)
        curved += kind == pdfium.FPDF_SEGMENT_BEZIERTO
        if kind == pdfium.FPDF_SEGMENT_MOVETO or not outlines:
            outlines.append([])
        outlines[-1].append(_point(matrix, x.value, y.value))
    if curved > 12 and fill.value and box.bottom - box.top < 20:
        content.curves += [box] * len(outlines)
    for outline in outlines if not curved else ():
        xs, ys = zip(*outline, strict=True)
        for (x0, y0), (x1, y1) in pairwise(outline) if stroke.value else [((min(xs), min(ys)), (max(xs), max(ys)))]:
            if abs(y1 - y0) < _THIN and abs(x1 - x0) > 2:
                content.bars.append(Bar(min(x0, x1), max(x0, x1), (y0 + y1) / 2))
            elif abs(x1 - x0) < _THIN and abs(y1 - y0) > 2:
                content.uprights.append(Upright((x0 + x1) / 2, min(y0, y1), max(y0, y1)))


def _comments(page: Any, upright: Matrix) -> Iterator[tuple[str, Box]]:
    """Those that are printed on the page, and the entries of form fields."""
    for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
        annotation, rectangle = pdfium.FPDFPage_GetAnnot(page, index), pdfium.FS_RECTF()
        kind = pdfium.FPDFAnnot_GetSubtype(annotation)
        if kind in (pdfium.FPDF_ANNOT_FREETEXT, pdfium.FPDF_ANNOT_STAMP, pdfium.FPDF_ANNOT_WIDGET):
            key = b"V" if kind == pdfium.FPDF_ANNOT_WIDGET else b"Contents"
            length = pdfium.FPDFAnnot_GetStringValue(annotation, key, None, 0)
            buffer = (ctypes.c_ushort * (length // 2 + 1))()
            pdfium.FPDFAnnot_GetStringValue(annotation, key, buffer, length)
            pdfium.FPDFAnnot_GetRect(annotation, rectangle)
            if text := " ".join(bytes(buffer).decode("utf-16-le", "replace").rstrip("\0").split()):
                yield text, _box(upright, rectangle.left, rectangle.bottom, rectangle.right, rectangle.top)
        pdfium.FPDFPage_CloseAnnot(annotation)


def picture_of(page: Any, content: PageContent, box: Box, dots_per_inch: int) -> Any:
    """A part of the page as a Pillow image, turned like the text."""
    width, height = content.size
    crop = (max(box.left, 0), max(height - box.bottom, 0), max(width - box.right, 0), max(box.top, 0))
    bitmap = page.render(dots_per_inch / 72, rotation=90 * content.page.turns, crop=crop)
    return bitmap.to_pil().convert("RGB")
