# Which constraints stay. ?part m:illFormed ?cause is what the pack's rules found.

INSERT { ?constraint m:stays "ill-formed" }
WHERE { ?constraint m:part/m:illFormed ?cause } ;

INSERT { ?constraint m:stays "no-order" }
WHERE { ?constraint a m:Tuple FILTER NOT EXISTS { ?constraint m:part ?part } } ;

# Bounds that are told apart by their order go together or not at all, or the next run would count them otherwise.
INSERT { ?other m:stays "beside-another" }
WHERE { ?constraint m:stays ?cause ; m:beside+ ?other FILTER NOT EXISTS { ?other m:stays ?own } }
