import {existsSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {parseEnv} from 'node:util'

import {createJiti} from 'jiti'

import {isRecord, textOf} from '../engine/json'
import type {Environment} from '../server/setup/variables'
import {errorMessage} from '../store/api/apiError'

/** The project and the dataset in the `sanity.cli.ts` of this folder, or of the nearest above it. */
export async function readCliConfig(
  folder: string,
  env: Environment,
): Promise<{projectId?: string; dataset?: string}> {
  const file = findCliConfig(folder)
  if (!file) return {}

  const added = loadStudioVariables(dirname(file), env)
  try {
    const jiti = createJiti(file, {fsCache: false, moduleCache: false, tsconfigPaths: true})
    const config = await jiti.import(file, {default: true})
    const api = isRecord(config) && isRecord(config.api) ? config.api : {}
    return {projectId: textOf(api.projectId), dataset: textOf(api.dataset)}
  } catch (cause) {
    throw new Error(
      `${file} could not be read: ${errorMessage(cause)}\nName the project with --project-id and --dataset.`,
      {cause},
    )
  } finally {
    for (const name of added) delete process.env[name]
  }
}

function findCliConfig(folder: string): string | undefined {
  const file = ['sanity.cli.ts', 'sanity.cli.js'].map((name) => join(folder, name)).find(existsSync)
  return file ?? (dirname(folder) === folder ? undefined : findCliConfig(dirname(folder)))
}

/** The variables in `.env.local` and `.env`, of this folder and of the Studio that it is in. */
export function readDotEnv(folder: string): Record<string, string | undefined> {
  const studio = dirname(findCliConfig(folder) ?? join(folder, '.env'))
  const found = [folder, studio].flatMap((place) => variablesIn(place, ['.env.local', '.env']))
  return Object.fromEntries(found.reverse())
}

function variablesIn(folder: string, files: readonly string[]): [string, string | undefined][] {
  return files
    .map((name) => join(folder, name))
    .filter(existsSync)
    .flatMap((file) => Object.entries(parseEnv(readFileSync(file, 'utf8'))))
}

/** The file is code, and usually takes its values from these. Returns the names that were not set before. */
function loadStudioVariables(folder: string, env: Environment): string[] {
  // As Sanity's commands read them. The first to set a variable wins.
  const mode =
    textOf(env.SANITY_ACTIVE_ENV) ?? (env.NODE_ENV === 'production' ? 'production' : 'development')
  const files = [`.env.${mode}.local`, `.env.${mode}`, '.env.local', '.env']
  return variablesIn(folder, files).flatMap(([name, value]) => {
    if (!/^(?:SANITY_STUDIO|NEXT_PUBLIC_SANITY)_/.test(name) || name in process.env) return []
    process.env[name] = value
    return name
  })
}
