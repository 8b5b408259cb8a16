import {beforeEach, describe, expect, test} from 'vitest'

import {PassingFailure} from '../../../src/server/channels/persist'
import {beat, fetchHeartbeat} from '../../../src/store/receipts/heartbeat'
import {runningLake} from '../../lake/running-lake'
import {TASKS_DATASET} from '../../store/newsroom'
import {DAY, skip} from '../../support/clock'
import {
  definition,
  gatedBy,
  publishable,
  role,
  stage,
  starter,
  task,
} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {assigned, daysAgo} from '../desk'
import {action, APPROVE, automatic, DRAFT, Team} from '../Team'

const MINUTE = 60_000
const lake = await runningLake()
const team = new Team(lake)
const submit = () => team.act('cora', {type: 'move', to: 'in-review'})
const ASKED = ['approval-needed to ada', 'approval-needed to eddie']
const submitted = (count: number) =>
  Array.from({length: count}, (_, at) => ({
    _id: `drafts.s${at}`,
    status: 'review',
    statuses: [{...oldEntry('review'), completedAt: daysAgo(0)}],
    ...assigned({editor: 'peddie'}),
  }))
const oldPages = (count: number, fields = {}) =>
  Array.from({length: count}, (_, at) => ({_id: `old${at}`, _updatedAt: daysAgo(400), ...fields}))

async function requestsOf(work: () => Promise<unknown>): Promise<number> {
  lake.requests.length = 0
  await work()
  return lake.requests.length
}

beforeEach(() => team.begin(automatic()))

test('with no trigger at all, ticks ask for the approval, publish, and say so', async () => {
  await submit()
  expect(await team.tick()).toEqual(ASKED)
  await team.act('eddie', APPROVE)
  expect(await team.tick()).toEqual(['published to cora', 'published to eddie', 'approved to cora'])
  expect([team.liveTitle, await team.tick()]).toEqual(['First', []])
})

test('a tick sends nothing that a trigger has sent', async () => {
  await submit()
  await team.server().handle(DRAFT)
  expect([team.news(), await team.tick()]).toEqual([ASKED, []])
})

test('a write that shows in queries only after a tick is found by the next', async () => {
  await team.tick()
  await submit()
  await team.server().tick()
  skip(MINUTE)
  expect([...team.news(), ...(await team.tick())]).toEqual(ASKED)
})

test('a draft that claims to be from next year does not hide the changes until then', async () => {
  await team
    .client('cora')
    .create({_id: 'drafts.late', _type: 'article', _updatedAt: daysAgo(-365)})
  await team.tick()
  skip(DAY / 2)
  await submit()
  expect(await team.tick()).toEqual(ASKED)
})

test("a quiet tick makes few requests, the day's first too, however many pages are live", async () => {
  const counts = []
  for (const size of [10, 1000]) {
    team.begin(automatic(), {}, ...oldPages(size))
    await team.goLive()
    await team.tick()
    skip(DAY / 2 + MINUTE)
    await team.tick()
    counts.push(await requestsOf(() => team.tick()))
    skip(DAY)
    counts.push(await requestsOf(() => team.tick()))
  }
  expect(counts).toEqual([5, 15, 5, 15])
})

test('a tick that is stopped has sent what it found, and the next goes on from there', async () => {
  team.begin(definition(), ...submitted(12))
  lake.settle()
  const stopping = new AbortController()
  const send = (event) => team.received.push(event) === 5 && stopping.abort()
  const {sent} = await team
    .server({channels: [{...team.inbox, send}]})
    .tick({signal: stopping.signal})
  expect(sent.length).toBeLessThan(12)
  const done = sent.map(({event}) => `/drafts.${event.document.id},`)

  lake.requests.length = 0
  await team.server().tick()
  expect(new Set(team.received.map(({document}) => document.id)).size).toBe(12)
  expect(team.received).toHaveLength(12)
  expect(lake.requests.filter(({path}) => done.some((id) => path.includes(id)))).toEqual([])
})

test('two ticks at once send each message once', async () => {
  team.begin(definition(), ...submitted(4))
  lake.settle()
  await Promise.all([team.server().tick(), team.server().tick()])
  expect([team.news().length, await team.tick()]).toEqual([4, []])
})

test('a server with other channels, or with none, takes nothing away, and a new channel gets nothing old', async () => {
  const posts = []
  const [slack, pager] = ['slack', 'pager'].map((name) => ({
    name,
    send: ({type}) => void posts.push(`${name} ${type}`),
  }))
  await team.tick()
  await submit()
  await team.tick({channels: []})
  expect([await team.tick({channels: [slack]}), await team.tick()]).toEqual([[], ASKED])
  skip(MINUTE)
  expect([await team.tick({channels: [team.inbox, pager]}), await team.tick(), posts]).toEqual([
    [],
    [],
    [],
  ])
})

