"""The paper's benchmark as one graph of policies and questions, with the answer that each row expects."""

import csv

from pyoxigraph import NamedNode, Quad, RdfFormat, parse

from tests.shared import SHARED

PREFIXES = """
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> . @prefix oar: <https://w3id.org/oaap-rules#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
"""
DRK = "http://w3id.org/drk/ontology/"
_VALUE = {
    "benchmark": "[ oar:axis oaap:{} ; rdf:value {} ]",
    "temporal": '[ oar:axis <http://www.w3.org/ns/odrl/2/{}> ; rdf:value "{}" ]',
}
COLUMNS = ["valid", "verdict", "containment", "overlap", "contained", "satisfiable", "decision"]


def rows():
    with (SHARED / "benchmark" / "cases.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def path(row, suite="benchmark"):
    return SHARED / suite / "policies" / f"{row['id']}-policy.ttl"


def _own(row, iri):
    """The files reuse their IRIs, so each row gets its own."""
    return iri.replace(DRK, f"urn:case:{row['id']}/")


def graph(chosen, suite="benchmark"):
    quads = []
    for row in chosen:
        for quad in parse(path=path(row, suite), rename_blank_nodes=True):
            quads.append(Quad(*(NamedNode(_own(row, t.value)) if isinstance(t, NamedNode) else t for t in quad.triple)))
        question, offer = f"<urn:case:{row['id']}>", _own(row, row["offer"])
        text = ""
        if row["request"]:
            text = f"{question} a oar:Comparison ; oar:offer <{offer}> ; oar:request <{_own(row, row['request'])}> ."
        elif row["values"]:
            values = (value.split("=") for value in row["values"].split())
            given = ", ".join(_VALUE[suite].format(*value) for value in values)
            text = f"{question} a oar:Evaluation ; oar:policy <{offer}> ; oar:value {given} ."
        quads.extend(parse(PREFIXES + text, RdfFormat.TURTLE, rename_blank_nodes=True))
    return quads


def expected(chosen):
    return {(row["id"], column): row[column] for row in chosen for column in COLUMNS if row[column]}


def answers(chosen, results):
    """What the result triples say, for each cell that has an expected value."""
    said = {}
    for quad in results:
        said.setdefault((quad.subject.value, quad.predicate.value.rpartition("#")[2]), []).append(quad.object.value)
    invalid = {
        subject.partition("/")[0]
        for (subject, name), reasons in said.items()
        if name == "finding" and any(said[reason, "severity"] == ["error"] for reason in reasons)
    }
    found = {}
    for row in chosen:
        question = f"urn:case:{row['id']}"
        for column in filter(row.get, COLUMNS):
            subject = _own(row, row["offer"]) if column == "satisfiable" else question
            values = [str(question not in invalid).lower()] if column == "valid" else said.get((subject, column), [])
            found[row["id"], column] = " ".join(sorted({value.rpartition("#")[2] for value in values}))
    return found
