import {
  fetchWorkflowRecord,
  runWorkflowCommand,
  setWorkflowAbsence,
} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {lookUp} from '../../../src/engine/lookUp'
import {deadlineOf} from '../../../src/engine/questions/deadline'
import {messageOf} from '../../../src/server/channels/message'
import {
  fetchChecks,
  fetchLastChecked,
  fetchOverdueShare,
} from '../../../src/store/checks/fetchChecks'
import {DEADLINE} from '../../../src/store/documents/placement'
import {backendOf} from '../../../src/store/situation/backend'
import {runningLake} from '../../lake/running-lake'
import {refusalOf} from '../../store/newsroom'
import {skip} from '../../support/clock'
import {starter} from '../../support/definitions'
import {assigned, daysAgo} from '../desk'
import {action, APPROVE, automatic, DRAFT, IDS, Team} from '../Team'

const lake = await runningLake()
const team = new Team(lake)
const DAY = 86_400_000
const SUBMIT = {type: 'move', to: 'in-review'} as const
const workingDays = {timeZone: 'Europe/Oslo', weekdays: ['mon', 'tue', 'wed', 'thu', 'fri']}

/** 9 January 2100 is a Saturday, and always ahead. */
const goTo = (day: number) => skip(Date.UTC(2100, 0, day, 12) - Date.now())
const deadline = (day?: number) => ({type: 'setDeadline', date: day && `2100-01-${day}`}) as const

async function lines(): Promise<string[]> {
  team.news()
  await team.notifier().remind()
  return team.received
    .splice(0)
    .flatMap((event) =>
      messageOf(event).lines.map(({text}) => `${event.recipients[0].id.slice(1)}: ${text}`),
    )
    .sort()
}

beforeEach(() => goTo(8))

test('a one-day review that is sent on Friday is overdue on Monday, and its tasks and reminders agree', async () => {
  team.begin(starter('newsroom', {workingDays}))
  await team.move('cora', 'fact-check')
  expect(team.tasks().map(({dueBy}) => dueBy)).toEqual(['2100-01-12', '2100-01-12'])
  await team.closeTasks()
  await team.move('cora', 'in-review')
  for (const day of [9, 10]) {
    goTo(day)
    expect(await lines()).toEqual([])
  }
  goTo(11)
  skip(60_000)
  expect(await lines()).toContain('eddie: "First" is overdue, and has waited one day (In Review)')
})

describe('a deadline', () => {
  /** By the engine, which the board's query has to agree with. */
  async function current() {
    lake.settle()
    const client = team.client('ada')
    const [live, document = live] = [lake.document('story'), team.draft]
    const day = deadlineOf(
      lookUp(await backendOf(client).definitions(), {document, live}).situation,
    )
    const query = `*[_id == $id][0]{"day": ${DEADLINE}}.day`
    const onBoard = await client.fetch(query, {id: DRAFT}, {perspective: 'raw'})
    expect(onBoard).toBe((team.draft && day) ?? null)
    return day
  }

  test('passes a lock, voids no approval, outlasts trimming and ends when it is published', async () => {
    team.begin(starter('simple'))
    await team.goLive()
    await team.act('cora', deadline(20))
    await team.type({title: 'Second'})
    await team.review()
    expect([team.events(), await current()]).toEqual([
      ['restart', 'move', 'approve', 'move'],
      '2100-01-20',
    ])
    await team.act('cora', deadline(21))
    await team.door('eddie', action('document.publish', IDS))
    await team.type({title: 'Third'})
    expect([team.liveTitle, await current()]).toEqual(['Second', undefined])
    await team.door('eddie', action('document.unpublish', IDS))
    expect(await current()).toBeUndefined()
  })

  test.each(['2100-02-30', '03/04/2100', '', 20])('of %j is refused', async (date) => {
    team.begin(starter('simple'))
    expect(await refusalOf(team.act('cora', {type: 'setDeadline', date}))).toBe('invalid-date')
  })

  test('never publishes a live page again, and holds no approved draft back', async () => {
    team.begin(automatic())
    await team.goLive()
    await team.act('cora', deadline(20))
    expect([await team.outcome(), await current()]).toEqual(['waiting nothing-to-do', '2100-01-20'])
    await team.type({title: 'Second'})
    await team.review()
    expect(await team.outcome()).toBe('published')
  })

  test('is in reminders before it is missed and after, until it is cleared', async () => {
    team.begin(starter('simple', {workingDays}))
    await team.act('cora', deadline(13))
    expect(await lines()).toEqual([])
    goTo(11)
    expect(await lines()).toEqual([
      'cora: "First" is not published yet (Draft). It should be live by Wednesday, January 13, 2100',
    ])
    await team.act('cora', SUBMIT)
    goTo(14)
    expect((await lines()).map((line) => line.replace(/:.*should have been live.*/, ''))).toEqual([
      'ada',
      'cora',
      'eddie',
    ])
    await team.act('cora', deadline())
    await team.act('eddie', APPROVE)
    goTo(15)
    expect(await lines()).toEqual([])
  })
})

