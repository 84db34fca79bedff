"""Several policies as one: a use is permitted if one permits it, and no prohibition of any holds or may hold."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from pyoxigraph import BlankNode, NamedNode

from oaap_rules.api.offer_side import OfferSide
from oaap_rules.asking.questions import Stated
from oaap_rules.indexing.causes import Cause
from oaap_rules.indexing.decisions import Decider
from oaap_rules.indexing.queries import solutions
from oaap_rules.pack import stages
from oaap_rules.results import Decision, Evaluation, Reason
from oaap_rules.running.engines import Workspace
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.terms import ODRL, Node

_CONFLICT, _TIME = NamedNode(ODRL + "conflict"), ODRL + "dateTime"
_NOT_PROHIBITED = Evaluation("", Decision.PERMIT, (), ())


class Members:
    """The policies of one side, compiled.

    ``odrl:conflict`` only settles a policy's own permissions against its prohibitions. So a policy that has it is
    compiled a second time without it, for its prohibitions to be held against the other policies.
    """

    def __init__(self, side: OfferSide, policies: set[Node]) -> None:
        self.side, self._policies, self._with_strategy = side, policies, set[Node]()
        side.decider.prepare(policies)
        if any(quad.predicate == _CONFLICT for quad in side.triples):
            excerpts = ((one, side.excerpts.of([one])) for one in policies)
            self._with_strategy = {one for one, quads in excerpts if any(quad.predicate == _CONFLICT for quad in quads)}
            self._decider.prepare(self._with_strategy)

    @cached_property
    def _excerpts(self) -> Excerpts:
        return Excerpts(quad for quad in self.side.triples if quad.predicate != _CONFLICT)

    @cached_property
    def _decider(self) -> Decider:
        return Decider(self._excerpts)

    def about(self, target: str | None) -> set[Node]:
        """Those that may permit or prohibit something on a target."""
        more = self._decider.about(target) if self._with_strategy else ()
        return self._policies.intersection((*self.side.decider.about(target), *more))

    def prohibited(self, policy: Node, request: Stated, quick: bool) -> Evaluation | None:
        """Deny if a prohibition of the policy holds, Indeterminate if one may, and otherwise Permit.

        None if it must be quick, and takes the rules.
        """
        has_strategy = policy in self._with_strategy
        decider = self._decider if has_strategy else self.side.decider
        if decider.is_partly_known(policy):
            return self._doubt(policy)
        if not decider.has_prohibitions(policy):
            return _NOT_PROHIBITED
        decided = decider.decide(policy, request, prohibitions=True)
        if decided and decided.decision is Decision.PERMIT:
            return _NOT_PROHIBITED
        # The policy's own answer, and the rules, assume its target. Another policy may permit on any.
        assumes = "target" not in dict(request.scope) and decider.has_default_target(policy)
        if has_strategy and not assumes:  # its own permission may win
            own = (self.side.quickly if quick else self.side.evaluate)(policy, request)
            if own is None or own.decision is not Decision.DENY:
                return own
        if decided:
            return self.side.caused(policy, decided.decision, decided.cause)
        if assumes:
            return self._doubt(policy)
        return None if quick else self._by_the_rules(policy, request)

    def _by_the_rules(self, policy: Node, request: Stated) -> Evaluation:
        excerpts = self._excerpts if policy in self._with_strategy else self.side.excerpts
        work = Workspace(excerpts.around([policy], request.quads(BlankNode(), policy)))
        work.run(stages.select(stages.EVALUATE - stages.RESULTS))
        found: Any = next(solutions("deciding/prohibited", work.store), None)
        if found is None:
            return _NOT_PROHIBITED
        if found["holds"].value != "true":
            return self._doubt(policy)
        cause = Cause("prohibited", found["source"], "prohibition", about=found["source"])
        return self.side.caused(policy, Decision.DENY, cause)

    def _doubt(self, policy: Node) -> Evaluation:
        said = "A prohibition of this policy may hold."
        reason = Reason("undecided", "info", said, policy, place=self.side.inputs.place(policy))
        return self.side.for_reasons(policy, Decision.INDETERMINATE, (reason,))


class Asked(NamedTuple):
    """A request, with its names as the file of one policy has them."""

    members: Members
    policy: Node
    request: Stated


def as_one(asked: Sequence[Asked], quick: bool) -> Evaluation | None:
    """The answer of the policy that decides. None if it must be quick, and takes the rules."""
    doubts, unsettled = [], []
    for one in _against_prohibitions(asked):
        if (against := one.members.prohibited(one.policy, one.request, quick=True)) is None:
            unsettled.append(one)
        elif against.decision is Decision.DENY:
            return against
        elif not against:
            doubts.append(against)
    if (best := _best(asked, quick)) is None or (best.decision is not Decision.DENY and unsettled and quick):
        return None
    for members, policy, request in () if best.decision is Decision.DENY else unsettled:
        if (against := members.prohibited(policy, request, quick=False)) is not None and not against:
            doubts.append(against)
    denials = (one for one in doubts if one.decision is Decision.DENY)
    return next(denials, doubts[0] if best and doubts else best)


def _against_prohibitions(asked: Sequence[Asked]) -> Iterator[Asked]:
    """Each policy with each meaning of the request's names, since files may differ on a prefix or a bare name."""
    if len(asked) == 1 and "target" in dict(asked[0].request.scope):  # its prohibitions are in its own answer
        return
    # "now" is read anew for each policy, which makes no other meaning.
    meanings = {(one.scope, *(value[1:] for value in one.values if value[0] != _TIME)): one for _, _, one in asked}
    for members, policy, own in asked:
        for other in meanings.values():
            values = tuple((ours[0], *theirs[1:]) for ours, theirs in zip(own.values, other.values, strict=True))
            yield Asked(members, policy, own._replace(values=values, scope=other.scope))


def _best(asked: Sequence[Asked], quick: bool) -> Evaluation | None:
    """A Permit, or else what is open, or else a denial by a permission that has the request's scope."""
    answers, left = [], []
    for one in asked:
        if (answer := one.members.side.quickly(one.policy, one.request)) is None:
            left.append(one)
        elif answer:
            return answer
        else:
            answers.append(answer)
    if left and quick:
        return None
    answers += (members.side.slowly(policy, request) for members, policy, request in left)
    if len(answers) == 1:
        return answers[0]
    return min(answers, key=lambda one: (not one, one.decision is Decision.DENY, "No permission has" in one.cause))
