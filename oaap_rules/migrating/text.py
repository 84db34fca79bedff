"""A document's text as tokens, and how Turtle and JSON-LD each write a property and a constraint."""

from __future__ import annotations

import json
import re
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import ClassVar, NamedTuple

from pyoxigraph import NamedNode

from oaap_rules.reading import Document
from oaap_rules.reading.places import Extent, Statement
from oaap_rules.reading.turtle_tokens import COMMENT, IRI, LITERAL, NAME, NUMBER
from oaap_rules.terms import OAAP, ODRL, XSD, local_name

_JSON_STRING = r'"(?:[^"\\]++|\\.)*+"'


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Entry(NamedTuple):
    """A property with all its values, as the numbers of its first token and its last."""

    first: int
    last: int


class CannotEditError(Exception):
    """The text is laid out in a way that no edit here is known to be right for."""


class Text(ABC):
    token: ClassVar[str]
    separator: ClassVar[str]
    """What stands between two properties."""
    ends: ClassVar[str]
    """What may follow a property's last value."""
    has_lists: ClassVar[bool]
    """Whether the members of a logical constraint are written as an RDF list."""

    def __init__(self, document: Document) -> None:
        self.text, self.prefixes = document.text, document.prefixes
        self._token = re.compile(self.token, re.DOTALL)
        self.tokens = [found for found in self._token.finditer(self.text) if found[1]]
        self.newline = found[0] if (found := re.search(r"\r\n?|\n", self.text.rstrip())) else ""
        self._step = min(re.findall(r"[\r\n]([ \t]+)\S", self.text), key=len, default="  ")

    @abstractmethod
    def key_before(self, value: int) -> int:
        """The token of the property that a value's first token belongs to."""

    @abstractmethod
    def key(self, name: str, like: Entry) -> str:
        """A property of ODRL, in the manner of another."""

    @abstractmethod
    def term(self, iri: NamedNode, like: Statement) -> str:
        """An IRI as a value, in the manner of another."""

    @abstractmethod
    def pair(self, key: str, value: str) -> str: ...

    @abstractmethod
    def nodes(self, nodes: Sequence[Sequence[str]], comments: str, before_each: str, before_end: str) -> str:
        """Several nodes as one value, each from its pairs."""

    def declarations(self) -> list[Edit]:
        """What the terms that were written need at the head of the file."""
        return []

    def entry(self, statement: Statement) -> Entry:
        first = self.key_before(bisect_left(self.tokens, statement.object_at[0], key=re.Match.start))
        depth = 0
        for at in range(first + 1, len(self.tokens)):
            mark = self.tokens[at][0]
            if depth == 0 and mark in self.ends:
                return Entry(first, at - 1)
            depth += (mark in "[({") - (mark in "])}")
        raise CannotEditError

    def written(self, entry: Entry) -> str:
        return self.text[self.tokens[entry.first].start() : self.tokens[entry.last].end()]

    def value(self, statement: Statement) -> str:
        return self.text[slice(*statement.object_at)]

    def number(self, numeral: str) -> str:
        return numeral

    def indent(self, entry: Entry) -> str:
        """A line break with the indentation of an entry's line. In a file of one line it is a space."""
        start = self.tokens[entry.first].start()
        line = self.text[max(self.text.rfind("\n", 0, start), self.text.rfind("\r", 0, start)) + 1 : start]
        return self.newline + line[: len(line) - len(line.lstrip())] if self.newline else " "

    def replaced(self, entries: Iterable[Entry], key: str, nodes: Sequence[Sequence[str]]) -> list[Edit]:
        """One property, with a line for each new node, in place of some entries. Their comments come before those."""
        runs: list[Entry] = []
        for entry in sorted(entries):
            joins = runs and entry.first == runs[-1].last + 2 and self._is_separator(entry.first - 1)
            runs.append(Entry(runs.pop().first, entry.last) if joins else entry)
        start, end = self.tokens[runs[0].first].start(), self.tokens[runs[0].last].end()
        removed = [stretch for run in runs[1:] for stretch in self._removal(run)]
        found = (one for at in [(start, end), *removed] for one in self._token.finditer(self.text, *at))
        indent = self.indent(runs[0])
        inner = indent + self._step * bool(self.newline)
        comments = "".join(inner + one[0] for one in found if not one[1])
        text = self.pair(key, self.nodes(nodes, comments, inner, indent))
        return [Edit(start, end, text), *(Edit(*stretch, "") for stretch in removed)]

    def _removal(self, run: Entry) -> list[Extent]:
        """The entries and one mark beside them, or in Turtle the sentence that has only those."""
        first, last = run
        if self._is_separator(last + 1):
            return [(self.tokens[first].start(), self.tokens[last + 2].start())]
        if self._is_separator(first - 1):
            return [self._with_space(first - 1, first - 1), self._with_space(first, last)]
        if self.tokens[first - 2][0] == self.tokens[last + 1][0] == ".":
            return [self._with_space(first - 1, last + 1)]
        raise CannotEditError

    def _with_space(self, first: int, last: int) -> Extent:
        """Some tokens with the space before them, unless that has a comment."""
        gap = self.tokens[first - 1].end(), self.tokens[first].start()
        return gap[bool(self.text[slice(*gap)].strip())], self.tokens[last].end()

    def _is_separator(self, at: int) -> bool:
        return self.tokens[at][0] == self.separator.strip()

    def preceded(self, entry: Entry, pair: str, key: str) -> Edit:
        """An entry under another key, with a new one before it."""
        start, end = self.tokens[entry.first].span()
        opens_line = re.search(r"[\r\n]", self.text[self.tokens[entry.first - 1].end() : start])
        return Edit(start, end, pair + self.separator + (self.indent(entry) if opens_line else " ") + key)


