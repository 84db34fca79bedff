"""JSON-LD: standard documents give the standard triples, and nothing is lost in silence."""

import json
from decimal import Decimal

import pyoxigraph as ox
import pytest

from oaap_rules.errors import InputError
from oaap_rules.reading import BASE_IRI, read
from oaap_rules.reading.names import words
from tests.reading.support import (
    DSP,
    EDC,
    PROFILE,
    W3C,
    canonical,
    objects,
    odrl,
    read_json,
    refusal,
    text_at,
    turtle,
)
from tests.shared import ROOT

DROPPED = ox.NamedNode("https://w3id.org/oaap-rules#droppedKey")
WIDTH = {"leftOperand": "absoluteSizeWidth", "operator": "lteq", "rightOperand": "10"}
NARROW = {
    "@id": "https://museum.example/offer",
    "@type": "Offer",
    "conflict": "prohibit",
    "inheritFrom": "https://museum.example/parent",
    "permission": [{"action": {"rdf:value": {"@id": "odrl:print"}, "refinement": [WIDTH | {"unit": "cm"}]}}],
    "prohibition": [{"action": "display"}],
}
V = {"@vocab": "urn:v:"}
STANDARD = {
    "coercion": {
        "@context": {
            "x": "urn:x/",
            "x:p": {"@type": "@id"},
            "q": {"@id": "x:q", "@type": "@vocab"},
            "T": "x:T",
        },
        "x:p": ["T", "x:a", "../b", "#c", "", 5],
        "q": ["T", "U", "_:b", True],
    },
    "base": {
        "@context": {"@base": "https://a.example/b/c", "@vocab": "#"},
        "@id": "../d",
        "@type": "T",
        "p": 1,
    },
    "languages": {
        "@context": V | {"@language": "en", "n": {"@language": None}, "m": {"@container": "@language"}},
        "p": ["a", {"@value": "b"}, {"@value": "c", "@language": "de"}],
        "n": "d",
        "m": {"fr": ["e", "f"], "@none": "g"},
    },
    "numbers": {"urn:p": [0, -5, 600.0, 48.1, -0.001, 1.5e-7, False, {"@value": 5, "@type": "urn:t"}]},
    "lists": {
        "@context": V | {"l": {"@container": "@list", "@type": "@id"}},
        "l": ["a", ["b"], {"p": 1}],
        "p": [{"@list": []}, {"@set": [1, [2]]}, {"l": {"@list": ["c"]}}],
    },
    "maps": {
        "@context": V | {key[1:]: {"@container": key} for key in ("@id", "@type", "@index")},
        "id": {"urn:a": {"p": 1}, "@none": {"p": 2}},
        "type": {"T": {"p": 3}, "U": "urn:b"},
        "index": {"one": {"p": 4}, "two": [5, 6]},
    },
    "reverse": {
        "@context": V | {"r": {"@reverse": "urn:r", "@type": "@id"}},
        "r": "urn:a",
        "@reverse": {"p": [{"@id": "urn:b", "q": 1}]},
    },
    "nest": {"@context": V | {"n": "@nest"}, "n": {"p": 1, "n": [{"q": 2}]}, "@included": [{"p": 3}]},
    "graphs": {
        "@context": V | {"g": {"@container": "@graph"}},
        "@graph": [{"@id": "urn:g", "@graph": {"@id": "_:a", "p": 1}}, {"@id": "_:a", "g": {"p": 2}}],
    },
    "aliases": {
        "@context": V | {"i": "@id", "t": "@type", "v": "@value"},
        "i": "urn:a",
        "p": {"v": "1", "t": "T"},
    },
    "scopes": {
        "@context": V | {"T": {"@context": {"p": "urn:t"}}, "s": {"@context": {"p": "urn:s"}}},
        "@type": "T",
        "p": {"p": 1, "s": {"p": {"p": 2}}},
        "q": {"@context": None, "p": 3, "urn:q": 4},
    },
    "propagation": {
        "@context": V | {"T": {"@context": {"@propagate": True, "p": "urn:t"}}},
        "@type": "T",
        "p": {"p": {"@context": {"@propagate": False, "p": "urn:u"}, "p": {"p": 1}}},
    },
    "json": {"@context": {"j": {"@id": "urn:j", "@type": "@json"}}, "j": {"b": [1, None], "a": "é"}},
}


def offer(constraint=WIDTH, rule=(), policy=(), context=W3C):
    permission = {"action": "use", "constraint": constraint, **dict(rule)}
    return read_json({"@context": [context, PROFILE], "permission": [permission], **dict(policy)})


def lost(document):
    return [literal.value for literal in objects(document, DROPPED)]


@pytest.mark.parametrize("feature", STANDARD)
def test_the_same_triples_as_oxigraphs_processor(feature):
    text = json.dumps(STANDARD[feature])
    document = read(text)
    assert canonical(document.quads) == canonical(ox.parse(text, ox.RdfFormat.JSON_LD, base_iri=BASE_IRI))
    assert document.notes == []


