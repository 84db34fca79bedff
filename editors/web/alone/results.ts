// Reads the result graph, which docs/triples.md describes, into the shape of the command's JSON.
import { namedNode, type NamedNode, type Store, type Term } from 'oxigraph/web.js'
import { type Answer, type Change, type Extent, localName, NAMES, type Reason, type Region } from '../answer.ts'

export const oar = (name: string): NamedNode => namedNode(`https://w3id.org/oaap-rules#${name}`)

export function read(store: Store, question: Term, policies: Term[]): Answer {
  const index = new Map<string, Term[]>()
  for (const { subject, predicate, object } of store.match(null, null, null, oar('results'))) {
    const key = `${subject.toString()} ${localName(predicate.value)}`
    if (!index.get(key)?.push(object)) index.set(key, [object])
  }
  const all = (node: Term, name: string): Term[] => index.get(`${node.toString()} ${name}`) ?? []
  const texts = (node: Term, name: string): string[] => all(node, name).map((value) => value.value).sort()
  const one = (node: Term, name: string): string | null => texts(node, name)[0] ?? null
  const word = (node: Term, name: string): string => localName(one(node, name) ?? '')

  function reason(node: Term): Reason {
    return { code: word(node, 'code'), severity: word(node, 'severity'), message: one(node, 'message') ?? '', text: one(node, 'text') }
  }

  function extent(node: Term, region: Term): Extent {
    const kind = word(node, 'kind').slice('Of'.length).toLowerCase()
    const [lower = null, upper = null, unit = null, text] = ['lower', 'upper', 'unit', 'text'].map((name) => one(node, name))
    return {
      axis: one(node, 'axis') ?? '',
      kind,
      relation: ['inside', 'across', 'outside', 'open'].find((name) => all(region, name).some((it) => it.equals(node))) ?? null,
      interval: kind === 'values' ? { lower, upper, unit, text: text ?? '', empty: one(node, 'empty') === 'true' } : null,
      names: texts(node, 'name'),
      negated: one(node, 'negated') === 'true',
      texts: texts(node, 'text'),
    }
  }

  function region(node: Term): Region {
    const extents = all(node, 'ofBranch').flatMap((branch) => all(branch, 'extent'))
    return { role: word(node, 'role').toLowerCase(), extents: extents.map((it) => extent(it, node)) }
  }

  function change(node: Term): Change {
    const kind = ['drop', 'adopt'].find((name) => all(node, name).length) ?? 'keep'
    return { kind, axis: one(node, 'axis') ?? '', text: one(node, 'text'), names: texts(node, 'name') }
  }

  const said = ({ text, message }: Reason): string => (text ? `${text}: ${message}` : message)
  const findings = NAMES.compare.flatMap((file, at) =>
    all(policies[at] ?? question, 'finding').map(reason).map((it) => ({ file, severity: it.severity, message: said(it) })),
  )
  const errors = all(question, 'reason').map(reason).filter((it) => it.severity === 'error').map(said)
  if (errors.length) return { findings, errors }
  const views = all(question, 'view').flatMap((view, _, { length }) => {
    const regions = all(view, 'region').map(region)
    const request = regions.find((it) => it.role === 'requested')
    return request ? { request, regions: regions.filter((it) => it !== request), whole: length === 1 } : []
  })
  const remedies = all(question, 'remedy').map((remedy) => ({ changes: all(remedy, 'change').map(change) }))
  remedies.sort((it, other) => it.changes.length - other.changes.length)
  const parts = ['Action', 'Target', 'Assignee'].map((part) => ({ part: part.toLowerCase(), names: texts(question, `assumed${part}`) }))
  const [because, assumed] = [all(question, 'because').map(reason), parts.filter((it) => it.names.length)]
  return { findings, errors, comparison: { fit: word(question, 'fit'), because, views, remedies, assumed } }
}