class Turtle(Text):
    token = rf"{COMMENT}|({IRI}|{LITERAL}|{NUMBER}|{NAME}|\S)"
    separator, ends, has_lists = " ;", ";.]}", True

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        directive = rf"(?i)(?:\s|{COMMENT})*+(@?prefix|@?base)\s*([^\s:<]*):?\s*{IRI}(?:\s*\.)?(?:[ \t]*{COMMENT})?"
        self._head: list[re.Match[str]] = []
        while found := re.compile(directive).match(self.text, self._head[-1].end() if self._head else 0):
            self._head.append(found)
        self._names = {self.prefixes[one[2]]: one[2] for one in self._head if one[2] in self.prefixes}
        self._needs_prefix = False

    def key_before(self, value: int) -> int:
        while self.tokens[value - 1][0] in ",(":
            value -= 2 if self.tokens[value - 1][0] == "," else 1
        return value - 1

    def key(self, name: str, like: Entry) -> str:
        return self._name(ODRL + name)

    def term(self, iri: NamedNode, like: Statement) -> str:
        return self._name(iri.value)

    def pair(self, key: str, value: str) -> str:
        return f"{key} {value}"

    def nodes(self, nodes: Sequence[Sequence[str]], comments: str, before_each: str, before_end: str) -> str:
        return f"({comments}" + "".join(f"{before_each}[ {' ; '.join(pairs)} ]" for pairs in nodes) + f"{before_end})"

    def declarations(self) -> list[Edit]:
        if not self._needs_prefix:
            return []
        last = self._head[-1]
        line = f"@prefix oaap: <{OAAP}> ." if last[1].startswith("@") else f"PREFIX oaap: <{OAAP}>"
        return [Edit(last.end(), last.end(), (self.newline or " ") + line)]

    def _name(self, iri: str) -> str:
        name = local_name(iri)
        namespace = iri.removesuffix(name)
        if namespace in self._names:
            return f"{self._names[namespace]}:{name}"
        if namespace == OAAP and self._names and "oaap" not in self.prefixes:
            self._needs_prefix = True
            return f"oaap:{name}"
        return f"<{iri}>"


class JsonLd(Text):
    token = rf"({_JSON_STRING}|[\w.+-]+|\S)"
    separator, ends, has_lists = ",", ",}", False

    def key_before(self, value: int) -> int:
        while self.tokens[value - 1][0] != ":" or self.tokens[value - 2][0].startswith('"@'):
            value -= 1
        return value - 2

    def value(self, statement: Statement) -> str:
        """A typed value is placed at its ``@value``, and is written with the object around that."""
        start, end = statement.object_at
        if self.tokens[bisect_left(self.tokens, start, key=re.Match.start) - 2][0] == '"@value"':
            start, end = self.text.rindex("{", 0, start), self.text.index("}", end) + 1
        return self.text[start:end]

    def number(self, numeral: str) -> str:
        """JSON-LD makes a bare fraction a double, which other tools may round."""
        datatype = "xsd:decimal" if self.prefixes.get("xsd") == XSD else XSD + "decimal"
        return json.dumps({"@value": numeral, "@type": datatype}) if "." in numeral else numeral

    def key(self, name: str, like: Entry) -> str:
        prefix = re.fullmatch(r'"(.*[:/])?opera(?:tor|nd)"', self.tokens[like.first][0])
        return f'"{prefix[1] or "" if prefix else ODRL}{name}"'

    def term(self, iri: NamedNode, like: Statement) -> str:
        """An axis gets its full IRI unless the context has a prefix for it, so no context needs to change."""
        model = self.text[slice(*like.object_at)]
        named = re.search(rf'"@?id"\s*:\s*({_JSON_STRING})', model) or re.search(rf"({_JSON_STRING})\s*\}}?$", model)
        if named is None:
            raise CannotEditError
        name = local_name(iri.value)
        if iri.value.startswith(ODRL):
            name = re.sub(r"[\w-]*$", name, json.loads(named[1]).strip(), count=1)
        else:
            prefixed = self.prefixes.get("oaap") == OAAP and isinstance(like.object, NamedNode)
            name = f"oaap:{name}" if prefixed else iri.value
        return model[: named.start(1)] + json.dumps(name) + model[named.end(1) :]

    def pair(self, key: str, value: str) -> str:
        return f"{key}: {value}"

    def nodes(self, nodes: Sequence[Sequence[str]], comments: str, before_each: str, before_end: str) -> str:
        lines = (re.sub(r"\s*[\r\n]\s*", " ", ", ".join(pairs)) for pairs in nodes)
        return "[" + ",".join(f"{before_each}{{ {line} }}" for line in lines) + f"{before_end}]"
