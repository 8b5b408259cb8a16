import {firstValueFrom} from 'rxjs'
import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {expect, onTestFinished, test} from 'vitest'

import {fetchWorkflowRecord} from '../../src/store/record/fetchRecord'
import {interceptClient} from '../../src/studio/door/interceptClient'
import {runningLake} from '../lake/running-lake'
import {isContentWrite, refusalOf} from '../store/newsroom'
import {definition, offRamp, starter, withReview} from '../support/definitions'
import {ids, newsroomWithDoor, PUBLISH, VERSION} from './door'

const lake = await runningLake()
const {newsroom, reopen, behindDoor, approve, seedRelease} = newsroomWithDoor(lake)
const DELETE = {
  actionType: 'sanity.action.document.delete',
  publishedId: 'story',
  includeDrafts: ['drafts.story'],
} as const

test('an unreviewed draft is refused, whichever way the client is asked', async () => {
  newsroom.seed(starter('simple'))
  const client = behindDoor('ada')
  expect(await refusalOf(client.action(PUBLISH))).toBe('stage-not-publishable')
  expect(await refusalOf(firstValueFrom(client.observable.action([PUBLISH])))).toBe(
    'stage-not-publishable',
  )
  await client.action(PUBLISH, {dryRun: true})
  expect(lake.document('story')).toBeUndefined()
})

test('a keystroke that is saved after the check does not go live', async () => {
  newsroom.seed(starter('simple'))
  await approve()
  const client = behindDoor('ada')
  newsroom.interfere('drafts.story', () => ({title: 'Sneaked in'}))
  await expect(client.action(PUBLISH)).rejects.toThrow(
    /changed since it was approved.* The changes are in title/,
  )
  expect(lake.document('story')).toBeUndefined()
})

test('an edit cannot ride along with a publish', async () => {
  newsroom.seed(starter('simple'))
  await approve()
  const edit = {
    actionType: 'sanity.action.document.edit',
    ...ids,
    patch: {set: {title: 'Other'}},
  } as const
  expect(await refusalOf(behindDoor('ada').action([edit, PUBLISH]))).toBe('edited-and-published')
})

test("the caller's own lock is kept, and its conflict is passed on", async () => {
  newsroom.seed(starter('simple'))
  await approve()
  await expect(
    behindDoor('ada').action({...PUBLISH, ifDraftRevisionId: 'old'}),
  ).rejects.toMatchObject({statusCode: 409})
  expect(lake.requests.filter(({path}) => path.startsWith('/data/actions'))).toHaveLength(1)
})

test('a release is neither run nor scheduled until each version has passed', async () => {
  seedRelease()
  newsroom.seed(
    starter('simple'),
    {_id: VERSION},
    {_id: 'versions.spring.gone', _system: {delete: true}},
  )
  const {releases} = behindDoor('ada')
  const releaseId = 'spring'
  expect(await refusalOf(releases.publish({releaseId}))).toBe('stage-not-publishable')
  expect(await refusalOf(releases.schedule({releaseId, publishAt: '2099-01-01T00:00:00Z'}))).toBe(
    'stage-not-publishable',
  )
  await approve(VERSION)
  await releases.publish({releaseId})
  expect(lake.document('story')?.status).toBe('approved')
})

test('a locked draft is not discarded, replaced or deleted by someone who is locked out', async () => {
  newsroom.seed(withReview({lockEditing: true, editorRoles: ['chief']}), {_id: 'story'})
  await newsroom.move('cora', 'review')
  const client = behindDoor('eddie')
  const attributes = {_id: 'drafts.story', _type: 'article'}
  expect(await refusalOf(client.discardVersion({publishedId: 'story'}))).toBe('locked')
  expect(
    await refusalOf(client.action({actionType: 'sanity.action.document.discard', ...ids})),
  ).toBe('locked')
  expect(
    await refusalOf(
      client.action({
        actionType: 'sanity.action.document.replaceDraft',
        publishedId: 'story',
        attributes,
      }),
    ),
  ).toBe('locked')
  expect(await refusalOf(client.action(DELETE))).toBe('locked')
  expect(newsroom.draft?.status).toBe('review')
})

test('a hold is lifted by deleting the document only by those who may lift it', async () => {
  newsroom.seed(definition({offRamps: [offRamp('held', {allowedRoles: ['chief']})]}), {
    _id: 'story',
  })
  await newsroom.move('ada', 'held', {reason: 'Legal threat'})
  expect(await refusalOf(behindDoor('eddie').action(DELETE))).toBe('role-to-leave')
  await behindDoor('ada').action(DELETE)
  expect(lake.document('story')).toBeUndefined()
})

