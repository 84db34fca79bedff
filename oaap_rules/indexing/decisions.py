"""Decides a run-time request by the cells that it lies in, where that is sure to agree with the rules.

Its names pick some cells. One small query then holds its values against the ends of those.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial, reduce
from operator import and_, getitem
from typing import Any, NamedTuple

from pyoxigraph import Literal, QueryResultsFormat

from oaap_rules.asking.questions import Stated
from oaap_rules.indexing.causes import Cause, Causes, Sources
from oaap_rules.indexing.cells import ANYTHING, Box, Cell, TooIntricateError, cut
from oaap_rules.indexing.extents import NONE, OTHER, End, Listing, Names, Stretches, bits
from oaap_rules.indexing.policies import ACTION, NUMERALS, SCOPES, TARGET, Policy, normalise, read_placed, read_policies
from oaap_rules.indexing.queries import EMPTY, grouped, select, solutions, source, table
from oaap_rules.indexing.values import Scale, Value, Values, as_numeral
from oaap_rules.pack import stages
from oaap_rules.results import Decision
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.parallel import cores, in_order
from oaap_rules.terms import ODRL, WORK, XSD, Node

_TIME = ODRL + "dateTime"
_POLICIES_A_BATCH = 100
_SHAPES = 16384
_CUTS_A_POLICY = 8
_REPLIES_A_PLAN = 64
_SCOPES = dict(zip(("action", "target", "assignee"), SCOPES, strict=True))
_TSV = QueryResultsFormat.TSV


class _Compiled:
    """A policy, with what only decisions need of it."""

    def __init__(self, policy: Policy, sources: Sources, called: dict[str, list[list[str]]]) -> None:
        self.policy, self.sources = policy, sources
        self.conditions = [
            (name, atom.dimension)
            for atoms in policy.conjunctions.values()
            for atom in atoms
            for (name,) in called.get(atom.node, ())
        ]
        self.numerals = {
            one.operand: name for name, one in policy.dimensions.items() if one.unit == NUMERALS and not one.held
        }
        self.listings = {name: line for name, line in policy.lines.items() if isinstance(line, Listing)}
        self.cells = lru_cache(_CUTS_A_POLICY)(self._cut)

    def _cut(self, omitted: frozenset[str], elsewhere: frozenset[str], prohibitions: bool) -> list[Cell] | None:
        rules = self.policy.rules
        try:
            chosen = [ANYTHING, *(one for one in rules if not one.permits)] if prohibitions else rules
            return cut(self.policy, chosen, omitted, elsewhere)
        except TooIntricateError:
            return None


class _Test(NamedTuple):
    """One row of the query. The pairs hold what is left if its reply is false, and if it is true."""

    dimension: str
    cells: tuple[int, int]
    stretches: tuple[int, int]


class _Plan:
    """The cells that the names of a request leave, as bits, and the query that its values go into."""

    def __init__(self, compiled: _Compiled, cells: list[Cell], named: Box, scales: list[Scale], exact: bool) -> None:
        self._compiled, self._exact = compiled, exact
        for name, mask in named.items():
            cells = [cell for cell in cells if cell.box.get(name, -1) & mask]
        # If its names alone put the request within a cell, only the domains of its values are left to test.
        cells = [
            cell for cell in cells if not any(named.get(name, -1) & ~mask for name, mask in cell.box.items())
        ] or cells
        self._named = dict.fromkeys((scale.dimension for scale in scales), -1) | named
        self._cells, self._tests, self._every = cells, list[_Test](), (1 << len(cells)) - 1
        self._permitted = sum(1 << place for place, cell in enumerate(cells) if not cell.may_deny)
        self._denied = sum(1 << place for place, cell in enumerate(cells) if not cell.may_permit)
        self._converts = any(scale.factor != "1" for scale in scales)
        rows = [self._add_tests(scale, place) for place, scale in enumerate(scales)]
        self._times = [(place, scale) for place, scale in enumerate(scales) if scale.is_time and rows[place]]
        query = source("deciding/compare-converted" if self._converts else "deciding/compare")
        self._query = query.replace("{", "{{").replace("}", "}}") % {"rows": "".join(rows)}
        if self._times:
            self._query = f"PREFIX:<{XSD}>{self._query}"
        self._cells_left = [{b"false": no, b"true": yes} for _, (no, yes), _ in self._tests]
        self._decided = lru_cache(_REPLIES_A_PLAN)(self._read_reply)

    def decide(self, values: list[Any]) -> Decided | None:
        """The values are the texts of those that are no names."""
        if not self._tests:
            return self._decided(b"")
        for place, scale in self._times:
            values[place] = scale.times(values[place])
        found: Any = EMPTY.query(self._query.format(*values))
        return self._decided(found.serialize(format=_TSV))

    def cause(self, decision: Decision, met: int, reply: bytes) -> Cause:
        use = dict(self._named)
        for test, answer in zip(self._tests, reply.split()[1:], strict=True):
            use[test.dimension] = use.get(test.dimension, -1) & test.stretches[answer == b"true"]
        cells = [self._cells[place] for place in bits(met)]
        return Causes(self._compiled.policy, self._compiled.sources, use).first(decision, cells)

    def _read_reply(self, reply: bytes) -> Decided | None:
        if len(answers := reply.split()[1:]) < len(self._tests):  # the engine cannot read a value
            return None
        met = reduce(and_, map(getitem, self._cells_left, answers), self._every)
        if not met:  # a value lies outside its domain
            return None
        if not met & ~self._permitted:
            return Decided(Decision.PERMIT, self, met, reply)
        if not met & ~self._denied:
            return Decided(Decision.DENY, self, met, reply)
        if self._exact and met & self._permitted and met & self._denied:
            return Decided(Decision.INDETERMINATE, self, met & self._denied, reply)
        return None

    def _add_tests(self, scale: Scale, place: int) -> str:
        """A row for each end of the domain and of the cells, which tests whether the value has passed that end."""
        assert scale.domain
        name, domain = scale.dimension, scale.domain
        line = self._compiled.policy.lines.get(name) or Stretches(list(domain), domain)
        assert isinstance(line, Stretches)
        masks = [cell.box.get(name, line.whole) for cell in self._cells]
        every_end = dict.fromkeys(end for mask in (line.whole, *masks) for end in line.extent(mask))
        ends = [end for end in every_end if end.is_finite and not (scale.within_domain and end in domain)]
        first, last = (f"{{{place}[{side}]}}" if scale.is_time else f"{{{place}}}" for side in (0, int(scale.is_day)))
        written, rows = _written(ends, scale), ""
        for end in ends:
            beyond = line.beyond(end)
            for value in dict.fromkeys((first, last)):
                # Nothing lies before a first instant that has passed the end, or beyond a last one that has not.
                left = [~beyond if value == last else -1, beyond if value == first else -1]
                cells = [sum(1 << bit for bit, mask in enumerate(masks) if mask & one) for one in left]
                if end == domain.lower and value == first:
                    cells[0] = 0
                if end == domain.upper and value == last:
                    cells[1] = 0
                turned = end.closed == "true"
                sides = (f"{value} {scale.factor}", f"{written[end]} 1") if self._converts else (value, written[end])
                rows += f"({' '.join(sides if turned else reversed(sides))})"
                self._tests.append(_Test(name, (cells[turned], cells[not turned]), (left[turned], left[not turned])))
        return rows


@dataclass(eq=False)
class Decided:
    """A decision, with the cells and the reply to the query that it rests on."""

    decision: Decision
    plan: _Plan
    cells: int
    reply: bytes

    @cached_property
    def cause(self) -> Cause:
        return self.plan.cause(self.decision, self.cells, self.reply)


class Decider:
    """The policies of one graph, each read when it is first asked about. Threads may share it."""

    def __init__(self, excerpts: Excerpts) -> None:
        self._excerpts, self._values = excerpts, Values(excerpts)
        self._compiled: dict[Node, _Compiled | None] = {}
        self._by_target: dict[str | None, list[Node]] = defaultdict(list)
        self._plan = lru_cache(_SHAPES)(self._make_plan)
        self._shared_plan = lru_cache(_SHAPES)(self._plan_within)

    def prepare(self, policies: Iterable[Node]) -> None:
        """Read those that are new, which is much faster together than one by one."""
        new = [policy for policy in dict.fromkeys(policies) if policy not in self._compiled]
        batches = [new[at : at + _POLICIES_A_BATCH] for at in range(0, len(new), _POLICIES_A_BATCH)]
        for compiled in in_order(self._compile, batches, cores()) if batches[1:] else map(self._compile, batches):
            for node, one in compiled.items():
                for target in _targets(one.policy) if one else [None]:
                    self._by_target[target].append(node)
            self._compiled.update(compiled)

    def about(self, target: str | None) -> list[Node]:
        """The prepared policies that may permit or prohibit something on a target."""
        if not (name := target and self._values.name(target)):
            return list(self._compiled)
        return list(dict.fromkeys((*self._by_target.get(name, ()), *self._by_target.get(None, ()))))

    def decide(self, policy: Node, request: Stated, prohibitions: bool = False) -> Decided | None:
        """None if it takes the rules. By its ``prohibitions`` alone, a policy permits all that it does not prohibit."""
        if (compiled := self._compiled.get(policy) or self._prepared(policy)) is None:
            return None
        given, scope, fulfilled, violated = request
        if (clock := self._values.clock) and all(operand != _TIME for operand, _, _ in given):
            given += clock
        values, ordered, read = [], [], self._values.read
        for operand, text, unit in given:
            if value := read(operand, text, unit):
                if compiled.numerals and not value[1] and value[0].operand in compiled.numerals:
                    value = as_numeral(value[0], compiled.numerals[value[0].operand], text) or value
                values.append(value)
                if not value[1]:
                    ordered.append(text)
            elif not prohibitions:
                return None
        named = []
        for part, written in scope:
            read_name = self._values.action if part == "action" else self._values.name
            if not (name := isinstance(written, str) and read_name(written)):
                return None
            if line := compiled.listings.get(_SCOPES[part]):
                named.append((_SCOPES[part], self._bit(line, name)))
        plan = self._plan(compiled, tuple(values), tuple(named), fulfilled, violated, prohibitions)
        decided = plan.decide(ordered) if plan else None
        # A value that only the rules can read was taken as any, which can only show that nothing is prohibited.
        return None if len(values) < len(given) and decided and not decided.decision else decided

    def has_prohibitions(self, policy: Node) -> bool:
        return (compiled := self._prepared(policy)) is None or not all(rule.permits for rule in compiled.policy.rules)

    def is_partly_known(self, policy: Node) -> bool:
        return (compiled := self._prepared(policy)) is None or compiled.policy.void == "U"

    def has_default_target(self, policy: Node) -> bool:
        return (compiled := self._prepared(policy)) is None or TARGET in compiled.policy.defaults

    def _prepared(self, policy: Node) -> _Compiled | None:
        if policy not in self._compiled:
            self.prepare([policy])
        return self._compiled[policy]

    def _bit(self, line: Listing, name: str) -> int:
        return line.bit(name, self._values.placed(name) if line.is_open else {})

    def _make_plan(
        self,
        compiled: _Compiled,
        values: tuple[Value, ...],
        scope: tuple[tuple[str, int], ...],
        fulfilled: tuple[str, ...],
        violated: tuple[str, ...],
        prohibitions: bool,
    ) -> _Plan | None:
        policy = compiled.policy
        if not prohibitions and (policy.ill_formed or policy.void != "F"):
            return None
        operands = [scale.operand for scale, _ in values if scale.dimension]
        if len(set(operands)) < len(operands):
            return None
        names = {scale.dimension: name for scale, name in values if name}
        for scale, name in values:  # oar:other is no name of any scale
            if name == OTHER:
                names |= {one: OTHER for one, its in policy.dimensions.items() if its.operand == scale.operand}
        named = {one: self._bit(line, name) for one, name in names.items() if (line := compiled.listings.get(one))}
        named |= scope
        named |= _held(policy, [one for one in values if not one[0].dimension])
        if TARGET not in named and TARGET in policy.defaults and not prohibitions:
            named |= policy.box([policy.defaults[TARGET]])
        states = self._values.states(fulfilled, violated) if compiled.conditions else {}
        for holds in (True, False):  # violated wins
            named |= {one: 1 << holds for name, one in compiled.conditions if states.get(name) is holds}
        given_on = frozenset((scale.dimension, scale.operand) for scale, _ in values)
        scales = tuple(scale for scale, name in values if name is None)
        return self._shared_plan(compiled, tuple(named.items()), given_on, scales, prohibitions)

    @staticmethod
    def _plan_within(
        compiled: _Compiled,
        named: tuple[tuple[str, int], ...],
        given_on: frozenset[tuple[str, str]],
        scales: tuple[Scale, ...],
        prohibitions: bool,
    ) -> _Plan | None:
        """Requests whose names the policy does not tell apart share a plan."""
        given, operands = {name for name, _ in (*named, *given_on)}, {operand for _, operand in given_on}
        rest = {name: one for name, one in compiled.policy.dimensions.items() if name not in given}
        omitted = frozenset(
            name for name, one in rest.items() if name == ACTION or (one.axis and one.operand not in operands)
        )
        elsewhere = frozenset(name for name, one in rest.items() if one.axis) - omitted
        if (cells := compiled.cells(omitted, elsewhere, prohibitions)) is None:
            return None
        # The rules may know more: a value can bear on another scale, or on the same attribute of a party.
        exact = not compiled.policy.unsure and not any(
            one.operand.endswith(operand[1:]) for one in rest.values() for operand in operands
        )
        return _Plan(compiled, cells, dict(named), list(scales), exact)

    def _compile(self, nodes: list[Node]) -> dict[Node, _Compiled | None]:
        quads = self._excerpts.of(nodes)
        work = normalise([*self._values.vocabulary, *quads], done={"vocabulary"})
        has_conditions = work.store.query(f"ASK {{ ?atom a <{WORK}Condition> }}")
        spelling = ("spell-out-constraints", "spell-out-conditions") if has_conditions else "spell-out-constraints"
        work.run(step for step in stages.select({"descriptions"})[0].steps if step.name.endswith(spelling))
        policies, called = (
            read_policies(work.store, partial(read_placed, work.store)),
            grouped(select("deciding/conditions", work.store)),
        )
        sources = Sources(
            {str(part): (node, text and text.value) for part, node, text in solutions("deciding/sources", work.store)},
            {str(quad.object): place for place, quad in enumerate(quads) if not isinstance(quad.object, Literal)},
        )
        found = {node: policies.get(str(node)) for node in nodes}
        return {node: _Compiled(one, sources, called) if one else None for node, one in found.items()}


def _held(policy: Policy, given: list[Value]) -> Box:
    """A set holds the names that are given, and lacks the others, unless one is given on another scale."""
    found = {}
    for name, dimension in policy.dimensions.items() if given else ():
        own = {one: scale.unit for scale, one in given if dimension.held and scale.operand == dimension.operand}
        if own and (dimension.held in own or all(one == OTHER or unit == dimension.unit for one, unit in own.items())):
            found[name] = 1 << (dimension.held in own)
    return found


def _targets(policy: Policy) -> set[str | None]:
    """The targets that its rules are about. None stands for any."""
    targets: set[str | None] = {None} if policy.void == "U" else set()  # it may have rules that are not known
    for rule in policy.rules:
        sets = [one.extent for one in policy.conjunctions.get(rule.own, ()) if one.dimension == TARGET]
        targets.update(next((one.listed for one in sets if isinstance(one, Names) and one.others == NONE), [None]))
    return targets


def _written(ends: list[End], scale: Scale) -> dict[End, str]:
    """Each end as a literal of the type that the scale's values have."""
    if not (scale.is_time and ends):
        return {end: end.value if end.value[20:] else end.value.removesuffix(".0") for end in ends}
    rows = table((place, scale.unit, end.value) for place, end in enumerate(ends))
    found = select("deciding/write-times", rows=rows)
    return {ends[int(place)]: written.replace(f"<{XSD}", ":").removesuffix(">") or "UNDEF" for place, written in found}
