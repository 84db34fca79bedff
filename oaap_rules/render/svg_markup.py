"""SVG elements, the palette, and text that fits its room and stays text."""

from __future__ import annotations

import re
from html import escape
from unicodedata import east_asian_width

from oaap_rules.wording.printable import printable

WIDTH = 760
LEFT = 24
RIGHT = WIDTH - LEFT

PAPER = "#ffffff"
RULE = "#d0d7de"
INK = "#1f2328"
MUTED = "#57606a"
SIDES = {"requested": "#7b3fb3", "offered": "#0b5cad", "forbidden": "#b3261e", "waived": "#57606a"}
INKS = {"bad": "#b3261e", "doubt": "#855c00", "good": "#17692f"}
TINTS = {"bad": "#fde4e1", "doubt": "#fbf0cd", "good": "#dcf3e1", "requested": "#f0e8f9"}

SANS = "Helvetica, Arial, sans-serif"
MONO = "Menlo, Consolas, DejaVu Sans Mono, monospace"
"""For whatever users wrote, since its width can be told without the font."""

_CELL = 0.61
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


def element(name: str, content: str = "", /, **attributes: str | float) -> str:
    """An element around markup. ``stroke_width`` is written ``stroke-width``, and ``class_`` is ``class``."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"' for key, value in attributes.items()
    )
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def group(kind: str, children: list[str]) -> str:
    return element("g", "\n".join(["", *children, ""]), class_=kind)


def escaped(words: str) -> str:
    """The words as the content of an element."""
    return escape(_visible(words), quote=False)


def text(x: float, y: float, words: str, fill: str = INK, **attributes: str | float) -> str:
    return element("text", escaped(words), x=x, y=y, fill=fill, **attributes)


def line(x1: float, y1: float, x2: float, y2: float, stroke: str, **attributes: str | float) -> str:
    return element("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=stroke, **attributes)


def mono(x: float, y: float, words: str, fill: str = INK, **attributes: str | float) -> str:
    return text(x, y, words, fill, font_family=MONO, font_size=12, **attributes)


def measure(words: str, size: float = 12) -> float:
    """The width of the words in ``MONO``."""
    return sum(2 if east_asian_width(one) in "WF" else 1 for one in _visible(words)) * _CELL * size


def shorten(words: str, room: float, size: float = 12, *, tail: int = 0) -> str:
    """The words, or their start and their last ``tail`` characters if they are wider than the room."""
    words = _visible(words)
    if measure(words, size) <= room:
        return words
    end = "…" + words[len(words) - tail :]
    return _start(words, room - measure(end, size), size) + end


def wrap(words: str, room: float, most: int, size: float = 12) -> list[str]:
    """The words on at most so many lines, broken at spaces where there are any."""
    rest = _visible(words)
    lines: list[str] = []
    while len(lines) < most - 1 and measure(rest, size) > room:
        fitting = _start(rest, room, size)
        lines.append(fitting.rpartition(" ")[0] or fitting)
        rest = rest[len(lines[-1]) :].lstrip(" ")
    return [*lines, shorten(rest, room, size)]


def _start(words: str, room: float, size: float) -> str:
    start = words[: int(room / (_CELL * size))]
    while start and measure(start, size) > room:
        start = start[:-1]
    return start


def _visible(words: str) -> str:
    return _NOT_XML.sub(lambda found: ascii(found[0])[1:-1], printable(words))


def _attribute(value: str | float) -> str:
    return escape(value) if isinstance(value, str) else f"{value:.1f}".removesuffix(".0")
