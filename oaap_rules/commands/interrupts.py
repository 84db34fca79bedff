"""Makes Ctrl-C end the process promptly.

Python handles a signal only when its main thread next runs Python, which it does not while Oxigraph works on a rule.
So another thread listens for the signal, and ends the process if it has not unwound by itself in time.
"""

from __future__ import annotations

import os
import signal
import socket
import time
from collections.abc import Callable
from contextlib import suppress
from threading import Thread

from oaap_rules.running.watch import WATCH

_GRACE_SECONDS = 0.5


def end_on_interrupt(before: Callable[[], None], *, patient: bool) -> None:
    """For the rest of the process. A `patient` one has a store to clean up: only a second Ctrl-C cuts it short."""
    listening, ringing = socket.socketpair()
    ringing.setblocking(False)
    signal.set_wakeup_fd(ringing.detach(), warn_on_full_buffer=False)

    def listen() -> None:
        interrupts = 0
        while interrupts < 1 + patient:
            interrupts += listening.recv(1)[0] == signal.SIGINT
            WATCH.stopping.set()
        time.sleep(_GRACE_SECONDS)
        try:
            for draft in list(WATCH.drafts):
                with suppress(OSError):
                    draft.unlink()
            before()
        finally:
            os._exit(128 + signal.SIGINT)

    Thread(target=listen, name="interrupts", daemon=True).start()
