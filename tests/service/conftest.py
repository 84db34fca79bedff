import pytest

from tests.policies import PREFIXES, bound
from tests.service.support import offer, serving

ADULT = "[ odrl:leftOperand ex:age ; odrl:operator odrl:gteq ; odrl:rightOperand 18 ]"
OTHERS = {
    "bars.ttl": f"""
        ex:bars odrl:prohibition [ odrl:action odrl:display ; odrl:target ex:photo ; odrl:assignee ex:mallory ] ,
          [ odrl:action odrl:display ; odrl:target ex:photo ; odrl:assignee ex:carol ;
            odrl:constraint {bound("gt", 100, "absoluteSizeHeight")} ] .""",
    "films.ttl": f"""
        ex:alice odrl:partOf ex:members .
        ex:films odrl:permission [ odrl:action odrl:play ; odrl:target ex:film ;
          odrl:assignee [ odrl:source ex:members ; odrl:refinement {ADULT} ] ] ,
          [ odrl:action odrl:print ; odrl:target ex:film ; odrl:duty [ odrl:action odrl:attribute ] ] .""",
    "wish.ttl": "ex:wish a odrl:Request ; odrl:permission [ odrl:action odrl:sell ; odrl:target ex:photo ] .",
}


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("policies")
    (folder / "photos.ttl").write_text(offer())
    for name, text in OTHERS.items():
        (folder / name).write_text(PREFIXES + text)
    return folder


@pytest.fixture(scope="session")
def service(folder):
    with serving(folder) as client:
        yield client
