"""The picture of a comparison."""

from dataclasses import replace
from itertools import combinations
from xml.etree import ElementTree

import pytest

import oaap_rules
from oaap_rules import Reason, Verdict
from oaap_rules.cli import main
from oaap_rules.render import svg_markup
from oaap_rules.render.svg import comparison_svg
from tests.forms.writing import HEIGHT, PURPOSE, X, ask, bound, logic, permit, prohibit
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
    "unreadable": (permit(bound("neq", 5), PURPOSE) + ";" + prohibit(bound("gt", 1)), permit(bound("eq", 7))),
    "or": (points("or", 640, 960), permit(bound("lt", 800))),
    "xone": (points("xone", 640, 1280), permit(bound("gt", 100))),
    "many": (points("or", 1, 2, 3, 4, 5), points("or", 5, 6, 7, 8)),
    "no axes": (permit(), permit(PURPOSE)),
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
    assert main(["compare", *files, "--format", "svg", "-o", str(tmp_path / "drawn.svg")]) == 0
    assert (tmp_path / "drawn.svg").read_text() == (ROOT / "docs" / "manuscript.svg").read_text(), (
        "run: oaap compare examples/manuscript-offer.ttl examples/manuscript-request.ttl"
        " --format svg -o docs/manuscript.svg"
    )


def test_the_manuscript_is_told_in_words_and_to_screen_readers():
    root = picture(oaap_rules.compare(ROOT / "examples/manuscript-offer.ttl", ROOT / "examples/manuscript-request.ttl"))
    assert [words(row)[:3] for row in find(root, "axis")] == [
        ["absoluteSizeWidth", "the offer ends before the request begins", "Conflict"],
        ["absoluteSizeHeight", "the intervals overlap", "Compatible"],
        ["absoluteSizeDepth", "the request is silent", "Unknown"],
    ]
    assert root.get("role") == "img"
    assert root.findtext("{*}title").startswith("Conflict: offer http://example.org/offer")
    description = root.findtext("{*}desc")
    assert description.startswith("Verdict: Conflict. Containment: Conflict. Overlap: no. Contained: no.")
    assert "absoluteSizeWidth: offer (0, 1920], request {2400}; Conflict" in description


@pytest.mark.parametrize(
    ("scene", "offer", "requested", "bands"),
    [
        ("gap", ["open", "closed"], ["closed"], ["gap"]),
        ("request first", ["closed", "closed"], ["closed", "closed"], ["gap"]),
        ("unbounded", ["unbounded", "open"], ["open", "unbounded"], ["overlap"]),
        ("points", ["closed"], ["closed"], ["overlap"]),
        ("touching open", ["open", "open"], ["closed", "unbounded"], ["gap"]),
        ("touching closed", ["open", "closed"], ["closed", "unbounded"], ["overlap"]),
        ("empty", ["closed", "closed"], ["closed", "closed"], []),
        ("empty point", ["open"], [], []),
        ("units", ["open", "closed"], [], []),
        ("two units each", ["open", "closed"], ["closed"], []),
    ],
)
def test_ends_and_bands(scenes, scene, offer, requested, bands):
    row = find(picture(scenes[scene]), "axis")[0]
    assert (marks(find(row, "offer")[0]), marks(find(row, "request")[0])) == (offer, requested)
    assert [kind for kind in ("gap", "overlap") if find(row, kind)] == bands


@pytest.mark.parametrize("scene", ["gap", "request first", "unbounded", "close", "far"])
def test_a_band_runs_between_the_two_inner_ends(scenes, scene):
    row = find(picture(scenes[scene]), "axis")[0]
    (band,) = (one.find("{*}rect") for one in find(row, "gap") + find(row, "overlap"))
    ends = sorted(float(one.get("cx")) for one in row.findall(".//{*}circle"))
    left = float(band.get("x"))
    assert [left, left + float(band.get("width"))] == pytest.approx(ends[-2:] if len(ends) < 4 else ends[1:3], abs=0.2)


def test_a_band_comes_from_the_result_and_not_from_the_bounds(scenes):
    for scene in ("gap", "unbounded"):
        (pair,) = scenes[scene].branch_pairs
        unsure = replace(pair.axes[0], verdict=Verdict.UNKNOWN, cause="Unreadable", first=None)
        root = picture(replace(scenes[scene], branch_pairs=(replace(pair, axes=(unsure,)),)))
        assert find(root, "gap") + find(root, "overlap") == []


@pytest.mark.parametrize("scene", ["close", "far"])
def test_ends_stand_apart_whatever_their_size(scenes, scene):
    row = find(picture(scenes[scene]), "axis")[0]
    places = sorted(float(one.get("cx")) for one in row.findall(".//{*}circle"))
    assert len(places) == 4
    assert all(right - left > 90 for left, right in combinations(places, 2))
    assert scenes[scene].axes[0].request[0].upper_text in words(row)


@pytest.mark.parametrize(
    ("scene", "expected"),
    [
        ("touching closed", ["1 in", "2.54 cm", "∞"]),
        ("request first", ["-40", "-12.5"]),
        ("empty", ["offer (empty)", "≥ 800", "≤ 600"]),
        ("empty point", ["> 600", "≤ 600", "silent"]),
        ("units", ["1920 px", "12 cm", "the units do not convert", "no bound in this unit"]),
        ("unreadable", ["no bound that can be read", "Reasons", "Not judged"]),
        ("no pair", ["left out"]),
        ("or", ["Offer branch 1, request branch 1 (the best pair)", "Offer branch 2, request branch 1"]),
        ("many", ["6 of 20 branch pairs are shown. --format json lists them all."]),
        ("no axes", ["Neither side constrains any axis.", "Unknown"]),
    ],
)
def test_what_is_written(scenes, scene, expected):
    assert set(expected) <= set(words(picture(scenes[scene])))


def test_the_best_of_many_branch_pairs_is_among_those_shown(scenes):
    headings = [words(pair)[:2] for pair in find(picture(scenes["many"]), "branch-pair")]
    assert len(headings) == 6
    assert headings[-1] == ["Offer branch 5, request branch 1 (the best pair)", "Compatible"]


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
        (pair,) = scenes["gap"].branch_pairs
        interval = replace(pair.axes[0].offer[0], text=label, upper_text=label)
        pair = replace(pair, axes=(replace(pair.axes[0], axis=label.replace("/", ""), offer=(interval,)),))
        note = Reason("other-operand", "info", label)
        return picture(replace(scenes["gap"], offer=label, branch_pairs=(pair,), not_judged=(note,)))

    root = drawn(written)
    assert [one.tag for one in root.iter()] == [one.tag for one in drawn("plain").iter()]
    assert words(root).count(shown) == 4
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
    inks = [svg_markup.INK, svg_markup.MUTED, *svg_markup.SIDES.values(), *svg_markup.VERDICTS.values()]
    grounds = [svg_markup.PAPER, svg_markup.PANEL, *svg_markup.TINTS.values()]
    assert min((luminance(b) + 0.05) / (luminance(a) + 0.05) for a in inks for b in grounds) >= 4.5
