import {fetchWorkflowRecord, publishWorkflowDocument} from 'sanity-plugin-workflows/engine'
import {beforeEach, expect, onTestFinished, test, vi} from 'vitest'

import {parseDefinition} from '../../../src/engine/definition/parseDefinition'
import {fillRecord} from '../../../src/store/record/fillRecord'
import {isCopyEvent} from '../../../src/store/record/record'
import {backendOf} from '../../../src/store/situation/backend'
import {runningLake} from '../../lake/running-lake'
import {starter} from '../../support/definitions'
import {Desk} from '../desk'

const lake = await runningLake()
const desk = new Desk(lake)
const ids = {publishedId: 'story', draftId: 'drafts.story'}
const act = (user: string, name: string, more = {}) =>
  desk.client(user).action({actionType: `sanity.action.document.${name}`, ...ids, ...more})
const endings = async () =>
  (await fetchWorkflowRecord(desk.as('ada')))
    .filter(({event}) => isCopyEvent(event))
    .map(({event, completedBy, release}) => [event, completedBy.userId, release].join(' ').trim())

async function approved(documentId = 'story') {
  await desk.act('cora', {type: 'move', to: 'in-review'}, documentId)
  await desk.act('eddie', {type: 'approve', advance: true}, documentId)
  await desk.notifier().handle(documentId)
  desk.news()
}

beforeEach(() => {
  desk.news()
  desk.seed(starter('simple'))
})

test('what the bare API does is recorded once each, under its author', async () => {
  await approved()
  await act('ada', 'publish')
  await act('cora', 'edit', {patch: {set: {title: 'Second'}}})
  await act('cora', 'discard')
  await act('eddie', 'unpublish')
  await act('eddie', 'publish')
  await act('ada', 'delete')
  await Promise.all([1, 2].map(() => desk.notifier().handle('story')))
  await desk.notifier().catchUp()
  expect(await endings()).toEqual([
    'publish pada',
    'discard pcora',
    'unpublish peddie',
    'publish peddie',
    'delete pada',
  ])
})

test('an unpublish is not taken for a delete when the page is put back in the same instant', async () => {
  await approved()
  await act('ada', 'publish')
  vi.useFakeTimers({toFake: ['Date'], now: Date.now() + 1000})
  onTestFinished(() => void vi.useRealTimers())
  await act('eddie', 'unpublish')
  await act('eddie', 'publish')
  await desk.notifier().handle('story')
  expect(await endings()).toEqual(['publish pada', 'unpublish peddie', 'publish peddie'])
})

test('a publish that recorded itself is not recorded again, and is told to those who took part', async () => {
  await approved()
  await publishWorkflowDocument(desk.as('ada'))
  await desk.notifier().handle('story')
  await desk.notifier().catchUp()
  expect([await endings(), desk.news()]).toEqual([
    ['publish pada'],
    ['published to cora', 'published to eddie'],
  ])
  lake.requests.length = 0
  await desk.notifier().catchUp()
  expect(lake.requests).toHaveLength(5)
})

test('a scheduled release is recorded with no trigger, beside a draft that keeps its entries', async () => {
  const {releases} = desk.client('ada')
  await releases.create({releaseId: 'spring'})
  lake.seed([{...desk.draft, _id: 'versions.spring.story'}])
  await desk.act('cora', {type: 'assign', role: 'author', userId: 'pcora'})
  await approved('versions.spring.story')
  await releases.schedule({releaseId: 'spring', publishAt: new Date().toISOString()})
  await expect.poll(() => lake.document('story'), {timeout: 10_000}).toBeDefined()
  await desk.notifier().catchUp()
  expect(await endings()).toEqual(['publish pada spring'])
  expect(await fetchWorkflowRecord(desk.as('ada'))).toHaveLength(7)
})

test.each(['handle', 'catchUp'])(
  'a request for changes is sent with its reason, though its draft is gone (%s)',
  async (call) => {
    await desk.newsOf('cora', {type: 'move', to: 'in-review'})
    await desk.act('eddie', {type: 'requestChanges', reason: 'Libellous'})
    await act('eddie', 'discard')
    await desk.notifier()[call]('drafts.story')
    expect(desk.received).toMatchObject([
      {
        type: 'changes-requested',
        reason: 'Libellous',
        document: {title: 'First'},
        recipients: [{id: 'pcora'}],
      },
    ])
  },
)

test('a reason is sent from the record', async () => {
  await desk.act('cora', {type: 'move', to: 'in-review', reason: 'Please hurry'})
  await desk.notifier().handle('drafts.story')
  expect(desk.received[0]).toMatchObject({type: 'approval-needed', reason: 'Please hurry'})
})

test('an importer that replaces a draft in review is named to its submitter and in its trail, once', async () => {
  await desk.newsOf('cora', {type: 'move', to: 'in-review'})
  await desk
    .client('ada')
    .createOrReplace({_id: 'drafts.story', _type: 'article', title: 'Imported'})
  await Promise.all([1, 2].map(() => desk.notifier().handle('drafts.story')))
  await desk.notifier().handle('drafts.story')
  expect(desk.news()).toEqual(['replaced to cora'])
  expect(desk.trail()).toMatchObject([
    {event: 'start'},
    {event: 'replace', completedBy: {userId: 'pada'}},
  ])
  expect(await fetchWorkflowRecord(desk.as('ada'))).toHaveLength(4)
})

test("the notifier's own writes give it nothing to do", async () => {
  await approved()
  const own = lake.documents().filter(({_type}) => _type.startsWith('workflow.'))
  lake.requests.length = 0
  for (const {_id} of own) await desk.notifier().handle(_id)
  expect([own.length, lake.requests]).toEqual([5, []])
})

test('once history has expired, nothing is made up, and it is not asked again', async () => {
  await approved()
  await act('ada', 'publish')
  lake.expireHistory()
  await desk.notifier().catchUp()
  lake.requests.length = 0
  await desk.notifier().catchUp()
  expect([lake.requests.length, await endings()]).toEqual([5, []])
})

test('a review is asked for if its release was archived and brought back before the server looked', async () => {
  const version = 'versions.spring.story'
  desk.seed(starter('simple'), {}, {_id: version})
  const {releases} = desk.client('ada')
  await releases.create({releaseId: 'spring'})
  await desk.act('cora', {type: 'move', to: 'in-review'}, version)
  await releases.archive({releaseId: 'spring'})
  await fillRecord(backendOf(desk.client('ada')), {
    documentId: version,
    workflow: parseDefinition(starter('simple')).workflow,
  })
  await releases.unarchive({releaseId: 'spring'})
  lake.settle()
  await desk.notifier().handle('story')
  await desk.notifier().handle(version)
  expect(desk.news()).toEqual(['approval-needed to ada', 'approval-needed to eddie'])
})

test('a publish is told by the title that went live, and not by that of a draft beside it', async () => {
  const version = 'versions.spring.story'
  desk.seed(starter('simple'), {title: 'Slow'}, {_id: version, title: 'Spring'})
  await desk.client('ada').releases.create({releaseId: 'spring'})
  await approved(version)
  await desk.client('ada').releases.publish({releaseId: 'spring'})
  lake.settle()
  await desk.notifier().handle('drafts.story')
  const titles = desk.received.map(({type, document}) => `${type} ${document.title}`)
  expect(titles).toEqual(['published Spring', 'published Spring'])
})
