// The simulation for longer than `npm test` has: `npm run simulate -- --histories 2000`.
import {parseArgs} from 'node:util'

import {describeFailure, historyOf, type Mode, play, shorten} from './history'

const {values} = parseArgs({
  options: {
    mode: {type: 'string', multiple: true, default: ['honest', 'cheat']},
    from: {type: 'string', default: '0'},
    histories: {type: 'string', default: '100'},
    steps: {type: 'string', default: '200'},
    /** The places of the steps to take, as a failure prints them. */
    only: {type: 'string'},
    /** How many failures of each kind to shorten and print. */
    show: {type: 'string', default: '1'},
  },
})
const [from, length] = [Number(values.from), Number(values.steps)]

for (const mode of values.mode as Mode[]) {
  if (values.only) {
    const whole = historyOf(mode, from, length)
    const history = {...whole, steps: values.only.split(',').map((at) => whole.steps[Number(at)])}
    console.log(await describeFailure(history))
    if ((await play(history)).fault) process.exitCode = 1
    continue
  }
  const totals: Record<string, number> = {}
  const failures: Record<string, number[]> = {}
  for (let seed = from; seed < from + Number(values.histories); seed++) {
    const history = historyOf(mode, seed, length)
    const {fault, counts} = await play(history)
    for (const [what, count] of Object.entries(counts)) totals[what] = (totals[what] ?? 0) + count
    if (!fault) continue
    process.exitCode = 1
    console.log(`Seed ${seed}: ${fault.message}`)
    if ((failures[fault.kind] ??= []).push(seed) <= Number(values.show))
      console.log(`\n${await describeFailure(await shorten(history))}`)
  }
  console.log(`\n${mode}: ${values.histories} histories of ${length} steps. Failed:`, failures)
  console.log(
    Object.entries(totals)
      .sort()
      .map(([what, count]) => `${what} ${count}`)
      .join('; '),
  )
}
