"""Writes the rules as one SPARQL 1.1 Update: ``sparql/infer.ru``."""

from __future__ import annotations

from dataclasses import replace
from textwrap import fill, indent

from oaap_rules.pack import operations, sources
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.operations import name
from oaap_rules.pack.rules import load, prefixes
from oaap_rules.pack.versions import compare_versions
from oaap_rules.terms import RESULTS


def update_script(graphs: Graphs | None = None) -> str:
    """The script. It always replaces ``oar:results``, and any other graph only if that holds just results."""
    graphs = graphs or Graphs()
    if graphs.result == RESULTS:
        refusals = []
        last = [operations.drop(graphs.work), operations.publish(graphs)]
    else:
        graphs = replace(graphs, run=graphs.result_key)
        refusals = [operations.require(graphs, "the-result-graph-holds-only-results", _only_results(graphs))]
        last = [_publish_unless_refused(graphs), operations.drop(graphs.work, graphs.draft)]
    if graphs.reads_default:
        none_overlooked = f"FILTER NOT EXISTS {{\n{indent(sources.overlooked(graphs), '  ')}\n}}"
        refusals.append(operations.require(graphs, "the-policies-are-in-the-default-graph", none_overlooked))
    first = [operations.drop(graphs.work, graphs.draft), *refusals, operations.start(graphs), _provenance(graphs)]
    rules = [
        f"{_comment(f'{rule.name}: {rule.comment}')}\n{operations.apply(rule, stage, graphs)}"
        for stage in load()
        for rule in stage.rules()
    ]
    steps = [*first, sources.copy_input(graphs), *compare_versions(graphs), *rules, *last]
    return _in_ascii(f"{_header(graphs)}\n\n{prefixes()}\n" + " ;\n\n".join(steps) + "\n")


def _in_ascii(script: str) -> str:
    """RDF4J reads a request that names no charset as Latin-1."""
    codes = map(ord, script)
    return "".join(
        chr(code) if code < 128 else f"\\u{code:04X}" if code < 2**16 else f"\\U{code:08X}" for code in codes
    )


def _header(graphs: Graphs) -> str:
    maker = "`make bundles`" if graphs == Graphs() else "`oaap export`"
    read = (
        ", ".join([*map(name, graphs.inputs), *(f"<{start}...>" for start in graphs.prefixes)]) or "the default graph"
    )
    return f"# GENERATED from sparql/rules by {maker}. Do not edit.\n#\n" + _comment(
        f"The whole rule pack as one SPARQL 1.1 Update. It reads {read}, replaces the graph "
        f"{name(graphs.result)}, and leaves nothing else behind. The results are moved into place last, "
        "so a run that fails keeps the earlier ones."
    )


def _comment(text: str) -> str:
    return fill(text, 120, initial_indent="# ", subsequent_indent="# ", break_long_words=False, break_on_hyphens=False)


def _provenance(graphs: Graphs) -> str:
    read = "BIND(oar:defaultGraph AS ?graph)" if graphs.reads_default else sources.input_graphs(graphs)
    return f"""\
# Say when the results were made, and from which graphs.
INSERT {{ GRAPH {name(graphs.draft)} {{ oar:results oar:generatedAt ?now ; oar:inputGraph ?graph }} }}
WHERE {{
  {{ BIND(NOW() AS ?now) }} UNION {{
{indent(read, "    ")}
  }}
}}"""


def _publish_unless_refused(graphs: Graphs) -> str:
    result, draft = name(graphs.result), name(graphs.draft)
    return f"""\
# Replace the results. Not every store can be made to fail, so this step checks the result graph for itself.
DELETE {{ GRAPH {result} {{ ?oldNode ?oldProperty ?oldValue }} }}
INSERT {{ GRAPH {result} {{ ?newNode ?newProperty ?newValue }} }}
WHERE {{
  {{
    SELECT (true AS ?allowed)
    WHERE {{
      GRAPH {name(graphs.work)} {{ {operations.mark(graphs)} }}
{indent(_only_results(graphs), "      ")}
    }}
  }} {{
    GRAPH {result} {{ ?oldNode ?oldProperty ?oldValue }}
    FILTER NOT EXISTS {{ GRAPH {draft} {{ ?oldNode ?oldProperty ?oldValue }} }}
  }} UNION {{
    GRAPH {draft} {{ ?newNode ?newProperty ?newValue }}
  }}
}}"""


def _only_results(graphs: Graphs) -> str:
    return f"FILTER NOT EXISTS {{\n{indent(operations.foreign_data(graphs.result), '  ')}\n}}"
