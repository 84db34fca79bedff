// dist/oaap.html. The pack answers, in a worker, so that typing never waits for it.
import { type Answer, isJson } from '../answer.ts'
import { start } from '../page.ts'

// build.js defines this: worker.ts, bundled.
declare const WORKER: string

const SECONDS = 60
const script = URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }))
let worker: Worker | undefined

const needs = (needsService: string): Promise<Answer> => Promise.resolve({ findings: [], errors: [], needsService })

start({
  about: 'The rules of oaap-rules judge the two texts in this browser, and nothing is sent anywhere. JSON-LD, revisions, suggestions, the picture and the agreement need the service: oaap serve.',
  ask({ mode, texts }) {
    if (mode === 'diff') return needs('This file cannot compare revisions.')
    if (texts.some(isJson)) return needs('This file cannot read JSON-LD.')
    const asked = (worker ??= new Worker(script))
    return new Promise((resolve, reject) => {
      const fail = (cause: string): void => {
        clearTimeout(timer)
        asked.terminate()
        worker = undefined
        reject(new Error(`The rules stopped: ${cause}`))
      }
      const timer = setTimeout(fail, SECONDS * 1000, `they took more than ${SECONDS} seconds.`)
      asked.onerror = ({ message }) => { fail(message) }
      asked.onmessage = ({ data }: MessageEvent<Answer | string>) => {
        clearTimeout(timer)
        if (typeof data === 'string') fail(data)
        else resolve(data)
      }
      asked.postMessage(texts)
    })
  },
})
