import {describe, expect, test} from 'vitest'

import {
  definition,
  offRamp,
  publishable,
  stage,
  withLegal,
  withReview,
} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {ada, cora, eddie, lena} from '../../support/people'
import {Scenario} from '../scenario'

const ONE = {requiredApprovals: 1}
const reviewEdits = true
const archive = {offRamps: [offRamp('archived', {enablePublishing: true})]}

function signedOff(fields = {}): Scenario {
  const story = new Scenario(withReview(ONE, {reviewEdits, ...fields}))
  return story.move(cora, 'review').approve(eddie).move(eddie, 'approved')
}

describe('after sign-off', () => {
  test('only the content that was signed off can be published', () => {
    const story = signedOff()
    expect(story.whyNotPublish).toEqual([])
    expect(story.edit({title: 'Second'}).whyNotPublish).toEqual(['changed-since-approval'])
    expect(story.edit({title: 'First'}).whyNotPublish).toEqual([])
  })

  test('publishing is not itself a change', () => {
    expect(signedOff().publish().whyNotPublish).toEqual([])
  })

  test.each([false, true])(
    'my edit goes for review again as my submission (forward-only: %s)',
    (forwardOnly) => {
      const story = signedOff({forwardOnly})
        .publish()
        .edit({title: 'Second'})
        .run(eddie, {type: 'restart'})
      expect(story.place).toBe('review')
      expect(story.whyNot(eddie, {type: 'approve'})).toEqual(['self-approval'])
      expect(story.approve(cora).move(cora, 'approved').whyNotPublish).toEqual([])
    },
  )

  test.each([false, true])(
    'moving my edit straight back to review submits it too (forward-only: %s)',
    (forwardOnly) => {
      const story = signedOff({forwardOnly}).publish().edit({title: 'Second'}).move(eddie, 'review')
      expect(story.whyNot(eddie, {type: 'approve'})).toEqual(['self-approval'])
    },
  )

  test('taking my edit to review by way of an off-ramp does not let me approve it', () => {
    const story = signedOff()
      .publish()
      .edit({title: 'Second'})
      .move(eddie, 'spiked', 'Detour')
      .move(eddie, 'review')
    expect(story.whyNot(eddie, {type: 'approve'})).toEqual(['self-approval'])
    expect(story.whyNot(cora, {type: 'approve'})).toEqual([])
  })

  test("last round's approvals do not count in the next, even for the same content", () => {
    const story = signedOff()
      .publish()
      .edit({title: 'Second'})
      .run(cora, {type: 'restart'})
      .edit({title: 'First'})
    expect(story.whyNotMove(ada, 'approved')).toEqual(['approvals-missing'])
  })

  test('my edit waits in the first stage when I may not submit it', () => {
    const story = new Scenario(withReview({allowedRoles: ['editor']}, {reviewEdits})).move(
      eddie,
      'approved',
    )
    expect(story.edit({title: 'Second'}).run(cora, {type: 'restart'}).place).toBe('draft')
  })

  test('an older document that was never signed off is offered review', () => {
    const story = new Scenario(withReview(ONE, {reviewEdits}), {
      status: 'approved',
      statuses: [oldEntry('approved')],
    })
    expect(story.whyNotPublish).toEqual(['never-signed-off'])
    expect(story.stepFor(cora)).toBe('review-again: review')
  })
})

describe('nothing is signed off by', () => {
  const twoOutlets = (online = {}): Scenario =>
    new Scenario(
      definition({
        reviewEdits,
        ...archive,
        stages: [stage('draft'), publishable('online', online), publishable('print')],
      }),
    ).move(cora, 'online')

  test('moving between stages that can publish, in either direction', () => {
    const story = twoOutlets().edit({title: 'Second'})
    expect(story.move(ada, 'print').whyNotPublish).toEqual(['changed-since-approval'])
    expect(story.move(ada, 'online').whyNotPublish).toEqual(['changed-since-approval'])
  })

  test('going into or out of an off-ramp', () => {
    const story = signedOff(archive).edit({title: 'Second'})
    expect(story.move(ada, 'archived', 'Old').whyNotPublish).toEqual(['changed-since-approval'])
    expect(story.move(ada, 'approved').whyNotPublish).toEqual(['changed-since-approval'])
  })

  test('an off-ramp that can publish, taken from review', () => {
    const story = new Scenario(withReview(ONE, {reviewEdits, ...archive})).move(cora, 'review')
    expect(story.move(cora, 'archived', 'Shortcut').whyNotPublish).toEqual(['never-signed-off'])
  })

  test('an off-ramp that can publish, taken while the last approvals are missing', () => {
    const story = twoOutlets(ONE).move(cora, 'archived', 'Shortcut')
    expect(story.whyNotPublish).toEqual(['approvals-missing'])
    expect(
      story.move(cora, 'online').approve(eddie).move(cora, 'archived', 'Old').whyNotPublish,
    ).toEqual([])
  })

  test('having other content approved, moving on and undoing the edit', () => {
    const story = twoOutlets(ONE)
      .edit({title: 'Harmless'})
      .approve(eddie)
      .move(cora, 'print')
      .edit({title: 'First'})
    expect(story.whyNotPublish).toEqual(['approvals-void'])
    expect(story.stepFor(cora)).toBe('send-back: online')
    expect(story.move(cora, 'online').approve(eddie).whyNotPublish).toEqual([])
  })
})

describe('an edit in a later stage', () => {
  const editedInReview = (legal = {}, fields = {}): Scenario =>
    new Scenario(withLegal({...ONE, ...legal}, {}, {reviewEdits, ...fields}))
      .move(cora, 'legal')
      .approve(lena)
      .move(lena, 'review')
      .edit({title: 'Second'})

  test('sends the document back to the stage that approved other content, even under forward-only', () => {
    const story = editedInReview({}, {forwardOnly: true})
    expect(story.whyNotMove(eddie, 'approved')).toEqual(['approvals-void'])
    expect(story.move(eddie, 'legal').approve(lena).move(lena, 'approved').whyNotPublish).toEqual(
      [],
    )
  })

  test('is fine when that stage allows later edits', () => {
    expect(editedInReview({allowLaterEdits: true}).move(eddie, 'approved').whyNotPublish).toEqual(
      [],
    )
  })

  test('needs a new approval once the document is back in that stage', () => {
    const story = editedInReview({allowLaterEdits: true}).move(eddie, 'legal')
    expect(story.whyNotMove(eddie, 'review')).toEqual(['approvals-missing'])
  })
})
