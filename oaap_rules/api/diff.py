"""What a revision of a policy gains and loses."""

from __future__ import annotations

from collections.abc import Sequence

from oaap_rules.answering.answers import Answers
from oaap_rules.asking.choosing import choose, find_policies
from oaap_rules.asking.questions import Questions, on_one_target, refuse_ill_formed
from oaap_rules.reading import Source
from oaap_rules.reading.properties import REPLACED_BY
from oaap_rules.render.examples import arguments
from oaap_rules.results import Reason
from oaap_rules.revising.containments import TRUE, Containments
from oaap_rules.revising.declarations import declarations
from oaap_rules.revising.differences import uses_of
from oaap_rules.revising.results import Diff, Difference, Relation
from oaap_rules.running.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import Node, Term
from oaap_rules.wording.words import Naming, position

__all__ = ["Diff", "Difference", "Relation", "diff"]


_SAID_BY_DIFFERENCES = {"no-matching-permission", "outside", "sticks-out", "not-accepted", "prohibition-cuts"}
_RELATIONS: dict[tuple[bool | None, bool | None], tuple[Relation, str]] = {
    (False, False): (Relation.SAME, "the new policy permits exactly what the old one did"),
    (False, True): (Relation.NARROWER, "the new policy permits only what the old one did, and not all of it"),
    (True, False): (Relation.WIDER, "the new policy permits all that the old one did, and more"),
    (True, True): (Relation.DIFFERENT, "the new policy permits something new, and no longer something old"),
    (True, None): (Relation.UNDECIDED, "the new policy permits something new, and it is open whether anything is lost"),
    (False, None): (Relation.UNDECIDED, "the new policy permits nothing new, and it is open whether anything is lost"),
    (None, True): (Relation.UNDECIDED, "something is lost, and it is open whether the new policy permits anything new"),
    (None, False): (Relation.UNDECIDED, "nothing is lost, and it is open whether the new policy permits anything new"),
    (None, None): (Relation.UNDECIDED, "it is open whether anything is gained or lost"),
}


def diff(
    old: Source,
    new: Source,
    *,
    old_iri: str | None = None,
    new_iri: str | None = None,
    same_target: bool = False,
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
) -> Diff:
    """Compare what two revisions of a policy permit. Both are trusted, and they may share their IRIs.

    Raises ``InputError`` if a source cannot be read or the choice of policy is open, and its subclass
    ``IllFormedError`` if either policy is ill-formed.
    """
    inputs = Inputs([old, new], contexts, background=with_profiles(background, profiles))
    before, after = (
        choose(find_policies(inputs.parts[index], inputs, file), iri, inputs, file, option)
        for index, (iri, option) in enumerate(((old_iri, "--old"), (new_iri, "--new")))
        for file in [inputs.documents[index].name]
    )
    quads = [quad for quad in inputs.triples(inference) if quad.predicate != REPLACED_BY]
    quads += on_one_target((before, after) if same_target else ())
    both_ways = Containments(quads, (after, before), (before, after))
    (gain, loss), run = both_ways.nodes, both_ways.run(with_counterexamples=True)
    run.run_folder("diff")
    answers = Answers(run.results(), inputs)
    comparisons = [answers.comparison(one) for one in (gain, loss)]
    refuse_ill_formed([reason for one in comparisons for reason in one.reasons], inputs.documents)
    if any(one.contained is None for one in comparisons):
        # This finds the causes. Its search for one counterexample also goes further within the limits.
        again = both_ways.explained(inputs)
        comparisons = [other if one.contained is None else one for one, other in zip(comparisons, again, strict=True)]

    prefixes = tuple({**inputs.documents[0].prefixes, **inputs.documents[1].prefixes}.items())
    naming, own_actions = Naming(prefixes), tuple(Questions(inputs).names(after).own_actions())
    uses = uses_of(run, inputs, naming)
    found: dict[Node, list[Difference]] = {gain: [], loss: []}
    for comparison, node, certain, permission in run.rows("diff/differences"):
        example = answers.example(node) if certain == TRUE else None
        sentence = uses[node].sentence(gained=comparison == gain, certain=certain == TRUE)
        words = tuple(arguments(example, naming, own_actions)) if example else ()
        place, lines = inputs.place(permission), uses[node].lines(certain=certain == TRUE)
        found[comparison].append(Difference(sentence, place, certain == TRUE, example, words, lines))

    changed = _changed_declarations(inputs, (before, after), naming)
    wider, narrower = (None if changed or one.contained is None else not one.contained for one in comparisons)
    causes = (cause for one in comparisons if one.contained is None for cause in one.because)
    relation, meaning = _RELATIONS[wider, narrower]
    return Diff(
        old=inputs.policy_name(before),
        new=inputs.policy_name(after),
        relation=relation,
        sentence=f"{relation}: {meaning}.",
        wider=wider,
        narrower=narrower,
        gains=_in_order(found[gain]),
        losses=_in_order(found[loss]),
        reasons=(*changed, *(one for one in dict.fromkeys(causes) if one.code not in _SAID_BY_DIFFERENCES)),
        warnings=tuple(one for one in inputs.warnings if not one.endswith("[same-iri]")),
        prefixes=prefixes,
    )


def _in_order(differences: list[Difference]) -> tuple[Difference, ...]:
    """As in the file. Where two permissions have the same difference, the first has it."""
    unique: dict[str, Difference] = {}
    for one in sorted(differences, key=lambda one: (not one.certain, position(one.place), one.sentence, one.arguments)):
        unique.setdefault(one.sentence, one)
    return tuple(unique.values())


def _changed_declarations(inputs: Inputs, policies: Sequence[Node], naming: Naming) -> list[Reason]:
    """The rules read both revisions under one hierarchy, so they cannot see what a change to that brings."""
    old, new, *background = map(set, inputs.parts)
    changed = (
        declarations(list(inputs.trusted()), policies) & (old ^ new).difference(*background)
        if all(len(one) > 1 for one in (old, new))
        else ()
    )
    return [
        Reason(
            "changed-declaration",
            "warning",
            "Only one revision says this, and both were read as if they did. Give it with --with if it holds for both.",
            text=" ".join(naming.term(inputs.name(term)) for term in quad.triple if isinstance(term, Term)),
            place=inputs.documents[quad in new].name,
        )
        for quad in sorted(changed, key=str)
    ]
