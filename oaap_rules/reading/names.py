"""The base IRI, and the names of ODRL 2.2. Every reader takes them from here."""

BASE_IRI = "https://w3id.org/oaap-rules/relative/"
"""What relative IRIs resolve against, so that an answer never depends on where a file lies."""


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


POLICY_CLASSES = words("Policy Set Offer Request Agreement Assertion Privacy Ticket")
RULE_CLASSES = words("Rule Permission Prohibition Duty")
CONSTRAINT_CLASSES = words("Constraint LogicalConstraint")
RULE_PROPERTIES = words("permission prohibition obligation duty remedy consequence")
LOGICAL_PROPERTIES = words("and or xone andSequence")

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
