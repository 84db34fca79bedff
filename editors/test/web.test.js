// The page that `oaap serve` has at /, in Chromium.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, test } from 'node:test'
import { served } from '../web/build.js'
import { example, open, PRINT, report } from './page.js'
import { browse, program, root } from './support.js'

const services = []
let browser, address, user, page

async function serve(token) {
  const env = { ...process.env, OAAP_SERVICE_TOKEN: token }
  const service = spawn(program('OAAP', 'oaap'), ['serve', '--port=0', '--format=json', '--time-limit=120'], { env, stdio: ['ignore', 'pipe', 'inherit'] })
  services.push(service)
  return JSON.parse(await once(service.stdout, 'data')).url
}

before(async () => {
  browser = await browse()
  address = await serve()
  user = await open(browser, address)
  page = user.page
})

after(async () => {
  await browser?.close()
  for (const service of services) service.kill()
})

test('the page in the package is what its sources build', async () => {
  const committed = readFileSync(join(root, 'oaap_rules/service/page.html'), 'utf8')
  assert.ok(committed === (await served()), 'run make web, and commit the page')
  assert.match(committed, /@codemirror\/view [^]*Permission is hereby granted/)
})

test('each example has its answer, and the cause of it', async () => {
  for (const [title, word, cause] of [
    ['Photo licence', 'Partial', /until 31 December 2027 \(offer, line 15\)/],
    ['No-fly zone', 'Excluded', /inside the prohibition/],
    ['3D print', 'Covered', /permits all/],
    ['From a connector', 'Partial', /number of uses: up to 1000/],
    ['Mistakes', 'No answer', /Offer, line 9: A relative size/],
  ]) {
    await user.press(title)
    assert.equal(await user.word(), word)
    assert.match(await user.shown('#verdict'), cause)
  }
})

test('every obstacle is said in plain words, and one click mends them all', async () => {
  await user.paste(example('1-Photo_licence/offer.ttl'), example('1-Photo_licence/request.ttl').replace('ex:teaching', 'ex:advertising'))
  const rows = await page.locator('tbody tr:not(.good)').allInnerTexts()
  assert.deepEqual(rows.map((row) => row.replace(/\s+/g, ' ')), [
    'Purpose advertising research, teaching Not offered',
    'Date until 31 May 2028 until 31 December 2027 Asks for more',
    'Duty none to attribute Not accepted',
  ])
  assert.doesNotMatch((await user.shown('#verdict')) + (await user.shown('#details')), /lteq|isAnyOf|dateTime|http|ex:/)
  assert.deepEqual((await page.locator('#details h3').allInnerTexts()).sort(), ['Date', 'Purpose', 'Width'])
  assert.deepEqual(await page.locator('dd.offered .badge:visible').allInnerTexts(), ['research', 'teaching'])
  await user.press('Make these changes')
  assert.equal(await user.word(), 'Covered')
  assert.equal(await user.shown('#findings-1'), '')

  const [download] = await Promise.all([page.waitForEvent('download'), user.press('Download the agreement')])
  assert.equal(download.suggestedFilename(), 'agreement.ttl')
  assert.match(readFileSync(await download.path(), 'utf8'), /odrl:Agreement[^]*odrl:attribute/)

  await page.goBack()
  await user.settled()
  assert.equal(await user.word(), 'Excluded')
})

test('it says whose attribute a constraint is about, and what it assumes', async () => {
  const adult = '[ odrl:source ex:users ; odrl:refinement [ odrl:leftOperand ex:age ; odrl:operator odrl:gteq ; odrl:rightOperand 18 ] ]'
  const offer = PRINT[0].replace('ex:bust ;', `ex:bust ; odrl:assignee ${adult} ;`)
  await user.paste(offer, PRINT[1].replace('odrl:target ex:bust', 'odrl:assignee ex:users'))
  assert.match(await user.shown('#verdict'), /limit on the party’s age: from 18/)
  assert.match(await user.shown('#details'), /Party’s age\s+not stated\s+from 18[^]*names no asset[^]*bust/)
})

test('a misspelt key, and a missing ; or ., get the error of the command, marked where it is', async () => {
  const [offer, request] = PRINT
  for (const [text, says, line] of [
    [`${request}ex:request odrl:permision [ odrl:action odrl:sell ] .`, /Did you mean odrl:permission/, 15],
    [request.replace('odrl:unit unit', 'odrl:units unit'), /Did you mean odrl:unit\b/, 10],
    [request.replace('odrl:count ;', 'odrl:count'), /";"/, '1[12]'],
    [request.trimEnd().slice(0, -1), /"\."/, 14],
  ]) {
    await user.paste(offer, text)
    assert.equal(await user.word(), 'No answer')
    assert.match(await user.shown('#findings-1'), says)
    assert.match(await user.shown('#findings-1'), new RegExp(`request, line ${line}`))
    assert.ok(await page.locator('#editor-1 :is(.cm-lintRange-error, .cm-lintPoint-error)').count())
    assert.deepEqual([await user.shown('#findings-0'), await user.shown('#details')], ['', ''])
  }
})

