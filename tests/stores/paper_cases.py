"""Questions within the paper, drawn at random, and the ways to go beyond it."""

from random import Random

from pyoxigraph import RdfFormat, parse

from tests.stores.support import PREFIXES

VALUES = {
    "oaap:absoluteSizeWidth": ["1", "2.0", "2.5", "3"],
    "oaap:relativeSizeHeight": ["50", "99.99999999999999999", "100"],
    "oaap:spatialCoordinatesLatitude": ["-90", "0.0", "90"],
    "oaap:absoluteSpatialPositionX": ["-999999999999", '"-1"', "0"],
}
EMPTY = {("gt", "100"), ("gt", "90"), ("lt", "-90")}


def triples(text):
    return list(parse(PREFIXES + text, RdfFormat.TURTLE, rename_blank_nodes=True))


def bound(operator="lteq", value=600, axis="oaap:absoluteSizeWidth", more=""):
    return f"[ odrl:leftOperand {axis} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ; {more} ]"


def _atom(random, axes):
    axis, operator = random.choice(axes), random.choice(["eq", "lt", "lteq", "lteq", "gt", "gteq", "gteq"])
    value = random.choice(VALUES[axis])
    unit = "odrl:unit unit:PERCENT" if "relative" in axis and random.random() < 0.3 else ""
    return _atom(random, axes) if (operator, value) in EMPTY else bound(operator, value, axis, unit)


def _logic(random, operator, members):
    return f"[ odrl:{operator} {f'( {chr(32).join(members)} )' if random.random() < 0.7 else ', '.join(members)} ]"


def _conjunction(random, axes):
    if random.random() < 0.6:
        return _atom(random, axes)
    return _logic(random, "and", [_conjunction(random, axes) for _ in range(random.randint(1, 2))])


def _policy(random, axes, target):
    parts = [_conjunction(random, axes) for _ in range(random.choice([0, 1, 1, 2, 2, 3]))]
    if random.random() < 0.35:
        members = [_conjunction(random, axes) for _ in range(random.randint(1, 3))]
        parts = [*parts[:1], _logic(random, random.choice(["or", "xone"]), members)]
    if parts and random.random() < 0.2:
        parts = [_logic(random, "and", parts)]
    constraints = f"odrl:constraint {', '.join(parts)}" if parts else ""
    return f"odrl:permission [ odrl:action odrl:display ; {target} {constraints} ] ."


def within_the_paper(seed, count):
    """Pairs of policies, each with a comparison and an evaluation, and a match among the first three."""
    random = Random(seed)
    lines = ["ex:match a oar:Match ; oar:offer ex:o0, ex:o1, ex:o2 ; oar:request ex:r0, ex:r1, ex:r2 ."]
    for n in range(count):
        axes = random.sample(list(VALUES), random.choice([1, 1, 2, 2, 3]))
        target = "odrl:target ex:map ;" if n < 3 or random.random() < 0.5 else ""
        given = [axis for axis in axes if random.random() < 0.85]
        values = "".join(f"oar:value [ oar:axis {a} ; rdf:value {random.choice(VALUES[a])} ] ; " for a in given)
        action = random.choice(["", "oar:action odrl:display ;"])
        lines += [
            f"ex:o{n} {_policy(random, axes, target)}",
            f"ex:r{n} {_policy(random, axes, random.choice([target, '']))}",
            f"ex:c{n} a oar:Comparison ; oar:offer ex:o{n} ; oar:request ex:r{n} .",
            f"ex:e{n} a oar:Evaluation ; {values} {action} oar:policy ex:o{n} .",
        ]
    return triples("\n".join(lines))


PLAIN = f"""
    @:offer a odrl:Offer ; odrl:permission @:rule . @:rule odrl:action @:act ; odrl:target @:map ; odrl:constraint @:c .
    @:c odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:lteq ; odrl:rightOperand 900 .
    @:request odrl:permission @:wish . @:wish odrl:action @:act ; odrl:constraint {bound()} .
    @:comparison a oar:Comparison ; oar:offer @:offer ; oar:request @:request .
    @:match a oar:Match ; oar:offer @:offer ; oar:request @:request .
    @:evaluation a oar:Evaluation ; oar:policy @:offer ; oar:value @:v .
    @:v oar:axis oaap:absoluteSizeWidth ; rdf:value 5 ."""
"""Compatible and Permit."""