def test_earlier_results_are_skipped():
    graphs = [{"@id": "https://w3id.org/oaap-rules#results", "@graph": {"urn:p": 1}}, {"urn:p": 2}]
    assert canonical(read_json(graphs).quads) == turtle("[] <urn:p> 2 .")


@pytest.mark.parametrize(
    "number", ["48.1", "0.12345678901234567", "123456789012.00000000000000001", "9007199254740993", "1e400"]
)
@pytest.mark.parametrize("frame", ["{}", '{{"@value": {}, "@type": "xsd:decimal"}}'])
def test_numbers_are_exact(number, frame):
    document = read(f'{{"@context": "{W3C}", "rightOperand": {frame.format(number)}}}')
    (value,) = objects(document, odrl("rightOperand"))
    assert Decimal(value.value) == Decimal(number)
    if value.datatype.value.endswith("double"):
        assert Decimal(repr(float(value.value))) == Decimal(number)
    else:
        assert "e" not in value.value.lower()


@pytest.mark.parametrize(
    "wrapper",
    [
        {"@context": [DSP, PROFILE], "@type": "ContractOfferMessage", "offer": NARROW},
        {"@context": [DSP, PROFILE], "@type": "Dataset", "hasPolicy": [NARROW]},
        {"@context": [EDC, PROFILE], "@type": "PolicyDefinition", "policy": NARROW},
        {"@context": [EDC, PROFILE, V], "@type": "PolicyDefinition", "policy": NARROW},
        {"@context": [DSP, PROFILE], **NARROW},
        {"@context": PROFILE, **NARROW},
    ],
)
def test_odrl_that_a_context_lacks_is_read_with_a_warning(wrapper):
    document = read_json(wrapper)
    outside = {quad.subject for quad in document.quads if quad.object.value == NARROW["@id"]}
    expected = read_json({"@context": [W3C, PROFILE], **NARROW})
    assert canonical(q for q in document.quads if q.subject not in outside) == canonical(expected.quads)
    repaired = {text_at(document, note.span) for note in document.notes if note.code == "repaired-key"}
    assert repaired >= {'"unit"', '"refinement"', '"conflict"', '"inheritFrom"'}
    assert {note.severity for note in document.notes} == {"warning"}


def test_uid_and_type_without_their_aliases():
    document = read_json({"@context": DSP, "uid": "urn:a", "type": "Set", "permission": {"action": {"type": "USE"}}})
    expected = "<urn:a> a odrl:Set ; odrl:permission [ odrl:action [ odrl:type odrl:use ] ] ."
    assert canonical(document.quads) == turtle(expected)


def test_a_repair_is_reported_once():
    (note,) = offer([WIDTH | {"unit": "cm"}] * 3, context=DSP.replace("context", "odrl-profile")).notes
    assert (note.code, note.message[-10:]) == ("repaired-key", "(3 places)")


def test_another_vocabularys_offer_is_left_alone():
    document = read_json({"@context": V, "@type": "Offer", "unit": "cm", "action": "buy"})
    assert canonical(document.quads) == turtle('[] a <urn:v:Offer> ; <urn:v:unit> "cm" ; <urn:v:action> "buy" .')


def test_a_class_in_the_wrong_case():
    document = offer(policy={"@type": "OFFER"})
    assert odrl("Offer") in [quad.object for quad in document.quads]
    assert [note.code for note in document.notes] == ["repaired-term"]


@pytest.mark.parametrize(
    "parts",
    [{"policy": {"@type": "Offer."}}, {"policy": {"@type": "Ｏｆｆｅｒ"}}, {"rule": {"action": "prnt"}}],
)
def test_a_word_that_nothing_defines_is_reported(parts):
    assert [note.code for note in offer(**parts).notes] == ["undefined-term"]


def test_an_undefined_axis_keeps_its_name():
    document = read_json({"@context": W3C, **WIDTH})
    assert objects(document, odrl("leftOperand")) == [ox.NamedNode(BASE_IRI + "absoluteSizeWidth")]


