# GENERATED from sparql/rules by `make bundles`. Do not edit.
#
# The whole rule pack as one SPARQL 1.1 Update. It reads the default graph, replaces the graph oar:results, and leaves
# nothing else behind. The results are moved into place last, so a run that fails keeps the earlier ones.

PREFIX oaap: <http://w3id.org/odrl/spatial-axis#>
PREFIX oar: <https://w3id.org/oaap-rules#>
PREFIX odrl: <http://www.w3.org/ns/odrl/2/>
PREFIX owl: <http://www.w3.org/2002/07/owl#>
PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
PREFIX skos: <http://www.w3.org/2004/02/skos/core#>
PREFIX sotw: <https://w3id.org/force/sotw#>
PREFIX unit: <http://qudt.org/vocab/unit/>
PREFIX w: <https://w3id.org/oaap-rules/work#>
PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>

DROP SILENT GRAPH w:graph ;
DROP SILENT GRAPH w:draft ;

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

INSERT DATA { GRAPH w:graph { w:graph a w:Scratch } } ;

# Say when the results were made, and from which graphs.
INSERT { GRAPH w:draft { oar:results oar:generatedAt ?now ; oar:inputGraph ?graph } }
WHERE {
  { BIND(NOW() AS ?now) } UNION {
    BIND(oar:defaultGraph AS ?graph)
  }
} ;

# Copy the input. A default graph that shows the work graph's mark is the union of all graphs, and so holds
# earlier results too. There, a triple is input if a graph other than ours holds it, or if the union repeats
# it more often than our graphs account for.
INSERT { GRAPH w:graph { ?node ?property ?value } }
WHERE {
  {
    SELECT ?node ?property ?value
    WHERE {
      {
        ?node ?property ?value .
        BIND(1 AS ?seen) BIND(0 AS ?ours) BIND(0 AS ?theirs)
      } UNION {
        w:graph a w:Scratch .
        GRAPH ?graph { ?node ?property ?value }
        BIND(0 AS ?seen)
        BIND(IF((?graph = oar:results || (isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:)))
          || (EXISTS { GRAPH ?graph { oar:results oar:packVersion ?version } }
            && NOT EXISTS { GRAPH ?graph { ?policy odrl:permission|odrl:prohibition ?rule } })), 1, 0) AS ?ours)
        BIND(1 - ?ours AS ?theirs)
      }
    }
    GROUP BY ?node ?property ?value
    HAVING (SUM(?theirs) > 0 || SUM(?seen) > SUM(?ours))
  }
  FILTER(!STRSTARTS(STR(?property), STR(w:))
    && !(?property = rdf:type && isIRI(?value) && STRSTARTS(STR(?value), STR(w:))))
  FILTER(isBlank(?node) || CONTAINS(LCASE(STR(?property)), "www.w3.org/ns/odrl/2")
    || STRSTARTS(STR(?property), "https://w3id.org/force/compliance-report#")
    || REGEX(STR(?property), "[#/:](constraint|refinement|prohibition|inheritFrom|unit)s?$", "i")
    || ?property IN (
      oar:action, oar:assignee, oar:axis, oar:constraint, oar:defaultUnit, oar:droppedKey, oar:maxExclusive,
      oar:maxInclusive, oar:minExclusive, oar:minInclusive, oar:offer, oar:policy, oar:request, oar:requiredAxis,
      oar:target, oar:value, owl:sameAs, rdf:first, rdf:rest, rdf:value, sotw:context,
      <http://purl.org/dc/terms/isPartOf>, <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>,
      <http://www.w3.org/2000/01/rdf-schema#subClassOf>, <http://www.w3.org/2004/02/skos/core#broader>,
      <http://www.w3.org/ns/odrl/2/includedIn>, <http://www.w3.org/ns/odrl/2/partOf>,
      <http://purl.org/dc/terms/issued>)
    || EXISTS { {
      ?node odrl:leftOperand|odrl:action|odrl:and|odrl:or|odrl:xone|odrl:andSequence|^odrl:constraint|^odrl:refinement
        |^odrl:duty|^odrl:obligation|^odrl:remedy|^odrl:consequence ?linked } })
} ;

DROP SILENT GRAPH w:versions ;

# Find the nodes that several graphs describe.
INSERT { GRAPH w:versions { ?node w:shared true } }
WHERE {
  SELECT ?node
  WHERE {
    {
      {
        w:graph a w:Scratch .
        GRAPH ?graph { ?node ?property ?value }
        FILTER(!(?graph = oar:results || (isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:)))
          || (EXISTS { GRAPH ?graph { oar:results oar:packVersion ?version } }
            && NOT EXISTS { GRAPH ?graph { ?policy odrl:permission|odrl:prohibition ?rule } })))
      } UNION {
        w:graph a w:Scratch .
        ?node ?property ?value .
        FILTER NOT EXISTS { GRAPH ?named { ?node ?property ?value } }
        BIND(oar:defaultGraph AS ?graph)
      }
    }
    FILTER(?property IN (rdf:value, rdf:first, rdf:rest, sotw:context, oar:droppedKey)
      || (STRSTARTS(STR(?property), STR(odrl:)) && ?property NOT IN (odrl:uid, odrl:profile, odrl:implies, odrl:partOf,
        odrl:includedIn, odrl:hasPolicy, odrl:assigneeOf, odrl:assignerOf)))
  }
  GROUP BY ?node HAVING (COUNT(DISTINCT ?graph) > 1)
} ;

# Make a version for each graph that describes one.
INSERT { GRAPH w:versions { [] w:versionOf ?node ; w:inGraph ?graph } }
WHERE {
  SELECT DISTINCT ?node ?graph
  WHERE {
    GRAPH w:versions { ?node w:shared true }
    {
      {
        w:graph a w:Scratch .
        GRAPH ?graph { ?node ?property ?value }
        FILTER(!(?graph = oar:results || (isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:)))
          || (EXISTS { GRAPH ?graph { oar:results oar:packVersion ?version } }
            && NOT EXISTS { GRAPH ?graph { ?policy odrl:permission|odrl:prohibition ?rule } })))
      } UNION {
        w:graph a w:Scratch .
        ?node ?property ?value .
        FILTER NOT EXISTS { GRAPH ?named { ?node ?property ?value } }
        BIND(oar:defaultGraph AS ?graph)
      }
    }
    FILTER(?property IN (rdf:value, rdf:first, rdf:rest, sotw:context, oar:droppedKey)
      || (STRSTARTS(STR(?property), STR(odrl:)) && ?property NOT IN (odrl:uid, odrl:profile, odrl:implies, odrl:partOf,
        odrl:includedIn, odrl:hasPolicy, odrl:assigneeOf, odrl:assignerOf)))
  }
} ;

# Give each version its content.
INSERT { GRAPH w:versions { ?version ?property ?value } }
WHERE {
    GRAPH w:versions { ?version w:versionOf ?node ; w:inGraph ?describing }
    {
      {
        w:graph a w:Scratch .
        GRAPH ?graph { ?node ?property ?value }
        FILTER(!(?graph = oar:results || (isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:)))
          || (EXISTS { GRAPH ?graph { oar:results oar:packVersion ?version } }
            && NOT EXISTS { GRAPH ?graph { ?policy odrl:permission|odrl:prohibition ?rule } })))
      } UNION {
        w:graph a w:Scratch .
        ?node ?property ?value .
        FILTER NOT EXISTS { GRAPH ?named { ?node ?property ?value } }
        BIND(oar:defaultGraph AS ?graph)
      }
    }
    FILTER(?property IN (rdf:value, rdf:first, rdf:rest, sotw:context, oar:droppedKey)
      || (STRSTARTS(STR(?property), STR(odrl:)) && ?property NOT IN (odrl:uid, odrl:profile, odrl:implies, odrl:partOf,
        odrl:includedIn, odrl:hasPolicy, odrl:assigneeOf, odrl:assignerOf)))
    FILTER(?graph = ?describing)
} ;

