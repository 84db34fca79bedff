"""The known cases and the benchmark on real stores, and what a run there leaves behind."""

import subprocess

import pytest
from pyoxigraph import NamedNode, RdfFormat, parse, serialize

import oaap_rules
from benchmarks import stores
from oaap_rules import StoreError
from oaap_rules.cases import load_cases, unmet
from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.update import update_script
from oaap_rules.paths import SHAPES, SPARQL
from oaap_rules.terms import RESULTS, WORK, is_working
from tests import benchmark
from tests.engines import java
from tests.shared import needs_shared
from tests.stores import servers
from tests.stores.support import (
    FILES,
    GRAPHS,
    NARROW_THE_REQUEST,
    OF_RESULTS,
    POLICIES,
    PREFIXES,
    VERDICTS,
    canonical,
    graph_names,
    insertion,
    manuscript,
    on,
    verdicts,
)

pytestmark = pytest.mark.engines


def by_script(server):
    server.client.update((SPARQL / "infer.ru").read_text(encoding="utf-8"))
    return server.client.graph(RESULTS)


def by_driver(server):
    oaap_rules.infer(**server.urls)
    return server.client.graph(RESULTS)


def by_topbraid(quads, folder, bundle="rules.ttl"):
    data = folder / "data.ttl"
    data.write_bytes(serialize(quads, format=RdfFormat.TURTLE))
    files = ["-datafile", data, "-shapesfile", SHAPES / bundle]
    done = subprocess.run(
        [*java(folder), "org.topbraid.shacl.tools.Infer", *files], capture_output=True, check=True, timeout=300
    )
    return [quad for quad in parse(done.stdout, RdfFormat.TURTLE) if not is_working(quad)]


def rows_as_text(table):
    """The rows, less the labels of blank nodes."""
    return sorted([str(term).partition("_:")[0] for term in row] for row in table.rows)


@on("oxigraph", "union_oxigraph", "fuseki", "rdf4j")
def test_the_script_meets_the_cases_and_the_ready_queries_read_its_results(server):
    cases = load_cases()
    server.client.update(insertion(cases))
    assert unmet(cases, by_script(server)) == []
    assert graph_names(server) == {RESULTS}
    data = serialize(cases, format=RdfFormat.N_TRIPLES).decode()
    for name, ready in OF_RESULTS.items():
        expected = rows_as_text(oaap_rules.query(name, data))
        assert expected and rows_as_text(server.client.query(ready.text)) == expected, name


@on("oxigraph", "union_oxigraph")
def test_the_store_passes_the_check(server):
    outcome = oaap_rules.check_store(**server.urls)
    assert outcome.passed and outcome.expectations > 200, outcome
    assert graph_names(server) == set()


@needs_shared
@on("oxigraph", "fuseki", "rdf4j")
@pytest.mark.parametrize("run", [by_script, by_driver])
def test_the_benchmark(server, run):
    """The driver runs the known cases first."""
    rows = benchmark.rows()
    server.client.update(" ;\n".join(insertion(benchmark.graph([row])) for row in rows))
    assert benchmark.answers(rows, run(server)) == benchmark.expected(rows)


@needs_shared
def test_virtuoso_gets_the_benchmark_right_when_the_rules_run_locally(virtuoso):
    rows = benchmark.rows()
    for row in rows:
        triples = "".join(f"{quad.triple} .\n" for quad in benchmark.graph([row]))
        virtuoso.client.update(f"INSERT {{ GRAPH {POLICIES} {{ {triples} }} }} WHERE {{ }}")
    oaap_rules.infer(**virtuoso.urls, **GRAPHS, compute="local")
    found = benchmark.answers(rows, virtuoso.client.graph(VERDICTS))
    booleans = {"0": "false", "1": "true"}
    assert {cell: booleans.get(value, value) for cell, value in found.items()} == benchmark.expected(rows)


@needs_shared
def test_blazegraph_gets_the_benchmark_right_when_the_rules_run_locally(blazegraph):
    rows = benchmark.rows()
    blazegraph.client.update(" ;\n".join(insertion(benchmark.graph([row]), POLICIES) for row in rows))
    oaap_rules.infer(**blazegraph.urls, **GRAPHS, compute="local")
    assert benchmark.answers(rows, blazegraph.client.graph(VERDICTS)) == benchmark.expected(rows)


def test_blazegraph_fails_the_check_and_answers_the_ready_queries_on_local_results(blazegraph):
    assert "UnsupportedOperationException" in oaap_rules.check_store(blazegraph.url).rejected
    blazegraph.client.update(insertion(manuscript(), POLICIES))
    oaap_rules.infer(**blazegraph.urls, input_graphs=[POLICIES.value], compute="local")
    for name in OF_RESULTS:
        found = oaap_rules.query(name, endpoint=blazegraph.url)
        assert len(found.rows) == len(oaap_rules.query(name, *FILES).rows), name


def test_the_timed_runs_agree(oxigraph, capsys):
    urls = oxigraph.urls
    stores.main(["--comparisons=4", f"--endpoint={urls['endpoint']}", f"--update-endpoint={urls['update_endpoint']}"])
    assert "after one edit" in capsys.readouterr().out and graph_names(oxigraph) == set()


