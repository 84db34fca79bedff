"""Finds the policies in some triples, and picks the one that a caller means."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

from pyoxigraph import Quad

from oaap_rules.asking.arguments import Name, name_text
from oaap_rules.asking.names import is_plainly_an_iri
from oaap_rules.asking.questions import Questions
from oaap_rules.errors import InputError
from oaap_rules.pack import stages
from oaap_rules.running.engines import Workspace
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import Node, label, local_name

_LISTED = 20


def find_policies(quads: Iterable[Quad], inputs: Inputs, file: str | None) -> list[Node]:
    """What the rules take for policies, in the order of their names. There must be one."""
    work = Workspace(quads)
    work.run(map(stages.rule, ("constraints.follow-links", "policies.find-policies")))
    policies = [row[0] for row in work.select("SELECT ?policy { ?policy a w:Policy }")]
    if not policies:
        notes = (note for one in inputs.documents if file in (None, one.name) for note in one.notes)
        causes = (note.message for note in notes if note.code == "other-dialect")
        cause = next(causes, "nothing has a permission, a prohibition or a policy type")
        raise InputError(f"there is no ODRL policy: {cause}", file)
    return sorted(policies, key=inputs.policy_name)


def choose(policies: Sequence[Node], wanted: Name | None, inputs: Inputs, file: str | None, option: str) -> Node:
    """The policy with the wanted IRI, prefixed name or local name; with none wanted, the only policy."""
    return Catalogue(policies, inputs, Questions(inputs)).choose(wanted, file, option)


class Catalogue:
    """Policies by their names. A file's prefixes name only its own policies, and those of `questions` any."""

    def __init__(self, policies: Sequence[Node], inputs: Inputs, questions: Questions) -> None:
        self._policies, self._inputs, self._questions = policies, inputs, questions

    def choose(self, wanted: Name | None, file: str | None, option: str) -> Node:
        fitting = self.fitting(wanted)
        if len(fitting) == 1:
            return fitting[0]
        listed = sorted(map(self._inputs.policy_name, fitting or self._policies))
        listing = "".join(f"\n  {name}" for name in listed[:_LISTED])
        if len(listed) > _LISTED:
            listing += f"\n  and {len(listed) - _LISTED} more"
        problem = f"there are {len(listed)} policies" if fitting else f"there is no policy {wanted or 'left'}"
        raise InputError(f"{problem}. Choose one of these with {option}:{listing}", file)

    def fitting(self, wanted: Name | None) -> Sequence[Node]:
        if wanted is None:
            return self._policies
        name = name_text(wanted, "the policy's name")
        exact = self._called("iri", name)
        if exact and is_plainly_an_iri(name):
            return exact
        return (
            [*dict.fromkeys((*exact, *self._called("prefixed", name)))]
            or self._called("iri", self._questions.names(None).expand(name))
            or self._called("local", name)
        )

    def _called(self, how: str, name: str) -> list[Node]:
        return self._spellings.get((how, name), [])

    @cached_property
    def _spellings(self) -> dict[tuple[str, str], list[Node]]:
        found = defaultdict(list)
        for policy in self._policies:
            name, file = self._inputs.policy_name(policy), self._inputs.file(policy)
            spellings = {("iri", name), ("iri", label(policy)), ("local", local_name(name))}
            for prefix, namespace in file.prefixes.items() if file else ():
                if name.startswith(namespace):
                    spellings.add(("prefixed", f"{prefix}:{name.removeprefix(namespace)}"))
            for spelling in spellings:
                found[spelling].append(policy)
        return dict(found)
