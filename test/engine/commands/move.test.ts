import {describe, expect, test} from 'vitest'

import {editOf} from '../../../src/engine/content/edit'
import {definition, gatedBy, task, withLegal, withReview} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {ada, cora, lena, noah} from '../../support/people'
import {NOW, Scenario} from '../scenario'

describe('moving forward', () => {
  test('my first move records the start, then who moved it, when and from where', () => {
    const story = new Scenario(definition()).move(cora, 'review', '  Ready for you  ')
    expect(story.document.status).toBe('review')
    expect(story.document.statuses).toMatchObject([
      {event: 'start', statusSlug: 'draft'},
      {
        _type: 'setStatus',
        event: 'move',
        statusSlug: 'review',
        statusLabel: 'Review',
        fromSlug: 'draft',
        completedAt: NOW,
        completedBy: {_type: 'user', userId: cora.id},
        reason: 'Ready for you',
        documentId: 'story',
      },
    ])
  })

  test('I cannot move to where the document is, or to a stage that does not exist', () => {
    const story = new Scenario(definition())
    expect(story.whyNotMove(cora, 'draft')).toEqual(['already-there'])
    expect(story.whyNotMove(cora, 'printed')).toEqual(['unknown-stage'])
  })

  test('a jump over open gates is one entry', () => {
    const story = new Scenario(withLegal({})).move(cora, 'approved')
    expect(story.trail.map(({statusSlug}) => statusSlug)).toEqual(['draft', 'approved'])
  })

  test.each([
    ['a role', {allowedRoles: ['editor']}, 'role-to-enter'],
    ['tasks', gatedBy(task('Check')), 'tasks-open'],
    ['approvals', {requiredApprovals: 1}, 'approvals-missing'],
    ['a valid document', {requireValid: true}, 'invalid-document'],
  ])('I cannot jump over a stage that asks for %s', (_, review, cause) => {
    const story = new Scenario(withReview(review))
    story.invalid = true
    expect(story.whyNotMove(cora, 'approved')).toEqual([cause])
  })

  test('I am told every reason at once, with the roles that could act', () => {
    const story = new Scenario(
      withReview({allowedRoles: ['editor', 'chief'], requiredApprovals: 2}),
    )
    expect(story.decide(cora, {type: 'move', to: 'approved'})).toMatchObject({
      refusals: [
        {
          code: 'role-required',
          message: 'Only someone with the role Editor or Chief can move a document to Review.',
        },
        {code: 'approvals-missing', message: 'Review still needs 2 approvals.'},
      ],
    })
  })

  test('validation errors only hold me up at a stage that asks for a valid document', () => {
    const story = new Scenario(withLegal({}, {requireValid: true}))
    story.invalid = true
    expect(story.move(cora, 'legal').whyNotMove(cora, 'review')).toEqual(['invalid-document'])
    story.invalid = false
    expect(story.whyNotMove(cora, 'review')).toEqual([])
  })
})

describe('moving back', () => {
  test('open tasks, missing approvals and roles do not keep me from going back', () => {
    const review = {...gatedBy(task('Check')), requiredApprovals: 1}
    const story = new Scenario(withLegal({allowedRoles: ['lawyer']}, review)).move(lena, 'review')
    expect(story.whyNotMove(noah, 'legal')).toEqual([])
  })

  test('a forward-only workflow refuses it', () => {
    const story = new Scenario(definition({forwardOnly: true})).move(cora, 'approved')
    expect(story.whyNotMove(ada, 'review')).toEqual(['forward-only'])
    expect(story.whyNotMove(cora, 'draft')).toEqual(['forward-only'])
  })
})

describe('reasons', () => {
  test('a pending reason is used when I give none, and then cleared', () => {
    const story = new Scenario(definition(), {pendingTransitionReason: 'From the form'}).move(
      cora,
      'review',
    )
    expect(story.lastEntry?.reason).toBe('From the form')
    expect(story.document).not.toHaveProperty('pendingTransitionReason')
  })

  test('my own reason wins over a pending one', () => {
    const story = new Scenario(definition(), {pendingTransitionReason: 'From the form'})
    expect(story.move(cora, 'review', 'Mine').lastEntry?.reason).toBe('Mine')
  })

  test('a pending reason that restarted a stranded document is not used a second time', () => {
    const story = new Scenario(definition(), {status: 'gone', pendingTransitionReason: 'Rescued'})
    story.move(cora, 'draft').move(cora, 'review')
    expect(story.trail.map(({reason}) => reason)).toEqual(['Rescued', undefined])
  })

  test('a reason or a note can have 4,000 characters and no more', () => {
    const story = new Scenario(definition())
    const tooLong = 'x'.repeat(4001)
    expect(story.whyNotMove(cora, 'review', tooLong.slice(1))).toEqual([])
    expect(story.whyNotMove(cora, 'review', tooLong)).toEqual(['reason-too-long'])
    expect(story.whyNot(cora, {type: 'move', to: 'review', note: tooLong})).toEqual([
      'reason-too-long',
    ])
  })
})

test('a trail of 5,000 entries is added to, not cut short', () => {
  const statuses = Array.from({length: 5000}, (_, at) => ({...oldEntry('draft'), _key: `old${at}`}))
  const story = new Scenario(definition(), {status: 'draft', statuses}).move(cora, 'review')
  expect(story.document.statuses).toHaveLength(5001)
})

test('a namespaced Studio gets namespaced entries and assignments', () => {
  const story = new Scenario(definition())
  const decision = story.decide(ada, {type: 'assign', role: 'writer', userId: cora.id})
  expect(decision.ok && editOf(story.document, decision.change, 'namespaced')).toMatchObject({
    set: {assignments: [{_type: 'workflow.assignment'}]},
    append: [
      {_type: 'workflow.setStatus', completedBy: {_type: 'workflow.user'}},
      {_type: 'workflow.setStatus'},
    ],
  })
})
