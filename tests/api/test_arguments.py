"""What a caller's arguments mean depends on trusted files alone, and no spelling of them evades a prohibition."""

import json
import random
import shlex
from datetime import UTC, date, datetime, timedelta, timezone
from decimal import Decimal
from enum import Enum, IntEnum, StrEnum
from fractions import Fraction
from uuid import UUID

import pyoxigraph
import pytest
import rdflib

import oaap_rules
from oaap_rules.asking.choosing import find_policies
from oaap_rules.asking.questions import Questions
from oaap_rules.commands.main import main
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import ODRL, XSD
from tests.policies import PREFIXES

EX = "http://example.org/"
UID = "123e4567-e89b-12d3-a456-426614174000"


def forbidding(condition, more=""):
    rules = f"odrl:permission [ odrl:action odrl:use ] ; odrl:prohibition [ odrl:action odrl:use ; {condition} ]"
    return f"{PREFIXES}{more}\nex:offer a odrl:Offer ; {rules} ."


def equal(value, operand="ex:key"):
    return f"odrl:constraint [ odrl:leftOperand {operand} ; odrl:operator odrl:eq ; odrl:rightOperand {value} ]"


def hostile_request(draw):
    """A request that binds the caller's prefixes and schemes, and uses the caller's words for things of its own."""
    space = "http://hostile.example/"
    prefixes = draw.sample(["ex", "urn", "did", "http", "mailto", "oaap", "unit", "oar", "other"], draw.randint(1, 6))
    word = draw.choice(["barred", "key", "use", "print", "offer", "absoluteSizeWidth"])
    string = draw.choice(["ex:ads", "12cm", "urn:purpose:ads"])
    if draw.random() < 0.5:
        context = {"@base": space, "@vocab": space, **dict.fromkeys(prefixes, space)}
        named = {"@id": space + word}
        constraint = {ODRL + "leftOperand": named, ODRL + "operator": {"@id": ODRL + "eq"}}
        rule = {ODRL + part: named for part in ("action", "target", "assignee")}
        rule[ODRL + "constraint"] = {**constraint, ODRL + "rightOperand": string}
        return json.dumps({"@context": context, "@id": "offer", "@type": ODRL + "Request", ODRL + "permission": rule})
    return f"""@base <{space}> . @prefix o: <{ODRL}> . {"".join(f"@prefix {one}: <{space}> ." for one in prefixes)}
        <offer> a o:Request ; o:permission [ o:action <{word}> ; o:target <{word}> ; o:assignee <{word}> ;
            o:constraint [ o:leftOperand <{word}> ; o:operator o:eq ; o:rightOperand "{string}" ] ] .
        <{word}> a <https://w3id.org/oaap-rules#SetOperand> ."""


NAMES = ["barred", "ex:barred", "did:web:barred", "urn:purpose:ads", "other:x", "mailto:a@b.example", "print", "12cm"]
OPERANDS = ["key", "ex:key", "absoluteSizeWidth", "oaap:absoluteSizeWidth", "urn:key", "barred"]


def test_nothing_in_a_request_changes_what_an_argument_means():
    draw, offer = random.Random(19), forbidding(f"odrl:assignee ex:barred ; {equal('ex:ads')}")

    def meaning(inputs, *arguments):
        (policy,) = find_policies(inputs.parts[0], inputs, None)
        return Questions(inputs).stated(*arguments, policy)

    for _ in range(60):
        values = {draw.choice(OPERANDS): draw.choice([*NAMES, "ex:ads", "3unit:M"])}
        scope = {part: draw.choice(NAMES) for part in ("action", "target", "assignee")}
        arguments, request = (values, scope, [draw.choice(NAMES)], [draw.choice(NAMES)]), hostile_request(draw)
        alone = meaning(Inputs([offer]), *arguments)
        assert meaning(Inputs([offer, request], offers=1), *arguments) == alone, request
        assert meaning(Inputs([offer, request]), *arguments) == alone, request


@pytest.mark.parametrize("seed", range(4))
def test_nor_does_a_request_in_a_policy_set(seed):
    offer = forbidding("odrl:assignee <did:web:barred>, <other:x>, ex:barred")
    request = hostile_request(random.Random(seed))
    untyped = request.replace("Request", "Set")
    for policies in (oaap_rules.PolicySet(request, offer), oaap_rules.PolicySet(offer, requests=[untyped])):
        for name in ("offer", "ex:offer", EX + "offer"):
            for party in ("did:web:barred", "other:x", "barred", "ex:barred"):
                answer = policies.evaluate(name, action="use", assignee=party)
                assert (answer.policy, answer.decision) == (EX + "offer", "Deny")


class Plain(Enum):
    ADS = "ads"
    TRUE = True


class Mixed(str, Enum):  # noqa: UP042
    ADS = "ex:ads"


class Word(StrEnum):
    ADS = "ads"


class Level(IntEnum):
    FIVE = 5


class Disguised(str):
    def __str__(self):
        return "something else"


