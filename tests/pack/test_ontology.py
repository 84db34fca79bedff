"""The profile is the paper's, the ontology is consistent, and it defines exactly the terms that are used."""

import re

import owlrl
import pytest
import rdflib
from owlrl.Namespaces import ERRNS
from rdflib import OWL, RDF, RDFS, SKOS, Literal, Namespace

from oaap_rules import terms
from oaap_rules.cases import load_cases
from oaap_rules.pack import stages
from oaap_rules.paths import ONTOLOGY, SHAPES, SPARQL
from oaap_rules.running.engines import derive
from tests.shared import SHARED, needs_shared

OAAP, OAR, ODRL, UNIT = map(Namespace, (terms.OAAP, terms.OAR, terms.ODRL, terms.UNIT))
SIZES, POSITIONS = ("Width", "Height", "Depth"), ("X", "Y", "Z")

# The paper's table "The 15 axis-specific left operands", with the default units.
PROFILE = {
    **{("absoluteSize", axis): ({"minExclusive": 0}, None) for axis in SIZES},
    **{("relativeSize", axis): ({"minExclusive": 0, "maxInclusive": 100}, UNIT.PERCENT) for axis in SIZES},
    **{("absoluteSpatialPosition", axis): ({}, None) for axis in POSITIONS},
    **{
        ("relativeSpatialPosition", axis): ({"minInclusive": 0, "maxInclusive": 100}, UNIT.PERCENT)
        for axis in POSITIONS
    },
    ("spatialCoordinates", "Longitude"): ({"minInclusive": -180, "maxInclusive": 180}, UNIT.DEG),
    ("spatialCoordinates", "Latitude"): ({"minInclusive": -90, "maxInclusive": 90}, UNIT.DEG),
    ("spatialCoordinates", "Altitude"): ({}, None),
}


@pytest.fixture(scope="module")
def ontology():
    graph = rdflib.Graph()
    for path in set(ONTOLOGY.glob("*.ttl")) - {ONTOLOGY / "work.ttl"}:
        graph.parse(path)
    return graph


@pytest.fixture(scope="module")
def results():
    return terms.to_rdflib(derive(load_cases(), stages.ALL))


def named_in(graph, namespace):
    """The terms of the namespace in any position, datatypes included."""
    nodes = {getattr(node, "datatype", None) or node for triple in graph for node in triple}
    return {one for one in nodes if isinstance(one, rdflib.URIRef) and one.startswith(namespace)} - {namespace[""]}


def inconsistencies(graph):
    closed = graph + rdflib.Graph()
    owlrl.DeductiveClosure(owlrl.OWLRL_Semantics).expand(closed)
    return sorted(map(str, closed.objects(None, ERRNS.error)))


def test_the_profile_holds_the_15_operands_and_nothing_else(ontology):
    operands = {OAAP[base + axis] for base, axis in PROFILE}
    assert len(operands) == 15
    assert named_in(ontology, OAAP) == operands
    assert set(ontology.subjects(RDF.type, OAR.Axis)) == operands
    assert set(ontology.objects(OAR.profileOperands, SKOS.member)) == operands


@pytest.mark.parametrize(("base", "axis"), PROFILE)
def test_an_operand_has_its_odrl_operand_and_the_papers_domain(ontology, base, axis):
    operand, (ends, unit) = OAAP[base + axis], PROFILE[base, axis]
    assert (operand, RDF.type, ODRL.LeftOperand) in ontology
    assert list(ontology.objects(operand, SKOS.broader)) == [ODRL[base]]
    stated = [
        (name, end.toPython())
        for name in ("minExclusive", "minInclusive", "maxExclusive", "maxInclusive")
        for end in ontology.objects(operand, OAR[name])
    ]
    assert stated == list(ends.items())
    assert ontology.value(operand, OAR.defaultUnit, any=False) == unit


@pytest.mark.slow
def test_the_ontology_is_consistent(ontology):
    assert inconsistencies(ontology) == []


