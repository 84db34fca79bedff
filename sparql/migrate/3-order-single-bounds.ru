# Single bounds on one operand that must hold together take the axes in the order of the file, as in the paper's
# motivating example. An alternative of an or or an xone stands alone.

INSERT { ?constraint m:stays "not-numbers" }
WHERE {
  ?constraint a m:Single .
  OPTIONAL { ?constraint m:value/m:text ?text }
  FILTER(!isNumeric(COALESCE(xsd:double(?text), "")))
} ;

# One ?bound for each constraint and each holder of it: where that first mentions it, and where it is described.
INSERT { [] m:of ?constraint ; m:heldBy ?holder ; m:on ?operand ; m:at ?at ; m:describedAt ?describedAt }
WHERE {
  SELECT ?constraint ?holder ?operand (MIN(COALESCE(?mentionAt, 0)) AS ?at) (MIN(?saidAt) AS ?describedAt)
  WHERE {
    ?constraint a m:Single ; m:operand ?operand ; m:says/m:at ?saidAt .
    OPTIONAL { ?constraint m:mention [ m:by ?by ; m:link ?link ; m:at ?mentionAt ] }
    BIND(IF(COALESCE(?link IN (odrl:constraint, odrl:refinement, odrl:and), false), ?by, ?constraint) AS ?holder)
  }
  GROUP BY ?constraint ?holder ?operand
} ;

INSERT { ?constraint m:beside ?other . ?bound m:holdsWith ?otherBound }
WHERE {
  ?bound m:of ?constraint ; m:heldBy ?holder ; m:on ?operand .
  ?otherBound m:heldBy ?holder ; m:on ?operand ; m:of ?other .
} ;

INSERT { ?bound m:index ?index ; m:among ?count . ?constraint m:count ?count ; m:stays ?stays }
WHERE {
  {
    SELECT ?bound ?constraint (COUNT(*) AS ?count) (SUM(IF(?otherAt <= ?at, 1, 0)) AS ?index)
      (SUM(IF(?otherDescribedAt <= ?describedAt, 1, 0)) AS ?describedIndex)
    WHERE {
      ?bound m:of ?constraint ; m:at ?at ; m:describedAt ?describedAt ; m:holdsWith ?other .
      ?other m:at ?otherAt ; m:describedAt ?otherDescribedAt .
    }
    GROUP BY ?bound ?constraint
  }
  BIND(IF(?index = ?describedIndex, ?unbound, "two-orders") AS ?stays)
} ;

# Two bounds, from below and from above, with room between them.
INSERT { ?low m:isRange true . ?high m:isRange true }
WHERE {
  ?low m:among 2 ; m:holdsWith ?high ; m:of [ m:operator ?from ; m:value/m:text ?least ] .
  ?high m:of [ m:operator ?to ; m:value/m:text ?most ] .
  FILTER(?from IN ("gt", "gteq") && ?to IN ("lt", "lteq") && xsd:double(?least) <= xsd:double(?most))
} ;

# A range takes an order that names one axis, once or twice. Any other bounds take the order that is as long as they are many.
INSERT { ?bound m:axis ?axis }
WHERE {
  ?bound m:on/m:order ?order ; m:index ?index ; m:among ?count .
  ?order m:length ?length ; m:step [ m:index ?step ; m:axis ?axis ] .
  FILTER(IF(EXISTS { ?bound m:isRange true },
    ?length <= 2 && NOT EXISTS { ?order m:step/m:axis ?another FILTER(?another != ?axis) },
    ?length = ?count && ?step = ?index))
} ;

INSERT { ?constraint m:stays ?stays }
WHERE {
  ?bound m:of ?constraint ; m:among ?count .
  FILTER NOT EXISTS { ?bound m:axis ?axis }
  BIND(IF(EXISTS { ?bound m:isRange true }, "range-or-two-axes", IF(?count = 1, "single-bound", "no-order")) AS ?stays)
} ;

INSERT { ?constraint m:part [ m:index 1 ; m:axis ?axis ; m:keepsValue true ] ; m:stays ?stays }
WHERE {
  {
    SELECT ?constraint (SAMPLE(?anyAxis) AS ?axis) (COUNT(DISTINCT ?anyAxis) AS ?axes)
    WHERE { ?bound m:of ?constraint ; m:axis ?anyAxis }
    GROUP BY ?constraint
  }
  BIND(IF(?axes = 1, ?unbound, "several-axes") AS ?stays)
}
