"""`oaap combine`."""

import json
import re

import pytest
from pyld import jsonld

import oaap_rules
from oaap_rules import combine, diff
from oaap_rules.commands.main import main
from oaap_rules.composing.trees import Tree
from oaap_rules.reading import read
from oaap_rules.reading.jsonld.mappings import BUILT_IN
from oaap_rules.revising import drafting
from tests.revising.support import HEAD, HEIGHT, WIDTH, limit, pay, permit, policy, prohibit

SMALL, WIDE, LOW = limit(WIDTH, "lteq", 100), limit(WIDTH, "gt", 500), limit(HEIGHT, "lt", 50)
CREDIT = "odrl:duty [ odrl:action odrl:attribute ]"
ANYTHING = policy(permit("use"))


def words(result):
    """The ODRL terms and the numbers of the policy, in their order."""
    found = re.findall(r"(?<![\w/])(?:odrl|ex):\w+|(?<=rightOperand )\d+", result.text.partition(" a odrl:")[2])
    return " ".join(
        one.removeprefix("odrl:") for one in found if not re.search("Operand|operator|constraint|profile", one)
    )


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (
            [permit("use", limit(WIDTH, "lt", 200), more=CREDIT), prohibit("print")],
            [permit("odrl:display, odrl:sell", SMALL, more=CREDIT)],
            "permission action display duty action attribute lteq 100",
        ),
        (
            [permit("use", f"[ odrl:or ( {WIDE} {LOW} ) ]")],
            [permit("use", SMALL), permit("play", limit(WIDTH, "lt", 20))],
            "permission action use lt 50 lteq 100",
        ),
        (
            [permit("use", f"[ odrl:or ( {SMALL} {LOW} ) ]", limit("odrl:purpose", "isAnyOf", "ex:a, ex:b"))],
            [permit("use", limit(WIDTH, "lt", 20), limit("odrl:purpose", "eq", "ex:a"))],
            "permission action use lt 20 purpose eq ex:a",
        ),
        (
            [permit("play"), prohibit("sell"), prohibit("display", WIDE)],
            [permit("play"), prohibit("display", limit(WIDTH, "gt", 900))],
            "permission action play prohibition action sell prohibition action display gt 500",
        ),
        (["odrl:conflict odrl:perm", permit("use"), prohibit("print")], [permit("print")], "permission action print"),
    ],
    ids=["bounds and duties", "dead parts", "implied parts", "prohibitions", "permissions win"],
)
def test_the_result_is_tidy(first, second, expected):
    assert words(combine(policy(*first), policy(*second))) == expected


def test_three_policies_on_other_assets_with_their_duties():
    policies = [
        policy(
            f"odrl:target ex:set{n} ; odrl:compensatedParty ex:owner{n}",
            permit("use", more=f"odrl:duty [ {pay('eq', 5)} ]"),
        )
        for n in range(3)
    ]
    apart = combine(*policies)
    assert (apart.outcome, apart.text, "target" in apart.sentence) == ("Disjoint", None, True)
    result = combine(*policies, same_target=True, iri="ex:product")
    assert (result.iri, re.findall(r"ex:(?:owner|set)\d", result.text)) == (
        "http://example.org/product",
        [f"ex:owner{n}" for n in range(3)],
    )


def test_the_result_keeps_the_hierarchy_that_its_prohibition_needs():
    barred = policy(
        permit("use"), prohibit("use", more="odrl:assignee ex:rivals"), beside="ex:bob odrl:partOf ex:rivals ."
    )
    text = combine(barred, policy(permit("display"))).text
    assert [oaap_rules.evaluate(text, {}, assignee=name).decision for name in ("ex:bob", "ex:ann")] == [
        "Deny",
        "Permit",
    ]


def test_a_request_brings_only_its_own_terms_into_an_agreement():
    offer = policy("odrl:assigner ex:museum ; odrl:target ex:map", permit("use", SMALL))
    said = "odrl:assignee ex:me", permit("display", more="odrl:target ex:map, ex:atlas"), prohibit("sell")
    result = combine(offer, policy(*said, beside="ex:atlas odrl:partOf ex:map ."), agreement=True)
    assert words(result) == "assigner ex:museum assignee ex:me target ex:map permission action display lteq 100"
    assert "a odrl:Agreement" in result.text and "[ignored-statement]" in result.warnings[0]


