"""Writes a remedy into the text of a request, in its syntax, and leaves the rest of the text as it is.

A text may be laid out in a way that these edits do not fit. So the caller compares the result before offering it.
"""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import partial
from typing import Any, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.reading import Document
from oaap_rules.reading.document import Extent, ReadTerm
from oaap_rules.reading.outline import Outline, walk
from oaap_rules.reading.properties import OPERATOR
from oaap_rules.reading.turtle_tokens import GAP, IRI, NAME, NUMBER
from oaap_rules.results import Remedy
from oaap_rules.terms import ODRL, RDF, TYPE, XSD
from oaap_rules.wording.words import Naming, position

Tree: TypeAlias = "ReadTerm | list[Tree] | dict[str, list[Tree]]"
"""A term, an RDF list, or a node with the values of each property."""
Edit: TypeAlias = tuple[int, Callable[[str], str]]
"""An offset, and a change that touches no term before it."""

_FIRST, _REST = NamedNode(RDF + "first"), NamedNode(RDF + "rest")
_DUTY, _CONSTRAINT, _UID = (ODRL + name for name in ("duty", "constraint", "uid"))
_PARTS = {ODRL + name for name in ("constraint", "refinement", "and", "or", "xone", "consequence")}
_VOCABULARY = {ODRL + name for name in ("action", "leftOperand", "operator")}


def applied(remedy: Remedy, offer: Document, request: Document) -> str:
    """The request's text with the changes made."""
    rule, outline = _node_at(request, remedy.place), Outline(request.quads)
    statements = list(request.statements()) if request.statements else []
    beneath = set(walk(rule, lambda at: (quad.object for quad in outline.about(at)))) if rule else set()
    dropped: list[Extent] = []
    added: dict[str, list[Tree]] = {}
    for change in remedy.changes:
        if change.kind == "adopt" and (node := _node_at(offer, change.place)):
            tree = _tree(Outline(offer.quads), node, is_part=True)
            if change.operator and isinstance(tree, dict):
                tree[OPERATOR.value] = [NamedNode(ODRL + change.operator)]
            added.setdefault(_DUTY if change.axis == _DUTY else _CONSTRAINT, []).append(tree)
        elif change.kind == "drop":
            node = _node_at(request, change.place)
            dropped += (s.object_at for s in statements if s.object == node and (node == rule or s.subject in beneath))
        elif change.kind == "keep":
            own = [one for one in statements if one.subject == rule and one.predicate == NamedNode(change.axis)]
            dropped += (one.object_at for one in own if not isinstance(one.object, BlankNode))
            added[change.axis] = [NamedNode(name) for name in change.names]

    own = [one for one in statements if one.subject == rule]
    places = [one.subject_at for one in own] + [one.object_at for one in statements if one.object == rule]
    brackets = next((at for at in places if request.text[at[0]] in "[{"), None)
    if request.syntax != "jsonld":
        return _edited(request, dropped, _add_turtle(request, rule, brackets, added))
    last = {str(one.predicate)[1:-1]: one.object_at for one in own}
    return _edited(request, dropped, _add_json(request.text, brackets, last, added) if brackets else ())


def without(request: Document, nodes: Collection[object]) -> str:
    """The request's text without those of the nodes that it uses only once."""
    uses = Counter(quad.object for quad in request.quads)
    statements = request.statements() if request.statements else ()
    return _edited(request, [one.object_at for one in statements if one.object in nodes and uses[one.object] == 1], ())


def _edited(request: Document, dropped: list[Extent], insertions: Iterable[Edit]) -> str:
    edits: list[Edit] = [(at[0], partial(_remove, at, request.syntax == "jsonld")) for at in set(dropped)]
    edits += insertions
    text = request.text
    for _, edit in sorted(edits, key=lambda one: -one[0]):
        text = edit(text)
    return text


def _node_at(document: Document, place: str | None) -> ReadTerm | None:
    nodes = dict.fromkeys(quad.subject for quad in document.quads if quad.predicate not in (_FIRST, _REST))
    return next((node for node in nodes if (document.locate(node) or ())[:2] == position(place)), None)


def _tree(outline: Outline, node: ReadTerm, is_part: bool, above: tuple[ReadTerm, ...] = ()) -> Tree:
    """A constraint or a duty with all its parts, which lose their IRIs. Other IRIs are names."""
    if node in above or not outline.about(node) or not (is_part or isinstance(node, BlankNode)):
        return node
    if outline.values(node, _FIRST):
        cells = walk(node, lambda cell: outline.values(cell, _REST))
        return [_tree(outline, one, is_part, (*above, node)) for cell in cells for one in outline.values(cell, _FIRST)]
    tree: dict[str, list[Tree]] = {}
    for quad in outline.about(node):
        if quad.predicate != TYPE and (key := quad.predicate.value) != _UID:
            tree.setdefault(key, []).append(_tree(outline, quad.object, key in _PARTS, (*above, node)))
    return tree


def _insert(at: int, new: str) -> Edit:
    return at, lambda text: text[:at] + new + text[at:]


