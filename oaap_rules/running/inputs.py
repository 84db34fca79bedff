"""The documents of one call, as triples for the rules, and the way back from a node to its place in a file."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Collection, Iterable, MutableMapping, Sequence
from copy import copy
from functools import cached_property
from itertools import chain
from typing import Literal, TypeAlias

import pyoxigraph
from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.driver.triples import quiet_literals
from oaap_rules.errors import InputError, OaapError
from oaap_rules.reading import Contexts as Contexts
from oaap_rules.reading import Document, Source, Span, files_of, keep_apart, read
from oaap_rules.reading.apart import PRIVATE
from oaap_rules.reading.content import described
from oaap_rules.reading.document import ReadTerm
from oaap_rules.reading.merging import merge
from oaap_rules.reading.properties import SAME_AS
from oaap_rules.reading.sides import Admitted
from oaap_rules.reading.trusted import Trusted, shared_names
from oaap_rules.running.profiles import Background as Background
from oaap_rules.running.profiles import missing_profiles, with_profiles
from oaap_rules.terms import TYPE, XSD, Node, Term, from_rdflib, is_working, label, oar, to_rdflib

Inference: TypeAlias = Literal["owlrl"]

_PRIVATE_IRI = re.compile(PRIVATE + r"(?:%[0-9A-F]{2}|[A-Za-z0-9_.~/:-])*(?:%[0-9A-F]{2}|[A-Za-z0-9_~/-])")
_FLOATING = frozenset(NamedNode(XSD + name) for name in ("float", "double"))
_QUESTIONS = frozenset(map(oar, ("Comparison", "Evaluation", "Match")))


class Inputs:
    """Documents read together: the sources, and then the background.

    With ``apart``, an IRI that several of them describe names a different node in each. Otherwise they merge, as
    they would in a store. If the first ``offers`` sources hold offers, the other sources are requests, of which only
    their own policies are let in.
    """

    def __init__(
        self,
        sources: Iterable[Source],
        contexts: Contexts | None = None,
        *,
        apart: bool = True,
        offers: int | None = None,
        background: Background = (),
    ) -> None:
        self.documents: list[Document] = [read(source, contexts=contexts) for source in sources]
        asking = range(len(self.documents) if offers is None else offers, len(self.documents))
        self.sources = self.documents[:offers]
        """The sources that are trusted."""
        self.background = read_background(background, contexts)
        self.documents += self.background
        self.parts: Sequence[Sequence[Quad]]
        """The triples of each document."""
        self._original: MutableMapping[Node, ReadTerm] = {}
        self._requests: dict[int, Admitted] = {}
        clashes: Iterable[Node]
        if not apart:
            self.parts, clashes = merge([one.quads for one in self.documents])
        elif offers is None:
            self.parts, original, clashes = keep_apart(self.documents)
            self._original = dict(original.items())
        else:
            clashes = self._take_sides(asking)
        self.warnings = _warnings(self.documents, self._requests.values(), clashes, "kept apart" if apart else "merged")
        missing = missing_profiles(self.documents, [*self.sources, *self.background])
        self.warnings += tuple(f"info: {message} [profile-not-given]" for message in missing)

    def _take_sides(self, asking: range) -> list[Node]:
        documents = self.documents
        self._trusted = Trusted([Document(one.name, []) if n in asking else one for n, one in enumerate(documents)])
        requests = [documents[index] for index in asking]
        shared = shared_names(requests)
        self._requests = {n: Admitted(documents[n], n + 1, self._trusted, shared) for n in asking}
        parts, original, clashes = self._trusted.separated
        self.parts = [self._requests[n].quads if n in asking else parts[n] for n in range(len(documents))]
        self._original = dict(chain(original.items(), *(one.original.items() for one in self._requests.values())))
        return [*clashes, *(iri for iri in keep_apart(requests).clashes if not self._trusted.has_policy(iri))]

    def receiving(self, document: Document) -> tuple[Inputs, Admitted]:
        """These inputs, all of them offers, with a request that has just arrived. The warnings are the request's."""
        request = Admitted(document, len(self.documents) + 1, self._trusted)
        both = copy(self)
        both.documents, both.parts = [*self.documents, document], [*self.parts, request.quads]
        both._requests = {len(self.documents): request}
        both._original = ChainMap(request.original, self._original)
        both._describing = ChainMap({quad.subject: document for quad in request.quads}, self._describing)
        both.warnings = _warnings([document], [request], (), "kept apart")
        return both, request

    def warn_of(self, requests: Sequence[Document]) -> None:
        """Add the warnings of requests that are not among these inputs, since one may have been meant as trusted."""
        admitted = [Admitted(one, 0, self._trusted) for one in requests]
        self.warnings += _warnings(requests, admitted, (), "kept apart")

    def written(self, node: Node) -> Node:
        """A node as its document has it."""
        written = self._as_written(node)
        return written if isinstance(written, Node) else node

    def copy_in(self, index: int, written: Node) -> Node:
        """The node for what a trusted document describes."""
        return self._trusted.separated.copy(index, written) if isinstance(written, NamedNode) else written

    def triples(self, inference: Inference | None = None, *, questions: bool = False) -> list[Quad]:
        """All the triples, with or without the questions that the documents ask."""
        return prepare(self.trusted(), inference, questions=questions) + self.requested(inference)

    def trusted(self) -> Iterable[Quad]:
        """The triples of all but the requests."""
        return chain.from_iterable(quads for index, quads in enumerate(self.parts) if index not in self._requests)

    def requested(self, inference: Inference | None = None) -> list[Quad]:
        """The triples of the requests. Each is reasoned over alone, and only about its own nodes."""
        found: list[Quad] = []
        for request in self._requests.values():
            axioms = self._trusted.axioms if inference else []
            found += request.entailed(_close([*axioms, *request.quads])) if axioms else request.quads
        return prepare(found)

    def name(self, term: Term) -> str:
        """A term as its document wrote it."""
        return label(self._as_written(term))

    def policy_name(self, policy: Node) -> str:
        """A policy's IRI as it was written, or the place of one that has none."""
        if isinstance(policy, BlankNode) and (document := self._describing.get(policy)):
            span = document.locate(self._as_written(policy))
            return _place(document.name, span) if span else f"{document.name}:{policy}"
        return self.name(policy)

    def place(self, node: Node, path: NamedNode | None = None) -> str | None:
        """Where a node, or its value for a property, is written."""
        if (document := self._describing.get(node)) is None:
            return None
        written = self._as_written(node)
        assert isinstance(written, Node)
        span = (document.locate(written, path) if path else None) or document.locate(written)
        return _place(document.name, span)

    def file(self, node: Node) -> Document | None:
        """The document that describes a node."""
        return self._describing.get(node)

    def trusted_file(self, node: Node) -> Document | None:
        file = self.file(node)
        return None if self._requests and any(file is one.document for one in self._requests.values()) else file

    def unmasked(self, words: str) -> str:
        """Words of the rules, with each private IRI in them as its document wrote it."""
        return _PRIVATE_IRI.sub(lambda found: self.name(NamedNode(found[0])), words)

    def _as_written(self, term: Term) -> Term:
        written = self._original.get(term, term) if isinstance(term, Node) else term
        return written if isinstance(written, Term) else term

    @cached_property
    def _describing(self) -> MutableMapping[object, Document]:
        """The document of each subject. One that gives it ODRL content comes before one that only speaks of it."""
        parts = list(zip(self.documents, self.parts, strict=True))
        found: dict[object, Document] = {quad.subject: one for one, quads in parts for quad in quads}
        return found | {node: one for one, quads in parts if parts[1:] for node in described(quads)}


