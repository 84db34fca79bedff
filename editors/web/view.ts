// Turns an answer into elements. Every string becomes a text node, never markup.
import { type Answer, type Comparison, type Diff, type Extent, type Finding, localName, type Reason, type Region } from './answer.ts'
import * as words from './words.ts'

type Tone = 'good' | 'doubt' | 'bad' | 'quiet'
type Child = Node | string

export interface Actions {
  /** Puts the cursor at a place such as `offer:9:5`. */
  go: (place: string) => void
  apply: (request: string) => void
  agree: (() => Promise<void>) | undefined
}

const ANSWERS: Record<string, [Tone, string]> = {
  Covered: ['good', 'The offer permits all that the request asks for.'],
  Partial: ['doubt', 'The offer permits some of what the request asks for, but not all.'],
  Excluded: ['bad', 'The offer permits nothing that the request asks for.'],
  Undecided: ['doubt', 'The answer hangs on something that is open.'],
  Same: ['good', ''],
  Narrower: ['doubt', ''],
  Wider: ['doubt', ''],
  Different: ['doubt', ''],
}
const ROLES: Record<string, { title: string; column: string; standings: Record<string, [Tone, string]> }> = {
  offered: {
    title: 'What the offer permits',
    column: 'Offered',
    standings: { outside: ['bad', 'Not offered'], across: ['doubt', 'Asks for more'], open: ['doubt', 'Cannot tell'], inside: ['good', 'Fits'] },
  },
  forbidden: {
    title: 'What the offer prohibits',
    column: 'Prohibited',
    standings: { inside: ['bad', 'Prohibited'], across: ['doubt', 'Partly prohibited'], open: ['doubt', 'Cannot tell'], outside: ['good', 'Stays clear'] },
  },
  waived: { title: 'What the request itself rules out', column: 'Ruled out', standings: {} },
}
const OF_CONDITION: Record<string, [Tone, string]> = { across: ['doubt', 'Not accepted'], inside: ['good', 'Accepted'] }
const TONES: Tone[] = ['bad', 'doubt', 'quiet', 'good']
const SCOPES = ['assignee', 'target', 'action']
/** The causes that the tables show. */
const IN_TABLES = /^(outside|sticks-out|not-accepted|inside-prohibition|prohibition-cuts)$/
const MOST_OPEN = 3
const MOST_COLUMNS = 5

export function element<K extends keyof HTMLElementTagNameMap>(tag: K, className: string, ...children: Child[]): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag)
  if (className) made.className = className
  made.append(...children)
  return made
}

export function button(className: string, label: string, act: () => unknown): HTMLButtonElement {
  return Object.assign(element('button', className, label), { type: 'button', onclick: () => void act() })
}

const list = (items: Child[][]): HTMLElement => element('ul', '', ...items.map((item) => element('li', '', ...item)))
const section = (title: string, ...children: Child[]): HTMLElement => element('section', 'card', element('h2', '', title), ...children)
const listed = (title: string, items: Child[][]): HTMLElement[] => (items.length ? [section(title, list(items))] : [])

export function banner(word: string, sentence: string, tone: Tone = 'quiet'): HTMLElement {
  return element('p', `banner ${tone}`, element('strong', '', word), ' ', element('span', '', sentence))
}

export function verdict({ comparison, diff, needsService }: Answer, findings: Finding[]): HTMLElement {
  const word = comparison?.fit ?? diff?.relation
  if (word) {
    const [tone, general] = ANSWERS[word] ?? ['quiet', '']
    const sentence = (comparison ?? diff)?.sentence?.replace(`${word}: `, '')
    return banner(word, sentence ? words.capital(words.plain(sentence)) : general, tone)
  }
  if (needsService) return banner('Needs the service', `${needsService} Run “oaap serve”, and use the page there.`)
  const error = findings.find((one) => one.severity === 'error')
  const where = [error?.file, error?.line && `line ${error.line}`].filter(Boolean).join(', ')
  return banner('No answer', (where && `${words.capital(where)}: `) + (error?.message ?? ''), 'bad')
}

