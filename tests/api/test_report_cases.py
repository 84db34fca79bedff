"""The commands of reports/cases.toml, which 0.2.0 got wrong. The right outcomes are model-labelled."""

import shlex
import tomllib

import pytest

from oaap_rules.commands.main import main
from tests.shared import ROOT

REPORTS = ROOT / "tests" / "reports"
CASES = [case for group in tomllib.loads((REPORTS / "cases.toml").read_text("utf-8")).values() for case in group]


def outcome(command, status, output):
    if status == 2:
        return "refused"
    if command == "validate":
        return "invalid" if status else "valid"
    return output.split()[0].rstrip(":.")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["run"])
def test_the_command_has_a_right_outcome(case, capsys, monkeypatch):
    monkeypatch.chdir(REPORTS)
    arguments = shlex.split(case["run"])
    status = main(arguments)
    output, diagnostics = capsys.readouterr()
    assert "Traceback" not in diagnostics
    assert case.get("says", "") in output + diagnostics
    assert outcome(arguments[0], status, output) in case["right"] if "right" in case else status != 2
