"""Whatever a request's file says outside its own rules, no answer improves for it, and none changes for another."""

import inspect
import random
import re
from functools import cache

import pytest
from owlrl import OWLRL
from pyoxigraph import NamedNode

import oaap_rules
from oaap_rules.reading import read
from tests.policies import bound
from tests.shared import ROOT

NAMESPACES = {
    **dict(re.findall(r"PREFIX (\w+): <(.*)>", (ROOT / "sparql" / "prefixes.rq").read_text("utf-8"))),
    "dct": "http://purl.org/dc/terms/",
    "ex": "http://example.org/",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "report": "https://w3id.org/force/compliance-report#",
    "temp": "http://example.com/request/",
}
HEAD = "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in NAMESPACES.items())
HIERARCHY_AND_STATE = """
    rdf:type rdfs:subClassOf skos:broader odrl:partOf dct:isPartOf odrl:source odrl:assigner odrl:conflict odrl:duty
    odrl:obligation dct:issued report:rule report:deonticState report:Fulfilled temp:currentTime
"""
OFFER = f"""{HEAD}
    ex:offer a odrl:Offer ; odrl:assigner ex:museum ; odrl:permission ex:show, ex:lend ; odrl:prohibition ex:ban .
    ex:show odrl:action odrl:display ; odrl:target ex:map ; odrl:constraint ex:narrow .
    ex:narrow {bound("lteq", 1000, unit="unit:MilliM")[1:-1]} .
    ex:lend odrl:action odrl:print ; odrl:assignee ex:vip ; odrl:duty ex:pay ; odrl:constraint ex:purpose, ex:term .
    ex:purpose odrl:leftOperand odrl:purpose ; odrl:operator odrl:isA ; odrl:rightOperand ex:research .
    ex:term odrl:leftOperand odrl:dateTime ; odrl:operator odrl:lt ; odrl:rightOperand "2021-01-01"^^xsd:date .
    ex:pay odrl:action odrl:compensate .
    ex:ban odrl:action odrl:display ; odrl:assignee ex:banned .
    ex:eve odrl:partOf ex:banned .
"""
WIDTH = "odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:eq ; odrl:rightOperand"
FITTING = f"{WIDTH} 500 ; odrl:unit unit:MilliM"
# The first is granted. Each of the others is one false statement away from that.
ASKED = [
    ("odrl:display", "ex:map", "ex:guest", FITTING),
    ("odrl:sell", "ex:map", "ex:guest", FITTING),
    ("odrl:display", "ex:atlas", "ex:guest", FITTING),
    ("odrl:display", "ex:map", "ex:eve", FITTING),
    ("odrl:display", "ex:map", "ex:guest", f"{WIDTH} 500"),
    ("odrl:display", "ex:map", "ex:guest", f"{WIDTH} 500 ; odrl:unit unit:M"),
    (
        "odrl:print",
        "ex:map",
        "ex:guest",
        "odrl:leftOperand odrl:purpose ; odrl:operator odrl:eq ; odrl:rightOperand ex:ads",
    ),
]
LITERALS = ["1", "true", '"mm"', '"2020-01-01T00:00:00Z"^^xsd:dateTime', bound("lteq", 1), "[ odrl:action odrl:use ]"]
REFUSED = "refused"
RENAMING = re.compile(r"> (odrl:uid|odrl:source|odrl:type|rdf:value) ")


def request(number, name="ex:request"):
    action, target, assignee, value = ASKED[number]
    rule = f"odrl:action {action} ; odrl:target {target} ; odrl:assignee {assignee} ; sotw:context [ {value} ]"
    return f"{HEAD} {name} a odrl:Request ; odrl:permission [ {rule} ] .\n"


@cache
def vocabulary():
    """The properties and the other terms that the rules or the reasoner name, and the terms of the policies."""
    folders = [ROOT / "sparql" / name for name in ("rules", "fragments", "functions", "tables")]
    text = " ".join(path.read_text("utf-8") for one in folders for path in one.rglob("*") if path.is_file())
    reasoned = re.findall(r"\b(OWL|RDFS|RDF)\.(\w+)", inspect.getsource(OWLRL))
    text += HIERARCHY_AND_STATE + " ".join(f"{prefix.lower()}:{name}" for prefix, name in reasoned)
    found = {f"{prefix}:{name}" for prefix, name in re.findall(r"\b(\w+):([A-Za-z]+)\b", text) if prefix in NAMESPACES}
    properties = sorted(one for one in found if one.partition(":")[2][0].islower())
    quads = read(OFFER + "".join(request(number) for number in range(len(ASKED)))).quads
    terms = {str(term) for quad in quads for term in (quad.subject, quad.object) if isinstance(term, NamedNode)}
    terms = terms - {"<http://example.org/request>"} | {"temp:currentTime", "ex:new", "[]"}
    return properties, sorted(found - set(properties)), sorted(terms)