function link(place: string | null | undefined, go: Actions['go']): Child[] {
  const [, file, line] = /^(offer|request|old|new):(\d+)/.exec(place ?? '') ?? []
  return place && line ? [' ', button('link', `${file ?? ''}, line ${line}`, () => { go(place) })] : []
}

export function findings(found: Finding[], go: Actions['go']): HTMLElement[] {
  return found.map(({ file, line, column, severity, message }) =>
    element('li', severity, element('b', '', words.capital(severity)), ' ', message, ...link(line ? `${file}:${line}:${column ?? 1}` : null, go)),
  )
}

export function details(answer: Answer, actions: Actions): HTMLElement[] {
  if (answer.diff) return changes(answer.diff, actions)
  if (!answer.comparison) return []
  const { fit, views, because, assumed } = answer.comparison
  const assumptions = assumed.map(({ part, names }) => [
    `The request names no ${words.operand(part)}, so it is taken to mean the offer’s: ${names.map(localName).join(' or ')}.`,
  ])
  return [
    ...views.map((view) => tables(view, fit, actions)),
    ...why(fit === 'Covered' ? [] : because.filter((one) => !views.length || !IN_TABLES.test(one.code)), actions),
    ...listed('What this assumes', assumptions),
    ...advice(answer, actions),
    ...(fit === 'Covered' || fit === 'Partial' ? [agreement(fit, actions)] : []),
    ...(answer.picture ? picture(views, answer.picture, answer.plan) : []),
  ]
}

function why(reasons: Reason[], { go }: Actions): HTMLElement[] {
  const distinct = new Map(reasons.map((one) => [JSON.stringify([one.text, one.message, one.place]), one]))
  const about = (text: string | null): Child[] => (text ? [element('b', '', `${words.capital(words.plain(text))}: `)] : [])
  return listed('Why', [...distinct.values()].map(({ text, message, place }) => [...about(text), message, ...link(place, go)]))
}

/** The rules that bear on a requested permission, the nearest first: those to show, and the others. */
function byNearness(regions: Region[]): { open: Region[]; others: Region[]; isOffered: boolean } {
  const count = (region: Region, test: (one: Extent) => boolean): number => region.extents.filter(test).length
  const misses = (region: Region): number => count(region, (one) => one.relation === 'outside')
  const obstacles = (region: Region): number => count(region, (one) => one.relation !== 'inside')
  const nearest = regions.toSorted((one, other) => misses(one) - misses(other) || obstacles(one) - obstacles(other))
  const isOffered = nearest.some((one) => one.role === 'offered' && !obstacles(one))
  const open = (isOffered ? ['forbidden', 'offered'] : ['offered', 'forbidden']).flatMap((role) =>
    nearest.filter((one) => one.role === role && (role === 'offered' || !misses(one))).slice(0, MOST_OPEN),
  )
  return { open, others: nearest.filter((one) => !open.includes(one)), isOffered }
}

/** One requested permission against each rule that bears on it. */
function tables({ request, regions, whole }: Comparison['views'][number], fit: string, actions: Actions): HTMLElement {
  const { open, others, isOffered } = byNearness(regions)
  const drawn = (some: Region[]): HTMLElement[] => some.map((one) => table(request, one, actions))
  const more = element('details', '', element('summary', '', `Other rules (${others.length})`), ...drawn(others))
  const title = element('h2', '', ...(whole ? ['Point by point'] : ['One part of the request', ...link(request.place, actions.go)]))
  const together = fit === 'Covered' && regions.filter((one) => one.role === 'offered').length > 1 && !isOffered
  const remark = together ? 'The request may draw on several of these together.' : regions.length ? '' : 'No rule of the offer is about this action, asset and party.'
  return element('section', 'card', title, element('p', '', remark), ...drawn(open), ...(others.length ? [more] : []))
}

