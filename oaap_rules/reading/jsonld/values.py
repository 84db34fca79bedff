"""The RDF terms that the strings, numbers and booleans of one document stand for."""

from __future__ import annotations

from collections import defaultdict
from functools import cache

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.reading.jsonld import repairs
from oaap_rules.reading.jsonld.context import Context
from oaap_rules.reading.jsonld.definitions import Definition
from oaap_rules.reading.jsonld.grammar import KEYWORDS, JsonLdError
from oaap_rules.reading.jsonld.iris import resolve, resolve_escaped
from oaap_rules.reading.jsonld.json_text import Json, Path
from oaap_rules.reading.jsonld.literals import json_literal, literal
from oaap_rules.reading.jsonld.mappings import PROFILE
from oaap_rules.reading.jsonld.notes import Notes
from oaap_rules.reading.jsonld.suggestions import advice, closest
from oaap_rules.reading.names import BASE_IRI, CLASSES, VALUES
from oaap_rules.terms import Node, Term


class Values:
    def __init__(self, notes: Notes) -> None:
        self._notes = notes
        self._blank_nodes: defaultdict[str, BlankNode] = defaultdict(BlankNode)
        self.absolute = cache(lambda iri: resolve(iri, None))
        """A predicate or a datatype, or None if it is not a valid IRI."""

    def scalar(self, value: Json, path: Path, context: Context, term: Definition, odrl_name: str) -> Term:
        """The value of a key that is defined by `term`, and is the ODRL property `odrl_name` if it has one."""
        if term.coercion not in ("@id", "@vocab"):
            language = context.language if term.language is None else term.language
            return self.literal(value, term.coercion, language, path)
        if not isinstance(value, str):
            return self.literal(value, None, None, path)
        word, vocab = value.strip(), term.coercion == "@vocab"
        iri = repairs.repaired_value(word, odrl_name, context)
        if iri and iri != context.expand(value, vocab=vocab):
            self._notes.repaired("repaired-term", value, iri, path)
            return NamedNode(iri)
        # The rules name the axis that a stray left operand was meant to be.
        if odrl_name in VALUES and word not in PROFILE:
            self._check_defined(word, VALUES[odrl_name], path, context)
        return self.resource(value, path, context, vocab=vocab)

    def literal(self, value: Json, datatype: str | None, language: str | None, path: Path) -> Literal:
        """`datatype` is expanded already."""
        try:
            if datatype == "@json":
                return json_literal(value)
            result = literal(value, None if datatype is None else self._datatype(datatype, path), language)
        except JsonLdError as error:
            raise JsonLdError(str(error), path=path) from None
        if result.language and language and "_" in language:
            repair = f'it is read as "{result.language}", but other JSON-LD processors will drop it'
            self._notes.warn("repaired-term", f'"{language}" is not a language tag; {repair}', path)
        return result

    def resource(self, text: str, path: Path, context: Context, *, vocab: bool) -> Node:
        trimmed = text.strip()
        reference = context.expand(trimmed, vocab=vocab)
        is_sound = trimmed == text
        if reference is None or reference in KEYWORDS:
            reference, is_sound = trimmed, False
        reference = self._with_prefix(reference, trimmed, path)
        if reference.startswith("_:"):
            return self._blank_nodes[reference]
        iri = resolve(reference, context.base)
        if iri is None or not is_sound:
            iri = iri or resolve_escaped(reference, context.base or BASE_IRI)
            if iri is None:
                raise JsonLdError(f'"{text}" is not a valid IRI', path=path)
            self._notes.repaired("repaired-iri", text, iri.value, path)
        return iri

    def type(self, name: str, path: Path, context: Context, role: repairs.Role | None) -> Node:
        if iri := repairs.repaired_class(name, context, role):
            self._notes.repaired("repaired-term", name, iri, path)
            return NamedNode(iri)
        if role:
            self._check_defined(name, CLASSES, path, context)
        return self.resource(name, path, context, vocab=True)

    def _datatype(self, iri: str, path: Path) -> NamedNode:
        if datatype := self.absolute(self._with_prefix(iri, iri, path)):
            return datatype
        raise JsonLdError(f'the @type of a value must be an IRI, and "{iri}" is none', "invalid typed value")

    def _with_prefix(self, expanded: str, written: str, path: Path) -> str:
        if repaired := repairs.repaired_prefix(expanded):
            self._notes.repaired("repaired-term", written, repaired, path)
        return repaired or expanded

    def _check_defined(self, term: str, choices: frozenset[str], path: Path, context: Context) -> None:
        if term not in context.terms and ":" not in term and (context.vocab, context.base) == (None, BASE_IRI):
            message = f'the context does not define "{term}", so it matches no term of ODRL or of a profile'
            self._notes.warn("undefined-term", message + advice(closest(term, choices)), path)
