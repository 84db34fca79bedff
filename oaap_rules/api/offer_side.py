"""The trusted part of a policy set, indexed once, and the runs that answer questions about it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import chain
from typing import NamedTuple

from pyoxigraph import BlankNode, Quad

from oaap_rules.answers import Answers
from oaap_rules.api.batches import derive_in_batches
from oaap_rules.api.excerpts import Excerpts
from oaap_rules.api.questions import Questions, Values, refuse_ill_formed
from oaap_rules.engines import derive
from oaap_rules.inputs import Inference, Inputs
from oaap_rules.pack import stages
from oaap_rules.reading import Document
from oaap_rules.reading.sides import Admitted
from oaap_rules.results import Comparison, Evaluation
from oaap_rules.terms import PREFIXES, TYPE, Node

_CACHED = 1024


class Asked(NamedTuple):
    policy: Node
    values: Values
    scope: Mapping[str, str | None]
    fulfilled: Iterable[str] = ()
    violated: Iterable[str] = ()


class Received(NamedTuple):
    """A request's document, as far as it is let in."""

    inputs: Inputs
    admitted: Admitted
    excerpts: Excerpts


class OfferSide:
    """The sources and the background, less the sources that are `left_out`, which keep their places empty."""

    def __init__(
        self,
        sources: Sequence[Document],
        background: Sequence[Document],
        inference: Inference | None,
        left_out: frozenset[int] = frozenset(),
    ) -> None:
        outside = [sources[index] for index in sorted(left_out)]
        kept = [Document(one.name, []) if index in left_out else one for index, one in enumerate(sources)]
        spare = {name: iri for one in reversed(outside) for name, iri in one.prefixes.items() if name not in PREFIXES}
        self.inputs = Inputs(kept, offers=len(kept), background=[*background, Document("", [], prefixes=spare)])
        self.inputs.warn_of(outside)
        self.left_out = left_out
        self._inference = inference
        self.receive_source = lru_cache(_CACHED)(lambda index: self.receive(sources[index]))

    @cached_property
    def triples(self) -> list[Quad]:
        return self.inputs.triples(self._inference)

    @cached_property
    def excerpts(self) -> Excerpts:
        return Excerpts(self.triples)

    @cached_property
    def questions(self) -> Questions:
        return Questions(self.inputs)

    def receive(self, document: Document) -> Received:
        inputs, admitted = self.inputs.receiving(document)
        return Received(inputs, admitted, Excerpts(inputs.requested(self._inference)))

    def evaluate(self, asked: Asked) -> Evaluation:
        node = BlankNode()
        question = self.questions.evaluation(
            node, asked.policy, asked.values, asked.fulfilled, asked.violated, **asked.scope
        )
        quads = chain(self.excerpts.of([asked.policy]), question, self.excerpts.hierarchy(_names(question)))
        answer = Answers(derive(quads, stages.EVALUATE), self.inputs).evaluation(node)
        refuse_ill_formed(answer.reasons, self.inputs.documents)
        return self._warned(answer, question)

    def evaluate_many(self, asked: Sequence[Asked]) -> list[Evaluation]:
        nodes = [BlankNode() for _ in asked]
        questions = [
            self.questions.evaluation(node, one.policy, one.values, one.fulfilled, one.violated, **one.scope)
            for node, one in zip(nodes, asked, strict=True)
        ]
        stated = list(chain.from_iterable(questions))
        quads = chain(self.excerpts.of(one.policy for one in asked), stated, self.excerpts.hierarchy(_names(stated)))
        answers = Answers(derive_in_batches(quads, stages.EVALUATE), self.inputs)
        return [self._warned(answers.evaluation(node), one) for node, one in zip(nodes, questions, strict=True)]

    def compare(
        self, offer: Node, request: Node, required_axes: Iterable[str], received: Received | None = None
    ) -> Comparison:
        """The request is a policy of this side, or else of what was received."""
        node = BlankNode()
        question = self.questions.pairing(node, "Comparison", [offer], [request], required_axes)
        theirs = received.excerpts.of([request]) if received else []
        ours = self.excerpts.of([offer, *(_names(theirs) if received else [request])])
        results = derive(ours + theirs + question, stages.COMPARE)
        inputs = received.inputs if received else self.inputs
        answer = Answers(results, inputs).comparison(node)
        refuse_ill_formed(answer.reasons, inputs.documents)
        return answer

    def _warned(self, answer: Evaluation, question: list[Quad]) -> Evaluation:
        strangers = self.questions.strangers(question)
        return replace(answer, warnings=answer.warnings + strangers) if strangers else answer


def _names(quads: Iterable[Quad]) -> list[object]:
    return [quad.object for quad in quads if quad.predicate != TYPE]