const UNPUBLISHES = {
  'Unpublish': (client) => client.action({actionType: 'sanity.action.document.unpublish', ...ids}),
  'a release': (client) => client.releases.publish({releaseId: 'spring'}),
  'an off-ramp': () => newsroom.move('ada', 'spiked', {reason: 'Old news'}),
}

test.each(Object.entries(UNPUBLISHES))(
  "%s does not leave an outdated draft in the live copy's place",
  async (_, unpublish) => {
    seedRelease()
    newsroom.seed(
      starter('newsroom'),
      {_id: 'story', price: 1},
      {_id: VERSION, _system: {delete: true}},
    )
    await newsroom.move('cora', 'fact-check')
    const client = behindDoor('ada')
    await client.patch('story').set({price: 2}).commit()
    expect(await refusalOf(unpublish(client))).toBe('live-would-be-lost')
    await runWorkflowCommand({
      ...newsroom.as('ada'),
      command: {type: 'overwrite'},
      reason: 'Wrong price',
    })
    await unpublish(client)
    expect(lake.document('story')).toBeUndefined()
  },
)

test('marking a locked version for unpublishing is no way to discard it', async () => {
  seedRelease()
  newsroom.seed(withReview({lockEditing: true}), {_id: 'story'}, {_id: VERSION})
  await newsroom.move('cora', 'review', {documentId: VERSION})
  const client = behindDoor('eddie')
  await client
    .patch(VERSION)
    .set({_system: {delete: true}})
    .commit()
  expect(await refusalOf(client.discardVersion({publishedId: 'story', releaseId: 'spring'}))).toBe(
    'locked',
  )
})

test('while a definition is broken, edits can be discarded, and entries cannot', async () => {
  newsroom.seed(definition(), {_id: 'story'}, {_id: VERSION}, {title: 'Edited'})
  await newsroom.move('cora', 'review', {documentId: VERSION})
  lake.seed([definition({stages: 'none'})])
  const client = behindDoor('ada')
  expect(await refusalOf(client.discardVersion({publishedId: 'story', releaseId: 'spring'}))).toBe(
    'invalid-definition',
  )
  await client.discardVersion({publishedId: 'story'})
  expect(newsroom.draft).toBeUndefined()
})

test('another dataset is left alone, and so is this one once the door is gone', async () => {
  newsroom.seed(starter('simple'))
  lake.seed([{_id: 'drafts.story', _type: 'article'}], 'other')
  const client = behindDoor('ada')
  await client.withConfig({dataset: 'other'}).action(PUBLISH)
  reopen()
  await client.action(PUBLISH)
  expect([lake.document('story', 'other'), lake.document('story')]).not.toContain(undefined)
})

test('a client that is built otherwise is reported, and the rest of it is still guarded', async () => {
  newsroom.seed(starter('simple'))
  const usual = interceptClient(newsroom.client('ada'), async () => 'judged')
  usual.restore()
  expect(usual.isWhole).toBe(true)
  const client = Object.assign(newsroom.client('ada'), {releases: undefined})
  const door = interceptClient(client, async () => 'judged')
  onTestFinished(door.restore)
  expect([door.isWhole, await client.action(PUBLISH)]).toEqual([false, 'judged'])
})

test('a variant is not published, and can be deleted', async () => {
  newsroom.seed(starter('simple'))
  await approve()
  const client = behindDoor('eddie')
  const act = (name: string, more = {}) =>
    client.action({
      actionType: `sanity.action.document.variant.${name}`,
      publishedId: 'story',
      variantId: 'vip',
      bundleId: 'drafts',
      ...more,
    })
  await act('create', {baseId: 'drafts.story'})
  expect(await refusalOf(act('publish'))).toBe('variant')
  expect(await refusalOf(act('delete'))).toBeUndefined()
})

test('a version that was made a moment ago is judged with its release', async () => {
  newsroom.seed(starter('simple'))
  const client = behindDoor('eddie')
  await client.releases.create({releaseId: 'spring'})
  await client.create({_id: VERSION, _type: 'article'})
  expect(await refusalOf(client.releases.publish({releaseId: 'spring'}))).toBe(
    'stage-not-publishable',
  )
})

