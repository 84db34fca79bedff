import pytest

from oaap_rules import StoreCheck
from oaap_rules.commands.main import main
from oaap_rules.driver import credentials, endpoint
from oaap_rules.stores import publish
from tests.stores import servers
from tests.stores.fake import fake_endpoint
from tests.stores.support import graph_names


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in (credentials.USER, credentials.PASSWORD, credentials.TOKEN):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    """The seconds that the client would have waited between tries."""
    waited = []
    monkeypatch.setattr(endpoint, "sleep", waited.append)
    return waited


@pytest.fixture
def unchecked(monkeypatch):
    """Spares a test the known cases."""
    monkeypatch.setattr(publish, "check", lambda endpoint: StoreCheck(0))


@pytest.fixture
def oaap(capsys):
    """Runs the command, and gives its exit code, output and diagnostics."""
    return lambda *arguments: (main(list(map(str, arguments))), *capsys.readouterr())


@pytest.fixture
def fake():
    with fake_endpoint() as server:
        yield server


@pytest.fixture
def oxigraph(tmp_path):
    with servers.oxigraph(tmp_path) as server:
        yield server


@pytest.fixture
def union_oxigraph(tmp_path):
    with servers.oxigraph(tmp_path, "--union-default-graph") as server:
        yield server


@pytest.fixture
def disk_oxigraph(tmp_path):
    with servers.oxigraph_on_disk(tmp_path) as server:
        yield server


@pytest.fixture(scope="session")
def shared_fuseki(tmp_path_factory):
    with servers.fuseki(tmp_path_factory.mktemp("fuseki")) as server:
        yield server


@pytest.fixture
def fuseki(shared_fuseki):
    shared_fuseki.client.update("DROP ALL")
    return shared_fuseki


@pytest.fixture(scope="session")
def shared_rdf4j(tmp_path_factory):
    with servers.rdf4j(tmp_path_factory.mktemp("rdf4j")) as server:
        yield server


@pytest.fixture
def rdf4j(shared_rdf4j):
    """A new repository each time: after the tests of faults, the indexes of a native store can disagree."""
    servers.renew_repository(shared_rdf4j)
    return shared_rdf4j


@pytest.fixture(scope="session")
def shared_blazegraph(tmp_path_factory):
    with servers.blazegraph(tmp_path_factory.mktemp("blazegraph")) as server:
        yield server


@pytest.fixture
def blazegraph(shared_blazegraph):
    shared_blazegraph.client.update("DROP ALL")
    return shared_blazegraph


@pytest.fixture(scope="session")
def shared_virtuoso(tmp_path_factory):
    with servers.virtuoso(tmp_path_factory.mktemp("virtuoso")) as server:
        yield server


@pytest.fixture
def virtuoso(shared_virtuoso):
    """Virtuoso keeps graphs of its own, so only those that a test made are emptied."""
    own = graph_names(shared_virtuoso)
    yield shared_virtuoso
    for graph in graph_names(shared_virtuoso) - own:
        shared_virtuoso.client.update(f"CLEAR GRAPH {graph}")


@pytest.fixture
def server(request):
    """The fixture that an indirect parameter names."""
    return request.getfixturevalue(request.param)


@pytest.fixture
def proxy(server):
    with fake_endpoint(server) as before:
        yield before
