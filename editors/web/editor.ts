// A CodeMirror editor for Turtle and JSON-LD, which it tells apart by the text.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import { jsonld } from '@codemirror/legacy-modes/mode/javascript'
import { turtle } from '@codemirror/legacy-modes/mode/turtle'
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint'
import { Compartment } from '@codemirror/state'
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { type Finding, isJson } from './answer.ts'

const [TURTLE, JSON_LD] = [StreamLanguage.define(turtle), StreamLanguage.define(jsonld)]
const COLOURS = HighlightStyle.define([
  { tag: [tags.special(tags.variableName), tags.meta, tags.operator, tags.atom], color: 'var(--faint)' },
  { tag: tags.propertyName, color: 'var(--blue)' },
  { tag: [tags.string, tags.number], color: 'var(--good)' },
])

export class Editor {
  readonly #view: EditorView
  readonly #language = new Compartment()

  constructor(parent: HTMLElement, label: string, changed: () => void) {
    const extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      bracketMatching(),
      placeholder('Paste a policy in Turtle or JSON-LD, or open a file.'),
      syntaxHighlighting(COLOURS),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      this.#language.of(TURTLE),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-labelledby': label }),
      EditorView.updateListener.of(({ docChanged, state, view }) => {
        if (!docChanged) return
        const language = isJson(state.sliceDoc(0, 1000)) ? JSON_LD : TURTLE
        view.dispatch(language === this.#language.get(state) ? {} : { effects: this.#language.reconfigure(language) })
        changed()
      }),
    ]
    this.#view = new EditorView({ parent, extensions })
  }

  get text(): string {
    return this.#view.state.doc.toString()
  }

  set text(insert: string) {
    if (insert !== this.text) this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } })
  }

  mark(findings: Finding[]): void {
    const marks = findings.flatMap(({ line, column, end_line, end_column, severity, message }): Diagnostic[] => {
      if (!line) return []
      const from = this.#offset(line, column ?? 1)
      const word = /^\S*/.exec(this.#view.state.sliceDoc(from, from + 100))?.[0] ?? ''
      const to = end_line ? this.#offset(end_line, end_column ?? 1) : from + word.length
      return [{ from, to, message, severity: severity === 'error' || severity === 'warning' ? severity : 'info' }]
    })
    this.#view.dispatch(setDiagnostics(this.#view.state, marks))
  }

  go(line: number, column: number): void {
    this.#view.dispatch({ selection: { anchor: this.#offset(line, column) }, scrollIntoView: true })
    this.#view.focus()
  }

  /** Columns count code points, and offsets UTF-16 units. */
  #offset(line: number, column: number): number {
    const { doc } = this.#view.state
    if (line > doc.lines) return doc.length
    const { from, text } = doc.line(line)
    return from + Array.from(text).slice(0, column - 1).join('').length
  }
}
