import type {PublishAction} from '@sanity/client'
import {describe, expect, test} from 'vitest'

import {runningLake} from './running-lake'

const lake = await runningLake()
const ada = lake.client('ada')
const ids = {draftId: 'drafts.a', publishedId: 'a'}
const publish: PublishAction = {actionType: 'sanity.action.document.publish', ...ids}

describe('documents', () => {
  test('editing a published document starts a draft from it', async () => {
    lake.seed([{_id: 'a', _type: 'post', title: 'One'}])
    await ada.action({actionType: 'sanity.action.document.edit', ...ids, patch: {set: {n: 1}}})
    expect(lake.document('drafts.a')).toMatchObject({title: 'One', n: 1})
  })

  test('publishing consumes the draft and strengthens its references', async () => {
    const author = {_ref: 'ann', _weak: true, _strengthenOnPublish: {type: 'person'}}
    lake.seed([{_id: 'drafts.a', _type: 'post', author}])
    await expect(ada.action(publish)).rejects.toMatchObject({statusCode: 409})

    lake.seed([{_id: 'ann', _type: 'person'}])
    await ada.action(publish)
    expect(lake.document('a')?.author).toEqual({_ref: 'ann'})
    expect(lake.document('drafts.a')).toBeUndefined()
  })

  test('publishing honours grants and revision locks', async () => {
    lake.seed([
      {_id: 'drafts.a', _type: 'post'},
      {_id: 'a', _type: 'post'},
    ])
    await expect(lake.client('cora').action(publish)).rejects.toMatchObject({statusCode: 403})
    for (const lock of [{ifDraftRevisionId: 'stale'}, {ifPublishedRevisionId: 'stale'}]) {
      await expect(ada.action({...publish, ...lock})).rejects.toMatchObject({statusCode: 409})
    }
  })

  test('history keeps every revision and milestone', async () => {
    const {_rev} = await ada.create({_id: 'drafts.a', _type: 'post', title: 'One'})
    await ada.patch('drafts.a').set({title: 'Two'}).commit()
    await ada.action(publish)

    const history = (path: string): Promise<unknown> =>
      ada.request({uri: `/data/history/production/${path}`})
    expect(await history(`documents/drafts.a?revision=${_rev}`)).toMatchObject({
      documents: [{title: 'One'}],
    })
    expect(await history('documents/drafts.a?lastRevision=true')).toMatchObject({
      documents: [{title: 'Two'}],
    })
    expect(await history('events/documents/drafts.a')).toMatchObject({
      events: {'drafts.a': [{type: 'publishDocumentVersion'}, {type: 'createDocumentVersion'}]},
    })
  })
})

describe('releases', () => {
  const releaseId = 'spring'
  const state = (): unknown => lake.document('_.releases.spring')?.state

  async function prepareRelease(): Promise<void> {
    lake.seed([{_id: 'a', _type: 'post', title: 'One'}])
    await ada.releases.create({releaseId, metadata: {releaseType: 'asap'}})
    await ada.createVersion({releaseId, publishedId: 'a', baseId: 'a'})
    await ada.patch('versions.spring.a').set({title: 'Two'}).commit()
  }

  test('publishing one publishes its versions, but not for a contributor', async () => {
    await prepareRelease()
    await expect(lake.client('cora').releases.publish({releaseId})).rejects.toMatchObject({
      statusCode: 403,
    })
    await ada.releases.publish({releaseId})
    expect([state(), lake.document('a')?.title]).toEqual(['published', 'Two'])
  })

  test('a scheduled one locks its versions until it is unscheduled', async () => {
    await prepareRelease()
    const edit = (): Promise<unknown> => ada.patch('versions.spring.a').set({n: 1}).commit()
    await ada.releases.schedule({releaseId, publishAt: '2099-01-01T00:00:00Z'})
    await expect(edit()).rejects.toMatchObject({statusCode: 403})
    await ada.releases.unschedule({releaseId})
    expect(await edit()).toMatchObject({n: 1})
  })

  test('a scheduled one publishes when its time comes', async () => {
    await prepareRelease()
    await ada.releases.schedule({releaseId, publishAt: new Date().toISOString()})
    await expect.poll(state, {timeout: 5000}).toBe('published')
    expect(lake.document('a')?.title).toBe('Two')
  })

  test('archiving one removes its versions, and unarchiving brings them back', async () => {
    await prepareRelease()
    await ada.releases.archive({releaseId})
    expect(lake.document('versions.spring.a')).toBeUndefined()
    await ada.releases.unarchive({releaseId})
    expect(lake.document('versions.spring.a')?.title).toBe('Two')
  })
})

test('an action creates no draft of a document that is published, and an edit takes no lock', async () => {
  lake.seed([{_id: 'page', _type: 'note'}])
  const [publishedId, draftId] = ['page', 'drafts.page']
  const act = (name: string, fields: object) =>
    lake
      .client('ada')
      .action({actionType: `sanity.action.document.${name}`, publishedId, ...fields})
  await expect(
    act('create', {attributes: {_id: draftId, _type: 'note'}, ifExists: 'ignore'}),
  ).rejects.toMatchObject({statusCode: 409})
  await act('edit', {draftId, patch: {ifRevisionID: 'stale', set: {n: 1}}})
  expect(lake.document(draftId).n).toBe(1)
})
