import pytest

from oaap_rules.cli import main
from oaap_rules.store import credentials
from tests.stores import servers
from tests.stores.fake import fake_endpoint


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in (credentials.USER, credentials.PASSWORD, credentials.TOKEN):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def oaap(capsys):
    """Runs the command, and gives its exit code, output and diagnostics."""
    return lambda *arguments: (main(list(map(str, arguments))), *capsys.readouterr())


@pytest.fixture
def fake():
    with fake_endpoint() as endpoint:
        yield endpoint


@pytest.fixture
def oxigraph(tmp_path):
    with servers.oxigraph(tmp_path) as server:
        yield server


@pytest.fixture
def union_oxigraph(tmp_path):
    with servers.oxigraph(tmp_path, "--union-default-graph") as server:
        yield server


@pytest.fixture(scope="session")
def shared_jena(tmp_path_factory):
    with servers.fuseki(tmp_path_factory.mktemp("jena")) as server:
        yield server


@pytest.fixture
def jena(shared_jena):
    shared_jena.client.update("DROP ALL")
    return shared_jena


@pytest.fixture(scope="session")
def virtuoso(tmp_path_factory):
    with servers.virtuoso(tmp_path_factory.mktemp("virtuoso")) as server:
        yield server


@pytest.fixture
def server(request):
    """The fixture that an indirect parameter names."""
    return request.getfixturevalue(request.param)