@pytest.mark.parametrize(
    ("parts", "key"),
    [
        ({"rule": {"constraints": [WIDTH]}}, "constraints"),
        ({"rule": {"constraints": [WIDTH]}, "context": V}, "constraints"),
        ({"rule": {"ordl:constraint": [WIDTH]}}, "ordl:constraint"),
        ({"rule": {"maxWidth": 5}}, "maxWidth"),
        ({"rule": {"action": {"value": "print"}}}, "value"),
        ({"rule": {"target": {"uid": "urn:a", "Refinement": "urn:c"}}}, "Refinement"),
        ({"policy": {"prohibitions": [{"action": "use"}]}}, "prohibitions"),
        ({"policy": {"extras": {"constraint": WIDTH}}}, "extras"),
        ({"policy": {"prohibition": [None]}}, "prohibition"),
        ({"policy": {"@context": [W3C, {"constraint": None}]}}, "constraint"),
        ({"constraint": WIDTH | {"units": "cm"}}, "units"),
        ({"constraint": WIDTH | {"rightOperand": {"@value": 5, "units": "cm"}}}, "units"),
        ({"constraint": None}, "constraint"),
        ({"constraint": [WIDTH, None]}, "constraint"),
        ({"constraint": {"or": []}}, "or"),
        ({"constraint": {"and": {"@list": [WIDTH, None]}}}, "and"),
        ({"constraint": WIDTH | {"leftOperand": []}}, "leftOperand"),
        ({"constraint": WIDTH | {"rightOperand": [5, {"@value": None}]}}, "rightOperand"),
    ],
)
def test_a_loss_that_could_widen_a_policy_is_marked(parts, key):
    document = offer(**parts)
    assert lost(document) == [key]
    (note,) = [note for note in document.notes if note.code == "dropped-key"]
    assert (note.severity, text_at(document, note.span)) == ("error", f'"{key}"')


def test_the_mark_is_on_the_node_that_lost_the_key():
    document = offer(rule={"constraints": WIDTH})
    assert [q.subject for q in document.quads if q.predicate == DROPPED] == objects(document, odrl("permission"))
    assert '"constraint" was probably meant' in document.notes[0].message


def test_a_key_that_occurs_twice():
    document = read(f'{{"@context": "{W3C}", "constraint": "urn:a", "constraint": "urn:b"}}')
    assert lost(document) == ["constraint"]
    assert "occurs twice" in document.notes[0].message


@pytest.mark.parametrize(
    "parts", [{"rule": {"comment": "web only"}}, {"rule": {"constraints": []}}, {"policy": {"owner": "Ann"}}]
)
def test_a_harmless_loss_is_a_warning(parts):
    document = offer(**parts)
    assert lost(document) == []
    assert [(note.code, note.severity) for note in document.notes] == [("dropped-key", "warning")]


def test_what_connectors_write_for_absent_parts_loses_nothing():
    document = offer([], rule={"duty": []}, policy={"prohibition": [], "obligation": None, "assigner": None})
    assert (lost(document), document.notes) == ([], [])


def test_a_policy_under_a_dropped_key_is_reported():
    (note,) = read_json({"@context": DSP, "offer": NARROW, "consumerPid": "urn:a"}).notes
    assert (note.code, note.message[:15]) == ("dropped-key", 'the key "offer"')


def test_a_node_with_an_invalid_iri_is_kept():
    document = offer(WIDTH | {"uid": "urn:max width", "leftOperand": "absoluteSizeWidth "})
    assert objects(document, odrl("constraint")) == [ox.NamedNode("urn:max%20width")]
    assert objects(document, odrl("leftOperand"))[0].value.endswith("#absoluteSizeWidth")
    assert [note.code for note in document.notes] == ["repaired-iri"] * 2


def test_the_examples_hold_one_policy_each_and_lose_nothing():
    notes = {}
    for name in ("dsp-catalogue", "dsp-contract-request", "edc-policy-definition"):
        document = read(ROOT / "examples" / f"{name}.jsonld")
        assert len(objects(document, odrl("permission"))) == 1
        notes[name] = [note.code for note in document.notes]
    assert list(notes.values()) == [[], [], ["repaired-key"]]


@pytest.mark.parametrize("context", [5, {"a": 5}, {"a": "b", "b": "a"}, {"a": {"@container": "@bag"}}, {"a": "b"}])
def test_an_invalid_context_has_a_place(context):
    error = refusal(json.dumps({"@context": context, "a": 1}))
    assert (error.line, error.column) == (1, 14)


def test_any_value_in_any_place_is_read_or_refused():
    values = [
        None,
        True,
        5,
        "",
        "@id",
        "a b",
        "_:",
        "http://[",
        [],
        [[None]],
        {},
        {"@value": {}},
        {"@list": 5},
    ]
    keys = words("@context @id @type @value @list @set @graph @reverse @nest @language uid action or x")
    settings = words("@id @type @container @context @reverse @language @index @base @vocab @import @propagate")
    documents = [{"@context": W3C, "permission": {key: value, "urn:p": 1}} for key in keys for value in values]
    for setting in settings:
        for value in values:
            for context in ({setting: value}, {"x": {"@id": "urn:x", setting: value}}):
                documents.append({"@context": context, "@type": "x", "x": ["a", {"x": 1}]})
    outcomes = set()
    for document in documents:
        try:
            outcomes.add(read_json(document).syntax)
        except InputError as error:
            outcomes.add("refused" if error.line else "refused without a place")
    assert outcomes == {"jsonld", "refused"}
