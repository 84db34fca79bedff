"""The update script alone, as it is shipped and as ``oaap export`` writes it."""

import re
from functools import cache

import pytest
from pyoxigraph import DefaultGraph, NamedNode, Store

import oaap_rules
from oaap_rules import driver
from oaap_rules.cases import load_cases
from oaap_rules.pack import stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.operations import foreign_data
from oaap_rules.pack.update import update_script
from oaap_rules.paths import ROOT, SPARQL
from oaap_rules.running.engines import derive
from oaap_rules.terms import RESULTS, oar
from tests.stores.support import (
    FILES,
    GRAPHS,
    NARROW_THE_REQUEST,
    POLICIES,
    PREFIXES,
    VERDICTS,
    canonical,
    content,
    insertion,
    manuscript,
    verdicts,
)

BETWEEN_OPERATIONS = " ;\n\n"
both_scripts = pytest.mark.parametrize(("source", "result"), [(DefaultGraph(), RESULTS), (POLICIES, VERDICTS)])


@cache
def script(result):
    if result == RESULTS:
        return (SPARQL / "infer.ru").read_text(encoding="utf-8")
    return update_script(Graphs.named(GRAPHS["input_graphs"], GRAPHS["result_graph"]))


def inferred(source, result):
    store = Store()
    store.extend(manuscript(source))
    store.update(script(result))
    return store


def narrow(store, source):
    store.update(PREFIXES + (f"WITH {source}" if source == POLICIES else "") + NARROW_THE_REQUEST)


@both_scripts
@pytest.mark.slow
def test_a_second_run_changes_nothing(source, result):
    store = inferred(source, result)
    policies, first = content(store, source), content(store, result)
    store.update(script(result))
    assert verdicts(first) == ["Conflict"]
    assert canonical(content(store, result)) == canonical(first)
    assert content(store, source) == policies
    assert set(store.named_graphs()) == {source, result} - {DefaultGraph()}
    assert store.query(f'{PREFIXES} ASK {{ GRAPH {result} {{ ?g oar:packVersion "{oaap_rules.__version__}" }} }}')


@both_scripts
@pytest.mark.slow
def test_a_run_that_stops_half_way_keeps_the_results_and_the_next_replaces_them(source, result):
    store = inferred(source, result)
    earlier = content(store, result)
    operations = script(result).split(BETWEEN_OPERATIONS)
    last_rule = max(number for number, text in enumerate(operations) if text.startswith("# results."))
    store.update(BETWEEN_OPERATIONS.join(operations[: last_rule + 1]))
    assert content(store, result) == earlier
    narrow(store, source)
    store.update(script(result))
    assert verdicts(content(store, result)) == ["Unknown"]
    assert set(store.named_graphs()) == {source, result} - {DefaultGraph()}


def test_an_exported_script_refuses_other_data_whether_or_not_the_store_reports_it():
    store = Store()
    store.extend(manuscript(POLICIES))
    store.update(f"{PREFIXES} INSERT DATA {{ GRAPH {VERDICTS} {{ ex:a ex:note 1 }} }}")
    before = set(store)
    with pytest.raises(RuntimeError, match="proof-that-the-result-graph-holds-only-results"):
        store.update(script(VERDICTS))
    assert set(store) == before
    store.update(re.sub(r"\n(MOVE|CREATE) GRAPH", r"\n\1 SILENT GRAPH", script(VERDICTS)))
    assert set(store) == before


def test_results_are_told_from_anything_added_to_them():
    store = Store()
    store.update(insertion(derive(load_cases(), stages.ALL), VERDICTS))
    ask = f"{PREFIXES} ASK {{ {foreign_data(VERDICTS)} }}"
    assert not store.query(ask)
    for triples in [
        "ex:a ex:note 1",
        "ex:a a odrl:Offer",
        "ex:a a oar:Axis",
        "ex:a a oar:Comparison ; oar:offer ex:b",
        "ex:a odrl:leftOperand oaap:absoluteSizeWidth",
    ]:
        store.update(f"{PREFIXES} INSERT DATA {{ GRAPH {VERDICTS} {{ {triples} }} }}")
        assert store.query(ask), triples
        store.update(f"{PREFIXES} DELETE DATA {{ GRAPH {VERDICTS} {{ {triples} }} }}")


