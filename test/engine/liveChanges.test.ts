import {expect, test} from 'vitest'

import {overwrittenFields} from '../../src/engine/liveChanges'
import {definition} from '../support/definitions'
import {ada, cora, eddie, noah} from '../support/people'
import {Scenario} from './scenario'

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
  const published = secondRound().editLive({price: 2}).move(eddie, 'approved').publish()
  expect(overwrittenFields(published.edit({price: 3}).situation)).toEqual([])
})

test("a role assignment among the type's own assignments is not a change to the live copy", () => {
  const story = secondRound({
    assignments: [{title: 'Essay'}, {assignmentType: 'writer', userId: cora.id}],
  })
  story.run(ada, {type: 'assign', role: 'writer', userId: noah.id})
  expect(overwrittenFields(story.situation)).toEqual([])
})
