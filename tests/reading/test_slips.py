"""A slip is named for what it is, at its place, with the fix."""

import json
import re

import pytest
from pyoxigraph import RdfFormat, Store

from oaap_rules import IllFormedError, InputError, compare, validate
from oaap_rules.reading import read
from tests.reading.support import ODRL, PREFIXES, PROFILE, W3C, canonical, read_json, refusal, text_at
from tests.shared import ROOT

REPORTS = ROOT / "tests" / "reports"
POLICY = """ex:o a odrl:Offer ;
  odrl:permission [ odrl:action odrl:use ;
    odrl:constraint [ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:lteq ; odrl:rightOperand 1920 ] ,
      [ odrl:leftOperand odrl:count ; odrl:operator odrl:lteq ; odrl:rightOperand "5"^^xsd:integer ] ] .
ex:r a odrl:Request ; odrl:target ex:a , ex:b .
"""
IDS = "@prefix ids: <https://w3id.org/idsa/core/> . ex:c ids:permission [] .\n"


def notes(text):
    document = read(PREFIXES + text)
    return [(note.code, text_at(document, note.span)) for note in document.notes]


@pytest.mark.parametrize(
    ("name", "line", "column", "cause"),
    [
        ("missing-semicolon.ttl", 10, 75, 'a ";" is missing between odrl:lteq and odrl:rightOperand'),
        ("unit-in-number.ttl", 10, 95, 'write 1920, and give the unit apart: odrl:unit "px"'),
        ("odrl-xml.xml", 1, 1, "ODRL's XML encoding"),
    ],
)
def test_a_refused_report(name, line, column, cause):
    error = refusal(REPORTS / name)
    assert (error.line, error.column) == (line, column)
    assert cause in error.cause


@pytest.mark.parametrize(
    ("name", "line", "code", "advice"),
    [
        ("decimal-comma.ttl", 10, "decimal-comma", "write 48.06"),
        ("https-namespace.ttl", 1, "repaired-namespace", f"it is read as <{ODRL}>"),
        ("ids.json", 1, "other-dialect", "the IDS vocabulary"),
        ("odrl-2.1.ttl", 5, "other-dialect", "odrl:count as a property is the form of ODRL 2.1"),
    ],
)
def test_a_noted_report(name, line, code, advice):
    (note,) = read(REPORTS / name).notes
    assert (note.span.line, note.code, note.severity) == (line, code, "warning")
    assert advice in note.message


def test_each_missing_mark_is_named():
    for mark in re.finditer(r"[][;,.]", POLICY):
        error = refusal(PREFIXES + POLICY[: mark.start()] + POLICY[mark.end() :])
        assert f'a "{mark[0]}" is missing' in error.cause, mark


@pytest.mark.parametrize(
    ("right", "slip", "cause"),
    [
        ("odrl:use ;", "odrl:use ,", 'this "," must be a ";"'),
        ("odrl:Offer ;", "odrl:Offer .", 'this "." must be a ";"'),
        ("1920 ] ,", "1920 ] ;", 'this ";" must be a ","'),
        ("] ] .", "] ] ;", 'this ";" must be a "."'),
        ("ex:a ,", "ex:a , ,", 'this "," is one too many'),
        ("odrl:use ;", "", "odrl:action has no value"),
        ("odrl:use", "use", "use needs a prefix, as in odrl:use"),
        ('"5"', '"5', "no closing quote"),
    ],
)
def test_a_wrong_mark_or_word_is_named(right, slip, cause):
    assert cause in refusal(PREFIXES + POLICY.replace(right, slip)).cause


@pytest.mark.parametrize(
    ("text", "is_prose"),
    [
        ("I want to print it", True),
        ("Licence: you may show it until 10:30. See https://example.org/terms.", True),
        ("ex:offer a odrl:Offer .", False),
        ("prefx ex: <http://example.org/>", False),
    ],
)
def test_prose_is_told_from_turtle_with_a_slip(text, is_prose):
    assert ("neither Turtle nor JSON-LD" in refusal(text + "\n").cause) == is_prose


@pytest.mark.parametrize(
    ("value", "fix"),
    [
        ("12.5 cm", "write 12.5, and give the unit apart"),
        ("50%", "write 50, and give the unit apart"),
        ("5m2", '"m2"'),
        ("$5", "write 5, and give the unit apart"),
        ("48,06°", "write 48.06, and give the unit apart"),
        ("1 920", "write 1920"),
        ("1_920", "write 1920"),
        ("1.2.3", "at most one decimal point"),
        ("2026-01-01", 'write "2026-01-01"'),
        ("P30D", 'write "P30D"'),
        ("\u22125", "a minus is a hyphen"),
        ("\u201c5\u201d", "straight quotes"),
        ("\u00a05", "invisible character"),
    ],
)
@pytest.mark.parametrize("frame", ["<urn:a> <urn:b> {} .", '{{"urn:a": 1, "urn:b":{}}}'])
def test_a_value_as_people_write_it(frame, value, fix):
    text = frame.format(value)
    error = refusal(text)
    assert fix in error.cause
    assert error.column == text.rindex(value) + 1


