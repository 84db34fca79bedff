# Our witness and counterexample as formulas that fix every value. They are part of our answer, and not of the
# policies: a first-order prover checks them, as it has no arithmetic with which to find its own.
# An example holds whatever the values are that it leaves out, so those get any of their domain.
INSERT {
  ?formula p:is "and" ; p:of [ p:is ?connective ; p:of [ p:is ?test ; p:on ?dimension ; p:value ?value ] ] .
}
WHERE {
  VALUES (?link ?formula) { (w:witness p:witness) (w:counterexample p:counterexample) }
  ?comparison a oar:Comparison ; ?link ?example .
  { SELECT DISTINCT ?dimension ?sort WHERE { p:both p:of+/p:on ?dimension . ?dimension p:sort ?sort } }
  OPTIONAL {
    ?example w:coordinate ?coordinate . ?coordinate w:dimension ?dimension ; w:sampleValue|w:sampleName ?given .
    FILTER(isIRI(?given) = (?sort = "Name"))
    OPTIONAL { ?coordinate w:moved ?moved }
  }
  OPTIONAL { ?dimension w:lower ?lower ; w:upper ?upper }
  BIND(IF(?sort = "Name", oar:other, IF(?lower > $minusInfinity, IF(?upper < $infinity, (?lower + ?upper) / 2, ?lower + 1),
    IF(?upper < $infinity, ?upper - 1, 0))) AS ?any)
  BIND(w:when(?sort != "Bool", COALESCE(?moved, ?given, ?any)) AS ?value)
  BIND(IF(?sort = "Name", "named", IF(?sort = "Bool", "holds", "eq")) AS ?test)
  BIND(IF(?sort = "Bool" && COALESCE(?given, 0) < 1, "none", "and") AS ?connective)
}
