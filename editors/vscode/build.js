// Builds dist/oaap.vsix.
import { createVSIX } from '@vscode/vsce'
import { build } from 'esbuild'
import { cp, mkdir } from 'node:fs/promises'
import { join } from 'node:path'

const here = import.meta.dirname
const staging = join(here, '../../build/vscode')
const dist = join(here, '../../dist')

await build({
  entryPoints: [join(here, 'extension.ts')],
  outfile: join(staging, 'extension.cjs'),
  bundle: true,
  minify: true,
  platform: 'node',
  external: ['vscode'],
})
for (const file of ['package.json', 'README.md']) await cp(join(here, file), join(staging, file))
await mkdir(dist, { recursive: true })
await createVSIX({
  cwd: staging,
  packagePath: join(dist, 'oaap.vsix'),
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
})
