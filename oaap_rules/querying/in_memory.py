"""Runs a query over policies and their results in memory."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from pyoxigraph import Quad, Store

from oaap_rules.driver.table import Table
from oaap_rules.errors import InputError
from oaap_rules.pack.operations import read_properties
from oaap_rules.querying.text import QueryText
from oaap_rules.terms import OAR, RESULTS


def _spelled(letters: str) -> str:
    """A pattern for the letters, each as itself or as an escaped code point."""
    return "".join(rf"(?:{one}|\\u0+(?:{ord(one):x}|{ord(one.upper()):x}))" for one in letters)


_MIDDLE_OF_SERVICE = re.compile(f"{_spelled('ser')}(?={_spelled('vice')})", re.IGNORECASE)


def refuse_unsafe(query: QueryText) -> None:
    """Raise unless the text is a query without SERVICE, which Oxigraph would follow over the network.

    Oxigraph's own parser decides. Every "service" is misspelt, which does no harm to a name, a string or a
    comment. If the query still parses, none of them was the keyword.
    """
    query.form()
    filler = "z"
    while f"ser{filler}" in query.text.lower():
        filler += "z"
    try:
        Store().query(_MIDDLE_OF_SERVICE.sub(rf"\g<0>{filler}", query.text))
    except SyntaxError as error:
        if query.says("SERVICE"):
            raise InputError("a query on files cannot use SERVICE", query.name) from None
        query.refuse_undeclared_prefixes()
        raise _syntax_error(str(error), query, filler) from None
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f"the query failed: {error}", query.name) from None


def _syntax_error(message: str, query: QueryText, filler: str) -> InputError:
    """Oxigraph's message, placed in the query as it was written, and without the tokens that it expected."""
    found = re.match(r"error at (\d+):(\d+): expected (?:one of )?(.*)", message, re.DOTALL)
    if found is None:
        return InputError(f"not valid SPARQL: {' '.join(message.split())[:200]}", query.name)
    line, column = int(found[1]), int(found[2])
    for misspelt in _MIDDLE_OF_SERVICE.finditer(query.text.split("\n")[line - 1]):
        if misspelt.end() < column:
            column -= len(filler)
    remarks = [part for part in found[3].split(", ") if re.match(r"\w+ \w+ \w", part)]
    cause = "; ".join(remarks) or "the mistake is here or shortly before"
    return InputError(f"not valid SPARQL: {cause}", query.name, line, column)


def query_in_memory(query: QueryText, policies: Iterable[Quad], results: Sequence[Quad]) -> Table:
    """The default graph holds the policies and the results, and ``oar:results`` the results alone."""
    refuse_unsafe(query)
    store = Store()
    store.extend(quad for quad in policies if not _states_an_answer(quad))
    store.extend(results)
    store.extend(Quad(quad.subject, quad.predicate, quad.object, RESULTS) for quad in results)
    try:
        return Table.of(store.query(query.text))
    except (SyntaxError, OSError, RuntimeError) as error:
        raise InputError(f"the query failed: {error}", query.name) from None


def _states_an_answer(quad: Quad) -> bool:
    """An answer in the input is stale or made up, and must not stand beside the derived one."""
    predicate = quad.predicate.value
    return predicate.startswith(OAR) and f"oar:{predicate.removeprefix(OAR)}" not in read_properties()
