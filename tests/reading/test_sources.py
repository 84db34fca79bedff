"""Syntaxes, encodings and kinds of source give the same triples; bad input gives a message."""

import codecs
import gzip
import io
import os
import subprocess
import sys
import unicodedata

import pyoxigraph as ox
import pytest
import rdflib

from oaap_rules.errors import InputError
from oaap_rules.reading import BASE_IRI, find_files, read
from tests.reading.support import PREFIXES, SAMPLES, canonical, ex, objects, refusal, turtle

CLEAN = list(ox.parse(path=SAMPLES / "policy.ttl"))
EXPECTED = canonical(CLEAN)
NAMED = [ox.Quad(*quad.triple, ex("graph")) for quad in CLEAN]
TEXTS = {
    "turtle": (SAMPLES / "policy.ttl").read_text("utf-8"),
    "jsonld": (SAMPLES / "policy.jsonld").read_text("utf-8"),
    "rdfxml": (SAMPLES / "policy.rdf").read_text("utf-8"),
    "trig": ox.serialize(NAMED, format=ox.RdfFormat.TRIG).decode(),
    "nquads": ox.serialize(NAMED, format=ox.RdfFormat.N_QUADS).decode(),
}
SAVED = {
    "utf-8 mark": lambda text: text.encode("utf-8-sig"),
    "two marks": lambda text: codecs.BOM_UTF8 + text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be mark": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16-le": lambda text: text.encode("utf-16-le"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "latin-1": lambda text: text.encode("latin-1"),
    "one latin-1 letter": lambda text: text.encode().replace("ü".encode(), b"\xfc"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: f"\n \n{text}\n\n".encode(),
    "trailing spaces": lambda text: text.replace("\n", " \t\n").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "end-of-file mark": lambda text: text.encode() + b"\x1a",
}
XML = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:ex="https://museum.example/">'


@pytest.mark.parametrize("syntax", TEXTS)
@pytest.mark.parametrize("name", ["policy", "policy.ttl", "policy.json", "policy.rdf"])
def test_the_content_decides_the_syntax(tmp_path, syntax, name):
    (tmp_path / name).write_text(TEXTS[syntax], "utf-8")
    document = read(tmp_path / name)
    assert (document.syntax, canonical(document.quads), document.notes) == (syntax, EXPECTED, [])
    assert {quad.graph_name for quad in document.quads} == {ox.DefaultGraph()}


def test_n_triples():
    document = read(ox.serialize(CLEAN, format=ox.RdfFormat.N_TRIPLES), name="policy.nt")
    assert (document.syntax, canonical(document.quads)) == ("ntriples", EXPECTED)


@pytest.mark.parametrize("text", ["{ <a> <b> <c> }", "[ <b> <c> ] .", "[] <b> <c> .", "<a> <b> <c>."])
def test_turtle_that_opens_like_json_or_xml(text):
    assert objects(read(text), ox.NamedNode(BASE_IRI + "b")) == [ox.NamedNode(BASE_IRI + "c")]


@pytest.mark.parametrize("syntax", ["turtle", "jsonld", "rdfxml"])
@pytest.mark.parametrize("form", SAVED)
def test_files_as_editors_save_them(syntax, form):
    document = read(SAVED[form](TEXTS[syntax]))
    assert canonical(document.quads) == EXPECTED
    assert [note.code for note in document.notes] == ["assumed-encoding"] * ("latin-1" in form)


@pytest.mark.parametrize(("title", "encoding"), [("Карта", "cp1251"), ("地图", "gbk"), ("지도", "cp949")])
def test_another_code_page_spoils_only_the_label_and_is_reported(title, encoding):
    document = read(TEXTS["jsonld"].replace("Vue générale de Zürich", title).encode(encoding))
    untitled = [[q for q in quads if "title" not in q.predicate.value] for quads in (document.quads, CLEAN)]
    assert canonical(untitled[0]) == canonical(untitled[1])
    assert [(note.code, note.span.line) for note in document.notes] == [("assumed-encoding", 5)]


def test_decomposed_accents_are_kept():
    document = read(unicodedata.normalize("NFD", TEXTS["turtle"]).encode())
    assert canonical(document.quads) == [unicodedata.normalize("NFD", line) for line in EXPECTED]


def test_xml_is_read_in_its_declared_encoding():
    text = TEXTS["rdfxml"].replace("UTF-8", "ISO-8859-2").replace("Vue générale", "Łódź")
    document = read(text.encode("iso-8859-2"))
    assert ox.Literal("Łódź de Zürich") in [quad.object for quad in document.quads]
    assert document.notes == []


def test_xml_entities_and_cdata():
    document = read(
        f"<!DOCTYPE rdf:RDF [<!ENTITY host 'https://museum.example'><!ENTITY ex '&host;/'>]>{XML}"
        '<rdf:Description rdf:about="&ex;a"><ex:b><![CDATA[1 < 2]]> &amp; 3</ex:b>'
        "</rdf:Description></rdf:RDF>"
    )
    assert canonical(document.quads) == turtle('ex:a ex:b "1 < 2 & 3" .')


@pytest.mark.parametrize("doctype", ['[<!ENTITY other SYSTEM "{}">]', 'SYSTEM "{}"'])
def test_xml_reads_no_other_file(tmp_path, doctype):
    (tmp_path / "other").write_text("text")
    error = refusal(
        f"<!DOCTYPE rdf:RDF {doctype.format((tmp_path / 'other').as_uri())}>{XML}"
        "<rdf:Description><ex:b>&other;</ex:b></rdf:Description></rdf:RDF>"
    )
    assert "another file, which is not read" in error.cause


def test_text_bytes_paths_and_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(TEXTS["turtle"].encode("utf-16"))))
    path = str(SAMPLES / "policy.ttl")
    documents = [read(source) for source in (TEXTS["turtle"], TEXTS["turtle"].encode(), path, "-")]
    assert [canonical(document.quads) for document in documents] == [EXPECTED] * 4
    assert [document.name for document in documents] == ["<text>", "<bytes>", path, "<stdin>"]
    assert read(documents[0]) is documents[0]
    assert (read(documents[0], name="offer").name, documents[0].name) == ("offer", "<text>")


