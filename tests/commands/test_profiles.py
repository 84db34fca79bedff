"""A data space's own policies are decided with the values that a connector has."""

import json

import pytest

from oaap_rules.commands.main import main
from tests.shared import SHARED

CONTEXT = [f"https://w3id.org/catenax/2025/9/policy/{name}.jsonld" for name in ("odrl", "context")]


@pytest.fixture
def groups(tmp_path):
    constraint = {"leftOperand": "BusinessPartnerGroup", "operator": "isAllOf", "rightOperand": ["gold", "audited"]}
    policy = {"@context": CONTEXT, "@type": "Set", "permission": [{"action": "access", "constraint": [constraint]}]}
    (file := tmp_path / "groups.json").write_text(json.dumps(policy))
    return str(file)


@pytest.mark.parametrize("command", ["compare", "match", "validate"])
def test_a_missing_profile_is_noted_once(command, groups, capsys):
    for options, notes in (([], 1), (["--profile", "catena-x"], 0)):
        assert main([command, groups, groups, *options]) == 0
        assert "".join(capsys.readouterr()).count("[profile-not-given]") == notes


@pytest.mark.parametrize(("held", "status"), [(["gold", "audited", "new"], 0), (["gold"], 1), ([""], 1), ([], 3)])
def test_a_caller_gives_all_that_is_held(groups, held, status):
    values = [f"BusinessPartnerGroup={name}" for name in held]
    assert main(["evaluate", groups, *values, "--action", "access", "--profile", "catena-x"]) == status


def test_an_unknown_profile_is_refused(groups, capsys):
    assert main(["validate", groups, "--profile", "../oar"]) == 2
    assert "Use catena-x" in capsys.readouterr().err


def constraints(node):
    if isinstance(node, list):
        return [one for member in node for one in constraints(member)]
    return [node] if "leftOperand" in node else constraints(node.get("and") or node["constraint"])


@pytest.mark.parametrize("file", sorted((SHARED / "catena-x").glob("*.json")), ids=lambda file: file.stem)
def test_each_sample_is_decided(file):
    policy = json.loads(file.read_text("utf-8"))
    values = []
    for one in constraints(policy["permission"]):
        listed = one["rightOperand"] if isinstance(one["rightOperand"], list) else [one["rightOperand"]]
        values += [f"{one['leftOperand']}={value}" for value in listed[: None if one["operator"] == "isAllOf" else 1]]
    options = ["--action", policy["permission"][0]["action"], "--fulfilled", "use", "--profile", "catena-x"]
    values += ["UsageRestriction="] if "prohibition" in policy else []
    assert main(["evaluate", str(file), *values, *options]) == 0
    assert main(["evaluate", str(file), values[0] + "x", *values[1:], *options]) == 1
