// The packaged extension, in VS Code as code-server serves it to Chromium.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { after, afterEach, before, test } from 'node:test'
import { browse, program, root } from './support.js'

const codeServer = join(import.meta.dirname, 'code-server/node_modules/.bin/code-server')
const home = mkdtempSync(join(tmpdir(), 'oaap-vscode-'))
const folder = join(home, 'policies')
const JSON_POLICY = `{
  "@context": "http://www.w3.org/ns/odrl.jsonld", "uid": "urn:policy", "profile": "urn:profile",
  "permission": [{"action": "use", "constraint": [
    {"leftOperand": "absoluteSize", "operator": "lteq", "rightOperand": 600}]}]
}`
let server, browser, page

const QUIET = {
  'workbench.startupEditor': 'none',
  'editor.accessibilitySupport': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'git.enabled': false,
}

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

const setInWorkspace = (settings) => write(join(folder, '.vscode/settings.json'), JSON.stringify(settings))

before(async () => {
  write(join(home, 'data/User/settings.json'), JSON.stringify(QUIET))
  write(join(home, 'data/Machine/settings.json'), JSON.stringify({ 'oaap.path': program('OAAP', 'oaap') }))
  setInWorkspace({})
  cpSync(join(root, 'examples/mistakes.ttl'), join(folder, 'mistakes.ttl'))
  for (const name of ['image-child.ttl', 'image-offer.ttl']) cpSync(join(root, 'tests/reports', name), join(folder, name))
  for (const name of ['policy.json', 'linked.jsonld']) writeFileSync(join(folder, name), JSON_POLICY)
  writeFileSync(join(folder, 'other.json'), '{"name": "no policy"}')

  const env = { ...process.env, HOME: home, EXTENSIONS_GALLERY: '{}' }
  const data = ['--config', join(home, 'config.yaml'), '--user-data-dir', join(home, 'data')]
  execFileSync('node', [join(root, 'editors/vscode/build.js')])
  execFileSync(codeServer, [...data, '--install-extension', join(root, 'dist/oaap.vsix')], { env, stdio: 'pipe' })
  const disabled = ['telemetry', 'update-check', 'workspace-trust', 'proxy'].map((name) => `--disable-${name}`)
  const options = [...data, '--auth', 'none', '--bind-addr', '127.0.0.1:0', ...disabled]
  server = spawn(codeServer, options, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] })
  let address
  for await (const line of createInterface(server.stdout)) {
    if ((address = /listening on (http:\S+)/.exec(line)?.[1])) break
  }
  assert.ok(address, 'code-server did not start')
  server.stdout.resume()

  browser = await browse()
  page = await browser.newPage({ viewport: { width: 1500, height: 900 } })
  page.setDefaultTimeout(60_000)
  await page.goto(`${address}?folder=${folder}`)
  await page.getByRole('treeitem', { name: 'mistakes.ttl' }).waitFor()
  await page.keyboard.press('Control+Shift+M')
})

// For a look at what failed.
afterEach(({ name }) => page?.screenshot({ path: join(root, 'build/screenshots', `vscode ${name}.png`) }))

after(async () => {
  await browser?.close()
  if (server?.exitCode === null) {
    process.kill(-server.pid, 'SIGKILL')
    await once(server, 'exit')
  }
  rmSync(home, { recursive: true, force: true, maxRetries: 5 })
})

const problems = (text) => page.locator('.markers-panel .monaco-list-row', { hasText: text })
const line = (text) => page.locator('.view-line', { hasText: text }).first()

async function open(name) {
  await page.locator('.explorer-folders-view').getByText(name, { exact: true }).dblclick()
  await page.locator(`.editor-instance .monaco-editor[data-uri$="/${name}"]`).waitFor()
}

async function goTo(place) {
  await page.keyboard.press('Control+g')
  await page.locator('.quick-input-box input').fill(`:${place}`)
  await page.keyboard.press('Enter')
}

test('a Turtle file shows its findings, each at its place', async () => {
  await open('mistakes.ttl')
  assert.match(await problems('out-of-domain').innerText(), /Ln 13, Col 113/)
  assert.equal(await page.locator('.markers-panel .marker-source', { hasText: 'oaap' }).count(), 5)
})

test('a quick fix replaces an operand, and the finding goes', async () => {
  await goTo('25:50')
  await page.locator('.editor-instance .codicon-light-bulb, .codicon-gutter-lightbulb').first().waitFor()
  await page.keyboard.press('Control+.')
  await page.locator('.action-widget').getByText('absoluteSizeWidth').waitFor()
  await page.keyboard.press('Enter')
  await line(/oaap:absoluteSizeWidth.*600/).waitFor()
  await problems('undecomposed-operand').waitFor({ state: 'detached' })
})

test('completion writes an axis, and hover gives its domain', async () => {
  await goTo('33')
  await page.keyboard.type('[] odrl:leftOperand oaap:spatialCoordinatesLong', { delay: 30 })
  await page.locator('.suggest-widget .focused').getByText('spatialCoordinatesLongitude').waitFor()
  await page.keyboard.press('Tab')
  await line(/\[]\sodrl:leftOperand\soaap:spatialCoordinatesLongitude/).waitFor()
  await page.keyboard.press('Control+K')
  await page.keyboard.press('Control+I')
  await page.locator('.monaco-hover').getByText('[-180, 180]').waitFor()
  await page.keyboard.press('Escape')
})

test('.json and .jsonld policies are checked, and other JSON is left alone', async () => {
  for (const name of ['other.json', 'policy.json', 'linked.jsonld']) await open(name)
  await problems('undecomposed-operand').nth(1).waitFor()
  assert.equal(await problems('other.json').count(), 0)
})

test('oaap.background supplies a parent, and oaap.strict requires decimals', async () => {
  await open('image-child.ttl')
  await problems('missing-parent').waitFor()
  setInWorkspace({ 'oaap.background': ['image-offer.ttl'], 'oaap.strict': true })
  await open('image-offer.ttl')
  await problems('not-decimal').first().waitFor()
  // The server checks one file at a time, in order, so it has been through the child by now.
  assert.equal(await problems('missing-parent').count(), 0)
})

test('a server that cannot start says why', async () => {
  setInWorkspace({ 'oaap.path': 'no/such/oaap' })
  await page.locator('.notifications-toasts').getByText('no/such/oaap was not found').waitFor()
})
