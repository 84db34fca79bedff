"""Makes Ctrl-C end the process promptly, and lets a run on a store clean up first.

Python handles a signal only when its main thread next runs Python, which it does not while Oxigraph works on a rule.
So another thread listens for the signal, and ends the process if it has not unwound by itself in time.
"""

from __future__ import annotations

import os
import signal
import socket
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from threading import Thread, current_thread, main_thread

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


@contextmanager
def cleaning_up_on_termination() -> Iterator[None]:
    """Makes SIGTERM and SIGHUP unwind the block as Ctrl-C does, so that a run removes its scratch graphs."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    handled = [one for one in numbers if current_thread() is main_thread() and signal.getsignal(one) == signal.SIG_DFL]
    for number in handled:
        signal.signal(number, lambda received, _: sys.exit(128 + received))
    try:
        yield
    finally:
        for number in handled:
            signal.signal(number, signal.SIG_DFL)
