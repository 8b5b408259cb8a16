import {checkPublishable} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {isContentWrite, Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const VERSION = 'versions.spring.story'
const live = {_id: 'story', title: 'Live'}

test.each(['story', 'drafts.story'])(
  'the id %s moves the draft, and leaves the live copy alone',
  async (documentId) => {
    newsroom.seed(definition(), live, {})
    const before = lake.document('story')
    await newsroom.move('eddie', 'review', {documentId})
    expect(newsroom.draft).toMatchObject({title: 'First', status: 'review'})
    expect(lake.document('story')).toEqual(before)
  },
)

test.each(['2026-04-12', '2021-06-07', '1'])(
  'with only a live copy, one write makes the draft, even for a contributor (API %s)',
  async (apiVersion) => {
    newsroom.seed(definition(), {...live, status: 'draft', statuses: [oldEntry('draft')]})
    const before = lake.document('story')
    await newsroom.move('cora', 'review', {client: newsroom.client('cora', {apiVersion})})
    expect(newsroom.draft).toMatchObject({
      title: 'Live',
      status: 'review',
      statuses: [oldEntry('draft'), {event: 'move'}],
    })
    expect(lake.document('story')).toEqual(before)
    expect(lake.requests.filter(isContentWrite)).toHaveLength(1)
  },
)

test('a release version moves by itself, and is judged by itself', async () => {
  newsroom.seed(definition(), live, {}, {_id: VERSION})
  await newsroom.move('eddie', 'approved', {documentId: VERSION})
  expect(await checkPublishable({...newsroom.as('ada'), documentId: VERSION})).toMatchObject({
    ok: true,
  })
  expect(await checkPublishable(newsroom.as('ada'))).toMatchObject({ok: false})
  expect(newsroom.trail()).toEqual([])
})

test('a version that does not exist is not found, and the draft does not stand in for it', async () => {
  newsroom.seed(definition(), live, {status: 'approved'})
  expect(await refusalOf(newsroom.move('eddie', 'review', {documentId: VERSION}))).toBe('not-found')
  expect(await checkPublishable({...newsroom.as('ada'), documentId: VERSION})).toMatchObject({
    ok: false,
    refusals: [{code: 'not-found'}],
  })
})

test('an approved draft can be published whatever stage the live copy is in', async () => {
  newsroom.seed(definition(), {...live, status: 'spiked'}, {status: 'approved'})
  expect(await checkPublishable(newsroom.as('ada'))).toEqual({ok: true, refusals: []})
})

test('a live-edited document moves in place, which a contributor may not do', async () => {
  newsroom.seed(definition(), live)
  expect(await refusalOf(newsroom.move('cora', 'review', {liveEdit: true}))).toBe('forbidden')
  await newsroom.move('eddie', 'review', {liveEdit: true})
  expect(lake.document('story')?.status).toBe('review')
  expect(newsroom.draft).toBeUndefined()
})

test('a client that cannot read the draft is not told that it can be published', async () => {
  newsroom.seed(definition(), {_id: 'story', status: 'approved'}, {status: 'review'})
  const client = newsroom.client('ada', {token: undefined})
  expect(await checkPublishable({...newsroom.as('ada'), client})).toMatchObject({
    ok: false,
    refusals: [{code: 'forbidden'}],
  })
})
