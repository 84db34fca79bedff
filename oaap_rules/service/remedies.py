"""Writes a remedy into the text of a request, and leaves the rest of the text as it is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from functools import partial

from pyoxigraph import BlankNode, NamedNode

from oaap_rules.composing.text import editable
from oaap_rules.composing.trees import Copier, Tree, UnwritableError, Value
from oaap_rules.reading import Contexts, Document
from oaap_rules.reading.outline import grouped, walk
from oaap_rules.reading.properties import FIRST, LIST, NIL, OPERATOR, REST
from oaap_rules.results import Remedy
from oaap_rules.terms import ODRL, Node
from oaap_rules.wording.words import position

_DUTY, _CONSTRAINT, _AND = (NamedNode(ODRL + name) for name in ("duty", "constraint", "and"))


def applied(remedy: Remedy, offer: Document, request: Document, contexts: Contexts | None = None) -> str:
    """The request's text with the changes made. Compare it again before you offer it."""
    text, statements = editable(request, contexts), list(request.statements())
    rule = _node_at(request, remedy.place)
    own = sorted((one for one in statements if one.subject == rule), key=lambda one: one.object_at)
    beneath = set(walk(rule, lambda at: (quad.object for quad in request.outline.about(at))))
    added: list[tuple[NamedNode, Value]] = []
    dropped = []
    gone: set[object] = set()
    for change in remedy.changes:
        if change.kind == "adopt":
            key = _DUTY if change.axis == _DUTY.value else _CONSTRAINT
            copy = Copier(offer.quads).copy(key, _node_at(offer, change.place))
            if change.operator and isinstance(copy, Tree):
                operator = NamedNode(ODRL + change.operator)
                copy.said = [(one, operator if one == OPERATOR else value) for one, value in copy.said]
            added.append((key, copy))
        elif change.kind == "drop":
            gone.add(_node_at(request, change.place))
        else:
            key = NamedNode(change.axis)
            dropped += [one for one in own if one.predicate == key and not isinstance(one.object, BlankNode)]
            added += ((key, NamedNode(name)) for name in change.names)
    for key, values in grouped(added).items():
        text.add(own, key, values)
    gone = _with_emptied(request, gone)
    text.remove(
        [
            *dropped,
            *(one for one in statements if one.object in gone and (one.object == rule or one.subject in beneath)),
        ]
    )
    return str(text)


def without(request: Document, nodes: Collection[object]) -> str:
    """The request's text without those of the nodes that it uses only once."""
    text, uses = editable(request), Counter[object](quad.object for quad in request.quads)
    gone = _with_emptied(request, {node for node in nodes if uses[node] == 1})
    text.remove(one for one in request.statements() if one.object in gone)
    return str(text)


def _with_emptied(request: Document, nodes: Collection[object]) -> set[object]:
    """The nodes, but for the members of an ``and`` that would have none left, which goes in their place."""
    gone, outline = set(nodes), request.outline
    for node in {quad.subject for quad in request.quads if quad.predicate == _AND}:
        cells = {
            cell
            for value in outline.values(node, _AND)
            for cell in walk(value, partial(outline.values, predicate=REST))
        }
        members = {member for cell in cells - {NIL} for member in outline.values(cell, FIRST) or [cell]}
        if members and members <= gone:
            return _with_emptied(request, gone - members | {node})
    return gone


def _node_at(document: Document, place: str | None) -> Node:
    for node in dict.fromkeys(quad.subject for quad in document.quads if quad.predicate not in LIST):
        if isinstance(node, Node) and (document.locate(node) or ())[:2] == position(place):
            return node
    raise UnwritableError(f"nothing is described at {place}")
