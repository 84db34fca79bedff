"""The built-in term mappings agree with the published contexts, and other contexts come from named files."""

import json

import pyoxigraph as ox
import pytest

from oaap_rules.reading import BASE_IRI, read
from oaap_rules.reading.jsonld.mappings import BUILT_IN
from tests.reading.support import DSP, EDC, ODRL, PROFILE, W3C, canonical, read_json, refusal, turtle
from tests.shared import ROOT, SHARED, needs_shared

DSP_ODRL = "https://w3id.org/dspace/2025/1/odrl-profile.jsonld"
DSP_2024 = "https://w3id.org/dspace/2024/1/context.json"
DSP_08 = "https://w3id.org/dspace/v0.8/context.json"
EDC_DSPACE = "https://w3id.org/edc/dspace/v0.0.1"
CX = "https://w3id.org/catenax/2025/9/policy/"
CX_ODRL, CX_TERMS = CX + "odrl.jsonld", CX + "context.jsonld"
PUBLISHED = {
    W3C: "odrl",
    "https://www.w3.org/ns/odrl.jsonld": "odrl",
    ODRL: "odrl",
    DSP: "dsp-2025",
    DSP_ODRL: "dsp-2025-odrl-profile",
    DSP_2024: "dsp-2024",
    DSP_08: "dsp-0.8",
    EDC: "edc-management-v2",
    EDC_DSPACE: "edc-dspace",
    CX_ODRL: "catena-x-2025-9-odrl",
    CX_TERMS: "catena-x-2025-9",
}
FILES = {url: SHARED / "contexts" / f"{name}.jsonld" for url, name in PUBLISHED.items()}
FILES[PROFILE] = ROOT / "ontology" / "context.jsonld"
DEFECTS = {f"<{ODRL}neg>": f"<{ODRL}neq>", f"<{ODRL}industry:>": f"<{ODRL}industry>"}
REMOTE = "https://museum.example/context.jsonld"


def published(url):
    return json.loads(FILES[url].read_bytes())["@context"]


def inlined(value, is_context=False):
    """The document with the published contexts in place of their URLs, since Oxigraph loads none."""
    if isinstance(value, list):
        return [inlined(item, is_context) for item in value]
    if isinstance(value, dict):
        imported = published(value["@import"]) if "@import" in value else {}
        return imported | {k: inlined(v, k == "@context") for k, v in value.items() if k != "@import"}
    return inlined(published(value)) if is_context else value


def by_oxigraph(document):
    return list(ox.parse(json.dumps(inlined(document)), ox.RdfFormat.JSON_LD, base_iri=BASE_IRI))


def odrl_lines(quads):
    text = ox.serialize(quads, format=ox.RdfFormat.N_TRIPLES).decode()
    for defect, mended in DEFECTS.items():
        text = text.replace(defect, mended)
    return sorted(line for line in text.splitlines() if ODRL in line)


def probe(terms):
    """A node that uses each term as a value, and each that names a property as a key."""
    names = [name for name in terms if not name.startswith("@") and name not in ("uid", "type")]
    node = {name: "urn:value" for name in names if name.split(":")[-1][0].islower()}
    values = [{"@id": f"urn:node:{name}", "@type": name} for name in names]
    return {"@id": "urn:policy", **node, "urn:values": values}


def test_every_url_is_built_in():
    assert set(FILES) == set(BUILT_IN)


@needs_shared
@pytest.mark.parametrize("url", [url for url in PUBLISHED if url not in (DSP, EDC, EDC_DSPACE, CX_TERMS)])
def test_every_published_term_gives_the_same_odrl(url):
    document = {"@context": url, **probe(published(url))}
    expected = odrl_lines(by_oxigraph(document))
    assert len(expected) > 10
    assert odrl_lines(read_json(document).quads) == expected


@needs_shared
@pytest.mark.parametrize("contexts", [[DSP], [EDC], [DSP, EDC_DSPACE]])
def test_every_class_that_carries_a_policy_gives_the_same_odrl(contexts):
    carriers = {
        name: next(key for key in ("offer", "agreement", "policy", "hasPolicy") if key in term["@context"])
        for name, term in published(contexts[0]).items()
        if isinstance(term, dict) and "@import" in term.get("@context", {})
    }
    assert len(carriers) >= 3
    for name, key in carriers.items():
        document = {
            "@context": contexts,
            "@id": "urn:carrier",
            "@type": name,
            key: probe(published(DSP_ODRL)),
        }
        assert odrl_lines(read_json(document).quads) == odrl_lines(by_oxigraph(document))


