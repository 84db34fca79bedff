"""The boundary between the sides: a request contributes its own policies, and nothing else.

What is let in is what a walk from those policies meets. Each node on the way is the request's own, and gets a private
identity if anything else could refer to it. Every other IRI is a name, and what the file says of a name stays out.
"""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator
from enum import Enum, auto
from functools import cached_property

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.reading.apart import PRIVATE, private
from oaap_rules.reading.content import MEMBERSHIP, Edges, described, edges, iri_in
from oaap_rules.reading.document import Document, Note, ReadTerm
from oaap_rules.reading.merging import DESCRIBED_DIFFERENTLY
from oaap_rules.reading.names import CONSTRAINT_CLASSES, POLICY_CLASSES, RULE_CLASSES
from oaap_rules.reading.outline import grouped, walk_all
from oaap_rules.reading.properties import (
    ACTION,
    CONSTRAINTS,
    CURRENT_TIME,
    DISTRIBUTION,
    DROPPED_KEY,
    HIERARCHY,
    INCLUDED_IN,
    INHERIT_FROM,
    INVERSES,
    LABELS,
    LIST,
    NAMING,
    NIL,
    OWL,
    PERMISSION,
    PROHIBITION,
    RDFS,
    REPLACED_BY,
    REPORT,
    REST,
    RULES,
    SKOS,
    SOTW,
    UID,
    is_policy,
    odrl,
    text,
)
from oaap_rules.reading.trusted import Trusted, is_odrl_action
from oaap_rules.terms import OAAP, OAR, ODRL, RDF, TYPE, UNIT, WORK, XSD, Node, local_name

_PARTS = RULES | CONSTRAINTS | {INHERIT_FROM}
_SCOPES = odrl("target assignee assigner")
_DUTIES = RULES - {PERMISSION, PROHIBITION}
_VALUES = odrl("leftOperand operator operand rightOperand rightOperandReference unit dataType conflict profile")
_PART_CLASSES = odrl(POLICY_CLASSES | RULE_CLASSES | CONSTRAINT_CLASSES)
_PLAIN_CLASSES = odrl("Action Asset AssetCollection Party PartyCollection") | {NamedNode(RDF + "List")}
_ANNOTATIONS = LABELS | {
    NamedNode(RDFS + "seeAlso"),
    NamedNode(RDFS + "isDefinedBy"),
    DROPPED_KEY,
    DESCRIBED_DIFFERENTLY,
}

# The properties by which one node says something of another, or of the world, and is not merely described.
_OUTWARD = HIERARCHY | set(INVERSES) | odrl("implies") | {DISTRIBUTION}
_DECLARING = (OAR, WORK, OWL, RDFS, REPORT)
"""The namespaces of declarations, axioms, results and the state of duties."""
_NARROWING_KEY = re.compile(r"(?i)[#/](constraint|refinement|prohibition|inheritFrom|unit)s?$")
_STANDARD = (ODRL, OAAP, OAAP.replace("http", "https"), RDF, XSD, UNIT, SKOS, SOTW, *_DECLARING)
_RESERVED = (*_STANDARD, CURRENT_TIME, PRIVATE, "data:")
_MOST_NOTES = 20


class _Role(Enum):
    PART = auto()
    """A policy, a rule, a constraint, or a list of constraints."""
    ACTION = auto()
    SCOPE = auto()
    VALUE = auto()


