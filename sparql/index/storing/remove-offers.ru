# Removes some offers from an index, and then the cells, extents and dimensions that no offer has any more.
DELETE { GRAPH oar:index { ?offer ?property ?value } }
WHERE { VALUES ?offer { %(offers)s } GRAPH oar:index { ?offer ?property ?value } } ;
DELETE { GRAPH oar:index { ?cell ?property ?value } }
WHERE { GRAPH oar:index { ?cell a index:Cell FILTER NOT EXISTS { ?offer ?link ?cell } ?cell ?property ?value } } ;
DELETE { GRAPH oar:index { ?extent ?property ?value } }
WHERE { GRAPH oar:index { ?extent a index:Extent FILTER NOT EXISTS { ?cell index:extent ?extent } ?extent ?property ?value } } ;
DELETE { GRAPH oar:index { ?dimension ?property ?value } }
WHERE { GRAPH oar:index { ?dimension index:inGroup ?group FILTER NOT EXISTS { ?extent index:extentOf ?dimension } ?dimension ?property ?value } }
