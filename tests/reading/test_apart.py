"""Documents that use one IRI for their own content are not merged."""

import pyoxigraph as ox

from oaap_rules.reading import keep_apart, read
from tests.reading.support import PREFIXES, canonical, ex, odrl, turtle
from tests.shared import ROOT

SMALL = "ex:p odrl:permission [ odrl:constraint [ odrl:rightOperand 1 ] ] ."
LARGE = SMALL.replace("1", "2")
CHILD = "ex:child odrl:inheritFrom ex:p . ex:p a odrl:Set ."


def separate(*texts):
    return keep_apart([read(PREFIXES + text) for text in texts])


def fresh(number, name):
    return f"urn:oaap-rules:document:{number}:https://museum.example/{name}"


def test_nothing_shared_gives_the_same_lists():
    label = 'ex:asset ex:label "map" .'
    documents = [read(PREFIXES + text) for text in (SMALL + label, CHILD + label)]
    separated = keep_apart(documents)
    assert [id(quads) for quads in separated.quads] == [id(document.quads) for document in documents]
    assert (separated.original, separated.clashes) == ({}, [])


def test_a_request_that_repeats_the_offers_iri():
    documents = [read(ROOT / "examples" / f"dsp-{name}.jsonld") for name in ("catalogue", "contract-request")]
    before = [list(document.quads) for document in documents]
    separated = keep_apart(documents)
    offer = ex("offers/harbour-map-web")
    assert separated.clashes == [offer]
    assert list(separated.original.values()) == [offer, offer]
    for iri, quads in zip(separated.original, separated.quads, strict=True):
        assert [quad for quad in quads if offer in quad.triple] == [ox.Quad(iri, odrl("uid"), offer)]
        assert len([quad for quad in quads if quad.object == iri]) == 1
    assert [document.quads for document in documents] == before


def test_a_parent_that_files_repeat_is_still_found():
    separated = separate(SMALL, SMALL + 'ex:p ex:label "copy" .', CHILD)
    assert separated.clashes == []
    assert canonical(separated.quads[2]) == turtle(CHILD.replace("ex:p", f"<{fresh(1, 'p')}>"))


def test_a_parent_that_files_disagree_on_is_not_guessed():
    separated = separate(SMALL, LARGE, CHILD)
    assert separated.clashes == [ex("p")]
    assert canonical(separated.quads[2]) == turtle(CHILD)


def test_an_empty_policy_does_not_take_the_rules_of_its_namesake():
    assert separate(SMALL, "ex:p a odrl:Request .").clashes == [ex("p")]


def test_strings_that_name_members_follow_the_renaming():
    text = 'ex:p odrl:constraint [ odrl:or ( "{0}" ex:d ) ; odrl:and "{0}" ] . <{0}> odrl:rightOperand {1} .'
    separated = separate(*(text.format(ex("c").value, bound) for bound in (1, 2)), "ex:d odrl:rightOperand 3 .")
    expected = text.format(fresh(2, "c"), 2).replace("ex:p", f"<{fresh(2, 'p')}>")
    uids = f"<{fresh(2, 'c')}> odrl:uid ex:c . <{fresh(2, 'p')}> odrl:uid ex:p ."
    assert canonical(separated.quads[1]) == turtle(expected + uids)
    assert separated.clashes == [ex("c"), ex("p")]


def test_refined_targets_are_kept_apart():
    text = "[] odrl:target ex:map . ex:map odrl:refinement [ odrl:rightOperand {} ] ."
    assert separate(text.format(1), text.format(2)).clashes == [ex("map")]


def test_a_refined_odrl_action_does_not_narrow_another_document():
    plain = "ex:request odrl:action odrl:print ."
    separated = separate("ex:offer odrl:action odrl:print . odrl:print odrl:refinement ex:c .", plain)
    assert list(separated.original.values()) == [odrl("print")]
    assert canonical(separated.quads[1]) == turtle(plain)


def test_long_lists_and_cycles_are_compared():
    text = "ex:c odrl:or ( ex:c " + "ex:d " * 1500 + "{} ) ."
    assert separate(text.format(1), text.format(1)).clashes == []
    assert separate(text.format(1), text.format(2)).clashes == [ex("c")]
