"""``oaap index`` on files."""

import json

import pytest
from pyoxigraph import NamedNode, Store, parse

import oaap_rules
from benchmarks import workloads
from oaap_rules import InputError
from oaap_rules.commands.main import main
from oaap_rules.indexing import cells
from oaap_rules.indexing.triples import NAMESPACE
from oaap_rules.paths import ONTOLOGY
from oaap_rules.terms import local_name, oar
from tests.indexing.searches import CATALOGUE, QUERY, fits, query
from tests.pack.properties.writing import PREFIXES


def timeless(index):
    """Less the time, and the spelling of numbers, which a store may change."""
    store = Store()
    store.extend(quad for quad in index.quads if quad.predicate != oar("generatedAt"))
    return store


def test_only_changed_offers_are_cut_again_and_the_file_is_as_if_written_anew(tmp_path):
    output = tmp_path / "index.nq"
    first = oaap_rules.index(CATALOGUE, output=output)
    assert list(parse(path=output)) == first.quads
    assert sum(quad.predicate in (oar("generatedAt"), oar("packVersion")) for quad in first.quads) == 2

    edited = CATALOGUE.replace("1200.5", "7").replace(
        ":credited odrl:permission", ":credited a odrl:Request ; odrl:permission"
    )
    edited += ":fr odrl:partOf :eu ."
    second = oaap_rules.index(edited, output=output)
    assert (first.changed, second.offers, second.changed) == (first.offers, first.offers - 1, 2)
    assert set(timeless(second)) == set(timeless(oaap_rules.index(edited)))


def test_an_input_is_never_overwritten_and_a_failed_run_keeps_the_index(tmp_path, capsys):
    policies, output = tmp_path / "policies.nq", tmp_path / "index.nq"
    policies.write_text(stated := "<urn:a> <http://www.w3.org/ns/odrl/2/permission> <urn:b> .\n")
    with pytest.raises(InputError, match="overwritten"):
        oaap_rules.index(policies, output=policies)
    assert main(["index", str(policies), "-o", str(output), "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out)["offers"] == 1
    written = output.read_text()
    assert main(["index", str(tmp_path / "missing.ttl"), "-o", str(output)]) == 2
    assert (policies.read_text(), output.read_text()) == (stated, written)


def test_an_offer_that_is_unreadable_or_too_intricate_is_in_the_index_as_such(monkeypatch):
    monkeypatch.setattr(cells, "MAX_STEPS", 8)
    monkeypatch.setattr(cells, "MAX_STEPS_A_RULE", 0)
    unreadable = f"{PREFIXES}:odd odrl:permission :missing ."
    index = oaap_rules.index(workloads.policies("offer", 1, workloads.choice), unreadable)
    store = timeless(index)
    statuses = store.quads_for_pattern(None, NamedNode(NAMESPACE + "status"), None)
    assert sorted(local_name(quad.object.value) for quad in statuses) == ["TooIntricate", "Unreadable"]
    assert list(fits(store.query(query("(odrl:action odrl:eq odrl:sell)"))).values()) == ["Undecided"] * 2
    assert any("[too-intricate]" in one for one in index.problems) and len(index.problems) == 2


def test_an_offer_with_no_iri_is_found_by_its_asset():
    store = timeless(oaap_rules.index(f"{PREFIXES}:map odrl:hasPolicy [ odrl:permission [ odrl:action odrl:use ] ] ."))
    ((offer, fit, _),) = store.query(query("(odrl:action odrl:eq odrl:print)"))
    (link,) = store.quads_for_pattern(offer, NamedNode(NAMESPACE + "policyOf"), None)
    assert (local_name(fit.value), link.object.value) == ("Covered", "urn:test:map")


def test_the_terms_that_are_written_or_read_are_declared():
    declared = {quad.subject.value for quad in parse(path=ONTOLOGY / "index.ttl")}
    written = {term.value for quad in oaap_rules.index(CATALOGUE).quads for term in quad.triple}
    read = {
        NAMESPACE + word.removeprefix("index:").strip("(),.;") for word in QUERY.split() if word.startswith("index:")
    }
    used = {one for one in written | read if one.startswith(NAMESPACE)}
    assert used <= declared and len(used) > 40
