"""The time from an edit to its diagnostics, through a real `oaap lsp` process.

Run with `python -m benchmarks.editor`.
"""

from __future__ import annotations

import asyncio
import statistics
import sys
import time

from lsprotocol import types
from pygls.lsp.client import LanguageClient

_URI = "file:///policy.ttl"
_HEAD = """\
@prefix ex:   <http://example.org/> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .

ex:offer a odrl:Offer ;
    odrl:profile oaap: ;
    odrl:assigner ex:library .

"""
_PERMISSION = """\
ex:offer odrl:permission [
    odrl:action odrl:display ;
    odrl:target ex:image{number} ;
    odrl:constraint [
        odrl:leftOperand oaap:absoluteSizeWidth ;
        odrl:operator odrl:lteq ;
        odrl:rightOperand {width}.0
    ], [ odrl:or (
        [ odrl:leftOperand oaap:absoluteSizeHeight ;
          odrl:operator odrl:lteq ;
          odrl:rightOperand {number}00.0 ]
        [ odrl:leftOperand oaap:relativeSizeHeight ;
          odrl:operator odrl:lt ;
          odrl:rightOperand {number}.5 ]
    ) ] ] .

"""


def policy(first_width: int) -> str:
    """200 lines: 12 permissions, each with an `or`, and 36 different bounds."""
    widths = [first_width, *range(1001, 1012)]
    return _HEAD + "".join(_PERMISSION.format(number=n, width=width) for n, width in enumerate(widths, 1))


def edit_latency(edits: int = 20) -> list[float]:
    """Seconds for each edit. Each writes a bound not seen before, and makes or mends a mistake in turn."""
    return asyncio.run(_measure(edits))


async def _measure(edits: int) -> list[float]:
    client = LanguageClient("benchmark", "1")
    published: asyncio.Queue[types.PublishDiagnosticsParams] = asyncio.Queue()

    @client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    def receive(params: types.PublishDiagnosticsParams) -> None:
        published.put_nowait(params)

    await client.start_io(sys.executable, "-m", "oaap_rules", "lsp")
    try:
        await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
        client.initialized(types.InitializedParams())
        document = types.TextDocumentItem(_URI, "turtle", 0, policy(1000))
        client.text_document_did_open(types.DidOpenTextDocumentParams(document))
        await asyncio.wait_for(published.get(), 60)
        seconds = []
        for version in range(1, edits + 1):
            mistaken = version % 2 == 1
            change = types.TextDocumentContentChangeWholeDocument(policy(-version if mistaken else version))
            edited = types.VersionedTextDocumentIdentifier(version=version, uri=_URI)
            start = time.perf_counter()
            client.text_document_did_change(types.DidChangeTextDocumentParams(edited, [change]))
            answer = await asyncio.wait_for(published.get(), 60)
            seconds.append(time.perf_counter() - start)
            codes = [diagnostic.code for diagnostic in answer.diagnostics]
            if codes != (["out-of-domain"] if mistaken else []):
                raise RuntimeError(f"edit {version} got the wrong diagnostics: {codes}")
        await client.shutdown_async(None)
        return seconds
    finally:
        client.exit(None)
        await client.stop()  # type: ignore[no-untyped-call]


if __name__ == "__main__":
    times = edit_latency()
    print(f"{len(times)} edits: median {statistics.median(times) * 1e3:.0f} ms, most {max(times) * 1e3:.0f} ms")
