// dist/oaap.html, opened from its file in Chromium, and held against the command.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { alone } from '../web/build.js'
import { example, open, PRINT, report } from './page.js'
import { browse, program } from './support.js'

const folder = mkdtempSync(join(tmpdir(), 'oaap-'))
const file = join(folder, 'oaap.html')
const [offer, request] = PRINT
const selling = request.replace('odrl:action odrl:print', 'odrl:action odrl:sell')
let browser, user

function command(...texts) {
  const files = texts.map((text, at) => (writeFileSync(join(folder, `${at}.ttl`), text), join(folder, `${at}.ttl`)))
  const { status, stdout } = spawnSync(program('OAAP', 'oaap'), ['compare', '--format=json', ...files])
  return status === 2 ? 'No answer' : JSON.parse(stdout).fit
}

before(async () => {
  writeFileSync(file, await alone())
  browser = await browse()
  user = await open(browser, pathToFileURL(file).href)
})

after(async () => {
  await browser?.close()
  rmSync(folder, { recursive: true })
})

test('it is one small file, which shows obstacles and advice', async () => {
  assert.ok(statSync(file).size < 3e6)
  assert.match(await user.shown('#details'), /until 31 May 2028\s+until 31 December 2027[^]*Accept the duty to attribute[^]*needs the service/)
})

test('on plain policies it says what the command does', async () => {
  const pair = (name) => [example(`${name}/offer.ttl`), example(`${name}/request.ttl`)]
  for (const [word, ...texts] of [
    ['Covered', offer, request],
    ['Partial', ...pair('1-Photo_licence')],
    ['Excluded', ...pair('2-No-fly_zone')],
    ['No answer', ...pair('5-Mistakes')],
    ['Excluded', offer, selling.replace('ex:request', 'ex:offer')],
    ['No answer', offer, request.replace('odrl:count ;', 'odrl:count')],
    ['No answer', offer, `${request}ex:request odrl:permision [ odrl:action odrl:sell ] .`],
    ['No answer', offer, request.replace('odrl:unit unit', 'odrl:units unit')],
    ['No answer', offer.replace('odrl:constraint', 'odrl:constraints'), request],
  ]) {
    await user.paste(...texts)
    assert.deepEqual([await user.word(), command(...texts)], [word, word], texts[1])
  }
})

test('where the command would repair a text or leave something out, it needs the service', async () => {
  const https = '<https://www.w3.org/ns/odrl/2/'
  for (const texts of [
    [offer, `${selling}odrl:sell odrl:includedIn odrl:print .`],
    [offer, selling.replace('odrl:sell', '[ rdf:value odrl:sell ; odrl:includedIn odrl:print ]').replace('\n', '\nPREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>\n')],
    [offer, request.replace('odrl:target ex:bust', 'odrl:target ex:offer')],
    [offer, `${request}ex:other odrl:permission [ odrl:action odrl:sell ] .`],
    [`${offer}ex:offer odrl:prohibition [ odrl:action ${https}print> ] .`, request],
    [offer.replace('odrl:rightOperand 10', 'odrl:rightOperand 1e1'), request],
    ...['joins', 'refines'].map((name) => [report(`${name}-offer.ttl`), report(`${name}-request.ttl`)]),
    [example('4-From_a_connector/offer.jsonld'), request],
  ]) {
    await user.paste(...texts)
    assert.equal(await user.word(), 'Needs the service', texts.join('\n'))
    assert.equal(await user.shown('#details'), '')
  }
  await user.press('What did a revision change?')
  assert.equal(await user.word(), 'Needs the service')
})

test('it asked for nothing but itself, and raised no error', () => {
  assert.deepEqual([user.requested, user.errors], [[pathToFileURL(file).href], []])
})
