"""Trees as Turtle, laid out as a person would write a policy."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from pyoxigraph import Literal, NamedNode

from oaap_rules.revising.trees import Tree, Value, relative
from oaap_rules.terms import TYPE, XSD

_BARE = {XSD + "integer": r"[+-]?[0-9]+", XSD + "decimal": r"[+-]?[0-9]*\.[0-9]+", XSD + "boolean": "true|false"}
_PREFIX, _LOCAL = re.compile(r"([A-Za-z][\w-]*)?", re.ASCII), re.compile(r"(\w([\w.-]*[\w-])?)?", re.ASCII)
_INDENT, _WIDTH = "    ", 132


def turtle(trees: Sequence[Tree], prefixes: Mapping[str, str]) -> str:
    """Trees that have names, under those of the prefixes that they use."""
    used: dict[str, str] = {}

    def name(iri: str) -> str:
        for prefix, namespace in sorted(prefixes.items(), key=lambda one: -len(one[1])):
            if iri.startswith(namespace) and _PREFIX.fullmatch(prefix) and _LOCAL.fullmatch(iri, len(namespace)):
                used[prefix] = namespace
                return f"{prefix}:{iri.removeprefix(namespace)}"
        return f"<{relative(iri) or iri}>"

    def statements(tree: Tree, indent: str) -> list[str]:
        lines: list[str] = []
        for key, values in tree.grouped().items():
            verb, written = "a" if key == TYPE else name(key.value), [value(one, indent) for one in values]
            apart = any(isinstance(one, Tree) for one in values)
            lines += (f"{verb} {one}" for one in (written if apart else [", ".join(written)]))
        return lines

    def value(one: Value, indent: str) -> str:
        if isinstance(one, Literal):
            datatype = one.datatype.value
            if datatype in _BARE and re.fullmatch(_BARE[datatype], one.value):
                return one.value
            return str(one) if one.language or datatype == XSD + "string" else f"{Literal(one.value)}^^{name(datatype)}"
        if isinstance(one, NamedNode):
            return name(one.value)
        inner = indent + _INDENT
        if isinstance(one, list):
            return _enclosed("(", [value(item, inner) for item in one], "", ")", indent)
        return name(one.name.value) if one.name else _enclosed("[", statements(one, inner), " ;", "]", indent)

    named = {tree.name: tree for top in trees for tree in top.trees() if tree.name}
    blocks = [
        f"{name(iri.value)} " + f" ;\n{_INDENT}".join(statements(tree, _INDENT)) + " .\n" for iri, tree in named.items()
    ]
    return "\n".join(["".join(f"@prefix {prefix}: <{used[prefix]}> .\n" for prefix in sorted(used)), *blocks])


def _enclosed(opening: str, parts: Sequence[str], separator: str, closing: str, indent: str) -> str:
    line = f"{opening} {f'{separator} '.join(parts)} {closing}"
    if "\n" not in line and len(indent + line) <= _WIDTH - len("odrl:constraint"):
        return line
    inner = f"\n{indent}{_INDENT}"
    return f"{opening}{inner}{(separator + inner).join(parts)}\n{indent}{closing}"
