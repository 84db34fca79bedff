"""The update operations of a run in a store. The script and the driver are both made of them.

They name graphs with GRAPH alone: an Oxigraph server whose default graph is the union of all refuses USING,
and ignores FROM.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cache
from textwrap import fill, indent
from typing import TYPE_CHECKING

from pyoxigraph import NamedNode

from oaap_rules.former_paths import moved_to
from oaap_rules.pack import stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.portable import for_stores
from oaap_rules.pack.rules import Block, Rule
from oaap_rules.terms import RESULTS, WORK

if not TYPE_CHECKING:
    __getattr__ = moved_to("pack.sources", "copy_input")


def name(graph: NamedNode) -> str:
    """A graph's name in SPARQL, prefixed where it is one of ours."""
    if graph.value.startswith(WORK):
        return "w:" + graph.value.removeprefix(WORK)
    return "oar:results" if graph == RESULTS else str(graph)


def drop(*graphs: NamedNode) -> str:
    return " ;\n".join(f"DROP SILENT GRAPH {name(graph)}" for graph in graphs)


def mark(graphs: Graphs) -> str:
    """The triple with which a work graph starts."""
    return f"{name(graphs.work)} a w:Scratch"


def start(graphs: Graphs) -> str:
    return f"INSERT DATA {{ GRAPH {name(graphs.work)} {{ {mark(graphs)} }} }}"


def require(graphs: Graphs, claim: str, pattern: str) -> str:
    """Operations that fail the request unless the pattern has a solution, naming a graph after the claim.

    SPARQL cannot raise an error. But Oxigraph and Jena fail a MOVE from a missing graph, and RDF4J and Virtuoso a
    CREATE of a graph that is there.
    """
    proof, checked = graphs.scratch(f"proof-that-{claim}"), graphs.scratch("checked")
    holds = "w:proof a w:Proof"
    return f"""\
# Fail unless {claim.replace("-", " ")}.
{drop(proof, checked)} ;
INSERT {{ GRAPH {name(proof)} {{ {holds} }} }}
WHERE {{
{indent(pattern, "  ")}
}} ;
MOVE GRAPH {name(proof)} TO GRAPH {name(checked)} ;
INSERT {{ GRAPH {name(proof)} {{ {holds} }} }}
WHERE {{ {{ SELECT (COUNT(*) AS ?found) WHERE {{ GRAPH {name(checked)} {{ ?s ?p ?o }} }} }} FILTER(?found = 0) }} ;
CREATE GRAPH {name(proof)} ;
{drop(proof, checked)}"""


def apply(rule: Rule, stage: Block, graphs: Graphs) -> str:
    """Adds what a rule derives to the work graph or, if it is public, to the draft."""
    target = graphs.draft if stage.name in stages.RESULTS else graphs.work
    pattern = f"{{ GRAPH {name(graphs.work)} {for_stores(rule.where)} }}"
    return insert(f"{{ GRAPH {name(target)} {rule.template} }}", pattern)


def insert(template: str, pattern: str, order: str = "") -> str:
    # Outside a SELECT, RDF4J drops the variables that were bound before a path with "?".
    if variables := " ".join(dict.fromkeys(re.findall(r"\?\w+", template))):
        pattern = f"{{ SELECT {variables} WHERE {pattern}{f' ORDER BY {order}' if order else ''} }}"
    return f"INSERT {template}\nWHERE {pattern}"


def publish(graphs: Graphs) -> str:
    return f"MOVE GRAPH {name(graphs.draft)} TO GRAPH {name(graphs.result)}"


def foreign_data(graph: NamedNode, subject: NamedNode = RESULTS) -> str:
    """A pattern that has a solution if a graph holds a triple that the pack cannot have written there."""
    within = f"GRAPH {name(graph)}"
    unsigned = f"""{{
  {{ SELECT ?node WHERE {{ {within} {{ ?node ?property ?value }} }} LIMIT 1 }}
  FILTER NOT EXISTS {{ {within} {{ {name(subject)} oar:packVersion ?version }} }}
}}"""
    if subject != RESULTS:  # an index
        return f"""{unsigned} UNION {{
  {{ SELECT DISTINCT ?property WHERE {{ {within} {{ ?node ?property ?value }} }} }}
  FILTER(!STRSTARTS(STR(?property), STR(oar:)) && !STRSTARTS(STR(?property), STR(index:)) && ?property != rdf:type)
}}"""
    templates = "\n".join(rule.template for rule in _rules(stages.RESULTS))
    classes = sorted(set(re.findall(r"\ba (oar:\w+)", templates)))
    borrowed = sorted(set(re.findall(r"\b(?:odrl|rdf):\w+", templates)))
    return f"""\
{unsigned} UNION {{
  {{ SELECT DISTINCT ?property WHERE {{ {within} {{ ?node ?property ?value }} }} }}
  FILTER(!STRSTARTS(STR(?property), STR(oar:)) && ?property NOT IN (rdf:type, {", ".join(borrowed)}))
}} UNION {{
  {within} {{ ?node a ?class }}
  FILTER(?class NOT IN (
{indent(fill(", ".join(classes), 100), "    ")}))
}} UNION {{
  {within} {{ ?node a oar:Comparison FILTER NOT EXISTS {{ ?node oar:verdict ?answer }} }}
}} UNION {{
  {within} {{ ?node a oar:Evaluation FILTER NOT EXISTS {{ ?node oar:decision ?answer }} }}
}} UNION {{
  {within} {{
    {f"{chr(10)}    UNION ".join(f"{{ ?node {one} ?value }}" for one in borrowed)}
    FILTER NOT EXISTS {{ ?node oar:axis ?axis }}
    FILTER NOT EXISTS {{ ?node oar:side ?side }}
  }}
}}"""


@cache
def read_properties() -> tuple[str, ...]:
    """The properties that the rules name, apart from ODRL's and labels, and a few names that are no properties."""
    text = "\n".join(rule.text for rule in _rules(stages.ALL - stages.RESULTS))
    named = re.findall(
        r"\b(?!odrl:|oaap:|unit:|w:|xsd:)[a-z]+:[a-z]\w*|<https?://[^ >]+>", re.sub(r'"[^"\n]*"', "", text)
    )
    return tuple(sorted(set(named) - {"rdf:nil", "rdfs:label", "rdfs:comment"}))


def _rules(names: Collection[str]) -> list[Rule]:
    return [rule for stage in stages.select(names) for rule in stage.rules()]
