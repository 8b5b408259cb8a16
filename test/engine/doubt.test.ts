import {expect, test} from 'vitest'

import {parseDefinition} from '../../src/engine/definition/parseDefinition'
import {nextStage} from '../../src/engine/route'
import {definition, withLegal} from '../support/definitions'
import {Scenario} from './scenario'

const SHARED = {additionalTypes: ['page']}
const PAGE = {_type: 'page'}

function stageAfterDraft(legal: object, fields: object, workflow: object = SHARED) {
  const story = new Scenario(withLegal({...legal}, {}, {...workflow}), {...fields})
  story.live = {...story.document, _id: 'story'}
  return nextStage(story.situation)?.slug
}

test.each([
  ['sensitive == true', PAGE, 'legal'],
  ['sensitive == true', {}, 'legal'],
  ['sensitive == true', {sensitive: null}, 'legal'],
  ['sensitive == true', {...PAGE, sensitive: false}, 'review'],
  ['sensitive == true', {sensitive: true}, 'legal'],
  ['@["sensitive"] == true', PAGE, 'legal'],
  ['defined(embargo)', PAGE, 'legal'],
  ['"law" in coalesce(tags, [])', PAGE, 'legal'],
  ['"law" in coalesce(tags, [])', {tags: []}, 'review'],
  ['seo.risky == true', {seo: {title: 'Hello'}}, 'legal'],
  ['seo.risky == true', {seo: {risky: false}}, 'review'],
  ['constructor == true', PAGE, 'legal'],
  ['count(body[kind == "quote"]) > 0', {body: [{}]}, 'review'],
  ['count(body[kind == ^.banned]) > 0', {body: [{kind: 'quote'}]}, 'legal'],
  ['_type == "article" && sensitive == true', PAGE, 'review'],
  ['_type == "article" && sensitive == true', {}, 'legal'],
  ['!(_type in ["page"]) && sensitive == true', PAGE, 'review'],
  ['_type == "article" || sensitive == true', PAGE, 'legal'],
  [
    '(_type == "page" && risky == true) || (_type == "article" && sensitive == true)',
    {...PAGE, risky: false},
    'review',
  ],
])('with several types, %s leads %j to %s', (condition, fields, slug) => {
  expect(stageAfterDraft({condition}, fields)).toBe(slug)
})

test('a watched field that neither copy has does not skip its stage', () => {
  const legal = {onlyWhenChanged: ['title', 'terms']}
  expect(stageAfterDraft(legal, PAGE)).toBe('legal')
  expect(stageAfterDraft(legal, {...PAGE, terms: 'None'})).toBe('review')
})

test.each([{}, {additionalTypes: []}, {additionalTypes: ['article']}])(
  'with one type (%j), an empty field skips the stage as it always has',
  (workflow) => {
    expect(stageAfterDraft({condition: 'sensitive == true'}, {}, workflow)).toBe('review')
    expect(stageAfterDraft({onlyWhenChanged: ['terms']}, {}, workflow)).toBe('review')
  },
)

test('a filter that is in doubt leaves no document without a workflow, and takes none from another', () => {
  const fastTrack = definition({...SHARED, _id: 'fast', filter: 'minor == true', priority: 5})
  const pages = definition({_id: 'pages', documentType: 'page'})
  expect(new Scenario(fastTrack, PAGE).situation.workflow.id).toBe('fast')
  expect(new Scenario(fastTrack, {...PAGE, minor: false}).lookup.state).toBe('none')
  expect(new Scenario([fastTrack, pages], PAGE).situation.workflow.id).toBe('pages')
})

test.each([
  ['competing-definitions', [definition(SHARED), definition({_id: 'pages', documentType: 'page'})]],
  [
    'competing-definitions',
    [definition(SHARED), definition({...SHARED, _id: 'b', documentType: 'memo'})],
  ],
  ['invalid-definition', [definition({...SHARED, stages: 'none'})]],
  ['invalid-definition', [definition({...SHARED, documentType: undefined})]],
  ['mistyped-type', [definition({additionalTypes: ['Page']})]],
])('an additional type is blocked as the first one is: %s', (cause, definitions) => {
  expect(new Scenario(definitions, PAGE).lookup).toMatchObject({state: 'blocked', refusal: {cause}})
})

test.each([
  [{additionalTypes: 'page, memo'}, ['article', 'page', 'memo'], []],
  [{additionalTypes: ['page', 'article', 'page']}, ['article', 'page'], []],
  [{additionalTypes: ['page', '']}, ['article', 'page'], ['additionalTypes[1] is missing']],
  [{additionalTypes: [{}]}, ['article'], ['additionalTypes[0] must be text']],
  [
    {additionalTypes: ['sanity.imageAsset']},
    ['article', 'sanity.imageAsset'],
    ['additionalTypes "sanity.imageAsset" cannot have a workflow'],
  ],
  [
    {additionalType: ['page']},
    ['article'],
    [expect.stringContaining('meant to be additionalTypes')],
  ],
])('%j is read as the types %j', (fields, types, problems) => {
  const parsed = parseDefinition(definition(fields))
  expect([parsed.types, parsed.problems.map(({message}) => message)]).toEqual([types, problems])
})
