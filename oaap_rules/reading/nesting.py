"""Measuring how deep brackets nest, before a parser descends into them."""

import re

from oaap_rules.reading.document import error_at


def check_nesting(text: str, name: str, next_bracket: str, limit: int, what: str) -> None:
    """Raise at the first bracket past the limit.

    The pattern `next_bracket` skips strings and comments, and then matches an opening bracket (group 1), a
    closing one (group 2), or the end of what the parser will accept (group 3).
    """
    if sum(map(text.count, ("[", "(", "{", "<<"))) <= limit:
        return
    depth = 0
    for match in re.finditer(next_bracket, text):
        if match.lastindex == 3:
            return
        depth += 1 if match.lastindex == 1 else -1
        if depth > limit:
            raise error_at(f"{what} are nested deeper than the limit of {limit}", name, text, match.start(1))
