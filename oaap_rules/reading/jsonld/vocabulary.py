"""The names of ODRL 2.2, and the part that each plays in a policy."""

from __future__ import annotations

from typing import Literal, TypeAlias

from oaap_rules.reading.names import (
    CONSTRAINT_CLASSES,
    LOGICAL_PROPERTIES,
    POLICY_CLASSES,
    RULE_CLASSES,
    RULE_PROPERTIES,
    words,
)

Role: TypeAlias = Literal["policy", "rule", "action", "asset", "party", "constraint"]

CLASSES = (
    POLICY_CLASSES
    | RULE_CLASSES
    | CONSTRAINT_CLASSES
    | words("Action Asset AssetCollection ConflictTerm LeftOperand Operator RightOperand")
    | words("Party PartyCollection PartyScope")
)
OPERATORS = words("lt lteq eq neq gteq gt isA isAllOf isAnyOf isNoneOf isPartOf hasPart")
ACTIONS = words("""
    acceptTracking aggregate annotate anonymize archive attribute compensate concurrentUse delete derive
    digitize display distribute ensureExclusivity execute extract give grantUse include index inform install
    modify move nextPolicy obtainConsent play present print read reproduce reviewPolicy sell stream
    textToSpeech transfer transform translate uninstall use watermark
""")
LEFT_OPERANDS = words("""
    absolutePosition absoluteSize absoluteSpatialPosition absoluteTemporalPosition count dateTime delayPeriod
    deliveryChannel elapsedTime event fileFormat industry language media meteredTime payAmount percentage
    product purpose recipient relativePosition relativeSize relativeSpatialPosition relativeTemporalPosition
    resolution spatial spatialCoordinates systemDevice timeInterval unitOfCount version virtualLocation
""")
CONFLICT_TERMS = words("perm prohibit invalid")

LINKS = RULE_PROPERTIES | words("""
    assignee assigneeOf assigner assignerOf attributedParty attributingParty compensatedParty
    compensatingParty consentedParty consentingParty constraint contractedParty contractingParty hasPolicy
    implies includedIn informedParty informingParty inheritFrom output partOf profile refinement relation
    source target trackedParty trackingParty
""")
"""Properties whose string values are IRIs."""

CHOICES = words("action conflict function leftOperand operator")
"""Properties whose string values are terms of a vocabulary."""

PLAIN = LOGICAL_PROPERTIES | words("rightOperand status unit")
"""Properties whose string values stay strings."""

PROPERTIES = LINKS | CHOICES | PLAIN | words("dataType rightOperandReference")

VALUES: dict[str, frozenset[str]] = {
    "action": ACTIONS | {"synchronize"},
    "conflict": CONFLICT_TERMS,
    "leftOperand": LEFT_OPERANDS,
    "operator": OPERATORS,
}
"""The ODRL terms that each property chooses from."""

ROLE_OF_CLASS: dict[str, Role] = {
    **dict.fromkeys(POLICY_CLASSES, "policy"),
    **dict.fromkeys(RULE_CLASSES, "rule"),
    **dict.fromkeys(CONSTRAINT_CLASSES, "constraint"),
    "Action": "action",
    "Asset": "asset",
    "AssetCollection": "asset",
    "PartyCollection": "party",
}
ROLE_OF_VALUE: dict[str, Role] = {
    **dict.fromkeys(["hasPolicy", "inheritFrom"], "policy"),
    **dict.fromkeys(RULE_PROPERTIES, "rule"),
    **dict.fromkeys(LOGICAL_PROPERTIES | {"constraint", "refinement"}, "constraint"),
    "action": "action",
    "target": "asset",
    "assignee": "party",
}
ROLE_OF_HOLDER: dict[str, Role] = {
    **dict.fromkeys(["permission", "prohibition", "obligation", "inheritFrom"], "policy"),
    **dict.fromkeys(sorted(LOGICAL_PROPERTIES | {"leftOperand", "rightOperand"}), "constraint"),
    **dict.fromkeys(["action", "constraint"], "rule"),
    **dict.fromkeys(["refinement", "hasPolicy"], "asset"),
}
"""For a node that neither its type nor its parent explains. The first property that it has decides."""
