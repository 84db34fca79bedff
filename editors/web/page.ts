// Connects the two editors, the address and the answer.
import { allFindings, type Answer, isJson, type Judge, type Mode, NAMES, type Work } from './answer.ts'
import { Editor } from './editor.ts'
import * as link from './link.ts'
import * as view from './view.ts'

// build.js defines this, from the folder of examples.
declare const EXAMPLES: ({ title: string } & Work)[]

const TITLES: Record<Mode, string[]> = { compare: ['Offer', 'Request'], diff: ['Old revision', 'New revision'] }
/** How long typing must pause before the texts are judged, in milliseconds. */
const PAUSE = 300

export const part = (id: string): HTMLElement => document.getElementById(id) as HTMLElement

/** Returns a function that asks again. */
export function start(judge: Judge): () => void {
  const editors = [new Editor(part('editor-0'), 'title-0', changed), new Editor(part('editor-1'), 'title-1', changed)] as const
  const work = (): Work => ({ mode, texts: [editors[0].text, editors[1].text] })
  let mode: Mode = 'compare'
  /** Counts the changes, so that an answer to earlier texts is dropped. */
  let edits = 0
  let isAsking = false
  let timer: number | undefined

  function changed(): void {
    edits += 1
    link.draft(work())
    show({ findings: [], errors: [] }, view.banner('Checking…', ''))
    part('page').ariaBusy = 'true'
    clearTimeout(timer)
    timer = window.setTimeout(() => void ask(), PAUSE)
  }

  async function ask(): Promise<void> {
    link.save(work(), false)
    if (isAsking) return
    isAsking = true
    const asked = edits
    const isEmpty = work().texts.some((text) => !text.trim())
    const answer = await (isEmpty ? Promise.resolve({ findings: [], errors: [] }) : judge.ask(work())).catch(
      (error: unknown): Answer => ({ findings: [], errors: [error instanceof Error ? error.message : String(error)] }),
    )
    isAsking = false
    if (asked !== edits) return ask()
    show(answer, isEmpty ? view.banner('Two policies, please', 'Paste one into each editor, open a file, or try an example.') : undefined)
    part('page').ariaBusy = 'false'
  }

  function show(answer: Answer, banner?: HTMLElement): void {
    const findings = allFindings(answer)
    editors.forEach((editor, at) => {
      const own = findings.filter((one) => one.file === NAMES[mode][at] || (!one.file && at === 1 && one.severity !== 'error'))
      editor.mark(own)
      part(`findings-${at}`).replaceChildren(...view.findings(own, go))
    })
    part('verdict').replaceChildren(banner ?? view.verdict(answer, findings))
    part('details').replaceChildren(...view.details(answer, { go, apply, agree: judge.agree && agree }))
  }

  function go(place: string): void {
    const [file = '', line, column] = place.split(':')
    editors[NAMES[mode].indexOf(file)]?.go(Number(line), Number(column) || 1)
  }

  function apply(request: string): void {
    step({ mode, texts: [editors[0].text, request] })
    part('verdict').focus()
  }

  async function agree(): Promise<void> {
    const text = (await judge.agree?.(work().texts)) ?? ''
    const href = URL.createObjectURL(new Blob([text]))
    Object.assign(view.element('a', ''), { href, download: isJson(text) ? 'agreement.jsonld' : 'agreement.ttl' }).click()
    URL.revokeObjectURL(href)
  }

  /** A change that Back undoes. */
  function step(next: Work): void {
    link.save(work(), false)
    put(next)
    link.save(work(), true)
  }

  function put(next: Work): void {
    mode = next.mode
    editors.forEach((editor, at) => {
      editor.text = next.texts[at] ?? ''
      part(`title-${at}`).textContent = TITLES[mode][at] ?? ''
    })
    for (const one of Object.keys(NAMES)) part(one).ariaPressed = String(one === mode)
    for (const [at, one] of EXAMPLES.entries()) part(`example-${at}`).hidden = one.mode !== mode
    changed()
  }

  function restore(): void {
    try {
      put(link.load() ?? EXAMPLES[0] ?? work())
    } catch {
      put({ mode, texts: ['', ''] })
      clearTimeout(timer)
      show({ findings: [], errors: ['This link is damaged. It may have been cut short when it was sent.'] })
      part('page').ariaBusy = 'false'
    }
  }

  for (const [at, example] of EXAMPLES.entries()) {
    part('examples').append(Object.assign(view.button('chip', example.title, () => { step(example) }), { id: `example-${at}` }))
  }
  for (const next of ['compare', 'diff'] as const) {
    part(next).onclick = () => {
      const isExample = EXAMPLES.some((one) => one.texts.join() === work().texts.join())
      if (next !== mode) step((isExample ? EXAMPLES.find((one) => one.mode === next) : undefined) ?? { ...work(), mode: next })
    }
  }
  for (const at of [0, 1] as const) {
    const input = part(`file-${at}`) as HTMLInputElement
    part(`open-${at}`).onclick = () => { input.click() }
    input.onchange = async () => {
      const text = await input.files?.[0]?.text()
      input.value = ''
      if (text !== undefined) step({ mode, texts: at ? [editors[0].text, text] : [text, editors[1].text] })
    }
  }
  part('share').onclick = async () => {
    link.save(work(), false)
    try {
      await navigator.clipboard.writeText(location.href)
      part('shared').textContent = 'Copied. The link holds both texts.'
    } catch {
      part('shared').textContent = 'Copy the address from the address bar. It holds both texts.'
    }
    setTimeout(() => (part('shared').textContent = ''), 6000)
  }
  part('about').textContent = judge.about
  addEventListener('popstate', restore)
  restore()
  return changed
}
