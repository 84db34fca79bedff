"""The shapes files, and the way the package runs them."""

from pathlib import Path

import pyshacl
import pytest
import rdflib
from rdflib.namespace import SH

from oaap_rules.paths import SHAPES
from oaap_rules.reading import read
from oaap_rules.terms import ODRL
from oaap_rules.validation.shapes import shape_results
from oaap_rules.wording.spelling import choices
from tests.validation import forms
from tests.validation.forms import OAR, PREFIXES, atom


@pytest.fixture(scope="module")
def shapes():
    return rdflib.Graph().parse(SHAPES / "validation.ttl").parse(SHAPES / "strict.ttl")


def flagged(text, **options):
    results = shape_results(read(text).quads, **options)
    return {(result.node.value.removeprefix(forms.EX), result.code) for result in results}


def test_each_form_gets_its_codes():
    assert flagged(forms.corpus()) == forms.expected()


def test_each_domain_ends_where_the_ontology_says():
    text, expected = forms.domain_ends()
    assert flagged(text) == expected


def test_every_axis_is_checked_in_every_spelling():
    axes = set(rdflib.Graph().parse(forms.ONTOLOGY / "oaap.ttl").subjects(rdflib.RDF.type, OAR.Axis))
    iris = [iri for axis in axes for iri in (str(axis), axis.replace("http:", "https:"))]
    spellings = {spelling for iri in iris for spelling in (rdflib.URIRef(iri), rdflib.Literal(iri))}
    assert len(axes) == 15
    for file in ("validation.ttl", "strict.ttl"):
        targets = rdflib.Graph().parse(SHAPES / file).objects(None, SH.targetNode)
        assert {target for target in targets if "spatial-axis" in target} == spellings


def test_every_built_in_unit_is_known_in_every_spelling():
    spellings = [spelling for iri, others in choices()["unit"].items() for spelling in (iri, *others)]
    assert len(spellings) > 30
    text = "".join(f'ex:c{n} {atom()} ; odrl:unit "{spelling}" .' for n, spelling in enumerate(spellings))
    assert {code for _, code in flagged(PREFIXES + text)} == {"wrong-unit"}


def test_the_shapes_know_the_actions_and_operands_of_the_ontology():
    kinds = (("actions", "action", "unknown-action"), ("operands", "leftOperand", "unknown-operand"))
    for file, key, code in kinds:
        terms = {term for term in rdflib.Graph().parse(forms.ONTOLOGY / f"{file}.ttl").subjects() if ODRL in term}
        text = "".join(
            f"ex:right odrl:{key} <{one}> . ex:wrong{n} odrl:{key} <{one}x> ." for n, one in enumerate(terms)
        )
        names = {name for name, found in flagged(PREFIXES + text) if found == code}
        assert ("right" in names, len(names) > 25) == (False, True)


def test_every_code_is_tried(shapes):
    tried = {code for _, code in forms.expected()} | {"not-decimal"}
    assert {str(code) for code in shapes.objects(None, OAR.code)} == tried


def test_shapes_with_a_code_have_a_name_and_a_message_that_says_how_to_mend(shapes):
    coded = set(shapes.subjects(OAR.code))
    assert coded == set(shapes.subjects(SH.message))
    for shape in coded:
        assert isinstance(shape, rdflib.URIRef)
        assert ". " in shapes.value(shape, SH.message), shape


def test_shapes_use_core_alone(shapes):
    beyond_core = {SH.sparql, SH.select, SH.ask, SH.target, SH.rule, SH.expression, SH.js, SH.validator}
    assert not beyond_core & set(shapes.predicates())


@pytest.mark.engines
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_shapes_are_well_formed(shapes):
    shapes_for_shapes = Path(pyshacl.__file__).parent / "assets" / "shacl-shacl.ttl"
    conforms, _, report = pyshacl.validate(shapes, shacl_graph=str(shapes_for_shapes), max_validation_depth=50)
    assert conforms, report


def test_like_constraints_are_each_reported():
    body = atom(value="-1")
    assert flagged(f"{PREFIXES} ex:a {body} . ex:b {body} .") == {
        ("a", "out-of-domain"),
        ("b", "out-of-domain"),
    }


def test_a_result_rests_on_the_rest_of_the_graph_and_on_the_options():
    text = f"{PREFIXES} ex:a {atom(operator='ex:atMost')} ."
    assert flagged(text) == {("a", "unknown-operator")}
    assert flagged(text + " odrl:lteq owl:sameAs ex:atMost .") == set()
    assert flagged(f"{PREFIXES} ex:a {atom(value='7')} .") == set()
    assert flagged(f"{PREFIXES} ex:a {atom(value='7')} .", strict=True) == {("a", "not-decimal")}


def test_a_circular_list_of_blank_cells_is_reported():
    text = f"{PREFIXES} ex:a odrl:or _:cell . _:cell rdf:first [ {atom()} ] ; rdf:rest _:cell ."
    assert flagged(text) == {("a", "broken-list")}


@pytest.mark.parametrize(
    "value",
    [
        '"NaN"^^xsd:decimal',
        '"Infinity"^^xsd:decimal',
        '"1_000"^^xsd:integer',
        '"1.5"^^xsd:integer',
        '"maybe"^^xsd:boolean',
        '"2026-01-01T00:00:00Z"^^xsd:dateTime',
        '"P1D"^^xsd:duration',
        '"١٢"',
        "[]",
        "<<( ex:a ex:b ex:c )>>",
    ],
)
def test_an_odd_value_is_not_a_number(value):
    assert flagged(f"{PREFIXES} ex:a {atom(forms.SHARE, value=value)} .") == {("a", "not-a-number")}
