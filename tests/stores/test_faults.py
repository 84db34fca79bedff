"""Nothing is lost when a run is misdirected, overtaken, interrupted or turned away."""

import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from email.utils import formatdate
from time import time

import pytest
from pyoxigraph import NamedNode, RdfFormat, parse

import oaap_rules
from benchmarks.workloads import comparisons
from oaap_rules import OaapError, StoreError
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.update import update_script
from oaap_rules.stores import lease
from oaap_rules.terms import RESULTS, oar
from tests.stores.fake import Reply
from tests.stores.support import (
    GRAPHS,
    NARROW_THE_REQUEST,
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

pytestmark = pytest.mark.usefixtures("unchecked")

both_ways = pytest.mark.parametrize("compute", ["store", "local"])
PUBLISHING = "# Fail unless no newer run"
A_RULE = "INSERT { GRAPH w:draft"


def values(server, graph, name):
    return [quad.object for quad in server.client.graph(graph) if quad.predicate == oar(name)]


def holding(proxy, words):
    """Holds the first request that has the words. Gives an event for its arrival, and one that lets it go on."""
    arrived, released = threading.Event(), threading.Event()

    def hold(request):
        if words in request.text and not arrived.is_set():
            arrived.set()
            released.wait(60)

    proxy.intercept = hold
    return arrived, released


@on("fake", "fuseki")
def test_a_run_that_forgets_its_input_graph_keeps_the_results(server):
    server.client.update(insertion(manuscript(), POLICIES))
    oaap_rules.infer(**server.urls, input_graphs=[POLICIES.value], compute="local")
    before = canonical(server.client.graph(RESULTS))
    for stray, compute in [("", "store"), ("ex:other odrl:permission [ odrl:action odrl:use ]", "local")]:
        server.client.update(f"{PREFIXES} INSERT DATA {{ {stray} }}")
        with pytest.raises(OaapError, match=f"lacks the policies of {POLICIES}.*--input-graph"):
            oaap_rules.infer(**server.urls, compute=compute)
        with pytest.raises(StoreError, match="proof-that-the-policies-are-in-the-default-graph"):
            server.client.update(update_script())
    assert canonical(server.client.graph(RESULTS)) == before


@on("disk_oxigraph", "fuseki", "rdf4j")
@pytest.mark.parametrize("held", ["w:publishesSince", PUBLISHING])
def test_a_slow_older_run_does_not_overwrite_a_newer_one(server, proxy, held, monkeypatch):
    monkeypatch.setattr(lease, "_SHORTEST_TURN", 1)
    server.client.update(insertion(manuscript(), POLICIES))
    arrived, released = holding(proxy, held)
    with ThreadPoolExecutor() as pool:
        older = pool.submit(oaap_rules.infer, **proxy.urls, **GRAPHS, compute="local")
        assert arrived.wait(60)
        server.client.update(f"{PREFIXES} WITH {POLICIES} {NARROW_THE_REQUEST}")
        assert not oaap_rules.infer(**server.urls, **GRAPHS, compute="local").overtaken
        released.set()
        assert str(older.result()).startswith("Kept the results of a newer run")
    assert verdicts(server.client.graph(VERDICTS)) == ["Unknown"]
    assert graph_names(server) == {POLICIES, VERDICTS}


@on("disk_oxigraph", "fuseki", "rdf4j")
def test_runs_at_once_leave_each_result_once(server):
    server.client.update(insertion(parse(comparisons(10), RdfFormat.TURTLE), POLICIES))
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda _: oaap_rules.infer(**server.urls, **GRAPHS, compute="local"), range(3)))
    assert (len(values(server, VERDICTS, "rule")), len(values(server, VERDICTS, "generatedAt"))) == (20, 1)


@on("oxigraph", "fuseki", "rdf4j")
def test_scripts_at_once_leave_each_result_once(server):
    server.client.update(insertion(manuscript()))
    with ThreadPoolExecutor() as pool:
        list(pool.map(server.client.update, [update_script()] * 2))
    assert (len(values(server, RESULTS, "rule")), len(values(server, RESULTS, "generatedAt"))) == (2, 1)


