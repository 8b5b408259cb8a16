import {execFileSync} from 'node:child_process'
import {createRequire} from 'node:module'
import {availableParallelism, cpus} from 'node:os'
import {join} from 'node:path'

import {board} from './board'
import {deciding} from './decide'
import {firstLoadBytes} from './first-load'
import {requests} from './requests'
import {installRival, RIVAL, startStudios} from './studios'
import {typing} from './typing'

const IN_BROWSER = {requests, board, typing}
const PARTS = ['size', 'decide', ...Object.keys(IN_BROWSER)]

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !PARTS.includes(name))
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${PARTS.join(', ')}`)
const isAsked = (name: string): boolean => asked.length === 0 || asked.includes(name)

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`)
execFileSync('npm', ['run', '--silent', 'prepare'], {stdio: 'pipe'})
if (isAsked('decide')) await deciding()

await installRival()
if (isAsked('size')) {
  const rival = createRequire(join(RIVAL, 'package.json')).resolve('sanity-plugin-workflow')
  console.log('First load, minified and gzipped')
  console.table({
    ours: {bytes: await firstLoadBytes()},
    rival: {bytes: await firstLoadBytes(rival)},
  })
}

const parts = Object.entries(IN_BROWSER).filter(([name]) => isAsked(name))
if (parts.length > 0) {
  const studios = await startStudios()
  try {
    for (const [, measure] of parts) await measure(studios)
  } finally {
    await studios.close()
  }
}