class Admitted:
    """What is let in of one request's document, which is the `number`th of its call.

    `elsewhere` holds the names that another request mentions too.
    """

    def __init__(self, document: Document, number: int, trusted: Trusted, elsewhere: Container[str] = ()) -> None:
        self.document = document
        self._number, self._trusted, self._elsewhere = number, trusted, elsewhere
        self._described = described(document.quads)
        self._about: dict[ReadTerm, list[Quad]] = grouped((one.subject, one) for one in map(_forward, document.quads))
        self._own: dict[tuple[ReadTerm, _Role], NamedNode | None] = {}
        """Each node of the request in each of its roles, with the property that first led to it."""
        self._names: set[str] = set()
        """The values that are not its own nodes."""
        self._steps: list[tuple[Quad, _Role, tuple[ReadTerm, _Role] | None]] = []
        """Each triple that is let in, the role of its subject, and its value if that is one of its own nodes."""
        self._walk()

        self.original: dict[Node, ReadTerm] = {}
        """From each private identity to what was written."""
        identities = self._identity = self._identities()
        self.quads: list[Quad] = []
        for quad, role, own in self._steps:
            subject = identities[quad.subject, role]
            assert isinstance(subject, Node)
            if own:
                value = quad.object if identities[own] == own[0] else identities[own]
            else:
                value_role = _role_of(quad.predicate, role, False)
                value = self._name(quad, is_scope=value_role in (_Role.ACTION, _Role.SCOPE))
                self.quads += (Quad(subject, DROPPED_KEY, Literal(lost)) for lost in self._losses(quad, value_role))
            self.quads.append(Quad(subject, quad.predicate, value))

    def policy(self, written: Node) -> Node:
        """The node for a policy of the document."""
        own = self._identity.get((written, _Role.PART))
        return own if isinstance(own, Node) else self._private(written, "absent:")

    @property
    def clashes(self) -> list[NamedNode]:
        """The IRIs of its own nodes that the trusted side describes otherwise, but for a policy's.

        A contract request repeats the IRI of the offer that it answers.
        """
        own = {node for node, _ in self._own if isinstance(node, NamedNode) and node in self._described}
        differing = (node for node in own if self._trusted.describes(node) and not self._copy(node))
        return [node for node in differing if not self._trusted.has_policy(node)]

    @property
    def notes(self) -> list[Note]:
        """A warning for each property of a subject that was left out, and that the rules might have read."""
        taken = {quad for quad, _, _ in self._steps}
        own = {node for node, _ in self._own}
        left = [quad for quad in self.document.quads if _forward(quad) not in taken and self._matters(quad, own)]
        nested = {quad.object for quad in left if isinstance(quad.object, BlankNode)} - own
        first = {
            (quad.subject, quad.predicate): quad
            for quad in reversed(left)
            if quad.subject not in nested and not self._is_repeat(quad)
        }
        ignored = list(reversed(first.values()))
        notes = [self._note(quad) for quad in ignored[:_MOST_NOTES]]
        if more := ignored[_MOST_NOTES:]:
            notes.append(Note("ignored-statement", "warning", f"{len(more)} more statements are ignored"))
        return notes

    def entailed(self, closure: Iterable[Quad]) -> list[Quad]:
        """Its triples, with what a closure of them and the trusted axioms adds to the description of its own nodes."""
        own = {quad.subject for quad in self.quads}
        named = {self._identity[quad.subject, role] for quad, role, _ in self._steps if _is_naming(quad, role)}
        stated = dict.fromkeys(self.quads)
        parts = {node for (_, role), node in self._identity.items() if role is _Role.PART}

        def passes(quad: Quad) -> bool:
            if quad in stated or quad.subject not in own or (quad.predicate == UID and quad.subject in parts):
                return False
            if quad.predicate != TYPE:
                return _is_descriptive(quad.predicate) and quad.predicate not in self._trusted.hierarchy
            general = isinstance(quad.object, BlankNode) or text(quad.object).startswith((ODRL, OWL, RDFS))
            return general and quad.subject not in named

        def checked(quad: Quad) -> Quad:
            """An in-house property reaches no further into the trusted side than the one of ODRL that it implies."""
            value = _node(quad.object)
            if quad.predicate in _PARTS and isinstance(value, NamedNode) and value not in own:
                fit = self._trusted.provides(quad.predicate, self._trusted.written(value))
            else:
                scope = quad.predicate == ACTION or quad.predicate in _SCOPES
                fit = not (scope and self._trusted.is_no_scope(value))
            return quad if fit else Quad(quad.subject, quad.predicate, self._private(value, "name:"))

        return [*stated, *map(checked, filter(passes, closure))]

    def _walk(self) -> None:
        parents = {_node(quad.object) for quad in self.document.quads if quad.predicate == INHERIT_FROM}
        waiting: list[tuple[ReadTerm, _Role]] = []
        for node, quads in self._about.items():
            if any(map(is_policy, quads)) and (node in self._described or node not in parents):
                self._own[node, _Role.PART] = None
                waiting.append((node, _Role.PART))
        for node, role in waiting:
            for quad in self._let_in(node, role):
                value = _node(quad.object)
                following = _role_of(quad.predicate, role, value in self._described)
                own = (value, following) if self._is_own(quad, value, following) else None
                self._steps.append((quad, role, own))
                if own is None:
                    self._names.add(text(value))
                elif own not in self._own:
                    self._own[own] = quad.predicate
                    waiting.append(own)

    def _let_in(self, node: ReadTerm, role: _Role) -> Iterator[Quad]:
        """All that describes a node of the request, and those of its places in a hierarchy that tell nothing new."""
        about = [quad for quad in self._about.get(node, ()) if role is not _Role.PART or quad.predicate != UID]
        for quad in about:
            places = quad.predicate in self._trusted.hierarchy
            if self._may_place(quad, role, about) if places else _is_descriptive(quad.predicate):
                yield quad

    def _may_place(self, quad: Quad, role: _Role, about: list[Quad]) -> bool:
        value = quad.object
        if quad.predicate == TYPE and value in _PART_CLASSES and role is _Role.PART:
            return True
        if not any(_is_naming(one, role) for one in about):
            if quad.predicate == TYPE and value in _PLAIN_CLASSES:
                return True
            if quad.predicate == INCLUDED_IN and role is _Role.ACTION:
                only = all(one.object == value for one in about if one.predicate == INCLUDED_IN)
                known = self._trusted.is_action(value) or self._is_own_action(_node(value))
                return only and known and text(quad.subject) not in self._duty_actions
        return not text(value).startswith(_DECLARING) and self._trusted.places_a_like_node(
            self._own[quad.subject, role], about
        )

    @cached_property
    def _duty_actions(self) -> set[str]:
        """The actions of its duties, and those above them. To place one would be to say which duty it fulfils."""
        quads = self.document.quads
        policies = {text(quad.subject) for quad in quads if is_policy(quad)}
        naming = NAMING | {ACTION, INCLUDED_IN}
        leads = grouped((text(quad.subject), text(quad.object)) for quad in quads if quad.predicate in naming)
        acting = {text(quad.subject) for quad in quads if quad.predicate == ACTION} - policies
        duties = acting & {
            text(quad.object) for quad in quads if quad.predicate not in (PERMISSION, PROHIBITION, ACTION, UID)
        }
        if duties or any(quad.predicate in _DUTIES for quad in quads):
            duties |= policies  # a policy's action is one of each of its rules
        return set(walk_all(duties, leads.get))

    def _is_own(self, quad: Quad, value: ReadTerm, role: _Role) -> bool:
        if isinstance(value, BlankNode):
            return True
        if value == NIL or (quad.predicate in self._trusted.hierarchy and quad.predicate != INCLUDED_IN):
            return False
        if role is _Role.PART:
            given = isinstance(value, NamedNode) and self._trusted.provides(quad.predicate, value)
            return value in self._described or not given
        if role is _Role.ACTION and self._is_own_action(value):
            return True
        return value in self._about and (quad.predicate == REST or "/.well-known/genid/" in text(value))

    def _is_own_action(self, name: ReadTerm) -> bool:
        return isinstance(name, NamedNode) and name in self._about and not self._is_known(name)

    def _is_known(self, name: ReadTerm) -> bool:
        written = text(name)
        return written in self._trusted.mentions or written.startswith(_RESERVED) or is_odrl_action(name)

    def _identities(self) -> dict[tuple[ReadTerm, _Role], ReadTerm]:
        found: dict[tuple[ReadTerm, _Role], ReadTerm] = {}
        taken = set()
        for node, role in self._own:
            found[node, role] = node
            if node in taken or self._is_known(node) or text(node) in self._names or text(node) in self._elsewhere:
                found[node, role] = self._private(node, f"{role.name}:" if node in taken else "")
            taken.add(node)
        return found

    def _private(self, term: ReadTerm, tag: str) -> Node:
        fresh = BlankNode() if isinstance(term, BlankNode) else private(self._number, tag + getattr(term, "value", ""))
        self.original[fresh] = term
        return fresh

    def _name(self, quad: Quad, *, is_scope: bool) -> ReadTerm:
        """The value of a triple that is not a node of the request. A scope is an action, a target or a party."""
        name = _node(quad.object)
        if text(name).startswith(PRIVATE) or (is_scope and self._trusted.is_no_scope(name)):
            return self._private(name, "name:")
        if not isinstance(name, NamedNode) or quad.predicate == UID:
            return quad.object
        meant = (is_scope and self._copy(name)) or self._trusted.meaning(name)
        return quad.object if meant == name else meant

    def _losses(self, quad: Quad, value_role: _Role) -> Iterator[str]:
        """What is said of an action, target or party, without which the request might ask for less than it means."""
        if value_role not in (_Role.ACTION, _Role.SCOPE) or quad.predicate == UID:
            return
        name = _node(quad.object)
        for said in self._about.get(name, ()):
            if _is_naming(said, value_role):
                lost = not self._is_known(name) and text(said.object) != text(name)
            else:
                narrows = said.predicate in CONSTRAINTS or said.predicate == DROPPED_KEY
                lost = narrows and not self._is_repeat(said) and self._may_prohibit(quad.subject)
            if lost:
                yield f"{said.predicate} on {name}, which a request cannot redefine"

    def _may_prohibit(self, holder: ReadTerm) -> bool:
        uses = {(quad.predicate, _node(quad.object) == holder) for quad in self.document.quads}
        if (PERMISSION, True) in uses:
            return (PROHIBITION, True) in uses
        return any(predicate in (PROHIBITION, INHERIT_FROM) for predicate, _ in uses)

    def _copy(self, name: ReadTerm) -> NamedNode | None:
        """The trusted side's node, if the request repeats its description."""
        if isinstance(name, NamedNode) and name in self._described and self._trusted.describes(name):
            return self._trusted.copy_of(name, self._edges)
        return None

    @cached_property
    def _edges(self) -> Edges:
        return edges(self.document.quads)

    def _is_repeat(self, quad: Quad) -> bool:
        return quad in self._trusted.stated or (isinstance(quad.object, BlankNode) and bool(self._copy(quad.subject)))

    def _matters(self, quad: Quad, own: set[ReadTerm]) -> bool:
        """False for a label, and for the message that carries a request."""
        subject, predicate, value = quad.subject, quad.predicate, quad.object
        if predicate == TYPE:
            named = subject in own or text(subject) in self._names or self._is_known(subject)
            harmless = value in _PLAIN_CLASSES or value in _PART_CLASSES
            return not harmless and (named or text(value).startswith(_DECLARING))
        if predicate in LABELS or (predicate == UID and (subject in own or text(subject) == text(value))):
            return False
        places = predicate in self._trusted.hierarchy or predicate == REPLACED_BY
        return places or predicate.value.startswith(_STANDARD) or text(subject) == CURRENT_TIME

    def _note(self, quad: Quad) -> Note:
        subject = "a node without an IRI" if isinstance(quad.subject, BlankNode) else quad.subject
        advice = "If you trust it, put it in a file for --with"
        if quad.predicate in MEMBERSHIP or quad.predicate in NAMING:
            advice = "To narrow an action, target or party, write a node without an IRI in the rule"
        message = f"a request gives only its own policy, so {local_name(quad.predicate.value)} of {subject} is ignored"
        return Note("ignored-statement", "warning", f"{message}. {advice}", self.document.locate(*quad.triple))


