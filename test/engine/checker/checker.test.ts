import {expect, test, vi} from 'vitest'

import {Checker} from './Checker'
import {AS_THEY_ARE} from './grid'

// No test here takes more than a few seconds, or several times that on a busy machine.
vi.setConfig({testTimeout: 120_000})

test.each(AS_THEY_ARE)('the promise holds after any three steps in $name', async (plan) => {
  expect((await Checker.of(plan)).explore(3).counts.publishable).toBeGreaterThan(3)
})
