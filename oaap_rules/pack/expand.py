"""Turns a rule's source into plain SPARQL 1.1. docs/changing.md describes the notation."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Mapping
from functools import cache

from pyoxigraph import Literal, QuerySolutions, RdfFormat, Store

from oaap_rules.paths import ONTOLOGY, SPARQL
from oaap_rules.terms import PREFIXES, WORK
from oaap_rules.version import __version__

_PLACEHOLDER = re.compile(r"\$\{(\w+)\}|\$([A-Za-z]\w*)")
_DIRECTIVE = re.compile(r"^( *)#(include|each|table|filter) (\S+) ?(.*)$", re.MULTILINE)
_COMMENT = re.compile(r"^ *#(?!include |each |table |filter ).*\n", re.MULTILINE)
_CALL = re.compile(r"\bw:([a-z]\w*)\(")
TOKEN = re.compile(r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[A-Z]*\(|[{},)]""")
"""A string, a keyword with its opening bracket, or what else separates arguments."""
_VARIABLE = re.compile(r"\?(\w+)")
_ENDS = ("Lower", "LowerClosed", "Upper", "UpperClosed")
_PLAIN_TERM = re.compile(r"[?\w:.-]+")
# Oxigraph splits a/b into two patterns and, inside EXISTS, scans the store for the second. It keeps a/b|c whole.
_SEQUENCE_IN_EXISTS = re.compile(r"EXISTS \{ \?\w+ \S+/\S+")


class UnclosedCallError(ValueError):
    """The text ends within the arguments of a function."""


def expand(source: str, values: Mapping[str, str]) -> str:
    """The source with its placeholders, directives and functions written out, and without comments."""
    return _SEQUENCE_IN_EXISTS.sub(r"\g<0>|w:nothing", _inline_functions(fill(source, values)))


@cache
def read_source(*parts: str) -> str:
    return SPARQL.joinpath(*parts).read_text(encoding="utf-8")


@cache
def _constants() -> dict[str, str]:
    return {**tomllib.loads(read_source("constants.toml")), "version": __version__, "n": "$n", "m": "$m"}


def fill(source: str, values: Mapping[str, str]) -> str:
    """The source with its placeholders and directives written out."""
    known = {**_constants(), **values}
    text = _PLACEHOLDER.sub(lambda found: known[found[1] or found[2]], _COMMENT.sub("", source))
    return _DIRECTIVE.sub(_follow_directive, text)


def _follow_directive(found: re.Match[str]) -> str:
    indent, directive, name, rest = found.groups()
    if directive == "each":
        lines = [rest.replace("$n", str(number)).replace("$m", str(number - 1)) for number in range(1, int(name) + 1)]
    elif directive == "table":
        lines = _table(name)
    elif directive == "filter":  # the expression of a file's one FILTER
        (expression,) = re.findall(r"(?m)^ *FILTER\((.*)\)$", read_source(name))
        lines = [expression]
    else:
        values = dict(pair.split("=", 1) for pair in rest.split())
        lines = fill(read_source("fragments", f"{name}.rq"), values).splitlines()
    return "\n".join(indent + line for line in lines)


@cache
def ontology() -> Store:
    """All of ``ontology/`` in one store."""
    store = Store()
    for path in sorted(ONTOLOGY.glob("*.ttl")):
        store.load(path=path, format=RdfFormat.TURTLE)
    return store


def _table(name: str) -> list[str]:
    """The rows that a query of ``tables/`` finds in the ontology, as a VALUES block."""
    solutions = ontology().query(read_source("prefixes.rq") + read_source("tables", f"{name}.rq"))
    assert isinstance(solutions, QuerySolutions)
    header = " ".join(map(str, solutions.variables))
    rows = sorted({"  (" + " ".join(map(_shorten, row)) + ")" for row in solutions})
    return [f"VALUES ({header}) {{", *rows, "}"]


def _shorten(term: object) -> str:
    if isinstance(term, Literal):
        if term.datatype.value.endswith("#decimal"):
            return f'"{term.value}"^^xsd:decimal'  # rdflib cannot parse a bare negative decimal here
        return str(term)
    iri = str(term)[1:-1]
    for prefix, namespace in (*PREFIXES.items(), ("w", WORK)):
        if iri.startswith(namespace):
            return f"{prefix}:{iri.removeprefix(namespace)}"
    return str(term)


@cache
def _function(name: str) -> tuple[list[str], str]:
    head, body = fill(read_source("functions", f"{name}.expr"), {}).split(":=")
    return _VARIABLE.findall(head), " ".join(line.strip() for line in body.strip().splitlines())


def _inline_functions(text: str) -> str:
    done = []
    while call := _CALL.search(text):
        arguments, end = read_arguments(text, call.end())
        done.append(f"{text[: call.start()]}({_apply(call[1], tuple(map(str.strip, arguments)))})")
        text = text[end:]
    return "".join(done) + text


@cache
def _apply(name: str, arguments: tuple[str, ...]) -> str:
    parameters, body = _function(name)
    given = {
        parameter: argument if _PLAIN_TERM.fullmatch(argument) else f"({argument})"
        for parameter, argument in zip(parameters, arguments, strict=True)
    }
    # A parameter may be the stem of an interval's four variables.
    known = {stem + end: argument + end for stem, argument in given.items() for end in _ENDS} | given
    return _inline_functions(_VARIABLE.sub(lambda found: known.get(found[1], found[0]), body))


def read_arguments(text: str, start: int) -> tuple[list[str], int]:
    """The arguments of the call that opens just before ``start``, and the place after its closing bracket."""
    arguments, depth = [], 0
    for token in TOKEN.finditer(text, start):
        if depth == 0 and token[0] in (",", ")"):
            arguments.append(text[start : token.start()])
            start = token.end()
            if token[0] == ")":
                return arguments, start
        else:
            depth += (token[0][-1] in "({") - (token[0] in (")", "}"))
    raise UnclosedCallError(f"a call is not closed: {text[start : start + 60]}")
