"""A whole local run writes only what the result graph lacks, and leaves the graph that writing all would."""

import pytest
from pyoxigraph import RdfFormat, parse

import oaap_rules
from benchmarks.workloads import comparisons
from oaap_rules.running.labels import describe
from oaap_rules.stores import replacing
from oaap_rules.stores.difference import clusters, difference
from oaap_rules.terms import RESULTS, WORK, oar, to_ntriples
from tests.stores.support import EX, GRAPHS, POLICIES, PREFIXES, VERDICTS, canonical, graph_names, on

NARROW = f"""INSERT {{ GRAPH {POLICIES} {{
    ?rule odrl:constraint [ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:lt ; odrl:rightOperand 0.5 ]
    }} }} WHERE {{ GRAPH {POLICIES} {{ ex:offer0 odrl:permission ?rule }} }}"""
STEADY = "ex:steady ex:p [ ex:q 1, 2, 3, 4, 5, 6, 7, 8 ] ."


@pytest.fixture(autouse=True)
def always_compare(monkeypatch):
    monkeypatch.setattr("oaap_rules.stores.difference._WORTH_COMPARING", 1)


def load(server):
    triples = "".join(f"{quad.triple} .\n" for quad in parse(comparisons(5), RdfFormat.TURTLE))
    server.client.update(f"INSERT {{ GRAPH {POLICIES} {{ {triples} }} }} WHERE {{ }}")


def run(server):
    oaap_rules.infer(**server.urls, **GRAPHS, compute="local")
    return canonical(server.client.graph(VERDICTS))


def afresh(server):
    server.client.update(f"DROP SILENT GRAPH {RESULTS}")
    oaap_rules.infer(**server.urls, input_graphs=[POLICIES.value], compute="local")
    return canonical(server.client.graph(RESULTS))


def between(old, new):
    graphs = (parse(PREFIXES + STEADY + text, RdfFormat.TURTLE) for text in (old, new))
    return difference(*(clusters(describe(to_ntriples(graph))) for graph in graphs))


@on("fake", "disk_oxigraph", "fuseki", "rdf4j", "blazegraph")
@pytest.mark.slow
def test_only_the_results_of_an_edit_are_sent(server, monkeypatch):
    load(server)
    earlier = run(server)
    for edit in (NARROW, f"DELETE WHERE {{ GRAPH {POLICIES} {{ ex:comparison1 ?p ?o }} }}"):
        server.client.update(PREFIXES + edit)
        expected = afresh(server)
        with monkeypatch.context() as patch:
            patch.setattr(replacing, "write", lambda *_: pytest.fail("everything was written"))
            assert run(server) == expected != earlier
        earlier = expected
    with monkeypatch.context() as patch:
        patch.setattr(replacing, "write", lambda *_: pytest.fail("everything was written"))
        assert run(server) == earlier
    assert [quad.predicate for quad in server.client.graph(VERDICTS)].count(oar("generatedAt")) == 1
    assert not any(graph.value.startswith(WORK) for graph in graph_names(server))


@pytest.mark.parametrize(
    "meddling",
    [
        "DELETE WHERE { GRAPH %s { ex:comparison2 oar:fit ?fit } }",
        "INSERT DATA { GRAPH %s { ex:comparison2 oar:fit oar:Undecided } }",
        "INSERT DATA { GRAPH %s { [] oar:fit oar:Covered } }",
        "INSERT DATA { GRAPH %s { _:one oar:reason _:other . _:other oar:reason _:one } }",
    ],
    ids=["less", "more", "a stray node", "a stray cycle"],
)
def test_results_that_something_else_changed_are_mended(fake, meddling):
    load(fake)
    expected = run(fake)
    fake.store.update(PREFIXES + meddling % VERDICTS)
    assert run(fake) == expected


def test_labels_of_blank_nodes_make_no_difference():
    change = between("ex:a ex:p _:x . _:x ex:q 1.0 .", 'ex:a ex:p _:y . _:y ex:q "1"^^xsd:decimal .')
    assert change == ([], {})


def test_one_shared_node_differs_from_two_that_are_alike():
    stale, fresh = between("ex:a ex:p _:x ; ex:q _:x . _:x ex:r 1 .", "ex:a ex:p [ ex:r 1 ] ; ex:q [ ex:r 1 ] .")
    assert stale == [f"<{EX}a>"] and len(fresh) == 3


def test_a_graph_that_mostly_changed_is_replaced_whole():
    assert between(f"ex:a ex:p {', '.join(map(str, range(20)))} .", "ex:a ex:p 0 .") is None
