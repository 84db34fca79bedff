"""Whole policies that people reported, or that a new user would try. The right answers are model-labelled."""

import json

import pytest

import oaap_rules
from oaap_rules.commands.main import main
from tests.shared import ROOT

REPORTS = ROOT / "tests" / "reports"
FITS = {
    "image-offer image-request": "Excluded",
    "time-zone": "Excluded",
    "name-not-listed": "Excluded",
    "purpose-prohibited": "Excluded",
    "survey-offer survey-request": "Excluded",
    "only-prohibition": "Excluded",
    "payment-dropped": "Partial",
    "duty-dropped": "Partial",
    "narrower-prohibition": "Partial",
    "two-targets": "Partial",
    "assignee-omitted": "Partial",
    "print-offer print-and-sell-request": "Partial",
    "one-party-prohibited": "Partial",
    "list-on-axis": "Covered",
    "member": "Covered",
    "anonymous-target": "Covered",
    "compact-rule": "Covered",
    "other-assigner": "Undecided",
    "many-scopes-offer many-scopes-request": "Covered",
}
DECISIONS = {
    "expired dateTime=2026-01-01": "Deny",
    "refined-collection absoluteSizeWidth=100 --target ex:photo": "Permit",
    "policy-duty absoluteSizeWidth=700": "Deny",
    "assignee-omitted --policy ex:offer absoluteSizeWidth=3000": "Indeterminate",
    "conflict-invalid absoluteSizeWidth=500": "Deny",
}


def paths(names):
    return [str(REPORTS / f"{name}.ttl") for name in names.split()]


@pytest.mark.parametrize(("names", "fit"), FITS.items())
@pytest.mark.slow
def test_the_fit(names, fit, capsys):
    main(["compare", *paths(names), "--format", "json"])
    answer = json.loads(capsys.readouterr().out)
    assert answer["fit"] == fit
    assert answer["reasons"] or fit == "Covered"
    assert answer["verdict"] != "Compatible" or fit != "Excluded"
    assert answer["containment"] != "Compatible" or fit in ("Covered", "Undecided")


@pytest.mark.parametrize(("names", "fit"), [(names, fit) for names, fit in FITS.items() if " " in names])
def test_a_match_has_the_same_fit(names, fit):
    assert [pair.fit.value for pair in oaap_rules.match(*paths(names))] == [fit]


@pytest.mark.parametrize(("line", "decision"), DECISIONS.items())
def test_the_decision(line, decision, capsys):
    name, *arguments = line.split()
    main(["evaluate", *paths(name), *arguments, "--format", "json"])
    assert json.loads(capsys.readouterr().out)["decision"] == decision
