import {expect, test} from 'vitest'

import {definition, offRamp, publishable, stage} from '../support/definitions'
import {ada, cora} from '../support/people'
import {Scenario} from './scenario'

const general = definition()
const french = definition({
  _id: 'french',
  title: 'French',
  filter: 'language == "fr"',
  stages: [stage('brouillon'), stage('relecture', {requiredApprovals: 1}), publishable('approved')],
})
const blockedBy = (cause: string) => ({state: 'blocked', refusal: {cause}})

test('a type with no definition has no workflow, even beside a broken one', () => {
  const definitions = [general, definition({_id: 'broken', stages: []})]
  expect(new Scenario(definitions, {_type: 'author'}).lookup).toEqual({state: 'none'})
})

test.each([
  'workflowDefinition',
  'workflow.definition',
  'workflowsConfig',
  'sanity.imageAsset',
  'system.release',
])('%s never gets a workflow', (_type) => {
  expect(new Scenario(definition({documentType: _type}), {_type}).lookup).toEqual({
    state: 'none',
  })
})

test('a filter that matches wins over no filter, and a higher priority wins over both', () => {
  const workflowOf = (story: Scenario): string => story.situation.workflow.id
  expect(workflowOf(new Scenario([general, french], {language: 'fr'}))).toBe('french')
  expect(workflowOf(new Scenario([general, french], {language: 'en'}))).toBe('newsroom')
  expect(workflowOf(new Scenario([{...general, priority: 1}, french], {language: 'fr'}))).toBe(
    'newsroom',
  )
})

test('a tie, a broken definition or a broken filter blocks the type and says why', () => {
  expect(new Scenario([general, definition({_id: 'twin'})]).lookup).toMatchObject(
    blockedBy('competing-definitions'),
  )
  expect(new Scenario([general, {...french, stages: 'none'}]).lookup).toMatchObject(
    blockedBy('invalid-definition'),
  )
  expect(new Scenario([general, {...french, filter: 'language =='}]).lookup).toMatchObject(
    blockedBy('invalid-filter'),
  )
})

test('a document that matches no filter has no workflow, unless its round is under way', () => {
  expect(new Scenario(french).lookup).toEqual({state: 'none'})
  const story = new Scenario(french, {language: 'fr'})
    .move(cora, 'relecture')
    .edit({language: 'en'})
  expect(story.whyNotPublish).toEqual(['stage-not-publishable'])
})

test('a document whose content selects another workflow in mid-round has to restart there', () => {
  const story = new Scenario([general, french]).move(cora, 'review').edit({language: 'fr'})
  expect(story.situation.facts.successor?.id).toBe('french')
  expect(story.stepFor(cora)).toBe('restart: brouillon')
  expect(story.run(cora, {type: 'restart'}).whyNotMove(cora, 'approved')).toEqual([
    'approvals-missing',
  ])
})

test.each([false, true])(
  'after a sign-off, a stage of the same name in the other workflow is not inherited (published: %s)',
  (isPublished) => {
    const story = new Scenario([general, french]).move(cora, 'approved')
    if (isPublished) story.publish()
    expect(story.edit({language: 'fr'}).place).toBe('brouillon')
  },
)

test('a hold on a published page stands when an edit takes it out of the filter', () => {
  const news = definition({
    filter: 'section == "news"',
    offRamps: [offRamp('held', {allowedRoles: ['chief']})],
  })
  const story = new Scenario(news, {section: 'news'}).move(cora, 'approved').publish()
  story.move(ada, 'held', 'Legal threat').edit({section: 'sport'})
  expect(story.whyNotPublish).toEqual(['stage-not-publishable'])
  expect(story.whyNotMove(cora, 'approved')).toEqual(['role-to-leave'])
})

test('when edits need review, so does the edit that leaves the workflow, and none after it', () => {
  const story = new Scenario({...french, reviewEdits: true}, {language: 'fr'})
  // It was live before it had a workflow, and so has no trail.
  story.live = {...story.document, _id: 'story'}
  expect(story.edit({language: 'en'}).whyNotPublish).toEqual(['stage-not-publishable'])
  story.move(cora, 'relecture').approve(ada).move(ada, 'approved').publish()
  expect(story.edit({title: 'Second'}).lookup).toEqual({state: 'none'})
})

test('a restart elsewhere is no way out of an off-ramp that I may not leave', () => {
  const guarded = definition({offRamps: [offRamp('spiked', {allowedRoles: ['chief']})]})
  const story = new Scenario([guarded, french]).move(ada, 'spiked', 'No').edit({language: 'fr'})
  expect(story.whyNot(cora, {type: 'restart'})).toEqual(['role-to-leave'])
})

test('restarting elsewhere after the status was cleared gives every entry its own key', () => {
  const story = new Scenario([general, french])
    .move(cora, 'review')
    .edit({language: 'fr', status: null})
  const keys = story.run(cora, {type: 'restart'}).trail.map(({_key}) => _key)
  expect(new Set(keys).size).toBe(keys.length)
})