_OR = f"[ odrl:or ( {bound()} ) ]"
_CONSTRAINTS = [
    bound("neq"),
    bound("isAnyOf", "( 5 6 )"),
    bound(value="( 600 )"),
    bound(value="600, 700"),
    bound(value=0),
    bound(value='"wide"'),
    bound(value='"600"@en'),
    bound(value='"600"^^ex:inches'),
    bound(value="1000000000000"),
    bound(value="600.000000000000000001"),
    bound("gt", 90, "oaap:spatialCoordinatesLatitude"),
    bound("lt", 0, "oaap:relativeSpatialPositionX"),
    bound("lteq", 101, "oaap:relativeSizeWidth"),
    bound(axis="odrl:count"),
    bound(axis="odrl:absoluteSize"),
    bound(more="odrl:unit unit:CentiM"),
    bound(more="odrl:units unit:CentiM"),
    bound(more="odrl:status 700"),
    bound(more=f"odrl:or {bound()}"),
    "[ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:lt ]",
    "@:undescribed",
    '"text"',
    f"( {bound()} )",
    "[ odrl:and () ]",
    f"[ odrl:andSequence ( {bound()} ) ]",
    f"[ odrl:or ( {_OR} ) ]",
    f"{_OR}, {_OR}",
    f"[ odrl:or ( {bound()} ), ( {bound()} ) ]",
    f"[ odrl:or ( ( {bound()} ) ) ]",
    f"[ odrl:or [ rdf:first {bound()} ] ]",
    f"[ odrl:or ( {bound()} ) ; odrl:and ( {bound()} ) ]",
    f"[ odrl:or ( {' '.join([bound()] * 250)} ) ]",
    "[ odrl:and " * 17 + bound() + " ]" * 17,
    f"[ odrl:xone ( @:d @:d ) ] . @:d {bound()[1:-1]}",
    f"@:loop . @:loop odrl:and @:loop, {bound()}",
]
OF_THE_OFFER = [
    *(f"@:rule odrl:constraint {constraint} ." for constraint in _CONSTRAINTS),
    "@:offer odrl:prohibition [ odrl:action @:act ] .",
    "@:offer odrl:permission [ odrl:action odrl:print ] .",
    "@:offer odrl:obligation [ odrl:action odrl:compensate ] .",
    "@:offer odrl:inheritFrom @:missing .",
    "@:offer odrl:target @:other .",
    "@:offer odrl:permision [ odrl:action odrl:sell ] .",
    "@:offer ex:forbids [ odrl:action @:act ] .",
    "@:offer dct:isReplacedBy @:newer .",
    "@:offer oar:describedDifferently true .",
    "@:offer oar:rule [ oar:branch [] ] .",
    "@:party odrl:assigneeOf @:offer .",
    "@:dataset odrl:hasPolicy @:offer .",
    "@:rule a odrl:Prohibition .",
    "@:rule odrl:duty [ odrl:action odrl:attribute ] .",
    "@:rule odrl:assignee @:party .",
    "@:rule odrl:action odrl:print .",
    "@:rule oar:droppedKey 'constraints' .",
    f"@:act odrl:refinement {bound('gt')} .",
    f"@:map odrl:refinement {bound('gt')} .",
    "@:map odrl:source @:other .",
    "@:map dct:relation [ odrl:action @:act ] .",
]
"""Each puts all three questions beyond the paper."""
OF_THE_COMPARISON = [
    "@:wish odrl:target @:other .",
    f"@:wish odrl:constraint {bound('neq')} .",
    "@:comparison oar:requiredAxis oaap:absoluteSizeDepth .",
    "@:comparison oar:offer @:request .",
    "@:comparison oar:branchPair [ oar:boxVerdict oar:Compatible ] .",
]
OF_THE_EVALUATION = [
    "@:evaluation oar:action odrl:print .",
    "@:evaluation oar:target @:other .",
    "@:evaluation oar:assignee @:party .",
    "@:evaluation oar:policy @:request .",
    "@:evaluation oar:value [ oar:axis oaap:absoluteSizeWidth ; rdf:value 6 ] .",
    "@:evaluation oar:value [ oar:axis oaap:absoluteSizeDepth ; rdf:value -1 ] .",
    "@:evaluation oar:value [ oar:axis oaap:absoluteSizeDepth ] .",
    "@:evaluation oar:value [ oar:axis odrl:count ; rdf:value 1 ] .",
    "@:v odrl:unit unit:M .",
]
HARMLESS = [
    "",
    "@:offer odrl:profile oaap: ; odrl:uid @:offer ; dct:title 'An offer' . @:c a odrl:Constraint .",
    "@:map a dcat:Dataset ; dcat:keyword 'maps' ; odrl:partOf @:atlas . @:act odrl:includedIn odrl:use .",
    "@:wish odrl:target @:map . @:evaluation oar:action @:act ; oar:target @:map .",
]
ADDITIONS = [*OF_THE_OFFER, *OF_THE_COMPARISON, *OF_THE_EVALUATION, *HARMLESS]


def with_additions(additions=ADDITIONS):
    """The plain questions once for each addition, in the namespace urn:NUMBER:."""
    return triples(
        "".join(f"PREFIX n: <urn:{n}:> {PLAIN} {text}\n".replace("@:", "n:") for n, text in enumerate(additions))
    )
