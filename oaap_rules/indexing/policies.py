"""The normal form of some policies, as the rules derive it, taken out of the store."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from pyoxigraph import Quad, Store

from oaap_rules.indexing.extents import (
    ALL,
    MONTHS,
    NONE,
    End,
    Extent,
    Interval,
    Listing,
    Names,
    Others,
    Placed,
    Stretches,
    has_gap,
    interval,
    order_of,
)
from oaap_rules.indexing.queries import grouped, has, select
from oaap_rules.pack import stages
from oaap_rules.reading.properties import CONSTRAINTS, LIST, RULES, odrl
from oaap_rules.running.engines import Timer, Workspace
from oaap_rules.terms import ODRL, WORK, Node

SCOPES = ACTION, TARGET, ASSIGNEE = tuple(f"<{WORK}{name}>" for name in ("action", "target", "assignee"))
NO_ACTION = f"<{WORK}noAction>"
METERED, ELAPSED = (f"<{ODRL}{name}Time>" for name in ("metered", "elapsed"))
CONJUNCTION = re.compile(r"<p([^>]*>)")
"""What stands for a conjunction in a formula."""
NUMERALS = f"<{WORK}numerals>"
"""The unit of a dimension in which a long list has made names of numbers."""
READ_HIERARCHY = "constraints.lists.classes.read-hierarchy"
_OF_RULES = RULES | CONSTRAINTS | LIST | odrl("leftOperand operator rightOperand unit action target assignee")
_POLICIES_A_RUN = 250
_FOR_THE_SEARCH = (
    "regions.intersect-",
    "regions.fill-joint-sets",
    "regions.share-extents",
    "regions.write-branches",
    "regions.duties",
)
_REPORTING = ("descriptions.report-", "descriptions.warnings")


class Dimension(NamedTuple):
    """A row of ``dimensions.rq``."""

    operand: str
    order: str
    unit: str
    axis: bool
    condition: bool
    group: str
    family: str
    scale: str
    unsure: bool
    entangles: bool
    held: str
    """The name, if it says whether a set holds one."""
    domain: Interval | None
    duty: dict[str, str]
    """If it is a duty's, its rows of ``duties.rq``."""


class Atom(NamedTuple):
    node: str
    dimension: str
    extent: Extent
    stated: frozenset[str] = frozenset()
    """The names that it states, without those beneath them."""


class Rule(NamedTuple):
    node: str
    source: str
    permits: bool
    formula: str
    own: str
    """The conjunction of its own constraints."""


@dataclass(eq=False)
class Policy:
    """Terms are as in Turtle."""

    void: str
    reported: bool
    ill_formed: bool
    all_dimensions: dict[str, Dimension]
    order: dict[End, int]
    placed: Placed
    unreadable: bool = False
    rules: list[Rule] = field(default_factory=list)
    conjunctions: dict[str, list[Atom]] = field(default_factory=dict)
    defaults: dict[str, Atom] = field(default_factory=dict)

    @cached_property
    def lines(self) -> dict[str, Stretches | Listing]:
        """The bits of each dimension that it names: scopes first, and last those on which examples cannot rest."""
        extents = defaultdict(list)
        for atoms in (*self.conjunctions.values(), self.defaults.values()):
            for atom in atoms:
                extents[atom.dimension].append(atom.extent)
        lines: dict[str, Stretches | Listing] = {}
        for name in sorted(extents, key=self._precedence):
            if domain := self.all_dimensions[name].domain:
                ends = {end for one in (domain, *extents[name]) if isinstance(one, Interval) for end in one}
                lines[name] = Stretches(sorted(ends, key=self.order.__getitem__), domain)
            else:
                lines[name] = Listing([one for one in extents[name] if isinstance(one, Names)], self.placed)
        return lines

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        return {name: self.all_dimensions[name] for name in self.lines}

    @cached_property
    def unsure(self) -> set[str]:
        """The dimensions on which no example rests."""
        return {
            name
            for (name, one), line in zip(self.dimensions.items(), self.lines.values(), strict=True)
            if one.unsure or (one.unit == MONTHS and isinstance(line, Stretches) and has_gap(line.ends))
        }

    @cached_property
    def rivals(self) -> set[str]:
        """The dimensions that give way to another family of their operand. An example rests on one if the request does.

        The rules prefer the first that a permission has. If a prohibition has it too, their choice cannot be foreseen.
        """
        groups = defaultdict(list)
        for name, one in self.dimensions.items():
            if not one.unsure:
                groups[one.operand].append(name)
        found: set[str] = set()
        for names in groups.values():
            if len({self.dimensions[name].family for name in names}) > 1:
                permitted, prohibited = (self._named(permits=permits) for permits in (True, False))
                first = min(names, key=lambda name: (name not in permitted, self.dimensions[name].order))
                found |= set(names) - ({first} - permitted.intersection(prohibited))
        return found

    @cached_property
    def boxes(self) -> dict[str, dict[str, int]]:
        return {one: self.box(atoms) for one, atoms in self.conjunctions.items()}

    def box(self, atoms: Iterable[Atom]) -> dict[str, int]:
        """What the atoms leave of each dimension that they name."""
        masks: dict[str, int] = {}
        for _, name, extent, _ in atoms:
            masks[name] = masks.get(name, -1) & self.lines[name].mask(extent)
        return masks

    def _named(self, *, permits: bool) -> set[str]:
        formulas = "".join(rule.formula for rule in self.rules if rule.permits == permits)
        return {name for one in CONJUNCTION.findall(formulas) for name in self.boxes[one]}

    def _precedence(self, name: str) -> tuple[object, ...]:
        one = self.all_dimensions[name]
        return one.unsure, one.condition, name not in SCOPES, one.domain is not None, one.operand, name


