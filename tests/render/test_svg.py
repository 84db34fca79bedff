"""The picture of a comparison."""

from dataclasses import replace
from itertools import combinations
from math import cos, radians
from xml.etree import ElementTree

import pytest

import oaap_rules
from oaap_rules import Reason
from oaap_rules.commands.main import main
from oaap_rules.render import svg_markup
from oaap_rules.render.svg import comparison_svg
from tests.pack.forms.writing import HEIGHT, PURPOSE, WIDTH, X, ask, atom, bound, logic, permit, prohibit
from tests.shared import ROOT

LONG = ":" + "theWidthOfTheFoldedSheet" * 5
TINY, HUGE = "-999999999999.0000000000000000", "999999999999.0000000000000000"


def points(connective, *values):
    return permit(logic(connective, *(bound("eq", one) for one in values)))


def between(lower, upper, unit=None, axis=X):
    return bound("gteq", lower, unit, axis), bound("lteq", upper, unit, axis)


SCENES = {
    "gap": (permit(bound("lteq", 1920)), permit(bound("eq", 2400))),
    "request first": (permit(*between(-5, 5)), permit(*between(-40, -12.5))),
    "unbounded": (permit(bound("lt", 10, axis=X)), permit(bound("gt", -10, axis=X))),
    "points": (permit(bound("eq", 600)), permit(bound("eq", "600.0"))),
    "touching open": (permit(bound("lt", 600)), permit(bound("gteq", 600))),
    "touching closed": (permit(bound("lteq", 1, "unit:IN")), permit(bound("gteq", 2.54, "unit:CentiM"))),
    "close": (permit(*between(f"{TINY}4", f"{TINY}3")), permit(*between(f"{TINY}2", f"{TINY}1"))),
    "far": (permit(*between("0.001", "0.002")), permit(*between("0.0015", f"{HUGE}1"))),
    "empty": (permit(*between(800, 600)), permit(*between(900, 1000))),
    "empty point": (permit(bound("gt", 600), bound("lteq", 600)), permit(bound("eq", 1, axis=HEIGHT))),
    "units": (permit(bound("lteq", 1920, '"px"')), permit(bound("eq", 12, '"cm"'))),
    "two units each": (
        permit(bound("lteq", 1920, '"px"'), bound("lteq", 10, '"cm"')),
        permit(bound("eq", 800, '"px"'), bound("eq", 1, '"m"')),
    ),
    "long names": (
        permit(*between(1, 2, LONG, LONG)) + f" . {LONG} a oar:Axis",
        permit(*between(3, 4, LONG, LONG), bound("eq", 1, '"' + "寸" * 60 + '"')),
    ),
    "unreadable": (
        permit(atom(operator="odrl:isPartOf", value="5"), PURPOSE) + ";" + prohibit(bound("gt", 1)),
        permit(bound("eq", 7)),
    ),
    "or": (points("or", 640, 960), permit(bound("lt", 800))),
    "xone": (points("xone", 640, 1280), permit(bound("gt", 100))),
    "many": (points("or", 1, 2, 3, 4, 5), points("or", 5, 6, 7, 8)),
    "no axes": (permit(), permit(PURPOSE)),
    "dates": (
        permit(*between('"2026-01-01"', '"2026-12-31"', axis="odrl:dateTime")),
        permit(bound("gt", '"2026-12-31"', axis="odrl:dateTime")),
    ),
    "names": (
        permit(atom("odrl:media", "odrl:isAnyOf", "(:paper :web)")),
        permit(atom("odrl:media", "odrl:eq", ":web")),
    ),
    "many names": (permit(atom("odrl:media", "odrl:isAnyOf", f"({LONG} {LONG}2 :a :b :c :d :e :f)")), permit(PURPOSE)),
    "sizes": (
        permit(bound("lteq", 40, '"cm"'), bound("lteq", 1, '"ft"', HEIGHT)),
        permit(*between(10, 50, '"cm"', WIDTH), *between(5, 10, '"cm"', HEIGHT)),
    ),
    "one point": (permit(bound("eq", 1), bound("eq", 1, axis=HEIGHT)),) * 2,
    "no pair": (permit(action="odrl:print"), permit(action="odrl:sell")),
}


@pytest.fixture(scope="module")
def scenes():
    return ask(SCENES)


def picture(comparison):
    return ElementTree.fromstring(comparison_svg(comparison))


