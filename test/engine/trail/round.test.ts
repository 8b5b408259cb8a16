import {describe, expect, test} from 'vitest'

import {lockingStage} from '../../../src/engine/gates/lock'
import {discardRefusals} from '../../../src/engine/gates/table'
import {beginsNewRound} from '../../../src/engine/questions/preview'
import {
  definition,
  gatedBy,
  offRamp,
  publishable,
  stage,
  starter,
  task,
  withLegal,
  withReview,
} from '../../support/definitions'
import {ada, cora, eddie, erin, lena} from '../../support/people'
import {Scenario} from '../scenario'

const ONE = {requiredApprovals: 1}
const approveAndMove = {type: 'approve', advance: true} as const

function approved(stored = starter('newsroom')): Scenario {
  const story = new Scenario(stored).move(cora, 'fact-check').closeTasks().move(cora, 'in-review')
  return story.run(ada, approveAndMove)
}

describe.each([false, true])('in the Newsroom, after a sign-off (published: %s)', (isPublished) => {
  const signedOff = (stored?) => (isPublished ? approved(stored).publish() : approved(stored))

  test('a rewrite cannot step back into review, past Fact Check', () => {
    const story = signedOff().edit({title: 'Second'})
    expect(story.whyNotMove(eddie, 'in-review')).toEqual(['tasks-open', 'jump-refused'])
    expect(story.whyNot(eddie, {type: 'requestChanges', to: 'in-review', reason: 'No'})).toEqual([
      'tasks-open',
      'jump-refused',
    ])
    story.move(eddie, 'fact-check').closeTasks().move(eddie, 'in-review')
    expect(story.run(erin, approveAndMove).whyNotPublish).toEqual([])
  })

  test('a rewrite can step back past Fact Check by an override, which the trail marks', () => {
    const story = signedOff().edit({title: 'Second'})
    story.run(eddie, {type: 'move', to: 'in-review', override: true, reason: 'One typo'})
    expect(story.lastEntry).toMatchObject({override: true, newRound: true, round: 2})
    expect(story.run(erin, approveAndMove).whyNotPublish).toEqual([])
    expect(story.alarms).toEqual([])
  })

  test('unchanged content steps back in a new round, and needs only what lies ahead', () => {
    const story = signedOff()
    expect(beginsNewRound(story.situation, {type: 'move', to: 'in-review'}, eddie)).toBe(true)
    expect(story.move(eddie, 'in-review').whyNotMove(ada, 'approved')).toEqual([
      'approvals-missing',
    ])
    expect(story.run(erin, approveAndMove).whyNotPublish).toEqual([])
  })

  test.each([
    ['a step back', (story: Scenario) => story.move(eddie, 'in-review')],
    ['a request for changes', (story: Scenario) => story.requestChanges(eddie, 'in-review')],
    [
      'an off-ramp',
      (story: Scenario) => story.move(eddie, 'spiked', 'No').move(eddie, 'in-review'),
    ],
  ])('after %s I am a submitter, and a rewrite owes Fact Check', (_, goBack) => {
    const story = goBack(signedOff()).edit({title: 'Second'})
    expect(story.whyNot(eddie, {type: 'approve'})).toEqual(['self-approval'])
    expect(story.whyNot(erin, approveAndMove)).toEqual(['edits-unconfirmed', 'stage-owed'])
    expect(story.stepFor(erin)).toBe('send-back: fact-check')
    expect(story.edit({title: 'First'}).whyNot(erin, approveAndMove)).toEqual([])
  })

  test('a hold and the way back need no new round', () => {
    const story = signedOff().move(cora, 'on-hold', 'Wait').move(cora, 'approved')
    expect(story.lastEntry?.round).toBe(1)
    expect(story.whyNotPublish).toEqual([])
  })

  test('a restart leaves unchanged content in the first stage', () => {
    expect(signedOff().run(cora, {type: 'restart'}).lastEntry).toMatchObject({
      statusSlug: 'draft',
      round: 2,
    })
  })

  test('a restart is no way out of an off-ramp that I may not leave', () => {
    expect(signedOff().move(eddie, 'spiked', 'No').whyNot(cora, {type: 'restart'})).toEqual([
      'role-to-leave',
    ])
  })
})

test('a round that is open cannot be restarted', () => {
  const story = new Scenario(starter('newsroom')).move(cora, 'fact-check')
  expect(story.whyNot(cora, {type: 'restart'})).toEqual(['no-restart'])
})

