"""``--compute local`` and ``--incremental`` give the graph that a whole run in the store gives."""

from datetime import UTC, datetime

import pytest
import rdflib
from pyoxigraph import RdfFormat, parse

import oaap_rules
from oaap_rules.cases import EXPECT, unmet
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.update import update_script
from oaap_rules.paths import CASES
from oaap_rules.stores import ledger, replacing
from oaap_rules.terms import RESULTS, oar
from tests.stores.fake import Reply
from tests.stores.support import (
    FILES,
    GRAPHS,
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


def rule(operand, operator, value, target="ex:map"):
    bound = f"[ odrl:leftOperand {operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"
    return f"odrl:permission [ odrl:action odrl:display ; odrl:target {target} ; odrl:constraint {bound} ]"


WIDTH = "oaap:absoluteSizeWidth"
CATALOGUE = f"""
    ex:offer1 {rule(WIDTH, "lteq", 101)} . ex:request1 {rule(WIDTH, "eq", 50)} .
    ex:plain a oar:Comparison ; oar:offer ex:offer1 ; oar:request ex:request1 .
    ex:parent {rule(WIDTH, "lteq", 102)} . ex:offer2 a odrl:Offer ; odrl:inheritFrom ex:parent .
    ex:inherited a oar:Evaluation ; oar:policy ex:offer2 ; oar:value [ oar:axis {WIDTH} ; rdf:value 60 ] .
    ex:offer3 {rule(WIDTH, "lteq", 103, "ex:chart")} ; odrl:prohibition [ odrl:action odrl:use ; odrl:target ex:rare ] .
    ex:request3 {rule(WIDTH, "eq", 70, "ex:chart")} .
    ex:collected a oar:Comparison ; oar:offer ex:offer3 ; oar:request ex:request3 .
    ex:offer4 {rule("odrl:spatial", "isPartOf", "ex:europe")} . ex:request4 {rule("odrl:spatial", "eq", "ex:bonn")} .
    ex:bonn skos:broader ex:germany . ex:matched a oar:Match ; oar:offer ex:offer4 ; oar:request ex:request4 .
    ex:tilt a oar:Axis ; oar:maxInclusive 45 .
    [] a oar:Comparison ; oar:offer [ {rule("ex:tilt", "lteq", 30)} ] ; oar:request [ {rule("ex:tilt", "gt", 35)} ] .
"""


def change(old, new):
    return f"WITH {POLICIES} DELETE {{ ?s ?p ?o }} INSERT {{ ?s ?p {new} }} WHERE {{ ?s ?p ?o FILTER(?o = {old}) }}"


EDITS = [
    ("a bound", change(101, 40), 1),
    ("a parent", change(102, 41), 1),
    ("a hierarchy", f"INSERT DATA {{ GRAPH {POLICIES} {{ ex:chart odrl:partOf ex:rare }} }}", 1),
    ("a hierarchy of names", f"INSERT DATA {{ GRAPH {POLICIES} {{ ex:germany skos:broader ex:europe }} }}", 1),
    ("a question without a name", change(35, 25), 1),
    ("an axis", change(45, 28), 5),
    ("a removed question", f"DELETE WHERE {{ GRAPH {POLICIES} {{ ex:plain ?p ?o }} }}", 0),
]


def load(server, text):
    server.client.update(f"{PREFIXES} INSERT {{ GRAPH {POLICIES} {{ {text} }} }} WHERE {{ }}")


def whole(server):
    oaap_rules.infer(**server.urls, input_graphs=[POLICIES.value], compute="local")
    return canonical(server.client.graph(RESULTS))


def step(server, compute="local"):
    published = oaap_rules.infer(**server.urls, **GRAPHS, compute=compute, incremental=True)
    return published.answered, canonical(server.client.graph(VERDICTS))


def follow_edits(server, compute):
    load(server, CATALOGUE)
    answered, earlier = step(server, compute)
    assert (answered, earlier) == (5, whole(server))
    assert step(server, compute) == (0, earlier)
    for name, edit, questions in EDITS:
        server.client.update(PREFIXES + edit)
        answered, graph = step(server, compute)
        assert graph == whole(server) != earlier, name
        assert answered == questions, name
        earlier = graph


@on("fake", "disk_oxigraph", "fuseki", "rdf4j")
@pytest.mark.slow
def test_each_edit_is_answered_alone_and_gives_the_graph_of_a_whole_run(server):
    follow_edits(server, "local")
    assert graph_names(server) == {POLICIES, VERDICTS, RESULTS, ledger.ledger_graph(Graphs(result=VERDICTS))}


@on("oxigraph")
def test_the_same_when_the_store_runs_the_rules(server):
    follow_edits(server, "store")


@on("virtuoso", "blazegraph")
def test_the_same_on_a_store_that_cannot_run_the_rules(server):
    follow_edits(server, "local")
    assert verdicts(server.client.graph(VERDICTS))


@on("fake", "fuseki", "rdf4j", "virtuoso")
def test_a_double_is_read_with_all_its_digits(server):
    load(server, f"ex:offer {rule(WIDTH, 'lteq', '1234.5678e0')}")
    whole(server)
    assert "(0, 1234.5678]" in {quad.object.value for quad in server.client.graph(RESULTS)}


@on("fake", "fuseki", "rdf4j", "virtuoso")
@pytest.mark.parametrize(("bound", "seconds"), [("PT90M", 5400), ("P2D", 172_800), ("PT1.5S", 1.5)])
def test_an_example_keeps_its_duration(server, bound, seconds):
    length = rule("odrl:elapsedTime", "eq", f'"{bound}"')
    load(server, f"ex:long {length} . ex:same a oar:Comparison ; oar:offer ex:long ; oar:request ex:long")
    whole(server)
    values = [quad.object for quad in server.client.graph(RESULTS) if quad.predicate.value == str(rdflib.RDF.value)]
    lengths = [
        rdflib.Literal(value.value, datatype=rdflib.XSD.duration)
        for value in values
        if value.datatype.value == str(rdflib.XSD.duration)
    ]
    assert [length.value.total_seconds() for length in lengths] == [seconds]


@on("oxigraph", "fuseki", "rdf4j", "blazegraph")
def test_the_known_cases_are_met_when_they_arrive_in_two_halves(server):
    files = [list(parse(path=path, rename_blank_nodes=True)) for path in sorted(CASES.glob("*.ttl"))]
    halves = [[quad for quads in files[start::2] for quad in quads] for start in (0, 1)]
    for half in halves:
        server.client.update(insertion([quad for quad in half if EXPECT not in quad.predicate.value], POLICIES))
        assert oaap_rules.infer(**server.urls, **GRAPHS, compute="local", incremental=True).answered
    assert oaap_rules.infer(**server.urls, **GRAPHS, compute="local", incremental=True).answered == 0
    assert unmet(halves[0] + halves[1], server.client.graph(VERDICTS)) == []


def test_a_new_version_of_the_pack_answers_everything(fake, monkeypatch):
    load(fake, CATALOGUE)
    _, graph = step(fake)
    monkeypatch.setattr(ledger, "__version__", "next")
    assert step(fake) == (5, graph)


def test_a_change_of_the_rules_renames_every_part(monkeypatch):
    quads = list(parse(PREFIXES + CATALOGUE, RdfFormat.TURTLE))
    before, fewer = ledger.cut(quads), ledger.load()[1:]
    assert before and ledger.cut(quads).keys() == before.keys()
    monkeypatch.setattr(ledger, "load", lambda: fewer)
    assert before.keys().isdisjoint(ledger.cut(quads))


@pytest.mark.parametrize(
    "meddling",
    [
        f"DROP GRAPH {VERDICTS}",
        f"{PREFIXES} DELETE WHERE {{ GRAPH {VERDICTS} {{ ex:plain oar:overlap ?answer }} }}",
        f"{PREFIXES} WITH {VERDICTS} DELETE {{ ?s oar:generatedAt ?t }} INSERT {{ ?s oar:generatedAt ?now }}"
        "WHERE { ?s oar:generatedAt ?t BIND(NOW() AS ?now) }",
    ],
    ids=["dropped", "edited", "made anew"],
)
def test_results_that_something_else_wrote_to_are_not_built_upon(fake, meddling):
    fake.store.extend(manuscript(POLICIES))
    load(fake, "ex:plain a oar:Comparison ; oar:offer ex:offer ; oar:request ex:offer")
    first = step(fake)
    fake.store.update(meddling)
    assert step(fake) == first


@pytest.mark.parametrize("largest_update", [0, 10**6])
@pytest.mark.slow
def test_a_run_starts_again_if_an_older_one_publishes_first(fake, monkeypatch, largest_update):
    def let_another_publish(request):
        if "w:publishesSince" in request.text and not done:
            done.append(fake.store.update(f"{PREFIXES} {backdate}"))

    backdate = f"""WITH {VERDICTS} DELETE {{ ?s oar:generatedAt ?time . ?q oar:rule ?rule }}
        INSERT {{ ?s oar:generatedAt "2020-01-01T00:00:00Z"^^xsd:dateTime }}
        WHERE {{ ?s oar:generatedAt ?time . ?q oar:rule ?rule }}"""
    done = []
    load(fake, CATALOGUE)
    step(fake)
    fake.store.update(PREFIXES + change(101, 40))
    expected = whole(fake)
    monkeypatch.setattr(replacing, "_LARGEST_UPDATE", largest_update)
    fake.intercept = let_another_publish
    assert step(fake) == (5, expected)


@pytest.mark.parametrize("too_large", ["for the store", "for the driver"])
def test_results_that_are_too_large_for_one_request_go_in_pieces(fake, monkeypatch, too_large):
    fake.store.extend(manuscript(POLICIES))
    if too_large == "for the driver":
        monkeypatch.setattr(replacing, "_LARGEST_UPDATE", 0)
    else:
        fake.intercept = lambda request: Reply(413) if "oar:verdictOnAxis" in request.text else None
    assert whole(fake) == canonical(oaap_rules.infer(*FILES).quads)
    assert any("ADD GRAPH" in request.text for request in fake.requests)
    assert graph_names(fake) == {POLICIES, RESULTS}


@on("fake", "union_oxigraph", "rdf4j")
def test_a_local_run_on_the_default_graph_does_not_read_its_own_results(server):
    server.client.update(insertion(manuscript()))
    for _ in range(2):
        oaap_rules.infer(**server.urls, compute="local", incremental=True)
        assert verdicts(server.client.graph(RESULTS)) == ["Conflict"]
    server.client.update(f"{PREFIXES} DELETE {{ ex:kiosk ?p ?o }} WHERE {{ ex:kiosk ?p ?o }}")
    oaap_rules.infer(**server.urls, compute="local", incremental=True)
    assert verdicts(server.client.graph(RESULTS)) == []


@pytest.mark.parametrize("way", ["store", "local", "script"])
def test_a_result_graph_says_when_it_was_made_and_from_what(fake, way):
    fake.store.update(insertion(parse(PREFIXES + "ex:a odrl:permission [] .", RdfFormat.TURTLE), POLICIES))
    before = datetime.now(UTC)
    if way == "script":
        fake.store.update(update_script(Graphs((POLICIES,), VERDICTS)))
    else:
        oaap_rules.infer(**fake.urls, **GRAPHS, compute=way)
    said = {quad.predicate: quad.object for quad in fake.client.graph(VERDICTS) if quad.subject == RESULTS}
    assert said[oar("inputGraph")] == POLICIES
    assert before <= datetime.fromisoformat(said[oar("generatedAt")].value) <= datetime.now(UTC)
