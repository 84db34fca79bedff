"""The queries that ``match`` writes for cut policies, against the rules on the same pairs."""

from pyoxigraph import BlankNode, NamedNode, RdfFormat, parse

from oaap_rules.api.questions import Questions
from oaap_rules.engines import Workspace, derive
from oaap_rules.inputs import Inputs
from oaap_rules.pack import stages
from oaap_rules.running.matching import Matching
from oaap_rules.running.tiles import ANSWERS
from oaap_rules.terms import local_name
from tests.properties.whole import draws
from tests.properties.writing import Graph


def both_ways(text, offers, requests, required=()):
    """Asserts that the two agree on every pair. Returns the answers, and how many were left to the rules."""
    quads = list(parse(text, RdfFormat.TURTLE))
    offers, requests = ([NamedNode(one) for one in side] for side in (offers, requests))

    def ask(node, offered, requested):
        return Questions(Inputs([])).pairing(node, "Match", offered, requested, required)

    matching = Matching(quads, offers, requests, ask, workers=1)
    fast = {
        (offer, request): ANSWERS[answer]
        for offer, row in zip(offers, matching.rows(), strict=True)
        for request, answer in zip(requests, row, strict=True)
    }
    results = Workspace(derive(quads + ask(BlankNode(), offers, requests), stages.MATCH))
    rows = results.select("SELECT ?o ?r ?v ?f { [] oar:offer ?o ; oar:request ?r ; oar:verdict ?v ; oar:fit ?f }")
    slow = {
        (offer, request): (local_name(verdict.value), local_name(fit.value)) for offer, request, verdict, fit in rows
    }
    assert fast == slow, text
    return list(fast.values()), matching.by_the_rules


def test_random_whole_policies():
    answers, left = [], 0
    for draw in draws("match by cells", 6):
        graph = Graph()
        offers = [draw.policy() for _ in range(4)]
        requests = [draw.policy(), *map(draw.variation, offers)]
        sides = [{"urn:test" + graph.policy(one): None for one in side} for side in (offers, requests)]
        found, by_the_rules = both_ways(graph.text, *sides)
        answers += found
        left += by_the_rules
    assert {"Covered", "Partial", "Excluded"} <= {fit for _, fit in answers}
    assert left < len(answers) / 2
