"""`validate` in Python: what is found, and where it is placed."""

import csv
import json

import pyoxigraph as ox
import pytest
import rdflib

from oaap_rules.errors import InputError
from oaap_rules.validation import validate
from tests.shared import SHARED, needs_shared
from tests.validation import forms
from tests.validation.forms import NARROW, OAAP, PREFIXES, SHARE, atom, policy

ENLARGED = PREFIXES + policy(atom(SHARE, value="200"))


def written(text, span):
    assert span.line == span.end_line
    return text.splitlines()[span.line - 1][span.column - 1 : span.end_column - 1]


def placed(text, **options):
    return [(finding.code, written(text, finding.span)) for finding in validate(text, **options).findings]


def test_a_clean_policy_is_valid_even_strictly():
    result = validate(PREFIXES + policy(atom()), strict=True)
    assert (result.valid, result.findings) == (True, ())


def test_an_enlarged_size_is_reported_once_and_names_the_cap():
    (finding,) = validate(ENLARGED).findings
    assert "the profile caps it at 100" in finding.message
    assert finding.policy == ox.NamedNode(forms.EX + "policy")


@pytest.mark.parametrize(
    ("form", "text"),
    [
        ("enlarged", "200"),
        ("past-the-pole", "90"),
        ("value-with-unit", '"1920px"'),
        ("unknown-operator", "odrl:leq"),
        ("operand-for-operator", "odrl:lteq"),
        ("wrong-namespace", "odrl:absoluteSizeWidth"),
        ("absolute-size", "odrl:absoluteSize"),
        ("absent-member", "ex:absent"),
        ("absent-repeated-member", "ex:alsoAbsent"),
        ("reference", "ex:limit"),
        ("double", "4.81E1"),
    ],
)
def test_a_finding_is_placed_at_the_offending_value(form, text):
    body, code, _ = forms.FORMS[form]
    assert placed(PREFIXES + policy(body)) == [(code, text)]


def test_equal_mistakes_in_blank_nodes_each_get_their_own_line():
    text = PREFIXES + policy(atom(value="-1"), atom(forms.X, value="-1"), atom(value="-1"))
    first = len(PREFIXES.splitlines()) + 2
    assert [finding.span.line for finding in validate(text).findings] == [first, first + 2]


def test_each_missing_member_is_reported():
    text = PREFIXES + policy(f"odrl:or ( ex:one {NARROW} ex:two )")
    assert placed(text) == [("missing-member", "ex:one"), ("missing-member", "ex:two")]


def test_json_ld_is_placed_after_non_ascii_text():
    constraint = {"leftOperand": OAAP + "relativeSizeWidth", "operator": "lteq", "rightOperand": 200}
    document = {
        "@context": "http://www.w3.org/ns/odrl.jsonld",
        "uid": "http://example.org/Größe🗺",
        "profile": OAAP,
        "permission": [{"action": "use", "constraint": [constraint]}],
    }
    assert placed(json.dumps(document, ensure_ascii=False)) == [("out-of-domain", "200")]


def test_a_graph_has_no_positions_so_the_constraint_is_named():
    graph = rdflib.Graph().parse(data=ENLARGED)
    before = set(graph)
    (finding,) = validate(graph).findings
    assert finding.span is None
    assert finding.context == "constraint [relativeSizeWidth lteq 200] of policy <http://example.org/policy>"
    assert set(graph) == before


def test_warnings_fail_only_when_strict():
    text = PREFIXES + policy(atom(operator="odrl:isA"))
    assert validate(text).valid
    assert not validate(text, strict=True).valid


def test_strict_wants_a_decimal():
    assert placed(PREFIXES + policy(atom(value="600")), strict=True) == [("not-decimal", "600")]


def test_a_mistyped_odrl_namespace_does_not_pass_in_silence():
    result = validate(ENLARGED.replace("http://www.w3.org/ns/odrl/2/", "http://www.w3.org/ns/ordl/2/"))
    assert [finding.code for finding in result.findings] == ["no-policy"]


def test_files_lists_and_folders_are_checked_each_alone(tmp_path):
    one, two = tmp_path / "one.ttl", tmp_path / "two.ttl"
    one.write_text(f"{PREFIXES} ex:shared {atom(value='1')} .")
    two.write_text(f"{PREFIXES} ex:shared {atom(value='2')} .")
    for result in (validate(one, two), validate([one, two]), validate(tmp_path)):
        assert (result.files, result.findings) == ((str(one), str(two)), ())


def test_an_unreadable_source_raises_unless_asked_to_keep_going(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        validate(tmp_path / "absent.ttl", ENLARGED)
    result = validate(tmp_path / "absent.ttl", ENLARGED, keep_going=True)
    assert (len(result.unreadable), len(result.findings), result.valid) == (1, 1, False)


def test_a_missing_rule_is_reported_where_it_is_first_named():
    text = "[] <http://www.w3.org/ns/odrl/2/permission> <urn:test:gone> .\n" * 30
    assert [one.span.line for one in validate(text).findings if one.severity == "error"] == [1]


@needs_shared
@pytest.mark.slow
def test_the_benchmark_policies_are_valid_where_expected():
    with (SHARED / "benchmark" / "cases.csv").open() as table:
        expected = {row["id"]: row["valid"] == "true" for row in csv.DictReader(table)}
    files = {case: next((SHARED / "benchmark" / "policies").glob(f"{case}*")) for case in expected}
    assert len(files) == 122
    assert {case: validate(file).valid for case, file in files.items()} == expected