def find(root, kind):
    return root.findall(f".//*[@class='{kind}']")


def words(root):
    return [one.text for one in root.findall(".//{*}text")]


def marks(lane):
    return [one.get("class") for one in lane if one.get("class")]


def test_the_manuscript_picture_is_what_the_command_draws(tmp_path):
    files = [str(ROOT / "examples" / f"manuscript-{side}.ttl") for side in ("offer", "request")]
    assert main(["compare", *files, "-o", str(tmp_path / "drawn.svg")]) == 0
    assert (tmp_path / "drawn.svg").read_text() == (ROOT / "docs" / "manuscript.svg").read_text(), (
        "run: oaap compare examples/manuscript-offer.ttl examples/manuscript-request.ttl -o docs/manuscript.svg"
    )


@pytest.fixture(scope="module")
def survey():
    return picture(
        oaap_rules.compare(*(ROOT / "tests/reports" / f"survey-{side}.ttl" for side in ("offer", "request")))
    )


def test_the_fit_heads_the_picture_and_is_told_to_screen_readers(survey):
    sentence = "he whole request lies inside the prohibition at survey-offer.ttl:15."
    assert words(survey)[:2] == ["Excluded", "T" + sentence]
    assert (survey.get("role"), survey.findtext("{*}title")) == (
        "img",
        "Excluded: offer ex:survey and request ex:flight",
    )
    description = survey.findtext("{*}desc")
    assert description.startswith("Excluded: t" + sentence)
    assert "request [11.75, 11.8], offer [11.36, 11.95] (inside), prohibition [11.7, 11.87] (inside)." in description


def frame(plan, role):
    shape = find(plan, role)[0].find("{*}rect")
    return [float(shape.get(key)) for key in ("x", "y", "width", "height")]


def test_a_map_is_to_scale_with_north_up(survey):
    (plan,) = find(survey, "plan")
    x, y, width, height = frame(plan, "offered")
    assert width / height == pytest.approx(0.59 / 0.39 * cos(radians(48.255)), rel=0.01)
    across, up = width / 0.59, height / 0.39
    zone = [x + (11.70 - 11.36) * across, y + (48.45 - 48.39) * up, 0.17 * across, 0.07 * up]
    assert frame(plan, "forbidden") == pytest.approx(zone, abs=0.3)


def test_sizes_share_a_scale_whatever_their_units_and_examples_are_marked(scenes):
    (plan,) = find(picture(scenes["sizes"]), "plan")
    x, y, width, height = frame(plan, "offered")
    assert width / height == pytest.approx(400 / 304.8, rel=0.01)
    corner = find(plan, "example")[1].get("d")[1:].split("l")[0].split()
    wide, high = (float(one.value) * 10 for one in scenes["sizes"].counterexample.values)  # both are in cm
    expected = [x + wide / 400 * width, y + height - high / 400 * width]
    assert [float(one) + 6 for one in corner] == pytest.approx(expected, abs=0.3)


@pytest.mark.parametrize("scene", ["gap", "units", "no axes"])
def test_there_is_no_plan_without_two_axes(scenes, scene):
    assert find(picture(scenes[scene]), "plan") == []


@pytest.mark.parametrize(
    ("scene", "offer", "requested", "standing"),
    [
        ("gap", ["open", "closed"], ["closed"], "outside"),
        ("request first", ["closed", "closed"], ["closed", "closed"], "outside"),
        ("unbounded", ["unbounded", "open"], ["open", "unbounded"], "sticks out"),
        ("points", ["closed"], ["closed"], "inside"),
        ("touching open", ["open", "open"], ["closed", "unbounded"], "outside"),
        ("touching closed", ["open", "closed"], ["closed", "unbounded"], "sticks out"),
        ("units", [], ["closed"], "open"),
        ("dates", ["closed", "closed"], ["open", "unbounded"], "outside"),
        ("names", ["name", "name"], ["name"], "inside"),
    ],
)
def test_ends_and_how_the_request_stands(scenes, scene, offer, requested, standing):
    row = find(picture(scenes[scene]), "axis")[0]
    offered = find(row, "offered")[0]
    assert (marks(offered), marks(find(row, "requested")[0]), words(offered)[-1]) == (offer, requested, standing)


