"""The ready queries, a user's own, and ``oaap query``."""

import json
import re
from decimal import Decimal

import pytest
import rdflib
from pyoxigraph import Literal, NamedNode, Quad, QueryResultsFormat, Store, parse_query_results

import oaap_rules
from oaap_rules import InputError, OaapError
from oaap_rules.commands.main import main
from oaap_rules.querying.in_memory import query_in_memory
from oaap_rules.querying.parameters import read_parameters
from oaap_rules.querying.text import QueryText
from oaap_rules.terms import OAR, RESULTS, XSD, local_name, oar, to_rdflib
from tests.shared import ROOT
from tests.stores.fake import fake_endpoint
from tests.stores.support import EX, FILES, GRAPHS, OF_RESULTS, POLICIES, PREFIXES, VERDICTS, manuscript

READY = OF_RESULTS
TUTORIAL = [ROOT / "examples" / "tutorial" / name for name in ("requests", "questions.ttl")]


def policy(name, *bounds):
    constraints = ", ".join(
        "[ odrl:leftOperand {} ; odrl:operator odrl:{} ; odrl:rightOperand {} ]".format(*bound.split())
        for bound in bounds
    )
    return f"ex:{name} odrl:permission [ odrl:action odrl:use ; odrl:constraint {constraints} ] .\n"


WIDTH = "oaap:absoluteSizeWidth"
DATA = (
    PREFIXES
    + policy("small", f"{WIDTH} lteq 600")
    + policy("large", f"{WIDTH} lteq 2000")
    + policy("wanted", f"{WIDTH} eq 800")
    + policy("broken", f"{WIDTH} gt 9", f"{WIDTH} lt 3")
    + policy("vague", "odrl:absoluteSize lteq 10")
    + f"""
    ex:c1 a oar:Comparison ; oar:offer ex:small ; oar:request ex:wanted .
    ex:c2 a oar:Comparison ; oar:offer ex:large ; oar:request ex:wanted ; oar:requiredAxis oaap:absoluteSizeDepth .
    ex:m a oar:Match ; oar:offer ex:small, ex:large ; oar:request ex:wanted .
    ex:e a oar:Evaluation ; oar:policy ex:small ; oar:value [ oar:axis {WIDTH} ; rdf:value 700 ] ."""
)
EXPECTED = {
    "verdicts": [
        "c1|small|wanted|Conflict|Conflict|false|false",
        "c2|large|wanted|Unknown|Unknown|true|true",
        "m|large|wanted|Compatible|||",
        "m|small|wanted|Conflict|||",
    ],
    "conflicts": ["c1|small|wanted|absoluteSizeWidth|(0, 600]|{800}", "m|small|wanted|||"],
    "why-unknown": ["c2|both-silent|absoluteSizeDepth|"],
    "intervals": [
        "broken|permission|use|absoluteSizeWidth|(9, 3)",
        "large|permission|use|absoluteSizeWidth|(0, 2000]",
        "small|permission|use|absoluteSizeWidth|(0, 600]",
        "wanted|permission|use|absoluteSizeWidth|{800}",
    ],
    "self-contradictory": ["broken|permission|use|absoluteSizeWidth|(9, 3)"],
    "fits": ["wanted|large|Covered", "wanted|small|Excluded"],
    "why-not-covered": ["c1|Excluded|outside|absoluteSizeWidth|absoluteSizeWidth lteq 600"],
    "fitting-offers": ["wanted|large"],
    "covering-offers": ["wanted|large"],
    "decisions": ["e|small|Deny|not-satisfied|absoluteSizeWidth lteq 600"],
    "undecomposed": ["vague|absoluteSize lteq 10"],
}


@pytest.fixture(scope="module")
def results():
    return oaap_rules.infer(DATA).quads


