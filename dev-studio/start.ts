import {once} from 'node:events'
import {rm} from 'node:fs/promises'
import {createServer} from 'node:net'
import {join} from 'node:path'
import {parseArgs} from 'node:util'

import type {Lake} from './lake'
import {listenOnLoopback} from './lake/http/listen-on-loopback'
import {startNewsroom} from './newsroom/seed'
import {runServer} from './server'
import {spawnSanity} from './sanity-command'

const DATA_FILE = join(import.meta.dirname, '.lake', 'journal.ndjson')

try {
  await main()
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}

async function main(): Promise<void> {
  const {values: flags} = parseArgs({
    options: {
      'port': {type: 'string', default: '3333'},
      'lake-port': {type: 'string', default: '3334'},
      'no-open': {type: 'boolean'},
      'reset': {type: 'boolean'},
      'reset-only': {type: 'boolean'},
    },
  })
  const openLake = async (): Promise<Lake> => {
    const port = await freePort(flags['lake-port'], '--lake-port')
    if (flags.reset) await rm(DATA_FILE, {force: true})
    return startNewsroom({port, file: DATA_FILE})
  }

  if (flags['reset-only']) return resetLake(flags['lake-port'])

  const port = await freePort(flags.port, '--port')
  const projectId = process.env.SANITY_STUDIO_PROJECT_ID
  const lake = projectId ? undefined : await openLake()

  console.log(`Studio:  http://localhost:${port}`)
  console.log(`Content: ${lake ? `local lake at ${lake.url}` : `Sanity project ${projectId}`}\n`)
  const stopServer = lake && (await runServer(lake, `http://localhost:${port}`))
  try {
    process.exitCode = await runStudio(port, {
      SANITY_STUDIO_LAKE_PORT: lake && String(lake.port),
      OPEN_STUDIO: process.stdout.isTTY && !flags['no-open'] ? '1' : '0',
    })
  } finally {
    await stopServer?.()
    await lake?.close()
  }
}

async function resetLake(lakePort: string): Promise<void> {
  // A running lake would go on writing to the file, leaving half a history in it.
  await freePort(lakePort, '--lake-port')
  await rm(DATA_FILE, {force: true})
  console.log('The local lake is reset. The next start fills it from the seed.')
}

/** Resolves to the dev server's exit code. */
async function runStudio(port: number, env: NodeJS.ProcessEnv): Promise<number> {
  const studio = spawnSanity(['dev', '--port', String(port)], {
    cwd: import.meta.dirname,
    stdio: 'inherit',
    env,
  })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => studio.kill(signal))
  await once(studio, 'exit')
  return studio.killed ? 0 : (studio.exitCode ?? 1)
}

async function freePort(text: string, flag: string): Promise<number> {
  const port = Number(text)
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new Error(`${flag} takes a number from 1 to 65535, not "${text}".`)
  }

  const probe = createServer()
  try {
    await listenOnLoopback(probe, port)
  } catch (cause) {
    if (!(cause instanceof Error && 'code' in cause && cause.code === 'EADDRINUSE')) throw cause
    throw new Error(
      `Port ${port} is in use, perhaps by another "npm start". Stop that, or choose another port with ${flag}.`,
      {cause},
    )
  }
  await once(probe.close(), 'close')
  return port
}
