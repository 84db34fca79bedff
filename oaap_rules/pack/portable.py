"""Rewrites that the bundles need and embedded Oxigraph does not."""

import re

_GROUP_BY = re.compile(r"(GROUP BY(?: \?\w+\b)+)(?!\s+HAVING| \?)")


def portable(query: str) -> str:
    """The query with no empty group: rdflib gives one row for GROUP BY over none."""
    return _GROUP_BY.sub(r"\1 HAVING (COUNT(*) > 0)", query)
