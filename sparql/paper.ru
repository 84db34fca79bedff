# GENERATED from sparql/paper by `make bundles`. Do not edit.
#
# The paper's definitions as one SPARQL 1.1 Update. It reads the default graph, replaces the graph oar:results, and
# leaves nothing else behind. If it fails, a store that undoes a failed request keeps the earlier results.

PREFIX dcat: <http://www.w3.org/ns/dcat#>
PREFIX dct: <http://purl.org/dc/terms/>
PREFIX gn: <http://www.geonames.org/ontology#>
PREFIX index: <https://w3id.org/oaap-rules/index#>
PREFIX oaap: <http://w3id.org/odrl/spatial-axis#>
PREFIX oar: <https://w3id.org/oaap-rules#>
PREFIX odrl: <http://www.w3.org/ns/odrl/2/>
PREFIX owl: <http://www.w3.org/2002/07/owl#>
PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
PREFIX report: <https://w3id.org/force/compliance-report#>
PREFIX schema: <https://schema.org/>
PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
PREFIX sotw: <https://w3id.org/force/sotw#>
PREFIX unit: <http://qudt.org/vocab/unit/>
PREFIX w: <https://w3id.org/oaap-rules/work#>
PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>

# Fail unless the policies are in the default graph.
DROP SILENT GRAPH w:proof-that-the-policies-are-in-the-default-graph ;
DROP SILENT GRAPH w:checked ;
INSERT { GRAPH w:proof-that-the-policies-are-in-the-default-graph { w:proof a w:Proof } }
WHERE {
  FILTER NOT EXISTS {
    {
      GRAPH ?graph { ?policy odrl:permission|odrl:prohibition ?rule }
      FILTER(!STRSTARTS(STR(?graph), STR(w:)))
      FILTER NOT EXISTS { ?other odrl:permission|odrl:prohibition ?otherRule }
    } UNION {
      GRAPH oar:results { oar:results oar:inputGraph ?graph }
      GRAPH ?graph { ?policy odrl:permission|odrl:prohibition ?rule }
      FILTER NOT EXISTS { ?policy odrl:permission|odrl:prohibition ?otherRule }
    }
  }
} ;
MOVE GRAPH w:proof-that-the-policies-are-in-the-default-graph TO GRAPH w:checked ;
INSERT { GRAPH w:proof-that-the-policies-are-in-the-default-graph { w:proof a w:Proof } }
WHERE { { SELECT (COUNT(*) AS ?found) WHERE { GRAPH w:checked { ?s ?p ?o } } } FILTER(?found = 0) } ;
CREATE GRAPH w:proof-that-the-policies-are-in-the-default-graph ;
DROP SILENT GRAPH w:proof-that-the-policies-are-in-the-default-graph ;
DROP SILENT GRAPH w:checked ;

DROP SILENT GRAPH w:graph ;
DROP SILENT GRAPH oar:results ;

INSERT DATA { GRAPH w:graph { w:graph a w:Scratch } } ;

# Where the default graph is the union of all graphs, a node that several describe is beyond the paper.
INSERT { GRAPH w:graph { ?node w:beyond true } }
WHERE {
  SELECT ?node
  WHERE {
    {
      {
        w:graph a w:Scratch .
        GRAPH ?graph { ?node ?property ?value }
        FILTER(?graph != oar:results && !(isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:))))
        FILTER NOT EXISTS {
          GRAPH ?graph { ?made oar:packVersion ?version }
          FILTER NOT EXISTS { GRAPH ?graph { ?policy odrl:permission|odrl:prohibition ?rule } }
        }
      } UNION {
        {
          SELECT ?node ?property ?value
          WHERE {
            { w:graph a w:Scratch . ?node ?property ?value BIND(1 AS ?count) }
            UNION { w:graph a w:Scratch . GRAPH ?named { ?node ?property ?value } BIND(-1 AS ?count) }
          }
          GROUP BY ?node ?property ?value HAVING (SUM(?count) > 0)
        }
        BIND(oar:defaultGraph AS ?graph)
      }
    }
    FILTER(?property IN (rdf:value, rdf:first, rdf:rest, sotw:context, oar:droppedKey)
      || (STRSTARTS(STR(?property), STR(odrl:)) && ?property NOT IN (odrl:uid, odrl:profile, odrl:implies, odrl:partOf,
        odrl:includedIn, odrl:hasPolicy, odrl:assigneeOf, odrl:assignerOf)))
  }
  GROUP BY ?node HAVING (COUNT(DISTINCT ?graph) > 1)
} ;

