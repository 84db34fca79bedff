"""The questions that are one step smaller than a given one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields, replace
from random import Random

from tests.pack.properties.model import Case, Listed, Logic, Policy, Request, Rule, Trial, refined_part


def smaller(question: Case | Trial) -> Iterator[Case | Trial]:
    first, second = question[:2]
    if isinstance(question, Case) and second == replace(first, copy=-1):
        yield from (Case(one, replace(one, copy=-1)) for one in _reduced(first))
        return
    yield from (type(question)(one, second) for one in _reduced(first))
    yield from (type(question)(first, one) for one in _reduced(second))


def leaps(question: Case | Trial) -> list[Case | Trial]:
    """Some questions that are several steps smaller, the smallest first."""
    random, found = Random(0), set()
    for steps in (2, 4, 8) * 5:
        reached = question
        for _ in range(steps):
            reached = random.choice(list(smaller(reached)) or [reached])
        found.add(reached)
    return sorted(found - {question}, key=lambda one: (len(repr(one)), repr(one)))


def _reduced(thing) -> Iterator:
    if isinstance(thing, Logic):
        yield from thing.members
    if not isinstance(thing, Policy | Rule | Logic | Listed | Request):
        return
    for name in (field.name for field in fields(thing)):
        part = getattr(thing, name)
        if name in ("conflict", "shares") and part:
            yield replace(thing, **{name: None})
        if name == "actions" and part != ("use",):
            yield replace(thing, actions=("use",))
        if isinstance(part, tuple):
            needed = name in ("members", "actions") or isinstance(thing, Listed)
            needed = needed or (name in ("permissions", "prohibitions") and len(thing.rules) == 1)
            needed = needed or (name in ("targets", "assignees") and name[:-1] in map(refined_part, thing.constraints))
            for place, one in enumerate(part):
                before, after = part[:place], part[place + 1 :]
                if len(part) > 1 or not needed:
                    yield replace(thing, **{name: before + after})
                yield from (replace(thing, **{name: (*before, less, *after)}) for less in _reduced(one))
