"""The queries that ``match`` writes for cut policies, against the rules on the same pairs."""

import pytest
from pyoxigraph import BlankNode, NamedNode, RdfFormat, parse

import oaap_rules
from benchmarks import workloads
from oaap_rules.asking.questions import Questions
from oaap_rules.indexing import cells, matching
from oaap_rules.indexing.matching import ANSWERS, Matching
from oaap_rules.pack import stages
from oaap_rules.running.engines import Workspace, derive
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import local_name
from tests.pack.properties.whole import WholeDraw, draws
from tests.pack.properties.writing import Graph
from tests.policies import PREFIXES, bound, policy


def both_ways(text, offers, requests, required=()):
    """Asserts that the two agree on every pair. Returns the answers, and how many were left to the rules."""
    quads = list(parse(text, RdfFormat.TURTLE))
    offers, requests = ([NamedNode(one) for one in side] for side in (offers, requests))

    def ask(node, offered, requested):
        return Questions(Inputs([])).pairing(node, "Match", offered, requested, required)

    cut = Matching(quads, offers, requests, ask, workers=1)
    fast = {
        (offer, request): ANSWERS[answer]
        for offer, row in zip(offers, cut.rows(), strict=True)
        for request, answer in zip(requests, row, strict=True)
    }
    results = Workspace(derive(quads + ask(BlankNode(), offers, requests), stages.MATCH))
    rows = results.select("SELECT ?o ?r ?v ?f { [] oar:offer ?o ; oar:request ?r ; oar:verdict ?v ; oar:fit ?f }")
    slow = {
        (offer, request): (local_name(verdict.value), local_name(fit.value)) for offer, request, verdict, fit in rows
    }
    assert fast == slow, text
    return list(fast.values()), cut.by_the_rules


def on_one_axis(name, count):
    """Sources whose policies often agree on their axes, so that scopes and prohibitions decide the verdict."""
    return (WholeDraw(draw.random, ["absoluteSizeWidth"]) for draw in draws(name, count))


@pytest.mark.parametrize(("source", "count"), [(draws, 4), (on_one_axis, 3)])
def test_random_whole_policies(source, count):
    answers, left = [], 0
    for draw in source("match by cells", count):
        graph = Graph()
        offers = [draw.policy() for _ in range(4)]
        requests = [draw.policy(), *map(draw.variation, offers)]
        sides = [{"urn:test" + graph.policy(one): None for one in side} for side in (offers, requests)]
        found, by_the_rules = both_ways(graph.text, *sides)
        answers += found
        left += by_the_rules
    assert {"Covered", "Partial", "Excluded"} <= {fit for _, fit in answers}
    assert left < len(answers) / 2


def named(*names):
    return [f"http://example.org/{name}" for name in names]


def numbered(name, count):
    return named(*(f"{name}{number}" for number in range(count)))


def on(operand, operator, value):
    return f"[ odrl:leftOperand odrl:{operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"


@pytest.mark.parametrize(
    ("text", "size"),
    [
        pytest.param(workloads.licences(10) + workloads.orders(10), 10, id="whole policies"),
        pytest.param(workloads.with_prohibitions("offer", 5) + workloads.with_prohibitions("request", 5), 5, id="xone"),
    ],
)
def test_realistic_pairs_need_no_search(text, size):
    answers, left = both_ways(text, numbered("offer", size), numbered("request", size))
    assert left == 0
    assert len(set(answers)) > 1


@pytest.mark.parametrize(
    ("offered", "requested", "fit", "left"),
    [
        pytest.param(on("elapsedTime", "lteq", '"P1M"'), on("elapsedTime", "lteq", '"P2M"'), "Partial", 0, id="months"),
        pytest.param(
            on("elapsedTime", "lteq", '"P1M"'), on("elapsedTime", "lt", '"P2M"'), "Undecided", 1, id="no month"
        ),
        pytest.param(bound("lteq", 5, unit="unit:CentiM"), bound("lteq", 5), "Undecided", 1, id="two scales"),
        pytest.param(on("meteredTime", "lt", '"P2D"'), on("elapsedTime", "lt", '"P1D"'), "Undecided", 1, id="clocks"),
        pytest.param(on("spatial", "isPartOf", "ex:eu"), on("spatial", "eq", "ex:de"), "Covered", 0, id="placed"),
        pytest.param(on("spatial", "isPartOf", "ex:eu"), on("spatial", "eq", "ex:mu"), "Undecided", 1, id="unplaced"),
        pytest.param(bound("lteq", '"wide"'), bound("lteq", 5), "Undecided", 1, id="unreadable"),
    ],
)
def test_what_cells_cannot_settle_is_left_to_the_rules(offered, requested, fit, left):
    text = PREFIXES + policy("a", offered) + policy("b", requested) + "ex:de odrl:partOf ex:eu ."
    ((_, found),), by_the_rules = both_ways(text, named("a"), named("b"))
    assert (found, by_the_rules) == (fit, left)


def test_a_policy_with_too_many_cells_is_left_to_the_rules(monkeypatch):
    monkeypatch.setattr(cells, "MAX_STEPS", 6)
    monkeypatch.setattr(cells, "MAX_STEPS_A_RULE", 0)
    text = (
        workloads.policies("offer", 1, workloads.choice)
        + policy("offer1", bound("lt", 900))
        + policy("b", bound("eq", 5))
    )
    assert both_ways(text, numbered("offer", 2), named("b"))[1] == 1