# Definitions: Multi-axis operand; Axis decomposition.
#   Decomp(l) = { l_a1, ..., l_an }, where the operand l_ak ranges over the axis domain D_k.
# These are the 15 axes and their domains. 1e99 stands for infinity, and every other maximum is included.
INSERT { GRAPH w:graph { ?axis w:min ?min ; w:minClosed ?minClosed ; w:max ?max ; w:unit ?unit } }
WHERE { SELECT ?axis ?min ?minClosed ?max ?unit WHERE {
  VALUES (?axis ?min ?minClosed ?max ?unit) {
    (oaap:absoluteSizeWidth            0     false  1e99  w:none)
    (oaap:absoluteSizeHeight           0     false  1e99  w:none)
    (oaap:absoluteSizeDepth            0     false  1e99  w:none)
    (oaap:relativeSizeWidth            0     false  100   unit:PERCENT)
    (oaap:relativeSizeHeight           0     false  100   unit:PERCENT)
    (oaap:relativeSizeDepth            0     false  100   unit:PERCENT)
    (oaap:absoluteSpatialPositionX     -1e99 false  1e99  w:none)
    (oaap:absoluteSpatialPositionY     -1e99 false  1e99  w:none)
    (oaap:absoluteSpatialPositionZ     -1e99 false  1e99  w:none)
    (oaap:relativeSpatialPositionX     0     true   100   unit:PERCENT)
    (oaap:relativeSpatialPositionY     0     true   100   unit:PERCENT)
    (oaap:relativeSpatialPositionZ     0     true   100   unit:PERCENT)
    (oaap:spatialCoordinatesLongitude  -180  true   180   unit:DEG)
    (oaap:spatialCoordinatesLatitude   -90   true   90    unit:DEG)
    (oaap:spatialCoordinatesAltitude   -1e99 false  1e99  w:none)
  }
} } ;

# Definitions: Interval operator; Interval operator denotation.
#   [[eq v]] = {v}    [[lteq v]] = [inf D, v]    [[gteq v]] = [v, sup D]
#                     [[lt v]]   = [inf D, v)    [[gt v]]   = (v, sup D]
INSERT { GRAPH w:graph { ?operator w:setsLower ?setsLower ; w:setsUpper ?setsUpper ; w:closed ?closed } }
WHERE { SELECT ?operator ?setsLower ?setsUpper ?closed WHERE {
  VALUES (?operator ?setsLower ?setsUpper ?closed) {
    (odrl:eq    true   true   true)
    (odrl:lteq  false  true   true)
    (odrl:gteq  true   false  true)
    (odrl:lt    false  true   false)
    (odrl:gt    true   false  false)
  }
} } ;

# Definition: Verdict algebra.
#   Conflict < Unknown < Compatible. Kleene's "and" is the minimum, and "or" the maximum.
INSERT { GRAPH w:graph { oar:Conflict w:rank 0 . } GRAPH w:graph { oar:Unknown w:rank 1 . } GRAPH w:graph { oar:Compatible w:rank 2 } }
WHERE { } ;

# Definitions: Well-formed constraint; Request.
#   (l_ak, op, v) is well-formed if v is in D_k, and { x in D_k | x op v } is not empty.
#   A request gives values in D_k to some axes.
# Anything else is beyond the paper. So is a number that the whole pack has too few digits for.
INSERT { GRAPH w:graph { ?node w:beyond true } }
WHERE { SELECT ?node WHERE {
  { ?node odrl:leftOperand ?axis OPTIONAL { ?node odrl:operator ?operator ; odrl:rightOperand ?written } }
  UNION
  { ?node rdf:value ?written ; oar:axis ?axis BIND(odrl:eq AS ?operator) }
  OPTIONAL { GRAPH w:graph { ?axis w:min ?min ; w:minClosed ?minClosed ; w:max ?max ; w:unit ?defaultUnit } }
  OPTIONAL { GRAPH w:graph { ?operator w:setsLower ?setsLower ; w:closed ?closed } }
  OPTIONAL { ?node odrl:unit ?unit }
  BIND(COALESCE(xsd:decimal(STR(?written)), IF(?unbound, 0, 0)) AS ?v)
  FILTER(!COALESCE(
    (isNumeric(?written) || DATATYPE(?written) = xsd:string)
    && REGEX(STR(?written), "^-?(0|[1-9][0-9]{0,11})([.][0-9]{1,17})?$")
    && (!BOUND(?unit) || ?unit = ?defaultUnit)
    && (?min < ?v || ?min = ?v && ?minClosed) && ?v <= ?max
    && (?closed || ?setsLower && ?v < ?max || !?setsLower && ?min < ?v), false))
} } ;

# Guard. All that the paper reads. A node's kind is its class, or the property that makes it what it is. Each kind
# lists the properties and classes that it may have, itself among them: once, or many times.
# Any node may have a label.
INSERT {
  GRAPH w:graph { odrl:permission w:once odrl:permission, odrl:uid ;
    w:many odrl:profile, odrl:Policy, odrl:Set, odrl:Offer, odrl:Request, odrl:Agreement . }
  GRAPH w:graph { odrl:action w:once odrl:action, odrl:target ; w:many odrl:constraint, odrl:Permission . }
  GRAPH w:graph { odrl:leftOperand w:once odrl:leftOperand, odrl:operator, odrl:rightOperand, odrl:unit ; w:many odrl:Constraint . }
  GRAPH w:graph { odrl:and w:many odrl:and, odrl:LogicalConstraint, odrl:Constraint . }
  GRAPH w:graph { odrl:or w:many odrl:or, odrl:LogicalConstraint, odrl:Constraint . }
  GRAPH w:graph { odrl:xone w:many odrl:xone, odrl:LogicalConstraint, odrl:Constraint . }
  GRAPH w:graph { rdf:first w:once rdf:first, rdf:rest ; w:many rdf:List . }
  GRAPH w:graph { oar:Comparison w:once oar:offer, oar:request ; w:many oar:Comparison . }
  GRAPH w:graph { oar:Match w:many oar:Match, oar:offer, oar:request . }
  GRAPH w:graph { oar:Evaluation w:once oar:policy, oar:action, oar:target ; w:many oar:Evaluation, oar:value . }
  GRAPH w:graph { rdf:value w:once rdf:value, oar:axis, odrl:unit . }
  GRAPH w:graph { w:any w:many rdfs:label, rdfs:comment, dct:title, dct:description . }
}
WHERE { } ;

