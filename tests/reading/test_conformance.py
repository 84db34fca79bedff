"""JSON-LD 1.1 is read as PyLD reads it, or refused with the cause."""

import json
from random import Random

import pytest

from oaap_rules.errors import InputError
from tests.reading.generated import Documents
from tests.reading.oracle import by_oxigraph, by_pyld, by_us
from tests.reading.support import W3C, objects, odrl, read_json, refusal

SEEDS = range(300)
V = {"@vocab": "urn:v:"}
FEATURES = {
    "graph container": {"@context": V | {"g": {"@container": "@graph"}}, "g": [{"p": 1}, {"@graph": {"p": 2}}]},
    "graphs by id": {"@context": V | {"g": {"@container": ["@graph", "@id"]}}, "g": {"urn:a": {"p": 1}}},
    "graphs by index": {"@context": V | {"g": {"@container": ["@graph", "@index"]}}, "g": {"i": [{"p": 1}, {"p": 2}]}},
    "keyword-like terms": {
        "@context": V | {"@": "urn:at", "@a.b": "urn:ab", "@c": "urn:c"},
        "@": 1,
        "@a.b": 2,
        "@c": 3,
    },
    "id under nest": {"@context": V, "@nest": {"@id": "urn:a", "@type": "T"}, "p": 1},
    "property index": {"@context": V | {"m": {"@container": "@index", "@index": "by"}}, "m": {"k": {"p": 1}}},
    "protected term repeated": {"@context": [{"@protected": True, "p": "urn:p"}, {"p": "urn:p"}], "p": 1},
    "long number": {"urn:p": [1e21, {"@value": 1e21, "@type": "urn:t"}]},
}
BEYOND_PYLD = {
    "null that removes nothing": {"@context": {"@vocab": None, "@language": None}, "urn:p": "a"},
    "null that removes": {"@context": [V | {"@language": "en"}, {"@vocab": None, "@language": None}], "urn:p": "a"},
    "alias of none": {
        "@context": V | {"none": "@none", "m": {"@container": "@index", "@index": "by"}},
        "m": {"none": {"p": 1}},
    },
    "two typed keys": {
        "@context": V | {"m": {"@container": "@type"}, "T": {"@context": {"p": "urn:t"}}},
        "m": {"T": {"p": 1}, "U": {"p": 2}},
    },
    "term in its own context": {
        "@context": V | {"T": {"@context": {"a": {"@context": {"a": None, "c": "urn:c"}}}}},
        "@type": "T",
        "a": {"c": 1},
    },
    "relative base in a term": {"@context": V | {"a": {"@context": {"@base": "sub/"}}}, "a": {"@id": "b"}},
    "included in a scope": {
        "@context": V | {"a": {"@context": {"p": "urn:outer"}}},
        "a": {"@context": {"p": "urn:inner"}, "@included": {"p": 1}},
    },
}
INVALID = [
    ("colliding keywords", {"@context": {"id": "@id"}, "id": "urn:a", "@id": "urn:b"}),
    ("conflicting indexes", [{"@id": "urn:a", "@index": "1"}, {"@id": "urn:a", "@index": "2"}]),
    ("cyclic IRI mapping", {"@context": {"a": "b:x", "b": "a:x"}}),
    ("invalid @id value", {"@id": 5}),
    ("invalid @included value", {"@included": "urn:a"}),
    ("invalid @index value", {"@index": 5}),
    ("invalid @nest value", {"@nest": "a"}),
    ("invalid @propagate value", {"@context": {"@propagate": "no"}}),
    ("invalid @reverse value", {"@reverse": "urn:a"}),
    ("invalid @version value", {"@context": {"@version": 1.2}}),
    ("invalid base direction", {"urn:p": {"@value": "a", "@direction": "up"}}),
    ("invalid container mapping", {"@context": {"p": {"@id": "urn:p", "@container": ["@list", "@set"]}}}),
    ("invalid context nullification", {"@context": [{"@protected": True, "p": "urn:p"}, None]}),
    ("invalid IRI mapping", {"@context": {"p": {"@type": "@id"}}}),
    ("invalid keyword alias", {"@context": {"c": "@context"}}),
    ("invalid language map value", {"@context": V | {"m": {"@container": "@language"}}, "m": {"en": 5}}),
    ("invalid language-tagged value", {"urn:p": {"@value": 5, "@language": "en"}}),
    ("invalid reverse property map", {"@reverse": {"@id": "urn:a"}}),
    ("invalid reverse property value", {"@reverse": {"urn:p": "a"}}),
    ("invalid scoped context", {"@context": {"p": "urn:p", "T": {"@id": "urn:T", "@context": {"p": {}}}}}),
    ("invalid set or list object", {"urn:p": {"@list": [], "@id": "urn:a"}}),
    ("invalid type value", {"@type": 5}),
    ("invalid typed value", {"urn:p": {"@value": "a", "@type": "_:b"}}),
    ("invalid value object", {"urn:p": {"@value": 5, "urn:unit": "cm"}}),
    ("invalid value object value", {"urn:p": {"@value": {}}}),
    ("keyword redefinition", {"@context": {"@id": "urn:a"}}),
    ("protected term redefinition", {"@context": [{"@protected": True, "p": "urn:p"}, {"p": "urn:q"}]}),
]


