"""The driver alone: a graph and a bundle in, triples out."""

import logging

import pytest
from pyoxigraph import RdfFormat, parse

from oaap_rules import OaapError, driver
from tests.shared import ROOT
from tests.stores.support import PREFIXES


def test_a_time_that_python_lacks_logs_no_traceback(tmp_path, caplog):
    shapes = tmp_path / "midnight.ttl"
    shapes.write_text(f"""{PREFIXES} PREFIX sh: <http://www.w3.org/ns/shacl#>
        [] a sh:NodeShape ; sh:targetNode ex:a ; sh:rule [ a sh:SPARQLRule ; sh:construct '''{PREFIXES}
            CONSTRUCT {{ oar:results oar:packVersion ?time }}
            WHERE {{ ?s ex:at ?text BIND(STRDT(STR(?text), xsd:dateTime) AS ?time) }}''' ] .""")
    data = parse(f'{PREFIXES} ex:a ex:at "2026-12-31T24:00:00"^^xsd:dateTime .', RdfFormat.TURTLE)
    with caplog.at_level(logging.WARNING):
        assert [quad.object.value for quad in driver.run(data, shapes)] == ["2026-12-31T24:00:00"]
    assert not caplog.records


def test_what_is_no_bundle_is_refused(fake):
    for graph, bundle in [([], "README.md"), (fake.client, "shapes/rules.ttl")]:
        with pytest.raises(OaapError, match="a bundle is a script"):
            driver.run(graph, ROOT / bundle)
