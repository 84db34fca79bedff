"""Writes docs/codes.md from the causes in the ontology and from the shapes. `make bundles` runs it."""

from __future__ import annotations

import re
from pathlib import Path

from pyoxigraph import QuerySolutions, Store

from oaap_rules.paths import ONTOLOGY, SHAPES

PAGE = Path(__file__).with_suffix(".md")

ABOUT_THE_TEXT = {
    "unreadable": ("error", "In an editor and in a SHACL report: the text does not parse."),
    "assumed-encoding": ("warning", "The file is not UTF-8, and its encoding was guessed."),
    "changed-declaration": ("warning", "Only one of two revisions declares this, and both were read as if they did."),
    "decimal-comma": ("warning", "In Turtle, a comma between digits gives two values. Write a decimal point."),
    "ignored-statement": ("warning", "A request's file says something that is not part of its own policy."),
    "incomplete-agreement": ("warning", "An agreement that `combine` wrote names no assigner, assignee or target."),
    "no-policy": ("warning", "No property is in ODRL's namespace, so nothing was checked. Editors do not show it."),
    "other-dialect": ("warning", "Part of the file is in a vocabulary that is like ODRL 2.2, and is not read."),
    "profile-not-given": ("hint", "A policy uses an operand of a shipped profile that was not given."),
    "repaired-iri": ("warning", "An identifier in JSON-LD is not a valid IRI."),
    "repaired-key": ("warning", "The JSON-LD context does not define an ODRL key. It is read as ODRL's."),
    "repaired-namespace": ("warning", "ODRL's namespace is misspelt, as with https. It is read as ODRL's."),
    "repaired-term": ("warning", "The JSON-LD context does not define a term. It is read as the one that was meant."),
    "same-iri": ("warning", "Several files describe one IRI differently."),
    "two-duties": ("warning", "A permission that `combine` wrote has two duties of one action, and needs both."),
    "undefined-term": ("warning", "The JSON-LD context does not define a term, so it matches none of ODRL's."),
    "unknown-name": ("warning", "No policy names the target or the assignee that a caller gave."),
}
"""The codes that Python gives, which no rule or shape knows."""

_HEAD = """\
<!-- docs/codes.py writes this page. -->
# Codes

Each finding and each reason has a code, which stays the same from release to release. The rules give it, unless its
line names the [shapes](validation.md#the-shapes-alone) or Python. A store gives only those of the rules.
"""
_SECTIONS = {
    "error": ("Errors", "The input is ill-formed, and `oaap validate` fails."),
    "warning": ("Warnings", "Something is not read, or is probably a mistake. `oaap validate --strict` fails."),
    "hint": ("Hints", "Nothing fails."),
    "info": ("Reasons", "These have the severity `info`, and say why a question has its answer."),
}
_GIVEN_BY = {("rules",): "", ("rules", "shapes"): " (also shapes)", ("shapes",): " (shapes)", ("Python",): " (Python)"}
_CODES = """
PREFIX oar: <https://w3id.org/oaap-rules#>
PREFIX sh: <http://www.w3.org/ns/shacl#>
PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
SELECT DISTINCT ?code ?severity ?meaning ?source WHERE {
  { ?cause oar:code ?code ; oar:severity ?severity ; skos:definition ?meaning BIND("rules" AS ?source) }
  UNION {
    ?shape oar:code ?code ; sh:message ?meaning BIND("shapes" AS ?source)
    OPTIONAL { ?shape sh:severity ?level }
    BIND(IF(!BOUND(?level), "error", IF(?level = sh:Warning, "warning", "hint")) AS ?severity)
  }
} ORDER BY ?source ?meaning
"""


def page() -> str:
    store = Store()
    for file in (*ONTOLOGY.glob("*.ttl"), SHAPES / "validation.ttl", SHAPES / "strict.ttl"):
        store.load(path=file)
    solutions = store.query(_CODES)
    assert isinstance(solutions, QuerySolutions)
    found = [tuple(term.value for term in solution) for solution in solutions]
    found += [(code, *about, "Python") for code, about in ABOUT_THE_TEXT.items()]
    codes: dict[str, dict[str, dict[str, list[str]]]] = {severity: {} for severity in _SECTIONS}
    for code, severity, meaning, source in found:
        codes[severity].setdefault(code, {}).setdefault(source, []).append(meaning)
    text = _HEAD
    for severity, (heading, lead) in _SECTIONS.items():
        text += f"\n## {heading}\n\n{lead}\n\n" + "".join(_line(*each) for each in sorted(codes[severity].items()))
    return text


def _line(code: str, meanings: dict[str, list[str]]) -> str:
    """In the words of the first source that gives the code."""
    words = "<br>".join(re.sub(r"[<*]", r"\\\g<0>", " ".join(one.split())) for one in next(iter(meanings.values())))
    return f"- `{code}`{_GIVEN_BY[tuple(meanings)]}: {words}\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
