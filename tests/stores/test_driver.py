"""``infer --endpoint`` and ``check-store``, against an endpoint that can be made to misbehave."""

import re

import pytest
from pyoxigraph import Literal, Quad

import oaap_rules
from oaap_rules import OaapError, StoreError
from oaap_rules.terms import oar
from tests.stores.fake import Reply, fake_endpoint
from tests.stores.support import (
    FILES,
    GRAPHS,
    NARROW_THE_REQUEST,
    POLICIES,
    PREFIXES,
    VERDICTS,
    canonical,
    content,
    manuscript,
    verdicts,
)

EARLIER = {Quad(oar("results"), oar("packVersion"), Literal("earlier"), VERDICTS)}


@pytest.fixture
def loaded(fake):
    fake.store.extend([*manuscript(POLICIES), *EARLIER])
    return fake


@pytest.fixture
def trusted(loaded, unchecked):
    return loaded


def infer(fake):
    return oaap_rules.infer(endpoint=fake.url, **GRAPHS)


def at(words, reply):
    return lambda request: reply if words in request.text else None


@pytest.mark.slow
def test_the_command_publishes_what_the_embedded_engine_gives(loaded, oaap):
    before = content(loaded.store, POLICIES)
    assert oaap("infer", "--endpoint", loaded.url, "--input-graph", POLICIES, "--result-graph", VERDICTS) == (
        0,
        f"Published {VERDICTS} (policies: 2, verdicts: 1, decisions: 1)\n",
        "",
    )
    assert canonical(content(loaded.store, VERDICTS)) == canonical(oaap_rules.infer(*FILES).quads)
    assert content(loaded.store, POLICIES) == before
    assert set(loaded.store.named_graphs()) == {POLICIES, VERDICTS}


@pytest.mark.parametrize(("path", "hinted"), [("", True), ("/update", False)])
def test_a_query_url_that_takes_no_updates_points_to_the_option(trusted, path, hinted):
    trusted.intercept = lambda request: Reply(400) if request.kind == "update" else None
    with pytest.raises(StoreError) as raised:
        oaap_rules.infer(endpoint=trusted.url, update_endpoint=trusted.url + path, compute="local", **GRAPHS)
    assert ("--update-endpoint" in str(raised.value)) is hinted


def test_no_verdict_outlives_an_edit_and_runs_share_no_scratch_graph(trusted):
    def scratch_graphs():
        trusted.requests.clear()
        infer(trusted)
        return {name for one in trusted.requests for name in re.findall(r"(?:graph|draft)-\w+", one.text)}

    first = scratch_graphs()
    trusted.store.update(f"{PREFIXES} WITH {POLICIES} {NARROW_THE_REQUEST}")
    second = scratch_graphs()
    assert verdicts(content(trusted.store, VERDICTS)) == ["Unknown"]
    assert len(first) == len(second) == 2 and not first & second


def test_an_ill_formed_policy_is_reported_and_the_rest_answered(trusted):
    trusted.store.update(f"""{PREFIXES} INSERT DATA {{ GRAPH {POLICIES} {{
        ex:bad odrl:permission [ odrl:action odrl:use ; odrl:constraint
          [ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:eq ; odrl:rightOperand -1 ] ] }} }}""")
    published = infer(trusted)
    (problem,) = published.problems
    assert re.fullmatch(r"error: http://example.org/bad: absoluteSizeWidth eq -1: .* \[out-of-domain]", problem)
    assert published.verdicts == 1


def test_a_store_without_policies_is_pointed_out(fake, unchecked):
    (warning,) = oaap_rules.infer(endpoint=fake.url).problems
    assert "--input-graph" in warning


@pytest.mark.parametrize(
    ("words", "reply", "message"),
    [
        ("", Reply(401), "answered 401"),
        ("w:aliasOf", Reply(401), "answered 401"),
        ("w:aliasOf", Reply(500, b"disk full"), "the rule vocabulary.aliases.find-aliases failed: .* 500 .*disk full"),
        ("oar:Reason ;", Reply(503), "answered 503"),
        ("?alias w:aliasOf ?known }", Reply(204), "does not show all that this run wrote"),
        ("MOVE GRAPH", Reply(500), "its state is not known"),
    ],
)
@pytest.mark.slow
def test_a_failure_keeps_the_earlier_results_and_leaves_nothing(trusted, words, reply, message):
    before = set(trusted.store)
    trusted.intercept = at(words, reply)
    with pytest.raises(StoreError, match=message):
        infer(trusted)
    assert set(trusted.store) == before


