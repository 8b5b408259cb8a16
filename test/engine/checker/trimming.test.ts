import {expect, test, vi} from 'vitest'

import {Checker} from './Checker'
import {TRIMMED} from './grid'

vi.setConfig({testTimeout: 120_000})

/** Those in which a round leaves something behind that a later one needs. `check:deep` has all of them. */
const CHOSEN = /^(?:deadlines|a bypass|take-downs|two outlets|a release),/

test.each(TRIMMED.filter(({name}) => CHOSEN.test(name)))(
  'two steps from any point of a second round end the same in $name',
  async (plan) => {
    expect((await Checker.of(plan)).explore(2).counts.trimmed).toBeGreaterThan(20)
  },
)
