"""The manuscript example as the store tests use it."""

import pytest
from pyoxigraph import CanonicalizationAlgorithm, Dataset, NamedNode, Quad, parse

from oaap_rules.pack import prefixes
from oaap_rules.querying.ready import ready_queries
from oaap_rules.stores.transfer import with_point
from oaap_rules.terms import local_name, oar
from tests.shared import ROOT

EX = "http://example.org/"
FILES = sorted((ROOT / "examples").glob("manuscript-*.ttl"))
POLICIES, VERDICTS = NamedNode(EX + "policies"), NamedNode(EX + "verdicts")
GRAPHS = {"input_graphs": [POLICIES.value], "result_graph": VERDICTS.value}
PREFIXES = f"{prefixes()}PREFIX ex: <{EX}>\n"
OF_RESULTS = {name: ready for name, ready in ready_queries().items() if "oar:index" not in ready.text}
"""The ready queries, less the search of an index."""
OF_THE_RUN = (oar("generatedAt"), oar("inputGraph"))

NARROW_THE_REQUEST = """
    DELETE { ?bound odrl:rightOperand ?width } INSERT { ?bound odrl:rightOperand 1200 }
    WHERE { ?bound odrl:operator odrl:eq ; odrl:rightOperand ?width FILTER(?width = 2400) }"""
"""Turns the Conflict into Unknown."""


def manuscript(graph=None):
    quads = (quad for path in FILES for quad in parse(path=path, rename_blank_nodes=True))
    return [Quad(*quad.triple, graph) for quad in quads]


def insertion(quads, graph=None):
    """What TDB2 cannot delete would pile up in the shared Fuseki, whose DROP never ends once there are a thousand."""
    triples = "".join(f"{quad.subject} {quad.predicate} {with_point(str(quad.object))} .\n" for quad in quads)
    return f"INSERT DATA {{ GRAPH {graph} {{ {triples} }} }}" if graph else f"INSERT DATA {{ {triples} }}"


def content(store, graph):
    return set(store.quads_for_pattern(None, None, None, graph))


def verdicts(quads):
    return sorted(local_name(quad.object.value) for quad in quads if quad.predicate == oar("verdict"))


def canonical(quads):
    """The triples, with labels of blank nodes that depend on the graph's shape alone, and no word of the run."""
    dataset = Dataset(Quad(*quad.triple) for quad in quads if quad.predicate not in OF_THE_RUN)
    dataset.canonicalize(CanonicalizationAlgorithm.UNSTABLE)
    return set(dataset)


def graph_names(server):
    return {row["g"] for row in server.client.query("SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }")}


def on(*names):
    """Runs a test on each of these fixtures. All but the fake are real servers."""
    each = [pytest.param(name, marks=[] if name == "fake" else pytest.mark.engines) for name in names]
    return pytest.mark.parametrize("server", each, indirect=True)
