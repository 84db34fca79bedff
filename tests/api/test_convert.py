"""A converted file gives a bare store the answers of `oaap infer`."""

import json
from collections import Counter

import pyoxigraph as ox
import pytest

import oaap_rules
from oaap_rules.commands.main import main
from oaap_rules.reading import read
from oaap_rules.terms import OAAP, OAR, ODRL, PREFIXES, RESULTS, oar
from tests.reading.support import DSP, PROFILE, SAMPLES, canonical, odrl
from tests.shared import ROOT

UPDATE = (ROOT / "sparql" / "infer.ru").read_text("utf-8")
REPORTS = ROOT / "tests" / "reports"
UNREADABLE = {"cases.toml", "missing-semicolon.ttl", "odrl-xml.xml", "unit-in-number.ttl"}
FILES = sorted(file for folder in (SAMPLES, ROOT / "examples", REPORTS) for file in folder.iterdir() if file.is_file())
HEAD = "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in PREFIXES.items())


def together():
    """Each readable file once. A request goes with the offer of its name."""
    groups = {}
    for file in FILES:
        if file.name not in UNREADABLE:
            key = file.name.replace("-request.", "-offer.")
            groups.setdefault(f"{file.parent.name}/{key}", []).append(file)
    return [pytest.param(files, id=name) for name, files in groups.items()]


def questions(files):
    """An evaluation of the first named policy, and its comparison with the last."""
    rules = (odrl("permission"), odrl("prohibition"))
    holders = (quad.subject for file in files for quad in read(file).quads if quad.predicate in rules)
    policies = list(dict.fromkeys(one for one in holders if isinstance(one, ox.NamedNode))) or ["<urn:absent>"]
    width = "[ oar:axis oaap:absoluteSizeWidth ; rdf:value 500 ]"
    text = f"{HEAD}<urn:evaluation> a oar:Evaluation ; oar:policy {policies[0]} ; oar:value {width} .\n"
    return text + f"<urn:comparison> a oar:Comparison ; oar:offer {policies[0]} ; oar:request {policies[-1]} ."


def in_a_store(*texts):
    store = ox.Store()
    for text in texts:
        store.load(text, ox.RdfFormat.JSON_LD if text.startswith("{") else ox.RdfFormat.TURTLE)
    store.update(UPDATE)
    of_the_run = (oar("generatedAt"), oar("inputGraph"))
    return [quad for quad in store.quads_for_pattern(None, None, None, RESULTS) if quad.predicate not in of_the_run]


def answers(quads):
    """Every result triple, without the names that a run makes up for its nodes."""

    def shown(term):
        is_stable = term.value in ("urn:evaluation", "urn:comparison") or term.value.startswith((OAR, OAAP, ODRL))
        return str(term) if is_stable or isinstance(term, ox.Literal) else None

    return Counter((shown(quad.subject), quad.predicate.value, shown(quad.object)) for quad in quads)


@pytest.mark.parametrize("files", together())
@pytest.mark.slow
def test_a_bare_store_gives_the_answers_of_infer(files):
    asked = questions(files)
    expected = answers(oaap_rules.infer(*files, asked).quads)
    assert answers(in_a_store(oaap_rules.convert(*files).serialize(), asked)) == expected
    assert ("<urn:evaluation>", OAR + "decision") in {key[:2] for key in expected}


@pytest.mark.parametrize("key", ["refinement", "refinements"])
@pytest.mark.slow
def test_what_a_store_would_drop_still_counts(key):
    narrow = {"leftOperand": "absoluteSizeWidth", "operator": "lteq", "rightOperand": 100}
    context = [{"odrl": ODRL, "permission": "odrl:permission", "action": {"@id": "odrl:action", "@type": "@id"}}]
    action = {"http://www.w3.org/1999/02/22-rdf-syntax-ns#value": {"@id": "odrl:use"}, key: narrow}
    policy = {"@id": "urn:offer", "permission": {"action": action}}
    asked = f"""{HEAD}<urn:evaluation> a oar:Evaluation ; oar:policy <urn:offer> ;
        oar:value [ oar:axis oaap:absoluteSizeWidth ; rdf:value 500 ] ."""

    def decisions(text):
        return [quad.object for quad in in_a_store(text, asked) if quad.predicate == oar("decision")]

    assert decisions(json.dumps({"@context": context, **policy})) == [oar("Permit")]
    converted = oaap_rules.convert(json.dumps({"@context": [*context, PROFILE], **policy}))
    assert decisions(converted.serialize()) == [oar("Deny" if key == "refinement" else "Indeterminate")]
    assert any(f'"{key}"' in warning for warning in converted.warnings)


@pytest.mark.parametrize("format", ["turtle", "ntriples"])
def test_the_command_writes_the_file_and_reports_the_repairs(format, tmp_path, capsys):
    source, target = ROOT / "examples" / "edc-policy-definition.jsonld", tmp_path / "policy"
    assert main(["convert", str(source), "--format", format, "-o", str(target)]) == 0
    written = ox.parse(path=target, format=ox.RdfFormat.TURTLE if format == "turtle" else ox.RdfFormat.N_TRIPLES)
    assert canonical(written) == canonical(oaap_rules.convert(source).quads)
    assert "[repaired-key]" in capsys.readouterr().err


@pytest.mark.parametrize("name", sorted(UNREADABLE))
def test_an_unreadable_file_leaves_the_output_as_it_was(name, tmp_path, capsys):
    target = tmp_path / "policies.ttl"
    target.write_text("earlier")
    assert main(["convert", str(SAMPLES / "policy.ttl"), str(REPORTS / name), "-o", str(target)]) == 2
    assert target.read_text() == "earlier"
    assert name in capsys.readouterr().err


def test_a_context_is_taken_from_a_file(tmp_path):
    (context := tmp_path / "context.json").write_text('{"@context": {"p": "urn:p"}}')
    converted = oaap_rules.convert(json.dumps({"@context": DSP, "@id": "urn:a", "p": "b"}), contexts={DSP: context})
    assert converted.serialize("ntriples") == '<urn:a> <urn:p> "b" .\n'
    assert len(converted.graph()) == 1
