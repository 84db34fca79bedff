"""Policies that are loaded once and asked about many times."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any, TypeAlias

from oaap_rules.api.as_one import Asked, Members, as_one
from oaap_rules.api.offer_side import OfferSide
from oaap_rules.asking.arguments import Name, listed, name_text
from oaap_rules.asking.choosing import Catalogue, choose, find_policies
from oaap_rules.asking.questions import Duties, Questions, Stated, Values
from oaap_rules.errors import IllFormedError, InputError
from oaap_rules.reading import Source, read
from oaap_rules.reading.meddling import Meddling
from oaap_rules.reading.outline import grouped
from oaap_rules.reading.properties import REQUEST, has_request
from oaap_rules.results import Comparison, Decision, Evaluation, Example, Reason
from oaap_rules.running.inputs import Background, Contexts, Inference, read_background
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import TYPE, Node

Request: TypeAlias = tuple[str | None, Values, *tuple[str | Mapping[str, str | None] | None, ...]]

_CACHED_SIDES = 8
_CACHED = 1024
_CACHED_NAMES = 65536
_SCOPE = ("action", "target", "assignee")


class PolicySet:
    """For a connector's request path. A call reads only the policies that it names, and threads may share a set.

    A policy is named by its IRI, a prefixed name or a local name, or by None if the set has only one. A source
    that holds an ``odrl:Request`` changes no answer about the policies of another source. Nor does one of
    ``requests``, whatever its type, and its policies are never taken for offers.
    """

    def __init__(
        self,
        *sources: Source,
        requests: Background = (),
        inference: Inference | None = None,
        contexts: Contexts | None = None,
        background: Background = (),
        profiles: Profiles = (),
    ) -> None:
        documents = [read(one, contexts=contexts) for one in sources] + read_background(requests, contexts)
        self._untrusted = frozenset(range(len(sources), len(documents)))
        behind = read_background(with_profiles(background, profiles), contexts)
        self._contexts = contexts
        self._requests = self._untrusted | {
            n for n, one in enumerate(documents) if documents[1:] and has_request(one.quads)
        }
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
        if others := {quad.subject for quads in inputs.parts[len(documents) :] for quad in quads}:
            own = set(find_policies(chain.from_iterable(inputs.parts[: len(documents)]), inputs, None))
            nodes = [node for node in nodes if node in own or node not in others]
        self.policies = tuple(map(inputs.policy_name, nodes))
        """The names of the policies."""
        numbers = {document: number for number, document in reversed(list(enumerate(documents)))}
        self._source = {node: numbers[file] for node in nodes if (file := inputs.file(node)) in numbers}
        self._everywhere = Questions(inputs).everywhere
        self._uses = lru_cache(_CACHED)(self._everywhere.is_operand)
        self._about = lru_cache(_CACHED)(self._policies_about)
        self._find = lru_cache(_CACHED_NAMES)(self._choose)

        def catalogue(belongs: Callable[[int | None], bool]) -> Catalogue:
            return Catalogue(
                [node for node in nodes if belongs(self._source.get(node))], inputs, self._offers.questions
            )

        self._trusted = catalogue(lambda source: source not in self._requests)
        self._asking = catalogue(lambda source: source in self._requests)
        self._as_offers = catalogue(lambda source: source not in self._untrusted)
        self._as_requests = catalogue(lambda _: True)
        typed = {quad.subject for quad in triples if quad.object == REQUEST and quad.predicate == TYPE}
        self._granting = [node for node in nodes if node not in typed and self._source.get(node) not in self._untrusted]

    def evaluate(
        self,
        policy: str | None,
        values: Values = (),
        *,
        action: Name | None = None,
        target: Name | None = None,
        assignee: Name | None = None,
        fulfilled: Duties = (),
        violated: Duties = (),
    ) -> Evaluation:
        """As ``oaap_rules.evaluate``. The reasons may wait until they are read."""
        side, chosen = self._offer(policy)
        scope = {"action": action, "target": target, "assignee": assignee}
        return side.evaluate(chosen, side.questions.stated(values, scope, fulfilled, violated, chosen))

    def evaluate_all(
        self,
        values: Values = (),
        *,
        action: Name | None = None,
        target: Name | None = None,
        assignee: Name | None = None,
        fulfilled: Duties = (),
        violated: Duties = (),
    ) -> Evaluation:
        """Permit if some policy permits, and no policy's prohibition holds or may hold. A request has no say.

        The answer is that of the policy which decides.
        """
        scope = {"action": action, "target": target, "assignee": assignee}
        answer = self._as_one(values, scope, fulfilled, violated, quick=False)
        assert answer is not None
        return answer

    def evaluate_quickly(
        self,
        policy: str | None,
        values: Values = (),
        *,
        action: Name | None = None,
        target: Name | None = None,
        assignee: Name | None = None,
        fulfilled: Duties = (),
        violated: Duties = (),
    ) -> Evaluation | None:
        """As ``evaluate``, or for no policy ``evaluate_all``; but None where that would run the rules."""
        scope = {"action": action, "target": target, "assignee": assignee}
        if policy is None:
            return self._as_one(values, scope, fulfilled, violated, quick=True)
        side, chosen = self._offer(policy)
        return side.quickly(chosen, side.questions.stated(values, scope, fulfilled, violated, chosen))

    def prepare(self) -> None:
        """Compile every policy now, and not at its first decision."""
        _ = self._prepared, self._everywhere.parties

    def evaluate_many(
        self,
        requests: Iterable[Request],
        *,
        action: Name | None = None,
        target: Name | None = None,
        assignee: Name | None = None,
    ) -> list[Evaluation]:
        """The decisions of many requests. An ill-formed one is Indeterminate.

        Each is a policy and values, which an action, a target and an assignee may follow, in that order or as one
        mapping. The keywords stand for those that a request leaves out.
        """
        scope = {"action": action, "target": target, "assignee": assignee}
        runs: defaultdict[OfferSide, dict[int, tuple[Node, Stated]]] = defaultdict(dict)
        answers: dict[int, Evaluation] = {}
        for index, (policy, values, *given) in enumerate(requests):
            side, chosen = self._offer(policy)
            try:
                runs[side][index] = chosen, side.questions.stated(values, scope | _scope(given), policy=chosen)
            except IllFormedError as error:
                answers[index] = side.for_reasons(chosen, Decision.INDETERMINATE, error.reasons)
        for side, asked in runs.items():
            answers.update(zip(asked, side.evaluate_many(list(asked.values())), strict=True))
        return [answers[index] for index in range(len(answers))]

    def uses(self, operand: str) -> bool:
        """Whether a caller's key, such as ``assignee.age``, may be an operand of ODRL, the profile or a policy here."""
        return self._uses(operand)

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

    def _as_one(
        self, values: Values, scope: Mapping[str, Name | None], fulfilled: Duties, violated: Duties, *, quick: bool
    ) -> Evaluation | None:
        target = values.target if scope["target"] is None and isinstance(values, Example) else scope["target"]
        about = self._about(None if target is None else name_text(target, "the target"))
        values = tuple(values) if isinstance(values, Iterator) else values
        duties = listed(fulfilled), listed(violated)
        asked = [Asked(one, policy, one.side.questions.stated(values, scope, *duties, policy)) for one, policy in about]
        if asked:
            return as_one(asked, quick)
        reason = Reason("no-matching-permission", "info", "No policy is about the target of the request.")
        return Evaluation("", Decision.DENY, (reason,), (), self._offers.inputs.warnings, (reason,))

    @cached_property
    def _prepared(self) -> list[Members]:
        """The policies that are no requests, each compiled on its side."""
        return [Members(side, set(policies)) for side, policies in grouped(map(self._side_of, self._granting)).items()]

    def _policies_about(self, target: str | None) -> list[tuple[Members, Node]]:
        meanings: Iterable[str | None] = [None] if target is None else self._everywhere.meanings(target)
        found = {(one, policy) for one in self._prepared for meaning in meanings for policy in one.about(meaning)}
        return sorted(found, key=lambda one: one[0].side.inputs.policy_name(one[1]))

    def _offer(self, name: str | None, asking: int | None = None) -> tuple[OfferSide, Node]:
        return self._side_of(self._find(name), asking)

    def _side_of(self, policy: Node, asking: int | None = None) -> tuple[OfferSide, Node]:
        """A policy and its side, which has its own source, and not the source that is `asking`.

        A source that can change nothing may stay in, which spares indexing the set again without it.
        """
        source, left_out = self._source.get(policy), self._requests
        if source in left_out:
            left_out = self._meddling_requests - {source}
        if asking is not None and asking != source and asking not in left_out and self._meddling.of(asking):
            left_out |= {asking}
        side = self._offers if left_out is self._requests else self._without(left_out) if left_out else self._whole
        return side, self._within(side, policy)

    @cached_property
    def _meddling_requests(self) -> frozenset[int]:
        return self._untrusted.union(filter(self._meddling.of, self._requests))

    def _within(self, side: OfferSide, policy: Node) -> Node:
        """The node that a side has for a policy of the set."""
        if side is self._whole or policy not in self._source:
            return policy
        return side.inputs.copy_in(self._source[policy], self._whole.inputs.written(policy))

    def _choose(self, name: str | None, asking: bool = False) -> Node:
        """A name goes first by the policies of its own side, so that the other side cannot take it over."""
        first, rest = (self._asking, self._as_requests) if asking else (self._trusted, self._as_offers)
        return (first if name is not None and first.fitting(name) else rest).choose(name, None, "its IRI")


def _scope(given: Sequence[Any]) -> dict[str, str]:
    named = given[0] if len(given) == 1 and isinstance(given[0], Mapping) else dict(zip(_SCOPE, given, strict=False))
    if len(given) > len(_SCOPE) or set(named) - set(_SCOPE) or any(isinstance(one, Mapping) for one in named.values()):
        raise InputError(f"after its values, a request takes an action, a target and an assignee, not {given!r}")
    return {part: name for part, name in named.items() if name is not None}
