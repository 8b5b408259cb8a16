import {existsSync} from 'node:fs'
import {mkdir, writeFile} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import {parseArgs} from 'node:util'

import {CONNECTION_FLAGS, findProject} from '../connect'
import type {Terminal} from '../terminal'
import {functionsHost} from './functions'
import type {Host} from './host'
import {nextHost} from './next'

const USAGE = `Usage: sanity-plugin-workflows init functions|next [options]

Writes the few files that run the server as Sanity Functions, or in a Next.js app.
It never overwrites a file.

  -p, --project-id <id>  For the blueprint. Default: the one in sanity.cli.ts
  -d, --dataset <name>   For the blueprint. Default: the one in sanity.cli.ts`

const FLAGS = {
  'project-id': CONNECTION_FLAGS['project-id'],
  'dataset': CONNECTION_FLAGS.dataset,
  'help': {type: 'boolean', short: 'h'},
} as const

/** A file with one of these in place of `.ts` is the same file to its host. */
const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.json']

export async function init(args: string[], {folder, env, say}: Terminal): Promise<number> {
  const {values: flags, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
  if (flags.help) {
    say(USAGE)
    return 0
  }
  const hosts: Record<string, () => Promise<Host>> = {
    // They are deployed, so they get the dataset that `sanity deploy` would.
    functions: async () =>
      functionsHost(await findProject(flags, {...env, NODE_ENV: 'production'}, folder)),
    next: async () => nextHost(existsSync(join(folder, 'src/app')) ? 'src/app' : 'app'),
  }
  const name = positionals.join()
  const host = Object.hasOwn(hosts, name) && (await hosts[name]?.())
  if (!host) throw new Error(USAGE)

  for (const [path, text] of Object.entries(host.files)) {
    const existing = ENDINGS.map((ending) => path.replace(/\.ts$/, ending)).find((other) =>
      existsSync(join(folder, other)),
    )
    if (existing) {
      say(
        `Left ${existing} as it is. Check that it has what this has:\n\n${text.replace(/^(?=.)/gm, '    ')}`,
      )
      continue
    }
    await mkdir(dirname(join(folder, path)), {recursive: true})
    await writeFile(join(folder, path), text, {flag: 'wx'})
    say(`Wrote ${path}`)
  }
  say(`\nNext:\n\n${host.steps.map((step, at) => `${at + 1}. ${step}`).join('\n')}`)
  return 0
}
