"""What the offers and the background say, indexed for the questions that admitting a request raises."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from functools import cache, cached_property
from itertools import chain

from pyoxigraph import BlankNode, NamedNode, Quad, parse

from oaap_rules.paths import ONTOLOGY
from oaap_rules.reading.apart import keep_apart
from oaap_rules.reading.content import MEMBERSHIP, Edges, Fingerprints, describers, edges
from oaap_rules.reading.document import Document, ReadTerm
from oaap_rules.reading.outline import Outline, walk_all
from oaap_rules.reading.properties import (
    ACTION,
    HIERARCHY,
    INCLUDED_IN,
    INHERIT_FROM,
    INVERSES,
    LABELS,
    LIST,
    LOGIC,
    NAMING,
    OWL,
    RDFS,
    RULES,
    UID,
    is_policy,
    odrl,
    text,
    with_sub_properties,
)
from oaap_rules.terms import ODRL, TYPE, local_name

_CONSTRAINT = LOGIC | odrl("leftOperand")
_PLACING = (HIERARCHY - {TYPE}) | set(INVERSES)
_SCOPING = (NAMING - {UID}) | HIERARCHY | odrl("action target assignee assigner")


class Trusted:
    """The documents of the offer's side, kept apart from each other. An empty one holds the place of a request."""

    def __init__(self, documents: Sequence[Document]) -> None:
        self._documents = documents
        self.separated = keep_apart([*documents, Document("a request", [])])
        self.quads = list(chain.from_iterable(self.separated.quads))
        self._edges = cache(lambda index: edges(documents[index].quads))

    @cached_property
    def mentions(self) -> set[str]:
        return mentioned(self.quads)

    @cached_property
    def hierarchy(self) -> frozenset[NamedNode]:
        """The properties that place one name beneath another."""
        return with_sub_properties(HIERARCHY, self.quads)

    @cached_property
    def stated(self) -> set[Quad]:
        return {quad for document in self._documents for quad in document.quads}

    def meaning(self, name: NamedNode) -> NamedNode:
        """The node that a name refers to, which is a copy if several documents repeat its description."""
        return self._agreed.get(name, name)

    def written(self, node: NamedNode) -> NamedNode:
        return self.separated.original.get(node, node)

    def describes(self, name: ReadTerm) -> bool:
        return name in self._describers

    def has_policy(self, name: NamedNode) -> bool:
        nodes = (self.separated.copy(index, name) for index in self._describers.get(name, ()))
        return any(is_policy(quad) for node in nodes for quad in self._outline.about(node))

    def copy_of(self, name: NamedNode, description: Edges) -> NamedNode | None:
        """The node for a name that a document describes in just this way."""
        register: dict[Hashable, int] = {}
        for index in self._describers.get(name, ()):
            if Fingerprints(self._edges(index), register).of(name) == Fingerprints(description, register).of(name):
                return self.separated.copy(index, name)
        return None

    def provides(self, predicate: NamedNode, name: NamedNode) -> bool:
        """Whether a name is a parent, rule or constraint fit for the property. Another use would make it malformed."""
        node = self.meaning(name)
        having = {quad.predicate for quad in self._outline.about(node)}
        policy = any(map(is_policy, self._outline.about(node)))
        if predicate == INHERIT_FROM or policy:
            return predicate == INHERIT_FROM and policy
        if predicate in MEMBERSHIP or not having.isdisjoint(_CONSTRAINT):
            return predicate in MEMBERSHIP and not having.isdisjoint(_CONSTRAINT)
        return self.describes(name) and (self._uses.get(node, set()) & RULES or {predicate}) == {predicate}

    def is_no_scope(self, name: ReadTerm) -> bool:
        """Whether a name is a constraint, or a policy that nothing here takes for an action, a target or a party."""
        if not isinstance(name, NamedNode):
            return False
        node = self.meaning(name)
        about = self._outline.about(node)
        if any(quad.predicate in _CONSTRAINT for quad in about):
            return True
        placed = any(quad.predicate in _PLACING for quad in about)
        return any(map(is_policy, about)) and not placed and _SCOPING.isdisjoint(self._uses.get(node, ()))

    def is_action(self, name: ReadTerm) -> bool:
        return is_odrl_action(name) or text(name) in self._actions

    def places_a_like_node(self, use: NamedNode | None, about: Sequence[Quad]) -> bool:
        """Whether a part of a policy here has the same use and name as a node, and all its places in hierarchies."""
        names, places = self._names_and_places(about)
        return any(places <= theirs for theirs in self._places_by_use.get((use, names), ()))

    @cached_property
    def axioms(self) -> list[Quad]:
        """What a reasoner needs in order to read in-house terms."""

        def listed(cell: ReadTerm) -> list[Quad]:
            return [quad for quad in self._outline.about(cell) if quad.predicate in LIST]

        return list(walk_all(filter(_is_axiom, self.quads), lambda quad: listed(quad.object)))

    @cached_property
    def _agreed(self) -> dict[NamedNode, NamedNode]:
        differing = set(self.separated.clashes)
        return {
            iri: fresh
            for fresh, iri in reversed(self.separated.original.items())
            if iri not in differing and not iri.value.startswith(ODRL)
        }

    @cached_property
    def _describers(self) -> dict[NamedNode, list[int]]:
        return describers(document.quads for document in self._documents)

    @cached_property
    def _outline(self) -> Outline:
        return Outline(self.quads)

    @cached_property
    def _uses(self) -> dict[ReadTerm, set[NamedNode]]:
        """The properties by which each described node is a value."""
        found: defaultdict[ReadTerm, set[NamedNode]] = defaultdict(set)
        for quad in self.quads:
            if self._outline.about(quad.object):
                found[quad.object].add(quad.predicate)
        return dict(found)

    @cached_property
    def _actions(self) -> set[str]:
        used = [quad.object for quad in self.quads if quad.predicate == ACTION]
        used += [quad.object for node in used for quad in self._outline.about(node) if quad.predicate in NAMING]
        return set(map(text, used)) | mentioned(quad for quad in self.quads if quad.predicate == INCLUDED_IN)

    @cached_property
    def _places_by_use(self) -> dict[Hashable, set[frozenset[Hashable]]]:
        found: defaultdict[Hashable, set[frozenset[Hashable]]] = defaultdict(set)
        for node, uses in self._uses.items():
            for use in uses:
                part = use in RULES or use in MEMBERSHIP
                if part or isinstance(node, BlankNode):
                    about = [quad for quad in self._outline.about(node) if not (part and quad.predicate == UID)]
                    names, places = self._names_and_places(about)
                    found[use, names].add(places)
        return dict(found)

    def _names_and_places(self, about: Iterable[Quad]) -> tuple[frozenset[Hashable], frozenset[Hashable]]:
        """What a node stands for, and its places in hierarchies."""
        said = [(quad.predicate, quad.object) for quad in about]
        names = frozenset(one for one in said if one[0] in NAMING or one[0] == ACTION)
        return names, frozenset(one for one in said if one[0] in self.hierarchy)


def mentioned(quads: Iterable[Quad]) -> set[str]:
    return set(map(text, {term for quad in quads for term in (quad.subject, quad.object)}))


def shared_names(documents: Sequence[Document]) -> set[str]:
    """What more than one of the documents mention."""
    uses = Counter(name for document in documents if documents[1:] for name in mentioned(document.quads))
    return {name for name, count in uses.items() if count > 1}


def is_odrl_action(name: ReadTerm) -> bool:
    """Whether the rules take a name for an action of ODRL, as they do one that was expanded against a wrong base."""
    written = text(name).lower()
    iris, words = _odrl_actions()
    mistaken = ("odrl:", "file:", "https://w3id.org/edc/", "https://www.w3.org/ns/odrl/")
    word = local_name(written.removeprefix("odrl:")) if written.startswith(mistaken) else written
    return written in iris or word in words


@cache
def _odrl_actions() -> tuple[set[str], set[str]]:
    iris = {text(quad.subject).lower() for quad in parse(path=ONTOLOGY / "actions.ttl")}
    return iris, set(map(local_name, iris))


def _is_axiom(quad: Quad) -> bool:
    term = quad.object if quad.predicate == TYPE else quad.predicate
    return term not in LABELS and text(term).startswith((OWL, RDFS))
