"""The nearest term to a misspelt one."""

import pytest

from oaap_rules.terms import local_name
from oaap_rules.wording.spelling import choices, nearest

MEANT = {
    "unit": "MM:MilliM Millimeter:MilliM meters:M FOOT:FT degrees:DEG pixels:PIXEL_COUNT MicroM: RAD:",
    "operator": "lte:lteq le:lteq <=:lteq geq:gteq LT_EQ:lteq ne:neq anyOf:isAnyOf isOneOf:isAnyOf near:",
    "action": "uses:use prnt:print dispaly:display download:",
    "leftOperand": "datetime:dateTime cuont:count absoluteSizeW:absoluteSizeWidth region: "
    "width:absoluteSizeWidth,relativeSizeWidth",
    "key": "prohibiton:prohibition constraints:constraint duties:duty taget:target title:",
}


@pytest.mark.parametrize("kind", MEANT)
def test_a_slip_gets_what_was_meant_and_another_word_nothing(kind):
    expected = dict(pair.split(":") for pair in MEANT[kind].split())
    assert {slip: ",".join(map(local_name, nearest(kind, slip))) for slip in expected} == expected


@pytest.mark.parametrize("kind", MEANT)
def test_each_term_in_capitals_is_nearest_to_itself(kind):
    assert [iri for iri in choices()[kind] if nearest(kind, local_name(iri).upper()) != (iri,)] == []
