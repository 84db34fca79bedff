"""Changing a graph other than the results, with the safety of ``infer``."""

import pytest

import oaap_rules
from oaap_rules import OaapError
from oaap_rules.pack.graphs import Graphs
from oaap_rules.stores.publish import rewrite
from oaap_rules.terms import oar
from tests.stores.support import EX, POLICIES, VERDICTS, insertion, manuscript, on

GRAPHS = Graphs((POLICIES,), VERDICTS, subject=oar("index"))


def adding(name, calls, removal=""):
    def change(quads, anew):
        calls.append((len(quads), anew))
        return removal, f'{GRAPHS.subject} {oar("packVersion")} "1" .\n<urn:{name}> {oar("text")} "{name}" .\n'

    return change


def values(server, name):
    return sorted(quad.object.value for quad in server.client.graph(VERDICTS) if quad.predicate == oar(name))


@on("fake", "fuseki")
def test_a_second_run_removes_and_adds_and_leaves_one_time(server):
    server.client.update(insertion(manuscript(), POLICIES))
    calls = []
    for name, removal in [("a", ""), ("b", ""), ("c", f"DELETE WHERE {{ GRAPH {VERDICTS} {{ <urn:a> ?p ?o }} }}")]:
        assert rewrite(server.client, GRAPHS, adding(name, calls, removal))
    assert calls == [(len(manuscript()), anew) for anew in (True, False, False)]
    assert values(server, "text") == ["b", "c"] and len(values(server, "generatedAt")) == 1


def test_a_run_that_began_later_wins(fake):
    fake.client.update(insertion(manuscript(), POLICIES))

    def overtaken(quads, anew):
        assert rewrite(fake.client, GRAPHS, adding("newer", []))
        return adding("older", [])(quads, anew)

    assert not rewrite(fake.client, GRAPHS, overtaken)
    assert values(fake, "text") == ["newer"]


def test_an_index_and_results_neither_replace_nor_read_each_other(fake):
    fake.client.update(insertion(manuscript(), POLICIES))
    rewrite(fake.client, GRAPHS, adding("a", []))
    options = {"endpoint": fake.url, "compute": "local"}
    with pytest.raises(OaapError, match="did not write"):
        oaap_rules.infer(**options, input_graphs=[POLICIES.value], result_graph=VERDICTS.value)
    oaap_rules.infer(**options, input_graph_prefixes=[EX])
    read = [quad.object for quad in fake.client.graph(oar("results")) if quad.predicate == oar("inputGraph")]
    assert read == [POLICIES]
    with pytest.raises(OaapError, match="did not write"):
        rewrite(fake.client, Graphs((POLICIES,), subject=oar("index")), adding("a", []))