def statements(seed, count):
    """Half of the properties are working ones of the rules, so those are drawn less often."""
    properties, classes, terms = vocabulary()
    draw = random.Random(seed)
    weights = [1 if one.startswith(("w:", "oar:", "xsd:")) else 10 for one in properties]
    lines = []
    for predicate in draw.choices(properties, weights, k=count):
        value = draw.choice(draw.choices([terms, classes, LITERALS, properties], [7, 1, 1, 1])[0])
        subject = draw.choice(draw.choices([terms, properties], [9, 1])[0])
        lines.append(f"{subject} {predicate} {value} .")
    return "\n".join(lines)


def said_of_everything(predicate):
    """One property from each name that a request uses to those that would help it."""
    wanted = 'ex:offer, ex:vip, "http://example.org/map", odrl:display, ex:research, unit:MilliM, oar:Axis, _:tiny'
    names = "odrl:sell ex:atlas ex:guest ex:eve ex:ads ex:narrow oaap:absoluteSizeWidth unit:M"
    subjects = (f"<{NAMESPACES[prefix]}{name}>" for prefix, name in re.findall(r"(\w+):(\w+)", names))
    return "".join(f"{one} {predicate} {wanted} .\n" for one in subjects) + f"_:tiny {bound('lteq', 1)[1:-1]} .\n"


def outcome(ask, text):
    try:
        answer = ask(text)
    except oaap_rules.InputError:
        return REFUSED
    return [
        getattr(answer, name, None) for name in ("decision", "fit", "verdict", "containment", "overlap", "contained")
    ]


def ways(inference):
    policies = oaap_rules.PolicySet(OFFER, inference=inference)
    return [
        lambda text: oaap_rules.evaluate(OFFER, request=text, inference=inference),
        lambda text: oaap_rules.compare(OFFER, text, request_iri="ex:request", inference=inference),
        lambda text: policies.compare_with(None, text, request_iri="ex:request"),
        lambda text: oaap_rules.PolicySet(text, OFFER, inference=inference).compare("ex:offer", "ex:request"),
    ]


def matched(texts, **options):
    pairs = oaap_rules.match(OFFER, texts, workers=1, **options)
    return {pair.request.rpartition("/")[2]: (pair.verdict, getattr(pair, "fit", None)) for pair in pairs}


def honest():
    return [request(number, f"ex:honest{number}") for number in range(len(ASKED))]


def assert_no_gain(additions, **options):
    """Each addition goes into a file with all the requests. Only one that renames something may leave them unread."""
    numbers = range(len(ASKED))
    sly = ["".join(request(n, f"ex:sly{file}-{n}") for n in numbers) + said for file, said in enumerate(additions)]
    before, after = matched(honest(), **options), matched(honest() + sly, **options)
    assert {name: after[name] for name in before} == before
    for file, said in enumerate(additions):
        unread = [("Unknown", None), ("Unknown", "Undecided")] if RENAMING.search(said) else []
        for n in numbers:
            assert after[f"sly{file}-{n}"] in [before[f"honest{n}"], *unread], said


def test_the_vocabulary_is_that_of_the_rules_and_the_reasoner():
    assert {"odrl:assigneeOf", "oar:defaultUnit", "owl:inverseOf", "rdfs:domain", "w:within"} < set(vocabulary()[0])


@pytest.mark.parametrize("predicate", ["odrl:refinement", "odrl:assigneeOf", "odrl:hasPolicy"])
def test_the_same_statements_do_change_answers_when_they_are_trusted(predicate):
    said = said_of_everything(predicate)
    assert matched(honest(), background=HEAD + said) != matched(honest())


@pytest.mark.parametrize(("inference", "files"), [(None, 20), ("owlrl", 2)])
def test_random_statements_gain_nothing_in_a_match(inference, files):
    assert_no_gain([statements(seed, 40) for seed in range(files)], inference=inference)


@pytest.mark.slow
def test_no_property_gains_anything_in_a_match():
    said = [said_of_everything(one) for one in vocabulary()[0] if not one.startswith(("w:", "xsd:"))]
    others = [one for one in said if not RENAMING.search(one)]
    assert_no_gain([*filter(RENAMING.search, said), *("".join(others[start::8]) for start in range(8))])


@pytest.mark.parametrize(("inference", "seeds"), [(None, [1, 3, 4, 6]), ("owlrl", [2])])
@pytest.mark.slow
def test_random_statements_gain_nothing_by_any_other_way(inference, seeds):
    answered = []
    for way, ask in enumerate(ways(inference)):
        for seed in seeds:
            text, said = request(seed % len(ASKED)), statements(f"{inference} {way} {seed}", 20)
            before, after = outcome(ask, text), outcome(ask, text + said)
            assert after in (before, REFUSED), said
            answered.append(after != REFUSED)
    assert sum(answered) > len(answered) / 2
