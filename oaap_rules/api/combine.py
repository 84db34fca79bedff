"""One policy that permits what several do."""

from __future__ import annotations

from collections.abc import Iterable

from pyoxigraph import NamedNode

from oaap_rules.asking.choosing import Catalogue, find_policies
from oaap_rules.asking.questions import Questions
from oaap_rules.composing.trees import UnwritableError
from oaap_rules.errors import OaapError
from oaap_rules.reading import Source
from oaap_rules.revising.combining import Combining, DisjointError
from oaap_rules.revising.results import Combination, Outcome
from oaap_rules.running.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import Node

__all__ = ["Combination", "Outcome", "combine"]


def combine(
    *sources: Source,
    agreement: bool = False,
    same_target: bool = False,
    iri: str | None = None,
    syntax: str | None = None,
    policies: Iterable[str] = (),
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
) -> Combination:
    """Write the policy that permits a use exactly if the policies of all the sources do, with all their duties.

    For an ``agreement`` the sources are an offer and a request, which is not trusted. ``policies`` names the one to
    take from a source that has several. The result has the ``iri``, or else one made from its content. Its ``syntax``
    is ``turtle`` or ``jsonld``, by default as the first source is.

    Raises ``InputError`` for a source that cannot be read or is ill-formed.
    """
    if len(sources) < 2 or (agreement and len(sources) > 2):
        raise OaapError("an agreement takes an offer and a request" if agreement else "give at least two policies")
    if syntax not in (None, "turtle", "jsonld"):
        raise OaapError(f"unknown syntax {syntax!r}: use turtle or jsonld")
    inputs = Inputs(sources, contexts, offers=1 if agreement else None, background=with_profiles(background, profiles))
    chosen = _choose(inputs, len(sources), [policies] if isinstance(policies, str) else list(policies))
    syntax = syntax or ("jsonld" if inputs.sources[0].syntax == "jsonld" else "turtle")
    name = None if iri is None else _iri(Questions(inputs).names(chosen[0]).expand(iri))
    warnings = [one for one in inputs.warnings if not one.endswith("[same-iri]")]
    try:
        result = Combining(inputs, chosen, agreement, same_target, name, syntax, inference, contexts, warnings).result()
    except UnwritableError as error:
        outcome = Outcome.DISJOINT if isinstance(error, DisjointError) else Outcome.INEXACT
        lead = "" if outcome is Outcome.DISJOINT else "no exact policy can be written, since "
        sentence = f"{outcome}: {lead}{error}."
        return Combination(outcome, sentence, None, syntax, None, error.reasons, tuple(dict.fromkeys(warnings)))
    sentence = f"Combined: the policy permits exactly what {'both' if len(sources) == 2 else 'all'} its inputs do."
    return Combination(Outcome.COMBINED, sentence, result.iri, syntax, result.text, (), tuple(dict.fromkeys(warnings)))


def _choose(inputs: Inputs, count: int, wanted: list[str]) -> list[Node]:
    """One policy of each source. The names go, in their order, to the sources that have several."""
    chosen = []
    for quads, document in zip(inputs.parts[:count], inputs.documents, strict=False):
        found = find_policies(quads, inputs, document.name)
        name = wanted.pop(0) if wanted and found[1:] else None
        chosen.append(Catalogue(found, inputs, Questions(inputs)).choose(name, document.name, "--policy"))
    if wanted:
        raise OaapError(f"--policy {wanted[0]} is not needed: it chooses among the several policies of one file")
    return chosen


def _iri(text: str) -> NamedNode:
    try:
        return NamedNode(text)
    except ValueError:
        raise OaapError(f"{text!r} is not an absolute IRI") from None
