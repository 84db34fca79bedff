"""One run-time decision."""

from __future__ import annotations

from dataclasses import replace

from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.asking.arguments import Name
from oaap_rules.asking.choosing import choose, find_policies
from oaap_rules.asking.questions import Duties, Questions, Values, on_one_target, refuse_ill_formed
from oaap_rules.pack import stages
from oaap_rules.reading import Source
from oaap_rules.results import Evaluation
from oaap_rules.running.engines import Engine, derive
from oaap_rules.running.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import ODRL, Node, oar

_CONTEXT = NamedNode("https://w3id.org/force/sotw#context")


def evaluate(
    policy: Source,
    values: Values = (),
    *,
    policy_iri: str | None = None,
    action: Name | None = None,
    target: Name | None = None,
    assignee: Name | None = None,
    fulfilled: Duties = (),
    violated: Duties = (),
    request: Source | None = None,
    same_target: bool = False,
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
) -> Evaluation:
    """Decide a request against a policy.

    The request is ``values`` with any action, target and assignee, or an ODRL request in the form of the FORCE
    evaluator: in ``request``, or beside the policy when no values are given. ``fulfilled`` and ``violated`` name
    duties, by IRI or by action. Raises ``InputError`` as ``compare`` does, and ``IllFormedError`` for a bad value too.
    """
    sources, offers = ([policy], None) if request is None else ([policy, request], 1)
    inputs = Inputs(sources, contexts, offers=offers, background=with_profiles(background, profiles))
    file = inputs.documents[0].name
    policies = find_policies(inputs.parts[0], inputs, file)
    beside = _force_requests(inputs)
    chosen = choose([one for one in policies if one not in beside] or policies, policy_iri, inputs, file, "--policy")

    node = BlankNode()
    questions = Questions(inputs)
    scope = {"action": action, "target": target, "assignee": assignee}
    stated = questions.stated(values, scope, fulfilled, violated, chosen)
    question = stated.quads(node, chosen) + on_one_target([chosen] if same_target else [])
    if request is not None:
        asking = find_policies(inputs.parts[1], inputs, inputs.documents[1].name)
        question += (Quad(node, oar("request"), one) for one in asking)
    elif beside and not values:
        question += (Quad(node, oar("request"), one) for one in beside)
    answers = Answers(derive(inputs.triples(inference) + question, stages.EVALUATE, engine), inputs)
    answer = answers.evaluation(node)
    refuse_ill_formed(answer.reasons, inputs.documents)
    answer = answers.with_advice(answer, node)
    return replace(answer, warnings=answer.warnings + questions.warnings(stated.scope))


def _force_requests(inputs: Inputs) -> list[Node]:
    """The requests in the first document whose permission has a context."""
    quads, permission = inputs.parts[0], NamedNode(ODRL + "permission")
    with_context = {quad.subject for quad in quads if quad.predicate == _CONTEXT}
    owners = {quad.subject for quad in quads if quad.predicate == permission and quad.object in with_context}
    return [owner for owner in owners if isinstance(owner, Node)]
