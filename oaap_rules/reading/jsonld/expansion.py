"""From JSON to quads (JSON-LD 1.1 API, sections 5.1, 7.2 and 8.1) in one pass, accounting for every key.

A standard processor drops, without a word, any key that the context does not define, any null, and any node
whose IRI is not valid. Here each of them is repaired or reported.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.reading.jsonld import losses, repairs
from oaap_rules.reading.jsonld.context import Context, Entry
from oaap_rules.reading.jsonld.definitions import UNDEFINED, Definition
from oaap_rules.reading.jsonld.grammar import IN_OBJECT, KEYWORDS, JsonLdError, check
from oaap_rules.reading.jsonld.iris import resolve
from oaap_rules.reading.jsonld.json_text import Json, JsonText, Path, as_list, items_at
from oaap_rules.reading.jsonld.loading import Loader
from oaap_rules.reading.jsonld.notes import Notes
from oaap_rules.reading.jsonld.values import Values
from oaap_rules.reading.limits import check_count
from oaap_rules.reading.namespaces import odrl_name
from oaap_rules.reading.properties import DROPPED_KEY, FIRST, NIL, REST, UID
from oaap_rules.terms import RESULTS, TYPE, Node, Term

_MAPS = frozenset(["@id", "@index", "@type"])
_OF_A_NODE = frozenset(["@context", "@graph", "@id", "@included", "@index", "@nest", "@reverse", "@type"])
_TWO_NAMES = '"uid" stands for @id, which is also given; other JSON-LD processors will refuse the file. Keep one'


@dataclass(slots=True)
class _Item:
    """A node, a list or a literal, with where it is written and the graph that it is in."""

    term: Term
    at: Path
    graph: Term | None = None
    role: repairs.Role | None = None
    has_index: bool = False
    is_list: bool = False

    def is_node(self) -> bool:
        return not (self.is_list or isinstance(self.term, Literal))


_Expanded: TypeAlias = _Item | list[_Item] | None


@dataclass(slots=True)
class _Slot:
    """What values are being read for: a key of the node `owner`, or else the top of a graph."""

    graph: Term | None
    owner: _Item | None = None
    key: str = ""
    repaired: Definition | None = None
    odrl_name: str = ""
    nulls: int = 0
    in_map: bool = False
    """Whether its value is a map by id, index or type."""
    holds_graphs: bool = False
    """In a `@graph` container, each node is put in a graph of its own, which is the value."""
    default_id: Sequence[Entry] = ()
    """In a map by id, the key names a node that has no name."""

    def definition(self, context: Context) -> Definition:
        return self.repaired or context.terms.get(self.key, UNDEFINED)


class Expansion:
    """The quads of one document, with the paths to the subject and the object of each, and the notes on them."""

    def __init__(self, source: JsonText, loader: Loader) -> None:
        self.quads: list[Quad] = []
        self.paths: list[tuple[Path, Path]] = []
        self.notes = Notes(source)
        self.prefixes: dict[str, str] = {}
        self._file = source.name
        self._values = Values(self.notes)
        self._contexts: set[Context] = set()
        self._indexes: dict[tuple[Term, Term | None], str] = {}
        try:
            self._expand(source.value, (), Context(loader), _Slot(None))
        except JsonLdError as error:
            raise source.error(str(error), error.path) from None

    def _expand(
        self, value: Json, path: Path, context: Context, slot: _Slot, *, in_map: bool = False, in_list: bool = False
    ) -> _Expanded:
        if value is None:
            slot.nulls += 1
            return None
        if isinstance(value, dict):
            return self._object(value, path, context, slot, in_map)
        if not isinstance(value, list):
            context = self._scoped(context, slot.definition(context), path)
            term = self._values.scalar(value, path, context, slot.definition(context), slot.odrl_name)
            is_empty_graph = slot.holds_graphs and isinstance(term, Node)
            return self._named(slot.default_id, path, slot.graph) if is_empty_graph else _Item(term, path, slot.graph)
        in_list = in_list or "@list" in slot.definition(context).containers
        found: list[_Item] = []
        for item, at in items_at(value, path):
            expanded = self._expand(item, at, context, slot, in_map=in_map, in_list=in_list)
            found += [self._list(expanded, at, slot)] if in_list and isinstance(expanded, list) else _items(expanded)
        return found

    # Objects

    def _object(self, written: dict[str, Json], path: Path, context: Context, slot: _Slot, in_map: bool) -> _Expanded:
        untyped = context = self._entered(written, path, context, slot.definition(context), in_map)
        for key in sorted(key for key in written if untyped.keyword(key) == "@type"):
            for name in sorted(name for name in as_list(written[key]) if isinstance(name, str)):
                context = self._scoped(context, untyped.terms.get(name, UNDEFINED), path, is_type=True)
        entries = self._entries(written, path, context)
        keywords = self._by_keyword(entries)
        if content := keywords.get("@value") or keywords.get("@list") or keywords.get("@set"):
            self._check_beside(content, entries, keywords, slot.owner)
            is_value = content.meaning == "@value"
            return self._value(content, keywords, untyped, slot) if is_value else self._members(content, slot)
        if "@language" in keywords and len(entries) == 1:
            return self._expand(None, path, context, slot)
        return self._node(entries, keywords, path, untyped, slot)

    def _entered(
        self, written: dict[str, Json], path: Path, context: Context, term: Definition, in_map: bool
    ) -> Context:
        """The context inside an object that is a value of `term`, before its types add theirs."""
        if context.outer and not in_map:
            keywords = list(map(context.keyword, written))
            if "@value" not in keywords and keywords != ["@id"]:
                context = context.outer
        context = self._scoped(context, term, path)
        if "@context" in written:
            context = self._extended(context, written["@context"], "", (*path, "@context"))
        return context

    def _entries(self, written: dict[str, Json], path: Path, context: Context) -> list[Entry]:
        """The keys of an object, and of the objects under its `@nest`."""
        entries = []
        for entry in context.entries(written, path):
            if entry.key != "@context" or entry.is_repeated:
                entries.append(entry)
            if entry.meaning == "@nest":
                check("@nest", entry.value, IN_OBJECT, path=entry.path)
                inner = self._scoped(context, context.terms.get(entry.key, UNDEFINED), entry.path)
                for nested, at in items_at(entry.value, entry.path):
                    if barred := {"@context", "@list", "@set", "@value"}.intersection(map(inner.keyword, nested)):
                        raise JsonLdError(f"{min(barred)} cannot stand under @nest", "invalid @nest value", at)
                    entries += self._entries(nested, at, inner)
        return entries

    def _by_keyword(self, entries: list[Entry]) -> dict[str, Entry]:
        """The first entry for each keyword. Only a few may have a second."""
        found: dict[str, Entry] = {}
        for entry in entries:
            if entry.meaning in KEYWORDS:
                check(entry.meaning, entry.value, IN_OBJECT, path=entry.path)
                first = found.setdefault(entry.meaning, entry)
                if entry is not first and entry.meaning not in ("@included", "@nest", "@type"):
                    if {entry.key, first.key} != {"@id", "uid"}:
                        cause = f'"{first.key}" and "{entry.key}" both give {entry.meaning}'
                        raise JsonLdError(cause, "colliding keywords", entry.path)
                    self.notes.warn("repaired-key", _TWO_NAMES, entry.path)
        return found

    # Values, lists and sets

    def _check_beside(
        self, content: Entry, entries: list[Entry], keywords: dict[str, Entry], owner: _Item | None
    ) -> None:
        """Refuse or report each key that cannot stand beside a `@value`, `@list` or `@set`."""
        kind = content.meaning
        allowed = (kind, "@context", "@index", *(("@type", "@language", "@direction") if kind == "@value" else ()))
        code = "invalid value object" if kind == "@value" else "invalid set or list object"
        for entry in entries:
            self._report_repeat(owner, entry)
            if entry.meaning in allowed and entry is keywords[entry.meaning]:
                continue
            if entry.meaning in KEYWORDS or (":" in entry.meaning and entry.value is not None):
                raise JsonLdError(f'"{entry.key}" cannot stand beside {kind}', code, entry.path)
            if owner:
                widens = losses.could_widen(entry.key, entry.value, owner.role)
                self._lose(owner, entry, f"cannot stand beside {kind} and is dropped", widens)

    def _value(self, content: Entry, keywords: dict[str, Entry], context: Context, slot: _Slot) -> _Expanded:
        value, path = content.value, content.path
        datatype, language, direction = (
            keywords[keyword].value if keyword in keywords else None for keyword in ("@type", "@language", "@direction")
        )
        if datatype is not None:
            if language is not None or direction is not None:
                raise JsonLdError("a value with a @type has no @language or @direction", "invalid value object", path)
            if isinstance(datatype, list):
                raise JsonLdError("a value has one @type, not an array", "invalid typed value", path)
            datatype = context.expand(datatype, vocab=True) or datatype
            if datatype not in KEYWORDS and not datatype.startswith("_:") and (iri := resolve(datatype, context.base)):
                datatype = iri.value
        if datatype != "@json":
            if value is None:
                return self._expand(None, path, context, slot)
            if isinstance(value, list | dict):
                raise JsonLdError("@value must be a string, a number or a boolean", "invalid value object value", path)
        if language is not None and not isinstance(value, str):
            raise JsonLdError("only a string has a @language", "invalid language-tagged value", path)
        return _Item(self._values.literal(value, datatype, language, path), path)

    def _members(self, content: Entry, slot: _Slot) -> _Expanded:
        """The content of a `@list` or a `@set`."""
        is_list, before = content.meaning == "@list", len(self.quads)
        expanded = self._expand(content.value, content.path, content.context, slot, in_list=is_list)
        if not is_list:
            return expanded
        head = self._list(_items(expanded), content.path, slot)
        if slot.owner is None:  # a list that belongs to no node says nothing
            if head.role:
                raise JsonLdError("a @list of policies must be the value of a key; use @graph", path=content.path)
            del self.quads[before:], self.paths[before:]
        return head

    def _list(self, members: list[_Item], path: Path, slot: _Slot) -> _Item:
        rest = _Item(NIL, path)
        for member in reversed(members):
            cell = _Item(BlankNode(), member.at, slot.graph)
            self._add(cell, FIRST, member)
            self._add(cell, REST, rest)
            rest = cell
        role = next((member.role for member in members if member.role), None)
        return _Item(rest.term, path, role=role, is_list=True)

    # Nodes

    def _node(
        self, entries: list[Entry], keywords: dict[str, Entry], path: Path, untyped: Context, slot: _Slot
    ) -> _Item:
        role = losses.ROLE_OF_VALUE.get(slot.odrl_name) or losses.role_by_keys(entries)
        types = [one for entry in entries if entry.meaning == "@type" for one in self._types(entry, untyped, role)]
        for one in types:
            role = role or losses.ROLE_OF_CLASS.get(odrl_name(one.term.value))
        if role:
            entries = [repairs.repaired_entry(entry, role) for entry in entries]
        ids = [entry for entry in entries if _is_id(entry)]
        is_graph = "@graph" in keywords and not any(map(_gives_triples, entries))
        if slot.holds_graphs and not (is_graph and slot.in_map):
            result = self._named(slot.default_id, path, slot.graph)
            node = self._named(ids, path, result.term)
        else:
            result = node = self._named(ids or slot.default_id, path, slot.graph)
        node.role = role
        if "@index" in keywords:
            self._index(node, keywords["@index"].value, path)
        for one in types:
            self._add(node, TYPE, one)
        is_default_graph = is_graph and not (path or ids or node.has_index)
        for entry in entries:
            self._report_repeat(node, entry)
            if entry.repaired:
                self.notes.repaired("repaired-key", entry.key, entry.meaning, entry.path)
            if entry.meaning not in _OF_A_NODE:
                self._property(node, entry)
            elif entry.meaning != "@graph":
                self._keyword(node, entry)
            elif node.term != RESULTS:
                self._expand(entry.value, entry.path, entry.context, _Slot(None if is_default_graph else node.term))
        result.at = path  # as a subject it stands at its name, and as a value it is the whole object
        return result

    def _named(self, ids: Sequence[Entry], path: Path, graph: Term | None) -> _Item:
        """Where a node has both `@id` and `uid`, the second is kept as `odrl:uid`."""
        names = []
        for entry in sorted(ids, key=lambda entry: entry.key == "uid"):
            check("@id", entry.value, IN_OBJECT, path=entry.path)
            name = self._values.resource(entry.value, entry.path, entry.context, vocab=False)
            names.append(_Item(name, entry.path, graph))
        for other in names[1:]:
            self._add(names[0], UID, other)
        return names[0] if names else _Item(BlankNode(), path, graph)

    def _types(self, entry: Entry, context: Context, role: repairs.Role | None) -> list[_Item]:
        check("@type", entry.value, IN_OBJECT, path=entry.path)
        return [_Item(self._values.type(name, at, context, role), at) for name, at in items_at(entry.value, entry.path)]

    def _keyword(self, node: _Item, entry: Entry) -> None:
        """The triples of a keyword that `_node` has not read."""
        _, meaning, value, path, context, *_ = entry
        if meaning == "@type" and entry.repaired and value is not None:
            for one in self._types(entry, context, node.role):
                self._add(node, TYPE, one)
        elif meaning == "@included":
            if not all(map(_Item.is_node, _items(self._expand(value, path, context, _Slot(node.graph))))):
                raise JsonLdError("@included must hold nodes", "invalid @included value", path)
        elif meaning == "@reverse":
            for inner in self._entries(value, path, self._entered(value, path, context, UNDEFINED, False)):
                if inner.meaning in KEYWORDS - {"@context"}:
                    cause = f"{inner.key} cannot stand under @reverse"
                    raise JsonLdError(cause, "invalid reverse property map", inner.path)
                self._report_repeat(node, inner)
                self._property(node, inner, backwards=True)

    def _property(self, node: _Item, entry: Entry, *, backwards: bool = False) -> None:
        key, iri, value, path, context, *_ = entry
        predicate = self._values.absolute(iri)
        if predicate is None and (node.role or losses.looks_like_policy(key, value)):
            widens = losses.could_widen(key, value, node.role)
            self._lose(node, entry, "is not defined by the context and is dropped", widens)
        if ":" not in iri:
            return
        if predicate and node.role and not entry.repaired and not backwards:
            by_vocab = ":" not in key and key not in context.terms
            widens = losses.is_in_another_vocabulary(key, iri, value, node.role, by_vocab=by_vocab)
            if widens or (by_vocab and losses.resembles_odrl(key)):
                self._lose(node, entry, f"means <{iri}> and is ignored", widens)
        slot = _Slot(node.graph, node, key, entry.repaired)
        definition = slot.definition(context)
        reverse = definition.reverse != backwards
        slot.odrl_name = "" if reverse else odrl_name(iri)
        items = self._contained(value, path, context, slot)
        if slot.odrl_name and losses.lacks_its_value(slot.odrl_name, value, len(items), slot.nulls):
            self._lose(node, entry, "holds null" if slot.nulls else "is empty", widens=True)
        if (definition.reverse or reverse) and not all(map(_Item.is_node, items)):
            raise JsonLdError("the value of a reverse property must be a node", "invalid reverse property value", path)
        if predicate:  # where RDF cannot have the key as one, the nodes beneath it are still described
            for item in items:
                self._add(item if reverse else node, predicate, node if reverse else item)

    # Containers

    def _contained(self, value: Json, path: Path, context: Context, slot: _Slot) -> list[_Item]:
        """The values of a key, as its term's container arranges them."""
        definition = slot.definition(context)
        containers = definition.containers
        slot.in_map = isinstance(value, dict) and bool(containers & _MAPS)
        slot.holds_graphs = "@graph" in containers and (slot.in_map or not containers & _MAPS)
        expanded: _Expanded
        if definition.coercion == "@json":
            expanded = _Item(self._values.literal(value, "@json", None, path), path)
        elif slot.in_map or (isinstance(value, dict) and "@language" in containers):
            expanded = []
            for entry in context.entries(value, path):
                self._report_repeat(slot.owner, entry, slot.key)
                expanded += self._indexed(entry, slot) if slot.in_map else self._in_language(entry, slot)
        else:
            expanded = self._expand(value, path, context, slot)
        if "@list" in containers and expanded is not None and not (isinstance(expanded, _Item) and expanded.is_list):
            return [self._list(_items(expanded), path, slot)]
        for item in _items(expanded) if slot.holds_graphs else ():
            if not item.is_node():
                raise JsonLdError("a @graph container must hold nodes", path=item.at)
        return _items(expanded)

    def _in_language(self, entry: Entry, slot: _Slot) -> list[_Item]:
        found = []
        for text, at in items_at(entry.value, entry.path):
            if text is None:
                slot.nulls += 1
            elif isinstance(text, str):
                language = None if entry.meaning == "@none" else entry.key
                found.append(_Item(self._values.literal(text, None, language, at), at))
            else:
                raise JsonLdError("a language map must hold strings", "invalid language map value", at)
        return found

    def _indexed(self, entry: Entry, slot: _Slot) -> list[_Item]:
        """The values under one key of a map by index, id or type, each with what that key says of it."""
        key, meaning, value, path, inner, *_ = entry
        definition = slot.definition(inner)
        containers, index_key = definition.containers, definition.index_key
        context = self._scoped(inner, definition, path)  # as in PyLD and Oxigraph, it holds for the key too
        if "@type" in containers:
            inner = context.outer or context
            inner = self._scoped(inner, inner.terms.get(key, UNDEFINED), path, is_type=True)
        is_name = "@id" in containers and meaning != "@none"
        slot.default_id = [Entry("@id", "@id", key, path, context)] if is_name else []
        items = _items(self._expand(value, path, inner, slot, in_map=True))
        nodes = list(filter(_Item.is_node, items))
        if len(nodes) < len(items) and (index_key or "@index" not in containers):
            raise JsonLdError("a map by id, type or property must hold nodes", "invalid value object", path)
        for node in nodes if meaning != "@none" else ():
            if index_key:
                iri = context.expand(index_key, vocab=True) or ""
                index = self._values.scalar(key, path, context, context.terms.get(index_key, UNDEFINED), odrl_name(iri))
                if predicate := self._values.absolute(iri):
                    self._add(node, predicate, _Item(index, path))
            elif "@type" in containers:
                self._add(node, TYPE, _Item(self._values.type(key, path, context, node.role), path))
            elif "@index" in containers and not node.has_index:
                self._index(node, key, node.at)
        return items

    # Bookkeeping

    def _add(self, subject: _Item, predicate: NamedNode, value: _Item) -> None:
        assert isinstance(subject.term, Node) and not isinstance(subject.graph, Literal)
        self.quads.append(Quad(subject.term, predicate, value.term, subject.graph))
        self.paths.append((subject.at, value.at))
        check_count(len(self.quads), self._file)

    def _index(self, node: _Item, index: str, path: Path) -> None:
        node.has_index = True
        if self._indexes.setdefault((node.term, node.graph), index) != index:
            raise JsonLdError(f"{node.term} has two indexes", "conflicting indexes", path)

    def _scoped(self, context: Context, term: Definition, path: Path, *, is_type: bool = False) -> Context:
        if term.scoped is None:
            return context
        return self._extended(context, term.scoped, term.url, path, propagate=not is_type, overrides=not is_type)

    def _extended(self, context: Context, local: Json, url: str, path: Path, **options: bool) -> Context:
        try:
            context = context.extended(local, url, **options)
        except JsonLdError as error:
            raise JsonLdError(str(error), path=path) from None
        if context not in self._contexts:
            self._contexts.add(context)
            for prefix, term in context.terms.items():
                if term.is_prefix and term.iri:
                    self.prefixes.setdefault(prefix, term.iri)
        return context

    def _report_repeat(self, node: _Item | None, entry: Entry, under: str = "") -> None:
        if node and entry.is_repeated:
            widens = any(losses.could_widen(key, True, node.role) for key in (entry.key, under or entry.key))
            self._lose(node, entry, "occurs twice in one object, and all but its last value is dropped", widens)

    def _lose(self, node: _Item, entry: Entry, reason: str, widens: bool) -> None:
        self.notes.lost(entry.key, reason, entry.path, entry.context.terms, widens=widens)
        if widens:
            self._add(node, DROPPED_KEY, _Item(Literal(entry.key), entry.path))


def _is_id(entry: Entry) -> bool:
    return entry.value is not None and (entry.meaning == "@id" or (entry.key == "uid" and entry.repaired is not None))


def _gives_triples(entry: Entry) -> bool:
    return entry.value is not None and (":" in entry.meaning or entry.meaning in ("@type", "@included", "@reverse"))


def _items(expanded: _Expanded) -> list[_Item]:
    return [] if expanded is None else expanded if isinstance(expanded, list) else [expanded]