@pytest.mark.parametrize("syntax", ["turtle", "jsonld", "rdfxml"])
def test_prefixes_are_kept(syntax):
    assert read(TEXTS[syntax]).prefixes["dct"] == "http://purl.org/dc/terms/"


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_graphs_are_merged_without_earlier_results_and_left_unchanged():
    text = PREFIXES + "ex:a ex:b 1 . ex:g { [] ex:b 2 } <https://w3id.org/oaap-rules#results> { ex:a ex:b 3 }"
    store = ox.Store()
    store.load(text, ox.RdfFormat.TRIG)
    dataset = rdflib.Dataset().parse(data=text, format="trig")
    before = set(store), set(dataset.quads())
    for source in (text, store, dataset):
        assert canonical(read(source).quads) == turtle("ex:a ex:b 1 . [] ex:b 2 .")
    assert (set(store), set(dataset.quads())) == before


def test_blank_nodes_belong_to_one_document():
    store = ox.Store()
    store.add(ox.Quad(ox.BlankNode("a"), ex("b"), ex("c")))
    graph = rdflib.Graph().parse(data="_:a <urn:b> 1 .", format="turtle")
    for source in ("_:a <urn:b> 1 .", '{"@id": "_:a", "urn:b": 1}', store, graph):
        assert read(source).quads[0].subject != read(source).quads[0].subject


