"""The compiled shapes give what pySHACL gives."""

import logging
import re
from random import Random

import pyshacl
import pytest
import rdflib
from pyoxigraph import RdfFormat, parse
from rdflib.namespace import SH

from oaap_rules.paths import SHAPES
from oaap_rules.reading import read
from oaap_rules.terms import to_rdflib
from oaap_rules.validation.shacl_core import Shapes
from oaap_rules.validation.shapes import shape_results
from tests.validation import forms

OPERANDS = [
    *(forms.WIDTH, forms.SHARE, forms.X, forms.LATITUDE, forms.LONGITUDE, "oaap:relativeSpatialPositionY"),
    *("odrl:count", "odrl:percentage", "odrl:dateTime", "odrl:elapsedTime", "odrl:absoluteSize", "oaap:width"),
]
OPERATORS = ["odrl:lt", "odrl:gt", "odrl:eq", "odrl:neq", "odrl:isAnyOf", "odrl:isA", '"LTEQ"', "odrl:lte"]
NUMERALS = ["0", "-0", "1", "-1", "90", "-90.0", "100", "100.01", "128", "-180", "1.8e2", "70000", ".5", "1e30", "px"]
TYPES = ["string", "integer", "decimal", "double", "byte", "unsignedShort", "negativeInteger", "positiveInteger"]
OTHERS = ["ex:large", "true", '"2026-01-01"^^xsd:date', '"P1D"^^xsd:duration', '"soon"']


def mixed(count):
    random = Random(14)

    def value():
        typed = f'"{random.choice(NUMERALS)}"^^xsd:{random.choice(TYPES)}'
        typed = re.sub(r'(e\d+"\^\^xsd:)decimal', r"\1float", typed)  # rdflib lets a decimal have an exponent
        return typed if random.random() < 0.8 else random.choice(OTHERS)

    def body():
        values = random.choice([value()] * 4 + [f"{value()}, {value()}", f"( {value()} {value()} )"])
        return forms.atom(random.choice(OPERANDS), random.choice(OPERATORS), values)

    return forms.PREFIXES + "".join(f"ex:c{number} {body()} .\n" for number in range(count))


@pytest.mark.parametrize(
    "text", [pytest.param(forms.corpus(), id="forms"), pytest.param(mixed(600), id="mixed", marks=pytest.mark.engines)]
)
@pytest.mark.slow
def test_the_results_are_those_of_pyshacl(text, caplog):
    caplog.set_level(logging.CRITICAL, "rdflib")
    quads = read(text).quads
    shapes = rdflib.Graph().parse(SHAPES / "validation.ttl").parse(SHAPES / "strict.ttl")
    report = pyshacl.validate(to_rdflib(quads), shacl_graph=shapes)[1]
    keys = (SH.focusNode, SH.sourceShape, SH.sourceConstraintComponent, SH.resultMessage)
    theirs = {tuple(str(report.value(result, key)) for key in keys) for result in report.objects(None, SH.result)}
    ours = {(r.node.value, r.shape.value, r.component.value, r.message) for r in shape_results(quads, strict=True)}
    assert len(ours) > 100
    assert ours == theirs


@pytest.mark.parametrize("part", ["sh:minLength 2", "sh:targetClass <urn:c>", "sh:path [ sh:oneOrMorePath <urn:p> ]"])
def test_a_part_of_shacl_that_is_not_compiled_is_refused(part):
    text = f"PREFIX sh: <{SH}> <urn:shape> sh:targetNode <urn:node> ; {part} ."
    with pytest.raises(NotImplementedError):
        Shapes(list(parse(text, RdfFormat.TURTLE)))
