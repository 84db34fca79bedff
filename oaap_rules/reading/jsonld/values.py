"""The RDF terms that the strings, numbers and booleans of one document stand for."""

from __future__ import annotations

from collections import defaultdict

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.reading import names as odrl
from oaap_rules.reading.jsonld import repairs
from oaap_rules.reading.jsonld.context import Context
from oaap_rules.reading.jsonld.definitions import Definition
from oaap_rules.reading.jsonld.grammar import KEYWORDS, invalid
from oaap_rules.reading.jsonld.iris import is_absolute, resolve, resolve_escaped
from oaap_rules.reading.jsonld.json_text import Json, JsonText, Path
from oaap_rules.reading.jsonld.literals import json_literal, literal
from oaap_rules.reading.jsonld.mappings import PROFILE_CONTEXT, built_in
from oaap_rules.reading.jsonld.nodes import Node, Resource, Value
from oaap_rules.reading.jsonld.notes import Notes
from oaap_rules.reading.jsonld.roles import Role
from oaap_rules.reading.names import BASE_IRI


class Values:
    def __init__(self, source: JsonText, notes: Notes) -> None:
        self._source = source
        self._notes = notes
        self._blank_nodes: defaultdict[str, BlankNode] = defaultdict(BlankNode)
        self._predicates: dict[str, NamedNode | None] = {}

    def scalar(self, value: Json, path: Path, context: Context, term: Definition, odrl_name: str) -> Node | Value:
        """The value of a key that is defined by `term`, and is the ODRL property `odrl_name` if it has one."""
        if term.coercion not in ("@id", "@vocab"):
            return self.literal(
                value, term.coercion, context.language if term.language is None else term.language, path
            )
        if not isinstance(value, str):
            return self.literal(value, None, None, path)
        word, vocab = value.strip(), term.coercion == "@vocab"
        iri = repairs.repaired_value(word, odrl_name, context)
        if iri and iri != context.expand(value, vocab=vocab):
            self._notes.repaired_term(value, iri, path)
            return Node(path, (NamedNode(iri), path))
        # The rules name the axis that a stray left operand was meant to be.
        if odrl_name in odrl.VALUES and word not in built_in(PROFILE_CONTEXT):
            self._check_defined(word, odrl.VALUES[odrl_name], path, context)
        return Node(path, (self.resource(value, path, context, vocab=vocab), path))

    def literal(self, value: Json, datatype: str | None, language: str | None, path: Path) -> Value:
        """`datatype` is expanded already."""
        try:
            if datatype == "@json":
                return Value(json_literal(value), path)
            result: Literal = literal(value, None if datatype is None else self._datatype(datatype, path), language)
        except ValueError as error:
            raise self._source.error(str(error), path) from None
        if result.language and language and "_" in language:
            self._notes.repaired_language(language, result.language, path)
        return Value(result, path)

    def resource(self, text: str, path: Path, context: Context, *, vocab: bool) -> Resource:
        trimmed = text.strip()
        reference = context.expand(trimmed, vocab=vocab)
        is_sound = trimmed == text
        if reference is None or reference in KEYWORDS:
            reference, is_sound = trimmed, False
        if repaired := repairs.repaired_prefix(reference):
            self._notes.repaired_term(trimmed, repaired, path)
            reference = repaired
        if reference.startswith("_:"):
            return self._blank_nodes[reference]
        iri = resolve(reference, context.base)
        if iri is None or not is_sound:
            iri = iri or resolve_escaped(reference, context.base or BASE_IRI)
            if iri is None:
                raise self._source.error(f'"{text}" is not a valid IRI', path)
            self._notes.repaired_iri(text, iri.value, path)
        return iri

    def type(self, name: str, path: Path, context: Context, role: Role | None) -> Resource:
        if iri := repairs.repaired_class(name, context, role):
            self._notes.repaired_term(name, iri, path)
            return NamedNode(iri)
        if role:
            self._check_defined(name, odrl.CLASSES, path, context)
        return self.resource(name, path, context, vocab=True)

    def predicate(self, iri: str) -> NamedNode | None:
        if iri not in self._predicates:
            self._predicates[iri] = resolve(iri, None)
        return self._predicates[iri]

    def _datatype(self, iri: str, path: Path) -> NamedNode:
        if repaired := repairs.repaired_prefix(iri):
            self._notes.repaired_term(iri, repaired, path)
        datatype = self.predicate(repaired or iri) if is_absolute(iri) else None
        if datatype is None:
            raise ValueError(
                invalid(f'the @type of a value must be an IRI, and "{iri}" is none', "invalid typed value")
            )
        return datatype

    def _check_defined(self, term: str, choices: frozenset[str], path: Path, context: Context) -> None:
        if term not in context.terms and ":" not in term and (context.vocab, context.base) == (None, BASE_IRI):
            self._notes.undefined_term(term, choices, path)
