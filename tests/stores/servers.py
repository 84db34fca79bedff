"""Starts real stores on 127.0.0.1, and stops them."""

import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from oaap_rules.store.endpoint import Endpoint
from tests.engines import java, program

VIRTUOSO_MAX_ROWS = 500
_VIRTUOSO_INI = """\
[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
[Parameters]
ServerPort = 127.0.0.1:{sql}
DisableUnixSocket = 1
[HTTPServer]
ServerPort = 127.0.0.1:{http}
ServerThreads = 4
[SPARQL]
ResultSetMaxRows = {rows}
"""


@dataclass
class Server:
    process: subprocess.Popen
    port: int
    query_path: str = "sparql"
    update_path: str = "sparql"

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}/{self.query_path}"

    @property
    def urls(self):
        """As keywords of ``infer`` and ``check_store``."""
        return {"endpoint": self.url, "update_endpoint": f"http://127.0.0.1:{self.port}/{self.update_path}"}

    @property
    def client(self):
        return Endpoint(*self.urls.values())


def free_ports(count):
    with ExitStack() as stack:
        held = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [one.getsockname()[1] for one in held]


@contextmanager
def running(command, folder, *ports):
    """The process, once it listens on the ports."""
    log = folder / "server.log"
    with log.open("wb") as output:
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + 120
        while not all(map(_listens, ports)):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.05)
        yield process
    finally:
        process.kill()
        process.wait()


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def oxigraph_program():
    return program("oxigraph", "pip install '.[engines]'")


@contextmanager
def oxigraph(folder, *options):
    (port,) = free_ports(1)
    command = [oxigraph_program(), "serve", "--bind", f"127.0.0.1:{port}", *options]
    with running(command, folder, port) as process:
        yield Server(process, port, "query", "update")


@contextmanager
def jena(folder):
    command = java(folder)
    source = Path(__file__).with_name("ArqEndpoint.java")
    subprocess.run([program("javac", "install a JDK"), "-d", folder, source], check=True, timeout=120)
    (port,) = free_ports(1)
    with running([*command, "ArqEndpoint", str(port)], folder, port) as process:
        yield Server(process, port)


@contextmanager
def virtuoso(folder):
    """A new database, in which anyone may update."""
    server, client = (program(name, "install virtuoso-opensource-7-bin") for name in ("virtuoso-t", "isql-vt"))
    sql, http = free_ports(2)
    (folder / "virtuoso.ini").write_text(_VIRTUOSO_INI.format(sql=sql, http=http, rows=VIRTUOSO_MAX_ROWS))
    with running([server, "+foreground", "+configfile", "virtuoso.ini"], folder, sql, http) as process:
        grant = "GRANT SPARQL_UPDATE TO \"SPARQL\"; DB.DBA.RDF_DEFAULT_USER_PERMS_SET('nobody', 7);"
        command = [client, f"127.0.0.1:{sql}", "dba", "dba", f"exec={grant}"]
        subprocess.run(command, check=True, capture_output=True, timeout=120)
        yield Server(process, http)
