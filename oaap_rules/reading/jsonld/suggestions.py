"""What a word that means nothing was probably meant to be."""

from __future__ import annotations

import re
from collections.abc import Collection

from oaap_rules.reading.jsonld.grammar import KEYWORDS
from oaap_rules.reading.names import PROPERTIES

_KEYS = PROPERTIES | {"uid"}


def closest(word: str, names: Collection[str], least: float = 0.82) -> str | None:
    """The name that is most like a word, whatever its case, punctuation and number."""
    from difflib import get_close_matches

    by_letters = {_letters(name): name for name in sorted(names)}
    letters = re.sub("ies$", "y", _letters(word))
    if swapped := [
        key for key in by_letters if len(key) > 3 and sorted(key) == sorted(letters) and key[0] == letters[0]
    ]:
        return by_letters[letters if letters in swapped else swapped[0]]
    return next((by_letters[key] for key in get_close_matches(letters, by_letters, 1, least)), None)


def key_meant(key: str, terms: Collection[str]) -> str | None:
    """The keyword, ODRL property or term of the context that a key is a slip for."""
    if key in KEYWORDS:
        return None
    if key.startswith(("@", "$")) and (keyword := closest(key, KEYWORDS, 0.75)):
        return keyword
    if key in ("context", "graph", "id", "list", "type", "value") and key not in terms:
        return "@" + key
    *namespace, name = re.split("[:/#]", key)
    if meant := closest(name, _KEYS):
        meant = "odrl:" + meant if namespace else meant
    elif not namespace:
        meant = closest(key, terms)
    return None if meant == key else meant


def advice(meant: str | None) -> str:
    return f'; "{meant}" was probably meant' if meant else ""


def _letters(word: str) -> str:
    return re.sub(r"[\W_]", "", word.lower())
