"""Random offers, rows for ``find-offers.rq``, and the fits that the rules give for the same requests."""

import re
from collections import Counter
from itertools import product
from typing import NamedTuple

from oaap_rules.pack import stages
from oaap_rules.paths import SPARQL
from oaap_rules.running.engines import Workspace
from oaap_rules.terms import local_name
from tests.pack.properties.comparisons import Question
from tests.pack.properties.model import OPERATORS, Bound, Case, Duty, Listed, Policy, Rule
from tests.pack.properties.values import SET_OPERAND, Duration, Name, bare
from tests.pack.properties.whole import _ACTIONS, _ASSIGNEES, _DUTY_ACTIONS, _TARGETS, draws
from tests.pack.properties.writing import PREFIXES, Graph, _name, _unit, operand_name

QUERY = (SPARQL / "queries" / "find-offers.rq").read_text(encoding="utf-8")
_ONE = {"months": "P1M", "seconds": "PT1S"}


def query(rows):
    """The query as a user edits it."""
    edited = re.sub(r"(VALUES \(\?operand \?operator \?value\) \{)[^}]*", lambda found: f"{found[1]} {rows} ", QUERY)
    return "PREFIX : <urn:test:>\n" + edited


class Search(NamedTuple):
    rows: str
    fits: dict
    """By the rules, for some of the offers."""
    cases: dict
    """The same pairs, for Z3."""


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
        for request, rows in requests:
            cases = {f"urn:test{graph.policy(offer)}": Case(offer, request) for offer in offers}
            asked.append((f"urn:test{graph.policy(request)}", rows, cases))
    work = Workspace(graph.quads())
    work.run(stages.select(stages.MATCH - stages.RESULTS - {"descriptions"}))
    found = work.select("SELECT ?offer ?request ?fit { ?pairing w:fit ?fit ; w:offer ?offer ; w:request ?request }")
    fits = [(offer.value, request.value, local_name(fit.value)) for offer, request, fit in found]
    return offered.text, [
        Search(rows, {offer: fit for offer, its, fit in fits if its == request}, cases)
        for request, rows, cases in asked
    ]


def tally(searches, run):
    """How often the rules and the query gave each two fits. ``run`` gives the rows of a query, by column."""
    counts = Counter()
    for search in searches:
        found = {row["offer"].value: local_name(row["fit"].value) for row in run(query(search.rows))}
        for offer, fit in search.fits.items():
            ours = found.get(offer, "Excluded")
            if (fit, ours) == ("Undecided", "Partial"):
                assert is_partial_by_metering(search.cases[offer]), (search.rows, offer)
            else:
                assert ours in (fit, "Undecided"), (search.rows, offer, fit)
            counts[fit, ours] += 1
    return counts


def is_partial_by_metering(case):
    """With meteredTime the rules try just one example, and may miss a Partial. Z3 must find a use of each kind."""
    questions = (Question(case, key, None, (False, False)) for key in ("overlap", "contained"))
    return all(one.encoding.possible(one.sought, *_metered_within(one.encoding)) for one in questions)


def _metered_within(encoding):
    """It is metered for no longer than it lasts, however long a month is. What is on both scales is zero on both."""
    metered, elapsed = (
        {one: encoding.scale(Duration(operand, _ONE[one])) for one in sorted(encoding.scales.get(operand, ()))}
        for operand in ("meteredTime", "elapsedTime")
    )
    assert metered
    yield from (f"(= {one} 0)" for scales in (metered, elapsed) if len(scales) > 1 for one in scales.values())
    for (scale, used), (other, lasted) in product(metered.items(), elapsed.items()):
        longest = 31 * 86400 if (scale, other) == ("months", "seconds") else 1
        shortest = 28 * 86400 if (scale, other) == ("seconds", "months") else 1
        yield f"(<= (* {longest} {used}) (* {shortest} {lasted}))"


def fits(rows):
    return {row["offer"].value.removeprefix("urn:test"): local_name(row["fit"].value) for row in rows}


def _offer(name, *constraints, more=""):
    each = (f"[ odrl:leftOperand {a} ; odrl:operator odrl:{b} ; odrl:rightOperand {c} ]" for a, b, c in constraints)
    said = "".join(f"; odrl:constraint {one}" for one in each)
    return f"{name} odrl:permission [ odrl:action odrl:use {said} {more} ] .\n"


