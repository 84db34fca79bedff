"""The normal forms of plain boxes, which take far fewer rules to read than ``forms.normalise`` runs."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain

from pyoxigraph import Quad

from oaap_rules.matching import forms
from oaap_rules.matching.forms import EVERYTHING, SCOPES, Form, Formula, Names, Normalised, Rule, Scope, as_box, grouped
from oaap_rules.matching.templates import select
from oaap_rules.running.boxes import read_for_match
from oaap_rules.running.engines import Timer, Workspace


def normalise_boxes(quads: Iterable[Quad], timer: Timer | None = None) -> Normalised | None:
    """What ``normalise`` gives, or None unless every policy is a plain box."""
    work = Workspace(quads, timer)
    store = work.store
    if select("boxes/signs-of-more", store) or not read_for_match(work):
        return None
    stands, intervals = forms.read_stands(store), grouped(select("boxes/intervals", store))
    actions = {
        action: Scope(_only(*chain(*enclosed)), _only(action), omitted=False)
        for action, enclosed in grouped(select("boxes/actions", store)).items()
    }
    found = {}
    for policy, action, *others, assigner in select("boxes/names", store):
        scopes = (
            actions[action],
            *(Scope(_only(one), _only(one), omitted=False) if one else Scope() for one in others),
        )
        named = [
            (dimension, one.has) for dimension, one in zip(SCOPES.values(), scopes, strict=True) if not one.omitted
        ]
        branch = as_box((row[0], forms.interval(*row)) for row in intervals[policy])
        box = as_box(named) + branch
        found[policy] = Form(
            offered=Formula("{F/<0>};F", (box,)),
            permissions=(Rule(scopes, xone=False, branches=(branch,), asked=Formula("<0>;F", (box,))),),
            bans=(),
            usual=as_box(named[1:]),
            assigners=_only(assigner) if assigner else EVERYTHING,
            stands=frozenset(stand for dimension, _ in box for stand in stands[dimension]),
        )
    required = set(chain(*select("reading/required-axes", store)))
    return Normalised(found, forms.read_dimensions(store), required, set())


def _only(*names: str) -> Names:
    return Names(negated=False, names=frozenset(names))
