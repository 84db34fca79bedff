"""Changes a document's text in place, so that its comments and its layout stay.

A text may be laid out in a way that a change does not fit. So the caller reads the result again, and checks it.
"""

from __future__ import annotations

import json
import re
from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import ClassVar, NamedTuple

from pyoxigraph import NamedNode

from oaap_rules.composing.jsonld import JsonLdWriter, as_json, context_of
from oaap_rules.composing.trees import Tree, UnwritableError, Value
from oaap_rules.composing.turtle import TurtleWriter
from oaap_rules.reading import Contexts, Document
from oaap_rules.reading.places import Extent, Statement
from oaap_rules.reading.properties import FIRST
from oaap_rules.reading.turtle_tokens import COMMENT, GAP, IRI, LITERAL, NAME, NUMBER
from oaap_rules.terms import OAAP, ODRL, XSD, local_name

_JSON_STRING = r'"(?:[^"\\]++|\\.)*+"'
_DIRECTIVE = re.compile(rf"(?i){GAP}(@?prefix|@?base)\s*([^\s:<]*):?\s*{IRI}(?:\s*\.)?(?:[ \t]*{COMMENT})?")
_OPENING, _CLOSING = {"[", "(", "{"}, {"]", ")", "}"}


@dataclass(slots=True)
class _Token:
    offset: int
    """Where it is in the document. A new token has that of the next one."""
    gap: str
    """The space and the comments before it."""
    text: str


class _Range(NamedTuple):
    """The number of a token, and that of the first one after the range."""

    start: int
    stop: int


