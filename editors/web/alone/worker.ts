// Loads the two texts and one question into Oxigraph, and runs the pack on it.
import init, { blankNode, literal, namedNode, type Quad, quad, Store, type Term } from 'oxigraph/web.js'
import { type Answer, localName, NAMES, type Texts } from '../answer.ts'
import { oar, read } from './results.ts'

// build.js defines these: Oxigraph and sparql/infer.ru, gzipped and in base 64, and unusual.rq.
declare const ENGINE: string
declare const PACK: string
declare const UNUSUAL: string

const POLICIES = `
  PREFIX odrl: <http://www.w3.org/ns/odrl/2/>
  SELECT DISTINCT ?policy WHERE {
    { ?policy odrl:permission|odrl:prohibition|odrl:obligation|odrl:inheritFrom ?content }
    UNION { VALUES ?type { odrl:Set odrl:Offer odrl:Request odrl:Agreement odrl:Policy } ?policy a ?type }
  }`

function ask(texts: Texts, pack: string, newStore: () => Store): Answer {
  const [sides, merged] = [newStore(), newStore()]
  const errors: string[] = []
  const found = NAMES.compare.map((side, at) => {
    const graph = namedNode(`urn:side:${side}`)
    try {
      sides.load(texts[at] ?? '', { format: 'text/turtle', base_iri: 'https://w3id.org/oaap-rules/relative/', to_graph_name: graph })
    } catch (error) {
      if (!(error instanceof Error) || error instanceof WebAssembly.RuntimeError) throw error
      const [, line, column, cause] = /line (\d+)\D+(\d+)[^:]*: ([^]*)/.exec(error.message) ?? []
      errors.push(line ? `${side}:${line}:${column ?? 1}: ${cause ?? ''}` : `${side}: ${error.message}`)
    }
    const rows = sides.query(POLICIES, { default_graph: graph }) as Map<string, Term>[]
    return { quads: sides.match(null, null, null, graph), policies: rows.map((row) => row.get('policy') as Quad['subject']) }
  })
  if (errors.length) return { findings: [], errors }
  const [offer, request] = found.map((side) => (side.policies.length === 1 ? side.policies[0] : undefined))
  if (!offer || !request) return { findings: [], errors, needsService: 'This file takes exactly one policy in each editor.' }

  // The request gets a node of its own, since it may repeat the offer's IRI.
  const [question, own] = [blankNode(), blankNode()]
  for (const one of found[0]?.quads ?? []) merged.add(quad(one.subject, one.predicate, one.object))
  for (const one of found[1]?.quads ?? []) merged.add(quad(one.subject.equals(request) ? own : one.subject, one.predicate, one.object))
  merged.add(quad(question, namedNode('http://www.w3.org/1999/02/22-rdf-syntax-ns#type'), oar('Comparison')))
  merged.add(quad(question, oar('offer'), offer))
  merged.add(quad(question, oar('request'), own))
  merged.add(quad(question, oar('withViews'), literal('true', namedNode('http://www.w3.org/2001/XMLSchema#boolean'))))
  merged.update(pack)
  const answer = read(merged, question, [offer, own])

  const [unusual] = sides.query(UNUSUAL) as Map<string, Term>[]
  if (!unusual || !answer.comparison) return answer
  const needsService = `${unusual.get('why')?.value ?? ''} ${localName(unusual.get('term')?.value ?? '')}.`
  return { findings: answer.findings, errors, needsService }
}

function unpack(encoded: string): Response {
  const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0))
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')))
}

const ready = Promise.all([unpack(PACK).text(), init({ module_or_path: unpack(ENGINE).arrayBuffer() })])

addEventListener('message', ({ data }: MessageEvent<Texts>) => {
  // A store lives in WebAssembly's memory, which the garbage collector is slow to release.
  const stores: Store[] = []
  const newStore = (): Store => stores[stores.push(new Store()) - 1] as Store
  void ready
    .then(([pack]) => ask(data, pack, newStore))
    .catch(String)
    .then((reply) => {
      postMessage(reply)
      for (const store of stores) (store as Store & { free(): void }).free()
    })
})
