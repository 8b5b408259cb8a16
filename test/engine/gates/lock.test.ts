import {expect, test} from 'vitest'

import {discardRefusals, editRefusals} from '../../../src/engine/gates/table'
import {withReview} from '../../support/definitions'
import {cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

const locked = (fields = {}) =>
  new Scenario(
    withReview({lockEditing: true, editorRoles: ['editor']}, {ignoreFields: ['rank']}),
    fields,
  ).move(cora, 'review')
const LOCKED = [{cause: 'locked', details: {stage: 'Review'}}]

test.each([
  [cora, ['title'], LOCKED],
  [cora, ['rank', 'title'], LOCKED],
  [cora, ['rank', '_updatedAt'], []],
  [eddie, ['title'], []],
])('a lock and %j, who changes %j', (actor, fields, refusals) => {
  expect(editRefusals(locked().situation, actor, fields)).toMatchObject(refusals)
})

test('a locked draft is discarded only by its editors, and a live copy is no draft', () => {
  expect(discardRefusals(locked().situation, cora)).toMatchObject(LOCKED)
  expect(discardRefusals(locked().situation, eddie)).toEqual([])
  expect(discardRefusals(locked({_id: 'story'}).situation, cora)).toEqual([])
})

test('an off-ramp has no lock, and neither has a stage that was deleted', () => {
  expect(editRefusals(locked().move(eddie, 'spiked', 'Old').situation, cora, ['title'])).toEqual([])
  const {situation} = new Scenario(withReview({}), {status: 'gone'})
  expect([editRefusals(situation, cora, ['title']), discardRefusals(situation, cora)]).toEqual([
    [],
    [],
  ])
})
