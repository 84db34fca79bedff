// Reads the result graph. docs/triples.md describes it.
import { namedNode, type NamedNode, type Store, type Term } from 'oxigraph/web.js'
import { type Answer, localName, type Note, type Side, SIDES, type Stretch } from './answer.ts'
import { written } from './written.ts'

export const oar = (name: string): NamedNode => namedNode(`https://w3id.org/oaap-rules#${name}`)

export function read(store: Store, question: Term, policies: Record<Side, Term>): Answer {
  const index = new Map<string, Term[]>()
  for (const { subject, predicate, object } of store.match(null, null, null, oar('results'))) {
    const key = `${subject.toString()} ${localName(predicate.value)}`
    const values = index.get(key) ?? []
    values.push(object)
    index.set(key, values)
  }
  const all = (node: Term, name: string): Term[] => index.get(`${node.toString()} ${name}`) ?? []
  const one = (node: Term, name: string): string | undefined => all(node, name)[0]?.value
  const named = (node: Term, name: string): string => localName(one(node, name) ?? '')

  const names = (rule: Term, scope: string): string[] => all(rule, scope).map((name) => localName(name.value)).sort()
  const ruleNames = new Map(
    SIDES.flatMap((side) => all(policies[side], 'rule')).map((rule) => {
      const scopes = Object.entries({ action: 'of', target: 'on', assignee: 'for' }).flatMap(([scope, word]) =>
        names(rule, scope).length ? [word, names(rule, scope).join(', ')] : [],
      )
      return [String(all(rule, 'source')[0]), [named(rule, 'effect'), ...scopes].join(' ')]
    }),
  )

  function notes(node: Term, name: string): Note[] {
    const found = all(node, name).map((reason) => ({
      code: one(reason, 'code') ?? '',
      text: one(reason, 'text') ?? ruleNames.get(String(all(reason, 'constraint')[0])),
      message: one(reason, 'message') ?? '',
      severity: one(reason, 'severity') ?? '',
      axis: one(reason, 'axis'),
    }))
    return distinct(found)
  }

  function end(interval: Term, name: string): number | undefined {
    const text = one(interval, name) ?? 'none'
    return [Number(text), Date.parse(text)].find(Number.isFinite)
  }

  function stretches(side: Side, rule: Term): Stretch[] {
    const prohibits = named(rule, 'effect') === 'prohibition'
    const actions = names(rule, 'action').join(', ')
    const branches = all(rule, 'branch').map((branch) =>
      distinct(
        all(branch, 'interval').map((interval) => ({
          axis: one(interval, 'axis') ?? '',
          text: one(interval, 'text') ?? '',
          unit: one(interval, 'unit'),
          empty: one(interval, 'empty') === 'true',
          lower: end(interval, 'lower'),
          upper: end(interval, 'upper'),
        })),
      ),
    )
    const role = side === 'request' ? (prohibits ? 'waives' : 'asks') : prohibits ? 'prohibits' : 'permits'
    const drawn = distinct(branches).flatMap<Stretch>((intervals, number, { length }) => {
      const label = actions + (length > 1 ? ` (${number + 1} of ${length})` : '')
      return intervals.map((interval) => ({ ...interval, role, rule: label }))
    })
    const blank = { unit: undefined, empty: false, lower: undefined, upper: undefined }
    const others = all(rule, 'source')
      .flatMap((source) => written(store, source))
      .filter(({ axis }) => !drawn.some((stretch) => stretch.axis === axis))
    return [...drawn, ...others.map<Stretch>((other) => ({ ...blank, ...other, role, rule: actions }))]
  }

  return {
    fit: named(question, 'fit'),
    verdict: named(question, 'verdict'),
    containment: named(question, 'containment'),
    because: notes(question, 'because'),
    reasons: notes(question, 'reason'),
    stretches: SIDES.flatMap((side) => distinct(all(policies[side], 'rule').flatMap((rule) => stretches(side, rule)))),
    findings: { offer: notes(policies.offer, 'finding'), request: notes(policies.request, 'finding') },
  }
}

/** Each once, and in an order that does not hang on the labels of blank nodes. */
function distinct<T>(items: T[]): T[] {
  const keyed = [...new Map(items.map((item) => [JSON.stringify(item), item]))]
  return keyed.sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true })).map(([, item]) => item)
}
