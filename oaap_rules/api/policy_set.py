"""Policies that are loaded once and asked about many times."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any, TypeAlias

from pyoxigraph import NamedNode, Quad

from oaap_rules.asking.choosing import choose, find_policies
from oaap_rules.asking.questions import Values
from oaap_rules.deciding.offer_side import Asked, OfferSide
from oaap_rules.errors import InputError
from oaap_rules.reading import Source, read
from oaap_rules.reading.content import described
from oaap_rules.reading.meddling import Meddling
from oaap_rules.results import Comparison, Evaluation
from oaap_rules.running.inputs import Background, Contexts, Inference, read_background
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import ODRL, TYPE, Node

Request: TypeAlias = tuple[str | None, Values, *tuple[str | Mapping[str, str | None] | None, ...]]

_CACHED_SIDES = 8
_CACHED_NAMES = 65536
_SCOPE = ("action", "target", "assignee")
_REQUEST = NamedNode(ODRL + "Request")


class PolicySet:
    """For a connector's request path. A call reads only the policies that it names, and threads may share a set.

    A policy is named by its IRI, a prefixed name or a local name, or by None if the set has only one. A source
    that holds an ``odrl:Request`` changes no answer about the policies of another source.
    """

    def __init__(
        self,
        *sources: Source,
        inference: Inference | None = None,
        contexts: Contexts | None = None,
        background: Background = (),
        profiles: Profiles = (),
    ) -> None:
        documents = [read(one, contexts=contexts) for one in sources]
        behind = read_background(with_profiles(background, profiles), contexts)
        self._contexts = contexts
        self._requests = frozenset(n for n, one in enumerate(documents) if documents[1:] and _has_request(one.quads))
        self._meddling = Meddling([*documents, *behind])
        self._whole = OfferSide(documents, behind, inference)
        self._offers = OfferSide(documents, behind, inference, self._requests) if self._requests else self._whole
        self._without = lru_cache(_CACHED_SIDES)(lambda left_out: OfferSide(documents, behind, inference, left_out))
        _ = self._offers.excerpts, self._offers.questions  # so that the first call does not pay for them

        inputs = self._whole.inputs
        triples = self._offers.triples
        if self._requests:  # the reasoner must not see them, and only adds to what the others describe
            stated = inputs.triples()
            subjects = {quad.subject for quad in stated}
            triples = stated + [quad for quad in triples if inference and quad.subject in subjects]
        nodes = find_policies(triples, inputs, None)
        if others := {quad.subject for quads in inputs.parts[len(sources) :] for quad in quads}:
            own = set(find_policies(chain.from_iterable(inputs.parts[: len(sources)]), inputs, None))
            nodes = [node for node in nodes if node in own or node not in others]
        self._names = {node: inputs.policy_name(node) for node in nodes}
        self.policies = tuple(self._names.values())
        """The names of the policies."""
        parts = list(enumerate(inputs.parts[: len(sources)]))
        self._source: dict[object, int] = {quad.subject: n for n, quads in reversed(parts) for quad in quads}
        self._source |= {node: n for n, quads in parts if parts[1:] for node in described(quads)}
        self._find = lru_cache(_CACHED_NAMES)(self._choose)
        self._choices = {asking: self._choice(asking) for asking in (False, True)}

    def evaluate(
        self,
        policy: str | None,
        values: Values = (),
        *,
        action: str | None = None,
        target: str | None = None,
        assignee: str | None = None,
        fulfilled: Iterable[str] = (),
        violated: Iterable[str] = (),
    ) -> Evaluation:
        """As ``oaap_rules.evaluate``. The reasons for a Permit or a Deny may wait until they are read."""
        side, chosen = self._offer(policy)
        scope = {"action": action, "target": target, "assignee": assignee}
        return side.evaluate(Asked(chosen, values, scope, fulfilled, violated))

    def evaluate_many(
        self,
        requests: Iterable[Request],
        *,
        action: str | None = None,
        target: str | None = None,
        assignee: str | None = None,
    ) -> list[Evaluation]:
        """The decisions of many requests. An ill-formed one is Indeterminate.

        Each is a policy and values, which an action, a target and an assignee may follow, in that order or as one
        mapping. The keywords stand for those that a request leaves out.
        """
        scope = {"action": action, "target": target, "assignee": assignee}
        runs: defaultdict[OfferSide, dict[int, Asked]] = defaultdict(dict)
        for index, (policy, values, *given) in enumerate(requests):
            side, chosen = self._offer(policy)
            runs[side][index] = Asked(chosen, values, scope | _scope(given))
        answers: dict[int, Evaluation] = {}
        for side, asked in runs.items():
            answers.update(zip(asked, side.evaluate_many(list(asked.values())), strict=True))
        return [answers[index] for index in range(len(answers))]

    def compare(self, offer: str | None, request: str, *, required_axes: Iterable[str] = ()) -> Comparison:
        """As ``oaap_rules.compare``, for two policies of the set."""
        requested = self._find(request, asking=True)
        source = self._source.get(requested)
        side, offered = self._offer(offer, source)
        if source not in side.left_out:
            return side.compare(offered, self._within(side, requested), required_axes)
        received = side.receive_source(source)
        own = received.admitted.policy(self._whole.inputs.written(requested))
        return side.compare(offered, own, required_axes, received)

    def compare_with(
        self,
        offer: str | None,
        request: Source,
        *,
        request_iri: str | None = None,
        required_axes: Iterable[str] = (),
    ) -> Comparison:
        """As ``oaap_rules.compare``, for an offer of the set and a request that has just arrived."""
        (side, offered), arrived = self._offer(offer), read(request, contexts=self._contexts)
        received = side.receive(arrived)
        policies = find_policies(received.admitted.quads, received.inputs, arrived.name)
        requested = choose(policies, request_iri, received.inputs, arrived.name, "request_iri")
        return side.compare(offered, requested, required_axes, received)

    def _offer(self, name: str | None, asking: int | None = None) -> tuple[OfferSide, Node]:
        """A policy and its side, which has its own source, and not the source that is `asking`.

        A source that can change nothing may stay in, which spares indexing the set again without it.
        """
        policy = self._find(name)
        source, left_out = self._source.get(policy), self._requests
        if source in left_out:
            left_out = self._meddling_requests - {source}
        if asking is not None and asking != source and asking not in left_out and self._meddling.of(asking):
            left_out |= {asking}
        side = self._offers if left_out is self._requests else self._without(left_out) if left_out else self._whole
        return side, self._within(side, policy)

    @cached_property
    def _meddling_requests(self) -> frozenset[int]:
        return frozenset(filter(self._meddling.of, self._requests))

    def _within(self, side: OfferSide, policy: Node) -> Node:
        """The node that a side has for a policy of the set."""
        if side is self._whole or policy not in self._source:
            return policy
        return side.inputs.copy_in(self._source[policy], self._whole.inputs.written(policy))

    def _choice(self, asking: bool) -> tuple[list[Node], dict[str, Node]]:
        """The policies that a name may mean, and those with a name to themselves. A shared IRI goes by the side."""
        fitting = {node for node in self._names if (self._source.get(node) in self._requests) == asking}
        taken = {self._names[node] for node in fitting}
        nodes = [node for node, name in self._names.items() if node in fitting or name not in taken]
        uses = Counter(self._names[node] for node in nodes)
        return nodes, {self._names[node]: node for node in nodes if uses[self._names[node]] == 1}

    def _choose(self, name: str | None, asking: bool = False) -> Node:
        nodes, named = self._choices[asking]
        iri = name and self._offers.inputs.expand(name)
        if known := named.get(iri or ""):
            return known
        as_given = name and self._whole.inputs.expand(name) == iri
        return choose(nodes, name if as_given else iri, self._whole.inputs, None, "its IRI")


def _has_request(quads: Iterable[Quad]) -> bool:
    return any(quad.object == _REQUEST and quad.predicate == TYPE for quad in quads)


def _scope(given: Sequence[Any]) -> dict[str, str]:
    named = given[0] if len(given) == 1 and isinstance(given[0], Mapping) else dict(zip(_SCOPE, given, strict=False))
    if len(given) > len(_SCOPE) or set(named) - set(_SCOPE) or any(isinstance(one, Mapping) for one in named.values()):
        raise InputError(f"after its values, a request takes an action, a target and an assignee, not {given!r}")
    return {part: name for part, name in named.items() if name is not None}