# Guard. A node that has more than its kind allows is beyond the paper.
INSERT { GRAPH w:graph { ?node w:beyond true } }
WHERE { SELECT ?node WHERE {
  { SELECT ?node ?kind ?feature (COUNT(DISTINCT ?value) AS ?times)
    WHERE {
      { GRAPH w:graph { ?kind w:once ?kind . } ?node ?kind ?any ; ?property ?value }
      UNION { GRAPH w:graph { ?kind w:many ?kind . } ?node ?kind ?any ; ?property ?value }
      UNION { GRAPH w:graph { ?kind w:many ?kind . } ?node a ?kind ; ?property ?value }
      BIND(COALESCE(IF(?property = rdf:type, ?value, ?property), IF(?unbound, 0, 0)) AS ?feature)
    } GROUP BY ?node ?kind ?feature HAVING (COUNT(*) > 0) }
  MINUS { GRAPH w:graph { ?kind w:once ?feature } BIND(1 AS ?times) }
  MINUS { GRAPH w:graph { ?kind w:many ?feature } }
  MINUS { GRAPH w:graph { ?any w:many ?feature } FILTER(?any = w:any) }
} } ;

# Guard. What each link must lead to.
INSERT { GRAPH w:graph { ?node w:beyond true } }
WHERE { SELECT ?node WHERE {
  { ?node odrl:permission ?rule FILTER NOT EXISTS { ?rule odrl:action ?action } }
  UNION { ?rule odrl:action ?action . ?node ?link ?rule FILTER(?link != odrl:permission) }
  UNION { ?node odrl:action|odrl:target ?name FILTER(!isIRI(?name)) }
  UNION { ?node odrl:constraint|odrl:and|odrl:or|odrl:xone|rdf:first ?member
    MINUS { ?member odrl:leftOperand|odrl:and|odrl:or|odrl:xone ?any }
    MINUS { ?node odrl:and|odrl:or|odrl:xone ?member . ?member rdf:first ?first } }
  UNION { ?list rdf:first ?first . ?node odrl:and|odrl:or|odrl:xone ?list, ?other FILTER(?other != ?list) }
  UNION { ?node rdf:first ?first
    FILTER NOT EXISTS { ?node rdf:rest ?rest FILTER(?rest = rdf:nil || EXISTS { ?rest rdf:first ?next }) } }
  UNION { ?node oar:value ?value FILTER NOT EXISTS { ?value rdf:value ?v ; oar:axis ?axis } }
  UNION { ?node oar:value ?one, ?other . ?one rdf:value ?v ; oar:axis ?axis . ?other rdf:value ?u ; oar:axis ?axis
    FILTER(?one != ?other) }
} } ;

# Guard. What else the graph may say. Questions may name a policy. An action, a target or an axis may be described, and
# may lie in a hierarchy. An axis may have its own domain repeated.
INSERT { GRAPH w:graph { ?node w:beyond true } }
WHERE { SELECT ?node WHERE {
  { ?node odrl:permission ?permission . ?other ?link ?node
    FILTER(?link NOT IN (oar:offer, oar:request, oar:policy, odrl:uid)) }
  UNION
  { { SELECT DISTINCT ?node WHERE { ?user odrl:action|odrl:target|odrl:leftOperand|oar:axis ?node } }
    ?node ?property ?value
    OPTIONAL { GRAPH w:graph { ?node w:min ?min ; w:minClosed ?minClosed ; w:max ?max ; w:unit ?unit } }
    FILTER(!COALESCE(
      REGEX(STR(?property), "/(rdf-schema|skos/core|ns/dcat|oaap-rules/work)#|/dc/terms/|/odrl/2/(includedIn|partOf)$")
      || ?property = rdf:type && ?value != oar:SetOperand
      || ?property = IF(?minClosed, oar:minInclusive, oar:minExclusive) && ?value = ?min
      || ?property = oar:maxInclusive && ?value = ?max
      || ?property = oar:defaultUnit && ?value = ?unit, false)) }
} } ;

