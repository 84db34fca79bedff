"""What a result graph holds, in a few lines."""

from __future__ import annotations

from dataclasses import dataclass

from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.pack.graphs import Graphs
from oaap_rules.stores.queries import rows
from oaap_rules.terms import label

_LISTED_ERRORS = 20
_ORDER = ("node", "code", "text")
_COUNTED = {"policies": "oar:rule", "verdicts": "oar:verdict", "decisions": "oar:decision"}


@dataclass(frozen=True)
class Published:
    """What a run left in a store's result graph."""

    graph: str
    policies: int
    verdicts: int
    decisions: int
    problems: tuple[str, ...]
    """What is ill-formed, as lines for standard error. Past 20, a last line says that the graph has more."""
    overtaken: bool = False
    """A run that began later had published already. Its results were kept, and the counts are theirs."""
    answered: int | None = None
    """How many questions an incremental run answered anew."""

    def __str__(self) -> str:
        counts = f"policies: {self.policies}, verdicts: {self.verdicts}, decisions: {self.decisions}"
        if self.overtaken:
            return f"Kept the results of a newer run in <{self.graph}> ({counts})"
        anew = "" if self.answered is None else f"; questions answered anew: {self.answered}"
        return f"Published <{self.graph}> ({counts}{anew})"


def summary(endpoint: Endpoint, graphs: Graphs, answers_only: bool = False) -> Published:
    each = " UNION ".join(
        f"{{ SELECT (COUNT(DISTINCT ?node) AS ?{name}) WHERE {{ GRAPH {graphs.result} {{ ?node {path} ?value }} }} }}"
        for name, path in _COUNTED.items()
    )
    found = rows(endpoint, f"SELECT ?policies ?verdicts ?decisions WHERE {{ {each} }}")
    counts = {name: int(term.value) for row in found for name, term in row.items()}
    policies, verdicts, decisions = (counts.get(name, 0) for name in _COUNTED)
    problems = _errors(endpoint, graphs)
    if not (verdicts + decisions if answers_only else policies):
        where = "the default graph; name others with --input-graph" if graphs.reads_default else "the input graphs"
        problems.append(f"warning: there is no {'question' if answers_only else 'policy with a rule'} in {where}")
    return Published(graphs.result.value, policies, verdicts, decisions, tuple(problems))


def _errors(endpoint: Endpoint, graphs: Graphs) -> list[str]:
    query = f"""
        SELECT DISTINCT ?node ?text ?message ?code
        WHERE {{ GRAPH {graphs.result} {{
          ?reason oar:severity "error" ; oar:message ?message ; oar:code ?code .
          {{ ?node oar:finding ?reason }}
          UNION {{ ?node oar:reason ?reason FILTER NOT EXISTS {{ ?policy oar:finding ?reason }} }}
          OPTIONAL {{ ?reason oar:text ?text }}
        }} }}
        ORDER BY ?node ?code ?text LIMIT {_LISTED_ERRORS + 1}"""
    found = sorted(rows(endpoint, query), key=lambda row: [str(row.get(part)) for part in _ORDER])
    lines = [
        f"error: {': '.join(label(row[part]) for part in ('node', 'text', 'message') if part in row)} "
        f"[{row['code'].value}]"
        for row in found
    ]
    if len(lines) > _LISTED_ERRORS:
        lines[-1] = 'error: there are more; each is in the result graph, with oar:severity "error"'
    return lines
