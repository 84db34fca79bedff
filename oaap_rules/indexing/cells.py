"""Cuts a policy into cells: boxes in each of which it says one thing. They cover every use, and may overlap."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from oaap_rules.indexing.extents import NONE, OTHER, Extent, Interval, Listing, Names, bits
from oaap_rules.indexing.policies import ACTION, CONJUNCTION, ELAPSED, METERED, Policy, Rule
from oaap_rules.indexing.queries import select

MAX_STEPS = 5000
"""The boxes that may be looked at in cutting a policy."""
MAX_STEPS_A_RULE = 60
"""Each rule adds so many to that limit."""
ANYTHING = Rule("", "", permits=True, formula="T", own="")
_FEW_RULES = 4
_FEW_CONJUNCTIONS = 64
_NUMBER = re.compile(r"<([0-9]+)>")

Box: TypeAlias = dict[str, int]
"""The bits of each dimension that is not whole."""
Trail: TypeAlias = tuple[tuple[Rule, str, bool], ...]
"""Conjunctions, each with its rule and whether it holds."""
_Conjunctions: TypeAlias = list[tuple[Rule, str, list[tuple[str, int]]]]
"""Those of a formula by their numbers, each with its rule and its bits."""


class TooIntricateError(Exception):
    """The policy is left to the rules, whose search looks only where a request asks."""


class Cell(NamedTuple):
    box: Box
    outcome: str
    """As in ``reduce.rq``."""
    rules: Sequence[Rule]
    """Those by which it was cut."""
    trail: Trail
    """What bounded it."""

    @property
    def may_permit(self) -> bool:
        return self.outcome in ("permitted", "open")

    @property
    def may_deny(self) -> bool:
        return self.outcome != "permitted"


class _Left(NamedTuple):
    """What is left of a formula, and the conjunction to cut by next."""

    formula: str
    outcome: str
    conjunction: int


def cut(
    policy: Policy, rules: Sequence[Rule], omitted: Collection[str] = (), elsewhere: Collection[str] = ()
) -> list[Cell]:
    """The cells of some rules of a policy.

    At run time a request may have ``omitted`` its action, which then matches every rule, or an axis, which fails a
    permission and leaves a prohibition open. An axis that it gives on another scale, ``elsewhere``, leaves both open.
    """
    cutter = _Cutter(policy, omitted, elsewhere, MAX_STEPS + MAX_STEPS_A_RULE * len(rules))
    listings = [name for name, line in policy.lines.items() if isinstance(line, Listing) and name not in omitted]
    listings.sort(key=lambda name: -policy.lines[name].whole.bit_length())
    return [cell for part in cutter.by_names({}, rules, listings) for cell in cutter.by_outcomes(*part)]


class _Cutter:
    def __init__(self, policy: Policy, omitted: Collection[str], elsewhere: Collection[str], steps: int) -> None:
        self._lines, self._steps = policy.lines, steps
        self._missing = {name for name in omitted if name != ACTION}
        self._unknown, self._skipped = {*self._missing, *elsewhere}, {*omitted, *elsewhere}
        self._places = {name: place for place, name in enumerate(self._lines)}
        self._boxes = policy.boxes
        self._doubtful = policy.unsure | policy.rivals

    def by_names(self, box: Box, rules: Sequence[Rule], listings: list[str]) -> Iterator[tuple[Box, Sequence[Rule]]]:
        """Many rules are first sorted by their names, such as one for each target, so that each part has only few."""
        if len(rules) <= _FEW_RULES or not listings:
            yield box, rules
            return
        name, whole = listings[0], self._lines[listings[0]].whole
        everywhere, having = [], defaultdict(list)
        for rule in rules:
            if (mask := self._boxes.get(rule.own, {}).get(name, whole)) == whole:
                everywhere.append(rule)
            else:
                for place in bits(mask):
                    having[place].append(rule)
        parts = defaultdict[tuple[Rule, ...], int](int)
        for place in bits(whole):
            parts[tuple(having[place])] |= 1 << place
        for bearing, mask in parts.items():
            yield from self.by_names(
                box if mask == whole else box | {name: mask}, [*bearing, *everywhere], listings[1:]
            )

    def by_outcomes(self, box: Box, rules: Sequence[Rule]) -> Iterator[Cell]:
        """Each outcome is cut by no more rules than it takes, which keeps its cells few and wide."""
        permissions, prohibitions = ([one for one in rules if one.permits == permits] for permits in (True, False))
        if len(rules) == len(permissions) == 1:
            yield from self._by_conjunctions(box, rules)
            return
        needs: list[tuple[str, Sequence[Rule]]] = [("prohibited", [ANYTHING, one]) for one in prohibitions]
        needs += [("not permitted", permissions), *(("permitted", [one, *prohibitions]) for one in permissions)]
        if self._unknown or any("U" in one.formula for one in rules):
            needs.append(("open", rules))
        for outcome, some in needs:
            yield from (cell for cell in self._by_conjunctions(box, some) if cell.outcome == outcome)

    def _by_conjunctions(self, box: Box, rules: Sequence[Rule]) -> Iterator[Cell]:
        """A box is split by the next conjunction of its formula, until the formula is settled in it."""
        formula, conjunctions = self._formula(rules)
        many = len(conjunctions) > _FEW_CONJUNCTIONS
        waiting: list[tuple[Box, _Left, _Conjunctions, Trail]] = [(box, _reduced(formula, -1)[0], conjunctions, ())]
        while waiting:
            box, left, conjunctions, trail = waiting.pop()
            self._steps -= 1
            if self._steps < 0:
                raise TooIntricateError
            if left.outcome:
                yield Cell(box, left.outcome, rules, trail)
                continue
            rule, conjunction, by = conjunctions[left.conjunction]
            if many and _misses(box, by):
                waiting.append((box, *_without_missed(box, left.formula, conjunctions, trail)))
                continue
            within, without = _reduced(left.formula, left.conjunction)
            held, failed = (*trail, (rule, conjunction, True)), (*trail, (rule, conjunction, False))
            if _misses(box, by):
                waiting.append((box, without, conjunctions, failed))
                continue
            inside = box
            for name, mask in by:
                line = self._lines[name]
                if (kept := (had := box.get(name, line.whole)) & mask) != had:
                    # What lies outside forms a staircase. If it is cut no further it may overlap, and stays wider.
                    base = box if without.outcome else inside
                    waiting += [
                        (base | {name: rest}, without, conjunctions, failed) for rest in line.outside(had, kept)
                    ]
                    inside = inside | {name: kept}
            waiting.append((inside, within, conjunctions, held))

    def _formula(self, rules: Sequence[Rule]) -> tuple[str, _Conjunctions]:
        """``permitted;forbidden``, with its conjunctions numbered in the order in which to cut by them."""
        rules = sorted(rules, key=lambda rule: (not rule.permits, len(rule.formula)))
        found = [(rule, one) for rule in rules for one in _in_order(rule.formula)]
        if self._doubtful:
            found.sort(key=lambda one: not self._doubtful.isdisjoint(self._boxes[one[1]]))
        conjunctions, terms = [], {}
        for number, (rule, one) in enumerate(found):
            box = self._boxes[one]
            fails = not all(box.values()) or (rule.permits and not self._missing.isdisjoint(box))
            by = sorted((item for item in box.items() if item[0] not in self._skipped), key=self._place)
            conjunctions.append((rule, one, [("", 0)] if fails else by))
            terms[rule, one] = f"<{number}>" if self._unknown.isdisjoint(box) else f"(T&U&<{number}>)"
        sides = {True: "{F", False: "{F"}
        for rule in rules:
            parts = CONJUNCTION.split(rule.formula)
            parts[1::2] = [terms[rule, one] for one in parts[1::2]]
            sides[rule.permits] += "/" + "".join(parts)
        return f"{sides[True]}}};{sides[False]}}}", conjunctions

    def _place(self, item: tuple[str, int]) -> tuple[bool, int]:
        return item[0] in self._doubtful, self._places[item[0]]


def _misses(box: Box, conjunction: list[tuple[str, int]]) -> bool:
    return not all(box.get(name, -1) & mask for name, mask in conjunction)


def _without_missed(
    box: Box, formula: str, conjunctions: _Conjunctions, trail: Trail
) -> tuple[_Left, _Conjunctions, Trail]:
    """Fails at once all that miss a box, as most of a long list do. The rest are numbered anew, so formulas recur."""
    parts, kept, missed = _NUMBER.split(formula), _Conjunctions(), []
    terms = dict.fromkeys(parts[1::2], "F")
    for number in sorted(terms, key=int):
        rule, conjunction, by = conjunctions[int(number)]
        if _misses(box, by):
            missed.append((rule, conjunction, False))
        else:
            terms[number] = f"<{len(kept)}>"
            kept.append((rule, conjunction, by))
    parts[1::2] = [terms[number] for number in parts[1::2]]
    return _reduced("".join(parts), -1)[0], kept, (*trail, *missed)


def _in_order(formula: str) -> list[str]:
    """The conjunctions of a rule. Many go by halves, as 0, 4, 2, 6, 1, so that each cut halves a sorted list."""
    found = list(dict.fromkeys(CONJUNCTION.findall(formula)))
    if len(found) <= _FEW_CONJUNCTIONS:
        return found
    return [found[place] for place in sorted(range(len(found)), key=lambda place: f"{place:b}"[::-1])]


@lru_cache(16384)
def _reduced(formula: str, conjunction: int) -> tuple[_Left, _Left]:
    """A formula where a conjunction holds, and where it fails. Most policies share theirs with many others."""
    left = {}
    for holds, text, stable, outcome in select("cutting/reduce", formula=formula, conjunction=conjunction):
        following = min(map(int, _NUMBER.findall(text)), default=-1)
        done = stable == "true" or outcome != '""'
        left[holds] = _Left(text[1:-1], outcome[1:-1], following) if done else _reduced(text[1:-1], -1)[0]
    return left["true"], left["false"]


class Offered(NamedTuple):
    """A cell as it is held against the requests of others, whose ends and names its policy does not know."""

    extents: dict[str, Extent]
    may_permit: bool
    may_deny: bool
    example: bool
    """Whether it surely has a use with its outcome, as far as that does not depend on the request."""
    needs: list[str]
    """The scopes that a request must state to reach it, since it lies outside what leaving them out means."""


def offered(policy: Policy) -> list[Offered]:
    """The cells of a whole policy, in which being void prohibits everything. Raises ``TooIntricateError``."""
    defaults = [(scope, *item) for scope, atom in policy.defaults.items() for item in policy.box([atom]).items()]
    entangled = any(one.entangles for one in policy.dimensions.values())
    void = [ANYTHING._replace(permits=False, formula=policy.void)] if policy.void != "F" else []
    found = []
    for cell in cut(policy, [*policy.rules, *void]):
        own = extents(policy, cell.box)
        example = cell.outcome != "open" and not entangled and is_example(policy, own)
        needs = [scope for scope, name, mask in defaults if not cell.box.get(name, -1) & mask]
        found.append(Offered(own, cell.may_permit, cell.may_deny, example, needs))
    return found


def extents(policy: Policy, box: Box) -> dict[str, Extent]:
    return {name: policy.lines[name].extent(mask) for name, mask in box.items()}


def is_example(policy: Policy, cell: dict[str, Extent]) -> bool:
    """An example gives a name that is listed, or else ``oar:other``, and is not metered for longer than has elapsed."""
    named = [(policy.dimensions[name], one) for name, one in cell.items() if isinstance(one, Interval)]
    if any(its.operand == ELAPSED for its, _ in named) and any(
        its.operand == METERED and one.lower not in (its.domain or ()) for its, one in named
    ):
        return False
    return policy.unsure.isdisjoint(cell) and all(
        one.others == NONE or (one.others.placed and OTHER not in one.listed)
        for one in cell.values()
        if isinstance(one, Names)
    )
