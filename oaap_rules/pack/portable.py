"""Rewrites that the bundles need and embedded Oxigraph does not."""

import re

from oaap_rules.pack.expand import TOKEN, read_arguments

_GROUP_BY = re.compile(r"(GROUP BY(?: \?\w+\b)+)(?!\s+HAVING| \?)")


def portable(query: str) -> str:
    """The query with no empty group: rdflib gives one row for GROUP BY over none."""
    return _GROUP_BY.sub(r"\1 HAVING (COUNT(*) > 0)", query)


def for_stores(query: str) -> str:
    """The portable query, with the same meaning, but safe from the two ways in which RDF4J mishandles an error.

    There, an IF whose condition fails gives a null, which COALESCE takes for a value. And a BIND that fails sets its
    variable to such a null, while one that is given a null leaves the variable unbound, as it should.
    """
    return _rewritten(portable(query))


def _rewritten(text: str) -> str:
    pieces, done = [], 0
    for token in TOKEN.finditer(text):
        if token.start() >= done and token[0] in ("BIND(", "COALESCE("):
            arguments, end = read_arguments(text, token.end())
            *tried, last = map(_rewritten, arguments)
            if token[0] == "COALESCE(":
                inner = ",".join([*map(_failing, tried), last])
            else:
                value, _, variable = last.rpartition(" AS ")
                value = value.strip()
                inner = f"COALESCE({value}, IF(?unbound, 0, 0)) AS {variable}" if _may_fail(value) else last
            pieces += [text[done : token.end()], inner, ")"]
            done = end
    return "".join(pieces) + text[done:]


def _failing(expression: str) -> str:
    """The expression, with each IF that gives its value failing outright if its condition does."""
    if (parts := _call(expression, "IF")) is None:
        return expression
    condition, then, otherwise = parts[0].strip(), _failing(parts[1]), _failing(parts[2])
    if not _may_fail(condition):
        return f"IF({condition},{then},{otherwise})"
    if otherwise.strip() != "?unbound":
        otherwise = f" IF(COALESCE(!({condition}), false),{otherwise}, ?unbound)"
    return f"IF(COALESCE({_failing(condition)}, false),{then},{otherwise})"


def _may_fail(expression: str) -> bool:
    if parts := _call(expression, "COALESCE"):
        return _may_fail(parts[-1].strip())
    return not re.fullmatch(r'[\w:.-]+|"[^"]*"|!?BOUND\(\?\w+\)|(NOT )?EXISTS \{[^{}]*\}', expression)


def _call(expression: str, function: str) -> list[str] | None:
    """The arguments, if the expression is one call of the function, perhaps in brackets."""
    text = expression.strip()
    for opening in (f"{function}(", "("):
        if text.startswith(opening):
            arguments, end = read_arguments(text, len(opening))
            if end == len(text):
                return _call(arguments[0], function) if opening == "(" else arguments
    return None
