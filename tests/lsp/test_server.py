"""`oaap lsp`, end to end, through a real client."""

import asyncio
import itertools
import sys

import pytest
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities

from oaap_rules.terms import ODRL, UNIT
from oaap_rules.validation import validate
from tests.shared import ROOT
from tests.validation.forms import OAAP, PREFIXES, SHARE, atom, policy
from tests.validation.test_advice import REPORTS

pytestmark = pytest.mark.asyncio(loop_scope="module")

SERVER = ClientServerConfig(server_command=[sys.executable, "-m", "oaap_rules", "lsp"])
CLEAN = PREFIXES + policy(atom())
ENLARGED = PREFIXES + policy(atom(SHARE, value="200"))
AFTER_NON_ASCII = PREFIXES + policy('ex:note "Größe 🗺\u2028" ; ' + atom(SHARE, value="200"))
NUMBERS = itertools.count()


@pytest_lsp.fixture(config=SERVER, scope="module", loop_scope="module")
async def client(lsp_client: LanguageClient):
    await lsp_client.initialize_session(types.InitializeParams(client_capabilities("visual-studio-code")))
    yield
    await lsp_client.shutdown_session()


class Editor:
    """One document, open in a client."""

    def __init__(self, client, text, suffix="ttl"):
        self.client, self.version = client, 0
        self.uri = f"file:///policies/{next(NUMBERS)}.{suffix}"
        self.document = types.TextDocumentIdentifier(self.uri)
        item = types.TextDocumentItem(self.uri, "turtle", 0, text)
        client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def type(self, text):
        self.version += 1
        document = types.VersionedTextDocumentIdentifier(version=self.version, uri=self.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    async def diagnostics(self, version=...):
        version = self.version if version is ... else version
        async with asyncio.timeout(60):
            while True:
                params = await self.client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
                if (params.uri, params.version) == (self.uri, version):
                    return list(params.diagnostics)

    async def codes(self):
        return [diagnostic.code for diagnostic in await self.diagnostics()]


def position_of(text, part):
    *above, before = text[: text.rindex(part)].split("\n")
    return types.Position(len(above), len(before.encode("utf-16-le")) // 2)


def apply(text, edit):
    lines = text.split("\n")
    line, start, end = lines[edit.range.start.line], edit.range.start, edit.range.end
    lines[start.line] = line[: start.character] + edit.new_text + line[end.character :]
    return "\n".join(lines)


async def test_diagnostics_appear_and_clear(client):
    editor = Editor(client, CLEAN)
    assert await editor.codes() == []
    editor.type(ENLARGED)
    (diagnostic,) = await editor.diagnostics()
    assert (diagnostic.code, diagnostic.severity) == ("out-of-domain", types.DiagnosticSeverity.Error)
    editor.type(CLEAN)
    assert await editor.codes() == []


async def test_diagnostics_are_those_of_validate(client):
    text = (ROOT / "examples" / "mistakes.ttl").read_text()
    diagnostics = await Editor(client, text).diagnostics()
    assert len(diagnostics) == 5
    assert [
        (
            d.code,
            d.message,
            d.range.start.line + 1,
            d.range.start.character + 1,
            len(d.related_information or ()),
        )
        for d in diagnostics
    ] == [(f.code, f.message, f.span.line, f.span.column, len(f.related)) for f in validate(text).findings]


@pytest.mark.parametrize("name", REPORTS)
async def test_a_reported_mistake_names_its_cause(client, name):
    code, line, words = REPORTS[name]
    text = (ROOT / "tests" / "reports" / name).read_text("utf-8")
    first = next(one for one in await Editor(client, text, name.split(".")[1]).diagnostics() if one.code == code)
    assert first.range.start.line + 1 == line
    assert [word for word in words if word not in first.message] == []


async def test_columns_count_utf16_units(client):
    (diagnostic,) = await Editor(client, AFTER_NON_ASCII.replace("\n", "\r\n")).diagnostics()
    assert diagnostic.range == types.Range(position_of(AFTER_NON_ASCII, "200"), position_of(AFTER_NON_ASCII, " ] ]"))


async def test_columns_count_a_byte_order_mark(client):
    text = "\ufeff" + ENLARGED.replace("\n", " ")
    (diagnostic,) = await Editor(client, text).diagnostics()
    assert diagnostic.range.start == position_of(text, "200")


async def test_half_typed_text_gets_one_error_inside_the_text(client):
    editor = Editor(client, "")
    assert await editor.codes() == []
    for text in ["@pre", "README.md", "-", '{"@context": [', *(ENLARGED[:-cut] for cut in range(3, 190, 17))]:
        editor.type(text)
        (diagnostic,) = await editor.diagnostics()
        assert diagnostic.code == "unreadable"
        assert "no such file" not in diagnostic.message
        assert diagnostic.range.end.line <= text.count("\n")
    editor.type(ENLARGED)
    assert await editor.codes() == ["out-of-domain"]


async def test_json_that_is_no_policy_is_left_alone(client):
    for text in ['{"name": "odrl", "permission": "all"}', '{"@context": "https://schema.org/"}', "{ // half"]:
        assert await Editor(client, text, "json").codes() == []
    for text in [
        '{"@context": "http://www.w3.org/ns/odrl.jsonld",',
        '{"permission": [], "@context": {',
        '{"odrl:and":',
    ]:
        assert await Editor(client, text, "json").codes() == ["unreadable"]


async def test_fast_typing_ends_with_the_last_text(client):
    editor = Editor(client, CLEAN)
    for width in range(1, 30):
        editor.type(PREFIXES + policy(atom(value=str(width))))
    editor.type(ENLARGED)
    assert await editor.codes() == ["out-of-domain"]


async def test_closing_clears_the_diagnostics(client):
    editor = Editor(client, ENLARGED)
    assert await editor.codes() == ["out-of-domain"]
    client.text_document_did_close(types.DidCloseTextDocumentParams(editor.document))
    assert await editor.diagnostics(version=None) == []


async def complete(client, marked):
    text = marked.replace("|", "")
    params = types.CompletionParams(Editor(client, text).document, position_of(marked, "|"))
    items = await client.text_document_completion_async(params)
    return {item.label: apply(text, item.text_edit) for item in items or ()}


@pytest.mark.parametrize(
    ("head", "typed", "completed"),
    [
        (PREFIXES + "[ odrl:leftOperand ", "oaap:|", "oaap:absoluteSizeWidth"),
        (PREFIXES + "[ odrl:leftOperand ", "|", "oaap:absoluteSizeWidth"),
        (PREFIXES + "[ odrl:leftOperand\n  ", "oaap:abs|olute.", "oaap:absoluteSizeWidth."),
        (f"PREFIX oax: <{OAAP}>\n[ odrl:leftOperand ", "abs|", "oax:absoluteSizeWidth"),
        (f"# @prefix oaap: <{OAAP}> .\n[ odrl:leftOperand ", "|", f"<{OAAP}absoluteSizeWidth>"),
        (PREFIXES + "[ odrl:leftOperand ", f"<{OAAP}|>", f"<{OAAP}absoluteSizeWidth>"),
        ('{"leftOperand": ', '"abs|"', f'"{OAAP}absoluteSizeWidth"'),
        (f'{{"@context": {{"o": "{OAAP}"}}, "leftOperand": ', "|", '"o:absoluteSizeWidth"'),
    ],
)
async def test_completion_offers_the_axes_in_the_files_spelling(client, head, typed, completed):
    offered = await complete(client, head + typed)
    assert sum(name.endswith(("Width", "Height", "Depth", "X", "Y", "Z", "itude")) for name in offered) == 15
    assert offered["absoluteSizeWidth"] == head + completed


@pytest.mark.parametrize(
    ("head", "typed", "label", "completed"),
    [
        (PREFIXES + "[ odrl:leftOperand ", "odrl:da|", "dateTime", "odrl:dateTime"),
        (PREFIXES + "[ odrl:operator ", "|", "isAnyOf", "odrl:isAnyOf"),
        (PREFIXES + "[ odrl:action odrl:use, ", "odrl:|", "print", "odrl:print"),
        (PREFIXES + "[ odrl:action [ rdf:value ", "|", "Notice", "<http://creativecommons.org/ns#Notice>"),
        (PREFIXES + "[ odrl:unit ", "|", "MilliM", f"<{UNIT}MilliM>"),
        (f"PREFIX q: <{UNIT}>\n[ odrl:unit\n", "q:|", "FT", "q:FT"),
        ('{"operator": ', '"l|"', "lteq", '"lteq"'),
        ('{"action": ["use", ', "|", "print", '"print"'),
        (f'{{"@context": {{"odrl": "{ODRL}"}}, "odrl:operator": {{"@id": ', '"|"', "gt", '"odrl:gt"'),
        (f'{{"@context": {{"unit": "{UNIT}"}}, "unit": ', '"|"', "IN", f'"{UNIT}IN"'),
    ],
)
async def test_completion_offers_what_the_key_takes(client, head, typed, label, completed):
    offered = await complete(client, head + typed)
    assert offered[label] == head + completed
    assert len({"dateTime", "lteq", "print", "MilliM"} & set(offered)) == 1


@pytest.mark.parametrize(
    "marked",
    [
        PREFIXES + "[ odrl:target odrl:|",
        PREFIXES + "[ odrl:action odrl:use ; |",
        f"@prefix oaap:| <{OAAP}> .",
        f"@prefix a: <{OAAP}|",
        "|",
    ],
)
async def test_completion_keeps_out_of_other_places(client, marked):
    assert await complete(client, marked) == {}


@pytest.mark.parametrize(
    ("axis", "shown"),
    [
        ("oaap:relativeSizeWidth", ["percentage of its full width", "(0, 100]", "PERCENT"]),
        (f"<{OAAP}spatialCoordinatesLatitude>", ["north of the equator", "[-90, 90]"]),
        ("oaap:absoluteSpatialPositionX", ["(-∞, ∞)"]),
    ],
)
async def test_hover_gives_definition_and_domain(client, axis, shown):
    text = f'{PREFIXES}[ ex:note "🗺🗺🗺" ; odrl:leftOperand {axis}'
    position = position_of(text, axis[1:])
    hover = await client.text_document_hover_async(types.HoverParams(Editor(client, text).document, position))
    assert [part for part in shown if part in hover.contents.value] == shown


async def test_hover_is_silent_elsewhere(client):
    text = PREFIXES + "ex:absoluteSizeWidth"
    document = Editor(client, text).document
    for position in (position_of(text, "Width"), types.Position(99, 99)):
        assert await client.text_document_hover_async(types.HoverParams(document, position)) is None


@pytest.mark.parametrize(
    "text",
    [
        PREFIXES + policy(atom("odrl:absoluteSize")),
        PREFIXES.replace("oaap:", "unused:").replace(OAAP, "urn:unused:")
        + policy(atom("odrl:absoluteSize")).replace("oaap:", f"<{OAAP}>"),
        '{"@context": "http://www.w3.org/ns/odrl.jsonld", "uid": "urn:policy", "profile": "' + OAAP + '",\n'
        ' "permission": [{"action": "use",\n'
        '  "constraint": [{"leftOperand": "absoluteSize", "operator": "lteq", "rightOperand": 600}]}]}',
    ],
    ids=["turtle", "no-prefix", "json-ld"],
)
async def test_each_quick_fix_mends_an_undecomposed_operand(client, text):
    editor = Editor(client, text)
    (diagnostic,) = await editor.diagnostics()
    params = types.CodeActionParams(editor.document, diagnostic.range, types.CodeActionContext([diagnostic]))
    fixes = await client.text_document_code_action_async(params)
    assert [fix.title.split("absoluteSize")[1] for fix in fixes] == ["Width", "Height", "Depth"]
    for fix in fixes:
        editor.type(apply(text, *fix.edit.changes[editor.uri]))
        assert await editor.codes() == []


def linked(constraint, rule='"action": "use"', context='"http://www.w3.org/ns/odrl.jsonld"'):
    return (
        f'{{"@context": {context}, "uid": "urn:policy", "profile": "{OAAP}",\n'
        f' "permission": [{{{rule}, "constraint": [{{"rightOperand": 600,\n{constraint}}}]}}]}}'
    )


WIDTH_IS = f'"leftOperand": "{OAAP}absoluteSizeWidth", "operator": '


@pytest.mark.parametrize(
    ("right", "word", "slip"),
    [
        (CLEAN, "absoluteSizeWidth", "absoluteSizeWitdh"),
        (CLEAN, "oaap:absolute", "odrl:absolute"),
        (CLEAN, "odrl:lteq", "odrl:lte"),
        (CLEAN, "odrl:lteq", '"<="'),
        (CLEAN, "odrl:constraint", "odrl:constraints"),
        (CLEAN, "spatial-axis#", "spatial-axis/"),
        (CLEAN, "odrl:use", "odrl:uses"),
        (CLEAN.replace("odrl:use ;", "odrl:use ; odrl:target ex:a ;"), "odrl:target", "odrl:taget"),
        (CLEAN.replace("600.0", f"600.0 ; odrl:unit <{UNIT}MilliM>"), "MilliM", "MM"),
        (PREFIXES + policy(atom("odrl:count", value="3")), "odrl:lteq", "odrl:lte"),
        (PREFIXES + policy(atom("odrl:count", value="3")), "odrl:count", "odrl:cuont"),
        (linked(WIDTH_IS + '"lteq"'), "lteq", "leq"),
        (linked(WIDTH_IS + '"lteq"'), "lteq", "<="),
        (
            linked(WIDTH_IS + '{"@id": "odrl:lteq"}', context=f'["{ODRL[:-3]}.jsonld", {{"odrl": "{ODRL}"}}]'),
            "lteq",
            "leq",
        ),
        (linked(WIDTH_IS + '"lteq"'), '"constraint"', '"constriant"'),
    ],
    ids=lambda text: text[-20:],
)
async def test_the_first_quick_fix_undoes_a_slip(client, right, word, slip):
    text = right.replace(word, slip)
    editor = Editor(client, text)
    diagnostics = await editor.diagnostics()
    params = types.CodeActionParams(editor.document, diagnostics[0].range, types.CodeActionContext(diagnostics))
    fix, *_ = await client.text_document_code_action_async(params)
    assert apply(text, *fix.edit.changes[editor.uri]) == right
