"""No command overwrites an input, and a failure to write is never taken for an answer."""

import os
import shutil
import subprocess
import sys

import pytest

from oaap_rules.commands.main import main
from tests.shared import ROOT


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    os.mkdir("all")
    for name in ("a.ttl", "b.ttl", "all/c.ttl"):
        shutil.copy(ROOT / "examples/manuscript-offer.ttl", name)
    os.symlink("a.ttl", "soft.ttl")
    os.link("a.ttl", "hard.ttl")
    os.symlink("loop", "loop")


@pytest.mark.parametrize(
    "command",
    [
        "compare b.ttl a.ttl -o ./a.ttl",
        "compare a.ttl b.ttl -o soft.ttl",
        "evaluate a.ttl -o hard.ttl",
        "evaluate b.ttl --request a.ttl -o a.ttl",
        "evaluate b.ttl --with all -o all/c.ttl",
        "convert b.ttl --context http://example.org/c=a.ttl -o a.ttl",
        "validate all -o all/c.ttl",
        "infer a.ttl -o a.ttl",
        "match all b.ttl -o all/c.ttl",
        "query a.ttl b.ttl -o a.ttl",
    ],
)
def test_an_input_is_never_overwritten(command, tmp_path, capsys):
    before = {file: file.read_bytes() for file in tmp_path.rglob("*.ttl")}
    assert main(command.split()) == 2
    assert "is an input" in capsys.readouterr().err
    assert {file: file.read_bytes() for file in tmp_path.rglob("*.ttl")} == before


def test_nor_is_the_file_behind_standard_input():
    with open("a.ttl") as stream:
        command = [sys.executable, "-m", "oaap_rules", "convert", "-", "-o", "a.ttl"]
        done = subprocess.run(command, stdin=stream, capture_output=True, text=True, check=False)
    assert (done.returncode, "is an input" in done.stderr) == (2, True)


@pytest.mark.parametrize(("target", "said"), [("loop", "loop: cannot write"), ("x.html", "cannot write .html")])
def test_an_output_that_cannot_be_written_is_refused(target, said, capsys):
    assert main(["convert", "a.ttl", "-o", target]) == 2
    assert said in capsys.readouterr().err


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("rest", ["missing.ttl 2>/dev/full", "missing.ttl 2>&-", "a.ttl >/dev/full"])
def test_a_failure_is_never_a_denial(rest):
    assert subprocess.call(f"{sys.executable} -m oaap_rules evaluate {rest}", shell=True) == 2
