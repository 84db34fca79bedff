"""Small policies whose parts multiply end in an answer or a named limit, under a cap on memory and time."""

import json
import resource
import subprocess
import sys

import pytest

import oaap_rules
from oaap_rules.wording.headline import headline
from oaap_rules.wording.words import Naming
from tests.pack.forms.large import CPU_SECONDS, MEMORY_BYTES
from tests.pack.forms.writing import EX, HEIGHT, PREFIXES, atom, bound, logic, permit
from tests.shared import ROOT


def each(text, count, between=", "):
    return between.join(text.replace("#", str(number)) for number in range(count))


def many(permissions, prohibitions):
    rules = f"odrl:permission {each('[]', permissions)} ; odrl:prohibition {each('[]', prohibitions)}"
    return f"odrl:action odrl:use ; {rules}"


def offered(policy, request=None):
    return f":offer {policy} . :request {request or permit(bound('lteq', 5))} ."


REFINED = "[ odrl:uid :name# ; odrl:refinement :small ]"
SMALL = ":small odrl:leftOperand odrl:count ; odrl:operator odrl:lt ; odrl:rightOperand 5 ."
CHOICES = [logic("or", bound("gt", number + 1), bound("gt", number + 1, axis=HEIGHT)) for number in range(10)]
NONE_OF_THE_LIST = atom("odrl:payAmount", "odrl:isNoneOf", ":list")
CASES = {
    "refined scopes": (
        offered(
            permit(
                action=each(REFINED, 40), more=f"odrl:target {each(REFINED, 40)} ; odrl:assignee {each(REFINED, 40)}"
            )
        )
        + SMALL,
        "too-many-rules",
    ),
    "anonymous scopes": (
        offered(permit(more=f"odrl:target {each('[]', 300)} ; odrl:assignee {each('[]', 300)}")),
        "too-many-rules",
    ),
    "shared choices": (
        offered(f"odrl:constraint {', '.join(CHOICES)} ; odrl:action odrl:use ; odrl:permission {each('[]', 30)}"),
        "too-many-branches",
    ),
    "many rules on each side": (offered(many(600, 1), many(600, 1)), "too-many-trials"),
    "logic in a knot": (
        offered(permit(":n0")) + each(f":n# odrl:and {each(':n#', 30)} .", 30, " "),
        "cycle",
    ),
    "inheritance in a knot": (
        offered("odrl:inheritFrom :n0") + each(f":n# odrl:inheritFrom {each(':n#', 16)} .", 16, " "),
        "inheritance-cycle",
    ),
    "many members": (
        offered(permit(atom("odrl:media", "odrl:isAllOf", f"( {each(':m#', 1000, ' ')} )"))),
        "malformed-constraint",
    ),
    "many parts": (
        offered(permit(atom(each(":o#", 60), each(":p#", 60), each("#", 60), f"odrl:unit {each(':u#', 60)}"))),
        "malformed-constraint",
    ),
    "shared list of numbers": (
        offered(f"odrl:action odrl:use ; odrl:permission {each(f'[ odrl:constraint {NONE_OF_THE_LIST} ]', 50)}")
        + f":list rdf:first 1 ; rdf:rest ( {each('#0', 1000, ' ')} ) .",
        "too-many-values",
    ),
    "long list of numbers": (
        offered(
            permit(atom("odrl:count", "odrl:isAnyOf", f"( {each('#0', 1100, ' ')} )")),
            permit(atom("odrl:count", "odrl:gteq", 1)),
        ),
        "search-limit",
    ),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory needs Linux")
@pytest.mark.slow
def test_each_is_answered_under_a_cap_and_names_its_limit():
    run = subprocess.run([sys.executable, "-m", __name__], cwd=ROOT, capture_output=True, text=True, check=False)
    assert (run.returncode, run.stderr) == (0, "")
    for name, (fit, codes) in json.loads(run.stdout).items():
        assert (name, fit in ("Undecided", "Partial"), CASES[name][1] in codes) == (name, True, True)


@pytest.mark.slow
def test_a_pair_of_a_match_with_too_many_trials_is_undecided_and_spoils_no_other():
    wide = permit(atom("oaap:absoluteSizeWidth", "odrl:isAnyOf", f"( {each('1#', 600, ' ')} )"))
    text = f"{PREFIXES}{offered(wide, wide)} :one {permit(bound('eq', 10))} ."
    (pairs,) = oaap_rules.infer(
        f"{text} :m a oar:Match ; oar:offer :offer ; oar:request :request, :one ."
    ).matches.values()
    assert {pair.request.removeprefix(EX): (pair.verdict, pair.fit) for pair in pairs} == {
        "request": ("Unknown", "Undecided"),
        "one": ("Compatible", "Covered"),
    }


def test_too_many_trials_are_named_in_the_first_line():
    answer = oaap_rules.PolicySet(PREFIXES + CASES["many rules on each side"][0]).compare(":offer", ":request")
    assert headline(answer, Naming()) == "the two policies have too many rules and branches to compare."


def test_refined_scopes_within_the_limit_are_read():
    text = offered(permit(action=each(REFINED, 3), more=f"odrl:target {each(REFINED, 3)}")) + SMALL
    assert oaap_rules.evaluate(
        PREFIXES + text, {"count": 1, "target.count": 1}, policy_iri=":offer", action=":name1", target=":name2"
    )


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
    found = {}
    for name, (text, _) in CASES.items():
        try:
            answer = oaap_rules.PolicySet(PREFIXES + text).compare(":offer", ":request")
            found[name] = answer.fit, [one.code for one in answer.reasons]
        except oaap_rules.IllFormedError as error:
            found[name] = "Undecided", [one.code for one in error.reasons]
    print(json.dumps(found))