describe('someone who is away', () => {
  async function goAway(user: string, deputy?: string, until = '2100-01-20') {
    await setWorkflowAbsence({
      client: team.client(user),
      currentUserId: `p${user}`,
      until,
      deputyId: deputy && `p${deputy}`,
    })
    lake.settle()
  }
  beforeEach(() => team.begin(starter('simple'), assigned({reviewer: 'peddie'})))

  test.each([
    ['a deputy who can approve', 'ada'],
    ['the others who can, where the deputy cannot', 'cora'],
    ['the others who can, with no deputy', undefined],
  ])('has their reviews go to %s', async (_, deputy) => {
    await goAway('eddie', deputy)
    expect(
      (await team.newsOf('cora', SUBMIT)).filter((line) => line.startsWith('approval')),
    ).toEqual(['approval-needed to ada'])
    expect(await refusalOf(team.act('cora', APPROVE))).toBe('self-approval')
  })

  test('is still told of a bypass, whose second look is escalated past a deputy who cannot take it', async () => {
    await goAway('eddie', 'cora')
    expect(await team.newsOf('ada', {type: 'bypass', reason: 'Urgent'})).toEqual([
      'bypass to eddie',
    ])
    await team.publish()
    goTo(15)
    expect(await team.reminders()).toEqual(['ada: second-look'])
  })

  test('has work that is sent back go to the deputy, or else be escalated, until they return', async () => {
    team.begin(starter('simple'))
    await team.newsOf('cora', SUBMIT)
    await goAway('cora', 'eddie')
    expect(await team.newsOf('ada', {type: 'requestChanges', reason: 'Why?'})).toEqual([
      'changes-requested to eddie',
    ])
    goTo(15)
    expect(await team.reminders()).toEqual(['eddie: changes'])
    await goAway('eddie', 'cora')
    goTo(20)
    expect(await team.reminders()).toEqual(['ada: changes'])
    goTo(21)
    expect(await team.reminders()).toEqual(['cora: changes'])
  })

  test('can end it, and cannot have an alarm kept from the administrators', async () => {
    await goAway('eddie')
    await setWorkflowAbsence(team.as('eddie'))
    await goAway('ada', 'cora')
    expect(await team.newsOf('cora', SUBMIT)).toEqual(['approval-needed to eddie'])
    await team.publish()
    await team.notifier().handle('story')
    expect(team.news()).toContain('violation to ada')
  })

  test.each([
    ['invalid-date', undefined, '2100-02-30'],
    ['date-passed', undefined, '2100-01-07'],
    ['unfit-deputy', 'eddie', undefined],
    ['unfit-deputy', 'nobody', undefined],
    ['unfit-deputy', 'robot', undefined],
  ])('is refused with %s', async (cause, deputy, until) => {
    expect(await refusalOf(goAway('eddie', deputy, until))).toBe(cause)
  })
})

