"""A canvas for SVG, the palette, and text that fits its room and stays text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from unicodedata import east_asian_width
from xml.etree.ElementTree import Element, indent, tostring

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

_SANS = "Helvetica, Arial, sans-serif"
_MONO = "Menlo, Consolas, DejaVu Sans Mono, monospace"
_CHARACTER_WIDTH = 0.61
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


class Canvas:
    """A picture that is drawn from the top down, and has come as far as ``y``.

    Keywords are attributes: ``stroke_width`` is written ``stroke-width``, and ``class_`` is ``class``.
    """

    def __init__(self, width: int = WIDTH, sides: Mapping[str, str] = SIDES) -> None:
        self.width, self.sides = width, sides
        self.y: float = 0
        self._parent = Element("svg")

    def add(self, name: str, words: str = "", /, **attributes: str | float) -> None:
        self._parent.append(_element(name, words, **attributes))

    @contextmanager
    def group(self, kind: str) -> Iterator[None]:
        self.add("g", class_=kind)
        outer, self._parent = self._parent, self._parent[-1]
        yield
        self._parent = outer

    def text(self, x: float, y: float, words: str, fill: str = INK, **attributes: str | float) -> None:
        self.add("text", words, x=x, y=y, fill=fill, **attributes)

    def mono(self, x: float, y: float, words: str, fill: str = INK, size: int = 12, **attributes: str | float) -> None:
        """For whatever users wrote, since its width can be told without the font."""
        self.text(x, y, words, fill, font_family=_MONO, font_size=size, **attributes)

    def line(self, x1: float, y1: float, x2: float, y2: float, stroke: str, **attributes: str | float) -> None:
        self.add("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=stroke, **attributes)

    def rule(self) -> None:
        self.line(LEFT, self.y, RIGHT, self.y, RULE)

    def document(self, title: str, description: str) -> str:
        """In ASCII, so that it is right in whatever encoding it is written out."""
        height = round(self.y) + 22
        root = _element("svg", xmlns="http://www.w3.org/2000/svg", role="img", font_family=_SANS, font_size=13)
        root.attrib.update(width=str(self.width), height=str(height), viewBox=f"0 0 {self.width} {height}")
        paper = _element("rect", x=0.5, y=0.5, width=self.width - 1, height=height - 1, rx=8, fill=PAPER, stroke=RULE)
        root.extend([_element("title", title), _element("desc", description), paper, *self._parent])
        indent(root, "")
        return tostring(root, "unicode").encode("ascii", "xmlcharrefreplace").decode() + "\n"


def _element(name: str, words: str = "", /, **attributes: str | float) -> Element:
    element = Element(name)
    element.text = _visible(words)
    for key, value in attributes.items():
        written = value if isinstance(value, str) else f"{value:.1f}".removesuffix(".0")
        element.set(key.rstrip("_").replace("_", "-"), written)
    return element


def measure(words: str, size: float = 12) -> float:
    """The width of the words in the monospaced font."""
    return sum(2 if east_asian_width(one) in "WF" else 1 for one in _visible(words)) * _CHARACTER_WIDTH * size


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
    start = words[: int(room / (_CHARACTER_WIDTH * size))]
    while start and measure(start, size) > room:
        start = start[:-1]
    return start


def _visible(words: str) -> str:
    return _NOT_XML.sub(lambda found: ascii(found[0])[1:-1], printable(words))
