import {describe, expect, test, vi} from 'vitest'

import {Checker} from './Checker'
import {GRID} from './grid'
import {randomPlan, seeded} from './randomPlan'

// No test here takes more than a few seconds, or several times that on a busy machine.
vi.setConfig({testTimeout: 120_000})

/** The starters, and a draft beside a version, are taken one step further. */
const DEEPER = ['simple', 'newsroom', 'a release']

describe('the promise holds, nothing is stuck, and the watchdog is silent', () => {
  test.each(GRID)('after every short sequence in $name', async (plan) => {
    const {counts} = (await Checker.of(plan)).explore(DEEPER.includes(plan.name) ? 4 : 3)
    expect(counts.publishable).toBeGreaterThan(3)
  })

  test('along long histories in random workflows', async () => {
    let publishable = 0
    for (let seed = 0; seed < 50; seed++) {
      const random = seeded(seed)
      const checker = await Checker.of(randomPlan(`seed ${seed}`, random))
      publishable += checker.walk(60, random).counts.publishable
    }
    expect(publishable).toBeGreaterThan(200)
  })
})
