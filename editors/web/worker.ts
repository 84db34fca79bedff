// Runs the pack beside the page, so that typing never waits for it.
import init from 'oxigraph/web.js'
import type { Reply, Texts } from './answer.ts'
import { ask } from './ask.ts'

// build.js defines these: Oxigraph and sparql/infer.ru, gzipped and in base 64.
declare const ENGINE: string
declare const PACK: string

function unpack(encoded: string): Response {
  const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0))
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')))
}

const ready = Promise.all([unpack(PACK).text(), init({ module_or_path: unpack(ENGINE).arrayBuffer() })])

addEventListener('message', ({ data }: MessageEvent<Texts>) => {
  void ready
    .then(([pack]) => ask(data, pack))
    .catch((error: unknown): Reply => ({ failure: String(error) }))
    .then(postMessage)
})
