// Turns an answer into elements. Every string becomes a text node, never markup.
import { type Answer, localName, type Note, type Stretch } from './answer.ts'

const FITS: Record<string, string> = {
  Covered: 'The offer permits all that the request asks for.',
  Partial: 'The offer permits some of what the request asks for.',
  Excluded: 'The offer permits nothing that the request asks for.',
  Undecided: 'The answer hangs on something that is open.',
}
const ROLES: Record<Stretch['role'], string> = {
  permits: 'Offer permits',
  prohibits: 'Offer prohibits',
  asks: 'Request asks to',
  waives: 'Request rules out',
}
/** The most lines of one list. The rest are counted. */
const SHOWN = 40

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className })
  made.append(...children)
  return made
}

export function headline(word: string, sentence: string): HTMLElement {
  return element('p', `headline ${word in FITS ? word : ''}`, element('strong', '', word), ' ', sentence)
}

export const fit = (answer: Answer): Node[] => [
  headline(answer.fit || 'No answer', FITS[answer.fit] ?? 'The rules gave no fit.'),
  notes(answer.because),
]

export function notes(list: Note[]): HTMLElement {
  return some(list, ({ severity, text, axis, message, code }) => {
    const about = text ?? (axis && localName(axis))
    const subject = about ? [element('code', '', about), ' '] : []
    const kind = severity === 'info' ? [] : [element('b', '', `${severity}:`), ' ']
    return element('li', severity, ...kind, ...subject, message, ' ', element('small', '', code))
  })
}

export function axes({ stretches, because }: Answer): Node[] {
  const roles = Object.keys(ROLES)
  const causes = new Set(because.map((note) => note.axis))
  const drawn = [...new Set(stretches.map((one) => one.axis))].sort().map((axis) => {
    const here = stretches.filter((one) => one.axis === axis)
    here.sort((one, other) => roles.indexOf(one.role) - roles.indexOf(other.role))
    const title = element('h3', '', localName(axis), ...(causes.has(axis) ? [' ', element('mark', '', 'decides')] : []))
    const rows = some(here, (one) => {
      const label = element('span', 'rule', `${ROLES[one.role]} ${one.rule}`)
      return element('li', one.role, label, bar(one, here), element('code', '', one.text))
    })
    return element('div', 'axis', title, rows)
  })
  return drawn.length ? drawn : [element('p', 'aside', 'Neither side has a constraint.')]
}

export function reasons(answer: Answer): Node[] {
  const said = new Set([...answer.because, ...Object.values(answer.findings).flat()].map((one) => JSON.stringify(one)))
  const paper = `On the spatial axes, the paper’s verdict is ${answer.verdict}, and its containment ${answer.containment}.`
  return [element('p', '', paper), notes(answer.reasons.filter((one) => !said.has(JSON.stringify(one))))]
}

/** A stretch to scale, among those in its unit. An unbounded end runs to the edge. */
function bar({ lower, upper, unit, empty }: Stretch, beside: Stretch[]): HTMLElement {
  if (empty || (lower ?? upper) === undefined) return element('span', 'no-bar')
  const alike = beside.filter((one) => one.unit === unit)
  const ends = alike.flatMap((one) => [one.lower ?? [], one.upper ?? []].flat())
  const margin = (end: 'lower' | 'upper'): number => (alike.some((one) => one[end] === undefined) ? 35 : 8)
  const [left, width] = [margin('lower'), 100 - margin('lower') - margin('upper')]
  const [least, most] = [Math.min(...ends), Math.max(...ends)]
  const percent = (end: number): number => (most === least ? 50 : left + (width * (end - least)) / (most - least))
  const filled = element('i', '')
  filled.style.left = `${lower === undefined ? 0 : percent(lower)}%`
  filled.style.right = `${upper === undefined ? 0 : 100 - percent(upper)}%`
  return element('span', 'bar', filled)
}

function some<T>(items: T[], draw: (item: T) => HTMLElement): HTMLElement {
  const rest = items.length > SHOWN ? [element('li', 'aside', `and ${items.length - SHOWN} more`)] : []
  return element('ul', '', ...items.slice(0, SHOWN).map(draw), ...rest)
}
