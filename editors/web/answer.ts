// What passes between the page and its worker.

export const SIDES = ['offer', 'request'] as const
export type Side = (typeof SIDES)[number]
export type Texts = Record<Side, string>

export interface Note {
  code: string
  severity: string
  message: string
  /** The constraint as people read it. */
  text: string | undefined
  axis: string | undefined
}

/** What one branch of one rule says on one axis. An end is absent where there is none, or it is no number. */
export interface Stretch {
  axis: string
  role: 'permits' | 'prohibits' | 'asks' | 'waives'
  /** The rule's actions, and which alternative this is. */
  rule: string
  text: string
  unit: string | undefined
  empty: boolean
  lower: number | undefined
  upper: number | undefined
}

export interface Answer {
  fit: string
  verdict: string
  containment: string
  because: Note[]
  reasons: Note[]
  stretches: Stretch[]
  findings: Record<Side, Note[]>
}

export type Reply = { answer: Answer } | { unreadable: Partial<Texts> } | { failure: string }

export const localName = (iri: string): string => /[^#/:]+$/.exec(iri)?.[0] ?? iri
