// The built page, opened from its file in Chromium.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { browse, root } from './support.js'

const file = join(root, 'dist/oaap.html')
const report = (name) => readFileSync(join(root, `tests/reports/${name}.ttl`), 'utf8')
const example = (name) => readFileSync(join(root, `editors/web/examples/${name}.ttl`), 'utf8')
const requested = []
const errors = []
let browser, page

const settled = () => page.waitForSelector('#answer[aria-busy="false"]', { timeout: 120_000 })
const shown = (selector) => page.locator(selector).innerText()
const fit = () => shown('.headline strong')

async function type(offer, request) {
  await page.fill('#offer', offer)
  await page.fill('#request', request)
  await settled()
}

async function choose(title) {
  await page.getByRole('button', { name: title }).click()
  await settled()
}

before(async () => {
  execFileSync('node', [join(root, 'editors/web/build.js')])
  browser = await browse()
  page = await browser.newPage()
  page.on('request', (request) => requested.push(request.url()))
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  page.on('dialog', (dialog) => dialog.accept())
  await page.goto(pathToFileURL(file).href)
  await settled()
})

after(() => browser?.close())

test('the page is one small file', () => {
  assert.ok(statSync(file).size < 2.5e6)
})

test('each example has its fit, and the cause of it', async () => {
  for (const [title, word, cause] of [
    ['Photo licence', 'Partial', /dateTime lteq 2027-12-31/],
    ['No-fly zone', 'Excluded', /prohibition of use on airspace/],
    ['3D print', 'Covered', /permits all/],
    ['Mistakes', 'Undecided', /open/],
  ]) {
    await choose(title)
    assert.equal(await fit(), word)
    assert.match(await shown('#fit'), cause)
  }
})

test('the fit follows the typing, and ends at the last text', async () => {
  await choose('3D print')
  const at = example('3-print.request').indexOf('3 ]')
  await page.locator('#request').evaluate((editor, at) => (editor.focus(), editor.setSelectionRange(at, at + 1)), at)
  await page.keyboard.type('100')
  await settled()
  assert.equal(await fit(), 'Partial')
  assert.match(await page.locator('.axis', { hasText: 'decides' }).innerText(), /count[^]*lteq 10\n[^]*lteq 100/)
  assert.match(await page.locator('.axis', { hasText: 'purpose' }).innerText(), /isAnyOf teaching, research/)
})

test('the axes show the prohibition beside the request', async () => {
  await choose('No-fly zone')
  const latitude = page.locator('.axis', { hasText: 'Latitude' })
  assert.match(await latitude.locator('.prohibits').innerText(), /48\.32.*48\.39/)
  const [zone, flight] = await Promise.all(['.prohibits i', '.asks i'].map((bar) => latitude.locator(bar).boundingBox()))
  assert.ok(zone.x < flight.x && flight.x + flight.width < zone.x + zone.width)
})

test('findings stand under their own editor', async () => {
  await choose('Mistakes')
  assert.match(await shown('#offer-findings'), /out-of-domain/)
  assert.match(await shown('#request-findings'), /not-a-number/)
  assert.doesNotMatch(await shown('#offer-findings'), /not-a-number/)
})

test('text that cannot be read gives its cause and no answer', async () => {
  const offer = report('image-offer')
  for (const [request, cause] of [
    ['\n<urn:a> <urn:b> ;', /line 2/],
    ['', /no policy/],
    [report('name-not-listed'), /2 policies/],
  ]) {
    await type(offer, request)
    assert.equal(await fit(), 'No answer')
    assert.match(await shown('#request-findings'), cause)
    assert.ok(await page.locator('#details').isHidden())
  }
})

test('an offer and a request that share an IRI stay apart', async () => {
  await type(example('3-print.offer'), example('3-print.request').replace('ex:request', 'ex:offer'))
  const height = page.locator('.axis', { hasText: 'absoluteSizeHeight' })
  assert.deepEqual([await height.locator('.permits').count(), await height.locator('.asks').count()], [1, 1])
})

test('what a request says beyond its own policy is ignored, with a warning', async () => {
  for (const name of ['joins', 'refines', 'redeclares', 'relinks']) {
    const request = report(`${name}-request`).replace('sotw:context', 'odrl:constraint')
    await type(report(`${name}-offer`), request.trimEnd().replace(/.*$/, ''))
    const without = [await shown('#fit'), await shown('#axes')]
    assert.doesNotMatch(await shown('#request-findings'), /ignored-statement|unreadable/, name)
    await type(report(`${name}-offer`), request)
    assert.deepEqual([await shown('#fit'), await shown('#axes')], without, name)
    assert.match(await shown('#request-findings'), /ignored-statement/, name)
  }
})

test('markup in a policy is shown as text', async () => {
  const markup = '<img src=x><b id=made>'
  await type(example('4-mistakes.offer'), example('4-mistakes.request').replace('1920px', markup))
  assert.ok((await shown('#request-findings')).includes(markup))
  assert.equal(await page.locator('img, #made').count(), 0)
})

test('nothing overflows a phone', async () => {
  await page.setViewportSize({ width: 360, height: 740 })
  for (const title of await page.getByRole('button').allInnerTexts()) {
    await choose(title)
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, title)
  }
})

test('the page asked for nothing but itself, and raised no error', () => {
  assert.deepEqual(requested.filter((url) => !/^(blob|data):/.test(url)), [pathToFileURL(file).href])
  assert.deepEqual(errors, [])
})