describe('live pages that come up for review', () => {
  const REVIEWED = starter('simple', {reviewEveryDays: 30, ownerRoles: ['reviewer']})
  const CHECK = {type: 'stillCorrect'} as const
  const old = (days: number, fields = {}) => ({
    _id: `p${days}`,
    _type: 'article',
    title: `P${days}`,
    _updatedAt: daysAgo(days),
    ...fields,
  })
  async function due(range = {to: Date.now()}) {
    lake.settle()
    const client = team.client('ada')
    const definitions = await backendOf(client).definitions()
    return (await fetchChecks(client, definitions, definitions.all[0].workflow, range)).checks.map(
      ({id}) => id,
    )
  }

  test('a page is due that long after its sign-off, whatever was reordered since, and again after its check', async () => {
    team.begin(REVIEWED)
    await team.goLive()
    skip(29 * DAY)
    await team.client('eddie').patch('story').set({orderRank: 'b'}).commit()
    expect([await due(), await due({from: Date.now(), to: Date.now() + 2 * DAY})]).toEqual([
      [],
      ['story'],
    ])
    skip(2 * DAY)
    expect(await team.reminders()).toEqual(['ada: check', 'eddie: check'])

    const live = lake.document('story')
    expect(await refusalOf(team.act('cora', CHECK))).toBe('role-to-check')
    expect(
      await refusalOf(
        runWorkflowCommand({...team.as('eddie'), command: CHECK, ifRevisionId: 'older'}),
      ),
    ).toBe('changed-meanwhile')
    await team.act('eddie', CHECK)
    expect([lake.document('story'), team.draft, await due()]).toEqual([live, undefined, []])
    expect((await fetchWorkflowRecord(team.as('ada'))).at(-1)).toMatchObject({
      event: 'stillCorrect',
      userName: 'Eddie Editor',
    })
    expect(Date.now() - (await fetchLastChecked(team.client('cora'), live))).toBeLessThan(DAY)
    expect([await team.tick(), await team.alarms()]).toEqual([[], []])
    skip(31 * DAY)
    expect(await due()).toEqual(['story'])
  })

  test('whoever is assigned to a live page is asked at once, and only once', async () => {
    team.begin(REVIEWED, old(50))
    await team.act('ada', {type: 'assign', role: 'reviewer', userId: 'peddie'}, 'p50')
    expect(await team.reminders()).toEqual(['eddie: check'])
    skip(5 * DAY)
    expect(await team.reminders()).toHaveLength(1)
  })

  test('turned on over an archive, each owner gets their oldest few, and what is not due is not read', async () => {
    team.begin(REVIEWED)
    lake.seed([
      ...Array.from({length: 40}, (_, at) => old(100 + at)),
      old(50, assigned({reviewer: 'pcora'})),
      ...Array.from({length: 200}, (_, at) => ({...old(3), _id: `fresh${at}`})),
      {...old(139), _id: 'drafts.p139', title: 'Under way', _updatedAt: daysAgo(1)},
    ])
    await team.act('eddie', CHECK, 'p138')
    const sent = await lines()
    expect(
      sent.filter((line) => line.startsWith('eddie')).map((line) => /P\d+/.exec(line)[0]),
    ).toEqual(['P133', 'P134', 'P135', 'P136', 'P137'])
    expect(sent.filter((line) => line.startsWith('cora'))).toEqual([
      'cora: "P50" has not been checked for 50 days. Is it still correct?',
    ])
    const {examined} = lake.requests.findLast(({query}) => query.tag === 'workflows.checks')
    // Each page that is due, and then its title and its draft by id.
    expect(examined).toBeLessThanOrEqual(41 * 3)
    const definitions = await backendOf(team.client('ada')).definitions()
    expect(
      await fetchOverdueShare(team.client('ada'), definitions, definitions.all[0].workflow),
    ).toEqual({overdue: 40, live: 241})
  })

  test.each([
    ['not-live', REVIEWED, 'story'],
    ['no-page-checks', starter('simple'), 'p40'],
    ['no-page-checks', {...REVIEWED, keepRecord: false}, 'p40'],
  ])('a check is refused with %s', async (cause, stored, id) => {
    team.begin(stored, {}, old(40))
    expect(await refusalOf(team.act('eddie', CHECK, id))).toBe(cause)
  })
})
