"""The trusted part of a policy set, indexed once, and the runs that answer questions about it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial
from itertools import chain
from typing import NamedTuple

from pyoxigraph import BlankNode, Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.answering.deferred import deferred
from oaap_rules.answering.passing_on import passed_on
from oaap_rules.asking.arguments import Name
from oaap_rules.asking.questions import Duties, Questions, Stated, Values, refuse_ill_formed
from oaap_rules.deciding.decider import Decider
from oaap_rules.errors import IllFormedError
from oaap_rules.pack import stages
from oaap_rules.reading import Document
from oaap_rules.reading.sides import Admitted
from oaap_rules.results import Comparison, Decision, Evaluation
from oaap_rules.running.batches import derive_in_batches
from oaap_rules.running.engines import derive
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.inputs import Inference, Inputs
from oaap_rules.terms import TYPE, Node

_CACHED = 1024
_EXPLAINED_TOGETHER = 500
"""Whoever reads the reasons of one answer of a batch is likely to read the next, and a run costs less for each."""


class Asked(NamedTuple):
    policy: Node
    values: Values
    scope: Mapping[str, Name | None]
    fulfilled: Duties = ()
    violated: Duties = ()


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
        self.inputs = Inputs(kept, offers=len(kept), background=list(background))
        self.inputs.warn_of(outside)
        self.left_out = left_out
        self._inference = inference
        self._policy_name = cache(self.inputs.policy_name)
        self._warnings = lru_cache(_CACHED)(lambda scope: self.inputs.warnings + self.questions.warnings(scope))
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

    @cached_property
    def decider(self) -> Decider:
        return Decider(self.excerpts)

    def receive(self, document: Document) -> Received:
        inputs, admitted = self.inputs.receiving(document)
        return Received(inputs, admitted, Excerpts(inputs.requested(self._inference)))

    def evaluate(self, asked: Asked) -> Evaluation:
        policy, request = asked.policy, self._stated(asked)
        if (decision := self.decider.decide(policy, request)) is not None:
            return self._deferred(policy, request, decision, lambda: self.by_the_rules([(policy, request)])[0])
        (answer,) = self.by_the_rules([(policy, request)])
        refuse_ill_formed(answer.reasons, self.inputs.documents)
        return answer

    def evaluate_many(self, asked: Sequence[Asked]) -> list[Evaluation]:
        requests: dict[int, tuple[Node, Stated]] = {}
        answers: dict[int, Evaluation] = {}
        for index, one in enumerate(asked):
            try:
                requests[index] = one.policy, self._stated(one)
            except IllFormedError as error:
                name, reasons = self._policy_name(one.policy), error.reasons
                answers[index] = Evaluation(name, Decision.INDETERMINATE, reasons, (), self.inputs.warnings, reasons)
        answers.update(zip(requests, self._decide_many(list(requests.values())), strict=True))
        return [answers[index] for index in range(len(asked))]

    def _decide_many(self, requests: Sequence[tuple[Node, Stated]]) -> list[Evaluation]:
        self.decider.prepare(policy for policy, _ in requests)
        decisions = [self.decider.decide(*one) for one in requests]
        left = [index for index, decision in enumerate(decisions) if decision is None]
        answers = dict(zip(left, self.by_the_rules([requests[index] for index in left]), strict=True))
        settled = [(index, decision) for index, decision in enumerate(decisions) if decision is not None]
        for start in range(0, len(settled), _EXPLAINED_TOGETHER):
            group = settled[start : start + _EXPLAINED_TOGETHER]
            explain = cache(partial(self.by_the_rules, [requests[index] for index, _ in group]))
            for place, (index, decision) in enumerate(group):
                answers[index] = self._deferred(*requests[index], decision, partial(_nth, explain, place))
        return [answers[index] for index in range(len(requests))]

    def by_the_rules(self, requests: Sequence[tuple[Node, Stated]]) -> list[Evaluation]:
        """Each request's whole answer, from a run of the rules."""
        if not requests:
            return []
        nodes = [BlankNode() for _ in requests]
        stated = [quad for node, (policy, one) in zip(nodes, requests, strict=True) for quad in one.quads(node, policy)]
        policies = self.excerpts.of(policy for policy, _ in requests)
        quads = chain(policies, stated, self.excerpts.hierarchy(_names(stated)))
        answers = Answers((derive_in_batches if nodes[1:] else derive)(quads, stages.EVALUATE), self.inputs)
        return [
            replace(answers.evaluation(node), warnings=self._warnings(one.scope))
            for node, (_, one) in zip(nodes, requests, strict=True)
        ]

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
        answers = Answers(results, inputs)
        answer = answers.comparison(node)
        refuse_ill_formed(answer.reasons, inputs.documents)
        return passed_on(answer, answers.reasons(node, "warning"), inputs)

    def _stated(self, asked: Asked) -> Stated:
        return self.questions.stated(asked.values, asked.scope, asked.fulfilled, asked.violated, asked.policy)

    def _deferred(
        self, policy: Node, request: Stated, decision: Decision, explain: Callable[[], Evaluation]
    ) -> Evaluation:
        return deferred(self._policy_name(policy), decision, self._warnings(request.scope), explain)


def _nth(answers: Callable[[], list[Evaluation]], place: int) -> Evaluation:
    return answers()[place]


def _names(quads: Iterable[Quad]) -> list[object]:
    return [quad.object for quad in quads if quad.predicate != TYPE]