# Guard. A policy is a tree of at most 500 links, with at most one "or" or "xone", and "and" at most 16 deep.
INSERT { GRAPH w:graph { ?node w:beyond true } }
WHERE { SELECT ?node WHERE {
  { SELECT ?node WHERE {
      ?node odrl:permission ?permission .
      ?permission (!(odrl:action|odrl:target|odrl:leftOperand|odrl:operator|odrl:rightOperand|odrl:unit|rdf:type))* ?parent .
      ?parent ?link ?child .
      FILTER(?link IN (odrl:constraint, odrl:and, odrl:or, odrl:xone, rdf:first, rdf:rest) && ?child != rdf:nil)
      BIND(COALESCE(IF(?link IN (odrl:or, odrl:xone), ?parent, ?permission), IF(?unbound, 0, 0)) AS ?permissionOrChoice)
    } GROUP BY ?node
    HAVING (COUNT(*) > COUNT(DISTINCT ?child) || COUNT(*) > 500 || COUNT(DISTINCT ?permissionOrChoice) > 2) }
  UNION
  { SELECT ?node WHERE {
      ?outer odrl:and ?members .
      ?members (odrl:and|odrl:or|odrl:xone|rdf:first|rdf:rest)* ?node .
      FILTER(?node != rdf:nil)
    } GROUP BY ?node HAVING (COUNT(DISTINCT ?outer) > 16) }
} } ;

# Guard. What has a part beyond the paper is beyond the paper.
INSERT { GRAPH w:graph { ?whole w:beyond true } }
WHERE { SELECT ?whole WHERE {
  GRAPH w:graph { ?part w:beyond true . }
  ?whole (odrl:permission|odrl:action|odrl:target|odrl:constraint|odrl:leftOperand|odrl:and|odrl:or|odrl:xone
    |rdf:first|rdf:rest|oar:value|oar:axis)+ ?part .
} } ;

# The pairs of an offer and a request that are asked about: each comparison, and each pair of a match.
INSERT {
  GRAPH w:graph { ?pair w:offer ?offer ; w:request ?request . }
  GRAPH oar:results { ?pair a ?class ; oar:offer ?offer ; oar:request ?request . }
  GRAPH oar:results { ?match oar:pair ?pair . }
}
WHERE { SELECT ?pair ?offer ?request ?class ?match WHERE {
  { ?pair a oar:Comparison OPTIONAL { ?pair oar:offer ?offer } OPTIONAL { ?pair oar:request ?request }
    BIND(oar:Comparison AS ?class) }
  UNION
  { ?match a oar:Match ; oar:offer ?offer ; oar:request ?request BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?pair) BIND(oar:Pair AS ?class) }
} ORDER BY ?pair } ;

# Guard. A question is about policies within the paper. The request has the offer's action, and its target or none.
INSERT { GRAPH w:graph { ?question w:beyond true } }
WHERE { SELECT ?question WHERE {
  { GRAPH w:graph { ?question w:offer ?offer ; w:request ?request . }
    OPTIONAL { ?offer odrl:permission ?offered . ?offered odrl:action ?action OPTIONAL { ?offered odrl:target ?target } }
    OPTIONAL { ?request odrl:permission ?asked . ?asked odrl:action ?askedAction OPTIONAL { ?asked odrl:target ?askedTarget } }
    FILTER(!COALESCE(?askedAction = ?action && (!BOUND(?askedTarget) || ?askedTarget = ?target), false)) }
  UNION
  { ?question a oar:Evaluation
    OPTIONAL { ?question oar:policy ?policy . ?policy odrl:permission ?offered . ?offered odrl:action ?action
      OPTIONAL { ?offered odrl:target ?target } }
    OPTIONAL { ?question oar:action ?askedAction } OPTIONAL { ?question oar:target ?askedTarget }
    FILTER(!COALESCE(COALESCE(?askedAction, ?action) = ?action && (!BOUND(?askedTarget) || ?askedTarget = ?target), false)) }
  UNION
  { VALUES ?class { oar:Comparison oar:Match } ?question a ?class
    FILTER NOT EXISTS { ?question oar:offer ?anyOffer ; oar:request ?anyRequest } }
  UNION { GRAPH w:graph { ?policy w:beyond true . } GRAPH w:graph { ?question w:offer|w:request ?policy } }
  UNION { GRAPH w:graph { ?policy w:beyond true . } ?question a oar:Evaluation ; oar:policy ?policy }
  UNION { GRAPH w:graph { ?match w:beyond true . } GRAPH oar:results { ?match oar:pair ?question } }
} } ;

# Guard. A question beyond the paper is Unknown or Indeterminate, with a reason. No later rule looks at it.
INSERT {
  GRAPH oar:results { ?question a ?class ; oar:policy ?policy ; oar:reason ?reason . }
  GRAPH oar:results { ?question oar:verdict ?verdict ; oar:containment ?containment ; oar:decision ?decision . }
  GRAPH oar:results { ?reason a oar:Reason ; oar:cause oar:BeyondThePaper ; oar:code "beyond-the-paper" ; oar:severity "warning" ;
    oar:message "The question has something that the paper does not define, or that is ill-formed. The whole pack (infer.ru or rules.ttl) answers it." . }
}
WHERE { SELECT ?question ?class ?policy ?reason ?verdict ?containment ?decision WHERE {
  GRAPH w:graph { ?question w:beyond true . }
  { ?question a oar:Comparison BIND(oar:Unknown AS ?verdict) BIND(oar:Unknown AS ?containment) }
  UNION { GRAPH oar:results { ?match oar:pair ?question } BIND(oar:Unknown AS ?verdict) }
  UNION { ?question a oar:Match }
  UNION { ?question a oar:Evaluation OPTIONAL { ?question oar:policy ?policy }
    BIND(oar:Evaluation AS ?class) BIND(oar:Indeterminate AS ?decision) }
  BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?reason)
} ORDER BY ?reason } ;

