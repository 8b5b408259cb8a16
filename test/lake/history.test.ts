import {applyPatch} from 'mendoza'
import {beforeEach, expect, test} from 'vitest'

import {DAY, skip} from '../support/clock'
import {runningLake} from './running-lake'

const lake = await runningLake()

async function transactions(ids: string, query = {}) {
  const url = `${lake.url}/v1/data/history/production/transactions/${ids}`
  const search = new URLSearchParams({excludeContent: 'true', effectFormat: 'mendoza', ...query})
  const headers = {authorization: `Bearer ${lake.client('ada').config().token}`}
  const text = await (await fetch(`${url}?${search}`, {headers})).text()
  return text.split('\n').flatMap((line) => (line ? JSON.parse(line) : []))
}

beforeEach(async () => {
  await lake.client('cora').create({_id: 'drafts.a', _type: 'note', list: [1]})
  await lake.client('eddie').patch('drafts.a').append('list', [2]).commit()
})

test("what is past the plan's retention becomes one transaction that creates the document", async () => {
  const {_rev, ...then} = lake.document('drafts.a')
  skip(2 * DAY)
  await lake.client('ada').patch('drafts.a').append('list', [3]).commit()
  expect(await transactions('drafts.a')).toHaveLength(3)

  skip(2 * DAY)
  const [squashed, ...rest] = await transactions('drafts.a')
  expect(squashed).toMatchObject({
    id: _rev,
    author: 'peddie',
    mutations: [{createSquashed: {authors: ['pcora', 'peddie'], createdBy: 'pcora'}}],
  })
  expect(applyPatch(null, squashed.effects['drafts.a'].apply)).toEqual(then)
  expect(rest).toMatchObject([{author: 'pada', mutations: [{patch: {id: 'drafts.a'}}]}])
  expect(await transactions('drafts.a', {excludeMutations: 'true'})).not.toHaveProperty(
    '0.mutations',
  )
})

test('a longer plan keeps it, and the other mode drops it', async () => {
  lake.setRetention({days: 90, expired: 'dropped'})
  skip(89 * DAY)
  expect(await transactions('drafts.a')).toHaveLength(2)
  skip(2 * DAY)
  expect(await transactions('drafts.a')).toEqual([])
})

test('a document that was deleted before the cutoff leaves nothing', async () => {
  await lake.client('eddie').delete('drafts.a')
  lake.expireHistory()
  expect(await transactions('drafts.a')).toEqual([])
})

test('the effects undo and redo an append, without repeating the list', async () => {
  const [created, appended] = (await transactions('drafts.a')).map(
    ({effects}) => effects['drafts.a'],
  )
  const before = applyPatch(null, created.apply)
  const after = applyPatch(before, appended.apply)
  expect([after.list, applyPatch(after, appended.revert)]).toEqual([[1, 2], before])
  expect(JSON.stringify(appended)).not.toContain('[1,2]')
})

test('a transaction comes with its effects on other documents too, unless asked not to', async () => {
  await lake
    .client('ada')
    .transaction()
    .delete('drafts.a')
    .create({_id: 'b', _type: 'note'})
    .commit()
  const idsIn = async (query = {}) => Object.keys((await transactions('b', query))[0].effects)
  expect(await idsIn()).toEqual(['drafts.a', 'b'])
  expect(await idsIn({includeIdentifiedDocumentsOnly: 'true'})).toEqual(['b'])
})
