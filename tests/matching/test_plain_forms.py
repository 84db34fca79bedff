"""The normal forms of plain boxes, against those that the stages give for the same triples."""

import pytest
from pyoxigraph import BlankNode

from benchmarks import workloads
from oaap_rules.asking.questions import Questions
from oaap_rules.matching.forms import normalise
from oaap_rules.matching.plain_forms import normalise_boxes
from oaap_rules.running.inputs import Inputs, prepare
from oaap_rules.terms import OAR, local_name
from tests.pack.properties.whole import draws
from tests.running.test_boxes import ACTIONS, AXES, plain_pair, read, spoilt


def is_plain(quads, required=()):
    """Asserts that the short way gives the forms of the long one, or nothing."""
    quads = prepare(quads) + Questions(Inputs([])).pairing(BlankNode(), "Match", (), (), required)
    short = normalise_boxes(quads)
    assert short is None or short == normalise(quads)
    return short is not None


def policies(random, number):
    return [quad for quad in plain_pair(random, number) if OAR not in str(quad)]


def test_random_boxes():
    plain = []
    for draw in draws("plain forms", 10):
        required = [local_name(axis.value) for axis in draw.random.sample(AXES, draw.random.randrange(3))]
        plain.append(is_plain([quad for number in range(4) for quad in policies(draw.random, number)], required))
    assert plain.count(True) > plain.count(False)


def test_every_axis_and_action():
    bounds = ", ".join(f"[ odrl:leftOperand {one} ; odrl:operator odrl:lt ; odrl:rightOperand 7.5 ]" for one in AXES)
    rules = (f"[] odrl:permission [ odrl:action {action} ; odrl:constraint {bounds} ] ." for action in ACTIONS)
    assert is_plain(read("".join(rules)))


def test_boxes_with_one_triple_amiss():
    plain = [is_plain(spoilt(draw.random, policies(draw.random, 0))) for draw in draws("forms amiss", 30)]
    assert plain.count(False) > plain.count(True)


@pytest.mark.parametrize(("shape", "plain"), [(workloads.box, True), (workloads.choice, False)])
def test_the_catalogues_of_the_benchmark(shape, plain):
    assert is_plain(read(workloads.policies("offer", 20, shape))) == plain
