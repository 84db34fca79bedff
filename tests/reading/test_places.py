"""Triples lead back to the text."""

import pyoxigraph as ox
import pytest

from oaap_rules.reading import Span, read
from tests.reading.support import PREFIXES, SAMPLES, W3C, ex, odrl, text_at
from tests.shared import SHARED, needs_shared

DECIMAL = ox.NamedNode("http://www.w3.org/2001/XMLSchema#decimal")


def written(document, predicate):
    """The text at each value of a property, in the order of the text."""
    spans = [document.locate(*quad.triple) for quad in document.quads if quad.predicate == predicate]
    return [text_at(document, span) for span in sorted(spans)]


@pytest.mark.parametrize(
    "value",
    [
        *["1920", "-.5", "1.e3", "4.81E+1", "true", "ex:a.b", r"ex:a\,b", "ex:", "ex:base", "<#a>", "_:b.1"],
        *['"a # ] \\" b"', "'''one\n'' two'''", '"é"@fr-CH', '"1" ^^ xsd:decimal', '"1"^^<urn:t>', '""'],
        *["[]", "[ # none\n ]", "[ ex:c [ ex:d 1 ; ] ]", "()"],
    ],
)
@pytest.mark.parametrize("frame", ["ex:a ex:b {}.", "GRAPH ex:g {{ [ a ex:A; ex:b {}] }}"])
def test_every_form_of_a_turtle_term(value, frame):
    document = read(f"{PREFIXES}BASE <urn:x/> # it's [\nprefix a.b: <urn:y>\n{frame.format(value)}\n")
    assert written(document, ex("b")) == [value]


def test_equal_values_on_different_blank_nodes():
    document = read(PREFIXES + 'ex:a ex:b "😀", [ ex:c 5 ], [ ex:c 5, 6 ] .')
    spans = [document.locate(*quad.triple) for quad in document.quads if quad.predicate == ex("c")]
    assert spans == [Span(2, 23, 2, 24), Span(2, 35, 2, 36), Span(2, 38, 2, 39)]
    assert text_at(document, document.locate(document.quads[1].subject)) == "[ ex:c 5 ]"


def test_members_of_lists():
    document = read(PREFIXES + "ex:a ex:b ( [ ex:c 1 ] ex:d ( 2 ) ) .")
    first = ox.NamedNode("http://www.w3.org/1999/02/22-rdf-syntax-ns#first")
    assert written(document, first) == ["[ ex:c 1 ]", "ex:d", "2", "2"]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_lines_of_n_quads(end):
    document = read(f'<urn:a> <urn:b> "1" <urn:g> .{end}<urn:c> <urn:b> "1" .{end}'.encode("utf-8-sig"))
    assert document.locate(ox.NamedNode("urn:a")) == Span(1, 1, 1, 8)
    assert document.locate(ox.NamedNode("urn:c"), ox.NamedNode("urn:b")) == Span(2, 17, 2, 20)


def test_quoted_triples_do_not_shift_the_rest():
    document = read(PREFIXES + "ex:a ex:c 1 {| ex:d 2 |} . << ex:a ex:c 1 >> ex:d 3 . ex:a ex:b 4 .")
    assert written(document, ex("b")) == ["4"]


def test_a_value_is_found_as_a_store_gives_it_back():
    document = read(PREFIXES + "ex:a ex:b 5, 600.00 .")
    assert text_at(document, document.locate(ex("a"), ex("b"), ox.Literal("600", datatype=DECIMAL))) == "600.00"


def test_json_ld():
    document = read(
        f'{{"@context": "{W3C}", "uid": "https://museum.example/a", "constraint": [\n'
        ' {"status": "😀", "rightOperand": [5, 48.10]},\n'
        ' {"rightOperand": 5},\n'
        ' {"or": {"@list": [{"rightOperand": {"@value": "7", "@type": "xsd:decimal"}}]}}]}'
    )
    spans = [document.locate(*q.triple) for q in document.quads if q.predicate == odrl("rightOperand")]
    assert spans == [Span(2, 35, 2, 36), Span(2, 38, 2, 43), Span(3, 19, 3, 20), Span(4, 48, 4, 51)]
    assert written(document, odrl("constraint"))[1] == '{"rightOperand": 5}'
    assert text_at(document, document.locate(ex("a"))) == '"https://museum.example/a"'


def test_what_has_no_place():
    assert read(SAMPLES / "policy.rdf").locate(ex("offer")) is None
    document = read(SAMPLES / "policy.ttl")
    assert document.locate(ex("other")) is None
    assert document.locate(ex("offer"), odrl("prohibition")) is None


@needs_shared
def test_every_literal_of_the_odrl_vocabulary_is_where_it_is_said_to_be():
    document = read(SHARED / "contexts" / "ODRL22.ttl")
    lines = document.text.split("\n")
    literals = [quad for quad in document.quads if isinstance(quad.object, ox.Literal)]
    assert len(literals) > 500
    for quad in literals:
        span = document.locate(*quad.triple)
        assert lines[span.line - 1][span.column - 1 :].lstrip('"').startswith(quad.object.value.strip('"')[:3])


def test_lines_go_back_from_a_place_to_the_text():
    document = read("<a> <b>\r\n  <c> ;\r<d> <e> .\n")
    assert [document.lines.line(number) for number in (1, 2, 3, 4)] == ["<a> <b>\r\n", "  <c> ;\r", "<d> <e> .\n", ""]
    assert document.text[document.lines.offset(2, 3) :].startswith("<c>")
    assert document.lines.offset(9, 9) == len(document.text)
