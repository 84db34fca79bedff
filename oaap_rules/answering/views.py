"""Reads the views and remedies of a comparison, and puts branches in the order of their file."""

from __future__ import annotations

from functools import cached_property

from oaap_rules.answering.index import ResultIndex
from oaap_rules.results import Change, Extent, Region, Remedy, View
from oaap_rules.terms import ODRL, Node, axis_order
from oaap_rules.wording.words import position as position

_ROLES = ("requested", "offered", "forbidden", "waived")
_RELATIONS = ("inside", "across", "outside", "open")
_Position = tuple[int, int]


class Views(ResultIndex):
    def _views(self, comparison: Node) -> tuple[View, ...]:
        rules = (rule for policy in self._nodes(comparison, "request") for rule in self._nodes(policy, "rule"))
        asked = sum(len(self._nodes(rule, "branch")) for rule in rules if self._local(rule, "effect") == "permission")
        views = []
        for view in self._nodes(comparison, "view"):
            request, *others = sorted(map(self._region, self._nodes(view, "region")), key=_region_order)
            views.append(View(request, tuple(others), whole=asked == 1))
        return tuple(sorted(views, key=lambda view: _region_order(view.request)))

    def _region(self, node: Node) -> Region:
        (rule,), (branch,) = self._nodes(node, "ofRule"), self._nodes(node, "ofBranch")
        relations = {extent: relation for relation in _RELATIONS for extent in self._nodes(node, relation)}
        extents = (self._extent(one, relations.get(one)) for one in self._nodes(branch, "extent"))
        return Region(
            role=self._local(node, "role").lower(),
            extents=tuple(sorted(extents, key=lambda one: (axis_order(one.axis), repr(one)))),
            place=self._inputs.place(self._nodes(rule, "source")[0]),
            branch=self._standing(branch)[0],
            branches=len(self._nodes(rule, "branch")),
            lines=self._own_lines(branch),
        )

    def _extent(self, node: Node, relation: str | None) -> Extent:
        kind = self._local(node, "kind").removeprefix("Of").lower()
        return Extent(
            axis=self._text(node, "axis") or "",
            kind=kind,
            relation=relation,
            interval=self._interval(node) if kind == "values" else None,
            names=self._names(node, "name"),
            negated=bool(self._flag(node, "negated")),
            texts=() if kind in ("values", "names") else self._names(node, "text"),
        )

    def _remedies(self, comparison: Node) -> tuple[Remedy, ...]:
        remedies = []
        for node in self._nodes(comparison, "remedy"):
            (rule,) = self._nodes(node, "toRule")
            changes = sorted(map(self._change, self._nodes(node, "change")), key=_change_order)
            remedies.append(Remedy(rule, self._inputs.place(rule), tuple(changes)))
        return tuple(sorted(remedies, key=_remedy_order))

    def _change(self, node: Node) -> Change:
        axis = self._text(node, "axis") or ""
        for kind in ("drop", "adopt"):
            for about in self._nodes(node, kind):
                operator = self._local(node, ODRL + "operator") or None
                return Change(kind, axis, self._text(node, "text"), about, self._inputs.place(about), operator)
        return Change("keep", axis, names=self._names(node, "name"))

    def _own_lines(self, branch: Node) -> tuple[int, ...]:
        return self._standing(branch)[1]

    def _standing(self, branch: Node) -> tuple[int, tuple[int, ...]]:
        """A branch's number within its rule, and the lines of the constraints that not all the others share."""
        if branch not in self._standings:
            siblings = self._siblings.get(branch, [branch])
            found = {one: self._positions(one) if siblings[1:] else set() for one in siblings}
            shared = set.intersection(*found.values())
            ordered = sorted(siblings, key=lambda one: (sorted(found[one] - shared), self._content(one)))
            for number, one in enumerate(ordered, 1):
                self._standings[one] = number, tuple(sorted({line for line, _ in found[one] - shared if line}))
        return self._standings[branch]

    def _parts(self, branch: Node) -> set[Node]:
        return {*self._nodes(branch, "interval"), *self._nodes(branch, "extent")}

    def _positions(self, branch: Node) -> set[_Position]:
        constraints = (one for part in self._parts(branch) for one in self._nodes(part, "constraint"))
        return {position(self._inputs.place(one)) for one in constraints}

    def _content(self, branch: Node) -> list[tuple[str, ...]]:
        said = ("axis", "text", "name")
        return sorted(sum((self._names(part, name) for name in said), ()) for part in self._parts(branch))

    @cached_property
    def _standings(self) -> dict[Node, tuple[int, tuple[int, ...]]]:
        return {}

    @cached_property
    def _siblings(self) -> dict[Node, list[Node]]:
        families = (self._nodes(rule, "branch") for rule in self.subjects("branch"))
        return {branch: family for family in families for branch in family}


def _region_order(region: Region) -> tuple[object, ...]:
    return _ROLES.index(region.role), position(region.place), region.branch, repr(region)


def _change_order(change: Change) -> tuple[object, ...]:
    return axis_order(change.axis), change.kind != "drop", position(change.place), change.text or ""


def _remedy_order(remedy: Remedy) -> tuple[object, ...]:
    """What only narrows the request comes before what moves it."""
    changes = remedy.changes
    moves = any(one.kind == "drop" and one.node != remedy.rule for one in changes)
    return moves, changes[0].node != remedy.rule, len(changes), list(map(_change_order, changes))
