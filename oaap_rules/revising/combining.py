"""Combines two policies, and has the rules check the text before anyone gets it."""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.asking.questions import on_one_target, refuse_ill_formed
from oaap_rules.composing.jsonld import jsonld
from oaap_rules.composing.trees import Tree, UnwritableError, content
from oaap_rules.composing.turtle import turtle
from oaap_rules.errors import InputError
from oaap_rules.pack import stages
from oaap_rules.reading import Contexts, read
from oaap_rules.reading.properties import LEFT_OPERAND, PERMISSION, PROHIBITION, text
from oaap_rules.results import Fit
from oaap_rules.revising.containments import Containments
from oaap_rules.revising.declarations import declarations
from oaap_rules.revising.drafting import ASSIGNEE, ASSIGNER, OBLIGATION, TARGET, Draft, accepting, pairing, tidy
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.inputs import Inference, Inputs, prepare
from oaap_rules.running.tool_run import ToolRun
from oaap_rules.terms import OAAP, ODRL, PREFIXES, TYPE, Node, local_name
from oaap_rules.wording.words import Naming

_PROFILE = NamedNode(ODRL + "profile")
_FIRST_KEYS = (TYPE, _PROFILE, ASSIGNER, ASSIGNEE, TARGET, PERMISSION, PROHIBITION, OBLIGATION)
_OBSTACLES = {
    "void": "the policy{at} is void, since it calls a conflict invalid and has one",
    "maybe-void": "the policy{at} calls a conflict invalid, and may have one",
    "unreadable": "a part of the rule{at} cannot be read",
    "no-action": "the requested permission{at} names no action",
}


class DisjointError(UnwritableError):
    """The policies share no use."""


class Written(NamedTuple):
    iri: str
    text: str
    node: BlankNode
    """The policy in the ``quads`` that the text reads as. It has no IRI there, so it stays apart from the inputs."""
    quads: list[Quad]


