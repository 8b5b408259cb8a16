import {parseArgs} from 'node:util'

import type {SanityClient} from '@sanity/client'

import {typesOf} from '../../engine/definition/vocabulary'
import type {Environment} from '../../server/setup/variables'
import {errorMessage} from '../../store/api/apiError'
import {fetchDefinitions} from '../../store/definitions/fetchDefinitions'
import {checkDefinitions} from './checkDefinitions'
import {checkProject} from './checkProject'
import {checkLosses} from './checkLosses'
import {checkRecords} from './checkRecords'
import {connect, CONNECTION_FLAGS} from '../connect'
import {definitionsIn} from './definitionsIn'
import {attempt, type Finding, formatFindings} from './finding'
import {tryAssumptions} from './tryAssumptions'

const USAGE = `Usage: sanity-plugin-workflows doctor [options]

Checks your workflows, and how they fit your project. Without --write or --mend it only reads.

  -p, --project-id <id>  Default: SANITY_STUDIO_PROJECT_ID, or the one in sanity.cli.ts
  -d, --dataset <name>   Default: SANITY_STUDIO_DATASET, or the one in sanity.cli.ts
  -t, --token <token>    Default: SANITY_AUTH_TOKEN, or the login of Sanity's CLI
  -f, --file <path>      Takes the definitions from an NDJSON file. It needs no project
      --write            Tries what the plugin assumes of the API, in an empty dataset
      --mend             Puts back the records that were published, deleted or shortened
      --api-host <url>   In place of Sanity's`

const FLAGS = {
  ...CONNECTION_FLAGS,
  file: {type: 'string', short: 'f'},
  write: {type: 'boolean'},
  mend: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'},
} as const

/** Runs the command line. The exit code is 1 if a check found an error, and 2 if none could run. */
export async function doctor(
  args: string[],
  env: Environment,
  folder: string = process.cwd(),
): Promise<{output: string; exitCode: number}> {
  try {
    const {values, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true})
    if (values.help || positionals.join() !== 'doctor')
      return {output: USAGE, exitCode: values.help ? 0 : 2}
    // A file is checked against a project only if one is named.
    const client = await connect(values, env, values.file ? undefined : folder)
    const findings = await examine(values, client)
    return {
      output: formatFindings(findings),
      exitCode: Number(findings.some(({level}) => level === 'error')),
    }
  } catch (error) {
    return {output: errorMessage(error), exitCode: 2}
  }
}

async function examine(
  {file, write, mend, dataset}: {file?: string; write?: boolean; mend?: boolean; dataset?: string},
  client: SanityClient | undefined,
): Promise<Finding[]> {
  if (write && (!dataset || file || mend))
    throw new Error(
      '--write takes an empty dataset, named with --dataset, and neither --file nor --mend.',
    )
  if (write && client) return tryAssumptions(client)
  const all = file ? await definitionsIn(file) : client && (await fetchDefinitions(client)).all
  if (!all || (mend && !client))
    throw new Error(
      `Run this in your Studio's folder, or name a project with --project-id${mend ? '' : ', or a file with --file'}.`,
    )
  const workflows = all.flatMap(({workflow}) => workflow ?? [])
  if (!client) return checkDefinitions(all)
  return [
    ...checkDefinitions(all),
    ...(await checkProject(client, workflows)),
    ...(await attempt('Records', () => checkRecords(client, {mends: mend === true}))),
    ...(await attempt('Lost entries', () =>
      checkLosses(client, typesOf(all), {mends: mend === true}),
    )),
  ]
}
