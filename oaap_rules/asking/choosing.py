"""Finds the policies in some triples, and picks the one that a caller means."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from pyoxigraph import Quad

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


def choose(policies: Sequence[Node], wanted: str | None, inputs: Inputs, file: str | None, option: str) -> Node:
    """The policy with the wanted IRI, prefixed name or local name; with none wanted, the only policy."""
    names = {policy: inputs.policy_name(policy) for policy in policies}
    fitting = list(policies)
    if wanted is not None:
        iri = inputs.expand(wanted)
        fitting = [one for one in policies if iri in (names[one], label(one))]
        fitting = fitting or [one for one in policies if local_name(names[one]) == iri]
    if len(fitting) == 1:
        return fitting[0]
    listed = [names[one] for one in fitting or policies]
    listing = "".join(f"\n  {name}" for name in listed[:_LISTED])
    if len(listed) > _LISTED:
        listing += f"\n  and {len(listed) - _LISTED} more"
    problem = f"there are {len(listed)} policies" if fitting else f"there is no policy {wanted}"
    raise InputError(f"{problem}. Choose one of these with {option}:{listing}", file)
