"""Finding one's way in a document's triples, to say where a node is."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.reading.document import Term
from oaap_rules.terms import ODRL, RDF, local_name

LEFT_OPERAND = NamedNode(ODRL + "leftOperand")
OPERATOR = NamedNode(ODRL + "operator")
RIGHT_OPERAND = NamedNode(ODRL + "rightOperand")
_RULES = {NamedNode(ODRL + name) for name in ("permission", "prohibition", "obligation")}
_REST = NamedNode(RDF + "rest")
_FIRST = NamedNode(RDF + "first")


class Outline:
    """Triples by subject and by object."""

    def __init__(self, quads: Iterable[Quad]) -> None:
        self._about: defaultdict[Term, list[Quad]] = defaultdict(list)
        self._mentions: defaultdict[Term, list[Quad]] = defaultdict(list)
        for quad in quads:
            self._about[quad.subject].append(quad)
            self._mentions[quad.object].append(quad)

    def about(self, node: Term) -> list[Quad]:
        return self._about.get(node, [])

    def mentions(self, node: Term) -> list[Quad]:
        return self._mentions.get(node, [])

    def values(self, node: Term, predicate: NamedNode) -> list[Term]:
        return [quad.object for quad in self.about(node) if quad.predicate == predicate]

    def link(self, node: Term, value: Term) -> Quad | None:
        """The triple that gives `node` this value, directly or in a list."""
        direct = self.about(node)
        cells = (cell for quad in direct for cell in walk(quad.object, lambda at: self.values(at, _REST)))
        listed = (quad for cell in cells for quad in self.about(cell) if quad.predicate == _FIRST)
        return next((quad for quads in (direct, listed) for quad in quads if quad.object == value), None)

    def policy_of(self, node: Term) -> Term | None:
        """The nearest node that has rules and leads to this one."""
        for above in walk(node, lambda at: (quad.subject for quad in self.mentions(at))):
            if any(quad.predicate in _RULES for quad in self.about(above)):
                return above
        return None

    def describe(self, node: Term, policy: Term | None) -> str:
        """Such as `constraint [absoluteSizeWidth lteq 0] of policy <http://example.org/offer>`."""
        policy_name = "an unnamed policy" if isinstance(policy, BlankNode) else f"policy {policy}"
        if node == policy:
            return policy_name
        parts = [value for path in (LEFT_OPERAND, OPERATOR, RIGHT_OPERAND) for value in self.values(node, path)]
        if isinstance(node, BlankNode):
            words = parts or dict.fromkeys(quad.predicate for quad in self.about(node))
            name = f"[{' '.join(map(_short, words))}]"
        else:
            name = str(node)
        name = f"constraint {name}" if parts else name
        return name if policy is None else f"{name} of {policy_name}"


def walk(start: Term, step: Callable[[Term], Iterable[Term]]) -> Iterator[Term]:
    """Each node that `step` leads to from `start`, once, the nearest first."""
    queue, seen = [start], {start}
    for node in queue:
        yield node
        for following in step(node):
            if following not in seen:
                seen.add(following)
                queue.append(following)


def _short(term: Term) -> str:
    if isinstance(term, NamedNode):
        return local_name(term.value)
    return term.value if isinstance(term, Literal) else "[]"
