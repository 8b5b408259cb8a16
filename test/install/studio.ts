import assert from 'node:assert/strict'
import {cp, mkdir, readFile, writeFile} from 'node:fs/promises'
import {delimiter, join} from 'node:path'

import {ROOT, run} from './shell'

export interface FreshStudio {
  readonly folder: string
  /** Runs one of the Studio's own commands, on the Node version that its Sanity needs. */
  exec(...command: string[]): Promise<string>
}

/** The test Studio, as a project of its own that gets the plugin from a tarball. */
export async function installStudio(
  folder: string,
  major: number,
  tarball: string,
): Promise<FreshStudio> {
  await mkdir(folder)
  for (const file of ['sanity.config.ts', 'setups.tsx', 'types.ts']) {
    await cp(join(ROOT, 'test/browser/studio', file), join(folder, file))
  }
  await cp(join(import.meta.dirname, 'consumer'), folder, {recursive: true})

  const dependencies = {
    '@types/react': '^19',
    'react': '^19',
    'react-dom': '^19',
    'sanity': `^${major}`,
    'sanity-plugin-workflows': `file:${tarball}`,
    'styled-components': '^6.1.15',
    'typescript': '^5',
    ...(major >= 6 && {node: '^22'}),
  }
  await writeFile(
    join(folder, 'package.json'),
    JSON.stringify({name: 'studio', version: '1.0.0', private: true, type: 'module', dependencies}),
  )
  await run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--ignore-scripts'])
  // The `node` package fetches its binary in an install script.
  if (major >= 6)
    await run(join(folder, 'node_modules/node'), ['node', 'installArchSpecificPackage.js'])

  const PATH = [
    join(folder, 'node_modules/node/bin'),
    join(folder, 'node_modules/.bin'),
    process.env.PATH,
  ].join(delimiter)
  return {folder, exec: (...command) => run(folder, command, {PATH})}
}

export async function versionsIn({folder, exec}: FreshStudio): Promise<string> {
  const {version} = JSON.parse(
    await readFile(join(folder, 'node_modules/sanity/package.json'), 'utf8'),
  )
  return `Sanity ${version} on Node ${(await exec('node', '--version')).trim()}`
}

/** The schema, TypeGen and a strict compiler all see what `withWorkflow` adds. */
export async function checkTypes({folder, exec}: FreshStudio): Promise<void> {
  await exec('sanity', 'schema', 'extract')
  const schema = JSON.parse(await readFile(join(folder, 'schema.json'), 'utf8'))
  const fields = Object.keys(schema.find(({name}) => name === 'article').attributes)
  for (const field of ['status', 'statuses', 'assignments', 'pendingTransitionReason']) {
    assert(fields.includes(field), `The extracted schema lacks ${field}`)
  }
  await exec('sanity', 'typegen', 'generate')
  await exec('tsc')
}
