"""Writes the rules as SHACL-AF: ``shapes/rules.ttl``."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from textwrap import indent

from pyoxigraph import Literal

from oaap_rules.pack.portable import portable
from oaap_rules.pack.rules import Block, Query, load, prefixes

NAMESPACE = "https://w3id.org/oaap-rules/rules#"

_HEADER = f"""\
# GENERATED from sparql/rules by `make bundles`. Do not edit.
#
# The whole rule pack as SHACL-AF rules. It needs no other file and one pass, over a graph that holds no working
# triples of an earlier run. Each stage is a shape with one target node, so each rule runs once over the whole
# graph. The conditions only skip rules that would derive nothing.

@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix rule: <{NAMESPACE}> .
@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix w: <https://w3id.org/oaap-rules/work#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""


def shacl_rules(stages: Sequence[Block] | None = None) -> str:
    """A shapes graph, in Turtle, that runs the given stages or all of them."""
    declarations = ",\n".join(
        f'    [ sh:prefix "{prefix}" ; sh:namespace "{namespace}"^^xsd:anyURI ]'
        for prefix, namespace in re.findall(r"PREFIX (\w+): <(.*)>", prefixes())
    )
    parts = [_HEADER, f"rule: a owl:Ontology ; sh:declare\n{declarations} .\n"]
    for order, stage in enumerate(load() if stages is None else stages, 1):
        rules = list(_rules(stage, None))
        names = ",\n".join(f"        rule:{query.name}" for query, *_ in rules)
        parts.append(
            f"\nrule:{stage.name} a sh:NodeShape ;\n    sh:order {order} ;\n    sh:targetNode w:run ;\n"
            f"    sh:rule\n{names} .\n"
        )
        parts.extend(_rule(number, *rule) for number, rule in enumerate(rules, 1))
    return "\n".join(parts)


def _rules(block: Block, condition: Query | None) -> Iterator[tuple[Query, str, str, Query | None]]:
    """Each rule with its comment, its text and the guard that it depends on. A guard is a rule too."""
    if guard := block.guard:
        pattern = guard.text.removeprefix("ASK ")
        text = f"CONSTRUCT {{ w:run w:needs w:{guard.name} }}\nWHERE {{ FILTER EXISTS {pattern} }}"
        yield guard, "Whether the rules with this condition have anything to do.", text, condition
        condition = guard
    for step in block.steps:
        if isinstance(step, Block):
            yield from _rules(step, condition)
        else:
            yield step, step.comment, step.text, condition


def _rule(order: int, query: Query, comment: str, text: str, condition: Query | None) -> str:
    lines = [
        f"rule:{query.name} a sh:SPARQLRule ;",
        f"    rdfs:comment {Literal(comment)} ;",
        f"    sh:order {order} ;",
        "    sh:prefixes rule: ;",
    ]
    if condition:
        needs = f"[ sh:path w:needs ; sh:hasValue w:{condition.name} ]"
        lines.append(f"    sh:condition [ a sh:NodeShape ; sh:property {needs} ] ;")
    escaped = portable(text).replace("\\", "\\\\").replace("'", "\\'")
    lines.append(f"    sh:construct '''\n{indent(escaped, '        ')}\n    ''' .\n")
    return "\n".join(lines)
