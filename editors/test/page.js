// The web page as a user works it, in either of its two builds.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './support.js'

export const report = (name) => readFileSync(join(root, `tests/reports/${name}`), 'utf8')
export const example = (name) => readFileSync(join(root, `editors/web/examples/${name}`), 'utf8')
export const PRINT = [example('3-3D_print/offer.ttl'), example('3-3D_print/request.ttl')]

export async function open(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 } })
  const [requested, errors] = [[], []]
  page.setDefaultTimeout(120_000)
  page.on('request', (request) => /^(blob|data):/.test(request.url()) || requested.push(request.url()))
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))

  const settled = () => page.waitForSelector('#page[aria-busy="false"]')
  const shown = (selector) => page.locator(selector).innerText()
  await page.goto(address)
  await settled()
  return {
    page,
    requested,
    errors,
    settled,
    shown,
    word: () => shown('#verdict strong'),
    async press(name) {
      await page.getByRole('button', { name }).click()
      await settled()
    },
    async paste(...texts) {
      for (const [at, text] of texts.entries()) {
        await page.locator(`#editor-${at} .cm-content`).press('ControlOrMeta+a')
        await (text ? page.keyboard.insertText(text) : page.keyboard.press('Delete'))
      }
      await settled()
    },
  }
}
