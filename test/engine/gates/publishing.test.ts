import {expect, test} from 'vitest'

import {publishRefusals} from '../../../src/engine/gates/table'
import {noticesFor} from '../../../src/engine/questions/notices'
import {waitingFor} from '../../../src/engine/questions/waitingFor'
import {
  definition,
  gatedBy,
  offRamp,
  publishable,
  stage,
  starter,
  task,
  withReview,
} from '../../support/definitions'
import {ada, cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

test('I am told which stage the document has to reach, by its label', () => {
  const [refusal] = publishRefusals(new Scenario(definition()).situation)
  expect(refusal).toMatchObject({
    code: 'stage-not-publishable',
    message: 'Cannot publish - document must reach Approved. It is now in Draft.',
  })
})

test('I can publish from every stage that allows it, the last or not', () => {
  const story = new Scenario(
    definition({
      stages: [stage('draft'), publishable('online'), stage('layout'), publishable('print')],
    }),
  )
  expect(story.move(cora, 'online').whyNotPublish).toEqual([])
  expect(story.move(cora, 'layout').whyNotPublish).toEqual(['stage-not-publishable'])
  expect(story.move(cora, 'print').whyNotPublish).toEqual([])
})

test('I can publish from an off-ramp only if it allows that', () => {
  const story = new Scenario(
    definition({offRamps: [offRamp('spiked'), offRamp('archived', {enablePublishing: true})]}),
  ).move(cora, 'approved')
  expect(story.move(cora, 'spiked', 'No').whyNotPublish).toEqual(['stage-not-publishable'])
  expect(story.move(cora, 'archived', 'Old').whyNotPublish).toEqual([])
})

test('a stage that can publish still waits for its own approvals and tasks', () => {
  const story = new Scenario(
    definition({
      stages: [
        stage('draft'),
        publishable('final', {requiredApprovals: 1, ...gatedBy(task('Check'))}),
      ],
    }),
  )
  expect(story.move(cora, 'final').whyNotPublish).toEqual(['approvals-missing', 'tasks-open'])
  expect(story.approve(eddie).closeTasks().whyNotPublish).toEqual([])
})

test('a workflow with no stage that can publish says so', () => {
  const story = new Scenario(definition({stages: [stage('draft'), stage('review')]}))
  expect(story.whyNotPublish).toEqual(['no-publishable-stage'])
})

test('without review of edits, I can change an approved document and publish it', () => {
  const story = new Scenario(withReview({requiredApprovals: 1}))
    .move(cora, 'review')
    .approve(eddie)
    .move(eddie, 'approved')
  expect(story.edit({title: 'Second'}).whyNotPublish).toEqual([])
})

test('a recheck is recorded only when every publish gate is open', () => {
  const story = new Scenario(definition())
  expect(story.whyNot(cora, {type: 'recheck'})).toEqual(['stage-not-publishable'])
  expect(story.move(cora, 'approved').run(cora, {type: 'recheck'}).whyNotPublish).toEqual([])
})

test("a copy that is marked to unpublish is held back, says so, and is nobody's to publish", () => {
  const story = new Scenario(starter('simple')).run(ada, {type: 'bypass', reason: 'Wrong price'})
  expect(waitingFor(story.situation).kind).toBe('publish')
  story.edit({_system: {delete: true}})
  expect(story.whyNotPublish).toEqual(['marked-to-unpublish'])
  expect(story.whyNot(ada, {type: 'bypass', reason: 'Now'})).toEqual(['marked-to-unpublish'])
  expect(noticesFor(story.situation, cora)).toContainEqual(
    expect.objectContaining({refusal: expect.objectContaining({cause: 'marked-to-unpublish'})}),
  )
  expect(waitingFor(story.situation).kind).toBe('nothing')
  expect(story.alarms).toEqual([])
  for (const _id of ['story', 'versions.spring.story'])
    expect(noticesFor(story.edit({_id}).situation, cora).map(({kind}) => kind)).not.toContain(
      'setback',
    )
})
