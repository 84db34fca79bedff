"""The part that a node plays in a policy, which says how much the loss of one of its keys matters."""

from __future__ import annotations

from typing import Literal, TypeAlias

from oaap_rules.reading.names import (
    CONSTRAINT_CLASSES,
    LOGICAL_PROPERTIES,
    POLICY_CLASSES,
    RULE_CLASSES,
    RULE_PROPERTIES,
)

Role: TypeAlias = Literal["policy", "rule", "action", "asset", "party", "constraint"]

OF_CLASS: dict[str, Role] = {
    **dict.fromkeys(POLICY_CLASSES, "policy"),
    **dict.fromkeys(RULE_CLASSES, "rule"),
    **dict.fromkeys(CONSTRAINT_CLASSES, "constraint"),
    "Action": "action",
    "Asset": "asset",
    "AssetCollection": "asset",
    "PartyCollection": "party",
}
OF_VALUE: dict[str, Role] = {
    **dict.fromkeys(["hasPolicy", "inheritFrom"], "policy"),
    **dict.fromkeys(RULE_PROPERTIES, "rule"),
    **dict.fromkeys(LOGICAL_PROPERTIES | {"constraint", "refinement"}, "constraint"),
    "action": "action",
    "target": "asset",
    "assignee": "party",
}
OF_HOLDER: dict[str, Role] = {
    **dict.fromkeys(["permission", "prohibition", "obligation", "inheritFrom"], "policy"),
    **dict.fromkeys(sorted(LOGICAL_PROPERTIES | {"leftOperand", "rightOperand"}), "constraint"),
    **dict.fromkeys(["action", "constraint"], "rule"),
    **dict.fromkeys(["refinement", "hasPolicy"], "asset"),
}
"""For a node that neither its type nor its parent explains. The first property that it has decides."""
