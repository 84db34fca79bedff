"""``oaap index`` and ``find-offers.rq`` in real stores."""

import pytest
from pyoxigraph import RdfFormat, parse

import oaap_rules
from oaap_rules import OaapError
from oaap_rules.terms import local_name, oar
from tests.indexing.searches import BAD_ROWS, CATALOGUE, FITS, fits, query, searches, tally
from tests.stores.support import POLICIES, insertion, on

REAL = ("oxigraph", "fuseki", "rdf4j")


def indexed(server, text):
    # Virtuoso takes no blank node as DATA.
    template = insertion(parse(text, RdfFormat.TURTLE), POLICIES).replace("INSERT DATA", "INSERT", 1)
    server.client.update(f"DROP SILENT GRAPH {POLICIES} ; {template} WHERE {{ BIND(1 AS ?once) }}")
    return oaap_rules.index(**server.urls, input_graphs=[POLICIES.value])


def shape(quads):
    """What does not depend on how a store spells a number, or on the run."""
    own = (oar("generatedAt"), oar("inputGraph"))
    return sorted((str(q.subject), str(q.predicate)) for q in quads if q.predicate not in own)


@on(*REAL)
def test_each_kind_of_row_and_each_that_cannot_be_read(server):
    indexed(server, CATALOGUE)
    found = [fits(server.client.query(query(rows))).get(offer, "Excluded") for rows, offer, _ in FITS]
    assert [(*case[:2], fit) for case, fit in zip(FITS, found, strict=True)] == FITS
    for rows, _ in BAD_ROWS:
        table = list(server.client.query(query(rows)))
        assert len(table) == CATALOGUE.count("odrl:permission"), rows
        assert all(local_name(row["fit"].value) == "Undecided" and row["problem"] for row in table), rows


@pytest.fixture(scope="module")
def drawn():
    return searches("find offers in a store", 10)


@on(*REAL)
def test_a_search_gives_the_fits_of_the_rules(server, drawn):
    indexed(server, drawn[0])
    counts = tally(drawn[1], server.client.query)
    assert sum(number for (rules, ours), number in counts.items() if rules != ours) < 0.1 * counts.total()


@on("fake", *REAL)
@pytest.mark.slow
def test_only_changed_offers_are_cut_again_and_nothing_stale_is_left(server):
    offers = indexed(server, CATALOGUE).offers
    policies = len(server.client.graph(POLICIES))
    assert oaap_rules.index(**server.urls, input_graphs=[POLICIES.value]).changed == 0
    assert len(server.client.graph(POLICIES)) == policies

    lines = CATALOGUE.replace("1200.5", "7").replace(":jp odrl:partOf :asia", ":jp odrl:partOf :far").splitlines()
    edited = "\n".join(line for line in lines if not line.startswith(":credited"))
    second = indexed(server, edited)
    assert (second.offers, second.changed) == (offers - 1, 1)
    stored = server.client.graph(oar("index"))
    assert shape(stored) == shape(oaap_rules.index(edited).quads)
    assert sum(quad.predicate == oar("generatedAt") for quad in stored) == 1
    want = ["action eq use", "absoluteSizeWidth eq 8", "absoluteSizeHeight lt 1"]
    found = fits(oaap_rules.query("find-offers", endpoint=server.url, want=want))
    assert ":wide" not in found and found[":unprinted"] == "Partial"


@on("fake")
def test_a_graph_that_holds_something_else_is_kept(server):
    server.client.update(f"INSERT DATA {{ GRAPH {oar('index')} {{ <urn:a> <urn:b> <urn:c> }} }}")
    with pytest.raises(OaapError, match="did not write"):
        indexed(server, CATALOGUE)
    assert len(server.client.graph(oar("index"))) == 1
    with pytest.raises(OaapError, match="no index"):
        oaap_rules.query("find-offers", endpoint=server.url)
