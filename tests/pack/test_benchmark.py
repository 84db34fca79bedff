"""Every column of the paper's benchmark, on both engines."""

import pytest

from oaap_rules.pack import stages
from oaap_rules.running.engines import derive
from tests import benchmark
from tests.shared import needs_shared

pytestmark = needs_shared


def test_oxigraph_gives_every_expected_answer():
    rows = benchmark.rows()
    assert len(rows) == 122
    assert benchmark.answers(rows, derive(benchmark.graph(rows), stages.ALL)) == benchmark.expected(rows)


@pytest.mark.engines
@pytest.mark.parametrize("share", range(6))
def test_pyshacl_gives_every_expected_answer(share):
    rows = benchmark.rows()[share::6]
    results = derive(benchmark.graph(rows), stages.ALL, "pyshacl")
    assert benchmark.answers(rows, results) == benchmark.expected(rows)
