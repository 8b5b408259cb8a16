import {expect, test} from 'vitest'

import {waitingFor} from '../../src/engine/questions/waitingFor'
import {fill} from '../../src/engine/wording'
import {catalogText} from '../../src/react/text'
import type {Person} from '../../src/store/people/people'
import {PANEL_STRINGS} from '../../src/studio/document/panel/strings'
import {wordWaiting} from '../../src/studio/document/panel/waitingWords'
import {Scenario} from '../engine/scenario'
import {withReview} from '../support/definitions'
import {cora, eddie} from '../support/people'

const text = catalogText(PANEL_STRINGS, (_key, english, details) => fill(english, details))

const editors = (...names: string[]): Person[] => [
  {...cora, name: 'Cora'},
  ...names.map((name) => ({...eddie, id: name === 'Eddie' ? eddie.id : name, name})),
]

const inReview = (fields: Record<string, unknown>): Scenario =>
  new Scenario(withReview({approverRoles: ['editor'], ...fields})).move(cora, 'review')

const said = ({situation}: Scenario, members?: Person[]): string | undefined =>
  wordWaiting(text, situation, waitingFor(situation), members)

test('the panel names those who can still approve, and not the submitter', () => {
  const story = inReview({requiredApprovals: 2, approverRoles: []})
  expect(said(story, editors('Ada', 'Eddie'))).toBe('Waiting for 2 approvals, from Ada and Eddie.')
  expect(said(story.approve(eddie), editors('Ada', 'Bo', 'Eddie'))).toBe(
    'Waiting for one more approval, from Ada or Bo.',
  )
})

test.each([
  ['many', editors('Ada', 'Bo', 'Cy', 'Di')],
  ['too few', editors()],
  ['not known', undefined],
])('it names the role where the people are %s', (_, members) => {
  expect(said(inReview({requiredApprovals: 1}), members)).toBe(
    'Waiting for one approval, from someone with the role Editor.',
  )
})

test('it names the submitter who has to confirm an edit', () => {
  const story = inReview({confirmEdits: true}).edit({title: 'Changed'})
  expect(said(story, editors('Ada'))).toMatch(/Waiting for Cora to confirm the edits\.$/)
  expect(said(story)).toMatch(/Waiting for whoever submitted it/)
})
