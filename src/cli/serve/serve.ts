import {parseArgs} from 'node:util'

import {textOf} from '../../engine/json'
import {createWorkflowServer, type WorkflowServer} from '../../server/createWorkflowServer'
import {optionsFromEnv} from '../../server/setup/optionsFromEnv'
import type {Environment} from '../../server/setup/variables'
import type {WorkflowServerOptions} from '../../server/tick/options'
import {WorkflowServerError} from '../../server/tick/ServerRun'
import {readDotEnv} from '../cliConfig'
import {CONNECTION_FLAGS, type ConnectionFlags, findProject} from '../connect'
import type {Terminal} from '../terminal'
import {checkConnection} from './checkConnection'
import {describeSetup} from './describeSetup'
import {logTo} from './log'
import {addressIn, openPort} from './port'
import {sendTestMessages} from './testMessage'

const USAGE = `Usage: sanity-plugin-workflows serve [options]

Sends messages, publishes automatically and answers review links, until it is stopped.
It reads its settings from the environment and from .env, and says which are missing.

  -p, --project-id <id>  Default: SANITY_PROJECT_ID, or the one in sanity.cli.ts
  -d, --dataset <name>   Default: SANITY_DATASET, or the one in sanity.cli.ts
  -t, --token <token>    Default: SANITY_AUTH_TOKEN
      --once             Does all that is due, and ends. This is for cron
      --test-message     Sends a test message on each channel, and ends
      --to <address>     Who gets the test email. Default: the administrators
      --api-host <url>   In place of Sanity's`

const FLAGS = {
  ...CONNECTION_FLAGS,
  'once': {type: 'boolean'},
  'test-message': {type: 'boolean'},
  'to': {type: 'string'},
  'help': {type: 'boolean', short: 'h'},
} as const

export async function serve(args: string[], terminal: Terminal): Promise<number> {
  const {values: flags} = parseArgs({args, options: FLAGS})
  if (flags.help) {
    terminal.say(USAGE)
    return 0
  }
  if (flags.to !== undefined && !flags['test-message'])
    throw new Error('--to goes with --test-message.')
  if (flags.to?.includes('@') === false) throw new Error('--to takes an email address.')

  const env = await environmentOf(flags, terminal)
  const options = optionsFromEnv({env})
  const project = await checkConnection(options.client)
  terminal.say(describeSetup(options, env, project))
  if (flags['test-message']) return sendTestMessages(env, project, flags.to, terminal)

  const server = createWorkflowServer(options)
  return flags.once ? tickOnce(server, terminal) : keepServing(server, options, env, terminal)
}

/** A flag counts before a variable, a variable before `.env`, and that before `sanity.cli.ts`. */
async function environmentOf(
  flags: ConnectionFlags,
  {env: own, folder}: Terminal,
): Promise<Environment> {
  const env = {...readDotEnv(folder), ...own}
  const named = {
    'project-id': flags['project-id'] ?? textOf(env.SANITY_PROJECT_ID),
    'dataset': flags.dataset ?? textOf(env.SANITY_DATASET),
  }
  const {projectId, dataset} = await findProject(named, env, folder)
  return {
    ...env,
    SANITY_PROJECT_ID: projectId,
    SANITY_DATASET: dataset,
    SANITY_AUTH_TOKEN: flags.token ?? env.SANITY_AUTH_TOKEN,
    SANITY_API_HOST: flags['api-host'] ?? env.SANITY_API_HOST,
  }
}

async function tickOnce(server: WorkflowServer, terminal: Terminal): Promise<number> {
  const log = logTo(terminal)
  try {
    log.onReport(await server.tick({signal: terminal.signal}))
    return 0
  } catch (error) {
    if (error instanceof WorkflowServerError) log.onReport(error.report)
    log.onError(error)
    return 1
  }
}

async function keepServing(
  server: WorkflowServer,
  {reviewLinks, webhookSecret}: WorkflowServerOptions,
  env: Environment,
  terminal: Terminal,
): Promise<number> {
  const {say, signal} = terminal
  const log = logTo(terminal)
  const port =
    (reviewLinks ?? webhookSecret) && (await openPort(server.fetch, addressIn(env), log.onError))
  if (port) say(`Answering requests at ${port.url}`)
  say('Following the dataset. Press Ctrl+C to stop.')
  await server.listen({signal, ...log})
  if (port) await port.close()
  say('Stopped.')
  return 0
}
