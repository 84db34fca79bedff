"""Where in a store the input is, and the operation that copies it for the rules."""

from __future__ import annotations

from textwrap import fill, indent

from pyoxigraph import Literal

from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.operations import mark, name, read_properties

TRIPLE = "?node ?property ?value"
_RULE = "odrl:permission|odrl:prohibition"
_FEW_GRAPHS = 8
"""So many are read by name. More go into VALUES, since a long UNION crashes Oxigraph."""


def named_input(graphs: Graphs) -> str:
    """A pattern for each triple of the named input graphs, with its ``?graph``."""
    if not graphs.prefixes and len(graphs.inputs) <= _FEW_GRAPHS:
        each = (f"{{ GRAPH {name(one)} {{ {TRIPLE} }} BIND({name(one)} AS ?graph) }}" for one in graphs.inputs)
        return "\nUNION ".join(each)
    return f"{input_graphs(graphs)}\nGRAPH ?graph {{ {TRIPLE} }}"


def input_graphs(graphs: Graphs) -> str:
    """A pattern for each ``?graph`` that is named as an input, or selected by a prefix."""
    listed = f"VALUES ?graph {{\n{_listed(' '.join(map(name, graphs.inputs)))}\n}}"
    if not graphs.prefixes:
        return listed
    starts = " || ".join(f"STRSTARTS(STR(?graph), {Literal(start)})" for start in graphs.prefixes)
    selected = f"{{\n{indent(users_graphs(graphs), '  ')}\n  FILTER({starts})\n}}"
    if not graphs.inputs:
        return selected
    return f"{{ SELECT DISTINCT ?graph WHERE {{ {{ {listed} }} UNION {selected} }} }}"


def users_graphs(graphs: Graphs) -> str:
    """A pattern for each named ``?graph`` that the pack did not write."""
    return f"""\
{{ SELECT DISTINCT ?graph WHERE {{ GRAPH ?graph {{ ?anyNode ?anyProperty ?anyValue }} }} }}
FILTER(?graph != {name(graphs.result)} && !(isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:))))
FILTER NOT EXISTS {{
  GRAPH ?graph {{ ?made oar:packVersion ?version }}
  FILTER NOT EXISTS {{ GRAPH ?graph {{ ?policy {_RULE} ?rule }} }}
}}"""


def united_input(graphs: Graphs) -> str:
    """As ``named_input``, for a default graph that is the union of all graphs. On other stores it has no solution."""
    return f"""\
{{
  {mark(graphs)} .
  GRAPH ?graph {{ {TRIPLE} }}
  FILTER(!{_ours(graphs, 4)})
}} UNION {{
  {mark(graphs)} .
  {TRIPLE} .
  FILTER NOT EXISTS {{ GRAPH ?named {{ {TRIPLE} }} }}
  BIND(oar:defaultGraph AS ?graph)
}}"""


def overlooked(graphs: Graphs) -> str:
    """A pattern for each ``?graph`` with policies that a run on the default graph would lose by mistake.

    That is so if the default graph has no policy, or if the present results were made from that graph.
    """
    return f"""\
{{
  GRAPH ?graph {{ ?policy {_RULE} ?rule }}
  FILTER(!STRSTARTS(STR(?graph), STR(w:)))
  FILTER NOT EXISTS {{ ?other {_RULE} ?otherRule }}
}} UNION {{
  GRAPH {name(graphs.result)} {{ oar:results oar:inputGraph ?graph }}
  GRAPH ?graph {{ ?policy {_RULE} ?rule }}
  FILTER NOT EXISTS {{ ?policy {_RULE} ?otherRule }}
}}"""


def copy_input(graphs: Graphs) -> str:
    """Copies what the rules can read, so that the input stays as it is and a large store is not doubled."""
    insert = f"INSERT {{ GRAPH {name(graphs.work)} {{ {TRIPLE} }} }}"
    if not graphs.reads_default:
        where = f"{named_input(graphs)}\n{_readable('GRAPH ?anywhere ')}"
        return f"# Copy the input.\n{insert}\nWHERE {{\n{indent(where, '  ')}\n}}"
    return f"""\
# Copy the input. A default graph that shows the work graph's mark is the union of all graphs, and so holds
# earlier results too. There, a triple is input if a graph other than ours holds it, or if the union repeats
# it more often than our graphs account for.
{insert}
WHERE {{
  {{
    SELECT {TRIPLE}
    WHERE {{
      {{
        {TRIPLE} .
        BIND(1 AS ?seen) BIND(0 AS ?ours) BIND(0 AS ?theirs)
      }} UNION {{
        {mark(graphs)} .
        GRAPH ?graph {{ {TRIPLE} }}
        BIND(0 AS ?seen)
        BIND(IF({_ours(graphs, 10)}, 1, 0) AS ?ours)
        BIND(1 - ?ours AS ?theirs)
      }}
    }}
    GROUP BY {TRIPLE}
    HAVING (SUM(?theirs) > 0 || SUM(?seen) > SUM(?ours))
  }}
{indent(_readable(""), "  ")}
}}"""


def _ours(graphs: Graphs, margin: int) -> str:
    """Whether the pack wrote ``?graph``."""
    return f"""(?graph = {name(graphs.result)} || (isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:)))
|| (EXISTS {{ GRAPH ?graph {{ ?made oar:packVersion ?version }} }}
  && NOT EXISTS {{ GRAPH ?graph {{ ?policy {_RULE} ?rule }} }}))""".replace("\n", "\n" + " " * margin)


def _readable(anywhere: str) -> str:
    """A filter for what the rules read: the properties that they name, their sub-properties, and any link to a rule.

    A blank node, a constraint and a duty are copied whole, since their description is what tells them apart.
    """
    return f"""\
FILTER(!STRSTARTS(STR(?property), STR(w:))
  && !(?property = rdf:type && isIRI(?value) && STRSTARTS(STR(?value), STR(w:))))
FILTER(isBlank(?node) || CONTAINS(LCASE(STR(?property)), "www.w3.org/ns/odrl/2")
  || REGEX(STR(?property), "[#/:](constraint|refinement|prohibition|inheritFrom|unit)s?$", "i")
  || ?property IN (
{indent(_listed(", ".join(read_properties())), "  ")})
  || EXISTS {{ {anywhere}{{ ?property rdfs:subPropertyOf ?wider }} }}
  || EXISTS {{ {anywhere}{{ ?value odrl:action ?action }} }}
  || EXISTS {{ {anywhere}{{
    ?node odrl:leftOperand|odrl:action|odrl:and|odrl:or|odrl:xone|odrl:andSequence|^odrl:constraint|^odrl:refinement
      |^odrl:duty|^odrl:obligation|^odrl:remedy|^odrl:consequence ?linked }} }})"""


def _listed(text: str) -> str:
    return fill(text, 110, initial_indent="  ", subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)
