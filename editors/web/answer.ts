// What the page shows. The comparison and the diff are parts of the commands' JSON.

export type Mode = 'compare' | 'diff'
export type Texts = [string, string]

/** What messages call the two texts. */
export const NAMES: Record<Mode, Texts> = { compare: ['offer', 'request'], diff: ['old', 'new'] }

export interface Work {
  mode: Mode
  texts: Texts
}

export interface Extent {
  axis: string
  kind: string
  relation: string | null
  interval: { lower: string | null; upper: string | null; unit: string | null; empty: boolean; text: string } | null
  names: string[]
  negated: boolean
  texts: string[]
}

export interface Region {
  role: string
  extents: Extent[]
  place?: string | null
}

export interface Reason {
  code: string
  severity: string
  message: string
  text: string | null
  place?: string | null
}

export interface Change {
  kind: string
  axis: string
  text: string | null
  names: string[]
}

export interface Comparison {
  fit: string
  sentence?: string
  because: Reason[]
  views: { request: Region; regions: Region[]; whole: boolean }[]
  remedies: { changes: Change[] }[]
  assumed: { part: string; names: string[] }[]
  warnings?: string[]
}

export interface Diff {
  relation: string
  sentence: string
  /** Each has a lead, and then its conditions. */
  gains: { lines: string[]; place: string | null }[]
  losses: Diff['gains']
  reasons: Reason[]
  warnings: string[]
}

export interface Finding {
  file: string
  severity: string
  message: string
  line?: number | null
  column?: number | null
  end_line?: number | null
  end_column?: number | null
}

export interface Answer {
  findings: Finding[]
  /** Why there is no answer, each as the command prints it. */
  errors: string[]
  /** Why there is none here, though the service would have one. */
  needsService?: string
  comparison?: Comparison
  diff?: Diff
  /** The SVG document that the command draws, and one with its plan alone. */
  picture?: string
  plan?: string | null
  /** For each remedy, the request's text with it applied. */
  mended?: (string | null)[]
}

/** Who answers: the service, or the pack in this browser. */
export interface Judge {
  about: string
  ask(work: Work): Promise<Answer>
  /** The text of the agreement. */
  agree?: (texts: Texts) => Promise<string>
}

export const localName = (iri: string): string => /[^#/:]+$/.exec(iri)?.[0] ?? iri
export const isJson = (text: string): boolean => /^\s*(\{|\[\s*\{)/.test(text)

/** The findings, and the errors and warnings that are not among them. */
export function allFindings({ findings, errors, comparison, diff }: Answer): Finding[] {
  const printed = [...errors, ...((comparison ?? diff)?.warnings ?? [])].map((text, at): Finding => {
    const parts = /^(?:(offer|request|old|new)(?::(\d+):(\d+))?: )?(?:(warning|info|error): )?([^]*?)(?: \[[\w-]+\])?$/.exec(text)
    const [, file = '', line, column, severity = 'warning', message = text] = parts ?? []
    const said = message.replace(/Choose one of these with --\w+/, 'Keep only one of them')
    return { file, line: Number(line) || null, column: Number(column) || null, severity: at < errors.length ? 'error' : severity, message: said }
  })
  const isKnown = (one: Finding): boolean =>
    findings.some(
      (other) => other.file === one.file && (one.message.endsWith(other.message) || (!!one.line && other.line === one.line && other.severity === one.severity)),
    )
  return [...findings, ...printed.filter((one) => !isKnown(one))]
}
