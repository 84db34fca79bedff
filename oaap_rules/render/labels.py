"""Labels for blank nodes that follow from a graph's content, so that equal graphs are written alike."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from hashlib import blake2b
from typing import TypeAlias

from pyoxigraph import Quad, RdfFormat, serialize

Described: TypeAlias = dict[str, list[tuple[str, str]]]
"""Each subject's properties and values, all as N-Triples writes them."""

_ROUNDS = 8


def describe(quads: Iterable[Quad]) -> Described:
    text = (serialize(quads, format=RdfFormat.N_TRIPLES) or b"").decode()
    described: Described = defaultdict(list)
    for line in set(text.split(" .\n")[:-1]):
        subject, predicate, value = line.split(" ", 2)
        described[subject].append((predicate, value))
    return dict(described)


def relabelled(described: Described, prefix: str = "b", known: Mapping[str, str] | None = None) -> list[str]:
    """The lines of N-Triples in a fixed order, each node after the first one that leads to it.

    A blank node takes its label from ``known``, or else is numbered as it is reached. Only twins, which have the
    same content and hang in the same place, are taken in no fixed order.
    """
    known = known or {}
    keys = _keys(described, known)
    names: dict[str, str] = {}

    def name(term: str) -> str:
        if term[0] != "_":
            return term
        if term not in names:
            names[term] = known.get(term) or f"_:{prefix}{len(names)}"
        return names[term]

    def rank(term: str) -> str:
        return keys.get(term) or known.get(term, "_") if term[0] == "_" else term

    values = {value for pairs in described.values() for _, value in pairs}
    roots = [subject for subject in described if subject not in keys or subject not in values]
    lines, seen = [], set()
    for starts in (roots, described):  # the second finds the cycles that nothing leads to
        waiting = sorted((start for start in starts if start not in seen), key=rank, reverse=True)
        while waiting:
            if (subject := waiting.pop()) not in seen:
                seen.add(subject)
                start = name(subject)
                pairs = sorted([(p, rank(v), names.get(v, ""), v) for p, v in described[subject]])
                lines += [f"{start} {predicate} {name(value)} .\n" for predicate, _, _, value in pairs]
                waiting += [value for _, _, _, value in reversed(pairs) if value in keys]
    return lines


def digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=16).hexdigest()


def _keys(described: Described, known: Mapping[str, str]) -> dict[str, str]:
    """A digest of all that lies beneath each blank subject that has no label yet."""
    keys = {node: "_" for node in described if node[0] == "_" and node not in known}
    above: dict[str, list[str]] = defaultdict(list)
    open_below = dict.fromkeys(keys, 0)
    for node in keys:
        for _, value in described[node]:
            if value in keys:
                above[value].append(node)
                open_below[node] += 1
    ready = [node for node, count in open_below.items() if not count]
    for node in ready:
        keys[node] = _key(described[node], keys, known)
        for parent in above.get(node, ()):
            open_below[parent] -= 1
            if not open_below[parent]:
                ready.append(parent)
    _tell_apart(described, known, keys)
    return keys


def _tell_apart(described: Described, known: Mapping[str, str], keys: dict[str, str]) -> None:
    """Refines the keys that several nodes share, such as those on cycles, by all the neighbours of each."""
    around: dict[str, list[tuple[str, str]]] = {}
    for _ in range(_ROUNDS):
        sharing = Counter(keys.values())
        tied = [node for node, key in keys.items() if sharing[key] > 1]
        if tied and not around:
            around = {node: list(described[node]) for node in tied}
            for subject, pairs in described.items():
                for predicate, value in pairs:
                    if value in around:
                        around[value].append((f"^{predicate}", subject))
        refined = {node: _key([(keys[node], ""), *around[node]], keys, known) for node in tied}
        if len(set(refined.values())) == len({keys[node] for node in tied}):
            return
        keys.update(refined)


def _key(pairs: list[tuple[str, str]], keys: Mapping[str, str], known: Mapping[str, str]) -> str:
    parts = [p + (keys.get(v) or known.get(v, "_") if v[:1] == "_" else v) for p, v in pairs]
    return "_" + digest("\n".join(sorted(parts)))