# Copy the blank nodes of those graphs, less their labels.
INSERT { GRAPH w:versions { ?node ?property ?value } }
WHERE {
  { SELECT DISTINCT ?graph WHERE { GRAPH w:versions { ?version w:inGraph ?graph } } }
  {
    {
      w:graph a w:Scratch .
      GRAPH ?graph { ?node ?property ?value }
      FILTER(!(?graph = oar:results || (isIRI(?graph) && STRSTARTS(STR(?graph), STR(w:)))
        || (EXISTS { GRAPH ?graph { oar:results oar:packVersion ?version } }
          && NOT EXISTS { GRAPH ?graph { ?policy odrl:permission|odrl:prohibition ?rule } })))
    } UNION {
      w:graph a w:Scratch .
      ?node ?property ?value .
      FILTER NOT EXISTS { GRAPH ?named { ?node ?property ?value } }
      BIND(oar:defaultGraph AS ?graph)
    }
  }
  FILTER(isBlank(?node) && !STRSTARTS(STR(?property), STR(w:)) && ?property NOT IN (
    <http://purl.org/dc/terms/description>,
    <http://purl.org/dc/terms/title>,
    <http://www.w3.org/2000/01/rdf-schema#comment>,
    <http://www.w3.org/2000/01/rdf-schema#label>,
    <http://www.w3.org/2004/02/skos/core#prefLabel>))
} ;

# Hang the cells of each list on its first.
INSERT { GRAPH w:versions { ?list w:laterCell ?cell } }
WHERE {
  { SELECT ?list WHERE { GRAPH w:versions { ?list rdf:first ?member FILTER NOT EXISTS { ?before rdf:rest ?list } } } }
  GRAPH w:versions { ?list rdf:rest+ ?cell }
} ;

# Give a digest to each blank node whose blank values have one, a level at a time.
INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

INSERT { GRAPH w:versions { ?node w:digest ?digest } }
WHERE {
  { SELECT ?node (GROUP_CONCAT(?line) AS ?lines) WHERE { SELECT ?node ?line WHERE {
    GRAPH w:versions { ?node ?property ?value FILTER NOT EXISTS { ?node w:digest ?done } OPTIONAL { ?value w:digest ?below } }
    FILTER(isBlank(?node) && ?property NOT IN (w:shared, w:versionOf, w:inGraph))
    BIND(IF(isBlank(?value), IF(?property = rdf:rest || NOT EXISTS { GRAPH w:versions { ?value ?has ?any } }, "", ?below),
      IF(isIRI(?value), CONCAT("<", STR(?value)),
        CONCAT(STR(DATATYPE(?value)), " ", LANG(?value), " ", STR(?value)))) AS ?text)
    BIND(COALESCE(SHA256(CONCAT(STR(?property), " ", ?text)), "?") AS ?line)
  } ORDER BY ?line } GROUP BY ?node }
  FILTER(!CONTAINS(?lines, "?"))
  BIND(SHA256(?lines) AS ?digest)
} ;

# Mark a node whose versions differ, unless it only stands for an action, a target or a party.
INSERT { GRAPH w:graph { ?node oar:describedDifferently true } }
WHERE {
  {
    SELECT ?node
    WHERE { GRAPH w:versions { ?version w:versionOf ?node ; w:inGraph ?graph OPTIONAL { ?version w:digest ?digest } } }
    GROUP BY ?node HAVING (COUNT(DISTINCT COALESCE(?digest, STR(?graph))) > 1)
  }
  GRAPH w:versions { ?any w:versionOf ?node ; ?property ?value }
  FILTER(?property NOT IN (w:versionOf, w:inGraph, w:digest, rdf:value, odrl:source, odrl:type, odrl:refinement))
} ;

# Keep the first of equal versions. The blank nodes of the others would double a list or the members of an xone.
DELETE { GRAPH w:graph { ?node ?property ?value } }
WHERE {
  {
    SELECT ?node ?digest (MIN(STR(?graph)) AS ?first)
    WHERE { GRAPH w:versions { ?version w:versionOf ?node ; w:inGraph ?graph ; w:digest ?digest } }
    GROUP BY ?node ?digest
  }
  GRAPH w:versions {
    ?kept w:versionOf ?node ; w:digest ?digest ; w:inGraph ?keptGraph .
    ?repeat w:versionOf ?node ; w:digest ?digest ; ?property ?value .
  }
  FILTER(STR(?keptGraph) = ?first && isBlank(?value))
  FILTER NOT EXISTS { GRAPH w:versions { ?kept ?property ?value } }
} ;

DROP SILENT GRAPH w:versions ;

# vocabulary.state-built-in-terms: The built-in units and actions, from the ontology.
INSERT { GRAPH w:graph { ?term ?property ?value } }
WHERE { SELECT ?term ?property ?value WHERE { GRAPH w:graph {
  VALUES (?term ?property ?value) {
    (<http://creativecommons.org/ns#Attribution> w:actionName "attribution")
    (<http://creativecommons.org/ns#Attribution> w:includedIn odrl:use)
    (<http://creativecommons.org/ns#CommercialUse> w:actionName "commercialize")
    (<http://creativecommons.org/ns#CommercialUse> w:actionName "commercialuse")
    (<http://creativecommons.org/ns#CommercialUse> w:includedIn odrl:use)
    (<http://creativecommons.org/ns#DerivativeWorks> w:actionName "derivativeworks")
    (<http://creativecommons.org/ns#DerivativeWorks> w:includedIn odrl:use)
    (<http://creativecommons.org/ns#Distribution> w:actionName "distribution")
    (<http://creativecommons.org/ns#Distribution> w:includedIn odrl:use)
    (<http://creativecommons.org/ns#Notice> w:actionName "attachpolicy")
    (<http://creativecommons.org/ns#Notice> w:actionName "notice")
    (<http://creativecommons.org/ns#Notice> w:includedIn odrl:use)
    (<http://creativecommons.org/ns#Reproduction> w:actionName "reproduction")
    (<http://creativecommons.org/ns#Reproduction> w:includedIn odrl:use)
    (<http://creativecommons.org/ns#ShareAlike> w:actionName "sharealike")
    (<http://creativecommons.org/ns#ShareAlike> w:includedIn odrl:use)
    (<http://creativecommons.org/ns#Sharing> w:actionName "share")
    (<http://creativecommons.org/ns#Sharing> w:actionName "sharing")
    (<http://creativecommons.org/ns#Sharing> w:includedIn odrl:use)
    (<http://creativecommons.org/ns#SourceCode> w:actionName "attachsource")
    (<http://creativecommons.org/ns#SourceCode> w:actionName "sourcecode")
    (<http://creativecommons.org/ns#SourceCode> w:includedIn odrl:use)
    (oaap:absoluteSizeDepth w:decomposes odrl:absoluteSize)
    (oaap:absoluteSizeHeight w:decomposes odrl:absoluteSize)
    (oaap:absoluteSizeWidth w:decomposes odrl:absoluteSize)
    (oaap:absoluteSpatialPositionX w:decomposes odrl:absoluteSpatialPosition)
    (oaap:absoluteSpatialPositionY w:decomposes odrl:absoluteSpatialPosition)
    (oaap:absoluteSpatialPositionZ w:decomposes odrl:absoluteSpatialPosition)
    (oaap:relativeSizeDepth w:decomposes odrl:relativeSize)
    (oaap:relativeSizeHeight w:decomposes odrl:relativeSize)
    (oaap:relativeSizeWidth w:decomposes odrl:relativeSize)
    (oaap:relativeSpatialPositionX w:decomposes odrl:relativeSpatialPosition)
    (oaap:relativeSpatialPositionY w:decomposes odrl:relativeSpatialPosition)
    (oaap:relativeSpatialPositionZ w:decomposes odrl:relativeSpatialPosition)
    (oaap:spatialCoordinatesAltitude w:decomposes odrl:spatialCoordinates)
    (oaap:spatialCoordinatesLatitude w:decomposes odrl:spatialCoordinates)
    (oaap:spatialCoordinatesLongitude w:decomposes odrl:spatialCoordinates)
    (odrl:acceptTracking w:actionName "accepttracking")
    (odrl:acceptTracking w:includedIn odrl:use)
    (odrl:aggregate w:actionName "aggregate")
    (odrl:aggregate w:includedIn odrl:use)
    (odrl:annotate w:actionName "annotate")
    (odrl:annotate w:includedIn odrl:use)
    (odrl:anonymize w:actionName "anonymize")
    (odrl:anonymize w:includedIn odrl:use)
    (odrl:archive w:actionName "archive")
    (odrl:archive w:includedIn odrl:use)
    (odrl:attribute w:actionName "attribute")
    (odrl:attribute w:includedIn odrl:use)
    (odrl:compensate w:actionName "compensate")
    (odrl:compensate w:actionName "pay")
    (odrl:compensate w:includedIn odrl:use)
    (odrl:concurrentUse w:actionName "concurrentuse")
    (odrl:concurrentUse w:includedIn odrl:use)
    (odrl:delete w:actionName "delete")
    (odrl:delete w:includedIn odrl:use)
    (odrl:derive w:actionName "derive")
    (odrl:derive w:includedIn odrl:use)
    (odrl:digitize w:actionName "digitize")
    (odrl:digitize w:includedIn odrl:use)
    (odrl:display w:actionName "display")
    (odrl:display w:includedIn odrl:play)
    (odrl:distribute w:actionName "distribute")
    (odrl:distribute w:includedIn odrl:use)
    (odrl:ensureExclusivity w:actionName "ensureexclusivity")
    (odrl:ensureExclusivity w:includedIn odrl:use)
    (odrl:execute w:actionName "execute")
    (odrl:execute w:includedIn odrl:use)
    (odrl:extract w:actionName "extract")
    (odrl:extract w:includedIn odrl:reproduce)
    (odrl:give w:actionName "give")
    (odrl:give w:includedIn odrl:transfer)
    (odrl:grantUse w:actionName "grantuse")
    (odrl:grantUse w:actionName "license")
    (odrl:grantUse w:includedIn odrl:use)
    (odrl:include w:actionName "include")
    (odrl:include w:includedIn odrl:use)
    (odrl:index w:actionName "index")
    (odrl:index w:includedIn odrl:use)
    (odrl:inform w:actionName "inform")
    (odrl:inform w:includedIn odrl:use)
    (odrl:install w:actionName "install")
    (odrl:install w:includedIn odrl:use)
    (odrl:modify w:actionName "append")
    (odrl:modify w:actionName "appendto")
    (odrl:modify w:actionName "modify")
    (odrl:modify w:actionName "write")
    (odrl:modify w:actionName "writeto")
    (odrl:modify w:includedIn odrl:use)
    (odrl:move w:actionName "move")
    (odrl:move w:includedIn odrl:use)
    (odrl:nextPolicy w:actionName "nextpolicy")
    (odrl:nextPolicy w:includedIn odrl:use)
    (odrl:obtainConsent w:actionName "obtainconsent")
    (odrl:obtainConsent w:includedIn odrl:use)
    (odrl:play w:actionName "play")
    (odrl:play w:includedIn odrl:use)
    (odrl:present w:actionName "present")
    (odrl:present w:includedIn odrl:use)
    (odrl:print w:actionName "print")
    (odrl:print w:includedIn odrl:use)
    (odrl:read w:actionName "read")
    (odrl:read w:includedIn odrl:use)
    (odrl:reproduce w:actionName "copy")
    (odrl:reproduce w:actionName "reproduce")
    (odrl:reproduce w:includedIn odrl:use)
    (odrl:reviewPolicy w:actionName "reviewpolicy")
    (odrl:reviewPolicy w:includedIn odrl:use)
    (odrl:sell w:actionName "sell")
    (odrl:sell w:includedIn odrl:transfer)
    (odrl:stream w:actionName "stream")
    (odrl:stream w:includedIn odrl:use)
    (odrl:synchronize w:actionName "synchronize")
    (odrl:synchronize w:includedIn odrl:use)
    (odrl:textToSpeech w:actionName "texttospeech")
    (odrl:textToSpeech w:includedIn odrl:use)
    (odrl:transfer w:actionName "transfer")
    (odrl:transform w:actionName "export")
    (odrl:transform w:actionName "transform")
    (odrl:transform w:includedIn odrl:use)
    (odrl:translate w:actionName "translate")
    (odrl:translate w:includedIn odrl:use)
    (odrl:uninstall w:actionName "uninstall")
    (odrl:uninstall w:includedIn odrl:use)
    (odrl:use w:actionName "use")
    (odrl:watermark w:actionName "watermark")
    (odrl:watermark w:includedIn odrl:use)
    (unit:CentiM w:baseUnit unit:MilliM)
    (unit:CentiM w:factor "10"^^xsd:decimal)
    (unit:CentiM w:symbol "cm")
    (unit:CentiM w:unitSpelling "cm")
    (unit:CentiM w:unitSpelling "http://dbpedia.org/resource/Centimeter")
    (unit:CentiM w:unitSpelling "http://dbpedia.org/resource/Centimetre")
    (unit:CentiM w:unitSpelling "http://qudt.org/vocab/unit/CentiM")
    (unit:DEG w:symbol "deg")
    (unit:DEG w:unitSpelling "deg")
    (unit:DEG w:unitSpelling "http://dbpedia.org/resource/Degree_(angle)")
    (unit:DEG w:unitSpelling "http://qudt.org/vocab/unit/DEG")
    (unit:DEG w:unitSpelling "\u00B0")
    (unit:FT w:baseUnit unit:MilliM)
    (unit:FT w:factor "304.8"^^xsd:decimal)
    (unit:FT w:symbol "ft")
    (unit:FT w:unitSpelling "ft")
    (unit:FT w:unitSpelling "http://dbpedia.org/resource/Foot_(length)")
    (unit:FT w:unitSpelling "http://dbpedia.org/resource/Foot_(unit)")
    (unit:FT w:unitSpelling "http://qudt.org/vocab/unit/FT")
    (unit:IN w:baseUnit unit:MilliM)
    (unit:IN w:factor "25.4"^^xsd:decimal)
    (unit:IN w:symbol "in")
    (unit:IN w:unitSpelling "http://dbpedia.org/resource/Inch")
    (unit:IN w:unitSpelling "http://qudt.org/vocab/unit/IN")
    (unit:IN w:unitSpelling "in")
    (unit:KiloM w:baseUnit unit:MilliM)
    (unit:KiloM w:factor "1000000"^^xsd:decimal)
    (unit:KiloM w:symbol "km")
    (unit:KiloM w:unitSpelling "http://dbpedia.org/resource/Kilometer")
    (unit:KiloM w:unitSpelling "http://dbpedia.org/resource/Kilometre")
    (unit:KiloM w:unitSpelling "http://qudt.org/vocab/unit/KiloM")
    (unit:KiloM w:unitSpelling "km")
    (unit:M w:baseUnit unit:MilliM)
    (unit:M w:factor "1000"^^xsd:decimal)
    (unit:M w:symbol "m")
    (unit:M w:unitSpelling "http://dbpedia.org/resource/Meter")
    (unit:M w:unitSpelling "http://dbpedia.org/resource/Metre")
    (unit:M w:unitSpelling "http://qudt.org/vocab/unit/M")
    (unit:M w:unitSpelling "m")
    (unit:MilliM w:baseUnit unit:MilliM)
    (unit:MilliM w:factor "1"^^xsd:decimal)
    (unit:MilliM w:symbol "mm")
    (unit:MilliM w:unitSpelling "http://dbpedia.org/resource/Millimeter")
    (unit:MilliM w:unitSpelling "http://dbpedia.org/resource/Millimetre")
    (unit:MilliM w:unitSpelling "http://qudt.org/vocab/unit/MilliM")
    (unit:MilliM w:unitSpelling "mm")
    (unit:PERCENT w:symbol "%")
    (unit:PERCENT w:unitSpelling "%")
    (unit:PERCENT w:unitSpelling "http://dbpedia.org/resource/Percent")
    (unit:PERCENT w:unitSpelling "http://dbpedia.org/resource/Percentage")
    (unit:PERCENT w:unitSpelling "http://qudt.org/vocab/unit/PERCENT")
    (unit:PIXEL_COUNT w:symbol "px")
    (unit:PIXEL_COUNT w:unitSpelling "http://dbpedia.org/resource/Pixel")
    (unit:PIXEL_COUNT w:unitSpelling "http://qudt.org/vocab/unit/PIXEL")
    (unit:PIXEL_COUNT w:unitSpelling "http://qudt.org/vocab/unit/PIXEL_COUNT")
    (unit:PIXEL_COUNT w:unitSpelling "px")
  }
} } } ;

# vocabulary.read-axis-domains: The domain of each axis, from the ontology or from the graph's own oar:Axis
# declarations. Where several ends are declared the tightest holds. An axis whose declaration cannot be read gets no
# domain.
INSERT { GRAPH w:graph {
  ?axis a w:Axis ; w:axisSpelling ?spelling, ?httpsSpelling ; w:axisName ?name ; w:defaultUnit ?defaultUnit .
  ?readable w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed .
} }
WHERE { SELECT ?axis ?spelling ?httpsSpelling ?name ?defaultUnit ?readable ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  {
    SELECT ?axis (SUM(?fault) AS ?faults) (MAX(?unit) AS ?someUnit) (COUNT(DISTINCT ?unit) AS ?unitsAndNone)
      (MAX(IF(?property IN (oar:minExclusive, oar:minInclusive), ?end, -100000000000000000000.0)) AS ?lower)
      (MAX(IF(?property = oar:minExclusive, ?end, -100000000000000000000.0)) AS ?openLower)
      (MIN(IF(?property IN (oar:maxExclusive, oar:maxInclusive), ?end, 100000000000000000000.0)) AS ?upper)
      (MIN(IF(?property = oar:maxExclusive, ?end, 100000000000000000000.0)) AS ?openUpper)
    WHERE {
      {
        VALUES (?axis ?property ?value) {
          (oaap:absoluteSizeDepth oar:minExclusive "0"^^xsd:decimal)
          (oaap:absoluteSizeDepth rdf:type oar:Axis)
          (oaap:absoluteSizeHeight oar:minExclusive "0"^^xsd:decimal)
          (oaap:absoluteSizeHeight rdf:type oar:Axis)
          (oaap:absoluteSizeWidth oar:minExclusive "0"^^xsd:decimal)
          (oaap:absoluteSizeWidth rdf:type oar:Axis)
          (oaap:absoluteSpatialPositionX rdf:type oar:Axis)
          (oaap:absoluteSpatialPositionY rdf:type oar:Axis)
          (oaap:absoluteSpatialPositionZ rdf:type oar:Axis)
          (oaap:relativeSizeDepth oar:defaultUnit unit:PERCENT)
          (oaap:relativeSizeDepth oar:maxInclusive "100"^^xsd:decimal)
          (oaap:relativeSizeDepth oar:minExclusive "0"^^xsd:decimal)
          (oaap:relativeSizeDepth rdf:type oar:Axis)
          (oaap:relativeSizeHeight oar:defaultUnit unit:PERCENT)
          (oaap:relativeSizeHeight oar:maxInclusive "100"^^xsd:decimal)
          (oaap:relativeSizeHeight oar:minExclusive "0"^^xsd:decimal)
          (oaap:relativeSizeHeight rdf:type oar:Axis)
          (oaap:relativeSizeWidth oar:defaultUnit unit:PERCENT)
          (oaap:relativeSizeWidth oar:maxInclusive "100"^^xsd:decimal)
          (oaap:relativeSizeWidth oar:minExclusive "0"^^xsd:decimal)
          (oaap:relativeSizeWidth rdf:type oar:Axis)
          (oaap:relativeSpatialPositionX oar:defaultUnit unit:PERCENT)
          (oaap:relativeSpatialPositionX oar:maxInclusive "100"^^xsd:decimal)
          (oaap:relativeSpatialPositionX oar:minInclusive "0"^^xsd:decimal)
          (oaap:relativeSpatialPositionX rdf:type oar:Axis)
          (oaap:relativeSpatialPositionY oar:defaultUnit unit:PERCENT)
          (oaap:relativeSpatialPositionY oar:maxInclusive "100"^^xsd:decimal)
          (oaap:relativeSpatialPositionY oar:minInclusive "0"^^xsd:decimal)
          (oaap:relativeSpatialPositionY rdf:type oar:Axis)
          (oaap:relativeSpatialPositionZ oar:defaultUnit unit:PERCENT)
          (oaap:relativeSpatialPositionZ oar:maxInclusive "100"^^xsd:decimal)
          (oaap:relativeSpatialPositionZ oar:minInclusive "0"^^xsd:decimal)
          (oaap:relativeSpatialPositionZ rdf:type oar:Axis)
          (oaap:spatialCoordinatesAltitude rdf:type oar:Axis)
          (oaap:spatialCoordinatesLatitude oar:defaultUnit unit:DEG)
          (oaap:spatialCoordinatesLatitude oar:maxInclusive "90"^^xsd:decimal)
          (oaap:spatialCoordinatesLatitude oar:minInclusive "-90"^^xsd:decimal)
          (oaap:spatialCoordinatesLatitude rdf:type oar:Axis)
          (oaap:spatialCoordinatesLongitude oar:defaultUnit unit:DEG)
          (oaap:spatialCoordinatesLongitude oar:maxInclusive "180"^^xsd:decimal)
          (oaap:spatialCoordinatesLongitude oar:minInclusive "-180"^^xsd:decimal)
          (oaap:spatialCoordinatesLongitude rdf:type oar:Axis)
        }
      } UNION {
        ?axis a oar:Axis ; ?property ?value .
        FILTER(isIRI(?axis) && ?property IN
          (rdf:type, oar:minExclusive, oar:minInclusive, oar:maxExclusive, oar:maxInclusive, oar:defaultUnit))
      }
      BIND(COALESCE(REGEX((COALESCE(IF(COALESCE(isBlank(?value), false), "", IF(COALESCE(!(isBlank(?value)), false), REPLACE(STR(?value), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "^[+-]?[0-9]{1,12}([.][0-9]{1,17})?$"), IF(?unbound, 0, 0)) AS ?isNumber)
      BIND(COALESCE(IF(?isNumber, xsd:decimal((COALESCE(IF(COALESCE(isBlank(?value), false), "", IF(COALESCE(!(isBlank(?value)), false), REPLACE(STR(?value), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), 0.0), IF(?unbound, 0, 0)) AS ?end)
      BIND(COALESCE(IF(?property = oar:defaultUnit, (COALESCE(IF(COALESCE(isBlank(?value), false), "", IF(COALESCE(!(isBlank(?value)), false), REPLACE(STR(?value), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), ""), IF(?unbound, 0, 0)) AS ?unit)
      BIND(COALESCE(IF(?property = rdf:type || ?unit != "" || ?isNumber, 0, 1), IF(?unbound, 0, 0)) AS ?fault)
    }
    GROUP BY ?axis HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(?openLower < ?lower, IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(?upper < ?openUpper, IF(?unbound, 0, 0)) AS ?upperClosed)
  BIND(COALESCE((IF((?faults = 0 && ?unitsAndNone <= 2 && !(?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed)))), ?axis, ?unbound)), IF(?unbound, 0, 0)) AS ?readable)
  BIND(COALESCE(STR(?axis), IF(?unbound, 0, 0)) AS ?spelling)
  BIND(COALESCE(REPLACE(?spelling, "^http://w3id[.]org/odrl/spatial-axis#", "https://w3id.org/odrl/spatial-axis#"), IF(?unbound, 0, 0)) AS ?httpsSpelling)
  BIND(COALESCE((IF((STRSTARTS(?spelling, STR(oaap:))), (LCASE(STRAFTER(?spelling, "#"))), ?unbound)), IF(?unbound, 0, 0)) AS ?name)
  OPTIONAL { ?knownUnit w:unitSpelling ?someUnit }
  BIND(COALESCE(COALESCE(?knownUnit, IF(?someUnit = "", w:noUnit, (IF(isLiteral(?someUnit), COALESCE(IF(COALESCE((REGEX(STR(?someUnit), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?someUnit), "[ \t\r\n]+", ""))), ?unbound), STR(?someUnit)), ?someUnit)))), IF(?unbound, 0, 0)) AS ?defaultUnit)
} } } ;

# vocabulary.find-aliases: In-house names for axes, operators and units, from owl:sameAs. A standard term is never an
# alias, and of two declared axes that are the same, the one that sorts first is kept.
INSERT { GRAPH w:graph { ?alias w:aliasOf ?known } }
WHERE { SELECT ?alias ?known WHERE { GRAPH w:graph {
  {
    SELECT ?known
    WHERE {
      ?known owl:sameAs|^owl:sameAs ?another .
      FILTER(isIRI(?known) && ?known != ?another)
      FILTER((isIRI(?known) && (STRSTARTS(STR(?known), STR(oaap:)) || STRSTARTS(STR(?known), STR(odrl:)) || STRSTARTS(STR(?known), STR(unit:)))) || EXISTS { ?known a w:Axis })
    }
    GROUP BY ?known HAVING (COUNT(*) > 0)
  }
  ?known (owl:sameAs|^owl:sameAs)+ ?alias .
  FILTER(!isLiteral(?alias) && ?alias != ?known && !(isIRI(?alias) && (STRSTARTS(STR(?alias), STR(oaap:)) || STRSTARTS(STR(?alias), STR(odrl:)) || STRSTARTS(STR(?alias), STR(unit:)))))
  FILTER((isIRI(?known) && (STRSTARTS(STR(?known), STR(oaap:)) || STRSTARTS(STR(?known), STR(odrl:)) || STRSTARTS(STR(?known), STR(unit:)))) || NOT EXISTS { ?alias a w:Axis } || STR(?known) < STR(?alias))
} } } ;

# constraints.follow-links: The links between policies, rules, constraints and questions, whether written as IRIs or as
# strings.
INSERT { GRAPH w:graph { ?node ?link ?linked } }
WHERE { SELECT ?node ?link ?linked WHERE { GRAPH w:graph {
  VALUES (?property ?link) {
    (odrl:permission w:permission) (odrl:prohibition w:prohibition) (odrl:obligation w:obligation) (odrl:duty w:duty)
    (odrl:inheritFrom w:parent) (odrl:hasPolicy w:hasPolicy) (odrl:assigneeOf w:assigneeOf)
    (odrl:constraint w:constraint) (odrl:refinement w:constraint) (sotw:context w:constraint)
    (oar:offer w:offer) (oar:request w:request) (oar:policy w:asksAbout) (oar:value w:value)
    (oar:requiredAxis w:requiredAxis)
  }
  ?node ?property ?written .
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?linked)
} } } ;

# constraints.flag-lost-keys: A key that a reader had to drop, or a near miss of a property that narrows a policy, such
# as odrl:constraints. Either would make the policy look wider than it is.
INSERT { GRAPH w:graph { ?node w:flaw oar:DroppedKey ; w:lostKey ?key } }
WHERE { SELECT ?node ?key WHERE { GRAPH w:graph {
  { ?node oar:droppedKey ?key }
  UNION
  {
    {
      SELECT ?key WHERE { ?anyNode ?key ?anyValue } GROUP BY ?key
      HAVING (REGEX(STR(?key), "^https?://www[.]w3[.]org/ns/odrl/2[/#]?(constraint|refinement|prohibition|duty|dutie|unit|inheritFrom|target|assignee)s?$", "i") && ?key NOT IN (odrl:constraint, odrl:refinement,
        odrl:prohibition, odrl:duty, odrl:unit, odrl:inheritFrom, odrl:target, odrl:assignee))
    }
    ?node ?key ?value .
  }
} } } ;

# constraints.flag-misplaced-keys: A key of ODRL on a node where nothing reads it: part of a constraint on a rule, a
# policy or an action; a constraint on a constraint; a unit on logic; a prohibition on a permission, or as its type.
INSERT { GRAPH w:graph { ?node w:flaw oar:DroppedKey ; w:lostKey ?key } }
WHERE { SELECT ?node ?key WHERE { GRAPH w:graph {
  {
    {
      SELECT ?node ?key
      WHERE { VALUES ?key { odrl:leftOperand odrl:and odrl:or odrl:xone odrl:andSequence } ?node ?key ?held }
      GROUP BY ?node ?key HAVING (COUNT(*) > 0)
    }
    FILTER EXISTS { ?node w:permission|w:prohibition|^w:permission|^w:prohibition|^odrl:action|^odrl:target ?other }
  } UNION {
    { SELECT ?node ?key WHERE { VALUES ?key { odrl:constraint odrl:refinement } ?node ?key ?held } GROUP BY ?node ?key HAVING (COUNT(*) > 0) }
    FILTER EXISTS { ?node odrl:leftOperand|odrl:and|odrl:or|odrl:xone|odrl:andSequence ?content }
    FILTER NOT EXISTS { ?node w:permission|w:prohibition|^w:permission|^w:prohibition ?other }
  } UNION {
    ?node odrl:unit ?value .
    FILTER EXISTS { ?node odrl:and|odrl:or|odrl:xone|w:constraint ?content }
    BIND(odrl:unit AS ?key)
  } UNION {
    ?node w:prohibition ?value .
    FILTER EXISTS { ?policy w:permission ?node }
    BIND(odrl:prohibition AS ?key)
  } UNION {
    ?node a odrl:Prohibition .
    FILTER EXISTS { ?policy w:permission ?node }
    BIND(rdf:type AS ?key)
  }
} } } ;

# constraints.read-operands: The axis of each constraint and request value. An operand that is no axis is a flaw if it
# looks spatial, and is otherwise not judged.
INSERT { GRAPH w:graph { ?constraint w:axis ?axis ; w:flaw ?flaw ; w:otherOperand ?other ; w:operandName ?name ; w:operand ?operand } }
WHERE { SELECT ?constraint ?axis ?flaw ?other ?name ?operand WHERE { GRAPH w:graph {
  { ?constraint odrl:leftOperand ?written } UNION { ?evaluation w:value ?constraint . ?constraint oar:axis ?written }
  FILTER NOT EXISTS { ?written w:aliasOf ?known FILTER EXISTS { ?constraint odrl:leftOperand|oar:axis ?known } }
  BIND((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  OPTIONAL { ?axis w:axisSpelling ?text }
  BIND(COALESCE(COALESCE(?axis, (IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written))), IF(?unbound, 0, 0)) AS ?operand)
  BIND(COALESCE((IF((!BOUND(?axis)), (LCASE(REPLACE(?text, "^.*[#/:]", ""))), ?unbound)), IF(?unbound, 0, 0)) AS ?name)
  BIND(COALESCE(IF(BOUND(?axis), (IF((NOT EXISTS { ?axis w:lower ?domainEnd }), oar:BadAxis, ?unbound)),
    IF(EXISTS { ?written w:aliasOf/(^w:decomposes|w:axisSpelling)|w:nothing ?spatial }, oar:NeedsInference,
    IF(?text = "", oar:OperandCount,
    IF(REGEX(?name, "^((absolute|relative)(size|spatialposition)|spatialcoordinates)$") && !STRSTARTS(?text, STR(oaap:)), oar:UndecomposedOperand,
    (IF((REGEX(LCASE(?text), "^(https?://w3id[.]org/odrl/spatial-axis|oaap:|http://www[.]w3[.]org/ns/odrl/2/((absolute|relative)(size|spatialposition)|spatialcoordinates))")
      || EXISTS { ?lookAlike w:axisName ?name }), oar:MisspeltAxis, ?unbound)))))), IF(?unbound, 0, 0)) AS ?flaw)
  BIND(COALESCE((IF((!BOUND(?axis) && !BOUND(?flaw)), ?operand, ?unbound)), IF(?unbound, 0, 0)) AS ?other)
} } } ;

# constraints.flag-stray-keys: A key that is misspelt or in the wrong namespace, where it holds a constraint, a rule, or
# a parent, or stands on an axis constraint. It would make the policy look wider than it is.
INSERT { GRAPH w:graph { ?node w:flaw oar:DroppedKey ; w:lostKey ?key } }
WHERE { SELECT ?node ?key WHERE { GRAPH w:graph {
  {
    SELECT ?key WHERE { ?anyNode ?key ?anyValue } GROUP BY ?key
    HAVING (?key != oar:constraint && !STRSTARTS(STR(?key), STR(w:)) && IF(STRSTARTS(STR(?key), STR(odrl:)),
      !REGEX(STRAFTER(STR(?key), STR(odrl:)), "^(action|and|andSequence|assignee(Of)?|assigner(Of)?|conflict|consequence|constraint|dataType|duty|failure|function|hasPolicy|implies|includedIn|inherit(Allowed|From|Relation)|leftOperand|obligation|operand|operator|or|output|partOf|permission|profile|prohibition|proximity|refinement|relation|remedy|rightOperand(Reference)?|scope|source|status|target|timedCount|uid|undefined|unit|xone|[a-z]+Party|type|datatype)$"),
      REGEX(STR(?key), "[#/:](constraint|refinement|prohibition|inheritFrom|unit)s?$", "i")))
  }
  ?node ?key ?value .
  FILTER(EXISTS { ?value odrl:leftOperand|odrl:and|odrl:or|odrl:xone|odrl:action|odrl:permission|odrl:prohibition ?content }
    || EXISTS { ?node w:axis ?axis })
} } } ;

# constraints.read-operators: The operator of each constraint on an axis, by its name in lower case. A request value
# stands for "eq".
INSERT { GRAPH w:graph { ?constraint w:operator ?operator ; w:flaw ?flaw } }
WHERE { SELECT ?constraint ?operator ?flaw WHERE { GRAPH w:graph {
  {
    ?constraint w:axis ?axis ; odrl:operator|odrl:operand ?written .
    FILTER NOT EXISTS { ?written w:aliasOf ?known FILTER EXISTS { ?constraint odrl:operator|odrl:operand ?known } }
  } UNION {
    ?evaluation w:value ?constraint . ?constraint oar:axis ?axis .
    BIND("eq" AS ?written)
  }
  BIND(COALESCE(REPLACE(LCASE((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), "^(http://www[.]w3[.]org/ns/odrl/2/|odrl:)(term-)?|^term-", ""), IF(?unbound, 0, 0)) AS ?operator)
  BIND(COALESCE((IF((?operator NOT IN ("eq", "lt", "lteq", "gt", "gteq")), (IF(?operator IN ("neq", "neg", "isa", "haspart", "ispartof", "isallof", "isanyof", "isnoneof"),
      oar:UnsupportedOperator, oar:UnknownOperator)), ?unbound)), IF(?unbound, 0, 0)) AS ?flaw)
} } } ;

# constraints.read-numbers: The value of each constraint on an axis, as the decimal that its text spells. An exponent
# moves the point along the digits, so no floating-point arithmetic is involved. A request value may have one digit more
# on each side, since a witness can lie between two bounds or just beyond one.
INSERT { GRAPH w:graph { ?constraint w:number ?number ; w:flaw ?flaw } }
WHERE { SELECT ?constraint ?number ?flaw WHERE { GRAPH w:graph {
  { ?constraint w:axis ?axis ; odrl:rightOperand ?written . BIND(0 AS ?spare) }
  UNION
  { ?evaluation w:value ?constraint . ?constraint w:axis ?axis ; rdf:value ?written . BIND(1 AS ?spare) }
  FILTER NOT EXISTS { ?constraint w:flaw oar:UnsupportedOperator }

  BIND((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  BIND(COALESCE(IF(COALESCE(LANG(?written) = "", false), STRAFTER(STR(DATATYPE(?written)), STR(xsd:)), IF(COALESCE(!(LANG(?written) = ""), false), "string", ?unbound)), "") AS ?type)
  BIND(COALESCE(IF(?type IN ("string", "double", "float"), REGEX(?text, "^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$"),
       IF(?type = "decimal", REGEX(?text, "^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$"),
       REGEX(?type, "^(integer|long|int|short|byte|(nonNegative|nonPositive|positive|negative)Integer|unsigned(Long|Int|Short|Byte))$") && REGEX(?text, "^[+-]?[0-9]+$"))), IF(?unbound, 0, 0)) AS ?isNumeral)

  BIND(COALESCE(REPLACE(?text, "^[+-]|[eE].*$", ""), IF(?unbound, 0, 0)) AS ?mantissa)
  BIND(COALESCE(IF(CONTAINS(UCASE(?text), "E"), xsd:integer(STRAFTER(UCASE(?text), "E")), 0), IF(?unbound, 0, 0)) AS ?exponent)
  BIND(COALESCE(CONCAT("0000000000000000000000000000000000000000", STRBEFORE(CONCAT(?mantissa, "."), "."), STRAFTER(?mantissa, "."), "0000000000000000000000000000000000000000"), IF(?unbound, 0, 0)) AS ?digits)
  BIND(COALESCE(STRLEN("0000000000000000000000000000000000000000") + STRLEN(STRBEFORE(CONCAT(?mantissa, "."), ".")) + ?exponent, IF(?unbound, 0, 0)) AS ?point)
  BIND(COALESCE((IF((?isNumeral && ?point >= 0 && ?point <= STRLEN(?digits)), (REPLACE(SUBSTR(?digits, 1, ?point), "^0+", "")), ?unbound)), IF(?unbound, 0, 0)) AS ?whole)
  BIND(COALESCE((IF((BOUND(?whole)), (REPLACE(SUBSTR(?digits, ?point + 1), "0+$", "")), ?unbound)), IF(?unbound, 0, 0)) AS ?fraction)

  BIND(COALESCE((IF((STRLEN(?whole) <= 12 + ?spare && STRLEN(?fraction) <= 17 + ?spare), (xsd:decimal(CONCAT(IF(STRSTARTS(?text, "-") && CONCAT(?whole, ?fraction) != "", "-", ""),
      IF(?whole = "", "0", ?whole), ".", IF(?fraction = "", "0", ?fraction)))), ?unbound)), IF(?unbound, 0, 0)) AS ?number)
  BIND(COALESCE((IF((!BOUND(?number)), (IF(?isNumeral, oar:TooManyDigits, oar:NotANumber)), ?unbound)), IF(?unbound, 0, 0)) AS ?flaw)
} } } ;

# constraints.read-units: The unit of each constraint on an axis. A unit that is not built in stands for itself.
INSERT { GRAPH w:graph { ?constraint w:unit ?unit ; w:flaw ?flaw } }
WHERE { SELECT ?constraint ?unit ?flaw WHERE { GRAPH w:graph {
  ?constraint odrl:unit ?written ; w:axis ?axis .
  FILTER NOT EXISTS { ?written w:aliasOf ?canonical FILTER EXISTS { ?constraint odrl:unit ?canonical } }
  BIND((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  OPTIONAL { ?known w:unitSpelling ?text }
  BIND(COALESCE(COALESCE(?known, (IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), STR(?written)), ?written))), IF(?unbound, 0, 0)) AS ?unit)
  BIND(COALESCE((IF((?text = ""), oar:UnitCount, ?unbound)), IF(?unbound, 0, 0)) AS ?flaw)
} } } ;

# constraints.count-parts: A constraint on an axis has one operand, one operator, one value and at most one unit. Equal
# numbers count once.
INSERT { GRAPH w:graph { ?constraint w:flaw ?operandFlaw, ?operatorFlaw, ?valueFlaw, ?unitFlaw } }
WHERE { SELECT ?constraint ?operandFlaw ?operatorFlaw ?valueFlaw ?unitFlaw WHERE { GRAPH w:graph {
  {
    SELECT ?constraint
      (SUM(IF(?part = w:operand, 1, 0)) AS ?operands) (SUM(IF(?part = w:operator, 1, 0)) AS ?operators)
      (SUM(IF(?part = w:unit, 1, 0)) AS ?units)
      (MIN(IF(?part = w:number, ?value, 100000000000000000000.0)) AS ?least) (MAX(IF(?part = w:number, ?value, -100000000000000000000.0)) AS ?most)
      (SUM(IF(?value IN (oar:UnsupportedOperator, oar:NotANumber, oar:TooManyDigits)
        || ?part = odrl:rightOperandReference, 1, 0)) AS ?excuses)
    WHERE {
      ?constraint w:axis ?axis ; ?part ?value .
      FILTER(?part IN (w:operand, w:operator, w:unit, w:number, w:flaw, odrl:rightOperandReference))
    }
    GROUP BY ?constraint ?axis HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((?operands != 1), oar:OperandCount, ?unbound)), IF(?unbound, 0, 0)) AS ?operandFlaw)
  BIND(COALESCE((IF((?operators != 1), oar:OperatorCount, ?unbound)), IF(?unbound, 0, 0)) AS ?operatorFlaw)
  BIND(COALESCE((IF((?least != ?most && ?excuses = 0), oar:ValueCount, ?unbound)), IF(?unbound, 0, 0)) AS ?valueFlaw)
  BIND(COALESCE((IF((?units > 1), oar:UnitCount, ?unbound)), IF(?unbound, 0, 0)) AS ?unitFlaw)
} } } ;

# constraints.flag-values-given-elsewhere: A value reference is never followed, and a value that is declared not to be a
# number is not read as one.
INSERT { GRAPH w:graph { ?constraint w:flaw ?flaw } }
WHERE { SELECT ?constraint ?flaw WHERE { GRAPH w:graph {
  {
    ?constraint odrl:rightOperandReference ?reference ; w:axis ?axis .
    BIND(oar:ValueReference AS ?flaw)
  } UNION {
    ?constraint odrl:dataType|odrl:datatype ?type ; w:number ?number .
    FILTER(!REGEX((COALESCE(IF(COALESCE(isBlank(?type), false), "", IF(COALESCE(!(isBlank(?type)), false), REPLACE(STR(?type), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "^(http://www[.]w3[.]org/2001/XMLSchema#|xsd:)?(decimal|double|float|integer|long|int|short|byte|(nonNegative|nonPositive|positive|negative)Integer|unsigned(Long|Int|Short|Byte))$"))
    BIND(oar:NotANumber AS ?flaw)
  }
} } } ;

# constraints.assign-measures: The measure of each sound constraint: its axis together with its unit, or with the axis's
# default unit.
INSERT { GRAPH w:graph { ?constraint w:measure ?measure . ?measure w:ofAxis ?axis ; w:inUnit ?unit } }
WHERE { SELECT ?constraint ?measure ?axis ?unit WHERE { GRAPH w:graph {
  ?constraint w:axis ?axis .
  ?axis w:defaultUnit ?defaultUnit .
  FILTER NOT EXISTS { ?constraint w:flaw ?flaw }
  OPTIONAL { ?constraint w:unit ?written }
  BIND(COALESCE(COALESCE(?written, ?defaultUnit), IF(?unbound, 0, 0)) AS ?unit)
  BIND(COALESCE((IRI(CONCAT("urn:oaap-rules:", MD5(CONCAT(STR(?axis), " ", STR(?unit)))))), IF(?unbound, 0, 0)) AS ?measure)
} } } ;

# constraints.assign-dimensions: The dimension of each measure: an axis on one scale. Values compare only within a
# dimension. A unit is converted to its base unit only where the axis's domain can be converted with it: the domain is
# stated in a unit of the same kind, or its only finite end is 0.
INSERT { GRAPH w:graph {
  ?measure w:toDimension ?dimension ; w:factor ?factor .
  ?dimension w:ofAxis ?axis ; w:scale ?scale ;
    w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed .
} }
WHERE { SELECT ?measure ?dimension ?factor ?axis ?scale ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  ?measure w:inUnit ?unit ; w:ofAxis ?axis .
  ?axis w:lower ?axisLower ; w:lowerClosed ?lowerClosed ; w:upper ?axisUpper ; w:upperClosed ?upperClosed .
  OPTIONAL {
    ?unit w:baseUnit ?base ; w:factor ?unitFactor .
    OPTIONAL { ?axis w:defaultUnit ?defaultUnit . ?defaultUnit w:baseUnit ?base ; w:factor ?defaultFactor }
    FILTER(BOUND(?defaultFactor) || ((?axisLower = 0 || ?axisLower = -100000000000000000000.0) && (?axisUpper = 0 || ?axisUpper = 100000000000000000000.0)))
  }
  BIND(COALESCE(COALESCE(?base, ?unit), IF(?unbound, 0, 0)) AS ?scale)
  BIND(COALESCE(?unitFactor, 1) AS ?factor)
  BIND(COALESCE(IF(?axisLower = -100000000000000000000.0, ?axisLower, (IF(?axisLower = 0 || (COALESCE(?defaultFactor, 1)) = 1, ?axisLower, ?axisLower * (COALESCE(?defaultFactor, 1))))), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE(IF(?axisUpper = 100000000000000000000.0, ?axisUpper, (IF(?axisUpper = 0 || (COALESCE(?defaultFactor, 1)) = 1, ?axisUpper, ?axisUpper * (COALESCE(?defaultFactor, 1))))), IF(?unbound, 0, 0)) AS ?upper)
  BIND(COALESCE((IRI(CONCAT("urn:oaap-rules:", MD5(CONCAT(STR(?scale), " ", STR(?axis)))))), IF(?unbound, 0, 0)) AS ?dimension)
} } } ;

# constraints.denote-intervals: Interval denotation: the interval that a well-formed constraint denotes, in its
# dimension's scale. Well-formed means that the value lies in the domain and the interval is not empty.
INSERT { GRAPH w:graph {
  ?constraint w:flaw ?flaw ; w:converted ?value .
  ?bound a w:Bound ; w:dimension ?dimension ;
    w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed .
} }
WHERE { SELECT ?constraint ?flaw ?value ?bound ?dimension ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  ?constraint w:measure ?measure ; w:operator ?operator ; w:number ?number .
  ?measure w:toDimension ?dimension ; w:factor ?factor .
  ?dimension w:lower ?domainLower ; w:lowerClosed ?domainLowerClosed ; w:upper ?domainUpper ; w:upperClosed ?domainUpperClosed .

  BIND(COALESCE((IF(?number = 0 || ?factor = 1, ?number, ?number * ?factor)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE(?factor = 1 || ?value - (IF((FLOOR(?number)) = 0 || ?factor = 1, (FLOOR(?number)), (FLOOR(?number)) * ?factor)) = (IF((?number - FLOOR(?number)) = 0 || ?factor = 1, (?number - FLOOR(?number)), (?number - FLOOR(?number)) * ?factor)), false) AS ?exact)

  BIND(COALESCE(IF(?operator IN ("lt", "lteq"), ?domainLower, ?value), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE(IF(?operator IN ("lt", "lteq"), ?domainLowerClosed, ?operator != "gt"), IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(IF(?operator IN ("gt", "gteq"), ?domainUpper, ?value), IF(?unbound, 0, 0)) AS ?upper)
  BIND(COALESCE(IF(?operator IN ("gt", "gteq"), ?domainUpperClosed, ?operator != "lt"), IF(?unbound, 0, 0)) AS ?upperClosed)

  BIND(COALESCE(IF(COALESCE(!?exact, false), oar:TooManyDigits, IF(COALESCE(!(!?exact), false),IF(COALESCE((?value <= ?domainLower && (?value < ?domainLower || !(true && ?domainLowerClosed))) || (?domainUpper <= ?value && (?domainUpper < ?value || !(?domainUpperClosed && true))), false),
      oar:OutOfDomain, IF(COALESCE(!((?value <= ?domainLower && (?value < ?domainLower || !(true && ?domainLowerClosed))) || (?domainUpper <= ?value && (?domainUpper < ?value || !(?domainUpperClosed && true)))), false),IF(COALESCE((?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed))), false), oar:EmptyDenotation, IF(COALESCE(!((?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed)))), false), w:none, ?unbound)), ?unbound)), ?unbound)),
    oar:NotANumber) AS ?outcome)
  BIND(COALESCE((IF((?outcome != w:none), ?outcome, ?unbound)), IF(?unbound, 0, 0)) AS ?flaw)
  BIND(COALESCE((IF((?outcome = w:none), ?constraint, ?unbound)), IF(?unbound, 0, 0)) AS ?bound)
} } } ;

# scopes.read-actions: Each action that a policy, a rule or a request names, with the node that carries its refinements.
INSERT { GRAPH w:graph { ?holder w:namesAction [ w:identity ?action ; w:node ?node ] ; w:flaw ?flaw } }
WHERE { SELECT ?holder ?action ?node ?flaw WHERE { GRAPH w:graph {
  { ?holder odrl:action ?written } UNION { ?holder a oar:Evaluation ; oar:action ?written }
  OPTIONAL { ?written rdf:value|odrl:type ?refined }
  BIND(COALESCE(?refined, ?written, "") AS ?plain)
  OPTIONAL { ?plain odrl:uid ?uid }
  BIND(COALESCE(COALESCE(?uid, ?plain), IF(?unbound, 0, 0)) AS ?named)
  BIND(COALESCE(LCASE(REPLACE((COALESCE(IF(COALESCE(isBlank(?named), false), "", IF(COALESCE(!(isBlank(?named)), false), REPLACE(STR(?named), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")),
    "^(odrl:|https?://www[.]w3[.]org/ns/odrl/2/|https://w3id[.]org/edc/v0[.]0[.]1/ns/|https://w3id.org/oaap-rules/relative/|file:.*/)", "")), "") AS ?name)
  OPTIONAL { ?known w:actionName ?name }
  BIND(COALESCE(IF(?name = "", w:any, COALESCE(?known, (IF(isLiteral(?named), COALESCE(IF(COALESCE((REGEX(STR(?named), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?named), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?named))))), ?named)))), IF(?unbound, 0, 0)) AS ?action)
  BIND(COALESCE((IF((?name = ""), oar:BadAction, ?unbound)), IF(?unbound, 0, 0)) AS ?flaw)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?node)
} } } ;

# scopes.read-targets-and-assignees: Each target and assignee, with the node that carries its refinements. A dataset is
# the target of its policies.
INSERT { GRAPH w:graph { ?holder ?names [ w:identity ?identity ; w:node ?node ] } }
WHERE { SELECT ?holder ?names ?identity ?node WHERE { GRAPH w:graph {
  {
    { ?holder odrl:target|^w:hasPolicy ?written } UNION { ?holder a oar:Evaluation ; oar:target ?written }
    BIND(w:namesTarget AS ?names)
  } UNION {
    { ?holder odrl:assignee|^w:assigneeOf ?written } UNION { ?holder a oar:Evaluation ; oar:assignee ?written }
    BIND(w:namesAssignee AS ?names)
  }
  OPTIONAL { ?written odrl:source ?source }
  BIND(COALESCE(?source, ?written, "") AS ?plain)
  OPTIONAL { ?plain odrl:uid ?uid }
  BIND(COALESCE((IF(isLiteral((COALESCE(?uid, ?plain))), COALESCE(IF(COALESCE((REGEX(STR(((COALESCE(?uid, ?plain)))), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(((COALESCE(?uid, ?plain)))), "[ \t\r\n]+", ""))), ?unbound), STR((COALESCE(?uid, ?plain)))), (COALESCE(?uid, ?plain)))), IF(?unbound, 0, 0)) AS ?name)
  BIND(COALESCE(IF(isIRI(?name) && STRSTARTS(STR(?name), "https://w3id.org/oaap-rules/relative/"), STRAFTER(STR(?name), "https://w3id.org/oaap-rules/relative/"), ?name), IF(?unbound, 0, 0)) AS ?identity)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?node)
} } } ;

# scopes.read-hierarchies: The graph's own additions to ODRL's action hierarchy, and its collections. A node with an
# odrl:uid goes by that. How ODRL's own actions relate is built in, so that no document can change it.
INSERT { GRAPH w:graph { ?narrower w:includedIn ?broader } }
WHERE { SELECT ?narrower ?broader WHERE { GRAPH w:graph {
  ?part odrl:includedIn|odrl:partOf ?whole .
  OPTIONAL { ?part odrl:uid ?partUid }
  OPTIONAL { ?whole odrl:uid ?wholeUid }
  FILTER(!((isIRI(?part) && (STRSTARTS(STR(?part), STR(oaap:)) || STRSTARTS(STR(?part), STR(odrl:)) || STRSTARTS(STR(?part), STR(unit:)))) && (isIRI(?whole) && (STRSTARTS(STR(?whole), STR(oaap:)) || STRSTARTS(STR(?whole), STR(odrl:)) || STRSTARTS(STR(?whole), STR(unit:))))))
  BIND(COALESCE((IF(isLiteral((COALESCE(?partUid, ?part))), COALESCE(IF(COALESCE((REGEX(STR(((COALESCE(?partUid, ?part)))), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(((COALESCE(?partUid, ?part)))), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR((COALESCE(?partUid, ?part))))))), (COALESCE(?partUid, ?part)))), IF(?unbound, 0, 0)) AS ?narrower)
  BIND(COALESCE((IF(isLiteral((COALESCE(?wholeUid, ?whole))), COALESCE(IF(COALESCE((REGEX(STR(((COALESCE(?wholeUid, ?whole)))), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(((COALESCE(?wholeUid, ?whole)))), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR((COALESCE(?wholeUid, ?whole))))))), (COALESCE(?wholeUid, ?whole)))), IF(?unbound, 0, 0)) AS ?broader)
} } } ;

# scopes.close-hierarchies: Everything that includes each named action, target or assignee. What is left out, w:any,
# includes them all.
INSERT { GRAPH w:graph { ?named w:within ?broader, w:any . w:noAction w:within w:any } }
WHERE { SELECT ?named ?broader WHERE { GRAPH w:graph {
  { SELECT ?named WHERE { ?naming w:identity ?named FILTER(!isLiteral(?named)) } GROUP BY ?named HAVING (COUNT(*) > 0) }
  OPTIONAL { ?named w:includedIn+ ?broader }
} } } ;

# policies.find-policies: A policy has rules, a parent or a policy type. A reasoner types any parent odrl:Policy, so
# that type is not enough.
INSERT { GRAPH w:graph { ?policy a w:Policy ; w:lineage ?policy } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph {
  { ?policy w:permission|w:prohibition|w:obligation|w:parent ?content }
  UNION
  { VALUES ?type { odrl:Set odrl:Offer odrl:Request odrl:Agreement odrl:Ticket odrl:Privacy odrl:Assertion } ?policy a ?type }
} } } ;

# policies.find-endless-inheritance.start-climb: The start of a walk up from each policy that has a parent.
INSERT { GRAPH w:graph { ?policy w:ancestor0 ?policy } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph { ?policy w:parent ?parent } } } ;

# policies.find-endless-inheritance.climb.climb-four-generations.1: The ancestors four generations further up, if they
# have a parent. A policy that is met on the way is in a cycle.
INSERT { GRAPH w:graph { ?policy w:ancestor1 ?fourth . ?cyclic w:flaw oar:InheritanceCycle } }
WHERE { SELECT ?policy ?fourth ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor0 ?ancestor .
  ?ancestor w:parent ?first . ?first w:parent ?second . ?second w:parent ?third . ?third w:parent ?fourth .
  FILTER EXISTS { ?fourth w:parent ?further }
  BIND(COALESCE((IF((?policy IN (?first, ?second, ?third, ?fourth)), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.find-endless-inheritance.climb.climb-four-generations.2: The ancestors four generations further up, if they
# have a parent. A policy that is met on the way is in a cycle.
INSERT { GRAPH w:graph { ?policy w:ancestor2 ?fourth . ?cyclic w:flaw oar:InheritanceCycle } }
WHERE { SELECT ?policy ?fourth ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor1 ?ancestor .
  ?ancestor w:parent ?first . ?first w:parent ?second . ?second w:parent ?third . ?third w:parent ?fourth .
  FILTER EXISTS { ?fourth w:parent ?further }
  BIND(COALESCE((IF((?policy IN (?first, ?second, ?third, ?fourth)), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.find-endless-inheritance.climb.climb-four-generations.3: The ancestors four generations further up, if they
# have a parent. A policy that is met on the way is in a cycle.
INSERT { GRAPH w:graph { ?policy w:ancestor3 ?fourth . ?cyclic w:flaw oar:InheritanceCycle } }
WHERE { SELECT ?policy ?fourth ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor2 ?ancestor .
  ?ancestor w:parent ?first . ?first w:parent ?second . ?second w:parent ?third . ?third w:parent ?fourth .
  FILTER EXISTS { ?fourth w:parent ?further }
  BIND(COALESCE((IF((?policy IN (?first, ?second, ?third, ?fourth)), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.find-endless-inheritance.climb.climb-four-generations.4: The ancestors four generations further up, if they
# have a parent. A policy that is met on the way is in a cycle.
INSERT { GRAPH w:graph { ?policy w:ancestor4 ?fourth . ?cyclic w:flaw oar:InheritanceCycle } }
WHERE { SELECT ?policy ?fourth ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor3 ?ancestor .
  ?ancestor w:parent ?first . ?first w:parent ?second . ?second w:parent ?third . ?third w:parent ?fourth .
  FILTER EXISTS { ?fourth w:parent ?further }
  BIND(COALESCE((IF((?policy IN (?first, ?second, ?third, ?fourth)), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.find-endless-inheritance.flag-endless-inheritance: Inheritance that still goes on after 16 generations leads
# into a cycle, or is too deep. It is not walked again.
INSERT { GRAPH w:graph { ?policy w:lineage ?cyclic . ?tooDeep w:flaw oar:InheritanceTooDeep } }
WHERE { SELECT ?policy ?cyclic ?tooDeep WHERE { GRAPH w:graph {
  ?policy w:ancestor4 ?ancestor .
  BIND(COALESCE((IF((EXISTS { ?ancestor w:flaw oar:InheritanceCycle }), ?ancestor, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
  BIND(COALESCE((IF((!BOUND(?cyclic)), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?tooDeep)
} } } ;

# policies.trace-inheritance: A policy's lineage: itself and all that it inherits from. A missing parent leaves its
# rules unknown.
INSERT { GRAPH w:graph { ?policy w:lineage ?parent, ?ancestor ; w:flaw ?missing } }
WHERE { SELECT ?policy ?parent ?ancestor ?missing WHERE { GRAPH w:graph {
  {
    SELECT ?policy ?parent
    WHERE { ?policy w:parent ?parent FILTER NOT EXISTS { ?policy w:ancestor4 ?far } }
    GROUP BY ?policy ?parent HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?parent w:parent+ ?ancestor }
  BIND(COALESCE((IF((NOT EXISTS { ?parent a w:Policy }), oar:MissingParent, ?unbound)), IF(?unbound, 0, 0)) AS ?missing)
} } } ;

# policies.list-clauses: A clause for each permission and prohibition that a policy states or inherits.
INSERT { GRAPH w:graph { [] a w:Clause ; w:policy ?policy ; w:source ?source ; w:effect ?effect ; w:holder ?source } }
WHERE { SELECT ?policy ?source ?effect WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?source ?effect
  WHERE {
    { ?ancestor w:permission ?source . BIND(odrl:permission AS ?effect) }
    UNION
    { ?ancestor w:prohibition ?source . BIND(odrl:prohibition AS ?effect) }
    ?policy w:lineage ?ancestor .
  }
} } } ;

# policies.share-policy-properties: What a policy or its ancestors say holds for each clause. A rule about which nothing
# is said is missing.
INSERT { GRAPH w:graph { ?clause w:holder ?ancestor . ?missing w:flaw oar:MissingRule } }
WHERE { SELECT ?clause ?ancestor ?missing WHERE { GRAPH w:graph {
  ?clause a w:Clause ; w:policy ?policy ; w:source ?source .
  ?policy w:lineage ?ancestor .
  BIND(COALESCE((IF((NOT EXISTS { ?source w:namesAction|w:namesTarget|w:namesAssignee|w:constraint|w:duty ?said }
    && (isIRI(?source) || EXISTS { ?source rdf:first ?item } || NOT EXISTS { ?policy w:lineage/w:namesAction|w:nothing ?shared })), ?source, ?unbound)), IF(?unbound, 0, 0)) AS ?missing)
} } } ;

# policies.split-clauses-into-rules: A rule for each action, target and assignee of a clause. What is left out matches
# anything, except that a permission with no action permits no named one. A prohibition on a target with no name may
# concern any target.
INSERT { GRAPH w:graph {
  _:rule a w:Rule, w:Conjunction ; w:clause ?clause ; w:policy ?policy ; w:source ?source ; w:effect ?effect ;
    w:action ?action ; w:target ?target ; w:assignee ?assignee ; w:holder ?actionNode, ?targetNode, ?assigneeNode .
  ?permitting w:permits _:rule .
} }
WHERE { SELECT ?clause ?policy ?source ?effect ?action ?target ?assignee ?actionNode ?targetNode ?assigneeNode ?permitting WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?clause ?policy ?source ?effect
      ?namedAction ?actionNode ?namedTarget ?targetNode ?namedAssignee ?assigneeNode
    WHERE {
      ?clause a w:Clause ; w:policy ?policy ; w:source ?source ; w:effect ?effect .
      OPTIONAL { ?clause w:holder/w:namesAction ?a . ?a w:identity ?namedAction ; w:node ?actionNode }
      OPTIONAL { ?clause w:holder/w:namesTarget ?t . ?t w:identity ?namedTarget ; w:node ?targetNode }
      OPTIONAL { ?clause w:holder/w:namesAssignee ?p . ?p w:identity ?namedAssignee ; w:node ?assigneeNode }
    }
  }
  BIND(COALESCE(?effect = odrl:permission, IF(?unbound, 0, 0)) AS ?isPermission)
  BIND(COALESCE((IF(?isPermission, ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?permitting)
  BIND(COALESCE(COALESCE(?namedAction, IF(?isPermission, w:noAction, w:any)), IF(?unbound, 0, 0)) AS ?action)
  BIND(COALESCE(IF(COALESCE((?isPermission || (COALESCE(IF(COALESCE(isBlank(?namedTarget), false), "", IF(COALESCE(!(isBlank(?namedTarget)), false), REPLACE(STR(?namedTarget), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) != ""), false), ?namedTarget, ?unbound), w:any) AS ?target)
  BIND(COALESCE(IF(COALESCE((?isPermission || (COALESCE(IF(COALESCE(isBlank(?namedAssignee), false), "", IF(COALESCE(!(isBlank(?namedAssignee)), false), REPLACE(STR(?namedAssignee), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) != ""), false), ?namedAssignee, ?unbound), w:any) AS ?assignee)
} } } ;

# policies.stand-in-for-unknown-rules: A policy that is not wholly known may permit anything. An unreadable permission
# stands in for the unknown part.
INSERT { GRAPH w:graph {
  ?policy w:permits [ a w:Rule, w:Conjunction ; w:policy ?policy ; w:source ?ancestor ; w:effect odrl:permission ;
    w:action w:any ; w:target w:any ; w:assignee w:any ; w:unreadable ?ancestor ]
} }
WHERE { SELECT ?policy ?ancestor WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?ancestor WHERE { ?ancestor w:flaw ?flaw . ?policy w:lineage ?ancestor }
} } } ;

# policies.gather-constraints: A rule's own constraints, its policy's, and the refinements of its action, target and
# assignee. A duty is not judged, and a flaw in any of those holders makes the rule unreadable.
INSERT { GRAPH w:graph { ?rule ?link ?found . ?top a w:Top } }
WHERE { SELECT ?rule ?link ?found ?top WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:clause/w:holder|w:holder|w:holder/(rdf:value|odrl:source) ?holder .
  ?holder ?property ?value .
  FILTER(?property IN (w:constraint, w:duty, w:flaw))
  BIND(COALESCE(IF(?property = w:constraint, w:top, IF(?property = w:duty, w:notJudged, w:unreadable)), IF(?unbound, 0, 0)) AS ?link)
  BIND(COALESCE(IF(?property = w:flaw, ?holder, ?value), IF(?unbound, 0, 0)) AS ?found)
  BIND(COALESCE((IF((?property = w:constraint), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?top)
} } } ;

# logic.read-logic.walk-lists: The cells of each list of members, and rdf:nil if the list ends. The path takes four
# cells a step, which keeps engines that follow paths by recursion shallow. Its first alternative adds no cell, but
# without it Oxigraph walks from every node of the graph.
INSERT { GRAPH w:graph { ?list w:listCell ?cell } }
WHERE { SELECT ?list ?cell WHERE { GRAPH w:graph {
  ?node odrl:and|odrl:or|odrl:xone|odrl:andSequence ?list .
  FILTER EXISTS { ?list rdf:first|rdf:rest ?content }
  OPTIONAL { ?list rdf:rest|((rdf:rest/rdf:rest/rdf:rest/rdf:rest)*/(rdf:rest/rdf:rest)?/rdf:rest?) ?cell }
} } } ;

# logic.read-logic.list-members: The members of each logical constraint, from an RDF list or a repeated property. Each
# has a slot of its own, so a member that is listed twice counts twice.
INSERT { GRAPH w:graph { ?node w:connective ?connective ; w:member ?member . ?filled w:slot _:slot . _:slot w:top ?member } }
WHERE { SELECT ?node ?connective ?member ?filled WHERE { GRAPH w:graph {
  VALUES ?connective { odrl:and odrl:or odrl:xone odrl:andSequence }
  ?node ?connective ?value .
  OPTIONAL { ?value w:listCell ?cell . ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, (IF((?value != rdf:nil), ?value, ?unbound))), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?member)
  BIND(COALESCE((IF((BOUND(?member)), ?node, ?unbound)), IF(?unbound, 0, 0)) AS ?filled)
} } } ;

# logic.read-logic.flag-malformed-logic: A logical constraint has one connective, no operand, and members: one whole
# list, or repeated values.
INSERT { GRAPH w:graph { ?node w:flaw ?mixed, ?empty, ?broken } }
WHERE { SELECT ?node ?mixed ?empty ?broken WHERE { GRAPH w:graph {
  VALUES ?connective { odrl:and odrl:or odrl:xone odrl:andSequence }
  ?node ?connective ?value .
  OPTIONAL { ?value w:listCell ?listCell }
  BIND(COALESCE(?listCell, rdf:nil) AS ?cell)
  OPTIONAL { ?cell rdf:first ?first ; rdf:rest ?rest }
  BIND(COALESCE((IF((EXISTS { ?node w:connective|w:operand ?other FILTER(?other != ?connective) }), oar:MixedLogic, ?unbound)), IF(?unbound, 0, 0)) AS ?mixed)
  BIND(COALESCE((IF((?value = rdf:nil), oar:EmptyLogic, ?unbound)), IF(?unbound, 0, 0)) AS ?empty)
  BIND(COALESCE((IF((?cell != rdf:nil && (!BOUND(?first)
    || NOT EXISTS { ?value w:listCell rdf:nil }
    || EXISTS { ?cell rdf:first ?otherFirst FILTER(!sameTerm(?otherFirst, ?first)) }
    || EXISTS { ?cell rdf:rest ?otherRest FILTER(!sameTerm(?otherRest, ?rest)) }
    || EXISTS { ?node ?connective ?second FILTER(!sameTerm(?second, ?value)) })), oar:BrokenList, ?unbound)), IF(?unbound, 0, 0)) AS ?broken)
} } } ;

# logic.read-logic.start-descent: The start of a walk down from each logical constraint that stands directly on a rule.
INSERT { GRAPH w:graph { ?top w:reaches0 ?top } }
WHERE { SELECT ?top WHERE { GRAPH w:graph { ?top w:connective ?connective . FILTER EXISTS { ?top a w:Top } } } } ;

# logic.read-logic.descend.descend-four-levels.1: The logical constraints four levels further down.
INSERT { GRAPH w:graph { ?top w:reaches1 ?deeper } }
WHERE { SELECT ?top ?deeper WHERE { GRAPH w:graph {
  ?top w:reaches0 ?node .
  ?node w:member/w:member/w:member/w:member ?deeper .
  ?deeper w:connective ?connective .
} } } ;

# logic.read-logic.descend.descend-four-levels.2: The logical constraints four levels further down.
INSERT { GRAPH w:graph { ?top w:reaches2 ?deeper } }
WHERE { SELECT ?top ?deeper WHERE { GRAPH w:graph {
  ?top w:reaches1 ?node .
  ?node w:member/w:member/w:member/w:member ?deeper .
  ?deeper w:connective ?connective .
} } } ;

# logic.read-logic.descend.descend-four-levels.3: The logical constraints four levels further down.
INSERT { GRAPH w:graph { ?top w:reaches3 ?deeper } }
WHERE { SELECT ?top ?deeper WHERE { GRAPH w:graph {
  ?top w:reaches2 ?node .
  ?node w:member/w:member/w:member/w:member ?deeper .
  ?deeper w:connective ?connective .
} } } ;

# logic.read-logic.descend.descend-four-levels.4: The logical constraints four levels further down.
INSERT { GRAPH w:graph { ?top w:reaches4 ?deeper } }
WHERE { SELECT ?top ?deeper WHERE { GRAPH w:graph {
  ?top w:reaches3 ?node .
  ?node w:member/w:member/w:member/w:member ?deeper .
  ?deeper w:connective ?connective .
} } } ;

# logic.read-logic.descend.descend-four-levels.5: The logical constraints four levels further down.
INSERT { GRAPH w:graph { ?top w:reaches5 ?deeper } }
WHERE { SELECT ?top ?deeper WHERE { GRAPH w:graph {
  ?top w:reaches4 ?node .
  ?node w:member/w:member/w:member/w:member ?deeper .
  ?deeper w:connective ?connective .
} } } ;

# logic.read-logic.descend.descend-four-levels.6: The logical constraints four levels further down.
INSERT { GRAPH w:graph { ?top w:reaches6 ?deeper } }
WHERE { SELECT ?top ?deeper WHERE { GRAPH w:graph {
  ?top w:reaches5 ?node .
  ?node w:member/w:member/w:member/w:member ?deeper .
  ?deeper w:connective ?connective .
} } } ;

# logic.read-logic.descend.descend-four-levels.7: The logical constraints four levels further down.
INSERT { GRAPH w:graph { ?top w:reaches7 ?deeper } }
WHERE { SELECT ?top ?deeper WHERE { GRAPH w:graph {
  ?top w:reaches6 ?node .
  ?node w:member/w:member/w:member/w:member ?deeper .
  ?deeper w:connective ?connective .
} } } ;

# logic.read-logic.descend.descend-four-levels.8: The logical constraints four levels further down.
INSERT { GRAPH w:graph { ?top w:reaches8 ?deeper } }
WHERE { SELECT ?top ?deeper WHERE { GRAPH w:graph {
  ?top w:reaches7 ?node .
  ?node w:member/w:member/w:member/w:member ?deeper .
  ?deeper w:connective ?connective .
} } } ;

# logic.read-logic.flag-endless-logic: Logic that still goes on after 32 levels is too deep, or contains itself. It is
# not walked again.
INSERT { GRAPH w:graph { ?top w:flaw ?flaw } }
WHERE { SELECT ?top ?flaw WHERE { GRAPH w:graph {
  {
    SELECT ?top (MAX(?cyclic) AS ?anyCyclic)
    WHERE { ?top w:reaches8 ?node . BIND(COALESCE(IF(EXISTS { ?node w:member+ ?again FILTER(?again = ?node) }, 1, 0), IF(?unbound, 0, 0)) AS ?cyclic) }
    GROUP BY ?top HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(?anyCyclic = 1, oar:Cycle, oar:TooDeep), IF(?unbound, 0, 0)) AS ?flaw)
} } } ;

# logic.read-logic.mark-reached: Every constraint at or beneath a logical constraint that is shallow enough to be
# walked.
INSERT { GRAPH w:graph { ?node a w:Reached } }
WHERE { SELECT ?node WHERE { GRAPH w:graph {
  { SELECT ?top WHERE { ?top w:reaches0 ?start FILTER NOT EXISTS { ?top w:reaches8 ?end } } GROUP BY ?top HAVING (COUNT(*) > 0) }
  ?top w:member* ?node .
} } } ;

# logic.flag-missing-constraints: A constraint with neither an operand nor members is incomplete, or is not in the graph
# at all.
INSERT { GRAPH w:graph { ?node w:flaw ?flaw } }
WHERE { SELECT ?node ?flaw WHERE { GRAPH w:graph {
  { ?node a w:Top } UNION { ?node a w:Reached }
  FILTER NOT EXISTS { ?node w:operand|w:connective ?content }
  BIND(COALESCE(IF(EXISTS { ?node odrl:operator|odrl:rightOperand|odrl:rightOperandReference ?part },
    oar:OperandCount, oar:MissingMember), IF(?unbound, 0, 0)) AS ?flaw)
} } } ;

# logic.classify-logic: What each sound logical constraint is: not judged when nothing spatial lies beneath it;
# otherwise a choice among its members, or a conjunction of them. A choice of one is a conjunction.
INSERT { GRAPH w:graph { ?node a ?class ; w:flaw ?sequence . ?exclusive a w:Exclusive } }
WHERE { SELECT ?node ?class ?sequence ?exclusive WHERE { GRAPH w:graph {
  {
    SELECT ?node ?connective (COUNT(*) AS ?members)
    WHERE {
      ?node a w:Reached ; w:connective ?connective ; w:slot ?slot .
      FILTER NOT EXISTS { ?node w:flaw ?flaw }
    }
    GROUP BY ?node ?connective HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?node w:member+/(w:axis|w:flaw)|w:nothing ?mark } AS ?isSpatial)
  BIND(COALESCE((IF((?isSpatial && ?connective = odrl:andSequence), oar:Sequence, ?unbound)), IF(?unbound, 0, 0)) AS ?sequence)
  BIND(COALESCE((IF((?isSpatial && ?connective = odrl:xone), ?node, ?unbound)), IF(?unbound, 0, 0)) AS ?exclusive)
  BIND(COALESCE((IF((!BOUND(?sequence)), (IF(!?isSpatial, w:NonSpatial, IF(?connective = odrl:and || ?members = 1, w:All, w:Choice))), ?unbound)), IF(?unbound, 0, 0)) AS ?class)
} } } ;

# logic.link-members: The members of a conjunction are its conjuncts. Each slot of a choice is an alternative: a
# conjunction of its own.
INSERT { GRAPH w:graph { ?all w:conjunct ?member . ?choice w:alternative ?alternative . ?alternative a w:Conjunction } }
WHERE { SELECT ?all ?member ?choice ?alternative WHERE { GRAPH w:graph { { ?all a w:All ; w:member ?member } UNION { ?choice a w:Choice ; w:slot ?alternative } } } } ;

# logic.flatten-conjunctions: The parts of each conjunction, with nested "and" flattened: bounds, choices, and what is
# not judged. Whatever no rule has recognised as one of those is unreadable.
INSERT { GRAPH w:graph { ?conjunction ?role ?part ; w:hasXone ?xone } }
WHERE { SELECT ?conjunction ?role ?part ?xone WHERE { GRAPH w:graph {
  ?conjunction a w:Conjunction ; w:top/w:conjunct* ?part .
  BIND(COALESCE(IF(EXISTS { ?part w:flaw ?flaw }, w:unreadable,
    IF(EXISTS { ?part a w:Bound }, w:bound,
    IF(EXISTS { ?part a w:Choice }, w:choice,
    IF(EXISTS { ?part a w:All }, w:flattens,
    IF(EXISTS { ?part a w:NonSpatial } || EXISTS { ?part w:otherOperand ?operand }, w:notJudged, w:unreadable))))), IF(?unbound, 0, 0)) AS ?role)
  BIND(COALESCE((IF((?role != w:bound && EXISTS { ?part a w:Exclusive }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?xone)
} } } ;

# logic.start-counting-branches: A conjunction without choices is one branch, at level 0.
INSERT { GRAPH w:graph { ?conjunction w:branchCount 1 ; w:level 0 } }
WHERE { SELECT ?conjunction WHERE { GRAPH w:graph { ?conjunction a w:Conjunction FILTER NOT EXISTS { ?conjunction w:choice ?choice } } } } ;

# logic.count-branches.key-choices: A key for each choice, only so that a conjunction's choices can be put in some
# order.
INSERT { GRAPH w:graph { ?choice w:orderKey ?key } }
WHERE { SELECT ?choice ?key WHERE { GRAPH w:graph { ?choice a w:Choice . BIND(COALESCE(STRUUID(), IF(?unbound, 0, 0)) AS ?key) } } } ;

# logic.count-branches.count-choices: How many choices each conjunction has. Eleven choices of two are already too many
# branches.
INSERT { GRAPH w:graph { ?conjunction w:choiceCount ?choices ; w:branchCount ?tooMany } }
WHERE { SELECT ?conjunction ?choices ?tooMany WHERE { GRAPH w:graph {
  { SELECT ?conjunction (COUNT(*) AS ?choices) WHERE { ?conjunction w:choice ?choice } GROUP BY ?conjunction HAVING (COUNT(*) > 0) }
  BIND(COALESCE((IF((?choices > 10), (1024 + 1), ?unbound)), IF(?unbound, 0, 0)) AS ?tooMany)
} } } ;

# logic.count-branches.number-choices: The choices of a conjunction as w:choice1 to w:choice10, so that one query can
# take a branch from each.
INSERT { GRAPH w:graph { ?conjunction ?numbered ?choice } }
WHERE { SELECT ?conjunction ?numbered ?choice WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?choice (COUNT(*) AS ?number)
    WHERE {
      { SELECT ?conjunction WHERE { ?conjunction w:choiceCount ?choices FILTER(?choices <= 10) } GROUP BY ?conjunction HAVING (COUNT(*) > 0) }
      ?conjunction w:choice ?choice, ?other .
      ?choice w:orderKey ?key .
      ?other w:orderKey ?otherKey .
      FILTER(?otherKey <= ?key)
    }
    GROUP BY ?conjunction ?choice HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IRI(CONCAT(STR(w:choice), STR(?number))), IF(?unbound, 0, 0)) AS ?numbered)
} } } ;

# logic.count-branches.climb.add-alternatives.1: A choice has as many branches as its alternatives together. It is
# counted once they all are.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches ; w:choiceLevel 1 } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(COALESCE(?count, 0)) AS ?branches)
  WHERE {
    ?choice w:alternative ?alternative .
    OPTIONAL { ?alternative w:branchCount ?count }
    FILTER NOT EXISTS { ?choice w:branchCount ?counted }
  }
  GROUP BY ?choice
  HAVING (MIN(COALESCE(?count, 0)) > 0)
} } } ;

# logic.count-branches.climb.multiply-choices.1: A conjunction has the product of its choices' branches. One with too
# many gets no level.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  ?conjunction w:choiceCount ?choices .
  FILTER NOT EXISTS { ?conjunction w:branchCount ?counted }
  FILTER NOT EXISTS { ?conjunction w:choice ?choice FILTER NOT EXISTS { ?choice w:branchCount ?count } }
  OPTIONAL { ?conjunction w:choice1 ?choice1 . ?choice1 w:branchCount ?count1 }
  OPTIONAL { ?conjunction w:choice2 ?choice2 . ?choice2 w:branchCount ?count2 }
  OPTIONAL { ?conjunction w:choice3 ?choice3 . ?choice3 w:branchCount ?count3 }
  OPTIONAL { ?conjunction w:choice4 ?choice4 . ?choice4 w:branchCount ?count4 }
  OPTIONAL { ?conjunction w:choice5 ?choice5 . ?choice5 w:branchCount ?count5 }
  OPTIONAL { ?conjunction w:choice6 ?choice6 . ?choice6 w:branchCount ?count6 }
  OPTIONAL { ?conjunction w:choice7 ?choice7 . ?choice7 w:branchCount ?count7 }
  OPTIONAL { ?conjunction w:choice8 ?choice8 . ?choice8 w:branchCount ?count8 }
  OPTIONAL { ?conjunction w:choice9 ?choice9 . ?choice9 w:branchCount ?count9 }
  OPTIONAL { ?conjunction w:choice10 ?choice10 . ?choice10 w:branchCount ?count10 }
  BIND(COALESCE(1e0
    * COALESCE(?count1, 1)
    * COALESCE(?count2, 1)
    * COALESCE(?count3, 1)
    * COALESCE(?count4, 1)
    * COALESCE(?count5, 1)
    * COALESCE(?count6, 1)
    * COALESCE(?count7, 1)
    * COALESCE(?count8, 1)
    * COALESCE(?count9, 1)
    * COALESCE(?count10, 1), IF(?unbound, 0, 0)) AS ?product)
  BIND(COALESCE(IF(?product <= 1024, xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
  BIND(COALESCE((IF((?product <= 1024), 1, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
} } } ;

# logic.count-branches.climb.add-alternatives.2: A choice has as many branches as its alternatives together. It is
# counted once they all are.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches ; w:choiceLevel 2 } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(COALESCE(?count, 0)) AS ?branches)
  WHERE {
    ?choice w:alternative ?alternative .
    OPTIONAL { ?alternative w:branchCount ?count }
    FILTER NOT EXISTS { ?choice w:branchCount ?counted }
  }
  GROUP BY ?choice
  HAVING (MIN(COALESCE(?count, 0)) > 0)
} } } ;

# logic.count-branches.climb.multiply-choices.2: A conjunction has the product of its choices' branches. One with too
# many gets no level.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  ?conjunction w:choiceCount ?choices .
  FILTER NOT EXISTS { ?conjunction w:branchCount ?counted }
  FILTER NOT EXISTS { ?conjunction w:choice ?choice FILTER NOT EXISTS { ?choice w:branchCount ?count } }
  OPTIONAL { ?conjunction w:choice1 ?choice1 . ?choice1 w:branchCount ?count1 }
  OPTIONAL { ?conjunction w:choice2 ?choice2 . ?choice2 w:branchCount ?count2 }
  OPTIONAL { ?conjunction w:choice3 ?choice3 . ?choice3 w:branchCount ?count3 }
  OPTIONAL { ?conjunction w:choice4 ?choice4 . ?choice4 w:branchCount ?count4 }
  OPTIONAL { ?conjunction w:choice5 ?choice5 . ?choice5 w:branchCount ?count5 }
  OPTIONAL { ?conjunction w:choice6 ?choice6 . ?choice6 w:branchCount ?count6 }
  OPTIONAL { ?conjunction w:choice7 ?choice7 . ?choice7 w:branchCount ?count7 }
  OPTIONAL { ?conjunction w:choice8 ?choice8 . ?choice8 w:branchCount ?count8 }
  OPTIONAL { ?conjunction w:choice9 ?choice9 . ?choice9 w:branchCount ?count9 }
  OPTIONAL { ?conjunction w:choice10 ?choice10 . ?choice10 w:branchCount ?count10 }
  BIND(COALESCE(1e0
    * COALESCE(?count1, 1)
    * COALESCE(?count2, 1)
    * COALESCE(?count3, 1)
    * COALESCE(?count4, 1)
    * COALESCE(?count5, 1)
    * COALESCE(?count6, 1)
    * COALESCE(?count7, 1)
    * COALESCE(?count8, 1)
    * COALESCE(?count9, 1)
    * COALESCE(?count10, 1), IF(?unbound, 0, 0)) AS ?product)
  BIND(COALESCE(IF(?product <= 1024, xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
  BIND(COALESCE((IF((?product <= 1024), 2, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
} } } ;

# logic.count-branches.climb.add-alternatives.3: A choice has as many branches as its alternatives together. It is
# counted once they all are.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches ; w:choiceLevel 3 } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(COALESCE(?count, 0)) AS ?branches)
  WHERE {
    ?choice w:alternative ?alternative .
    OPTIONAL { ?alternative w:branchCount ?count }
    FILTER NOT EXISTS { ?choice w:branchCount ?counted }
  }
  GROUP BY ?choice
  HAVING (MIN(COALESCE(?count, 0)) > 0)
} } } ;

# logic.count-branches.climb.multiply-choices.3: A conjunction has the product of its choices' branches. One with too
# many gets no level.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  ?conjunction w:choiceCount ?choices .
  FILTER NOT EXISTS { ?conjunction w:branchCount ?counted }
  FILTER NOT EXISTS { ?conjunction w:choice ?choice FILTER NOT EXISTS { ?choice w:branchCount ?count } }
  OPTIONAL { ?conjunction w:choice1 ?choice1 . ?choice1 w:branchCount ?count1 }
  OPTIONAL { ?conjunction w:choice2 ?choice2 . ?choice2 w:branchCount ?count2 }
  OPTIONAL { ?conjunction w:choice3 ?choice3 . ?choice3 w:branchCount ?count3 }
  OPTIONAL { ?conjunction w:choice4 ?choice4 . ?choice4 w:branchCount ?count4 }
  OPTIONAL { ?conjunction w:choice5 ?choice5 . ?choice5 w:branchCount ?count5 }
  OPTIONAL { ?conjunction w:choice6 ?choice6 . ?choice6 w:branchCount ?count6 }
  OPTIONAL { ?conjunction w:choice7 ?choice7 . ?choice7 w:branchCount ?count7 }
  OPTIONAL { ?conjunction w:choice8 ?choice8 . ?choice8 w:branchCount ?count8 }
  OPTIONAL { ?conjunction w:choice9 ?choice9 . ?choice9 w:branchCount ?count9 }
  OPTIONAL { ?conjunction w:choice10 ?choice10 . ?choice10 w:branchCount ?count10 }
  BIND(COALESCE(1e0
    * COALESCE(?count1, 1)
    * COALESCE(?count2, 1)
    * COALESCE(?count3, 1)
    * COALESCE(?count4, 1)
    * COALESCE(?count5, 1)
    * COALESCE(?count6, 1)
    * COALESCE(?count7, 1)
    * COALESCE(?count8, 1)
    * COALESCE(?count9, 1)
    * COALESCE(?count10, 1), IF(?unbound, 0, 0)) AS ?product)
  BIND(COALESCE(IF(?product <= 1024, xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
  BIND(COALESCE((IF((?product <= 1024), 3, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
} } } ;

# logic.count-branches.climb.add-alternatives.4: A choice has as many branches as its alternatives together. It is
# counted once they all are.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches ; w:choiceLevel 4 } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(COALESCE(?count, 0)) AS ?branches)
  WHERE {
    ?choice w:alternative ?alternative .
    OPTIONAL { ?alternative w:branchCount ?count }
    FILTER NOT EXISTS { ?choice w:branchCount ?counted }
  }
  GROUP BY ?choice
  HAVING (MIN(COALESCE(?count, 0)) > 0)
} } } ;

# logic.count-branches.climb.multiply-choices.4: A conjunction has the product of its choices' branches. One with too
# many gets no level.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  ?conjunction w:choiceCount ?choices .
  FILTER NOT EXISTS { ?conjunction w:branchCount ?counted }
  FILTER NOT EXISTS { ?conjunction w:choice ?choice FILTER NOT EXISTS { ?choice w:branchCount ?count } }
  OPTIONAL { ?conjunction w:choice1 ?choice1 . ?choice1 w:branchCount ?count1 }
  OPTIONAL { ?conjunction w:choice2 ?choice2 . ?choice2 w:branchCount ?count2 }
  OPTIONAL { ?conjunction w:choice3 ?choice3 . ?choice3 w:branchCount ?count3 }
  OPTIONAL { ?conjunction w:choice4 ?choice4 . ?choice4 w:branchCount ?count4 }
  OPTIONAL { ?conjunction w:choice5 ?choice5 . ?choice5 w:branchCount ?count5 }
  OPTIONAL { ?conjunction w:choice6 ?choice6 . ?choice6 w:branchCount ?count6 }
  OPTIONAL { ?conjunction w:choice7 ?choice7 . ?choice7 w:branchCount ?count7 }
  OPTIONAL { ?conjunction w:choice8 ?choice8 . ?choice8 w:branchCount ?count8 }
  OPTIONAL { ?conjunction w:choice9 ?choice9 . ?choice9 w:branchCount ?count9 }
  OPTIONAL { ?conjunction w:choice10 ?choice10 . ?choice10 w:branchCount ?count10 }
  BIND(COALESCE(1e0
    * COALESCE(?count1, 1)
    * COALESCE(?count2, 1)
    * COALESCE(?count3, 1)
    * COALESCE(?count4, 1)
    * COALESCE(?count5, 1)
    * COALESCE(?count6, 1)
    * COALESCE(?count7, 1)
    * COALESCE(?count8, 1)
    * COALESCE(?count9, 1)
    * COALESCE(?count10, 1), IF(?unbound, 0, 0)) AS ?product)
  BIND(COALESCE(IF(?product <= 1024, xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
  BIND(COALESCE((IF((?product <= 1024), 4, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
} } } ;

# logic.count-branches.climb.add-alternatives.5: A choice has as many branches as its alternatives together. It is
# counted once they all are.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches ; w:choiceLevel 5 } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(COALESCE(?count, 0)) AS ?branches)
  WHERE {
    ?choice w:alternative ?alternative .
    OPTIONAL { ?alternative w:branchCount ?count }
    FILTER NOT EXISTS { ?choice w:branchCount ?counted }
  }
  GROUP BY ?choice
  HAVING (MIN(COALESCE(?count, 0)) > 0)
} } } ;

# logic.count-branches.climb.multiply-choices.5: A conjunction has the product of its choices' branches. One with too
# many gets no level.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  ?conjunction w:choiceCount ?choices .
  FILTER NOT EXISTS { ?conjunction w:branchCount ?counted }
  FILTER NOT EXISTS { ?conjunction w:choice ?choice FILTER NOT EXISTS { ?choice w:branchCount ?count } }
  OPTIONAL { ?conjunction w:choice1 ?choice1 . ?choice1 w:branchCount ?count1 }
  OPTIONAL { ?conjunction w:choice2 ?choice2 . ?choice2 w:branchCount ?count2 }
  OPTIONAL { ?conjunction w:choice3 ?choice3 . ?choice3 w:branchCount ?count3 }
  OPTIONAL { ?conjunction w:choice4 ?choice4 . ?choice4 w:branchCount ?count4 }
  OPTIONAL { ?conjunction w:choice5 ?choice5 . ?choice5 w:branchCount ?count5 }
  OPTIONAL { ?conjunction w:choice6 ?choice6 . ?choice6 w:branchCount ?count6 }
  OPTIONAL { ?conjunction w:choice7 ?choice7 . ?choice7 w:branchCount ?count7 }
  OPTIONAL { ?conjunction w:choice8 ?choice8 . ?choice8 w:branchCount ?count8 }
  OPTIONAL { ?conjunction w:choice9 ?choice9 . ?choice9 w:branchCount ?count9 }
  OPTIONAL { ?conjunction w:choice10 ?choice10 . ?choice10 w:branchCount ?count10 }
  BIND(COALESCE(1e0
    * COALESCE(?count1, 1)
    * COALESCE(?count2, 1)
    * COALESCE(?count3, 1)
    * COALESCE(?count4, 1)
    * COALESCE(?count5, 1)
    * COALESCE(?count6, 1)
    * COALESCE(?count7, 1)
    * COALESCE(?count8, 1)
    * COALESCE(?count9, 1)
    * COALESCE(?count10, 1), IF(?unbound, 0, 0)) AS ?product)
  BIND(COALESCE(IF(?product <= 1024, xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
  BIND(COALESCE((IF((?product <= 1024), 5, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
} } } ;

# logic.count-branches.climb.add-alternatives.6: A choice has as many branches as its alternatives together. It is
# counted once they all are.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches ; w:choiceLevel 6 } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(COALESCE(?count, 0)) AS ?branches)
  WHERE {
    ?choice w:alternative ?alternative .
    OPTIONAL { ?alternative w:branchCount ?count }
    FILTER NOT EXISTS { ?choice w:branchCount ?counted }
  }
  GROUP BY ?choice
  HAVING (MIN(COALESCE(?count, 0)) > 0)
} } } ;

# logic.count-branches.climb.multiply-choices.6: A conjunction has the product of its choices' branches. One with too
# many gets no level.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  ?conjunction w:choiceCount ?choices .
  FILTER NOT EXISTS { ?conjunction w:branchCount ?counted }
  FILTER NOT EXISTS { ?conjunction w:choice ?choice FILTER NOT EXISTS { ?choice w:branchCount ?count } }
  OPTIONAL { ?conjunction w:choice1 ?choice1 . ?choice1 w:branchCount ?count1 }
  OPTIONAL { ?conjunction w:choice2 ?choice2 . ?choice2 w:branchCount ?count2 }
  OPTIONAL { ?conjunction w:choice3 ?choice3 . ?choice3 w:branchCount ?count3 }
  OPTIONAL { ?conjunction w:choice4 ?choice4 . ?choice4 w:branchCount ?count4 }
  OPTIONAL { ?conjunction w:choice5 ?choice5 . ?choice5 w:branchCount ?count5 }
  OPTIONAL { ?conjunction w:choice6 ?choice6 . ?choice6 w:branchCount ?count6 }
  OPTIONAL { ?conjunction w:choice7 ?choice7 . ?choice7 w:branchCount ?count7 }
  OPTIONAL { ?conjunction w:choice8 ?choice8 . ?choice8 w:branchCount ?count8 }
  OPTIONAL { ?conjunction w:choice9 ?choice9 . ?choice9 w:branchCount ?count9 }
  OPTIONAL { ?conjunction w:choice10 ?choice10 . ?choice10 w:branchCount ?count10 }
  BIND(COALESCE(1e0
    * COALESCE(?count1, 1)
    * COALESCE(?count2, 1)
    * COALESCE(?count3, 1)
    * COALESCE(?count4, 1)
    * COALESCE(?count5, 1)
    * COALESCE(?count6, 1)
    * COALESCE(?count7, 1)
    * COALESCE(?count8, 1)
    * COALESCE(?count9, 1)
    * COALESCE(?count10, 1), IF(?unbound, 0, 0)) AS ?product)
  BIND(COALESCE(IF(?product <= 1024, xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
  BIND(COALESCE((IF((?product <= 1024), 6, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
} } } ;

# logic.count-branches.climb.add-alternatives.7: A choice has as many branches as its alternatives together. It is
# counted once they all are.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches ; w:choiceLevel 7 } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(COALESCE(?count, 0)) AS ?branches)
  WHERE {
    ?choice w:alternative ?alternative .
    OPTIONAL { ?alternative w:branchCount ?count }
    FILTER NOT EXISTS { ?choice w:branchCount ?counted }
  }
  GROUP BY ?choice
  HAVING (MIN(COALESCE(?count, 0)) > 0)
} } } ;

# logic.count-branches.climb.multiply-choices.7: A conjunction has the product of its choices' branches. One with too
# many gets no level.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  ?conjunction w:choiceCount ?choices .
  FILTER NOT EXISTS { ?conjunction w:branchCount ?counted }
  FILTER NOT EXISTS { ?conjunction w:choice ?choice FILTER NOT EXISTS { ?choice w:branchCount ?count } }
  OPTIONAL { ?conjunction w:choice1 ?choice1 . ?choice1 w:branchCount ?count1 }
  OPTIONAL { ?conjunction w:choice2 ?choice2 . ?choice2 w:branchCount ?count2 }
  OPTIONAL { ?conjunction w:choice3 ?choice3 . ?choice3 w:branchCount ?count3 }
  OPTIONAL { ?conjunction w:choice4 ?choice4 . ?choice4 w:branchCount ?count4 }
  OPTIONAL { ?conjunction w:choice5 ?choice5 . ?choice5 w:branchCount ?count5 }
  OPTIONAL { ?conjunction w:choice6 ?choice6 . ?choice6 w:branchCount ?count6 }
  OPTIONAL { ?conjunction w:choice7 ?choice7 . ?choice7 w:branchCount ?count7 }
  OPTIONAL { ?conjunction w:choice8 ?choice8 . ?choice8 w:branchCount ?count8 }
  OPTIONAL { ?conjunction w:choice9 ?choice9 . ?choice9 w:branchCount ?count9 }
  OPTIONAL { ?conjunction w:choice10 ?choice10 . ?choice10 w:branchCount ?count10 }
  BIND(COALESCE(1e0
    * COALESCE(?count1, 1)
    * COALESCE(?count2, 1)
    * COALESCE(?count3, 1)
    * COALESCE(?count4, 1)
    * COALESCE(?count5, 1)
    * COALESCE(?count6, 1)
    * COALESCE(?count7, 1)
    * COALESCE(?count8, 1)
    * COALESCE(?count9, 1)
    * COALESCE(?count10, 1), IF(?unbound, 0, 0)) AS ?product)
  BIND(COALESCE(IF(?product <= 1024, xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
  BIND(COALESCE((IF((?product <= 1024), 7, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
} } } ;

# logic.count-branches.climb.add-alternatives.8: A choice has as many branches as its alternatives together. It is
# counted once they all are.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches ; w:choiceLevel 8 } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(COALESCE(?count, 0)) AS ?branches)
  WHERE {
    ?choice w:alternative ?alternative .
    OPTIONAL { ?alternative w:branchCount ?count }
    FILTER NOT EXISTS { ?choice w:branchCount ?counted }
  }
  GROUP BY ?choice
  HAVING (MIN(COALESCE(?count, 0)) > 0)
} } } ;

# logic.count-branches.climb.multiply-choices.8: A conjunction has the product of its choices' branches. One with too
# many gets no level.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  ?conjunction w:choiceCount ?choices .
  FILTER NOT EXISTS { ?conjunction w:branchCount ?counted }
  FILTER NOT EXISTS { ?conjunction w:choice ?choice FILTER NOT EXISTS { ?choice w:branchCount ?count } }
  OPTIONAL { ?conjunction w:choice1 ?choice1 . ?choice1 w:branchCount ?count1 }
  OPTIONAL { ?conjunction w:choice2 ?choice2 . ?choice2 w:branchCount ?count2 }
  OPTIONAL { ?conjunction w:choice3 ?choice3 . ?choice3 w:branchCount ?count3 }
  OPTIONAL { ?conjunction w:choice4 ?choice4 . ?choice4 w:branchCount ?count4 }
  OPTIONAL { ?conjunction w:choice5 ?choice5 . ?choice5 w:branchCount ?count5 }
  OPTIONAL { ?conjunction w:choice6 ?choice6 . ?choice6 w:branchCount ?count6 }
  OPTIONAL { ?conjunction w:choice7 ?choice7 . ?choice7 w:branchCount ?count7 }
  OPTIONAL { ?conjunction w:choice8 ?choice8 . ?choice8 w:branchCount ?count8 }
  OPTIONAL { ?conjunction w:choice9 ?choice9 . ?choice9 w:branchCount ?count9 }
  OPTIONAL { ?conjunction w:choice10 ?choice10 . ?choice10 w:branchCount ?count10 }
  BIND(COALESCE(1e0
    * COALESCE(?count1, 1)
    * COALESCE(?count2, 1)
    * COALESCE(?count3, 1)
    * COALESCE(?count4, 1)
    * COALESCE(?count5, 1)
    * COALESCE(?count6, 1)
    * COALESCE(?count7, 1)
    * COALESCE(?count8, 1)
    * COALESCE(?count9, 1)
    * COALESCE(?count10, 1), IF(?unbound, 0, 0)) AS ?product)
  BIND(COALESCE(IF(?product <= 1024, xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
  BIND(COALESCE((IF((?product <= 1024), 8, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
} } } ;

# logic.count-branches.cut-oversized-rules: A rule with too many branches or levels keeps only the bounds outside its
# choices, and is unreadable.
INSERT { GRAPH w:graph { ?rule w:level 0 ; w:unreadable [ w:flaw ?flaw ; w:standsFor ?source ] } }
WHERE { SELECT ?rule ?flaw ?source WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:source ?source .
  FILTER NOT EXISTS { ?rule w:level ?level }
  BIND(COALESCE(IF(EXISTS { ?rule w:branchCount ?count }, oar:TooManyBranches, oar:TooDeep), IF(?unbound, 0, 0)) AS ?flaw)
} } } ;

# logic.list-parts: The conjunctions that make up each rule: the rule itself and, unless it was cut, every alternative
# beneath it.
INSERT { GRAPH w:graph { ?rule w:part ?part ; w:exclusive ?xone . ?part a w:Part } }
WHERE { SELECT ?rule ?part ?xone WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:level ?level .
  OPTIONAL { ?rule (w:choice/w:alternative)* ?beneath FILTER(?level > 0) }
  BIND(COALESCE(COALESCE(?beneath, ?rule), IF(?unbound, 0, 0)) AS ?part)
  BIND(COALESCE((IF((EXISTS { ?part w:hasXone true }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?xone)
} } } ;

# logic.enact-prohibitions: The prohibitions in force: none where the policy says that its permissions win. w:bans are
# those that the comparisons judge, which leaves out a prohibition whose only constraints are not spatial.
INSERT { GRAPH w:graph { ?policy w:forbids ?rule ; w:bans ?judged } }
WHERE { SELECT ?policy ?rule ?judged WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:effect ?effect ; w:policy ?policy .
  FILTER(?effect = odrl:prohibition)
  FILTER(NOT EXISTS { ?policy w:lineage/odrl:conflict|w:nothing ?strategy }
    || EXISTS { ?policy w:lineage/odrl:conflict|w:nothing ?strategy
         FILTER((COALESCE(IF(COALESCE(isBlank(?strategy), false), "", IF(COALESCE(!(isBlank(?strategy)), false), REPLACE(STR(?strategy), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) NOT IN (STR(odrl:perm), "odrl:perm", "perm")) })
  BIND(COALESCE((IF((EXISTS { ?rule w:bound|w:choice|w:unreadable ?spatial } || NOT EXISTS { ?rule w:top ?other }), ?rule, ?unbound)), IF(?unbound, 0, 0)) AS ?judged)
} } } ;

# branches.make-plain-branches: A conjunction without choices is its own single branch.
INSERT { GRAPH w:graph { ?part w:branch [ a w:Branch ; w:includes ?part ] } }
WHERE { SELECT ?part WHERE { GRAPH w:graph { ?part w:level 0 FILTER EXISTS { ?part a w:Part } } } } ;

# branches.distribute.combine-branches.1: "And" distributes: a conjunction has a branch for each way to take one branch
# from each of its choices.
INSERT { GRAPH w:graph {
  ?part w:branch _:branch .
  _:branch a w:Branch ; w:includes ?part .
  _:branch w:includes ?branch1 .
  _:branch w:includes ?branch2 .
  _:branch w:includes ?branch3 .
  _:branch w:includes ?branch4 .
  _:branch w:includes ?branch5 .
  _:branch w:includes ?branch6 .
  _:branch w:includes ?branch7 .
  _:branch w:includes ?branch8 .
  _:branch w:includes ?branch9 .
  _:branch w:includes ?branch10 .
} }
WHERE { SELECT ?part ?branch1 ?branch2 ?branch3 ?branch4 ?branch5 ?branch6 ?branch7 ?branch8 ?branch9 ?branch10 WHERE { GRAPH w:graph {
  ?part w:level 1 .
  FILTER EXISTS { ?part a w:Part }
  OPTIONAL { ?part w:choice1 ?choice1 . ?choice1 w:alternative ?alternative1 . ?alternative1 w:branch ?branch1 }
  OPTIONAL { ?part w:choice2 ?choice2 . ?choice2 w:alternative ?alternative2 . ?alternative2 w:branch ?branch2 }
  OPTIONAL { ?part w:choice3 ?choice3 . ?choice3 w:alternative ?alternative3 . ?alternative3 w:branch ?branch3 }
  OPTIONAL { ?part w:choice4 ?choice4 . ?choice4 w:alternative ?alternative4 . ?alternative4 w:branch ?branch4 }
  OPTIONAL { ?part w:choice5 ?choice5 . ?choice5 w:alternative ?alternative5 . ?alternative5 w:branch ?branch5 }
  OPTIONAL { ?part w:choice6 ?choice6 . ?choice6 w:alternative ?alternative6 . ?alternative6 w:branch ?branch6 }
  OPTIONAL { ?part w:choice7 ?choice7 . ?choice7 w:alternative ?alternative7 . ?alternative7 w:branch ?branch7 }
  OPTIONAL { ?part w:choice8 ?choice8 . ?choice8 w:alternative ?alternative8 . ?alternative8 w:branch ?branch8 }
  OPTIONAL { ?part w:choice9 ?choice9 . ?choice9 w:alternative ?alternative9 . ?alternative9 w:branch ?branch9 }
  OPTIONAL { ?part w:choice10 ?choice10 . ?choice10 w:alternative ?alternative10 . ?alternative10 w:branch ?branch10 }
} } } ;

# branches.distribute.combine-branches.2: "And" distributes: a conjunction has a branch for each way to take one branch
# from each of its choices.
INSERT { GRAPH w:graph {
  ?part w:branch _:branch .
  _:branch a w:Branch ; w:includes ?part .
  _:branch w:includes ?branch1 .
  _:branch w:includes ?branch2 .
  _:branch w:includes ?branch3 .
  _:branch w:includes ?branch4 .
  _:branch w:includes ?branch5 .
  _:branch w:includes ?branch6 .
  _:branch w:includes ?branch7 .
  _:branch w:includes ?branch8 .
  _:branch w:includes ?branch9 .
  _:branch w:includes ?branch10 .
} }
WHERE { SELECT ?part ?branch1 ?branch2 ?branch3 ?branch4 ?branch5 ?branch6 ?branch7 ?branch8 ?branch9 ?branch10 WHERE { GRAPH w:graph {
  ?part w:level 2 .
  FILTER EXISTS { ?part a w:Part }
  OPTIONAL { ?part w:choice1 ?choice1 . ?choice1 w:alternative ?alternative1 . ?alternative1 w:branch ?branch1 }
  OPTIONAL { ?part w:choice2 ?choice2 . ?choice2 w:alternative ?alternative2 . ?alternative2 w:branch ?branch2 }
  OPTIONAL { ?part w:choice3 ?choice3 . ?choice3 w:alternative ?alternative3 . ?alternative3 w:branch ?branch3 }
  OPTIONAL { ?part w:choice4 ?choice4 . ?choice4 w:alternative ?alternative4 . ?alternative4 w:branch ?branch4 }
  OPTIONAL { ?part w:choice5 ?choice5 . ?choice5 w:alternative ?alternative5 . ?alternative5 w:branch ?branch5 }
  OPTIONAL { ?part w:choice6 ?choice6 . ?choice6 w:alternative ?alternative6 . ?alternative6 w:branch ?branch6 }
  OPTIONAL { ?part w:choice7 ?choice7 . ?choice7 w:alternative ?alternative7 . ?alternative7 w:branch ?branch7 }
  OPTIONAL { ?part w:choice8 ?choice8 . ?choice8 w:alternative ?alternative8 . ?alternative8 w:branch ?branch8 }
  OPTIONAL { ?part w:choice9 ?choice9 . ?choice9 w:alternative ?alternative9 . ?alternative9 w:branch ?branch9 }
  OPTIONAL { ?part w:choice10 ?choice10 . ?choice10 w:alternative ?alternative10 . ?alternative10 w:branch ?branch10 }
} } } ;

# branches.distribute.combine-branches.3: "And" distributes: a conjunction has a branch for each way to take one branch
# from each of its choices.
INSERT { GRAPH w:graph {
  ?part w:branch _:branch .
  _:branch a w:Branch ; w:includes ?part .
  _:branch w:includes ?branch1 .
  _:branch w:includes ?branch2 .
  _:branch w:includes ?branch3 .
  _:branch w:includes ?branch4 .
  _:branch w:includes ?branch5 .
  _:branch w:includes ?branch6 .
  _:branch w:includes ?branch7 .
  _:branch w:includes ?branch8 .
  _:branch w:includes ?branch9 .
  _:branch w:includes ?branch10 .
} }
WHERE { SELECT ?part ?branch1 ?branch2 ?branch3 ?branch4 ?branch5 ?branch6 ?branch7 ?branch8 ?branch9 ?branch10 WHERE { GRAPH w:graph {
  ?part w:level 3 .
  FILTER EXISTS { ?part a w:Part }
  OPTIONAL { ?part w:choice1 ?choice1 . ?choice1 w:alternative ?alternative1 . ?alternative1 w:branch ?branch1 }
  OPTIONAL { ?part w:choice2 ?choice2 . ?choice2 w:alternative ?alternative2 . ?alternative2 w:branch ?branch2 }
  OPTIONAL { ?part w:choice3 ?choice3 . ?choice3 w:alternative ?alternative3 . ?alternative3 w:branch ?branch3 }
  OPTIONAL { ?part w:choice4 ?choice4 . ?choice4 w:alternative ?alternative4 . ?alternative4 w:branch ?branch4 }
  OPTIONAL { ?part w:choice5 ?choice5 . ?choice5 w:alternative ?alternative5 . ?alternative5 w:branch ?branch5 }
  OPTIONAL { ?part w:choice6 ?choice6 . ?choice6 w:alternative ?alternative6 . ?alternative6 w:branch ?branch6 }
  OPTIONAL { ?part w:choice7 ?choice7 . ?choice7 w:alternative ?alternative7 . ?alternative7 w:branch ?branch7 }
  OPTIONAL { ?part w:choice8 ?choice8 . ?choice8 w:alternative ?alternative8 . ?alternative8 w:branch ?branch8 }
  OPTIONAL { ?part w:choice9 ?choice9 . ?choice9 w:alternative ?alternative9 . ?alternative9 w:branch ?branch9 }
  OPTIONAL { ?part w:choice10 ?choice10 . ?choice10 w:alternative ?alternative10 . ?alternative10 w:branch ?branch10 }
} } } ;

# branches.distribute.combine-branches.4: "And" distributes: a conjunction has a branch for each way to take one branch
# from each of its choices.
INSERT { GRAPH w:graph {
  ?part w:branch _:branch .
  _:branch a w:Branch ; w:includes ?part .
  _:branch w:includes ?branch1 .
  _:branch w:includes ?branch2 .
  _:branch w:includes ?branch3 .
  _:branch w:includes ?branch4 .
  _:branch w:includes ?branch5 .
  _:branch w:includes ?branch6 .
  _:branch w:includes ?branch7 .
  _:branch w:includes ?branch8 .
  _:branch w:includes ?branch9 .
  _:branch w:includes ?branch10 .
} }
WHERE { SELECT ?part ?branch1 ?branch2 ?branch3 ?branch4 ?branch5 ?branch6 ?branch7 ?branch8 ?branch9 ?branch10 WHERE { GRAPH w:graph {
  ?part w:level 4 .
  FILTER EXISTS { ?part a w:Part }
  OPTIONAL { ?part w:choice1 ?choice1 . ?choice1 w:alternative ?alternative1 . ?alternative1 w:branch ?branch1 }
  OPTIONAL { ?part w:choice2 ?choice2 . ?choice2 w:alternative ?alternative2 . ?alternative2 w:branch ?branch2 }
  OPTIONAL { ?part w:choice3 ?choice3 . ?choice3 w:alternative ?alternative3 . ?alternative3 w:branch ?branch3 }
  OPTIONAL { ?part w:choice4 ?choice4 . ?choice4 w:alternative ?alternative4 . ?alternative4 w:branch ?branch4 }
  OPTIONAL { ?part w:choice5 ?choice5 . ?choice5 w:alternative ?alternative5 . ?alternative5 w:branch ?branch5 }
  OPTIONAL { ?part w:choice6 ?choice6 . ?choice6 w:alternative ?alternative6 . ?alternative6 w:branch ?branch6 }
  OPTIONAL { ?part w:choice7 ?choice7 . ?choice7 w:alternative ?alternative7 . ?alternative7 w:branch ?branch7 }
  OPTIONAL { ?part w:choice8 ?choice8 . ?choice8 w:alternative ?alternative8 . ?alternative8 w:branch ?branch8 }
  OPTIONAL { ?part w:choice9 ?choice9 . ?choice9 w:alternative ?alternative9 . ?alternative9 w:branch ?branch9 }
  OPTIONAL { ?part w:choice10 ?choice10 . ?choice10 w:alternative ?alternative10 . ?alternative10 w:branch ?branch10 }
} } } ;

# branches.distribute.combine-branches.5: "And" distributes: a conjunction has a branch for each way to take one branch
# from each of its choices.
INSERT { GRAPH w:graph {
  ?part w:branch _:branch .
  _:branch a w:Branch ; w:includes ?part .
  _:branch w:includes ?branch1 .
  _:branch w:includes ?branch2 .
  _:branch w:includes ?branch3 .
  _:branch w:includes ?branch4 .
  _:branch w:includes ?branch5 .
  _:branch w:includes ?branch6 .
  _:branch w:includes ?branch7 .
  _:branch w:includes ?branch8 .
  _:branch w:includes ?branch9 .
  _:branch w:includes ?branch10 .
} }
WHERE { SELECT ?part ?branch1 ?branch2 ?branch3 ?branch4 ?branch5 ?branch6 ?branch7 ?branch8 ?branch9 ?branch10 WHERE { GRAPH w:graph {
  ?part w:level 5 .
  FILTER EXISTS { ?part a w:Part }
  OPTIONAL { ?part w:choice1 ?choice1 . ?choice1 w:alternative ?alternative1 . ?alternative1 w:branch ?branch1 }
  OPTIONAL { ?part w:choice2 ?choice2 . ?choice2 w:alternative ?alternative2 . ?alternative2 w:branch ?branch2 }
  OPTIONAL { ?part w:choice3 ?choice3 . ?choice3 w:alternative ?alternative3 . ?alternative3 w:branch ?branch3 }
  OPTIONAL { ?part w:choice4 ?choice4 . ?choice4 w:alternative ?alternative4 . ?alternative4 w:branch ?branch4 }
  OPTIONAL { ?part w:choice5 ?choice5 . ?choice5 w:alternative ?alternative5 . ?alternative5 w:branch ?branch5 }
  OPTIONAL { ?part w:choice6 ?choice6 . ?choice6 w:alternative ?alternative6 . ?alternative6 w:branch ?branch6 }
  OPTIONAL { ?part w:choice7 ?choice7 . ?choice7 w:alternative ?alternative7 . ?alternative7 w:branch ?branch7 }
  OPTIONAL { ?part w:choice8 ?choice8 . ?choice8 w:alternative ?alternative8 . ?alternative8 w:branch ?branch8 }
  OPTIONAL { ?part w:choice9 ?choice9 . ?choice9 w:alternative ?alternative9 . ?alternative9 w:branch ?branch9 }
  OPTIONAL { ?part w:choice10 ?choice10 . ?choice10 w:alternative ?alternative10 . ?alternative10 w:branch ?branch10 }
} } } ;

# branches.distribute.combine-branches.6: "And" distributes: a conjunction has a branch for each way to take one branch
# from each of its choices.
INSERT { GRAPH w:graph {
  ?part w:branch _:branch .
  _:branch a w:Branch ; w:includes ?part .
  _:branch w:includes ?branch1 .
  _:branch w:includes ?branch2 .
  _:branch w:includes ?branch3 .
  _:branch w:includes ?branch4 .
  _:branch w:includes ?branch5 .
  _:branch w:includes ?branch6 .
  _:branch w:includes ?branch7 .
  _:branch w:includes ?branch8 .
  _:branch w:includes ?branch9 .
  _:branch w:includes ?branch10 .
} }
WHERE { SELECT ?part ?branch1 ?branch2 ?branch3 ?branch4 ?branch5 ?branch6 ?branch7 ?branch8 ?branch9 ?branch10 WHERE { GRAPH w:graph {
  ?part w:level 6 .
  FILTER EXISTS { ?part a w:Part }
  OPTIONAL { ?part w:choice1 ?choice1 . ?choice1 w:alternative ?alternative1 . ?alternative1 w:branch ?branch1 }
  OPTIONAL { ?part w:choice2 ?choice2 . ?choice2 w:alternative ?alternative2 . ?alternative2 w:branch ?branch2 }
  OPTIONAL { ?part w:choice3 ?choice3 . ?choice3 w:alternative ?alternative3 . ?alternative3 w:branch ?branch3 }
  OPTIONAL { ?part w:choice4 ?choice4 . ?choice4 w:alternative ?alternative4 . ?alternative4 w:branch ?branch4 }
  OPTIONAL { ?part w:choice5 ?choice5 . ?choice5 w:alternative ?alternative5 . ?alternative5 w:branch ?branch5 }
  OPTIONAL { ?part w:choice6 ?choice6 . ?choice6 w:alternative ?alternative6 . ?alternative6 w:branch ?branch6 }
  OPTIONAL { ?part w:choice7 ?choice7 . ?choice7 w:alternative ?alternative7 . ?alternative7 w:branch ?branch7 }
  OPTIONAL { ?part w:choice8 ?choice8 . ?choice8 w:alternative ?alternative8 . ?alternative8 w:branch ?branch8 }
  OPTIONAL { ?part w:choice9 ?choice9 . ?choice9 w:alternative ?alternative9 . ?alternative9 w:branch ?branch9 }
  OPTIONAL { ?part w:choice10 ?choice10 . ?choice10 w:alternative ?alternative10 . ?alternative10 w:branch ?branch10 }
} } } ;

# branches.distribute.combine-branches.7: "And" distributes: a conjunction has a branch for each way to take one branch
# from each of its choices.
INSERT { GRAPH w:graph {
  ?part w:branch _:branch .
  _:branch a w:Branch ; w:includes ?part .
  _:branch w:includes ?branch1 .
  _:branch w:includes ?branch2 .
  _:branch w:includes ?branch3 .
  _:branch w:includes ?branch4 .
  _:branch w:includes ?branch5 .
  _:branch w:includes ?branch6 .
  _:branch w:includes ?branch7 .
  _:branch w:includes ?branch8 .
  _:branch w:includes ?branch9 .
  _:branch w:includes ?branch10 .
} }
WHERE { SELECT ?part ?branch1 ?branch2 ?branch3 ?branch4 ?branch5 ?branch6 ?branch7 ?branch8 ?branch9 ?branch10 WHERE { GRAPH w:graph {
  ?part w:level 7 .
  FILTER EXISTS { ?part a w:Part }
  OPTIONAL { ?part w:choice1 ?choice1 . ?choice1 w:alternative ?alternative1 . ?alternative1 w:branch ?branch1 }
  OPTIONAL { ?part w:choice2 ?choice2 . ?choice2 w:alternative ?alternative2 . ?alternative2 w:branch ?branch2 }
  OPTIONAL { ?part w:choice3 ?choice3 . ?choice3 w:alternative ?alternative3 . ?alternative3 w:branch ?branch3 }
  OPTIONAL { ?part w:choice4 ?choice4 . ?choice4 w:alternative ?alternative4 . ?alternative4 w:branch ?branch4 }
  OPTIONAL { ?part w:choice5 ?choice5 . ?choice5 w:alternative ?alternative5 . ?alternative5 w:branch ?branch5 }
  OPTIONAL { ?part w:choice6 ?choice6 . ?choice6 w:alternative ?alternative6 . ?alternative6 w:branch ?branch6 }
  OPTIONAL { ?part w:choice7 ?choice7 . ?choice7 w:alternative ?alternative7 . ?alternative7 w:branch ?branch7 }
  OPTIONAL { ?part w:choice8 ?choice8 . ?choice8 w:alternative ?alternative8 . ?alternative8 w:branch ?branch8 }
  OPTIONAL { ?part w:choice9 ?choice9 . ?choice9 w:alternative ?alternative9 . ?alternative9 w:branch ?branch9 }
  OPTIONAL { ?part w:choice10 ?choice10 . ?choice10 w:alternative ?alternative10 . ?alternative10 w:branch ?branch10 }
} } } ;

# branches.distribute.combine-branches.8: "And" distributes: a conjunction has a branch for each way to take one branch
# from each of its choices.
INSERT { GRAPH w:graph {
  ?part w:branch _:branch .
  _:branch a w:Branch ; w:includes ?part .
  _:branch w:includes ?branch1 .
  _:branch w:includes ?branch2 .
  _:branch w:includes ?branch3 .
  _:branch w:includes ?branch4 .
  _:branch w:includes ?branch5 .
  _:branch w:includes ?branch6 .
  _:branch w:includes ?branch7 .
  _:branch w:includes ?branch8 .
  _:branch w:includes ?branch9 .
  _:branch w:includes ?branch10 .
} }
WHERE { SELECT ?part ?branch1 ?branch2 ?branch3 ?branch4 ?branch5 ?branch6 ?branch7 ?branch8 ?branch9 ?branch10 WHERE { GRAPH w:graph {
  ?part w:level 8 .
  FILTER EXISTS { ?part a w:Part }
  OPTIONAL { ?part w:choice1 ?choice1 . ?choice1 w:alternative ?alternative1 . ?alternative1 w:branch ?branch1 }
  OPTIONAL { ?part w:choice2 ?choice2 . ?choice2 w:alternative ?alternative2 . ?alternative2 w:branch ?branch2 }
  OPTIONAL { ?part w:choice3 ?choice3 . ?choice3 w:alternative ?alternative3 . ?alternative3 w:branch ?branch3 }
  OPTIONAL { ?part w:choice4 ?choice4 . ?choice4 w:alternative ?alternative4 . ?alternative4 w:branch ?branch4 }
  OPTIONAL { ?part w:choice5 ?choice5 . ?choice5 w:alternative ?alternative5 . ?alternative5 w:branch ?branch5 }
  OPTIONAL { ?part w:choice6 ?choice6 . ?choice6 w:alternative ?alternative6 . ?alternative6 w:branch ?branch6 }
  OPTIONAL { ?part w:choice7 ?choice7 . ?choice7 w:alternative ?alternative7 . ?alternative7 w:branch ?branch7 }
  OPTIONAL { ?part w:choice8 ?choice8 . ?choice8 w:alternative ?alternative8 . ?alternative8 w:branch ?branch8 }
  OPTIONAL { ?part w:choice9 ?choice9 . ?choice9 w:alternative ?alternative9 . ?alternative9 w:branch ?branch9 }
  OPTIONAL { ?part w:choice10 ?choice10 . ?choice10 w:alternative ?alternative10 . ?alternative10 w:branch ?branch10 }
} } } ;

# branches.fill-branches: The bounds of each branch, and what is unreadable in it. A branch is doubtful when its bounds
# do not settle whether it holds; only what stands at the top of a rule is set aside.
INSERT { GRAPH w:graph { ?branch w:bound ?bound ; w:unreadable ?unreadable ; w:doubtful ?doubtful } }
WHERE { SELECT ?branch ?bound ?unreadable ?doubtful WHERE { GRAPH w:graph {
  ?branch a w:Branch ; w:includes+ ?part .
  FILTER NOT EXISTS { ?part a w:Branch }
  OPTIONAL { ?part w:bound|w:unreadable ?leaf }
  BIND(COALESCE((IF((EXISTS { ?part w:bound ?leaf }), ?leaf, ?unbound)), IF(?unbound, 0, 0)) AS ?bound)
  BIND(COALESCE((IF((!BOUND(?bound)), ?leaf, ?unbound)), IF(?unbound, 0, 0)) AS ?unreadable)
  BIND(COALESCE((IF((BOUND(?unreadable) || (EXISTS { ?part w:notJudged ?other } && NOT EXISTS { ?part a w:Rule })), true, ?unbound)), IF(?unbound, 0, 0)) AS ?doubtful)
} } } ;

# intervals.normalise-intervals: Normalisation: the intersection of a branch's bounds in one dimension. An end is closed
# unless an open bound reaches it. An interval whose upper end precedes its lower end is empty, and its branch
# contradicts itself.
INSERT { GRAPH w:graph {
  ?branch w:interval _:interval ; w:empty ?empty .
  _:interval w:dimension ?dimension ; w:empty ?empty ;
    w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed .
} }
WHERE { SELECT ?branch ?empty ?dimension ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  {
    SELECT ?branch ?dimension
      (MAX(?boundLower) AS ?lower) (MAX(IF(?boundLowerClosed, -100000000000000000000.0, ?boundLower)) AS ?openLower)
      (MIN(?boundUpper) AS ?upper) (MIN(IF(?boundUpperClosed, 100000000000000000000.0, ?boundUpper)) AS ?openUpper)
    WHERE {
      ?branch a w:Branch ; w:bound ?bound .
      ?bound w:dimension ?dimension .
      ?bound w:lower ?boundLower ; w:lowerClosed ?boundLowerClosed ;
        w:upper ?boundUpper ; w:upperClosed ?boundUpperClosed .
    }
    GROUP BY ?branch ?dimension HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(?openLower < ?lower, IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(?upper < ?openUpper, IF(?unbound, 0, 0)) AS ?upperClosed)
  BIND(COALESCE((IF(((?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed)))), true, ?unbound)), IF(?unbound, 0, 0)) AS ?empty)
} } } ;

# intervals.measure-branches: Each branch gets a marker: an interval in a dimension that all branches share, so that a
# join on dimension finds every pair. The marker is empty when the branch is, which makes that branch conflict with
# anything. The size counts a branch's intervals and marker. It is 0 for a branch that can never be Compatible: one that
# names no axis, or is vague, through something unreadable or an axis in units that do not convert.
INSERT { GRAPH w:graph {
  ?branch w:size ?size ; w:vague ?vague ;
    w:marker [ w:dimension w:everywhere ; w:lower ?lower ; w:lowerClosed false ; w:upper ?upper ; w:upperClosed false ] .
} }
WHERE { SELECT ?branch ?size ?vague ?lower ?upper WHERE { GRAPH w:graph {
  {
    SELECT ?branch (SUM(IF(BOUND(?axis), 1, 0)) AS ?intervals) (COUNT(DISTINCT COALESCE(?axis, w:none)) AS ?axes)
    WHERE {
      ?branch a w:Branch .
      OPTIONAL { ?branch w:interval ?interval . ?interval w:dimension ?dimension . ?dimension w:ofAxis ?axis }
    }
    GROUP BY ?branch HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((?intervals > ?axes), true, ?unbound)), IF(?unbound, 0, 0)) AS ?mixed)
  BIND(COALESCE((IF((BOUND(?mixed) || EXISTS { ?branch w:unreadable ?leaf }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?vague)
  BIND(COALESCE(IF(BOUND(?vague) || ?intervals = 0, 0, ?intervals + 1), IF(?unbound, 0, 0)) AS ?size)
  BIND(EXISTS { ?branch w:empty true } AS ?isEmpty)
  BIND(COALESCE(IF(?isEmpty, 100000000000000000000.0, -100000000000000000000.0), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE(IF(?isEmpty, -100000000000000000000.0, 100000000000000000000.0), IF(?unbound, 0, 0)) AS ?upper)
} } } ;

# questions.accept-comparisons: A comparison is answered when it has one offer and one request, both in the graph, and
# requires only real axes.
INSERT { GRAPH w:graph { ?comparison a w:Asked ; w:flaw ?flaw . ?accepted a w:Comparison, w:Question } }
WHERE { SELECT ?comparison ?flaw ?accepted WHERE { GRAPH w:graph {
  ?comparison a oar:Comparison .
  BIND(COALESCE(IF(NOT EXISTS { ?comparison w:offer ?anOffer ; w:request ?aRequest }
      || EXISTS { ?comparison w:offer ?offer, ?otherOffer FILTER(?offer != ?otherOffer) }
      || EXISTS { ?comparison w:request ?request, ?otherRequest FILTER(?request != ?otherRequest) }, oar:BadQuestion,
    IF(EXISTS { ?comparison w:offer|w:request ?policy FILTER NOT EXISTS { ?policy a w:Policy } }, oar:MissingPolicy,
    (IF((EXISTS { ?comparison w:requiredAxis ?axis FILTER NOT EXISTS { ?axis a w:Axis } }), oar:UnknownAxis, ?unbound)))), IF(?unbound, 0, 0)) AS ?flaw)
  BIND(COALESCE((IF((!BOUND(?flaw)), ?comparison, ?unbound)), IF(?unbound, 0, 0)) AS ?accepted)
} } } ;

# questions.accept-matches: A match in which each policy is a single box can skip two rounds of grouping.
INSERT { GRAPH w:graph { ?match a w:Question, ?class } }
WHERE { SELECT ?match ?class WHERE { GRAPH w:graph {
  ?match a oar:Match .
  BIND(COALESCE(IF(EXISTS {
    ?match w:offer|w:request ?policy
    FILTER EXISTS { ?policy w:permits/w:branch|w:nothing ?branch
      FILTER EXISTS { ?policy w:permits/w:branch|w:nothing ?other FILTER(?other != ?branch) } }
  }, w:Match, w:BoxMatch), IF(?unbound, 0, 0)) AS ?class)
} } } ;

# questions.report-missing-policies: A policy of a match that is not in the graph.
INSERT { GRAPH w:graph { ?match w:reason [ w:cause oar:MissingPolicy ; w:about ?policy ] } }
WHERE { SELECT ?match ?policy WHERE { GRAPH w:graph {
  ?match a oar:Match ; w:offer|w:request ?policy .
  FILTER NOT EXISTS { ?policy a w:Policy }
} } } ;

# questions.find-lacking-branches: The offered branches that do not name an axis which the question requires. Two
# branches are Compatible only if they name the same axes, so one side is enough.
INSERT { GRAPH w:graph { ?branch w:lacksAxisOf ?question } }
WHERE { SELECT ?branch ?question WHERE { GRAPH w:graph {
  ?question w:requiredAxis ?axis ; w:offer/w:permits/w:branch ?branch .
  FILTER NOT EXISTS { ?branch w:interval/w:dimension/w:ofAxis|w:nothing ?named FILTER(?named = ?axis) }
} } } ;

# questions.prohibitions.clear-prohibitions: A prohibition avoids a permission when all their branch pairs conflict. It
# is tried against the permissions of its own policy, and of each policy that its own is asked about.
INSERT { GRAPH w:graph { ?leftRule w:avoids ?rightRule } }
WHERE { SELECT ?leftRule ?rightRule WHERE { GRAPH w:graph {
  SELECT ?leftRule ?rightRule
  WHERE {
    {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        (IF(SUM(IF(((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed)))), 1, 0)) > 0, 0,
          IF(COUNT(*) = ?leftSize && COUNT(*) = ?rightSize, 2, 1)) AS ?branchRank)
      WHERE {
        {
          SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
            ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
          WHERE {
            ?question a w:Policy ; w:bans ?leftRule .
            ?leftRule w:branch ?leftBranch .
            ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
            ?left w:dimension ?dimension .
            ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
              w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
          }
        } {
          SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
            ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
          WHERE {
            ?question a w:Policy ; w:permits ?rightRule .
            ?rightRule w:branch ?rightBranch .
            ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
            ?right w:dimension ?dimension .
            ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
              w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
          }
        }
      }
      GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftSize ?rightSize HAVING (COUNT(*) > 0)
    } UNION {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        (IF(SUM(IF(((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed)))), 1, 0)) > 0, 0,
          IF(COUNT(*) = ?leftSize && COUNT(*) = ?rightSize, 2, 1)) AS ?branchRank)
      WHERE {
        {
          SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
            ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
          WHERE {
            ?question a w:Question ; w:offer/w:bans ?leftRule .
            ?leftRule w:branch ?leftBranch .
            ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
            ?left w:dimension ?dimension .
            ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
              w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
          }
        } {
          SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
            ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
          WHERE {
            ?question a w:Question ; w:request/w:permits ?rightRule .
            ?rightRule w:branch ?rightBranch .
            ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
            ?right w:dimension ?dimension .
            ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
              w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
          }
        }
      }
      GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftSize ?rightSize HAVING (COUNT(*) > 0)
    } UNION {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        (IF(SUM(IF(((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed)))), 1, 0)) > 0, 0,
          IF(COUNT(*) = ?leftSize && COUNT(*) = ?rightSize, 2, 1)) AS ?branchRank)
      WHERE {
        {
          SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
            ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
          WHERE {
            ?question a w:Question ; w:request/w:bans ?leftRule .
            ?leftRule w:branch ?leftBranch .
            ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
            ?left w:dimension ?dimension .
            ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
              w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
          }
        } {
          SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
            ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
          WHERE {
            ?question a w:Question ; w:offer/w:permits ?rightRule .
            ?rightRule w:branch ?rightBranch .
            ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
            ?right w:dimension ?dimension .
            ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
              w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
          }
        }
      }
      GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftSize ?rightSize HAVING (COUNT(*) > 0)
    }
  }
  GROUP BY ?leftRule ?rightRule
  HAVING (MAX(?branchRank) = 0)
} } } ;

# questions.prohibitions.find-threats: Two permissions are threatened by a prohibition that bears on them and avoids
# neither.
INSERT { GRAPH w:graph { ?leftRule w:threatenedWith ?rightRule } }
WHERE { SELECT ?leftRule ?rightRule WHERE { GRAPH w:graph {
  {
    ?question a w:Question ; w:offer ?offer . ?offer w:bans ?ban ; w:permits ?leftRule .
    ?question w:request/w:permits ?rightRule .
    ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
    ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
    ?ban w:action ?banAction ; w:target ?banTarget ; w:assignee ?banAssignee .
    FILTER((sameTerm(?banAction, ?leftAction) || EXISTS { ?leftAction w:within ?banAction }) || (sameTerm(?banAction, ?rightAction) || EXISTS { ?rightAction w:within ?banAction }) || ?leftAction = w:noAction)
    FILTER(((sameTerm(?banTarget, ?leftTarget) || sameTerm(?banTarget, w:any) || sameTerm(?leftTarget, w:any)) || EXISTS { ?leftTarget w:within|^w:within ?banTarget }) && ((sameTerm(?banTarget, ?rightTarget) || sameTerm(?banTarget, w:any) || sameTerm(?rightTarget, w:any)) || EXISTS { ?rightTarget w:within|^w:within ?banTarget }))
    FILTER(((sameTerm(?banAssignee, ?leftAssignee) || sameTerm(?banAssignee, w:any) || sameTerm(?leftAssignee, w:any)) || EXISTS { ?leftAssignee w:within|^w:within ?banAssignee }) && ((sameTerm(?banAssignee, ?rightAssignee) || sameTerm(?banAssignee, w:any) || sameTerm(?rightAssignee, w:any)) || EXISTS { ?rightAssignee w:within|^w:within ?banAssignee }))
  } UNION {
    ?question a w:Question ; w:request ?request . ?request w:bans ?ban ; w:permits ?rightRule .
    ?question w:offer/w:permits ?leftRule .
    ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
    ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
    ?ban w:action ?banAction ; w:target ?banTarget ; w:assignee ?banAssignee .
    FILTER((sameTerm(?banAction, ?leftAction) || EXISTS { ?leftAction w:within ?banAction }) || (sameTerm(?banAction, ?rightAction) || EXISTS { ?rightAction w:within ?banAction }) || ?leftAction = w:noAction)
    FILTER(((sameTerm(?banTarget, ?leftTarget) || sameTerm(?banTarget, w:any) || sameTerm(?leftTarget, w:any)) || EXISTS { ?leftTarget w:within|^w:within ?banTarget }) && ((sameTerm(?banTarget, ?rightTarget) || sameTerm(?banTarget, w:any) || sameTerm(?rightTarget, w:any)) || EXISTS { ?rightTarget w:within|^w:within ?banTarget }))
    FILTER(((sameTerm(?banAssignee, ?leftAssignee) || sameTerm(?banAssignee, w:any) || sameTerm(?leftAssignee, w:any)) || EXISTS { ?leftAssignee w:within|^w:within ?banAssignee }) && ((sameTerm(?banAssignee, ?rightAssignee) || sameTerm(?banAssignee, w:any) || sameTerm(?rightAssignee, w:any)) || EXISTS { ?rightAssignee w:within|^w:within ?banAssignee }))
  }
  FILTER(NOT EXISTS { ?ban w:avoids ?leftRule } && NOT EXISTS { ?ban w:avoids ?rightRule })
} } } ;

# questions.prohibitions.find-own-prohibitions: The prohibitions of a permission's own policy that cut into it: for all
# its targets and assignees, or only some.
INSERT { GRAPH w:graph { ?rule ?relation ?ban } }
WHERE { SELECT ?rule ?relation ?ban WHERE { GRAPH w:graph {
  ?policy w:bans ?ban ; w:permits ?rule .
  ?rule w:action ?ruleAction ; w:target ?ruleTarget ; w:assignee ?ruleAssignee .
  ?ban w:action ?banAction ; w:target ?banTarget ; w:assignee ?banAssignee .
  FILTER((sameTerm(?banAction, ?ruleAction) || EXISTS { ?ruleAction w:within ?banAction }) || ?ruleAction = w:noAction)
  FILTER(((sameTerm(?banTarget, ?ruleTarget) || sameTerm(?banTarget, w:any) || sameTerm(?ruleTarget, w:any)) || EXISTS { ?ruleTarget w:within|^w:within ?banTarget }) && ((sameTerm(?banAssignee, ?ruleAssignee) || sameTerm(?banAssignee, w:any) || sameTerm(?ruleAssignee, w:any)) || EXISTS { ?ruleAssignee w:within|^w:within ?banAssignee }))
  FILTER NOT EXISTS { ?ban w:avoids ?rule }
  BIND(COALESCE(IF(?banTarget IN (w:any, ?ruleTarget) && ?banAssignee IN (w:any, ?ruleAssignee), w:cutBy, w:partlyCutBy), IF(?unbound, 0, 0)) AS ?relation)
} } } ;

# verdicts.pair-permissions: The comparable pairs of permissions of each comparison, with their rank and the scope that
# they share. A pair covers its request when the offered action is the same or broader.
INSERT { GRAPH w:graph {
  ?question w:pair _:pair .
  _:pair w:offerRule ?leftRule ; w:requestRule ?rightRule ; w:rank ?rank ; w:covers ?covers ;
    w:action ?action ; w:target ?target ; w:assignee ?assignee .
} }
WHERE { SELECT ?question ?leftRule ?rightRule ?rank ?covers ?action ?target ?assignee WHERE { GRAPH w:graph {
  {
    SELECT ?question ?leftRule ?rightRule (MAX(?branchRank) AS ?best) (SUM(?branchRank) AS ?total)
    WHERE {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        (IF(SUM(IF(((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed)))), 1, 0)) > 0, 0,
          IF(COUNT(*) = ?leftSize && COUNT(*) = ?rightSize, 2, 1)) AS ?branchRank)
      WHERE {
        {
          SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
            ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
          WHERE {
            ?question a w:Comparison ; w:offer/w:permits ?leftRule .
            ?leftRule w:branch ?leftBranch .
            ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
            ?left w:dimension ?dimension .
            ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
              w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
          }
        } {
          SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
            ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
          WHERE {
            ?question a w:Comparison ; w:request/w:permits ?rightRule .
            ?rightRule w:branch ?rightBranch .
            ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
            ?right w:dimension ?dimension .
            ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
              w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
          }
        }
      }
      GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftSize ?rightSize HAVING (COUNT(*) > 0)
    }
    GROUP BY ?question ?leftRule ?rightRule HAVING (COUNT(*) > 0)
  }
  {
    SELECT ?leftRule ?offer ?leftAction ?leftTarget ?leftAssignee ?leftXone ?leftThreatened
    WHERE {
      ?offer w:permits ?leftRule .
      ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
      BIND(EXISTS { ?leftRule w:exclusive true } AS ?leftXone)
      BIND(EXISTS { ?leftRule w:threatenedWith ?another } AS ?leftThreatened)
    }
  } {
    SELECT ?rightRule ?request ?rightAction ?rightTarget ?rightAssignee ?rightXone ?rightThreatened
    WHERE {
      ?request w:permits ?rightRule .
      ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
      BIND(EXISTS { ?rightRule w:exclusive true } AS ?rightXone)
      BIND(EXISTS { ?rightRule w:threatenedWith ?another } AS ?rightThreatened)
    }
  }
  BIND(COALESCE(IF(!((sameTerm(?leftTarget, ?rightTarget) || sameTerm(?leftTarget, w:any) || sameTerm(?rightTarget, w:any)) && (sameTerm(?leftAssignee, ?rightAssignee) || sameTerm(?leftAssignee, w:any) || sameTerm(?rightAssignee, w:any))
      && ((sameTerm(?leftAction, ?rightAction) || EXISTS { ?rightAction w:within ?leftAction }) || (sameTerm(?rightAction, ?leftAction) || EXISTS { ?leftAction w:within ?rightAction }))), -1,
    IF(?best = 2 && (((?leftXone || ?rightXone) && ?total > ?best)
      || (?leftThreatened && EXISTS { ?leftRule w:threatenedWith ?rightRule })), 1,
    ?best)), IF(?unbound, 0, 0)) AS ?rank)
  FILTER(?rank != -1)
  BIND(COALESCE((sameTerm(?leftAction, ?rightAction) || EXISTS { ?rightAction w:within ?leftAction }), IF(?unbound, 0, 0)) AS ?covers)
  BIND(COALESCE(IF(?covers, ?rightAction, ?leftAction), IF(?unbound, 0, 0)) AS ?action)
  BIND(COALESCE(IF(?rightTarget = w:any, ?leftTarget, ?rightTarget), IF(?unbound, 0, 0)) AS ?target)
  BIND(COALESCE(IF(?rightAssignee = w:any, ?leftAssignee, ?rightAssignee), IF(?unbound, 0, 0)) AS ?assignee)
} } } ;

# verdicts.take-best-pair: A comparison's verdict is that of its best pair.
INSERT { GRAPH w:graph { ?comparison w:rank ?best } }
WHERE { SELECT ?comparison ?best WHERE { GRAPH w:graph {
  SELECT ?comparison (MAX(COALESCE(?rank, -1)) AS ?best)
  WHERE { ?comparison a w:Comparison OPTIONAL { ?comparison w:pair ?pair . ?pair w:rank ?rank } }
  GROUP BY ?comparison HAVING (COUNT(*) > 0)
} } } ;

# verdicts.list-bearing-prohibitions: The prohibitions that bear on each pair. One that avoids neither permission is a
# threat.
INSERT { GRAPH w:graph { ?pair w:ban ?ban ; w:threat ?threat ; w:offerThreat ?offerThreat } }
WHERE { SELECT ?pair ?ban ?threat ?offerThreat WHERE { GRAPH w:graph {
  ?comparison a w:Comparison ; w:pair ?pair ; (w:offer|w:request)/w:bans ?ban .
  ?pair w:offerRule ?leftRule ; w:requestRule ?rightRule .
  ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
  ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
  ?ban w:action ?banAction ; w:target ?banTarget ; w:assignee ?banAssignee .
  FILTER((sameTerm(?banAction, ?leftAction) || EXISTS { ?leftAction w:within ?banAction }) || (sameTerm(?banAction, ?rightAction) || EXISTS { ?rightAction w:within ?banAction }) || ?leftAction = w:noAction)
  FILTER(((sameTerm(?banTarget, ?leftTarget) || sameTerm(?banTarget, w:any) || sameTerm(?leftTarget, w:any)) || EXISTS { ?leftTarget w:within|^w:within ?banTarget }) && ((sameTerm(?banTarget, ?rightTarget) || sameTerm(?banTarget, w:any) || sameTerm(?rightTarget, w:any)) || EXISTS { ?rightTarget w:within|^w:within ?banTarget }))
  FILTER(((sameTerm(?banAssignee, ?leftAssignee) || sameTerm(?banAssignee, w:any) || sameTerm(?leftAssignee, w:any)) || EXISTS { ?leftAssignee w:within|^w:within ?banAssignee }) && ((sameTerm(?banAssignee, ?rightAssignee) || sameTerm(?banAssignee, w:any) || sameTerm(?rightAssignee, w:any)) || EXISTS { ?rightAssignee w:within|^w:within ?banAssignee }))
  BIND(COALESCE((IF((NOT EXISTS { ?ban w:avoids ?leftRule } && NOT EXISTS { ?ban w:avoids ?rightRule }), ?ban, ?unbound)), IF(?unbound, 0, 0)) AS ?threat)
  BIND(COALESCE((IF((EXISTS { ?comparison w:offer/w:bans|w:nothing ?ban }), ?threat, ?unbound)), IF(?unbound, 0, 0)) AS ?offerThreat)
} } } ;

# verdicts.relate-branches: For the exact answers and the explanations: the offered branches that each requested branch
# meets, which is to say does not conflict with, and those that it is Compatible with.
INSERT { GRAPH w:graph { ?rightBranch ?relation ?leftBranch } }
WHERE { SELECT ?rightBranch ?relation ?leftBranch WHERE { GRAPH w:graph {
  {
    SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
      (IF(SUM(IF(((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed)))), 1, 0)) > 0, 0,
        IF(COUNT(*) = ?leftSize && COUNT(*) = ?rightSize, 2, 1)) AS ?branchRank)
    WHERE {
      {
        SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
          ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
        WHERE {
          ?question a w:Comparison ; w:offer/w:permits ?leftRule .
          ?leftRule w:branch ?leftBranch .
          ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
          ?left w:dimension ?dimension .
          ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
            w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
          BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
        }
      } {
        SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
          ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
        WHERE {
          ?question a w:Comparison ; w:request/w:permits ?rightRule .
          ?rightRule w:branch ?rightBranch .
          ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
          ?right w:dimension ?dimension .
          ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
            w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
          BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
        }
      }
    }
    GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftSize ?rightSize HAVING (COUNT(*) > 0)
  }
  FILTER(?branchRank != 0)
  BIND(COALESCE(IF(?branchRank = 2, w:agreesWith, w:meets), IF(?unbound, 0, 0)) AS ?relation)
} } } ;

# verdicts.key-branches: A key for each branch of a compared permission. It sorts by content, so that every run and
# every engine picks the same branch where any would do. The random tail only separates equal branches.
INSERT { GRAPH w:graph { ?branch w:key ?key } }
WHERE { SELECT ?branch ?key WHERE { GRAPH w:graph {
  {
    SELECT ?branch (SUM(xsd:integer(SUBSTR(CONCAT(REPLACE(MD5(?content), "[a-f]", ""), "0"), 1, 12))) AS ?hash)
    WHERE {
      { SELECT ?rule WHERE { ?comparison a w:Comparison ; (w:offer|w:request)/w:permits ?rule } GROUP BY ?rule HAVING (COUNT(*) > 0) }
      ?rule w:branch ?branch .
      ?rule w:action ?ruleAction ; w:target ?ruleTarget ; w:assignee ?ruleAssignee .
      ?branch w:interval|w:marker ?interval .
      ?interval w:dimension ?dimension .
      ?interval w:lower ?intervalLower ; w:lowerClosed ?intervalLowerClosed ;
        w:upper ?intervalUpper ; w:upperClosed ?intervalUpperClosed .
      BIND(COALESCE(CONCAT(STR(?dimension), (COALESCE(IF(COALESCE(isBlank(?ruleAction), false), "", IF(COALESCE(!(isBlank(?ruleAction)), false), REPLACE(STR(?ruleAction), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), (COALESCE(IF(COALESCE(isBlank(?ruleTarget), false), "", IF(COALESCE(!(isBlank(?ruleTarget)), false), REPLACE(STR(?ruleTarget), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), (COALESCE(IF(COALESCE(isBlank(?ruleAssignee), false), "", IF(COALESCE(!(isBlank(?ruleAssignee)), false), REPLACE(STR(?ruleAssignee), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")),
        IF(?intervalLowerClosed, "[", "("), (REPLACE(STR(?intervalLower), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), " ",
        (REPLACE(STR(?intervalUpper), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), IF(?intervalUpperClosed, "]", ")")), IF(?unbound, 0, 0)) AS ?content)
    }
    GROUP BY ?branch HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(CONCAT(IF(EXISTS { ?branch w:empty true }, "2", IF(EXISTS { ?branch w:doubtful|w:vague true }, "1", "0")),
    STR(?hash), "-", STRUUID()), IF(?unbound, 0, 0)) AS ?key)
} } } ;

# verdicts.pick-best-branches: The best branch pair of each pair of permissions: Compatible if there is one, else one
# that does not conflict, else any. w:order sorts a comparison's pairs from best to worst.
INSERT { GRAPH w:graph { ?pair w:offerBranch ?offerBranch ; w:requestBranch ?requestBranch ; w:order ?order } }
WHERE { SELECT ?pair ?offerBranch ?requestBranch ?order WHERE { GRAPH w:graph {
  {
    SELECT ?pair (MIN(?candidate) AS ?best)
    WHERE {
      {
        {
          SELECT ?comparison ?pair ?leftRule ?rightRule
          WHERE { ?comparison a w:Comparison ; w:pair ?pair . ?pair w:offerRule ?leftRule ; w:requestRule ?rightRule }
        } {
          SELECT DISTINCT ?leftRule ?rightRule ?leftBranch ?rightBranch
          WHERE {
            ?rightRule a w:Rule ; w:branch ?rightBranch .
            ?rightBranch w:agreesWith|w:meets ?leftBranch .
            ?leftRule w:branch ?leftBranch .
          }
        }
        OPTIONAL { ?leftBranch w:key ?leftKey }
        OPTIONAL { ?rightBranch w:key ?rightKey }
        BIND(COALESCE(IF(EXISTS { ?rightBranch w:agreesWith ?leftBranch } && NOT EXISTS { ?leftBranch w:lacksAxisOf ?comparison },
          "a", "b"), IF(?unbound, 0, 0)) AS ?grade)
      } UNION {
        SELECT ?pair (MIN(?anyLeftKey) AS ?leftKey) (MIN(?anyRightKey) AS ?rightKey) ("c" AS ?grade)
        WHERE {
          { ?pair w:rank 0 ; w:offerRule/w:branch/w:key ?anyLeftKey . BIND("~" AS ?anyRightKey) }
          UNION
          { ?pair w:rank 0 ; w:requestRule/w:branch/w:key ?anyRightKey . BIND("~" AS ?anyLeftKey) }
        }
        GROUP BY ?pair HAVING (COUNT(*) > 0)
      }
      BIND(COALESCE(CONCAT(?grade, IF(STRSTARTS(?leftKey, "0") && STRSTARTS(?rightKey, "0"), "0", "1"),
        STRBEFORE(?leftKey, "-"), "+", STRBEFORE(?rightKey, "-"), " ", ?leftKey, " ", ?rightKey), IF(?unbound, 0, 0)) AS ?candidate)
    }
    GROUP BY ?pair HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(STRBEFORE(STRAFTER(?best, " "), " "), "") AS ?offerKey)
  BIND(COALESCE(STRAFTER(STRAFTER(?best, " "), " "), "") AS ?requestKey)
  OPTIONAL { ?offerBranch w:key ?offerKey }
  OPTIONAL { ?requestBranch w:key ?requestKey }
  OPTIONAL { ?pair w:rank ?rank }
  BIND(COALESCE(CONCAT(STR(2 - ?rank), ?best), IF(?unbound, 0, 0)) AS ?order)
} } } ;

# goals.list-measures: The measures and dimensions that the two policies of a comparison use.
INSERT { GRAPH w:graph { ?comparison w:usesMeasure ?measure ; w:usesDimension ?dimension } }
WHERE { SELECT ?comparison ?measure ?dimension WHERE { GRAPH w:graph {
  ?comparison a w:Comparison ; (w:offer|w:request)/(w:permits|w:forbids)/w:part/w:bound ?bound .
  ?bound w:measure ?measure ; w:dimension ?dimension .
} } } ;

# goals.mark-murky-comparisons: A comparison is murky when a trial on a few branches might fail although an answer
# exists: a branch is doubtful, an axis is in units that do not convert, or an interval is its whole domain and so says
# no more than silence.
INSERT { GRAPH w:graph { ?comparison w:murky true } }
WHERE { SELECT ?comparison WHERE { GRAPH w:graph {
  {
    ?comparison w:usesDimension ?dimension, ?other .
    FILTER(?dimension != ?other)
    ?dimension w:ofAxis ?axis .
    FILTER EXISTS { ?other w:ofAxis ?axis }
  } UNION {
    ?comparison a w:Comparison ; (w:offer|w:request)/w:permits/w:branch ?branch .
    FILTER EXISTS { ?branch w:doubtful true }
  } UNION {
    ?comparison a w:Comparison ; w:offer/w:permits/w:branch/w:interval ?interval .
    ?interval w:dimension ?domain .
    ?interval w:lower ?intervalLower ; w:lowerClosed ?intervalLowerClosed ;
      w:upper ?intervalUpper ; w:upperClosed ?intervalUpperClosed .
    ?domain w:lower ?domainLower ; w:lowerClosed ?domainLowerClosed ;
      w:upper ?domainUpper ; w:upperClosed ?domainUpperClosed .
    FILTER(((?intervalLower <= ?domainLower && (?intervalLower < ?domainLower || !((!?intervalLowerClosed) && ?domainLowerClosed))) && (?domainUpper <= ?intervalUpper && (?domainUpper < ?intervalUpper || !(?domainUpperClosed && (!?intervalUpperClosed))))))
  }
} } } ;

# goals.try-best-branches-for-overlap: A goal asks for a request that satisfies what it wants and not what it shuns.
# This trial looks for a witness in a pair's best two branches, which keeps boxes and plain "or" polynomial. With xone,
# two branches stand for their rules only where the pair is Compatible.
INSERT { GRAPH w:graph {
  ?pair w:goal [ a w:Goal ; w:kind "trial" ; w:wants ?requestBranch ; w:alsoWants ?offerBranch ; w:shunsThreatsOf ?pair ] ;
    w:trialSuffices ?suffices .
} }
WHERE { SELECT ?pair ?requestBranch ?offerBranch ?suffices WHERE { GRAPH w:graph {
  ?comparison w:pair ?pair .
  ?pair w:rank ?rank ; w:offerBranch ?offerBranch ; w:requestBranch ?requestBranch .
  FILTER(?rank = 2 || (?rank = 1 && NOT EXISTS { ?pair (w:offerRule|w:requestRule)/w:exclusive|w:nothing ?xone }))
  BIND(COALESCE((IF((NOT EXISTS { ?comparison w:murky true } && NOT EXISTS { ?pair w:threat ?threat }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?suffices)
} } } ;

# goals.search-whole-rules-for-overlap: Where a trial may not settle overlap, the goal is both permissions whole, less
# the prohibitions.
INSERT { GRAPH w:graph {
  ?pair w:goal [ a w:Goal ; w:kind "whole" ; w:wants ?requestRule ; w:alsoWants ?offerRule ; w:shunsThreatsOf ?pair ]
} }
WHERE { SELECT ?pair ?requestRule ?offerRule WHERE { GRAPH w:graph {
  ?pair w:rank ?rank ; w:offerRule ?offerRule ; w:requestRule ?requestRule .
  FILTER(?rank != 0 && NOT EXISTS { ?pair w:trialSuffices true })
} } } ;

# goals.list-demands: Containment has one demand for each requested permission.
INSERT { GRAPH w:graph { ?comparison w:demand [ a w:Demand ; w:demanded ?rule ; w:order ?order ] } }
WHERE { SELECT ?comparison ?rule ?order WHERE { GRAPH w:graph {
  SELECT ?comparison ?rule (MIN(?key) AS ?order)
  WHERE { ?comparison a w:Comparison ; w:request/w:permits ?rule . ?rule w:branch/w:key ?key }
  GROUP BY ?comparison ?rule HAVING (COUNT(*) > 0)
} } } ;

# goals.list-covers: The pairs whose offered permission may cover a demand. One is plain if each of its branches permits
# by itself.
INSERT { GRAPH w:graph { ?demand w:cover ?pair ; ?plainness ?offerRule } }
WHERE { SELECT ?demand ?pair ?plainness ?offerRule WHERE { GRAPH w:graph {
  {
    SELECT ?comparison ?rule ?demand WHERE { ?comparison w:demand ?demand . ?demand w:demanded ?rule }
  } {
    SELECT ?comparison ?rule ?pair ?offerRule
    WHERE { ?pair w:covers true ; w:requestRule ?rule ; w:offerRule ?offerRule . ?comparison w:pair ?pair }
  }
  BIND(COALESCE(IF(EXISTS { ?offerRule w:exclusive true } || EXISTS { ?pair w:offerThreat ?ban }, w:intricateCover, w:plainCover), IF(?unbound, 0, 0)) AS ?plainness)
} } } ;

# goals.nest-branches: A requested branch lies inside an offered one when each offered interval holds the requested
# interval.
INSERT { GRAPH w:graph { ?rightBranch w:inside ?leftRule } }
WHERE { SELECT ?rightBranch ?leftRule WHERE { GRAPH w:graph {
  {
    SELECT ?leftRule ?leftBranch ?rightBranch (COUNT(*) AS ?holding)
    WHERE {
      {
        SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
          ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
        WHERE {
          ?question a w:Comparison ; w:offer/w:permits ?leftRule .
          ?leftRule w:branch ?leftBranch .
          ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
          ?left w:dimension ?dimension .
          ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
            w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
          BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
        }
      } {
        SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
          ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
        WHERE {
          ?question a w:Comparison ; w:request/w:permits ?rightRule .
          ?rightRule w:branch ?rightBranch .
          ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
          ?right w:dimension ?dimension .
          ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
            w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
          BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
        }
      }
      FILTER(((?leftLower <= ?rightLower && (?leftLower < ?rightLower || !((!?leftLowerClosed) && ?rightLowerClosed))) && (?rightUpper <= ?leftUpper && (?rightUpper < ?leftUpper || !(?rightUpperClosed && (!?leftUpperClosed))))))
    }
    GROUP BY ?question ?leftRule ?leftBranch ?rightBranch HAVING (COUNT(*) > 0)
  }
  ?leftBranch w:size ?size .
  FILTER(?holding >= ?size && NOT EXISTS { ?leftBranch w:doubtful|w:vague true })
} } } ;

# goals.find-uncovered-branches: The requested branches that are neither empty nor inside one branch of a plain cover. A
# demand with none is contained, and needs no search.
INSERT { GRAPH w:graph { ?demand w:uncovered ?branch } }
WHERE { SELECT ?demand ?branch WHERE { GRAPH w:graph {
  ?demand w:demanded/w:branch ?branch .
  FILTER NOT EXISTS { ?branch w:empty true }
  FILTER NOT EXISTS { ?demand w:plainCover ?offerRule FILTER EXISTS { ?branch w:inside ?offerRule } }
} } } ;

# goals.try-one-branch-for-containment: A trial looks for a counterexample in the uncovered branch that meets the fewest
# offered branches. It cannot fail if that is none, or one that the branch is known to stick out of.
INSERT { GRAPH w:graph { ?demand w:goal [ a w:Goal ; w:kind "trial" ; w:wants ?branch ] ; w:trialSuffices ?suffices } }
WHERE { SELECT ?demand ?branch ?suffices WHERE { GRAPH w:graph {
  {
    SELECT ?demand (MIN(?met) AS ?fewest) (MIN(CONCAT(STR(1000000000 + ?met), " ", ?key)) AS ?best)
    WHERE {
      {
        SELECT ?demand ?rightBranch (SUM(IF(BOUND(?leftBranch), 1, 0)) AS ?met)
        WHERE {
          { ?demand w:uncovered ?rightBranch }
          UNION {
            {
              SELECT ?demand ?leftRule ?rightRule
              WHERE { ?demand a w:Demand ; w:demanded ?rightRule ; w:plainCover|w:intricateCover ?leftRule }
            } {
              SELECT DISTINCT ?leftRule ?rightRule ?leftBranch ?rightBranch
              WHERE {
                ?rightRule a w:Rule ; w:branch ?rightBranch .
                ?rightBranch w:agreesWith|w:meets ?leftBranch .
                ?leftRule w:branch ?leftBranch .
              }
            }
          }
        }
        GROUP BY ?demand ?rightBranch
        HAVING (SUM(IF(BOUND(?leftBranch), 0, 1)) > 0)
      }
      OPTIONAL { ?rightBranch w:key ?key }
      FILTER(NOT EXISTS { ?demand w:demanded/w:exclusive|w:nothing ?xone } && NOT EXISTS { ?rightBranch w:doubtful true })
    }
    GROUP BY ?demand HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(STRAFTER(?best, " "), "") AS ?bestKey)
  OPTIONAL { ?branch w:key ?bestKey }
  BIND(COALESCE((IF((?fewest <= 1 && NOT EXISTS { ?demand ^w:demand/w:murky|w:nothing ?murky }
    && NOT EXISTS { ?demand w:intricateCover|w:demanded/(w:cutBy|w:partlyCutBy)|w:nothing ?obstacle }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?suffices)
} } } ;

# goals.search-whole-rules-for-containment: Where a trial may not settle containment, the goal is the requested
# permission whole.
INSERT { GRAPH w:graph { ?demand w:goal [ a w:Goal ; w:kind "whole" ; w:wants ?rule ] } }
WHERE { SELECT ?demand ?rule WHERE { GRAPH w:graph {
  ?demand w:demanded ?rule .
  FILTER(EXISTS { ?demand w:uncovered ?branch } && NOT EXISTS { ?demand w:trialSuffices true })
} } } ;

# goals.state-what-goals-avoid: A witness shuns the prohibitions. A counterexample shuns the request's own, and escapes
# every cover: it fails the offered permission or meets one of the offer's prohibitions. A trial has only the branches
# that it meets to fail. A prohibition for only some targets is skirted: a request that it catches proves nothing either
# way.
INSERT { GRAPH w:graph { ?goal w:shuns ?shunned ; w:skirts ?skirted ; w:escapes ?pair } }
WHERE { SELECT ?goal ?shunned ?skirted ?pair WHERE { GRAPH w:graph {
  { ?goal w:shunsThreatsOf/w:threat ?shunned }
  UNION { ?demand w:goal ?goal ; w:demanded/w:cutBy ?shunned }
  UNION { ?demand w:goal ?goal ; w:demanded/w:partlyCutBy ?skirted }
  UNION { ?goal w:kind "whole" . ?demand w:goal ?goal ; w:cover ?pair }
  UNION {
    {
      SELECT ?demand ?leftRule ?rightRule
      WHERE { ?demand a w:Demand ; w:demanded ?rightRule ; w:plainCover|w:intricateCover ?leftRule }
    } {
      SELECT DISTINCT ?leftRule ?rightRule ?leftBranch ?rightBranch
      WHERE {
        ?rightRule a w:Rule ; w:branch ?rightBranch .
        ?rightBranch w:agreesWith|w:meets ?leftBranch .
        ?leftRule w:branch ?leftBranch .
      }
    }
    OPTIONAL { ?demand w:goal ?goal }
    FILTER EXISTS { ?goal w:wants ?rightBranch }
    BIND(COALESCE(?leftBranch, IF(?unbound, 0, 0)) AS ?shunned)
  }
} } } ;

# audit-goals.ask-whether-rules-can-hold: Intervals show whether a plain rule can be satisfied. With xone it takes a
# search.
INSERT { GRAPH w:graph { ?rule w:goal [ a w:Goal ; w:kind "whole" ; w:wants ?rule ] } }
WHERE { SELECT ?rule WHERE { GRAPH w:graph { ?rule w:exclusive true } } } ;

# audit-goals.ask-what-prohibitions-leave: A goal for a request that satisfies a permission and none of the prohibitions
# that cut into it.
INSERT { GRAPH w:graph { ?rule w:remainder [ a w:Goal ; w:kind "whole" ; w:wants ?rule ] } }
WHERE { SELECT ?rule WHERE { GRAPH w:graph { SELECT ?rule WHERE { ?rule w:cutBy ?ban } GROUP BY ?rule HAVING (COUNT(*) > 0) } } } ;

# audit-goals.shun-own-prohibitions: The prohibitions that such a remainder stays clear of.
INSERT { GRAPH w:graph { ?goal w:shuns ?ban } }
WHERE { SELECT ?goal ?ban WHERE { GRAPH w:graph { ?rule w:remainder ?goal ; w:cutBy ?ban } } } ;

# search.list-items: The search sweeps one dimension after another, and tracks which conjunctions still hold: the goal's
# items. An item helps the goal, hinders it, or beneath an xone does both. Its token stands for it in a state. "P" and
# "Q" in a token mark the alternatives of a choice that the goal cannot do without.
INSERT { GRAPH w:graph {
  ?goal w:item [ w:conjunction ?conjunction ; w:token ?token ; w:helps ?helps ; w:hinders ?hinders ; w:required ?required ]
} }
WHERE { SELECT ?goal ?conjunction ?token ?helps ?hinders ?required WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?conjunction
      (MAX(IF(?wanted || ?both, 1, 0)) AS ?helping) (MAX(IF(!?wanted || ?both, 1, 0)) AS ?hindering)
      (MAX(IF(?role IN (w:wants, w:alsoWants) && ?conjunction = ?root, 1, 0)) AS ?requiring)
      (MAX(IF(?role = w:wants && ?needed, "P", "")) AS ?firstMark)
      (MAX(IF(?role = w:alsoWants && ?needed, "Q", "")) AS ?secondMark)
    WHERE {
      { ?goal a w:Goal ; ?role ?root . FILTER(?role IN (w:wants, w:alsoWants, w:shuns, w:skirts)) }
      UNION { ?goal w:escapes/w:offerRule ?root . BIND(w:shuns AS ?role) }
      UNION { ?goal w:escapes/w:offerThreat ?root . BIND(w:welcomes AS ?role) }
      OPTIONAL { ?root w:part ?part }
      BIND(COALESCE(COALESCE(?part, ?root), IF(?unbound, 0, 0)) AS ?conjunction)
      BIND(COALESCE(?role NOT IN (w:shuns, w:skirts), IF(?unbound, 0, 0)) AS ?wanted)
      BIND(COALESCE(?conjunction != ?root && EXISTS { ?root w:exclusive true }, IF(?unbound, 0, 0)) AS ?both)
      BIND(COALESCE(EXISTS { ?choice w:alternative ?conjunction FILTER EXISTS { ?root w:choice1 ?choice } }, IF(?unbound, 0, 0)) AS ?needed)
    }
    GROUP BY ?goal ?conjunction HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(CONCAT("_", ?firstMark, ?secondMark, SUBSTR(LCASE(STRUUID()), 25)), IF(?unbound, 0, 0)) AS ?token)
  BIND(COALESCE(?helping = 1, IF(?unbound, 0, 0)) AS ?helps)
  BIND(COALESCE(?hindering = 1, IF(?unbound, 0, 0)) AS ?hinders)
  BIND(COALESCE(?requiring = 1, IF(?unbound, 0, 0)) AS ?required)
} } } ;

# search.list-extents: What confines an item: the intervals of a branch, or the bounds of any other conjunction.
INSERT { GRAPH w:graph { ?item w:extent ?extent } }
WHERE { SELECT ?item ?extent WHERE { GRAPH w:graph {
  { ?item w:conjunction ?conjunction . ?conjunction w:interval ?extent }
  UNION
  { ?item w:conjunction ?conjunction . ?conjunction w:bound ?extent . FILTER NOT EXISTS { ?conjunction a w:Branch } }
} } } ;

# search.choose-dimensions: A step for each axis of a goal. A request has one value on an axis, so where units do not
# convert the step takes one dimension, that of a required item if it can.
INSERT { GRAPH w:graph { ?goal w:step [ w:dimension ?dimension ; w:ofAxis ?axis ] } }
WHERE { SELECT ?goal ?dimension ?axis WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?axis (MIN(CONCAT(IF(?required, "0", "1"), STR(?candidate))) AS ?chosen)
    WHERE {
      ?goal w:item ?item .
      ?item w:required ?required ; w:extent/w:dimension ?candidate .
      ?candidate w:ofAxis ?axis .
    }
    GROUP BY ?goal ?axis HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IRI(SUBSTR(?chosen, 2)), IF(?unbound, 0, 0)) AS ?dimension)
} } } ;

# search.start-states: A goal within the limits starts with one state, in which every item still holds.
INSERT { GRAPH w:graph {
  ?goal w:searched true ; w:steps ?steps ; w:weight ?weight ; w:state0 _:state .
  ?finished w:final _:state .
  _:state w:alive ?alive ; w:path "" .
} }
WHERE { SELECT ?goal ?steps ?weight ?finished ?alive WHERE { GRAPH w:graph {
  {
    SELECT ?goal (GROUP_CONCAT(?token; SEPARATOR = "") AS ?alive) (SUM(IF(?link = w:item, 1, 0)) AS ?items)
      (SUM(IF(?link = w:step, 1, 0)) AS ?steps) (SUM(IF(?link = w:extent, 1, 0)) AS ?extents)
    WHERE {
      { ?goal w:item/w:token ?token . BIND(w:item AS ?link) }
      UNION { ?goal w:step ?step . BIND(w:step AS ?link) BIND("" AS ?token) }
      UNION { ?goal w:item ?item . ?item w:extent ?extent . BIND(w:extent AS ?link) BIND("" AS ?token) }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  FILTER(?steps <= 20 && ?extents <= 2500)
  BIND(COALESCE(IF(?items < 20, 20, ?items), IF(?unbound, 0, 0)) AS ?weight)
  BIND(COALESCE((IF((?steps = 0), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.number-steps: The steps of a goal, in the order of their axes.
INSERT { GRAPH w:graph { ?step w:position ?position } }
WHERE { SELECT ?step ?position WHERE { GRAPH w:graph {
  SELECT ?step (COUNT(*) AS ?position)
  WHERE {
    ?goal w:searched true ; w:step ?step, ?other .
    ?step w:ofAxis ?axis .
    ?other w:ofAxis ?otherAxis .
    FILTER(STR(?otherAxis) <= STR(?axis))
  }
  GROUP BY ?step HAVING (COUNT(*) > 0)
} } } ;

# search.assign-spans: The extents that each step sweeps. An item with an extent in a dimension that is not swept is
# doubtful.
INSERT { GRAPH w:graph { ?step w:span _:span . _:span w:ofItem ?sweptItem ; w:spans ?extent . ?unsweptItem w:doubtful true } }
WHERE { SELECT ?step ?sweptItem ?extent ?unsweptItem WHERE { GRAPH w:graph {
  ?goal w:searched true ; w:item ?item .
  ?item w:extent ?extent .
  ?extent w:dimension ?dimension .
  OPTIONAL { ?goal w:step ?step . ?step w:dimension ?swept . FILTER(?swept = ?dimension) }
  BIND(COALESCE((IF((BOUND(?step)), ?item, ?unbound)), IF(?unbound, 0, 0)) AS ?sweptItem)
  BIND(COALESCE((IF((!BOUND(?step)), ?item, ?unbound)), IF(?unbound, 0, 0)) AS ?unsweptItem)
} } } ;

# search.cut-dimensions: The places where a cell may start: the start of the domain, where a helping item begins, and
# just past the end of a hindering one. Any other place is no better for the goal than the last of these before it.
INSERT { GRAPH w:graph { ?step w:cut [ w:at ?at ; w:closed ?closed ] } }
WHERE { SELECT ?step ?at ?closed WHERE { GRAPH w:graph {
  SELECT DISTINCT ?step ?at ?closed
  WHERE {
    {
      ?step w:position ?position ; w:dimension ?dimension .
      ?dimension w:lower ?at ; w:lowerClosed ?closed .
    } UNION {
      ?item w:helps true . ?span w:ofItem ?item ; w:spans ?extent . ?step w:span ?span .
      ?extent w:lower ?at ; w:lowerClosed ?closed .
    } UNION {
      ?item w:hinders true . ?span w:ofItem ?item ; w:spans ?extent . ?step w:span ?span ; w:dimension ?domain .
      ?extent w:upper ?at ; w:upperClosed ?upperClosed .
      ?domain w:upper ?domainUpper ; w:upperClosed ?domainUpperClosed .
      BIND(COALESCE(!?upperClosed, IF(?unbound, 0, 0)) AS ?closed)
      FILTER(!(?domainUpper <= ?at && (?domainUpper < ?at || !(?domainUpperClosed && ?closed))))
    }
  }
} } } ;

# search.sample-cells: A cell for each cut, with one sample value and the tokens of the items that fail there. A cut is
# skipped if a required item fails there, or if the goal gains again before it loses anything. "~" marks a cell too
# narrow to hold a decimal that engines can store.
INSERT { GRAPH w:graph { ?step w:cell [ w:kills ?kills ; w:name ?name ] } }
WHERE { SELECT ?step ?kills ?name WHERE { GRAPH w:graph {
  {
    SELECT ?step ?at ?closed
      (GROUP_CONCAT(DISTINCT IF(?begun && !?ended, "#", ?token); SEPARATOR = "|") AS ?kills)
      (MIN(IF(?extentLower > ?at, ?extentLower, IF(?extentUpper > ?at, ?extentUpper, 100000000000000000000.0))) AS ?nextEnd)
      (MIN(IF(?helps && ?extentLower > ?at, ?extentLower, IF(?hinders && ?extentUpper > ?at, ?extentUpper, 100000000000000000000.0))) AS ?nextGain)
      (MIN(IF(?hinders && !?begun, ?extentLower, IF(?helps && !?ended, ?extentUpper, 100000000000000000000.0))) AS ?nextLoss)
    WHERE {
      { SELECT ?step ?at ?closed WHERE { ?step w:cut ?cut . ?cut w:at ?at ; w:closed ?closed } }
      {
        SELECT ?step ?token ?helps ?hinders ?required ?extentLower ?extentLowerClosed ?extentUpper ?extentUpperClosed
        WHERE {
          ?step w:span ?span .
          ?span w:ofItem ?item ; w:spans ?extent .
          ?item w:helps ?helps ; w:hinders ?hinders ; w:required ?required ; w:token ?token .
          ?extent w:lower ?extentLower ; w:lowerClosed ?extentLowerClosed ;
            w:upper ?extentUpper ; w:upperClosed ?extentUpperClosed .
        }
      }
      BIND(COALESCE((?extentLower <= ?at && (?extentLower < ?at || !((!?extentLowerClosed) && ?closed))), IF(?unbound, 0, 0)) AS ?begun)
      BIND(COALESCE((?extentUpper <= ?at && (?extentUpper < ?at || !(?extentUpperClosed && ?closed))), IF(?unbound, 0, 0)) AS ?ended)
    }
    GROUP BY ?step ?at ?closed
    HAVING (SUM(IF(?required && !(?begun && !?ended), 1, 0)) = 0)
  }
  ?step w:position ?position ; w:dimension ?domain .
  ?domain w:upper ?domainUpper .
  FILTER(?nextLoss <= ?nextGain || ?domainUpper <= ?nextGain)
  BIND(COALESCE(IF(?nextEnd < ?domainUpper, ?nextEnd, ?domainUpper), IF(?unbound, 0, 0)) AS ?end)
  BIND(COALESCE(IF(?closed, ?at, COALESCE(IF(COALESCE(?at = -100000000000000000000.0, false),IF(COALESCE(?end = 100000000000000000000.0, false), 0.0, IF(COALESCE(!(?end = 100000000000000000000.0), false), CEIL(?end) - 1, ?unbound)), IF(COALESCE(!(?at = -100000000000000000000.0), false),IF(COALESCE(FLOOR(?at) + 1 < ?end, false), FLOOR(?at) + 1, IF(COALESCE(!(FLOOR(?at) + 1 < ?end), false), ?at + (?end - ?at) / 2, ?unbound)), ?unbound)), ?at)), IF(?unbound, 0, 0)) AS ?sample)
  BIND(COALESCE(CONCAT("/", STR(?position), "=", IF(?closed || (?at < ?sample && ?sample < ?end), (REPLACE(STR(?sample), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "~"), ";"), IF(?unbound, 0, 0)) AS ?name)
} } } ;

# search.sweep.weigh-step.1: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only1 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state0 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 1 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.1: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state1 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state0 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only1 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 1 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 1) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.2: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only2 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state1 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 2 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.2: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state2 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state1 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only2 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 2 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 2) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.3: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only3 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state2 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 3 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.3: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state3 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state2 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only3 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 3 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 3) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.4: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only4 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state3 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 4 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.4: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state4 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state3 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only4 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 4 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 4) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.5: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only5 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state4 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 5 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.5: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state5 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state4 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only5 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 5 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 5) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.6: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only6 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state5 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 6 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.6: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state6 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state5 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only6 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 6 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 6) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.7: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only7 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state6 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 7 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.7: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state7 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state6 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only7 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 7 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 7) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.8: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only8 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state7 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 8 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.8: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state8 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state7 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only8 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 8 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 8) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.9: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only9 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state8 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 9 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.9: Each state goes through each cell, and loses the items that fail there. States with the same
# items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice is
# dropped.
INSERT { GRAPH w:graph { ?goal w:state9 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state8 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only9 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 9 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 9) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.10: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only10 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state9 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 10 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.10: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state10 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state9 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only10 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 10 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 10) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.11: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only11 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state10 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 11 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.11: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state11 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state10 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only11 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 11 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 11) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.12: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only12 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state11 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 12 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.12: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state12 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state11 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only12 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 12 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 12) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.13: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only13 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state12 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 13 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.13: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state13 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state12 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only13 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 13 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 13) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.14: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only14 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state13 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 14 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.14: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state14 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state13 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only14 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 14 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 14) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.15: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only15 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state14 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 15 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.15: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state15 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state14 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only15 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 15 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 15) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.16: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only16 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state15 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 16 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.16: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state16 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state15 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only16 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 16 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 16) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.17: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only17 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state16 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 17 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.17: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state17 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state16 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only17 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 17 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 17) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.18: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only18 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state17 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 18 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.18: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state18 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state17 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only18 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 18 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 18) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.19: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only19 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state18 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 19 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.19: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state19 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state18 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only19 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 19 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 19) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.sweep.weigh-step.20: A step that would take too much work goes on from one state alone, the one with the fewest
# items left. It may still find a request, but can no longer show that there is none.
INSERT { GRAPH w:graph { ?goal w:truncated true ; w:only20 ?leanest } }
WHERE { SELECT ?goal ?leanest WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM(IF(BOUND(?state), 1, 0)) AS ?states) (SUM(IF(BOUND(?cell), 1, 0)) AS ?cells)
      (MIN(COALESCE(CONCAT(STR(1000000 + STRLEN(?alive)), ?path), "~")) AS ?best)
    WHERE {
      { ?goal w:state19 ?state . ?state w:alive ?alive ; w:path ?path }
      UNION
      { ?step w:position 20 ; w:cell ?cell . ?goal w:step ?step }
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:weight ?weight .
  FILTER(?cells > 0 && ?states > 1 && (?states > 1200 || ?states * ?cells * ?weight > 750000))
  BIND(COALESCE(SUBSTR(?best, 8), IF(?unbound, 0, 0)) AS ?leanest)
} } } ;

# search.sweep.take-step.20: Each state goes through each cell, and loses the items that fail there. States with the
# same items left are one state, which keeps the first path that led to it. A state that has lost all of a needed choice
# is dropped.
INSERT { GRAPH w:graph { ?goal w:state20 _:state . ?finished w:final _:state . _:state w:alive ?left ; w:path ?firstPath } }
WHERE { SELECT ?goal ?finished ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?left (MIN(CONCAT(?path, ?name)) AS ?firstPath)
    WHERE {
      {
        SELECT ?goal ?alive ?path
        WHERE {
          ?goal w:state19 ?state . ?state w:alive ?alive ; w:path ?path .
          FILTER NOT EXISTS { ?goal w:only20 ?only FILTER(?only != ?path) }
        }
      } {
        SELECT ?goal ?kills ?name
        WHERE { ?step w:position 20 ; w:cell ?cell . ?goal w:step ?step . ?cell w:kills ?kills ; w:name ?name }
      }
      BIND(COALESCE(REPLACE(?alive, ?kills, ""), IF(?unbound, 0, 0)) AS ?left)
      FILTER(CONTAINS(?left, "P") = CONTAINS(?alive, "P") && CONTAINS(?left, "Q") = CONTAINS(?alive, "Q"))
    }
    GROUP BY ?goal ?left HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?goal w:steps ?steps FILTER(?steps = 20) }), ?goal, ?unbound)), IF(?unbound, 0, 0)) AS ?finished)
} } } ;

# search.fit-final-states: A final state stands for a request that lies within the bounds of the items left in it. That
# settles an item unless it is doubtful. Only at the top of a permission is what is not judged set aside.
INSERT { GRAPH w:graph { ?state w:mayFit ?conjunction ; w:fits ?settled } }
WHERE { SELECT ?state ?conjunction ?settled WHERE { GRAPH w:graph {
  { SELECT ?goal ?state ?alive WHERE { ?goal w:final ?state . ?state w:alive ?alive } }
  {
    SELECT ?goal ?conjunction ?token ?settled
    WHERE {
      ?goal w:item ?item .
      ?item w:conjunction ?conjunction ; w:token ?token .
      BIND(COALESCE((IF((NOT EXISTS { ?item w:doubtful true } && NOT EXISTS { ?conjunction w:doubtful|w:unreadable ?doubt }
        && (NOT EXISTS { ?conjunction w:notJudged ?leaf } || EXISTS { ?conjunction w:size|^w:permits ?branchOrPermission })), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
    }
  }
  FILTER(CONTAINS(?alive, ?token))
} } } ;

# requests.gather-requests: What an evaluation gives: its own values and scope, and those of an ODRL request in the
# FORCE evaluator's form.
INSERT { GRAPH w:graph { ?evaluation w:holder ?holder ; w:gives ?value } }
WHERE { SELECT ?evaluation ?holder ?value WHERE { GRAPH w:graph {
  ?evaluation a oar:Evaluation ; (w:request/w:permission?)? ?holder .
  OPTIONAL { ?holder w:value|w:constraint ?value }
} } } ;

# requests.refuse-bad-requests: An evaluation is refused unless it has one policy, at most one action, target and
# assignee, and at most one well-formed value on each axis. A FORCE context on another operand is left alone.
INSERT { GRAPH w:graph { ?evaluation w:refused true ; w:reason [ w:cause ?cause ; w:about ?subject ] } }
WHERE { SELECT ?evaluation ?cause ?subject WHERE { GRAPH w:graph {
  SELECT DISTINCT ?evaluation ?cause ?subject
  WHERE {
    {
      ?evaluation w:gives|w:holder ?about . ?about w:flaw ?cause .
      FILTER EXISTS { ?evaluation a oar:Evaluation }
    } UNION {
      ?evaluation w:gives ?about .
      FILTER NOT EXISTS { ?about w:flaw ?flaw }
      BIND(COALESCE(IF(EXISTS { ?about a w:Bound ; w:operator "eq" },
          (IF((EXISTS { ?evaluation w:gives ?other
            FILTER(?other != ?about && EXISTS { ?about w:axis ?axis FILTER EXISTS { ?other w:axis ?axis } }) }), oar:RepeatedAxis, ?unbound)),
        IF(EXISTS { ?about w:otherOperand ?operand },
          (IF((EXISTS { ?evaluation w:value ?about }), oar:UnknownAxis, ?unbound)), oar:BadValue)), IF(?unbound, 0, 0)) AS ?cause)
    } UNION {
      ?evaluation a oar:Evaluation .
      BIND(COALESCE(IF(NOT EXISTS { ?evaluation w:asksAbout ?aPolicy }
          || EXISTS { ?evaluation w:asksAbout ?policy, ?otherPolicy FILTER(?policy != ?otherPolicy) }
          || EXISTS { ?evaluation w:request ?request FILTER NOT EXISTS { ?request w:permission ?permission } }
          || EXISTS { ?evaluation w:request/w:permission|w:nothing ?permission
            FILTER EXISTS { ?evaluation w:request/w:permission|w:nothing ?second FILTER(?second != ?permission) } }, oar:BadQuestion,
        (IF((NOT EXISTS { ?evaluation w:asksAbout/w:lineage|w:nothing ?known }), oar:MissingPolicy, ?unbound))), IF(?unbound, 0, 0)) AS ?cause)
    } UNION {
      SELECT ?evaluation (oar:BadQuestion AS ?cause)
      WHERE { ?evaluation a oar:Evaluation ; w:holder ?holder . ?holder ?names ?naming . ?naming w:identity ?identity }
      GROUP BY ?evaluation ?names
      HAVING (COUNT(DISTINCT ?identity) > 1)
    }
    FILTER(BOUND(?cause))
    BIND(COALESCE(COALESCE(?about, ?evaluation), IF(?unbound, 0, 0)) AS ?subject)
  }
} } } ;

# requests.match-rules: A probe for each rule that matches the request. What the request leaves out matches every rule.
# A prohibition of a narrower action may or may not concern the request, so it is never more than maybe satisfied.
INSERT { GRAPH w:graph { ?evaluation w:probe [ w:probes ?rule ; w:effect ?effect ; w:atMost ?atMost ] } }
WHERE { SELECT ?evaluation ?rule ?effect ?atMost WHERE { GRAPH w:graph {
  SELECT DISTINCT ?evaluation ?rule ?effect ?atMost
  WHERE {
    ?evaluation a oar:Evaluation ; w:asksAbout/(w:permits|w:forbids) ?rule .
    ?rule w:effect ?effect .
    ?rule w:action ?ruleAction ; w:target ?ruleTarget ; w:assignee ?ruleAssignee .
    FILTER NOT EXISTS { ?evaluation w:refused true }
    OPTIONAL { ?evaluation w:holder/w:namesAction/w:identity ?action }
    OPTIONAL { ?evaluation w:holder/w:namesTarget/w:identity ?namedTarget FILTER((COALESCE(IF(COALESCE(isBlank(?namedTarget), false), "", IF(COALESCE(!(isBlank(?namedTarget)), false), REPLACE(STR(?namedTarget), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) != "") }
    OPTIONAL { ?evaluation w:holder/w:namesAssignee/w:identity ?namedAssignee FILTER((COALESCE(IF(COALESCE(isBlank(?namedAssignee), false), "", IF(COALESCE(!(isBlank(?namedAssignee)), false), REPLACE(STR(?namedAssignee), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) != "") }
    BIND(COALESCE(?namedTarget, w:any) AS ?target)
    BIND(COALESCE(?namedAssignee, w:any) AS ?assignee)
    FILTER(IF(?effect = odrl:prohibition,
      ((sameTerm(?ruleTarget, ?target) || sameTerm(?ruleTarget, w:any) || sameTerm(?target, w:any)) || EXISTS { ?target w:within|^w:within ?ruleTarget }) && ((sameTerm(?ruleAssignee, ?assignee) || sameTerm(?ruleAssignee, w:any) || sameTerm(?assignee, w:any)) || EXISTS { ?assignee w:within|^w:within ?ruleAssignee }),
      (sameTerm(?ruleTarget, ?target) || sameTerm(?ruleTarget, w:any) || sameTerm(?target, w:any)) && (sameTerm(?ruleAssignee, ?assignee) || sameTerm(?ruleAssignee, w:any) || sameTerm(?assignee, w:any))))
    BIND(COALESCE(IF(!BOUND(?action), 2, IF((sameTerm(?ruleAction, ?action) || EXISTS { ?action w:within ?ruleAction }), 2,
      IF(?effect = odrl:prohibition && (sameTerm(?action, ?ruleAction) || EXISTS { ?ruleAction w:within ?action }), 1, 0))), IF(?unbound, 0, 0)) AS ?atMost)
    FILTER(?atMost != 0)
  }
} } } ;

# requests.check-bounds: Satisfaction of an atomic constraint: the request's value on the axis lies in the constraint's
# interval. A missing value fails a permission's constraint, and leaves a prohibition's open.
INSERT { GRAPH w:graph { ?probe w:check [ w:checks ?bound ; w:inPart ?part ; w:truth ?truth ; w:outcome ?outcome ] } }
WHERE { SELECT ?probe ?bound ?part ?truth ?outcome WHERE { GRAPH w:graph {
  ?evaluation w:probe ?probe .
  ?probe w:effect ?effect ; w:probes/w:part ?part .
  ?part w:bound ?bound .
  ?bound w:axis ?axis ; w:dimension ?dimension .
  ?bound w:lower ?boundLower ; w:lowerClosed ?boundLowerClosed ;
    w:upper ?boundUpper ; w:upperClosed ?boundUpperClosed .
  OPTIONAL {
    ?evaluation w:gives ?given . ?given w:axis ?givenAxis ; w:dimension ?givenDimension ; w:converted ?value .
    FILTER(?givenAxis = ?axis)
  }
  BIND(COALESCE(IF(!BOUND(?value), oar:MissingValue,
    IF(?givenDimension != ?dimension, oar:MixedUnits,
    IF((?value <= ?boundLower && (?value < ?boundLower || !(true && ?boundLowerClosed))) || (?boundUpper <= ?value && (?boundUpper < ?value || !(?boundUpperClosed && true))),
      oar:NotSatisfied, oar:Satisfied))), IF(?unbound, 0, 0)) AS ?outcome)
  BIND(COALESCE(IF(?outcome = oar:Satisfied, 2,
    IF(?outcome = oar:NotSatisfied || (?outcome = oar:MissingValue && ?effect = odrl:permission), 0, 1)), IF(?unbound, 0, 0)) AS ?truth)
} } } ;

# requests.fit-requests: A request may fit a conjunction if it fails none of its bounds. It fits if it passes them all,
# and nothing in the conjunction is unreadable or not judged.
INSERT { GRAPH w:graph { ?probe w:mayFit ?part ; w:fits ?settled } }
WHERE { SELECT ?probe ?part ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?part (MIN(?truth) AS ?worst)
    WHERE {
      { ?probe w:check ?check . ?check w:inPart ?part ; w:truth ?truth }
      UNION
      { ?probe w:probes/w:part ?part . BIND(COALESCE(IF(EXISTS { ?part w:unreadable|w:notJudged ?leaf }, 1, 2), IF(?unbound, 0, 0)) AS ?truth) }
    }
    GROUP BY ?probe ?part HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2), ?part, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.satisfy-plain-conjunctions: The satisfaction relation, for run-time requests and for the search's final
# states alike. It is three-valued: w:holds is yes, w:mayHold alone is maybe, and neither is no. A conjunction without
# choices holds when it fits.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  ?probe w:mayFit ?conjunction .
  FILTER NOT EXISTS { ?conjunction w:level ?level FILTER(?level > 0) }
  BIND(COALESCE((IF((EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.climb.satisfy-choices.1: "Or" holds when some alternative does, and "xone" when exactly one does.
INSERT { GRAPH w:graph { ?probe w:mayHold ?possible ; w:holds ?certain ; w:overshoots ?overshot } }
WHERE { SELECT ?probe ?possible ?certain ?overshot WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?choice (COUNT(*) AS ?mayHold) (SUM(?sure) AS ?hold)
    WHERE {
      ?choice w:choiceLevel 1 ; w:alternative ?alternative .
      ?probe w:mayHold ?alternative .
      BIND(COALESCE(IF(EXISTS { ?probe w:holds ?alternative }, 1, 0), IF(?unbound, 0, 0)) AS ?sure)
    }
    GROUP BY ?probe ?choice HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?choice a w:Exclusive } AS ?isXone)
  BIND(COALESCE((IF((?isXone && ?hold > 1), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?overshot)
  BIND(COALESCE((IF((!BOUND(?overshot)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?possible)
  BIND(COALESCE((IF((?hold > 0 && (!?isXone || ?mayHold = 1)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?certain)
} } } ;

# satisfaction.climb.satisfy-conjunctions.1: "And" holds when the conjunction fits and each of its choices holds.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?conjunction (MIN(?truth) AS ?worst)
    WHERE {
      ?conjunction w:level 1 ; w:choice ?choice .
      ?probe w:mayFit ?conjunction .
      BIND(COALESCE((IF(EXISTS { ?probe w:holds ?choice }, 2, IF(EXISTS { ?probe w:mayHold ?choice }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
    }
    GROUP BY ?probe ?conjunction HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2 && EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.climb.satisfy-choices.2: "Or" holds when some alternative does, and "xone" when exactly one does.
INSERT { GRAPH w:graph { ?probe w:mayHold ?possible ; w:holds ?certain ; w:overshoots ?overshot } }
WHERE { SELECT ?probe ?possible ?certain ?overshot WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?choice (COUNT(*) AS ?mayHold) (SUM(?sure) AS ?hold)
    WHERE {
      ?choice w:choiceLevel 2 ; w:alternative ?alternative .
      ?probe w:mayHold ?alternative .
      BIND(COALESCE(IF(EXISTS { ?probe w:holds ?alternative }, 1, 0), IF(?unbound, 0, 0)) AS ?sure)
    }
    GROUP BY ?probe ?choice HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?choice a w:Exclusive } AS ?isXone)
  BIND(COALESCE((IF((?isXone && ?hold > 1), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?overshot)
  BIND(COALESCE((IF((!BOUND(?overshot)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?possible)
  BIND(COALESCE((IF((?hold > 0 && (!?isXone || ?mayHold = 1)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?certain)
} } } ;

# satisfaction.climb.satisfy-conjunctions.2: "And" holds when the conjunction fits and each of its choices holds.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?conjunction (MIN(?truth) AS ?worst)
    WHERE {
      ?conjunction w:level 2 ; w:choice ?choice .
      ?probe w:mayFit ?conjunction .
      BIND(COALESCE((IF(EXISTS { ?probe w:holds ?choice }, 2, IF(EXISTS { ?probe w:mayHold ?choice }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
    }
    GROUP BY ?probe ?conjunction HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2 && EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.climb.satisfy-choices.3: "Or" holds when some alternative does, and "xone" when exactly one does.
INSERT { GRAPH w:graph { ?probe w:mayHold ?possible ; w:holds ?certain ; w:overshoots ?overshot } }
WHERE { SELECT ?probe ?possible ?certain ?overshot WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?choice (COUNT(*) AS ?mayHold) (SUM(?sure) AS ?hold)
    WHERE {
      ?choice w:choiceLevel 3 ; w:alternative ?alternative .
      ?probe w:mayHold ?alternative .
      BIND(COALESCE(IF(EXISTS { ?probe w:holds ?alternative }, 1, 0), IF(?unbound, 0, 0)) AS ?sure)
    }
    GROUP BY ?probe ?choice HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?choice a w:Exclusive } AS ?isXone)
  BIND(COALESCE((IF((?isXone && ?hold > 1), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?overshot)
  BIND(COALESCE((IF((!BOUND(?overshot)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?possible)
  BIND(COALESCE((IF((?hold > 0 && (!?isXone || ?mayHold = 1)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?certain)
} } } ;

# satisfaction.climb.satisfy-conjunctions.3: "And" holds when the conjunction fits and each of its choices holds.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?conjunction (MIN(?truth) AS ?worst)
    WHERE {
      ?conjunction w:level 3 ; w:choice ?choice .
      ?probe w:mayFit ?conjunction .
      BIND(COALESCE((IF(EXISTS { ?probe w:holds ?choice }, 2, IF(EXISTS { ?probe w:mayHold ?choice }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
    }
    GROUP BY ?probe ?conjunction HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2 && EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.climb.satisfy-choices.4: "Or" holds when some alternative does, and "xone" when exactly one does.
INSERT { GRAPH w:graph { ?probe w:mayHold ?possible ; w:holds ?certain ; w:overshoots ?overshot } }
WHERE { SELECT ?probe ?possible ?certain ?overshot WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?choice (COUNT(*) AS ?mayHold) (SUM(?sure) AS ?hold)
    WHERE {
      ?choice w:choiceLevel 4 ; w:alternative ?alternative .
      ?probe w:mayHold ?alternative .
      BIND(COALESCE(IF(EXISTS { ?probe w:holds ?alternative }, 1, 0), IF(?unbound, 0, 0)) AS ?sure)
    }
    GROUP BY ?probe ?choice HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?choice a w:Exclusive } AS ?isXone)
  BIND(COALESCE((IF((?isXone && ?hold > 1), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?overshot)
  BIND(COALESCE((IF((!BOUND(?overshot)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?possible)
  BIND(COALESCE((IF((?hold > 0 && (!?isXone || ?mayHold = 1)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?certain)
} } } ;

# satisfaction.climb.satisfy-conjunctions.4: "And" holds when the conjunction fits and each of its choices holds.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?conjunction (MIN(?truth) AS ?worst)
    WHERE {
      ?conjunction w:level 4 ; w:choice ?choice .
      ?probe w:mayFit ?conjunction .
      BIND(COALESCE((IF(EXISTS { ?probe w:holds ?choice }, 2, IF(EXISTS { ?probe w:mayHold ?choice }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
    }
    GROUP BY ?probe ?conjunction HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2 && EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.climb.satisfy-choices.5: "Or" holds when some alternative does, and "xone" when exactly one does.
INSERT { GRAPH w:graph { ?probe w:mayHold ?possible ; w:holds ?certain ; w:overshoots ?overshot } }
WHERE { SELECT ?probe ?possible ?certain ?overshot WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?choice (COUNT(*) AS ?mayHold) (SUM(?sure) AS ?hold)
    WHERE {
      ?choice w:choiceLevel 5 ; w:alternative ?alternative .
      ?probe w:mayHold ?alternative .
      BIND(COALESCE(IF(EXISTS { ?probe w:holds ?alternative }, 1, 0), IF(?unbound, 0, 0)) AS ?sure)
    }
    GROUP BY ?probe ?choice HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?choice a w:Exclusive } AS ?isXone)
  BIND(COALESCE((IF((?isXone && ?hold > 1), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?overshot)
  BIND(COALESCE((IF((!BOUND(?overshot)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?possible)
  BIND(COALESCE((IF((?hold > 0 && (!?isXone || ?mayHold = 1)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?certain)
} } } ;

# satisfaction.climb.satisfy-conjunctions.5: "And" holds when the conjunction fits and each of its choices holds.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?conjunction (MIN(?truth) AS ?worst)
    WHERE {
      ?conjunction w:level 5 ; w:choice ?choice .
      ?probe w:mayFit ?conjunction .
      BIND(COALESCE((IF(EXISTS { ?probe w:holds ?choice }, 2, IF(EXISTS { ?probe w:mayHold ?choice }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
    }
    GROUP BY ?probe ?conjunction HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2 && EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.climb.satisfy-choices.6: "Or" holds when some alternative does, and "xone" when exactly one does.
INSERT { GRAPH w:graph { ?probe w:mayHold ?possible ; w:holds ?certain ; w:overshoots ?overshot } }
WHERE { SELECT ?probe ?possible ?certain ?overshot WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?choice (COUNT(*) AS ?mayHold) (SUM(?sure) AS ?hold)
    WHERE {
      ?choice w:choiceLevel 6 ; w:alternative ?alternative .
      ?probe w:mayHold ?alternative .
      BIND(COALESCE(IF(EXISTS { ?probe w:holds ?alternative }, 1, 0), IF(?unbound, 0, 0)) AS ?sure)
    }
    GROUP BY ?probe ?choice HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?choice a w:Exclusive } AS ?isXone)
  BIND(COALESCE((IF((?isXone && ?hold > 1), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?overshot)
  BIND(COALESCE((IF((!BOUND(?overshot)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?possible)
  BIND(COALESCE((IF((?hold > 0 && (!?isXone || ?mayHold = 1)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?certain)
} } } ;

# satisfaction.climb.satisfy-conjunctions.6: "And" holds when the conjunction fits and each of its choices holds.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?conjunction (MIN(?truth) AS ?worst)
    WHERE {
      ?conjunction w:level 6 ; w:choice ?choice .
      ?probe w:mayFit ?conjunction .
      BIND(COALESCE((IF(EXISTS { ?probe w:holds ?choice }, 2, IF(EXISTS { ?probe w:mayHold ?choice }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
    }
    GROUP BY ?probe ?conjunction HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2 && EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.climb.satisfy-choices.7: "Or" holds when some alternative does, and "xone" when exactly one does.
INSERT { GRAPH w:graph { ?probe w:mayHold ?possible ; w:holds ?certain ; w:overshoots ?overshot } }
WHERE { SELECT ?probe ?possible ?certain ?overshot WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?choice (COUNT(*) AS ?mayHold) (SUM(?sure) AS ?hold)
    WHERE {
      ?choice w:choiceLevel 7 ; w:alternative ?alternative .
      ?probe w:mayHold ?alternative .
      BIND(COALESCE(IF(EXISTS { ?probe w:holds ?alternative }, 1, 0), IF(?unbound, 0, 0)) AS ?sure)
    }
    GROUP BY ?probe ?choice HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?choice a w:Exclusive } AS ?isXone)
  BIND(COALESCE((IF((?isXone && ?hold > 1), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?overshot)
  BIND(COALESCE((IF((!BOUND(?overshot)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?possible)
  BIND(COALESCE((IF((?hold > 0 && (!?isXone || ?mayHold = 1)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?certain)
} } } ;

# satisfaction.climb.satisfy-conjunctions.7: "And" holds when the conjunction fits and each of its choices holds.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?conjunction (MIN(?truth) AS ?worst)
    WHERE {
      ?conjunction w:level 7 ; w:choice ?choice .
      ?probe w:mayFit ?conjunction .
      BIND(COALESCE((IF(EXISTS { ?probe w:holds ?choice }, 2, IF(EXISTS { ?probe w:mayHold ?choice }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
    }
    GROUP BY ?probe ?conjunction HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2 && EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# satisfaction.climb.satisfy-choices.8: "Or" holds when some alternative does, and "xone" when exactly one does.
INSERT { GRAPH w:graph { ?probe w:mayHold ?possible ; w:holds ?certain ; w:overshoots ?overshot } }
WHERE { SELECT ?probe ?possible ?certain ?overshot WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?choice (COUNT(*) AS ?mayHold) (SUM(?sure) AS ?hold)
    WHERE {
      ?choice w:choiceLevel 8 ; w:alternative ?alternative .
      ?probe w:mayHold ?alternative .
      BIND(COALESCE(IF(EXISTS { ?probe w:holds ?alternative }, 1, 0), IF(?unbound, 0, 0)) AS ?sure)
    }
    GROUP BY ?probe ?choice HAVING (COUNT(*) > 0)
  }
  BIND(EXISTS { ?choice a w:Exclusive } AS ?isXone)
  BIND(COALESCE((IF((?isXone && ?hold > 1), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?overshot)
  BIND(COALESCE((IF((!BOUND(?overshot)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?possible)
  BIND(COALESCE((IF((?hold > 0 && (!?isXone || ?mayHold = 1)), ?choice, ?unbound)), IF(?unbound, 0, 0)) AS ?certain)
} } } ;

# satisfaction.climb.satisfy-conjunctions.8: "And" holds when the conjunction fits and each of its choices holds.
INSERT { GRAPH w:graph { ?probe w:mayHold ?conjunction ; w:holds ?settled } }
WHERE { SELECT ?probe ?conjunction ?settled WHERE { GRAPH w:graph {
  {
    SELECT ?probe ?conjunction (MIN(?truth) AS ?worst)
    WHERE {
      ?conjunction w:level 8 ; w:choice ?choice .
      ?probe w:mayFit ?conjunction .
      BIND(COALESCE((IF(EXISTS { ?probe w:holds ?choice }, 2, IF(EXISTS { ?probe w:mayHold ?choice }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
    }
    GROUP BY ?probe ?conjunction HAVING (COUNT(*) > 0)
  }
  FILTER(?worst > 0)
  BIND(COALESCE((IF((?worst = 2 && EXISTS { ?probe w:fits ?conjunction }), ?conjunction, ?unbound)), IF(?unbound, 0, 0)) AS ?settled)
} } } ;

# decisions.rate-probes: How far the request satisfies each matching rule.
INSERT { GRAPH w:graph { ?probe w:truth ?truth } }
WHERE { SELECT ?probe ?truth WHERE { GRAPH w:graph {
  ?probe w:probes ?rule ; w:atMost ?atMost .
  BIND(COALESCE((IF(EXISTS { ?probe w:holds ?rule }, 2, IF(EXISTS { ?probe w:mayHold ?rule }, 1, 0))), IF(?unbound, 0, 0)) AS ?satisfied)
  BIND(COALESCE(IF(?satisfied < ?atMost, ?satisfied, ?atMost), IF(?unbound, 0, 0)) AS ?truth)
} } } ;

# decisions.decide: Permit if some permission is satisfied and no prohibition is or might be. Deny if a prohibition is
# satisfied or no permission can be. Otherwise, and for a refused request, Indeterminate.
INSERT { GRAPH w:graph { ?evaluation w:decision ?decision ; w:permitted ?permitted ; w:prohibited ?prohibited } }
WHERE { SELECT ?evaluation ?decision ?permitted ?prohibited WHERE { GRAPH w:graph {
  {
    SELECT ?evaluation
      (MAX(COALESCE(IF(COALESCE(?effect = odrl:permission, false), ?truth, IF(COALESCE(!(?effect = odrl:permission), false), 0, ?unbound)), 0)) AS ?permitted)
      (MAX(COALESCE(IF(COALESCE(?effect = odrl:prohibition, false), ?truth, IF(COALESCE(!(?effect = odrl:prohibition), false), 0, ?unbound)), 0)) AS ?prohibited)
    WHERE { ?evaluation a oar:Evaluation OPTIONAL { ?evaluation w:probe ?probe . ?probe w:effect ?effect ; w:truth ?truth } }
    GROUP BY ?evaluation HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(EXISTS { ?evaluation w:refused true }, oar:Indeterminate,
    IF(?permitted = 2 && ?prohibited = 0, oar:Permit,
    IF(?permitted = 0 || ?prohibited = 2, oar:Deny, oar:Indeterminate))), IF(?unbound, 0, 0)) AS ?decision)
} } } ;

# decisions.pick-deciding-rules: The rules on which the decision turned.
INSERT { GRAPH w:graph { ?evaluation w:turnsOn ?probe } }
WHERE { SELECT ?evaluation ?probe WHERE { GRAPH w:graph {
  ?evaluation w:decision ?decision ; w:permitted ?permitted ; w:prohibited ?prohibited ; w:probe ?probe .
  ?probe w:effect ?effect ; w:truth ?truth .
  FILTER(IF(?effect = odrl:prohibition,
    ?truth = 2 || (?truth = 1 && ?decision = oar:Indeterminate),
    IF(?decision = oar:Indeterminate, ?truth = 1 && ?permitted = 1,
      ?truth = ?permitted && (?decision = oar:Permit || ?permitted = 0))))
} } } ;

# decisions.explain-decisions: The constraints that decided: in each deciding rule, those whose own truth is that of the
# rule.
INSERT { GRAPH w:graph { ?evaluation w:reason [ w:cause ?cause ; w:about ?about ] } }
WHERE { SELECT ?evaluation ?cause ?about WHERE { GRAPH w:graph {
  SELECT DISTINCT ?evaluation ?cause ?about
  WHERE {
    {
      ?evaluation w:turnsOn ?probe .
      ?probe w:truth ?truth ; w:effect ?effect ; w:check ?check .
      ?check w:truth ?own ; w:checks ?about ; w:inPart ?part ; w:outcome ?outcome .
      FILTER(?own = ?truth && (IF(EXISTS { ?probe w:holds ?part }, 2, IF(EXISTS { ?probe w:mayHold ?part }, 1, 0))) = ?truth)
      BIND(COALESCE(IF(?effect = odrl:prohibition && ?truth = 2, oar:Prohibited, ?outcome), IF(?unbound, 0, 0)) AS ?cause)
    } UNION {
      ?evaluation w:turnsOn ?probe .
      ?probe w:truth 1 ; w:mayHold ?part .
      ?part w:notJudged ?about .
      BIND(oar:Undecided AS ?cause)
    } UNION {
      ?evaluation w:turnsOn ?probe .
      ?probe w:truth 0 ; w:overshoots ?about .
      BIND(oar:SeveralAlternatives AS ?cause)
    } UNION {
      ?evaluation w:turnsOn ?probe .
      ?probe w:probes ?rule ; w:atMost ?atMost ; w:effect ?effect .
      ?rule w:source ?about .
      FILTER(?atMost = 1 || NOT EXISTS { ?rule w:bound|w:choice|w:notJudged|w:unreadable ?leaf })
      BIND(COALESCE(IF(?atMost = 1, oar:NarrowerProhibition, IF(?effect = odrl:prohibition, oar:Prohibited, oar:Satisfied)), IF(?unbound, 0, 0)) AS ?cause)
    } UNION {
      ?evaluation w:decision oar:Deny .
      FILTER NOT EXISTS { ?evaluation w:probe/w:effect|w:nothing ?effect FILTER(?effect = odrl:permission) }
      BIND(oar:NoMatchingPermission AS ?cause)
    }
  }
} } } ;

# exact-answers.rate-final-states: A final state meets its goal as far as it meets the worst of the goal's conditions. A
# goal is found by the first path to a state that surely meets it, and stays open while any state might.
INSERT { GRAPH w:graph { ?goal w:open true ; w:found ?found } }
WHERE { SELECT ?goal ?found WHERE { GRAPH w:graph {
  {
    SELECT ?goal (MIN(IF(?worst = 2 && !CONTAINS(?path, "~"), ?path, "~")) AS ?firstPath)
    WHERE {
      SELECT ?goal ?path (MIN(?met) AS ?worst)
      WHERE {
        {
          SELECT ?goal ?role ?condition
          WHERE { ?goal a w:Goal ; ?role ?condition FILTER(?role IN (w:wants, w:alsoWants, w:shuns, w:skirts, w:escapes)) }
        } {
          SELECT ?goal ?state ?path WHERE { ?goal w:final ?state . ?state w:path ?path }
        }
        OPTIONAL { ?condition w:offerRule ?offerRule }
        BIND(COALESCE(COALESCE(?offerRule, ?condition), IF(?unbound, 0, 0)) AS ?conjunction)
        BIND(COALESCE((IF(EXISTS { ?state w:holds ?conjunction }, 2, IF(EXISTS { ?state w:mayHold ?conjunction }, 1, 0))), IF(?unbound, 0, 0)) AS ?truth)
        BIND(COALESCE(IF(?role IN (w:wants, w:alsoWants), ?truth,
          IF(?truth = 0 || EXISTS { ?condition w:offerThreat ?ban FILTER EXISTS { ?state w:holds ?ban } }, 2,
          IF(?truth = 1 || ?role = w:skirts
            || EXISTS { ?condition w:offerThreat ?ban FILTER EXISTS { ?state w:mayHold ?ban } }, 1, 0))), IF(?unbound, 0, 0)) AS ?met)
      }
      GROUP BY ?goal ?path
      HAVING (MIN(?met) > 0)
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((?firstPath != "~"), ?firstPath, ?unbound)), IF(?unbound, 0, 0)) AS ?found)
} } } ;

# exact-answers.refute-goals: No request meets a goal on whole rules if the search ran to its end and left nothing open.
INSERT { GRAPH w:graph { ?goal w:refuted true } }
WHERE { SELECT ?goal WHERE { GRAPH w:graph {
  ?goal w:kind "whole" ; w:searched ?searched .
  FILTER NOT EXISTS { ?goal w:open|w:truncated true }
} } } ;

# exact-answers.settle-pairs-and-demands: A pair is apart when it conflicts or its goal is refuted. A demand is covered
# when no branch of it is left uncovered or its goal is refuted.
INSERT { GRAPH w:graph { ?pair w:apart true . ?demand w:covered true } }
WHERE { SELECT ?pair ?demand WHERE { GRAPH w:graph {
  {
    ?comparison w:pair ?pair .
    FILTER(EXISTS { ?pair w:rank 0 } || EXISTS { ?pair w:goal/w:refuted|w:nothing ?refuted })
  } UNION {
    ?comparison w:demand ?demand .
    FILTER(NOT EXISTS { ?demand w:uncovered ?branch } || EXISTS { ?demand w:goal/w:refuted|w:nothing ?refuted })
  }
} } } ;

# exact-answers.pick-examples: The witness and the counterexample: of the goals that were found, the first.
INSERT { GRAPH w:graph {
  ?comparison ?example ?goal .
  ?goal w:exampleOf ?comparison ; w:action ?action ; w:target ?target ; w:assignee ?assignee .
} }
WHERE { SELECT ?comparison ?example ?goal ?action ?target ?assignee WHERE { GRAPH w:graph {
  {
    SELECT ?comparison ?link (MIN(CONCAT(?anyOrder, ?anyKind)) AS ?first)
    WHERE {
      ?anyGoal w:found ?path ; w:kind ?anyKind .
      ?anyOwner w:goal ?anyGoal ; w:order ?anyOrder .
      ?comparison ?link ?anyOwner .
      FILTER(?link IN (w:pair, w:demand))
    }
    GROUP BY ?comparison ?link HAVING (COUNT(*) > 0)
  }
  ?comparison ?link ?owner .
  ?owner w:order ?order ; w:goal ?goal ; w:demanded? ?scoped .
  ?goal w:kind ?kind .
  ?scoped w:action ?action ; w:target ?target ; w:assignee ?assignee .
  FILTER(CONCAT(?order, ?kind) = ?first)
  BIND(COALESCE(IF(?link = w:pair, w:witness, w:counterexample), IF(?unbound, 0, 0)) AS ?example)
} } } ;

# exact-answers.answer-overlap-and-contained: An example proves overlap, or disproves containment. The opposite needs
# every pair or demand settled. Anything else is left out.
INSERT { GRAPH w:graph { ?comparison w:overlap ?overlap ; w:contained ?contained } }
WHERE { SELECT ?comparison ?overlap ?contained WHERE { GRAPH w:graph {
  ?comparison a w:Comparison .
  BIND(COALESCE(IF(EXISTS { ?comparison w:witness ?goal }, true,
    (IF((EXISTS { ?comparison w:pair ?pair }
      && NOT EXISTS { ?comparison w:pair ?pair FILTER NOT EXISTS { ?pair w:apart true } }), false, ?unbound))), IF(?unbound, 0, 0)) AS ?overlap)
  BIND(COALESCE(IF(EXISTS { ?comparison w:counterexample ?goal }, false,
    (IF((EXISTS { ?comparison w:demand ?demand }
      && NOT EXISTS { ?comparison w:demand ?demand FILTER NOT EXISTS { ?demand w:covered true } }), true, ?unbound))), IF(?unbound, 0, 0)) AS ?contained)
} } } ;

# exact-answers.read-off-coordinates: An example's value on each axis of the two policies: the sample of the cell on its
# path, or any value of the domain where the goal did not depend on the axis.
INSERT { GRAPH w:graph { ?goal w:coordinate [ w:dimension ?dimension ; w:at ?at ] } }
WHERE { SELECT ?goal ?dimension ?at WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?goal ?dimension ?numeral
    WHERE {
      ?goal w:exampleOf ?comparison ; w:found ?path ; w:step ?step .
      ?step w:dimension ?dimension ; w:cell/w:name ?name .
      FILTER(CONTAINS(?path, ?name))
      BIND(COALESCE(STRBEFORE(STRAFTER(?name, "="), ";"), IF(?unbound, 0, 0)) AS ?numeral)
    }
  } UNION {
    {
      SELECT ?goal (MIN(STR(?candidate)) AS ?chosen)
      WHERE {
        ?goal w:exampleOf/w:usesDimension ?candidate .
        ?candidate w:ofAxis ?axis .
        FILTER NOT EXISTS { ?goal w:step/w:ofAxis|w:nothing ?swept FILTER(?swept = ?axis) }
      }
      GROUP BY ?goal ?axis HAVING (COUNT(*) > 0)
    }
    BIND(COALESCE(IRI(?chosen), w:none) AS ?dimension)
    OPTIONAL { ?dimension w:lower ?lower ; w:lowerClosed ?closed ; w:upper ?upper }
    BIND(COALESCE((REPLACE(STR((IF(?closed, ?lower, (IF(?lower = -100000000000000000000.0, IF(?upper = 100000000000000000000.0, 0.0, CEIL(?upper) - 1), IF(FLOOR(?lower) + 1 < ?upper, FLOOR(?lower) + 1, ?lower + (?upper - ?lower) / 2)))))), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), IF(?unbound, 0, 0)) AS ?numeral)
  }
  BIND(COALESCE(xsd:decimal(?numeral), IF(?unbound, 0, 0)) AS ?at)
} } } ;

# exact-answers.restore-written-units: A coordinate in the largest unit that the policies wrote on its axis and that
# states it exactly.
INSERT { GRAPH w:graph { ?coordinate w:number ?number ; w:unit ?unit } }
WHERE { SELECT ?coordinate ?number ?unit WHERE { GRAPH w:graph {
  {
    SELECT ?coordinate (MAX(?exactFactor) AS ?largest)
    WHERE {
      ?example w:coordinate ?coordinate ; w:exampleOf/w:usesMeasure ?anyMeasure .
      ?coordinate w:dimension ?anyDimension ; w:at ?anyAt .
      ?anyMeasure w:toDimension ?measured ; w:factor ?anyFactor .
      FILTER(?measured = ?anyDimension)
      BIND(COALESCE((IF(?anyAt = 0 || ?anyFactor = 1, ?anyAt, ?anyAt / ?anyFactor)), IF(?unbound, 0, 0)) AS ?quotient)
      BIND(COALESCE(IF(COALESCE((IF(?quotient = 0 || ?anyFactor = 1, ?quotient, ?quotient * ?anyFactor)) = ?anyAt
        && STRLEN(STRAFTER((REPLACE(STR(?quotient), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), ".")) <= 17, false), ?anyFactor, IF(COALESCE(!((IF(?quotient = 0 || ?anyFactor = 1, ?quotient, ?quotient * ?anyFactor)) = ?anyAt
        && STRLEN(STRAFTER((REPLACE(STR(?quotient), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), ".")) <= 17), false), 1, ?unbound)), 1) AS ?exactFactor)
    }
    GROUP BY ?coordinate HAVING (COUNT(*) > 0)
  }
  ?coordinate w:dimension ?dimension ; w:at ?at .
  ?dimension w:scale ?scale .
  OPTIONAL { ?written w:baseUnit ?scale ; w:factor ?factor FILTER(?factor = ?largest) }
  BIND(COALESCE(xsd:decimal((REPLACE(STR(((IF(?at = 0 || ?largest = 1, ?at, ?at / ?largest)))), "[.]0*$|([.][0-9]*[1-9])0+$", "$1"))), IF(?unbound, 0, 0)) AS ?number)
  BIND(COALESCE(COALESCE(?written, ?scale), IF(?unbound, 0, 0)) AS ?unit)
} } } ;

# exact-answers.contain-boxes: Box containment, where one box is requested, one is offered and no prohibition bears on
# them: Conflict if the request sticks out on some axis, Compatible if it is inside on every axis of both, otherwise
# Unknown. A vague request may be narrower than it reads, so its sticking out proves nothing.
INSERT { GRAPH w:graph { ?demand w:boxContainment ?rank } }
WHERE { SELECT ?demand ?rank WHERE { GRAPH w:graph {
  {
    SELECT ?demand ?offered ?requested (COUNT(*) AS ?shared) (SUM(?out) AS ?stickingOut)
    WHERE {
      ?demand a w:Demand ; w:cover ?pair .
      ?pair w:offerBranch ?offered ; w:requestBranch ?requested .
      FILTER NOT EXISTS { ?demand w:cover ?other FILTER(?other != ?pair) }
      FILTER NOT EXISTS { ?pair w:ban|(w:offerRule|w:requestRule)/(w:choice|w:exclusive)|w:nothing ?complication }
      FILTER NOT EXISTS { ?demand w:demanded/(w:cutBy|w:partlyCutBy)|w:nothing ?ban }
      ?requested w:interval|w:marker ?request .
      ?offered w:interval|w:marker ?offer .
      ?request w:dimension ?dimension .
      ?offer w:dimension ?offerDimension .
      FILTER(?offerDimension = ?dimension)
      ?request w:lower ?requestLower ; w:lowerClosed ?requestLowerClosed ;
        w:upper ?requestUpper ; w:upperClosed ?requestUpperClosed .
      ?offer w:lower ?offerLower ; w:lowerClosed ?offerLowerClosed ;
        w:upper ?offerUpper ; w:upperClosed ?offerUpperClosed .
      BIND(COALESCE(IF(?dimension = w:everywhere || ((?offerLower <= ?requestLower && (?offerLower < ?requestLower || !((!?offerLowerClosed) && ?requestLowerClosed))) && (?requestUpper <= ?offerUpper && (?requestUpper < ?offerUpper || !(?requestUpperClosed && (!?offerUpperClosed))))) || EXISTS { ?request w:empty true }, 0, 1), IF(?unbound, 0, 0)) AS ?out)
    }
    GROUP BY ?demand ?offered ?requested HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?offered w:size ?offerSize }
  OPTIONAL { ?requested w:size ?requestSize }
  BIND(COALESCE(IF(?stickingOut > 0, IF(EXISTS { ?requested w:vague true }, 1, 0),
    IF(?shared = ?offerSize && ?shared = ?requestSize, 2, 1)), IF(?unbound, 0, 0)) AS ?rank)
} } } ;

# exact-answers.list-named-axes: The axes that each side of a demand names, in its permissions and in the prohibitions
# that bear on them.
INSERT { GRAPH w:graph { ?demand ?side ?axis ; w:vague ?vague } }
WHERE { SELECT ?demand ?side ?axis ?vague WHERE { GRAPH w:graph {
  {
    ?demand w:cover/w:offerRule ?rule . BIND(w:offerAxis AS ?side)
  } UNION {
    ?demand w:demanded ?rule . BIND(w:requestAxis AS ?side)
  } UNION {
    ?demand w:cover/w:ban ?rule . ?comparison w:demand ?demand ; ?link ?policy . ?policy w:bans ?rule .
    FILTER(?link IN (w:offer, w:request))
    BIND(COALESCE(IF(?link = w:offer, w:offerAxis, w:requestAxis), IF(?unbound, 0, 0)) AS ?side)
  }
  OPTIONAL { ?rule w:part/w:bound/w:axis ?axis }
  BIND(COALESCE((IF((EXISTS { ?rule w:branch/w:vague|w:nothing ?any }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?vague)
} } } ;

# exact-answers.answer-containment: Containment is that of the worst demand. Beyond two boxes it is the exact answer
# where both sides name the same axes, and otherwise Unknown. A demand that no offered action covers has a
# counterexample, and is a Conflict.
INSERT { GRAPH w:graph { ?comparison w:containment ?worst } }
WHERE { SELECT ?comparison ?worst WHERE { GRAPH w:graph {
  SELECT ?comparison (MIN(?rank) AS ?worst)
  WHERE {
    ?comparison w:demand ?demand .
    FILTER EXISTS { ?comparison w:pair ?pair }
    OPTIONAL { ?demand w:boxContainment ?boxRank }
    BIND(COALESCE(EXISTS { ?demand w:offerAxis ?named }
      && NOT EXISTS { ?demand w:offerAxis ?axis FILTER NOT EXISTS { ?demand w:requestAxis ?axis } }
      && NOT EXISTS { ?demand w:requestAxis ?axis FILTER NOT EXISTS { ?demand w:offerAxis ?axis } }, IF(?unbound, 0, 0)) AS ?sameAxes)
    BIND(COALESCE(COALESCE(?boxRank,
      IF(EXISTS { ?demand w:goal/w:found|w:nothing ?path } && (?sameAxes || NOT EXISTS { ?demand w:cover ?cover }), 0,
      IF(?sameAxes && EXISTS { ?demand w:covered true } && NOT EXISTS { ?demand w:vague true }, 2, 1))), IF(?unbound, 0, 0)) AS ?namedRank)
    BIND(COALESCE(IF(?namedRank = 2
      && EXISTS { ?comparison w:requiredAxis ?required FILTER NOT EXISTS { ?demand w:offerAxis ?required } },
      1, ?namedRank), IF(?unbound, 0, 0)) AS ?rank)
  }
  GROUP BY ?comparison HAVING (COUNT(*) > 0)
} } } ;

# explanations.pick-deciding-pair: The pair that gave the verdict, and whether the comparison is small enough to explain
# every branch pair.
INSERT { GRAPH w:graph { ?comparison w:decidingPair ?pair ; w:explainedInFull ?small } }
WHERE { SELECT ?comparison ?pair ?small WHERE { GRAPH w:graph {
  {
    SELECT ?comparison (MIN(?anyOrder) AS ?first)
      (SUM(IF(?offerLevel = 0, 1, ?offerCount) * IF(?requestLevel = 0, 1, ?requestCount)) AS ?branchPairs)
    WHERE {
      ?comparison w:pair ?anyPair .
      ?anyPair w:order ?anyOrder ; w:offerRule ?offerRule ; w:requestRule ?requestRule .
      ?offerRule w:level ?offerLevel .
      ?requestRule w:level ?requestLevel .
      OPTIONAL { ?offerRule w:branchCount ?offerCount }
      OPTIONAL { ?requestRule w:branchCount ?requestCount }
    }
    GROUP BY ?comparison HAVING (COUNT(*) > 0)
  }
  ?comparison w:pair ?pair .
  ?pair w:order ?order .
  FILTER(?order = ?first)
  BIND(COALESCE((IF((?branchPairs <= 256), true, ?unbound)), IF(?unbound, 0, 0)) AS ?small)
} } } ;

# explanations.list-branch-pairs: The branch pairs that are explained, each with its box verdict: the deciding one, and
# the rest if there are few.
INSERT { GRAPH w:graph {
  ?comparison w:branchPair _:branchPair . ?decided w:decidingBranchPair _:branchPair .
  _:branchPair a w:BranchPair ; w:offerSide ?offerBranch ; w:requestSide ?requestBranch ; w:boxRank ?rank .
} }
WHERE { SELECT ?comparison ?decided ?offerBranch ?requestBranch ?rank WHERE { GRAPH w:graph {
  {
    ?comparison w:explainedInFull true ; w:pair ?pair .
    ?pair w:offerRule/w:branch ?offerBranch ; w:requestRule/w:branch ?requestBranch .
  } UNION {
    ?comparison w:decidingPair ?pair .
    ?pair w:offerBranch ?offerBranch ; w:requestBranch ?requestBranch .
    FILTER NOT EXISTS { ?comparison w:explainedInFull true }
  }
  BIND(COALESCE((IF((EXISTS { ?comparison w:decidingPair ?pair } && EXISTS { ?pair w:offerBranch ?offerBranch }
    && EXISTS { ?pair w:requestBranch ?requestBranch }), ?comparison, ?unbound)), IF(?unbound, 0, 0)) AS ?decided)
  BIND(COALESCE(IF(EXISTS { ?requestBranch w:agreesWith ?offerBranch },
    IF(EXISTS { ?offerBranch w:lacksAxisOf ?comparison }, 1, 2),
    IF(EXISTS { ?requestBranch w:meets ?offerBranch }, 1, 0)), IF(?unbound, 0, 0)) AS ?rank)
} } } ;

# explanations.list-axes-in-scope: The axes in scope for a branch pair: those that either branch names, and those that
# the comparison requires.
INSERT { GRAPH w:graph { ?branchPair w:axisVerdict [ w:onAxis ?axis ] } }
WHERE { SELECT ?branchPair ?axis WHERE { GRAPH w:graph {
  SELECT DISTINCT ?branchPair ?axis
  WHERE {
    { ?branchPair w:offerSide|w:requestSide ?branch . ?branch (w:bound|w:unreadable)/w:axis ?axis }
    UNION
    { ?comparison w:requiredAxis ?axis ; w:branchPair ?branchPair }
  }
} } } ;

# explanations.attach-intervals: The offered and the requested intervals on each axis in scope.
INSERT { GRAPH w:graph { ?axisVerdict ?link ?interval } }
WHERE { SELECT ?axisVerdict ?link ?interval WHERE { GRAPH w:graph {
  ?branchPair a w:BranchPair ; w:axisVerdict ?axisVerdict ; ?side ?branch .
  ?axisVerdict w:onAxis ?axis .
  ?branch w:interval ?interval .
  FILTER(?side IN (w:offerSide, w:requestSide) && EXISTS { ?interval w:dimension/w:ofAxis|w:nothing ?named FILTER(?named = ?axis) })
  BIND(COALESCE(IF(?side = w:offerSide, w:offerInterval, w:requestInterval), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# explanations.order-endpoints: Endpoint precedence between the two intervals of an axis, where they share a dimension
# and neither is empty.
INSERT { GRAPH w:graph {
  ?offer w:precedes ?afterOffer . ?request w:precedes ?afterRequest .
  ?axisVerdict w:separated ?separated .
} }
WHERE { SELECT ?offer ?afterOffer ?request ?afterRequest ?axisVerdict ?separated WHERE { GRAPH w:graph {
  ?axisVerdict w:offerInterval ?offer ; w:requestInterval ?request .
  ?offer w:dimension ?dimension .
  ?request w:dimension ?requestDimension .
  ?offer w:lower ?offerLower ; w:lowerClosed ?offerLowerClosed ;
    w:upper ?offerUpper ; w:upperClosed ?offerUpperClosed .
  ?request w:lower ?requestLower ; w:lowerClosed ?requestLowerClosed ;
    w:upper ?requestUpper ; w:upperClosed ?requestUpperClosed .
  FILTER(?requestDimension = ?dimension && NOT EXISTS { ?offer w:empty true } && NOT EXISTS { ?request w:empty true })
  BIND(COALESCE((IF(((?offerUpper <= ?requestLower && (?offerUpper < ?requestLower || !(?offerUpperClosed && ?requestLowerClosed)))), ?request, ?unbound)), IF(?unbound, 0, 0)) AS ?afterOffer)
  BIND(COALESCE((IF(((?requestUpper <= ?offerLower && (?requestUpper < ?offerLower || !(?requestUpperClosed && ?offerLowerClosed)))), ?offer, ?unbound)), IF(?unbound, 0, 0)) AS ?afterRequest)
  BIND(COALESCE((IF((BOUND(?afterOffer) || BOUND(?afterRequest)), true, ?unbound)), IF(?unbound, 0, 0)) AS ?separated)
} } } ;

# explanations.judge-axes: The per-axis verdict, and its cause.
INSERT { GRAPH w:graph { ?axisVerdict w:axisRank ?rank ; w:axisCause ?cause } }
WHERE { SELECT ?axisVerdict ?rank ?cause WHERE { GRAPH w:graph {
  ?branchPair w:axisVerdict ?axisVerdict .
  ?axisVerdict w:onAxis ?axis .
  BIND(EXISTS { ?axisVerdict w:offerInterval ?interval } AS ?offered)
  BIND(EXISTS { ?axisVerdict w:requestInterval ?interval } AS ?requested)
  BIND(COALESCE(IF(EXISTS { ?axisVerdict (w:offerInterval|w:requestInterval)/w:empty|w:nothing ?empty }, oar:SelfContradiction,
    IF(EXISTS { ?axisVerdict w:separated true }, oar:Disjoint,
    IF(EXISTS { ?branchPair (w:offerSide|w:requestSide)/w:unreadable/w:axis|w:nothing ?named FILTER(?named = ?axis) }, oar:Unreadable,
    IF(!?offered, IF(?requested, oar:OfferSilent, oar:BothSilent),
    IF(!?requested, oar:RequestSilent,
    IF(EXISTS { ?axisVerdict w:offerInterval/w:dimension|w:nothing ?dimension
      FILTER EXISTS { ?axisVerdict w:requestInterval/w:dimension|w:nothing ?other FILTER(?other != ?dimension) } }, oar:MixedUnits, oar:Overlapping)))))), IF(?unbound, 0, 0)) AS ?cause)
  BIND(COALESCE(IF(?cause IN (oar:SelfContradiction, oar:Disjoint), 0, IF(?cause = oar:Overlapping, 2, 1)), IF(?unbound, 0, 0)) AS ?rank)
} } } ;

# explanations.explain-verdicts: Why a verdict is Unknown, and which branches contradict themselves.
INSERT { GRAPH w:graph { ?comparison w:reason [ w:cause ?cause ; w:onAxis ?axis ; w:about ?about ; w:inPolicy ?policy ] } }
WHERE { SELECT ?comparison ?cause ?axis ?about ?policy WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?cause ?axis ?about ?policy
  WHERE {
    {
      ?comparison a w:Asked ; w:flaw ?cause .
      BIND(COALESCE(?comparison, IF(?unbound, 0, 0)) AS ?about)
    } UNION {
      ?comparison w:rank -1 .
      BIND(oar:NoComparablePermissions AS ?cause)
    } UNION {
      ?comparison w:decidingPair ?pair ; w:rank ?rank ; w:branchPair ?branchPair .
      ?branchPair w:boxRank ?boxRank ; w:axisVerdict ?axisVerdict .
      ?axisVerdict w:axisCause ?cause ; w:onAxis ?axis .
      FILTER(?rank = 1 && ?boxRank = 1)
      FILTER(?cause IN (oar:OfferSilent, oar:RequestSilent, oar:BothSilent, oar:MixedUnits))
    } UNION {
      ?comparison w:decidingBranchPair ?branchPair .
      FILTER NOT EXISTS { ?branchPair w:axisVerdict|(w:offerSide|w:requestSide)/w:unreadable|w:nothing ?content }
      BIND(oar:NoAxis AS ?cause)
    } UNION {
      ?comparison w:decidingPair ?pair ; w:rank ?rank .
      ?pair w:threat ?ban .
      ?ban w:source ?about ; w:policy ?policy .
      FILTER(?rank = 1)
      BIND(oar:ProhibitionBears AS ?cause)
    } UNION {
      ?comparison w:decidingPair ?pair ; w:rank ?rank ; w:decidingBranchPair/w:boxRank ?boxRank .
      FILTER(?rank = 1 && ?boxRank = 2 && NOT EXISTS { ?pair w:threat ?ban })
      BIND(oar:XoneAmbiguous AS ?cause)
    } UNION {
      ?comparison a w:Comparison ; w:offer|w:request ?policy .
      ?policy w:permits/w:branch/w:interval ?interval .
      ?interval w:dimension/w:ofAxis ?axis .
      FILTER EXISTS { ?interval w:empty true }
      BIND(oar:SelfContradiction AS ?cause)
    }
  }
} } } ;

# explanations.explain-missing-answers: Why an exact answer is left out: the search met its limit, or the answer hangs
# on something undecided.
INSERT { GRAPH w:graph { ?comparison w:reason [ w:cause ?cause ] } }
WHERE { SELECT ?comparison ?cause WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?cause
  WHERE {
    VALUES (?link ?answer) { (w:pair w:overlap) (w:demand w:contained) }
    ?comparison ?link ?owner .
    ?owner w:goal ?goal .
    FILTER(NOT EXISTS { ?comparison ?answer ?value } && NOT EXISTS { ?owner w:apart|w:covered true })
    BIND(COALESCE(IF(EXISTS { ?goal w:truncated true } || NOT EXISTS { ?goal w:searched true }, oar:SearchLimit,
      (IF((EXISTS { ?goal w:open true }), oar:AnswerUndecided, ?unbound))), IF(?unbound, 0, 0)) AS ?cause)
    FILTER(BOUND(?cause))
  }
} } } ;

# explanations.set-narrower-prohibitions-aside: A prohibition of an action narrower than a pair's, which bears on no
# pair, is not judged.
INSERT { GRAPH w:graph { ?comparison w:aside [ w:cause oar:NarrowerProhibition ; w:about ?source ; w:inPolicy ?policy ] } }
WHERE { SELECT ?comparison ?source ?policy WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?source ?policy
  WHERE {
    ?comparison a w:Comparison ; w:offer|w:request ?policy ; w:pair ?pair .
    ?policy w:bans ?ban .
    ?ban w:source ?source .
    ?pair w:action ?pairAction ; w:target ?pairTarget ; w:assignee ?pairAssignee .
    ?ban w:action ?banAction ; w:target ?banTarget ; w:assignee ?banAssignee .
    FILTER((sameTerm(?pairAction, ?banAction) || EXISTS { ?banAction w:within ?pairAction }) && NOT EXISTS { ?pair w:ban ?ban })
    FILTER(((sameTerm(?banTarget, ?pairTarget) || sameTerm(?banTarget, w:any) || sameTerm(?pairTarget, w:any)) || EXISTS { ?pairTarget w:within|^w:within ?banTarget }) && ((sameTerm(?banAssignee, ?pairAssignee) || sameTerm(?banAssignee, w:any) || sameTerm(?pairAssignee, w:any)) || EXISTS { ?pairAssignee w:within|^w:within ?banAssignee }))
  }
} } } ;

# explanations.completions.list-silences: Completions apply where two boxes are Unknown through silence alone. Each
# silence is an axis and a silent side.
INSERT { GRAPH w:graph { ?comparison w:silence [ w:onAxis ?axis ; w:axisCause ?cause ; w:spoken ?branch ] } }
WHERE { SELECT ?comparison ?axis ?cause ?branch WHERE { GRAPH w:graph {
  ?comparison w:decidingPair ?pair ; w:rank ?rank ; w:decidingBranchPair ?branchPair .
  ?branchPair w:axisVerdict ?axisVerdict .
  ?axisVerdict w:axisCause ?cause ; w:onAxis ?axis .
  FILTER(?rank = 1 && ?cause IN (oar:OfferSilent, oar:RequestSilent, oar:BothSilent))
  FILTER NOT EXISTS { ?pair (w:offerRule|w:requestRule)/(w:choice|w:branch/w:vague)|w:nothing ?complication }
  FILTER NOT EXISTS { ?branchPair w:axisVerdict/w:axisCause|w:nothing ?other FILTER(?other = oar:MixedUnits) }
  OPTIONAL { ?branchPair w:offerSide ?offered ; w:requestSide ?requested }
  BIND(COALESCE(IF(?cause = oar:OfferSilent, ?requested, ?offered), IF(?unbound, 0, 0)) AS ?branch)
} } } ;

# explanations.completions.propose-constraints: For each silence, constraints that the silent side could add. Repeating
# a bound of the other side meets its interval; negating one avoids it, provided that some of the domain is left. Where
# both are silent, they take the same value, or the two sides of it.
INSERT { GRAPH w:graph {
  ?silence w:proposal [ w:outcome ?outcome ; w:side ?side ; w:proposedOperator ?operator ;
    w:proposedNumber ?number ; w:proposedUnit ?unit ]
} }
WHERE { SELECT ?silence ?outcome ?side ?operator ?number ?unit WHERE { GRAPH w:graph {
  {
    {
      SELECT ?silence ?outcome ?side (MIN(CONCAT(?proposed, " ", (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), " ", STR(?measure))) AS ?best)
      WHERE {
        ?silence w:spoken ?branch ; w:onAxis ?axis ; w:axisCause ?cause .
        ?branch w:interval ?interval ; w:bound ?bound .
        ?bound w:axis ?boundAxis ; w:operator ?stated ; w:number ?written ; w:converted ?value ;
          w:measure ?measure ; w:dimension ?domain .
        ?interval w:dimension ?dimension .
        ?interval w:lower ?intervalLower ; w:lowerClosed ?intervalLowerClosed ;
          w:upper ?intervalUpper ; w:upperClosed ?intervalUpperClosed .
        ?domain w:lower ?domainLower ; w:lowerClosed ?domainLowerClosed ;
          w:upper ?domainUpper ; w:upperClosed ?domainUpperClosed .
        FILTER(?boundAxis = ?axis && ?dimension = ?domain && (?value = ?intervalLower || ?value = ?intervalUpper))
        VALUES (?stated ?proposed ?outcome) {
          ("eq" "eq" oar:Compatible) ("lt" "lt" oar:Compatible) ("lteq" "lteq" oar:Compatible)
          ("gt" "gt" oar:Compatible) ("gteq" "gteq" oar:Compatible)
          ("eq" "gt" oar:Conflict) ("eq" "lt" oar:Conflict) ("lt" "gteq" oar:Conflict) ("lteq" "gt" oar:Conflict)
          ("gt" "lteq" oar:Conflict) ("gteq" "lt" oar:Conflict)
        }
        FILTER(!(?proposed = "gt" && ?value = ?domainUpper) && !(?proposed = "lt" && ?value = ?domainLower))
        BIND(COALESCE(IF(?cause = oar:OfferSilent, w:offerRule, w:requestRule), IF(?unbound, 0, 0)) AS ?side)
      }
      GROUP BY ?silence ?outcome ?side HAVING (COUNT(*) > 0)
    }
    BIND(COALESCE(STRBEFORE(?best, " "), IF(?unbound, 0, 0)) AS ?operator)
    BIND(COALESCE(xsd:decimal(STRBEFORE(STRAFTER(?best, " "), " ")), IF(?unbound, 0, 0)) AS ?number)
    BIND(COALESCE(IRI(STRAFTER(STRAFTER(?best, " "), " ")), w:none) AS ?chosen)
    OPTIONAL { ?chosen w:inUnit ?unit }
  } UNION {
    ?silence w:axisCause oar:BothSilent ; w:spoken ?branch ; w:onAxis ?axis .
    ?axis w:lower ?lower ; w:upper ?upper .
    VALUES (?outcome ?side ?operator) {
      (oar:Compatible w:offerRule "eq") (oar:Compatible w:requestRule "eq")
      (oar:Conflict w:offerRule "lteq") (oar:Conflict w:requestRule "gt")
    }
    BIND(COALESCE(xsd:decimal((REPLACE(STR(((IF(?lower = -100000000000000000000.0, IF(?upper = 100000000000000000000.0, 0.0, CEIL(?upper) - 1), IF(FLOOR(?lower) + 1 < ?upper, FLOOR(?lower) + 1, ?lower + (?upper - ?lower) / 2))))), "[.]0*$|([.][0-9]*[1-9])0+$", "$1"))), IF(?unbound, 0, 0)) AS ?number)
  }
} } } ;

# explanations.completions.assemble-completions: Compatible takes a proposal for every silence, and is not promised
# while a prohibition threatens the pair. Conflict takes those of any one silence, and is not promised while another
# pair could still match.
INSERT { GRAPH w:graph { ?comparison w:completion [ w:outcome ?outcome ; w:draws ?source ] } }
WHERE { SELECT ?comparison ?outcome ?source WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?outcome ?source
  WHERE {
    ?comparison w:silence ?silence ; w:decidingPair ?pair .
    ?silence w:proposal/w:outcome ?outcome .
    FILTER(IF(?outcome = oar:Compatible,
      NOT EXISTS { ?pair w:threat ?ban }
        && NOT EXISTS { ?comparison w:silence ?other FILTER NOT EXISTS { ?other w:proposal ?proposal } },
      NOT EXISTS { ?comparison w:pair ?rival FILTER(?rival != ?pair && NOT EXISTS { ?rival w:rank 0 }) }))
    BIND(COALESCE(IF(?outcome = oar:Compatible, ?comparison, ?silence), IF(?unbound, 0, 0)) AS ?source)
  }
} } } ;

# findings.rate-satisfiability: A rule is unsatisfiable if all its branches are empty, or the search refuted it. It is
# satisfiable if the search found a request or, without xone, if some branch is neither empty nor in doubt.
INSERT { GRAPH w:graph { ?rule w:satisfiable ?satisfiable } }
WHERE { SELECT ?rule ?satisfiable WHERE { GRAPH w:graph {
  ?rule a w:Rule .
  BIND(COALESCE(IF(NOT EXISTS { ?rule w:branch ?branch FILTER NOT EXISTS { ?branch w:empty true } }
      || EXISTS { ?rule w:goal/w:refuted|w:nothing ?refuted }, false,
    (IF((IF(EXISTS { ?rule w:exclusive true }, EXISTS { ?rule w:goal/w:found|w:nothing ?path },
      EXISTS { ?rule w:branch ?branch FILTER NOT EXISTS { ?branch w:empty|w:doubtful|w:vague true } })), true, ?unbound))), IF(?unbound, 0, 0)) AS ?satisfiable)
} } } ;

# findings.find-clashing-bounds: For each empty branch, two of its bounds that leave no value between them: the tightest
# of each kind.
INSERT { GRAPH w:graph { ?branch w:clash [ w:about ?atMost ; w:related ?atLeast ] } }
WHERE { SELECT ?branch ?atMost ?atLeast WHERE { GRAPH w:graph {
  ?interval w:empty true ; w:dimension ?dimension ; w:lower ?lower ; w:upper ?upper .
  ?branch w:interval ?interval ; w:bound ?atMost .
  ?atMost w:dimension ?atMostDimension ; w:upper ?atMostUpper ; w:upperClosed ?atMostClosed .
  FILTER(?atMostDimension = ?dimension && ?atMostUpper = ?upper)
  ?branch w:bound ?atLeast .
  ?atLeast w:dimension ?atLeastDimension ; w:lower ?atLeastLower ; w:lowerClosed ?atLeastClosed .
  FILTER(?atLeastDimension = ?dimension && ?atLeastLower = ?lower)
  FILTER((?atMostUpper <= ?atLeastLower && (?atMostUpper < ?atLeastLower || !(?atMostClosed && ?atLeastClosed))))
} } } ;

# findings.report-unsatisfiable-rules: A rule that nothing can satisfy, at the two bounds that clash; with xone,
# possibly at the rule alone.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:UnsatisfiableRule ; w:about ?about ; w:related ?related ] } }
WHERE { SELECT ?policy ?about ?related WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?about ?related
  WHERE {
    ?rule w:satisfiable false ; w:policy ?policy ; w:source ?source ; w:branch ?branch .
    OPTIONAL { ?branch w:clash ?clash . ?clash w:about ?bound ; w:related ?related }
    BIND(COALESCE(COALESCE(?bound, ?source), IF(?unbound, 0, 0)) AS ?about)
  }
} } } ;

# findings.report-dead-branches: An alternative is dead when its rule has a branch that is not empty, but none that
# takes this alternative.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:DeadBranch ; w:about ?member ] } }
WHERE { SELECT ?policy ?member WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?member
  WHERE {
    {
      SELECT ?rule ?alternative
      WHERE {
        {
          SELECT ?rule
          WHERE { ?dead w:empty true . ?rule w:branch ?dead ; w:policy ?anyPolicy FILTER NOT EXISTS { ?rule w:satisfiable false } }
          GROUP BY ?rule HAVING (COUNT(*) > 0)
        }
        ?rule w:branch ?branch .
        ?branch w:includes+ ?alternative .
        BIND(COALESCE(IF(EXISTS { ?branch w:empty true }, 0, 1), IF(?unbound, 0, 0)) AS ?live)
      }
      GROUP BY ?rule ?alternative
      HAVING (SUM(?live) = 0)
    }
    ?alternative w:top ?member .
    ?rule w:policy ?policy .
  }
} } } ;

# findings.choose-bounds: The bounds that are checked for redundancy. Every two are compared, so a conjunction of very
# many is passed over.
INSERT { GRAPH w:graph { ?part w:auditedBound ?bound } }
WHERE { SELECT ?part ?bound WHERE { GRAPH w:graph {
  { SELECT ?part WHERE { ?part w:bound ?anyBound } GROUP BY ?part HAVING (COUNT(*) > 1 && COUNT(*) <= 128) }
  ?part w:bound ?bound .
} } } ;

# findings.report-redundant-bounds: A bound is redundant when, wherever it is used, another bound of the same
# conjunction lies inside it.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:RedundantBound ; w:about ?loose ; w:related ?tight ] } }
WHERE { SELECT ?policy ?loose ?tight WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?loose ?tight
  WHERE {
    ?rule a w:Rule ; w:policy ?policy ; w:part ?part .
    ?part w:auditedBound ?loose, ?tight .
    ?loose w:dimension ?dimension .
    ?tight w:dimension ?tightDimension .
    FILTER(?tight != ?loose && ?tightDimension = ?dimension)
    ?loose w:lower ?looseLower ; w:lowerClosed ?looseLowerClosed ;
      w:upper ?looseUpper ; w:upperClosed ?looseUpperClosed .
    ?tight w:lower ?tightLower ; w:lowerClosed ?tightLowerClosed ;
      w:upper ?tightUpper ; w:upperClosed ?tightUpperClosed .
    FILTER(((?looseLower <= ?tightLower && (?looseLower < ?tightLower || !((!?looseLowerClosed) && ?tightLowerClosed))) && (?tightUpper <= ?looseUpper && (?tightUpper < ?looseUpper || !(?tightUpperClosed && (!?looseUpperClosed))))))
    FILTER NOT EXISTS { ?user w:bound ?loose FILTER NOT EXISTS { ?user w:bound ?tight } }
  }
} } } ;

# findings.xone.choose-xones: The xone choices that are small enough to compare their alternatives with each other.
INSERT { GRAPH w:graph { ?choice a w:Audited } }
WHERE { SELECT ?choice WHERE { GRAPH w:graph { ?choice a w:Exclusive ; w:branchCount ?branches FILTER(?branches <= 128) } } } ;

# findings.xone.report-overlapping-alternatives: Two alternatives of an xone overlap when a pair of their branches does
# not conflict and nothing in it is in doubt. A request in both satisfies neither.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:OverlappingXone ; w:about ?member ; w:related ?other ] } }
WHERE { SELECT ?policy ?member ?other WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?member ?other
  WHERE {
    {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        (IF(SUM(IF(((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed)))), 1, 0)) > 0, 0,
          IF(COUNT(*) = ?leftSize && COUNT(*) = ?rightSize, 2, 1)) AS ?branchRank)
      WHERE {
        {
          SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
            ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
          WHERE {
            ?question a w:Audited ; w:alternative ?leftRule .
            ?leftRule w:branch ?leftBranch .
            ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
            ?left w:dimension ?dimension .
            ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
              w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
          }
        } {
          SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
            ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
          WHERE {
            ?question a w:Audited ; w:alternative ?rightRule .
            ?rightRule w:branch ?rightBranch .
            ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
            ?right w:dimension ?dimension .
            ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
              w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
            BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
          }
        }
      }
      GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftSize ?rightSize HAVING (COUNT(*) > 0)
    }
    FILTER(?leftRule != ?rightRule && ?branchRank != 0)
    FILTER(NOT EXISTS { ?leftBranch w:doubtful|w:vague true } && NOT EXISTS { ?rightBranch w:doubtful|w:vague true })
    OPTIONAL { ?leftRule w:top ?member ; ^w:part/w:policy ?policy }
    OPTIONAL { ?rightRule w:top ?other }
  }
} } } ;

# findings.report-mixed-units: Two bounds of a policy on one axis, in units that do not convert.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:MixedUnits ; w:about ?bound ; w:related ?other ] } }
WHERE { SELECT ?policy ?bound ?other WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?policy ?first ?bound
    WHERE {
      {
        SELECT ?policy ?axis (MIN(STR(?anyDimension)) AS ?first)
        WHERE { ?anyRule a w:Rule ; w:policy ?policy ; w:part/w:bound ?anyBound . ?anyBound w:axis ?axis ; w:dimension ?anyDimension }
        GROUP BY ?policy ?axis
        HAVING (COUNT(DISTINCT ?anyDimension) > 1)
      } {
        SELECT ?policy ?axis ?bound ?dimension
        WHERE { ?rule a w:Rule ; w:policy ?policy ; w:part/w:bound ?bound . ?bound w:axis ?axis ; w:dimension ?dimension }
      }
      FILTER(STR(?dimension) != ?first)
    }
  } {
    SELECT DISTINCT ?policy ?other (STR(?otherDimension) AS ?first)
    WHERE { ?otherRule a w:Rule ; w:policy ?policy ; w:part/w:bound ?other . ?other w:dimension ?otherDimension }
  }
} } } ;

# findings.report-cancelled-permissions: A permission of which the policy's own prohibitions leave nothing.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:CancelledPermission ; w:about ?source ; w:related ?banSource ] } }
WHERE { SELECT ?policy ?source ?banSource WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?source ?banSource
  WHERE {
    ?rule w:remainder/w:refuted ?refuted ; w:policy ?policy ; w:source ?source ; w:cutBy/w:source ?banSource .
    FILTER NOT EXISTS { ?rule w:satisfiable false }
  }
} } } ;

# findings.report-missing-profiles: ODRL asks a policy that uses a profile's terms to name the profile.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:MissingProfile ; w:about ?policy ] } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph {
  ?policy a w:Policy .
  FILTER NOT EXISTS { ?policy w:lineage/odrl:profile|w:nothing ?profile }
  FILTER EXISTS { ?policy (w:permits|w:forbids)/w:part/w:bound/w:axis/w:axisName|w:nothing ?name }
} } } ;

# descriptions.report-flaws: Each flaw in or beneath a policy's rules, and each thing that it leaves not judged.
INSERT { GRAPH w:graph { ?policy ?link [ w:cause ?cause ; w:about ?about ; w:inPolicy ?policy ] } }
WHERE { SELECT ?policy ?link ?cause ?about WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?link ?cause ?about
  WHERE {
    {
      {
        ?rule w:unreadable ?node ; w:policy ?policy .
      } UNION {
        ?top a w:Reached . ?rule w:top ?top ; w:policy ?policy . ?top w:member+ ?node .
        FILTER EXISTS { ?node w:flaw ?anyFlaw }
      }
      OPTIONAL { ?node w:flaw ?flaw }
      OPTIONAL { ?node w:standsFor ?source }
      BIND(w:problem AS ?link)
      BIND(COALESCE(?flaw, oar:Unreadable) AS ?cause)
      BIND(COALESCE(COALESCE(?source, ?node), IF(?unbound, 0, 0)) AS ?about)
    } UNION {
      { ?part w:notJudged ?about . ?rule w:part ?part ; w:policy ?policy }
      UNION
      { ?ancestor w:obligation ?about . ?policy w:lineage ?ancestor }
      BIND(w:setsAside AS ?link)
      BIND(COALESCE(IF(EXISTS { ?about w:operand|w:connective ?content }, oar:OtherOperand, oar:Duty), IF(?unbound, 0, 0)) AS ?cause)
    }
  }
} } } ;

# descriptions.spell-out-constraints: A constraint as text, with its value in the unit that was written:
# "absoluteSizeWidth lteq 12 cm".
INSERT { GRAPH w:graph { ?constraint w:description ?description ; w:valueText ?valueText } }
WHERE { SELECT ?constraint ?description ?valueText WHERE { GRAPH w:graph {
  {
    SELECT ?constraint (MIN(?operandName) AS ?operand) (MIN(?operatorName) AS ?operator)
      (MIN(?valueName) AS ?value) (MIN(?unitName) AS ?unit)
    WHERE {
      ?constraint w:operand ?anyOperand .
      OPTIONAL { ?constraint w:operator ?readOperator }
      OPTIONAL { ?constraint odrl:operator ?anyOperator }
      OPTIONAL { ?constraint w:number ?number }
      OPTIONAL { ?constraint odrl:rightOperand|odrl:rightOperandReference|rdf:value ?anyValue }
      OPTIONAL { ?constraint w:unit ?anyUnit }
      OPTIONAL { ?constraint w:unit/w:symbol ?symbol }
      BIND((COALESCE(REPLACE(STR(?anyOperand), "^.*[#/]|^data:,", ""), "")) AS ?operandName)
      BIND(COALESCE(?readOperator, (COALESCE(REPLACE(STR(?anyOperator), "^.*[#/]|^data:,", ""), ""))) AS ?operatorName)
      BIND(COALESCE((REPLACE(STR(?number), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?anyValue), false), "", IF(COALESCE(!(isBlank(?anyValue)), false), REPLACE(STR(?anyValue), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))) AS ?valueName)
      BIND(COALESCE(?symbol, (COALESCE(REPLACE(STR(?anyUnit), "^.*[#/]|^data:,", ""), ""))) AS ?unitName)
    }
    GROUP BY ?constraint HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(CONCAT(?value, IF(?unit = "", "", " "), ?unit), IF(?unbound, 0, 0)) AS ?valueText)
  BIND(COALESCE(CONCAT(?operand, " ", ?operator, " ", ?valueText), IF(?unbound, 0, 0)) AS ?description)
} } } ;

# descriptions.add-details: What a flaw's general message cannot say: the end of the domain that a value passed, the key
# that was lost, the axes that were probably meant, the parent or the user of something missing.
INSERT { GRAPH w:graph { ?reason w:detail ?detail ; w:suggests ?meant ; w:usedBy ?user } }
WHERE { SELECT ?reason ?detail ?meant ?user WHERE { GRAPH w:graph {
  {
    ?reason w:cause oar:OutOfDomain ; w:about ?constraint .
    ?constraint w:converted ?value ; w:measure/w:toDimension ?domain ; w:axis ?axis .
    ?domain w:upper ?convertedUpper .
    ?axis w:lower ?axisLower ; w:lowerClosed ?axisLowerClosed ;
      w:upper ?axisUpper ; w:upperClosed ?axisUpperClosed .
    BIND(COALESCE(IF(?value < ?convertedUpper,
      CONCAT(IF(?axisLowerClosed, " The domain starts at ", " The value must be greater than "), (REPLACE(STR(?axisLower), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "."),
      CONCAT(IF(!?axisUpperClosed, " The value must be less than ",
        IF(EXISTS { ?axis w:axisName ?name }, " The profile caps it at ", " The domain ends at ")), (REPLACE(STR(?axisUpper), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), ".")), IF(?unbound, 0, 0)) AS ?detail)
  } UNION {
    SELECT ?reason (CONCAT(" The key is ", MIN(STR(?key)), ".") AS ?detail)
    WHERE { ?reason w:cause oar:DroppedKey ; w:about/w:lostKey ?key }
    GROUP BY ?reason HAVING (COUNT(*) > 0)
  } UNION {
    SELECT ?reason (CONCAT(" The parent is ", MIN((COALESCE(IF(COALESCE(isBlank(?parent), false), "", IF(COALESCE(!(isBlank(?parent)), false), REPLACE(STR(?parent), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), ".") AS ?detail)
    WHERE { ?reason w:cause oar:MissingParent ; w:about/w:parent ?parent FILTER NOT EXISTS { ?parent a w:Policy } }
    GROUP BY ?reason HAVING (COUNT(*) > 0)
  } UNION {
    ?reason w:cause oar:MisspeltAxis ; w:about/w:operandName ?name .
    ?meant w:axisName ?axisName .
    FILTER(?axisName = ?name || (STRLEN(?name) > 4 && STRENDS(?axisName, ?name)))
  } UNION {
    ?reason w:cause oar:UndecomposedOperand ; w:about/w:operandName ?name .
    ?meant w:decomposes ?operand .
    FILTER(LCASE((COALESCE(REPLACE(STR(?operand), "^.*[#/]|^data:,", ""), ""))) = ?name)
  } UNION {
    ?reason w:cause ?cause ; w:about ?missing .
    FILTER(?cause IN (oar:MissingMember, oar:MissingRule))
    ?user w:member|w:constraint|w:permission|w:prohibition ?missing .
  }
} } } ;

# descriptions.intervals.trace-interval-ends: The constraints behind each interval of a rule's branch, and those among
# them that set its ends.
INSERT { GRAPH w:graph { ?interval w:from ?bound ; w:lowerFrom ?lowerBound ; w:upperFrom ?upperBound } }
WHERE { SELECT ?interval ?bound ?lowerBound ?upperBound WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:branch ?branch .
  ?branch w:interval ?interval ; w:bound ?bound .
  ?interval w:dimension ?dimension .
  ?bound w:dimension ?boundDimension ; w:operator ?operator .
  FILTER(?boundDimension = ?dimension)
  ?interval w:lower ?intervalLower ; w:lowerClosed ?intervalLowerClosed ;
    w:upper ?intervalUpper ; w:upperClosed ?intervalUpperClosed .
  ?bound w:lower ?boundLower ; w:lowerClosed ?boundLowerClosed ;
    w:upper ?boundUpper ; w:upperClosed ?boundUpperClosed .
  BIND(COALESCE((IF((?operator NOT IN ("lt", "lteq") && ?boundLower = ?intervalLower && ?boundLowerClosed = ?intervalLowerClosed), ?bound, ?unbound)), IF(?unbound, 0, 0)) AS ?lowerBound)
  BIND(COALESCE((IF((?operator NOT IN ("gt", "gteq") && ?boundUpper = ?intervalUpper && ?boundUpperClosed = ?intervalUpperClosed), ?bound, ?unbound)), IF(?unbound, 0, 0)) AS ?upperBound)
} } } ;

# descriptions.intervals.spell-out-intervals: An interval as text: "(0, 12 cm]", "{800}". An end reads as its constraint
# wrote it, or else as the domain's.
INSERT { GRAPH w:graph { ?interval w:lowerText ?lowerText ; w:upperText ?upperText ; w:description ?description } }
WHERE { SELECT ?interval ?lowerText ?upperText ?description WHERE { GRAPH w:graph {
  {
    SELECT ?interval (MAX(COALESCE(?fromLower, "")) AS ?writtenLower) (MAX(COALESCE(?fromUpper, "")) AS ?writtenUpper)
    WHERE {
      ?interval w:from ?bound .
      ?bound w:valueText ?text .
      BIND(COALESCE((IF((EXISTS { ?interval w:lowerFrom ?bound }), ?text, ?unbound)), IF(?unbound, 0, 0)) AS ?fromLower)
      BIND(COALESCE((IF((EXISTS { ?interval w:upperFrom ?bound }), ?text, ?unbound)), IF(?unbound, 0, 0)) AS ?fromUpper)
    }
    GROUP BY ?interval HAVING (COUNT(*) > 0)
  }
  ?interval w:lower ?intervalLower ; w:lowerClosed ?intervalLowerClosed ;
    w:upper ?intervalUpper ; w:upperClosed ?intervalUpperClosed .
  ?interval w:dimension ?dimension .
  ?dimension w:ofAxis ?axis .
  ?axis w:lower ?axisLower ; w:upper ?axisUpper .
  BIND(COALESCE(IF(?writtenLower != "", ?writtenLower, IF(?axisLower = -100000000000000000000.0, "-\u221E", (REPLACE(STR(?axisLower), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")))), IF(?unbound, 0, 0)) AS ?lowerText)
  BIND(COALESCE(IF(?writtenUpper != "", ?writtenUpper, IF(?axisUpper = 100000000000000000000.0, "\u221E", (REPLACE(STR(?axisUpper), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")))), IF(?unbound, 0, 0)) AS ?upperText)
  BIND(COALESCE(IF(?intervalLower = ?intervalUpper && ?intervalLowerClosed && ?intervalUpperClosed,
    CONCAT("{", IF(?writtenLower != "", ?lowerText, ?upperText), "}"),
    CONCAT(IF(?intervalLowerClosed, "[", "("), ?lowerText, ", ", ?upperText, IF(?intervalUpperClosed, "]", ")"))), IF(?unbound, 0, 0)) AS ?description)
} } } ;

# results.publish-version: The version of the pack that made the results, and of their format.
INSERT { GRAPH w:draft { oar:results a oar:ResultGraph ; oar:packVersion "0.1.0" ; oar:formatVersion 1 } }
WHERE { GRAPH w:graph { } } ;

# results.policies.publish-rules: Each policy's rules, after inheritance and with one action, target and assignee each.
INSERT { GRAPH w:draft {
  ?policy oar:rule ?rule .
  ?rule a oar:Rule ; oar:effect ?effect ; oar:source ?source ; oar:satisfiable ?satisfiable ;
    oar:action ?action ; oar:target ?target ; oar:assignee ?assignee .
} }
WHERE { SELECT ?policy ?rule ?effect ?source ?satisfiable ?action ?target ?assignee WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:policy ?policy ; w:effect ?effect ; w:source ?source .
  ?rule w:action ?anyAction ; w:target ?anyTarget ; w:assignee ?anyAssignee .
  BIND(COALESCE((IF((?anyAction NOT IN (w:any, w:noAction)), ?anyAction, ?unbound)), IF(?unbound, 0, 0)) AS ?action)
  BIND(COALESCE((IF((!sameTerm(?anyTarget, w:any)), ?anyTarget, ?unbound)), IF(?unbound, 0, 0)) AS ?target)
  BIND(COALESCE((IF((!sameTerm(?anyAssignee, w:any)), ?anyAssignee, ?unbound)), IF(?unbound, 0, 0)) AS ?assignee)
  OPTIONAL { ?rule w:satisfiable ?satisfiable }
} } } ;

# results.policies.publish-satisfiability: A policy is satisfiable if one of its permissions is, and unsatisfiable if
# none can be.
INSERT { GRAPH w:draft { ?policy oar:satisfiable ?satisfiable } }
WHERE { SELECT ?policy ?satisfiable WHERE { GRAPH w:graph {
  {
    SELECT ?policy (MAX(IF(BOUND(?known), IF(?known, 2, 0), 1)) AS ?best)
    WHERE { ?policy w:permits ?rule OPTIONAL { ?rule w:satisfiable ?known } }
    GROUP BY ?policy HAVING (COUNT(*) > 0)
  }
  FILTER(?best != 1)
  BIND(COALESCE(?best = 2, IF(?unbound, 0, 0)) AS ?satisfiable)
} } } ;

# results.policies.publish-branches: Each rule's branches.
INSERT { GRAPH w:draft { ?rule oar:branch ?branch . ?branch a oar:Branch ; oar:selfContradictory ?empty } }
WHERE { SELECT ?rule ?branch ?empty WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:branch ?branch .
  BIND(EXISTS { ?branch w:empty true } AS ?empty)
} } } ;

# results.policies.publish-intervals: Each branch's normalised intervals. An unbounded end has no value.
INSERT { GRAPH w:draft {
  ?branch oar:interval ?interval .
  ?interval a oar:Interval ; oar:axis ?axis ; odrl:unit ?unit ; oar:empty ?empty ; oar:text ?text ;
    oar:lower ?lower ; oar:lowerClosed ?intervalLowerClosed ; oar:lowerText ?lowerText ;
    oar:upper ?upper ; oar:upperClosed ?intervalUpperClosed ; oar:upperText ?upperText .
} }
WHERE { SELECT ?branch ?interval ?axis ?unit ?empty ?text ?lower ?intervalLowerClosed ?lowerText ?upper ?intervalUpperClosed ?upperText WHERE { GRAPH w:graph {
  ?interval w:lowerText ?lowerText ; w:upperText ?upperText ; w:description ?text ; w:dimension ?dimension .
  ?branch w:interval ?interval .
  ?dimension w:ofAxis ?axis ; w:scale ?scale .
  ?interval w:lower ?intervalLower ; w:lowerClosed ?intervalLowerClosed ;
    w:upper ?intervalUpper ; w:upperClosed ?intervalUpperClosed .
  BIND(COALESCE((IF((?intervalLower != -100000000000000000000.0), ?intervalLower, ?unbound)), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE((IF((?intervalUpper != 100000000000000000000.0), ?intervalUpper, ?unbound)), IF(?unbound, 0, 0)) AS ?upper)
  BIND(COALESCE((IF((!sameTerm(?scale, w:noUnit)), ?scale, ?unbound)), IF(?unbound, 0, 0)) AS ?unit)
  BIND(EXISTS { ?interval w:empty true } AS ?empty)
} } } ;

# results.comparisons.publish-verdicts: The answers to each comparison, beside the question. One that could not be asked
# is Unknown.
INSERT { GRAPH w:draft {
  ?comparison a oar:Comparison ; oar:offer ?offer ; oar:request ?request ;
    oar:verdict ?verdict ; oar:containment ?containment ; oar:overlap ?overlap ; oar:contained ?contained .
} }
WHERE { SELECT ?comparison ?offer ?request ?verdict ?containment ?overlap ?contained WHERE { GRAPH w:graph {
  ?comparison a w:Asked .
  OPTIONAL { ?comparison w:offer ?offer }
  OPTIONAL { ?comparison w:request ?request }
  OPTIONAL { ?comparison w:rank ?rank }
  OPTIONAL { ?comparison w:containment ?containmentRank }
  OPTIONAL { ?comparison w:overlap ?overlap }
  OPTIONAL { ?comparison w:contained ?contained }
  BIND(COALESCE((IF((COALESCE(?rank, 1)) = 2, oar:Compatible, IF((COALESCE(?rank, 1)) = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?verdict)
  BIND(COALESCE((IF((COALESCE(?containmentRank, 1)) = 2, oar:Compatible, IF((COALESCE(?containmentRank, 1)) = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?containment)
} } } ;

# results.comparisons.publish-axis-verdicts: The explained branch pairs and their per-axis verdicts. Those of the
# deciding pair hang on the comparison too.
INSERT { GRAPH w:draft {
  ?comparison oar:branchPair ?branchPair . ?decided oar:decidingPair ?branchPair ; oar:axisVerdict ?axisVerdict .
  ?branchPair a oar:BranchPair ; oar:offerBranch ?offerBranch ; oar:requestBranch ?requestBranch ;
    oar:boxVerdict ?boxVerdict ; oar:axisVerdict ?axisVerdict .
  ?axisVerdict a oar:AxisVerdict ; oar:axis ?axis ; oar:verdictOnAxis ?verdict ; oar:cause ?cause .
} }
WHERE { SELECT ?comparison ?branchPair ?decided ?axisVerdict ?offerBranch ?requestBranch ?boxVerdict ?axis ?verdict ?cause WHERE { GRAPH w:graph {
  ?comparison w:branchPair ?branchPair .
  ?branchPair w:offerSide ?offerBranch ; w:requestSide ?requestBranch ; w:boxRank ?boxRank .
  OPTIONAL { ?branchPair w:axisVerdict ?axisVerdict . ?axisVerdict w:onAxis ?axis ; w:axisRank ?rank ; w:axisCause ?cause }
  BIND(COALESCE((IF((EXISTS { ?comparison w:decidingBranchPair ?branchPair }), ?comparison, ?unbound)), IF(?unbound, 0, 0)) AS ?decided)
  BIND(COALESCE((IF(?boxRank = 2, oar:Compatible, IF(?boxRank = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?boxVerdict)
  BIND(COALESCE((IF(?rank = 2, oar:Compatible, IF(?rank = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?verdict)
} } } ;

# results.comparisons.publish-examples: Witnesses and counterexamples, in the form that an oar:Evaluation takes. A
# default unit is left out.
INSERT { GRAPH w:draft {
  ?goal a oar:Example ; oar:action ?action ; oar:target ?target ; oar:assignee ?assignee ; oar:value ?coordinate .
  ?coordinate oar:axis ?axis ; rdf:value ?number ; odrl:unit ?unit .
} }
WHERE { SELECT ?goal ?action ?target ?assignee ?coordinate ?axis ?number ?unit WHERE { GRAPH w:graph {
  ?goal w:exampleOf ?comparison .
  ?goal w:action ?anyAction ; w:target ?anyTarget ; w:assignee ?anyAssignee .
  BIND(COALESCE((IF((?anyAction NOT IN (w:any, w:noAction)), ?anyAction, ?unbound)), IF(?unbound, 0, 0)) AS ?action)
  BIND(COALESCE((IF((!sameTerm(?anyTarget, w:any)), ?anyTarget, ?unbound)), IF(?unbound, 0, 0)) AS ?target)
  BIND(COALESCE((IF((!sameTerm(?anyAssignee, w:any)), ?anyAssignee, ?unbound)), IF(?unbound, 0, 0)) AS ?assignee)
  OPTIONAL {
    ?goal w:coordinate ?coordinate .
    ?coordinate w:dimension/w:ofAxis ?axis ; w:number ?number ; w:unit ?anyUnit .
  }
  BIND(COALESCE((IF((NOT EXISTS { ?axis w:defaultUnit ?anyUnit }), ?anyUnit, ?unbound)), IF(?unbound, 0, 0)) AS ?unit)
} } } ;

# results.comparisons.publish-completions: Each completion's additions: ODRL constraints, with the policy and the rule
# to add them to.
INSERT { GRAPH w:draft {
  ?comparison oar:completion ?completion .
  ?completion a oar:Completion ; oar:outcome ?outcome ; oar:addition ?proposal .
  ?proposal a oar:Addition ; oar:side ?role ; oar:toPolicy ?policy ; oar:toRule ?source ;
    odrl:leftOperand ?axis ; odrl:operator ?operator ; odrl:rightOperand ?number ; odrl:unit ?unit .
} }
WHERE { SELECT ?comparison ?completion ?outcome ?proposal ?role ?policy ?source ?axis ?operator ?number ?unit WHERE { GRAPH w:graph {
  ?comparison w:completion ?completion ; w:decidingPair ?pair .
  ?completion w:outcome ?outcome ; w:draws/w:silence? ?silence .
  ?silence w:onAxis ?axis ; w:proposal ?proposal .
  ?proposal w:outcome ?proposedOutcome ; w:side ?side ; w:proposedOperator ?name ; w:proposedNumber ?number .
  ?pair ?side ?rule .
  ?rule w:policy ?policy ; w:source ?source .
  FILTER(?proposedOutcome = ?outcome)
  OPTIONAL { ?proposal w:proposedUnit ?unit FILTER NOT EXISTS { ?axis w:defaultUnit ?unit } }
  BIND(COALESCE(IRI(CONCAT(STR(odrl:), ?name)), IF(?unbound, 0, 0)) AS ?operator)
  BIND(COALESCE(IF(?side = w:offerRule, oar:offer, oar:request), IF(?unbound, 0, 0)) AS ?role)
} } } ;

# results.publish-decisions: The decision of each evaluation, beside the question.
INSERT { GRAPH w:draft { ?evaluation a oar:Evaluation ; oar:policy ?policy ; oar:decision ?decision } }
WHERE { SELECT ?evaluation ?policy ?decision WHERE { GRAPH w:graph { ?evaluation w:decision ?decision OPTIONAL { ?evaluation w:asksAbout ?policy } } } } ;

# results.matches.publish-box-matches: The verdict of every offer of a match against every request, where each is a
# single box.
INSERT { GRAPH w:draft { ?question oar:pair [ a oar:Pair ; oar:offer ?offer ; oar:request ?request ; oar:verdict ?verdict ] } }
WHERE { SELECT ?question ?offer ?request ?verdict WHERE { GRAPH w:graph {
  {
    SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
      (IF(SUM(IF(((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed)))), 1, 0)) > 0, 0,
        IF(COUNT(*) = ?leftSize && COUNT(*) = ?rightSize, 2, 1)) AS ?branchRank)
    WHERE {
      {
        SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
          ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
        WHERE {
          ?question a w:BoxMatch ; w:offer/w:permits ?leftRule .
          ?leftRule w:branch ?leftBranch .
          ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
          ?left w:dimension ?dimension .
          ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
            w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
          BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
        }
      } {
        SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
          ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
        WHERE {
          ?question a w:BoxMatch ; w:request/w:permits ?rightRule .
          ?rightRule w:branch ?rightBranch .
          ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
          ?right w:dimension ?dimension .
          ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
            w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
          BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
        }
      }
    }
    GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftSize ?rightSize HAVING (COUNT(*) > 0)
  }
  {
    SELECT ?leftRule ?offer ?leftAction ?leftTarget ?leftAssignee ?leftXone ?leftThreatened
    WHERE {
      ?offer w:permits ?leftRule .
      ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
      BIND(EXISTS { ?leftRule w:exclusive true } AS ?leftXone)
      BIND(EXISTS { ?leftRule w:threatenedWith ?another } AS ?leftThreatened)
    }
  } {
    SELECT ?rightRule ?request ?rightAction ?rightTarget ?rightAssignee ?rightXone ?rightThreatened
    WHERE {
      ?request w:permits ?rightRule .
      ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
      BIND(EXISTS { ?rightRule w:exclusive true } AS ?rightXone)
      BIND(EXISTS { ?rightRule w:threatenedWith ?another } AS ?rightThreatened)
    }
  }
  BIND(COALESCE(IF(!((sameTerm(?leftTarget, ?rightTarget) || sameTerm(?leftTarget, w:any) || sameTerm(?rightTarget, w:any)) && (sameTerm(?leftAssignee, ?rightAssignee) || sameTerm(?leftAssignee, w:any) || sameTerm(?rightAssignee, w:any))
      && ((sameTerm(?leftAction, ?rightAction) || EXISTS { ?rightAction w:within ?leftAction }) || (sameTerm(?rightAction, ?leftAction) || EXISTS { ?leftAction w:within ?rightAction }))), -1,
    IF(?branchRank = 2 && (((?leftXone || ?rightXone) && ?branchRank > ?branchRank)
      || (?leftThreatened && EXISTS { ?leftRule w:threatenedWith ?rightRule })), 1,
    ?branchRank)), IF(?unbound, 0, 0)) AS ?rank)
  BIND(COALESCE((IF(?rank = 2, oar:Compatible, IF(?rank = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?verdict)
} } } ;

# results.matches.publish-matches: The verdict of every offer of a match against every request: that of their best pair
# of permissions.
INSERT { GRAPH w:draft { ?question oar:pair [ a oar:Pair ; oar:offer ?offer ; oar:request ?request ; oar:verdict ?verdict ] } }
WHERE { SELECT ?question ?offer ?request ?verdict WHERE { GRAPH w:graph {
  {
    SELECT ?question ?offer ?request (MAX(?rank) AS ?bestRank)
    WHERE {
      {
        SELECT ?question ?leftRule ?rightRule (MAX(?branchRank) AS ?best) (SUM(?branchRank) AS ?total)
        WHERE {
          SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
            (IF(SUM(IF(((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed)))), 1, 0)) > 0, 0,
              IF(COUNT(*) = ?leftSize && COUNT(*) = ?rightSize, 2, 1)) AS ?branchRank)
          WHERE {
            {
              SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftSize
                ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
              WHERE {
                ?question a w:Match ; w:offer/w:permits ?leftRule .
                ?leftRule w:branch ?leftBranch .
                ?leftBranch w:size ?leftCount ; w:interval|w:marker ?left .
                ?left w:dimension ?dimension .
                ?left w:lower ?leftLower ; w:lowerClosed ?leftLowerClosed ;
                  w:upper ?leftUpper ; w:upperClosed ?leftUpperClosed .
                BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, ?leftCount), IF(?unbound, 0, 0)) AS ?leftSize)
              }
            } {
              SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightSize
                ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
              WHERE {
                ?question a w:Match ; w:request/w:permits ?rightRule .
                ?rightRule w:branch ?rightBranch .
                ?rightBranch w:size ?rightCount ; w:interval|w:marker ?right .
                ?right w:dimension ?dimension .
                ?right w:lower ?rightLower ; w:lowerClosed ?rightLowerClosed ;
                  w:upper ?rightUpper ; w:upperClosed ?rightUpperClosed .
                BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, ?rightCount), IF(?unbound, 0, 0)) AS ?rightSize)
              }
            }
          }
          GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftSize ?rightSize HAVING (COUNT(*) > 0)
        }
        GROUP BY ?question ?leftRule ?rightRule HAVING (COUNT(*) > 0)
      }
      {
        SELECT ?leftRule ?offer ?leftAction ?leftTarget ?leftAssignee ?leftXone ?leftThreatened
        WHERE {
          ?offer w:permits ?leftRule .
          ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
          BIND(EXISTS { ?leftRule w:exclusive true } AS ?leftXone)
          BIND(EXISTS { ?leftRule w:threatenedWith ?another } AS ?leftThreatened)
        }
      } {
        SELECT ?rightRule ?request ?rightAction ?rightTarget ?rightAssignee ?rightXone ?rightThreatened
        WHERE {
          ?request w:permits ?rightRule .
          ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
          BIND(EXISTS { ?rightRule w:exclusive true } AS ?rightXone)
          BIND(EXISTS { ?rightRule w:threatenedWith ?another } AS ?rightThreatened)
        }
      }
      BIND(COALESCE(IF(!((sameTerm(?leftTarget, ?rightTarget) || sameTerm(?leftTarget, w:any) || sameTerm(?rightTarget, w:any)) && (sameTerm(?leftAssignee, ?rightAssignee) || sameTerm(?leftAssignee, w:any) || sameTerm(?rightAssignee, w:any))
          && ((sameTerm(?leftAction, ?rightAction) || EXISTS { ?rightAction w:within ?leftAction }) || (sameTerm(?rightAction, ?leftAction) || EXISTS { ?leftAction w:within ?rightAction }))), -1,
        IF(?best = 2 && (((?leftXone || ?rightXone) && ?total > ?best)
          || (?leftThreatened && EXISTS { ?leftRule w:threatenedWith ?rightRule })), 1,
        ?best)), IF(?unbound, 0, 0)) AS ?rank)
    }
    GROUP BY ?question ?offer ?request HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF(?bestRank = 2, oar:Compatible, IF(?bestRank = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?verdict)
} } } ;

# results.matches.publish-idle-matches: A policy without permissions, or one that is not in the graph, is Unknown
# against everything.
INSERT { GRAPH w:draft { ?question oar:pair [ a oar:Pair ; oar:offer ?offer ; oar:request ?request ; oar:verdict ?verdict ] } }
WHERE { SELECT ?question ?offer ?request ?verdict WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?question ?offer ?request
    WHERE {
      {
        { SELECT ?question ?offer WHERE { ?question a oar:Match ; w:offer ?offer FILTER NOT EXISTS { ?offer w:permits ?rule } } }
        ?question w:request ?request .
      } UNION {
        { SELECT ?question ?request WHERE { ?question a oar:Match ; w:request ?request FILTER NOT EXISTS { ?request w:permits ?rule } } }
        ?question w:offer ?offer .
      }
    }
  }
  BIND(oar:Unknown AS ?verdict)
} } } ;

# results.publish-links: The links that are public as they stand, under their public names.
INSERT { GRAPH w:draft { ?subject ?public ?object } }
WHERE { SELECT ?subject ?public ?object WHERE { GRAPH w:graph {
  VALUES (?working ?public) {
    (w:from oar:constraint) (w:lowerFrom oar:lowerConstraint) (w:upperFrom oar:upperConstraint) (w:precedes oar:precedes)
    (w:offerInterval oar:offerInterval) (w:requestInterval oar:requestInterval)
    (w:witness oar:witness) (w:counterexample oar:counterexample)
    (w:reason oar:reason) (w:aside oar:notJudged) (w:setsAside oar:notJudged) (w:problem oar:finding) (w:finding oar:finding)
    (w:suggests oar:suggestedAxis) (w:usedBy oar:usedBy)
  }
  ?subject ?working ?object .
} } } ;

# results.pass-on-policy-notes: What is unreadable or not judged in a policy is listed beside every answer about that
# policy.
INSERT { GRAPH w:draft { ?question oar:reason ?problem ; oar:notJudged ?aside } }
WHERE { SELECT ?question ?problem ?aside WHERE { GRAPH w:graph {
  { ?policy w:problem ?problem } UNION { ?policy w:setsAside ?aside }
  ?question w:offer|w:request|w:asksAbout ?policy .
  FILTER(EXISTS { ?question a w:Asked } || EXISTS { ?question w:asksAbout ?policy })
} } } ;

# results.publish-reasons: Each reason, finding and thing not judged, with its code, its message and the constraint that
# it is about.
INSERT { GRAPH w:draft {
  ?reason a oar:Reason ; oar:cause ?cause ; oar:code ?code ; oar:severity ?severity ; oar:message ?fullMessage ;
    oar:constraint ?about ; oar:text ?text ; oar:axis ?axis ; oar:related ?related ; oar:inPolicy ?policy .
} }
WHERE { SELECT ?reason ?cause ?code ?severity ?fullMessage ?about ?text ?axis ?related ?policy WHERE { GRAPH w:graph {
  VALUES (?cause ?code ?severity ?message) {
    (oar:AnswerUndecided "answer-undecided" "info" "An exact answer is left out: it depends on something unreadable, not judged, or in units that do not convert.")
    (oar:BadAction "bad-action" "error" "An action here has no name. Write an IRI, or give the node an rdf:value.")
    (oar:BadAxis "bad-axis" "error" "The axis's declaration cannot be read. Give it decimal ends that leave a domain, and at most one default unit.")
    (oar:BadQuestion "bad-question" "error" "A comparison has one offer and one request. An evaluation has one policy, and at most one action, target, assignee and requested permission.")
    (oar:BadValue "bad-value" "error" "A value of a request is one axis and one number. In a FORCE context its operator is odrl:eq.")
    (oar:BothSilent "both-silent" "info" "The axis is required, and neither side constrains it.")
    (oar:BrokenList "broken-list" "error" "The list of members is broken. Give the constraint one list, each cell one rdf:first and one rdf:rest, and end it with rdf:nil.")
    (oar:CancelledPermission "cancelled-permission" "warning" "The policy's own prohibitions leave nothing of this permission.")
    (oar:Cycle "cycle" "error" "This logical constraint contains itself. Remove the member that leads back to it.")
    (oar:DeadBranch "dead-branch" "warning" "This alternative can never hold: it contradicts itself or the rest of its rule.")
    (oar:Disjoint "disjoint" "info" "The intervals have no value in common.")
    (oar:DroppedKey "dropped-key" "error" "A key of this node was not read, which could make the policy look wider than it is. Check its spelling and its context.")
    (oar:Duty "duty" "info" "A duty is not judged.")
    (oar:EmptyDenotation "empty-denotation" "error" "No value of the axis's domain satisfies this constraint. Use lteq or gteq, or move the bound inwards.")
    (oar:EmptyLogic "empty-logic" "error" "This logical constraint has no members. Add some, or remove it.")
    (oar:InheritanceCycle "inheritance-cycle" "error" "The policy inherits from itself. Remove one odrl:inheritFrom of the cycle.")
    (oar:InheritanceTooDeep "inheritance-too-deep" "warning" "The policy inherits through more than the limit of 16 generations, so its parents are not read. Shorten the chain.")
    (oar:MissingMember "missing-member" "error" "This constraint is named but not described in the graph. Check its IRI, or add the constraint. A list of constraints belongs under odrl:and.")
    (oar:MissingParent "missing-parent" "error" "The policy inherits from one that is not in the graph, so its rules are not all known. Add the parent.")
    (oar:MissingPolicy "missing-policy" "error" "A policy that the question names is not in the graph.")
    (oar:MissingProfile "missing-profile" "hint" "The policy uses axis operands without naming a profile. Add odrl:profile <http://w3id.org/odrl/spatial-axis#>.")
    (oar:MissingRule "missing-rule" "error" "This rule is named but not described in the graph. Check its IRI, or give it an action.")
    (oar:MissingValue "missing-value" "info" "The request gives no value on this axis.")
    (oar:MisspeltAxis "misspelt-axis" "error" "This looks like an axis of the profile but is none. Check its spelling and case, and that it expands into http://w3id.org/odrl/spatial-axis#.")
    (oar:MixedLogic "mixed-logic" "error" "A constraint has either a left operand or one of and, or, xone and andSequence. Nest one constraint inside the other.")
    (oar:MixedUnits "mixed-units" "warning" "Values on this axis are in units that do not convert, so they cannot be compared.")
    (oar:NarrowerProhibition "narrower-prohibition" "info" "This prohibition is of a narrower action, and is not judged.")
    (oar:NeedsInference "needs-inference" "warning" "This operand is owl:sameAs a spatial one, and is read only after OWL reasoning. Use --inference owlrl.")
    (oar:NoAxis "no-axis" "info" "Neither side constrains any axis.")
    (oar:NoComparablePermissions "no-comparable-permissions" "info" "No offered permission has an action, target and assignee that match those of a requested one.")
    (oar:NoMatchingPermission "no-matching-permission" "info" "No permission has the action, target and assignee of the request.")
    (oar:NotANumber "not-a-number" "error" "The value is not one finite number. Write digits alone, such as 1920 or 48.1, and put the unit in odrl:unit.")
    (oar:NotSatisfied "not-satisfied" "info" "The request does not satisfy this.")
    (oar:OfferSilent "offer-silent" "info" "The offer does not constrain this axis.")
    (oar:OperandCount "operand-count" "error" "A constraint needs exactly one left operand, as an IRI or a string.")
    (oar:OperatorCount "operator-count" "error" "A constraint needs exactly one operator. For a range, write two constraints.")
    (oar:OtherOperand "other-operand" "info" "This constraint is not spatial, and is not judged.")
    (oar:OutOfDomain "out-of-domain" "error" "The value is outside the axis's domain.")
    (oar:Overlapping "overlapping" "info" "The intervals have a value in common.")
    (oar:OverlappingXone "overlapping-xone" "warning" "This alternative of an xone overlaps another, and a request in both satisfies neither. Make them disjoint, or use odrl:or.")
    (oar:Prohibited "prohibited" "info" "The request falls under this prohibition.")
    (oar:ProhibitionBears "prohibition-bears" "info" "A prohibition may forbid some of what both sides permit.")
    (oar:RedundantBound "redundant-bound" "warning" "This bound has no effect: another on the same axis is at least as tight.")
    (oar:RepeatedAxis "repeated-axis" "error" "The request gives two values for one axis.")
    (oar:RequestSilent "request-silent" "info" "The request does not constrain this axis.")
    (oar:Satisfied "satisfied" "info" "The request satisfies this.")
    (oar:SearchLimit "search-limit" "info" "An exact answer is left out: the search for it reached its limit.")
    (oar:SelfContradiction "self-contradiction" "info" "A branch's own constraints on this axis leave no value.")
    (oar:Sequence "sequence" "warning" "odrl:andSequence orders its members in time, which axes cannot express, so it is not read. Use odrl:and.")
    (oar:SeveralAlternatives "several-alternatives" "info" "The request satisfies more than one alternative of an xone.")
    (oar:TooDeep "too-deep" "warning" "The logic nests past the limit of 32 levels, 8 of them or and xone, so it is not read. Flatten it.")
    (oar:TooManyBranches "too-many-branches" "warning" "The rule flattens to more than the limit of 1,024 branches, so its or and xone are not read. Split it into several rules.")
    (oar:TooManyDigits "too-many-digits" "error" "A value has at most 12 digits before the point and 17 after it, and must convert exactly. Round it, or use another unit.")
    (oar:Undecided "undecided" "info" "The decision depends on this, which is not judged.")
    (oar:UndecomposedOperand "undecomposed-operand" "warning" "This operand does not say which axis it bounds, so the constraint is not read.")
    (oar:UnitCount "unit-count" "error" "A constraint has at most one unit, as an IRI or a string.")
    (oar:UnknownAxis "unknown-axis" "error" "The question requires, or gives a value for, something that is not an axis.")
    (oar:UnknownOperator "unknown-operator" "error" "This is not an ODRL operator. Use eq, lt, lteq, gt or gteq.")
    (oar:Unreadable "unreadable" "warning" "A spatial constraint here could not be read.")
    (oar:UnsatisfiableRule "unsatisfiable-rule" "warning" "No request can satisfy this rule: its constraints exclude each other.")
    (oar:UnsupportedOperator "unsupported-operator" "warning" "This operator gives no interval, so the constraint is not read. Use eq, lt, lteq, gt or gteq, joined by odrl:or where needed.")
    (oar:ValueCount "value-count" "error" "A constraint needs exactly one value. For a range, write two constraints; for a choice, use odrl:or.")
    (oar:ValueReference "value-reference" "warning" "A value reference is never fetched, so the constraint is not read. Give the number with odrl:rightOperand.")
    (oar:XoneAmbiguous "xone-ambiguous" "info" "With xone, Compatible needs exactly one compatible branch pair and a conflict in every other.")
  }
  ?reason w:cause ?cause .
  OPTIONAL { ?reason w:about ?about }
  OPTIONAL { ?reason w:about/w:description ?text }
  OPTIONAL { ?reason w:onAxis|w:about/w:axis ?axis }
  OPTIONAL { ?reason w:related ?related }
  OPTIONAL { ?reason w:inPolicy|^w:finding ?policy }
  OPTIONAL { ?reason w:detail ?detail }
  BIND(COALESCE(CONCAT(?message, COALESCE(?detail, "")), IF(?unbound, 0, 0)) AS ?fullMessage)
} } } ;

DROP SILENT GRAPH w:graph ;

MOVE GRAPH w:draft TO GRAPH oar:results
