"""What a search believes, and what a caller's words mean in it."""

import pytest

import oaap_rules
from oaap_rules import InputError, OaapError
from oaap_rules.commands.main import main
from oaap_rules.terms import local_name
from tests.indexing.searches import QUERY

HEAD = """@prefix odrl: <http://www.w3.org/ns/odrl/2/> . @prefix unit: <http://qudt.org/vocab/unit/> .
@prefix ex: <https://portal.example/> .
"""
LIMITED = "ex:%s odrl:permission [ odrl:action odrl:use ; odrl:constraint [ odrl:leftOperand %s ; odrl:operator odrl:%s ; odrl:rightOperand %s ] ] .\n"  # noqa: E501
UNIS = HEAD + "ex:unis-only odrl:permission [ odrl:action odrl:use ; odrl:assignee ex:unis ] .\n"
MEMBER = "ex:acme odrl:partOf ex:unis .\n"
REQUEST = "ex:request a odrl:Request ; odrl:permission [ odrl:action odrl:use ] .\n"
OFFERS = "".join(
    (
        UNIS,
        LIMITED % ("short", "ex:length", "lteq", "30 ; odrl:unit unit:CentiM"),
        LIMITED % ("sharp", "ex:quality", "eq", '"4K"'),
        LIMITED % ("cheap", "odrl:payAmount", "lteq", '20 ; odrl:unit "EUR"'),
        LIMITED % ("begun", "odrl:dateTime", "gteq", '"2020-01-01"'),
        LIMITED % ("one", "ex:tier", "eq", 1),
        LIMITED % ("other", "<https://other.example/tier>", "eq", 1),
        """ex:adults odrl:permission [ odrl:action odrl:use ; odrl:assignee [ odrl:source ex:unis ;
            odrl:refinement [ odrl:leftOperand ex:age ; odrl:operator odrl:gteq ; odrl:rightOperand 18 ] ] ] .""",
    )
)
NOWHERE = "http://127.0.0.1:9/never-asked"


def search(*sources, want=(), query="find-offers", **options):
    table = oaap_rules.query(query, *sources, want=["action eq display", *want], **options)
    return {local_name(row[0].value): local_name(row[1].value) for row in table.rows}


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    oaap_rules.index(OFFERS, output=(file := tmp_path_factory.mktemp("search") / "index.nq"))
    return file


@pytest.mark.parametrize(
    "options",
    [
        {"background": [HEAD + MEMBER]},
        {"profiles": ["catena-x"]},
        {"inference": "owlrl"},
        {"contexts": {"https://portal.example/context": "context.json"}},
        {"engine": "pyshacl"},
    ],
)
def test_an_option_that_cannot_change_a_written_index_is_refused(index, options):
    with pytest.raises(OaapError, match=r"already written|does not apply"):
        search(index, **options)
    with pytest.raises(OaapError, match="only to files"):
        search(endpoint=NOWHERE, **options)


@pytest.mark.parametrize("options", [{"input_graphs": ["urn:members"]}, {"result_graph": "urn:results"}])
def test_a_graph_that_a_search_does_not_read_is_refused(options):
    with pytest.raises(OaapError, match=r"already written|does not apply"):
        search(endpoint=NOWHERE, **options)


def test_beside_an_index_only_ones_own_query_reads_a_file_and_none_with_policies(index):
    for query, file in (("find-offers", HEAD + MEMBER), (QUERY, UNIS)):
        with pytest.raises(InputError, match="already written"):
            search(index, file, query=query)
    (note,) = oaap_rules.query(QUERY, index, HEAD + MEMBER).warnings
    assert "changes no fit" in note


def test_a_prefix_has_the_one_meaning_that_trusted_files_give_it(index):
    want, rebound = ["assignee eq ex:unis"], "@prefix ex: <http://example.org/> . ex:a ex:b ex:c .\n"
    request = rebound + "ex:r a <http://www.w3.org/ns/odrl/2/Request> .\n"
    assert search(UNIS, request, want=want) == {"unis-only": "Covered"}
    edited = QUERY.replace("http://example.org/", "https://portal.example/")
    assert search(index, want=want, query=edited)["unis-only"] == "Covered"
    for sources, options in (
        ([index], {}),
        ([index], {"query": QUERY}),
        ([], {"endpoint": NOWHERE}),
        ([UNIS, rebound], {}),
        ([UNIS], {"background": [rebound]}),
        ([UNIS], {"query": QUERY.replace("http://example.org/", "urn:other:")}),
    ):
        with pytest.raises(InputError, match="prefix of ex:unis"):
            search(*sources, want=want, **options)


def test_a_file_with_a_request_changes_no_fit_of_anothers_offer():
    want = ["assignee eq ex:acme"]
    assert search(UNIS, HEAD + MEMBER, want=want) == {"unis-only": "Covered"}
    assert search(UNIS, HEAD + MEMBER + REQUEST, want=want) == {}
    found = oaap_rules.index(UNIS, HEAD + MEMBER + REQUEST)
    assert "acme" not in "".join(found.lines()) and "[ignored-statement]" in found.problems[0]


def test_an_offer_beside_a_request_is_indexed_unless_its_file_could_change_other_fits():
    both = f"{HEAD}{REQUEST} ex:free odrl:permission [ odrl:action odrl:use ] .\n"
    assert oaap_rules.index(UNIS, both).offers == 2
    with pytest.raises(InputError, match="Move the request"):
        oaap_rules.index(UNIS, both + MEMBER)


@pytest.mark.parametrize(
    ("want", "offer", "fit"),
    [
        (["length eq 12cm"], "short", "Covered"),
        (["length gteq 1 m", "length lt 2m"], "short", None),
        (["length lteq 20", "length unit in"], "short", "Partial"),
        (["payAmount eq 10EUR"], "cheap", "Covered"),
        (["payAmount eq 10USD"], "cheap", "Undecided"),
        (["quality eq 4K"], "sharp", "Covered"),
        (["dateTime gteq now"], "begun", "Covered"),
        (["assignee eq https://portal.example/unis", "assignee.age eq 30"], "adults", "Covered"),
    ],
)
def test_the_shorthand_of_evaluate_works_on_an_index(index, want, offer, fit):
    assert search(index, want=want).get(offer) == fit


@pytest.mark.parametrize(
    ("want", "error"),
    [
        (["tier eq 1"], "several of that name"),
        (["https://portal.example/length gt 5", "length lt 12cm"], "give 5 a unit too"),
        (["length gt 5mm", "length lt 12cm"], "one kind"),
    ],
)
def test_shorthand_that_has_no_one_meaning_is_refused(index, want, error):
    with pytest.raises(InputError, match=error):
        search(index, want=want)


def test_the_help_of_index_lists_no_result_graph(capsys):
    with pytest.raises(SystemExit):
        main(["index", "--help"])
    listed = capsys.readouterr().out
    assert "--input-graph" in listed and "--result-graph" not in listed