# The permission of each policy that is within the paper: the files of guard/ have marked all others w:beyond.
INSERT { GRAPH oar:results { ?policy oar:rule ?rule . } GRAPH oar:results { ?rule a oar:Rule ; oar:effect odrl:permission ; oar:source ?permission } }
WHERE { SELECT ?policy ?rule ?permission WHERE {
  ?policy odrl:permission ?permission
  FILTER NOT EXISTS { GRAPH w:graph { ?policy w:beyond true } }
  BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?rule)
} ORDER BY ?rule } ;

# Definition: Branch.
#   A branch is a single constraint or a conjunction, within an "or" or an "xone".
# It has the permission's other constraints too. A permission with neither operator is a single branch: a box.
INSERT {
  GRAPH oar:results { ?rule oar:branch ?branch . } GRAPH oar:results { ?branch a oar:Branch . }
  GRAPH w:graph { ?branch w:part ?permission, ?member . } GRAPH w:graph { ?policy w:choice ?operator . }
}
WHERE { SELECT ?rule ?branch ?permission ?member ?policy ?operator WHERE {
  GRAPH oar:results { ?policy oar:rule ?rule . } GRAPH oar:results { ?rule oar:source ?permission . }
  OPTIONAL {
    SELECT ?permission ?operator ?member
    WHERE {
      { ?choice odrl:or ?members BIND(odrl:or AS ?operator) }
      UNION { ?choice odrl:xone ?members BIND(odrl:xone AS ?operator) }
      ?permission (odrl:constraint|odrl:and|rdf:first|rdf:rest)+ ?choice .
      ?members (rdf:first|rdf:rest)* ?member .
      FILTER(?member != rdf:nil && NOT EXISTS { ?member rdf:first ?first })
    }
  }
  BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?branch)
} ORDER BY ?branch } ;

# Lemma: Axis normalisation.
#   I_k(C) = the intersection of [[c]] over the constraints c of C on the axis a_k.
# That is the greatest lower end and the least upper end. Each is closed unless an open end lies at the same value.
# An infinite end has no value.
INSERT {
  GRAPH oar:results { ?branch oar:interval ?interval . }
  GRAPH oar:results { ?interval a oar:Interval ; oar:axis ?axis ; oar:empty ?empty ;
    oar:lower ?lower ; oar:lowerClosed ?lowerClosed ; oar:upper ?upper ; oar:upperClosed ?upperClosed . }
}
WHERE { SELECT ?branch ?interval ?axis ?empty ?lower ?lowerClosed ?upper ?upperClosed WHERE {
  { SELECT ?branch ?axis (MAX(?from) AS ?l) (MAX(?openFrom) AS ?openL) (MIN(?to) AS ?u) (MIN(?openTo) AS ?openU)
    WHERE {
      GRAPH w:graph { ?branch w:part ?part . }
      ?part (odrl:constraint|odrl:and|rdf:first|rdf:rest)* ?constraint .
      ?constraint odrl:leftOperand ?axis ; odrl:operator ?operator ; odrl:rightOperand ?written .
      OPTIONAL { GRAPH w:graph { ?operator w:setsLower ?setsLower ; w:setsUpper ?setsUpper ; w:closed ?closed } }
      OPTIONAL { GRAPH w:graph { ?axis w:min ?min ; w:minClosed ?minClosed ; w:max ?max } }
      BIND(COALESCE(xsd:decimal(STR(?written)), IF(?unbound, 0, 0)) AS ?v)
      BIND(COALESCE(IF(?setsLower, ?v, ?min), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE(IF(?setsUpper, ?v, ?max), IF(?unbound, 0, 0)) AS ?to)
      BIND(COALESCE(IF(IF(?setsLower, ?closed, ?minClosed), -1e99, ?from), IF(?unbound, 0, 0)) AS ?openFrom)
      BIND(COALESCE(IF(?closed || !?setsUpper, 1e99, ?to), IF(?unbound, 0, 0)) AS ?openTo)
    } GROUP BY ?branch ?axis HAVING (COUNT(*) > 0) }
  BIND(COALESCE(IF(-1e99 < ?l, xsd:decimal(?l), ?unbound), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE(IF(?u < 1e99, xsd:decimal(?u), ?unbound), IF(?unbound, 0, 0)) AS ?upper)
  BIND(COALESCE(?openL < ?l, IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(?u < ?openU, IF(?unbound, 0, 0)) AS ?upperClosed)
  BIND(COALESCE(!(?l < ?u || ?l = ?u && ?lowerClosed && ?upperClosed), IF(?unbound, 0, 0)) AS ?empty)
  BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?interval)
} ORDER BY ?interval } ;

# Definition: Box denotation.
#   [[C]] = I_1 x ... x I_n
# So a box is empty exactly if one of its intervals is.
INSERT { GRAPH oar:results { ?branch oar:selfContradictory ?empty } }
WHERE { SELECT ?branch ?empty WHERE {
  GRAPH oar:results { ?rule oar:branch ?branch . }
  BIND(COALESCE(EXISTS { GRAPH oar:results { ?branch oar:interval ?interval } FILTER EXISTS { GRAPH oar:results { ?interval oar:empty true } } }, IF(?unbound, 0, 0)) AS ?empty)
} } ;

# Definition: Branch pair.
#   (B_i, B_j) takes one branch from each of the two policies.
INSERT { GRAPH oar:results { ?question oar:branchPair ?pair . } GRAPH oar:results { ?pair a oar:BranchPair ; oar:offerBranch ?offered ; oar:requestBranch ?requested } }
WHERE { SELECT ?question ?pair ?offered ?requested WHERE {
  GRAPH w:graph { ?question w:offer ?offer ; w:request ?request . }
  GRAPH oar:results { ?offer oar:rule ?offerRule . } GRAPH oar:results { ?offerRule oar:branch ?offered . }
  GRAPH oar:results { ?request oar:rule ?requestRule . } GRAPH oar:results { ?requestRule oar:branch ?requested . }
  FILTER NOT EXISTS { GRAPH w:graph { ?question w:beyond true } }
  BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?pair)
} ORDER BY ?pair } ;

# The axes a_k of a branch pair: those that either branch constrains. Each gets a node for its verdict V_k, with
# the intervals I_k(C_1) and I_k(C_2). A branch that is silent on the axis has none.
INSERT {
  GRAPH oar:results { ?pair oar:axisVerdict ?onAxis . }
  GRAPH oar:results { ?onAxis a oar:AxisVerdict ; oar:axis ?axis ; oar:offerInterval ?offered ; oar:requestInterval ?requested . }
}
WHERE { SELECT ?pair ?onAxis ?axis ?offered ?requested WHERE {
  { SELECT DISTINCT ?pair ?axis
    WHERE { GRAPH oar:results { ?pair oar:offerBranch|oar:requestBranch ?branch . } GRAPH oar:results { ?branch oar:interval ?interval . } GRAPH oar:results { ?interval oar:axis ?axis } } }
  OPTIONAL { SELECT ?pair ?axis ?offered
    WHERE { GRAPH oar:results { ?pair oar:offerBranch ?branch . } GRAPH oar:results { ?branch oar:interval ?offered . } GRAPH oar:results { ?offered oar:axis ?axis } } }
  OPTIONAL { SELECT ?pair ?axis ?requested
    WHERE { GRAPH oar:results { ?pair oar:requestBranch ?branch . } GRAPH oar:results { ?branch oar:interval ?requested . } GRAPH oar:results { ?requested oar:axis ?axis } } }
  BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?onAxis)
} ORDER BY ?onAxis } ;

