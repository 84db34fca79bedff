"""Writes the rules as one SPARQL 1.1 Update: ``sparql/infer.ru``."""

from __future__ import annotations

from dataclasses import replace
from hashlib import sha256
from textwrap import fill, indent

from oaap_rules.pack import operations
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.operations import name
from oaap_rules.pack.rules import load, prefixes
from oaap_rules.terms import RESULTS


def update_script(graphs: Graphs | None = None) -> str:
    """The script. It always replaces ``oar:results``, and any other graph only if that holds just results."""
    graphs = graphs or Graphs()
    if graphs.result == RESULTS:
        first = [operations.start(graphs)]
        last = [operations.drop(graphs.work), operations.publish(graphs)]
    else:
        graphs = replace(graphs, run=sha256(graphs.result.value.encode()).hexdigest()[:12])
        first = _start_or_fail(graphs)
        last = [_publish_unless_refused(graphs), operations.drop(graphs.work, graphs.draft)]
    rules = [
        f"{_comment(f'{rule.name}: {rule.comment}')}\n{operations.apply(rule, stage, graphs)}"
        for stage in load()
        for rule in stage.rules()
    ]
    steps = [operations.drop(graphs.work, graphs.draft), *first, operations.copy_input(graphs), *rules, *last]
    return f"{_header(graphs)}\n\n{prefixes()}\n" + " ;\n\n".join(steps) + "\n"


def _header(graphs: Graphs) -> str:
    maker = "`make bundles`" if graphs == Graphs() else "`oaap export`"
    read = ", ".join(map(name, graphs.inputs)) or "the default graph"
    return f"# GENERATED from sparql/rules by {maker}. Do not edit.\n#\n" + _comment(
        f"The whole rule pack as one SPARQL 1.1 Update. It reads {read}, replaces the graph "
        f"{name(graphs.result)}, and leaves nothing else behind. The results are moved into place last, "
        "so a run that fails keeps the earlier ones."
    )


def _comment(text: str) -> str:
    return fill(text, 120, initial_indent="# ", subsequent_indent="# ", break_long_words=False, break_on_hyphens=False)


def _start_or_fail(graphs: Graphs) -> list[str]:
    """SPARQL cannot raise an error, but a store may report a missing graph, and this one's name says why."""
    proof = graphs.scratch("proof-that-the-result-graph-holds-only-results")
    return [
        operations.drop(proof),
        f"""\
# Refuse a result graph that holds other data: the MOVE then has no source, and fails.
INSERT {{ GRAPH {name(proof)} {{ {operations.mark(graphs)} }} }}
WHERE {{
{indent(_only_results(graphs), "  ")}
}}""",
        f"MOVE GRAPH {name(proof)} TO GRAPH {name(graphs.work)}",
    ]


def _publish_unless_refused(graphs: Graphs) -> str:
    result, draft = name(graphs.result), name(graphs.draft)
    return f"""\
# Replace the results. A store need not fail on a MOVE without a source, so this step checks for itself.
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
