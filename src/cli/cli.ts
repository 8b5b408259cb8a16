import {errorMessage} from '../store/api/apiError'
import {doctor} from './doctor/doctor'
import {init} from './init/init'
import {serve} from './serve/serve'
import type {Terminal} from './terminal'

const USAGE = `Usage: sanity-plugin-workflows <command> [--help]

  serve           Runs the server: messages, automatic publishing and review links
  init functions  Writes the files that run the server as Sanity Functions
  init next       Writes the files that run the server in a Next.js app
  doctor          Checks your workflows, and how they fit your project`

/** Resolves to the exit code: 1 if something failed or was found, and 2 if the command could not run. */
export async function cli(args: string[], terminal: Terminal): Promise<number> {
  const {env, folder, say, complain} = terminal
  try {
    if (args[0] === 'serve') return await serve(args.slice(1), terminal)
    if (args[0] === 'init') return await init(args.slice(1), terminal)
  } catch (error) {
    complain(errorMessage(error))
    return 2
  }
  const {output, exitCode} = args.includes('doctor')
    ? await doctor(args, env, folder)
    : {output: USAGE, exitCode: /^(?:-h|--help)$/.test(args.join()) ? 0 : 2}
  if (exitCode === 2) complain(output)
  else say(output)
  return exitCode
}
