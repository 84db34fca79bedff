"""The rule sources, and the bundles that are generated from them."""

import re

import pytest

from oaap_rules.pack import load, stages
from oaap_rules.pack.expand import expand
from oaap_rules.pack.shacl import shacl_rules
from oaap_rules.pack.update import update_script
from oaap_rules.paths import SHAPES, SPARQL

RULES = [rule for stage in load() for rule in stage.rules()]


def test_the_committed_bundles_are_those_that_the_sources_give():
    assert (SHAPES / "rules.ttl").read_text(encoding="utf-8") == shacl_rules(), "run make bundles"
    assert (SPARQL / "infer.ru").read_text(encoding="utf-8") == update_script(), "run make bundles"


def test_every_stage_is_used_by_some_question():
    assert {stage.name for stage in load()} == stages.ALL


def test_every_rule_has_its_own_name_and_says_what_it_derives():
    assert len({rule.name for rule in RULES}) == len(RULES)
    assert [rule.name for rule in RULES if not rule.comment.endswith(".")] == []


def test_the_whole_pack_evaluates_the_papers_own_text_of_precedence():
    expression = expand("#filter paper/43-endpoint-precedence.rq", {})
    assert expand("w:precedes(?upper, ?upperClosed, ?lower, ?lowerClosed)", {}) == f"({expression})"


def test_no_rule_names_an_axis():
    assert [rule.name for rule in RULES if re.search(r"^[^#]*(oaap:\w|Width|Latitude)", rule.source, re.M)] == []


@pytest.mark.parametrize("folder", ["functions", "fragments", "tables"])
def test_every_shared_part_is_used(folder):
    sources = "\n".join(
        path.read_text(encoding="utf-8") for pattern in ("*.rq", "*.expr") for path in SPARQL.rglob(pattern)
    )
    use = {"functions": r"w:{}\((?!.*:=)", "fragments": "#include {} ", "tables": "#table {} "}[folder]
    names = [path.stem for path in (SPARQL / folder).iterdir()]
    assert [name for name in names if not re.search(use.format(name), sources.replace("\n", " \n"))] == []


def test_a_function_takes_expressions_and_strings_as_arguments():
    assert expand('BIND(w:when(?a + 1 > f(?b, 2), "x,)") AS ?c)', {}) == (
        'BIND((IF((?a + 1 > f(?b, 2)), ("x,)"), ?unbound)) AS ?c)'
    )
