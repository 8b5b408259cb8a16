import {afterEach, expect, test, vi} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition, publishable, stage, withReview} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {assigned, daysAgo, Desk} from '../desk'

const lake = await runningLake()
const desk = new Desk(lake)

afterEach(() => vi.useRealTimers())

const waiting = (
  _id: string,
  status: string,
  days: number,
  fields = assigned({writer: 'pcora'}),
) => ({
  _id,
  title: _id,
  status,
  statuses: [{...oldEntry(status), completedAt: daysAgo(days)}],
  ...fields,
})
const digests = () =>
  Object.fromEntries(
    desk.received
      .splice(0)
      .map(({recipients, items}) => [recipients[0].id, items.map(({document}) => document.title)]),
  )

test('each person gets what is overdue or has waited too long for them, most urgent first', async () => {
  desk.seed(
    withReview({dueInDays: 1, notifyUserTypes: ['writer']}),
    waiting('drafts.slow', 'draft', 9),
    waiting('drafts.late', 'review', 2),
    waiting('versions.spring.next', 'draft', 4),
    waiting('drafts.unpublished', 'approved', 5, assigned({editor: 'peddie'})),
    waiting('drafts.fresh', 'draft', 2),
    waiting('drafts.spiked', 'spiked', 30),
    waiting('live', 'approved', 30),
    waiting('versions.spring.ready', 'approved', 30),
  )
  await desk.notifier().remind({afterDays: 3})
  expect(digests()).toEqual({
    pcora: ['drafts.late', 'drafts.slow', 'versions.spring.next'],
    peddie: ['drafts.unpublished'],
  })
})

test('a document that needs approvals waits for those who have not given theirs', async () => {
  desk.seed(
    withReview({requiredApprovals: 2, approverRoles: ['editor', 'chief']}),
    waiting('drafts.story', 'review', 5),
  )
  await desk.act('eddie', {type: 'approve'})
  await desk.notifier().remind()
  expect(digests()).toEqual({pada: ['drafts.story']})
})

test('a version that lacks approvals in a stage that can publish waits for its approvers', async () => {
  const final = publishable('approved', {requiredApprovals: 1, approverRoles: ['chief']})
  desk.seed(
    definition({stages: [stage('draft'), final]}),
    waiting('versions.spring.story', 'approved', 5),
  )
  await desk.notifier().remind()
  expect(digests()).toEqual({pada: ['versions.spring.story']})
})

test('a version that only unpublishes its document waits for nobody', async () => {
  desk.seed(definition(), waiting('versions.spring.story', 'draft', 5), {
    ...waiting('versions.spring.leaving', 'draft', 5),
    _system: {delete: true},
  })
  await desk.notifier().remind()
  expect(digests()).toEqual({pcora: ['versions.spring.story']})
})

test("a digest goes once a day in the team's time zone, however often it is asked for", async () => {
  desk.seed(definition(), waiting('drafts.slow', 'draft', 9))
  const remindAt = async (time: string) => {
    vi.useFakeTimers({toFake: ['Date'], now: new Date(time), shouldAdvanceTime: true})
    await Promise.all([1, 2, 3].map(() => desk.notifier().remind({timeZone: 'Asia/Tokyo'})))
    return desk.news()
  }
  expect(await remindAt('2099-03-01T16:00Z')).toEqual(['reminder to cora'])
  expect(await remindAt('2099-03-02T14:00Z')).toEqual([])
  expect(await remindAt('2099-03-02T16:00Z')).toEqual(['reminder to cora'])
})

test('any number of documents is paged through, and a digest lists the worst fifty', async () => {
  desk.seed(
    definition(),
    ...Array.from({length: 250}, (_, at) => waiting(`drafts.story${at}`, 'draft', 4 + at)),
  )
  await desk.notifier().remind()
  const [{total, items}] = desk.received.splice(0)
  expect([total, items.length, items[0].days]).toEqual([250, 50, 253])
})

test('a definition that cannot be read is reported, and the other workflows are still reminded of', async () => {
  desk.seed(definition(), waiting('drafts.slow', 'draft', 9))
  lake.seed([definition({_id: 'broken', title: 'Broken', documentType: 'recipe', stages: 'none'})])
  await expect(desk.notifier().remind()).rejects.toThrow('The workflow "Broken" cannot be used')
  expect(desk.news()).toEqual(['reminder to cora'])
})
