import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'

import {onTestFinished} from 'vitest'

import {cli} from '../../src/cli/cli'

/** A folder with these files in it, in which commands can be run. */
export function folderWith(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'workflows-cli-'))
  onTestFinished(() => rmSync(folder, {recursive: true}))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), {recursive: true})
    writeFileSync(join(folder, path), text)
  }
  const lines: string[] = []
  const say = (text: string) => void lines.push(text)
  return {
    folder,
    output: () => lines.join('\n'),
    run: (command: string, env = {}, signal?: AbortSignal) =>
      cli(command.split(' '), {folder, env, say, complain: say, signal}),
  }
}