test("the translation plugin's bulk publish passes the door too", async () => {
  newsroom.seed(starter('simple'))
  const publish = () =>
    behindDoor('eddie').request({
      url: '/publish/local/production',
      method: 'POST',
      body: [{documentId: 'story'}],
    })
  expect(await refusalOf(publish())).toBe('stage-not-publishable')
  await approve()
  await publish()
  expect(lake.document('story')?.status).toBe('approved')
})

test('what passes the door is recorded in its own request, and a release just after', async () => {
  newsroom.seed(starter('simple'))
  await approve()
  const client = behindDoor('eddie')
  const writes = () => lake.requests.filter(isContentWrite).length
  const before = writes()
  await client.action(PUBLISH)
  expect(writes()).toBe(before + 1)
  await client.releases.create({releaseId: 'spring'})
  await client.create({...lake.document('story'), _id: VERSION})
  await client.releases.publish({releaseId: 'spring'})
  const endings = async () =>
    (await fetchWorkflowRecord(newsroom.as('ada')))
      .slice(4)
      .map(({event, copy}) => `${event} ${copy}`)
  await expect.poll(endings, {timeout: 20_000}).toHaveLength(2)
  await client.action({actionType: 'sanity.action.document.unpublish', ...ids})
  await client.create({...newsroom.draft, _id: 'versions.summer.story'})
  await client.discardVersion({publishedId: 'story', releaseId: 'summer'})
  await client.action(DELETE)
  expect(await endings()).toEqual([
    'publish drafts.story',
    `publish ${VERSION}`,
    'unpublish story',
    'discard versions.summer.story',
    'delete drafts.story',
  ])
})

test('only unpublishRoles take a page down, by any way, and whatever its draft says', async () => {
  const stored = definition({unpublishRoles: ['chief'], filter: 'section == "news"'})
  newsroom.seed(
    stored,
    {_id: 'story', section: 'news'},
    {section: 'sport'},
    {_id: VERSION, _system: {delete: true}},
  )
  await newsroom.client('ada').releases.create({releaseId: 'spring'})
  const unpublish = {actionType: 'sanity.action.document.unpublish', ...ids} as const
  const mark = {
    actionType: 'sanity.action.document.version.unpublish',
    publishedId: 'story',
    versionId: 'versions.summer.story',
  } as const
  const client = behindDoor('eddie')
  for (const action of [
    unpublish,
    DELETE,
    mark,
    {actionType: 'sanity.action.release.publish', releaseId: 'spring'} as const,
  ]) {
    expect(await refusalOf(client.action(action))).toBe('role-to-unpublish')
  }
  await behindDoor('ada').action(unpublish)
  expect(lake.document('story')).toBeUndefined()
})

test('naming a draft that does not exist is no way to delete a page', async () => {
  newsroom.seed(definition({unpublishRoles: ['chief']}), {_id: 'story'})
  expect(await refusalOf(behindDoor('eddie').action(DELETE))).toBe('role-to-unpublish')
})

test('a request to unpublish is not discarded by a bystander, and an ordinary Unpublish answers it', async () => {
  newsroom.seed(definition({unpublishRoles: ['chief']}), {_id: 'story'})
  await runWorkflowCommand({
    ...newsroom.as('cora'),
    command: {type: 'requestUnpublishing', reason: 'Wrong'},
  })
  expect(await refusalOf(behindDoor('eddie').discardVersion({publishedId: 'story'}))).toBe(
    'request-open',
  )

  await behindDoor('ada').action({actionType: 'sanity.action.document.unpublish', ...ids})
  await expect.poll(() => newsroom.events().at(-1), {timeout: 20_000}).toBe('takeDown')
  expect(newsroom.draft?.workflowNeedsAttention).toBeUndefined()
})

test("a delete copies every copy's earlier entries into the record", async () => {
  newsroom.seed(starter('simple', {keepRecord: false}), {}, {_id: VERSION})
  await approve()
  await approve(VERSION)
  const keys = [...newsroom.trail(), ...newsroom.trail(VERSION)].map(({_key}) => _key)
  lake.seed([starter('simple')])
  await behindDoor('ada').action({...DELETE, includeDrafts: ['drafts.story', VERSION]})
  const recorded = await fetchWorkflowRecord(newsroom.as('ada'))
  expect(recorded.map(({_key}) => _key)).toEqual(expect.arrayContaining(keys))
})