class Text(ABC):
    """A document as tokens. A statement says where to change it, and an entry is a property with all its values."""

    token: ClassVar[str]
    colon: ClassVar[str]
    """What stands between a property and its value."""
    separator: ClassVar[str]
    """The mark between two entries."""
    before_separator: ClassVar[str]

    def __init__(self, document: Document, head: str = "") -> None:
        self._document, self._source = document, document.text
        found = re.compile(rf"(?s)({GAP})({self.token}|\Z)").finditer(self._source, len(head))
        self._tokens = [_Token(0, "", head), *(_Token(one.start(2), one[1], one[2]) for one in found)]
        self._newline = first[0] if (first := re.search(r"\r\n?|\n", self._source.rstrip())) else ""
        self._step = min(re.findall(r"[\r\n]([ \t]+)\S", self._source), key=len, default="  " * bool(self._newline))

    def __str__(self) -> str:
        return "".join(token.gap + token.text for token in self._tokens)

    def offsets(self) -> dict[int, int]:
        """Where each token of the document now is."""
        ends = accumulate(len(token.gap) + len(token.text) for token in self._tokens)
        return {token.offset: end - len(token.text) for token, end in zip(self._tokens, ends, strict=True)}

    def key(self, statement: Statement) -> str:
        """A statement's property, as it is written."""
        return self._tokens[self._entry(statement).start].text

    def value(self, statement: Statement) -> str:
        return self._source[slice(*statement.object_at)]

    def number(self, numeral: str) -> str:
        return numeral

    @abstractmethod
    def new_key(self, key: NamedNode, like: Statement) -> str:
        """A property of ODRL, in the manner of an operator's."""

    @abstractmethod
    def new_name(self, iri: NamedNode, like: Statement) -> str:
        """An IRI as a value, in the manner of another."""

    @abstractmethod
    def add(self, beside: Sequence[Statement], key: NamedNode, values: list[Value]) -> None:
        """Give further values to a node, whose statements come in the order of the text."""

    @abstractmethod
    def _nodes(self, nodes: Sequence[Sequence[str]], comments: list[str], before_each: str, before_end: str) -> str:
        """Several nodes as one value, each from its entries."""

    @abstractmethod
    def _key_before(self, value: int) -> int:
        """The token of the property that a value's first token belongs to."""

    def replace_value(self, statement: Statement, value: str) -> None:
        self._put(self._range(statement.object_at), value)

    def replace_key(self, statements: Iterable[Statement], key: str, before: str) -> None:
        """Put the statements of one entry under another key, with a new entry before it."""
        (start, _), *others = set(map(self._entry, statements))
        if others:
            raise UnwritableError("the property is written twice")
        gap = self._indent(start) if self._opens_line(start) else " "
        self._tokens[start].text = before + self.before_separator + self.separator + gap + key

    def replace_entries(self, statements: Iterable[Statement], key: str, nodes: Sequence[Sequence[str]]) -> None:
        """Put one entry, with a line for each node, in place of several. The comments within those come first."""
        first, *others = sorted(set(map(self._entry, statements)))
        while others and others[0].start == first.stop + 1:
            first = _Range(first.start, others.pop(0).stop)
        comments = self._take_comments(*first)
        for start, stop in others:  # the comment after a separator is about the entry before it
            comments += self._take_comments(start, stop + 2 if self._tokens[stop].text == self.separator else stop)
        for entry in reversed(others):
            self._remove_entry(entry)
        indent = self._indent(first.start)
        self._put(first, key + self.colon + self._nodes(nodes, comments, indent + self._step, indent))

    def remove(self, statements: Iterable[Statement]) -> None:
        """A value goes with the comma beside it or, if it is the only one, with its property."""
        for extent, statement in sorted({one.object_at: one for one in statements}.items(), reverse=True):
            value = self._range(extent)
            before, after = self._tokens[value.start - 1].text, self._tokens[value.stop].text
            if statement.predicate == FIRST or before in (",", "[") or (after == "," and before != ":"):
                self._take_out(value, ",")
            else:
                self._remove_entry(self._entry(statement))

    def _take_comments(self, start: int, stop: int) -> list[str]:
        comments = []
        for token in self._tokens[start + 1 : stop]:
            comments += re.findall(COMMENT, token.gap)
            token.gap = " "
        return comments

    def _remove_entry(self, entry: _Range) -> None:
        """A sentence of Turtle that has no other entry goes too."""
        at = self._take_out(entry, self.separator)
        end = self._tokens[at].text
        if end in (".", "}") and (at == 2 or self._tokens[at - 2].text in (".", "{")):
            self._take_out(_Range(at - 1, at + (end == ".")), self.separator)

    def _take_out(self, part: _Range, mark: str) -> int:
        """Remove tokens, with the mark after or else before them, but no comment. Gives the next token."""
        tokens, (start, stop) = self._tokens, part
        space = tokens[stop].gap
        if tokens[stop].text == mark:
            space, stop = tokens[start].gap, stop + 1
        elif tokens[start - 1].text == mark:
            start -= 1
        tokens[stop].gap = "".join(token.gap for token in tokens[start : stop + 1] if token.gap.strip()) or space
        del tokens[start:stop]
        return start

    def _append(self, like: Statement, key: str, value: str) -> None:
        """A new entry at the end of the node of a statement."""
        start = self._entry(like).start
        end = self._end(start, ".")
        indent = self._indent(start) + ("" if self._opens_line(start) else self._step)
        self._insert(end, indent, key + self.colon + value)
        if self._tokens[end - 1].text != self.separator:
            self._insert(end, self.before_separator, self.separator)

    def _insert(self, at: int, gap: str, text: str) -> None:
        """The text's further lines are indented as the gap is."""
        self._tokens.insert(at, _Token(self._tokens[at].offset, gap, text.replace("\n", gap)))

    def _put(self, part: _Range, text: str) -> None:
        self._tokens[part.start].text = text
        del self._tokens[part.start + 1 : part.stop]

    def _range(self, extent: Extent) -> _Range:
        start = bisect_right(self._tokens, extent[0], key=lambda token: token.offset) - 1
        return _Range(start, bisect_left(self._tokens, extent[1], key=lambda token: token.offset))

    def _entry(self, statement: Statement) -> _Range:
        start = self._key_before(self._range(statement.object_at).start)
        return _Range(start, self._end(start, self.separator, "."))

    def _end(self, start: int, *marks: str) -> int:
        """The next token that is one of the marks, or the closing bracket, of the same node."""
        depth = 0
        for at in range(start, len(self._tokens)):
            text = self._tokens[at].text
            if depth == 0 and (text in marks or text in _CLOSING):
                return at
            depth += (text in _OPENING) - (text in _CLOSING)
        raise UnwritableError("the property has no end")

    def _opens_line(self, at: int) -> bool:
        return bool(re.search(r"[\r\n]", self._tokens[at].gap))

    def _indent(self, at: int) -> str:
        """A line break with the indentation of a token's line. In a file of one line it is a space."""
        number, _ = self._document.lines.position(self._tokens[at].offset)
        line = self._document.lines.line(number)
        return self._newline + line.removesuffix(line.lstrip()) if self._newline else " "


class TurtleText(Text):
    """Uses only the prefixes at the head of the file, and adds ``oaap:`` to them if it is needed."""

    token = rf"{IRI}|{LITERAL}|{NUMBER}|{NAME}|\S"
    colon, separator, before_separator = " ", ";", " "

    def __init__(self, document: Document) -> None:
        prefixes, head, keyword = {}, "", ""
        while found := _DIRECTIVE.match(document.text, len(head)):
            head, keyword = head + found[0], found[1]
            if found[2] in document.prefixes:
                prefixes[found[2]] = document.prefixes[found[2]]
        super().__init__(document, head)
        if prefixes and OAAP not in prefixes.values() and "oaap" not in document.prefixes:
            prefixes["oaap"] = OAAP
            line = f"@prefix oaap: <{OAAP}> ." if keyword.startswith("@") else f"PREFIX oaap: <{OAAP}>"
            head += (self._newline or " ") + line
        self._writer, self._head_with_oaap = TurtleWriter(prefixes), head

    def new_key(self, key: NamedNode, like: Statement) -> str:
        return self._written(key)

    def new_name(self, iri: NamedNode, like: Statement) -> str:
        return self._written(iri)

    def add(self, beside: Sequence[Statement], key: NamedNode, values: list[Value]) -> None:
        for value in values:
            self._append(beside[0], self._written(key), self._written(value))

    def _written(self, value: Value) -> str:
        text = self._writer.value(value)
        if "oaap" in self._writer.used:
            self._tokens[0].text = self._head_with_oaap
        return text

    def _nodes(self, nodes: Sequence[Sequence[str]], comments: list[str], before_each: str, before_end: str) -> str:
        return before_each.join(["(", *comments, *(f"[ {' ; '.join(node)} ]" for node in nodes)]) + f"{before_end})"

    def _key_before(self, value: int) -> int:
        while (mark := self._tokens[value - 1].text) in (",", "("):
            value -= 2 if mark == "," else 1
        return value - 1


