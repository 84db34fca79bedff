# A WKT polygon that is a rectangle along the axes becomes a lower and an upper bound on each of the two.

# The axis of each corner's first and second number. GeoSPARQL's default, CRS84, has longitude first, and EPSG:4326
# has latitude first.
INSERT { ?constraint m:side [ m:index 1 ; m:axis ?first ], [ m:index 2 ; m:axis ?second ] }
WHERE {
  VALUES (?operand ?system ?first ?second) {
    (UNDEF "" oaap:spatialCoordinatesLongitude oaap:spatialCoordinatesLatitude)
    (UNDEF "<https?://www[.]opengis[.]net/def/crs/OGC/(1[.]3|0)/CRS84>" oaap:spatialCoordinatesLongitude oaap:spatialCoordinatesLatitude)
    (UNDEF "<https?://www[.]opengis[.]net/def/crs/EPSG/0/4326>" oaap:spatialCoordinatesLatitude oaap:spatialCoordinatesLongitude)
    (odrl:absoluteSpatialPosition "" oaap:absoluteSpatialPositionX oaap:absoluteSpatialPositionY)
    (odrl:relativeSpatialPosition "" oaap:relativeSpatialPositionX oaap:relativeSpatialPositionY)
  }
  ?constraint a m:Polygon ; m:operand ?stated ; m:value/m:text ?text .
  FILTER(COALESCE(?operand = ?stated, ?stated IN (odrl:spatialCoordinates, odrl:spatial)))
  FILTER(REGEX(?text, CONCAT("^", ?system, "\\s*(MULTI)?POLYGON"), "i"))
} ;

INSERT { ?constraint m:stays "reference-system" }
WHERE { ?constraint a m:Polygon FILTER NOT EXISTS { ?constraint m:side ?side } } ;

# The polygon is where the use must lie.
INSERT { ?constraint m:stays "polygon-operator" }
WHERE { ?constraint a m:Polygon ; m:operator ?operator FILTER(?operator NOT IN ("eq", "ispartof")) } ;

# A ring of five points that ends where it began, and whose edges keep one number and the other by turns.
INSERT { ?side m:ends [ m:operator odrl:gteq ; m:text ?least ], [ m:operator odrl:lteq ; m:text ?most ] . ?constraint m:stays ?stays }
WHERE {
  ?constraint a m:Polygon ; m:value ?value ; m:side ?side .
  FILTER NOT EXISTS { ?constraint m:value ?other FILTER(?other != ?value) }
  ?value m:text ?text .
  ?side m:index ?index ; m:axis ?axis .
  BIND("\\s*(-?(?:0|[1-9][0-9]*)(?:[.][0-9]+)?)\\s+(-?(?:0|[1-9][0-9]*)(?:[.][0-9]+)?)\\s*" AS ?point)
  BIND(CONCAT("^[^(]*\\(\\s*\\(", ?point, ",", ?point, ",", ?point, ",", ?point, ",", ?point, "\\)\\s*\\)$") AS ?ring)
  FILTER(REGEX(?text, ?ring))
  BIND(xsd:decimal(REPLACE(?text, ?ring, "$1")) AS ?x1) BIND(xsd:decimal(REPLACE(?text, ?ring, "$2")) AS ?y1)
  BIND(xsd:decimal(REPLACE(?text, ?ring, "$3")) AS ?x2) BIND(xsd:decimal(REPLACE(?text, ?ring, "$4")) AS ?y2)
  BIND(xsd:decimal(REPLACE(?text, ?ring, "$5")) AS ?x3) BIND(xsd:decimal(REPLACE(?text, ?ring, "$6")) AS ?y3)
  BIND(xsd:decimal(REPLACE(?text, ?ring, "$7")) AS ?x4) BIND(xsd:decimal(REPLACE(?text, ?ring, "$8")) AS ?y4)
  BIND(xsd:decimal(REPLACE(?text, ?ring, "$9")) AS ?x5) BIND(xsd:decimal(REPLACE(?text, ?ring, "$10")) AS ?y5)
  FILTER(?x5 = ?x1 && ?y5 = ?y1 && ?x3 != ?x1 && ?y3 != ?y1
    && ((?x2 = ?x1 && ?y2 = ?y3 && ?x4 = ?x3 && ?y4 = ?y1) || (?y2 = ?y1 && ?x2 = ?x3 && ?y4 = ?y3 && ?x4 = ?x1)))

  BIND(REPLACE(?text, ?ring, IF(?index = 1, "$1", "$2")) AS ?near)
  BIND(REPLACE(?text, ?ring, IF(?index = 1, "$5", "$6")) AS ?far)
  BIND(xsd:decimal(?far) - xsd:decimal(?near) AS ?length)
  BIND(IF(?length > 0, ?near, ?far) AS ?least)
  BIND(IF(?length > 0, ?far, ?near) AS ?most)
  BIND(IF(?axis = oaap:spatialCoordinatesLongitude && ABS(?length) > 180 && ABS(?length) < 360, "antimeridian", ?unbound) AS ?stays)
} ;

INSERT { ?constraint m:stays "not-a-rectangle" }
WHERE { ?constraint a m:Polygon ; m:side ?side FILTER NOT EXISTS { ?side m:ends ?end } } ;

INSERT { ?constraint m:part [ m:index ?index ; m:axis ?axis ; m:operator ?operator ; m:text ?text ] }
WHERE {
  ?constraint m:side [ m:index ?side ; m:axis ?axis ; m:ends [ m:operator ?operator ; m:text ?text ] ] .
  BIND(2 * ?side - IF(?operator = odrl:gteq, 1, 0) AS ?index)
}
