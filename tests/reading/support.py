"""What the reading tests share."""

import json
from pathlib import Path

import pyoxigraph as ox
import pytest

from oaap_rules.errors import InputError
from oaap_rules.reading import BASE_IRI, read

SAMPLES = Path(__file__).parent / "samples"
ODRL = "http://www.w3.org/ns/odrl/2/"
W3C = "http://www.w3.org/ns/odrl.jsonld"
DSP = "https://w3id.org/dspace/2025/1/context.jsonld"
EDC = "https://w3id.org/edc/connector/management/v2"
PROFILE = "https://w3id.org/oaap-rules/context.jsonld"
PREFIXES = (
    f"@prefix odrl: <{ODRL}> . @prefix ex: <https://museum.example/> . "
    "@prefix oaap: <http://w3id.org/odrl/spatial-axis#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . "
    "@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .\n"
)


def odrl(name):
    return ox.NamedNode(ODRL + name)


def ex(name):
    return ox.NamedNode("https://museum.example/" + name)


def canonical(quads):
    """The triples as sorted lines, equal for graphs that differ only in the names of blank nodes."""
    dataset = ox.Dataset(ox.Quad(quad.subject, quad.predicate, quad.object) for quad in quads)
    dataset.canonicalize(ox.CanonicalizationAlgorithm.UNSTABLE)
    return sorted(map(str, dataset))


def turtle(text):
    return canonical(ox.parse(PREFIXES + text, ox.RdfFormat.TURTLE, base_iri=BASE_IRI))


def read_json(value, **options):
    return read(json.dumps(value, indent=1), **options)


def objects(document, predicate):
    return [quad.object for quad in document.quads if quad.predicate == predicate]


def refusal(source, **options):
    with pytest.raises(InputError) as caught:
        read(source, **options)
    return caught.value


def text_at(document, span):
    lines = document.text.splitlines(keepends=True)[span.line - 1 : span.end_line]
    lines[-1] = lines[-1][: span.end_column - 1]
    return "".join(lines)[span.column - 1 :]