@on("oxigraph", "fuseki", "rdf4j", "virtuoso")
@pytest.mark.parametrize("padding", [0, 300_000])
def test_text_survives_a_small_update_and_one_that_is_too_large_for_a_form(server, padding):
    server.client.update(f'INSERT DATA {{ GRAPH {POLICIES} {{ <urn:a> <urn:p> "é ∞ & +" }} }}{" " * padding}')
    assert [quad.object.value for quad in server.client.graph(POLICIES)] == ["é ∞ & +"]


def test_topbraid_meets_the_cases(tmp_path):
    cases = load_cases()
    assert unmet(cases, by_topbraid(cases, tmp_path)) == []


@needs_shared
def test_topbraid_on_the_benchmark(tmp_path):
    rows = benchmark.rows()
    assert benchmark.answers(rows, by_topbraid(benchmark.graph(rows), tmp_path)) == benchmark.expected(rows)


@pytest.mark.parametrize(("graph", "run"), [(None, by_script), (POLICIES, by_script), (None, by_driver)])
def test_a_union_default_graph_does_not_feed_results_back(union_oxigraph, graph, run):
    client = union_oxigraph.client
    client.update(insertion(manuscript(), graph))
    client.update(update_script(Graphs(result=VERDICTS)))
    first = run(union_oxigraph)
    assert verdicts(first) == ["Conflict"]
    assert canonical(run(union_oxigraph)) == canonical(first)
    question = "ex:kiosk a oar:Comparison ; oar:offer ex:offer ; oar:request ex:request"
    client.update(f"{PREFIXES} DELETE DATA {{ {f'GRAPH {graph} {{ {question} }}' if graph else question} }}")
    assert verdicts(run(union_oxigraph)) == []


@on("oxigraph", "fuseki", "rdf4j")
def test_an_exported_script_replaces_results_and_refuses_other_data(server):
    client, script = server.client, update_script(Graphs((POLICIES,), VERDICTS))
    client.update(insertion(manuscript(), POLICIES))
    client.update(script)
    client.update(f"{PREFIXES} WITH {POLICIES} {NARROW_THE_REQUEST}")
    client.update(script)
    assert verdicts(client.graph(VERDICTS)) == ["Unknown"]
    client.update(f"{PREFIXES} INSERT DATA {{ GRAPH {VERDICTS} {{ ex:a ex:note 1 }} }}")
    before = canonical(client.graph(VERDICTS))
    with pytest.raises(StoreError, match="proof-that-the-result-graph-holds-only-results"):
        client.update(script)
    assert canonical(client.graph(VERDICTS)) == before
    assert graph_names(server) == {POLICIES, VERDICTS}


def test_results_survive_a_server_that_is_killed_in_mid_run(tmp_path, monkeypatch):
    with servers.oxigraph(tmp_path, "--location", "data") as server:
        server.client.update(insertion(manuscript(), POLICIES))
        oaap_rules.infer(**server.urls, **GRAPHS)
        earlier = server.client.graph(VERDICTS)
        server.client.update(f"{PREFIXES} WITH {POLICIES} {NARROW_THE_REQUEST}")
        update = Endpoint.update

        def update_then_kill(endpoint, text, settled):
            update(endpoint, text, settled)
            if f"GRAPH {POLICIES}" in text:
                server.process.kill()
                server.process.wait()

        with monkeypatch.context() as patch, pytest.raises(StoreError, match=r"cannot reach .*\nScratch graphs"):
            patch.setattr(Endpoint, "update", update_then_kill)
            oaap_rules.infer(**server.urls, **GRAPHS)
    with servers.oxigraph(tmp_path, "--location", "data") as server:
        assert set(server.client.graph(VERDICTS)) == set(earlier)
        oaap_rules.infer(**server.urls, **GRAPHS)
        assert verdicts(server.client.graph(VERDICTS)) == ["Unknown"]


def test_virtuoso_fails_the_check_and_gets_no_results(virtuoso):
    outcome = oaap_rules.check_store(virtuoso.url)
    assert not outcome.passed and "Virtuoso" in outcome.rejected
    with pytest.raises(StoreError, match="nothing was published, because the store cannot run the rules"):
        oaap_rules.infer(endpoint=virtuoso.url)
    names = graph_names(virtuoso)
    assert RESULTS not in names and not any(name.value.startswith(WORK) for name in names)


def test_virtuoso_rounds_a_bound_that_the_pack_accepts(virtuoso):
    question = 'ASK { FILTER(<http://www.w3.org/2001/XMLSchema#decimal>("%s") > 1.0) }'
    assert virtuoso.client.ask(question % "1.000000000000001")
    assert not virtuoso.client.ask(question % "1.00000000000000001")


def test_virtuoso_answers_ready_queries_on_loaded_results_and_its_row_limit_is_noticed(virtuoso):
    graph = NamedNode("urn:loaded")
    results = oaap_rules.infer(*FILES).quads
    triples = "".join(f"{quad.triple} .\n" for quad in results)
    virtuoso.client.update(f"INSERT {{ GRAPH {graph} {{ {triples} }} }} WHERE {{ }}")
    options = {"endpoint": virtuoso.url, "result_graph": graph.value}
    for name in OF_RESULTS:
        assert len(oaap_rules.query(name, **options).rows) == len(oaap_rules.query(name, *FILES).rows), name
    assert [row["offered"].value for row in oaap_rules.query("conflicts", **options)] == ["(0, 1920]"]
    with pytest.raises(StoreError, match=f"cut short at the store's limit of {servers.VIRTUOSO_MAX_ROWS} rows"):
        oaap_rules.query("SELECT ?b { ?a ?b ?c . ?d ?e ?f . ?g a ?i }", **options)
