"""Policies that are loaded once and asked about many times."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from typing import Any, TypeAlias

from pyoxigraph import BlankNode, Quad

from oaap_rules.answers import Answers
from oaap_rules.api.batches import derive_in_batches
from oaap_rules.api.choosing import choose, find_policies
from oaap_rules.api.excerpts import Excerpts
from oaap_rules.api.questions import Questions, Values, refuse_ill_formed
from oaap_rules.engines import Workspace, derive
from oaap_rules.errors import InputError
from oaap_rules.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.pack import stages
from oaap_rules.reading import Source, read
from oaap_rules.results import Comparison, Evaluation
from oaap_rules.terms import TYPE, Node

Request: TypeAlias = tuple[str | None, Values, *tuple[str | Mapping[str, str | None] | None, ...]]

_CACHED_POLICIES = 1024
_SCOPE = ("action", "target", "assignee")


class PolicySet:
    """For a connector's request path. A call reads only the policies that it names, and threads may share a set.

    A policy is named by its IRI, a prefixed name or a local name, or by None if the set has only one.
    """

    def __init__(
        self,
        *sources: Source,
        inference: Inference | None = None,
        contexts: Contexts | None = None,
        background: Background = (),
    ) -> None:
        self._inputs = Inputs(sources, contexts, offers=len(sources), background=background)
        triples = self._inputs.triples(inference)
        self._nodes = find_policies(triples, self._inputs, None)
        if behind := {quad.subject for quads in self._inputs.parts[len(sources) :] for quad in quads}:
            own = set(find_policies(chain.from_iterable(self._inputs.parts[: len(sources)]), self._inputs, None))
            self._nodes = [node for node in self._nodes if node in own or node not in behind]
        self._excerpts = Excerpts(triples)
        self._questions = Questions(self._inputs)
        self._inference, self._contexts = inference, contexts
        self._read = lru_cache(maxsize=_CACHED_POLICIES)(self._read_policy)
        self.policies = tuple(map(self._inputs.policy_name, self._nodes))
        """The names of the policies."""
        uses = Counter(self.policies)
        self._named = {name: node for name, node in zip(self.policies, self._nodes, strict=True) if uses[name] == 1}

    def evaluate(
        self,
        policy: str | None,
        values: Values = (),
        *,
        action: str | None = None,
        target: str | None = None,
        assignee: str | None = None,
    ) -> Evaluation:
        """As ``oaap_rules.evaluate``."""
        node, chosen = BlankNode(), self._find(policy)
        question = self._questions.evaluation(node, chosen, values, action=action, target=target, assignee=assignee)
        hierarchy = self._excerpts.hierarchy(_names(question))
        results = derive(chain(self._read(chosen), question, hierarchy), stages.EVALUATE - stages.ONCE_A_POLICY)
        answer = Answers(results, self._inputs).evaluation(node)
        refuse_ill_formed(answer.reasons)
        return replace(answer, warnings=answer.warnings + self._questions.strangers(question))

    def evaluate_many(
        self,
        requests: Iterable[Request],
        *,
        action: str | None = None,
        target: str | None = None,
        assignee: str | None = None,
    ) -> list[Evaluation]:
        """The decisions of many requests, in one run. An ill-formed one is Indeterminate.

        Each is a policy and values, which an action, a target and an assignee may follow, in that order or as one
        mapping. The keywords stand for those that a request leaves out.
        """
        asked, questions = [], []
        for policy, values, *given in requests:
            node, chosen = BlankNode(), self._find(policy)
            scope = {"action": action, "target": target, "assignee": assignee} | _scope(given)
            question = self._questions.evaluation(node, chosen, values, **scope)
            asked.append((node, chosen, self._questions.strangers(question)))
            questions += question
        excerpt = self._excerpts.of(policy for _, policy, _ in asked)
        quads = chain(excerpt, questions, self._excerpts.hierarchy(_names(questions)))
        answers = Answers(derive_in_batches(quads, stages.EVALUATE), self._inputs)
        found = ((answers.evaluation(node), strangers) for node, _, strangers in asked)
        return [replace(one, warnings=one.warnings + strangers) if strangers else one for one, strangers in found]

    def compare(self, offer: str | None, request: str, *, required_axes: Iterable[str] = ()) -> Comparison:
        """As ``oaap_rules.compare``, for two policies of the set."""
        node, offered, requested = BlankNode(), self._find(offer), self._find(request)
        question = self._questions.pairing(node, "Comparison", [offered], [requested], required_axes)
        results = derive(self._excerpts.of([offered, requested]) + question, stages.COMPARE)
        answer = Answers(results, self._inputs).comparison(node)
        refuse_ill_formed(answer.reasons)
        return answer

    def compare_with(
        self,
        offer: str | None,
        request: Source,
        *,
        request_iri: str | None = None,
        required_axes: Iterable[str] = (),
    ) -> Comparison:
        """As ``oaap_rules.compare``, for an offer of the set and a request that has just arrived."""
        node, offered, arrived = BlankNode(), self._find(offer), read(request, contexts=self._contexts)
        inputs, admitted = self._inputs.receiving(arrived)
        policies = find_policies(admitted.quads, inputs, arrived.name)
        requested = choose(policies, request_iri, inputs, arrived.name, "request_iri")
        question = self._questions.pairing(node, "Comparison", [offered], [requested], required_axes)
        asked = inputs.requested(self._inference)
        results = derive(self._excerpts.of([offered, *_names(asked)]) + asked + question, stages.COMPARE)
        answer = Answers(results, inputs).comparison(node)
        refuse_ill_formed(answer.reasons)
        return answer

    def _find(self, name: str | None) -> Node:
        known = self._named.get(self._inputs.expand(name or ""))
        return known or choose(self._nodes, name, self._inputs, None, "its IRI")

    def _read_policy(self, policy: Node) -> list[Quad]:
        work = Workspace(self._excerpts.of([policy]))
        work.run(stages.select(stages.READ))
        return list(work.store)


def _scope(given: Sequence[Any]) -> dict[str, str]:
    named = given[0] if len(given) == 1 and isinstance(given[0], Mapping) else dict(zip(_SCOPE, given, strict=False))
    if len(given) > len(_SCOPE) or set(named) - set(_SCOPE) or any(isinstance(one, Mapping) for one in named.values()):
        raise InputError(f"after its values, a request takes an action, a target and an assignee, not {given!r}")
    return {part: name for part, name in named.items() if name is not None}


def _names(question: Iterable[Quad]) -> list[object]:
    return [quad.object for quad in question if quad.predicate != TYPE]
