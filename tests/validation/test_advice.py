"""A mistake names its cause, and what was probably meant."""

import re

import pytest

from oaap_rules.reading import read
from oaap_rules.running.inputs import prepare
from oaap_rules.validation import validate
from oaap_rules.validation.findings import rule_findings
from oaap_rules.wording.advice import advised
from tests.shared import ROOT
from tests.validation.forms import LONGITUDE, PREFIXES, atom, policy

FOLDER = ROOT / "tests" / "reports"
REPORTS = {
    "typo-action.ttl": ("unknown-action", 15, ["Did you mean odrl:use, not odrl:uses?"]),
    "typo-key.ttl": ("dropped-key", 15, ["odrl:prohibiton", "Did you mean odrl:prohibition?"]),
    "typo-unit.ttl": ("unknown-unit", 10, ["Did you mean unit:MilliM"]),
    "width-in-degrees.ttl": ("wrong-unit", 10, ["A width", "not an angle"]),
    "typo-prefix.ttl": ("misspelt-axis", 10, ["<http://w3id.org/odrl/spatial-axis/absoluteSizeWidth>", "on line 2"]),
    "antimeridian.ttl": ("unsatisfiable-rule", 4, ["prohibition is empty", "180°", "odrl:or"]),
    "unknown-operator.json": ("malformed-constraint", 16, ["odrl:lte is no operator", "Did you mean odrl:lteq?"]),
    "two-types.ttl": ("dropped-key", 3, ["both an odrl:Permission and an odrl:Prohibition"]),
    "no-rules.json": ("no-rules", 8, ["permits nothing"]),
}
EAST, WEST = atom(LONGITUDE, "odrl:gt", "170"), atom(LONGITUDE, value="-170")


def mistakes(source):
    return [finding for finding in validate(source).findings if finding.severity != "hint"]


@pytest.mark.parametrize("name", REPORTS)
def test_a_reported_mistake_names_its_cause(name):
    code, line, words = REPORTS[name]
    found = mistakes(FOLDER / name)
    assert {finding.code for finding in found} == {code}
    assert len({finding.span for finding in found}) == len(found)
    assert found[0].span.line == line
    assert [word for word in words if word not in found[0].message] == []


@pytest.mark.parametrize("constraints", [(EAST, WEST), (atom(), f"odrl:and ( [ {WEST} ] [ {EAST} ] )")])
def test_the_range_that_is_shown_across_180_degrees_is_valid(constraints):
    (finding,) = mistakes(PREFIXES + policy(*constraints))
    assert "prohibition" not in finding.message
    shown = re.search(r"\[ (odrl:or .*) \]", finding.message)[1]
    assert shown == f"odrl:or ( [ {EAST} ] [ {WEST} ] )"
    assert mistakes(PREFIXES + policy(shown)) == []


def test_other_bounds_that_clash_are_not_taken_for_a_range_across_180_degrees():
    sound = atom(LONGITUDE, "odrl:gt", "10"), atom(LONGITUDE, value="20")
    (finding,) = mistakes(PREFIXES + policy(*sound, atom(), atom(operator="odrl:gt", value="700.0")))
    assert (finding.code, "180" in finding.message) == ("unsatisfiable-rule", False)


@pytest.mark.parametrize(
    ("rule", "code", "written", "words"),
    [
        ("odrl:taget ex:a, ex:b", "unknown-key", "odrl:taget", "Did you mean odrl:target"),
        ("odrl:colour ex:red", "unknown-key", "odrl:colour", "no such key"),
        ("odrl:action ex:own, odrl:lend, odrl:prnt", "unknown-action", "odrl:prnt", "Did you mean odrl:print"),
        (f"ex:constraint [ {atom()} ]", "dropped-key", "ex:constraint", "Did you mean odrl:constraint"),
        (f"odrl:or ( [ {atom()} ] )", "dropped-key", "odrl:or", "under odrl:constraint"),
        ("odrl:prohibition [ odrl:action odrl:sell ]", "dropped-key", "odrl:prohibition", "belongs on the policy"),
        ("a odrl:Prohibition", "dropped-key", "odrl:Prohibition", "stands under odrl:permission"),
    ],
)
def test_a_slip_in_a_rule_is_pointed_at(rule, code, written, words):
    line = f"ex:policy odrl:permission [ odrl:action odrl:use ; {rule} ] ."
    (finding,) = mistakes(PREFIXES + line)
    assert (finding.code, line[finding.span.column - 1 : finding.span.end_column - 1]) == (code, written)
    assert words in finding.message


def test_a_key_that_the_json_reader_reports_is_not_reported_again():
    text = '{"@context": "http://www.w3.org/ns/odrl.jsonld", "uid": "urn:p",\n "permission": {"action": "use", %s}}'
    for key in (
        '"odrl:taget": "urn:a"',
        '"odrl:constraints": {"leftOperand": "count", "operator": "lt", "rightOperand": 2}',
    ):
        assert len(mistakes(text % key)) == 1


def test_a_reason_of_the_rules_is_advised_from_the_document_that_holds_it():
    other, document = read(FOLDER / "survey-request.ttl"), read(FOLDER / "typo-key.ttl")
    (reason,) = rule_findings(prepare(document.quads))
    better = advised(reason, [other, document])
    assert better.place.endswith("typo-key.ttl:15:3")
    assert better.message.endswith("Did you mean odrl:prohibition?")
    assert advised(reason, [other]) == reason
