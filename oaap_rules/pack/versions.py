"""The operations that find a policy, rule or constraint which several input graphs describe differently.

What one graph says of such a node is a version of it. Each version gets a digest of its content and of the blank
nodes beneath it. Versions with one digest are repeats. A version that is too deep for a digest counts as different.
"""

from __future__ import annotations

from textwrap import indent

from pyoxigraph import NamedNode

from oaap_rules.pack import sources
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.operations import drop, name
from oaap_rules.pack.sources import TRIPLE
from oaap_rules.pack.terms import LABELS

LEVELS = 16
"""How many blank nodes deep a description may go. A list of any length counts as two."""

_CONTENT = """\
FILTER(?property IN (rdf:value, rdf:first, rdf:rest, sotw:context, oar:droppedKey)
  || (STRSTARTS(STR(?property), STR(odrl:)) && ?property NOT IN (odrl:uid, odrl:profile, odrl:implies, odrl:partOf,
    odrl:includedIn, odrl:hasPolicy, odrl:assigneeOf, odrl:assignerOf)))"""
_OF_BLANK_NODES = f"""\
FILTER(isBlank(?node) && !STRSTARTS(STR(?property), STR(w:)) && ?property NOT IN (
  {", ".join(sorted(map(str, LABELS)))}))"""


def compare_versions(graphs: Graphs) -> list[str]:
    """Marks each such node in the work graph, and takes the blank nodes of a repeat out of it."""
    if len(graphs.inputs) == 1 and not graphs.prefixes:
        return []
    return [
        drop(graphs.versions),
        *_collect(graphs),
        *(_digest(graphs, level) for level in range(LEVELS + 1)),
        *_judge(graphs),
        drop(graphs.versions),
    ]


def marking_shared_nodes(graphs: Graphs, target: NamedNode, mark: str) -> str:
    """An operation that gives the mark to each node that several input graphs describe."""
    return f"""\
INSERT {{ GRAPH {name(target)} {{ ?node {mark} true }} }}
WHERE {{
  SELECT ?node
  WHERE {{
{_input(graphs, _CONTENT)}
  }}
  GROUP BY ?node HAVING (COUNT(DISTINCT ?graph) > 1)
}}"""


def _input(graphs: Graphs, condition: str) -> str:
    source = sources.united_input(graphs) if graphs.reads_default else sources.named_input(graphs)
    return indent(f"{{\n{indent(source, '  ')}\n}}\n{condition}", "    ")


def _collect(graphs: Graphs) -> list[str]:
    versions, content = f"GRAPH {name(graphs.versions)}", _input(graphs, _CONTENT)
    return [
        f"# Find the nodes that several graphs describe.\n{marking_shared_nodes(graphs, graphs.versions, 'w:shared')}",
        f"""\
# Make a version for each graph that describes one.
INSERT {{ {versions} {{ [] w:versionOf ?node ; w:inGraph ?graph }} }}
WHERE {{
  SELECT DISTINCT ?node ?graph
  WHERE {{
    {versions} {{ ?node w:shared true }}
{content}
  }}
}}""",
        f"""\
# Give each version its content.
INSERT {{ {versions} {{ ?version ?property ?value }} }}
WHERE {{
    {versions} {{ ?version w:versionOf ?node ; w:inGraph ?describing }}
{content}
    FILTER(?graph = ?describing)
}}""",
        f"""\
# Copy the blank nodes of those graphs, less their labels.
INSERT {{ {versions} {{ {TRIPLE} }} }}
WHERE {{
    {{ SELECT DISTINCT ?graph WHERE {{ {versions} {{ ?version w:inGraph ?graph }} }} }}
{_input(graphs, _OF_BLANK_NODES)}
}}""",
        f"""\
# Hang the cells of each list on its first.
INSERT {{ {versions} {{ ?list w:laterCell ?cell }} }}
WHERE {{
  {{ SELECT ?list WHERE {{ {versions} {{ ?list rdf:first ?member FILTER NOT EXISTS {{ ?before rdf:rest ?list }} }} }} }}
  {versions} {{ ?list rdf:rest+ ?cell }}
}}""",
    ]


def _digest(graphs: Graphs, level: int) -> str:
    """A store that does not keep the lines in order finds a difference where there is none, and never the reverse."""
    versions = f"GRAPH {name(graphs.versions)}"
    comment = "" if level else "# Give a digest to each blank node whose blank values have one, a level at a time.\n"
    return f"""\
{comment}INSERT {{ {versions} {{ ?node w:digest ?digest }} }}
WHERE {{
  {{ SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE {{ SELECT ?node ?line WHERE {{
    {versions} {{ {TRIPLE} FILTER NOT EXISTS {{ ?node w:digest ?done }} OPTIONAL {{ ?value w:digest ?below }} }}
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS {{ {versions} {{ ?value ?has ?any }} }}, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  }} ORDER BY ?line }} GROUP BY ?node }}
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
}}"""


def _judge(graphs: Graphs) -> list[str]:
    versions, work = f"GRAPH {name(graphs.versions)}", f"GRAPH {name(graphs.work)}"
    return [
        f"""\
# Mark a node whose versions differ, unless it only stands for an action, a target or a party.
INSERT {{ {work} {{ ?node oar:describedDifferently true }} }}
WHERE {{
  {{
    SELECT ?node
    WHERE {{ {versions} {{ ?version w:versionOf ?node ; w:inGraph ?graph OPTIONAL {{ ?version w:digest ?digest }} }} }}
    GROUP BY ?node HAVING (COUNT(DISTINCT COALESCE(?digest, STR(?graph))) > 1)
  }}
  {versions} {{ ?any w:versionOf ?node ; ?property ?value }}
  FILTER(?property NOT IN (w:versionOf, w:inGraph, w:digest, rdf:value, odrl:source, odrl:type, odrl:refinement))
}}""",
        f"""\
# Keep the first of equal versions. The blank nodes of the others would double a list or the members of an xone.
DELETE {{ {work} {{ {TRIPLE} }} }}
WHERE {{
  {{
    SELECT ?node ?digest (MIN(STR(?graph)) AS ?first)
    WHERE {{ {versions} {{ ?version w:versionOf ?node ; w:inGraph ?graph ; w:digest ?digest }} }}
    GROUP BY ?node ?digest
  }}
  {versions} {{
    ?kept w:versionOf ?node ; w:digest ?digest ; w:inGraph ?keptGraph .
    ?repeat w:versionOf ?node ; w:digest ?digest ; ?property ?value .
  }}
  FILTER(STR(?keptGraph) = ?first && isBlank(?value))
  FILTER NOT EXISTS {{ {versions} {{ ?kept ?property ?value }} }}
}}""",
    ]
