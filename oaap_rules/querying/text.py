"""The few changes that are made to a query's text. Strings, IRIs and comments are stepped over."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from pyoxigraph import Literal, NamedNode

from oaap_rules.errors import InputError
from oaap_rules.reading.document import error_at
from oaap_rules.terms import RESULTS

_TOKEN = re.compile(
    r"""
    \#[^\r\n]*
    | \"\"\"(?:[^"\\]|\\.|"(?!""))*+\"\"\" | '''(?:[^'\\]|\\.|'(?!''))*+'''
    | "(?:[^"\\\r\n]|\\.)*+" | '(?:[^'\\\r\n]|\\.)*+'
    | <[^<>"{}|^`\x00-\x20]*+>
    | [?$]\w+
    | (?:\w[\w.-]*+)?:(?:[\w:%-]|\\.|\.+(?=[\w:%\\-]))*+
    | \w+ | \S
    """,
    re.VERBOSE | re.DOTALL,
)
_FORMS = ("SELECT", "ASK", "CONSTRUCT", "DESCRIBE")


@dataclass(frozen=True)
class QueryText:
    """A query, and the name to call it by in messages."""

    text: str
    name: str

    @cached_property
    def _tokens(self) -> list[re.Match[str]]:
        return [token for token in _TOKEN.finditer(self.text) if token[0][0] != "#"]

    @cached_property
    def _words(self) -> list[str]:
        return [token[0].upper() for token in self._tokens]

    def says(self, keyword: str) -> bool:
        return keyword in self._words

    @cached_property
    def prefixes(self) -> dict[str, str]:
        return {
            name[0][:-1]: iri[0][1:-1]
            for word, name, iri in zip(self._words, self._tokens[1:], self._tokens[2:], strict=False)
            if word == "PREFIX"
        }

    @property
    def parameters(self) -> tuple[str, ...]:
        """The variables that a caller may bind."""
        return tuple(dict.fromkeys(token[0][1:] for token in self._tokens if re.match(r"[?$]\w", token[0])))

    def refuse_undeclared_prefixes(self) -> None:
        for token in self._tokens:
            name = re.match(r"([\w.-]*):", token[0])
            if name and name[1] != "_" and name[1] not in self.prefixes:
                cause = f"not valid SPARQL: no PREFIX line declares {name[0]}"
                raise error_at(cause, self.name, self.text, token.start())

    def form(self) -> str:
        """SELECT, ASK, CONSTRUCT or DESCRIBE. Anything else, such as an update, is refused."""
        words = (word for word in self._words if word.isalpha() and word not in ("PREFIX", "BASE", "VERSION"))
        if (first := next(words, "")) not in _FORMS:
            raise InputError(f"not a query: expected {', '.join(_FORMS[:-1])} or {_FORMS[-1]}", self.name)
        return first

    def reading(self, graph: NamedNode) -> QueryText:
        """The query with another graph wherever it names ``oar:results`` as a graph."""
        if graph == RESULTS:
            return self
        text = self.text
        for word, token in reversed(list(zip(self._words, self._tokens[1:], strict=False))):
            if word in ("GRAPH", "FROM", "NAMED") and self._iri(token[0]) == RESULTS.value:
                text = f"{text[: token.start()]}{graph}{text[token.end() :]}"
        return QueryText(text, self.name)

    def binding(self, values: Mapping[str, NamedNode | Literal]) -> QueryText:
        """The query with a VALUES block at the start of its pattern, where its filters see the variables."""
        if not values:
            return self
        block = " ".join(f"VALUES ?{name} {{ {term} }}" for name, term in values.items())
        groups = self._outer_groups()
        if self.form() == "CONSTRUCT":
            groups = groups[1:]
        if not groups:
            raise InputError("parameters need a query with a WHERE pattern of its own", self.name)
        first, last = groups[0]
        start, end = self._tokens[first].end(), self._tokens[last].start()
        pattern = self.text[start:end]
        if self._words[first + 1] == "SELECT":
            pattern = f"{{{pattern}}}"
        return QueryText(f"{self.text[:start]} {block} {pattern}{self.text[end:]}", self.name)

    def _iri(self, token: str) -> str:
        prefix, _, rest = token.partition(":")
        return token[1:-1] if token.startswith("<") else self.prefixes.get(prefix, "") + rest

    def _outer_groups(self) -> list[tuple[int, int]]:
        """The first and last token of each pair of braces that is inside no brace or bracket."""
        groups, braces, brackets, opened = [], 0, 0, 0
        for index, word in enumerate(self._words):
            if braces == 0:
                brackets += {"(": 1, ")": -1}.get(word, 0)
                opened = index
            braces += {"{": 1, "}": -1}.get(word, 0)
            if word == "}" and braces == brackets == 0:
                groups.append((opened, index))
        return groups
