"""Starting the service."""

from __future__ import annotations

import logging
import os
import re
import signal
import socket
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from importlib.util import find_spec
from logging.handlers import WatchedFileHandler
from threading import current_thread, main_thread
from typing import cast
from urllib.parse import urlsplit

from oaap_rules.errors import InputError, OaapError
from oaap_rules.reading import Contexts
from oaap_rules.running.inputs import Inference
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.running.writing import refuse_overwriting
from oaap_rules.service import limits
from oaap_rules.service.policies import Paths, Watched

TOKEN = "OAAP_SERVICE_TOKEN"


def serve(
    *sources: str | os.PathLike[str],
    host: str = "127.0.0.1",
    port: int = 8080,
    token: str | None = None,
    no_token: bool = False,
    url: str | None = None,
    certificate: str | None = None,
    key: str | None = None,
    workers: int = 2,
    time_limit: float = limits.SECONDS,
    decision_log: str | os.PathLike[str] | None = None,
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: str | os.PathLike[str] | Paths = (),
    profiles: Profiles = (),
    ready: Callable[[str, int], None] = lambda url, policies: None,
) -> None:
    """Answer over HTTP until SIGTERM or Ctrl-C, about the policies in some files and folders.

    The keywords are the options of ``oaap serve``. `ready` is called with the address and the number of policies once
    connections are accepted. Workers import the main module again, so a script calls this under
    ``if __name__ == "__main__"``.
    """
    if not (find_spec("starlette") and find_spec("uvicorn")):
        raise OaapError("the service needs the serve extra: install it with pip install '.[serve]' in a checkout")
    import uvicorn

    from oaap_rules.service.app import DECISIONS, Service
    from oaap_rules.service.connection import with_time_limit
    from oaap_rules.service.guard import Guard, is_loopback

    if token is not None and not re.fullmatch(r"[!-~]+", token):
        raise OaapError(f"the token ({TOKEN}) is empty, or holds a space or a character that is not ASCII")
    if not (token or no_token or is_loopback(host)):
        raise OaapError(f"other machines can reach {host!r}: set {TOKEN}, or pass --no-token to let anyone ask")
    if url is not None and not re.fullmatch(r"https?://[^\s?#/][^\s?#]*", url):
        raise OaapError(f"--url takes an http or https address with no query, not {url!r}")
    if workers < 1 or not 0 < time_limit <= 86_400 or not 0 <= port < 2**16:
        raise OaapError("--workers must be at least 1, --time-limit from above 0 to 86400, and --port at most 65535")
    if key and not certificate:
        raise OaapError("--key needs --certificate")

    background = [background] if isinstance(background, str | os.PathLike) else background
    if decision_log is not None:
        refuse_overwriting(decision_log, [*sources, *background, *(contexts or {}).values(), certificate, key])
    watched = Watched(sources, [*background, *cast(Paths, with_profiles((), profiles))], contexts or {}, inference)
    hosts = None if token or no_token else {host, urlsplit(url or "").hostname or host}
    app = Guard(Service(watched, workers=workers, seconds=time_limit, url=url).app, token, hosts)
    config = uvicorn.Config(
        app,
        log_config=None,
        access_log=False,
        proxy_headers=False,
        server_header=False,
        lifespan="on",
        ws="none",
        http=with_time_limit(time_limit),
        ssl_certfile=certificate,
        ssl_keyfile=key,
        timeout_graceful_shutdown=int(4 * time_limit) + 10,
    )
    try:
        config.load()
    except OSError as error:
        raise InputError(f"cannot be used as a certificate with its key: {error.strerror}", certificate) from None
    logging.getLogger("uvicorn.error").addFilter(_is_no_declined_upgrade)
    server = uvicorn.Server(config)
    with ExitStack() as stack:
        if decision_log is not None:
            stack.enter_context(_logging_to(DECISIONS, decision_log))
        if current_thread() is main_thread():  # uvicorn raises the signal again when it is done
            stack.callback(signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, server.handle_exit))
        listening = stack.enter_context(_listen(host, port))
        address = f"{f'[{host}]' if ':' in host else host}:{listening.getsockname()[1]}"
        ready(f"{'https' if certificate else 'http'}://{address}", watched.current.count)
        server.run([listening])


def _is_no_declined_upgrade(record: logging.LogRecord) -> bool:
    return not str(record.msg).startswith(("Unsupported upgrade", "No supported WebSocket"))


def _listen(host: str, port: int) -> socket.socket:
    try:
        listening = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise OaapError(f"cannot listen on port {port} of {host}: {error.strerror}") from None
    listening.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or a reply's body may wait 40 ms for its head
    return listening


@contextmanager
def _logging_to(logger: logging.Logger, file: str | os.PathLike[str]) -> Iterator[None]:
    try:
        handler = WatchedFileHandler(file, encoding="utf-8")
    except OSError as error:
        raise InputError(f"cannot write: {error.strerror}", os.fspath(file)) from None
    logger.setLevel(logging.INFO)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        handler.close()
