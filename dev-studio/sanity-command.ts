import {type ChildProcess, spawn, type SpawnOptions} from 'node:child_process'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'

const sanityPackage = dirname(createRequire(import.meta.url).resolve('sanity/package.json'))

/** Runs the installed Sanity CLI without its telemetry and update checks. */
export function spawnSanity(args: string[], options: SpawnOptions): ChildProcess {
  return spawn(process.execPath, [join(sanityPackage, 'bin/sanity'), ...args], {
    ...options,
    env: {...process.env, DO_NOT_TRACK: '1', NO_UPDATE_NOTIFIER: '1', CI: '1', ...options.env},
  })
}
