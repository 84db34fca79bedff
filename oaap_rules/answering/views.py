"""Reads the views and remedies of a comparison, and puts branches in the order of their file."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from oaap_rules.answering.resources import Resource
from oaap_rules.results import Change, Extent, Interval, Region, Remedy, View
from oaap_rules.terms import ODRL, Node, axis_order
from oaap_rules.wording.words import position

_ROLES = ("requested", "offered", "forbidden", "waived")
_RELATIONS = ("inside", "across", "outside", "open")


class Branch(NamedTuple):
    """A branch's number within its rule, and the lines of the constraints that not all the rule's branches share."""

    number: int = 1
    lines: tuple[int, ...] = ()


def branches_of(rule: Resource) -> dict[Node, Branch]:
    """Nothing for a rule with one branch, which is the plain ``Branch()``."""
    if len(branches := rule.all("branch")) == 1:
        return {}
    parts = {one.node: [*one.all("interval"), *one.all("extent")] for one in branches}
    positions = {
        branch: {position(rule.inputs.place(one)) for part in parts[branch] for one in part.nodes("constraint")}
        for branch in parts
    }
    shared = set.intersection(*positions.values())

    def order(branch: Node) -> tuple[object, ...]:
        content = sorted(part.names("axis") + part.names("text") + part.names("name") for part in parts[branch])
        return sorted(positions[branch] - shared), content

    return {
        branch: Branch(number, tuple(sorted({line for line, _ in positions[branch] - shared if line})))
        for number, branch in enumerate(sorted(parts, key=order), 1)
    }


def read_views(comparison: Resource, branches: Mapping[Node, Branch]) -> tuple[View, ...]:
    rules = (rule for policy in comparison.all("request") for rule in policy.all("rule"))
    asked = sum(len(rule.nodes("branch")) for rule in rules if rule.local("effect") == "permission")
    views = []
    for view in comparison.all("view"):
        request, *others = sorted((_region(one, branches) for one in view.all("region")), key=_region_order)
        views.append(View(request, tuple(others), whole=asked == 1))
    return tuple(sorted(views, key=lambda view: _region_order(view.request)))


def _region(region: Resource, branches: Mapping[Node, Branch]) -> Region:
    (rule,), (branch,) = region.all("ofRule"), region.all("ofBranch")
    relations = {extent: relation for relation in _RELATIONS for extent in region.nodes(relation)}
    extents = (_extent(one, relations.get(one.node)) for one in branch.all("extent"))
    number, lines = branches[branch.node]
    return Region(
        role=region.local("role").lower(),
        extents=tuple(sorted(extents, key=lambda one: (axis_order(one.axis), repr(one)))),
        place=rule.inputs.place(rule.nodes("source")[0]),
        branch=number,
        branches=len(rule.nodes("branch")),
        lines=lines,
    )


def _region_order(region: Region) -> tuple[object, ...]:
    return _ROLES.index(region.role), position(region.place), region.branch, repr(region)


def _extent(extent: Resource, relation: str | None) -> Extent:
    kind = extent.local("kind").removeprefix("Of").lower()
    return Extent(
        axis=extent.axis,
        kind=kind,
        relation=relation,
        interval=read_interval(extent) if kind == "values" else None,
        names=extent.names("name"),
        negated=bool(extent.flag("negated")),
        texts=() if kind in ("values", "names") else extent.names("text"),
    )


def read_interval(interval: Resource) -> Interval:
    return Interval(
        lower=interval.number("lower") if interval.terms("lower") else None,
        lower_closed=bool(interval.flag("lowerClosed")),
        upper=interval.number("upper") if interval.terms("upper") else None,
        upper_closed=bool(interval.flag("upperClosed")),
        unit=interval.text(ODRL + "unit"),
        empty=bool(interval.flag("empty")),
        text=interval.text("text") or "",
        lower_text=interval.text("lowerText") or "",
        upper_text=interval.text("upperText") or "",
    )


def read_remedies(comparison: Resource) -> tuple[Remedy, ...]:
    remedies = []
    for remedy in comparison.all("remedy"):
        (rule,) = remedy.nodes("toRule")
        changes = sorted(map(_change, remedy.all("change")), key=_change_order)
        remedies.append(Remedy(rule, remedy.inputs.place(rule), tuple(changes)))
    return tuple(sorted(remedies, key=_remedy_order))


def _change(change: Resource) -> Change:
    for kind in ("drop", "adopt"):
        if about := change.first(kind):
            operator = change.local(ODRL + "operator") or None
            return Change(kind, change.axis, change.text("text"), about, change.inputs.place(about), operator)
    return Change("keep", change.axis, names=change.names("name"))


def _change_order(change: Change) -> tuple[object, ...]:
    return axis_order(change.axis), change.kind != "drop", position(change.place), change.text or ""


def _remedy_order(remedy: Remedy) -> tuple[object, ...]:
    """What only narrows the request comes before what moves it."""
    changes = remedy.changes
    moves = any(one.kind == "drop" and one.node != remedy.rule for one in changes)
    return moves, changes[0].node != remedy.rule, len(changes), list(map(_change_order, changes))
