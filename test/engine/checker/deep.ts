// The checker at a depth that is too slow for `npm test`: `npm run check:deep -- [depth] [name]`.
import {Checker, Fault} from './Checker'
import {GRID} from './grid'

const [depth = '5', name = ''] = process.argv.slice(2)
const plans = GRID.filter((plan) => plan.name.includes(name))
if (!/^\d+$/.test(depth) || plans.length === 0) {
  throw new Error('Give a depth, and optionally part of the name of a workflow in grid.ts')
}

const total = {worlds: 0, steps: 0, faults: 0}
for (const plan of plans) {
  try {
    const {worlds, steps} = (await Checker.of(plan)).explore(Number(depth)).counts
    console.log(`${plan.name}: ${worlds} worlds`)
    total.worlds += worlds
    total.steps += steps
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    console.log(`FAULT ${error.message}`)
    total.faults++
    process.exitCode = 1
  }
}
console.log(
  `Depth ${depth}: ${total.worlds} worlds, ${total.steps} steps, faults in ${total.faults} of ${plans.length} workflows`,
)
