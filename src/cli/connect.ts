import {existsSync, readFileSync} from 'node:fs'
import {homedir} from 'node:os'
import {join} from 'node:path'

import {createClient, type SanityClient} from '@sanity/client'

import {isRecord, textOf} from '../engine/json'
import type {Environment} from '../server/setup/variables'
import {readCliConfig, readDotEnv} from './cliConfig'

export interface ConnectionFlags {
  readonly 'project-id'?: string
  readonly 'dataset'?: string
  readonly 'token'?: string
  readonly 'api-host'?: string
}

export const CONNECTION_FLAGS = {
  'project-id': {type: 'string', short: 'p'},
  'dataset': {type: 'string', short: 'd'},
  'token': {type: 'string', short: 't'},
  'api-host': {type: 'string'},
} as const

/** By the flags, or else the variables. `folder` is where to look for `sanity.cli.ts`, for what those leave open. */
export async function findProject(
  flags: ConnectionFlags,
  env: Environment,
  folder: string | undefined,
): Promise<{projectId?: string; dataset?: string}> {
  const named = {
    projectId: flags['project-id'] ?? env.SANITY_STUDIO_PROJECT_ID,
    dataset: flags.dataset ?? env.SANITY_STUDIO_DATASET,
  }
  const config =
    folder && !(named.projectId && named.dataset) ? await readCliConfig(folder, env) : {}
  const projectId = named.projectId ?? config.projectId
  return {
    projectId,
    dataset: named.dataset ?? (projectId === config.projectId ? config.dataset : undefined),
  }
}

/** Nothing if no project is named. */
export async function connect(
  flags: ConnectionFlags,
  env: Environment,
  folder: string | undefined,
): Promise<SanityClient | undefined> {
  const {projectId, dataset} = await findProject(flags, env, folder)
  if (!projectId)
    return folder ? connectAsServer(flags, {...readDotEnv(folder), ...env}) : undefined
  if (!dataset) throw new Error('Name a dataset with --dataset.')
  const apiHost = flags['api-host']
  const own = folder && !flags['project-id'] ? readDotEnv(folder) : {}
  // A login is for Sanity, and is not sent to another host unasked.
  const token =
    flags.token ??
    env.SANITY_AUTH_TOKEN ??
    textOf(own.SANITY_AUTH_TOKEN) ??
    (apiHost ? undefined : loginToken(env))
  if (!token)
    throw new Error(
      'Log in with `sanity login`, or give a token with --token or SANITY_AUTH_TOKEN.',
    )
  const host = apiHost && {apiHost, useProjectHostname: false}
  return createClient({projectId, dataset, token, apiVersion: '2026-04-12', useCdn: false, ...host})
}

/** Outside a Studio's folder, the server's own settings say which project is meant. */
async function connectAsServer(
  flags: ConnectionFlags,
  env: Environment,
): Promise<SanityClient | undefined> {
  const named = {
    'project-id': textOf(env.SANITY_PROJECT_ID),
    'dataset': textOf(env.SANITY_DATASET),
    'api-host': textOf(env.SANITY_API_HOST),
  }
  return connect({...named, ...flags}, env, undefined)
}

/** Where `sanity login` keeps it. */
function loginToken(env: Environment): string | undefined {
  const file = env.SANITY_CLI_CONFIG_PATH ?? join(homedir(), '.config', 'sanity', 'config.json')
  const config: unknown = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
  return isRecord(config) ? textOf(config.authToken) : undefined
}
