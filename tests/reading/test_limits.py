"""Input at a limit is read. Far past one, it is refused within a cap on memory and processor time."""

import json
import subprocess
import sys

import pytest

from oaap_rules.reading import limits, read
from tests.reading.support import W3C, refusal

XML = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="urn:x:">{}</rdf:RDF>'
CAPPED = """
import resource, sys
from oaap_rules.errors import InputError
from oaap_rules.reading import read
resource.setrlimit(resource.RLIMIT_AS, (2**29, 2**29))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
for path in sys.argv[1:]:
    try:
        print(read(path))
    except InputError as error:
        print(error)
"""


def nested_json(depth):
    return f'{{"@context": "{W3C}", "or": ' + '{"or": ' * (depth - 1) + "1" + "}" * depth


def nested_turtle(depth):
    return "<a> <b> " + "[ <b> " * depth + "1" + " ]" * depth + " ."


def nested_xml(depth):
    return XML.format("<A>" + '<b rdf:parseType="Resource">' * (depth - 2) + "</b>" * (depth - 2) + "</A>")


@pytest.mark.parametrize(
    ("nested", "limit"),
    [
        (nested_json, limits.JSON_NESTING),
        (nested_turtle, limits.TURTLE_NESTING),
        (nested_xml, limits.XML_NESTING),
    ],
)
def test_nesting_is_read_up_to_the_limit(nested, limit):
    assert len(read(nested(limit)).quads) >= limit - 1
    assert f"limit of {limit}" in refusal(nested(limit + 1)).cause


def test_brackets_in_strings_iris_and_comments_do_not_nest():
    many = "(" * 500
    assert len(read(f"<a{many}> <b> '{many}', '''\n{many}''' . # {many}").quads) == 2
    assert len(read(json.dumps({"urn:b": '"[{' * 500})).quads) == 1


@pytest.mark.parametrize("text", ["<a> <b> 1, 2, 3 .", '{"urn:b": [1, 2, 3]}', XML.format("<A/>" * 3)])
def test_triples(monkeypatch, text):
    monkeypatch.setattr(limits, "TRIPLES", 3)
    assert len(read(text).quads) == 3
    monkeypatch.setattr(limits, "TRIPLES", 2)
    assert "limit of 2 triples" in refusal(text).cause


def test_expanded_entities_count_towards_the_size(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 5000)
    text = f'<!DOCTYPE r [<!ENTITY e "{"a" * 1000}">]>' + XML.format(f"<A><b>{'&e;' * 6}</b></A>")
    assert "larger than the limit" in refusal(text).cause


@pytest.mark.skipif(sys.platform != "linux", reason="the caps need Linux")
@pytest.mark.slow
def test_refusals_under_a_cap(tmp_path):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    texts = [
        nested_json(100_000),
        nested_turtle(100_000),
        nested_xml(50_000),
        "<a> <b> " + "(" * 100_000,
        "<a> <b> " + "<<( <a> <b> " * 100_000 + "1" + " )>>" * 100_000 + " .",
        f'<!DOCTYPE r [<!ENTITY e0 "ha">{entities}]>' + XML.format("<A><b>&e12;</b></A>"),
        '{"urn:b": 1e999999999}',
        '{"urn:b": 1e' + "9" * 30 + "}",
        '{"urn:b": ' + "9" * 100_000 + "}",
        json.dumps({"@context": {f"t{n}": f"t{n + 1}" for n in range(5000)}}),
        json.dumps({"@context": [W3C] * 50_000}),
        "",
    ]
    paths = [tmp_path / str(number) for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text)
    with paths[-1].open("wb") as sparse:
        sparse.truncate(2**32)
    result = subprocess.run([sys.executable, "-c", CAPPED, *paths, "/dev/zero"], capture_output=True, text=True)
    assert result.stderr == ""
    assert ["the limit of" in line for line in result.stdout.splitlines()] == [True] * (len(paths) + 1)