def test_scratch_graphs_that_cannot_be_dropped_are_named(trusted):
    trusted.intercept = lambda request: Reply(503) if re.search("DROP|w:aliasOf", request.text) else None
    with pytest.raises(StoreError, match="Scratch graphs may remain") as caught:
        infer(trusted)
    (left,) = set(trusted.store.named_graphs()) - {POLICIES, VERDICTS}
    assert left.value.rpartition("-")[2] in str(caught.value)


def test_data_put_in_the_result_graph_during_a_run_is_kept(trusted):
    note = Quad(POLICIES, POLICIES, Literal("mine"), VERDICTS)
    trusted.intercept = lambda request: trusted.store.add(note) if "w:aliasOf" in request.text else None
    with pytest.raises(OaapError, match="holds data that the pack did not write"):
        infer(trusted)
    assert content(trusted.store, VERDICTS) == {*EARLIER, note}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"input_graphs": [VERDICTS.value], "result_graph": VERDICTS.value}, "is also an input"),
        ({"input_graphs": ["oar:results"]}, "is also an input"),
        ({"result_graph": POLICIES.value}, "holds data that the pack did not write"),
        ({"input_graphs": ["urn:misspelt"]}, "is empty or absent"),
        ({"result_graph": "urn:a> } ; DROP ALL #"}, "must be an absolute IRI"),
        ({"result_graph": "https://w3id.org/oaap-rules/work#graph"}, "kept for scratch graphs"),
        ({"compute": "elsewhere"}, "use store or local"),
        ({"engine": "pyshacl"}, "the engine option applies only to files"),
    ],
)
def test_a_refused_call_writes_nothing(trusted, options, message):
    with pytest.raises(OaapError, match=message):
        oaap_rules.infer(endpoint=trusted.url, **options)
    assert all(request.kind == "query" for request in trusted.requests)


def test_files_and_a_store_do_not_mix(fake, oaap):
    for arguments, message in [
        ([], "give at least one file, or an endpoint"),
        ([FILES[0], "--endpoint", fake.url], "not both"),
        ([FILES[0], "--result-graph", "urn:g"], "the result graph option applies only with an endpoint"),
        (["--endpoint", fake.url, "--format", "turtle"], "apply only to files"),
    ]:
        code, _, err = oaap("infer", *arguments)
        assert code == 2 and message in err


@pytest.mark.slow
def test_a_store_that_computes_wrongly_is_reported_and_gets_no_results(loaded, oaap):
    def confuse_open_and_closed(request):
        request.text = request.text.replace('?operator != "gt"', "true")

    before = set(loaded.store)
    loaded.intercept = confuse_open_and_closed
    code, out, _ = oaap("check-store", "--endpoint", loaded.url)
    assert code == 1
    assert re.match(r"Failed: the store gets \d+ of \d+ known answers wrong\n", out)
    assert "verdict should be Conflict, and is Compatible" in out
    with pytest.raises(StoreError, match="nothing was published, because the store gets"):
        infer(loaded)
    assert set(loaded.store) == before


def test_a_store_that_rejects_a_rule_fails_the_check(fake):
    fake.intercept = at("w:aliasOf", Reply(400, b"no paths here"))
    outcome = oaap_rules.check_store(fake.url)
    assert not outcome.passed
    assert re.fullmatch("the rule vocabulary.aliases.find-aliases failed: .*no paths here", outcome.rejected)
    assert list(fake.store.named_graphs()) == []


def test_urls_of_two_stores_are_noticed(fake):
    with fake_endpoint() as other, pytest.raises(StoreError, match="must lead to the same copy"):
        oaap_rules.check_store(fake.url, update_endpoint=other.url)
    assert list(other.store.named_graphs()) == []
