// A request comes from the other party. It contributes its own policy, and nothing else.
import { blankNode, type BlankNode, type NamedNode, type Quad, quad, type Term } from 'oxigraph/web.js'
import { localName, type Note } from './answer.ts'

export const ODRL = 'http://www.w3.org/ns/odrl/2/'
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#'

export interface Document {
  quads: Quad[]
  policy: NamedNode | BlankNode
}

const terms = (namespace: string, names: string): string[] => names.split(' ').map((name) => namespace + name)

/** The keys whose values are parts of the policy. */
const PARTS = new Set([
  ...terms(ODRL, 'inheritFrom permission prohibition obligation duty remedy consequence'),
  ...terms(ODRL, 'constraint refinement and or xone andSequence'),
  ...terms(RDF, 'rest'),
])
/** The keys whose values are names. Only a value with no IRI is the request's to describe. */
const NAMES = new Set([
  ...terms(ODRL, 'action target assignee assigner source profile conflict'),
  ...terms(ODRL, 'leftOperand operator operand rightOperand rightOperandReference unit dataType'),
  ...terms(RDF, 'first value'),
])

export function admit({ quads, policy }: Document): Document & { ignored: Note[] } {
  const about = new Map<string, Quad[]>()
  for (const one of quads) {
    const key = one.subject.toString()
    if (!about.get(key)?.push(one)) about.set(key, [one])
  }
  // Each part gets a node of its own, so that it can neither add to the offer nor stand for a part of it.
  const own = new Map([[policy.toString(), blankNode()]])
  const members = new Set<string>()
  const admitted = new Set<Quad>()
  for (const node of own.keys()) {
    for (const one of about.get(node) ?? []) {
      const [key, value] = [one.predicate.value, one.object.toString()]
      const isPart = key.startsWith(RDF) ? members.has(node) && key !== RDF + 'value' : PARTS.has(key)
      if (PARTS.has(key) || NAMES.has(key)) {
        if (isPart) members.add(value)
        if (about.has(value) && !own.has(value) && (isPart || one.object.termType === 'BlankNode')) own.set(value, blankNode())
      } else if (key !== RDF + 'type' || !one.object.value.startsWith(ODRL)) continue
      admitted.add(one)
    }
  }
  const renamed = <T extends Term>(term: T): T | BlankNode => own.get(term.toString()) ?? term
  return {
    quads: [...admitted].map((one) => quad(renamed(one.subject), one.predicate, renamed(one.object))),
    policy: renamed(policy),
    ignored: quads.filter((one) => !admitted.has(one)).map(ignored),
  }
}

function ignored({ subject, predicate, object }: Quad): Note {
  const words = [subject, predicate, object].map((term) => (term.termType === 'BlankNode' ? '[]' : localName(term.value)))
  const message = 'This is ignored: a request gives only its own policy. If it is true, state it with the offer.'
  return { code: 'ignored-statement', severity: 'warning', message, text: words.join(' '), axis: undefined }
}
