"""The shapes flag the same nodes in pySHACL, TopBraid and rdf-validate-shacl, with none of our Python."""

import shutil
import subprocess
from pathlib import Path

import pyshacl
import pytest
import rdflib

from oaap_rules.paths import SHAPES
from tests.engines import absent, java
from tests.validation import forms

pytestmark = [pytest.mark.engines, pytest.mark.filterwarnings("ignore::DeprecationWarning")]

NODE_PACKAGE = Path(__file__).parent / "node"


def report_of(*command):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
    assert "ValidationReport" in done.stdout, done.stderr
    return rdflib.Graph().parse(data=done.stdout, format="turtle")


def run_pyshacl(shapes, data):
    return pyshacl.validate(str(data), shacl_graph=str(shapes))[1]


def run_topbraid(shapes, data):
    return report_of(
        *java(data.parent),
        "org.topbraid.shacl.tools.Validate",
        *("-datafile", data, "-shapesfile", shapes),
    )


def run_rdf_validate_shacl(shapes, data):
    node = shutil.which("node")
    if node is None or not (NODE_PACKAGE / "node_modules" / "rdf-validate-shacl").is_dir():
        absent("rdf-validate-shacl is absent: npm ci --prefix tests/validation/node")
    return report_of(node, NODE_PACKAGE / "validate.js", shapes, data)


def flagged_by(validator, shapes_file, data, folder):
    data_file = folder / "data.ttl"
    data_file.write_text(data, encoding="utf-8")
    return forms.flagged(validator(shapes_file, data_file), rdflib.Graph().parse(shapes_file))


every_validator = pytest.mark.parametrize("validator", [run_pyshacl, run_topbraid, run_rdf_validate_shacl])


@every_validator
def test_each_form_gets_its_codes(validator, tmp_path):
    assert flagged_by(validator, SHAPES / "validation.ttl", forms.corpus(), tmp_path) == forms.expected()


@every_validator
def test_each_domain_ends_where_the_ontology_says(validator, tmp_path):
    data, expected = forms.domain_ends()
    assert flagged_by(validator, SHAPES / "validation.ttl", data, tmp_path) == expected


@every_validator
def test_strict_shapes_accept_decimals_alone(validator, tmp_path):
    names = ["decimal", "integer", "double", "string", "other-operand"]
    data = forms.PREFIXES + "".join(f"ex:{name} {forms.FORMS[name].body} .\n" for name in names)
    assert flagged_by(validator, SHAPES / "strict.ttl", data, tmp_path) == {
        (name, "not-decimal") for name in ("integer", "double", "string")
    }
