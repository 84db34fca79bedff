"""Random offers, rows for ``find-offers.rq``, and the fits that the rules give for the same requests."""

import re
from collections import Counter
from typing import NamedTuple

from oaap_rules.pack import stages
from oaap_rules.paths import SPARQL
from oaap_rules.running.engines import Workspace
from oaap_rules.terms import local_name
from tests.pack.properties.model import OPERATORS, Bound, Duty, Listed, Policy, Rule
from tests.pack.properties.values import SET_OPERAND, Name, bare
from tests.pack.properties.whole import _ACTIONS, _ASSIGNEES, _DUTY_ACTIONS, _TARGETS, draws
from tests.pack.properties.writing import Graph, _name, _unit, operand_name

QUERY = (SPARQL / "queries" / "find-offers.rq").read_text(encoding="utf-8")


def query(rows):
    """The query as a user edits it."""
    edited = re.sub(r"(VALUES \(\?operand \?operator \?value\) \{)[^}]*", lambda found: f"{found[1]} {rows} ", QUERY)
    return "PREFIX : <urn:test:>\n" + edited


class Search(NamedTuple):
    rows: str
    fits: dict
    """By the rules, for some of the offers."""


def wanted(draw, offer):
    """One permission that rows can state. It tends to the scope of one of the offer's rules."""
    like, constraints, rows = draw.random.choice(offer.rules), [], []
    actions, targets, assignees = (
        draw.pick([*among, *[one for one in named if one in among] * 12], counts)
        for among, named, counts in (
            (_ACTIONS, like.actions, (0, 1, 1, 1, 1, 1, 2)),
            (_TARGETS, like.targets, (0, 1, 1, 2)),
            (_ASSIGNEES, like.assignees, (0, 1)),
        )
    )
    refinable = [one for one in draw.attributes if (targets if one.startswith("target") else assignees)]
    for operand in (*draw.operands, *draw.pick(refinable, (0, 1) if refinable else (0,))):
        first = draw.value(operand)
        values = [
            first,
            *(one for one in [draw.value(operand)] if (one.measure, one.unit) == (first.measure, first.unit)),
        ]
        values = [*dict.fromkeys(values[: draw.random.choice((0, 1, 1, 1, 2))])]
        if isinstance(first, Name):
            own = [Listed("eq", (one,)) for one in values[: 2 if bare(operand) == SET_OPERAND else 1]]
            rows += [(operand_name(operand), "eq", one.values[0].turtle) for one in own]
        else:
            own = [bound for one in values if not (bound := Bound(draw.random.choice(OPERATORS), one)).span.empty]
            own = own[:1] if own[1:] and (own[0].span & own[1].span).empty else own
            rows += [(operand_name(operand), one.operator, one.value.turtle) for one in own]
            rows += [(operand_name(operand), "unit", _unit(first).split()[-1])] if own and first.unit else []
        constraints += own
    duties = draw.pick(_DUTY_ACTIONS, (0, 1, 3, 5)) if draw._burdened else ()
    for part, names in (("action", actions), ("target", targets), ("assignee", assignees), ("duty", duties)):
        rows += [(f"odrl:{part}", "eq", _name(name)) for name in names]
    rule = Rule(tuple(constraints), actions, targets, assignees, tuple(map(Duty, duties)))
    return (Policy((rule,)), " ".join(f"({a} odrl:{b} {c})" for a, b, c in rows)) if rows else wanted(draw, offer)


def searches(name, count):
    """The Turtle of all the offers, and three searches for every three of them."""
    graph, offered, asked = Graph(), Graph(), []
    drawn = [(draw, [first := draw.policy(), draw.variation(first), draw.policy()]) for draw in draws(name, count)]
    for _, offers in drawn:
        assert [graph.policy(one) for one in offers] == [offered.policy(one) for one in offers]
    for draw, offers in drawn:
        requests = [wanted(draw, one) for one in offers]
        graph.match(offers, [request for request, _ in requests])
        asked += [(f"urn:test{graph.policy(request)}", rows) for request, rows in requests]
    work = Workspace(graph.quads())
    work.run(stages.select(stages.MATCH - stages.RESULTS - {"descriptions"}))
    found = work.select("SELECT ?offer ?request ?fit { ?pairing w:fit ?fit ; w:offer ?offer ; w:request ?request }")
    fits = [(offer.value, request.value, local_name(fit.value)) for offer, request, fit in found]
    return offered.text, [
        Search(rows, {offer: fit for offer, its, fit in fits if its == request}) for request, rows in asked
    ]


def tally(searches, run):
    """How often the rules and the query gave each two fits. ``run`` gives the rows of a query, by column."""
    counts = Counter()
    for search in searches:
        found = {row["offer"].value: local_name(row["fit"].value) for row in run(query(search.rows))}
        for offer, fit in search.fits.items():
            assert found.get(offer, "Excluded") in (fit, "Undecided"), (search.rows, offer, fit)
            counts[fit, found.get(offer, "Excluded")] += 1
    return counts
