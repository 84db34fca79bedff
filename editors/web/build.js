// Builds dist/oaap.html: one file that holds the page, Oxigraph and sparql/infer.ru.
import { build } from 'esbuild'
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

const at = (/** @type {string} */ path) => join(import.meta.dirname, path)
const text = (/** @type {string} */ path) => readFileSync(at(path), 'utf8')
const packed = (/** @type {string} */ path) => gzipSync(readFileSync(at(path)), { level: 9 }).toString('base64')
const hash = (/** @type {string} */ content) => `'sha256-${createHash('sha256').update(content).digest('base64')}'`

/**
 * @param {string} entry
 * @param {Record<string, unknown>} constants
 */
async function bundle(entry, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]))
  const { outputFiles } = await build({ entryPoints: [at(entry)], bundle: true, minify: true, write: false, define })
  return outputFiles.map((file) => file.text).join('')
}

// An example is NAME.offer.ttl, whose first line is a comment with the title, and NAME.request.ttl.
const examples = readdirSync(at('examples'))
  .filter((name) => name.endsWith('.offer.ttl'))
  .sort()
  .map((name) => {
    const [title = '', ...offer] = text(`examples/${name}`).split('\n')
    return { title: title.slice(2), offer: offer.join('\n'), request: text(`examples/${name.replace('.offer', '.request')}`) }
  })

const worker = await bundle('worker.ts', {
  ENGINE: packed('../node_modules/oxigraph/web_bg.wasm'),
  PACK: packed('../../sparql/infer.ru'),
  // Oxigraph would fetch its WebAssembly from beside this address, were it not handed the bytes.
  'import.meta.url': '',
})
const script = await bundle('page.ts', { WORKER: worker, EXAMPLES: examples })
const style = await bundle('page.css')
const policy = `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(style)}; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'`

/** @type {Record<string, string>} */
const parts = { policy, style, script }
const page = text('page.html').replace(/{{(\w+)}}/g, (_, name) => parts[name] ?? '')
mkdirSync(at('../../dist'), { recursive: true })
writeFileSync(at('../../dist/oaap.html'), page)
console.log(`Wrote dist/oaap.html, ${(Buffer.byteLength(page) / 1e6).toFixed(1)} MB`)
