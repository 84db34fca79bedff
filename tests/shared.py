"""Other people's files that some tests check against. They are not part of the project."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("OAAP_REFERENCE_DATA", ROOT.parent / "shared"))

needs_shared = pytest.mark.skipif(
    not (SHARED / "benchmark").is_dir(),
    reason="the paper's benchmark and the published contexts are absent; set OAAP_REFERENCE_DATA",
)
