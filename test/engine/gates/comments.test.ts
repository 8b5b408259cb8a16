import {expect, test} from 'vitest'

import {openThreadsOf} from '../../../src/engine/gates/comments'
import {definition, publishable, stage, withReview} from '../../support/definitions'
import {ada, cora} from '../../support/people'
import {Scenario} from '../scenario'

const GATE = {requireResolvedComments: true, gatingOverrideRoles: ['chief']}
const OPEN = {source: 'comments', open: ['a', 'b']} as const
const MOVE = {type: 'move', to: 'approved'} as const
const OVERRIDE = {...MOVE, override: true, reason: 'Deadline'}

function inReview(comments, fields = {}): Scenario {
  return Object.assign(new Scenario(withReview({...GATE, ...fields})).move(cora, 'review'), {
    comments,
  })
}

test.each([
  [{source: 'comments', open: []}, [], 0],
  [OPEN, ['comments-open'], 2],
  [{source: 'elsewhere'}, ['comments-elsewhere'], 0],
  [undefined, ['comments-unavailable'], 0],
])('with the comments %j, a move is refused with %j', (comments, causes, count) => {
  const story = inReview(comments)
  expect(story.whyNot(ada, MOVE)).toEqual(causes)
  expect(openThreadsOf(story.situation)).toHaveLength(count)
})

test('a refusal names the stage, the number of threads, and who may pass them', () => {
  const details = (command) =>
    inReview(OPEN)
      .decide(cora, command)
      .refusals.map((one) => [one.cause, one.details])
  expect(details(MOVE)).toEqual([['comments-open', {stage: 'Review', count: 2}]])
  expect(details(OVERRIDE)).toEqual([
    ['role-to-pass-comments', {stage: 'Review', roles: ['Chief']}],
  ])
})

test('only a stage that has override roles can be passed', () => {
  expect(inReview(OPEN).whyNot(ada, OVERRIDE)).toEqual([])
  expect(inReview(OPEN, {gatingOverrideRoles: []}).whyNot(ada, OVERRIDE)).toEqual(['comments-open'])
})

test('open comments hold a publish until they are overridden, and are no alarm afterwards', () => {
  const story = new Scenario(
    definition({stages: [stage('draft'), publishable('approved', GATE)]}),
  ).run(cora, MOVE)
  story.comments = OPEN
  expect([story.whyNotPublish, story.alarms]).toEqual([['comments-open'], []])
  expect(story.run(ada, {type: 'override', reason: 'Deadline'}).whyNotPublish).toEqual([])
})