class JsonLdText(Text):
    """Never changes a context."""

    token = rf"{_JSON_STRING}|[\w.+-]+|\S"
    colon, separator, before_separator = ": ", ",", ""

    def __init__(self, document: Document, contexts: Contexts | None) -> None:
        super().__init__(document)
        self._contexts = contexts

    def value(self, statement: Statement) -> str:
        """A typed value is placed at its ``@value``, and is written with the object around that."""
        start, end = statement.object_at
        if self._tokens[self._range(statement.object_at).start - 2].text == '"@value"':
            start, end = self._source.rindex("{", 0, start), self._source.index("}", end) + 1
        return self._source[start:end]

    def number(self, numeral: str) -> str:
        """JSON-LD makes a bare fraction a double, which other tools may round."""
        datatype = "xsd:decimal" if self._document.prefixes.get("xsd") == XSD else XSD + "decimal"
        return json.dumps({"@value": numeral, "@type": datatype}) if "." in numeral else numeral

    def new_key(self, key: NamedNode, like: Statement) -> str:
        prefix = re.fullmatch(r'"(.*[:/])?opera(?:tor|nd)"', self.key(like))
        return f'"{prefix[1] or "" if prefix else ODRL}{local_name(key.value)}"'

    def new_name(self, iri: NamedNode, like: Statement) -> str:
        """An axis gets its full IRI unless the context has a prefix for it."""
        model = super().value(like)
        named = re.search(rf'"@?id"\s*:\s*({_JSON_STRING})', model) or re.search(rf"({_JSON_STRING})\s*\}}?$", model)
        if named is None:
            raise UnwritableError("the value is no name")
        name = local_name(iri.value)
        if iri.value.startswith(ODRL):
            name = re.sub(r"[\w-]*$", name, json.loads(named[1]).strip(), count=1)
        else:
            prefixed = self._document.prefixes.get("oaap") == OAAP and isinstance(like.object, NamedNode)
            name = f"oaap:{name}" if prefixed else iri.value
        return model[: named.start(1)] + json.dumps(name) + model[named.end(1) :]

    def add(self, beside: Sequence[Statement], key: NamedNode, values: list[Value]) -> None:
        """A key may occur only once, so the values join those that it has."""
        writer = JsonLdWriter(context_of(self._document, self._contexts), self._contexts)
        first = next((one for one in beside if one.predicate == key), None)
        if first is None:
            for name, content in writer.node(Tree([(key, value) for value in values])).items():
                self._remove_empty(beside[0], as_json(name))
                self._append(beside[0], as_json(name), as_json(content))
            return
        start, stop = self._entry(first)
        if self._tokens[start + 2].text != "[":
            self._insert(stop, "", "]")
            self._insert(start + 2, " ", "[")
        indent = self._indent(self._range(first.object_at).start)
        for value in values:
            end = self._entry(first).stop - 1
            self._insert(end, indent, as_json(writer.value(value, json.loads(self.key(first)))))
            self._insert(end, "", ",")

    def _remove_empty(self, like: Statement, key: str) -> None:
        """An entry such as ``"constraint": []`` makes no statement, so it is looked for in the node of another."""
        start, depth = self._entry(like).start, 0
        while depth or self._tokens[start - 1].text != "{":
            start -= 1
            depth += (self._tokens[start].text in _CLOSING) - (self._tokens[start].text in _OPENING)
        while self._tokens[start - 1].text != "}":
            stop = self._end(start, self.separator)
            if "".join(token.text for token in self._tokens[start:stop]) == f"{key}:[]":
                self._take_out(_Range(start, stop), self.separator)
                return
            start = stop + 1

    def _nodes(self, nodes: Sequence[Sequence[str]], comments: list[str], before_each: str, before_end: str) -> str:
        lines = (re.sub(r"\s*[\r\n]\s*", " ", ", ".join(node)) for node in nodes)
        return "[" + ",".join(f"{before_each}{{ {line} }}" for line in lines) + f"{before_end}]"

    def _key_before(self, value: int) -> int:
        while self._tokens[value - 1].text != ":" or self._tokens[value - 2].text.startswith('"@'):
            value -= 1
        return value - 2


def editable(document: Document, contexts: Contexts | None = None) -> Text:
    return JsonLdText(document, contexts) if document.syntax == "jsonld" else TurtleText(document)