@pytest.mark.parametrize(
    ("request_", "cause"),
    [
        (policy(permit("ex:resell"), beside="ex:resell odrl:includedIn odrl:display ."), "only the request says"),
        (policy("odrl:assigner ex:stranger", permit("use")), "could not confirm"),
        (policy("odrl:permission [ odrl:target ex:map ]"), "names no action"),
        (policy(permit("use", more="odrl:target [ dct:title 'Some' ]")), "no IRI"),
        (policy(permit("use", limit("odrl:absoluteSize", "lt", 5))), "cannot be read"),
        (policy(permit("use", f"{SMALL[:-1]} ; dct:source _:a ]"), beside="_:a dct:source _:a ."), "circular"),
        (policy(permit("use", f"{SMALL[:-1]} ; dct:source [ {permit('sell')} ] ]")), "a policy of its own"),
    ],
    ids=range(7),
)
def test_what_cannot_be_written_exactly_is_not_written(request_, cause):
    result = combine(
        policy("odrl:assigner ex:museum ; odrl:target ex:map", permit("use")),
        request_,
        agreement=True,
        policies=["ex:p"] * ("own" in cause),
    )
    assert (result.outcome, result.text, bool(result)) == ("Inexact", None, False)
    assert cause in result.sentence


@pytest.mark.parametrize("lost", [0, 1], ids=["wider", "narrower"])
def test_the_check_notices_a_result_that_tidying_spoilt(monkeypatch, lost):
    def spoil(draft, _):
        rule = draft.policy.said[0][1]
        draft.policy.prune({[next(one for _, one in rule.said if isinstance(one, Tree)), rule][lost].node})
        return True

    monkeypatch.setattr("oaap_rules.revising.combining.tidy", spoil)
    assert combine(policy(permit("print", SMALL), permit("play")), ANYTHING).outcome == "Inexact"


def test_a_policy_that_a_duty_names_stays_a_name():
    following = permit("use", more="odrl:duty [ odrl:action odrl:nextPolicy ; odrl:target ex:next ]")
    result = combine(policy(following), ANYTHING, background=HEAD + f"ex:next {permit('sell')} .")
    assert words(result) == "permission action use duty action nextPolicy target ex:next"


def test_a_combination_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(drafting, "_MOST_RULES", 1)
    assert "the limit is 1" in combine(policy(permit("print"), permit("play")), ANYTHING).sentence


DSP, EDC = "https://w3id.org/dspace/2025/1/", "https://w3id.org/edc/"
CONTEXTS = {
    "ODRL": ("http://www.w3.org/ns/odrl.jsonld", ""),
    "DSP 2025": ([DSP + "context.jsonld"], ""),
    "DSP 2024": ("https://w3id.org/dspace/2024/1/context.json", "odrl:"),
    "Catena-X": ([f"https://w3id.org/catenax/2025/9/policy/{name}.jsonld" for name in ("odrl", "context")], ""),
    "own": ({"@vocab": EDC, "@language": "de", "o": "http://www.w3.org/ns/odrl/2/"}, "o:"),
}


@pytest.mark.parametrize(("context", "prefix"), CONTEXTS.values(), ids=CONTEXTS)
def test_json_ld_has_the_context_of_its_input_and_loses_nothing_in_a_standard_processor(context, prefix):
    action = {"@id": "http://www.w3.org/ns/odrl/2/use"}
    first = json.dumps({"@context": context, "@id": "urn:p", f"{prefix}permission": {f"{prefix}action": action}})
    odd = limit("odrl:purpose", "neq", '"a \\" \\\\ \\n <b>"'), limit("odrl:dateTime", "lt", '"2030-01-01"^^xsd:date')
    choice = f"""[ odrl:xone ( {limit(WIDTH, "lt", "1.5 ; odrl:unit unit:CentiM")} {LOW} ) ]"""
    second = policy(permit("print", *odd, choice, more=f"odrl:duty [ {pay('eq', 5)} ]"))
    text = combine(first, second).text
    content, given = json.loads(text), context if isinstance(context, list) else [context]
    assert (content["@context"] if isinstance(content["@context"], list) else [content["@context"]])[
        : len(given)
    ] == given

    def load(url, _):
        return {"contextUrl": None, "documentUrl": url, "document": {"@context": BUILT_IN[url]}}

    standard = jsonld.to_rdf(content, {"format": "application/n-quads", "documentLoader": load})
    assert (read(text).notes, len(read(standard).quads)) == ([], len(read(text).quads))
    assert diff(second, standard).relation == "Same"


def test_the_command_writes_only_what_is_combined(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    files = {
        "a": permit("use", SMALL),
        "b": permit("play"),
        "c": permit("use", WIDE),
        "d": permit("use", limit("odrl:absoluteSize", "lt", 5)),
    }
    for name, statement in files.items():
        (tmp_path / name).write_text(policy(statement))
    assert main(["combine", "a", "b", "-o", "out.jsonld"]) == 0
    written = (tmp_path / "out.jsonld").read_text()
    assert json.loads(written)["permission"][0]["action"] == "play"
    assert [main(["combine", "a", other, "-o", "out.jsonld"]) for other in "cd"] == [1, 3]
    assert (tmp_path / "out.jsonld").read_text() == written
    assert "Disjoint: the policies share no use" in capsys.readouterr().err
    assert [main(["combine", *more]) for more in (["a"], ["a", "b", "c", "--agreement"], ["a", "b", "-o", "b"])] == [
        2,
        2,
        2,
    ]
