"""Very deep and very long policies end in an answer, or a refusal with its cause, under a cap."""

import json
import subprocess
import sys

import pytest

from tests.pack.forms.writing import ask, bound, codes, permit
from tests.shared import ROOT

EXPECTED = {
    "nested": ("Unknown", "Indeterminate", "too-deep"),
    "inherited": ("Unknown", "Indeterminate", "inheritance-too-deep"),
    "long or": ("Unknown", "Indeterminate", "too-many-branches"),
    "conjoined": ("Conflict", "Deny", None),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory needs Linux")
@pytest.mark.parametrize("name", EXPECTED)
@pytest.mark.slow
def test_a_large_policy_is_answered_under_a_cap(name):
    command = [sys.executable, "-m", "tests.pack.forms.large", name]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert (run.returncode, run.stderr) == (0, "")
    verdict, decision, reasons = json.loads(run.stdout)
    assert (verdict, decision) == EXPECTED[name][:2]
    assert EXPECTED[name][2] in [*reasons, None]


def test_inheritance_is_followed_for_16_generations():
    def heir(generations, eldest):
        return "odrl:inheritFrom [ " * generations + eldest + " ]" * generations

    offers = {
        "at the limit": heir(16, permit(bound("lteq", 100))),
        "past it": heir(17, permit(bound("lteq", 100))),
        "cycle": heir(4, "odrl:inheritFrom :THIS"),
        "below a cycle": "odrl:inheritFrom :THIS-a . :THIS-a " + heir(2, "odrl:inheritFrom :THIS-a"),
    }
    found = ask({name: (offer, permit(bound("eq", 50))) for name, offer in offers.items()})
    assert {
        name: (one.verdict, {code for code in codes(one.reasons) if "inheritance" in code})
        for name, one in found.items()
    } == {
        "at the limit": ("Compatible", set()),
        "past it": ("Unknown", {"inheritance-too-deep"}),
        "cycle": ("Unknown", {"inheritance-cycle"}),
        "below a cycle": ("Unknown", {"inheritance-cycle"}),
    }
