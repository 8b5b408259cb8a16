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

test('a round that begins with a return from an off-ramp raises no alarm once it is trimmed', async () => {
  const checker = await Checker.of(TRIMMED.find(({name}) => name === 'newsroom, trimmed'))
  const by = (who: string, command: object) => ({do: 'command', who, command})
  const spikedAndBack = [
    by('eddie', {type: 'move', to: 'off0', reason: 'Because'}),
    {do: 'edit', field: 'title'},
    by('ada', {type: 'move', to: '2', override: true, reason: 'Because'}),
    by('eddie', {type: 'approve', advance: true}),
  ].reduce(
    (world, step) => checker.take(world, {on: 'draft', ...step}),
    checker.firstJourney().at(-2),
  )
  expect(spikedAndBack.isPublishable('draft')).toBe(true)
  expect(() => checker.judgePublishable(spikedAndBack, 'draft')).not.toThrow()
})