def test_an_invalid_iri_in_a_graph():
    graph = rdflib.Graph().add((rdflib.BNode(), rdflib.RDF.value, rdflib.URIRef("urn:100%")))
    assert "urn:100%" in refusal(graph).cause


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ('<a> <b> 1 .\n<a> <b> "é😀" <c> .', 2, 14, '"," is missing'),
        ("<a> <b> 1 .\r\n<a> odrl:b 1 .", 2, 5, "odrl: has not been declared"),
        ("<g> {\n<a> <b> 1 .\n<a> <b> }", 3, 9, "not a valid RDF object"),
        ('{"a": 1,\r\n "b": 2,\r\n}', 3, 1, 'a comma must not come before "}"'),
        ('{"a": 1\n // width\n}', 2, 2, "no comments"),
        ("{'a': 1}", 1, 2, "straight double quotes"),
        ('{"a": [1', 1, 9, "ends too early"),
        ('{"a": 1}\n{"a": 2}', 2, 1, "in an array"),
        ('{"urn:a": "\\ud800"}', 1, 12, "surrogate"),
        ('{"urn:a": 1,\n "@id": 5}', 2, 9, "must be a string"),
        ('{"name": "package"}', 1, 1, 'no "@context"'),
        (f"{XML}\n<ex:A>\n</ex:B>", 3, 3, "mismatched tag"),
        (f"{XML}\n<ex:A>", 2, 7, "ends inside an element"),
        (f'{XML}\n<ex:A/>\n  <ex:A rdf:about="a b"/>\n<ex:A/></rdf:RDF>', 3, 3, "a b"),
        ('\n```json\n{"a": 1}\n```', 2, 1, "Markdown code fence"),
        ('{"urn:a": "表示"}'.encode("cp932"), 1, 13, "not UTF-8, which may be the cause"),
        ("<!DOCTYPE html>\n<html></html>", 2, 1, "HTML page"),
    ],
)
def test_a_syntax_error_has_its_place_and_cause(text, line, column, cause):
    error = refusal(text, name="policy")
    assert (error.file, error.line, error.column) == ("policy", line, column)
    assert cause in error.cause


@pytest.mark.parametrize("syntax", ["turtle", "jsonld", "rdfxml"])
def test_a_file_that_is_cut_short_never_gives_part_of_a_policy(syntax):
    text = TEXTS[syntax].rstrip()
    for end in range(text.index("Offer"), len(text)):
        assert refusal(text[:end].encode()).line is not None


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \n", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "binary"),
        (gzip.compress(b"<a> <b> <c> .", mtime=0), "unpack it"),
        ("<a> <b> <c> .".encode("utf-16")[:-1], "not valid utf-16"),
        (b'<?xml version="1.0" encoding="runes"?><a>\xe9</a>', "unknown encoding runes"),
    ],
)
def test_files_without_rdf(data, cause):
    assert cause in refusal(data).cause


def test_sources_that_are_not_files(tmp_path):
    assert "folder" in refusal(tmp_path).cause
    assert str(refusal("absent.ttl")) == "absent.ttl: no such file"
    assert "nothing is fetched" in refusal("https://museum.example/offer.ttl").cause
    assert "cannot be read" in refusal("a\0b").cause
    assert "not int" in refusal(5).cause


def test_find_files(tmp_path):
    names = ["a.TTL", "b/c.jsonld", "d.rdf"]
    for name in [*reversed(names), "notes.txt", "._a.ttl", ".git/e.ttl", "other/f.md"]:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    assert find_files(tmp_path) == [tmp_path / name for name in names]
    assert find_files(tmp_path / "notes.txt") == [tmp_path / "notes.txt"]
    for name, cause in [("absent", "no such file"), ("other", "no RDF file")]:
        with pytest.raises(InputError, match=cause):
            find_files(tmp_path / name)


def test_reading_needs_no_locale_no_rdflib_and_no_sockets():
    script = (
        "import sys; from oaap_rules.reading import read\n"
        "print([len(read(path).quads) for path in sys.argv[1:]], {'rdflib', 'socket'} & set(sys.modules))"
    )
    ascii_only = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    output = subprocess.check_output([sys.executable, "-c", script, *find_files(SAMPLES)], env=ascii_only)
    assert output.strip() == b"[8, 8, 8] set()"
