"""Programs written against the module paths of 0.1 keep working."""

import subprocess
import sys
from importlib import import_module

import pytest

from oaap_rules.former_paths import MOVED
from oaap_rules.pack import stages
from oaap_rules.terms import TYPE, oar
from tests.shared import ROOT


@pytest.mark.parametrize("former", MOVED)
def test_a_former_path_gives_the_module_of_today(former):
    assert import_module(f"oaap_rules.{former}") is import_module(f"oaap_rules.{MOVED[former]}")


def test_they_work_in_a_fresh_process():
    script = """
from oaap_rules.store.endpoint import StoreError
from oaap_rules.engines.oxigraph import Workspace
from oaap_rules.validation import validate
from oaap_rules.validation.check import validate as formerly
from oaap_rules.pack.operations import copy_input
from oaap_rules.store.replies import as_term
from oaap_rules.cases import load_cases
from oaap_rules import cli, inputs
import oaap_rules
assert StoreError is oaap_rules.StoreError and validate is formerly is oaap_rules.validate and load_cases()
assert (StoreError("").passing, StoreError("").declined) == (False, False)
cli.main(["--version"])
"""
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).startswith("oaap-rules ")


def test_a_workspace_constructs_quads():
    found = import_module("oaap_rules.engines").Workspace([]).construct(stages.select(stages.RESULTS))
    assert {quad.predicate for quad in found} == {TYPE, oar("packVersion"), oar("formatVersion")}


def test_a_path_that_never_was_is_not_found():
    with pytest.raises(ModuleNotFoundError):
        import_module("oaap_rules.store.nowhere")
