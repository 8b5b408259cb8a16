import {describe, expect, test} from 'vitest'

import {definition, publishable, stage, withLegal, withReview} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {ada, cora, eddie, lena} from '../../support/people'
import {Scenario} from '../scenario'

const withoutReview = definition({
  stages: [stage('draft'), stage('legal', {requiredApprovals: 1}), publishable('approved')],
})

test.each([undefined, null, ''])(
  'a document whose status is %j is in the first stage',
  (status) => {
    expect(new Scenario(definition(), {status}).situation.position).toMatchObject({
      state: 'unstarted',
      place: {slug: 'draft'},
    })
  },
)

test('starting is recorded once', () => {
  const story = new Scenario(definition()).run(cora, {type: 'start'})
  expect(story.whyNot(cora, {type: 'start'})).toEqual(['already-there'])
  expect(story.move(cora, 'review').trail.map(({event}) => event)).toEqual(['start', 'move'])
})

test('a renamed stage keeps its documents and their approvals', () => {
  const story = new Scenario(withReview({requiredApprovals: 1})).move(cora, 'review').approve(eddie)
  story.redefine(withReview({requiredApprovals: 1, slug: 'desk'}))
  expect(story.place).toBe('desk')
  expect(story.whyNotMove(eddie, 'approved')).toEqual([])
})

test('handing my slug to a later stage does not move my document there', () => {
  const story = new Scenario(definition()).move(cora, 'review')
  story.redefine(
    definition({
      stages: [
        stage('draft'),
        stage('review', {slug: 'desk'}),
        publishable('approved', {slug: 'review'}),
      ],
    }),
  )
  expect(story.place).toBe('desk')
})

describe('a document whose stage was deleted', () => {
  const stranded = (): Scenario =>
    new Scenario(definition()).move(cora, 'review').redefine(withoutReview)

  test('cannot be published or worked on', () => {
    expect(stranded().whyNotPublish).toEqual(['stage-not-publishable', 'stranded'])
    expect(stranded().whyNot(eddie, {type: 'approve'})).toEqual(['stranded'])
  })

  test('can be restarted, and the trail says from where', () => {
    expect(stranded().run(ada, {type: 'restart'}).lastEntry).toMatchObject({
      statusSlug: 'draft',
      fromLabel: 'Review',
    })
  })

  test('can be placed in a later stage only through the gates before it', () => {
    expect(stranded().whyNotMove(ada, 'approved')).toEqual(['approvals-missing'])
    expect(stranded().move(ada, 'legal').place).toBe('legal')
  })
})

describe('a copy of an approved document', () => {
  const copy = (): Scenario =>
    new Scenario(withoutReview)
      .move(cora, 'legal')
      .approve(lena)
      .move(lena, 'approved')
      .edit({_id: 'drafts.copy'})

  test('is in the first stage, with no approvals', () => {
    expect(copy().whyNotPublish).toEqual(['stage-not-publishable'])
    expect(copy().move(cora, 'legal').whyNotMove(cora, 'approved')).toEqual(['approvals-missing'])
  })

  test('is still the same document when it is a release version', () => {
    expect(copy().edit({_id: 'versions.spring.story'}).whyNotPublish).toEqual([])
  })
})

test('an older status is trusted, with or without its entries', () => {
  expect(new Scenario(definition(), {status: 'approved'}).whyNotPublish).toEqual([])
  expect(
    new Scenario(definition(), {status: 'approved', statuses: [oldEntry('approved')]})
      .whyNotPublish,
  ).toEqual([])
})

test('a status that was set by hand is believed only if it is earlier than the trail', () => {
  const story = new Scenario(definition()).move(cora, 'review')
  expect(story.edit({status: 'approved'}).place).toBe('review')
  expect(story.edit({status: 'draft'}).place).toBe('draft')
  expect(story.edit({status: 'spiked'}).place).toBe('stranded')
})

test.each([[7], [false], [['approved']], [{current: 'approved'}], ['APPROVED'], ['constructor']])(
  'a status of %j strands the document',
  (status) => {
    expect(new Scenario(definition(), {status}).place).toBe('stranded')
  },
)

test.each(['lost', 3, {0: oldEntry('approved')}])(
  'a trail of %j is not overwritten, and stops publishing',
  (statuses) => {
    const story = new Scenario(definition(), {status: 'approved', statuses})
    expect(story.whyNotMove(ada, 'draft')).toEqual(['damaged-field'])
    expect(story.whyNotPublish).toEqual(['damaged-field'])
  },
)

test('junk in a trail is passed over, and stays where it is', () => {
  const junk = [
    null,
    'text',
    [],
    {},
    {statusSlug: 5},
    {statusSlug: 'draft', completedBy: 'me', tasks: 1, skipped: 'x'},
  ]
  const story = new Scenario(definition(), {status: 'draft', statuses: junk}).move(cora, 'review')
  expect(story.document.statuses).toMatchObject([...junk, {statusSlug: 'review'}])
})

test('whoever began a round in a stage that has since been deleted is still its submitter', () => {
  const review = {requiredApprovals: 1}
  const story = new Scenario(withLegal({}, review, {reviewEdits: true}))
  story.move(cora, 'legal').move(cora, 'review').approve(eddie).move(cora, 'approved')
  story.edit({title: 'Second'}).move(eddie, 'legal').move(cora, 'review')
  story.redefine(withReview(review, {reviewEdits: true}))
  expect(story.whyNot(eddie, {type: 'approve'})).toEqual(['self-approval'])
})
