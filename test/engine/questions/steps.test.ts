import {expect, test} from 'vitest'

import {obstacles} from '../../../src/engine/questions/preview'
import {nextStep} from '../../../src/engine/questions/steps'
import {
  definition,
  gatedBy,
  offRamp,
  publishable,
  stage,
  task,
  withReview,
} from '../../support/definitions'
import {ada, cora, eddie, erin} from '../../support/people'
import {Scenario} from '../scenario'

test('I am offered each stage in turn, and nothing after the last', () => {
  const story = new Scenario(definition())
  expect(story.stepFor(cora)).toBe('move: review')
  expect(story.move(cora, 'review').stepFor(cora)).toBe('move: approved')
  expect(story.move(cora, 'approved').stepFor(cora)).toBeUndefined()
})

test('as an approver I am offered Approve, and the move too when mine is the last one needed', () => {
  const story = new Scenario(withReview({requiredApprovals: 2})).move(cora, 'review')
  expect(story.stepFor(cora)).toBe('move: approved')
  expect(story.stepFor(eddie)).toBe('approve: review')
  expect(story.approve(eddie).stepFor(erin)).toBe('approve-and-move: approved')
  expect(story.approve(erin).stepFor(ada)).toBe('move: approved')
})

test('I am offered only Approve when open tasks would stop the move', () => {
  const story = new Scenario(withReview({requiredApprovals: 1, ...gatedBy(task('Check'))})).move(
    cora,
    'review',
  )
  expect(story.stepFor(eddie)).toBe('approve: review')
})

test('where I can publish, approving does not move on, and moving on comes second', () => {
  const stages = [stage('draft'), publishable('online', {requiredApprovals: 1}), stage('layout')]
  const story = new Scenario(definition({stages})).move(cora, 'online')
  expect(story.stepFor(eddie)).toBe('approve: online')
  expect(nextStep(story.approve(eddie).situation, eddie)).toMatchObject({
    kind: 'move',
    optional: true,
  })
})

test('I am offered the way back from an off-ramp, and a restart when stranded', () => {
  expect(
    new Scenario(definition()).move(cora, 'review').move(cora, 'spiked', 'No').stepFor(cora),
  ).toBe('return: review')
  expect(new Scenario(definition(), {status: 'gone'}).stepFor(cora)).toBe('restart: draft')
})

test('a reason that I have yet to type does not disable the button, but a missing role does', () => {
  const {situation} = new Scenario(
    definition({offRamps: [offRamp('spiked', {allowedRoles: ['chief']})]}),
  )
  expect(obstacles(situation, {type: 'move', to: 'spiked'}, ada)).toEqual([])
  expect(obstacles(situation, {type: 'move', to: 'spiked'}, cora)).toMatchObject([
    {cause: 'role-to-enter'},
  ])
})