def read_background(background: Background, contexts: Contexts | None = None) -> list[Document]:
    """The documents of one source or of several. A path may be a folder."""
    return [read(file, contexts=contexts) for file in files_of(with_profiles(background, ()))]


def prepare(quads: Iterable[Quad], inference: Inference | None = None, *, questions: bool = False) -> list[Quad]:
    """The triples as the rules take them: with no working triple of an earlier run, and closed if asked."""
    if inference == "owlrl":
        quads = _close(quads)
    elif inference is not None:
        raise OaapError(f"unknown inference {inference!r}: use owlrl")
    return [_unrounded(quad) for quad in quads if not is_working(quad) and (questions or not is_question(quad))]


def is_question(quad: Quad) -> bool:
    """Whether a triple makes its subject a comparison, an evaluation or a match."""
    return quad.predicate == TYPE and quad.object in _QUESTIONS


def _unrounded(quad: Quad) -> Quad:
    """A float or a double as a string, which the rules read alike and an engine does not round."""
    value = quad.object
    if isinstance(value, pyoxigraph.Literal) and value.datatype in _FLOATING:
        return Quad(quad.subject, quad.predicate, pyoxigraph.Literal(value.value))
    return quad


@quiet_literals()
def _close(quads: Iterable[Quad]) -> list[Quad]:
    import owlrl

    graph = to_rdflib(quads)
    try:
        owlrl.DeductiveClosure(owlrl.OWLRL_Semantics, improved_datatypes=False).expand(graph)
    except (AttributeError, TypeError, ValueError) as error:
        cause = "an OWL axiom is malformed, such as a cardinality that is no number or a list that has no end"
        raise InputError(f"the reasoner stopped: {cause} ({error})") from None
    return [quad for quad in from_rdflib(graph) if quad.predicate != SAME_AS or quad.subject != quad.object]


def _warnings(
    documents: Iterable[Document], requests: Collection[Admitted], clashes: Iterable[Node], outcome: str
) -> tuple[str, ...]:
    noted = [(one, one.notes) for one in documents] + [(one.document, one.notes) for one in requests]
    return (
        *dict.fromkeys(
            f"{_place(one.name, note.span)}: {note.severity}: {note.message} [{note.code}]"
            for one, notes in noted
            for note in notes
        ),
        *(
            f"warning: {iri} has different content in several files; they are {outcome} [same-iri]"
            for iri in sorted({*clashes, *(iri for one in requests for iri in one.clashes)}, key=str)
        ),
    )


def _place(file: str, span: Span | None) -> str:
    return f"{file}:{span.line}:{span.column}" if span else file
