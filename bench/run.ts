import {execFileSync} from 'node:child_process'
import {availableParallelism, cpus} from 'node:os'

import {board} from './board'
import {calendar} from './calendar'
import {deciding} from './decide'
import {livePage, records} from './light'
import {requests} from './requests'
import {archive, server} from './scale'
import {installRival, startStudios} from './studios'
import {largeRelease, quietTicks} from './tick'
import {typing} from './typing'
import {verifying} from './verify'
import {weight} from './weight'

const IN_BROWSER = {requests, board, calendar, archive, records, typing}
const PARTS = [
  'weight',
  'decide',
  'verify',
  'page',
  'server',
  'tick',
  'release',
  ...Object.keys(IN_BROWSER),
]

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !PARTS.includes(name))
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${PARTS.join(', ')}`)
const isAsked = (name: string): boolean => asked.length === 0 || asked.includes(name)

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}\n`)
execFileSync('npm', ['run', '--silent', 'prepare'], {stdio: 'pipe'})
if (isAsked('decide')) await deciding()
if (isAsked('verify')) await verifying()
if (isAsked('page')) await livePage()
if (isAsked('server')) await server()
if (isAsked('tick')) await quietTicks()
if (isAsked('release')) await largeRelease()
if (isAsked('weight')) await weight()
if (isAsked('board')) await installRival()

const parts = Object.entries(IN_BROWSER).filter(([name]) => isAsked(name))
if (parts.length > 0) {
  const studios = await startStudios()
  try {
    for (const [, measure] of parts) await measure(studios)
  } finally {
    await studios.close()
  }
}
