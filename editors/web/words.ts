// Everyday words for ODRL's operands, operators and ranges.
import { type Change, type Extent, localName } from './answer.ts'

const OPERANDS: Record<string, string> = {
  dateTime: 'date',
  count: 'number of uses',
  target: 'asset',
  assignee: 'party',
  spatial: 'place',
  payAmount: 'amount',
}
const OPERATORS: Record<string, string> = {
  eq: '',
  neq: 'other than',
  lt: 'below',
  lteq: 'up to',
  gt: 'above',
  gteq: 'from',
  isAnyOf: 'among',
  isAllOf: 'all of',
  isNoneOf: 'none of',
  isPartOf: 'within',
  hasPart: 'including',
  isA: 'of the kind',
}
const OF_TIME: Record<string, string> = { lt: 'before', lteq: 'until', gt: 'after' }
const DATE = /\b(\d{4}-\d\d-\d\d)(?:T([\d:.]+)Z)?\b(?![+-])/g
const CONSTRAINT = new RegExp(`(the offer's )?([\\w.:-]+) (${Object.keys(OPERATORS).join('|')}) (?=(\\d{4}-\\d\\d-)?)`, 'g')

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** `absoluteSizeWidth` is "width", and `elapsedTime` "elapsed time". */
export function operand(iri: string): string {
  const [, holder, own = ''] = /^(?:urn:oaap-rules:)?(assignee|target)[.:](.+)/.exec(iri) ?? []
  if (holder) return `${operand(holder)}’s ${operand(own)}`
  const name = localName(iri)
  if (Object.hasOwn(OPERANDS, name)) return OPERANDS[name] ?? name
  return name
    .replace(/^(absoluteSize|spatialCoordinates)(?=[A-Z])/, '')
    .replace(/^absoluteSpatialPosition(?=[A-Z])/, 'position')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
}

function day(whole: string, text: string, time?: string): string {
  const date = new Date(text)
  if (Number.isNaN(date.getTime()) || !date.toISOString().startsWith(text)) return whole
  return date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' }) + (time ? `, ${time} UTC` : '')
}

const operator = (name: string, isTime: boolean): string => (isTime ? OF_TIME[name] : undefined) ?? OPERATORS[name] ?? name

/** A sentence of the commands: "dateTime lteq 2027-12-31 at offer:9" is "date until 31 December 2027 (offer, line 9)". */
export const plain = (text: string): string =>
  text
    .replace(/\b(?:https?:\/\/|urn:)[^\s,]*[^\s,.;)]/g, localName)
    .replace(CONSTRAINT, (_, whose: string | undefined, left: string, name: string, date?: string) => {
      const subject = whose ? `the offer's limit on the ${operand(left)}:` : operand(left)
      return `${subject} ${operator(name, !!date)}`.trim() + ' '
    })
    .replace(/\b(?:absolute|relative|spatialC)[A-Za-z]*[A-Z][a-z]*\b|\bdateTime\b|\b(?:assignee|target)\.\w+/g, operand)
    .replace(/ at (offer|request|old|new):(\d+)(?::\d+)?/g, ' ($1, line $2)')
    .replace(/(?<![\w:])[a-z][\w-]*:(?=[A-Za-z])/g, '')
    .replace(DATE, day)

/** "(0, 1920]" is "up to 1920". */
function range(text: string): string {
  const [, opening, lower = '', upper = '', closing] = /^([[(])(.*?), (.*)([\])])$/.exec(text) ?? []
  if (!opening) return text.replace(/^\{(.*)\}$/, '$1').replace(DATE, day)
  const isTime = /\d{4}-\d\d-/.test(text)
  const ends = [
    lower === '-∞' || (lower === '0' && opening === '(' && !upper.endsWith('∞')) ? [] : [operator(opening === '[' ? 'gteq' : 'gt', isTime), lower],
    upper.endsWith('∞') ? [] : [operator(closing === ']' ? 'lteq' : 'lt', isTime), upper],
  ].filter((end) => end.length)
  return (ends.map((end) => end.join(' ')).join(closing === ']' ? ' ' : ' and ') || 'any').replace(DATE, day)
}

/** What a constraint asks of its operand, which is not named again. */
const demand = (text: string, axis: string): string => plain(text).replace(`${operand(axis)} `, '')

/** A name is shortened, unless one `beside` it would then read the same. */
export function extent({ axis, kind, interval, names, negated, texts }: Extent, beside: Extent[]): string {
  if (interval) return interval.empty ? 'no value at all' : range(localName(axis) === 'count' ? interval.text.replace('[0, ', '(0, ') : interval.text)
  if (kind === 'names') {
    const isClear = (name: string): boolean => beside.every((one) => one.names.every((other) => other === name || localName(other) !== localName(name)))
    const listed = names.map((name) => (/^(https?|urn):/.test(name) && isClear(name) ? localName(name) : name)).join(', ')
    return negated ? (listed ? `any but ${listed}` : 'any') : listed || 'none'
  }
  const said = texts.map((text) => demand(text, axis)).join('; ') || 'a condition'
  return kind === 'unreadable' ? `${said} (not understood)` : kind === 'choice' ? `a choice: ${said}` : said
}

/** A condition of a gain or a loss: "dateTime is until 2027-03-01" is "Date: until 1 March 2027". */
export function condition(text: string): string {
  const [, name, verb, rest = ''] = /^(\S+) (is|has|lacks) (.*)/s.exec(text) ?? []
  return capital(name ? `${operand(name)}${verb === 'is' ? ':' : ` ${verb ?? ''}`} ${plain(rest)}` : plain(text))
}

/** A remedy, as one instruction for each operand. */
export function steps(changes: Change[]): string[] {
  return [...new Set(changes.map((one) => one.axis))].flatMap((axis) => {
    const here = changes.filter((one) => one.axis === axis)
    const said = (kind: string): string => here.flatMap((one) => (one.kind === kind ? demand(one.text ?? '', axis) : [])).join(' and ')
    if (localName(axis) === 'permission') return 'Leave this permission out of the request.'
    if (localName(axis) === 'duty') return here.map((one) => `Accept the ${plain(one.text ?? 'duty')}.`)
    if (here[0]?.kind === 'keep') return `Ask only for the ${operand(axis)} ${here[0].names.map(localName).join(', ')}.`
    if (said('drop')) return `Change the ${operand(axis)}: ${said('adopt')} instead of ${said('drop')}.`
    return `Limit the ${operand(axis)}: ${said('adopt')}.`
  })
}