test('what a request says beyond its own policy is ignored, with a warning', async () => {
  await user.paste(report('joins-offer.ttl'), report('joins-request.ttl'))
  assert.notEqual(await user.word(), 'Covered')
  assert.match(await user.shown('#findings-1'), /a request gives only its own policy/)
})

test('the work survives a reload in the midst of typing, leaving and Back, and goes with the link', async () => {
  await user.press('3D print')
  await page.locator('#editor-1 .cm-content').press('ControlOrMeta+End')
  await page.keyboard.type('ex:request odrl:permission [ odrl:action odrl:sell ] . # é😀')
  const isKept = async (one) => {
    await one.settled()
    assert.match(await one.shown('#editor-1'), /odrl:sell \] \. # é😀/)
    assert.equal(await one.word(), 'Partial')
  }
  await page.reload()
  await isKept(user)
  await page.goto(`${address}/health`)
  await page.goBack()
  await isKept(user)
  await isKept(await open(browser, page.url()))
  assert.match(await (await open(browser, page.url().slice(0, -200))).shown('#verdict'), /link is damaged/)
})

test('an answer is never shown beside other texts', async () => {
  await user.press('3D print')
  const held = []
  const hold = () => new Promise((resolve) => held.push(resolve))
  await page.route('**/page/compare', (route) => held.shift()(route))
  const editor = page.locator('#editor-1 .cm-content')

  let next = hold()
  await editor.press('ControlOrMeta+End')
  await page.keyboard.insertText(' ')
  assert.deepEqual([await user.word(), await user.shown('#details')], ['Checking…', ''])
  const early = await next
  next = hold()
  await page.keyboard.insertText('ex:request odrl:permission [ odrl:action odrl:sell ] .')
  await early.continue()
  const late = await next
  assert.equal(await user.word(), 'Checking…')
  await late.continue()
  await page.unroute('**/page/compare')
  await user.settled()
  assert.equal(await user.word(), 'Partial')
})

test('a file is opened, and markup in it stays text', async () => {
  const markup = '<img src=x><b id=made>'
  const buffer = Buffer.from(PRINT[1].replace('ex:teaching', `"${markup}"`))
  await user.press('3D print')
  await page.setInputFiles('#file-1', { name: 'request.ttl', mimeType: 'text/turtle', buffer })
  await page.locator('#details', { hasText: markup }).waitFor()
  assert.equal(await page.locator('img[src="x"], #made').count(), 0)
})

test('it compares two revisions', async () => {
  await user.press('3D print')
  await user.press('What did a revision change?')
  assert.equal(await user.word(), 'Different')
  assert.match(await user.shown('#details'), /Newly permitted[^]*2028[^]*No longer permitted[^]*1280/)
  assert.ok((await page.locator('#details li li').allInnerTexts()).includes('Width: over 1280 and at most 1920'))
  await user.press('Does a request fit?')
})

test('the keyboard reaches the advice, through both editors', async () => {
  await user.press('Photo licence')
  const focused = () => page.evaluate(() => document.activeElement.getAttribute('aria-labelledby') ?? document.activeElement.textContent)
  const stops = []
  while (stops.at(-1) !== 'Make these changes' && stops.length < 30) stops.push(await page.keyboard.press('Tab').then(focused))
  assert.ok(stops.includes('title-0') && stops.includes('title-1'))
  await page.keyboard.press('Enter')
  await user.settled()
  assert.match(await focused(), /^Covered/)
})

test('nothing overflows a phone', async () => {
  await page.setViewportSize({ width: 360, height: 740 })
  for (const title of await page.locator('.chip:visible').allInnerTexts()) {
    await user.press(title)
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, title)
  }
})

test('the plan is in the words of the page, and is not shrunk to fit a phone', async () => {
  await user.press('No-fly zone')
  const [svg, scale] = await page.locator('#details img').evaluate((image) => [decodeURIComponent(image.src), image.width / image.naturalWidth])
  assert.match(svg, / Latitude<[^]*>Longitude /)
  assert.doesNotMatch(svg, /spatialCoordinates|Excluded|--action/)
  assert.ok(scale > 0.9 && scale < 1.2, String(scale))
})

test('it names the units that cannot be compared', async () => {
  await user.paste(PRINT[0], PRINT[1].replace(/odrl:unit unit:\w+/, 'odrl:unit "px"'))
  for (const part of ['#verdict', '#details']) assert.match(await user.shown(part), /px cannot be compared with cm/)
})

test('the page asked nothing but the service, and raised no error', () => {
  assert.deepEqual(user.requested.filter((url) => !url.startsWith(`${address}/`)), [])
  assert.deepEqual(user.errors.filter((error) => !error.includes('404')), []) // the icon of /health
})

test('it asks for the token, and says when the service is gone', async () => {
  const other = await open(browser, await serve('secret'))
  assert.match(await other.shown('#verdict'), /needs its token/)
  await other.page.getByLabel('Token').fill('secret')
  await other.press('Use it')
  assert.equal(await other.word(), 'Partial')
  services.at(-1).kill()
  await once(services.at(-1), 'exit')
  await other.press('3D print')
  assert.match(await other.shown('#verdict'), /cannot be reached/)
})
