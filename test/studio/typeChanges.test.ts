import {beforeEach, expect, test} from 'vitest'

import {readDefinitions} from '../../src/store/definitions/readDefinitions'
import {countJoining, countLeaving} from '../../src/studio/schema/authoring/types/typeChanges'
import {runningLake} from '../lake/running-lake'
import {definition} from '../support/definitions'

const lake = await runningLake()
const client = lake.client('ada')
const SHARED = definition({additionalTypes: ['page'], priority: 1})
const NORWEGIAN = definition({_id: 'norsk', documentType: 'page', filter: 'language == "nb"'})

async function rules(...stored: object[]) {
  const definitions = await readDefinitions(stored)
  return {definitions, workflow: definitions.all[0].workflow}
}

const inReview = (workflowId: string) => ({
  status: 'review',
  statuses: [{_key: 'e', event: 'move', statusSlug: 'review', stageKey: 'review-key', workflowId}],
})

beforeEach(() => {
  const pages = [
    {_id: 'drafts.new'},
    {_id: 'versions.someday.new', language: 'nb'},
    {_id: 'versions.spring.planned'},
    {_id: 'drafts.earlier', ...inReview('newsroom')},
    {_id: 'drafts.elsewhere', language: 'nb', ...inReview('norsk')},
    {_id: 'live'},
  ]
  lake.seed([
    ...pages.map((page) => ({...page, _type: 'page'})),
    {_id: 'drafts.story', _type: 'article'},
    {
      _id: '_.releases.spring',
      _type: 'system.release',
      name: 'spring',
      state: 'scheduled',
      publishAt: '2999-01-01T00:00:00Z',
    },
  ])
  lake.settle()
})

test('each copy of a type that is added is counted once, under what will happen to it', async () => {
  expect(await countJoining(client, await rules(SHARED, NORWEGIAN), 'page')).toEqual({
    begins: 2,
    resumes: 1,
    stays: 1,
    scheduled: 1,
    live: 1,
  })
})

test('the work of a type that is removed is freed, unless another workflow takes it', async () => {
  const {definitions: planned} = await rules(definition(), NORWEGIAN)
  expect(await countLeaving(client, await rules(SHARED, NORWEGIAN), planned, 'page')).toEqual({
    freed: 3,
    passes: 1,
  })
})
