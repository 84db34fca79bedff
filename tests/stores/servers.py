"""Starts real stores on 127.0.0.1, and stops them."""

import os
import re
import shutil
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.request import ProxyHandler, Request, build_opener

from oaap_rules.driver.endpoint import Endpoint
from tests.engines import absent, program
from tests.shared import ROOT

FUSEKI = "org.apache.jena:jena-fuseki-server:5.6.0:jar"
RDF4J = "org.eclipse.rdf4j:rdf4j-http-server:4.1.3:war"
BLAZEGRAPH = "com.blazegraph:blazegraph-jar:2.1.5:jar"
JETTY = "org.eclipse.jetty:jetty-runner:9.4.58.v20250814:jar"
_ARTIFACTS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "oaap-rules" / "servers"
_NATIVE_STORE = ROOT / "examples" / "stores" / "rdf4j-repository.ttl"

VIRTUOSO_MAX_ROWS = 50_000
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


def artifact(coordinates):
    """The path of a Maven artifact, which Maven fetches the first time."""
    _, name, version, kind = coordinates.split(":")
    path = _ARTIFACTS / f"{name}-{version}.{kind}"
    if not path.exists():
        _ARTIFACTS.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=_ARTIFACTS) as folder:
            _maven(folder, "dependency:copy", f"-Dartifact={coordinates}", f"-DoutputDirectory={folder}")
            Path(folder, path.name).replace(path)
    return path


def _rdf4j_application():
    """RDF4J Server, unpacked, with the newer libraries that rdf4j/pom.xml names in the place of its own."""
    pom = Path(__file__).with_name("rdf4j") / "pom.xml"
    application = _ARTIFACTS / f"rdf4j-server-{sha256(pom.read_bytes()).hexdigest()[:12]}"
    if not application.exists():
        war = artifact(RDF4J)
        with TemporaryDirectory(dir=_ARTIFACTS) as name:
            folder = Path(name)
            shutil.unpack_archive(war, folder / "server", "zip")
            _maven(folder, "-f", pom, "dependency:copy-dependencies", f"-DoutputDirectory={folder}")
            newer = {_unversioned(jar): jar for jar in folder.glob("*.jar")}
            libraries = folder / "server" / "WEB-INF" / "lib"
            for jar in libraries.iterdir():
                if re.match(r"rdf4j-(?!http-server-\d)", jar.name) or _unversioned(jar) in newer:
                    jar.unlink()
            for jar in newer.values():
                jar.rename(libraries / jar.name)
            with suppress(OSError):  # another worker was first
                (folder / "server").rename(application)
    return application


def _unversioned(jar):
    return re.sub(r"-\d.*", "", jar.name)


def _maven(folder, *arguments):
    command = [program("mvn", "install Maven"), "-q", "-B", *arguments]
    done = subprocess.run(command, cwd=folder, capture_output=True, timeout=600)
    if done.returncode:
        absent(f"Maven could not fetch a server: {done.stdout.decode()[:500]}")


def java():
    return [program("java", "install Java 17 or later"), "-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]


@contextmanager
def fuseki(folder):
    """Fuseki with a TDB2 database."""
    (port,) = free_ports(1)
    (folder / "database").mkdir(exist_ok=True)
    options = ["--localhost", f"--port={port}", "--tdb2", "--loc=database", "--update", "/policies"]
    with running([*java(), "-jar", artifact(FUSEKI), *options], folder, port) as process:
        yield Server(process, port, "policies", "policies")


@contextmanager
def rdf4j(folder):
    """RDF4J Server, on Jetty, with a native store."""
    (port,) = free_ports(1)
    runtime = [*java(), f"-Dorg.eclipse.rdf4j.appdata.basedir={folder}", f"-Djava.io.tmpdir={folder}"]
    options = ["--host", "127.0.0.1", "--port", str(port), "--path", "/rdf4j-server", _rdf4j_application()]
    with running([*runtime, "-jar", artifact(JETTY), *options], folder, port) as process:
        path = "rdf4j-server/repositories/policies"
        server = Server(process, port, path, f"{path}/statements")
        _ask(Request(server.url, _NATIVE_STORE.read_bytes(), {"Content-Type": "text/turtle"}, method="PUT"))
        yield server


def renew_repository(server):
    """An empty repository in place of RDF4J's."""
    _ask(Request(server.url, method="DELETE"))
    _ask(Request(server.url, _NATIVE_STORE.read_bytes(), {"Content-Type": "text/turtle"}, method="PUT"))


def _ask(request):
    build_opener(ProxyHandler({})).open(request, timeout=120).close()


@contextmanager
def blazegraph(folder):
    """Blazegraph with its default namespace, which holds quads. Its launcher needs Java 8."""
    (port,) = free_ports(1)
    runtime = [program("java8", "link Java 8 under that name"), "-Xmx1g", f"-Djava.io.tmpdir={folder}"]
    options = ["-Djetty.host=127.0.0.1", f"-Djetty.port={port}"]
    with running([*runtime, *options, "-jar", artifact(BLAZEGRAPH)], folder, port) as process:
        yield Server(process, port, "blazegraph/sparql", "blazegraph/sparql")


@contextmanager
def virtuoso(folder):
    """A new database, in which anyone may update."""
    server, client = (program(name, "install virtuoso-opensource-7-bin") for name in ("virtuoso-t", "isql-vt"))
    sql, http = free_ports(2)

    def started(name):
        (home := folder / name).mkdir()
        (home / "virtuoso.ini").write_text(_VIRTUOSO_INI.format(sql=sql, http=http, rows=VIRTUOSO_MAX_ROWS))
        return running([server, "+foreground", "+configfile", "virtuoso.ini"], home, sql, http)

    with ExitStack() as stack:
        try:
            process = stack.enter_context(started("first"))
        except AssertionError:  # 7.2.5 has been seen to crash as it starts, before any request
            sql, http = free_ports(2)
            process = stack.enter_context(started("second"))
        grant = "GRANT SPARQL_UPDATE TO \"SPARQL\"; DB.DBA.RDF_DEFAULT_USER_PERMS_SET('nobody', 7);"
        command = [client, f"127.0.0.1:{sql}", "dba", "dba", f"exec={grant}"]
        subprocess.run(command, check=True, capture_output=True, timeout=120)
        yield Server(process, http)


def oxigraph_on_disk(folder):
    return oxigraph(folder, "--location", "data")
