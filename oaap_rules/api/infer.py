"""Every answer in a graph."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from io import StringIO
from typing import TYPE_CHECKING, overload

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.asking.files_or_store import refuse_mixed
from oaap_rules.pack import stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.reading import Source, files_of
from oaap_rules.render.triples import FORMATS, write_triples
from oaap_rules.results import Comparison, Evaluation, Pair, Reason
from oaap_rules.running.batches import derive_by_batch, derive_in_batches
from oaap_rules.running.engines import Engine
from oaap_rules.running.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import ODRL, label, oar, to_ntriples, to_rdflib

if TYPE_CHECKING:
    import rdflib

    from oaap_rules.stores.publish import Compute, Published

__all__ = ["FORMATS", "Results", "infer", "infer_by_batch"]

_PERMISSION, _OPERAND = NamedNode(ODRL + "permission"), NamedNode(ODRL + "leftOperand")


@dataclass
class Results:
    """The public result triples of a run, and typed views of them, keyed by the question's IRI."""

    quads: list[Quad] = field(repr=False)
    inputs: Inputs = field(repr=False)

    @cached_property
    def _answers(self) -> Answers:
        return Answers(self.quads, self.inputs)

    @cached_property
    def comparisons(self) -> dict[str, Comparison]:
        return {label(node): self._answers.comparison(node) for node in self._answers.subjects("containment")}

    @cached_property
    def evaluations(self) -> dict[str, Evaluation]:
        return {label(node): self._answers.evaluation(node) for node in self._answers.subjects("decision")}

    @cached_property
    def matches(self) -> dict[str, list[Pair]]:
        return {label(node): self._answers.pairs(node) for node in self._answers.subjects("pair")}

    @cached_property
    def findings(self) -> list[Reason]:
        """What is wrong or suspect in the policies."""
        return self._answers.findings()

    @cached_property
    def errors(self) -> list[Reason]:
        """What is ill-formed, in the policies or in the questions."""
        error = Literal("error")
        if not any(quad.object == error for quad in self.quads):  # spares a large run its index
            return []
        asked = (one for node in self._answers.subjects("reason") for one in self._answers.reasons(node, "reason"))
        return [one for one in dict.fromkeys((*self.findings, *asked)) if one.severity == "error"]

    @property
    def problems(self) -> list[str]:
        """The readers' warnings and the errors, as lines for standard error."""
        return [*self.inputs.warnings, *(f"error: {reason}" for reason in self.errors)]

    def graph(self) -> rdflib.Graph:
        return to_rdflib(self.quads)

    def serialize(self, format: str = "turtle") -> str:
        """The triples as text. In ``trig`` and ``nquads`` they are in the graph ``oar:results``."""
        text = StringIO()
        write_triples([to_ntriples(self.quads)], self.inputs.documents, format, text)
        return text.getvalue()


@overload
def infer(
    *sources: Source,
    engine: Engine = ...,
    inference: Inference | None = ...,
    contexts: Contexts | None = ...,
    background: Background = ...,
    profiles: Profiles = ...,
    answers_only: bool = ...,
) -> Results: ...


@overload
def infer(
    *,
    endpoint: str,
    update_endpoint: str | None = ...,
    input_graphs: Sequence[str] = ...,
    input_graph_prefixes: Sequence[str] = ...,
    result_graph: str | None = ...,
    timeout: float | None = ...,
    compute: Compute | None = ...,
    incremental: bool = ...,
    answers_only: bool = ...,
) -> Published: ...


def infer(
    *sources: Source,
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
    endpoint: str | None = None,
    update_endpoint: str | None = None,
    input_graphs: Sequence[str] = (),
    input_graph_prefixes: Sequence[str] = (),
    result_graph: str | None = None,
    timeout: float | None = None,
    compute: Compute | None = None,
    incremental: bool = False,
    answers_only: bool = False,
) -> Results | Published:
    """Answer every question in the merged sources, or in a store.

    An ill-formed policy is reported, and the rest are answered. With an endpoint, the results go into the
    store's result graph. The store runs the rules, once it has passed the known cases, unless ``compute`` is "local".
    With ``incremental``, only the questions whose input changed since the last such run are answered again.
    With ``answers_only``, the results are the fits, verdicts and decisions, without reasons or findings.
    """
    background = with_profiles(background, profiles)
    refuse_mixed(
        sources,
        endpoint,
        engine=engine,
        inference=inference,
        contexts=contexts,
        background=background,
        update_endpoint=update_endpoint,
        input_graphs=input_graphs,
        input_graph_prefixes=input_graph_prefixes,
        result_graph=result_graph,
        timeout=timeout,
        compute=compute,
        incremental=incremental,
    )
    if endpoint is not None:
        from oaap_rules.driver.endpoint import Endpoint
        from oaap_rules.stores.publish import publish

        graphs = Graphs.named(input_graphs, result_graph, input_graph_prefixes)
        store = Endpoint(endpoint, update_endpoint, timeout)
        return publish(store, graphs, compute or "store", incremental=incremental, answers_only=answers_only)
    inputs = Inputs(files_of(sources), contexts, apart=False, background=background)
    quads = inputs.triples(inference, questions=True)
    return Results(derive_in_batches(quads, stages.chosen(answers_only), engine), inputs)


def infer_by_batch(
    inputs: Inputs, engine: Engine, inference: Inference | None, answers_only: bool = False
) -> Iterator[str]:
    """The results of ``infer`` as N-Triples, in parts, so that they need not all be held at once."""
    quads = inputs.triples(inference, questions=True)
    if inference:  # the reasoner gives its triples in no fixed order
        places = {quad: number for number, quad in enumerate(inputs.triples(questions=True))}
        quads.sort(key=lambda quad: (places.get(quad, len(places)), str(quad)))
    return derive_by_batch([*quads, *_ordinals(quads)], stages.chosen(answers_only), engine)


def _ordinals(quads: Iterable[Quad]) -> Iterator[Quad]:
    """Numbers for the blank constraints and permissions, since a rule has no other way to tell equal ones apart."""
    nodes = (
        quad.object if predicate == _PERMISSION else quad.subject
        for quad in quads
        if (predicate := quad.predicate) in (_PERMISSION, _OPERAND)
    )
    blank = dict.fromkeys(node for node in nodes if isinstance(node, BlankNode))
    return (Quad(node, oar("ordinal"), Literal(number)) for number, node in enumerate(blank))
