"""The paper's bundles: equal to the whole pack within the paper, and never in favour beyond it."""

import operator
import re
from collections import Counter, defaultdict
from itertools import product

import pytest
from pyoxigraph import Quad, Store, parse

from oaap_rules import PolicySet, StoreError, driver
from oaap_rules.pack import paper, stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.paths import ONTOLOGY, SHAPES, SPARQL
from oaap_rules.running.engines import derive
from oaap_rules.terms import RESULTS, local_name
from tests import benchmark
from tests.policies import bound
from tests.shared import ROOT, SHARED, needs_shared
from tests.stores import paper_cases as cases
from tests.stores.support import POLICIES, PREFIXES, VERDICTS, canonical, content, insertion, manuscript, on, verdicts
from tests.stores.test_engines import by_topbraid

SCRIPT = SPARQL / "paper.ru"
FILES = sorted((SPARQL / "paper").rglob("*.rq"))
INTERVALS = """SELECT ?policy ?axis ?lower ?lowerClosed ?upper ?upperClosed ?empty {
    ?policy oar:rule/oar:branch ?branch . ?branch oar:interval ?interval ; oar:selfContradictory false .
    ?interval oar:axis ?axis ; oar:lowerClosed ?lowerClosed ; oar:upperClosed ?upperClosed ; oar:empty ?empty
    OPTIONAL { ?interval oar:lower ?lower } OPTIONAL { ?interval oar:upper ?upper } }"""
ON_AXES = """SELECT ?question ?axis ?verdict ?before ?after {
    ?question a oar:Comparison ; oar:branchPair ?pair . ?pair oar:axisVerdict ?on .
    ?on oar:axis ?axis ; oar:verdictOnAxis ?verdict .
    FILTER NOT EXISTS { ?pair (oar:offerBranch|oar:requestBranch)/oar:selfContradictory|ex:none true }
    BIND(EXISTS { ?on oar:offerInterval ?a ; oar:requestInterval ?b . ?a oar:precedes ?b } AS ?before)
    BIND(EXISTS { ?on oar:offerInterval ?a ; oar:requestInterval ?b . ?b oar:precedes ?a } AS ?after) }"""
OF_BOXES = "SELECT ?question ?verdict { ?question a oar:Comparison ; oar:branchPair/oar:boxVerdict ?verdict }"
CLASSES = """SELECT DISTINCT ?link ?class {
    VALUES ?link { oar:rule oar:branch oar:interval oar:branchPair oar:axisVerdict }
    ?owner ?link ?node OPTIONAL { ?node a ?class } }"""
CHOOSING = """SELECT DISTINCT ?question { ?choice odrl:or|odrl:xone ?members .
    ?question (oar:offer|oar:request|odrl:permission|odrl:constraint|odrl:and|rdf:first|rdf:rest)+ ?choice }"""
ANSWERS = """SELECT ?question ?offer ?request ?property ?answer {
    VALUES ?property { oar:verdict oar:containment oar:decision oar:satisfiable oar:reason }
    { ?question ?property ?value FILTER(isIRI(?question) && NOT EXISTS { ?question a oar:Pair }) }
    UNION { ?question oar:pair [ oar:offer ?offer ; oar:request ?request ; ?property ?value ] }
    OPTIONAL { ?value oar:code ?code } BIND(COALESCE(?code, ?value) AS ?answer) }"""


def rows(quads, query):
    store = Store()
    store.extend(quads)
    return Counter(tuple(term and term.value for term in row) for row in store.query(PREFIXES + query))


def answers(quads):
    found = defaultdict(set)
    for *question, name, answer in rows(quads, ANSWERS):
        found[" ".join(filter(None, question)), local_name(name)].add(local_name(answer))
    return found


def held_to_the_whole_pack(run, seed, count):
    quads = cases.within_the_paper(seed, count)
    ours, whole = run(quads), derive(quads, stages.ALL)
    choosing = {question for (question,) in rows(quads, CHOOSING)}
    found, expected = answers(ours), answers(whole)
    for key in expected.keys() | found.keys():
        if key[1] == "containment" and key[0] in choosing:
            assert found[key] == {"Unknown"}
        elif key[1] == "reason":
            assert not found[key], key
        elif key[1] != "satisfiable" or key in found:
            assert found[key] == expected[key], key
    for query in (INTERVALS, ON_AXES, OF_BOXES, CLASSES):
        assert rows(ours, query) == rows(whole, query)
    return {answer for each in found.values() for answer in each}