def _remove(extent: Extent, is_json: bool, text: str) -> str:
    """A value goes with the comma beside it, or if it is alone, with its property."""
    before, after = text[: extent[0]].rstrip(), text[extent[1] :]
    if is_json and re.match(r'\s*(\}|,\s*"[^"]*"\s*:)', after):  # the only value of its key
        return text[: extent[0]] + "[]" + after
    if comma := re.match(rf"{GAP},\s*", after):
        return text[: extent[0]] + after[comma.end() :]
    if before.endswith(","):
        return before[:-1].rstrip() + after
    if is_json or before.endswith(("(", "]")) or re.match(rf"{GAP}[\[)]", after):  # a member of a list
        return before + after
    key = re.search(rf"(?<=[\s;\[])(?:{IRI}|{NAME})$", before)
    return before[: key.start() if key else None] + re.sub(rf"^{GAP};\s*", "", after)


def _indent(text: str, at: int) -> str:
    line = text[text.rfind("\n", 0, at) + 1 :]
    return "\n" + line[: len(line) - len(line.lstrip(" \t"))]


def _add_turtle(
    request: Document, rule: ReadTerm | None, brackets: Extent | None, added: dict[str, list[Tree]]
) -> Iterator[Edit]:
    naming = Naming(request.prefixes.items())

    def spell(tree: Tree, gap: str) -> str:
        if isinstance(tree, list):
            return f"( {' '.join(spell(one, gap) for one in tree)} )"
        if isinstance(tree, dict):
            return f"[ {properties(tree, gap + '  ')} ]"
        if isinstance(tree, NamedNode):
            short = naming.name(tree.value)
            is_declared = short != tree.value and short.partition(":")[0] in request.prefixes
            return short if is_declared and not short.endswith(".") else str(tree)
        if isinstance(tree, Literal) and not tree.language and tree.datatype.value != XSD + "string":
            return tree.value if _is_number(tree) else f"{Literal(tree.value)}^^{spell(tree.datatype, gap)}"
        return str(tree)

    def properties(tree: dict[str, list[Tree]], gap: str) -> str:
        return f" ;{gap}".join(
            spell(NamedNode(key), gap)
            + (gap if key == _CONSTRAINT else " ")
            + f" ,{gap}".join(spell(one, gap) for one in values)
            for key, values in tree.items()
        )

    if added and brackets:
        gap, end = _indent(request.text, brackets[0]) + "  ", brackets[1] - 1
        semicolon = "" if request.text[:end].rstrip().endswith(";") else ";"
        yield _insert(end, f"{semicolon}{gap}{properties(added, gap)} ")
    elif added and rule:
        gap = "\n  "
        yield _insert(len(request.text), f"\n{spell(rule, gap)} {properties(added, gap)} .\n")


def _add_json(text: str, braces: Extent, last: dict[str, Extent], added: dict[str, list[Tree]]) -> Iterator[Edit]:
    """Keys are spelt as the rule spells its own: bare, with a prefix, or as IRIs."""
    keys = re.findall(r'"([^"]*?)(?:action|constraint|target)"\s*:', text[braces[0] : braces[1]])
    prefix = keys[0] if keys else ODRL

    def key_of(iri: str) -> str:
        return prefix + iri.removeprefix(ODRL) if iri.startswith(ODRL) else iri

    def value(tree: Tree, key: str) -> Any:
        if isinstance(tree, list):
            return {"@list": [value(one, "") for one in tree]}
        if isinstance(tree, dict):
            nested = {key_of(name): [value(one, name) for one in values] for name, values in tree.items()}
            return {name: values if values[1:] else values[0] for name, values in nested.items()}
        if isinstance(tree, NamedNode):
            return (
                key_of(tree.value)
                if key in _VOCABULARY and not prefix
                else {"@id": key_of(tree.value) if prefix else tree.value}
            )
        if not isinstance(tree, Literal):
            return {}
        if tree.language:
            return {"@value": tree.value, "@language": tree.language}
        if _is_number(tree) and tree.value.isdecimal():
            return int(tree.value)
        is_plain = tree.datatype.value == XSD + "string"
        return tree.value if is_plain else {"@value": tree.value, "@type": tree.datatype.value}

    def spell(content: object, gap: str) -> str:
        return json.dumps(content, indent=2, ensure_ascii=False).replace("\n", gap)

    for key, trees in sorted(added.items(), key=lambda one: one[0] in last):  # so a new key ends up last
        values = [value(one, key) for one in trees]
        if key not in last:
            gap = _indent(text, braces[0]) + "  "
            yield _insert(len(text[: braces[1] - 1].rstrip()), f",{gap}{json.dumps(key_of(key))}: {spell(values, gap)}")
            continue
        (start, end), gap = last[key], _indent(text, last[key][0])
        is_alone = text[:start].rstrip().endswith(":")
        yield _insert(end, "".join(f",{gap}{spell(one, gap)}" for one in values) + "]" * is_alone)
        if is_alone:
            yield _insert(start, "[")


def _is_number(literal: Literal) -> bool:
    is_decimal = literal.datatype.value in (XSD + "integer", XSD + "decimal")
    return is_decimal and bool(re.fullmatch(NUMBER, literal.value))
