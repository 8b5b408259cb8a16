import {readFile} from 'node:fs/promises'
import {parseArgs} from 'node:util'

import type {SanityClient} from '@sanity/client'

import {errorMessage} from '../store/apiError'
import {fetchDefinitions} from '../store/definitions'
import {checkDefinitions} from './checkDefinitions'
import {checkProject} from './checkProject'
import {connect, type Environment} from './connect'
import {definitionsIn} from './definitionsIn'
import {type Finding, formatFindings} from './finding'
import {tryAssumptions} from './tryAssumptions'

const USAGE = `Usage: sanity-plugin-workflows doctor [options]

Checks your workflows, and how they fit your project. Without --write it only reads.

  -p, --project-id <id>  Default: SANITY_STUDIO_PROJECT_ID
  -d, --dataset <name>   Default: SANITY_STUDIO_DATASET
  -t, --token <token>    Default: SANITY_AUTH_TOKEN, or the login of Sanity's CLI
  -f, --file <path>      Takes the definitions from an NDJSON file. It needs no project
      --write            Tries what the plugin assumes of the API, in an empty dataset
      --api-host <url>   In place of Sanity's`

const FLAGS = {
  'project-id': {type: 'string', short: 'p'},
  'dataset': {type: 'string', short: 'd'},
  'token': {type: 'string', short: 't'},
  'file': {type: 'string', short: 'f'},
  'api-host': {type: 'string'},
  'write': {type: 'boolean'},
  'help': {type: 'boolean', short: 'h'},
} as const

/** Runs the command line. The exit code is 1 if a check found an error, and 2 if none could run. */
export async function doctor(
  args: string[],
  env: Environment,
): Promise<{output: string; exitCode: number}> {
  try {
    const {values, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
    if (values.help || positionals.join() !== 'doctor')
      return {output: USAGE, exitCode: values.help ? 0 : 2}
    const findings = await examine(values, connect(values, env))
    return {
      output: formatFindings(findings),
      exitCode: Number(findings.some(({level}) => level === 'error')),
    }
  } catch (error) {
    return {output: errorMessage(error), exitCode: 2}
  }
}

async function examine(
  {file, write, dataset}: {file?: string; write?: boolean; dataset?: string},
  client: SanityClient | undefined,
): Promise<Finding[]> {
  if (write && (!dataset || file))
    throw new Error('--write takes an empty dataset, named with --dataset, and no file.')
  if (write && client) return tryAssumptions(client)
  const all = file
    ? definitionsIn(await readFile(file), file)
    : client && (await fetchDefinitions(client)).all
  if (!all) throw new Error('Name a project with --project-id, or a file with --file.')
  const workflows = all.flatMap(({workflow}) => workflow ?? [])
  return [...checkDefinitions(all), ...(client ? await checkProject(client, workflows) : [])]
}
