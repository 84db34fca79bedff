"""What migrate rewrites, what it leaves, and what it keeps of a file."""

import json
import subprocess

import pytest
from pyoxigraph import RdfFormat, parse, serialize

import oaap_rules
from oaap_rules import migrate
from oaap_rules.commands.main import main
from oaap_rules.composing.text import TurtleText
from oaap_rules.terms import OAAP, ODRL, local_name

HEAD = f"@prefix ex: <http://example.org/> .\n@prefix odrl: <{ODRL}> .\n"
SIZE, PLACE = "absoluteSize", "spatialCoordinates"
SQUARE = "POLYGON((11 48, 12.5 48, 12.5 49, 11 49, 11 48))"
EPSG = "<http://www.opengis.net/def/crs/EPSG/0/{}> "


def c(operator, value, operand=SIZE, more=""):
    return f"[ odrl:leftOperand odrl:{operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} {more}]"


def policy(*constraints, rule="permission"):
    return f"{HEAD}ex:p odrl:{rule} [ odrl:action odrl:use ; odrl:constraint {', '.join(constraints)} ] .\n"


def bounds(text):
    """Each constraint as ``operand operator values unit``, by a parser that is not the one under test."""
    said = {}
    for quad in parse(text, RdfFormat.TURTLE):
        said.setdefault(quad.subject, {}).setdefault(local_name(quad.predicate.value), []).append(quad.object.value)
    keys = ("leftOperand", "operator", "rightOperand", "unit")
    nodes = (one for one in said.values() if "leftOperand" in one)
    lines = (" ".join(local_name(value) for key in keys for value in one.get(key, ())) for one in nodes)
    return sorted(line.replace(SIZE, "").replace(PLACE, "") for line in lines)


def migrated(source, *axes):
    """Also holds that a second run changes nothing, and leaves the same for a person."""
    (file,) = migrate(source, axes=axes).files
    if file.rewritten:
        (again,) = migrate(file.data, axes=axes).files
        assert (again.rewritten, again.data) == (0, file.data)
        assert [(one.code, one.line, one.column) for one in again.left] == [
            (one.code, one.new_line, one.new_column) for one in file.left
        ]
    return file


BOX = ["Latitude gteq 48", "Latitude lteq 49", "Longitude gteq 11", "Longitude lteq 12.5"]


@pytest.mark.parametrize(
    ("text", "axes", "expected"),
    [
        (
            policy(c("lteq", "( 21 29.7 )", more='; odrl:unit "cm"')),
            "width,height",
            ["Height lteq 29.7 cm", "Width lteq 21 cm"],
        ),
        (policy(c("lt", '"1920x1080"')), "height,width", ["Height lt 1920", "Width lt 1080"]),
        (policy(c("eq", '"3 × 2 × 1"')), "width,height,depth", ["Depth eq 1", "Height eq 2", "Width eq 3"]),
        (policy(c("gteq", "800, 600")), "width,height", ["Height gteq 600", "Width gteq 800"]),
        (policy(c("eq", '"48.1,-11.5"', PLACE)), "lat,lon", ["Latitude eq 48.1", "Longitude eq -11.5"]),
        (policy(c("neq", 5)), "depth", ["Depth neq 5"]),
        (policy(c("isAnyOf", "640, 800")), "width", ["Width isAnyOf 640 800"]),
        (policy(c("gteq", 100), c("lteq", 900)), "width", ["Width gteq 100", "Width lteq 900"]),
        (
            policy(c("lteq", 9), c("lteq", 10), c("lteq", 1)),
            "width,height,depth",
            ["Depth lteq 1", "Height lteq 10", "Width lteq 9"],
        ),
        (policy(f"[ odrl:and ( {c('eq', 2)} {c('eq', 1)} ) ]"), "width,height", ["Height eq 1", "Width eq 2"]),
        (
            policy(*(c(*one, PLACE) for one in (("gteq", 48), ("lteq", 49), ("gteq", 11), ("lteq", 12.5)))),
            "lat,lat,lon,lon",
            BOX,
        ),
        (policy(c("gteq", '"48,11"', PLACE), c("lteq", '"49,12.5"', PLACE), rule="prohibition"), "lat,lon", BOX),
        (policy(c("isPartOf", f'"{SQUARE}"', PLACE)), "lat,lon", BOX),
        (policy(c("eq", f'"{EPSG.format(4326)}Polygon ((49 12.5,49 11,48 11,48 12.5,49 12.5))"', "spatial")), "x", BOX),
        (policy("[ odrl:count 5 ; odrl:operator odrl:lteq ]"), "x", ["count lteq 5"]),
        (policy('[ odrl:operator odrl:eq ; odrl:absoluteSize "2x1" ]'), "width,height", ["Height eq 1", "Width eq 2"]),
        (
            policy("[ odrl:operator odrl:eq ; odrl:absoluteSize 2 ]", c("eq", 1)),
            "width,height",
            ["Height eq 1", "Width eq 2"],
        ),
    ],
)
def test_what_is_exact_is_rewritten(text, axes, expected):
    file = migrated(text, axes)
    assert (bounds(file.text), file.left) == (expected, ())


