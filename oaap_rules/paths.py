"""Where the pack's files are: inside the package when installed, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE / "_pack" if (_PACKAGE / "_pack").is_dir() else _PACKAGE.parent
ONTOLOGY = ROOT / "ontology"
SHAPES = ROOT / "shapes"
SPARQL = ROOT / "sparql"
CASES = _PACKAGE / "cases"
