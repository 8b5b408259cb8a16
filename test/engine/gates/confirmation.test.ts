import {expect, test} from 'vitest'

import {comparisonsFor} from '../../../src/engine/questions/comparisons'
import {workListOf} from '../../../src/engine/questions/myWork'
import {withReview} from '../../support/definitions'
import {ada, cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

const approveAndMove = {type: 'approve', advance: true} as const
const confirm = {type: 'confirm'} as const
const submitted = (fields = {reviewEdits: true}) =>
  new Scenario(withReview({requiredApprovals: 1, confirmEdits: true}, fields)).move(cora, 'review')

test('what was submitted needs no confirming', () => {
  const story = submitted()
  expect(story.whyNot(cora, confirm)).toEqual(['nothing-to-do'])
  expect(story.run(eddie, approveAndMove).whyNotPublish).toEqual([])
})

test.each([true, false])(
  "a reviewer's rewrite waits for the submitter (reviewEdits: %s)",
  (reviewEdits) => {
    const story = submitted({reviewEdits}).edit({title: 'Rewritten'})
    expect(story.whyNot(eddie, approveAndMove)).toEqual(['edits-unconfirmed'])
    expect(story.approve(eddie).whyNot(eddie, confirm)).toEqual(['submitter-confirms'])
    expect([story.stepFor(cora), workListOf(story.situation, cora)]).toEqual([
      'confirm: review',
      'confirm',
    ])
    expect(story.whyNotMove(cora, 'approved')).toEqual(['edits-unconfirmed'])
    story.run(cora, confirm).move(eddie, 'approved')
    expect([story.whyNotPublish, story.alarms]).toEqual([[], []])
  },
)

test('a confirmation is for one content', () => {
  const story = submitted().edit({title: 'Second'}).run(cora, confirm).edit({title: 'Third'})
  expect(story.whyNot(eddie, approveAndMove)).toEqual(['edits-unconfirmed'])
})

test('a reviewer is shown first what has changed since they approved', () => {
  const story = submitted().approve(eddie)
  const kinds = (actor) =>
    comparisonsFor(story.situation, actor).map(({kind, changed}) => [kind, changed])
  expect(kinds(eddie)).toEqual([
    ['live', undefined],
    ['approved', []],
  ])
  story.edit({title: 'Second'})
  expect([kinds(eddie)[0], kinds(cora)[0], kinds(ada)]).toEqual([
    ['approved', ['title']],
    ['submitted', ['title']],
    [['live', undefined]],
  ])
})
