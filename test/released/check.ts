import {cpSync, readdirSync, rmSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {parseArgs} from 'node:util'

import ts from 'typescript'

import {breaksBetween} from './breaks'

// Holds the source's public types to those of the last release, which are in `types`.
// `--accept <dist>` replaces those with a build's, which is a step of releasing.

const ROOT = join(import.meta.dirname, '..', '..')
const RELEASED = join(import.meta.dirname, 'types')
/** The command line is built into `dist` too, and cannot be imported. */
const PRIVATE = /(?:cli|doctor)\.d\.ts$/

const {values: flags} = parseArgs({options: {accept: {type: 'string'}}})
if (flags.accept) accept(flags.accept)

const entries = readdirSync(RELEASED)
  .filter((name) => name.endsWith('.d.ts'))
  .map((name) => ({
    name: name.replace('.d.ts', ''),
    released: join(RELEASED, name),
    current: join(ROOT, 'src/exports', name.replace('.d.ts', '.ts')),
  }))
if (entries.length === 0) throw new Error(`${RELEASED} has no types`)

const {config} = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
const {options} = ts.parseJsonConfigFileContent(config, ts.sys, ROOT)
const program = ts.createProgram(
  entries.flatMap(({released, current}) => [released, current]),
  options,
)
const breaks = entries.flatMap(({name, released, current}) =>
  breaksBetween(program, released, current).map((one) => `${name}: ${one}`),
)
console.log([...new Set(breaks)].join('\n') || `${entries.length} entry points keep their types`)
process.exitCode = breaks.length > 0 ? 1 : 0

function accept(dist: string): void {
  if (!statSync(join(dist, 'index.d.ts')).isFile()) throw new Error(`${dist} is not a build`)
  rmSync(RELEASED, {recursive: true, force: true})
  for (const path of readdirSync(dist, {recursive: true, encoding: 'utf8'})) {
    if (path.endsWith('.d.ts') && !PRIVATE.test(path))
      cpSync(join(dist, path), join(RELEASED, path))
  }
}
