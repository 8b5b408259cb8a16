import {spawnSync} from 'node:child_process'
import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'

import {PAGES, ROOT, samplesIn} from './pages'

// Type-checks each TypeScript sample in the README and the docs, as a module of its own.

const OUTPUT = join(ROOT, 'test', '.output')

/** What a sample may take for granted. */
const GIVENS = `
declare const client: import('@sanity/client').SanityClient
declare const types: import('sanity').SchemaTypeDefinition[]
`

rmSync(OUTPUT, {recursive: true, force: true})
mkdirSync(OUTPUT)
writeFileSync(join(OUTPUT, 'givens.d.ts'), GIVENS)
writeFileSync(
  join(OUTPUT, 'tsconfig.json'),
  JSON.stringify({extends: '../../tsconfig.json', include: ['*'], exclude: []}),
)

let count = 0
for (const page of PAGES) {
  for (const language of ['ts', 'tsx']) {
    for (const code of samplesIn(page, language)) {
      writeFileSync(join(OUTPUT, `${page.replaceAll('/', '.')}.${++count}.${language}`), code)
    }
  }
}
if (count === 0) throw new Error('No code samples were found')

process.exitCode = spawnSync('npx', ['tsc', '-p', OUTPUT], {stdio: 'inherit'}).status ?? 1
