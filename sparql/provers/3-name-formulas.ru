# Names and comments for the formulas. Nothing here changes what they say.

INSERT { ?node p:title ?title ; p:label ?label ; p:about ?node }
WHERE {
  ?node p:reached true .
  OPTIONAL { ?node w:description ?description }
  OPTIONAL { ?node w:connective ?connective FILTER NOT EXISTS { ?node w:standsFor ?whole } }
  FILTER(EXISTS { ?holder w:constraint|w:duty|w:obligation ?node } || EXISTS { ?logic w:member ?node FILTER NOT EXISTS { ?node w:standsFor ?list } })
  FILTER NOT EXISTS { ?node w:auxiliary true }
  BIND(IF(EXISTS { ?holder w:duty|w:obligation ?node }, "duty", "constraint") AS ?title)
  BIND(COALESCE(?description, STRAFTER(STR(?connective), STR(odrl:)), ?title) AS ?label)
} ;

INSERT { ?set p:title ?title ; p:label ?label }
WHERE {
  {
    SELECT ?set ?title (GROUP_CONCAT(?name; SEPARATOR = ", ") AS ?names)
    WHERE {
      SELECT ?set ?title ?name
      WHERE {
        ?set p:reached true ; w:dimension [ a w:Scope ; w:ofAxis ?scope ] ; w:lists ?listed .
        OPTIONAL { ?listed w:spelt ?spelt }
        BIND(w:localName(?scope) AS ?title)
        BIND(IF(?listed = w:noAction, "none", STR(COALESCE(?spelt, ?listed))) AS ?name)
      }
      ORDER BY ?name
    }
    GROUP BY ?set ?title
  }
  BIND(CONCAT("the ", ?title, " matches ", ?names) AS ?label)
} ;

# A dimension is an operand on one scale, a condition, or one name of a set.
INSERT { ?dimension p:name ?name ; p:means ?means }
WHERE {
  {
    SELECT ?dimension (MIN(?anyDescription) AS ?description)
    WHERE {
      ?dimension p:sort ?anySort ; w:ofAxis ?anyOperand .
      OPTIONAL { ?atom w:dimension ?dimension ; w:standsFor?/w:description ?described }
      BIND(COALESCE(?described, w:localName(?anyOperand)) AS ?anyDescription)
    }
    GROUP BY ?dimension
  }
  ?dimension w:ofAxis ?operand .
  OPTIONAL { ?dimension w:scale ?scale OPTIONAL { ?scale w:symbol ?symbol } }
  OPTIONAL { ?dimension w:heldName/w:spelt ?held }
  BIND(EXISTS { ?dimension w:conditionKey ?key } AS ?isCondition)
  BIND(IF(?isCondition, ?description, CONCAT(w:localName(?operand), IF(BOUND(?held), CONCAT(" has ", w:localName(?held)), ""))) AS ?name)
  BIND(IF(?isCondition, CONCAT(IF(EXISTS { ?dimension w:unsure true }, "what is not known of ", "whether this holds: "), ?description),
    IF(BOUND(?held), CONCAT("whether ", STR(?operand), " has ", STR(?held)),
    CONCAT(STR(?operand),
      IF(COALESCE(?scale, w:noUnit) = w:noUnit, "",
      IF(?scale = w:webNames, ", as an IRI", IF(?scale = w:plainNames, ", as a plain name",
      IF(?scale = xsd:dateTime, ", in seconds since 1970 in UTC",
      IF(?scale = xsd:dayTimeDuration, ", in seconds", IF(?scale = xsd:yearMonthDuration, ", in months",
      IF(?scale = w:sinceAgreement, ", in seconds since the agreement",
      CONCAT(", in ", STR(COALESCE(?symbol, ?scale)))))))))))))
    AS ?means)
}
