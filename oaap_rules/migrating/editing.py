"""The edits that carry out a plan, and the check that the edited text says what the plan does."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from typing import Any, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.migrating.plan import Rewrite
from oaap_rules.migrating.text import CannotEditError, Edit, JsonLd, Turtle
from oaap_rules.reading import Document
from oaap_rules.reading.content import Fingerprints
from oaap_rules.reading.places import ReadTerm, Statement
from oaap_rules.terms import ODRL, RDF, TYPE, local_name

Fact: TypeAlias = tuple[ReadTerm, ReadTerm, ReadTerm]

_LEFT, _OPERATOR, _RIGHT, _UNIT, _AND, _CONSTRAINT, _LOGICAL = (
    NamedNode(ODRL + name)
    for name in ("leftOperand", "operator", "rightOperand", "unit", "and", "Constraint", "LogicalConstraint")
)
_OPERATORS = {_OPERATOR, NamedNode(ODRL + "operand")}
_DATATYPES = {NamedNode(ODRL + "dataType"), NamedNode(ODRL + "datatype")}
_FIRST, _REST, _NIL = (NamedNode(RDF + name) for name in ("first", "rest", "nil"))


class Editor:
    """Gathers edits of a text, and beside them the triples that the edited text must have."""

    def __init__(self, document: Document, statements: Sequence[Statement]) -> None:
        self._text = JsonLd(document) if document.syntax == "jsonld" else Turtle(document)
        self._by_lines = document.syntax in ("ntriples", "nquads")
        self._edits: list[Edit] = []
        self._facts: set[Fact] = {one[:3] for one in statements}
        self._about: defaultdict[ReadTerm, list[Statement]] = defaultdict(list)
        for one in statements:
            self._about[one.subject].append(one)

    def rewrite(self, node: ReadTerm, rewrite: Rewrite) -> None:
        """Raises ``CannotEditError``, and then changes nothing."""
        keeps_value = rewrite.parts[0].value is None
        if keeps_value and rewrite.value_property == _RIGHT:
            self._swap_operand(node, rewrite.parts[0].operand)
        elif self._by_lines:
            raise CannotEditError
        elif keeps_value:
            self._name_operand(node, rewrite)
        else:
            self._split(node, rewrite)

    def edits(self) -> list[Edit]:
        return sorted([*self._edits, *self._text.declarations()]) if self._edits else []

    def is_met_by(self, statements: Iterable[Statement]) -> bool:
        register: dict[Hashable, int] = {}
        return _content((one[:3] for one in statements), register) == _content(self._facts, register)

    def _said(self, node: ReadTerm, *properties: NamedNode) -> list[Statement]:
        return [one for one in self._about[node] if one.predicate in properties]

    def _swap_operand(self, node: ReadTerm, axis: NamedNode) -> None:
        said = self._said(node, _LEFT)
        self._edits += [Edit(*one.object_at, self._text.term(axis, one)) for one in said]
        self._facts.difference_update(one[:3] for one in said)
        self._facts.add((node, _LEFT, axis))

    def _name_operand(self, node: ReadTerm, rewrite: Rewrite) -> None:
        """From the form of ODRL 2.1."""
        text, operand = self._text, rewrite.parts[0].operand
        operator, values = self._said(node, _OPERATOR)[0], self._said(node, rewrite.value_property)
        like, entries = text.entry(operator), {text.entry(one) for one in values}
        if len(entries) > 1:
            raise CannotEditError
        left = text.pair(text.key("leftOperand", like), text.term(operand, operator))
        self._edits.append(text.preceded(entries.pop(), left, text.key("rightOperand", like)))
        self._facts.difference_update(one[:3] for one in values)
        self._facts.update([(node, _LEFT, operand), *((node, _RIGHT, one.object) for one in values)])

    def _split(self, node: ReadTerm, rewrite: Rewrite) -> None:
        """The node becomes an ``odrl:and`` of its parts, so it keeps its IRI, its labels and its place."""
        text = self._text
        old = self._said(node, _LEFT, *_OPERATORS, rewrite.value_property, _UNIT, *_DATATYPES)
        operator = self._said(node, *_OPERATORS)[0]
        like, left = text.entry(operator), [*self._said(node, _LEFT), operator][0]
        facts: list[Fact] = []
        members: dict[ReadTerm, list[str]] = {}
        for operand, own_operator, value in rewrite.parts:
            assert value is not None
            is_listed = isinstance(value, Statement)
            kept = self._said(node, _UNIT, *(_DATATYPES if is_listed else ()))
            member = BlankNode()
            members[member] = [
                text.pair(text.key("leftOperand", like), text.term(operand, left)),
                text.pair(
                    text.tokens[like.first][0],
                    text.term(own_operator, operator) if own_operator else text.value(operator),
                ),
                text.pair(
                    text.key("rightOperand", like),
                    text.value(value) if isinstance(value, Statement) else text.number(value),
                ),
                *(text.written(text.entry(one)) for one in kept),
            ]
            facts += [
                (member, _LEFT, operand),
                (member, operator.predicate, own_operator or operator.object),
                (member, _RIGHT, value.object if isinstance(value, Statement) else Literal(value)),
                *((member, one.predicate, one.object) for one in kept),
            ]
        edits = text.replaced({text.entry(one) for one in old}, text.key("and", like), list(members.values()))
        for typed in (one for one in self._said(node, TYPE) if one.object == _CONSTRAINT):
            edits.append(Edit(*typed.object_at, text.term(_LOGICAL, typed)))
            facts.append((node, TYPE, _LOGICAL))
            old.append(typed)

        self._edits += edits
        self._facts.difference_update(one[:3] for one in [*old, *self._cells(old)])
        self._facts.update(
            facts, _listed(node, list(members)) if text.has_lists else ((node, _AND, one) for one in members)
        )

    def _cells(self, statements: Iterable[Statement]) -> Iterator[Statement]:
        """The triples of the lists that are written within these statements."""
        pending = [(one.object, one.object_at) for one in statements]
        for cell, at in pending:
            said = self._said(cell, _FIRST, _REST)
            if isinstance(cell, BlankNode) and not re.match('"?_:', self._text.text[slice(*at)]):
                yield from said
                pending += ((one.object, one.object_at) for one in said if one.predicate == _REST)


def edited(text: str, edits: Iterable[Edit]) -> str:
    pieces: list[str] = []
    at = 0
    for start, end, new in edits:
        pieces += text[at:start], new
        at = end
    return "".join(pieces) + text[at:]


def _listed(node: ReadTerm, members: Sequence[ReadTerm]) -> Iterator[Fact]:
    link = _AND
    for member in members:
        cell = BlankNode()
        yield from ((node, link, cell), (cell, _FIRST, member))
        node, link = cell, _REST
    yield node, link, _NIL


def _content(facts: Iterable[Fact], register: dict[Hashable, int]) -> Counter[Hashable]:
    """What is said of each node, whatever the blank nodes are called and however a term or a number is spelt."""
    edges: defaultdict[ReadTerm, set[Any]] = defaultdict(set)
    for subject, predicate, value in facts:
        if isinstance(value, NamedNode | Literal) and predicate in (_LEFT, *_OPERATORS):
            value = Literal(
                local_name(value.value).removeprefix("odrl:")
                if value.value.startswith((ODRL, "odrl:"))
                else value.value
            )
        elif isinstance(value, Literal) and predicate == _RIGHT:
            with suppress(InvalidOperation):
                value = Literal(f"{Decimal(value.value).normalize()}")
        edges[subject].add((predicate, value))
    numbers = Fingerprints(edges, register, closed=lambda term: not isinstance(term, BlankNode))
    return Counter((None if isinstance(node, BlankNode) else node, numbers.of(node)) for node in list(edges))