def test_a_script_is_in_ascii_whatever_its_graphs_are_called():
    store, source = Store(), NamedNode("urn:bibliothèque")
    store.extend(manuscript(source))
    text = update_script(Graphs((source,)))
    store.update(text)
    assert text.isascii() and verdicts(content(store, RESULTS)) == ["Conflict"]


def test_export_without_options_writes_the_pack_as_it_is(tmp_path):
    written = {path.relative_to(tmp_path).as_posix(): path for path in oaap_rules.export(tmp_path)}
    assert {"ontology/oaap.ttl", "shapes/rules.ttl", "sparql/infer.ru", "sparql/queries/verdicts.rq"} < {*written}
    assert [name for name, path in written.items() if path.read_bytes() != (ROOT / name).read_bytes()] == []


@pytest.mark.slow
def test_export_sets_the_graphs_and_replaces_other_content_only_by_force(tmp_path, oaap):
    options = ["--input-graph", POLICIES.value, "--result-graph", VERDICTS.value]
    assert oaap("export", tmp_path)[0] == oaap("export", tmp_path)[0] == 0
    code, _, err = oaap("export", tmp_path, *options)
    assert code == 2 and "--force replaces it" in err
    assert oaap("export", tmp_path, *options, "--force")[0] == 0
    assert (tmp_path / "sparql" / "infer.ru").read_text(encoding="utf-8") == script(VERDICTS)
    rows = inferred(POLICIES, VERDICTS).query((tmp_path / "sparql" / "queries" / "conflicts.rq").read_text())
    assert [row["offered"].value for row in rows] == ["(0, 1920]"]


def test_export_refuses_a_result_graph_that_is_an_input_and_a_folder_that_is_a_file(tmp_path, oaap):
    code, _, err = oaap("export", tmp_path, "--input-graph", "urn:g", "--result-graph", "urn:g")
    assert code == 2 and "is also an input" in err
    assert list(tmp_path.iterdir()) == []
    (tmp_path / "file").touch()
    code, _, err = oaap("export", tmp_path / "file")
    assert code == 2 and "cannot write" in err


ANSWERS = {oar(name) for name in ("fit", "verdict", "containment", "decision")}


def answers(quads):
    return {quad.triple for quad in quads if quad.predicate in ANSWERS and isinstance(quad.subject, NamedNode)}


@pytest.mark.slow
def test_an_export_of_answers_only_gives_the_same_answers_and_no_reasons(tmp_path):
    oaap_rules.export(tmp_path, answers_only=True)
    cases = load_cases()
    found = driver.run(cases, tmp_path / "sparql" / "infer.ru")
    assert answers(found) == answers(derive(cases, stages.ALL))
    assert not {quad.predicate for quad in found} & {oar("reason"), oar("rule"), oar("branchPair")}
    assert "rule:causes" not in (tmp_path / "shapes" / "rules.ttl").read_text(encoding="utf-8")


@pytest.mark.parametrize("options", [{}, {"compute": "local"}, {"compute": "local", "incremental": True}])
def test_answers_only_and_a_whole_run_replace_each_other(fake, unchecked, options):
    fake.store.extend(manuscript(POLICIES))
    for answers_only in (True, False, True):
        published = oaap_rules.infer(endpoint=fake.url, answers_only=answers_only, **GRAPHS, **options)
        assert (published.verdicts, published.decisions, published.problems) == (1, 1, ())
        found = content(fake.store, VERDICTS)
        assert canonical(found) == canonical(oaap_rules.infer(*FILES, answers_only=answers_only).quads)
        assert any(quad.predicate == oar("reason") for quad in found) != answers_only
