"""The exact answers, from Z3.

Each axis is a real, and each opaque constraint a free Boolean: an unknown region may hold any point or not.
"""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

import z3

from oaap_rules.results import Verdict
from tests.properties import reference
from tests.properties.model import (
    AXES,
    OPERATORS,
    Bound,
    Constraint,
    Logic,
    Opaque,
    Policy,
    Quantity,
    Request,
    Rule,
    is_spatial,
    named_axes,
)
from tests.properties.questions import Case


def _domains() -> list[z3.BoolRef]:
    ends = []
    for name, (domain, _) in AXES.items():
        if domain.lower is not None:
            ends.append(OPERATORS["gteq" if domain.lower_closed else "gt"](z3.Real(name), int(domain.lower)))
        if domain.upper is not None:
            ends.append(OPERATORS["lteq" if domain.upper_closed else "lt"](z3.Real(name), int(domain.upper)))
    return ends


_SOLVER = z3.SimpleSolver()
_SOLVER.add(_domains())


def possible(*formulas: z3.BoolRef) -> bool:
    _SOLVER.push()
    _SOLVER.add(*formulas)
    outcome = _SOLVER.check()
    _SOLVER.pop()
    assert outcome != z3.unknown
    return outcome == z3.sat


class Encoding:
    """One case as formulas. ``scales`` gives a size to each measure that converts to no other."""

    def __init__(self, case: Case, scales: Mapping[str | None, Fraction] | None = None) -> None:
        self._case = case
        self._scales = scales or {}
        self._encoded: dict[Constraint, z3.BoolRef] = {}

    def shared(self) -> z3.BoolRef:
        """The points that both policies permit."""
        offer, request, _ = self._case
        return z3.Or(
            [
                z3.And(self._allowed(offer, offered, asked), self._allowed(request, asked, offered))
                for offered, asked in reference.comparable_pairs(offer, request)
            ]
        )

    def excess(self, *permissions: Rule) -> z3.BoolRef:
        """The points that the requested permissions, by default all, permit and the offer does not."""
        offer, request, _ = self._case
        return z3.Or(
            [
                z3.And(
                    self._allowed(request, asked),
                    *(z3.Not(self._allowed(offer, cover, asked)) for cover in reference.covers(offer, asked)),
                )
                for asked in permissions or request.permissions
            ]
        )

    def at(self, request: Request) -> z3.BoolRef:
        return z3.And([z3.Real(one.axis) == self._size(one) for one in request.values])

    def _allowed(self, policy: Policy, permission: Rule, *partner: Rule) -> z3.BoolRef:
        bans = reference.bearing(policy, permission, *partner)
        return z3.And(
            *map(self._encode, _judged(permission.constraints)),
            *(z3.Not(z3.And([self._encode(one) for one in ban.constraints])) for ban in bans),
        )

    def _size(self, value: Quantity) -> z3.RatNumRef:
        return z3.RealVal(str(value.size * self._scales.get(value.measure, 1)))

    def _encode(self, constraint: Constraint) -> z3.BoolRef:
        if constraint not in self._encoded:
            self._encoded[constraint] = self._formula(constraint)
        return self._encoded[constraint]

    def _formula(self, constraint: Constraint) -> z3.BoolRef:
        if isinstance(constraint, Opaque):
            return z3.FreshBool()
        if isinstance(constraint, Bound):
            return OPERATORS[constraint.operator](z3.Real(constraint.value.axis), self._size(constraint.value))
        members = [self._encode(member) for member in constraint.members]
        if constraint.operator == "xone":
            return z3.PbEq([(member, 1) for member in members], 1)
        return z3.And(members) if constraint.operator == "and" else z3.Or(members)


def _judged(constraints: tuple[Constraint, ...]) -> list[Constraint]:
    """The conjuncts at the top of a permission, less those that are not spatial."""
    kept = []
    for one in constraints:
        if isinstance(one, Logic) and (one.operator == "and" or len(one.members) == 1):
            kept += _judged(one.members)
        elif is_spatial(one):
            kept.append(one)
    return kept


def overlap(case: Case) -> bool | None:
    if not any(reference.comparable_pairs(case.offer, case.request)):
        return None
    return possible(Encoding(case).shared())


def contained(case: Case) -> bool:
    return not possible(Encoding(case).excess())


def containment(case: Case) -> Verdict:
    """The three-valued containment, for policies in which everything is read."""
    offer, request, required = case
    encoding = Encoding(case)

    def judge(asked: Rule) -> Verdict:
        covers = reference.covers(offer, asked)
        own_bans = reference.bearing(request, asked)
        bans = [ban for cover in covers for ban in reference.bearing(offer, cover, asked)]
        if len(covers) == 1 and not (bans or own_bans) and all(map(reference.is_box, (asked, *covers))):
            return reference.box_containment(*reference.boxes(covers[0]), *reference.boxes(asked), required)
        axes = named_axes(asked, *own_bans)
        if covers and (not axes or axes != named_axes(*covers, *bans)):
            return reference.UNKNOWN
        if possible(encoding.excess(asked)):
            return reference.CONFLICT
        return reference.COMPATIBLE if covers and axes.issuperset(required) else reference.UNKNOWN

    if not any(reference.comparable_pairs(offer, request)):
        return reference.UNKNOWN
    return reference.worst(map(judge, request.permissions))
