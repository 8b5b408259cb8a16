import {describe, expect, test} from 'vitest'

import {
  isOutOfApprovers,
  possibleApprovers,
  voidedApprovals,
} from '../../../src/engine/gates/approvals'
import {
  definition,
  offRamp,
  publishable,
  role,
  stage,
  withLegal,
  withReview,
} from '../../support/definitions'
import {ada, cora, eddie} from '../../support/people'
import {Scenario} from '../scenario'

const viewer = {id: 'pvic', projectRoles: ['viewer']}
const inReview = (review = {}, fields = {}) =>
  new Scenario(withReview({requiredApprovals: 2, ...review}, fields)).move(cora, 'review')
const ask = (question, {situation}: Scenario, people) =>
  question(situation, situation.position.place, people)

test('an approval can come from anyone who edits, but for the submitter and those who have given one', () => {
  expect(ask(possibleApprovers, inReview().approve(eddie), [ada, cora, eddie, viewer])).toEqual([
    ada,
  ])
})

test("a robot's approval needs a role that names it", () => {
  const robot = {...eddie, isRobot: true}
  expect(
    inReview({approverRoles: ['editor']}).decide(robot, {type: 'approve'}).refusals,
  ).toMatchObject([{cause: 'not-named', details: {stage: 'Review'}}])
})

test('a review is out of approvers when those who have and those who can are too few', () => {
  const story = inReview().approve(eddie)
  expect([[ada], [cora]].map((people) => ask(isOutOfApprovers, story, people))).toEqual([
    false,
    true,
  ])
})

test('nobody can tell that of a role that goes by an attribute', () => {
  const roles = [role('desk', {attribute: {key: 'desk', value: 'news'}})]
  expect(ask(isOutOfApprovers, inReview({approverRoles: ['desk']}, {roles}), [])).toBe(false)
})

describe('an edit voids', () => {
  const voided = ({situation}: Scenario) =>
    voidedApprovals(situation).map(({entry}) => entry.completedBy.userId)
  const pastLegal = (legal = {}, reviewEdits = true) =>
    new Scenario(withLegal({requiredApprovals: 1, ...legal}, {}, {reviewEdits}))
      .move(cora, 'legal')
      .approve(eddie)
      .move(cora, 'review')

  test('the approvals of its stage, until they are given again', () => {
    const story = inReview().approve(eddie, ada)
    expect(voided(story)).toEqual([])
    expect(voided(story.edit({title: 'Second'}).approve(ada))).toEqual([eddie.id])
  })

  test.each([
    [{}, true, [eddie.id]],
    [{allowLaterEdits: true}, true, []],
    [{}, false, []],
  ])('in an earlier stage with %j, and reviewEdits %s: %j', (legal, reviewEdits, expected) => {
    expect(voided(pastLegal(legal, reviewEdits).edit({title: 'Second'}))).toEqual(expected)
  })

  test('none that has gone live', () => {
    expect(voided(pastLegal().move(cora, 'approved').publish().edit({title: 'Second'}))).toEqual([])
  })

  test.each(['draft', 'spiked'])('none that matters while the document is in %s', (place) => {
    expect(voided(pastLegal().move(eddie, place, 'Later').edit({title: 'Second'}))).toEqual([])
  })
})

test('an approval that stops counting because its giver resubmits was not voided by an edit', () => {
  const story = new Scenario(withLegal({requiredApprovals: 2}, {}, {reviewEdits: true}))
    .move(cora, 'legal')
    .approve(eddie)
  expect(voidedApprovals(story.move(cora, 'draft').move(eddie, 'legal').situation)).toEqual([])
})

test('an approval whose stage has become an off-ramp is not voided', () => {
  const story = inReview().approve(eddie).edit({title: 'Second'})
  const stages = [stage('draft'), publishable('approved')]
  story.redefine(definition({stages, offRamps: [offRamp('review')]}))
  expect([story.place, voidedApprovals(story.situation)]).toEqual(['review', []])
})

test('a stranded document has no voided approvals', () => {
  const story = inReview().approve(eddie).edit({title: 'Second', status: 'gone'})
  expect(voidedApprovals(story.situation)).toEqual([])
})