function table(request: Region, region: Region, actions: Actions): HTMLElement {
  const role = ROLES[region.role] ?? { title: region.role, column: region.role, standings: {} }
  const isClear = region.role === 'forbidden' && region.extents.some((one) => one.relation === 'outside')
  const isPartly = region.role === 'forbidden' && region.extents.some((one) => one.relation !== 'inside')
  const rows = [...new Set([...region.extents, ...(region.role === 'offered' ? request.extents : [])].map((one) => one.axis))].map((axis) => {
    const [asked = [], stated = []] = [request, region].map((side) => side.extents.filter((one) => one.axis === axis))
    const worst = ['outside', 'open', 'across', null, 'inside'].flatMap((relation) => stated.filter((one) => one.relation === relation))[0]
    const standings = region.role === 'offered' && worst?.kind === 'condition' ? { ...role.standings, ...OF_CONDITION } : role.standings
    const known = isClear && worst?.relation !== 'outside' ? undefined : standings[worst ? (worst.relation ?? '') : 'inside']
    const [tone, standing]: [Tone, string] = isPartly && worst?.relation === 'inside' ? ['quiet', 'Applies'] : (known ?? ['quiet', ''])
    const cell = (own: Extent[], label: string, className: string): HTMLElement => {
      const silent = localName(axis) === 'duty' ? 'none' : className === 'asked' ? 'not stated' : 'any'
      const text = own.map((one) => words.extent(one, [...asked, ...stated])).join('; ') || silent
      const made = element('td', own.length ? className : 'silent', text, ...bar(own, [...asked, ...stated]))
      made.dataset.label = label
      return made
    }
    const name = Object.assign(element('th', '', words.capital(words.operand(axis))), { scope: 'row' })
    const badge = element('td', '', standing && element('span', `badge ${tone}`, standing))
    const rank = TONES.indexOf(tone) * 10 - SCOPES.indexOf(localName(axis))
    return { axis, rank, row: element('tr', tone, name, cell(asked, 'Requested', 'asked'), cell(stated, role.column, region.role), badge) }
  })
  rows.sort((one, other) => one.rank - other.rank || one.axis.localeCompare(other.axis))
  const head = ['What', 'Requested', role.column, 'Result'].map((label) => Object.assign(element('th', '', label), { scope: 'col' }))
  return element(
    'table',
    '',
    element('caption', '', role.title, ...link(region.place, actions.go)),
    element('thead', '', element('tr', '', ...head)),
    element('tbody', '', ...rows.map((one) => one.row)),
  )
}

/** A range drawn to the scale that it shares with those beside it. An unbounded end runs to the edge. */
function bar([own, second]: Extent[], beside: Extent[]): HTMLElement[] {
  const intervals = beside.flatMap((one) => one.interval ?? [])
  if (!own?.interval || second || intervals.length < 2 || intervals.some((one) => one.empty || one.unit !== own.interval?.unit)) return []
  const ends = intervals.flatMap((one) => [one.lower ?? [], one.upper ?? []].flat()).map(Number)
  const [least, most] = [Math.min(...ends), Math.max(...ends)]
  const margin = (end: 'lower' | 'upper'): number => (intervals.some((one) => one[end] === null) ? 40 : 0)
  const percent = (end: string): number =>
    margin('lower') + (100 - margin('lower') - margin('upper')) * (most === least ? 0.5 : (Number(end) - least) / (most - least))
  const { lower, upper } = own.interval
  const filled = element('i', '')
  filled.style.left = `min(${lower === null ? 0 : percent(lower)}%, 100% - 5px)`
  filled.style.right = `${upper === null ? 0 : 100 - percent(upper)}%`
  return [element('span', 'bar', filled)]
}

function advice({ comparison, mended = [] }: Answer, actions: Actions): HTMLElement[] {
  const ways = (comparison?.remedies ?? []).slice(0, 2).map(({ changes }, at) => {
    const text = mended[at]
    const apply = text ? [button(at ? '' : 'primary', 'Make these changes', () => { actions.apply(text) })] : []
    const steps = list(words.steps(changes).map((step) => [step]))
    return element('div', 'way', ...(at ? [element('p', '', 'Or else:')] : []), steps, ...apply)
  })
  return ways.length ? [section('To make the request fit', ...ways)] : []
}