@pytest.fixture
def fake(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with fake_endpoint() as endpoint:
        yield endpoint


@pytest.fixture
def oaap(capsys):
    return lambda *arguments: (main(["query", *map(str, arguments)]), *capsys.readouterr())


def within(graph, quads):
    return [Quad(*quad.triple, graph) for quad in quads]


def lines(solutions):
    shown = [name for name in solutions.variables if name.value not in ("branch", "message")]
    return ["|".join("" if row[name] is None else local_name(row[name].value) for name in shown) for row in solutions]


def own(text, results=(), **parameters):
    query = QueryText(PREFIXES + text, "own")
    return query_in_memory(query.binding(read_parameters(parameters, query.parameters, query.prefixes)), [], results)


@pytest.mark.parametrize("name", READY)
@pytest.mark.slow
def test_a_ready_query_runs_as_it_is_wherever_the_results_are(name, results):
    named, default = Store(), Store()
    named.extend(within(RESULTS, results))
    default.extend(results)
    assert lines(named.query(READY[name].text)) == EXPECTED[name]
    assert lines(default.query(READY[name].text)) == EXPECTED[name]
    named.extend(within(VERDICTS, oaap_rules.infer(*FILES).quads))
    assert lines(named.query(READY[name].text, use_default_graph_as_union=True)) == EXPECTED[name]


def test_the_ready_queries_run_on_an_rdflib_dataset(results):
    dataset = rdflib.Dataset()
    for triple in to_rdflib(results):
        dataset.add(triple)
    assert {name: len(dataset.query(one.text)) for name, one in READY.items()} == {
        name: len(rows) for name, rows in EXPECTED.items()
    }


@pytest.mark.parametrize("name", READY)
def test_a_ready_query_asks_both_graphs_the_same(name):
    text = " ".join(re.sub(r"(?m)^ *#.*", "", READY[name].text).split())
    assert re.search(r"WHERE \{ \{ GRAPH oar:results \{ (.*) } } UNION \{ \1 FILTER NOT EXISTS", text)
    assert READY[name].question.endswith("?")


@pytest.mark.parametrize("name", READY)
def test_each_parameter_keeps_just_its_rows(name, results):
    query = QueryText(READY[name].text, name)
    every = list(query_in_memory(query, [], results))
    for parameter in READY[name].parameters:
        for value in (every[0][parameter], NamedNode("urn:nothing")):
            kept = query_in_memory(query.binding({parameter: value}), [], results)
            assert list(kept) == [row for row in every if row[parameter] == value]
    assert READY[name].parameters


@pytest.mark.parametrize(
    ("given", "term"),
    [
        ("ex:a/b", NamedNode(EX + "a/b")),
        (EX + "a#b", NamedNode(EX + "a#b")),
        ("<mailto:a@example.org>", NamedNode("mailto:a@example.org")),
        ("urn:a", NamedNode("urn:a")),
        ('"a } #"@en', Literal("a } #", language="en")),
        ('"1.5"^^xsd:decimal', Literal("1.5", datatype=NamedNode(XSD + "decimal"))),
        (Decimal("15e-1"), Literal("1.5", datatype=NamedNode(XSD + "decimal"))),
        ("12", Literal(12)),
        (True, Literal(True)),
        (rdflib.URIRef(EX), NamedNode(EX)),
        (rdflib.Literal("ex:a"), Literal("ex:a")),
        (Literal('" } \\u0022 \n'), Literal('" } \\u0022 \n')),
    ],
)
def test_a_parameter_arrives_as_the_term_that_it_is(given, term):
    assert own("SELECT ?copy { BIND(?given AS ?copy) }", given=given).rows == ((term,),)


@pytest.mark.parametrize("given", ["word", "nope:a", "1, 2", "[]", "<urn:a> } ?s ?p ?o {", "urn:a> }", 1.5])
def test_a_parameter_that_is_not_one_term_is_refused(given):
    with pytest.raises(InputError, match="must be one IRI"):
        own("SELECT ?given { }", given=given)


@pytest.mark.parametrize(
    "text",
    [
        "SELECT ?n (EXISTS { } AS ?e) # {\n WHERE { VALUES ?n { 1 2 } FILTER(?n > ?least) }",
        "SELECT * { SELECT ?least { VALUES ?least { 1 2 } } }",
        "CONSTRUCT { ex:a ex:b ?n } { VALUES ?n { 1 2 } FILTER(?n > ?least && '}' != '') }",
    ],
)
def test_parameters_reach_the_pattern_of_any_query(text):
    assert len(own(text, least=1).rows) == 1


@pytest.mark.parametrize("pattern", ["{}", "GRAPH oar:results {{ {} }}"])
def test_a_query_file_sees_policies_and_results(pattern, tmp_path, oaap):
    verdict = pattern.format("?question oar:offer ?offer ; oar:verdict ?verdict")
    path = tmp_path / "my query.rq"
    text = f"{PREFIXES} SELECT ?asset ?verdict {{ ?offer odrl:permission/odrl:target ?asset . {verdict} }}"
    path.write_text(text, encoding="utf-8-sig")
    assert oaap(path, *FILES) == (0, "asset          verdict\nex:manuscript  oar:Conflict\n", "")


def test_a_verdict_that_the_input_states_is_not_an_answer():
    stated = f"{PREFIXES} ex:kiosk oar:verdict oar:Compatible ."
    table = oaap_rules.query(f"{PREFIXES} SELECT ?verdict {{ ?question oar:verdict ?verdict }}", *FILES, stated)
    assert table.rows == ((oar("Conflict"),),)


def test_the_query_in_the_docs():
    (text,) = re.findall(r"```sparql\n(.*?)```", (ROOT / "docs" / "queries.md").read_text("utf-8"), re.S)
    assert oaap_rules.query(text, *FILES).rows == ((NamedNode(EX + "manuscript"), oar("Conflict")),)


@pytest.mark.parametrize(
    "form",
    [
        "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
        "ASK { sErViCe SILENT <URL> { ?s ?p ?o } }",
        "ASK { FILTER(1<2)SERVICE#>\n<URL> { ?s ?p ?o } }",
        "PREFIX : <URL> ASK { SERVICE: { ?s ?p ?o } }",
        r"ASK { \u0053ERVICE <URL> { ?s ?p ?o } }",
        "LOAD <URL>",
        "INSERT DATA { <urn:a> <urn:b> <URL> }",
        "ASK { } ; LOAD <URL>",
    ],
)
def test_a_query_on_files_neither_connects_nor_updates(form, fake):
    with pytest.raises(InputError, match=r"cannot use SERVICE|not valid SPARQL|not a query"):
        oaap_rules.query(form.replace("URL", fake.url), *FILES)
    assert fake.requests == []


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        ('SELECT * {\r\n _:b ?p "é:" ; foo:bar ?o }', "2:16", "no PREFIX line declares foo:"),
        ("SELECT * { ?s :p ?o }", "1:15", "no PREFIX line declares :"),
        ("SELECT * { ?s ", "1:15", "the mistake is here or shortly before"),
        ("SELECT * { ?service ?services ", "1:31", "the mistake is here or shortly before"),
        ("SELECT ?a { ?s ?p ?o } GROUP BY ?s", "1:35", "The SELECT contains a variable that is unbound"),
        ("SELECT * { ?s ?p <a> }", "1:21", "IRI parsing failed"),
    ],
)
def test_a_syntax_error_has_a_place_and_a_cause(text, place, cause):
    with pytest.raises(InputError) as raised:
        oaap_rules.query(text, *FILES)
    assert str(raised.value) == f"<query>:{place}: not valid SPARQL: {cause}"


