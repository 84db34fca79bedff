// The page that `oaap serve` has at /. The service answers.
import { type Answer, NAMES } from './answer.ts'
import { part, start } from './page.ts'

const form = part('token') as HTMLFormElement

async function post<T>(route: string, body: object): Promise<T> {
  const token = sessionStorage.getItem('token')
  const headers = { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) }
  const response = await fetch(route, { method: 'POST', headers, body: JSON.stringify(body) }).catch(() => {
    throw new Error('The service cannot be reached. Your texts are safe in the address of this page.')
  })
  form.hidden = response.status !== 401
  if (!form.hidden) throw new Error('This service needs its token. Enter it above.')
  const reply = (await response.json()) as T & { error?: { message: string } }
  if (!response.ok) throw new Error(reply.error?.message ?? response.statusText)
  return reply
}

const askAgain = start({
  about: 'The service that sent this page judges the two texts, as the oaap command would, and keeps neither.',
  ask: ({ mode, texts }) => post<Answer>(`page/${mode}`, { [NAMES[mode][0]]: texts[0], [NAMES[mode][1]]: texts[1] }),
  async agree(texts) {
    const { text, sentence } = await post<{ text: string | null; sentence: string }>('combine', { policies: texts, agreement: true })
    if (text === null) throw new Error(sentence)
    return text
  },
})

form.onsubmit = (event) => {
  event.preventDefault()
  sessionStorage.setItem('token', (part('secret') as HTMLInputElement).value.replace(/[^!-~]/g, ''))
  askAgain()
}
