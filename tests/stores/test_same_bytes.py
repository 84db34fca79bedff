"""The same input gives the same bytes, and ``infer`` writes a batch before it has them all."""

import os
import subprocess
import sys
from io import StringIO
from random import Random

import pytest
from pyoxigraph import RdfFormat, parse

import oaap_rules
from oaap_rules.paths import CASES
from oaap_rules.render.triples import FORMATS, write_triples
from oaap_rules.running import batches
from oaap_rules.running.labels import relabelled
from oaap_rules.terms import to_ntriples
from tests.stores.support import FILES, PREFIXES, canonical


@pytest.mark.slow
def test_two_processes_write_the_same_bytes():
    def output(seed):
        command = [sys.executable, "-m", "oaap_rules", "infer", CASES / "logic.ttl", CASES / "names.ttl"]
        done = subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": seed}, capture_output=True, check=True)
        return done.stdout.splitlines(), done.stderr

    first = output("1")
    assert len(first[0]) > 100 and first == output("2")


def test_the_same_one_of_equal_branches_is_shown_each_time(oaap, tmp_path):
    bound = "[ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:lteq ; odrl:rightOperand 600 ]"
    (tmp_path / "twins.ttl").write_text(f"""{PREFIXES}
        ex:offer odrl:permission [ odrl:action odrl:use ; odrl:constraint [ odrl:or ( {bound * 8} ) ] ] .
        ex:asked a oar:Comparison ; oar:offer ex:offer ; oar:request ex:offer .""")
    assert len({oaap("infer", tmp_path / "twins.ttl") for _ in range(3)}) == 1


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.slow
def test_batches_make_one_document_with_each_triple_once(format, oaap, monkeypatch, tmp_path):
    other = tmp_path / "other.ttl"
    other.write_text(FILES[0].read_text().replace("http://example.org/", "http://example.org/ünïcode/"), "utf-8")
    expected = oaap_rules.infer(*FILES, other).quads
    monkeypatch.setattr(batches, "_TRIPLES_A_BATCH", 1)
    quads = list(parse(oaap("infer", *FILES, other, "--format", format)[1], FORMATS[format]))
    assert len(quads) == len(expected) and canonical(quads) == canonical(expected)


def test_a_batch_is_written_before_the_next_is_asked_for():
    stream = StringIO()

    def two():
        yield to_ntriples(parse("".join(f"<urn:a> <urn:p{n}> {n} ." for n in range(5000)), RdfFormat.TURTLE))
        assert "urn:p1000" in stream.getvalue()
        yield to_ntriples(parse('<urn:b> <urn:p> "a .\\n b" .', RdfFormat.TURTLE))

    write_triples(two(), [], "turtle", stream)
    assert len(list(parse(stream.getvalue(), RdfFormat.TURTLE))) == 5001


@pytest.mark.parametrize(
    "text",
    [
        "<urn:a> <urn:p> [ <urn:q> 1 ], [ <urn:q> 1 ], [ <urn:q> [ <urn:r> 2 ] ], [] .",
        "[] <urn:p> _:x . [] <urn:q> _:x . _:x <urn:r> 1 .",
        "_:x <urn:p> _:y ; <urn:q> 1 . _:y <urn:p> _:x ; <urn:q> 2 .",
        "<urn:a> <urn:p> _:x, _:y . _:x <urn:q> 1 . _:y <urn:q> 1 . <urn:b> <urn:p> _:y .",
        f"<urn:a> <urn:p> ({' 1' * 1500}) .",
    ],
    ids=["twins", "shared", "cycle", "twins with other parents", "list"],
)
def test_labels_follow_from_content_alone(text):
    def lines(seed):
        quads = list(parse(text, RdfFormat.TURTLE, rename_blank_nodes=True))
        Random(seed).shuffle(quads)
        written = relabelled(to_ntriples(quads))
        assert len(set(written)) == len(quads)
        return written

    assert all(lines(seed) == lines(0) for seed in range(1, 5))
