// Usage: node validate.js SHAPES DATA. Prints the report of rdf-validate-shacl as N-Triples.
import { readFileSync } from 'node:fs'
import { Parser, Store, Writer } from 'n3'
import SHACLValidator from 'rdf-validate-shacl'

const load = (path) => new Store(new Parser().parse(readFileSync(path, 'utf8')))

const [shapes, data] = process.argv.slice(2).map(load)
const report = await new SHACLValidator(shapes).validate(data)
process.stdout.write(new Writer({ format: 'N-Triples' }).quadsToString([...report.dataset]))
