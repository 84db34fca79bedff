"""`oaap lsp` without its extra, and the benchmark that drives it."""

import shutil
import sys

import pytest
from pygls.workspace import PositionCodec

from benchmarks import editor
from oaap_rules.commands.main import main
from oaap_rules.lsp.buffer import Buffer
from oaap_rules.lsp.diagnostics import Checker
from tests.shared import ROOT


def test_a_missing_pygls_names_the_extra(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "pygls", None)
    assert main(["lsp"]) == 2
    assert "install the lsp extra" in capsys.readouterr().err


@pytest.mark.slow
def test_the_benchmark_edits_200_lines():
    assert len(editor.policy(1).splitlines()) == 200
    assert len(editor.edit_latency(edits=2)) == 2


def test_background_is_read_as_it_is_saved_and_never_beside_itself(tmp_path):
    reports = ROOT / "tests" / "reports"
    parent = tmp_path / "parent.ttl"
    checker = Checker(background=[str(parent)])

    def codes(name, uri):
        buffer = Buffer((reports / name).read_text(), PositionCodec())
        return [diagnostic.code for diagnostic in checker.report(buffer, uri).diagnostics]

    assert codes("image-child.ttl", "file:///child.ttl") == ["unreadable"]
    shutil.copy(reports / "image-offer.ttl", parent)
    assert codes("image-child.ttl", "file:///child.ttl") == []
    assert codes("image-child.ttl", parent.as_uri()) == ["missing-parent"]


def test_a_missing_background_stops_the_server(capsys):
    assert main(["lsp", "--with", "absent.ttl"]) == 2
    assert "absent.ttl" in capsys.readouterr().err
