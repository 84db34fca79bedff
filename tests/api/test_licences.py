"""Licences in the style of the public ones, and Catena-X's samples, are decided."""

import json
from itertools import product

import pytest
import rdflib

import oaap_rules
from oaap_rules.commands.main import main
from oaap_rules.paths import ONTOLOGY
from oaap_rules.terms import OAR, ODRL
from tests.shared import ROOT, SHARED, needs_shared

LICENCES = sorted((ROOT / "examples" / "licences").glob("*.ttl"))
N = rdflib.Namespace(ODRL)


def demands(graph, policy, hierarchy):
    """For each action that a licence permits, the duties that come with it. No action has two permissions."""

    def beneath(rule):
        return {
            one
            for action in graph.objects(rule, N.action)
            for one in hierarchy.transitive_subjects(N.includedIn, action)
        }

    barred = {action for rule in graph.objects(policy, N.prohibition) for action in beneath(rule)}
    return {
        action: {*graph.objects(rule, N.duty / N.action), *graph.objects(policy, N.obligation / N.action)}
        for rule in graph.objects(policy, N.permission)
        for action in beneath(rule) - barred
    }


def fit(offer, request):
    if offer.keys().isdisjoint(request):
        return "Excluded"
    return (
        "Covered"
        if all(action in offer and offer[action] <= duties for action, duties in request.items())
        else "Partial"
    )


def test_every_pair_of_licences_on_one_asset_has_the_fit_that_their_actions_and_duties_give():
    graph, hierarchy = rdflib.Graph(), rdflib.Graph().parse(ONTOLOGY / "actions.ttl")
    for path in LICENCES:
        graph.parse(path)
    licences = {str(one): demands(graph, one, hierarchy) for one in graph.subjects(rdflib.RDF.type, N.Set)}
    pairs = list(product(licences, repeat=2))
    questions = "".join(f"<{one}> <{OAR}sameTarget> true .\n" for one in licences) + "".join(
        f"<urn:pair:{n}> a <{OAR}Comparison> ; <{OAR}offer> <{offer}> ; <{OAR}request> <{request}> .\n"
        for n, (offer, request) in enumerate(pairs)
    )
    found = oaap_rules.infer(graph.serialize(format="nt") + questions).comparisons
    expected = [fit(licences[offer], licences[request]) for offer, request in pairs]
    assert [found[f"urn:pair:{n}"].fit for n in range(len(pairs))] == expected
    assert len(pairs) == 144
    assert 12 < expected.count("Covered") < expected.count("Partial")


def arguments(rule):
    """A value that meets each constraint of a sample's rule, as a connector has it. A set is given whole."""
    constraints = rule["constraint"]
    for one in (constraints[0] if isinstance(constraints, list) else constraints)["and"]:
        values = one["rightOperand"] if isinstance(one["rightOperand"], list) else [one["rightOperand"]]
        for value in values if one["operator"] == "isAllOf" else values[:1]:
            yield f"{one['leftOperand'].removeprefix('cx-policy:')}={value}"


@needs_shared
@pytest.mark.parametrize(
    "name",
    [
        "access-policy",
        "example_usage_policy",
        "usage-policy-sample",
        "usage-policy-comprehensive-sample",
        "usage-policy-individual-constraints-sample",
    ],
)
def test_a_sample_of_catena_x_is_decided_from_a_connectors_values(name):
    path = SHARED / "catena-x" / f"{name}.json"
    sample = json.loads(path.read_text(encoding="utf-8"))
    [permission] = sample["permission"]
    met = list(arguments(permission))

    def decided(*values):
        action = ["--action", permission["action"], "--fulfilled", "use"]
        return main(["evaluate", str(path), *values, *action, "--profile", "catena-x"])

    unrestricted = ["UsageRestriction=cx.other:1"] * ("prohibition" in sample)
    assert decided(*met, *unrestricted) == 0
    assert decided(met[0] + "x", *met[1:], *unrestricted) == 1
    for prohibition in sample.get("prohibition", ()):
        barred = list(arguments(prohibition))
        operands = {value.partition("=")[0] for value in barred}
        assert decided(*barred, *(value for value in met if value.partition("=")[0] not in operands)) == 1
