import {
  checkPublishable,
  migrateWorkflowDocument,
  publishWorkflowDocument,
} from 'sanity-plugin-workflows/engine'
import {emailChannel} from 'sanity-plugin-workflows/server'
import {beforeEach, describe, expect, test} from 'vitest'

import {USERS} from '../../dev-studio/lake'
import {runningLake} from '../lake/running-lake'
import {refusalOf} from '../store/newsroom'
import {definition, starter, task, withReview} from '../support/definitions'
import {oldEntry} from '../support/oldEntry'
import {assigned, daysAgo, Desk} from './desk'

const lake = await runningLake()
const desk = new Desk(lake)
const approveAndMove = {type: 'approve', advance: true} as const
const edit = (fields: object, id = 'drafts.story') =>
  desk.client('eddie').patch(id).set(fields).commit()
const mails: {to: {address: string}; subject: string; text: string}[] = []
const mailing = (batchAfter?: number) =>
  desk.notifier({
    channels: [
      emailChannel({
        from: 'desk@example.com',
        batchAfter,
        transport: {sendMail: async (mail) => mails.push(mail)},
      }),
    ],
  })
const migrate = (more = {}, user = 'ada') =>
  migrateWorkflowDocument({
    ...desk.as(user),
    reason: 'Backfill',
    set: {'seo.locale': 'en'},
    ...more,
  })
const alarms = async () =>
  (await desk.notifier().sweep()).violations.map(({document}) => document.id)

beforeEach(() => {
  desk.news()
  mails.length = 0
})

async function approved() {
  await desk.act('cora', {type: 'move', to: 'in-review'})
  await desk.act('eddie', approveAndMove)
}

test('a bypass is told to the approvers and is no violation, and seeing it leaves no draft', async () => {
  desk.seed(starter('simple'))
  await desk.act('ada', {type: 'bypass', reason: 'Wrong price'})
  await publishWorkflowDocument(desk.as('ada'))
  await desk.notifier().handle('story')
  expect(desk.received).toMatchObject([
    {type: 'bypass', reason: 'Wrong price', recipients: [{id: 'peddie'}]},
  ])
  await desk.act('eddie', {type: 'acknowledge'})
  expect([desk.draft, lake.document('story')?.workflowNeedsAttention, await alarms()]).toEqual([
    undefined,
    undefined,
    [],
  ])
})

describe('take-downs', () => {
  beforeEach(() =>
    desk.seed(definition({unpublishRoles: ['chief']}), {_id: 'story', status: 'approved'}),
  )
  const request = {type: 'requestUnpublishing', reason: 'Wrong'} as const

  test('a request reaches the holders, and their answer the one who asked', async () => {
    expect(await desk.newsOf('cora', request)).toEqual(['unpublishing-requested to ada'])
    expect(await refusalOf(desk.act('eddie', {type: 'takeDown'}))).toBe('role-to-unpublish')
    expect(await desk.newsOf('ada', {type: 'declineUnpublishing', reason: 'It is right'})).toEqual([
      'unpublishing-declined to cora',
    ])
    await desk.newsOf('eddie', request)
    expect(await desk.newsOf('ada', {type: 'takeDown'})).toEqual(['unpublished to eddie'])
    await desk.notifier().handle('story')
    expect([lake.document('story'), desk.draft?.title, desk.news()]).toEqual([
      undefined,
      'First',
      [],
    ])
  })

  test.each([
    ['eddie', ['violation to ada']],
    ['ada', []],
  ])('the watchdog looks at a delete by %s', async (user, news) => {
    await desk.client(user).delete('story')
    for (let time = 0; time < 2; time++) await desk.notifier().handle('story')
    expect(desk.news()).toEqual(news)
  })
})

