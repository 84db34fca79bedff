"""One comparison, explained."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from pyoxigraph import BlankNode, Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.asking.choosing import choose, find_policies
from oaap_rules.asking.questions import Questions, on_one_target, refuse_ill_formed
from oaap_rules.errors import InputError
from oaap_rules.pack import stages
from oaap_rules.reading import Source
from oaap_rules.reading.properties import REQUEST
from oaap_rules.results import Comparison
from oaap_rules.running.engines import Engine, derive
from oaap_rules.running.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import TYPE, Node


def compare(
    offer: Source,
    request: Source | None = None,
    *,
    offer_iri: str | None = None,
    request_iri: str | None = None,
    required_axes: Iterable[str] = (),
    same_target: bool = False,
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
) -> Comparison:
    """Compare an offer with a request, which may be in the same source.

    Raises ``InputError`` if a source cannot be read or the choice of policy is open, and its subclass
    ``IllFormedError`` if either policy is ill-formed.
    """
    posed = pose(
        offer,
        request,
        offer_iri=offer_iri,
        request_iri=request_iri,
        required_axes=required_axes,
        same_target=same_target,
        inference=inference,
        contexts=contexts,
        background=background,
        profiles=profiles,
    )
    return posed.answer(engine)


@dataclass(frozen=True)
class Posed:
    """A comparison that is read and not yet answered."""

    inputs: Inputs
    triples: list[Quad]
    """The inputs and the question, as the rules take them."""
    node: BlankNode
    own_actions: tuple[str, ...]

    def answer(self, engine: Engine = "oxigraph") -> Comparison:
        answers = Answers(derive(self.triples, stages.COMPARE, engine), self.inputs)
        answer = replace(answers.comparison(self.node), own_actions=self.own_actions)
        refuse_ill_formed(answer.reasons, self.inputs.documents)
        return answers.with_advice(answer, self.node)


def pose(
    offer: Source,
    request: Source | None = None,
    *,
    offer_iri: str | None = None,
    request_iri: str | None = None,
    required_axes: Iterable[str] = (),
    same_target: bool = False,
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
) -> Posed:
    sources, offers = ([offer], None) if request is None else ([offer, request], 1)
    inputs = Inputs(sources, contexts, offers=offers, background=with_profiles(background, profiles))
    if request is None:
        offered, requested = _choose_both(inputs, offer_iri, request_iri)
    else:
        offered = _choose(inputs, 0, offer_iri, "--offer")
        requested = _choose(inputs, 1, request_iri, "--request")
    node = BlankNode()
    questions = Questions(inputs)
    question = questions.pairing(node, "Comparison", [offered], [requested], required_axes)
    question += on_one_target([offered, requested] if same_target else [])
    return Posed(inputs, inputs.triples(inference) + question, node, tuple(questions.names(offered).own_actions()))


def _choose(inputs: Inputs, document: int, iri: str | None, option: str) -> Node:
    file = inputs.documents[document].name
    return choose(find_policies(inputs.parts[document], inputs, file), iri, inputs, file, option)


def _choose_both(inputs: Inputs, offer_iri: str | None, request_iri: str | None) -> tuple[Node, Node]:
    """Two policies of one document. Without a name, the request is the one odrl:Request, or else the other policy."""
    quads, file = inputs.parts[0], inputs.documents[0].name
    policies = find_policies(quads, inputs, file)
    if len(policies) == 1 and not (offer_iri and request_iri):
        raise InputError("there is only one policy here. Give the request as a second file", file)
    offer = None if offer_iri is None else choose(policies, offer_iri, inputs, file, "--offer")
    others = [one for one in policies if one != offer or request_iri is not None]
    typed = [one for one in others if Quad(one, TYPE, REQUEST) in quads]
    candidates = typed if request_iri is None and len(typed) == 1 else others
    request = choose(candidates, request_iri, inputs, file, "--request" if offer else "--offer and --request")
    return offer or choose([one for one in policies if one != request], None, inputs, file, "--offer"), request
