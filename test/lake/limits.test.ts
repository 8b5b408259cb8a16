import {expect, test} from 'vitest'

import {fetchTransactions} from '../../src/store/history/transactions'
import {Newsroom} from '../store/newsroom'
import {starter} from '../support/definitions'
import {runningLake} from './running-lake'

const lake = await runningLake({rateLimits: true})
const client = lake.client('ada', {maxRetries: 0})

/** How many of these requests, made at once, get a 429. */
async function refusedOf(count: number, send: (at: number) => Promise<unknown>): Promise<number> {
  const answers = await Promise.allSettled(Array.from({length: count}, (_, at) => send(at)))
  return answers.filter(({reason}) => reason?.statusCode === 429).length
}

test('a member may make 25 writes a second', async () => {
  const write = () => client.create({_type: 'note'})
  expect(await refusedOf(25, write)).toBe(0)
  expect(await refusedOf(100, write)).toBeGreaterThan(0)
  await lake.client('eddie').create({_type: 'note'})
})

test('history answers ten requests at once', async () => {
  const read = () => fetchTransactions(client, ['a'])
  expect(await refusedOf(10, read)).toBe(0)
  expect(await refusedOf(100, read)).toBeGreaterThan(0)
})

test('commands that meet the limit wait, and none is lost', async () => {
  const newsroom = new Newsroom(lake)
  const ids = Array.from({length: 60}, (_, at) => `drafts.story${at}`)
  newsroom.seed(starter('simple'), ...ids.map((_id) => ({_id})))
  await Promise.all(ids.map((documentId) => newsroom.move('cora', 'in-review', {documentId})))
  expect(new Set(ids.map((id) => lake.document(id).status))).toEqual(new Set(['in-review']))
})
