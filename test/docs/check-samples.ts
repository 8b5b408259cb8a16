import {spawnSync} from 'node:child_process'
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'

// Type-checks each TypeScript sample in the README and the docs, as a module of its own.

const ROOT = join(import.meta.dirname, '..', '..')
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

const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'))
let count = 0
for (const page of ['../README.md', ...pages]) {
  const samples = readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(
    /^```(tsx?)\n(.*?)^```/gms,
  )
  for (const [, extension, code = ''] of samples) {
    writeFileSync(join(OUTPUT, `${page.replace('../', '')}.${++count}.${extension}`), code)
  }
}
if (count === 0) throw new Error('No code samples were found')

process.exitCode = spawnSync('npx', ['tsc', '-p', OUTPUT], {stdio: 'inherit'}).status ?? 1