@needs_shared
@pytest.mark.parametrize("name", ["dsp-catalogue", "dsp-contract-request", "edc-policy-definition"])
@pytest.mark.parametrize("contexts", [{}, FILES], ids=["built in", "from files"])
def test_the_examples_give_the_published_triples_and_the_unit(name, contexts):
    path = ROOT / "examples" / f"{name}.jsonld"
    ours = [quad for quad in read(path, contexts=contexts).quads if quad.predicate.value != ODRL + "unit"]
    assert canonical(ours) == canonical(by_oxigraph(json.loads(path.read_bytes())))


@needs_shared
def test_every_term_of_catena_x_has_its_published_meaning():
    document = {"@context": CX_TERMS, **probe(published(CX_TERMS))}
    assert canonical(read_json(document).quads) == canonical(by_oxigraph(document))


@needs_shared
def test_the_policies_of_catena_x_are_read_offline():
    notes = []
    for path in (SHARED / "catena-x").glob("*.json"):
        document = read(path)
        notes += [(note.code, note.severity) for note in document.notes]
        standard = canonical(by_oxigraph(json.loads(path.read_bytes())))
        assert len(document.quads) == len(standard)
        assert document.notes or canonical(document.quads) == standard
    assert notes == [("repaired-term", "warning")]


def test_what_the_context_of_catena_x_breaks_or_lacks_is_repaired():
    months = {"leftOperand": "WarrantyDurationMonths", "operator": "odrl:eq", "rightOperand": "6"}
    document = read_json({"@context": [CX_ODRL, CX_TERMS], "odrl:prohibition": {"constraint": months}})
    expected = f'odrl:leftOperand <{CX}WarrantyDurationMonths> ; odrl:operator odrl:eq ; odrl:rightOperand "6"'
    assert canonical(document.quads) == turtle(f"[] odrl:prohibition [ odrl:constraint [ {expected} ] ] .")
    assert [note.code for note in document.notes] == ["repaired-key", "repaired-term", "repaired-term"]


def test_the_profiles_context_names_every_axis_of_the_ontology():
    axis = ox.NamedNode("https://w3id.org/oaap-rules#Axis")
    quads = read(ROOT / "ontology" / "oaap.ttl").quads
    axes = {quad.subject for quad in quads if quad.object == axis and quad.predicate.value.endswith("#type")}
    document = read_json({"@context": PROFILE, "@type": [axis.value.split("#")[1] for axis in axes]})
    assert len(axes) == 15
    assert {quad.object for quad in document.quads} == axes


@pytest.mark.parametrize("context", [REMOTE, [W3C, REMOTE], {"@import": REMOTE}, {"urn:p": {"@context": REMOTE}}])
def test_another_context_is_an_error_that_names_the_option(context):
    error = refusal(json.dumps({"@context": context, "urn:p": 1}))
    assert f"--context {REMOTE}=FILE" in error.cause
    assert error.line == 1


def test_a_context_beside_the_document_is_not_read_unasked(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "terms.jsonld").write_text('{"@context": {"p": "urn:p"}}')
    (tmp_path / "policy.jsonld").write_text('{"@context": "terms.jsonld", "p": 1}')
    assert "--context terms.jsonld=FILE" in refusal("policy.jsonld").cause
    document = read("policy.jsonld", contexts={"terms.jsonld": "terms.jsonld"})
    assert canonical(document.quads) == turtle("[] <urn:p> 1 .")


def test_a_file_may_cite_built_in_contexts_or_replace_them(tmp_path):
    path = tmp_path / "context.jsonld"
    path.write_text(json.dumps({"@context": [DSP_ODRL, {"max": "odrl:rightOperand"}]}), "utf-16")
    for url in (REMOTE, W3C):
        for file in (path, ("already read", path.read_bytes())):
            document = read_json({"@context": url, "max": 5}, contexts={url: file})
            assert canonical(document.quads) == turtle("[] odrl:rightOperand 5 .")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(f'{{"@context": "{REMOTE}"}}', "cites itself"), ("{}", 'no "@context"'), ("{", "invalid JSON")],
)
def test_a_bad_context_file(tmp_path, content, cause):
    (tmp_path / "context").write_text(content)
    assert cause in refusal(f'{{"@context": "{REMOTE}"}}', contexts={REMOTE: tmp_path / "context"}).cause
