"""Labels for blank nodes that follow from a graph's content, so that equal graphs are written alike."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from hashlib import blake2b
from typing import TypeAlias

Described: TypeAlias = dict[str, list[tuple[str, str]]]
"""Each subject's properties and values, all as N-Triples writes them."""

_ROUNDS = 8
_KNOWN = "="
"""Put before a label that is already known, which then sorts and stays like an IRI."""


def describe(ntriples: str) -> Described:
    described: Described = defaultdict(list)
    for subject, predicate, value in _statements(ntriples):
        described[subject].append((predicate, value))
    return dict(described)


def relabelled(ntriples: str, prefix: str = "b", known: Mapping[str, str] | None = None) -> list[str]:
    """The lines of N-Triples in a fixed order, each node after the first one that leads to it.

    A blank node takes its label from ``known``, or else is numbered as it is reached. Only twins, which have the
    same content and hang in the same place, are taken in no fixed order.
    """
    plain, links = _split(ntriples, known or {})
    keys = _keys(plain, links)
    _tell_apart(links, keys)
    below = {value for pairs in links.values() for _, value in pairs}
    roots = [subject for subject in plain if subject not in below]

    names: dict[str, str] = {}

    def name(term: str) -> str:
        if term[0] != "_":
            return term.removeprefix(_KNOWN)
        return names.get(term) or names.setdefault(term, f"_:{prefix}{len(names)}")

    lines, seen = [], set()
    for starts in (roots, plain):  # the second finds the cycles that nothing leads to
        waiting = sorted((start for start in starts if start not in seen), key=keys.__getitem__, reverse=True)
        while waiting:
            if (subject := waiting.pop()) not in seen:
                seen.add(subject)
                start = name(subject)
                lines += [start + rest for rest in plain[subject]]
                if subject in links:
                    pairs = sorted([(p, keys[v], names.get(v, ""), v) for p, v in links[subject]])
                    lines += [f"{start} {predicate} {name(value)} .\n" for predicate, _, _, value in pairs]
                    waiting += [value for _, _, _, value in reversed(pairs)]
    return lines


def digest(text: str) -> str:
    return blake2b(text.encode(), digest_size=16).hexdigest()


def _statements(ntriples: str) -> list[list[str]]:
    return [line.split(" ", 2) for line in set(ntriples.split(" .\n")[:-1])]


def _split(ntriples: str, known: Mapping[str, str]) -> tuple[dict[str, list[str]], Described]:
    """Each node's statements: those that can be written as they are, sorted, and its links to nodes yet to be named."""
    plain: dict[str, list[str]] = defaultdict(list)
    links: Described = defaultdict(list)
    for subject, predicate, value in _statements(ntriples):
        if subject in known:
            subject = _KNOWN + known[subject]
        if value[0] != "_":
            plain[subject].append(f" {predicate} {value} .\n")
        elif value in known:
            plain[subject].append(f" {predicate} {known[value]} .\n")
        else:
            links[subject].append((predicate, value))
    for subject, pairs in links.items():
        for node in (subject, *(value for _, value in pairs)):
            plain.setdefault(node, [])
    for rests in plain.values():
        rests.sort()
    return plain, dict(links)


def _keys(plain: Mapping[str, list[str]], links: Described) -> dict[str, str]:
    """What each node sorts by: its name, or else a digest of all that lies beneath it."""
    keys = {node: "_" + digest("".join(rests)) if node[0] == "_" else node for node, rests in plain.items()}
    above: dict[str, list[str]] = defaultdict(list)
    open_below = {node: len(pairs) for node, pairs in links.items() if node[0] == "_"}
    for node in open_below:
        for _, value in links[node]:
            above[value].append(node)
    ready = [node for node in above if node not in links]
    for node in ready:
        for parent in above.get(node, ()):
            open_below[parent] -= 1
            if not open_below[parent]:
                keys[parent] = _key(parent, links[parent], keys)
                ready.append(parent)
    return keys


def _tell_apart(links: Described, keys: dict[str, str]) -> None:
    """Refines the keys that several nodes share by all the neighbours of each."""
    around = defaultdict(list, {node: list(pairs) for node, pairs in links.items()})
    for subject, pairs in links.items():
        for predicate, value in pairs:
            around[value].append((f"^{predicate}", subject))
    for _ in range(_ROUNDS):
        sharing = Counter(keys.values())
        tied = [node for node, key in keys.items() if sharing[key] > 1]
        refined = {node: _key(node, around[node], keys) for node in tied}
        if len(set(refined.values())) == len({keys[node] for node in tied}):
            return
        keys.update(refined)


def _key(node: str, pairs: list[tuple[str, str]], keys: Mapping[str, str]) -> str:
    return "_" + digest("\n".join([keys[node], *sorted([predicate + keys[value] for predicate, value in pairs])]))