@pytest.mark.parametrize("scene", ["close", "far"])
def test_ends_stand_apart_whatever_their_size(scenes, scene):
    row = find(picture(scenes[scene]), "axis")[0]
    places = sorted(float(one.get("cx")) for one in row.findall(".//{*}circle"))
    assert len(places) == 4
    assert all(right - left > 90 for left, right in combinations(places, 2))


@pytest.mark.parametrize(
    ("scene", "expected"),
    [
        ("touching closed", ["1 in", "2.54 cm"]),
        ("request first", ["-40", "-12.5"]),
        ("empty", ["≥ 800", "≤ 600"]),
        ("empty point", ["> 600", "≤ 600", "not stated"]),
        ("units", ["(0, 1920 px]", "12 cm"]),
        ("unreadable", ["isPartOf 5 (not read)", "Note"]),
        ("no pair", ["print", "sell"]),
        ("or", ["offer 1", "offer 2"]),
        ("dates", ["2026-01-01", "2026-12-31"]),
        ("names", [":paper"]),
    ],
)
def test_what_is_written(scenes, scene, expected):
    assert set(expected) <= set(words(picture(scenes[scene])))


def box(text):
    """The left, right, top and bottom of a text, from the width of its font."""
    size, x, y = float(text.get("font-size", 13)), float(text.get("x")), float(text.get("y"))
    width = svg_markup.measure(text.text, size) * (1 if text.get("font-family") else 0.85)
    left = x - width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor", "start")]
    return left, left + width, y - size * 0.8, y + size * 0.2


@pytest.mark.parametrize("scene", SCENES)
def test_no_text_covers_another_or_leaves_the_picture(scenes, scene):
    root = picture(replace(scenes[scene], offer="http://example.org/" + "long/" * 60))
    boxes = [(box(one), one.text) for one in root.findall(".//{*}text")]
    width, height = float(root.get("width")), float(root.get("height"))
    assert [text for (a, b, c, d), text in boxes if a < 0 or b > width or c < 0 or d > height] == []
    assert [
        (first, second)
        for (a, first), (b, second) in combinations(boxes, 2)
        if a[0] < b[1] and b[0] < a[1] and a[2] < b[3] and b[2] < a[3]
    ] == []


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("<b>&amp;\"'", "<b>&amp;\"'"),
        ("]]><!--", "]]><!--"),
        ("a\x00\x1b\n\u202e", "a\\x00\\x1b\\n\\u202e"),
        ("\uffff\ud800", "\\uffff\\ud800"),
        ("Größe 寸", "Größe 寸"),
    ],
)
def test_labels_stay_text(scenes, written, shown):
    def drawn(label):
        (view,) = scenes["gap"].views
        (offered,) = view.regions
        extent = next(one for one in offered.extents if one.interval)
        interval = replace(extent.interval, text=f"(0, {label}]", upper_text=label)
        extents = (
            replace(extent, interval=interval),
            replace(extent, axis=label, interval=None, kind="names", names=(label,)),
        )
        view = replace(view, regions=(replace(offered, extents=extents),))
        note = Reason("unreadable", "warning", label)
        return picture(replace(scenes["gap"], offer=label, views=(view,), reasons=(note,)))

    root = drawn(written)
    assert sorted(one.tag for one in root.iter()) == sorted(one.tag for one in drawn("plain").iter())
    assert sum(shown in one for one in words(root)) == 5
    assert shown in root.findtext("{*}title")
    assert shown in root.findtext("{*}desc")


def luminance(colour):
    channels = (int(colour[at : at + 2], 16) / 255 for at in (1, 3, 5))
    linear = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return sum(weight * c for weight, c in zip((0.2126, 0.7152, 0.0722), linear, strict=True))


def test_the_picture_brings_its_own_background_and_its_text_has_contrast(scenes):
    root = picture(scenes["or"])
    background = root.find("{*}rect")
    assert background.get("fill") == svg_markup.PAPER
    assert [float(background.get(side)) + 1 for side in ("width", "height")] == [
        float(root.get(side)) for side in ("width", "height")
    ]
    inks = [svg_markup.INK, svg_markup.MUTED, *svg_markup.SIDES.values(), *svg_markup.INKS.values()]
    grounds = [svg_markup.PAPER, *svg_markup.TINTS.values()]
    assert min((luminance(b) + 0.05) / (luminance(a) + 0.05) for a in inks for b in grounds) >= 4.5