# Definition: Endpoint precedence.
#   u precedes l  iff  u < l, or u = l and at least one of the two is open.
INSERT { GRAPH oar:results { ?first oar:precedes ?second } }
WHERE { SELECT ?first ?second WHERE {
  { GRAPH oar:results { ?onAxis oar:offerInterval ?first ; oar:requestInterval ?second } }
  UNION { GRAPH oar:results { ?onAxis oar:requestInterval ?first ; oar:offerInterval ?second } }
  GRAPH oar:results { ?first oar:upper ?upper ; oar:upperClosed ?upperClosed . }
  GRAPH oar:results { ?second oar:lower ?lower ; oar:lowerClosed ?lowerClosed . }
  FILTER(?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed)))
} } ;

# Theorem: Conflict criterion.
#   Two intervals share no value  iff  u_1 precedes l_2, or u_2 precedes l_1.
# The theorem is about intervals that are not empty. An empty one shares no value with any.
INSERT { GRAPH w:graph { ?onAxis w:sharesNoValue true } }
WHERE { SELECT ?onAxis WHERE {
  GRAPH oar:results { ?onAxis oar:offerInterval ?one ; oar:requestInterval ?other . }
  FILTER(EXISTS { GRAPH oar:results { ?one oar:precedes ?other } } || EXISTS { GRAPH oar:results { ?other oar:precedes ?one } }
    || EXISTS { GRAPH oar:results { ?one oar:empty true } } || EXISTS { GRAPH oar:results { ?other oar:empty true } })
} } ;

# Definition: Per-axis verdict, with the Unknown of the box verdict.
#   V_k = Conflict if I_k(C_1) and I_k(C_2) share no value, Compatible if they share one,
#         and Unknown if C_1 or C_2 does not constrain a_k.
INSERT { GRAPH oar:results { ?onAxis oar:verdictOnAxis ?verdict } }
WHERE { SELECT ?onAxis ?verdict WHERE {
  GRAPH oar:results { ?pair oar:axisVerdict ?onAxis . }
  BIND(COALESCE(IF(EXISTS { GRAPH w:graph { ?onAxis w:sharesNoValue true } }, oar:Conflict,
    IF(EXISTS { GRAPH oar:results { ?onAxis oar:offerInterval ?one ; oar:requestInterval ?other } }, oar:Compatible, oar:Unknown)), IF(?unbound, 0, 0)) AS ?verdict)
} } ;

