"""Writes the rules as SHACL-AF: ``shapes/rules.ttl``."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from textwrap import indent
from typing import TypeAlias

from pyoxigraph import Literal

from oaap_rules.pack.portable import portable
from oaap_rules.pack.rules import Block, load, namespaces

NAMESPACE = "https://w3id.org/oaap-rules/rules#"

_HEADER = """\
# GENERATED from sparql/rules by {maker}. Do not edit.
#
# {content} as SHACL-AF rules.
# They need no other file and one pass, over a graph that holds no working triples of an earlier run. Each stage is a
# shape with one target node, so each rule runs once over the whole graph. The conditions only skip rules that would
# derive nothing."""
_PREFIXES = f"""\
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix rule: <{NAMESPACE}> .
@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix w: <https://w3id.org/oaap-rules/work#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""

_Entry: TypeAlias = tuple[str, str, str, str | None]
"""A rule's name, comment and query, and the name of the precondition that it depends on."""


def shacl_rules(stages: Sequence[Block] | None = None) -> str:
    """A shapes graph, in Turtle, that runs the given stages or all of them."""
    maker, content = ("`oaap export`", "Part of the pack") if stages else ("`make bundles`", "The whole rule pack")
    shapes = {stage.name: list(_rules(stage, None)) for stage in (load() if stages is None else stages)}
    return shapes_graph(_HEADER.format(maker=maker, content=content), shapes)


def shapes_graph(header: str, shapes: Mapping[str, list[_Entry]]) -> str:
    parts = []
    for order, (shape, rules) in enumerate(shapes.items(), 1):
        names = ",\n".join(f"        rule:{name}" for name, *_ in rules)
        parts.append(
            f"\nrule:{shape} a sh:NodeShape ;\n    sh:order {order} ;\n    sh:targetNode w:run ;\n"
            f"    sh:rule\n{names} .\n"
        )
        parts.extend(_rule(number, *rule) for number, rule in enumerate(rules, 1))
    used = set(re.findall(r"\w+(?=:)", "".join(parts)))
    declarations = ",\n".join(
        f'    [ sh:prefix "{prefix}" ; sh:namespace "{namespace}"^^xsd:anyURI ]'
        for prefix, namespace in namespaces().items()
        if prefix in used
    )
    return "\n".join([f"{header}\n\n{_PREFIXES}", f"rule: a owl:Ontology ; sh:declare\n{declarations} .\n", *parts])


def _rules(block: Block, condition: str | None) -> Iterator[_Entry]:
    """A precondition is a rule too."""
    if precondition := block.precondition:
        pattern = precondition.text.removeprefix("ASK ")
        text = f"CONSTRUCT {{ w:run w:needs w:{precondition.name} }}\nWHERE {{ FILTER EXISTS {pattern} }}"
        yield precondition.name, "Whether the rules with this condition have anything to do.", text, condition
        condition = precondition.name
    for step in block.steps:
        if isinstance(step, Block):
            yield from _rules(step, condition)
        else:
            yield step.name, step.comment, step.text, condition


def _rule(order: int, name: str, comment: str, text: str, condition: str | None) -> str:
    lines = [
        f"rule:{name} a sh:SPARQLRule ;",
        f"    rdfs:comment {Literal(comment)} ;",
        f"    sh:order {order} ;",
        "    sh:prefixes rule: ;",
    ]
    if condition:
        needs = f"[ sh:path w:needs ; sh:hasValue w:{condition} ]"
        lines.append(f"    sh:condition [ a sh:NodeShape ; sh:property {needs} ] ;")
    escaped = portable(text).replace("\\", "\\\\").replace("'", "\\'")
    lines.append(f"    sh:construct '''\n{indent(escaped, '        ')}\n    ''' .\n")
    return "\n".join(lines)
