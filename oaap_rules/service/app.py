"""The routes."""

from __future__ import annotations

import asyncio
import json
import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route

from oaap_rules.errors import OaapError
from oaap_rules.service import authzen, jobs, limits, page
from oaap_rules.service.authzen import Reply, Use
from oaap_rules.service.body import Field, Sent
from oaap_rules.service.policies import Loaded, Watched
from oaap_rules.service.refusal import Refusal
from oaap_rules.service.workers import Workers
from oaap_rules.version import __version__

DECISIONS = logging.getLogger("oaap.decisions")
DECISIONS.propagate = False

_Endpoint = Callable[[Request], Awaitable[Response]]
_JSON = "application/json"
_EVALUATION, _EVALUATIONS = "/access/v1/evaluation", "/access/v1/evaluations"


class Service:
    """Decisions have workers of their own, so that no comparison holds one up."""

    def __init__(self, watched: Watched, *, workers: int, seconds: float, url: str | None) -> None:
        self._watched, self._seconds, self._url = watched, seconds, url
        self._deciding, self._comparing = Workers(workers, seconds), Workers(workers, seconds)
        posts: dict[str, _Endpoint] = {
            _EVALUATION: self._evaluation,
            _EVALUATIONS: self._evaluations,
            "/compare": self._compare,
            "/diff": self._diff,
            "/combine": self._combine,
            "/validate": self._validate,
            "/page/compare": partial(self._page, "offer", "request"),
            "/page/diff": partial(self._page, "old", "new"),
        }
        gets: dict[str, _Endpoint] = {
            "/": partial(_file, "page.html"),
            "/openapi.json": partial(_file, "openapi.json"),
            "/health": self._health,
            "/.well-known/authzen-configuration": self._configuration,
        }
        self.app = Starlette(
            routes=[
                *(Route(path, answer, methods=["POST"]) for path, answer in posts.items()),
                *(Route(path, answer) for path, answer in gets.items()),
            ],
            exception_handlers={Refusal: _refuse, HTTPException: _refuse, Exception: _refuse},
            lifespan=self._lifespan,
        )
        self.app.router.redirect_slashes = False

    @asynccontextmanager
    async def _lifespan(self, _: Starlette) -> AsyncIterator[None]:
        following = asyncio.create_task(self._watched.follow())
        try:
            yield
        finally:
            following.cancel()
            self._deciding.close()
            self._comparing.close()

    async def _evaluation(self, request: Request) -> Response:
        return await self._single(request, await self._body(request))

    async def _single(self, request: Request, body: Field) -> Response:
        use, loaded = authzen.read_use(body), self._watched.current
        reply = await self._decide(loaded, use)
        _log(request, loaded, use, reply)
        return JSONResponse(reply)

    async def _evaluations(self, request: Request) -> Response:
        body = await self._body(request)
        if (batch := authzen.read_batch(body)) is None:
            return await self._single(request, body)
        loaded, replies, clock = self._watched.current, [], asyncio.get_running_loop().time
        deadline = clock() + self._seconds
        for use in batch.uses:
            if clock() > deadline:
                raise Refusal(422, f"the batch takes longer than the limit of {self._seconds:g} s")
            try:
                reply = authzen.failed(use) if isinstance(use, Refusal) else await self._decide(loaded, use)
            except Refusal as refusal:
                reply = authzen.failed(refusal)
            replies.append(reply)
            _log(request, loaded, use, reply)
            if reply["decision"] is batch.ends_on:
                break
            await asyncio.sleep(0)  # other callers get their turn
        return JSONResponse({"evaluations": replies})

    async def _decide(self, loaded: Loaded, use: Use) -> Reply:
        try:
            return jobs.decide_quickly(loaded, use) or await self._deciding.run(loaded, jobs.decide, use)
        except (OaapError, Refusal) as error:
            refusal = error if isinstance(error, Refusal) else Refusal.of(error)
            raise Refusal(refusal.status, refusal.message, refusal.place or use.place(refusal.message)) from None

    async def _compare(self, request: Request) -> Response:
        body = await self._body(request)
        offer = body.get("offer")
        is_named = isinstance(offer.value, dict) and offer.members().keys() == {"policy"}
        offered: Sent | str = offer.get("policy").required(str) if is_named else offer.document("offer")
        options = body.options(request_iri=str, offer_iri=str, same_target=bool)
        if is_named and (unfit := sorted(options.keys() - {"request_iri"})):
            raise body.get(unfit[0]).refusal("needs the offer itself, and not its name")
        return await self._answer(jobs.compare, offered, body.get("request").document("request"), options)

    async def _diff(self, request: Request) -> Response:
        body = await self._body(request)
        old, new = body.get("old").document("old"), body.get("new").document("new")
        return await self._answer(jobs.diff, old, new, body.options(old_iri=str, new_iri=str))

    async def _combine(self, request: Request) -> Response:
        body = await self._body(request)
        policies = [one.document(f"policies/{at}") for at, one in enumerate(body.get("policies").items())]
        return await self._answer(
            jobs.combine, policies, body.options(agreement=bool, same_target=bool, syntax=str, iri=str)
        )

    async def _validate(self, request: Request) -> Response:
        body = await self._body(request)
        return await self._answer(jobs.validate, body.get("policy").document("policy"), body.options(strict=bool))

    async def _page(self, first: str, second: str, request: Request) -> Response:
        body = await self._body(request)
        return await self._answer(
            page.answer, *(body.get(one).document(one) for one in (first, second)), first == "old"
        )

    async def _answer(self, job: Callable[..., str], *arguments: object) -> Response:
        return Response(await self._comparing.run(self._watched.current, job, *arguments), media_type=_JSON)

    async def _health(self, request: Request) -> Response:
        loaded, error = self._watched.current, self._watched.error
        details = {"version": __version__, "policies": loaded.count, "loaded": loaded.snapshot.taken, "error": error}
        return JSONResponse({"status": "stale" if error else "ok", **(details if request.scope["trusted"] else {})})

    async def _configuration(self, request: Request) -> Response:
        base = (self._url or str(request.base_url)).rstrip("/")
        return JSONResponse(
            {
                "policy_decision_point": base,
                "access_evaluation_endpoint": base + _EVALUATION,
                "access_evaluations_endpoint": base + _EVALUATIONS,
            }
        )

    async def _body(self, request: Request) -> Field:
        if request.headers.get("content-type", "").partition(";")[0].strip().lower() != _JSON:
            raise Refusal(400, f"the Content-Type must be {_JSON}")
        content, declared = bytearray(), int(request.headers.get("content-length", 0))
        with suppress(TimeoutError, ClientDisconnect):
            async with asyncio.timeout(self._seconds):
                if declared <= limits.BODY_BYTES:
                    async for chunk in request.stream():
                        content += chunk
                        if len(content) > limits.BODY_BYTES:
                            break
            if max(declared, len(content)) > limits.BODY_BYTES:
                raise Refusal(413, f"the body is larger than the limit of {limits.BODY_BYTES} bytes")
            return Field.parse(bytes(content))
        raise Refusal(408, f"the body did not arrive within the limit of {self._seconds:g} s")


async def _file(name: str, _: Request) -> Response:
    return FileResponse(Path(__file__).with_name(name), headers={"Cache-Control": "no-cache"})


async def _refuse(request: Request, error: Exception) -> Response:
    headers = None
    if isinstance(error, HTTPException):
        headers, error = error.headers, Refusal(error.status_code, f"{error.detail}. /openapi.json lists the routes")
    elif not isinstance(error, Refusal):
        error = Refusal(500, "internal error. The service's log has the cause")
    return JSONResponse(error.json(), error.status, headers)


def _log(request: Request, loaded: Loaded, use: Use | Refusal, reply: Reply) -> None:
    if DECISIONS.handlers:
        asked: dict[str, Any] = use._asdict() if isinstance(use, Use) else {}
        asked = {key: value for key, value in asked.items() if key not in ("policy", "holders")}
        line = {"time": datetime.now(UTC).isoformat(), "request_id": request.headers.get("x-request-id")}
        DECISIONS.info(json.dumps(line | asked | reply["context"] | {"loaded": loaded.snapshot.taken}))
