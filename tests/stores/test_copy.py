"""What a run in a store copies for the rules, and how it treats a node that several graphs describe."""

import pytest
from pyoxigraph import NamedNode, RdfFormat, parse

import oaap_rules
from oaap_rules.pack import operations, sources
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.versions import LEVELS, compare_versions
from oaap_rules.reading.merging import DESCRIBED_DIFFERENTLY, merge
from oaap_rules.terms import ODRL, RESULTS, oar
from tests.shared import ROOT
from tests.stores.support import EX, PREFIXES, canonical, insertion, on, verdicts

ONE, TWO = NamedNode(EX + "one"), NamedNode(EX + "two")
MORE = """PREFIX dct: <http://purl.org/dc/terms/> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
    PREFIX report: <https://w3id.org/force/compliance-report#>"""


def triples(text):
    return list(parse(PREFIXES + MORE + text, RdfFormat.TURTLE, rename_blank_nodes=True))


def copied(server, graphs):
    steps = [operations.start(graphs), sources.copy_input(graphs), *compare_versions(graphs)]
    server.client.update(PREFIXES + " ;\n".join(steps))
    return [quad for quad in server.client.graph(graphs.work) if quad.subject != graphs.work]


@on("fake", "fuseki", "rdf4j")
@pytest.mark.parametrize("graph", [None, ONE])
def test_the_copy_has_what_the_rules_read_and_nothing_else(server, graph):
    read = triples("""
        ex:offer odrl:permission [ ex:note [ ex:deep 1 ] ; odrl:duty ex:pay ; odrl:constraint ex:limit ] .
        ex:pay ex:payee ex:bank . ex:limit ex:unknown 2 . ex:member odrl:leftOperand ex:tier ; ex:other 3 .
        ex:de a ex:Country ; skos:broader ex:eu ; dct:isPartOf ex:europe ; odrl:partOf ex:earth .
        ex:Country rdfs:subClassOf ex:Place . ex:now dct:issued "2026" . ex:state report:rule ex:pay .
        ex:offer ex:forbids ex:selling . ex:selling odrl:action odrl:sell .""")
    unread = triples("ex:de ex:population 84 . [] w:overlap true . ex:offer a w:Asked .")
    server.client.update(insertion([*read, *unread], graph))
    assert canonical(copied(server, Graphs((graph,) if graph else ()))) == canonical(read)


def bound(value):
    return f"[ odrl:leftOperand ex:n ; odrl:operator odrl:eq ; odrl:rightOperand {value} ]"


def nested(leaf, depth):
    return leaf if depth == 0 else f"[ odrl:or ( {nested(leaf, depth - 1)} {bound(0)} ) ]"


def policy(permitted, prohibited=None):
    ban = f"; odrl:prohibition [ odrl:constraint {prohibited} ]" if prohibited else ""
    return f"ex:x odrl:permission [ odrl:constraint {permitted} ] {ban} ."


NAMES = " ".join(f"ex:name{number}" for number in range(200))
PAIRS = {
    "a repeat": (policy(nested(bound(1), 3)), policy(nested(bound(1), 3)), False),
    "a repeat with a long list": (policy(bound(f"({NAMES})")), policy(bound(f"({NAMES})")), False),
    "a repeated xone": (f"ex:x odrl:xone {bound(1)}, {bound(2)} .", f"ex:x odrl:xone {bound(2)}, {bound(1)} .", False),
    "another label": (policy("[ odrl:unit 1 ; rdfs:label 'a' ]"), policy("[ odrl:unit 1 ; rdfs:label 'b' ]"), False),
    "a reference": (policy(bound(1)), "ex:x a odrl:Offer ; dct:title 'x' . ex:y odrl:inheritFrom ex:x .", False),
    "a collection": ("ex:x odrl:source ex:a .", "ex:x odrl:source ex:b .", False),
    "another bound": (policy(bound(1)), policy(bound(2)), True),
    "a string for an IRI": (policy(bound("ex:a")), policy(bound(f"'{EX}a'")), True),
    "one more rule": (policy(bound(1)), policy(bound(1), bound(2)), True),
    "one more target": (policy(bound(1)), "ex:x odrl:target ex:map .", True),
    "the end of a long list": (policy(bound(f"({NAMES} ex:a)")), policy(bound(f"({NAMES} ex:b)")), True),
    "deep leaves swapped": (
        policy(nested(bound(1), 3), nested(bound(2), 3)),
        policy(nested(bound(2), 3), nested(bound(1), 3)),
        True,
    ),
    "beneath the deepest level": (policy(nested(bound(1), LEVELS)), policy(nested(bound(2), LEVELS)), True),
    "a cycle": ("ex:x odrl:and _:c . _:c odrl:and _:c, 1 .", "ex:x odrl:and _:c . _:c odrl:and _:c, 2 .", True),
}


def all_pairs():
    """Every pair at once, each about a node of its own."""
    nodes = {name: NamedNode(f"{EX}x{number}") for number, name in enumerate(PAIRS)}
    first, second = (
        [quad for name, pair in PAIRS.items() for quad in triples(pair[side].replace("ex:x ", f"{nodes[name]} "))]
        for side in (0, 1)
    )
    return nodes, first, second


def marked(nodes, quads):
    subjects = {quad.subject for quad in quads if quad.predicate == DESCRIBED_DIFFERENTLY}
    return {name for name, node in nodes.items() if node in subjects}


@pytest.mark.parametrize(
    ("server", "graphs"),
    [
        ("fake", Graphs((ONE, TWO))),
        ("fake", Graphs(prefixes=(EX,))),
        pytest.param("fuseki", Graphs((ONE, TWO)), marks=pytest.mark.engines),
        pytest.param("rdf4j", Graphs((ONE, TWO)), marks=pytest.mark.engines),
        pytest.param("rdf4j", Graphs(), marks=pytest.mark.engines),
        pytest.param("union_oxigraph", Graphs(), marks=pytest.mark.engines),
    ],
    indirect=["server"],
)
def test_different_descriptions_are_marked_and_repeats_are_dropped_as_in_files(server, graphs):
    nodes, first, second = all_pairs()
    server.client.update(f"{insertion(first, ONE)} ; {insertion(second, TWO)}")
    found = copied(server, graphs)
    different = {name for name, (_, _, differs) in PAIRS.items() if differs}
    assert marked(nodes, found) == different
    assert marked(nodes, [quad for quads in merge([first, second]).quads for quad in quads]) == different
    assert sum(quad.predicate.value == ODRL + "xone" for quad in found) == 2
    assert sum(quad.subject == nodes["a repeat"] for quad in found) == 1


@on("fake", "fuseki", "rdf4j")
@pytest.mark.parametrize("compute", ["store", "local"])
def test_a_graph_cannot_widen_the_offer_of_another(server, compute, unchecked):
    quads = list(parse(path=ROOT / "tests" / "reports" / "two-graphs.trig", rename_blank_nodes=True))
    names = {quad.graph_name for quad in quads}
    for name in names:
        server.client.update(insertion([quad for quad in quads if quad.graph_name == name], name))
    oaap_rules.infer(**server.urls, input_graphs=[name.value for name in names], compute=compute)
    results = server.client.graph(RESULTS)
    assert verdicts(results) == ["Unknown"] and oar("DescribedDifferently") in {quad.object for quad in results}