def test_a_required_axis_and_a_scope_that_the_request_leaves_out_and_prohibits():
    box = [bound("lt", 5), bound("lt", 5, "absoluteSizeHeight")]
    text = PREFIXES + policy("a", *box) + policy("b", box[0]) + policy("c", *box) + "ex:a odrl:target ex:map ."
    text += "ex:c odrl:prohibition [ odrl:target ex:map ] ."
    answers, left = both_ways(text, named("a", "b"), named("a", "b", "c"), required=["absoluteSizeHeight"])
    assert (answers[0], answers[2][1], answers[4], left) == (
        ("Compatible", "Covered"),
        "Excluded",
        ("Unknown", "Covered"),
        2,
    )


def test_copies_are_read_once_and_each_is_reported(monkeypatch):
    read, read_policies = [], matching.read_policies
    monkeypatch.setattr(matching, "read_policies", lambda *given: read.append(read_policies(*given)) or read[-1])
    small, twice = bound("lt", 5), f"[ odrl:xone {bound('lt', 5)}, {bound('lt', 5)} ]"
    kinds = {"a": small, "b": bound("lt", '"x"'), "c": twice, "d": f"[ odrl:xone {small} ]"}
    offers = PREFIXES + "".join(policy(f"{name}{copy}", one) for name, one in kinds.items() for copy in range(3))
    offers += "ex:scan odrl:hasPolicy ex:a2 ."
    matches = oaap_rules.match(offers, PREFIXES + policy("asked", bound("lt", 4)) + "ex:asked odrl:target ex:map .")
    assert "".join(pair.fit[0] for pair in matches) == "CCE" + "UUU" + "EEE" + "CCC"
    assert sum(map(len, read)) == 6
    assert sum("[not-a-number]" in problem for problem in matches.problems) == 3


def test_plain_boxes_in_the_bundle_fare_as_their_comparisons_do():
    lines = [bound("lt", 5), bound("lteq", 5), bound("gteq", 5), bound("gt", 4), bound("lt", 5, "absoluteSizeHeight")]
    boxes = [[one] for one in lines] + [[lines[0], lines[2]], [lines[1], lines[4]], [lines[0], on("count", "lt", 3)]]
    text = PREFIXES + "".join(policy(f"p{number}", *box) for number, box in enumerate(boxes))
    names = [f"<{one}>" for one in numbered("p", len(boxes))]
    text += f"[] a oar:Match ; oar:offer {', '.join(names)} ; oar:request {', '.join(names)} ."
    text += "".join(f"[] a oar:Comparison ; oar:offer {one} ; oar:request {two} ." for one in names for two in names)
    work = Workspace(parse(text, RdfFormat.TURTLE))
    work.run(stages.select(stages.MATCH | {"verdicts"}))
    query = "SELECT ?o ?r ?v ?f {{ [] a oar:{} ; oar:offer ?o ; oar:request ?r ; oar:verdict ?v ; oar:fit ?f }}"
    pairs = {tuple(row) for row in work.select(query.format("Pair"))}
    compared = work.select(
        "SELECT ?o ?r ?v ?f { [] a w:Comparison ; w:offer ?o ; w:request ?r ; w:verdictRank ?v ; w:fit ?f }"
    )
    ranks = {"-1": "Unknown", "0": "Conflict", "1": "Unknown", "2": "Compatible"}
    assert {(o, r, local_name(v.value), f) for o, r, v, f in pairs} == {
        (o, r, ranks[v.value], f) for o, r, v, f in compared
    }


def duty(more=""):
    return f"odrl:duty [ odrl:action odrl:compensate {more} ]"


def paying(operator, amount):
    return duty(f"; odrl:constraint {on('payAmount', operator, amount)}")


@pytest.mark.parametrize(
    ("offered", "requested", "fit", "left"),
    [
        (duty(), duty(), "Covered", 0),
        (duty(), "odrl:duty [ odrl:action odrl:inform ]", "Partial", 0),
        (paying("gteq", 5), paying("eq", 20), "Covered", 1),
        (paying("gteq", 500), paying("eq", 20), "Partial", 1),
        (
            f"odrl:constraint {on('media', 'isAllOf', 'ex:a, ex:b')}",
            f"odrl:constraint {on('media', 'eq', 'ex:a')}",
            "Partial",
            0,
        ),
        ("odrl:assigner ex:museum", "odrl:assigner ex:archive", "Undecided", 0),
        ("odrl:assigner ex:museum", "odrl:assigner ex:museum", "Covered", 0),
    ],
)
def test_duties_sets_and_assigners(offered, requested, fit, left):
    text = PREFIXES + "odrl:media a oar:SetOperand ."
    for name, said in (("a", offered), ("b", requested)):
        text += f"ex:{name} odrl:permission [ odrl:action odrl:use ; {said} ] ."
    ((_, found),), by_the_rules = both_ways(text, named("a"), named("b"))
    assert (found, by_the_rules) == (fit, left)


def test_policies_on_different_assets_can_be_matched_as_if_on_one():
    sides = [f"{PREFIXES}ex:{one} odrl:permission [ odrl:action odrl:use ; odrl:target ex:{one}Map ] ." for one in "ab"]
    fits = [next(iter(oaap_rules.match(*sides, same_target=same))).fit for same in (False, True)]
    assert fits == ["Excluded", "Covered"]
