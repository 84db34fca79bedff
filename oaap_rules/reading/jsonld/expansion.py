"""From a JSON tree to nodes and values (JSON-LD 1.1 API, section 5.1), accounting for every key.

A standard processor drops, without a word, any key that the context does not define, any null, and any node
whose IRI is not valid. Here each of them is repaired or reported.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, NoReturn, TypeAlias

from pyoxigraph import Literal

from oaap_rules.reading.jsonld import losses, repairs, roles
from oaap_rules.reading.jsonld.context import Context
from oaap_rules.reading.jsonld.definitions import UNDEFINED, Definition
from oaap_rules.reading.jsonld.grammar import IN_OBJECT, KEYWORDS, invalid, misfit
from oaap_rules.reading.jsonld.iris import resolve
from oaap_rules.reading.jsonld.json_text import Json, JsonText, Path, Repeating, items_at
from oaap_rules.reading.jsonld.loading import ContextError, Loader
from oaap_rules.reading.jsonld.nodes import Item, List, Node, Property, is_graph
from oaap_rules.reading.jsonld.notes import Notes
from oaap_rules.reading.jsonld.values import Values
from oaap_rules.reading.namespaces import odrl_name
from oaap_rules.reading.properties import UID
from oaap_rules.terms import RESULTS, TYPE, oar

_Expanded: TypeAlias = Item | list[Item] | None

_DROPPED_KEY = oar("droppedKey")
_MAPS = frozenset(["@id", "@index", "@type"])
_UNDEFINED = "is not defined by the context and is dropped"


class _Entry(NamedTuple):
    """A key of an object, or of an object under its `@nest`."""

    key: str
    meaning: str
    """A keyword, an IRI, or anything else if the key is not defined."""
    value: Json
    path: Path
    context: Context
    is_repeated: bool


@dataclass(slots=True)
class _Slot:
    """One key of one node, while its values are read."""

    owner: Node | None = None
    key: str = ""
    repaired: Definition | None = None
    odrl_name: str = ""
    nulls: int = 0

    def definition(self, context: Context) -> Definition:
        return self.repaired or context.terms.get(self.key, UNDEFINED)


class Expansion:
    """The nodes of one document, with the notes on how they were read."""

    def __init__(self, source: JsonText, loader: Loader) -> None:
        self.notes = Notes(source)
        self.prefixes: dict[str, str] = {}
        self._source = source
        self._values = Values(source, self.notes)
        self._contexts: set[Context] = set()
        self.nodes = self._graph(source.value, (), Context(loader))
        for top in self.nodes[:1]:
            if top.at == () and is_graph(top) and top.name is None and top.index is None:
                self.nodes = top.graph or []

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
            return self._values.scalar(value, path, context, slot.definition(context), slot.odrl_name)
        in_list = in_list or "@list" in slot.definition(context).containers
        found: list[Item] = []
        for item, at in items_at(value, path):
            expanded = self._expand(item, at, context, slot, in_map=in_map, in_list=in_list)
            found += [List(expanded, at)] if in_list and isinstance(expanded, list) else _items(expanded)
        return found

    def _graph(self, value: Json, path: Path, context: Context) -> list[Node]:
        """Values and lists that belong to no node say nothing."""
        items = _items(self._expand(value, path, context, _Slot()))
        for item in items:
            if isinstance(item, List) and any(isinstance(one, Node) and one.role for one in item.items):
                self._refuse("a @list of policies must be the value of a key; use @graph", None, item.at)
        return [item for item in items if isinstance(item, Node)]

    # Objects

    def _object(self, written: dict[str, Json], path: Path, context: Context, slot: _Slot, in_map: bool) -> _Expanded:
        untyped = context = self._entered(written, path, context, slot, in_map)
        for key in sorted(key for key in written if _keyword(key, untyped) == "@type"):
            for name in sorted(name for name, _ in items_at(written[key], ()) if isinstance(name, str)):
                context = self._scoped(context, untyped.terms.get(name, UNDEFINED), path, is_type=True)
        entries = self._entries(written, path, context)
        keywords: dict[str, _Entry] = {}
        for entry in entries:
            if entry.meaning in KEYWORDS:
                self._check_keyword(entry, keywords.setdefault(entry.meaning, entry))
        if "@value" in keywords or "@list" in keywords or "@set" in keywords:
            return self._wrapped(entries, keywords, untyped, slot)
        if "@language" in keywords and len(entries) == 1:
            return self._expand(None, path, context, slot)

        role = roles.OF_VALUE.get(slot.odrl_name) or losses.role_by_keys((e.key, e.value, e.context) for e in entries)
        node = Node(path, index=keywords["@index"].value if "@index" in keywords else None)
        for name, at in (item for e in entries if e.meaning == "@type" for item in items_at(e.value, e.path)):
            term = self._values.type(name, at, untyped, role)
            node.role = node.role or roles.OF_CLASS.get(odrl_name(term.value))
            node.add(TYPE, term, at)
        node.role = role or node.role
        self._identify(node, entries)
        for entry in entries:
            self._report_repeat(node, entry)
            self._entry(node, entry)
        return node

    def _entered(self, written: dict[str, Json], path: Path, context: Context, slot: _Slot, in_map: bool) -> Context:
        """The context inside an object, before its types add theirs."""
        definition = slot.definition(context)
        if context.outer and not in_map:
            keywords = [_keyword(key, context) for key in written]
            if "@value" not in keywords and keywords != ["@id"]:
                context = context.outer
        context = self._scoped(context, definition, path)
        if "@context" in written:
            context = self._extended(context, written["@context"], "", (*path, "@context"))
        return context

    def _entries(self, written: dict[str, Json], path: Path, context: Context) -> list[_Entry]:
        repeated = written.repeated if isinstance(written, Repeating) else ()
        entries = []
        for key, value in written.items():
            if key == "@context" and key not in repeated:
                continue
            entry = _Entry(key, context.expand(key, vocab=True) or "", value, (*path, key), context, key in repeated)
            entries.append(entry)
            if entry.meaning == "@nest":
                self._check_keyword(entry, entry)
                inner = self._scoped(context, context.terms.get(key, UNDEFINED), entry.path)
                for nested, at in items_at(value, entry.path):
                    if barred := {_keyword(one, inner) for one in nested} & {"@context", "@list", "@set", "@value"}:
                        self._refuse(f"{min(barred)} cannot stand under @nest", "invalid @nest value", at)
                    entries += self._entries(nested, at, inner)
        return entries

    def _check_keyword(self, entry: _Entry, first: _Entry) -> None:
        if cause := misfit(entry.meaning, entry.value, IN_OBJECT):
            raise self._source.error(cause, entry.path)
        if entry is first or entry.meaning in ("@included", "@nest", "@type"):
            return
        if {entry.key, first.key} != {"@id", "uid"}:
            self._refuse(f'"{first.key}" and "{entry.key}" both give {entry.meaning}', "colliding keywords", entry.path)
        self.notes.two_names(entry.path)

    def _wrapped(self, entries: list[_Entry], keywords: dict[str, _Entry], untyped: Context, slot: _Slot) -> _Expanded:
        """The content of a `@value`, `@list` or `@set` object."""
        content = next(keywords[keyword] for keyword in ("@value", "@list", "@set") if keyword in keywords)
        kind, value, path = content.meaning, content.value, content.path
        allowed = (kind, "@context", "@index", *(("@type", "@language", "@direction") if kind == "@value" else ()))
        code = "invalid value object" if kind == "@value" else "invalid set or list object"
        for entry in entries:
            if slot.owner:
                self._report_repeat(slot.owner, entry)
            if entry.meaning in allowed and entry is keywords[entry.meaning]:
                continue
            if entry.meaning in KEYWORDS or (":" in entry.meaning and entry.value is not None):
                self._refuse(f'"{entry.key}" cannot stand beside {kind}', code, entry.path)
            if slot.owner:
                widens = losses.could_widen(entry.key, entry.value, slot.owner.role)
                self._lose(slot.owner, entry, f"cannot stand beside {kind} and is dropped", widens)
        if kind == "@value":
            return self._value(content, keywords, untyped, slot)
        expanded = self._expand(value, path, content.context, slot, in_list=kind == "@list")
        return List(_items(expanded), path) if kind == "@list" else expanded

    def _value(self, content: _Entry, keywords: dict[str, _Entry], context: Context, slot: _Slot) -> _Expanded:
        value, path = content.value, content.path
        datatype, language, direction = (
            keywords[keyword].value if keyword in keywords else None for keyword in ("@type", "@language", "@direction")
        )
        if datatype is not None and not (language is None and direction is None):
            self._refuse("a value with a @type has no @language or @direction", "invalid value object", path)
        if isinstance(datatype, list):
            self._refuse("a value has one @type, not an array", "invalid typed value", path)
        if datatype is not None:
            datatype = context.expand(datatype, vocab=True) or datatype
            if datatype not in KEYWORDS and not datatype.startswith("_:") and (iri := resolve(datatype, context.base)):
                datatype = iri.value
        if datatype != "@json":
            if value is None:
                return self._expand(None, path, context, slot)
            if isinstance(value, list | dict):
                self._refuse("@value must be a string, a number or a boolean", "invalid value object value", path)
        if language is not None and not isinstance(value, str):
            self._refuse("only a string has a @language", "invalid language-tagged value", path)
        return self._values.literal(value, datatype, language, path)

    def _identify(self, node: Node, entries: list[_Entry]) -> None:
        """Where a node has both `@id` and `uid`, the second is kept as `odrl:uid`."""
        for key, meaning, value, path, context, _ in sorted(entries, key=lambda entry: entry.key == "uid"):
            if meaning == "@id" or (
                key == "uid" and repairs.repaired_key(key, context, node.role) and value is not None
            ):
                if cause := misfit("@id", value, IN_OBJECT):
                    raise self._source.error(cause, path)
                name = self._values.resource(value, path, context, vocab=False)
                if node.name:
                    node.add(UID, name, path)
                else:
                    node.name = name, path

    # Keys

    def _entry(self, node: Node, entry: _Entry) -> None:
        key, meaning, value, path, context, _ = entry
        repaired = repairs.repaired_key(key, context, node.role)
        if repaired:
            meaning = repaired.iri or ""
            self.notes.repaired_key(key, meaning, path)
        if meaning in ("@id", "@type", "@context", "@index", "@nest"):
            if repaired and meaning == "@type" and value is not None:
                self._check_keyword(typed := entry._replace(meaning=meaning), typed)
                for name, at in items_at(value, path):
                    node.add(TYPE, self._values.type(name, at, context, node.role), at)
        elif meaning == "@graph":
            node.graph = [] if node.name and node.name[0] == RESULTS else self._graph(value, path, context)
        elif meaning == "@included":
            items = _items(self._expand(value, path, context, _Slot()))
            if not all(isinstance(item, Node) for item in items):
                self._refuse("@included must hold nodes", "invalid @included value", path)
            node.properties.append(Property(None, items))
        elif meaning == "@reverse":
            for inner in self._entries(value, path, self._entered(value, path, context, _Slot(), False)):
                if inner.meaning in KEYWORDS - {"@context"}:
                    self._refuse(f"{inner.key} cannot stand under @reverse", "invalid reverse property map", inner.path)
                self._report_repeat(node, inner)
                self._property(node, inner, None, backwards=True)
        else:
            self._property(node, entry._replace(meaning=meaning) if repaired else entry, repaired)

    def _property(self, node: Node, entry: _Entry, repaired: Definition | None, *, backwards: bool = False) -> None:
        key, iri, value, path, context, _ = entry
        predicate = self._values.predicate(iri)
        if predicate is None and (node.role or losses.looks_like_policy(key, value)):
            self._lose(node, entry, _UNDEFINED, losses.could_widen(key, value, node.role))
        if ":" not in iri:
            return
        if predicate and node.role and not repaired and not backwards:
            by_vocab = ":" not in key and key not in context.terms
            widens = losses.is_astray(key, iri, value, node.role, by_vocab=by_vocab)
            if widens or (by_vocab and losses.resembles_odrl(key)):
                self._lose(node, entry, f"means <{iri}> and is ignored", widens)
        slot = _Slot(node, key, repaired)
        definition = slot.definition(context)
        reverse = definition.reverse != backwards
        slot.odrl_name = "" if reverse else odrl_name(iri)
        expanded = self._contained(value, path, context, slot)
        items = _items(expanded)
        if slot.odrl_name and losses.erases(slot.odrl_name, value, len(items), slot.nulls):
            self._lose(node, entry, "holds null" if slot.nulls else "is empty", widens=True)
        if (definition.reverse or reverse) and not all(isinstance(item, Node) for item in items):
            self._refuse("the value of a reverse property must be a node", "invalid reverse property value", path)
        if expanded is not None:
            node.properties.append(Property(predicate, items, reverse))

    # Containers

    def _contained(self, value: Json, path: Path, context: Context, slot: _Slot) -> _Expanded:
        """The values of a key, as its term's container arranges them."""
        definition = slot.definition(context)
        containers = definition.containers
        expanded: _Expanded
        if definition.coercion == "@json":
            expanded = self._values.literal(value, "@json", None, path)
        elif isinstance(value, dict) and (containers & _MAPS or "@language" in containers):
            expanded = []
            for entry in self._map_entries(value, path, context, slot):
                expanded += self._indexed(entry, slot) if containers & _MAPS else self._in_language(entry, slot)
        else:
            expanded = self._expand(value, path, context, slot)
        if "@list" in containers and not isinstance(expanded, List | None):
            return List(_items(expanded), path)
        if "@graph" in containers and not containers & _MAPS and expanded is not None:
            return [self._as_graph(item) for item in _items(expanded)]
        return expanded

    def _map_entries(self, written: dict[str, Json], path: Path, context: Context, slot: _Slot) -> list[_Entry]:
        repeated = written.repeated if isinstance(written, Repeating) else ()
        entries = [_Entry(k, _keyword(k, context), v, (*path, k), context, k in repeated) for k, v in written.items()]
        for entry in entries:
            if slot.owner:
                self._report_repeat(slot.owner, entry, slot.key)
        return entries

    def _in_language(self, entry: _Entry, slot: _Slot) -> list[Item]:
        found: list[Item] = []
        for text, at in items_at(entry.value, entry.path):
            if text is None:
                slot.nulls += 1
            elif isinstance(text, str):
                found.append(self._values.literal(text, None, None if entry.meaning == "@none" else entry.key, at))
            else:
                self._refuse("a language map must hold strings", "invalid language map value", at)
        return found

    def _indexed(self, entry: _Entry, slot: _Slot) -> list[Item]:
        """The values under one key of a map by index, id or type, each with what that key says of it."""
        key, meaning, value, path, inner, _ = entry
        definition = slot.definition(inner)
        containers, index_key = definition.containers, definition.index_key
        context = self._scoped(inner, definition, path)  # as in PyLD and Oxigraph, it holds for the key too
        if "@type" in containers:
            inner = context.outer or context
            inner = self._scoped(inner, inner.terms.get(key, UNDEFINED), path, is_type=True)
        items = _items(self._expand(value, path, inner, slot, in_map=True))
        if "@graph" in containers:
            items = [item if is_graph(item) else self._as_graph(item) for item in items]
        nodes = [item for item in items if isinstance(item, Node)]
        if len(nodes) < len(items) and (index_key or "@index" not in containers):
            self._refuse("a map by id, type or property must hold nodes", "invalid value object", path)
        for node in nodes if meaning != "@none" else ():
            if index_key:
                iri = context.expand(index_key, vocab=True) or ""
                index = self._values.scalar(key, path, context, context.terms.get(index_key, UNDEFINED), odrl_name(iri))
                node.properties.append(Property(self._values.predicate(iri), [index]))
            elif "@index" in containers:
                node.index = key if node.index is None else node.index
            elif "@type" in containers:
                node.add(TYPE, self._values.type(key, path, context, node.role), path)
            elif node.name is None:
                node.name = self._values.resource(key, path, context, vocab=False), path
        return items

    def _as_graph(self, item: Item) -> Node:
        if not isinstance(item, Node):
            self._refuse("a @graph container must hold nodes", None, item.at)
        return Node(item.at, graph=[item])

    # Bookkeeping

    def _scoped(self, context: Context, term: Definition, path: Path, *, is_type: bool = False) -> Context:
        if term.scoped is None:
            return context
        return self._extended(context, term.scoped, term.url, path, propagate=not is_type, overrides=not is_type)

    def _extended(self, context: Context, local: Json, url: str, path: Path, **options: bool) -> Context:
        try:
            context = context.extended(local, url, **options)
        except ContextError as error:
            raise self._source.error(str(error), path) from None
        if context not in self._contexts:
            self._contexts.add(context)
            for prefix, term in context.terms.items():
                if term.is_prefix and term.iri:
                    self.prefixes.setdefault(prefix, term.iri)
        return context

    def _report_repeat(self, node: Node, entry: _Entry, under: str = "") -> None:
        if entry.is_repeated:
            reason = "occurs twice in one object, and all but its last value is dropped"
            widens = any(losses.could_widen(key, True, node.role) for key in (entry.key, under or entry.key))
            self._lose(node, entry, reason, widens)

    def _lose(self, node: Node, entry: _Entry, reason: str, widens: bool) -> None:
        self.notes.lost(entry.key, reason, entry.path, entry.context.terms, widens=widens)
        if widens:
            node.add(_DROPPED_KEY, Literal(entry.key), entry.path)

    def _refuse(self, cause: str, code: str | None, path: Path) -> NoReturn:
        raise self._source.error(invalid(cause, code) if code else cause, path)


def _keyword(key: str, context: Context) -> str:
    """The keyword that a key is or stands for, or else nothing."""
    meaning = context.terms[key].iri if key in context.terms else key
    return meaning if meaning in KEYWORDS else ""


def _items(expanded: _Expanded) -> list[Item]:
    return [] if expanded is None else expanded if isinstance(expanded, list) else [expanded]
