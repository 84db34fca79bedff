"""Processes that run the rules. A run cannot be interrupted, so a worker that takes too long is killed."""

from __future__ import annotations

import asyncio
import logging
import multiprocessing
import signal
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from oaap_rules.errors import OaapError
from oaap_rules.service import limits
from oaap_rules.service.policies import Loaded, Snapshot
from oaap_rules.service.refusal import Refusal

T = TypeVar("T")

_LOG = logging.getLogger("oaap")


class Workers:
    """Up to `count` processes, each started when it is first needed."""

    def __init__(self, count: int, seconds: float) -> None:
        self._seconds, self._waiting = seconds, 0
        self._all = [_Worker() for _ in range(count)]
        self._threads = ThreadPoolExecutor(count)
        self._idle: asyncio.LifoQueue[_Worker] = asyncio.LifoQueue()
        for worker in self._all:
            self._idle.put_nowait(worker)

    async def run(self, loaded: Loaded, job: Callable[..., T], *arguments: object) -> T:
        """``job(loaded, *arguments)`` in another process, which has its own copy of `loaded`."""
        worker = await self._free_worker()
        call = self._threads.submit(worker.call, loaded.snapshot, job, arguments, self._seconds)
        running = asyncio.wrap_future(call)
        running.add_done_callback(lambda _: self._idle.put_nowait(worker))
        result: T = await asyncio.shield(running)
        return result

    def close(self) -> None:
        for worker in self._all:
            worker.kill()
        self._threads.shutdown()

    async def _free_worker(self) -> _Worker:
        if self._waiting < limits.WAITING:
            self._waiting += 1
            try:
                with suppress(TimeoutError):
                    async with asyncio.timeout(self._seconds):
                        return await self._idle.get()
            finally:
                self._waiting -= 1
        raise Refusal(429, "every worker is busy. Try again soon")


class _Worker:
    def __init__(self) -> None:
        self._process: multiprocessing.context.SpawnProcess | None = None
        self._snapshot: Snapshot | None = None

    def call(self, snapshot: Snapshot, job: Callable[..., Any], arguments: tuple[object, ...], seconds: float) -> Any:
        try:
            if self._process is None or not self._process.is_alive():
                self._start()
            if snapshot is not self._snapshot:  # loading does not count against the caller's time
                self._exchange(snapshot, None)
                self._snapshot = snapshot
            return self._exchange((job, arguments), seconds)
        except (EOFError, OSError):
            self.kill()
            _LOG.error("a worker ended unexpectedly")
            raise Refusal(500, "the worker ended unexpectedly") from None

    def kill(self) -> None:
        if process := self._process:
            process.kill()
            process.join()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        process = context.Process(target=_work, args=(theirs,), daemon=True)
        with theirs:
            process.start()
        self._process, self._snapshot = process, None

    def _exchange(self, message: object, seconds: float | None) -> Any:
        self._pipe.send(message)
        if not self._pipe.poll(seconds):
            self.kill()
            raise Refusal(422, f"the answer takes longer than the limit of {seconds:g} s")
        result = self._pipe.recv()
        if isinstance(result, Refusal):
            raise result
        return result


def _work(pipe: Connection) -> None:
    for number in (signal.SIGINT, signal.SIGTERM):  # these reach the whole group, and the server ends its workers
        signal.signal(number, signal.SIG_IGN)
    with suppress(EOFError, OSError):
        while True:
            message, result = pipe.recv(), None
            try:
                if isinstance(message, Snapshot):
                    loaded = Loaded(message)
                    _ = loaded.count
                else:
                    result = message[0](loaded, *message[1])
            except Refusal as refusal:
                result = refusal
            except OaapError as error:
                result = Refusal.of(error)
            except Exception:
                _LOG.exception("a request failed")
                result = Refusal(500, "internal error. The service's log has the cause")
            pipe.send(result)
