"""`oaap lsp` without its extra, and the benchmark that drives it."""

import sys

from benchmarks import editor
from oaap_rules.cli import main


def test_a_missing_pygls_names_the_extra(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "pygls", None)
    assert main(["lsp"]) == 2
    assert "install the lsp extra" in capsys.readouterr().err


def test_the_benchmark_edits_200_lines():
    assert len(editor.policy(1).splitlines()) == 200
    assert len(editor.edit_latency(edits=2)) == 2
