"""Every answer in a graph."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, overload

from pyoxigraph import Literal, Quad, RdfFormat, serialize

from oaap_rules.answers import Answers
from oaap_rules.api.batches import derive_in_batches
from oaap_rules.api.files_or_store import refuse_mixed
from oaap_rules.engines import Engine
from oaap_rules.errors import OaapError
from oaap_rules.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.pack import stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.reading import Source
from oaap_rules.results import Comparison, Evaluation, Pair, Reason
from oaap_rules.terms import PREFIXES, RESULTS, label, to_rdflib

if TYPE_CHECKING:
    import rdflib

    from oaap_rules.store.publish import Published

FORMATS = {
    "turtle": RdfFormat.TURTLE,
    "ntriples": RdfFormat.N_TRIPLES,
    "trig": RdfFormat.TRIG,
    "nquads": RdfFormat.N_QUADS,
    "rdfxml": RdfFormat.RDF_XML,
    "jsonld": RdfFormat.JSON_LD,
}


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
        if format not in FORMATS:
            raise OaapError(f"unknown format {format!r}: use one of {', '.join(FORMATS)}")
        graph = RESULTS if format in ("trig", "nquads") else None
        ordered = sorted(self.quads, key=lambda quad: (str(quad.subject), quad.predicate.value))
        written = {name: iri for one in self.inputs.documents for name, iri in one.prefixes.items()}
        prefixes = {**written, **PREFIXES} if format in ("turtle", "trig") else PREFIXES
        quads = (Quad(quad.subject, quad.predicate, quad.object, graph) for quad in ordered)
        return (serialize(quads, format=FORMATS[format], prefixes=prefixes) or b"").decode()


@overload
def infer(
    *sources: Source,
    engine: Engine = ...,
    inference: Inference | None = ...,
    contexts: Contexts | None = ...,
    background: Background = ...,
) -> Results: ...


@overload
def infer(
    *,
    endpoint: str,
    update_endpoint: str | None = ...,
    input_graphs: Sequence[str] = ...,
    result_graph: str | None = ...,
    timeout: float | None = ...,
) -> Published: ...


def infer(
    *sources: Source,
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    endpoint: str | None = None,
    update_endpoint: str | None = None,
    input_graphs: Sequence[str] = (),
    result_graph: str | None = None,
    timeout: float | None = None,
) -> Results | Published:
    """Answer every question in the merged sources, or in a store.

    An ill-formed policy is reported, and the rest are answered. With an endpoint, the store must pass the
    known cases. It then runs the rules itself, and keeps the results in its result graph.
    """
    refuse_mixed(
        sources,
        endpoint,
        engine=engine,
        inference=inference,
        contexts=contexts,
        background=background,
        update_endpoint=update_endpoint,
        input_graphs=input_graphs,
        result_graph=result_graph,
        timeout=timeout,
    )
    if endpoint is not None:
        from oaap_rules.store.endpoint import Endpoint
        from oaap_rules.store.publish import publish

        return publish(Endpoint(endpoint, update_endpoint, timeout), Graphs.named(input_graphs, result_graph))
    inputs = Inputs(sources, contexts, apart=False, background=background)
    return Results(derive_in_batches(inputs.triples(inference, questions=True), stages.ALL, engine), inputs)
