"""The engine-neutral cases: through the driver, and through each bundle alone with none of our Python."""

import pyshacl
import pytest
import rdflib
from pyoxigraph import DefaultGraph, Literal, NamedNode, Quad, RdfFormat, Store, serialize

from oaap_rules.cases import EXPECT, load_cases, unmet
from oaap_rules.pack import stages
from oaap_rules.paths import SHAPES, SPARQL
from oaap_rules.running.engines import derive
from oaap_rules.terms import from_rdflib, oar

CASES = load_cases()


def test_embedded_oxigraph_meets_every_expectation():
    assert unmet(CASES, derive(CASES, stages.ALL)) == []


def test_a_wrong_or_missing_answer_is_noticed():
    results = derive(CASES, stages.ALL)
    case = NamedNode("urn:oaap-case:paper:manuscript")
    wrong = [quad for quad in results if (quad.subject, quad.predicate) != (case, oar("verdict"))]
    wrong.append(Quad(case, oar("overlap"), Literal(True)))
    assert unmet(CASES, wrong) == [
        f"{case}: verdict should be Conflict, and is leftOut",
        f"{case}: overlap should be false, and is false and true",
    ]


def test_a_finding_that_must_not_be_there_is_missed():
    policy, finding = NamedNode("urn:test:policy"), NamedNode("urn:test:finding")
    case = [Quad(policy, NamedNode(EXPECT + "noFinding"), Literal("lint"))]
    found = [Quad(policy, oar("finding"), finding), Quad(finding, oar("code"), Literal("lint"))]
    assert (unmet(case, []), unmet(case, found)) == ([], [f"{policy}: finding should not be lint, and is lint"])


def test_the_update_script_alone_in_a_bare_store():
    store = Store()
    store.extend(CASES)
    before = set(store)
    store.update((SPARQL / "infer.ru").read_text(encoding="utf-8"))
    assert unmet(CASES, store.quads_for_pattern(None, None, None, oar("results"))) == []
    assert list(store.named_graphs()) == [oar("results")]
    assert set(store.quads_for_pattern(None, None, None, DefaultGraph())) == before


@pytest.mark.engines
def test_the_shacl_rules_alone_in_stock_pyshacl():
    data = rdflib.Graph().parse(data=serialize(CASES, format=RdfFormat.N_TRIPLES), format="nt")
    pyshacl.validate(data, shacl_graph=str(SHAPES / "rules.ttl"), advanced=True, inplace=True)
    assert unmet(CASES, from_rdflib(data)) == []
