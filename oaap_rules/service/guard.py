"""Who may ask. It wraps the whole application, and also returns each request's ``X-Request-ID``."""

from __future__ import annotations

import hmac
import re
from collections.abc import Collection
from functools import lru_cache
from ipaddress import ip_address

from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from oaap_rules.service.refusal import Refusal

_REQUEST_ID = b"x-request-id"


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class Guard:
    """Every POST needs the token, if there is one. What a GET returns is public, unless it looks at `trusted`.

    With `hosts`, only they and loopback names may stand in the ``Host`` header. That keeps a web page from reaching a
    service that has no token, by pointing a name of its own at this machine.
    """

    def __init__(self, app: ASGIApp, token: str | None, hosts: Collection[str] | None) -> None:
        self._app, self._token, self._hosts = app, token and token.encode(), hosts
        self._knows = lru_cache(16)(self._is_own_host)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        headers = dict(scope["headers"])
        scheme, _, token = headers.get(b"authorization", b"").partition(b" ")
        trusted = not self._token or (scheme.lower() == b"bearer" and hmac.compare_digest(token.strip(), self._token))
        scope["trusted"] = trusted

        async def send_with_id(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], (_REQUEST_ID, headers[_REQUEST_ID])]
            await send(message)

        app = self._app
        if not self._knows(headers.get(b"host", b"localhost")):
            app = JSONResponse(Refusal(403, "this host name is not the service's. Give it as --url").json(), 403)
        elif not trusted and scope["method"] not in ("GET", "HEAD"):
            refusal = Refusal(401, "send the service's token as Authorization: Bearer TOKEN")
            app = JSONResponse(refusal.json(), 401, {"WWW-Authenticate": 'Bearer realm="oaap"'})
        await app(scope, receive, send_with_id if _REQUEST_ID in headers else send)

    def _is_own_host(self, host: bytes) -> bool:
        name = re.sub(r":\d*$", "", host.decode("latin-1")).strip("[]").lower()
        return self._hosts is None or name in self._hosts or is_loopback(name)
