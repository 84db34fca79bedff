# A comparison as formulas about one use, for a prover. They are made from the constraints as the rules read them,
# and from nothing that the search derives.
#
#   ?formula p:is "and" | "or" | "xone" | "none" | "exists" ; p:of ?part
#   ?formula p:is "eq" | "lt" | "lteq" | "gt" | "gteq" ; p:on ?dimension ; p:value ?number
#   ?formula p:is "named" ; p:on ?dimension ; p:value ?name
#   ?formula p:is "holds" ; p:on ?dimension
#
# A formula with a p:title gets a definition of its own, with the p:label and the place of its p:about as a comment.

# The two questions. A side permits what its permissions do, less its prohibitions.
INSERT {
  p:both p:is "and" ; p:of p:possible, p:request, p:offer ; p:title "both" ; p:label "the request and the offer both permit the use" .
  p:requestAlone p:is "and" ; p:of p:possible, p:request, [ p:is "none" ; p:of p:offer ] ;
    p:title "request alone" ; p:label "the request permits the use, and the offer does not" .
  p:possible p:is "and" ; p:title "possible" ; p:label "what holds of every use" .
} WHERE {} ;

INSERT {
  ?side p:is "and" ; p:of _:permitted, _:unforbidden ; p:title ?title ; p:label ?label ; p:about ?policy ;
    p:permitted _:permitted ; p:forbidden _:unforbidden .
  _:permitted p:is "or" .
  _:unforbidden p:is "none" .
}
WHERE {
  VALUES (?side ?link ?title) { (p:offer w:offer "offer") (p:request w:request "request") }
  ?comparison a oar:Comparison ; ?link ?policy .
  BIND(CONCAT("the ", ?title, " permits the use") AS ?label)
} ;

INSERT { ?rules p:of [ p:is "and" ; p:rule ?rule ; p:title ?title ; p:label ?title ; p:about ?source ] }
WHERE {
  VALUES (?kind ?link ?effect) { (p:permitted w:permits "permission") (p:forbidden w:forbids "prohibition") }
  ?side ?kind ?rules ; p:about ?policy ; p:title ?whose .
  ?policy ?link ?rule .
  ?rule w:source ?source .
  BIND(CONCAT(?whose, " ", ?effect) AS ?title)
} ;

# Under odrl:invalid, a policy permits nothing if some use is both permitted and prohibited.
INSERT {
  ?side p:of [ p:is "none" ; p:of [ p:is "exists" ; p:title ?title ; p:label "some use is both permitted and prohibited" ;
    p:of [ p:is "and" ; p:of p:possible, _:permitted, [ p:is "none" ; p:of ?unforbidden ] ] ] ] .
  _:permitted p:is "or" ; p:permissionsOf ?side .
}
WHERE {
  ?side p:about/w:strict true ; p:forbidden ?unforbidden ; p:title ?whose .
  FILTER EXISTS { ?unforbidden p:of ?prohibition }
  BIND(CONCAT(?whose, " is void") AS ?title)
} ;

INSERT { ?permitted p:of [ p:is "and" ; p:rule ?rule ; p:title ?title ; p:label "a permission, borrowing nothing" ; p:about ?source ] }
WHERE {
  ?permitted p:permissionsOf [ p:about/w:permits ?rule ; p:title ?whose ] .
  ?rule w:source ?source .
  BIND(CONCAT(?whose, " permission") AS ?title)
} ;

# A rule has its action, target and assignee, and its constraints and duties. A requested permission that leaves one of the
# three out borrows the offer's usual one, or else asks for any.
INSERT { ?formula p:of ?part }
WHERE {
  {
    ?formula p:rule/w:directConstraint ?part .
  } UNION {
    VALUES ?scope { w:action w:target w:assignee }
    ?formula p:rule ?rule .
    ?rule ?scope ?own .
    BIND(?own = IF(?scope = w:action, w:actionless, w:any) && EXISTS { p:request p:permitted/p:of ?formula } AS ?borrows)
    OPTIONAL { p:offer p:about/w:defaultScope [ w:dimension ?scope ; w:extent ?usual ] }
    BIND(IF(?borrows, COALESCE(?usual, w:any), ?own) AS ?part)
    FILTER(?part != w:any)
  }
} ;

# Whether an offered permission serves a requested one with other assigners is open. It does serve the rest.
INSERT { ?offered p:otherAssignerThan ?requested }
WHERE {
  p:offer p:permitted/p:of ?offered . p:request p:permitted/p:of ?requested .
  ?offered p:rule ?offeredRule . ?requested p:rule ?requestedRule .
  FILTER(EXISTS { ?offeredRule w:assigner ?one } && EXISTS { ?requestedRule w:assigner ?another }
    && NOT EXISTS { ?offeredRule w:assigner ?shared . ?requestedRule w:assigner ?shared })
} ;

