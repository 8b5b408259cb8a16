import {expect, test, vi} from 'vitest'

import {Checker} from './Checker'
import {STARTERS, trimming, VARIATIONS} from './grid'
import {randomPlan, seeded} from './randomPlan'

vi.setConfig({testTimeout: 120_000})

test.each(STARTERS)('the promise holds after any four steps in $name', async (plan) => {
  expect((await Checker.of(plan)).explore(4).counts.publishable).toBeGreaterThan(3)
})

test.each(VARIATIONS)('the promise holds after any two steps in $name', async (plan) => {
  expect((await Checker.of(plan)).explore(2).counts.publishable).toBeGreaterThan(2)
})

test('the promise holds along long histories in random workflows', async () => {
  let publishable = 0
  for (let seed = 0; seed < 50; seed++) {
    const random = seeded(seed)
    const checker = await Checker.of(randomPlan(`seed ${seed}`, random))
    publishable += checker.walk(60, random).counts.publishable
  }
  expect(publishable).toBeGreaterThan(200)
})

test('long histories in random workflows end the same with and without trimming', async () => {
  let trimmed = 0
  for (let seed = 100; seed < 100 + Number(process.env.RUNS ?? 12); seed++) {
    const random = seeded(seed)
    const checker = await Checker.of(trimming(randomPlan(`seed ${seed}`, random)))
    trimmed += checker.walk(60, random).counts.trimmed
  }
  expect(trimmed).toBeGreaterThan(200)
})
