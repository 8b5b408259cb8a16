import fc from 'fast-check'
import {expect, test, vi} from 'vitest'

import {journeys, scenarioOf, take} from './journeys'
import {plans} from './plans'

// This takes a few seconds, and several times that on a busy machine.
vi.setConfig({testTimeout: 120_000})

test('nothing that people are allowed to do raises an alarm once it is published', () => {
  const judged = new Set<string>()
  const property = fc.property(plans, journeys, (plan, steps) => {
    const story = scenarioOf(plan)
    for (const step of steps) {
      const before = story.document
      take(story, step)
      if (story.document === before || story.whyNotPublish.length > 0) continue
      expect(story.alarms).toEqual([])
      for (const {event = 'nothing', skipped, newRound} of story.trail) {
        judged.add(event)
        if (skipped) judged.add('skip')
        if (newRound) judged.add('newRound')
      }
    }
  })
  fc.assert(property, {seed: 5, numRuns: 700, unbiased: true})
  const marks = ['approve', 'requestChanges', 'restart', 'withdraw', 'override', 'skip', 'newRound']
  expect(marks.filter((mark) => !judged.has(mark))).toEqual([])
})