def guards(run, additions=cases.ADDITIONS):
    found = answers(run(cases.with_additions(additions)))
    for n, addition in enumerate(additions):
        pair = f"urn:{n}:match urn:{n}:offer urn:{n}:request"
        compared = addition in cases.OF_THE_EVALUATION + cases.HARMLESS
        decided = addition in cases.OF_THE_COMPARISON + cases.HARMLESS
        for question, name, answer, otherwise, readable in [
            (f"urn:{n}:comparison", "verdict", "Compatible", "Unknown", compared),
            (f"urn:{n}:comparison", "containment", "Compatible", "Unknown", compared),
            (pair, "verdict", "Compatible", "Unknown", compared or addition.startswith("@:comparison")),
            (f"urn:{n}:evaluation", "decision", "Permit", "Indeterminate", decided),
        ]:
            expected = ({answer}, set()) if readable else ({otherwise}, {"beyond-the-paper"})
            assert (found[question, name], found[question, "reason"]) == expected, addition[:200]


def passes_the_benchmark(run, at_once=200):
    """Less the exact answers, and the containment of more than boxes, which the paper does not define."""
    chosen = benchmark.rows()
    parts = (chosen[start : start + at_once] for start in range(0, len(chosen), at_once))
    results = [quad for part in parts for quad in run(benchmark.graph(part))]
    found, read = benchmark.answers(chosen, results), {policy for policy, *_ in rows(results, INTERVALS)}
    choosing = {row["id"] for row in chosen if re.search("odrl:(or|xone)", benchmark.path(row).read_text("utf-8"))}
    for (row, column), answer in benchmark.expected(chosen).items():
        if column == "containment" and row in choosing:
            assert found[row, column] == "Unknown"
        elif column == "valid" and answer == "false":
            assert not any(row in policy for policy in read)
        elif column not in ("valid", "overlap", "contained"):
            assert found[row, column] == answer, (row, column)


def test_within_the_paper_it_agrees_with_the_whole_pack():
    seen = held_to_the_whole_pack(lambda quads: driver.run(quads, SCRIPT), seed=1, count=80)
    assert seen == {"Conflict", "Unknown", "Compatible", "Permit", "Deny", "true", "false"}


def test_the_theorems_on_one_axis_hold_point_by_point():
    """Every two constraints with the values 2 and 4, against the points that satisfy them."""
    holds = {"eq": operator.eq, "lt": operator.lt, "lteq": operator.le, "gt": operator.gt, "gteq": operator.ge}
    points = {f"{name}{v}": {x for x in range(1, 6) if test(x, v)} for name, test in holds.items() for v in (2, 4)}
    text, expected = "", {}
    for one, inside in points.items():
        text += f"ex:{one} odrl:permission [ odrl:action odrl:use ; odrl:constraint {cases.bound(one[:-1], one[-1])} ]."
        for other, asked in points.items():
            text += f"<urn:{one}:{other}> a oar:Comparison ; oar:offer ex:{one} ; oar:request ex:{other} ."
            expected[f"urn:{one}:{other}", "verdict"] = {"Compatible" if inside & asked else "Conflict"}
            expected[f"urn:{one}:{other}", "containment"] = {"Compatible" if asked <= inside else "Conflict"}
        for x in range(1, 6):
            value = f"[ oar:axis oaap:absoluteSizeWidth ; rdf:value {x} ]"
            text += f"<urn:{one}:{x}> a oar:Evaluation ; oar:policy ex:{one} ; oar:value {value} ."
            expected[f"urn:{one}:{x}", "decision"] = {"Permit" if x in inside else "Deny"}
    found = answers(driver.run(cases.triples(text), SCRIPT))
    assert {key: found[key] for key in expected} == expected


def test_no_request_satisfies_two_policies_in_conflict():
    """The values of each evaluation of an offer are tried on its request too."""
    store = Store()
    store.extend(cases.within_the_paper(5, 200))
    store.update(f"""{PREFIXES} INSERT {{ ?again a oar:Evaluation ; oar:policy ?request ; oar:value ?value }} WHERE {{
        ?comparison a oar:Comparison ; oar:offer ?offer ; oar:request ?request . ?evaluation oar:policy ?offer
        OPTIONAL {{ ?evaluation oar:value ?value }} BIND(IRI(CONCAT(STR(?evaluation), "-again")) AS ?again) }}""")
    both = """SELECT ?verdict { ?comparison a oar:Comparison ; oar:verdict ?verdict ; oar:offer ?a ; oar:request ?b .
        [] oar:policy ?a ; oar:decision oar:Permit . [] oar:policy ?b ; oar:decision oar:Permit }"""
    assert {local_name(verdict) for (verdict,) in rows(driver.run(store, SCRIPT), both)} == {"Compatible", "Unknown"}


