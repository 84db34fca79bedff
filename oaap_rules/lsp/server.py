"""The protocol's side of the language server: which message calls what, and when."""

from __future__ import annotations

import asyncio
import re
import sys

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from oaap_rules.lsp import assistance
from oaap_rules.lsp.buffer import Buffer
from oaap_rules.lsp.diagnostics import Checker
from oaap_rules.version import __version__

# Editors send every .json file. One is a policy if it names ODRL's namespace or context, or has its keys.
_POLICY = re.compile(
    r'w3\.org/ns/odrl|"(?:odrl:\w+|leftOperand)"\s*:|\A(?=.*"@context").*"(?:permission|prohibition|obligation)"\s*:',
    re.DOTALL,
)


class _Server(LanguageServer):
    def __init__(self, checker: Checker) -> None:
        # Whole texts, because pygls misplaces an incremental edit after a form feed or a U+2028.
        super().__init__("oaap", __version__, types.TextDocumentSyncKind.Full)
        self._checker = checker
        self._turn = asyncio.Lock()
        self._open: dict[str, Buffer] = {}
        self.fixes: dict[str, list[types.CodeAction]] = {}
        """For each document, while its text is the one that was checked."""

    def buffer(self, document: types.TextDocumentIdentifier) -> Buffer:
        """The text of a document. One that is not open counts as empty: its file is never read."""
        return self._open.get(document.uri) or Buffer("", self.workspace.position_codec)

    async def update(self, uri: str, version: int, text: str) -> None:
        """Check a new text beside the event loop, unless it is typed over or closed in the meantime."""
        ignored = uri.lower().endswith(".json") and not _POLICY.search(text)
        buffer = self._open[uri] = Buffer("" if ignored else text, self.workspace.position_codec)
        self.fixes.pop(uri, None)
        async with self._turn:
            if self._open.get(uri) is not buffer:
                return
            diagnostics, fixes = await asyncio.to_thread(self._checker.report, buffer, uri)
        if self._open.get(uri) is buffer:
            self.fixes[uri] = fixes
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics, version))

    def close(self, uri: str) -> None:
        self._open.pop(uri, None)
        self.fixes.pop(uri, None)
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))


def serve(checker: Checker) -> None:
    """Speak the Language Server Protocol on standard input and output until the client leaves."""
    server = _Server(checker)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    async def opened(params: types.DidOpenTextDocumentParams) -> None:
        document = params.text_document
        await server.update(document.uri, document.version, document.text)

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    async def changed(params: types.DidChangeTextDocumentParams) -> None:
        if params.content_changes:
            document = params.text_document
            await server.update(document.uri, document.version, params.content_changes[-1].text)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    async def closed(params: types.DidCloseTextDocumentParams) -> None:
        server.close(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[":", "#", '"']))
    def complete(params: types.CompletionParams) -> list[types.CompletionItem]:
        return assistance.completions(server.buffer(params.text_document), params.position)

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    def hover(params: types.HoverParams) -> types.Hover | None:
        return assistance.hover(server.buffer(params.text_document), params.position)

    @server.feature(
        types.TEXT_DOCUMENT_CODE_ACTION,
        types.CodeActionOptions(code_action_kinds=[types.CodeActionKind.QuickFix]),
    )
    def fix(params: types.CodeActionParams) -> list[types.CodeAction]:
        asked = [(one.code, one.range) for one in params.context.diagnostics]
        fixes = server.fixes.get(params.text_document.uri, ())
        return [fix for fix in fixes if any((one.code, one.range) in asked for one in fix.diagnostics or ())]

    # pygls closes its stream at the end, and standard output has to outlive it.
    with open(sys.stdout.fileno(), "wb", closefd=False) as stream:
        server.start_io(stdout=stream)
