import {expect, test} from 'vitest'

import {gatedBy, task, withLegal, withReview} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {ada, cora, eddie, erin} from '../../support/people'
import {Scenario} from '../scenario'

const legal = {condition: 'risky == true', requiredApprovals: 1}

/** Writes a move that no command allowed. */
function forgeMove(story: Scenario, userId: string, statusSlug: string, fields = {}): Scenario {
  const entry = {_key: 'forged', event: 'move', statusSlug, completedBy: {userId}, ...fields}
  return story.edit({status: statusSlug, statuses: [...story.trail, entry]})
}

test('a move raises no alarm when an edit was undone to get its approvals back', () => {
  const story = new Scenario(withReview({requiredApprovals: 2}))
  story.move(cora, 'review').approve(eddie, erin).edit({title: 'Second'}).approve(ada)
  expect(story.edit({title: 'First'}).move(eddie, 'approved').alarms).toEqual([])
})

test('approvals of different content do not add up to a quorum', () => {
  const story = new Scenario(withReview({requiredApprovals: 2}))
  story.move(cora, 'review').approve(eddie).edit({title: 'Second'}).approve(ada)
  expect(forgeMove(story, eddie.id, 'approved').alarms).toEqual(['approvals-missing'])
})

test('a sign-off raises no alarm over a stage that has ceased to apply', () => {
  const story = new Scenario(withLegal(legal, {}, {reviewEdits: true}), {risky: true})
  story.move(cora, 'legal').approve(eddie).move(eddie, 'review')
  expect(story.edit({risky: false}).move(eddie, 'approved').alarms).toEqual([])
})

test('having skipped a stage once does not excuse a later jump over it', () => {
  const story = new Scenario(withLegal(legal), {risky: false})
  story.move(cora, 'review').move(cora, 'draft').edit({risky: true})
  expect(forgeMove(story, cora.id, 'approved').alarms).toEqual(['approvals-missing'])
})

test('a jump over a stage for changed fields has to say that it skipped it', () => {
  const story = new Scenario(withLegal({onlyWhenChanged: ['title'], requiredApprovals: 1}))
  story.run(cora, {type: 'start'})
  expect(forgeMove(story, cora.id, 'approved').alarms).toEqual(['approvals-missing'])
})

test('skipping a stage whose fields had not changed raises no alarm', () => {
  const story = new Scenario(withLegal({onlyWhenChanged: ['title'], requiredApprovals: 1}))
  story.live = {...story.document, _id: 'story'}
  expect(story.move(cora, 'approved').alarms).toEqual([])
})

test('an override answers only for the stages whose tasks were open', () => {
  const review = {...gatedBy(task('Check')), gatingOverrideRoles: ['chief']}
  const ready = () =>
    new Scenario(withLegal(gatedBy(task('Vet')), review)).move(cora, 'legal').closeTasks()
  const fields = {override: true, reason: 'Rush'}
  expect(ready().run(ada, {type: 'move', to: 'approved', ...fields}).alarms).toEqual([])
  expect(forgeMove(ready(), cora.id, 'approved', fields).alarms).toEqual(['role-to-override'])
  expect(forgeMove(ready(), ada.id, 'review', fields).alarms).toContain('no-override')
})

test('older data is judged from its status, even where its trail ends elsewhere', () => {
  const story = new Scenario(withReview({}), {status: 'draft', statuses: [oldEntry('approved')]})
  expect(story.move(eddie, 'approved').alarms).toEqual([])
})
