"""Every property, operator and operand of ODRL is judged, is listed as harmless, or leaves the answer open.

Each property is put on each kind of node of an offer that covers a plain request. Judged or open, it must change that.
"""

import pytest
import rdflib
from rdflib import RDF

from oaap_rules.terms import ODRL, local_name
from tests.pack.forms.writing import ask, atom, codes, permit, prohibit, value
from tests.shared import SHARED, needs_shared

LIMIT = atom("odrl:count", "odrl:lteq", 5)
REQUEST = permit(
    LIMIT, more="odrl:assigner :us ; odrl:target :ours ; odrl:assignee :me ; odrl:duty [ odrl:action odrl:inform ]"
)
PLACES = {
    "policy": lambda said: f"{permit(LIMIT)} ; {said}",
    "permission": lambda said: permit(LIMIT, more=said),
    "duty": lambda said: permit(LIMIT, more=f"odrl:duty [ odrl:action odrl:inform ; {said} ]"),
    "action": lambda said: permit(LIMIT, action=f"[ rdf:value odrl:use ; {said} ]"),
    "constraint": lambda said: permit(atom("odrl:count", "odrl:lteq", 5, said)),
    "logic": lambda said: permit(f"[ odrl:or ( {LIMIT} ) ; {said} ]"),
}
RULE, NARROW = "[ odrl:action odrl:use ; odrl:constraint :THIS-narrow ]", atom("odrl:count", "odrl:lteq", 1)
SAID = {
    **dict.fromkeys(("permission", "prohibition", "obligation", "duty", "remedy", "consequence", "failure"), RULE),
    **dict.fromkeys(("constraint", "refinement", "and", "or", "xone", "andSequence", "operand"), NARROW),
    "inheritAllowed": "false",
}
PARTIES = "attribut compensat consent contract inform track"
FUNCTIONS = " ".join(["payeeParty", *(f"{stem}{end}Party" for stem in PARTIES.split() for end in ("ed", "ing"))])

# Why it is right that the answer stays, and the properties and places for which that holds.
HARMLESS = {
    "It names the node": ("uid", " ".join(PLACES)),
    "It adds to what is offered": ("permission action", "policy permission"),
    "It says where the policy or the rule is used, or belongs": ("hasPolicy partOf", "policy permission"),
    "Terms are read by their IRIs, whatever profile is named": ("profile", "policy permission"),
    "It is about duties, and there are none": (FUNCTIONS, "policy permission"),
    "It is about prohibitions, heirs or unknown actions, and there are none": (
        "conflict inheritAllowed inheritRelation undefined",
        "policy",
    ),
    "It places the action in the hierarchy, or bears on prohibitions": ("includedIn implies", "action"),
    "The value is a number, whatever type is declared": ("dataType", "constraint"),
    "It is a reasoner's name for the members": ("operand", "logic"),
}


def of_type(*kinds):
    vocabulary = rdflib.Graph().parse(SHARED / "contexts" / "ODRL22.ttl")
    terms = {term for kind in kinds for term in vocabulary.subjects(RDF.type, kind) if term.startswith(ODRL)}
    return sorted(map(local_name, map(str, terms)))


@needs_shared
@pytest.mark.slow
def test_no_property_is_ignored_unless_it_is_listed_as_harmless():
    properties = of_type(RDF.Property, rdflib.OWL.ObjectProperty)
    assert len(properties) > 50
    offers = {
        (name, place): put(f"odrl:{name} {SAID.get(name, ':THIS-other')}") + f" . :THIS-narrow {NARROW[1:-1]}"
        for name in properties
        for place, put in PLACES.items()
    }
    found = ask({key: (offer, REQUEST) for key, offer in offers.items()})
    harmless = {
        (name, place) for names, places in HARMLESS.values() for name in names.split() for place in places.split()
    }
    covered = {key for key, answer in found.items() if answer.fit == "Covered"}
    assert covered - harmless == set()
    assert harmless - covered <= {("permission", "permission")}


@needs_shared
def test_no_operand_and_operator_lets_a_silent_request_past_a_prohibition():
    operands, operators = (of_type(rdflib.URIRef(ODRL + kind)) for kind in ("LeftOperand", "Operator"))
    assert (len(operands), len(operators)) == (34, 12)
    constraints = {
        **{name: atom(f"odrl:{name}", "odrl:eq", 5) for name in operands},
        **{(name, written): atom(":any", f"odrl:{name}", written) for name in operators for written in ("5", ":a")},
    }
    policies = {key: f"{permit()} ; {prohibit(one)}" for key, one in constraints.items()}
    found = ask(evaluations={key: (policy, "oar:action odrl:use") for key, policy in policies.items()})
    assert {answer.decision for answer in found.values()} == {"Indeterminate"}


