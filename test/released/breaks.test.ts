import ts from 'typescript'
import {expect, test} from 'vitest'

import {breaksBetween} from './breaks'

const RELEASED = `
  export interface Options {id: string; reason?: string; onDone?: (code: Code) => void}
  export type Code = 'locked' | 'conflict'
  export type Command = {type: 'move'; to: string} | {type: 'approve'}
  interface Result {code: Code; stages: string[]; next?: Result}
  export declare function run(options: Options, command: Command): Promise<Result>
`

const BREAKS = [
  ['function run', 'function go', 'run is gone'],
  ['export type Code', 'export {}; type Code', 'Code is gone'],
  ['reason?: string;', '', 'run(options).reason is gone'],
  ['reason?:', 'reason:', 'run(options).reason is no longer undefined'],
  ['id: string', 'id: number', 'run(options).id is no longer string'],
  ['id: string', 'id: string; user: string', 'run(options).user is new, and required'],
  ['command: Command', 'command: Command, user: string', 'run(user) is new, and required'],
  ['to: string', 'stage: string', 'Command.to is gone'],
  [" | {type: 'approve'}", '', 'Command.type is no longer "approve"'],
  [" | 'conflict'", '', 'Code is no longer "conflict"'],
  ['stages:', 'stages?:', 'run()<>.stages can now be undefined'],
  ['string[]', 'number[]', 'run()<>.stages<> is no longer string'],
  ['string[]', 'readonly string[]', 'run()<>.stages differs in being read-only'],
  ['string[]', 'any', 'run()<>.stages is no longer string[]'],
  ['(code: Code)', '(code: Code | null)', 'run(options).onDone(code) can now be null'],
] as const

const ADDITIONS = [
  ['export type Code', 'export declare const more: 1; export type Code'],
  ['id: string', 'id: string; user?: string'],
  ['id: string', 'id?: string | number'],
  ['command: Command', 'command: Command, user?: string'],
  ["{type: 'approve'}", "{type: 'approve'; advance?: true} | {type: 'confirm'}"],
  ["'conflict'", "'conflict' | 'forbidden'"],
  ['stages:', 'round: number; stages:'],
  ['next?:', 'next:'],
] as const

const fileOf = (from: string, to: string) => `/${Buffer.from(from + to).toString('hex')}.ts`
const files = new Map([
  ['/released.ts', RELEASED],
  ...[...BREAKS, ...ADDITIONS].map(
    ([from, to]) => [fileOf(from, to), RELEASED.replace(from, to)] as const,
  ),
])
const options = {strict: true, lib: ['lib.es5.d.ts'], types: []}
const host = ts.createCompilerHost(options)
host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file)
const program = ts.createProgram([...files.keys()], options, host)

test.each(BREAKS)('changing `%s` to `%s` is a break', (from, to, message) => {
  expect(breaksBetween(program, '/released.ts', fileOf(from, to))).toContain(message)
})

test.each(ADDITIONS)('changing `%s` to `%s` is an addition', (from, to) => {
  expect(RELEASED).toContain(from)
  expect(breaksBetween(program, '/released.ts', fileOf(from, to))).toEqual([])
})