def _role_of(predicate: NamedNode, role: _Role, is_described: bool) -> _Role:
    """The role of a value. Content under an unknown key is followed, so that the rules can report the key."""
    if predicate in _PARTS:
        return _Role.PART
    if predicate in LIST:
        return role
    if predicate in NAMING:
        return _Role.VALUE if role is _Role.PART else role
    if predicate in (ACTION, INCLUDED_IN):
        return _Role.ACTION
    if predicate in _SCOPES:
        return _Role.SCOPE
    return _Role.PART if is_described and predicate not in _VALUES and predicate not in HIERARCHY else _Role.VALUE


def _is_naming(quad: Quad, role: _Role) -> bool:
    """Whether a triple says what its subject stands for. EDC names a refined action with `odrl:action`."""
    return quad.predicate in NAMING or (quad.predicate == ACTION and role is _Role.ACTION)


def _is_descriptive(predicate: NamedNode) -> bool:
    if predicate in _ANNOTATIONS:
        return True
    iri = predicate.value
    return predicate not in _OUTWARD and (not iri.startswith(_DECLARING) or bool(_NARROWING_KEY.search(iri)))


def _node(term: ReadTerm) -> ReadTerm:
    """A string that holds an IRI stands for it."""
    return (iri_in(term) or term) if isinstance(term, Literal) and ":" in term.value else term


def _forward(quad: Quad) -> Quad:
    """`odrl:hasPolicy` and its like are statements about their object."""
    if (predicate := INVERSES.get(quad.predicate)) and isinstance(policy := _node(quad.object), Node):
        return Quad(policy, predicate, quad.subject)
    return quad