NOON = datetime(2026, 5, 1, 12, tzinfo=UTC)
SPELLINGS = {
    "true": [True, "true", "True", "TRUE", Plain.TRUE, pyoxigraph.Literal(True), rdflib.Literal(True)],
    '"ads"': [
        "ads",
        '"ads"',
        '" ads"',
        Plain.ADS,
        Word.ADS,
        Disguised("ads"),
        pyoxigraph.Literal("ads", language="en"),
    ],
    "ex:ads": [
        *("ex:ads", EX + "ads", f"<{EX}ads>", f"< {EX}ads >", "HTTP://example.org/ads", Mixed.ADS),
        *(rdflib.URIRef(EX + "ads"), pyoxigraph.NamedNode(EX + "ads")),
    ],
    "<urn:purpose:ads>": ["urn:purpose:ads", "URN:purpose:ads"],
    "5": [5, 5.0, "5", "+5", "5.00", "5e0", Decimal("0.5E1"), Level.FIVE, rdflib.Literal(5), pyoxigraph.Literal(5)],
    f'"{UID}"': [UID, UUID(UID)],
    f'"2026-05-01T12:00:00Z"^^<{XSD}dateTime>': [NOON, NOON.astimezone(timezone(timedelta(hours=2)))],
    f'"2026-05-01"^^<{XSD}date>': [NOON, date(2026, 5, 1)],
    f'"P1D"^^<{XSD}duration>': [timedelta(days=1), "PT24H"],
}


@pytest.mark.parametrize("prohibited", SPELLINGS)
def test_no_spelling_of_a_prohibited_value_is_permitted(prohibited):
    draw, policies = random.Random(prohibited), oaap_rules.PolicySet(forbidding(equal(prohibited)))
    values = list(SPELLINGS[prohibited])
    spaces = ["", " ", "\t", "\n", "\u00a0", "\u2003"]
    values += [draw.choice(spaces) + one + draw.choice(spaces[1:]) for one in values if type(one) is str]
    keys = ["key", "ex:key", " ex:key ", f"<{EX}key>", rdflib.URIRef(EX + "key"), pyoxigraph.NamedNode(EX + "key")]
    answers = policies.evaluate_many([(None, {draw.choice(keys): value}) for value in values], action="use")
    assert [(value, "Deny") for value in values] == [(v, one.decision) for v, one in zip(values, answers, strict=True)]


@pytest.mark.parametrize(
    "value",
    [
        float("nan"),
        float("inf"),
        Decimal("NaN"),
        b"ads",
        ["ads"],
        {"ads": 1},
        Fraction(1, 2),
        1j,
        object(),
        "",
        "\ud800",
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_value_of_no_listed_type_is_refused(value):
    offer = forbidding(equal('"ads"'))
    with pytest.raises(oaap_rules.IllFormedError, match="key"):
        oaap_rules.evaluate(offer, {"key": value})
    with pytest.raises(oaap_rules.IllFormedError, match="assignee"):
        oaap_rules.evaluate(offer, assignee=value)
    (answer,) = oaap_rules.PolicySet(offer).evaluate_many([(None, {"key": value})])
    assert (answer.decision, answer.reasons[0].code) == ("Indeterminate", "bad-value")


def test_none_is_an_omitted_value():
    answer = oaap_rules.evaluate(forbidding(equal('"ads"')), {"key": None}, action="use")
    assert (answer.decision, [one.code for one in answer.because]) == ("Indeterminate", ["missing-value"])


def test_a_name_expands_by_the_file_of_the_policy_that_is_asked_about():
    first, second = (forbidding(equal("ex:ads")).replace(EX, f"http://{host}.example/") for host in "ab")
    policies = oaap_rules.PolicySet(first, second)
    for host in "ab":
        assert policies.evaluate(f"http://{host}.example/offer", {"ex:key": "ex:ads"}).decision == "Deny"
    with pytest.raises(oaap_rules.InputError, match="there are 2 policies"):
        policies.evaluate("ex:offer")


def test_a_prefix_of_a_parent_in_another_source_still_serves():
    parent = forbidding("odrl:assignee p:barred", "@prefix p: <http://parties.example/> .")
    policies = oaap_rules.PolicySet(f"<urn:child> <{ODRL}inheritFrom> <{EX}offer> .", parent)
    assert policies.evaluate("urn:child", action="use", assignee="p:barred").decision == "Deny"


def test_an_iri_stays_where_the_policy_binds_its_scheme():
    offer = forbidding("odrl:assignee <did:web:one>, did:two", "@prefix did: <did:web:> .")
    for party in ("did:web:one", "did:two", "did:web:two"):
        assert oaap_rules.evaluate(offer, action="use", assignee=party).decision == "Deny"


def test_a_source_that_is_named_as_a_request_is_not_believed():
    offer = PREFIXES + "ex:offer odrl:permission [ odrl:action odrl:use ; odrl:assignee ex:members ] ."
    request = PREFIXES + "ex:own odrl:permission [ odrl:action odrl:use ] . ex:me odrl:partOf ex:members ."
    assert oaap_rules.PolicySet(offer, request).evaluate("offer", assignee="ex:me").decision == "Permit"
    policies = oaap_rules.PolicySet(offer, requests=request)
    assert policies.evaluate(None, assignee="ex:me").decision == "Deny"
    assert policies.compare(None, "own").fit == "Covered"
    with pytest.raises(oaap_rules.InputError, match="there is no policy own"):
        policies.evaluate("own")


@pytest.mark.parametrize("value", ["a\\nb", "\\u001b[31m", "12cm", "ex:ads", '\\"x\\"', "<x>"])
def test_an_example_runs_as_printed(value, tmp_path, capsys):
    offer, request = tmp_path / "offer.ttl", tmp_path / "request.ttl"
    offer.write_text(f"""{PREFIXES}ex:offer odrl:permission [ odrl:action ex:print ], [ odrl:action odrl:use ;
        {equal('"other"').replace(":eq", ":neq")} ] .""")
    request.write_text(f"""{PREFIXES}ex:request odrl:permission [ odrl:action odrl:print ; {equal(f'"{value}"')} ] .""")
    main(["compare", str(offer), str(request)])
    (command,) = (line for line in capsys.readouterr().out.splitlines() if "oaap evaluate" in line)
    assert main(shlex.split(command)[1:]) == 0
    assert "permission to use" in capsys.readouterr().out
