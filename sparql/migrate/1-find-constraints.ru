# The constraints to migrate, each with its operand, operator and values.
#
# The numbered files of this folder run in order, on the ontology, one document and these facts about its text:
#   ?node m:says [ m:property ?property ; m:object ?object ; m:at ?offset ]     each triple, and where it is written
#   ?statement m:inNumberWithComma true                                         a value of Turtle's 21,5
#   ?operand m:order [ m:length ?n ; m:step [ m:index ?i ; m:axis ?axis ] ]     each --axes
# They give a constraint its m:part, one for each new constraint, or say why it m:stays.

# ODRL 2.2: one of the five operands without an axis, however it is spelt, or odrl:spatial with a polygon.
INSERT { ?constraint m:operand ?operand ; m:valueProperty odrl:rightOperand ; m:stays ?stays }
WHERE {
  ?constraint odrl:leftOperand ?written .
  BIND(REPLACE(STR(?written), "^.*[#/:]|\\s", "") AS ?name)
  { SELECT DISTINCT ?operand WHERE { { ?axis a oar:Axis ; skos:broader ?operand } UNION { BIND(odrl:spatial AS ?operand) } } }
  FILTER(LCASE(?name) = LCASE(STRAFTER(STR(?operand), STR(odrl:))))
  BIND(REGEX(STR(?written), "^\\s*(odrl:|https?://www[.]w3[.]org/ns/odrl/2/|https://w3id[.]org/oaap-rules/relative/)?\\w+\\s*$") AS ?isOfOdrl)
  FILTER(?operand != odrl:spatial
    || (?isOfOdrl && EXISTS { ?constraint odrl:rightOperand ?area FILTER(REGEX(STR(?area), "POLYGON[ZM\\s]*\\(", "i")) }))
  BIND(IF(?isOfOdrl, ?unbound, "other-vocabulary") AS ?stays)
} ;

# ODRL 2.1: the operand was the property that held the value.
INSERT { ?constraint m:operand ?operand ; m:valueProperty ?operand }
WHERE {
  { SELECT DISTINCT ?operand WHERE { { ?axis a oar:Axis ; skos:broader ?operand } UNION { ?operand oar:takes ?sort } } }
  ?constraint ?operand ?value .
  FILTER EXISTS { ?constraint odrl:operator ?operator }
  FILTER NOT EXISTS { ?constraint odrl:leftOperand ?leftOperand }
} ;

# There, any other property may be the operand, or a key that JSON-LD dropped.
INSERT { ?constraint m:stays "no-operand" }
WHERE { ?constraint odrl:operator ?operator FILTER NOT EXISTS { ?constraint odrl:leftOperand|m:operand ?operand } } ;

# The operator, by its name in lower case. ODRL's own JSON-LD context maps "neq" to odrl:neg.
INSERT { ?constraint m:operator ?operator }
WHERE {
  ?constraint m:operand ?operand ; odrl:operator|odrl:operand ?written .
  BIND(REPLACE(LCASE(REPLACE(STR(?written), "^.*[#/:]|term-|\\s", "")), "^neg$", "neq") AS ?operator)
} ;

# The statement of each value: one, repeated ones, or those of a list.
INSERT { ?constraint m:value ?statement . ?statement m:text ?text }
WHERE {
  ?constraint m:valueProperty ?property ; m:says ?stated .
  ?stated m:property ?property ; m:object ?object .
  OPTIONAL { ?object rdf:rest* ?cell . ?cell m:says ?listed . ?listed m:property rdf:first ; m:object ?item }
  BIND(COALESCE(?listed, ?stated) AS ?statement)
  BIND(COALESCE(REPLACE(STR(COALESCE(?item, ?object)), "^\\s+|\\s+$", ""), "") AS ?text)
} ;

INSERT { ?constraint m:stays "unclear" }
WHERE {
  ?constraint m:operand ?operand ; m:valueProperty ?property .
  FILTER(NOT EXISTS { ?constraint m:operator ?operator }
    || EXISTS { ?constraint m:operator ?one, ?another FILTER(?one != ?another) }
    || EXISTS { ?constraint odrl:leftOperand ?first, ?second FILTER(?first != ?second) }
    || EXISTS { ?constraint m:operand ?other FILTER(?other != ?operand) }
    || (?property != odrl:rightOperand && EXISTS { ?constraint odrl:rightOperand ?value }))
} ;

# What the value is: a polygon; a tuple, with a number for each of several axes; or a bound on a single axis.
# An operand of ODRL 2.1 that has no axes only takes the form of ODRL 2.2.
INSERT { ?constraint a ?kind }
WHERE {
  {
    SELECT ?constraint ?operand (COUNT(DISTINCT ?value) AS ?values) (COALESCE(MAX(?text), "") AS ?some)
    WHERE { ?constraint m:operand ?operand OPTIONAL { ?constraint m:value ?value . ?value m:text ?text } }
    GROUP BY ?constraint ?operand
  }
  BIND(EXISTS { ?axis a oar:Axis ; skos:broader ?operand } AS ?hasAxes)
  BIND(IF((?hasAxes || ?operand = odrl:spatial) && REGEX(?some, "POLYGON[ZM\\s]*\\(", "i"), m:Polygon,
    IF(!?hasAxes, m:WithoutAxes,
    IF(REGEX(?some, "[0-9][\\s,;x×*]+-?[0-9]", "i")
      || (?values > 1 && NOT EXISTS { ?constraint m:operator ?operator FILTER(?operator IN ("isanyof", "isnoneof")) }), m:Tuple,
    m:Single))) AS ?kind)
} ;

INSERT { ?constraint m:part [ m:index 1 ; m:axis ?operand ; m:keepsValue true ] }
WHERE { ?constraint a m:WithoutAxes ; m:operand ?operand } ;

# What several constraints cannot share, such as odrl:status, or a key that the reader dropped.
INSERT { ?constraint m:stays "says-more" }
WHERE {
  VALUES ?kind { m:Tuple m:Polygon }
  ?constraint a ?kind ; m:valueProperty ?valueProperty ; ?property ?value .
  FILTER(?property = oar:droppedKey || (STRSTARTS(STR(?property), STR(odrl:)) && ?property NOT IN (?valueProperty,
    odrl:uid, odrl:leftOperand, odrl:operator, odrl:operand, odrl:unit, odrl:dataType, odrl:datatype)))
} ;

# Where each is mentioned: by a rule, an action or a party, or as a member of a logical constraint.
INSERT { ?constraint m:mention [ m:by ?holder ; m:link ?link ; m:at ?at ] . ?holder m:holds ?constraint }
WHERE {
  VALUES ?link { odrl:constraint odrl:refinement odrl:and odrl:or odrl:xone odrl:andSequence }
  ?stated m:property ?link ; m:object ?object ; m:at ?statedAt .
  ?holder m:says ?stated .
  OPTIONAL { ?object rdf:rest* ?cell . ?cell m:says ?listed . ?listed m:property rdf:first ; m:object ?item ; m:at ?listedAt }
  BIND(COALESCE(?item, ?object) AS ?written)
  BIND(IF(isLiteral(?written), IRI(STR(?written)), ?written) AS ?constraint)
  BIND(COALESCE(?listedAt, ?statedAt) AS ?at)
}
