"""The shapes and the rules agree, and what only the rules find is placed too."""

import json

import pyoxigraph as ox
import pytest

from oaap_rules.reading import read
from oaap_rules.running.inputs import prepare
from oaap_rules.validation import validate
from oaap_rules.validation.findings import rule_findings
from tests.validation import forms
from tests.validation.forms import EX, PREFIXES, atom, policy

SHAPES_ONLY = {"float-bound", "repeated-value", "string-bound", "operand-for-operator", "https-namespace"}


def flagged_by_rules(text):
    return {(reason.node.value.removeprefix(EX), reason.code) for reason in rule_findings(prepare(read(text).quads))}


def test_the_rules_give_each_form_the_codes_of_the_shapes():
    expected = {(name, code) for name, code in forms.expected(forms.FORMS) if code not in SHAPES_ONLY}
    expected |= {(name, form.beyond_core) for name, form in forms.FORMS.items() if form.beyond_core}
    # Under a list operator, the rules give any fault as a warning.
    expected.remove(("neq-out-of-domain", "out-of-domain"))
    assert flagged_by_rules(forms.corpus(forms.FORMS)) == expected


def test_the_rules_and_the_shapes_call_the_same_values_malformed():
    by_rules = {name for name, code in flagged_by_rules(forms.corpus(forms.ADVISED)) if code == forms.MALFORMED}
    assert by_rules == {name for name, code in forms.expected(forms.ADVISED) if code == forms.MALFORMED}


def test_the_rules_end_each_domain_where_the_shapes_do():
    text, expected = forms.domain_ends()
    assert flagged_by_rules(text) == expected


def test_a_contradiction_points_at_both_bounds():
    text = PREFIXES + policy(atom(operator="odrl:gt", value="800.0"), atom(value="600.0"))
    (finding,) = validate(text).findings
    assert (finding.code, finding.severity) == ("unsatisfiable-rule", "warning")
    lines = text.splitlines()
    pointed = {lines[at.line - 1][at.column - 1 : at.end_column - 1] for at in (finding.span, *finding.related)}
    assert {"800.0", "600.0"} <= pointed


def test_a_hint_never_fails():
    result = validate(PREFIXES + policy(atom()).replace("odrl:profile oaap: ;", ""), strict=True)
    assert [(finding.code, finding.severity) for finding in result.findings] == [("missing-profile", "hint")]
    assert result.valid


def test_an_axis_of_ones_own_is_held_to_its_domain():
    axis = f"ex:angle a <{forms.OAR.Axis}> ; <{forms.OAR.maxInclusive}> 360.0 .\n"
    (finding,) = validate(PREFIXES + axis + policy(atom("ex:angle", value="400.0"))).findings
    assert (finding.code, finding.policy) == ("out-of-domain", ox.NamedNode(EX + "policy"))


@pytest.mark.parametrize(("inference", "code"), [(None, "needs-inference"), ("owlrl", "out-of-domain")])
def test_an_alias_of_an_axis_is_checked_under_inference(inference, code):
    text = f"{PREFIXES} ex:width owl:sameAs {forms.WIDTH} .\n" + policy(atom("ex:width", value="-1.0"))
    assert [finding.code for finding in validate(text, inference=inference).findings] == [code]


def test_inference_mends_a_constraint_that_uses_a_narrower_property():
    narrower = "ex:test <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> odrl:operator .\n"
    text = PREFIXES + narrower + policy(atom().replace("odrl:operator", "ex:test"))
    assert [finding.code for finding in validate(text).findings] == ["operator-count"]
    assert validate(text, inference="owlrl", strict=True).findings == ()


def test_a_misspelt_axis_is_told_which_was_meant():
    (finding,) = validate(PREFIXES + policy(atom("odrl:absoluteSizeWidth"))).findings
    assert "oaap:absoluteSizeWidth" in finding.message


def test_a_dropped_key_is_reported_once():
    permission = {"action": "use", "constraints": [{"leftOperand": "count"}]}
    document = {
        "@context": "http://www.w3.org/ns/odrl.jsonld",
        "uid": "urn:policy",
        "permission": [permission],
    }
    findings = validate(json.dumps(document)).findings
    assert [(finding.code, finding.severity) for finding in findings] == [("dropped-key", "error")]


@pytest.mark.parametrize(
    ("text", "code", "written"),
    [
        (policy(atom(value="100.0"), atom(value="200.0")), "redundant-bound", "200.0"),
        ("ex:policy odrl:permission [ odrl:action odrl:use ], ex:absent .", "missing-rule", "ex:absent"),
        (policy(atom()) + "ex:policy odrl:inheritFrom ex:parent .", "missing-parent", "ex:parent"),
    ],
)
def test_a_finding_of_the_rules_is_placed_at_the_offending_value(text, code, written):
    (finding,) = validate(PREFIXES + text).findings
    line = (PREFIXES + text).splitlines()[finding.span.line - 1]
    assert (finding.code, line[finding.span.column - 1 : finding.span.end_column - 1]) == (code, written)
