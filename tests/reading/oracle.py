"""PyLD as the judge of what a JSON-LD document means, and our reading in the same form."""

import copy
import json
import warnings

import pyoxigraph as ox
from pyld import jsonld

from oaap_rules.reading import BASE_IRI
from oaap_rules.reading.jsonld.expansion import Expansion
from oaap_rules.reading.jsonld.json_text import JsonText
from oaap_rules.reading.jsonld.loading import Loader


def _lines(quads):
    dataset = ox.Dataset(quads)
    dataset.canonicalize(ox.CanonicalizationAlgorithm.UNSTABLE)
    return sorted(map(str, dataset))


def _offline(url, _options=None):
    raise AssertionError(f"a test document cites {url}")


def by_pyld(document):
    """The quads as sorted lines, or the code of the error."""
    options = {"base": BASE_IRI, "format": "application/n-quads", "documentLoader": _offline}
    try:
        with warnings.catch_warnings(action="ignore"):
            text = jsonld.to_rdf(copy.deepcopy(document), options)
    except jsonld.JsonLdError as error:
        while not error.code and isinstance(error.__cause__, jsonld.JsonLdError):
            error = error.__cause__
        return error.code or error.type
    return _lines(ox.parse(text, ox.RdfFormat.N_QUADS))


def by_oxigraph(document):
    return _lines(ox.parse(json.dumps(document), ox.RdfFormat.JSON_LD, base_iri=BASE_IRI))


def by_us(document):
    """The quads, still in their graphs, as sorted lines."""
    return _lines(Expansion(JsonText(json.dumps(document), "document"), Loader({})).quads)