test('ticks that are stopped early still get through the waiting drafts, and to the reminders', async () => {
  const waiting = submitted(6).map((draft) => ({
    ...draft,
    status: 'approved',
    statuses: [],
    _updatedAt: daysAgo(9),
  }))
  team.begin(automatic(), ...waiting, {})
  await submit()
  skip(8 * DAY)
  const looked = new Set()
  for (let ticks = 0; ticks < 6; ticks++) {
    const stopping = new AbortController()
    const mend = lake.inject({
      match: ({path}) => {
        const [draft] = /drafts\.s\d/.exec(path) ?? []
        if (draft && looked.add(draft)) stopping.abort()
        return false
      },
      fault: {type: 'delay', ms: 0},
    })
    lake.settle()
    await team.server().tick({signal: stopping.signal})
    mend()
  }
  expect([looked.size, team.news()]).toEqual([6, expect.arrayContaining(['reminder to eddie'])])
})

test('a digest that bounces is reported as held, is tried hourly, and is given up after a week', async () => {
  let tries = 0
  const send = ({type}) =>
    type === 'reminder' ? undefined : Promise.reject(new Error(`No such address ${++tries}`))
  const tick = () => (
    lake.settle(),
    team.server({channels: [{...team.inbox, batchAfter: 0, send}]}).tick()
  )
  team.begin(definition(), ...submitted(1))
  const {report} = await tick().catch((error) => error)
  expect([
    report.sent,
    report.held.length,
    report.failed[0].delivery.event.recipients[0].id,
  ]).toEqual([[], 1, 'peddie'])
  skip(90 * MINUTE)
  await expect(tick()).rejects.toThrow('No such address 2')
  await tick()
  skip(7 * DAY)
  await tick()
  expect(tries).toBe(2)
})

test('a message whose sender died is sent once its claim has run out', async () => {
  await submit()
  await new Promise((died) => {
    const send = () => new Promise(() => died(undefined))
    void team.server({channels: [{...team.inbox, send}]}).handle(DRAFT)
  })
  expect(await team.tick()).toEqual([])
  skip(16 * MINUTE)
  expect(await team.tick()).toEqual(ASKED)
})

test('a receiver that is down is given up on for that tick, and gets everything later', async () => {
  team.begin(definition(), ...submitted(8))
  let tries = 0
  const send = () => Promise.reject(new PassingFailure(`Down, try ${++tries}`))
  await expect(team.tick({channels: [{...team.inbox, send}]})).rejects.toThrow('inbox: Down')
  expect(tries).toBe(3)
  skip(6 * DAY)
  expect((await team.tick()).filter((line) => line.startsWith('moved'))).toHaveLength(8)
})

test('reminders go out once a day, after seven in the morning where the team is', async () => {
  await submit()
  await team.tick()
  const options = {reminders: {timeZone: 'Asia/Tokyo'}}
  skip(5 * DAY - (Date.now() % DAY) + 3 * 60 * MINUTE)
  const news = [await team.tick(options)]
  for (const hours of [18.5, 1, 1]) {
    skip(hours * 60 * MINUTE)
    news.push(await team.tick(options))
  }
  expect(news.map(({length}) => length)).toEqual([2, 0, 2, 0])
})

test('a link that edits have killed is renewed once they have stopped', async () => {
  const roles = [role('editor', {members: ['peddie'], approveByLink: true})]
  const stages = [
    stage('draft'),
    stage('review', {requiredApprovals: 1, approverRoles: ['editor']}),
    publishable('approved'),
  ]
  team.begin(definition({reviewEdits: true, roles, stages}))
  const options = {reviewLinks: {url: 'https://example.com/review', secret: 's'.repeat(32)}}
  await team.act('cora', {type: 'move', to: 'review'})
  const news = [await team.tick(options)]
  for (const title of ['Second', 'Third']) {
    await team.type({title})
    news.push(await team.tick(options))
  }
  skip(11 * MINUTE)
  expect([...news, await team.tick(options)]).toEqual([
    ['approval-needed to eddie'],
    ['link-renewed to eddie'],
    [],
    ['link-renewed to eddie'],
  ])
})

describe('a draft that has not changed is published', () => {
  test('when its workflow is given automatic publishing', async () => {
    team.begin(starter('simple'))
    await team.review()
    await team.tick()
    await team.redefine({stages: automatic().stages})
    expect(await team.tick()).toEqual(['published to cora', 'published to eddie'])
  })

  test('when its last task is closed', async () => {
    const stages = [
      stage('draft'),
      publishable('approved', {autoPublish: true, ...gatedBy(task('Proofread'))}),
    ]
    team.begin(definition({reviewEdits: true, stages}))
    await team.act('cora', {type: 'move', to: 'approved'})
    await team.tick()
    const before = team.liveTitle
    const {_id} = lake.documents(TASKS_DATASET).find(({_type}) => _type === 'tasks.task')
    await lake.client('eddie', {dataset: TASKS_DATASET}).patch(_id).set({status: 'closed'}).commit()
    await team.tick()
    expect([before, team.liveTitle]).toEqual([undefined, 'First'])
  })
})

