"""The three-valued answers and the run-time decisions, straight from their definitions."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, product
from typing import NamedTuple

from oaap_rules.results import Decision, Verdict
from tests.properties.model import (
    INCLUDED_IN,
    OPERATORS,
    Bound,
    Constraint,
    Logic,
    Opaque,
    Policy,
    Request,
    Rule,
    Span,
    all_of,
    is_spatial,
    nodes,
)

CONFLICT, UNKNOWN, COMPATIBLE = ORDER = (Verdict.CONFLICT, Verdict.UNKNOWN, Verdict.COMPATIBLE)
NO, MAYBE, YES = range(3)


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=ORDER.index, default=UNKNOWN)


def best(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=ORDER.index, default=UNKNOWN)


class Box(NamedTuple):
    """A branch: on each axis that it names, an interval for each measure."""

    spans: dict[str, dict[str | None, Span]]
    unreadable: bool


def boxes(rule: Rule) -> list[Box]:
    return [_box(branch) for branch in _branches(all_of(*rule.constraints))]


def _branches(constraint: Constraint) -> list[tuple[Constraint, ...]]:
    if not is_spatial(constraint):
        return [()]
    if not isinstance(constraint, Logic):
        return [(constraint,)]
    members = [_branches(member) for member in constraint.members]
    if constraint.operator == "and":
        return [tuple(chain(*choice)) for choice in product(*members)]
    return list(chain(*members))


def _box(branch: tuple[Constraint, ...]) -> Box:
    spans: dict[str, dict[str | None, Span]] = {}
    for leaf in branch:
        if isinstance(leaf, Bound):
            on_axis = spans.setdefault(leaf.value.axis, {})
            on_axis[leaf.value.measure] = on_axis.get(leaf.value.measure, Span()) & leaf.span
    return Box(spans, any(isinstance(leaf, Opaque) for leaf in branch))


def has_xone(rule: Rule) -> bool:
    return any(
        isinstance(one, Logic) and one.operator == "xone" and is_spatial(one) for one in nodes(*rule.constraints)
    )


def is_box(rule: Rule) -> bool:
    return len(boxes(rule)) == 1 and not has_xone(rule)


def axis_verdicts(one: Box, other: Box, required: Iterable[str] = ()) -> dict[str, Verdict]:
    def judge(ours: dict[str | None, Span], theirs: dict[str | None, Span]) -> Verdict:
        if any((ours.get(key, Span()) & theirs.get(key, Span())).empty for key in ours | theirs):
            return CONFLICT
        return COMPATIBLE if ours and theirs and len(ours | theirs) == 1 else UNKNOWN

    return {
        axis: judge(one.spans.get(axis, {}), other.spans.get(axis, {}))
        for axis in {*one.spans, *other.spans, *required}
    }


def box_verdict(one: Box, other: Box, required: Iterable[str] = ()) -> Verdict:
    doubt = [UNKNOWN] if one.unreadable or other.unreadable else []
    return worst([*axis_verdicts(one, other, required).values(), *doubt])


def box_containment(offered: Box, asked: Box, required: Iterable[str] = ()) -> Verdict:
    """The paper's definition, for boxes in which everything is read."""

    def judge(outer: dict[str | None, Span], inner: dict[str | None, Span]) -> Verdict:
        if not outer or not inner or len(outer | inner) > 1:
            return UNKNOWN
        return COMPATIBLE if all(span.within(outer[key]) for key, span in inner.items()) else CONFLICT

    axes = {*offered.spans, *asked.spans, *required}
    return worst(judge(offered.spans.get(axis, {}), asked.spans.get(axis, {})) for axis in axes)


def rule_verdict(one: Rule, other: Rule, required: Iterable[str] = ()) -> Verdict:
    verdicts = [box_verdict(*pair, required) for pair in product(boxes(one), boxes(other))]
    if (has_xone(one) or has_xone(other)) and len(verdicts) - verdicts.count(CONFLICT) > 1:
        return UNKNOWN
    return best(verdicts)


def includes(broad: str | None, narrow: str | None) -> bool:
    return broad == narrow or (narrow in INCLUDED_IN and includes(broad, INCLUDED_IN[narrow]))


def parties_agree(one: Rule, other: Rule | Request) -> bool:
    """Whether targets and assignees are equal, or absent on one side."""
    pairs = ((one.target, other.target), (one.assignee, other.assignee))
    return all(ours == theirs or None in (ours, theirs) for ours, theirs in pairs)


def comparable_pairs(offer: Policy, request: Policy) -> Iterator[tuple[Rule, Rule]]:
    for offered, asked in product(offer.permissions, request.permissions):
        related = includes(offered.action, asked.action) or includes(asked.action, offered.action)
        if related and parties_agree(offered, asked):
            yield offered, asked


def covers(offer: Policy, asked: Rule) -> list[Rule]:
    return [one for one in offer.permissions if includes(one.action, asked.action) and parties_agree(one, asked)]


def bearing(policy: Policy, *permissions: Rule) -> list[Rule]:
    """The policy's prohibitions that bear on a permission, or on a pair of them."""
    return [
        ban
        for ban in policy.prohibitions
        if not policy.permission_wins
        and (is_spatial(*ban.constraints) or not ban.constraints)
        and any(one.action is None or includes(ban.action, one.action) for one in permissions)
        and all(parties_agree(ban, one) for one in permissions)
    ]


def verdict(offer: Policy, request: Policy, required: Iterable[str] = ()) -> Verdict:
    def judge(pair: tuple[Rule, Rule]) -> Verdict:
        bans = bearing(offer, *pair) + bearing(request, *pair)
        threats = [UNKNOWN for ban in bans if all(rule_verdict(ban, one) != CONFLICT for one in pair)]
        return worst([rule_verdict(*pair, required), *threats])

    return best(map(judge, comparable_pairs(offer, request)))


def truth(constraint: Constraint, request: Request, missing: int) -> int:
    """Satisfaction in Kleene's logic. A bound on an axis that the request leaves out is ``missing``."""
    if isinstance(constraint, Opaque):
        return MAYBE
    if isinstance(constraint, Bound):
        given = next((one for one in request.values if one.axis == constraint.value.axis), None)
        if given is None:
            return missing
        if given.measure != constraint.value.measure:
            return MAYBE
        return YES if OPERATORS[constraint.operator](given.size, constraint.value.size) else NO
    members = [truth(member, request, missing) for member in constraint.members]
    if constraint.operator == "and":
        return min(members, default=YES)
    if constraint.operator == "xone" and members.count(YES) > 1:
        return NO
    if constraint.operator == "xone" and MAYBE in members:
        return MAYBE
    return max(members)


def decision(policy: Policy, request: Request) -> Decision:
    """A prohibition of a narrower action than the request's is not judged: at most it might hold."""

    def strongest(rules: Iterable[Rule], missing: int, narrower: int) -> int:
        def rate(rule: Rule) -> int:
            satisfied = truth(all_of(*rule.constraints), request, missing)
            if request.action is None or includes(rule.action, request.action):
                return satisfied
            return min(satisfied, narrower) if includes(request.action, rule.action) else NO

        return max((rate(rule) for rule in rules if parties_agree(rule, request)), default=NO)

    allowed = strongest(policy.permissions, missing=NO, narrower=NO)
    banned = NO if policy.permission_wins else strongest(policy.prohibitions, missing=MAYBE, narrower=MAYBE)
    return (Decision.DENY, Decision.INDETERMINATE, Decision.PERMIT)[min(allowed, YES - banned)]
