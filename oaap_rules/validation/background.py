"""What other files give to the one that is being checked."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import chain

from pyoxigraph import BlankNode, Quad

from oaap_rules.reading import Document, keep_apart
from oaap_rules.reading.content import described
from oaap_rules.reading.outline import grouped, walk_all
from oaap_rules.reading.properties import CONSTRAINTS, LIST, POLICY, RULES, text
from oaap_rules.results import Reason
from oaap_rules.running.excerpts import Excerpts

_REFERRING = POLICY | RULES | CONSTRAINTS | LIST


def needed_siblings(documents: Sequence[Document], background: Sequence[Document]) -> dict[Document, list[Document]]:
    """For each file of one call, the others that describe what it only refers to."""
    if not documents[1:]:
        return {one: [] for one in documents}
    known = {text(iri) for one in background for iri in described(one.quads)}
    own = {one: set(map(text, described(one.quads))) for one in documents}
    describing = grouped((name, one) for one in documents for name in own[one])
    needs = {}
    for one in documents:
        referred = {text(quad.object) for quad in one.quads if quad.predicate in _REFERRING}
        needs[one] = [other for name in sorted(referred - own[one] - known) for other in describing.get(name, ())]
    return {one: list(walk_all([one], needs.__getitem__))[1:] for one in documents}


class Surroundings:
    """A document with its background. Where both describe an IRI, it means the document's own."""

    def __init__(self, document: Document, background: Sequence[Document]) -> None:
        self._own, *self._others = keep_apart([document, *background], spare_first=True).quads
        self.quads = list(chain(self._own, *self._others))

    def needed(self, quads: list[Quad]) -> list[Quad]:
        """The triples, less the background that the document has no use for."""
        if not self._others:
            return quads
        return Excerpts(quads).of(term for quad in self._own for term in (quad.subject, quad.object))

    def owns(self, node: object) -> bool:
        return node not in self._foreign

    def own_reasons(self, reasons: list[Reason]) -> list[Reason]:
        """Those about the document, and those about an inherited rule that its parent does not have."""
        theirs = {(one.node, one.code) for one in reasons if not self.owns(one.policy)}
        return [
            one
            for one in reasons
            if self.owns(one.node or one.policy) or (one.policy and (one.node, one.code) not in theirs)
        ]

    @cached_property
    def _foreign(self) -> set[object]:
        others: set[object] = {quad.subject for quads in self._others for quad in quads}
        blank = {quad.subject for quad in self._own if isinstance(quad.subject, BlankNode)} if others else set()
        return others and others - blank - described(self._own)
