"""What a caller's names mean. Only trusted files have a say: first the policy's own and the background."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from urllib.parse import quote

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.errors import InputError
from oaap_rules.pack.terms import operands_taking, stated
from oaap_rules.reading import Document
from oaap_rules.reading.properties import (
    ACTION,
    FIRST,
    INCLUDED_IN,
    INVERSES,
    LEFT_OPERAND,
    NAMING,
    RIGHT_OPERAND,
    odrl,
    text,
)
from oaap_rules.reading.trusted import is_odrl_action
from oaap_rules.terms import HOLDERS, OAAP, ODRL, PREFIXES, TYPE, attribute, holder_of, local_name, oar

_ABSOLUTE = re.compile(r"(?i)(?:urn|did|mailto):|[a-z][a-z0-9+.-]*://")
_DECLARED = (oar("Axis"), _SET := oar("SetOperand"))
_UNUSED = "urn:oaap-rules:unused:"
_BOUND_OF = oar("upperBoundOf")
_PARTIES = odrl("target assignee uid source")
_RELATIONS = odrl("partOf") | set(INVERSES)


def is_plainly_an_iri(name: str) -> bool:
    """Whether a name is an IRI by its look alone. Any other with a colon may be a prefixed name."""
    return bool(_ABSOLUTE.match(name))


class Glossary:
    """The names that some documents use."""

    def __init__(self, documents: Sequence[Document]) -> None:
        self.prefixes: dict[str, list[str]] = defaultdict(list)
        for document in documents:
            for prefix, namespace in document.prefixes.items():
                self.prefixes[prefix].append(namespace)
        self._documents = documents

    @cached_property
    def by_local_name(self) -> dict[tuple[str, str], set[str]]:
        """Each ``party`` (or asset), ``action``, ``included`` action, ``operand``, ``set`` operand and ``string``."""
        found: dict[tuple[str, str], set[str]] = defaultdict(set)

        def add(kind: str, *terms: object) -> None:
            for term in terms:
                if isinstance(term, NamedNode | Literal):
                    name = term.value if kind in ("operand", "set") else text(term)
                    found[kind, local_name(name)].add(name)

        quads = [quad for document in self._documents for quad in document.quads]
        actions = {quad.object for quad in quads if quad.predicate == ACTION}
        add("action", *actions)
        for subject, predicate, value, _ in quads:
            if predicate == LEFT_OPERAND:
                add("operand", value)
            elif predicate in (RIGHT_OPERAND, FIRST) and isinstance(value, Literal):
                found["string", value.value] = {value.value}
            elif predicate in NAMING and subject in actions:
                add("action", value)
            elif predicate in _PARTIES:
                add("party", value)
            elif predicate in _RELATIONS:
                add("party", subject, value)
            elif predicate == _BOUND_OF:
                add("operand", subject, value)
            elif predicate == INCLUDED_IN:
                add("included", subject, value)
            elif predicate == TYPE and value in _DECLARED:
                add("operand", subject)
                add("set", subject if value == _SET else None)
        return dict(found)

    @cached_property
    def iris(self) -> set[str]:
        terms = {term for document in self._documents for quad in document.quads for term in quad.triple}
        return {term.value for term in terms if isinstance(term, NamedNode)}

    def called(self, kind: str, name: str) -> set[str]:
        return self.by_local_name.get((kind, name), set())

    def has(self, kind: str, name: str) -> bool:
        return name in self.called(kind, name if kind == "string" else local_name(name))


class Names:
    """A caller's names for questions about one file's policies. The `others` count only where the rest are silent."""

    def __init__(self, own: Glossary, background: Glossary, others: Glossary) -> None:
        self._near, self._others = (own, background), others

    def is_string(self, name: str) -> bool:
        """Whether the policy writes a value as this very string."""
        return any(one.has("string", name) for one in self._near) or (
            self._others.has("string", name) and not self._is_written(self.expand(name))
        )

    def is_set(self, operand: str) -> bool:
        return any(one.has("set", holder_of(operand)[1]) for one in (*self._near, self._others))

    @cached_property
    def parties(self) -> set[str]:
        found = (names for one in self._near for (kind, _), names in one.by_local_name.items() if kind == "party")
        return set().union(*found)

    def meanings(self, party: str) -> set[str]:
        """All that a target or a party may mean, whichever of the files is asked about."""
        prefix, colon, rest = (plain := party.removeprefix("<").removesuffix(">").strip()).partition(":")
        if not colon:
            return {plain, *self._called("party", plain)}
        namespaces = {space for one in self._near for space in one.prefixes.get(prefix, ())} | {PREFIXES.get(prefix)}
        return {party, plain, f"{prefix.lower()}:{rest}", *(space + rest for space in namespaces if space)}

    def own_actions(self) -> Iterable[str]:
        """The words for which a bare name is not ODRL's action, because the policy has its own of that name."""
        words = {word for one in self._near for kind, word in one.by_local_name if kind == "action"}
        return sorted(word for word in words if is_odrl_action(Literal(word)) and not self._may_be_odrl(word))

    def expand(self, name: str) -> str:
        """A prefixed name as an IRI. Anything else stays, but for angle brackets and the case of a scheme."""
        if name.startswith("<") and name.endswith(">"):
            return name[1:-1].strip()
        prefix, colon, rest = name.partition(":")
        if not colon:
            return name
        namespaces = () if rest.startswith("//") else self._namespaces(prefix)
        if is_plainly_an_iri(name) or (namespaces and self._is_written(name)):
            # Only a file that has the expansion, and lacks the IRI, can have meant it as a prefixed name.
            meant = (space + rest for space in namespaces if self._is_written(space + rest))
            if not is_plainly_an_iri(name):
                return next(meant, name)
            if (namespaces or not prefix.islower()) and self._is_written(name):
                return name
            return next(meant, f"{prefix.lower()}:{rest}")
        return _the_one(name, {space + rest for space in namespaces}, "name")

    def _namespaces(self, prefix: str) -> Sequence[str]:
        for glossary in self._near:
            if prefix in glossary.prefixes:
                return glossary.prefixes[prefix][:1]
        return [PREFIXES[prefix]] if prefix in PREFIXES else self._others.prefixes.get(prefix, ())

    def _is_written(self, iri: str) -> bool:
        return any(iri in one.iris for one in self._near)

    def _called(self, kind: str, name: str, *, far: bool = True) -> set[str]:
        near = {iri for one in self._near for iri in one.called(kind, name)}
        return near or (self._others.called(kind, name) if far else set())

    def operand(self, name: str) -> str:
        """An operand, which ``assignee.`` or ``target.`` before it makes an attribute of that."""
        holder, _, rest = name.partition(".")
        return attribute(holder, self._operand(rest)) if rest and holder in HOLDERS else self._operand(name)

    def _operand(self, name: str) -> str:
        """A bare name is ODRL's operand, or the one that the files call so, or else an axis of the profile."""
        name = self.expand(name)
        if ":" in name:
            return name
        if ODRL + name in _odrl_operands():
            return ODRL + name
        if not self._called("operand", name, far=False) and len(self._called("operand", name)) > 1:
            return _UNUSED + quote(name)  # several other files have one of that name, and this has none
        return _the_one(OAAP + name, self._near[0].called("operand", name) or self._called("operand", name), "operand")

    def is_operand(self, name: str) -> bool:
        """Whether ODRL, the profile or a trusted file has an operand that the name may mean."""
        word = re.split("[#/:]", re.sub(r"^(assignee|target)\.|[<>]", "", name.strip()))[-1]
        return bool(ODRL + word in _odrl_operands() or OAAP + word in _axes() or self._called("operand", word))

    def action(self, name: str) -> str | BlankNode:
        """A bare name is the action that the policy spells so, or else ODRL's."""
        name = self.expand(name)
        if ":" in name or (is_odrl_action(Literal(name)) and self._may_be_odrl(name)):
            return _blank(name)
        return _the_one(name, self._called("action", name) or self._called("included", name), "action")

    def _may_be_odrl(self, word: str) -> bool:
        used = self._called("action", word, far=False)
        return not used or any(is_odrl_action(Literal(one)) for one in used)

    def party(self, part: str, name: str) -> str | BlankNode:
        """A bare name is the one target or party with that local name."""
        name = self.expand(name)
        return _blank(name) if ":" in name else _the_one(name, self._called("party", name), part)


@cache
def _odrl_operands() -> frozenset[str]:
    return operands_taking() | {ODRL + "output"}


@cache
def _axes() -> frozenset[str]:
    return frozenset(axis for axis, _ in stated(TYPE, oar("Axis")))


def _blank(name: str) -> str | BlankNode:
    return BlankNode(name[2:]) if re.fullmatch(r"_:[A-Za-z0-9_]+", name) else name


def _the_one(otherwise: str, meant: set[str], what: str) -> str:
    if len(meant) > 1 and otherwise not in meant:
        raise InputError(f"the {what} {local_name(otherwise)} may be {' or '.join(sorted(meant))}. Give its IRI")
    return next(iter(meant)) if len(meant) == 1 else otherwise
