"""Writes the rules as one SPARQL 1.1 Update: ``sparql/infer.ru``."""

from __future__ import annotations

from dataclasses import replace
from textwrap import fill, indent

from pyoxigraph import NamedNode

from oaap_rules.pack import operations, sources, stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.operations import name
from oaap_rules.pack.rules import prefixes
from oaap_rules.pack.versions import compare_versions
from oaap_rules.terms import RESULTS


def update_script(graphs: Graphs | None = None, *, answers_only: bool = False) -> str:
    """The script. It always replaces ``oar:results``, and any other graph only if that holds just results."""
    graphs = with_own_scratch(graphs or Graphs())
    rules = [
        f"{_comment(f'{rule.name}: {rule.comment}')}\n{operations.apply(rule, stage, graphs)}"
        for stage in stages.select(stages.chosen(answers_only))
        for rule in stage.rules()
    ]
    content = "The rules for fits, verdicts and decisions" if answers_only else "The whole rule pack"
    return on_a_copy("sparql/rules", content, graphs, rules, shipped=graphs == Graphs() and not answers_only)


def with_own_scratch(graphs: Graphs) -> Graphs:
    return graphs if graphs.result == RESULTS else replace(graphs, run=graphs.result_key)


def on_a_copy(folder: str, content: str, graphs: Graphs, rules: list[str], *, shipped: bool = False) -> str:
    """A script that copies the input, runs the rules, and puts their draft in the place of the results."""
    if graphs.result == RESULTS:
        last = [operations.drop(graphs.work), operations.publish(graphs)]
    else:
        last = [_publish_unless_refused(graphs), operations.drop(graphs.work, graphs.draft)]
    first = [operations.drop(graphs.work, graphs.draft), *refusals(graphs), operations.start(graphs)]
    copy = [provenance(graphs, graphs.draft), sources.copy_input(graphs), *compare_versions(graphs)]
    read = ", ".join([*map(name, graphs.inputs), *(f"<{start}...>" for start in graphs.prefixes)])
    summary = (
        f"{content} as one SPARQL 1.1 Update. It reads {read or 'the default graph'}, replaces the graph "
        f"{name(graphs.result)}, and leaves nothing else behind. The results are moved into place last, "
        "so a run that fails keeps the earlier ones."
    )
    origin = f"{folder} by {'`make bundles`' if shipped else '`oaap export`'}"
    return script(origin, summary, [*first, *copy, *rules, *last])


def refusals(graphs: Graphs) -> list[str]:
    """Operations that fail a run which would destroy other data, or overlook the policies."""
    found = []
    if graphs.result != RESULTS:
        found.append(operations.require(graphs, "the-result-graph-holds-only-results", _only_results(graphs)))
    if graphs.reads_default:
        none_overlooked = f"FILTER NOT EXISTS {{\n{indent(sources.overlooked(graphs), '  ')}\n}}"
        found.append(operations.require(graphs, "the-policies-are-in-the-default-graph", none_overlooked))
    return found


def script(origin: str, summary: str, steps: list[str]) -> str:
    """The text of a script, in ASCII: RDF4J reads a request that names no charset as Latin-1."""
    header = f"# GENERATED from {origin}. Do not edit.\n#\n{_comment(summary)}"
    codes = map(ord, f"{header}\n\n{prefixes()}\n" + " ;\n\n".join(steps) + "\n")
    return "".join(
        chr(code) if code < 128 else f"\\u{code:04X}" if code < 2**16 else f"\\U{code:08X}" for code in codes
    )


def _comment(text: str) -> str:
    return fill(text, 120, initial_indent="# ", subsequent_indent="# ", break_long_words=False, break_on_hyphens=False)


def provenance(graphs: Graphs, target: NamedNode) -> str:
    read = "BIND(oar:defaultGraph AS ?graph)" if graphs.reads_default else sources.input_graphs(graphs)
    return f"""\
# Say when the results were made, and from which graphs.
INSERT {{ GRAPH {name(target)} {{ oar:results oar:generatedAt ?now ; oar:inputGraph ?graph }} }}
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
