// Connects the two editors, the examples and the answer.
import { type Reply, SIDES, type Texts } from './answer.ts'
import { Engine } from './engine.ts'
import * as view from './view.ts'

// build.js defines this, from the folder of examples.
declare const EXAMPLES: ({ title: string } & Texts)[]

const part = (id: string): HTMLElement => document.getElementById(id) as HTMLElement
const editors = { offer: part('offer') as HTMLTextAreaElement, request: part('request') as HTMLTextAreaElement }
const engine = new Engine(show)

function ask(): void {
  part('answer').ariaBusy = 'true'
  engine.ask({ offer: editors.offer.value, request: editors.request.value })
}

function show(reply: Reply): void {
  const answer = 'answer' in reply ? reply.answer : undefined
  for (const side of SIDES) {
    const message = 'unreadable' in reply ? reply.unreadable[side] : undefined
    const error = message ? [{ severity: 'error', code: 'unreadable', message, text: undefined, axis: undefined }] : []
    part(`${side}-findings`).replaceChildren(view.notes(answer?.findings[side] ?? error))
    editors[side].ariaInvalid = String(Boolean(message))
  }
  const cause = 'failure' in reply ? `The engine stopped: ${reply.failure}` : 'Mend the error under the editor.'
  part('fit').replaceChildren(...(answer ? view.fit(answer) : [view.headline('No answer', cause)]))
  part('axes').replaceChildren(...(answer ? view.axes(answer) : []))
  part('reasons').replaceChildren(...(answer ? view.reasons(answer) : []))
  part('details').hidden = !answer
  part('answer').ariaBusy = 'false'
}

/** Whether the editors hold nothing that was typed, or the user agrees to lose it. */
function mayReplace(): boolean {
  const untouched = (side: keyof Texts): boolean => ['', ...EXAMPLES.map((one) => one[side])].includes(editors[side].value)
  return SIDES.every(untouched) || confirm('Replace your text with this example?')
}

for (const example of EXAMPLES) {
  const button = view.element('button', '', example.title)
  button.onclick = () => {
    if (!mayReplace()) return
    for (const side of SIDES) editors[side].value = example[side]
    ask()
  }
  part('examples').append(button)
}
for (const side of SIDES) {
  editors[side].value ||= EXAMPLES[0]?.[side] ?? ''
  editors[side].oninput = ask
}
ask()
