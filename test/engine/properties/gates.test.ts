import fc from 'fast-check'
import {expect, test, vi} from 'vitest'

import {Auditor} from './Auditor'
import {journeys, scenarioOf, take} from './journeys'
import {type Plan, plans} from './plans'

// These take a few seconds, and several times that on a busy machine.
vi.setConfig({testTimeout: 120_000})

/** Asks the auditor whenever a document may be published, and counts what such journeys had seen. */
function audit(
  workflows: fc.Arbitrary<Plan>,
  ask: (auditor: Auditor) => string[],
): Map<string, number> {
  const reached = new Map<string, number>()
  const property = fc.property(workflows, journeys, (plan, steps) => {
    const story = scenarioOf(plan)
    const auditor = new Auditor(plan)
    const seen = new Set<string>()
    const seenBeforePublishable = new Set<string>()
    for (const step of steps) {
      const outcome = take(story, step)
      auditor.seeContent(story.document)
      if (step.kind === 'closeTasks') auditor.seeTasksClosed()
      if (outcome?.accepted)
        auditor.see(outcome.actor, outcome.command, String(story.document.status))

      const refusals = story.whyNotPublish
      const {event = 'nothing', skipped, override} = story.lastEntry ?? {}
      for (const mark of [
        event,
        skipped && 'skip',
        override && 'override',
        story.live && 'live',
        ...refusals,
        ...(outcome?.causes ?? []),
      ]) {
        if (mark) seen.add(mark)
      }
      if (refusals.length > 0) continue
      expect(ask(auditor)).toEqual([])
      for (const mark of seen) seenBeforePublishable.add(mark)
    }
    for (const mark of seenBeforePublishable) reached.set(mark, (reached.get(mark) ?? 0) + 1)
  })
  fc.assert(property, {seed: 1, numRuns: 500, unbiased: true})
  return reached
}

function rarelyReached(reached: Map<string, number>, marks: string[]): string[] {
  return marks.filter((mark) => (reached.get(mark) ?? 0) < 3)
}

test('nothing that people do makes a document publishable without passing each gate', () => {
  const reached = audit(plans, (auditor) => auditor.gatesNotPassed())
  const marks = [
    'approve',
    'skip',
    'override',
    'tick',
    'requestChanges',
    'withdraw',
    'live',
    'stage-missed',
    'tasks-open',
  ]
  expect(rarelyReached(reached, marks)).toEqual([])
})

test('when edits need review, nothing that people do publishes content that lacks its approvals', () => {
  const reviewed = plans.map((plan) => ({...plan, reviewEdits: true}))
  const reached = audit(reviewed, (auditor) => auditor.reviewsNotHad())
  const marks = [
    'approve',
    'skip',
    'requestChanges',
    'live',
    'changed-since-approval',
    'approvals-missing',
    'approvals-void',
    'self-approval',
  ]
  expect(rarelyReached(reached, marks)).toEqual([])
})
