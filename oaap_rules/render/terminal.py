"""Lines that fit a terminal, and colour where it is wanted."""

from __future__ import annotations

import os
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TextIO

from oaap_rules.wording.printable import printable

_CODES = {"good": "32", "bad": "31", "doubt": "33", "faint": "2"}
_NARROWEST, _USUAL, _WIDEST = 40, 80, 120


@dataclass(frozen=True)
class Terminal:
    """Where text goes. One of no known width gets its first line whole, for scripts."""

    columns: int | None = None
    colour: bool = False

    @classmethod
    def of(cls, stream: TextIO) -> Terminal:
        """``COLUMNS`` overrides a terminal's width, and ``NO_COLOR`` turns its colour off.

        Other programs export a usual width without being asked, so a pipe heeds only a narrow one.
        """
        stated = os.environ.get("COLUMNS", "")
        columns = int(stated) if stated.isdecimal() else 0
        if not stream.isatty():
            return cls(columns if 0 < columns < _USUAL else None)
        coloured = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        return cls(columns or os.get_terminal_size(stream.fileno()).columns or None, coloured)

    @property
    def width(self) -> int:
        return min(max(self.columns or _WIDEST, _NARROWEST), _WIDEST)

    def paint(self, words: str, tone: str, *, bold: bool = False) -> str:
        codes = ";".join(filter(None, ("1" * bold, _CODES.get(tone))))
        return f"\x1b[{codes}m{words}\x1b[0m" if self.colour and codes and len(words) else words

    def wrap(self, words: str, first: str = "", rest: str = "", tone: str = "") -> list[str]:
        """The words, made printable, with an indent for the first line and one for the rest. No word is split."""
        wrapper = textwrap.TextWrapper(self.width, first, rest, break_long_words=False, break_on_hyphens=False)
        return [self.paint(line, tone) for line in wrapper.wrap(printable(words))]

    def section(self, title: str, sentences: Sequence[str]) -> list[str]:
        """The sentences indented beneath their title, or nothing if there are none."""
        return [*self.wrap(title), *self.items(sentences)] if sentences else []

    def items(self, sentences: Iterable[str]) -> list[str]:
        return [line for sentence in sentences for line in self.wrap(sentence, "  ", "    ")]

    def command(self, words: Sequence[str], indent: str = "  ") -> list[str]:
        """Words that are quoted for a shell already, on continued lines if the width is known."""
        lines = [indent + words[0]]
        for word in words[1:]:
            if self.columns and len(f"{lines[-1]} {word} \\") > self.width:
                lines[-1] += " \\"
                lines.append(f"{indent}  {word}")
            else:
                lines[-1] += f" {word}"
        return lines


def paragraphs(sections: Iterable[list[str]]) -> str:
    return "\n\n".join("\n".join(lines) for lines in sections if lines) + "\n"