@pytest.mark.slow
def test_it_is_consistent_with_the_known_cases_and_their_results(ontology, results):
    assert (None, OAR.verdict, OAR.Conflict) in results
    assert inconsistencies(ontology + terms.to_rdflib(load_cases()) + results) == []


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        ("oaap:absoluteSizeWidth owl:sameAs oaap:absoluteSizeHeight", "absoluteSizeHeight"),
        ("<urn:x> oar:verdict oar:Conflict, oar:Compatible", "Compatible"),
        ("<urn:x> oar:decision oar:Permit ; oar:containment oar:Conflict", "Evaluation"),
        ("<urn:x> oar:precedes <urn:x>", "precedes"),
    ],
)
@pytest.mark.slow
def test_an_inconsistency_is_noticed(ontology, statement, named):
    prefixes = f"@prefix oaap: <{OAAP}> . @prefix oar: <{OAR}> . @prefix owl: <{OWL}> ."
    found = inconsistencies(ontology + rdflib.Graph().parse(data=f"{prefixes} {statement} ."))
    assert any(named in message for message in found)


@pytest.fixture(scope="module")
def used(results):
    """The vocabulary's terms in the rules, the shapes, the JSON-LD context and the results."""
    files = [
        *(path for pattern in ("*.rq", "*.expr") for path in SPARQL.rglob(pattern)),
        *SHAPES.glob("*.ttl"),
        ONTOLOGY / "context.jsonld",
    ]
    code = re.sub(r"(?m)^\s*# .*", "", "\n".join(path.read_text(encoding="utf-8") for path in files))
    names = re.findall(rf"(?:\boar:|{re.escape(OAR)})(\w+)", code)
    return {OAR[name] for name in names} | named_in(results, OAR)


def test_every_term_has_one_label_and_one_definition(ontology, used):
    def described(term):
        texts = (list(ontology.objects(term, one)) for one in (RDFS.label, SKOS.definition))
        return all(len(found) == 1 and isinstance(found[0], Literal) and found[0].strip() for found in texts)

    wanted = used | named_in(ontology, OAR) | named_in(ontology, OAAP)
    assert {OAR.verdict, OAR.MisspeltAxis} <= used
    assert sorted(term for term in wanted if not described(term)) == []


def test_no_term_is_unused(ontology, used):
    # A class is in use through its members, the list of operands is for readers, and the driver reads pointsAt.
    classes = {kind for term in used for kind in ontology.objects(term, RDF.type)}
    of_a_run_in_a_store = {OAR.generatedAt, OAR.inputGraph, OAR.defaultGraph}
    assert named_in(ontology, OAR) - used - classes - of_a_run_in_a_store == {OAR.profileOperands, OAR.pointsAt}


def test_every_cause_has_a_code_of_its_own_and_a_severity(ontology):
    causes = list(ontology.subjects(RDF.type, OAR.Cause))
    assert len({ontology.value(cause, OAR.code, any=False) for cause in causes} - {None}) == len(causes)
    severities = {str(ontology.value(cause, OAR.severity, any=False)) for cause in causes}
    assert severities == {"error", "warning", "hint", "info"}


def test_results_hold_no_working_term(results):
    assert [triple for triple in results if any(terms.WORK in node.n3() for node in triple)] == []


@needs_shared
def test_the_built_in_operands_are_odrls(ontology):
    theirs = rdflib.Graph().parse(SHARED / "contexts" / "ODRL22.ttl")
    ours = {*ontology.subjects(OAR.takes), *ontology.objects(None, SKOS.broader)}
    assert ours == {ODRL.output, *theirs.subjects(RDF.type, ODRL.LeftOperand)}


@needs_shared
def test_the_built_in_action_hierarchy_is_odrls():
    ours = rdflib.Graph().parse(ONTOLOGY / "actions.ttl")
    theirs = rdflib.Graph().parse(SHARED / "contexts" / "ODRL22.ttl")
    assert set(ours.subject_objects(ODRL.includedIn)) == set(theirs.subject_objects(ODRL.includedIn))
    current = {one for one in theirs.subjects(RDF.type, ODRL.Action) if (one, OWL.deprecated, None) not in theirs}
    actions = set(ours.subjects(RDF.type, ODRL.Action))
    assert actions - set(ours.subjects(OWL.deprecated)) == current
    assert actions | set(ours.subjects(SKOS.exactMatch)) == set(theirs.subjects(RDF.type, ODRL.Action))