CATALOGUE = "".join(
    (
        PREFIXES,
        ":groups a oar:SetOperand . :de odrl:partOf :eu . :jp odrl:partOf :asia . :map odrl:partOf :atlas .",
        ":end oar:upperBoundOf odrl:dateTime .",
        _offer(":printed", ("oaap:absoluteSizeWidth", "lteq", "254 ; odrl:unit unit:MilliM")),
        _offer(":wide", ("oaap:absoluteSizeWidth", "lt", "1200.5")),
        _offer(":leap", ("odrl:dateTime", "lteq", '"2028-02-29"^^xsd:date')),
        _offer(":old", ("odrl:dateTime", "gteq", '"1969-12-31T23:00:00Z"^^xsd:dateTime')),
        _offer(":day", ("odrl:elapsedTime", "lteq", '"PT24H"')),
        _offer(":year", ("odrl:elapsedTime", "lteq", '"P1Y"')),
        _offer(":metered", ("odrl:meteredTime", "gteq", '"PT5H"')),
        _offer(":few", ("odrl:count", "lteq", 3)),
        _offer(":europe", ("odrl:spatial", "isPartOf", ":eu")),
        _offer(":english", ("odrl:language", "eq", '"en-GB"')),
        _offer(":odd", ("odrl:purpose", "eq", '"a\\") } ?x"')),
        _offer(":members", (":groups", "isAllOf", ":gold, :audited")),
        _offer(":customers", (":customer", "isAnyOf", f"( {' '.join(map(str, range(100, 140)))} )")),
        _offer(":newer", (":customer", "eq", 500)),
        _offer(":credited", more="; odrl:duty [ odrl:action odrl:attribute ]"),
        _offer(":maps", more="; odrl:target :map"),
        _offer(":unreadable", ("oaap:absoluteSizeWidth", "lt", '"wide"')),
        _offer(":cheap", ("odrl:payAmount", "lteq", "20 ; odrl:unit :EUR")),
        "@prefix one: <http://one.example/> . @prefix two: <http://two.example/> .",
        ':own odrl:permission [ odrl:action one:train, "fine tune", one:mine, two:mine, one:stream ] .',
        _offer(":golden", ("one:tier", "eq", '"gold"')),
        _offer(":unprinted"),
        ":unprinted odrl:prohibition [ odrl:action odrl:print ] .",
    )
)
FITS = [
    (rows if "odrl:action" in rows else f"(odrl:action odrl:eq odrl:display) {rows}", offer, fit)
    for rows, offer, fit in (
        ("(oaap:absoluteSizeWidth odrl:lteq 10) (oaap:absoluteSizeWidth odrl:unit unit:IN)", ":printed", "Covered"),
        ("(oaap:absoluteSizeWidth odrl:gt 10) (oaap:absoluteSizeWidth odrl:unit unit:IN)", ":printed", "Excluded"),
        ("(oaap:absoluteSizeWidth odrl:lteq 10)", ":printed", "Undecided"),
        ("(oaap:absoluteSizeWidth odrl:lt 1200.5)", ":wide", "Covered"),
        ("(oaap:absoluteSizeWidth odrl:lteq 1200.5)", ":wide", "Partial"),
        ("(oaap:absoluteSizeWidth odrl:eq 1200.5)", ":wide", "Excluded"),
        ('(odrl:dateTime odrl:eq "2028-02-29"^^xsd:date)', ":leap", "Covered"),
        ('(odrl:dateTime odrl:eq "2028-02-29-03:00"^^xsd:date)', ":leap", "Partial"),
        ('(odrl:dateTime odrl:gt "2028-02-29"^^xsd:date)', ":leap", "Excluded"),
        ('(odrl:dateTime odrl:lt "2028-03-01T01:00:00+01:00"^^xsd:dateTime)', ":leap", "Covered"),
        ('(odrl:dateTime odrl:eq "1969-12-31T22:59:59.5")', ":old", "Excluded"),
        ('(odrl:elapsedTime odrl:lteq "P1D"^^xsd:duration)', ":day", "Covered"),
        ('(odrl:elapsedTime odrl:lteq "PT23H60M0.5S")', ":day", "Partial"),
        ('(odrl:elapsedTime odrl:lteq "P2Y"^^xsd:duration)', ":year", "Partial"),
        ('(odrl:elapsedTime odrl:lt "P13M"^^xsd:duration)', ":year", "Undecided"),
        ('(odrl:elapsedTime odrl:lteq "PT6H")', ":metered", "Partial"),
        ('(odrl:elapsedTime odrl:lteq "PT4H")', ":metered", "Undecided"),
        ('(odrl:elapsedTime odrl:gteq "P1Y")', ":metered", "Partial"),
        ('(odrl:meteredTime odrl:eq "P30D") (odrl:elapsedTime odrl:gt "P1Y")', ":few", "Partial"),
        ('(odrl:meteredTime odrl:eq "P99D") (odrl:elapsedTime odrl:lt "P2M")', ":few", "Undecided"),
        ('(odrl:meteredTime odrl:gt "P2D")', ":day", "Undecided"),
        ('(odrl:meteredTime odrl:gt "P2D") (odrl:elapsedTime odrl:lt "P1D")', ":few", "Undecided"),
        ("(<urn:oaap-rules:assignee:urn:test:age> odrl:eq 30)", ":unprinted", "Covered"),
        ("(odrl:count odrl:lt 4)", ":few", "Covered"),
        ("(odrl:count odrl:gt 3)", ":few", "Excluded"),
        ("(odrl:spatial odrl:eq :de)", ":europe", "Covered"),
        ("(odrl:spatial odrl:eq :jp)", ":europe", "Excluded"),
        ("(odrl:spatial odrl:eq :atlantis)", ":europe", "Undecided"),
        ('(odrl:language odrl:eq "EN-gb")', ":english", "Covered"),
        ("(:groups odrl:eq :gold)", ":members", "Partial"),
        ("(:groups odrl:eq :gold) (:groups odrl:eq :audited)", ":members", "Covered"),
        ("(:customer odrl:eq 120.0)", ":customers", "Covered"),
        ("(:customer odrl:eq 7)", ":customers", "Excluded"),
        ("(:customer odrl:lt 200)", ":newer", "Excluded"),
        ("", ":credited", "Partial"),
        ("(odrl:duty odrl:eq odrl:attribute)", ":credited", "Covered"),
        ("", ":maps", "Covered"),
        ("(odrl:target odrl:eq :atlas)", ":maps", "Partial"),
        ("(odrl:target odrl:eq :poster)", ":maps", "Excluded"),
        ("(oaap:absoluteSizeWidth odrl:eq 1)", ":unreadable", "Undecided"),
        ("(odrl:action odrl:eq odrl:sell)", ":unreadable", "Excluded"),
        ("(odrl:action odrl:eq odrl:use)", ":unprinted", "Partial"),
        ('(odrl:action odrl:eq "Print")', ":unprinted", "Excluded"),
        ("(:unheardOf odrl:lt 5)", ":unprinted", "Covered"),
        ('(odrl:action odrl:eq "train")', ":own", "Covered"),
        ('(odrl:action odrl:eq "fine tune")', ":own", "Covered"),
        ("(odrl:action odrl:eq <http://one.example/stream>)", ":own", "Covered"),
        ("(odrl:action odrl:eq odrl:stream)", ":own", "Excluded"),
        ('("tier" odrl:eq "gold")', ":golden", "Covered"),
        ("(odrl:payAmount odrl:lteq 10) (odrl:payAmount odrl:unit :EUR)", ":cheap", "Covered"),
        ("(odrl:payAmount odrl:lteq 10) (odrl:payAmount odrl:unit :USD)", ":cheap", "Undecided"),
        ("(odrl:payAmount odrl:lteq 10) (odrl:payAmount odrl:unit :USD)", ":unprinted", "Covered"),
        ("(odrl:payAmount odrl:lteq 10) (odrl:payAmount odrl:unit :USD)", ":few", "Partial"),
        ("(oaap:absoluteSizeWidth odrl:lt 5) (oaap:absoluteSizeWidth odrl:unit :cubit)", ":wide", "Undecided"),
        ("(oaap:absoluteSizeWidth odrl:lt 5) (oaap:absoluteSizeWidth odrl:unit :cubit)", ":unprinted", "Covered"),
        ("(:customer odrl:eq 120) (:customer odrl:unit :cubit)", ":customers", "Undecided"),
    )
]
BAD_ROWS = [
    ("(odrl:count odrl:neq 1)", "operator"),
    ("(odrl:count odrl:lt 5) (odrl:count odrl:eq UNDEF)", "cannot be read"),
    ("(UNDEF odrl:eq 1)", "no such operand"),
    ("(odrl:datetime odrl:eq 1)", "no such operand"),
    ("(odrl:absoluteSize odrl:eq 1)", "no such operand"),
    ('(odrl:dateTime odrl:lt "2027-02-29")', "cannot be read"),
    ('(odrl:dateTime odrl:lt "soon")', "no such kind"),
    ('(odrl:elapsedTime odrl:lt "P1M1D")', "cannot be read"),
    ('(oaap:absoluteSizeWidth odrl:lt "12cm")', "no such kind"),
    ("(odrl:dateTime odrl:lt 5) (odrl:dateTime odrl:unit :cubit)", "no such unit"),
    ("(oaap:absoluteSizeWidth odrl:lt 0) (oaap:absoluteSizeWidth odrl:unit :cubit)", "domain"),
    ("(oaap:absoluteSizeWidth odrl:unit unit:IN)", "one kind"),
    ("(oaap:relativeSizeWidth odrl:lt 101)", "domain"),
    ("(odrl:count odrl:gt 1) (odrl:count odrl:lt 2)", "no value"),
    ("(:unheardOf odrl:gt 5) (:unheardOf odrl:lt 5)", "no value"),
    ("(odrl:purpose odrl:eq :a) (odrl:purpose odrl:eq :b)", "one name"),
    ("(odrl:purpose odrl:lt :a)", "one name"),
    ('(odrl:purpose odrl:eq " a")', "cannot be read"),
    ("(odrl:action odrl:eq odrl:uze)", "no such action"),
    ('(odrl:action odrl:eq "dispaly")', "no such action as dispaly"),
    ('(odrl:duty odrl:eq "atribute")', "no such action as atribute"),
    ('(odrl:action odrl:eq "mine")', "several actions"),
    ('(odrl:action odrl:eq "stream")', "several actions"),
    ('("teir" odrl:eq 1)', "no such operand"),
    ('("urn:oaap-rules:assignee:aeg" odrl:eq 1)', "no such operand"),
    ('(:end odrl:eq "2027-01-01")', "no such kind"),
]
