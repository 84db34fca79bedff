"""Other engines give the same views and remedies as embedded Oxigraph."""

import pytest

from oaap_rules.pack import stages
from oaap_rules.running.engines import derive
from tests.pack.test_remedies import QUADS, shown
from tests.stores.support import insertion, on
from tests.stores.test_engines import by_script, by_topbraid

pytestmark = pytest.mark.engines


def test_topbraid(tmp_path):
    assert shown(by_topbraid(QUADS, tmp_path)) == shown(derive(QUADS, stages.COMPARE))


@on("rdf4j")
def test_a_store(server):
    server.client.update(insertion(QUADS))
    assert shown(by_script(server)) == shown(derive(QUADS, stages.COMPARE))
