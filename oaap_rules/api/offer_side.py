"""The trusted part of a policy set, indexed once, and the runs that answer questions about it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial
from typing import NamedTuple

from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.answering.deferred import deferred
from oaap_rules.asking.questions import Questions, Stated, refuse_ill_formed
from oaap_rules.indexing.causes import Cause
from oaap_rules.indexing.decisions import Decided, Decider
from oaap_rules.pack import stages
from oaap_rules.pack.terms import points_at, stated
from oaap_rules.reading import Document
from oaap_rules.reading.properties import SKOS
from oaap_rules.reading.sides import Admitted
from oaap_rules.results import Comparison, Decision, Evaluation, Reason
from oaap_rules.running.batches import derive_in_batches
from oaap_rules.running.engines import derive
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.inputs import Inference, Inputs
from oaap_rules.terms import TYPE, Node, oar

_CACHED = 1024
_EXPLAINED_TOGETHER = 500
"""Whoever reads the reasons of one answer of a batch is likely to read the next, and a run costs less for each."""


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
        self._cause = lru_cache(_CACHED * 16)(lambda *parts: self.caused(*parts).cause)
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

    def evaluate(self, policy: Node, request: Stated) -> Evaluation:
        answer = self.quickly(policy, request)
        return self.slowly(policy, request) if answer is None else answer

    def quickly(self, policy: Node, request: Stated) -> Evaluation | None:
        """The index's decision, or None if it takes the rules."""
        if (decided := self.decider.decide(policy, request)) is None:
            return None
        return self._deferred(policy, request, decided, lambda: self.by_the_rules([(policy, request)])[0])

    def slowly(self, policy: Node, request: Stated) -> Evaluation:
        """The rules' decision. Raises if they find the policy or the request ill-formed."""
        (answer,) = self.by_the_rules([(policy, request)])
        refuse_ill_formed(answer.reasons, self.inputs.documents)
        return answer

    def evaluate_many(self, requests: Sequence[tuple[Node, Stated]]) -> list[Evaluation]:
        self.decider.prepare(policy for policy, _ in requests)
        decisions = [self.decider.decide(*one) for one in requests]
        left = [index for index, decided in enumerate(decisions) if decided is None]
        answers = dict(zip(left, self.by_the_rules([requests[index] for index in left]), strict=True))
        settled = [(index, decided) for index, decided in enumerate(decisions) if decided is not None]
        for start in range(0, len(settled), _EXPLAINED_TOGETHER):
            group = settled[start : start + _EXPLAINED_TOGETHER]
            explain = cache(partial(self.by_the_rules, [requests[index] for index, _ in group]))
            for place, (index, decided) in enumerate(group):
                answers[index] = self._deferred(*requests[index], decided, partial(_nth, explain, place))
        return [answers[index] for index in range(len(requests))]

    def for_reasons(self, policy: Node, decision: Decision, reasons: tuple[Reason, ...]) -> Evaluation:
        prefixes = tuple(file.prefixes.items()) if (file := self.inputs.file(policy)) else ()
        return Evaluation(self._policy_name(policy), decision, reasons, (), self.inputs.warnings, reasons, prefixes)

    def by_the_rules(self, requests: Sequence[tuple[Node, Stated]]) -> list[Evaluation]:
        """Each request's whole answer, from a run of the rules."""
        if not requests:
            return []
        nodes = [BlankNode() for _ in requests]
        stated = [quad for node, (policy, one) in zip(nodes, requests, strict=True) for quad in one.quads(node, policy)]
        quads = self.excerpts.around((policy for policy, _ in requests), stated)
        answers = Answers((derive_in_batches if nodes[1:] else derive)(quads, stages.EVALUATE), self.inputs)
        return [
            replace(answers.evaluation(node), warnings=self._warnings(one))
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
        return answers.with_advice(answer, node)

    def _warnings(self, request: Stated) -> tuple[str, ...]:
        return self.inputs.warnings + self.questions.warnings(request.scope)

    def _deferred(
        self, policy: Node, request: Stated, decided: Decided, explain: Callable[[], Evaluation]
    ) -> Evaluation:
        return deferred(
            self._policy_name(policy),
            decided.decision,
            lambda: self._warnings(request),
            lambda: self._cause(policy, decided.decision, decided.cause),
            explain,
        )

    def caused(self, policy: Node, decision: Decision, cause: Cause) -> Evaluation:
        """An answer with the one reason that the index knows."""
        rule = None if cause.code == "no-matching-permission" else cause.rule
        about = (rule and cause.about) or policy
        iri = _causes()[cause.code]
        reason = Reason(
            code=cause.code,
            severity="info",
            message=_messages()[iri],
            node=about,
            axis=cause.operand,
            text=cause.text,
            place=self.inputs.place(about, points_at(iri)),
            rule=rule,
            rule_effect=cause.effect,
            rule_actions=cause.actions,
            rule_place=rule and self.inputs.place(rule),
            names=tuple(map(self.inputs.unmasked, cause.names)),
        )
        return self.for_reasons(policy, decision, (reason,))


@cache
def _causes() -> dict[str, str]:
    return {code: iri for iri, code in stated(oar("code"))}


@cache
def _messages() -> dict[str, str]:
    return dict(stated(NamedNode(SKOS + "definition")))


def _nth(answers: Callable[[], list[Evaluation]], place: int) -> Evaluation:
    return answers()[place]


def _names(quads: Iterable[Quad]) -> list[object]:
    return [quad.object for quad in quads if quad.predicate != TYPE]
