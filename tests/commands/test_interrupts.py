"""Ctrl-C and the progress line, on a command that is stuck in one endless query of Oxigraph."""

import os
import select
import signal
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")

PATIENCE = 60
STUCK = """
import sys
from pathlib import Path
from pyoxigraph import Store
from oaap_rules.commands import main as cli
from oaap_rules.commands import infer
from oaap_rules.running.writing import replacing

def run(output, **options):
    numbers = " ".join(map(str, range(1000)))
    with replacing(Path(output)) as stream:
        stream.write("half")
        print("started", flush=True)
        Store().update("INSERT {} WHERE { %s FILTER(?a + ?b + ?c + ?d < 0) }"
            % " ".join(f"VALUES ?{name} {{ {numbers} }}" for name in "abcd"))

infer.run = run
sys.exit(cli.main())
"""
SLEEPY = """
import sys
from oaap_rules.commands import main as cli
from oaap_rules.commands import infer

infer.run = lambda **options: sys.stdin.readline() and print("the answer") or 0
sys.exit(cli.main())
"""


def start(program, *arguments, **streams):
    return subprocess.Popen(
        [sys.executable, "-c", program, "infer", "policies.ttl", *arguments],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
        **streams,
    )


def read_until(terminal, wanted):
    seen = b""
    while wanted not in seen:
        assert select.select([terminal], [], [], PATIENCE)[0], seen
        seen += os.read(terminal, 1000)
    return seen.decode()


def test_ctrl_c_ends_a_command_within_a_rule_and_keeps_the_old_output(tmp_path):
    output = tmp_path / "results.ttl"
    output.write_text("old")
    with start(STUCK, "-o", output, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        try:
            assert process.stdout.readline() == b"started\n"
            with pytest.raises(subprocess.TimeoutExpired):
                process.wait(0.3)
            process.send_signal(signal.SIGINT)
            assert (process.wait(PATIENCE), process.stderr.read()) == (130, b"")
        finally:
            process.kill()
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"results.ttl": "old"}


@pytest.mark.slow
def test_long_work_shows_progress_on_a_terminal_alone_and_wipes_it_before_the_answer():
    ours, theirs = pty.openpty()
    piped = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with start(SLEEPY, **piped) as silent, start(SLEEPY, stdin=subprocess.PIPE, stdout=theirs, stderr=theirs) as shown:
        seen = read_until(ours, b"oaap infer: working, 3 s")
        shown.communicate(b"go\n")
        seen += read_until(ours, b"the answer")
        assert silent.communicate(b"go\n") == (b"the answer\n", b"")
    os.close(ours)
    os.close(theirs)
    *_, line, wiped, answer = filter(None, seen.rstrip().split("\r"))
    assert (wiped, answer) == (" " * len(line), "the answer")
