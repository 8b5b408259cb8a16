import {expect, test} from 'vitest'

import {confirmersOf, needsConfirming} from '../../../src/engine/gates/confirmation'
import {needsReview} from '../../../src/engine/gates/signOff'
import {publishRefusals} from '../../../src/engine/gates/table'
import {isOverridable, tasksGate} from '../../../src/engine/gates/tasks'
import {refusal} from '../../../src/engine/refusal'
import {withFacts} from '../../../src/engine/situation'
import {
  definition,
  gatedBy,
  offRamp,
  publishable,
  stage,
  task,
  withLegal,
  withReview,
} from '../../support/definitions'
import {ada, cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

// What each refusal names, so that a person knows what to do about it.

const said = (refusals) => refusals.map(({cause, details}) => ({[cause]: details}))
const inReview = (review: object) => new Scenario(withReview(review)).move(cora, 'review')
const onward = (story: Scenario, options = {}) =>
  said(story.decide(cora, {type: 'move', to: 'approved', reason: 'Now', ...options}).refusals)
const TASKS = gatedBy(task('Facts'), task('Rights'), task('Extra', {required: false}))

test('missing approvals are counted', () => {
  expect(onward(inReview({requiredApprovals: 3}).approve(eddie))).toEqual([
    {'approvals-missing': {stage: 'Review', given: 1, required: 3, count: 2}},
  ])
})

test('open tasks are counted among the required ones', () => {
  expect(onward(inReview(TASKS).closeTasks('Facts'))).toEqual([
    {'tasks-open': {stage: 'Review', count: 1, open: 1, total: 2}},
  ])
})

test.each([
  [['editor'], {'role-to-override': {roles: ['Editor'], stage: 'Review'}}],
  [[], {'no-override': {stage: 'Review'}}],
])('an override that is for %j says so', (gatingOverrideRoles, expected) => {
  expect(onward(inReview({...TASKS, gatingOverrideRoles}), {override: true})).toEqual([expected])
})

test.each([
  [
    {source: 'unavailable', missingGrant: 'read'},
    {'tasks-withheld': {stage: 'Review', grant: 'read'}},
  ],
  [{source: 'unavailable'}, {'tasks-unavailable': {stage: 'Review'}}],
  [undefined, {'tasks-unavailable': {stage: 'Review'}}],
])('tasks that are %j hold the stage', (tasks, expected) => {
  const {situation} = inReview(TASKS)
  const refusals = tasksGate(withFacts(situation, {tasks}), situation.position.place)
  expect(said(refusals)).toEqual([expected])
  expect([...refusals, refusal('tasks-open', {}), refusal('busy', {})].map(isOverridable)).toEqual([
    true,
    true,
    false,
  ])
})

test("a review by the wrong person names the stage's roles", () => {
  const {refusals} = inReview({requiredApprovals: 1, approverRoles: ['chief']}).decide(eddie, {
    type: 'approve',
  })
  expect(said(refusals)).toEqual([{'role-to-review': {roles: ['Chief'], stage: 'Review'}}])
})

test('unconfirmed edits and an invalid document name the stage', () => {
  expect(onward(inReview({confirmEdits: true}).edit({title: 'Second'}))).toEqual([
    {'edits-unconfirmed': {stage: 'Review'}},
  ])
  const invalid = Object.assign(new Scenario(withReview({requireValid: true})), {invalid: true})
  expect(onward(invalid)).toEqual([{'invalid-document': {stage: 'Review'}}])
})

test('edits are confirmed by whoever submitted from an earlier stage, and the first stage has no such person', () => {
  const story = new Scenario(withLegal({confirmEdits: true}, {requiredApprovals: 1})).move(
    cora,
    'review',
  )
  const {situation} = story.requestChanges(ada, 'legal').move(eddie, 'review')
  const [draft, legal, review] = situation.workflow.stages
  expect([confirmersOf(situation, legal), confirmersOf(situation, review)]).toEqual([
    [cora.id],
    [cora.id, eddie.id],
  ])
  expect(needsConfirming(situation, {...draft, confirmEdits: true})).toBe(false)
})

test('a changed live copy names its fields, or else counts its entries', () => {
  const live = () =>
    new Scenario(definition({reviewEdits: true}))
      .move(cora, 'approved')
      .publish()
      .run(cora, {type: 'recheck'})
  expect(said(publishRefusals(live().editLive({title: 'Fixed', price: 2}).situation))).toEqual([
    {'live-changed': {fields: 'title, price'}},
  ])
  const story = live()
  story.live = story
    .copyToRelease()
    .run(eddie, {type: 'assign', role: 'editor', userId: eddie.id})
    .publish().live
  expect(said(publishRefusals(story.situation))).toEqual([{'live-trail-changed': {count: 1}}])
})

test('a stranded document is told where it has to get, and that its stage is gone', () => {
  const {situation} = new Scenario(definition({reviewEdits: true}), {status: 'gone'})
  expect(said(publishRefusals(situation))).toEqual([
    {'stage-not-publishable': {stages: ['Approved'], stage: 'gone'}},
    {stranded: {slug: 'gone'}},
  ])
  expect(needsReview(situation)).toBe(false)
})

test('an off-ramp that can publish is no place to ask for a review', () => {
  const stored = definition({
    reviewEdits: true,
    offRamps: [offRamp('archive', {enablePublishing: true})],
  })
  expect(needsReview(new Scenario(stored).move(cora, 'archive', 'Old').situation)).toBe(false)
})

test('a document that is not ready hears only of the stage that it has to reach', () => {
  const story = new Scenario(withReview({requiredApprovals: 1}, {reviewEdits: true})).move(
    cora,
    'review',
  )
  expect(story.whyNotPublish).toEqual(['stage-not-publishable'])
})

test('a trail that is no list is named', () => {
  const story = new Scenario(definition({stages: [publishable('draft')]}), {statuses: 'none'})
  expect(said(publishRefusals(story.situation))).toEqual([{'damaged-field': {field: 'statuses'}}])
})

test('content that selects another workflow names it', () => {
  const {situation} = new Scenario(definition()).move(cora, 'approved')
  const successor = {...situation.workflow, title: 'Sport'}
  expect(said(publishRefusals(withFacts(situation, {successor})))).toEqual([
    {'other-workflow': {title: 'Sport'}},
  ])
})

test('a resubmission passes the roles of the stage that asked, and not of the next', () => {
  const stages = [
    stage('draft'),
    stage('review', {allowedRoles: ['editor'], requiredApprovals: 1}),
    publishable('approved', {allowedRoles: ['editor']}),
  ]
  const story = new Scenario(definition({stages})).move(eddie, 'review').requestChanges(ada)
  expect(story.move(cora, 'review').approve(ada).whyNotMove(cora, 'approved')).toEqual([
    'role-to-enter',
  ])
})
