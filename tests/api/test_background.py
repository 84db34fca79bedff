"""Trusted background, and the excerpts that carry it to each policy."""

import pytest
from pyoxigraph import NamedNode

import oaap_rules
from oaap_rules.commands.main import main
from oaap_rules.reading import read
from oaap_rules.running.excerpts import Excerpts
from tests.policies import PREFIXES, bound, policy
from tests.shared import ROOT

CHILD, PARENT, REQUEST = (str(ROOT / f"tests/reports/image-{name}.ttl") for name in ("child", "offer", "request"))
HEAD = f"""{PREFIXES} @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix dct: <http://purl.org/dc/terms/> .
    @prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix report: <https://w3id.org/force/compliance-report#> .
"""
BASE = PREFIXES + policy("base", bound("lteq", 100))
HEIR = PREFIXES + "ex:heir odrl:inheritFrom ex:base ."
ASKED = PREFIXES + policy("request", bound("eq", 200))


def codes(validation):
    return [finding.code for finding in validation.findings]


def test_every_function_finds_a_parent_in_the_background():
    question = PREFIXES + "ex:c a oar:Comparison ; oar:offer ex:heir ; oar:request ex:request ."
    policies = oaap_rules.PolicySet(HEIR, background=[BASE])
    assert policies.policies == ("http://example.org/heir",)
    assert [
        oaap_rules.compare(HEIR, ASKED, background=[BASE]).verdict,
        oaap_rules.compare(ASKED, HEIR, background=BASE).verdict,
        *(pair.verdict for pair in oaap_rules.match(HEIR, ASKED, background=[BASE])),
        oaap_rules.infer(HEIR, ASKED, question, background=[BASE]).comparisons["http://example.org/c"].verdict,
        policies.compare_with(None, ASKED).verdict,
    ] == ["Conflict"] * 5
    assert oaap_rules.evaluate(HEIR, {"absoluteSizeWidth": 50}, background=[BASE]).decision == "Permit"
    assert policies.evaluate(None, {"absoluteSizeWidth": 50}).decision == "Permit"


def test_the_commands_take_it_as_with(capsys):
    assert main(["compare", CHILD, REQUEST]) == 2
    assert "missing-parent" in capsys.readouterr().err
    assert main(["compare", CHILD, REQUEST, "--with", PARENT]) == 0
    assert main(["validate", CHILD]) == 1
    assert main(["validate", CHILD, "--with", PARENT]) == 0
    assert main(["validate", CHILD, PARENT]) == 0


def test_validate_reports_a_parents_mistake_in_its_own_file_only():
    bad = PREFIXES + policy("base", bound("lteq", '"wide"'))
    assert codes(oaap_rules.validate(HEIR, background=[bad])) == []
    assert codes(oaap_rules.validate(HEIR, bad)) == ["not-a-number"]
    assert codes(oaap_rules.validate(bad, background=[bad, BASE])) == ["not-a-number"]


def test_validate_reports_what_a_child_does_to_an_inherited_rule():
    found = oaap_rules.validate(f"{HEIR} ex:heir odrl:constraint {bound('gt', 200)} .", background=[BASE])
    assert "unsatisfiable-rule" in codes(found)
    assert all(finding.span for finding in found.findings)


def test_a_validation_is_true_only_if_valid():
    assert (bool(oaap_rules.validate(BASE)), bool(oaap_rules.validate(HEIR))) == (True, False)


def triples(text):
    return set(read(HEAD + text).quads)


@pytest.mark.parametrize("link", ["a", "rdfs:subClassOf", "skos:broader", "odrl:partOf", "dct:isPartOf"])
@pytest.mark.parametrize(
    "use",
    [
        "odrl:target ex:name",
        'odrl:assignee "http://example.org/name"',
        "odrl:action [ <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> ex:name ]",
        "odrl:constraint [ odrl:rightOperand ( ex:first ex:name ) ]",
    ],
)
def test_an_excerpt_has_the_hierarchy_of_each_name_and_the_state_of_the_world(use, link):
    needed = triples(f"""
        ex:low {link} ex:under . ex:under {link} ex:name . ex:name {link} ex:over . ex:over {link} ex:high .
        ex:alias odrl:uid ex:high ; {link} ex:top . ex:member {link} ex:view . ex:view odrl:source ex:low .
        <http://example.com/request/currentTime> dct:issued "2024-02-12" .
        ex:report report:rule ex:duty ; report:deonticState report:Violated .
        ex:p a odrl:Offer, ex:Licence ; ex:unknown 1 .""")
    others = triples(f"ex:cousin {link} ex:over . ex:q a odrl:Offer, ex:Licence ; odrl:target ex:name .")
    excerpts = Excerpts([*needed, *others, *triples(f"ex:p odrl:permission [ {use} ] .")])
    found = set(excerpts.of([NamedNode("http://example.org/p")]))
    assert needed <= found
    assert not others & found


def test_shared_names_do_not_glue_policies_into_one_batch():
    shared = triples("ex:all rdfs:label 'All' . ex:map odrl:partOf ex:all . ex:study skos:broader ex:research .")
    policies = "".join(
        f"""ex:p{n} a odrl:Offer ; odrl:permission [ odrl:target [ odrl:source ex:all ] ;
            odrl:constraint [ odrl:rightOperand ex:research ] ] ."""
        for n in range(5)
    )
    own = triples(policies + "ex:c a oar:Comparison ; oar:offer ex:p0 ; oar:request ex:p1 .")
    batches = [set(batch) for batch in Excerpts([*shared, *own]).batches(1)]
    assert len(batches) == 4
    assert all(shared <= batch for batch in batches)
    assert sorted((quad for batch in batches for quad in batch - shared), key=str) == sorted(own, key=str)
