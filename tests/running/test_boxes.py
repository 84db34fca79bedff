"""The short way for plain boxes, against the stages of the bundle on the same triples."""

from collections import Counter

import pytest
from pyoxigraph import BlankNode, Literal, NamedNode, Quad, RdfFormat, parse

from benchmarks import workloads
from oaap_rules.api.infer import _ordinals
from oaap_rules.cases import EXPECT
from oaap_rules.pack import stages
from oaap_rules.pack.expand import ontology
from oaap_rules.paths import CASES
from oaap_rules.render.labels import relabelled
from oaap_rules.running import boxes
from oaap_rules.running.engines import derive_text
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.inputs import prepare
from oaap_rules.terms import ODRL, PREFIXES, TYPE, XSD, oar
from tests.pack.properties.whole import draws
from tests.pack.properties.writing import Graph

HEADER = "".join(f"@prefix {name}: <{iri}> .\n" for name, iri in PREFIXES.items()) + (
    "@prefix ex: <http://example.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
)


def in_ontology(pattern):
    rows = ontology().query(f"SELECT ?term {{ {pattern} }} ORDER BY ?term", prefixes=dict(PREFIXES))
    return [row[0] for row in rows]


AXES = in_ontology("?term a oar:Axis")
ACTIONS = in_ontology("?term a odrl:Action")
INCLUSIONS = [(quad.object, quad.subject) for quad in ontology() if quad.predicate.value == ODRL + "includedIn"]
NUMBERS = ["0.25", "0.5", "1", "2", "2.5", '"3"', "9", "10", "10.0", "11", "89.999999999"]
ENDS = [[], ["gt"], ["gteq"]], [[], ["lt"], ["lteq"]]


