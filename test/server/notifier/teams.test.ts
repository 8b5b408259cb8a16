import {
  checkPublishable,
  fetchWorkflowRecord,
  migrateWorkflowDocument,
  publishWorkflowDocument,
} from 'sanity-plugin-workflows/engine'
import {emailChannel} from 'sanity-plugin-workflows/server'
import {beforeEach, describe, expect, test} from 'vitest'

import {USERS} from '../../../dev-studio/lake'
import {backendOf} from '../../../src/store/situation/backend'
import {runCommand} from '../../../src/store/commands/runCommand'
import {runningLake} from '../../lake/running-lake'
import {refusalOf} from '../../store/newsroom'
import {definition, offRamp, starter, task, withReview} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {ada} from '../../support/people'
import {assigned, daysAgo, Desk} from '../desk'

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
const whyNot = async (documentId = 'story') =>
  (await checkPublishable({...desk.as('ada'), documentId})).refusals.map(({cause}) => cause)
const alarms = async () =>
  (await desk.notifier().sweep()).violations.map(({document}) => document.id)

beforeEach(() => {
  desk.news()
  mails.length = 0
})

async function approved(id = 'story') {
  await desk.act('cora', {type: 'move', to: 'in-review'}, id)
  await desk.act('eddie', approveAndMove, id)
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

test('a bypass is for the content that was on screen', async () => {
  desk.seed(starter('simple'))
  const seenRevision = desk.draft?._rev
  await edit({title: 'Typed meanwhile'})
  const request = {
    ...desk.as('ada'),
    command: {type: 'bypass', reason: 'Now'} as const,
    actor: () => ada,
    seenRevision,
  }
  expect(await refusalOf(runCommand(backendOf(request.client), request))).toBe('changed-meanwhile')
})

test('marking a bypass as seen does not hold up an approved version', async () => {
  const version = 'versions.spring.story'
  desk.seed(starter('simple'))
  await desk.act('ada', {type: 'bypass', reason: 'Wrong price'})
  await publishWorkflowDocument(desk.as('ada'))
  lake.seed([{...lake.document('story'), _id: version, title: 'Next'}])
  await approved(version)
  await desk.act('eddie', {type: 'acknowledge'})
  expect(await whyNot(version)).toEqual([])
})

test("an edit that selects another workflow is no way round the live page's unpublishRoles", async () => {
  const offRamps = [offRamp('spiked', {unpublishOnEntry: true})]
  lake.seed([
    definition({_id: 'legal', filter: 'section == "legal"', unpublishRoles: ['chief'], offRamps}),
  ])
  desk.seed(definition({offRamps}), {_id: 'story', section: 'legal'}, {section: 'news'})
  expect(await refusalOf(desk.move('eddie', 'spiked', {reason: 'Old'}))).toBe('role-to-unpublish')
})

describe('when ignoreFields changes', () => {
  const ignore = (...ignoreFields: string[]) => lake.seed([starter('simple', {ignoreFields})])

  test('a field that counts again cannot be removed unreviewed', async () => {
    desk.seed(starter('simple', {ignoreFields: ['disclaimer']}), {disclaimer: 'Advert'})
    await approved()
    ignore()
    expect(await whyNot()).toEqual([])
    await desk.client('cora').patch('drafts.story').unset(['disclaimer']).commit()
    expect(await whyNot()).toEqual(['changed-since-approval'])
    await desk.act('cora', {type: 'restart'})
    await desk.act('eddie', approveAndMove)
    expect(await whyNot()).toEqual([])
  })

  test.each([[[]], [['stock', 'seo.title']]])(
    'to %j, an untouched live copy has not changed',
    async (fields) => {
      const seo = {title: 'Same', text: 'Old'}
      desk.seed(
        starter('simple', {ignoreFields: ['stock']}),
        {_id: 'story', stock: 1, seo},
        {stock: 2, seo: {...seo, text: 'New'}},
      )
      await approved()
      ignore(...fields)
      expect(await whyNot()).toEqual([])
    },
  )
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

  test('what is approved afterwards is the new content, and not the old', async () => {
    desk.seed(starter('simple'), {body: 'Libel', orderRank: 'a'})
    await desk.act('cora', {type: 'move', to: 'in-review'})
    await migrate({set: {body: 'Clean'}})
    await desk.act('eddie', approveAndMove)
    expect(await whyNot()).toEqual([])
    await edit({body: 'Libel'})
    expect(await whyNot()).toEqual(['changed-since-approval'])
    await migrate({set: {body: 'Clean'}})
    expect(await whyNot()).toEqual([])
  })

  test('a write to a live page is recorded as a publish only if it changes what counts', async () => {
    desk.seed(starter('simple'))
    await desk.act('ada', {type: 'bypass', reason: 'Wrong price'})
    await publishWorkflowDocument(desk.as('ada'))
    await desk.act('eddie', {type: 'acknowledge'})
    await migrate()
    await edit({orderRank: 'b'}, 'story')
    await edit({title: 'Rogue'}, 'story')
    await desk.notifier().handle('story')
    const entries = await fetchWorkflowRecord(desk.as('ada'))
    expect(entries.slice(1).map(({event}) => event)).toEqual([
      'bypass',
      'publish',
      'acknowledge',
      'migrate',
      'publish',
    ])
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
      'The watchdog has found problems with 3 documents',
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
  expect(mails.slice(3).map(({subject}) => subject)).toEqual(['9 workflow updates'])
  expect(ids.map((id) => mails.filter(({text}) => text.includes(`"${id}"`)).length)).toEqual(
    ids.map(() => 1),
  )
})