# Definition: Box verdict.
#   boxV(C_1, C_2) = min(V_1, ..., V_n)
# With no axis at all it is Unknown. An empty box is in Conflict with any other. The ranks are the verdict algebra's.
INSERT { GRAPH oar:results { ?pair oar:boxVerdict ?verdict } }
WHERE { SELECT ?pair ?verdict WHERE {
  { SELECT ?pair (MIN(?rank) AS ?least)
    WHERE {
      { GRAPH oar:results { ?pair oar:axisVerdict ?onAxis . } GRAPH oar:results { ?onAxis oar:verdictOnAxis ?each . } GRAPH w:graph { ?each w:rank ?rank } }
      UNION { GRAPH oar:results { ?pair oar:offerBranch ?box } FILTER NOT EXISTS { GRAPH oar:results { ?pair oar:axisVerdict ?any } } BIND(1 AS ?rank) }
      UNION { GRAPH oar:results { ?box oar:selfContradictory true . } GRAPH oar:results { ?pair oar:offerBranch|oar:requestBranch ?box } BIND(0 AS ?rank) }
    } GROUP BY ?pair HAVING (COUNT(*) > 0) }
  GRAPH w:graph { ?verdict w:rank ?least . }
} } ;

# Definition: Exclusive-disjunction verdict.
#   Compatible if exactly one branch pair is Compatible and every other is Conflict,
#   Conflict if every pair is Conflict, and otherwise Unknown.
# It applies if either policy has an "xone". Conflict has the rank 0 and Compatible 2, so one Compatible makes a sum of 2.
INSERT { GRAPH oar:results { ?question oar:verdict ?verdict } }
WHERE { SELECT ?question ?verdict WHERE {
  { SELECT ?question (MAX(?rank) AS ?best) (SUM(?rank) AS ?total)
    WHERE {
      GRAPH oar:results { ?question oar:branchPair ?pair . } GRAPH oar:results { ?pair oar:boxVerdict ?each . } GRAPH w:graph { ?each w:rank ?rank . }
      FILTER EXISTS { GRAPH w:graph { ?question w:offer|w:request ?policy } FILTER EXISTS { GRAPH w:graph { ?policy w:choice odrl:xone } } }
    } GROUP BY ?question HAVING (COUNT(*) > 0) }
  BIND(COALESCE(IF(?best = 2 && ?total = 2, oar:Compatible, IF(?best = 0, oar:Conflict, oar:Unknown)), IF(?unbound, 0, 0)) AS ?verdict)
} } ;

# Definition: Disjunction verdict.
#   Compatible if some branch pair is Compatible, Conflict if every pair is Conflict, and otherwise Unknown.
# That is the maximum. It applies to all the other questions, so two boxes get their box verdict.
INSERT { GRAPH oar:results { ?question oar:verdict ?verdict } }
WHERE { SELECT ?question ?verdict WHERE {
  { SELECT ?question (MAX(?rank) AS ?best)
    WHERE { GRAPH oar:results { ?question oar:branchPair ?pair . } GRAPH oar:results { ?pair oar:boxVerdict ?each . } GRAPH w:graph { ?each w:rank ?rank } }
    GROUP BY ?question HAVING (COUNT(*) > 0) }
  GRAPH w:graph { ?verdict w:rank ?best . }
  FILTER NOT EXISTS { GRAPH oar:results { ?question oar:verdict ?ofXone } }
} } ;

# Definition: Box containment.
#   S_k = Unknown if C_1 or C_2 does not constrain a_k, else Compatible if I_k(C_1) is within I_k(C_2), else Conflict.
#   boxS(C_1, C_2) = min(S_1, ..., S_n), where C_1 is the request.
# The paper defines it for two boxes. With an "or" or an "xone" it is Unknown.
INSERT { GRAPH oar:results { ?question oar:containment ?containment } }
WHERE { SELECT ?question ?containment WHERE {
  { SELECT ?question (MIN(?rank) AS ?least)
    WHERE {
      GRAPH oar:results { ?question oar:branchPair ?pair . }
      OPTIONAL { GRAPH oar:results { ?pair oar:axisVerdict ?onAxis } }
      BIND(COALESCE(?onAxis, w:none) AS ?axis)
      OPTIONAL { GRAPH oar:results { ?axis oar:requestInterval ?inner ; oar:offerInterval ?outer . }
        GRAPH oar:results { ?inner oar:lowerClosed ?l1Closed ; oar:upperClosed ?u1Closed ; oar:empty ?empty . }
        GRAPH oar:results { ?outer oar:lowerClosed ?l2Closed ; oar:upperClosed ?u2Closed . }
        OPTIONAL { GRAPH oar:results { ?inner oar:lower ?l1 } } OPTIONAL { GRAPH oar:results { ?inner oar:upper ?u1 } }
        OPTIONAL { GRAPH oar:results { ?outer oar:lower ?l2 } } OPTIONAL { GRAPH oar:results { ?outer oar:upper ?u2 } } }
      BIND(COALESCE(IF(!BOUND(?inner), 1,
        IF(?empty || (!BOUND(?l2) || BOUND(?l1) && (?l2 < ?l1 || ?l2 = ?l1 && (?l2Closed || !?l1Closed)))
                  && (!BOUND(?u2) || BOUND(?u1) && (?u1 < ?u2 || ?u1 = ?u2 && (?u2Closed || !?u1Closed))), 2, 0)), IF(?unbound, 0, 0)) AS ?rank)
    } GROUP BY ?question HAVING (COUNT(*) > 0) }
  GRAPH w:graph { ?ofBoxes w:rank ?least . }
  BIND(COALESCE(IF(EXISTS { GRAPH w:graph { ?question w:offer|w:request ?policy } FILTER EXISTS { GRAPH w:graph { ?policy w:choice ?operator } } },
    oar:Unknown, ?ofBoxes), IF(?unbound, 0, 0)) AS ?containment)
  FILTER EXISTS { ?question a oar:Comparison }
} } ;

