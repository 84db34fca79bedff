# A tuple, such as ( 21 29.7 ), "1920x1080" or "48.1,11.5", becomes one constraint for each of its numbers.

# The numbers of a list, or of repeated values, in the order of the file.
INSERT { ?constraint m:number [ m:index ?index ; m:text ?text ; m:from ?value ] }
WHERE {
  {
    SELECT ?constraint ?value ?text (SUM(IF(?otherAt <= ?at, 1, 0)) AS ?index)
    WHERE {
      ?constraint a m:Tuple ; m:value ?value, ?other .
      ?value m:at ?at ; m:text ?text .
      ?other m:at ?otherAt .
    }
    GROUP BY ?constraint ?value ?text
    HAVING (COUNT(*) > 1)
  }
} ;

# The numbers of one string, which has the same mark between them all.
INSERT { ?constraint m:number [ m:index ?index ; m:text ?number ] }
WHERE {
  ?constraint a m:Tuple ; m:value ?value .
  FILTER NOT EXISTS { ?constraint m:number ?listed }
  ?value m:text ?text .
  VALUES ?mark { "\\s*[xX×*]\\s*" "\\s*,\\s*" "\\s*;\\s*" "\\s+" }
  VALUES ?index { 1 2 3 }
  BIND("(-?(?:0|[1-9][0-9]*)(?:[.][0-9]+)?)" AS ?numeral)
  BIND(CONCAT("^[(\\[]?\\s*", ?numeral, ?mark, ?numeral, "(?:", ?mark, ?numeral, ")?\\s*[)\\]]?$") AS ?pattern)
  FILTER(REGEX(?text, ?pattern))
  BIND(REPLACE(?text, ?pattern, CONCAT("$", STR(?index))) AS ?number)
  FILTER(?number != "")
} ;

INSERT { ?constraint m:count ?count }
WHERE { SELECT ?constraint (COUNT(*) AS ?count) WHERE { ?constraint m:number ?number } GROUP BY ?constraint } ;

INSERT { ?constraint m:stays "operator" }
WHERE { ?constraint a m:Tuple ; m:operator ?operator FILTER(?operator NOT IN ("eq", "lt", "lteq", "gt", "gteq")) } ;

INSERT { ?constraint m:stays "not-numbers" }
WHERE { ?constraint a m:Tuple FILTER NOT EXISTS { ?constraint m:number ?number } } ;

# A size of 21,5 or 1,920 may be one number. A position always has several.
INSERT { ?constraint m:stays "one-number-or-two" }
WHERE {
  VALUES ?operand { odrl:absoluteSize odrl:relativeSize }
  ?constraint a m:Tuple ; m:operand ?operand ; m:value ?value .
  ?value m:text ?text .
  OPTIONAL {
    ?constraint m:count 2 ; m:number [ m:index 1 ; m:text ?first ], [ m:index 2 ; m:text ?second ; m:from/m:inNumberWithComma true ]
  }
  FILTER(REGEX(COALESCE(CONCAT(?first, ",", ?second), ?text), "^([0-9]+,[0-9]{1,2}|[0-9]{1,2}[, ][0-9]{3})$"))
} ;

# In "1.920x1.080" the points may mark thousands.
INSERT { ?constraint m:stays "decimals-or-thousands" }
WHERE {
  ?constraint m:operand odrl:absoluteSize ; m:number ?number .
  ?number m:text ?text .
  FILTER(REGEX(?text, "^[1-9][0-9]?[.][0-9]{3}$") && NOT EXISTS { ?number m:from ?listed })
} ;

# To prohibit "more than 1920x1080" may mean more on both axes, or on either. With a bound from the other side
# beside it, it is the corner of a box.
INSERT { ?constraint m:isProhibited true }
WHERE { ?policy odrl:prohibition/(odrl:action|odrl:target|odrl:assignee)?/m:holds+ ?constraint } ;

INSERT { ?constraint m:isCorner true }
WHERE {
  ?constraint m:isProhibited true ; m:operand ?operand ; m:operator ?operator ; m:mention [ m:by ?holder ; m:link ?link ] .
  ?holder m:holds ?other .
  ?other a m:Tuple ; m:operand ?otherOperand ; m:operator ?opposite .
  FILTER(?link IN (odrl:constraint, odrl:refinement, odrl:and) && ?otherOperand = ?operand
    && REGEX(?opposite, IF(STRSTARTS(?operator, "l"), "^gt", "^lt")))
} ;

INSERT { ?constraint m:stays "both-or-either" }
WHERE {
  ?constraint m:isProhibited true ; a m:Tuple ; m:operator ?operator .
  FILTER(?operator IN ("lt", "lteq", "gt", "gteq") && NOT EXISTS { ?constraint m:isCorner true })
} ;

# The order must be as long as the tuple, and name no axis twice.
INSERT { ?constraint m:part [ m:index ?index ; m:axis ?axis ; m:text ?text ; m:from ?value ] }
WHERE {
  ?constraint a m:Tuple ; m:operand ?operand ; m:count ?count ; m:number ?number .
  ?operand m:order ?order .
  ?order m:length ?count ; m:step [ m:index ?index ; m:axis ?axis ] .
  FILTER NOT EXISTS { ?order m:step ?one, ?another . ?one m:axis ?same . ?another m:axis ?same FILTER(?one != ?another) }
  ?number m:index ?index ; m:text ?text .
  OPTIONAL { ?number m:from ?value }
}