def test_the_results_of_two_runs_in_one_graph_are_not_read_and_the_next_run_mends_them(fake):
    fake.store.extend(manuscript())
    oaap_rules.infer(endpoint=fake.url, compute="local")
    first = fake.client.graph(RESULTS)
    oaap_rules.infer(endpoint=fake.url, compute="local")
    fake.store.update(insertion(first, RESULTS))
    with pytest.raises(OaapError, match="two runs that overlapped"):
        oaap_rules.query("conflicts", endpoint=fake.url)
    fake.store.update(update_script())
    assert len(oaap_rules.query("conflicts", endpoint=fake.url).rows) == 1


def interrupted(proxy, number, *, release_first):
    """The exit status of a command that gets the signal while the store is busy with its rules."""
    arrived, released = holding(proxy, A_RULE)
    command = [sys.executable, "-m", "oaap_rules", "infer", "--endpoint", proxy.url, "--input-graph", POLICIES.value]
    # A shell starts its background jobs deaf to Ctrl-C.
    with subprocess.Popen(command, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        try:
            assert arrived.wait(60)
            process.send_signal(number)
            if release_first:
                released.set()
            return process.wait(60)
        finally:
            released.set()
            process.kill()


@on("disk_oxigraph")
@pytest.mark.parametrize(("number", "status"), [(signal.SIGTERM, 143), (signal.SIGINT, 130)])
def test_a_signal_leaves_no_scratch_graph(server, proxy, number, status):
    """SIGTERM waits for the update that is under way. Ctrl-C hardly does, so there the store answers at once."""
    server.client.update(insertion(manuscript(), POLICIES))
    carry_out, dropped = proxy.carry_out, threading.Event()

    def watch(request):
        if number == signal.SIGINT and A_RULE in request.text:
            return Reply(204)
        reply = carry_out(request)
        if "DROP SILENT GRAPH w:run-" in request.text:
            dropped.set()
        return reply

    proxy.carry_out = watch
    assert interrupted(proxy, number, release_first=True) == status
    assert dropped.wait(60) and graph_names(server) == {POLICIES}


@on("oxigraph")
@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGINT])
def test_a_later_run_removes_what_a_dead_one_left(server, proxy, number):
    def later_run():
        oaap_rules.infer(**server.urls, **GRAPHS, compute="local")
        return graph_names(server) - {POLICIES, VERDICTS}

    server.client.update(insertion(manuscript(), POLICIES))
    landed, carry_out = threading.Event(), proxy.carry_out
    proxy.carry_out = lambda request: (carry_out(request), A_RULE in request.text and landed.set())[0]
    interrupted(proxy, number, release_first=False)
    assert landed.wait(60) and graph_names(server) - {POLICIES}
    if number == signal.SIGKILL:
        assert later_run(), "it might still be alive"
        server.client.update(f"""{PREFIXES}
            DELETE {{ GRAPH ?g {{ w:run w:seenAt ?time }} }}
            INSERT {{ GRAPH ?g {{ w:run w:seenAt "2020-01-01T00:00:00Z"^^xsd:dateTime }} }}
            WHERE {{ GRAPH ?g {{ w:run w:seenAt ?time }} }}""")
    assert later_run() == set()


def test_a_work_graph_of_the_first_release_is_removed_once_it_has_aged(fake, monkeypatch):
    monkeypatch.setattr(lease, "_SHORTEST_LIFE", 0)
    monkeypatch.setattr(lease, "_TIMEOUTS_A_LIFE", 0)
    left = Graphs(run="0123456789abcdef").work
    fake.store.update(f"{PREFIXES} INSERT DATA {{ GRAPH {left} {{ {left} a w:Scratch }} }}")
    for remains in (True, False):
        oaap_rules.infer(endpoint=fake.url, compute="local")
        assert (left in graph_names(fake)) == remains


