"""The answer to a query as a table, as CSV and as SPARQL JSON."""

from __future__ import annotations

import json
from typing import TextIO

from pyoxigraph import BlankNode, NamedNode

from oaap_rules.driver.table import Table
from oaap_rules.render.table import aligned, write_csv
from oaap_rules.terms import XSD, Term, label
from oaap_rules.wording.words import Naming


def write_table(table: Table, format: str, stream: TextIO) -> None:
    if format == "json":
        stream.write(json.dumps(_document(table), ensure_ascii=False, indent=2) + "\n")
    elif table.boolean is not None:
        stream.write(f"{str(table.boolean).lower()}\n")
    elif format == "csv":
        rows = (["" if term is None else label(term) for term in row] for row in table.rows)
        write_csv([table.variables, *rows], stream)
    else:
        naming = Naming(table.prefixes.items())
        rows = ([_short(term, naming) for term in row] for row in table.rows)
        stream.writelines(f"{line}\n" for line in aligned([table.variables, *rows]))


def _short(term: Term | None, naming: Naming) -> str:
    return "-" if term is None else naming.name(term.value) if isinstance(term, NamedNode) else label(term)


def _document(table: Table) -> dict[str, object]:
    if table.boolean is not None:
        return {"head": {}, "boolean": table.boolean}
    bindings = [{name: _binding(term) for name, term in row.items()} for row in table]
    return {"head": {"vars": table.variables}, "results": {"bindings": bindings}}


def _binding(term: Term) -> dict[str, str]:
    if isinstance(term, NamedNode | BlankNode):
        return {"type": "uri" if isinstance(term, NamedNode) else "bnode", "value": term.value}
    binding = {"type": "literal", "value": term.value}
    if term.language:
        binding["xml:lang"] = term.language
    elif term.datatype.value != XSD + "string":
        binding["datatype"] = term.datatype.value
    return binding
