import {expect, test} from 'vitest'

import {liveChangeOf} from '../../../src/engine/content/liveChanges'
import {definition} from '../../support/definitions'
import {ada, cora, eddie, noah} from '../../support/people'
import {Scenario} from '../scenario'

const overwrittenFields = (situation) => [...(liveChangeOf(situation)?.fields ?? [])]
const overwrite = {type: 'overwrite', reason: 'Mine is right'} as const

function secondRound(fields = {}): Scenario {
  const story = new Scenario(definition({reviewEdits: true, ignoreFields: ['orderRank']}), {
    price: 1,
    ...fields,
  })
  return story.move(cora, 'approved').publish().edit({title: 'Second'}).run(cora, {type: 'restart'})
}

test('my own edits are no reason for a warning', () => {
  expect(overwrittenFields(secondRound().situation)).toEqual([])
})

test('I am told which fields were changed, added or removed in the live copy during review', () => {
  const story = secondRound({teaser: 'Old'}).editLive({
    price: 2,
    badge: 'New',
    teaser: undefined,
    orderRank: 'b',
  })
  expect(overwrittenFields(story.move(eddie, 'approved').situation).sort()).toEqual([
    'badge',
    'price',
    'teaser',
  ])
})

test('the warning goes once my draft has the same value, or has been published', () => {
  expect(overwrittenFields(secondRound().editLive({price: 2}).edit({price: 2}).situation)).toEqual(
    [],
  )
  const published = secondRound()
    .editLive({price: 2})
    .move(eddie, 'approved')
    .run(eddie, overwrite)
    .publish()
  expect(overwrittenFields(published.edit({price: 3}).situation)).toEqual([])
})

test("a role assignment among the type's own assignments is not a change to the live copy", () => {
  const story = secondRound({
    assignments: [{title: 'Essay'}, {assignmentType: 'writer', userId: cora.id}],
  })
  story.run(ada, {type: 'assign', role: 'writer', userId: noah.id})
  expect(overwrittenFields(story.situation)).toEqual([])
})

test('I can overwrite with a reason, and only the live content that I was shown', () => {
  const story = secondRound().move(eddie, 'approved')
  expect(story.whyNot(eddie, overwrite)).toEqual(['nothing-to-do'])
  expect(story.editLive({price: 2}).whyNotPublish).toEqual(['live-changed'])
  expect(story.whyNot(eddie, {type: 'overwrite'})).toEqual(['reason-required'])
  expect(story.run(eddie, overwrite).whyNotPublish).toEqual([])
  expect(story.editLive({orderRank: 'b'}).whyNotPublish).toEqual([])
  expect(story.editLive({price: 3}).whyNotPublish).toEqual(['live-changed'])
})

test('a change to the live copy counts from when my draft was made, not from its first command', () => {
  const story = new Scenario(definition({reviewEdits: true}), {price: 1}).move(cora, 'approved')
  story.publish().edit({title: 'Second'}).editLive({price: 2}).run(cora, {type: 'restart'})
  expect(overwrittenFields(story.situation)).toEqual(['price'])
})

test('a change to the live copy from before my draft is no conflict, even where I change it again', () => {
  const story = new Scenario(definition({reviewEdits: true}), {price: 1}).move(cora, 'approved')
  story.publish().editLive({price: 2}).edit({price: 3}).run(cora, {type: 'restart'})
  expect(story.move(eddie, 'approved').whyNotPublish).toEqual([])
})

test('a draft does not undo the correction that a release published', () => {
  const draft = new Scenario(definition({reviewEdits: true}), {price: 1}).move(cora, 'approved')
  const version = draft.copyToRelease().edit({price: 2}).run(cora, {type: 'restart'})
  draft.live = version.move(eddie, 'approved').publish().live
  expect(liveChangeOf(draft.situation)).toEqual({fields: ['price'], entries: 3})
  expect(draft.whyNotPublish).toEqual(['live-changed'])
  expect(draft.run(eddie, overwrite).whyNotPublish).toEqual([])
})

test('the same content does not drop entries that only the live copy has', () => {
  const draft = new Scenario(definition({reviewEdits: true})).move(cora, 'approved')
  draft.live = draft
    .copyToRelease()
    .run(ada, {type: 'assign', role: 'writer', userId: cora.id})
    .publish().live
  expect(draft.whyNotPublish).toEqual(['live-trail-changed'])
})

test('where edits need no review, a live copy that has moved on is only a warning', () => {
  const story = new Scenario(definition()).move(cora, 'approved').publish()
  story.move(cora, 'review').editLive({price: 2}).move(cora, 'approved')
  expect(overwrittenFields(story.situation)).toEqual(['price'])
  expect(story.whyNotPublish).toEqual([])
})