function agreement(fit: string, { agree }: Actions): HTMLElement {
  const [title, what] =
    fit === 'Covered'
      ? ['Agreement', 'It grants what the request asks for, with all the duties of the offer.']
      : ['Counter-offer', 'It is an agreement on the part of the request that the offer permits.']
  if (!agree) return section(title, element('p', 'aside', 'Writing it needs the service, as do the picture and changes by one click.'))
  const problem = Object.assign(element('p', 'error'), { role: 'alert' })
  const download = button(fit === 'Covered' ? 'primary' : '', `Download the ${title.toLowerCase()}`, () =>
    agree().catch((error: unknown) => (problem.textContent = error instanceof Error ? error.message : String(error))),
  )
  return section(title, element('p', '', what), download, problem)
}

function picture(views: Comparison['views'], whole: string, plan?: string | null): HTMLElement[] {
  const address = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`
  const labelled = plan?.replace(/(?<=>(?:&#\d+; )?)(?:absolute|relative|spatial)\w+/g, (name) => words.capital(words.operand(name)))
  const image = labelled ? [Object.assign(element('img', ''), { src: address(labelled), alt: 'The request and the offer from above' })] : []
  const rows = views.slice(0, MOST_OPEN).flatMap((view, at) => {
    const drawn = lanes([view.request, ...byNearness(view.regions).open])
    return drawn.length && !view.whole ? [element('p', 'aside', `Part ${at + 1} of the request`), ...drawn] : drawn
  })
  const download = Object.assign(element('a', '', 'Download the picture, with ODRL’s terms'), { href: address(whole), download: 'comparison.svg' })
  return [section('Picture', ...image, ...rows, download)]
}

/** For each operand that can be drawn, what the regions say of it, one above the other: bars for ranges, and a column for each name. */
function lanes(regions: Region[]): HTMLElement[] {
  const extents = regions.flatMap((one) => one.extents)
  return [...new Set(extents.map((one) => one.axis))].flatMap((axis) => {
    const all = extents.filter((one) => one.axis === axis)
    if (SCOPES.includes(localName(axis)) && all.every((one) => !one.relation || one.relation === 'inside')) return []
    const names = [...new Set(all.flatMap((one) => (one.negated ? [] : one.names)))]
    const drawn = regions.flatMap(({ role, extents: stated }) => {
      const own = stated.filter((one) => one.axis === axis)
      const [only] = own.length === 1 ? own : []
      const chips = (one: Extent): HTMLElement[] =>
        (names.length > MOST_COLUMNS ? one.names : names).map((name) =>
          element('span', one.names.includes(name) ? 'badge' : 'badge absent', words.extent({ ...one, names: [name] }, all)),
        )
      const said = own.map((one) => words.extent(one, all)).join('; ') || (role === 'requested' ? 'not stated' : 'any')
      const content = only?.kind === 'names' && !only.negated && only.names.length ? chips(only) : [said, ...bar(own, all)]
      return own.length || role !== 'forbidden' ? [element('dt', '', ROLES[role]?.column ?? 'Requested'), element('dd', role, ...content)] : []
    })
    const isDrawn = drawn.some((one) => one.childElementCount)
    return isDrawn ? [element('h3', '', words.capital(words.operand(axis))), element('dl', '', ...drawn)] : []
  })
}

function changes({ relation, gains, losses, reasons }: Diff, actions: Actions): HTMLElement[] {
  const said = (some: Diff['gains']): Child[][] =>
    some.map(({ lines: [lead = '', ...conditions], place }) => [
      element('b', '', words.plain(lead)),
      ...link(place, actions.go),
      list(conditions.map((one) => [words.condition(one)])),
    ])
  return [
    ...listed('Newly permitted', said(gains)),
    ...listed('No longer permitted', said(losses)),
    ...why(relation === 'Undecided' ? reasons : [], actions),
  ]
}