def both_ways(quads):
    """Asserts that the two give the same graph. Returns how many comparisons went the short way."""
    (quads,) = Excerpts([*prepare(quads, questions=True), *_ordinals(quads)]).batches(10**9)
    known = {str(term): str(term) for quad in quads for term in quad.triple if isinstance(term, BlankNode)}
    long_way = []

    def noting(rest, *arguments, **options):
        long_way.extend(rest)
        return derive_text(rest, *arguments, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(boxes, "derive_text", noting)
        short = boxes.derive_all(quads)
    assert relabelled(short, known=known) == relabelled(derive_text(quads, stages.ALL), known=known)
    return sum(quad.object == oar("Comparison") for quad in {*quads} - {*long_way}), short


def read(text):
    return list(parse(HEADER + text, RdfFormat.TURTLE, rename_blank_nodes=True))


def bounds(random, axis):
    signed = "Position" in axis.value or axis.value.endswith(("itude",))
    numbers = NUMBERS + ["0", "-1", "-2.5", "-10"] * (
        signed and "relative" not in axis.value and "Alt" not in axis.value
    )
    operators = [one for end in ENDS for one in random.choice(end)] or ["eq"]
    values = sorted(random.sample(numbers, len(operators)), key=lambda text: float(text.strip('"')))
    for operator, value in zip(operators, values, strict=True):
        typed = random.choice(["", "", "a odrl:Constraint ;"])
        yield f"[ {typed} odrl:leftOperand {axis} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"


def box(random, name, axes, action, scopes):
    notes = random.choice(["", "a odrl:Offer ;", "a odrl:Set, odrl:Policy ; odrl:profile oaap: ;", 'rdfs:label "x" ;'])
    constraints = ", ".join(bound for axis in axes for bound in bounds(random, axis))
    named = "".join(f"odrl:{key} ex:{key} ; " for key in scopes)
    return f"{name} {notes} odrl:permission [ odrl:action {action} ; {named} odrl:constraint {constraints} ] .\n"


def plain_pair(random, number):
    """An offer, a request and their comparison; sometimes with a second request, or with blank nodes for names."""
    axes = random.sample(AXES, random.choice([1, 1, 2, 2, 3, 5]))
    offered, requested = random.choice([[random.choice(ACTIONS)] * 2, random.choice(sorted(INCLUSIONS, key=str))])
    scopes = [key for key in ("target", "assignee", "assigner") if random.random() < 0.3]
    prefix = random.choice(["ex:", "ex:", "_:"])
    text = box(random, f"{prefix}offer{number}", axes, offered, [key for key in scopes if random.random() < 0.7])
    for name in ["first", "second"][: random.choice([1, 1, 2])]:
        text += box(random, f"{prefix}{name}{number}", axes, requested, scopes)
        text += f"{prefix}{name}Asked{number} a oar:Comparison ; "
        text += f"oar:offer {prefix}offer{number} ; oar:request {prefix}{name}{number} .\n"
    return read(text)


def odrl(names):
    return [NamedNode(ODRL + name) for name in names.split()]


KEYS = [
    *odrl("action target assignee assigner permission prohibition duty"),
    *odrl("constraint constraints refinement leftOperand operator rightOperand"),
    *odrl("unit or inheritFrom conflict profile uid partOf hasPolicy"),
    *map(oar, ("offer", "request", "requiredAxis", "withViews", "droppedKey")),
    NamedNode("http://www.w3.org/2000/01/rdf-schema#label"),
    *[TYPE] * 4,
]
VALUES = [
    *odrl("Offer Policy Permission Prohibition Constraint Duty"),
    *odrl("use print usee lt gt eq neq count dateTime absoluteSize invalid"),
    *map(oar, ("Comparison", "Match", "other")),
    *map(NamedNode, ("http://example.org/target", "http://example.org/elsewhere", "http://qudt.org/vocab/unit/M")),
    *map(Literal, (0, 100, -1, 1000, True, "use", " 5", "05", "5.50", "1e1", "http://example.org/target")),
    Literal("5", language="en"),
    Literal("5.5", datatype=NamedNode(XSD + "integer")),
    Literal("5", datatype=NamedNode(XSD + "gYear")),
    *AXES[:3],
]


def spoilt(random, quads):
    """The triples with one taken out, changed or added."""
    quads = list(quads)
    nodes = [term for quad in quads for term in (quad.subject, quad.object) if not isinstance(term, Literal)]
    own = [node for node in nodes if isinstance(node, BlankNode) or "example.org" in node.value]
    old = quads.pop(random.randrange(len(quads)))
    value = random.choice(random.choice([VALUES, VALUES, nodes]))
    changed = Quad(old.subject, old.predicate, value)
    return quads + random.choice(
        [[], [changed], [old, changed], [old, Quad(random.choice(own), random.choice(KEYS), value)]]
    )


def test_random_boxes_go_the_short_way_to_the_same_graph():
    fits = Counter()
    for draw in draws("plain boxes", 3):
        quads = [quad for number in range(40) for quad in plain_pair(draw.random, number)]
        short, results = both_ways(quads)
        assert short > 35
        fits.update({fit: results.count(f"#{fit}>") for fit in ("Covered", "Partial", "Excluded")})
    assert min(fits.values()) >= 5


def test_boxes_with_one_triple_amiss():
    ways = Counter(both_ways(spoilt(draw.random, plain_pair(draw.random, 0)))[0] > 0 for draw in draws("amiss", 15))
    assert ways[False] > ways[True]


def test_spoilt_boxes_among_plain_ones():
    for draw in draws("spoilt among plain", 2):
        pairs = [plain_pair(draw.random, number) for number in range(40)]
        pairs[:30] = [spoilt(draw.random, pair) for pair in pairs[:30]]
        short, _ = both_ways([quad for pair in pairs for quad in pair])
        assert short < sum(quad.object == oar("Comparison") for pair in pairs for quad in pair)


def test_random_whole_policies_beside_plain_boxes():
    for draw in draws("whole beside plain", 3):
        graph, asked = Graph(background=""), ""
        for _ in range(3):
            offer = draw.policy()
            names = graph.policy(offer), graph.policy(draw.variation(offer))
            asked += "[] a oar:Comparison ; oar:offer {} ; oar:request {} .\n".format(*names)
        assert both_ways([*parse(graph.text + asked, RdfFormat.TURTLE), *read(workloads.comparisons(2))])[0] >= 2


@pytest.mark.parametrize("path", sorted(CASES.glob("*.ttl")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_the_known_cases_beside_plain_boxes(path):
    stated = [quad for quad in parse(path=path) if not quad.predicate.value.startswith(EXPECT)]
    both_ways(stated + read(workloads.comparisons(1)))


def test_every_pair_of_the_benchmark_is_plain():
    assert both_ways(read(workloads.comparisons(30)))[0] == 30


def pair(scopes, *bounds):
    constraints = ", ".join(
        f"[ odrl:leftOperand oaap:relativeSizeWidth ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"
        for operator, value in bounds
    )
    rule = f"odrl:permission [ odrl:action odrl:use ; {scopes} odrl:constraint {constraints} ] .\n"
    return read(
        f"ex:offer {rule} ex:request {rule} [] a oar:Comparison ; oar:offer ex:offer ; oar:request ex:request ."
    )


def test_a_rule_with_a_target_and_both_parties_is_plain():
    assert both_ways(pair("odrl:target ex:map ; odrl:assignee ex:you ; odrl:assigner ex:us ;", ("lt", 5)))[0] == 1


@pytest.mark.parametrize("bound", [("gt", 0), ("gteq", 0), ("lt", 100), ("lteq", 100), ("eq", 100)], ids=str)
def test_a_bound_at_an_end_of_the_domain_goes_the_long_way(bound):
    assert both_ways(pair("", bound))[0] == 0
