"""From a JSON-LD tree to triples (JSON-LD 1.1 API, sections 5 and 8), accounting for every key.

A standard processor drops, without a word, any key that the context does not define, any null, and any node
whose IRI is not valid. Here each of them is repaired or reported, and each triple keeps its place.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.reading.jsonld import losses, repairs
from oaap_rules.reading.jsonld import vocabulary as odrl
from oaap_rules.reading.jsonld.context import KEYWORDS, Context, Definition
from oaap_rules.reading.jsonld.iris import is_absolute, resolve, resolve_escaped
from oaap_rules.reading.jsonld.json_text import Json, JsonText, Path, Repeating, as_list, items_at
from oaap_rules.reading.jsonld.literals import json_literal, literal
from oaap_rules.reading.jsonld.loading import ContextError, Loader
from oaap_rules.reading.jsonld.mappings import PROFILE_CONTEXT, built_in
from oaap_rules.reading.jsonld.notes import Notes
from oaap_rules.reading.jsonld.vocabulary import Role
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.reading.quads import check_count
from oaap_rules.terms import OAR, ODRL, RDF, RESULTS

Resource: TypeAlias = NamedNode | BlankNode
Value: TypeAlias = tuple[Resource | Literal, Path]

_TYPE, _FIRST, _REST, _NIL = (NamedNode(RDF + name) for name in ("type", "first", "rest", "nil"))
_DROPPED_KEY = NamedNode(OAR + "droppedKey")
_UID = NamedNode(ODRL + "uid")
_MAPS = frozenset(["@id", "@index", "@language", "@type"])
_NO_TERM = Definition(None)


class Written(NamedTuple):
    subject: Resource
    predicate: NamedNode
    object: Resource | Literal
    subject_at: Path
    object_at: Path


class _Node(NamedTuple):
    term: Resource
    at: Path
    role: Role | None


@dataclass(slots=True)
class _Slot:
    """One property of one node, while its values are read."""

    owner: _Node | None
    definition: Definition = _NO_TERM
    odrl_name: str = ""
    nulls: int = 0


class Triples:
    """The triples of one document, with its named graphs merged."""

    def __init__(self, source: JsonText, loader: Loader) -> None:
        self.written: list[Written] = []
        self.notes = Notes(source)
        self.prefixes: dict[str, str] = {}
        self._source = source
        self._blank_nodes: defaultdict[str, BlankNode] = defaultdict(BlankNode)
        self._predicates: dict[str, NamedNode | None] = {}
        self._contexts: set[Context] = set()
        self._values(source.value, (), Context(loader), _Slot(None))

    # Values

    def _values(self, value: Json, path: Path, context: Context, slot: _Slot) -> list[Value]:
        if value is None:
            slot.nulls += 1
            return []
        if isinstance(value, list):
            found = []
            for index, item in enumerate(value):
                found += self._values(item, (*path, index), context, slot)
            return found
        if isinstance(value, dict):
            return self._object(value, path, context, slot)
        if slot.definition.scoped:
            context = self._extended(context, *slot.definition.scoped, path)
        return [(self._scalar(value, path, context, slot), path)]

    def _scalar(self, value: Json, path: Path, context: Context, slot: _Slot) -> Resource | Literal:
        coercion, language = slot.definition.coercion, slot.definition.language
        if coercion not in ("@id", "@vocab"):
            language = context.language if language is None else language
            return self._literal(value, coercion, language, path, context)
        if not isinstance(value, str):
            return self._literal(value, None, None, path, context)
        word = value.strip()
        iri = repairs.repaired_value(word, slot.odrl_name, context)
        if iri and iri != context.expand(value, vocab=coercion == "@vocab"):
            self.notes.repaired_term(value, iri, path)
            return NamedNode(iri)
        # The rules name the axis that a stray left operand was meant to be.
        if slot.odrl_name in odrl.VALUES and word not in built_in(PROFILE_CONTEXT):
            self._check_defined(word, path, context)
        return self._resource(value, path, context, vocab=coercion == "@vocab")

    def _check_defined(self, term: str, path: Path, context: Context) -> None:
        if term not in context.terms and ":" not in term and (context.vocab, context.base) == (None, BASE_IRI):
            self.notes.undefined_term(term, path)

    def _literal(self, value: Json, datatype: Json, language: Json, path: Path, context: Context) -> Literal:
        if datatype == "@json":
            return json_literal(value)
        if isinstance(value, list | dict):
            raise self._source.error("@value must be a string, a number or a boolean", path)
        iri = None if datatype is None else self._resource(datatype, path, context, vocab=True)
        if isinstance(iri, BlankNode) or not isinstance(language, str | None):
            raise self._source.error("a value's @type must be an IRI, and its @language a string", path)
        try:
            return literal(value, iri, language)
        except ValueError as error:
            raise self._source.error(str(error), path) from None

    def _resource(self, text: Json, path: Path, context: Context, *, vocab: bool) -> Resource:
        if not isinstance(text, str):
            raise self._source.error("an @id or a @type must be a string", path)
        trimmed = text.strip()
        if repaired := repairs.repaired_prefix(trimmed, context):
            self.notes.repaired_term(trimmed, repaired, path)
        reference = repaired or context.expand(trimmed, vocab=vocab) or trimmed
        if reference.startswith("_:"):
            return self._blank_nodes[reference]
        iri = resolve(reference, context.base)
        if iri is None or trimmed != text:
            iri = iri or resolve_escaped(reference, context.base)
            if iri is None:
                raise self._source.error(f'"{text}" is not a valid IRI', path)
            self.notes.repaired_iri(text, iri.value, path)
        return iri

    def _list(self, items: Json, path: Path, context: Context, slot: _Slot) -> Value:
        members: list[Value] = []
        for item, at in items_at(items, path):
            if isinstance(item, list):
                members.append(self._list(item, at, context, slot))
            else:
                members += self._values(item, at, context, slot)
        rest: Value = (_NIL, path)
        for member in reversed(members):
            cell = _Node(BlankNode(), member[1], None)
            self._add(cell, _FIRST, member)
            self._add(cell, _REST, rest)
            rest = (cell.term, cell.at)
        return rest[0], path

    def _map(self, entries: dict[str, Json], path: Path, context: Context, slot: _Slot) -> list[Value]:
        """The values of a term whose container is indexed by language, id, type or a name."""
        definition, found = slot.definition, []
        self._report_repeats(entries, path, slot.owner)
        for key, items in entries.items():
            named = context.expand(key, vocab=True) != "@none"
            for item, at in items_at(items, (*path, key)):
                if "@language" in definition.containers:
                    item = {"@value": item, "@language": key if named else None}
                elif named and "@id" in definition.containers and isinstance(item, dict):
                    item = item if "@id" in _keywords(item, context) else {"@id": key, **item}
                elif named and "@type" in definition.containers and isinstance(item, str | dict):
                    item = {"@id": item} if isinstance(item, str) else item
                    item = {**item, "@type": [key, *as_list(item.get("@type", []))]}
                elif named and definition.index_key and isinstance(item, dict):
                    item = {**item, definition.index_key: [key, *as_list(item.get(definition.index_key, []))]}
                found += self._values(item, at, context, slot)
        return found

    # Objects

    def _object(self, entries: dict[str, Json], path: Path, context: Context, slot: _Slot) -> list[Value]:
        if context.outer and "@index" not in slot.definition.containers:
            keywords = _keywords(entries, context)
            if "@value" not in keywords and not ("@id" in keywords and len(entries) == 1):
                context = context.outer
        if slot.definition.scoped:
            context = self._extended(context, *slot.definition.scoped, path)
        if "@context" in entries:
            context = self._extended(context, entries["@context"], "", (*path, "@context"))
        before_types = context
        keywords = _keywords(entries, context)
        types = [item for key in keywords.get("@type", ()) for item in items_at(entries[key], (*path, key))]
        for name in sorted(name for name, _ in types if isinstance(name, str)):
            if scoped := before_types.terms.get(name, _NO_TERM).scoped:
                context = self._extended(context, *scoped, path, propagate=False)
        if context is not before_types:
            keywords = _keywords(entries, context)
        if "@value" in keywords or "@list" in keywords or "@set" in keywords:
            return self._wrapped(entries, keywords, path, context, slot)

        role = odrl.ROLE_OF_VALUE.get(slot.odrl_name) or _role_by_keys(entries, context)
        classes = [(self._class(name, at, before_types, role), at) for name, at in types if name is not None]
        for term, _ in classes:
            role = role or odrl.ROLE_OF_CLASS.get(term.value.removeprefix(ODRL))
        node = self._identify(entries, keywords.get("@id", []), path, context, role)
        for value in classes:
            self._add(node, _TYPE, value)
        self._report_repeats(entries, path, node)
        for key, value in entries.items():
            self._entry(node, key, value, (*path, key), context)
        return [(node.term, path)]

    def _wrapped(
        self,
        entries: dict[str, Json],
        keywords: dict[str, list[str]],
        path: Path,
        context: Context,
        slot: _Slot,
    ) -> list[Value]:
        """The content of a `@value`, `@list` or `@set` object."""
        kind = next(keyword for keyword in ("@value", "@list", "@set") if keyword in keywords)
        allowed = (kind, "@context", "@index", "@type", "@language", "@direction")
        used = {keyword: keywords[keyword][0] for keyword in allowed if keyword in keywords}
        self._report_repeats(entries, path, slot.owner)
        for key in entries:
            if key not in used.values() and slot.owner:
                widens = losses.could_widen(key, entries[key], slot.owner.role)
                self._lose(slot.owner, key, f"cannot stand beside {kind} and is dropped", (*path, key), widens)
        value, at = entries[used[kind]], (*path, used[kind])
        if kind == "@list":
            return [self._list(value, at, context, slot)]
        if kind == "@set" or value is None:
            return self._values(value, at, context, slot)
        datatype, language = (entries[used[k]] if k in used else None for k in ("@type", "@language"))
        return [(self._literal(value, datatype, language, at, context), at)]

    def _class(self, name: Json, path: Path, context: Context, role: Role | None) -> Resource:
        if isinstance(name, str) and (iri := repairs.repaired_class(name, context, role)):
            self.notes.repaired_term(name, iri, path)
            return NamedNode(iri)
        if isinstance(name, str) and role:
            self._check_defined(name, path, context)
        return self._resource(name, path, context, vocab=True)

    def _identify(
        self, entries: dict[str, Json], keys: list[str], path: Path, context: Context, role: Role | None
    ) -> _Node:
        """The node of an object. Where it has both `@id` and `uid`, the second is kept as `odrl:uid`."""
        if "uid" in entries and repairs.repaired_key("uid", context, role):
            keys = [*keys, "uid"]
        names = [
            (self._resource(entries[key], (*path, key), context, vocab=False), (*path, key))
            for key in sorted(keys)
            if entries[key] is not None
        ]
        node = _Node(*names[0], role) if names else _Node(BlankNode(), path, role)
        for name in names[1:]:
            self._add(node, _UID, name)
        return node

    # Keys

    def _entry(self, node: _Node, key: str, value: Json, path: Path, context: Context) -> None:
        repaired = repairs.repaired_key(key, context, node.role)
        definition = repaired or context.terms.get(key) or Definition(context.expand(key, vocab=True))
        iri = definition.iri or ""
        if repaired:
            self.notes.repaired_key(key, iri, path)
        if iri in ("@id", "@type", "@context", "@index"):
            if repaired and iri == "@type" and value is not None:
                for name, at in items_at(value, path):
                    self._add(node, _TYPE, (self._class(name, at, context, node.role), at))
        elif iri in ("@graph", "@included"):
            if iri == "@included" or node.term != RESULTS:
                self._values(value, path, context, _Slot(None))
        elif iri in ("@nest", "@reverse"):
            self._grouped(node, definition, value, path, context)
        elif predicate := self._predicate(iri):
            by_vocab = ":" not in key and key not in context.terms and not repaired
            is_foreign = by_vocab or not iri.startswith(ODRL)
            if is_foreign and node.role and losses.is_astray(key, iri, value, node.role, by_vocab=by_vocab):
                self._lose(node, key, f"means <{iri}> and is ignored", path, widens=True)
            self._property(node, key, predicate, definition, value, path, context)
        elif node.role or losses.holds_policy_content(value):
            widens = losses.could_widen(key, value, node.role)
            self._lose(node, key, "is not defined by the context and is dropped", path, widens)

    def _property(
        self,
        node: _Node,
        key: str,
        predicate: NamedNode,
        definition: Definition,
        value: Json,
        path: Path,
        context: Context,
    ) -> None:
        iri, containers = definition.iri or "", definition.containers
        is_odrl = iri.startswith(ODRL) and not definition.reverse
        slot = _Slot(node, definition, iri.removeprefix(ODRL) if is_odrl else "")
        values: list[Value]
        if definition.coercion == "@json":
            values = [(json_literal(value), path)]
        elif isinstance(value, dict) and containers & _MAPS:
            values = self._map(value, path, context, slot)
        elif "@list" in containers and value is not None and not _is_list_object(value, context):
            values = [self._list(value, path, context, slot)]
        else:
            values = self._values(value, path, context, slot)
        if is_odrl and losses.erases(slot.odrl_name, value, len(values), slot.nulls):
            self._lose(node, key, "holds null" if slot.nulls else "is empty", path, widens=True)
        for term, at in values:
            if not definition.reverse:
                self._add(node, predicate, (BlankNode() if "@graph" in containers else term, at))
            elif isinstance(term, Literal):
                raise self._source.error("the value of a reverse property must be a node", at)
            else:
                self._add(_Node(term, at, None), predicate, (node.term, node.at))

    def _grouped(self, node: _Node, group: Definition, value: Json, path: Path, context: Context) -> None:
        """The keys under `@nest` or `@reverse`, which belong to the enclosing node."""
        if group.scoped:
            context = self._extended(context, *group.scoped, path)
        for entries, at in items_at(value, path):
            if not isinstance(entries, dict):
                raise self._source.error(f"{group.iri} must hold an object", at)
            self._report_repeats(entries, at, node)
            for key, item in entries.items():
                definition = context.terms.get(key) or Definition(context.expand(key, vocab=True))
                if definition.iri == "@type":
                    for name, name_at in items_at(item, (*at, key)):
                        self._add(node, _TYPE, (self._class(name, name_at, context, node.role), name_at))
                elif group.iri == "@nest":
                    self._entry(node, key, item, (*at, key), context)
                elif predicate := self._predicate(definition.iri or ""):
                    backwards = definition._replace(reverse=not definition.reverse)
                    self._property(node, key, predicate, backwards, item, (*at, key), context)
                else:
                    reason = "is not defined by the context and is dropped"
                    self._lose(node, key, reason, (*at, key), losses.could_widen(key, item, node.role))

    def _predicate(self, iri: str) -> NamedNode | None:
        if iri not in self._predicates:
            self._predicates[iri] = resolve(iri, "") if is_absolute(iri) else None
        return self._predicates[iri]

    # Bookkeeping

    def _extended(self, context: Context, local: Json, url: str, path: Path, propagate: bool = True) -> Context:
        try:
            context = context.extended(local, url, propagate=propagate)
        except ContextError as error:
            raise self._source.error(str(error), path) from None
        if context not in self._contexts:
            self._contexts.add(context)
            for prefix, term in context.terms.items():
                if term.is_prefix and term.iri:
                    self.prefixes.setdefault(prefix, term.iri)
        return context

    def _report_repeats(self, entries: dict[str, Json], path: Path, node: _Node | None) -> None:
        if isinstance(entries, Repeating) and node:
            for key in entries.repeated:
                reason = "occurs twice in one object, and all but its last value is dropped"
                self._lose(node, key, reason, (*path, key), losses.could_widen(key, True, node.role))

    def _lose(self, node: _Node, key: str, reason: str, path: Path, widens: bool) -> None:
        self.notes.lost(key, reason, path, widens=widens)
        if widens:
            self._add(node, _DROPPED_KEY, (Literal(key), path))

    def _add(self, node: _Node, predicate: NamedNode, value: Value) -> None:
        self.written.append(Written(node.term, predicate, value[0], node.at, value[1]))
        check_count(len(self.written), self._source.name)


def _keywords(entries: dict[str, Json], context: Context) -> dict[str, list[str]]:
    """The keys of an object that are keywords or aliases of keywords, by keyword."""
    found: dict[str, list[str]] = {}
    for key in entries:
        meaning = context.terms[key].iri if key in context.terms else key
        if meaning in KEYWORDS:
            found.setdefault(meaning, []).append(key)
    return found


def _is_list_object(value: Json, context: Context) -> bool:
    return isinstance(value, dict) and "@list" in _keywords(value, context)


def _role_by_keys(entries: dict[str, Json], context: Context) -> Role | None:
    """The part that a node plays, going by its ODRL keys, or by undefined ones that only ODRL uses so."""
    names = set()
    for key, value in entries.items():
        iri = repairs.repaired_prefix(key, context) or context.expand(key, vocab=True) or ""
        if iri.startswith(ODRL):
            names.add(iri.removeprefix(ODRL))
        elif key in odrl.ROLE_OF_HOLDER and key not in context.terms and _is_used_as_odrl(key, value):
            names.add(key)
    return next((role for name, role in odrl.ROLE_OF_HOLDER.items() if name in names), None)


def _is_used_as_odrl(key: str, value: Json) -> bool:
    holds_rules = any(isinstance(item, dict) and "action" in item for item in as_list(value))
    return key == "rightOperand" or holds_rules or losses.holds_policy_content(value)
