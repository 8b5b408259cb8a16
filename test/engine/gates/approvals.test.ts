import {describe, expect, test} from 'vitest'

import {definition, withLegal, withReview} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {ada, cora, eddie, erin, lena, noah} from '../../support/people'
import {NOW, Scenario} from '../scenario'

const inReview = (review = {}, fields = {}): Scenario =>
  new Scenario(withReview({requiredApprovals: 2, ...review}, fields)).move(cora, 'review')
const advance = {type: 'approve', advance: true} as const

describe('a quorum', () => {
  test('takes that many different people', () => {
    const story = inReview().approve(eddie)
    expect(story.whyNot(eddie, {type: 'approve'})).toEqual(['already-approved'])
    expect(story.whyNotMove(eddie, 'approved')).toEqual(['approvals-missing'])
    expect(story.approve(erin).whyNotMove(cora, 'approved')).toEqual([])
  })

  test('lets the last approver approve and move in one go, and nobody before them', () => {
    const story = inReview()
    expect(story.whyNot(eddie, advance)).toEqual(['approvals-missing'])
    story.approve(eddie).run(erin, advance)
    expect(story.trail.slice(-2)).toMatchObject([
      {event: 'approve'},
      {event: 'move', statusSlug: 'approved'},
    ])
    expect(story.live).toBeNull()
  })

  test('is lost when I withdraw my approval, and met when I give it again', () => {
    const story = inReview().approve(eddie, erin).run(eddie, {type: 'withdrawApproval'})
    expect(story.whyNotMove(ada, 'approved')).toEqual(['approvals-missing'])
    expect(story.approve(eddie).whyNotMove(ada, 'approved')).toEqual([])
  })

  test('does not count approvals from another stage', () => {
    const story = new Scenario(withLegal({requiredApprovals: 1}, {requiredApprovals: 1}))
    story.move(cora, 'legal').run(lena, advance)
    expect(story.whyNotMove(lena, 'approved')).toEqual(['approvals-missing'])
  })

  test('cannot be added to in a stage that asks for none, or in an off-ramp', () => {
    expect(new Scenario(definition()).whyNot(eddie, {type: 'approve'})).toEqual(['no-review-here'])
    expect(inReview().move(ada, 'spiked', 'No').whyNot(eddie, {type: 'approve'})).toEqual([
      'no-review-here',
    ])
  })
})

describe('approvals belong to content', () => {
  test('an edit voids them, and undoing it brings them back', () => {
    const story = inReview().approve(eddie, erin)
    expect(story.edit({title: 'Second'}).whyNotMove(ada, 'approved')).toEqual(['approvals-missing'])
    expect(story.edit({title: 'First'}).whyNotMove(ada, 'approved')).toEqual([])
  })

  test('two people who approved different content are not a quorum', () => {
    const story = inReview().approve(eddie).edit({title: 'Second'}).approve(erin)
    expect(story.whyNotMove(ada, 'approved')).toEqual(['approvals-missing'])
  })

  test('a save, an assignment or an ignored field voids nothing', () => {
    const story = inReview({}, {ignoreFields: ['orderRank']}).approve(eddie, erin)
    story
      .edit({_rev: 'new', _updatedAt: NOW, orderRank: 'a1'})
      .run(ada, {type: 'assign', role: 'writer', userId: cora.id})
    expect(story.whyNotMove(ada, 'approved')).toEqual([])
  })
})

describe('separation of duties', () => {
  test('having submitted, I can neither approve nor request changes', () => {
    expect(inReview().whyNot(cora, {type: 'approve'})).toEqual(['self-approval'])
    expect(inReview().whyNot(cora, {type: 'requestChanges', reason: 'Hm'})).toEqual([
      'self-approval',
    ])
  })

  test('I can where the stage allows self-approval', () => {
    const story = inReview({allowSelfApproval: true}).approve(cora, eddie)
    expect(story.whyNotMove(cora, 'approved')).toEqual([])
  })

  test('it holds in every later stage, whoever moved the document there', () => {
    const story = new Scenario(withLegal({}, {requiredApprovals: 1}))
      .move(cora, 'legal')
      .move(lena, 'review')
    expect(story.whyNot(cora, {type: 'approve'})).toEqual(['self-approval'])
    expect(story.whyNot(lena, {type: 'approve'})).toEqual([])
  })

  test('having someone else submit it again does not free me', () => {
    const story = inReview().move(noah, 'draft').move(noah, 'review')
    expect(story.whyNot(cora, {type: 'approve'})).toEqual(['self-approval'])
  })

  test('my earlier approval does not carry my own submission through', () => {
    const story = inReview({requiredApprovals: 1}).approve(eddie).move(ada, 'draft')
    expect(story.whyNotMove(eddie, 'approved')).toEqual(['approvals-missing'])
    expect(story.move(eddie, 'review').whyNotMove(ada, 'approved')).toEqual(['approvals-missing'])
  })

  test('I can withdraw my submission under forward-only, and review it once another submits', () => {
    const story = inReview({}, {forwardOnly: true})
    expect(story.whyNotMove(eddie, 'draft')).toEqual(['forward-only'])
    expect(story.move(cora, 'draft').lastEntry?.event).toBe('withdraw')
    expect(story.move(eddie, 'review').whyNot(cora, {type: 'approve'})).toEqual([])
  })

  test('an older trail tells who submitted too', () => {
    const story = new Scenario(withReview({requiredApprovals: 1}), {
      status: 'review',
      statuses: [oldEntry('review')],
    })
    expect(story.whyNot({id: 'pformer', projectRoles: []}, {type: 'approve'})).toEqual([
      'self-approval',
    ])
  })
})