BARRED = "odrl:prohibition [ odrl:action odrl:print ]"
DECISIONS = {
    "an implied action": (
        f"{permit()} ; {BARRED} . :THIS-x odrl:includedIn odrl:use ; odrl:implies odrl:print",
        "Deny",
    ),
    "implied in turn": (
        f"{permit()} ; odrl:prohibition [ odrl:action odrl:reproduce ] . :THIS-x odrl:includedIn :THIS-y ."
        " :THIS-y odrl:includedIn odrl:use ; odrl:implies :THIS-z . :THIS-z odrl:implies odrl:copy",
        "Deny",
    ),
    "implying is not permitting": (f"{permit(action='odrl:print')} . :THIS-x odrl:implies odrl:print", "Deny"),
    "included in a deprecated name": (
        f"{permit(action=':THIS-x')} ; odrl:prohibition [ odrl:action odrl:reproduce ] ."
        " :THIS-x odrl:includedIn odrl:copy",
        "Deny",
    ),
    "one strategy, twice": (
        f"{permit(action=':THIS-x, odrl:print')} ; {BARRED} ; odrl:conflict odrl:perm, 'perm'",
        "Permit",
    ),
    "two strategies": (
        f"{permit(action=':THIS-x, odrl:print')} ; {BARRED} ; odrl:conflict odrl:perm, odrl:prohibit",
        "Deny",
    ),
    "two strategies, no conflict": (
        f"{permit(action=':THIS-x')} ; {BARRED} ; odrl:conflict odrl:perm, odrl:prohibit",
        "Permit",
    ),
    "replaced": (f"{permit(action=':THIS-x')} ; dct:isReplacedBy :newer", "Deny"),
    "a replaced parent": (
        f"{permit(action=':THIS-x')} ; odrl:inheritFrom [ {BARRED} ; dct:isReplacedBy :newer ]",
        "Indeterminate",
    ),
    "a parent that bars heirs": (
        f"{permit(action=':THIS-x')} ; odrl:inheritFrom [ {BARRED} ; odrl:inheritAllowed false ]",
        "Indeterminate",
    ),
    "a remedy": (
        f"{permit(action=':THIS-x')} ; odrl:prohibition [ odrl:action odrl:print ; odrl:remedy {RULE} ]",
        "Permit",
    ),
    "a foreign rule": (permit(action=":THIS-x", more=":needs [ odrl:action odrl:pay ]"), "Indeterminate"),
    "a misspelt action of a prohibition": (
        f"{permit(action=':THIS-x')} ; odrl:prohibition [ odrl:action odrl:print ; odrl:acton :THIS-x ]",
        "Indeterminate",
    ),
    "a party's scope": (
        permit(action=":THIS-x", more="odrl:assignee [ odrl:uid :me ; odrl:scope odrl:Group ]"),
        "Indeterminate",
    ),
    "a barred output": (
        f"{permit(action=':THIS-x')} ; {prohibit(action=':THIS-x', more='odrl:output :web, :tv')} ."
        " :blog odrl:partOf :web",
        "Deny",
    ),
    "another output": (f"{permit(action=':THIS-x')} ; {prohibit(action=':THIS-x', more='odrl:output :tv')}", "Permit"),
    "an output with no name": (permit(action=":THIS-x", more="odrl:output [ a odrl:Asset ]"), "Indeterminate"),
}
SLIPS = {
    "odrl:traget :a": "unknown-key odrl:target",
    "odrl:asignee :a": "unknown-key odrl:assignee",
    "odrl:Action odrl:use": "unknown-key odrl:action",
    "odrl:colour :red": "unknown-key",
    f"odrl:contraint {LIMIT}": "dropped-key odrl:constraint",
    "odrl:duty [ odrl:action odrl:inform ; odrl:targt :a ]": "unknown-key odrl:target",
    f"odrl:constraint {atom('odrl:datetime')}": "unknown-operand odrl:dateTime",
    f"odrl:constraint [ odrl:or ( {atom('odrl:purpse')} ) ]": "unknown-operand odrl:purpose",
    "odrl:status 3": "unread-key",
}


@pytest.fixture(scope="module")
def answers():
    given = f"oar:assignee :me ; {value(':blog', axis='odrl:output')}"
    return ask(
        {slip: (permit(more=slip), permit()) for slip in SLIPS},
        {
            name: (policy.replace(":THIS-", f":n{number}"), f"oar:action :n{number}x ; {given}")
            for number, (name, (policy, _)) in enumerate(DECISIONS.items())
        },
    )


@pytest.mark.parametrize("name", DECISIONS)
def test_a_property_is_judged(answers, name):
    assert answers[name].decision == DECISIONS[name][1]


@pytest.mark.parametrize("slip", SLIPS)
def test_the_rules_name_a_slip_and_what_was_meant(answers, slip):
    code, *meant = SLIPS[slip].split()
    assert answers[slip].fit != "Covered"
    assert code in codes(answers[slip].reasons)
    [message] = [reason.message for reason in answers[slip].reasons if reason.code == code]
    assert message.partition(" Did you mean ")[2] == "".join(f"{word}?" for word in meant)


def test_an_offer_on_a_distribution_is_for_its_dataset():
    offer = f"{permit()} . :data <http://www.w3.org/ns/dcat#distribution> [ odrl:hasPolicy :THIS ]"
    found = ask({target: (offer, permit(more=f"odrl:target {target}")) for target in (":data", ":more")})
    assert [answer.fit for answer in found.values()] == ["Covered", "Excluded"]
