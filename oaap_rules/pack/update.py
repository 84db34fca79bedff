"""Writes the rules as one SPARQL 1.1 Update: ``sparql/infer.ru``."""

from __future__ import annotations

import re
from textwrap import fill, indent

from oaap_rules.pack import stages
from oaap_rules.pack.portable import portable
from oaap_rules.pack.rules import load, prefixes

_HEADER = """\
# GENERATED from sparql/rules by `make bundles`. Do not edit.
#
# The whole rule pack as one SPARQL 1.1 Update. It reads the default graph, replaces the graph oar:results, and
# leaves nothing else behind. The results are moved into place last, so a run that fails keeps the earlier ones.
"""


def update_script() -> str:
    """The script, reading the default graph and writing ``oar:results``."""
    clean = ["DROP SILENT GRAPH w:graph", "DROP SILENT GRAPH w:draft"]
    operations = [*clean, _copy_input()]
    for stage in load():
        target = "w:draft" if stage.name in stages.RESULTS else "w:graph"
        operations.extend(
            fill(f"{rule.name}: {rule.comment}", 120, initial_indent="# ", subsequent_indent="# ")
            + f"\nINSERT {{ GRAPH {target} {rule.template} }}\nUSING w:graph\nWHERE {portable(rule.where)}"
            for rule in stage.rules()
        )
    operations += [clean[0], "MOVE GRAPH w:draft TO GRAPH oar:results"]
    return f"{_HEADER}\n{prefixes()}\n" + " ;\n\n".join(operations) + "\n"


def _copy_input() -> str:
    """Copies only what the rules can read, so that the input stays as it is and a large store is not doubled."""
    text = "\n".join(
        rule.text for stage in stages.select(stages.ALL - stages.RESULTS) for rule in stage.rules()
    )
    read = sorted(set(re.findall(r"\b(?:oar|owl|rdf|sotw):[a-z]\w*", text)) - {"rdf:type"})
    properties = indent(fill(", ".join(read), 110), "    ")
    return f"""\
# Copy the input.
INSERT {{ GRAPH w:graph {{ ?node ?property ?value }} }}
WHERE {{
  ?node ?property ?value .
  FILTER(CONTAINS(LCASE(STR(?property)), "www.w3.org/ns/odrl/2")
    || (?property = rdf:type && isIRI(?value) && (STRSTARTS(STR(?value), STR(odrl:)) || STRSTARTS(STR(?value), STR(oar:))))
    || ?property IN (
{properties}))
}}"""
