- id: oaap-validate
  name: oaap validate
  description: Check the spatial constraints of ODRL policies.
  entry: oaap validate
  language: python
  files: \.(ttl|trig|nt|nq|rdf|jsonld)$
