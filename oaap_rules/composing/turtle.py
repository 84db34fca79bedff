"""Trees as Turtle, laid out as a person would write a policy."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from pyoxigraph import Literal

from oaap_rules.composing.trees import Tree, Value, relative
from oaap_rules.reading.outline import grouped
from oaap_rules.terms import TYPE, XSD

_BARE = {XSD + "integer": r"[+-]?[0-9]+", XSD + "decimal": r"[+-]?[0-9]*\.[0-9]+", XSD + "boolean": "true|false"}
_PREFIX, _LOCAL = re.compile(r"([A-Za-z][\w-]*)?", re.ASCII), re.compile(r"(\w([\w.-]*[\w-])?)?", re.ASCII)
_INDENT, _WIDTH = "    ", 132


def turtle(trees: Sequence[Tree], prefixes: Mapping[str, str]) -> str:
    """Trees that have names, under those of the prefixes that they use."""
    writer = TurtleWriter(prefixes)
    named = {tree.name: tree for top in trees for tree in top.trees() if tree.name}
    blocks = [
        f"{writer.value(name)} " + f" ;\n{_INDENT}".join(writer.entries(tree, _INDENT)) + " .\n"
        for name, tree in named.items()
    ]
    return "\n".join(["".join(f"@prefix {one}: <{prefixes[one]}> .\n" for one in sorted(writer.used)), *blocks])


class TurtleWriter:
    def __init__(self, prefixes: Mapping[str, str]) -> None:
        self._prefixes = sorted(prefixes.items(), key=lambda one: -len(one[1]))
        self.used: set[str] = set()
        """The prefixes of all that it has written."""

    def entries(self, tree: Tree, indent: str) -> Iterator[str]:
        for key, values in grouped(tree.said).items():
            verb, written = "a" if key == TYPE else self._name(key.value), [self.value(one, indent) for one in values]
            apart = any(isinstance(one, Tree) for one in values)
            yield from (f"{verb} {one}" for one in (written if apart else [", ".join(written)]))

    def value(self, value: Value, indent: str = "") -> str:
        if isinstance(value, list):
            return _enclosed("(", [self.value(one, indent + _INDENT) for one in value], "", ")", indent)
        if isinstance(value, Tree) and value.name:
            return self._name(value.name.value)
        if isinstance(value, Tree):
            return _enclosed("[", list(self.entries(value, indent + _INDENT)), " ;", "]", indent)
        return self._literal(value) if isinstance(value, Literal) else self._name(value.value)

    def _literal(self, value: Literal) -> str:
        datatype = value.datatype.value
        if datatype in _BARE and re.fullmatch(_BARE[datatype], value.value):
            return value.value
        is_plain = value.language or datatype == XSD + "string"
        return str(value) if is_plain else f"{Literal(value.value)}^^{self._name(datatype)}"

    def _name(self, iri: str) -> str:
        for prefix, namespace in self._prefixes:
            if iri.startswith(namespace) and _PREFIX.fullmatch(prefix) and _LOCAL.fullmatch(iri, len(namespace)):
                self.used.add(prefix)
                return f"{prefix}:{iri.removeprefix(namespace)}"
        return f"<{relative(iri) or iri}>"


def _enclosed(opening: str, parts: Sequence[str], separator: str, closing: str, indent: str) -> str:
    line = f"{opening} {f'{separator} '.join(parts)} {closing}"
    if "\n" not in line and len(indent + line) <= _WIDTH - len("odrl:constraint"):
        return line
    inner = f"\n{indent}{_INDENT}"
    return f"{opening}{inner}{(separator + inner).join(parts)}\n{indent}{closing}"
