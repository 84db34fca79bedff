"""Random policies on the axes. The two sides of a case draw on the same few values, so that ends often touch."""

from __future__ import annotations

import os
from collections.abc import Iterator
from decimal import Decimal
from random import Random

from tests.pack.properties.model import OPERATORS, Bound, Case, Constraint, Logic, Policy, Request, Rule, Unreadable
from tests.pack.properties.values import AXES, EVERY_AXIS, MILLIMETRES, Quantity

SEED = os.environ.get("OAAP_TEST_SEED", "0")
SCALE = int(os.environ.get("OAAP_TEST_SCALE", "1"))
"""Set both in the environment to run other cases, and several times as many."""

_NUMBERS = [
    Decimal(text)
    for text in (
        "-600",
        "-180",
        "-90",
        "-12.5",
        "-0.001",
        "0",
        "0.1",
        "0.3",
        "9",
        "10",
        "90",
        "100",
        "180",
        "600",
    )
]
_FEET = [Decimal(text) for text in ("-10", "-0.5", "0", "0.25", "1", "3", "5280")]
_ACTIONS = ("use", "use", "use", "play", "display", "display", "print", "sell")
_UNREADABLE = (
    "odrl:leftOperand oaap:{axis} ; odrl:operator odrl:lt ; odrl:rightOperandReference :elsewhere",
    'odrl:leftOperand oaap:{axis} ; odrl:operator odrl:lt ; odrl:rightOperand "wide"',
    "odrl:leftOperand oaap:{axis} ; odrl:rightOperand 10",
    "odrl:leftOperand oaap:relativeSizeWidth ; odrl:operator odrl:lteq ; odrl:rightOperand 200",
    "odrl:leftOperand oaap:spatialCoordinatesLatitude ; odrl:operator odrl:gt ; odrl:rightOperand 90",
    "odrl:leftOperand odrl:absoluteSize ; odrl:operator odrl:lteq ; odrl:rightOperand 10",
    "odrl:andSequence ( [ odrl:leftOperand oaap:{axis} ; odrl:operator odrl:lt ; odrl:rightOperand 10 ] )",
)


class Draw:
    """The random source of one case.

    ``opaque`` is the share of leaves that are unreadable. ``mixed`` is the share of values, on axes with no
    default unit, whose unit does not convert to that of the rest.
    """

    def __init__(self, random: Random, axes: list[str], opaque: float = 0, mixed: float = 0) -> None:
        self.random = random
        self.axes = axes
        self._opaque = opaque
        self._mixed = mixed
        self._pools = {axis: self._pool(axis) for axis in axes}

    def _pool(self, axis: str) -> list[Quantity]:
        domain, default_unit = EVERY_AXIS[axis]
        unit = default_unit or self.random.choice((None, "PIXEL_COUNT", "FT"))
        inside = [number for number in (_FEET if unit == "FT" else _NUMBERS) if domain.holds(number)]
        ends = [number for number in inside if number in (domain.lower, domain.upper)]
        return [Quantity(axis, number, unit) for number in self.random.sample(inside, 4) + ends]

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def quantity(self, axis: str) -> Quantity:
        drawn = self.random.choice(self._pools[axis])
        number, unit = drawn.number, drawn.unit
        if unit == "FT":
            unit = self.random.choice(list(MILLIMETRES))
            number = number * MILLIMETRES["FT"] / MILLIMETRES[unit]
        if EVERY_AXIS[axis].default_unit:
            unit = self.random.choice((None, unit))
        elif self.chance(self._mixed):
            unit = self.random.choice((None, "PIXEL_COUNT", "CentiM"))
        return Quantity(axis, number * Decimal("1.0") if self.chance(0.3) else number, unit)

    def bound(self, axis: str | None = None) -> Bound:
        """A well-formed constraint."""
        axis = axis or self.random.choice(self.axes)
        while True:
            drawn = Bound(self.random.choices(OPERATORS, (1, 2, 3, 2, 3))[0], self.quantity(axis))
            if not drawn.span.empty:
                return drawn

    def unreadable(self) -> Unreadable:
        axis = self.random.choice([axis for axis in self.axes if axis in AXES] or ["absoluteSizeWidth"])
        return Unreadable(self.random.choice(_UNREADABLE).format(axis=axis))

    def leaf(self, axis: str | None = None) -> Constraint:
        return self.unreadable() if self.chance(self._opaque) else self.bound(axis)

    def box(self) -> tuple[Constraint, ...]:
        counts = self.random.choices((0, 1, 2, 3), (4, 16, 4, 1), k=len(self.axes))
        return tuple(self.leaf(axis) for axis, count in zip(self.axes, counts, strict=True) for _ in range(count))

    def tree(self, depth: int) -> Constraint:
        if depth == 0 or self.chance(0.25):
            return self.leaf()
        members = tuple(self.tree(depth - 1) for _ in range(self.random.choice((1, 2, 2, 2, 2, 3))))
        return Logic(self.random.choice(("and", "or", "xone")), members)

    def logic(self) -> tuple[Constraint, ...]:
        return tuple(self.tree(depth) for depth in self.random.choice(((1,), (2,), (3,), (0, 2), (1, 1))))

    def _scope(self) -> tuple[str, str | None, str | None]:
        targets, assignees = (None, None, None, ":poster", ":poster", ":flyer"), (None,) * 6 + (":carol", ":dave")
        return self.random.choice(_ACTIONS), self.random.choice(targets), self.random.choice(assignees)

    def rule(self) -> Rule:
        scope = (() if name is None else (name,) for name in self._scope())
        return Rule(self.box() if self.chance(0.5) else (self.tree(2),), *scope)

    def box_policy(self) -> Policy:
        return Policy((Rule(self.box()),))

    def nested_policy(self) -> Policy:
        return Policy((Rule(self.logic()),))

    def scoped_policy(self) -> Policy:
        permissions = tuple(self.rule() for _ in range(self.random.choice((1, 1, 2, 3))))
        prohibitions = tuple(self.rule() for _ in range(self.random.choice((0, 0, 1, 1, 2))))
        return Policy(permissions, prohibitions, "perm" if self.chance(0.1) else None)

    def request(self) -> Request:
        """A run-time request, which may leave out values and its action."""
        values = tuple(self.quantity(axis) for axis in self.axes if self.chance(0.85))
        action, target, assignee = self._scope()
        return Request(values, action if self.chance(0.7) else None, target, assignee)

    def case(self, shape: str) -> Case:
        """Two policies of one shape: ``box``, ``nested`` or ``scoped``."""
        policy = {"box": self.box_policy, "nested": self.nested_policy, "scoped": self.scoped_policy}[shape]
        required = (self.random.choice([*self.axes, "relativeSizeDepth"]),) if self.chance(0.1) else ()
        return Case(policy(), policy(), required)


def draws(name: str, count: int, opaque: float = 0, mixed: float = 0) -> Iterator[Draw]:
    """Sources on one to three axes each, which take the 15 axes in turn."""
    names = list(AXES)
    for number in range(count * SCALE):
        random = Random(f"{SEED} {name} {number}")
        axes = [names[number % len(names)], *random.sample(names, random.choice((0, 0, 1, 1, 2)))]
        yield Draw(random, list(dict.fromkeys(axes)), opaque, mixed)
