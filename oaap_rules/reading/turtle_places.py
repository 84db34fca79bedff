"""Where the triples of a Turtle, TriG, N-Triples or N-Quads text are written.

The parser gives no positions. So it is handed a skeleton of the text, in which each term is replaced by an
IRI that spells the term's extent. The skeleton's triples come out in the same order as the text's own.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from pyoxigraph import Literal, NamedNode, Quad, RdfFormat, parse

from oaap_rules.reading.document import Extent, ReadTerm
from oaap_rules.reading.places import Statement
from oaap_rules.reading.properties import FIRST
from oaap_rules.reading.turtle_tokens import COMMENT, GAP, IRI, LITERAL, NAME, NUMBER, STRING

_AT = "at:"
_SETTING = rf"(?:prefix(?=[\s#:]){GAP}[^\s:]*:{GAP}{IRI}|base{GAP}{IRI}|version{GAP}(?:{STRING}))"
_TOKEN = (
    rf"""(?s)(?P<skip>{COMMENT}|@{_SETTING}{GAP}\.|(?i:(?<![\w:]){_SETTING}))"""
    rf"""|(?P<keep><<\(?|\)?>>|(?i:graph)(?=[\s<\[#]))"""
    rf"""|(?P<term>{IRI}|{LITERAL}|{NUMBER}|\[{GAP}\]|\({GAP}\)|(?:true|false)(?=\.)|{NAME})"""
    r"""|(?P<open>\[)|(?P<close>\])"""
)
_BRACKETS = NamedNode(_AT + "brackets")


def statements(text: str, quads: list[Quad], format: RdfFormat) -> Iterator[Statement]:
    """Pair the quads, in the order in which they were parsed from the text, with their extents."""
    try:
        skeleton = list(parse(_skeleton(text), format))
    except SyntaxError:
        return
    shadows = [quad for quad in skeleton if quad.predicate != _BRACKETS]
    if len(shadows) != len(quads):
        return
    # A blank node stands where its brackets are, and a cell of a list where its member is.
    stands_for: dict[ReadTerm, ReadTerm] = {q.subject: q.object for q in skeleton if q.predicate in (_BRACKETS, FIRST)}

    def extent(term: ReadTerm) -> Extent | None:
        while term in stands_for:
            term = stands_for[term]
        if not (isinstance(term, NamedNode | Literal) and term.value.startswith(_AT)):
            return None
        start, end = term.value.removeprefix(_AT).split("-")
        return int(start), int(end)

    for quad, shadow in zip(quads, shadows, strict=True):
        subject_at, object_at = extent(shadow.subject), extent(shadow.object)
        if either := subject_at or object_at:
            yield Statement(quad.subject, quad.predicate, quad.object, either, object_at or either)


def _skeleton(text: str) -> str:
    opened: list[int] = []
    ends: dict[int, int] = {}
    for token in re.finditer(_TOKEN, text):
        if token.lastgroup == "open":
            opened.append(token.start())
        elif token.lastgroup == "close" and opened:
            ends[opened.pop()] = token.end()

    def replace(token: re.Match[str]) -> str:
        match token.lastgroup:
            case "skip":
                return " "
            case "term" if token[0][-1] in "\"'" and token[0][0] in "\"'":
                # The parser holds a plain string back until the next token, which changes the order.
                return f' "{_AT}{token.start()}-{token.end()}" '
            case "term":
                return f" <{_AT}{token.start()}-{token.end()}> "
            case "open" if token.start() in ends:
                return f"[ {_BRACKETS} <{_AT}{token.start()}-{ends[token.start()]}> ;"
        return token[0]

    return re.sub(_TOKEN, replace, text)
