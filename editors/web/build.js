// Builds the page twice: for the service, inside the package, and as dist/oaap.html with Oxigraph and sparql/infer.ru.
import { build } from 'esbuild'
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'

const at = (/** @type {string} */ path) => join(import.meta.dirname, path)
const text = (/** @type {string} */ path) => readFileSync(at(path), 'utf8')
const packed = (/** @type {string} */ path) => gzipSync(readFileSync(at(path)), { level: 9 }).toString('base64')

/**
 * The code, and the folders of the packages in it.
 * @param {string} entry
 * @param {Record<string, unknown>} constants
 */
async function bundle(entry, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]))
  const options = { absWorkingDir: at('.'), bundle: true, minify: true, lineLimit: 500, define }
  const { outputFiles, metafile } = await build({ ...options, entryPoints: [entry], write: false, metafile: true })
  const packages = Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [])
  return { code: outputFiles.map((file) => file.text).join(''), packages }
}

/** Each licence once, under the names of the packages that have it. */
function notices(/** @type {string[]} */ packages) {
  /** @type {Map<string, string[]>} */
  const licences = new Map()
  for (const folder of [...new Set(packages)].sort()) {
    const { name, version, license, author = '' } = JSON.parse(text(`${folder}/package.json`))
    const files = readdirSync(at(folder)).filter((file) => /^licen[cs]e/i.test(file))
    const licence = files.map((file) => text(`${folder}/${file}`).trim()).join('\n\n') || `${license} ${author}`
    licences.set(licence, [...(licences.get(licence) ?? []), `${name} ${version}`])
  }
  const all = [...licences].map(([licence, names]) => `== ${names.join(', ')} ==\n${licence}`).join('\n\n')
  return all.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
}

// An example is two files in one folder, which is named for its title: offer and request, or old and new.
const EXAMPLES = readdirSync(at('examples'))
  .sort()
  .map((folder) => {
    const files = readdirSync(at(`examples/${folder}`)).sort()
    const mode = files[0]?.startsWith('new') ? 'diff' : 'compare'
    const texts = (mode === 'diff' ? files.reverse() : files).map((file) => text(`examples/${folder}/${file}`))
    return { title: folder.replace(/^\d+-/, '').replaceAll('_', ' '), mode, texts }
  })

/**
 * @param {{ code: string, packages: string[] }} script
 * @param {string} allowed What the page may do beyond running its own script.
 */
async function page({ code, packages }, allowed) {
  const hash = createHash('sha256').update(code).digest('base64')
  // CodeMirror writes its styles into the page as it runs.
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; script-src 'sha256-${hash}'${allowed}`
  /** @type {Record<string, string>} */
  const parts = { policy, style: (await bundle('page.css')).code, script: code, notices: notices(packages) }
  return text('page.html').replace(/{{(\w+)}}/g, (_, name) => parts[name] ?? '')
}

export const served = async () => page(await bundle('served.ts', { EXAMPLES }), "; connect-src 'self'")

export async function alone() {
  const worker = await bundle('alone/worker.ts', {
    ENGINE: packed('../node_modules/oxigraph/web_bg.wasm'),
    PACK: packed('../../sparql/infer.ru'),
    UNUSUAL: text('alone/unusual.rq'),
    // Oxigraph would fetch its WebAssembly from beside this address, were it not handed the bytes.
    'import.meta.url': '',
  })
  const { code, packages } = await bundle('alone/index.ts', { WORKER: worker.code, EXAMPLES })
  return page({ code, packages: [...packages, ...worker.packages] }, " 'wasm-unsafe-eval'; worker-src blob:")
}

if (process.argv[1] === import.meta.filename) {
  for (const [file, content] of Object.entries({ 'oaap_rules/service/page.html': await served(), 'dist/oaap.html': await alone() })) {
    mkdirSync(dirname(at(`../../${file}`)), { recursive: true })
    writeFileSync(at(`../../${file}`), content)
    console.log(`Wrote ${file}, ${(Buffer.byteLength(content) / 1e6).toFixed(1)} MB`)
  }
}
