"""A constraint, a unit or a prohibition under a key that is not read never leaves a wider policy behind."""

import pytest
from pyoxigraph import RdfFormat, Store

from oaap_rules.paths import SPARQL
from oaap_rules.terms import oar
from tests.pack.forms.writing import PREFIXES, PURPOSE, ask, atom, bound, codes, logic, permit, prohibit, value

WIDE, NARROW = bound("lteq", 1920), bound("lteq", 100)
BAN = "[ odrl:action odrl:use ]"

LOST = {
    "or on a rule": permit(WIDE, more=logic("or", NARROW, NARROW)[1:-1]),
    "and on a policy": f"{permit(WIDE)} ; odrl:and {NARROW}",
    "an operand on a rule": permit(WIDE, more=NARROW[1:-1]),
    "an operand on an action": permit(WIDE, action=f"[ rdf:value odrl:use ; {NARROW[1:-1]} ]"),
    "a constraint on a constraint": permit(atom(more=f"odrl:constraint {NARROW}")),
    "a refinement on a constraint": permit(atom(more=f"odrl:refinement {NARROW}")),
    "a constraint beside and": permit(f"[ odrl:and {WIDE} ; odrl:constraint {NARROW} ]"),
    "a constraint on a purpose": permit(WIDE, f"[ {PURPOSE[1:-1]} ; odrl:constraint {NARROW} ]"),
    "a unit on and": permit(f"[ odrl:and {WIDE} ; odrl:unit unit:M ]"),
    "a unit on a rule": permit(WIDE, more="odrl:unit unit:M"),
    "a prohibition on a permission": permit(WIDE, more=prohibit()),
    "a misspelt constraint": permit(WIDE, more=f"odrl:contraint {NARROW}"),
    "a misspelt prohibition": f"{permit(WIDE)} ; odrl:prohibiton {BAN}",
    "prohibit for prohibition": f"{permit(WIDE)} ; odrl:prohibit {BAN}",
    "a misspelt parent": f"{permit(WIDE)} ; odrl:inheritsFrom [ {prohibit()} ]",
    "a misspelt unit": permit(atom(more="odrl:uint unit:M")),
    "QUDT's unit property": permit(atom(more="<http://qudt.org/schema/qudt/unit> unit:M")),
    "a prefix that was not expanded": permit(WIDE, more=f"<odrl:constraint> {NARROW}"),
    "a constraint in EDC's namespace": permit(WIDE, more=f"<https://w3id.org/edc/v0.0.1/ns/constraint> {NARROW}"),
    "a prohibition in another namespace": f"{permit(WIDE)} ; :prohibition {BAN}",
}
HARMLESS = {
    "a description": permit(WIDE, more="odrl:description 'for the web'"),
    "a business unit": permit(WIDE, more="odrl:target [ odrl:uid :report ; :unit :sales ]"),
    "provenance": permit(atom(more=f":derivedFrom {NARROW}"), more=f":replaces [ {permit()} ]"),
    "a status": permit(atom(more="odrl:status 800")),
}


@pytest.fixture(scope="module")
def answers():
    policies = {**LOST, **HARMLESS}
    return ask(
        {name: (policy, permit(bound("eq", 800))) for name, policy in policies.items()},
        {(name, "evaluated"): (policy, value(800)) for name, policy in policies.items()},
    )


@pytest.mark.parametrize("name", LOST)
def test_a_key_that_is_not_read_is_reported(answers, name):
    assert (answers[name].verdict, answers[name, "evaluated"].decision) == ("Unknown", "Indeterminate")
    assert "dropped-key" in codes(answers[name].reasons)


@pytest.mark.parametrize("name", HARMLESS)
def test_an_annotation_changes_nothing(answers, name):
    assert (answers[name].verdict, answers[name, "evaluated"].decision) == ("Compatible", "Permit")


def test_the_update_script_sees_a_key_of_another_namespace():
    policy = LOST["a constraint in EDC's namespace"]
    store = Store()
    store.load(f"{PREFIXES} [] a oar:Evaluation ; oar:policy [ {policy} ] ; {value(800)} .", RdfFormat.TURTLE)
    store.update((SPARQL / "infer.ru").read_text(encoding="utf-8"))
    decisions = store.quads_for_pattern(None, oar("decision"), None)
    assert [quad.object for quad in decisions] == [oar("Indeterminate")]
