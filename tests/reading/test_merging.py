"""What merged files and named graphs describe differently is marked, and what they repeat is not."""

import pytest
import rdflib
from pyoxigraph import RdfFormat, Store

import oaap_rules
from oaap_rules.reading.merging import DESCRIBED_DIFFERENTLY
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import local_name
from tests.policies import PREFIXES, bound, policy
from tests.shared import ROOT

SMALL, LARGE = bound("lteq", 100), bound("lteq", 4000)
OFFER = policy("offer", SMALL)
NAMED = f"""ex:offer odrl:permission ex:rule . ex:rule odrl:action odrl:use ; odrl:constraint ex:limit .
    ex:limit {SMALL[1:-1]} ."""
CHOICE = policy("offer", f"[ odrl:xone ( {SMALL} {bound('gt', 200)} ) ]")


def marked(*sources, **options):
    triples = Inputs(sources, apart=False, **options).triples()
    return sorted({local_name(quad.subject.value) for quad in triples if quad.predicate == DESCRIBED_DIFFERENTLY})


def in_every_container(first, second):
    trig = f"{PREFIXES} ex:one {{ {first} }} ex:two {{ {second} }}"
    store = Store()
    store.load(trig, RdfFormat.TRIG)
    return [
        marked(PREFIXES + first, PREFIXES + second),
        marked(PREFIXES + second, background=PREFIXES + first),
        marked(trig),
        marked(f"{PREFIXES} {first} ex:two {{ {second} }}"),
        marked(store),
        marked(store.dump(format=RdfFormat.N_QUADS)),
        marked(store.dump(format=RdfFormat.JSON_LD)),
        marked(rdflib.Dataset().parse(data=trig, format="trig")),
    ]


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (OFFER, policy("offer", LARGE), ["offer"]),
        (OFFER, "ex:offer odrl:conflict odrl:perm .", ["offer"]),
        (OFFER, "ex:offer odrl:assigner ex:me .", ["offer"]),
        (OFFER, OFFER + "ex:offer odrl:assignee ex:guest .", ["offer"]),
        (NAMED, "ex:rule odrl:action odrl:sell .", ["rule"]),
        (NAMED, "ex:rule odrl:duty [ odrl:action odrl:attribute ] .", ["rule"]),
        (NAMED, 'ex:limit odrl:unit "km" .', ["limit"]),
        (NAMED, NAMED.replace("100", "4000"), ["limit"]),
        (OFFER, OFFER, []),
        (NAMED, NAMED, []),
        (CHOICE, CHOICE, []),
        (OFFER, 'ex:offer a odrl:Offer ; ex:title "Maps" .', []),
        (OFFER, "ex:heir odrl:inheritFrom ex:offer . ex:map odrl:hasPolicy ex:offer .", []),
        (NAMED, "ex:other odrl:permission ex:rule .", []),
    ],
)
def test_only_a_different_description_is_marked(first, second, expected):
    assert in_every_container(first, second) == [expected] * 8


def test_the_reported_graphs_are_marked():
    assert marked(ROOT / "tests" / "reports" / "two-graphs.trig") == ["offer"]


def test_a_repeat_does_not_double_the_members_of_a_choice():
    question = (
        policy("request", bound("eq", 50)) + "ex:c a oar:Comparison ; oar:offer ex:offer ; oar:request ex:request ."
    )
    results = oaap_rules.infer(PREFIXES + CHOICE, PREFIXES + CHOICE, PREFIXES + question)
    assert (results.comparisons["http://example.org/c"].verdict, results.problems) == ("Compatible", [])


def test_a_request_in_several_graphs_keeps_its_mark():
    asked = f"{PREFIXES} ex:one {{ {policy('request', SMALL)} }} ex:two {{ {policy('request', LARGE)} }}"
    assert DESCRIBED_DIFFERENTLY in {quad.predicate for quad in oaap_rules.match(PREFIXES + OFFER, asked).triples}
