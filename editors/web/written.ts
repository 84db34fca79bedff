// The constraints of a rule as they are written, for the operands on which the results give no interval.
import { defaultGraph, namedNode, type Store, type Term } from 'oxigraph/web.js'
import { localName } from './answer.ts'
import { ODRL, RDF } from './request.ts'

const PARTS = 'constraint refinement action target assignee and andSequence'.split(' ')
const CHOICES = ['or', 'xone']

export function written(store: Store, rule: Term): { axis: string; text: string }[] {
  const values = (node: Term, key: string): Term[] =>
    node.termType === 'Literal' ? [] : store.match(node, namedNode(key), null, defaultGraph()).map((one) => one.object)

  /** The values of a key, with each list spread out. */
  function members(node: Term, name: string): Term[] {
    const cells = new Map(values(node, ODRL + name).map((value) => [value.toString(), value]))
    for (const cell of cells.values()) for (const rest of values(cell, RDF + 'rest')) cells.set(rest.toString(), rest)
    const spread = [...cells.values()].filter((cell) => cell.value !== RDF + 'nil')
    return spread.map((cell) => values(cell, RDF + 'first')[0] ?? cell)
  }

  const reached = new Map([[rule.toString(), { node: rule, isChoice: false }]])
  for (const { node, isChoice } of reached.values()) {
    for (const name of [...PARTS, ...CHOICES]) {
      for (const part of members(node, name)) reached.set(part.toString(), { node: part, isChoice: isChoice || CHOICES.includes(name) })
    }
  }
  return [...reached.values()].flatMap(({ node, isChoice }) =>
    values(node, ODRL + 'leftOperand').map((operand) => {
      const words = ['operator', 'rightOperand', 'rightOperandReference', 'unit'].map((name) => members(node, name).map(short).join(', '))
      return { axis: operand.value, text: [...words, isChoice ? '(one choice)' : ''].filter(Boolean).join(' ') }
    }),
  )
}

const short = (term: Term): string => (term.termType === 'Literal' ? term.value : term.termType === 'NamedNode' ? localName(term.value) : '[]')