SHARED = f"ex:q odrl:permission [ odrl:constraint ex:b, ex:a ] .\nex:a {c('eq', 1)[1:-1]}.\nex:b {c('eq', 2)[1:-1]}.\n"


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        (policy(c("neq", '"1920x1080"')), ["operator"]),
        (policy(c("isAnyOf", '"1920x1080", "800x600"')), ["operator"]),
        (policy(c("lteq", "( 200 100 )", "relativeSize")), ["ill-formed"]),
        (policy(c("lteq", 200, "relativeSize"), c("lteq", 50, "relativeSize")), ["ill-formed", "beside-another"]),
        (policy(c("eq", '"95,11"', PLACE)), ["ill-formed"]),
        (policy(c("lteq", 1920)), ["single-bound"]),
        (policy(c("isAnyOf", "( 1920 1080 )")), ["single-bound"]),
        (policy(f"[ odrl:or ( {c('eq', 2)} {c('eq', 1)} ) ]"), ["single-bound"] * 2),
        (policy(c("lteq", "( 1 2 3 )")), ["no-order"]),
        (policy(c("gteq", 100), c("lteq", 900)), ["range-or-two-axes"] * 2),
        (policy(c("lteq", '"21,5"')), ["one-number-or-two"]),
        (policy(c("lteq", "1,920")), ["one-number-or-two"]),
        (policy(c("lteq", '"1.024x768"')), ["decimals-or-thousands"]),
        (policy("[ ex:age 18 ; odrl:operator odrl:gteq ]"), ["no-operand"]),
        (policy(c("lteq", '"21,5x30"')), ["not-numbers"]),
        (policy(c("lteq", '"A4"'), c("lteq", 5)), ["not-numbers", "beside-another"]),
        (policy(c("gt", '"4000x3000"'), rule="prohibition"), ["both-or-either"]),
        (policy(c("eq", '"2x1"', more="; odrl:status 1 ")), ["says-more"]),
        (policy(c("eq", '"2x1"', more="; odrl:operator odrl:lt ")), ["unclear"]),
        (policy("[ odrl:count 5 ; odrl:percentage 5 ; odrl:operator odrl:lteq ]"), ["unclear"]),
        (policy(c("eq", '"2x1"').replace("odrl:absolute", "ex:absolute")), ["other-vocabulary"]),
        (HEAD + SHARED, ["two-orders"] * 2),
        (policy(c("neq", f'"{SQUARE}"', PLACE)), ["polygon-operator"]),
        (policy(c("eq", f'"{EPSG.format(3857)}{SQUARE}"', PLACE)), ["reference-system"]),
        (policy(c("eq", '"POLYGON((0 0, 1 1, 1 0, 0 1, 0 0))"', PLACE)), ["not-a-rectangle"]),
        (
            policy(c("eq", '"POLYGON((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))"', PLACE)),
            ["not-a-rectangle"],
        ),
        (policy(c("eq", '"POLYGON((170 0, -170 0, -170 9, 170 9, 170 0))"', PLACE)), ["antimeridian"]),
    ],
)
def test_what_would_be_a_guess_stays(text, codes):
    file = migrated(text, "width,height", "lat,lon")
    assert ([one.code for one in file.left], file.text) == (codes, text)
    assert all(one.line >= 3 and one.choices and "{" not in one.message + one.choices for one in file.left)


def test_a_shared_bound_must_be_on_one_axis():
    text = f"{HEAD}ex:p odrl:permission [ odrl:constraint ex:a, ex:b ], [ odrl:constraint ex:b, ex:c ] .\n"
    text += "".join(f"ex:{name} {c('eq', 1)[1:-1]}.\n" for name in "abc")
    assert [one.code for one in migrated(text, "width,height").left] == [
        "beside-another",
        "several-axes",
        "beside-another",
    ]


