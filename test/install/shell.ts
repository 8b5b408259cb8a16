import {execFile} from 'node:child_process'
import {join} from 'node:path'
import {promisify} from 'node:util'

export const ROOT = join(import.meta.dirname, '..', '..')

const QUIET = {CI: '1', DO_NOT_TRACK: '1', NO_UPDATE_NOTIFIER: '1'}

/** Runs a command, and says how long it took. If it fails, the error holds all that it printed. */
export async function run(
  cwd: string,
  command: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const [file = '', ...args] = command
  const began = Date.now()
  // `npm run` describes this package in the environment, which a nested npm would take for its own.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local)/.test(name),
  )
  const options = {
    cwd,
    env: {...Object.fromEntries(inherited), ...QUIET, ...env},
    maxBuffer: 2 ** 26,
  }
  const {stdout} = await promisify(execFile)(file, args, options).catch((error) => {
    throw new Error(`${command.join(' ')} failed in ${cwd}\n${error.stdout}\n${error.stderr}`)
  })
  console.log(
    `  ${String(Math.round((Date.now() - began) / 1000)).padStart(4)} s  ${command.slice(0, 4).join(' ')}`,
  )
  return stdout
}
