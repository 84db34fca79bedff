"""The documents of one call, as triples for the rules, and the way back from a node to its place in a file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain
from os import PathLike
from os.path import isdir
from typing import Literal, TypeAlias

import pyoxigraph
from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.errors import OaapError
from oaap_rules.reading import Document, Source, Span, find_files, keep_apart, read
from oaap_rules.reading.sides import shield_offers
from oaap_rules.terms import PREFIXES, TYPE, XSD, Node, Term, from_rdflib, is_working, label, oar, to_rdflib

Contexts: TypeAlias = Mapping[str, str | PathLike[str]]
Background: TypeAlias = Source | list[Source] | tuple[Source, ...]
Inference: TypeAlias = Literal["owlrl"]

_FLOATING = frozenset(NamedNode(XSD + name) for name in ("float", "double"))
_QUESTIONS = frozenset(map(oar, ("Comparison", "Evaluation", "Match")))


class Inputs:
    """Documents read together.

    With ``apart``, an IRI that several of them describe names a different node in each. Otherwise they merge, as
    they would in a store. If the first ``offers`` of them hold offers, the rest can neither supply what those
    lack nor redefine their names.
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
        given = len(self.documents)
        self.documents += read_background(background, contexts)
        separated = keep_apart(self.documents)
        self.parts: Sequence[Sequence[Quad]] = separated.quads if apart else [one.quads for one in self.documents]
        """The triples of each document."""
        self._original = separated.original
        if offers is not None and self.parts[offers:given]:
            trusted = [*self.parts[:offers], *self.parts[given:]]
            parts, dangling = shield_offers(trusted, self.parts[offers:given])
            self.parts = [*parts[:offers], *parts[len(trusted) :], *parts[offers : len(trusted)]]
            self._original = self._original | dangling
        outcome = "kept apart" if apart else "merged"
        self.warnings = (
            *(
                f"{_place(one.name, note.span)}: {note.severity}: {note.message} [{note.code}]"
                for one in self.documents
                for note in one.notes
            ),
            *(
                f"warning: {iri} has different content in several files; they are {outcome} [same-iri]"
                for iri in separated.clashes
            ),
        )

    def triples(self, inference: Inference | None = None, *, questions: bool = False) -> list[Quad]:
        """All the triples, with or without the questions that the documents ask."""
        return prepare(chain.from_iterable(self.parts), inference, questions=questions)

    def name(self, term: Term) -> str:
        """A term as its document wrote it."""
        return label(self._as_written(term))

    def policy_name(self, policy: Node) -> str:
        """A policy's IRI as it was written, or the place of one that has none."""
        if isinstance(policy, BlankNode) and (document := self._describing.get(policy)):
            span = document.locate(policy)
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

    def expand(self, name: str) -> str:
        """A prefixed name as an IRI, by the documents' prefixes and then ours. Anything else stays as it is."""
        name = str(name)  # also the IRI of an rdflib or pyoxigraph term
        prefix, colon, rest = name.partition(":")
        if colon and not rest.startswith("//"):
            for prefixes in (*(document.prefixes for document in self.documents), PREFIXES):
                if prefix in prefixes:
                    return prefixes[prefix] + rest
        return name[1:-1] if name.startswith("<") and name.endswith(">") else name

    def _as_written(self, term: Term) -> Term:
        return self._original.get(term, term) if isinstance(term, NamedNode) else term

    @cached_property
    def _describing(self) -> dict[object, Document]:
        return {quad.subject: one for one, quads in zip(self.documents, self.parts, strict=True) for quad in quads}


def read_background(background: Background, contexts: Contexts | None = None) -> list[Document]:
    """The documents of one source or of several. A path may be a folder."""
    return [
        read(file, contexts=contexts)
        for source in (background if isinstance(background, list | tuple) else [background])
        for file in (find_files(source) if isinstance(source, str | PathLike) and isdir(source) else [source])
    ]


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


def _close(quads: Iterable[Quad]) -> list[Quad]:
    import owlrl

    graph = to_rdflib(quads)
    owlrl.DeductiveClosure(owlrl.OWLRL_Semantics, improved_datatypes=False).expand(graph)
    return from_rdflib(graph)


def _place(file: str, span: Span | None) -> str:
    return f"{file}:{span.line}:{span.column}" if span else file
