import {expect, test} from 'vitest'

import {gatedBy, task, withLegal, withReview} from '../../support/definitions'
import {ada, cora, eddie, erin, lena} from '../../support/people'
import {Scenario} from '../scenario'

const ONE = {requiredApprovals: 1}
const request = (to?: string) => ({type: 'requestChanges', to, reason: 'Needs work'}) as const

function pastLegal(fields = {}): Scenario {
  const story = new Scenario(withLegal({...ONE, ...gatedBy(task('Check'))}, ONE, fields))
  return story.move(cora, 'legal').closeTasks().approve(lena).move(lena, 'review')
}

test('I have to give a reason, and the document goes back to the first stage with it', () => {
  const story = pastLegal()
  expect(story.whyNot(eddie, {type: 'requestChanges'})).toEqual(['reason-required'])
  expect(story.requestChanges(eddie).lastEntry).toMatchObject({
    statusSlug: 'draft',
    reason: 'Needs work',
  })
})

test('I can choose an earlier stage, and nothing else', () => {
  const story = pastLegal()
  expect(story.whyNot(eddie, request('legal'))).toEqual([])
  expect(story.whyNot(eddie, request('review'))).toEqual(['not-earlier'])
  expect(story.whyNot(eddie, request('approved'))).toEqual(['not-earlier'])
  expect(story.whyNot(eddie, request('spiked'))).toEqual(['not-earlier'])
  expect(story.whyNot(eddie, request('nowhere'))).toEqual(['unknown-stage'])
})

test('under forward-only it works in a review stage, and is no way back from any other', () => {
  const story = pastLegal({forwardOnly: true})
  expect(story.whyNot(eddie, request())).toEqual([])
  expect(story.approve(eddie).move(eddie, 'approved').whyNot(eddie, request())).toEqual([
    'no-review-here',
  ])
})

test('resubmitting resumes at the stage that asked, and no further', () => {
  const story = pastLegal().requestChanges(eddie).edit({title: 'Second'})
  expect(story.stepFor(cora)).toBe('resubmit: review')
  expect(story.whyNotMove(cora, 'review')).toEqual([])
  expect(story.whyNotMove(cora, 'approved')).toEqual(['approvals-missing'])
})

test('when edits need review, it resumes at the stage that approved other content', () => {
  const story = pastLegal({reviewEdits: true}).requestChanges(eddie)
  expect(story.stepFor(cora)).toBe('resubmit: review')
  expect(story.edit({title: 'Second'}).stepFor(cora)).toBe('resubmit: legal')
  expect(story.whyNotMove(cora, 'review')).toContain('approvals-missing')
})

test('whoever resubmits cannot approve, and neither can whoever first submitted', () => {
  const story = pastLegal().requestChanges(eddie).move(erin, 'review')
  expect(story.whyNot(erin, {type: 'approve'})).toEqual(['self-approval'])
  expect(story.whyNot(cora, {type: 'approve'})).toEqual(['self-approval'])
})

test('after resubmitting, each approver counts once and has to approve again', () => {
  const story = new Scenario(withReview({requiredApprovals: 2})).move(cora, 'review')
  story.approve(eddie).requestChanges(erin).move(cora, 'review')
  const given = (count: number) => ({refusals: [{details: {given: count, required: 2}}]})
  expect(story.decide(ada, {type: 'move', to: 'approved'})).toMatchObject(given(0))
  expect(story.approve(eddie).decide(ada, {type: 'move', to: 'approved'})).toMatchObject(given(1))
  expect(story.approve(erin).whyNotMove(ada, 'approved')).toEqual([])
})

test('asking for changes to an approved document is no shortcut back to publishing', () => {
  const story = new Scenario(withReview(gatedBy(task('Check'))))
    .move(cora, 'review')
    .closeTasks()
    .move(cora, 'approved')
  story.requestChanges(eddie).edit({title: 'Second'})
  expect(story.whyNotMove(cora, 'approved')).toEqual(['tasks-open'])
  expect(story.stepFor(cora)).toBe('resubmit: review')
})
