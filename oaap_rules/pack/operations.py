"""The update operations of a run in a store. The script and the driver are both made of them.

They name graphs with GRAPH alone: an Oxigraph server whose default graph is the union of all refuses USING,
and ignores FROM.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cache
from textwrap import fill, indent

from pyoxigraph import NamedNode

from oaap_rules.pack import stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.portable import portable
from oaap_rules.pack.rules import Block, Rule
from oaap_rules.terms import RESULTS, WORK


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


def copy_input(graphs: Graphs) -> str:
    """Copies what the rules can read, so that the input stays as it is and a large store is not doubled."""
    insert = f"INSERT {{ GRAPH {name(graphs.work)} {{ ?node ?property ?value }} }}"
    if graphs.inputs:
        sources = "\n  UNION\n".join(
            f"  {{ GRAPH {name(graph)} {{ ?node ?property ?value }} }}" for graph in graphs.inputs
        )
        return f"# Copy the input.\n{insert}\nWHERE {{\n{sources}\n{_readable(2)}\n}}"
    return f"""\
# Copy the input. A default graph that shows the work graph's mark is the union of all graphs, and so holds
# earlier results too. There, a triple is input if a graph other than ours holds it, or if the union repeats
# it more often than our graphs account for.
{insert}
WHERE {{
  SELECT ?node ?property ?value
  WHERE {{
    {{
      ?node ?property ?value .
      BIND(1 AS ?seen) BIND(0 AS ?ours) BIND(0 AS ?theirs)
    }} UNION {{
      {mark(graphs)} .
      GRAPH ?graph {{ ?node ?property ?value }}
      BIND(0 AS ?seen)
      BIND(IF(?graph = {name(graphs.result)} || (isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:)))
        || (EXISTS {{ GRAPH ?graph {{ oar:results oar:packVersion ?version }} }}
          && NOT EXISTS {{ GRAPH ?graph {{ ?policy odrl:permission|odrl:prohibition ?rule }} }}),
        1, 0) AS ?ours)
      BIND(1 - ?ours AS ?theirs)
    }}
{_readable(4)}
  }}
  GROUP BY ?node ?property ?value
  HAVING (SUM(?theirs) > 0 || SUM(?seen) > SUM(?ours))
}}"""


def apply(rule: Rule, stage: Block, graphs: Graphs) -> str:
    """Adds what a rule derives to the work graph or, if it is public, to the draft."""
    target = graphs.draft if stage.name in stages.RESULTS else graphs.work
    return (
        f"INSERT {{ GRAPH {name(target)} {rule.template} }}\n"
        f"WHERE {{ GRAPH {name(graphs.work)} {portable(rule.where)} }}"
    )


def publish(graphs: Graphs) -> str:
    return f"MOVE GRAPH {name(graphs.draft)} TO GRAPH {name(graphs.result)}"


def foreign_data(graph: NamedNode) -> str:
    """A pattern for each ``?node ?property ?value`` in a graph that the pack cannot have written there."""
    templates = "\n".join(rule.template for rule in _rules(stages.RESULTS))
    classes = sorted(set(re.findall(r"\ba (oar:\w+)", templates)))
    borrowed = sorted(set(re.findall(r"\b(?:odrl|rdf):\w+", templates)))
    within = f"GRAPH {name(graph)}"
    return f"""\
{within} {{ ?node ?property ?value }}
FILTER(NOT EXISTS {{ {within} {{ oar:results oar:packVersion ?version }} }}
  || !IF(?property = rdf:type,
    ?value IN (
{indent(fill(", ".join(classes), 100), "      ")})
    && (?value NOT IN (oar:Comparison, oar:Evaluation)
      || EXISTS {{ {within} {{ ?node oar:verdict|oar:decision ?answer }} }}),
    STRSTARTS(STR(?property), STR(oar:))
    || (?property IN ({", ".join(borrowed)})
      && EXISTS {{ {within} {{ ?node oar:axis|oar:side ?part }} }})))"""


@cache
def read_properties() -> tuple[str, ...]:
    """The prefixed names of the properties, apart from ODRL's, that the rules read."""
    text = "\n".join(rule.text for rule in _rules(stages.ALL - stages.RESULTS))
    return tuple(sorted(set(re.findall(r"\b(?:oar|owl|rdf|sotw):[a-z]\w*", text)) - {"rdf:type", "rdf:nil"}))


def _readable(margin: int) -> str:
    condition = f"""\
FILTER(CONTAINS(LCASE(STR(?property)), "www.w3.org/ns/odrl/2")
  || REGEX(STR(?property), "[#/:](constraint|refinement|prohibition|inheritFrom|unit)s?$", "i")
  || (?property = rdf:type && isIRI(?value)
    && (STRSTARTS(STR(?value), STR(odrl:)) || STRSTARTS(STR(?value), STR(oar:))))
  || ?property IN (
{indent(fill(", ".join(read_properties()), 106), "    ")}))"""
    return indent(condition, " " * margin)


def _rules(names: Collection[str]) -> list[Rule]:
    return [rule for stage in stages.select(names) for rule in stage.rules()]
