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
    every = "{ SELECT DISTINCT ?graph WHERE { GRAPH ?graph { ?anyNode ?anyProperty ?anyValue } } }"
    return f"{every}\n{_not_ours(graphs)}"


def _not_ours(graphs: Graphs) -> str:
    return f"""\
FILTER(?graph != {name(graphs.result)} && !(isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:))))
FILTER NOT EXISTS {{
  GRAPH ?graph {{ ?made oar:packVersion ?version }}
  FILTER NOT EXISTS {{ GRAPH ?graph {{ ?policy {_RULE} ?rule }} }}
}}"""


def united_input(graphs: Graphs) -> str:
    """As ``named_input``, for a default graph that is the union of all graphs. On other stores it has no solution.

    Such a default graph shows the work graph's mark.
    """
    return f"""\
{{
  {mark(graphs)} .
  GRAPH ?graph {{ {TRIPLE} }}
{indent(_not_ours(graphs), "  ")}
}} UNION {{
{indent(unnamed_triples(f"{mark(graphs)} . "), "  ")}
  BIND(oar:defaultGraph AS ?graph)
}}"""


def unnamed_triples(condition: str = "") -> str:
    """A pattern for the unnamed graph within such a union: what the union repeats more often than the named do."""
    return f"""\
{{
  SELECT {TRIPLE}
  WHERE {{
    {{ {condition}{TRIPLE} BIND(1 AS ?count) }}
    UNION {{ {condition}GRAPH ?named {{ {TRIPLE} }} BIND(-1 AS ?count) }}
  }}
  GROUP BY {TRIPLE} HAVING (SUM(?count) > 0)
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
    if graphs.reads_default:
        unless_united = f"{{ {TRIPLE} FILTER NOT EXISTS {{ {mark(graphs)} }} }}"
        comment = "Copy the input. A default graph that shows the work graph is a union, and has earlier results too."
        where = f"{{ SELECT {TRIPLE} WHERE {{\n{unless_united}\nUNION {united_input(graphs)}\n}} }}\n{_readable('')}"
    else:
        comment, where = "Copy the input.", f"{named_input(graphs)}\n{_readable('GRAPH ?anywhere ')}"
    return f"# {comment}\nINSERT {{ GRAPH {name(graphs.work)} {{ {TRIPLE} }} }}\nWHERE {{\n{indent(where, '  ')}\n}}"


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