@on("oxigraph")
@both_ways
@pytest.mark.parametrize(
    ("status", "carried_out"), [(429, False), (503, False), (500, False), (502, True), (503, True)]
)
def test_every_request_may_fail_once(server, proxy, compute, status, carried_out):
    def fail_first_try(request):
        if request.text in failed:
            failed.remove(request.text)
            return None
        failed.add(request.text)
        if carried_out:
            proxy.carry_out(request)
        return Reply(status)

    failed = set()
    server.client.update(insertion(manuscript(), POLICIES))
    oaap_rules.infer(**server.urls, **GRAPHS, compute=compute)
    expected = canonical(server.client.graph(VERDICTS))
    proxy.intercept = fail_first_try
    oaap_rules.infer(**proxy.urls, **GRAPHS, compute=compute)
    assert canonical(server.client.graph(VERDICTS)) == expected
    assert graph_names(server) == {POLICIES, VERDICTS}


def test_retry_after_is_heeded_up_to_the_time_out(fake, pauses):
    replies = [Reply(429, headers={"Retry-After": "7"}), Reply(503, headers={"Retry-After": formatdate(time() + 60)})]
    fake.intercept = lambda request: replies.pop(0) if replies else None
    assert fake.client.ask("ASK {}")
    assert pauses == [7, pytest.approx(60, abs=10)]
    replies.append(Reply(429, headers={"Retry-After": "3600"}))
    with pytest.raises(StoreError, match="asks for a wait of 3600 seconds"):
        fake.client.ask("ASK {}")


@pytest.mark.parametrize("status", [429, 500, 503])
def test_a_store_that_stops_working_is_not_said_to_be_unable_to_run_the_rules(fake, status):
    fake.intercept = lambda request: Reply(status) if len(fake.requests) > 3 and request.kind == "update" else None
    with pytest.raises(StoreError, match=f"answered {status}") as caught:
        oaap_rules.check_store(fake.url)
    assert "rule" not in str(caught.value)


def test_an_update_that_was_carried_out_in_part_is_not_sent_again(fake):
    def break_off(request):
        if A_RULE in request.text:
            fake.store.update(request.text.partition(" ;\n")[0])
            return Reply(500)
        return None

    fake.store.extend(manuscript())
    fake.intercept = break_off
    with pytest.raises(StoreError, match="carried out part of that update"):
        oaap_rules.infer(endpoint=fake.url)
    assert sum(A_RULE in request.text for request in fake.requests) == 1


def test_a_run_sends_few_requests(fake):
    fake.store.extend(manuscript())
    oaap_rules.infer(endpoint=fake.url)
    assert len(fake.requests) < 80


@on("oxigraph", "fuseki", "rdf4j")
def test_two_thousand_input_graphs(server):
    names = [f"http://example.org/participant/{number}" for number in range(2000)]
    server.client.update(
        f"{insertion(manuscript(), NamedNode(names[0]))} ;\nINSERT DATA {{"
        + "".join(f"GRAPH <{name}> {{ <{name}> a <urn:Participant> }}" for name in names)
        + "GRAPH <http://example.org/private> { <urn:p> <http://www.w3.org/ns/odrl/2/permission> [] } }"
    )
    prefix = "http://example.org/participant/"
    result = NamedNode(prefix + "results")
    for options in ({"input_graphs": names}, {"input_graph_prefixes": [prefix], "compute": "local"}):
        published = oaap_rules.infer(**server.urls, **options, result_graph=result.value)
        assert (published.policies, published.verdicts) == (2, 1)
        assert {graph.value for graph in values(server, result, "inputGraph")} == set(names)
    server.client.update(update_script(Graphs(result=result, prefixes=(prefix,))))
    assert {graph.value for graph in values(server, result, "inputGraph")} == set(names)
    assert len(values(server, result, "rule")) == 2


def test_a_prefix_that_selects_nothing_is_refused(fake):
    fake.store.extend(manuscript(POLICIES))
    with pytest.raises(OaapError, match="has a name that starts with urn:none"):
        oaap_rules.infer(endpoint=fake.url, input_graph_prefixes=["urn:none"], compute="local")
    assert graph_names(fake) == {POLICIES}
