import {expect, test} from 'vitest'

import type {RequestSummary} from '../../dev-studio/lake'
import {runningLake} from './running-lake'

const lake = await runningLake()
const ada = lake.client('ada', {maxRetries: 0})
const create = (): Promise<unknown> => ada.createOrReplace({_id: 'a', _type: 'post'})
const match = ({path}: RequestSummary): boolean => path === '/data/mutate/production'

test('a failure hits once by default', async () => {
  lake.inject({match, fault: {type: 'fail', status: 429, retryAfter: 2}})
  await expect(create()).rejects.toMatchObject({
    statusCode: 429,
    response: {headers: {'retry-after': '2'}},
  })
  await create()
  expect(lake.requests.map(({status}) => status)).toEqual([429, 200])
})

test('an endless failure lasts until it is cleared', async () => {
  const clear = lake.inject({match, times: Infinity, fault: {type: 'fail', status: 500}})
  await expect(create()).rejects.toMatchObject({statusCode: 500})
  await expect(create()).rejects.toMatchObject({statusCode: 500})
  clear()
  expect(await create()).toMatchObject({_id: 'a'})
})

test.each([
  ['before', 0],
  ['after', 1],
] as const)('a connection dropped %s the commit leaves %i documents', async (when, count) => {
  lake.inject({match, fault: {type: 'drop', when}})
  await expect(create()).rejects.toThrow(/socket hang up|ECONNRESET/)
  expect(lake.documents()).toHaveLength(count)
})

test('a delay holds the answer back', async () => {
  lake.inject({match, fault: {type: 'delay', ms: 200}})
  const start = performance.now()
  await create()
  expect(performance.now() - start).toBeGreaterThan(190)
})

test('an expired token is refused until it is restored', async () => {
  const restore = lake.expireToken('ada')
  await expect(ada.fetch('1')).rejects.toMatchObject({statusCode: 401})
  restore()
  expect(await ada.fetch('1')).toBe(1)
})

test('the log describes each request', async () => {
  await create()
  expect(lake.requests).toEqual([
    {
      method: 'POST',
      path: '/data/mutate/production',
      version: '2026-04-12',
      query: expect.objectContaining({returnIds: 'true'}),
      body: {mutations: [{createOrReplace: {_id: 'a', _type: 'post'}}]},
      user: 'ada',
      status: 200,
      bytes: expect.any(Number),
      ms: expect.any(Number),
    },
  ])
})