@dataclass
class Combining:
    """The work of one call. For an ``agreement``, the second policy is a request."""

    inputs: Inputs
    policies: Sequence[Node]
    agreement: bool
    same_target: bool
    iri: NamedNode | None
    syntax: str
    inference: Inference | None
    contexts: Contexts | None
    warnings: list[str]

    def result(self) -> Written:
        """The checked policy. Raises ``UnwritableError`` if there is none."""
        first, second, *others = self.policies
        result = self._of_two(first, second, [])
        for other in others:
            result = self._of_two(result.node, other, result.quads)
        return result

    @cached_property
    def _given(self) -> list[Quad]:
        return [*self.inputs.triples(self.inference), *self._on_one_target(*self.policies)]

    def _on_one_target(self, *policies: Node) -> list[Quad]:
        return on_one_target(policies) if self.same_target else []

    def _of_two(self, first: Node, second: Node, earlier: list[Quad]) -> Written:
        """``earlier`` are the triples of the first policy, if that is itself a result."""
        given = [*self._given, *prepare(earlier), *self._on_one_target(first)]
        run = ToolRun([*given, *pairing(first, second)], stages.AUDIT)
        self._refuse_obstacles(run, (first, second))
        sources = [*earlier, *(self._given if self.inference else chain.from_iterable(self.inputs.parts))]
        draft = Draft(run, sources, self.inputs, second if self.agreement else None)

        policy = draft.policy
        untidy = prepare(policy.quads())
        bearing = set(Excerpts([*untidy, *self._given]).of([policy.node])).difference(untidy)
        asked = accepting(policy.node) if self.agreement else []
        is_changed = tidy(draft, [*bearing, *self._on_one_target(policy.node), *asked])
        if not policy.values(PERMISSION):
            raise self._disjoint(given, first, second)
        self._complete(policy)
        result = self._write(policy)

        claims = [(result.node, first), (result.node, second), *([(policy.node, result.node)] if is_changed else [])]
        checked = [*given, *prepare(result.quads), *(untidy if is_changed else ())]
        containments = Containments([*checked, *self._on_one_target(result.node, policy.node)], *claims)
        run = containments.run()
        if run.rows("combine/unconfirmed"):
            failed = [one for one in containments.explained(self.inputs) if one.fit is not Fit.COVERED]
            if any(one.overlap is False and one.contained for one in failed):
                raise self._disjoint(given, first, second)
            cause = "the rules could not confirm that the result permits just what the inputs do"
            raise UnwritableError(cause, *dict.fromkeys(reason for one in failed for reason in one.because))
        self.warnings += (
            f"warning: a permission has two duties to {local_name(action.value)}, and needs both [two-duties]"
            for holder, action in run.rows("combine/repeated-duties")
            if holder == result.node
        )
        return result

    def _write(self, policy: Tree) -> Written:
        """In the words of the trusted inputs. The text is read again, so that it is the text that gets checked."""
        trees, trusted = [policy, *self._declared(policy)], self.inputs.sources
        digest = uuid.uuid5(uuid.NAMESPACE_URL, turtle([Tree(policy.said, NamedNode("urn:policy"))], {}))
        policy.name = self.iri or NamedNode(digest.urn)
        prefixes = {prefix: space for one in reversed(trusted) for prefix, space in one.prefixes.items()}
        prefixes |= {prefix: space for prefix, space in PREFIXES.items() if prefix not in prefixes}
        model = next((one for one in trusted if one.syntax == "jsonld"), None)
        written = jsonld(trees, model, prefixes, self.contexts) if self.syntax == "jsonld" else turtle(trees, prefixes)
        try:
            document = read(written.encode(), contexts=self.contexts, name="the result")
        except InputError as error:
            raise UnwritableError(f"it could not be read again: {error}") from None
        node = BlankNode()
        quads = [Quad(node, one.predicate, one.object) if one.subject == policy.name else one for one in document.quads]
        return Written(policy.name.value, document.text, node, quads)

    def _disjoint(self, given: list[Quad], first: Node, second: Node) -> DisjointError:
        (comparison,) = Containments(given, (second, first)).explained(self.inputs)
        said = "the policies share no use"
        if comparison.fit is Fit.EXCLUDED:
            said += ", since " if self.agreement else ". If the first is taken as an offer and the next as a request, "
            said += comparison.sentence.partition(": ")[2].removesuffix(".")
        return DisjointError(said, *comparison.because)

    def _refuse_obstacles(self, run: ToolRun, policies: tuple[Node, Node]) -> None:
        answers = Answers(run.results(), self.inputs)
        findings = [one for policy in policies for one in answers.reasons(policy, "finding")]
        refuse_ill_formed(findings, self.inputs.documents)
        noted = (one for one in findings if one.severity == "warning" and one.place)
        self.warnings += (f"{one.place}: warning: {one.message} [{one.code}]" for one in noted)
        for policy, obstacle, node in run.rows("combine/obstacles"):
            if obstacle.value != "no-action" or (self.agreement and policy == policies[1]):
                cause = _OBSTACLES[obstacle.value].format(at=Naming().at(self.inputs.place(node)))
                raise DisjointError(cause) if obstacle.value == "void" else UnwritableError(cause)

    def _complete(self, policy: Tree) -> None:
        """Give the policy its type and profile. An agreement names its target and assignee once, for all its rules."""
        policy.said.append((TYPE, NamedNode(ODRL + ("Agreement" if self.agreement else "Set"))))
        if any(text(operand).startswith(OAAP) for tree in policy.trees() for operand in tree.values(LEFT_OPERAND)):
            policy.said.append((_PROFILE, NamedNode(OAAP)))
        permissions, prohibitions = (policy.trees_of(key) for key in (PERMISSION, PROHIBITION))
        for scope in (TARGET, ASSIGNEE) if self.agreement else ():
            named = {
                content(rule.values(scope))
                for rule in (*permissions, *filter(lambda one: one.values(scope), prohibitions))
            }
            if len(named) == 1 and not any(isinstance(one, Tree) for one in permissions[0].values(scope)):
                policy.said += ((scope, name) for name in permissions[0].values(scope))
                for rule in (*permissions, *prohibitions):
                    rule.said = [(key, value) for key, value in rule.said if key != scope]
        policy.prune(())
        policy.said.sort(key=lambda said: _FIRST_KEYS.index(said[0]))
        for key in (ASSIGNER, ASSIGNEE, TARGET) if self.agreement else ():
            if not (policy.values(key) or all(rule.values(key) for rule in permissions)):
                self.warnings.append(
                    f"warning: the agreement lacks an odrl:{local_name(key.value)} [incomplete-agreement]"
                )

    def _declared(self, policy: Tree) -> list[Tree]:
        """What the inputs' own files say of the names in the policy, so that it means the same without them."""
        parts = self.inputs.parts[: len(self.policies)]
        bearing = declarations([*policy.quads(), *chain.from_iterable(self.inputs.parts)], [policy.node])
        used = {value for tree in policy.trees() for _, value in tree.said if isinstance(value, NamedNode)}
        for quad in bearing.intersection(parts[1]) if self.agreement else ():
            if isinstance(quad.subject, Node) and (name := self.inputs.written(quad.subject)) in used:
                raise UnwritableError(f"only the request says what {name} is. If you trust that, give it with --with")
        said: dict[Node, Tree] = {}
        for subject, key, value, _ in sorted(
            bearing.intersection(chain(*parts[: 1 if self.agreement else None])), key=str
        ):
            if isinstance(value, NamedNode | Literal) and isinstance(name := self.inputs.written(subject), NamedNode):
                said.setdefault(name, Tree([], name)).said.append((key, value))
        return list(said.values())
