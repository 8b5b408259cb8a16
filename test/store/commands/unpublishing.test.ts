import {beforeEach, describe, expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition, offRamp} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {isContentWrite, Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const VERSION = 'versions.spring.story'
const pulling = definition({offRamps: [offRamp('pulled', {unpublishOnEntry: true})]})
const live = {_id: 'story', title: 'Live'}
const pull = (user: string, options = {}): Promise<unknown> =>
  newsroom.move(user, 'pulled', {reason: 'Wrong', ...options})

describe.each([
  ['a draft and a live copy', [live, {}], 'First'],
  ['only a live copy', [live], 'Live'],
])('with %s', (_, copies, title) => {
  beforeEach(() => newsroom.seed(pulling, ...copies))

  test('one write takes it offline and keeps the content as a draft', async () => {
    await pull('eddie')
    expect(lake.document('story')).toBeUndefined()
    expect(newsroom.draft).toMatchObject({title, status: 'pulled'})
    expect(lake.requests.filter(isContentWrite)).toHaveLength(1)
  })

  test('nothing changes when another document refers to it', async () => {
    lake.seed([{_id: 'front', _type: 'page', lead: {_type: 'reference', _ref: 'story'}}])
    const before = lake.documents()
    expect(await refusalOf(pull('eddie'))).toBe('still-referenced')
    expect(lake.documents()).toEqual(before)
  })

  test('nothing changes when I may not unpublish', async () => {
    const before = lake.documents()
    expect(await refusalOf(pull('cora'))).toBe('forbidden')
    expect(lake.documents()).toEqual(before)
  })
})

test('a contributor can pull a draft that was never published', async () => {
  newsroom.seed(pulling)
  await pull('cora')
  expect(newsroom.draft?.status).toBe('pulled')
})

test('pulling a release version keeps what was live, and its trail, as a draft', async () => {
  newsroom.seed(pulling, {...live, statuses: [oldEntry('approved')]}, {_id: VERSION})
  newsroom.interfere('story', () => ({title: 'Corrected'}))
  await pull('eddie', {documentId: VERSION})
  expect(lake.document('story')).toBeUndefined()
  expect(newsroom.draft).toMatchObject({title: 'Corrected', statuses: [oldEntry('approved')]})
})

test('pulling a release version leaves an existing draft as it is', async () => {
  newsroom.seed(pulling, live, {}, {_id: VERSION})
  const before = newsroom.draft
  await pull('eddie', {documentId: VERSION})
  expect(newsroom.draft).toEqual(before)
})

test.each(['story', VERSION])(
  'pulling %s never deletes a live-edited document',
  async (documentId) => {
    newsroom.seed(pulling, live, {_id: VERSION})
    await pull('eddie', {documentId, liveEdit: true})
    expect(lake.document('story')?.title).toBe('Live')
    expect(lake.document(documentId)?.status).toBe('pulled')
  },
)
