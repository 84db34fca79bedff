"""The time from an edit to its diagnostics, through a real `oaap lsp` process, and the cost of a large file.

Run with `python -m benchmarks.editor`.
"""

from __future__ import annotations

import asyncio
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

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
          odrl:rightOperand {share}.5 ]
    ) ] ] .

"""


def policy(first_width: int, permissions: int = 12) -> str:
    """Each permission has an `or`, and three bounds of its own. Twelve make 200 lines."""
    widths = [first_width, *range(1001, 1000 + permissions)]
    rules = (_PERMISSION.format(number=n, width=width, share=n % 100) for n, width in enumerate(widths, 1))
    return _HEAD + "".join(rules)


def validation_cost(permissions: int = 200, repeats: int = 5) -> tuple[float, float]:
    """The median CPU seconds of a whole `oaap validate` on a large policy, and of `oaap compare` on a small pair."""
    pair = [Path(__file__).parent.parent / "examples" / f"manuscript-{side}.ttl" for side in ("offer", "request")]
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "policy.ttl")
        file.write_text(policy(1000, permissions), encoding="utf-8")
        runs = [(_cpu("validate", "--strict", file), _cpu("compare", *pair)) for _ in range(repeats)]
    return statistics.median(run[0] for run in runs), statistics.median(run[1] for run in runs)


def _cpu(*arguments: str | Path) -> float:
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    subprocess.run([sys.executable, "-m", "oaap_rules", *arguments], stdout=subprocess.DEVNULL, check=True)
    return float(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)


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
    large, plain = validation_cost()
    print(f"validate on 200 permissions: {large:.2f} s of CPU, {large / plain:.1f} times a compare's {plain:.2f} s")
