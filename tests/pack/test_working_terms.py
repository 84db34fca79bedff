"""Every stage and working term is declared, and no rule reads a term before one writes it."""

import re

from pyoxigraph import parse

from oaap_rules.pack import load
from oaap_rules.pack.stages import STAGE
from oaap_rules.paths import ONTOLOGY, SPARQL
from oaap_rules.terms import WORK

STATED = [quad for path in (ONTOLOGY / "work.ttl", *SPARQL.glob("rules/**/terms.ttl")) for quad in parse(path=path)]
DECLARED = {
    term.value.removeprefix(WORK): stage.value.removeprefix(STAGE)
    for term, key, stage, _ in STATED
    if key.value == WORK + "stage"
}
DEFINED = {term.value: text.value for term, key, text, _ in STATED if key.value.endswith("#definition")}
RULES = [(stage.name, rule.name, rule.template, rule.where) for stage in load() for rule in stage.rules()]
CONSTANTS = {"nothing", "none"}  # no triple has them


def terms(text):
    return set(re.findall(r"\bw:([A-Za-z]+)", text))


def computed(where):
    """The terms that an expression or a VALUES block may bind to a variable, and so write."""
    tables = re.findall(r"VALUES [^{]*\{([^}]*)\}", where)
    expressions = re.sub(r'"(?:[^"\\]|\\.)*"', "", where)
    while (fewer := re.sub(r"EXISTS \{[^{}]*\}", "", expressions)) != expressions:
        expressions = fewer
    return terms(" ".join(tables + re.findall(r"BIND\([^{}]*? AS \?", expressions)))


def faults(rules):
    written = set(CONSTANTS)
    for stage, name, template, where in rules:
        writes = terms(template) | computed(where)
        for term in sorted(terms(template + where)):
            if term not in DECLARED:
                yield f"{name}: w:{term} is not declared"
            elif term not in written | writes:
                yield f"{name}: w:{term} is not yet written"
            elif term not in written and DECLARED[term] != stage:
                yield f"{name}: w:{term} is first written in {stage}, not {DECLARED[term]}"
        written |= writes


def test_every_term_is_declared_and_written_before_it_is_read():
    assert list(faults(RULES)) == []


def test_each_kind_of_fault_is_noticed():
    rules = [("logic", "new", "{ ?a w:madeUp ?b ; w:digest ?c }", "{ ?a w:overlap ?b }")]
    assert list(faults(rules)) == [
        "new: w:digest is first written in logic, not conditions",
        "new: w:madeUp is not declared",
        "new: w:overlap is not yet written",
    ]


def test_every_declared_term_is_used_and_every_term_and_stage_defined():
    sources = "\n".join(path.read_text(encoding="utf-8") for kind in ("*.rq", "*.expr") for path in SPARQL.rglob(kind))
    assert set(DECLARED) - terms(sources) - CONSTANTS == set()
    wanted = [WORK + term for term in DECLARED] + [STAGE + stage.name for stage in load()]
    assert [iri for iri in wanted if not DEFINED.get(iri, "").endswith(".")] == []
