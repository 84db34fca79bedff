"""A comparison as a problem for a prover. The queries of ``sparql/provers`` make the formulas; this writes them."""