def test_the_papers_example_gets_the_papers_verdicts():
    offer = policy(c("lteq", 1920), c("lteq", 1080), c("lteq", 50))
    both = offer + policy(c("eq", 2400), c("eq", 800)).replace("ex:p", "ex:q a odrl:Request ;")
    answer = oaap_rules.compare(migrated(both, "width,height,depth", "width,height").text)
    verdicts = {local_name(one.axis).removeprefix(SIZE): one.verdict for one in answer.axes}
    assert verdicts == {"Width": "Conflict", "Height": "Compatible", "Depth": "Unknown"}


OLD = f"""# Größen
PREFIX odrl: <{ODRL}>  # the W3C's

<urn:c> a odrl:Constraint ;
\todrl:leftOperand odrl:absoluteSize ;  # size
\todrl:operator odrl:lteq ;  # at most
\t<urn:note> "Full HD" ;  # a note
\todrl:rightOperand ( 1920  # wide
\t\t1080 ) ;
\t<urn:by> "us" ;
\todrl:unit "px" .
"""
NEW = f"""# Größen
PREFIX odrl: <{ODRL}>  # the W3C's
PREFIX oaap: <{OAAP}>

<urn:c> a odrl:LogicalConstraint ;
\todrl:and (
\t\t# size
\t\t# wide
\t\t[ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:lteq ; odrl:rightOperand 1920 ; odrl:unit "px" ]
\t\t[ odrl:leftOperand oaap:absoluteSizeHeight ; odrl:operator odrl:lteq ; odrl:rightOperand 1080 ; odrl:unit "px" ]
\t) ;  # at most
\t<urn:note> "Full HD" ;  # a note
\t<urn:by> "us" .
"""


@pytest.mark.parametrize(
    ("encoding", "mark", "newline"),
    [
        ("utf-8", "", "\n"),
        ("utf-8", "\ufeff", "\r\n"),
        ("utf-16-be", "\ufeff", "\n"),
        ("utf-16-le", "", "\r\n"),
        ("latin-1", "", "\r"),
    ],
)
def test_turtle_keeps_its_comments_layout_encoding_and_line_ends(encoding, mark, newline):
    old, new = ((mark + text.replace("\n", newline)).encode(encoding) for text in (OLD, NEW))
    assert migrated(old, "width,height").data == new


@pytest.mark.parametrize("layout", ["{} .", "{} ; .", "ex:graph {{ {} }}"])
def test_a_sentence_that_has_nothing_left_to_say_goes(layout):
    sentences = " .\n".join(f"ex:c # kept\n{one}" for one in c("eq", '"2x1"')[1:-1].split(";"))
    file = migrated(HEAD + layout.format(sentences), "width,height")
    assert (file.rewritten, file.text.count("ex:c"), file.text.count("# kept")) == (1, 1, 3)


def test_a_file_of_mixed_encodings_stays():
    data = OLD.encode() + "# é\n".encode("latin-1")
    file = migrated(data, "width,height")
    assert (file.data, [one.code for one in file.left]) == (data, ["encoding"])


W3C = {"@context": "http://www.w3.org/ns/odrl.jsonld", "uid": "urn:p"}
TYPED = {"@value": "50", "@type": "http://www.w3.org/2001/XMLSchema#decimal"}


def test_json_ld_keeps_its_keys_values_and_context():
    def document(*constraints):
        return {**W3C, "permission": [{"action": "use", "constraint": list(constraints)}]}

    old = document(
        {"leftOperand": SIZE, "operator": "lteq", "rightOperand": [TYPED, 29.7], "uid": "urn:c", "unit": "cm"},
        {"count": 5, "operator": "lt"},
    )
    parts = [
        {"leftOperand": OAAP + SIZE + axis, "operator": "lteq", "rightOperand": value, "unit": "cm"}
        for axis, value in (("Width", TYPED), ("Height", 29.7))
    ]
    new = document({"and": parts, "uid": "urn:c"}, {"leftOperand": "count", "rightOperand": 5, "operator": "lt"})
    for indent in (None, 4):
        assert json.loads(migrated(json.dumps(old, indent=indent), "width,height").text) == new


