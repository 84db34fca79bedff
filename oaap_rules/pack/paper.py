"""Writes the paper's two bundles from the plain SPARQL of ``sparql/paper``."""

from __future__ import annotations

import re
from functools import cache, cached_property

from oaap_rules.pack import operations, stages, update
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.operations import name
from oaap_rules.pack.portable import for_stores
from oaap_rules.pack.rules import Rule
from oaap_rules.pack.shacl import shapes_graph
from oaap_rules.pack.versions import marking_shared_nodes
from oaap_rules.paths import SPARQL

_OBJECTS = r"[?\w:]+(?:, [?\w:]+)*"
_STATEMENT = re.compile(rf"\?\w+ (?P<first>a|(?:w|oar):\w+)\S* {_OBJECTS}(?: ;\s+\S+ {_OBJECTS})*(?: \.)?")
_TEMPLATE_STATEMENT = re.compile(r'\S+ (?P<first>\S+) (?:"[^"]*"|[^".])*?(?: \.|(?=\s*$))')
_ASKING = {"a", "oar:offer", "oar:request", "oar:policy", "oar:value", "oar:action", "oar:target"}
"""The properties of a question, which are read from the input."""


class PaperRule(Rule):
    """A file that is a whole query as it stands."""

    @cached_property
    def text(self) -> str:
        return re.sub(r"(?m)^ *#.*\n", "", self.source[self.source.index("\nCONSTRUCT ") :]).strip()

    @cached_property
    def name(self) -> str:
        return "paper." + self.path.stem.partition("-")[2]


@cache
def rules() -> list[Rule]:
    """The paper's files in the order of their numbers, and then the pack's own rule for the version."""
    files = sorted((SPARQL / "paper").rglob("*.rq"), key=lambda path: path.name)
    return [*(PaperRule(path, None) for path in files), stages.rule("answers.publish-version")]


def paper_shapes() -> str:
    """``shapes/paper.ttl``."""
    summary = "The paper's definitions as SHACL-AF rules. They need no other file and one pass, over the original data."
    header = f"# GENERATED from sparql/paper by `make bundles`. Do not edit.\n#\n# {summary}"
    return shapes_graph(header, {"paper": [(rule.name, rule.comment, rule.text, None) for rule in rules()]})


def paper_script(graphs: Graphs | None = None) -> str:
    """``sparql/paper.ru``. For graphs of the user's choice it works on a copy, as ``infer.ru`` does."""
    if graphs and graphs != Graphs():
        graphs = update.with_own_scratch(graphs)
        steps = [_apply(rule, graphs, name(graphs.draft), f"GRAPH {name(graphs.work)} ") for rule in rules()]
        return update.on_a_copy("sparql/paper", "The paper's definitions", graphs, steps)
    graphs = Graphs()
    summary = (
        "The paper's definitions as one SPARQL 1.1 Update. It reads the default graph, replaces the graph oar:results, "
        "and leaves nothing else behind. If it fails, a store that undoes a failed request keeps the earlier results."
    )
    steps = [
        *update.refusals(graphs),
        operations.drop(graphs.work, graphs.result),
        operations.start(graphs),
        "# Where the default graph is the union of all graphs, a node that several describe is beyond the paper.\n"
        + marking_shared_nodes(graphs, graphs.work, "w:beyond"),
        *(_apply(rule, graphs, name(graphs.result)) for rule in rules()),
        update.provenance(graphs, graphs.result),
        operations.drop(graphs.work),
    ]
    return update.script("sparql/paper by `make bundles`", summary, steps)


def _apply(rule: Rule, graphs: Graphs, public: str, source: str = "") -> str:
    """The rule as an operation. A statement's first property tells whether it is input, working or public."""

    def placed(statement: re.Match[str]) -> str:
        working = statement["first"].startswith("w:")
        if any(one.startswith("w:") != working for one in re.findall(r";\s+(\S+)", statement[0])):
            raise ValueError(f"{rule.path}: give working and public properties a statement each: {statement[0]}")
        return f"GRAPH {name(graphs.work) if working else public} {{ {statement[0]} }}"

    template = _TEMPLATE_STATEMENT.sub(placed, rule.template[1:-1])
    where = _STATEMENT.sub(lambda found: found[0] if found["first"] in _ASKING else placed(found), rule.where)
    pattern = f"{{ {source}{for_stores(where)} }}" if source else for_stores(where)
    heading = "".join(re.findall(r"(?m)^#.*\n", rule.source))
    # A store on disk writes new nodes a fifth quicker in the order of their keys.
    new_nodes = " ".join(re.findall(r"BNODE\(\) AS (\?\w+)", rule.where))
    return heading + operations.insert(f"{{{template}}}", pattern, new_nodes)