def test_from_fetches_nothing_and_the_word_service_is_harmless(fake):
    text = f"SELECT ?service FROM <{fake.url}> {{ BIND('SERVICE' AS ?service) OPTIONAL {{ ?s ex:service ?o }} }}"
    assert own(text + " # service").rows == ((Literal("SERVICE"),),)
    assert fake.requests == []


def test_the_formats(oaap):
    arguments = ["conflicts", *FILES, "--param", "offer=ex:offer", "--format"]
    assert oaap(*arguments, "csv")[1].splitlines()[1].endswith('#absoluteSizeWidth,"(0, 1920]",{2400}')
    table = oaap_rules.query("verdicts", *FILES)
    printed = parse_query_results(oaap("verdicts", *FILES, "--format", "json")[1], QueryResultsFormat.JSON)
    assert tuple(map(tuple, printed)) == table.rows
    assert oaap("ASK { ?s ?p ?o }", *FILES)[1] == "true\n"
    assert json.loads(oaap("ASK { ?s ?s ?s }", *FILES, "--format", "json")[1]) == {"head": {}, "boolean": False}


def test_the_list_gives_each_question(oaap):
    listed = oaap("--list")[1]
    assert all(re.search(f"(?m)^{name} +{re.escape(READY[name].question)}", listed) for name in EXPECTED)


