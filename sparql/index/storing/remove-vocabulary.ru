# Removes from an index how values and names are read.
DELETE WHERE { GRAPH oar:index { ?scale a index:Scale ; ?property ?value } } ;
DELETE { GRAPH oar:index { ?name ?property ?value } }
WHERE {
  VALUES ?property { index:operandSpelling index:several index:actionSpelling index:bareName index:includes index:placedBy }
  GRAPH oar:index { ?name ?property ?value }
} ;
DELETE WHERE { GRAPH oar:index { index:check ?property ?value } } ;
DELETE WHERE { GRAPH oar:index { oar:index index:digest ?digest } } ;
DELETE WHERE { GRAPH oar:index { oar:index index:format ?format } } ;
DELETE WHERE { GRAPH oar:index { oar:index oar:packVersion ?version } }
