# GENERATED from sparql/rules by `make bundles`. Do not edit.
#
# The whole rule pack as one SPARQL 1.1 Update. It reads the default graph, replaces the graph oar:results, and leaves
# nothing else behind. The results are moved into place last, so a run that fails keeps the earlier ones.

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

# Copy the input. A default graph that shows the work graph is a union, and has earlier results too.
INSERT { GRAPH w:graph { ?node ?property ?value } }
WHERE {
  { SELECT ?node ?property ?value WHERE {
  { ?node ?property ?value FILTER NOT EXISTS { w:graph a w:Scratch } }
  UNION {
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
  } }
  FILTER(!STRSTARTS(STR(?property), STR(w:))
    && !(?property = rdf:type && isIRI(?value) && STRSTARTS(STR(?value), STR(w:))))
  FILTER(isBlank(?node) || CONTAINS(LCASE(STR(?property)), "www.w3.org/ns/odrl/2")
    || REGEX(STR(?property), "[#/:](constraint|refinement|prohibition|inheritFrom|unit)s?$", "i")
    || ?property IN (
      <http://creativecommons.org/ns#Attribution>, <http://creativecommons.org/ns#CommercialUse>,
      <http://creativecommons.org/ns#DerivativeWorks>, <http://creativecommons.org/ns#Distribution>,
      <http://creativecommons.org/ns#Notice>, <http://creativecommons.org/ns#Reproduction>,
      <http://creativecommons.org/ns#ShareAlike>, <http://creativecommons.org/ns#Sharing>,
      <http://creativecommons.org/ns#SourceCode>, <http://example.com/request/currentTime>,
      <http://schema.org/containedInPlace>, <http://www.w3.org/2001/XMLSchema#boolean>,
      <https://www.geonames.org/ontology#parentFeature>, dcat:distribution, dct:hasPart, dct:isPartOf,
      dct:isReplacedBy, dct:issued, gn:parentFeature, oar:across, oar:action, oar:assignee, oar:axis,
      oar:borrowsScope, oar:constraint, oar:defaultUnit, oar:describedDifferently, oar:droppedKey, oar:fulfilled,
      oar:inDays, oar:inside, oar:maxExclusive, oar:maxInclusive, oar:minExclusive, oar:minInclusive, oar:offer,
      oar:open, oar:ordinal, oar:other, oar:outside, oar:policy, oar:request, oar:requiredAxis, oar:sameTarget,
      oar:target, oar:upperBoundOf, oar:value, oar:violated, oar:withAllCounterexamples, oar:withViews,
      owl:sameAs, rdf:first, rdf:rest, rdf:type, rdf:value, rdfs:subClassOf, rdfs:subPropertyOf,
      report:deonticState, report:rule, schema:containedInPlace, skos:broader, skos:broaderTransitive,
      skos:narrower, skos:narrowerTransitive, sotw:context)
    || EXISTS { { ?property rdfs:subPropertyOf ?wider } }
    || EXISTS { { ?value odrl:action ?action } }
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
} ;

# Give each version its content.
INSERT { GRAPH w:versions { ?version ?property ?value } }
WHERE {
    GRAPH w:versions { ?version w:versionOf ?node ; w:inGraph ?describing }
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
    FILTER(isBlank(?node) && !STRSTARTS(STR(?property), STR(w:)) && ?property NOT IN (
      <http://purl.org/dc/terms/description>, <http://purl.org/dc/terms/title>, <http://www.w3.org/2000/01/rdf-schema#comment>, <http://www.w3.org/2000/01/rdf-schema#label>, <http://www.w3.org/2004/02/skos/core#prefLabel>))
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

# vocabulary.state-built-in-terms: Copies into working terms what the ontology says of ODRL's units, actions and
# operands: that a cm is 10 mm, say, and that use includes print. It also declares three dimensions whose values are
# names: w:action, w:target and w:assignee.
INSERT { GRAPH w:graph { ?term ?property ?value . ?dimension a w:Scope ; w:ofAxis ?operand ; w:ofNames true ; w:order ?order } }
WHERE { SELECT ?term ?property ?value ?dimension ?operand ?order WHERE { GRAPH w:graph {
  {
    VALUES (?term ?property ?value) {
      (<http://creativecommons.org/ns#Attribution> w:actionName "attribution")
      (<http://creativecommons.org/ns#CommercialUse> w:actionName "commercialize")
      (<http://creativecommons.org/ns#CommercialUse> w:actionName "commercialuse")
      (<http://creativecommons.org/ns#DerivativeWorks> w:actionName "derivativeworks")
      (<http://creativecommons.org/ns#Distribution> w:actionName "distribution")
      (<http://creativecommons.org/ns#Notice> w:actionName "attachpolicy")
      (<http://creativecommons.org/ns#Notice> w:actionName "notice")
      (<http://creativecommons.org/ns#Reproduction> w:actionName "reproduction")
      (<http://creativecommons.org/ns#ShareAlike> w:actionName "sharealike")
      (<http://creativecommons.org/ns#Sharing> w:actionName "share")
      (<http://creativecommons.org/ns#Sharing> w:actionName "sharing")
      (<http://creativecommons.org/ns#SourceCode> w:actionName "attachsource")
      (<http://creativecommons.org/ns#SourceCode> w:actionName "sourcecode")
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
      (odrl:absolutePosition w:takes oar:AnyValue)
      (odrl:absoluteTemporalPosition w:takes oar:AnyValue)
      (odrl:acceptTracking w:actionName "accepttracking")
      (odrl:adHocShare w:actionName "adhocshare")
      (odrl:aggregate w:actionName "aggregate")
      (odrl:annotate w:actionName "annotate")
      (odrl:anonymize w:actionName "anonymize")
      (odrl:archive w:actionName "archive")
      (odrl:attribute w:actionName "attribute")
      (odrl:compensate w:actionName "compensate")
      (odrl:compensate w:actionName "pay")
      (odrl:concurrentUse w:actionName "concurrentuse")
      (odrl:count w:takes oar:WholeNumber)
      (odrl:dateTime w:measuresTime "true"^^<http://www.w3.org/2001/XMLSchema#boolean>)
      (odrl:dateTime w:takes oar:Instant)
      (odrl:delayPeriod w:measuresTime "true"^^<http://www.w3.org/2001/XMLSchema#boolean>)
      (odrl:delayPeriod w:takes oar:Duration)
      (odrl:delete w:actionName "delete")
      (odrl:deliveryChannel w:takes oar:AnyValue)
      (odrl:derive w:actionName "derive")
      (odrl:device w:newerOperand odrl:systemDevice)
      (odrl:device w:takes oar:AnyValue)
      (odrl:digitize w:actionName "digitize")
      (odrl:display w:actionName "display")
      (odrl:distribute w:actionName "distribute")
      (odrl:elapsedTime w:measuresTime "true"^^<http://www.w3.org/2001/XMLSchema#boolean>)
      (odrl:elapsedTime w:takes oar:Duration)
      (odrl:ensureExclusivity w:actionName "ensureexclusivity")
      (odrl:event w:takes oar:Name)
      (odrl:execute w:actionName "execute")
      (odrl:extract w:actionName "extract")
      (odrl:extractChar w:actionName "extractchar")
      (odrl:extractPage w:actionName "extractpage")
      (odrl:extractWord w:actionName "extractword")
      (odrl:fileFormat w:takes oar:AnyValue)
      (odrl:give w:actionName "give")
      (odrl:grantUse w:actionName "grantuse")
      (odrl:grantUse w:actionName "license")
      (odrl:include w:actionName "include")
      (odrl:index w:actionName "index")
      (odrl:industry w:takes oar:AnyValue)
      (odrl:inform w:actionName "inform")
      (odrl:install w:actionName "install")
      (odrl:language w:takes oar:AnyValue)
      (odrl:lease w:actionName "lease")
      (odrl:lend w:actionName "lend")
      (odrl:media w:takes oar:AnyValue)
      (odrl:meteredTime w:measuresTime "true"^^<http://www.w3.org/2001/XMLSchema#boolean>)
      (odrl:meteredTime w:takes oar:Duration)
      (odrl:modify w:actionName "append")
      (odrl:modify w:actionName "appendto")
      (odrl:modify w:actionName "modify")
      (odrl:modify w:actionName "write")
      (odrl:modify w:actionName "writeto")
      (odrl:move w:actionName "move")
      (odrl:nextPolicy w:actionName "nextpolicy")
      (odrl:obtainConsent w:actionName "obtainconsent")
      (odrl:output w:takes oar:Name)
      (odrl:payAmount w:takes oar:Number)
      (odrl:percentage w:takes oar:Number)
      (odrl:play w:actionName "play")
      (odrl:play w:encloses odrl:display)
      (odrl:present w:actionName "present")
      (odrl:preview w:actionName "preview")
      (odrl:print w:actionName "print")
      (odrl:product w:takes oar:AnyValue)
      (odrl:purpose w:takes oar:AnyValue)
      (odrl:read w:actionName "read")
      (odrl:recipient w:takes oar:AnyValue)
      (odrl:relativePosition w:takes oar:AnyValue)
      (odrl:relativeTemporalPosition w:takes oar:AnyValue)
      (odrl:reproduce w:actionName "copy")
      (odrl:reproduce w:actionName "reproduce")
      (odrl:reproduce w:encloses odrl:extract)
      (odrl:resolution w:takes oar:Number)
      (odrl:reviewPolicy w:actionName "reviewpolicy")
      (odrl:secondaryUse w:actionName "secondaryuse")
      (odrl:sell w:actionName "sell")
      (odrl:spatial w:takes oar:AnyValue)
      (odrl:stream w:actionName "stream")
      (odrl:synchronize w:actionName "synchronize")
      (odrl:system w:newerOperand odrl:systemDevice)
      (odrl:system w:takes oar:AnyValue)
      (odrl:systemDevice w:takes oar:AnyValue)
      (odrl:textToSpeech w:actionName "texttospeech")
      (odrl:timeInterval w:measuresTime "true"^^<http://www.w3.org/2001/XMLSchema#boolean>)
      (odrl:timeInterval w:takes oar:Duration)
      (odrl:transfer w:actionName "transfer")
      (odrl:transfer w:encloses odrl:give)
      (odrl:transfer w:encloses odrl:sell)
      (odrl:transform w:actionName "export")
      (odrl:transform w:actionName "transform")
      (odrl:translate w:actionName "translate")
      (odrl:uninstall w:actionName "uninstall")
      (odrl:unitOfCount w:takes oar:AnyValue)
      (odrl:use w:actionName "use")
      (odrl:use w:encloses <http://creativecommons.org/ns#Attribution>)
      (odrl:use w:encloses <http://creativecommons.org/ns#CommercialUse>)
      (odrl:use w:encloses <http://creativecommons.org/ns#DerivativeWorks>)
      (odrl:use w:encloses <http://creativecommons.org/ns#Distribution>)
      (odrl:use w:encloses <http://creativecommons.org/ns#Notice>)
      (odrl:use w:encloses <http://creativecommons.org/ns#Reproduction>)
      (odrl:use w:encloses <http://creativecommons.org/ns#ShareAlike>)
      (odrl:use w:encloses <http://creativecommons.org/ns#Sharing>)
      (odrl:use w:encloses <http://creativecommons.org/ns#SourceCode>)
      (odrl:use w:encloses odrl:acceptTracking)
      (odrl:use w:encloses odrl:aggregate)
      (odrl:use w:encloses odrl:annotate)
      (odrl:use w:encloses odrl:anonymize)
      (odrl:use w:encloses odrl:archive)
      (odrl:use w:encloses odrl:attribute)
      (odrl:use w:encloses odrl:compensate)
      (odrl:use w:encloses odrl:concurrentUse)
      (odrl:use w:encloses odrl:delete)
      (odrl:use w:encloses odrl:derive)
      (odrl:use w:encloses odrl:digitize)
      (odrl:use w:encloses odrl:distribute)
      (odrl:use w:encloses odrl:ensureExclusivity)
      (odrl:use w:encloses odrl:execute)
      (odrl:use w:encloses odrl:grantUse)
      (odrl:use w:encloses odrl:include)
      (odrl:use w:encloses odrl:index)
      (odrl:use w:encloses odrl:inform)
      (odrl:use w:encloses odrl:install)
      (odrl:use w:encloses odrl:modify)
      (odrl:use w:encloses odrl:move)
      (odrl:use w:encloses odrl:nextPolicy)
      (odrl:use w:encloses odrl:obtainConsent)
      (odrl:use w:encloses odrl:play)
      (odrl:use w:encloses odrl:present)
      (odrl:use w:encloses odrl:print)
      (odrl:use w:encloses odrl:read)
      (odrl:use w:encloses odrl:reproduce)
      (odrl:use w:encloses odrl:reviewPolicy)
      (odrl:use w:encloses odrl:stream)
      (odrl:use w:encloses odrl:synchronize)
      (odrl:use w:encloses odrl:textToSpeech)
      (odrl:use w:encloses odrl:transform)
      (odrl:use w:encloses odrl:translate)
      (odrl:use w:encloses odrl:uninstall)
      (odrl:use w:encloses odrl:watermark)
      (odrl:version w:takes oar:Name)
      (odrl:virtualLocation w:takes oar:AnyValue)
      (odrl:watermark w:actionName "watermark")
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
      (unit:DPI w:symbol "dpi")
      (unit:DPI w:unitSpelling "DPI")
      (unit:DPI w:unitSpelling "dpi")
      (unit:DPI w:unitSpelling "http://dbpedia.org/resource/Dots_per_inch")
      (unit:DPI w:unitSpelling "http://qudt.org/vocab/unit/DPI")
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
  } UNION {
    VALUES (?dimension ?operand ?order) {
      (w:action odrl:action "1 action") (w:target odrl:target "2 target") (w:assignee odrl:assignee "3 assignee")
    }
  }
} } } ;

# vocabulary.read-axis-domains: Gives each axis and ordered operand its default unit and its domain, which is the
# interval of its possible values. They come from the ontology, or from an oar:Axis declaration in the graph. Of several
# declared ends, the tightest holds. An axis gets no domain if an end is not a number, if it has two default units, or
# if the domain would be empty. The select reduces all the statements about one axis to one row. Paper: Axis
# decomposition.
INSERT { GRAPH w:graph {
  ?declared a w:Axis ; w:axisSpelling ?spelling, ?httpsSpelling ; w:axisName ?name .
  ?axis w:defaultUnit ?defaultUnit .
  ?readable w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed .
} }
WHERE { SELECT ?declared ?spelling ?httpsSpelling ?name ?axis ?defaultUnit ?readable ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  {
    SELECT ?axis (SUM(?mistake) AS ?mistakes) (MAX(?unit) AS ?someUnit) (COUNT(DISTINCT ?unit) AS ?unitsAndNone)
      (SUM(IF(?property = rdf:type, 1, 0)) AS ?declarations)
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
          (odrl:count oar:minInclusive "0"^^xsd:decimal)
          (odrl:delayPeriod oar:minInclusive "0"^^xsd:decimal)
          (odrl:elapsedTime oar:minInclusive "0"^^xsd:decimal)
          (odrl:meteredTime oar:minInclusive "0"^^xsd:decimal)
          (odrl:percentage oar:defaultUnit unit:PERCENT)
          (odrl:percentage oar:maxInclusive "100"^^xsd:decimal)
          (odrl:percentage oar:minInclusive "0"^^xsd:decimal)
        }
      } UNION {
        ?axis a oar:Axis ; ?property ?value .
        FILTER(isIRI(?axis) && ?property IN
          (rdf:type, oar:minExclusive, oar:minInclusive, oar:maxExclusive, oar:maxInclusive, oar:defaultUnit))
      }
      BIND(COALESCE(REGEX((COALESCE(IF(COALESCE(isBlank(?value), false), "", IF(COALESCE(!(isBlank(?value)), false), REPLACE(STR(?value), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "^[+-]?[0-9]{1,12}([.][0-9]{1,17})?$"), IF(?unbound, 0, 0)) AS ?isNumber)
      BIND(COALESCE(IF(?isNumber, xsd:decimal((COALESCE(IF(COALESCE(isBlank(?value), false), "", IF(COALESCE(!(isBlank(?value)), false), REPLACE(STR(?value), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), 0.0), IF(?unbound, 0, 0)) AS ?end)
      BIND(COALESCE(IF(?property = oar:defaultUnit, (COALESCE(IF(COALESCE(isBlank(?value), false), "", IF(COALESCE(!(isBlank(?value)), false), REPLACE(STR(?value), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), ""), IF(?unbound, 0, 0)) AS ?unit)
      BIND(COALESCE(IF(?property = rdf:type || ?unit != "" || ?isNumber, 0, 1), IF(?unbound, 0, 0)) AS ?mistake)
    }
    GROUP BY ?axis HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(?openLower < ?lower, IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(?upper < ?openUpper, IF(?unbound, 0, 0)) AS ?upperClosed)
  BIND(COALESCE((IF((?declarations > 0), ?axis, ?unbound)), IF(?unbound, 0, 0)) AS ?declared)
  BIND(COALESCE((IF((?mistakes = 0 && ?unitsAndNone <= 2 && !(?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed)))), ?axis, ?unbound)), IF(?unbound, 0, 0)) AS ?readable)
  BIND(COALESCE(STR(?axis), IF(?unbound, 0, 0)) AS ?spelling)
  BIND(COALESCE(REPLACE(?spelling, "^http://w3id[.]org/odrl/spatial-axis#", "https://w3id.org/odrl/spatial-axis#"), IF(?unbound, 0, 0)) AS ?httpsSpelling)
  BIND(COALESCE((IF((STRSTARTS(?spelling, STR(oaap:))), (LCASE(STRAFTER(?spelling, "#"))), ?unbound)), IF(?unbound, 0, 0)) AS ?name)
  OPTIONAL { ?knownUnit w:unitSpelling ?someUnit }
  BIND(COALESCE(COALESCE(?knownUnit, IF(?someUnit = "", w:noUnit, (IF(isLiteral(?someUnit), COALESCE(IF(COALESCE((REGEX(STR(?someUnit), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?someUnit), "[ \t\r\n]+", ""))), ?unbound), STR(?someUnit)), ?someUnit)))), IF(?unbound, 0, 0)) AS ?defaultUnit)
} } } ;

# vocabulary.aliases.find-aliases: Finds in-house names for axes, operators and units: if ex:width is owl:sameAs an
# axis, it is w:aliasOf that axis. A reasoner gives a constraint the alias and the known name together, and later rules
# then skip the alias. A standard term is never an alias. If two declared axes are the same, the one whose IRI sorts
# later is the alias.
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

# vocabulary.read-set-operands: Marks each operand that is declared an oar:SetOperand. Its value is a set of names, such
# as all the roles of a user. The declaration is ignored on an axis, and on an operand of ODRL that takes numbers or
# times.
INSERT { GRAPH w:graph { ?operand w:takes oar:Name ; w:takesSet true } }
WHERE { SELECT ?operand WHERE { GRAPH w:graph {
  ?operand a oar:SetOperand .
  FILTER(NOT EXISTS { ?operand a w:Axis } && NOT EXISTS { ?operand w:takes ?sort FILTER(?sort NOT IN (oar:Name, oar:AnyValue)) })
} } } ;

# constraints.follow-links: The links between policies, rules, constraints and questions, as working properties. A link
# that is written as a string, such as odrl:inheritFrom "urn:base", leads to the node with that IRI.
INSERT { GRAPH w:graph { ?node ?link ?linked } }
WHERE { SELECT ?node ?link ?linked WHERE { GRAPH w:graph {
  VALUES (?property ?link) {
    (odrl:permission w:permission) (odrl:prohibition w:prohibition) (odrl:obligation w:obligation) (odrl:duty w:duty)
    (odrl:inheritFrom w:parent) (odrl:inheritFrom w:ancestor0) (odrl:hasPolicy w:hasPolicy) (odrl:assigneeOf w:assigneeOf)
    (odrl:constraint w:constraint) (odrl:refinement w:constraint) (sotw:context w:constraint)
    (oar:offer w:offer) (oar:request w:request) (oar:policy w:asksAbout) (oar:value w:value)
    (oar:requiredAxis w:requiredAxis)
  }
  ?node ?property ?written .
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?linked)
} } } ;

# constraints.rdf-lists.find-every-eighth-cell: Starts to collect the cells of each RDF list of members or values: its
# first cell, and every eighth after that. fill-in-cells adds the rest. Some engines follow a path by recursion, and
# would run out of stack on a long list if they went cell by cell.
INSERT { GRAPH w:graph { ?list w:listCell ?list, ?cell } }
WHERE { SELECT ?list ?cell WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?list
    WHERE {
      ?node odrl:and|odrl:or|odrl:xone|odrl:andSequence|odrl:rightOperand ?list .
      FILTER(!isLiteral(?list) && EXISTS { ?list rdf:first|rdf:rest ?content })
    }
  }
  OPTIONAL { ?list (rdf:rest/rdf:rest/rdf:rest/rdf:rest/rdf:rest/rdf:rest/rdf:rest/rdf:rest)+ ?cell }
} } } ;

# constraints.rdf-lists.fill-in-cells: The seven cells after every eighth cell of an RDF list, and rdf:nil if the list
# ends.
INSERT { GRAPH w:graph { ?list w:listCell ?cell1, ?cell2, ?cell3, ?cell4, ?cell5, ?cell6, ?cell7 } }
WHERE { SELECT ?list ?cell1 ?cell2 ?cell3 ?cell4 ?cell5 ?cell6 ?cell7 WHERE { GRAPH w:graph {
  ?list w:listCell ?cell0 .
  ?cell0 rdf:rest ?cell1 .
  OPTIONAL { ?cell1 rdf:rest ?cell2 OPTIONAL { ?cell2 rdf:rest ?cell3 OPTIONAL { ?cell3 rdf:rest ?cell4
    OPTIONAL { ?cell4 rdf:rest ?cell5 OPTIONAL { ?cell5 rdf:rest ?cell6 OPTIONAL { ?cell6 rdf:rest ?cell7 } } } } } }
} } } ;

# constraints.members.list-members: Lists the members of each and, or, xone and andSequence, whether written as an RDF
# list or as a repeated property. Each occurrence of a member also gets a node of its own, a w:slot, so that xone (a a)
# has two alternatives.
INSERT { GRAPH w:graph { ?node w:connective ?connective ; w:member ?member . ?filled w:slot _:slot . _:slot w:directConstraint ?member } }
WHERE { SELECT ?node ?connective ?member ?filled WHERE { GRAPH w:graph {
  VALUES ?connective { odrl:and odrl:or odrl:xone odrl:andSequence }
  ?node ?connective ?value .
  OPTIONAL { ?value w:listCell ?cell . ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, (IF((?value != rdf:nil), ?value, ?unbound))), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?member)
  BIND(COALESCE((IF((BOUND(?member)), ?node, ?unbound)), IF(?unbound, 0, 0)) AS ?filled)
} } } ;

# constraints.refinements.find-refined-parties: Marks each target and assignee that has refinements, as in odrl:assignee
# [ odrl:source ex:staff ; odrl:refinement ... ]. If its odrl:source or rdf:value has refinements, that node is marked.
# A policy or a rule that is used as a target or an assignee is not marked, since its constraints are not refinements.
INSERT { GRAPH w:graph { ?refined w:refinedAs ?role } }
WHERE { SELECT ?refined ?role WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?written ?role
    WHERE {
      { ?holder odrl:target|^w:hasPolicy|^(dcat:distribution/w:hasPolicy) ?written BIND(odrl:target AS ?role) }
      UNION { ?holder odrl:assignee|^w:assigneeOf ?written BIND(odrl:assignee AS ?role) }
    }
  }
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?node)
  VALUES ?isSource { false true }
  OPTIONAL { ?node odrl:source|rdf:value ?source FILTER(?isSource) }
  BIND(COALESCE(COALESCE(?source, ?node), IF(?unbound, 0, 0)) AS ?refined)
  FILTER(EXISTS { ?refined w:constraint ?refinement } && NOT EXISTS { ?refined w:permission|w:prohibition|^w:permission|^w:prohibition ?other })
} } } ;

# constraints.refinements.place-refinements: Records whom a refinement is about: in a refinement of the assignee, "age
# gteq 18" is about the assignee's age. The refinement and all its nested members get w:refines odrl:assignee or
# odrl:target. A constraint that is also used in another role, say directly on a rule, gets w:standsInSeveralPlaces
# instead, and make-copies copies it. The inner select finds the constraints in refinements, and the outer one counts
# the roles of each. A refined node that is used as a target and also as an assignee is unreadable.
INSERT { GRAPH w:graph { ?constraint w:refines ?whose ; w:standsInSeveralPlaces ?several . ?both w:unreadableBecause oar:TargetAndAssignee } }
WHERE { SELECT ?constraint ?whose ?several ?both WHERE { GRAPH w:graph {
  {
    {
      SELECT ?constraint (SAMPLE(?place) AS ?only) (COUNT(DISTINCT ?place) AS ?places)
      WHERE {
        { SELECT DISTINCT ?constraint WHERE { ?party w:refinedAs ?anyRole ; w:constraint/w:member* ?constraint } }
        OPTIONAL { ?holder w:constraint/w:member* ?constraint OPTIONAL { ?holder w:refinedAs ?role } }
        BIND(COALESCE(?role, odrl:Rule) AS ?place)
      }
      GROUP BY ?constraint HAVING (COUNT(*) > 0)
    }
    BIND(COALESCE((IF((?places = 1), ?only, ?unbound)), IF(?unbound, 0, 0)) AS ?whose)
    BIND(COALESCE((IF((?places > 1), true, ?unbound)), IF(?unbound, 0, 0)) AS ?several)
  } UNION {
    ?both w:refinedAs odrl:target, odrl:assignee .
  }
} } } ;

# constraints.keys.find-suspect-keys: Finds the properties ("keys") in the graph that look like a slip: odrl:traget,
# which ODRL lacks, or ex:prohibition, which is ODRL's word in another namespace. w:suspectKey is true for a near miss
# of a property that restricts a policy, such as odrl:constraints, and otherwise false. flag-lost-keys decides what
# happens to the nodes that use them.
INSERT { GRAPH w:graph { ?key w:suspectKey ?isNearMiss } }
WHERE { SELECT ?key ?isNearMiss WHERE { GRAPH w:graph {
  { SELECT ?key WHERE { ?anyNode ?key ?anyValue } GROUP BY ?key HAVING (COUNT(*) > 0) }
  FILTER(?key NOT IN (odrl:constraint, odrl:refinement, odrl:prohibition, odrl:duty, odrl:unit, odrl:inheritFrom,
    odrl:target, odrl:assignee, oar:constraint) && !STRSTARTS(STR(?key), STR(w:)))
  BIND(COALESCE(REGEX(STR(?key), "^https?://www[.]w3[.]org/ns/odrl/2[/#]?(constraint|refinement|prohibition|duty|dutie|unit|inheritFrom|target|assignee)s?$", "i"), IF(?unbound, 0, 0)) AS ?isNearMiss)
  FILTER(?isNearMiss || IF(STRSTARTS(STR(?key), STR(odrl:)), !REGEX(STRAFTER(STR(?key), STR(odrl:)), "^(action|and|andSequence|assignee(Of)?|assigner(Of)?|conflict|consequence|constraint|dataType|duty|failure|function|hasPolicy|implies|includedIn|inherit(Allowed|From|Relation)|leftOperand|obligation|operand|operator|or|output|partOf|permission|profile|prohibition|proximity|refinement|relation|remedy|rightOperand(Reference)?|scope|source|status|target|timedCount|uid|undefined|unit|xone|[a-z]+Party|type|datatype)$"),
    REGEX(STR(?key), "[#/:](constraint|refinement|prohibition|inheritFrom|unit)s?$", "i")))
} } } ;

# constraints.keys.flag-misplaced-keys: Makes a node unreadable if it has an ODRL property in a place where no rule
# reads it, and ignoring it could make the policy permit too much. The five branches of the UNION find:   1.
# odrl:leftOperand, or logic such as odrl:and, directly on a policy, a rule, an action or a target;   2. a constraint or
# a refinement on a constraint;   3. odrl:unit on an and, an or or an xone, or on a node that has constraints;   4. a
# prohibition on a permission;   5. a permission of the type odrl:Prohibition.
INSERT { GRAPH w:graph { ?node w:unreadableBecause oar:DroppedKey ; w:lostKey ?key } }
WHERE { SELECT ?node ?key WHERE { GRAPH w:graph {
  {
    {
      SELECT ?node
      WHERE { { ?node w:permission|w:prohibition ?rule } UNION { ?holder w:permission|w:prohibition|odrl:action|odrl:target ?node } }
      GROUP BY ?node HAVING (COUNT(*) > 0)
    }
    ?node ?key ?held .
    FILTER(?key IN (odrl:leftOperand, odrl:and, odrl:or, odrl:xone, odrl:andSequence))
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

# constraints.keys.flag-unread-keys: Makes a node unreadable if it has an ODRL property that no rule reads on that kind
# of node, and that other checks do not report: odrl:target on a constraint, say, or odrl:status on a rule. The same
# goes for a property from another namespace, such as ex:forbids, that leads to a node with an odrl:action; for
# odrl:scope; and for a parent that forbids inheritance. The select finds the kind of each node. The long filter is
# false for the properties that are read, checked elsewhere or harmless on that kind. The last filter excuses a property
# that only repeats a link, as a reasoner's odrl:relation does.
INSERT { GRAPH w:graph { ?node w:unreadableBecause oar:UnreadKey ; w:lostKey ?key } }
WHERE { SELECT ?node ?key WHERE { GRAPH w:graph {
  {
    {
      SELECT ?node (MAX(?anyKind) AS ?kind)
      WHERE {
        { ?node w:connective ?connective BIND("1 logic" AS ?anyKind) }
        UNION { ?node odrl:leftOperand ?operand BIND("2 constraint" AS ?anyKind) }
        UNION { ?node w:permission|w:prohibition|w:obligation|w:parent ?part BIND("3 policy" AS ?anyKind) }
        UNION { ?holder odrl:action ?node BIND("4 action" AS ?anyKind) }
        UNION { ?policy w:permission|w:prohibition ?node BIND("5 rule" AS ?anyKind) }
      }
      GROUP BY ?node HAVING (COUNT(*) > 0)
    }
    ?node ?key ?value .
    FILTER(
      IF(?kind = "2 constraint" && ?key IN (odrl:leftOperand, odrl:operator, odrl:rightOperand, odrl:unit,
        odrl:rightOperandReference, odrl:dataType, odrl:datatype, odrl:status), false,
      IF(!STRSTARTS(STR(?key), STR(odrl:)),
        IF(isLiteral(?value) || STRSTARTS(STR(?key), STR(w:)) || STRSTARTS(STR(?key), STR(oar:)) || ?key IN (rdf:type, rdf:value, owl:sameAs), false,
          EXISTS { ?value odrl:action ?action } && NOT EXISTS { ?value w:permission|w:prohibition|w:obligation|w:parent ?content }),
      IF(?key IN (odrl:uid, odrl:type), false,
      IF(?kind IN ("1 logic", "2 constraint"), ?key NOT IN (odrl:and, odrl:or, odrl:xone, odrl:andSequence, odrl:operand),
      IF(?key IN (odrl:constraint, odrl:refinement, odrl:duty), false,
      IF(?kind = "4 action", IF(?key = odrl:action, EXISTS { ?node rdf:value|odrl:type ?name }, ?key NOT IN (odrl:includedIn, odrl:implies)),
      IF(?key IN (odrl:action, odrl:target, odrl:assignee, odrl:assigner, odrl:obligation, odrl:profile, odrl:hasPolicy, odrl:partOf)
        || STRENDS(STR(?key), "Party"), false,
      IF(?kind = "5 rule", ?key != odrl:output && (?key != odrl:remedy || EXISTS { ?permitting w:permission ?node }),
        ?key NOT IN (odrl:permission, odrl:prohibition, odrl:inheritFrom, odrl:conflict, odrl:inheritAllowed,
          odrl:inheritRelation, odrl:undefined))))))))))
  } UNION {
    ?node odrl:scope ?value .
    BIND(odrl:scope AS ?key)
  } UNION {
    ?parent odrl:inheritAllowed ?allowed . ?node w:parent ?parent .
    FILTER((COALESCE(IF(COALESCE(isBlank(?allowed), false), "", IF(COALESCE(!(isBlank(?allowed)), false), REPLACE(STR(?allowed), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) NOT IN ("true", "1"))
    BIND(odrl:inheritFrom AS ?key) BIND(w:none AS ?value)
  }
  FILTER(NOT EXISTS { ?key w:suspectKey ?isNearMiss } && NOT EXISTS { ?node w:lostKey|oar:droppedKey ?dropped })
  FILTER(IF(STRSTARTS(STR(?key), STR(odrl:)) && ?key NOT IN (odrl:relation, odrl:function, odrl:failure), true,
    NOT EXISTS { ?node ?other ?value
      FILTER(STRSTARTS(STR(?other), STR(odrl:)) && ?other NOT IN (odrl:relation, odrl:function, odrl:failure)) }))
} } } ;

# constraints.parts.clock.read-the-clock: Gives the current time, as a value of odrl:dateTime, to each evaluation that
# has no oar:value for it. The time comes from the graph, where a "state of the world" of the ODRL Test Suite states it
# as the dct:issued of a fixed node.
INSERT { GRAPH w:graph { ?evaluation w:value [ w:leftOperand odrl:dateTime ; w:rightOperand ?time ] } }
WHERE { SELECT ?evaluation ?time WHERE { GRAPH w:graph {
  <http://example.com/request/currentTime> dct:issued ?time .
  ?evaluation a oar:Evaluation .
  FILTER NOT EXISTS { ?evaluation w:value/oar:axis|w:nothing ?operand FILTER((COALESCE(IF(COALESCE(isBlank(?operand), false), "", IF(COALESCE(!(isBlank(?operand)), false), REPLACE(STR(?operand), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) = STR(odrl:dateTime)) }
} } } ;

# constraints.parts.read-operands: Reads the left operand of each constraint, and of each value of an evaluation, as
# w:operand. An axis is also its w:axis.   The strings "count" and "odrl:count", which connectors write, are odrl:count.
# A deprecated operand is its successor.   An operand that looks spatial but is no axis, such as odrl:absoluteSize,
# makes the constraint unreadable.   In a refinement of the assignee, ex:age becomes a separate operand, the attribute
# "the assignee's age". The same   goes for the target, except that an axis stays itself.   If a profile declares X
# oar:upperBoundOf Y, then "X eq v" is a constraint on Y, and w:endsAt keeps X. The first half works once for each
# distinct operand, and the second half once for each constraint.
INSERT { GRAPH w:graph {
  ?constraint w:operand ?operand ; w:axis ?ownAxis ; w:operandName ?name ; w:endsAt ?end ;
    w:unreadableBecause ?error ; w:suspectBecause ?unknown .
  ?attribute w:attributeOf ?whose ; w:attribute ?plain .
} }
WHERE { SELECT ?constraint ?operand ?ownAxis ?name ?end ?error ?unknown ?attribute ?whose ?plain WHERE { GRAPH w:graph {
  { SELECT ?stated WHERE { ?any odrl:leftOperand|oar:axis|w:leftOperand ?stated } GROUP BY ?stated HAVING (COUNT(*) > 0) }
  BIND((COALESCE(IF(COALESCE(isBlank(?stated), false), "", IF(COALESCE(!(isBlank(?stated)), false), REPLACE(STR(?stated), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?fullText)
  BIND(COALESCE(REPLACE(?fullText, "^urn:oaap-rules:(assignee|target):", ""), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF((?written != ?fullText), (IF(STRSTARTS(?fullText, "urn:oaap-rules:target:"), odrl:target, odrl:assignee)), ?unbound)), IF(?unbound, 0, 0)) AS ?statedWhose)
  BIND(COALESCE(IRI(CONCAT(STR(odrl:), ENCODE_FOR_URI(REPLACE(?written, "^(odrl:|https?://www[.]w3[.]org/ns/odrl/2/|https://w3id.org/oaap-rules/relative/)", "")))), IF(?unbound, 0, 0)) AS ?standard)
  OPTIONAL { ?standard w:newerOperand ?newer }
  BIND(COALESCE(IF(EXISTS { ?standard w:takes ?sort }, STR(COALESCE(?newer, ?standard)), ?written), IF(?unbound, 0, 0)) AS ?text)
  OPTIONAL { ?axis w:axisSpelling ?text }
  BIND(COALESCE(COALESCE(?axis, IF(?text = "", (IF(isLiteral(?stated), COALESCE(IF(COALESCE((REGEX(STR(?stated), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?stated), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?stated))))), ?stated)), (IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?text, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?text), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?text), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?text)))))))), IF(?unbound, 0, 0)) AS ?term)
  OPTIONAL { ?term oar:upperBoundOf ?bounded FILTER(isIRI(?bounded)) }
  BIND(COALESCE((IF((!BOUND(?axis)), (LCASE(REPLACE(?text, "^.*[#/:]", ""))), ?unbound)), IF(?unbound, 0, 0)) AS ?localName)
  BIND(COALESCE(IF(BOUND(?axis), (IF((NOT EXISTS { ?axis w:lower ?domainEnd }), oar:BadAxis, ?unbound)),
    IF(EXISTS { ?stated w:aliasOf/(^w:decomposes|w:axisSpelling)|w:nothing ?spatial }, oar:NeedsInference,
    IF(?text = "", oar:OperandCount,
    IF(REGEX(?localName, "^((absolute|relative)(size|spatialposition)|spatialcoordinates)$") && !STRSTARTS(?text, STR(oaap:)), oar:UndecomposedOperand,
    (IF((REGEX(LCASE(?text), "^(https?://w3id[.]org/odrl/spatial-axis|oaap:|http://www[.]w3[.]org/ns/odrl/2/((absolute|relative)(size|spatialposition)|spatialcoordinates))")
      || EXISTS { ?lookAlike w:axisName ?localName }), oar:MisspeltAxis, ?unbound)))))), IF(?unbound, 0, 0)) AS ?error)
  BIND(COALESCE((IF((BOUND(?error)), ?localName, ?unbound)), IF(?unbound, 0, 0)) AS ?name)
  BIND(EXISTS { ?stated w:aliasOf ?other } AS ?isAlias)
  BIND(COALESCE((IF((!BOUND(?error) && !BOUND(?axis) && !?isAlias && REGEX(?text, "^(odrl:|https?://www[.]w3[.]org/ns/odrl/2/)")
    && NOT EXISTS { ?standard w:takes ?sort }), oar:UnknownOperand, ?unbound)), IF(?unbound, 0, 0)) AS ?unknown)

  ?constraint ?key ?stated .
  FILTER(IF(?key = odrl:leftOperand, true, ?key IN (oar:axis, w:leftOperand) && EXISTS { ?evaluation w:value ?constraint }))
  FILTER(IF(?isAlias, NOT EXISTS { ?stated w:aliasOf ?known FILTER EXISTS { ?constraint odrl:leftOperand|oar:axis ?known } }, true))
  OPTIONAL { ?constraint w:refines ?refined }
  BIND(COALESCE((IF((IF(BOUND(?bounded), EXISTS { ?constraint odrl:operator|odrl:operand ?operator FILTER(REGEX((COALESCE(IF(COALESCE(isBlank(?operator), false), "", IF(COALESCE(!(isBlank(?operator)), false), REPLACE(STR(?operator), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "(^|[/:])eq$", "i")) },
    false)), ?term, ?unbound)), IF(?unbound, 0, 0)) AS ?end)
  BIND(COALESCE(IF(BOUND(?end), ?bounded, ?term), IF(?unbound, 0, 0)) AS ?plain)
  BIND(COALESCE(?statedWhose, ?refined, odrl:Rule) AS ?whose)
  BIND(COALESCE((IF((?whose = odrl:assignee || (?whose = odrl:target && !BOUND(?axis))), ((IRI(CONCAT("urn:oaap-rules:", STRAFTER(STR(?whose), STR(odrl:)), ":", STR(?plain))))), ?unbound)), IF(?unbound, 0, 0)) AS ?attribute)
  BIND(COALESCE(COALESCE(?attribute, ?plain), IF(?unbound, 0, 0)) AS ?operand)
  BIND(COALESCE((IF((IF(BOUND(?end), EXISTS { ?operand a w:Axis }, BOUND(?axis) && !BOUND(?attribute))), ?operand, ?unbound)), IF(?unbound, 0, 0)) AS ?ownAxis)
} } } ;

# constraints.parts.lost-keys.flag-lost-keys: Decides what happens to a node that has a suspect property
# (find-suspect-keys), or a key that a file reader dropped.   oar:DroppedKey  The key was dropped, is a near miss such
# as odrl:constraints, stands on a constraint on an axis, or                   leads to a constraint, a rule or a
# policy. The node is unreadable.   oar:UnknownKey  Any other property that ODRL's namespace lacks, such as odrl:traget.
# The node is unreadable too, but                   odrl:title and the like only get a warning. So does a duty, which is
# compared by all its statements.
INSERT { GRAPH w:graph { ?node ?link ?cause ; w:lostKey ?key } }
WHERE { SELECT ?node ?link ?cause ?key WHERE { GRAPH w:graph {
  {
    ?node oar:droppedKey ?key .
    BIND(oar:DroppedKey AS ?cause)
  } UNION {
    { SELECT ?key ?isNearMiss WHERE { ?key w:suspectKey ?isNearMiss } GROUP BY ?key ?isNearMiss HAVING (COUNT(*) > 0) }
    ?node ?key ?value .
    BIND(COALESCE(IF(?isNearMiss || EXISTS { ?node w:axis ?axis }
      || EXISTS { ?value odrl:leftOperand|odrl:and|odrl:or|odrl:xone|odrl:action|odrl:permission|odrl:prohibition ?content },
      oar:DroppedKey, (IF((STRSTARTS(STR(?key), STR(odrl:))), oar:UnknownKey, ?unbound))), IF(?unbound, 0, 0)) AS ?cause)
    FILTER(BOUND(?cause))
  }
  BIND(COALESCE(IF(?cause = oar:UnknownKey && (REGEX(STR(?key), "/(title|label|description|comment)$") || EXISTS { ?rule w:duty|w:obligation ?node }),
    w:suspectBecause, w:unreadableBecause), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# constraints.parts.read-operators: Reads the operator of each constraint as its name in lower case, such as "lteq". A
# value of an evaluation gets "eq". An unknown operator is a mistake, and so is isA, isPartOf, isAllOf or hasPart on an
# axis. Where a profile declares the operand oar:upperBoundOf another, as in "DataUsageEndDate eq D", "eq" is read as
# "lteq". Paper: Interval Operator.
INSERT { GRAPH w:graph { ?constraint w:operator ?operator ; w:malformedBecause ?mistake } }
WHERE { SELECT ?constraint ?operator ?mistake WHERE { GRAPH w:graph {
  {
    { SELECT ?written WHERE { ?any odrl:operator|odrl:operand ?written } GROUP BY ?written HAVING (COUNT(*) > 0) }
    BIND(COALESCE(REPLACE(LCASE((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), "^(http://www[.]w3[.]org/ns/odrl/2/|odrl:)(term-)?|^term-", ""), IF(?unbound, 0, 0)) AS ?spelt)
    BIND(COALESCE(IF(?spelt = "neg", "neq", ?spelt), IF(?unbound, 0, 0)) AS ?name)
    BIND(COALESCE(?name NOT IN ("eq", "lt", "lteq", "gt", "gteq", "neq", "isanyof", "isnoneof", "isa", "ispartof", "isallof", "haspart"), IF(?unbound, 0, 0)) AS ?isUnknown)
    BIND(COALESCE(?name IN ("isa", "ispartof", "isallof", "haspart"), IF(?unbound, 0, 0)) AS ?isOfNames)
    BIND(EXISTS { ?written w:aliasOf ?other } AS ?isAlias)
    ?constraint odrl:operator|odrl:operand ?written .
    FILTER EXISTS { ?constraint w:operand ?operand }
    FILTER(IF(?isAlias, NOT EXISTS { ?written w:aliasOf ?known FILTER EXISTS { ?constraint odrl:operator|odrl:operand ?known } }, true))
    BIND(COALESCE(IF(?isUnknown, oar:UnknownOperator, (IF((IF(?isOfNames, EXISTS { ?constraint w:axis ?axis }, false)), oar:UnsupportedOperator, ?unbound))), IF(?unbound, 0, 0)) AS ?mistake)
    BIND(COALESCE(IF(IF(?name = "eq", EXISTS { ?constraint w:endsAt ?end }, false), "lteq", ?name), IF(?unbound, 0, 0)) AS ?operator)
  } UNION {
    ?evaluation w:value ?constraint . ?constraint oar:axis|w:leftOperand ?stated .
    BIND("eq" AS ?operator)
  }
} } } ;

# constraints.parts.read-outputs: The odrl:output of a rule becomes a constraint of it: "output eq X", or isAnyOf for
# several. list-values gives it its values.
INSERT { GRAPH w:graph { ?rule w:constraint [ w:standsFor ?rule ; w:operand odrl:output ; w:operator ?operator ] } }
WHERE { SELECT ?rule ?operator WHERE { GRAPH w:graph {
  { SELECT ?rule (COUNT(*) AS ?outputs) WHERE { ?rule odrl:output ?output } GROUP BY ?rule HAVING (COUNT(*) > 0) }
  FILTER EXISTS { ?policy w:permission|w:prohibition ?rule }
  BIND(COALESCE(IF(?outputs = 1, "eq", "isanyof"), IF(?unbound, 0, 0)) AS ?operator)
} } } ;

# constraints.parts.list-values: Links each constraint, value of an evaluation and output to a node for each of its
# values (w:given), and a constraint to a node for its odrl:status (w:status). An RDF list is left to read-items if the
# operator takes a list, and is otherwise treated as one value. Where a profile declares an upper bound to be
# oar:inDays, 30 is read as the duration P30D.
INSERT { GRAPH w:graph { ?constraint ?link ?value . ?value w:text ?text ; w:number ?number ; w:type ?unread } }
WHERE { SELECT ?constraint ?link ?value ?text ?number ?unread WHERE { GRAPH w:graph {
  { ?constraint odrl:rightOperand ?stated }
  UNION { ?evaluation w:value ?constraint . ?constraint rdf:value|w:rightOperand ?stated }
  UNION { ?rule odrl:output ?stated . ?constraint w:standsFor ?rule }
  UNION { ?constraint odrl:status ?stated BIND(w:status AS ?isStatus) }
  FILTER(IF(IF(isLiteral(?stated), false, ?stated = rdf:nil || EXISTS { ?stated w:listCell ?cell }),
    BOUND(?isStatus) || EXISTS { ?constraint w:operator ?operator FILTER(?operator NOT IN ("neq", "isanyof", "isnoneof", "isa", "ispartof", "isallof", "haspart")) },
    EXISTS { ?constraint w:operator ?anyOperator }))
  BIND(COALESCE(?isStatus, w:given) AS ?link)
  BIND(COALESCE(IF(EXISTS { ?constraint w:endsAt/oar:inDays|w:nothing true }, CONCAT("P", (COALESCE(IF(COALESCE(isBlank(?stated), false), "", IF(COALESCE(!(isBlank(?stated)), false), REPLACE(STR(?stated), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "D"), ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  BIND(COALESCE(IF(!isLiteral(?written), "iri", IF(LANG(?written) = "", STRAFTER(STR(DATATYPE(?written)), STR(xsd:)), "string")), IF(?unbound, 0, 0)) AS ?type)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?type), " ", STR(?text))), 1, 40)))), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((REGEX(?text, "^(0|-?[1-9][0-9]{0,8})([.](0|[0-9]{0,8}[1-9]))?$") && IF(?type = "integer", !CONTAINS(?text, "."), ?type IN ("decimal", "string"))), (xsd:decimal(IF(CONTAINS(?text, "."), ?text, CONCAT(?text, ".0")))), ?unbound)), IF(?unbound, 0, 0)) AS ?number)
  BIND(COALESCE((IF((!BOUND(?number)), ?type, ?unbound)), IF(?unbound, 0, 0)) AS ?unread)
} } } ;

# constraints.parts.units.read-units: The unit of each constraint, from any spelling: "cm" is unit:CentiM. A unit that
# is not built in stands for itself.
INSERT { GRAPH w:graph { ?constraint w:unit ?unit ; w:malformedBecause ?mistake } }
WHERE { SELECT ?constraint ?unit ?mistake WHERE { GRAPH w:graph {
  ?constraint odrl:unit ?written ; w:operand ?operand .
  FILTER NOT EXISTS { ?written w:aliasOf ?canonical FILTER EXISTS { ?constraint odrl:unit ?canonical } }
  BIND((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  OPTIONAL { ?known w:unitSpelling ?text }
  BIND(COALESCE(COALESCE(?known, (IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), STR(?written)), ?written))), IF(?unbound, 0, 0)) AS ?unit)
  BIND(COALESCE((IF((?text = ""), oar:UnitCount, ?unbound)), IF(?unbound, 0, 0)) AS ?mistake)
} } } ;

# constraints.parts.items.find-listing-constraints: The RDF list that a constraint takes its values from, as in isAnyOf
# (a b).
INSERT { GRAPH w:graph { ?constraint w:valueList ?list } }
WHERE { SELECT ?constraint ?list WHERE { GRAPH w:graph {
  ?constraint odrl:rightOperand ?list .
  FILTER(EXISTS { ?list w:listCell ?cell } && EXISTS { ?constraint w:operator ?operator FILTER(?operator IN ("neq", "isanyof", "isnoneof", "isa", "ispartof", "isallof", "haspart")) })
} } } ;

# constraints.parts.items.read-items: Reads the values in each RDF list that is a w:valueList, and marks a broken list.
# A list is read once, however many constraints share it. give-items then hands its values to those constraints.
INSERT { GRAPH w:graph { ?list w:item ?value ; w:malformedBecause ?broken . ?value w:text ?text ; w:number ?number ; w:type ?unread } }
WHERE { SELECT ?list ?value ?broken ?text ?number ?unread WHERE { GRAPH w:graph {
  { SELECT ?list WHERE { ?constraint w:valueList ?list } GROUP BY ?list HAVING (COUNT(*) > 0) }
  ?list w:listCell ?cell .
  OPTIONAL { ?cell rdf:first ?written }
  BIND(COALESCE((IF(((IF(?cell = rdf:nil, false, NOT EXISTS { ?cell rdf:first ?anyFirst } || NOT EXISTS { ?cell rdf:rest ?anyRest } || NOT EXISTS { ?list w:listCell rdf:nil } || EXISTS { ?cell rdf:first ?first FILTER EXISTS { ?cell rdf:first ?otherFirst FILTER(!sameTerm(?otherFirst, ?first)) } } || EXISTS { ?cell rdf:rest ?rest FILTER EXISTS { ?cell rdf:rest ?otherRest FILTER(!sameTerm(?otherRest, ?rest)) } }))), oar:BrokenList, ?unbound)), IF(?unbound, 0, 0)) AS ?broken)
  BIND((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  BIND(COALESCE(IF(!isLiteral(?written), "iri", IF(LANG(?written) = "", STRAFTER(STR(DATATYPE(?written)), STR(xsd:)), "string")), IF(?unbound, 0, 0)) AS ?type)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?type), " ", STR(?text))), 1, 40)))), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((REGEX(?text, "^(0|-?[1-9][0-9]{0,8})([.](0|[0-9]{0,8}[1-9]))?$") && IF(?type = "integer", !CONTAINS(?text, "."), ?type IN ("decimal", "string"))), (xsd:decimal(IF(CONTAINS(?text, "."), ?text, CONCAT(?text, ".0")))), ?unbound)), IF(?unbound, 0, 0)) AS ?number)
  BIND(COALESCE((IF((!BOUND(?number)), ?type, ?unbound)), IF(?unbound, 0, 0)) AS ?unread)
} } } ;

# constraints.parts.shared-refinements.make-copies: A constraint node may be used both on a rule and in a refinement of
# an assignee or a target, and means something different in each. For each refinement that contains a shared node, this
# makes an empty copy of all its nodes, one for each role (assignee or target). fill-copies fills them in.
INSERT { GRAPH w:graph { [] w:copyOf ?node ; w:standsFor ?node ; w:describes ?node ; w:refines ?role } }
WHERE { SELECT ?node ?role WHERE { GRAPH w:graph {
  SELECT DISTINCT ?node ?role
  WHERE {
    {
      SELECT DISTINCT ?top ?role
      WHERE { ?party w:refinedAs ?role ; w:constraint ?top FILTER EXISTS { ?top w:member*/w:standsInSeveralPlaces|w:nothing true } }
    }
    OPTIONAL { ?top w:member* ?node }
  }
} } } ;

# constraints.parts.shared-refinements.fill-copies: Fills in the copies that make-copies made. The four branches of the
# UNION:   1. give a copy its original's connective, operator, values, unit and mistakes;   2. give a copy of a logical
# constraint the copies of its members;   3. give a copy its operand, as an attribute of the assignee or the target (an
# axis of the target stays itself);   4. attach the copy to the assignee or the target, and mark the original w:copied,
# so that it is skipped there.
INSERT { GRAPH w:graph {
  ?copy ?property ?value ; w:member ?member ; w:slot ?slot ; w:operand ?operand ; w:axis ?axis .
  ?slot w:directConstraint ?member .
  ?attribute w:attributeOf ?role ; w:attribute ?plain .
  ?party w:constraint ?copy ; w:copied ?node .
} }
WHERE { SELECT ?copy ?property ?value ?member ?slot ?operand ?axis ?attribute ?role ?plain ?party ?node WHERE { GRAPH w:graph {
  {
    VALUES (?read ?property) {
      (w:connective w:connective) (w:operator w:operator) (w:given w:given) (w:valueList w:valueList) (w:unit w:unit)
      (w:status w:status) (w:malformedBecause w:malformedBecause) (w:unreadableBecause w:unreadableBecause)
      (odrl:rightOperandReference w:openValue)
    }
    ?copy w:copyOf ?node . ?node ?read ?value .
  } UNION {
    ?copy w:copyOf ?node ; w:refines ?role .
    ?node w:slot ?place . ?place w:directConstraint ?part . ?member w:copyOf ?part .
    FILTER EXISTS { ?member w:refines ?role }
    BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?slot)
  } UNION {
    ?copy w:copyOf ?node ; w:refines ?role . ?node w:operand ?stated .
    OPTIONAL { ?stated w:attribute ?written }
    BIND(COALESCE(COALESCE(?written, ?stated), IF(?unbound, 0, 0)) AS ?plain)
    BIND(COALESCE((IF((?role = odrl:target && EXISTS { ?plain a w:Axis }), ?plain, ?unbound)), IF(?unbound, 0, 0)) AS ?axis)
    BIND(COALESCE((IF((!BOUND(?axis)), ((IRI(CONCAT("urn:oaap-rules:", STRAFTER(STR(?role), STR(odrl:)), ":", STR(?plain))))), ?unbound)), IF(?unbound, 0, 0)) AS ?attribute)
    BIND(COALESCE(COALESCE(?axis, ?attribute), IF(?unbound, 0, 0)) AS ?operand)
  } UNION {
    ?copy w:copyOf ?node ; w:refines ?role . ?party w:constraint ?node .
    FILTER EXISTS { ?party w:refinedAs ?role }
  }
} } } ;

# constraints.parts.commas.read-both-ways: In isAnyOf "a,b", the string may be two names or one name with a comma. This
# warns, and keeps the two readings:   (the string is a list, and isAnyOf ("a" "b")) or (the string is a name, and
# isAnyOf "a,b"). "The string is a list" is a condition that no example may assume. isNoneOf gets a third alternative,
# which needs no condition: the value is neither one of the parts nor the whole string. A string of over 64 parts is not
# split, and makes its constraint a condition. This applies off the axes, to the only value of any operator that takes a
# list.
INSERT { GRAPH w:graph {
  ?constraint w:suspectBecause oar:CommaList ; w:openValue ?tooLong .
  ?split w:anyOf [ w:standsFor ?split ; w:allOf _:list, _:isList ], [ w:standsFor ?split ; w:allOf _:name, _:isName ], ?both .
  ?both w:standsFor ?split ; w:allOf _:list, _:name .
  _:list w:standsFor ?split ; w:operand ?operand ; w:operator ?operator ; w:valueList ?joined .
  _:name w:standsFor ?split ; w:operand ?operand ; w:operator ?operator ; w:given ?value .
  _:isList w:standsFor ?split ; w:conditionOn ?operand ; w:key ?key ; w:unsure true ; w:why oar:CommaList .
  _:isName w:standsFor ?split ; w:conditionOn ?operand ; w:key ?key ; w:unsure true ; w:why oar:CommaList ; w:mustFail true .
} }
WHERE { SELECT ?constraint ?tooLong ?split ?both ?operand ?operator ?joined ?value ?key WHERE { GRAPH w:graph {
  ?value w:type "string" ; w:text ?text .
  FILTER(CONTAINS(?text, ","))
  ?constraint w:given ?value ; w:operand ?operand ; w:operator ?operator .
  FILTER(?operator IN ("neq", "isanyof", "isnoneof", "isa", "ispartof", "isallof", "haspart") && ?operator != "neq" && ?operand != odrl:output && NOT EXISTS { ?constraint w:axis|w:valueList ?more }
    && NOT EXISTS { ?constraint w:given ?other FILTER(?other != ?value) })
  BIND(COALESCE((IF((STRLEN(REPLACE(?text, "[^,]+", "")) >= 64), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?tooLong)
  BIND(COALESCE((IF((!BOUND(?tooLong)), ?constraint, ?unbound)), IF(?unbound, 0, 0)) AS ?split)
  BIND(COALESCE((IF((!BOUND(?tooLong)), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?joined)
  BIND(COALESCE(CONCAT("list ", ?text), IF(?unbound, 0, 0)) AS ?key)
  BIND(COALESCE((IF((?operator = "isnoneof"), (BNODE()), ?unbound)), IF(?unbound, 0, 0)) AS ?both)
} } } ;

# constraints.parts.commas.split-at-commas: The items of a string that is read as a list: "a, b" has "a" and "b".
INSERT { GRAPH w:graph { ?list w:item ?value . ?value w:text ?text ; w:number ?number ; w:type ?unread } }
WHERE { SELECT ?list ?value ?text ?number ?unread WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?list ?joined WHERE { ?constraint w:valueList ?list . ?list w:text ?joined } }
  VALUES ?before {
    0
    1
    2
    3
    4
    5
    6
    7
    8
    9
    10
    11
    12
    13
    14
    15
    16
    17
    18
    19
    20
    21
    22
    23
    24
    25
    26
    27
    28
    29
    30
    31
    32
    33
    34
    35
    36
    37
    38
    39
    40
    41
    42
    43
    44
    45
    46
    47
    48
    49
    50
    51
    52
    53
    54
    55
    56
    57
    58
    59
    60
    61
    62
    63
  }
  FILTER(?before <= STRLEN(REPLACE(?joined, "[^,]+", "")))
  BIND(COALESCE(REPLACE(CONCAT(?joined, ","), CONCAT("^([^,]*,){", STR(?before), "}([^,]*),.*$"), "$2", "s"), IF(?unbound, 0, 0)) AS ?written)
  BIND((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  BIND(COALESCE(IF(!isLiteral(?written), "iri", IF(LANG(?written) = "", STRAFTER(STR(DATATYPE(?written)), STR(xsd:)), "string")), IF(?unbound, 0, 0)) AS ?type)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?type), " ", STR(?text))), 1, 40)))), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((REGEX(?text, "^(0|-?[1-9][0-9]{0,8})([.](0|[0-9]{0,8}[1-9]))?$") && IF(?type = "integer", !CONTAINS(?text, "."), ?type IN ("decimal", "string"))), (xsd:decimal(IF(CONTAINS(?text, "."), ?text, CONCAT(?text, ".0")))), ?unbound)), IF(?unbound, 0, 0)) AS ?number)
  BIND(COALESCE((IF((!BOUND(?number)), ?type, ?unbound)), IF(?unbound, 0, 0)) AS ?unread)
  FILTER(?text != "")
} } } ;

# constraints.values.numbers.read-numbers: Each numeral that is not plain, such as "+007" or 1.5e3, as the decimal that
# its text spells. An exponent moves the point along the digits, so no floating-point arithmetic is involved.
# sort-values checks how many digits it may have.
INSERT { GRAPH w:graph { ?value w:sort oar:Number ; w:number ?number } }
WHERE { SELECT ?value ?number WHERE { GRAPH w:graph {
  ?value w:type ?type ; w:text ?text .
  FILTER(IF(?type IN ("string", "double", "float"), REGEX(?text, "^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$"),
    IF(?type = "decimal", REGEX(?text, "^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)$"),
    REGEX(?type, "^(integer|long|int|short|byte|(nonNegative|nonPositive|positive|negative)Integer|unsigned(Long|Int|Short|Byte))$") && REGEX(?text, "^[+-]?[0-9]+$"))))

  BIND(COALESCE(REPLACE(?text, "^[+-]|[eE].*$", ""), IF(?unbound, 0, 0)) AS ?mantissa)
  BIND(COALESCE(IF(CONTAINS(UCASE(?text), "E"), xsd:integer(STRAFTER(UCASE(?text), "E")), 0), IF(?unbound, 0, 0)) AS ?exponent)
  BIND(COALESCE(CONCAT("0000000000000000000000000000000000000000", STRBEFORE(CONCAT(?mantissa, "."), "."), STRAFTER(?mantissa, "."), "0000000000000000000000000000000000000000"), IF(?unbound, 0, 0)) AS ?digits)
  BIND(COALESCE(STRLEN("0000000000000000000000000000000000000000") + STRLEN(STRBEFORE(CONCAT(?mantissa, "."), ".")) + ?exponent, IF(?unbound, 0, 0)) AS ?point)
  BIND(COALESCE((IF((?point >= 0 && ?point <= STRLEN(?digits)), (REPLACE(SUBSTR(?digits, 1, ?point), "^0+", "")), ?unbound)), IF(?unbound, 0, 0)) AS ?whole)
  BIND(COALESCE((IF((BOUND(?whole)), (REPLACE(SUBSTR(?digits, ?point + 1), "0+$", "")), ?unbound)), IF(?unbound, 0, 0)) AS ?fraction)

  BIND(COALESCE((IF((STRLEN(?whole) <= 19 && STRLEN(?fraction) <= 17 + 1), (xsd:decimal(CONCAT(IF(STRSTARTS(?text, "-") && CONCAT(?whole, ?fraction) != "", "-", ""),
      IF(?whole = "", "0", ?whole), ".", IF(?fraction = "", "0", ?fraction)))), ?unbound)), IF(?unbound, 0, 0)) AS ?number)
} } } ;

# constraints.values.instants.read-instants: Reads each date or dateTime as seconds since 1970, computed from its text,
# since engines differ on dates. A date without a time w:lasts its whole day. No time zone means UTC. The sum counts
# years from March, which puts a leap day last.
INSERT { GRAPH w:graph { ?value w:sort oar:Instant ; w:number ?seconds ; w:scale xsd:dateTime ; w:lasts ?length } }
WHERE { SELECT ?value ?seconds ?length WHERE { GRAPH w:graph {
  ?value w:type ?type ; w:text ?text .
  FILTER(REGEX(?text, "^[0-9]{4,5}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}(:[0-9]{2}([.][0-9]{1,18})?)?)?(Z|[+-][0-9]{2}:[0-9]{2})?$"))
  BIND(COALESCE(STRAFTER(?text, "-"), IF(?unbound, 0, 0)) AS ?afterYear)
  BIND(COALESCE(REPLACE(SUBSTR(?afterYear, 6), "[Z+-].*$", ""), IF(?unbound, 0, 0)) AS ?time)
  BIND(COALESCE(SUBSTR(?afterYear, 6 + STRLEN(?time)), IF(?unbound, 0, 0)) AS ?zone)
  BIND(COALESCE(xsd:integer(STRBEFORE(?text, "-")), IF(?unbound, 0, 0)) AS ?year)
  BIND(COALESCE(xsd:integer(SUBSTR(?afterYear, 1, 2)), IF(?unbound, 0, 0)) AS ?month)
  BIND(COALESCE(xsd:integer(SUBSTR(?afterYear, 4, 2)), IF(?unbound, 0, 0)) AS ?day)
  BIND(COALESCE(IF(?time = "", 0, xsd:integer(SUBSTR(?time, 2, 2))), IF(?unbound, 0, 0)) AS ?hour)
  BIND(COALESCE(IF(?time = "", 0, xsd:integer(SUBSTR(?time, 5, 2))), IF(?unbound, 0, 0)) AS ?minute)
  BIND(COALESCE(IF(STRLEN(?time) > 6, xsd:decimal(SUBSTR(?time, 8)), 0.0), IF(?unbound, 0, 0)) AS ?second)
  BIND(COALESCE(IF(STRLEN(?zone) > 1, xsd:integer(SUBSTR(?zone, 5, 2)), 0), IF(?unbound, 0, 0)) AS ?zoneMinute)
  BIND(COALESCE(IF(STRLEN(?zone) > 1, xsd:integer(SUBSTR(?zone, 2, 2)) * 60 + ?zoneMinute, 0), IF(?unbound, 0, 0)) AS ?zoneMinutes)

  BIND(COALESCE(FLOOR(?year / 4) * 4 = ?year && (FLOOR(?year / 100) * 100 != ?year || FLOOR(?year / 400) * 400 = ?year), IF(?unbound, 0, 0)) AS ?leap)
  BIND(COALESCE(IF(?month = 2, IF(?leap, 29, 28), IF(?month = 4 || ?month = 6 || ?month = 9 || ?month = 11, 30, 31)), IF(?unbound, 0, 0)) AS ?lastDay)
  BIND(COALESCE((?hour * 60 + ?minute) * 60 + ?second, IF(?unbound, 0, 0)) AS ?clock)
  FILTER(?month >= 1 && ?month <= 12 && ?day >= 1 && ?day <= ?lastDay
    && ?minute < 60 && ?second < 60 && ?clock <= 86400 && ?zoneMinute < 60 && ?zoneMinutes <= 840)

  BIND(COALESCE(IF(?month < 3, ?year - 1, ?year), IF(?unbound, 0, 0)) AS ?years)
  BIND(COALESCE((?years * 365 + FLOOR(?years / 4) + FLOOR(?years / 400)) - FLOOR(?years / 100), IF(?unbound, 0, 0)) AS ?toMarch)
  BIND(COALESCE(FLOOR((IF(?month < 3, ?month + 9, ?month - 3) * 153 + 2) / 5) + (?day - 1), IF(?unbound, 0, 0)) AS ?sinceMarch)
  BIND(COALESCE(((?toMarch + ?sinceMarch) - 719468) * 86400 + ?clock + ?zoneMinutes * IF(STRSTARTS(?zone, "-"), 60, -60), IF(?unbound, 0, 0)) AS ?seconds)
  BIND(COALESCE((IF((?time = ""), 86400, ?unbound)), IF(?unbound, 0, 0)) AS ?length)
} } } ;

# constraints.values.durations.read-durations: Each duration as seconds or as months: "PT2M" is 120 seconds, and "P1Y"
# is 12 months. One that mixes the two is on neither scale, and gets no number.
INSERT { GRAPH w:graph { ?value w:sort oar:Duration ; w:number ?number ; w:scale ?scale } }
WHERE { SELECT ?value ?number ?scale WHERE { GRAPH w:graph {
  ?value w:type ?type ; w:text ?text .
  FILTER(REGEX(?text, "^P([0-9]{1,9}Y)?([0-9]{1,9}M)?([0-9]{1,7}W)?([0-9]{1,8}D)?(T([0-9]{1,9}H)?([0-9]{1,11}M)?([0-9]{1,13}([.][0-9]{1,18})?S)?)?$") && !STRENDS(?text, "P") && !STRENDS(?text, "T"))
  BIND(COALESCE(STRBEFORE(CONCAT(?text, "T"), "T"), IF(?unbound, 0, 0)) AS ?date)
  BIND(COALESCE(CONCAT("T", STRAFTER(?text, "T")), IF(?unbound, 0, 0)) AS ?time)
  BIND(COALESCE((IF(CONTAINS(?date, ("Y")), xsd:decimal(REPLACE(STRBEFORE(?date, ("Y")), "^.*[A-Z]", "")), 0)) * 12 + (IF(CONTAINS(?date, ("M")), xsd:decimal(REPLACE(STRBEFORE(?date, ("M")), "^.*[A-Z]", "")), 0)), IF(?unbound, 0, 0)) AS ?months)
  BIND(COALESCE(((((IF(CONTAINS(?date, ("W")), xsd:decimal(REPLACE(STRBEFORE(?date, ("W")), "^.*[A-Z]", "")), 0)) * 7 + (IF(CONTAINS(?date, ("D")), xsd:decimal(REPLACE(STRBEFORE(?date, ("D")), "^.*[A-Z]", "")), 0))) * 24 + (IF(CONTAINS(?time, ("H")), xsd:decimal(REPLACE(STRBEFORE(?time, ("H")), "^.*[A-Z]", "")), 0))) * 60 + (IF(CONTAINS(?time, ("M")), xsd:decimal(REPLACE(STRBEFORE(?time, ("M")), "^.*[A-Z]", "")), 0))) * 60
    + (IF(CONTAINS(?time, ("S")), xsd:decimal(REPLACE(STRBEFORE(?time, ("S")), "^.*[A-Z]", "")), 0)), IF(?unbound, 0, 0)) AS ?seconds)
  BIND(COALESCE((IF((?months = 0 || ?seconds = 0), (xsd:decimal(?months + ?seconds)), ?unbound)), IF(?unbound, 0, 0)) AS ?number)
  BIND(COALESCE(IF(?months > 0, xsd:yearMonthDuration, xsd:dayTimeDuration), IF(?unbound, 0, 0)) AS ?scale)
} } } ;

# constraints.values.durations.read-times-since-agreement: A time that counts from the agreement,
# "contractAgreement+30d" in Eclipse EDC, is a duration on a scale of its own.
INSERT { GRAPH w:graph { ?value w:sort oar:Duration ; w:number ?seconds ; w:scale w:sinceAgreement } }
WHERE { SELECT ?value ?seconds WHERE { GRAPH w:graph {
  ?value w:type "string" ; w:text ?text .
  FILTER(REGEX(?text, "^contract[Aa]greement[+]-?([0-9]{1,9}[mhd]|[0-9]{1,15}([.][0-9]{1,18})?s)$"))
  BIND(COALESCE((IF((xsd:decimal(REPLACE(?text, "^.*[+]|[smhd]$", ""))) = 0 || (IF(STRENDS(?text, "d"), 86400, IF(STRENDS(?text, "h"), 3600, IF(STRENDS(?text, "m"), 60, 1)))) = 1, (xsd:decimal(REPLACE(?text, "^.*[+]|[smhd]$", ""))), (xsd:decimal(REPLACE(?text, "^.*[+]|[smhd]$", ""))) * (IF(STRENDS(?text, "d"), 86400, IF(STRENDS(?text, "h"), 3600, IF(STRENDS(?text, "m"), 60, 1)))))), IF(?unbound, 0, 0)) AS ?seconds)
} } } ;

# constraints.values.give-items: Gives each constraint the values of its w:valueList, and any mistake in that list. If
# several constraints share a long list of numbers, and together they would have too many (maxSharedNumbers), they are
# unreadable instead, since later rules would work through the list once for each.
INSERT { GRAPH w:graph { ?constraint w:given ?value ; w:malformedBecause ?broken ; w:unreadableBecause ?tooMany } }
WHERE { SELECT ?constraint ?value ?broken ?tooMany WHERE { GRAPH w:graph {
  { SELECT ?list (COUNT(*) AS ?users) WHERE { ?user w:valueList ?list } GROUP BY ?list HAVING (COUNT(*) > 0) }
  OPTIONAL { SELECT ?list (COUNT(*) AS ?numbers) WHERE { ?list w:item ?item . ?item w:number ?number } GROUP BY ?list HAVING (COUNT(*) > 0) }
  BIND(COALESCE((IF((?users > 1 && ?numbers > 128 && ?users * ?numbers > 4096), oar:TooManyValues, ?unbound)), IF(?unbound, 0, 0)) AS ?tooMany)
  OPTIONAL { ?list w:malformedBecause ?broken }
  OPTIONAL { ?list w:item ?value FILTER(!BOUND(?tooMany)) }
  OPTIONAL { ?constraint w:valueList ?list }
} } } ;

# constraints.values.attributes.describe-attributes: An attribute, such as the target's odrl:count, takes the same
# values in the same domain as its left operand.
INSERT { GRAPH w:graph { ?attribute ?property ?value } }
WHERE { SELECT ?attribute ?property ?value WHERE { GRAPH w:graph {
  {
    VALUES ?property { w:takes w:takesSet w:defaultUnit w:lower w:lowerClosed w:upper w:upperClosed }
    ?attribute w:attribute ?operand . ?operand ?property ?value .
  } UNION {
    ?attribute w:attribute/w:axisName ?name .
    BIND(w:takes AS ?property) BIND(oar:Number AS ?value)
  }
} } } ;

# constraints.values.long-lists.find-listed-numbers: Finds operands whose numbers are only labels, such as customer
# numbers. Later rules read those numbers as names, so that a long list is one set, and not one alternative for each
# number. An operand qualifies if one constraint lists over 32 numbers for it, and all use eq, neq, isAnyOf or isNoneOf,
# with no unit or status. An axis never does, nor an operand that takes a fixed sort of value. The operand and its
# attributes get w:otherNumber, a number above all those listed. The inner select counts the numbers of each constraint,
# and the outer one checks all the constraints of an operand.
INSERT { GRAPH w:graph { ?operand w:otherNumber ?other } }
WHERE { SELECT ?operand ?other WHERE { GRAPH w:graph {
  {
    SELECT ?plain (FLOOR(MAX(?greatest)) + 1 AS ?other)
    WHERE {
      {
        SELECT ?constraint (SUM(IF(BOUND(?number), 1, 0)) AS ?numbers) (MAX(COALESCE(?number, 0.0)) AS ?greatest)
        WHERE { ?constraint w:given ?value OPTIONAL { ?value w:number ?number FILTER NOT EXISTS { ?value w:scale ?scale } } }
        GROUP BY ?constraint HAVING (COUNT(*) > 0)
      }
      ?constraint w:operand ?stated ; w:operator ?operator .
      OPTIONAL { ?stated w:attribute ?written }
      BIND(COALESCE(COALESCE(?written, ?stated), IF(?unbound, 0, 0)) AS ?plain)
      BIND(COALESCE(IF(?operator IN ("eq", "neq", "isanyof", "isnoneof") && NOT EXISTS { ?constraint w:unit|w:status ?more }, 0, 1), IF(?unbound, 0, 0)) AS ?ordered)
    }
    GROUP BY ?plain
    HAVING (MAX(?numbers) > 32 && SUM(?ordered) = 0)
  }
  FILTER(NOT EXISTS { ?plain a w:Axis } && NOT EXISTS { ?plain w:takes ?sort FILTER(?sort != oar:AnyValue) })
  OPTIONAL { ?operand w:attribute? ?plain }
} } } ;

# constraints.choose-full-reading: Marks the constraints that need the checks in the folder full-reading. Most do not,
# because they are like "width lteq 800": one operand that may take a number, one of eq, lt, lteq, gt and gteq, one
# plain numeral, and nothing else. Those go straight to assign-measures. Each branch of the UNION is one way to differ
# from that pattern.
INSERT { GRAPH w:graph { ?constraint a w:NeedsFullReading } }
WHERE { SELECT ?constraint WHERE { GRAPH w:graph {
  {
    SELECT ?constraint
    WHERE { VALUES ?part { w:operand w:operator w:given } ?constraint ?part ?any }
    GROUP BY ?constraint
    HAVING (COUNT(*) != 3 || COUNT(DISTINCT ?part) != 3)
  } UNION {
    ?value w:type ?type . ?constraint w:given ?value .
  } UNION {
    { SELECT ?operator WHERE { ?any w:operator ?operator } GROUP BY ?operator HAVING (?operator IN ("neq", "isanyof", "isnoneof", "isa", "ispartof", "isallof", "haspart")) }
    ?constraint w:operator ?operator .
  } UNION {
    VALUES ?sort { oar:Instant oar:Duration oar:Name } ?operand w:takes ?sort . ?constraint w:operand ?operand .
  } UNION {
    ?operand w:otherNumber ?other . ?constraint w:operand ?operand .
  } UNION {
    ?constraint w:unit|w:malformedBecause|w:unreadableBecause|odrl:rightOperandReference|odrl:dataType|odrl:datatype|w:status|w:copyOf ?more .
    FILTER EXISTS { ?constraint w:operand ?anyOperand }
  }
} } } ;

# constraints.full-reading.sort-values: Decides how each value of a constraint is read, for the constraints that need a
# full reading:   w:quantity          a number, an instant or a duration: 5, "2025-01-01", "P30D"   w:named
# a name: ex:research, "gold"   w:openValue         a value that the rules cannot judge, such as a literal of an unknown
# datatype   w:malformedBecause  a mistake, such as a name where a number is needed, or a unit on anything but a number
# If the operand takes one sort of value, that decides, and otherwise how the value is written does. The 15 built-in
# axes take numbers, and a declared axis takes any quantity.
INSERT { GRAPH w:graph {
  ?constraint w:quantity ?quantity ; w:named ?named ; w:openValue ?open ; w:malformedBecause ?mistake ; w:suspectBecause ?unquoted .
  ?named w:text ?spelling ; w:anySpelling ?isNumericVersion ; w:nameScale ?numerals .
} }
WHERE { SELECT ?constraint ?quantity ?named ?open ?mistake ?unquoted ?spelling ?isNumericVersion ?numerals WHERE { GRAPH w:graph {
  ?constraint a w:NeedsFullReading ; w:operand ?operand ; w:given ?value .
  ?value w:text ?text .
  OPTIONAL { ?value w:type ?anyType }
  OPTIONAL { ?value w:sort ?readSort }
  OPTIONAL { ?value w:number ?number }
  OPTIONAL { ?operand w:takes ?taken FILTER(?taken != oar:AnyValue) }
  BIND(COALESCE(?anyType, "") AS ?type)
  BIND(EXISTS { ?operand a w:Axis } AS ?onAxis)
  BIND(EXISTS { ?constraint w:unit ?unit } AS ?hasUnit)
  BIND(EXISTS { ?evaluation w:value ?constraint } AS ?isRequested)

  BIND(COALESCE(IF(?isRequested, 1, 0), IF(?unbound, 0, 0)) AS ?spare)
  BIND(COALESCE(STRLEN(STRBEFORE(CONCAT(STR(?number), "."), ".")) - IF(?number < 0, 1, 0), IF(?unbound, 0, 0)) AS ?digits)
  BIND(COALESCE(!BOUND(?number) || IF(COALESCE(?readSort = oar:Number, false), STRLEN(STRAFTER(STR(?number), ".")) > 17 + ?spare
    || ?digits > IF(?onAxis || ?hasUnit || EXISTS { ?operand w:defaultUnit ?default FILTER(!sameTerm(?default, w:noUnit)) }, 12, 18) + ?spare,
    false), IF(?unbound, 0, 0)) AS ?isTooLong)
  BIND(COALESCE(IF(?type = "string" && COALESCE(?readSort = oar:Number, false) && !BOUND(?taken) && !?onAxis && !?hasUnit,
    ?isTooLong || ?digits > 18 || REGEX(?text, "^[+-]?0[0-9]"), false), IF(?unbound, 0, 0)) AS ?isIdentifier)
  BIND(COALESCE(IF(?isIdentifier, oar:Name,
    IF(IF(COALESCE(?taken = oar:Instant, false), EXISTS { ?value w:scale w:sinceAgreement }, false), oar:Instant,
    COALESCE(?readSort,IF(COALESCE((BOUND(?number)), false), oar:Number, ?unbound), oar:Name))), IF(?unbound, 0, 0)) AS ?writtenSort)
  BIND(COALESCE(COALESCE(IF(COALESCE(?taken = oar:WholeNumber, false), oar:Number, IF(COALESCE(!(?taken = oar:WholeNumber), false), ?taken, ?unbound)),IF(COALESCE((?onAxis && EXISTS { ?operand w:axisName ?name }), false), oar:Number, ?unbound),
    ?writtenSort), IF(?unbound, 0, 0)) AS ?sort)

  BIND(COALESCE((IF((IF(?onAxis, false,
    IF(!?isRequested && REGEX(?text, "^(contractAgreement[+-]|[A-Za-z]+[+])[0-9]+[smhd]?$"), ?writtenSort = oar:Name || ?sort = oar:Name,
    IF(?sort != oar:Name || ?writtenSort != oar:Name || ?type = "iri", false,
      ?type NOT IN ("string", "token", "normalizedString", "anyURI", "Name", "NCName", "NMTOKEN", "boolean", "language")
      || EXISTS { ?constraint w:copyOf?/(odrl:dataType|odrl:datatype)|w:nothing ?declared
        FILTER(!?isIdentifier && !REGEX((COALESCE(IF(COALESCE(isBlank(?declared), false), "", IF(COALESCE(!(isBlank(?declared)), false), REPLACE(STR(?declared), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "(^|[#:/])(string|token|normalizedString|anyURI|Name|NCName|NMTOKEN|boolean|language|langString)$")) })))), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?unjudged)
  BIND(COALESCE(IF(?sort = oar:Name, REGEX(LCASE(STR(?operand)), "[#/:,]language$"), false), IF(?unbound, 0, 0)) AS ?isLanguage)
  BIND(COALESCE(COALESCE(?unjudged, (IF((?type = "language" && !?isLanguage && !?onAxis && ?sort = oar:Name), ?value, ?unbound))), IF(?unbound, 0, 0)) AS ?open)
  BIND(COALESCE(IF(?sort = oar:Name || BOUND(?open), (IF((?onAxis || ?text = "" || ?hasUnit), oar:NotANumber, ?unbound)),
    IF(?sort != ?writtenSort || (?sort != oar:Number && (!BOUND(?number) || ?hasUnit)), IF(?sort = oar:Number, oar:NotANumber, oar:NotATime),
    (IF(?isTooLong, oar:TooManyDigits, ?unbound)))), IF(?unbound, 0, 0)) AS ?mistake)
  BIND(COALESCE(!BOUND(?mistake) && !BOUND(?open), IF(?unbound, 0, 0)) AS ?isRead)
  BIND(COALESCE((IF((IF(?sort = oar:Number, EXISTS { ?operand w:otherNumber ?other }, false)), w:numerals, ?unbound)), IF(?unbound, 0, 0)) AS ?numerals)
  BIND(COALESCE((IF((?isRead && ?sort != oar:Name && !BOUND(?numerals)), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?quantity)

  BIND(COALESCE((IF((IF(?sort = oar:Name && ?writtenSort = oar:Number && BOUND(?number) && STRENDS(STR(?operand), STR(odrl:version)),
    ?value != (IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(("string")), " ", STR(?text))), 1, 40)))), false)), true, ?unbound)), IF(?unbound, 0, 0)) AS ?isNumericVersion)
  BIND(COALESCE((IF((?isRead && !BOUND(?quantity)), (IF(BOUND(?isNumericVersion) || BOUND(?numerals), (REPLACE(STR(?number), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")),
    IF(?type = "boolean" && ?text IN ("1", "0"), IF(?text = "1", "true", "false"),
    IF(LCASE((IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), STRAFTER(?text, "https://w3id.org/oaap-rules/relative/"), ?text))) IN ("true", "false") || (?isLanguage && REGEX((IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), STRAFTER(?text, "https://w3id.org/oaap-rules/relative/"), ?text)), "^[A-Za-z0-9-]+$")), LCASE(?text),
    ?text)))), ?unbound)), IF(?unbound, 0, 0)) AS ?spelling)
  BIND(COALESCE(IF(BOUND(?isNumericVersion), (IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(("version")), " ", STR(?spelling))), 1, 40)))), IF(BOUND(?numerals), (IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(("numeral")), " ", STR(?spelling))), 1, 40)))),
    IF(?spelling = ?text, ?value, (IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(("name")), " ", STR(?spelling))), 1, 40))))))), IF(?unbound, 0, 0)) AS ?named)
  BIND(COALESCE((IF((BOUND(?isNumericVersion)), oar:NumericVersion, ?unbound)), IF(?unbound, 0, 0)) AS ?unquoted)
} } } ;

# constraints.full-reading.rare-keys.check-statuses: Finds each constraint whose own odrl:status is not shown to satisfy
# it, such as "count lteq 5" with the status 7. On an axis it is unreadable. Elsewhere it gets a warning, and a
# w:openValue, which makes it a condition. The select compares the status with each value, and joins the results into
# ?orders: "<", "=" or ">", "!" for a different name, or "?" if they cannot be compared. The filter then tests ?orders
# against the operator.
INSERT { GRAPH w:graph { ?constraint w:openValue ?status ; ?link oar:FailedStatus } }
WHERE { SELECT ?constraint ?status ?link WHERE { GRAPH w:graph {
  {
    SELECT ?constraint ?status ?operator (GROUP_CONCAT(DISTINCT ?order; SEPARATOR = "") AS ?orders)
    WHERE {
      ?constraint w:status ?status ; w:operator ?operator ; w:quantity|w:named ?value .
      ?status w:text ?statusText . ?value w:text ?text .
      OPTIONAL { ?status w:number ?at } OPTIONAL { ?status w:scale ?statusScale }
      OPTIONAL { ?value w:number ?number } OPTIONAL { ?value w:scale ?scale } OPTIONAL { ?value w:lasts ?length }
      BIND(COALESCE(IF(EXISTS { ?constraint w:named ?value },
        IF((IF(STRSTARTS(?statusText, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?statusText, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?statusText), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?statusText), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?statusText)))))) = (IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?text, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?text), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?text), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?text)))))), "=", IF(?statusText = "" || LCASE(?statusText) = LCASE(?text), "?", "!")),
        IF(!BOUND(?at) || COALESCE(?scale, w:none) != COALESCE(?statusScale, w:none), "?",
        IF(?at < ?number, "<", IF(?at = ?number || COALESCE(?at < ?number + ?length, false), "=", ">")))), IF(?unbound, 0, 0)) AS ?order)
    }
    GROUP BY ?constraint ?status ?operator HAVING (COUNT(*) > 0)
  }
  FILTER(!IF(?operator IN ("neq", "isnoneof"), !REGEX(?orders, "[=?]"),
    REGEX(?orders, IF(?operator = "lt", "<", IF(?operator = "lteq", "[<=]", IF(?operator = "gt", ">", IF(?operator = "gteq", "[>=]", "=")))))))
  BIND(COALESCE(IF(EXISTS { ?constraint w:axis ?axis }, w:unreadableBecause, w:suspectBecause), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# constraints.full-reading.rare-keys.flag-values-given-elsewhere: Marks a constraint on an axis as a mistake if it has
# an odrl:rightOperandReference, which the rules never follow, or if its value is a number and its odrl:dataType is not
# numeric.
INSERT { GRAPH w:graph { ?constraint w:malformedBecause ?mistake } }
WHERE { SELECT ?constraint ?mistake WHERE { GRAPH w:graph {
  {
    ?constraint odrl:rightOperandReference ?reference ; w:axis ?axis .
    BIND(oar:ValueReference AS ?mistake)
  } UNION {
    ?constraint odrl:dataType|odrl:datatype ?type ; w:axis ?axis ; w:quantity ?value .
    FILTER(NOT EXISTS { ?value w:scale ?scale }
      && !REGEX((COALESCE(IF(COALESCE(isBlank(?type), false), "", IF(COALESCE(!(isBlank(?type)), false), REPLACE(STR(?type), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "^(http://www[.]w3[.]org/2001/XMLSchema#|xsd:)?(decimal|double|float|integer|long|int|short|byte|(nonNegative|nonPositive|positive|negative)Integer|unsigned(Long|Int|Short|Byte))$"))
    BIND(oar:NotANumber AS ?mistake)
  }
} } } ;

# constraints.full-reading.count-parts: Checks that a constraint has one operand, one operator, at most one unit, and
# one value unless it takes a list. Equal numbers count once. A well-formed one gets its form, which says what later
# rules make of it:   w:asInterval   count lteq 5   w:asList       purpose eq ex:research, or count isAnyOf (3, 5)
# w:asSet        any test of an operand whose value is a set   w:asMembers    media isAllOf (ex:print, ex:web)
# w:asCondition  event lt ex:launch, count isA 5, or any timeInterval A string with commas gets no form, since each of
# its two readings has one.
INSERT { GRAPH w:graph {
  ?constraint w:form ?form ; w:malformedBecause ?operandMistake, ?operatorMistake, ?valueMistake, ?unitMistake ; w:tooLongToQuote ?tooLong
} }
WHERE { SELECT ?constraint ?form ?operandMistake ?operatorMistake ?valueMistake ?unitMistake ?tooLong WHERE { GRAPH w:graph {
  {
    SELECT ?constraint
      (SUM(IF(?part = w:operand, 1, 0)) AS ?operands) (SUM(IF(?part = w:operator, 1, 0)) AS ?operators)
      (SUM(IF(?part = w:unit, 1, 0)) AS ?units) (MAX(IF(?part = w:operator, STR(?value), "")) AS ?operator)
      (SUM(IF(?part = w:named, 1, 0)) AS ?names) (COUNT(DISTINCT ?spelling) AS ?spellings)
      (SUM(IF(?part = w:quantity, 1, 0)) AS ?quantities)
      (SUM(IF(?part = w:operand && COALESCE(STRENDS(STR(?value), STR(odrl:timeInterval)), false), 1, 0)) AS ?timeIntervals)
      (SUM(IF(?part IN (w:malformedBecause, w:unreadableBecause), 1, 0)) AS ?mistakes)
      (SUM(IF(?part IN (w:openValue, odrl:rightOperandReference), 1, 0)) AS ?openValues)
      (SUM(IF(?value IN (oar:UnsupportedOperator, oar:NotANumber, oar:NotATime, oar:TooManyDigits, oar:TooManyValues), 1, 0)) AS ?unreadValues)
    WHERE {
      VALUES ?part { w:operand w:operator w:unit w:quantity w:named w:malformedBecause w:unreadableBecause w:openValue odrl:rightOperandReference }
      ?constraint ?part ?value .
      FILTER EXISTS { ?constraint a w:NeedsFullReading }
      OPTIONAL { ?value w:text ?text }
      OPTIONAL { ?value w:number ?number }
      BIND(COALESCE(IF(?part = w:named, ?text, IF(?part = w:quantity, CONCAT((REPLACE(STR(?number), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")),
        IF(EXISTS { ?value w:scale ?scale }, ?text, "")), "")), IF(?unbound, 0, 0)) AS ?spelling)
    }
    GROUP BY ?constraint HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(?spellings - 1, IF(?unbound, 0, 0)) AS ?values)
  BIND(COALESCE((IF((?operands != 1), oar:OperandCount, ?unbound)), IF(?unbound, 0, 0)) AS ?operandMistake)
  BIND(COALESCE((IF((?operators != 1), oar:OperatorCount, ?unbound)), IF(?unbound, 0, 0)) AS ?operatorMistake)
  BIND(COALESCE((IF((?unreadValues + ?openValues = 0 && ?operators > 0 && (?values = 0
    || (?operator IN ("eq", "neq", "lt", "lteq", "gt", "gteq") && ?values > 1)
    || (?operator = "isnoneof" && ?quantities > 1024)
    || (?operator IN ("isallof", "haspart") && ?values > 128))), oar:ValueCount, ?unbound)), IF(?unbound, 0, 0)) AS ?valueMistake)
  BIND(COALESCE((IF((?operands + ?operators + ?units > 10), true, ?unbound)), IF(?unbound, 0, 0)) AS ?tooLong)
  BIND(COALESCE((IF((?units > 1), oar:UnitCount, ?unbound)), IF(?unbound, 0, 0)) AS ?unitMistake)
  BIND(COALESCE(IF(?names > 0, EXISTS { ?constraint w:operand/w:takesSet|w:nothing true }, false), IF(?unbound, 0, 0)) AS ?onSet)
  BIND(COALESCE((IF((?mistakes = 0 && !BOUND(?operandMistake) && !BOUND(?operatorMistake) && !BOUND(?valueMistake) && !BOUND(?unitMistake)), (IF(?openValues > 0 || ?timeIntervals > 0 || (?operator IN ("lt", "lteq", "gt", "gteq") && ?names > 0)
      || (?operator IN ("isa", "ispartof") && (?quantities > 0 || ?onSet)),
      w:asCondition,
    IF(EXISTS { ?constraint w:anyOf ?reading }, ?unbound,
    IF(?onSet, w:asSet,
    IF(?operator IN ("isallof", "haspart"), w:asMembers,
    IF(?operator IN ("eq", "lt", "lteq", "gt", "gteq") && ?names = 0, w:asInterval, w:asList)))))), ?unbound)), IF(?unbound, 0, 0)) AS ?form)
} } } ;

# constraints.full-reading.split-listed-quantities: Each quantity of a list is a point: an "eq" constraint of its own.
# "count isAnyOf (3, 5)" has "count eq 3" and "count eq 5".
INSERT { GRAPH w:graph {
  ?constraint w:point [ w:standsFor ?constraint ; w:operand ?operand ; w:axis ?axis ; w:operator "eq" ; w:given ?value ; w:unit ?unit ]
} }
WHERE { SELECT ?constraint ?operand ?axis ?value ?unit WHERE { GRAPH w:graph {
  ?constraint w:form w:asList ; w:quantity ?value ; w:operand ?operand .
  OPTIONAL { ?constraint w:axis ?axis }
  OPTIONAL { ?constraint w:unit ?unit }
} } } ;

# constraints.intervals.assign-measures: Gives a w:measure to each constraint that compares its operand with one
# quantity. A measure is an operand with a unit, such as "width in cm", and constraints share it. For an instant or a
# duration, the unit is the value's scale. For a number it is the constraint's unit, or else the operand's default unit,
# or else w:noUnit.
INSERT { GRAPH w:graph { ?constraint w:quantity ?value ; w:measure ?measure . ?measure w:ofAxis ?operand ; w:inUnit ?unit } }
WHERE { SELECT ?constraint ?value ?measure ?operand ?unit WHERE { GRAPH w:graph {
  {
    ?constraint w:operand ?operand ; w:given ?value .
    FILTER(IF(EXISTS { ?constraint a w:NeedsFullReading }, EXISTS { ?constraint w:form w:asInterval }, true))
  }
  OPTIONAL { ?value w:scale ?scale }
  OPTIONAL { ?constraint w:unit ?written }
  OPTIONAL { ?operand w:defaultUnit ?defaultUnit }
  BIND(COALESCE(?scale, ?written, ?defaultUnit, w:noUnit) AS ?unit)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?operand), " ", STR(?unit))), 1, 40)))), IF(?unbound, 0, 0)) AS ?measure)
} } } ;

# constraints.intervals.assign-dimensions: Gives each measure its dimension and the factor that converts to it, and
# gives the dimension its domain. "Width in cm" and "width in inches" have the same dimension, "width in mm". Values are
# compared only within a dimension. A unit is converted to its base unit only if the domain can be converted too: the
# domain is stated in a unit of the same kind, or has no finite end but 0. If a unit does not convert to a declared
# axis's own unit, the measure gets a warning and the declared domain does not apply. The whole numbers 1 to 5 are kept
# as [1, 6), so that the rules for intervals of decimals hold for them too.
INSERT { GRAPH w:graph {
  ?measure w:toDimension ?dimension ; w:factor ?factor ; w:suspectBecause ?unrelated .
  ?dimension w:ofAxis ?axis ; w:scale ?scale ; w:whole ?whole ; w:order ?order ;
    w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed .
} }
WHERE { SELECT ?measure ?dimension ?factor ?unrelated ?axis ?scale ?whole ?order ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  ?measure w:inUnit ?unit ; w:ofAxis ?axis .
  BIND(COALESCE((IF((NOT EXISTS { ?axis w:axisName ?name } && EXISTS { ?axis w:defaultUnit ?own
    FILTER(!sameTerm(?own, w:noUnit) && !sameTerm(?own, ?unit) && NOT EXISTS { ?own w:baseUnit/^w:baseUnit|w:nothing ?unit }) }), oar:UnknownUnit, ?unbound)), IF(?unbound, 0, 0)) AS ?unrelated)
  OPTIONAL {
    ?axis w:lower ?statedLower ; w:lowerClosed ?statedLowerClosed ; w:upper ?statedUpper ; w:upperClosed ?statedUpperClosed
    FILTER(!BOUND(?unrelated))
  }
  BIND(COALESCE(?unit IN (xsd:dayTimeDuration, xsd:yearMonthDuration) && COALESCE(?statedLower < 0, true), IF(?unbound, 0, 0)) AS ?fromZero)
  BIND(COALESCE(IF(?fromZero, 0.0, COALESCE(?statedLower, -100000000000000000000.0)), IF(?unbound, 0, 0)) AS ?axisLower)
  BIND(COALESCE(?statedUpper, 100000000000000000000.0) AS ?axisUpper)
  BIND(COALESCE(?fromZero || COALESCE(?statedLowerClosed, false), IF(?unbound, 0, 0)) AS ?axisLowerClosed)
  BIND(COALESCE(?statedUpperClosed, false) AS ?axisUpperClosed)
  BIND(COALESCE((IF((EXISTS { ?axis w:takes oar:WholeNumber }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?whole)
  OPTIONAL {
    ?unit w:baseUnit ?base ; w:factor ?unitFactor .
    OPTIONAL { ?axis w:defaultUnit ?defaultUnit . ?defaultUnit w:baseUnit ?base ; w:factor ?defaultFactor }
    FILTER(!BOUND(?whole)
      && (BOUND(?defaultFactor) || ((?axisLower = 0 || ?axisLower = -100000000000000000000.0) && (?axisUpper = 0 || ?axisUpper = 100000000000000000000.0))))
  }
  BIND(COALESCE(COALESCE(?base, ?unit), IF(?unbound, 0, 0)) AS ?scale)
  BIND(COALESCE(?unitFactor, 1) AS ?factor)
  BIND(COALESCE(IF(BOUND(?whole), IF(?axisLowerClosed, CEIL(?axisLower), FLOOR(?axisLower) + 1),
    IF(?axisLower = -100000000000000000000.0, ?axisLower, (IF(?axisLower = 0 || (COALESCE(?defaultFactor, 1)) = 1, ?axisLower, ?axisLower * (COALESCE(?defaultFactor, 1)))))), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE(IF(?axisUpper = 100000000000000000000.0, ?axisUpper, IF(BOUND(?whole), IF(?axisUpperClosed, FLOOR(?axisUpper) + 1, CEIL(?axisUpper)),
    (IF(?axisUpper = 0 || (COALESCE(?defaultFactor, 1)) = 1, ?axisUpper, ?axisUpper * (COALESCE(?defaultFactor, 1)))))), IF(?unbound, 0, 0)) AS ?upper)
  BIND(COALESCE(BOUND(?whole) || ?axisLowerClosed, IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(!BOUND(?whole) && ?axisUpperClosed, IF(?unbound, 0, 0)) AS ?upperClosed)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?scale), " ", STR(?axis))), 1, 40)))), IF(?unbound, 0, 0)) AS ?dimension)
  BIND(COALESCE(CONCAT(STR(?axis), " ", STR(?scale)), IF(?unbound, 0, 0)) AS ?order)
} } } ;

# constraints.intervals.denote-intervals: Turns each constraint on one quantity into an interval in its dimension's
# scale: "width lteq 12 cm" is (0, 120] in mm. The constraint becomes a w:Atom, or else gets w:malformedBecause: if its
# value cannot be converted exactly, if the value is outside the domain, or if the interval is empty on an axis or in a
# value of an evaluation. One value covers ?first to ?last: a date covers its day, the whole number 5 covers [5, 6), and
# any other is a point. Paper: Well-formed constraint; Interval operator denotation.
INSERT { GRAPH w:graph {
  ?constraint w:malformedBecause ?mistake ; w:converted ?value ; w:dimension ?dimension ;
    w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed .
  ?atom a w:Atom .
} }
WHERE { SELECT ?constraint ?mistake ?value ?dimension ?lower ?lowerClosed ?upper ?upperClosed ?atom WHERE { GRAPH w:graph {
  ?measure w:toDimension ?dimension ; w:factor ?factor .
  ?dimension w:lower ?domainLower ; w:lowerClosed ?domainLowerClosed ; w:upper ?domainUpper ; w:upperClosed ?domainUpperClosed .
  OPTIONAL { ?dimension w:whole ?whole }
  ?constraint w:measure ?measure ; w:operator ?operator ; w:quantity ?quantity .
  ?quantity w:number ?number .
  OPTIONAL { ?quantity w:lasts ?length }

  BIND(COALESCE((IF(?number = 0 || ?factor = 1, ?number, ?number * ?factor)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE(?factor = 1 || ?value - (IF((FLOOR(?number)) = 0 || ?factor = 1, (FLOOR(?number)), (FLOOR(?number)) * ?factor)) = (IF((?number - FLOOR(?number)) = 0 || ?factor = 1, (?number - FLOOR(?number)), (?number - FLOOR(?number)) * ?factor)), false) AS ?exact)
  BIND(COALESCE(IF(BOUND(?whole), CEIL(?value), ?value), IF(?unbound, 0, 0)) AS ?first)
  BIND(COALESCE(IF(BOUND(?whole), FLOOR(?value) + 1, IF(BOUND(?length), ?value + ?length, ?value)), IF(?unbound, 0, 0)) AS ?last)
  BIND(COALESCE(!BOUND(?whole) && !BOUND(?length), IF(?unbound, 0, 0)) AS ?lastClosed)

  BIND(COALESCE(IF(?operator IN ("lt", "lteq"), ?domainLower, IF(?operator = "gt", ?last, ?first)), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE(IF(?operator IN ("lt", "lteq"), ?domainLowerClosed, ?operator != "gt" || !?lastClosed), IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(IF(?operator IN ("gt", "gteq"), ?domainUpper, IF(?operator = "lt", ?first, ?last)), IF(?unbound, 0, 0)) AS ?upper)
  BIND(COALESCE(IF(?operator IN ("gt", "gteq"), ?domainUpperClosed, ?operator != "lt" && ?lastClosed), IF(?unbound, 0, 0)) AS ?upperClosed)

  BIND(COALESCE(IF(COALESCE(!?exact, false), oar:TooManyDigits, IF(COALESCE(!(!?exact), false),IF(COALESCE((?value <= ?domainLower && (?value < ?domainLower || !(true && ?domainLowerClosed))) || (?domainUpper <= ?value && (?domainUpper < ?value || !(?domainUpperClosed && true))), false),
      oar:OutOfDomain, IF(COALESCE(!((?value <= ?domainLower && (?value < ?domainLower || !(true && ?domainLowerClosed))) || (?domainUpper <= ?value && (?domainUpper < ?value || !(?domainUpperClosed && true)))), false),IF(COALESCE((?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed))) && EXISTS { ?constraint w:axis|^w:value ?strict }, false),
      oar:EmptyDenotation, IF(COALESCE(!((?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed))) && EXISTS { ?constraint w:axis|^w:value ?strict }), false), w:none, ?unbound)), ?unbound)), ?unbound)),
    oar:NotANumber) AS ?outcome)
  BIND(COALESCE((IF((?outcome != w:none), ?outcome, ?unbound)), IF(?unbound, 0, 0)) AS ?mistake)
  BIND(COALESCE((IF((?outcome = w:none), ?constraint, ?unbound)), IF(?unbound, 0, 0)) AS ?atom)
} } } ;

# constraints.malformed.sort-malformed-constraints: Decides what a mistake in a constraint leads to.   On an axis, or in
# an evaluation's value: the constraint is unreadable.   Anywhere else: it is w:malformed, and so a condition with a
# warning.   A bad value under neq or a list operator, on an axis: it gets both marks. A mistake in one value of a list
# counts against the whole constraint.
INSERT { GRAPH w:graph { ?constraint w:unreadableBecause ?cause ; w:malformed ?malformed } }
WHERE { SELECT ?constraint ?cause ?malformed WHERE { GRAPH w:graph {
  ?mistaken w:malformedBecause ?mistake .
  OPTIONAL { ?mistaken w:standsFor ?list FILTER NOT EXISTS { ?mistaken w:copyOf ?list } }
  BIND(COALESCE(COALESCE(?list, ?mistaken), IF(?unbound, 0, 0)) AS ?constraint)
  FILTER EXISTS { ?constraint w:operand ?operand }
  BIND(EXISTS { ?constraint w:axis|^w:value ?strict } AS ?isStrict)
  BIND(COALESCE(?mistake NOT IN (oar:UnsupportedOperator, oar:ValueReference, oar:OperandCount, oar:OperatorCount, oar:UnitCount)
    && EXISTS { ?constraint w:operator ?operator FILTER(?operator IN ("neq", "isanyof", "isnoneof", "isa", "ispartof", "isallof", "haspart")) }, IF(?unbound, 0, 0)) AS ?inList)
  BIND(COALESCE((IF(?isStrict, (IF(?inList, oar:MalformedConstraint, ?mistake)), ?unbound)), IF(?unbound, 0, 0)) AS ?cause)
  BIND(COALESCE((IF((!?isStrict || ?inList), ?mistake, ?unbound)), IF(?unbound, 0, 0)) AS ?malformed)
} } } ;

# constraints.lists.read-names: Gives each value that is a name the IRI that stands for it: an IRI stands for itself,
# and <data:,gold> for "gold". It also gives the name its scale, since names are compared only within one: w:webNames
# for http, https and urn IRIs, w:numerals for numbers that are read as names, and w:plainNames for the rest.
INSERT { GRAPH w:graph { ?value w:name ?name ; w:nameScale ?scale . ?name w:spelt ?spelt } }
WHERE { SELECT ?value ?name ?scale ?spelt WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?value WHERE { ?constraint w:named ?value } }
  ?value w:text ?text .
  BIND(COALESCE((IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?text, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?text), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?text), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?text)))))), IF(?unbound, 0, 0)) AS ?name)
  OPTIONAL { ?value w:nameScale ?numerals }
  BIND(COALESCE(COALESCE(?numerals, IF(REGEX(LCASE(STR(?name)), "^(https?|urn):"), w:webNames, w:plainNames)), IF(?unbound, 0, 0)) AS ?scale)
  BIND(COALESCE(IF(?scale = w:webNames, ?name, (IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), STRAFTER(?text, "https://w3id.org/oaap-rules/relative/"), ?text))), IF(?unbound, 0, 0)) AS ?spelt)
} } } ;

# constraints.lists.group-names: Makes an atom for the names that a constraint lists, one for each scale of names.
# list-names then puts the names in it. Usually the atom is the constraint itself. isAnyOf (ex:a "b") mixes two scales,
# so it gets two new atoms and holds if either does (w:anyOf). Under neq and isNoneOf the atoms are w:negated, and all
# must hold (w:allOf). Under isA and isPartOf the atom is new too, and is w:ofClasses: each name also matches the names
# beneath it. Several plain strings are the exception, and match only themselves.
INSERT { GRAPH w:graph {
  ?atom a w:Atom ; w:dimension ?dimension ; w:negated ?negated ; w:groupOf ?constraint ; w:standsFor ?whole ; w:ofClasses ?classes .
  ?dimension w:ofAxis ?operand ; w:scale ?scale ; w:ofNames true ; w:order ?order .
  ?whole ?link ?atom .
} }
WHERE { SELECT ?atom ?dimension ?negated ?constraint ?whole ?classes ?operand ?scale ?order ?link WHERE { GRAPH w:graph {
  {
    SELECT ?constraint ?scale (COUNT(DISTINCT ?name) AS ?names)
    WHERE { ?constraint w:form w:asList ; w:named ?value . ?value w:nameScale ?scale ; w:name ?name }
    GROUP BY ?constraint ?scale HAVING (COUNT(*) > 0)
  }
  FILTER NOT EXISTS { ?constraint w:unreadableBecause|w:malformed ?mistake }
  ?constraint w:operand ?operand ; w:operator ?operator .
  BIND(COALESCE(?operator IN ("neq", "isnoneof"), IF(?unbound, 0, 0)) AS ?negated)
  BIND(COALESCE((IF((?operator IN ("isa", "ispartof") && (?scale = w:webNames || ?names = 1)), true, ?unbound)), IF(?unbound, 0, 0)) AS ?classes)
  BIND(COALESCE((IF((BOUND(?classes) || EXISTS { ?constraint w:point ?point }
    || EXISTS { ?constraint w:named/w:nameScale|w:nothing ?other FILTER(?other != ?scale) }), ?constraint, ?unbound)), IF(?unbound, 0, 0)) AS ?whole)
  BIND(COALESCE(IF(BOUND(?whole), BNODE(), ?constraint), IF(?unbound, 0, 0)) AS ?atom)
  BIND(COALESCE(IF(?negated, w:allOf, w:anyOf), IF(?unbound, 0, 0)) AS ?link)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?scale), " ", STR(?operand))), 1, 40)))), IF(?unbound, 0, 0)) AS ?dimension)
  BIND(COALESCE(CONCAT(STR(?operand), " ", IF(?scale = w:webNames, "1", IF(?scale = w:plainNames, "2", "3"))), IF(?unbound, 0, 0)) AS ?order)
} } } ;

# constraints.lists.list-names: Puts the names into each atom that group-names made. An atom w:lists the names that are
# written, and w:has all that it matches. The two differ here for a version that is written as a number, which has lost
# any trailing zeros: version 2 also matches "2.0", "2.00" and so on, up to 8 zeros.
INSERT { GRAPH w:graph { ?atom w:lists ?name ; w:has ?name, ?padded . ?padded w:spelt ?spelling } }
WHERE { SELECT ?atom ?name ?padded ?spelling WHERE { GRAPH w:graph {
  ?atom w:groupOf ?constraint ; w:dimension ?dimension .
  ?dimension w:scale ?scale .
  ?constraint w:named ?value .
  ?value w:name ?name ; w:nameScale ?nameScale .
  FILTER(?nameScale = ?scale)
  OPTIONAL { ?value w:anySpelling true ; w:text ?text VALUES ?zeros { 1 2 3 4 5 6 7 8 } }
  BIND(COALESCE(CONCAT(?text, IF(CONTAINS(?text, "."), "", "."), SUBSTR("00000000", 1, ?zeros)), IF(?unbound, 0, 0)) AS ?spelling)
  BIND(COALESCE(IRI(CONCAT("data:,", ?spelling)), IF(?unbound, 0, 0)) AS ?padded)
} } } ;

# constraints.lists.sets.denote-sets: Turns a constraint on a set operand, such as "roles isAllOf (ex:editor ex:admin)",
# into one atom for each name. Each name is a dimension of its own, which is 1 if the set contains the name and 0 if it
# does not. isAnyOf needs one of its names to be 1, neq and isNoneOf need all to be 0, and the other operators need all
# to be 1.
INSERT { GRAPH w:graph {
  ?constraint ?link [ a w:Atom ; w:standsFor ?source ; w:dimension ?dimension ;
    w:lower ?state ; w:lowerClosed true ; w:upper ?next ; w:upperClosed false ] .
  ?dimension w:ofAxis ?operand ; w:heldName ?name ; w:scale ?scale ; w:order ?order ; w:whole true ;
    w:lower 0.0 ; w:lowerClosed true ; w:upper 2.0 ; w:upperClosed false .
} }
WHERE { SELECT ?constraint ?link ?source ?dimension ?state ?next ?operand ?name ?scale ?order WHERE { GRAPH w:graph {
  ?constraint w:form w:asSet ; w:operand ?operand ; w:operator ?operator ; w:named ?value .
  ?value w:name ?name ; w:nameScale ?scale .
  FILTER(?name != oar:other && NOT EXISTS { ?constraint ^w:value|w:malformed ?other })
  OPTIONAL { ?constraint w:standsFor ?whole }
  BIND(COALESCE(COALESCE(?whole, ?constraint), IF(?unbound, 0, 0)) AS ?source)
  BIND(COALESCE(IF(?operator = "isanyof", w:anyOf, w:allOf), IF(?unbound, 0, 0)) AS ?link)
  BIND(COALESCE(IF(?operator IN ("neq", "isnoneof"), 0.0, 1.0), IF(?unbound, 0, 0)) AS ?state)
  BIND(COALESCE(?state + 1, IF(?unbound, 0, 0)) AS ?next)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?operand), " ", STR(?name))), 1, 40)))), IF(?unbound, 0, 0)) AS ?dimension)
  BIND(COALESCE(CONCAT(STR(?operand), " ", STR(?name)), IF(?unbound, 0, 0)) AS ?order)
} } } ;

# constraints.lists.quantities.join-points: Turns a list of quantities into logic over its points, which are the "eq"
# constraints of split-listed-quantities. "count isAnyOf (3, 5)" holds if any point does. neq and isNoneOf get one node
# for each dimension of their points, which stands for all the other values there, and all those nodes must hold.
# find-gaps fills them in.
INSERT { GRAPH w:graph { ?constraint w:anyOf ?point ; w:allOf ?complement . ?complement w:complementIn ?dimension ; w:standsFor ?constraint } }
WHERE { SELECT ?constraint ?point ?complement ?dimension WHERE { GRAPH w:graph {
  {
    ?constraint w:operator "isanyof" ; w:point ?point .
  } UNION {
    { SELECT DISTINCT ?constraint ?dimension WHERE { ?constraint w:point ?excluded . ?excluded w:dimension ?dimension } }
    FILTER NOT EXISTS { ?constraint w:operator "isanyof" }
    BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?complement)
  }
  FILTER NOT EXISTS { ?constraint w:unreadableBecause|w:malformed ?mistake }
} } } ;

# constraints.lists.quantities.find-gaps: Turns "all values but these points" into a choice of intervals: all but 3 and
# 5 is x < 3, 3 < x < 5, or x > 5. The first inner select lists where a gap can start: at the lower end of the domain,
# and after each point. The second lists the points. The outer select ends each gap at the ?next point. The last gap
# runs to the end of the domain, and empty gaps are dropped.
INSERT { GRAPH w:graph {
  ?complement w:anyOf [ a w:Atom ; w:standsFor ?constraint ; w:gapIn ?constraint ; w:axis ?axis ; w:dimension ?dimension ;
    w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed ]
} }
WHERE { SELECT ?complement ?constraint ?axis ?dimension ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  {
    SELECT ?complement ?constraint ?dimension ?lower ?lowerClosed
      (MIN(IF((?pointUpper <= ?lower && (?pointUpper < ?lower || !(?pointUpperClosed && ?lowerClosed))), 100000000000000000000.0, ?pointLower)) AS ?next)
    WHERE {
      {
        SELECT DISTINCT ?complement ?lower ?lowerClosed
        WHERE {
          {
            ?complement w:complementIn ?domain . ?domain w:lower ?lower ; w:lowerClosed ?lowerClosed .
          } UNION {
            ?complement w:complementIn ?domain ; w:standsFor/w:point ?before .
            ?before w:upper ?lower ; w:upperClosed ?closed .
            FILTER EXISTS { ?before w:dimension ?domain }
            BIND(COALESCE(!?closed, IF(?unbound, 0, 0)) AS ?lowerClosed)
          }
        }
      } {
        SELECT ?complement ?constraint ?dimension ?pointLower ?pointUpper ?pointUpperClosed
        WHERE {
          ?complement w:complementIn ?dimension ; w:standsFor ?constraint .
          ?constraint w:point ?point .
          ?point w:lower ?pointLower ; w:upper ?pointUpper ; w:upperClosed ?pointUpperClosed .
          FILTER EXISTS { ?point w:dimension ?dimension }
        }
      }
    }
    GROUP BY ?complement ?constraint ?dimension ?lower ?lowerClosed HAVING (COUNT(*) > 0)
  }
  ?dimension w:upper ?domainUpper ; w:upperClosed ?domainUpperClosed .
  BIND(COALESCE(IF(?next = 100000000000000000000.0, ?domainUpper, ?next), IF(?unbound, 0, 0)) AS ?upper)
  BIND(COALESCE(?next = 100000000000000000000.0 && ?domainUpperClosed, IF(?unbound, 0, 0)) AS ?upperClosed)
  FILTER(!(?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed))))
  OPTIONAL { ?constraint w:axis ?axis }
} } } ;

# constraints.lists.classes.read-hierarchy: Reads the hierarchy that isA and isPartOf use: ex:Paris skos:broader
# ex:France gives ex:France w:above ex:Paris. The two names of a link are also w:placedBy its property, which tells
# open-classes that the hierarchy knows them. A link is skipped if it leads up to a term of ODRL, RDF, RDFS or OWL, as a
# reasoner adds those to everything, or to a type that is a blank node.
INSERT { GRAPH w:graph { ?class w:above ?name ; w:placedBy ?relation ; w:isType ?isType . ?name w:placedBy ?relation } }
WHERE { SELECT ?class ?name ?relation ?isType WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?property ?relation ?downward
    WHERE {
      VALUES (?known ?knownRelation ?downward) {
        (rdf:type rdf:type false) (rdfs:subClassOf rdfs:subClassOf false) (odrl:partOf odrl:partOf false)
        (skos:broader skos:broader false) (skos:broaderTransitive skos:broader false)
        (skos:narrower skos:broader true) (skos:narrowerTransitive skos:broader true)
        (dct:isPartOf dct:isPartOf false) (dct:hasPart dct:isPartOf true)
        (gn:parentFeature gn:parentFeature false) (<https://www.geonames.org/ontology#parentFeature> gn:parentFeature false)
        (schema:containedInPlace schema:containedInPlace false) (<http://schema.org/containedInPlace> schema:containedInPlace false)
      }
      VALUES ?isDeclared { false true }
      OPTIONAL { ?declared rdfs:subPropertyOf+ ?known FILTER(?isDeclared && isIRI(?declared)) }
      BIND(COALESCE(COALESCE(?declared, ?known), IF(?unbound, 0, 0)) AS ?property)
      BIND(COALESCE(IF(BOUND(?declared) && ?known != rdf:type, ?declared, ?knownRelation), IF(?unbound, 0, 0)) AS ?relation)
    }
  }
  ?subject ?property ?object .
  BIND(COALESCE(IF(?downward, ?object, ?subject), IF(?unbound, 0, 0)) AS ?narrower)
  BIND(COALESCE(IF(?downward, ?subject, ?object), IF(?unbound, 0, 0)) AS ?broader)
  FILTER(IF(isBlank(?broader), ?relation != rdf:type, !(STRSTARTS(STR(?broader), STR(w:)) || STRSTARTS(STR(?broader), STR(owl:))
    || STRSTARTS(STR(?broader), STR(rdfs:)) || STRSTARTS(STR(?broader), STR(rdf:)) || STRSTARTS(STR(?broader), STR(odrl:)))))
  FILTER(!sameTerm(?narrower, ?broader) && !sameTerm(?narrower, oar:other) && !sameTerm(?narrower, owl:Nothing))
  BIND(COALESCE(IF(isBlank(?narrower), ?narrower, (IF(STRSTARTS(((COALESCE(IF(COALESCE(isBlank(?narrower), false), "", IF(COALESCE(!(isBlank(?narrower)), false), REPLACE(STR(?narrower), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(((COALESCE(IF(COALESCE(isBlank(?narrower), false), "", IF(COALESCE(!(isBlank(?narrower)), false), REPLACE(STR(?narrower), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR((((COALESCE(IF(COALESCE(isBlank(?narrower), false), "", IF(COALESCE(!(isBlank(?narrower)), false), REPLACE(STR(?narrower), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))))), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR((((COALESCE(IF(COALESCE(isBlank(?narrower), false), "", IF(COALESCE(!(isBlank(?narrower)), false), REPLACE(STR(?narrower), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))))), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(((COALESCE(IF(COALESCE(isBlank(?narrower), false), "", IF(COALESCE(!(isBlank(?narrower)), false), REPLACE(STR(?narrower), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))))), IF(?unbound, 0, 0)) AS ?name)
  BIND(COALESCE(IF(isBlank(?broader), ?broader, (IF(STRSTARTS(((COALESCE(IF(COALESCE(isBlank(?broader), false), "", IF(COALESCE(!(isBlank(?broader)), false), REPLACE(STR(?broader), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(((COALESCE(IF(COALESCE(isBlank(?broader), false), "", IF(COALESCE(!(isBlank(?broader)), false), REPLACE(STR(?broader), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR((((COALESCE(IF(COALESCE(isBlank(?broader), false), "", IF(COALESCE(!(isBlank(?broader)), false), REPLACE(STR(?broader), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))))), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR((((COALESCE(IF(COALESCE(isBlank(?broader), false), "", IF(COALESCE(!(isBlank(?broader)), false), REPLACE(STR(?broader), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))))), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(((COALESCE(IF(COALESCE(isBlank(?broader), false), "", IF(COALESCE(!(isBlank(?broader)), false), REPLACE(STR(?broader), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))))), IF(?unbound, 0, 0)) AS ?class)
  BIND(COALESCE((IF((?relation = rdf:type), true, ?unbound)), IF(?unbound, 0, 0)) AS ?isType)
} } } ;

# constraints.lists.classes.close-classes: An atom of isA or isPartOf matches every name beneath those that it lists:
# isPartOf ex:Europe has ex:Paris.
INSERT { GRAPH w:graph { ?atom w:has ?name } }
WHERE { SELECT ?atom ?name WHERE { GRAPH w:graph {
  { SELECT ?atom ?class WHERE { ?atom w:ofClasses true ; w:lists ?class } GROUP BY ?atom ?class HAVING (COUNT(*) > 0) }
  OPTIONAL { ?class w:above+ ?name FILTER(isIRI(?name)) }
} } } ;

# constraints.lists.classes.open-classes: A hierarchy may be incomplete: if it says nothing of ex:Lyon, then whether
# "isPartOf ex:Europe" holds for it is unknown. So the constraint gets one more alternative for each class: the value is
# one of the ?candidates, and the ?condition "it lies beneath the class" holds, which no example may assume. A candidate
# is a name that has no link by any property that the class has one by, such as skos:broader; list-unplaced-names lists
# them. rdf:type counts only if the class has an instance. For a class with no links, every name but oar:other is a
# candidate. From the inside out, the selects count an atom's classes, find the properties that link each, and join
# those into the text ?relations. The classes of a long list (maxOpenClasses) share one alternative, with only the
# properties that link them all.
INSERT { GRAPH w:graph {
  ?constraint w:anyOf ?maybe .
  ?maybe w:allOf ?candidates, ?condition ; w:standsFor ?constraint .
  ?condition w:standsFor ?constraint ; w:key ?key ; w:describedBy ?long ; w:conditionOn ?operand ; w:unsure true ;
    w:why oar:OpenHierarchy .
  ?candidates a w:Atom ; w:dimension ?dimension ; w:negated ?negated ; w:has ?other ; w:auxiliary true ;
    w:unplacedIn ?unplaced ; w:key ?relations .
} }
WHERE { SELECT ?constraint ?maybe ?candidates ?condition ?key ?long ?operand ?dimension ?negated ?other ?unplaced ?relations WHERE { GRAPH w:graph {
  {
    SELECT ?atom ?subject (GROUP_CONCAT(IF(?subject != w:none || ?placed = ?classes, ?relation, ""); SEPARATOR = "") AS ?relations)
    WHERE {
      SELECT ?atom ?subject ?classes ?relation (COUNT(*) AS ?placed)
      WHERE {
        { SELECT ?atom (COUNT(*) AS ?classes) WHERE { ?atom w:ofClasses true ; w:lists ?anyClass } GROUP BY ?atom HAVING (COUNT(*) > 0) }
        ?atom w:lists ?class .
        BIND(COALESCE(IF(?classes > 8, w:none, ?class), IF(?unbound, 0, 0)) AS ?subject)
        OPTIONAL { ?class w:placedBy ?property FILTER(?property != rdf:type || EXISTS { ?class w:isType true }) }
        BIND(COALESCE(CONCAT("<", STR(?property), ">"), "") AS ?relation)
      }
      GROUP BY ?atom ?subject ?classes ?relation HAVING (COUNT(*) > 0)
    }
    GROUP BY ?atom ?subject HAVING (COUNT(*) > 0)
  }
  ?atom w:groupOf ?constraint ; w:dimension ?dimension .
  ?dimension w:ofAxis ?operand .
  BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?maybe)
  BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?condition)
  BIND(COALESCE((IF((?subject != w:none), (CONCAT("beneath ", STR(?subject))), ?unbound)), IF(?unbound, 0, 0)) AS ?key)
  BIND(COALESCE((IF((?subject = w:none), ?constraint, ?unbound)), IF(?unbound, 0, 0)) AS ?long)
  BIND(COALESCE(?relations = "", IF(?unbound, 0, 0)) AS ?negated)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?dimension), " ", STR(?relations))), 1, 40)))), IF(?unbound, 0, 0)) AS ?candidates)
  BIND(COALESCE((IF(?negated, oar:other, ?unbound)), IF(?unbound, 0, 0)) AS ?other)
  BIND(COALESCE((IF((!?negated), ?dimension, ?unbound)), IF(?unbound, 0, 0)) AS ?unplaced)
} } } ;

# constraints.lists.classes.list-unplaced-names: Lists the candidates that open-classes left empty: the names that may
# lie beneath a class without the hierarchy saying so. The w:key of a set of candidates holds the properties that link
# the class, such as skos:broader. The first branch states each as w:unlessPlacedBy. The second adds each name that is
# listed in the dimension and has no link by any of them.
INSERT { GRAPH w:graph { ?candidates w:unlessPlacedBy ?relation ; w:has ?name } }
WHERE { SELECT ?candidates ?relation ?name WHERE { GRAPH w:graph {
  {
    { SELECT DISTINCT ?relation WHERE { ?placed w:placedBy ?relation } }
    ?candidates w:unplacedIn ?dimension ; w:key ?relations .
    FILTER(CONTAINS(?relations, CONCAT("<", STR(?relation), ">")))
  } UNION {
    ?candidates w:unplacedIn ?dimension ; w:key ?relations .
    ?atom w:dimension ?dimension ; w:lists ?name .
    FILTER(?name != oar:other && NOT EXISTS { ?name w:placedBy ?property FILTER(CONTAINS(?relations, CONCAT("<", STR(?property), ">"))) })
  }
} } } ;

# constraints.conditions.find-conditions: Marks the constraints that are read as conditions, such as "event lt
# ex:launch" or a w:malformed one. A condition is no interval and no set of names: it just holds or does not, and two
# are the same if they have the same statements. Each value of isAllOf and hasPart becomes a condition of its own,
# unless the operand is a set operand. A condition on odrl:timeInterval also affects every operand of time.
INSERT { GRAPH w:graph {
  ?condition w:conditionOn ?operand ; w:describedBy ?described ; w:key ?key ; w:standsFor ?whole ; w:isMember ?isMember ;
    w:alsoBearsOn ?time ; w:description ?description .
  ?whole w:allOf ?condition .
} }
WHERE { SELECT ?condition ?operand ?described ?key ?whole ?isMember ?time ?description WHERE { GRAPH w:graph {
  {
    { ?condition w:form w:asCondition } UNION { ?condition w:malformed ?mistake }
    FILTER NOT EXISTS { ?condition w:unreadableBecause ?cause }
    ?condition w:operand ?operand .
    OPTIONAL { ?condition w:standsFor ?source }
    BIND(COALESCE(COALESCE(?source, ?condition), IF(?unbound, 0, 0)) AS ?described)
    OPTIONAL { ?time w:measuresTime true FILTER(?operand = odrl:timeInterval) }
  } UNION {
    ?whole w:form w:asMembers ; w:operand ?operand ; w:named|w:quantity ?value .
    ?value w:text ?text .
    OPTIONAL { ?whole w:unit ?unit }
    BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?condition)
    BIND(COALESCE(CONCAT("has ", STR((IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?text, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?text), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?text), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?text))))))), " ", COALESCE(STR(?unit), "")), IF(?unbound, 0, 0)) AS ?key)
    BIND(COALESCE(CONCAT((COALESCE(REPLACE(STR(?operand), "^.*[#/]|^data:,", ""), "")), " hasPart ", ?text), IF(?unbound, 0, 0)) AS ?description)
    BIND(true AS ?isMember)
  }
} } } ;

# scopes.read-actions: Makes a "naming" for each action that a policy, a rule, a duty or a request names. A naming is
# one mention: its w:identity is the action, and its w:node carries the refinements. In odrl:action [ rdf:value
# odrl:print ; odrl:refinement ... ] those are odrl:print and the blank node. Connectors write odrl:type or odrl:action
# for rdf:value. An action with no name makes the node that mentions it unreadable.
INSERT { GRAPH w:graph {
  ?holder w:names ?naming ; w:unreadableBecause ?cause .
  ?naming w:dimension w:action ; w:identity ?action ; w:node ?node ; w:undefined ?undefined .
  ?action w:spelt ?spelt .
} }
WHERE { SELECT ?holder ?naming ?cause ?action ?node ?undefined ?spelt WHERE { GRAPH w:graph {
  { SELECT ?written WHERE { ?any odrl:action|oar:action ?written } GROUP BY ?written HAVING (COUNT(*) > 0) }
  OPTIONAL { ?written rdf:value|odrl:type|odrl:action ?refined }
  BIND(COALESCE(?refined, ?written, "") AS ?plain)
  OPTIONAL { ?plain odrl:uid ?uid }
  BIND((COALESCE(IF(COALESCE(isBlank((COALESCE(?uid, ?plain))), false), "", IF(COALESCE(!(isBlank((COALESCE(?uid, ?plain)))), false), REPLACE(STR((COALESCE(?uid, ?plain))), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  BIND(COALESCE((LCASE(REPLACE(?text, "^(odrl:|https?://www[.]w3[.]org/ns/odrl/2/|https://w3id[.]org/edc/v0[.]0[.]1/ns/|https://w3id.org/oaap-rules/relative/|file:.*/)", ""))), IF(?unbound, 0, 0)) AS ?name)
  OPTIONAL { ?known w:actionName ?name }
  BIND(COALESCE((IF((?name != ""), (COALESCE(?known, (IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?text, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?text), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?text), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?text)))))))), ?unbound)), IF(?unbound, 0, 0)) AS ?action)
  BIND(COALESCE(IF(STRSTARTS(STR(?action), "data:,"), (IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), STRAFTER(?text, "https://w3id.org/oaap-rules/relative/"), ?text)), ?action), IF(?unbound, 0, 0)) AS ?spelt)
  BIND(COALESCE((IF((?name = ""), oar:BadAction, ?unbound)), IF(?unbound, 0, 0)) AS ?cause)
  BIND(COALESCE((IF((?name != "" && !BOUND(?known) && REGEX(?text, "^(odrl:|https?://www[.]w3[.]org/ns/odrl/2/)")), true, ?unbound)), IF(?unbound, 0, 0)) AS ?undefined)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?node)
  BIND(COALESCE((IF(isBlank(?node), BNODE(), (IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(w:action), " ", STR((CONCAT(STR(?node), " ", ?text))))), 1, 40)))))), IF(?unbound, 0, 0)) AS ?naming)
  ?holder ?key ?written .
  FILTER(IF(?key = oar:action, EXISTS { ?holder a oar:Evaluation }, ?key = odrl:action))
} } } ;

# scopes.parties.read-targets-and-assignees: Makes a naming for each mention of a target or an assignee, as read-actions
# does for actions. An asset with odrl:hasPolicy is a target of that policy, and a dataset is also a target of the
# policies of its distributions. The w:identity is the odrl:uid, IRI or string of the target or assignee, or of its
# odrl:source if it has one. A blank node with no uid gives no identity, and is called anonymous.
INSERT { GRAPH w:graph { ?holder w:names ?naming . ?naming w:dimension ?dimension ; w:identity ?identity ; w:node ?node . ?identity w:spelt ?spelt } }
WHERE { SELECT ?holder ?naming ?dimension ?identity ?node ?spelt WHERE { GRAPH w:graph {
  {
    { ?holder odrl:target ?written }
    UNION { ?holder a oar:Evaluation ; oar:target ?written }
    UNION { ?written w:hasPolicy ?holder FILTER(!isBlank(?written) || NOT EXISTS { ?dataset dcat:distribution ?written }) }
    UNION { ?distribution w:hasPolicy ?holder . ?written dcat:distribution ?distribution }
    BIND(w:target AS ?dimension)
  } UNION {
    { ?holder odrl:assignee|^w:assigneeOf ?written } UNION { ?holder a oar:Evaluation ; oar:assignee ?written }
    BIND(w:assignee AS ?dimension)
  }
  OPTIONAL { ?written odrl:source ?source }
  BIND(COALESCE(?source, ?written, "") AS ?plain)
  OPTIONAL { ?plain odrl:uid ?uid }
  BIND((COALESCE(IF(COALESCE(isBlank((COALESCE(?uid, ?plain))), false), "", IF(COALESCE(!(isBlank((COALESCE(?uid, ?plain)))), false), REPLACE(STR((COALESCE(?uid, ?plain))), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  BIND(COALESCE((IF((?text != ""), ((IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?text, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?text), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?text), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?text))))))), ?unbound)), IF(?unbound, 0, 0)) AS ?identity)
  BIND(COALESCE(IF(STRSTARTS(STR(?identity), "data:,"), (IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), STRAFTER(?text, "https://w3id.org/oaap-rules/relative/"), ?text)), ?identity), IF(?unbound, 0, 0)) AS ?spelt)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?node)
  BIND(COALESCE((IF(isBlank(?node), BNODE(), (IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?dimension), " ", STR((CONCAT(STR(?node), " ", ?text))))), 1, 40)))))), IF(?unbound, 0, 0)) AS ?naming)
} } } ;

# scopes.other-parties.read-other-parties: Reads the parties other than the assignee: assigners, those that a duty is
# done to (odrl:compensatedParty), and those that it is done by (odrl:compensatingParty). A party's w:identity is its
# odrl:uid, IRI or string. A blank node has none if it lacks a uid, or if it is refined and is no assigner.
INSERT { GRAPH w:graph { ?holder w:party ?party . ?party w:role ?role ; w:partyKind ?kind ; w:identity ?identity ; w:node ?anonymous } }
WHERE { SELECT ?holder ?party ?role ?kind ?identity ?anonymous WHERE { GRAPH w:graph {
  {
    VALUES ?property {
      odrl:assigner odrl:attributedParty odrl:compensatedParty odrl:consentedParty odrl:contractedParty odrl:informedParty
      odrl:trackedParty odrl:payeeParty odrl:attributingParty odrl:compensatingParty odrl:consentingParty odrl:contractingParty
      odrl:informingParty odrl:trackingParty
    }
    ?holder ?property ?written .
  } UNION {
    ?written odrl:assignerOf ?policy .
    BIND(COALESCE((IF(isLiteral(?policy), COALESCE(IF(COALESCE((REGEX(STR(?policy), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?policy), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?policy))))), ?policy)), IF(?unbound, 0, 0)) AS ?holder) BIND(odrl:assigner AS ?property)
  }
  BIND(COALESCE(IF(?property = odrl:payeeParty, odrl:compensatedParty, ?property), IF(?unbound, 0, 0)) AS ?role)
  BIND(COALESCE(IF(?role = odrl:assigner, "assigner", IF(STRENDS(STR(?role), "ingParty"), "by", "to")), IF(?unbound, 0, 0)) AS ?kind)
  OPTIONAL { ?written odrl:uid ?uid }
  BIND((COALESCE(IF(COALESCE(isBlank((COALESCE(?uid, ?written))), false), "", IF(COALESCE(!(isBlank((COALESCE(?uid, ?written)))), false), REPLACE(STR((COALESCE(?uid, ?written))), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?text)
  BIND(COALESCE((IF((?text != "" && (?kind = "assigner" || isIRI(?written) || NOT EXISTS { ?written w:constraint ?refinement })), ((IF(STRSTARTS(?text, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?text, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?text), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?text), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?text))))))), ?unbound)), IF(?unbound, 0, 0)) AS ?identity)
  BIND(COALESCE((IF((!BOUND(?identity)), ((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written))), ?unbound)), IF(?unbound, 0, 0)) AS ?anonymous)
  BIND(COALESCE(IF(BOUND(?identity), (IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?role), " ", STR(?identity))), 1, 40)))), BNODE()), IF(?unbound, 0, 0)) AS ?party)
} } } ;

# scopes.hierarchies.read-inclusions: Reads the graph's own hierarchies of actions, assets and parties. "A
# odrl:includedIn B", "A odrl:partOf B" and "A odrl:source B" each give B w:encloses A, and "A odrl:implies B" gives B
# w:impliedBy A. A node with an odrl:uid is known by that. An inclusion between two standard terms is ignored, so that
# no document can change ODRL's own hierarchy.
INSERT { GRAPH w:graph { ?broader ?link ?narrower . ?narrower w:spelt ?spelt } }
WHERE { SELECT ?broader ?link ?narrower ?spelt WHERE { GRAPH w:graph {
  VALUES (?property ?link) { (odrl:includedIn w:encloses) (odrl:partOf w:encloses) (odrl:source w:encloses) (odrl:implies w:impliedBy) }
  ?part ?property ?whole .
  OPTIONAL { ?part odrl:uid ?partUid }
  OPTIONAL { ?part rdf:value ?refined FILTER(?property = odrl:implies) }
  OPTIONAL { ?whole odrl:uid ?wholeUid }
  BIND((COALESCE(IF(COALESCE(isBlank((COALESCE(?refined, ?partUid, ?part))), false), "", IF(COALESCE(!(isBlank((COALESCE(?refined, ?partUid, ?part)))), false), REPLACE(STR((COALESCE(?refined, ?partUid, ?part))), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?partText)
  BIND((COALESCE(IF(COALESCE(isBlank((COALESCE(?wholeUid, ?whole))), false), "", IF(COALESCE(!(isBlank((COALESCE(?wholeUid, ?whole)))), false), REPLACE(STR((COALESCE(?wholeUid, ?whole))), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")) AS ?wholeText)
  BIND(COALESCE(IF(?property = odrl:implies, (LCASE(REPLACE(?partText, "^(odrl:|https?://www[.]w3[.]org/ns/odrl/2/|https://w3id[.]org/edc/v0[.]0[.]1/ns/|https://w3id.org/oaap-rules/relative/|file:.*/)", ""))), ""), IF(?unbound, 0, 0)) AS ?partName)
  BIND(COALESCE(IF(?property IN (odrl:implies, odrl:includedIn), (LCASE(REPLACE(?wholeText, "^(odrl:|https?://www[.]w3[.]org/ns/odrl/2/|https://w3id[.]org/edc/v0[.]0[.]1/ns/|https://w3id.org/oaap-rules/relative/|file:.*/)", ""))), ""), IF(?unbound, 0, 0)) AS ?wholeName)
  OPTIONAL { ?knownPart w:actionName ?partName }
  OPTIONAL { ?knownWhole w:actionName ?wholeName }
  BIND(COALESCE(COALESCE(?knownPart, IF(?partText = "", ?part, (IF(STRSTARTS(?partText, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?partText, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?partText), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?partText), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?partText)))))))), IF(?unbound, 0, 0)) AS ?narrower)
  BIND(COALESCE(COALESCE(?knownWhole, IF(?wholeText = "", (IF(isLiteral(?whole), COALESCE(IF(COALESCE((REGEX(STR(?whole), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?whole), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?whole))))), ?whole)), (IF(STRSTARTS(?wholeText, "https://w3id.org/oaap-rules/relative/"), IRI(CONCAT("data:,", ENCODE_FOR_URI(STRAFTER(?wholeText, "https://w3id.org/oaap-rules/relative/")))), COALESCE(IF(COALESCE((REGEX(STR(?wholeText), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?wholeText), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(?wholeText)))))))), IF(?unbound, 0, 0)) AS ?broader)
  FILTER(!sameTerm(?narrower, oar:other) && (?property = odrl:implies || !((isIRI(?part) && (STRSTARTS(STR(?part), STR(oaap:)) || STRSTARTS(STR(?part), STR(odrl:)) || STRSTARTS(STR(?part), STR(unit:)))) && (BOUND(?knownWhole) || (isIRI(?whole) && (STRSTARTS(STR(?whole), STR(oaap:)) || STRSTARTS(STR(?whole), STR(odrl:)) || STRSTARTS(STR(?whole), STR(unit:))))))))
  BIND(COALESCE((IF((STRSTARTS(STR(?narrower), "data:,")), ((IF(STRSTARTS(?partText, "https://w3id.org/oaap-rules/relative/"), STRAFTER(?partText, "https://w3id.org/oaap-rules/relative/"), ?partText))), ?unbound)), IF(?unbound, 0, 0)) AS ?spelt)
} } } ;

# scopes.find-names-needing-own-rule: Marks each mention of an action, a target or an assignee that cannot share a rule
# with others. Plain ones are gathered into one set, such as {print, display}. One needs a rule of its own if it has
# refinements or duties, is unreadable or anonymous, or is an action in ODRL's namespace that ODRL does not define.
INSERT { GRAPH w:graph { ?naming w:needsOwnRule true } }
WHERE { SELECT ?naming WHERE { GRAPH w:graph {
  ?naming w:node ?node ; w:dimension ?dimension .
  FILTER(NOT EXISTS { ?naming w:identity ?name } || EXISTS { ?naming w:undefined true }
    || EXISTS { ?node w:constraint|w:duty|w:unreadableBecause|(rdf:value|odrl:source)/(w:constraint|w:duty|w:unreadableBecause)|w:nothing ?refinement })
} } } ;

# policies.find-policies: Finds the policies: the nodes that have rules, a parent, or a type such as odrl:Offer. The
# type odrl:Policy is not enough, since a reasoner gives it to any parent, even one that is missing from the graph.
# w:lineage links a policy to itself here, and trace-inheritance adds its ancestors.
INSERT { GRAPH w:graph { ?policy a w:Policy ; w:lineage ?policy } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph {
  { ?policy w:permission|w:prohibition|w:obligation|w:parent ?content }
  UNION
  { VALUES ?type { odrl:Set odrl:Offer odrl:Request odrl:Agreement odrl:Ticket odrl:Privacy odrl:Assertion } ?policy a ?type }
} } } ;

# policies.inheritance.climb.climb-one-generation.1: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor1 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor0 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.2: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor2 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor1 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.3: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor3 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor2 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.4: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor4 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor3 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.5: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor5 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor4 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.6: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor6 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor5 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.7: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor7 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor6 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.8: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor8 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor7 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.9: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor9 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor8 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.10: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor10 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor9 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.11: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor11 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor10 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.12: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor12 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor11 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.13: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor13 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor12 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.14: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor14 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor13 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.15: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor15 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor14 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.climb.climb-one-generation.16: The ancestors one generation further up: w:ancestor0 is a parent,
# w:ancestor1 a grandparent, and so on. A policy that is its own ancestor is in a cycle. This walk has a fixed length,
# so a long chain costs little.
INSERT { GRAPH w:graph { ?policy w:ancestor16 ?parent . ?cyclic w:unreadableBecause oar:InheritanceCycle } }
WHERE { SELECT ?policy ?parent ?cyclic WHERE { GRAPH w:graph {
  ?policy w:ancestor15 ?ancestor . ?ancestor w:parent ?parent .
  BIND(COALESCE((IF((?ancestor = ?policy), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
} } } ;

# policies.inheritance.flag-endless-inheritance: Handles a policy whose inheritance still goes on after 16 generations.
# If the 16th ancestor is in a cycle, and so unreadable, it is added to the policy's w:lineage. Otherwise the policy is
# unreadable because its inheritance is too deep. trace-inheritance skips the policy in either case.
INSERT { GRAPH w:graph { ?policy w:lineage ?cyclic . ?tooDeep w:unreadableBecause oar:InheritanceTooDeep } }
WHERE { SELECT ?policy ?cyclic ?tooDeep WHERE { GRAPH w:graph {
  ?policy w:ancestor15 ?ancestor .
  FILTER EXISTS { ?ancestor w:parent ?further }
  BIND(COALESCE((IF((EXISTS { ?ancestor w:unreadableBecause oar:InheritanceCycle }), ?ancestor, ?unbound)), IF(?unbound, 0, 0)) AS ?cyclic)
  BIND(COALESCE((IF((!BOUND(?cyclic)), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?tooDeep)
} } } ;

# policies.inheritance.trace-inheritance: Adds to a policy's w:lineage all the policies that it inherits from, unless
# that goes on for over 16 generations. A policy is unreadable if one of its parents is not a policy in the graph, since
# the inherited rules are unknown.
INSERT { GRAPH w:graph { ?policy w:lineage ?parent, ?ancestor ; w:unreadableBecause ?missing } }
WHERE { SELECT ?policy ?parent ?ancestor ?missing WHERE { GRAPH w:graph {
  {
    SELECT ?policy ?parent
    WHERE { ?policy w:parent ?parent FILTER NOT EXISTS { ?policy w:ancestor16 ?far } }
    GROUP BY ?policy ?parent HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?parent w:parent+ ?ancestor }
  BIND(COALESCE((IF((NOT EXISTS { ?parent a w:Policy }), oar:MissingParent, ?unbound)), IF(?unbound, 0, 0)) AS ?missing)
} } } ;

# policies.flag-replaced-policies: A policy that dct:isReplacedBy another is void: it gets a warning here, and
# list-clauses then leaves out its permissions. A policy that inherits from a replaced one, and is not replaced itself,
# is unreadable.
INSERT { GRAPH w:graph { ?policy ?link oar:ReplacedPolicy } }
WHERE { SELECT ?policy ?link WHERE { GRAPH w:graph {
  ?replaced dct:isReplacedBy ?newer .
  ?policy w:lineage ?replaced .
  BIND(COALESCE(IF(EXISTS { ?policy dct:isReplacedBy ?any }, w:suspectBecause, w:unreadableBecause), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# policies.list-clauses: Makes a "clause" for each odrl:permission and odrl:prohibition of each policy, including those
# that it inherits. A replaced policy gets clauses only for its prohibitions. A w:holder of a clause is a node whose
# statements apply to it. The first is the permission or prohibition itself, and share-policy-properties adds the
# policies.
INSERT { GRAPH w:graph { [] w:policy ?policy ; w:source ?source ; w:effect ?effect ; w:holder ?source } }
WHERE { SELECT ?policy ?source ?effect WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?source ?effect
  WHERE {
    { ?ancestor w:permission ?source . BIND(odrl:permission AS ?effect) }
    UNION
    { ?ancestor w:prohibition ?source . BIND(odrl:prohibition AS ?effect) }
    ?policy w:lineage ?ancestor .
    FILTER(?effect = odrl:prohibition || NOT EXISTS { ?policy w:suspectBecause oar:ReplacedPolicy })
  }
} } } ;

# policies.share-policy-properties: Makes a policy and its ancestors holders of each of its clauses, so that odrl:target
# on a policy applies to all its rules. It also finds rules whose content is missing, and makes them unreadable. Those
# have no action, target, assignee, constraint or duty of their own, and also get no action from a policy, or are an RDF
# list, or are an undescribed IRI.
INSERT { GRAPH w:graph { ?clause w:holder ?ancestor . ?missing w:unreadableBecause oar:MissingRule } }
WHERE { SELECT ?clause ?ancestor ?missing WHERE { GRAPH w:graph {
  ?clause w:policy ?policy ; w:source ?source .
  ?policy w:lineage ?ancestor .
  BIND(COALESCE((IF((IF(EXISTS { ?source w:names|w:constraint|w:duty ?said }, false,
    NOT EXISTS { ?policy w:lineage/w:names/w:dimension|w:nothing w:action } || EXISTS { ?source rdf:first ?item }
      || (isIRI(?source) && NOT EXISTS { ?source ?key ?value
        FILTER(?key NOT IN (rdf:type, odrl:uid, owl:sameAs) && !STRSTARTS(STR(?key), STR(w:))) }))), ?source, ?unbound)), IF(?unbound, 0, 0)) AS ?missing)
} } } ;

# policies.gather-scopes: Turns the actions, targets and assignees of each clause into atoms. Its plain actions form one
# set, such as {print, display}, and so do its plain targets and its plain assignees. A name that w:needsOwnRule stands
# alone, with the node that has its refinements as w:holder. Each of these groups is a w:scope of the clause. The
# special cases:   An anonymous target or assignee matches anything in a prohibition, and is a condition in a
# permission.   A prohibited action that is w:undefined, such as odrl:pirnt, is a condition, since it may mean any
# action.   A set of prohibited actions also has w:noAction, and so matches a permission that names no action.   If the
# policy has oar:sameTarget true, its targets match anything, but keep their refinements. The inner select sorts the
# names, and the outer one joins those of a group into a text, so that equal sets share an IRI.
INSERT { GRAPH w:graph {
  ?clause w:scope [ ?dimension ?atom ; w:holder ?node ] .
  ?set a w:Atom ; w:dimension ?dimension ; w:negated false ; w:setOf ?effect ; w:lists ?only ; w:has ?only, ?unnamed ; w:namesFrom ?several .
  ?condition w:standsFor ?node ; w:conditionOn ?operand ; w:describedBy ?anonymous ; w:key ?key ; w:unsure ?unsure ; w:why ?why .
} }
WHERE { SELECT ?clause ?dimension ?atom ?node ?set ?effect ?only ?unnamed ?several ?condition ?operand ?anonymous ?key ?unsure ?why WHERE { GRAPH w:graph {
  {
    SELECT ?clause ?effect ?dimension ?group ?isAny (GROUP_CONCAT(?name; SEPARATOR = " ") AS ?names)
    WHERE {
      SELECT DISTINCT ?clause ?effect ?dimension ?group ?isAny ?name
      WHERE {
        ?holder w:names ?naming . ?naming w:dimension ?dimension .
        ?clause w:holder ?holder ; w:effect ?effect .
        OPTIONAL { ?naming w:identity ?identity }
        BIND(COALESCE(IF(EXISTS { ?naming w:needsOwnRule true }, ?naming, w:none), IF(?unbound, 0, 0)) AS ?group)
        BIND(COALESCE(IF(?dimension = w:target, EXISTS { ?clause w:policy ?policy FILTER EXISTS { ?policy oar:sameTarget true } }, false), IF(?unbound, 0, 0)) AS ?isAny)
        BIND(COALESCE(IF(?isAny, "", COALESCE(STR(?identity), "")), IF(?unbound, 0, 0)) AS ?name)
      }
      ORDER BY ?name
    }
    GROUP BY ?clause ?effect ?dimension ?group ?isAny HAVING (COUNT(*) > 0)
  }
  ?dimension w:ofAxis ?axis .
  OPTIONAL { ?group w:node ?node }
  BIND(COALESCE((IF((?effect = odrl:prohibition && EXISTS { ?group w:undefined true }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?unsure)
  BIND(COALESCE((IF((?names = "" && !?isAny && ?effect = odrl:permission && ?dimension != w:action), ?node, ?unbound)), IF(?unbound, 0, 0)) AS ?anonymous)
  BIND(COALESCE((IF((BOUND(?unsure) || BOUND(?anonymous)), (BNODE()), ?unbound)), IF(?unbound, 0, 0)) AS ?condition)
  BIND(COALESCE((IF((?names != "" && !BOUND(?unsure)), ((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR((CONCAT(STR(?effect), STR(?dimension)))), " ", STR(?names))), 1, 40))))), ?unbound)), IF(?unbound, 0, 0)) AS ?set)
  BIND(COALESCE(?condition, ?set, w:any) AS ?atom)
  BIND(COALESCE((IF((CONTAINS(?names, " ")), ?clause, ?unbound)), IF(?unbound, 0, 0)) AS ?several)
  BIND(COALESCE((IF((BOUND(?set) && !BOUND(?several)), (IRI(?names)), ?unbound)), IF(?unbound, 0, 0)) AS ?only)
  BIND(COALESCE((IF((?effect = odrl:prohibition && ?dimension = w:action), w:noAction, ?unbound)), IF(?unbound, 0, 0)) AS ?unnamed)
  BIND(COALESCE((IF((BOUND(?unsure)), ?names, ?unbound)), IF(?unbound, 0, 0)) AS ?key)
  BIND(COALESCE(IF(BOUND(?unsure), IRI(?names), ?axis), IF(?unbound, 0, 0)) AS ?operand)
  BIND(COALESCE(IF(BOUND(?unsure), oar:UnknownAction, oar:Anonymous), IF(?unbound, 0, 0)) AS ?why)
} } } ;

# policies.several-names.list-scopes: Puts the names into each set of several actions, targets or assignees, taking them
# from any one clause that has the set. gather-scopes has already filled in the sets that have only one name.
INSERT { GRAPH w:graph { ?set w:lists ?identity ; w:has ?identity } }
WHERE { SELECT ?set ?identity WHERE { GRAPH w:graph {
  { SELECT ?set (SAMPLE(?anyClause) AS ?clause) WHERE { ?set w:namesFrom ?anyClause } GROUP BY ?set HAVING (COUNT(*) > 0) }
  OPTIONAL { ?clause w:holder/w:names ?naming }
  FILTER(BOUND(?naming) && EXISTS { ?naming w:dimension ?dimension FILTER EXISTS { ?set w:dimension ?dimension } }
    && NOT EXISTS { ?naming w:needsOwnRule true })
  OPTIONAL { ?naming w:identity ?identity }
} } } ;

# policies.close-scopes: Adds to each set of actions, targets, assignees or outputs the further names that it matches.
# The three branches add:   1. whatever its names include: play matches display, and an album matches its photos;   2.
# for a prohibited target or assignee, the collections that it is in: prohibiting a photo affects its album;   3. for a
# prohibited action, the actions that imply it or imply an action that it includes.
INSERT { GRAPH w:graph { ?atom w:has ?narrower, ?broader } }
WHERE { SELECT ?atom ?narrower ?broader WHERE { GRAPH w:graph {
  {
    {
      SELECT ?atom ?name
      WHERE { { ?atom w:setOf ?effect } UNION { ?output w:operand odrl:output . ?atom w:groupOf ?output } ?atom w:lists ?name }
      GROUP BY ?atom ?name HAVING (COUNT(*) > 0)
    }
    OPTIONAL { ?name w:encloses+ ?narrower FILTER(isIRI(?narrower)) }
  } UNION {
    {
      SELECT ?atom ?name
      WHERE { ?atom w:setOf odrl:prohibition ; w:lists ?name FILTER NOT EXISTS { ?atom w:dimension w:action } }
      GROUP BY ?atom ?name HAVING (COUNT(*) > 0)
    }
    OPTIONAL { ?broader w:encloses+ ?name FILTER(isIRI(?broader)) }
  } UNION {
    {
      SELECT ?atom ?name
      WHERE { ?atom w:setOf odrl:prohibition ; w:dimension w:action ; w:lists ?name FILTER EXISTS { ?any w:impliedBy ?implying } }
      GROUP BY ?atom ?name HAVING (COUNT(*) > 0)
    }
    OPTIONAL { ?name (w:encloses|w:impliedBy)+ ?narrower FILTER(isIRI(?narrower)) }
  }
} } } ;

# policies.limit-rules.flag-multiplying-scopes: A clause with 3 refined actions and 4 refined targets becomes 12 rules.
# A policy that would gain too many rules that way is not read.
INSERT { GRAPH w:graph { ?policy w:unreadableBecause oar:TooManyRules } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph {
  SELECT ?policy
  WHERE {
    {
      SELECT ?policy (SUM(IF(?dimension = w:action, 1, 0)) AS ?actions) (SUM(IF(?dimension = w:target, 1, 0)) AS ?targets)
        (SUM(IF(?dimension = w:assignee, 1, 0)) AS ?assignees)
      WHERE { ?clause w:scope ?scope ; w:policy ?policy . ?scope ?dimension ?atom }
      GROUP BY ?policy ?clause HAVING (COUNT(*) > 0)
    }
    BIND(COALESCE(IF(?actions = 0, 1, ?actions) * IF(?targets = 0, 1, ?targets) * IF(?assignees = 0, 1, ?assignees), IF(?unbound, 0, 0)) AS ?rules)
  }
  GROUP BY ?policy
  HAVING (SUM(?rules) - COUNT(*) > 1024)
} } } ;

# policies.make-rules: Makes a w:Rule for each combination of one set of actions, one of targets and one of assignees
# from a clause. Usually there is just one. A rule that names no target or no assignee gets w:any there, which matches
# anything. So does a prohibition with no action, but a permission with no action gets w:actionless, which matches no
# named action. A rule gets w:any for all three if its content is missing, or if a property that was not read made it
# unreadable.
INSERT { GRAPH w:graph {
  _:rule a w:Rule, w:Conjunction ; w:clause ?clause ; w:policy ?policy ; w:source ?source ; w:effect ?effect ;
    w:action ?action ; w:target ?target ; w:assignee ?assignee ; w:holder ?actionNode, ?targetNode, ?assigneeNode .
  ?permitting w:permits _:rule .
  ?actionless a w:Atom ; w:dimension w:action ; w:negated false ; w:lists w:noAction ; w:has w:noAction .
} }
WHERE { SELECT ?clause ?policy ?source ?effect ?action ?target ?assignee ?actionNode ?targetNode ?assigneeNode ?permitting ?actionless WHERE { GRAPH w:graph {
  {
    SELECT ?clause ?policy ?source ?effect
    WHERE {
      ?clause w:policy ?policy ; w:source ?source ; w:effect ?effect .
      FILTER NOT EXISTS { ?policy w:unreadableBecause oar:TooManyRules }
    }
    GROUP BY ?clause ?policy ?source ?effect HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?clause w:scope ?actions . ?actions w:action ?namedAction OPTIONAL { ?actions w:holder ?actionNode } }
  OPTIONAL { ?clause w:scope ?targets . ?targets w:target ?namedTarget OPTIONAL { ?targets w:holder ?targetNode } }
  OPTIONAL { ?clause w:scope ?assignees . ?assignees w:assignee ?namedAssignee OPTIONAL { ?assignees w:holder ?assigneeNode } }
  BIND(COALESCE((IF((?effect = odrl:permission), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?permitting)
  BIND(COALESCE((IF((IF(EXISTS { ?source w:lostKey ?key }, EXISTS { ?source w:unreadableBecause ?cause },
    !BOUND(?actions) && EXISTS { ?source w:unreadableBecause oar:MissingRule })), w:any, ?unbound)), IF(?unbound, 0, 0)) AS ?unknown)
  BIND(COALESCE((IF((BOUND(?permitting) && !BOUND(?actions) && !BOUND(?unknown)), w:actionless, ?unbound)), IF(?unbound, 0, 0)) AS ?actionless)
  BIND(COALESCE(?unknown, ?namedAction, ?actionless, w:any) AS ?action)
  BIND(COALESCE(?unknown, ?namedTarget, w:any) AS ?target)
  BIND(COALESCE(?unknown, ?namedAssignee, w:any) AS ?assignee)
} } } ;

# policies.flag-differing-descriptions: Makes a policy unreadable if two files or graphs describe it, or any node in it,
# differently. Those nodes were marked oar:describedDifferently before the rules ran.
INSERT { GRAPH w:graph { ?policy w:unreadableBecause oar:DescribedDifferently ; w:describedDifferently ?node } }
WHERE { SELECT ?policy ?node WHERE { GRAPH w:graph {
  { SELECT ?node WHERE { ?node oar:describedDifferently ?mark } GROUP BY ?node HAVING (COUNT(*) > 0) }
  ?policy (w:permission|w:prohibition|w:obligation|w:duty|w:constraint|odrl:action|odrl:target|odrl:assignee
    |odrl:and|odrl:or|odrl:xone|odrl:andSequence|odrl:rightOperand|odrl:consequence|w:listCell|rdf:first)* ?node .
  FILTER EXISTS { ?policy a w:Policy }
} } } ;

# policies.stand-in-for-unknown-rules: If a policy or one of its ancestors is unreadable, the policy may have rules that
# are unknown. This marks it w:partlyKnown, and gives it an unreadable permission for any action, target and assignee,
# since it may permit anything.
INSERT { GRAPH w:graph {
  ?policy w:permits [ a w:Rule, w:Conjunction ; w:policy ?policy ; w:source ?ancestor ; w:effect odrl:permission ;
    w:action w:any ; w:target w:any ; w:assignee w:any ; w:unreadable ?ancestor ] ;
    w:partlyKnown true .
} }
WHERE { SELECT ?policy ?ancestor WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?ancestor WHERE { ?ancestor w:unreadableBecause ?cause . ?policy w:lineage ?ancestor }
} } } ;

# policies.gather-constraints: Collects the constraints of each rule: its own, those of its policy and the policy's
# ancestors, and the refinements of its action, target and assignee. A permission also collects the duties and
# obligations (w:owes) and the assigners of those same nodes. If one of the nodes is unreadable, the rule gets it as a
# w:unreadable part.
INSERT { GRAPH w:graph {
  ?rule w:directConstraint ?constraint ; w:unreadable ?unreadable ; w:owes ?duty ; w:assigner ?assigner .
  ?duty a w:Duty .
} }
WHERE { SELECT ?rule ?constraint ?unreadable ?duty ?assigner WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:effect ?effect ; w:clause/w:holder|w:holder|w:holder/(rdf:value|odrl:source) ?holder .
  VALUES ?property { w:constraint w:unreadableBecause w:duty w:obligation w:party }
  OPTIONAL { ?holder ?property ?value }
  FILTER(BOUND(?value) && (?effect = odrl:permission || ?property IN (w:constraint, w:unreadableBecause)))
  BIND(COALESCE((IF((?property = w:constraint && NOT EXISTS { ?holder w:copied ?value }), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?constraint)
  BIND(COALESCE((IF((?property = w:unreadableBecause), ?holder, ?unbound)), IF(?unbound, 0, 0)) AS ?unreadable)
  BIND(COALESCE((IF((?property IN (w:duty, w:obligation)), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?duty)
  BIND(COALESCE(IF(?property = w:party, ?value, w:none), IF(?unbound, 0, 0)) AS ?party)
  OPTIONAL { ?party w:identity|w:node ?assigner FILTER EXISTS { ?party w:role odrl:assigner } }
} } } ;

# policies.duties.count-duties: Decides whether each duty of a permission must be split: one with two actions and two
# compensated parties is four duties. Parties like odrl:compensatedParty on the permission or its policy count as the
# duty's own. A duty that is several, or gets a party in that way, is linked by w:owesSeveral, for split-duties. Any
# other is a w:directConstraint of the permission as it stands. So is an unreadable duty, and one that would split into
# over 256 is made unreadable.
INSERT { GRAPH w:graph { ?rule ?link ?duty . ?duty w:unreadableBecause ?tooMany } }
WHERE { SELECT ?rule ?link ?duty ?tooMany WHERE { GRAPH w:graph {
  {
    SELECT ?rule ?duty (SUM(IF(sameTerm(?kind, w:action), 1, 0)) AS ?actions) (SUM(IF(sameTerm(?kind, w:target), 1, 0)) AS ?targets)
      (SUM(IF(sameTerm(?kind, w:assignee), 1, 0)) AS ?assignees) (SUM(IF(sameTerm(?kind, "assigner"), 1, 0)) AS ?assigners)
      (SUM(IF(sameTerm(?kind, "to"), 1, 0)) AS ?receivers) (SUM(IF(sameTerm(?kind, "by"), 1, 0)) AS ?doers) (SUM(?isShared) AS ?shared)
    WHERE {
      { ?rule w:owes ?duty BIND(w:none AS ?kind) BIND(0 AS ?isShared) }
      UNION { ?rule w:owes ?duty . ?duty w:names|w:party ?named . ?named w:dimension|w:partyKind ?kind BIND(0 AS ?isShared) }
      UNION { ?rule w:owes ?duty ; w:clause/w:holder/w:party/w:partyKind ?kind FILTER(?kind != "assigner") BIND(1 AS ?isShared) }
    }
    GROUP BY ?rule ?duty HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(?actions = 0, 1, ?actions) * IF(?targets = 0, 1, ?targets) * IF(?assignees = 0, 1, ?assignees)
    * IF(?assigners = 0, 1, ?assigners) * IF(?receivers = 0, 1, ?receivers) * IF(?doers = 0, 1, ?doers), IF(?unbound, 0, 0)) AS ?duties)
  BIND(COALESCE((IF((?duties > 256), oar:TooManyRules, ?unbound)), IF(?unbound, 0, 0)) AS ?tooMany)
  BIND(COALESCE(IF(?duties + ?shared = 1 || BOUND(?tooMany) || EXISTS { ?duty w:unreadableBecause ?cause }, w:directConstraint, w:owesSeveral), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# policies.duties.split-duties: Splits a duty into single ones, with at most one action, target, assignee, assigner,
# party that it is done to, and party that it is done by. "attribute, inform" becomes a duty to attribute and a duty to
# inform.
INSERT { GRAPH w:graph {
  ?rule w:directConstraint [ a w:Duty ; w:standsFor ?duty ; w:names ?action, ?target, ?assignee ; w:party ?assigner, ?receiver, ?doer ]
} }
WHERE { SELECT ?rule ?duty ?action ?target ?assignee ?assigner ?receiver ?doer WHERE { GRAPH w:graph {
  SELECT DISTINCT ?rule ?duty ?action ?target ?assignee ?assigner ?receiver ?doer
  WHERE {
    ?rule w:owesSeveral ?duty .
    OPTIONAL { ?duty w:names ?action FILTER EXISTS { ?action w:dimension w:action } }
    OPTIONAL { ?duty w:names ?target FILTER EXISTS { ?target w:dimension w:target } }
    OPTIONAL { ?duty w:names ?assignee FILTER EXISTS { ?assignee w:dimension w:assignee } }
    OPTIONAL { ?duty w:party ?assigner FILTER EXISTS { ?assigner w:partyKind "assigner" } }
    OPTIONAL { ?rule (w:owesSeveral|w:clause/w:holder) ?first . ?first w:party ?receiver
      FILTER(EXISTS { ?receiver w:partyKind "to" } && (?first = ?duty || NOT EXISTS { ?rule w:owesSeveral ?first })) }
    OPTIONAL { ?rule (w:owesSeveral|w:clause/w:holder) ?second . ?second w:party ?doer
      FILTER(EXISTS { ?doer w:partyKind "by" } && (?second = ?duty || NOT EXISTS { ?rule w:owesSeveral ?second })) }
  }
} } } ;

# policies.duties.name-duties: Prepares each single duty for comparison. It gets:   w:dutyAction  its action;
# w:calledBy    the texts by which a request may say that it is fulfilled: its action, its own IRI, and its odrl:uid;
# w:terms       a new node, in which gather-terms collects its constraints, such as "payAmount eq 5".
INSERT { GRAPH w:graph {
  ?duty w:dutyAction ?action ; w:calledBy ?actionText, ?iri, ?uidText ; w:why oar:Duty ; w:terms [ w:describes ?source, ?refined ]
} }
WHERE { SELECT ?duty ?action ?actionText ?iri ?uidText ?source ?refined WHERE { GRAPH w:graph {
  {
    SELECT ?duty ?source (MIN((COALESCE(IF(COALESCE(isBlank(?uid), false), "", IF(COALESCE(!(isBlank(?uid)), false), REPLACE(STR(?uid), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))) AS ?anyUid)
    WHERE {
      ?duty a w:Duty .
      FILTER EXISTS { ?rule w:directConstraint ?duty }
      OPTIONAL { ?duty w:standsFor ?whole }
      BIND(COALESCE(COALESCE(?whole, ?duty), IF(?unbound, 0, 0)) AS ?source)
      OPTIONAL { ?source odrl:uid ?uid }
    }
    GROUP BY ?duty ?source HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?duty w:names ?anyNaming FILTER EXISTS { ?anyNaming w:dimension w:action } }
  BIND(COALESCE(?anyNaming, w:none) AS ?naming)
  OPTIONAL { ?naming w:identity ?action . ?action w:spelt ?spelt }
  OPTIONAL { ?naming w:node ?refined FILTER EXISTS { ?refined rdf:value|odrl:action|odrl:type|odrl:uid ?name } }
  BIND(COALESCE(STR(?spelt), IF(?unbound, 0, 0)) AS ?actionText)
  BIND(COALESCE((IF((isIRI(?source)), (STR(?source)), ?unbound)), IF(?unbound, 0, 0)) AS ?iri)
  BIND(COALESCE((IF((?anyUid != ""), ?anyUid, ?unbound)), IF(?unbound, 0, 0)) AS ?uidText)
} } } ;

# policies.duties.gather-terms: The terms of a duty are its constraints, and the refinements of its action, target and
# assignee.
INSERT { GRAPH w:graph { ?terms a w:Conjunction ; w:directConstraint ?constraint } }
WHERE { SELECT ?terms ?constraint WHERE { GRAPH w:graph {
  ?duty w:terms ?terms ; w:terms/w:describes|w:names/w:node|w:names/w:node/(rdf:value|odrl:source) ?holder .
  ?holder w:constraint ?constraint .
  FILTER NOT EXISTS { ?holder w:copied ?constraint }
} } } ;

# logic.read-logic.list-derived-members: Some single constraints were split into parts that must all hold (w:allOf), or
# of which one must (w:anyOf). This makes each a logical constraint with those parts as its members: "count isAnyOf (3,
# 5)" is "count eq 3 or count eq 5".
INSERT { GRAPH w:graph { ?node w:connective ?connective ; w:member ?member ; w:slot [ w:directConstraint ?member ] } }
WHERE { SELECT ?node ?connective ?member WHERE { GRAPH w:graph { { ?node w:allOf ?member BIND(odrl:and AS ?connective) } UNION { ?node w:anyOf ?member BIND(odrl:or AS ?connective) } } } } ;

# logic.read-logic.flag-malformed-logic: Marks a logical constraint as unreadable if it is ill-formed:   oar:MixedLogic
# It has two connectives, such as odrl:and and odrl:or, or a left operand as well.   oar:EmptyLogic  Its list of members
# is empty.   oar:BrokenList  That list is no proper RDF list, or the connective has a second value beside the list.
INSERT { GRAPH w:graph { ?node w:unreadableBecause ?mixed, ?empty, ?broken } }
WHERE { SELECT ?node ?mixed ?empty ?broken WHERE { GRAPH w:graph {
  VALUES ?connective { odrl:and odrl:or odrl:xone odrl:andSequence }
  ?node ?connective ?value .
  OPTIONAL { ?value w:listCell ?listCell }
  BIND(COALESCE(?listCell, rdf:nil) AS ?cell)
  BIND(COALESCE((IF((EXISTS { ?node w:connective|w:operand ?other FILTER(?other != ?connective) }), oar:MixedLogic, ?unbound)), IF(?unbound, 0, 0)) AS ?mixed)
  BIND(COALESCE((IF((?value = rdf:nil), oar:EmptyLogic, ?unbound)), IF(?unbound, 0, 0)) AS ?empty)
  BIND(COALESCE((IF((BOUND(?listCell) && ((IF(?cell = rdf:nil, false, NOT EXISTS { ?cell rdf:first ?anyFirst } || NOT EXISTS { ?cell rdf:rest ?anyRest } || NOT EXISTS { ?value w:listCell rdf:nil } || EXISTS { ?cell rdf:first ?first FILTER EXISTS { ?cell rdf:first ?otherFirst FILTER(!sameTerm(?otherFirst, ?first)) } } || EXISTS { ?cell rdf:rest ?rest FILTER EXISTS { ?cell rdf:rest ?otherRest FILTER(!sameTerm(?otherRest, ?rest)) } }))
    || EXISTS { ?node ?connective ?second FILTER(!sameTerm(?second, ?value)) })), oar:BrokenList, ?unbound)), IF(?unbound, 0, 0)) AS ?broken)
} } } ;

# logic.read-logic.start-descent: Starts a walk down through nested logical constraints, whose only purpose is to find
# logic that is too deep or contains itself. It starts at each logical constraint that is directly on a rule or a duty.
# "?top w:reachesN ?node" says that N passes of the walk lead from ?top to ?node.
INSERT { GRAPH w:graph { ?top w:reaches0 ?top } }
WHERE { SELECT ?top WHERE { GRAPH w:graph { ?top w:connective ?connective . FILTER EXISTS { ?holder w:directConstraint ?top FILTER EXISTS { ?holder a w:Conjunction } } } } } ;

# logic.read-logic.descend.descend-four-levels.1: One pass of the walk: finds the logical constraints four levels
# beneath those that the previous pass reached. The selects drop duplicates on the way, since many paths may lead to one
# node.
INSERT { GRAPH w:graph { ?top w:reaches1 ?fourth } }
WHERE { SELECT ?top ?fourth WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?top ?third
    WHERE {
      { SELECT DISTINCT ?top ?second WHERE { ?top w:reaches0 ?node . ?node w:member ?first . ?first w:member ?second } }
      ?second w:member ?third .
    }
  }
  ?third w:member ?fourth .
  FILTER EXISTS { ?fourth w:connective ?connective }
} } } ;

# logic.read-logic.descend.descend-four-levels.2: One pass of the walk: finds the logical constraints four levels
# beneath those that the previous pass reached. The selects drop duplicates on the way, since many paths may lead to one
# node.
INSERT { GRAPH w:graph { ?top w:reaches2 ?fourth } }
WHERE { SELECT ?top ?fourth WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?top ?third
    WHERE {
      { SELECT DISTINCT ?top ?second WHERE { ?top w:reaches1 ?node . ?node w:member ?first . ?first w:member ?second } }
      ?second w:member ?third .
    }
  }
  ?third w:member ?fourth .
  FILTER EXISTS { ?fourth w:connective ?connective }
} } } ;

# logic.read-logic.descend.descend-four-levels.3: One pass of the walk: finds the logical constraints four levels
# beneath those that the previous pass reached. The selects drop duplicates on the way, since many paths may lead to one
# node.
INSERT { GRAPH w:graph { ?top w:reaches3 ?fourth } }
WHERE { SELECT ?top ?fourth WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?top ?third
    WHERE {
      { SELECT DISTINCT ?top ?second WHERE { ?top w:reaches2 ?node . ?node w:member ?first . ?first w:member ?second } }
      ?second w:member ?third .
    }
  }
  ?third w:member ?fourth .
  FILTER EXISTS { ?fourth w:connective ?connective }
} } } ;

# logic.read-logic.descend.descend-four-levels.4: One pass of the walk: finds the logical constraints four levels
# beneath those that the previous pass reached. The selects drop duplicates on the way, since many paths may lead to one
# node.
INSERT { GRAPH w:graph { ?top w:reaches4 ?fourth } }
WHERE { SELECT ?top ?fourth WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?top ?third
    WHERE {
      { SELECT DISTINCT ?top ?second WHERE { ?top w:reaches3 ?node . ?node w:member ?first . ?first w:member ?second } }
      ?second w:member ?third .
    }
  }
  ?third w:member ?fourth .
  FILTER EXISTS { ?fourth w:connective ?connective }
} } } ;

# logic.read-logic.descend.descend-four-levels.5: One pass of the walk: finds the logical constraints four levels
# beneath those that the previous pass reached. The selects drop duplicates on the way, since many paths may lead to one
# node.
INSERT { GRAPH w:graph { ?top w:reaches5 ?fourth } }
WHERE { SELECT ?top ?fourth WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?top ?third
    WHERE {
      { SELECT DISTINCT ?top ?second WHERE { ?top w:reaches4 ?node . ?node w:member ?first . ?first w:member ?second } }
      ?second w:member ?third .
    }
  }
  ?third w:member ?fourth .
  FILTER EXISTS { ?fourth w:connective ?connective }
} } } ;

# logic.read-logic.descend.descend-four-levels.6: One pass of the walk: finds the logical constraints four levels
# beneath those that the previous pass reached. The selects drop duplicates on the way, since many paths may lead to one
# node.
INSERT { GRAPH w:graph { ?top w:reaches6 ?fourth } }
WHERE { SELECT ?top ?fourth WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?top ?third
    WHERE {
      { SELECT DISTINCT ?top ?second WHERE { ?top w:reaches5 ?node . ?node w:member ?first . ?first w:member ?second } }
      ?second w:member ?third .
    }
  }
  ?third w:member ?fourth .
  FILTER EXISTS { ?fourth w:connective ?connective }
} } } ;

# logic.read-logic.descend.descend-four-levels.7: One pass of the walk: finds the logical constraints four levels
# beneath those that the previous pass reached. The selects drop duplicates on the way, since many paths may lead to one
# node.
INSERT { GRAPH w:graph { ?top w:reaches7 ?fourth } }
WHERE { SELECT ?top ?fourth WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?top ?third
    WHERE {
      { SELECT DISTINCT ?top ?second WHERE { ?top w:reaches6 ?node . ?node w:member ?first . ?first w:member ?second } }
      ?second w:member ?third .
    }
  }
  ?third w:member ?fourth .
  FILTER EXISTS { ?fourth w:connective ?connective }
} } } ;

# logic.read-logic.descend.descend-four-levels.8: One pass of the walk: finds the logical constraints four levels
# beneath those that the previous pass reached. The selects drop duplicates on the way, since many paths may lead to one
# node.
INSERT { GRAPH w:graph { ?top w:reaches8 ?fourth } }
WHERE { SELECT ?top ?fourth WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?top ?third
    WHERE {
      { SELECT DISTINCT ?top ?second WHERE { ?top w:reaches7 ?node . ?node w:member ?first . ?first w:member ?second } }
      ?second w:member ?third .
    }
  }
  ?third w:member ?fourth .
  FILTER EXISTS { ?fourth w:connective ?connective }
} } } ;

# logic.read-logic.flag-endless-logic: Marks a logical constraint as unreadable if the walk still finds logic 32 levels
# beneath it. The cause is oar:Cycle if a node at that depth contains itself, and otherwise oar:TooDeep.
INSERT { GRAPH w:graph { ?top w:unreadableBecause ?cause } }
WHERE { SELECT ?top ?cause WHERE { GRAPH w:graph {
  {
    SELECT ?top (MAX(?cyclic) AS ?anyCyclic)
    WHERE { ?top w:reaches8 ?node . BIND(COALESCE(IF(EXISTS { ?node w:member+ ?again FILTER(?again = ?node) }, 1, 0), IF(?unbound, 0, 0)) AS ?cyclic) }
    GROUP BY ?top HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(?anyCyclic = 1, oar:Cycle, oar:TooDeep), IF(?unbound, 0, 0)) AS ?cause)
} } } ;

# logic.read-logic.mark-reached: Marks each logical constraint whose walk came to an end, and every constraint beneath
# it, as a w:ReadableMember. Later rules can follow their members without meeting a cycle or very deep nesting.
INSERT { GRAPH w:graph { ?node a w:ReadableMember } }
WHERE { SELECT ?node WHERE { GRAPH w:graph {
  { SELECT ?top WHERE { ?top w:reaches0 ?start FILTER NOT EXISTS { ?top w:reaches8 ?end } } GROUP BY ?top HAVING (COUNT(*) > 0) }
  ?top w:member* ?node .
} } } ;

# logic.flag-copies: A refinement that shares a node with a constraint elsewhere is read from a copy (see make-copies).
# If the original has been found unreadable, this marks the copy as unreadable too.
INSERT { GRAPH w:graph { ?copy w:unreadableBecause ?cause } }
WHERE { SELECT ?copy ?cause WHERE { GRAPH w:graph { ?copy w:copyOf/w:unreadableBecause ?cause } } } ;

# logic.flag-missing-constraints: Marks a constraint as unreadable if it has neither a left operand nor members. The
# cause is oar:OperandCount if it has an operator or a right operand. Otherwise it is oar:MissingMember, as for an IRI
# that the graph does not describe. Duties, conditions and the parts that earlier rules split off need no operand, and
# are skipped.
INSERT { GRAPH w:graph { ?node w:unreadableBecause ?cause } }
WHERE { SELECT ?node ?cause WHERE { GRAPH w:graph {
  { ?holder a w:Conjunction ; w:directConstraint ?node } UNION { ?node a w:ReadableMember }
  FILTER(IF(EXISTS { ?node w:dimension ?dimension }, false,
    NOT EXISTS { ?node w:connective|w:operand|w:conditionOn|^w:owes ?content }
    && (NOT EXISTS { ?node w:standsFor ?whole } || EXISTS { ?node w:copyOf ?original })))
  BIND(COALESCE(IF(EXISTS { ?node w:copyOf?/(odrl:operator|odrl:rightOperand|odrl:rightOperandReference)|w:nothing ?part },
    oar:OperandCount, oar:MissingMember), IF(?unbound, 0, 0)) AS ?cause)
} } } ;

# conditions.find-sequences: The rules cannot judge the order of events, so an odrl:andSequence becomes a condition:
# something that may hold or not. That needs a sequence with no axis and nothing unreadable beneath it. w:alsoBearsOn
# lists the operands that the condition affects: those of its members and, if one of them measures time, every operand
# of time.
INSERT { GRAPH w:graph { ?node w:conditionOn ?subject ; w:describedBy ?node ; w:alsoBearsOn ?operand, ?time } }
WHERE { SELECT ?node ?subject ?operand ?time WHERE { GRAPH w:graph {
  {
    SELECT ?node
    WHERE {
      ?node w:connective odrl:andSequence .
      FILTER(EXISTS { ?node a w:ReadableMember } && NOT EXISTS { ?node w:unreadableBecause|w:member+/(w:axis|w:unreadableBecause)|w:nothing ?mark })
    }
    GROUP BY ?node HAVING (COUNT(*) > 0)
  }
  ?node w:member+/w:operand ?operand .
  OPTIONAL { ?node w:refines ?whose }
  BIND(COALESCE((IRI(CONCAT("urn:oaap-rules:", STRAFTER(STR(?whose), STR(odrl:)), ":", STR(odrl:andSequence)))), odrl:andSequence) AS ?subject)
  OPTIONAL { ?time w:measuresTime true FILTER EXISTS { ?operand w:measuresTime true } }
} } } ;

# conditions.start-descriptions: Two conditions count as the same if their triples say the same, as with two blank nodes
# for "event lt ex:launch". To find that out, the next rules hash each one's triples, its "description", into a
# w:digest. This marks the nodes to start from with w:depth0: each condition that is known by its description and, for a
# duty, its w:terms, each of its constraints, and any target or party that has no name.
INSERT { GRAPH w:graph { ?node w:depth0 true } }
WHERE { SELECT ?node WHERE { GRAPH w:graph {
  { ?condition w:describedBy|w:terms|w:terms/w:directConstraint ?node }
  UNION
  { ?duty w:terms ?terms ; w:names|w:party ?party . ?party w:node ?node FILTER NOT EXISTS { ?party w:identity ?name } }
} } } ;

# conditions.descend.list-statements.1: Writes each triple of the nodes at one depth as a w:line of text, for
# hash-descriptions. A line has the property, a position, and the value. A list gives a line for each item, and only in
# an andSequence do their positions differ.   - Left out are odrl:uid, owl:sameAs, labels, comments, standard types, and
# the pack's own triples.   - A value that is a blank node, a constraint, a duty or a refined action is written "#", and
# is w:nested: the next     pass describes it.   - A key that the JSON-LD reader dropped is written "!". Its value is
# lost, so the node never gets a digest.   - The w:terms of a duty take the duty's triples, less its action, target,
# parties and constraints, which key-duties     adds. A reasoner repeats some of those under odrl:function and
# odrl:relation, so the repeats are left out too. The inner select finds the nodes not yet listed, and whose triples
# each takes. The outer one finds the triples, and counts the cells after each item of a sequence as its position.
INSERT { GRAPH w:graph { ?node w:states [ w:line ?line ; w:nested ?nested ] . ?nested w:depth1 true } }
WHERE { SELECT ?node ?line ?nested WHERE { GRAPH w:graph {
  {
    SELECT ?node ?property ?stated ?cell (SUM(IF(BOUND(?later), 1, 0)) AS ?position)
    WHERE {
      {
        SELECT ?node ?subject
        WHERE {
          ?node w:depth0 true .
          FILTER NOT EXISTS { ?node w:states ?statement }
          OPTIONAL { ?node w:describes ?described }
          BIND(COALESCE(COALESCE(?described, ?node), IF(?unbound, 0, 0)) AS ?subject)
        }
        GROUP BY ?node ?subject HAVING (COUNT(*) > 0)
      }
      ?subject ?property ?stated .
      FILTER(?subject = ?node || (?property NOT IN (odrl:action, rdf:value, odrl:type, odrl:target, odrl:assignee, odrl:assigner,
        odrl:constraint, odrl:refinement) && !(STRSTARTS(STR(?property), STR(odrl:)) && STRENDS(STR(?property), "Party") && NOT EXISTS { ?property w:suspectKey ?suspect })))
      FILTER(IF(?subject != ?node && ?property IN (odrl:function, odrl:relation), NOT EXISTS { ?subject ?narrower ?stated
        FILTER(STRSTARTS(STR(?narrower), STR(odrl:)) && ?narrower NOT IN (odrl:function, odrl:relation)) }, true))
      FILTER(!STRSTARTS(STR(?property), STR(w:)) && (?property = oar:droppedKey || !STRSTARTS(STR(?property), STR(oar:)))
        && ?property NOT IN (odrl:uid, owl:sameAs, rdfs:label, rdfs:comment))
      FILTER(?property != rdf:type || !COALESCE((isIRI(?stated) && (STRSTARTS(STR(?stated), STR(oaap:)) || STRSTARTS(STR(?stated), STR(odrl:)) || STRSTARTS(STR(?stated), STR(unit:)))) || STRSTARTS(STR(?stated), STR(w:))
        || STRSTARTS(STR(?stated), STR(owl:)) || STRSTARTS(STR(?stated), STR(rdfs:)), true))
      OPTIONAL { ?stated w:listCell ?listCell }
      BIND(COALESCE(?listCell, w:none) AS ?cell)
      OPTIONAL { ?cell rdf:rest ?next FILTER(?property = odrl:andSequence) }
      BIND(COALESCE(?next, w:none) AS ?after)
      OPTIONAL { ?after rdf:rest* ?later FILTER(BOUND(?next)) }
    }
    GROUP BY ?node ?property ?stated ?cell HAVING (COUNT(*) > 0)
  }
  FILTER(?cell != rdf:nil)
  OPTIONAL { ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((isBlank(?written) || (?property IN (odrl:constraint, odrl:refinement, odrl:and, odrl:or, odrl:xone, odrl:andSequence,
      odrl:duty, odrl:consequence, odrl:remedy, odrl:action)
    && EXISTS { ?value w:operand|w:connective|odrl:action|rdf:value ?content })), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?nested)
  BIND(COALESCE(IF(?property = oar:droppedKey && !BOUND(?nested), "!", CONCAT(STR(?property), " ", STR(?position), IF(BOUND(?nested), " #",
    CONCAT(" =", ENCODE_FOR_URI(IF(isNumeric(?written), (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))), IF(?unbound, 0, 0)) AS ?line)
} } } ;

# conditions.descend.list-statements.2: Writes each triple of the nodes at one depth as a w:line of text, for
# hash-descriptions. A line has the property, a position, and the value. A list gives a line for each item, and only in
# an andSequence do their positions differ.   - Left out are odrl:uid, owl:sameAs, labels, comments, standard types, and
# the pack's own triples.   - A value that is a blank node, a constraint, a duty or a refined action is written "#", and
# is w:nested: the next     pass describes it.   - A key that the JSON-LD reader dropped is written "!". Its value is
# lost, so the node never gets a digest.   - The w:terms of a duty take the duty's triples, less its action, target,
# parties and constraints, which key-duties     adds. A reasoner repeats some of those under odrl:function and
# odrl:relation, so the repeats are left out too. The inner select finds the nodes not yet listed, and whose triples
# each takes. The outer one finds the triples, and counts the cells after each item of a sequence as its position.
INSERT { GRAPH w:graph { ?node w:states [ w:line ?line ; w:nested ?nested ] . ?nested w:depth2 true } }
WHERE { SELECT ?node ?line ?nested WHERE { GRAPH w:graph {
  {
    SELECT ?node ?property ?stated ?cell (SUM(IF(BOUND(?later), 1, 0)) AS ?position)
    WHERE {
      {
        SELECT ?node ?subject
        WHERE {
          ?node w:depth1 true .
          FILTER NOT EXISTS { ?node w:states ?statement }
          OPTIONAL { ?node w:describes ?described }
          BIND(COALESCE(COALESCE(?described, ?node), IF(?unbound, 0, 0)) AS ?subject)
        }
        GROUP BY ?node ?subject HAVING (COUNT(*) > 0)
      }
      ?subject ?property ?stated .
      FILTER(?subject = ?node || (?property NOT IN (odrl:action, rdf:value, odrl:type, odrl:target, odrl:assignee, odrl:assigner,
        odrl:constraint, odrl:refinement) && !(STRSTARTS(STR(?property), STR(odrl:)) && STRENDS(STR(?property), "Party") && NOT EXISTS { ?property w:suspectKey ?suspect })))
      FILTER(IF(?subject != ?node && ?property IN (odrl:function, odrl:relation), NOT EXISTS { ?subject ?narrower ?stated
        FILTER(STRSTARTS(STR(?narrower), STR(odrl:)) && ?narrower NOT IN (odrl:function, odrl:relation)) }, true))
      FILTER(!STRSTARTS(STR(?property), STR(w:)) && (?property = oar:droppedKey || !STRSTARTS(STR(?property), STR(oar:)))
        && ?property NOT IN (odrl:uid, owl:sameAs, rdfs:label, rdfs:comment))
      FILTER(?property != rdf:type || !COALESCE((isIRI(?stated) && (STRSTARTS(STR(?stated), STR(oaap:)) || STRSTARTS(STR(?stated), STR(odrl:)) || STRSTARTS(STR(?stated), STR(unit:)))) || STRSTARTS(STR(?stated), STR(w:))
        || STRSTARTS(STR(?stated), STR(owl:)) || STRSTARTS(STR(?stated), STR(rdfs:)), true))
      OPTIONAL { ?stated w:listCell ?listCell }
      BIND(COALESCE(?listCell, w:none) AS ?cell)
      OPTIONAL { ?cell rdf:rest ?next FILTER(?property = odrl:andSequence) }
      BIND(COALESCE(?next, w:none) AS ?after)
      OPTIONAL { ?after rdf:rest* ?later FILTER(BOUND(?next)) }
    }
    GROUP BY ?node ?property ?stated ?cell HAVING (COUNT(*) > 0)
  }
  FILTER(?cell != rdf:nil)
  OPTIONAL { ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((isBlank(?written) || (?property IN (odrl:constraint, odrl:refinement, odrl:and, odrl:or, odrl:xone, odrl:andSequence,
      odrl:duty, odrl:consequence, odrl:remedy, odrl:action)
    && EXISTS { ?value w:operand|w:connective|odrl:action|rdf:value ?content })), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?nested)
  BIND(COALESCE(IF(?property = oar:droppedKey && !BOUND(?nested), "!", CONCAT(STR(?property), " ", STR(?position), IF(BOUND(?nested), " #",
    CONCAT(" =", ENCODE_FOR_URI(IF(isNumeric(?written), (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))), IF(?unbound, 0, 0)) AS ?line)
} } } ;

# conditions.descend.list-statements.3: Writes each triple of the nodes at one depth as a w:line of text, for
# hash-descriptions. A line has the property, a position, and the value. A list gives a line for each item, and only in
# an andSequence do their positions differ.   - Left out are odrl:uid, owl:sameAs, labels, comments, standard types, and
# the pack's own triples.   - A value that is a blank node, a constraint, a duty or a refined action is written "#", and
# is w:nested: the next     pass describes it.   - A key that the JSON-LD reader dropped is written "!". Its value is
# lost, so the node never gets a digest.   - The w:terms of a duty take the duty's triples, less its action, target,
# parties and constraints, which key-duties     adds. A reasoner repeats some of those under odrl:function and
# odrl:relation, so the repeats are left out too. The inner select finds the nodes not yet listed, and whose triples
# each takes. The outer one finds the triples, and counts the cells after each item of a sequence as its position.
INSERT { GRAPH w:graph { ?node w:states [ w:line ?line ; w:nested ?nested ] . ?nested w:depth3 true } }
WHERE { SELECT ?node ?line ?nested WHERE { GRAPH w:graph {
  {
    SELECT ?node ?property ?stated ?cell (SUM(IF(BOUND(?later), 1, 0)) AS ?position)
    WHERE {
      {
        SELECT ?node ?subject
        WHERE {
          ?node w:depth2 true .
          FILTER NOT EXISTS { ?node w:states ?statement }
          OPTIONAL { ?node w:describes ?described }
          BIND(COALESCE(COALESCE(?described, ?node), IF(?unbound, 0, 0)) AS ?subject)
        }
        GROUP BY ?node ?subject HAVING (COUNT(*) > 0)
      }
      ?subject ?property ?stated .
      FILTER(?subject = ?node || (?property NOT IN (odrl:action, rdf:value, odrl:type, odrl:target, odrl:assignee, odrl:assigner,
        odrl:constraint, odrl:refinement) && !(STRSTARTS(STR(?property), STR(odrl:)) && STRENDS(STR(?property), "Party") && NOT EXISTS { ?property w:suspectKey ?suspect })))
      FILTER(IF(?subject != ?node && ?property IN (odrl:function, odrl:relation), NOT EXISTS { ?subject ?narrower ?stated
        FILTER(STRSTARTS(STR(?narrower), STR(odrl:)) && ?narrower NOT IN (odrl:function, odrl:relation)) }, true))
      FILTER(!STRSTARTS(STR(?property), STR(w:)) && (?property = oar:droppedKey || !STRSTARTS(STR(?property), STR(oar:)))
        && ?property NOT IN (odrl:uid, owl:sameAs, rdfs:label, rdfs:comment))
      FILTER(?property != rdf:type || !COALESCE((isIRI(?stated) && (STRSTARTS(STR(?stated), STR(oaap:)) || STRSTARTS(STR(?stated), STR(odrl:)) || STRSTARTS(STR(?stated), STR(unit:)))) || STRSTARTS(STR(?stated), STR(w:))
        || STRSTARTS(STR(?stated), STR(owl:)) || STRSTARTS(STR(?stated), STR(rdfs:)), true))
      OPTIONAL { ?stated w:listCell ?listCell }
      BIND(COALESCE(?listCell, w:none) AS ?cell)
      OPTIONAL { ?cell rdf:rest ?next FILTER(?property = odrl:andSequence) }
      BIND(COALESCE(?next, w:none) AS ?after)
      OPTIONAL { ?after rdf:rest* ?later FILTER(BOUND(?next)) }
    }
    GROUP BY ?node ?property ?stated ?cell HAVING (COUNT(*) > 0)
  }
  FILTER(?cell != rdf:nil)
  OPTIONAL { ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((isBlank(?written) || (?property IN (odrl:constraint, odrl:refinement, odrl:and, odrl:or, odrl:xone, odrl:andSequence,
      odrl:duty, odrl:consequence, odrl:remedy, odrl:action)
    && EXISTS { ?value w:operand|w:connective|odrl:action|rdf:value ?content })), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?nested)
  BIND(COALESCE(IF(?property = oar:droppedKey && !BOUND(?nested), "!", CONCAT(STR(?property), " ", STR(?position), IF(BOUND(?nested), " #",
    CONCAT(" =", ENCODE_FOR_URI(IF(isNumeric(?written), (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))), IF(?unbound, 0, 0)) AS ?line)
} } } ;

# conditions.descend.list-statements.4: Writes each triple of the nodes at one depth as a w:line of text, for
# hash-descriptions. A line has the property, a position, and the value. A list gives a line for each item, and only in
# an andSequence do their positions differ.   - Left out are odrl:uid, owl:sameAs, labels, comments, standard types, and
# the pack's own triples.   - A value that is a blank node, a constraint, a duty or a refined action is written "#", and
# is w:nested: the next     pass describes it.   - A key that the JSON-LD reader dropped is written "!". Its value is
# lost, so the node never gets a digest.   - The w:terms of a duty take the duty's triples, less its action, target,
# parties and constraints, which key-duties     adds. A reasoner repeats some of those under odrl:function and
# odrl:relation, so the repeats are left out too. The inner select finds the nodes not yet listed, and whose triples
# each takes. The outer one finds the triples, and counts the cells after each item of a sequence as its position.
INSERT { GRAPH w:graph { ?node w:states [ w:line ?line ; w:nested ?nested ] . ?nested w:depth4 true } }
WHERE { SELECT ?node ?line ?nested WHERE { GRAPH w:graph {
  {
    SELECT ?node ?property ?stated ?cell (SUM(IF(BOUND(?later), 1, 0)) AS ?position)
    WHERE {
      {
        SELECT ?node ?subject
        WHERE {
          ?node w:depth3 true .
          FILTER NOT EXISTS { ?node w:states ?statement }
          OPTIONAL { ?node w:describes ?described }
          BIND(COALESCE(COALESCE(?described, ?node), IF(?unbound, 0, 0)) AS ?subject)
        }
        GROUP BY ?node ?subject HAVING (COUNT(*) > 0)
      }
      ?subject ?property ?stated .
      FILTER(?subject = ?node || (?property NOT IN (odrl:action, rdf:value, odrl:type, odrl:target, odrl:assignee, odrl:assigner,
        odrl:constraint, odrl:refinement) && !(STRSTARTS(STR(?property), STR(odrl:)) && STRENDS(STR(?property), "Party") && NOT EXISTS { ?property w:suspectKey ?suspect })))
      FILTER(IF(?subject != ?node && ?property IN (odrl:function, odrl:relation), NOT EXISTS { ?subject ?narrower ?stated
        FILTER(STRSTARTS(STR(?narrower), STR(odrl:)) && ?narrower NOT IN (odrl:function, odrl:relation)) }, true))
      FILTER(!STRSTARTS(STR(?property), STR(w:)) && (?property = oar:droppedKey || !STRSTARTS(STR(?property), STR(oar:)))
        && ?property NOT IN (odrl:uid, owl:sameAs, rdfs:label, rdfs:comment))
      FILTER(?property != rdf:type || !COALESCE((isIRI(?stated) && (STRSTARTS(STR(?stated), STR(oaap:)) || STRSTARTS(STR(?stated), STR(odrl:)) || STRSTARTS(STR(?stated), STR(unit:)))) || STRSTARTS(STR(?stated), STR(w:))
        || STRSTARTS(STR(?stated), STR(owl:)) || STRSTARTS(STR(?stated), STR(rdfs:)), true))
      OPTIONAL { ?stated w:listCell ?listCell }
      BIND(COALESCE(?listCell, w:none) AS ?cell)
      OPTIONAL { ?cell rdf:rest ?next FILTER(?property = odrl:andSequence) }
      BIND(COALESCE(?next, w:none) AS ?after)
      OPTIONAL { ?after rdf:rest* ?later FILTER(BOUND(?next)) }
    }
    GROUP BY ?node ?property ?stated ?cell HAVING (COUNT(*) > 0)
  }
  FILTER(?cell != rdf:nil)
  OPTIONAL { ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((isBlank(?written) || (?property IN (odrl:constraint, odrl:refinement, odrl:and, odrl:or, odrl:xone, odrl:andSequence,
      odrl:duty, odrl:consequence, odrl:remedy, odrl:action)
    && EXISTS { ?value w:operand|w:connective|odrl:action|rdf:value ?content })), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?nested)
  BIND(COALESCE(IF(?property = oar:droppedKey && !BOUND(?nested), "!", CONCAT(STR(?property), " ", STR(?position), IF(BOUND(?nested), " #",
    CONCAT(" =", ENCODE_FOR_URI(IF(isNumeric(?written), (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))), IF(?unbound, 0, 0)) AS ?line)
} } } ;

# conditions.descend.list-statements.5: Writes each triple of the nodes at one depth as a w:line of text, for
# hash-descriptions. A line has the property, a position, and the value. A list gives a line for each item, and only in
# an andSequence do their positions differ.   - Left out are odrl:uid, owl:sameAs, labels, comments, standard types, and
# the pack's own triples.   - A value that is a blank node, a constraint, a duty or a refined action is written "#", and
# is w:nested: the next     pass describes it.   - A key that the JSON-LD reader dropped is written "!". Its value is
# lost, so the node never gets a digest.   - The w:terms of a duty take the duty's triples, less its action, target,
# parties and constraints, which key-duties     adds. A reasoner repeats some of those under odrl:function and
# odrl:relation, so the repeats are left out too. The inner select finds the nodes not yet listed, and whose triples
# each takes. The outer one finds the triples, and counts the cells after each item of a sequence as its position.
INSERT { GRAPH w:graph { ?node w:states [ w:line ?line ; w:nested ?nested ] . ?nested w:depth5 true } }
WHERE { SELECT ?node ?line ?nested WHERE { GRAPH w:graph {
  {
    SELECT ?node ?property ?stated ?cell (SUM(IF(BOUND(?later), 1, 0)) AS ?position)
    WHERE {
      {
        SELECT ?node ?subject
        WHERE {
          ?node w:depth4 true .
          FILTER NOT EXISTS { ?node w:states ?statement }
          OPTIONAL { ?node w:describes ?described }
          BIND(COALESCE(COALESCE(?described, ?node), IF(?unbound, 0, 0)) AS ?subject)
        }
        GROUP BY ?node ?subject HAVING (COUNT(*) > 0)
      }
      ?subject ?property ?stated .
      FILTER(?subject = ?node || (?property NOT IN (odrl:action, rdf:value, odrl:type, odrl:target, odrl:assignee, odrl:assigner,
        odrl:constraint, odrl:refinement) && !(STRSTARTS(STR(?property), STR(odrl:)) && STRENDS(STR(?property), "Party") && NOT EXISTS { ?property w:suspectKey ?suspect })))
      FILTER(IF(?subject != ?node && ?property IN (odrl:function, odrl:relation), NOT EXISTS { ?subject ?narrower ?stated
        FILTER(STRSTARTS(STR(?narrower), STR(odrl:)) && ?narrower NOT IN (odrl:function, odrl:relation)) }, true))
      FILTER(!STRSTARTS(STR(?property), STR(w:)) && (?property = oar:droppedKey || !STRSTARTS(STR(?property), STR(oar:)))
        && ?property NOT IN (odrl:uid, owl:sameAs, rdfs:label, rdfs:comment))
      FILTER(?property != rdf:type || !COALESCE((isIRI(?stated) && (STRSTARTS(STR(?stated), STR(oaap:)) || STRSTARTS(STR(?stated), STR(odrl:)) || STRSTARTS(STR(?stated), STR(unit:)))) || STRSTARTS(STR(?stated), STR(w:))
        || STRSTARTS(STR(?stated), STR(owl:)) || STRSTARTS(STR(?stated), STR(rdfs:)), true))
      OPTIONAL { ?stated w:listCell ?listCell }
      BIND(COALESCE(?listCell, w:none) AS ?cell)
      OPTIONAL { ?cell rdf:rest ?next FILTER(?property = odrl:andSequence) }
      BIND(COALESCE(?next, w:none) AS ?after)
      OPTIONAL { ?after rdf:rest* ?later FILTER(BOUND(?next)) }
    }
    GROUP BY ?node ?property ?stated ?cell HAVING (COUNT(*) > 0)
  }
  FILTER(?cell != rdf:nil)
  OPTIONAL { ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((isBlank(?written) || (?property IN (odrl:constraint, odrl:refinement, odrl:and, odrl:or, odrl:xone, odrl:andSequence,
      odrl:duty, odrl:consequence, odrl:remedy, odrl:action)
    && EXISTS { ?value w:operand|w:connective|odrl:action|rdf:value ?content })), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?nested)
  BIND(COALESCE(IF(?property = oar:droppedKey && !BOUND(?nested), "!", CONCAT(STR(?property), " ", STR(?position), IF(BOUND(?nested), " #",
    CONCAT(" =", ENCODE_FOR_URI(IF(isNumeric(?written), (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))), IF(?unbound, 0, 0)) AS ?line)
} } } ;

# conditions.descend.list-statements.6: Writes each triple of the nodes at one depth as a w:line of text, for
# hash-descriptions. A line has the property, a position, and the value. A list gives a line for each item, and only in
# an andSequence do their positions differ.   - Left out are odrl:uid, owl:sameAs, labels, comments, standard types, and
# the pack's own triples.   - A value that is a blank node, a constraint, a duty or a refined action is written "#", and
# is w:nested: the next     pass describes it.   - A key that the JSON-LD reader dropped is written "!". Its value is
# lost, so the node never gets a digest.   - The w:terms of a duty take the duty's triples, less its action, target,
# parties and constraints, which key-duties     adds. A reasoner repeats some of those under odrl:function and
# odrl:relation, so the repeats are left out too. The inner select finds the nodes not yet listed, and whose triples
# each takes. The outer one finds the triples, and counts the cells after each item of a sequence as its position.
INSERT { GRAPH w:graph { ?node w:states [ w:line ?line ; w:nested ?nested ] . ?nested w:depth6 true } }
WHERE { SELECT ?node ?line ?nested WHERE { GRAPH w:graph {
  {
    SELECT ?node ?property ?stated ?cell (SUM(IF(BOUND(?later), 1, 0)) AS ?position)
    WHERE {
      {
        SELECT ?node ?subject
        WHERE {
          ?node w:depth5 true .
          FILTER NOT EXISTS { ?node w:states ?statement }
          OPTIONAL { ?node w:describes ?described }
          BIND(COALESCE(COALESCE(?described, ?node), IF(?unbound, 0, 0)) AS ?subject)
        }
        GROUP BY ?node ?subject HAVING (COUNT(*) > 0)
      }
      ?subject ?property ?stated .
      FILTER(?subject = ?node || (?property NOT IN (odrl:action, rdf:value, odrl:type, odrl:target, odrl:assignee, odrl:assigner,
        odrl:constraint, odrl:refinement) && !(STRSTARTS(STR(?property), STR(odrl:)) && STRENDS(STR(?property), "Party") && NOT EXISTS { ?property w:suspectKey ?suspect })))
      FILTER(IF(?subject != ?node && ?property IN (odrl:function, odrl:relation), NOT EXISTS { ?subject ?narrower ?stated
        FILTER(STRSTARTS(STR(?narrower), STR(odrl:)) && ?narrower NOT IN (odrl:function, odrl:relation)) }, true))
      FILTER(!STRSTARTS(STR(?property), STR(w:)) && (?property = oar:droppedKey || !STRSTARTS(STR(?property), STR(oar:)))
        && ?property NOT IN (odrl:uid, owl:sameAs, rdfs:label, rdfs:comment))
      FILTER(?property != rdf:type || !COALESCE((isIRI(?stated) && (STRSTARTS(STR(?stated), STR(oaap:)) || STRSTARTS(STR(?stated), STR(odrl:)) || STRSTARTS(STR(?stated), STR(unit:)))) || STRSTARTS(STR(?stated), STR(w:))
        || STRSTARTS(STR(?stated), STR(owl:)) || STRSTARTS(STR(?stated), STR(rdfs:)), true))
      OPTIONAL { ?stated w:listCell ?listCell }
      BIND(COALESCE(?listCell, w:none) AS ?cell)
      OPTIONAL { ?cell rdf:rest ?next FILTER(?property = odrl:andSequence) }
      BIND(COALESCE(?next, w:none) AS ?after)
      OPTIONAL { ?after rdf:rest* ?later FILTER(BOUND(?next)) }
    }
    GROUP BY ?node ?property ?stated ?cell HAVING (COUNT(*) > 0)
  }
  FILTER(?cell != rdf:nil)
  OPTIONAL { ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((isBlank(?written) || (?property IN (odrl:constraint, odrl:refinement, odrl:and, odrl:or, odrl:xone, odrl:andSequence,
      odrl:duty, odrl:consequence, odrl:remedy, odrl:action)
    && EXISTS { ?value w:operand|w:connective|odrl:action|rdf:value ?content })), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?nested)
  BIND(COALESCE(IF(?property = oar:droppedKey && !BOUND(?nested), "!", CONCAT(STR(?property), " ", STR(?position), IF(BOUND(?nested), " #",
    CONCAT(" =", ENCODE_FOR_URI(IF(isNumeric(?written), (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))), IF(?unbound, 0, 0)) AS ?line)
} } } ;

# conditions.descend.list-statements.7: Writes each triple of the nodes at one depth as a w:line of text, for
# hash-descriptions. A line has the property, a position, and the value. A list gives a line for each item, and only in
# an andSequence do their positions differ.   - Left out are odrl:uid, owl:sameAs, labels, comments, standard types, and
# the pack's own triples.   - A value that is a blank node, a constraint, a duty or a refined action is written "#", and
# is w:nested: the next     pass describes it.   - A key that the JSON-LD reader dropped is written "!". Its value is
# lost, so the node never gets a digest.   - The w:terms of a duty take the duty's triples, less its action, target,
# parties and constraints, which key-duties     adds. A reasoner repeats some of those under odrl:function and
# odrl:relation, so the repeats are left out too. The inner select finds the nodes not yet listed, and whose triples
# each takes. The outer one finds the triples, and counts the cells after each item of a sequence as its position.
INSERT { GRAPH w:graph { ?node w:states [ w:line ?line ; w:nested ?nested ] . ?nested w:depth7 true } }
WHERE { SELECT ?node ?line ?nested WHERE { GRAPH w:graph {
  {
    SELECT ?node ?property ?stated ?cell (SUM(IF(BOUND(?later), 1, 0)) AS ?position)
    WHERE {
      {
        SELECT ?node ?subject
        WHERE {
          ?node w:depth6 true .
          FILTER NOT EXISTS { ?node w:states ?statement }
          OPTIONAL { ?node w:describes ?described }
          BIND(COALESCE(COALESCE(?described, ?node), IF(?unbound, 0, 0)) AS ?subject)
        }
        GROUP BY ?node ?subject HAVING (COUNT(*) > 0)
      }
      ?subject ?property ?stated .
      FILTER(?subject = ?node || (?property NOT IN (odrl:action, rdf:value, odrl:type, odrl:target, odrl:assignee, odrl:assigner,
        odrl:constraint, odrl:refinement) && !(STRSTARTS(STR(?property), STR(odrl:)) && STRENDS(STR(?property), "Party") && NOT EXISTS { ?property w:suspectKey ?suspect })))
      FILTER(IF(?subject != ?node && ?property IN (odrl:function, odrl:relation), NOT EXISTS { ?subject ?narrower ?stated
        FILTER(STRSTARTS(STR(?narrower), STR(odrl:)) && ?narrower NOT IN (odrl:function, odrl:relation)) }, true))
      FILTER(!STRSTARTS(STR(?property), STR(w:)) && (?property = oar:droppedKey || !STRSTARTS(STR(?property), STR(oar:)))
        && ?property NOT IN (odrl:uid, owl:sameAs, rdfs:label, rdfs:comment))
      FILTER(?property != rdf:type || !COALESCE((isIRI(?stated) && (STRSTARTS(STR(?stated), STR(oaap:)) || STRSTARTS(STR(?stated), STR(odrl:)) || STRSTARTS(STR(?stated), STR(unit:)))) || STRSTARTS(STR(?stated), STR(w:))
        || STRSTARTS(STR(?stated), STR(owl:)) || STRSTARTS(STR(?stated), STR(rdfs:)), true))
      OPTIONAL { ?stated w:listCell ?listCell }
      BIND(COALESCE(?listCell, w:none) AS ?cell)
      OPTIONAL { ?cell rdf:rest ?next FILTER(?property = odrl:andSequence) }
      BIND(COALESCE(?next, w:none) AS ?after)
      OPTIONAL { ?after rdf:rest* ?later FILTER(BOUND(?next)) }
    }
    GROUP BY ?node ?property ?stated ?cell HAVING (COUNT(*) > 0)
  }
  FILTER(?cell != rdf:nil)
  OPTIONAL { ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((isBlank(?written) || (?property IN (odrl:constraint, odrl:refinement, odrl:and, odrl:or, odrl:xone, odrl:andSequence,
      odrl:duty, odrl:consequence, odrl:remedy, odrl:action)
    && EXISTS { ?value w:operand|w:connective|odrl:action|rdf:value ?content })), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?nested)
  BIND(COALESCE(IF(?property = oar:droppedKey && !BOUND(?nested), "!", CONCAT(STR(?property), " ", STR(?position), IF(BOUND(?nested), " #",
    CONCAT(" =", ENCODE_FOR_URI(IF(isNumeric(?written), (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))), IF(?unbound, 0, 0)) AS ?line)
} } } ;

# conditions.descend.list-statements.8: Writes each triple of the nodes at one depth as a w:line of text, for
# hash-descriptions. A line has the property, a position, and the value. A list gives a line for each item, and only in
# an andSequence do their positions differ.   - Left out are odrl:uid, owl:sameAs, labels, comments, standard types, and
# the pack's own triples.   - A value that is a blank node, a constraint, a duty or a refined action is written "#", and
# is w:nested: the next     pass describes it.   - A key that the JSON-LD reader dropped is written "!". Its value is
# lost, so the node never gets a digest.   - The w:terms of a duty take the duty's triples, less its action, target,
# parties and constraints, which key-duties     adds. A reasoner repeats some of those under odrl:function and
# odrl:relation, so the repeats are left out too. The inner select finds the nodes not yet listed, and whose triples
# each takes. The outer one finds the triples, and counts the cells after each item of a sequence as its position.
INSERT { GRAPH w:graph { ?node w:states [ w:line ?line ; w:nested ?nested ] . ?nested w:depth8 true } }
WHERE { SELECT ?node ?line ?nested WHERE { GRAPH w:graph {
  {
    SELECT ?node ?property ?stated ?cell (SUM(IF(BOUND(?later), 1, 0)) AS ?position)
    WHERE {
      {
        SELECT ?node ?subject
        WHERE {
          ?node w:depth7 true .
          FILTER NOT EXISTS { ?node w:states ?statement }
          OPTIONAL { ?node w:describes ?described }
          BIND(COALESCE(COALESCE(?described, ?node), IF(?unbound, 0, 0)) AS ?subject)
        }
        GROUP BY ?node ?subject HAVING (COUNT(*) > 0)
      }
      ?subject ?property ?stated .
      FILTER(?subject = ?node || (?property NOT IN (odrl:action, rdf:value, odrl:type, odrl:target, odrl:assignee, odrl:assigner,
        odrl:constraint, odrl:refinement) && !(STRSTARTS(STR(?property), STR(odrl:)) && STRENDS(STR(?property), "Party") && NOT EXISTS { ?property w:suspectKey ?suspect })))
      FILTER(IF(?subject != ?node && ?property IN (odrl:function, odrl:relation), NOT EXISTS { ?subject ?narrower ?stated
        FILTER(STRSTARTS(STR(?narrower), STR(odrl:)) && ?narrower NOT IN (odrl:function, odrl:relation)) }, true))
      FILTER(!STRSTARTS(STR(?property), STR(w:)) && (?property = oar:droppedKey || !STRSTARTS(STR(?property), STR(oar:)))
        && ?property NOT IN (odrl:uid, owl:sameAs, rdfs:label, rdfs:comment))
      FILTER(?property != rdf:type || !COALESCE((isIRI(?stated) && (STRSTARTS(STR(?stated), STR(oaap:)) || STRSTARTS(STR(?stated), STR(odrl:)) || STRSTARTS(STR(?stated), STR(unit:)))) || STRSTARTS(STR(?stated), STR(w:))
        || STRSTARTS(STR(?stated), STR(owl:)) || STRSTARTS(STR(?stated), STR(rdfs:)), true))
      OPTIONAL { ?stated w:listCell ?listCell }
      BIND(COALESCE(?listCell, w:none) AS ?cell)
      OPTIONAL { ?cell rdf:rest ?next FILTER(?property = odrl:andSequence) }
      BIND(COALESCE(?next, w:none) AS ?after)
      OPTIONAL { ?after rdf:rest* ?later FILTER(BOUND(?next)) }
    }
    GROUP BY ?node ?property ?stated ?cell HAVING (COUNT(*) > 0)
  }
  FILTER(?cell != rdf:nil)
  OPTIONAL { ?cell rdf:first ?listed }
  BIND(COALESCE(COALESCE(?listed, ?stated), IF(?unbound, 0, 0)) AS ?written)
  BIND(COALESCE((IF(isLiteral(?written), COALESCE(IF(COALESCE((REGEX(STR(?written), "^[ \t\r\n]*[A-Za-z][A-Za-z0-9+.-]*:[^ \t\r\n<>\"{}|^`\\\\]*[ \t\r\n]*$")), false), (IRI(REPLACE(STR(?written), "[ \t\r\n]+", ""))), ?unbound), IRI(CONCAT("data:,", ENCODE_FOR_URI(STR(?written))))), ?written)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((isBlank(?written) || (?property IN (odrl:constraint, odrl:refinement, odrl:and, odrl:or, odrl:xone, odrl:andSequence,
      odrl:duty, odrl:consequence, odrl:remedy, odrl:action)
    && EXISTS { ?value w:operand|w:connective|odrl:action|rdf:value ?content })), ?value, ?unbound)), IF(?unbound, 0, 0)) AS ?nested)
  BIND(COALESCE(IF(?property = oar:droppedKey && !BOUND(?nested), "!", CONCAT(STR(?property), " ", STR(?position), IF(BOUND(?nested), " #",
    CONCAT(" =", ENCODE_FOR_URI(IF(isNumeric(?written), (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")))))))), IF(?unbound, 0, 0)) AS ?line)
} } } ;

# conditions.climb.hash-descriptions.1: Hashes the lines of a node into its w:digest, once the nodes nested in it have
# theirs. The inner select completes each "#" line with the nested digest, or makes it "!" if there is none yet. The
# outer one joins the sorted lines, unless one is "!". An engine that does not keep their order gives equal descriptions
# different digests, which can only leave an answer undecided.
INSERT { GRAPH w:graph { ?node w:digest ?digest } }
WHERE { SELECT ?node ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?node (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?lines)
    WHERE {
      SELECT DISTINCT ?node ?line
      WHERE {
        ?node w:depth0|w:depth1|w:depth2|w:depth3|w:depth4|w:depth5|w:depth6|w:depth7 true .
        FILTER NOT EXISTS { ?node w:digest ?done }
        OPTIONAL { ?node w:states ?statement . ?statement w:line ?start OPTIONAL { ?statement w:nested/w:digest ?inner } }
        BIND(COALESCE(IF(!BOUND(?start), "", IF(STRENDS(?start, "#"), COALESCE(CONCAT(?start, ?inner), "!"), ?start)), IF(?unbound, 0, 0)) AS ?line)
      }
      ORDER BY ?line
    }
    GROUP BY ?node
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE(SHA256(?lines), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# conditions.climb.hash-descriptions.2: Hashes the lines of a node into its w:digest, once the nodes nested in it have
# theirs. The inner select completes each "#" line with the nested digest, or makes it "!" if there is none yet. The
# outer one joins the sorted lines, unless one is "!". An engine that does not keep their order gives equal descriptions
# different digests, which can only leave an answer undecided.
INSERT { GRAPH w:graph { ?node w:digest ?digest } }
WHERE { SELECT ?node ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?node (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?lines)
    WHERE {
      SELECT DISTINCT ?node ?line
      WHERE {
        ?node w:depth0|w:depth1|w:depth2|w:depth3|w:depth4|w:depth5|w:depth6|w:depth7 true .
        FILTER NOT EXISTS { ?node w:digest ?done }
        OPTIONAL { ?node w:states ?statement . ?statement w:line ?start OPTIONAL { ?statement w:nested/w:digest ?inner } }
        BIND(COALESCE(IF(!BOUND(?start), "", IF(STRENDS(?start, "#"), COALESCE(CONCAT(?start, ?inner), "!"), ?start)), IF(?unbound, 0, 0)) AS ?line)
      }
      ORDER BY ?line
    }
    GROUP BY ?node
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE(SHA256(?lines), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# conditions.climb.hash-descriptions.3: Hashes the lines of a node into its w:digest, once the nodes nested in it have
# theirs. The inner select completes each "#" line with the nested digest, or makes it "!" if there is none yet. The
# outer one joins the sorted lines, unless one is "!". An engine that does not keep their order gives equal descriptions
# different digests, which can only leave an answer undecided.
INSERT { GRAPH w:graph { ?node w:digest ?digest } }
WHERE { SELECT ?node ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?node (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?lines)
    WHERE {
      SELECT DISTINCT ?node ?line
      WHERE {
        ?node w:depth0|w:depth1|w:depth2|w:depth3|w:depth4|w:depth5|w:depth6|w:depth7 true .
        FILTER NOT EXISTS { ?node w:digest ?done }
        OPTIONAL { ?node w:states ?statement . ?statement w:line ?start OPTIONAL { ?statement w:nested/w:digest ?inner } }
        BIND(COALESCE(IF(!BOUND(?start), "", IF(STRENDS(?start, "#"), COALESCE(CONCAT(?start, ?inner), "!"), ?start)), IF(?unbound, 0, 0)) AS ?line)
      }
      ORDER BY ?line
    }
    GROUP BY ?node
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE(SHA256(?lines), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# conditions.climb.hash-descriptions.4: Hashes the lines of a node into its w:digest, once the nodes nested in it have
# theirs. The inner select completes each "#" line with the nested digest, or makes it "!" if there is none yet. The
# outer one joins the sorted lines, unless one is "!". An engine that does not keep their order gives equal descriptions
# different digests, which can only leave an answer undecided.
INSERT { GRAPH w:graph { ?node w:digest ?digest } }
WHERE { SELECT ?node ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?node (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?lines)
    WHERE {
      SELECT DISTINCT ?node ?line
      WHERE {
        ?node w:depth0|w:depth1|w:depth2|w:depth3|w:depth4|w:depth5|w:depth6|w:depth7 true .
        FILTER NOT EXISTS { ?node w:digest ?done }
        OPTIONAL { ?node w:states ?statement . ?statement w:line ?start OPTIONAL { ?statement w:nested/w:digest ?inner } }
        BIND(COALESCE(IF(!BOUND(?start), "", IF(STRENDS(?start, "#"), COALESCE(CONCAT(?start, ?inner), "!"), ?start)), IF(?unbound, 0, 0)) AS ?line)
      }
      ORDER BY ?line
    }
    GROUP BY ?node
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE(SHA256(?lines), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# conditions.climb.hash-descriptions.5: Hashes the lines of a node into its w:digest, once the nodes nested in it have
# theirs. The inner select completes each "#" line with the nested digest, or makes it "!" if there is none yet. The
# outer one joins the sorted lines, unless one is "!". An engine that does not keep their order gives equal descriptions
# different digests, which can only leave an answer undecided.
INSERT { GRAPH w:graph { ?node w:digest ?digest } }
WHERE { SELECT ?node ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?node (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?lines)
    WHERE {
      SELECT DISTINCT ?node ?line
      WHERE {
        ?node w:depth0|w:depth1|w:depth2|w:depth3|w:depth4|w:depth5|w:depth6|w:depth7 true .
        FILTER NOT EXISTS { ?node w:digest ?done }
        OPTIONAL { ?node w:states ?statement . ?statement w:line ?start OPTIONAL { ?statement w:nested/w:digest ?inner } }
        BIND(COALESCE(IF(!BOUND(?start), "", IF(STRENDS(?start, "#"), COALESCE(CONCAT(?start, ?inner), "!"), ?start)), IF(?unbound, 0, 0)) AS ?line)
      }
      ORDER BY ?line
    }
    GROUP BY ?node
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE(SHA256(?lines), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# conditions.climb.hash-descriptions.6: Hashes the lines of a node into its w:digest, once the nodes nested in it have
# theirs. The inner select completes each "#" line with the nested digest, or makes it "!" if there is none yet. The
# outer one joins the sorted lines, unless one is "!". An engine that does not keep their order gives equal descriptions
# different digests, which can only leave an answer undecided.
INSERT { GRAPH w:graph { ?node w:digest ?digest } }
WHERE { SELECT ?node ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?node (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?lines)
    WHERE {
      SELECT DISTINCT ?node ?line
      WHERE {
        ?node w:depth0|w:depth1|w:depth2|w:depth3|w:depth4|w:depth5|w:depth6|w:depth7 true .
        FILTER NOT EXISTS { ?node w:digest ?done }
        OPTIONAL { ?node w:states ?statement . ?statement w:line ?start OPTIONAL { ?statement w:nested/w:digest ?inner } }
        BIND(COALESCE(IF(!BOUND(?start), "", IF(STRENDS(?start, "#"), COALESCE(CONCAT(?start, ?inner), "!"), ?start)), IF(?unbound, 0, 0)) AS ?line)
      }
      ORDER BY ?line
    }
    GROUP BY ?node
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE(SHA256(?lines), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# conditions.climb.hash-descriptions.7: Hashes the lines of a node into its w:digest, once the nodes nested in it have
# theirs. The inner select completes each "#" line with the nested digest, or makes it "!" if there is none yet. The
# outer one joins the sorted lines, unless one is "!". An engine that does not keep their order gives equal descriptions
# different digests, which can only leave an answer undecided.
INSERT { GRAPH w:graph { ?node w:digest ?digest } }
WHERE { SELECT ?node ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?node (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?lines)
    WHERE {
      SELECT DISTINCT ?node ?line
      WHERE {
        ?node w:depth0|w:depth1|w:depth2|w:depth3|w:depth4|w:depth5|w:depth6|w:depth7 true .
        FILTER NOT EXISTS { ?node w:digest ?done }
        OPTIONAL { ?node w:states ?statement . ?statement w:line ?start OPTIONAL { ?statement w:nested/w:digest ?inner } }
        BIND(COALESCE(IF(!BOUND(?start), "", IF(STRENDS(?start, "#"), COALESCE(CONCAT(?start, ?inner), "!"), ?start)), IF(?unbound, 0, 0)) AS ?line)
      }
      ORDER BY ?line
    }
    GROUP BY ?node
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE(SHA256(?lines), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# conditions.climb.hash-descriptions.8: Hashes the lines of a node into its w:digest, once the nodes nested in it have
# theirs. The inner select completes each "#" line with the nested digest, or makes it "!" if there is none yet. The
# outer one joins the sorted lines, unless one is "!". An engine that does not keep their order gives equal descriptions
# different digests, which can only leave an answer undecided.
INSERT { GRAPH w:graph { ?node w:digest ?digest } }
WHERE { SELECT ?node ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?node (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?lines)
    WHERE {
      SELECT DISTINCT ?node ?line
      WHERE {
        ?node w:depth0|w:depth1|w:depth2|w:depth3|w:depth4|w:depth5|w:depth6|w:depth7 true .
        FILTER NOT EXISTS { ?node w:digest ?done }
        OPTIONAL { ?node w:states ?statement . ?statement w:line ?start OPTIONAL { ?statement w:nested/w:digest ?inner } }
        BIND(COALESCE(IF(!BOUND(?start), "", IF(STRENDS(?start, "#"), COALESCE(CONCAT(?start, ?inner), "!"), ?start)), IF(?unbound, 0, 0)) AS ?line)
      }
      ORDER BY ?line
    }
    GROUP BY ?node
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE(SHA256(?lines), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# conditions.duties.list-duty-parties: Writes the target and each party of a duty as one text, "role name", so that two
# duties are easy to compare. A party with no name has "?" and the digest of its description in place of one. If it has
# no digest either, the text is "!".
INSERT { GRAPH w:graph { ?duty w:dutyParty ?text } }
WHERE { SELECT ?duty ?text WHERE { GRAPH w:graph {
  ?duty w:terms ?terms ; w:names|w:party ?party .
  ?party w:dimension|w:role ?role .
  FILTER(?role != w:action)
  OPTIONAL { ?party w:identity ?name }
  OPTIONAL { ?party w:node/w:digest ?digest }
  BIND(COALESCE(CONCAT(STR(?role), " ", COALESCE(STR(?name), CONCAT("?", ?digest))), "!") AS ?text)
} } } ;

# conditions.duties.key-duties: Makes each duty a condition, which is done or not, and gives it a w:key that equal
# duties share. The inner select lists the lines of the key: the action, the target and parties, the digest of each
# constraint, and the digest of the duty's other triples. A duty with an IRI and no action has that IRI in place of the
# last. The outer select joins the lines, unless one is "!", for a missing digest. A duty that is only an action is a
# w:bareDuty.
INSERT { GRAPH w:graph { ?duty w:key ?key ; w:conditionOn ?operand ; w:bareDuty ?bare } }
WHERE { SELECT ?duty ?key ?operand ?bare WHERE { GRAPH w:graph {
  {
    SELECT ?duty (GROUP_CONCAT(?line; SEPARATOR = " ") AS ?key) (COUNT(*) AS ?lines)
    WHERE {
      SELECT DISTINCT ?duty ?line
      WHERE {
        {
          ?duty w:dutyAction|w:dutyParty ?part BIND(COALESCE(STR(?part), IF(?unbound, 0, 0)) AS ?line)
        } UNION {
          ?duty w:terms ?terms . ?terms w:describes ?source .
          OPTIONAL { ?terms w:digest ?digest }
          BIND(COALESCE(IF(isIRI(?source) && NOT EXISTS { ?duty w:dutyAction ?action }, STR(?source), COALESCE(?digest, "!")), IF(?unbound, 0, 0)) AS ?line)
        } UNION {
          ?duty w:terms/w:directConstraint ?constraint .
          OPTIONAL { ?constraint w:digest ?digest }
          OPTIONAL { ?constraint w:refines ?whose }
          BIND(COALESCE(IF(isIRI(?constraint) && NOT EXISTS { ?constraint w:operand|w:connective ?content }, STR(?constraint),
            COALESCE(CONCAT("if", COALESCE(STR(?whose), ""), ?digest), "!")), IF(?unbound, 0, 0)) AS ?line)
        }
      }
      ORDER BY ?line
    }
    GROUP BY ?duty
    HAVING (SUM(IF(?line = "!", 1, 0)) = 0 && COUNT(*) > 0)
  }
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(w:duty), " ", STR(?key))), 1, 40)))), IF(?unbound, 0, 0)) AS ?operand)
  BIND(COALESCE((IF((?lines = 2 && EXISTS { ?duty w:dutyAction ?anyAction } && NOT EXISTS { ?duty w:terms/w:states|w:nothing ?statement }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?bare)
} } } ;

# conditions.denote-conditions: Turns each condition into an atom, so that later rules can treat it like any interval.
# The condition gets a dimension with the whole numbers 0 (it fails) and 1 (it holds). The atom is [1, 2), or [0, 1) if
# it is marked w:mustFail. Conditions with the same operand and the same key or digest share a dimension. One with no
# key and no digest, as when its description is nested too deeply, is unreadable.
INSERT { GRAPH w:graph {
  ?atom a w:Atom, w:Condition ; w:dimension ?dimension ; w:lower ?state ; w:lowerClosed true ; w:upper ?next ; w:upperClosed false .
  ?dimension w:ofAxis ?operand ; w:conditionKey ?name ; w:order ?order ; w:whole true ; w:unsure ?unsure ; w:alsoBearsOn ?otherOperand ;
    w:isMember ?isMember ; w:lower 0.0 ; w:lowerClosed true ; w:upper 2.0 ; w:upperClosed false .
  ?endless w:unreadableBecause oar:TooDeep .
} }
WHERE { SELECT ?atom ?dimension ?state ?next ?operand ?name ?order ?unsure ?otherOperand ?isMember ?endless WHERE { GRAPH w:graph {
  {
    SELECT ?condition (MIN(STR(?anyOperand)) AS ?first) WHERE { ?condition w:conditionOn ?anyOperand } GROUP BY ?condition HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?condition w:key|w:describedBy/w:digest ?key }
  OPTIONAL { ?condition w:unsure ?unsure }
  OPTIONAL { ?condition w:alsoBearsOn ?otherOperand }
  OPTIONAL { ?condition w:isMember ?isMember }
  BIND(COALESCE(IRI(?first), IF(?unbound, 0, 0)) AS ?operand)
  BIND(COALESCE((IF((BOUND(?key)), ?condition, ?unbound)), IF(?unbound, 0, 0)) AS ?atom)
  BIND(COALESCE((IF((!BOUND(?key)), ?condition, ?unbound)), IF(?unbound, 0, 0)) AS ?endless)
  BIND(COALESCE(IF(EXISTS { ?condition w:mustFail true }, 0.0, 1.0), IF(?unbound, 0, 0)) AS ?state)
  BIND(COALESCE(?state + 1, IF(?unbound, 0, 0)) AS ?next)
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?operand), " ", STR(?key))), 1, 40)))), IF(?unbound, 0, 0)) AS ?dimension)
  BIND(COALESCE(STRAFTER(STR(?dimension), "#_"), IF(?unbound, 0, 0)) AS ?name)
  BIND(COALESCE(CONCAT("~", ?name), IF(?unbound, 0, 0)) AS ?order)
} } } ;

# conjunctions.logic.classify-logic: Sorts each well-formed logical constraint by what it asks of its members.   "and",
# or an "or" or "xone" of one member  Each member is a w:conjunct.   "or" or "xone" of several members          Each
# member's slot is a w:alternative, and a conjunction of its own.   andSequence                                It is
# unreadable, unless find-sequences made it a condition. A node with alternatives is a w:Choice only if an axis or
# something unreadable lies beneath it: the paper's branches are formed from those alone. An xone with an axis or
# something unreadable beneath it is a w:Exclusive.
INSERT { GRAPH w:graph {
  ?all w:conjunct ?member .
  ?node w:alternative ?alternative ; w:unreadableBecause ?sequence .
  ?alternative a w:Conjunction . ?choice a w:Choice . ?exclusive a w:Exclusive .
} }
WHERE { SELECT ?all ?member ?node ?alternative ?sequence ?choice ?exclusive WHERE { GRAPH w:graph {
  {
    SELECT ?node ?connective (COUNT(*) AS ?members)
    WHERE {
      ?node a w:ReadableMember ; w:connective ?connective ; w:slot ?anySlot .
      FILTER NOT EXISTS { ?node w:unreadableBecause|w:conditionOn ?other }
    }
    GROUP BY ?node ?connective HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?node w:member+/(w:axis|w:unreadableBecause)|w:nothing ?mark }), ?node, ?unbound)), IF(?unbound, 0, 0)) AS ?spatial)
  BIND(COALESCE(?connective IN (odrl:or, odrl:xone) && ?members > 1, IF(?unbound, 0, 0)) AS ?isChoice)
  BIND(COALESCE((IF((?connective = odrl:andSequence), oar:Sequence, ?unbound)), IF(?unbound, 0, 0)) AS ?sequence)
  BIND(COALESCE((IF((!?isChoice && !BOUND(?sequence)), ?node, ?unbound)), IF(?unbound, 0, 0)) AS ?all)
  BIND(COALESCE((IF(?isChoice, ?spatial, ?unbound)), IF(?unbound, 0, 0)) AS ?choice)
  BIND(COALESCE((IF((?connective = odrl:xone), ?spatial, ?unbound)), IF(?unbound, 0, 0)) AS ?exclusive)
  OPTIONAL { ?node w:slot ?slot . ?slot w:directConstraint ?member }
  BIND(COALESCE((IF(?isChoice, ?slot, ?unbound)), IF(?unbound, 0, 0)) AS ?alternative)
} } } ;

# conjunctions.flatten-conjunctions: Links each conjunction directly to its parts, with any nested "and" flattened. The
# property says what the part is:   w:bound       An atom on an axis, such as "width lteq 800".   w:atom        Any
# other atom. A rule's action, target and assignee are among these.   w:choice      An "or" or "xone" with an axis or
# something unreadable beneath it.   w:sideChoice  Any other "or" or "xone".   w:unreadable  A part that was marked
# unreadable, or that is none of the above. The conjunction is w:exclusive if one of its parts is a w:Exclusive xone.
INSERT { GRAPH w:graph { ?conjunction ?role ?part ; w:exclusive ?xone } }
WHERE { SELECT ?conjunction ?role ?part ?xone WHERE { GRAPH w:graph {
  {
    ?conjunction a w:Conjunction ; w:directConstraint ?top .
    OPTIONAL { ?top w:conjunct* ?part }
  } UNION {
    ?conjunction a w:Rule ; w:action|w:target|w:assignee ?part FILTER(?part != w:any)
  }
  BIND(COALESCE(IF(EXISTS { ?part w:unreadableBecause ?cause }, w:unreadable,
    IF(EXISTS { ?part a w:Atom }, IF(EXISTS { ?part w:axis ?axis }, w:bound, w:atom),
    IF(EXISTS { ?part w:alternative ?alternative }, IF(EXISTS { ?part a w:Choice }, w:choice, w:sideChoice),
    (IF((NOT EXISTS { ?part w:conjunct ?member }), w:unreadable, ?unbound))))), IF(?unbound, 0, 0)) AS ?role)
  BIND(COALESCE((IF((COALESCE(?role != w:bound, true) && EXISTS { ?part a w:Exclusive }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?xone)
} } } ;

# conjunctions.count-branches.order-choices: A random key for each choice. SPARQL has no other way to put blank nodes in
# an order.
INSERT { GRAPH w:graph { ?choice w:orderKey ?key } }
WHERE { SELECT ?choice ?key WHERE { GRAPH w:graph { ?choice a w:Choice BIND(COALESCE(STRUUID(), IF(?unbound, 0, 0)) AS ?key) } } } ;

# conjunctions.count-branches.number-choices: Numbers the choices of a conjunction as w:choice1 to w:choice10, so that a
# later query can take one branch from each. A choice's number is how many of the choices have a key up to its own. A
# conjunction with more than ten is skipped: eleven choices of two alternatives are already too many branches.
INSERT { GRAPH w:graph { ?conjunction ?numbered ?choice } }
WHERE { SELECT ?conjunction ?numbered ?choice WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?choice (COUNT(*) AS ?number)
    WHERE {
      { SELECT ?conjunction WHERE { ?conjunction w:choice ?any } GROUP BY ?conjunction HAVING (COUNT(*) <= 10) }
      ?conjunction w:choice ?choice, ?other .
      ?choice w:orderKey ?key .
      ?other w:orderKey ?otherKey .
      FILTER(?otherKey <= ?key)
    }
    GROUP BY ?conjunction ?choice HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IRI(CONCAT(STR(w:choice), STR(?number))), IF(?unbound, 0, 0)) AS ?numbered)
} } } ;

# conjunctions.count-branches.climb.add-alternatives.1: Counts the branches of a choice before any is built, so that a
# rule with too many can be refused. A branch is one way to pick alternatives. The count is the sum over the choice's
# alternatives, and waits until they all have one. An alternative with no choice of its own counts as 1.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(?count) AS ?branches)
  WHERE {
    ?choice a w:Choice ; w:alternative ?alternative .
    FILTER NOT EXISTS { ?choice w:branchCount ?done }
    OPTIONAL { ?alternative w:branchCount ?counted }
    BIND(COALESCE(COALESCE(?counted, IF(EXISTS { ?alternative w:choice ?inner }, 0, 1)), IF(?unbound, 0, 0)) AS ?count)
  }
  GROUP BY ?choice
  HAVING (MIN(?count) > 0)
} } } ;

# conjunctions.count-branches.climb.multiply-choices.1: Counts the branches of a conjunction, once its choices are
# counted: the product of their counts. "(a or b) and (c or d or e)" has 6. Its w:level is the number of this pass,
# which is how deeply its choices nest. A conjunction with too many branches gets no level, and a count of one more than
# the limit.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction (COUNT(*) AS ?choices)
    WHERE {
      ?conjunction w:choice ?choice .
      FILTER NOT EXISTS { ?conjunction w:branchCount ?done }
      OPTIONAL { ?choice w:branchCount ?count }
    }
    GROUP BY ?conjunction
    HAVING (COUNT(*) > 10 || MIN(COALESCE(?count, 0)) > 0)
  }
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
  BIND(COALESCE((IF((?choices <= 10 && ?product <= 1024), 1, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
  BIND(COALESCE(IF(BOUND(?level), xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
} } } ;

# conjunctions.count-branches.climb.add-alternatives.2: Counts the branches of a choice before any is built, so that a
# rule with too many can be refused. A branch is one way to pick alternatives. The count is the sum over the choice's
# alternatives, and waits until they all have one. An alternative with no choice of its own counts as 1.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(?count) AS ?branches)
  WHERE {
    ?choice a w:Choice ; w:alternative ?alternative .
    FILTER NOT EXISTS { ?choice w:branchCount ?done }
    OPTIONAL { ?alternative w:branchCount ?counted }
    BIND(COALESCE(COALESCE(?counted, IF(EXISTS { ?alternative w:choice ?inner }, 0, 1)), IF(?unbound, 0, 0)) AS ?count)
  }
  GROUP BY ?choice
  HAVING (MIN(?count) > 0)
} } } ;

# conjunctions.count-branches.climb.multiply-choices.2: Counts the branches of a conjunction, once its choices are
# counted: the product of their counts. "(a or b) and (c or d or e)" has 6. Its w:level is the number of this pass,
# which is how deeply its choices nest. A conjunction with too many branches gets no level, and a count of one more than
# the limit.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction (COUNT(*) AS ?choices)
    WHERE {
      ?conjunction w:choice ?choice .
      FILTER NOT EXISTS { ?conjunction w:branchCount ?done }
      OPTIONAL { ?choice w:branchCount ?count }
    }
    GROUP BY ?conjunction
    HAVING (COUNT(*) > 10 || MIN(COALESCE(?count, 0)) > 0)
  }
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
  BIND(COALESCE((IF((?choices <= 10 && ?product <= 1024), 2, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
  BIND(COALESCE(IF(BOUND(?level), xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
} } } ;

# conjunctions.count-branches.climb.add-alternatives.3: Counts the branches of a choice before any is built, so that a
# rule with too many can be refused. A branch is one way to pick alternatives. The count is the sum over the choice's
# alternatives, and waits until they all have one. An alternative with no choice of its own counts as 1.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(?count) AS ?branches)
  WHERE {
    ?choice a w:Choice ; w:alternative ?alternative .
    FILTER NOT EXISTS { ?choice w:branchCount ?done }
    OPTIONAL { ?alternative w:branchCount ?counted }
    BIND(COALESCE(COALESCE(?counted, IF(EXISTS { ?alternative w:choice ?inner }, 0, 1)), IF(?unbound, 0, 0)) AS ?count)
  }
  GROUP BY ?choice
  HAVING (MIN(?count) > 0)
} } } ;

# conjunctions.count-branches.climb.multiply-choices.3: Counts the branches of a conjunction, once its choices are
# counted: the product of their counts. "(a or b) and (c or d or e)" has 6. Its w:level is the number of this pass,
# which is how deeply its choices nest. A conjunction with too many branches gets no level, and a count of one more than
# the limit.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction (COUNT(*) AS ?choices)
    WHERE {
      ?conjunction w:choice ?choice .
      FILTER NOT EXISTS { ?conjunction w:branchCount ?done }
      OPTIONAL { ?choice w:branchCount ?count }
    }
    GROUP BY ?conjunction
    HAVING (COUNT(*) > 10 || MIN(COALESCE(?count, 0)) > 0)
  }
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
  BIND(COALESCE((IF((?choices <= 10 && ?product <= 1024), 3, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
  BIND(COALESCE(IF(BOUND(?level), xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
} } } ;

# conjunctions.count-branches.climb.add-alternatives.4: Counts the branches of a choice before any is built, so that a
# rule with too many can be refused. A branch is one way to pick alternatives. The count is the sum over the choice's
# alternatives, and waits until they all have one. An alternative with no choice of its own counts as 1.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(?count) AS ?branches)
  WHERE {
    ?choice a w:Choice ; w:alternative ?alternative .
    FILTER NOT EXISTS { ?choice w:branchCount ?done }
    OPTIONAL { ?alternative w:branchCount ?counted }
    BIND(COALESCE(COALESCE(?counted, IF(EXISTS { ?alternative w:choice ?inner }, 0, 1)), IF(?unbound, 0, 0)) AS ?count)
  }
  GROUP BY ?choice
  HAVING (MIN(?count) > 0)
} } } ;

# conjunctions.count-branches.climb.multiply-choices.4: Counts the branches of a conjunction, once its choices are
# counted: the product of their counts. "(a or b) and (c or d or e)" has 6. Its w:level is the number of this pass,
# which is how deeply its choices nest. A conjunction with too many branches gets no level, and a count of one more than
# the limit.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction (COUNT(*) AS ?choices)
    WHERE {
      ?conjunction w:choice ?choice .
      FILTER NOT EXISTS { ?conjunction w:branchCount ?done }
      OPTIONAL { ?choice w:branchCount ?count }
    }
    GROUP BY ?conjunction
    HAVING (COUNT(*) > 10 || MIN(COALESCE(?count, 0)) > 0)
  }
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
  BIND(COALESCE((IF((?choices <= 10 && ?product <= 1024), 4, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
  BIND(COALESCE(IF(BOUND(?level), xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
} } } ;

# conjunctions.count-branches.climb.add-alternatives.5: Counts the branches of a choice before any is built, so that a
# rule with too many can be refused. A branch is one way to pick alternatives. The count is the sum over the choice's
# alternatives, and waits until they all have one. An alternative with no choice of its own counts as 1.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(?count) AS ?branches)
  WHERE {
    ?choice a w:Choice ; w:alternative ?alternative .
    FILTER NOT EXISTS { ?choice w:branchCount ?done }
    OPTIONAL { ?alternative w:branchCount ?counted }
    BIND(COALESCE(COALESCE(?counted, IF(EXISTS { ?alternative w:choice ?inner }, 0, 1)), IF(?unbound, 0, 0)) AS ?count)
  }
  GROUP BY ?choice
  HAVING (MIN(?count) > 0)
} } } ;

# conjunctions.count-branches.climb.multiply-choices.5: Counts the branches of a conjunction, once its choices are
# counted: the product of their counts. "(a or b) and (c or d or e)" has 6. Its w:level is the number of this pass,
# which is how deeply its choices nest. A conjunction with too many branches gets no level, and a count of one more than
# the limit.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction (COUNT(*) AS ?choices)
    WHERE {
      ?conjunction w:choice ?choice .
      FILTER NOT EXISTS { ?conjunction w:branchCount ?done }
      OPTIONAL { ?choice w:branchCount ?count }
    }
    GROUP BY ?conjunction
    HAVING (COUNT(*) > 10 || MIN(COALESCE(?count, 0)) > 0)
  }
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
  BIND(COALESCE((IF((?choices <= 10 && ?product <= 1024), 5, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
  BIND(COALESCE(IF(BOUND(?level), xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
} } } ;

# conjunctions.count-branches.climb.add-alternatives.6: Counts the branches of a choice before any is built, so that a
# rule with too many can be refused. A branch is one way to pick alternatives. The count is the sum over the choice's
# alternatives, and waits until they all have one. An alternative with no choice of its own counts as 1.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(?count) AS ?branches)
  WHERE {
    ?choice a w:Choice ; w:alternative ?alternative .
    FILTER NOT EXISTS { ?choice w:branchCount ?done }
    OPTIONAL { ?alternative w:branchCount ?counted }
    BIND(COALESCE(COALESCE(?counted, IF(EXISTS { ?alternative w:choice ?inner }, 0, 1)), IF(?unbound, 0, 0)) AS ?count)
  }
  GROUP BY ?choice
  HAVING (MIN(?count) > 0)
} } } ;

# conjunctions.count-branches.climb.multiply-choices.6: Counts the branches of a conjunction, once its choices are
# counted: the product of their counts. "(a or b) and (c or d or e)" has 6. Its w:level is the number of this pass,
# which is how deeply its choices nest. A conjunction with too many branches gets no level, and a count of one more than
# the limit.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction (COUNT(*) AS ?choices)
    WHERE {
      ?conjunction w:choice ?choice .
      FILTER NOT EXISTS { ?conjunction w:branchCount ?done }
      OPTIONAL { ?choice w:branchCount ?count }
    }
    GROUP BY ?conjunction
    HAVING (COUNT(*) > 10 || MIN(COALESCE(?count, 0)) > 0)
  }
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
  BIND(COALESCE((IF((?choices <= 10 && ?product <= 1024), 6, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
  BIND(COALESCE(IF(BOUND(?level), xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
} } } ;

# conjunctions.count-branches.climb.add-alternatives.7: Counts the branches of a choice before any is built, so that a
# rule with too many can be refused. A branch is one way to pick alternatives. The count is the sum over the choice's
# alternatives, and waits until they all have one. An alternative with no choice of its own counts as 1.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(?count) AS ?branches)
  WHERE {
    ?choice a w:Choice ; w:alternative ?alternative .
    FILTER NOT EXISTS { ?choice w:branchCount ?done }
    OPTIONAL { ?alternative w:branchCount ?counted }
    BIND(COALESCE(COALESCE(?counted, IF(EXISTS { ?alternative w:choice ?inner }, 0, 1)), IF(?unbound, 0, 0)) AS ?count)
  }
  GROUP BY ?choice
  HAVING (MIN(?count) > 0)
} } } ;

# conjunctions.count-branches.climb.multiply-choices.7: Counts the branches of a conjunction, once its choices are
# counted: the product of their counts. "(a or b) and (c or d or e)" has 6. Its w:level is the number of this pass,
# which is how deeply its choices nest. A conjunction with too many branches gets no level, and a count of one more than
# the limit.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction (COUNT(*) AS ?choices)
    WHERE {
      ?conjunction w:choice ?choice .
      FILTER NOT EXISTS { ?conjunction w:branchCount ?done }
      OPTIONAL { ?choice w:branchCount ?count }
    }
    GROUP BY ?conjunction
    HAVING (COUNT(*) > 10 || MIN(COALESCE(?count, 0)) > 0)
  }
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
  BIND(COALESCE((IF((?choices <= 10 && ?product <= 1024), 7, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
  BIND(COALESCE(IF(BOUND(?level), xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
} } } ;

# conjunctions.count-branches.climb.add-alternatives.8: Counts the branches of a choice before any is built, so that a
# rule with too many can be refused. A branch is one way to pick alternatives. The count is the sum over the choice's
# alternatives, and waits until they all have one. An alternative with no choice of its own counts as 1.
INSERT { GRAPH w:graph { ?choice w:branchCount ?branches } }
WHERE { SELECT ?choice ?branches WHERE { GRAPH w:graph {
  SELECT ?choice (SUM(?count) AS ?branches)
  WHERE {
    ?choice a w:Choice ; w:alternative ?alternative .
    FILTER NOT EXISTS { ?choice w:branchCount ?done }
    OPTIONAL { ?alternative w:branchCount ?counted }
    BIND(COALESCE(COALESCE(?counted, IF(EXISTS { ?alternative w:choice ?inner }, 0, 1)), IF(?unbound, 0, 0)) AS ?count)
  }
  GROUP BY ?choice
  HAVING (MIN(?count) > 0)
} } } ;

# conjunctions.count-branches.climb.multiply-choices.8: Counts the branches of a conjunction, once its choices are
# counted: the product of their counts. "(a or b) and (c or d or e)" has 6. Its w:level is the number of this pass,
# which is how deeply its choices nest. A conjunction with too many branches gets no level, and a count of one more than
# the limit.
INSERT { GRAPH w:graph { ?conjunction w:branchCount ?branches ; w:level ?level } }
WHERE { SELECT ?conjunction ?branches ?level WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction (COUNT(*) AS ?choices)
    WHERE {
      ?conjunction w:choice ?choice .
      FILTER NOT EXISTS { ?conjunction w:branchCount ?done }
      OPTIONAL { ?choice w:branchCount ?count }
    }
    GROUP BY ?conjunction
    HAVING (COUNT(*) > 10 || MIN(COALESCE(?count, 0)) > 0)
  }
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
  BIND(COALESCE((IF((?choices <= 10 && ?product <= 1024), 8, ?unbound)), IF(?unbound, 0, 0)) AS ?level)
  BIND(COALESCE(IF(BOUND(?level), xsd:integer(?product), 1024 + 1), IF(?unbound, 0, 0)) AS ?branches)
} } } ;

# conjunctions.count-branches.flag-oversized-rules: Marks a rule as w:cut if its choices nest too deeply or give too
# many branches, alone or added to those of the other rules of its policy. Later rules keep only the atoms outside its
# choices, and an unreadable part stands for the rest.
INSERT { GRAPH w:graph { ?rule w:cut true ; w:unreadable [ w:unreadableBecause ?cause ; w:standsFor ?source ] } }
WHERE { SELECT ?rule ?cause ?source WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?rule ?policy ?source WHERE { ?rule w:choice ?choice ; w:policy ?policy ; w:source ?source } }
  OPTIONAL {
    SELECT ?policy (SUM(?count) AS ?branches)
    WHERE { ?counted w:level ?anyLevel ; w:policy ?policy ; w:branchCount ?count }
    GROUP BY ?policy HAVING (COUNT(*) > 0)
  }
  FILTER(NOT EXISTS { ?rule w:level ?level } || COALESCE(?branches, 0) > 4096)
  BIND(COALESCE(IF(EXISTS { ?rule w:branchCount ?own }, oar:TooManyBranches, oar:TooDeep), IF(?unbound, 0, 0)) AS ?cause)
} } } ;

# conjunctions.prohibitions.apply-conflict-strategies: Applies odrl:conflict to the prohibitions of each policy.
# w:forbids            Each prohibition in force. None is if the policy's only strategy is odrl:perm.
# w:heededProhibition  Each of those that the paper's verdicts take into account: it has a constraint on an axis,
# something unreadable, or no constraint at all.   w:strict             The strategy is odrl:invalid, or the policy has
# or inherits several. A conflict then voids it.
INSERT { GRAPH w:graph { ?policy w:forbids ?rule ; w:heededProhibition ?spatial ; w:strict ?strict } }
WHERE { SELECT ?policy ?rule ?spatial ?strict WHERE { GRAPH w:graph {
  {
    SELECT ?policy (MIN(?strategy) AS ?first) (MAX(?strategy) AS ?last)
    WHERE {
      { SELECT DISTINCT ?policy WHERE { ?anyRule w:effect odrl:prohibition ; w:policy ?policy } }
      OPTIONAL { ?policy w:lineage/odrl:conflict ?written }
      BIND(COALESCE(IF(BOUND(?written), REPLACE((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "^(odrl:|http://www[.]w3[.]org/ns/odrl/2/)", ""), ""), IF(?unbound, 0, 0)) AS ?strategy)
    }
    GROUP BY ?policy HAVING (COUNT(*) > 0)
  } {
    SELECT ?policy ?rule WHERE { ?rule w:effect odrl:prohibition ; w:policy ?policy FILTER EXISTS { ?rule a w:Rule } }
  }
  BIND(COALESCE((IF((?first != ?last || ?first = "invalid"), true, ?unbound)), IF(?unbound, 0, 0)) AS ?strict)
  FILTER(BOUND(?strict) || ?first != "perm")
  BIND(COALESCE((IF((EXISTS { ?rule w:bound|w:choice|w:unreadable ?part } || NOT EXISTS { ?rule w:directConstraint ?other }), ?rule, ?unbound)), IF(?unbound, 0, 0)) AS ?spatial)
} } } ;

# requests.gather-requests: Collects the values that an evaluation w:gives: its own, and those of the odrl:Request that
# it links to and of that request's permissions, which is the FORCE evaluator's form. Each of these nodes is a w:holder.
# A value of the request is dropped if the evaluation itself gives   the same set operand, or   the attribute or plain
# form of that operand, such as assignee.age for age. Paper: Request.
INSERT { GRAPH w:graph { ?evaluation w:holder ?holder ; w:gives ?value } }
WHERE { SELECT ?evaluation ?holder ?value WHERE { GRAPH w:graph {
  ?evaluation a oar:Evaluation ; (w:request/w:permission?)? ?holder .
  OPTIONAL {
    ?holder w:value|w:constraint ?value
    FILTER(?holder = ?evaluation || NOT EXISTS {
      ?evaluation w:value/w:operand ?own
      FILTER EXISTS { ?value w:operand ?operand
        FILTER(IF(?operand = ?own, EXISTS { ?own w:takesSet true }, EXISTS { ?own w:attribute|^w:attribute ?operand })) } })
  }
} } } ;

# requests.refuse-bad-requests: Marks an ill-formed evaluation as w:refused, with a reason. The four parts of the union
# find, in order:   1. a value that is unreadable, or an unreadable evaluation, request or requested permission;   2. a
# value that is no proper "eq" (oar:BadValue), or two for one operand (oar:RepeatedAxis). Set operands are      exempt,
# and so is a constraint of a linked request whose operand is no axis;   3. no policy or several, a linked request
# without exactly one permission, or a policy that is not in the graph;   4. more than one action, target or assignee.
INSERT { GRAPH w:graph { ?evaluation w:refused true ; w:reason [ w:cause ?cause ; w:about ?subject ] } }
WHERE { SELECT ?evaluation ?cause ?subject WHERE { GRAPH w:graph {
  SELECT DISTINCT ?evaluation ?cause ?subject
  WHERE {
    {
      ?evaluation w:gives|w:holder ?about . ?about w:unreadableBecause ?cause .
      FILTER EXISTS { ?evaluation a oar:Evaluation }
    } UNION {
      ?evaluation w:gives ?about .
      FILTER(NOT EXISTS { ?about w:unreadableBecause ?unreadable } && NOT EXISTS { ?about w:form w:asSet }
        && (EXISTS { ?about w:axis|^w:value ?strict } || NOT EXISTS { ?about w:operand ?anyOperand }))
      BIND(COALESCE(IF(EXISTS { ?about a w:Atom ; w:operator "eq" } && NOT EXISTS { ?about a w:Condition },
          (IF((EXISTS { ?evaluation w:gives ?other FILTER(?other != ?about && EXISTS { ?other w:axis|^w:value ?alsoStrict }
            && EXISTS { ?about w:operand ?operand FILTER EXISTS { ?other w:operand ?operand } }) }), oar:RepeatedAxis, ?unbound)),
          oar:BadValue), IF(?unbound, 0, 0)) AS ?cause)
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
      WHERE {
        ?evaluation a oar:Evaluation ; w:holder/w:names ?naming .
        ?naming w:dimension ?dimension ; w:node ?node .
        OPTIONAL { ?naming w:identity ?identity }
        BIND(COALESCE(COALESCE(?identity, ?node), IF(?unbound, 0, 0)) AS ?name)
      }
      GROUP BY ?evaluation ?dimension
      HAVING (COUNT(DISTINCT ?name) > 1)
    }
    FILTER(BOUND(?cause))
    BIND(COALESCE(COALESCE(?about, ?evaluation), IF(?unbound, 0, 0)) AS ?subject)
  }
} } } ;

# requests.take-values: Gives an evaluation atoms, as a rule has, so that the same search can judge it. They are its
# values, such as "width eq 800", and its action, target and assignee. w:speaksOf says which of those three it mentions.
# An assignee that is a blank node with no name becomes oar:other, somebody whom no policy names. A target with no name,
# or an empty name, gives no atom, and so may be anything.
INSERT { GRAPH w:graph {
  ?evaluation w:atom ?atom ; w:speaksOf ?dimension .
  ?named w:dimension ?dimension ; w:negated false ; w:lists ?name ; w:has ?name .
} }
WHERE { SELECT ?evaluation ?atom ?dimension ?named ?name WHERE { GRAPH w:graph {
  {
    ?evaluation w:gives ?atom .
    ?atom w:operator "eq" ; w:dimension ?anyDimension .
    FILTER(EXISTS { ?atom a w:Atom } && NOT EXISTS { ?atom a w:Condition })
  } UNION {
    ?evaluation a oar:Evaluation ; w:holder/w:names ?naming .
    ?naming w:dimension ?dimension .
    OPTIONAL { ?naming w:identity ?identity }
    BIND(COALESCE(COALESCE(?identity, (IF((?dimension = w:assignee && EXISTS { ?naming w:node ?node FILTER(isBlank(?node)) }), oar:other, ?unbound))), IF(?unbound, 0, 0)) AS ?name)
    BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(?dimension), " ", STR(?name))), 1, 40)))), IF(?unbound, 0, 0)) AS ?named)
    BIND(COALESCE(?named, IF(?unbound, 0, 0)) AS ?atom)
  }
} } } ;

# requests.policy-operands.list-dimensions: Lists the dimensions in which a policy has an atom, at any depth of its
# rules, if an evaluation asks about that policy.
INSERT { GRAPH w:graph { ?policy w:constrains ?dimension } }
WHERE { SELECT ?policy ?dimension WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?policy WHERE { ?evaluation w:asksAbout ?policy } }
  OPTIONAL { ?policy (w:permits|w:forbids)/((w:choice|w:sideChoice)/w:alternative)*/(w:atom|w:bound)/w:dimension ?dimension }
} } } ;

# requests.policy-operands.find-sole-attributes: Finds each left operand that a policy uses only in refinements of the
# assignee, or only in those of the target. An evaluation need not say whose value it gives for one: if the policy has
# ex:age only on the assignee, age=30 is the assignee's age.
INSERT { GRAPH w:graph { ?policy w:soleAttribute ?sole } }
WHERE { SELECT ?policy ?sole WHERE { GRAPH w:graph {
  SELECT ?policy (SAMPLE(?operand) AS ?sole)
  WHERE {
    ?policy w:constrains ?dimension . ?dimension w:ofAxis ?operand .
    OPTIONAL { ?operand w:attribute ?written }
    BIND(COALESCE(COALESCE(?written, ?operand), IF(?unbound, 0, 0)) AS ?plain)
  }
  GROUP BY ?policy ?plain
  HAVING (COUNT(DISTINCT ?operand) = 1 && SAMPLE(?operand) != ?plain)
} } } ;

# requests.policy-operands.take-sets: A set operand has a dimension for each name that the policy tests: 1 if the set
# holds the name, and 0 if not. This gives an evaluation its atom in each. An evaluation that gives the operand lists
# the whole set, or oar:other for an empty one, so any name that it does not list gets 0. But if it lists a name on
# another scale, such as "gold" where the policy tests ex:gold, the two may be the same. An unlisted name then gets no
# atom, and stays unknown.
INSERT { GRAPH w:graph { ?evaluation w:atom [ w:dimension ?dimension ; w:lower ?state ; w:lowerClosed true ; w:upper ?next ; w:upperClosed false ] } }
WHERE { SELECT ?evaluation ?dimension ?state ?next WHERE { GRAPH w:graph {
  {
    SELECT ?evaluation ?dimension (MAX(IF(?given = ?name, 1.0, 0.0)) AS ?state) (MAX(IF(?givenScale = ?scale || ?given = oar:other, 0, 1)) AS ?unsure)
    WHERE {
      {
        SELECT ?evaluation ?value ?operand
        WHERE {
          {
            ?evaluation w:gives ?value . ?value w:operator "eq" ; w:operand ?operand .
          } UNION {
            ?policy w:soleAttribute ?operand . ?evaluation w:asksAbout ?policy ; w:gives ?value .
            FILTER(EXISTS { ?value w:operand/^w:attribute|w:nothing ?operand } && EXISTS { ?value w:operator "eq" }
              && NOT EXISTS { ?value w:leftOperand ?clock } && NOT EXISTS { ?evaluation w:gives/w:operand|w:nothing ?operand })
          }
        }
      } {
        SELECT ?evaluation ?operand ?dimension ?name ?scale
        WHERE { ?dimension w:heldName ?name ; w:ofAxis ?operand ; w:scale ?scale . ?policy w:constrains ?dimension . ?evaluation w:asksAbout ?policy }
      }
      ?value w:named ?named . ?named w:name ?given ; w:nameScale ?givenScale .
    }
    GROUP BY ?evaluation ?dimension HAVING (COUNT(*) > 0)
  }
  FILTER(?state = 1 || ?unsure = 0)
  BIND(COALESCE(?state + 1, IF(?unbound, 0, 0)) AS ?next)
} } } ;

# requests.carry-values-over: Gives an evaluation further atoms, where one of its values also says something in another
# dimension.   - A plain age=30 is the assignee's age too, if the policy has that operand only there (see given-values).
# - oar:other, a name that nobody lists, also holds on the scales of plain names and of numbers read as names.   - A
# month has 28 to 31 days, so 40 days are between 1 and 2 months, and 2 months are 56 to 62 days.
INSERT { GRAPH w:graph {
  ?evaluation w:atom [ w:dimension ?dimension ; w:negated ?negated ; w:lists ?name ; w:has ?name ;
    w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed ]
} }
WHERE { SELECT ?evaluation ?dimension ?negated ?name ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  {
    SELECT ?evaluation ?value ?operand
    WHERE {
      {
        ?evaluation w:gives ?value . ?value w:operator "eq" ; w:operand ?operand .
      } UNION {
        ?policy w:soleAttribute ?operand . ?evaluation w:asksAbout ?policy ; w:gives ?value .
        FILTER(EXISTS { ?value w:operand/^w:attribute|w:nothing ?operand } && EXISTS { ?value w:operator "eq" }
          && NOT EXISTS { ?value w:leftOperand ?clock } && NOT EXISTS { ?evaluation w:gives/w:operand|w:nothing ?operand })
      }
    }
  } {
    SELECT ?operand ?dimension ?scale WHERE { ?dimension w:scale ?scale ; w:ofAxis ?operand ; w:order ?order FILTER NOT EXISTS { ?dimension w:heldName ?held } }
  }
  ?value a w:Atom ; w:dimension ?own .
  FILTER(?own != ?dimension)
  OPTIONAL { ?own w:scale ?ownScale }
  OPTIONAL { ?value w:lists ?name }
  OPTIONAL { ?value w:lower ?valueLower } OPTIONAL { ?value w:lowerClosed ?valueLowerClosed }
  OPTIONAL { ?value w:upper ?valueUpper } OPTIONAL { ?value w:upperClosed ?valueUpperClosed }
  BIND(COALESCE(?ownScale = xsd:dayTimeDuration && ?scale = xsd:yearMonthDuration, IF(?unbound, 0, 0)) AS ?toMonths)
  BIND(COALESCE(?ownScale = xsd:yearMonthDuration && ?scale = xsd:dayTimeDuration, IF(?unbound, 0, 0)) AS ?toSeconds)
  FILTER(?ownScale = ?scale || ?toMonths || ?toSeconds || (?name = oar:other && ?scale IN (w:plainNames, w:numerals)))
  BIND(COALESCE((IF((BOUND(?name)), false, ?unbound)), IF(?unbound, 0, 0)) AS ?negated)

  BIND(COALESCE(FLOOR(FLOOR(?valueLower) / (31 * 86400)), IF(?unbound, 0, 0)) AS ?longMonths)
  BIND(COALESCE(FLOOR(FLOOR(?valueLower) / (28 * 86400)), IF(?unbound, 0, 0)) AS ?shortMonths)
  BIND(COALESCE(IF(?toMonths, ?longMonths * 31 * 86400 = ?valueLower, ?valueLowerClosed), IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(IF(?toMonths, ?shortMonths * 28 * 86400 = ?valueLower, ?valueUpperClosed), IF(?unbound, 0, 0)) AS ?upperClosed)
  BIND(COALESCE(IF(?toMonths, ?longMonths, IF(?toSeconds, ?valueLower * 28 * 86400, ?valueLower)), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE(IF(?toMonths, ?shortMonths + IF(?upperClosed, 0, 1), IF(?toSeconds, ?valueUpper * 31 * 86400, ?valueUpper)), IF(?unbound, 0, 0)) AS ?upper)
} } } ;

# requests.take-duties: Gives an evaluation an atom for each duty or other condition that is said to be fulfilled (1) or
# violated (0). If it is said to be both, it is violated. The first inner select finds the names that the evaluation, or
# a report in the state of the world, says that of. The second finds what each name may refer to: a duty by its IRI or
# its action, or any condition by the key that a published example gives it.
INSERT { GRAPH w:graph {
  ?evaluation w:atom [ w:dimension ?dimension ; w:lower ?state ; w:lowerClosed true ; w:upper ?next ; w:upperClosed false ]
} }
WHERE { SELECT ?evaluation ?dimension ?state ?next WHERE { GRAPH w:graph {
  {
    SELECT ?evaluation ?dimension (MIN(?stated) AS ?state)
    WHERE {
      {
        SELECT DISTINCT ?evaluation ?stated ?name
        WHERE {
          {
            VALUES (?property ?stated) { (oar:fulfilled 1.0) (oar:violated 0.0) }
            ?evaluation ?property ?written .
          } UNION {
            VALUES (?reported ?stated) { (report:Fulfilled 1.0) (report:Violated 0.0) }
            ?report report:deonticState ?reported ; report:rule ?written .
            ?evaluation a oar:Evaluation .
          }
          BIND(COALESCE(LCASE(REPLACE((COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), "^(odrl:|https?://www[.]w3[.]org/ns/odrl/2/)", "")), IF(?unbound, 0, 0)) AS ?spelling)
          OPTIONAL { ?action w:actionName ?spelling }
          BIND(COALESCE(STR(?action), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))) AS ?name)
          FILTER(?name != "")
        }
      } {
        SELECT DISTINCT ?dimension ?duty ?name
        WHERE {
          { ?dimension w:conditionKey ?name }
          UNION
          { ?duty w:calledBy ?name ; w:dimension ?dimension }
        }
      }
      FILTER(IF(BOUND(?duty), EXISTS { ?evaluation w:asksAbout/w:permits/w:directConstraint|w:nothing ?duty }, true))
    }
    GROUP BY ?evaluation ?dimension HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(?state + 1, IF(?unbound, 0, 0)) AS ?next)
} } } ;

# branches.list-parts: Lists as w:part the conjunctions that a rule's branches are built from: the rule itself, and
# every alternative of its w:choice links at any depth. A rule that is w:cut, for being past a limit, has only itself.
# If an alternative has an xone on axes, the rule is marked w:exclusive too.
INSERT { GRAPH w:graph { ?rule w:part ?rule, ?beneath ; w:exclusive ?xone } }
WHERE { SELECT ?rule ?beneath ?xone WHERE { GRAPH w:graph {
  ?rule a w:Rule .
  OPTIONAL { ?rule (w:choice/w:alternative)+ ?beneath FILTER NOT EXISTS { ?rule w:cut true } }
  BIND(COALESCE((IF((BOUND(?beneath) && EXISTS { ?beneath w:exclusive true }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?xone)
} } } ;

# branches.make-plain-branches: A branch is one way to pick an alternative from each w:choice of a conjunction. This
# makes the single branch of a conjunction that has no w:choice, and of a rule that is w:cut, whose choices are past a
# limit and are not read.
INSERT { GRAPH w:graph { ?part w:branch [ a w:Branch ; w:includes ?part ; w:soleBranchOf ?part ] } }
WHERE { SELECT ?part WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?part WHERE { ?rule w:part ?part } }
  FILTER(NOT EXISTS { ?part w:choice ?choice } || EXISTS { ?part w:cut true })
} } } ;

# branches.distribute.combine-branches.1: Makes the branches of a conjunction with choices: one for each way to take a
# branch from each choice. "(a or b) and (c or d)" has ac, ad, bc and bd. A branch w:includes the conjunction and the
# branches that it took. Each pass handles one level of nesting, from the innermost out. Paper: Branch and branch pair.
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
  FILTER(EXISTS { ?rule w:part ?part } && NOT EXISTS { ?part w:cut true })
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

# branches.distribute.combine-branches.2: Makes the branches of a conjunction with choices: one for each way to take a
# branch from each choice. "(a or b) and (c or d)" has ac, ad, bc and bd. A branch w:includes the conjunction and the
# branches that it took. Each pass handles one level of nesting, from the innermost out. Paper: Branch and branch pair.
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
  FILTER(EXISTS { ?rule w:part ?part } && NOT EXISTS { ?part w:cut true })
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

# branches.distribute.combine-branches.3: Makes the branches of a conjunction with choices: one for each way to take a
# branch from each choice. "(a or b) and (c or d)" has ac, ad, bc and bd. A branch w:includes the conjunction and the
# branches that it took. Each pass handles one level of nesting, from the innermost out. Paper: Branch and branch pair.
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
  FILTER(EXISTS { ?rule w:part ?part } && NOT EXISTS { ?part w:cut true })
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

# branches.distribute.combine-branches.4: Makes the branches of a conjunction with choices: one for each way to take a
# branch from each choice. "(a or b) and (c or d)" has ac, ad, bc and bd. A branch w:includes the conjunction and the
# branches that it took. Each pass handles one level of nesting, from the innermost out. Paper: Branch and branch pair.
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
  FILTER(EXISTS { ?rule w:part ?part } && NOT EXISTS { ?part w:cut true })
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

# branches.distribute.combine-branches.5: Makes the branches of a conjunction with choices: one for each way to take a
# branch from each choice. "(a or b) and (c or d)" has ac, ad, bc and bd. A branch w:includes the conjunction and the
# branches that it took. Each pass handles one level of nesting, from the innermost out. Paper: Branch and branch pair.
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
  FILTER(EXISTS { ?rule w:part ?part } && NOT EXISTS { ?part w:cut true })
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

# branches.distribute.combine-branches.6: Makes the branches of a conjunction with choices: one for each way to take a
# branch from each choice. "(a or b) and (c or d)" has ac, ad, bc and bd. A branch w:includes the conjunction and the
# branches that it took. Each pass handles one level of nesting, from the innermost out. Paper: Branch and branch pair.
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
  FILTER(EXISTS { ?rule w:part ?part } && NOT EXISTS { ?part w:cut true })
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

# branches.distribute.combine-branches.7: Makes the branches of a conjunction with choices: one for each way to take a
# branch from each choice. "(a or b) and (c or d)" has ac, ad, bc and bd. A branch w:includes the conjunction and the
# branches that it took. Each pass handles one level of nesting, from the innermost out. Paper: Branch and branch pair.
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
  FILTER(EXISTS { ?rule w:part ?part } && NOT EXISTS { ?part w:cut true })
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

# branches.distribute.combine-branches.8: Makes the branches of a conjunction with choices: one for each way to take a
# branch from each choice. "(a or b) and (c or d)" has ac, ad, bc and bd. A branch w:includes the conjunction and the
# branches that it took. Each pass handles one level of nesting, from the innermost out. Paper: Branch and branch pair.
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
  FILTER(EXISTS { ?rule w:part ?part } && NOT EXISTS { ?part w:cut true })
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

# branches.fill-branches: Copies to each branch the bounds, other atoms, side choices and unreadable parts of every
# conjunction that it includes. The branch is w:undecidedByBounds if its bounds on axes are not enough to tell whether
# it applies: it has an unreadable part, or one of its alternatives has something other than bounds. Paper: Branch and
# branch pair.
INSERT { GRAPH w:graph { ?branch ?role ?leaf ; w:undecidedByBounds ?undecided } }
WHERE { SELECT ?branch ?role ?leaf ?undecided WHERE { GRAPH w:graph {
  { ?branch a w:Branch ; w:includes+ ?part FILTER NOT EXISTS { ?part a w:Branch } }
  ?part ?role ?leaf .
  FILTER(?role IN (w:bound, w:atom, w:sideChoice, w:unreadable) && ?leaf != w:actionless)
  BIND(COALESCE((IF((?role = w:unreadable || (?role != w:bound && NOT EXISTS { ?part a w:Rule })), true, ?unbound)), IF(?unbound, 0, 0)) AS ?undecided)
} } } ;

# branches.limit-prohibitions: Marks each policy that has prohibitions, and is small enough to check them against its
# own permissions: its permitted branches times its prohibited branches are within the limit.
INSERT { GRAPH w:graph { ?policy a w:FewProhibitions } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph {
  SELECT ?policy
  WHERE {
    { ?policy w:permits ?rule . ?rule w:branch ?branch . BIND(1 AS ?permitted) }
    UNION
    { ?policy w:forbids ?rule . ?rule w:branch ?branch . BIND(0 AS ?permitted) }
  }
  GROUP BY ?policy
  HAVING (COUNT(*) > SUM(?permitted) && SUM(?permitted) * (COUNT(*) - SUM(?permitted)) <= 100000)
} } } ;

# intervals.normalise-intervals: Intersects the bounds of a branch in each dimension into one w:interval: "width gt 5"
# and "width lteq 9" give (5, 9]. An end is closed unless an open bound has the same value. If no value is left, the
# interval and its branch are marked w:empty. Paper: Axis normalisation; Box Denotation.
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

# intervals.find-partly-unknown-branches: Marks a branch that has something unreadable, or that bounds one axis in two
# units which do not convert. The paper's verdict on a marked branch can never be Compatible.
INSERT { GRAPH w:graph { ?branch w:partlyUnknown true } }
WHERE { SELECT ?branch WHERE { GRAPH w:graph {
  {
    ?branch w:unreadable ?leaf FILTER EXISTS { ?branch a w:Branch }
  } UNION {
    SELECT ?branch
    WHERE { ?branch w:interval ?interval . ?interval w:dimension ?dimension . ?dimension w:ofAxis ?axis }
    GROUP BY ?branch
    HAVING (COUNT(*) > COUNT(DISTINCT ?axis))
  }
} } } ;

# regions.intersect-intervals: Gives each box its w:extent in each ordered dimension: its one atom there, or a new node
# for the intersection of several. A box is anything with atoms: a conjunction, a branch or an evaluation. If an extent
# has no value, the box is a w:emptyBox. The only branch of a conjunction is skipped, since share-extents gives it the
# conjunction's extents. Paper: Axis normalisation, for any ordered dimension.
INSERT { GRAPH w:graph {
  ?box w:extent ?extent ; w:emptyBox ?isEmpty .
  ?intersection w:dimension ?dimension ; w:lower ?lower ; w:lowerClosed ?lowerClosed ; w:upper ?upper ; w:upperClosed ?upperClosed .
} }
WHERE { SELECT ?box ?extent ?isEmpty ?intersection ?dimension ?lower ?lowerClosed ?upper ?upperClosed WHERE { GRAPH w:graph {
  {
    SELECT ?box ?dimension (COUNT(*) AS ?atoms) (SAMPLE(?atom) AS ?only)
      (MAX(?atomLower) AS ?lower) (MAX(IF(?atomLowerClosed, -100000000000000000000.0, ?atomLower)) AS ?openLower)
      (MIN(?atomUpper) AS ?upper) (MIN(IF(?atomUpperClosed, 100000000000000000000.0, ?atomUpper)) AS ?openUpper)
    WHERE {
      { ?box w:bound|w:atom ?atom FILTER NOT EXISTS { ?box w:soleBranchOf ?part } }
      ?atom w:dimension ?dimension .
      ?atom w:lower ?atomLower ; w:lowerClosed ?atomLowerClosed ;
        w:upper ?atomUpper ; w:upperClosed ?atomUpperClosed .
    }
    GROUP BY ?box ?dimension HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(?openLower < ?lower, IF(?unbound, 0, 0)) AS ?lowerClosed)
  BIND(COALESCE(?upper < ?openUpper, IF(?unbound, 0, 0)) AS ?upperClosed)
  BIND(COALESCE((IF((?atoms > 1), (BNODE()), ?unbound)), IF(?unbound, 0, 0)) AS ?intersection)
  BIND(COALESCE(COALESCE(?intersection, ?only), IF(?unbound, 0, 0)) AS ?extent)
  BIND(COALESCE((IF(((?upper <= ?lower && (?upper < ?lower || !(?upperClosed && ?lowerClosed)))), true, ?unbound)), IF(?unbound, 0, 0)) AS ?isEmpty)
} } } ;

# regions.intersect-names: Gives each box its w:extent in each dimension of names: its one set there, or a new node for
# the intersection of several, which list-common-names fills in. A negated set, as from "neq a", means every name but
# those that it has. An intersection is negated only if all its sets are.
INSERT { GRAPH w:graph { ?box w:extent ?extent . ?intersection w:dimension ?dimension ; w:negated ?negated ; w:jointOf ?box } }
WHERE { SELECT ?box ?extent ?intersection ?dimension ?negated WHERE { GRAPH w:graph {
  {
    SELECT ?box ?dimension (COUNT(*) AS ?atoms) (SAMPLE(?atom) AS ?only) (SUM(IF(?atomNegated, 0, 1)) AS ?listing)
    WHERE { ?atom w:negated ?atomNegated ; w:dimension ?dimension . ?box w:atom ?atom FILTER NOT EXISTS { ?box w:soleBranchOf ?part } }
    GROUP BY ?box ?dimension HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(?listing = 0, IF(?unbound, 0, 0)) AS ?negated)
  BIND(COALESCE((IF((?atoms > 1), (BNODE()), ?unbound)), IF(?unbound, 0, 0)) AS ?intersection)
  BIND(COALESCE(COALESCE(?intersection, ?only), IF(?unbound, 0, 0)) AS ?extent)
} } } ;

# regions.fill-joint-sets.list-common-names: Fills each intersection of sets with the names that all its sets admit:
# "isAnyOf (a, b) and neq a" has b. If every set is negated, as in "neq a and neq b", so is the intersection, and it has
# each name that one of them excludes: a and b.
INSERT { GRAPH w:graph { ?intersection w:has ?name ; w:lists ?listed } }
WHERE { SELECT ?intersection ?name ?listed WHERE { GRAPH w:graph {
  ?intersection w:jointOf ?box ; w:dimension ?dimension ; w:negated ?negated .
  ?box w:atom ?atom .
  ?atom w:has ?name .
  FILTER EXISTS { ?atom w:dimension ?dimension }
  FILTER(?negated || NOT EXISTS { ?box w:atom ?other
    FILTER(EXISTS { ?other w:dimension ?dimension } && EXISTS { ?other w:has ?name } = EXISTS { ?other w:negated true }) })
  BIND(COALESCE((IF((EXISTS { ?atom w:lists ?name }), ?name, ?unbound)), IF(?unbound, 0, 0)) AS ?listed)
} } } ;

# regions.fill-joint-sets.find-empty-sets: Marks a box as empty if its sets in one dimension admit no name in common, as
# in "purpose eq a and purpose eq b".
INSERT { GRAPH w:graph { ?box w:emptyBox true } }
WHERE { SELECT ?box WHERE { GRAPH w:graph { ?intersection w:jointOf ?box FILTER(EXISTS { ?intersection w:negated false } && NOT EXISTS { ?intersection w:has ?name }) } } } ;

# regions.share-extents: A conjunction without choices has one branch, which gets the same extents.
INSERT { GRAPH w:graph { ?branch w:extent ?extent ; w:emptyBox ?isEmpty } }
WHERE { SELECT ?branch ?extent ?isEmpty WHERE { GRAPH w:graph {
  { ?branch w:soleBranchOf ?part . ?part w:extent ?extent FILTER(?extent != w:actionless) }
  UNION
  { ?part w:emptyBox ?isEmpty . ?branch w:soleBranchOf ?part }
} } } ;

# regions.name-conjunctions: Starts to write each conjunction as a formula, in the notation of docs/architecture.md. A
# random id such as <p1f...> stands there for "the use lies in all the extents of this conjunction". Its w:head is its
# formula without its choices: that id, or T if it has no atoms, or F if it is empty. An unreadable part adds "and U",
# for unknown. If the conjunction has no choices, or is a rule that is w:cut, the head is its whole w:formula.
INSERT { GRAPH w:graph { ?conjunction w:conjunctionId ?id ; w:head ?head ; w:formula ?formula } }
WHERE { SELECT ?conjunction ?id ?head ?formula WHERE { GRAPH w:graph {
  ?conjunction a w:Conjunction .
  BIND(COALESCE((IF((EXISTS { ?conjunction w:atom|w:bound ?atom } && NOT EXISTS { ?conjunction w:emptyBox true }), (CONCAT(SUBSTR(LCASE(STRUUID()), 25), ">")), ?unbound)), IF(?unbound, 0, 0)) AS ?id)
  BIND(COALESCE(COALESCE(CONCAT("<p", ?id), IF(EXISTS { ?conjunction w:emptyBox true }, "F", "T")), IF(?unbound, 0, 0)) AS ?term)
  BIND(COALESCE(IF(EXISTS { ?conjunction w:unreadable ?leaf }, CONCAT("(T&U&", ?term, ")"), ?term), IF(?unbound, 0, 0)) AS ?head)
  BIND(COALESCE((IF((NOT EXISTS { ?conjunction w:choice|w:sideChoice ?choice } || EXISTS { ?conjunction w:cut true }), ?head, ?unbound)), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.1: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.1: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.2: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.2: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.3: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.3: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.4: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.4: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.5: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.5: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.6: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.6: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.7: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.7: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.8: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.8: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.9: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and (F^a^b)
# for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.9: Writes the formula of a conjunction, once its choices have theirs. It is the "and"
# of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-choices.10: The formula of a choice, once its alternatives have theirs: (F|a|b) for or, and
# (F^a^b) for xone. One that grows too long is "U", for unknown.
INSERT { GRAPH w:graph { ?choice w:formula ?formula } }
WHERE { SELECT ?choice ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?choice (GROUP_CONCAT(CONCAT(IF(?connective = odrl:xone, "^", "|"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      { ?choice w:connective ?connective FILTER NOT EXISTS { ?choice w:formula ?done } }
      ?choice w:alternative ?alternative .
      OPTIONAL { ?alternative w:formula ?term }
    }
    GROUP BY ?choice
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(STRLEN(?terms) > 200000, "U", CONCAT("(F", ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.climb.write-conjunctions.10: Writes the formula of a conjunction, once its choices have theirs. It is the
# "and" of its w:head, which stands for its own atoms, and those choices: (T&head&a&b), or [T,head,a,b] for a rule.
INSERT { GRAPH w:graph { ?conjunction w:formula ?formula } }
WHERE { SELECT ?conjunction ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?conjunction ?head ?isRule (GROUP_CONCAT(CONCAT(IF(?isRule, ",", "&"), COALESCE(?term, "")); SEPARATOR = "") AS ?terms)
    WHERE {
      ?conjunction w:choice|w:sideChoice ?choice ; w:head ?head .
      FILTER NOT EXISTS { ?conjunction w:formula ?done }
      OPTIONAL { ?choice w:formula ?term }
      BIND(EXISTS { ?conjunction a w:Rule } AS ?isRule)
    }
    GROUP BY ?conjunction ?head ?isRule
    HAVING (MIN(IF(BOUND(?term), 1, 0)) = 1)
  }
  BIND(COALESCE(IF(?isRule, CONCAT("[T,", ?head, ?terms, "]"), CONCAT("(T&", ?head, ?terms, ")")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.list-conjunctions: Links each rule by w:conjunction to itself and to every alternative in its formula. A rule
# that still has no formula, because its choices nest too deeply, gets the formula U and an unreadable part. A rule with
# a choice that was too long to write gets an unreadable part too.
INSERT { GRAPH w:graph {
  ?rule w:conjunction ?rule, ?conjunction ; w:formula ?unwritten ; w:unreadable ?excess .
  ?excess w:unreadableBecause ?cause ; w:standsFor ?source .
} }
WHERE { SELECT ?rule ?conjunction ?unwritten ?excess ?cause ?source WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:source ?source .
  OPTIONAL { ?rule ((w:choice|w:sideChoice)/w:alternative)+ ?beneath FILTER NOT EXISTS { ?rule w:cut true } }
  BIND(COALESCE((IF((NOT EXISTS { ?rule w:formula ?formula }), ("U"), ?unbound)), IF(?unbound, 0, 0)) AS ?unwritten)
  BIND(COALESCE(COALESCE(?beneath, ?rule), IF(?unbound, 0, 0)) AS ?conjunction)
  BIND(COALESCE(IF(BOUND(?unwritten), oar:TooDeep, (IF((EXISTS { ?conjunction ^w:alternative/w:formula|w:nothing "U" }), oar:TooManyBranches, ?unbound))), IF(?unbound, 0, 0)) AS ?cause)
  BIND(COALESCE((IF((BOUND(?cause)), (BNODE()), ?unbound)), IF(?unbound, 0, 0)) AS ?excess)
} } } ;

# regions.write-policies: Writes two formulas for each policy: w:permitted is the "or" of its permissions, {F/a/b}, and
# w:forbidden is that of its prohibitions in force. Either is F if there are none. In w:forbidden the ids begin with
# "<n" in place of "<p", because a permission and a prohibition may share a conjunction, and the search must tell the
# two apart.
INSERT { GRAPH w:graph { ?policy w:permitted ?permitted ; w:forbidden ?forbidden } }
WHERE { SELECT ?policy ?permitted ?forbidden WHERE { GRAPH w:graph {
  {
    SELECT ?policy (GROUP_CONCAT(?permit; SEPARATOR = "") AS ?permits) (GROUP_CONCAT(?prohibition; SEPARATOR = "") AS ?prohibitions)
    WHERE {
      { ?policy a w:Policy . BIND("" AS ?permit) BIND("" AS ?prohibition) }
      UNION { ?policy w:permits/w:formula ?formula . BIND(COALESCE(CONCAT("/", ?formula), IF(?unbound, 0, 0)) AS ?permit) BIND("" AS ?prohibition) }
      UNION { ?policy w:forbids/w:formula ?formula . BIND("" AS ?permit) BIND(COALESCE(CONCAT("/", REPLACE(?formula, "<p", "<n")), IF(?unbound, 0, 0)) AS ?prohibition) }
    }
    GROUP BY ?policy HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(?permits = "", "F", CONCAT("{F", ?permits, "}")), IF(?unbound, 0, 0)) AS ?permitted)
  BIND(COALESCE(IF(?prohibitions = "", "F", CONCAT("{F", ?prohibitions, "}")), IF(?unbound, 0, 0)) AS ?forbidden)
} } } ;

# regions.write-branches.leave-choices-open: A use that lies in the extents of a branch may still fail the rule. This
# lists, as w:leavesOpen, the choices that remain to be checked: the branch's side choices, which have no axis in them.
# If the rule has an xone on axes, all its choices remain, since the use may lie in a second alternative too.
# w:conjunction lists the alternatives beneath.
INSERT { GRAPH w:graph { ?branch w:leavesOpen ?choice ; w:conjunction ?conjunction } }
WHERE { SELECT ?branch ?choice ?conjunction WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?branch ?choice
    WHERE {
      { ?rule w:exclusive true ; w:branch ?branch ; w:choice ?choice } UNION { ?rule w:branch ?branch . ?branch w:sideChoice ?choice }
      FILTER(EXISTS { ?rule a w:Rule } && NOT EXISTS { ?rule w:cut true })
    }
  }
  OPTIONAL { ?choice w:alternative/((w:choice|w:sideChoice)/w:alternative)* ?conjunction }
} } } ;

# regions.write-branches.write-branches: Writes the formula of a rule's branch: what a use inside its extents must still
# meet to satisfy the rule. That is the "and" of the choices that remain to be checked, with U if the branch has an
# unreadable part. If nothing remains, it is T.
INSERT { GRAPH w:graph { ?branch w:formula ?formula } }
WHERE { SELECT ?branch ?formula WHERE { GRAPH w:graph {
  {
    SELECT ?branch (GROUP_CONCAT(?term; SEPARATOR = "") AS ?terms)
    WHERE {
      {
        ?rule a w:Rule ; w:branch ?branch .
        BIND(COALESCE(IF(EXISTS { ?branch w:unreadable ?leaf }, ",U", ""), IF(?unbound, 0, 0)) AS ?term)
      } UNION {
        ?branch w:leavesOpen ?choice .
        OPTIONAL { ?choice w:formula ?written }
        BIND(COALESCE(CONCAT(",", COALESCE(?written, "U")), IF(?unbound, 0, 0)) AS ?term)
      }
    }
    GROUP BY ?branch HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(?terms = "", "T", CONCAT("[T", ?terms, "]")), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# regions.default-scopes.find-default-scopes: A request that names no target is taken to mean the offer's targets, if
# all the offer's permissions name the same ones. Assignees go likewise. This records them as a w:defaultScope of the
# policy. If a permission has no action, the default for a request with no action is w:actionless. The inner select has
# a row for each name of each clause, a permission as it was written. The outer one counts the rows: every clause has
# every name if ?namings is ?clauses times ?names. A target or assignee with no IRI is a default only if it is the sole
# one. Names that are spread over several atoms get a ?union, which the next rule fills.
INSERT { GRAPH w:graph { ?policy w:defaultScope [ w:dimension ?dimension ; w:extent ?extent ] . ?union w:dimension ?dimension ; w:negated false ; w:unionOf ?policy } }
WHERE { SELECT ?policy ?dimension ?extent ?union WHERE { GRAPH w:graph {
  {
    {
      SELECT ?policy ?dimension (SAMPLE(?anyAtom) AS ?only) (COUNT(DISTINCT ?anyAtom) AS ?atoms) (COUNT(DISTINCT ?name) AS ?names)
        (COUNT(*) AS ?namings) (COUNT(DISTINCT ?clause) AS ?clauses) (SUM(?anonymous) AS ?conditions)
      WHERE {
        SELECT ?policy ?dimension ?clause ?name ?anonymous (SAMPLE(?atom) AS ?anyAtom)
        WHERE {
          VALUES ?dimension { w:target w:assignee }
          ?policy w:permits ?rule .
          ?rule w:clause ?clause ; ?dimension ?atom .
          OPTIONAL { ?atom w:lists ?listed }
          OPTIONAL { ?atom w:dimension ?ofAtom }
          BIND(COALESCE(?listed, ?ofAtom, w:any) AS ?name)
          BIND(COALESCE(IF(BOUND(?listed), 0, 1), IF(?unbound, 0, 0)) AS ?anonymous)
        }
        GROUP BY ?policy ?dimension ?clause ?name ?anonymous HAVING (COUNT(*) > 0)
      }
      GROUP BY ?policy ?dimension HAVING (COUNT(*) > 0)
    }
    FILTER(?only != w:any && ?namings = ?clauses * ?names && (?conditions = 0 || ?names = 1))
    BIND(COALESCE((IF((?atoms > 1 && ?conditions = 0), (BNODE()), ?unbound)), IF(?unbound, 0, 0)) AS ?union)
    BIND(COALESCE(COALESCE(?union, ?only), IF(?unbound, 0, 0)) AS ?extent)
  } UNION {
    { SELECT DISTINCT ?policy WHERE { ?rule w:action w:actionless . ?policy w:permits ?rule } }
    BIND(w:action AS ?dimension) BIND(w:actionless AS ?extent)
  }
} } } ;

# regions.default-scopes.fill-default-scopes: A policy's default targets or assignees may be spread over several rules,
# as when one of two targets is refined. The default scope is then the union of those rules' sets.
INSERT { GRAPH w:graph { ?union ?link ?name } }
WHERE { SELECT ?union ?link ?name WHERE { GRAPH w:graph {
  ?union w:unionOf ?policy ; w:dimension ?dimension .
  ?policy w:permits ?rule .
  ?rule ?dimension ?atom .
  ?atom ?link ?name .
  FILTER(?link IN (w:lists, w:has))
} } } ;

# regions.duties.pair-duties: Finds the offered duties that each duty of a request might accept, and links them by
# w:heldAgainst for judge-duties. The offered action must be the requested one or include it. The requested duty must
# also have each target and party of the offered one, where a party with no name may match any in the same role. The two
# inner selects list the requested and the offered duties, and join on the action. Equal duties share a dimension, so
# the outer select keeps one pair for each two dimensions. A duty needs no pair with its equal.
INSERT { GRAPH w:graph { ?own w:heldAgainst ?offered } }
WHERE { SELECT ?own ?offered WHERE { GRAPH w:graph {
  {
    SELECT (SAMPLE(?anyOwn) AS ?own) (SAMPLE(?anyOffered) AS ?offered)
    WHERE {
      {
        SELECT ?question ?ownDimension ?action (SAMPLE(?duty) AS ?anyOwn)
        WHERE {
          ?question w:request/w:permits/w:directConstraint ?duty .
          ?duty w:dutyAction ?ownAction ; w:dimension ?ownDimension .
          VALUES ?isBroader { false true }
          OPTIONAL { ?broader w:encloses+ ?ownAction FILTER(?isBroader) }
          BIND(COALESCE(COALESCE(?broader, ?ownAction), IF(?unbound, 0, 0)) AS ?action)
        }
        GROUP BY ?question ?ownDimension ?action HAVING (COUNT(*) > 0)
      } {
        SELECT ?question ?offeredDimension ?action (SAMPLE(?duty) AS ?anyOffered)
        WHERE { ?question w:offer/w:permits/w:directConstraint ?duty . ?duty w:dutyAction ?action ; w:dimension ?offeredDimension }
        GROUP BY ?question ?offeredDimension ?action HAVING (COUNT(*) > 0)
      }
      FILTER(?ownDimension != ?offeredDimension)
    }
    GROUP BY ?ownDimension ?offeredDimension HAVING (COUNT(*) > 0)
  }
  FILTER(BOUND(?own) && NOT EXISTS {
    ?offered w:dutyParty ?wanted
    FILTER NOT EXISTS { ?own w:dutyParty ?given
      FILTER(?given = ?wanted || (STRBEFORE(?given, " ") = STRBEFORE(?wanted, " ") && CONTAINS(CONCAT(?given, ?wanted), " ?"))) }
  })
} } } ;

# regions.duties.pairs.list-ways: If a requested duty has one "or", such as "pay 5 or pay 10", each alternative is a
# w:way to do it, and judge-duties takes them one at a time. This is done only in the simple case: the duty has no other
# choice and nothing unreadable, and each alternative is satisfiable, has only atoms, none of them w:unsure, and shares
# no dimension with the duty's other constraints.
INSERT { GRAPH w:graph { ?terms w:way ?alternative } }
WHERE { SELECT ?terms ?alternative WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?terms WHERE { ?duty w:heldAgainst ?offered ; w:terms ?terms } }
  ?terms w:choice|w:sideChoice ?choice .
  FILTER(EXISTS { ?choice w:connective odrl:or }
    && NOT EXISTS { ?terms w:choice|w:sideChoice|w:unreadable ?other FILTER(?other != ?choice) }
    && NOT EXISTS { ?choice w:alternative/(w:choice|w:sideChoice|w:unreadable|w:emptyBox|w:extent/w:dimension/w:unsure)|w:nothing ?more }
    && NOT EXISTS { ?terms w:extent/w:dimension|w:nothing ?dimension FILTER EXISTS { ?choice w:alternative/w:extent/w:dimension|w:nothing ?dimension } })
  ?choice w:alternative ?alternative .
} } } ;

# regions.duties.pairs.judge-duties: Decides whether doing a requested duty also does an offered one, and links their
# dimensions.   w:accepts    Every way to do it meets the offered constraints, and the parties and other statements
# agree:                "pay 20" against "pay at least 5".   no link      Some way to do it misses them: "pay 1".
# w:mayAccept  Neither is proven, as with euros against dollars, or the requested duty is impossible. The offered
# constraints outside any choice count as one more choice, of one alternative. From the inside out, the selects:   1.
# pair each way to do the requested duty with each offered alternative;   2. check the way against each extent of the
# alternative: "T" is inside, "F" apart, "C" partly inside;   3. find, for each offered choice, whether some alternative
# is met, or the lowest or highest values miss them all;   4. require that every way meets every choice, and note any
# miss.
INSERT { GRAPH w:graph { ?ownDimension ?link ?offeredDimension } }
WHERE { SELECT ?ownDimension ?link ?offeredDimension WHERE { GRAPH w:graph {
  {
    SELECT ?duty ?offered (MIN(?met) AS ?allMet) (MAX(?missed) AS ?anyMissed)
    WHERE {
      SELECT ?duty ?offered (MAX(?holds) AS ?met) (IF(MIN(?failsLow) + MIN(?failsHigh) > 0, 1, 0) AS ?missed)
      WHERE {
        SELECT ?duty ?offered ?way ?choice (MIN(?inside) AS ?holds) (MAX(?low) AS ?failsLow) (MAX(?high) AS ?failsHigh)
        WHERE {
          {
            SELECT ?duty ?offered ?mine ?way ?choice ?conjunction
            WHERE {
              {
                ?duty w:heldAgainst ?offered ; w:terms ?mine . ?offered w:terms ?conjunction . BIND(COALESCE(?conjunction, IF(?unbound, 0, 0)) AS ?choice)
              } UNION {
                ?duty w:heldAgainst ?offered ; w:terms ?mine . ?offered w:terms/(w:choice|w:sideChoice) ?choice .
                ?choice w:alternative ?conjunction .
              }
              OPTIONAL { ?mine w:way ?alternative }
              BIND(COALESCE(COALESCE(?alternative, ?mine), IF(?unbound, 0, 0)) AS ?way)
            }
          }
          OPTIONAL { ?conjunction w:extent ?anyExtent . ?anyExtent w:dimension ?anyDimension }
          BIND(COALESCE(?anyExtent, w:none) AS ?extent)
          BIND(COALESCE(?anyDimension, w:none) AS ?dimension)
          OPTIONAL { ?mine w:extent ?given FILTER EXISTS { ?given w:dimension ?dimension } }
          OPTIONAL { ?way w:extent ?chosen FILTER EXISTS { ?chosen w:dimension ?dimension } }
          BIND(COALESCE(COALESCE(?given, ?chosen, ?dimension), IF(?unbound, 0, 0)) AS ?own)
          OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
          OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
          OPTIONAL { ?own w:lower ?ownLower } OPTIONAL { ?own w:lowerClosed ?ownLowerClosed }
          OPTIONAL { ?own w:upper ?ownUpper } OPTIONAL { ?own w:upperClosed ?ownUpperClosed }
          BIND(COALESCE(IF(!BOUND(?anyExtent), "T", (IF(BOUND(?ownLower), IF(((?ownUpper <= ?extentLower && (?ownUpper < ?extentLower || !(?ownUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?ownLower && (?extentUpper < ?ownLower || !(?extentUpperClosed && ?ownLowerClosed)))), "F", IF(((?extentLower <= ?ownLower && (?extentLower < ?ownLower || !((!?extentLowerClosed) && ?ownLowerClosed))) && (?ownUpper <= ?extentUpper && (?ownUpper < ?extentUpper || !(?ownUpperClosed && (!?extentUpperClosed))))), "T", "C")), (IF(EXISTS { ?own w:negated false }, IF(NOT EXISTS { ?own w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?own w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?own w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F"))))))), IF(?unbound, 0, 0)) AS ?check)

          BIND(COALESCE(IF(EXISTS { ?choice w:digest ?digest FILTER EXISTS { ?mine (w:choice|w:sideChoice)/w:digest|w:nothing ?digest } } && ?choice != ?conjunction
              && NOT EXISTS { ?choice w:refines ?whose }, 1,
            IF(?check = "T" && NOT EXISTS { ?conjunction w:unreadable ?leaf } && (?choice = ?conjunction
              || (NOT EXISTS { ?choice w:connective odrl:xone } && NOT EXISTS { ?conjunction w:choice|w:sideChoice ?nested })), 1, 0)), IF(?unbound, 0, 0)) AS ?inside)
          BIND(COALESCE(?check = "C" && NOT EXISTS { ?dimension w:unsure true }
            && (?way != ?mine || NOT EXISTS { ?mine w:choice|w:sideChoice|w:unreadable ?intricate })
            && NOT EXISTS { ?way (^w:way)?/w:extent/w:dimension|w:nothing ?other
              FILTER(?other != ?dimension && NOT EXISTS { ?other w:heldName ?name }
                && EXISTS { ?other (w:ofAxis|w:alsoBearsOn)/^(w:ofAxis|w:alsoBearsOn)|w:nothing ?dimension }) }, IF(?unbound, 0, 0)) AS ?sticksOut)
          BIND(COALESCE(?choice = ?conjunction || (!BOUND(?ownLower) && ?own = ?dimension
            && EXISTS { ?extent w:has oar:other } = EXISTS { ?extent w:negated true }), IF(?unbound, 0, 0)) AS ?anywhere)
          BIND(COALESCE(IF(?check = "F" || (?sticksOut && (?anywhere || COALESCE(IF(true, !(?extentLower <= ?ownLower && (?extentLower < ?ownLower || !((!?extentLowerClosed) && ?ownLowerClosed))), !(?ownUpper <= ?extentUpper && (?ownUpper < ?extentUpper || !(?ownUpperClosed && (!?extentUpperClosed))))), false))), 1, 0), IF(?unbound, 0, 0)) AS ?low)
          BIND(COALESCE(IF(?check = "F" || (?sticksOut && (?anywhere || COALESCE(IF(false, !(?extentLower <= ?ownLower && (?extentLower < ?ownLower || !((!?extentLowerClosed) && ?ownLowerClosed))), !(?ownUpper <= ?extentUpper && (?ownUpper < ?extentUpper || !(?ownUpperClosed && (!?extentUpperClosed))))), false))), 1, 0), IF(?unbound, 0, 0)) AS ?high)
        }
        GROUP BY ?duty ?offered ?way ?choice ?conjunction HAVING (COUNT(*) > 0)
      }
      GROUP BY ?duty ?offered ?way ?choice HAVING (COUNT(*) > 0)
    }
    GROUP BY ?duty ?offered HAVING (COUNT(*) > 0)
  }
  ?duty w:dimension ?ownDimension . ?offered w:dimension ?offeredDimension .
  BIND(COALESCE(NOT EXISTS { ?duty w:dutyParty ?party FILTER NOT EXISTS { ?offered w:dutyParty ?party } }
    && EXISTS { ?duty w:terms/w:digest|w:nothing ?digest FILTER EXISTS { ?offered w:terms/w:digest|w:nothing ?digest } }, IF(?unbound, 0, 0)) AS ?agree)
  BIND(EXISTS { ?duty w:terms/w:emptyBox|w:nothing true } AS ?isImpossible)
  FILTER(?anyMissed = 0 || ?isImpossible)
  BIND(COALESCE(IF(?allMet = 1 && ?agree && !?isImpossible, w:accepts, w:mayAccept), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# regions.duties.pairs.accept-duties: If a branch has a duty that w:accepts an offered one, this gives it an extent
# which says that the offered duty is done too. A request to "pay 20" thereby also promises to "pay at least 5", and the
# search finds the offered duty met.
INSERT { GRAPH w:graph {
  ?branch w:extent ?done .
  ?done w:dimension ?offered ; w:lower 1.0 ; w:lowerClosed true ; w:upper 2.0 ; w:upperClosed false .
} }
WHERE { SELECT ?branch ?done ?offered WHERE { GRAPH w:graph {
  ?own w:accepts ?offered .
  ?duty w:dimension ?own .
  ?branch w:extent ?duty .
  FILTER(EXISTS { ?branch a w:Branch } && NOT EXISTS { ?branch w:extent/w:dimension|w:nothing ?offered })
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", SUBSTR(SHA256(CONCAT(STR(w:accepts), " ", STR(?offered))), 1, 40)))), IF(?unbound, 0, 0)) AS ?done)
} } } ;

# questions.measure-policies: Measures each policy, so that a question which is too large can be refused. w:branches
# counts the branches of all its rules. w:alternatives counts the alternatives of each or and xone with no axis in it,
# such as one between two purposes.
INSERT { GRAPH w:graph { ?policy w:branches ?allBranches ; w:alternatives ?allAlternatives } }
WHERE { SELECT ?policy ?allBranches ?allAlternatives WHERE { GRAPH w:graph {
  SELECT ?policy (SUM(?branches) AS ?allBranches) (SUM(?alternatives) AS ?allAlternatives)
  WHERE {
    {
      SELECT ?policy ?rule (SUM(IF(BOUND(?alternative), 1, 0)) AS ?alternatives)
      WHERE {
        ?policy w:permits|w:forbids ?rule . ?rule w:part ?part .
        OPTIONAL { ?part (w:sideChoice/w:alternative)+ ?alternative }
      }
      GROUP BY ?policy ?rule HAVING (COUNT(*) > 0)
    }
    OPTIONAL { ?rule w:branchCount ?count }
    BIND(COALESCE(IF(EXISTS { ?rule w:cut true }, 1, COALESCE(?count, 1)), IF(?unbound, 0, 0)) AS ?branches)
  }
  GROUP BY ?policy HAVING (COUNT(*) > 0)
} } } ;

# questions.accept-comparisons: Accepts a comparison, or gives the cause for refusing it. It must have exactly one offer
# and one request, both in the graph. Each oar:requiredAxis must be a known axis, and the work must be within a limit.
# Work is counted in trials: each requested branch against each offered branch, and against each alternative that
# measure-policies counted in either policy.
INSERT { GRAPH w:graph { ?comparison w:unreadableBecause ?cause . ?accepted a w:Comparison, w:Question, w:PolicyPair } }
WHERE { SELECT ?comparison ?cause ?accepted WHERE { GRAPH w:graph {
  ?comparison a oar:Comparison .
  OPTIONAL { ?comparison w:offer ?offered . ?offered w:branches ?offerBranches ; w:alternatives ?offerAlternatives }
  OPTIONAL { ?comparison w:request ?requested . ?requested w:branches ?requestBranches ; w:alternatives ?requestAlternatives }
  BIND(COALESCE(?requestBranches * (?offerBranches + ?offerAlternatives + ?requestAlternatives), 0) AS ?trials)
  BIND(COALESCE(IF(NOT EXISTS { ?comparison w:offer ?anOffer ; w:request ?aRequest }
      || EXISTS { ?comparison w:offer ?offer, ?otherOffer FILTER(?offer != ?otherOffer) }
      || EXISTS { ?comparison w:request ?request, ?otherRequest FILTER(?request != ?otherRequest) }, oar:BadQuestion,
    IF(EXISTS { ?comparison w:offer|w:request ?policy FILTER NOT EXISTS { ?policy a w:Policy } }, oar:MissingPolicy,
    IF(EXISTS { ?comparison w:requiredAxis ?axis FILTER NOT EXISTS { ?axis a w:Axis } }, oar:UnknownAxis,
    (IF((?trials > 300000), oar:TooManyTrials, ?unbound))))), IF(?unbound, 0, 0)) AS ?cause)
  BIND(COALESCE((IF((!BOUND(?cause)), ?comparison, ?unbound)), IF(?unbound, 0, 0)) AS ?accepted)
} } } ;

# questions.accept-matches: A match is never refused. It gets a reason if it has no offer or no request, and for each
# policy that is not in the graph.
INSERT { GRAPH w:graph { ?match a w:Question ; w:reason ?reason . ?reason w:cause ?cause ; w:about ?about } }
WHERE { SELECT ?match ?reason ?cause ?about WHERE { GRAPH w:graph {
  {
    ?match a oar:Match .
    BIND(COALESCE((IF((NOT EXISTS { ?match w:offer ?offer } || NOT EXISTS { ?match w:request ?request }), oar:BadQuestion, ?unbound)), IF(?unbound, 0, 0)) AS ?cause)
    BIND(COALESCE(?match, IF(?unbound, 0, 0)) AS ?about)
  } UNION {
    ?match a oar:Match ; w:offer|w:request ?about .
    FILTER NOT EXISTS { ?about a w:Policy }
    BIND(oar:MissingPolicy AS ?cause)
  }
  BIND(COALESCE((IF((BOUND(?cause)), (BNODE()), ?unbound)), IF(?unbound, 0, 0)) AS ?reason)
} } } ;

# questions.find-lacking-branches: Finds the offered branches that do not constrain an axis which the question requires
# (oar:requiredAxis). Their verdict cannot be Compatible. Requested branches need no check, since two branches are
# Compatible only if they constrain the same axes.
INSERT { GRAPH w:graph { ?branch w:lacksAxisOf ?question } }
WHERE { SELECT ?branch ?question WHERE { GRAPH w:graph {
  ?question w:requiredAxis ?axis ; w:offer/w:permits/w:branch ?branch .
  FILTER NOT EXISTS { ?branch w:interval/w:dimension/w:ofAxis|w:nothing ?axis }
} } } ;

# questions.count-axes: Counts the intervals of each branch on the axes, since two branches are Compatible only if they
# share all of them. A branch with something unreadable, or with units that do not convert, gets no count, and so is
# never Compatible.
INSERT { GRAPH w:graph { ?branch w:axisCount ?axes } }
WHERE { SELECT ?branch ?axes WHERE { GRAPH w:graph {
  SELECT ?branch (COUNT(*) AS ?axes)
  WHERE { ?branch w:interval ?interval FILTER NOT EXISTS { ?branch w:partlyUnknown true } }
  GROUP BY ?branch HAVING (COUNT(*) > 0)
} } } ;

# questions.prohibitions.find-conflicting-prohibitions: Links a prohibition to each permission from which it can take
# nothing, because all their pairs of branches have the verdict Conflict. A prohibited width > 900 conflicts with a
# permitted width <= 600. A prohibition is tried against the permissions of the other policy in each question, and
# against those of its own policy if that policy is small enough (w:FewProhibitions).
INSERT { GRAPH w:graph { ?leftRule w:conflictsWith ?rightRule } }
WHERE { SELECT ?leftRule ?rightRule WHERE { GRAPH w:graph {
  SELECT ?leftRule ?rightRule
  WHERE {
    {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        ((IF(?sharedRank < (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)), ?sharedRank, (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)))) AS ?branchRank)
      WHERE {
        SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes (COUNT(*) - 1 AS ?shared)
          (MIN(IF(IF(?dimension = w:none, ?leftEmpty || ?rightEmpty, ((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed))))), 0, 2)) AS ?sharedRank)
        WHERE {
          {
            SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftAxes ?leftEmpty ?leftWeight
              ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?leftRule ?leftBranch
                WHERE { ?question a w:FewProhibitions ; w:heededProhibition ?leftRule . ?leftRule w:branch ?leftBranch }
              }
              OPTIONAL { ?leftBranch w:axisCount ?leftCount }
              OPTIONAL { ?leftRule w:policy/w:branches ?leftBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, COALESCE(?leftCount, 0)), IF(?unbound, 0, 0)) AS ?leftAxes)
              BIND(EXISTS { ?leftBranch w:empty true } AS ?leftEmpty)
              BIND(COALESCE(?leftBranches, 1) AS ?leftWeight)
              VALUES ?leftItself { true false }
              BIND(COALESCE(IF(COALESCE((!?leftItself), false), ?leftBranch, ?unbound), w:none) AS ?leftHolder)
              OPTIONAL { ?leftHolder w:interval ?leftInterval }
              BIND(COALESCE(?leftInterval, w:none) AS ?left)
              OPTIONAL { ?left w:dimension ?leftDimension }
              BIND(COALESCE(?leftDimension, w:none) AS ?dimension)
              OPTIONAL { ?left w:lower ?leftLower } OPTIONAL { ?left w:lowerClosed ?leftLowerClosed }
              OPTIONAL { ?left w:upper ?leftUpper } OPTIONAL { ?left w:upperClosed ?leftUpperClosed }
            }
          } {
            SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightAxes ?rightEmpty ?rightWeight
              ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?rightRule ?rightBranch
                WHERE { ?question a w:FewProhibitions ; w:permits ?rightRule . ?rightRule w:branch ?rightBranch }
              }
              OPTIONAL { ?rightBranch w:axisCount ?rightCount }
              OPTIONAL { ?rightRule w:policy/w:branches ?rightBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, COALESCE(?rightCount, 0)), IF(?unbound, 0, 0)) AS ?rightAxes)
              BIND(EXISTS { ?rightBranch w:empty true } AS ?rightEmpty)
              BIND(COALESCE(?rightBranches, 1) AS ?rightWeight)
              VALUES ?rightItself { true false }
              BIND(COALESCE(IF(COALESCE((!?rightItself), false), ?rightBranch, ?unbound), w:none) AS ?rightHolder)
              OPTIONAL { ?rightHolder w:interval ?rightInterval }
              BIND(COALESCE(?rightInterval, w:none) AS ?right)
              OPTIONAL { ?right w:dimension ?rightDimension }
              BIND(COALESCE(?rightDimension, w:none) AS ?dimension)
              OPTIONAL { ?right w:lower ?rightLower } OPTIONAL { ?right w:lowerClosed ?rightLowerClosed }
              OPTIONAL { ?right w:upper ?rightUpper } OPTIONAL { ?right w:upperClosed ?rightUpperClosed }
            }
          }
          FILTER(?leftWeight * ?rightWeight <= 300000)
        }
        GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes HAVING (COUNT(*) > 0)
      }
    } UNION {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        ((IF(?sharedRank < (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)), ?sharedRank, (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)))) AS ?branchRank)
      WHERE {
        SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes (COUNT(*) - 1 AS ?shared)
          (MIN(IF(IF(?dimension = w:none, ?leftEmpty || ?rightEmpty, ((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed))))), 0, 2)) AS ?sharedRank)
        WHERE {
          {
            SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftAxes ?leftEmpty ?leftWeight
              ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?leftRule ?leftBranch
                WHERE { ?question a w:Question ; w:offer/w:heededProhibition ?leftRule . ?leftRule w:branch ?leftBranch }
              }
              OPTIONAL { ?leftBranch w:axisCount ?leftCount }
              OPTIONAL { ?leftRule w:policy/w:branches ?leftBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, COALESCE(?leftCount, 0)), IF(?unbound, 0, 0)) AS ?leftAxes)
              BIND(EXISTS { ?leftBranch w:empty true } AS ?leftEmpty)
              BIND(COALESCE(?leftBranches, 1) AS ?leftWeight)
              VALUES ?leftItself { true false }
              BIND(COALESCE(IF(COALESCE((!?leftItself), false), ?leftBranch, ?unbound), w:none) AS ?leftHolder)
              OPTIONAL { ?leftHolder w:interval ?leftInterval }
              BIND(COALESCE(?leftInterval, w:none) AS ?left)
              OPTIONAL { ?left w:dimension ?leftDimension }
              BIND(COALESCE(?leftDimension, w:none) AS ?dimension)
              OPTIONAL { ?left w:lower ?leftLower } OPTIONAL { ?left w:lowerClosed ?leftLowerClosed }
              OPTIONAL { ?left w:upper ?leftUpper } OPTIONAL { ?left w:upperClosed ?leftUpperClosed }
            }
          } {
            SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightAxes ?rightEmpty ?rightWeight
              ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?rightRule ?rightBranch
                WHERE { ?question a w:Question ; w:request/w:permits ?rightRule . ?rightRule w:branch ?rightBranch }
              }
              OPTIONAL { ?rightBranch w:axisCount ?rightCount }
              OPTIONAL { ?rightRule w:policy/w:branches ?rightBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, COALESCE(?rightCount, 0)), IF(?unbound, 0, 0)) AS ?rightAxes)
              BIND(EXISTS { ?rightBranch w:empty true } AS ?rightEmpty)
              BIND(COALESCE(?rightBranches, 1) AS ?rightWeight)
              VALUES ?rightItself { true false }
              BIND(COALESCE(IF(COALESCE((!?rightItself), false), ?rightBranch, ?unbound), w:none) AS ?rightHolder)
              OPTIONAL { ?rightHolder w:interval ?rightInterval }
              BIND(COALESCE(?rightInterval, w:none) AS ?right)
              OPTIONAL { ?right w:dimension ?rightDimension }
              BIND(COALESCE(?rightDimension, w:none) AS ?dimension)
              OPTIONAL { ?right w:lower ?rightLower } OPTIONAL { ?right w:lowerClosed ?rightLowerClosed }
              OPTIONAL { ?right w:upper ?rightUpper } OPTIONAL { ?right w:upperClosed ?rightUpperClosed }
            }
          }
          FILTER(?leftWeight * ?rightWeight <= 300000)
        }
        GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes HAVING (COUNT(*) > 0)
      }
    } UNION {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        ((IF(?sharedRank < (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)), ?sharedRank, (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)))) AS ?branchRank)
      WHERE {
        SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes (COUNT(*) - 1 AS ?shared)
          (MIN(IF(IF(?dimension = w:none, ?leftEmpty || ?rightEmpty, ((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed))))), 0, 2)) AS ?sharedRank)
        WHERE {
          {
            SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftAxes ?leftEmpty ?leftWeight
              ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?leftRule ?leftBranch
                WHERE { ?question a w:Question ; w:request/w:heededProhibition ?leftRule . ?leftRule w:branch ?leftBranch }
              }
              OPTIONAL { ?leftBranch w:axisCount ?leftCount }
              OPTIONAL { ?leftRule w:policy/w:branches ?leftBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, COALESCE(?leftCount, 0)), IF(?unbound, 0, 0)) AS ?leftAxes)
              BIND(EXISTS { ?leftBranch w:empty true } AS ?leftEmpty)
              BIND(COALESCE(?leftBranches, 1) AS ?leftWeight)
              VALUES ?leftItself { true false }
              BIND(COALESCE(IF(COALESCE((!?leftItself), false), ?leftBranch, ?unbound), w:none) AS ?leftHolder)
              OPTIONAL { ?leftHolder w:interval ?leftInterval }
              BIND(COALESCE(?leftInterval, w:none) AS ?left)
              OPTIONAL { ?left w:dimension ?leftDimension }
              BIND(COALESCE(?leftDimension, w:none) AS ?dimension)
              OPTIONAL { ?left w:lower ?leftLower } OPTIONAL { ?left w:lowerClosed ?leftLowerClosed }
              OPTIONAL { ?left w:upper ?leftUpper } OPTIONAL { ?left w:upperClosed ?leftUpperClosed }
            }
          } {
            SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightAxes ?rightEmpty ?rightWeight
              ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?rightRule ?rightBranch
                WHERE { ?question a w:Question ; w:offer/w:permits ?rightRule . ?rightRule w:branch ?rightBranch }
              }
              OPTIONAL { ?rightBranch w:axisCount ?rightCount }
              OPTIONAL { ?rightRule w:policy/w:branches ?rightBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, COALESCE(?rightCount, 0)), IF(?unbound, 0, 0)) AS ?rightAxes)
              BIND(EXISTS { ?rightBranch w:empty true } AS ?rightEmpty)
              BIND(COALESCE(?rightBranches, 1) AS ?rightWeight)
              VALUES ?rightItself { true false }
              BIND(COALESCE(IF(COALESCE((!?rightItself), false), ?rightBranch, ?unbound), w:none) AS ?rightHolder)
              OPTIONAL { ?rightHolder w:interval ?rightInterval }
              BIND(COALESCE(?rightInterval, w:none) AS ?right)
              OPTIONAL { ?right w:dimension ?rightDimension }
              BIND(COALESCE(?rightDimension, w:none) AS ?dimension)
              OPTIONAL { ?right w:lower ?rightLower } OPTIONAL { ?right w:lowerClosed ?rightLowerClosed }
              OPTIONAL { ?right w:upper ?rightUpper } OPTIONAL { ?right w:upperClosed ?rightUpperClosed }
            }
          }
          FILTER(?leftWeight * ?rightWeight <= 300000)
        }
        GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes HAVING (COUNT(*) > 0)
      }
    }
  }
  GROUP BY ?leftRule ?rightRule
  HAVING (MAX(?branchRank) = 0)
} } } ;

# questions.prohibitions.count-trials: Marks an offer and a request whose prohibitions are too many to check. The work
# is the number of prohibitions in both policies, times the number of pairs of an offered and a requested permission
# whose actions, targets and assignees meet.
INSERT { GRAPH w:graph { ?offer w:tooManyTrialsWith ?request } }
WHERE { SELECT ?offer ?request WHERE { GRAPH w:graph {
  {
    SELECT ?offer ?request (COUNT(*) AS ?pairs)
    WHERE {
      SELECT ?offer ?request ?leftRule ?rightRule
      WHERE {
        {
          SELECT DISTINCT ?offer ?request
          WHERE {
            ?question a w:Question ; w:offer ?offer ; w:request ?request .
            FILTER((EXISTS { ?offer w:heededProhibition ?any } || EXISTS { ?request w:heededProhibition ?any })
              && NOT EXISTS { ?offer w:tooManyTrialsWith ?request })
          }
        }
        ?offer w:permits ?leftRule .
        ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
        ?request w:permits ?rightRule .
        ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
        FILTER((IF((IF(sameTerm(?leftTarget, ?rightTarget) || sameTerm(?leftTarget, w:any) || sameTerm(?rightTarget, w:any), true, IF(EXISTS { ?rightTarget w:negated false }, EXISTS { ?rightTarget w:has ?common FILTER EXISTS { ?leftTarget w:has ?common } }, EXISTS { ?rightTarget w:dimension ?common FILTER EXISTS { ?leftTarget w:dimension ?common } }))), (IF(sameTerm(?leftAssignee, ?rightAssignee) || sameTerm(?leftAssignee, w:any) || sameTerm(?rightAssignee, w:any), true, IF(EXISTS { ?rightAssignee w:negated false }, EXISTS { ?rightAssignee w:has ?common FILTER EXISTS { ?leftAssignee w:has ?common } }, EXISTS { ?rightAssignee w:dimension ?common FILTER EXISTS { ?leftAssignee w:dimension ?common } }))) && (IF(sameTerm(?leftAction, ?rightAction) || sameTerm(?leftAction, w:any) || sameTerm(?rightAction, w:any), true, IF(EXISTS { ?rightAction w:negated false }, EXISTS { ?rightAction w:has ?common FILTER EXISTS { ?leftAction w:has ?common } }, EXISTS { ?rightAction w:dimension ?common FILTER EXISTS { ?leftAction w:dimension ?common } }))), false)))
      }
    }
    GROUP BY ?offer ?request HAVING (COUNT(*) > 0)
  }
  OPTIONAL { SELECT ?offer (COUNT(*) AS ?offered) WHERE { ?offer w:heededProhibition ?prohibition } GROUP BY ?offer HAVING (COUNT(*) > 0) }
  OPTIONAL { SELECT ?request (COUNT(*) AS ?requested) WHERE { ?request w:heededProhibition ?prohibition } GROUP BY ?request HAVING (COUNT(*) > 0) }
  FILTER(?pairs * (COALESCE(?offered, 0) + COALESCE(?requested, 0)) > 300000)
} } } ;

# questions.prohibitions.find-overlapping-prohibitions: Links an offered and a requested permission if a prohibition of
# either policy may forbid some use that they share. Their verdict is then at best Unknown. The prohibition must cover
# the actions, targets and assignees that they have in common, and conflict with neither permission. If the prohibitions
# were too many to check, every offered permission is linked to every requested one.
INSERT { GRAPH w:graph { ?leftRule w:sharesProhibitionWith ?rightRule } }
WHERE { SELECT ?leftRule ?rightRule WHERE { GRAPH w:graph {
  {
    {
      SELECT DISTINCT ?policy ?leftRule ?rightRule
      WHERE {
        {
          SELECT ?offer ?request ?leftRule ?rightRule
          WHERE {
            {
              SELECT DISTINCT ?offer ?request
              WHERE {
                ?question a w:Question ; w:offer ?offer ; w:request ?request .
                FILTER((EXISTS { ?offer w:heededProhibition ?any } || EXISTS { ?request w:heededProhibition ?any })
                  && NOT EXISTS { ?offer w:tooManyTrialsWith ?request })
              }
            }
            ?offer w:permits ?leftRule .
            ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
            ?request w:permits ?rightRule .
            ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
            FILTER((IF((IF(sameTerm(?leftTarget, ?rightTarget) || sameTerm(?leftTarget, w:any) || sameTerm(?rightTarget, w:any), true, IF(EXISTS { ?rightTarget w:negated false }, EXISTS { ?rightTarget w:has ?common FILTER EXISTS { ?leftTarget w:has ?common } }, EXISTS { ?rightTarget w:dimension ?common FILTER EXISTS { ?leftTarget w:dimension ?common } }))), (IF(sameTerm(?leftAssignee, ?rightAssignee) || sameTerm(?leftAssignee, w:any) || sameTerm(?rightAssignee, w:any), true, IF(EXISTS { ?rightAssignee w:negated false }, EXISTS { ?rightAssignee w:has ?common FILTER EXISTS { ?leftAssignee w:has ?common } }, EXISTS { ?rightAssignee w:dimension ?common FILTER EXISTS { ?leftAssignee w:dimension ?common } }))) && (IF(sameTerm(?leftAction, ?rightAction) || sameTerm(?leftAction, w:any) || sameTerm(?rightAction, w:any), true, IF(EXISTS { ?rightAction w:negated false }, EXISTS { ?rightAction w:has ?common FILTER EXISTS { ?leftAction w:has ?common } }, EXISTS { ?rightAction w:dimension ?common FILTER EXISTS { ?leftAction w:dimension ?common } }))), false)))
          }
        }
        VALUES ?offered { true false }
        BIND(COALESCE(IF(?offered, ?offer, ?request), IF(?unbound, 0, 0)) AS ?policy)
      }
    }
    ?policy w:heededProhibition ?prohibition .
    ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
    ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
    ?prohibition w:action ?prohibitionAction ; w:target ?prohibitionTarget ; w:assignee ?prohibitionAssignee .
    FILTER((sameTerm(?prohibitionAction, w:any) || (NOT EXISTS { ?leftAction w:lists ?listed FILTER((EXISTS { ?rightAction w:has ?listed } || NOT EXISTS { ?rightAction w:negated false }) && !(EXISTS { ?prohibitionAction w:has ?listed } || NOT EXISTS { ?prohibitionAction w:negated false })) } && NOT EXISTS { ?rightAction w:lists ?listed FILTER((EXISTS { ?leftAction w:has ?listed } || NOT EXISTS { ?leftAction w:negated false }) && !(EXISTS { ?prohibitionAction w:has ?listed } || NOT EXISTS { ?prohibitionAction w:negated false })) })))
    FILTER((sameTerm(?prohibitionTarget, w:any) || (NOT EXISTS { ?leftTarget w:lists ?listed FILTER((EXISTS { ?rightTarget w:has ?listed } || NOT EXISTS { ?rightTarget w:negated false }) && !(EXISTS { ?prohibitionTarget w:has ?listed } || NOT EXISTS { ?prohibitionTarget w:negated false })) } && NOT EXISTS { ?rightTarget w:lists ?listed FILTER((EXISTS { ?leftTarget w:has ?listed } || NOT EXISTS { ?leftTarget w:negated false }) && !(EXISTS { ?prohibitionTarget w:has ?listed } || NOT EXISTS { ?prohibitionTarget w:negated false })) })))
    FILTER((sameTerm(?prohibitionAssignee, w:any) || (NOT EXISTS { ?leftAssignee w:lists ?listed FILTER((EXISTS { ?rightAssignee w:has ?listed } || NOT EXISTS { ?rightAssignee w:negated false }) && !(EXISTS { ?prohibitionAssignee w:has ?listed } || NOT EXISTS { ?prohibitionAssignee w:negated false })) } && NOT EXISTS { ?rightAssignee w:lists ?listed FILTER((EXISTS { ?leftAssignee w:has ?listed } || NOT EXISTS { ?leftAssignee w:negated false }) && !(EXISTS { ?prohibitionAssignee w:has ?listed } || NOT EXISTS { ?prohibitionAssignee w:negated false })) })))
    FILTER(NOT EXISTS { ?prohibition w:conflictsWith ?leftRule } && NOT EXISTS { ?prohibition w:conflictsWith ?rightRule })
  } UNION {
    ?offer w:tooManyTrialsWith ?request ; w:permits ?leftRule . ?request w:permits ?rightRule .
  }
} } } ;

# questions.pair-matches.rank-pairs: Makes a node for each pair of an offer and a request in a match. Its w:rank is the
# best verdict of any offered permission against any requested one. If all the branches of the two policies conflict,
# the pair is marked, and needs no search. A pair that is too much work gets the verdict Unknown and the fit Undecided
# at once. The node has the same IRI in every run, unless one of the policies is a blank node, or the match is a blank
# node and requires an axis.
INSERT { GRAPH w:graph {
  ?question w:policyPair ?policyPair .
  ?policyPair w:offer ?offer ; w:request ?request .
  ?searched a w:PolicyPair ; w:rank ?bestRank ; w:allBranchesConflict ?allConflict .
  ?tooMany w:verdictRank 1 ; w:fit oar:Undecided ; w:reason ?limit .
  ?limit w:cause oar:TooManyTrials .
} }
WHERE { SELECT ?question ?policyPair ?offer ?request ?searched ?bestRank ?allConflict ?tooMany ?limit WHERE { GRAPH w:graph {
  {
    SELECT ?question ?offer ?request (MAX(?rank) AS ?bestRank) (MAX(?best) AS ?bestBranches)
    WHERE {
      {
        {
          SELECT ?question ?leftRule ?rightRule (MAX(?branchRank) AS ?best) (SUM(?branchRank) AS ?total)
          WHERE {
            SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
              ((IF(?sharedRank < (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)), ?sharedRank, (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)))) AS ?branchRank)
            WHERE {
              SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes (COUNT(*) - 1 AS ?shared)
                (MIN(IF(IF(?dimension = w:none, ?leftEmpty || ?rightEmpty, ((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed))))), 0, 2)) AS ?sharedRank)
              WHERE {
                {
                  SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftAxes ?leftEmpty ?leftWeight
                    ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
                  WHERE {
                    {
                      SELECT DISTINCT ?question ?leftRule ?leftBranch
                      WHERE { ?question a oar:Match ; w:offer/w:permits ?leftRule . ?leftRule w:branch ?leftBranch }
                    }
                    OPTIONAL { ?leftBranch w:axisCount ?leftCount }
                    OPTIONAL { ?leftRule w:policy/w:branches ?leftBranches FILTER(EXISTS { ?question a oar:Match }) }
                    BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, COALESCE(?leftCount, 0)), IF(?unbound, 0, 0)) AS ?leftAxes)
                    BIND(EXISTS { ?leftBranch w:empty true } AS ?leftEmpty)
                    BIND(COALESCE(?leftBranches, 1) AS ?leftWeight)
                    VALUES ?leftItself { true false }
                    BIND(COALESCE(IF(COALESCE((!?leftItself), false), ?leftBranch, ?unbound), w:none) AS ?leftHolder)
                    OPTIONAL { ?leftHolder w:interval ?leftInterval }
                    BIND(COALESCE(?leftInterval, w:none) AS ?left)
                    OPTIONAL { ?left w:dimension ?leftDimension }
                    BIND(COALESCE(?leftDimension, w:none) AS ?dimension)
                    OPTIONAL { ?left w:lower ?leftLower } OPTIONAL { ?left w:lowerClosed ?leftLowerClosed }
                    OPTIONAL { ?left w:upper ?leftUpper } OPTIONAL { ?left w:upperClosed ?leftUpperClosed }
                  }
                } {
                  SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightAxes ?rightEmpty ?rightWeight
                    ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
                  WHERE {
                    {
                      SELECT DISTINCT ?question ?rightRule ?rightBranch
                      WHERE { ?question a oar:Match ; w:request/w:permits ?rightRule . ?rightRule w:branch ?rightBranch }
                    }
                    OPTIONAL { ?rightBranch w:axisCount ?rightCount }
                    OPTIONAL { ?rightRule w:policy/w:branches ?rightBranches FILTER(EXISTS { ?question a oar:Match }) }
                    BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, COALESCE(?rightCount, 0)), IF(?unbound, 0, 0)) AS ?rightAxes)
                    BIND(EXISTS { ?rightBranch w:empty true } AS ?rightEmpty)
                    BIND(COALESCE(?rightBranches, 1) AS ?rightWeight)
                    VALUES ?rightItself { true false }
                    BIND(COALESCE(IF(COALESCE((!?rightItself), false), ?rightBranch, ?unbound), w:none) AS ?rightHolder)
                    OPTIONAL { ?rightHolder w:interval ?rightInterval }
                    BIND(COALESCE(?rightInterval, w:none) AS ?right)
                    OPTIONAL { ?right w:dimension ?rightDimension }
                    BIND(COALESCE(?rightDimension, w:none) AS ?dimension)
                    OPTIONAL { ?right w:lower ?rightLower } OPTIONAL { ?right w:lowerClosed ?rightLowerClosed }
                    OPTIONAL { ?right w:upper ?rightUpper } OPTIONAL { ?right w:upperClosed ?rightUpperClosed }
                  }
                }
                FILTER(?leftWeight * ?rightWeight <= 300000)
              }
              GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes HAVING (COUNT(*) > 0)
            }
          }
          GROUP BY ?question ?leftRule ?rightRule HAVING (COUNT(*) > 0)
        }
        {
          SELECT ?leftRule ?offer ?leftAction ?leftTarget ?leftAssignee ?leftXone ?leftProhibited
          WHERE {
            ?offer w:permits ?leftRule .
            ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
            BIND(EXISTS { ?leftRule w:exclusive true } AS ?leftXone)
            BIND(EXISTS { ?leftRule w:sharesProhibitionWith ?another } AS ?leftProhibited)
          }
        } {
          SELECT ?rightRule ?request ?rightAction ?rightTarget ?rightAssignee ?rightXone ?rightProhibited
          WHERE {
            ?request w:permits ?rightRule .
            ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
            BIND(EXISTS { ?rightRule w:exclusive true } AS ?rightXone)
            BIND(EXISTS { ?rightRule w:sharesProhibitionWith ?another } AS ?rightProhibited)
          }
        }
        BIND(COALESCE(IF(!(IF((IF(sameTerm(?leftTarget, ?rightTarget) || sameTerm(?leftTarget, w:any) || sameTerm(?rightTarget, w:any), true, IF(EXISTS { ?rightTarget w:negated false }, EXISTS { ?rightTarget w:has ?common FILTER EXISTS { ?leftTarget w:has ?common } }, EXISTS { ?rightTarget w:dimension ?common FILTER EXISTS { ?leftTarget w:dimension ?common } }))), (IF(sameTerm(?leftAssignee, ?rightAssignee) || sameTerm(?leftAssignee, w:any) || sameTerm(?rightAssignee, w:any), true, IF(EXISTS { ?rightAssignee w:negated false }, EXISTS { ?rightAssignee w:has ?common FILTER EXISTS { ?leftAssignee w:has ?common } }, EXISTS { ?rightAssignee w:dimension ?common FILTER EXISTS { ?leftAssignee w:dimension ?common } }))) && (IF(sameTerm(?leftAction, ?rightAction) || sameTerm(?leftAction, w:any) || sameTerm(?rightAction, w:any), true, IF(EXISTS { ?rightAction w:negated false }, EXISTS { ?rightAction w:has ?common FILTER EXISTS { ?leftAction w:has ?common } }, EXISTS { ?rightAction w:dimension ?common FILTER EXISTS { ?leftAction w:dimension ?common } }))), false)), -1,
          IF(?best = 2 && (((?leftXone || ?rightXone) && ?total > ?best)
            || (?leftProhibited && EXISTS { ?leftRule w:sharesProhibitionWith ?rightRule })), 1,
          ?best)), IF(?unbound, 0, 0)) AS ?rank)
      } UNION {
        ?question a oar:Match ; w:offer ?offer ; w:request ?request .
        BIND(-1 AS ?rank) BIND(0 AS ?best)
      }
    }
    GROUP BY ?question ?offer ?request HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((?bestBranches = 0 && EXISTS { ?offer a w:Policy } && EXISTS { ?request a w:Policy }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?allConflict)
  BIND(COALESCE(IF(isIRI(?offer) && isIRI(?request) && (isIRI(?question) || NOT EXISTS { ?question w:requiredAxis ?axis }),
    (IRI(CONCAT("urn:oaap-rules:", ("pair"), ":", SUBSTR(SHA256((CONCAT((COALESCE(IF(COALESCE(isBlank(?question), false), "", IF(COALESCE(!(isBlank(?question)), false), REPLACE(STR(?question), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), " ", STR(?offer), " ", STR(?request)))), 1, 32)))), BNODE()), IF(?unbound, 0, 0)) AS ?policyPair)
  OPTIONAL { ?offer w:branches ?offerBranches ; w:alternatives ?offerAlternatives }
  OPTIONAL { ?request w:branches ?requestBranches }
  BIND(COALESCE((IF((COALESCE((?offerBranches + ?offerAlternatives) * ?requestBranches > 300000, false)), ?policyPair, ?unbound)), IF(?unbound, 0, 0)) AS ?tooMany)
  BIND(COALESCE((IF((BOUND(?tooMany)), (BNODE()), ?unbound)), IF(?unbound, 0, 0)) AS ?limit)
  BIND(COALESCE((IF((!BOUND(?tooMany)), ?policyPair, ?unbound)), IF(?unbound, 0, 0)) AS ?searched)
} } } ;

# verdicts.pair-permissions: Pairs each offered permission of a comparison with each requested one whose actions,
# targets and assignees meet its own. The pair's w:rank is the paper's verdict of the two, which
# fragments/permission-pairs.rq works out. Paper: Disjunction verdict (paper/48-disjunction-verdict.rq). Paper:
# Exclusive-disjunction verdict (paper/47-exclusive-disjunction-verdict.rq).
INSERT { GRAPH w:graph { ?question w:permissionPair [ w:offerRule ?leftRule ; w:requestRule ?rightRule ; w:rank ?rank ] } }
WHERE { SELECT ?question ?leftRule ?rightRule ?rank WHERE { GRAPH w:graph {
  {
    SELECT ?question ?leftRule ?rightRule (MAX(?branchRank) AS ?best) (SUM(?branchRank) AS ?total)
    WHERE {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        ((IF(?sharedRank < (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)), ?sharedRank, (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)))) AS ?branchRank)
      WHERE {
        SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes (COUNT(*) - 1 AS ?shared)
          (MIN(IF(IF(?dimension = w:none, ?leftEmpty || ?rightEmpty, ((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed))))), 0, 2)) AS ?sharedRank)
        WHERE {
          {
            SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftAxes ?leftEmpty ?leftWeight
              ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?leftRule ?leftBranch
                WHERE { ?question a w:Comparison ; w:offer/w:permits ?leftRule . ?leftRule w:branch ?leftBranch }
              }
              OPTIONAL { ?leftBranch w:axisCount ?leftCount }
              OPTIONAL { ?leftRule w:policy/w:branches ?leftBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, COALESCE(?leftCount, 0)), IF(?unbound, 0, 0)) AS ?leftAxes)
              BIND(EXISTS { ?leftBranch w:empty true } AS ?leftEmpty)
              BIND(COALESCE(?leftBranches, 1) AS ?leftWeight)
              VALUES ?leftItself { true false }
              BIND(COALESCE(IF(COALESCE((!?leftItself), false), ?leftBranch, ?unbound), w:none) AS ?leftHolder)
              OPTIONAL { ?leftHolder w:interval ?leftInterval }
              BIND(COALESCE(?leftInterval, w:none) AS ?left)
              OPTIONAL { ?left w:dimension ?leftDimension }
              BIND(COALESCE(?leftDimension, w:none) AS ?dimension)
              OPTIONAL { ?left w:lower ?leftLower } OPTIONAL { ?left w:lowerClosed ?leftLowerClosed }
              OPTIONAL { ?left w:upper ?leftUpper } OPTIONAL { ?left w:upperClosed ?leftUpperClosed }
            }
          } {
            SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightAxes ?rightEmpty ?rightWeight
              ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?rightRule ?rightBranch
                WHERE { ?question a w:Comparison ; w:request/w:permits ?rightRule . ?rightRule w:branch ?rightBranch }
              }
              OPTIONAL { ?rightBranch w:axisCount ?rightCount }
              OPTIONAL { ?rightRule w:policy/w:branches ?rightBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, COALESCE(?rightCount, 0)), IF(?unbound, 0, 0)) AS ?rightAxes)
              BIND(EXISTS { ?rightBranch w:empty true } AS ?rightEmpty)
              BIND(COALESCE(?rightBranches, 1) AS ?rightWeight)
              VALUES ?rightItself { true false }
              BIND(COALESCE(IF(COALESCE((!?rightItself), false), ?rightBranch, ?unbound), w:none) AS ?rightHolder)
              OPTIONAL { ?rightHolder w:interval ?rightInterval }
              BIND(COALESCE(?rightInterval, w:none) AS ?right)
              OPTIONAL { ?right w:dimension ?rightDimension }
              BIND(COALESCE(?rightDimension, w:none) AS ?dimension)
              OPTIONAL { ?right w:lower ?rightLower } OPTIONAL { ?right w:lowerClosed ?rightLowerClosed }
              OPTIONAL { ?right w:upper ?rightUpper } OPTIONAL { ?right w:upperClosed ?rightUpperClosed }
            }
          }
          FILTER(?leftWeight * ?rightWeight <= 300000)
        }
        GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes HAVING (COUNT(*) > 0)
      }
    }
    GROUP BY ?question ?leftRule ?rightRule HAVING (COUNT(*) > 0)
  }
  {
    SELECT ?leftRule ?offer ?leftAction ?leftTarget ?leftAssignee ?leftXone ?leftProhibited
    WHERE {
      ?offer w:permits ?leftRule .
      ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
      BIND(EXISTS { ?leftRule w:exclusive true } AS ?leftXone)
      BIND(EXISTS { ?leftRule w:sharesProhibitionWith ?another } AS ?leftProhibited)
    }
  } {
    SELECT ?rightRule ?request ?rightAction ?rightTarget ?rightAssignee ?rightXone ?rightProhibited
    WHERE {
      ?request w:permits ?rightRule .
      ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
      BIND(EXISTS { ?rightRule w:exclusive true } AS ?rightXone)
      BIND(EXISTS { ?rightRule w:sharesProhibitionWith ?another } AS ?rightProhibited)
    }
  }
  BIND(COALESCE(IF(!(IF((IF(sameTerm(?leftTarget, ?rightTarget) || sameTerm(?leftTarget, w:any) || sameTerm(?rightTarget, w:any), true, IF(EXISTS { ?rightTarget w:negated false }, EXISTS { ?rightTarget w:has ?common FILTER EXISTS { ?leftTarget w:has ?common } }, EXISTS { ?rightTarget w:dimension ?common FILTER EXISTS { ?leftTarget w:dimension ?common } }))), (IF(sameTerm(?leftAssignee, ?rightAssignee) || sameTerm(?leftAssignee, w:any) || sameTerm(?rightAssignee, w:any), true, IF(EXISTS { ?rightAssignee w:negated false }, EXISTS { ?rightAssignee w:has ?common FILTER EXISTS { ?leftAssignee w:has ?common } }, EXISTS { ?rightAssignee w:dimension ?common FILTER EXISTS { ?leftAssignee w:dimension ?common } }))) && (IF(sameTerm(?leftAction, ?rightAction) || sameTerm(?leftAction, w:any) || sameTerm(?rightAction, w:any), true, IF(EXISTS { ?rightAction w:negated false }, EXISTS { ?rightAction w:has ?common FILTER EXISTS { ?leftAction w:has ?common } }, EXISTS { ?rightAction w:dimension ?common FILTER EXISTS { ?leftAction w:dimension ?common } }))), false)), -1,
    IF(?best = 2 && (((?leftXone || ?rightXone) && ?total > ?best)
      || (?leftProhibited && EXISTS { ?leftRule w:sharesProhibitionWith ?rightRule })), 1,
    ?best)), IF(?unbound, 0, 0)) AS ?rank)
  FILTER(?rank != -1)
} } } ;

# verdicts.take-best-pair: The paper's verdict of a comparison, as a rank, is the best among its pairs of permissions.
# If it has no pair, the rank is "incomparable", which is published as Unknown.
INSERT { GRAPH w:graph { ?comparison w:rank ?best } }
WHERE { SELECT ?comparison ?best WHERE { GRAPH w:graph {
  SELECT ?comparison (MAX(COALESCE(?rank, -1)) AS ?best)
  WHERE { ?comparison a w:Comparison OPTIONAL { ?comparison w:permissionPair ?pair . ?pair w:rank ?rank } }
  GROUP BY ?comparison HAVING (COUNT(*) > 0)
} } } ;

# verdicts.relate-branches: Records the paper's verdict of each requested branch against each offered one, within each
# pair of permissions, for containment and the explanations. The link is w:compatibleWith or w:unknownWith. Two branches
# in Conflict get no link. Paper: Box Verdict (paper/46-box-verdict.rq).
INSERT { GRAPH w:graph { ?rightBranch ?relation ?leftBranch } }
WHERE { SELECT ?rightBranch ?relation ?leftBranch WHERE { GRAPH w:graph {
  {
    SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
      ((IF(?sharedRank < (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)), ?sharedRank, (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)))) AS ?branchRank)
    WHERE {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes (COUNT(*) - 1 AS ?shared)
        (MIN(IF(IF(?dimension = w:none, ?leftEmpty || ?rightEmpty, ((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed))))), 0, 2)) AS ?sharedRank)
      WHERE {
        {
          SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftAxes ?leftEmpty ?leftWeight
            ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
          WHERE {
            {
              SELECT DISTINCT ?question ?leftRule ?leftBranch
              WHERE { ?question a w:Comparison ; w:offer/w:permits ?leftRule . ?leftRule w:branch ?leftBranch }
            }
            OPTIONAL { ?leftBranch w:axisCount ?leftCount }
            OPTIONAL { ?leftRule w:policy/w:branches ?leftBranches FILTER(EXISTS { ?question a oar:Match }) }
            BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, COALESCE(?leftCount, 0)), IF(?unbound, 0, 0)) AS ?leftAxes)
            BIND(EXISTS { ?leftBranch w:empty true } AS ?leftEmpty)
            BIND(COALESCE(?leftBranches, 1) AS ?leftWeight)
            VALUES ?leftItself { true false }
            BIND(COALESCE(IF(COALESCE((!?leftItself), false), ?leftBranch, ?unbound), w:none) AS ?leftHolder)
            OPTIONAL { ?leftHolder w:interval ?leftInterval }
            BIND(COALESCE(?leftInterval, w:none) AS ?left)
            OPTIONAL { ?left w:dimension ?leftDimension }
            BIND(COALESCE(?leftDimension, w:none) AS ?dimension)
            OPTIONAL { ?left w:lower ?leftLower } OPTIONAL { ?left w:lowerClosed ?leftLowerClosed }
            OPTIONAL { ?left w:upper ?leftUpper } OPTIONAL { ?left w:upperClosed ?leftUpperClosed }
          }
        } {
          SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightAxes ?rightEmpty ?rightWeight
            ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
          WHERE {
            {
              SELECT DISTINCT ?question ?rightRule ?rightBranch
              WHERE { ?question a w:Comparison ; w:request/w:permits ?rightRule . ?rightRule w:branch ?rightBranch }
            }
            OPTIONAL { ?rightBranch w:axisCount ?rightCount }
            OPTIONAL { ?rightRule w:policy/w:branches ?rightBranches FILTER(EXISTS { ?question a oar:Match }) }
            BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, COALESCE(?rightCount, 0)), IF(?unbound, 0, 0)) AS ?rightAxes)
            BIND(EXISTS { ?rightBranch w:empty true } AS ?rightEmpty)
            BIND(COALESCE(?rightBranches, 1) AS ?rightWeight)
            VALUES ?rightItself { true false }
            BIND(COALESCE(IF(COALESCE((!?rightItself), false), ?rightBranch, ?unbound), w:none) AS ?rightHolder)
            OPTIONAL { ?rightHolder w:interval ?rightInterval }
            BIND(COALESCE(?rightInterval, w:none) AS ?right)
            OPTIONAL { ?right w:dimension ?rightDimension }
            BIND(COALESCE(?rightDimension, w:none) AS ?dimension)
            OPTIONAL { ?right w:lower ?rightLower } OPTIONAL { ?right w:lowerClosed ?rightLowerClosed }
            OPTIONAL { ?right w:upper ?rightUpper } OPTIONAL { ?right w:upperClosed ?rightUpperClosed }
          }
        }
        FILTER(?leftWeight * ?rightWeight <= 300000)
      }
      GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes HAVING (COUNT(*) > 0)
    }
  } {
    SELECT ?question ?leftRule ?rightRule
    WHERE { ?question w:permissionPair ?pair . ?pair w:offerRule ?leftRule ; w:requestRule ?rightRule }
  }
  FILTER(?branchRank != 0)
  BIND(COALESCE(IF(?branchRank = 2, w:compatibleWith, w:unknownWith), IF(?unbound, 0, 0)) AS ?relation)
} } } ;

# verdicts.several-branches.digest-branches: Gives each permitted branch a text to sort by, so that every run and every
# engine picks the same branch where any would do. Only a compared policy with several branches needs this. The text is
# two hashes, one from each main select:   1. of the branch's intervals, and its rule's action, target and assignee;
# 2. to break ties, of the IRIs or the oar:ordinal numbers of its constraints and its rule.
INSERT { GRAPH w:graph { ?branch w:order ?digest } }
WHERE { SELECT ?branch ?digest WHERE { GRAPH w:graph {
  {
    SELECT ?branch (SUM((xsd:integer(SUBSTR(CONCAT(REPLACE(MD5(?content), "[a-f]", ""), "0"), 1, 9)))) AS ?hash)
    WHERE {
      {
        SELECT ?policy
        WHERE { ?policy w:permits/w:branch ?any FILTER EXISTS { ?comparison w:offer|w:request ?policy FILTER EXISTS { ?comparison a w:Comparison } } }
        GROUP BY ?policy
        HAVING (COUNT(*) > 1)
      }
      ?policy w:permits ?rule .
      ?rule w:branch ?branch .
      ?rule w:action ?ruleAction ; w:target ?ruleTarget ; w:assignee ?ruleAssignee .
      OPTIONAL { ?branch w:interval ?anyInterval }
      BIND(COALESCE(?anyInterval, w:none) AS ?interval)
      OPTIONAL { ?interval w:dimension ?dimension }
      OPTIONAL { ?interval w:lower ?intervalLower } OPTIONAL { ?interval w:lowerClosed ?intervalLowerClosed }
      OPTIONAL { ?interval w:upper ?intervalUpper } OPTIONAL { ?interval w:upperClosed ?intervalUpperClosed }
      BIND(COALESCE(CONCAT((COALESCE(IF(COALESCE(isBlank(?ruleAction), false), "", IF(COALESCE(!(isBlank(?ruleAction)), false), REPLACE(STR(?ruleAction), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), (COALESCE(IF(COALESCE(isBlank(?ruleTarget), false), "", IF(COALESCE(!(isBlank(?ruleTarget)), false), REPLACE(STR(?ruleTarget), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), (COALESCE(IF(COALESCE(isBlank(?ruleAssignee), false), "", IF(COALESCE(!(isBlank(?ruleAssignee)), false), REPLACE(STR(?ruleAssignee), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")),
        COALESCE(CONCAT(STR(?dimension), IF(?intervalLowerClosed, "[", "("), (REPLACE(STR(?intervalLower), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), " ",
          (REPLACE(STR(?intervalUpper), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), IF(?intervalUpperClosed, "]", ")")), "")), IF(?unbound, 0, 0)) AS ?content)
    }
    GROUP BY ?branch HAVING (COUNT(*) > 0)
  }
  OPTIONAL {
    SELECT ?branch (SUM((xsd:integer(SUBSTR(CONCAT(REPLACE(MD5((COALESCE(STR(?ordinal), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))))), "[a-f]", ""), "0"), 1, 9)))) AS ?place)
    WHERE {
      { ?branch a w:Branch ; w:bound|w:atom ?written } UNION { ?rule w:source ?written ; w:branch ?branch }
      OPTIONAL { ?written oar:ordinal ?ordinal }
    }
    GROUP BY ?branch HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(CONCAT(STR(?hash), "-", COALESCE(STR(?place), "")), IF(?unbound, 0, 0)) AS ?digest)
} } } ;

# verdicts.key-branches: Gives each branch of a compared permission a unique text key, so that later rules can pick a
# branch with MIN and find it again. The key starts with "2" if the branch is empty, with "1" if its bounds alone do not
# describe it, and otherwise with "0". Then come the hashes from digest-branches, if any, and a random tail.
INSERT { GRAPH w:graph { ?branch w:key ?key } }
WHERE { SELECT ?branch ?key WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?branch WHERE { ?comparison a w:Comparison ; (w:offer|w:request)/w:permits/w:branch ?branch } }
  OPTIONAL { ?branch w:order ?digest }
  BIND(COALESCE(CONCAT(IF(EXISTS { ?branch w:empty true }, "2", IF(EXISTS { ?branch w:undecidedByBounds|w:partlyUnknown true }, "1", "0")),
    COALESCE(?digest, "-"), "-", STRUUID()), IF(?unbound, 0, 0)) AS ?key)
} } } ;

# verdicts.pick-best-branches: Picks the offered and the requested branch that stand for a pair of permissions. Two that
# are Compatible (grade "a") come before two that are Unknown ("b"). If the permissions are in Conflict, it takes the
# first branch of each ("c"). The inner selects list and grade the candidates. Each becomes a text that starts with its
# grade and ends with the keys of its two branches. MIN picks the best text, and the keys lead back to the branches.
# w:order sorts the pairs of a comparison from best to worst.
INSERT { GRAPH w:graph { ?pair w:offerBranch ?offerBranch ; w:requestBranch ?requestBranch ; w:order ?order } }
WHERE { SELECT ?pair ?offerBranch ?requestBranch ?order WHERE { GRAPH w:graph {
  {
    SELECT ?pair (MIN(?candidate) AS ?best)
    WHERE {
      {
        {
          SELECT ?comparison ?pair ?leftRule ?rightRule
          WHERE { ?comparison a w:Comparison ; w:permissionPair ?pair . ?pair w:offerRule ?leftRule ; w:requestRule ?rightRule }
        } {
          SELECT DISTINCT ?leftRule ?rightRule ?leftBranch ?rightBranch
          WHERE {
            ?rightRule a w:Rule ; w:branch ?rightBranch . ?rightBranch w:compatibleWith|w:unknownWith ?leftBranch .
            ?leftRule w:branch ?leftBranch .
          }
        }
        OPTIONAL { ?leftBranch w:key ?leftKey }
        OPTIONAL { ?rightBranch w:key ?rightKey }
        BIND(COALESCE(IF(EXISTS { ?rightBranch w:compatibleWith ?leftBranch } && NOT EXISTS { ?leftBranch w:lacksAxisOf ?comparison },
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

# goals.set-goals-for-policy-pairs: Sets a goal for each branch of each requested permission. A goal asks what the offer
# does with the uses in one box, here that branch, and the search answers it. Its formula has four parts, each ended by
# ";":   T ;                   what the requested rule demands beyond the ranges of the branch: here, nothing   F ;
# the request's own prohibitions: here, none   {F/<p1>/<p2>} ;       the offered permissions: the first or the second
# {F/<n3>} ;            the offered prohibitions An id such as <p1> is true of a use that lies in all the ranges of one
# rule or alternative. docs/architecture.md has the notation.
INSERT { GRAPH w:graph {
  ?policyPair w:goal ?goal .
  ?goal a w:Goal ; w:box ?branch ; w:ofRule ?rule ; w:against ?offer ; w:prohibitionsOf ?offer, ?request ; w:formula ?formula .
} }
WHERE { SELECT ?policyPair ?goal ?branch ?rule ?offer ?request ?formula WHERE { GRAPH w:graph {
  ?policyPair a w:PolicyPair ; w:offer ?offer ; w:request ?request .
  FILTER NOT EXISTS { ?policyPair w:allBranchesConflict true }
  ?request w:permits ?rule ; w:forbidden ?ownProhibitions .
  ?rule w:branch ?branch .
  ?branch w:formula ?own .
  FILTER NOT EXISTS { ?branch w:emptyBox true }
  ?offer w:permitted ?permitted ; w:forbidden ?forbidden .
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", ("goal"), STRUUID()))), IF(?unbound, 0, 0)) AS ?goal)
  BIND(COALESCE(CONCAT(?own, ";", ?ownProhibitions, ";", ?permitted, ";", ?forbidden, ";"), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# goals.set-goals-for-evaluations: Sets one goal for each well-formed evaluation, which asks what the policy does with
# the uses that its run-time request may stand for. The evaluation itself is the goal's box. Its formula starts "T;F;",
# since a run-time request has no logic and no prohibitions of its own.
INSERT { GRAPH w:graph {
  ?evaluation w:goal ?goal .
  ?goal a w:Goal, w:AtRunTime ; w:box ?evaluation ; w:against ?policy ; w:prohibitionsOf ?policy ; w:formula ?formula .
} }
WHERE { SELECT ?evaluation ?goal ?policy ?formula WHERE { GRAPH w:graph {
  ?evaluation a oar:Evaluation ; w:asksAbout ?policy .
  FILTER NOT EXISTS { ?evaluation w:refused|w:emptyBox true }
  ?policy w:permitted ?permitted ; w:forbidden ?forbidden .
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", ("goal"), STRUUID()))), IF(?unbound, 0, 0)) AS ?goal)
  BIND(COALESCE(CONCAT("T;F;", ?permitted, ";", ?forbidden, ";"), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# goals.set-goals-for-strict-policies: A strict policy, such as one with odrl:conflict odrl:invalid, is void if some use
# is both permitted and prohibited. To find that out, this sets a goal for each of its permissions, which checks that
# permission against the policy's own prohibitions.
INSERT { GRAPH w:graph { ?rule w:goal ?goal . ?goal a w:Goal ; w:box ?rule ; w:prohibitionsOf ?prohibiting ; w:formula ?formula } }
WHERE { SELECT ?rule ?goal ?prohibiting ?formula WHERE { GRAPH w:graph {
  ?policy w:strict true ; w:permits ?rule .
  ?rule w:policy ?policy ; w:formula ?own ; w:effect ?effect .
  ?policy w:forbidden ?forbidden .
  FILTER NOT EXISTS { ?rule w:emptyBox|w:goal ?settled }
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", ("goal"), STRUUID()))), IF(?unbound, 0, 0)) AS ?goal)
  BIND(COALESCE((IF((?effect = odrl:permission), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?prohibiting)
  BIND(COALESCE(CONCAT(?own, ";F;T;", IF(BOUND(?prohibiting), ?forbidden, "F"), ";"), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# lint-goals.set-goals-for-rules: Sets the goals by which the lints learn whether a rule can hold at all, and what its
# policy's prohibitions leave of a permission. Intervals alone do not show that for these rules, which each get a goal:
# a rule with an xone, or with an or that has no axis in it;   a permission of a policy that has prohibitions, if they
# are few enough to check;   a rule with a condition that affects other operands, as timeInterval affects those of time.
INSERT { GRAPH w:graph { ?rule w:goal ?goal . ?goal a w:Goal ; w:box ?rule ; w:prohibitionsOf ?prohibiting ; w:formula ?formula } }
WHERE { SELECT ?rule ?goal ?prohibiting ?formula WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?rule
    WHERE {
      { ?rule w:branch/w:leavesOpen ?choice }
      UNION { ?anyPolicy a w:FewProhibitions ; w:permits ?rule }
      UNION { ?atom w:alsoBearsOn ?operand . ?rule w:branch/w:atom ?atom }
    }
  }
  ?rule w:policy ?policy ; w:formula ?own ; w:effect ?effect .
  ?policy w:forbidden ?forbidden .
  FILTER NOT EXISTS { ?rule w:emptyBox|w:goal ?settled }
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", ("goal"), STRUUID()))), IF(?unbound, 0, 0)) AS ?goal)
  BIND(COALESCE((IF((?effect = odrl:permission), ?policy, ?unbound)), IF(?unbound, 0, 0)) AS ?prohibiting)
  BIND(COALESCE(CONCAT(?own, ";F;T;", IF(BOUND(?prohibiting), ?forbidden, "F"), ";"), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# lint-goals.overlaps.choose-policies: Chooses the policies whose rules the lints compare with one another: those with a
# permission, at least one other rule, and not too many rules. Each gets a w:CrossCheck node. The goals of that
# comparison belong to this node, so that they have their own limit on work.
INSERT { GRAPH w:graph { [] a w:CrossCheck ; w:checkedPolicy ?policy } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph {
  SELECT ?policy
  WHERE { ?policy w:permits|w:forbids ?rule FILTER EXISTS { ?policy w:permits ?permission } }
  GROUP BY ?policy
  HAVING (COUNT(*) > 1 && COUNT(*) <= 512)
} } } ;

# lint-goals.overlaps.pair-rules: Pairs each rule of a cross-checked policy with each other permission of that policy
# which may share a use with it. w:liesInside says whether the rule lies within all the ranges of that permission, as
# width <= 600 does within width <= 900. A pair is left out if both come from the same ODRL rule, or if the rule has an
# assigner that the permission lacks.
INSERT { GRAPH w:graph { [] w:overlapOf ?rule ; w:withPermission ?other ; w:liesInside ?liesInside } }
WHERE { SELECT ?rule ?other ?liesInside WHERE { GRAPH w:graph {
  {
    SELECT ?group ?rule ?other (SUM(IF(?check = "T", 0, 1)) = 0 AS ?liesInside)
    WHERE {
      {
        SELECT DISTINCT ?group ?rule ?other
        WHERE {
          {
            SELECT DISTINCT ?group ?rule ?key
            WHERE {
              {
                SELECT ?group (COUNT(DISTINCT ?anyTargets) >= COUNT(DISTINCT ?anyAssignees) AS ?byTarget)
                WHERE { ?group a w:CrossCheck ; w:checkedPolicy/w:permits ?anyRule . ?anyRule w:target ?anyTargets ; w:assignee ?anyAssignees }
                GROUP BY ?group HAVING (COUNT(*) > 0)
              } {
                SELECT DISTINCT ?group ?rule ?targets ?assignees
                WHERE { ?group a w:CrossCheck ; w:checkedPolicy/(w:permits|w:forbids) ?rule . ?rule w:target ?targets ; w:assignee ?assignees }
              }
              BIND(COALESCE(IF(COALESCE(?byTarget, false), ?targets, IF(COALESCE(!(?byTarget), false), ?assignees, ?unbound)), w:any) AS ?names)
              OPTIONAL { ?names w:has ?name }
              VALUES ?forAll { true false }
              BIND(COALESCE(IF(?forAll, 1 - 0, COALESCE(?name, 0)), IF(?unbound, 0, 0)) AS ?key)
            }
          } {
            SELECT DISTINCT ?group ?other ?key
            WHERE {
              {
                SELECT ?group (COUNT(DISTINCT ?anyTargets) >= COUNT(DISTINCT ?anyAssignees) AS ?byTarget)
                WHERE { ?group a w:CrossCheck ; w:checkedPolicy/w:permits ?anyRule . ?anyRule w:target ?anyTargets ; w:assignee ?anyAssignees }
                GROUP BY ?group HAVING (COUNT(*) > 0)
              } {
                SELECT DISTINCT ?group ?other ?targets ?assignees
                WHERE { ?group a w:CrossCheck ; w:checkedPolicy/w:permits ?other . ?other w:target ?targets ; w:assignee ?assignees }
              }
              BIND(COALESCE(IF(COALESCE(?byTarget, false), ?targets, IF(COALESCE(!(?byTarget), false), ?assignees, ?unbound)), w:any) AS ?names)
              OPTIONAL { ?names w:has ?name }
              VALUES ?forAll { true false }
              BIND(COALESCE(IF(?forAll, 1 - 1, COALESCE(?name, 1)), IF(?unbound, 0, 0)) AS ?key)
            }
          }
          FILTER(?rule != ?other)
        }
      } {
        SELECT ?other ?dimension ?extent ?extentLower ?extentLowerClosed ?extentUpper ?extentUpperClosed
        WHERE {
          { SELECT DISTINCT ?other WHERE { ?anyGroup a w:CrossCheck ; w:checkedPolicy/w:permits ?other FILTER NOT EXISTS { ?other w:emptyBox true } } }
          OPTIONAL { ?other w:extent ?anyExtent }
          BIND(COALESCE(?anyExtent, w:any) AS ?extent)
          OPTIONAL { ?extent w:dimension ?anyDimension }
          BIND(COALESCE(?anyDimension, w:any) AS ?dimension)
          OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
          OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
        }
      }
      OPTIONAL {
        SELECT ?rule ?dimension ?own ?ownLower ?ownLowerClosed ?ownUpper ?ownUpperClosed
        WHERE {
          { SELECT DISTINCT ?rule WHERE { ?anyGroup a w:CrossCheck ; w:checkedPolicy/(w:permits|w:forbids) ?rule } }
          ?rule w:extent ?own .
          ?own w:dimension ?dimension .
          OPTIONAL { ?own w:lower ?ownLower } OPTIONAL { ?own w:lowerClosed ?ownLowerClosed }
          OPTIONAL { ?own w:upper ?ownUpper } OPTIONAL { ?own w:upperClosed ?ownUpperClosed }
        }
      }
      BIND(COALESCE(IF(!BOUND(?own), IF(?extent = w:any, "T", "C"), IF(sameTerm(?own, ?extent), "T", (IF(BOUND(?ownLower), IF(((?ownUpper <= ?extentLower && (?ownUpper < ?extentLower || !(?ownUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?ownLower && (?extentUpper < ?ownLower || !(?extentUpperClosed && ?ownLowerClosed)))), "F", IF(((?extentLower <= ?ownLower && (?extentLower < ?ownLower || !((!?extentLowerClosed) && ?ownLowerClosed))) && (?ownUpper <= ?extentUpper && (?ownUpper < ?extentUpper || !(?ownUpperClosed && (!?extentUpperClosed))))), "T", "C")), (IF(EXISTS { ?own w:negated false }, IF(NOT EXISTS { ?own w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?own w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?own w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))))), IF(?unbound, 0, 0)) AS ?check)
    }
    GROUP BY ?group ?rule ?other
    HAVING (SUM(IF(?check = "F", 1, 0)) = 0)
  }
  FILTER(NOT EXISTS { ?rule w:clause ?clause FILTER EXISTS { ?other w:clause ?clause } }
    && NOT EXISTS { ?rule w:assigner ?assigner FILTER NOT EXISTS { ?other w:assigner ?assigner } })
} } } ;

# lint-goals.overlaps.set-goals: Sets a goal that checks a rule against the permissions that pair-rules found for it.
# For a permission, the lints ask whether the others permit all of it. For a prohibition, they ask whether the
# permissions permit any of it. If those permissions are too many, a prohibition gets no goal, and a permission is
# checked only against the ones that it lies inside, if those are few enough. Nor is there a goal where the ranges give
# the answer. That is so for a rule with no or and no xone, if it is   a prohibition, and one of the permissions has no
# or and no xone either: the two overlap;   a permission that is paired with only one other, and does not lie inside it:
# it is not redundant.
INSERT { GRAPH w:graph { ?crossCheck w:goal ?goal . ?goal a w:Goal ; w:box ?rule ; w:formula ?formula ; w:triesAll ?triesAll } }
WHERE { SELECT ?crossCheck ?goal ?rule ?formula ?triesAll WHERE { GRAPH w:graph {
  {
    SELECT ?rule (COUNT(*) AS ?others) (SUM(IF(?holds, 1, 0)) AS ?holders) (SUM(IF(?otherHasChoice, 0, 1)) AS ?plainOthers)
      (GROUP_CONCAT(?term; SEPARATOR = "") AS ?terms) (GROUP_CONCAT(IF(?holds, ?term, ""); SEPARATOR = "") AS ?holdingTerms)
    WHERE {
      ?overlap w:overlapOf ?rule ; w:withPermission ?other ; w:liesInside ?holds .
      ?other w:formula ?otherFormula .
      BIND(EXISTS { ?other w:choice|w:sideChoice ?choice } AS ?otherHasChoice)
      BIND(COALESCE(CONCAT("/", ?otherFormula), IF(?unbound, 0, 0)) AS ?term)
    }
    GROUP BY ?rule HAVING (COUNT(*) > 0)
  }
  ?rule w:formula ?own ; w:effect ?effect ; w:policy ?policy .
  ?crossCheck w:checkedPolicy ?policy .
  BIND(EXISTS { ?rule w:choice|w:sideChoice ?choice } AS ?hasChoice)
  BIND(COALESCE(?others <= 16, IF(?unbound, 0, 0)) AS ?triesAll)
  FILTER(IF(?effect = odrl:prohibition, ?triesAll && (?hasChoice || ?plainOthers = 0),
    IF(?triesAll, ?hasChoice || ?others + ?holders > 1, ?holders > 0 && ?holders <= 16)))
  BIND(COALESCE((IRI(CONCAT(STR(w:), "_", ("goal"), STRUUID()))), IF(?unbound, 0, 0)) AS ?goal)
  BIND(COALESCE(CONCAT(?own, ";F;{F", IF(?triesAll, ?terms, ?holdingTerms), "};F;"), IF(?unbound, 0, 0)) AS ?formula)
} } } ;

# lint-goals.overlaps.list-tried-rules: Lists the permissions that set-goals put into the formula of a cross-check's
# goal, as w:triedRule, so that the search reads their ranges. w:heldBy names those of them that the goal's own rule
# lies inside.
INSERT { GRAPH w:graph { ?goal w:triedRule ?other ; w:heldBy ?holder } }
WHERE { SELECT ?goal ?other ?holder WHERE { GRAPH w:graph {
  ?goal w:triesAll ?triesAll ; w:box ?rule .
  ?overlap w:overlapOf ?rule ; w:withPermission ?other ; w:liesInside ?holds .
  FILTER(?triesAll || ?holds)
  BIND(COALESCE((IF(?holds, ?other, ?unbound)), IF(?unbound, 0, 0)) AS ?holder)
} } } ;

# search.take-requested-ranges: Records what a goal requests in each dimension, such as width in (0, 800] or the action
# display. The goal also has each range with its dimension as the property, so that "?goal ?dimension ?range" finds it
# in one look-up. The three parts of the union give:   1. the ranges of the goal's box;   2. the offer's default, where
# the request names no action, target or assignee and may borrow one (see w:borrows);   3. w:actionless, for a request
# with no action whose comparison says oar:borrowsScope false.
INSERT { GRAPH w:graph { ?goal w:requestedRange ?extent ; ?dimension ?extent } }
WHERE { SELECT ?goal ?extent ?dimension WHERE { GRAPH w:graph {
  {
    ?goal a w:Goal ; w:box/w:extent ?extent .
    ?extent w:dimension ?dimension .
  } UNION {
    ?goal w:against/w:defaultScope ?default .
    ?default w:dimension ?scope ; w:extent ?extent .
    ?extent w:dimension ?dimension .
    FILTER((IF(EXISTS { ?goal a w:AtRunTime }, ?scope = w:target && NOT EXISTS { ?goal w:box/w:speaksOf|w:nothing ?scope }, NOT EXISTS { ?goal ^w:goal/oar:borrowsScope|w:nothing false } && EXISTS { ?goal w:ofRule ?asking FILTER((?scope != w:action && EXISTS { ?asking ?scope w:any }) || EXISTS { ?asking ?scope w:actionless }) })))
  } UNION {
    ?comparison oar:borrowsScope false ; w:goal ?goal .
    ?goal w:ofRule/w:action ?extent .
    FILTER(?extent = w:actionless)
    BIND(w:action AS ?dimension)
  }
} } } ;

# search.mark-omitted-values: Marks what a run-time request leaves out and the policy constrains, with a term in place
# of the requested range. fragments/check.rq reads the marks. An operand that is no axis gets none, and so may have any
# value.   w:any         The request has no action, and so matches the action of every rule.   w:noValue     It has no
# value on this axis.   w:otherScale  It has one that does not convert, such as pixels where the policy has millimetres.
INSERT { GRAPH w:graph { ?goal ?dimension ?mark } }
WHERE { SELECT ?goal ?dimension ?mark WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?goal ?dimension
    WHERE { ?goal a w:AtRunTime ; w:against/(w:permits|w:forbids)/w:conjunction/w:extent/w:dimension ?dimension }
  }
  FILTER NOT EXISTS { ?goal ?dimension ?requested }
  ?dimension w:ofAxis ?operand .
  BIND(COALESCE(IF(?dimension = w:action, w:any, (IF((EXISTS { ?operand a w:Axis }), (IF(EXISTS { ?goal w:requestedRange/w:axis|w:nothing ?operand }, w:otherScale, w:noValue)), ?unbound))), IF(?unbound, 0, 0)) AS ?mark)
} } } ;

# search.narrow-formulas: Simplifies a goal's formula by what the goal requests, which alone settles most goals. The id
# of a rule or an alternative becomes F if one of its ranges misses the request, and T if they all contain it. Otherwise
# it stays. For a request of width <= 800, an offered width <= 1920 becomes T, width > 900 becomes F, and width <= 600
# stays. An id is at best unknown (U) if a value is missing or on another scale, or if its permission has another
# assigner. The inner select checks the ranges of each id, and drops the ids that fail. The outer one joins the rest
# into three lists, such as "|<p1>|<p2>". This also makes each goal its own search, by w:searches.
INSERT { GRAPH w:graph {
  ?goal w:searches ?goal ; w:remainingFormula ?remaining ; w:possibleIds ?possible ; w:unknownIds ?unknown ; w:satisfiedIds ?satisfied
} }
WHERE { SELECT ?goal ?remaining ?possible ?unknown ?satisfied WHERE { GRAPH w:graph {
  {
    SELECT ?goal
      (GROUP_CONCAT(?listed; SEPARATOR = "") AS ?possible)
      (GROUP_CONCAT(IF(?unknowns > 0, ?listed, ""); SEPARATOR = "") AS ?unknown)
      (GROUP_CONCAT(IF(?cuts = 0, ?listed, ""); SEPARATOR = "") AS ?satisfied)
    WHERE {
      {
        SELECT ?goal ?id (SUM(IF(?isUnknown, 1, 0)) AS ?unknowns) (SUM(IF(?check = "C", 1, 0)) AS ?cuts)
        WHERE {
          {
            SELECT ?goal ?idPrefix ?conjunction ?bareId ?extent ?dimension
            WHERE {
              {
                SELECT DISTINCT ?goal ?idPrefix ?rule
                WHERE {
                  {
                    SELECT ?goal ?idPrefix ?rule
                    WHERE {
                      { ?goal a w:Goal ; w:box|w:triedRule ?rule . BIND("<p" AS ?idPrefix) }
                      UNION
                      {
                        { SELECT DISTINCT ?goal WHERE { ?goal a w:Goal FILTER NOT EXISTS { ?goal w:triedRule ?any } } }
                        OPTIONAL { ?goal w:against/w:permits ?offered }
                        BIND(COALESCE(?offered, w:none) AS ?rule) BIND("<p" AS ?idPrefix)
                      }
                      UNION
                      { ?goal a w:Goal ; w:prohibitionsOf/w:forbids ?rule . BIND("<n" AS ?idPrefix) }
                    }
                  }
                  OPTIONAL { ?goal w:target ?askedTargets }
                  OPTIONAL { ?rule w:target ?targets }
                  FILTER(IF(BOUND(?askedTargets) && BOUND(?targets), !(IF(?askedTargets = w:any || sameTerm(?askedTargets, ?targets), false, IF(EXISTS { ?targets w:negated false }, (IF(EXISTS { ?askedTargets w:negated false }, IF(NOT EXISTS { ?askedTargets w:has ?each FILTER EXISTS { ?targets w:has ?each } }, IF(EXISTS { ?targets w:negated true }, "T", "F"), IF(EXISTS { ?askedTargets w:has ?each FILTER NOT EXISTS { ?targets w:has ?each } }, "C", IF(EXISTS { ?targets w:negated true }, "F", "T"))), IF(EXISTS { ?targets w:has ?each FILTER NOT EXISTS { ?askedTargets w:has ?each } }, "C", IF(EXISTS { ?targets w:negated true }, "T", "F")))) = "F", false))), true))
                }
              }
              ?rule w:conjunction ?conjunction .
              ?conjunction w:conjunctionId ?bareId ; w:extent ?extent . ?extent w:dimension ?dimension .
            }
          }
          BIND(COALESCE(CONCAT(?idPrefix, ?bareId), IF(?unbound, 0, 0)) AS ?id)
          OPTIONAL { ?goal ?dimension ?given }
          BIND(COALESCE(COALESCE(?given, ?dimension), IF(?unbound, 0, 0)) AS ?requested)
          OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
          OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
          OPTIONAL { ?requested w:lower ?requestedLower } OPTIONAL { ?requested w:lowerClosed ?requestedLowerClosed }
          OPTIONAL { ?requested w:upper ?requestedUpper } OPTIONAL { ?requested w:upperClosed ?requestedUpperClosed }
          BIND(COALESCE(IF(BOUND(?requestedLower), IF(((?requestedUpper <= ?extentLower && (?requestedUpper < ?extentLower || !(?requestedUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?requestedLower && (?extentUpper < ?requestedLower || !(?extentUpperClosed && ?requestedLowerClosed)))), "F", IF(((?extentLower <= ?requestedLower && (?extentLower < ?requestedLower || !((!?extentLowerClosed) && ?requestedLowerClosed))) && (?requestedUpper <= ?extentUpper && (?requestedUpper < ?extentUpper || !(?requestedUpperClosed && (!?extentUpperClosed))))), "T", "C")),
            IF(?requested = w:any || sameTerm(?requested, ?extent), "T",
            IF(?requested IN (w:noValue, w:otherScale), IF(?requested = w:noValue && ?idPrefix = "<p", "F", "U"),
            IF(IF(EXISTS { ?extent w:unplacedIn ?dimension }, NOT EXISTS { ?requested w:negated false }
                && NOT EXISTS { ?extent w:has ?unplaced FILTER((EXISTS { ?goal (w:box|w:triedRule|w:prohibitionsOf/(w:permits|w:forbids))/w:conjunction/w:atom|w:nothing ?lister FILTER(EXISTS { ?lister w:lists ?unplaced } && EXISTS { ?lister w:dimension ?dimension }) })) }, false), "F",
              (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))))), IF(?unbound, 0, 0)) AS ?check)
          BIND(COALESCE(?check = "U" || (IF(EXISTS { ?conjunction w:assigner ?anyAssigner }, EXISTS { ?goal w:ofRule/w:assigner|w:nothing ?askedAssigner } && NOT EXISTS { ?goal w:ofRule/w:assigner|w:nothing ?askedAssigner FILTER EXISTS { ?conjunction w:assigner ?askedAssigner } }, false)), IF(?unbound, 0, 0)) AS ?isUnknown)
        }
        GROUP BY ?goal ?id
        HAVING (COUNT(*) > 0 && SUM(IF(?check = "F", 1, 0)) = 0)
      } UNION {
        ?goal a w:Goal . BIND(0 AS ?unknowns) BIND(0 AS ?cuts)
      }
      BIND(COALESCE(CONCAT("|", ?id), "") AS ?listed)
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:formula ?formula .
  BIND(COALESCE((IF(?possible = "" || !CONTAINS(?formula, "<"), ?formula, COALESCE(IF(COALESCE(STRLEN(?possible) <= 16000, false), REPLACE(?formula, CONCAT("(", SUBSTR(?possible, 2), ")"), ("@$1")), IF(COALESCE(!(STRLEN(?possible) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?formula, CONCAT("(!", SUBSTR(?possible, 1, 16000), ")"), ("@$1")), CONCAT("(!", SUBSTR(?possible, 16001, 16000), ")"), ("@$1")), CONCAT("(!", SUBSTR(?possible, 32001, 16000), ")"), ("@$1")), CONCAT("(!", SUBSTR(?possible, 48001), ")"), ("@$1")), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?marked)
  BIND(COALESCE(REPLACE(REPLACE(?marked, "@(<[^>]*>)|<[^>]*>", "F$1"), "F<", "<"), IF(?unbound, 0, 0)) AS ?onlyPossible)
  BIND(COALESCE(((IF(?unknown = "" || !CONTAINS(?onlyPossible, "<"), ?onlyPossible, COALESCE(IF(COALESCE(STRLEN(?unknown) <= 16000, false), REPLACE(?onlyPossible, CONCAT("(", SUBSTR(?unknown, 2), ")"), ("(T&U&$1)")), IF(COALESCE(!(STRLEN(?unknown) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?onlyPossible, CONCAT("(!", SUBSTR(?unknown, 1, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 16001, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 32001, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 48001), ")"), ("(T&U&$1)")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?withUnknown)
  BIND(COALESCE((IF(?satisfied = "" || !CONTAINS(?withUnknown, "<"), ?withUnknown, COALESCE(IF(COALESCE(STRLEN(?satisfied) <= 16000, false), REPLACE(?withUnknown, CONCAT("(", SUBSTR(?satisfied, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?satisfied) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?withUnknown, CONCAT("(!", SUBSTR(?satisfied, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?satisfied, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?satisfied, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?satisfied, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?round0)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
  BIND(COALESCE((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(?unbound, 0, 0)) AS ?remaining)
} } } ;

# search.cells.mark-unsettled-goals: Marks a goal as w:Unsettled if an id is left in its formula, and the request may
# still ask for something. Then some rule holds for only a part of what is requested, and a search must find which part.
# w:chargedTo names whose limit on work the search counts against: the question or cross-check that has the goal, or the
# policy if a rule has it.
INSERT { GRAPH w:graph { ?goal a w:Unsettled ; w:chargedTo ?payer } }
WHERE { SELECT ?goal ?payer WHERE { GRAPH w:graph {
  ?goal a w:Goal ; w:remainingFormula ?remaining .
  FILTER(CONTAINS(?remaining, "<") && (!STRSTARTS(?remaining, "F;") && !STRSTARTS(STRAFTER(?remaining, ";"), "T;")))
  ?owner w:goal ?goal .
  OPTIONAL { ?owner w:policy ?policy }
  BIND(COALESCE(COALESCE(?policy, ?owner), IF(?unbound, 0, 0)) AS ?payer)
} } } ;

# search.cells.find-split-ranges: Finds the requested ranges that the search must split, because a constraint holds for
# only a part of them. An offered width <= 600 splits a requested width <= 800. There is one w:splitRange for each goal
# and dimension. Each w:splitBy gives one extent that splits it, and the id of the rule or alternative which has that
# extent.
INSERT { GRAPH w:graph {
  ?goal w:splitRange ?range .
  ?range w:dimension ?dimension ; w:within ?requested ; w:splitBy [ w:byConjunctionId ?id ; w:byExtent ?extent ] .
} }
WHERE { SELECT ?goal ?range ?dimension ?requested ?id ?extent WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?goal ?idPrefix ?id ?extent ?dimension
    WHERE {
      {
        SELECT ?goal ?idPrefix ?conjunction ?bareId ?extent ?dimension
        WHERE {
          {
            SELECT DISTINCT ?goal ?idPrefix ?rule
            WHERE {
              {
                SELECT ?goal ?idPrefix ?rule
                WHERE {
                  { ?goal a w:Unsettled ; w:box|w:triedRule ?rule . BIND("<p" AS ?idPrefix) }
                  UNION
                  {
                    { SELECT DISTINCT ?goal WHERE { ?goal a w:Unsettled FILTER NOT EXISTS { ?goal w:triedRule ?any } } }
                    OPTIONAL { ?goal w:against/w:permits ?offered }
                    BIND(COALESCE(?offered, w:none) AS ?rule) BIND("<p" AS ?idPrefix)
                  }
                  UNION
                  { ?goal a w:Unsettled ; w:prohibitionsOf/w:forbids ?rule . BIND("<n" AS ?idPrefix) }
                }
              }
              OPTIONAL { ?goal w:target ?askedTargets }
              OPTIONAL { ?rule w:target ?targets }
              FILTER(IF(BOUND(?askedTargets) && BOUND(?targets), !(IF(?askedTargets = w:any || sameTerm(?askedTargets, ?targets), false, IF(EXISTS { ?targets w:negated false }, (IF(EXISTS { ?askedTargets w:negated false }, IF(NOT EXISTS { ?askedTargets w:has ?each FILTER EXISTS { ?targets w:has ?each } }, IF(EXISTS { ?targets w:negated true }, "T", "F"), IF(EXISTS { ?askedTargets w:has ?each FILTER NOT EXISTS { ?targets w:has ?each } }, "C", IF(EXISTS { ?targets w:negated true }, "F", "T"))), IF(EXISTS { ?targets w:has ?each FILTER NOT EXISTS { ?askedTargets w:has ?each } }, "C", IF(EXISTS { ?targets w:negated true }, "T", "F")))) = "F", false))), true))
            }
          }
          ?rule w:conjunction ?conjunction .
          ?conjunction w:conjunctionId ?bareId ; w:extent ?extent . ?extent w:dimension ?dimension .
        }
      }
      BIND(COALESCE(CONCAT(?idPrefix, ?bareId), IF(?unbound, 0, 0)) AS ?id)
      OPTIONAL { ?goal w:remainingFormula ?remaining }
      FILTER(CONTAINS(?remaining, ?id))
    }
  }
  OPTIONAL { ?goal ?dimension ?given }
  BIND(COALESCE(COALESCE(?given, ?dimension), IF(?unbound, 0, 0)) AS ?requested)
  OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
  OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
  OPTIONAL { ?requested w:lower ?requestedLower } OPTIONAL { ?requested w:lowerClosed ?requestedLowerClosed }
  OPTIONAL { ?requested w:upper ?requestedUpper } OPTIONAL { ?requested w:upperClosed ?requestedUpperClosed }
  BIND(COALESCE(IF(BOUND(?requestedLower), IF(((?requestedUpper <= ?extentLower && (?requestedUpper < ?extentLower || !(?requestedUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?requestedLower && (?extentUpper < ?requestedLower || !(?extentUpperClosed && ?requestedLowerClosed)))), "F", IF(((?extentLower <= ?requestedLower && (?extentLower < ?requestedLower || !((!?extentLowerClosed) && ?requestedLowerClosed))) && (?requestedUpper <= ?extentUpper && (?requestedUpper < ?extentUpper || !(?requestedUpperClosed && (!?extentUpperClosed))))), "T", "C")),
    IF(?requested = w:any || sameTerm(?requested, ?extent), "T",
    IF(?requested IN (w:noValue, w:otherScale), IF(?requested = w:noValue && ?idPrefix = "<p", "F", "U"),
    IF(IF(EXISTS { ?extent w:unplacedIn ?dimension }, NOT EXISTS { ?requested w:negated false }
        && NOT EXISTS { ?extent w:has ?unplaced FILTER((EXISTS { ?goal (w:box|w:triedRule|w:prohibitionsOf/(w:permits|w:forbids))/w:conjunction/w:atom|w:nothing ?lister FILTER(EXISTS { ?lister w:lists ?unplaced } && EXISTS { ?lister w:dimension ?dimension }) })) }, false), "F",
      (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))))), IF(?unbound, 0, 0)) AS ?check)
  FILTER(?check = "C")
  BIND(COALESCE(IRI(CONCAT(STR(?goal), STRAFTER(STR(?dimension), "#"))), IF(?unbound, 0, 0)) AS ?range)
} } } ;

# search.cells.find-open-duties: Finds the offered duties of which it is unknown whether the request accepts them, as
# when it promises to pay 5 USD and the offer asks for 5 EUR. No example may rely on one of these duties being left
# undone.
INSERT { GRAPH w:graph { ?goal w:openDuty ?offered } }
WHERE { SELECT ?goal ?offered WHERE { GRAPH w:graph {
  ?own w:mayAccept ?offered .
  ?range w:dimension ?offered . ?goal w:splitRange ?range .
  FILTER EXISTS { ?goal w:ofRule ?rule FILTER EXISTS { ?goal w:box/w:atom/w:dimension|w:nothing ?any FILTER(?any = ?own) } }
} } } ;

# search.cells.limit-splitting: Limits the work of splitting, which grows with the square of the number of extents that
# split a range. The first select counts them for each range, and the second sums the work for each question. If that is
# over the limit, each range with more than a few extents is marked w:tooWide, and is only sampled. w:onlyConjunctionId
# is the id of the rule or alternative that splits the range, if only one does, so that all its ranges can share a step.
# It is "" if several do, or if the comparison asks for all counterexamples.
INSERT { GRAPH w:graph { ?range w:onlyConjunctionId ?onlyId ; w:tooWide ?tooWide } }
WHERE { SELECT ?range ?onlyId ?tooWide WHERE { GRAPH w:graph {
  {
    SELECT ?payer ?range (COUNT(*) AS ?splitters) (MIN(?id) AS ?first) (MAX(?id) AS ?last)
    WHERE { ?goal w:splitRange ?range ; w:chargedTo ?payer . ?range w:splitBy/w:byConjunctionId ?id }
    GROUP BY ?payer ?range HAVING (COUNT(*) > 0)
  } {
    SELECT ?payer (SUM(2 * ?count * ?count) AS ?work)
    WHERE {
      SELECT ?payer (COUNT(*) AS ?count)
      WHERE { ?goal w:splitRange ?anyRange ; w:chargedTo ?payer . ?anyRange w:splitBy ?splitter }
      GROUP BY ?payer ?anyRange HAVING (COUNT(*) > 0)
    }
    GROUP BY ?payer HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(?first = ?last && NOT EXISTS { ?payer oar:withAllCounterexamples true }, ?first, ""), IF(?unbound, 0, 0)) AS ?onlyId)
  BIND(COALESCE((IF((?work > 2200000 && ?splitters > 16), true, ?unbound)), IF(?unbound, 0, 0)) AS ?tooWide)
} } } ;

# search.cells.sample-wide-ranges: A range of names that has too many constraints to split in full (w:tooWide) is tried
# at three names at most. They are oar:other, the first name that the request lists, and the first requested name that
# occurs in one of those constraints.
INSERT { GRAPH w:graph { ?range w:triedName oar:other, ?name } }
WHERE { SELECT ?range ?name WHERE { GRAPH w:graph {
  {
    SELECT ?range ?inRule (MIN(STR(?any)) AS ?first)
    WHERE {
      {
        ?range w:tooWide true ; w:within/w:lists ?any . BIND(false AS ?inRule)
      } UNION {
        ?range w:tooWide true ; w:within ?requested ; w:splitBy/w:byExtent/w:has ?any . BIND(true AS ?inRule)
        FILTER(EXISTS { ?requested w:has ?any } = EXISTS { ?requested w:negated false })
      }
    }
    GROUP BY ?range ?inRule HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IRI(?first), IF(?unbound, 0, 0)) AS ?name)
} } } ;

# search.cells.split-intervals: Splits a requested interval into cells, in each of which every constraint holds
# throughout or fails throughout. Width <= 600 splits (0, 800] into (0, 600] and (600, 800]. A cell has a sample value,
# and lists the ids of the rules and alternatives that fail in it. From the inside out, the selects:   1. list where
# cells start: at the start of the range, at a constraint's lower end, or just past its upper end.      A range that is
# w:tooWide gets only its first cell;   2. compare each start with each constraint, to find the failing ids and the next
# end;   3. fetch the upper end of the range, where the last cell stops, and the ends of the domain. Examples prefer the
# cell whose w:cellName sorts first, which is one where fewest ids fail. A name starts with "~", and so sorts last, if
# the cell can give no example. On meteredTime low values are preferred, and on elapsedTime high ones, so that an
# example is not metered for longer than has elapsed.
INSERT { GRAPH w:graph {
  ?range w:cell [ w:failingIds ?failingIds ; w:cellName ?name ; w:sampleValue ?sample ;
    w:lower ?cellLower ; w:lowerClosed ?cellLowerClosed ; w:upper ?cellUpper ; w:upperClosed ?cellUpperClosed ]
} }
WHERE { SELECT ?range ?failingIds ?name ?sample ?cellLower ?cellLowerClosed ?cellUpper ?cellUpperClosed WHERE { GRAPH w:graph {
  {
    SELECT ?range ?cellLower ?cellLowerClosed
      (GROUP_CONCAT(IF(?begun && !?ended, "", CONCAT("|", ?id)); SEPARATOR = "") AS ?failingIds)
      (MIN(IF(?ended, 100000000000000000000.0, IF(?begun, ?extentUpper, ?extentLower))) AS ?end)
      (MIN(IF(?ended, 100000000000000000000.0, IF(?begun, IF(?extentUpperClosed, 100000000000000000000.0, ?extentUpper),
        IF(?extentLowerClosed, ?extentLower, 100000000000000000000.0)))) AS ?openEnd)
    WHERE {
      {
        SELECT DISTINCT ?range ?cellLower ?cellLowerClosed
        WHERE {
          {
            ?range w:within ?requested . ?requested w:lower ?at ; w:lowerClosed ?cellLowerClosed .
          } UNION {
            ?range w:splitBy/w:byExtent ?splitting . ?splitting w:lower ?at ; w:lowerClosed ?cellLowerClosed .
          } UNION {
            ?range w:splitBy/w:byExtent ?splitting . ?splitting w:upper ?at ; w:upperClosed ?closed . BIND(COALESCE(!?closed, IF(?unbound, 0, 0)) AS ?cellLowerClosed)
          }
          FILTER(!BOUND(?splitting) || NOT EXISTS { ?range w:tooWide true })
          ?range w:within ?requested .
          ?requested w:lower ?requestedLower ; w:lowerClosed ?requestedLowerClosed ;
            w:upper ?requestedUpper ; w:upperClosed ?requestedUpperClosed .
          FILTER((?requestedLower <= ?at && (?requestedLower < ?at || !((!?requestedLowerClosed) && ?cellLowerClosed)))
            && !(?requestedUpper <= ?at && (?requestedUpper < ?at || !(?requestedUpperClosed && ?cellLowerClosed))))
          BIND(COALESCE(?at, IF(?unbound, 0, 0)) AS ?cellLower)
        }
      } {
        SELECT ?range ?id ?extentLower ?extentLowerClosed ?extentUpper ?extentUpperClosed
        WHERE {
          ?range w:splitBy ?splitter .
          ?splitter w:byConjunctionId ?id ; w:byExtent ?extent .
          ?extent w:lower ?extentLower ; w:lowerClosed ?extentLowerClosed ;
            w:upper ?extentUpper ; w:upperClosed ?extentUpperClosed .
        }
      }
      BIND(COALESCE((?extentLower <= ?cellLower && (?extentLower < ?cellLower || !((!?extentLowerClosed) && ?cellLowerClosed))), IF(?unbound, 0, 0)) AS ?begun)
      BIND(COALESCE((?extentUpper <= ?cellLower && (?extentUpper < ?cellLower || !(?extentUpperClosed && ?cellLowerClosed))), IF(?unbound, 0, 0)) AS ?ended)
    }
    GROUP BY ?range ?cellLower ?cellLowerClosed HAVING (COUNT(*) > 0)
  }
  {
    SELECT ?range ?domain ?withinUpper ?withinUpperClosed ?domainLower ?domainUpper
    WHERE {
      { SELECT DISTINCT ?range ?within WHERE { ?goal w:splitRange ?range . ?range w:within ?within } }
      ?range w:dimension ?domain .
      ?within w:upper ?withinUpper ; w:upperClosed ?withinUpperClosed .
      ?domain w:lower ?domainLower ; w:upper ?domainUpper .
    }
  }
  BIND(COALESCE((IF(?end < ?withinUpper, ?end, ?withinUpper)), IF(?unbound, 0, 0)) AS ?cellUpper)
  BIND(COALESCE(?cellUpper < ?openEnd && (?cellUpper < ?withinUpper || ?withinUpperClosed), IF(?unbound, 0, 0)) AS ?cellUpperClosed)
  BIND(EXISTS { ?domain w:whole true } AS ?whole)
  BIND(COALESCE((IF(?cellLowerClosed && ?cellLower != ?domainLower, ?cellLower, IF(?whole, IF(?cellUpper = ?domainUpper, ?cellLower, ?cellUpper - 1), IF(?cellUpperClosed && ?cellUpper != ?domainUpper, ?cellUpper, IF(?cellLowerClosed, ?cellLower, IF(?cellLower = ?domainLower && ?cellUpper != ?domainUpper && CEIL(?cellUpper) - 1 > ?cellLower, CEIL(?cellUpper) - 1, COALESCE(IF(COALESCE(?cellLower = -100000000000000000000.0, false),IF(COALESCE(?cellUpper = 100000000000000000000.0, false), 0.0, IF(COALESCE(!(?cellUpper = 100000000000000000000.0), false), CEIL(?cellUpper) - 1, ?unbound)), IF(COALESCE(!(?cellLower = -100000000000000000000.0), false),IF(COALESCE(FLOOR(?cellLower) + 1 < ?cellUpper, false), FLOOR(?cellLower) + 1, IF(COALESCE(!(FLOOR(?cellLower) + 1 < ?cellUpper), false), ?cellLower + (?cellUpper - ?cellLower) / 2, ?unbound)), ?unbound)), ?cellLower))))))), IF(?unbound, 0, 0)) AS ?sample)
  BIND(COALESCE(IF(EXISTS { ?domain w:ofAxis odrl:meteredTime }, 1, IF(EXISTS { ?domain w:ofAxis odrl:elapsedTime }, -1, 0)), IF(?unbound, 0, 0)) AS ?direction)
  BIND(COALESCE(IF(?direction = 0, "", STR(2000000000000000 + ?direction * (2 * xsd:integer(FLOOR(?cellLower)) + IF(?cellLowerClosed, 0, 1)))), IF(?unbound, 0, 0)) AS ?place)
  BIND(COALESCE(IF(?direction != 0 && EXISTS { ?range w:onlyConjunctionId "" }, 0, STRLEN(?failingIds)), IF(?unbound, 0, 0)) AS ?failures)
  BIND(COALESCE((!(?sample <= ?cellLower && (?sample < ?cellLower || !(true && ?cellLowerClosed))) && !(?cellUpper <= ?sample && (?cellUpper < ?sample || !(?cellUpperClosed && true))) && (FLOOR(?sample) = ?sample || NOT EXISTS { ?domain w:scale xsd:yearMonthDuration })) && !(?sample = 0 && EXISTS { ?range ^w:splitRange/w:openDuty|w:nothing ?domain }), IF(?unbound, 0, 0)) AS ?givesExample)
  BIND(COALESCE(CONCAT(IF(?givesExample, "/", "~"), STR(1000000 + ?failures), ?place, STRAFTER(STR(?domain), "#"), "=",
    (CONCAT(IF(?cellLower = ?domainLower, "b", "a"), (REPLACE(STR(?sample), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), IF(?cellLowerClosed, ";", "+;")))), IF(?unbound, 0, 0)) AS ?name)
} } } ;

# search.cells.split-names: Splits a requested set of names into cells. Names at which the same rules and alternatives
# fail form one cell: purpose isAnyOf (a, b) splits a request for any purpose into {a, b} and the rest. From the inside
# out, the selects:   1. list the names to try. For a request of some names, those are its own. For one of any name, or
# of all but some,      they are the names in the constraints, oar:other, and w:unlistedName, which a hierarchy might
# place anywhere.      There, a name that the hierarchy does not place is tried only if the goal's own policies list it;
# 2. find the ids that fail at each name;   3. group the names by those ids, and pick a sample, preferring a name that
# the request or else a rule lists. Examples prefer the cell whose w:cellName sorts first. It starts with "~" if the
# sample is w:unlistedName, which cannot be written in an example.
INSERT { GRAPH w:graph { ?range w:cell [ w:failingIds ?failingIds ; w:cellName ?cellName ; w:sampleName ?chosen ] } }
WHERE { SELECT ?range ?failingIds ?cellName ?chosen WHERE { GRAPH w:graph {
  {
    SELECT ?range ?failingIds (MIN(CONCAT(?grade, STR(?name))) AS ?best)
    WHERE {
      {
        SELECT ?range ?name (GROUP_CONCAT(IF(?has = ?negated, CONCAT("|", ?id), ""); SEPARATOR = "") AS ?failingIds)
          (MAX(?listed) AS ?listings)
        WHERE {
          {
            SELECT DISTINCT ?range ?name
            WHERE {
              {
                ?range w:within ?requested . ?requested w:negated false ; w:has ?name .
              } UNION {
                { ?range w:splitBy/w:byExtent ?set . ?set w:has ?name FILTER((?name != w:noAction || EXISTS { ?set w:lists ?name }) && NOT EXISTS { ?set w:unplacedIn ?any }) }
                UNION
                {
                  ?range w:splitBy/w:byExtent ?set . ?set w:unplacedIn ?ofSet ; w:has ?name . ?goal w:splitRange ?range .
                  FILTER((EXISTS { ?goal (w:box|w:triedRule|w:prohibitionsOf/(w:permits|w:forbids))/w:conjunction/w:atom|w:nothing ?lister FILTER(EXISTS { ?lister w:lists ?name } && EXISTS { ?lister w:dimension ?ofSet }) }))
                }
                UNION
                { VALUES ?name { oar:other w:unlistedName } ?range w:dimension/w:ofNames true ; w:onlyConjunctionId ?onlyId }
                ?range w:within ?requested .
                FILTER(NOT EXISTS { ?requested w:negated false } && NOT EXISTS { ?requested w:has ?name })
              }
              FILTER(NOT EXISTS { ?range w:tooWide true } || EXISTS { ?range w:triedName ?name })
            }
          } {
            SELECT ?range ?id ?extent ?negated
            WHERE { ?range w:splitBy ?splitter . ?splitter w:byConjunctionId ?id ; w:byExtent ?extent . ?extent w:negated ?negated }
          }
          BIND(EXISTS { ?extent w:has ?name } AS ?has)
          BIND(COALESCE(IF(?has, IF(EXISTS { ?extent w:lists ?name }, 1, 0), 0), IF(?unbound, 0, 0)) AS ?listed)
        }
        GROUP BY ?range ?name HAVING (COUNT(*) > 0)
      }
      BIND(COALESCE(IF(?name = w:unlistedName, "9", IF(?name = oar:other, "4",
        IF(EXISTS { ?range w:within/w:lists|w:nothing ?name }, "1", IF(?listings > 0, "2", "3")))), IF(?unbound, 0, 0)) AS ?grade)
    }
    GROUP BY ?range ?failingIds HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?range w:dimension ?dimension }
  BIND(COALESCE(IRI(SUBSTR(?best, 2)), IF(?unbound, 0, 0)) AS ?chosen)
  BIND(COALESCE(CONCAT(IF(?chosen = w:unlistedName, "~", "/"), STR(1000000 + STRLEN(?failingIds)), STRAFTER(STR(?dimension), "#"), "=",
    SUBSTR(?best, 1, 1), MD5(?best), ";"), IF(?unbound, 0, 0)) AS ?cellName)
} } } ;

# search.dependent-dimensions.group-dimensions: Groups the dimensions of a goal that depend on each other in an unknown
# way, such as an amount in EUR and one in USD. A group is the dimensions of one operand, or a condition on time
# together with the operands of time. An example may rely on only one scale of a group. Evaluations have no examples,
# and are skipped. w:preference is a digit followed by the scale, and the least wins: "0" if the dimension is requested,
# else "9" if it is a condition that no example may assume, "1" if a permission splits it, and "2" otherwise. The names
# of a set operand, which are each a dimension, count as one scale. So do the values of isAllOf and hasPart, unless the
# offer and the request each have a value that the other lacks.
INSERT { GRAPH w:graph { ?goal w:dependentDimension [ w:dimension ?dimension ; w:dependentGroup ?group ; w:preference ?preference ] } }
WHERE { SELECT ?goal ?dimension ?group ?preference WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?goal ?dimension
    WHERE {
      {
        SELECT DISTINCT ?dimension
        WHERE {
          ?dimension w:order ?anyOrder ; w:ofAxis ?anyOperand .
          FILTER(EXISTS { ?dimension w:unsure|w:alsoBearsOn ?mark } || EXISTS { ?bearer w:alsoBearsOn ?anyOperand }
            || EXISTS { ?other w:ofAxis ?anyOperand FILTER(?other != ?dimension && EXISTS { ?other w:order ?otherOrder }) })
        }
      }
      ?range w:dimension ?dimension . ?goal w:requestedRange|w:splitRange ?range .
      FILTER(EXISTS { ?goal a w:Goal } && NOT EXISTS { ?goal a w:AtRunTime })
    }
  }
  ?dimension w:ofAxis ?operand ; w:order ?order .
  OPTIONAL { ?dimension w:scale ?heldOn FILTER EXISTS { ?dimension w:heldName ?name } }
  BIND(EXISTS { ?goal ?dimension ?requested } AS ?isRequested)
  BIND(COALESCE(IF(EXISTS { ?dimension w:alsoBearsOn ?any } || EXISTS { ?goal (w:requestedRange|w:splitRange)/w:dimension/w:alsoBearsOn|w:nothing ?operand },
    w:timeOperands, ?operand), IF(?unbound, 0, 0)) AS ?group)
  BIND(COALESCE(IF(EXISTS { ?dimension w:isMember true } && (?isRequested || NOT EXISTS { ?goal w:requestedRange/w:dimension|w:nothing ?own
    FILTER(EXISTS { ?own w:isMember true } && EXISTS { ?own w:ofAxis ?operand }
      && NOT EXISTS { ?goal w:against/(w:permits|w:forbids)/w:conjunction/w:extent/w:dimension|w:nothing ?own }) }),
    CONCAT("members of ", STR(?operand)), COALESCE(CONCAT("names on ", STR(?heldOn)), ?order)), IF(?unbound, 0, 0)) AS ?together)
  BIND(COALESCE(CONCAT(IF(?isRequested, "0", IF(EXISTS { ?dimension w:unsure true }, "9",
    IF(EXISTS { ?goal w:splitRange ?range FILTER(EXISTS { ?range w:dimension ?dimension }
      && EXISTS { ?range w:splitBy/w:byConjunctionId|w:nothing ?id FILTER(STRSTARTS(?id, "<p")) }) }, "1", "2"))), ?together), IF(?unbound, 0, 0)) AS ?preference)
} } } ;

# search.dependent-dimensions.choose-scales: Marks the dimensions that the examples of a goal must not rely on. In each
# group from group-dimensions, these are the ones that are not on the preferred scale: the amount in USD, if the request
# is in EUR. So are the conditions that no example may assume (w:unsure), such as that a name missing from the hierarchy
# lies in Europe.
INSERT { GRAPH w:graph { ?goal w:treatsAsUnknown ?dimension } }
WHERE { SELECT ?goal ?dimension WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?group (MIN(?preference) AS ?chosen)
    WHERE { ?goal w:dependentDimension ?anyScale . ?anyScale w:dependentGroup ?group ; w:preference ?preference }
    GROUP BY ?goal ?group HAVING (COUNT(*) > 0)
  } {
    SELECT ?goal ?group ?dimension ?own
    WHERE { ?goal w:dependentDimension ?scale . ?scale w:dependentGroup ?group ; w:dimension ?dimension ; w:preference ?own }
  }
  FILTER(SUBSTR(?own, 2) != SUBSTR(?chosen, 2) || EXISTS { ?dimension w:unsure true })
} } } ;

# search.dependent-dimensions.add-cautious-searches: Adds a second, cautious search to a goal, to find its examples. The
# goal's own search takes its dimensions as independent. So it misses no use, but may find an impossible one, such as
# paying under 5 EUR and over 900 USD. The cautious search does not split the dimensions that choose-scales marked, and
# a rule or alternative that would split one is at best unknown. If the request itself constrains a marked dimension,
# there is no cautious search, and the goal gives no example.
INSERT { GRAPH w:graph { ?search w:searches ?goal ; w:remainingFormula ?remaining ; w:splitRange ?kept } }
WHERE { SELECT ?search ?goal ?remaining ?kept WHERE { GRAPH w:graph {
  {
    SELECT ?goal (GROUP_CONCAT(DISTINCT CONCAT("|", ?id); SEPARATOR = "") AS ?unknown)
    WHERE {
      ?goal w:treatsAsUnknown ?dimension ; w:splitRange ?range .
      FILTER(EXISTS { ?range w:dimension ?dimension }
        && NOT EXISTS { ?goal w:treatsAsUnknown ?other FILTER EXISTS { ?goal ?other ?requested } })
      ?range w:splitBy/w:byConjunctionId ?id .
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:remainingFormula ?whole .
  BIND(COALESCE(((IF(?unknown = "" || !CONTAINS(?whole, "<"), ?whole, COALESCE(IF(COALESCE(STRLEN(?unknown) <= 16000, false), REPLACE(?whole, CONCAT("(", SUBSTR(?unknown, 2), ")"), ("(T&U&$1)")), IF(COALESCE(!(STRLEN(?unknown) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?whole, CONCAT("(!", SUBSTR(?unknown, 1, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 16001, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 32001, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 48001), ")"), ("(T&U&$1)")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?remaining)
  BIND(COALESCE(IRI(CONCAT(STR(?goal), "-cautious")), IF(?unbound, 0, 0)) AS ?search)
  OPTIONAL { ?goal w:splitRange ?kept FILTER NOT EXISTS { ?kept w:dimension ?on FILTER EXISTS { ?goal w:treatsAsUnknown ?on } } }
} } } ;

# search.steps.group-steps: Divides a search into steps. As a rule, each range that must be split is one step. But
# ranges that are split by only one rule or alternative, the same for each, share a step, since all that matters is
# whether that rule holds. So a single offered box on width, height and depth takes one step, and not three.
INSERT { GRAPH w:graph { ?search w:step ?step . ?step w:stepRange ?range } }
WHERE { SELECT ?search ?step ?range WHERE { GRAPH w:graph {
  ?search w:splitRange ?range .
  ?range w:onlyConjunctionId ?onlyId ; w:dimension ?dimension .
  BIND(COALESCE(IRI(CONCAT(STR(?search), "-step", IF(?onlyId = "", STRAFTER(STR(?dimension), "#"), SUBSTR(?onlyId, 2, 13)))), IF(?unbound, 0, 0)) AS ?step)
} } } ;

# search.steps.list-moves: Lists the moves of each step: the different outcomes that a use can have there, each with the
# ids that then fail. If several rules split the step's range, each cell is a move, and cells with the same failing ids
# count once. If one rule splits all the step's ranges, there are two moves at most: the rule holds in every range, or
# it fails in one. The inner select finds a passing and a failing cell of each range, or "\u00AC", which sorts last, if there
# is none. The outer select combines the ranges. The move that holds is named "+", or "~" if it can give no example. The
# move that fails is named after the first failing cell.
INSERT { GRAPH w:graph { ?step w:move [ w:failingIds ?failingIds ; w:cellName ?name ] } }
WHERE { SELECT ?step ?failingIds ?name WHERE { GRAPH w:graph {
  {
    SELECT ?step ?failingIds (MIN(?anyName) AS ?name)
    WHERE { ?step w:stepRange ?range . ?range w:onlyConjunctionId "" ; w:cell ?cell . ?cell w:failingIds ?failingIds ; w:cellName ?anyName }
    GROUP BY ?step ?failingIds HAVING (COUNT(*) > 0)
  } UNION {
    {
      SELECT ?step ?onlyId (MAX(SUBSTR(?passing, 1, 1)) AS ?worstPass) (MIN(CONCAT(SUBSTR(?failing, 1, 1), ?order, "  ", ?failing)) AS ?firstFail)
      WHERE {
        SELECT ?step ?onlyId ?order (MIN(IF(?failed = "", ?cellName, "\u00AC")) AS ?passing) (MIN(IF(?failed = "", "\u00AC", ?cellName)) AS ?failing)
        WHERE {
          ?step w:stepRange ?ownRange .
          ?ownRange w:onlyConjunctionId ?onlyId ; w:dimension/w:order ?order ; w:cell ?ownCell .
          ?ownCell w:failingIds ?failed ; w:cellName ?cellName .
          FILTER(?onlyId != "")
        }
        GROUP BY ?step ?onlyId ?order HAVING (COUNT(*) > 0)
      }
      GROUP BY ?step ?onlyId HAVING (COUNT(*) > 0)
    }
    VALUES ?holds { true false }
    BIND(COALESCE(IF(?holds, IF(?worstPass = "/", "+", ?worstPass), STRAFTER(?firstFail, "  ")), IF(?unbound, 0, 0)) AS ?name)
    BIND(COALESCE(IF(?holds, "", CONCAT("|", ?onlyId)), IF(?unbound, 0, 0)) AS ?failingIds)
    FILTER(?name != "\u00AC")
  }
} } } ;

# search.steps.number-steps: Numbers the steps of each search from 1, in the order of their dimensions. A step's
# position is the count of the steps that sort no later than it does.
INSERT { GRAPH w:graph { ?step w:position ?position } }
WHERE { SELECT ?step ?position WHERE { GRAPH w:graph {
  SELECT ?step (COUNT(*) AS ?position)
  WHERE {
    { SELECT ?search ?step (MIN(?any) AS ?order) WHERE { ?search w:step ?step . ?step w:stepRange/w:dimension/w:order ?any } GROUP BY ?search ?step HAVING (COUNT(*) > 0) }
    { SELECT ?search (MIN(?any) AS ?otherOrder) WHERE { ?search w:step ?other . ?other w:stepRange/w:dimension/w:order ?any } GROUP BY ?search ?other HAVING (COUNT(*) > 0) }
    FILTER(?otherOrder <= ?order)
  }
  GROUP BY ?step HAVING (COUNT(*) > 0)
} } } ;

# search.steps.find-last-steps: Lists, for each step, the ids of the rules and alternatives that no later step tests. If
# one of them has not failed by the end of this step, it holds, and take-step replaces it by T. The last step has "|<"
# in place of a list, which stands for every id that is left.
INSERT { GRAPH w:graph { ?step w:lastTestedIds ?done } }
WHERE { SELECT ?step ?done WHERE { GRAPH w:graph {
  {
    SELECT ?search ?position (GROUP_CONCAT(CONCAT("|", ?id); SEPARATOR = "") AS ?ids)
    WHERE {
      SELECT ?search ?id (MAX(?at) AS ?position)
      WHERE { ?search w:step ?anyStep . ?anyStep w:position ?at ; w:stepRange/w:splitBy/w:byConjunctionId ?id }
      GROUP BY ?search ?id HAVING (COUNT(*) > 0)
    }
    GROUP BY ?search ?position HAVING (COUNT(*) > 0)
  }
  ?search w:step ?step .
  ?step w:position ?stepPosition .
  FILTER(?stepPosition = ?position)
  BIND(COALESCE(IF(EXISTS { ?search w:step/w:position|w:nothing ?later FILTER(?later > ?position) }, ?ids, "|<"), IF(?unbound, 0, 0)) AS ?done)
} } } ;

# search.steps.long-lists.list-holding-ids: Lists the ids that hold by a move in which most fail, as all but one do at
# each number of a long list. It takes an engine far longer to replace many ids than few. This is only for the last step
# of a goal's own search, since that tests every id that is left, so that each either holds or fails.
INSERT { GRAPH w:graph { ?move w:holdingIds ?holdingIds } }
WHERE { SELECT ?move ?holdingIds WHERE { GRAPH w:graph {
  {
    SELECT ?move (GROUP_CONCAT(IF(CONTAINS(?failingIds, ?id), "", CONCAT("|", ?id)); SEPARATOR = "") AS ?holdingIds)
    WHERE {
      {
        SELECT ?step ?move ?failingIds
        WHERE {
          ?step w:lastTestedIds "|<" ; w:move ?move . ?move w:failingIds ?failingIds .
          FILTER(STRLEN(?failingIds) > 512 && EXISTS { ?search w:step ?step FILTER EXISTS { ?search a w:Goal } })
        }
      } {
        SELECT DISTINCT ?step ?id WHERE { ?step w:stepRange/w:splitBy/w:byConjunctionId ?id }
      }
    }
    GROUP BY ?move HAVING (COUNT(*) > 0)
  }
  FILTER(STRLEN(?holdingIds) < 512)
} } } ;

# search.start-states: Gives each search its first state. A state is what is left of the goal's formula, with the path
# of moves that led to it. The first has the formula from narrow-formulas or add-cautious-searches, and an empty path.
# If the search has no steps, that state is final. A search with too many steps gets no state. It is marked w:truncated,
# as is one with a range that is w:tooWide.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?start ; w:path "" ] . ?search w:truncated ?truncated } }
WHERE { SELECT ?search ?link ?start ?truncated WHERE { GRAPH w:graph {
  ?search w:searches ?goal ; w:remainingFormula ?remaining .
  FILTER((!STRSTARTS(?remaining, "F;") && !STRSTARTS(STRAFTER(?remaining, ";"), "T;")))
  BIND(EXISTS { ?search w:step/w:position|w:nothing ?position FILTER(?position > 32) } AS ?tooLong)
  BIND(COALESCE((IF((?tooLong || EXISTS { ?search w:splitRange/w:tooWide|w:nothing true }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?truncated)
  BIND(COALESCE((IF((!?tooLong), (IF(EXISTS { ?search w:step ?step }, w:state0, w:finalState)), ?unbound)), IF(?unbound, 0, 0)) AS ?link)
  BIND(COALESCE(IF(?link = w:finalState, REPLACE(?remaining, "<[^>]*>", "T"), ?remaining), IF(?unbound, 0, 0)) AS ?start)
} } } ;

# search.step.charge-step.1: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep1 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state0 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 1 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.1: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath1 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep1 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.1: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state0 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath1 ?kept } || EXISTS { ?search w:keptPath1 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 1 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state1, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.2: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep2 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state1 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 2 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.2: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath2 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep2 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.2: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state1 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath2 ?kept } || EXISTS { ?search w:keptPath2 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 2 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state2, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.3: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep3 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state2 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 3 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.3: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath3 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep3 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.3: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state2 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath3 ?kept } || EXISTS { ?search w:keptPath3 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 3 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state3, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.4: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep4 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state3 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 4 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.4: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath4 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep4 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.4: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state3 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath4 ?kept } || EXISTS { ?search w:keptPath4 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 4 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state4, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.5: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep5 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state4 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 5 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.5: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath5 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep5 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.5: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state4 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath5 ?kept } || EXISTS { ?search w:keptPath5 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 5 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state5, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.6: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep6 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state5 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 6 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.6: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath6 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep6 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.6: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state5 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath6 ?kept } || EXISTS { ?search w:keptPath6 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 6 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state6, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.7: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep7 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state6 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 7 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.7: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath7 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep7 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.7: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state6 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath7 ?kept } || EXISTS { ?search w:keptPath7 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 7 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state7, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.8: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep8 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state7 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 8 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.8: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath8 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep8 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.8: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state7 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath8 ?kept } || EXISTS { ?search w:keptPath8 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 8 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state8, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.9: Estimates the work of the next step of a search, and charges it to the question, whether or
# not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep9 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state8 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 9 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.9: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath9 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep9 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.9: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state8 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath9 ?kept } || EXISTS { ?search w:keptPath9 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 9 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state9, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.10: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep10 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state9 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 10 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.10: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath10 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep10 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.10: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state9 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath10 ?kept } || EXISTS { ?search w:keptPath10 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 10 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state10, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.11: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep11 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state10 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 11 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.11: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath11 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep11 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.11: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state10 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath11 ?kept } || EXISTS { ?search w:keptPath11 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 11 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state11, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.12: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep12 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state11 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 12 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.12: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath12 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep12 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.12: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state11 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath12 ?kept } || EXISTS { ?search w:keptPath12 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 12 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state12, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.13: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep13 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state12 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 13 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.13: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath13 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep13 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.13: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state12 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath13 ?kept } || EXISTS { ?search w:keptPath13 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 13 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state13, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.14: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep14 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state13 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 14 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.14: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath14 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep14 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.14: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state13 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath14 ?kept } || EXISTS { ?search w:keptPath14 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 14 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state14, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.15: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep15 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state14 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 15 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.15: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath15 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep15 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.15: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state14 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath15 ?kept } || EXISTS { ?search w:keptPath15 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 15 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state15, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.16: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep16 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state15 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 16 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.16: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath16 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep16 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.16: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state15 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath16 ?kept } || EXISTS { ?search w:keptPath16 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 16 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state16, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.17: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep17 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state16 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 17 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.17: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath17 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep17 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.17: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state16 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath17 ?kept } || EXISTS { ?search w:keptPath17 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 17 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state17, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.18: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep18 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state17 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 18 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.18: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath18 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep18 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.18: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state17 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath18 ?kept } || EXISTS { ?search w:keptPath18 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 18 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state18, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.19: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep19 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state18 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 19 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.19: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath19 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep19 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.19: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state18 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath19 ?kept } || EXISTS { ?search w:keptPath19 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 19 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state19, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.20: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep20 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state19 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 20 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.20: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath20 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep20 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.20: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state19 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath20 ?kept } || EXISTS { ?search w:keptPath20 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 20 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state20, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.21: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep21 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state20 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 21 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.21: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath21 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep21 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.21: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state20 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath21 ?kept } || EXISTS { ?search w:keptPath21 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 21 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state21, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.22: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep22 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state21 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 22 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.22: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath22 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep22 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.22: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state21 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath22 ?kept } || EXISTS { ?search w:keptPath22 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 22 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state22, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.23: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep23 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state22 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 23 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.23: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath23 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep23 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.23: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state22 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath23 ?kept } || EXISTS { ?search w:keptPath23 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 23 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state23, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.24: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep24 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state23 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 24 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.24: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath24 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep24 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.24: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state23 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath24 ?kept } || EXISTS { ?search w:keptPath24 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 24 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state24, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.25: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep25 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state24 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 25 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.25: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath25 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep25 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.25: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state24 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath25 ?kept } || EXISTS { ?search w:keptPath25 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 25 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state25, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.26: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep26 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state25 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 26 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.26: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath26 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep26 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.26: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state25 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath26 ?kept } || EXISTS { ?search w:keptPath26 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 26 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state26, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.27: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep27 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state26 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 27 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.27: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath27 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep27 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.27: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state26 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath27 ?kept } || EXISTS { ?search w:keptPath27 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 27 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state27, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.28: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep28 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state27 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 28 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.28: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath28 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep28 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.28: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state27 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath28 ?kept } || EXISTS { ?search w:keptPath28 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 28 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state28, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.29: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep29 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state28 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 29 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.29: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath29 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep29 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.29: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state28 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath29 ?kept } || EXISTS { ?search w:keptPath29 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 29 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state29, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.30: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep30 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state29 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 30 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.30: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath30 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep30 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.30: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state29 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath30 ?kept } || EXISTS { ?search w:keptPath30 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 30 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state30, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.31: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep31 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state30 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 31 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.31: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath31 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep31 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.31: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state30 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath31 ?kept } || EXISTS { ?search w:keptPath31 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 31 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state31, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.step.charge-step.32: Estimates the work of the next step of a search, and charges it to the question, whether
# or not the step is then taken in full. The work is the total length of the states' formulas, plus 200 for each state,
# times the number of moves. A step from one or two states is free. The charge also has the paths of the states with the
# shortest and the longest formula, which limit-step keeps if the work is too much.
INSERT { GRAPH w:graph { ?search w:chargeOfStep32 [ w:chargedTo ?payer ; w:work ?work ; w:path ?shortest, ?longest ; w:tooMuchWork ?tooMuch ] } }
WHERE { SELECT ?search ?payer ?work ?shortest ?longest ?tooMuch WHERE { GRAPH w:graph {
  {
    SELECT ?search (COUNT(*) AS ?states) (SUM(STRLEN(?remaining) + 200) AS ?weight) (MIN(?sorted) AS ?first) (MAX(?sorted) AS ?last)
    WHERE {
      ?search w:state31 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
      BIND(COALESCE(CONCAT(STR(10000000 + STRLEN(?remaining)), ?path), IF(?unbound, 0, 0)) AS ?sorted)
    }
    GROUP BY ?search
    HAVING (COUNT(*) > 2)
  } {
    SELECT ?search (COUNT(*) AS ?moves) WHERE { ?step w:position 32 ; w:move ?move . ?search w:step ?step } GROUP BY ?search HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?search w:searches/w:chargedTo ?payer }
  BIND(COALESCE(?weight * ?moves, IF(?unbound, 0, 0)) AS ?work)
  BIND(COALESCE(?states > 1200 || ?work > 12000000, IF(?unbound, 0, 0)) AS ?tooMuch)
  BIND(COALESCE(SUBSTR(?first, 9), IF(?unbound, 0, 0)) AS ?shortest)
  BIND(COALESCE(SUBSTR(?last, 9), IF(?unbound, 0, 0)) AS ?longest)
} } } ;

# search.step.limit-step.32: Cuts a search short if its next step is too much work, or if its question has used up its
# limit. Only two states go on: those with the shortest and the longest formula. The search may still find an example,
# but can no longer show that there is none, so it is marked w:truncated.
INSERT { GRAPH w:graph { ?search w:truncated true ; w:keptPath32 ?path } }
WHERE { SELECT ?search ?path WHERE { GRAPH w:graph {
  { SELECT ?payer (SUM(?work) AS ?spent) WHERE { ?any w:work ?work ; w:chargedTo ?payer } GROUP BY ?payer HAVING (COUNT(*) > 0) }
  {
    SELECT ?payer ?search ?tooMuch ?path
    WHERE { ?search w:chargeOfStep32 ?charge . ?charge w:chargedTo ?payer ; w:tooMuchWork ?tooMuch ; w:path ?path }
  }
  FILTER(?tooMuch || ?spent > 20000000)
} } } ;

# search.step.take-step.32: Takes one step of the search, by applying each move to each state. The ids that fail by the
# move become F, the others that no later step tests become T, and the formula is simplified. For example,
# "T;F;{F/<p1>};F;" becomes "T;F;F;F;" in a cell where <p1> fails. A state with no id left is final. If a move has
# w:holdingIds, those become T and the rest F. States with equal formulas are merged, and keep the path that sorts
# first. So the cost follows the number of distinct formulas, and not the grid of cells. A state is dropped if the
# request does not ask for its uses. Its formula ends in "~" if a move on its path can give no example. With
# oar:withAllCounterexamples, only states that come from the same path are merged, and the new path names all the moves
# that were merged.
INSERT { GRAPH w:graph { ?search ?link [ w:remainingFormula ?left ; w:path ?firstPath ] } }
WHERE { SELECT ?search ?link ?left ?firstPath WHERE { GRAPH w:graph {
  {
    SELECT ?search ?left (CONCAT(MIN(?longer), GROUP_CONCAT(IF(?keptApart, ?name, ""); SEPARATOR = "")) AS ?firstPath)
    WHERE {
      {
        SELECT ?search ?remaining ?path
        WHERE {
          ?search w:state31 ?state . ?state w:remainingFormula ?remaining ; w:path ?path .
          FILTER(NOT EXISTS { ?search w:keptPath32 ?kept } || EXISTS { ?search w:keptPath32 ?path })
        }
      } {
        SELECT ?search ?ids ?value ?rest ?name ?lastTested ?keptApart
        WHERE {
          ?step w:position 32 ; w:move ?move . ?search w:step ?step . ?move w:failingIds ?failingIds ; w:cellName ?name .
          OPTIONAL { ?step w:lastTestedIds ?last }
          OPTIONAL { ?move w:holdingIds ?holdingIds }
          BIND(COALESCE(?last, "") AS ?lastTested)
          BIND(COALESCE(COALESCE(?holdingIds, ?failingIds), IF(?unbound, 0, 0)) AS ?ids)
          BIND(COALESCE(IF(BOUND(?holdingIds), "T", "F"), IF(?unbound, 0, 0)) AS ?value)
          BIND(COALESCE(IF(BOUND(?holdingIds), "F", "T"), IF(?unbound, 0, 0)) AS ?rest)
          BIND(EXISTS { ?search w:searches/w:chargedTo/oar:withAllCounterexamples|w:nothing true } AS ?keptApart)
        }
      }
      BIND(COALESCE(CONCAT(?path, ?name), IF(?unbound, 0, 0)) AS ?longer)
      BIND(COALESCE(IF(?keptApart, ?path, ""), IF(?unbound, 0, 0)) AS ?from)
      BIND(COALESCE((IF(?ids = "" || !CONTAINS(?remaining, "<"), ?remaining, COALESCE(IF(COALESCE(STRLEN(?ids) <= 16000, false), REPLACE(?remaining, CONCAT("(", SUBSTR(?ids, 2), ")"), ?value), IF(COALESCE(!(STRLEN(?ids) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?remaining, CONCAT("(!", SUBSTR(?ids, 1, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 16001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 32001, 16000), ")"), ?value), CONCAT("(!", SUBSTR(?ids, 48001), ")"), ?value), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?moved)
      BIND(COALESCE(IF(?lastTested = "|<", REPLACE(?moved, "<[^>]*>", ?rest), (IF(?lastTested = "" || !CONTAINS(?moved, "<"), ?moved, COALESCE(IF(COALESCE(STRLEN(?lastTested) <= 16000, false), REPLACE(?moved, CONCAT("(", SUBSTR(?lastTested, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?lastTested) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?moved, CONCAT("(!", SUBSTR(?lastTested, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?lastTested, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?round0)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
      BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
      BIND(COALESCE(CONCAT((REPLACE(REPLACE(?round3, ";[^;]*;T;(~?)$", ";T;T;$1"), ";F;[^;]*;(~?)$", ";F;F;$1")), IF(STRSTARTS(?name, "~") && !STRENDS(?round3, "~"), "~", "")), IF(?unbound, 0, 0)) AS ?left)
      FILTER((!STRSTARTS(?left, "F;") && !STRSTARTS(STRAFTER(?left, ";"), "T;")))
    }
    GROUP BY ?search ?left ?from HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(CONTAINS(?left, "<"), w:state32, w:finalState), IF(?unbound, 0, 0)) AS ?link)
} } } ;

# search.deep-logic.reduce-final-states: Finishes simplifying the formula of a final state, down to four letters such as
# "T;F;T;F;". Each step applies w:reduce only three times, which is too few for deeply nested logic.
INSERT { GRAPH w:graph { ?state w:reducedFormula ?round22 } }
WHERE { SELECT ?state ?round22 WHERE { GRAPH w:graph {
  ?search w:finalState ?state . ?state w:remainingFormula ?round0 .
  FILTER(STRLEN(?round0) > 9)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round3, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round4)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round4, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round5)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round5, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round6)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round6, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round7)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round7, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round8)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round8, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round9)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round9, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round10)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round10, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round11)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round11, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round12)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round12, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round13)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round13, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round14)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round14, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round15)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round15, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round16)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round16, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round17)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round17, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round18)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round18, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round19)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round19, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round20)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round20, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round21)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round21, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round22)
} } } ;

# search.read-final-states: Reads the four letters of each final state as three ranks, each no, maybe or yes. w:asked
# says whether the request asks for the state's uses: its rule holds (letter 1), and none of its own prohibitions does
# (2). w:granted says whether an offered permission holds for them (3), and w:prohibited whether an offered prohibition
# does (4).   T;F;T;F;   asked for and permitted   T;F;F;F;   asked for, and not permitted   T;F;T;U;   asked for and
# granted, but it is unknown whether a prohibition holds A state can give an example (w:hasWritableUse) unless it ends
# in "~", or its search relies on a dimension that is treated as unknown. A search that met a limit may have missed any
# use, so it gets one more state, in which everything is unknown. A formula of "L"s means that w:put met an engine's
# limit.
INSERT { GRAPH w:graph {
  ?search w:finalState ?missed ; w:truncated ?truncated .
  ?state w:asked ?asked ; w:granted ?granted ; w:prohibited ?prohibited ; w:hasWritableUse ?writable .
} }
WHERE { SELECT ?search ?missed ?truncated ?state ?asked ?granted ?prohibited ?writable WHERE { GRAPH w:graph {
  {
    ?search w:finalState ?state . ?state w:remainingFormula ?remaining .
    OPTIONAL { ?state w:reducedFormula ?reduced }
  } UNION {
    ?search w:truncated true . BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?missed) BIND(COALESCE(?missed, IF(?unbound, 0, 0)) AS ?state)
  }
  BIND(COALESCE(?reduced, ?remaining, "") AS ?text)
  BIND(COALESCE((IF((STRSTARTS(?text, "L")), true, ?unbound)), IF(?unbound, 0, 0)) AS ?truncated)
  BIND(COALESCE(IF(STRLEN(?text) = 8 || STRLEN(?text) = 9, ?text, "U;U;U;U;"), IF(?unbound, 0, 0)) AS ?letters)
  BIND(COALESCE((IF((SUBSTR(?letters, 1, 1)) = "T", 2, IF((SUBSTR(?letters, 1, 1)) = "F", 0, 1))), IF(?unbound, 0, 0)) AS ?own)
  BIND(COALESCE(2 - (IF((SUBSTR(?letters, 3, 1)) = "T", 2, IF((SUBSTR(?letters, 3, 1)) = "F", 0, 1))), IF(?unbound, 0, 0)) AS ?notWaived)
  BIND(COALESCE((IF(?own < ?notWaived, ?own, ?notWaived)), IF(?unbound, 0, 0)) AS ?asked)
  BIND(COALESCE((IF((SUBSTR(?letters, 5, 1)) = "T", 2, IF((SUBSTR(?letters, 5, 1)) = "F", 0, 1))), IF(?unbound, 0, 0)) AS ?granted)
  BIND(COALESCE((IF((SUBSTR(?letters, 7, 1)) = "T", 2, IF((SUBSTR(?letters, 7, 1)) = "F", 0, 1))), IF(?unbound, 0, 0)) AS ?prohibited)
  BIND(COALESCE((IF((STRLEN(?text) = 8 && NOT EXISTS { ?search w:treatsAsUnknown ?dimension }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?writable)
} } } ;

# outcomes.find-void-policies: Decides whether a strict policy, such as one with odrl:conflict odrl:invalid, is void.
# Its w:validity is no if the search found a use that is surely both permitted and prohibited, and maybe if a use may
# be. Otherwise the policy is valid, and gets no w:validity.
INSERT { GRAPH w:graph { ?policy w:validity ?validity } }
WHERE { SELECT ?policy ?validity WHERE { GRAPH w:graph {
  SELECT ?policy (MIN(IF(?sure, 0, 1)) AS ?validity)
  WHERE {
    ?policy w:strict true ; w:permits/w:goal ?goal .
    ?search w:searches ?goal ; w:finalState ?state .
    ?state w:asked ?asked ; w:prohibited ?prohibited .
    BIND(COALESCE(?asked = 2 && ?prohibited = 2 && EXISTS { ?state w:hasWritableUse true }, IF(?unbound, 0, 0)) AS ?sure)
    FILTER(?sure || (?search = ?goal && ?asked > 0 && ?prohibited > 0))
  }
  GROUP BY ?policy HAVING (COUNT(*) > 0)
} } } ;

# outcomes.rate-final-states: Sums up what the final states of a goal show. The offer permits a use if a permission
# holds and no prohibition does.   w:mayOverlap    The offer may permit some requested use.   w:mayStickOut   The offer
# may fail to permit some requested use.   w:candidateFor  The state's uses are surely requested, and surely permitted
# (w:witness) or not (w:counterexample). A void offer permits nothing, and a void request asks for nothing. A use is at
# best maybe permitted if the offer may be void, if either policy may have rules that are not in the graph, or if the
# requested branch has something unreadable.
INSERT { GRAPH w:graph { ?goal w:mayOverlap ?mayOverlap ; w:mayStickOut ?mayStickOut . ?state w:candidateFor ?kind } }
WHERE { SELECT ?goal ?mayOverlap ?mayStickOut ?state ?kind WHERE { GRAPH w:graph {
  ?goal w:against ?offer .
  ?search w:searches ?goal ; w:finalState ?state .
  ?state w:asked ?anyAsked ; w:granted ?granted ; w:prohibited ?prohibited .
  OPTIONAL { ?offer w:validity ?offerValidity }
  OPTIONAL { ?goal w:ofRule/w:policy/w:validity ?requestValidity }
  BIND(COALESCE((IF(?anyAsked < (COALESCE(?requestValidity, 2)), ?anyAsked, (COALESCE(?requestValidity, 2)))), IF(?unbound, 0, 0)) AS ?asked)
  BIND(COALESCE(COALESCE(?offerValidity, IF(EXISTS { ?goal w:prohibitionsOf/w:partlyKnown|w:nothing true }
    || EXISTS { ?goal w:box/w:unreadable|w:nothing ?leaf }, 1, 2)), IF(?unbound, 0, 0)) AS ?cap)
  BIND(COALESCE(IF(?granted + ?prohibited > 2, 2 - ?prohibited, ?granted), IF(?unbound, 0, 0)) AS ?net)
  BIND(COALESCE((IF(?net < ?cap, ?net, ?cap)), IF(?unbound, 0, 0)) AS ?permitted)
  FILTER(?asked > 0)
  BIND(COALESCE((IF((?search = ?goal && ?permitted > 0), true, ?unbound)), IF(?unbound, 0, 0)) AS ?mayOverlap)
  BIND(COALESCE((IF((?search = ?goal && ?permitted < 2), true, ?unbound)), IF(?unbound, 0, 0)) AS ?mayStickOut)
  BIND(COALESCE((IF((?asked = 2 && ?permitted != 1 && EXISTS { ?state w:hasWritableUse true }), (IF(?permitted = 2, w:witness, w:counterexample)), ?unbound)), IF(?unbound, 0, 0)) AS ?kind)
} } } ;

# outcomes.decide: Decides an evaluation. A run-time request that leaves something out stands for many uses. The
# decision is Permit if the policy permits them all, and Deny if it permits none. Otherwise, and for an ill-formed
# request, it is Indeterminate. Paper: Runtime Soundness.
INSERT { GRAPH w:graph { ?evaluation w:decision ?decision } }
WHERE { SELECT ?evaluation ?decision WHERE { GRAPH w:graph {
  ?evaluation a oar:Evaluation .
  BIND(EXISTS { ?evaluation w:goal/w:mayOverlap|w:nothing true } AS ?some)
  BIND(COALESCE(IF(?some = EXISTS { ?evaluation w:goal/w:mayStickOut|w:nothing true }, oar:Indeterminate, IF(?some, oar:Permit, oar:Deny)), IF(?unbound, 0, 0)) AS ?decision)
} } } ;

# wanted-examples.ask-for-examples: Asks for a witness and a counterexample to be worked out for each comparison, so
# that they can be shown. A run for the answers alone skips this stage. It then works out only the examples that
# ask-for-doubtful-examples asks for.
INSERT { GRAPH w:graph { ?comparison w:needsExamples true } }
WHERE { SELECT ?comparison WHERE { GRAPH w:graph { ?comparison a w:Comparison } } } ;

# fit.ask-for-doubtful-examples: A fit is proved by examples. If they will not be shown, it is usually enough that the
# search found a state that can give one. But an example may prove unusable once its values are chosen, so this asks for
# them to be worked out if:   one of the policies constrains meteredTime, which must not exceed elapsedTime;   a cell
# can give no example;   a requested interval is open below and at most 1 wide, and so may have no value that can be
# written; or   a requested set lists or excludes oar:other, the name that examples use for "any other".
INSERT { GRAPH w:graph { ?policyPair w:needsExamples true } }
WHERE { SELECT ?policyPair WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?policyPair
    WHERE {
      {
        ?dimension w:ofAxis odrl:meteredTime . ?atom w:dimension ?dimension . ?conjunction w:bound|w:atom ?atom .
        ?rule w:conjunction ?conjunction ; w:policy ?policy . ?policyPair w:offer|w:request ?policy .
      } UNION {
        { SELECT ?cell WHERE { ?cell w:cellName ?name FILTER(STRSTARTS(?name, "~")) } }
        ?policyPair w:goal/w:splitRange/w:cell ?cell .
      } UNION {
        {
          SELECT ?extent
          WHERE {
            { ?extent w:lowerClosed false ; w:lower ?lower ; w:upper ?upper FILTER(?upper <= ?lower + 1) }
            UNION
            { ?extent w:has oar:other }
          }
        }
        ?policyPair w:goal/w:requestedRange ?extent .
      }
    }
  }
  FILTER EXISTS { ?policyPair a w:PolicyPair }
} } } ;

# fit.examples.several-goals.order-goals: Gives the goals of a pair of policies a text to sort by, so that every run
# picks the same goal where any would do. The text is a hash of the ranges that the goal requests. Ties are broken by
# the second hash that digest-branches gave the goal's branch.
INSERT { GRAPH w:graph { ?goal w:order ?order } }
WHERE { SELECT ?goal ?order WHERE { GRAPH w:graph {
  {
    SELECT ?goal (SUM((xsd:integer(SUBSTR(CONCAT(REPLACE(MD5(?content), "[a-f]", ""), "0"), 1, 9)))) AS ?hash)
    WHERE {
      ?policyPair w:needsExamples true ; w:goal ?goal .
      FILTER EXISTS { ?policyPair w:goal ?other FILTER(?other != ?goal) }
      ?goal w:requestedRange ?requested .
      ?requested w:dimension ?dimension .
      FILTER NOT EXISTS { ?accepting w:accepts ?dimension }
      OPTIONAL { ?requested w:lower ?requestedLower } OPTIONAL { ?requested w:lowerClosed ?requestedLowerClosed }
      OPTIONAL { ?requested w:upper ?requestedUpper } OPTIONAL { ?requested w:upperClosed ?requestedUpperClosed }
      OPTIONAL { ?requested w:lists ?name }
      BIND(COALESCE(CONCAT(STR(?dimension), COALESCE(STR(?name), CONCAT(IF(?requestedLowerClosed, "[", "("), (REPLACE(STR(?requestedLower), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), " ",
        (REPLACE(STR(?requestedUpper), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), IF(?requestedUpperClosed, "]", ")")), "")), IF(?unbound, 0, 0)) AS ?content)
    }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?goal w:box/w:key ?key }
  BIND(COALESCE(CONCAT(STR(?hash), "-", COALESCE(STRBEFORE(STRAFTER(?key, "-"), "-"), "")), IF(?unbound, 0, 0)) AS ?order)
} } } ;

# fit.examples.pick-examples: Picks the final state that gives the witness (a use that both policies permit), and the
# one that gives the counterexample (a use that only the request permits). Each is the first candidate, by the order of
# its goal and then by its path. With oar:withAllCounterexamples, every candidate for a counterexample is taken.
INSERT { GRAPH w:graph { ?policyPair w:example [ w:kind ?kind ; w:foundBy ?search ; w:exampleOf ?goal ; w:path ?path ] } }
WHERE { SELECT ?policyPair ?kind ?search ?goal ?path WHERE { GRAPH w:graph {
  {
    SELECT ?policyPair ?kind (MIN(CONCAT(COALESCE(?order, ""), " ", ?anyPath, " ", STR(?anySearch))) AS ?first)
    WHERE {
      ?state w:candidateFor ?kind ; w:path ?anyPath .
      ?anySearch w:finalState ?state ; w:searches ?anyGoal .
      ?policyPair w:goal ?anyGoal .
      FILTER EXISTS { ?policyPair w:needsExamples true }
      OPTIONAL { ?anyGoal w:order ?order }
      BIND(COALESCE(IF(?kind = w:counterexample && EXISTS { ?policyPair oar:withAllCounterexamples true }, ?state, w:none), IF(?unbound, 0, 0)) AS ?each)
    }
    GROUP BY ?policyPair ?kind ?each HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(STRBEFORE(STRAFTER(?first, " "), " "), IF(?unbound, 0, 0)) AS ?path)
  BIND(COALESCE(IRI(STRAFTER(STRAFTER(?first, " "), " ")), IF(?unbound, 0, 0)) AS ?search)
  OPTIONAL { ?search w:searches ?goal }
} } } ;

# fit.examples.take-cells: Gives an example its value, or coordinate, in each dimension that the search split. The value
# is the sample of the cell that the example's path names. If the path names no cell of that range, it is that of the
# cell whose name sorts first. A cell whose name starts with "~" makes the example unusable.
INSERT { GRAPH w:graph { ?example w:coordinate [ w:dimension ?dimension ; w:within ?cell ; w:sampleValue ?at ; w:sampleName ?name ] ; w:unusable ?unusable } }
WHERE { SELECT ?example ?dimension ?cell ?at ?name ?unusable WHERE { GRAPH w:graph {
  {
    SELECT ?example ?range (MIN(CONCAT(IF(CONTAINS(?path, ?anyName), "0", "1"), ?anyName)) AS ?first)
    WHERE { ?example w:foundBy ?search ; w:path ?path . ?search w:splitRange ?range . ?range w:cell/w:cellName ?anyName }
    GROUP BY ?example ?range HAVING (COUNT(*) > 0)
  } {
    SELECT ?range ?dimension ?cell ?cellName
    WHERE { ?range w:cell ?cell ; w:dimension ?dimension . ?cell w:cellName ?cellName }
  }
  FILTER(?cellName = SUBSTR(?first, 2))
  OPTIONAL { ?cell w:sampleValue ?at }
  OPTIONAL { ?cell w:sampleName ?name }
  BIND(COALESCE((IF((STRSTARTS(?cellName, "~")), true, ?unbound)), IF(?unbound, 0, 0)) AS ?unusable)
} } } ;

# fit.examples.choose-free-dimensions: Finds the operands that either policy of a comparison constrains, but that an
# example's goal neither requests nor splits. The example needs a value for these too, so that it can be evaluated
# against both policies. If an operand has several scales, such as EUR and USD, this takes the first. Conditions are
# left out.
INSERT { GRAPH w:graph { ?example w:freeDimension ?dimension } }
WHERE { SELECT ?example ?dimension WHERE { GRAPH w:graph {
  {
    SELECT ?example (MIN(CONCAT(?order, "  ", STR(?candidate))) AS ?first)
    WHERE {
      {
        SELECT DISTINCT ?comparison ?candidate
        WHERE {
          { SELECT ?comparison WHERE { ?comparison w:needsExamples true FILTER EXISTS { ?comparison a w:Comparison } } }
          ?comparison (w:offer|w:request)/(w:permits|w:forbids)/w:conjunction/(w:bound|w:atom) ?atom . ?atom w:dimension ?candidate .
          FILTER(?atom != w:actionless && NOT EXISTS { ?atom a w:Condition })
        }
      }
      ?comparison w:example ?example .
      ?candidate w:ofAxis ?operand ; w:order ?order .
      FILTER(IF(EXISTS { ?example w:exampleOf ?goal FILTER EXISTS { ?goal ?candidate ?requested } }, false, NOT EXISTS {
        ?example w:coordinate|w:exampleOf/w:requestedRange ?taken
        FILTER EXISTS { ?taken w:dimension ?on FILTER EXISTS { ?on w:ofAxis|w:alsoBearsOn ?operand } }
      }))
    }
    GROUP BY ?example ?operand HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IRI(STRAFTER(?first, "  ")), IF(?unbound, 0, 0)) AS ?dimension)
} } } ;

# fit.examples.sample-intervals: Gives an example its numbers and times in the dimensions that the search did not split.
# In a requested interval any value will do, so it takes the interval's sample. In a w:freeDimension it takes the
# greatest sample of the policies' constraints there, such as 1080 for height <= 1080. The example is unusable if a
# requested interval has no value that can be written.
INSERT { GRAPH w:graph { ?example w:coordinate [ w:dimension ?dimension ; w:within ?within ; w:sampleValue ?at ] ; w:unusable ?unusable } }
WHERE { SELECT ?example ?dimension ?within ?at ?unusable WHERE { GRAPH w:graph {
  {
    SELECT ?example ?dimension ?within (MAX(IF(?usable, ?sample, -100000000000000000000.0)) AS ?number)
    WHERE {
      {
        ?example w:exampleOf/w:requestedRange ?extent .
        ?extent w:dimension ?dimension .
        FILTER NOT EXISTS { ?example w:foundBy/w:splitRange/w:dimension|w:nothing ?dimension }
        BIND(COALESCE(?extent, IF(?unbound, 0, 0)) AS ?within)
      } UNION {
        ?example w:freeDimension ?dimension .
        ?comparison w:example ?example ; (w:offer|w:request)/(w:permits|w:forbids)/w:conjunction/(w:bound|w:atom) ?extent .
        FILTER EXISTS { ?extent w:dimension ?dimension }
        BIND(COALESCE(?dimension, IF(?unbound, 0, 0)) AS ?within)
      }
      OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
      OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
      OPTIONAL { ?dimension w:lower ?dimensionLower } OPTIONAL { ?dimension w:upper ?dimensionUpper }
      FILTER(BOUND(?extentLower))
      BIND(EXISTS { ?dimension w:whole true } AS ?whole)
      BIND(COALESCE((IF(?extentLowerClosed && ?extentLower != ?dimensionLower, ?extentLower, IF(?whole, IF(?extentUpper = ?dimensionUpper, ?extentLower, ?extentUpper - 1), IF(?extentUpperClosed && ?extentUpper != ?dimensionUpper, ?extentUpper, IF(?extentLowerClosed, ?extentLower, IF(?extentLower = ?dimensionLower && ?extentUpper != ?dimensionUpper && CEIL(?extentUpper) - 1 > ?extentLower, CEIL(?extentUpper) - 1, COALESCE(IF(COALESCE(?extentLower = -100000000000000000000.0, false),IF(COALESCE(?extentUpper = 100000000000000000000.0, false), 0.0, IF(COALESCE(!(?extentUpper = 100000000000000000000.0), false), CEIL(?extentUpper) - 1, ?unbound)), IF(COALESCE(!(?extentLower = -100000000000000000000.0), false),IF(COALESCE(FLOOR(?extentLower) + 1 < ?extentUpper, false), FLOOR(?extentLower) + 1, IF(COALESCE(!(FLOOR(?extentLower) + 1 < ?extentUpper), false), ?extentLower + (?extentUpper - ?extentLower) / 2, ?unbound)), ?unbound)), ?extentLower))))))), IF(?unbound, 0, 0)) AS ?sample)
      BIND(COALESCE((!(?sample <= ?extentLower && (?sample < ?extentLower || !(true && ?extentLowerClosed))) && !(?extentUpper <= ?sample && (?extentUpper < ?sample || !(?extentUpperClosed && true))) && (FLOOR(?sample) = ?sample || NOT EXISTS { ?dimension w:scale xsd:yearMonthDuration })), IF(?unbound, 0, 0)) AS ?usable)
    }
    GROUP BY ?example ?dimension ?within HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?dimension w:lower ?dimensionLower } OPTIONAL { ?dimension w:lowerClosed ?dimensionLowerClosed }
  OPTIONAL { ?dimension w:upper ?dimensionUpper } OPTIONAL { ?dimension w:upperClosed ?dimensionUpperClosed }
  BIND(COALESCE(IF(?number != -100000000000000000000.0, ?number,
    (IF((?within = ?dimension), (IF(?dimensionLowerClosed, ?dimensionLower, (IF(?dimensionLower = -100000000000000000000.0, IF(?dimensionUpper = 100000000000000000000.0, 0.0, CEIL(?dimensionUpper) - 1), IF(FLOOR(?dimensionLower) + 1 < ?dimensionUpper, FLOOR(?dimensionLower) + 1, ?dimensionLower + (?dimensionUpper - ?dimensionLower) / 2))))), ?unbound))), IF(?unbound, 0, 0)) AS ?at)
  BIND(COALESCE((IF((!BOUND(?at)), true, ?unbound)), IF(?unbound, 0, 0)) AS ?unusable)
} } } ;

# fit.examples.sample-names: Gives an example its names in the dimensions that the search did not split. It takes the
# first name that the request lists, or, if none is listed, the first in the requested set. It takes oar:other if the
# request is for all names but some, and in a w:freeDimension. The example is unusable if the request excludes oar:other
# too.
INSERT { GRAPH w:graph { ?example w:coordinate [ w:dimension ?dimension ; w:sampleName ?name ] ; w:unusable ?unusable } }
WHERE { SELECT ?example ?dimension ?name ?unusable WHERE { GRAPH w:graph {
  {
    SELECT ?example ?dimension ?extent (MIN(COALESCE(STR(?member), "")) AS ?first)
    WHERE {
      ?example w:exampleOf/w:requestedRange ?extent .
      ?extent w:dimension ?dimension ; w:negated ?negated .
      FILTER NOT EXISTS { ?example w:foundBy/w:splitRange/w:dimension|w:nothing ?dimension }
      BIND(COALESCE(IF(?negated, w:nothing, IF(EXISTS { ?extent w:lists ?listed }, w:lists, w:has)), IF(?unbound, 0, 0)) AS ?link)
      OPTIONAL { ?extent ?link ?member }
    }
    GROUP BY ?example ?dimension ?extent HAVING (COUNT(*) > 0)
  } UNION {
    ?example w:freeDimension ?dimension .
    FILTER EXISTS { ?dimension w:ofNames true }
    BIND("" AS ?first) BIND(COALESCE(?dimension, IF(?unbound, 0, 0)) AS ?extent)
  }
  BIND(COALESCE(IF(?first = "", oar:other, IRI(?first)), IF(?unbound, 0, 0)) AS ?name)
  BIND(COALESCE((IF((?first = "" && EXISTS { ?extent w:has oar:other }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?unusable)
} } } ;

# fit.examples.keep-metered-within-elapsed: Repairs an example whose meteredTime is greater than its elapsedTime, which
# no real use can be. Both are moved to one value that lies in both their ranges (w:moved). If there is none, or they
# are on different scales, the example is unusable. To compare months with days, a metered month counts as 31 days and
# an elapsed one as 28.
INSERT { GRAPH w:graph { ?metered w:moved ?moved . ?elapsed w:moved ?moved . ?example w:unusable ?unusable } }
WHERE { SELECT ?metered ?moved ?elapsed ?example ?unusable WHERE { GRAPH w:graph {
  ?meteredDimension w:ofAxis odrl:meteredTime ; w:scale ?meteredScale .
  ?metered w:dimension ?meteredDimension ; w:sampleValue ?meteredAt ; w:within ?first .
  ?example w:coordinate ?metered, ?elapsed .
  ?elapsed w:dimension ?domain ; w:sampleValue ?elapsedAt ; w:within ?second .
  ?domain w:scale ?elapsedScale .
  FILTER EXISTS { ?domain w:ofAxis odrl:elapsedTime }
  FILTER(?meteredAt * IF(?meteredScale = xsd:yearMonthDuration && ?elapsedScale != ?meteredScale, 31 * 86400, 1)
    > ?elapsedAt * IF(?elapsedScale = xsd:yearMonthDuration && ?elapsedScale != ?meteredScale, 28 * 86400, 1))
  ?first w:lower ?firstLower ; w:lowerClosed ?firstLowerClosed ;
    w:upper ?firstUpper ; w:upperClosed ?firstUpperClosed .
  ?second w:lower ?secondLower ; w:lowerClosed ?secondLowerClosed ;
    w:upper ?secondUpper ; w:upperClosed ?secondUpperClosed .
  BIND(COALESCE(IF(?firstLower > ?secondLower, ?firstLower, ?secondLower), IF(?unbound, 0, 0)) AS ?bothLower)
  BIND(COALESCE((IF(?firstUpper < ?secondUpper, ?firstUpper, ?secondUpper)), IF(?unbound, 0, 0)) AS ?bothUpper)
  BIND(COALESCE((?firstLowerClosed || ?firstLower < ?bothLower) && (?secondLowerClosed || ?secondLower < ?bothLower), IF(?unbound, 0, 0)) AS ?bothLowerClosed)
  BIND(COALESCE((?firstUpperClosed || ?firstUpper > ?bothUpper) && (?secondUpperClosed || ?secondUpper > ?bothUpper), IF(?unbound, 0, 0)) AS ?bothUpperClosed)
  BIND(COALESCE(IF(?bothLowerClosed, ?bothLower, IF(?bothUpperClosed, ?bothUpper, (IF(?bothLower = -100000000000000000000.0, IF(?bothUpper = 100000000000000000000.0, 0.0, CEIL(?bothUpper) - 1), IF(FLOOR(?bothLower) + 1 < ?bothUpper, FLOOR(?bothLower) + 1, ?bothLower + (?bothUpper - ?bothLower) / 2))))), IF(?unbound, 0, 0)) AS ?sample)
  BIND(COALESCE((IF((?meteredScale = ?elapsedScale && (!(?sample <= ?bothLower && (?sample < ?bothLower || !(true && ?bothLowerClosed))) && !(?bothUpper <= ?sample && (?bothUpper < ?sample || !(?bothUpperClosed && true))) && (FLOOR(?sample) = ?sample || NOT EXISTS { ?domain w:scale xsd:yearMonthDuration }))), ?sample, ?unbound)), IF(?unbound, 0, 0)) AS ?moved)
  BIND(COALESCE((IF((!BOUND(?moved)), true, ?unbound)), IF(?unbound, 0, 0)) AS ?unusable)
} } } ;

# fit.answer-fit: Derives the fit of an offer and a request from two answers. Each is left out if it is not proved
# either way.   w:overlap    Do both permit some use? True given a witness, and false if no goal may overlap.
# w:contained  Does the offer permit every requested use? False given a counterexample, true if no goal may stick out.
# The fit is the first of these that applies:   Excluded   overlap is false   Covered    contained is true   Partial
# overlap is true, and contained is false   Undecided  otherwise The paper's verdict sees only the axes, so
# w:verdictRank corrects it: Compatible becomes Conflict if there is no overlap, and Conflict becomes Unknown if there
# may be some.
INSERT { GRAPH w:graph {
  ?policyPair w:overlap ?overlap ; w:contained ?contained ; w:fit ?fit ; w:verdictRank ?verdict ;
    w:witness ?witness ; w:counterexample ?counterexample .
} }
WHERE { SELECT ?policyPair ?overlap ?contained ?fit ?verdict ?witness ?counterexample WHERE { GRAPH w:graph {
  ?policyPair a w:PolicyPair .
  OPTIONAL { ?policyPair w:rank ?rank }
  OPTIONAL { ?policyPair w:example ?witness FILTER(EXISTS { ?witness w:kind w:witness } && NOT EXISTS { ?witness w:unusable true }) }
  OPTIONAL {
    ?policyPair w:example ?counterexample
    FILTER(EXISTS { ?counterexample w:kind w:counterexample } && NOT EXISTS { ?counterexample w:unusable true })
  }
  BIND(COALESCE(NOT EXISTS { ?policyPair w:offer|w:request ?policy FILTER NOT EXISTS { ?policy a w:Policy } }, IF(?unbound, 0, 0)) AS ?known)
  BIND(COALESCE(IF(BOUND(?witness) || (NOT EXISTS { ?policyPair w:needsExamples true } && EXISTS { ?policyPair w:goal/^w:searches/w:finalState/w:candidateFor|w:nothing ?found FILTER(?found = w:witness) }), true,
    (IF((?known && NOT EXISTS { ?policyPair w:goal/w:mayOverlap|w:nothing true }), false, ?unbound))), IF(?unbound, 0, 0)) AS ?overlap)
  BIND(COALESCE(IF(BOUND(?counterexample) || (NOT EXISTS { ?policyPair w:needsExamples true } && EXISTS { ?policyPair w:goal/^w:searches/w:finalState/w:candidateFor|w:nothing ?found FILTER(?found = w:counterexample) }), false,
    (IF((?known && NOT EXISTS { ?policyPair w:allBranchesConflict|w:goal/w:mayStickOut|w:nothing true }), true, ?unbound))), IF(?unbound, 0, 0)) AS ?contained)
  BIND(COALESCE(?overlap, true) AS ?mayOverlap)
  BIND(COALESCE(IF(!?mayOverlap, oar:Excluded, IF(COALESCE(?contained, false), oar:Covered,
    IF(BOUND(?overlap) && BOUND(?contained), oar:Partial, oar:Undecided))), IF(?unbound, 0, 0)) AS ?fit)
  BIND(COALESCE(IF(?rank = 2 && !?mayOverlap, 0, IF(?rank = 0 && ?mayOverlap, 1, ?rank)), IF(?unbound, 0, 0)) AS ?verdict)
} } } ;

# containment.list-requested-permissions: Makes a node for each requested permission of a comparison, since the paper's
# containment is judged for each one. The rules that follow attach to this node what its containment depends on.
INSERT { GRAPH w:graph { ?comparison w:requestedPermission ?requestedPermission . ?requestedPermission w:requestRule ?rule } }
WHERE { SELECT ?comparison ?requestedPermission ?rule WHERE { GRAPH w:graph { ?comparison a w:Comparison ; w:request/w:permits ?rule . BIND(COALESCE(BNODE(), IF(?unbound, 0, 0)) AS ?requestedPermission) } } } ;

# containment.list-covering-permissions: Gathers two things for the containment of each requested permission.
# w:coveringPair is each pair of it with an offered permission that includes an action which it lists. w:mayStickOut
# says that the offer may fail to permit one of its uses, and w:sticksOut that the search found a use which proves that.
INSERT { GRAPH w:graph { ?requestedPermission w:coveringPair ?pair ; w:mayStickOut ?may ; w:sticksOut ?sure } }
WHERE { SELECT ?requestedPermission ?pair ?may ?sure WHERE { GRAPH w:graph {
  {
    SELECT ?comparison ?rule ?requestedPermission WHERE { ?comparison w:requestedPermission ?requestedPermission . ?requestedPermission w:requestRule ?rule }
  } {
    SELECT ?comparison ?rule ?pair ?may ?sure
    WHERE {
      {
        ?comparison w:permissionPair ?pair . ?pair w:offerRule/w:action ?offered ; w:requestRule ?rule . ?rule w:action ?asked .
        FILTER(?offered = w:any || EXISTS { ?asked w:lists ?action FILTER EXISTS { ?offered w:has ?action } })
      } UNION {
        ?goal w:mayStickOut ?may ; w:ofRule ?rule . ?comparison w:goal ?goal .
        BIND(COALESCE((IF((EXISTS { ?goal ^w:searches/w:finalState/w:candidateFor|w:nothing ?kind FILTER(?kind = w:counterexample) }
          && EXISTS { ?comparison w:contained false }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?sure)
      }
    }
  }
} } } ;

# containment.prohibitions.list-bearing-prohibitions: Lists the prohibitions, of either policy, that affect each pair of
# permissions: they cover the actions, targets and assignees that the two have in common. One that conflicts with
# neither permission may forbid a use that they share, and is also a w:overlappingProhibition. If the prohibitions are
# too many to check, the pair is marked w:untried instead.
INSERT { GRAPH w:graph { ?pair w:bearingProhibition ?prohibition ; w:overlappingProhibition ?overlapping ; w:untried ?untried } }
WHERE { SELECT ?pair ?prohibition ?overlapping ?untried WHERE { GRAPH w:graph {
  {
    {
      SELECT DISTINCT ?comparison ?prohibition
      WHERE {
        ?comparison a w:Comparison ; w:offer ?offer ; w:request ?request ; (w:offer|w:request)/w:heededProhibition ?prohibition .
        FILTER NOT EXISTS { ?offer w:tooManyTrialsWith ?request }
      }
    }
    ?comparison w:permissionPair ?pair .
    ?pair w:offerRule ?leftRule ; w:requestRule ?rightRule .
    ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
    ?rightRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
    ?prohibition w:action ?prohibitionAction ; w:target ?prohibitionTarget ; w:assignee ?prohibitionAssignee .
    FILTER((sameTerm(?prohibitionAction, w:any) || (NOT EXISTS { ?leftAction w:lists ?listed FILTER((EXISTS { ?rightAction w:has ?listed } || NOT EXISTS { ?rightAction w:negated false }) && !(EXISTS { ?prohibitionAction w:has ?listed } || NOT EXISTS { ?prohibitionAction w:negated false })) } && NOT EXISTS { ?rightAction w:lists ?listed FILTER((EXISTS { ?leftAction w:has ?listed } || NOT EXISTS { ?leftAction w:negated false }) && !(EXISTS { ?prohibitionAction w:has ?listed } || NOT EXISTS { ?prohibitionAction w:negated false })) })))
    FILTER((sameTerm(?prohibitionTarget, w:any) || (NOT EXISTS { ?leftTarget w:lists ?listed FILTER((EXISTS { ?rightTarget w:has ?listed } || NOT EXISTS { ?rightTarget w:negated false }) && !(EXISTS { ?prohibitionTarget w:has ?listed } || NOT EXISTS { ?prohibitionTarget w:negated false })) } && NOT EXISTS { ?rightTarget w:lists ?listed FILTER((EXISTS { ?leftTarget w:has ?listed } || NOT EXISTS { ?leftTarget w:negated false }) && !(EXISTS { ?prohibitionTarget w:has ?listed } || NOT EXISTS { ?prohibitionTarget w:negated false })) })))
    FILTER((sameTerm(?prohibitionAssignee, w:any) || (NOT EXISTS { ?leftAssignee w:lists ?listed FILTER((EXISTS { ?rightAssignee w:has ?listed } || NOT EXISTS { ?rightAssignee w:negated false }) && !(EXISTS { ?prohibitionAssignee w:has ?listed } || NOT EXISTS { ?prohibitionAssignee w:negated false })) } && NOT EXISTS { ?rightAssignee w:lists ?listed FILTER((EXISTS { ?leftAssignee w:has ?listed } || NOT EXISTS { ?leftAssignee w:negated false }) && !(EXISTS { ?prohibitionAssignee w:has ?listed } || NOT EXISTS { ?prohibitionAssignee w:negated false })) })))
    BIND(COALESCE((IF((NOT EXISTS { ?prohibition w:conflictsWith ?leftRule } && NOT EXISTS { ?prohibition w:conflictsWith ?rightRule }), ?prohibition, ?unbound)), IF(?unbound, 0, 0)) AS ?overlapping)
  } UNION {
    ?offer w:tooManyTrialsWith ?request .
    ?comparison w:offer ?offer ; w:request ?request ; w:permissionPair ?pair .
    BIND(true AS ?untried)
  }
} } } ;

# containment.prohibitions.find-own-prohibitions: Links a requested permission to each prohibition of the request itself
# that may forbid some of it: one that covers its actions, targets and assignees, and does not conflict with it on the
# axes. The permission is then no plain box, and contain-boxes skips it.
INSERT { GRAPH w:graph { ?requestedPermission w:overlappingProhibition ?prohibition } }
WHERE { SELECT ?requestedPermission ?prohibition WHERE { GRAPH w:graph {
  ?policy w:heededProhibition ?prohibition ; w:permits ?leftRule .
  ?requestedPermission w:requestRule ?leftRule .
  FILTER EXISTS { ?comparison w:requestedPermission ?requestedPermission }
  ?leftRule w:action ?leftAction ; w:target ?leftTarget ; w:assignee ?leftAssignee .
  ?leftRule w:action ?rightAction ; w:target ?rightTarget ; w:assignee ?rightAssignee .
  ?prohibition w:action ?prohibitionAction ; w:target ?prohibitionTarget ; w:assignee ?prohibitionAssignee .
  FILTER((sameTerm(?prohibitionAction, w:any) || (NOT EXISTS { ?leftAction w:lists ?listed FILTER((EXISTS { ?rightAction w:has ?listed } || NOT EXISTS { ?rightAction w:negated false }) && !(EXISTS { ?prohibitionAction w:has ?listed } || NOT EXISTS { ?prohibitionAction w:negated false })) } && NOT EXISTS { ?rightAction w:lists ?listed FILTER((EXISTS { ?leftAction w:has ?listed } || NOT EXISTS { ?leftAction w:negated false }) && !(EXISTS { ?prohibitionAction w:has ?listed } || NOT EXISTS { ?prohibitionAction w:negated false })) })))
  FILTER((sameTerm(?prohibitionTarget, w:any) || (NOT EXISTS { ?leftTarget w:lists ?listed FILTER((EXISTS { ?rightTarget w:has ?listed } || NOT EXISTS { ?rightTarget w:negated false }) && !(EXISTS { ?prohibitionTarget w:has ?listed } || NOT EXISTS { ?prohibitionTarget w:negated false })) } && NOT EXISTS { ?rightTarget w:lists ?listed FILTER((EXISTS { ?leftTarget w:has ?listed } || NOT EXISTS { ?leftTarget w:negated false }) && !(EXISTS { ?prohibitionTarget w:has ?listed } || NOT EXISTS { ?prohibitionTarget w:negated false })) })))
  FILTER((sameTerm(?prohibitionAssignee, w:any) || (NOT EXISTS { ?leftAssignee w:lists ?listed FILTER((EXISTS { ?rightAssignee w:has ?listed } || NOT EXISTS { ?rightAssignee w:negated false }) && !(EXISTS { ?prohibitionAssignee w:has ?listed } || NOT EXISTS { ?prohibitionAssignee w:negated false })) } && NOT EXISTS { ?rightAssignee w:lists ?listed FILTER((EXISTS { ?leftAssignee w:has ?listed } || NOT EXISTS { ?leftAssignee w:negated false }) && !(EXISTS { ?prohibitionAssignee w:has ?listed } || NOT EXISTS { ?prohibitionAssignee w:negated false })) })))
  FILTER NOT EXISTS { ?prohibition w:conflictsWith ?leftRule }
} } } ;

# containment.contain-boxes: The paper's containment in the simple case: one offered permission may cover the requested
# one, each is a single box, and no prohibition affects them. It is Conflict if the request reaches outside the offer on
# an axis that both constrain, Compatible if they constrain the same axes and it is inside on each, and otherwise
# Unknown. A request that is w:partlyUnknown may be narrower than its intervals say, so it gets Unknown in place of
# Conflict. Paper: Box Containment (paper/51-box-containment.rq).
INSERT { GRAPH w:graph { ?requestedPermission w:containment ?rank } }
WHERE { SELECT ?requestedPermission ?rank WHERE { GRAPH w:graph {
  {
    SELECT ?requestedPermission ?offered ?requested (SUM(IF(BOUND(?offer), 1, 0)) AS ?shared) (SUM(?out) AS ?stickingOut)
    WHERE {
      ?requestedPermission w:coveringPair ?pair .
      ?pair w:offerBranch ?offered ; w:requestBranch ?requested .
      FILTER NOT EXISTS { ?requestedPermission w:coveringPair ?other FILTER(?other != ?pair) }
      FILTER NOT EXISTS { ?pair w:bearingProhibition|w:untried|(w:offerRule|w:requestRule)/(w:choice|w:exclusive)|w:nothing ?complication }
      FILTER NOT EXISTS { ?requestedPermission w:overlappingProhibition ?prohibition }
      OPTIONAL { ?requested w:interval ?anyRequest }
      BIND(COALESCE(?anyRequest, w:none) AS ?request)
      OPTIONAL { ?request w:dimension ?anyDimension }
      BIND(COALESCE(?anyDimension, w:none) AS ?dimension)
      OPTIONAL { ?offered w:interval ?offer FILTER EXISTS { ?offer w:dimension ?dimension } }
      BIND(COALESCE(?offer, w:none) AS ?limit)
      OPTIONAL { ?request w:lower ?requestLower } OPTIONAL { ?request w:lowerClosed ?requestLowerClosed }
      OPTIONAL { ?request w:upper ?requestUpper } OPTIONAL { ?request w:upperClosed ?requestUpperClosed }
      OPTIONAL { ?limit w:lower ?limitLower } OPTIONAL { ?limit w:lowerClosed ?limitLowerClosed }
      OPTIONAL { ?limit w:upper ?limitUpper } OPTIONAL { ?limit w:upperClosed ?limitUpperClosed }
      BIND(COALESCE(IF(!BOUND(?offer) || ((?limitLower <= ?requestLower && (?limitLower < ?requestLower || !((!?limitLowerClosed) && ?requestLowerClosed))) && (?requestUpper <= ?limitUpper && (?requestUpper < ?limitUpper || !(?requestUpperClosed && (!?limitUpperClosed))))) || EXISTS { ?request w:empty true }, 0, 1), IF(?unbound, 0, 0)) AS ?out)
    }
    GROUP BY ?requestedPermission ?offered ?requested HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?offered w:axisCount ?offerAxes }
  OPTIONAL { ?requested w:axisCount ?requestAxes }
  BIND(COALESCE(IF(?stickingOut > 0, IF(EXISTS { ?requested w:partlyUnknown true }, 1, 0),
    IF(COALESCE(?shared = ?offerAxes && ?shared = ?requestAxes, false), 2, 1)), IF(?unbound, 0, 0)) AS ?rank)
} } } ;

# containment.list-named-axes: Lists the axes that the offer and the request each constrain for one requested
# permission, as w:offerAxis and w:requestAxis. They come from that permission, the offered ones that may cover it, and
# the prohibitions that affect those pairs. It is marked w:partlyUnknown if a branch of one of these rules is, or if the
# prohibitions were too many to check.
INSERT { GRAPH w:graph { ?requestedPermission ?side ?axis ; w:partlyUnknown ?partlyUnknown } }
WHERE { SELECT ?requestedPermission ?side ?axis ?partlyUnknown WHERE { GRAPH w:graph {
  {
    ?requestedPermission w:coveringPair/w:offerRule ?rule . BIND(w:offerAxis AS ?side)
  } UNION {
    ?comparison w:requestedPermission ?requestedPermission . ?requestedPermission w:requestRule ?rule . BIND(w:requestAxis AS ?side)
  } UNION {
    ?requestedPermission w:coveringPair/w:bearingProhibition ?rule .
    ?comparison w:requestedPermission ?requestedPermission ; ?link ?policy . ?policy w:heededProhibition ?rule .
    FILTER(?link IN (w:offer, w:request))
    BIND(COALESCE(IF(?link = w:offer, w:offerAxis, w:requestAxis), IF(?unbound, 0, 0)) AS ?side)
  } UNION {
    ?pair w:untried true . ?requestedPermission w:coveringPair ?pair . BIND(w:none AS ?rule)
  }
  OPTIONAL { ?rule w:part/w:bound/w:axis ?axis }
  BIND(COALESCE((IF((EXISTS { ?rule w:branch/w:partlyUnknown|w:nothing ?any } || BOUND(?pair)), true, ?unbound)), IF(?unbound, 0, 0)) AS ?partlyUnknown)
} } } ;

# containment.answer-containment: The paper's containment of a comparison is the worst among its requested permissions.
# Where contain-boxes gave a permission no answer, it is:   Conflict    if it has a counterexample, and both sides
# constrain the same axes or no offered action covers it;   Compatible  if both sides constrain the same axes, all is
# known, and the offer permits all its uses;   Unknown     otherwise. Compatible becomes Unknown if the offer lacks a
# required axis. Last, the result is made to agree with the fit: Compatible becomes Conflict if w:contained is false,
# and Conflict becomes Unknown if the fit is Covered.
INSERT { GRAPH w:graph { ?comparison w:containment ?containment } }
WHERE { SELECT ?comparison ?containment WHERE { GRAPH w:graph {
  {
    SELECT ?comparison (MIN(?rank) AS ?worst)
    WHERE {
      ?comparison w:requestedPermission ?requestedPermission .
      FILTER EXISTS { ?comparison w:permissionPair ?pair }
      OPTIONAL { ?requestedPermission w:containment ?boxRank }
      BIND(COALESCE(EXISTS { ?requestedPermission w:offerAxis ?named }
        && NOT EXISTS { ?requestedPermission w:offerAxis ?axis FILTER NOT EXISTS { ?requestedPermission w:requestAxis ?axis } }
        && NOT EXISTS { ?requestedPermission w:requestAxis ?axis FILTER NOT EXISTS { ?requestedPermission w:offerAxis ?axis } }, IF(?unbound, 0, 0)) AS ?sameAxes)
      BIND(COALESCE(COALESCE(?boxRank,
        IF(EXISTS { ?requestedPermission w:sticksOut true } && (?sameAxes || NOT EXISTS { ?requestedPermission w:coveringPair ?cover }), 0,
        IF(?sameAxes && NOT EXISTS { ?requestedPermission w:mayStickOut|w:partlyUnknown true }, 2, 1))), IF(?unbound, 0, 0)) AS ?namedRank)
      BIND(COALESCE(IF(?namedRank = 2
        && EXISTS { ?comparison w:requiredAxis ?required FILTER NOT EXISTS { ?requestedPermission w:offerAxis ?required } },
        1, ?namedRank), IF(?unbound, 0, 0)) AS ?rank)
    }
    GROUP BY ?comparison HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(?worst = 2 && EXISTS { ?comparison w:contained false }, 0,
    IF(?worst = 0 && EXISTS { ?comparison w:fit oar:Covered }, 1, ?worst)), IF(?unbound, 0, 0)) AS ?containment)
} } } ;

# findings.rate-satisfiability: Says whether some use satisfies each rule, as w:satisfiable. It stays unset where
# neither answer is proven.   false  All its branches are empty, or the search of its goal found no use that may satisfy
# it.   true   The search found a use that surely satisfies it and can be written down. Or a branch is not empty, is
# wholly          known, has no choice left to check, and has no condition that affects other operands.
INSERT { GRAPH w:graph { ?rule w:satisfiable ?satisfiable } }
WHERE { SELECT ?rule ?satisfiable WHERE { GRAPH w:graph {
  ?rule a w:Rule .
  BIND(COALESCE(IF(NOT EXISTS { ?rule w:branch ?branch FILTER NOT EXISTS { ?branch w:emptyBox true } }
      || (EXISTS { ?rule w:goal ?goal } && NOT EXISTS { ?rule w:goal/w:finalState/w:asked|w:nothing ?asked FILTER(?asked > 0) }), false,
    (IF((EXISTS { ?rule w:branch ?branch FILTER(EXISTS { ?branch w:formula "T" } && NOT EXISTS { ?branch w:emptyBox|w:partlyUnknown true }
      && NOT EXISTS { ?branch w:atom/w:alsoBearsOn|w:nothing ?operand }) }
      || EXISTS { ?rule w:goal/^w:searches/w:finalState|w:nothing ?state FILTER(EXISTS { ?state w:hasWritableUse true } && EXISTS { ?state w:asked ?asked FILTER(?asked = 2) }) }), true, ?unbound))), IF(?unbound, 0, 0)) AS ?satisfiable)
} } } ;

# findings.report-unsatisfiable-rules: Reports a rule that nothing can satisfy. For each empty branch, the finding
# points at the two tightest bounds that contradict each other, such as width <= 5 and width > 8. Where no two bounds
# do, as with some xones, it points at the rule.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:UnsatisfiableRule ; w:about ?about ; w:related ?related ] } }
WHERE { SELECT ?policy ?about ?related WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?about ?related
  WHERE {
    ?rule w:satisfiable false ; w:policy ?policy ; w:source ?source ; w:branch ?branch .
    OPTIONAL {
      SELECT ?branch (COALESCE(?firstList, ?atMost) AS ?bound) (COALESCE(?secondList, ?atLeast) AS ?related)
      WHERE {
        ?branch w:emptyBox true ; w:extent ?interval ; w:bound|w:atom ?atMost .
        ?interval w:dimension ?dimension ; w:lower ?lower ; w:upper ?upper .
        ?atMost w:dimension ?atMostDimension ; w:upper ?atMostUpper ; w:upperClosed ?atMostClosed .
        FILTER(?atMostDimension = ?dimension && ?atMostUpper = ?upper)
        ?branch w:bound|w:atom ?atLeast .
        ?atLeast w:dimension ?atLeastDimension ; w:lower ?atLeastLower ; w:lowerClosed ?atLeastClosed .
        FILTER(?atLeastDimension = ?dimension && ?atLeastLower = ?lower)
        FILTER((?atMostUpper <= ?atLeastLower && (?atMostUpper < ?atLeastLower || !(?atMostClosed && ?atLeastClosed))))
        OPTIONAL { ?atMost w:standsFor ?firstList }
        OPTIONAL { ?atLeast w:standsFor ?secondList }
      }
    }
    BIND(COALESCE(COALESCE(?bound, ?source), IF(?unbound, 0, 0)) AS ?about)
  }
} } } ;

# findings.report-dead-branches: Reports an alternative that can never be taken, in a rule that is not unsatisfiable as
# a whole: every branch that includes the alternative is empty. In "width <= 5 and (width > 8 or height > 1)", that is
# width > 8. One value of a list such as isAnyOf is not reported.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:DeadBranch ; w:about ?member ] } }
WHERE { SELECT ?policy ?member WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?member
  WHERE {
    {
      SELECT ?rule ?alternative
      WHERE {
        {
          SELECT DISTINCT ?rule
          WHERE { ?dead w:emptyBox true . ?rule w:branch ?dead ; w:policy ?anyPolicy FILTER NOT EXISTS { ?rule w:satisfiable false } }
        }
        ?rule w:branch ?branch .
        ?branch w:includes+ ?alternative .
        BIND(COALESCE(IF(EXISTS { ?branch w:emptyBox true }, 0, 1), IF(?unbound, 0, 0)) AS ?live)
      }
      GROUP BY ?rule ?alternative
      HAVING (SUM(?live) = 0)
    }
    ?alternative w:directConstraint ?member .
    FILTER NOT EXISTS { ?member w:standsFor ?list }
    ?rule w:policy ?policy .
  }
} } } ;

# findings.choose-bounds: Picks the bounds that the next rule checks for redundancy: those that share their dimension
# with another atom of the same conjunction. The check compares every two, so a dimension with too many is skipped. So
# is a bound that the policy did not write as a constraint of its own, such as one value of a list.
INSERT { GRAPH w:graph { ?part w:checkedBound ?bound } }
WHERE { SELECT ?part ?bound WHERE { GRAPH w:graph {
  {
    SELECT ?part ?dimension
    WHERE { ?part a w:Conjunction ; w:bound|w:atom ?any . ?any w:dimension ?dimension }
    GROUP BY ?part ?dimension
    HAVING (COUNT(*) > 1 && COUNT(*) <= 128)
  }
  ?part w:bound|w:atom ?bound .
  FILTER(IF(EXISTS { ?bound w:dimension ?dimension }, EXISTS { ?bound w:converted ?value } && NOT EXISTS { ?bound w:standsFor ?list }, false))
} } } ;

# findings.report-redundant-bounds: Reports a bound that adds nothing, because another bound in the same conjunction is
# at least as tight: width <= 800 beside width <= 600. If several conjunctions share the looser constraint, each of them
# must have the tighter one too.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:RedundantBound ; w:about ?loose ; w:related ?tight ] } }
WHERE { SELECT ?policy ?loose ?tight WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?loose ?tight
  WHERE {
    {
      SELECT DISTINCT ?part ?loose ?tight
      WHERE {
        {
          SELECT ?part ?dimension ?loose ?looseLower ?looseLowerClosed ?looseUpper ?looseUpperClosed
          WHERE {
            { SELECT DISTINCT ?part ?loose WHERE { ?part w:checkedBound ?loose } }
            ?loose w:dimension ?dimension .
            ?loose w:lower ?looseLower ; w:lowerClosed ?looseLowerClosed ;
              w:upper ?looseUpper ; w:upperClosed ?looseUpperClosed .
          }
        } {
          SELECT ?part ?dimension ?tight ?tightLower ?tightLowerClosed ?tightUpper ?tightUpperClosed
          WHERE {
            { SELECT DISTINCT ?part ?tight WHERE { ?part w:checkedBound ?tight } }
            ?tight w:dimension ?dimension .
            ?tight w:lower ?tightLower ; w:lowerClosed ?tightLowerClosed ;
              w:upper ?tightUpper ; w:upperClosed ?tightUpperClosed .
          }
        }
        FILTER(?tight != ?loose && ((?looseLower <= ?tightLower && (?looseLower < ?tightLower || !((!?looseLowerClosed) && ?tightLowerClosed))) && (?tightUpper <= ?looseUpper && (?tightUpper < ?looseUpper || !(?tightUpperClosed && (!?looseUpperClosed))))))
      }
    }
    ?rule w:conjunction ?part ; w:policy ?policy .
    FILTER(EXISTS { ?rule a w:Rule } && NOT EXISTS { ?user w:bound|w:atom ?loose FILTER NOT EXISTS { ?user w:bound|w:atom ?tight } })
  }
} } } ;

# findings.xone.choose-xones: The xone choices that are small enough to compare their alternatives with each other.
INSERT { GRAPH w:graph { ?choice a w:CheckedForOverlap } }
WHERE { SELECT ?choice WHERE { GRAPH w:graph { ?choice a w:Exclusive ; w:branchCount ?branches FILTER(?branches <= 128) } } } ;

# findings.xone.report-overlapping-alternatives: Reports two alternatives of an xone that can hold at once, such as
# width <= 800 and width >= 600: a use that meets both fails the xone. They overlap if a branch of one does not conflict
# with a branch of the other. Only branches that consist of readable bounds on axes, in units that convert, are counted.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:OverlappingXone ; w:about ?member ; w:related ?other ] } }
WHERE { SELECT ?policy ?member ?other WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?member ?other
  WHERE {
    {
      SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch
        ((IF(?sharedRank < (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)), ?sharedRank, (IF(?leftAxes > 0 && ?leftAxes = ?shared && ?rightAxes = ?shared, 2, 1)))) AS ?branchRank)
      WHERE {
        SELECT ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes (COUNT(*) - 1 AS ?shared)
          (MIN(IF(IF(?dimension = w:none, ?leftEmpty || ?rightEmpty, ((?leftUpper <= ?rightLower && (?leftUpper < ?rightLower || !(?leftUpperClosed && ?rightLowerClosed))) || (?rightUpper <= ?leftLower && (?rightUpper < ?leftLower || !(?rightUpperClosed && ?leftLowerClosed))))), 0, 2)) AS ?sharedRank)
        WHERE {
          {
            SELECT DISTINCT ?question ?dimension ?leftRule ?leftBranch ?leftAxes ?leftEmpty ?leftWeight
              ?leftLower ?leftLowerClosed ?leftUpper ?leftUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?leftRule ?leftBranch
                WHERE { ?question a w:CheckedForOverlap ; w:alternative ?leftRule . ?leftRule w:branch ?leftBranch }
              }
              OPTIONAL { ?leftBranch w:axisCount ?leftCount }
              OPTIONAL { ?leftRule w:policy/w:branches ?leftBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?leftBranch w:lacksAxisOf ?question }, 0, COALESCE(?leftCount, 0)), IF(?unbound, 0, 0)) AS ?leftAxes)
              BIND(EXISTS { ?leftBranch w:empty true } AS ?leftEmpty)
              BIND(COALESCE(?leftBranches, 1) AS ?leftWeight)
              VALUES ?leftItself { true false }
              BIND(COALESCE(IF(COALESCE((!?leftItself), false), ?leftBranch, ?unbound), w:none) AS ?leftHolder)
              OPTIONAL { ?leftHolder w:interval ?leftInterval }
              BIND(COALESCE(?leftInterval, w:none) AS ?left)
              OPTIONAL { ?left w:dimension ?leftDimension }
              BIND(COALESCE(?leftDimension, w:none) AS ?dimension)
              OPTIONAL { ?left w:lower ?leftLower } OPTIONAL { ?left w:lowerClosed ?leftLowerClosed }
              OPTIONAL { ?left w:upper ?leftUpper } OPTIONAL { ?left w:upperClosed ?leftUpperClosed }
            }
          } {
            SELECT DISTINCT ?question ?dimension ?rightRule ?rightBranch ?rightAxes ?rightEmpty ?rightWeight
              ?rightLower ?rightLowerClosed ?rightUpper ?rightUpperClosed
            WHERE {
              {
                SELECT DISTINCT ?question ?rightRule ?rightBranch
                WHERE { ?question a w:CheckedForOverlap ; w:alternative ?rightRule . ?rightRule w:branch ?rightBranch }
              }
              OPTIONAL { ?rightBranch w:axisCount ?rightCount }
              OPTIONAL { ?rightRule w:policy/w:branches ?rightBranches FILTER(EXISTS { ?question a oar:Match }) }
              BIND(COALESCE(IF(EXISTS { ?rightBranch w:lacksAxisOf ?question }, 0, COALESCE(?rightCount, 0)), IF(?unbound, 0, 0)) AS ?rightAxes)
              BIND(EXISTS { ?rightBranch w:empty true } AS ?rightEmpty)
              BIND(COALESCE(?rightBranches, 1) AS ?rightWeight)
              VALUES ?rightItself { true false }
              BIND(COALESCE(IF(COALESCE((!?rightItself), false), ?rightBranch, ?unbound), w:none) AS ?rightHolder)
              OPTIONAL { ?rightHolder w:interval ?rightInterval }
              BIND(COALESCE(?rightInterval, w:none) AS ?right)
              OPTIONAL { ?right w:dimension ?rightDimension }
              BIND(COALESCE(?rightDimension, w:none) AS ?dimension)
              OPTIONAL { ?right w:lower ?rightLower } OPTIONAL { ?right w:lowerClosed ?rightLowerClosed }
              OPTIONAL { ?right w:upper ?rightUpper } OPTIONAL { ?right w:upperClosed ?rightUpperClosed }
            }
          }
          FILTER(?leftWeight * ?rightWeight <= 300000)
        }
        GROUP BY ?question ?leftRule ?rightRule ?leftBranch ?rightBranch ?leftAxes ?rightAxes HAVING (COUNT(*) > 0)
      }
    }
    FILTER(?leftRule != ?rightRule && ?branchRank != 0)
    FILTER(NOT EXISTS { ?leftBranch w:undecidedByBounds|w:partlyUnknown true } && NOT EXISTS { ?rightBranch w:undecidedByBounds|w:partlyUnknown true })
    OPTIONAL { ?leftRule w:directConstraint ?member ; ^w:part/w:policy ?policy }
    OPTIONAL { ?rightRule w:directConstraint ?other }
  }
} } } ;

# findings.mixed-units.report-mixed-units: Reports two bounds of a policy that are on one axis, in units that do not
# convert. Each of those units is a dimension of its own. The dimension whose IRI sorts ?first is the reference: a
# finding is about a bound in another dimension, and is related to a bound in the first.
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

# findings.report-cancelled-permissions: Reports a permission whose every use is forbidden by the prohibitions of its
# own policy, as the search of its goal has shown. The finding is related to each prohibition that may overlap the
# permission. An unsatisfiable permission has a finding of its own, and is skipped.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:CancelledPermission ; w:about ?source ; w:related ?prohibitionSource ] } }
WHERE { SELECT ?policy ?source ?prohibitionSource WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?source ?prohibitionSource
  WHERE {
    ?rule w:goal ?goal ; w:policy ?policy ; w:source ?source .
    ?goal w:prohibitionsOf/w:forbids ?prohibition ; w:possibleIds ?possible .
    ?prohibition w:source ?prohibitionSource .
    OPTIONAL { ?prohibition w:conjunctionId ?id }
    FILTER(NOT EXISTS { ?rule w:satisfiable false } && NOT EXISTS { ?prohibition w:satisfiable false })
    FILTER(!BOUND(?id) || CONTAINS(?possible, CONCAT("<n", ?id)))
    FILTER NOT EXISTS { ?goal w:finalState ?state FILTER(EXISTS { ?state w:asked ?asked FILTER(?asked > 0) }
      && EXISTS { ?state w:prohibited ?prohibited FILTER(?prohibited < 2) }) }
  }
} } } ;

# findings.report-void-policies: Reports a policy that is void: a permission and a prohibition of it apply to the same
# use, and the policy is w:strict, as with odrl:conflict odrl:invalid.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:VoidPolicy ; w:about ?policy ] } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph { ?policy w:validity ?validity FILTER(?validity = 0) } } } ;

# findings.report-missing-profiles: Reports a policy that constrains one of the profile's 15 axes, but neither states
# nor inherits any odrl:profile. ODRL asks a policy that uses a profile's terms to name the profile.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:MissingProfile ; w:about ?policy ] } }
WHERE { SELECT ?policy WHERE { GRAPH w:graph {
  ?policy a w:Policy .
  FILTER NOT EXISTS { ?policy w:lineage/odrl:profile|w:nothing ?profile }
  FILTER EXISTS { ?policy (w:permits|w:forbids)/w:part/w:bound/w:axis/w:axisName|w:nothing ?name }
} } } ;

# findings.narrower-names.report-narrower-names: Reports a prohibition that lists a name with eq or isAnyOf, if the
# hierarchy has a narrower name that it does not list. Those operators match only the name itself, so to prohibit
# "purpose eq marketing" leaves direct marketing permitted.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:NarrowerName ; w:about ?constraint ] } }
WHERE { SELECT ?policy ?constraint WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?constraint
  WHERE {
    {
      SELECT DISTINCT ?property ?relation ?downward
      WHERE {
        VALUES (?known ?knownRelation ?downward) {
          (rdf:type rdf:type false) (rdfs:subClassOf rdfs:subClassOf false) (odrl:partOf odrl:partOf false)
          (skos:broader skos:broader false) (skos:broaderTransitive skos:broader false)
          (skos:narrower skos:broader true) (skos:narrowerTransitive skos:broader true)
          (dct:isPartOf dct:isPartOf false) (dct:hasPart dct:isPartOf true)
          (gn:parentFeature gn:parentFeature false) (<https://www.geonames.org/ontology#parentFeature> gn:parentFeature false)
          (schema:containedInPlace schema:containedInPlace false) (<http://schema.org/containedInPlace> schema:containedInPlace false)
        }
        VALUES ?isDeclared { false true }
        OPTIONAL { ?declared rdfs:subPropertyOf+ ?known FILTER(?isDeclared && isIRI(?declared)) }
        BIND(COALESCE(COALESCE(?declared, ?known), IF(?unbound, 0, 0)) AS ?property)
        BIND(COALESCE(IF(BOUND(?declared) && ?known != rdf:type, ?declared, ?knownRelation), IF(?unbound, 0, 0)) AS ?relation)
      }
    } {
      SELECT DISTINCT ?policy ?constraint ?atom ?name
      WHERE {
        ?policy w:forbids/w:conjunction/w:atom ?atom .
        ?atom w:groupOf ?constraint ; w:lists ?name .
        FILTER(EXISTS { ?atom w:negated false } && NOT EXISTS { ?atom w:ofClasses true } && NOT EXISTS { ?constraint w:standsFor ?rule })
      }
    }
    FILTER(IF(?downward, EXISTS { ?name ?property ?narrower FILTER NOT EXISTS { ?atom w:has ?narrower } },
      EXISTS { ?narrower ?property ?name FILTER NOT EXISTS { ?atom w:has ?narrower } }))
  }
} } } ;

# audit.find-shadowed-rules: Finds each permission that is shadowed: the other permissions of its policy grant every use
# that it may grant, as the search of its goal has shown. w:shadowedBy links it to the permissions that the goal tried.
# If one of those contains it alone, with no choice and nothing unreadable, only the permissions whose extents contain
# it (w:heldBy) are linked.
INSERT { GRAPH w:graph { ?rule w:shadowedBy ?other } }
WHERE { SELECT ?rule ?other WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?rule
    WHERE {
      ?goal w:triesAll ?triesAll ; w:box ?rule ; w:finalState ?state .
      ?state w:asked ?asked ; w:granted ?granted .
      FILTER(?asked > 0 && EXISTS { ?policy w:permits ?rule })
    }
    GROUP BY ?goal ?rule
    HAVING (MIN(?granted) = 2)
  }
  ?goal w:triedRule ?other .
  FILTER(EXISTS { ?goal w:heldBy ?other }
    || NOT EXISTS { ?goal w:heldBy ?holder FILTER NOT EXISTS { ?holder w:choice|w:sideChoice|w:unreadable ?part } })
} } } ;

# audit.report-shadowed-permissions: Reports a permission that other permissions make needless, and relates the finding
# to them. If it has a duty whose action none of their duties has, the finding is instead that the duty can be bypassed.
# A permission with a refined action, target or assignee may have been read as several rules, and then all must be
# shadowed. An inherited permission is not reported, since the parent policy may need it.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause ?cause ; w:about ?about ; w:related ?otherSource ] } }
WHERE { SELECT ?policy ?cause ?about ?otherSource WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?cause ?about ?otherSource
  WHERE {
    ?rule w:shadowedBy ?other ; w:policy ?policy ; w:source ?source ; w:clause ?clause .
    ?other w:source ?otherSource .
    FILTER(EXISTS { ?policy w:permission ?source } && NOT EXISTS { ?part w:clause ?clause FILTER NOT EXISTS { ?part w:shadowedBy ?any } })
    OPTIONAL {
      ?rule w:owes ?duty
      FILTER EXISTS { ?duty w:dutyAction|^w:standsFor/w:dutyAction|w:nothing ?action
        FILTER NOT EXISTS { ?rule w:shadowedBy/w:directConstraint/w:dutyAction|w:nothing ?action } }
    }
    BIND(COALESCE(IF(BOUND(?duty), oar:BypassedDuty, oar:ShadowedPermission), IF(?unbound, 0, 0)) AS ?cause)
    BIND(COALESCE(COALESCE(?duty, ?source), IF(?unbound, 0, 0)) AS ?about)
  }
} } } ;

# audit.find-prohibited-actions: Pairs each duty or obligation with each prohibition of its policy that covers its
# action, target and assignee, such as a duty to distribute and a prohibition to distribute. The next rule compares
# their constraints. A duty that names no target or assignee has those of its permission or its policy. A prohibition is
# skipped if it is empty, or has a choice, something unreadable, or an action, target or assignee with no name.
INSERT { GRAPH w:graph { [] w:dutyInQuestion ?duty ; w:prohibitedAction ?action ; w:byProhibition ?prohibition } }
WHERE { SELECT ?duty ?action ?prohibition WHERE { GRAPH w:graph {
  SELECT DISTINCT ?duty ?action ?prohibition
  WHERE {
    {
      SELECT DISTINCT (COALESCE(?owner, w:none) AS ?policy) ?duty ?holder ?action
      WHERE {
        { SELECT DISTINCT ?holder ?duty WHERE { ?holder w:obligation|w:duty ?duty } }
        OPTIONAL { ?holder ^w:lineage|^w:source/^w:permits ?owner }
        OPTIONAL { ?duty w:names ?naming FILTER EXISTS { ?naming w:dimension w:action } }
        BIND(COALESCE(?naming, w:none) AS ?named)
        ?named w:identity ?action .
      }
    } {
      SELECT DISTINCT ?policy ?prohibition ?actions ?targets ?assignees
      WHERE { ?policy w:forbids ?prohibition . ?prohibition w:action ?actions ; w:target ?targets ; w:assignee ?assignees }
    }
    FILTER(IF(?actions = w:any || EXISTS { ?actions w:has ?action },
      (?targets = w:any || IF(EXISTS { ?duty w:names/w:dimension|w:nothing w:target }, EXISTS { ?duty w:names/w:identity|w:nothing ?named FILTER EXISTS { ?targets w:has ?named } }, EXISTS { ?holder w:names/w:identity|w:nothing ?named FILTER EXISTS { ?targets w:has ?named } } || EXISTS { ?policy w:lineage/w:names/w:identity|w:nothing ?named FILTER EXISTS { ?targets w:has ?named } })) && (?assignees = w:any || IF(EXISTS { ?duty w:names/w:dimension|w:nothing w:assignee }, EXISTS { ?duty w:names/w:identity|w:nothing ?named FILTER EXISTS { ?assignees w:has ?named } }, EXISTS { ?holder w:names/w:identity|w:nothing ?named FILTER EXISTS { ?assignees w:has ?named } } || EXISTS { ?policy w:lineage/w:names/w:identity|w:nothing ?named FILTER EXISTS { ?assignees w:has ?named } }))
      && NOT EXISTS { ?prohibition w:choice|w:sideChoice|w:unreadable|w:emptyBox ?more }
      && NOT EXISTS { ?prohibition w:holder/^w:node|w:nothing ?unnamed FILTER NOT EXISTS { ?unnamed w:identity ?name } }, false))
  }
} } } ;

# audit.report-prohibited-duties: Reports a duty that cannot be done without breaking a prohibition that
# find-prohibited-actions paired it with. In each dimension that the prohibition constrains, besides action, target and
# assignee, the duty's extent must lie inside the prohibition's. A prohibition to pay over 3 EUR forbids a duty to pay 5
# EUR, but not a duty to pay over 1 EUR. The OPTIONAL select finds the duty's extent, ?term, for each ?extent of the
# prohibition.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:ProhibitedDuty ; w:about ?duty ; w:related ?source ] } }
WHERE { SELECT ?policy ?duty ?source WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?duty ?source
  WHERE {
    {
      SELECT ?duty ?prohibition
      WHERE {
        { SELECT DISTINCT ?duty ?action ?prohibition WHERE { ?any w:dutyInQuestion ?duty ; w:prohibitedAction ?action ; w:byProhibition ?prohibition } }
        OPTIONAL { ?prohibition w:extent ?anyExtent FILTER NOT EXISTS { ?anyExtent w:setOf ?effect } }
        BIND(COALESCE(?anyExtent, w:none) AS ?extent)
        OPTIONAL {
          SELECT DISTINCT ?duty ?action ?prohibition ?extent ?term
          WHERE {
            ?any w:dutyInQuestion ?duty ; w:prohibitedAction ?action ; w:byProhibition ?prohibition .
            ?duty (^w:standsFor)? ?single .
            ?single w:terms/w:extent ?term .
            ?prohibition w:extent ?extent .
            FILTER(EXISTS { ?single w:dutyAction ?action } && EXISTS { ?term w:dimension ?dimension FILTER EXISTS { ?extent w:dimension ?dimension } })
          }
        }
        BIND(COALESCE(?term, w:none) AS ?own)
        OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
        OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
        OPTIONAL { ?own w:lower ?ownLower } OPTIONAL { ?own w:lowerClosed ?ownLowerClosed }
        OPTIONAL { ?own w:upper ?ownUpper } OPTIONAL { ?own w:upperClosed ?ownUpperClosed }
        BIND(COALESCE(IF(!BOUND(?anyExtent) || (BOUND(?term) && (IF(BOUND(?ownLower), IF(((?ownUpper <= ?extentLower && (?ownUpper < ?extentLower || !(?ownUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?ownLower && (?extentUpper < ?ownLower || !(?extentUpperClosed && ?ownLowerClosed)))), "F", IF(((?extentLower <= ?ownLower && (?extentLower < ?ownLower || !((!?extentLowerClosed) && ?ownLowerClosed))) && (?ownUpper <= ?extentUpper && (?ownUpper < ?extentUpper || !(?ownUpperClosed && (!?extentUpperClosed))))), "T", "C")), (IF(EXISTS { ?own w:negated false }, IF(NOT EXISTS { ?own w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?own w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?own w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))) = "T"), 0, 1), IF(?unbound, 0, 0)) AS ?escapes)
      }
      GROUP BY ?duty ?action ?prohibition
      HAVING (SUM(?escapes) = 0 && COUNT(*) > 0)
    }
    ?prohibition w:policy ?policy ; w:source ?source .
  }
} } } ;

# audit.report-idle-prohibitions: Reports a prohibition that changes nothing, because no permission of its policy
# permits a use that it forbids. The finding is related to the permissions that share an action with it. The search of
# the prohibition's goal decides that or, if it has no goal, the lack of any w:overlapOf. Skipped are an inherited
# prohibition, one in a w:strict policy, where an overlap would void the policy, and one that is already reported as
# unsatisfiable or as forbidding a duty.
INSERT { GRAPH w:graph { ?policy w:finding [ w:cause oar:IdleProhibition ; w:about ?source ; w:related ?missed ] } }
WHERE { SELECT ?policy ?source ?missed WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?source ?missed
  WHERE {
    {
      SELECT ?policy ?source (SAMPLE(?actions) AS ?prohibited)
      WHERE {
        ?crossCheck w:checkedPolicy ?policy .
        ?policy w:forbids ?rule .
        ?rule w:source ?source ; w:action ?actions .
        FILTER(EXISTS { ?policy w:prohibition ?source } && NOT EXISTS { ?policy w:strict true }
          && NOT EXISTS { ?rule w:satisfiable false }
          && NOT EXISTS { ?finding w:related ?source FILTER EXISTS { ?finding w:cause oar:ProhibitedDuty } })
        OPTIONAL { ?goal w:box ?rule FILTER EXISTS { ?goal w:triesAll ?triesAll } }
        BIND(COALESCE(IF(BOUND(?goal),
          EXISTS { ?goal w:finalState ?state FILTER(NOT EXISTS { ?state w:asked 0 } && NOT EXISTS { ?state w:granted 0 }) },
          EXISTS { ?overlap w:overlapOf ?rule }), IF(?unbound, 0, 0)) AS ?mayTouch)
      }
      GROUP BY ?policy ?source
      HAVING (SUM(IF(?mayTouch, 1, 0)) = 0 && COUNT(*) > 0)
    }
    OPTIONAL {
      ?policy w:permits ?near .
      ?near w:source ?missed ; w:action ?permitted .
      FILTER EXISTS { ?permitted w:has ?action FILTER EXISTS { ?prohibited w:has ?action } }
    }
  }
} } } ;

# explanations.pick-deciding-pair: Picks the pair of an offered and a requested permission that gave a comparison its
# verdict, which is the first by w:order. The comparison is w:explainedInFull if its pairs of branches are few enough to
# explain them all.
INSERT { GRAPH w:graph { ?comparison w:decidingPair ?pair ; w:explainedInFull ?small } }
WHERE { SELECT ?comparison ?pair ?small WHERE { GRAPH w:graph {
  {
    SELECT ?comparison (MIN(?anyOrder) AS ?first)
      (SUM(COALESCE(?offerCount, 1) * COALESCE(?requestCount, 1)) AS ?branchPairs)
    WHERE {
      ?comparison w:permissionPair ?anyPair .
      ?anyPair w:order ?anyOrder ; w:offerRule ?offerRule ; w:requestRule ?requestRule .
      OPTIONAL { ?offerRule w:branchCount ?offerCount FILTER NOT EXISTS { ?offerRule w:cut true } }
      OPTIONAL { ?requestRule w:branchCount ?requestCount FILTER NOT EXISTS { ?requestRule w:cut true } }
    }
    GROUP BY ?comparison HAVING (COUNT(*) > 0)
  }
  ?comparison w:permissionPair ?pair .
  ?pair w:order ?order .
  FILTER(?order = ?first)
  BIND(COALESCE((IF((?branchPairs <= 256), true, ?unbound)), IF(?unbound, 0, 0)) AS ?small)
} } } ;

# explanations.list-branch-pairs: Makes a node for each pair of an offered and a requested branch that will be
# explained, with the paper's verdict of the two as its w:rank. The best branches of the deciding pair of permissions
# always get one, the w:decidingBranchPair. The other pairs get one only if the comparison is w:explainedInFull.
INSERT { GRAPH w:graph {
  ?comparison w:branchPair _:branchPair . ?decided w:decidingBranchPair _:branchPair .
  _:branchPair w:offerBranch ?offerBranch ; w:requestBranch ?requestBranch ; w:rank ?rank .
} }
WHERE { SELECT ?comparison ?decided ?offerBranch ?requestBranch ?rank WHERE { GRAPH w:graph {
  {
    ?comparison w:explainedInFull true ; w:permissionPair ?pair .
    ?pair w:offerRule/w:branch ?offerBranch ; w:requestRule/w:branch ?requestBranch .
  } UNION {
    ?comparison w:decidingPair ?pair .
    ?pair w:offerBranch ?offerBranch ; w:requestBranch ?requestBranch .
    FILTER NOT EXISTS { ?comparison w:explainedInFull true }
  }
  BIND(COALESCE((IF((EXISTS { ?comparison w:decidingPair ?pair } && EXISTS { ?pair w:offerBranch ?offerBranch }
    && EXISTS { ?pair w:requestBranch ?requestBranch }), ?comparison, ?unbound)), IF(?unbound, 0, 0)) AS ?decided)
  BIND(COALESCE(IF(EXISTS { ?requestBranch w:compatibleWith ?offerBranch },
    IF(EXISTS { ?offerBranch w:lacksAxisOf ?comparison }, 1, 2),
    IF(EXISTS { ?requestBranch w:unknownWith ?offerBranch }, 1, 0)), IF(?unbound, 0, 0)) AS ?rank)
} } } ;

# explanations.list-axes-in-scope: Makes a w:axisVerdict node for each axis on which a pair of branches is judged: those
# that either branch constrains, and those that the comparison requires. The rules that follow fill it in. For the
# deciding pair of a comparison that has an IRI, the node has an IRI too, the same in every run.
INSERT { GRAPH w:graph { ?branchPair w:axisVerdict ?axisVerdict . ?axisVerdict w:onAxis ?axis } }
WHERE { SELECT ?branchPair ?axisVerdict ?axis WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?branchPair ?axis
    WHERE {
      { ?question w:branchPair ?branchPair . ?branchPair w:offerBranch|w:requestBranch ?branch . ?branch (w:bound|w:unreadable)/w:axis ?axis }
      UNION
      { ?question w:requiredAxis ?axis ; w:branchPair ?branchPair }
    }
  }
  OPTIONAL { ?comparison w:decidingBranchPair ?branchPair FILTER(isIRI(?comparison)) }
  BIND(COALESCE(IF(BOUND(?comparison), (IRI(CONCAT("urn:oaap-rules:", ("axis-verdict"), ":", SUBSTR(SHA256((CONCAT(STR(?comparison), " ", STR(?axis)))), 1, 32)))), BNODE()), IF(?unbound, 0, 0)) AS ?axisVerdict)
} } } ;

# explanations.attach-intervals: Links each axis verdict to the intervals that its offered and its requested branch have
# on that axis, as w:offerInterval and w:requestInterval.
INSERT { GRAPH w:graph { ?axisVerdict ?link ?interval } }
WHERE { SELECT ?axisVerdict ?link ?interval WHERE { GRAPH w:graph {
  {
    SELECT ?branchPair ?axis ?link ?interval
    WHERE {
      VALUES (?side ?link) { (w:offerBranch w:offerInterval) (w:requestBranch w:requestInterval) }
      ?branchPair ?side ?branch . ?branch w:interval ?interval . ?interval w:dimension ?dimension . ?dimension w:ofAxis ?axis .
    }
  } {
    SELECT ?branchPair ?axis ?axisVerdict WHERE { ?branchPair w:axisVerdict ?axisVerdict . ?axisVerdict w:onAxis ?axis }
  }
} } } ;

# explanations.order-endpoints: Finds whether the offered interval of an axis verdict ends before the requested one
# begins, or the reverse, as (0, 600] does before [800, 900]. If so, the one w:precedes the other, and the axis verdict
# is w:separated. Intervals that are empty, or in units that do not convert, are not compared. Paper: Endpoint
# precedence (paper/43-endpoint-precedence.rq).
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

# explanations.judge-axes: Gives each axis of a pair of branches its verdict and the cause of it. The first of these
# that applies decides:   Conflict    An interval is empty, or the two are disjoint.   Unknown     A constraint on the
# axis is unreadable, a side does not constrain it, or the units do not convert.   Compatible  The intervals overlap.
# Paper: Per-axis verdict (paper/45-per-axis-verdict.rq).
INSERT { GRAPH w:graph { ?axisVerdict w:rank ?rank ; w:axisCause ?cause } }
WHERE { SELECT ?axisVerdict ?rank ?cause WHERE { GRAPH w:graph {
  ?branchPair w:axisVerdict ?axisVerdict .
  ?axisVerdict w:onAxis ?axis .
  BIND(EXISTS { ?axisVerdict w:offerInterval ?interval } AS ?offered)
  BIND(EXISTS { ?axisVerdict w:requestInterval ?interval } AS ?requested)
  BIND(COALESCE(IF(EXISTS { ?axisVerdict (w:offerInterval|w:requestInterval)/w:empty|w:nothing ?empty }, oar:SelfContradiction,
    IF(EXISTS { ?axisVerdict w:separated true }, oar:Disjoint,
    IF(EXISTS { ?branchPair (w:offerBranch|w:requestBranch)/w:unreadable/w:axis|w:nothing ?axis }, oar:Unreadable,
    IF(!?offered, IF(?requested, oar:OfferSilent, oar:BothSilent),
    IF(!?requested, oar:RequestSilent,
    IF(EXISTS { ?axisVerdict w:offerInterval/w:dimension|w:nothing ?dimension
      FILTER EXISTS { ?axisVerdict w:requestInterval/w:dimension|w:nothing ?other FILTER(?other != ?dimension) } }, oar:MixedUnits, oar:Overlapping)))))), IF(?unbound, 0, 0)) AS ?cause)
  BIND(COALESCE(IF(?cause IN (oar:SelfContradiction, oar:Disjoint), 0, IF(?cause = oar:Overlapping, 2, 1)), IF(?unbound, 0, 0)) AS ?rank)
} } } ;

# explanations.explain-verdicts: Gives a comparison the reasons for the paper's verdict. The parts of the union, in
# order, find that:   1. the comparison was refused;   2. no offered and requested permission meet in their actions,
# targets and assignees;   3. the verdict is Unknown, and a side does not constrain an axis, or its units do not
# convert;   4. the deciding branches constrain no axis at all;   5. the verdict is Unknown, and a prohibition may
# forbid a use that the deciding permissions share;   6. the best branches are Compatible but the verdict is Unknown,
# because of an xone or of too many prohibitions;   7. a permitted branch of either policy contradicts itself on an
# axis.
INSERT { GRAPH w:graph { ?comparison w:reason [ w:cause ?cause ; w:onAxis ?axis ; w:about ?about ; w:inPolicy ?policy ] } }
WHERE { SELECT ?comparison ?cause ?axis ?about ?policy WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?cause ?axis ?about ?policy
  WHERE {
    {
      ?comparison a oar:Comparison ; w:unreadableBecause ?cause .
      BIND(COALESCE(?comparison, IF(?unbound, 0, 0)) AS ?about)
    } UNION {
      ?comparison w:rank -1 .
      BIND(oar:NoComparablePermissions AS ?cause)
    } UNION {
      ?comparison w:decidingPair ?pair ; w:rank ?rank ; w:branchPair ?branchPair .
      ?branchPair w:rank ?boxRank ; w:axisVerdict ?axisVerdict .
      ?axisVerdict w:axisCause ?cause ; w:onAxis ?axis .
      FILTER(?rank = 1 && ?boxRank = 1)
      FILTER(?cause IN (oar:OfferSilent, oar:RequestSilent, oar:BothSilent, oar:MixedUnits))
    } UNION {
      ?comparison w:decidingBranchPair ?branchPair .
      FILTER NOT EXISTS { ?branchPair w:axisVerdict|(w:offerBranch|w:requestBranch)/w:unreadable|w:nothing ?content }
      BIND(oar:NoAxis AS ?cause)
    } UNION {
      ?comparison w:decidingPair ?pair ; w:rank ?rank .
      ?pair w:overlappingProhibition ?prohibition .
      ?prohibition w:source ?about ; w:policy ?policy .
      FILTER(?rank = 1)
      BIND(oar:ProhibitionBears AS ?cause)
    } UNION {
      ?comparison w:decidingPair ?pair ; w:rank ?rank ; w:decidingBranchPair/w:rank ?boxRank .
      FILTER(?rank = 1 && ?boxRank = 2 && NOT EXISTS { ?pair w:overlappingProhibition ?prohibition })
      BIND(COALESCE(IF(EXISTS { ?pair w:untried true }, oar:TooManyTrials, oar:XoneAmbiguous), IF(?unbound, 0, 0)) AS ?cause)
    } UNION {
      ?comparison a w:Comparison ; w:offer|w:request ?policy .
      ?policy w:permits/w:branch/w:interval ?interval .
      ?interval w:dimension/w:ofAxis ?axis .
      FILTER EXISTS { ?interval w:empty true }
      BIND(oar:SelfContradiction AS ?cause)
    }
  }
} } } ;

# explanations.explain-missing-answers: Gives the reason why a comparison has no answer for w:overlap or w:contained:
# oar:SearchLimit if a search met a limit, and otherwise oar:AnswerUndecided, since the answer depends on something
# unknown.
INSERT { GRAPH w:graph { ?comparison w:reason [ w:cause ?cause ] } }
WHERE { SELECT ?comparison ?cause WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?cause
  WHERE {
    VALUES (?flag ?answer) { (w:mayOverlap w:overlap) (w:mayStickOut w:contained) }
    ?comparison a w:Comparison ; w:goal ?goal .
    FILTER(NOT EXISTS { ?comparison ?answer ?value } && EXISTS { ?goal ?flag true })
    BIND(COALESCE(IF(EXISTS { ?goal ^w:searches/w:truncated|w:nothing true }, oar:SearchLimit, oar:AnswerUndecided), IF(?unbound, 0, 0)) AS ?cause)
  }
} } } ;

# explanations.completions.list-silences: Starts the completions: constraints that would turn an Unknown verdict into
# Compatible or Conflict if they were added. A silence is an axis verdict of the deciding branches on which one side, or
# both, has no constraint, as when the offer bounds the height and the request does not. Silences are listed only if
# both permissions are single boxes, with nothing unreadable and no units that fail to convert.
INSERT { GRAPH w:graph { ?comparison w:silence ?axisVerdict } }
WHERE { SELECT ?comparison ?axisVerdict WHERE { GRAPH w:graph {
  ?comparison w:decidingPair ?pair ; w:rank ?rank ; w:decidingBranchPair ?branchPair .
  ?branchPair w:axisVerdict ?axisVerdict .
  ?axisVerdict w:axisCause ?cause .
  FILTER(?rank = 1 && ?cause IN (oar:OfferSilent, oar:RequestSilent, oar:BothSilent))
  FILTER NOT EXISTS { ?pair (w:offerRule|w:requestRule)/(w:choice|w:branch/w:partlyUnknown)|w:nothing ?complication }
  FILTER NOT EXISTS { ?branchPair w:axisVerdict/w:axisCause|w:nothing ?other FILTER(?other = oar:MixedUnits) }
} } } ;

# explanations.completions.propose-constraints: For each axis on which a side is silent, proposes constraints that it
# could add, and the verdict that each would give. If the offer has height <= 600, the request could repeat that for
# Compatible, or negate it, as height > 600, for Conflict. A negation must leave some of the axis's domain. If both
# sides are silent, each gets a constraint on one value of the domain: eq and eq for Compatible, or lteq and gt for
# Conflict. Nothing is proposed for an instant or a duration. Paper: Completion; Unknown Soundness.
INSERT { GRAPH w:graph { ?silence w:proposal [ w:outcome ?outcome ; w:side ?side ; w:operator ?operator ; w:number ?number ; w:unit ?unit ] } }
WHERE { SELECT ?silence ?outcome ?side ?operator ?number ?unit WHERE { GRAPH w:graph {
  {
    {
      SELECT ?silence ?outcome ?side (MIN(CONCAT(?proposed, " ", (REPLACE(STR(?written), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), " ", STR(?measure))) AS ?best)
      WHERE {
        ?comparison w:silence ?silence ; w:decidingBranchPair/(w:offerBranch|w:requestBranch) ?branch .
        ?branch w:interval ?interval ; w:bound ?bound .
        ?silence w:axisCause ?cause ; w:onAxis ?axis .
        ?bound w:axis ?boundAxis ; w:operator ?stated ; w:quantity/w:number ?written ; w:converted ?value ;
          w:measure ?measure ; w:dimension ?domain .
        ?interval w:dimension ?dimension .
        ?interval w:lower ?intervalLower ; w:lowerClosed ?intervalLowerClosed ;
          w:upper ?intervalUpper ; w:upperClosed ?intervalUpperClosed .
        ?domain w:lower ?domainLower ; w:lowerClosed ?domainLowerClosed ;
          w:upper ?domainUpper ; w:upperClosed ?domainUpperClosed .
        FILTER NOT EXISTS { ?bound w:quantity/w:scale|w:nothing ?time }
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
    ?silence w:axisCause oar:BothSilent ; w:onAxis ?axis FILTER EXISTS { ?comparison w:silence ?silence }
    ?axis w:lower ?lower ; w:upper ?upper .
    FILTER NOT EXISTS { ?axis w:measuresTime true }
    VALUES (?outcome ?side ?operator) {
      (oar:Compatible w:offerRule "eq") (oar:Compatible w:requestRule "eq")
      (oar:Conflict w:offerRule "lteq") (oar:Conflict w:requestRule "gt")
    }
    BIND(COALESCE(xsd:decimal((REPLACE(STR(((IF(?lower = -100000000000000000000.0, IF(?upper = 100000000000000000000.0, 0.0, CEIL(?upper) - 1), IF(FLOOR(?lower) + 1 < ?upper, FLOOR(?lower) + 1, ?lower + (?upper - ?lower) / 2))))), "[.]0*$|([.][0-9]*[1-9])0+$", "$1"))), IF(?unbound, 0, 0)) AS ?number)
  }
} } } ;

# explanations.completions.assemble-completions: Combines the proposed constraints into completions, each of which
# promises a verdict. A completion to Compatible takes a proposal for every silent axis. There is none if a prohibition
# may forbid what the two permissions share, or if the fit is Excluded. A completion to Conflict needs the proposals for
# only one silent axis, so each axis gives its own. There is none unless every other pair of permissions is in Conflict
# already.
INSERT { GRAPH w:graph { ?comparison w:completion [ w:outcome ?outcome ; w:takesProposalsOf ?source ] } }
WHERE { SELECT ?comparison ?outcome ?source WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?outcome ?source
  WHERE {
    ?comparison w:silence ?silence ; w:decidingPair ?pair .
    ?silence w:proposal/w:outcome ?outcome .
    FILTER(IF(?outcome = oar:Compatible,
      NOT EXISTS { ?pair w:overlappingProhibition|w:untried ?prohibition } && NOT EXISTS { ?comparison w:fit oar:Excluded }
        && NOT EXISTS { ?comparison w:silence ?other FILTER NOT EXISTS { ?other w:proposal ?proposal } },
      NOT EXISTS { ?comparison w:permissionPair ?otherPair FILTER(?otherPair != ?pair && NOT EXISTS { ?otherPair w:rank 0 }) }))
    BIND(COALESCE(IF(?outcome = oar:Compatible, ?comparison, ?silence), IF(?unbound, 0, 0)) AS ?source)
  }
} } } ;

# causes.choose-explained-goals: Chooses the goals from which the causes of an answer are taken.   An evaluation
# Its only goal.   Partial                The goal of the counterexample.   Covered                The goal of the
# witness, if the comparison asks for views. It gives no causes.   Excluded or Undecided  For each requested permission,
# the first goal with a use that the offer may fail to permit.                          For Undecided, the goal must
# also have a use that the offer may permit.
INSERT { GRAPH w:graph { ?goal w:explains ?question } }
WHERE { SELECT ?goal ?question WHERE { GRAPH w:graph {
  {
    ?goal a w:AtRunTime . ?question w:goal ?goal .
  } UNION {
    { ?question w:fit oar:Partial ; w:counterexample/w:exampleOf ?goal }
    UNION
    { ?question w:fit oar:Covered ; oar:withViews true ; w:witness/w:exampleOf ?goal }
    FILTER EXISTS { ?question a w:Comparison }
  } UNION {
    {
      SELECT ?question (MIN(CONCAT(COALESCE(?order, ""), " ", STR(?anyGoal))) AS ?first)
      WHERE {
        ?question a w:Comparison ; w:fit ?fit ; w:goal ?anyGoal .
        ?anyGoal w:ofRule ?rule .
        FILTER(EXISTS { ?anyGoal w:mayStickOut true }
          && (?fit = oar:Excluded || (?fit = oar:Undecided && EXISTS { ?anyGoal w:mayOverlap true })))
        OPTIONAL { ?anyGoal w:order ?order }
      }
      GROUP BY ?question ?rule HAVING (COUNT(*) > 0)
    }
    BIND(COALESCE(IRI(STRAFTER(?first, " ")), IF(?unbound, 0, 0)) AS ?goal)
  }
} } } ;

# causes.rate-rules: Rates each offered permission and prohibition against an explained goal. Its w:truth is yes if it
# holds for all that is requested, no if for none of it, and otherwise maybe. For a request of width <= 800, width <=
# 1920 is yes, width > 900 is no, and width <= 600 is maybe. Each or and xone directly in the rule gets a rating too.
# The selects keep only the rules that have a requested action, target and assignee.
INSERT { GRAPH w:graph { ?goal w:rating [ w:ofRule ?rule ; w:rates ?root ; w:effect ?effect ; w:truth ?truth ] } }
WHERE { SELECT ?goal ?rule ?root ?effect ?truth WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?rule ?effect
    WHERE {
      { SELECT DISTINCT ?goal ?rule ?effect WHERE { ?goal w:explains ?question ; w:against/(w:permits|w:forbids) ?rule . ?rule w:effect ?effect } }
      ?rule w:action|w:target|w:assignee ?scope .
      OPTIONAL { ?scope w:dimension ?scopeDimension }
      BIND(COALESCE(?scopeDimension, w:none) AS ?dimension)
      OPTIONAL { ?goal ?dimension ?given }
      BIND(COALESCE(?given, w:any) AS ?requested)
      BIND(COALESCE(IF((IF(?requested = w:any || sameTerm(?requested, ?scope), false, IF(EXISTS { ?scope w:negated false }, (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?scope w:has ?each } }, IF(EXISTS { ?scope w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?scope w:has ?each } }, "C", IF(EXISTS { ?scope w:negated true }, "F", "T"))), IF(EXISTS { ?scope w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?scope w:negated true }, "T", "F")))) = "F", false))), 1, 0), IF(?unbound, 0, 0)) AS ?missed)
    }
    GROUP BY ?goal ?rule ?effect
    HAVING (SUM(?missed) = 0 && COUNT(*) > 0)
  }
  ?rule (w:choice|w:sideChoice)? ?root .
  ?root w:formula ?formula .
  ?goal w:possibleIds ?possible ; w:unknownIds ?unknown ; w:satisfiedIds ?satisfied .
  BIND(COALESCE(IF(?effect = odrl:permission, ?formula, REPLACE(?formula, "<p", "<n")), IF(?unbound, 0, 0)) AS ?prefixed)
  BIND(COALESCE(IF(!STRSTARTS(?prefixed, "<"), ?prefixed, IF(!CONTAINS(?possible, ?prefixed), "F",
    IF(CONTAINS(?satisfied, ?prefixed) && !CONTAINS(?unknown, ?prefixed), "T", "U"))), IF(?unbound, 0, 0)) AS ?rest)
  BIND(COALESCE((IF(?possible = "" || !CONTAINS(?rest, "<"), ?rest, COALESCE(IF(COALESCE(STRLEN(?possible) <= 16000, false), REPLACE(?rest, CONCAT("(", SUBSTR(?possible, 2), ")"), ("@$1")), IF(COALESCE(!(STRLEN(?possible) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?rest, CONCAT("(!", SUBSTR(?possible, 1, 16000), ")"), ("@$1")), CONCAT("(!", SUBSTR(?possible, 16001, 16000), ")"), ("@$1")), CONCAT("(!", SUBSTR(?possible, 32001, 16000), ")"), ("@$1")), CONCAT("(!", SUBSTR(?possible, 48001), ")"), ("@$1")), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?marked)
  BIND(COALESCE(REPLACE(REPLACE(?marked, "@(<[^>]*>)|<[^>]*>", "F$1"), "F<", "<"), IF(?unbound, 0, 0)) AS ?onlyPossible)
  BIND(COALESCE(((IF(?unknown = "" || !CONTAINS(?onlyPossible, "<"), ?onlyPossible, COALESCE(IF(COALESCE(STRLEN(?unknown) <= 16000, false), REPLACE(?onlyPossible, CONCAT("(", SUBSTR(?unknown, 2), ")"), ("(T&U&$1)")), IF(COALESCE(!(STRLEN(?unknown) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?onlyPossible, CONCAT("(!", SUBSTR(?unknown, 1, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 16001, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 32001, 16000), ")"), ("(T&U&$1)")), CONCAT("(!", SUBSTR(?unknown, 48001), ")"), ("(T&U&$1)")), ?unbound)), "L;L;L;L;")))), IF(?unbound, 0, 0)) AS ?withUnknown)
  BIND(COALESCE((IF(?satisfied = "" || !CONTAINS(?withUnknown, "<"), ?withUnknown, COALESCE(IF(COALESCE(STRLEN(?satisfied) <= 16000, false), REPLACE(?withUnknown, CONCAT("(", SUBSTR(?satisfied, 2), ")"), ("T")), IF(COALESCE(!(STRLEN(?satisfied) <= 16000), false), REPLACE(REPLACE(REPLACE(REPLACE(?withUnknown, CONCAT("(!", SUBSTR(?satisfied, 1, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?satisfied, 16001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?satisfied, 32001, 16000), ")"), ("T")), CONCAT("(!", SUBSTR(?satisfied, 48001), ")"), ("T")), ?unbound)), "L;L;L;L;"))), IF(?unbound, 0, 0)) AS ?round0)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round0, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round1)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round1, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round2)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round2, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round3)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round3, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round4)
  BIND(COALESCE((REPLACE(REPLACE(REPLACE(REPLACE(?round4, "[&,]T|[|^/]F", ""), "[({]F[)}]|\\([^()]*&F[^()]*\\)|\\[[^\\]]*,F[^\\]]*\\]|\\([^()]*\\^T[^()]*\\^T[^()]*\\)", "F"), "\\(T\\)|\\[T\\]|\\(F\\^T\\)|\\([^()]*\\|T[^()]*\\)|\\{[^}]*/T[^}]*\\}", "T"), "[({\\[][TF][&|^,/U]+[)}\\]]|\\(F[U^]*\\^T[U^]+\\)|\\(F[U^]+\\^T\\)", "U")), IF(?unbound, 0, 0)) AS ?round5)
  BIND(COALESCE((IF(?round5 = "T", 2, IF(?round5 = "F", 0, 1))), IF(?unbound, 0, 0)) AS ?truth)
} } } ;

# causes.find-other-assigners: Marks a comparison whose request names an assigner, where an offered permission that
# might otherwise apply names only other assigners. Only goals with a use that the offer may fail to permit are looked
# at.
INSERT { GRAPH w:graph { ?comparison w:otherAssigner true } }
WHERE { SELECT ?comparison WHERE { GRAPH w:graph {
  ?goal w:mayStickOut true ; w:possibleIds ?possible . ?comparison w:goal ?goal .
  FILTER(IF(EXISTS { ?goal w:ofRule/w:assigner|w:nothing ?any }, EXISTS { ?goal w:against/w:permits|w:nothing ?rule
    FILTER(IF(EXISTS { ?rule w:conjunctionId ?id FILTER(CONTAINS(?possible, ?id)) }, (IF(EXISTS { ?rule w:assigner ?anyAssigner }, EXISTS { ?goal w:ofRule/w:assigner|w:nothing ?askedAssigner } && NOT EXISTS { ?goal w:ofRule/w:assigner|w:nothing ?askedAssigner FILTER EXISTS { ?rule w:assigner ?askedAssigner } }, false)), false)) }, false))
} } } ;

# causes.pick-deciding-rules: Picks the offered rules that an answer is blamed on, or credited to, by their ratings. A
# Covered fit needs none. A prohibition is picked if it holds for all that is requested. If none does, one that may hold
# is picked, provided that some permission may hold too, and the search found a use that may be prohibited. The
# permissions with the best rating are picked if they fail, if the offer permits all that is requested, or if the search
# found a use that they may fail to grant and that is not surely prohibited.
INSERT { GRAPH w:graph { ?goal w:decidingRating ?rating } }
WHERE { SELECT ?goal ?rating WHERE { GRAPH w:graph {
  {
    SELECT ?goal (MAX(IF(?anyEffect = odrl:permission, ?anyTruth, 0)) AS ?permitted) (MAX(IF(?anyEffect = odrl:prohibition, ?anyTruth, 0)) AS ?prohibited)
    WHERE { ?goal w:rating ?any . ?any w:ofRule ?anyRule ; w:rates ?anyRule ; w:effect ?anyEffect ; w:truth ?anyTruth }
    GROUP BY ?goal HAVING (COUNT(*) > 0)
  }
  ?goal w:explains ?question ; w:rating ?rating .
  ?rating w:ofRule ?rule ; w:rates ?rule ; w:effect ?effect ; w:truth ?truth .
  FILTER NOT EXISTS { ?question w:fit oar:Covered }
  FILTER(IF(?effect = odrl:prohibition,
    ?truth = 2 || (?truth = 1 && ?permitted > 0 && ?prohibited < 2
      && EXISTS { ?goal w:finalState/w:prohibited|w:nothing ?rank FILTER(?rank > 0) }),
    ?truth = ?permitted && (?permitted = 0 || NOT EXISTS { ?goal w:mayStickOut true }
      || EXISTS { ?goal w:finalState/w:granted|w:nothing ?rank FILTER(?rank < 2) })))
} } } ;

# causes.check-atoms: Finds the constraints and duties that gave a deciding rule its rating: those whose own check
# against the request has the same result. So for a rule that fails they are the ones that fail, and for a rule that
# holds in part, the ones that hold in part. A constraint inside an or or an xone counts only if that choice has the
# rule's rating too. The selects list the atoms to check. Each that counts gets a w:decidingCheck, which is w:about the
# node that the policy's author wrote. For an action, a target or an assignee, that node is the rule.
INSERT { GRAPH w:graph { ?rating w:decidingCheck [ w:checks ?extent ; w:about ?about ; w:onAxis ?axis ; w:within ?requested ; w:partDimension ?part ] } }
WHERE { SELECT ?rating ?extent ?about ?axis ?requested ?part WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?goal ?rating ?idPrefix ?truth ?rule ?extent
    WHERE {
      {
        SELECT ?goal ?rating ?rule ?effect ?truth ?possible
        WHERE { ?goal w:decidingRating ?rating ; w:possibleIds ?possible . ?rating w:ofRule ?rule ; w:effect ?effect ; w:truth ?truth }
      } {
        SELECT ?goal ?rule ?truth ?root WHERE { ?goal w:rating ?any . ?any w:ofRule ?rule ; w:truth ?truth ; w:rates ?root }
      }
      OPTIONAL { ?root w:alternative/((w:choice|w:sideChoice)/w:alternative)* ?beneath }
      BIND(COALESCE(COALESCE(?beneath, ?root), IF(?unbound, 0, 0)) AS ?conjunction)
      BIND(COALESCE(IF(?effect = odrl:permission, "<p", "<n"), IF(?unbound, 0, 0)) AS ?idPrefix)
      OPTIONAL { ?conjunction w:conjunctionId ?id }
      FILTER(?truth = 0 || (BOUND(?id) && CONTAINS(?possible, CONCAT(?idPrefix, ?id))))
      OPTIONAL { ?conjunction w:bound|w:atom ?atom }
      BIND(COALESCE(?atom, w:none) AS ?extent)
      FILTER(BOUND(?atom) && NOT EXISTS { ?extent w:auxiliary true })
    }
  }
  OPTIONAL { ?extent w:dimension ?ofExtent }
  BIND(COALESCE(?ofExtent, w:none) AS ?dimension)
  OPTIONAL { ?goal ?dimension ?given }
  BIND(COALESCE(COALESCE(?given, ?dimension), IF(?unbound, 0, 0)) AS ?requested)
  OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
  OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
  OPTIONAL { ?requested w:lower ?requestedLower } OPTIONAL { ?requested w:lowerClosed ?requestedLowerClosed }
  OPTIONAL { ?requested w:upper ?requestedUpper } OPTIONAL { ?requested w:upperClosed ?requestedUpperClosed }
  BIND(COALESCE(IF(BOUND(?requestedLower), IF(((?requestedUpper <= ?extentLower && (?requestedUpper < ?extentLower || !(?requestedUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?requestedLower && (?extentUpper < ?requestedLower || !(?extentUpperClosed && ?requestedLowerClosed)))), "F", IF(((?extentLower <= ?requestedLower && (?extentLower < ?requestedLower || !((!?extentLowerClosed) && ?requestedLowerClosed))) && (?requestedUpper <= ?extentUpper && (?requestedUpper < ?extentUpper || !(?requestedUpperClosed && (!?extentUpperClosed))))), "T", "C")),
    IF(?requested = w:any || sameTerm(?requested, ?extent), "T",
    IF(?requested IN (w:noValue, w:otherScale), IF(?requested = w:noValue && ?idPrefix = "<p", "F", "U"),
    IF(IF(EXISTS { ?extent w:unplacedIn ?dimension }, NOT EXISTS { ?requested w:negated false }
        && NOT EXISTS { ?extent w:has ?unplaced FILTER((EXISTS { ?goal (w:box|w:triedRule|w:prohibitionsOf/(w:permits|w:forbids))/w:conjunction/w:atom|w:nothing ?lister FILTER(EXISTS { ?lister w:lists ?unplaced } && EXISTS { ?lister w:dimension ?dimension }) })) }, false), "F",
      (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))))), IF(?unbound, 0, 0)) AS ?check)
  FILTER((IF(?check = "T", 2, IF(?check = "F", 0, 1))) = ?truth && (?truth != 2 || NOT EXISTS { ?dimension a w:Scope }))
  OPTIONAL { ?extent w:standsFor ?whole }
  OPTIONAL { ?rule w:source ?source }
  OPTIONAL { ?dimension w:ofAxis ?operand }
  BIND(COALESCE(IF(EXISTS { ?dimension a w:Scope }, ?source, COALESCE(?whole, ?extent)), IF(?unbound, 0, 0)) AS ?about)
  BIND(COALESCE((IF((NOT EXISTS { ?extent a w:Duty }), ?operand, ?unbound)), IF(?unbound, 0, 0)) AS ?axis)
  BIND(COALESCE((IF((EXISTS { ?extent a w:Duty } || EXISTS { ?extent w:groupOf/w:operand|w:nothing ?of FILTER(?of = odrl:output) }), ?dimension, ?unbound)), IF(?unbound, 0, 0)) AS ?part)
} } } ;

# causes.find-scopes-offered-in-full: Notes that the offered permissions together have all the requested actions, or all
# the targets, or all the assignees. Say that one permits print, another permits sell, and the request is for both. Then
# explain-fits does not blame either for lacking the other action. This is noted only if a constraint or a duty is there
# to be blamed instead. The inner select finds whether each name is requested and offered, and the outer one requires
# that all are offered.
INSERT { GRAPH w:graph { ?goal w:offeredInFull ?dimension } }
WHERE { SELECT ?goal ?dimension WHERE { GRAPH w:graph {
  {
    SELECT ?goal ?dimension
    WHERE {
      SELECT ?goal ?dimension (MAX(?isRequested) AS ?requested) (MAX(1 - ?isRequested) AS ?offered)
      WHERE {
        {
          ?goal w:explains ?question ; w:requestedRange ?names . ?names w:dimension ?dimension ; w:has ?name .
          FILTER EXISTS { ?dimension a w:Scope }
          BIND(1 AS ?isRequested)
        } UNION {
          ?rating w:effect odrl:permission ; w:ofRule/(w:action|w:target|w:assignee) ?names . ?goal w:rating ?rating .
          ?names w:dimension ?dimension ; w:has ?name .
          BIND(0 AS ?isRequested)
        }
      }
      GROUP BY ?goal ?dimension ?name HAVING (COUNT(*) > 0)
    }
    GROUP BY ?goal ?dimension
    HAVING (SUM(?requested) > 0 && MIN(?offered) = 1)
  }
  FILTER EXISTS { ?goal w:decidingRating/w:decidingCheck/w:checks/w:dimension|w:nothing ?amiss FILTER NOT EXISTS { ?amiss a w:Scope } }
} } } ;

# causes.explain-decisions: Gives an evaluation the causes of its decision: one for each constraint or duty that
# check-atoms found, or for the deciding rule itself if it found none. A rule that holds gives Satisfied or Prohibited.
# One that fails gives NotSatisfied, or MissingValue if the request has no value on the axis. Otherwise the cause says
# what is unknown, such as a missing value, a unit that does not convert, or a name that the hierarchy does not place.
INSERT { GRAPH w:graph { ?evaluation w:because [ w:cause ?cause ; w:about ?about ; w:onAxis ?axis ; w:inRule ?source ; w:partDimension ?partDimension ] } }
WHERE { SELECT ?evaluation ?cause ?about ?axis ?source ?partDimension WHERE { GRAPH w:graph {
  SELECT DISTINCT ?evaluation ?cause ?about ?axis ?source ?partDimension
  WHERE {
    ?goal a w:AtRunTime ; w:explains ?evaluation ; w:decidingRating ?rating .
    ?rating w:truth ?truth ; w:effect ?effect ; w:ofRule/w:source ?source .
    OPTIONAL {
      ?rating w:decidingCheck ?check . ?check w:about ?constraint ; w:checks ?atom ; w:within ?requested .
      OPTIONAL { ?check w:onAxis ?axis } OPTIONAL { ?check w:partDimension ?partDimension }
    }
    BIND(COALESCE(COALESCE(?constraint, ?source), IF(?unbound, 0, 0)) AS ?about)
    BIND(COALESCE(IF(?truth = 2 || NOT EXISTS { ?goal w:mayStickOut true }, IF(?effect = odrl:prohibition, oar:Prohibited, oar:Satisfied),
      IF(!BOUND(?check), (IF((NOT EXISTS { ?rating w:ofRule/w:conjunction/w:unreadable|w:nothing ?leaf }), (IF(?truth = 0, oar:NotSatisfied, oar:Undecided)), ?unbound)),
      IF(?requested = w:noValue, oar:MissingValue,
      IF(?truth = 0, oar:NotSatisfied,
      IF(EXISTS { ?atom w:why oar:OpenHierarchy }, oar:OpenHierarchy,
      IF(EXISTS { ?atom a w:Condition } || EXISTS { ?goal w:requestedRange ?requested }, oar:Undecided,
      IF(EXISTS { ?goal w:requestedRange/w:dimension/w:ofAxis|w:nothing ?axis }, IF(EXISTS { ?requested w:ofNames|w:heldName ?names }, oar:OtherScale, oar:MixedUnits),
        oar:MissingValue))))))), IF(?unbound, 0, 0)) AS ?cause)
    FILTER(BOUND(?cause))
  }
} } } ;

# causes.explain-failed-xones: Adds the cause oar:SeveralAlternatives where a deciding permission fails, and the request
# satisfies more than one alternative of an xone in it. A width of 500 fails xone(width <= 600, width <= 800), though it
# fails neither constraint. An xone within another or or xone counts only if the outermost of those fails too.
INSERT { GRAPH w:graph { ?question w:because [ w:cause oar:SeveralAlternatives ; w:about ?choice ; w:inRule ?source ] } }
WHERE { SELECT ?question ?choice ?source WHERE { GRAPH w:graph {
  SELECT DISTINCT ?question ?choice ?source
  WHERE {
    ?goal w:decidingRating ?rating ; w:explains ?question ; w:satisfiedIds ?passed .
    ?rating w:truth 0 ; w:ofRule ?rule .
    ?rule w:source ?source .
    ?goal w:rating ?failed . ?failed w:ofRule ?rule ; w:truth 0 ; w:rates ?outermost .
    ?outermost w:alternative/((w:choice|w:sideChoice)/w:alternative)* ?alternative .
    ?choice w:alternative ?alternative .
    ?alternative w:formula ?formula .
    FILTER(EXISTS { ?choice w:connective odrl:xone } && CONTAINS(?passed, ?formula))
  }
  GROUP BY ?question ?goal ?rule ?choice ?source
  HAVING (COUNT(DISTINCT ?alternative) > 1)
} } } ;

# causes.explain-fits: Gives a comparison the causes for which it is not Covered, from its deciding rules and their
# checked constraints.   InsideProhibition  The fit is Excluded, and this prohibition takes all that the goal requests.
# ProhibitionCuts    Any other deciding prohibition.   Outside            The fit is Excluded, and the request lies
# wholly outside this constraint of a permission.   SticksOut          Any other constraint of a permission that the
# request does not keep within.   NotAccepted        A condition or a duty of a permission that the request has not
# accepted.   OtherScale         The fit is Undecided, and it is unknown how this constraint relates to the request.
# OpenHierarchy      The same, where the hierarchy does not say whether a name lies in a class. If a permission has no
# constraint to blame, Outside or SticksOut is about the permission itself.
INSERT { GRAPH w:graph {
  ?comparison w:because [ w:cause ?cause ; w:about ?about ; w:onAxis ?axis ; w:inRule ?source ; w:inPolicy ?offer ; w:partDimension ?partDimension ]
} }
WHERE { SELECT ?comparison ?cause ?about ?axis ?source ?offer ?partDimension WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?cause ?about ?axis ?source ?offer ?partDimension
  WHERE {
    ?goal w:decidingRating ?rating ; w:explains ?comparison ; w:against ?offer .
    ?comparison w:fit ?fit .
    ?rating w:truth ?truth ; w:effect ?effect ; w:ofRule ?rule ; w:decidingCheck? ?part .
    ?rule w:source ?source .
    BIND(COALESCE((IF((?part != ?rating), ?part, ?unbound)), IF(?unbound, 0, 0)) AS ?check)
    OPTIONAL { ?part w:about ?constraint ; w:checks ?atom . ?atom w:dimension ?dimension }
    OPTIONAL { ?part w:onAxis ?axis }
    OPTIONAL { ?part w:partDimension ?partDimension }
    BIND(COALESCE(COALESCE(?constraint, ?source), IF(?unbound, 0, 0)) AS ?about)
    BIND(COALESCE(IF(?fit = oar:Excluded && ?truth = 0, oar:Outside, oar:SticksOut), IF(?unbound, 0, 0)) AS ?beyond)
    BIND(COALESCE(IF(!BOUND(?check),
        IF(?effect = odrl:prohibition,
          IF(?fit = oar:Excluded && (?truth = 2 || (NOT EXISTS { ?goal w:finalState/w:prohibited|w:nothing ?rank FILTER(?rank < 2) }
            && NOT EXISTS { ?goal w:decidingRating ?other FILTER(?other != ?rating && EXISTS { ?other w:effect odrl:prohibition }) })),
            oar:InsideProhibition, oar:ProhibitionCuts),
          (IF((NOT EXISTS { ?rating w:decidingCheck ?any }
            && (?truth = 0 || (NOT EXISTS { ?rating w:ofRule/w:conjunction/w:unreadable|w:nothing ?leaf } && !(IF(EXISTS { ?rule w:assigner ?anyAssigner }, EXISTS { ?goal w:ofRule/w:assigner|w:nothing ?askedAssigner } && NOT EXISTS { ?goal w:ofRule/w:assigner|w:nothing ?askedAssigner FILTER EXISTS { ?rule w:assigner ?askedAssigner } }, false))))), ?beyond, ?unbound))),
      IF(?fit = oar:Undecided && EXISTS { ?goal w:treatsAsUnknown|w:openDuty ?dimension },
        IF(EXISTS { ?atom w:why oar:OpenHierarchy }, oar:OpenHierarchy, (IF((NOT EXISTS { ?atom w:why oar:UnknownAction }), oar:OtherScale, ?unbound))),
      (IF((?effect = odrl:permission && NOT EXISTS { ?atom w:unsure true }), (IF(EXISTS { ?atom a w:Condition }, oar:NotAccepted, ?beyond)), ?unbound)))), IF(?unbound, 0, 0)) AS ?cause)
    FILTER(BOUND(?cause))
    FILTER(!BOUND(?dimension) || ?cause != oar:SticksOut || NOT EXISTS { ?goal w:offeredInFull ?dimension })
  }
} } } ;

# causes.unmatched.list-differences: Starts to explain a goal for which no offered permission has the requested action,
# target and assignee. For each permission, this notes which of the three differ (w:differsIn), and how many
# (w:differences).
INSERT { GRAPH w:graph { ?goal w:unmatched [ w:ofRule ?rule ; w:differsIn ?parts ; w:differences ?count ] } }
WHERE { SELECT ?goal ?rule ?parts ?count WHERE { GRAPH w:graph {
  SELECT ?goal ?rule (GROUP_CONCAT(IF(?missed = 1, STR(?dimension), "")) AS ?parts) (SUM(?missed) AS ?count)
  WHERE {
    {
      SELECT ?goal ?rule
      WHERE {
        { SELECT DISTINCT ?goal WHERE { ?goal w:explains ?question FILTER NOT EXISTS { ?goal w:rating/w:effect|w:nothing odrl:permission } } }
        ?goal w:against/w:permits ?rule .
      }
    }
    ?rule w:action|w:target|w:assignee ?scope .
    OPTIONAL { ?scope w:dimension ?scopeDimension }
    BIND(COALESCE(?scopeDimension, w:none) AS ?dimension)
    OPTIONAL { ?goal ?dimension ?given }
    BIND(COALESCE(?given, w:any) AS ?requested)
    BIND(COALESCE(IF((IF(?requested = w:any || sameTerm(?requested, ?scope), false, IF(EXISTS { ?scope w:negated false }, (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?scope w:has ?each } }, IF(EXISTS { ?scope w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?scope w:has ?each } }, "C", IF(EXISTS { ?scope w:negated true }, "F", "T"))), IF(EXISTS { ?scope w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?scope w:negated true }, "T", "F")))) = "F", false))), 1, 0), IF(?unbound, 0, 0)) AS ?missed)
  }
  GROUP BY ?goal ?rule HAVING (COUNT(*) > 0)
} } } ;

# causes.unmatched.find-nearest: Where no permission has the requested action, target and assignee, this finds those
# that differ in the fewest of the three. It notes what they have instead, such as the action print where display was
# requested.
INSERT { GRAPH w:graph { ?question w:offeredInstead ?scope } }
WHERE { SELECT ?question ?scope WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?question ?rule ?parts
    WHERE {
      {
        SELECT ?question ?goal (MIN(?any) AS ?count)
        WHERE { ?goal w:explains ?question ; w:unmatched/w:differences ?any }
        GROUP BY ?question ?goal HAVING (COUNT(*) > 0)
      } {
        SELECT DISTINCT ?goal ?rule ?parts ?count
        WHERE { ?unmatched w:differsIn ?parts ; w:differences ?count ; w:ofRule ?rule . ?goal w:unmatched ?unmatched }
      }
    }
  }
  ?rule w:action|w:target|w:assignee ?scope .
  OPTIONAL { ?scope w:dimension ?dimension }
  FILTER(CONTAINS(?parts, STR(?dimension)))
} } } ;

# causes.unmatched.explain-mismatches: Gives the cause oar:NoMatchingPermission where no permission has the requested
# action, target and assignee. There is one for each of the three in which the nearest permissions differ, with a detail
# such as "The action differs: the policy has print and 2 more." A policy that has been replaced is skipped, since it
# has a cause of its own.
INSERT { GRAPH w:graph { ?question w:because [ w:cause oar:NoMatchingPermission ; w:about ?about ; w:onAxis ?axis ; w:detail ?detail ] } }
WHERE { SELECT ?question ?about ?axis ?detail WHERE { GRAPH w:graph {
  {
    SELECT ?question ?offer ?part (MIN(?text) AS ?first) (COUNT(DISTINCT ?text) AS ?names)
    WHERE {
      {
        SELECT DISTINCT ?question ?offer
        WHERE {
          ?goal w:explains ?question ; w:against ?offer .
          FILTER(NOT EXISTS { ?goal w:rating/w:effect|w:nothing odrl:permission } && NOT EXISTS { ?offer w:suspectBecause oar:ReplacedPolicy })
        }
      }
      OPTIONAL { ?question w:offeredInstead ?scope . ?scope w:dimension/w:ofAxis ?differing OPTIONAL { ?scope w:lists/w:spelt ?name } }
      BIND(COALESCE(?differing, w:none) AS ?part)
      BIND(COALESCE(IF(BOUND(?name), (COALESCE(REPLACE(STR(?name), "^.*[#/]|^data:,", ""), "")), "none"), IF(?unbound, 0, 0)) AS ?text)
    }
    GROUP BY ?question ?offer ?part HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE((IF((EXISTS { ?question a w:Comparison }), ?offer, ?unbound)), IF(?unbound, 0, 0)) AS ?about)
  BIND(COALESCE((IF((?part != w:none), ?part, ?unbound)), IF(?unbound, 0, 0)) AS ?axis)
  BIND(COALESCE((IF((BOUND(?axis)), (CONCAT(" The ", (COALESCE(REPLACE(STR(?axis), "^.*[#/]|^data:,", ""), "")), " differs: the policy has ", ?first,
    IF(?names > 1, CONCAT(" and ", STR(?names - 1), " more."), "."))), ?unbound)), IF(?unbound, 0, 0)) AS ?detail)
} } } ;

# causes.explain-whole-policies: Adds the causes that belong to a whole policy and not to one rule: a policy is or may
# be void, the request names another assigner than the offer, or the request permits no use at all.
INSERT { GRAPH w:graph { ?question w:because [ w:cause ?cause ; w:about ?about ] } }
WHERE { SELECT ?question ?cause ?about WHERE { GRAPH w:graph {
  SELECT DISTINCT ?question ?cause ?about
  WHERE {
    {
      ?about w:validity ?validity .
      ?question w:offer|w:request|w:asksAbout ?about .
      FILTER(EXISTS { ?question a w:Comparison } || EXISTS { ?question w:asksAbout ?about })
      BIND(COALESCE(IF(?validity = 0, oar:VoidPolicy, oar:MaybeVoid), IF(?unbound, 0, 0)) AS ?cause)
    } UNION {
      ?question w:otherAssigner true ; w:request ?about .
      FILTER(EXISTS { ?question a w:Comparison } && NOT EXISTS { ?question w:fit oar:Excluded })
      BIND(oar:OtherAssigner AS ?cause)
    } UNION {
      ?question a w:Comparison ; w:request ?about .
      FILTER NOT EXISTS { ?question w:goal/(w:mayOverlap|w:mayStickOut)|w:nothing true }
      BIND(oar:NothingAsked AS ?cause)
    }
  }
} } } ;

# causes.undecided.name-open-constraints: Explains an Undecided fit that depends on something unknown for which
# explain-fits named no constraint, as when the request itself has amounts in both EUR and USD. The first select finds
# the dimensions that the examples could not rely on, and the duties that may or may not be accepted. The second finds
# the constraints and duties of either policy in those dimensions, and each becomes a cause.
INSERT { GRAPH w:graph { ?comparison w:because [ w:cause ?cause ; w:about ?about ; w:onAxis ?axis ; w:inPolicy ?policy ] } }
WHERE { SELECT ?comparison ?cause ?about ?axis ?policy WHERE { GRAPH w:graph {
  SELECT DISTINCT ?comparison ?cause ?about ?axis ?policy
  WHERE {
    {
      SELECT DISTINCT ?comparison ?dimension
      WHERE {
        ?comparison w:fit oar:Undecided ; w:goal ?goal . ?goal w:treatsAsUnknown|w:openDuty ?dimension .
        FILTER(EXISTS { ?comparison a w:Comparison } && EXISTS { ?goal w:mayOverlap|w:mayStickOut true }
          && NOT EXISTS { ?comparison w:because/w:cause|w:nothing ?named FILTER(?named IN (oar:OtherScale, oar:OpenHierarchy)) })
      }
    } {
      SELECT ?comparison ?policy ?atom ?dimension
      WHERE {
        ?comparison w:fit oar:Undecided ; w:offer|w:request ?policy .
        ?policy (w:permits|w:forbids)/w:conjunction/(w:bound|w:atom) ?atom . ?atom w:dimension ?dimension .
      }
    }
    FILTER NOT EXISTS { ?atom w:why oar:UnknownAction }
    OPTIONAL { ?atom w:standsFor ?whole }
    OPTIONAL { ?dimension w:ofAxis ?axis FILTER NOT EXISTS { ?atom a w:Duty } }
    BIND(COALESCE(COALESCE(?whole, ?atom), IF(?unbound, 0, 0)) AS ?about)
    BIND(COALESCE(IF(EXISTS { ?atom w:why oar:OpenHierarchy }, oar:OpenHierarchy, oar:OtherScale), IF(?unbound, 0, 0)) AS ?cause)
  }
} } } ;

# causes.undecided.name-missing-examples: Gives an Undecided fit the cause oar:NoExample if its example proved unusable,
# or if nothing unknown and no limit accounts for it. The example that would prove an answer then cannot be written. For
# instance, no whole number of months lies strictly between one month and two.
INSERT { GRAPH w:graph { ?comparison w:because [ w:cause oar:NoExample ] } }
WHERE { SELECT ?comparison WHERE { GRAPH w:graph {
  ?comparison w:fit oar:Undecided .
  FILTER(EXISTS { ?comparison a w:Comparison } && (EXISTS { ?comparison w:example/w:unusable|w:nothing true }
    || (NOT EXISTS { ?comparison w:otherAssigner|w:goal/(w:treatsAsUnknown|w:openDuty|w:prohibitionsOf/w:validity|^w:searches/w:truncated)|w:nothing ?open }
      && NOT EXISTS { ?comparison (w:offer|w:request)/(w:permits|w:forbids)/w:conjunction/w:unreadable|w:nothing ?leaf })))
} } } ;

# causes.note-narrower-prohibitions: Adds a note to a Permit if the policy prohibits an action that is included in the
# requested one. A request for "use" may be permitted although "print", which is a kind of use, is prohibited. A
# prohibition for other targets or assignees gets no note.
INSERT { GRAPH w:graph { ?evaluation w:reason [ w:cause oar:NarrowerProhibition ; w:about ?source ] } }
WHERE { SELECT ?evaluation ?source WHERE { GRAPH w:graph {
  SELECT DISTINCT ?evaluation ?source
  WHERE {
    {
      SELECT DISTINCT ?evaluation ?goal ?rule ?source
      WHERE {
        ?evaluation w:decision oar:Permit ; w:asksAbout/w:forbids ?rule ; w:goal ?goal .
        ?goal w:action/w:lists ?action .
        ?rule w:action ?prohibitedActions ; w:source ?source .
        ?prohibitedActions w:lists ?narrower .
        FILTER(EXISTS { ?action w:encloses+ ?narrower } && NOT EXISTS { ?prohibitedActions w:has ?action })
      }
    }
    ?rule w:action|w:target|w:assignee ?scope .
    OPTIONAL { ?scope w:dimension ?scopeDimension }
    BIND(COALESCE(?scopeDimension, w:none) AS ?dimension)
    OPTIONAL { ?goal ?dimension ?given }
    BIND(COALESCE(?given, w:any) AS ?requested)
    BIND(COALESCE(IF((IF(?requested = w:any || sameTerm(?requested, ?scope), false, IF(EXISTS { ?scope w:negated false }, (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?scope w:has ?each } }, IF(EXISTS { ?scope w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?scope w:has ?each } }, "C", IF(EXISTS { ?scope w:negated true }, "F", "T"))), IF(EXISTS { ?scope w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?scope w:negated true }, "T", "F")))) = "F", false))), 1, 0), IF(?unbound, 0, 0)) AS ?missed)
  }
  GROUP BY ?evaluation ?rule ?source
  HAVING (SUM(IF(?dimension = w:action, 0, ?missed)) = 0 && COUNT(*) > 0)
} } } ;

# causes.note-empty-rules: Warns a comparison or an evaluation of each rule in its policies that can never hold, such as
# one with width >= 800 and width <= 600. If a rule's upper bound lies below its lower bound, the warning is about the
# upper one. Otherwise it is about the rule.
INSERT { GRAPH w:graph { ?question w:warning [ w:cause oar:UnsatisfiableRule ; w:about ?about ; w:inRule ?source ; w:inPolicy ?policy ] } }
WHERE { SELECT ?question ?about ?source ?policy WHERE { GRAPH w:graph {
  SELECT DISTINCT ?question ?about ?source ?policy
  WHERE {
    { SELECT DISTINCT ?rule WHERE { ?rule w:emptyBox|w:branch/w:emptyBox true } }
    ?rule w:policy ?policy ; w:source ?source .
    FILTER(EXISTS { ?rule w:emptyBox true } || NOT EXISTS { ?rule w:branch ?branch FILTER NOT EXISTS { ?branch w:emptyBox true } })
    ?question w:offer|w:request|w:asksAbout ?policy .
    FILTER(EXISTS { ?question a w:Comparison } || EXISTS { ?question w:asksAbout ?policy })
    OPTIONAL {
      ?rule w:bound|w:atom ?atom .
      ?atom w:converted ?value ; w:dimension ?dimension ; w:upper ?atomUpper .
      FILTER EXISTS { ?rule w:extent ?extent FILTER(EXISTS { ?extent w:dimension ?dimension }
        && EXISTS { ?extent w:upper ?upper FILTER(?upper = ?atomUpper && EXISTS { ?extent w:lower ?lower FILTER(?upper < ?lower) }) }) }
    }
    BIND(COALESCE(COALESCE(?atom, ?source), IF(?unbound, 0, 0)) AS ?about)
  }
} } } ;

# views.open-views: A view is the data behind the table of "oaap compare": one requested branch beside the rules that
# affect it. A comparison with oar:withViews gets a view for each of its explained goals, or for the first alone if they
# are too many.
INSERT { GRAPH w:graph { ?comparison w:view [ w:viewOf ?goal ] } }
WHERE { SELECT ?comparison ?goal WHERE { GRAPH w:graph {
  {
    SELECT ?comparison (COUNT(*) AS ?goals) (MIN(CONCAT(COALESCE(?order, ""), " ", STR(?any))) AS ?first)
    WHERE { ?comparison a w:Comparison ; oar:withViews true . ?any w:explains ?comparison OPTIONAL { ?any w:order ?order } }
    GROUP BY ?comparison HAVING (COUNT(*) > 0)
  }
  ?goal w:explains ?comparison .
  FILTER(?goals <= 10 || STRAFTER(?first, " ") = STR(?goal))
} } } ;

# views.list-regions: Lists the branches that a view shows, each as a region with a role.   oar:Requested  The branch
# that the view's goal is about.   oar:Offered    A branch of a permission with the requested action, target and
# assignee, or of any if none has them.   oar:Forbidden  A branch of an offered prohibition with the requested action,
# target and assignee.   oar:Waived     A branch of one of the request's own prohibitions.
INSERT { GRAPH w:graph { ?view w:region [ w:inView ?goal ; w:regionRole ?role ; w:ofRule ?rule ; w:ofBranch ?branch ] } }
WHERE { SELECT ?view ?goal ?role ?rule ?branch WHERE { GRAPH w:graph {
  {
    ?view w:viewOf ?goal . ?goal w:box ?branch ; w:ofRule ?rule .
    BIND(oar:Requested AS ?role)
  } UNION {
    ?view w:viewOf ?goal . ?goal w:rating ?rating . ?rating w:rates ?rule ; w:effect ?effect . ?rule w:branch ?branch .
    FILTER EXISTS { ?rule a w:Rule }
    BIND(COALESCE(IF(?effect = odrl:permission, oar:Offered, oar:Forbidden), IF(?unbound, 0, 0)) AS ?role)
  } UNION {
    { SELECT DISTINCT ?view ?goal WHERE { ?view w:viewOf ?goal FILTER NOT EXISTS { ?goal w:rating/w:effect|w:nothing odrl:permission } } }
    ?goal w:against ?offer . ?offer w:permits ?rule . ?rule w:branch ?branch .
    BIND(oar:Offered AS ?role)
  } UNION {
    ?request w:forbids ?rule . ?comparison w:request ?request ; w:view ?view . ?view w:viewOf ?goal . ?rule w:branch ?branch .
    BIND(oar:Waived AS ?role)
  }
} } } ;

# views.show-extents: Makes a node to show what each branch in a view says of each operand: an interval, a set of names,
# or a condition. The extent itself may be a working IRI, which must not be published. On an axis, the node is the
# branch's own w:interval. Elsewhere it is a new blank node, and the ends of an interval of numbers or times are copied
# to it.
INSERT { GRAPH w:graph {
  ?branch w:shownExtent ?shown . ?shown w:shows ?extent ; w:onAxis ?axis .
  ?offAxis w:dimension ?dimension ; w:empty ?empty ;
    w:lower ?extentLower ; w:lowerClosed ?extentLowerClosed ; w:upper ?extentUpper ; w:upperClosed ?extentUpperClosed .
} }
WHERE { SELECT ?branch ?shown ?extent ?axis ?offAxis ?dimension ?empty ?extentLower ?extentLowerClosed ?extentUpper ?extentUpperClosed WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?branch WHERE { ?region w:ofBranch ?branch } }
  ?branch w:extent ?extent .
  ?extent w:dimension ?dimension .
  ?dimension w:ofAxis ?operand .
  FILTER(NOT EXISTS { ?own w:accepts ?dimension } || EXISTS { ?branch w:atom/w:dimension|w:nothing ?stated FILTER(?stated = ?dimension) })
  OPTIONAL { ?branch w:interval ?interval FILTER EXISTS { ?interval w:dimension ?dimension } }
  OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
  OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
  BIND(COALESCE(COALESCE(?interval, BNODE()), IF(?unbound, 0, 0)) AS ?shown)
  BIND(COALESCE((IF((!BOUND(?interval) && BOUND(?extentLower) && NOT EXISTS { ?dimension w:conditionKey|w:heldName ?key }), ?shown, ?unbound)), IF(?unbound, 0, 0)) AS ?offAxis)
  BIND(COALESCE((IF((BOUND(?offAxis) && (?extentUpper <= ?extentLower && (?extentUpper < ?extentLower || !(?extentUpperClosed && ?extentLowerClosed)))), true, ?unbound)), IF(?unbound, 0, 0)) AS ?empty)
  BIND(COALESCE(IF(STRSTARTS(STR(?operand), STR(w:)), odrl:duty, IF(EXISTS { ?extent w:why oar:UnknownAction }, odrl:action, ?operand)), IF(?unbound, 0, 0)) AS ?axis)
} } } ;

# views.other-constraints.show-other-constraints: Shows the parts of a branch in a view that are not extents: each or
# and xone with no axis in it, and each unreadable constraint. A part gets one w:shownExtent for each operand in it.
# w:shownThrough says which of the two kinds it is.
INSERT { GRAPH w:graph { ?branch w:shownExtent [ w:shows ?part ; w:onAxis ?operand ; w:shownThrough ?link ] } }
WHERE { SELECT ?branch ?part ?operand ?link WHERE { GRAPH w:graph {
  SELECT DISTINCT ?branch ?link ?part ?operand
  WHERE {
    { ?branch w:sideChoice ?part . BIND(w:sideChoice AS ?link) } UNION { ?branch w:unreadable ?part . BIND(w:unreadable AS ?link) }
    FILTER EXISTS { ?region w:ofBranch ?branch }
    OPTIONAL { ?part w:standsFor ?whole }
    BIND(COALESCE(IF(COALESCE((?link = w:sideChoice && !BOUND(?whole) && NOT EXISTS { ?part w:operand ?own }), false), ?part, ?unbound), w:none) AS ?logic)
    OPTIONAL { ?logic w:member+ ?member }
    BIND(COALESCE(COALESCE(?member, ?whole, ?part), IF(?unbound, 0, 0)) AS ?leaf)
    OPTIONAL { ?leaf w:operand ?operand }
    FILTER(BOUND(?operand))
  }
} } } ;

# views.other-constraints.check-other-constraints: Says how the requested branch relates to each part of another region
# that show-other-constraints listed. For an or or an xone, it is oar:inside if rate-rules found that the choice holds,
# and oar:outside if it fails. Otherwise it is oar:across, or oar:open (unknown) if scales do not compare, or is left
# out if the request has its own choice on that operand. For an unreadable constraint it is oar:open.
INSERT { GRAPH w:graph { ?region w:test [ w:tests ?shown ; w:relation ?relation ] } }
WHERE { SELECT ?region ?shown ?relation WHERE { GRAPH w:graph {
  ?shown w:shownThrough ?link ; w:shows ?part ; w:onAxis ?axis .
  ?branch w:shownExtent ?shown .
  ?region w:ofBranch ?branch ; w:inView ?goal ; w:ofRule ?rule .
  FILTER NOT EXISTS { ?region w:regionRole oar:Requested }
  OPTIONAL { ?goal w:rating ?rating . ?rating w:truth ?truth FILTER(EXISTS { ?rating w:rates ?part } && EXISTS { ?rating w:ofRule ?rule }) }
  BIND(COALESCE(IF(?link = w:unreadable, oar:open, IF(?truth = 2, oar:inside, IF(?truth = 0, oar:outside,
    (IF((!(EXISTS { ?goal w:box/w:shownExtent|w:nothing ?own FILTER(EXISTS { ?own w:onAxis ?axis } && EXISTS { ?own w:shownThrough ?how }) })), (IF(EXISTS { ?goal w:treatsAsUnknown/w:ofAxis|w:nothing ?axis } && EXISTS { ?goal w:requestedRange/w:dimension/w:ofAxis|w:nothing ?axis }, oar:open, oar:across)), ?unbound))))), IF(?unbound, 0, 0)) AS ?relation)
} } } ;

# views.check-extents: Says how the requested branch relates to each extent of the other regions in its view:
# oar:inside, oar:outside, or oar:across if it is partly inside. A requested width <= 800 lies across an offered width
# <= 600. In place of across, it is oar:open if the relation is unknown, as between EUR and USD. Otherwise across is
# left out if the request has an or, an xone or an unreadable constraint of its own on that operand.
INSERT { GRAPH w:graph { ?region w:test [ w:tests ?shown ; w:tested ?dimension ; w:relation ?relation ] } }
WHERE { SELECT ?region ?shown ?dimension ?relation WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?region ?goal ?shown ?extent ?axis
    WHERE {
      ?region w:inView ?goal ; w:ofBranch ?branch . ?branch w:shownExtent ?shown . ?shown w:shows ?extent ; w:onAxis ?axis .
      FILTER(NOT EXISTS { ?region w:regionRole oar:Requested } && NOT EXISTS { ?shown w:shownThrough ?link })
    }
  }
  OPTIONAL { ?extent w:dimension ?ofExtent }
  BIND(COALESCE(?ofExtent, w:none) AS ?dimension)
  BIND("<p" AS ?idPrefix)
  OPTIONAL { ?goal ?dimension ?given }
  BIND(COALESCE(COALESCE(?given, ?dimension), IF(?unbound, 0, 0)) AS ?requested)
  OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
  OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
  OPTIONAL { ?requested w:lower ?requestedLower } OPTIONAL { ?requested w:lowerClosed ?requestedLowerClosed }
  OPTIONAL { ?requested w:upper ?requestedUpper } OPTIONAL { ?requested w:upperClosed ?requestedUpperClosed }
  BIND(COALESCE(IF(BOUND(?requestedLower), IF(((?requestedUpper <= ?extentLower && (?requestedUpper < ?extentLower || !(?requestedUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?requestedLower && (?extentUpper < ?requestedLower || !(?extentUpperClosed && ?requestedLowerClosed)))), "F", IF(((?extentLower <= ?requestedLower && (?extentLower < ?requestedLower || !((!?extentLowerClosed) && ?requestedLowerClosed))) && (?requestedUpper <= ?extentUpper && (?requestedUpper < ?extentUpper || !(?requestedUpperClosed && (!?extentUpperClosed))))), "T", "C")),
    IF(?requested = w:any || sameTerm(?requested, ?extent), "T",
    IF(?requested IN (w:noValue, w:otherScale), IF(?requested = w:noValue && ?idPrefix = "<p", "F", "U"),
    IF(IF(EXISTS { ?extent w:unplacedIn ?dimension }, NOT EXISTS { ?requested w:negated false }
        && NOT EXISTS { ?extent w:has ?unplaced FILTER((EXISTS { ?goal (w:box|w:triedRule|w:prohibitionsOf/(w:permits|w:forbids))/w:conjunction/w:atom|w:nothing ?lister FILTER(EXISTS { ?lister w:lists ?unplaced } && EXISTS { ?lister w:dimension ?dimension }) })) }, false), "F",
      (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))))), IF(?unbound, 0, 0)) AS ?check)
  BIND(COALESCE(IF(?check = "F" || EXISTS { ?shown w:empty true }, oar:outside, IF(?check = "T", oar:inside,
    IF(EXISTS { ?goal w:treatsAsUnknown|w:openDuty ?dimension } || EXISTS { ?dimension w:unsure true }
      || (!BOUND(?given) && EXISTS { ?goal w:requestedRange/w:dimension/w:ofAxis|w:nothing ?axis } && NOT EXISTS { ?dimension w:conditionKey|w:heldName ?key }), oar:open,
    (IF((!(EXISTS { ?goal w:box/w:shownExtent|w:nothing ?own FILTER(EXISTS { ?own w:onAxis ?axis } && EXISTS { ?own w:shownThrough ?how }) })), oar:across, ?unbound))))), IF(?unbound, 0, 0)) AS ?relation)
} } } ;

# remedies.list-candidates: A remedy is advice on how to change one requested permission so that it fits into one
# offered branch. This marks the candidates, with w:changesRule: the offered regions of the view that are not empty or
# unreadable, and whose rule has an action and no xone on axes. w:replaces names each dimension in which the request
# lies wholly outside the candidate, so that the requested range must be replaced and not just narrowed. The selects
# keep only the views in which a remedy can be promised:   the view is small, and its goal is the only one with a use
# that the offer may fail to permit;   the requested permission has no or, no xone and nothing unreadable, and its ODRL
# rule was read as one rule;   the request has no prohibition, the assigners agree, and neither policy may be void or is
# only partly known.
INSERT { GRAPH w:graph { ?region w:changesRule ?asked ; w:replaces ?replaced } }
WHERE { SELECT ?region ?asked ?replaced WHERE { GRAPH w:graph {
  {
    SELECT ?view ?asked
    WHERE {
      {
        SELECT DISTINCT ?view ?asked
        WHERE {
          ?comparison w:view ?view ; w:request ?request . ?view w:viewOf ?goal . ?goal w:ofRule ?asked . ?asked w:source ?source .
          FILTER(IF(EXISTS { ?goal w:mayStickOut true }
            && NOT EXISTS { ?comparison w:goal ?other FILTER(?other != ?goal && EXISTS { ?other w:mayStickOut true }) },
            NOT EXISTS { ?asked w:choice|w:sideChoice|w:unreadable ?part }
            && NOT EXISTS { ?request w:forbids ?prohibition }
            && NOT EXISTS { ?comparison w:otherAssigner true }
            && NOT EXISTS { ?goal w:prohibitionsOf/(w:validity|w:partlyKnown)|w:nothing ?openPoint }
            && NOT EXISTS { ?goal w:prohibitionsOf/(w:permits|w:forbids)|w:nothing ?sibling FILTER(?sibling != ?asked && EXISTS { ?sibling w:source ?source }) },
            false))
        }
      }
      ?view w:region ?any .
    }
    GROUP BY ?view ?asked
    HAVING (COUNT(*) > 0 && COUNT(*) <= 64)
  }
  ?view w:region ?region .
  ?region w:ofBranch ?branch ; w:ofRule ?rule .
  FILTER(EXISTS { ?region w:regionRole oar:Offered } && NOT EXISTS { ?branch w:emptyBox|w:unreadable ?malformed }
    && NOT EXISTS { ?rule w:exclusive true } && NOT EXISTS { ?rule w:action w:actionless })
  OPTIONAL { ?region w:test ?test . ?test w:tested ?replaced FILTER EXISTS { ?test w:relation oar:outside } }
} } } ;

# remedies.prohibitions.find-overlapping-prohibitions: Finds the offered prohibitions that may still forbid some of the
# request after it is changed to fit a candidate for a remedy, which is an offered branch. A prohibition is harmless if,
# in some dimension, it misses that branch, or misses a requested range that the remedy does not replace. Any other
# becomes a w:prohibitedRegion of the candidate.
INSERT { GRAPH w:graph { ?region w:prohibitedRegion ?prohibition } }
WHERE { SELECT ?region ?prohibition WHERE { GRAPH w:graph {
  SELECT ?region ?prohibition
  WHERE {
    {
      SELECT DISTINCT ?region ?prohibition ?branch
      WHERE {
        ?region w:changesRule ?asked ; w:inView ?goal ; w:ofBranch ?branch . ?prohibition w:inView ?goal .
        FILTER(EXISTS { ?prohibition w:regionRole oar:Forbidden } && NOT EXISTS { ?prohibition w:ofBranch/w:emptyBox|w:nothing true })
      }
    }
    OPTIONAL { ?prohibition w:test ?anyTest }
    BIND(COALESCE(?anyTest, w:none) AS ?test)
    OPTIONAL { ?test w:tests ?shown . ?shown w:shows ?prohibitedExtent }
    OPTIONAL { ?test w:tested ?tested }
    BIND(COALESCE(?tested, w:none) AS ?dimension)
    BIND(COALESCE(?prohibitedExtent, w:none) AS ?extent)
    OPTIONAL { ?branch w:extent ?offered FILTER EXISTS { ?offered w:dimension ?dimension } }
    BIND(COALESCE(?offered, w:none) AS ?requested)
    OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
    OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
    OPTIONAL { ?requested w:lower ?requestedLower } OPTIONAL { ?requested w:lowerClosed ?requestedLowerClosed }
    OPTIONAL { ?requested w:upper ?requestedUpper } OPTIONAL { ?requested w:upperClosed ?requestedUpperClosed }
    BIND(COALESCE(IF(EXISTS { ?test w:relation oar:outside }
        && IF(BOUND(?tested), NOT EXISTS { ?region w:replaces ?dimension }, NOT EXISTS { ?region w:replaces ?anyDimension }), 1,
      IF(!BOUND(?offered), 0, IF((IF(BOUND(?requestedLower), IF(((?requestedUpper <= ?extentLower && (?requestedUpper < ?extentLower || !(?requestedUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?requestedLower && (?extentUpper < ?requestedLower || !(?extentUpperClosed && ?requestedLowerClosed)))), "F", IF(((?extentLower <= ?requestedLower && (?extentLower < ?requestedLower || !((!?extentLowerClosed) && ?requestedLowerClosed))) && (?requestedUpper <= ?extentUpper && (?requestedUpper < ?extentUpper || !(?requestedUpperClosed && (!?extentUpperClosed))))), "T", "C")), (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))) = "F", 1, 0))), IF(?unbound, 0, 0)) AS ?misses)
  }
  GROUP BY ?region ?prohibition
  HAVING (COUNT(*) > 0 && SUM(?misses) = 0)
} } } ;

# remedies.avoid-prohibition.list-avoiding-constraints: Where exactly one prohibited branch is in the way of a remedy,
# this lists the constraints that the request could add to avoid it. Each is the opposite of a constraint of the
# prohibition, such as width <= 1200 for a prohibited width > 1200, and must leave some of the offered branch. If the
# opposite leaves none of the requested range, it must replace that range (w:replaces). That is allowed only if no other
# prohibition in the view constrains the operand, or has an or or an xone with no axis in it.
INSERT { GRAPH w:graph { ?region w:avoidingConstraint [ w:onAxis ?written ; w:adopts ?extent ; w:opposite ?opposite ; w:replaces ?moved ; w:order ?key ] } }
WHERE { SELECT ?region ?written ?extent ?opposite ?moved ?key WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?region ?prohibition ?goal ?branch ?extent ?dimension ?operator
    WHERE {
      ?region w:prohibitedRegion ?prohibition ; w:inView ?goal ; w:ofBranch ?branch .
      FILTER NOT EXISTS { ?region w:prohibitedRegion ?other FILTER(?other != ?prohibition) }
      ?prohibition w:ofBranch ?prohibitedBranch . ?prohibitedBranch w:bound|w:atom ?extent . ?extent w:operator ?operator ; w:dimension ?dimension .
      FILTER(NOT EXISTS { ?extent w:standsFor ?whole } && NOT EXISTS { ?extent a w:Condition })
    }
  }
  BIND("<n" AS ?idPrefix)
  OPTIONAL { ?goal ?dimension ?given }
  BIND(COALESCE(COALESCE(?given, ?dimension), IF(?unbound, 0, 0)) AS ?requested)
  OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
  OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
  OPTIONAL { ?requested w:lower ?requestedLower } OPTIONAL { ?requested w:lowerClosed ?requestedLowerClosed }
  OPTIONAL { ?requested w:upper ?requestedUpper } OPTIONAL { ?requested w:upperClosed ?requestedUpperClosed }
  BIND(COALESCE(IF(BOUND(?requestedLower), IF(((?requestedUpper <= ?extentLower && (?requestedUpper < ?extentLower || !(?requestedUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?requestedLower && (?extentUpper < ?requestedLower || !(?extentUpperClosed && ?requestedLowerClosed)))), "F", IF(((?extentLower <= ?requestedLower && (?extentLower < ?requestedLower || !((!?extentLowerClosed) && ?requestedLowerClosed))) && (?requestedUpper <= ?extentUpper && (?requestedUpper < ?extentUpper || !(?requestedUpperClosed && (!?extentUpperClosed))))), "T", "C")),
    IF(?requested = w:any || sameTerm(?requested, ?extent), "T",
    IF(?requested IN (w:noValue, w:otherScale), IF(?requested = w:noValue && ?idPrefix = "<p", "F", "U"),
    IF(IF(EXISTS { ?extent w:unplacedIn ?dimension }, NOT EXISTS { ?requested w:negated false }
        && NOT EXISTS { ?extent w:has ?unplaced FILTER((EXISTS { ?goal (w:box|w:triedRule|w:prohibitionsOf/(w:permits|w:forbids))/w:conjunction/w:atom|w:nothing ?lister FILTER(EXISTS { ?lister w:lists ?unplaced } && EXISTS { ?lister w:dimension ?dimension }) })) }, false), "F",
      (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))))), IF(?unbound, 0, 0)) AS ?check)
  OPTIONAL { ?branch w:extent ?offeredExtent FILTER EXISTS { ?offeredExtent w:dimension ?dimension } }
  BIND(COALESCE(COALESCE(?offeredExtent, ?dimension), IF(?unbound, 0, 0)) AS ?offered)
  OPTIONAL { ?offered w:lower ?offeredLower } OPTIONAL { ?offered w:lowerClosed ?offeredLowerClosed }
  OPTIONAL { ?offered w:upper ?offeredUpper } OPTIONAL { ?offered w:upperClosed ?offeredUpperClosed }
  OPTIONAL { ?dimension w:order ?order ; w:ofAxis ?operand }
  OPTIONAL { ?extent w:operand ?written } OPTIONAL { ?extent w:quantity/w:number ?number }
  VALUES (?stated ?opposite) {
    ("gteq" "lt") ("gt" "lteq") ("lteq" "gt") ("lt" "gteq") ("eq" "lt") ("eq" "gt")
    ("eq" "neq") ("neq" "eq") ("isanyof" "isNoneOf") ("isnoneof" "isAnyOf")
  }
  FILTER(?stated = ?operator && BOUND(?extentLower) = (?opposite IN ("lt", "lteq", "gt", "gteq")))
  FILTER NOT EXISTS { ?branch w:shownExtent ?shown FILTER(EXISTS { ?shown w:shownThrough ?link } && EXISTS { ?shown w:onAxis ?operand }) }
  BIND(COALESCE(?opposite IN ("lt", "lteq"), IF(?unbound, 0, 0)) AS ?below)
  FILTER(IF(BOUND(?extentLower), (IF(?below, !(?extentLower <= ?offeredLower && (?extentLower < ?offeredLower || !((!?extentLowerClosed) && ?offeredLowerClosed))), !(?offeredUpper <= ?extentUpper && (?offeredUpper < ?extentUpper || !(?offeredUpperClosed && (!?extentUpperClosed)))))),
    ?check = "C" && (!BOUND(?offeredExtent) || (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?offered w:has ?each } }, IF(EXISTS { ?offered w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?offered w:has ?each } }, "C", IF(EXISTS { ?offered w:negated true }, "F", "T"))), IF(EXISTS { ?offered w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?offered w:negated true }, "T", "F")))) = "T")))
  BIND(COALESCE((IF((BOUND(?extentLower) && NOT EXISTS { ?region w:replaces ?dimension } && !(IF(?below, !(?extentLower <= ?requestedLower && (?extentLower < ?requestedLower || !((!?extentLowerClosed) && ?requestedLowerClosed))), !(?requestedUpper <= ?extentUpper && (?requestedUpper < ?extentUpper || !(?requestedUpperClosed && (!?extentUpperClosed))))))), ?dimension, ?unbound)), IF(?unbound, 0, 0)) AS ?moved)
  FILTER(!BOUND(?moved) || NOT EXISTS { ?goal ^w:inView ?another
    FILTER(?another != ?prohibition && EXISTS { ?another w:regionRole oar:Forbidden }
      && (EXISTS { ?another w:test/w:tests/w:onAxis|w:nothing ?operand } || EXISTS { ?another w:ofBranch/w:sideChoice|w:nothing ?choice })) })
  BIND(COALESCE(CONCAT(IF(BOUND(?moved), "1", "0"), ?order, " ", IF(?below, "0", "1"), ?opposite, COALESCE((REPLACE(STR(?number), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "")), IF(?unbound, 0, 0)) AS ?key)
} } } ;

# remedies.avoid-prohibition.pick-avoiding-constraint: Picks one constraint by which a remedy avoids a prohibition,
# preferring one that only narrows the request to one that replaces a requested range.
INSERT { GRAPH w:graph { ?region w:change ?avoiding ; w:replaces ?moved } }
WHERE { SELECT ?region ?avoiding ?moved WHERE { GRAPH w:graph {
  { SELECT ?region (MIN(?anyKey) AS ?first) WHERE { ?region w:avoidingConstraint ?any . ?any w:order ?anyKey } GROUP BY ?region HAVING (COUNT(*) > 0) }
  ?region w:avoidingConstraint ?avoiding . ?avoiding w:order ?key .
  FILTER(?key = ?first)
  OPTIONAL { ?avoiding w:replaces ?moved }
} } } ;

# remedies.adopt-constraints: Lists the constraints and duties of an offered branch that a remedy adds to the request,
# as in "add width <= 1920". They are those that the request does not already keep to, and all those in a dimension
# whose requested range is replaced. A constraint on a set operand, or a duty with several actions, was read as several
# atoms, and is added whole. The remedy is w:blocked if it needs something that cannot be copied: a part of any other
# constraint, a malformed constraint, or a target or assignee with no IRI.
INSERT { GRAPH w:graph { ?region w:change [ w:onAxis ?axis ; w:adopts ?adopted ] ; w:blocked ?blocked } }
WHERE { SELECT ?region ?axis ?adopted ?blocked WHERE { GRAPH w:graph {
  SELECT DISTINCT ?region ?axis ?adopted ?blocked
  WHERE {
    {
      SELECT DISTINCT ?region ?goal ?extent ?dimension
      WHERE {
        ?region w:changesRule ?asked ; w:inView ?goal ; w:ofBranch ?branch . ?branch w:bound|w:atom ?extent . ?extent w:dimension ?dimension .
        FILTER NOT EXISTS { ?dimension a w:Scope }
      }
    }
    BIND("<p" AS ?idPrefix)
    OPTIONAL { ?goal ?dimension ?given }
    BIND(COALESCE(COALESCE(?given, ?dimension), IF(?unbound, 0, 0)) AS ?requested)
    OPTIONAL { ?extent w:lower ?extentLower } OPTIONAL { ?extent w:lowerClosed ?extentLowerClosed }
    OPTIONAL { ?extent w:upper ?extentUpper } OPTIONAL { ?extent w:upperClosed ?extentUpperClosed }
    OPTIONAL { ?requested w:lower ?requestedLower } OPTIONAL { ?requested w:lowerClosed ?requestedLowerClosed }
    OPTIONAL { ?requested w:upper ?requestedUpper } OPTIONAL { ?requested w:upperClosed ?requestedUpperClosed }
    BIND(COALESCE(IF(BOUND(?requestedLower), IF(((?requestedUpper <= ?extentLower && (?requestedUpper < ?extentLower || !(?requestedUpperClosed && ?extentLowerClosed))) || (?extentUpper <= ?requestedLower && (?extentUpper < ?requestedLower || !(?extentUpperClosed && ?requestedLowerClosed)))), "F", IF(((?extentLower <= ?requestedLower && (?extentLower < ?requestedLower || !((!?extentLowerClosed) && ?requestedLowerClosed))) && (?requestedUpper <= ?extentUpper && (?requestedUpper < ?extentUpper || !(?requestedUpperClosed && (!?extentUpperClosed))))), "T", "C")),
      IF(?requested = w:any || sameTerm(?requested, ?extent), "T",
      IF(?requested IN (w:noValue, w:otherScale), IF(?requested = w:noValue && ?idPrefix = "<p", "F", "U"),
      IF(IF(EXISTS { ?extent w:unplacedIn ?dimension }, NOT EXISTS { ?requested w:negated false }
          && NOT EXISTS { ?extent w:has ?unplaced FILTER((EXISTS { ?goal (w:box|w:triedRule|w:prohibitionsOf/(w:permits|w:forbids))/w:conjunction/w:atom|w:nothing ?lister FILTER(EXISTS { ?lister w:lists ?unplaced } && EXISTS { ?lister w:dimension ?dimension }) })) }, false), "F",
        (IF(EXISTS { ?requested w:negated false }, IF(NOT EXISTS { ?requested w:has ?each FILTER EXISTS { ?extent w:has ?each } }, IF(EXISTS { ?extent w:negated true }, "T", "F"), IF(EXISTS { ?requested w:has ?each FILTER NOT EXISTS { ?extent w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "F", "T"))), IF(EXISTS { ?extent w:has ?each FILTER NOT EXISTS { ?requested w:has ?each } }, "C", IF(EXISTS { ?extent w:negated true }, "T", "F")))))))), IF(?unbound, 0, 0)) AS ?check)
    FILTER(?check != "T" || EXISTS { ?region w:replaces ?dimension })
    FILTER NOT EXISTS { ?region w:change ?avoiding FILTER(EXISTS { ?avoiding w:adopts/w:dimension|w:nothing ?dimension } && EXISTS { ?avoiding w:opposite ?opposite
      FILTER EXISTS { ?extent w:operator ?operator FILTER(?operator IN ("lt", "lteq", "gt", "gteq") && SUBSTR(?operator, 1, 2) = SUBSTR(?opposite, 1, 2)) } }) }
    OPTIONAL { ?extent w:standsFor ?whole }
    BIND(COALESCE(BOUND(?whole) && (EXISTS { ?dimension w:heldName ?name }
      || (EXISTS { ?extent a w:Duty } && NOT EXISTS { ?extent w:party ?party FILTER NOT EXISTS { ?whole w:party ?party } })), IF(?unbound, 0, 0)) AS ?takesWhole)
    BIND(COALESCE(IF(?takesWhole, ?whole, ?extent), IF(?unbound, 0, 0)) AS ?adopted)
    OPTIONAL { ?adopted w:operand ?operand }
    BIND(COALESCE(?operand, odrl:duty) AS ?axis)
    BIND(COALESCE((IF((EXISTS { ?adopted w:standsFor|w:malformed ?malformed } || (!BOUND(?operand) && NOT EXISTS { ?adopted a w:Duty })), true, ?unbound)), IF(?unbound, 0, 0)) AS ?blocked)
  }
} } } ;

# remedies.adopt-lists: Handles each or and xone with no axis in it that a remedy's offered branch has. Nothing is
# needed if the request satisfies it already, and the remedy does not replace that operand's range. Otherwise the remedy
# adds it to the request. That works only if it was written as one constraint, such as isAnyOf a list of dates, and
# neither the request nor the rest of the branch constrains its operand. If not, the remedy is w:blocked.
INSERT { GRAPH w:graph { ?region w:change [ w:onAxis ?axis ; w:adopts ?constraint ] ; w:blocked ?blocked } }
WHERE { SELECT ?region ?axis ?constraint ?blocked WHERE { GRAPH w:graph {
  ?shown w:shownThrough w:sideChoice ; w:shows ?choice ; w:onAxis ?axis .
  ?test w:tests ?shown .
  ?region w:test ?test ; w:changesRule ?asked ; w:inView ?goal ; w:ofBranch ?branch .
  FILTER(NOT EXISTS { ?test w:relation oar:inside } || EXISTS { ?region w:replaces/w:ofAxis|w:nothing ?axis })
  OPTIONAL { ?choice w:standsFor ?whole }
  BIND(COALESCE(COALESCE(?whole, ?choice), IF(?unbound, 0, 0)) AS ?constraint)
  BIND(COALESCE((IF((NOT EXISTS { ?constraint w:operand ?axis } || EXISTS { ?goal w:requestedRange/w:dimension/w:ofAxis|w:nothing ?axis }
    || EXISTS { ?branch w:shownExtent ?other FILTER(?other != ?shown && EXISTS { ?other w:onAxis ?axis }) }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?blocked)
} } } ;

# remedies.drop-constraints: Where a remedy replaces a requested range, it drops the request's own constraints in that
# dimension, such as width eq 2400 against an offered width <= 1920. The remedy is w:blocked if an atom to be dropped is
# only a part of a written constraint, or if another rule uses it too.
INSERT { GRAPH w:graph { ?region w:change [ w:onAxis ?axis ; w:drops ?atom ] ; w:blocked ?blocked } }
WHERE { SELECT ?region ?axis ?atom ?blocked WHERE { GRAPH w:graph {
  ?region w:replaces ?dimension ; w:changesRule ?asked .
  ?asked w:bound|w:atom ?atom ; w:branch ?branch .
  ?dimension w:ofAxis ?axis .
  FILTER(EXISTS { ?atom w:dimension ?dimension } && NOT EXISTS { ?dimension a w:Scope })
  BIND(COALESCE((IF((EXISTS { ?atom w:standsFor ?whole }
    || EXISTS { ?atom ^w:bound|^w:atom ?other FILTER(?other != ?asked && ?other != ?branch) }), true, ?unbound)), IF(?unbound, 0, 0)) AS ?blocked)
} } } ;

# remedies.narrow-scopes: Where the request asks for actions, targets or assignees that the offered branch lacks, a
# remedy keeps only the listed ones that both have: print, out of print and sell. If no requested action is offered, it
# takes the offered actions instead, provided that the offer has no prohibition. The remedy is w:blocked if no name can
# be kept, if the requested permission's action, target or assignee is refined, or if the names to change are stated on
# the request's policy and not just on the permission.
INSERT { GRAPH w:graph { ?region w:change ?change ; w:blocked ?blocked . ?change w:onAxis ?axis ; w:keeps ?name } }
WHERE { SELECT ?region ?change ?blocked ?axis ?name WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?region ?goal ?asked ?change ?dimension ?extent ?relation
    WHERE {
      ?region w:changesRule ?asked ; w:inView ?goal ; w:test ?change .
      ?change w:tested ?dimension ; w:relation ?relation ; w:tests ?shown . ?shown w:shows ?extent .
      FILTER(?relation != oar:inside && EXISTS { ?dimension a w:Scope })
    }
  }
  OPTIONAL { ?dimension w:ofAxis ?axis }
  OPTIONAL { ?goal ?dimension ?given }
  BIND(COALESCE(COALESCE(?given, ?extent), IF(?unbound, 0, 0)) AS ?requested)
  OPTIONAL { ?requested w:lists ?listed FILTER EXISTS { ?extent w:has ?listed } }
  OPTIONAL { ?extent w:lists ?offered FILTER(!BOUND(?listed) && (?relation = oar:outside || EXISTS { ?requested w:has ?offered })) }
  BIND(COALESCE(COALESCE(?listed, ?offered), IF(?unbound, 0, 0)) AS ?name)
  BIND(COALESCE((IF((!BOUND(?name) || EXISTS { ?asked w:holder ?refined }
    || EXISTS { ?asked w:policy/w:lineage/w:names/w:dimension|w:nothing ?dimension }
    || (?relation = oar:outside && (?dimension != w:action || EXISTS { ?goal w:against/w:forbids|w:nothing ?prohibition }))), true, ?unbound)), IF(?unbound, 0, 0)) AS ?blocked)
} } } ;

# remedies.accept-remedies: Accepts a candidate as a remedy if it has at least one change and not too many, none is
# blocked, and any prohibition in the way is avoided. A remedy changes the constraints of the rule itself, so a
# candidate is refused if it needs a change to an attribute of the assignee or the target, such as assignee.age.
INSERT { GRAPH w:graph { ?comparison w:remedy ?region } }
WHERE { SELECT ?comparison ?region WHERE { GRAPH w:graph {
  {
    SELECT ?region WHERE { ?region w:change ?change } GROUP BY ?region HAVING (COUNT(*) > 0 && COUNT(*) <= 12)
  }
  FILTER(NOT EXISTS { ?region w:blocked|w:change/w:onAxis/w:attributeOf|w:nothing ?hindrance }
    && (NOT EXISTS { ?region w:prohibitedRegion ?prohibition } || EXISTS { ?region w:avoidingConstraint ?avoiding }))
  ?view w:region ?region .
  ?comparison w:view ?view .
} } } ;

# remedies.drop-permissions: Proposes the remedy of dropping one requested permission, where the fit is Partial, the
# offer permits none of that permission, and it permits all of the others. The permission's ODRL rule must have been
# read as just one rule, or dropping it would remove more.
INSERT { GRAPH w:graph { ?comparison w:remedy [ w:changesRule ?asked ; w:change [ w:onAxis odrl:permission ; w:drops ?source ] ] } }
WHERE { SELECT ?comparison ?asked ?source WHERE { GRAPH w:graph {
  ?comparison w:fit oar:Partial ; w:view ?view . ?view w:viewOf ?goal . ?goal w:ofRule ?asked . ?asked w:source ?source .
  FILTER NOT EXISTS { ?comparison w:goal ?other
    FILTER(IF(EXISTS { ?other w:ofRule ?asked }, EXISTS { ?other w:mayOverlap true }, EXISTS { ?other w:mayStickOut true })) }
  FILTER NOT EXISTS { ?goal w:prohibitionsOf/(w:permits|w:forbids)|w:nothing ?sibling FILTER(?sibling != ?asked && EXISTS { ?sibling w:source ?source }) }
} } } ;

# descriptions.report-problems: Lists the problems of each policy, each with its cause and the node of the input that it
# is about. They are the unreadable parts of its rules, at any depth, its malformed constraints, and actions in ODRL's
# namespace that ODRL does not define.
INSERT { GRAPH w:graph { ?policy w:problem [ w:cause ?cause ; w:about ?about ; w:inPolicy ?policy ] } }
WHERE { SELECT ?policy ?cause ?about WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?cause ?about
  WHERE {
    {
      {
        ?rule w:unreadable ?node ; w:policy ?policy .
      } UNION {
        ?top a w:ReadableMember . ?rule w:directConstraint ?top ; w:policy ?policy . ?top w:member+ ?node .
        FILTER EXISTS { ?node w:unreadableBecause ?anyCause }
      }
      OPTIONAL { ?node w:unreadableBecause ?unreadable FILTER NOT EXISTS { ?node a w:Duty } }
      OPTIONAL { ?node w:standsFor ?source }
      OPTIONAL { ?node w:describedDifferently ?differing FILTER(?unreadable = oar:DescribedDifferently) }
      BIND(COALESCE(?unreadable, oar:Unreadable) AS ?cause)
      BIND(COALESCE(COALESCE(?differing, ?source, ?node), IF(?unbound, 0, 0)) AS ?about)
    } UNION {
      ?about w:malformed ?malformed .
      ?conjunction w:atom ?about .
      ?rule w:conjunction ?conjunction ; w:policy ?policy .
      BIND(oar:MalformedConstraint AS ?cause)
    } UNION {
      ?naming w:undefined true .
      ?about w:names ?naming .
      ?clause w:holder|w:holder/(w:duty|w:obligation) ?about ; w:policy ?policy .
      BIND(oar:UnknownAction AS ?cause)
    }
  }
} } } ;

# descriptions.warnings.report-warnings: Adds a problem to a policy for each node in it that was read but looks like a
# mistake (w:suspectBecause). The node may be the policy itself, or one of its rules, duties or constraints. The long
# path climbs from the node to each policy that has or inherits it. A warning on a measure, which is an operand with a
# unit, is about each constraint that uses it.
INSERT { GRAPH w:graph { ?policy w:problem [ w:cause ?cause ; w:about ?about ; w:inPolicy ?policy ] } }
WHERE { SELECT ?policy ?cause ?about WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?cause ?about
  WHERE {
    { SELECT DISTINCT ?suspect ?cause WHERE { ?suspect w:suspectBecause ?cause } }
    OPTIONAL { ?constraint w:measure ?suspect OPTIONAL { ?constraint w:standsFor ?list } }
    BIND(COALESCE(COALESCE(?list, ?constraint, ?suspect), IF(?unbound, 0, 0)) AS ?about)
    OPTIONAL {
      ?about (^w:member|^w:constraint|^w:node/^w:names|^w:duty|^w:obligation|^w:permission|^w:prohibition)*/^w:lineage ?policy
    }
    FILTER(BOUND(?policy))
  }
} } } ;

# descriptions.list-conditions: Lists the conditions and obligations of each policy as w:notJudged, so that an answer
# can mention them. A condition, such as "event lt policyUsage", is something that the rules can recognise in another
# policy, but cannot judge to be true or false.
INSERT { GRAPH w:graph { ?policy w:notJudged [ w:cause ?cause ; w:about ?about ; w:inPolicy ?policy ] } }
WHERE { SELECT ?policy ?cause ?about WHERE { GRAPH w:graph {
  SELECT DISTINCT ?policy ?cause ?about
  WHERE {
    {
      ?condition a w:Condition .
      FILTER NOT EXISTS { ?condition w:unsure true }
      ?conjunction w:atom ?condition .
      ?rule w:conjunction ?conjunction ; w:policy ?policy .
      OPTIONAL { ?condition w:standsFor ?whole }
      OPTIONAL { ?condition w:why ?why }
      BIND(COALESCE(COALESCE(?whole, ?condition), IF(?unbound, 0, 0)) AS ?about)
      BIND(COALESCE(?why, oar:OtherOperand) AS ?cause)
    } UNION {
      ?ancestor w:obligation ?about . ?policy w:lineage ?ancestor .
      BIND(oar:Duty AS ?cause)
    }
  }
} } } ;

# descriptions.spell-out-constraints: A constraint as text, with its values in the unit that was written:
# "absoluteSizeWidth lteq 12 cm". A long list is cut.
INSERT { GRAPH w:graph { ?constraint w:description ?description ; w:valueText ?valueText } }
WHERE { SELECT ?constraint ?description ?valueText WHERE { GRAPH w:graph {
  {
    SELECT ?constraint (MIN(?operandName) AS ?operand) (MIN(?operatorName) AS ?operator)
      (GROUP_CONCAT(DISTINCT ?valueName; SEPARATOR = ", ") AS ?values) (MIN(?unitName) AS ?unit)
    WHERE {
      SELECT ?constraint ?operandName ?operatorName ?valueName ?unitName
      WHERE {
        { ?constraint w:operand ?anyOperand FILTER NOT EXISTS { ?constraint w:tooLongToQuote true } }
        OPTIONAL { ?constraint w:operator ?readOperator }
        OPTIONAL { ?constraint odrl:operator|odrl:operand ?anyOperator }
        OPTIONAL { ?constraint w:unit ?anyUnit }
        OPTIONAL { ?constraint w:unit/w:symbol ?symbol }
        BIND(COALESCE((CONCAT(IF(STRSTARTS(STR(?anyOperand), "urn:oaap-rules:"), CONCAT(STRBEFORE(SUBSTR(STR(?anyOperand), 16), ":"), "."), ""), (COALESCE(REPLACE(STR((REPLACE(STR(?anyOperand), "^urn:oaap-rules:[a-z]+:", ""))), "^.*[#/]|^data:,", ""), "")))), "") AS ?operandName)
        BIND(COALESCE(IF(COALESCE((REGEX(?readOperator, "^(is|has)")), false), (REPLACE((COALESCE(REPLACE(STR((COALESCE(?anyOperator, "isAnyOf"))), "^.*[#/]|^data:,", ""), "")), "^odrl:", "")), ?unbound),
          (COALESCE(REPLACE(STR(?readOperator), "^.*[#/]|^data:,", ""), ""))) AS ?operatorName)
        BIND(COALESCE(?symbol, (COALESCE(REPLACE(STR(?anyUnit), "^.*[#/]|^data:,", ""), ""))) AS ?unitName)
        OPTIONAL { ?constraint w:given ?given }
        BIND(COALESCE(?given, w:none) AS ?value)
        OPTIONAL { ?value w:text ?text } OPTIONAL { ?value w:number ?number }
        BIND(COALESCE(IF(COALESCE((COALESCE(?text, "") = ""), false), ?constraint, ?unbound), w:none) AS ?textless)
        OPTIONAL { ?textless odrl:rightOperandReference|odrl:rightOperand ?stated }
        BIND(COALESCE(?stated, w:none) AS ?list)
        OPTIONAL { ?list w:listCell/rdf:first ?item }
        BIND(COALESCE(COALESCE(?item, ?stated), IF(?unbound, 0, 0)) AS ?written)
        BIND(COALESCE(IF(BOUND(?number) && NOT EXISTS { ?value w:scale ?scale } && NOT EXISTS { ?constraint w:named ?value },
          (REPLACE(STR(?number), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), IF(BOUND(?written), (COALESCE(IF(COALESCE(isBlank(?written), false), "", IF(COALESCE(!(isBlank(?written)), false), REPLACE(STR(?written), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), "")), COALESCE(?text, ""))), IF(?unbound, 0, 0)) AS ?valueName)
      }
      ORDER BY ?valueName
    }
    GROUP BY ?constraint HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(IF(STRLEN(?values) > 200, CONCAT(SUBSTR(?values, 1, 200), "\u2026"), ?values), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE(CONCAT(?value, IF(?unit = "", "", " "), ?unit), IF(?unbound, 0, 0)) AS ?valueText)
  BIND(COALESCE(CONCAT(?operand, " ", ?operator, " ", ?valueText), IF(?unbound, 0, 0)) AS ?description)
} } } ;

# descriptions.spell-out-conditions: Describes as text what is no plain constraint: a duty, as in "duty to compensate
# (payAmount gteq 5 EUR)", an andSequence, and a target or assignee with no IRI. The inner select lists a duty's
# actions, constraints and parties, and the outer one joins them. A duty that was read as several gets a text for each
# part, and one that combines them.
INSERT { GRAPH w:graph { ?node w:description ?description } }
WHERE { SELECT ?node ?description WHERE { GRAPH w:graph {
  {
    {
      SELECT ?node (GROUP_CONCAT(IF(?isAction, CONCAT(" and ", ?text), ""); SEPARATOR = "") AS ?actions)
        (GROUP_CONCAT(IF(?isAction, "", CONCAT(", ", ?text)); SEPARATOR = "") AS ?terms)
      WHERE {
        SELECT DISTINCT ?node ?isAction ?text
        WHERE {
          {
            ?duty w:dutyAction ?action . BIND((COALESCE(REPLACE(STR(?action), "^.*[#/]|^data:,", ""), "")) AS ?text)
          } UNION {
            ?duty w:terms/w:directConstraint ?constraint .
            OPTIONAL { ?constraint w:description ?described }
            BIND(COALESCE(?described, "\u2026") AS ?text)
          } UNION {
            ?duty w:dutyParty ?party .
            BIND(COALESCE(CONCAT((COALESCE(REPLACE(STR((STRBEFORE(?party, " "))), "^.*[#/]|^data:,", ""), "")), " ", IF(CONTAINS(?party, " ?"), "\u2026", (COALESCE(REPLACE(STR((STRAFTER(?party, " "))), "^.*[#/]|^data:,", ""), "")))), IF(?unbound, 0, 0)) AS ?text)
          }
          OPTIONAL { ?duty w:standsFor ?whole }
          VALUES ?isWhole { false true }
          BIND(COALESCE(IF(?isWhole, COALESCE(?whole, ?duty), ?duty), IF(?unbound, 0, 0)) AS ?node)
          BIND(BOUND(?action) AS ?isAction)
        }
        ORDER BY ?text
      }
      GROUP BY ?node HAVING (COUNT(*) > 0)
    }
    FILTER(?actions != "")
    BIND(COALESCE(CONCAT("duty to ", SUBSTR(?actions, 6), IF(?terms = "", "", CONCAT(" (", SUBSTR(?terms, 3), ")"))), IF(?unbound, 0, 0)) AS ?description)
  } UNION {
    ?node w:conditionOn odrl:andSequence .
    BIND("andSequence" AS ?description)
  } UNION {
    ?node w:why oar:Anonymous ; w:conditionOn ?operand .
    BIND(COALESCE(CONCAT("anonymous ", (COALESCE(REPLACE(STR(?operand), "^.*[#/]|^data:,", ""), ""))), IF(?unbound, 0, 0)) AS ?description)
  }
} } } ;

# descriptions.add-details: Adds a sentence to a reason, with what the general message of its cause cannot say: which
# end of the domain a value passed, which action is unknown, or which parent policy is missing.
INSERT { GRAPH w:graph { ?reason w:detail ?detail } }
WHERE { SELECT ?reason ?detail WHERE { GRAPH w:graph {
  {
    ?reason w:cause oar:OutOfDomain ; w:about ?constraint .
    ?constraint w:converted ?value ; w:measure/w:toDimension ?domain ; w:operand ?axis .
    ?domain w:upper ?convertedUpper .
    ?axis w:lower ?axisLower ; w:lowerClosed ?axisLowerClosed ;
      w:upper ?axisUpper ; w:upperClosed ?axisUpperClosed .
    BIND(COALESCE(IF(?value < ?convertedUpper,
      CONCAT(IF(?axisLowerClosed, " The domain starts at ", " The value must be greater than "), (REPLACE(STR(?axisLower), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "."),
      CONCAT(IF(!?axisUpperClosed, " The value must be less than ",
        IF(EXISTS { ?axis w:axisName ?name }, " The profile caps it at ", " The domain ends at ")), (REPLACE(STR(?axisUpper), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), ".")), IF(?unbound, 0, 0)) AS ?detail)
  } UNION {
    SELECT ?reason (CONCAT(" The action is ", MIN(STR(?action)), ".") AS ?detail)
    WHERE { ?reason w:cause oar:UnknownAction ; w:about/w:names ?naming . ?naming w:undefined ?undefined ; w:identity ?action }
    GROUP BY ?reason HAVING (COUNT(*) > 0)
  } UNION {
    SELECT ?reason (CONCAT(" The parent is ", MIN((COALESCE(IF(COALESCE(isBlank(?parent), false), "", IF(COALESCE(!(isBlank(?parent)), false), REPLACE(STR(?parent), "^[ \t\r\n]+|[ \t\r\n]+$", ""), ?unbound)), ""))), ".") AS ?detail)
    WHERE { ?reason w:cause oar:MissingParent ; w:about/w:parent ?parent FILTER NOT EXISTS { ?parent a w:Policy } }
    GROUP BY ?reason HAVING (COUNT(*) > 0)
  }
} } } ;

# descriptions.spellings.suggest-spellings: Adds a detail that names the key or operand which was not recognised, and
# suggests the ODRL word that was probably meant. For the key "constriant", it asks "Did you mean odrl:constraint?" A
# word is near if, ignoring case, it is at most one letter longer or shorter, and matches but for two neighbouring
# letters. The selects try each word with those letters at each position ?at. A word that differs only in case wins, and
# then the longest.
INSERT { GRAPH w:graph { ?reason w:detail ?detail } }
WHERE { SELECT ?reason ?detail WHERE { GRAPH w:graph {
  {
    SELECT ?reason ?kind ?written (MAX(IF(?isNear, CONCAT(IF(?typed = LCASE(?word), "1", "0"), STR(100 + STRLEN(?word)), ?word), "")) AS ?best)
    WHERE {
      {
        SELECT ?reason ?kind (MIN(STR(?term)) AS ?written)
        WHERE {
          { VALUES ?cause { oar:DroppedKey oar:UnknownKey oar:UnreadKey } ?reason w:cause ?cause ; w:about/w:lostKey ?term BIND("key" AS ?kind) }
          UNION
          { ?reason w:cause oar:UnknownOperand ; w:about/w:operand ?term BIND("operand" AS ?kind) }
        }
        GROUP BY ?reason ?kind HAVING (COUNT(*) > 0)
      } {
        SELECT ?kind ?word ?at
        WHERE {
          {
            VALUES ?word { "action" "andSequence" "assignee" "assigner" "conflict" "consequence" "constraint" "dataType" "duty"
              "hasPolicy" "implies" "includedIn" "inheritFrom" "leftOperand" "obligation" "operator" "output" "partOf" "permission"
              "profile" "prohibition" "refinement" "remedy" "rightOperand" "source" "status" "target" "unit" "xone" }
            BIND("key" AS ?kind)
          } UNION {
            ?operand w:takes ?sort FILTER(STRSTARTS(STR(?operand), STR(odrl:)))
            BIND(COALESCE(STRAFTER(STR(?operand), STR(odrl:)), IF(?unbound, 0, 0)) AS ?word) BIND("operand" AS ?kind)
          }
          VALUES ?at {
            0
            1
            2
            3
            4
            5
            6
            7
            8
            9
            10
            11
            12
            13
            14
            15
            16
            17
            18
            19
            20
            21
            22
            23
          }
          FILTER(?at < STRLEN(?word))
        }
      }
      BIND(COALESCE(LCASE(REPLACE(?written, "^.*[#/:]", "")), IF(?unbound, 0, 0)) AS ?typed)
      BIND(COALESCE(ABS(STRLEN(?typed) - STRLEN(?word)) <= 1 && ?written != CONCAT(STR(odrl:), ?word)
        && STRSTARTS(?typed, LCASE(SUBSTR(?word, 1, ?at))) && STRENDS(?typed, LCASE(SUBSTR(?word, ?at + 3))), IF(?unbound, 0, 0)) AS ?isNear)
    }
    GROUP BY ?reason ?kind ?written HAVING (COUNT(*) > 0)
  }
  BIND(COALESCE(CONCAT(" The ", ?kind, " is ", IF(EXISTS { ?reason w:cause oar:DroppedKey }, ?written, REPLACE(?written, "^http://www[.]w3[.]org/ns/odrl/2/", "odrl:")), ".",
    IF(?best = "", "", CONCAT(" Did you mean odrl:", SUBSTR(?best, 5), "?"))), IF(?unbound, 0, 0)) AS ?detail)
} } } ;

# descriptions.intervals.trace-interval-ends: Links each interval of a branch to the constraints that it came from, and
# to those that set its lower and its upper end. w:writtenLower and w:writtenUpper give an end as its constraint wrote
# it, after a bracket: "]12 cm" for lteq 12 cm. An interval between the excluded values of a neq or an isNoneOf
# (w:gapIn) takes its ends from those values.
INSERT { GRAPH w:graph {
  ?interval w:from ?constraint ; w:lowerFrom ?lowerConstraint ; w:upperFrom ?upperConstraint ;
    w:writtenLower ?writtenLower ; w:writtenUpper ?writtenUpper .
} }
WHERE { SELECT ?interval ?constraint ?lowerConstraint ?upperConstraint ?writtenLower ?writtenUpper WHERE { GRAPH w:graph {
  {
    SELECT ?branch ?dimension ?interval ?intervalLower ?intervalLowerClosed ?intervalUpper ?intervalUpperClosed
    WHERE {
      { SELECT DISTINCT ?branch ?interval WHERE { ?rule a w:Rule ; w:branch ?branch . ?branch w:interval|w:shownExtent ?interval } }
      ?interval w:dimension ?dimension .
      ?interval w:lower ?intervalLower ; w:lowerClosed ?intervalLowerClosed ;
        w:upper ?intervalUpper ; w:upperClosed ?intervalUpperClosed .
    }
  } {
    SELECT ?branch ?dimension ?atom WHERE { ?branch a w:Branch ; w:bound|w:atom ?atom . ?atom w:dimension ?dimension }
  }
  OPTIONAL { ?atom w:gapIn/w:point ?point }
  OPTIONAL { ?atom w:standsFor ?list }
  BIND(COALESCE(COALESCE(?list, ?atom), IF(?unbound, 0, 0)) AS ?constraint)
  BIND(COALESCE(COALESCE(?point, ?atom), IF(?unbound, 0, 0)) AS ?bound)
  OPTIONAL { ?bound w:operator ?operator }
  OPTIONAL { ?bound w:valueText ?text }
  OPTIONAL { ?bound w:lower ?boundLower } OPTIONAL { ?bound w:lowerClosed ?boundLowerClosed }
  OPTIONAL { ?bound w:upper ?boundUpper } OPTIONAL { ?bound w:upperClosed ?boundUpperClosed }
  BIND(COALESCE((IF((IF(BOUND(?point), ?boundUpper = ?intervalLower && ?boundUpperClosed != ?intervalLowerClosed,
    ?operator NOT IN ("lt", "lteq") && ?boundLower = ?intervalLower && ?boundLowerClosed = ?intervalLowerClosed)), ?constraint, ?unbound)), IF(?unbound, 0, 0)) AS ?lowerConstraint)
  BIND(COALESCE((IF((IF(BOUND(?point), ?boundLower = ?intervalUpper && ?boundLowerClosed != ?intervalUpperClosed,
    ?operator NOT IN ("gt", "gteq") && ?boundUpper = ?intervalUpper && ?boundUpperClosed = ?intervalUpperClosed)), ?constraint, ?unbound)), IF(?unbound, 0, 0)) AS ?upperConstraint)
  BIND(COALESCE((IF((BOUND(?lowerConstraint)), (CONCAT(IF(BOUND(?point) || ?operator = "gt", "(", "["), ?text)), ?unbound)), IF(?unbound, 0, 0)) AS ?writtenLower)
  BIND(COALESCE((IF((BOUND(?upperConstraint)), (CONCAT(IF(BOUND(?point) || ?operator = "lt", ")", "]"), ?text)), ?unbound)), IF(?unbound, 0, 0)) AS ?writtenUpper)
} } } ;

# example-values.convert.restore-written-units: Writes each number of an example in a unit that the policies used: 12
# cm, and not 120 mm. Of the units that they wrote in that dimension, it takes the largest that states the number
# exactly. One that does not state it exactly counts as the base unit.
INSERT { GRAPH w:graph { ?coordinate w:literal ?number ; w:unit ?unit } }
WHERE { SELECT ?coordinate ?number ?unit WHERE { GRAPH w:graph {
  {
    SELECT ?coordinate (MAX(?exactFactor) AS ?largest)
    WHERE {
      {
        SELECT ?comparison ?coordinate ?anyDimension ?anyAt
        WHERE { ?comparison a w:Comparison ; w:example/w:coordinate ?coordinate . ?coordinate w:dimension ?anyDimension ; w:sampleValue ?anyAt }
      } {
        SELECT DISTINCT ?comparison ?anyDimension ?anyFactor
        WHERE {
          ?comparison a w:Comparison ; (w:offer|w:request)/(w:permits|w:forbids)/w:conjunction/(w:bound|w:atom)/(w:measure|w:gapIn/w:point/w:measure) ?measure .
          ?measure w:toDimension ?anyDimension ; w:factor ?anyFactor .
        }
      }
      BIND(COALESCE((IF(?anyAt = 0 || ?anyFactor = 1, ?anyAt, ?anyAt / ?anyFactor)), IF(?unbound, 0, 0)) AS ?quotient)
      BIND(COALESCE(IF(COALESCE((IF(?quotient = 0 || ?anyFactor = 1, ?quotient, ?quotient * ?anyFactor)) = ?anyAt
        && STRLEN(STRAFTER((REPLACE(STR(?quotient), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), ".")) <= 17, false), ?anyFactor, IF(COALESCE(!((IF(?quotient = 0 || ?anyFactor = 1, ?quotient, ?quotient * ?anyFactor)) = ?anyAt
        && STRLEN(STRAFTER((REPLACE(STR(?quotient), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), ".")) <= 17), false), 1, ?unbound)), 1) AS ?exactFactor)
    }
    GROUP BY ?coordinate HAVING (COUNT(*) > 0)
  }
  ?coordinate w:dimension ?dimension ; w:sampleValue ?at .
  ?dimension w:scale ?scale .
  FILTER(?scale NOT IN (xsd:dateTime, xsd:dayTimeDuration, xsd:yearMonthDuration, w:sinceAgreement, w:webNames, w:plainNames, w:numerals))
  OPTIONAL { ?written w:baseUnit ?scale ; w:factor ?factor FILTER(?factor = ?largest) }
  BIND(COALESCE(xsd:decimal((REPLACE(STR(((IF(?at = 0 || ?largest = 1, ?at, ?at / ?largest)))), "[.]0*$|([.][0-9]*[1-9])0+$", "$1"))), IF(?unbound, 0, 0)) AS ?number)
  BIND(COALESCE(COALESCE(?written, ?scale), IF(?unbound, 0, 0)) AS ?unit)
} } } ;

# example-values.write-numbers: Writes each number of an example that restore-written-units did not, in the base unit of
# its dimension. The rules that follow write instants and durations.
INSERT { GRAPH w:graph { ?coordinate w:literal ?number ; w:unit ?scale } }
WHERE { SELECT ?coordinate ?number ?scale WHERE { GRAPH w:graph {
  ?example w:coordinate ?coordinate .
  ?coordinate w:sampleValue ?at ; w:dimension/w:scale ?scale .
  FILTER(?scale NOT IN (xsd:dateTime, xsd:dayTimeDuration, xsd:yearMonthDuration, w:sinceAgreement, w:webNames, w:plainNames, w:numerals) && NOT EXISTS { ?coordinate w:literal ?converted })
  BIND(COALESCE(xsd:decimal((REPLACE(STR(?at), "[.]0*$|([.][0-9]*[1-9])0+$", "$1"))), IF(?unbound, 0, 0)) AS ?number)
} } } ;

# example-values.write-times.write-instants: Writes an instant of an example, which is held as seconds since 1970, as an
# xsd:dateTime in UTC. The arithmetic counts in eras of 400 years, and starts each year in March, so that a leap day is
# the last of its year.
INSERT { GRAPH w:graph { ?coordinate w:literal ?literal } }
WHERE { SELECT ?coordinate ?literal WHERE { GRAPH w:graph {
  ?dimension w:scale xsd:dateTime .
  ?coordinate w:dimension ?dimension ; w:sampleValue ?at .
  BIND(COALESCE(FLOOR(FLOOR(?at) / 86400), IF(?unbound, 0, 0)) AS ?days)
  BIND(COALESCE(?at - ?days * 86400, IF(?unbound, 0, 0)) AS ?ofDay)
  BIND(COALESCE(FLOOR(?ofDay / 3600), IF(?unbound, 0, 0)) AS ?hours)
  BIND(COALESCE(FLOOR((?ofDay - ?hours * 3600) / 60), IF(?unbound, 0, 0)) AS ?minutes)
  BIND(COALESCE(?ofDay - (?hours * 60 + ?minutes) * 60, IF(?unbound, 0, 0)) AS ?rest)
  BIND(COALESCE(FLOOR((?days + 719468) / 146097), IF(?unbound, 0, 0)) AS ?era)
  BIND(COALESCE((?days + 719468) - ?era * 146097, IF(?unbound, 0, 0)) AS ?ofEra)
  BIND(COALESCE(FLOOR(((?ofEra + FLOOR(?ofEra / 36524)) - (FLOOR(?ofEra / 1460) + FLOOR(?ofEra / 146096))) / 365), IF(?unbound, 0, 0)) AS ?years)
  BIND(COALESCE((?ofEra + FLOOR(?years / 100)) - (?years * 365 + FLOOR(?years / 4)), IF(?unbound, 0, 0)) AS ?ofYear)
  BIND(COALESCE(FLOOR((?ofYear * 5 + 2) / 153), IF(?unbound, 0, 0)) AS ?sinceMarch)
  BIND(COALESCE((?ofYear + 1) - FLOOR((?sinceMarch * 153 + 2) / 5), IF(?unbound, 0, 0)) AS ?day)
  BIND(COALESCE(IF(?sinceMarch < 10, ?sinceMarch + 3, ?sinceMarch - 9), IF(?unbound, 0, 0)) AS ?month)
  BIND(COALESCE((REPLACE(STR((?era * 400 + ?years + IF(?sinceMarch < 10, 0, 1))), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), IF(?unbound, 0, 0)) AS ?year)
  BIND(COALESCE(STRDT(CONCAT(SUBSTR("0000", STRLEN(?year) + 1), ?year, "-", (CONCAT(IF(?month < 10, "0", ""), (REPLACE(STR(?month), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")))), "-", (CONCAT(IF(?day < 10, "0", ""), (REPLACE(STR(?day), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")))), "T",
    (CONCAT(IF(?hours < 10, "0", ""), (REPLACE(STR(?hours), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")))), ":", (CONCAT(IF(?minutes < 10, "0", ""), (REPLACE(STR(?minutes), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")))), ":", (CONCAT(IF(?rest < 10, "0", ""), (REPLACE(STR(?rest), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")))), "Z"), xsd:dateTime), IF(?unbound, 0, 0)) AS ?literal)
} } } ;

# example-values.write-times.write-durations: Writes a duration of an example, which is held as seconds or as months, as
# an xsd:duration. A time that counts from the agreement is written as data space connectors do:
# "contractAgreement+3600s".
INSERT { GRAPH w:graph { ?coordinate w:literal ?literal } }
WHERE { SELECT ?coordinate ?literal WHERE { GRAPH w:graph {
  VALUES ?scale { xsd:dayTimeDuration xsd:yearMonthDuration w:sinceAgreement }
  ?dimension w:scale ?scale .
  ?coordinate w:dimension ?dimension ; w:sampleValue ?sampled .
  OPTIONAL { ?coordinate w:moved ?moved }
  BIND(COALESCE(COALESCE(?moved, ?sampled), IF(?unbound, 0, 0)) AS ?at)
  BIND(COALESCE(FLOOR(FLOOR(?at) / 86400), IF(?unbound, 0, 0)) AS ?days)
  BIND(COALESCE(?at - ?days * 86400, IF(?unbound, 0, 0)) AS ?ofDay)
  BIND(COALESCE(FLOOR(?ofDay / 3600), IF(?unbound, 0, 0)) AS ?hours)
  BIND(COALESCE(FLOOR((?ofDay - ?hours * 3600) / 60), IF(?unbound, 0, 0)) AS ?minutes)
  BIND(COALESCE(?ofDay - (?hours * 60 + ?minutes) * 60, IF(?unbound, 0, 0)) AS ?rest)
  BIND(COALESCE(STRDT(IF(?at = 0, "PT0S", IF(?scale = xsd:yearMonthDuration, CONCAT("P", (REPLACE(STR(?at), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "M"),
    CONCAT("P", IF(?days > 0, CONCAT((REPLACE(STR(?days), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "D"), ""), IF(?ofDay > 0, "T", ""),
      IF(?hours > 0, CONCAT((REPLACE(STR(?hours), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "H"), ""), IF(?minutes > 0, CONCAT((REPLACE(STR(?minutes), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "M"), ""),
      IF(?rest > 0, CONCAT((REPLACE(STR(?rest), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "S"), "")))), xsd:duration), IF(?unbound, 0, 0)) AS ?duration)
  BIND(COALESCE(IF(?scale = w:sinceAgreement, CONCAT("contractAgreement+", (REPLACE(STR(?at), "[.]0*$|([.][0-9]*[1-9])0+$", "$1")), "s"), ?duration), IF(?unbound, 0, 0)) AS ?literal)
} } } ;

# example-values.write-held-names: Gives an example the members of each set operand, such as the groups that a party is
# in. Each possible member is a dimension of its own, with the value 1 if it is in the set. A coordinate with that value
# gets the member's name.
INSERT { GRAPH w:graph { ?coordinate w:sampleName ?name } }
WHERE { SELECT ?coordinate ?name WHERE { GRAPH w:graph {
  ?dimension w:heldName ?name .
  ?coordinate w:dimension ?dimension ; w:sampleValue ?held .
  FILTER(?held > 0 && EXISTS { ?example w:coordinate ?coordinate })
} } } ;

# example-values.write-empty-sets: Gives an example the value oar:other for a set operand if its set has none of the
# names that the policies mention. That is how an evaluation writes an empty set.
INSERT { GRAPH w:graph { ?example w:coordinate [ w:dimension ?dimension ; w:sampleName oar:other ] } }
WHERE { SELECT ?example ?dimension WHERE { GRAPH w:graph {
  SELECT ?example (SAMPLE(?anyDimension) AS ?dimension)
  WHERE {
    ?anyDimension w:heldName ?name ; w:ofAxis ?operand .
    ?coordinate w:dimension ?anyDimension ; w:sampleValue ?held .
    ?example w:coordinate ?coordinate .
  }
  GROUP BY ?example ?operand
  HAVING (COUNT(*) > 0 && MAX(?held) = 0)
} } } ;

# example-values.leave-duties-undone: Keeps a counterexample consistent. Doing a duty may also do one with the same or a
# broader action. So if the example leaves a duty undone, this marks as undone each duty with the same or a narrower
# action, unless the request promises it. Undoing a duty never makes the offer permit more, so it is still a
# counterexample. "?goal ?dimension ?requested" uses the dimension as a property: it is what the request says of that
# duty.
INSERT { GRAPH w:graph { ?coordinate w:undone true } }
WHERE { SELECT ?coordinate WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?example ?broader
    WHERE {
      ?duty w:dutyAction ?broader ; w:dimension ?undone .
      ?left w:dimension ?undone ; w:sampleValue ?state .
      ?example w:coordinate ?left .
      FILTER(?state = 0 && EXISTS { ?example w:kind w:counterexample })
    }
  }
  ?example w:coordinate ?coordinate ; w:exampleOf ?goal .
  ?coordinate w:dimension ?dimension .
  FILTER(IF(EXISTS { ?dimension w:conditionKey ?key }, NOT EXISTS { ?goal ?dimension ?requested }
    && EXISTS { ?dimension ^w:dimension/w:dutyAction|w:nothing ?action FILTER(?action = ?broader || EXISTS { ?broader w:encloses+ ?action }) }, false))
} } } ;

# answers.publish-version: The version of the pack that made the results, and of their format.
INSERT { GRAPH w:draft { oar:results a oar:ResultGraph ; oar:packVersion "0.3.0" ; oar:formatVersion 1 } }
WHERE { GRAPH w:graph { } } ;

# answers.publish-comparisons: Publishes the answers to each comparison, on the comparison's own node. One that got no
# answer, as when it is ill-formed, has the verdict and containment Unknown and the fit Undecided.
INSERT { GRAPH w:draft {
  ?comparison a oar:Comparison ; oar:offer ?offer ; oar:request ?request ; oar:fit ?fit ;
    oar:verdict ?verdict ; oar:containment ?containment ; oar:overlap ?overlap ; oar:contained ?contained .
} }
WHERE { SELECT ?comparison ?offer ?request ?fit ?verdict ?containment ?overlap ?contained WHERE { GRAPH w:graph {
  ?comparison a oar:Comparison .
  OPTIONAL { ?comparison w:offer ?offer }
  OPTIONAL { ?comparison w:request ?request }
  OPTIONAL { ?comparison w:verdictRank ?rank }
  OPTIONAL { ?comparison w:containment ?containmentRank }
  OPTIONAL { ?comparison w:overlap ?overlap }
  OPTIONAL { ?comparison w:contained ?contained }
  OPTIONAL { ?comparison w:fit ?found }
  BIND(COALESCE((IF((COALESCE(?rank, 1)) = 2, oar:Compatible, IF((COALESCE(?rank, 1)) = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?verdict)
  BIND(COALESCE((IF((COALESCE(?containmentRank, 1)) = 2, oar:Compatible, IF((COALESCE(?containmentRank, 1)) = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?containment)
  BIND(COALESCE(?found, oar:Undecided) AS ?fit)
} } } ;

# answers.publish-pairs: The verdict and the fit of every offer of a match against every request.
INSERT { GRAPH w:draft { ?match oar:pair ?policyPair . ?policyPair a oar:Pair ; oar:offer ?offer ; oar:request ?request ; oar:verdict ?verdict ; oar:fit ?fit } }
WHERE { SELECT ?match ?policyPair ?offer ?request ?verdict ?fit WHERE { GRAPH w:graph {
  ?match w:policyPair ?policyPair .
  ?policyPair w:offer ?offer ; w:request ?request ; w:verdictRank ?rank ; w:fit ?fit .
  BIND(COALESCE((IF(?rank = 2, oar:Compatible, IF(?rank = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?verdict)
} } } ;

# answers.publish-decisions: Publishes the decision and the policy of each evaluation, on the evaluation's own node.
INSERT { GRAPH w:draft { ?evaluation a oar:Evaluation ; oar:policy ?policy ; oar:decision ?decision } }
WHERE { SELECT ?evaluation ?policy ?decision WHERE { GRAPH w:graph { ?evaluation w:decision ?decision OPTIONAL { ?evaluation w:asksAbout ?policy } } } } ;

# answers.publish-assumed-scopes: Publishes what an answer assumed where the request left something out. If the request
# names no target or assignee and was given the offer's, those are its oar:assumedTarget or oar:assumedAssignee. If an
# evaluation names no action, each action that the policy's permissions list is an oar:assumedAction.
INSERT { GRAPH w:draft { ?question ?assumed ?name } }
WHERE { SELECT ?question ?assumed ?name WHERE { GRAPH w:graph {
  SELECT DISTINCT ?question ?assumed ?name
  WHERE {
    {
      ?policy w:defaultScope ?default . ?default w:dimension ?scope ; w:extent ?extent .
      ?goal w:against ?policy . ?question w:goal ?goal .
      FILTER(?scope != w:action && (IF(EXISTS { ?goal a w:AtRunTime }, ?scope = w:target && NOT EXISTS { ?goal w:box/w:speaksOf|w:nothing ?scope }, NOT EXISTS { ?goal ^w:goal/oar:borrowsScope|w:nothing false } && EXISTS { ?goal w:ofRule ?asking FILTER((?scope != w:action && EXISTS { ?asking ?scope w:any }) || EXISTS { ?asking ?scope w:actionless }) })))
      ?extent w:lists/w:spelt|w:standsFor ?name .
      BIND(COALESCE(IF(?scope = w:target, oar:assumedTarget, oar:assumedAssignee), IF(?unbound, 0, 0)) AS ?assumed)
    } UNION {
      ?goal w:action w:any ; w:against/w:permits/w:action/w:lists/w:spelt ?name . ?question w:goal ?goal .
      BIND(oar:assumedAction AS ?assumed)
    }
  }
} } } ;

# results.policies.publish-rules: Each policy's rules, after inheritance, with their actions, targets and assignees.
INSERT { GRAPH w:draft { ?policy oar:rule ?rule . ?rule a oar:Rule ; oar:effect ?effect ; oar:source ?source ; oar:satisfiable ?satisfiable ; ?scope ?name } }
WHERE { SELECT ?policy ?rule ?effect ?source ?satisfiable ?scope ?name WHERE { GRAPH w:graph {
  {
    ?rule a w:Rule ; w:policy ?policy ; w:effect ?effect ; w:source ?source .
    OPTIONAL { ?rule w:satisfiable ?satisfiable }
  } UNION {
    VALUES (?dimension ?scope) { (w:action oar:action) (w:target oar:target) (w:assignee oar:assignee) }
    ?rule ?dimension ?atom .
    FILTER EXISTS { ?rule a w:Rule }
    ?atom w:lists/w:spelt|w:standsFor ?name .
  }
} } } ;

# results.policies.publish-satisfiability: A policy is satisfiable if one of its permissions is, and unsatisfiable if
# none can be.
INSERT { GRAPH w:draft { ?policy oar:satisfiable ?satisfiable } }
WHERE { SELECT ?policy ?satisfiable WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?policy WHERE { ?policy w:permits ?any } }
  BIND(COALESCE(IF(EXISTS { ?policy w:permits ?rule FILTER EXISTS { ?rule w:satisfiable true } }, true,
    (IF((NOT EXISTS { ?policy w:permits ?rule FILTER NOT EXISTS { ?rule w:satisfiable false } }), false, ?unbound))), IF(?unbound, 0, 0)) AS ?satisfiable)
} } } ;

# results.policies.publish-branches: Each rule's branches.
INSERT { GRAPH w:draft { ?rule oar:branch ?branch . ?branch a oar:Branch ; oar:selfContradictory ?empty } }
WHERE { SELECT ?rule ?branch ?empty WHERE { GRAPH w:graph {
  ?rule a w:Rule ; w:branch ?branch .
  BIND(EXISTS { ?branch w:empty true } AS ?empty)
} } } ;

# results.policies.publish-intervals: Publishes the axis, unit and ends of each interval of a branch. An unbounded end
# gets no oar:lower or oar:upper. An interval that a view shows on an operand that is no axis, such as dateTime, gets
# the same properties, but is not typed oar:Interval or linked to its branch here.
INSERT { GRAPH w:draft {
  ?branch oar:interval ?normalised .
  ?normalised a oar:Interval .
  ?interval oar:axis ?axis ; odrl:unit ?unit ; oar:empty ?empty ;
    oar:lower ?lower ; oar:lowerClosed ?intervalLowerClosed ; oar:upper ?upper ; oar:upperClosed ?intervalUpperClosed .
} }
WHERE { SELECT ?branch ?normalised ?interval ?axis ?unit ?empty ?lower ?intervalLowerClosed ?upper ?intervalUpperClosed WHERE { GRAPH w:graph {
  { SELECT DISTINCT ?interval WHERE { ?interval w:from ?constraint } }
  OPTIONAL { ?interval w:lower ?intervalLower } OPTIONAL { ?interval w:lowerClosed ?intervalLowerClosed }
  OPTIONAL { ?interval w:upper ?intervalUpper } OPTIONAL { ?interval w:upperClosed ?intervalUpperClosed }
  OPTIONAL { ?interval w:dimension ?ofInterval }
  BIND(COALESCE(?ofInterval, w:none) AS ?dimension)
  OPTIONAL { ?dimension w:ofAxis ?axis } OPTIONAL { ?dimension w:scale ?scale }
  OPTIONAL { ?branch w:interval ?interval }
  BIND(COALESCE((IF((BOUND(?branch)), ?interval, ?unbound)), IF(?unbound, 0, 0)) AS ?normalised)
  BIND(COALESCE((IF((?intervalLower != -100000000000000000000.0), ?intervalLower, ?unbound)), IF(?unbound, 0, 0)) AS ?lower)
  BIND(COALESCE((IF((?intervalUpper != 100000000000000000000.0), ?intervalUpper, ?unbound)), IF(?unbound, 0, 0)) AS ?upper)
  BIND(COALESCE(IF(sameTerm(?scale, w:sinceAgreement), xsd:dayTimeDuration, (IF((!sameTerm(?scale, w:noUnit)), ?scale, ?unbound))), IF(?unbound, 0, 0)) AS ?unit)
  BIND(EXISTS { ?interval w:empty true } AS ?empty)
} } } ;

# results.policies.publish-interval-texts: Publishes each interval as text, such as "(0, 12 cm]", or "{800}" for a
# single value. An end is written as its constraint wrote it or, if no constraint sets it, as the end of the operand's
# domain. ?first and ?last are the two ends, each with its bracket as the first character.
INSERT { GRAPH w:draft { ?interval oar:lowerText ?lowerText ; oar:upperText ?upperText ; oar:text ?description } }
WHERE { SELECT ?interval ?lowerText ?upperText ?description WHERE { GRAPH w:graph {
  {
    SELECT ?interval (MAX(IF(?link = w:writtenLower, ?text, "")) AS ?writtenLower) (MAX(IF(?link = w:writtenUpper, ?text, "")) AS ?writtenUpper)
    WHERE { VALUES ?link { w:writtenLower w:writtenUpper w:from } ?interval ?link ?text }
    GROUP BY ?interval HAVING (COUNT(*) > 0)
  }
  OPTIONAL { ?interval w:lower ?intervalLower } OPTIONAL { ?interval w:lowerClosed ?intervalLowerClosed }
  OPTIONAL { ?interval w:upper ?intervalUpper } OPTIONAL { ?interval w:upperClosed ?intervalUpperClosed }
  OPTIONAL { ?interval w:dimension/w:ofAxis ?ofInterval }
  BIND(COALESCE(?ofInterval, w:none) AS ?axis)
  OPTIONAL { ?axis w:lower ?statedLower } OPTIONAL { ?axis w:upper ?statedUpper }
  BIND(COALESCE(?statedLower, -100000000000000000000.0) AS ?axisLower)
  BIND(COALESCE(?statedUpper, 100000000000000000000.0) AS ?axisUpper)
  BIND(COALESCE(IF(?writtenLower != "", ?writtenLower, CONCAT(IF(?intervalLowerClosed, "[", "("),
    IF(?intervalLower = -100000000000000000000.0, "-\u221E", (REPLACE(STR((IF(?axisLower = -100000000000000000000.0, ?intervalLower, ?axisLower))), "[.]0*$|([.][0-9]*[1-9])0+$", "$1"))))), IF(?unbound, 0, 0)) AS ?first)
  BIND(COALESCE(IF(?writtenUpper != "", ?writtenUpper, CONCAT(IF(?intervalUpperClosed, "]", ")"),
    IF(?axisUpper = 100000000000000000000.0, "\u221E", (REPLACE(STR(?axisUpper), "[.]0*$|([.][0-9]*[1-9])0+$", "$1"))))), IF(?unbound, 0, 0)) AS ?last)
  BIND(COALESCE(SUBSTR(?first, 2), IF(?unbound, 0, 0)) AS ?lowerText)
  BIND(COALESCE(SUBSTR(?last, 2), IF(?unbound, 0, 0)) AS ?upperText)
  BIND(COALESCE(IF(STRSTARTS(?first, "[") && STRSTARTS(?last, "]") && (?intervalLower = ?intervalUpper || ?lowerText = ?upperText),
    CONCAT("{", IF(?writtenLower != "", ?lowerText, ?upperText), "}"),
    CONCAT(?first, ", ", ?upperText, SUBSTR(?last, 1, 1))), IF(?unbound, 0, 0)) AS ?description)
} } } ;

# results.comparisons.publish-axis-verdicts: Publishes each pair of an offered and a requested branch that was
# explained, with its box verdict and its verdict on each axis. The axis verdicts of the pair that decided the
# comparison are also linked from the comparison itself.
INSERT { GRAPH w:draft {
  ?comparison oar:branchPair ?branchPair . ?decided oar:decidingPair ?branchPair ; oar:axisVerdict ?axisVerdict .
  ?branchPair a oar:BranchPair ; oar:offerBranch ?offerBranch ; oar:requestBranch ?requestBranch ;
    oar:boxVerdict ?boxVerdict ; oar:axisVerdict ?axisVerdict .
  ?axisVerdict a oar:AxisVerdict ; oar:axis ?axis ; oar:verdictOnAxis ?verdict ; oar:cause ?cause .
} }
WHERE { SELECT ?comparison ?branchPair ?decided ?axisVerdict ?offerBranch ?requestBranch ?boxVerdict ?axis ?verdict ?cause WHERE { GRAPH w:graph {
  ?comparison w:branchPair ?branchPair .
  ?branchPair w:offerBranch ?offerBranch ; w:requestBranch ?requestBranch ; w:rank ?boxRank .
  OPTIONAL { ?branchPair w:axisVerdict ?axisVerdict . ?axisVerdict w:onAxis ?axis ; w:rank ?rank ; w:axisCause ?cause }
  BIND(COALESCE((IF((EXISTS { ?comparison w:decidingBranchPair ?branchPair }), ?comparison, ?unbound)), IF(?unbound, 0, 0)) AS ?decided)
  BIND(COALESCE((IF(?boxRank = 2, oar:Compatible, IF(?boxRank = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?boxVerdict)
  BIND(COALESCE((IF(?rank = 2, oar:Compatible, IF(?rank = 0, oar:Conflict, oar:Unknown))), IF(?unbound, 0, 0)) AS ?verdict)
} } } ;

# results.comparisons.publish-examples: Publishes the witness of each comparison, a use that both policies permit, and
# its counterexample, a use that only the request permits. They have the form of an oar:Evaluation, so a caller can
# evaluate them. A default unit is left out. Where an operand's numbers are read as names, oar:other is published as a
# number that no constraint lists.
INSERT { GRAPH w:draft {
  ?comparison ?link ?example .
  ?example a oar:Example ; ?scope ?name ; oar:value ?valued .
  ?valued oar:axis ?axis ; rdf:value ?value ; odrl:unit ?unit .
} }
WHERE { SELECT ?comparison ?link ?example ?scope ?name ?valued ?axis ?value ?unit WHERE { GRAPH w:graph {
  VALUES (?kind ?link) { (w:witness oar:witness) (w:counterexample oar:counterexample) }
  ?comparison ?kind ?example .
  FILTER EXISTS { ?comparison a w:Comparison }
  OPTIONAL { ?example w:coordinate ?anyCoordinate }
  BIND(COALESCE(?anyCoordinate, w:none) AS ?coordinate)
  OPTIONAL { ?coordinate w:dimension/w:ofAxis ?axis }
  OPTIONAL { ?coordinate w:literal ?literal }
  OPTIONAL { ?coordinate w:unit ?anyUnit }
  OPTIONAL { ?coordinate w:sampleName ?called OPTIONAL { ?called w:spelt ?spelt } }
  OPTIONAL { ?coordinate w:dimension ?listed . ?listed w:ofAxis/w:otherNumber ?otherNumber FILTER EXISTS { ?listed w:scale w:numerals } }
  BIND(COALESCE((IF((?called != w:noAction), (IF(?called = oar:other, COALESCE(?otherNumber, ?called), COALESCE(?spelt, ?called))), ?unbound)), IF(?unbound, 0, 0)) AS ?name)
  BIND(COALESCE((IF((EXISTS { ?coordinate w:dimension/rdf:type|w:nothing w:Scope }), (IRI(CONCAT(STR(oar:), STRAFTER(STR(?axis), STR(odrl:))))), ?unbound)), IF(?unbound, 0, 0)) AS ?scope)
  BIND(COALESCE((IF((!BOUND(?scope)), (COALESCE(?literal, ?name)), ?unbound)), IF(?unbound, 0, 0)) AS ?value)
  BIND(COALESCE((IF((BOUND(?value)), ?coordinate, ?unbound)), IF(?unbound, 0, 0)) AS ?valued)
  BIND(COALESCE((IF((!sameTerm(?anyUnit, w:noUnit) && NOT EXISTS { ?axis w:defaultUnit ?anyUnit }), ?anyUnit, ?unbound)), IF(?unbound, 0, 0)) AS ?unit)
} } } ;

# results.comparisons.publish-assumptions: Publishes the conditions and duties that an example assumes to hold or to
# fail. Each has the key by which an evaluation can call it fulfilled or violated. A counterexample leaves out a duty
# that the request may or may not have accepted (w:openDuty), since it is a counterexample either way.
INSERT { GRAPH w:draft {
  ?example oar:assumes ?coordinate .
  ?coordinate a oar:Assumption ; oar:condition ?key ; oar:holds ?holds ; oar:constraint ?about ; oar:text ?text ;
    oar:ruleAction ?action .
} }
WHERE { SELECT ?example ?coordinate ?key ?holds ?about ?text ?action WHERE { GRAPH w:graph {
  ?dimension w:conditionKey ?key .
  ?coordinate w:dimension ?dimension ; w:sampleValue ?at .
  ?example w:coordinate ?coordinate .
  ?comparison w:witness|w:counterexample ?example ; (w:offer|w:request)/(w:permits|w:forbids)/w:conjunction/(w:bound|w:atom) ?condition .
  FILTER(EXISTS { ?condition w:dimension ?dimension }
    && !(EXISTS { ?example w:kind w:counterexample } && EXISTS { ?example w:exampleOf/w:openDuty|w:nothing ?open FILTER(?open = ?dimension) }))
  OPTIONAL { ?condition w:standsFor ?whole }
  OPTIONAL { ?condition w:description ?text }
  OPTIONAL { ?condition w:dutyAction/w:spelt ?action }
  BIND(COALESCE(COALESCE(?whole, ?condition), IF(?unbound, 0, 0)) AS ?about)
  BIND(COALESCE(?at > 0 && NOT EXISTS { ?coordinate w:undone true }, IF(?unbound, 0, 0)) AS ?holds)
} } } ;

# results.comparisons.publish-completions: Publishes each completion: a set of constraints that, if added, would turn
# the verdict Unknown into another. Each oar:Addition is one ODRL constraint, with the side, the policy and the rule to
# add it to.
INSERT { GRAPH w:draft {
  ?comparison oar:completion ?completion .
  ?completion a oar:Completion ; oar:outcome ?outcome ; oar:addition ?proposal .
  ?proposal a oar:Addition ; oar:side ?role ; oar:toPolicy ?policy ; oar:toRule ?source ;
    odrl:leftOperand ?axis ; odrl:operator ?operator ; odrl:rightOperand ?number ; odrl:unit ?unit .
} }
WHERE { SELECT ?comparison ?completion ?outcome ?proposal ?role ?policy ?source ?axis ?operator ?number ?unit WHERE { GRAPH w:graph {
  ?comparison w:completion ?completion ; w:decidingPair ?pair .
  ?completion w:outcome ?outcome ; w:takesProposalsOf/w:silence? ?silence .
  ?silence w:onAxis ?axis ; w:proposal ?proposal .
  ?proposal w:outcome ?proposedOutcome ; w:side ?side ; w:operator ?name ; w:number ?number .
  ?pair ?side ?rule .
  ?rule w:policy ?policy ; w:source ?source .
  FILTER(?proposedOutcome = ?outcome)
  OPTIONAL { ?proposal w:unit ?unit FILTER NOT EXISTS { ?axis w:defaultUnit ?unit } }
  BIND(COALESCE(IRI(CONCAT(STR(odrl:), ?name)), IF(?unbound, 0, 0)) AS ?operator)
  BIND(COALESCE(IF(?side = w:offerRule, oar:offer, oar:request), IF(?unbound, 0, 0)) AS ?role)
} } } ;

# results.views.publish-regions: Publishes the views of a comparison. A view sets one requested branch beside the
# branches that affect it, and each branch in it is an oar:Region. The second part links a region to its extents, by a
# property such as oar:across that says how the requested branch relates to that extent.
INSERT { GRAPH w:draft {
  ?comparison oar:view ?view . ?view a oar:View ; oar:region ?region .
  ?region a oar:Region ; oar:role ?role ; oar:ofRule ?rule ; oar:ofBranch ?branch ; ?relation ?shown .
} }
WHERE { SELECT ?comparison ?view ?region ?role ?rule ?branch ?relation ?shown WHERE { GRAPH w:graph {
  {
    ?comparison w:view ?view . ?view w:region ?region . ?region w:regionRole ?role ; w:ofRule ?rule ; w:ofBranch ?branch .
  } UNION {
    ?test w:relation ?relation ; w:tests ?shown . ?region w:test ?test .
  }
} } } ;

# results.views.publish-extents: Publishes what each branch in a view says of each operand, as an oar:Extent. Its
# oar:kind tells what that is: an interval of values, a set of names, a condition, a list of values, a choice with no
# axis in it, or something unreadable. The second part adds the names that a set lists.
INSERT { GRAPH w:draft { ?branch oar:extent ?shown . ?shown a oar:Extent ; oar:axis ?axis ; oar:kind ?kind ; oar:name ?name ; oar:negated ?negated } }
WHERE { SELECT ?branch ?shown ?axis ?kind ?name ?negated WHERE { GRAPH w:graph {
  {
    ?branch w:shownExtent ?shown . ?shown w:shows ?extent ; w:onAxis ?axis .
    OPTIONAL { ?extent w:negated ?negated }
    BIND(COALESCE(IF(EXISTS { ?shown w:shownThrough w:unreadable }, oar:OfUnreadable,
      IF(EXISTS { ?shown w:shownThrough w:sideChoice }, IF(EXISTS { ?extent w:operand|w:standsFor ?single }, oar:OfList, oar:OfChoice),
      IF(BOUND(?negated), oar:OfNames, IF(EXISTS { ?shown w:lower ?end }, oar:OfValues, oar:OfCondition)))), IF(?unbound, 0, 0)) AS ?kind)
  } UNION {
    { SELECT DISTINCT ?shown ?set WHERE { ?shown w:shows ?set FILTER EXISTS { ?set w:negated ?any } } }
    OPTIONAL { ?set w:lists ?listed OPTIONAL { ?listed w:spelt ?name } }
  }
} } } ;

# results.views.publish-extent-constraints: Publishes the constraints behind each extent in a view, with their texts.
# Intervals, actions, targets and assignees are skipped. The constraints are,   for an intersection of sets, the
# constraint of each set;   for a choice, those of its members that are on the extent's operand;   for anything else,
# the one constraint that it was read from.
INSERT { GRAPH w:draft { ?shown oar:constraint ?about ; oar:text ?text } }
WHERE { SELECT ?shown ?about ?text WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?shown ?axis ?part
    WHERE {
      {
        SELECT DISTINCT ?shown ?axis ?extent
        WHERE {
          ?shown w:shows ?extent ; w:onAxis ?axis .
          FILTER(NOT EXISTS { ?shown w:lower ?end } && NOT EXISTS { ?extent w:setOf ?effect } && ?extent != w:actionless)
        }
      }
      OPTIONAL { ?extent w:jointOf ?box OPTIONAL { ?box w:atom ?atom } }
      FILTER(!BOUND(?box) || EXISTS { ?extent w:dimension ?dimension FILTER EXISTS { ?atom w:dimension ?dimension } })
      BIND(COALESCE(COALESCE(?atom, ?extent), IF(?unbound, 0, 0)) AS ?part)
    }
  }
  OPTIONAL { ?part w:standsFor ?whole }
  BIND(COALESCE(IF(COALESCE((EXISTS { ?shown w:shownThrough w:sideChoice } && !BOUND(?whole) && NOT EXISTS { ?part w:operand ?own }), false), ?part, ?unbound),
    w:none) AS ?logic)
  OPTIONAL { ?logic w:member+ ?member FILTER(EXISTS { ?member w:operand ?axis } && NOT EXISTS { ?member w:standsFor ?list }) }
  BIND(COALESCE(COALESCE(?member, ?whole, ?part), IF(?unbound, 0, 0)) AS ?about)
  BIND(COALESCE(IF(EXISTS { ?part a w:Condition }, ?part, ?about), w:none) AS ?described)
  OPTIONAL { ?described w:description ?text }
} } } ;

# results.views.publish-remedies: Publishes each remedy: changes to a requested permission that would make the
# comparison Covered. A change adopts a constraint or a duty, drops something from the request, or keeps only certain
# names. One that adopts the opposite of a prohibition's constraint has the new odrl:operator too.
INSERT { GRAPH w:draft {
  ?comparison oar:remedy ?region .
  ?region oar:toRule ?source ; oar:change ?change .
  ?change a oar:Change ; oar:axis ?axis ; oar:adopt ?adopted ; odrl:operator ?operator ; oar:drop ?dropped ; oar:name ?name ; oar:text ?text .
} }
WHERE { SELECT ?comparison ?region ?source ?change ?axis ?adopted ?operator ?dropped ?name ?text WHERE { GRAPH w:graph {
  ?comparison w:remedy ?region .
  ?region w:changesRule ?asked ; w:change ?change .
  ?asked w:source ?source .
  ?change w:onAxis ?axis .
  OPTIONAL { ?change w:adopts ?adopted }
  OPTIONAL { ?change w:drops ?dropped }
  OPTIONAL { ?change w:opposite ?opposite }
  OPTIONAL { ?change w:keeps ?kept . ?kept w:spelt ?name }
  BIND(COALESCE(?adopted, ?dropped, w:none) AS ?constraint)
  OPTIONAL { ?constraint w:description ?description }
  OPTIONAL { ?constraint w:valueText ?value }
  BIND(COALESCE(IRI(CONCAT(STR(odrl:), ?opposite)), IF(?unbound, 0, 0)) AS ?operator)
  BIND(COALESCE(IF(BOUND(?opposite), CONCAT((CONCAT(IF(STRSTARTS(STR(?axis), "urn:oaap-rules:"), CONCAT(STRBEFORE(SUBSTR(STR(?axis), 16), ":"), "."), ""), (COALESCE(REPLACE(STR((REPLACE(STR(?axis), "^urn:oaap-rules:[a-z]+:", ""))), "^.*[#/]|^data:,", ""), "")))), " ", ?opposite, " ", ?value), ?description), IF(?unbound, 0, 0)) AS ?text)
} } } ;

# results.publish-links: Copies the working links that need no other change to their public names. w:because, which
# links an answer to a reason that caused it, is published as both oar:because and oar:reason.
INSERT { GRAPH w:draft { ?subject ?public ?object } }
WHERE { SELECT ?subject ?public ?object WHERE { GRAPH w:graph {
  VALUES (?working ?public) {
    (w:from oar:constraint) (w:lowerFrom oar:lowerConstraint) (w:upperFrom oar:upperConstraint) (w:precedes oar:precedes)
    (w:offerInterval oar:offerInterval) (w:requestInterval oar:requestInterval)
    (w:reason oar:reason) (w:because oar:reason) (w:because oar:because) (w:inRule oar:inRule)
    (w:notJudged oar:notJudged) (w:problem oar:finding) (w:finding oar:finding) (w:warning oar:warning)
  }
  ?subject ?working ?object .
} } } ;

# results.pass-on-policy-notes: Repeats the notes on a policy at each comparison or evaluation of it: what is unreadable
# or malformed (w:problem) as an oar:reason, and each condition as oar:notJudged. If the answer is Undecided or
# Indeterminate, or the question is unreadable, each problem is also a cause of the answer (oar:because). So are the
# reasons of an ill-formed question, and a limit that the search met. That a policy has been replaced is a cause of any
# answer.
INSERT { GRAPH w:draft { ?question oar:reason ?problem ; oar:notJudged ?notJudged . ?caused oar:because ?problem } }
WHERE { SELECT ?question ?problem ?notJudged ?caused WHERE { GRAPH w:graph {
  {
    { ?policy w:problem ?problem } UNION { ?policy w:notJudged ?notJudged }
    ?question w:offer|w:request|w:asksAbout ?policy .
    FILTER(EXISTS { ?question a oar:Comparison } || EXISTS { ?question w:asksAbout ?policy })
  } UNION {
    ?question w:reason ?problem .
    FILTER(EXISTS { ?problem w:cause oar:SearchLimit } || EXISTS { ?question w:refused|w:unreadableBecause ?unreadable })
  }
  BIND(COALESCE((IF((EXISTS { ?question w:fit oar:Undecided } || EXISTS { ?question w:decision oar:Indeterminate }
    || EXISTS { ?question w:unreadableBecause ?anyCause } || (BOUND(?problem) && EXISTS { ?problem w:cause oar:ReplacedPolicy })), ?question, ?unbound)), IF(?unbound, 0, 0)) AS ?caused)
} } } ;

# results.publish-deciding-rules: For a reason that lies in an ODRL rule (w:inRule), publishes whether that rule is a
# permission or a prohibition, and the actions that it names.
INSERT { GRAPH w:draft { ?reason oar:ruleEffect ?effect ; oar:ruleAction ?action } }
WHERE { SELECT ?reason ?effect ?action WHERE { GRAPH w:graph {
  {
    SELECT DISTINCT ?source ?effect ?action
    WHERE {
      { SELECT DISTINCT ?source WHERE { ?anyReason w:inRule ?source } }
      ?rule w:source ?source ; w:effect ?effect ; w:action ?scope .
      OPTIONAL { ?scope w:lists ?name . ?name w:spelt ?action }
    }
  }
  ?reason w:inRule ?source .
} } } ;

# results.publish-hints: What helps to mend the cause of a reason: the axes that were probably meant, the nodes that
# refer to something missing, what is wrong with a malformed constraint, and the names that a policy has in place of the
# requested one.
INSERT { GRAPH w:draft { ?reason oar:suggestedAxis ?meant ; oar:usedBy ?user ; oar:fault ?fault ; oar:name ?offered } }
WHERE { SELECT ?reason ?meant ?user ?fault ?offered WHERE { GRAPH w:graph {
  {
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
  } UNION {
    SELECT ?reason (IRI(MIN(STR(?malformed))) AS ?fault)
    WHERE { ?reason w:cause oar:MalformedConstraint ; w:about/w:malformed ?malformed }
    GROUP BY ?reason HAVING (COUNT(*) > 0)
  } UNION {
    ?question w:offeredInstead ?scope ; w:because ?reason .
    ?scope w:dimension/w:ofAxis ?part ; w:lists/w:spelt ?offered .
    FILTER(EXISTS { ?reason w:cause oar:NoMatchingPermission } && EXISTS { ?reason w:onAxis ?part })
  }
} } } ;

# results.publish-reasons: Each reason, finding and thing not judged, with its code, its message and the constraint that
# it is about.
INSERT { GRAPH w:draft {
  ?reason a oar:Reason ; oar:cause ?cause ; oar:code ?code ; oar:severity ?severity ; oar:message ?fullMessage ;
    oar:constraint ?about ; oar:text ?text ; oar:axis ?axis ; oar:related ?related ; oar:inPolicy ?policy .
} }
WHERE { SELECT ?reason ?cause ?code ?severity ?fullMessage ?about ?text ?axis ?related ?policy WHERE { GRAPH w:graph {
  VALUES (?cause ?code ?severity ?message) {
    (oar:Anonymous "anonymous" "info" "A target or an assignee with no IRI is a condition: a use may be of it or not.")
    (oar:AnswerUndecided "answer-undecided" "info" "An exact answer is left out: it depends on something unreadable or open.")
    (oar:BadAction "bad-action" "error" "An action here has no name. Write an IRI, or give the node an rdf:value.")
    (oar:BadAxis "bad-axis" "error" "The axis's declaration cannot be read. Give it decimal ends that leave a domain, and at most one default unit.")
    (oar:BadQuestion "bad-question" "error" "A comparison has one offer and one request. A match has at least one of each. An evaluation has one policy, and at most one action, target, assignee and requested permission.")
    (oar:BadValue "bad-value" "error" "A value of a request is one operand and one value. In a FORCE context its operator is odrl:eq.")
    (oar:BeyondThePaper "beyond-the-paper" "warning" "The question has something that the paper does not define, or that is ill-formed. The whole pack (infer.ru or rules.ttl) answers it.")
    (oar:BothSilent "both-silent" "info" "The axis is required, and neither side constrains it.")
    (oar:BrokenList "broken-list" "error" "The list of members is broken. Give the constraint one list, each cell one rdf:first and one rdf:rest, and end it with rdf:nil.")
    (oar:BypassedDuty "bypassed-duty" "hint" "Nobody need do this duty: other permissions of the policy permit the same uses without it.")
    (oar:CancelledPermission "cancelled-permission" "warning" "The policy's own prohibitions leave nothing of this permission.")
    (oar:CommaList "comma-list" "warning" "This one string may be a list or a name, so an answer stands only if it holds for both. Write a list, such as ( \"a\" \"b\" ).")
    (oar:Cycle "cycle" "error" "This logical constraint contains itself. Remove the member that leads back to it.")
    (oar:DeadBranch "dead-branch" "warning" "This alternative can never hold: it contradicts itself or the rest of its rule.")
    (oar:DescribedDifferently "described-differently" "warning" "Two files or graphs describe this differently, so the policy is not known. Keep one description, or give each its own IRI.")
    (oar:Disjoint "disjoint" "info" "The intervals have no value in common.")
    (oar:DroppedKey "dropped-key" "error" "A key of this node was not read, which could make the policy look wider than it is. Check its spelling and its context.")
    (oar:Duty "duty" "info" "A duty is a condition: it may be fulfilled or not.")
    (oar:EmptyDenotation "empty-denotation" "error" "No value that the operand can have satisfies this, as with a count of 2.5. Correct the number, or use lteq or gteq at the end of the domain.")
    (oar:EmptyLogic "empty-logic" "error" "This logical constraint has no members. Add some, or remove it.")
    (oar:FailedStatus "failed-status" "warning" "The constraint's own odrl:status does not satisfy it, so it is not known whether it holds.")
    (oar:IdleProhibition "idle-prohibition" "hint" "This prohibition touches no permission of the policy, so it takes nothing away from them.")
    (oar:InheritanceCycle "inheritance-cycle" "error" "The policy inherits from itself. Remove one odrl:inheritFrom of the cycle.")
    (oar:InheritanceTooDeep "inheritance-too-deep" "warning" "The policy inherits through more than the limit of 16 generations, so its parents are not read. Shorten the chain.")
    (oar:InsideProhibition "inside-prohibition" "info" "The request lies inside this prohibition.")
    (oar:MalformedConstraint "malformed-constraint" "warning" "This constraint is malformed, so what it allows is not known. Check its operator, and that its value is of the kind that its operand takes.")
    (oar:MaybeVoid "maybe-void" "info" "The policy calls a conflict invalid, and a permission of it may meet a prohibition.")
    (oar:MissingMember "missing-member" "error" "This constraint is named but not described in the graph. Check its IRI, or add the constraint. A list of constraints belongs under odrl:and.")
    (oar:MissingParent "missing-parent" "error" "The policy inherits from one that is not in the graph, so its rules are not all known. Add the parent.")
    (oar:MissingPolicy "missing-policy" "error" "A policy that the question names is not in the graph.")
    (oar:MissingProfile "missing-profile" "hint" "The policy uses axis operands without naming a profile. Add odrl:profile <http://w3id.org/odrl/spatial-axis#>.")
    (oar:MissingRule "missing-rule" "error" "This rule is named but not described in the graph. Check its IRI, or give it an action.")
    (oar:MissingValue "missing-value" "info" "The request gives no value for this.")
    (oar:MisspeltAxis "misspelt-axis" "error" "This looks like an axis of the profile but is none. Check its spelling and case, and that it expands into http://w3id.org/odrl/spatial-axis#.")
    (oar:MixedLogic "mixed-logic" "error" "A constraint has either a left operand or one of and, or, xone and andSequence. Nest one constraint inside the other.")
    (oar:MixedUnits "mixed-units" "warning" "Values on this axis are in units that do not convert, so they cannot be compared.")
    (oar:NarrowerName "narrower-name" "hint" "This constraint holds only for the very names that it lists, so the prohibition does not bar those beneath them. To bar them too, use odrl:isA.")
    (oar:NarrowerProhibition "narrower-prohibition" "info" "The action is permitted, but this narrower one is prohibited.")
    (oar:NeedsInference "needs-inference" "warning" "This operand is owl:sameAs a spatial one, and is read only after OWL reasoning. Use --inference owlrl.")
    (oar:NoAxis "no-axis" "info" "Neither side constrains any axis.")
    (oar:NoComparablePermissions "no-comparable-permissions" "info" "No offered permission has an action, target and assignee that match those of a requested one.")
    (oar:NoExample "no-example" "info" "The answer needs an example, and the one that was tried cannot be written down, or is metered for longer than it lasts.")
    (oar:NoMatchingPermission "no-matching-permission" "info" "No permission has the action, target and assignee of the request.")
    (oar:NotANumber "not-a-number" "error" "The value is not one finite number. Write digits alone, such as 1920 or 48.1, and put the unit in odrl:unit.")
    (oar:NotATime "not-a-time" "error" "The value is not an instant such as 2026-05-01T10:00:00Z, a date, or a duration such as P30D, whichever the operand takes. It has no unit, and does not mix months with days.")
    (oar:NotAccepted "not-accepted" "info" "The request does not accept this condition. Repeat it in the request.")
    (oar:NotSatisfied "not-satisfied" "info" "The request does not satisfy this.")
    (oar:NothingAsked "nothing-asked" "info" "The request permits no use.")
    (oar:NumericVersion "numeric-version" "warning" "A version that is written as a number loses its spelling, so 1.1 is also 1.10. Quote it.")
    (oar:OfferSilent "offer-silent" "info" "The offer does not constrain this axis.")
    (oar:OpenHierarchy "open-hierarchy" "info" "No hierarchy says whether the name lies beneath this. Give one with --with.")
    (oar:OperandCount "operand-count" "error" "A constraint needs exactly one left operand, as an IRI or a string.")
    (oar:OperatorCount "operator-count" "error" "A constraint needs exactly one operator. For a range, write two constraints.")
    (oar:OtherAssigner "other-assigner" "info" "The request names another assigner than the offer.")
    (oar:OtherOperand "other-operand" "info" "This constraint is a condition: it may hold or not.")
    (oar:OtherScale "other-scale" "info" "This cannot be compared with what else is said of the same thing, as when two units do not convert.")
    (oar:OutOfDomain "out-of-domain" "error" "The value is outside the axis's domain.")
    (oar:Outside "outside" "info" "The request lies outside this.")
    (oar:Overlapping "overlapping" "info" "The intervals have a value in common.")
    (oar:OverlappingXone "overlapping-xone" "warning" "This alternative of an xone overlaps another, and a request in both satisfies neither. Make them disjoint, or use odrl:or.")
    (oar:Prohibited "prohibited" "info" "The request falls under this prohibition.")
    (oar:ProhibitedDuty "prohibited-duty" "hint" "This duty cannot be done, since the policy prohibits it.")
    (oar:ProhibitionBears "prohibition-bears" "info" "A prohibition may forbid some of what both sides permit.")
    (oar:ProhibitionCuts "prohibition-cuts" "info" "This prohibition takes, or may take, some of the request.")
    (oar:RedundantBound "redundant-bound" "warning" "This bound has no effect: another on the same axis is at least as tight.")
    (oar:RepeatedAxis "repeated-axis" "error" "The request gives two values for one operand. If it has a set of names as its value, declare it an oar:SetOperand.")
    (oar:ReplacedPolicy "replaced-policy" "warning" "A policy that has been replaced permits nothing, and what one that inherits from it permits is not known.")
    (oar:RequestSilent "request-silent" "info" "The request does not constrain this axis.")
    (oar:Satisfied "satisfied" "info" "The request satisfies this.")
    (oar:SearchLimit "search-limit" "info" "An exact answer is left out: the search for it reached its limit.")
    (oar:SelfContradiction "self-contradiction" "info" "A branch's own constraints on this axis leave no value.")
    (oar:Sequence "sequence" "warning" "odrl:andSequence orders its members in time, which axes cannot express, so it is not read. Use odrl:and.")
    (oar:SeveralAlternatives "several-alternatives" "info" "The request satisfies more than one alternative of an xone.")
    (oar:ShadowedPermission "shadowed-permission" "hint" "This permission adds nothing: other permissions of the policy already permit all that it does.")
    (oar:SticksOut "sticks-out" "info" "Some of the request lies outside this.")
    (oar:TargetAndAssignee "target-and-assignee" "warning" "This node is both a target and an assignee, so it is not known what its refinements are about. Give each a node of its own.")
    (oar:TooDeep "too-deep" "warning" "The logic nests past the limit of 32 levels, 8 of them or and xone, so it is not read. Flatten it.")
    (oar:TooManyBranches "too-many-branches" "warning" "The rule flattens to more than the limit of 1,024 branches, or its policy to more than 4,096, so its or and xone are not read. Split it up.")
    (oar:TooManyDigits "too-many-digits" "error" "A value has at most 17 digits after the point and 18 before it, or 12 on an axis or with a unit, and must convert exactly. Round it, or use another unit.")
    (oar:TooManyRules "too-many-rules" "warning" "Refined or anonymous actions, targets and assignees multiply into more than the limit of 1,024 further rules, or a duty into more than 256, so it is not read. Put shared refinements on the rule as constraints.")
    (oar:TooManyTrials "too-many-trials" "warning" "The two policies have so many rules and branches that comparing them is past the limit of 300,000 trials. Ask about a part of the request at a time.")
    (oar:TooManyValues "too-many-values" "warning" "So many constraints share this long list of numbers that together they have more than the limit of 4,096, so it is not read. Let the rules share one constraint instead.")
    (oar:Undecided "undecided" "info" "The decision depends on this, which the request leaves open.")
    (oar:UndecomposedOperand "undecomposed-operand" "warning" "This operand does not say which axis it bounds, so the constraint is not read.")
    (oar:UnitCount "unit-count" "error" "A constraint has at most one unit, as an IRI or a string.")
    (oar:UnknownAction "unknown-action" "warning" "ODRL defines no such action. A permission of it permits nothing else, and a prohibition of it may be of any action.")
    (oar:UnknownAxis "unknown-axis" "error" "The question requires something that is not an axis.")
    (oar:UnknownKey "unknown-key" "warning" "ODRL defines no such key, so what it says is not known.")
    (oar:UnknownOperand "unknown-operand" "warning" "ODRL defines no such operand, so it is not compared with the one that was meant.")
    (oar:UnknownOperator "unknown-operator" "error" "This is not an ODRL operator. Use eq, lt, lteq, gt or gteq.")
    (oar:UnknownUnit "unknown-unit" "warning" "This unit does not convert to the one in which the axis is declared, so the bound is compared only with values in the very same unit.")
    (oar:UnreadKey "unread-key" "warning" "This key is not read here, and may narrow the policy or add a rule to it, so what the policy permits is not known.")
    (oar:Unreadable "unreadable" "warning" "A constraint or a duty here could not be read.")
    (oar:UnsatisfiableRule "unsatisfiable-rule" "warning" "No request can satisfy this rule: its constraints exclude each other.")
    (oar:UnsupportedOperator "unsupported-operator" "warning" "This operator has no meaning on an axis, so the constraint is not read. Use eq, neq, lt, lteq, gt, gteq, isAnyOf or isNoneOf.")
    (oar:ValueCount "value-count" "error" "A constraint needs exactly one value. For a range, write two constraints; for a choice, use odrl:or.")
    (oar:ValueReference "value-reference" "warning" "A value reference is never fetched, so the constraint is not read. Give the number with odrl:rightOperand.")
    (oar:VoidPolicy "void-policy" "warning" "The policy calls a conflict invalid, and a permission of it meets a prohibition, so it permits nothing.")
    (oar:XoneAmbiguous "xone-ambiguous" "info" "With xone, Compatible needs exactly one compatible branch pair and a conflict in every other.")
  }
  ?reason w:cause ?cause .
  OPTIONAL { ?reason w:about ?about }
  OPTIONAL { ?reason w:about/w:description ?wholeText }
  OPTIONAL {
    ?reason w:partDimension ?dimension ; w:about ?whole .
    ?part w:standsFor ?whole ; w:dimension ?dimension ; w:description|w:groupOf/w:description ?partText
  }
  BIND(COALESCE(COALESCE(?partText, ?wholeText), IF(?unbound, 0, 0)) AS ?text)
  OPTIONAL { ?reason w:onAxis|w:about/w:axis ?axis }
  OPTIONAL { ?reason w:related ?related }
  OPTIONAL { ?reason w:inPolicy|^w:finding ?policy }
  OPTIONAL { ?reason w:detail ?detail }
  BIND(COALESCE(CONCAT(?message, COALESCE(?detail, "")), IF(?unbound, 0, 0)) AS ?fullMessage)
} } } ;

DROP SILENT GRAPH w:graph ;

MOVE GRAPH w:draft TO GRAPH oar:results
