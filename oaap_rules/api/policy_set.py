"""Policies that are loaded once and asked about many times."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from itertools import chain

from pyoxigraph import BlankNode, Quad

from oaap_rules.answers import Answers
from oaap_rules.api.batches import derive_in_batches
from oaap_rules.api.choosing import choose, find_policies
from oaap_rules.api.compare import compare
from oaap_rules.api.excerpts import Excerpts
from oaap_rules.api.questions import Questions, Values, refuse_ill_formed
from oaap_rules.engines import Workspace, derive
from oaap_rules.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.pack import stages
from oaap_rules.reading import Document, Source, read
from oaap_rules.results import Comparison, Evaluation
from oaap_rules.terms import TYPE, Node, label

_CACHED_POLICIES = 1024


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
        self._inputs = Inputs(sources, contexts, background=background)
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

    def evaluate_many(self, requests: Iterable[tuple[str | None, Values]]) -> list[Evaluation]:
        """The decisions of many pairs of a policy and values, in one run. An ill-formed one is Indeterminate."""
        asked = [(BlankNode(), self._find(policy), values) for policy, values in requests]
        questions = [quad for one in asked for quad in self._questions.evaluation(*one)]
        excerpt = self._excerpts.of(policy for _, policy, _ in asked)
        quads = chain(excerpt, questions, self._excerpts.hierarchy(_names(questions)))
        answers = Answers(derive_in_batches(quads, stages.EVALUATE), self._inputs)
        return [answers.evaluation(node) for node, _, _ in asked]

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
        offered, arrived = self._find(offer), read(request, contexts=self._contexts)
        answer = compare(
            Document("the policy set", self._excerpts.of([offered, *(quad.object for quad in arrived.quads)])),
            arrived,
            offer_iri=label(offered),
            request_iri=request_iri,
            required_axes=required_axes,
            inference=self._inference,
        )
        return replace(answer, offer=self._inputs.policy_name(offered))

    def _find(self, name: str | None) -> Node:
        known = self._named.get(self._inputs.expand(name or ""))
        return known or choose(self._nodes, name, self._inputs, None, "its IRI")

    def _read_policy(self, policy: Node) -> list[Quad]:
        work = Workspace(self._excerpts.of([policy]))
        work.run(stages.select(stages.READ))
        return list(work.store)


def _names(question: Iterable[Quad]) -> list[object]:
    return [quad.object for quad in question if quad.predicate != TYPE]