@pytest.mark.parametrize(
    ("value", "fix"), [("-48,06", "-48.06"), ("1,920", "1.920 or 1920"), ("1,920.5", "1920.5"), ("0,125", "0.125")]
)
def test_a_comma_in_a_number(value, fix):
    (note,) = read(PREFIXES + POLICY.replace("1920", value)).notes
    assert note.message.endswith("write " + fix)
    assert refusal(f'{{"urn:a": {value}}}').cause.endswith("write " + fix)


@pytest.mark.parametrize(
    "text",
    [
        "[] odrl:operator odrl:isAnyOf ; odrl:rightOperand 640,800 .",
        "[] odrl:rightOperand 640, 800 .",
        '[] odrl:rightOperand "48,06" . # 48,06',
        "[] ex:sizes 1,2 .",
    ],
)
def test_a_comma_that_is_meant(text):
    assert notes(text) == []


@pytest.mark.parametrize(
    ("right", "slip"),
    [
        (ODRL, "https://www.w3.org/ns/odrl/2/"),
        (ODRL, "http://w3.org/ns/odrl/2/"),
        (ODRL, "http://www.w3.org/ns/odrl/2"),
        (ODRL, "http://www.w3.org/ns/odrl/2#"),
        (ODRL, "http://www.w3.org/ns/odrl/2.2/"),
        (ODRL, "http://www.w3.org/ns/odrl/"),
        ("http://www.w3.org/2001/XMLSchema#", "https://www.w3.org/2001/XMLSchema#"),
    ],
)
def test_a_near_miss_of_a_namespace_is_read_with_a_warning(right, slip):
    document = read(PREFIXES.replace(right, slip) + POLICY)
    assert canonical(document.quads) == canonical(read(PREFIXES + POLICY).quads)
    assert [(note.code, text_at(document, note.span)) for note in document.notes] == [("repaired-namespace", slip)]
    assert all(document.locate(*quad.triple) for quad in document.quads)


def test_graphs_that_disagree_under_a_near_miss_are_still_marked():
    text = (REPORTS / "two-graphs.trig").read_text("utf-8")
    slipped, store = text.replace(ODRL, "https://www.w3.org/ns/odrl/2/"), Store()
    store.load(slipped, RdfFormat.TRIG)
    as_jsonld = store.dump(format=RdfFormat.JSON_LD)
    for source in (slipped, store, as_jsonld):
        assert canonical(read(source).quads) == canonical(read(text).quads)


def test_a_key_lost_under_a_near_miss_is_still_marked():
    rule = {"odrl:action": {"@id": "odrl:use"}, "constraints": {"leftOperand": "count"}}
    document = read_json({"@context": {"odrl": "https://www.w3.org/ns/odrl/2/"}, "odrl:permission": rule})
    assert [(note.code, note.severity) for note in document.notes] == [
        ("repaired-namespace", "warning"),
        ("dropped-key", "error"),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"@context": "https://w3id.org/idsa/contexts/context.jsonld"}', "the IDS vocabulary"),
        ('{"policytype": "set", "permissions": []}', "the JSON encoding of ODRL 2.1"),
        (f'<Policy xmlns="{ODRL}" uid="urn:p"><permission><action name="use"/></permission></Policy>', "XML encoding"),
        ('<o-ex:rights xmlns:o-ex="http://odrl.net/1.1/ODRL-EX"/>', "XML encoding"),
        (json.dumps({"context": W3C, "permission": []}), '"@context" was probably meant'),
    ],
)
def test_another_dialect_is_refused_by_name(text, cause):
    assert cause in refusal(text).cause


def test_a_file_with_only_ids_rules_has_no_policy_to_compare():
    with pytest.raises(InputError, match="there is no ODRL policy: the IDS vocabulary"):
        compare(REPORTS / "ids.json")


def test_ids_rules_beside_odrl_ones_are_a_warning():
    assert [code for code, _ in notes(POLICY + IDS)] == ["other-dialect"]


@pytest.mark.parametrize(
    ("key", "meant"),
    [
        ("prohibiton", "prohibition"),
        ("prohibitions", "prohibition"),
        ("PERMISSION", "permission"),
        ("duties", "duty"),
        ("inherit_from", "inheritFrom"),
        ("@tpye", "@type"),
    ],
)
def test_a_misspelt_key_is_placed_and_the_right_one_named(key, meant):
    document = read_json({"@context": [W3C, PROFILE], "@type": "Offer", key: [{"action": "use"}]})
    (note,) = document.notes
    assert text_at(document, note.span) == f'"{key}"'
    assert note.message.endswith(f'"{meant}" was probably meant')


@pytest.mark.parametrize(
    ("name", "line", "cause"),
    [
        ("typo-key.ttl", 15, "Did you mean odrl:prohibition?"),
        ("decimal-comma.ttl", 10, "write 48.06"),
        ("odrl-2.1.ttl", 5, "the form of ODRL 2.1"),
    ],
)
def test_validate_and_compare_give_the_cause_once(name, line, cause):
    (finding,) = (one for one in validate(REPORTS / name).findings if one.severity != "hint" and one.span.line == line)
    assert (finding.severity, cause in finding.message) == ("error", True)
    request = None if name == "odrl-2.1.ttl" else REPORTS / "survey-request.ttl"
    with pytest.raises(IllFormedError, match=rf"{name}:{line}:.*{re.escape(cause)}"):
        compare(REPORTS / name, request)
