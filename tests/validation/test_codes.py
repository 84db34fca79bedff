"""The table of codes."""

import re
import runpy

from tests.shared import ROOT

CODES = runpy.run_path(str(ROOT / "docs" / "codes.py"))


def test_the_page_is_current():
    assert CODES["PAGE"].read_text("utf-8") == CODES["page"](), "run `make bundles`"


def test_each_code_that_the_driver_gives_is_listed():
    source = "".join(file.read_text("utf-8") for file in (ROOT / "oaap_rules").rglob("*.py"))
    given = set(re.findall(r'"([a-z]+(?:-[a-z]+)+)",\s+"(?:error|warning|info|hint)"', source))
    assert "no-policy" in given
    assert given <= set(re.findall(r"(?m)^- `([a-z-]+)`", CODES["page"]()))
