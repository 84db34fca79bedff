"""Trees as JSON-LD, in the words of a given context."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from pyoxigraph import Literal, NamedNode

from oaap_rules.composing.trees import Tree, Value, relative
from oaap_rules.reading import Contexts, Document
from oaap_rules.reading.jsonld.context import Context
from oaap_rules.reading.jsonld.definitions import UNDEFINED
from oaap_rules.reading.jsonld.json_text import as_list
from oaap_rules.reading.jsonld.loading import Loader
from oaap_rules.reading.outline import grouped
from oaap_rules.reading.properties import CONSTRAINTS, POLICY, RULES
from oaap_rules.terms import TYPE, XSD, local_name

_ODRL, _ODRL_IN_DSP = "http://www.w3.org/ns/odrl.jsonld", "https://w3id.org/dspace/2025/1/odrl-profile.jsonld"
_MISDEFINED = {"neq", "industry"}
"""The context that the W3C publishes maps these to the wrong IRIs."""
_POLICY_KEYS = {local_name(key.value) for key in POLICY}


def jsonld(
    trees: Sequence[Tree], model: Document | None, prefixes: Mapping[str, str], contexts: Contexts | None
) -> str:
    """A policy, and further trees that it includes. Its context is the model's, or else ODRL's and the prefixes."""
    items = context_of(model, contexts) if model else _odrl_context(trees, prefixes, contexts)
    policy, *others = map(JsonLdWriter(items, contexts).node, trees)
    content = {"@context": items[0] if len(items) == 1 else items, **policy}
    return as_json(content | {"@included": others} if others else content) + "\n"


def as_json(content: object) -> str:
    return json.dumps(content, indent=2, ensure_ascii=False)


def context_of(document: Document, contexts: Contexts | None) -> list[Any]:
    """The contexts that hold in a document's first policy."""
    items, key = next(_contexts_of_policies(json.loads(document.text), []), ([], ""))
    # The Dataspace Protocol and EDC define ODRL's keys only within their own messages.
    is_undefined = key in _POLICY_KEYS and _loaded(items, contexts).expand(key, vocab=True) == key
    return [*items, _ODRL_IN_DSP] if is_undefined else items


def _odrl_context(trees: Sequence[Tree], prefixes: Mapping[str, str], contexts: Contexts | None) -> list[Any]:
    """With the further prefixes that the trees can use."""
    known = _loaded(_ODRL, contexts).terms
    terms = (term for tree in trees for quad in tree.quads() for term in quad.triple)
    iris = {term.value for term in terms if isinstance(term, NamedNode)}
    ours = {
        prefix: namespace
        for prefix, namespace in prefixes.items()
        if prefix and prefix not in known and any(iri.startswith(namespace) for iri in iris)
    }
    return [_ODRL, ours] if ours else [_ODRL]


def _loaded(items: object, contexts: Contexts | None) -> Context:
    return Context(Loader(contexts or {})).extended(items)


def _contexts_of_policies(value: Any, outer: list[Any]) -> Iterator[tuple[list[Any], str]]:
    """For each policy in some JSON, the contexts on the way to it, and a key that makes it a policy."""
    for one in as_list(value):
        if isinstance(one, dict):
            items = [*outer, *(item for item in as_list(one.get("@context", [])) if item not in outer)]
            yield from ((items, key) for key in one if re.split("[:/]", key)[-1] in _POLICY_KEYS)
            for key, inner in one.items():
                yield from _contexts_of_policies(inner, items) if key != "@context" else ()


class JsonLdWriter:
    def __init__(self, items: list[Any], contexts: Contexts | None) -> None:
        self._context = _loaded(items, contexts)
        self._prefixes = [(name, term.iri) for name, term in self._context.terms.items() if term.is_prefix and term.iri]

    def node(self, tree: Tree) -> dict[str, Any]:
        content: dict[str, Any] = {"@id": self._name(tree.name.value, vocab=False)} if tree.name else {}
        for key, values in grouped(tree.said).items():
            is_type = key == TYPE and all(isinstance(one, NamedNode) for one in values)
            written = "@type" if is_type else next(filter(self._is_plain, self._spellings(key.value, vocab=True)))
            items = [self.value(one, written) for one in values]
            several = len(items) > 1 or (key in RULES | CONSTRAINTS and not isinstance(values[0], list))
            content[written] = items if several else items[0]
        return content

    def value(self, value: Value, key: str) -> Any:
        """As it must be written under a key."""
        if isinstance(value, Tree):
            return self.node(value)
        if isinstance(value, list):
            return {"@list": [self.value(one, key) for one in value]}
        coercion = "@vocab" if key == "@type" else self._context.terms.get(key, UNDEFINED).coercion
        if isinstance(value, NamedNode):
            name = self._name(value.value, vocab=coercion == "@vocab")
            return name if coercion in ("@id", "@vocab") else {"@id": name}
        return self._literal(value, bare=not coercion)

    def _literal(self, value: Literal, *, bare: bool) -> Any:
        text, datatype = value.value, value.datatype.value
        if value.language:
            return {"@value": text, "@language": value.language}
        if datatype == XSD + "string":
            return text if bare and not self._context.language else {"@value": text}
        if bare and datatype == XSD + "integer" and re.fullmatch("0|-?[1-9][0-9]{0,14}", text):
            return int(text)
        return {"@value": text, "@type": self._name(datatype, vocab=True)}

    def _name(self, iri: str, *, vocab: bool) -> str:
        return self._spellings(iri, vocab=vocab)[0]

    def _spellings(self, iri: str, *, vocab: bool) -> list[str]:
        """The shortest first. Connectors compare the names of parties and assets as text, so those stay whole."""
        prefixed = [f"{prefix}:{iri.removeprefix(space)}" for prefix, space in self._prefixes if iri.startswith(space)]
        words = [word for word in (local_name(iri), *sorted(prefixed, key=len)) if vocab and word not in _MISDEFINED]
        spellings = [word for word in words if self._context.expand(word, vocab=True) == iri]
        short = relative(iri)
        if short and self._context.base == Context.base and self._context.expand(short, vocab=vocab) == short:
            spellings.append(short)
        return [*spellings, iri]

    def _is_plain(self, key: str) -> bool:
        term = self._context.terms.get(key, UNDEFINED)
        return term.containers <= {"@set"} and not (
            term.reverse or term.scoped or term.language or term.coercion == "@json"
        )