INSERT {
  ?offered p:of [ p:is "or" ; p:serves ?offered ; p:of [ p:is "holds" ; p:on p:otherAssigner ] ] .
  p:otherAssigner p:sort "Bool" ; p:name "other assigner will do" ; p:means "whether one assigner's offer serves a request to another" .
}
WHERE { SELECT DISTINCT ?offered WHERE { ?offered p:otherAssignerThan ?requested } } ;

INSERT { ?formula p:of ?requested }
WHERE { ?formula p:serves ?offered . p:request p:permitted/p:of ?requested FILTER NOT EXISTS { ?offered p:otherAssignerThan ?requested } } ;

# Logic, and the lists that the rules read as logic. A member that is listed twice counts twice.
INSERT { ?node p:is ?connective ; p:of [ p:is "and" ; p:of ?member ] }
WHERE {
  VALUES (?stated ?connective) { (odrl:and "and") (odrl:or "or") (odrl:xone "xone") }
  ?node w:connective ?stated ; w:slot ?slot .
  ?slot w:directConstraint ?member .
  FILTER NOT EXISTS { ?node w:complementIn ?dimension }
} ;

# neq and isNoneOf are none of their points.
INSERT { ?complement p:is "none" ; p:of ?point }
WHERE { ?complement w:complementIn ?dimension ; w:standsFor/w:point ?point . ?point w:dimension ?dimension } ;

INSERT { ?dimension p:sort ?sort }
WHERE {
  { SELECT DISTINCT ?dimension WHERE { ?atom a w:Atom ; w:dimension ?dimension } }
  BIND(IF(EXISTS { ?dimension w:ofNames true }, "Name", IF(EXISTS { ?dimension w:conditionKey|w:heldName ?key }, "Bool",
    IF(EXISTS { ?dimension w:whole true }, "Int", "Real"))) AS ?sort)
} ;

# A set of names is any of them, or none.
INSERT { ?set p:is ?connective }
WHERE { ?set w:negated ?negated ; w:dimension/p:sort "Name" . BIND(IF(?negated, "none", "or") AS ?connective) } ;

INSERT { ?set p:of [ p:is "named" ; p:on ?dimension ; p:value ?name ] }
WHERE { ?set w:negated ?negated ; w:dimension ?dimension ; w:has ?name } ;

# A condition or a duty holds or not, and a set has a name or not.
INSERT { ?atom p:is ?connective ; p:of [ p:is "holds" ; p:on ?dimension ] }
WHERE { ?atom a w:Atom ; w:dimension ?dimension ; w:lower ?lower . ?dimension p:sort "Bool" . BIND(IF(?lower = 1, "and", "none") AS ?connective) } ;

# A bound is its operator and its value, in the base unit.
INSERT { ?atom p:is ?operator ; p:on ?dimension ; p:value ?value }
WHERE {
  ?atom a w:Atom ; w:dimension ?dimension ; w:operator ?operator ; w:converted ?value .
  ?dimension p:sort "Real" .
  FILTER NOT EXISTS { ?atom w:quantity/w:lasts ?day }
} ;

# A date stands for its whole day, and a count for itself up to the next, so these are written as their ends.
INSERT { ?atom p:is "and" ; p:hasEnds true }
WHERE {
  ?atom a w:Atom ; w:lower ?lower .
  FILTER NOT EXISTS { ?atom p:is ?written }
} ;

INSERT { ?node p:reached true }
WHERE { p:both p:of+ ?node } ;

# To do a duty is to do those that it accepts.
INSERT { p:possible p:of [ p:is "or" ; p:of [ p:is "none" ; p:of [ p:is "holds" ; p:on ?own ] ], [ p:is "holds" ; p:on ?offered ] ] }
WHERE { ?own w:accepts ?offered FILTER(?own != ?offered) } ;

# Each number lies in its domain.
INSERT { p:possible p:of ?dimension . ?dimension p:is "and" ; p:hasEnds true }
WHERE { ?node p:reached true ; p:on|w:dimension ?dimension . ?dimension p:sort ?sort FILTER(?sort IN ("Real", "Int")) } ;

INSERT { ?interval p:of [ p:is ?operator ; p:on ?dimension ; p:value ?end ] }
WHERE {
  VALUES (?side ?isClosed ?inclusive ?exclusive) { (w:lower w:lowerClosed "gteq" "gt") (w:upper w:upperClosed "lteq" "lt") }
  ?interval p:hasEnds true ; ?side ?end ; ?isClosed ?closed .
  FILTER(ABS(?end) < $infinity)
  OPTIONAL { ?interval w:dimension ?of }
  BIND(COALESCE(?of, ?interval) AS ?dimension)
  BIND(IF(?closed, ?inclusive, ?exclusive) AS ?operator)
}
