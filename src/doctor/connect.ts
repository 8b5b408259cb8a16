import {existsSync, readFileSync} from 'node:fs'
import {homedir} from 'node:os'
import {join} from 'node:path'

import {createClient, type SanityClient} from '@sanity/client'

import {isRecord, textOf} from '../engine/json'

export interface ConnectionFlags {
  readonly 'project-id'?: string
  readonly 'dataset'?: string
  readonly 'token'?: string
  readonly 'api-host'?: string
}

export type Environment = Readonly<Record<string, string | undefined>>

/** Nothing if no project is named. */
export function connect(flags: ConnectionFlags, env: Environment): SanityClient | undefined {
  const projectId = flags['project-id'] ?? env.SANITY_STUDIO_PROJECT_ID
  if (!projectId) return undefined
  const dataset = flags.dataset ?? env.SANITY_STUDIO_DATASET
  if (!dataset) throw new Error('Name a dataset with --dataset.')
  const apiHost = flags['api-host']
  // A login is for Sanity, and is not sent to another host unasked.
  const token = flags.token ?? env.SANITY_AUTH_TOKEN ?? (apiHost ? undefined : loginToken(env))
  if (!token)
    throw new Error(
      'Log in with `sanity login`, or give a token with --token or SANITY_AUTH_TOKEN.',
    )
  const host = apiHost && {apiHost, useProjectHostname: false}
  return createClient({projectId, dataset, token, apiVersion: '2026-04-12', useCdn: false, ...host})
}

/** Where `sanity login` keeps it. */
function loginToken(env: Environment): string | undefined {
  const file = env.SANITY_CLI_CONFIG_PATH ?? join(homedir(), '.config', 'sanity', 'config.json')
  const config: unknown = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined
  return isRecord(config) ? textOf(config.authToken) : undefined
}