describe('nothing waits unseen', () => {
  const waiting = (days: number) => ({
    status: 'review',
    statuses: [{...oldEntry('review'), completedAt: daysAgo(days)}],
    ...assigned({editor: 'peddie'}),
  })
  const review = {
    requiredApprovals: 1,
    approverRoles: ['editor'],
    dueInDays: 5,
    escalateTo: ['chief'],
  }
  const reminded = async (afterDays?: number) => (
    await desk.notifier().remind({afterDays}),
    desk.news()
  )

  test.each([
    [4, ['reminder to eddie']],
    [20, ['reminder to eddie', 'reminder to ada']],
  ])('an approver is away for %i days', async (days, news) => {
    desk.seed(withReview(review), waiting(days))
    expect(await reminded()).toEqual(news)
  })

  test('the only approver has left', async () => {
    desk.seed(withReview(review))
    lake.setMembers([USERS.ada, USERS.cora])
    expect(await desk.newsOf('cora', {type: 'move', to: 'review'})).toEqual([
      'approval-needed to ada',
    ])
    expect([await reminded(), await reminded()]).toEqual([
      ['quorum-lost to ada', 'reminder to ada'],
      [],
    ])
  })

  test('approved work reaches someone who can publish it', async () => {
    desk.seed(starter('simple'))
    await desk.newsOf('cora', {type: 'move', to: 'in-review'})
    expect(await desk.newsOf('eddie', approveAndMove)).toContain('publishing-needed to ada')
    expect(await reminded(0)).toEqual(['reminder to ada', 'reminder to eddie'])
  })

  test("a task's assignee is told once, and reminded until it is done", async () => {
    desk.seed(withReview({taskTemplates: [task('Check')]}))
    expect(await desk.newsOf('cora', {type: 'move', to: 'review', assignees: {0: 'pada'}})).toEqual(
      ['task-assigned to ada'],
    )
    expect(await reminded(0)).toEqual(['reminder to ada'])
  })

  test('an approver whose approval an edit has voided is told once, and reminded', async () => {
    desk.seed(starter('simple'))
    await approved()
    await desk.notifier().handle('drafts.story')
    desk.news()
    await edit({title: 'Second'})
    expect([await reminded(0), await reminded(0)]).toEqual([
      ['approval-voided to eddie', 'reminder to eddie'],
      [],
    ])
  })

  test('an edit to an old page waits from that edit, and a draft with no edit does not wait', async () => {
    const page = {
      ...waiting(200),
      status: 'approved',
      statuses: [{...oldEntry('approved'), completedAt: daysAgo(200)}],
    }
    desk.seed(
      definition(),
      {...page, _id: 'story'},
      {...page, title: 'Fixed', _updatedAt: daysAgo(4)},
      {...page, _id: 'same'},
      {...page, _id: 'drafts.same', _updatedAt: daysAgo(9)},
    )
    await desk.notifier().remind()
    expect(desk.received[0]).toMatchObject({total: 1, items: [{days: 4, document: {id: 'story'}}]})
  })
})

describe('migrations', () => {
  test('approvals are carried over, on the draft and on the live copy, and only by the role', async () => {
    desk.seed(starter('simple'))
    await approved()
    expect(await refusalOf(migrate({}, 'eddie'))).toBe('role-to-bypass')
    await expect(migrate({set: {status: 'approved'}})).rejects.toThrow('cannot change "status"')
    expect([await migrate(), await migrate()]).toEqual([true, false])
    await publishWorkflowDocument(desk.as('ada'))
    await migrate({set: {a: 1}})
    expect([desk.draft, lake.document('story'), await alarms()]).toMatchObject([
      undefined,
      {a: 1, seo: {locale: 'en'}},
      [],
    ])

    await desk.act('cora', {type: 'assign', role: 'author', userId: 'pcora'})
    await migrate({set: {b: 1}, unset: ['a'], live: true})
    expect((await checkPublishable(desk.as('ada'))).refusals).toMatchObject([
      {code: 'live-changed'},
    ])
    await migrate({set: {b: 1}, unset: ['a']})
    expect((await checkPublishable(desk.as('ada'))).refusals).toEqual([])
  })

  test('an edit that nobody approved is not made good by one', async () => {
    desk.seed(starter('simple'))
    await approved()
    await edit({title: 'Sneaked in'})
    await migrate()
    expect((await checkPublishable(desk.as('ada'))).ok).toBe(false)
  })

  test('older pages raise no alarm until content that counts changes, and many are one mail', async () => {
    const ids = ['migrated', 'ordered', 'edited1', 'edited2', 'edited3']
    desk.seed(
      starter('simple'),
      ...ids.map((_id) => ({_id, _createdAt: daysAgo(90), _updatedAt: daysAgo(90)})),
    )
    // The pages are older than their history.
    lake.expireHistory()
    await migrate({documentId: 'migrated'})
    for (const id of ids.slice(2)) await edit({title: 'Changed'}, id)
    for (const id of ids) await edit({orderRank: 'a'}, id)
    const {violations} = await mailing().sweep()
    await mailing().sweep()
    expect(violations.map(({document}) => document.id)).toEqual(ids.slice(2))
    expect(mails.map(({subject}) => subject)).toEqual([
      'Documents that did not pass their workflow: 3',
    ])
    expect(lake.document('migrated')?.status).toBeUndefined()
  })
})

test('many submissions at once are a few mails, and then one digest', async () => {
  const ids = Array.from({length: 12}, (_, at) => `drafts.s${at}`)
  desk.seed(
    withReview({requiredApprovals: 1, approverRoles: ['editor']}),
    ...ids.map((_id) => ({_id, title: _id})),
  )
  for (const id of ids) await desk.act('cora', {type: 'move', to: 'review'}, id)
  await Promise.all(ids.map((id) => mailing(3).handle(id)))
  expect(mails).toHaveLength(3)
  await Promise.all([mailing(3).catchUp(), mailing(3).catchUp()])
  await mailing(3).catchUp()
  expect(mails.slice(3).map(({subject}) => subject)).toEqual(['Workflow updates: 9'])
  expect(ids.map((id) => mails.filter(({text}) => text.includes(`"${id}"`)).length)).toEqual(
    ids.map(() => 1),
  )
})