describe('a page that is deleted through the API, with no trigger', () => {
  const beLive = async () => {
    team.begin(automatic(), {}, {_id: 'drafts.other'})
    await team.goLive()
    await team.tick()
    skip(MINUTE)
    await team.tick()
  }

  test('is recorded, even when another goes live so that the count is the same', async () => {
    await beLive()
    await team.client('ada').delete('story')
    await team
      .client('ada')
      .action(action('document.publish', {draftId: 'drafts.other', publishedId: 'other'}))
    await team.tick()
    expect((await team.record()).at(-1)).toBe('delete by ada')
  })

  test('is not looked for after a publish that explains the count', async () => {
    await beLive()
    await team.type({title: 'Second'})
    await team.goLive()
    lake.requests.length = 0
    await team.tick()
    expect(lake.requests.filter(({query}) => query.query?.includes('"gone"'))).toEqual([])
  })
})

test('the watchdog tells of a page that skipped its workflow, and of an import in one message', async () => {
  await team.goLive()
  await team.tick()
  const {_updatedAt, ...live} = lake.document('story')
  const copies = ['a', 'b', 'c', 'd'].map((_id) => ({
    ...live,
    _id,
    statuses: live.statuses.map((entry) => ({...entry, documentId: _id})),
  }))
  await team.client('ada').mutate(copies.map((create) => ({create})))
  await team.client('eddie').patch('story').set({title: 'Unreviewed'}).commit()
  const told = (await team.tick()).filter((line) => /^(?:violation|unverified)/.test(line))
  expect([told, await team.tick()]).toEqual([['violation to ada', 'unverified to ada'], []])
})

test('the heartbeat says which jobs are done, for as long as the next tick may take', async () => {
  const heartbeat = () => fetchHeartbeat(team.client('cora'))
  expect(await heartbeat()).toEqual({isRunning: false, jobs: []})
  await team.notifier().catchUp()
  expect(await heartbeat()).toMatchObject({isRunning: true, jobs: ['messages']})
  await team.publisher().catchUp()
  expect((await heartbeat()).jobs).toEqual(['messages', 'publishing'])
  skip(2 * DAY)
  expect(await heartbeat()).toEqual({at: expect.any(String), isRunning: false, jobs: []})
  await team.tick({channels: []})
  await beat(team.client('robot'), ['publishing'], 'listening')
  skip(DAY)
  expect((await heartbeat()).jobs).toEqual(['publishing'])
})

describe('at rest', () => {
  const ownDocuments = () =>
    lake
      .documents()
      .map(({_id}) => _id.replace(/\.[\da-f]{32}$/, ''))
      .filter((id) =>
        /workflow\.(?:record|receipts\.(?:trail|evidence|watchdog|links|shelf))/.test(id),
      )
      .sort()
  const rest = async () => {
    await team.tick()
    skip(9 * DAY)
    await team.tick()
  }

  test('a page has only its record, and what was verified stays verified', async () => {
    await team.goLive()
    await rest()
    expect(ownDocuments()).toEqual(['drafts.workflow.record', 'workflow.receipts.shelf.1'])
    expect([await team.verdict(), await team.alarms()]).toEqual(['verified', []])
    await team.server().handle('story')
    expect(team.news()).toEqual([])

    await team.type({title: 'Second'})
    await team.review()
    await rest()
    expect([team.liveTitle, await team.verdict()]).toEqual(['Second', 'verified'])
    expect(lake.document('workflow.receipts.shelf.1').items).toHaveLength(1)

    await team.client('ada').delete('story')
    await team.tick()
    expect((await team.record()).at(-1)).toBe('delete by ada')
  })

  test('a violation and a voided approval are not told again', async () => {
    team.begin(starter('simple'), {}, {_id: 'rogue'})
    await submit()
    await team.act('eddie', {type: 'approve'})
    await team.type({title: 'Edited'})
    expect(await team.tick()).toEqual(
      expect.arrayContaining(['violation to ada', 'approval-voided to eddie']),
    )
    await rest()
    expect(ownDocuments().filter((id) => id.includes('receipts'))).toEqual([
      'workflow.receipts.shelf.1',
    ])
    await team.type({title: 'Edited again'})
    await team.notifier().sweep()
    expect(await team.tick()).toEqual([])
  })
})

test('a version that was replaced and then scheduled, and so is locked, still has its messages sent', async () => {
  const _id = 'versions.spring.story'
  const ada = team.client('ada')
  team.begin(starter('simple'), {_id})
  await ada.releases.create({releaseId: 'spring'})
  await team.act('cora', {type: 'assign', role: 'reviewer', userId: 'peddie'}, _id)
  const {_updatedAt, ...assignedOnly} = lake.document(_id)
  await team.act('cora', {type: 'move', to: 'in-review'}, _id)
  await ada.createOrReplace(assignedOnly)
  await ada.releases.schedule({releaseId: 'spring', publishAt: daysAgo(-9)})
  expect(await team.tick()).toContain('assigned to eddie')
})
