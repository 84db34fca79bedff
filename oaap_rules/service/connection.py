"""What the service adds to uvicorn's handling of one connection."""

from __future__ import annotations

import asyncio
import json
from http import HTTPStatus
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any, cast

from oaap_rules.service.refusal import Refusal

# Never httptools: it drops the body of a request that offers an upgrade, as Java's client does by default.
if not TYPE_CHECKING and find_spec("zttp"):
    from uvicorn.protocols.http.zttp_impl import ZttpProtocol as Http
else:
    from uvicorn.protocols.http.h11_impl import H11Protocol as Http


def with_time_limit(seconds: float) -> type[asyncio.Protocol]:
    """A connection that is closed if the headers of a request take longer. uvicorn closes one that is idle."""

    class Connection(Http):
        def connection_made(self, transport: Any) -> None:
            super().connection_made(cast(asyncio.Transport, _Gathering(transport, self.loop)))
            self._begun: float | None = self.loop.time()
            self._timer = self.loop.call_later(seconds, self._check)

        def data_received(self, data: bytes) -> None:
            self._begun = self._begun or self.loop.time()
            super().data_received(data)

        def on_response_complete(self) -> None:
            self._begun = None
            super().on_response_complete()

        def eof_received(self) -> Any:
            """A client that has sent all that it has still gets its reply. TLS cannot be half closed."""
            if self._is_answering() and not self.cycle.more_body and self.scheme == "http":
                self.cycle.keep_alive = False
                return True
            self.transport.close()
            return None

        def connection_lost(self, exc: Exception | None) -> None:
            self._timer.cancel()
            super().connection_lost(exc)

        def send_400_response(self, msg: str) -> None:
            self._refuse(Refusal(400, "this is no valid HTTP request"))

        def _is_answering(self) -> bool:
            return self.cycle is not None and not self.cycle.response_complete

        def _check(self) -> None:
            left = seconds if self._begun is None or self._is_answering() else self._begun + seconds - self.loop.time()
            if left > 0:
                self._timer = self.loop.call_later(left, self._check)
            elif self.cycle is not None and self.cycle.more_body:  # it has had its reply
                self.transport.close()
            else:
                self._refuse(Refusal(408, f"the headers did not arrive within the limit of {seconds:g} s"))

        def _refuse(self, refusal: Refusal) -> None:
            status, body = HTTPStatus(refusal.status), json.dumps(refusal.json())
            head = f"Connection: close\r\nContent-Type: application/json\r\nContent-Length: {len(body)}"
            self.transport.write(f"HTTP/1.1 {status.value} {status.phrase}\r\n{head}\r\n\r\n{body}".encode())
            self.transport.close()

    return Connection


class _Gathering:
    """A transport that sends at the end of the loop's turn, so that the head of a reply and its body are one packet."""

    def __init__(self, transport: asyncio.Transport, loop: asyncio.AbstractEventLoop) -> None:
        self._transport, self._loop, self._waiting = transport, loop, b""
        self.is_closing = transport.is_closing

    def __getattr__(self, name: str) -> Any:
        return getattr(self._transport, name)

    def write(self, data: bytes) -> None:
        if not self._waiting:
            self._loop.call_soon(self._flush)
        self._waiting += data

    def _flush(self) -> None:
        if self._waiting and not self.is_closing():
            self._transport.write(self._waiting)
        self._waiting = b""

    def close(self) -> None:
        self._flush()
        self._transport.close()