describe('a stage that only lawyers may enter', () => {
  const published = () =>
    new Scenario(withLegal({allowedRoles: ['lawyer']}, {}, {reviewEdits: true}))
      .move(lena, 'legal')
      .move(cora, 'approved')
      .publish()

  test('cannot be stepped past with a rewrite', () => {
    const story = published().edit({title: 'Second'})
    expect(story.whyNotMove(cora, 'review')).toEqual(['role-to-enter', 'jump-refused'])
    expect(story.move(lena, 'review').move(cora, 'approved').whyNotPublish).toEqual([])
  })

  test('is owed after a later edit, and my stepping back into it does not pass it', () => {
    const story = published().move(cora, 'review').edit({title: 'Second'})
    expect([story.stepFor(lena), story.stepFor(cora)]).toEqual([
      'send-back: legal',
      'send-back: draft',
    ])
    expect(story.move(cora, 'legal').whyNotMove(cora, 'approved')).toEqual(['not-admitted'])
    story.move(cora, 'draft').move(lena, 'legal')
    expect(story.move(cora, 'approved').whyNotPublish).toEqual([])
  })
})

test.each([false, true])(
  'anyone can begin a new round from a lock at the end of a forward-only workflow (reviewEdits: %s)',
  (reviewEdits) => {
    const stages = [
      stage('draft'),
      stage('review', ONE),
      publishable('approved', {lockEditing: true}),
    ]
    const story = new Scenario(definition({stages, forwardOnly: true, reviewEdits}))
    story.move(cora, 'review').run(eddie, approveAndMove).publish()
    expect(lockingStage(story.run(erin, {type: 'restart'}).situation, erin)).toBeUndefined()
  },
)

test('a sign-off further on does not pass new content through the stages before the first one', () => {
  const stages = [
    stage('draft'),
    stage('check', gatedBy(task('Check'))),
    publishable('online'),
    stage('layout'),
    publishable('print'),
  ]
  const story = new Scenario(definition({stages, reviewEdits: true}))
  story.move(cora, 'check').closeTasks().move(cora, 'online').move(cora, 'layout')
  expect(story.whyNotMove(cora, 'print')).toEqual([])
  expect(story.edit({title: 'Second'}).whyNotMove(cora, 'print')).toEqual(['stage-owed'])
})

describe('an off-ramp forgets nothing', () => {
  test('whoever answers a request for changes after a hold is a submitter', () => {
    const story = new Scenario(withLegal({}, ONE))
      .move(cora, 'review')
      .requestChanges(erin, 'legal')
    story.move(eddie, 'spiked', 'Wait').move(eddie, 'legal')
    expect(story.stepFor(eddie)).toBe('resubmit: review')
    expect(
      story.edit({title: 'Second'}).move(eddie, 'review').whyNot(eddie, {type: 'approve'}),
    ).toEqual(['self-approval'])
  })

  test('done tasks stay done, and open ones come back', () => {
    const story = new Scenario(withReview(gatedBy(task('Facts'), task('Rights')))).move(
      cora,
      'review',
    )
    story.closeTasks('Facts').move(cora, 'spiked', 'Wait')
    expect(story.openTasks).toEqual([])
    expect(story.move(cora, 'review').openTasks).toEqual(['Rights'])
    expect(story.closeTasks().move(cora, 'approved').syncTasks().openTasks).toEqual([])
  })

  test('one that can publish still waits for the tasks of the stage that it paused', () => {
    const stages = [stage('draft'), publishable('online', gatedBy(task('Check')))]
    const offRamps = [offRamp('archived', {enablePublishing: true})]
    const story = new Scenario(definition({stages, offRamps, reviewEdits: true})).move(
      cora,
      'online',
    )
    expect(story.move(cora, 'archived', 'Shortcut').whyNotPublish).toEqual(['tasks-open'])
    expect(
      story.move(cora, 'online').closeTasks().move(cora, 'archived', 'Old').whyNotPublish,
    ).toEqual([])
  })
})

test('I cannot discard what I am locked out of, or what is on an off-ramp that I may not leave', () => {
  const story = new Scenario(starter('newsroom')).move(cora, 'fact-check')
  const whyNotDiscard = (actor) => discardRefusals(story.situation, actor).map(({cause}) => cause)
  expect(whyNotDiscard(cora)).toEqual([])
  story.closeTasks().move(cora, 'in-review')
  expect([whyNotDiscard(cora), whyNotDiscard(eddie)]).toEqual([['locked'], []])
  story.move(eddie, 'spiked', 'No')
  expect([whyNotDiscard(cora), whyNotDiscard(eddie)]).toEqual([['role-to-leave'], []])
})
