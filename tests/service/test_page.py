"""What the service tells the web page. editors/test/web.test.js tests the page itself."""

import json

import pytest

import oaap_rules
from oaap_rules.reading import read
from oaap_rules.service.remedies import applied
from tests.policies import PREFIXES, bound
from tests.service.support import EX, as_json, offer

ODRL = "http://www.w3.org/ns/odrl/2/"
PURPOSE = "[ odrl:leftOperand odrl:purpose ; odrl:operator odrl:{} ; odrl:rightOperand {} ]"
LISTED = PURPOSE.format("isAnyOf", r'( "a" "b \" ] ." )')
OFFER = f"""{PREFIXES}
ex:offer odrl:permission [ odrl:action odrl:display ; odrl:target ex:photo ; odrl:duty ex:credit ;
  odrl:constraint {bound("lteq", 12.5, unit="unit:CentiM")}, {LISTED} ] .
ex:credit odrl:action odrl:attribute ."""
ADS, WIDE = PURPOSE.format("eq", '"ads"'), bound("gteq", 20, unit="unit:CentiM")
THIN = bound("lt", 5, "absoluteSizeDepth")
RULE = "odrl:action odrl:display ; odrl:target ex:photo"


def json_rule(prefix="", context="http://www.w3.org/ns/odrl.jsonld", wrap=lambda one: [one]):
    def term(name):
        return {"@id": prefix + name} if prefix else name

    ads = {"leftOperand": term("purpose"), "operator": term("eq"), "rightOperand": "ads"}
    rule = {prefix + "action": term("display"), prefix + "target": {"@id": EX + "photo"}}
    if wrap:
        rule[prefix + "constraint"] = wrap({prefix + key: value for key, value in ads.items()})
    return json.dumps({"@context": context, "@id": EX + "kept", prefix + "permission": rule}, indent=2)


@pytest.mark.slow
@pytest.mark.parametrize(
    "asked",
    [
        f"ex:kept odrl:permission [ {RULE} ] . # kept",
        f"ex:kept odrl:permission [ {RULE} ; odrl:constraint {ADS} ; ] .",
        f"ex:kept odrl:permission [ odrl:constraint {ADS}, {WIDE} ; {RULE} ] .",
        f"ex:kept odrl:permission [ {RULE} ; odrl:constraint [ odrl:and ( {ADS} {THIN} ) ] ] .",
        f"ex:kept odrl:permission ex:rule . ex:rule {RULE} ; odrl:constraint ex:ads-only . ex:ads-only {ADS[1:-1]} .",
        f"ex:kept odrl:permission [ {RULE} ; odrl:action odrl:sell ] .",
        f"ex:kept odrl:permission ex:rule . ex:rule odrl:constraint {ADS} . # kept\nex:rule {RULE} .",
        f"ex:kept odrl:permission [ odrl:constraint {ADS} , # kept\r\n {THIN} ; # kept\r\n {RULE} ] .",
        f"ex:kept odrl:permission [ {RULE} ; odrl:constraint [ odrl:and ( {ADS} [ odrl:and {WIDE} ] ) ] ] .",
        json_rule(),
        json_rule(wrap=lambda _: []),
        json_rule(wrap=lambda one: [{"and": [one]}]),
        json_rule("odrl:", {"odrl": ODRL}, wrap=lambda _: []),
        json_rule(wrap=None),
        json_rule(wrap=lambda one: one),
        json_rule("odrl:", {"odrl": ODRL}),
        json_rule(ODRL, {}),
    ],
)
def test_a_remedy_is_written_into_the_request_as_it_is_laid_out(asked):
    offered, request = read(OFFER), read((asked if asked[0] == "{" else PREFIXES + asked).encode())
    mended = applied(oaap_rules.compare(offered, request).remedies[0], offered, request)
    assert oaap_rules.compare(offered, mended).fit == "Covered", mended
    assert mended.count("kept") == asked.count("kept")


def test_a_remedy_leaves_no_needless_bound_behind(service):
    reply = service.post("/page/compare", json={"offer": offer(), "request": json.dumps(as_json(3000))}).json()
    assert [one["rightOperand"] for one in json.loads(reply["mended"][0])["permission"][0]["constraint"]] == [1920]


def test_each_text_gets_its_own_errors(service):
    reply = service.post("/page/compare", json={"offer": offer(-1), "request": "{"}).json()
    assert [one["file"] for one in reply["findings"] if one["severity"] == "error"] == ["offer"]
    assert ([one[:10] for one in reply["errors"]], "comparison" in reply) == (["request:1:"], False)
