"""``python -m oaap_rules.pack`` writes the two bundles."""

from oaap_rules.pack.shacl import shacl_rules
from oaap_rules.pack.update import update_script
from oaap_rules.paths import SHAPES, SPARQL

if __name__ == "__main__":
    (SHAPES / "rules.ttl").write_text(shacl_rules(), encoding="utf-8")
    (SPARQL / "infer.ru").write_text(update_script(), encoding="utf-8")