@needs_shared
def test_the_page_leads_from_each_statement_of_the_paper_to_files_and_tests_that_exist():
    page = (ROOT / "docs" / "paper.md").read_text(encoding="utf-8")
    source = (SHARED / "paper" / "oaap.tex").read_text(encoding="utf-8")
    titles = re.findall(r"\\begin\{(?:definition|theorem|lemma|proposition)\}\[(.*?)\]", source)
    assert [title for title in titles if title.lower() not in page.lower()] == []
    tests = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    assert [name for name in re.findall(r"`(test_\w+)`", page) if f"def {name}(" not in tests] == []
    assert [path.name for path in FILES if path.parent.name == "paper" and path.name not in page] == []


def test_anything_more_is_beyond_the_paper():
    guards(lambda quads: driver.run(quads, SCRIPT))


def test_what_is_harmless_is_so_for_the_whole_pack():
    found = answers(derive(cases.with_additions(cases.HARMLESS), stages.ALL))
    assert all(each <= {"Compatible", "Permit", "true"} for (_, name), each in found.items() if name != "reason")


@pytest.mark.parametrize(
    ("statement", "verdict"),
    [
        ((ONTOLOGY / "oaap.ttl").read_text(encoding="utf-8"), "Conflict"),
        ("oaap:absoluteSizeWidth oar:maxInclusive 2000 .", "Unknown"),
        ("oaap:absoluteSizeWidth owl:sameAs oaap:absoluteSizeHeight .", "Unknown"),
        ("ex:lonely a oar:Comparison . ex:odd a oar:Comparison ; oar:offer ex:offer ; oar:request ex:nobody .", None),
    ],
    ids=["the ontology", "another domain", "an alias", "bad questions"],
)
def test_what_else_the_graph_says(statement, verdict):
    found = verdicts(driver.run(manuscript() + cases.triples(statement), SCRIPT))
    assert found == ([verdict] if verdict else ["Conflict", "Unknown", "Unknown"])


@needs_shared
def test_the_benchmark():
    passes_the_benchmark(lambda quads: driver.run(quads, SCRIPT))


@needs_shared
@pytest.mark.slow
def test_the_benchmark_in_pyshacl():
    passes_the_benchmark(lambda quads: driver.run(quads, SHAPES / "paper.ttl"), at_once=8)


@pytest.mark.slow
def test_in_pyshacl():
    def run(quads):
        return driver.run(quads, SHAPES / "paper.ttl")

    held_to_the_whole_pack(run, seed=2, count=12)
    guards(run, [addition for addition in cases.ADDITIONS if len(addition) < 1000])


def on_an_engine(run):
    held_to_the_whole_pack(run, seed=3, count=40)
    guards(run)
    if SHARED.is_dir():
        passes_the_benchmark(run)


@on("oxigraph", "union_oxigraph", "fuseki", "rdf4j")
def test_in_a_store(server):
    def run(quads):
        server.client.update("DROP ALL")
        server.client.update(insertion(quads))
        first = driver.run(server.client, SCRIPT)
        assert answers(driver.run(server.client, SCRIPT)) == answers(first)
        return first

    on_an_engine(run)


@pytest.mark.engines
def test_in_topbraid(tmp_path):
    on_an_engine(lambda quads: by_topbraid(quads, tmp_path, "paper.ttl"))


@on("oxigraph", "fuseki", "rdf4j")
def test_a_run_that_fails_keeps_the_earlier_results(server):
    server.client.update(insertion(manuscript()))
    earlier = canonical(driver.run(server.client, SCRIPT))
    failure = "ADD oar:results TO <urn:g> ; CREATE GRAPH <urn:g> ; MOVE <urn:none> TO <urn:g> ;\n"
    with pytest.raises(StoreError):
        server.client.update(SCRIPT.read_text("utf-8").replace("# Theorem: Conflict", failure + "# Theorem: Conflict"))
    assert canonical(server.client.graph(RESULTS)) == earlier


@on("union_oxigraph", "rdf4j")
def test_a_second_graph_cannot_add_to_a_policy(server):
    server.client.update(f"{insertion(cases.with_additions(['']), POLICIES)}")
    assert verdicts(driver.run(server.client, SCRIPT)) == ["Compatible"] * 2
    server.client.update(insertion(cases.triples(f"<urn:0:rule> odrl:constraint {cases.bound()} ."), VERDICTS))
    assert verdicts(driver.run(server.client, SCRIPT)) == ["Unknown"] * 2


