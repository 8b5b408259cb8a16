import {expect, test} from 'vitest'

import {definition, gatedBy, offRamp, task, withReview} from '../../support/definitions'
import {ada, cora} from '../../support/people'
import {Scenario} from '../scenario'

const guarded = definition({
  offRamps: [offRamp('spiked', {allowedRoles: ['chief']}), offRamp('held')],
})

test('taking an off-ramp needs a reason, and spaces are not one', () => {
  const story = new Scenario(definition())
  expect(story.whyNotMove(cora, 'spiked')).toEqual(['reason-required'])
  expect(story.whyNotMove(cora, 'spiked', '  ')).toEqual(['reason-required'])
  expect(story.move(cora, 'spiked', 'Old news').place).toBe('spiked')
})

test('only its roles can take a document in or out, even by way of another off-ramp', () => {
  const story = new Scenario(guarded)
  expect(story.whyNotMove(cora, 'spiked', 'Old news')).toEqual(['role-to-enter'])
  story.move(ada, 'spiked', 'Old news')
  expect(story.whyNotMove(cora, 'draft')).toEqual(['role-to-leave'])
  expect(story.whyNotMove(cora, 'held', 'Later')).toEqual(['role-to-leave'])
  expect(story.whyNotMove(ada, 'draft')).toEqual([])
})

test('a document comes back to where it left, or earlier, however many off-ramps it took', () => {
  const story = new Scenario(guarded)
    .move(cora, 'review')
    .move(ada, 'held', 'Wait')
    .move(ada, 'spiked', 'No')
  expect(story.whyNotMove(ada, 'approved')).toEqual(['return-first'])
  expect(story.whyNotMove(ada, 'review')).toEqual([])
  expect(story.whyNotMove(ada, 'draft')).toEqual([])
})

test('an older document with no trail comes back to the first stage', () => {
  const story = new Scenario(definition(), {status: 'spiked'})
  expect(story.whyNotMove(ada, 'review')).toEqual(['return-first'])
  expect(story.whyNotMove(ada, 'draft')).toEqual([])
})

test('open gates and forward-only do not stand in the way in or out', () => {
  const story = new Scenario(
    withReview({...gatedBy(task('Check')), requiredApprovals: 1}, {forwardOnly: true}),
  )
  story.move(cora, 'review').move(cora, 'spiked', 'Wait').move(cora, 'review')
  expect(story.whyNotMove(cora, 'approved')).toEqual(['approvals-missing', 'tasks-open'])
})

test('only entering an off-ramp that says so unpublishes', () => {
  const story = new Scenario(
    definition({offRamps: [offRamp('held'), offRamp('pulled', {unpublishOnEntry: true})]}),
  )
  expect(story.decide(ada, {type: 'move', to: 'held', reason: 'Wait'})).toMatchObject({
    change: {unpublish: false},
  })
  expect(story.attempt(ada, {type: 'move', to: 'pulled', reason: 'Wrong'})).toMatchObject({
    change: {unpublish: true},
  })
  expect(story.decide(ada, {type: 'assign', role: 'writer', userId: cora.id})).toMatchObject({
    change: {unpublish: false},
  })
})
