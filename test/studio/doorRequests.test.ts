import {firstValueFrom} from 'rxjs'
import {fetchWorkflowRecord, runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {describe, expect, test} from 'vitest'

import {recordIdOf} from '../../src/store/record/record'
import {runningLake} from '../lake/running-lake'
import {isContentWrite, refusalOf} from '../store/newsroom'
import {actionTypesIn} from '../support/actionTypes'
import {definition, offRamp, starter, withReview} from '../support/definitions'
import {ids, newsroomWithDoor, PUBLISH, VERSION} from './door'

// Each way of asking for the same effect meets the same gate.

const lake = await runningLake()
const {newsroom, behindDoor, approve, seedRelease} = newsroomWithDoor(lake)
const DRAFT = ids.draftId
const deleting = (...all: string[]) => all.map((id) => ({delete: {id}}))
const endings = async () =>
  (await fetchWorkflowRecord(newsroom.as('ada')))
    .filter(({event}) => /publish|discard|delete/.test(event))
    .map(({event, copy, completedBy}) => `${event} ${copy} by ${completedBy.userId}`)

test('the table has every action that the installed Studio and client know', () => {
  const {all, unknown} = actionTypesIn(process.cwd())
  expect(unknown).toEqual([])
  expect(all).toEqual(expect.arrayContaining(['document.publish', 'release.archive']))
})

const DELETES = {
  'delete': (client, id) => client.delete(id),
  'a list of ids': (client, id) => client.delete([id]),
  'a query': (client, id) => client.delete({query: '*[_id == $id]', params: {id}}),
  'a query for one': (client, id) => client.delete({query: '*[_id == $id][0]', params: {id}}),
  'a transaction': (client, id) => client.transaction().delete(id).commit(),
  'an observable one': (client, id) =>
    firstValueFrom(client.observable.transaction().delete(id).commit()),
  'a transaction given to mutate': (client, id) => client.mutate(client.transaction().delete(id)),
  'dataRequest': (client, id) => client.dataRequest('mutate', {mutations: deleting(id)}),
  'a plain request': (client, id) =>
    client.request({
      url: client.getDataUrl('mutate'),
      method: 'POST',
      body: {mutations: deleting(id)},
    }),
}

test.each(Object.entries(DELETES))(
  'a live copy is deleted by %s only by unpublishRoles, and that is recorded',
  async (_, remove) => {
    newsroom.seed(definition({unpublishRoles: ['chief'], keepRecord: true}), {_id: 'story'})
    expect(await refusalOf(remove(behindDoor('eddie'), 'story'))).toBe('role-to-unpublish')
    expect(lake.document('story')).toBeDefined()
    await remove(behindDoor('ada'), 'story')
    expect([lake.document('story'), await endings()]).toEqual([undefined, ['delete story by pada']])
  },
)

const article = {_id: VERSION, _type: 'article'}
const DROPS = {
  'a delete': (client) => client.delete(VERSION),
  'createOrReplace': (client) => client.createOrReplace(article),
  'replaceVersion': (client) => client.replaceVersion({document: article}),
  'replaceVersion, by its release': (client) =>
    client.replaceVersion({
      document: {_type: 'article'},
      publishedId: 'story',
      releaseId: 'spring',
    }),
  'archiving its release': (client) => client.releases.archive({releaseId: 'spring'}),
}

describe.each(Object.entries(DROPS))('a version is not dropped by %s', (_, drop) => {
  test('while it is locked', async () => {
    seedRelease()
    newsroom.seed(withReview({lockEditing: true, editorRoles: ['chief']}), {_id: VERSION})
    await newsroom.move('cora', 'review', {documentId: VERSION})
    expect(await refusalOf(drop(behindDoor('eddie')))).toBe('locked')
    await drop(behindDoor('ada'))
    expect(lake.document(VERSION)?.status).toBeUndefined()
  })

  test('while it is on hold', async () => {
    seedRelease()
    const offRamps = [offRamp('held', {allowedRoles: ['chief']})]
    newsroom.seed(definition({offRamps}), {_id: VERSION})
    await newsroom.move('ada', 'held', {reason: 'Legal threat', documentId: VERSION})
    expect(await refusalOf(drop(behindDoor('eddie')))).toBe('role-to-leave')
  })
})

test('unpublishVersion is a take-down', async () => {
  newsroom.seed(definition({unpublishRoles: ['chief']}), {_id: 'story'})
  const version = {publishedId: 'story', releaseId: 'spring'}
  expect(await refusalOf(behindDoor('eddie').unpublishVersion(version))).toBe('role-to-unpublish')
})

describe('what a mutation deletes is recorded in its own request', () => {
  const live = {_id: 'story', _type: 'article'}
  test.each([
    ['a draft of a live page', [live, {}], deleting(DRAFT), `discard ${DRAFT}`],
    ['a draft that is all there is', [{}], deleting(DRAFT), `delete ${DRAFT}`],
    ['a version', [{}, {_id: VERSION}], deleting(VERSION), `discard ${VERSION}`],
    ['a live copy that has a draft', [live, {}], deleting('story'), `unpublish ${DRAFT}`],
    [
      'that and a version',
      [live, {}, {_id: VERSION}],
      deleting('story', VERSION),
      `unpublish ${DRAFT}`,
    ],
    ['both', [live, {}], deleting('story', DRAFT), `delete ${DRAFT}`],
    [
      'a live copy that becomes a draft',
      [live],
      [...deleting('story'), {createIfNotExists: {...live, _id: DRAFT}}],
      'unpublish story',
    ],
  ])('%s', async (_, copies, mutations, ending) => {
    newsroom.seed(starter('simple'), ...copies)
    await behindDoor('eddie').mutate(mutations)
    expect(await endings()).toEqual([`${ending} by peddie`])
    expect(lake.requests.filter(isContentWrite)[0].body.mutations.length).toBe(mutations.length + 2)
  })

  test('and a live copy that is not there is nothing', async () => {
    newsroom.seed(starter('simple'))
    await behindDoor('eddie').delete('story')
    expect(await endings()).toEqual([])
  })
})

test('a draft that is written over its live copy and deleted is a publish', async () => {
  newsroom.seed(starter('simple'))
  const publish = (fields = {}) =>
    behindDoor('eddie')
      .transaction()
      .createOrReplace({...newsroom.draft, ...fields, _id: 'story'})
      .delete(DRAFT)
      .commit()
  expect(await refusalOf(publish())).toBe('stage-not-publishable')
  await approve()
  expect(await refusalOf(publish({title: 'Never reviewed'}))).toBe('edited-and-published')
  await publish()
  expect(await endings()).toEqual([`publish ${DRAFT} by peddie`])
})

test('a copy that is replaced by one with its trail has been edited, and not discarded', async () => {
  newsroom.seed(starter('simple'))
  await approve()
  await behindDoor('eddie').createOrReplace({...newsroom.draft, title: 'Edited'})
  expect(await endings()).toEqual([])
  await behindDoor('eddie').createOrReplace({
    ...newsroom.draft,
    statuses: newsroom.trail().slice(0, 2),
  })
  expect(await endings()).toEqual([`discard ${DRAFT} by peddie`])
})

describe('a plain request', () => {
  const post = (uri: string, body: object, query?: object) =>
    behindDoor('eddie').request({uri, method: 'POST', body, query})

  test('goes to the dataset that it names, and a dry run stays one', async () => {
    newsroom.seed(starter('simple'), {_id: 'story'})
    lake.seed([{_id: 'story', _type: 'article'}], 'staging')
    const body = {mutations: deleting('story')}
    await post('/data/mutate/staging', body)
    await post('/data/mutate/production', body, {dryRun: 'true'})
    await post('/data/mutate/production?dryRun=true', body)
    expect([lake.document('story', 'staging'), lake.document('story')?._id]).toEqual([
      undefined,
      'story',
    ])
    await post('/data/mutate/production', body, {dryRun: 'false', returnIds: 'true'})
    expect(await endings()).toEqual(['delete story by peddie'])
    expect(lake.requests.findLast(isContentWrite).query.returnIds).toBe('true')
  })

  test('is judged however its address is written', async () => {
    newsroom.seed(starter('simple'))
    for (const uri of ['data/actions/production', '/data/actions/production?tag=a'])
      expect(await refusalOf(post(uri, {actions: [PUBLISH]}))).toBe('stage-not-publishable')
  })
})

test('an action that names its draft as a version is judged and locked, and one that names none is refused', async () => {
  newsroom.seed(starter('simple'))
  const {draftId: versionId, ...nameless} = PUBLISH
  const client = behindDoor('eddie')
  expect(await refusalOf(client.action({...nameless, versionId}))).toBe('stage-not-publishable')
  expect(await refusalOf(client.action(nameless))).toBe('unknown-request')
  await approve()
  const {_rev} = newsroom.draft
  await client.action({...nameless, versionId})
  expect(lake.requests.findLast(isContentWrite).body.actions[0].ifDraftRevisionId).toBe(_rev)
})

test('a document of a type with no workflow is deleted as it was asked', async () => {
  newsroom.seed(definition({unpublishRoles: ['chief']}), {_id: 'story'})
  const client = behindDoor('eddie', () => false)
  expect(await client.delete('story', {returnDocuments: false})).toMatchObject({
    documentIds: ['story'],
  })
})

test('typing, and a write to a live copy, are sent without being read first', async () => {
  newsroom.seed(starter('simple'))
  const client = behindDoor('eddie')
  await client.action({actionType: 'sanity.action.document.edit', ...ids, patch: {set: {n: 1}}})
  await client.patch(DRAFT).set({n: 2}).commit()
  await client.createOrReplace({_id: 'other', _type: 'article'})
  expect(lake.requests.map(({method}) => method)).toEqual(['POST', 'POST', 'POST'])
})

describe('an action of a newer Studio', () => {
  const ask = (name: string, fields: object) =>
    behindDoor('ada').action({actionType: `sanity.action.${name}`, ...fields})

  test.each([
    [{publishedId: 'story'}],
    [{draftId: DRAFT}],
    [{versionId: VERSION}],
    [{releaseId: 'spring'}],
  ])('is refused if it names %o, which is in a workflow', async (fields) => {
    newsroom.seed(starter('simple'), {}, {_id: VERSION})
    expect(await refusalOf(ask('document.launch', fields))).toBe('unknown-request')
  })

  test.each([
    ['document.launch', 'other'],
    ['document.layer.edit', 'story'],
  ])('reaches Sanity if it is %s of %s', async (name, publishedId) => {
    newsroom.seed(starter('simple'), {}, {_id: 'other', _type: 'page'})
    await expect(ask(name, {publishedId})).rejects.toThrow('Unknown action')
  })
})

test.each([[[]], [null]])('a draft whose variants are %o is an ordinary one', async (variants) => {
  newsroom.seed(starter('simple'), {_system: {variants, variant: null}})
  await approve()
  await behindDoor('eddie').action(PUBLISH)
  expect(lake.document('story').status).toBe('approved')
})

test.each([
  ['publish', `publish ${VERSION}`],
  ['archive', `discard ${VERSION}`],
])('what a slow release does on %s reaches the record with no server', async (name, ending) => {
  seedRelease()
  newsroom.seed(starter('simple'), {_id: VERSION})
  lake.slowReleases(4000)
  await approve(VERSION)
  await behindDoor('eddie').releases[name]({releaseId: 'spring'})
  expect(lake.document('story')).toBeUndefined()
  await expect.poll(endings, {timeout: 25_000}).toEqual([`${ending} by peddie`])
})

describe('after a script has published a record', () => {
  const publishRecord = async () => {
    const {_id: draftId} = lake
      .documents()
      .find(({_id}) => _id.startsWith('drafts.workflow.record'))
    await newsroom.client('ada').action({...PUBLISH, draftId, publishedId: draftId.slice(7)})
  }
  const events = async () => (await fetchWorkflowRecord(newsroom.as('ada'))).map(({event}) => event)

  test('a page that has no trail is recorded in it too', async () => {
    newsroom.seed(starter('simple'), {_id: 'story'}, {})
    await behindDoor('eddie').delete(DRAFT)
    await publishRecord()
    await behindDoor('eddie').action({actionType: 'sanity.action.document.unpublish', ...ids})
    expect(await events()).toEqual(['discard', 'unpublish'])
  })

  test('or has deleted it, work goes on in a new one that has what the trail has', async () => {
    newsroom.seed(starter('simple'))
    await approve()
    await newsroom.client('ada').delete(recordIdOf('story'))
    await behindDoor('eddie').action(PUBLISH)
    expect(await events()).toEqual(['start', 'move', 'approve', 'move', 'publish'])
  })

  test('it is read, and commands and publishes add to it, however often that happens', async () => {
    newsroom.seed(starter('simple'))
    await newsroom.move('cora', 'in-review')
    await publishRecord()
    expect(await events()).toEqual(['start', 'move'])
    await runWorkflowCommand({...newsroom.as('eddie'), command: {type: 'approve', advance: true}})
    await publishRecord()
    await behindDoor('eddie').action(PUBLISH)
    await runWorkflowCommand({...newsroom.as('cora'), command: {type: 'restart'}})
    const all = ['start', 'move', 'approve', 'move', 'publish', 'restart']
    expect((await events()).slice(0, 6)).toEqual(all)
    await publishRecord()
    expect((await events()).slice(0, 6)).toEqual(all)
  })
})