# Theorem: Projection.
#   A point v is in [[C]]  iff  v_k is in I_k for every k.
# These are the branches that a request fails. It fails on an axis for which it gives no value.
INSERT { GRAPH w:graph { ?evaluation w:fails ?branch } }
WHERE { SELECT ?evaluation ?branch WHERE {
  ?evaluation a oar:Evaluation ; oar:policy ?policy .
  GRAPH oar:results { ?policy oar:rule ?rule . } GRAPH oar:results { ?rule oar:branch ?branch . } GRAPH oar:results { ?branch oar:interval ?interval . }
  GRAPH oar:results { ?interval oar:axis ?axis ; oar:lowerClosed ?lowerClosed ; oar:upperClosed ?upperClosed . }
  OPTIONAL { GRAPH oar:results { ?interval oar:lower ?lower } } OPTIONAL { GRAPH oar:results { ?interval oar:upper ?upper } }
  OPTIONAL { ?evaluation oar:value ?value . ?value rdf:value ?written ; oar:axis ?axis }
  BIND(COALESCE(xsd:decimal(STR(?written)), IF(?unbound, 0, 0)) AS ?v)
  FILTER(!(BOUND(?v) && (!BOUND(?lower) || ?lower < ?v || ?lower = ?v && ?lowerClosed)
                     && (!BOUND(?upper) || ?v < ?upper || ?v = ?upper && ?upperClosed)))
} } ;

# Definition: Satisfaction.
#   A request satisfies "and" if it satisfies every member, "or" if some branch, and "xone" if exactly one.
INSERT { GRAPH oar:results { ?evaluation a oar:Evaluation ; oar:policy ?policy ; oar:decision ?decision } }
WHERE { SELECT ?evaluation ?policy ?decision WHERE {
  { SELECT ?evaluation ?policy (SUM(?satisfied) AS ?count)
    WHERE {
      ?evaluation a oar:Evaluation ; oar:policy ?policy .
      GRAPH oar:results { ?policy oar:rule ?rule . } GRAPH oar:results { ?rule oar:branch ?branch . }
      FILTER NOT EXISTS { GRAPH w:graph { ?evaluation w:beyond true } }
      BIND(COALESCE(IF(EXISTS { GRAPH w:graph { ?evaluation w:fails ?branch } }, 0, 1), IF(?unbound, 0, 0)) AS ?satisfied)
    } GROUP BY ?evaluation ?policy HAVING (COUNT(*) > 0) }
  BIND(COALESCE(IF(?count = 1 || ?count > 1 && NOT EXISTS { GRAPH w:graph { ?policy w:choice odrl:xone } }, oar:Permit, oar:Deny), IF(?unbound, 0, 0)) AS ?decision)
} } ;

# For ease of reading: a comparison with a single branch pair has that pair's per-axis verdicts itself.
INSERT { GRAPH oar:results { ?question oar:decidingPair ?pair ; oar:axisVerdict ?onAxis } }
WHERE { SELECT ?question ?pair ?onAxis WHERE {
  GRAPH oar:results { ?question oar:branchPair ?pair . }
  FILTER NOT EXISTS { GRAPH oar:results { ?question oar:branchPair ?other } FILTER(?other != ?pair) }
  OPTIONAL { GRAPH oar:results { ?pair oar:axisVerdict ?onAxis } }
} } ;

# A policy can be satisfied if one of its boxes is not empty. For an "xone" that is not enough, so it is left open.
INSERT { GRAPH oar:results { ?policy oar:satisfiable ?satisfiable } }
WHERE { SELECT ?policy ?satisfiable WHERE {
  GRAPH oar:results { ?policy oar:rule ?rule . }
  BIND(COALESCE(EXISTS { GRAPH oar:results { ?rule oar:branch ?branch } FILTER EXISTS { GRAPH oar:results { ?branch oar:selfContradictory false } } }, IF(?unbound, 0, 0)) AS ?satisfiable)
  FILTER(!?satisfiable || NOT EXISTS { GRAPH w:graph { ?policy w:choice odrl:xone } })
} } ;

# The version of the pack that made the results, and of their format.
INSERT { GRAPH oar:results { oar:results a oar:ResultGraph ; oar:packVersion "0.3.0" ; oar:formatVersion 1 } }
WHERE { } ;

# Say when the results were made, and from which graphs.
INSERT { GRAPH oar:results { oar:results oar:generatedAt ?now ; oar:inputGraph ?graph } }
WHERE {
  { BIND(NOW() AS ?now) } UNION {
    BIND(oar:defaultGraph AS ?graph)
  }
} ;

DROP SILENT GRAPH w:graph
