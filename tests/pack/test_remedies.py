"""What ``compare`` advises is true: a request that follows the advice is Covered."""

import re
from dataclasses import replace

import pytest
from pyoxigraph import BlankNode, Literal, NamedNode, Quad

import oaap_rules
from oaap_rules.answering.answers import Answers
from oaap_rules.pack import stages
from oaap_rules.render.rows import steps
from oaap_rules.running.engines import derive
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import ODRL, TYPE, oar
from oaap_rules.wording.words import Naming
from tests.pack.forms.writing import EX, HEIGHT, PREFIXES, PURPOSE, ask, atom, bound, logic, permit, prohibit
from tests.pack.properties.generate import SCALE
from tests.pack.properties.model import Case, Logic, Policy
from tests.pack.properties.whole import draws
from tests.pack.properties.writing import Graph
from tests.shared import ROOT

REPORTS = ROOT / "tests" / "reports"
SMALL = permit(bound("lteq", 100))
DUTY = "odrl:duty [ odrl:action odrl:attribute ]"
DAY = '"2026-12-31"^^xsd:date'
W = "absoluteSizeWidth"


def count(operator, value):
    return bound(operator, value, axis="odrl:count")


ADVICE = {
    "sticks out": (SMALL, permit(bound("lteq", 200)), [f"add {W} lteq 100"]),
    "outside": (SMALL, permit(bound("eq", 200)), [f"replace {W} eq 200 with lteq 100"]),
    "other unit": (permit(bound("lteq", 1, '"m"')), permit(bound("eq", 5, '"px"')), [f"add {W} lteq 1 m"]),
    "date": (permit(bound("lteq", DAY, axis="odrl:dateTime")), permit(), ["add dateTime lteq 2026-12-31"]),
    "name": (permit(PURPOSE), permit(), ["add purpose eq :research"]),
    "list": (permit(count("neq", 3)), permit(), ["add count neq 3"]),
    "duty": (permit(more=DUTY), permit(), ["add the duty to attribute, as it stands"]),
    "action": (permit(action="odrl:print"), permit(action="odrl:print, odrl:sell"), ["ask only for the action print"]),
    "other action": (permit(action="odrl:print"), permit(action="odrl:sell"), ["ask only for the action print"]),
    "permission": (
        permit(action="odrl:print"),
        f"{permit(action='odrl:print')};{permit(action='odrl:sell')}",
        ["remove this permission"],
    ),
    "nearest branch": (
        permit(logic("or", bound("lteq", 9), bound("gteq", 50))),
        permit(bound("gteq", 20)),
        [f"add {W} gteq 50"],
    ),
    "cut": (f"{SMALL};{prohibit(bound('gt', 50))}", permit(), [f"add {W} lteq 50"]),
    "moved": (f"{SMALL};{prohibit(bound('gteq', 50))}", permit(bound("eq", 70)), [f"replace {W} eq 70 with lt 50"]),
    "banned name": (f"{permit()};{prohibit(PURPOSE)}", permit(), ["add purpose neq :research"]),
    "moved into a ban": (
        f"{SMALL};{prohibit(bound('lt', 10))}",
        permit(bound("eq", 200)),
        [f"replace {W} eq 200 with lteq 100 and gteq 10"],
    ),
    "covered": (SMALL, SMALL, None),
    "two bans": (f"{SMALL};{prohibit(bound('gt', 50))};{prohibit(bound('gt', 5, axis=HEIGHT))}", permit(), None),
    "nothing left": (f"{SMALL};{prohibit(bound('lteq', 100))}", permit(), None),
    "action into a ban": (
        f"{permit(action='odrl:print')};{prohibit(action='odrl:print')}",
        permit(action="odrl:sell"),
        None,
    ),
    "other asset": (permit(more="odrl:target :a"), permit(more="odrl:target :b"), None),
    "xone": (permit(logic("xone", bound("lteq", 9), bound("lteq", 50))), permit(), None),
    "malformed": (permit(atom("odrl:count", "odrl:lte", 3)), permit(), None),
}


QUADS = Inputs(
    [
        PREFIXES
        + "".join(
            f":o{n} {offer} . :r{n} {request} .\n"
            f":c{n} a oar:Comparison ; oar:offer :o{n} ; oar:request :r{n} ; oar:withViews true .\n"
            for n, (offer, request, _) in enumerate(ADVICE.values())
        )
    ]
).triples(questions=True)


def odrl(name):
    return NamedNode(ODRL + name)


