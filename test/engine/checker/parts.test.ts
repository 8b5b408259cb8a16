import {expect, test, vi} from 'vitest'

import {Checker} from './Checker'
import {GRID} from './grid'

vi.setConfig({testTimeout: 120_000})

const WORKFLOWS = GRID.filter(({name}) => !name.includes(','))

test.each(WORKFLOWS)('a part keeps the promise of its own workflow in $name', async (plan) => {
  expect((await Checker.of(plan)).exploreAsPart(2).counts.worlds).toBeGreaterThan(3)
})

test('the checker notices when only approvals have their changes shown', async () => {
  const checker = await Checker.of(WORKFLOWS[0], (engine) => ({
    ...engine,
    commandForPart(purpose, ...rest) {
      const along = engine.commandForPart(purpose, ...rest)
      return along && {...along, vouches: purpose === 'approve'}
    },
  }))
  expect(() => checker.exploreAsPart(2)).toThrow(expect.objectContaining({kind: 'unshown'}))
})
