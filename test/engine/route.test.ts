import {describe, expect, test} from 'vitest'

import {definition, publishable, stage, withLegal} from '../support/definitions'
import {cora, eddie, lena} from '../support/people'
import {Scenario} from './scenario'

const risky = {condition: 'risky == true', requiredApprovals: 1, allowedRoles: ['editor']}

test('a stage whose condition does not hold is skipped with its gates, and the trail says why', () => {
  const story = new Scenario(withLegal(risky))
  expect(story.stepFor(cora)).toBe('move: review')
  expect(story.move(cora, 'review').lastEntry?.skipped).toMatchObject([
    {label: 'Legal', condition: 'risky == true'},
  ])
  expect(story.move(cora, 'approved').whyNotPublish).toEqual([])
})

test.each([
  ['holds', 'title == "First"'],
  ['is not GROQ', 'title == == 1'],
  ['comes out null', 'words > 100'],
  ['is not a yes or a no', 'title'],
  ['follows a reference', 'author->risky == true'],
  ['looks at other documents', 'count(*[_type == "lawsuit"]) > 0'],
  ['has a parameter', 'title == $title'],
  ['calls a function that does not exist', 'isRisky(title) == true'],
])('a stage is not skipped when its condition %s', (_, condition) => {
  const story = new Scenario(withLegal({condition, requiredApprovals: 1}))
  expect(story.whyNotMove(cora, 'review')).toEqual(['approvals-missing'])
})

test('a stage that can publish is never skipped', () => {
  const stages = [stage('draft'), publishable('online', risky), publishable('print')]
  expect(new Scenario(definition({stages})).whyNotMove(eddie, 'print')).toEqual([
    'approvals-missing',
  ])
})

test('a document that comes to match a skipped stage has to go through it, even under forward-only', () => {
  const story = new Scenario(withLegal(risky, {}, {forwardOnly: true}))
    .move(cora, 'approved')
    .edit({risky: true})
  expect(story.whyNotPublish).toEqual(['stage-missed'])
  // Only an editor may move it there, so the way back for anyone else ends one stage earlier.
  expect(story.stepFor(cora)).toBe('send-back: draft')
  expect(story.stepFor(eddie)).toBe('send-back: legal')
  expect(story.move(eddie, 'legal').whyNotMove(cora, 'approved')).toEqual(['approvals-missing'])
  expect(story.approve(lena).move(cora, 'approved').whyNotPublish).toEqual([])
})

test('resubmitting does not resume beyond a skipped stage that now applies', () => {
  const story = new Scenario(withLegal(risky, {requiredApprovals: 1})).move(cora, 'review')
  story.requestChanges(eddie).edit({risky: true})
  expect(story.whyNotMove(cora, 'review')).toEqual(['role-to-enter', 'approvals-missing'])
})

describe('a stage that watches fields', () => {
  function published(field: string): Scenario {
    const story = new Scenario(withLegal({onlyWhenChanged: [field]}), {terms: {price: 1}})
    return story.move(cora, 'approved').publish().move(cora, 'draft')
  }

  test('applies to a document that was never published', () => {
    expect(new Scenario(withLegal({onlyWhenChanged: ['terms']})).stepFor(cora)).toBe('move: legal')
  })

  test('is skipped while they are as in the live copy', () => {
    const story = published('terms').edit({title: 'Second'}).move(cora, 'review')
    expect(story.lastEntry?.skipped).toMatchObject([{label: 'Legal', unchanged: ['terms']}])
  })

  test.each(['terms', 'terms.price', 'terms[0]'])('applies when %s changes', (field) => {
    expect(
      published(field)
        .edit({terms: {price: 2}})
        .stepFor(cora),
    ).toBe('move: legal')
  })
})
