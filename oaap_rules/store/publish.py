"""Answers the questions in a store, and replaces its result graph."""

from __future__ import annotations

from dataclasses import dataclass

from oaap_rules.errors import OaapError
from oaap_rules.pack import operations, prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.store.check import check
from oaap_rules.store.endpoint import Endpoint, StoreError
from oaap_rules.store.run import Run, removing, with_own_scratch
from oaap_rules.terms import label

_LISTED_ERRORS = 20


@dataclass(frozen=True)
class Published:
    """What a run left in a store's result graph."""

    graph: str
    policies: int
    verdicts: int
    decisions: int
    problems: tuple[str, ...]
    """What is ill-formed, as lines for standard error. Past 20, a last line says that the graph has more."""

    def __str__(self) -> str:
        counts = f"policies: {self.policies}, verdicts: {self.verdicts}, decisions: {self.decisions}"
        return f"Published <{self.graph}> ({counts})"


def publish(endpoint: Endpoint, graphs: Graphs) -> Published:
    """The result graph is touched by one operation, after everything else has succeeded."""
    _refuse_empty_inputs(endpoint, graphs)
    _refuse_failing_store(endpoint)
    _refuse_foreign_data(endpoint, graphs)
    graphs = with_own_scratch(graphs)
    run = Run(endpoint, graphs)
    with removing(endpoint, graphs.work, graphs.draft):
        run.start()
        run.derive()
        published = _summary(endpoint, graphs)
        _refuse_foreign_data(endpoint, graphs)
        try:
            endpoint.update(prefixes() + operations.publish(graphs))
        except StoreError as error:
            raise StoreError(
                f"{error}\nThat step replaces {graphs.result}, so its state is not known: run again"
            ) from None
    return published


def _refuse_empty_inputs(endpoint: Endpoint, graphs: Graphs) -> None:
    for graph in graphs.inputs:
        if not endpoint.ask(f"ASK {{ GRAPH {graph} {{ ?node ?property ?value }} }}"):
            raise OaapError(f"the input graph {graph} is empty or absent at {endpoint}")


def _refuse_foreign_data(endpoint: Endpoint, graphs: Graphs) -> None:
    pattern = operations.foreign_data(graphs.result)
    if endpoint.ask(f"{prefixes()}ASK {{\n{pattern}\n}}"):
        raise OaapError(
            f"the result graph {graphs.result} holds data that the pack did not write: "
            "name another result graph, or empty this one"
        )


def _refuse_failing_store(endpoint: Endpoint) -> None:
    outcome = check(endpoint)
    if not outcome.passed:
        details = "\n`oaap check-store` lists them." if outcome.wrong else ""
        raise StoreError(f"nothing was published, because {outcome}{details}")


def _summary(endpoint: Endpoint, graphs: Graphs) -> Published:
    def count(predicate: str) -> int:
        found = endpoint.query(
            f"{prefixes()}SELECT (COUNT(DISTINCT ?node) AS ?count) "
            f"WHERE {{ GRAPH {graphs.draft} {{ ?node {predicate} ?value }} }}"
        )
        return sum(int(row["count"].value) for row in found)

    policies, problems = count("oar:rule"), _errors(endpoint, graphs)
    if not policies:
        where = "the input graphs" if graphs.inputs else "the default graph; name others with --input-graph"
        problems.append(f"warning: there is no policy with a rule in {where}")
    return Published(graphs.result.value, policies, count("oar:verdict"), count("oar:decision"), tuple(problems))


def _errors(endpoint: Endpoint, graphs: Graphs) -> list[str]:
    found = endpoint.query(f"""{prefixes()}
        SELECT DISTINCT ?node ?text ?message ?code
        WHERE {{ GRAPH {graphs.draft} {{
          ?node oar:finding|oar:reason ?reason .
          ?reason oar:severity "error" ; oar:message ?message ; oar:code ?code .
          FILTER(EXISTS {{ ?node oar:finding ?reason }} || NOT EXISTS {{ ?policy oar:finding ?reason }})
          OPTIONAL {{ ?reason oar:text ?text }}
        }} }}
        ORDER BY ?node ?code ?text LIMIT {_LISTED_ERRORS + 1}""")
    lines = [
        f"error: {': '.join(label(row[part]) for part in ('node', 'text', 'message') if part in row)} "
        f"[{row['code'].value}]"
        for row in found
    ]
    if len(lines) > _LISTED_ERRORS:
        lines[-1] = 'error: there are more; each is in the result graph, with oar:severity "error"'
    return lines
