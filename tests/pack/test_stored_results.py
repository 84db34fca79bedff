"""Result graphs that were stored in each released format, read by today's vocabulary and queries."""

import pytest
from pyoxigraph import Literal, NamedNode, Store, parse

from oaap_rules.pack.expand import ontology
from oaap_rules.paths import SPARQL
from oaap_rules.terms import OAR, oar
from tests.shared import ROOT

stored = pytest.mark.parametrize("path", sorted((ROOT / "tests" / "stored").glob("*.trig")), ids=lambda p: p.stem)


@stored
def test_every_stored_term_is_still_defined(path):
    used = {term for quad in parse(path=path) for term in quad.triple if isinstance(term, NamedNode)}
    assert {term for term in used if term.value.startswith(OAR)} <= {quad.subject for quad in ontology()}


@stored
@pytest.mark.parametrize(
    ("query", "variable", "value"),
    [
        ("verdicts", "verdict", oar("Conflict")),
        ("decisions", "decision", oar("Permit")),
        ("conflicts", "offered", Literal("(0, 1920]")),
    ],
)
def test_the_ready_queries_still_read_it(path, query, variable, value):
    store = Store()
    store.load(path=path)
    rows = store.query((SPARQL / "queries" / f"{query}.rq").read_text(encoding="utf-8"))
    assert {row[variable] for row in rows} == {value}
