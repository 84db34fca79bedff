"""``find-offers.rq`` on an index in memory: against the rules, and on rows that it cannot read."""

import pytest
from pyoxigraph import Store

import oaap_rules
from oaap_rules import InputError
from oaap_rules.terms import local_name
from tests.indexing.searches import BAD_ROWS, CATALOGUE, FITS, fits, is_partial_by_metering, query, searches, tally
from tests.pack.properties.model import Bound, Case, Policy, Rule
from tests.pack.properties.values import Duration


def stored(*sources, **options):
    store = Store()
    store.extend(oaap_rules.index(*sources, **options).quads)
    return store


@pytest.mark.parametrize("count", [12, pytest.param(120, marks=pytest.mark.slow)])
def test_a_search_gives_the_fits_of_the_rules(count):
    offers, asked = searches("find offers", count)
    counts = tally(asked, stored(offers).query)
    settled = sum(number for (fit, _), number in counts.items() if fit != "Undecided")
    assert all(counts[fit, fit] > count / 3 for fit in ("Covered", "Partial", "Excluded"))
    if count > 100:
        assert sum(counts[fit, "Undecided"] for fit in ("Covered", "Partial", "Excluded")) <= 0.02 * settled


def test_z3_confirms_a_partial_by_metering_only_if_there_is_one():
    def limited(operand, operator, text):
        return Policy((Rule((Bound(operator, Duration(operand, text)),), ("use",)),))

    offer = limited("elapsedTime", "gteq", "P40D")
    assert is_partial_by_metering(Case(offer, limited("meteredTime", "gteq", "P1M")))
    assert not is_partial_by_metering(Case(offer, limited("meteredTime", "gteq", "P2M")))


@pytest.fixture(scope="module")
def catalogue():
    return stored(CATALOGUE)


@pytest.mark.parametrize(("rows", "offer", "fit"), FITS)
def test_each_kind_of_row(catalogue, rows, offer, fit):
    assert fits(catalogue.query(query(rows))).get(offer, "Excluded") == fit


@pytest.mark.parametrize(("rows", "problem"), BAD_ROWS)
def test_a_row_that_cannot_be_read_leaves_every_offer_undecided(catalogue, rows, problem):
    found = list(catalogue.query(query(f"(odrl:action odrl:eq odrl:sell) {rows}")))
    assert len(found) == CATALOGUE.count("odrl:permission")
    assert {local_name(row["fit"].value) for row in found} == {"Undecided"}
    assert all(problem in row["problem"].value for row in found)


@pytest.mark.parametrize("change", ["CLEAR ALL", "DELETE WHERE { GRAPH ?g { ?index <%sformat> ?format } }"])
def test_a_store_with_no_index_of_this_format_says_so(change):
    store = stored(CATALOGUE)
    store.update(change.replace("%s", "https://w3id.org/oaap-rules/index#"))
    ((offer, fit, problem),) = store.query(query("(odrl:action odrl:eq odrl:use)"))
    assert (offer, local_name(fit.value)) == (None, "Undecided") and "no index of format 1" in problem.value


@pytest.mark.slow
def test_the_command_takes_rows_as_text_and_an_index_as_it_is(tmp_path):
    (tmp_path / "offers.ttl").write_text(CATALOGUE)
    oaap_rules.index(tmp_path / "offers.ttl", output=tmp_path / "index.nq")
    want = [
        "action eq display",
        "absoluteSizeWidth lteq 10",
        "absoluteSizeWidth unit unit:IN",
        "target eq urn:test:map",
    ]
    tables = [oaap_rules.query("find-offers", tmp_path / name, want=want) for name in ("offers.ttl", "index.nq")]
    found = [{row[0].value: local_name(row[1].value) for row in table.rows} for table in tables]
    assert found[0] == found[1] and found[0]["urn:test:printed"] == "Covered"


@pytest.mark.parametrize(
    ("want", "error"),
    [
        ("count<5", "expected OPERAND"),
        ("assignee eq bob", "by its IRI"),
        ("assignee eq nobody:bob", "prefix"),
        ('purpose eq "a\\u0022"', "backslash"),
        ("count gt -1", "outside the operand's domain"),
    ],
)
def test_the_command_refuses_what_it_cannot_read(want, error):
    with pytest.raises(InputError, match=error):
        oaap_rules.query("find-offers", CATALOGUE, want=[want])


def test_a_name_stays_text_in_the_query():
    table = oaap_rules.query("find-offers", CATALOGUE, want=['purpose eq a") } ?x', "action eq use"])
    assert {row[0].value: local_name(row[1].value) for row in table.rows}["urn:test:odd"] == "Covered"