def test_json_ld_with_prefixed_keys_gets_prefixed_keys():
    def constraint(operand, value):
        return {"odrl:leftOperand": {"@id": operand}, "odrl:operator": {"@id": "odrl:eq"}, "odrl:rightOperand": value}

    context = {"@context": {"odrl": ODRL, "oaap": OAAP}}
    file = migrated(json.dumps(context | constraint("odrl:absoluteSize", "5x0.5")), "width,height")
    parts = [constraint("oaap:absoluteSizeWidth", 5), constraint("oaap:absoluteSizeHeight", TYPED | {"@value": "0.5"})]
    assert json.loads(file.text) == context | {"odrl:and": parts}


def test_n_triples_stay_n_triples(tmp_path):
    quads = parse(policy(c("eq", 5, "relativeSize"), c("eq", '"2x1"')), RdfFormat.TURTLE)
    (tmp_path / "p.nt").write_text("".join(f"{quad} .\n" for quad in quads))
    (file,) = migrate(tmp_path / "p.nt", axes=["width,height", "width"]).files
    assert OAAP + "relativeSizeWidth" in {quad.object.value for quad in parse(file.text, RdfFormat.N_TRIPLES)}
    assert [one.code for one in file.left] == ["layout"]


def test_rdf_xml_is_listed_and_not_edited():
    data = serialize(parse(policy(c("eq", 5)), RdfFormat.TURTLE), format=RdfFormat.RDF_XML)
    file = migrated(data, "width")
    assert (file.data, [one.code for one in file.left]) == (data, ["syntax"])
    assert "absoluteSize eq 5" in file.left[0].message


def test_an_edit_that_reads_back_as_something_else_is_not_made(monkeypatch):
    monkeypatch.setattr(TurtleText, "value", lambda self, statement: "odrl:gteq")
    text = policy(c("lteq", '"2x1"'))
    file = migrated(text, "width,height")
    assert (file.text, [one.code for one in file.left]) == (text, ["layout"])


@pytest.mark.parametrize("axes", [["width,hight"], [""], ["width,height", "height,width"]])
def test_bad_axes_are_refused(axes):
    with pytest.raises(oaap_rules.InputError, match="--axes"):
        migrate(HEAD, axes=axes)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in" / "deep").mkdir(parents=True)
    (tmp_path / "in" / "a.ttl").write_text(policy(c("eq", '"2x1"')))
    (tmp_path / "in" / "deep" / "b.ttl").write_text(policy(c("eq", '"2x1"'), "\n" + c("eq", 5)).rstrip())
    return tmp_path / "in"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_command_shows_a_patch_and_writes_only_when_told(folder, capsys):
    before = contents(folder)
    assert main(["migrate", "in", "--axes", "width,height"]) == 1
    patch, said = capsys.readouterr()
    assert (contents(folder), "in/deep/b.ttl:4:1: stays: a single bound" in said) == (before, True)

    assert main(["migrate", "in", "in/a.ttl", "--axes", "width,height", "--write"]) == 1
    assert "in/deep/b.ttl:8:1: stays" in capsys.readouterr().err
    assert contents(folder).keys() == before.keys() != set()
    subprocess.run(["git", "apply", "-p0", "--reverse"], input=patch.encode(), check=True)
    assert contents(folder) == before


def test_the_command_writes_one_file_elsewhere(folder, capsys):
    before = contents(folder)
    assert main(["migrate", "in/a.ttl", "--axes", "width,height", "-o", "new.ttl", "--format", "json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert (report["complete"], report["files"][0]["rewritten"]) == (True, 1)
    assert bounds((folder.parent / "new.ttl").read_text()) == ["Height eq 1", "Width eq 2"]
    assert main(["migrate", "in", "-o", "new.ttl"]) == main(["migrate", "in/a.ttl", "-o", "in/a.ttl"]) == 2
    assert contents(folder) == before


def test_an_unreadable_file_is_named_and_the_others_go_on(folder, capsys):
    (folder / "broken.ttl").write_text(HEAD + "ex:p ex:q")
    assert main(["migrate", "in", "--axes", "width,height", "--write"]) == 2
    assert "in/broken.ttl:3:" in capsys.readouterr().err
    assert "absoluteSizeWidth" in (folder / "a.ttl").read_text()


def test_a_file_that_has_changed_meanwhile_is_not_overwritten(folder):
    migration = migrate(folder, axes="width,height")
    (folder / "deep" / "b.ttl").write_text("# newer")
    before = contents(folder)
    with pytest.raises(oaap_rules.InputError, match="has changed"):
        migration.write()
    assert contents(folder) == before
