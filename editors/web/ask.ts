// Loads the two texts and one question into a store, and runs the pack on it.
import { blankNode, namedNode, quad, Store, type Term } from 'oxigraph/web.js'
import { type Reply, type Side, SIDES, type Texts } from './answer.ts'
import { admit, type Document, ODRL, RDF } from './request.ts'
import { oar, read } from './results.ts'

const POLICIES = `
  PREFIX odrl: <${ODRL}>
  SELECT DISTINCT ?policy WHERE {
    { ?policy odrl:permission|odrl:prohibition|odrl:obligation|odrl:inheritFrom ?content }
    UNION { VALUES ?type { odrl:Set odrl:Offer odrl:Request odrl:Agreement } ?policy a ?type }
    FILTER NOT EXISTS { ?child odrl:inheritFrom ?policy FILTER(?child != ?policy) }
  }`

export function ask(texts: Texts, pack: string): Reply {
  const documents: Partial<Record<Side, Document>> = {}
  const unreadable: Partial<Texts> = {}
  for (const side of SIDES) {
    try {
      documents[side] = parse(texts[side])
    } catch (error) {
      if (!(error instanceof Error) || error instanceof WebAssembly.RuntimeError) throw error
      unreadable[side] = error.message
    }
  }
  if (!documents.offer || !documents.request) return { unreadable }

  const offer = documents.offer
  const request = admit(documents.request)
  const question = blankNode()
  const asked = [
    quad(question, namedNode(RDF + 'type'), oar('Comparison')),
    quad(question, oar('offer'), offer.policy),
    quad(question, oar('request'), request.policy),
  ]
  return using(new Store([...offer.quads, ...request.quads, ...asked]), (store) => {
    store.update(pack)
    const answer = read(store, question, { offer: offer.policy, request: request.policy })
    answer.findings.request.push(...request.ignored)
    return { answer }
  })
}

function parse(text: string): Document {
  return using(new Store(), (store) => {
    store.load(text, { format: 'text/turtle', base_iri: 'https://w3id.org/oaap-rules/relative/' })
    const policies = (store.query(POLICIES) as Map<string, Term>[]).map((row) => row.get('policy'))
    const [policy, other] = policies as Document['policy'][]
    if (!policy) throw new Error(`There is no policy here. It needs an odrl:permission, where odrl: is <${ODRL}>.`)
    if (other) throw new Error(`There are ${policies.length} policies here. Keep one, and any that it inherits from.`)
    return { quads: store.match(), policy }
  })
}

/** A store lives in WebAssembly's memory, which the garbage collector is slow to release. */
function using<T>(store: Store, use: (store: Store) => T): T {
  try {
    return use(store)
  } finally {
    ;(store as Store & { free(): void }).free()
  }
}
