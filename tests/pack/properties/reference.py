"""The paper's three-valued answers, straight from their definitions, for the policies of ``generate``."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain, product
from typing import NamedTuple

from oaap_rules.results import Verdict
from tests.pack.properties.model import (
    INCLUDED_IN,
    Bound,
    Constraint,
    Logic,
    Policy,
    Rule,
    Unreadable,
    all_of,
    is_spatial,
    nodes,
    within,
)
from tests.pack.properties.values import Span

CONFLICT, UNKNOWN, COMPATIBLE = ORDER = (Verdict.CONFLICT, Verdict.UNKNOWN, Verdict.COMPATIBLE)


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
    return Box(spans, any(isinstance(leaf, Unreadable) for leaf in branch))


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


def includes(broad: Rule, narrow: Rule) -> bool:
    """Whether one rule's action is or includes the other's. Each has at most one."""
    return within(*(next(iter(rule.actions), None) for rule in (narrow, broad)), INCLUDED_IN)


def parties_agree(one: Rule, other: Rule) -> bool:
    """Whether targets and assignees are equal, or absent on one side."""
    pairs = ((one.targets, other.targets), (one.assignees, other.assignees))
    return all(ours == theirs or () in (ours, theirs) for ours, theirs in pairs)


def comparable_pairs(offer: Policy, request: Policy) -> Iterator[tuple[Rule, Rule]]:
    for offered, asked in product(offer.permissions, request.permissions):
        related = includes(offered, asked) or includes(asked, offered)
        if related and parties_agree(offered, asked):
            yield offered, asked


def covers(offer: Policy, asked: Rule) -> list[Rule]:
    return [one for one in offer.permissions if includes(one, asked) and parties_agree(one, asked)]


def bearing(policy: Policy, *permissions: Rule) -> list[Rule]:
    """The policy's prohibitions that bear on a permission, or on a pair of them."""
    return [
        ban
        for ban in policy.bans
        if (is_spatial(*ban.constraints) or not ban.constraints)
        and any(not one.actions or includes(ban, one) for one in permissions)
        and all(parties_agree(ban, one) for one in permissions)
    ]


def verdict(offer: Policy, request: Policy, required: Iterable[str] = ()) -> Verdict:
    def judge(pair: tuple[Rule, Rule]) -> Verdict:
        bans = bearing(offer, *pair) + bearing(request, *pair)
        threats = [UNKNOWN for ban in bans if all(rule_verdict(ban, one) != CONFLICT for one in pair)]
        return worst([rule_verdict(*pair, required), *threats])

    return best(map(judge, comparable_pairs(offer, request)))
