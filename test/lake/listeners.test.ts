import type {ListenOptions} from '@sanity/client'
import {expect, onTestFinished, test} from 'vitest'

import {runningLake} from './running-lake'

const lake = await runningLake()
const ada = lake.client('ada')

/** The events that follow the welcome, as they arrive. */
async function listen(query: string, options: ListenOptions = {}): Promise<unknown[]> {
  const events: unknown[] = []
  const subscription = ada
    .listen(query, {}, {...options, events: ['welcome', 'mutation', 'reconnect']})
    .subscribe((event) => events.push(event))
  onTestFinished(() => subscription.unsubscribe())
  await expect.poll(() => events.shift(), {timeout: 5000}).toMatchObject({type: 'welcome'})
  return events
}

test('a document appears, updates and disappears as it meets the filter', async () => {
  const events = await listen('*[n > 0]{n}', {includeResult: true, effectFormat: 'mendoza'})
  const {_rev} = await ada.create({_id: 'a', _type: 'post', n: 1})
  await ada.patch('a').set({n: 2}).commit()
  await ada.patch('a').set({n: 0}).commit()

  await expect
    .poll(() => events)
    .toMatchObject([
      {transition: 'appear', resultRev: _rev, identity: 'pada'},
      {
        transition: 'update',
        previousRev: _rev,
        result: {n: 2},
        effects: {apply: expect.arrayContaining([17, 2, 'n'])},
      },
      {transition: 'disappear'},
    ])
})

test('versions are heard only on request', async () => {
  const usual = await listen('*')
  const all = await listen('*', {includeAllVersions: true})
  lake.seed([
    {_id: 'versions.spring.a', _type: 'post'},
    {_id: 'drafts.a', _type: 'post'},
  ])

  await expect.poll(() => all).toHaveLength(2)
  await expect
    .poll(() => usual)
    .toMatchObject([{documentId: 'drafts.a', transactionTotalEvents: 1}])
})

test('a dropped stream reconnects', async () => {
  const events = await listen('*')
  lake.dropStreams()
  await expect
    .poll(() => events, {timeout: 10_000})
    .toMatchObject([{type: 'reconnect'}, {type: 'welcome'}])
})
