"""A JSON-LD text as a document."""

from __future__ import annotations

from collections.abc import Iterator

from oaap_rules.reading.dialects import JSON_IS_NOT_READ
from oaap_rules.reading.document import Document
from oaap_rules.reading.files import Contexts
from oaap_rules.reading.jsonld.expansion import Expansion
from oaap_rules.reading.jsonld.json_text import JsonText, as_list, items_at
from oaap_rules.reading.jsonld.loading import Loader
from oaap_rules.reading.jsonld.suggestions import key_meant
from oaap_rules.reading.places import Statement


def read_jsonld(text: str, name: str, contexts: Contexts) -> Document:
    source = JsonText(text, name)
    expansion = Expansion(source, Loader(contexts))
    quads = expansion.quads
    if not any(isinstance(top, dict) and "@context" in top for top in as_list(source.value)):
        _refuse_plain_json(source, holds_rdf=bool(quads))

    def statements() -> Iterator[Statement]:
        for quad, paths in zip(quads, expansion.paths, strict=True):
            yield Statement(quad.subject, quad.predicate, quad.object, *(source.extents(path)[1] for path in paths))

    return Document(name, quads, "jsonld", expansion.prefixes, text, expansion.notes.in_order(), statements)


def _refuse_plain_json(source: JsonText, *, holds_rdf: bool) -> None:
    keys = [(key, (*at, key)) for top, at in items_at(source.value, ()) if isinstance(top, dict) for key in top]
    for key, path in keys:
        if key.lower() in ("policytype", "policyid"):
            raise source.error(JSON_IS_NOT_READ, path)
    if not holds_rdf:
        slips = (key for key, _ in keys[:100] if key_meant(key, ()) == "@context")
        advice = next((f'; it has "{key}", where "@context" was probably meant' for key in slips), "")
        raise source.error(f'this JSON has no "@context" and holds no RDF{advice}', ())
