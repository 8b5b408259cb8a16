import {expect, test} from 'vitest'

import {discardRefusals, unpublishRefusals} from '../../../src/engine/gates/table'
import {takeDownRequest} from '../../../src/engine/gates/takeDown'
import {definition} from '../../support/definitions'
import {ada, cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

const approved = () =>
  new Scenario(definition({unpublishRoles: ['chief'], reviewEdits: true})).move(cora, 'approved')
const asked = () => approved().publish().run(cora, {type: 'requestUnpublishing', reason: 'Old'})

test('only the roles for it take a live page down', () => {
  const {situation} = approved().publish()
  expect(unpublishRefusals(situation, eddie)).toMatchObject([
    {cause: 'role-to-unpublish', details: {roles: ['Chief']}},
  ])
  expect(unpublishRefusals(situation, ada)).toEqual([])
  expect(unpublishRefusals(approved().situation, eddie)).toEqual([])
})

test('a page is not taken down to a draft that lacks its changes', () => {
  const story = approved()
    .publish()
    .run(cora, {type: 'restart'})
    .editLive({title: 'Fixed', price: 2})
  expect(unpublishRefusals(story.situation, ada)).toMatchObject([{cause: 'live-would-be-lost'}])
})

test('a request is dropped only by its asker, or by someone who could answer it', () => {
  const {situation} = asked()
  expect(discardRefusals(situation, eddie)).toMatchObject([
    {cause: 'request-open', details: {roles: ['Chief']}},
  ])
  expect([discardRefusals(situation, cora), discardRefusals(situation, ada)]).toEqual([[], []])
})

test('anyone can discard a draft whose request the live copy has too', () => {
  expect(discardRefusals(asked().publish().situation, eddie)).toEqual([])
})

test('a request is open only while the page is live', () => {
  const story = asked()
  expect(takeDownRequest(story.situation)).toMatchObject({reason: 'Old'})
  story.live = null
  expect(takeDownRequest(story.situation)).toBeUndefined()
})
