"""OWL reasoning makes in-house names readable, and changes no other answer."""

import pytest
from pyoxigraph import parse

from oaap_rules.cases import EXPECT, load_cases, unmet
from oaap_rules.pack import stages
from oaap_rules.paths import ONTOLOGY
from oaap_rules.running.engines import derive
from oaap_rules.running.inputs import prepare
from tests.pack.forms.writing import WIDTH, ask, atom, bound, codes, permit, prohibit, value
from tests.shared import SHARED, needs_shared

ODRL_VOCABULARY = SHARED / "contexts" / "ODRL22.ttl"
IN_HOUSE = {
    "operand": permit(atom(":breite")) + f" . :breite owl:sameAs {WIDTH}",
    "stated backwards": permit(atom(":largeur")) + f" . {WIDTH} owl:sameAs :largeur",
    "through another name": permit(atom(":w")) + f" . :w owl:sameAs :ancho . :ancho owl:sameAs {WIDTH}",
    "in a prohibition": f"{permit(bound('gt', 1))} ; {prohibit(atom(':b', 'odrl:gt'))}" + f" . :b owl:sameAs {WIDTH}",
    "operator": permit(atom(operator=":atMost")) + " . :atMost owl:sameAs odrl:lteq",
}


def answers(**options):
    return ask(
        {name: (policy, permit(bound("eq", 800))) for name, policy in IN_HOUSE.items()},
        {(name, width): (policy, value(width)) for name, policy in IN_HOUSE.items() for width in (800, 2400)},
        **options,
    )


def test_an_in_house_name_is_read_as_the_term_that_it_is_the_same_as():
    found = answers(inference="owlrl")
    assert {
        name: (found[name].verdict, found[name, 800].decision, found[name, 2400].decision) for name in IN_HOUSE
    } == dict.fromkeys(IN_HOUSE, ("Compatible", "Permit", "Deny"))


def test_without_reasoning_an_in_house_name_is_unreadable_and_says_so():
    found = answers()
    assert {(found[name].verdict, found[name, 800].decision) for name in IN_HOUSE} == {("Unknown", "Indeterminate")}
    assert [name for name in IN_HOUSE if "needs-inference" not in codes(found[name].reasons)] == ["operator"]


@pytest.mark.parametrize(
    "vocabularies",
    [
        pytest.param([], id="alone"),
        pytest.param([*ONTOLOGY.glob("*.ttl"), ODRL_VOCABULARY], id="with both ontologies", marks=needs_shared),
    ],
)
@pytest.mark.slow
def test_the_known_cases_have_their_answers_after_reasoning(vocabularies):
    cases = load_cases()
    stated = [quad for quad in cases if not quad.predicate.value.startswith(EXPECT)]
    stated += [quad for path in vocabularies for quad in parse(path=path, rename_blank_nodes=True)]
    closed = prepare(stated, "owlrl", questions=True)
    assert len(closed) > len(stated)
    assert unmet(cases, derive(closed, stages.ALL)) == []