def followed(quads, remedies):
    """A copy of the request of each ``(offer, request, remedy)`` with its changes made, and the question about it."""
    about = {}
    for quad in quads:
        about.setdefault(quad.subject, []).append(quad)

    def copy(node, skip=(), **values):
        new = BlankNode()
        kept = (one for one in about[node] if one.object not in skip and one.predicate.value[len(ODRL) :] not in values)
        added.extend(Quad(new, one.predicate, one.object) for one in list(kept))
        added.extend(Quad(new, odrl(key), value) for key in values for value in values[key])
        return new

    added, questions = [], []
    for offer, request, remedy in remedies:
        dropped = {one.node for one in remedy.changes if one.kind == "drop"}
        names = {one.axis[len(ODRL) :]: map(Literal, one.names) for one in remedy.changes if one.kind == "keep"}
        direct = {one.object for one in about[remedy.rule]} | {remedy.rule}
        if not dropped <= direct:  # it stands in an "and", or on the policy, which this editor leaves alone
            continue
        policy = copy(request, {remedy.rule})
        if remedy.rule not in dropped:
            rule = copy(remedy.rule, dropped, **names)
            added.append(Quad(policy, odrl("permission"), rule))
            for one in (one for one in remedy.changes if one.kind == "adopt"):
                node = copy(one.node, operator=[odrl(one.operator)]) if one.operator else one.node
                added.append(Quad(rule, odrl("duty" if one.axis == ODRL + "duty" else "constraint"), node))
        question = BlankNode()
        added += [Quad(question, TYPE, oar("Comparison")), Quad(question, oar("offer"), offer)]
        added.append(Quad(question, oar("request"), policy))
        questions.append((question, remedy))
    return [one for one in quads if one.object != oar("Comparison")] + added, questions


def check(quads):
    """The remedies that were followed. Each must have led to Covered."""
    answers = Answers(derive(quads, stages.COMPARE), Inputs(()))
    comparisons = map(answers.comparison, answers.subjects("fit"))
    found = [(NamedNode(one.offer), NamedNode(one.request), remedy) for one in comparisons for remedy in one.remedies]
    changed, questions = followed(quads, found)
    after = Answers(derive(changed, stages.COMPARE), Inputs(()))
    assert [(remedy, fit) for node, remedy in questions if (fit := after.comparison(node).fit) != "Covered"] == []
    return [remedy for _, remedy in questions]


@pytest.fixture(scope="module")
def answers():
    return ask({name: case[:2] for name, case in ADVICE.items()})


@pytest.mark.parametrize("name", ADVICE)
def test_the_advice(answers, name):
    said = [steps(remedy, Naming([("", EX)])) for remedy in answers[name].remedies]
    assert ([re.sub(" at .*", "", step) for step in said[0]] if said else None) == ADVICE[name][2]


def test_following_that_advice_gives_covered():
    assert len(check(QUADS)) >= sum(bool(case[2]) for case in ADVICE.values())


def shown(quads):
    answers = Answers(quads, Inputs(()))
    comparisons = map(answers.comparison, answers.subjects("fit"))
    return [(one.views, [steps(remedy, Naming()) for remedy in one.remedies]) for one in comparisons]


def test_views_and_remedies_come_only_when_asked_for_and_change_nothing_else():
    def comparisons(quads):
        answers = Answers(derive(quads, stages.ALL), Inputs(()))
        return [answers.comparison(node) for node in sorted(answers.subjects("fit"), key=str)]

    asked = comparisons(QUADS)
    plain = comparisons([quad for quad in QUADS if quad.predicate != oar("withViews")])
    assert any(one.views for one in asked) and any(one.remedies for one in asked)
    assert not any(one.views or one.remedies for one in plain)
    assert [(one.fit, set(one.because)) for one in plain] == [(one.fit, set(one.because)) for one in asked]


def near_boxes(draw):
    """Most rules lose their logic, since advice is seldom given on it."""

    def plain(rule, chance):
        kept = tuple(one for one in rule.constraints if not isinstance(one, Logic) or draw.chance(chance))
        return replace(rule, constraints=kept or (draw.leaf(),))

    offer = draw.policy()
    permissions, prohibitions = (
        tuple(plain(one, 0.3) for one in ones) for ones in (offer.permissions, offer.prohibitions)
    )
    return Case(replace(offer, permissions=permissions, prohibitions=prohibitions), Policy((plain(draw.rule(), 0),)))


@pytest.mark.slow
def test_following_the_advice_on_random_policies_gives_covered():
    graph = Graph()
    for draw in draws("remedies", 50):
        graph.comparison(draw.pair() if draw.chance(0.1) else near_boxes(draw))
    assert len(check(list(graph.quads()))) >= 10 * SCALE


def test_the_flight_is_moved_out_of_the_no_fly_zone():
    offer, request = (REPORTS / f"survey-{side}.ttl" for side in ("offer", "request"))
    (remedy,) = oaap_rules.compare(offer, request).remedies
    assert steps(remedy, Naming()) == [
        "replace spatialCoordinatesLatitude gteq 48.34 and lteq 48.36 with gteq 48.06 and lt 48.32"
    ]
    moved = (
        request.read_text()
        .replace("48.34", "48.06")
        .replace("lteq ; odrl:rightOperand 48.36", "lt ; odrl:rightOperand 48.32")
    )
    assert oaap_rules.compare(offer, moved).fit == "Covered"