def shares(policies: Sequence[Node], workers: int) -> list[Sequence[Node]]:
    """The policies in runs of the rules, as many for each worker."""
    runs = min(len(policies), workers * -(-len(policies) // (workers * _POLICIES_A_RUN)))
    return [policies[start::runs] for start in range(runs)]


def normalise(quads: Iterable[Quad], timer: Timer | None = None, done: Collection[str] = ()) -> Workspace:
    """Runs the rules that read policies. It takes a search to see if one that calls a conflict invalid is void.

    The triples may hold what some stages derive, which are then ``done``.
    """
    work = Workspace(quads, timer)
    work.run(stages.select(stages.READ.difference(done)))
    if has(work.store, "strict"):
        work.run(stages.select({"regions", "goals", "search", "outcomes"}))
    else:
        work.run(step for step in stages.select({"regions"})[0].steps if not step.name.startswith(_FOR_THE_SEARCH))
    work.run(step for step in stages.select({"descriptions"})[0].steps if step.name.startswith(_REPORTING))
    return work


def read_policies(store: Store, placed: Callable[[], Placed]) -> dict[str, Policy]:
    """``placed`` is asked if a policy has classes."""
    dimensions, atoms = read_dimensions(store), {one.node: one for one in read_atoms(store)}
    intervals = (*(one.extent for one in atoms.values()), *(one.domain for one in dimensions.values()))
    order = order_of(end for one in intervals if isinstance(one, Interval) for end in one)
    places = (
        placed()
        if any(isinstance(one.extent, Names) and one.extent.others.properties for one in atoms.values())
        else {}
    )
    problems = grouped(select("reading/problems", store)) if has(store, "problem") else {}
    policies = {
        node: Policy(void[1:-1], node in problems, problems.get(node) == [["true"]], dimensions, order, places)
        for node, void in select("reading/policies", store)
    }
    for node, conjunction, atom in select("reading/conjunctions", store):
        policies[node].conjunctions.setdefault(conjunction.strip('"'), []).append(atoms[atom])
    for node, rule, source, permits, formula, own, unreadable in select("reading/rules", store):
        policy = policies[node]
        policy.rules.append(Rule(rule, source, permits == "true", formula[1:-1], own.strip('"')))
        policy.unreadable |= unreadable == "true"
    for node, scope, atom in select("reading/defaults", store):
        policies[node].defaults[scope] = atoms[atom]
    return policies


def read_dimensions(store: Store) -> dict[str, Dimension]:
    found, duties = {}, grouped(select("reading/duties", store)) if has(store, "dutyAction") else {}
    for name, *row in select("reading/dimensions", store):
        fields = ({"true": True, "false": False}.get(one, one) for one in row[:-4])
        duty = {action: accepted[1:-1] for action, accepted in duties.get(name, ())}
        found[name] = Dimension._make((*fields, interval(name, *row[-4:]) if row[-1] else None, duty))
    return found


def read_atoms(store: Store) -> Iterator[Atom]:
    for node, dimension, *ends in select("reading/intervals", store):
        yield Atom(node, dimension, interval(dimension, *ends))
    for node, rows in grouped(select("reading/names", store)).items():
        dimension, negated, _, is_open, *_ = rows[0]
        names, properties, stated = (frozenset(row[column] for row in rows if row[column]) for column in (2, 4, 5))
        others = Others(False, True, properties) if is_open == "true" else ALL if negated == "true" else NONE
        yield Atom(node, dimension, Names(names, others), stated)


def read_placed(store: Store) -> Placed:
    rows = grouped(select("reading/placed", store))
    return {name: frozenset(one for (one,) in properties) for name, properties in rows.items()}


def hierarchy(quads: Iterable[Quad]) -> Placed:
    """How some triples place names, whether or not a policy asks."""
    work = Workspace(about_names(quads))
    work.run([stages.rule(READ_HIERARCHY)])
    return read_placed(work.store)


def about_names(quads: Iterable[Quad]) -> list[Quad]:
    """The triples less those that only spell out rules, which are most."""
    return [quad for quad in quads if quad.predicate not in _OF_RULES]