def test_a_folder_is_read_and_only_covered_pairs_are_covering(oaap):
    code, out, _ = oaap("covering-offers", ROOT / "examples" / "tutorial" / "offers", *TUTORIAL)
    fits = oaap("fits", ROOT / "examples" / "tutorial" / "offers", *TUTORIAL)[1].splitlines()
    covered = [line.split()[:2] for line in fits if line.endswith("Covered")]
    assert code == 0 and [line.split() for line in out.splitlines()[1:]] == covered != []


def test_a_match_says_that_it_has_no_reasons(fake, results):
    fake.store.extend(within(RESULTS, results))
    for table in (oaap_rules.query("why-not-covered", DATA), oaap_rules.query("why-not-covered", endpoint=fake.url)):
        assert "A match has no reasons" in table.warnings[-1]
    assert oaap_rules.query("why-not-covered", *FILES).warnings == ()


def test_input_that_asks_nothing_is_pointed_out(oaap):
    code, _, err = oaap("conflicts", ROOT / "examples" / "manuscript-offer.ttl")
    assert code == 0 and "asks no question" in err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "name a query"),
        (["verdicts"], "give at least one file"),
        (["verdict", *FILES], "no ready query is named 'verdict'; they are: conflicts"),
        (["absent.rq", *FILES], "absent.rq: cannot read"),
        (FILES, "not a query"),
        (["SELECT { }", *FILES], "not valid SPARQL"),
        (["decisions", *FILES, "--param", "offer=ex:a"], "no parameter 'offer'; it has: question, decision"),
        (["verdicts", *FILES, "--param", "offer=ex:a", "--param", "offer=ex:b"], "takes one value"),
    ],
)
def test_bad_usage(oaap, arguments, message):
    code, out, err = oaap(*arguments)
    assert (code, out) == (2, "") and message in err


@pytest.mark.parametrize("graph", [None, RESULTS, VERDICTS])
def test_a_ready_query_in_a_store(fake, results, graph):
    options = {"endpoint": fake.url, "result_graph": graph and graph.value}
    with pytest.raises(OaapError, match="has no results"):
        oaap_rules.query("fitting-offers", **options)
    fake.store.extend(within(graph, results))
    table = oaap_rules.query("fitting-offers", parameters={"request": EX + "wanted"}, **options)
    assert [row["offer"].value for row in table] == [EX + "large"]
    assert all(request.kind == "query" for request in fake.requests)


def test_a_query_of_ones_own_in_a_store(fake):
    policies = manuscript(POLICIES)
    fake.store.extend([*policies, *within(VERDICTS, oaap_rules.infer(*FILES).quads)])
    verdict = "?question oar:offer ?offer ; oar:verdict ?verdict"
    for pattern in (verdict, f"GRAPH oar:results {{ {verdict} }}", f"GRAPH <{OAR}results> {{ {verdict} }}"):
        text = f"{PREFIXES} CONSTRUCT {{ ?offer ex:got ?verdict }} {{ ?offer a odrl:Offer . {pattern} }}"
        table = oaap_rules.query(text, endpoint=fake.url, **GRAPHS)
        assert [row["object"] for row in table] == [oar("Conflict")]
    alone = oaap_rules.query(f"{PREFIXES} ASK {{ {verdict} }}", endpoint=fake.url, result_graph=VERDICTS.value)
    assert alone.boolean and "--input-graph" in alone.warnings[0]
    with pytest.raises(InputError, match="not a query"):
        oaap_rules.query("DROP GRAPH <urn:g>", endpoint=fake.url)
