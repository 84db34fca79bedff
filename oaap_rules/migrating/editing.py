"""Carries out a plan in a document's text, and checks that the new text says what the plan does."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from typing import Any, NamedTuple

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.composing.text import editable
from oaap_rules.composing.trees import UnwritableError
from oaap_rules.migrating.plan import Part
from oaap_rules.reading import Document
from oaap_rules.reading.content import Fingerprints
from oaap_rules.reading.outline import grouped
from oaap_rules.reading.places import ReadTerm, Statement
from oaap_rules.reading.properties import FIRST, LEFT_OPERAND, NIL, OPERATOR, REST, RIGHT_OPERAND, odrl
from oaap_rules.terms import ODRL, TYPE, local_name

_UNIT, _AND, _CONSTRAINT, _LOGICAL = (
    NamedNode(ODRL + name) for name in ("unit", "and", "Constraint", "LogicalConstraint")
)
_OPERATORS, _DATATYPES = odrl("operator operand"), odrl("dataType datatype")


class _Entry(NamedTuple):
    """A property and a value of a new constraint, as terms and as they are written."""

    predicate: ReadTerm
    object: ReadTerm
    key: str
    value: str


class Editor:
    """Changes a text, and keeps beside it the triples that the text must then have."""

    def __init__(self, document: Document, statements: Sequence[Statement]) -> None:
        self.text, self._syntax = editable(document), document.syntax
        self._intended = {one[:3] for one in statements}
        self._about = grouped((one.subject, one) for one in statements)

    def rewrite(self, node: ReadTerm, parts: Sequence[Part]) -> None:
        """Raises ``UnwritableError``, and then changes nothing."""
        if parts[0].value is None and parts[0].value_property == RIGHT_OPERAND:
            self._rename(self._said(node, LEFT_OPERAND), parts[0].operand)
        elif self._syntax in ("ntriples", "nquads"):
            raise UnwritableError("the new triples would each need a line")
        elif parts[0].value is None:
            self._name_operand(node, parts[0])
        else:
            self._split(node, parts)

    def is_met_by(self, statements: Iterable[Statement]) -> bool:
        register: dict[Hashable, int] = {}
        return _content((one[:3] for one in statements), register) == _content(self._intended, register)

    def _said(self, node: ReadTerm, *properties: NamedNode) -> list[Statement]:
        return [one for one in self._about.get(node, ()) if one.predicate in properties]

    def _rename(self, statements: Sequence[Statement], iri: NamedNode) -> None:
        for one, name in [(one, self.text.new_name(iri, one)) for one in statements]:
            self.text.replace_value(one, name)
            self._intended.discard(one[:3])
            self._intended.add((one.subject, one.predicate, iri))

    def _name_operand(self, node: ReadTerm, part: Part) -> None:
        """From the form of ODRL 2.1."""
        text, operator, values = self.text, self._said(node, OPERATOR)[0], self._said(node, part.value_property)
        left = text.new_key(LEFT_OPERAND, operator) + text.colon + text.new_name(part.operand, operator)
        text.replace_key(values, text.new_key(RIGHT_OPERAND, operator), before=left)
        self._intended -= {one[:3] for one in values}
        self._intended |= {(node, LEFT_OPERAND, part.operand), *((node, RIGHT_OPERAND, one.object) for one in values)}

    def _split(self, node: ReadTerm, parts: Sequence[Part]) -> None:
        """The node becomes an ``odrl:and`` of its parts, so it keeps its IRI, its labels and its place."""
        text, operator = self.text, self._said(node, *_OPERATORS)[0]
        members = {BlankNode(): self._entries(node, part, operator) for part in parts}
        self._rename([one for one in self._said(node, TYPE) if one.object == _CONSTRAINT], _LOGICAL)
        old = self._said(node, LEFT_OPERAND, *_OPERATORS, parts[0].value_property, _UNIT, *_DATATYPES)
        written = [[one.key + text.colon + one.value for one in entries] for entries in members.values()]
        text.replace_entries(old, text.new_key(_AND, operator), written)

        self._intended -= {one[:3] for one in old}
        self._intended |= {(member, one.predicate, one.object) for member in members for one in members[member]}
        if self._syntax == "jsonld":
            self._intended |= {(node, _AND, member) for member in members}
        else:
            cells: list[ReadTerm] = [BlankNode() for _ in members]
            for cell, member, rest in zip(cells, members, [*cells[1:], NIL], strict=True):
                self._intended |= {(node, _AND, cells[0]), (cell, FIRST, member), (cell, REST, rest)}

    def _entries(self, node: ReadTerm, part: Part, operator: Statement) -> list[_Entry]:
        text, left = self.text, [*self._said(node, LEFT_OPERAND), operator][0]
        kept = self._said(node, _UNIT, *(_DATATYPES if isinstance(part.value, Statement) else ()))
        comparing = self._copy(operator)
        if part.operator:
            comparing = comparing._replace(object=part.operator, value=text.new_name(part.operator, operator))
        if isinstance(part.value, Statement):
            bound, value = part.value.object, text.value(part.value)
        else:
            bound, value = Literal(str(part.value)), text.number(str(part.value))
        return [
            _Entry(LEFT_OPERAND, part.operand, text.new_key(LEFT_OPERAND, operator), text.new_name(part.operand, left)),
            comparing,
            _Entry(RIGHT_OPERAND, bound, text.new_key(RIGHT_OPERAND, operator), value),
            *map(self._copy, kept),
        ]

    def _copy(self, statement: Statement) -> _Entry:
        return _Entry(statement.predicate, statement.object, self.text.key(statement), self.text.value(statement))


def _content(triples: Iterable[tuple[ReadTerm, ...]], register: dict[Hashable, int]) -> Counter[Hashable]:
    """What is said of each node, whatever the blank nodes are called and however a term or a number is spelt.

    A list counts only as a value, so one that nothing uses any longer makes no difference.
    """
    edges: defaultdict[ReadTerm, set[Any]] = defaultdict(set)
    for subject, predicate, value in triples:
        if isinstance(value, NamedNode | Literal) and predicate in (LEFT_OPERAND, *_OPERATORS):
            is_of_odrl = value.value.startswith((ODRL, "odrl:"))
            value = Literal(local_name(value.value).removeprefix("odrl:") if is_of_odrl else value.value)
        elif isinstance(value, Literal) and predicate == RIGHT_OPERAND:
            with suppress(InvalidOperation):
                value = Literal(f"{Decimal(value.value).normalize()}")
        edges[subject].add((predicate, value))
    numbers = Fingerprints(edges, register, closed=lambda term: not isinstance(term, BlankNode))
    nodes = [node for node, said in edges.items() if not (isinstance(node, BlankNode) and FIRST in dict(said))]
    return Counter((None if isinstance(node, BlankNode) else node, numbers.of(node)) for node in nodes)
