"""One stage alone. Each file of stages/ is named after it, and holds working triples with ASK queries on the result."""

from pathlib import Path

import pytest
from pyoxigraph import Store, parse

from oaap_rules.cases import EXPECT
from oaap_rules.pack import prefixes
from oaap_rules.running.engines.one_stage import stage_triples


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("stages").glob("*.ttl")), ids=lambda path: path.stem)
def test_a_stage_alone(path):
    given = list(parse(path=path))
    store = Store()
    store.extend(stage_triples(given, path.stem, alone=True))
    patterns = [quad.object.value for quad in given if quad.predicate.value == EXPECT + "derives"]
    assert patterns
    assert [one for one in patterns if not store.query(f"{prefixes()}PREFIX : <urn:x:> ASK {{ {one} }}")] == []
