"""Every spelling of a unit, exact conversions, and values shown as they were written."""

from decimal import Decimal
from itertools import permutations

import pytest

from oaap_rules.render.text import comparison_text
from tests.pack.forms.writing import WIDTH, ask, bound, codes, permit, prohibit, value

QUDT, DBPEDIA = "http://qudt.org/vocab/unit/", "http://dbpedia.org/resource/"
RELATIVE, LATITUDE = "oaap:relativeSizeWidth", "oaap:spatialCoordinatesLatitude"
NAMES = {
    "MilliM": ("mm", "Millimetre", "Millimeter"),
    "CentiM": ("cm", "Centimetre", "Centimeter"),
    "M": ("m", "Metre", "Meter"),
    "KiloM": ("km", "Kilometre", "Kilometer"),
    "IN": ("in", "Inch"),
    "FT": ("ft", "Foot_(unit)", "Foot_(length)"),
    "PERCENT": ("%", "Percentage", "Percent"),
    "DEG": ("deg", "Degree_(angle)"),
    "PIXEL_COUNT": ("px", "Pixel"),
}
SPELLINGS = {
    **{f'"{symbol}"': unit for unit, (symbol, *_) in NAMES.items()},
    **{f'"{QUDT}{unit}"': unit for unit in NAMES},
    **{f"<{DBPEDIA}{name}>": unit for unit, (_, *names) in NAMES.items() for name in names},
    f'"{DBPEDIA}Pixel"': "PIXEL_COUNT",
    "unit:PIXEL": "PIXEL_COUNT",
    '"°"': "DEG",
    '" cm "': "CentiM",
}
ONE_MILE = {
    "MilliM": "1609344",
    "CentiM": "160934.4",
    "M": "1609.344",
    "KiloM": "1.609344",
    "IN": "63360",
    "FT": "5280",
}
APART = {
    "pixels and a length": ('"px"', '"mm"'),
    "deprecated pixels and a length": ("unit:PIXEL", "unit:M"),
    "pixels and none": ('"px"', None),
    "a length and none": ('"mm"', None),
    "percent and a length": ('"%"', '"mm"'),
    "two unknown units": (":cubit", ":span"),
    "an unknown unit and none": (":cubit", None),
    "megametres and millimetres": ('"Mm"', '"mm"'),
    "a known name in another namespace": (":M", "unit:M"),
}


def equal(number, unit, axis=WIDTH):
    return permit(bound("eq", number, unit, axis))


@pytest.fixture(scope="module")
def answers():
    comparisons = {
        **{written: (equal(12, written), equal(12, f"unit:{unit}")) for written, unit in SPELLINGS.items()},
        **{name: (equal(12, first), equal(12, second)) for name, (first, second) in APART.items()},
        "unknown": (equal(12, ":cubit"), equal(13, '"http://example.org/cubit"')),
        "percent": (equal(50, None, RELATIVE), equal(50, '"%"', RELATIVE)),
        "degrees": (equal(50, None, LATITUDE), equal(50, "unit:DEG", LATITUDE)),
        "radians": (equal(1, None, LATITUDE), equal(1, "unit:RAD", LATITUDE)),
        "metre": (permit(bound("lteq", 1, '"m"')), permit(bound("gteq", 2000, '"mm"'))),
        "two ends": (permit(bound("gt", 2, '"in"'), bound("lteq", 1, '"ft"')), equal(12, '"cm"')),
        "tenths": (equal("0.3", '"in"'), equal("0.025", '"ft"')),
    }
    evaluations = {
        "ban in pixels": (
            permit(bound("lteq", 1, '"m"')) + ";" + prohibit(bound("gt", 5000, '"px"')),
            value(12, '"cm"'),
        )
    }
    for first, second in permutations(ONE_MILE, 2):
        comparisons[first, second] = (
            equal(ONE_MILE[first], f"unit:{first}"),
            equal(ONE_MILE[second], f"unit:{second}"),
        )
        evaluations[first, second, "more"] = (
            permit(bound("lteq", ONE_MILE[first], f"unit:{first}")),
            value(Decimal(ONE_MILE[second]) + Decimal("1e-16"), f"unit:{second}"),
        )
    for name, (first, second) in APART.items():
        evaluations[name, "evaluated"] = equal(12, first), value(12, second)
    return ask(comparisons, evaluations)


@pytest.mark.parametrize("written", SPELLINGS)
def test_a_spelling_is_its_unit(answers, written):
    assert answers[written].containment == "Compatible"
    assert answers[written].axes[0].offer[0].text == f"{{12 {NAMES[SPELLINGS[written]][0]}}}"


@pytest.mark.parametrize(("first", "second"), list(permutations(ONE_MILE, 2)))
def test_lengths_convert_exactly(answers, first, second):
    assert answers[first, second].verdict == "Compatible"
    assert answers[first, second, "more"].decision == "Deny"


@pytest.mark.parametrize("name", APART)
def test_units_that_do_not_convert_leave_the_answer_open(answers, name):
    assert (answers[name].verdict, answers[name].overlap) == ("Unknown", None)
    assert answers[name, "evaluated"].decision == "Indeterminate"
    assert "mixed-units" in codes(answers[name].reasons) & codes(answers[name, "evaluated"].reasons)


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("unknown", "Conflict"),
        ("percent", "Compatible"),
        ("degrees", "Compatible"),
        ("radians", "Unknown"),
        ("metre", "Conflict"),
        ("tenths", "Compatible"),
    ],
)
def test_verdicts(answers, name, verdict):
    assert answers[name].verdict == verdict


def test_another_unit_does_not_evade_a_ban(answers):
    assert answers["ban in pixels"].decision == "Indeterminate"


def test_values_are_shown_in_the_written_unit(answers):
    shown = comparison_text(answers["two ends"])
    assert "(2 in, 1 ft]" in shown
    assert "{12 cm}" in shown
    assert "absoluteSizeWidth=12cm" in shown
