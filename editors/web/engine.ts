// Hands the newest texts to the worker, and drops the replies to older ones.
import type { Reply, Texts } from './answer.ts'

// build.js defines this: worker.ts, bundled.
declare const WORKER: string

/** How long a run may go on once its texts are typed over, in milliseconds. */
const PATIENCE = 2000

export class Engine {
  readonly #script = URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }))
  readonly #show: (reply: Reply) => void
  #worker: Worker | undefined
  #busy = false
  #waiting: Texts | undefined
  #deadline: number | undefined

  constructor(show: (reply: Reply) => void) {
    this.#show = show
  }

  ask(texts: Texts): void {
    this.#waiting = texts
    if (!this.#busy) this.#next()
    else
      this.#deadline ??= window.setTimeout(() => {
        this.#done({ failure: 'typed over' })
      }, PATIENCE)
  }

  #next(): void {
    this.#worker ??= this.#start()
    this.#worker.postMessage(this.#waiting)
    this.#busy = true
    this.#waiting = undefined
  }

  #start(): Worker {
    const worker = new Worker(this.#script)
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker === this.#worker) this.#done(data)
    }
    worker.onerror = ({ message }) => {
      if (worker === this.#worker) this.#done({ failure: message })
    }
    return worker
  }

  #done(reply: Reply): void {
    clearTimeout(this.#deadline)
    this.#deadline = undefined
    this.#busy = false
    if ('failure' in reply) {
      this.#worker?.terminate()
      this.#worker = undefined
    }
    if (this.#waiting) this.#next()
    else this.#show(reply)
  }
}