def ours(document):
    """The quads, or None if the document is refused."""
    try:
        return by_us(document)
    except InputError:
        return None


@pytest.mark.slow
def test_generated_documents_mean_what_pyld_says():
    read = 0
    for seed in SEEDS:
        document = Documents(Random(seed)).document()
        expected = by_pyld(document)
        assert ours(document) == (expected if isinstance(expected, list) else None), (seed, json.dumps(document))
        read += isinstance(expected, list)
    assert read > len(SEEDS) * 0.7


@pytest.mark.slow
def test_a_spoilt_document_is_refused_or_means_what_pyld_says():
    refused = 0
    for seed in SEEDS:
        document = Documents(Random(seed)).spoilt()
        if (quads := ours(document)) is None:
            refused += 1
        else:
            assert quads == by_pyld(document), (seed, json.dumps(document))
    assert len(SEEDS) * 0.2 < refused < len(SEEDS) * 0.8


@pytest.mark.parametrize("feature", FEATURES)
def test_a_feature_means_what_pyld_says(feature):
    assert by_us(FEATURES[feature]) == by_pyld(FEATURES[feature]) != []


@pytest.mark.parametrize("feature", BEYOND_PYLD)
def test_what_pyld_gets_wrong_means_what_oxigraph_says(feature):
    assert by_us(BEYOND_PYLD[feature]) == by_oxigraph(BEYOND_PYLD[feature]) != []


@pytest.mark.parametrize(("code", "document"), INVALID, ids=[code for code, _ in INVALID])
def test_an_invalid_document_is_refused_by_the_name_of_its_error(code, document):
    error = refusal(json.dumps(document))
    assert error.cause.endswith(f"(JSON-LD: {code})")
    assert error.line == 1
    assert isinstance(by_pyld(document), str)


@pytest.mark.parametrize(
    ("cause", "document"),
    [
        ("a @graph container must hold nodes", {"@context": V | {"g": {"@container": "@graph"}}, "g": 5}),
        ("a @list of policies", {"@context": W3C, "@list": [{"@type": "Offer"}]}),
        ("a @list of policies", {"@context": W3C, "@list": [[{"@type": "Offer"}]]}),
        ("is not a language tag", {"urn:p": {"@value": "a", "@language": "a b"}}),
    ],
)
def test_what_a_processor_would_drop_in_silence_is_refused(cause, document):
    assert cause in refusal(json.dumps(document)).cause


@pytest.mark.parametrize(
    ("base", "reference", "iri"),
    [
        ("http://a/b/c/./d", "..", "http://a/b/"),
        ("http://a/b/c/../d", "../e", "http://a/e"),
        ("http://a/b/..", "e", "http://a/b/e"),
        ("http://a/b/./d", "#f", "http://a/b/./d#f"),
    ],
)
def test_dot_segments_resolve_as_in_rfc_3986(base, reference, iri):
    document = read_json({"@context": [W3C, {"@base": base}], "target": reference})
    assert [target.value for target in objects(document, odrl("target"))] == [iri]
