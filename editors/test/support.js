import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

export const root = join(import.meta.dirname, '../..')

/** The path of a program, from a variable of the environment or else from the PATH. */
export function program(variable, name) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, name))
  const found = process.env[variable] ?? onPath.find(existsSync)
  if (!found) throw new Error(`${name} is absent: put it on the PATH, or set ${variable}`)
  return found
}

/** Chromium, which can look up no host. */
export function browse() {
  const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']
  return chromium.launch({ executablePath: program('CHROMIUM', 'chromium'), args })
}
