"""Carries triples out of a store and into it.

A blank node's label holds for one request only. So all that is read together comes in one reply, and what is
written in pieces travels under temporary IRIs.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.driver.endpoint import as_triples
from oaap_rules.pack import operations
from oaap_rules.pack.sources import TRIPLE
from oaap_rules.running.labels import Described
from oaap_rules.stores.lease import Lease
from oaap_rules.terms import PREFIXES, WORK, XSD

_TRIPLES_A_PIECE = 1000
_STAND_IN = f"{WORK}blank-"
_WHOLE_DECIMAL = re.compile(rf'^"(-?\d+)"(\^\^<{re.escape(XSD)}decimal>)$')
_NAMESPACES = {iri: prefix for prefix, iri in {**PREFIXES, "w": WORK}.items()}
_PREFIXED = re.compile(rf"<({'|'.join(map(re.escape, _NAMESPACES))})([A-Za-z]+)>")
_BARE = re.compile(rf'"(true|false)"\^\^<{re.escape(XSD)}boolean>|"([0-9]+\.[0-9]+)"\^\^<{re.escape(XSD)}decimal>')
_DURATION = re.compile(rf'"(-?P[0-9YMD]*)(?:T([0-9HM]*?)(?:([0-9]+)(?:\.([0-9]+))?S)?)?"\^\^<{re.escape(XSD)}duration>')


def size(described: Described) -> int:
    return sum(map(len, described.values()))


def insertion(content: Mapping[NamedNode, Described]) -> str:
    """One operation that inserts it all."""
    return f"INSERT DATA {{\n{as_quads(content)}}}"


def as_quads(content: Mapping[NamedNode, Described]) -> str:
    """The triples as an update has them. No statement is so long that a parser would run out of stack."""
    short = _Abbreviations()
    lines = []
    for graph, described in content.items():
        lines.append(f"GRAPH {graph} {{\n")
        lines += [
            f"{short[node]} {' ; '.join([f'{short[p]} {short[v]}' for p, v in pairs[start : start + 100]])} .\n"
            for node, pairs in described.items()
            for start in range(0, len(pairs), 100)
        ]
        lines.append("}\n")
    return "".join(lines)


def padded(described: Described) -> Described:
    """The triples with the seconds of each duration to four places, which leaves its value as it is.

    Virtuoso then keeps the text. Any other it makes a number, which it refuses, or stores as no valid duration.
    """

    def pad(term: str) -> str:
        if not (duration := _DURATION.fullmatch(term)):
            return term
        days, minutes, seconds, fraction = duration.groups("")
        return f'"{days}T{minutes}{seconds or 0}.{fraction:0<4}S"^^<{XSD}duration>'

    return {node: [(p, pad(v)) for p, v in pairs] for node, pairs in described.items()}


def upload(lease: Lease, content: Mapping[NamedNode, Described]) -> None:
    """Replaces one or two scratch graphs, in requests that are small enough for any store."""
    staged = dict(zip(content, map(lease.graphs.scratch, ("sent", "sent-ledger")), strict=False))
    lease.update(operations.drop(*content, *staged.values(), lease.graphs.scratch("labels")))
    for graph, described in content.items():
        lines = [f"{_stand_in(node)} {p} {_stand_in(v)} .\n" for node, pairs in described.items() for p, v in pairs]
        for start in range(0, len(lines), _TRIPLES_A_PIECE):
            piece = "".join(lines[start : start + _TRIPLES_A_PIECE])
            lease.update(f"INSERT DATA {{ GRAPH {staged[graph]} {{\n{piece}}} }}")
    labels = f"GRAPH {lease.graphs.scratch('labels')}"
    anywhere = " UNION ".join(
        f"{{ GRAPH {one} {{ {triple} }} }}" for one in staged.values() for triple in ("?name ?p ?o", "?s ?p ?name")
    )
    lease.update(f"""
        INSERT {{ {labels} {{ ?name w:standsFor [] }} }}
        WHERE {{ {{ SELECT DISTINCT ?name WHERE {{
          {anywhere}
          FILTER(isIRI(?name) && STRSTARTS(STR(?name), "{_STAND_IN}")) }} }} }}""")
    for graph, sent in staged.items():
        lease.update(f"""
            INSERT {{ GRAPH {graph} {{ {TRIPLE} }} }}
            WHERE {{
              GRAPH {sent} {{ ?sentNode ?property ?sentValue }}
              OPTIONAL {{ {labels} {{ ?sentNode w:standsFor ?blankNode }} }}
              OPTIONAL {{ {labels} {{ ?sentValue w:standsFor ?blankValue }} }}
              BIND(COALESCE(?blankNode, ?sentNode) AS ?node)
              BIND(COALESCE(?blankValue, ?sentValue) AS ?value)
            }}""")


def download(lease: Lease, graph: NamedNode) -> list[Quad]:
    """The triples of a graph, in which each blank node that was uploaded has its label again."""
    each = (
        f"{{ GRAPH {graph} {{ {TRIPLE} }} }} UNION {{ GRAPH {lease.graphs.scratch('labels')} {{ ?name ?is ?node }} }}"
    )
    rows = lease.endpoint.select(f"SELECT ?name {TRIPLE} WHERE {{ {each} }}")
    known = {row["node"]: BlankNode(row["name"].value.removeprefix(_STAND_IN)) for row in rows if "name" in row}
    for row in rows:
        for place, term in row.items():
            if isinstance(term, BlankNode):
                row[place] = known.setdefault(term, BlankNode())
    return as_triples(rows)


def _stand_in(term: str) -> str:
    return f"<{_STAND_IN}{term[2:]}>" if term[0] == "_" else with_point(term)


def with_point(term: str) -> str:
    """TDB2 cannot delete a decimal that was inserted without its point."""
    return _WHOLE_DECIMAL.sub(r'"\1.0"\2', term)


class _Abbreviations(dict[str, str]):
    """Each term in its shortest form, since a store's time to parse an update goes by its length."""

    def __missing__(self, term: str) -> str:
        if term[0] == "_":
            short = f"_:b{len(self)}"
        elif named := _PREFIXED.fullmatch(term):
            short = f"{_NAMESPACES[named[1]]}:{named[2]}"
        else:
            short = with_point(term)
            if bare := _BARE.fullmatch(short):
                short = bare[1] or bare[2]
        return self.setdefault(term, short)