def test_an_exported_script_gives_the_same_in_other_graphs():
    quads, store = cases.within_the_paper(4, 20), Store()
    store.extend(Quad(*quad.triple, POLICIES) for quad in quads)
    store.update(paper.paper_script(Graphs((POLICIES,), VERDICTS)))
    assert answers(Quad(*quad.triple) for quad in content(store, VERDICTS)) == answers(driver.run(quads, SCRIPT))
    assert set(store.named_graphs()) == {POLICIES, VERDICTS}


def test_the_files_run_as_they_stand_and_the_bundles_are_built_from_them():
    store = Store()
    store.extend(manuscript())
    for path in sorted(FILES, key=lambda path: path.name):
        store.extend([Quad(*triple) for triple in store.query(path.read_text(encoding="utf-8"))])
    assert answers(store) == answers(driver.run(manuscript(), SCRIPT))
    assert SCRIPT.read_text(encoding="utf-8") == paper.paper_script(), "run make bundles"
    assert (SHAPES / "paper.ttl").read_text(encoding="utf-8") == paper.paper_shapes(), "run make bundles"


def test_a_statement_that_mixes_working_and_public_properties_is_refused(tmp_path, monkeypatch):
    (file := tmp_path / "1-mixed.rq").write_text("\nCONSTRUCT { ?a a oar:Branch ; w:part ?b }\nWHERE { ?a w:x ?b }")
    monkeypatch.setattr(paper, "rules", lambda: [paper.PaperRule(file, None)])
    with pytest.raises(ValueError, match="a statement each"):
        paper.paper_script()


def test_the_axes_and_the_reason_are_those_of_the_ontology():
    ontology = [quad for name in ("oaap.ttl", "causes.ttl") for quad in parse(path=ONTOLOGY / name)]
    ours = [Quad(*triple) for triple in Store().query(FILES[0].read_text(encoding="utf-8"))]
    stated = """SELECT ?axis ?min ?minClosed ?max ?unit {
        ?axis a oar:Axis FILTER NOT EXISTS { ?axis oar:maxExclusive [] }
        OPTIONAL { ?axis oar:minInclusive|oar:minExclusive ?low } OPTIONAL { ?axis oar:maxInclusive ?high }
        OPTIONAL { ?axis oar:defaultUnit ?default } BIND(EXISTS { ?axis oar:minInclusive [] } AS ?minClosed)
        BIND(COALESCE(?low, -1e99) AS ?min) BIND(COALESCE(?high, 1e99) AS ?max)
        BIND(COALESCE(?default, w:none) AS ?unit) }"""
    table = "SELECT ?axis ?a ?b ?c ?d { ?axis w:min ?a ; w:minClosed ?b ; w:max ?c ; w:unit ?d }"
    assert rows(ours, table) == rows(ontology, stated)
    given = "SELECT ?c ?s ?m { [] oar:cause oar:BeyondThePaper ; oar:code ?c ; oar:severity ?s ; oar:message ?m }"
    defined = "SELECT ?c ?s ?m { oar:BeyondThePaper oar:code ?c ; oar:severity ?s ; skos:definition ?m }"
    assert rows(driver.run(cases.triples("ex:q a oar:Evaluation ."), SCRIPT), given) == rows(ontology, defined)


def test_an_axis_leaves_the_meaning_of_another_constraint_alone():
    meanings = {"lt": operator.lt, "lteq": operator.le, "eq": operator.eq, "neq": operator.ne, "gt": operator.gt}
    policies = PolicySet(
        PREFIXES
        + "".join(
            f"ex:{name}{len(beside)} odrl:permission [ odrl:action odrl:use ; odrl:constraint {', '.join(beside)} ] ."
            for name in meanings
            for counted in [f"[ odrl:leftOperand odrl:count ; odrl:operator odrl:{name} ; odrl:rightOperand 5 ]"]
            for beside in ([counted], [counted, bound("lteq", 5)])
        )
    )
    asked = list(product(meanings, (1, 2), (4, 5, 6)))
    found = policies.evaluate_many((f"{name}{size}", {"count": n, "absoluteSizeWidth": 1}) for name, size, n in asked)
    assert [one.decision for one in found] == ["Permit" if meanings[name](n, 5) else "Deny" for name, _, n in asked]
