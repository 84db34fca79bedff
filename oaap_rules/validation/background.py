"""What other files give to the one that is being checked."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import chain

from pyoxigraph import BlankNode, Quad

from oaap_rules.reading import Document, keep_apart
from oaap_rules.reading.content import described
from oaap_rules.reading.properties import CONSTRAINTS, LIST, POLICY, RULES, text
from oaap_rules.results import Reason
from oaap_rules.running.excerpts import Excerpts

_REFERRING = POLICY | RULES | CONSTRAINTS | LIST


class Siblings:
    """The files of one call. Each is checked alone, but for those that describe what it only refers to."""

    def __init__(self, documents: Sequence[Document], background: Sequence[Document]) -> None:
        self._describing: defaultdict[str, list[Document]] = defaultdict(list)
        self._missing: dict[Document, list[str]] = {}
        known = {text(iri) for one in background for iri in described(one.quads)}
        for document in documents if documents[1:] else ():
            own = set(map(text, described(document.quads)))
            for name in own:
                self._describing[name].append(document)
            referred = {text(quad.object) for quad in document.quads if quad.predicate in _REFERRING}
            self._missing[document] = sorted(referred - own - known)

    def needed_by(self, document: Document) -> list[Document]:
        found = [document]
        for one in found:
            for name in self._missing.get(one, ()):
                found += [other for other in self._describing.get(name, ()) if other not in found]
        return found[1:]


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
