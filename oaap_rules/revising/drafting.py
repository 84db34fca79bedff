"""Puts together the policy that permits what two do, from the rows of the queries under ``sparql/combine``."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.composing.trees import Copier, Tree, UnwritableError, Value, content
from oaap_rules.pack import stages
from oaap_rules.reading.outline import grouped
from oaap_rules.reading.properties import ACTION, PERMISSION, VALUE
from oaap_rules.revising.containments import TRUE
from oaap_rules.running.inputs import Inputs, prepare
from oaap_rules.running.tool_run import ToolRun
from oaap_rules.terms import ODRL, TYPE, WORK, Node, Term, label, local_name, oar

OBLIGATION, DUTY, TARGET, ASSIGNEE, ASSIGNER = (
    NamedNode(ODRL + name) for name in ("obligation", "duty", "target", "assignee", "assigner")
)
_RULE, _POLICY, _SOURCE = (NamedNode(ODRL + name) for name in ("Rule", "Policy", "source"))
_COLLECTIONS = {TARGET: NamedNode(ODRL + "AssetCollection"), ASSIGNEE: NamedNode(ODRL + "PartyCollection")}
_SCOPES = (ACTION, TARGET, ASSIGNEE)
_MOST_RULES = 4096
_Said = list[tuple[NamedNode, Value]]


def pairing(first: Node, second: Node) -> list[Quad]:
    """Asks for the combination of two policies. Each is held against the other."""
    kind, one, another, leads = (NamedNode(WORK + name) for name in ("Combination", "one", "another", "leads"))
    forth, back = BlankNode(), BlankNode()
    quads = [Quad(forth, leads, TRUE)]
    for node, ours, theirs in ((forth, first, second), (back, second, first)):
        quads += [Quad(node, TYPE, kind), Quad(node, one, ours), Quad(node, another, theirs)]
    return quads


def accepting(policy: Node) -> list[Quad]:
    """Asks which duties of a policy accept which others of it."""
    question = BlankNode()
    return [Quad(question, oar(side), policy) for side in ("offer", "request")]


class Draft:
    """The combination as a tree, with copies from the ``sources`` in their order.

    A ``request`` has no say in who the assigner is, and its idle prohibitions do not stay.
    """

    def __init__(self, run: ToolRun, sources: Sequence[Quad], inputs: Inputs, request: Node | None) -> None:
        run.run_folder("combine")
        self._copier = Copier(sources, inputs.written)
        order = defaultdict(int, {quad.object: number for number, quad in enumerate(sources)})
        parts = sorted(run.rows("combine/parts"), key=lambda row: (str(row["property"]), order[row["value"]]))
        self._parts = grouped(
            ((rule, place), (key, value))
            for rule, place, key, value, policy in parts
            if (key, policy) != (ASSIGNER, request)
        )
        names = sorted(run.rows("combine/names"), key=lambda row: label(row["spelt"]))
        self._names = grouped(((combined, scope), name) for combined, scope, name in names)
        idle = {rule for policy, rule in run.rows("combine/idle-prohibitions") if policy != request}

        self.policy = Tree([])
        self.idle: set[BlankNode] = set()
        """The prohibitions that touched no permission of their own policy. They stay, as a statement."""
        rows = run.rows("combine/rules")
        if len(rows) > _MOST_RULES:
            raise UnwritableError(f"it would have {len(rows):,} rules, and the limit is {_MOST_RULES:,}")
        rows.sort(key=lambda row: (str(row["effect"]), order[row["firstSource"]], order[row["secondSource"]]))
        for combined, effect, first, second, source, _ in rows:
            for rule in self._rules(combined, list(dict.fromkeys((first, second)))):
                self.policy.said.append((effect, rule))
                self.idle |= {rule.node} if source in idle else set()
        whole = {
            (key, content(value)): (key, value)
            for rule, place in self._parts
            if place == _POLICY
            for key, value in self._said([rule], place)
        }
        self.policy.said += whole.values()
        self.policy.prune(())

    def _rules(self, combined: Node, rules: Sequence[Node]) -> Iterator[Tree]:
        """One rule, or one for each name where the names are refined."""
        choices: list[list[list[Term]]] = []
        for scope in _SCOPES:
            names = self._names.get((combined, scope), [])
            nameless = {content(value) for key, value in self._said(rules, _RULE) if key == scope}
            if len(nameless) + bool(names) > 1:
                raise UnwritableError(f"a rule would need one {local_name(scope.value)} with no IRI and another too")
            refined = any(self._parts.get((rule, scope)) for rule in rules)
            choices.append([[name] for name in names] if refined and names else [names])
        for chosen in product(*choices):
            scopes = [
                (scope, value)
                for scope, names in zip(_SCOPES, chosen, strict=True)
                for value in self._scope(scope, names, rules)
            ]
            yield Tree([*scopes, *self._said(rules, _RULE)])

    def _scope(self, scope: NamedNode, names: Sequence[Term], rules: Sequence[Node]) -> list[Value]:
        written = [self._copier.name(name) for name in names]
        if not (refinements := self._said(rules, scope)):
            return list(written)
        naming: _Said = [(VALUE if scope == ACTION else _SOURCE, name) for name in written]
        kind: _Said = [] if scope == ACTION else [(TYPE, _COLLECTIONS[scope])]
        return [Tree([*kind, *naming, *refinements])]

    def _said(self, rules: Sequence[Node], place: NamedNode) -> _Said:
        """Copies of what the rules have at a place. A duty takes the parties that its policy names for all."""
        said = []
        for rule in rules:
            for key, term in self._parts.get((rule, place), ()):
                value = self._copier.copy(key, term)
                if key in (DUTY, OBLIGATION) and isinstance(value, Tree):
                    value.said += self._said([rule], DUTY)
                said.append((key, value))
        return said


def tidy(draft: Draft, background: Sequence[Quad]) -> bool:
    """Take out what the rules find needless, until they find nothing. True if anything went."""
    policy, changed = draft.policy, False
    while policy.values(PERMISSION):
        run = ToolRun([*prepare(policy.quads()), *background], stages.NORMALISE)
        run.run_folder("combine/tidy")
        run.run_stages(stages.AUDIT - stages.NORMALISE)
        relies: defaultdict[object, set[object]] = defaultdict(set)
        for part, other, is_idle in run.rows("combine/needless"):
            if not (is_idle == TRUE and part in draft.idle):
                relies[part].add(other)
        # Of two parts that make each other needless, the later one goes.
        later_first = [tree.node for tree in policy.trees() if tree.node in relies][::-1]
        gone: set[object] = set()
        for node in sorted(later_first, key=lambda one: -len(relies[one])):
            if not relies[node] & gone:
                gone.add(node)
        if not gone:
            break
        policy.prune(gone)
        changed = True
    return changed
